import{gradeSweBenchLog,statusesInLog}from"./chunk-CG2ELAUN.js";import{clip,cutMiddle,listSome,plural}from"./chunk-MEWSH5DQ.js";import{InfrastructureError}from"./chunk-EZ7LDKPG.js";var LOG_ATTACHMENT="test_output.txt",REPORT_ATTACHMENT="report.json";function outcomeOf(instance,run){let statuses=statusesInLog(instance.repo,run.log),ran=id=>(statuses?.get(id)??"ERROR")!=="ERROR";return{
...gradeSweBenchLog(instance,run.log),started:instance.FAIL_TO_PASS.some(ran)||instance.PASS_TO_PASS.some(ran),excerpt:run.log.trim().slice(-800)}}async function gradeRun(id,instance,run,reference){let outcome=outcomeOf(
instance,run),{FAIL_TO_PASS:fixed,PASS_TO_PASS:kept}=outcome.tests_status,reported=new Set([...fixed.success,...fixed.failure]),skipped=instance.FAIL_TO_PASS.filter(test=>!reported.has(test)),gold=(!outcome.
started||kept.failure.length>0||outcome.resolved&&skipped.length>0)&&run.ending!=="patch_refused"?await reference():void 0;gold&&refuseBrokenTask(gold,kept.failure);let dodged=skipped.filter(test=>gold?.
tests_status.FAIL_TO_PASS.success.includes(test)),resolved=outcome.resolved&&dodged.length===0,report={patch_is_None:!1,patch_exists:!0,patch_successfully_applied:run.ending==="finished",resolved,tests_status:outcome.
tests_status};return{resolved,...!resolved&&{reason:reasonFor(run,[...fixed.failure,...dodged],kept.failure)},details:{patch_applied:run.ending!=="patch_refused",fail_to_pass:{passed:fixed.success.length,
total:instance.FAIL_TO_PASS.length},pass_to_pass:{passed:kept.success.length,total:instance.PASS_TO_PASS.length},...run.setAside.length>0&&{set_aside:run.setAside.slice(0,20)}},attachments:{[LOG_ATTACHMENT]:run.
log,[REPORT_ATTACHMENT]:`${JSON.stringify({[id]:report},null,4)}
`}}}function refuseBrokenTask(gold,broken){if(!gold.started)throw new InfrastructureError(`The tests do not run even with the reference patch. Check the image, sandbox.memory and eval_timeout_seconds.\
 The log ends:
${gold.excerpt}`);let failing=new Set(gold.tests_status.PASS_TO_PASS.failure),shared=broken.filter(test=>failing.has(test));if(shared.length>0)throw new InfrastructureError(`Even the reference patch f\
ails ${named(shared,"PASS_TO_PASS test")}. If they call the internet, set sandbox.network: true.`)}function reasonFor(run,unfixed,broken){if(run.ending==="timed_out")return"the tests ran past eval_tim\
eout_seconds";if(run.ending==="patch_refused"){let cause=/^error: (.*)/m.exec(run.log)?.[1]??"";return`the patch does not apply: ${cutMiddle(cause,200)}`}return[unfixed.length>0&&`does not fix ${named(
unfixed)}`,broken.length>0&&`breaks ${named(broken)}`].filter(Boolean).join("; ")}function named(tests,noun="test"){let names=tests.map(test=>clip(test,120));return`${plural(tests.length,noun)} (${listSome(
names,2)})`}export{LOG_ATTACHMENT,REPORT_ATTACHMENT,outcomeOf,gradeRun,named};
