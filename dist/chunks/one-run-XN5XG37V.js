import{show}from"./chunk-IA6DLFWS.js";import"./chunk-YNOI6QR6.js";import"./chunk-UT5Z6JR4.js";import{ErrorPatternAnalyzer,aggregateDifficultyStats,analyzeMetricCorrelations,detectMetricAnomalies,
estimateDifficulty,findStrongCorrelations}from"./chunk-OFDGBQWP.js";import"./chunk-7SPCC7GS.js";import"./chunk-FKGTQY3M.js";import{count,percent,probability,seconds}from"./chunk-WB4LLYTP.js";
import{plainTable}from"./chunk-TFQBRQND.js";import"./chunk-7LYF6NWK.js";import{readResults}from"./chunk-5JKSMWT5.js";import{oneLine}from"./chunk-7DNR7J5S.js";import"./chunk-LCI3OF6H.js";
import{MetricsRegistry}from"./chunk-J6KITZ7I.js";import"./chunk-JPGFAKA7.js";import"./chunk-6OGES5PB.js";import"./chunk-SS4CPPIF.js";import{dollars}from"./chunk-WQGIZB2N.js";
import"./chunk-I33BIKRS.js";import"./chunk-K5T6KD2R.js";import"./chunk-5CZCEKDQ.js";import"./chunk-65Y34SLL.js";import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";
import"./chunk-IWVS3JLJ.js";import"./chunk-RGM6VFJE.js";import{plural}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";var ANALYSES={metrics,anomalies,correlations,errors,difficulty},ROWS=20;async function analyse(context,file,flags,command){let{data,readable}=ANALYSES[command.name()]((await readResults(file)).results,
flags);return show(context,flags,data,()=>readable)}function metrics(results){let registry=new MetricsRegistry,data=registry.calculateAll(results),shown=value=>value===null?"unknown":value===1/0?"none\
 resolved":String(Number(value.toPrecision(5))),rows=Object.entries(data).map(([name,value])=>[name,shown(value),registry.getMetric(name)?.unit??""]);return{data,readable:[plainTable({head:["Metric","\
Value","Unit"],textColumns:[0,2],rows})]}}function anomalies(results,{method,threshold}){let data=detectMetricAnomalies(results,method,threshold),rows=Object.entries({cost:dollars,tokens:count,runtime:seconds,
iterations:count}).flatMap(([metric,format])=>data[metric].map(found=>({...found,metric,text:format(found.value)}))),table={head:["Task","Metric","Value",`Score (${method})`],textColumns:[0,1],rows:rows.
sort((a,b)=>b.score-a.score).map(row=>[row.instance_id,row.metric,row.text,row.score.toFixed(2)])};return{data,readable:[firstRows(table)||"No task stands out in cost, tokens, time or iterations."]}}function correlations(results,{
method,threshold}){let all=analyzeMetricCorrelations(results,method),strong=findStrongCorrelations(all,threshold),rows=findStrongCorrelations(all,0).map(({pair,r,p_value,n})=>[pair.replace("_vs_"," an\
d "),r.toFixed(3),probability(p_value),count(n),strong.some(found=>found.pair===pair)?"yes":""]),table=firstRows({head:["Metrics","r","p","Tasks","Strong"],rows});return{data:{correlations:all,strong},
readable:[table||"No two metrics vary together over three tasks or more."]}}function errors(results){let data=new ErrorPatternAnalyzer().analyze(results),clusters=data.error_clusters.map(cluster=>[count(
cluster.count),cluster.category,cluster.pattern]),tools=Object.entries(data.tool_error_correlation).filter(([,rate])=>rate>0);return{data,readable:[`${plural(data.total_errors,"error")} in ${plural(clusters.
length,"cluster")}.`,firstRows({head:["Count","Category","Message"],textColumns:[1,2],rows:clusters}),firstRows({head:["Tool","Calls failed"],rows:tools.map(([tool,rate])=>[tool,percent(rate)])}),data.
recommendations.map(advice=>`- ${oneLine(advice)}`).join(`
`)]}}function difficulty(results){let tasks=estimateDifficulty(results),stats=aggregateDifficultyStats(tasks),levels=Object.entries(stats.distribution).map(([level,tasksAt])=>`${tasksAt} ${level.replace(
"_"," ")}`),rows=tasks.map(task=>[task.instance_id,task.difficulty_level,task.difficulty_score.toFixed(2),percent(task.pass_rate),dollars(task.cost)]);return{data:{...stats,tasks},readable:[`${plural(
tasks.length,"scored task")}: ${levels.join(", ")}.`,firstRows({head:["Task","Level","Score","Resolved","Cost"],textColumns:[0,1],rows})]}}function firstRows(table){if(table.rows.length===0)return"";let more=table.
rows.length-ROWS;return plainTable({...table,rows:table.rows.slice(0,ROWS)})+(more>0?`
And ${count(more)} more; --json lists all.`:"")}export{analyse};
