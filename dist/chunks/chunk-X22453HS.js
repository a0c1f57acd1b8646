import{OWNER_LABEL,RUN_LABEL,connectDocker,engineProblem,removeContainer,statusOf,sweep,withinTime}from"./chunk-U5G3UAPS.js";import{FrameReader,HOSTNAME,INBOX,OpenSandbox,Processes,findToolchains,
makeFolders,plainHostBackend,quoteLine}from"./chunk-ABDHDNVP.js";import{removeWorkspaceDir}from"./chunk-IREKDMSV.js";import{DEFAULT_IMAGE,DEFAULT_WORKDIR}from"./chunk-QFWLYWOV.js";import{
retry}from"./chunk-XQKBGMOG.js";import{ownerTag}from"./chunk-MF2FKFKK.js";import{sum}from"./chunk-65Y34SLL.js";import{isInside}from"./chunk-IWVS3JLJ.js";import{canonicalJson}from"./chunk-RGM6VFJE.js";
import{InfrastructureError,InputError,messageOf}from"./chunk-EZ7LDKPG.js";import{randomUUID as randomUUID2}from"node:crypto";import{setTimeout as sleep}from"node:timers/promises";var __defProp=Object.defineProperty;function __name(value){return value}var MOST_SPARES=4,SPARES_PER_SPEC=2,MOST_REMOVALS=8,CLOSE_MS=5e3,Fleet=class{constructor(create,log){this.create=create,this.log=
log}create;log;static{__defProp(this,"name",{value:"Fleet",configurable:!0})}open=new Set;starts=new Set;removals=new Set;spares=[];closing;start(spec){let key=canonicalJson(spec),at=this.spares.findIndex(
spare2=>spare2.key===key),[spare]=at<0?[]:this.spares.splice(at,1);return spare?spare.sandbox.catch(()=>this.launch(spec)):this.launch(spec)}async addSpare(spec){let key=canonicalJson(spec);if(this.spares.
filter(spare=>spare.key===key).length>=SPARES_PER_SPEC)return;let sandbox=this.launch(spec);this.spares.push({key,spec,sandbox}),(this.spares.length>MOST_SPARES?this.spares.shift():void 0)?.sandbox.then(
evicted=>evicted.close(),ignore),await sandbox}async dropSpares(matches){let dropped=this.spares.filter(({spec})=>matches(spec));this.spares=this.spares.filter(spare=>!dropped.includes(spare)),await Promise.
allSettled(dropped.map(async({sandbox})=>(await sandbox).close())),await Promise.all(this.removals)}close(){return this.closing??=this.removeAll()}async removeAll(){for(let sandbox of this.open)this.retire(
sandbox);let done=Promise.allSettled(this.starts).then(()=>Promise.all(this.removals));await Promise.race([done,sleep(CLOSE_MS,!1,{ref:!1})])||this.log.warn("Some sandboxes were slow to go. If any is \
left, `mcpbr cleanup` or the next run removes it.")}async launch(spec){this.assertOpen();let start=this.create(spec).then(sandbox2=>(this.open.add(sandbox2),this.closing&&this.retire(sandbox2),sandbox2));
this.starts.add(start);let sandbox=await start.finally(()=>this.starts.delete(start));return this.assertOpen(),sandbox.close=async()=>{for(this.retire(sandbox);this.removals.size>MOST_REMOVALS&&!this.
closing;)await Promise.race(this.removals)},sandbox}retire(sandbox){if(!this.open.delete(sandbox))return;let removal=sandbox.remove().catch(error=>this.log.warn(`A sandbox was not removed: ${messageOf(
error)}`)).finally(()=>this.removals.delete(removal));this.removals.add(removal)}assertOpen(){if(this.closing)throw new InfrastructureError("The sandbox engine is closed.")}};function ignore(){}__name(
ignore,"ignore");import{randomUUID}from"node:crypto";import{writeFileSync}from"node:fs";import{join}from"node:path";import{PassThrough}from"node:stream";import{text}from"node:stream/consumers";import{setTimeout as sleep2}from"node:timers/promises";import{randomBytes}from"node:crypto";var __defProp2=Object.defineProperty;function __name2(value){return value}var HEARTBEAT_MS=250,STOP_GRACE_MS=3e3,READY_MS=12e4,KILLED=137,RESTART_NOTE=`
[The command brought the sandbox down. Its processes have ended; its files are kept.]
`,Shell=class{constructor(launch,explainFailure){this.launch=launch,this.explainFailure=explainFailure}launch;explainFailure;static{__defProp2(this,"name",{value:"Shell",configurable:!0})}channel;listener;gone=new WeakSet;async open(){
let channel=await(this.channel??=this.connect());return this.gone.has(channel)?(await this.discard(channel,!1),this.open()):channel}async current(){return this.channel?.catch(()=>{})}async run(job){let channel=await this.
open(),mark=randomBytes(12).toString("hex"),stdout=new FrameReader(mark,job.onStdout),stderr=new FrameReader(mark,job.onStderr),heartbeat=setInterval(()=>channel.write(`
`),HEARTBEAT_MS),grace,outcome=await new Promise(resolve=>{let feed=__name2(reader=>bytes=>{reader.push(bytes),stdout.exitCode!==void 0&&stderr.exitCode!==void 0&&resolve(stdout.exitCode)},"feed");this.
listener={stdout:feed(stdout),stderr:feed(stderr),end:__name2(()=>resolve("ended"),"end")},channel.write(`run ${mark} ${job.stdinPath} ${job.mergeOutput?5:6} ${quoteLine(job.script)}
`),job.onStart(()=>{channel.write(`stop
`),grace??=setTimeout(resolve,STOP_GRACE_MS,"stuck")})});return this.listener=void 0,clearInterval(heartbeat),clearTimeout(grace),typeof outcome=="number"?outcome:(stdout.flush(),stderr.flush(),await this.
discard(channel,outcome==="stuck"),(job.mergeOutput?job.onStdout:job.onStderr)(Buffer.from(RESTART_NOTE)),KILLED)}async discard(channel,stuck){if(!stuck&&await channel.endedFromOutside())throw new InfrastructureError(
"The sandbox was stopped from outside, or its engine went away.");await channel.destroy(),this.channel=void 0}async connect(){let channel=await this.launch(),complaint="",timer,ready=await new Promise(
resolve=>{timer=setTimeout(resolve,READY_MS,!1),channel.stdout.on("data",bytes=>this.listener?this.listener.stdout(bytes):resolve(!0)),channel.stderr.on("data",bytes=>{this.listener?this.listener.stderr(
bytes):complaint.length<1e3&&(complaint+=bytes.toString())}),channel.ended.then(()=>{this.gone.add(channel),resolve(!1),this.current().then(current=>current===channel&&this.listener?.end())})});if(clearTimeout(
timer),ready)return channel;throw await channel.destroy(),this.explainFailure(complaint.trim()||"its shell gave no answer")}};function supervisorScript(hooks){return`${hooks.atStart??""}
export LANG=\${LANG:-C.UTF-8}
type cat >/dev/null || exit
exec 3>&1 4>&2 >/dev/null 2>&1
set -m

open_pipes() {
  exec 5> >(exec cat >&3); out=$!
  exec 6> >(exec cat >&4 5>&-); err=$!
  exec 7</proc/self/fd/5 8</proc/self/fd/6
}

revive_relays() {
  kill -0 $out || { cat <&7 >&3 5>&- 6>&- & out=$!; }
  kill -0 $err || { cat <&8 >&4 5>&- 6>&- & err=$!; }
}

list_processes() { known=(/proc/[0-9]*); known=" \${known[*]#/proc/} "; }

retire_pipes_if_held() {
  for path in /proc/[0-9]*; do
    [[ $known == *" \${path#/proc/} "* ]] && continue
    kill -9 $out $err; wait $out $err
    exec 5>&- 6>&-
    cat <&7 3>&- 4>&- 8<&- &
    cat <&8 3>&- 4>&- 7<&- &
    exec 7<&- 8<&-
    open_pipes
    return
  done
}

# Whether a process stems from the running command, even by way of setsid or a double fork.
is_new() {
  local stat
  [[ $known != *" $1 "* ]] && read -r stat <"/proc/$1/stat" || return
  set -- \${stat##*) }
  [[ $1 != Z && $2 != 0 ]] && { [[ $2 == 1 ]] || is_new $2; }
}

kill_strays() {
  for round in {1..20}; do
    found=
    for path in /proc/[0-9]*; do is_new \${path#/proc/} && kill -9 \${path#/proc/} && found=1; done
    [[ $found ]] || return
  done
}

# Runs beside a command. It sends no signal to this shell, whose wait can lose a child if it is interrupted.
listen_for_stop() {
  while read -r line && [[ $line != stop ]]; do :; done
  trap '' TERM
  known+="$BASHPID "
  kill -9 -$job
  kill_strays
}

run() {
  retire_pipes_if_held
  list_processes
  printf %s $1 >&5; printf %s $1 >&6
  {
    echo 1000 >/proc/self/oom_score_adj
    exec -a bash "$BASH" -c "$4" <"$2" >&5 2>&$3 3>&- 4>&- 5>&- 6>&- 7<&- 8<&-
  } &
  job=$!
  listen_for_stop <&0 &
  listener=$!
  wait $job
  printf -v code %03d $?
  kill $listener; wait $listener
  after_command
  revive_relays
  printf %s $1$code >&5; printf %s $1$code >&6
}

stop() { :; }
after_command() { ${hooks.afterCommand??":"}; }

open_pipes
list_processes
printf ready >&3
while IFS= read -r request; do revive_relays; eval "$request"; done
kill -9 -1
after_command
`}var CAPABILITIES=["CHOWN","DAC_OVERRIDE","FOWNER","KILL","SETGID","SETUID"];function createOptions(plan){let{memory,pids,cpus}=plan.limits,readOnly2=Object.entries({...plan.readOnlyMounts,[INBOX]:plan.
inbox});return{...plan.platform&&{platform:plan.platform},Image:plan.image,Entrypoint:["bash"],Cmd:[`${INBOX}/shell`],User:"0:0",Hostname:HOSTNAME,WorkingDir:"/",Healthcheck:{Test:["NONE"]},Labels:{[OWNER_LABEL]:ownerTag(),
[RUN_LABEL]:plan.runId},AttachStdin:!0,AttachStdout:!0,AttachStderr:!0,OpenStdin:!0,StdinOnce:!0,HostConfig:{Mounts:[{Type:"bind",Source:plan.workspace,Target:plan.mountAt},...readOnly2.map(([Target,Source])=>({
Type:"bind",Source,Target,ReadOnly:!0}))],NetworkMode:plan.networkMode,Memory:memory,MemorySwap:memory,PidsLimit:pids,...cpus&&{NanoCpus:Math.round(cpus*1e9)},CapDrop:["ALL"],CapAdd:CAPABILITIES,SecurityOpt:[
"no-new-privileges"],Init:!1,LogConfig:{Type:"none",Config:{}}}}}function supervisorHooks({owner,mountAt}){return owner?{atStart:`export SUDO_UID=${owner.uid}; printf '[safe]\\n\\tdirectory = *\\n' >>/et\
c/gitconfig`,afterCommand:`find ${quoteLine(mountAt)} -xdev ! -user ${owner.uid} -exec chown -h ${owner.uid}:${owner.gid} {} + || chown -hR ${owner.uid}:${owner.gid} ${quoteLine(mountAt)}`}:{}}var __defProp3=Object.defineProperty;function __name3(value){return value}var ATTACH_MS=12e4,HAND_BACK_MS=2500,NO_BASH=/bash.*(not found|no such file)/i,Container=class _Container{constructor(api,handle,plan){
this.api=api,this.handle=handle,this.plan=plan}api;handle;plan;static{__defProp3(this,"name",{value:"Container",configurable:!0})}inbox=INBOX;stateDir="/dev/shm";shell=new Shell(()=>this.launch(),complaint=>this.
explain(complaint));socket;closed=!1;static async start(api,plan,signal){writeFileSync(join(plan.inbox,"shell"),supervisorScript(supervisorHooks(plan)));let name=`mcpbr-${randomUUID()}`,container=new _Container(
api,api.getContainer(name),plan);try{return await api.createContainer({name,...createOptions(plan),...withinTime()}),signal.throwIfAborted(),await container.shell.open(),container}catch(error){throw await container.
close().catch(()=>{}),signal.throwIfAborted(),container.asFault(error)}}async run(job){try{return await this.shell.run(job)}catch(error){throw error instanceof InfrastructureError?error:new InfrastructureError(
`The container failed: ${engineProblem(error)}.`)}}async spawn(script){let tag=`MCPBR_PROCESS=${randomUUID()}`;try{await this.shell.open();let{exec,socket}=await this.engineExec(script,[tag]),{stdout,
stderr,ended}=this.split(socket);return{write:__name3(data=>{socket.write(data)},"write"),endInput:__name3(()=>{socket.end()},"endInput"),stdout,stderr,exited:ended.then(()=>exitCodeOf(exec)).catch(()=>null),
kill:__name3(async()=>{let killer=`for p in /proc/[0-9]*; do while read -rd '' v; do [[ $v == ${tag} ]] && kill -9 \${p#/proc/}; done <$p/environ; done`;this.closed||await this.engineExec(killer,[]).then(
run=>this.split(run.socket).ended,()=>{}),socket.destroy()},"kill")}}catch(error){throw this.asFault(error)}}async commit(options={}){let Labels={[OWNER_LABEL]:"none",[RUN_LABEL]:"none"},changes=[...Object.
keys(Labels).map(name=>`LABEL ${name}=none`),...options.changes?[options.changes]:[]].join(`
`),_query={...options,container:this.handle.id,changes};return(await this.handle.commit({_query,_body:{Labels}})).Id}async close(){this.closed=!0;let channel=await this.shell.current();channel&&this.plan.
owner&&(this.socket?.end(),await Promise.race([channel.ended,sleep2(HAND_BACK_MS,void 0,{ref:!1})])),await removeContainer(this.api,this.handle.id).finally(()=>this.socket?.destroy())}async launch(){let options={
hijack:!0,_query:{stream:!0,stdin:!0,stdout:!0,stderr:!0},_body:{}},late=sleep2(ATTACH_MS,void 0,{ref:!1}),socket=this.socket=await Promise.race([this.handle.attach(options),late]);if(!socket)throw new Error(
"the engine gave no answer in time");let streams=this.split(socket),since=Date.now()/1e3;await this.handle.start(withinTime());let stopped=__name3(async()=>{await this.handle.wait(withinTime(1e4))},"s\
topped");return{...streams,write:__name3(line=>{socket.write(line)},"write"),endedFromOutside:__name3(()=>stopped().then(()=>this.wasStoppedFromOutside(since)).catch(()=>!0),"endedFromOutside"),destroy:__name3(
async()=>{await this.handle.kill(withinTime()).catch(()=>{}),await stopped().catch(()=>{}),socket.destroy()},"destroy")}}async wasStoppedFromOutside(since){let{Id,State}=await this.handle.inspect(withinTime());
if(State.ExitCode!==137)return State.ExitCode===0;if(State.OOMKilled)return!1;let filters={container:[Id],event:["kill","stop"]},until=Math.ceil(Date.now()/1e3)+1,events=await this.api.getEvents({since,
until,filters,...withinTime(1e4)});return(await text(events)).trim()!==""}async engineExec(script,Env){let attached={AttachStdin:!0,AttachStdout:!0,AttachStderr:!0},exec=await this.handle.exec({Cmd:["\
bash","-c",script],Env,...attached,...withinTime()});return{exec,socket:await exec.start({hijack:!0,stdin:!0})}}split(socket){let[stdout,stderr]=[new PassThrough,new PassThrough];this.api.modem.demuxStream(
socket,stdout,stderr);let ended=new Promise(resolve=>socket.on("end",resolve).on("close",resolve).on("error",resolve));return{stdout,stderr,ended:ended.then(()=>[stdout.end(),stderr.end()])}}asFault(error){
return error instanceof InputError||error instanceof InfrastructureError?error:this.explain(engineProblem(error))}explain(problem){let{image,inbox}=this.plan;return problem.includes(`${INBOX}/shell`)||
/source path does not exist|mounts denied/i.test(problem)?new InputError(`Docker cannot share ${inbox} with a container: ${problem}. Set TMPDIR to a folder that the engine sees at the same path.`):NO_BASH.
test(problem)||problem.includes("cat: not found")?new InputError(`The image ${image} lacks bash or coreutils, which a sandbox needs. Add them, or set sandbox.image to another image.`):new InfrastructureError(
`Cannot start a container of ${image}: ${problem}.`)}};async function exitCodeOf(exec){for(let tries=0;tries<20;tries++){let{Running,ExitCode}=await exec.inspect(withinTime());if(!Running)return ExitCode;
await sleep2(50)}return null}__name3(exitCodeOf,"exitCodeOf");import{readFile}from"node:fs/promises";import{join as join2}from"node:path";import{createInterface}from"node:readline";var __defProp4=Object.defineProperty;function __name4(value){return value}var RETRY_WAITS_MS=[500,2e3],SILENCE_MS=6e5,REFUSED=/not found|manifest unknown|name unknown|denied|unauthorized|no matching manifest|invalid reference/i,
Images=class{constructor(api,context){this.api=api,this.context=context}api;context;static{__defProp4(this,"name",{value:"Images",configurable:!0})}present=new Map;pulled=new Set;ensure(image,platform){
let present=this.present.get(image);return present||(present=this.pullIfMissing(image,platform),this.present.set(image,present),present.catch(()=>this.present.delete(image))),present}wasPulled(image){
return this.pulled.has(image)}async remove(image){this.present.delete(image);try{await this.api.getImage(image).remove(withinTime()),this.pulled.delete(image)}catch(error){this.context.log.debug(`Kept\
 the image ${image}: ${engineProblem(error)}.`)}}async pullIfMissing(image,platform){let{log,signal}=this.context;if(!/^\w[\w.:/@-]*$/.test(image)||image.includes(".."))throw new InputError(`"${image}\
" is not an image name. Write it like python:3.11-slim.`);if(await this.exists(image))return;log.info(`Pulling ${image}`),await retry(()=>this.pull(image,platform),__name4((error,tried)=>{let problem=engineProblem(
error),wait=RETRY_WAITS_MS[tried-1];if(wait===void 0||statusOf(error)===404||REFUSED.test(problem))throw new InputError(`The image ${image} is not on this machine and cannot be pulled: ${problem}. Che\
ck its name (sandbox.image) and the network, or pull it yourself.`);return log.debug(`Pulling ${image} again after: ${problem}.`),wait},"waitAfter"),signal),this.pulled.add(image)}async exists(image){
try{return await this.api.getImage(image).inspect(),!0}catch(error){if((statusOf(error)??500)<500||REFUSED.test(engineProblem(error)))return!1;throw new InfrastructureError(`Cannot ask Docker for the \
image ${image}: ${engineProblem(error)}.`)}}async pull(image,platform){let{env,log,signal}=this.context,stalled=new AbortController,silence=setTimeout(()=>stalled.abort(),SILENCE_MS),layers=new Map;try{
let input=await this.api.pull(image,{...platform&&{platform},authconfig:await storedLogin(image,env),abortSignal:AbortSignal.any([signal,stalled.signal])});for await(let line of createInterface({input})){
silence.refresh();let event=JSON.parse(line.trim()||"{}"),failure=event.errorDetail?.message??event.error;if(failure)throw new Error(failure);let{current=0,total}=event.progressDetail??{};if(event.status!==
"Downloading"||!total)continue;layers.set(event.id,{current,total});let mib=__name4(key=>Math.ceil(sum([...layers.values()].map(layer=>layer[key]))/1048576),"mib");log.progress(`Pulling ${image}`,mib(
"current"),mib("total"),"MiB")}}finally{clearTimeout(silence)}if(!await this.exists(image))throw new Error("the download ended early")}};async function storedLogin(image,env){let folder=env.DOCKER_CONFIG||
env.HOME&&join2(env.HOME,".docker");if(!folder)return;let registry=/^(localhost|[^/.:]*[.:][^/]*)\//.exec(image)?.[1]??"docker.io",serveraddress=registry==="docker.io"?"https://index.docker.io/v1/":registry;
try{let config=JSON.parse(await readFile(join2(folder,"config.json"),"utf8")),[,login]=Object.entries(config.auths??{}).find(([key])=>hostOf(key)===hostOf(serveraddress))??[],[username,...password]=Buffer.
from(login?.auth??"","base64").toString().split(":");if(!username)return;let token=login?.identitytoken?{identitytoken:login.identitytoken}:{};return{username,password:password.join(":"),serveraddress,
...token}}catch{return}}__name4(storedLogin,"storedLogin");function hostOf(address){return address.replace(/^https?:\/\//,"").split("/")[0]}__name4(hostOf,"hostOf");var __defProp5=Object.defineProperty;function __name5(value){return value}var ASIDE="/.mcpbr-workspace",COPY_MS=9e5,DockerEngine=class{constructor(host,settings,context){this.host=host,this.settings=settings,
this.context=context;let signal=AbortSignal.any([this.closing.signal,...context.signal?[context.signal]:[]]);this.images=new Images(host.api,{...context,signal}),this.fleet=new Fleet(spec=>this.create(
spec),context.log)}host;settings;context;static{__defProp5(this,"name",{value:"DockerEngine",configurable:!0})}type="docker";runId=randomUUID2();closing=new AbortController;checked=new Map;seen=new Set;images;fleet;hasBridge;async prepare(spec){
let image=this.imageOf(spec);await this.images.ensure(image,spec.platform),this.checked.has(image)||this.checked.set(image,this.fleet.addSpare(spec)),await this.checked.get(image)?.catch(error=>{throw this.
checked.delete(image),error})}start(spec){let sandbox=this.fleet.start(spec),key=canonicalJson(spec);return this.seen.has(key)&&!spec.seedFromImage&&this.fleet.addSpare(spec).catch(()=>{}),this.seen.add(
key),sandbox}async release(spec){let image=this.imageOf(spec);this.images.wasPulled(image)&&(await this.fleet.dropSpares(spare=>this.imageOf(spare)===image),await this.images.remove(image))}async commit(sandbox,tag){
if(!(sandbox instanceof OpenSandbox&&sandbox.backend instanceof Container))throw new InputError("Only a Docker sandbox can be saved as an image.");let workdir=quoteLine(sandbox.workdir),[,repo=tag,version="\
latest"]=/^(.*):([^:/]+)$/.exec(tag)??[],changes=`ENTRYPOINT []
CMD ["bash"]
WORKDIR ${sandbox.workdir}`;try{let image=await sandbox.backend.commit(),copy=`rm -rf ${workdir} && mkdir -p ${workdir} && cp -a --no-preserve=ownership ${ASIDE}/. ${workdir}`;await this.copyAside({...sandbox.
spec,image,imageRequired:!0},sandbox.folders,copy,copier=>copier.commit({repo,tag:version,changes}))}catch(error){throw new InfrastructureError(`Cannot save the image ${tag}: ${engineProblem(error)}.`)}
await this.fleet.dropSpares(spare=>this.imageOf(spare)===tag)}close(){return this.closing.abort(new InfrastructureError("The sandbox engine is closed.")),this.fleet.close()}imageOf(spec){return(spec.imageRequired?
spec.image:void 0)??this.settings.image??spec.image??DEFAULT_IMAGE}async create(spec){await this.images.ensure(this.imageOf(spec),spec.platform);let folders=await makeFolders(this.context.env),workdir=spec.
workdir??DEFAULT_WORKDIR;try{let source=quoteLine(workdir);return spec.seedFromImage&&await this.copyAside(spec,folders,`[[ ! -e ${source} ]] || cp -a ${source}/. ${ASIDE}`),new OpenSandbox(spec,folders,
await this.startContainer(spec,folders,workdir))}catch(error){throw await removeWorkspaceDir(folders.root),error}}async copyAside(spec,{workspace},command,then){let folders={...await makeFolders(this.
context.env),workspace};try{let container=await this.startContainer({...spec,network:!1,readOnlyMounts:{}},folders,ASIDE);try{let copier=new OpenSandbox({workdir:ASIDE},folders,container),{exitCode,stderr}=await copier.
exec(command,{timeoutMs:COPY_MS,maxOutputBytes:1e3,signal:this.closing.signal});if(exitCode!==0)throw new InfrastructureError(`Cannot copy the workspace: ${stderr.trim()}`);await then?.(container)}finally{
await container.close()}}finally{await removeWorkspaceDir(folders.root)}}async startContainer(spec,folders,mountAt){let{memory,pids,cpus,network}=this.settings,plan={image:this.imageOf(spec),platform:spec.
platform,runId:this.runId,limits:{memory,pids,cpus:cpus&&Math.min(cpus,this.host.info.NCPU??cpus)},networkMode:spec.network??network?await this.networkMode():"none",inbox:folders.inbox,workspace:folders.
workspace,mountAt,readOnlyMounts:spec.readOnlyMounts??{},owner:ownerToRestore(this.host)};return Container.start(this.host.api,plan,this.closing.signal)}async networkMode(){return this.hasBridge??=this.
host.info.IPv4Forwarding===!1?Promise.resolve(!1):this.host.api.listNetworks(withinTime()).then(networks=>networks.some(({Name})=>Name==="bridge"),()=>!0),await this.hasBridge?"bridge":(this.context.log.
warn("The engine has no working bridge, so sandboxes with a network share the host's."),"host")}};function ownerToRestore({info}){let[uid,gid]=[process.getuid?.(),process.getgid?.()],mapped=process.platform!==
"linux"||info.OperatingSystem==="Docker Desktop"||info.SecurityOptions?.some(option=>option.includes("rootless"));return uid&&gid!==void 0&&!mapped?{uid,gid}:void 0}__name5(ownerToRestore,"ownerToRest\
ore");import{existsSync,lstatSync,mkdirSync,readdirSync,readlinkSync,writeFileSync as writeFileSync2}from"node:fs";import{release}from"node:os";import{join as join3}from"node:path";var SYSTEM_FOLDERS=["/usr","/bin","/sbin","/lib","/lib32","/lib64","/nix/store"],TOOL_SETTINGS=/^(alternatives|ld\.so\.cache|passwd|group|hosts|java(-.*)?|maven)$/,NETWORK_SETTINGS=["/etc/resolv.conf",
"/etc/nsswitch.conf","/etc/ssl/certs","/etc/pki/tls/certs","/etc/pki/ca-trust"];async function findBubblewrap(env){let{variables,folders,hidden}=findToolchains(env),program=variables.PATH.split(":").map(
folder=>join3(folder,"bwrap")).find(path=>existsSync(path));if(!program)return;let settings=readdirSync("/etc").filter(name=>TOOL_SETTINGS.test(name)).map(name=>`/etc/${name}`),args=["--unshare-all","\
--die-with-parent","--cap-drop","ALL","--hostname",HOSTNAME,"--proc","/proc","--dev","/dev",...SYSTEM_FOLDERS.filter(path=>existsSync(path)).flatMap(path=>lstatSync(path).isSymbolicLink()?["--symlink",
readlinkSync(path),path]:readOnly(path)),...hidden.filter(path=>isInside("/usr",path)&&!/^\/usr(\/s?bin)?$/.test(path)&&existsSync(path)).flatMap(path=>["--tmpfs",path]),...settings.flatMap(readOnly)],
processes=new Processes,code=await processes.start(program,[...args,"--as-pid-1","bash","-c",":"],variables).exited;return await processes.endAll(),code===0?{program,args,tools:folders.flatMap(readOnly),
variables}:void 0}function bubblewrapBackend(bubblewrap,settings,spec,folders){let processes=new Processes,temporary=join3(folders.root,"tmp"),variables={...bubblewrap.variables,HOME:"/tmp/home",LANG:"\
C.UTF-8"},args=[...bubblewrap.args,...spec.network??settings.network?["--share-net",...NETWORK_SETTINGS.flatMap(readOnly)]:[],"--bind",temporary,"/tmp",...bubblewrap.tools,"--bind",folders.workspace,spec.
workdir??DEFAULT_WORKDIR,...Object.entries({...spec.readOnlyMounts,[INBOX]:folders.inbox}).flatMap(([inside,host])=>["--ro-bind",host,inside])],prepared=!1,start=command=>(prepared||(mkdirSync(join3(temporary,
"home"),{recursive:!0}),writeFileSync2(join3(folders.inbox,"shell"),supervisorScript({atStart:limits(settings)})),prepared=!0),processes.start(bubblewrap.program,[...args,...command],variables)),launch=()=>{
let started=start(["--as-pid-1","bash",`${INBOX}/shell`]),{stdin,stdout,stderr}=started.child;return Promise.resolve({write:text2=>{stdin.write(text2)},stdout,stderr,ended:started.closed,endedFromOutside:async()=>[
137,143].includes(await started.exited??137),destroy:()=>processes.end(started)})},shell=new Shell(launch,problem=>new InfrastructureError(`Cannot start bubblewrap: ${problem}`));return{inbox:INBOX,stateDir:"\
/dev/shm",run:job=>shell.run(job),spawn:script=>Promise.resolve(processes.expose(start(["bash","-c",`${limits(settings)}; ${script}`]))),close:()=>processes.endAll()}}function readOnly(path){return["-\
-ro-bind-try",path,path]}function limits({memory,pids}){let countsApart=release().localeCompare("5.14","en",{numeric:!0})>=0;return`{ ulimit -c 0 -d ${Math.ceil(memory/1024)}${countsApart?`; ulimit -u\
 ${pids}`:""}; } 2>/dev/null`}function localEngine(bubblewrap,settings,{env,log}){let{variables}=bubblewrap??findToolchains(env),fleet=new Fleet(async spec=>{await refuseImages(spec);let folders=await makeFolders(env),backend=bubblewrap?
bubblewrapBackend(bubblewrap,settings,spec,folders):plainHostBackend(variables,settings,spec,folders);return new OpenSandbox(spec,folders,backend)},log);return{type:"local",prepare:refuseImages,start:spec=>fleet.
start(spec),release:()=>Promise.resolve(),close:()=>fleet.close()}}function refuseImages({image,imageRequired,seedFromImage}){return!imageRequired&&!seedFromImage?Promise.resolve():Promise.reject(new InputError(
`This task runs only in its image${image?`, ${image}`:""}, which a local sandbox cannot do. Start Docker and pass --sandbox docker.`))}async function openEngine(settings,context){let{env,log}=context,docker=settings.type==="local"?void 0:await connectDocker(env);if(await sweep(docker&&"api"in docker?docker.api:void 0,context),docker&&
"api"in docker)return new DockerEngine(docker,settings,context);if(docker&&settings.type==="docker")throw new InputError(`${docker.problem} Start Docker, set DOCKER_HOST, or pass --sandbox local to ru\
n commands on this machine.`);let bubblewrap=await findBubblewrap(env);if(docker&&!bubblewrap)throw new InputError([`These tasks need a sandbox, and there is none. ${docker.problem} Bubblewrap is miss\
ing or may not run. Choose one:`,"  - start Docker, or set DOCKER_HOST","  - install bubblewrap (Linux)","  - pass --sandbox local, or set sandbox.type: local, to run the agent's commands unconfined o\
n this machine"].join(`
`));return docker&&log.notice(`${docker.problem} Commands run under bubblewrap, with this machine's tools.`),bubblewrap||log.warn("Bubblewrap is missing or may not run, so commands run unconfined, wit\
h your files and network."),settings.image&&log.notice(`A local sandbox has no image, so ${settings.image} is not used.`),localEngine(bubblewrap,settings,context)}export{openEngine};
