import{readText}from"./chunk-IWVS3JLJ.js";import{LIMITS}from"./chunk-OTG4SUEV.js";var SPACE=String.raw`[ \t\xa0]*`,NAME=String.raw`^${SPACE}(?:export[ \t]+)?([\w.-]+)${SPACE}=${SPACE}`,QUOTED=String.raw`"((?:[^"]|(?<=\\)")*)"|'([^']*)'|\x60([^\x60]*)\x60`,ASSIGNMENT=new RegExp(String.
raw`${NAME}(?:(?:${QUOTED})(?=[ \t]*(?:#|$))|(.*))`,"gm");async function readEnvFile(path,what){return parseEnvFile(await readText(path,what,LIMITS.envFileBytes))}function parseEnvFile(text){return Object.
fromEntries([...text.matchAll(ASSIGNMENT)].map(([,name="",double,single,ticked,bare=""])=>[name,double?.replaceAll("\\n",`
`).replaceAll('\\"','"')??single??ticked??bare.replace(/(^|\s)#.*/,"").trim()]))}export{readEnvFile};
