import{isProtectedInPythonRepo}from"./chunk-P3H67OCH.js";import{applyPatch}from"./chunk-V3XJSOUL.js";import{END_MARKER,PATCH_FAILED,START_MARKER,TIMED_OUT,parseLog}from"./chunk-CG2ELAUN.js";
import{unquote}from"./chunk-YPO6QAXT.js";import{cutMiddle,shellQuote}from"./chunk-MEWSH5DQ.js";import{InfrastructureError}from"./chunk-EZ7LDKPG.js";import{posix}from"node:path";function pathsInPatch(patch){let paths=patch.split(`
`).flatMap(line=>{if(line.startsWith("diff --git "))return gitHeaderPaths(line.slice(11).trimEnd());let moved=/^(?:rename|copy) (?:from|to|old|new) /.exec(line);if(moved)return[unquote(line.slice(moved[0].
length).trimEnd())];let header=/^(?:---|\+\+\+|\*\*\*|Index:) /.exec(line);if(!header)return[];let name=line.slice(header[0].length).split("	",1)[0]?.trim()??"";return name==="/dev/null"?[]:[withoutPrefix(
unquote(name))]}),inside=path=>!/^(\/|\.\.?(\/|$))/.test(path)&&!/\0|\/$/.test(path);return[...new Set(paths.map(path=>posix.normalize(path)).filter(inside))]}var NOT_TESTS=/(\.(json|png|txt|md|jpe?g|pkl|ya?ml|toml)|csv)$/;
function testArguments(repo,testPatch){let files=testPatch.split(`
`).filter(line=>line.startsWith("diff --git a/")&&line.includes(" b/")).map(line=>line.slice(line.lastIndexOf(" b/")+3)).filter(path=>!NOT_TESTS.test(path));return repo.toLowerCase()!=="django/django"?
files:files.map(path=>path.replace(/^tests\/|\.py$/g,"").replaceAll("/","."))}function gitHeaderPaths(names){let half=Math.floor(names.length/2),[from,to]=[names.slice(0,half),names.slice(half+1)].map(
name=>withoutPrefix(unquote(name)));return to!==void 0&&from===to?[to]:[]}function withoutPrefix(path){return path.slice(path.indexOf("/")+1)}async function runTests(instance,patch,sandbox,{timeoutMs,signal}){let run=(script,stdin="")=>sandbox.exec(script,{stdin,timeoutMs,signal,mergeOutput:!0,maxOutputBytes:200*1048576}),setAside=guardedPaths(
instance,patch);await sandbox.writeFile(GUARDED,setAside.map(path=>`${path}\0`).join(""));let applied=await run(APPLY,patch.endsWith(`
`)?patch:`${patch}
`);if(applied.exitCode===REFUSED)return{ending:"patch_refused",log:`${PATCH_FAILED}
${applied.stdout}`,setAside};if(applied.exitCode!==0)throw new InfrastructureError(`Cannot apply a patch in the image: ${cutMiddle(applied.stdout,1e3)}`);let tests=await applyPatch(sandbox,instance.test_patch,
signal);if(!tests.applied)throw new InfrastructureError(`The task's test_patch does not apply in its image. Check that they belong together. ${tests.output}`);let result=await run(testScript(instance,
testArguments(instance.repo,instance.test_patch))),log=applied.stdout+result.stdout;return result.timedOut?{ending:"timed_out",log:`${log}
${TIMED_OUT}
`,setAside}:{ending:"finished",log,setAside}}async function runOwnTests(instance,sandbox,{timeoutMs,signal}){let existing=instance.test_patch.split(/^(?=diff --git )/m).filter(diff=>!/^(new file mode|rename to|--- \/dev\/null)/m.
test(diff)),files=testArguments(instance.repo,existing.join(""));if(files.length===0)return{exitCode:0,timedOut:!1,output:"",statuses:new Map};let options={timeoutMs,signal,mergeOutput:!0,env:{PYTHONHASHSEED:"\
0"}},{stdout,timedOut}=await sandbox.exec(testScript(instance,files),options),output=(stdout.split(START_MARKER)[1]??stdout).split(END_MARKER)[0]??"",statuses=new Map([...parseLog(instance.recipe.format,
output)].map(([name,word])=>[name,word==="PASSED"?"passed":/FAILED|ERROR/.test(word)?"failed":"skipped"])),failed=statuses.size===0||[...statuses.values()].includes("failed");return{exitCode:Number(failed),
timedOut,output,statuses}}function guardedPaths(instance,patch){let tests=new Set(pathsInPatch(instance.test_patch)),fair=new Set(pathsInPatch(instance.patch));return pathsInPatch(patch).filter(path=>tests.
has(path)||!fair.has(path)&&isProtectedInPythonRepo(path))}var REFUSED=42,GUARDED=".mcpbr-guarded",APPLY=`kept=$(mktemp -d) && mv ${GUARDED} "$kept/paths" && cat > "$kept/patch" && mkdir "$kept/files"\
 || exit 1
each() { while IFS= read -r -d '' path; do "$1" || exit 1; done < "$kept/paths"; }
present() { [ -f "$1" ] || [ -L "$1" ]; }
save() { ! present "$path" || cp -a --parents -- "$path" "$kept/files"; }
restore() {
  if present "$path"; then rm -f -- "$path"; fi
  ! present "$kept/files/$path" || { mkdir -p -- "$(dirname -- "$path")" && cp -aT -- "$kept/files/$path" "$path"; }
}
each save
git apply --verbose "$kept/patch" || git apply --verbose --reject "$kept/patch" ||
  patch --batch --fuzz=5 -p1 -i "$kept/patch" || exit ${REFUSED}
each restore`;function testScript({recipe},files){return[...recipe.setUp,`(export PIP_RETRIES=0; ${recipe.install}) ||`,`  (export PIP_RETRIES=0 PIP_NO_BUILD_ISOLATION=false PIP_NO_DEPS=true; ${recipe.
install})`,`echo '${START_MARKER}'`,[recipe.test,...files.map(shellQuote)].join(" "),`printf '\\n%s\\n' '${END_MARKER}'`].join(`
`)}export{pathsInPatch,runTests,runOwnTests,guardedPaths};
