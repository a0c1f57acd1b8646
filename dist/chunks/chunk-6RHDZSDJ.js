import{readTranscript}from"./chunk-IMSPCLXC.js";import{aboutJudgedArm,entriesOf,faults,leaderboard,outline,whatChanged}from"./chunk-A5YA4O3J.js";import{outputText}from"./chunk-ANRF6VRD.js";
import{ComparisonEngine,comparisonTables,paretoFrontier}from"./chunk-XAQ4WS5I.js";import{bestFirst}from"./chunk-JKHKMT7I.js";import{code,leftOut,line,small,strong,table}from"./chunk-J3IHERNB.js";
import{wilsonInterval}from"./chunk-QOWTYDYQ.js";import{distinctRuns}from"./chunk-UBJMV6GN.js";import{historyBefore,recentTrend}from"./chunk-J5LQX5K4.js";import{toolCoverage}from"./chunk-SOTYM3SC.js";
import{assetPath}from"./chunk-HWEJTHIP.js";import{dollars,duration,percent,whole}from"./chunk-WQGIZB2N.js";import{isScored,mainArm,summaryOf,totalTokens,trialsOf}from"./chunk-K5T6KD2R.js";
import{groupBy,sum}from"./chunk-65Y34SLL.js";import{writeFileWhole}from"./chunk-IWVS3JLJ.js";import{canonicalJson,mapStrings}from"./chunk-RGM6VFJE.js";import{clip,cutMiddle,listSome,
plural}from"./chunk-MEWSH5DQ.js";import{LIMITS}from"./chunk-OTG4SUEV.js";import{InputError}from"./chunk-EZ7LDKPG.js";import{hash}from"node:crypto";import{readFile}from"node:fs/promises";var PAGE="src/report/html/page/",STYLES=["page.css","grid.css","viewer.css"],MODULES=["dom.js","charts.js","rows.js","viewer.js","grid.js","main.js"],LIBRARIES=["chart.js/dist/chart.umd.min.js","diff/\
dist/diff.min.js"];async function inlineAssets(){let style=(await Promise.all(STYLES.map(name=>read(PAGE+name)))).join(""),libraries=await Promise.all(LIBRARIES.map(read)),own=(await Promise.all(MODULES.
map(name=>read(PAGE+name)))).join(`
`).replace(/^import [^;]*;$/gm,"");return{head:`<meta http-equiv="Content-Security-Policy" content="${["default-src 'none'",`script-src ${[...libraries,own].map(hashOf).join(" ")}`,`style-src ${hashOf(
style)}`,"img-src data:","base-uri 'none'","form-action 'none'"].join("; ")}">
<style>${style}</style>`,scripts:[...libraries.map(code2=>`<script>${code2}</script>`),`<script type="module">${own}</script>`].join(`
`)}}async function read(name){return(await readFile(assetPath(name),"utf8")).replace(/\r\n?/g,`
`).replace(new RegExp("(?![\\t\\n])\\p{Cc}","gu"),control=>`\\x${control.charCodeAt(0).toString(16).padStart(2,"0")}`).replace(/^\/\/# sourceMappingURL=.*$/m,"")}function hashOf(text){return`'sha256-${hash(
"sha256",text,"base64")}'`}function toHtml(block){switch(block.kind){case"line":return`<p>${spans(block.line)}</p>`;case"small":return`<p class="small">${spans(block.line)}</p>`;case"list":return`<ul>${block.items.map(item=>`<l\
i>${spans(item)}</li>`).join("")}</ul>`;case"table":{let row=(tag,cells)=>`<tr>${cells.map((cell,at)=>`<${tag}${block.numeric.includes(at)?' class="figure"':""}>${spans(cell)}</${tag}>`).join("")}</tr\
>`,head=row("th",block.head.map(title=>[title])),body=block.rows.map(cells=>row("td",cells)).join(`
`);return`<div class="scroll" tabindex="0"><table><thead>${head}</thead><tbody>${body}</tbody></table></div>`}case"code":return`<pre>${block.language==="diff"?diffLines(block.text):htmlText(block.text)}\
</pre>`;case"fold":return`<details><summary>${htmlText(block.title)}</summary>${block.blocks.map(toHtml).join(`
`)}</details>`}}function htmlText(text){return text.replace(/[&<>"']/g,character=>`&#${character.charCodeAt(0)};`).replace(/[\u202a-\u202e\u2066-\u2069]/g,"\uFFFD")}function embeddedJson(value){return JSON.
stringify(value).replaceAll("<","\\u003c")}function tableBlock({head,rows,textColumns=[0]}){let numeric=head.flatMap((_,column)=>textColumns.includes(column)?[]:column);return{kind:"table",head,rows:rows.
map(row=>row.map(cell=>[cell])),numeric}}function plainLine(line2){let plain=span=>typeof span=="string"?span:"code"in span?span.code:"strong"in span?span.strong:span.link;return line2.map(plain).join(
"")}function spans(line2){let render=span=>{if(typeof span=="string")return htmlText(span);if("code"in span)return`<code>${htmlText(span.code)}</code>`;if("strong"in span)return`<strong>${htmlText(span.
strong)}</strong>`;let text=htmlText(span.link);return/^https?:\/\//.test(span.url)?`<a href="${htmlText(span.url)}" rel="noreferrer">${text}</a>`:text};return line2.map(render).join("")}function diffLines(text){
let marked=line2=>{let tag=line2.startsWith("+")?"ins":line2.startsWith("-")?"del":"span";return`<${tag}>${htmlText(line2)}</${tag}>`};return text.split(`
`).map(marked).join(`
`)}function reportOf({current,baselines,verdict,context}){return{results:current.results,baselines:baselines.map(({results})=>results),verdict,context}}function hasVerdict({current,baselines,ranked}){return(current.
results.metadata.shard?.count??1)===1&&(!ranked||baselines.length>0)}function withJudgedArmFirst(subject){let report=reportOf(subject);return{...subject,current:{...subject.current,results:aboutJudgedArm(
report).results},baselines:subject.baselines.flatMap(file=>aboutJudgedArm({...report,baselines:[file.results]}).baselines.map(results=>({...file,results})))}}var MOST_TOOLS=500,COLUMNS=["Tool","Server","Calls>","Errors>","Calls per attempt>","Mean time>","Mean result, chars>"];function toolTable(results,arm,baseline){let now=usesOf(results,arm),before=baseline?
usesOf(baseline,mainArm(baseline).key):new Map,names=[...new Set([...now.keys(),...before.keys()])];if(names.length===0)return[];let compared=!1,rows=names.slice(0,MOST_TOOLS).map(name=>{let[use,was]=[
now.get(name),before.get(name)],beside=format=>{let[text,old]=[use?format(use):"",was?format(was):""];return old===""||old===text?[text]:(compared=!0,[`${text} (was ${old})`])};return[[code(name)],[(use??
was)?.server??""],[whole(use?.calls??0)],[whole(use?.errors??0)],beside(({perAttempt})=>perAttempt.toFixed(2)),beside(({mean_seconds:seconds})=>seconds===null?"":duration(seconds)),beside(({mean_result_chars:chars})=>chars===
null?"":whole(chars))]}),note=compared?[small('"Was" is the figure of the baseline.')]:[];return[table(COLUMNS,rows),...leftOut(names.length,MOST_TOOLS),...note]}function usesOf(results,arm){let attempts=sum(
results.tasks.map(task=>trialsOf(task,arm).filter(({status})=>status!=="skipped").length));return new Map(toolCoverage(results,arm).tools.map(use=>[use.tool,{...use,perAttempt:use.calls/Math.max(1,attempts)}]))}var ROWS=100;function bodyOf(subject,{charts,leaderboard:leaderboard2,columns}){let[banner,...account]=opening(subject),[heading="",...lead]=banner?.kind==="line"?banner.line:[],title=plainLine([heading]).
replace(/\.$/,""),sections=Object.entries({Verdict:blocks(account),Leaderboard:leaderboardCharts(charts)+blocks(leaderboard2),Trend:trend(charts),Tasks:TASKS,Tools:blocks(tools(subject,columns))}).filter(
([,html2])=>html2!==""),html=[`<header class="${hasVerdict(subject)?subject.verdict.outcome:"no_baseline"}"><h1>${htmlText(title)}</h1>${toHtml(line(...lead))}</header>`,`<nav aria-label="Sections">${sections.
map(([name])=>`<a href="#${name.toLowerCase()}">${name}</a>`).join("")}</nav>`,"<main>",...sections.map(([name,inner])=>`<section id="${name.toLowerCase()}"><h2>${name}</h2>
${inner}</section>`),"</main>",VIEWER];return{title,html:html.join(`
`)}}function opening(subject){let report=reportOf(subject);if(hasVerdict(subject))return outline(report,ROWS);if(subject.ranked)return[line(strong(`mcpbr: ${plural(subject.ranked.length,"run")} compar\
ed`),"Ranked by the share of tasks resolved.")];let{shard}=report.results.metadata;return[line(strong(`mcpbr: shard ${shard?.index}/${shard?.count}`),'One shard has no verdict. Join the shards with "m\
cpbr merge".'),...faults(report)]}function leaderboardCharts({standings,costTitle}){if(standings.length===0)return"";let told=(text,some=standings)=>listSome(some.map(standing=>`${standing.name}: ${text(
standing)}`),30),names=some=>listSome(some.map(({name})=>name),12),rates=figure("rate-chart","Resolved, with the 95% interval",told(({rateText})=>rateText)),priced=standings.filter(({cost})=>cost!==null),
unknown=standings.filter(({cost})=>cost===null);if(!priced.some(({cost})=>cost))return`<div class="charts">${rates}</div>`;let notes=[small(`The line joins the best rate at each cost: ${names(priced.filter(
({onFrontier})=>onFrontier).reverse())}.`),...unknown.length>0?[small(`Not plotted, since the cost is unknown: ${names(unknown)}.`)]:[]],costs=figure("cost-chart",`${costTitle} against rate`,told(({costText})=>costText,
priced),notes);return`<div class="charts">${rates}${costs}</div>`}function trend({trend:points}){if(points.length===0)return"";let figures=tableBlock({head:["Run","Resolved"],rows:points.map(({label,text})=>[
label,text])});return figure("trend-chart",`Resolved in the last ${points.length} runs`,"The figures follow in a table.",[{kind:"fold",title:"Figures",blocks:[figures]}])}function tools({baselines},columns){
let shown=columns.filter(({role,inGrid})=>inGrid&&role!=="baseline");return shown.flatMap(({name,role,sources:[source]})=>{if(!source)return[];let{file,arm}=source,baseline=role==="judged"&&arm===mainArm(
file.results).key?baselines[0]?.results:void 0,table2=toolTable(file.results,arm,baseline);return table2.length>0?{name,table:table2}:[]}).flatMap(({name,table:table2},index)=>index>0?[{kind:"fold",title:name,
blocks:table2}]:[...shown.length>1?[line(strong(name))]:[],...table2])}function figure(id,caption,description,after=[]){let canvas=`<canvas id="${id}" role="img" aria-label="${htmlText(`${caption}. ${description}`)}\
"></canvas>`;return`<figure><figcaption>${htmlText(caption)}</figcaption><div class="plot">${canvas}</div>${blocks(after)}</figure>`}function blocks(some){return some.map(toHtml).join(`
`)}var TASKS=`<noscript><p>The charts and the tasks need JavaScript.</p></noscript>
<div class="controls">
<label>Search <input id="search" type="search" placeholder="Task, category or error"></label>
<label>Show <select id="show"></select></label>
<span id="count" class="small" role="status"></span>
</div>
<div class="scroll"><table id="grid"><thead></thead><tbody></tbody></table></div>
<div class="controls" id="pages"><button id="previous">Previous</button><button id="next">Next</button></div>`,VIEWER=`<dialog id="viewer" aria-labelledby="viewer-title">
<div class="top">
<div class="heading"><h2 id="viewer-title"></h2><button id="close">Close</button></div>
<p id="finding" role="status"></p>
<div class="sides">
<div id="left-side"><select id="left" aria-label="Attempt on the left"></select><p id="left-facts" class="small"></p></div>
<div><select id="right" aria-label="Attempt on the right"></select><p id="right-facts" class="small"></p></div>
</div>
</div>
<div id="steps" tabindex="0" role="region" aria-label="Transcripts"></div>
</dialog>`;function columnsOf(subject){let report=reportOf(subject),distinct=new Set(distinctRuns(report.baselines)),baselines=subject.baselines.filter(({results})=>distinct.has(results)),baselineName=subject.context?.
baselineLabel??"Baseline",sides=subject.ranked?.map(side=>({name:side.label,file:side,arm:side.arm??mainArm(side.results).key}))??entriesOf(report).flatMap(({name,arm})=>arm?{name,file:subject.current,
arm:arm.key}:[]);return[{name:baselineName,inGrid:!0,role:"baseline",sources:baselines.map(file=>({file,arm:mainArm(file.results).key}))},...sides.map(({name,...source},index)=>({name,inGrid:!0,role:index===
0?"judged":"other",sources:[source]})),...(subject.ranked?[]:sides.slice(1)).map(({name,arm})=>({name:`${baselineName}: ${name.replace(/^[^:]*: /,"")}`,inGrid:!1,role:"other",sources:baselines.flatMap(
file=>mainArm(file.results).key===arm?[]:{file,arm})}))].filter(({sources})=>sources.length>0)}import{gzipSync}from"node:zlib";var FAILURES={timeout:"The time ran out before a reply came.",overflow:"The request did not fit the model's context."};function entriesOfAttempt(trial,transcript){let labels=new Map(Object.entries(transcript?.
labels??{})),labelOf=name=>labels.get(name)??name,threads=[...groupBy(transcript?.steps??[],({thread})=>thread)],outcome=Object.entries({Answer:trial.answer,Patch:trial.patch,Checks:trial.checks?.map(
checkText).join(`
`),Why:trial.error});return[...threads.flatMap(([thread,steps])=>steps.flatMap((step,at)=>placed(thread,at,partsOfStep(step,steps[at-1],labelOf)))),...(transcript?.calls??[]).flatMap((call,at)=>placed(
"Tool calls",at,[partsOfCall(call)])),...placed(null,0,outcome.map(([title,text])=>text?[{kind:"outcome",title,text}]:[]))]}function checkText({check,passed,expected="",seen=""}){return passed===null?
`- ${check}: not judged`:passed?`\u2713 ${check}: ${expected}`:`\u2717 ${check}
    expected ${expected}
    saw ${seen}`}function placed(thread,step,groups){return groups.flatMap((parts,group)=>parts.map((part,at)=>({thread,place:[step,group,at],...part})))}function partsOfStep(step,last,labelOf){let{model,
system,tools:tools2,messages,reply,failure}=step,asked=last?.reply?.message.toolCalls??[],calls=({toolCalls})=>toolCalls.map(({name,arguments:text})=>({kind:"call",title:"Call",tool:labelOf(name),text})),
said=text=>text===""?[]:[{kind:"reply",title:"Model",text}],sent=message=>message.role==="user"?[{kind:"prompt",title:"Prompt",text:message.text}]:message.role==="tool"?message.results.map((result,at)=>({
kind:"tool_output",title:"Result",tool:asked[at]&&labelOf(asked[at].name),text:outputText(result)})):(asked=message.toolCalls,[...said(message.text),...calls(message)]);return[model===last?.model?[]:[
{kind:"model",title:"Model and sampling",text:model}],system?[{kind:"system",title:"System prompt",text:system}]:[],tools2?.length?[{kind:"tools",title:"Tools",text:described(tools2,labelOf)}]:[],messages.
flatMap(sent),said(reply?.message.text??""),reply?calls(reply.message):[],failure?[{kind:"outcome",title:"No reply",text:FAILURES[failure]}]:[]]}function partsOfCall({tool,arguments:args,output,is_error:failed}){
return[{kind:"call",title:"Call",tool,text:JSON.stringify(args)},{kind:"tool_output",title:"Result",tool,text:outputText({content:[{type:"text",text:output}],isError:failed})}]}function described(tools2,labelOf){
return tools2.map(({name,description,inputSchema})=>`${labelOf(name)}: ${description}
${canonicalJson(inputSchema)}`).sort().join(`

`)}var __defProp=Object.defineProperty;var CUTS=[LIMITS.toolResultChars,4e3,400],LARGEST_SHARE=1/20,Packer=class{constructor(redact,room){this.redact=redact,this.room=room}redact;room;static{__defProp(this,"name",{value:"Packer",configurable:!0})}count=0;leftOut=0;unreadable=[];async*elements(queue){
let free=this.room;for(let located of queue){let{attempt,trial}=located;if(!(trial.transcript||trial.answer||trial.patch||trial.error!==attempt.error))continue;let packed=this.leftOut===0?this.pack(located,
await this.read(located)):void 0;if(packed===void 0||packed.length>free){this.leftOut++,attempt.missing=`Left out to keep this page small. It is in ${trial.transcript??"results.json"}.`;continue}free-=
packed.length,attempt.packed=this.count++,yield`<script type="text/plain" id="packed-${attempt.packed}">${packed}</script>
`}}get notes(){let notes=[];return this.leftOut>0&&notes.push(`The report leaves out ${plural(this.leftOut,"transcript")}: it holds at most ${Number((this.room/1048576).toPrecision(2))} MiB of them, t\
hose of regressed and diverged tasks first.`),this.unreadable.length>0&&notes.push(`The report lacks ${plural(this.unreadable.length,"transcript")} that could not be read. The first: ${this.unreadable[0]}`),
notes}async read({attempt,trial,resultsPath}){try{return trial.transcript?await readTranscript(resultsPath,trial.transcript):void 0}catch(error){if(!(error instanceof InputError))throw error;attempt.missing=
`The transcript ${trial.transcript} is missing or cannot be read.`,this.unreadable.push(this.redact(error.message.split(`
`)[0]??""));return}}pack({trial},transcript){let whole2=mapStrings({projectDir:transcript?.project_dir??"",entries:entriesOfAttempt(trial,transcript)},this.redact),packed="";for(let most of CUTS){let entries=whole2.
entries.map(entry=>({...entry,text:cutMiddle(entry.text,most)}));if(packed=gzipSync(JSON.stringify({...whole2,entries})).toString("base64"),packed.length<=this.room*LARGEST_SHARE)break}return packed}};function standingsOf(subject){if(subject.ranked)return ranking(subject.ranked);let report=reportOf(subject),rows=entriesOf(report).map(({name,summary:{rate,total,cost_per_task:cost}})=>({label:name,rate,
total,cost}));return{standings:placed2(rows),costTitle:"Cost per task",blocks:hasVerdict(subject)?[]:leaderboard(report)}}function ranking(sides){let engine=new ComparisonEngine;for(let{label,results,
arm}of sides)engine.addResults(label,results,arm);let comparison=engine.compare(),tables=comparisonTables(comparison).map(table2=>table2.title?{kind:"fold",title:table2.title,blocks:[tableBlock(table2)]}:
tableBlock(table2));return{standings:placed2(comparison.summary_table),costTitle:"Cost of one pass over the tasks",blocks:[...tables,...comparison.notes.map(note=>small(note))]}}function placed2(rows){
let scored=rows.filter(({total})=>total>0),frontier=new Set(paretoFrontier(scored).map(({label})=>label));return bestFirst(scored,({rate})=>rate,"higher").map(({label,rate,total,cost})=>{let{ci_lower:low,
ci_upper:high}=wilsonInterval(Math.min(total,rate*total),total);return{name:label,rate,low,high,cost,onFrontier:frontier.has(label),rateText:`${percent(rate)} (${percent(low)} to ${percent(high)})`,costText:dollars(
cost)}})}var URGENCY=["regressed","diverged","improved","unscored","mixed","unresolved"],ERROR_CHARS=300;function gridOf(columns,verdict){let found=columns.flatMap(({sources,role,inGrid},column)=>sources.flatMap(
({file:{path:resultsPath,results},arm})=>{let source={column,role,inGrid,arm,resultsPath,runId:results.metadata.run_id??""};return results.tasks.flatMap(task=>trialsOf(task,arm).map((trial,index)=>({task,
trial,index,...source})))})),verdictTags=tagsFrom(verdict),rows=[...groupBy(found,({task})=>task.instance_id)].filter(([,all])=>verdict!==void 0||all.some(({role,inGrid})=>inGrid&&role!=="baseline")).
map(([id,all])=>{let located=all.map(each=>({attempt:attemptOf(each,all),trial:each.trial,resultsPath:each.resultsPath})),attempts=located.map(({attempt})=>attempt),tags=[...verdictTags.flatMap(([tag,
ids])=>ids.has(id)?tag:[]),...ownTags(all,verdict===void 0)],row={id,category:all.at(-1)?.task.category,tags,attempts,pair:firstPair(all,attempts)},urgency=URGENCY.findIndex(tag=>tags.includes(tag));return{
row,located,urgency:urgency<0?URGENCY.length:urgency}}).sort((a,b)=>a.urgency-b.urgency),pairsFirst=urgent=>[!0,!1].flatMap(inPair=>rows.filter(({urgency})=>urgent===urgency<=URGENCY.indexOf("diverged")).
flatMap(({row,located})=>located.filter((_,index)=>row.pair.includes(index)===inPair)));return{tasks:rows.map(({row})=>row),queue:[...pairsFirst(!0),...pairsFirst(!1)]}}function tagsFrom(verdict){if(!verdict)
return[];let{task_regressions:worse,task_improvements:better,comparability}=verdict,ids=changes=>new Set(changes.map(change=>change.instance_id));return[["regressed",ids(worse)],["improved",ids(better)],
...["added","removed","edited"].map(tag=>[tag,new Set(comparability[tag])])]}function ownTags(all,ranking2){let disagree=some=>new Set(some.flatMap(({trial})=>isScored(trial)?trial.resolved:[])).size>
1,judged=all.filter(({role,inGrid})=>role==="judged"||ranking2&&inGrid&&role==="other"),scored=judged.filter(({trial})=>isScored(trial)),columns=[...groupBy(all.filter(({inGrid})=>inGrid),({column})=>column).
values()];return[["diverged",judged.some(({trial})=>trial.replay?.divergence)],["flaky",columns.some(disagree)],["mixed",ranking2&&disagree(judged)&&judged.some(({role})=>role==="other")],["unresolved",
scored.length>0&&scored.every(({trial})=>!trial.resolved)],["unscored",scored.length<judged.length]].flatMap(([tag,applies])=>applies?tag:[])}function attemptOf({trial,column,arm,task},all){let{replay,
status,error}=trial,twin=replay?all.findIndex(other=>other.runId===replay.twin.run_id&&other.arm===arm&&other.index===replay.twin.trial):-1;return{column,status:status.replace("_"," "),resolved:isScored(
trial)?trial.resolved:null,facts:factsOf(trial),error:error&&clip(error,ERROR_CHARS),twin:twin<0?void 0:twin,divergence:replay?.divergence&&shownDivergence(task.instance_id,replay.divergence)}}function shownDivergence(id,divergence){
let{kind,step,tool,before,after}=divergence;return{kind,step,tool,before,after,sentence:plainLine(whatChanged([{id,divergence}],!1))}}function factsOf(trial){let{cost,runtime_seconds:seconds,tool_calls:calls,
score}=trial,tokens=totalTokens(trial);return[score!==void 0&&`score ${score.toFixed(2)}`,cost?dollars(cost):tokens&&cost!==0&&"cost unknown",tokens&&plural(tokens,"token"),calls&&plural(calls,"tool c\
all"),seconds!==void 0&&duration(seconds)].filter(Boolean).join(" \xB7 ")}function firstPair(all,attempts){let best=worth=>{let worths=all.map((found,index)=>worth(found,attempts[index]));return worths.
reduce((top,each,index)=>each>(worths[top]??0)?index:top,0)},right=best(({role},attempt)=>4*+(role==="judged")+2*+(attempt?.resolved===!1)+ +(attempt?.divergence!==void 0)),shown=attempts[right];if(all.
length===1)return[null,right];let opposite=attempt=>attempt?.resolved===!shown?.resolved,left=best(({role,inGrid},attempt)=>attempt===shown?-1:4*+(role==="baseline")+2*Number(inGrid)+Number(opposite(attempt)));
return[shown?.twin??left,right]}function trendOf({results,baselines,verdict,context}){let history=historyBefore(results,baselines),{rates}=recentTrend(history,verdict.settings.threshold),points=history.slice(history.length-rates.length).
map(({commit,timestamp,rate:rate2,total:total2},at)=>({label:commit?.slice(0,7)||timestamp.slice(0,10)||`Run ${at+1}`,rate:Math.min(1,rate2),total:total2,current:!1})),{rate=0,total=0}=summaryOf(results,
mainArm(results).key)??{};return total>0&&points.push({label:context?.currentLabel??"This run",rate,total,current:!0}),points.length<3?[]:points.map(({total:total2,...point})=>({...point,text:`${percent(
point.rate)} of ${plural(total2,"task")}`}))}var HTML_REPORT_NAME="report.html";async function writeHtmlReport(path,subject,options){await writeFileWhole(path,await htmlReport(subject,options))}async function htmlReport(given,{log,redact,transcriptBytes}){
let subject=withJudgedArmFirst(redacted(given,redact)),{standings,costTitle,blocks:leaderboard2}=standingsOf(subject),judged=hasVerdict(subject),charts={standings,costTitle,trend:judged?trendOf(reportOf(
subject)):[]},columns=columnsOf(subject),{tasks,queue}=gridOf(columns,judged?subject.verdict:void 0),{title,html}=bodyOf(subject,{charts,leaderboard:leaderboard2,columns}),assets=await inlineAssets(),
packer=new Packer(redact,transcriptBytes??LIMITS.reportTranscriptBytes);async function*pieces(){yield`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${assets.head}
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${htmlText(title)}</title>
</head>
<body>
${html}
`,yield*packer.elements(queue);for(let note of packer.notes)log.notice(note);let data={charts,columns:columns.map(({name,inGrid})=>({name,inGrid})),tasks};yield`<footer>${[...packer.notes,CREDIT].map(
note=>toHtml(small(note))).join("")}</footer>
<script type="application/json" id="data">${embeddedJson(data)}</script>
${assets.scripts}
</body>
</html>
`}return pieces()}var CREDIT="Made by mcpbr, with Chart.js (MIT licence) and jsdiff (BSD 3-Clause licence, \xA9 Kevin Decker).";function redacted({current,baselines,ranked,...rest},redact){let file=each=>({
...mapStrings(each,redact),path:each.path});return{...mapStrings(rest,redact),current:file(current),baselines:baselines.map(file),ranked:ranked?.map(file)}}export{HTML_REPORT_NAME,writeHtmlReport,htmlReport};
