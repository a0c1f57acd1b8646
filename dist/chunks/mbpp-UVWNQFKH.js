import{problemSteps,problemTask,secondsPerProgram}from"./chunk-Y5PS62DG.js";import"./chunk-VJNCAKZ2.js";import{loadDataset}from"./chunk-C3JSVMRM.js";import"./chunk-V3XJSOUL.js";
import"./chunk-A376VVXQ.js";import"./chunk-LA7VXOSK.js";import{textList}from"./chunk-IHASFTX2.js";import"./chunk-XQKBGMOG.js";import"./chunk-MWQ5HJ6Z.js";import"./chunk-L5L3MY7W.js";
import"./chunk-ZJO3P4VH.js";import"./chunk-NYGCEMG6.js";import{parseRow,tasksFromRows}from"./chunk-SSIASII5.js";import"./chunk-RDZZ2J5N.js";import{text}from"./chunk-Y3RAROSG.js";
import{object,string}from"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";import"./chunk-V2UII4NP.js";import"./chunk-RGM6VFJE.js";
import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";var SOURCE={dataset:"google-research-datasets/mbpp",subset:"full",split:"test",revision:"4bb6404fdc6cacfda99d4ac4205087b89d32030c"},SECONDS=30,filled=text(string().min(1)),fields=object({task_id:filled,
text:filled.optional(),prompt:filled.optional(),code:text().optional(),test_list:textList(filled).refine(tests=>tests.length>0,"must not be empty."),test_imports:textList(text()).default([]),test_setup_code:text().
default("")}),schema=fields.refine(row=>row.text??row.prompt,{path:["prompt"],message:"is missing. Give it, or `text`."}),mbpp={...problemSteps,async load(context){let seconds=secondsPerProgram(context,
SECONDS),rows=await loadDataset(context,SOURCE,{columns:Object.keys(fields.shape)});return tasksFromRows(rows,row=>{let problem=parseRow(schema,row),checks=[...problem.test_imports,problem.test_setup_code,
...problem.test_list].filter(Boolean).join(`
`),statement=`${problem.text??problem.prompt}

Your code should pass these tests:

\`\`\`python
${checks}
\`\`\``;return problemTask(`mbpp_${problem.task_id}`,statement,{prefix:"",checks,reference:problem.code,seconds})})}};export{mbpp};
