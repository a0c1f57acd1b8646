import{readInside}from"./chunk-RJD2LVYY.js";import{mentionedFiles}from"./chunk-DHYI4OIZ.js";import{cutMiddle}from"./chunk-MEWSH5DQ.js";var __defProp=Object.defineProperty;function __name(value){return value}var MOST_AT_ONCE=12,LONGEST_FILE=2e5,ShownFiles=class{constructor(sandbox,start){this.sandbox=sandbox,this.readable=[...start].flatMap(
([path,text])=>text===null?[]:path)}sandbox;static{__defProp(this,"name",{value:"ShownFiles",configurable:!0})}paths=new Set;readable;namedIn(text){let named=mentionedFiles(text.replaceAll(`${this.sandbox.
workdir}/`,""),this.readable);return this.show([...named].filter(path=>!this.paths.has(path)).slice(0,MOST_AT_ONCE))}async show(paths){let blocks=[];for(let path of paths){this.paths.add(path);let text=await readInside(
this.sandbox,path);blocks.push(text===void 0?`${path} does not exist yet.`:fenced(path,cutMiddle(text,LONGEST_FILE)))}return blocks.length>0?["Here are files as they are now.",...blocks].join(`

`):""}};function fenced(path,text){let longest=(text.match(/`{3,}/g)??[]).reduce((most,{length})=>Math.max(most,length),2),fence="`".repeat(longest+1);return`${path}
${fence}
${text}${text===""||text.endsWith(`
`)?"":`
`}${fence}`}__name(fenced,"fenced");export{ShownFiles};
