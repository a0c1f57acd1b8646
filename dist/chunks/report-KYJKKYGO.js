import{HTML_REPORT_NAME,htmlReport,writeHtmlReport}from"./chunk-6RHDZSDJ.js";import{distinctFiles,readRuns}from"./chunk-7J2UVPZW.js";import{refuseOverwrite}from"./chunk-YNOI6QR6.js";
import"./chunk-IMSPCLXC.js";import"./chunk-A5YA4O3J.js";import"./chunk-ANRF6VRD.js";import"./chunk-73VY4OQD.js";import"./chunk-32F7AOQB.js";import{EXIT}from"./chunk-UT5Z6JR4.js";
import"./chunk-XAQ4WS5I.js";import"./chunk-Z5ZZ3FYV.js";import{labelArms}from"./chunk-JKHKMT7I.js";import"./chunk-WB4LLYTP.js";import"./chunk-TFQBRQND.js";import"./chunk-7LYF6NWK.js";
import{decide}from"./chunk-HGZHKT3Z.js";import{resultsPath}from"./chunk-5JKSMWT5.js";import"./chunk-J3IHERNB.js";import"./chunk-QOWTYDYQ.js";import"./chunk-7DNR7J5S.js";import"./chunk-EAZCG2BM.js";
import"./chunk-UBJMV6GN.js";import"./chunk-J5LQX5K4.js";import"./chunk-SOTYM3SC.js";import"./chunk-LCI3OF6H.js";import"./chunk-HWEJTHIP.js";import"./chunk-JPGFAKA7.js";
import"./chunk-6OGES5PB.js";import"./chunk-SS4CPPIF.js";import"./chunk-WQGIZB2N.js";import"./chunk-I33BIKRS.js";import"./chunk-K5T6KD2R.js";import"./chunk-YUUMI6RD.js";
import"./chunk-PW762HZR.js";import"./chunk-UT7AOWNU.js";import"./chunk-3BWODAYP.js";import"./chunk-XXZ3ALMJ.js";import"./chunk-DL6PARD6.js";import"./chunk-YGQKCNL3.js";
import"./chunk-5CZCEKDQ.js";import"./chunk-E5SPMB2S.js";import"./chunk-65Y34SLL.js";import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";import{shownPath}from"./chunk-IWVS3JLJ.js";
import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";import"./chunk-V2UII4NP.js";import{mapStrings}from"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";
import{InputError}from"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";import{dirname,join}from"node:path";async function runReport(context,files,flags){let given=flags.current===void 0?files:[flags.current,...files],subject=await subjectOf(context,given,flags),inputs=[...given,...flags.baseline??[]].map(resultsPath),
output=flags.output??join(dirname(inputs[0]??""),HTML_REPORT_NAME);return refuseOverwrite([output],inputs),await writeHtmlReport(output,subject,{log:context.log,redact:context.secrets.redact}),context.
log.info(`Wrote ${shownPath(output)}`),EXIT.pass}async function printReport(context,file){let subject=await subjectOf(context,[file],{});for await(let piece of await htmlReport(subject,{log:context.log,
redact:context.secrets.redact}))context.print(piece);return EXIT.pass}async function subjectOf({secrets},paths,{baseline=[],label}){let read=async some=>(await readRuns(some)).map(({path,results})=>({
path,results:mapStrings(results,secrets.redact)})),files=await read(paths),[current]=files;if(!current)throw new InputError("Name the results to report on, before any --baseline: mcpbr report RESULTS \
--baseline FILE");let baselines=await read(distinctFiles(baseline)),verdict=decide(current.results,baselines.map(({results})=>results)),sides=labelArms(files,label),ranks=files.length>1||label!==void 0&&
sides.length>1;return{current,baselines,verdict,context:{currentLabel:label?.[0]},ranked:ranks?sides:void 0}}export{printReport,runReport};
