import{readEnvFile}from"./chunk-YWI3MUKQ.js";import{EXIT}from"./chunk-UT5Z6JR4.js";import{createLog,inertText}from"./chunk-7DNR7J5S.js";import{Secrets}from"./chunk-LPLQHKEG.js";
import{InfrastructureError,InputError,NotRunError,ServerError,messageOf}from"./chunk-EZ7LDKPG.js";import{existsSync,statSync}from"node:fs";var GRACE_MS=7e3;async function withContext(verbose,work){let secrets=new Secrets,log=createLog({stream:process.stderr,verbose,redact:secrets.redact}),interrupt=new AbortController,stop=()=>{interrupt.
abort(new NotRunError("The run was interrupted.")),setTimeout(()=>process.exit(EXIT.interrupted),GRACE_MS).unref()},report=error=>{let expected=[InputError,InfrastructureError,ServerError,NotRunError].
some(kind=>error instanceof kind);log.error(expected?messageOf(error):`mcpbr met a fault of its own. Please report it.
${error instanceof Error?error.stack:messageOf(error)}`)},crash=error=>{report(error),process.exit(EXIT.unmeasured)};process.on("SIGINT",stop).on("SIGTERM",stop).on("uncaughtException",crash);try{let env={
...await dotEnv(),...process.env};secrets.addNamed(env);let print=text=>{process.stdout.write(`${inertText(secrets.redact(text)).trimEnd()}
`)},code=await work({env,log,secrets,signal:interrupt.signal,print});return interrupt.signal.aborted?EXIT.interrupted:code}catch(error){return report(interrupt.signal.aborted?interrupt.signal.reason:error),
interrupt.signal.aborted?EXIT.interrupted:EXIT.unmeasured}finally{process.off("SIGINT",stop).off("SIGTERM",stop).off("uncaughtException",crash)}}async function dotEnv(){return existsSync(".env")&&statSync(
".env").isFile()?readEnvFile(".env","variables file"):{}}export{withContext};
