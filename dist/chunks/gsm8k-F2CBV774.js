import{expectedNumber,gradeNumber}from"./chunk-XRJYOD5C.js";import{loadDataset}from"./chunk-C3JSVMRM.js";import"./chunk-A376VVXQ.js";import"./chunk-LA7VXOSK.js";import{withoutReasoning}from"./chunk-UHDBP6SW.js";
import"./chunk-XQKBGMOG.js";import"./chunk-MWQ5HJ6Z.js";import{refuseOptions}from"./chunk-YB7WW6QB.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";import"./chunk-NYGCEMG6.js";
import{parseRow,tasksFromRows}from"./chunk-SSIASII5.js";import"./chunk-RDZZ2J5N.js";import{text}from"./chunk-Y3RAROSG.js";import{object,string}from"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";
import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";var SOURCE={dataset:"openai/gsm8k",subset:"main",split:"test",revision:"740312add88f781978c0658806c59bc2815b9866"},schema=object({question:text(string().min(1)),answer:text().refine(expectedNumber,'mu\
st be a number, or end in "#### " and a number.')}),gsm8k={async load(context){refuseOptions(context,"gsm8k");let rows=await loadDataset(context,SOURCE,{columns:Object.keys(schema.shape)});return tasksFromRows(
rows,(row,index)=>{let{question,answer}=parseRow(schema,row);return{id:`gsm8k_${index}`,statement:question,promptTemplate:`{problem_statement}

End your reply with a line of the form "#### <number>".`,data:{solution:answer}}})},grade:(task,{answer,completion=""})=>Promise.resolve(gradeReply(task,{answer:answer||completion})),regrade:gradeReply,
reference:({data})=>({answer:data.solution})};function gradeReply({data},reply){return gradeNumber(withoutReasoning(reply),[data.solution],{absolute:0})}export{gsm8k};
