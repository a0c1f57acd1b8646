import{ShownFiles}from"./chunk-RJMHT44O.js";import{readInside,writeAll}from"./chunk-RJD2LVYY.js";import"./chunk-DHYI4OIZ.js";import"./chunk-NUFRM6SI.js";import{BUILTIN_LABELS}from"./chunk-DESD67M3.js";
import"./chunk-Y6MDFITK.js";import{Conversation,refusal,success}from"./chunk-Z7F4LYX2.js";import"./chunk-ANRF6VRD.js";import"./chunk-73VY4OQD.js";import"./chunk-32F7AOQB.js";
import{indentOf,isBlank,isLink,joinLines,linesOf,planPatch,reindenter,usesCrlf,withoutBom,withoutReturn}from"./chunk-A3LQCW6D.js";import"./chunk-YPO6QAXT.js";import"./chunk-HWEJTHIP.js";
import"./chunk-M5ARAXFS.js";import{Draft,EditError,quoted,workspacePath}from"./chunk-UV22K7DS.js";import"./chunk-UT7AOWNU.js";import"./chunk-65Y34SLL.js";import"./chunk-V2UII4NP.js";
import{isObject}from"./chunk-RGM6VFJE.js";import{escapeRegExp,listSome}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";import{posix}from"node:path";var LONGEST_LINE=500,LABEL=/^(?:(?:new |updated )?file(?:name| name|path)?|path|title) ?[:=] ?/i,BARE_NAMES=/^(\w*file|LICENSE|README|NOTICE)$/i;function fileNamedBy(line,known){if(known.has(line.trim()))
return line.trim();if(line.length>LONGEST_LINE)return;let name=undecorated(undecorated(line).replace(LABEL,""));if(known.has(name)||isPathLike(name)||/^(`[^`]+`$|[\w.-]+\/)/.test(line.trim())&&isPathLike(
name.replaceAll(" ","_")))return name;if(!line.trimEnd().endsWith(":"))return;let named=new Set(line.split(" ").map(undecorated).filter(word=>known.has(word))),introduces=/\b(updated?|new|fixed|corrected|complete|full|here is|here's|changes?|edit)\b/i.
test(line);return named.size===1&&introduces?[...named][0]:void 0}function speaksOfAnother(heading,name){let extension=posix.extname(name);return heading.slice(-LONGEST_LINE).split(/[\s`*"':,()]+/).filter(
word=>extension!==""&&word.replace(/\.$/,"").endsWith(extension)).length>0&&!heading.includes(posix.basename(name))}async function resolveName(name,known,read){let path=workspacePath(name);if(path.includes(
"/")||name.startsWith("./")||await read(path)!==void 0)return path;let[only,...others]=[...known].filter(each=>each.endsWith(`/${path}`));return only!==void 0&&others.length===0?workspacePath(only):path}
function undecorated(text){let word=text.trim().replace(/^(#{1,6}|\/\/|[-*]|\d{1,3}\.) /,""),[from,to]=[0,word.length];for(;from<to&&"*`\"' ".includes(word[from]??"");)from++;for(;from<to&&"*`\"':, ".
includes(word[to-1]??"");)to--;return word.slice(from,to)}function isPathLike(name){return/[\s<>|*?`=;,]|:\/\//.test(name)?!1:new RegExp("(\\.[\\p{L}\\d]*\\p{L}[\\p{L}\\d]*|\\/[\\p{L}\\d_-]+)$","u").test(
name.slice(-100))||BARE_NAMES.test(name)}var OPENER=/^([ \t]*)(<{4,}) ?(?:ORIGINAL|SEARCH|HEAD)?>?\s*$/i,DIVIDER=/^={4,}$/,CLOSER=/^(>{4,}) ?(?:UPDATED|REPLACE)?$/i,USUAL_WIDTH=7;function parseEditBlocks(reply,known){let lines=linesOf(reply).
map(withoutReturn),edits=[],name=known.size===1?[...known][0]:void 0,heading="";for(let at=0;at<lines.length;at++){let line=lines[at]??"",[,indent="",opener]=OPENER.exec(line)??[];if(!opener){if(/^>{4,} ?(UPDATED|REPLACE)$/.
test(line.trim()))throw new EditError('A block ends that never began. Start each with "<<<<<<< ORIGINAL".');let info=/^\s*(?:`{3,}|~{3,})(?:[\w+#-]+[ :])?(.*)$/s.exec(line)?.[1];(info===void 0?!isBlank(
line):fileNamedBy(info,known))&&(heading=info??line);continue}if(name=fileNamedBy(heading,known)??(name&&speaksOfAnother(heading,name)?void 0:name),name===void 0)throw new EditError("A block names no \
file. Put the file's path on the line above it.");let{divider,end}=markers(lines,at,opener.length,name),part=(from,to)=>lines.slice(from+1,to),indented=[...part(at,divider),...part(divider,end)].every(
each=>isBlank(each)||each.startsWith(indent)),outdent=each=>indented?each.slice(indent.length):each;edits.push({name,original:part(at,divider).map(outdent),updated:part(divider,end).map(outdent)}),[at,
heading]=[end,""]}if(edits.length===0)throw new EditError('No edit was found. Each needs "<<<<<<< ORIGINAL", "=======" and ">>>>>>> UPDATED" lines.');return edits}function markers(lines,open,width,name){
let dividers=[],isSure=at=>lines[at]?.trim().length===width,divided=!1;for(let at=open+1;at<lines.length;at++){let line=lines[at]?.trim()??"";DIVIDER.test(line)&&(dividers.push(at),divided||=isSure(at));
let closer=CLOSER.exec(line)?.[1];if(width<=USUAL_WIDTH&&/^<{4,} ?(ORIGINAL|SEARCH)/.test(line))break;if(!closer||closer.length!==width&&(width>USUAL_WIDTH||closer===line))continue;let[divider,...others]=divided?
dividers.filter(isSure):dividers;if(divider!==void 0&&others.length===0)return{divider,end:at};throw new EditError(divider===void 0?`A block for ${name} has no "=======" line.`:`A block for ${name} ha\
s several "=======" lines. Make all three of its markers longer than any in the text.`)}throw new EditError(`A block for ${name} is not closed. End it with "${">".repeat(Math.min(width,80))} UPDATED".`)}var PATH={type:"string",description:"The file's path from the root of the workspace."},WRITE_FILE=listTool("write_file","Creates or replaces whole files.","files",{path:PATH,content:{type:"string",description:"\
The whole new text of the file."}}),REPLACE_LINES=listTool("replace_lines","Replaces runs of lines in files, in order.","edits",{path:PATH,original_lines:lineList("Lines copied exactly from the file, \
enough to fit one place. Empty for a new file."),updated_lines:lineList("The lines that take their place.")});function writtenFiles(reply){return itemsOf(reply,WRITE_FILE,"files").map(item=>({name:pathOf(
item),content:typeof item.content=="string"?item.content:joinLines(linesIn(item,"content"))}))}function replacedLines(reply){return itemsOf(reply,REPLACE_LINES,"edits").map(item=>({name:pathOf(item),original:linesIn(
item,"original_lines"),updated:linesIn(item,"updated_lines")}))}function listTool(name,description,key,fields){let items={type:"object",properties:fields,required:Object.keys(fields)},properties={explanation:{
type:"string",description:"What you are changing and why, in brief."},[key]:{type:"array",items}};return{name,description,inputSchema:{type:"object",properties,required:[key]}}}function lineList(description){
return{type:"array",items:{type:"string"},description}}function itemsOf({toolCalls},{name},key){let parse=json=>{try{return JSON.parse(json)}catch{throw new EditError(`The arguments of ${name} are not\
 valid JSON.`)}},calls=toolCalls.filter(call=>call.name===name);if(calls.length===0)throw new EditError(`No edit was found. Make edits by calling ${name}.`);let items=calls.flatMap(call=>{let args=parse(
call.arguments),list=isObject(args)&&key in args?args[key]:args;return typeof list=="string"?parse(list):list});if(items.length>0&&items.every(isObject))return items;throw new EditError(`${name} needs\
 "${key}": a list of one or more objects.`)}function pathOf({path}){if(typeof path=="string")return path.trim();throw new EditError('Each item needs a "path", as a string.')}function linesIn(item,key){
let value=item[key];if(typeof value=="string")return linesOf(value).map(withoutReturn);if(Array.isArray(value)&&value.every(line=>typeof line=="string"))return value.flatMap(line=>line===""?[""]:linesOf(
line)).map(withoutReturn);throw new EditError(`Each item needs "${key}", as text.`)}var MOST_PLACES=20;function replaceLines(path,text,edit){if(edit.original.every(isBlank)&&isBlank(text??"")){if(edit.original.length===0||!text)return joinLines(edit.updated)}else{if(text===void 0)throw new EditError(
`There is no file ${path}. To create it, leave the original lines empty.`);if(edit.original.length===0)throw new EditError(`${path} exists already. Quote the original lines that the new ones go beside\
.`)}let body=withoutBom(text??""),real=linesOf(body),plain=real.map(withoutReturn),{at,count,lines}=locate(path,plain,edit),crlf=usesCrlf(body),added=lines.map(line=>crlf?`${line}\r`:line),result=joinLines(
[...real.slice(0,at),...added,...real.slice(at+count)]),ended=body.endsWith(`
`)?result:result.replace(/\r?\n$/,"");return(text?.startsWith("\uFEFF")?"\uFEFF":"")+ended}function locate(path,lines,given){let only=places=>{if(places.length<=1)return places[0];let where=listSome(places.
map(({at})=>String(at+1)));throw new EditError(`The original lines are in ${path} more than once (lines ${where}). Quote more lines.`)},whole={original:given.original.map(withoutBom),updated:given.updated.
map(withoutBom)};for(let{original,updated}of[whole,withoutMargins(whole)])for(let plain of[line=>line,line=>line.trimEnd(),line=>line.trim()]){let starts=original.length>0?runsOf(lines.map(plain),original.
map(plain)):[],{at}=only(starts.map(start=>({at:start})))??{};if(at===void 0)continue;let reindent=reindenter(original.map((line,offset)=>[line,lines[at+offset]??""]));if(reindent)return{at,count:original.
length,lines:updated.map(reindent)};throw new EditError(`The original lines are indented differently at line ${at+1} of ${path}. Copy them exactly.`)}let[piece=""]=whole.original;if(whole.original.length===
1&&whole.updated.length===1&&!isBlank(piece)){let found=only(lines.flatMap((line,at)=>wordStarts(line,piece).map(column=>({at,line,column}))));if(found){let{at,line,column}=found;return{at,count:1,lines:[
line.slice(0,column)+whole.updated.join("")+line.slice(column+piece.length)]}}}let present=new Set(lines.map(line=>line.trim())),absent=whole.original.find(line=>!isBlank(line)&&!present.has(line.trim())),
why=absent===void 0?"they are not together in this order":`it has no line ${quoted(absent)}`;throw new EditError(`The original lines are not in ${path}: ${why}. Copy them exactly, blank lines included\
.`)}function withoutMargins({original,updated}){let solid=line=>!isBlank(line),margins=lines=>lines.some(solid)?[lines.findIndex(solid),lines.length-1-lines.findLastIndex(solid)]:[lines.length,0],[[top,
bottom],[newTop,newBottom]]=[margins(original),margins(updated)];return{original:original.slice(top,original.length-bottom),updated:updated.slice(Math.min(top,newTop),updated.length-Math.min(bottom,newBottom))}}
function runsOf(lines,wanted){let fallback=[0],advance=(from,line)=>{let length=from;for(;length>0&&wanted[length]!==line;)length=fallback[length-1]??0;return wanted[length]===line?length+1:0};for(let at=1;at<
wanted.length;at++)fallback.push(advance(fallback[at-1]??0,wanted[at]));let starts=[];for(let at=0,length=0;at<lines.length&&starts.length<MOST_PLACES;at++)length=advance(length,lines[at]),length===wanted.
length&&starts.push(at+1-length);return starts}function wordStarts(line,piece){let cuts=at=>at>0&&/^\w\w/.test(line.slice(at-1,at+1)),starts=[];for(let at=line.indexOf(piece);at>=0&&starts.length<2;at=
line.indexOf(piece,at+piece.length))!cuts(at)&&!cuts(at+piece.length)&&starts.push(at);return starts}var FENCE=/^([ \t]*)(`{3,}|~{3,})(.*)$/s,ELISION=/^\s*(#|\/\/|\/\*|<!--) ?\.\.\. ?\(?(the )?(rest|existing|remaining|unchanged|other|same)\b/i,NOT_SOURCE=/^(bash|sh|shell|console|text|txt|output|diff)$/i;
function parseWholeFiles(reply,known){let blocks=fencedBlocks(linesOf(reply).map(withoutReturn)),named=blocks.map(block2=>namedFile(block2,known)),cut=named.find((file,at)=>file&&/\.(md|mdx|markdown)$/i.
test(file.name)&&blocks[at+1]&&!named[at+1]);if(cut)throw new EditError(`It is unclear where ${cut.name} ends. Use a fence longer than any inside it.`);let files=named.filter(file=>file!==void 0);if(files.
length>0)return files;let[block,...others]=blocks.filter(({info})=>!NOT_SOURCE.test(info)),[name]=known;if(block&&others.length===0&&name!==void 0&&known.size===1&&!speaksOfAnother(block.heading,name))
return[{name,content:joinLines(block.lines)}];throw new EditError("No file was found. Put each file's path on a line of its own, then its text in a fence.")}function wholeText(path,content,old=""){let elided=linesOf(
content).filter(line=>ELISION.test(line)),kept=new Set(elided.length>0?linesOf(old).map(line=>line.trim()):[]),gap=old===""?void 0:elided.find(line=>!kept.has(line.trim()));if(gap)throw new EditError(
`${path} leaves out a part, at ${quoted(gap.trim())}. Send every line of it.`);let text=usesCrlf(old)&&!content.includes("\r")?content.replaceAll(`
`,`\r
`):content;return old.startsWith("\uFEFF")?"\uFEFF"+withoutBom(text):text}function namedFile({heading,info,lines},known){let[first=""]=lines,onFence=fileNamedBy(info,known)??fileNamedBy(info.replace(/^[\w+#-]+[ :]/,
""),known),name=fileNamedBy(heading,known)??fileNamedBy(info.replace(/^[\w+#-]+:/,""),known)??onFence;if(name!==void 0)return{name,content:joinLines(lines)};let inside=first.replace(/^(#|\/\/) /,"").trim();
return known.has(inside)?{name:inside,content:joinLines(lines.slice(1))}:void 0}function fencedBlocks(lines){let blocks=[],heading="";for(let at=0;at<lines.length;at++){let line=lines[at]??"",[,indent="",
fence,info=""]=FENCE.exec(line)??[];if(!fence||info.includes("`")){isBlank(line)||(heading=line);continue}let{end,tail}=closing(lines,at,fence,indent),body=[...lines.slice(at+1,end),...tail],shared=body.
every(each=>isBlank(each)||each.startsWith(indent))?indent.length:0;blocks.push({heading,info:info.trim(),lines:body.map(each=>each.slice(shared))}),[at,heading]=[end,""]}return blocks}function closing(lines,open,fence,indent){
let sloppy=[],depth=0;for(let at=open+1;at<lines.length;at++){let line2=lines[at]??"",[,,mark="",info=""]=FENCE.exec(line2)??[];if(mark.startsWith(fence)&&indentOf(line2).length<indent.length+4){if(!isBlank(
info))depth++;else if(depth--===0)return{end:at,tail:[]}}else(mark||line2.trimEnd().endsWith(fence))&&sloppy.push(at)}let[end]=sloppy,line=lines[end??-1]?.trimEnd()??"";if(end===void 0||sloppy.length>
1||!/(```|~~~)$/.test(line))throw new EditError("A fence is never closed, so the file may be cut short. Send it whole, and close the fence.");return{end,tail:FENCE.test(line)?[]:[line.slice(0,-fence.length)]}}var PATHS="Paths start at the root of the workspace.",EDIT_FORMATS={whole:{instructions:`To change or create a file, write its path alone on a line, then its whole new text in a fence:

src/example.py
\`\`\`
every line of the file
\`\`\`

What you send replaces the file, so leave nothing out. If the text holds a fence, use a longer one around it. ${PATHS}`,apply:checked(({text},files,known)=>replaceWhole(parseWholeFiles(text,known),files,
known))},diff:{instructions:`To change a file, write its path alone on a line, then a block like this for each change:

src/example.py
<<<<<<< ORIGINAL
lines copied exactly from the file
=======
the lines that take their place
>>>>>>> UPDATED

Quote whole lines, and enough of them to fit one place only. Blocks apply in order. To create a file, leave the original part empty. If the text holds a line like these markers, make all three markers\
 longer. ${PATHS}`,apply:checked(({text},files,known)=>replaceAll(parseEditBlocks(text,known),files,known))},"whole-func":{instructions:`To change or create files, call ${WRITE_FILE.name} with the who\
le new text of each. What you send replaces the file, so leave nothing out. ${PATHS}`,tool:WRITE_FILE,apply:checked((reply,files,known)=>replaceWhole(writtenFiles(reply),files,known))},"diff-func":{instructions:`\
To change files, call ${REPLACE_LINES.name}. Copy the original lines exactly, and enough of them to fit one place only. Edits apply in order. To create a file, give no original lines. ${PATHS}`,tool:REPLACE_LINES,
apply:checked((reply,files,known)=>replaceAll(replacedLines(reply),files,known))},udiff:{instructions:`To change files, write a unified diff in a fence:

\`\`\`diff
--- a/src/example.py
+++ b/src/example.py
@@ -12,3 +12,3 @@
 a line that stays
-a line that goes
+a line that comes
 a line that stays
\`\`\`

Copy three unchanged lines on each side of a change, blank ones too, or more if they fit several places. Line numbers may be rough. Write /dev/null as the old name of a new file, or as the new name of\
 a deleted one. ${PATHS}`,apply:checked(({text},files,known)=>applyDiff(text,files,known))}};function checked(edit){return async(reply,files,known)=>{try{return{changes:await edit(reply,files,new Set(
known))}}catch(error){if(error instanceof EditError)return{malformed:error.message};throw error}}}async function replaceWhole(written,files,known){let draft=new Draft(files);for(let{name,content}of written){
let path=await resolveName(name,known,each=>draft.read(each));if(draft.changes.has(path))throw new EditError(`${path} is given twice. Send each file once, whole.`);draft.changes.set(path,wholeText(path,
content,await draft.original(path)))}return draft.finish()}async function replaceAll(edits,files,known){let draft=new Draft(files);for(let edit of edits){let others=edit.original.length>0?known:new Set,
path=await resolveName(edit.name,others,each=>draft.read(each));draft.changes.set(path,replaceLines(path,await draft.read(path),edit))}return draft.finish()}async function applyDiff(text,read,known){let{
files,changes}=await planPatch(text,{read,list:()=>Promise.resolve([...known])}),odd=files.find(({section})=>section.binary??(isLink(section)||section.oldMode&&section.newMode));if(odd)throw new EditError(
`Only text can be edited, not the mode, link or binary data of ${odd.to??odd.from}.`);return changes}function withRelativePaths(message,workdir){let root=escapeRegExp(`${workdir}/`),heading=new RegExp(String.raw`^([*\x60# ]{0,9})${root}(?=.*\r?\n(?:\x60{3}|~{3}|<{4}))`,"gm"),header=new RegExp(String.
raw`^((?:---|\+\+\+) )[ab]?${root}`,"gm"),argument=new RegExp(String.raw`(?<=[{,]"path":")${root}`,"g");return{...message,text:message.text.replace(heading,"$1").replace(header,"$1"),toolCalls:message.
toolCalls.map(call=>({...call,arguments:call.arguments.replace(argument,"")}))}}var MOST_LISTED=300,MOST_REQUESTS=5,EDIT_MARKS=/^[ \t]*(```|~~~|<{4,}|@@ |--- \S)/m;function formatWorker({strategy,task,factsOnFailure:facts},{session,start,thread,model},sandbox,name){let format=EDIT_FORMATS[name],
shown=new ShownFiles(sandbox,start),count=more=>{facts.malformed_replies=Number(facts.malformed_replies??0)+more};count(0);let editFailed=!1,edits=0,apply=async message=>{let known=[...shown.paths.size>
0?shown.paths:start.keys()],result=await format.apply(withRelativePaths(message,sandbox.workdir),path=>readInside(sandbox,path),known);if("malformed"in result)return{changed:[],problem:result.malformed};
let problem=await writeAll(sandbox,result.changes),changed=problem?[]:[...result.changes.keys()];return changed.forEach(path=>shown.paths.add(path)),edits+=changed.length,{changed,problem}},editTools=(format.
tool?[format.tool]:[]).map(definition=>({definition,label:definition.name,async call(args){let call={id:"",name:definition.name,arguments:JSON.stringify(args)},{changed,problem}=await apply({role:"ass\
istant",text:"",toolCalls:[call]});return problem?refusal(`${problem}
No file was changed.`):(count(-1),editFailed=!1,success(`Changed: ${listSome(changed,20)||"nothing"}.`))}})),conversation=new Conversation({thread,model,system:[`Complete the task on your own, by edit\
ing the files in ${sandbox.workdir}. To see a file that you have not been shown, reply with its path and no edit.`,format.instructions,!format.tool&&"Edits count only in a reply that calls no tool.",session.
instructions].filter(Boolean).join(`

`),tools:async()=>[...editTools,...(await session.tools()).filter(({label,origin})=>origin??!BUILTIN_LABELS.includes(label))],onReply({toolCalls}){let calls=toolCalls.filter(call=>call.name===format.tool?.
name).length;count(calls),editFailed||=calls>0}}),opening=async()=>[strategy.repo_map||task.guide.editableFiles?.length?"":`The files are: ${listSome([...start.keys()],MOST_LISTED)||"none yet"}`,await shown.
show(task.guide.editableFiles??[]),await shown.namedIn(task.statement)],problemWith=async({answer,remark})=>{if(EDIT_MARKS.test(answer))return format.tool?`Edits in a reply's text are not applied. Cal\
l ${format.tool.name}.`:remark?`${remark} Send fewer or shorter edits.`:(await apply({role:"assistant",text:answer,toolCalls:[]})).problem},opened=!1;return{async say(context,text){let next=[text,...opened?
[]:await opening()];opened=!0;for(let fixes=0,requests=0;;){let editsBefore=edits,reply=await conversation.say(context,next.filter(Boolean).join(`

`)),problem=edits>editsBefore?void 0:await problemWith(reply);if(edits>editsBefore)return{...reply,editFailed:format.tool?editFailed:editFailed=!1};let files=problem!==void 0||requests++<MOST_REQUESTS?
await shown.namedIn(reply.answer):"";if(problem){if(count(1),editFailed=!0,fixes++===(strategy.fix_rounds??3))return{...reply,editFailed,remark:reply.remark??"Its last edit was malformed."}}else if(!files)
return{...reply,editFailed};next=[problem?`${problem}
No file was changed. Send all of the edits again.`:"",files]}}}}export{formatWorker};
