import{inertJson,show,writeOutput}from"./chunk-IA6DLFWS.js";import{readAll}from"./chunk-3A6OEM5A.js";import"./chunk-YNOI6QR6.js";import"./chunk-UT5Z6JR4.js";import{markdownTable}from"./chunk-E6HGFNTS.js";
import"./chunk-FQM53766.js";import{ComparisonEngine,comparisonTables}from"./chunk-XAQ4WS5I.js";import"./chunk-Z5ZZ3FYV.js";import{labelArms}from"./chunk-JKHKMT7I.js";import{percent,
seconds}from"./chunk-WB4LLYTP.js";import{plainTable}from"./chunk-TFQBRQND.js";import"./chunk-7LYF6NWK.js";import{markdownText}from"./chunk-OF4PAO4X.js";import"./chunk-5JKSMWT5.js";
import"./chunk-J3IHERNB.js";import"./chunk-QOWTYDYQ.js";import{oneLine}from"./chunk-7DNR7J5S.js";import"./chunk-EAZCG2BM.js";import"./chunk-LCI3OF6H.js";import"./chunk-HWEJTHIP.js";
import"./chunk-MF2FKFKK.js";import"./chunk-JPGFAKA7.js";import"./chunk-6OGES5PB.js";import"./chunk-SS4CPPIF.js";import{dollars}from"./chunk-WQGIZB2N.js";import"./chunk-I33BIKRS.js";
import"./chunk-K5T6KD2R.js";import"./chunk-3BWODAYP.js";import"./chunk-XXZ3ALMJ.js";import"./chunk-5CZCEKDQ.js";import"./chunk-E5SPMB2S.js";import"./chunk-65Y34SLL.js";
import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";import"./chunk-V2UII4NP.js";
import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import{InputError}from"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";async function runCompare(context,files,flags){let inputs=await readAll(files),sides=labelArms(inputs,flags.label);if(sides.length<2)throw new InputError("A comparison needs at least two results files\
, or one with several models or servers.");let engine=new ComparisonEngine;for(let{label,results,arm}of sides)engine.addResults(label,results,arm);let data={...engine.compare(),frontier:engine.getCostPerformanceFrontier(),
winners:engine.getWinnerAnalysis()},tables=[...comparisonTables(data),frontierTable(data.frontier),winnersTable(data.winners)].filter(({rows})=>rows.length>0),paths=inputs.map(({path})=>path);if(flags.
output&&await writeOutput(context,flags.output,inertJson(data),paths),flags.outputMarkdown){let markdown=[...tables.map(markdownTable),...data.notes.map(markdownText)].join(`

`);await writeOutput(context,flags.outputMarkdown,markdown,paths)}if(flags.outputHtml){let{runReport}=await import("./report-KYJKKYGO.js");await runReport(context,files,{label:flags.label,output:flags.
outputHtml})}return show(context,flags,data,()=>[...tables.map(plainTable),data.notes.map(oneLine).join(`
`)])}function frontierTable(frontier){return{title:"The best rate at each cost",head:["Run","Cost","Rate"],rows:frontier.map(({label,cost,rate})=>[label,dollars(cost),percent(rate)])}}function winnersTable(winners){
let shown=[["Highest rate",winners.resolution_rate,percent],["Lowest cost",winners.total_cost,dollars],["Lowest cost per resolved task",winners.cost_efficiency,dollars],["Fastest",winners.speed,seconds]];
return{head:["Winner","Run","Value"],textColumns:[0,1],rows:shown.flatMap(([title,{winner,value},format])=>winner===null?[]:[[title,winner,format(value)]])}}export{runCompare};
