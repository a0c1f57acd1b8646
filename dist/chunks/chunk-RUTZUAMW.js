import{shownName}from"./chunk-SSIASII5.js";import{InputError}from"./chunk-EZ7LDKPG.js";var __defProp=Object.defineProperty;function __name(value){return value}var LeftOut=class extends Error{static{__defProp(this,"name",{value:"LeftOut",configurable:!0})}},MOST_NAMED=20;async function carryOver(entries,make,file,log){
let parts=[],reasons=[];for(let entry of entries)try{parts.push(await make(entry))}catch(error){if(!(error instanceof LeftOut))throw error;reasons.push(error.message)}let distinct=[...new Set(reasons)],
listed=distinct.slice(0,MOST_NAMED).map(reason=>`
  ${reason}`);distinct.length>MOST_NAMED&&listed.push(`
  and ${distinct.length-MOST_NAMED} more`);for(let reason of distinct.slice(MOST_NAMED))log.debug(reason);if(reasons.length>0&&parts.length===0)throw new InputError(`${shownName(file)}: nothing in it \
can become a task.${listed.join("")}`);return reasons.length>0&&log.warn(`${shownName(file)}: left out ${reasons.length} of ${entries.length}.${listed.join("")}`),parts.flat()}__name(carryOver,"carryO\
ver");function sparing(log){let spare=__name(say=>{let said=new Set;return message=>{if(!said.has(message)){if(said.add(message).size<=MOST_NAMED||message.includes(`
`))return say(message);say('More of the task file is not carried over. "mcpbr run -v" names it all.'),log.debug(message)}}},"spare");return{...log,notice:spare(text=>log.notice(text)),warn:spare(text=>log.
warn(text))}}__name(sparing,"sparing");function slug(text){return text.toLowerCase().match(/[\p{L}\p{M}\p{N}_]+/gu)?.slice(0,10).join("-")}__name(slug,"slug");export{LeftOut,carryOver,sparing,slug};
