import{renderComment}from"./chunk-MMOMLBGG.js";import"./chunk-A5YA4O3J.js";import"./chunk-OF4PAO4X.js";import"./chunk-J3IHERNB.js";import"./chunk-QOWTYDYQ.js";import"./chunk-7DNR7J5S.js";
import"./chunk-UBJMV6GN.js";import"./chunk-J5LQX5K4.js";import"./chunk-SOTYM3SC.js";import"./chunk-LCI3OF6H.js";import"./chunk-WQGIZB2N.js";import"./chunk-I33BIKRS.js";
import"./chunk-K5T6KD2R.js";import"./chunk-65Y34SLL.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{renderComment};
