import{checkout,isGitUrl}from"./chunk-4VMTQPDE.js";import"./chunk-TZZBIZVB.js";import{digestOf,filesWhere,foldersIn,packFolder,readFolder,unpackFolder,writeFiles}from"./chunk-OYL6WMRS.js";
import{loadRows}from"./chunk-C3JSVMRM.js";import{applyPatch}from"./chunk-V3XJSOUL.js";import"./chunk-A376VVXQ.js";import"./chunk-LA7VXOSK.js";import"./chunk-TW2V6XFX.js";
import"./chunk-XQKBGMOG.js";import"./chunk-MWQ5HJ6Z.js";import"./chunk-NSWOFDKT.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";import"./chunk-NYGCEMG6.js";
import{parseRow,placeOf,tasksFromRows}from"./chunk-SSIASII5.js";import"./chunk-RDZZ2J5N.js";import{number as number2,object as object2,oneOrMany,text,validate}from"./chunk-Y3RAROSG.js";
import{_enum,number,object,string}from"./chunk-XF2YAO5R.js";import{isInside,readText,shownPath}from"./chunk-IWVS3JLJ.js";import"./chunk-RGM6VFJE.js";import{clip,cutMiddle,shellQuote}from"./chunk-MEWSH5DQ.js";
import"./chunk-OTG4SUEV.js";import{InfrastructureError,InputError,messageOf}from"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";import{dirname,isAbsolute,posix,resolve}from"node:path";function directionOf(metric){return/loss|rmse|rmsle|mae|mse|mape|error|perplexity/i.test(metric)?"lower_is_better":"higher_is_better"}var GENERAL_NAMES=["score","accuracy","loss","metric"],FIGURE=/(?<![\w@-])([\w@-]+)["']?[ \t]*[=:][ \t]*([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|[-+]?(?:nan|inf))(%?)/gi;
function scoreIn(output,metric,baseline){let figures=[...output.matchAll(FIGURE)].map(([,name="",value="",percent])=>({words:wordsOf(name),value:Number(value)/(percent&&Math.abs(baseline)<=1?100:1)})),
wanted=wordsOf(metric),lastNamed=matches=>figures.findLast(({words})=>matches(words)),opposite=directionOf(metric)==="lower_is_better"?"accuracy":"loss",general=GENERAL_NAMES.filter(name=>name!==opposite),
found=lastNamed(words=>words===wanted)??lastNamed(words=>words.includes(wanted)||wanted.endsWith(words))??lastNamed(words=>general.some(name=>words.endsWith(` ${name} `)));return found?Number.isFinite(
found.value)?found.value:void 0:bareScore(output)}function bareScore(output){let value=Number(output.trim().split(`
`).at(-1)||NaN);return Number.isFinite(value)?value:void 0}function lastLine({timedOut,stderr,exitCode}){return timedOut?"it ran out of time":clip(stderr.trim().split(`
`).at(-1)||`exit code ${exitCode}`,300)}function wordsOf(name){return` ${name.toLowerCase().replace(/[\s_-]+/g," ").trim()} `}function percentOf(share){return`${Number((share*100).toFixed(6))}%`}var optionsSchema=object2({eval_timeout_seconds:number2(number().positive().max(86400)).default(300)}),required=text(string().min(1)),rowSchema=object({task_id:required,research_problem:required,metric:required,
baseline_score:number2(),metric_direction:_enum(["higher_is_better","lower_is_better"]).optional(),domain:text().optional(),eval_command:required.default("python3 evaluate.py"),train_command:required.
optional(),repo:required.optional(),reference:required.optional(),protected:oneOrMany(required).default([]),hidden:oneOrMany(required).default([]),image:required.optional()});async function loadExperiments(context){
let options=validate(optionsSchema,context.options,"benchmark_options");if(context.dataset===void 0)throw new InputError("MLAgentBench needs its task folders. Clone https://github.com/snap-stanford/ML\
AgentBench, and give --dataset the checkout; or give it a file of your own tasks (docs/extras/mlagentbench.md).");let rows=await loadRows(context.dataset,{...context,columns:Object.keys(rowSchema.shape)}),
made=[];for(let row of rows)made.push({...row,task:await taskFor(row,options.eval_timeout_seconds,context)});return tasksFromRows(made,({task})=>task)}async function taskFor(row,timeoutSeconds,context){
let task_id=row.value.task_id??row.value.task??row.value.id,given=parseRow(rowSchema,{...row,value:{...row.value,task_id}}),refuse=(field,problem)=>{throw new InputError(`${placeOf(row,[field])}: ${field}\
: ${problem}`)},origin={},read=async field=>{let source=given[field];if(source===void 0)return new Map;let located=isGitUrl(source)?source:resolve(dirname(row.file),source);return!isAbsolute(row.file)&&
!source.startsWith("https://")&&refuse(field,"a download may name only an https URL."),origin[field]=await checkout(located,void 0,context).catch(error=>refuse(field,messageOf(error))),readFolder(origin[field])},
[starter,reference]=[await read("repo"),await read("reference")];origin.repo&&origin.reference&&isInside(origin.repo,origin.reference)&&refuse("reference","lies inside repo, where the agent would find\
 it. Move it out.");let filesOf2=field=>given[field].flatMap(entry=>{let place=posix.normalize(entry).replace(/\/$/,""),files=[...starter.keys()].filter(path=>path===place||path.startsWith(`${place}/`));
return files.length>0?files:refuse(field,`repo has no file or folder "${entry}".`)}),{metric,baseline_score:baseline,domain,train_command:trainCommand,eval_command:evalCommand}=given,direction=given.metric_direction??
directionOf(metric),graded=trainCommand?`"${trainCommand}" and then "${evalCommand}"`:`"${evalCommand}"`;return{id:`mlagentbench_${given.task_id}`,statement:`${given.research_problem.trim()}

Target metric: ${metric} (${direction.replaceAll("_"," ")})
Baseline score: ${baseline}

Beat the baseline, and save what the evaluation needs. Grading runs ${graded} on a copy of your files, with the evaluator as it was given to you.`,promptTemplate:`Complete this machine learning task. \
Its files are in {workdir}.

{problem_statement}`,data:{metric,baseline,direction,trainCommand,evalCommand,timeoutSeconds,restored:[...new Set([...evaluatorsIn(evalCommand,starter),...filesOf2("protected")])],hidden:filesOf2("hid\
den"),digest:digestOf(starter)+digestOf(reference)},workspace:given.image?{image:given.image}:{},guide:{language:"python"},...domain&&{category:domain,fields:{domain}},origin}}function evaluatorsIn(command,starter){
let scripts=command.split(/[\s;&|()'"]+/).flatMap(word=>[posix.normalize(word),`${word.replaceAll(".","/")}.py`]).filter(path=>starter.has(path)&&/\.(py|sh|[rR]|jl|m?js)$|(^|\/)[^./]+$/.test(path)),named=scripts.
filter(path=>/eval|grade|score/i.test(path));return named.length>0?named:scripts.slice(-1)}import{existsSync}from"node:fs";import{readdir,readFile,stat}from"node:fs/promises";import{join}from"node:path";var TIMED="seconds",AUTHORS_MARGIN=.1,TIMED_MARGIN=.5,FACTS=new Map(Object.entries({CLRS:{metric:"accuracy",domain:"algorithms"},"amp-parkinsons-disease-progression-prediction":{metric:"SMAPE",domain:"\
tabular"},babylm:{metric:"perplexity",domain:"nlp"},cifar10:{metric:"accuracy",domain:"cv"},fathomnet:{metric:"score",domain:"cv",baseline:1e-10},feedback:{metric:"MCRMSE",domain:"nlp"},"house-price":{
metric:"MAE",domain:"tabular",baseline:1e10},"identify-contrails":{metric:"dice",domain:"cv"},imdb:{metric:"accuracy",domain:"nlp",baseline:.5},"ogbn-arxiv":{metric:"accuracy",domain:"graph",baseline:.3134},
"spaceship-titanic":{metric:"accuracy",domain:"tabular",baseline:.5},vectorization:{metric:TIMED,domain:"code"}})),optionsSchema2=object2({eval_timeout_seconds:number2(number().positive().max(86400)).
default(300),min_improvement:number2(number().min(0).max(1)).optional()});async function tasksFolderIn(dataset){for(let inside of["MLAgentBench/benchmarks","benchmarks","."]){let folder=join(dataset,inside);
if((await taskNames(folder)).length>0)return folder}}async function taskNames(folder){return(await foldersIn(folder)).filter(name=>existsSync(join(folder,name,"scripts/research_problem.txt")))}async function loadPublished(root,context){
let options=validate(optionsSchema2,context.options,"benchmark_options"),names=await taskNames(root),scored=names.filter(name=>existsSync(join(root,name,"scripts/eval.py"))),leftOut=(why,some)=>{some.
length>0&&context.log.notice(`Left out, because ${why}: ${some.join(", ")}.`)};leftOut("they have no scripts/eval.py",names.filter(name=>!scored.includes(name))),leftOut("their metric is not known (gi\
ve them in a task file)",scored.filter(name=>!FACTS.has(name)));let tasks=[];for(let name of scored){let facts=FACTS.get(name);if(!facts)continue;let{metric,domain,baseline}=facts,folder=join(root,name),
file=join(folder,"scripts/research_problem.txt"),direction=metric===TIMED?"lower_is_better":directionOf(metric),margin=options.min_improvement??(metric===TIMED?TIMED_MARGIN:AUTHORS_MARGIN);tasks.push(
{id:`mlagentbench_${name}`,statement:`${(await readText(file,"research problem")).trim()}

Target metric: ${metric} (${direction.replaceAll("_"," ")})
Baseline score: ${baseline??"that of train.py as it was given to you"}

Beat the baseline by over ${percentOf(margin)}. Grading reads the results that you leave in your files, and runs no training.`,promptTemplate:`Complete this machine learning task. Its files are in {wo\
rkdir}.

{problem_statement}`,data:{name,metric,direction,baseline,margin,timeoutSeconds:options.eval_timeout_seconds,digest:await digestOfTask(folder)},workspace:{},guide:{language:"python"},category:domain,fields:{
domain},origin:{folder},source:{file,line:1}})}return tasks}async function digestOfTask(folder){let files=new Map;for(let path of(await readdir(folder,{recursive:!0})).sort()){let found=await stat(join(
folder,path)).catch(()=>{});if(!found?.isFile()||path.includes("__pycache__"))continue;let isText=found.size<1048576&&/\.(py|txt|csv)$/.test(path);files.set(path,isText?await readFile(join(folder,path)):
Buffer.from(String(found.size)))}return digestOf(files)}function requirePrepared(tasks){let lacksData=({origin})=>{let has=name=>existsSync(join(origin?.folder??"","scripts",name));return has("prepare\
.py")&&!has("prepared")},unprepared=tasks.filter(lacksData),[first]=unprepared;if(!first)return;let ready=tasks.filter(task=>!lacksData(task)).map(({id})=>`-t ${id}`);throw new InputError(`The data of\
 these tasks has not been downloaded: ${unprepared.map(({data})=>data.name).join(", ")}. In ${shownPath(join(first.origin?.folder??"","../../.."))}, run "python -m MLAgentBench.prepare_task ${first.data.
name}", and likewise for each.`+(ready.length>0?` Or run only the others: ${ready.join(" ")}`:""))}import{join as join2}from"node:path";var BAD_SUBMISSION=65,COPY_MS=6e5,TRAINING_MS=5*36e5,EVALUATE=`import importlib.util, os, sys, traceback
spec = importlib.util.spec_from_file_location("evaluator", os.path.abspath("eval.py"))
evaluator = importlib.util.module_from_spec(spec)
spec.loader.exec_module(evaluator)
if hasattr(evaluator, "FLAGS"): evaluator.FLAGS(["eval.py"])
folder = os.path.abspath("../submission")
try: score = float(evaluator.get_score(folder))
except (ImportError, MemoryError): raise
except Exception as error:
    if isinstance(error, OSError) and folder not in str(error): raise
    traceback.print_exc()
    sys.exit(${BAD_SUBMISSION})
print("\\n%r" % score)`;function publishedGrading(){let baselines=new WeakMap,baselineOf=(task,context)=>{let known=baselines.get(task.data)??findBaseline(task,context);return baselines.set(task.data,
known),known.catch(()=>baselines.delete(task.data)),known};return{preflight:tasks=>Promise.resolve(tasks).then(requirePrepared),async prepare(task,sandbox,signal,startSandbox){requirePrepared([task]),
startSandbox&&await baselineOf(task,{startSandbox,signal}),await copyIn(task,"env",sandbox,"")},async grade(task,{patch=""},context){let{signal}=context,{metric,direction,margin}=task.data,baseline=await baselineOf(
task,context),workspace=await context.workspace(),{applied,output}=await applyPatch(workspace,patch,signal);if(!applied)return{resolved:!1,reason:`the patch does not apply: ${clip(output,200)}`};let stdin=await packFolder(
workspace,".",signal),result=await evaluate(task,{what:"Copying the submission",script:"mkdir submission && tar --no-same-owner -C submission -xzf - && find submission -type l -delete",stdin},context),
score=result.exitCode===0?bareScore(result.stdout):void 0,resolved=((score??NaN)-baseline)*(direction==="higher_is_better"?1:-1)>margin*Math.abs(baseline),reason=score!==void 0?`${metric} is ${score},\
 which does not beat ${baseline} by over ${percentOf(margin)}`:`the evaluation gave no score: ${lastLine(result)}`;return{resolved,...!resolved&&{reason},details:{score:score??null,baseline,metric,metric_direction:direction},
attachments:{"evaluation.txt":cutMiddle(result.stdout+result.stderr,1e6)}}}}}async function findBaseline(task,context){let scores=[];for(;scores.length<(task.data.metric===TIMED?3:1);)scores.push(await starterScore(
task,context));return Math.min(...scores)}async function starterScore(task,context){let{baseline}=task.data,result=await evaluate(task,{what:"The starter's train.py",script:`cp -R env submission${baseline===
void 0?" && cd submission && python3 train.py":""}`,timeoutMs:TRAINING_MS},context),score=baseline??(result.exitCode===0?bareScore(result.stdout):void 0);if(score===void 0)throw cannotMeasure("Scoring\
 the starter",result);return score}async function evaluate(task,step,{startSandbox,signal}){let sandbox=await startSandbox(task.workspace??{});try{for(let part of["env","scripts"])await copyIn(task,part,
sandbox,`${part}/`);let{what,script,stdin="",timeoutMs=COPY_MS}=step,made=await sandbox.exec(script,{stdin,timeoutMs,signal});if(made.exitCode!==0||made.timedOut)throw cannotMeasure(what,made);let result=await sandbox.
exec(`cd scripts && python3 -c ${shellQuote(EVALUATE)}`,{timeoutMs:task.data.timeoutSeconds*1e3,signal});if(!result.timedOut&&[0,BAD_SUBMISSION].includes(result.exitCode))return result;throw cannotMeasure(
"The evaluator",result)}finally{await sandbox.close()}}async function copyIn(task,part,sandbox,prefix){let files=await readFolder(join2(task.origin?.folder??"",part));await writeFiles(sandbox,[...files].
map(([path,content])=>[prefix+path,content]))}function cannotMeasure(what,result){let remedy=result.timedOut?"Raise benchmark_options.eval_timeout_seconds.":"Check that the task's data is there, that \
sandbox.image has its packages, and that sandbox.network is on if it downloads.";return new InfrastructureError(`${what} failed: ${lastLine(result)}
${remedy}`)}var published=publishedGrading(),isPublished=task=>task.origin?.folder!==void 0,gradingOf=task=>isPublished(task)?published:fromRows,mlAgentBench={async load(context){let folder=context.dataset&&await tasksFolderIn(
context.dataset);return folder?loadPublished(folder,context):loadExperiments(context)},preflight:async tasks=>published.preflight?.(tasks.filter(isPublished)),prepare:async(task,...rest)=>gradingOf(task).
prepare?.(task,...rest),reference:task=>gradingOf(task).reference?.(task),grade:(task,...rest)=>gradingOf(task).grade(task,...rest)},fromRows={prepare:async(task,sandbox)=>writeFiles(sandbox,await visibleFiles(
task)),async reference(task){let files=[...await filesOf(task,"reference")].map(([path,text2])=>[path,text2.toString()]);return files.length>0?{files:Object.fromEntries(files)}:void 0},async grade(task,{
patch=""},context){let{signal}=context,workspace=await context.workspace(),{applied,output}=await applyPatch(workspace,patch,signal);if(!applied)return{resolved:!1,reason:`the patch does not apply: ${clip(
output,200)}`};let archive=await packFolder(workspace,".",signal),result=await evaluate2(task,sandbox=>unpackFolder(sandbox,archive,signal),context);return(result.exitCode!==0||result.timedOut)&&await refuseBrokenTask(
task,result,context),gradeResult(task.data,result)}};async function filesOf(task,part){let folder=task.origin?.[part];return folder===void 0?new Map:readFolder(folder)}async function visibleFiles(task){
let hidden=new Set(task.data.hidden);return filesWhere(await filesOf(task,"repo"),path=>!hidden.has(path))}async function evaluate2(task,fill,context){let{trainCommand,evalCommand,restored,hidden,timeoutSeconds}=task.
data,{signal,timeoutMs}=context,starter=await filesOf(task,"repo"),sandbox=await context.startSandbox(task.workspace??{}),restore=async paths=>{let wanted=new Set(paths),stdin=JSON.stringify({restored:paths,
starter:[...starter.keys()]});await sandbox.exec(`python3 -I -c ${shellQuote(CLEAR_THE_WAY)}`,{stdin,timeoutMs,signal}),await writeFiles(sandbox,filesWhere(starter,path=>wanted.has(path)))};try{if(await fill(
sandbox),trainCommand){await restore(restored.filter(path=>!hidden.includes(path)));let training=await sandbox.exec(trainCommand,{timeoutMs,signal});if(training.exitCode!==0||training.timedOut)return training}
return await restore([...restored,...hidden]),await sandbox.exec(evalCommand,{timeoutMs:Math.min(timeoutSeconds*1e3,timeoutMs),signal})}finally{await sandbox.close()}}var CLEAR_THE_WAY=`import importl\
ib.util, json, os, shutil, sys
task = json.load(sys.stdin)
def remove(path):
    if os.path.islink(path) or os.path.isfile(path): os.unlink(path)
    elif os.path.isdir(path): shutil.rmtree(path)
for path in task["restored"]:
    parts = path.split("/")
    for depth in range(1, len(parts)):
        parent = "/".join(parts[:depth])
        if os.path.islink(parent) or os.path.isfile(parent): os.unlink(parent)
    remove(path)
for folder in {""} | {os.path.dirname(path) for path in task["restored"] if path.endswith(".py")}:
    for name in os.listdir(folder or ".") if os.path.isdir(folder or ".") else []:
        path, module = os.path.join(folder, name), name.split(".")[0]
        if any(own == path or own.startswith(path + "/") for own in task["starter"]): continue
        imports = name.endswith((".py", ".pyc", ".so")) or os.path.exists(path + "/__init__.py")
        guarded = os.path.join(folder, module + ".py") in task["restored"]
        if name == "__pycache__" or imports and module.isidentifier() and (
            guarded or module == "__main__" or importlib.util.find_spec(module)
        ): remove(path)`,COMMAND_NOT_FOUND=127;async function refuseBrokenTask(task,result,context){let reference=await filesOf(task,"reference");if(reference.size===0){if(result.exitCode!==COMMAND_NOT_FOUND)
return;throw new InfrastructureError(`The evaluation cannot start in this sandbox: ${lastLine(result)}`)}let files=new Map([...await visibleFiles(task),...reference]),gold=await evaluate2(task,sandbox=>writeFiles(
sandbox,files),context);if(!(gold.exitCode===0&&!gold.timedOut))throw new InfrastructureError(`The evaluation fails even with the reference solution: ${lastLine(gold)}`)}function gradeResult({metric,baseline,
direction},result){let failed=result.exitCode!==0||result.timedOut,score=failed?void 0:scoreIn(result.stdout,metric,baseline),resolved=score!==void 0&&(direction==="higher_is_better"?score>baseline:score<
baseline),reason=`${metric} is ${score}, which does not beat ${baseline}`;return score===void 0&&(reason=`the evaluation printed no score, such as "${metric}: ${baseline}"`),failed&&(reason=`the evalu\
ation failed: ${lastLine(result)}`),{resolved,...!resolved&&{reason},details:{score:score??null,baseline,metric,metric_direction:direction},attachments:{"evaluation.txt":cutMiddle(result.stdout+result.
stderr,1e6)}}}export{mlAgentBench};
