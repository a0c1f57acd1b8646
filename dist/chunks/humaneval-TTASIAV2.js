import{problemSteps,problemTask,secondsPerProgram}from"./chunk-Y5PS62DG.js";import"./chunk-VJNCAKZ2.js";import{loadDataset}from"./chunk-C3JSVMRM.js";import"./chunk-V3XJSOUL.js";
import"./chunk-A376VVXQ.js";import"./chunk-LA7VXOSK.js";import"./chunk-XQKBGMOG.js";import"./chunk-MWQ5HJ6Z.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";
import"./chunk-NYGCEMG6.js";import{parseRow,tasksFromRows}from"./chunk-SSIASII5.js";import{canonicalTaskId}from"./chunk-RDZZ2J5N.js";import{text}from"./chunk-Y3RAROSG.js";import{
object,string}from"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";
import"./chunk-7PIFRJ2M.js";var SOURCE={dataset:"openai/openai_humaneval",split:"test",revision:"7dce6050a7d6d172f3cc5c32aa97f52fa1a2e544"},OFFICIAL_SECONDS=3,filled=text(string().min(1)),schema=object({task_id:filled,prompt:filled,
entry_point:filled,test:filled,canonical_solution:text().optional()}),humaneval={...problemSteps,async load(context){let seconds=secondsPerProgram(context,OFFICIAL_SECONDS),rows=await loadDataset(context,
SOURCE,{columns:Object.keys(schema.shape)});return tasksFromRows(rows,row=>{let{task_id,prompt,entry_point,test,canonical_solution}=parseRow(schema,row),statement=`Complete the Python function \`${entry_point}\
\`.

\`\`\`python
${prompt.trim()}
\`\`\``;return problemTask(canonicalTaskId(task_id),statement,{prefix:prompt,checks:`${test}
check(${entry_point})`,reference:canonical_solution,entryPoint:entry_point,seconds})})}};export{humaneval};
