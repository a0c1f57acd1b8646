import{NEWEST_REVISION}from"./chunk-YGQKCNL3.js";import{isObject}from"./chunk-RGM6VFJE.js";var PATIENCE_MS={stdio:2e3,http:1e4};function pinnedEra({protocol_version:revision}){return revision&&(revision===NEWEST_REVISION?"modern":"legacy")}function pinHint({protocol_version:revision}){return revision?
`. Its protocol_version is ${revision}; remove that to let it choose`:""}function negotiation(server,era){let{protocol_version:revision,startup_timeout_ms:limit,url}=server;return era==="modern"?{versionNegotiation:{
mode:{pin:NEWEST_REVISION}}}:era==="legacy"?revision?{supportedProtocolVersions:[revision]}:{}:{versionNegotiation:{mode:"auto",probe:{timeoutMs:Math.min(PATIENCE_MS[url===void 0?"stdio":"http"],limit/
4)}}}}function offersModern(message){let{result,error}=message,listed=isObject(result)?result.supportedVersions:isObject(error?.data)&&error.data.supported;return Array.isArray(listed)&&listed.includes(
NEWEST_REVISION)}export{pinnedEra,pinHint,negotiation,offersModern};
