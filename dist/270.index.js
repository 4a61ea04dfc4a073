export const id = 270;
export const ids = [270];
export const modules = {

/***/ 3270:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   countryHolidays: () => (/* binding */ countryHolidays)
/* harmony export */ });
/* harmony import */ var date_holidays__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1565);
/* harmony import */ var _base_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8695);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7811);
/* harmony import */ var _day_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6871);




function subdivisions(catalogue, [country, state]) {
    if (country === undefined)
        return catalogue.getCountries('en');
    return state === undefined
        ? catalogue.getStates(country, 'en')
        : catalogue.getRegions(country, state, 'en');
}
/** The library's codes for a country, its state and that state's region. It would ignore an unknown one. */
function findPlace(written) {
    const catalogue = new date_holidays__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A();
    const found = [];
    for (const part of written.split(/[-_./]/)) {
        const places = Object.entries((found.length < 3 ? subdivisions(catalogue, found) : undefined) ?? {});
        const match = places.find(([id]) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(id) === (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(part)) ?? places.find(([, name]) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name) === (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(part));
        if (!match) {
            const within = places.map(([id]) => [...found, id].join('-'));
            const remedy = found.length === 0
                ? 'Use an ISO 3166 code, such as `US`, `GB` or `DE-BY`.'
                : `Use ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .codeList */ .E5)([found.join('-'), ...within], 'or', 60)}.`;
            return { message: `No public holidays are known for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(written)}.`, remedy };
        }
        found.push(match[0]);
    }
    return found;
}
function countryHolidays(written) {
    const place = findPlace(written);
    if (!Array.isArray(place))
        return place;
    const [country = '', state, region] = place;
    const holidays = new date_holidays__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ country, state, region }, { languages: ['en'], types: ['public'] });
    const listed = (0,_base_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((year) => holidays.getHolidays(year, 'en').flatMap(({ date, start, end, name }) => {
        // `date` is in the country's own time. A holiday that starts in the afternoon leaves that day a working day.
        const startHour = Number(date.slice(11, 13));
        const day = (0,_day_js__WEBPACK_IMPORTED_MODULE_2__/* .fromIso */ .ap)(date.slice(0, 10));
        if (day === undefined)
            return [];
        const days = Math.round(startHour / 24 + (end.getTime() - start.getTime()) / _day_js__WEBPACK_IMPORTED_MODULE_2__/* .DAY_MS */ .sO);
        return [{ first: startHour < 12 ? day : day + 1, last: day + days - 1, name }];
    }));
    // An observed day, or a holiday of several days, can be listed under the year next to its own.
    return (year) => [year, year - 1, year + 1].flatMap(listed);
}


/***/ })

};
