import{isMappable,mentionedFiles,outlinesOf,repoMap}from"./chunk-DHYI4OIZ.js";import"./chunk-HWEJTHIP.js";import"./chunk-M5ARAXFS.js";import"./chunk-UV22K7DS.js";import"./chunk-65Y34SLL.js";
import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-7PIFRJ2M.js";export{isMappable,mentionedFiles,outlinesOf,repoMap};
