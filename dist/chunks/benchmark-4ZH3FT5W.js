import{custom}from"./chunk-4EVTJRT7.js";import"./chunk-CXYC7CJO.js";import"./chunk-RH3PNQCM.js";import"./chunk-XRJYOD5C.js";import"./chunk-OYL6WMRS.js";import"./chunk-P3H67OCH.js";
import"./chunk-C3JSVMRM.js";import"./chunk-V3XJSOUL.js";import"./chunk-A376VVXQ.js";import"./chunk-LA7VXOSK.js";import"./chunk-LAASWNGO.js";import"./chunk-IOZLBCNN.js";
import"./chunk-IHASFTX2.js";import"./chunk-MKI6MCF3.js";import"./chunk-K3RGFQGE.js";import"./chunk-UHDBP6SW.js";import"./chunk-RUTZUAMW.js";import"./chunk-QFWLYWOV.js";
import"./chunk-XQKBGMOG.js";import"./chunk-MWQ5HJ6Z.js";import"./chunk-YB7WW6QB.js";import"./chunk-32F7AOQB.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";
import"./chunk-NYGCEMG6.js";import"./chunk-UV22K7DS.js";import"./chunk-65Y34SLL.js";import"./chunk-I36HFQKE.js";import"./chunk-SSIASII5.js";import"./chunk-RDZZ2J5N.js";
import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";import"./chunk-V2UII4NP.js";
import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{custom};
