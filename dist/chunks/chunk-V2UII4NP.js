import{orElse}from"./chunk-EZ7LDKPG.js";var MARK="\u2063\u2064",MARKED=new RegExp(String.raw`(?<!\\)"${MARK}(-?\d{16,})"`,"g");function wholeNumber(digits){return Number.isSafeInteger(Number(digits))?Number(digits):MARK+BigInt(digits).toString()}
function parseExactJson(json){return JSON.parse(markLongIntegers(json))}function tryExactJson(json){return orElse(()=>parseExactJson(json),void 0)}function exactJson(value){return unmarkLongIntegers(JSON.
stringify(value??null))}function withExactBody(request){return typeof request.body=="string"?{...request,body:unmarkLongIntegers(request.body)}:request}function exactText(value){return typeof value=="\
string"&&!value.startsWith(MARK)?value:exactJson(value)}function unmarkLongIntegers(json){return json.includes(MARK)?json.replace(MARKED,"$1"):json}function markLongIntegers(json){if(!/\d{16}/.test(json))
return json;let inString=!1;return json.replace(/\\.|"|-?\d[\d.eE+-]*(\s*:)?/g,token=>(token==='"'&&(inString=!inString),!inString&&/^-?[1-9]\d{15,999}$/.test(token)?JSON.stringify(wholeNumber(token)):
token))}export{wholeNumber,parseExactJson,tryExactJson,exactJson,withExactBody,exactText,markLongIntegers};
