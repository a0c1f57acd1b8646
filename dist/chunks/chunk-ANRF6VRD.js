import{steadyShellOutput,suggestMask}from"./chunk-73VY4OQD.js";import{normalise}from"./chunk-UT7AOWNU.js";import{canonicalJson,fingerprint,isObject}from"./chunk-RGM6VFJE.js";import{clip}from"./chunk-MEWSH5DQ.js";var SHELL_TOOL="bash";function firstDifference(recorded,current,comparison){if(recorded.model!==current.model)return{kind:"model",before:recorded.model,after:current.model};let tools=toolsDifference(recorded.
tools,current.tools,comparison);if(tools)return tools;let system=textDifference(recorded.system,current.system,comparison);if(system)return{kind:"system",...system};let shape=({kept,messages,require_tool})=>[
`${kept} messages`,...messages.map(({role})=>role),require_tool??""].join(" ").trim();if(shape(recorded)!==shape(current))return{kind:"length",before:shape(recorded),after:shape(current)};for(let[index,
message]of current.messages.entries()){let difference=messageDifference(recorded.messages[index]??message,message,comparison);if(difference)return difference}}function outputText({content,isError}){let parts=content.
map(part=>part.type==="text"?part.text:`[${part.mediaType} ${fingerprint(part.base64).slice(0,8)}]`);return`${isError?"[error] ":""}${parts.join(`
`)}`}function outputDifference(before,after,call,comparison){let steady=text=>call.name===SHELL_TOOL?steadyShellOutput(text,call.arguments):text,tool=comparison.labelOf(call.name),excerpts=textDifference(
before,after,comparison,{steady,call:{tool,arguments:call.arguments}});return excerpts&&{kind:"tool_output",tool,arguments:clip(call.arguments,EXCERPT),...excerpts,oldOutput:{name:call.name,arguments:call.
arguments,output:before,moment:comparison.moments[0]}}}function messageDifference(recorded,current,comparison){if(recorded.role!=="tool"||current.role!=="tool"){let excerpts=textDifference(messageText(
recorded),messageText(current),comparison,{isPrompt:!0});return excerpts&&{kind:"prompt",...excerpts}}let texts=[recorded,current].map(({results})=>results.map(outputText));for(let index=0;index<Math.
max(recorded.results.length,current.results.length);index++){let call=comparison.calls?.[index]??{name:"",arguments:""},difference=outputDifference(texts[0]?.[index]??"",texts[1]?.[index]??"",call,comparison);
if(difference)return difference}}function messageText(message){return message.role==="tool"?message.results.map(outputText).join(`
`):message.role==="user"?message.text:[message.text,...message.toolCalls.map(call=>call.name+call.arguments)].join(`
`)}function toolsDifference(recorded,current,comparison){if(recorded===current||JSON.stringify(recorded)===JSON.stringify(current))return;let described=tools=>new Map(tools.map(tool=>[tool.name,`${tool.
description}
${schemaMeaning(tool.inputSchema)}`])),[old,fresh]=[described(recorded),described(current)];for(let name of new Set([...old.keys(),...fresh.keys()])){let[before="",after=""]=[old.get(name),fresh.get(name)],
excerpts=before===after?void 0:textDifference(before,after,comparison);if(excerpts)return{kind:"tools",tool:comparison.labelOf(name),...excerpts}}}function schemaMeaning(schema){let sent=JSON.stringify(
normalise(schema,{keepDefinitions:!0}).schema);return canonicalJson(JSON.parse(sent,(_key,value)=>isObject(value)&&Array.isArray(value.required)?{...value,required:value.required.sort()}:value))}var EXCERPT=400,
LEAD=120;function textDifference(recorded,current,comparison,{steady=text=>text,...source}={}){let{masks,auto,moments}=comparison,[then,now]=moments,[before,after]=[recorded,current];if(before!==after&&
([before,after]=[steady(masks.apply(before)),steady(masks.apply(after))]),before!==after&&masks.auto&&then&&now&&([before,after]=auto.apply(before,after,{...source,moments:[then,now]})),before===after){
if(auto.carrier.keep(after),recorded!==current)for(let[old,fresh]of masks.changedWords(recorded,current))auto.carrier.swap(old,fresh);return}let at=0;for(;before[at]===after[at];)at++;let lineStart=before.
lastIndexOf(`
`,at-1)+1,start=at<=LEAD?0:Math.max(lineStart,at-LEAD),excerpt=text=>(start>lineStart?"\u2026":"")+clip(text.slice(start).replace(/^[\udc00-\udfff]/,""),EXCERPT),suggestion=suggestMask(before,after);return{
before:excerpt(before),after:excerpt(after),...suggestion&&{suggested_ignore:suggestion}}}export{SHELL_TOOL,firstDifference,outputText,outputDifference};
