import{openEngine}from"./chunk-X22453HS.js";import"./chunk-U5G3UAPS.js";import"./chunk-ABDHDNVP.js";import"./chunk-NC7NYBDU.js";import"./chunk-IREKDMSV.js";import"./chunk-QFWLYWOV.js";
import"./chunk-TW2V6XFX.js";import"./chunk-XQKBGMOG.js";import"./chunk-MF2FKFKK.js";import"./chunk-65Y34SLL.js";import"./chunk-IWVS3JLJ.js";import"./chunk-RGM6VFJE.js";
import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{openEngine};
