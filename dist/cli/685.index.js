"use strict";exports.id=685,exports.ids=[685],exports.modules={3685:(function(t,r,n){n.r(r),n.d(r,{ics:()=>$});var A=n(7598);let I=function(t){return t.DAILY="DAILY",t.HOURLY="HOURLY",t.MINUTELY="MINUTELY",
t.MONTHLY="MONTHLY",t.SECONDLY="SECONDLY",t.WEEKLY="WEEKLY",t.YEARLY="YEARLY",t}({}),R=(function(t){t.AUTOMATIC="AUTOMATIC",t.DISABLED="DISABLED",t.ENABLED="ENABLED"}({}),function(t){t.BICYCLE="BICYCLE",
t.CAR="CAR",t.TRANSIT="TRANSIT",t.WALKING="WALKING"}({}),function(t){return t.FR="FR",t.MO="MO",t.SA="SA",t.SU="SU",t.TH="TH",t.TU="TU",t.WE="WE",t}({}));function i(t,r,n){if(Array.isArray(r))t.x=r.map(t=>{
if(Array.isArray(t))return t;if("string"!=typeof t.key||"string"!=typeof t.value)throw Error("Either key or value is not a string!");if("X-"!==t.key.substr(0,2))throw Error("Key has to start with `X-`!");
return[t.key,t.value]});else if("object"==typeof r)t.x=Object.entries(r).map(([t,r])=>{if("string"!=typeof t||"string"!=typeof r)throw Error("Either key or value is not a string!");if("X-"!==t.substr(0,
2))throw Error("Key has to start with `X-`!");return[t,r]});else{if("string"!=typeof r||"string"!=typeof n)return t.x.map(t=>({key:t[0],value:t[1]}));if("X-"!==r.substr(0,2))throw Error("Key has to start with `X-`!");
t.x.push([r,n])}}function a(t,r){if(t instanceof Date&&isNaN(t.getTime())||"string"==typeof t&&isNaN(new Date(t).getTime()))throw Error(`\`${r}\` has to be a valid date!`);if(t instanceof Date||"string"==typeof t||"object"==typeof t&&t&&(C(t)||S(t)||x(t)||b(t))||m(t)&&!0===t.isValid||(h(t)||p(t))&&t.isValid())return t;
throw Error(`\`${r}\` has to be a valid date!`)}function o(t,r){let n=Object.values(t),A=String(r).toUpperCase();if(!A||!n.includes(A))throw Error(`Input must be one of the following: ${n.join(", ")}`);
return A}function s(t,r){let n=null;if("string"==typeof r){let t=r.match(/^(.+) ?<([^>]+)>$/);t?n={email:t[2].trim(),name:t[1].trim()}:r.includes("@")&&(n={email:r.trim(),name:r.trim()})}else"object"==typeof r&&(n={
email:r.email,mailto:r.mailto,name:r.name,sentBy:r.sentBy});if(!n&&"string"==typeof r)throw Error("`"+t+"` isn't formated correctly. See https://sebbo2002.github.io/ical-generator/develop/reference/interfaces/ICalOrganizer.html");
if(!n)throw Error("`"+t+"` needs to be a valid formed string or an object. See https://sebbo2002.github.io/ical-generator/develop/reference/interfaces/ICalOrganizer.html");if(!n.name)throw Error("`"+t+".name` is empty!");
if(!n.email)throw Error("`"+t+".email` is empty!");return n}function c(t,r){return String(t).replace(r?/[\\"]/g:/[\\;,]/g,function(t){return"\\"+t}).replace(/(?:\r\n|\r|\n)/g,"\\n")}function l(t){return t.split(`\r
`).map(function(t){
let r="",n=0;for(let A=0;A<t.length;A++){let I=t.charAt(A);I>="\uD800"&&I<="\uDBFF"&&(I+=t.charAt(++A));let R=new TextEncoder().encode(I).length;(n+=R)>74&&(r+=`\r
 `,n=R),r+=I}return r}).join(`\r
`)}function u(t,
r,n,A){if(t?.startsWith("/")&&(t=t.substr(1)),"string"==typeof r||r instanceof Date){let I=w(r)?r.withTimeZone(t):new Date(r),R=I.getUTCFullYear().toString().padStart(4,"0")+String(I.getUTCMonth()+1).padStart(2,
"0")+I.getUTCDate().toString().padStart(2,"0");return t&&(R=I.getFullYear().toString().padStart(2,"0")+String(I.getMonth()+1).padStart(2,"0")+I.getDate().toString().padStart(2,"0")),n?R:t?R+="T"+I.getHours().toString().padStart(2,
"0")+I.getMinutes().toString().padStart(2,"0")+I.getSeconds().toString().padStart(2,"0"):R+="T"+I.getUTCHours().toString().padStart(2,"0")+I.getUTCMinutes().toString().padStart(2,"0")+I.getUTCSeconds().toString().padStart(2,
"0")+(A?"":"Z")}if(h(r)){let I=t?_(r)&&!r.tz()?r.clone().tz(t):r:A||n&&_(r)&&r.tz()?r:r.utc();return I.format("YYYYMMDD")+(n?"":"T"+I.format("HHmmss")+(A||t?"":"Z"))}if(m(r)){let I=t?r.setZone(t):A||n&&"system"!==r.zone.type?r:r.setZone("utc");
return I.toFormat("yyyyLLdd")+(n?"":"T"+I.toFormat("HHmmss")+(A||t?"":"Z"))}if(C(r)){let I=r;return t&&(I=r.withTimeZone(r.timeZoneId)),t||"UTC"===r.timeZoneId||(I=r.withTimeZone("UTC")),u(null,I.toPlainDateTime(),
n,A||!!t)}if(S(r)){if(n)return r.year.toString().padStart(4,"0")+r.month.toString().padStart(2,"0")+r.day.toString().padStart(2,"0");if(t){let I=r.toZonedDateTime(t);return u(t,I,n,A)}return r.year.toString().padStart(4,
"0")+r.month.toString().padStart(2,"0")+r.day.toString().padStart(2,"0")+"T"+r.hour.toString().padStart(2,"0")+r.minute.toString().padStart(2,"0")+r.second.toString().padStart(2,"0")+(A||t?"":"Z")}else if(x(r))return r.year.toString().padStart(4,
"0")+r.month.toString().padStart(2,"0")+r.day.toString().padStart(2,"0")+(n?"":"T000000"+(A||t?"":"Z"));else if(b(r)){let I=t||"UTC",R=r.toZonedDateTimeISO(I);return u(t,R,n,A)}else{let I=r;if(t)I="function"==typeof r.tz?r.tz(t):r;else if(!A)if("function"==typeof r.utc)I=r.utc();else throw Error("Unable to convert dayjs object to UTC value: UTC plugin is not available!");
return I.format("YYYYMMDD")+(n?"":"T"+I.format("HHmmss")+(A||t?"":"Z"))}}function d(t,r,n,A){let I="",R=A?.floating||!1;return A?.timezone&&(I=";TZID="+A.timezone,R=!0),r+I+":"+u(t,n,!1,R)}function f(t){
let r=t.x.map(([t,r])=>t.toUpperCase()+":"+c(r,!1)).join(`\r
`);return r.length?r+`\r
`:""}function p(t){return"object"==typeof t&&!!t&&!(t instanceof Date)&&!h(t)&&!m(t)&&!y(t)}function m(t){return"object"==typeof t&&!!t&&"toJSDate"in t&&"function"==typeof t.toJSDate&&!y(t)}function h(t){
return null!=t&&null!=t._isAMomentObject&&!y(t)}function g(t){return"object"==typeof t&&!!t&&"asSeconds"in t&&"function"==typeof t.asSeconds}function _(t){return h(t)&&"tz"in t&&"function"==typeof t.tz}function v(t){
return"object"==typeof t&&!!t&&"between"in t&&"function"==typeof t.between&&"function"==typeof t.toString}function y(t){return C(t)||S(t)||x(t)||b(t)}function b(t){return"object"==typeof t&&!!t&&!C(t)&&!S(t)&&!x(t)&&"toZonedDateTimeISO"in t&&"function"==typeof t.toZonedDateTimeISO&&!("year"in t)&&!("timeZoneId"in t)}function x(t){
return"object"==typeof t&&!!t&&!C(t)&&!S(t)&&"toPlainDateTime"in t&&"function"==typeof t.toPlainDateTime&&"year"in t&&"number"==typeof t.year&&"month"in t&&"number"==typeof t.month&&"day"in t&&"number"==typeof t.day&&!("hour"in t)&&!("timeZoneId"in t)&&!("epochSeconds"in t)}function S(t){
return"object"==typeof t&&!!t&&!C(t)&&"toZonedDateTime"in t&&"function"==typeof t.toZonedDateTime&&"toPlainDate"in t&&"function"==typeof t.toPlainDate&&"year"in t&&"number"==typeof t.year&&"month"in t&&"number"==typeof t.month&&"day"in t&&"number"==typeof t.day&&"hour"in t&&"number"==typeof t.hour&&"minute"in t&&"number"==typeof t.minute&&"second"in t&&"number"==typeof t.second&&!("timeZone"in t)}function C(t){
return"object"==typeof t&&!!t&&"timeZoneId"in t&&"string"==typeof t.timeZoneId&&"toPlainDateTime"in t&&"function"==typeof t.toPlainDateTime&&"year"in t&&"number"==typeof t.year&&"month"in t&&"number"==typeof t.month&&"day"in t&&"number"==typeof t.day&&"hour"in t&&"number"==typeof t.hour&&"minute"in t&&"number"==typeof t.minute&&"second"in t&&"number"==typeof t.second}function w(t){
return t instanceof Date&&"internal"in t&&t.internal instanceof Date&&"withTimeZone"in t&&"function"==typeof t.withTimeZone&&"tzComponents"in t&&"function"==typeof t.tzComponents}function T(t){if("string"==typeof t||t instanceof Date)return new Date(t);
if(C(t)){let r=t.toInstant();return new Date(r.epochMilliseconds)}return S(t)?new Date(Date.UTC(t.year,t.month-1,t.day,t.hour,t.minute,t.second)):x(t)?new Date(Date.UTC(t.year,t.month-1,t.day)):b(t)?new Date(t.epochMilliseconds):m(t)?t.toJSDate():t.toDate()}function E(t){
let r="";return t<0&&(r="-",t*=-1),r+="P",t>=86400&&(r+=Math.floor(t/86400)+"D",t%=86400),!t&&r.length>1||(r+="T",t>=3600&&(r+=Math.floor(t/3600)+"H",t%=3600),t>=60&&(r+=Math.floor(t/60)+"M",t%=60),t>0?r+=t+"S":r.length<=2&&(r+="0S")),
r}function D(t){return t?"string"==typeof t?t:C(t)?D(t.withTimeZone("UTC").toPlainDateTime()):(y(t),t.toJSON()):null}let N=function(t){return t.CHAIR="CHAIR",t.NON="NON-PARTICIPANT",t.OPT="OPT-PARTICIPANT",
t.REQ="REQ-PARTICIPANT",t}({}),L=function(t){return t.CLIENT="CLIENT",t.NONE="NONE",t.SERVER="SERVER",t}({}),O=function(t){return t.ACCEPTED="ACCEPTED",t.DECLINED="DECLINED",t.DELEGATED="DELEGATED",t.NEEDSACTION="NEEDS-ACTION",
t.TENTATIVE="TENTATIVE",t}({}),U=function(t){return t.GROUP="GROUP",t.INDIVIDUAL="INDIVIDUAL",t.RESOURCE="RESOURCE",t.ROOM="ROOM",t.UNKNOWN="UNKNOWN",t}({});var M=class e{data;parent;constructor(t,r){if(this.data={
delegatedFrom:null,delegatedTo:null,email:"",mailto:null,name:null,role:N.REQ,rsvp:null,scheduleAgent:null,sentBy:null,status:null,type:null,x:[]},this.parent=r,!this.parent)throw Error("`event` option required!");
if(!t.email)throw Error("No value for `email` in ICalAttendee given!");void 0!==t.name&&this.name(t.name),void 0!==t.email&&this.email(t.email),void 0!==t.mailto&&this.mailto(t.mailto),void 0!==t.sentBy&&this.sentBy(t.sentBy),
void 0!==t.status&&this.status(t.status),void 0!==t.role&&this.role(t.role),void 0!==t.rsvp&&this.rsvp(t.rsvp),void 0!==t.type&&this.type(t.type),void 0!==t.delegatedTo&&this.delegatedTo(t.delegatedTo),
void 0!==t.delegatedFrom&&this.delegatedFrom(t.delegatedFrom),t.delegatesTo&&this.delegatesTo(t.delegatesTo),t.delegatesFrom&&this.delegatesFrom(t.delegatesFrom),void 0!==t.scheduleAgent&&this.scheduleAgent(t.scheduleAgent),
void 0!==t.x&&this.x(t.x)}delegatedFrom(t){return void 0===t?this.data.delegatedFrom:(t?"string"==typeof t?this.data.delegatedFrom=new e(s("delegatedFrom",t),this.parent):t instanceof e?this.data.delegatedFrom=t:this.data.delegatedFrom=new e(t,
this.parent):this.data.delegatedFrom=null,this)}delegatedTo(t){return void 0===t?this.data.delegatedTo:(t?("string"==typeof t?this.data.delegatedTo=new e(s("delegatedTo",t),this.parent):t instanceof e?this.data.delegatedTo=t:this.data.delegatedTo=new e(t,
this.parent),this.data.status=O.DELEGATED):(this.data.delegatedTo=null,this.data.status===O.DELEGATED&&(this.data.status=null)),this)}delegatesFrom(t){let r=t instanceof e?t:this.parent.createAttendee(t);
return this.delegatedFrom(r),r.delegatedTo(this),r}delegatesTo(t){let r=t instanceof e?t:this.parent.createAttendee(t);return this.delegatedTo(r),r.delegatedFrom(this),r}email(t){return t?(this.data.email=t,
this):this.data.email}mailto(t){return void 0===t?this.data.mailto:(this.data.mailto=t||null,this)}name(t){return void 0===t?this.data.name:(this.data.name=t||null,this)}role(t){return void 0===t?this.data.role:(this.data.role=o(N,
t),this)}rsvp(t){return void 0===t?this.data.rsvp:(null===t?this.data.rsvp=null:this.data.rsvp=!!t,this)}scheduleAgent(t){return void 0===t?this.data.scheduleAgent:(t?"string"==typeof t&&t.toUpperCase().startsWith("X-")?this.data.scheduleAgent=t:this.data.scheduleAgent=o(L,
t):this.data.scheduleAgent=null,this)}sentBy(t){return t?(this.data.sentBy=t,this):this.data.sentBy}status(t){return void 0===t?this.data.status:(t?this.data.status=o(O,t):this.data.status=null,this)}toJSON(){
return Object.assign({},this.data,{delegatedFrom:this.data.delegatedFrom?.email()||null,delegatedTo:this.data.delegatedTo?.email()||null,x:this.x()})}toString(){let t="ATTENDEE";if(!this.data.email)throw Error("No value for `email` in ICalAttendee given!");
return t+=";ROLE="+this.data.role,this.data.type&&(t+=";CUTYPE="+this.data.type),this.data.status&&(t+=";PARTSTAT="+this.data.status),null!==this.data.rsvp&&(t+=";RSVP="+this.data.rsvp.toString().toUpperCase()),
null!==this.data.sentBy&&(t+=';SENT-BY="mailto:'+this.data.sentBy+'"'),this.data.delegatedTo&&(t+=';DELEGATED-TO="'+this.data.delegatedTo.email()+'"'),this.data.delegatedFrom&&(t+=';DELEGATED-FROM="'+this.data.delegatedFrom.email()+'"'),
this.data.name&&(t+=';CN="'+c(this.data.name,!0)+'"'),this.data.email&&this.data.mailto&&(t+=";EMAIL="+c(this.data.email,!1)),this.data.scheduleAgent&&(t+=";SCHEDULE-AGENT="+this.data.scheduleAgent),this.data.x.length&&(t+=";"+this.data.x.map(([t,
r])=>t.toUpperCase()+"="+c(r,!1)).join(";")),t+=":MAILTO:"+c(this.data.mailto||this.data.email,!1)+`\r
`}type(t){return void 0===t?this.data.type:(t?this.data.type=o(U,t):this.data.type=null,this)}x(t,
r){if(void 0===t)return i(this.data);if("string"==typeof t&&"string"==typeof r)i(this.data,t,r);else if("object"==typeof t)i(this.data,t);else throw Error("Either key or value is not a string!");return this}};
let z=function(t){return t.audio="audio",t.display="display",t.email="email",t}({}),P={end:"END",start:"START"};var F=class{data;event;constructor(t,r){if(this.data={attach:null,attendees:[],description:null,
interval:null,relatesTo:null,repeat:null,summary:null,trigger:-600,type:z.display,x:[]},this.event=r,!r)throw Error("`event` option required!");void 0!==t.type&&this.type(t.type),"trigger"in t&&void 0!==t.trigger&&this.trigger(t.trigger),
"triggerBefore"in t&&void 0!==t.triggerBefore&&this.triggerBefore(t.triggerBefore),"triggerAfter"in t&&void 0!==t.triggerAfter&&this.triggerAfter(t.triggerAfter),t.repeat&&this.repeat(t.repeat),void 0!==t.attach&&this.attach(t.attach),
void 0!==t.description&&this.description(t.description),void 0!==t.summary&&this.summary(t.summary),void 0!==t.attendees&&this.attendees(t.attendees),void 0!==t.x&&this.x(t.x)}attach(t){if(void 0===t)return this.data.attach;
if(!t)return this.data.attach=null,this;let r;if("string"==typeof t)r={mime:null,uri:t};else if("object"==typeof t)r={mime:t.mime||null,uri:t.uri};else throw Error("`attachment` needs to be a valid formed string or an object. See https://sebbo2002.github.io/ical-generator/develop/reference/classes/ICalAlarm.html#attach");
if(!r.uri)throw Error("`attach.uri` is empty!");return this.data.attach={mime:r.mime,uri:r.uri},this}attendees(t){return t?(t.forEach(t=>this.createAttendee(t)),this):this.data.attendees}createAttendee(t){
if(t instanceof M)return this.data.attendees.push(t),t;"string"==typeof t&&(t=s("data",t));let r=new M(t,this);return this.data.attendees.push(r),r}description(t){return void 0===t?this.data.description:(t?this.data.description=t:this.data.description=null,
this)}relatesTo(t){if(void 0===t)return this.data.relatesTo;if(!t)return this.data.relatesTo=null,this;if(!Object.values(P).includes(t))throw Error("`relatesTo` is not correct, must be either `START` or `END`!");
return this.data.relatesTo=t,this}repeat(t){if(void 0===t)return this.data.repeat;if(!t)return this.data.repeat=null,this;if("object"!=typeof t)throw Error("`repeat` is not correct, must be an object!");
if("number"!=typeof t.times||!isFinite(t.times))throw Error("`repeat.times` is not correct, must be numeric!");if("number"!=typeof t.interval||!isFinite(t.interval))throw Error("`repeat.interval` is not correct, must be numeric!");
return this.data.repeat=t,this}summary(t){return void 0===t?this.data.summary:(t?this.data.summary=t:this.data.summary=null,this)}toJSON(){let t=this.trigger();return Object.assign({},this.data,{trigger:"number"==typeof t?t:D(t),
x:this.x()})}toString(){let t=`BEGIN:VALARM\r
`;if(t+="ACTION:"+this.data.type.toUpperCase()+`\r
`,"number"==typeof this.data.trigger&&null===this.data.relatesTo?this.data.trigger>0?t+="TRIGGER;RELATED=END:"+E(this.data.trigger)+`\r
`:t+="TRIGGER:"+E(this.data.trigger)+`\r
`:"number"==typeof this.data.trigger?t+="TRIGGER;RELATED="+this.data.relatesTo?.toUpperCase()+":"+E(this.data.trigger)+`\r
`:t+="TRIGGER;VALUE=DATE-TIME:"+u(this.event.timezone(),
this.data.trigger)+`\r
`,this.data.repeat){if(!this.data.repeat.times)throw Error("No value for `repeat.times` in ICalAlarm given, but required for `interval`!");if(!this.data.repeat.interval)throw Error("No value for `repeat.interval` in ICalAlarm given, but required for `repeat`!");
t+="REPEAT:"+this.data.repeat.times+`\r
`,t+="DURATION:"+E(this.data.repeat.interval)+`\r
`}return"audio"===this.data.type&&this.data.attach&&this.data.attach.mime?t+="ATTACH;FMTTYPE="+c(this.data.attach.mime,
!1)+":"+c(this.data.attach.uri,!1)+`\r
`:"audio"===this.data.type&&this.data.attach?t+="ATTACH;VALUE=URI:"+c(this.data.attach.uri,!1)+`\r
`:"audio"===this.data.type&&(t+=`ATTACH;VALUE=URI:Basso\r
`),"audio"!==this.data.type&&this.data.description?t+="DESCRIPTION:"+c(this.data.description,
!1)+`\r
`:"audio"!==this.data.type&&(t+="DESCRIPTION:"+c(this.event.summary(),!1)+`\r
`),"email"===this.data.type&&this.data.summary?t+="SUMMARY:"+c(this.data.summary,!1)+`\r
`:"email"===this.data.type&&(t+="SUMMARY:"+c(this.event.summary(),
!1)+`\r
`),"email"===this.data.type&&this.data.attendees.forEach(r=>{t+=r.toString()}),t+=f(this.data),t+=`END:VALARM\r
`}trigger(t){if(void 0===t&&"number"==typeof this.data.trigger)return -1*this.data.trigger;
if(void 0===t)return this.data.trigger;if("number"==typeof t&&isFinite(t))this.data.trigger=-1*t;else if(t&&"number"!=typeof t)this.data.trigger=a(t,"trigger");else throw Error("`trigger` is not correct, must be a finite number or a supported date!");
return this}triggerAfter(t){return void 0===t?this.data.trigger:this.trigger("number"==typeof t?-1*t:t)}triggerBefore(t){return void 0===t?this.trigger():this.trigger(t)}type(t){if(void 0===t)return this.data.type;
if(!t||!Object.keys(z).includes(t))throw Error("`type` is not correct, must be either `display` or `audio`!");return this.data.type=t,this}x(t,r){if(void 0===t)return i(this.data);if("string"==typeof t&&"string"==typeof r)i(this.data,
t,r);else if("object"==typeof t)i(this.data,t);else throw Error("Either key or value is not a string!");return this}},j=class{data;constructor(t){if(this.data={name:""},!t.name)throw Error("No value for `name` in ICalCategory given!");
this.name(t.name)}name(t){return void 0===t?this.data.name:(this.data.name=t,this)}toJSON(){return Object.assign({},this.data)}toString(){return c(this.data.name,!1)}};let Y=function(t){return t.BUSY="BUSY",
t.FREE="FREE",t.OOF="OOF",t.TENTATIVE="TENTATIVE",t}({}),V=function(t){return t.CONFIDENTIAL="CONFIDENTIAL",t.PRIVATE="PRIVATE",t.PUBLIC="PUBLIC",t}({}),B=function(t){return t.CANCELLED="CANCELLED",t.CONFIRMED="CONFIRMED",
t.TENTATIVE="TENTATIVE",t}({}),H=function(t){return t.OPAQUE="OPAQUE",t.TRANSPARENT="TRANSPARENT",t}({});var Z=class{calendar;data;constructor(t,r){if(this.data={alarms:[],allDay:!1,attachments:[],attendees:[],
busystatus:null,categories:[],class:null,created:null,description:null,end:null,floating:!1,id:crypto.randomUUID(),lastModified:null,location:null,organizer:null,priority:null,recurrenceId:null,repeating:null,
sequence:0,stamp:new Date,start:new Date,status:null,summary:"",timezone:null,transparency:null,travelTime:null,url:null,x:[]},this.calendar=r,!r)throw Error("`calendar` option required!");t.id&&this.id(t.id),
void 0!==t.sequence&&this.sequence(t.sequence),t.start&&this.start(t.start),void 0!==t.end&&this.end(t.end),void 0!==t.recurrenceId&&this.recurrenceId(t.recurrenceId),void 0!==t.timezone&&this.timezone(t.timezone),
void 0!==t.stamp&&this.stamp(t.stamp),void 0!==t.allDay&&this.allDay(t.allDay),void 0!==t.floating&&this.floating(t.floating),void 0!==t.repeating&&this.repeating(t.repeating),void 0!==t.summary&&this.summary(t.summary),
void 0!==t.location&&this.location(t.location),void 0!==t.description&&this.description(t.description),void 0!==t.organizer&&this.organizer(t.organizer),void 0!==t.attendees&&this.attendees(t.attendees),
void 0!==t.alarms&&this.alarms(t.alarms),void 0!==t.categories&&this.categories(t.categories),void 0!==t.status&&this.status(t.status),void 0!==t.busystatus&&this.busystatus(t.busystatus),void 0!==t.priority&&this.priority(t.priority),
void 0!==t.url&&this.url(t.url),void 0!==t.attachments&&this.attachments(t.attachments),void 0!==t.transparency&&this.transparency(t.transparency),void 0!==t.travelTime&&this.travelTime(t.travelTime),void 0!==t.created&&this.created(t.created),
void 0!==t.lastModified&&this.lastModified(t.lastModified),void 0!==t.class&&this.class(t.class),void 0!==t.x&&this.x(t.x)}alarms(t){return t?(t.forEach(t=>this.createAlarm(t)),this):this.data.alarms}allDay(t){
return void 0===t?this.data.allDay:(this.data.allDay=!!t,this)}attachments(t){return t?(t.forEach(t=>this.createAttachment(t)),this):this.data.attachments}attendees(t){return t?(t.forEach(t=>this.createAttendee(t)),
this):this.data.attendees}busystatus(t){return void 0===t?this.data.busystatus:(null===t?this.data.busystatus=null:this.data.busystatus=o(Y,t),this)}categories(t){return t?(t.forEach(t=>this.createCategory(t)),
this):this.data.categories}class(t){return void 0===t?this.data.class:(null===t?this.data.class=null:this.data.class=o(V,t),this)}createAlarm(t){let r=t instanceof F?t:new F(t,this);return this.data.alarms.push(r),
r}createAttachment(t){return this.data.attachments.push(t),this}createAttendee(t){if(t instanceof M)return this.data.attendees.push(t),t;"string"==typeof t&&(t=s("data",t));let r=new M(t,this);return this.data.attendees.push(r),
r}createCategory(t){let r=t instanceof j?t:new j(t);return this.data.categories.push(r),r}created(t){return void 0===t?this.data.created:(null===t?this.data.created=null:this.data.created=a(t,"created"),
this)}description(t){return void 0===t?this.data.description:(null===t?this.data.description=null:"string"==typeof t?this.data.description={plain:t}:this.data.description=t,this)}end(t){return void 0===t?(this.swapStartAndEndIfRequired(),
this.data.end):(null===t?this.data.end=null:this.data.end=a(t,"end"),this)}floating(t){return void 0===t?this.data.floating:(this.data.floating=!!t,this.data.floating&&(this.data.timezone=null),this)}id(t){
return void 0===t?this.data.id:(this.data.id=String(t),this)}lastModified(t){return void 0===t?this.data.lastModified:(null===t?this.data.lastModified=null:this.data.lastModified=a(t,"lastModified"),this)}location(t){
if(void 0===t)return this.data.location;if("string"==typeof t)return this.data.location={title:t},this;if(t&&("title"in t&&!t.title||t?.geo&&("number"!=typeof t.geo.lat||!isFinite(t.geo.lat)||"number"!=typeof t.geo.lon||!isFinite(t.geo.lon))||!("title"in t)&&!t?.geo))throw Error("`location` isn't formatted correctly. See https://sebbo2002.github.io/ical-generator/develop/reference/classes/ICalEvent.html#location");
return this.data.location=t||null,this}organizer(t){return void 0===t?this.data.organizer:(null===t?this.data.organizer=null:this.data.organizer=s("organizer",t),this)}priority(t){if(void 0===t)return this.data.priority;
if(null===t)return this.data.priority=null,this;if(t<0||t>9)throw Error("`priority` is invalid, musst be 0 \u2264 priority \u2264 9.");return this.data.priority=Math.round(t),this}recurrenceId(t){return void 0===t?this.data.recurrenceId:(null===t?this.data.recurrenceId=null:this.data.recurrenceId=a(t,
"recurrenceId"),this)}repeating(t){if(void 0===t)return this.data.repeating;if(!t)return this.data.repeating=null,this;if(v(t)||"string"==typeof t)return this.data.repeating=t,this;if(this.data.repeating={
freq:o(I,t.freq)},t.count){if(!isFinite(t.count))throw Error("`repeating.count` must be a finite number!");this.data.repeating.count=t.count}if(t.interval){if(!isFinite(t.interval))throw Error("`repeating.interval` must be a finite number!");
this.data.repeating.interval=t.interval}if(void 0!==t.until&&(this.data.repeating.until=a(t.until,"repeating.until")),t.byDay){let r=Array.isArray(t.byDay)?t.byDay:[t.byDay];this.data.repeating.byDay=r.map(t=>o(R,
t))}if(t.byMonth){let r=Array.isArray(t.byMonth)?t.byMonth:[t.byMonth];this.data.repeating.byMonth=r.map(t=>{if("number"!=typeof t||t<1||t>12)throw Error("`repeating.byMonth` contains invalid value `"+t+"`!");
return t})}if(t.byMonthDay){let r=Array.isArray(t.byMonthDay)?t.byMonthDay:[t.byMonthDay];this.data.repeating.byMonthDay=r.map(t=>{if("number"!=typeof t||t<-31||t>31||0===t)throw Error("`repeating.byMonthDay` contains invalid value `"+t+"`!");
return t})}if(t.bySetPos){if(!this.data.repeating.byDay)throw"`repeating.bySetPos` must be used along with `repeating.byDay`!";let r=Array.isArray(t.bySetPos)?t.bySetPos:[t.bySetPos];this.data.repeating.bySetPos=r.map(t=>{
if("number"!=typeof t||t<-366||t>366||0===t)throw"`repeating.bySetPos` contains invalid value `"+t+"`!";return t})}if(t.exclude){let r=Array.isArray(t.exclude)?t.exclude:[t.exclude];this.data.repeating.exclude=r.map((t,
r)=>a(t,`repeating.exclude[${r}]`))}return t.startOfWeek&&(this.data.repeating.startOfWeek=o(R,t.startOfWeek)),this}sequence(t){if(void 0===t)return this.data.sequence;if(isNaN(parseInt(String(t),10)))throw Error("`sequence` must be a number!");
return this.data.sequence=t,this}stamp(t){return void 0===t?this.data.stamp:(this.data.stamp=a(t,"stamp"),this)}start(t){return void 0===t?(this.swapStartAndEndIfRequired(),this.data.start):(this.data.start=a(t,
"start"),this)}status(t){return void 0===t?this.data.status:(null===t?this.data.status=null:this.data.status=o(B,t),this)}summary(t){return void 0===t?this.data.summary:(this.data.summary=t?String(t):"",
this)}timestamp(t){return void 0===t?this.stamp():this.stamp(t)}timezone(t){return void 0===t&&null!==this.data.timezone?this.data.timezone:void 0===t?this.calendar.timezone():(this.data.timezone=t&&"UTC"!==t?t.toString():null,
this.data.timezone&&(this.data.floating=!1),this)}toJSON(){let t=null;return v(this.data.repeating)||"string"==typeof this.data.repeating?t=this.data.repeating.toString():this.data.repeating&&(t=Object.assign({},
this.data.repeating,{exclude:this.data.repeating.exclude?.map(t=>D(t)),until:D(this.data.repeating.until)||void 0})),this.swapStartAndEndIfRequired(),Object.assign({},this.data,{created:D(this.data.created)||null,
end:D(this.data.end)||null,lastModified:D(this.data.lastModified)||null,recurrenceId:D(this.data.recurrenceId)||null,repeating:t,stamp:D(this.data.stamp)||null,start:D(this.data.start)||null,x:this.x()})}toString(){
let t="";if(t+=`BEGIN:VEVENT\r
`,t+="UID:"+this.data.id+`\r
`,t+="SEQUENCE:"+this.data.sequence+`\r
`,this.swapStartAndEndIfRequired(),t+="DTSTAMP:"+u(this.calendar.timezone(),this.data.stamp)+`\r
`,this.data.allDay?(t+="DTSTART;VALUE=DATE:"+u(this.timezone(),
this.data.start,!0)+`\r
`,this.data.end&&(t+="DTEND;VALUE=DATE:"+u(this.timezone(),this.data.end,!0)+`\r
`),t+=`X-MICROSOFT-CDO-ALLDAYEVENT:TRUE\r
`,t+=`X-MICROSOFT-MSNCALENDAR-ALLDAYEVENT:TRUE\r
`):(t+=d(this.timezone(),
"DTSTART",this.data.start,this.data)+`\r
`,this.data.end&&(t+=d(this.timezone(),"DTEND",this.data.end,this.data)+`\r
`)),v(this.data.repeating)||"string"==typeof this.data.repeating){let r=this.data.repeating.toString().replace(/\r\n/g,
`
`).split(`
`).filter(t=>t&&!t.startsWith("DTSTART:")).join(`\r
`);r.includes(`\r
`)||r.startsWith("RRULE:")||(r="RRULE:"+r),t+=r.trim()+`\r
`}else this.data.repeating&&(t+="RRULE:FREQ="+this.data.repeating.freq,
this.data.repeating.count&&(t+=";COUNT="+this.data.repeating.count),this.data.repeating.interval&&(t+=";INTERVAL="+this.data.repeating.interval),this.data.repeating.until&&(t+=";UNTIL="+u(this.calendar.timezone(),
this.data.repeating.until,!1,this.floating())),this.data.repeating.byDay&&(t+=";BYDAY="+this.data.repeating.byDay.join(",")),this.data.repeating.byMonth&&(t+=";BYMONTH="+this.data.repeating.byMonth.join(",")),
this.data.repeating.byMonthDay&&(t+=";BYMONTHDAY="+this.data.repeating.byMonthDay.join(",")),this.data.repeating.bySetPos&&(t+=";BYSETPOS="+this.data.repeating.bySetPos.join(",")),this.data.repeating.startOfWeek&&(t+=";WKST="+this.data.repeating.startOfWeek),
t+=`\r
`,this.data.repeating.exclude&&(this.data.allDay?t+="EXDATE;VALUE=DATE:"+this.data.repeating.exclude.map(t=>u(this.calendar.timezone(),t,!0)).join(",")+`\r
`:(t+="EXDATE",this.timezone()?t+=";TZID="+this.timezone()+":"+this.data.repeating.exclude.map(t=>u(this.timezone(),
t,!1,!0)).join(",")+`\r
`:t+=":"+this.data.repeating.exclude.map(t=>u(this.timezone(),t,!1,this.floating())).join(",")+`\r
`)));if(this.data.recurrenceId&&(t+=d(this.timezone(),"RECURRENCE-ID",this.data.recurrenceId,
this.data)+`\r
`),t+="SUMMARY:"+c(this.data.summary,!1)+`\r
`,this.data.transparency&&(t+="TRANSP:"+c(this.data.transparency,!1)+`\r
`),this.data.location&&"title"in this.data.location&&this.data.location.title&&(t+="LOCATION:"+c(this.data.location.title+(this.data.location.address?`
`+this.data.location.address:""),
!1)+`\r
`,this.data.location.radius&&this.data.location.geo&&(t+="X-APPLE-STRUCTURED-LOCATION;VALUE=URI;"+(this.data.location.address?"X-ADDRESS="+c(this.data.location.address,!1)+";":"")+"X-APPLE-RADIUS="+c(this.data.location.radius,
!1)+";X-TITLE="+c(this.data.location.title,!1)+":geo:"+c(this.data.location.geo?.lat,!1)+","+c(this.data.location.geo?.lon,!1)+`\r
`)),this.data.location?.geo?.lat&&this.data.location.geo.lon&&(t+="GEO:"+c(this.data.location.geo.lat,
!1)+";"+c(this.data.location.geo.lon,!1)+`\r
`),this.data.travelTime&&(t+="X-APPLE-TRAVEL-DURATION;VALUE=DURATION:"+E(this.data.travelTime.seconds)+`\r
`,this.data.location&&(this.data.travelTime.suggestionBehavior&&(t+="X-APPLE-TRAVEL-ADVISORY-BEHAVIOR:"+this.data.travelTime.suggestionBehavior+`\r
`),
this.data.travelTime.startFrom))){t+="X-APPLE-TRAVEL-START;";let r=[];r.push("ROUTING="+this.data.travelTime.startFrom.transportation),r.push("VALUE=URI"),"address"in this.data.travelTime.startFrom.location&&this.data.travelTime.startFrom.location.address&&r.push("X-ADDRESS="+c(this.data.travelTime.startFrom.location.address,
!1)),"radius"in this.data.travelTime.startFrom.location&&this.data.travelTime.startFrom.location.radius&&r.push("X-APPLE-RADIUS="+c(this.data.travelTime.startFrom.location.radius,!1)),"title"in this.data.travelTime.startFrom.location&&this.data.travelTime.startFrom.location.title&&r.push("X-TITLE="+c(this.data.travelTime.startFrom.location.title,
!1)),t+=r.join(";"),"geo"in this.data.travelTime.startFrom.location&&this.data.travelTime.startFrom.location.geo&&(t+=":geo:"+c(this.data.travelTime.startFrom.location.geo?.lat,!1)+","+c(this.data.travelTime.startFrom.location.geo?.lon,
!1)),t+=`\r
`}return this.data.description&&(t+="DESCRIPTION:"+c(this.data.description.plain,!1)+`\r
`,this.data.description.html&&(t+="X-ALT-DESC;FMTTYPE=text/html:"+c(this.data.description.html,!1)+`\r
`)),
this.data.organizer&&(t+='ORGANIZER;CN="'+c(this.data.organizer.name,!0)+'"',this.data.organizer.sentBy&&(t+=';SENT-BY="mailto:'+c(this.data.organizer.sentBy,!0)+'"'),this.data.organizer.email&&this.data.organizer.mailto&&(t+=";EMAIL="+c(this.data.organizer.email,
!1)),t+=":",this.data.organizer.email&&(t+="mailto:"+c(this.data.organizer.mailto||this.data.organizer.email,!1)),t+=`\r
`),this.data.attendees.forEach(function(r){t+=r.toString()}),this.data.alarms.forEach(function(r){
t+=r.toString()}),this.data.categories.length>0&&(t+="CATEGORIES:"+this.data.categories.map(t=>t.toString()).join()+`\r
`),this.data.url&&(t+="URL;VALUE=URI:"+c(this.data.url,!1)+`\r
`),this.data.attachments.length>0&&this.data.attachments.forEach(r=>{
t+="ATTACH:"+c(r,!1)+`\r
`}),this.data.status&&(t+="STATUS:"+this.data.status.toUpperCase()+`\r
`),this.data.busystatus&&(t+="X-MICROSOFT-CDO-BUSYSTATUS:"+this.data.busystatus.toUpperCase()+`\r
`),null!==this.data.priority&&(t+="PRIORITY:"+this.data.priority+`\r
`),
t+=f(this.data),this.data.created&&(t+="CREATED:"+u(this.calendar.timezone(),this.data.created)+`\r
`),this.data.lastModified&&(t+="LAST-MODIFIED:"+u(this.calendar.timezone(),this.data.lastModified)+`\r
`),
this.data.class&&(t+="CLASS:"+this.data.class.toUpperCase()+`\r
`),t+=`END:VEVENT\r
`}transparency(t){return void 0===t?this.data.transparency:(t?this.data.transparency=o(H,t):this.data.transparency=null,
this)}travelTime(t){if(void 0===t)return this.data.travelTime;if("number"==typeof t&&t<=0)throw Error("`travelTime` has to be more than 0!");if(t&&"object"==typeof t&&"seconds"in t&&t.seconds<=0)throw Error("`travelTime.seconds` has to be more than 0!");
return"number"==typeof t?this.data.travelTime={seconds:t}:this.data.travelTime=t,this}uid(t){return void 0===t?this.id():this.id(t)}url(t){return void 0===t?this.data.url:(this.data.url=t?String(t):null,
this)}x(t,r){return void 0===t?i(this.data):("string"==typeof t&&"string"==typeof r&&i(this.data,t,r),"object"==typeof t&&i(this.data,t),this)}swapStartAndEndIfRequired(){if(this.data.start&&this.data.end&&T(this.data.start).getTime()>T(this.data.end).getTime()){
let t=this.data.start;this.data.start=this.data.end,this.data.end=t}}};let X=function(t){return t.ADD="ADD",t.CANCEL="CANCEL",t.COUNTER="COUNTER",t.DECLINECOUNTER="DECLINECOUNTER",t.PUBLISH="PUBLISH",t.REFRESH="REFRESH",
t.REPLY="REPLY",t.REQUEST="REQUEST",t}({});var G=class{data;constructor(t={}){this.data={color:null,description:null,events:[],method:null,name:null,prodId:"//sebbo.net//ical-generator//EN",scale:null,
source:null,timezone:null,ttl:null,url:null,x:[]},void 0!==t.prodId&&this.prodId(t.prodId),void 0!==t.method&&this.method(t.method),void 0!==t.name&&this.name(t.name),void 0!==t.description&&this.description(t.description),
void 0!==t.timezone&&this.timezone(t.timezone),void 0!==t.source&&this.source(t.source),void 0!==t.url&&this.url(t.url),void 0!==t.scale&&this.scale(t.scale),void 0!==t.ttl&&this.ttl(t.ttl),void 0!==t.color&&this.color(t.color),
void 0!==t.events&&this.events(t.events),void 0!==t.x&&this.x(t.x)}clear(){return this.data.events=[],this}color(t){if(void 0===t)return this.data.color;if("string"==typeof t&&!/^#[A-F0-9]{6}$/gi.test(t))throw Error("`color` is malformed!");
return this.data.color=t?String(t).toUpperCase():null,this}createEvent(t){let r=t instanceof Z?t:new Z(t,this);return this.data.events.push(r),r}description(t){return void 0===t?this.data.description:(this.data.description=t?String(t):null,
this)}events(t){return t?(t.forEach(t=>this.createEvent(t)),this):this.data.events}length(){return this.data.events.length}method(t){return void 0===t?this.data.method:(t?this.data.method=o(X,t):this.data.method=null,
this)}name(t){return void 0===t?this.data.name:(this.data.name=t?String(t):null,this)}prodId(t){if(!t)return this.data.prodId;if("string"==typeof t)return this.data.prodId=t,this;if("object"!=typeof t)throw Error("`prodid` needs to be a string or an object!");
if(!t.company)throw Error("`prodid.company` is a mandatory item!");if(!t.product)throw Error("`prodid.product` is a mandatory item!");let r=(t.language||"EN").toUpperCase();return this.data.prodId="//"+t.company+"//"+t.product+"//"+r,
this}scale(t){return void 0===t?this.data.scale:(null===t?this.data.scale=null:this.data.scale=t.toUpperCase(),this)}source(t){return void 0===t?this.data.source:(this.data.source=t||null,this)}timezone(t){
return void 0===t?this.data.timezone?.name||null:("UTC"===t?this.data.timezone=null:"string"==typeof t?this.data.timezone={name:t}:null===t?this.data.timezone=null:this.data.timezone=t,this)}toJSON(){return Object.assign({},
this.data,{events:this.data.events.map(t=>t.toJSON()),timezone:this.timezone(),x:this.x()})}toString(){let t="";return t=`BEGIN:VCALENDAR\r
VERSION:2.0\r
`+("PRODID:-"+this.data.prodId)+`\r
`,this.data.url&&(t+="URL:"+this.data.url+`\r
`),
this.data.source&&(t+="SOURCE;VALUE=URI:"+this.data.source+`\r
`),this.data.scale&&(t+="CALSCALE:"+this.data.scale+`\r
`),this.data.method&&(t+="METHOD:"+this.data.method+`\r
`),this.data.name&&(t+="NAME:"+this.data.name+`\r
`,
t+="X-WR-CALNAME:"+this.data.name+`\r
`),this.data.description&&(t+="X-WR-CALDESC:"+this.data.description+`\r
`),this.data.timezone?.generator&&[...new Set([this.timezone(),...this.data.events.map(t=>t.timezone())])].filter(t=>null!==t&&!t.startsWith("/")).forEach(r=>{
if(!this.data.timezone?.generator)return;let n=this.data.timezone.generator(r);n&&(t+=n.replace(/\r\n/g,`
`).replace(/\n/g,`\r
`).trim()+`\r
`)}),this.data.timezone?.name&&(t+="TIMEZONE-ID:"+this.data.timezone.name+`\r
`,
t+="X-WR-TIMEZONE:"+this.data.timezone.name+`\r
`),this.data.ttl&&(t+="REFRESH-INTERVAL;VALUE=DURATION:"+E(this.data.ttl)+`\r
`,t+="X-PUBLISHED-TTL:"+E(this.data.ttl)+`\r
`),this.data.color&&(t+="X-APPLE-CALENDAR-COLOR:"+this.data.color+`\r
`),
this.data.events.forEach(r=>t+=r.toString()),t+=f(this.data),l(t+="END:VCALENDAR")}ttl(t){return void 0===t?this.data.ttl:(g(t)?this.data.ttl=t.asSeconds():t&&t>0?this.data.ttl=t:this.data.ttl=null,this)}url(t){
return void 0===t?this.data.url:(this.data.url=t||null,this)}x(t,r){if(void 0===t)return i(this.data);if("string"==typeof t&&"string"==typeof r)i(this.data,t,r);else if("object"==typeof t)i(this.data,t);else throw Error("Either key or value is not a string!");
return this}},q=n(7811),W=n(6871),k=n(5415);let J="//delivery-timeline//timeline//EN",K="END:VCALENDAR",Q=74;function parseEventVersions(t){let r=new Map;for(let n of t.split("BEGIN:VEVENT")){let values=t=>[...n.matchAll(t)].map(([,
t=""])=>t),t=values(/^UID:(.*)/gm).join(),A=values(/^DT(?:START|END)\b.*:(\d{8})/gm).join(),I=values(/^SEQUENCE:(\d{1,9})/gm).map(Number),R=I.reduce((t,r)=>Math.max(t,r),0);r.set(t,{dates:A,sequence:R})}return r}function buildEvent({
project:t,generated:r},n,I){let[R,N]=(0,k.q)(n),L=new Date(R),O=new Date(Date.parse(N)+W.sO),U=(0,A.createHash)("sha256").update(JSON.stringify([t,n.id])),M=`${U.digest("hex").slice(0,32)}@delivery-timeline`,
z=[L,O].map(t=>t.toISOString().slice(0,10).replaceAll("-","")).join(),P=I.get(M)??{dates:z,sequence:0};return{id:M,sequence:P.sequence+ +(P.dates!==z),summary:n.name,allDay:!0,start:L,end:O,stamp:new Date(r),
transparency:H.TRANSPARENT}}function foldLongLines(t){return t.split("\r\n").map(t=>Buffer.byteLength(t)>Q?l(t):t).join("\r\n")}let $={signature:J,ignored:/^DTSTAMP:.*$/g,render(t,r,n){let A=c((0,q.TN)(t.project),
!1),I=new G({name:A,prodId:J}),R=parseEventVersions(n),N=t.workback.schedule.map((r,n)=>{let A=t.timeline[n]?.assignees,N=A&&`Assigned to ${A.join(", ")}`;return foldLongLines(new Z({...buildEvent(t,r,
R),description:N},I).toString())});return[I.toString().slice(0,-K.length),...N,`${K}\r
`].join("")}}})};