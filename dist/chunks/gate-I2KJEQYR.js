import{renderTerminal}from"./chunk-MQOIESXN.js";import{distinctFiles}from"./chunk-7J2UVPZW.js";import"./chunk-YNOI6QR6.js";import{renderComment}from"./chunk-MMOMLBGG.js";import"./chunk-A5YA4O3J.js";
import"./chunk-7LYF6NWK.js";import"./chunk-OF4PAO4X.js";import{decide,exitCodeOf}from"./chunk-HGZHKT3Z.js";import{readResults}from"./chunk-5JKSMWT5.js";import"./chunk-J3IHERNB.js";
import"./chunk-QOWTYDYQ.js";import"./chunk-7DNR7J5S.js";import"./chunk-EAZCG2BM.js";import"./chunk-UBJMV6GN.js";import"./chunk-J5LQX5K4.js";import"./chunk-SOTYM3SC.js";
import"./chunk-LCI3OF6H.js";import"./chunk-6OGES5PB.js";import"./chunk-SS4CPPIF.js";import"./chunk-WQGIZB2N.js";import"./chunk-I33BIKRS.js";import"./chunk-K5T6KD2R.js";
import"./chunk-YUUMI6RD.js";import"./chunk-PW762HZR.js";import"./chunk-UT7AOWNU.js";import"./chunk-DL6PARD6.js";import"./chunk-YGQKCNL3.js";import"./chunk-5CZCEKDQ.js";
import"./chunk-65Y34SLL.js";import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";import{writeFileWhole}from"./chunk-IWVS3JLJ.js";import"./chunk-V2UII4NP.js";import{mapStrings}from"./chunk-RGM6VFJE.js";
import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";async function runGate(context,flags){let read=async path=>mapStrings((await readResults(path)).results,context.secrets.redact),results=await read(flags.current),baselines=[];for(let path of distinctFiles(
flags.baseline))baselines.push(await read(path));let verdict=decide(results,baselines,{method:flags.regressionThreshold===void 0?flags.method:"flips",threshold:flags.regressionThreshold??flags.threshold,
alpha:flags.alpha,max_unscored:flags.maxUnscored}),report={results,baselines,verdict},json=`${JSON.stringify(verdict,null,2)}
`;return context.print(flags.json?json:renderTerminal(report)),flags.output!==void 0&&await writeFileWhole(flags.output,json),flags.report!==void 0&&await writeFileWhole(flags.report,renderComment(report)),
exitCodeOf(verdict)}export{runGate};
