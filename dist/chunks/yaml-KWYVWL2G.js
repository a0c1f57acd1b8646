import{require_dist}from"./chunk-6JSXVJCI.js";import{__toESM}from"./chunk-7PIFRJ2M.js";var all=__toESM(require_dist(),1),then=resolve=>resolve(all);export{then};
