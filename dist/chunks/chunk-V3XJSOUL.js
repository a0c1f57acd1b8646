import{cutMiddle}from"./chunk-MEWSH5DQ.js";import{InfrastructureError}from"./chunk-EZ7LDKPG.js";import{isUtf8}from"node:buffer";async function takeSnapshot(sandbox,signal){let script=`${SCRATCH_REPOSITORY}
# Borrowing spares compressing what the workspace's repository already holds.
if [ -d .git/objects ]; then echo "$PWD/.git/objects" > "$GIT_DIR/objects/info/alternates"; fi
${STAGE_EVERYTHING}
tree=$(git write-tree)
echo "$tree"
echo "$tree" | git pack-objects --quiet --revs --window=0 --stdout`,output=await runGit(sandbox,"record the workspace",script,{signal}),lineEnd=output.indexOf(`
`);return{tree:output.toString("latin1",0,lineEnd),pack:output.subarray(lineEnd+1)}}async function patchSince(sandbox,snapshot,signal){let diff=setUp=>runGit(sandbox,"take the patch",`${SCRATCH_REPOSITORY}\

git index-pack --stdin > /dev/null
git read-tree ${snapshot.tree}
${STAGE_EVERYTHING}
${setUp}
git diff-index --cached --binary --no-renames ${snapshot.tree}`,{stdin:snapshot.pack,signal}),patch=await diff("");if(isUtf8(patch))return patch.toString("utf8");let binary=fileDiffs(await diff(`echo \
'* -diff' >> "$GIT_DIR/info/attributes"`));return fileDiffs(patch).map((part,index)=>(isUtf8(part)?part:binary[index]??part).toString("utf8")).join("")}async function applyPatch(sandbox,patch,signal){
if(patch.trim()==="")return{applied:!0,output:""};let script=`${SCRATCH_REPOSITORY}
git apply --whitespace=nowarn - 2>&1 || exit ${REFUSED}`,stdin=patch.endsWith(`
`)?patch:`${patch}
`,result=await execGit(sandbox,script,{stdin,signal});if(result.exitCode!==0&&result.exitCode!==REFUSED)throw failure("apply the patch",result);return{applied:result.exitCode===0,output:result.stdout.
trim()}}async function stripLaterHistory(sandbox,signal){await runGit(sandbox,"remove later history",`# A .git that is a file or a link leads to someone else's repository, which must stay as it is.
if [ -L .git ] || [ ! -d .git ]; then rm -f .git; exit 0; fi
export GIT_DIR="$PWD/.git"
git rev-parse --quiet --verify HEAD > /dev/null || { rm -rf .git; exit 0; }
git remote | while read -r remote; do git config --remove-section "remote.$remote"; done
{ git symbolic-ref --quiet HEAD || true; git for-each-ref --merged HEAD --format='%(refname)' refs/tags; } > .git/kept
git for-each-ref --format='%(refname)' | { grep -vxFf .git/kept || true; } | sed 's/^/delete /' |
  git update-ref --no-deref --stdin
(cd .git && rm -rf kept logs ./*_HEAD AUTO_MERGE worktrees lost-found rr-cache rebase-* sequencer info/refs \\
  objects/info/commit-graph* objects/pack/*.keep objects/pack/multi-pack-index*)
git repack -a -d -q -n --window=0
rm -f .git/objects/info/alternates
git prune --expire=now`,{signal})}var REFUSED=42,TIMEOUT_MS=6e5,MOST_BYTES=500*1048576,SCRATCH_REPOSITORY=`scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git init --quiet --bare --template= "$scratch"
export GIT_DIR="$scratch" GIT_WORK_TREE="$PWD"
mkdir -p "$GIT_DIR/info"
echo '* -text -filter -ident !eol !diff !working-tree-encoding' > "$GIT_DIR/info/attributes"
printf '%s\\n' __pycache__/ .pytest_cache/ > "$GIT_DIR/info/exclude"`,STAGE_EVERYTHING=`{
  git ls-files -z --cached --ignored --exclude-standard
  GIT_DIR="$PWD/.git" git -c core.fsmonitor= ls-files -z --cached --ignored --exclude-standard 2> /dev/null || true
  rm -f "$GIT_DIR/index"
  git ls-files -z --others --exclude-standard
} > "$GIT_DIR/paths"
while IFS= read -r -d '' path; do
  if [[ $path == */ ]]; then
    find "./$path" -name .git -prune -o -name __pycache__ -prune -o \\( -type f -o -type l \\) -print0
  elif [ -L "$path" ] || { [ -f "$path" ] && [ -r "$path" ]; }; then
    printf '%s\\0' "$path"
  fi
done < "$GIT_DIR/paths" > "$GIT_DIR/files"
git update-index -z --add --replace --stdin < "$GIT_DIR/files"`;async function runGit(sandbox,what,script,input){let result=await execGit(sandbox,script,input);if(result.exitCode!==0||result.truncated)
throw failure(what,result);let{buffer,byteOffset,byteLength}=result.stdoutBytes;return Buffer.from(buffer,byteOffset,byteLength)}function execGit(sandbox,script,{signal,...input}){return sandbox.exec(
`set -eo pipefail
${script}`,{...input,...signal&&{signal},env:{GIT_CONFIG_NOSYSTEM:"1",GIT_CONFIG_GLOBAL:"/dev/null",XDG_CONFIG_HOME:"/nonexistent"},timeoutMs:TIMEOUT_MS,maxOutputBytes:MOST_BYTES})}function failure(what,result){
let reason=cutMiddle(result.stderr.trim(),1e3);return result.exitCode===127&&(reason=`${reason}. Use an image that has git.`),result.truncated&&(reason=`it is over ${MOST_BYTES/1048576} MiB. List larg\
e files in .gitignore.`),result.timedOut&&(reason=`git ran for over ${TIMEOUT_MS/1e3} seconds.`),new InfrastructureError(`Cannot ${what}: ${reason}`)}function fileDiffs(patch){return patch.toString("l\
atin1").split(/(?<=\n)(?=diff --git )/).map(part=>Buffer.from(part,"latin1"))}export{takeSnapshot,patchSince,applyPatch,stripLaterHistory};
