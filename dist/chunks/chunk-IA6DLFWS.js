import{refuseOverwrite}from"./chunk-YNOI6QR6.js";import{EXIT}from"./chunk-UT5Z6JR4.js";import{shownPath,writeFileWhole}from"./chunk-IWVS3JLJ.js";function show(context,flags,data,readable){return context.print(flags.json?inertJson(data):readable().filter(Boolean).join(`

`)),EXIT.pass}function inertJson(data){return JSON.stringify(data,null,2).replace(/[\x7f-\x9f\u2028\u2029]|#(?=#\[)/g,character=>`\\u${character.charCodeAt(0).toString(16).padStart(4,"0")}`)}async function writeOutput(context,path,text,inputs){
refuseOverwrite([path],inputs),await writeFileWhole(path,context.secrets.redact(text.endsWith(`
`)?text:`${text}
`)),context.log.info(`Wrote ${shownPath(path)}`)}export{show,inertJson,writeOutput};
