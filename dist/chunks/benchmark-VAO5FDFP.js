import{codeBlocks}from"./chunk-VJNCAKZ2.js";import{loadDataset}from"./chunk-C3JSVMRM.js";import"./chunk-A376VVXQ.js";import"./chunk-LA7VXOSK.js";import{nested}from"./chunk-IHASFTX2.js";
import"./chunk-XQKBGMOG.js";import"./chunk-MWQ5HJ6Z.js";import{refuseOptions}from"./chunk-YB7WW6QB.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";import"./chunk-NYGCEMG6.js";
import{parseRow,tasksFromRows}from"./chunk-SSIASII5.js";import"./chunk-RDZZ2J5N.js";import{text}from"./chunk-Y3RAROSG.js";import{array,object,preprocess,string,tuple,unknown}from"./chunk-XF2YAO5R.js";
import"./chunk-IWVS3JLJ.js";import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";import"./chunk-V2UII4NP.js";import{isObject,tryJson}from"./chunk-RGM6VFJE.js";import{clip,
listSome}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";var filled=text(string().trim().min(1)),labels={query:filled,category:filled.optional(),difficulty:filled.optional()},tool=preprocess(value=>typeof value=="string"?{name:value}:value,object({name:filled,
description:text().nullish(),parameters:unknown().optional()})),sequenceLayout=object({...labels,tools:nested(array(tool)).default([]),ground_truth:nested(array(tool).min(1))}),parameters=array(object(
{name:text()})).nullish(),api=object({category_name:text().nullish(),tool_name:filled,api_name:filled,api_description:text().nullish(),required_parameters:parameters,optional_parameters:parameters}),originalLayout=object(
{...labels,api_list:nested(array(api)),"relevant APIs":nested(array(tuple([filled,filled])).min(1))}),COLUMNS=Object.keys({...sequenceLayout.shape,...originalLayout.shape}),PROMPT=`{problem_statement}\


Reply with the calls to make, as a JSON array of {"name": ..., "parameters": {...}}. Use the names exactly as listed.`;function queryTask(row,index){let{query,lines,data,servedNames,...rest}="api_list"in
row.value?fromOriginal(row):fromSequence(row),statement=lines.length===0?query:`${query}

Available tools:
${lines.map(line=>`- ${line}`).join(`
`)}`;return{id:`toolbench_${index}`,statement,promptTemplate:PROMPT,tags:lines,filtersBySubstring:!0,data:{...data,served:{query,names:servedNames}},fingerprinted:{data},...rest}}function fromSequence(row){
let{tools,ground_truth,...rest}=parseRow(sequenceLayout,row);return{...rest,lines:tools.map(({name,description,parameters:parameters2})=>toolLine(name,description,parameters2?`parameters: ${JSON.stringify(
parameters2)}`:"")),data:{expected:ground_truth.map(call=>call.name),ordered:!0,aliases:[]},servedNames:[...ground_truth,...tools].map(({name})=>[name,name])}}function fromOriginal(row){let{api_list:apis,
"relevant APIs":relevant,...rest}=parseRow(originalLayout,row),nameOf=(toolName,apiName)=>`${toolName}.${apiName}`,named=(kind,list)=>list?.length?[`${kind}: ${list.map(({name})=>name).join(", ")}`]:[],
unique=apis.filter(one=>apis.every(other=>other.api_name!==one.api_name||other.tool_name===one.tool_name)),categories=[...new Set(apis.flatMap(each=>each.category_name??[]))],group=/(?<![a-z\d])g[123](?![a-z\d])/i.
exec(row.file.split(/[\\/]/).at(-1)??"")?.[0];return{category:categories.join(", ")||void 0,difficulty:group?.toUpperCase(),...rest,lines:apis.map(each=>toolLine(nameOf(each.tool_name,each.api_name),each.
api_description,[...named("required",each.required_parameters),...named("optional",each.optional_parameters)].join("; "))),servedNames:[...relevant,...apis.map(each=>[each.tool_name,each.api_name])].map(
([toolName,apiName])=>[nameOf(toolName,apiName),`${snakeCase(apiName)}_for_${snakeCase(toolName)}`]),data:{expected:relevant.map(([toolName,apiName])=>nameOf(toolName,apiName)),ordered:!1,aliases:unique.
map(each=>[each.api_name,nameOf(each.tool_name,each.api_name)])}}}function toolLine(name,description,inputs){let about=clip((description??"").replace(/\s+/g," ").trim(),2e3);return`${JSON.stringify(name)}${about&&
`: ${about}`}${inputs&&` (${inputs})`}`}function snakeCase(name){return(name.toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]).join("_")}var MOST_KEPT=100,SOURCE={dataset:"tuandunghcmut/toolbench-v1",subset:"benchmark",split:"g1_instruction"},toolbench={async load(context){return refuseOptions(context,"toolbench"),tasksFromRows(await loadDataset(
context,SOURCE,{columns:COLUMNS}),queryTask)},withServer:({data})=>({statement:data.served.query,promptTemplate:`{problem_statement}

Do this by calling your tools.`}),toolsNamed:({data})=>data.served.names.flatMap(([name,tool2])=>data.expected.includes(name)?{key:"calls",tool:tool2}:[]),grade:({data},{answer,completion="",calls},{askedToUseServer})=>Promise.
resolve(askedToUseServer?gradeCalls(data,madeCalls(data,calls),"no call to the server succeeded"):gradeCalls(data,listedCalls(data,answer||completion),"could not extract tool calls from the reply")),reference:({
data})=>({answer:JSON.stringify(data.expected.map(name=>({name,parameters:{}})))})};function madeCalls({aliases,served},calls){let spellings=[...aliases,...served.names.flatMap(([name,own])=>[[name,name],
[own,name]])],listed=new Map(spellings.map(([spelling,name])=>[snakeCase(spelling),name])),nameOf=label=>listed.get(snakeCase(label));return calls.filter(({builtin,isError})=>!builtin&&!isError).map(({
tool:tool2})=>nameOf(tool2)??nameOf(tool2.slice(tool2.indexOf("/")+1))??tool2)}function listedCalls({aliases},reply){let listed=new Map(aliases);return calledNames(reply).map(name=>listed.get(name)??name)}
function gradeCalls({expected,ordered},called,ifNone){let[wanted,chosen]=[new Set(expected),new Set(called)],score=[...wanted].filter(name=>chosen.has(name)).length/wanted.size,shown=called.slice(0,MOST_KEPT).
map(name=>clip(name,200)),details={tool_selection_accuracy:score,expected_tools:expected,agent_tools:shown},resolved=ordered?called.length===expected.length&&called.every((name,at)=>name===expected[at]):
score===1&&chosen.size===wanted.size;if(resolved)return{resolved,score,details};let reason=called.length===0?ifNone:`expected ${listSome(expected)}; called ${listSome(shown)}`;return{resolved,reason:clip(
reason,300),score,details}}function calledNames(reply){for(let candidate of[reply,...codeBlocks(reply).map(block=>block.code)]){if(!/^\s*[[{]/.test(candidate))continue;let names=[tryJson(candidate)].flat().
filter(isObject).map(({name})=>typeof name=="string"?name.trim():"");if(names.some(Boolean))return names}return[]}export{toolbench};
