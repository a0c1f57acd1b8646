import{tryServers}from"./chunk-E5BPG26O.js";import{TASKS_PATH,starterConfig,starterTasks}from"./chunk-UCZRVZF4.js";import"./chunk-IREKDMSV.js";import"./chunk-QFWLYWOV.js";import"./chunk-DHRSZEWO.js";
import{recommendReuse}from"./chunk-MXWKVQI3.js";import"./chunk-PD7I5SUC.js";import"./chunk-QNVPFASW.js";import"./chunk-TW2V6XFX.js";import{createModel}from"./chunk-NKPCNHI7.js";
import{inheritedVariables}from"./chunk-NSWOFDKT.js";import"./chunk-ZJO3P4VH.js";import{HOSTS}from"./chunk-LWJ7X3KO.js";import{EXIT}from"./chunk-UT5Z6JR4.js";import"./chunk-MF2FKFKK.js";
import{DEFAULT_SERVER_NAME,serverSchema}from"./chunk-YGQKCNL3.js";import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";import{fileProblem,readText,shownPath,writeFileWhole}from"./chunk-IWVS3JLJ.js";
import"./chunk-6JSXVJCI.js";import{isObject}from"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import{InputError,messageOf}from"./chunk-EZ7LDKPG.js";
import"./chunk-7PIFRJ2M.js";import{appendFileSync,existsSync as existsSync2}from"node:fs";import{spawnSync}from"node:child_process";import{dirname,join as join2,relative,resolve}from"node:path";function starterWorkflow({defaultBranch,config,keyVariable,build=[]}){let steps=build.map(command=>`- run: ${command}`).join(`
      `),key=keyVariable?`        env:
          ${keyVariable}: \${{ secrets.${keyVariable} }}
`:"";return`name: mcpbr

on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
  merge_group:
  push:
    branches: [${scalar(defaultBranch.replace(/[+!]/g,"\\$&"))}]
  workflow_dispatch:
    inputs:
      accept:
        description: Make this run the baseline, even if it scores lower
        type: boolean

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: \${{ github.event.action == 'synchronize' }}

permissions: {}

jobs:
  benchmark:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: read # check out the code
      actions: read # download the baseline
      pull-requests: write # post the comment
      checks: write # set the check
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      ${steps||"# Install and build your server here."}
      - uses: OWNER/mcpbr@v1
        with:
          config: ${scalar(config)}
          baseline: \${{ inputs.accept && 'none' || 'auto' }}
${key}`}function scalar(text){return/^[a-z][\w./-]*$/i.test(text)&&!/^(true|false|null)$/i.test(text)?text:JSON.stringify(text)}import{existsSync}from"node:fs";import{join}from"node:path";var OTHER_MANAGERS=["pnpm-lock.yaml","yarn.lock","bun.lock","bun.lockb"];async function buildCommands(root){let has=name=>existsSync(join(root,name)),manifest=await readText(join(root,"package.json"),
"package file").then(JSON.parse).catch(()=>{});if(!isObject(manifest)||OTHER_MANAGERS.some(has))return[];let{dependencies,devDependencies,workspaces,scripts}=manifest,install=has("package-lock.json")?
"npm ci":"npm install";return[...dependencies||devDependencies||workspaces?[install]:[],...isObject(scripts)&&scripts.build?["npm run build"]:[]]}var UNSEEN={tools:[],reuse:"never"},PRIVATE={".mcpbr_run_*/":".mcpbr_run_0/results.json",".env":".env"};async function starterFiles(options){let{command,serverEnv:serverEnv2,provider,env}=options;if(!options.
model&&provider!=="anthropic")throw new InputError(`Name a model of ${provider} with --model.`);let model=options.model??"sonnet",priced=(await createModel({provider,model},options)).price({input:1,output:1,
cache_read:0,cache_write:0})!==null,configPath=resolve(options.configPath),folder=dirname(configPath),git=(...args)=>spawnSync("git",args,{encoding:"utf8",env:inheritedVariables(env)}).stdout?.trim()??
"",repository=git("rev-parse","--show-toplevel"),root=repository||process.cwd(),known=git("branch","--format=%(refname:short)","--list","main","master").split(`
`)[0],defaultBranch=git("symbolic-ref","--short","refs/remotes/origin/HEAD").replace(/^origin\//,"")||known||"main",keyVariable=HOSTS.find(({name,needsKey})=>name===provider&&needsKey!=="never")?.keyVariables[0],
workflowPath=join2(root,".github/workflows/mcpbr.yml"),{tools,reuse}=command.length>0?await lookAtServer(options):UNSEEN,build=await buildCommands(root),toRoot=relative(folder,root),patterns=Object.entries(
PRIVATE).flatMap(([pattern,path])=>repository&&!git("check-ignore","--no-index",path)?pattern:[]),flag=configPath===resolve("mcpbr.yaml")?"":` -c ${options.configPath}`;return{files:new Map([[configPath,
starterConfig({command,cwd:relative(folder,process.cwd()),serverEnv:serverEnv2,reuse,provider,model,priced,build:[...build.length>0&&toRoot?[`cd ${toRoot}`]:[],...build].join(" && ")})],[join2(folder,
TASKS_PATH),starterTasks(tools)],[workflowPath,starterWorkflow({defaultBranch,config:relative(root,configPath),keyVariable,build})]]),ignore:{path:join2(root,".gitignore"),patterns},nextSteps:[`${command.
length>0?"Check the set-up":`Name your server in ${options.configPath}, and check it`}: mcpbr doctor${flag}`,`Write tasks that need your server in ${shownPath(join2(folder,TASKS_PATH))}, or have a mod\
el draft them: mcpbr generate${flag}`,`Try them with no model: mcpbr run${flag} --agent gold`,`In the workflow, replace OWNER with the account that hosts mcpbr, and ${build.length>0?"check":"add"} the\
 steps that build your server. Give the config's build_command the same.`,...priced?[`See that the budget covers the 4 trials of a baseline: mcpbr doctor${flag} --task`]:[],`${keyVariable?`Add ${keyVariable}\
 to the repository's secrets, then push`:"Push"} to ${defaultBranch}: that run becomes the baseline.`]}}async function lookAtServer({command:[command,...args],serverEnv:serverEnv2,env,log,signal}){let server={
...serverSchema.parse({command,args,env:serverEnv2}),name:DEFAULT_SERVER_NAME,cwd:process.cwd()};try{let started=await tryServers([server],{env,log,signal,redact:text=>text}),{servers}=started;await started.
close();let tools=servers.flatMap(({catalog})=>catalog.tools);return{tools,reuse:recommendReuse(server,tools,servers[0]?.startMs??0).reuse}}catch(error){return log.warn(`The starter tasks cannot name \
your tools. ${messageOf(error)}`),UNSEEN}}async function init(context,command,flags){if(existsSync2(flags.output)&&!flags.force)throw new InputError(`${flags.output} exists already. Add --force to replace it, or name another file with -o.`);let{
files,ignore,nextSteps}=await starterFiles({...flags,...context,command,serverEnv:serverEnv(flags.env??[],command),configPath:flags.output}),lines=[];for(let[path,content]of files){let kept=existsSync2(
path)&&!flags.force;kept||await writeFileWhole(path,content),lines.push(kept?`Kept  ${shownPath(path)} (it exists; --force replaces it)`:`Wrote ${shownPath(path)}`)}if(ignore.patterns.length>0){let[what,
where]=[ignore.patterns.join(" and "),shownPath(ignore.path)];try{appendFileSync(ignore.path,`${existsSync2(ignore.path)?`
`:""}${ignore.patterns.join(`
`)}
`),lines.push(`Added ${what} to ${where}`)}catch(error){context.log.warn(`Cannot add ${what} to ${where}: ${fileProblem(error)}`)}}return context.print([...lines,"","Next:",...nextSteps.map((step,index)=>`\
  ${index+1}. ${step}`)].join(`
`)),EXIT.pass}function serverEnv(pairs,command){if(pairs.length>0&&command.length===0)throw new InputError('--env is for a server. Put its command after "--".');return Object.fromEntries(pairs.map(pair=>{
let[,name,value=""]=/^(\w+)=(.*)$/s.exec(pair)??[];if(name===void 0)throw new InputError("--env takes NAME=VALUE, as in --env 'DATA_FILE={workdir}/data.json'.");return[name,value]}))}export{init};
