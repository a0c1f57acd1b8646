import{openServers}from"./chunk-DHRSZEWO.js";import"./chunk-MXWKVQI3.js";import"./chunk-PD7I5SUC.js";import"./chunk-QNVPFASW.js";import"./chunk-TW2V6XFX.js";import"./chunk-ZJO3P4VH.js";
import"./chunk-YGQKCNL3.js";import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-EZ7LDKPG.js";
import"./chunk-7PIFRJ2M.js";export{openServers};
