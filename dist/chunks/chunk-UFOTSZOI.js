import{dollars}from"./chunk-WQGIZB2N.js";import{sumKnown}from"./chunk-65Y34SLL.js";import{plural}from"./chunk-MEWSH5DQ.js";import{FatalError,InfrastructureError,InputError,NotRunError}from"./chunk-EZ7LDKPG.js";var __defProp=Object.defineProperty;function __name(value){return value}function spendingText({liveCalls,spent}){return`${plural(liveCalls,"model call")}, ${spent===null?"cost unknown":dollars(spent)}`}
__name(spendingText,"spendingText");var ProviderFault=class extends InfrastructureError{static{__defProp(this,"name",{value:"ProviderFault",configurable:!0})}},Budget=class{constructor(cap,spent=0){this.
cap=cap,this.spent=spent}cap;spent;static{__defProp(this,"name",{value:"Budget",configurable:!0})}reached=!1;get exhausted(){return this.cap!==void 0&&this.spent>=this.cap}get refusal(){return`The bud\
get of $${Number(this.cap?.toPrecision(4))} was spent.`}check(){if(this.exhausted)throw this.reached=!0,new NotRunError(this.refusal)}requirePrice(model){if(!(this.cap===void 0||model.price({input:1,output:1,
cache_read:0,cache_write:0})!==null))throw new InputError(`budget: the price of ${model.id} is not known, so the cap cannot be kept. Give it in USD per million tokens, or remove the budget:
  prices:
    ${JSON.stringify(model.id)}: { input: 1.0, output: 5.0 }`)}meter(model,spending){let pay=__name(usage=>{let price=model.price(usage);this.spent+=price??0,spending.spent=sumKnown([spending.spent,price]),
spending.liveCalls++},"pay");return{provider:model.provider,id:model.id,price:__name(usage=>model.price(usage),"price"),whyUnusable:__name(()=>model.whyUnusable(),"whyUnusable"),complete:__name(async(request,signal,onWait)=>{
this.check();let reply=await model.complete(request,signal,onWait,pay).catch(error=>{throw error instanceof InfrastructureError&&!(error instanceof FatalError)?new ProviderFault(error.message):error});
return pay(reply.usage),reply},"complete")}}};export{spendingText,ProviderFault,Budget};
