import{COLUMNS,OFFICIAL_IMAGE,taskFromRow}from"./chunk-RB3XHDPL.js";import{UntouchedRuns,newFailures}from"./chunk-6C3ABPFP.js";import{runOwnTests,runTests}from"./chunk-OKH4FVA3.js";import{
gradeRun,outcomeOf}from"./chunk-QCMACVGQ.js";import"./chunk-P3H67OCH.js";import{loadDataset}from"./chunk-C3JSVMRM.js";import{applyPatch,patchSince,stripLaterHistory,takeSnapshot}from"./chunk-V3XJSOUL.js";
import"./chunk-A376VVXQ.js";import"./chunk-LA7VXOSK.js";import"./chunk-XQKBGMOG.js";import"./chunk-MWQ5HJ6Z.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";
import"./chunk-NYGCEMG6.js";import"./chunk-CG2ELAUN.js";import"./chunk-YPO6QAXT.js";import{tasksFromRows}from"./chunk-SSIASII5.js";import"./chunk-RDZZ2J5N.js";import{object,
text,validate}from"./chunk-Y3RAROSG.js";import{string}from"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";
import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";var optionsSchema=object({image:text(string().min(1)).default(OFFICIAL_IMAGE)}),SOURCES={lite:{dataset:"SWE-bench/SWE-bench_Lite",revision:"69611d31007e1c6731db8bd5b5c3f2d33f5bab6e"},verified:{dataset:"\
SWE-bench/SWE-bench_Verified",revision:"91aa3ed51b709be6457e12d00300a6a596d4c6a3"},full:{dataset:"SWE-bench/SWE-bench",revision:"7074ef12ea2a6f70a228943c1336553333c22786"}};function sweBench(variant){
let referenceOutcomes=new Map,untouched=new UntouchedRuns;return{async load(context){let{image}=validate(optionsSchema,context.options,"benchmark_options"),rows=await loadDataset(context,{...SOURCES[variant],
split:"test"},{columns:COLUMNS});return tasksFromRows(rows,row=>taskFromRow(row,image))},prepare:(_task,sandbox,signal)=>stripLaterHistory(sandbox,signal),reference:({data})=>data.patch?{patch:data.patch}:
void 0,async brokenTests({id,data,workspace={}},context){let{signal}=context,fresh=await context.startSandbox(workspace);try{let patch=await patchSince(await context.workspace(),await takeSnapshot(fresh,
signal),signal);return(await applyPatch(fresh,patch,signal)).applied?await newFailures(await runOwnTests(data,fresh,context),()=>untouched.get(id,"its test command",context.log,async()=>{let before=await context.
startSandbox(workspace);return runOwnTests(data,before,context).finally(()=>before.close())})):void 0}finally{await fresh.close()}},async grade({id,data,workspace={}},submission,context){let empty={resolved:!1,
emptyPatch:!0,reason:"no file was changed"};if(submission.patch?.trim()==="")return empty;let fresh=await context.startSandbox(workspace),patch=submission.patch??await patchSince(await context.workspace(),
await takeSnapshot(fresh,context.signal),context.signal);if(patch==="")return empty;let run=await runTests(data,patch,fresh,context);return await fresh.close(),{...await gradeRun(id,data,run,async()=>{
if(!data.patch||referenceOutcomes.has(id))return referenceOutcomes.get(id);let own=patch===data.patch,outcome=outcomeOf(data,own?run:await runTests(data,data.patch,await context.startSandbox(workspace),
context));return outcome.resolved&&referenceOutcomes.set(id,outcome),outcome}),patch}}}}export{sweBench};
