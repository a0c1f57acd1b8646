import{failedCheck}from"./chunk-JTK2E5QO.js";import{runBenchmark}from"./chunk-YUNKEVWO.js";import"./chunk-CSGGNVKN.js";import"./chunk-7ZTVROJN.js";import"./chunk-BBO7TUWS.js";
import"./chunk-D5TZFIF7.js";import"./chunk-RHRUL5UE.js";import"./chunk-6VCN3TGL.js";import"./chunk-FIZ5RUZ5.js";import"./chunk-SDETGSFQ.js";import"./chunk-IMSPCLXC.js";
import"./chunk-RH3PNQCM.js";import"./chunk-OYL6WMRS.js";import"./chunk-VZYRIMUS.js";import"./chunk-RYMWBAWH.js";import"./chunk-DESD67M3.js";import"./chunk-Y6MDFITK.js";
import"./chunk-Z7F4LYX2.js";import"./chunk-IREKDMSV.js";import"./chunk-QFWLYWOV.js";import"./chunk-PLIOCHUL.js";import"./chunk-MXWKVQI3.js";import"./chunk-XQKBGMOG.js";
import"./chunk-AG62ZVNH.js";import"./chunk-UFOTSZOI.js";import"./chunk-SSE3OENR.js";import"./chunk-DJ2TRFVB.js";import"./chunk-NKPCNHI7.js";import"./chunk-4OYU5MXG.js";
import"./chunk-YB7WW6QB.js";import"./chunk-ANRF6VRD.js";import"./chunk-73VY4OQD.js";import"./chunk-Q4W4XRXW.js";import"./chunk-32F7AOQB.js";import"./chunk-ZJO3P4VH.js";
import"./chunk-LWJ7X3KO.js";import"./chunk-NYGCEMG6.js";import"./chunk-5JKSMWT5.js";import"./chunk-7DNR7J5S.js";import"./chunk-J5LQX5K4.js";import"./chunk-SOTYM3SC.js";
import"./chunk-MF2FKFKK.js";import"./chunk-LPLQHKEG.js";import"./chunk-J6KITZ7I.js";import"./chunk-JPGFAKA7.js";import"./chunk-6OGES5PB.js";import"./chunk-SS4CPPIF.js";
import"./chunk-WQGIZB2N.js";import"./chunk-I33BIKRS.js";import{isScored,mainArm,summaryOf,trialsOf}from"./chunk-K5T6KD2R.js";import"./chunk-PW762HZR.js";import"./chunk-UT7AOWNU.js";
import"./chunk-DL6PARD6.js";import"./chunk-YGQKCNL3.js";import"./chunk-5CZCEKDQ.js";import"./chunk-65Y34SLL.js";import"./chunk-RDZZ2J5N.js";import"./chunk-Y3RAROSG.js";
import"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import"./chunk-V2UII4NP.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";
import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";import{mkdtemp,rm}from"node:fs/promises";import{tmpdir}from"node:os";import{join}from"node:path";async function checkTask(config,options){let folder=await mkdtemp(join(tmpdir(),"doctor-mcpbr-"));try{let once={...config,trials:1,output_dir:folder,disable_logs:!0},{results}=await runBenchmark(once,
{...options,arms:"tested"}),{arms}=results.metadata;return{checks:results.tasks.flatMap(task=>arms.flatMap(({key,label})=>trialsOf(task,key).map(trial=>judge(trial,arms.length>1?`${task.instance_id} (${label}\
)`:task.instance_id)))),cost:summaryOf(results,mainArm(results).key)?.cost_per_task||void 0}}catch(error){return{checks:[failedCheck("task",error)]}}finally{await rm(folder,{recursive:!0,force:!0})}}function judge(trial,subject){
let cost=trial.spent?`, $${trial.spent.toFixed(4)}`:"",message=`${subject}: ${trial.status} (tool calls: ${trial.tool_calls??0}${cost}).${trial.error?` ${trial.error}`:""}`;return trial.status==="serv\
er_error"?{name:"task",status:"fail",fault:"server",message}:isScored(trial)?trial.confirmed?{name:"task",status:"fail",fault:"server",message}:{name:"task",status:trial.resolved?"ok":"warn",message}:
{name:"task",status:"fail",fault:"setup",message}}export{checkTask};
