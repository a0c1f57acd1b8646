import{createToolbox}from"./chunk-K6DDWALH.js";import"./chunk-AEGNBMQT.js";import"./chunk-VZYRIMUS.js";import"./chunk-Y4XJ2OIT.js";import"./chunk-RTJC3EJQ.js";import"./chunk-PLIOCHUL.js";
import"./chunk-MXWKVQI3.js";import"./chunk-PD7I5SUC.js";import"./chunk-QNVPFASW.js";import"./chunk-TW2V6XFX.js";import"./chunk-7XHRI5FY.js";import"./chunk-4MKH2EZQ.js";
import"./chunk-NSWOFDKT.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";import"./chunk-NYGCEMG6.js";import"./chunk-YGQKCNL3.js";import"./chunk-Y3RAROSG.js";
import"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import"./chunk-V2UII4NP.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";
import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{createToolbox};
