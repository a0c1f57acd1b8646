import{loadConfig}from"./chunk-42OBI4ON.js";import"./chunk-YWI3MUKQ.js";import"./chunk-32F7AOQB.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";import"./chunk-NYGCEMG6.js";
import"./chunk-DL6PARD6.js";import"./chunk-YGQKCNL3.js";import"./chunk-5CZCEKDQ.js";import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";
import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";import"./chunk-V2UII4NP.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";
import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{loadConfig};
