import{checkout}from"./chunk-4VMTQPDE.js";import"./chunk-TZZBIZVB.js";import{readCached,writeCached}from"./chunk-NMTPGHNH.js";import{digestOf,filesWhere,foldersIn,packFolder,readFolder,
unpackFolder,writeFiles}from"./chunk-OYL6WMRS.js";import{applyPatch,patchSince,takeSnapshot}from"./chunk-V3XJSOUL.js";import"./chunk-LA7VXOSK.js";import"./chunk-TW2V6XFX.js";import"./chunk-XQKBGMOG.js";
import"./chunk-NSWOFDKT.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";import"./chunk-NYGCEMG6.js";import{inertText}from"./chunk-7DNR7J5S.js";import{parseJson}from"./chunk-5CZCEKDQ.js";
import{groupBy}from"./chunk-65Y34SLL.js";import{number as number2,object as object2,text,validate}from"./chunk-Y3RAROSG.js";import{_enum,array,number,object,record,string}from"./chunk-XF2YAO5R.js";
import{decodeText,shownPath}from"./chunk-IWVS3JLJ.js";import{fingerprint,isObject}from"./chunk-RGM6VFJE.js";import{clip,cutMiddle}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";
import{InfrastructureError,InputError,messageOf}from"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";var __defProp=Object.defineProperty;var INSTALL_TIMEOUT_MS=9e5,MIRROR="It needs the network once; name a mirror or proxy in benchmark_options.install_env.",Dependencies=class{constructor(cache,installEnv){this.cache=cache,this.installEnv=
installEnv}cache;installEnv;static{__defProp(this,"name",{value:"Dependencies",configurable:!0})}turns=new Map;async supply(dependency2,destination,context){let{sandbox,toolchain,spec}=destination,{signal,
timeoutMs}=context;if(dependency2.provided&&(await sandbox.exec(dependency2.provided,{timeoutMs,signal})).exitCode===0)return;let key=fingerprint([dependency2.script,dependency2.inputs,spec.image,toolchain,
process.arch]),turn=(this.turns.get(key)??Promise.resolve()).then(async()=>await readCached(key,this.cache)??this.install(key,dependency2,spec,context));this.turns.set(key,turn.then(()=>{},()=>{}));let archive=await turn;
archive&&await unpackFolder(sandbox,archive,signal)}async install(key,{name,script,inputs={},folder,network,noSuchPackage,advice=network?MIRROR:""},spec,context){let{signal,log}=context;log.info(`Prep\
aring ${name} for the tests; later runs take it from the cache.`);let sandbox=await context.startSandbox({...spec,network});try{for(let[path,content]of Object.entries(inputs))await sandbox.writeFile(path,
content);let options={env:this.installEnv,timeoutMs:INSTALL_TIMEOUT_MS,mergeOutput:!0,signal},{exitCode,stdout}=await sandbox.exec(script,options);if(exitCode!==0&&noSuchPackage?.test(stdout))return;if(exitCode!==
0)throw new InfrastructureError(`Cannot prepare ${name}. ${advice}
${cutMiddle(stdout.trim(),1500)}`);let archive=Buffer.from(await packFolder(sandbox,folder,signal));return await writeCached(key,archive,this.cache),archive}finally{await sandbox.close()}}};import{basename,extname,join}from"node:path";var COMPILE="g++ -std=c++17 -Wall -Wextra -Wpedantic -Werror -pthread -DEXERCISM_RUN_ALL_TESTS",CATCH=["test/catch.hpp","test/tests-main.cpp"],APT='-o Dir::State::Lists="$PWD/lists" -o Dir::Cache="$PW\
D/cache" -o APT::Sandbox::User="$(id -un)"',boost={name:"Boost's headers",folder:".boost",script:`mkdir -p lists/partial cache && apt-get ${APT} update -qq &&
package=$(apt-cache ${APT} depends libboost-dev | grep -o 'libboost[0-9.]\\+-dev' | head -1) &&
apt-get ${APT} download -qq "$package" && dpkg -x ./*.deb unpacked && mv unpacked/usr/include .boost`,network:!0,advice:"For a local sandbox, install them on this machine (libboost-dev on Debian).",provided:"\
echo '#include <boost/version.hpp>' | g++ -E -x c++ -"},cpp={image:"gcc:12-bookworm",extension:/\.(cpp|h)$/,version:"g++ --version",tests:/^test\/|_test\.cpp$/,extraSources:/^[^/]+\.(h|hpp)$/,dependencies(files){
let usesBoost=[...files].some(([path,text2])=>path.endsWith("_test.cpp")&&text2.includes("boost"));return[{name:"Catch",folder:".catch",inputs:Object.fromEntries(CATCH.map(path=>[path,files.get(path)?.
toString()??""])),script:"mkdir .catch && g++ -std=c++17 -c test/tests-main.cpp -o .catch/main.o",network:!1},...usesBoost?[boost]:[]]},command:`${COMPILE} -isystem .boost ./*.cpp .catch/main.o -o .te\
sts &&
if grep -q '<thread>' ./*_test.cpp; then ulimit -s 2048; fi && ./.tests`,finished:output=>/^(All tests passed \(|test cases: )/m.test(output)};var GO='GOTOOLCHAIN=local GOPROXY=off GOCACHE="$PWD/.deps" GOPATH="$PWD/.path" CGO_ENABLED=0 go',go={image:"golang:1.23-bookworm",extension:/\.go$/,version:"go version",tests:/_test\.go$/,extraSources:/^[^/]+\.go$/,
dependencies:()=>[{name:"the compiled standard library",folder:".deps",inputs:{"go.mod":`module warm

go 1.18
`,"warm_test.go":`package warm

import "testing"

func TestWarm(t *testing.T) {}
`},script:`${GO} test`,network:!1}],command:`${GO} test`,finished:output=>/^(PASS|FAIL)$/m.test(output)};var REFERENCE=".meta/src/reference/java/",PLUGIN="org.apache.maven.plugins:maven-dependency-plugin:3.6.1",java={image:"maven:3.9-eclipse-temurin-21",extension:/\.java$/,version:"javac -version",tests:/^(src\/test|gradle)\/|^gradlew/,
extraSources:/^src\/main\/java\/[^/]+\.java$/,extraReference:files=>new Map([...files].filter(([path])=>path.startsWith(REFERENCE)).map(([path,content])=>[path.replace(REFERENCE,"src/main/java/"),content])),
forTesting:(path,text2)=>path.startsWith("src/test/")?text2.replace(/@Disabled\b(\("[^"\n]*"\))?/g,""):text2,dependencies:files=>[{name:"jars",folder:".deps",inputs:{"pom.xml":pomFor(files.get("build.\
gradle")?.toString()??"")},script:`mvn -B -q -Dmaven.repo.local="$PWD/.cache" ${PLUGIN}:copy-dependencies -DoutputDirectory=.deps`,network:!0}],command:`find src/main/java src/test/java -name '*.java'\
 | sort > .sources &&
javac -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -encoding UTF-8 -proc:none -cp '.deps/*' -d .classes @.sources &&
java -ea -XX:+UseSerialGC -Dfile.encoding=UTF-8 -cp '.deps/*:.classes' org.junit.platform.console.ConsoleLauncher execute \\
  --scan-classpath .classes --include-classname '.*' --details=summary --disable-banner --disable-ansi-colors`,finished:output=>/^\[ +[1-9]\d* tests started/m.test(output),noise:/^\s+(MethodSource |java\.base\/|org\.(junit|assertj)\.|\[\.\.\.\])|^Test run finished|^\[ +\d+ containers/};
function pomFor(gradle){let named=[...gradle.matchAll(/["']([\w.-]+:[\w.-]+(?::[\w.-]+)?)["']/g)].map(match=>match[1]??""),bom=named.find(name=>name.startsWith("org.junit:junit-bom:"))??"org.junit:jun\
it-bom:5.10.0",jars=new Set([...named.filter(name=>name!==bom),"org.junit.platform:junit-platform-console"]);return`<project><modelVersion>4.0.0</modelVersion>
<groupId>tests</groupId><artifactId>jars</artifactId><version>0</version>
<dependencyManagement><dependencies>
${dependency(bom,"<type>pom</type><scope>import</scope>")}
</dependencies></dependencyManagement>
<dependencies>${[...jars].map(jar=>dependency(jar)).join(`
`)}</dependencies></project>`}function dependency(coordinates,more=""){let[group,artifact,version]=coordinates.split(":"),pinned=version?`<version>${version}</version>`:"";return`<dependency><groupId>${group}\
</groupId><artifactId>${artifact}</artifactId>${pinned}${more}</dependency>`}var SPEC=/\.(spec|test)\.[cm]?js$/,javascript={image:"node:20-bookworm",extension:/\.[cm]?js$/,version:"node --version",tests:SPEC,forTesting:(path,text2)=>SPEC.test(path)?text2.replace(/\bx(?=(test|it|describe)[(.])/g,
""):text2,dependencies(files){let packages=packagesIn(files.get("package.json")?.toString()??"{}");return packages.length===0?[]:[{name:"npm packages",folder:"node_modules",inputs:{"package.json":JSON.
stringify({dependencies:Object.fromEntries(packages)})},script:"npm install --ignore-scripts --no-audit --no-fund --legacy-peer-deps --cache .cache",network:!0}]},command:"NO_COLOR=1 npm test --silent\
 --no-update-notifier",finished:output=>/^(Tests: .*[1-9]\d* (passed|failed)|[#ℹ] tests [1-9])/m.test(output),noise:/^\s*([✓✕○] |\d* *\||at .*node_modules)|^Time: /};function packagesIn(manifest){
let parsed;try{parsed=JSON.parse(manifest)}catch(error){throw new InputError(`The exercise's package.json is not valid JSON: ${messageOf(error)}`)}return(isObject(parsed)?[parsed.dependencies,parsed.devDependencies]:
[]).filter(isObject).flatMap(group=>Object.entries(group)).filter(([name])=>!/eslint|^@types\//.test(name))}var python={image:"python:3.11-bookworm",extension:/\.py$/,version:"python3 --version",tests:/(^|\/)(test_[^/]*|[^/]*_test|conftest)\.py$/,dependencies:()=>[{name:"pytest",folder:".deps",script:"pytho\
n3 -m pip install --quiet --target .deps pytest==8.3.4",network:!0,provided:"python3 -c 'import pytest'"}],command:"PYTHONHASHSEED=0 PYTHONPATH=.deps python3 -m pytest -q --tb=short -p no:cacheprovide\
r",finished:output=>/^\d+ (passed|failed)\b.* in \d/m.test(output)};var STEERS_TESTS=/\b(autotests|harness)\b|\[\[\s*["']?test|^[ \t]*["']?(test|build)["']?[ \t]*=/m,rust={image:"rust:1.85-bookworm",extension:/\.rs$/,version:"cargo --version",tests:/^(tests|benches)\//,
extraSources:/^src\/.*\.rs$/,extraReference(files){let manifest=files.get(".meta/Cargo-example.toml");return new Map(manifest&&[["Cargo.toml",manifest]])},forTesting:(path,text2,original="")=>path==="\
Cargo.toml"&&STEERS_TESTS.test(text2)?original:text2,dependencies(files){let crates=cratesIn(files.get("Cargo.toml")?.toString()??"");return crates.length===0?[]:[{name:"crates",folder:".cargo",inputs:{
"Cargo.toml":[`[package]
name = "crates-for-tests"
version = "0.0.0"
edition = "2021"
[dependencies]`,...crates,""].join(`
`),"src/lib.rs":""},script:`export CARGO_HOME="\${CARGO_HOME:-$PWD/.home}" CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS=fallback
mkdir .cargo && cargo vendor --respect-source-config .cargo/vendor > /dev/null &&
  printf '[source.crates-io]\\nreplace-with = "kept"\\n[source.kept]\\ndirectory = ".cargo/vendor"\\n' > .cargo/config.toml`,network:!0,noSuchPackage:/no matching package|failed to select a version|failed to parse manifest/}]},
command:"cargo test --offline --quiet --color never -- --include-ignored --test-threads 1",finished(output){let begun=output.match(/^running \d+ tests?$/gm)?.length??0,ended=output.match(/^test result: /gm)?.
length??0;return begun===ended&&/^running [1-9]/m.test(output)}};function cratesIn(manifest){let crates=new Map,tables=manifest.replace(/#.*/g,"").split(/^[ \t]*\[/m);for(let table of tables){let header=/^(?:dev-)?dependencies(?:\.([\w-]+))?\]/.
exec(table);if(!header)continue;let entries=[...table.matchAll(ENTRY)].map(([,key="",value=""])=>[key,value.replace(/\s+/g," ")]),[,single]=header,spelled=entries.map(entry=>entry.join(" = ")).join(",\
 ");for(let[name,value]of single?[[single,`{ ${spelled} }`]]:entries)/\b(git|path|registry(-index)?|workspace)["']? *=|\\/.test(value)||crates.set(name,`${name} = ${value}`)}return[...crates.values()].
sort()}var ENTRY=/^[ \t]*([\w-]+)[ \t]*=[ \t]*("[^"\n]*"|'[^'\n]*'|\{[^{}]*\}|\[[^[\]]*\]|true|false)/gm;var LANGUAGES={cpp,go,java,javascript,python,rust},LANGUAGE_NAMES=Object.keys(LANGUAGES);var CONFIG=".meta/config.json",INSTRUCTIONS=["introduction.md","introduction.append.md","instructions.md","instructions.append.md"],NOT_CODE=/^\.(meta|docs|approaches|articles|exercism)\//,paths=array(
string()),configSchema=object({files:object({solution:paths.min(1),test:paths.min(1),example:paths.default([])})});async function readExercise(folder){let files=await readFolder(folder),textOf=async path=>decodeText(
files.get(path)??Buffer.alloc(0),shownPath(join(folder,path))),name=shownPath(join(folder,CONFIG));if(!files.has(CONFIG))throw new InputError(`${name} is missing. It lists the exercise's files.`);let listed=validate(
configSchema,await parseJson(await textOf(CONFIG),name),name).files;for(let[field,wanted]of Object.entries(listed)){let missing=wanted.find(path=>!files.has(path));if(missing!==void 0)throw new InputError(
`${name}: files.${field}: the exercise has no "${missing}".`)}let language=LANGUAGE_NAMES.find(known=>LANGUAGES[known].extension.test(listed.solution[0]??""));if(!language)throw new InputError(`${name}\
: files.solution: "${listed.solution[0]}" is in none of ${LANGUAGE_NAMES.join(", ")}. Use a track in one of these.`);let instructions=(await Promise.all(INSTRUCTIONS.map(part=>textOf(`.docs/${part}`)))).
map(part=>part.trim()).filter(Boolean).join(`

`);if(!instructions)throw new InputError(`${shownPath(join(folder,".docs/instructions.md"))} is missing or empty.`);let code=filesWhere(files,path=>!NOT_CODE.test(path)),isTest=path=>!listed.solution.
includes(path)&&(listed.test.includes(path)||LANGUAGES[language].tests.test(path)),extra=LANGUAGES[language].extraReference?.(files)??new Map;return{slug:basename(folder),language,instructions,solution:listed.
solution,starter:filesWhere(code,path=>!isTest(path)),tests:filesWhere(code,isTest),reference:new Map([...examplesInPlace(files,listed.example,listed.solution,extra),...extra])}}function examplesInPlace(files,examples,solution,placed){
let result=new Map;for(let[path,content]of filesWhere(files,path2=>examples.includes(path2))){let target=solution.find(candidate=>extname(candidate)===extname(path)),alreadyPlaced=[...placed.keys()].some(
other=>basename(other)===basename(path));target!==void 0&&!alreadyPlaced&&result.set(target,content)}return result}import{join as join2}from"node:path";var optionsSchema=object2({subset:_enum(["small","medium","full"]).default("full"),images:object2(Object.fromEntries(LANGUAGE_NAMES.map(name=>[name,text().optional()]))).default({}),test_timeout_seconds:number2(
number().positive().max(86400)).default(120),install_env:record(string(),text()).default({})}),PER_LANGUAGE={small:2,medium:10,full:1/0};async function loadExercises(root,options){let folders=[];for(let track of[
".",...await foldersIn(root)]){let practice=join2(root,track,"exercises/practice");folders.push(...(await foldersIn(practice)).map(slug=>join2(practice,slug)))}if(folders.length===0)throw new InputError(
`${shownPath(root)} has no exercises/practice folder. Name a checkout of Aider-AI/polyglot-benchmark or of an Exercism track.`);let tasks=new Map;for(let folder of folders){let task=taskFor(await readExercise(
folder),folder,options);if(tasks.has(task.id))throw new InputError(`${shownPath(folder)}: two exercises have the id "${task.id}".`);tasks.set(task.id,task)}return subsetOf([...tasks.values()],PER_LANGUAGE[options.
subset])}function subsetOf(tasks,perLanguage){let ranked=tasks.toSorted((a,b)=>fingerprint(a.id)<fingerprint(b.id)?-1:1),groups=[...groupBy(ranked,task=>task.data.language).values()],chosen=new Set(groups.
flatMap(group=>group.slice(0,perLanguage)));return tasks.filter(task=>chosen.has(task))}var PROMPT=`Solve this exercise. Its files are in {workdir}.

{problem_statement}`;function taskFor(exercise,folder,options){let{language,slug,solution,starter,tests,reference}=exercise;return{id:`${language}__${slug}`,statement:`${exercise.instructions}

---

Write the solution in ${solution.join(", ")}. Hidden tests call the names that are there, so keep them. Use the standard library and the packages that the exercise already lists.`,promptTemplate:PROMPT,
data:{language,digest:[starter,tests,reference].map(digestOf).join(""),timeoutSeconds:options.test_timeout_seconds},workspace:{image:options.images[language]??LANGUAGES[language].image},guide:{editableFiles:solution,
language},category:language,tags:[language],fields:{language},origin:{folder},source:{file:join2(folder,".meta/config.json"),line:1}}}var MOST_FILES=200;async function solutionIn(workspace,exercise,signal){let{extraSources,tests}=LANGUAGES[exercise.language],paths2=new Set(exercise.solution);if(extraSources){let command="find . -max\
depth 5 \\( -name '.?*' -o -name target \\) -prune -o -type f -print0",{stdout}=await workspace.exec(command,{timeoutMs:12e4,maxOutputBytes:4*1048576,signal}),sources=stdout.split("\0").map(path=>path.
slice(2)).filter(path=>extraSources.test(path)&&!tests.test(path)&&!exercise.tests.has(path));for(let path of sources.sort().slice(0,MOST_FILES))paths2.add(path)}let changed=new Map;for(let path of paths2){
let content=Buffer.from(await workspace.readFile(path)??[]);exercise.starter.get(path)?.equals(content)||changed.set(path,content)}return changed}import{isUtf8}from"node:buffer";async function runTests(solution,{task,exercise,dependencies,context}){let{signal}=context,language=LANGUAGES[exercise.language],spec=task.workspace??{},sandbox=await context.startSandbox(spec);try{let toolchain=await toolchainVersion(
sandbox,exercise.language,signal);await writeFiles(sandbox,exercise.starter);let start=await takeSnapshot(sandbox,signal);await writeFiles(sandbox,solution);let patch=await patchSince(sandbox,start,signal),
tested=new Map;for(let[path,content]of[...solution,...exercise.tests]){let original=exercise.starter.get(path)?.toString(),text2=isUtf8(content)?language.forTesting?.(path,content.toString(),original):
void 0;tested.set(path,text2===void 0?content:Buffer.from(text2))}await writeFiles(sandbox,tested);for(let dependency2 of language.dependencies(new Map([...exercise.starter,...tested])))await dependencies.
supply(dependency2,{sandbox,spec,toolchain},context);let options={timeoutMs:Math.min(task.data.timeoutSeconds*1e3,context.timeoutMs),signal,mergeOutput:!0,maxOutputBytes:1048576},{exitCode,stdout,timedOut}=await sandbox.
exec(language.command,options),output=inertText(stdout).replaceAll(`${sandbox.workdir}/`,""),finished=!timedOut&&language.finished(output.replace(/^(.{500}).+/gm,"$1"));return{passed:finished&&exitCode===
0,finished,timedOut,exitCode,output,patch}}finally{await sandbox.close()}}async function toolchainVersion(sandbox,name,signal){let{version,image}=LANGUAGES[name],{exitCode,stdout}=await sandbox.exec(version,
{timeoutMs:12e4,mergeOutput:!0,signal});if(exitCode===0)return stdout;throw new InfrastructureError(`The sandbox has no ${name} toolchain: "${version}" says: ${clip(stdout.trim(),300)}
Install it, or use Docker with the image ${image}.`)}var FEEDBACK_LINES=50;function feedbackFrom(run,language){if(run.timedOut)return"The tests did not finish in time.";let text2=run.output.split(`
`).map(line=>clip(line,400)).filter(line=>!LANGUAGES[language].noise?.test(line)).slice(0,FEEDBACK_LINES).join(`
`).replace(/( (finished )?in |\t)\d+\.\d+s( \([\d:]+\))?$| \(\d+(\.\d+)? ?m?s\)/gm,"").replace(/(?<=^thread '.*') \(\d+\)/gm,"").replace(/(?<=goroutine) \d+/g,"").replace(/\b0x[0-9a-f]{8,}/g,"0x\u2026").
trim();return run.exitCode===0&&!run.finished?`${text2}
The program exited before the tests had run.`.trim():text2}function aiderPolyglot(){return exercises({url:"https://github.com/Aider-AI/polyglot-benchmark",revision:"7e0611e77b54e2dea774cdc0aa00cf9f7ed6144f"})}function exercises(own){let dependencies,soundTasks=new Set,
benchFor=async(task,context)=>{if(!dependencies)throw new Error("The exercises were not loaded.");return{task,exercise:await exerciseOf(task),dependencies,context}},refuseBrokenSetUp=async(run,bench)=>{
let{task,exercise}=bench;if(soundTasks.has(task.id)||exercise.reference.size===0)return;let proof=run.passed?run:await runTests(exercise.reference,bench);if(!proof.passed){let cause=proof.timedOut?"Ra\
ise benchmark_options.test_timeout_seconds.":cutMiddle(proof.output,1500);throw new InfrastructureError(`The tests do not pass even with the example solution. ${cause}`.trim())}soundTasks.add(task.id)};
return{async load(context){let given={...context.subset&&{subset:context.subset},...context.options},options=validate(optionsSchema,given,"benchmark_options"),source=context.dataset??own?.url;if(source===
void 0)throw new InputError("This benchmark needs a track. Give --dataset a checkout or a git URL, such as https://github.com/exercism/python.");let revision=context.revision??(source===own?.url?own.revision:
void 0);return dependencies=new Dependencies(context,options.install_env),loadExercises(await checkout(source,revision,context),options)},programs:({data})=>LANGUAGES[data.language].version.split(" ",
1),async prepare(task,sandbox,signal){await toolchainVersion(sandbox,task.data.language,signal),await writeFiles(sandbox,(await exerciseOf(task)).starter)},async reference(task){let files=[...(await exerciseOf(
task)).reference].map(([path,text2])=>[path,text2.toString()]);return files.length>0?{files:Object.fromEntries(files)}:void 0},async grade(task,{patch,completion},context){let bench=await benchFor(task,
context),workspace=await context.workspace();completion?.trim()&&await workspace.writeFile(bench.exercise.solution[0]??"",completion);let{applied,output}=await applyPatch(workspace,patch??"",context.signal);
if(!applied)return{resolved:!1,reason:`the patch does not apply: ${clip(output,200)}`,patch:patch??""};let solution=await solutionIn(workspace,bench.exercise,context.signal);if(solution.size===0)return{
resolved:!1,emptyPatch:!0,reason:"no solution file was changed"};let run=await runTests(solution,bench);return await refuseBrokenSetUp(run,bench),{resolved:run.passed,...!run.passed&&{reason:reasonFor(
run)},patch:run.patch,details:{language:task.data.language},attachments:{"test_output.txt":run.output}}},async feedback(task,context){let bench=await benchFor(task,context),run=await runTests(await solutionIn(
await context.workspace(),bench.exercise,context.signal),bench);return await refuseBrokenSetUp(run,bench),{passed:run.passed,output:feedbackFrom(run,task.data.language)}}}}function exerciseOf(task){return readExercise(
task.origin?.folder??"")}function reasonFor({timedOut,finished,exitCode}){return timedOut?"the tests did not finish in time":finished?"some tests fail":exitCode===0?"the program exited before the test\
s had run":"the solution does not build, or it crashes"}export{aiderPolyglot,exercises};
