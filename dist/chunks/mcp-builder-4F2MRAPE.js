import{LeftOut,carryOver}from"./chunk-RUTZUAMW.js";import{elementsNamed,parseXml}from"./chunk-3M6QSRLU.js";import{shownName}from"./chunk-SSIASII5.js";import"./chunk-RDZZ2J5N.js";
import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import{clip,listSome}from"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import{InputError}from"./chunk-EZ7LDKPG.js";
import"./chunk-7PIFRJ2M.js";var LAYOUTS=[{pair:"qa_pair",question:"question",answer:"answer"},{pair:"task",question:"prompt",answer:"response"}],LABELS=["id","difficulty","category","tags","evaluation_type"],REMARKS=["notes","no\
te","comment","description","title","name","metadata"],PROMPT=`{problem_statement}

End with your final answer alone, inside <response></response> tags.`,LONGEST_ANSWER_WORDS=8;async function mcpBuilderRows(text,file,log){let name=shownName(file),root=parseXml(text,name),document={...root,
children:[root]},layout=LAYOUTS.find(({pair})=>elementsNamed(document,pair).length>0);if(!layout)throw new InputError(`${name}:${root.line}: there is no <qa_pair>; <${root.name}> holds ${namesIn(root)}\
. Write each task as <qa_pair><question>\u2026</question><answer>\u2026</answer></qa_pair>.`);let pairs=elementsNamed(document,layout.pair),known=[layout.question,layout.answer,...LABELS,...REMARKS],unread=new Set,
note=({line},what)=>{unread.has(what)||(unread.add(what),log.notice(`${name}:${line}: ${what} is not carried over, so it does not affect grading.`))},noteAround=element=>{element.name===layout.pair||REMARKS.
includes(element.name)||(elementsNamed(element,layout.pair).length===0?note(element,`<${element.name}>`):element.children.forEach(noteAround))};noteAround(root);let rows=await carryOver(pairs,pair=>{let part=key=>onlyChild(
pair,key,name),[question,answer]=[layout.question,layout.answer].map(key=>{let element=part(key);if(!element)throw new LeftOut(`${name}:${pair.line}: there is no <${key}>, only ${namesIn(pair)}.`);let content=dedent(
element.text);if(content==="")throw new LeftOut(`${name}:${element.line}: <${key}> is empty. Fill it in.`);if(key===layout.answer&&isPlaceholder(content))throw new LeftOut(`${name}:${element.line}: "${clip(
content,60)}" is a placeholder. Write the answer.`);for(let attribute of Object.keys(element.attributes))note(element,`the attribute ${attribute}`);return content});for(let child of pair.children)known.
includes(child.name)||note(child,`<${child.name}>`);for(let key of Object.keys(pair.attributes))known.includes(key)||note(pair,`the attribute ${key}`);let labels=LABELS.flatMap(key=>{let shared=key===
"evaluation_type"?root.attributes[key]:void 0,value2=pair.attributes[key]??part(key)?.text.trim()??shared;return value2?[[key,value2]]:[]});return[{value:{...Object.fromEntries(labels),question,answer,
prompt_template:PROMPT},file,line:pair.line}]},file,log),wordy=rows.filter(({value})=>!value.evaluation_type&&String(value.answer).split(/\s+/,99).length>LONGEST_ANSWER_WORDS);return wordy.length>0&&log.
warn(`${name}: a reply must repeat its answer word for word, and these are sentences: line ${listSome(wordy.map(({line})=>String(line)))}. To have a model grade them, put evaluation_type="judge" on <${layout.
pair}> or <${root.name}>.`),rows}function onlyChild(parent,name,file){let[element,second]=parent.children.filter(child=>child.name===name);if(second)throw new InputError(`${file}:${second.line}: <${name}\
> appears twice. Remove one.`);let[inner]=element?.children??[];if(inner)throw new InputError(`${file}:${inner.line}: <${name}> holds the element <${inner.name}>, where text is expected. In text, writ\
e "<" as &lt;.`);return element}function namesIn({children}){return listSome([...new Set(children.map(({name})=>`<${clip(name,40)}>`))])||"text"}function dedent(text){let indent=/^[ \t]*\n([ \t]*)/.exec(
text)?.[1]??"";return text.replaceAll(`
${indent}`,`
`).trim()}var PLACEHOLDERS=[/^__[A-Z]+(_[A-Z]+)+__$/,/^(<[A-Z][A-Z\d]*_[A-Z\d_ /]+>|\{\{.*\}\}|\.\.\.|…|\?+)$/,/^[[<(_]*(TBD|FIXME|PLACEHOLDER|TODO:|(REPLACE|FILL)[_ -](ME|WITH|IN)|YOUR_)(?![a-zA-Z](?<!YOUR_.))/,
/^[[<(](todo|tbd|placeholder|fill in|replace|your|insert|to be)\b.*[\]>)]$/i,/\s[-–—(]\s?placeholder\b/i];function isPlaceholder(answer){return answer.length<300&&PLACEHOLDERS.some(pattern=>pattern.
test(answer))}export{mcpBuilderRows};
