import{armChoice,configFromFlags}from"./chunk-ESW5JRYZ.js";import{copyAttemptFiles}from"./chunk-6ZHSVS7M.js";import{estimateLoads,splitIntoShards,summarizeRun}from"./chunk-CSGGNVKN.js";
import{readRuns}from"./chunk-7J2UVPZW.js";import{makePlan}from"./chunk-FIZ5RUZ5.js";import{addPluginMetrics,loadPlugins}from"./chunk-DJ2TRFVB.js";import{EXIT}from"./chunk-UT5Z6JR4.js";
import{readResults,writeResults}from"./chunk-5JKSMWT5.js";import{groupBy,range}from"./chunk-65Y34SLL.js";import{shownPath,writeFileWhole}from"./chunk-IWVS3JLJ.js";import{fingerprint}from"./chunk-RGM6VFJE.js";
import{listSome,plural}from"./chunk-MEWSH5DQ.js";import{InputError}from"./chunk-EZ7LDKPG.js";import{dirname,resolve}from"node:path";async function mergeShards(files,output,log,metrics=[]){let results=joinShards(files);addPluginMetrics(results,metrics,log);let path=resolve(output);return await copyAttemptFiles(files,dirname(path),log),
await writeResults(path,results),{path,results}}function joinShards(files){let shards=wholeSet(files),[first]=shards,owners=new Map,tasks=[];for(let file of shards){if(file.shard.positions.length!==file.
results.tasks.length)throw new InputError(`${file.name} lacks some of its tasks. Run that shard again.`);for(let[index,task]of file.results.tasks.entries()){let position=file.shard.positions[index]??0,
other=owners.get(position);if(other)throw new InputError(`${other.name} and ${file.name} overlap: both ran "${task.instance_id}". ${SAME_BASELINE}`);if(position>=first.shard.planned_tasks)throw new InputError(
`${file.name} has "${task.instance_id}", which is not in the plan. Run that shard again.`);owners.set(position,file),tasks[position]=task}}if(owners.size<first.shard.planned_tasks)throw new InputError(
`No shard ran ${plural(first.shard.planned_tasks-owners.size,"task")} of the plan. ${SAME_BASELINE}`);let all=shards.map(({results:results2})=>results2.metadata),{shard,run_folder,...shared}=first.results.
metadata,stopped=(all.find(each=>each.stopped?.reason==="interrupted")??all.find(each=>each.stopped))?.stopped,confirmations=all.flatMap(({confirmation})=>confirmation??[]),metadata={...shared,timestamp:all.
map(({timestamp})=>timestamp).sort().at(-1),run_id:fingerprint(all.map(each=>each.run_id)),config:{...shared.config,budget_exceeded:all.some(each=>each.stopped?.reason==="budget")},arms:shared.arms.map(
(arm,index)=>({...arm,servers:all.map(({arms})=>arms[index]?.servers).find(Boolean),server_failure:all.map(({arms})=>arms[index]?.server_failure).find(Boolean)})),stopped,confirmation:confirmations[0]&&
{...confirmations[0],baselines:[...new Set(confirmations.flatMap(({baselines})=>baselines))]}},results={schema_version:1,metadata,summary:{},tasks};return results.summary=summarizeRun(results),results}
var SAME_BASELINE="Give every shard the same --baseline-results, since its durations decide the split.";function wholeSet(files){let shards=files.map(file=>{let{shard}=file.results.metadata;if(!shard)
throw new InputError(`${shownPath(file.path)} is not a shard. Merge only the results of runs made with --shard.`);return{...file,shard,name:`${shownPath(file.path)} (shard ${shard.index}/${shard.count}\
)`}}),runs=[...groupBy(shards,({shard,results})=>`${shard.plan} ${shard.count} ${results.metadata.commit}`).values()],[main,...foreign]=runs.sort((a,b)=>b.length-a.length);if(!main)throw new InputError(
"There are no shards to merge.");if(foreign.length>0)throw new InputError(`${listSome(foreign.flat().map(({name})=>name))}: foreign to the run of ${main[0].name}. The tasks, model, trials, commit or n\
umber of shards differ.`);let byIndex=groupBy(main,({shard})=>shard.index),twice=[...byIndex.values()].find(same=>same.length>1);if(twice)throw new InputError(`${twice.map(({name})=>name).join(" and ")}\
 overlap: the same shard is given twice. Leave one out.`);let{count}=main[0].shard;if(byIndex.size<count){let missing=range(Math.min(count,byIndex.size+20)).flatMap(index=>byIndex.has(index+1)?[]:[`${index+
1}/${count}`]);throw new InputError(`Missing ${missing.length>1?"shards":"shard"} ${listSome(missing,10)}. Run ${missing.length>1?"them":"it"}, then merge again.`)}return main.sort((a,b)=>a.shard.index-
b.shard.index)}async function plan(context,flags){let config=await configFromFlags(context,flags),[first]=flags.baselineResults??[],baseline=first===void 0?void 0:(await readResults(first)).results,{tasks}=await makePlan(
config,{...context,arms:armChoice(flags)}),shards=splitIntoShards(estimateLoads(tasks,baseline),flags.shards).map(({positions,seconds},index)=>({shard:`${index+1}/${flags.shards}`,tasks:positions.map(
position=>tasks[position]?.id),estimated_seconds:baseline?Math.round(seconds*10)/10:null})),json=JSON.stringify({count:flags.shards,shards},null,2);flags.output&&await writeFileWhole(flags.output,`${json}\

`);let lines=shards.map(({shard,tasks:ids,estimated_seconds:seconds})=>`${shard}  ${plural(ids.length,"task")}${seconds===null?"":`, about ${seconds} s`}`);return context.print(flags.output?lines.join(
`
`):json),EXIT.pass}async function merge(context,paths,flags){let config=flags.config===void 0?void 0:await configFromFlags(context,{config:flags.config}),metrics=config?(await loadPlugins(config.plugins,
config.directory)).metrics:[],files=await readRuns(paths),{path,results}=await mergeShards(files,flags.output,context.log,metrics);return context.print(`Merged ${plural(files.length,"shard")} and ${plural(
results.tasks.length,"task")} into ${shownPath(path)}.`),EXIT.pass}export{plan,merge};
