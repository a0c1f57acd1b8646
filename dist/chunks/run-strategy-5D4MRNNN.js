import{runStrategy}from"./chunk-TCMFNPVU.js";import"./chunk-2ZIMH7NY.js";import"./chunk-NUFRM6SI.js";import"./chunk-SFVBWVQC.js";import"./chunk-73VY4OQD.js";import"./chunk-32F7AOQB.js";
import"./chunk-65Y34SLL.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{runStrategy};
