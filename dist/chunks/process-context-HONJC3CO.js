import{withContext}from"./chunk-FQVLPWEM.js";import"./chunk-YWI3MUKQ.js";import"./chunk-UT5Z6JR4.js";import"./chunk-7DNR7J5S.js";import"./chunk-LPLQHKEG.js";import"./chunk-IWVS3JLJ.js";
import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{withContext};
