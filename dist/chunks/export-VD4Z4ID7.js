import{exportResults}from"./chunk-XDH6Y73R.js";import"./chunk-6OGES5PB.js";import"./chunk-SS4CPPIF.js";import"./chunk-I33BIKRS.js";import"./chunk-K5T6KD2R.js";import"./chunk-5ULW7HLO.js";
import"./chunk-65Y34SLL.js";import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";
import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{exportResults};
