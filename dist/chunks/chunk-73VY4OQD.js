import{compilePattern,withinPatternTime}from"./chunk-32F7AOQB.js";var __defProp=Object.defineProperty;function __name(value){return value}var MASK="\u2039\u2026\u203A",VOLATILE=[String.raw`\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?`,String.
raw`[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}`,String.raw`\b\d\d:\d\d:\d\d(?:\.\d+)?\b`,String.raw`\b1\d{9}(?:\d{3})?(?:\.\d+)?\b`,String.raw`\b\d{1,9}(?:\.\d+)? ?(?:ms|s|seconds?)\b`,String.
raw`(?<![0-9a-zA-Z])[0-9a-f]{12,64}\b`],SHELL_NOISE=new RegExp([String.raw`\b(?:[A-Z][a-z]{2} )?[A-Z][a-z]{2} [ \d]?\d \d\d:\d\d(?::\d\d(?: [A-Z]{3,4})? \d{4})?`,...VOLATILE.slice(0,3),String.raw`\b\d{1,9}m\d\d?\.\d+s\b|\b\d{1,9}\.\d+ ?(?:ms|s|secs?|seconds)\b|\b\d{1,9} ?ms\b`,
String.raw`(?<=duration_ms:? )[\d.]+`,String.raw`\b0x[0-9a-f]{8,16}\b`,String.raw`/tmp/(?:tmp\.?\w{6,}|pytest-of-\w+/pytest-\d+)`,String.raw`(?<=^d[rwxsStT-]{9}[.+]?) +\d+ +\S+ +\S+ +\d+|(?<=^[-l][rwxsStT-]{9}[.+]?) +\d+ +\S+ +\S+ +|(?<=^total )\d+$`].
join("|"),"gm"),Masks=class{constructor(sources,auto=!0){this.sources=sources,this.auto=auto,this.patterns=sources.map(source=>compilePattern(source,"g","replay.ignore"))}sources;auto;static{__defProp(
this,"name",{value:"Masks",configurable:!0})}patterns;apply(text){return this.patterns.reduce((masked,pattern)=>withinPatternTime(pattern,()=>masked.replace(pattern,MASK)),text)}changedWords(before,after){
return this.patterns.flatMap(pattern=>{let words=__name(text=>withinPatternTime(pattern,()=>text.match(pattern)??[]).flatMap(match=>match.match(WORD)??[]),"words"),[old,fresh]=[words(before),words(after)];
return old.length!==fresh.length?[]:old.flatMap((word,index)=>word===fresh[index]?[]:[[word,fresh[index]??word]])})}},WORD=/[\w-]+/g;function steadyShellOutput(output,command){let masked=output.replace(
SHELL_NOISE,MASK);return/\b(find|grep|rg)\b/.test(command)?masked.split(`
`).sort().join(`
`):masked}__name(steadyShellOutput,"steadyShellOutput");function suggestMask(before,after){let equalUnder=__name(sources=>{let pattern=new RegExp(sources.join("|"),"g");return sources.length>0&&before.
replace(pattern,MASK)===after.replace(pattern,MASK)},"equalUnder");return equalUnder(VOLATILE)?VOLATILE.reduceRight((kept,source)=>{let without=kept.filter(other=>other!==source);return equalUnder(without)?
without:kept},VOLATILE).join("|"):void 0}__name(suggestMask,"suggestMask");export{MASK,Masks,steadyShellOutput,suggestMask};
