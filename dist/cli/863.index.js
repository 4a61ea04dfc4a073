"use strict";exports.id=863,exports.ids=[863],exports.modules={9863:(function(e,r,t){t.r(r),t.d(r,{createPrompter:()=>createPrompter});var o=t(481),n=t(7718);let s={"base-directory":"Directory that holds the plan",
"deploy-date":"Production deploy date (YYYY-MM-DD)","qa-rounds":"Number of QA rounds","qa-days":"Working days in each QA round","on-day-off":"Deploy on"};function resolveChoice(e,{choices:r=[]}){let t=r[Number(e)-1]??r.find(({
label:r})=>r.split(" ")[0]===e);return t?.value??e}function createPrompter(){let e=(0,o.createInterface)({input:process.stdin,output:process.stderr}),r=e[Symbol.asyncIterator](),t=!1;function print(e){
process.stderr.write(`${(0,n.TN)(e)}
`)}async function readLine(o){t||(e.setPrompt(o),e.prompt());let n=await r.next();return n.done?void 0:n.value.trim()}return e.on("close",()=>{t=!0}),e.on("SIGINT",
()=>process.kill(process.pid,"SIGINT")),{ask:async function ask(e,r){let{setting:t,choices:o=[]}=r,i=o.length>0;for(let[r,{label:t}]of(i&&print(e.message),o.entries()))print(`${r+1}) ${t}`);let a=i?` [1-${
o.length}]`:"";for(;;){let e=await readLine(`${s[t]}${a}: `);if(void 0===e)return;let o=resolveChoice(e,r),[l]=(0,n.ZZ)("answer",{[t]:o}).findings;if(l)print(i?"Type one of the numbers.":(0,n.fI)(l));else if(""!==o)return o}},
print,close:()=>{e.close()}}}})};