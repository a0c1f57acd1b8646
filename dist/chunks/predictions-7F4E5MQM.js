import{readRows}from"./chunk-MWQ5HJ6Z.js";import{parseRow,placeOf}from"./chunk-SSIASII5.js";import{canonicalTaskId}from"./chunk-RDZZ2J5N.js";import{text}from"./chunk-Y3RAROSG.js";
import{object}from"./chunk-XF2YAO5R.js";import{shownPath}from"./chunk-IWVS3JLJ.js";import"./chunk-RGM6VFJE.js";import{didYouMean}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";
import{InputError}from"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";var schema=object({instance_id:text().optional(),task_id:text().optional(),id:text().optional(),model_patch:text().optional(),completion:text().optional(),answer:text().optional()}),CONTENT={model_patch:"\
patch",completion:"completion",answer:"answer"};async function readPredictions(path){let rows=await readRows(path,"predictions file",{columns:Object.keys(schema.shape),keyedBy:"instance_id"});if(rows.
length===0)throw new InputError(`${shownPath(path)} holds no predictions. Check the file.`);let usedColumns=Object.keys(CONTENT).filter(key=>rows.some(row=>key in row.value)),predictions=new Map;for(let row of rows){
let fields=parseRow(schema,row),id=canonicalTaskId(fields.instance_id??fields.task_id??fields.id??"");if(id==="")throw lacking(row,["instance_id","task_id"]);let prediction={};for(let[key,name]of Object.
entries(CONTENT)){let value=fields[key];value!==void 0&&(prediction[name]=value)}if(Object.keys(prediction).length===0){let key=usedColumns.find(column=>row.delimiter!==void 0||column in row.value);if(key===
void 0)throw lacking(row,Object.keys(CONTENT));prediction[CONTENT[key]]=""}let trials=predictions.get(id);trials?trials.push(prediction):predictions.set(id,[prediction])}return predictions}function lacking(row,wanted){
let slips=Object.keys(row.value).filter(key=>!Object.hasOwn(schema.shape,key)&&didYouMean(key,wanted)).map(key=>` It has "${key}".${didYouMean(key,wanted)}`);return new InputError(`${placeOf(row)}: th\
e prediction needs ${wanted.join(" or ")}.${slips[0]??""}`)}export{readPredictions};
