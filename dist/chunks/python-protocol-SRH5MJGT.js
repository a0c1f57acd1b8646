import{environmentIn,fromBenchmarkClass,refuseCheckout}from"./chunk-4OYU5MXG.js";import"./chunk-YB7WW6QB.js";import"./chunk-ZJO3P4VH.js";import"./chunk-RGM6VFJE.js";import"./chunk-EZ7LDKPG.js";
import"./chunk-7PIFRJ2M.js";export{environmentIn,fromBenchmarkClass,refuseCheckout};
