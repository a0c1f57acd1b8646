import{pLimit}from"./chunk-AG62ZVNH.js";import{countVotes,pickCandidate}from"./chunk-SFVBWVQC.js";import{readRows}from"./chunk-MWQ5HJ6Z.js";import{openLoneModel}from"./chunk-6LXG5SLD.js";
import"./chunk-R65LK5ID.js";import"./chunk-UFOTSZOI.js";import"./chunk-SSE3OENR.js";import"./chunk-DJ2TRFVB.js";import"./chunk-NKPCNHI7.js";import"./chunk-4OYU5MXG.js";
import"./chunk-YB7WW6QB.js";import"./chunk-42OBI4ON.js";import"./chunk-YWI3MUKQ.js";import"./chunk-32F7AOQB.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";
import"./chunk-LWJ7X3KO.js";import{EXIT}from"./chunk-UT5Z6JR4.js";import"./chunk-NYGCEMG6.js";import"./chunk-J6KITZ7I.js";import"./chunk-JPGFAKA7.js";import"./chunk-6OGES5PB.js";
import"./chunk-SS4CPPIF.js";import{percent}from"./chunk-WQGIZB2N.js";import"./chunk-I33BIKRS.js";import"./chunk-K5T6KD2R.js";import"./chunk-DL6PARD6.js";import"./chunk-YGQKCNL3.js";
import"./chunk-5CZCEKDQ.js";import{mean}from"./chunk-65Y34SLL.js";import{parseRow,placeOf}from"./chunk-SSIASII5.js";import"./chunk-RDZZ2J5N.js";import{flag,text}from"./chunk-Y3RAROSG.js";
import{array,number,object,string,union}from"./chunk-XF2YAO5R.js";import{writeFileWhole}from"./chunk-IWVS3JLJ.js";import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";import"./chunk-V2UII4NP.js";
import{mapStrings}from"./chunk-RGM6VFJE.js";import{plural}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import{FatalError,InputError,NotRunError,messageOf}from"./chunk-EZ7LDKPG.js";
import"./chunk-7PIFRJ2M.js";import{resolve}from"node:path";var problemSchema=object({id:union([string(),number()],"is missing. Give it text."),instruction:text(),diffs:array(string().nullable().transform(diff=>diff??"")).min(1),eval_outcomes:array(object({is_success:flag()})).
optional()});async function runEnsemble(context,file,flags){let{log,signal}=context,output=flags.output_path??flags.output;if(resolve(output)===resolve(file))throw new InputError(`${file} is both inpu\
t and output. Change --output.`);let problems=(await readRows(file,"candidates file")).map(toProblem);if(problems.length===0)throw new InputError(`${file} has no rows. Each needs id, instruction and d\
iffs.`);let lone=await openLoneModel(context,flags,({strategy})=>strategy[0]?.ensembler);problems.some(({diffs})=>!countVotes(diffs).majority)&&lone.check();let hopeless,done=0,pick=async({id,instruction,
diffs})=>{if(hopeless&&!countVotes(diffs).majority)return{error:hopeless};try{return await pickCandidate(instruction,diffs,lone.model,signal)}catch(error){return(error instanceof FatalError||error instanceof
NotRunError)&&(hopeless=messageOf(error)),log.warn(hopeless??`${id}: ${messageOf(error)}`),{error:messageOf(error)}}finally{log.progress("Choosing",++done,problems.length)}},outcomes=await pLimit(flags.
workers).map(problems,pick),results=problems.map((problem,at)=>resultOf(problem,mapStrings(outcomes[at]??{},context.secrets.redact)));return await writeFileWhole(output,`${JSON.stringify(results,null,
2)}
`),context.print([...summary(problems,outcomes),`${lone.spending()}. Wrote ${output}.`].join(`
`)),outcomes.some(({error})=>error!==void 0)?EXIT.unmeasured:EXIT.pass}function toProblem(row){let problem=parseRow(problemSchema,row),{diffs,eval_outcomes:outcomes}=problem;if(!outcomes?.length||outcomes.
length===diffs.length)return problem;throw new InputError(`${placeOf(row)}: eval_outcomes has ${outcomes.length} entries and diffs has ${diffs.length}. Give one for each diff.`)}function resultOf({id,
instruction,diffs,eval_outcomes},{index,by,response,error}){return{id,instruction,response:response??"",selected_diff_index:index??null,selected_diff:diffs[index??-1]??null,is_eval_success:eval_outcomes?.[index??
-1]?.is_success??null,chosen_by:by,error}}function summary(problems,outcomes){let count=(by,words)=>{let times=outcomes.filter(outcome=>outcome.by===by).length;return times>0?[`${times} ${words}`]:[]},
ways=[...count("majority","by identical diffs"),...count("model","by the model"),...count("plurality","by the commonest diff, as the model named none"),...count(void 0,"not decided")],graded=problems.
flatMap(({eval_outcomes:known=[]},at)=>{let grades=known.map(({is_success})=>Number(is_success)),chosen=grades[outcomes[at]?.index??-1];return chosen===void 0?[]:{chosen,mean:mean(grades)??0,best:Number(
grades.includes(1))}}),rate=key=>percent(mean(graded.map(each=>each[key]))??0);return[`${plural(problems.length,"problem")}: ${ways.join(", ")}.`,...graded.length>0?[`Of ${graded.length} with outcomes\
: chosen candidate ${rate("chosen")}, mean candidate ${rate("mean")}, best candidate ${rate("best")}.`]:[]]}export{runEnsemble};
