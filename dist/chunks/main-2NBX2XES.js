import{EXIT}from"./chunk-UT5Z6JR4.js";import{createLog}from"./chunk-7DNR7J5S.js";import{Secrets}from"./chunk-LPLQHKEG.js";import"./chunk-MEWSH5DQ.js";import{messageOf}from"./chunk-EZ7LDKPG.js";
import"./chunk-7PIFRJ2M.js";async function runStep(step){let secrets=new Secrets;secrets.addNamed(process.env);let log=createLog({stream:process.stderr,redact:secrets.redact}),code=EXIT.unmeasured;try{step==="prepare"?code=await(await import("./prepare-VFJUQ4DC.js")).
prepare(log):step==="measure"?code=await(await import("./measure-ZTHAGZ2O.js")).measure():step==="stage"?code=await(await import("./stage-NGGVMH57.js")).stage():step==="publish"?code=await(await import("./publish-UAFMZRMG.js")).
publish(log,secrets.redact):log.error('"github-action" is for action.yml, which follows it with the name of a step.')}catch(error){log.error(messageOf(error))}await Promise.all([process.stdout,process.
stderr].map(stream=>new Promise(done=>stream.write("",done)))),process.exit(code)}export{runStep};
