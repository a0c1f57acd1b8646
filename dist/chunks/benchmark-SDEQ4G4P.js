import{Repositories,fillWorkspace,install,loadRecords,neverStarted,ownTestCommands,runListedTests,runTestCommand,specOf,stageTests}from"./chunk-QWMSPVRJ.js";import"./chunk-TZZBIZVB.js";import{
UntouchedRuns,brokenOwnTests}from"./chunk-BTFHQ3QZ.js";import"./chunk-OKH4FVA3.js";import{named}from"./chunk-QCMACVGQ.js";import{readCached,writeCached}from"./chunk-NMTPGHNH.js";
import"./chunk-OYL6WMRS.js";import"./chunk-P3H67OCH.js";import"./chunk-C3JSVMRM.js";import{patchSince,takeSnapshot}from"./chunk-V3XJSOUL.js";import"./chunk-A376VVXQ.js";import"./chunk-LA7VXOSK.js";
import"./chunk-QFWLYWOV.js";import"./chunk-TW2V6XFX.js";import"./chunk-XQKBGMOG.js";import"./chunk-MWQ5HJ6Z.js";import"./chunk-NSWOFDKT.js";import"./chunk-L5L3MY7W.js";
import"./chunk-ZJO3P4VH.js";import"./chunk-NYGCEMG6.js";import"./chunk-CG2ELAUN.js";import"./chunk-YPO6QAXT.js";import"./chunk-SSIASII5.js";import"./chunk-RDZZ2J5N.js";
import{flag,object,text,validate}from"./chunk-Y3RAROSG.js";import{record,string}from"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";
import"./chunk-V2UII4NP.js";import{fingerprint}from"./chunk-RGM6VFJE.js";import{clip,listSome}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import{InfrastructureError,InputError}from"./chunk-EZ7LDKPG.js";
import"./chunk-7PIFRJ2M.js";import{dirname,resolve}from"node:path";var NAMES_ITS_TESTS=/\b(pytest|unittest|go test|cargo test|node --test)\b/;async function gradeOutcome(tests,outcome,reference){let unfixed=tests.failToPass.filter(test=>!outcome.passed.has(test)),broken=tests.
passToPass.filter(test=>!outcome.passed.has(test)),failing=[...unfixed,...broken],silent=tests.command===void 0&&tests.failToPass.some(test=>NAMES_ITS_TESTS.test(test))?outcome.runs.flatMap((run,index)=>run.
statuses.size===0?[index]:[]):[],gold=failing.length>0||silent.length>0?await reference():void 0,hopeless=gold?failing.filter(test=>!gold.passed.has(test)):[];if(gold&&hopeless.length>0)throw new InfrastructureError(
`Even the reference patch fails ${named(hopeless)}. Check the sandbox's tools and eval_timeout_seconds, or run "mcpbr mine --revalidate". The log ends:
${logOf(gold).trim().slice(-800)}`);if(!gold&&failing.length>0&&outcome.runs.some(neverStarted))throw new InfrastructureError(`The task's tests cannot start. Use a sandbox.image that has their runner.\
 The log ends:
${logOf(outcome).trim().slice(-800)}`);let cutShort=silent.some(index=>gold?.runs[index]?.statuses.size),reason=[outcome.runs.some(run=>run.timedOut)&&"the tests ran past eval_timeout_seconds",unfixed.
length>0&&`does not fix ${named(unfixed)}`,broken.length>0&&`breaks ${named(broken)}`,cutShort&&"the tests ended before they gave any result"].filter(Boolean).join("; ");return{resolved:reason==="",...reason&&
{reason},details:{fail_to_pass:{passed:tests.failToPass.length-unfixed.length,total:tests.failToPass.length},pass_to_pass:{passed:tests.passToPass.length-broken.length,total:tests.passToPass.length}},
attachments:{"test_output.txt":logOf(outcome)}}}function logOf({runs}){return runs.map(run=>run.output).join(`
`)}var __defProp=Object.defineProperty;function __name(value){return value}var INSTALL_TIMEOUT_MS=18e5,TOOLCHAIN="uname -sm; cat /etc/os-release; command -v python3 node; python3 -V; node -v",Provisioner=class{constructor(network,settings){
this.network=network,this.settings=settings,this.repositories=new Repositories(network)}network;settings;static{__defProp(this,"name",{value:"Provisioner",configurable:!0})}repositories;turns=new Map;fixes=new Map;async fill(task,sandbox,context){
let{data,origin={}}=task;if(data.prebuilt)return;let folder=await this.repositories.holding(data.baseCommit,this.foldersOf(task),origin.url),tree=await this.repositories.baseTree(folder,data.baseCommit),
installed=data.install.length>0?await this.installed(task,tree,sandbox,context):void 0;await fillWorkspace(sandbox,tree,installed,context.signal)}async withFix(task){let{id,data,origin={}}=task,head=origin.
mergeCommit;if(data.patch||!head)return task;let look=__name(async()=>{let commits={base:data.baseCommit,head},fix=await this.repositories.mergedFix(commits,this.foldersOf(task),origin.url);return fix||
this.network.log.warn(`${id} has no patch, and its merge commit gives none, so nothing shows that its tests can pass. Name a clone that has the commit in benchmark_options.repo.`),fix},"look");return this.
fixes.has(id)||this.fixes.set(id,look()),{...task,data:{...data,patch:await this.fixes.get(id)??""}}}foldersOf({origin}){return[this.settings.repo,origin?.path,origin?.folder,this.settings.directory]}async installed(task,tree,sandbox,context){
let{stdout}=await sandbox.exec(TOOLCHAIN,{timeoutMs:6e4,signal:context.signal}),key=fingerprint(["swe-forge",tree.commit,task.data.install,task.data.image,stdout]),work=__name(async()=>await readCached(
key,this.network)??this.install(key,task,tree,context),"work"),turn=(this.turns.get(key)??Promise.resolve()).then(work),settled=__name(()=>{},"settled");return this.turns.set(key,turn.then(settled,settled)),
turn}async install(key,{id,data},tree,context){let{signal}=context;if(!context.startSandbox)return;this.network.log.info(`Installing the packages of ${id}; later runs take them from the cache.`);let sandbox=await context.
startSandbox({...specOf(data),network:!0});try{await fillWorkspace(sandbox,tree,void 0,signal);let env=this.settings.installEnv,result=await install(sandbox,data,{env,timeoutMs:INSTALL_TIMEOUT_MS,signal});
if("problem"in result){let remedy=/: (command )?not found$/.test(result.problem)?'The sandbox lacks a program: use an image that has it, or in "local" put it on PATH.':"Name a mirror or proxy in bench\
mark_options.install_env, if you need one.";throw new InfrastructureError(`The task's install commands failed. ${remedy}
${result.problem}`)}return await writeCached(key,Buffer.from(result.installed),this.network),result.installed}finally{await sandbox.close()}}};var optionsSchema=object({repo:text().optional(),install_env:record(string(),text()).default({}),prebuilt:flag().default(!0)}),PROMPT=`The repository in {workdir} needs this change:

{problem_statement}

Make it in the source code. Hidden tests will check it, and your changes to tests are set aside.`,FIND_TESTS='"mcpbr mine --revalidate TASKS --output FILE" looks for some.';function sweForge(){let provisioner,
passingReferences=new Map,untouched=new UntouchedRuns,unproven=new Set;function provisionerFor({data}){if(data.tests.failToPass.length===0)throw new InputError(`The task lists no fail_to_pass tests, s\
o it cannot be graded. ${FIND_TESTS}`);if(!provisioner)throw new InfrastructureError("The swe-forge tasks have not been loaded.");return provisioner}async function fill(task,sandbox,context){return await provisionerFor(
task).fill(task,sandbox,context),sandbox}let fresh=async(task,context)=>fill(task,await context.startSandbox(specOf(task.data)),context);async function referenceOutcome(task,context){let{id,data}=task;
if(!data.patch||passingReferences.has(id))return passingReferences.get(id);let sandbox=await fresh(task,context),{refusal}=await stageTests(sandbox,data,data.patch,context.signal);if(refusal!==void 0)
throw brokenReference(refusal);let outcome=await runListedTests(sandbox,data.tests,context);return[...data.tests.failToPass,...data.tests.passToPass].every(test=>outcome.passed.has(test))&&passingReferences.
set(id,outcome),outcome}async function requireFailingStart(task,context){let{id,data}=task;if(!unproven.has(id))return;let sandbox=await fresh(task,context);await stageTests(sandbox,data,"",context.signal);
let{passed}=await runListedTests(sandbox,{...data.tests,passToPass:[]},context);if(await sandbox.close(),data.tests.failToPass.every(test=>passed.has(test)))throw new InfrastructureError("The task's f\
ail_to_pass tests pass with nothing changed, so they cannot tell a fix from any other patch.");unproven.delete(id)}return{async load(context){let{dataset,directory,log}=context,options=validate(optionsSchema,
context.options,"benchmark_options");if(dataset===void 0)throw new InputError('swe-forge needs --dataset: the folder or JSONL file that "mcpbr mine" wrote.');let repo=options.repo&&resolve(directory,options.
repo);provisioner=new Provisioner(context,{repo,directory,installEnv:options.install_env});let records=await loadRecords(dataset,context),untested=records.filter(({task})=>task.tests.failToPass.length===
0).map(({id})=>id);untested.length>0&&log.warn(`These tasks list no fail_to_pass tests, and cannot be graded: ${listSome(untested)}. ${FIND_TESTS}`);for(let{id,labels}of records)labels.tests_source||unproven.
add(id);return records.map(record2=>taskOf(record2,options.prebuilt))},async prepare(task,sandbox,signal,startSandbox){await fill(task,sandbox,{signal,startSandbox})},programs:()=>["git","tar"],async reference(task){
let{patch}=(await provisionerFor(task).withFix(task)).data;return patch?{patch}:void 0},brokenTests(task,context){let suites=ownTestCommands(task.data).map(command=>({name:`"${command}"`,run:sandbox=>runTestCommand(
sandbox,command,context)}));return brokenOwnTests({taskId:task.id,fresh:()=>fresh(task,context),suites},untouched,context)},async grade(given,submission,context){let task=await provisionerFor(given).withFix(
given),{data}=task,{signal}=context,empty={resolved:!1,emptyPatch:!0,reason:"no file was changed"};if(submission.patch?.trim()==="")return empty;let sandbox=await fresh(task,context),patch=submission.
patch??await patchSince(await context.workspace(),await takeSnapshot(sandbox,signal),signal);if(patch==="")return empty;let own=patch===data.patch,{setAside,refusal}=await stageTests(sandbox,data,patch,
signal);if(refusal!==void 0&&own)throw brokenReference(refusal);if(refusal!==void 0)return{resolved:!1,reason:`the patch does not apply: ${clip(refusal,200)}`,patch};let outcome=await runListedTests(sandbox,
data.tests,context);await sandbox.close();let grade=await gradeOutcome(data.tests,outcome,async()=>own?outcome:referenceOutcome(task,context));grade.resolved&&await requireFailingStart(task,context);let details={
...grade.details,...setAside.length>0&&{set_aside:setAside.slice(0,20)}};return{...grade,details,patch}}}}function taskOf({id,statement,task,repo,mergeCommit,labels,source},prebuilt){let data=task.prebuilt&&
!prebuilt?{...task,image:void 0,prebuilt:void 0}:task;return{id,statement,promptTemplate:PROMPT,data,workspace:specOf(data),guide:{language:data.language},placeholders:{repo:repo.name,repo_name:repo.name.
split("/").at(-1)??"",base_commit:data.baseCommit},difficulty:labels.difficulty,category:data.language,fields:{repo:repo.name,language:data.language},origin:{...repo.url&&{url:repo.url},...repo.path&&
{path:repo.path},...mergeCommit&&{mergeCommit},...source&&{folder:dirname(source.file)}},source}}function brokenReference(refusal){return new InfrastructureError(`The task's own patch does not apply t\
o its base commit. ${refusal}`)}export{sweForge};
