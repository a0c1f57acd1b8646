import{orElse}from"./chunk-EZ7LDKPG.js";import{hash}from"node:crypto";function isObject(value){return typeof value=="object"&&value!==null&&!Array.isArray(value)}function tryJson(text){return orElse(()=>JSON.parse(text),void 0)}function isDeeperThan(most,value){return typeof value!=
"object"||value===null?!1:most<=0||Object.values(value).some(item=>isDeeperThan(most-1,item))}function canonicalJson(value){return JSON.stringify(value??null,(_key,item)=>isObject(item)?Object.fromEntries(
Object.entries(item).sort(([a],[b])=>a<b?-1:1)):item)}function fingerprint(value){return hash("sha256",canonicalJson(value)).slice(0,16)}function mapStrings(value,change){if(typeof value=="string")return change(
value);if(Array.isArray(value))return value.map(item=>mapStrings(item,change));if(!isObject(value))return value;let copy={...value};for(let key of Object.keys(copy))copy[key]=mapStrings(copy[key],change);
return copy}export{isObject,tryJson,isDeeperThan,canonicalJson,fingerprint,mapStrings};
