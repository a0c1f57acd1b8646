import{headline,outline}from"./chunk-A5YA4O3J.js";import{toMarkdown}from"./chunk-OF4PAO4X.js";import{line,small}from"./chunk-J3IHERNB.js";var DEFAULT_BYTES=65e3,ROW_LIMITS=[100,40,15,5];function renderComment(report,maxLength=DEFAULT_BYTES){let fits=markdown=>Buffer.byteLength(markdown)<=maxLength,blocks=[];for(let rows of ROW_LIMITS){blocks=
outline(report,rows);let markdown=document(blocks);if(fits(markdown))return markdown}for(let kept=blocks.length-1;kept>0;kept--){let markdown=document([...blocks.slice(0,kept),small("Shortened to fit.")]);
if(fits(markdown))return markdown}let first=headline(report),whole=document([line(...first)]);return fits(whole)?whole:document([line(...first.slice(0,1))])}function document(blocks){return`${blocks.map(
toMarkdown).join(`

`)}
`}export{renderComment};
