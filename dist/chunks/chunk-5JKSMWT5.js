import{parseResults}from"./chunk-6OGES5PB.js";import{parseJson}from"./chunk-5CZCEKDQ.js";import{readText,shownPath,writeFileWhole}from"./chunk-IWVS3JLJ.js";import{existsSync,statSync}from"node:fs";import{join,resolve}from"node:path";var RESULTS_NAME="results.json",YAML_NAME=/\.ya?ml(\.gz)?$/i,TYPED_KEYS=["metadata","summary","tasks"];async function readResults(given){let path=resultsPath(given),name=shownPath(path),text=await readText(
path,"results file"),value=YAML_NAME.test(path)?(await import("./yaml-6SMROWE6.js")).parseYaml(text,name,TYPED_KEYS).value:await parseJson(text,name);return{path,results:parseResults(value,name)}}
function resultsPath(given){return resolve(existsSync(given)&&statSync(given).isDirectory()?join(given,RESULTS_NAME):given)}async function writeResults(path,results){await writeFileWhole(path,chunks(results))}
var TASKS_PER_CHUNK=200;function*chunks({tasks,...head}){yield`${JSON.stringify(head,null,2).slice(0,-2)},
  "tasks": [`;for(let start=0;start<tasks.length;start+=TASKS_PER_CHUNK){let lines=tasks.slice(start,start+TASKS_PER_CHUNK).map(task=>`
    ${JSON.stringify(task)}`);yield(start>0?",":"")+lines.join(",")}yield`
  ]
}
`}export{RESULTS_NAME,YAML_NAME,TYPED_KEYS,readResults,resultsPath,writeResults};
