import{decide,gateSettings}from"./chunk-HGZHKT3Z.js";import"./chunk-EAZCG2BM.js";import"./chunk-UBJMV6GN.js";import"./chunk-J5LQX5K4.js";import"./chunk-SOTYM3SC.js";import"./chunk-LCI3OF6H.js";
import"./chunk-SS4CPPIF.js";import"./chunk-WQGIZB2N.js";import"./chunk-I33BIKRS.js";import"./chunk-K5T6KD2R.js";import"./chunk-YUUMI6RD.js";import"./chunk-PW762HZR.js";
import"./chunk-UT7AOWNU.js";import"./chunk-DL6PARD6.js";import"./chunk-YGQKCNL3.js";import"./chunk-65Y34SLL.js";import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";
import"./chunk-V2UII4NP.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{decide,gateSettings};
