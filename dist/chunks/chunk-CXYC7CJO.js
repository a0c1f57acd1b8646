import{tryJson}from"./chunk-RGM6VFJE.js";import{clip}from"./chunk-MEWSH5DQ.js";import{InfrastructureError}from"./chunk-EZ7LDKPG.js";async function askJudge(judge,{system,tool,schema,reminder,noun},material,signal){let json=JSON.stringify(material,null,2),said="";for(let text of[json,`${json}

${reminder}`]){let{message}=await judge.complete({system,messages:[{role:"user",text}],tools:[tool],requireTool:tool.name},signal),called=message.toolCalls[0]?.arguments;said=called??message.text;let answer=schema.
safeParse(tryJson(called??said.slice(said.indexOf("{"),said.lastIndexOf("}")+1)));if(answer.success)return answer.data}throw new InfrastructureError(`The judge ${judge.id} gave no ${noun} in two tries\
. It said: ${clip(said,200)}`)}export{askJudge};
