import{outline}from"./chunk-A5YA4O3J.js";import{alignColumns}from"./chunk-7LYF6NWK.js";import{inertText}from"./chunk-7DNR7J5S.js";var ROWS=10;function renderTerminal(report){return`${inertText(paragraphs(outline(report,ROWS)))}
`}function paragraphs(blocks){return blocks.filter(block=>block.kind!=="fold"||!block.minor).map(toText).join(`

`)}function toText(block){switch(block.kind){case"line":case"small":return plain(block.line);case"list":return block.items.map(item=>`- ${plain(item)}`).join(`
`);case"table":return alignColumns([block.head,...block.rows.map(row=>row.map(plain))],column=>block.numeric.includes(column)).join(`
`);case"code":return indented(inertText(block.text));case"fold":return`${block.title}
${indented(paragraphs(block.blocks))}`}}function plain(line){let texts=line.map(span=>typeof span=="string"?span:"code"in span?span.code:"strong"in span?span.strong:`${span.link}: ${span.url}`);return inertText(
texts.join("")).replace(/[\n\t]+/g," ")}function indented(text){return text.replace(/^(?=.)/gm,"  ")}export{renderTerminal};
