"use strict";exports.id=985,exports.ids=[985],exports.modules={3985:(function(e,t,a){a.r(t),a.d(t,{readIcs:()=>readIcs});var n=a(7791),r=a(8695),i=a(7811),s=a(1881),o=a(6871),l=a(4764);let u=20;function holidaysBetween(e,
t,a){return(0,l.$f)(e,t,a)?"between"in e?e.between(t,a):[e]:[]}function buildSegmentOccurrences(e,t,a,n,r){let{rules:i,excluded:s,excludingRules:o}=e,{from:l,shift:c,template:d}=a;if(!d)return[];let holidayOn=(e,
t=d.days)=>({first:e+c,last:e+c+t-1,name:d.name,doubt:d.doubt}),isKept=e=>e>=l&&e<=n&&!s.has(e)&&!t.has(e),isRuledOut=e=>(r(u*(1+o.length)),o.some(t=>t.between(e,e).length>0)),h=e.listed.filter(({first:e})=>isKept(e)).map(({
first:e,days:t})=>{let a=holidayOn(e,t);if(0===o.length)return a;r(5*u);let between=()=>isRuledOut(e)?[]:[a];return{first:a.first,last:a.last,between,lastAsOf:()=>a.last}}),f=i.map(e=>{let lastAsOf=t=>holidayOn(Math.min(n,
e.lastAsOf(t-c))).last;return{first:Math.max(l,e.start)+c,last:lastAsOf(-1/0),lastAsOf,between:(t,a)=>e.between(Math.max(l,t-c-d.days+1),Math.min(n,a-c)).filter(e=>isKept(e)&&!isRuledOut(e)).map(e=>holidayOn(e))}});
return[...h,...f]}function buildOccurrences(e,t,a,n){let r=[{from:-1/0,shift:0,template:t},...a.segments.toSorted((e,t)=>e.from-t.from)];return n(a.segments.length*(u*(1+e.rules.length)+e.listed.length)),
r.flatMap((t,i)=>buildSegmentOccurrences(e,a.replaced,t,(r[i+1]?.from??1/0)-1,n))}let c=new Set(`ATTACH ATTENDEE CATEGORIES CLASS COLOR COMMENT CONCEPT CONFERENCE CONTACT CREATED DESCRIPTION DTEND DTSTAMP
  DTSTART DURATION EXDATE EXRULE GEO IMAGE LAST-MODIFIED LINK LOCATION ORGANIZER PRIORITY RDATE RECURRENCE-ID REFID
  RELATED-TO REQUEST-STATUS RESOURCES RRULE SEQUENCE STATUS STRUCTURED-DATA STYLED-DESCRIPTION SUMMARY TRANSP UID
  URL`.split(/\s+/));
function findAssumption({event:e,start:t,dates:a}){let{line:n,properties:r}=e,s=r.find(({name:e})=>!e.startsWith("X-")&&!c.has(e));if(s){let e=`has ${(0,i.aY)(s.name,40)}, which is no iCalendar property and was ignored`,
t=(0,i.qg)(s.name,c,2);return{line:s.line,message:e,remedy:t?`Did you mean ${(0,i.aY)(t)}?`:"Remove it."}}if(t?.clock.unknownZone!==void 0){let e=`is in the unknown time zone ${(0,i.aY)(t.clock.unknownZone,
60)}, so its other times were taken for the nearest midnight`;return{line:n,message:e,remedy:"Use a `TZID` such as `Europe/Berlin`, or add its `VTIMEZONE`."}}if(!a?.isOutOfStep)return;let o="starts on a day that its rule does not give, which was taken as the first of its `COUNT`";
return{line:n,message:o,remedy:"Move `DTSTART` to the first day that the rule gives."}}let d=31,h=5;function assumptionNotices(e,t,{first:a,last:r}){let s=new Map;for(let{name:o,occurrences:l,assumption:u}of e){
if(!u||s.size===h||s.has(u.message)||!l.some(e=>holidaysBetween(e,a-d,r+d).length>0))continue;let{line:e,message:c,remedy:f}=u;s.set(c,(0,n.tz)({file:t,line:e},{message:`The event ${(0,i.aY)(o,60)} ${c}.`,
remedy:f}))}return[...s.values()]}var f=a(1236);let m=4,p=7,y=183;function lastDayOff(e,t){return holidaysBetween(e,t-732,t).at(-1)?.last??e.first}function checkEndsEarly(e,t){let a=(0,o.lY)(t),n=(0,o._A)(a)+(t<(0,
o._A)(a)+p?0:p),endOf=e=>"between"in e?e.lastAsOf(t):e.last,isFixed=e=>!("between"in e),r=e.filter(e=>endOf(e)<n),i=e.filter(e=>endOf(e)>=n);if(i.some(isFixed)||10*i.length>r.length||r.filter(isFixed).length-i.length<m)return;
let s=r.reduce((e,t)=>Math.max(e,lastDayOff(t,endOf(t))),-1/0),l=i.length>0?", but for a few that repeat":"";return{message:`The calendar has run out: its days off end on ${(0,o.tK)(s)}${l}, and the project goes on to ${
(0,o.tK)(t)}.`,remedy:`Replace it with one that covers ${a}.`}}function checkStartsLate(e,t){let a=e.reduce((e,t)=>Math.min(e,t.first),1/0),n=e.length>=m&&e.some(e=>e.first>=a+y);if(!(!n||a<(0,o._A)((0,
o.lY)(t)+1)))return{message:`The calendar's days off begin on ${(0,o.tK)(a)}, and the project starts on ${(0,o.tK)(t)}.`,remedy:`Add those of ${(0,o.lY)(t)}.`}}function coverageGaps(e,{first:t,last:a}){
return[checkStartsLate(e,t),checkEndsEarly(e,a)].filter(e=>void 0!==e)}var E=a(6605);function secondsFromMidnight(e){let t=e+ +((0,E.rb)(e)%60==59);return t-Math.round((t-1)/E.d_)*E.d_}let g=class EventClock{
zones;zone;calendarZone;unknownZone;constructor(e,t,a){this.zones=e,this.zone=t,this.calendarZone=a}localTime(e){if(void 0===e.zone||e.zone===this.zone||void 0===this.zone&&(0!==e.zone||0===secondsFromMidnight(e.clock)))return e.clock;
let t=this.zones(e.zone),a=this.zones(this.zone??this.calendarZone);if(t&&a){let n=e.clock-t(e.clock-t(e.clock)),r=n+a(n);if(void 0!==this.zone||0===secondsFromMidnight(r))return r}else void 0!==this.zone&&(this.unknownZone=String(t?this.zone:e.zone));
return e.clock-secondsFromMidnight(e.clock)}occurrenceDay(e){let t=this.localTime(e);return(0,E.yF)((0,E.rb)(t)<=E.dp?t:e.clock)}};function firstOfMonth(e){return Date.UTC(Math.floor(e/12),e%12)/o.sO}function monthOf(e){
let[t,a]=(0,o.Yi)(e);return 12*t+a-1}function isPositionWanted(e,t,a){return!e||e.has(t+1)||e.has(t-a)}function isInWeeks({weeks:e,weekStart:t},a){if(!e)return!0;let n=a-((0,o.jr)(a)-t+7)%7+3,[r]=(0,o.Yi)(n),
i=Math.floor((n-(0,o._A)(r))/7);return isPositionWanted(e,i,i+Math.ceil(((0,o._A)(r+1)-n)/7))}function withDefaultsFromStart(e,t){if(e.weekdays??e.monthDays??e.yearDays)return e;let[,a,n]=(0,o.Yi)(t);if("DAILY"===e.frequency)return e;
if("WEEKLY"===e.frequency)return{...e,weekdays:new Map([[(0,o.jr)(t),new Set([0])]])};let r=e.months??("YEARLY"===e.frequency?new Set([a]):void 0);return{...e,months:r,monthDays:new Set([n])}}function matchingDaysInMonth(e,
t,a,n,r){if(e.months?.has(t%12+1)===!1)return[];let i=firstOfMonth(t),s=firstOfMonth(t+1),l=Math.floor(t/12),u=(0,o._A)(l),c=(0,o._A)(l+1),d="YEARLY"===e.frequency&&!e.months,h=d?u:i,f=d?c:s,matchesWeekday=t=>{
let a=e.weekdays?.get((0,o.jr)(t));return a?a.has(0)||a.has(Math.floor((t-h)/7)+1)||a.has(Math.floor((t-f)/7)):!e.weekdays},m=Math.max(a,i),p=Math.min(n,s-1);r(p-m+1);let y=[];for(let t=m;t<=p;t++){let a=isPositionWanted(e.monthDays,
t-i,s-i)&&isPositionWanted(e.yearDays,t-u,c-u)&&matchesWeekday(t)&&isInWeeks(e,t);a&&y.push(t)}let isWantedButMissing=t=>t>s-i&&e.monthDays?.has(t)===!0;return"OMIT"!==e.skip&&[29,30,31].some(isWantedButMissing)&&y.push("FORWARD"===e.skip?s:s-1),
y}let A=10,T=400;let k=class Recurrence{start;last;spend;rule;counted;constructor(e,t,a,n,r){if(this.start=t,this.last=a,this.spend=r,r(T),this.rule=withDefaultsFromStart(e,t),void 0===e.count)return;this.counted=n?{
through:t,left:e.count-1}:{through:t-1,left:e.count}}between(e,t){return this.matchingDays(Math.max(e,this.start),Math.min(t,this.lastAsOf(t)))}lastAsOf(e){for(;this.counted&&(0===this.counted.left||this.counted.through<Math.min(e,
this.last));){let{through:e,left:t}=this.counted,a=Math.min(e+Math.min(366,e-this.start+2),this.last),n=0===t?[]:this.matchingDays(e+1,a);n.length<t?this.counted={through:a,left:t-n.length}:(this.last=Math.min(this.last,
n[t-1]??e),this.counted=void 0)}return this.last}periodOf(e){let{frequency:t,weekStart:a}=this.rule;return"DAILY"===t?e:"WEEKLY"===t?Math.floor((e+4-a)/7):"MONTHLY"===t?monthOf(e):(0,o.Yi)(e)[0]}firstDayOfPeriod(e){
let{frequency:t,weekStart:a}=this.rule;return"DAILY"===t?e:"WEEKLY"===t?7*e-4+a:"MONTHLY"===t?firstOfMonth(e):(0,o._A)(e)}matchingDaysInPeriod(e){this.spend(A);let t=this.firstDayOfPeriod(e),a=this.firstDayOfPeriod(e+1)-1,
n=[];for(let e=monthOf(t),r=monthOf(a);e<=r;e++)n.push(...matchingDaysInMonth(this.rule,e,t,a,this.spend));return n.filter((e,t)=>isPositionWanted(this.rule.positions,t,n.length))}matchingDays(e,t){if(this.spend(1),
e>t)return[];this.spend(A);let{interval:a}=this.rule,n=this.periodOf(this.start),r=this.periodOf("FORWARD"===this.rule.skip?e-1:e),i=[],s=this.periodOf(t),o=Math.max(0,Math.ceil((r-n)/a));for(let r=n+o*a;
r<=s;r+=a)for(let a of this.matchingDaysInPeriod(r))a>=e&&a<=t&&a!==i.at(-1)&&i.push(a);return i}};let M=["DAILY","WEEKLY","MONTHLY","YEARLY"],v=["OMIT","BACKWARD","FORWARD"],w="Correct the rule, or remove the event and list its dates in `days-off`.";
function splitRule({value:e}){let t=e.toUpperCase().replace(/[\s\\]/g,"").replace(/^RRULE:/,"");return t.split(";").flatMap(e=>{let[t="",...a]=e.split("="),n=a.join("=").split(",").filter(Boolean).join(",");
return/^(X-|$)/.test(t)||a.length>0&&""===n?[]:[[t,n]]})}function normalizeRule(e,t){let a=splitRule(e).map(([e,t])=>`${e}=${t.split(",").sort().join()}`),n=a.filter(e=>!/^(INTERVAL=1|WKST=MO)$/.test(e));
return n.filter(e=>t||!/^(COUNT|UNTIL)=/.test(e)).sort().join(";")}let parseWeekday=e=>(0,o.X5)(o.w4,e,2);let O=class RuleParts{property;all=new Map;unread=new Set;constructor(e){for(let[t,a]of(this.property=e,
splitRule(e))){if((this.all.get(t)??a)!==a)throw this.fault(t,"and gives that part twice");this.all.set(t,a),this.unread.add(t)}}fault(e,t="which is not supported",a=w){let n=this.all.get(e),r=`in its ${
(0,i.aY)(this.property.name)}`,s=void 0===n?`no ${(0,i.aY)(e)} ${r}`:`${(0,i.aY)(`${e}=${n}`,60)} ${r}, ${t}`;return new E.Gy(this.property.line,`has ${s}`,a)}take(e){return this.unread.delete(e),this.all.get(e)}takeChoice(e,
t,a){let n=this.take(e)??a,r=t.find(e=>e===n);if(void 0===r)throw this.fault(e);return r}takePositive(e){let t=this.take(e);if(void 0!==t&&!/^\+?0*[1-9]\d{0,14}$/.test(t))throw this.fault(e,"which is not 1 or more");
return void 0===t?void 0:Number(t)}takeNumbers(e,t,a=-t){let n=this.take(e)?.split(",").map(e=>/^[+-]?\d+$/.test(e)?Number(e):0);if(n?.some(e=>0===e||e<a||e>t))throw this.fault(e);return n&&new Set(n)}takeWeekdays(){
let e=this.take("BYDAY")?.split(","),t=new Map;for(let a of e??[]){let[,e=0,n=""]=/^([+-]?(?:0?[1-9]|[1-4]\d|5[0-3]))?([A-Z]+)$/.exec(a)??[],r=parseWeekday(n);if(r<0)throw this.fault("BYDAY");t.set(r,(t.get(r)??new Set).add(Number(e)))}return e&&t}expectNoMore(){
for(let e of this.unread)throw this.fault(e)}};function checkCombination(e,t,a){let{frequency:n,months:r,weeks:s,yearDays:l,monthDays:u,weekdays:c,positions:d}=e,h="YEARLY"===n,f="DAILY"===n||"WEEKLY"===n,
m=`which does not go with ${(0,i.aY)(`FREQ=${n}`)}`,p=[...c?.values()??[]].some(e=>e.size>1||!e.has(0));if(e.weekStart<0)throw t.fault("WKST");if(s&&!h)throw t.fault("BYWEEKNO",m);if(l&&!h)throw t.fault("BYYEARDAY",
m);if(u&&"WEEKLY"===n)throw t.fault("BYMONTHDAY",m);if(p&&(f||s))throw t.fault("BYDAY","whose number has no meaning here");if(s&&!c)throw t.fault("BYWEEKNO","which may mean one day or all seven","Add `BYDAY`.");
if(s&&(e.interval>1||d)&&[1,52,53].some(e=>s.has(e)||s.has(-e)))throw t.fault("BYWEEKNO","whose days may belong to either of two years");if(h&&u&&!r&&!c&&!l){let e=(0,i.aY)(`BYMONTH=${(0,o.Yi)((0,E.yF)(a.clock))[1]}`);
throw t.fault("BYMONTHDAY","which may mean one month or all",`Add ${e}, or write \`FREQ=MONTHLY\`.`)}let y=!c&&!l&&!d&&[...u??[]].every(e=>e>0);if("OMIT"!==e.skip&&(!y||f&&u))throw t.fault("SKIP")}function parseRule(e,
t){let a=new O(e);a.takeChoice("RSCALE",["GREGORIAN"],"GREGORIAN");let n=a.take("UNTIL"),r=a.takePositive("INTERVAL")??1,i="HOURLY"===a.take("FREQ")&&r%24==0,s={frequency:i?"DAILY":a.takeChoice("FREQ",
M),interval:i?r/24:r,count:n&&0>=Number(a.take("COUNT"))?void 0:a.takePositive("COUNT"),until:void 0===n?void 0:(0,E.pe)(n,e),weekStart:parseWeekday(a.take("WKST")??"MO"),skip:a.takeChoice("SKIP",v,"OMIT"),
months:a.takeNumbers("BYMONTH",12,1),weeks:a.takeNumbers("BYWEEKNO",53),yearDays:a.takeNumbers("BYYEARDAY",366),monthDays:a.takeNumbers("BYMONTHDAY",31),weekdays:a.takeWeekdays(),positions:a.takeNumbers("BYSETPOS",
366)},o=(0,E.rb)(t.clock),l={BYHOUR:Math.floor(o/3600),BYMINUTE:Math.floor(o/60)%60,BYSECOND:o%60};for(let[e,n]of Object.entries(l))if(Number(a.take(e)??n)!==n&&!t.isDate)throw a.fault(e);return a.expectNoMore(),
checkCombination(s,a,t),s}let R={DAILY:1,WEEKLY:7,MONTHLY:31,YEARLY:385};function latestPossibleDay(e,t){let a=new Map(splitRule(e).reverse()),part=e=>a.get(e)??"",[,n,r,i]=/^(\d{4})-?(\d\d)-?(\d\d)/.exec(part("UNTIL"))??[],
s=Date.UTC(Number(n),Number(r)-1,Number(i)+1)/o.sO;if(s>=(0,E.yF)(t.clock))return s;let l=/BY(?!HOUR|MINUTE|SECOND)/i.test(e.value)?R.YEARLY:R[part("FREQ")]??1,u=Number(part("COUNT"))*(Number(part("INTERVAL"))||1)*(l??1);
return u>0?(0,E.yF)(t.clock)+Math.ceil(u):1/0}let D=500;function eventName(e){return(0,i.ml)((0,i.TN)((0,f.pn)(e,"SUMMARY")),D)||l.rY}function isCancelled(e){return/^CANCELL?ED$/i.test((0,f.pn)(e,"STATUS"))}function singleProperty(e,
t){let[a,...n]=(0,f.P1)(e,t),r=n.find(({value:e})=>e.trim()!==a?.value.trim());if(r)throw new E.Gy(r.line,`has a second ${(0,i.aY)(t)}`,"Keep one of them.");return a}let isMidnight=e=>60>(0,E.rb)(e);function parseStart(e,
{zones:t,calendarZone:a},n){let r=singleProperty(e,"DTSTART");if(!r)throw new E.Gy(e.line,"has no DTSTART","Add `DTSTART;VALUE=DATE:` and its date.");let i=(0,E.C2)(r),s={time:i,clock:new g(t,i.zone,a)};
if(0!==i.zone||isMidnight(i.clock)||(0,f.P1)(e,"RRULE").length>0)return s;let o=/^true$/i.test((0,f.pn)(e,"X-MICROSOFT-CDO-ALLDAYEVENT")),l=o?void 0:n??a;if(!o&&!t(l))return s;let u=new g(t,l,a);return{
time:{clock:u.localTime(i),isDate:!1,zone:l},clock:u}}function wholeDays(e,t){let a=(0,E.rb)(t)>=E.d_-60,n=(0,E.yF)(t)-(0,E.yF)(e.clock)+ +!!a;return e.isDate?Math.max(1,n):isMidnight(e.clock)&&(a||isMidnight(t))&&n>0?n:void 0}let b=class EndBeforeStartError extends E.Gy{
start;end;constructor({name:e,value:t,line:a},n,r){let s="Make its end the day after its last day.";super(a,`ends before it starts (${(0,i.aY)(`${e}:${t}`,60)})`,s),this.start=n,this.end=r}};function daysUntil(e,
t,a,n){if(!isMidnight(e.clock))return;let r="number"==typeof t?e.clock+t:t.clock,i="number"==typeof t?r:a.localTime(t);if(i<e.clock-60)throw new b(n,(0,E.yF)(e.clock),(0,E.yF)(i));return wholeDays(e,i)??wholeDays(e,
r)}function hasHours(e,t){let a=e&&(0,E.pe)(e.value,e);if(!a||a.isDate||!t)return!1;let n="DTEND"===t.name?(0,E.pe)(t.value,t):void 0,r=n?n.clock-a.clock:(0,E.E9)(t.value,t),i=Math.max(1,Math.round(r/E.d_));
return!n?.isDate&&r>0&&Math.abs(r-i*E.d_)>E.dp}function lengthInDays(e,{time:t,clock:a}){if(!isMidnight(t.clock))return;let n=singleProperty(e,"DTEND"),r=singleProperty(e,"DURATION");if(!(t.isDate&&hasHours(singleProperty(e,
"DTSTART"),n??r)))return n?daysUntil(t,(0,E.C2)(n),a,n):r?daysUntil(t,(0,E.E9)(r.value,r),a,r):t.isDate?1:void 0}function parseExtraDates(e,{time:t,clock:a}){let n=(0,f.lS)(e,"TZID");return(0,E.tC)(e).map(r=>{
let[,i=r,s]=/^(\S{8,40}?)\/(\S{8,}|[+-]?P\S*)$/i.exec(r.trim())??[],o=(0,E.pe)(i,e,n),l=isMidnight(a.localTime(o))?a.localTime(o):o.clock;if(void 0===s)return t.isDate||isMidnight(l)?{first:(0,E.yF)(l)}:void 0;
let u=/^[+-]?P/i.test(s)?(0,E.E9)(s,e):(0,E.pe)(s,e,n),c=daysUntil({...o,clock:l},u,a,e);return void 0===c?void 0:{first:(0,E.yF)(l),days:c}})}let S=new Set;function parseEventDates(e,t,a,n){let{time:r,
clock:i}=t,s=(0,E.yF)(r.clock),o=(0,f.P1)(e,"RDATE").filter(({value:e})=>a||e.includes("/")).flatMap(e=>parseExtraDates(e,t)),l=[{first:s},...o.filter(e=>void 0!==e)].filter(e=>a||"days"in e),relevantProperties=t=>l.length>0?(0,
f.P1)(e,t):[],u=!1,recurrenceOf=e=>{let t=parseRule(e,r),a=t.until?(0,E.yF)(i.localTime(t.until)):1/0,o="RRULE"===e.name,l=new k(t,s,a,o,n);return o&&void 0!==t.count&&0===l.between(s,s).length&&(u=!0),
l},c=a?relevantProperties("RRULE").map(recurrenceOf):[],d=relevantProperties("EXDATE").flatMap(e=>{let t=(0,f.lS)(e,"TZID");return(0,E.tC)(e).map(a=>i.occurrenceDay((0,E.pe)(a,e,t)))});return{listed:l,
rules:c,excluded:0===d.length?S:new Set(d),excludingRules:relevantProperties("EXRULE").map(recurrenceOf),hasTimed:o.includes(void 0),isOutOfStep:u}}var N=a(4573);function repairSplitCharacters(e){if((0,
N.isUtf8)(e))return e;let t=e.toString("latin1").replace(/(?<=[\x80-\xff])(?:\r?\n[ \t][\x80-\xbf]{1,3}){1,3}/g,e=>e.replace(/[\r\n \t]/g,"")+e.replace(/[\x80-\xbf]/g,"")),a=Buffer.from(t,"latin1");return(0,
N.isUtf8)(a)?a:e}let C=/^(?:(?:local|state|national|worldwide|international|united nations|religious|cultural|annual|monthly) ){0,2}observances?(?: in .*)?$/,Y=/^(?:public|national|federal|bank) holidays?$/,
I=200;function isTranslatedObservance([e="",t=""]){let a=e.split(" ",1)[0]?.slice(0,5)??"",n=/\b(holiday|see|the|in the|go to)\b/.test(t)||/holiday|closed|off\b/.test(e);return!!t.includes("hide observances")||!n&&""!==a&&t.includes("google")&&t.includes(">")&&t.includes(a)}function findLabel(e){
let t=(0,f.pn)(e,"DESCRIPTION").toLowerCase().split("\n",2),a=(t[0]??"").slice(0,I).trim(),n=[a.split(/ [-\u2013\u2014] |[,;:.]| \(/,1)[0]??"",/[([]([^()[\]]{1,40})[)\]]$/.exec((0,f.pn)(e,"SUMMARY"))?.[1]??"",
...(0,f.P1)(e,"CATEGORIES").flatMap(({value:e})=>e.split(/\\?,/))].map(e=>e.trim().toLowerCase()),r=n.some(e=>Y.test(e)),i=(0,f.pn)(e,"X-APPLE-SPECIAL-DAY").toUpperCase();return"ALTERNATE-WORKDAY"===i?"make-up":"WORK-HOLIDAY"===i?"declared":!r&&(n.some(e=>C.test(e))||isTranslatedObservance(t))?"observance":/^(public holiday in|(regional|state|local|common local) holiday)\b/.test(a)?"regional":r?"public":void 0}function isFree(e){
let t=(0,f.pn)(e,"X-MICROSOFT-CDO-BUSYSTATUS")||(0,f.pn)(e,"TRANSP");return/^(free|transparent)$/i.test(t)}function createDoubt(e,t){return a=>{let r=`These count as days off, though ${t}: ${(0,i.E5)(a,
"and",l.nJ)}.`,s="Name those that are worked in `working-days`, or remove them from the calendar.";return(0,n.tz)({file:e},{message:r,remedy:s})}}function markDoubtfulEvents(e,t){let a=createDoubt(t,"the calendar marks them as free and others as busy, which often means a mere observance"),
n=createDoubt(t,"the calendar marks only others as days off"),r=createDoubt(t,"the calendar has them as holidays of a region only"),i=createDoubt(t,"the calendar also has a later version of each, with a higher `SEQUENCE`"),
s=e.filter(({isVoid:e,days:t,label:a})=>!e&&t&&"observance"!==a),o=s.some(({event:e})=>!isFree(e)),l=s.some(({label:e})=>"declared"===e),u=new Map;for(let{uid:t,sequence:a,recurrenceId:n}of e)""===t||n||u.set(t,
Math.max(u.get(t)??0,a));for(let e of s){let{event:t,uid:s,sequence:c,label:d,recurrenceId:h}=e;if(!h&&c<(u.get(s)??0))e.doubt=i;else{if("declared"===d||"public"===d)continue;l?e.doubt=n:o&&isFree(t)?e.doubt=a:"regional"===d&&(e.doubt=r)}}}function missedMakeUpDays(e,
t,{first:a,last:r},s){let u=new Set(e.flatMap(e=>holidaysBetween(e,a,r)).map(e=>e.first)),c=[...u].filter(e=>e>=a&&!s(e)).sort((e,t)=>e-t);if(0===c.length)return[];let d=`The calendar has make-up working days that are not scheduled: ${
(0,i.E5)(c.map(o.tK),"and",l.nJ)}.`;return[(0,n.tz)({file:t},{message:d,remedy:"If they are worked, add them to `working-days`."})]}function describeUnreadableEvent(e,{message:t,remedy:a}){return{message:`The event ${
(0,i.aY)(eventName(e),60)} ${t}.`,remedy:a}}function possibleStarts(e,t){let a=(0,E.yF)(t.clock),n=a;for(let a of(0,f.P1)(e,"RRULE"))n=Math.max(n,latestPossibleDay(a,t));for(let t of(0,f.P1)(e,"RDATE").flatMap(E.tC)){
let e=/^\s*(19|20)\d\d/.exec(t)?.[0];if(void 0===e)return{first:-1/0,last:1/0};a=Math.min(a,(0,o._A)(Number(e))),n=Math.max(n,(0,o._A)(Number(e)+1))}return{first:a,last:n}}let L=92;function placeholderHoliday(e,
t,a,n,r=L){let i=possibleStarts(e,n),s=t instanceof b;return{first:s?Math.min(i.first,t.end):i.first,last:i.last+(s?Math.min(t.start-t.end,31):r-1),name:eventName(e),fault:{file:a,line:t.line,...describeUnreadableEvent(e,
t)}}}function isTimed({isVoid:e,fault:t,days:a,dates:n}){return!e&&!t&&(void 0===a||n?.hasTimed===!0)}function recordingFault(e,t){try{t()}catch(t){if(!(t instanceof E.Gy))throw t;e.fault??=t}}function withoutCopiedRule({
event:e,recurrenceId:t,series:a}){if(!t||!a||0===(0,f.P1)(e,"RRULE").length)return e;let n=void 0!==(0,f.lS)(t,"RANGE"),rulesOf=e=>(0,f.P1)(e,"RRULE").map(e=>normalizeRule(e,n)).join();return rulesOf(e)!==rulesOf(a.event)?e:{
...e,properties:e.properties.filter(({name:e})=>!/^(R|EX)(RULE|DATE)$/.test(e))}}function readOwnDates(e,t){let a=withoutCopiedRule(e);e.event=a,recordingFault(e,()=>{if(e.isVoid)return;let n=parseStart(a,
t,e.series?.start?.time.zone);e.start=n,e.days=lengthInDays(a,n);let[r]=e.recurrenceId&&void 0!==e.days?(0,f.P1)(a,"RRULE"):[];if(r)throw new E.Gy(r.line,"has both `RECURRENCE-ID` and `RRULE`","Remove one of them.");
e.dates=parseEventDates(a,n,void 0!==e.days,t.spend)})}let U=1e3;function readEvents(e,t){let a=e.map(e=>{let[t]=(0,f.P1)(e,"RECURRENCE-ID"),a=(0,f.pn)(e,"UID"),n=Number((0,f.pn)(e,"SEQUENCE"))||0;return{
event:e,uid:a,sequence:n,label:findLabel(e),recurrenceId:t,isVoid:isCancelled(e),occurrences:[]}}),r=a.filter(({recurrenceId:e})=>!e),s=a.filter(({recurrenceId:e})=>e),o=new Map;for(let e of r)e.isVoid||o.has(e.uid)||o.set(e.uid,
e);for(let e of s)e.series=o.get(e.uid);let l=0;for(let e of[...r,...s]){if(readOwnDates(e,t),!e.fault||++l<=U)continue;let{message:a,remedy:r}=describeUnreadableEvent(e.event,e.fault),s={message:`More than ${
(0,i.ai)(U)} events cannot be read. ${a}`,remedy:r};throw new n.yo({file:t.file,line:e.fault.line},s)}return a}function templateOf({event:e,label:t,days:a,isVoid:n,doubt:r}){return n||void 0===a||"observance"===t?void 0:{
name:eventName(e),doubt:r,days:a}}function replacedDay(e,t,a,n){let r=(0,f.lS)(t,"RANGE")?.toUpperCase(),s=void 0===a.days&&void 0!==e.days;if(void 0!==r&&("THISANDFUTURE"!==r||s)){let e="End the series before it, and start another.";
throw new E.Gy(t.line,`has ${(0,i.aY)(`RANGE=${r}`,40)}, which is not supported here`,e)}return n.occurrenceDay((0,E.C2)(t))}function collectOverrides(e){let t=new Map,a=new Map,n=new Map;for(let t of e){
let{recurrenceId:e,series:r}=t,i=r?.start?.clock;e&&r&&i&&(void 0!==r.days||void 0!==t.days)&&recordingFault(r,()=>{let s=replacedDay(t,e,r,i),o=`${void 0===r.days?e.value:String(s)} ${t.uid}`;n.set(t,
{key:o,day:s,id:e}),t.sequence>=(a.get(o)??t).sequence&&a.set(o,t)})}for(let[e,{key:r,day:i,id:s}]of n){let n=t.get(e.uid)??{replaced:new Set,segments:[]};if(t.set(e.uid,n),n.replaced.add(i),e.sequence<(a.get(r)??e).sequence)e.isVoid=!0;else if(void 0!==(0,
f.lS)(s,"RANGE")){e.series&&(e.series.fault??=e.fault);let t=e.start?(0,E.yF)(e.start.time.clock)-i:0;n.segments.push({from:i,shift:t,template:templateOf(e)})}}return t}function placeEvents(e,{file:t,spend:a}){
let r=collectOverrides(e),i={replaced:new Set,segments:[]};for(let s of e){let{event:e,start:o,days:l,dates:u,fault:c,recurrenceId:d,uid:h}=s;if(!s.isVoid&&(!c||"observance"!==s.label)){if(c&&o)s.occurrences=[placeholderHoliday(e,
c,t,o.time,l)];else if(c)s.error=(0,n.Xu)({file:t,line:c.line},describeUnreadableEvent(e,c));else if(u){let e=templateOf({...s,days:l??1}),t=d?void 0:r.get(h);s.occurrences=buildOccurrences(u,e,t??i,a)}}}}let P={
Africa:`
    E. Africa=Nairobi, Egypt=Cairo, Libya=Tripoli, Morocco=Casablanca, Namibia=Windhoek, Sao Tome=Sao_Tome,
    South Africa=Johannesburg, South Sudan=Juba, Sudan=Khartoum, W. Central Africa=Lagos`,
America:`
    Alaskan=Anchorage, Aleutian=Adak, Argentina=Buenos_Aires, Atlantic=Halifax, Bahia=Bahia,
    Canada Central=Regina, Central (Mexico)=Mexico_City, Central America=Guatemala,
    Central Brazilian=Cuiaba, Central=Chicago, Cuba=Havana, E. South America=Sao_Paulo,
    Eastern (Mexico)=Cancun, Eastern=New_York, Greenland=Godthab, Haiti=Port-au-Prince,
    Magallanes=Punta_Arenas, Montevideo=Montevideo, Mountain (Mexico)=Mazatlan, Mountain=Denver,
    Newfoundland=St_Johns, Pacific (Mexico)=Tijuana, Pacific SA=Santiago, Pacific=Los_Angeles,
    Paraguay=Asuncion, SA Eastern=Cayenne, SA Pacific=Bogota, SA Western=La_Paz, Saint Pierre=Miquelon,
    Tocantins=Araguaina, Turks And Caicos=Grand_Turk, US Eastern=Indianapolis, US Mountain=Phoenix,
    Venezuela=Caracas, Yukon=Whitehorse`,
Asia:`
    Afghanistan=Kabul, Altai=Barnaul, Arab=Riyadh, Arabian=Dubai, Arabic=Baghdad, Azerbaijan=Baku,
    Bangladesh=Dhaka, Caucasus=Yerevan, Central Asia=Bishkek, China=Shanghai, Ekaterinburg=Yekaterinburg,
    Georgian=Tbilisi, India=Calcutta, Iran=Tehran, Israel=Jerusalem, Jordan=Amman, Korea=Seoul,
    Magadan=Magadan, Middle East=Beirut, Myanmar=Rangoon, N. Central Asia=Novosibirsk, Nepal=Katmandu,
    North Asia East=Irkutsk, North Asia=Krasnoyarsk, North Korea=Pyongyang, Omsk=Omsk, Pakistan=Karachi,
    Qyzylorda=Qyzylorda, Russia Time Zone 10=Srednekolymsk, Russia Time Zone 11=Kamchatka, SE Asia=Bangkok,
    Sakhalin=Sakhalin, Singapore=Singapore, Sri Lanka=Colombo, Syria=Damascus, Taipei=Taipei, Tokyo=Tokyo,
    Tomsk=Tomsk, Transbaikal=Chita, Ulaanbaatar=Ulaanbaatar, Vladivostok=Vladivostok, W. Mongolia=Hovd,
    West Asia=Tashkent, West Bank=Hebron, Yakutsk=Yakutsk`,
Atlantic:"Azores=Azores, Cape Verde=Cape_Verde, Greenwich=Reykjavik",Australia:`
    AUS Central=Darwin, AUS Eastern=Sydney, Aus Central W.=Eucla, Cen. Australia=Adelaide,
    E. Australia=Brisbane, Lord Howe=Lord_Howe, Tasmania=Hobart, W. Australia=Perth`,
Etc:"Dateline=GMT+12",Europe:`
    Astrakhan=Astrakhan, Belarus=Minsk, Central Europe=Budapest, Central European=Warsaw,
    E. Europe=Chisinau, FLE=Kiev, GMT=London, GTB=Bucharest, Kaliningrad=Kaliningrad, Romance=Paris,
    Russia Time Zone 3=Samara, Russian=Moscow, Saratov=Saratov, Turkey=Istanbul, Volgograd=Volgograd,
    W. Europe=Berlin`,
Indian:"Mauritius=Mauritius",Pacific:`
    Bougainville=Bougainville, Central Pacific=Guadalcanal, Chatham Islands=Chatham, Easter Island=Easter,
    Fiji=Fiji, Hawaiian=Honolulu, Line Islands=Kiritimati, Marquesas=Marquesas, New Zealand=Auckland,
    Norfolk=Norfolk, Samoa=Apia, Tonga=Tongatapu, West Pacific=Port_Moresby`},
keyOf=e=>e.toLowerCase().replace(" standard time","").trim(),$=new Map(Object.entries(P).flatMap(([e,t])=>t.split(",").map(t=>{let[a="",n=""]=t.split("=");return[keyOf(a),`${e}/${n}`]})));function ianaNameOfWindowsZone(e){
return $.get(keyOf(e))}let B=20;function findIanaZone(e,t){if(!/^[a-z]{4}|\/|^(utc|gmt|[cemw]et)$|^[ecmp]st\d/.test(e))return;t(20*B);let a=(0,n.zl)(()=>new Intl.DateTimeFormat("en-US",{timeZone:e,timeZoneName:"longOffset"}));
if(a)return e=>(t(B),(0,E.Xo)(a.format(1e3*e).split("GMT")[1]??"")??0)}function parseObservance(e,t){let[a,n]=["TZOFFSETFROM","TZOFFSETTO"].map(t=>(0,E.Xo)((0,f.pn)(e,t))),[r]=(0,f.P1)(e,"DTSTART").map(E.C2);
if(void 0===a||void 0===n||!r)throw new E.Gy(e.line,"is incomplete","");let i=(0,f.P1)(e,"RDATE").flatMap(e=>(0,E.tC)(e).map(t=>(0,E.pe)(t,e))),s=(0,E.rb)(r.clock)-a,l=(0,f.P1)(e,"RRULE").map(e=>{let a=parseRule(e,
r),n=a.until?(0,E.yF)(a.until.clock-(0===a.until.zone?s:0)):1/0;return new k(a,(0,E.yF)(r.clock),n,!0,t)});return{offsetBefore:a,offsetAfter:n,listedOnsets:[r,...i].map(({clock:e,zone:t})=>e-(0===t?0:a)),
ruleOnsetsIn:e=>l.flatMap(t=>t.between((0,o._A)(e),(0,o._A)(e+1)-1)).map(e=>e*E.d_+s)}}let yearAt=e=>(0,o.lY)((0,E.yF)(e));function offsetChangesIn(e,t,a){let n=e.flatMap(({listedOnsets:e,offsetAfter:t})=>e.map(e=>({
at:e,offsetAfter:t})));a(n.length*B);let r=n.reduce((e,{at:t})=>Math.min(e,yearAt(t)),1/0),i=(0,o._A)(t)*E.d_,s=(0,o._A)(t+1)*E.d_;for(let s=t+1;s>=r;s--){for(let{ruleOnsetsIn:t,offsetAfter:r}of(a(n.length),
e))for(let e of t(s))n.push({at:e,offsetAfter:r});let t=(0,o._A)(s)*E.d_;if(n.some(({at:e})=>e<i&&e>=t))break}let l=n.filter(({at:e})=>e<s).sort((e,t)=>t.at-e.at),u=l.findIndex(({at:e})=>e<i);return u<0?l:l.slice(0,
u+1)}function parseZoneDefinition({children:e},t){let a;try{a=e.map(e=>parseObservance(e,t))}catch(e){if(e instanceof E.Gy)return;throw e}let[n]=a.toSorted((e,t)=>(e.listedOnsets[0]??0)-(t.listedOnsets[0]??0));
if(!n)return;let i=(0,r.Bj)(e=>offsetChangesIn(a,e,t));return e=>{let a=i(yearAt(e));return t(a.length),a.find(({at:t})=>t<=e)?.offsetAfter??n.offsetBefore}}function createZoneResolver(e,t){let a=new Map(e.flatMap(({
children:e})=>e.filter(({name:e})=>"VTIMEZONE"===e)).map(e=>[(0,f.pn)(e,"TZID"),e])),n=(0,r.Bj)(e=>findIanaZone(e,t)),findByName=e=>{let t=(0,E.Xo)(/^(?:utc|gmt)([+-][\d:]+)$/i.exec(e)?.[1]??"");if(void 0!==t)return()=>t;
let a=(ianaNameOfWindowsZone(e)??e).toLowerCase().split("/");return n(a.slice(-3).join("/"))??n(a.slice(-2).join("/"))??n(a.at(-1)??"")};return(0,r.Bj)(e=>{if("string"!=typeof e)return void 0===e?void 0:()=>e;
let n=a.get(e);return(n&&parseZoneDefinition(n,t))??findByName(e)})}let F=2e7;function createBudget(e){let t=0;return a=>{if((t+=a)<=F)return;let r=`The recurring events take more than ${(0,i.ai)(F)} steps to expand.`;
throw new n.yo({file:e},{message:r,remedy:"Remove any rule that repeats very often or never matches."})}}function expectGregorian(e,t){for(let{value:a,line:r}of(0,f.P1)(e,"CALSCALE")){if(void 0!==(0,i.qg)(a.trim(),
["gregorian"]))continue;let e=`The calendar's dates are in ${(0,i.aY)(`CALSCALE:${a}`,60)}, which is not supported.`;throw new n.yo({file:t,line:r},{message:e,remedy:"Export it with Gregorian dates."})}}let normalizeForSearch=e=>(0,
i.TN)(e).normalize("NFKC").toLowerCase();function parseEvents(e,t){let a=(0,f.$E)(e,t);for(let e of a)expectGregorian(e,t);let n=createBudget(t),r=a.map(e=>(0,f.pn)(e,"X-WR-TIMEZONE")).find(Boolean),i={
file:t,zones:createZoneResolver(a,n),calendarZone:r,spend:n},s=a.flatMap(({children:e})=>e.filter(({name:e})=>"VEVENT"===e)),o=readEvents(s,i);return markDoubtfulEvents(o,t),placeEvents(o,i),o.map(e=>{
let{event:t,label:a,occurrences:n,error:r,series:i}=e,s=normalizeForSearch((0,f.pn)(t,"SUMMARY")||(0,f.pn)(i?.event??t,"SUMMARY")),o=eventName(t);return{name:o,searchText:s,label:a,occurrences:n,error:r,
hasTime:isTimed(e),assumption:findAssumption(e)}})}let W=20;function findFaults(e,t,a){if(a&&0===e.length){let e=`No event in ${(0,i.aY)(t)} has ${(0,i.aY)(a)} in its name, so it gives no day off.`;return[(0,
n.tz)({},{message:e,remedy:"Check that `matching` is spelt as in the calendar."})]}let r=e.flatMap(({error:e})=>e??[]).slice(0,W),s=e.filter(({hasTime:e})=>e).map(({name:e})=>e);if(0===s.length)return r;
let o=`${(0,i.U9)(s.length,"event")} with a time of day did not count as days off: ${(0,i.E5)(s,"and",3)}.`;return[...r,(0,n.Ny)({file:t},{message:o,remedy:"Make each an all-day event, or remove it."})]}function selectEvents(e,
t,a){let i=normalizeForSearch(a??""),s=e.filter(({searchText:e})=>e.includes(i)),u=s.flatMap(({label:e,occurrences:t})=>"make-up"===e?[]:t),c=s.flatMap(({label:e,occurrences:t})=>"make-up"===e?t:[]),d=(0,
l.lg)(u),h=e.every(({label:e})=>"observance"===e),f={message:`The calendar has no ${0===e.length?"event":"event that is a day off"}.`,remedy:"Export it again with its holidays, or remove it from `days-off`."};
return{faults:findFaults(s,t,a),inYear:(0,r.Bj)(e=>d(e).flatMap(t=>holidaysBetween(t,(0,o._A)(e),(0,o._A)(e+1)-1))),names:()=>s.map(({name:e})=>e),doubts:(e,a,r)=>[...(h?[f]:coverageGaps(u,{first:e,last:a})).map(e=>(0,
n.tz)({file:t},e)),...assumptionNotices(s,t,{first:e,last:a}),...missedMakeUpDays(c,t,{first:e,last:a},e=>r.isWorking(e))]}}async function readIcs(e,t){let a=`The calendar ${(0,i.aY)(t)} does not exist.`,
o=(0,n.Xu)({},{message:a,remedy:"Give its path from the repository's root."}),l=[],u=await (0,s.y)(e,t,o,l,repairSplitCharacters),c=u&&(0,n.$m)(l,()=>parseEvents(u.text,t));return{faults:l,select:c&&(0,
r.Bj)(e=>selectEvents(c,t,e))}}})};