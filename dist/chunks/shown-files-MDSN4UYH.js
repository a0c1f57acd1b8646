import{ShownFiles}from"./chunk-RJMHT44O.js";import"./chunk-RJD2LVYY.js";import"./chunk-DHYI4OIZ.js";import"./chunk-Y6MDFITK.js";import"./chunk-HWEJTHIP.js";import"./chunk-M5ARAXFS.js";
import"./chunk-UV22K7DS.js";import"./chunk-65Y34SLL.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{ShownFiles};
