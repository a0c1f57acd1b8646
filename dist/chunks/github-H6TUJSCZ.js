import{PullRequests,REPOSITORY_NAME,refuseRepository}from"./chunk-3CVNVVVQ.js";import"./chunk-AIDNGLUR.js";import"./chunk-YIPSSWQV.js";import"./chunk-TZZBIZVB.js";import"./chunk-TW2V6XFX.js";
import"./chunk-XQKBGMOG.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";import"./chunk-NYGCEMG6.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";
import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{PullRequests,REPOSITORY_NAME,refuseRepository};
