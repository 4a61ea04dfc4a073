export const id = 859;
export const ids = [859];
export const modules = {

/***/ 7859:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readWorkingDays: () => (/* binding */ readWorkingDays)
/* harmony export */ });
/* harmony import */ var _base_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7791);
/* harmony import */ var _base_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8695);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7811);
/* harmony import */ var _day_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6871);
/* harmony import */ var _holiday_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3118);
/* harmony import */ var _holiday_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4764);
/** The `working-days` setting: dates, ranges and holiday names that are worked after all. */






/** Each unknown name is held against every known one, so only the first few get a notice of their own. */
const MOST_EXPLAINED = 10;
const DATE_WORDS = [..._day_js__WEBPACK_IMPORTED_MODULE_2__/* .MONTHS */ .KR, ..._day_js__WEBPACK_IMPORTED_MODULE_2__/* .WEEKDAYS */ .w4];
/** Tells a mistyped date from a name, which may hold digits too: "30 June Day", "Offsite 2027". */
function isMeantAsDate(typed) {
    if (/^(\d{4}[-/.]|\d\d? \S+ \d{4}\b|\S+ \d\d?, \d{4}\b|(https?|webcal):)/i.test(typed))
        return true;
    const words = typed.toLowerCase().match(/\p{L}+/gu) ?? [];
    return (/\d/.test(typed) &&
        words.every((word) => /^(st|nd|rd|th|of|to|and)$/.test(word) || (0,_day_js__WEBPACK_IMPORTED_MODULE_2__/* .indexOfName */ .X5)(DATE_WORDS, word) >= 0));
}
function remedyForUnknown(typed, known) {
    if ((0,_day_js__WEBPACK_IMPORTED_MODULE_2__/* .indexOfName */ .X5)(_day_js__WEBPACK_IMPORTED_MODULE_2__/* .WEEKDAYS */ .w4, typed.replace(/s$/i, '')) >= 0)
        return 'To work it every week, add it to `workweek`.';
    if (known.size === 0)
        return 'Write its date, such as `2027-03-26`, or set the `country` that has it.';
    const key = (0,_holiday_name_js__WEBPACK_IMPORTED_MODULE_4__/* .nameKey */ .Rc)(typed);
    const keys = [...known.keys()];
    const holding = key.length < 4 ? undefined : keys.find((other) => other.includes(key));
    const near = known.get((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(key, keys, 2) ?? holding ?? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(key, keys) ?? '');
    if (near !== undefined)
        return `Did you mean ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(near)}?`;
    return `Write its date, such as \`2027-03-26\`, or one of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .codeList */ .E5)([...known.values()], 'or')}.`;
}
function unknownNames(names, known) {
    const problems = names.slice(0, MOST_EXPLAINED).map((typed) => ({
        message: `\`working-days\`: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(typed)} is neither a date nor the name of a holiday, so it changes nothing.`,
        remedy: remedyForUnknown(typed, known),
    }));
    const rest = names.slice(MOST_EXPLAINED);
    if (rest.length === 0)
        return problems;
    const message = `\`working-days\` has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(rest.length, 'more unknown name')}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .codeList */ .E5)(rest)}.`;
    return [...problems, { message, remedy: 'Write each as the list of days off does, or write its date.' }];
}
function readWorkingDays(items, sources, place, findings) {
    const known = new Map();
    for (const name of new Set(sources.flatMap((source) => source.names()))) {
        for (const spelling of (0,_holiday_name_js__WEBPACK_IMPORTED_MODULE_4__/* .spellingsOf */ .Hz)(name))
            known.set((0,_holiday_name_js__WEBPACK_IMPORTED_MODULE_4__/* .nameKey */ .Rc)(spelling), spelling);
    }
    const dates = [];
    const named = new Set();
    const unknown = [];
    for (const { typed, parsed } of items) {
        if ('first' in parsed)
            dates.push(parsed);
        else if (known.has((0,_holiday_name_js__WEBPACK_IMPORTED_MODULE_4__/* .nameKey */ .Rc)(typed)))
            named.add((0,_holiday_name_js__WEBPACK_IMPORTED_MODULE_4__/* .nameKey */ .Rc)(typed));
        else if (!(0,_base_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isProblem */ .AN)(parsed)) {
            const message = `\`working-days\`: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(typed)} is a calendar, and none is read here.`;
            findings.push((0,_base_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)(place, { message, remedy: 'List its dates, such as `2027-03-27`.' }));
        }
        else if (isMeantAsDate(typed)) {
            findings.push((0,_base_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)(place, { ...parsed, message: `\`working-days\`: ${parsed.message}` }));
        }
        else
            unknown.push(typed);
    }
    for (const problem of unknownNames(unknown, known))
        findings.push((0,_base_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .unclear */ .lD)(place, problem));
    const isNamed = (0,_base_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((name) => (0,_holiday_name_js__WEBPACK_IMPORTED_MODULE_4__/* .spellingsOf */ .Hz)(name).some((part) => named.has((0,_holiday_name_js__WEBPACK_IMPORTED_MODULE_4__/* .nameKey */ .Rc)(part))));
    return {
        inYear: (0,_holiday_js__WEBPACK_IMPORTED_MODULE_3__/* .byYear */ .lg)(dates),
        isNamed: ({ name, aliases = [] }) => named.size > 0 && (isNamed(name) || aliases.some(isNamed)),
    };
}


/***/ })

};
