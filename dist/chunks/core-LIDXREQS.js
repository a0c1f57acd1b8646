import{core_exports}from"./chunk-JCUAANMZ.js";import"./chunk-7PIFRJ2M.js";var then=resolve=>resolve(core_exports);export{then};
