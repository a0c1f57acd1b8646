import{escapeRegExp}from"./chunk-MEWSH5DQ.js";var __defProp=Object.defineProperty;function __name(value){return value}var SECRET_NAME=/(^|[_-])(api)?(key|token|secret|password|passwd|credentials?|pat|authorization|cookie|webhook)s?($|[_-])/i,NAMES_A_PLACE=/[_-](file|path|dir|name|id)$/i,
SHORTEST=8,REDACTED="[redacted]",Secrets=class{static{__defProp(this,"name",{value:"Secrets",configurable:!0})}forms=new Set;pattern;add(value){let secret=value?.trim();if(secret===void 0||secret.length<
SHORTEST)return;let base64=Buffer.from(secret).toString("base64").replace(/=+$/,"");for(let form of[secret,JSON.stringify(secret).slice(1,-1),encodeURIComponent(secret),base64])this.forms.add(form);this.
pattern=void 0,this.add(/^(?:Bearer|Basic|Token) +(\S+)$/i.exec(secret)?.[1])}addNamed(variables){for(let[name,value]of Object.entries(variables))SECRET_NAME.test(name)&&!NAMES_A_PLACE.test(name)&&this.
add(value)}redact=__name(text=>this.forms.size===0?text:(this.pattern??=new RegExp([...this.forms].sort((a,b)=>b.length-a.length).map(escapeRegExp).join("|"),"g"),text.replace(this.pattern,REDACTED)),
"redact")};export{REDACTED,Secrets};
