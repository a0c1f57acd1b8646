import{locateInside}from"./chunk-Y6MDFITK.js";import{refusal,success}from"./chunk-Z7F4LYX2.js";import{SHELL_TOOL}from"./chunk-ANRF6VRD.js";import{cutMiddle,shellQuote}from"./chunk-MEWSH5DQ.js";
import{InfrastructureError,messageOf}from"./chunk-EZ7LDKPG.js";import{isUtf8}from"node:buffer";var __defProp=Object.defineProperty;function __name(value){return value}var EDITOR_TOOL="editor",EDITOR_COMMANDS=["view","create","replace","insert","undo"],SHOWN_CHARS=3e4,LINES_AROUND=3,HELPER_MS=3e4,
Refused=class extends Error{static{__defProp(this,"name",{value:"Refused",configurable:!0})}};function editorTool(sandbox,commands=EDITOR_COMMANDS){let editor=new Editor(sandbox);return{label:EDITOR_TOOL,
definition:{name:EDITOR_TOOL,description:`Work with files in ${sandbox.workdir}. ${commands.map(command=>`${command}: ${USAGE[command]}`).join(" ")}`,inputSchema:{type:"object",properties:{command:{type:"\
string",enum:commands,description:"What to do."},path:{type:"string",description:"Absolute, or relative to the workspace."},text:{type:"string",description:"The new text."},old_text:{type:"string",description:"\
For replace: the exact text to replace."},line:{type:"integer",description:"For view: the first line. For insert: the line to insert after, 0 for the top."},end_line:{type:"integer",description:"For v\
iew: the last line."}},required:["command","path"]}},async call(args){let command=commands.find(known=>known===args.command);if(!command)return refusal(`Give "command" as one of: ${commands.join(", ")}\
.`);try{return success(await editor[command](await editor.locate(textArgument(args,"path")),args))}catch(error){if(error instanceof Refused)return refusal(error.message);throw error}}}}__name(editorTool,
"editorTool");var USAGE={view:"show a file with line numbers, or list a folder.",create:'write "text" as the whole file.',replace:'put "text" in place of "old_text", which must occur exactly once.',insert:'\
add "text" after "line".',undo:"take back the last edit of the file."},Editor=class{constructor(sandbox){this.sandbox=sandbox}sandbox;static{__defProp(this,"name",{value:"Editor",configurable:!0})}earlier=new Map;async locate(given){
let real=await locateInside(this.sandbox,given);if(real===void 0)throw new Refused(`${given} is outside the workspace, ${this.sandbox.workdir}.`);return real}async view(path,{line,end_line:endLine}){let listing=`\
cd -- ${shellQuote(path)} && find . -mindepth 1 -maxdepth 2 -not -path '*/.*' | LC_ALL=C sort`,folder=await this.sandbox.exec(listing,{timeoutMs:HELPER_MS});if(folder.exitCode===0)return cutMiddle(folder.
stdout.replace(/^\.\//gm,"").trimEnd()||"[empty folder]",SHOWN_CHARS);let last=typeof endLine=="number"&&endLine>0?endLine:1/0;return numbered(await this.read(path),typeof line=="number"?line:1,last)}async create(path,args){
return await this.save(path,textArgument(args,"text")),`Wrote ${path}.`}async replace(path,args){let content=await this.read(path),old=inStyleOf(content,textArgument(args,"old_text")),at=old===""?-1:content.
indexOf(old);if(at<0)throw new Refused(`old_text is not in ${path}. View the file and copy the text exactly.`);if(content.includes(old,at+1))throw new Refused(`old_text occurs more than once in ${path}\
. Add the lines around it.`);return this.splice(path,content,at,old.length,inStyleOf(content,textArgument({text:"",...args},"text")))}async insert(path,args){let content=await this.read(path),lines=content===
""?[]:content.split(/(?<=\n)/),{line}=args;if(typeof line!="number"||!Number.isInteger(line)||line<0||line>lines.length)throw new Refused(`Give "line" as a number from 0 to ${lines.length}.`);let head=lines.
slice(0,line).join(""),text=(head===""||head.endsWith(`
`)?"":`
`)+textArgument(args,"text").replace(/\n?$/,`
`);return this.splice(path,content,head.length,0,inStyleOf(content,text))}async undo(path){let versions=this.earlier.get(path)??[];if(versions.length===0)throw new Refused(`There is no edit of ${path}\
 to undo.`);let previous=versions.pop();return previous?await this.write(path,previous):await this.sandbox.exec(`rm -f -- ${shellQuote(path)}`,{timeoutMs:HELPER_MS}),`Undid the last edit of ${path}.`}async splice(path,content,at,length,text){
let edited=content.slice(0,at)+text+content.slice(at+length);await this.save(path,edited);let first=content.slice(0,at).split(`
`).length;return`Edited ${path}:
${numbered(edited,first-LINES_AROUND,first+text.split(`
`).length-1+LINES_AROUND)}`}async read(path){let bytes=await this.sandbox.readFile(path);if(!bytes)throw new Refused(`There is no file ${path}.`);if(!isUtf8(bytes))throw new Refused(`${path} is not UT\
F-8 text. Use the shell for it.`);return Buffer.from(bytes).toString("utf8")}async save(path,content){let previous=await this.sandbox.readFile(path);await this.write(path,content),this.earlier.set(path,
[...this.earlier.get(path)??[],previous])}async write(path,content){await this.sandbox.writeFile(path,content).catch(error=>{throw error instanceof InfrastructureError?error:new Refused(messageOf(error))})}};
function textArgument(args,name){let value=args[name];if(typeof value!="string")throw new Refused(`Give "${name}" as text.`);return value}__name(textArgument,"textArgument");function inStyleOf(content,text){
return content.includes(`\r
`)&&!/(^|[^\r])\n/.test(content)?text.replace(/\r?\n/g,`\r
`):text}__name(inStyleOf,"inStyleOf");function numbered(content,from,to){if(content==="")return"[empty file]";let first=Math.max(1,from),lines=content.replace(/\r?\n$/,"").split(/\r?\n/),shown=lines.slice(
first-1,to).map((line,index)=>`${first+index}	${line}`);return cutMiddle(shown.join(`
`)||`[the file has ${lines.length} lines]`,SHOWN_CHARS)}__name(numbered,"numbered");var DEFAULT_SECONDS=120,LONGEST_SECONDS=3600,SHOWN_CHARS2=3e4;function shellTool(sandbox){return{label:SHELL_TOOL,definition:{name:SHELL_TOOL,description:`Run a bash command. The shell starts in ${sandbox.
workdir}, and keeps its directory and variables between calls. It takes no input, and long output is cut in the middle.`,inputSchema:{type:"object",properties:{command:{type:"string",description:"The \
command to run."},timeout_seconds:{type:"number",description:`When to stop it. Default: ${DEFAULT_SECONDS}.`}},required:["command"]}},async call({command,timeout_seconds:asked},signal){if(typeof command!=
"string"||command.includes("\0"))return refusal('Give "command" as text.');let seconds=typeof asked=="number"&&asked>0?Math.min(asked,LONGEST_SECONDS):DEFAULT_SECONDS,result=await sandbox.exec(command,
{session:"agent",mergeOutput:!0,timeoutMs:seconds*1e3,maxOutputBytes:1<<20,signal}),output=cutMiddle(result.stdout.trimEnd(),SHOWN_CHARS2);return result.timedOut?refusal(`${output}
[stopped after ${seconds} seconds]`.trimStart()):success(result.exitCode===0?output||"[no output]":`${output}
[exit code ${result.exitCode}]`.trimStart())}}}var BUILTIN_LABELS=[SHELL_TOOL,EDITOR_TOOL],WITHHOLDS={[EDITOR_TOOL]:EDITOR_COMMANDS,read:["view"],write:["create"],edit:["replace","insert","undo"]};function isBuiltinName(name){return name.toLowerCase()===
SHELL_TOOL||Object.hasOwn(WITHHOLDS,name.toLowerCase())}function workspaceTools(sandbox,withheld=[]){let names=withheld.filter(isBuiltinName).map(name=>name.toLowerCase()),commands=EDITOR_COMMANDS.filter(
command=>!names.some(name=>WITHHOLDS[name]?.includes(command)));return[...names.includes(SHELL_TOOL)?[]:[shellTool(sandbox)],...commands.length>0?[editorTool(sandbox,commands)]:[]]}export{EDITOR_TOOL,BUILTIN_LABELS,isBuiltinName,workspaceTools};
