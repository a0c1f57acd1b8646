import{changedPaths,discard,oneTry,readFiles}from"./chunk-2ZIMH7NY.js";import{pickCandidate}from"./chunk-SFVBWVQC.js";import{range}from"./chunk-65Y34SLL.js";import{ContextOverflowError,
InfrastructureError,TimeLimitError}from"./chunk-EZ7LDKPG.js";var Diff=class{diff(oldStr,newStr,options={}){let callback;typeof options=="function"?(callback=options,options={}):"callback"in options&&(callback=options.callback);let oldString=this.castInput(oldStr,
options),newString=this.castInput(newStr,options),oldTokens=this.removeEmpty(this.tokenize(oldString,options)),newTokens=this.removeEmpty(this.tokenize(newString,options));return this.diffWithOptionsObj(
oldTokens,newTokens,options,callback)}diffWithOptionsObj(oldTokens,newTokens,options,callback){var _a;let done=value=>{if(value=this.postProcess(value,options),callback){setTimeout(function(){callback(
value)},0);return}else return value},newLen=newTokens.length,oldLen=oldTokens.length,editLength=1,maxEditLength=newLen+oldLen;options.maxEditLength!=null&&(maxEditLength=Math.min(maxEditLength,options.
maxEditLength));let maxExecutionTime=(_a=options.timeout)!==null&&_a!==void 0?_a:1/0,abortAfterTimestamp=Date.now()+maxExecutionTime,bestPath=[{oldPos:-1,lastComponent:void 0}],newPos=this.extractCommon(
bestPath[0],newTokens,oldTokens,0,options);if(bestPath[0].oldPos+1>=oldLen&&newPos+1>=newLen)return done(this.buildValues(bestPath[0].lastComponent,newTokens,oldTokens));let minDiagonalToConsider=-1/0,
maxDiagonalToConsider=1/0,execEditLength=()=>{for(let diagonalPath=Math.max(minDiagonalToConsider,-editLength);diagonalPath<=Math.min(maxDiagonalToConsider,editLength);diagonalPath+=2){let basePath,removePath=bestPath[diagonalPath-
1],addPath=bestPath[diagonalPath+1];removePath&&(bestPath[diagonalPath-1]=void 0);let canAdd=!1;if(addPath){let addPathNewPos=addPath.oldPos-diagonalPath;canAdd=addPath&&0<=addPathNewPos&&addPathNewPos<
newLen}let canRemove=removePath&&removePath.oldPos+1<oldLen;if(!canAdd&&!canRemove){bestPath[diagonalPath]=void 0;continue}if(!canRemove||canAdd&&removePath.oldPos<addPath.oldPos?basePath=this.addToPath(
addPath,!0,!1,0,options):basePath=this.addToPath(removePath,!1,!0,1,options),newPos=this.extractCommon(basePath,newTokens,oldTokens,diagonalPath,options),basePath.oldPos+1>=oldLen&&newPos+1>=newLen)return done(
this.buildValues(basePath.lastComponent,newTokens,oldTokens))||!0;bestPath[diagonalPath]=basePath,basePath.oldPos+1>=oldLen&&(maxDiagonalToConsider=Math.min(maxDiagonalToConsider,diagonalPath-1)),newPos+
1>=newLen&&(minDiagonalToConsider=Math.max(minDiagonalToConsider,diagonalPath+1))}editLength++};if(callback)(function exec(){setTimeout(function(){if(editLength>maxEditLength||Date.now()>abortAfterTimestamp)
return callback(void 0);execEditLength()||exec()},0)})();else for(;editLength<=maxEditLength&&Date.now()<=abortAfterTimestamp;){let ret=execEditLength();if(ret)return ret}}addToPath(path,added,removed,oldPosInc,options){
let last=path.lastComponent;return last&&!options.oneChangePerToken&&last.added===added&&last.removed===removed?{oldPos:path.oldPos+oldPosInc,lastComponent:{count:last.count+1,added,removed,previousComponent:last.
previousComponent}}:{oldPos:path.oldPos+oldPosInc,lastComponent:{count:1,added,removed,previousComponent:last}}}extractCommon(basePath,newTokens,oldTokens,diagonalPath,options){let newLen=newTokens.length,
oldLen=oldTokens.length,oldPos=basePath.oldPos,newPos=oldPos-diagonalPath,commonCount=0;for(;newPos+1<newLen&&oldPos+1<oldLen&&this.equals(oldTokens[oldPos+1],newTokens[newPos+1],options);)newPos++,oldPos++,
commonCount++,options.oneChangePerToken&&(basePath.lastComponent={count:1,previousComponent:basePath.lastComponent,added:!1,removed:!1});return commonCount&&!options.oneChangePerToken&&(basePath.lastComponent=
{count:commonCount,previousComponent:basePath.lastComponent,added:!1,removed:!1}),basePath.oldPos=oldPos,newPos}equals(left,right,options){return options.comparator?options.comparator(left,right):left===
right||!!options.ignoreCase&&left.toLowerCase()===right.toLowerCase()}removeEmpty(array){let ret=[];for(let i=0;i<array.length;i++)array[i]&&ret.push(array[i]);return ret}castInput(value,options){return value}tokenize(value,options){
return Array.from(value)}join(chars){return chars.join("")}postProcess(changeObjects,options){return changeObjects}get useLongestToken(){return!1}buildValues(lastComponent,newTokens,oldTokens){let components=[],
nextComponent;for(;lastComponent;)components.push(lastComponent),nextComponent=lastComponent.previousComponent,delete lastComponent.previousComponent,lastComponent=nextComponent;components.reverse();let componentLen=components.
length,componentPos=0,newPos=0,oldPos=0;for(;componentPos<componentLen;componentPos++){let component=components[componentPos];if(component.removed)component.value=this.join(oldTokens.slice(oldPos,oldPos+
component.count)),oldPos+=component.count;else{if(!component.added&&this.useLongestToken){let value=newTokens.slice(newPos,newPos+component.count);value=value.map(function(value2,i){let oldValue=oldTokens[oldPos+
i];return oldValue.length>value2.length?oldValue:value2}),component.value=this.join(value)}else component.value=this.join(newTokens.slice(newPos,newPos+component.count));newPos+=component.count,component.
added||(oldPos+=component.count)}}return components}};var LineDiff=class extends Diff{constructor(){super(...arguments),this.tokenize=tokenize}equals(left,right,options){return options.ignoreWhitespace?((!options.newlineIsToken||!left.includes(`
`))&&(left=left.trim()),(!options.newlineIsToken||!right.includes(`
`))&&(right=right.trim())):options.ignoreNewlineAtEof&&!options.newlineIsToken&&(left.endsWith(`
`)&&(left=left.slice(0,-1)),right.endsWith(`
`)&&(right=right.slice(0,-1))),super.equals(left,right,options)}},lineDiff=new LineDiff;function diffLines(oldStr,newStr,options){return lineDiff.diff(oldStr,newStr,options)}function tokenize(value,options){options.stripTrailingCr&&(value=value.replace(/\r\n/g,`
`));let retLines=[],linesAndNewlines=value.split(/(\n|\r\n)/);linesAndNewlines[linesAndNewlines.length-1]||linesAndNewlines.pop();for(let i=0;i<linesAndNewlines.length;i++){let line=linesAndNewlines[i];
i%2&&!options.newlineIsToken?retLines[retLines.length-1]+=line:retLines.push(line)}return retLines}function structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,options){let optionsObj;options?typeof options=="function"?optionsObj={callback:options}:optionsObj=options:optionsObj=
{},typeof optionsObj.context>"u"&&(optionsObj.context=4);let context=optionsObj.context;if(optionsObj.newlineIsToken)throw new Error("newlineIsToken may not be used with patch-generation functions, on\
ly with diffing functions");if(optionsObj.callback){let{callback}=optionsObj;diffLines(oldStr,newStr,Object.assign(Object.assign({},optionsObj),{callback:diff=>{let patch=diffLinesResultToPatch(diff);
callback(patch)}}))}else return diffLinesResultToPatch(diffLines(oldStr,newStr,optionsObj));function diffLinesResultToPatch(diff){if(!diff)return;diff.push({value:"",lines:[]});function contextLines(lines){
return lines.map(function(entry){return" "+entry})}let hunks2=[],oldRangeStart=0,newRangeStart=0,curRange=[],oldLine=1,newLine=1;for(let i=0;i<diff.length;i++){let current=diff[i],lines=current.lines||
splitLines(current.value);if(current.lines=lines,current.added||current.removed){if(!oldRangeStart){let prev=diff[i-1];oldRangeStart=oldLine,newRangeStart=newLine,prev&&(curRange=context>0?contextLines(
prev.lines.slice(-context)):[],oldRangeStart-=curRange.length,newRangeStart-=curRange.length)}for(let line of lines)curRange.push((current.added?"+":"-")+line);current.added?newLine+=lines.length:oldLine+=
lines.length}else{if(oldRangeStart)if(lines.length<=context*2&&i<diff.length-2)for(let line of contextLines(lines))curRange.push(line);else{let contextSize=Math.min(lines.length,context);for(let line of contextLines(
lines.slice(0,contextSize)))curRange.push(line);let hunk={oldStart:oldRangeStart,oldLines:oldLine-oldRangeStart+contextSize,newStart:newRangeStart,newLines:newLine-newRangeStart+contextSize,lines:curRange};
hunks2.push(hunk),oldRangeStart=0,newRangeStart=0,curRange=[]}oldLine+=lines.length,newLine+=lines.length}}for(let hunk of hunks2)for(let i=0;i<hunk.lines.length;i++)hunk.lines[i].endsWith(`
`)?hunk.lines[i]=hunk.lines[i].slice(0,-1):(hunk.lines.splice(i+1,0,"\\ No newline at end of file"),i++);return{oldFileName,newFileName,oldHeader,newHeader,hunks:hunks2}}}function splitLines(text){let hasTrailingNl=text.endsWith(`
`),result=text.split(`
`).map(line=>line+`
`);return hasTrailingNl?result.pop():result.push(result.pop().slice(0,-1)),result}var MOST_CHANGED_LINES=2e3;function diffOf(before,after){return changedPaths(before,after).flatMap(path=>[`--- ${before.has(path)?`a/${path}`:"/dev/null"}`,`+++ ${after.has(path)?`b/${path}`:"/dev/nul\
l"}`,...hunks(before.get(path),after.get(path))]).join(`
`)}function hunks(before="",after=""){if(before===null||after===null)return["[binary or very large]"];let patch=structuredPatch("","",before,after,"","",{context:3,maxEditLength:MOST_CHANGED_LINES});return patch?
patch.hunks.flatMap(({oldStart,oldLines,newStart,newLines,lines})=>[`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,...lines]):["@@ the whole file @@",after.replace(/^/gm,"+")]}var __defProp=Object.defineProperty;var Lapses=class{static{__defProp(this,"name",{value:"Lapses",configurable:!0})}last=new Error("No try was made.");async spare(work){try{return await work()}catch(error){if(!(error instanceof TimeLimitError||
error instanceof ContextOverflowError))throw error;this.last=error;return}}};var TRIES_PER_MODEL=3,PLAUSIBLE=0;async function untilPlausible(context,makeWorker,thread){let{models=[],tries=TRIES_PER_MODEL*(models.length||1)}=context.strategy.retry??{},lapses=new Lapses,best,made=0;
for(;made<tries&&(!best||badness(best.work)!==PLAUSIBLE);){let place={model:models[made%models.length],thread:`${thread}:try-${++made}`},work2=await lapses.spare(()=>context.apart(own=>oneTry(own,makeWorker,
place)));if(!work2)continue;let better=!best||badness(work2)<badness(best.work),loser=better?best?.work:work2;loser&&await context.untimed(()=>discard(loser.session)),better&&(best={work:work2,number:made})}
if(!best)throw lapses.last;let{work,number}=best;return{work,facts:{tries:made,chosen_try:number,plausible:badness(work)===PLAUSIBLE},factsIfResolved:{solved_by:{try:number,model:work.worker.model}}}}
function badness({checks,reply}){let{edited,linted,tested}=checks;return edited?linted&&tested&&!reply.editFailed?PLAUSIBLE:(linted?1:3)+(reply.editFailed?1:0):5}async function runStrategy(context,makeWorker){let{candidates=1,second_try}=context.strategy;Object.assign(context.factsOnFailure,{...second_try&&{first_try:!1},...candidates>1&&{candidates:range(candidates).
map(()=>!1),chosen:0}});let result=candidates>1?await ensemble(context,makeWorker,candidates):await solve(context,makeWorker,"main"),{malformed_replies}=context.factsOnFailure,facts={...result.facts,...malformed_replies!==
void 0&&{malformed_replies}};return{...result,facts:Object.keys(facts).length>0?facts:void 0}}async function solve(context,makeWorker,thread){let{retry,second_try}=context.strategy,{work,facts,factsIfResolved}=retry?
await untilPlausible(context,makeWorker,thread):{work:await context.apart(own=>oneTry(own,makeWorker,{thread,model:void 0}))},{session}=work,{reply}=work,tested=second_try?await context.feedback?.(session):
void 0;if(tested&&!tested.passed){let text=`The tests fail. Their output begins:

${tested.output}

The tests are right, so change your code until they pass.`;reply=await context.apart(own=>work.worker.say(own,text))}return{work,session,submission:{answer:reply.answer,calls:session.calls},remark:reply.
remark,facts:{...facts,...tested&&{first_try:tested.passed}},factsIfResolved}}var NOTHING={submission:{answer:"",calls:[]}};async function ensemble(context,makeWorker,count){let lapses=new Lapses,all=[],
diffs=[];for(let index2 of range(count)){let solved=await lapses.spare(()=>solve(context,makeWorker,`candidate-${index2+1}`)),{work,...solution}=solved??{...NOTHING,work:void 0};all.push(solution),diffs.
push(work?await context.untimed(()=>finish(work,context.signal)):"")}if(all.every(({session})=>!session))throw lapses.last;let texts=diffs.some(Boolean)?diffs:all.map(({submission})=>submission.answer),
{index,by}=await context.apart(own=>choose(own,texts));return{...all[index]??NOTHING,candidates:{all,chosen:index},facts:{...all[index]?.facts,chosen_by:by}}}async function choose(context,texts){let model=await context.
model("ensembler",context.strategy.ensembler);return pickCandidate(context.task.statement,texts,model,context.signal).catch(error=>{throw error instanceof TimeLimitError?new InfrastructureError("The e\
nsembler did not answer in time."):error})}async function finish({session,start},signal){return await session.finish(),session.sandbox?diffOf(start,await readFiles(session.sandbox,signal)):""}export{runStrategy};
