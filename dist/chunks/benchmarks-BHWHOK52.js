import{configFromFlags}from"./chunk-ESW5JRYZ.js";import{BENCHMARKS}from"./chunk-SDETGSFQ.js";import"./chunk-R65LK5ID.js";import{loadPlugins}from"./chunk-DJ2TRFVB.js";import"./chunk-4OYU5MXG.js";
import"./chunk-YB7WW6QB.js";import"./chunk-42OBI4ON.js";import"./chunk-YWI3MUKQ.js";import"./chunk-32F7AOQB.js";import"./chunk-L5L3MY7W.js";import"./chunk-ZJO3P4VH.js";
import"./chunk-CBV66YYR.js";import{EXIT}from"./chunk-UT5Z6JR4.js";import"./chunk-NYGCEMG6.js";import"./chunk-J6KITZ7I.js";import"./chunk-JPGFAKA7.js";import"./chunk-6OGES5PB.js";
import"./chunk-SS4CPPIF.js";import"./chunk-I33BIKRS.js";import"./chunk-K5T6KD2R.js";import"./chunk-DL6PARD6.js";import"./chunk-YGQKCNL3.js";import"./chunk-5CZCEKDQ.js";
import"./chunk-65Y34SLL.js";import"./chunk-Y3RAROSG.js";import"./chunk-XF2YAO5R.js";import"./chunk-IWVS3JLJ.js";import"./chunk-DCZ7LG7Y.js";import"./chunk-6JSXVJCI.js";
import"./chunk-V2UII4NP.js";import"./chunk-RGM6VFJE.js";import"./chunk-MEWSH5DQ.js";import"./chunk-OTG4SUEV.js";import"./chunk-EZ7LDKPG.js";import"./chunk-7PIFRJ2M.js";async function listBenchmarks(context,flags){let config=flags.config===void 0?void 0:await configFromFlags(context,flags),entries=[...BENCHMARKS,...config?(await loadPlugins(config.plugins,config.directory)).
benchmarks:[]],width=Math.max(...entries.map(({name})=>name.length));return context.print(entries.map(({name,description=""})=>`${name.padEnd(width)}  ${description}`).join(`
`)),EXIT.pass}export{listBenchmarks};
