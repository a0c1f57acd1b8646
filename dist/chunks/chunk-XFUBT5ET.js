import{Option}from"./chunk-CBV66YYR.js";import{InputError}from"./chunk-EZ7LDKPG.js";var IGNORED=`--level <n>, --no-prebuilt, --profile, -l --log-file <file>, --log-dir <folder>, --reset-state,
  --state-dir <folder>, --no-incremental, --trial-mode, --skip-preflight, --skip-health-check, --email-to <address>,
  --email-from <address>, --smtp-host <host>, --smtp-port <n>, --smtp-user <name>, --smtp-password <text>,
  --notify-email <json>, --slack-bot-token <token>, --slack-channel <name>, --github-token <token>, --upload-to <url>,
  --wandb, --no-wandb, --wandb-project <name>`.split(/,\s+/),REFUSED={"--output-xml <file>":"Use --output-junit, or -o for JSON.","--output-pdf <file>":"Use --output-html, and print that.","--retry-fa\
iled":"Use --resume, which runs again the attempts that met a fault.","--from-task <id>":"Use --resume, or name tasks with -t."};function declarePythonFlags(command){for(let flags of[...IGNORED,...Object.
keys(REFUSED)]){let option=new Option(flags).hideHelp();command.addOption(option).on(`option:${option.name()}`,()=>{command.setOptionValue("pythonFlags",[...command.opts().pythonFlags??[],flags])})}}function checkPythonFlags({
pythonFlags=[]},log){let nameOf=flags=>/--[\w-]+/.exec(flags)?.[0]??flags,refused=pythonFlags.find(flags=>flags in REFUSED);if(refused)throw new InputError(`The Python mcpbr's ${nameOf(refused)} is no\
t supported. ${REFUSED[refused]}`);let names=[...new Set(pythonFlags)].map(nameOf);names.length>0&&log.notice(`These flags of the Python mcpbr have no effect here: ${names.join(", ")}.`)}export{declarePythonFlags,checkPythonFlags};
