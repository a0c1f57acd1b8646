import{inertJson,writeOutput}from"./chunk-IA6DLFWS.js";import"./chunk-YNOI6QR6.js";import{EXIT}from"./chunk-UT5Z6JR4.js";import{exportResults}from"./chunk-XDH6Y73R.js";import{readResults}from"./chunk-5JKSMWT5.js";
import"./chunk-6OGES5PB.js";import"./chunk-SS4CPPIF.js";import"./chunk-I33BIKRS.js";import"./chunk-K5T6KD2R.js";import"./chunk-5CZCEKDQ.js";import"./chunk-5ULW7HLO.js";
import"./chunk-65Y34SLL.js";import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";
import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";import{extname}from"node:path";var BY_EXTENSION={".html":"html",".yaml":"yaml",".yml":"yaml",".xml":"junit",".md":"markdown",".svg":"badge",".json":"json"};async function runExport(context,file,{format,output}){let chosen=format??BY_EXTENSION[extname(
output??"").toLowerCase()]??"csv";if(chosen==="html"){let{printReport,runReport}=await import("./report-KYJKKYGO.js");return output?runReport(context,[file],{output}):printReport(context,file)}let{
path,results}=await readResults(file);return output?await writeOutput(context,output,await exportResults(results,chosen),[path]):context.print(chosen==="json"?inertJson(results):await exportResults(results,
chosen)),EXIT.pass}async function runBadge(context,file,{label,output}){let{path,results}=await readResults(file),badge=(await import("./badge-6VN7W4LV.js")).renderBadge(results,label);return output?
await writeOutput(context,output,badge,[path]):context.print(badge),EXIT.pass}export{runBadge,runExport};
