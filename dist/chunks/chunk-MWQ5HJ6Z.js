import{foldName,placeOf,shownName}from"./chunk-SSIASII5.js";import{decodeText,readBytes}from"./chunk-IWVS3JLJ.js";import{isDeeperThan}from"./chunk-RGM6VFJE.js";import{LIMITS}from"./chunk-OTG4SUEV.js";
import{InputError}from"./chunk-EZ7LDKPG.js";import{isUtf8}from"node:buffer";async function readRows(path,what,options={}){return rowsFromBytes(await readBytes(path,what),path,options)}async function rowsFromBytes(bytes,file,options){let rows=await parse(bytes,file,options),known=new Map(
options.columns?.map(column=>[foldName(column),column])),spellings=new Map,spell=key=>{let spelling=spellings.get(key)??known.get(foldName(key))??key;return spellings.set(key,spelling),spelling};for(let row of rows){
if(isDeeperThan(LIMITS.yamlDepth+1,row.value))throw new InputError(`${placeOf(row)}: nested more than ${LIMITS.yamlDepth} levels deep. Flatten it.`);Object.keys(row.value).some(key=>spell(key)!==key)&&
respell(row,spell)}return rows}var DATA_FILE=/\.(ya?ml|json|jsonl|ndjson|csv|tsv|parquet)(\.gz)?$/i,NAMED_ONLY=/\.(xml|xlsx)(\.gz)?$/i;async function parse(bytes,file,options){let name=shownName(file),
magic=bytes.toString("latin1",0,4);if(magic==="PAR1")return(await import("./parquet-2YTUMV2B.js")).parquetRows(bytes,file);if(magic==="PK")return(await import("./rows-XTQJS3HB.js")).xlsxRows(
bytes,file,options);if(magic==="\xD0\xCF\xE0")throw new InputError(`${name} is an .xls workbook, or has a password. Save it as .xlsx without one, or as CSV.`);let text=withoutFence(await asDeclared(bytes)??
await decodeText(bytes,name));if(!/\S/.test(text)&&NAMED_ONLY.test(file))return[];let start=text.slice(0,2e3).trimStart();if(/^(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body)\b/i.test(start))throw new InputError(
`${name} is a web page, not data. Use the raw file.`);if(start.startsWith("version https://git-lfs"))throw new InputError(`${name} is a Git LFS pointer, not the data. Run "git lfs pull".`);if(/\.xml(\.gz)?$/i.
test(file)||/^<[?!]/.test(start)||start.startsWith("<")&&!DATA_FILE.test(file)){if(!options.importer)throw new InputError(`${name} is XML, which only a task file may be. Use JSONL or CSV.`);return options.
importer.xml(text,file)}let format=DATA_FILE.exec(file)?.[1]?.toLowerCase()??guessFormat(start);if(format==="parquet")throw new InputError(`${name} is not a Parquet file. Download or write it again.`);
return format==="csv"||format==="tsv"?(await import("./csv-JM6MBYWK.js")).csvRows(text,file,options):format.startsWith("y")?(await import("./yaml-63XOTYQY.js")).yamlRows(text,file,options):
(await import("./json-DGTXAWDJ.js")).jsonRows(text,file,format!=="json",options)}function withoutFence(text){let body=text.trimEnd();return/^```\w*\n/.test(body)&&body.endsWith("\n```")?body.slice(
body.indexOf(`
`),-3):text}async function asDeclared(bytes){let label=/^\s*<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(bytes.toString("latin1",0,200))?.[1];if(!label||isUtf8(bytes))return;let iconv=(await import("./iconv-lite-5DOHW7KW.js")).
default,encoding=/^(iso-8859-1|latin1|us-ascii)$/i.test(label)?"windows-1252":label;return iconv.encodingExists(encoding)?iconv.decode(bytes,encoding).replace(/\r\n?/g,`
`):void 0}function guessFormat(start){return/^[[{]/.test(start)?"json":/^(#|---|- |\w+:\s)/.test(start)?"yaml":"csv"}function respell(row,spell){let fields=new Map;for(let[key,value]of Object.entries(
row.value)){let name=Object.hasOwn(row.value,spell(key))?key:spell(key);if(fields.has(name))throw new InputError(`${placeOf(row)}: two fields mean "${name}". Remove one.`);fields.set(name,value)}row.value=
Object.fromEntries(fields)}export{readRows,rowsFromBytes,DATA_FILE,NAMED_ONLY};
