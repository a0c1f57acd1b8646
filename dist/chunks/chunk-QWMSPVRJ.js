import{GitError,askGit,hostGit}from"./chunk-TZZBIZVB.js";import{guardedPaths,pathsInPatch}from"./chunk-OKH4FVA3.js";import{foldersIn,packFolder,readFolder,unpackFolder}from"./chunk-OYL6WMRS.js";
import{isProtectedInAnyRepo,isTestFile}from"./chunk-P3H67OCH.js";import{loadRows}from"./chunk-C3JSVMRM.js";import{applyPatch}from"./chunk-V3XJSOUL.js";import{DEFAULT_WORKDIR}from"./chunk-QFWLYWOV.js";
import{cacheDirectory}from"./chunk-NSWOFDKT.js";import{parseLog}from"./chunk-CG2ELAUN.js";import{parseRow,tasksFromRows}from"./chunk-SSIASII5.js";import{flag,number,oneOrMany,text}from"./chunk-Y3RAROSG.js";
import{object,record,string}from"./chunk-XF2YAO5R.js";import{readBytes,readText,shownPath}from"./chunk-IWVS3JLJ.js";import{parseYaml}from"./chunk-DCZ7LG7Y.js";import{fingerprint,isObject,
tryJson}from"./chunk-RGM6VFJE.js";import{cutMiddle}from"./chunk-MEWSH5DQ.js";import{LIMITS}from"./chunk-OTG4SUEV.js";import{InfrastructureError,InputError}from"./chunk-EZ7LDKPG.js";import{posix}from"node:path";var IMAGES=new Map([["javascript","node:20-bookworm"],["typescript","node:20-bookworm"],["go","golang:1.23-bookworm"],["rust","rust:1.85-bookworm"],["java","maven:3.9-eclipse-temurin-21"]]),PYTHON_IMAGE="\
python:3.11-bookworm",PACKAGES="/tmp/task-packages",IN_TRANSIT=".task-packages",ACTIVATE=`if [ -d ${PACKAGES} ]; then
  export GOMODCACHE=${PACKAGES}/go CARGO_HOME=${PACKAGES}/cargo GRADLE_USER_HOME=${PACKAGES}/gradle
  export MAVEN_OPTS=-Dmaven.repo.local=${PACKAGES}/maven npm_config_prefix=${PACKAGES} COREPACK_HOME=${PACKAGES}/corepack
  if [ -f ${PACKAGES}/pyvenv.cfg ]; then export VIRTUAL_ENV=${PACKAGES}; fi
  case ":$PATH:" in *":${PACKAGES}/bin:"*) ;; *) export PATH="${PACKAGES}/bin:$PATH" ;; esac
fi`,MAKE_VENV=`python3 -m venv --without-pip ${PACKAGES}
python3 -c 'import site; print("\\n".join(site.getsitepackages()))' > "$(echo ${PACKAGES}/lib/python*/site-packages)/outer.pth"
for tool in pip pip3 pytest; do
  printf '#!/bin/sh\\nexec "$(dirname "$0")/python" -m %s "$@"\\n' "\${tool%3}" > ${PACKAGES}/bin/$tool
  chmod +x ${PACKAGES}/bin/$tool
done`,SETTLE=`rm -rf ${PACKAGES} && mv ${IN_TRANSIT} ${PACKAGES}
{ read -r workspace; read -r packages; } < ${PACKAGES}/origin
if [ "$workspace" != "$PWD" ]; then
  { grep -rlIF -e "$workspace" -e "$packages" ${PACKAGES}/bin ${PACKAGES}/lib 2> /dev/null || true; } | while read -r file; do
    text=$(< "$file"); text=\${text//"$workspace"/$PWD}; here=${PACKAGES}
    printf '%s\\n' "\${text//"$packages"/$here}" > "$file"
  done
fi`,OWN_GIT='export GIT_DIR="$PWD/.git" GIT_WORK_TREE="$PWD" GIT_CONFIG_NOSYSTEM=1 GIT_CONFIG_GLOBAL=/dev/null',NAMES_REPO=/(?<![\w./}~-])\/repo(?![\w.-])/;function specOf(task){let{image,language,prebuilt,
install:install2=[],tests,testFiles={}}=task,commands=tests?.command??[...tests?.failToPass??[],...tests?.passToPass??[]],inRepo=[install2,commands,Object.values(testFiles)].flat().some(text2=>NAMES_REPO.
test(text2));return{image:image??IMAGES.get(language)??PYTHON_IMAGE,shellInit:ACTIVATE,...inRepo&&!prebuilt&&{workdir:"/repo"},...prebuilt&&{imageRequired:!0,seedFromImage:!0}}}async function fillWorkspace(sandbox,{
commit:commit2,pack},installed,signal){let script=`${OWN_GIT}
git init --quiet --template= ${commit2.length===64?"--object-format=sha256":""}
git config --unset core.worktree || true
mkdir -p .git/info
echo '* -text -filter -ident !eol !working-tree-encoding' > .git/info/attributes
git index-pack --stdin > /dev/null
echo ${commit2} > .git/shallow
git checkout --quiet -B main ${commit2}`;await runStep(sandbox,"check out the base commit",script,signal,pack),installed&&(await unpackFolder(sandbox,installed,signal),await runStep(sandbox,"restore t\
he installed packages",SETTLE,signal))}var SYSTEM_PACKAGES=/^(cd \S+ && )?((sudo )?apt(-get)? [^;&|\n]+(&& |$))+$/;async function install(sandbox,{install:commands,testFiles={}},options){let hidden=new Set(
Object.keys(testFiles).flatMap(namesOfTest)),mayFail=command=>SYSTEM_PACKAGES.test(command)||command.split(/[\s'"=]+/).some(word=>hidden.has(word)),usesPython=commands.some(command=>/\b(pip3?|python[\d.]*|poetry|uv)\b/.
test(command)),script=[`set -e; mkdir -p ${PACKAGES}/bin; printf '%s\\n' "$PWD" ${PACKAGES} > ${PACKAGES}/origin`,usesPython?MAKE_VENV:"",ACTIVATE,"hash -r",...commands.map(command=>`{
${command}
} || ${mayFail(command)?"true":"exit"}`)].join(`
`),{exitCode,stdout,timedOut}=await sandbox.exec(script,{...options,mergeOutput:!0});if(timedOut)return{problem:`it ran for over ${options.timeoutMs/1e3} seconds`,timedOut};if(exitCode!==0)return{problem:cutMiddle(
stdout.trim(),1500)||`exit ${exitCode}`,timedOut};let gather=`${OWN_GIT}
git checkout --quiet -- . 2> /dev/null || true
rm -rf .git; chmod -R u+w ${PACKAGES}; mv ${PACKAGES} ${IN_TRANSIT}`;return await runStep(sandbox,"gather the installed packages",gather,options.signal),{installed:await packFolder(sandbox,".",options.
signal)}}function namesOfTest(path){return[path,`./${path}`,...path.endsWith(".rs")?[posix.basename(path,".rs")]:[]]}async function runStep(sandbox,what,script,signal,stdin=""){let result=await sandbox.
exec(`set -e
${script}`,{stdin,signal,timeoutMs:6e5,mergeOutput:!0});if(result.exitCode===0)return;let advice=result.exitCode===127?" Use an image that has git and tar.":"";throw new InfrastructureError(`Cannot ${what}\
: ${cutMiddle(result.stdout.trim(),1e3)}${advice}`)}import{stripVTControlCharacters}from"node:util";var LONGEST_LINE=1e3;function readTestOutput(output){let lines=plainLines(output),statuses=new Map,passes=new Map;for(let[id,status]of[...pytest(lines),...unittest(lines),...lines.flatMap(oneLine)])if(status===
"passed"){let count=(passes.get(id)??0)+1;passes.set(id,count),statuses.set(count===1?id:`${id} #${count}`,status)}else!passes.has(id)&&statuses.get(id)!=="failed"&&statuses.set(id,status);return statuses}
function steadyLines(output){return plainLines(output).map(line=>line.trim().replace(/\d[\d.]*/g,"N")).filter(Boolean)}function plainLines(output){return output.split(/[\r\n]/).filter(line=>line.length<=
LONGEST_LINE).map(line=>stripVTControlCharacters(line).trimEnd())}function statusOf(word){return/^(PASS|ok$|[✓✔√])/.test(word)?"passed":/^(FAIL|ERROR|not ok|[✕✖×✗])/.test(word)?"failed":"\
skipped"}function pytest(lines){return[...parseLog("pytest",lines.join(`
`))].filter(([id])=>/::|\.py$/.test(id)).map(([id,word])=>[id,statusOf(word)])}var UNITTEST_NAME=/^(\w+) \(([\w.]+)\)/;function unittest(lines){if(!lines.some(line=>/^Ran \d+ tests? in /.test(line)))return[];
let named=lines.map((line,index)=>{let above=lines[index-1]??"",dots=line.indexOf(" ..."),short=(dots>=0&&UNITTEST_NAME.exec(above)?.[0]===above?above+line.slice(dots):line).replace(/^(\w+) \(([\w.]+)\.\1\)/,
"$1 ($2)");return short.endsWith(" ...")?`${short} (output)`:short.replace(/ \.\.\. .+ok$/," ... ok")});return[...parseLog("django",named.filter(line=>!/^ok./.test(line)).join(`
`))].filter(([id])=>UNITTEST_NAME.test(id)).map(([id,word])=>[id,statusOf(word)])}var LINE_FORMATS=[/^--- (?<word>PASS|FAIL|SKIP): (?<name>\S+)/,/^test (?<name>.+) \.\.\. (?<word>ok|FAILED|ignored)\b/,
/^(?<word>ok|not ok) \d+ (?:- )?(?<name>.+)/,/^(?<word>[✓✔√✕✖×✗]) (?<name>.+)/],MAVEN_CLASS=/Tests run: (\d+), Failures: (\d+), Errors: (\d+), Skipped: (\d+),.* in ([\w.$]+)$/;function oneLine(raw){
let line=raw.trimStart(),[,run,failures,errors,skipped,className]=MAVEN_CLASS.exec(line)??[];if(className)return[[className,failures!=="0"||errors!=="0"?"failed":run===skipped?"skipped":"passed"]];for(let format of LINE_FORMATS){
let{word,name}=format.exec(line)?.groups??{};if(word===void 0||name===void 0||name==="failing tests:")continue;return[[name.replace(/ # (SKIP|TODO|time=).*/i,"").replace(/ \(?\d[\d.]* ?m?s\)?$| \(line \d+\)/,
"").replaceAll(`${DEFAULT_WORKDIR}/`,""),/ # (SKIP|TODO)\b/i.test(name)?"skipped":statusOf(word)]]}return[]}import{posix as posix2}from"node:path";function isTestPath(path,testCommands=[]){return isTestFile(path)||testCommands.some(command=>scriptsRunBy(command).includes(path))}function pathsToSetAside(task,patch){let{command,failToPass,passToPass}=task.
tests,commands=command===void 0?[...failToPass,...passToPass]:[command],fair=new Set(pathsInPatch(task.patch)),steering=pathsInPatch(patch).filter(path=>!fair.has(path)&&(isTestPath(path,commands)||isProtectedInAnyRepo(
path)));return[...new Set([...guardedPaths({patch:task.patch,test_patch:task.testPatch},patch),...steering])]}function scriptsRunBy(command){return command.split(/[;&|\n]/).flatMap(step=>{let[program="",
...rest]=step.split(/[\s'"]+/).filter(word=>word!==""&&!/^-|=/.test(word)),script=/^(.*\/)?(sh|bash|python[\d.]*|node|ruby|perl|php)$/.test(program)?rest[0]:program;return script?[posix2.normalize(script)]:
[]})}var KEPT="/tmp/set-aside.tar",SAVE=`while IFS= read -r -d '' path; do
  if [ -e "$path" ] || [ -L "$path" ]; then printf '%s\\0' "$path"; fi
done | tar -cf ${KEPT} --null -T -`;async function stageTests(sandbox,task,patch,signal){let setAside=pathsToSetAside(task,patch).sort(),paths=setAside.map(path=>`./${path}\0`).join("");paths&&await runStep(
sandbox,"keep the tests",SAVE,signal,paths);let{applied,output}=await applyPatch(sandbox,patch,signal);if(!applied)return{setAside,refusal:output};paths&&await runStep(sandbox,"restore the tests",`xar\
gs -0 rm -rf; tar -xf ${KEPT}; rm ${KEPT}`,signal,paths);let tests=await applyPatch(sandbox,task.testPatch,signal);if(!tests.applied)throw new InfrastructureError(`The task's test_patch does not apply\
 to its base commit. ${tests.output}`);for(let[path,content]of Object.entries(task.testFiles??{}))await sandbox.writeFile(path,content);return{setAside}}var RUNNER_SETTINGS=`export CI=true NO_COLOR=1 \
PYTHONDONTWRITEBYTECODE=1
export PYTEST_ADDOPTS="$PYTEST_ADDOPTS -rA --continue-on-collection-errors" GOFLAGS="$GOFLAGS -v -count=1"`;async function runTestCommand(sandbox,command,limit){let{timeoutMs,signal}=limit,verbose=command.
replace(/(-m unittest(?: +discover)?)(?: +(?:-q|--quiet|-v))?(?= |$)/g,"$1 -v"),result=await sandbox.exec(`${RUNNER_SETTINGS}
${verbose}`,{timeoutMs,signal,mergeOutput:!0}),{exitCode,timedOut,stdout:output}=result;return{exitCode,timedOut,output,statuses:readTestOutput(output)}}async function runListedTests(sandbox,tests,limit){
let listed=[...new Set([...tests.failToPass,...tests.passToPass])];if(tests.command!==void 0){let run=await runTestCommand(sandbox,tests.command,limit);return{passed:new Set(listed.filter(id=>run.statuses.
get(id)==="passed")),runs:[run]}}let outcome={passed:new Set,runs:[]};for(let command of listed){let run=await runTestCommand(sandbox,command,limit);if(outcome.runs.push(run),run.timedOut)break;let finished=tests.
successLine===void 0||steadyLines(run.output).includes(tests.successLine);run.exitCode===0&&finished&&outcome.passed.add(command)}return outcome}var USUAL_COMMANDS=new Map([["python","python3 -m pytes\
t"],["javascript","npm test"],["typescript","npm test"],["go","go test ./..."],["rust","cargo test --offline --no-fail-fast"],["java","mvn -B -o -fae test"]]);function ownTestCommands({tests,language}){
return tests.command!==void 0?[tests.command]:tests.passToPass.length>0?tests.passToPass:[USUAL_COMMANDS.get(language)??[]].flat()}var NO_START=/^\S*python[\d.]*: (No module named|can't open file)|^npm (ERR!|error) Missing script|^Could not find '|^make: \*\*\* No (rule|targets)|^sh: \d+: (cannot|Can't) open|^ERROR: (file or directory not found|usage:)/m,
NO_TESTS=/^(Ran 0 tests in |[#ℹ] tests 0$|(=+ )?no tests ran in )/m;function neverStarted({exitCode,statuses,output}){return statuses.size>0?!1:exitCode===126||exitCode===127||NO_TESTS.test(output)||
exitCode!==0&&NO_START.test(output)}import{existsSync}from"node:fs";import{dirname,isAbsolute,join,resolve}from"node:path";var words=text().optional(),list=oneOrMany(text(string().min(1))).default([]),commit=text(string().regex(/^[0-9a-f]{7,64}$/i,"must be the hash of a commit.")),flatSchema=object({instance_id:text(string().
min(1)),problem_statement:text(string().min(1)),repo:words,repo_url:words,repo_path:words,base_commit:commit,merge_commit:words,language:text().default("unknown"),patch:text().default(""),test_patch:text().
default(""),test_files:record(string(),string()).optional(),install_commands:list,test_command:words,fail_to_pass:list,pass_to_pass:list,success_line:words,docker_image:words,prebuilt:flag().optional(),
difficulty:words,difficulty_score:number().optional(),complexity_score:number().optional(),difficulty_source:words,tests_source:words,commands_source:words});function recordFromRow(row){let flat=parseRow(
flatSchema,{...row,value:flatten(row.value)}),{difficulty,difficulty_score,complexity_score,difficulty_source,tests_source,commands_source}=flat,bundled=bundledFiles(flat.test_patch),given=flat.repo??
"",onGitHub=/^\w[\w-]*\/[\w.-]+$/.test(given),isPlace=!onGitHub&&/[:/]|^\.+$/.test(given),url=flat.repo_url??(isPlace?given:void 0);return{id:flat.instance_id,statement:flat.problem_statement,repo:{name:given&&
!isPlace?given:repositoryName(url??""),url:url??(onGitHub?`https://github.com/${given}.git`:void 0),path:flat.repo_path},mergeCommit:flat.merge_commit,labels:{difficulty,difficulty_score,complexity_score,
difficulty_source,tests_source,commands_source},task:{baseCommit:flat.base_commit,language:flat.language.toLowerCase(),patch:flat.patch,testPatch:bundled?"":flat.test_patch,testFiles:bundled??flat.test_files,
install:flat.install_commands,tests:{command:flat.test_command,failToPass:flat.fail_to_pass.filter(test=>!/^<.*>$/s.test(test)),passToPass:flat.pass_to_pass,successLine:flat.success_line},image:flat.docker_image,
prebuilt:flat.prebuilt}}}function bundledFiles(testPatch){if(!testPatch.startsWith("# Test file: "))return;let parts=testPatch.split(/^# Test file: (.*)\r?\n/m).slice(1);return Object.fromEntries(parts.
flatMap((path,at)=>at%2===0?[[path.trim().replace(/^\/repo\//,""),parts[at+1]??""]]:[]))}function repositoryName(address){let parts=address.split(/[/:]/).filter(part=>part!==""&&part!==".git"),hosted=/^(?!file:)[^/]+:/.
test(address);return parts.slice(hosted?-2:-1).join("/").replace(/\.git$/,"")}function flatten(value){let part=key=>isObject(value[key])?value[key]:{},[repo,tests,environment]=[part("repo"),part("test\
s"),part("environment")],installConfig=part("install_config");return{...value,instance_id:value.instance_id??value.task_id??value.id,problem_statement:value.problem_statement??value.prompt,repo:isObject(
value.repo)?repo.name:value.repo,repo_url:value.repo_url??repo.url,repo_path:value.repo_path??repo.path,base_commit:value.base_commit??repo.base_commit,merge_commit:value.merge_commit??repo.merge_commit,
install_commands:listIn(value.install_commands??part("install").commands??installConfig.install_commands??installConfig.install),test_command:value.test_command??tests.command,fail_to_pass:listIn(value.
fail_to_pass??tests.fail_to_pass),pass_to_pass:listIn(value.pass_to_pass??tests.pass_to_pass),success_line:value.success_line??tests.success_line,docker_image:(value.docker_image??environment.image)||
void 0,prebuilt:value.prebuilt??environment.prebuilt,difficulty:value.difficulty??value.complexity_difficulty??part("meta").difficulty}}function listIn(value){return typeof value!="string"||!/^(\[("|\]$)|$)/.
test(value)?value:tryJson(value||"[]")??value}var WORKSPACE_FILE="workspace.yaml";async function loadRecords(source,options){let files=await workspaceFiles(source),rows=files.length>0?[]:await loadRows(source,options);for(let file of files)rows.push(
await readWorkspace(resolve(file)));return tasksFromRows(rows,row=>{let record2=recordFromRow(row),{url,path=url?.includes(":")?void 0:url}=record2.repo;return{...record2,repo:{...record2.repo,path:path&&
isAbsolute(row.file)?resolve(dirname(row.file),path):void 0}}})}async function workspaceFiles(source,depth=2){if(source.endsWith(WORKSPACE_FILE))return[source];if(existsSync(join(source,WORKSPACE_FILE)))
return[join(source,WORKSPACE_FILE)];let folders=depth>0?await foldersIn(source):[];return(await Promise.all(folders.map(name=>workspaceFiles(join(source,name),depth-1)))).flat()}async function readWorkspace(file){
let yaml=parseYaml(await readText(file,"task"),shownPath(file));if(!isObject(yaml.value))throw new InputError(`${shownPath(file)}: expected keys with values, such as task_id and repo.`);let value={...yaml.
value};for(let key of["patch","test_patch"]){let path=join(dirname(file),`${key}.diff`);existsSync(path)&&(value[key]=(await readBytes(path,"patch")).toString("utf8"))}let row={value,file,line:1,lineOf:path=>yaml.
lineOf(path)},tests=join(dirname(file),"tests");if(value.test_patch||!existsSync(tests))return row;let files=[...await readFolder(tests)].map(([path,bytes])=>[`tests/${path}`,bytes.toString()]);return{
...row,value:{...value,test_files:Object.fromEntries(files)}}}import{isUtf8}from"node:buffer";import{mkdir}from"node:fs/promises";import{join as join2}from"node:path";import{fileURLToPath}from"node:url";var WHOLE_DIFF=["diff-tree","-r","-p","--binary","--full-index","--no-renames"];function fileDiffs(patch){return patch.split(/(?<=\n)(?=diff --git )/).map(text2=>({path:pathsInPatch(text2.split(`
`,1)[0]??"")[0]??"",text:text2}))}function fixAndTests(patch,testCommand){let parts={fix:[],tests:[]};for(let file of fileDiffs(patch))parts[isTestPath(file.path,testCommand?[testCommand]:[])?"tests":
"fix"].push(file);return parts}function joined(files){return files.map(({text:text2})=>text2).join("")}var __defProp=Object.defineProperty;function __name(value){return value}var FORK_DEPTHS=[20,500],Repositories=class{constructor(network){this.network=network}network;static{__defProp(this,"name",{value:"\
Repositories",configurable:!0})}turns=new Map;async holding(commit2,folders,url){let shallow=!1;for(let folder of new Set([...folders,onDisk(url)]))if(folder!==void 0){if(await this.resolve(folder,commit2))
return folder;shallow||=await askGit(folder,["rev-parse","--is-shallow-repository"],this.network)==="true"}let problem="";try{if(isRemote(url))return await this.fetch(url,commit2,1)}catch(error){if(!(error instanceof
GitError))throw error;problem=`
Fetching it failed: ${error.message}`}let remedy=shallow?'This checkout is a shallow clone: run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0".':"Name a clone that has it in benchm\
ark_options.repo.";throw new InputError(`Cannot find the task's base commit ${commit2.slice(0,12)}. ${remedy}${problem}`)}async mergedFix({base,head},folders,url){let fixIn=__name(async folder=>{let fork=folder&&
await askGit(folder,["merge-base","--",base,head],this.network);if(!folder||!fork)return;let diff=await hostGit(folder,[...WHOLE_DIFF,fork,head],this.network,{mostBytes:LIMITS.minedDiffBytes});return isUtf8(
diff)?joined(fixAndTests(diff.toString()).fix):""},"fixIn");if(/^[0-9a-f]{7,64}$/i.test(head))try{let fix;for(let folder of new Set([...folders,onDisk(url)]))fix??=await fixIn(folder);for(let depth of FORK_DEPTHS){
if(fix!==void 0||!isRemote(url))break;await this.fetch(url,base,depth),fix=await fixIn(await this.fetch(url,head,depth))}return fix||void 0}catch(error){if(!(error instanceof GitError))throw error;this.
network.log.debug(`Cannot read the change of ${head}: ${error.message}`);return}}fetch(url,commit2,depth,variables={}){let folder=join2(cacheDirectory(this.network.env),"repositories",fingerprint(url)),
network={...this.network,env:{...this.network.env,...variables}},work=__name(async()=>{if(await mkdir(folder,{recursive:!0}),await hostGit(folder,["init","--quiet","--bare"],network),await this.resolve(
folder,`${commit2}~${depth-1}`))return folder;let flags=["--quiet","--no-tags","--no-auto-gc",`--depth=${depth}`];return await hostGit(folder,["fetch",...flags,"--",url,`+${commit2}:refs/kept/${commit2}`],
network),folder},"work"),turn=(this.turns.get(url)??Promise.resolve()).then(work,work);return this.turns.set(url,turn),turn}async baseTree(folder,revision){let commit2=await this.resolve(folder,revision)??
revision,input=await hostGit(folder,["rev-list","--objects","--no-walk",commit2],this.network),pack=await hostGit(folder,["pack-objects","--quiet","--window=0","--stdout"],this.network,{input});return{
commit:commit2,pack}}resolve(folder,revision){return askGit(folder,["rev-parse","--quiet","--verify",`${revision}^{commit}`],this.network)}};function onDisk(url){return url?.startsWith("file:///")?fileURLToPath(
url):void 0}__name(onDisk,"onDisk");function isRemote(url){return url!==void 0&&url.includes(":")&&!onDisk(url)}__name(isRemote,"isRemote");export{steadyLines,isTestPath,specOf,fillWorkspace,install,stageTests,runTestCommand,runListedTests,ownTestCommands,neverStarted,repositoryName,WORKSPACE_FILE,loadRecords,WHOLE_DIFF,fileDiffs,fixAndTests,
joined,Repositories};
