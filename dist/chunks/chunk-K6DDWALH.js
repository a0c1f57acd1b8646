import{callTool,createNamer,refusalAsOutput}from"./chunk-AEGNBMQT.js";import{Refusal,listAll,readCatalog,surfaceOf}from"./chunk-Y4XJ2OIT.js";import{isReadOnly}from"./chunk-MXWKVQI3.js";
import{exactText}from"./chunk-V2UII4NP.js";import{isObject}from"./chunk-RGM6VFJE.js";import{fillPlaceholders}from"./chunk-MEWSH5DQ.js";import{ServerError}from"./chunk-EZ7LDKPG.js";function bridgeTools(session,catalog){return[...catalog.hasResources?RESOURCES:[],...catalog.hasPrompts?PROMPTS:[]].map(bridge=>({...bridge,call:(args,signal)=>refusalAsOutput(session,async()=>{let options={
what:`a request for ${bridge.name}`,limit:"tool_timeout_ms",signal};return{content:await bridge.ask(session,session.paths.toServer(args),options)}})}))}var RESOURCES=[{name:"list_resources",description:"\
Lists this server's resources (documents and data) and its templates for their URIs.",inputSchema:{type:"object",properties:{}},async ask(session,_args,options){let list=(method,key)=>listAll(session,
method,key,options).catch(error=>{if(error instanceof Refusal)return[];throw error}),entries=[...await list("resources/list","resources"),...await list("resources/templates/list","resourceTemplates")];
return[lines(entries,["uri","uriTemplate","name","description","mimeType"])]}},{name:"read_resource",description:"Reads one of this server's resources.",inputSchema:{type:"object",properties:{uri:{type:"\
string",description:"A listed URI, or a template filled in."}},required:["uri"]},async ask(session,{uri},options){let{contents}=await session.request("resources/read",{uri},options);return[contents??[]].
flat().map(resource=>({type:"resource",resource}))}}],PROMPTS=[{name:"list_prompts",description:"Lists this server's prompts (ready-made instructions) and their arguments.",inputSchema:{type:"object",
properties:{}},ask:async(session,_args,options)=>[lines(await listAll(session,"prompts/list","prompts",options),["name","description","arguments"])]},{name:"get_prompt",description:"Gets the text of o\
ne of this server's prompts.",inputSchema:{type:"object",properties:{name:{type:"string",description:"The prompt's name."},arguments:{type:"object",description:"Its arguments by name.",additionalProperties:{
type:"string"}}},required:["name"]},async ask(session,{name,arguments:given},options){let texts=Object.entries(isObject(given)?given:{}).map(([key,value])=>[key,exactText(value)]),{messages}=await session.
request("prompts/get",{name,arguments:Object.fromEntries(texts)},options);return[messages??[]].flat().flatMap(message=>isObject(message)?message.content??[]:[])}}];function lines(entries,keys){let brief=entry=>JSON.
stringify(Object.fromEntries(keys.map(key=>[key,entry[key]])));return entries.filter(isObject).map(brief).join(`
`)||"There are none."}var RELIST_MS=1e4;function createToolbox(configs,attachment,place,reservedLabels){let{servers}=attachment,giveNames=createNamer(reservedLabels),build=()=>giveNames(servers.flatMap(offeredBy)).map(({server,
name,bridge,alias,label,description,inputSchema,readOnly,call})=>({definition:{name:alias,description,inputSchema},label,...!bridge&&{origin:{server,name}},readOnly,call})),tools=build(),told=servers.
flatMap(({session})=>{let text=session.clean(session.client.getInstructions()??"").trim();return text?[`Instructions from the MCP server "${session.server.name}":
${text}`]:[]}),values={...place.placeholders,workdir:place.workdir},appended=configs.flatMap(({system_prompt_append:text})=>text?[fillPlaceholders(text,values)]:[]);return{surfaces:servers.map(surfaceOf),
instructions:[...told,...appended].join(`

`),async tools(){let stale=servers.filter(({session})=>session.listsChanged);return stale.length===0?tools:(await Promise.all(stale.map(server=>refresh(server,place.signal))),tools=build())},close:()=>attachment.
close()}}function offeredBy({session,catalog}){let server=session.server.name,mayChange=session.client.getServerCapabilities()?.tools?.listChanged===!0;return[...catalog.tools.map(tool=>({...tool,server,
bridge:!1,readOnly:isReadOnly(tool),async call(args,signal){let output=await callTool(session,tool,args,signal);return mayChange&&(session.listsChanged=!0),output}})),...bridgeTools(session,catalog).map(
tool=>({...tool,server,bridge:!0}))]}async function refresh(server,signal){server.session.listsChanged=!1;try{server.catalog=await readCatalog(server.session,signal,RELIST_MS)}catch(error){if(!(error instanceof
ServerError))throw error;server.session.context.log.debug(error.message)}}export{createToolbox};
