import{require_dist}from"./chunk-6JSXVJCI.js";import{isObject}from"./chunk-RGM6VFJE.js";import{clip}from"./chunk-MEWSH5DQ.js";import{__toESM}from"./chunk-7PIFRJ2M.js";var import_yaml=__toESM(require_dist(),1);function skeleton({name,description,inputSchema}){return[`- id: ${inline(name)}${description?` # ${clip(description.replace(/\s+/g," ").trim(),80)}`:""}`,"  question: ...","  answer: ...",`  calls: ${inline(
[{tool:name,arguments:blank({...inputSchema,type:"object"})}])}`].join(`
`).replace(/^/gm,"# ")}var DEEPEST=5;function blank(schema,depth=0){if(!isObject(schema)||depth>DEEPEST)return"...";let{type,items,required,properties,enum:choices}=schema;if(Array.isArray(choices)&&choices.
length>0)return choices[0];if(type==="array")return[blank(items,depth+1)];if(type==="number"||type==="integer")return 0;if(type==="boolean")return!1;if(type!=="object")return"...";let keys=Array.isArray(
required)?[...new Set(required.map(String))]:[];return Object.fromEntries(keys.map(key=>[key,blank(isObject(properties)&&properties[key],depth+1)]))}function inline(value){return(0,import_yaml.stringify)(
value,{collectionStyle:"flow",lineWidth:0,blockQuote:!1}).trimEnd()}var TASKS_PATH="evals/tasks.yaml";function starterConfig({command:[command,...args],cwd,serverEnv,reuse,provider,model,priced,build}){let server=command===void 0?`# mcp_server:
#   command: node
#   args: [dist/server.js]`:`mcp_server:
  command: ${inline(command)}
  args: ${inline(args)}${cwd?`
  cwd: ${inline(cwd)}`:""}
  reuse: ${reuse} # never, read_only or always: when one process may serve the next attempt`,variables=Object.keys(serverEnv).length>0?`env: ${inline(serverEnv)}`:"# env: { DATA_FILE: '{workdir}/data.\
json' }",budget=priced?'budget: 5 # USD for each run. A baseline takes 4 trials (baseline_trials); "mcpbr doctor" says if this covers them':`# The price of this model is not known. Give it, in USD per\
 million tokens, to set a budget.
# prices: { ${inline(model)}: { input: 1, output: 5 } }
# budget: 5`;return`# The server under test. Paths start from this file; {workdir} is a fresh folder for each attempt.
${server}
  # Of your environment, the server gets little but PATH and HOME. Give it the rest here.
  # Keep its data under {workdir}, or one task sees what another wrote:
  ${variables}
  # setup_command: cp evals/data.json {workdir}

# Builds the server of the commit that a change is compared with, in a checkout of its own.
${build?`build_command: ${inline(build)}`:"# build_command: npm ci && npm run build"}

provider: ${inline(provider)}
model: ${inline(model)}
${budget}

tasks: ${TASKS_PATH}
`}var MOST_SKETCHES=30,STARTER_TASKS=`# These two only prove the set-up: replace them, or have "mcpbr generate" do it.

- id: capital-fr
  question: What is the capital of France?
  answer: Paris

- id: hours-in-a-week
  question: How many hours are there in a week?
  answer: 168
  evaluation_type: numeric
`;function starterTasks(tools){let sketches=(tools.length>0?tools.slice(0,MOST_SKETCHES):[EXAMPLE_TOOL]).map(skeleton);return`# A good task is one that an agent solves with your server and cannot solv\
e without it.
# About 25 let the gate tell a real drop from chance.
${STARTER_TASKS}
# "calls" is a task's reference solution: the gold agent plays it against your server, with no model.
${sketches.join(`

`)}
`}var EXAMPLE_TOOL={name:"lookup",description:"",inputSchema:{required:["key"]}};export{skeleton,TASKS_PATH,starterConfig,STARTER_TASKS,starterTasks};
