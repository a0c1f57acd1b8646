import{SHELL_TOOL,outputText}from"./chunk-ANRF6VRD.js";import{steadyShellOutput}from"./chunk-73VY4OQD.js";import"./chunk-32F7AOQB.js";import"./chunk-UT7AOWNU.js";import"./chunk-RGM6VFJE.js";
import{cutMiddle}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import{ContextOverflowError}from"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";var SYSTEM=`An agent's conversation has grown too long. Write the notes from which it will go on: it will see its task and your notes, and nothing else. Keep exact names, paths, values and error messa\
ges. Use these headings:

## Goal
## Instructions
## Discoveries
## Accomplished
(what is done, what is under way and what is left)
## Relevant files`,MOST_CHARS=4e5,FEWEST_CHARS=2e3;async function summarise(messages,model,signal){let entries=messages.flatMap((message,index)=>entriesOf(message,messages[index-1]));for(let limit=MOST_CHARS;;){
let text=fit(entries,limit);try{let request={system:SYSTEM,messages:[{role:"user",text}],tools:[]};return(await model.complete(request,signal)).message.text.trim()||fit(entries,FEWEST_CHARS)}catch(error){
if(limit=Math.floor(Math.min(limit,text.length)/2),!(error instanceof ContextOverflowError)||limit<FEWEST_CHARS)throw error}}}function entriesOf(message,previous){if(message.role==="user")return[`[use\
r]
${message.text}`];if(message.role==="assistant"){let calls=message.toolCalls.map(call=>`[agent calls ${call.name}]
${call.arguments}`);return message.text?[`[agent]
${message.text}`,...calls]:calls}return message.results.map((result,index)=>{let call=previous?.role==="assistant"?previous.toolCalls[index]:void 0,text=outputText(result);return`[result]
${call?.name===SHELL_TOOL?steadyShellOutput(text,call.arguments):text}`})}function fit(entries,limit){let each=limit,size=()=>entries.reduce((total,{length})=>total+Math.min(length,each),0);for(;each>
200&&size()>limit;)each=Math.floor(each*.8);return cutMiddle(entries.map(entry=>cutMiddle(entry,each)).join(`

`),limit)}export{summarise};
