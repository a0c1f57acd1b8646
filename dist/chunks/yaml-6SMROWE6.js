import{parseYaml}from"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";import"./chunk-V2UII4NP.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";
import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{parseYaml};
