import{steadyShellOutput}from"./chunk-73VY4OQD.js";import{clip,cutMiddle,shellQuote}from"./chunk-MEWSH5DQ.js";import{LIMITS}from"./chunk-OTG4SUEV.js";import{InfrastructureError,InputError}from"./chunk-EZ7LDKPG.js";var LARGEST_TEXT=1048576,BY_PRODUCTS=".git __pycache__ .pytest_cache .mypy_cache .ruff_cache .venv node_modules".split(" "),SCRIPT=`export LC_ALL=C
list() {
  [ -e .git ] && git -c core.fsmonitor= -c safe.directory='*' ls-files -z --cached --others --exclude-standard && return
  find . \\( ${BY_PRODUCTS.map(name=>`-name ${name}`).join(" -o ")} \\) -prune -o -type f -print0
}
list 2> /dev/null | while IFS= read -r -d '' path; do
  case "/$path" in ${BY_PRODUCTS.map(name=>`*/${name}/*`).join("|")}) continue ;; esac
  [[ -f $path && -r $path && ! -L $path ]] || continue
  if IFS= read -r -d '' -n ${LARGEST_TEXT} text < "$path"; then text=-; else text=+$text; fi
  printf '%s\\0%s\\0' "\${path#./}" "$text"
done`;async function readFiles(sandbox,signal){let result=await sandbox.exec(SCRIPT,{timeoutMs:6e5,maxOutputBytes:LIMITS.fileBytes,signal});if(result.truncated||result.timedOut)throw new InfrastructureError(
"The workspace is too large for this strategy. List data files in .gitignore.");if(result.exitCode!==0)throw new InfrastructureError(`Cannot read the workspace: ${clip(result.stderr.trim(),500)}`);let fields=new TextDecoder().
decode(result.stdoutBytes).split("\0"),entries=[];for(let at=0;at+1<fields.length;at+=2){let[path="",text=""]=fields.slice(at,at+2);entries.push([path,text.startsWith("+")?text.slice(1):null])}return new Map(
entries.sort(([a],[b])=>a<b?-1:1))}function changedPaths(before,after){return[...new Set([...before.keys(),...after.keys()])].filter(path=>before.get(path)!==after.get(path)).sort()}var LINES_AROUND=3,MOST_PLACES=12,PLACE=/(?<![^\s"'(:])([^\s"'():]+)(?::|", line |\()(\d{1,7})/g;function codeAround(output,files,workdir){let marked=new Map,count=0;for(let[,name="",line]of output.matchAll(
PLACE)){let path=name.replace(/^\/+(?=\/)/,"").replace(`${workdir}/`,"").replace(/^\.\//,"");if(!(!files.get(path)||marked.get(path)?.has(Number(line)-1))&&(marked.set(path,(marked.get(path)??new Set).
add(Number(line)-1)),++count===MOST_PLACES))break}return[...marked].flatMap(([path,marks])=>{let shown=excerpt((files.get(path)??"").replace(/\r?\n$/,"").split(/\r?\n/),marks);return shown&&`${path}:
${shown}`}).filter(Boolean).join(`

`)}function excerpt(lines,marks){let shown=new Set;for(let mark of marks){let last=Math.min(mark+LINES_AROUND,lines.length-1);for(let at=Math.max(0,mark-LINES_AROUND);at<=last;at++)shown.add(at);let depth=lines[mark]?.
search(/\S/)??0;for(let at=mark-1;at>=0&&depth>0;at--){let indent=/^\s*[)\]{}]/.test(lines[at]??"")?-1:lines[at]?.search(/\S/)??-1;indent<0||indent>=depth||(shown.add(at),depth=indent)}}return[...shown].
sort((a,b)=>a-b).flatMap((at,index)=>[...index>0&&!shown.has(at-1)?["  ..."]:[],`${marks.has(at)?">":" "} ${at+1}	${clip(lines[at]??"",300)}`]).join(`
`)}var PYTHON_LINT=`import ast, builtins, os, symtable, sys
source = sys.stdin.buffer.read()
try: compile(source, "", "exec", dont_inherit=True)
except SyntaxError as error: sys.exit("line %s: %s" % (error.lineno, error.msg))
nodes = list(ast.walk(ast.parse(source)))
if not os.environ.get("LINT_NAMES") or any(isinstance(n, ast.alias) and n.name == "*" for n in nodes): sys.exit()
def names(node): return [n for n in ast.walk(node) if isinstance(n, ast.Name)]
known, used = set(dir(builtins)) | {"WindowsError"}, set()
for node in nodes:
    if any(n.id == "NameError" for h in getattr(node, "handlers", []) if h.type for n in names(h.type)):
        known.update(n.id for part in node.body for n in names(part))
tables = [symtable.symtable(source.decode("utf-8-sig", "replace"), "", "exec")]
for table in tables:
    tables.extend(table.get_children())
    for symbol in table.get_symbols():
        if table is not tables[0] and not symbol.is_global(): continue
        if symbol.is_assigned() or symbol.is_imported(): known.add(symbol.get_name())
        elif symbol.is_referenced(): used.add(symbol.get_name())
for name in sorted(used - known):
    lines = [n.lineno for n in nodes if isinstance(n, ast.Name) and n.id == name and isinstance(n.ctx, ast.Load)]
    if lines and not name.startswith("__"): sys.stderr.write("line %d: undefined name %r\\n" % (min(lines), name))`;var CHECKERS=[{name:/\.pyi?$/,command:`python3 -I -W ignore -c ${shellQuote(PYTHON_LINT)}`,problem:/^line (\d+): (.*)/gm},{name:/\.[cm]?js$/,command:'text=$(cat); node --check <<< "$text" 2> /dev/null\
 || node --check --input-type=module <<< "$text"',problem:/^\[stdin\]:(\d+)$[^]*?^(SyntaxError.*)/m},{name:/\.go$/,command:"gofmt -e > /dev/null",problem:/^<standard input>:(\d+):\d+: (.*)/m},{name:/\.(ba)?sh$/,
command:"bash -n",problem:/line (\d+): (.*)/}],MOST_FILES=50;async function fatalErrors(sandbox,paths,before,after,{undefinedNames,signal}){let problemsIn=async(path,files)=>{let checker=CHECKERS.find(
({name})=>name.test(path)),stdin=files.get(path);if(!checker||!stdin)return[];let env={LINT_NAMES:undefinedNames&&path.endsWith(".py")?"1":""},{stderr}=await sandbox.exec(checker.command,{stdin,env,timeoutMs:6e4,
signal});return(checker.problem.global?[...stderr.matchAll(checker.problem)]:[checker.problem.exec(stderr)]).flatMap(match=>match?{line:match[1]??"",reason:match[2]??""}:[])},errors=[];for(let path of paths.
filter(each=>CHECKERS.some(({name})=>name.test(each))).slice(0,MOST_FILES)){let problems=await problemsIn(path,after),old=problems.length>0?(await problemsIn(path,before)).map(({reason})=>reason):[];if(!old.
some(reason=>!reason.startsWith("undefined name ")))for(let{line,reason}of problems)old.includes(reason)||errors.push(`${path}:${line}: ${clip(reason,300)}`)}return errors.join(`
`)}var SHOWN_CHARS=8e3;async function checkWork(context,{session,start},reply){let{sandbox}=session,{lint_command:lint,test_command,retry}=context.strategy,test=test_command??(retry&&context.task.guide.testCommand);
if(!sandbox||!(lint??test??retry))return{checks:{edited:reply.answer.trim()!=="",linted:!0,tested:!reply.remark}};let files=await readFiles(sandbox,context.signal),changed=changedPaths(start,files),present=changed.
filter(path=>typeof files.get(path)=="string"),failed=(what,output,linted)=>{let shown=cutMiddle(output,SHOWN_CHARS),parts=[`${what}:`,shown,codeAround(shown,files,sandbox.workdir),"Fix this."];return{
checks:{edited:!0,linted,tested:!1},complaint:parts.filter(Boolean).join(`

`)}};if(changed.length===0)return{checks:{edited:!1,linted:!0,tested:!1}};let lintOutput=lint?await failureOf(lint,present,sandbox,context):retry&&await fatalErrors(sandbox,present,start,files,{undefinedNames:!context.
syntaxOnly,signal:context.signal});if(lintOutput)return failed("Linting fails after your change",lintOutput,!1);let testOutput=test?await failureOf(test,present,sandbox,context):retry&&withoutTimings(
await context.brokenTests?.(session)??"");return testOutput?failed("The repository's tests fail after your change",testOutput,!0):{checks:{edited:!0,linted:!0,tested:!0}}}async function requireCheckers({
strategy,signal},sandbox){for(let key of["lint_command","test_command"]){let program=/^[\w.-]+(?=\s|$)/.exec(strategy[key]?.trim()??"")?.[0];if(!program)continue;let{exitCode}=await sandbox.exec(`comm\
and -v -- ${program}`,{timeoutMs:6e4,signal});if(exitCode!==0)throw new InputError(`strategy.${key}: the sandbox has no command "${program}". Use a sandbox.image that has it.`)}}async function failureOf(template,changed,sandbox,{
checkTimeoutMs,signal}){let idle=!1,command=template.replace(/\{files(?::([\w.,]+))?\}/g,(_,endings="")=>{let paths=changed.filter(path=>endings.split(",").some(ending=>path.endsWith(ending)));return idle||=
paths.length===0,paths.map(path=>shellQuote(path.replace(/^-/,"./-"))).join(" ")});if(idle)return;let{exitCode,stdout,timedOut}=await sandbox.exec(command,{timeoutMs:checkTimeoutMs,mergeOutput:!0,maxOutputBytes:1<<
20,env:{PYTHONDONTWRITEBYTECODE:"1",PYTHONHASHSEED:"0",NO_COLOR:"1"},signal});return timedOut?`$ ${command}
[stopped after ${checkTimeoutMs/1e3} seconds]`:exitCode===0?void 0:`$ ${command}
${withoutTimings(stdout.trimEnd())}
[exit code ${exitCode}]`}function withoutTimings(output){return steadyShellOutput(output,"").replace(/(?<=\bin )(?:\d{1,4}m )?\d{1,6} ?s\b|\(\d:\d\d:\d\d\)/g,"\u2039\u2026\u203A")}var MAP_TOKENS=2048;async function oneTry(context,makeWorker,place){let session=await context.openSession();try{let{start,map}=await context.untimed(()=>survey(context,session)),assignment={...place,session,
start},worker=await makeWorker(context,assignment),reply=await worker.say(context,[context.task.prompt,map].filter(Boolean).join(`

`));for(let text of context.task.followUps)reply=await worker.say(context,text);for(let round=0;;round++){let{checks,complaint}=await context.untimed(()=>checkWork(context,assignment,reply));if(!complaint||
round===(context.strategy.fix_rounds??3))return{...assignment,worker,reply,checks};reply=await worker.say(context,complaint)}}catch(error){throw await discard(session),error}}async function discard(session){
await session.closeServers().catch(()=>{}),await session.sandbox?.close().catch(()=>{})}async function survey(context,{sandbox}){if(!sandbox)return{start:new Map};await requireCheckers(context,sandbox);
let start=await readFiles(sandbox,context.signal),{repo_map:tokens}=context.strategy;if(!tokens)return{start};let{isMappable,repoMap}=await import("./map-OY4LYZKZ.js"),map=await repoMap({files:[
...start].flatMap(([path,text])=>text!==null&&isMappable(path)?{path,text}:[]),statement:context.task.statement,tokens:tokens===!0?MAP_TOKENS:tokens});return{start,map:map&&`These definitions in the r\
epository seem closest to the task:

${map}`}}export{readFiles,changedPaths,oneTry,discard};
