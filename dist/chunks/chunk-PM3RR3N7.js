import{planPatch}from"./chunk-A3LQCW6D.js";import{quoteName}from"./chunk-YPO6QAXT.js";import{EditError}from"./chunk-UV22K7DS.js";import{sum}from"./chunk-65Y34SLL.js";var CONTEXT=3;function renderChange({from,to,section,revision}){let[a,b]=[quoteName(`a/${from??to}`),quoteName(`b/${to??from}`)],{oldMode,newMode,move,binary,index}=section,header=[`diff --git ${a} ${b}`];
if(from===void 0)header.push(`new file mode ${newMode??"100644"}`);else if(to===void 0)header.push(`deleted file mode ${oldMode??"100644"}`);else{oldMode&&newMode&&header.push(`old mode ${oldMode}`,`n\
ew mode ${newMode}`);let kind=move?.kind??"rename";from!==to&&header.push(`${kind} from ${quoteName(from)}`,`${kind} to ${quoteName(to)}`)}if(binary)return`${[...header,...index?[index]:[],...binary].
join(`
`).trimEnd()}

`;let name=(path,shown)=>path===void 0?"/dev/null":shown+(shown.includes(" ")?"	":"");return revision.splices.length>0&&header.push(`--- ${name(from,a)}`,`+++ ${name(to,b)}`),`${header.join(`
`)}
${renderHunks(revision)}`}function renderHunks({lines,splices}){let growth=0;return neighbours(splices).map(group=>{let start=Math.max(0,(group[0]?.at??0)-CONTEXT),from=start,parts=group.map(({at,remove,
add})=>{let above=lines.slice(from,at);return from=at+remove,marked(" ",above)+marked("-",lines.slice(at,from))+marked("+",add)}),below=lines.slice(from,from+CONTEXT),count=from+below.length-start,more=sum(
group.map(({add,remove})=>add.length-remove)),header=`@@ -${span(start,count)} +${span(start+growth,count+more)} @@
`;return growth+=more,header+parts.join("")+marked(" ",below)}).join("")}function neighbours(splices){let groups=[],end=-1/0;for(let splice of splices)splice.at-end>2*CONTEXT&&groups.push([]),groups.at(
-1)?.push(splice),end=splice.at+splice.remove;return groups}function span(start,count){return count===1?`${start+1}`:`${count===0?start:start+1},${count}`}function marked(mark,lines){return lines.map(
line=>mark+line+(line.endsWith(`
`)?"":`
\\ No newline at end of file
`)).join("")}var UNDECODED="\uFFFD";async function repairPatchText(patch,target){return renderPatch((await planPatch(patch,target)).files,patch)}function renderPatch(files,patch){let parts=files.map(renderChange),
garbled=patch.includes(UNDECODED)?void 0:files[parts.findIndex(part=>part.includes(UNDECODED))];if(garbled)throw new EditError(`${garbled.from} is not UTF-8 text where the patch changes it.`);return parts.
join("")}export{repairPatchText,renderPatch};
