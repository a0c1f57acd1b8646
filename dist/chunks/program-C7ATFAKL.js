import{ownFile,requireInSandbox,requireOnHost}from"./chunk-RPMOMPQD.js";import"./chunk-IWVS3JLJ.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";
import"./chunk-7PIFRJ2M.js";export{ownFile,requireInSandbox,requireOnHost};
