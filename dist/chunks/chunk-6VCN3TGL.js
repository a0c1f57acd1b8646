function lazyEngine(...given){let opening;return{engine:()=>opening??=import("./engine-2SXTKJL5.js").then(module=>module.openEngine(...given)),closeEngine:async()=>(await opening?.catch(()=>{}))?.
close()}}export{lazyEngine};
