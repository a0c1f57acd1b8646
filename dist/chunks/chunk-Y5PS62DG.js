import{codeBlocks}from"./chunk-VJNCAKZ2.js";import{applyPatch}from"./chunk-V3XJSOUL.js";import{number as number2,object,validate}from"./chunk-Y3RAROSG.js";import{number}from"./chunk-XF2YAO5R.js";
import{clip,escapeRegExp,shellQuote}from"./chunk-MEWSH5DQ.js";import{InfrastructureError}from"./chunk-EZ7LDKPG.js";import{randomBytes}from"node:crypto";async function runProgram(sandbox,program,limits){let word=randomBytes(16).toString("hex"),{stdout,stderr,timedOut}=await sandbox.exec(`python3 -B -c ${shellQuote(RUNNER)}`,{stdin:`${word} ${limits.seconds}\

${program}`,env:{PYTHONHASHSEED:"0",OMP_NUM_THREADS:"1"},timeoutMs:Math.min(limits.timeoutMs,limits.seconds*BACKSTOP_FACTOR*1e3),maxOutputBytes:65536,signal:limits.signal});if(!stdout.startsWith(`star\
ted
`)){let cause=timedOut?"it timed out":clip(stderr.trim(),300);throw new InfrastructureError(`Python did not start in the sandbox: ${cause}. Use an image that has python3.`)}let result=stdout.split(`
`).find(line=>line.startsWith(`${word} `))?.slice(word.length+1)??(timedOut?"timed out":"failed: it exited before the checks ended");return{passed:result==="passed",result}}var BACKSTOP_FACTOR=10,DISABLED_IN_OS=`\
kill killpg system putenv remove removedirs rmdir unlink rename renames replace truncate fork
forkpty setuid chmod fchmod lchmod chown fchown lchown lchflags chroot chdir fchdir getcwd`.replace(`
`," "),RUNNER=`import sys
sys.path[:] = [entry for entry in sys.path if entry]
import builtins, os, time, _signal as signal

def main():
    word, seconds = sys.stdin.buffer.readline().decode().split()
    source = sys.stdin.buffer.read().decode()
    out, write, leave, now, read = os.dup(1), os.write, os._exit, time.monotonic, open

    def end(result):
        write(out, ("\\n%s %s\\n" % (word, " ".join(result[:300].split()))).encode(errors="replace"))
        leave(0)

    def clock():
        # Time spent queuing for a busy processor is not the program's.
        try:
            with read("/proc/self/schedstat") as stats:
                return now() - int(stats.read().split()[1]) / 1e9
        except Exception:
            return now()

    def alarm(*_):
        left = deadline - clock()
        if left < 0.01:
            end("timed out")
        signal.setitimer(signal.ITIMER_REAL, left)

    write(out, b"started\\n")
    sys.stdin.close()
    sys.stdout = sys.stderr = open(os.devnull, "w", errors="replace")
    os.dup2(sys.stdout.fileno(), 1)
    os.dup2(sys.stdout.fileno(), 2)
    for module, names in (("subprocess", "Popen"), ("shutil", "rmtree move chown"), ("os", "${DISABLED_IN_OS}")):
        if module == "os" or module in source:
            for name in names.split():
                setattr(__import__(module), name, None)
    builtins.exit = builtins.quit = builtins.help = None
    deadline = clock() + float(seconds)
    signal.signal(signal.SIGALRM, alarm)
    signal.setitimer(signal.ITIMER_REAL, float(seconds))
    try:
        exec(source, {})
    except BaseException as error:
        end("failed: %s %s" % (type(error).__name__, error))
    end("passed")

main()`;var SOLUTION="solution.py";function problemTask(id,statement,data){return{id,statement,promptTemplate:`{problem_statement}

Write the whole solution in {workdir}/${SOLUTION}. Only that file is tested.`,data,workspace:{},guide:{editableFiles:[SOLUTION],language:"python"}}}function secondsPerProgram({options},usual){let schema=object(
{timeout_seconds:number2(number().min(.1).max(3600)).default(usual)});return validate(schema,options,"benchmark_options").timeout_seconds}var problemSteps={prepare:(task,sandbox)=>sandbox.writeFile(SOLUTION,
task.data.prefix),programs:()=>["python3"],reference:({data})=>data.reference===void 0?void 0:{completion:data.reference},grade};async function grade({data},submission,context){let code=submission.completion===
void 0?await codeOf(data,submission,context):data.prefix+submission.completion;if(typeof code!="string")return code;let run=async solution=>runProgram(await context.startSandbox({}),`${solution}
${data.checks}`,{seconds:data.seconds,timeoutMs:context.timeoutMs,signal:context.signal}),{passed,result}=await run(code);if(passed)return{resolved:!0,details:{result}};if(data.reference!==void 0&&MAY_BE_THE_CHECKS.
test(result)){let control=await run(data.prefix+data.reference);if(MAY_BE_THE_CHECKS.test(control.result))throw new InfrastructureError(`The tests cannot run even with the reference solution: ${control.
result}`)}return{resolved:!1,reason:clip(result,200),details:{result}}}var MAY_BE_THE_CHECKS=/^timed out|^failed: (it exited|(ModuleNotFound|Import|Syntax|Indentation|Name|Memory)Error)/;async function codeOf(problem,submission,context){
let workspace=await context.workspace();if(submission.patch){let{applied,output}=await applyPatch(workspace,submission.patch,context.signal);if(!applied)return{resolved:!1,reason:`the patch does not a\
pply: ${clip(output,200)}`}}let written=new TextDecoder().decode(await workspace.readFile(SOLUTION));if(written.trim()!==""&&written.trim()!==problem.prefix.trim())return afterPrefix(problem,written);
let replied=codeInReply(submission.answer,problem);return replied!==void 0?afterPrefix(problem,replied):{resolved:!1,emptyPatch:!0,reason:`${SOLUTION} is unchanged and the reply holds no code`}}function afterPrefix({
prefix},code){if(code.startsWith(prefix))return code;let futures=code.match(FUTURE_IMPORT)?.join("")??"",filler=!/^[ \t]/.test(code.split(`
`).find(line=>line.trim()!=="")??"")&&prefix.trimEnd().endsWith(":")?`    pass
`:"";return futures+prefix+filler+code.replace(FUTURE_IMPORT,"")}var FUTURE_IMPORT=/^from __future__ import .*\n/gm;function codeInReply(reply,{entryPoint}){let defines=new RegExp(`^def ${entryPoint===
void 0?"":`${escapeRegExp(entryPoint)}\\b`}`,"m"),blocks=codeBlocks(reply).flatMap(({language,code})=>/^(py|$)/.test(language)?code:[]);if(blocks.length===0)return defines.test(reply)||/^\n*[ \t]+\S/.
test(reply)?reply:void 0;let last=blocks.findLastIndex(code=>defines.test(code));return last<0?blocks[0]:[...blocks.slice(0,last).filter(code=>/^(def|class|import|from) /.test(code)&&!(entryPoint&&defines.
test(code))),blocks[last]].join(`
`)}export{problemTask,secondsPerProgram,problemSteps};
