import{SCORED_STATUSES,UNSCORED_STATUSES}from"./chunk-K5T6KD2R.js";import{shownPath}from"./chunk-IWVS3JLJ.js";import{isObject,tryJson}from"./chunk-RGM6VFJE.js";import{plural}from"./chunk-MEWSH5DQ.js";
import{InputError}from"./chunk-EZ7LDKPG.js";import{closeSync,existsSync,ftruncateSync,openSync,readFileSync,writeFileSync}from"node:fs";var __defProp=Object.defineProperty;function __name(value){return value}var JOURNAL_VERSION=1,Journal=class _Journal{constructor(descriptor,runId,earlier=[],earlierReruns=[]){this.descriptor=descriptor,
this.runId=runId,this.earlier=earlier,this.earlierReruns=earlierReruns}descriptor;runId;earlier;earlierReruns;static{__defProp(this,"name",{value:"Journal",configurable:!0})}closed=!1;static create(path,runId,identity){
let journal=new _Journal(openSync(path,"w"),runId);return journal.write({journal_version:JOURNAL_VERSION,run_id:runId,identity}),journal}static resume(path,identity,log){if(!existsSync(path))return;let{
header,entries,reruns,damaged,wholeBytes}=parseJournal(readFileSync(path)),refuse=__name(problem=>{throw new InputError(`Cannot resume from ${shownPath(path)}: ${problem}`)},"refuse");if(!header)return wholeBytes===
0?void 0:refuse("its first line is damaged. Run without --resume.");header.journal_version>JOURNAL_VERSION&&refuse("a newer mcpbr wrote it. Upgrade.");let changed=Object.keys(header.identity).filter(part=>header.
identity[part]!==identity[part]);changed.length>0&&refuse(`it is from a different config (changed: ${changed.join("; ")}). Undo the change, or run without --resume.`),damaged>0&&log.warn(`${shownPath(
path)} has ${plural(damaged,"damaged line")}; those attempts run again.`);let descriptor=openSync(path,"a");return ftruncateSync(descriptor,wholeBytes),new _Journal(descriptor,header.run_id,entries,reruns)}append(entry){
this.closed||this.write(entry)}close(){this.closed=!0,closeSync(this.descriptor)}write(line){writeFileSync(this.descriptor,`${JSON.stringify(line)}
`)}};function parseJournal(bytes){let contents={header:void 0,entries:[],reruns:[],damaged:0,wholeBytes:0};for(let end=bytes.indexOf(`
`);end>=0;end=bytes.indexOf(`
`,end+1)){let text=bytes.toString("utf8",contents.wholeBytes,end),line=tryJson(text);contents.wholeBytes===0&&isHeader(line)?contents.header=line:isEntry(line)?contents.entries.push(line):isRerun(line)?
contents.reruns.push(line):text.trim()!==""&&contents.damaged++,contents.wholeBytes=end+1}return contents}__name(parseJournal,"parseJournal");function isHeader(line){return isObject(line)&&typeof line.
journal_version=="number"&&typeof line.run_id=="string"&&isObject(line.identity)}__name(isHeader,"isHeader");var STATUSES=[...SCORED_STATUSES,...UNSCORED_STATUSES];function isEntry(line){return namesAttempt(
line)&&Number.isInteger(line.trial)&&isTrial(line.result)}__name(isEntry,"isEntry");function isRerun(line){return namesAttempt(line)&&isTrial(line.rerun)&&Array.isArray(line.rerun.restored??[])}__name(
isRerun,"isRerun");function namesAttempt(line){return isObject(line)&&typeof line.instance_id=="string"&&typeof line.arm=="string"}__name(namesAttempt,"namesAttempt");function isTrial(trial){return isObject(
trial)&&STATUSES.includes(trial.status)&&trial.resolved===(trial.status==="resolved")}__name(isTrial,"isTrial");export{Journal};
