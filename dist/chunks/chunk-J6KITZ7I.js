import{figuresOf}from"./chunk-JPGFAKA7.js";import{parseResults}from"./chunk-6OGES5PB.js";import{mainArm,trialsOf}from"./chunk-K5T6KD2R.js";import{sum}from"./chunk-65Y34SLL.js";
import{InputError}from"./chunk-EZ7LDKPG.js";var __defProp=Object.defineProperty;function __name(value){return value}var MetricsRegistry=class{static{__defProp(this,"name",{value:"MetricsRegistry",configurable:!0})}metrics=new Map(BUILT_IN.map(metric=>[
metric.name,metric]));register(metric){if(typeof metric?.name!="string"||!metric.name||typeof metric.calculate!="function")throw new InputError('A metric needs a "name" and a "calculate" function.');if(this.
metrics.has(metric.name))throw new InputError(`The metric "${metric.name}" is already registered. Give yours another name.`);this.metrics.set(metric.name,metric)}calculateAll(data,onError){let results=parseResults(
data,"The input"),value=__name(metric=>{try{let figure=metric.calculate(results);if(figure===null||typeof figure=="number")return figure;throw new InputError(`calculate must return a number or null, a\
nd returned ${typeof figure}.`)}catch(error){return onError?.(metric.name,error),NaN}},"value");return Object.fromEntries([...this.metrics].map(([name,metric])=>[name,value(metric)]))}getMetric(name){
return this.metrics.get(name)??null}listMetrics(){return[...this.metrics.keys()].sort()}},BUILT_IN=[{name:"resolution_rate",description:"The share of scored tasks resolved",unit:"ratio",higher_is_better:!0,
calculate:__name(results=>figuresOf(results).rate,"calculate")},{name:"cost_per_resolution",description:"Cost for each resolved task; infinite when none is resolved",unit:"USD",higher_is_better:!1,calculate(results){
let{rate,cost_per_resolved}=figuresOf(results);return rate===0?1/0:cost_per_resolved}},{name:"avg_tokens_per_task",description:"Mean input and output tokens of an attempt",unit:"tokens",higher_is_better:!1,
calculate:__name(results=>figuresOf(results).avg_tokens,"calculate")},{name:"tool_failure_rate",description:"The share of tool calls that failed",unit:"ratio",higher_is_better:!1,calculate(results){let trials=results.
tasks.flatMap(task=>trialsOf(task,mainArm(results).key)),calls=sum(trials.map(trial=>trial.tool_calls??sum(Object.values(trial.tool_usage??{})))),failures=sum(trials.flatMap(trial=>Object.values(trial.
tool_failures??{})));return calls===0?0:failures/calls}},{name:"efficiency_score",description:"Resolution rate / (cost + 0.01)",unit:"score",higher_is_better:!0,calculate(results){let{rate,cost}=figuresOf(
results);return cost===null?null:rate/(cost+.01)}}];export{MetricsRegistry};
