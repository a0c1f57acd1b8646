import{parseResults}from"./chunk-6OGES5PB.js";import{EXPORT_FORMATS}from"./chunk-5ULW7HLO.js";import{InputError}from"./chunk-EZ7LDKPG.js";var RENDERERS={csv:async results=>(await import("./csv-RT343IHX.js")).renderCsv(results),yaml:async results=>(await import("./yaml-KWYVWL2G.js")).stringify(results,{aliasDuplicateObjects:!1,
compat:"yaml-1.1",lineWidth:0}),junit:async results=>(await import("./junit-IEECEDCV.js")).renderJunit(results),async markdown(results){let[{decide},{renderComment}]=await Promise.all([import("./decide-G2ZHRCPD.js"),
import("./comment-KXXD476D.js")]);return renderComment({results,baselines:[],verdict:decide(results,[])})},badge:async results=>(await import("./badge-6VN7W4LV.js")).renderBadge(results),json:results=>`${JSON.
stringify(results,null,2)}
`};async function exportResults(results,format){if(!EXPORT_FORMATS.includes(format))throw new InputError(`There is no export format "${format}". Use one of ${EXPORT_FORMATS.join(", ")}.`);return RENDERERS[format](
parseResults(results,"The input"))}export{exportResults};
