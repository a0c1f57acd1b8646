import{applyPatch,patchSince,takeSnapshot}from"./chunk-V3XJSOUL.js";import{listSome}from"./chunk-MEWSH5DQ.js";var __defProp=Object.defineProperty;function __name(value){return value}async function brokenOwnTests({taskId,fresh,suites},untouched,context){let{signal,log}=context,changed=await fresh();try{let patch=await patchSince(
await context.workspace(),await takeSnapshot(changed,signal),signal);if(!(await applyPatch(changed,patch,signal)).applied)return;for(let{name,run}of suites){let failures=await newFailures(await run(changed),
()=>untouched.get(taskId,name,log,async()=>{let before=await fresh();return run(before).finally(()=>before.close())}));if(failures)return failures}return}finally{await changed.close()}}__name(brokenOwnTests,
"brokenOwnTests");async function newFailures(after,untouched){if(after.exitCode===0&&!after.timedOut)return;let before=await untouched();if(before.timedOut)return;if(after.timedOut)return"They no long\
er finish in time.";let broken=[...new Set([...before.statuses.keys(),...after.statuses.keys()])].filter(name=>{let[was,is]=[before.statuses.get(name),after.statuses.get(name)];return is===void 0?was===
"passed":is==="failed"&&was!=="failed"});return broken.length===0?before.exitCode===0?after.output:void 0:`Newly failing: ${listSome(broken.sort(),20)}

${after.output}`}__name(newFailures,"newFailures");var UntouchedRuns=class{static{__defProp(this,"name",{value:"UntouchedRuns",configurable:!0})}runs=new Map;async get(id,command,log,run){let key=`${id}\

${command}`,known=this.runs.get(key);if(known)return known;let result=await run();return this.runs.set(key,result),(result.timedOut||result.exitCode!==0&&![...result.statuses.values()].includes("passe\
d"))&&log.warn(`${id}: even with nothing changed, ${command} ${result.timedOut?"does not finish":"passes no test"}, so retry cannot tell if a change breaks one. Set strategy.test_command, or use an im\
age in which it runs. The log ends:
${result.output.trim().slice(-300)}`),result}};export{brokenOwnTests,UntouchedRuns};
