import{checkCounts,checkLevel,normalCritical}from"./chunk-LCI3OF6H.js";function wilsonInterval(successes,total,confidence=.95){if(checkCounts(successes,total),checkLevel("The confidence",confidence),total===0)return{proportion:0,ci_lower:0,ci_upper:1};let z=normalCritical(
confidence),centre=(successes+z**2/2)/(total+z**2),half=z*Math.sqrt(successes*(total-successes)/total+z**2/4)/(total+z**2);return{proportion:successes/total,ci_lower:successes===0?0:Math.max(0,centre-
half),ci_upper:successes===total?1:Math.min(1,centre+half)}}export{wilsonInterval};
