import{groupBy}from"./chunk-65Y34SLL.js";import{plural}from"./chunk-MEWSH5DQ.js";import{InfrastructureError,InputError,ServerError}from"./chunk-EZ7LDKPG.js";function failedCheck(name,error){if(error instanceof ServerError)return{name,status:"fail",message:error.message,fault:"server"};if(!(error instanceof InputError||error instanceof InfrastructureError))
throw error;return{name,status:"fail",message:error.message,fault:"setup"}}var MARKS={ok:"ok",warn:"warn",fail:"FAIL",skip:"-"},INDENT=14;function renderDiagnosis({checks,findings,servers},columns){let lines=checks.
map(({name,status,message})=>`${MARKS[status].padEnd(6)}${name}`.padEnd(INDENT)+wrapped(message,columns?columns-INDENT:1/0).replace(/\n(?=.)/g,`
${" ".repeat(INDENT)}`));for(let[rule,group]of groupBy(findings,finding=>finding.rule)){lines.push("",`${rule}: ${group[0].why}`);for(let{server,tool,message}of group){let subject=tool===null?server:servers.
length>1?`${server}/${tool}`:tool;lines.push(`  ${subject}: ${message}`)}}let failed=checks.filter(({status})=>status==="fail").length,outcome=failed>0?`${plural(failed,"check")} failed.`:"Nothing is \
broken.",advice=findings.length>0?` ${plural(findings.length,"finding")} on the tools' definitions, as advice.`:"";return[...lines,"",outcome+advice].join(`
`)}function wrapped(text,width){return text.replace(/.+/g,line=>{let column=-1;return line.split(" ").map((word,index)=>{let fits=column<=0||column+1+word.length<=width;return column=fits?column+1+word.
length:word.length,index===0?word:`${fits?" ":`
`}${word}`}).join("")})}export{failedCheck,renderDiagnosis};
