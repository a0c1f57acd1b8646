import{clip,didYouMean}from"./chunk-MEWSH5DQ.js";import{InputError}from"./chunk-EZ7LDKPG.js";var BENCHMARKS=[{name:"custom",description:"Your own tasks: questions, tool calls or files to change",open:async()=>(await import("./benchmark-4ZH3FT5W.js")).custom},{name:"mcpmark",description:"MCP\
Mark's filesystem and Postgres tasks, for your server; needs --dataset",open:async()=>(await import("./benchmark-DYT4ALUC.js")).mcpMark()},{name:"humaneval",description:"164 Python functions to comp\
lete, with hidden tests",open:async()=>(await import("./humaneval-TTASIAV2.js")).humaneval},{name:"mbpp",description:"Short Python problems with three tests each",open:async()=>(await import("./mbpp-UVWNQFKH.js")).
mbpp},{name:"gsm8k",description:"1,319 grade-school maths questions",open:async()=>(await import("./gsm8k-F2CBV774.js")).gsm8k},{name:"bigbench-hard",description:"Reasoning questions in 27 subta\
sks",open:async()=>(await import("./bigbench-hard-K5LZZDEW.js")).bigbenchHard},{name:"toolbench",description:"Choosing the right APIs for a request, or calling them on your server",open:async()=>(await import("./benchmark-VAO5FDFP.js")).
toolbench},{name:"swe-bench-lite",description:"300 GitHub issues to fix in Python projects; needs Docker",open:async()=>(await import("./benchmark-TBSWMMQX.js")).sweBench("lite")},{name:"swe-bench-v\
erified",description:"500 such issues, checked by people; needs Docker",open:async()=>(await import("./benchmark-TBSWMMQX.js")).sweBench("verified")},{name:"swe-bench-full",description:"All 2,294 su\
ch issues; needs Docker",open:async()=>(await import("./benchmark-TBSWMMQX.js")).sweBench("full")},{name:"swe-forge",description:'Tasks that "mcpbr mine" made from a repository; needs --dataset',open:async()=>(await import("./benchmark-SDEQ4G4P.js")).
sweForge()},{name:"aider-polyglot",description:"225 exercises in C++, Go, Java, JavaScript, Python and Rust",open:async()=>(await import("./benchmark-BWJFUEBI.js")).aiderPolyglot()},{name:"exercism",
description:"The practice exercises of an Exercism track; needs --dataset",open:async()=>(await import("./benchmark-BWJFUEBI.js")).exercises()},{name:"mlagentbench",description:"Machine learning tas\
ks with a baseline to beat; needs --dataset",open:async()=>(await import("./benchmark-DRXEJOPZ.js")).mlAgentBench},{name:"cross-repo",description:"Which files a change affects across repositories; n\
eeds --dataset",open:async()=>(await import("./benchmark-EBPSZ6NR.js")).crossRepo}],PYTHON_MCPBR=`adversarial agentbench aider-polyglot apps arc bigbench-hard bigcodebench codecontests codereval cus\
tom
  cybergym gaia gsm8k hellaswag humaneval intercode leetcode longbench math mbpp mcptoolbench mlagentbench mmmu
  repoqa swe-bench-full swe-bench-lite swe-bench-verified terminalbench toolbench truthfulqa webarena`.split(/\s+/);async function openBenchmark(name,extra=[]){let entries=[...extra,...BENCHMARKS],entry=entries.
find(each=>each.name===name);if(entry)return entry.open();if(name==="cybergym")throw new InputError("CyberGym is not built in, and is not planned. To run it, add it as a plugin (docs/reference/plugins\
.md), or use the Python mcpbr.");if(PYTHON_MCPBR.includes(name))throw new InputError(`The Python mcpbr's benchmark "${name}" is not supported here. Map its data set to tasks with the "custom" benchmar\
k (docs/reference/tasks.md), or add it as a plugin.`);let names=entries.map(each=>each.name);throw new InputError(`Unknown benchmark "${clip(name,80)}".${didYouMean(name,names)} The benchmarks are ${names.
join(", ")}.`)}function isKnownBenchmark(name){return BENCHMARKS.some(entry=>entry.name===name)||PYTHON_MCPBR.includes(name)}export{BENCHMARKS,openBenchmark,isKnownBenchmark};
