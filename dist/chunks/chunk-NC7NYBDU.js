var __defProp=Object.defineProperty;function __name(value){return value}var Output=class{static{__defProp(this,"name",{value:"Output",configurable:!0})}head=[];tail=[];headLimit;tailLimit;tailSize=0;total=0;constructor(limit){
this.headLimit=Math.ceil(limit/2),this.tailLimit=limit-this.headLimit}add=__name(bytes=>{let room=Math.max(0,this.headLimit-this.total);if(this.total+=bytes.length,room>0&&this.head.push(bytes.subarray(
0,room)),!(bytes.length<=room))for(this.tail.push(bytes.subarray(room)),this.tailSize+=bytes.length-room;this.tail[0]&&this.tailSize-this.tail[0].length>=this.tailLimit;)this.tailSize-=this.tail[0].length,
this.tail.shift()},"add");get truncated(){return this.total>this.headLimit+this.tailLimit}bytes(){if(!this.truncated)return Buffer.concat([...this.head,...this.tail]);let note=Buffer.from(`
[${this.total-this.headLimit-this.tailLimit} bytes cut]
`),tail=Buffer.concat(this.tail).subarray(this.tailSize-this.tailLimit);return Buffer.concat([...this.head,note,tail])}},DEATH_NOTICE=/(: line \d{1,9}:) {1,8}\d{1,9} (?=Killed|Terminated|Aborted|Segmentation fault|Bus error|Illegal instruction|Floating point exception|Hangup|Quit|Alarm clock)/g;
function withoutPids(text){return text.replace(DEATH_NOTICE,"$1 ")}__name(withoutPids,"withoutPids");export{Output,withoutPids};
