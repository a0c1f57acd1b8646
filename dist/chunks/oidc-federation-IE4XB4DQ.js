import{oidc_federation_exports}from"./chunk-JV7KHJI7.js";import"./chunk-W2GXYTI2.js";import"./chunk-7PIFRJ2M.js";var then=resolve=>resolve(oidc_federation_exports);export{then};
