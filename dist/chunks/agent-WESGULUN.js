import{addTasks,freeId,openTaskFile,taskText}from"./chunk-XVGUGDF7.js";import"./chunk-UCZRVZF4.js";import{THINK_TOOL,ToolMeter,thinkTool}from"./chunk-RYMWBAWH.js";import{OpenSandbox,
findToolchains,makeFolders,plainHostBackend}from"./chunk-ABDHDNVP.js";import{containsValue}from"./chunk-MKI6MCF3.js";import"./chunk-K3RGFQGE.js";import"./chunk-UHDBP6SW.js";import"./chunk-RUTZUAMW.js";
import{BUILTIN_LABELS,EDITOR_TOOL,workspaceTools}from"./chunk-DESD67M3.js";import"./chunk-Y6MDFITK.js";import{Conversation,refusal}from"./chunk-Z7F4LYX2.js";import"./chunk-NC7NYBDU.js";
import"./chunk-IREKDMSV.js";import"./chunk-QFWLYWOV.js";import"./chunk-PLIOCHUL.js";import{openServers}from"./chunk-DHRSZEWO.js";import"./chunk-MXWKVQI3.js";import"./chunk-PD7I5SUC.js";
import"./chunk-QNVPFASW.js";import"./chunk-TW2V6XFX.js";import{openLoneModel}from"./chunk-6LXG5SLD.js";import"./chunk-R65LK5ID.js";import"./chunk-UFOTSZOI.js";import"./chunk-SSE3OENR.js";
import"./chunk-DJ2TRFVB.js";import"./chunk-NKPCNHI7.js";import"./chunk-4OYU5MXG.js";import"./chunk-YB7WW6QB.js";import{SHELL_TOOL}from"./chunk-ANRF6VRD.js";import"./chunk-73VY4OQD.js";
import"./chunk-42OBI4ON.js";import"./chunk-YWI3MUKQ.js";import"./chunk-32F7AOQB.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";import"./chunk-LWJ7X3KO.js";
import{EXIT}from"./chunk-UT5Z6JR4.js";import"./chunk-NYGCEMG6.js";import"./chunk-MF2FKFKK.js";import"./chunk-J6KITZ7I.js";import"./chunk-JPGFAKA7.js";import"./chunk-6OGES5PB.js";
import"./chunk-SS4CPPIF.js";import"./chunk-WQGIZB2N.js";import"./chunk-I33BIKRS.js";import"./chunk-K5T6KD2R.js";import"./chunk-UT7AOWNU.js";import"./chunk-DL6PARD6.js";
import"./chunk-YGQKCNL3.js";import"./chunk-5CZCEKDQ.js";import"./chunk-65Y34SLL.js";import"./chunk-SSIASII5.js";import"./chunk-RDZZ2J5N.js";import"./chunk-Y3RAROSG.js";
import"./chunk-XF2YAO5R.js";import{shownPath}from"./chunk-IWVS3JLJ.js";import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";import"./chunk-V2UII4NP.js";import{mapStrings}from"./chunk-RGM6VFJE.js";
import{cutMiddle,escapeRegExp,plural}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import{ContextOverflowError,InputError}from"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";import{realpath,stat}from"node:fs/promises";import{createInterface}from"node:readline";function approval(person,trusted){let always=new Set;return tool=>({...tool,async call(args,signal){let{label,origin}=tool,isShell=!origin&&label===SHELL_TOOL&&typeof args.command=="string";person.tell(
visible(isShell?`$ ${String(args.command)}`:`${label} ${JSON.stringify(args)}`));let harmless=!origin&&(label===THINK_TOOL||label===EDITOR_TOOL&&args.command==="view");if(trusted||harmless||always.has(
label))return tool.call(args,signal);let answer=await person.ask(`Allow? [y]es, [N]o, [a]lways for ${visible(label)}: `);answer===void 0&&person.tell("Not run: there is no input to ask on. --yes runs \
without asking.");let word=answer?.trim().toLowerCase()??"";return/^a(lways)?$/.test(word)&&always.add(label),/^(y(es)?|a(lways)?)$/.test(word)?tool.call(args,signal):refusal(`The user did not allow t\
his call.${/^(no?)?$/.test(word)?"":` They said: ${answer}`}`)}})}function visible(text){return text.replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu,mark=>`\\u{${mark.codePointAt(0)?.toString(16)}}`)}async function openFolder(folder,settings,env){let folders={...await makeFolders(env),workspace:folder},spec={workdir:folder};return new OpenSandbox(spec,folders,plainHostBackend(findToolchains(env).variables,
settings,spec,folders))}async function saveExchange(exchanges,answer,config,setting){let{path,advice,tasks}=await openTaskFile(config),{task,cautions}=taskOfExchange(exchanges,answer,tasks,setting);if(tasks.some(({question})=>question===
task.question))throw new InputError(`${shownPath(path)} has a task with this question already. Change it there.`);return await addTasks(path,[task]),[`Added to ${shownPath(path)}:`,taskText(task),...cautions,
advice??""].join(`
`).trimEnd()}function taskOfExchange(exchanges,answer,known,{folder,tools,redact}){let last=exchanges.at(-1);if(!last)throw new InputError("There is nothing to save yet. Ask something first.");let served=({
calls:calls2})=>calls2.filter(({builtin,isError})=>!builtin&&!isError),planned=({tool,arguments:args})=>({tool,arguments:args}),made=served(last);if(made.length===0)throw new InputError("The last repl\
y took no successful call to the server, so as a task it would not test it.");if(answer&&!containsValue(last.reply,answer))throw new InputError(`The last reply does not hold "${answer}". Give the word\
s in it that make it right.`);let setup=exchanges.slice(0,-1).flatMap(served).filter(({tool})=>!tools.some(({label,readOnly})=>label===tool&&readOnly)),answering=answer?made.findLastIndex(({output=""})=>containsValue(
output,answer)):-1,calls=answering<0?made:made.slice(0,answering+1),written={question:last.question,...setup.length>0&&{setup_calls:setup.map(planned)},calls:calls.map(planned),...answer?{answer}:{expect:[
...new Set(made.map(({tool})=>tool))].map(called=>({called}))}},inFolder=new RegExp(`${escapeRegExp(folder)}(?![\\w.-])`,"g"),task=mapStrings(written,text=>redact(folder==="/"?text:text.replace(inFolder,
"{workdir}"))),cautions=[!answer&&'It checks only that the tools are called. "/save ANSWER" checks the reply.',answer!==""&&answering<0&&"No result holds the answer as it is, so the gold agent will no\
t pass it.",setup.length>0&&"Its setup_calls repeat what was written earlier, on every attempt.",exchanges.length>1&&"The agent will see this question alone, without the earlier ones.",(JSON.stringify(
task).includes("{workdir}")||last.calls.some(({builtin})=>builtin))&&"An attempt starts in an empty folder. Give the task a workspace with the files that it needs."];return{task:{id:freeId(task.question.
split(/\s+/,6).join(" "),known),...task},cautions:cautions.filter(caution=>caution!==!1)}}async function runAgent(context,argument,flags){let{env,log,signal,secrets:{redact}}=context,problem=argument??flags.problemStatement;if(problem?.trim()==="")throw new InputError("The problem is empty\
. Describe it, or leave it out to talk.");if(!(await stat(flags.workspace).catch(()=>{}))?.isDirectory())throw new InputError(`--workspace: ${flags.workspace} is not a folder. Check the path.`);let folder=await realpath(
flags.workspace),lone=await openLoneModel(context,flags),{config,model}=lone;if(config.refusals.length>0)throw new InputError(config.refusals.join(`
`));lone.check();let[strategy={}]=config.strategy,servers=config.serverSets[0]?.servers??[];if(servers.some(({run_in})=>run_in==="sandbox"))throw new InputError('"mcpbr agent" has no sandbox, and the \
server has "run_in: sandbox". Use "run_in: host".');let sandbox=await openFolder(folder,config.sandbox,env),pool=openServers(servers,{env,log,redact,reservedLabels:BUILTIN_LABELS}),person=atTerminal(context);
try{let placeholders={instance_id:"interactive"},toolbox=await pool.connect({workdir:folder,hostDir:folder,placeholders,signal}),own=workspaceTools(sandbox,servers.flatMap(server=>server.disallowed_native_tools));
strategy.think&&own.push(thinkTool());let meter=new ToolMeter(redact);meter.onCall=({output})=>log.debug(cutMiddle(output,2e3));let exchanges=[],approved=approval(person,flags.yes??!1),conversation=new Conversation(
{thread:"main",system:`You help the user with the files in ${folder}. Use your tools where they help, and keep replies short.

${toolbox.instructions}`.trim(),tools:async()=>[...own,...await toolbox.tools()].map(tool=>approved(meter.watch(tool,exchanges.at(-1)?.calls??[]))),onReply:({text,toolCalls})=>text&&toolCalls.length>0&&
log.info(text)}),speaker={model:()=>Promise.resolve(model),strategy,maxTurns:flags.maxIterations,signal},say=async text=>{let exchange={question:text,reply:"",calls:[]};exchanges.push(exchange);let{answer,
remark}=await conversation.say(speaker,text);return exchange.reply=answer,answer&&context.print(answer),remark&&log.info(remark),remark===void 0};if(log.info(`${model.id} in ${folder}, with ${plural((await toolbox.
tools()).length,"server tool")}. Commands run on this machine.`),problem!==void 0)return await say(problem)?EXIT.pass:EXIT.fail;for(log.info('Type a message, "/save ANSWER" to keep the last exchange a\
s a task, or "exit".');;){let line=(await person.ask("> "))?.trim();if(line===void 0||/^\/?(exit|quit)$/i.test(line))return EXIT.pass;if(/^\/save(\s|$)/i.test(line)){let setting={folder,tools:await toolbox.
tools(),redact};await saveExchange(exchanges,line.slice(5).trim(),config,setting).then(told=>log.info(told),error=>{if(!(error instanceof InputError))throw error;log.error(error.message)})}else/^\/web\s/.
test(line)?log.error("/web fetches nothing here. Paste the text of the page."):line&&await say(line)}}catch(error){throw error instanceof ContextOverflowError?new InputError(`${error.message} Send a s\
horter message.`):error}finally{person.close(),await Promise.allSettled([pool.close(),sandbox.close()]),log.info(`${lone.spending()}.`)}}function atTerminal({log,signal}){let input=createInterface({input:process.
stdin,terminal:!1,signal}),lines=input[Symbol.asyncIterator]();return{tell:text=>log.info(text),async ask(question){process.stderr.write(question);let next=await lines.next();return(next.done||!process.
stdin.isTTY)&&process.stderr.write(`
`),signal.throwIfAborted(),next.done?void 0:next.value},close:()=>input.close()}}export{runAgent};
