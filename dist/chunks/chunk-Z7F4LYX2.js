import{tryExactJson}from"./chunk-V2UII4NP.js";import{isObject}from"./chunk-RGM6VFJE.js";import{clip,didYouMean,listSome,plural}from"./chunk-MEWSH5DQ.js";import{ContextOverflowError}from"./chunk-EZ7LDKPG.js";function success(text){return{content:[{type:"text",text}],isError:!1}}function refusal(text){return{content:[{type:"text",text}],isError:!0}}var CUT_SHORT={length:"The reply reached max_tokens.",refusal:"The model refused."};async function runToolLoop(options){let{model,system,messages,maxTurns,signal}=options,answer="";for(let turn=0;turn<
maxTurns;turn++){let tools=await options.tools(),{message,stop}=await model.complete({system,messages,tools:tools.map(tool=>tool.definition)},signal);if(messages.push(message),answer=message.text,message.
toolCalls.length===0){if(stop==="pause")continue;return{answer,remark:CUT_SHORT[stop]}}let results=[];for(let call of message.toolCalls){let cut=stop==="refusal"||stop==="length"&&call===message.toolCalls.
at(-1);results.push({callId:call.id,...await execute(call,cut,tools,signal)})}if(messages.push({role:"tool",results}),stop==="refusal")return{answer,remark:CUT_SHORT[stop]}}return{answer,remark:`The a\
gent used all of its ${maxTurns} turns (max_iterations).`}}async function execute(call,cut,tools,signal){let tool=tools.find(({definition})=>definition.name===call.name);if(!tool){let names=tools.map(
({definition})=>definition.name);return refusal(`Unknown tool "${call.name}".${didYouMean(call.name,names)} The tools are: ${listSome(names,40)||"none"}.`)}let args=tryExactJson(call.arguments.trim()||
"{}");return cut&&isObject(args)?refusal("The reply was cut off, so this call was not made."):isObject(args)?tool.call(args,signal):refusal("Invalid arguments: they are not a valid JSON object. Send t\
he call again.")}var __defProp=Object.defineProperty;function __name(value){return value}var NAME="search_tools",MOST_FOUND=5,SHOWN_CHARS=200,[SATURATION,LENGTH_WEIGHT]=[1.2,.75],NAME_WEIGHT=3,ToolSearch=class{static{
__defProp(this,"name",{value:"ToolSearch",configurable:!0})}loaded=new Set;offer(all){let deferred=all.filter(({origin})=>origin);if(deferred.length===0)return[...all];let found=[...this.loaded].flatMap(
name=>deferred.filter(({definition})=>definition.name===name));return[...all.filter(({origin})=>!origin),this.searchTool(deferred),...found]}searchTool(deferred){let names=deferred.map(({definition})=>definition.
name).join(`
`);return{label:NAME,definition:{name:NAME,description:`Finds tools and loads them, after which you can call them. These can be loaded:
${names}`,inputSchema:{type:"object",properties:{query:{type:"string",description:"Words for what you need to do, or the full names of tools."}},required:["query"]}},call:__name(({query})=>{if(typeof query!=
"string"||query.trim()==="")return Promise.resolve(refusal('Give "query" as text.'));let found=searchTools(deferred,query).map(({definition})=>definition);if(found.length===0)return Promise.resolve(success(
"No tool matches. Try other words, or a full name."));for(let{name}of found)this.loaded.add(name);let lines=found.map(({name,description})=>`${name}: ${clip(description.replace(/\s+/g," "),SHOWN_CHARS)}`);
return Promise.resolve(success([`Loaded ${plural(found.length,"tool")}:`,...lines].join(`
`)))},"call")}}};function searchTools(tools,query){let asked=query.split(/[^\w-]+/),named=tools.filter(({definition})=>asked.includes(definition.name));if(named.length>0)return named;let entries=tools.
map(tool=>{let{description,inputSchema}=tool.definition,fields=Object.keys(inputSchema.properties??{}).join(" ");return{tool,score:0,words:wordsOf(`${`${tool.label} `.repeat(NAME_WEIGHT)}${description}\
 ${fields}`)}}),meanLength=entries.reduce((sum,{words})=>sum+words.length,0)/entries.length;for(let word of new Set(wordsOf(query))){let holders=entries.filter(({words})=>words.includes(word)),rarity=Math.
log(1+(entries.length-holders.length+.5)/(holders.length+.5));for(let entry of holders){let count=entry.words.filter(other=>other===word).length,length=1-LENGTH_WEIGHT+LENGTH_WEIGHT*entry.words.length/
meanLength;entry.score+=rarity*count/(count+SATURATION*length)}}return entries.filter(({score})=>score>0).sort((a,b)=>b.score-a.score).slice(0,MOST_FOUND).map(({tool})=>tool)}__name(searchTools,"searc\
hTools");function wordsOf(text){return(text.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})","gu")," ").replace(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/gu," $& ").toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu)??
[]).map(word=>word.replace(/(?<=..)ies$/,"y").replace(/(?<=..[^s])s$/,""))}__name(wordsOf,"wordsOf");var __defProp2=Object.defineProperty;function __name2(value){return value}var Conversation=class{constructor(options){this.options=options}options;static{__defProp2(this,"name",{value:"Conversation",configurable:!0})}messages=[];search=new ToolSearch;opening;size;async say(context,text){
let{messages,options}=this;messages.at(-1)?.role==="tool"&&messages.push({role:"assistant",text:"I was stopped here.",toolCalls:[]}),messages.push({role:"user",text}),this.opening??=text;let model=await context.
model(options.thread,options.model),send=__name2(request=>model.complete(request,context.signal),"send");return runToolLoop({model:{complete:__name2(request=>this.complete(context,()=>send({...request,
messages})),"complete")},system:options.system,messages,tools:__name2(async()=>context.strategy.tool_search?this.search.offer(await options.tools()):options.tools(),"tools"),maxTurns:context.maxTurns,
signal:context.signal})}async complete(context,send){let limit=context.strategy.compact_at??1/0,{first=0,now=0}=this.size??{};now>=limit&&now-first>=limit/4&&await this.compact(context);let reply=await send().
catch(async error=>{if(!(error instanceof ContextOverflowError)||this.messages.length===1)throw error;return await this.compact(context),send()}),{input,output}=reply.usage;return this.size={first:this.
size?.first??input,now:input+output},this.options.onReply?.(reply.message),reply}async compact(context){let{summarise}=await import("./compaction-LXAWNH7X.js"),{messages,options}=this,last=messages.at(
-1),pending=last?.role==="user"?[last.text]:[],model=await context.model(`${options.thread}:summary`,options.model),summary=await summarise(messages.slice(0,messages.length-pending.length),model,context.
signal),text=[this.opening,"You have worked on this already. These are your notes:",summary,...pending];messages.splice(0,messages.length,{role:"user",text:text.join(`

`)}),this.size=void 0}};function systemPrompt({sandbox,instructions}){return["Complete the task on your own: nobody can answer questions. Use your tools where they help, and end with a short reply tha\
t states the result.",sandbox&&`Your workspace is ${sandbox.workdir}.`,instructions].filter(Boolean).join(`

`)}__name2(systemPrompt,"systemPrompt");export{success,refusal,runToolLoop,Conversation,systemPrompt};
