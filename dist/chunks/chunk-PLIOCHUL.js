import{exactJson,exactText}from"./chunk-V2UII4NP.js";import{isObject}from"./chunk-RGM6VFJE.js";import{cutMiddle}from"./chunk-MEWSH5DQ.js";import{LIMITS}from"./chunk-OTG4SUEV.js";var LARGEST_IMAGE_CHARS=5*1048576,MOST_IMAGES=20,IMAGE_FORMATS=[[/^89504e47/,"image/png"],[/^ffd8ff/,"image/jpeg"],[/^47494638/,"image/gif"],[/^52494646.{8}57454250/,"image/webp"]],VALUES_COMPARED=100;
function toOutput(result,clean){let blocks=[result.content??[]].flat(),parts=blocks.map(toPart),structured=result.structuredContent??result.toolResult;return structured!=null&&!isRepeatedIn(blocks,structured)&&
parts.push(text(exactJson(structured))),{content:bounded(parts,clean),isError:result.isError===!0}}function errorOutput(message,clean){return{content:bounded([text(message)],clean),isError:!0}}function textOf({
content},{nameImages=!0}={}){return content.filter(part=>nameImages||part.type==="text").map(part=>part.type==="text"?part.text:`[${part.mediaType}]`).join(`
`)}function bounded(parts,clean){let images=0,cleaned=parts.map(part=>part.type==="text"?text(clean(part.text)):++images>MOST_IMAGES?text(`[An image was left out: only ${MOST_IMAGES} are shown.]`):part),
whole=textOf({content:cleaned},{nameImages:!1});if(whole.length<=LIMITS.toolResultChars)return cleaned;let note=`
[The result was truncated: it had ${whole.length} characters. Ask for less at a time.]`,kept=cutMiddle(whole,LIMITS.toolResultChars-2*note.length);return[text(kept+note),...cleaned.filter(part=>part.type===
"image")]}function toPart(block){if(!isObject(block))return text(typeof block=="string"?block:JSON.stringify(block));if(block.type==="text"&&typeof block.text=="string")return text(block.text);if(block.
type==="image"||block.type==="audio")return binary(block.data,block.mimeType,block.type);if(block.type==="resource_link"){let facts=[block.uri,block.name,block.description].filter(fact=>typeof fact=="\
string");return text(`[Resource link: ${facts.join(" | ")}]`)}if(block.type!=="resource"||!isObject(block.resource))return text(JSON.stringify(block));let{uri,text:body,blob,mimeType}=block.resource,name=typeof uri==
"string"?`resource ${uri}`:"resource";return typeof body=="string"?text(`[${name}]
${body}`):typeof mimeType=="string"&&/^text\/|json$/.test(mimeType)&&typeof blob=="string"?text(`[${name}]
${Buffer.from(blob,"base64").toString()}`):binary(blob,mimeType,name)}function binary(data,declared,name){let bytes=Buffer.from(typeof data=="string"?data.replace(/^data:[^,]{0,100},/,""):"","base64"),
start=bytes.subarray(0,12).toString("hex"),mediaType=IMAGE_FORMATS.find(([mark])=>mark.test(start))?.[1];if(mediaType&&bytes.length*4/3<=LARGEST_IMAGE_CHARS)return{type:"image",mediaType,base64:bytes.
toString("base64")};let kind=typeof declared=="string"?declared:"unknown type";return text(`[${name} left out: ${bytes.length} bytes of ${kind}, which a model cannot be shown]`)}function isRepeatedIn(blocks,structured){
if(blocks.length===0)return!1;let shown=blocks.map(block=>{if(!isObject(block)||typeof block.text!="string")return JSON.stringify(block);try{return`${block.text}
${JSON.stringify(JSON.parse(block.text))}`}catch{return block.text}}).join(`
`),queue=[structured];for(let compared=0;queue.length>0&&compared<VALUES_COMPARED;){let value=queue.pop();if(typeof value=="object"&&value!==null){for(let item of Object.values(value))queue.push(item);
continue}if(compared++,![exactText(value),JSON.stringify(exactText(value)).slice(1,-1)].some(spelling=>shown.includes(spelling)))return!1}return!0}function text(content){return{type:"text",text:content}}export{toOutput,errorOutput,textOf};
