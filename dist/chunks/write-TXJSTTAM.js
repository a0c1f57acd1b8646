import{HTML_REPORT_NAME,htmlReport,writeHtmlReport}from"./chunk-6RHDZSDJ.js";import"./chunk-IMSPCLXC.js";import"./chunk-A5YA4O3J.js";import"./chunk-ANRF6VRD.js";import"./chunk-73VY4OQD.js";
import"./chunk-32F7AOQB.js";import"./chunk-XAQ4WS5I.js";import"./chunk-Z5ZZ3FYV.js";import"./chunk-JKHKMT7I.js";import"./chunk-WB4LLYTP.js";import"./chunk-TFQBRQND.js";
import"./chunk-7LYF6NWK.js";import"./chunk-5JKSMWT5.js";import"./chunk-J3IHERNB.js";import"./chunk-QOWTYDYQ.js";import"./chunk-7DNR7J5S.js";import"./chunk-EAZCG2BM.js";
import"./chunk-UBJMV6GN.js";import"./chunk-J5LQX5K4.js";import"./chunk-SOTYM3SC.js";import"./chunk-LCI3OF6H.js";import"./chunk-HWEJTHIP.js";import"./chunk-JPGFAKA7.js";
import"./chunk-6OGES5PB.js";import"./chunk-SS4CPPIF.js";import"./chunk-WQGIZB2N.js";import"./chunk-I33BIKRS.js";import"./chunk-K5T6KD2R.js";import"./chunk-UT7AOWNU.js";
import"./chunk-3BWODAYP.js";import"./chunk-XXZ3ALMJ.js";import"./chunk-5CZCEKDQ.js";import"./chunk-E5SPMB2S.js";import"./chunk-65Y34SLL.js";import"./chunk-Y3RAROSG.js";
import"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";import"./chunk-V2UII4NP.js";import"./chunk-RGM6VFJE.js";
import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";export{HTML_REPORT_NAME,htmlReport,writeHtmlReport};
