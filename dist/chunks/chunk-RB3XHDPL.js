import{NOT_A_LIST,recipeFor,testList,unknownRepository}from"./chunk-CG2ELAUN.js";import{parseRow}from"./chunk-SSIASII5.js";import{text}from"./chunk-Y3RAROSG.js";import{NEVER,object,string,
unknown}from"./chunk-XF2YAO5R.js";import{fillPlaceholders}from"./chunk-MEWSH5DQ.js";var INSTANCE_ID=/^\w[\w.-]*$/,OFFICIAL_IMAGE="swebench/sweb.eval.x86_64.{escaped_id}:latest",required=text(string().min(1)),tests=unknown().transform((value,context)=>{let ids=testList(value);return ids||
context.addIssue(NOT_A_LIST),ids??[]}),rowSchema=object({instance_id:text(string().regex(INSTANCE_ID,"expected an id such as django__django-11099.")),repo:required,version:text().optional(),base_commit:required,
problem_statement:required,patch:text().default(""),test_patch:required,FAIL_TO_PASS:tests,PASS_TO_PASS:tests,difficulty:text().optional()}),COLUMNS=Object.keys(rowSchema.shape),instanceSchema=rowSchema.
transform((row,context)=>{let refuse=(field,message)=>(context.addIssue({code:"custom",path:[field],message}),NEVER),recipe=recipeFor(row.repo,row.version);return recipe?row.FAIL_TO_PASS.length+row.PASS_TO_PASS.
length===0?refuse("FAIL_TO_PASS","names no test, so any patch would pass. List the tests."):{...row,recipe}:refuse("repo",unknownRepository(row.repo))}),PROMPT=`The repository in {workdir} has this is\
sue:

<issue>
{problem_statement}
</issue>

Change the source code so that the issue is resolved and nothing else breaks. Its dependencies are installed. Your changes to the files are what is graded; changes to tests and their settings are not \
used.`,ACTIVATE=`if [ "\${CONDA_DEFAULT_ENV:-}" != testbed ] && [ -f /opt/miniconda3/bin/activate ]; then
  source /opt/miniconda3/bin/activate && conda activate testbed
fi`;function taskFromRow(row,imageTemplate){let{instance_id,base_commit,problem_statement,difficulty,version,...data}=parseRow(instanceSchema,row),id=instance_id.toLowerCase();return{id:instance_id,statement:problem_statement,
promptTemplate:PROMPT,data,workspace:{image:fillPlaceholders(imageTemplate,{instance_id:id,escaped_id:id.replaceAll("__","_1776_")}),imageRequired:!0,platform:"linux/amd64",workdir:"/testbed",seedFromImage:!0,
shellInit:ACTIVATE},guide:{language:"python"},placeholders:{repo:data.repo,repo_name:data.repo.split("/").at(-1)??"",base_commit},category:data.repo,...difficulty&&{difficulty},fields:{repo:data.repo,
...version&&{version},...difficulty&&{difficulty}}}}export{INSTANCE_ID,OFFICIAL_IMAGE,COLUMNS,taskFromRow};
