export const id = 548;
export const ids = [548];
export const modules = {

/***/ 548:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   terminalAsker: () => (/* binding */ terminalAsker)
/* harmony export */ });
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(481);
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9872);


const PROMPTS = {
    'base-directory': 'Directory that holds the plan',
    'deploy-date': 'Production deploy date (YYYY-MM-DD)',
    'qa-rounds': 'Number of QA rounds',
    'qa-days': 'Working days in each QA round',
    'on-day-off': 'Deploy on',
};
/** Questions go to standard error, so that standard output holds the report alone. */
function terminalAsker() {
    const terminal = (0,node_readline__WEBPACK_IMPORTED_MODULE_0__.createInterface)({ input: process.stdin, output: process.stderr });
    // An iterator keeps lines that are typed ahead, and ends on Ctrl-D.
    const lines = terminal[Symbol.asyncIterator]();
    let closed = false;
    terminal.on('close', () => (closed = true));
    terminal.on('SIGINT', () => process.kill(process.pid, 'SIGINT'));
    const say = (text) => void process.stderr.write(`${(0,_core_index_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text)}\n`);
    return {
        say,
        close: () => {
            terminal.close();
        },
        async ask(finding, { setting, choices = [] }) {
            if (choices.length > 0)
                say(finding.message);
            for (const [index, { label }] of choices.entries())
                say(`${String(index + 1)}) ${label}`);
            for (;;) {
                if (!closed) {
                    terminal.setPrompt(`${PROMPTS[setting]}${choices.length > 0 ? ` [1-${String(choices.length)}]` : ''}: `);
                    terminal.prompt();
                }
                const line = await lines.next();
                if (line.done)
                    return undefined;
                const typed = line.value.trim();
                const chosen = choices[Number(typed) - 1] ?? choices.find(({ label }) => label.split(' ')[0] === typed);
                const answer = chosen?.value ?? typed;
                const [fault] = (0,_core_index_js__WEBPACK_IMPORTED_MODULE_1__/* .layerOf */ .ZZ)('answer', { [setting]: answer }).findings;
                if (fault)
                    say(choices.length > 0 ? 'Type one of the numbers.' : (0,_core_index_js__WEBPACK_IMPORTED_MODULE_1__/* .problemText */ .fI)(fault));
                else if (answer !== '')
                    return answer;
            }
        },
    };
}


/***/ })

};
