import{Rejection,isBot}from"./chunk-AIDNGLUR.js";import{GitHubError,PAGE_SIZE,connect,pages}from"./chunk-YIPSSWQV.js";import{askGit}from"./chunk-TZZBIZVB.js";import{http}from"./chunk-L5L3MY7W.js";
import{InputError,NotRunError}from"./chunk-EZ7LDKPG.js";var __defProp=Object.defineProperty;function __name(value){return value}var REPOSITORY_NAME=/^\w[\w-]{0,99}\/(?!\.+$)[\w.-]{1,100}$/,CLOSES=/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? (?:#|https:\/\/[^/\s]{1,100}\/([\w.-]{1,100}\/[\w.-]{1,100})\/issues\/)(\d{1,9})\b/gi,
PullRequests=class{constructor(site,filter){this.site=site,this.filter=filter,this.apiUrl=site.env.GITHUB_API_URL||"https://api.github.com",this.token=site.env.GITHUB_TOKEN||site.env.GH_TOKEN||"",this.
token||site.log.notice("Without GITHUB_TOKEN, GitHub allows 60 requests an hour.")}site;filter;static{__defProp(this,"name",{value:"PullRequests",configurable:!0})}apiUrl;token;known=new Map;async*of(name,only){
if(await this.repository(name).catch(error=>{throw error instanceof Rejection?new InputError(`--repo: there is no folder ${name}, and GitHub shows no such repository. Check the name, and GITHUB_TOKEN \
if it is private.`):error}),only!==void 0){yield this.candidate(name,only);return}let closed=pages(1/0,paging=>this.ask(name,"list pull requests",(rest,scope)=>rest.pulls.list({...scope,...paging,state:"\
closed",sort:"updated",direction:"desc"})));for await(let{merged_at,user,number}of closed)merged_at?yield isBot(user?.login??"")?new Rejection("bot"):this.candidate(name,number):yield new Rejection("n\
ot_merged")}candidate(name,number){return{id:`${name.replace("/","-")}-${number}`,open:__name(()=>this.open(name,number),"open")}}async open(name,number){let repository=await this.repository(name),unwanted=refuseRepository(
repository,this.filter);if(unwanted)throw unwanted;let pull=await this.ask(name,`read pull request ${number}`,(rest,scope)=>rest.pulls.get({...scope,pull_number:number})),head=pull.merge_commit_sha??"";
if(!pull.merged_at)throw new Rejection("not_merged");if(pull.user?.type==="Bot"||isBot(pull.user?.login??""))throw new Rejection("bot");if(!/^[0-9a-f]{40,64}$/.test(head))throw new Rejection("unreadab\
le","it has no merge commit");let url=repository.clone_url,folder=await this.site.repositories.fetch(url,head,(pull.commits||1)+1,this.gitLogin(url)),base=await askGit(folder,["rev-parse","--verify",`${head}\
~${await this.commitsLanded(name,pull,folder)}`],this.site);if(!base)throw new Rejection("no_parent");let told=await this.linkedIssue(name,pull)??pull,people=[pull.user,told.user,pull.merged_by].flatMap(
user=>user?.login??[]);return{repo:{name,url},folder,base,head,text:`${told.title}

${told.body??""}`,people}}async commitsLanded(name,pull,folder){if(!(pull.commits>1))return 1;let log=["log","--first-parent",`-${pull.commits}`,"--format=%s",pull.merge_commit_sha??"","--"],landed=(await askGit(
folder,log,this.site))?.split(`
`).reverse()??[];return(await this.ask(name,"list its commits",(rest,scope)=>rest.pulls.listCommits({...scope,pull_number:pull.number,per_page:PAGE_SIZE}))).every(({commit},index)=>landed[index]?.startsWith(
commit.message.split(`
`,1)[0]?.trim()??""))?pull.commits:1}async linkedIssue(name,pull){let link=[...`${pull.title}
${pull.body??""}`.matchAll(CLOSES)].find(match=>(match[1]??name)===name);if(link)try{let issue=await this.ask(name,"read its issue",(rest,scope)=>rest.issues.get({...scope,issue_number:Number(link[2])}));
return issue.pull_request?void 0:issue}catch(error){if(error instanceof Rejection)return;throw error}}repository(name){let found=this.known.get(name)??this.ask(name,`read ${name}`,(rest,scope)=>rest.repos.
get(scope));return this.known.set(name,found),found}gitLogin(url){let host=new URL(this.apiUrl).host.replace(/^api\./,"");if(!this.token||!url.startsWith(`https://${host}/`))return{};let login=Buffer.
from(`x-access-token:${this.token}`).toString("base64");return{GIT_CONFIG_COUNT:"1",GIT_CONFIG_KEY_0:`http.https://${host}/.extraheader`,GIT_CONFIG_VALUE_0:`Authorization: Basic ${login}`}}async ask(name,doing,send){
this.site.signal.throwIfAborted();let[owner="",repo=""]=name.split("/"),{env,log}=this.site,github=connect({apiUrl:this.apiUrl,token:this.token,owner,repo,log,fetch:http(env).fetch});try{return(await github.
ask({doing,needs:"pull-requests: read"},scope=>send(github.rest,scope))).data}catch(error){if(!(error instanceof GitHubError))throw error;let problem=error.message.slice(0,error.message.lastIndexOf(")\
.")+2);throw error.kind==="unavailable"?new NotRunError(problem):problem.includes("answered 401")?new InputError(`${problem} Check GITHUB_TOKEN.`):new Rejection("unreadable",problem)}}};function refuseRepository({
stargazers_count:stars,language},{minStars,languages}){return typeof stars=="number"&&stars<minStars?new Rejection("stars"):typeof language=="string"&&languages.length>0&&!languages.includes(language.
toLowerCase())?new Rejection("language",language):void 0}__name(refuseRepository,"refuseRepository");export{REPOSITORY_NAME,PullRequests,refuseRepository};
