import{runStrategy}from"./chunk-TCMFNPVU.js";import{changedPaths,readFiles}from"./chunk-2ZIMH7NY.js";import"./chunk-NUFRM6SI.js";import{ownFile}from"./chunk-RPMOMPQD.js";import{
SAME_PATHS,mapPaths}from"./chunk-RTJC3EJQ.js";import{Output}from"./chunk-NC7NYBDU.js";import{makeWorkspaceDir,removeWorkspaceDir}from"./chunk-IREKDMSV.js";import{DEFAULT_WORKDIR}from"./chunk-QFWLYWOV.js";
import{spawnGroup}from"./chunk-TW2V6XFX.js";import"./chunk-SFVBWVQC.js";import"./chunk-73VY4OQD.js";import{inheritedVariables}from"./chunk-NSWOFDKT.js";import"./chunk-32F7AOQB.js";
import{VERSION}from"./chunk-NYGCEMG6.js";import"./chunk-MF2FKFKK.js";import"./chunk-65Y34SLL.js";import"./chunk-IWVS3JLJ.js";import{exactJson,tryExactJson}from"./chunk-V2UII4NP.js";
import{isObject,mapStrings}from"./chunk-RGM6VFJE.js";import{cutMiddle,fillPlaceholders,shellQuote}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import{InfrastructureError,InputError,
codeOf,messageOf}from"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";import{readFile,writeFile}from"node:fs/promises";import{basename,join}from"node:path";async function onHost(sandbox,environment){let scratch=await makeWorkspaceDir(environment),workdir=sandbox?.hostDir??await makeWorkspaceDir(environment);return{workdir,scratch,paths:mapPaths(sandbox?.
workdir??DEFAULT_WORKDIR,workdir),write:(name,text)=>writeFile(join(scratch,name),text).then(()=>join(scratch,name)),bring:file=>Promise.resolve(file),async spawn([command="",...args],env){let group=spawnGroup(
command,args,{cwd:workdir,env:{...inheritedVariables(environment),...env}}),{child}=group,exited=new Promise(resolve=>child.on("exit",resolve));return await new Promise((resolve,reject)=>child.on("spa\
wn",resolve).on("error",reject)),{stdout:child.stdout.on("readable",()=>{}),stderr:child.stderr.on("readable",()=>{}),exited,write:data=>{child.stdin.write(data)},endInput:()=>{child.stdin.end()},kill:async()=>{
group.kill(),await exited}}},async close(){await removeWorkspaceDir(scratch),sandbox||await removeWorkspaceDir(workdir)}}}async function inSandbox(sandbox){let{stdoutBytes,exitCode,stderr}=await sandbox.
exec("mktemp -d",{timeoutMs:6e4});if(exitCode!==0)throw new InfrastructureError(`Cannot make a folder in the sandbox: ${stderr.trim()}`);let scratch=new TextDecoder().decode(stdoutBytes).trim(),write=(name,data)=>sandbox.
writeFile(`${scratch}/${name}`,data).then(()=>`${scratch}/${name}`);return{workdir:sandbox.workdir,scratch,paths:SAME_PATHS,write,async bring(file){let copy=await write(`files/${basename(file)}`,await readFile(
file));return await sandbox.exec(`chmod +x ${shellQuote(copy)}`,{timeoutMs:6e4}),copy},spawn:(argv,env={})=>sandbox.spawn(argv,{env}),close:()=>Promise.resolve()}}import{setTimeout as sleep}from"node:timers/promises";var PROTOCOLS=["2025-11-25","2025-06-18","2025-03-26","2024-11-05"];async function answerLine(line,offer){let message=tryExactJson(line);if(message===void 0)return{jsonrpc:"2.0",id:null,...problem(-32700,
"Parse error")};if(!isObject(message)||message.id===void 0||typeof message.method!="string")return;let params=isObject(message.params)?message.params:{};return{jsonrpc:"2.0",id:message.id,...await outcome(
message.method,params,offer)}}async function outcome(method,params,offer){switch(method){case"initialize":return{result:{protocolVersion:PROTOCOLS.find(known=>known===params.protocolVersion)??PROTOCOLS[0],
capabilities:{tools:{}},serverInfo:{name:offer.name,version:VERSION},...offer.instructions&&{instructions:toAgent(offer.instructions,offer.paths)}}};case"ping":return{result:{}};case"tools/list":{let tools=(await offer.
tools()).map(({definition,origin})=>({...definition,name:origin?.name}));return{result:{tools:mapStrings(tools,text=>toAgent(text,offer.paths))}}}case"tools/call":return call(params,offer);default:return problem(
-32601,"Method not found")}}async function call({name,arguments:given},offer){let{paths,signal}=offer,tool=(await offer.tools()).find(({origin})=>origin?.name===name),args=given??{};if(!tool)return problem(
-32602,`Unknown tool: ${JSON.stringify(name)}`);if(!isObject(args))return problem(-32602,"The arguments are not an object.");let{content,isError}=await tool.call(mapStrings(args,text=>paths.toModel(text)),
signal);return{result:{content:content.map(part=>part.type==="text"?{type:"text",text:toAgent(part.text,paths)}:{type:"image",mimeType:part.mediaType,data:part.base64}),isError}}}function toAgent(words,paths){
return String(paths.toServer({words}).words)}function problem(code,message){return{error:{code,message}}}import{createInterface}from"node:readline";import{Readable}from"node:stream";var RELAY=`PATH=$PATH:/usr/bin:/bin
pipes=$(mktemp -d "$1/pipes.XXXXXX") && mkfifo "$pipes/in" "$pipes/out" || exit
echo "$2 \${pipes##*/}" > "$1/door"
exec 3<&0
cat <&3 > "$pipes/in" 2> /dev/null &
exec cat "$pipes/out"`,DOOR='mkfifo "$0/door" && exec 3<> "$0/door" && echo open && exec cat <&3',HUNG_UP="--- end of input ---",OUR_END=`exec 3<&0; cat <&3 > "$0/out" & cat "$0/in"; printf '\\n%s\\n' '${HUNG_UP}\
'; wait`;async function openProxy(session,place,stop){let names=[...new Set((await session.tools()).flatMap(({origin})=>origin?.server??[]))],offers=names.map((name,index)=>({name,instructions:index===
0?session.instructions:"",tools:async()=>(await session.tools()).filter(({origin})=>origin?.server===name),paths:place.paths,signal:stop.signal})),relay=await place.write("relay.sh",RELAY),entries=names.
map((name,index)=>[name,{command:"bash",args:[relay,place.scratch,`${index}`]}]),config=await place.write("mcp.json",JSON.stringify({mcpServers:Object.fromEntries(entries)}));if(offers.length===0)return{
config,close:()=>Promise.resolve()};let started=[],start2=(script,folder)=>{stop.signal.throwIfAborted();let starting=place.spawn(["bash","-c",script,folder]);return started.push(starting),starting},fail=error=>stop.
abort(error),close=async()=>{await Promise.allSettled(started.map(async starting=>(await starting).kill()))},knocks=linesOf(await start2(DOOR,place.scratch));if((await knocks.next()).value!=="open")throw await close(),
new InfrastructureError("Cannot offer the server to the command agent: mkfifo failed.");return(async()=>{for await(let knock of knocks){let[,index,pipes]=/^(\d+) (pipes\.\w+)$/.exec(knock)??[],offer=offers[Number(
index)];offer&&serve(await start2(OUR_END,`${place.scratch}/${pipes}`),offer,fail).catch(fail)}})().catch(fail),{config,close}}async function serve(end,offer,fail){let replies=[];for await(let line of linesOf(
end)){if(line===HUNG_UP)break;line.trim()!==""&&replies.push(answerLine(line,offer).then(reply=>reply&&end.write(`${exactJson(reply)}
`),fail))}await Promise.all(replies),end.endInput()}function linesOf({stdout}){return createInterface({input:Readable.from(stdout),crlfDelay:1/0})[Symbol.asyncIterator]()}var DRAIN_MS=2e3;async function runCommand(program,prompt,{session,place,signal}){signal.throwIfAborted();let stop=new AbortController,forward=()=>stop.abort(signal.reason);signal.addEventListener("ab\
ort",forward);let stopped=new Promise(resolve=>stop.signal.addEventListener("abort",()=>resolve(null))),proxy=await openProxy(session,place,stop),child;try{child=await start(program,toAgent(prompt,place.
paths),place,proxy.config);let[stdout,stderr]=[new Output(4*1048576),new Output(1048576)],drained=Promise.allSettled([collect(child.stdout,stdout),collect(child.stderr,stderr)]),exitCode=await Promise.
race([child.exited,stopped]);stop.signal.throwIfAborted(),await Promise.race([drained,sleep(DRAIN_MS,void 0,{ref:!1})]);let textOf=output=>place.paths.toModel(output.bytes().toString()).trim();return{
exitCode,stdout:textOf(stdout),stderr:textOf(stderr)}}finally{signal.removeEventListener("abort",forward),stop.abort(new Error("The command has ended.")),await Promise.allSettled([child?.kill(),proxy.
close()])}}async function start(program,prompt,place,mcpConfig){let values={prompt:prompt.replaceAll("\0",""),prompt_file:await place.write("prompt.txt",prompt),mcp_config:mcpConfig,workdir:place.workdir,
scratch:place.scratch},argv=[];for(let[index,word]of[program.command,...program.args].entries()){let file=ownFile(program,word,index===0);argv.push(file?await place.bring(file):fillPlaceholders(word,values))}
let env=Object.entries(program.env).map(([name,value])=>[name,fillPlaceholders(value,values)]),child=await place.spawn(argv,Object.fromEntries(env)).catch(error=>{throw codeOf(error)?new InputError(codeOf(
error)==="E2BIG"?"agent_command: the prompt is too long for an argument. Use {prompt_file}, or standard input.":`agent_command: cannot start "${program.command}": ${messageOf(error)}`):error});return[
...program.args,...Object.values(program.env)].some(word=>/\{prompt(_file)?\}/.test(word))||child.write(prompt),child.endInput(),child}async function collect(stream,output){for await(let chunk of stream)
output.add(Buffer.from(chunk))}function commandAgent(program){return context=>runStrategy(context,(_,assignment)=>commandWorker(program,assignment))}function commandWorker(program,assignment){let{session}=assignment,task,lastReply="";
return{async say(context,text){let isFollowUp=task!==void 0&&context.task.followUps.includes(text);isFollowUp&&(task+=`

You did that, and replied:
${lastReply}

The user now says:
${text}`);let prompt=task&&!isFollowUp?`${task}

You have worked on this already. ${text}`:task??=text,hasServer=(await session.tools()).some(({origin})=>origin),place=await context.untimed(async()=>program.run_in==="host"?onHost(session.sandbox,context.
env):inSandbox(session.sandbox??await context.startSandbox())),whole=[prompt,hasServer?"":session.instructions].filter(Boolean).join(`

`),{exitCode,stdout,stderr}=await runCommand(program,whole,{session,place,signal:context.signal}).finally(()=>place.close());if(lastReply=stdout.trim(),stderr&&context.log.debug(`${context.task.id}: ${program.
command}: ${cutMiddle(stderr,4e3)}`),exitCode===0)return{answer:stdout};let ending=exitCode===null?"was killed":`exited with code ${exitCode}`,words=cutMiddle([stderr,stdout].filter(Boolean).join(`
`),1e3);if(await didNothing(context,assignment))throw new InfrastructureError(`The agent's command ${ending}, with no tool called or file changed. ${words}`.trim());return{answer:stdout,remark:`The ag\
ent's command ${ending}. ${words}`.trim()}}}}async function didNothing(context,{session:{calls,sandbox},start:start2}){return calls.length>0||!sandbox?calls.length===0:changedPaths(start2,await context.
untimed(()=>readFiles(sandbox,context.signal))).length===0}export{commandAgent};
