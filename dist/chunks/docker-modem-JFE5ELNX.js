import{require_modem}from"./chunk-LIEODMAE.js";import"./chunk-OW44EOAK.js";import{__toESM}from"./chunk-7PIFRJ2M.js";var all=__toESM(require_modem(),1),then=resolve=>resolve(all);export{then};
