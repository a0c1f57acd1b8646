import{parseJson}from"./chunk-5CZCEKDQ.js";import{validate}from"./chunk-Y3RAROSG.js";import{array,boolean,discriminatedUnion,int,literal,object,string}from"./chunk-XF2YAO5R.js";import{
isInside,readText,writeFileWhole}from"./chunk-IWVS3JLJ.js";import{fingerprint}from"./chunk-RGM6VFJE.js";import{clip,didYouMean}from"./chunk-MEWSH5DQ.js";import{InputError,messageOf}from"./chunk-EZ7LDKPG.js";import{join}from"node:path";var MANIFEST_NAME="action.json",choiceSchema=discriminatedUnion("kind",[object({kind:literal("none"),lapsed:boolean().optional()}),object({kind:literal("file"),path:string()}),object({kind:literal("ar\
tifact"),artifact:int(),run:int(),commit:string(),branch:string(),behind:int().min(0).optional(),failing:boolean().optional()})]),manifestSchema=object({baseline:choiceSchema,notes:array(string()),shards:int().
min(1).max(256).optional(),error:string().optional()});async function readManifest(folder){let text=await readText(join(folder,MANIFEST_NAME),"job's record");return validate(manifestSchema,await parseJson(
text,MANIFEST_NAME),MANIFEST_NAME)}function writeManifest(folder,manifest){return writeFileWhole(join(folder,MANIFEST_NAME),`${JSON.stringify(manifest,null,2)}
`)}import{resolve}from"node:path";function shellWords(text){let words=[],word,quote;for(let at=0;at<text.length;at++){let char=text.charAt(at),next=text.charAt(at+1);char===quote?quote=void 0:char==="\\"&&next&&(!quote||quote==='"'&&'\
$`"\\\n'.includes(next))?(next!==`
`&&(word=(word??"")+next),at++):!quote&&(char==='"'||char==="'")?[quote,word]=[char,word??""]:!quote&&` 	\r
`.includes(char)?(word!==void 0&&words.push(word),word=void 0):word=(word??"")+char}if(quote)throw new InputError(`The input extra-args opens a ${quote} and never closes it.`);return word===void 0?words:
[...words,word]}var DEFAULT_CONFIG="mcpbr.yaml",MOST_SHARDS=256,COMMENTS={true:"always",false:"never","when-needed":"when-needed"},FLAG_INPUTS=new Map([["-c","config"],["--config","config"],["--shard","shard"],["--ba\
seline-results","baseline"],["--output-dir","output-dir"]]);function readInputs(env){let problems=[],input=name2=>env[`INPUT_${name2.toUpperCase().replaceAll("-","_")}`]?.trim()??"",words=[];try{words=
shellWords(input("extra-args"))}catch(error){problems.push(messageOf(error))}let{lifted,extraArgs}=liftFlags(words),given=name2=>lifted.get(name2)??input(name2),refuse=(name2,advice)=>{problems.push(`\
The input ${name2} is "${clip(given(name2),100)}". ${advice}`)},choice=(name2,...choices)=>choices.find(one=>one===(given(name2).toLowerCase()||one))??refuse(name2,`Give one of ${choices.join(", ")}.${didYouMean(
given(name2),choices)}`)??choices[0],mode=choice("mode","run","plan","report"),shards=Number(given("shards")||4);(!Number.isInteger(shards)||shards<1||shards>MOST_SHARDS)&&refuse("shards",`Give a whol\
e number from 1 to ${MOST_SHARDS}.`);let shard=parseShard(given("shard"));given("shard")&&mode!=="run"?refuse("shard",`Leave it out with "mode: ${mode}".`):given("shard")&&!shard&&refuse("shard","Give\
 a part and the whole, counted from 1, such as 2/4.");let pull=Number(/^#?([1-9]\d{0,9})$/.exec(given("pull-request"))?.[1])||void 0;given("pull-request")&&!pull&&refuse("pull-request","Give a pull re\
quest's number.");let name=given("name").replace(/\s+/g," "),slug=slugOf(name),baseline=given("baseline")||"auto",outputDir=resolve(given("output-dir")||(slug?`results-${slug}`:"results"));return isInside(
outputDir,process.cwd())||/[*?[\n]/.test(given("output-dir"))?outputDir=refuse("output-dir","Name a folder of its own, with no wildcard."):!["auto","none"].includes(baseline)&&isInside(outputDir,resolve(
baseline))&&(outputDir=refuse("baseline","This run would overwrite it. Move it, or set output-dir.")),{inputs:{config:given("config")||DEFAULT_CONFIG,mode,shard:mode==="run"?shard:void 0,shards,name,slug,
baseline,failOn:choice("fail-on","fail","warn","never"),comment:COMMENTS[choice("comment","true","false","when-needed")],acceptLabel:given("accept-label"),pull,outputDir,extraArgs},problems}}function liftFlags(words){
let lifted=new Map,extraArgs=[];for(let at=0;at<words.length;at++){let word=words[at]??"",[flag="",...attached]=word.split("="),name=FLAG_INPUTS.get(flag),value=name&&(attached.length>0?attached.join(
"="):words[++at]);name&&value?lifted.set(name,value):extraArgs.push(word)}return{lifted,extraArgs}}function parseShard(text){let[index=0,count=0]=/^(\d{1,4}) ?\/ ?(\d{1,4})$/.exec(text)?.slice(1).map(
Number)??[];return index>=1&&index<=count?{index,count}:void 0}function slugOf(name){let slug=name.replace(/[^\w.]+/g,"-").slice(0,60);return slug===name?slug:`${slug.replace(/^-|-$/g,"")}_${fingerprint(
name).slice(0,8)}`}export{MANIFEST_NAME,readManifest,writeManifest,DEFAULT_CONFIG,readInputs};
