import{loadDataset}from"./chunk-C3JSVMRM.js";import"./chunk-A376VVXQ.js";import"./chunk-LA7VXOSK.js";import{foldText}from"./chunk-K3RGFQGE.js";import{withoutReasoning}from"./chunk-UHDBP6SW.js";
import"./chunk-XQKBGMOG.js";import{DATA_FILE}from"./chunk-MWQ5HJ6Z.js";import{refuseOptions}from"./chunk-YB7WW6QB.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";
import"./chunk-NYGCEMG6.js";import{parseRow,tasksFromRows}from"./chunk-SSIASII5.js";import"./chunk-RDZZ2J5N.js";import{text}from"./chunk-Y3RAROSG.js";import{object,string}from"./chunk-XF2YAO5R.js";
import"./chunk-IWVS3JLJ.js";import"./chunk-RGM6VFJE.js";import{clip}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";var SOURCE={dataset:"lukaemon/bbh",revision:"982bb89fd79532a8ac676a61fc42eb1aeec63f99"},filled=text(string().trim().min(1)),schema=object({input:filled,target:filled,subtask:filled.optional()}),PROMPT=`\
{problem_statement}

End your reply with a line of the form "So the answer is <answer>." Give an option as its letter in brackets, and a list with only spaces between its items.`,bigbenchHard={async load(context){refuseOptions(
context,"bigbench-hard");let rows=await loadDataset(context,SOURCE,{columns:Object.keys(schema.shape),everyFile:!0}),counts=new Map;return tasksFromRows(rows,row=>{let{input,target,subtask=subtaskOf(row.
file)}=parseRow(schema,row),index=counts.get(subtask)??0;return counts.set(subtask,index+1),{id:`bbh_${subtask}_${index}`,statement:input,promptTemplate:PROMPT,data:{target},category:subtask,fields:{subtask}}})},
grade:(task,{answer,completion=""})=>Promise.resolve(gradeReply(task,{answer:answer||completion})),regrade:gradeReply,reference:({data})=>({answer:`So the answer is ${data.target}.`})};function gradeReply({
data:{target}},reply){let found=finalAnswer(withoutReasoning(reply)),details={extracted:clip(found,200)},reason=`expected "${clip(target,80)}", found "${clip(found,80)}"`;return isTarget(found,target)?
{resolved:!0,details}:{resolved:!1,reason,details}}function subtaskOf(file){return file.replace(DATA_FILE,"").split(/[\\/]/).findLast(part=>!/^(test|train|\d+)(-|$)/.test(part))??"task"}function finalAnswer(reply){
let lines=text2=>text2.split(`
`).flatMap(line2=>/^[\s*:]*$|^```\w*$/.test(line2)?[]:line2.trim()),phrase=[...reply.matchAll(/\banswer\*{0,2}(?: is\b|:)/gi)].at(-1);return(phrase?lines(reply.slice(phrase.index+phrase[0].length))[0]:
lines(reply).at(-1))??""}function isTarget(found,target){let bare=text2=>foldText(text2).replace(/^[\s:*`"]{1,9}|[\s.*`"]{1,9}$/g,""),[given,wanted]=[bare(found),bare(target)],letter=/^\(([a-z])\)$/.exec(
wanted)?.[1];if(letter===void 0)return given===wanted;let options=new Set(given.match(/\([a-z]\)/g));return given===letter||given===`${letter})`||given.startsWith(wanted)&&options.size===1}export{bigbenchHard};
