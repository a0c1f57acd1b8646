import{createLiveModel}from"./chunk-AAPOM3NE.js";import"./chunk-XQKBGMOG.js";import"./chunk-MYKTG7G4.js";import"./chunk-5LWJXOWT.js";import"./chunk-Q4W4XRXW.js";import"./chunk-NSWOFDKT.js";
import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";import"./chunk-LWJ7X3KO.js";import"./chunk-A7TTP4AP.js";import"./chunk-NYGCEMG6.js";import"./chunk-LPLQHKEG.js";
import"./chunk-PW762HZR.js";import"./chunk-IWVS3JLJ.js";import"./chunk-V2UII4NP.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";
import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{createLiveModel};
