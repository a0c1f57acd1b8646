import{assetPath,readAsset}from"./chunk-HWEJTHIP.js";import{baseName}from"./chunk-M5ARAXFS.js";import{groupBy,range,sum}from"./chunk-65Y34SLL.js";import{clip}from"./chunk-MEWSH5DQ.js";import{setImmediate as yieldToEvents}from"node:timers/promises";var BYTES_PER_TOKEN=4,MOST_MISSES=20;function fitToBudget(ranked,tokens){let files=new Map,room=tokens*BYTES_PER_TOKEN,misses=0;for(let{path,definition}of ranked){let shown=files.get(path)??new Map,more=withParents(
definition).filter(({row})=>!shown.has(row)),lines=[...files.has(path)?[]:[heading(path)],...more.map(({row,line})=>entry(row,line))],size=sum(lines.map(line=>Buffer.byteLength(line)));if(size>room){if(++misses>
MOST_MISSES)break;continue}room-=size;for(let{row,line}of more)shown.set(row,line);files.set(path,shown)}return[...files].flatMap(([path,shown])=>[heading(path),...[...shown].sort(([a],[b])=>a-b).map(
([row,line])=>entry(row,line))]).join("").trimEnd()}function withParents(definition){return definition?[definition,...withParents(definition.parent)]:[]}function heading(path){return`${path}:
`}function entry(row,line){return`  ${row+1}| ${line}
`}import{posix}from"node:path";var TYPESCRIPT=`
  (function_declaration name: (_) @def) (generator_function_declaration name: (_) @def)
  (function_signature name: (_) @def) (class_declaration name: (_) @def) (class name: (_) @def)
  (abstract_class_declaration name: (_) @def) (interface_declaration name: (_) @def)
  (type_alias_declaration name: (_) @def) (enum_declaration name: (_) @def)
  (method_definition name: (property_identifier) @def) (method_signature name: (property_identifier) @def)
  (variable_declarator name: (identifier) @def value: [(arrow_function) (function_expression)])
  (export_statement (lexical_declaration (variable_declarator name: (identifier) @def)))
  (assignment_expression left: (member_expression property: (_) @def) right: [(arrow_function) (function_expression)])
  (call_expression function: [(identifier) @ref (member_expression property: (_) @ref)])
  (new_expression constructor: (identifier) @ref) (extends_clause value: (identifier) @ref)
  (import_specifier name: (identifier) @ref) (type_identifier) @ref`,GRAMMARS=[{name:"python",extensions:[".py",".pyi"],query:`
      (class_definition name: (identifier) @def) (function_definition name: (identifier) @def)
      (module (expression_statement (assignment left: (identifier) @def)))
      (call function: [(identifier) @ref (attribute attribute: (identifier) @ref)])
      (class_definition superclasses: (argument_list [(identifier) @ref (attribute attribute: (identifier) @ref)]))
      (import_from_statement name: (dotted_name (identifier) @ref))`},{name:"typescript",extensions:[".ts",".mts",".cts"],query:TYPESCRIPT},{name:"tsx",extensions:[".tsx",".js",".jsx",".mjs",".cjs"],query:`${TYPESCRIPT}\

      (jsx_opening_element name: (identifier) @ref) (jsx_self_closing_element name: (identifier) @ref)`},{name:"go",extensions:[".go"],query:`
      (function_declaration name: (_) @def) (method_declaration name: (_) @def) (type_spec name: (_) @def)
      (source_file (const_declaration (const_spec name: (identifier) @def)))
      (call_expression function: [(identifier) @ref (selector_expression field: (_) @ref)])
      (type_identifier) @ref`},{name:"rust",extensions:[".rs"],query:`
      (function_item name: (_) @def) (function_signature_item name: (_) @def) (struct_item name: (_) @def)
      (enum_item name: (_) @def) (trait_item name: (_) @def) (type_item name: (_) @def)
      (const_item name: (_) @def) (macro_definition name: (_) @def)
      (call_expression function:
        [(identifier) @ref (field_expression field: (field_identifier) @ref) (scoped_identifier name: (_) @ref)])
      (macro_invocation macro: (identifier) @ref) (type_identifier) @ref`},{name:"java",extensions:[".java"],query:`
      (class_declaration name: (_) @def) (interface_declaration name: (_) @def) (enum_declaration name: (_) @def)
      (record_declaration name: (_) @def) (method_declaration name: (_) @def)
      (method_invocation name: (_) @ref) (type_identifier) @ref`},{name:"cpp",extensions:[".cpp",".cc",".cxx",".hpp",".hh",".hxx",".h",".c"],query:`
      (function_declarator declarator:
        [(identifier) @def (field_identifier) @def (qualified_identifier name: (identifier) @def)])
      (class_specifier name: (type_identifier) @def body: (_)) (struct_specifier name: (type_identifier) @def body: (_))
      (enum_specifier name: (type_identifier) @def body: (_)) (type_definition declarator: (type_identifier) @def)
      (alias_declaration name: (_) @def) (preproc_function_def name: (_) @def)
      (call_expression function:
        [(identifier) @ref (field_expression field: (field_identifier) @ref) (qualified_identifier name: (identifier) @ref)])
      (type_identifier) @ref`}],NOT_OURS=/(^|\/)(node_modules|vendor|third_party|site-packages|\.git)\/|\.min\.js$/;function grammarFor(path){let extension=posix.extname(path).toLowerCase();return NOT_OURS.
test(path)?void 0:GRAMMARS.find(({extensions})=>extensions.includes(extension))}import{createRequire}from"node:module";var FOLDER="@vscode/tree-sitter-wasm/wasm",runtime,readers=new Map;function readerFor(grammar){let reader=readers.get(grammar)??load(grammar);return readers.set(grammar,reader),reader}async function load({
name,query}){await Promise.allSettled(readers.values());let{Language,Parser,Query}=await(runtime??=start()),language=await Language.load(readAsset(`${FOLDER}/tree-sitter-${name}.wasm`));return{parser:new Parser().
setLanguage(language),query:new Query(language,query)}}async function start(){let script=asset("tree-sitter.js"),treeSitter=createRequire(script)(script);return await treeSitter.Parser.init({locateFile:asset}),
treeSitter}function asset(name){return assetPath(`${FOLDER}/${name}`)}var LONGEST_LINE=100,LONGEST_PARSED_LINE=2e3,LONGEST_ERROR=2e3,DEEPEST_NAME=100,MOST_REPORTS_PER_BYTE=.2;async function outlineOf(path,source,grammar){let{parser,query}=await readerFor(grammar),outline={
path,definitions:[],references:new Map},lines=source.split(`
`).map(line=>line.length>LONGEST_PARSED_LINE?"":line),text=lines.join(`
`),reports=100+text.length*MOST_REPORTS_PER_BYTE,tree=parser.parse(text,null,{progressCallback:()=>reports--<0});if(!tree)return parser.reset(),outline;try{if(isGarbage(tree.rootNode))return outline;let captures=query.
captures(tree.rootNode,{maxStartDepth:DEEPEST_NAME}),defined=new Set(captures.flatMap(({name,node})=>name==="def"?node.startIndex:[])),names=[];for(let{name:kind,node}of captures){if(kind==="def"&&names.
at(-1)?.startIndex!==node.startIndex&&names.push(node),defined.has(node.startIndex))continue;let name=text.slice(node.startIndex,node.endIndex);outline.references.set(name,(outline.references.get(name)??
0)+1)}outline.definitions=definitionsOf(names,text,lines)}finally{tree.delete()}return outline}function isGarbage(root){return root.hasError&&root.descendantsOfType("ERROR").some(node=>(node?.childCount??
0)>LONGEST_ERROR)}function definitionsOf(names,text,lines){let open=[];return names.map(({startIndex,endIndex,startPosition:{row}})=>{let line=clip((lines[row]??"").trimEnd(),LONGEST_LINE),indent=line.
length-line.trimStart().length;for(;(open.at(-1)?.indent??-1)>=indent;)open.pop();let definition={name:text.slice(startIndex,endIndex),row,line,parent:open.at(-1)?.definition};return open.push({definition,
indent}),definition})}var WORD=/[^\s"'`*<>|,;:()[\]{}!?#=]+/g,LONGEST_PATH=1024;function mentionedFiles(text,paths){let all=new Set(paths),byName=groupBy(all,baseName),found=[...new Set([...text.matchAll(WORD)].map(([word])=>word).
filter(({length})=>length<LONGEST_PATH))].flatMap(word=>{let path=withoutFinalDots(word.replaceAll("\\","/").replace(/^\.\//,""));if(!/[./]/.test(path))return[];let parts=path.split("/"),longest=parts.
map((_,at)=>parts.slice(at).join("/")).find(ending2=>all.has(ending2));if(longest===path)return path;let ending=(byName.get(baseName(path))??[]).filter(each=>each.endsWith(`/${path}`));return ending.length>
0?ending.length===1?ending:[]:longest??[]}),setApart=text.split(/[`"\n]/).map(part=>part.trim().replace(/^[-*] /,""));return[...new Set([...found,...setApart.filter(part=>all.has(part))])]}function withoutFinalDots(word){
let end=word.length;for(;word[end-1]===".";)end--;return word.slice(0,end)}var __defProp=Object.defineProperty;function __name(value){return value}var NAME=/[\p{L}_$][\p{L}\d_$]*/gu,WORD2=new RegExp("\\p{Lu}?\\p{Ll}+|\\p{Lu}","gu"),SATURATION=1.2,LENGTH_BIAS=.75,WEIGHTS={path:6,
definition:2,reference:.5},Topic=class{constructor(statement){this.statement=statement;let names=statement.match(NAME)??[];this.names=new Set(names);for(let term of names.flatMap(termsOf))this.counts.
set(term,(this.counts.get(term)??0)+1)}statement;static{__defProp(this,"name",{value:"Topic",configurable:!0})}names;counts=new Map;matches=new Map;termsIn(name){let terms=this.matches.get(name)??termsOf(
name).filter(term=>this.counts.has(term));return this.matches.set(name,terms),terms}stress(term){return 1+Math.log(this.counts.get(term)??1)}};function relevance(outlines,definers,topic){let defines=outlines.
map(()=>0);for(let name of topic.names){let files=definers.get(name)??[];for(let file of files)defines[file]=(defines[file]??0)+(isCompound(name)?1:.15)/files.length}let paths=outlines.map(({path})=>path),
modules=(topic.statement.match(/[\w.]+/g)??[]).flatMap(modulePaths).join(" "),named=new Set(mentionedFiles(`${topic.statement}
${modules}`,paths)),words=wordScores(outlines,topic),best=words.reduce((a,b)=>Math.max(a,b),Number.MIN_VALUE);return paths.map((path,file)=>((words[file]??0)/best)**3+Math.min(1,(defines[file]??0)/2)+
(named.has(path)?1/Math.sqrt(named.size):0))}__name(relevance,"relevance");function isCompound(name){return new RegExp("\\p{Ll}\\p{Lu}|\\p{Lu}\\p{Lu}\\p{Ll}|[\\p{L}\\d]_\\p{L}","u").test(name)}__name(
isCompound,"isCompound");function termsOf(name){let words=(name.replace(new RegExp("\\p{Lu}{2,}(?!\\p{Ll})","gu"),caps=>` ${caps.toLowerCase()}`).match(WORD2)??[]).filter(({length})=>length>2).map(word=>word.
toLowerCase().replace(/(ing|ed|es|e|s)$/,""));return isCompound(name)?[name,...words]:words}__name(termsOf,"termsOf");function modulePaths(dotted){let parts=dotted.split(".",12);return parts.slice(1).
map((_,at)=>`${parts.slice(0,at+2).join("/")}.py`)}__name(modulePaths,"modulePaths");function wordScores(outlines,topic){let spread=new Map,documents=outlines.map(({path,definitions,references})=>{let counts=new Map,
add=__name((name,weight)=>{for(let term of topic.termsIn(name))counts.set(term,(counts.get(term)??0)+weight)},"add");for(let part of path.split(/[/.]/).slice(0,-1))add(part,WEIGHTS.path);for(let{name}of definitions)
add(name,WEIGHTS.definition);for(let name of references.keys())add(name,WEIGHTS.reference);for(let term of counts.keys())spread.set(term,(spread.get(term)??0)+1);return{counts,length:20+definitions.length+
references.size}}),usual=sum(documents.map(({length})=>length))/documents.length;return documents.map(({counts,length})=>{let damping=SATURATION*(1-LENGTH_BIAS+LENGTH_BIAS*length/usual),rarity=__name(
term=>Math.log(1+documents.length/(spread.get(term)??1)),"rarity");return sum([...counts].map(([term,count])=>topic.stress(term)*rarity(term)*count/(count+damping)))})}__name(wordScores,"wordScores");var DAMPING=.3,ROUNDS=20,DECAY=1.5;function rankDefinitions(outlines,statement){let topic=new Topic(statement),definers=new Map;outlines.forEach(({definitions},file)=>{for(let{name}of definitions){let files2=definers.
get(name)??[];files2.at(-1)!==file&&files2.push(file),definers.set(name,files2)}});let{files,names}=walk(outlines,definers,relevance(outlines,definers,topic),topic);return outlines.flatMap(({path,definitions},file)=>{
let rank=files[file]??0;if(definitions.length===0)return[{path,definition:void 0,score:rank/2}];let worth=({name,parent})=>(topic.names.has(name)?isCompound(name)?4:1:0)+sum(topic.termsIn(name).map(term=>topic.
stress(term)))/2+(parent&&topic.names.has(parent.name)?1:0)+(names.get(name)??0)/(definers.get(name)?.length??1)/rank;return definitions.map(definition=>({definition,worth:worth(definition)})).sort((a,b)=>b.
worth-a.worth).map(({definition},place)=>({path,definition,score:rank/(place+1)**DECAY}))}).sort((a,b)=>b.score-a.score)}function walk(outlines,definers,relevant,topic){let names=[...definers.keys()],
ids=new Map(names.map((name,id)=>[name,id])),links=outlines.map(({references})=>{let out=[...references].flatMap(([name,count])=>{let[id,rivals]=[ids.get(name),definers.get(name)?.length??1],weight=Math.
sqrt(count)*(topic.names.has(name)?10:1)*(isCompound(name)?1:.3)/rivals;return id===void 0?[]:{id,weight}});return{out,total:1+sum(out.map(({weight})=>weight))}}),restart=relevant.map(score=>score+1e-6),
flow=new Float64Array(names.length),files=restart;for(let round=0;round<ROUNDS;round++){flow.fill(0);for(let[file,{out,total}]of links.entries()){let share=DAMPING*(files[file]??0)/total;for(let{id,weight}of out)
flow[id]=(flow[id]??0)+share*weight}let next=restart.map(score=>(1-DAMPING)*score);for(let id of range(names.length)){let targets=flow[id]&&definers.get(names[id]??"")||[];for(let file of targets)next[file]=
(next[file]??0)+(flow[id]??0)/targets.length}files=next}return{files,names:new Map(names.map((name,id)=>[name,flow[id]??0]))}}var LONGEST_FILE=1048576;async function repoMap({files,statement,tokens,exclude=[]}){let excluded=new Set(exclude),ranked=rankDefinitions(await outlinesOf(files),statement);return fitToBudget(ranked.filter(
({path})=>!excluded.has(path)),tokens)}function isMappable(path){return grammarFor(path)!==void 0}async function outlinesOf(files){let outlines=[];for await(let{path,text}of files){let grammar=grammarFor(
path);grammar&&(outlines.push(await outlineOf(path,text.length>LONGEST_FILE?"":text,grammar)),await yieldToEvents())}return outlines.sort((a,b)=>a.path<b.path?-1:1)}export{mentionedFiles,repoMap,isMappable,outlinesOf};
