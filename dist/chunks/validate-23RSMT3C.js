import{configFromFlags}from"./chunk-ESW5JRYZ.js";import{BREAKAGES,validateTasks}from"./chunk-YL53HTOC.js";import"./chunk-D5TZFIF7.js";import"./chunk-RHRUL5UE.js";import"./chunk-6VCN3TGL.js";
import"./chunk-7J2UVPZW.js";import"./chunk-YNOI6QR6.js";import"./chunk-FIZ5RUZ5.js";import"./chunk-SDETGSFQ.js";import"./chunk-IMSPCLXC.js";import"./chunk-RH3PNQCM.js";
import"./chunk-OYL6WMRS.js";import"./chunk-RYMWBAWH.js";import"./chunk-DESD67M3.js";import"./chunk-Y6MDFITK.js";import"./chunk-Z7F4LYX2.js";import"./chunk-IREKDMSV.js";
import"./chunk-QFWLYWOV.js";import"./chunk-PLIOCHUL.js";import"./chunk-MXWKVQI3.js";import"./chunk-AG62ZVNH.js";import"./chunk-R65LK5ID.js";import"./chunk-UFOTSZOI.js";
import"./chunk-SSE3OENR.js";import"./chunk-DJ2TRFVB.js";import"./chunk-NKPCNHI7.js";import"./chunk-4OYU5MXG.js";import"./chunk-YB7WW6QB.js";import"./chunk-ANRF6VRD.js";
import"./chunk-73VY4OQD.js";import"./chunk-Q4W4XRXW.js";import"./chunk-42OBI4ON.js";import"./chunk-YWI3MUKQ.js";import"./chunk-32F7AOQB.js";import"./chunk-L5L3MY7W.js";
import"./chunk-ZJO3P4VH.js";import"./chunk-LWJ7X3KO.js";import"./chunk-CBV66YYR.js";import{EXIT}from"./chunk-UT5Z6JR4.js";import"./chunk-NYGCEMG6.js";import{alignColumns}from"./chunk-7LYF6NWK.js";
import"./chunk-5JKSMWT5.js";import"./chunk-MF2FKFKK.js";import"./chunk-LPLQHKEG.js";import"./chunk-J6KITZ7I.js";import"./chunk-JPGFAKA7.js";import"./chunk-6OGES5PB.js";
import"./chunk-SS4CPPIF.js";import"./chunk-WQGIZB2N.js";import"./chunk-I33BIKRS.js";import"./chunk-K5T6KD2R.js";import"./chunk-PW762HZR.js";import"./chunk-UT7AOWNU.js";
import"./chunk-DL6PARD6.js";import"./chunk-YGQKCNL3.js";import"./chunk-5CZCEKDQ.js";import"./chunk-65Y34SLL.js";import"./chunk-RDZZ2J5N.js";import"./chunk-Y3RAROSG.js";
import"./chunk-XF2YAO5R.js";import{shownPath}from"./chunk-IWVS3JLJ.js";import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";import"./chunk-V2UII4NP.js";import"./chunk-RGM6VFJE.js";
import{clip,listSome,plural}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import{InputError}from"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";function isUnguarded({noticed_by}){return!Object.values(noticed_by).some(Boolean)}function mutationLines({tools,unplayed}){let called=tools.filter(({tasks})=>tasks.length>0),rows=called.map(({tool,noticed_by})=>[
tool,...BREAKAGES.map(breakage=>breakage in noticed_by?noticed_by[breakage]??"MISSED":"-")]),named=(lead,some)=>some.length>0?[`${lead}: ${some.map(({tool})=>tool).join(", ")}.`]:[],thorough=called.filter(
({noticed_by})=>Object.values(noticed_by).every(Boolean)),table=alignColumns([["Tool","An error","An empty result","Another call's result"],...rows],()=>!1);return[...rows.length>0?["","The task that \
notices each breakage:",...table,""]:[],...named("No task calls",tools.filter(({tasks})=>tasks.length===0)),...named("No task notices any breakage of",called.filter(isUnguarded)),...thorough.length<called.
length?['Where a breakage is missed, check the result with "returns", or its effect with "state".']:[],...unplayed.length>0?[`Not played, for want of calls that pass: ${listSome(unplayed)}. Give them \
"calls", or name a run with --baseline-results.`]:[],...tools.length>0?[`Every breakage was noticed in ${thorough.length} of ${plural(tools.length,"tool")}.`]:[]]}var PROBLEMS={passes_untouched:"passes when nothing is done, so it measures nothing.",reference_fails:"fails with its own reference solution:",fault:"could not be graded:"};async function validate(context,flags){
let{mutate,baselineResults:baselines}=flags;if(baselines&&!mutate)throw new InputError("--baseline-results is only read with --mutate. Add that.");let validation=await validateTasks(await configFromFlags(
context,flags),{...context,mutate,baselines}),{tasks:findings,tools=[],unplayed=[]}=validation,having=finding=>findings.filter(task=>task.finding===finding).map(task=>task.instance_id),problems=findings.
flatMap(({instance_id:id,source,finding,detail,reply})=>{let where=source?`${shownPath(source.file)}:${source.line}: `:"",replied=reply?`
  It replied: ${clip(reply.trim().replace(/\s+/g," "),300)}`:"";return PROBLEMS[finding]?[`${where}${id} ${PROBLEMS[finding]} ${clip(detail??"",300)}`.trimEnd().replace(/:$/,".")+replied]:[]}),unproven=having(
"no_reference"),unjudged=having("needs_judge"),lines=[...problems,...unproven.length>0?[`Not proved, for want of a reference solution: ${listSome(unproven)}.`]:[],...unjudged.length>0?[`Not proved, si\
nce --mutate judges no rubric: ${listSome(unjudged)}.`]:[],`${having("sound").length} of ${plural(findings.length,"task")} proved sound: failed when nothing was done, and passed with the reference sol\
ution.`,...mutationLines({tools,unplayed})];return context.print(flags.json?JSON.stringify(mutate?validation:findings,null,2):lines.join(`
`)),problems.length===0&&mutate&&tools.length===0?EXIT.unmeasured:problems.length===0?tools.some(isUnguarded)?EXIT.fail:EXIT.pass:problems.length>having("fault").length?EXIT.fail:EXIT.unmeasured}export{validate};
