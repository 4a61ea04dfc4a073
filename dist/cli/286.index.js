export const id = 286;
export const ids = [286];
export const modules = {

/***/ 8286:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  countryHolidays: () => (/* binding */ countryHolidays)
});

// EXTERNAL MODULE: ./node_modules/date-holidays/src/index.js + 104 modules
var src = __webpack_require__(1565);
// EXTERNAL MODULE: ./build/core/base/finding.js
var finding = __webpack_require__(7791);
// EXTERNAL MODULE: ./build/core/base/lists.js
var lists = __webpack_require__(8695);
// EXTERNAL MODULE: ./build/core/base/words.js
var words = __webpack_require__(7811);
// EXTERNAL MODULE: ./build/core/input/calendar/day.js + 10 modules
var day = __webpack_require__(6871);
// EXTERNAL MODULE: ./build/core/input/calendar/holiday.js
var holiday = __webpack_require__(4764);
;// CONCATENATED MODULE: ./build/core/input/calendar/country-gaps.js




const SWAPPED = 'moved days off and the weekend days worked for them are set each year by decree';
const DECREED = 'the days off are set each year by decree';
/** By country, what its data leaves out. */
const GAPS = {
    AE: DECREED,
    AR: 'bridge days are set each year by decree',
    BD: DECREED,
    BY: SWAPPED,
    CN: 'the holiday weeks and their make-up working days are set each year by decree',
    EG: 'holidays are moved each year by decree, mostly to a Thursday',
    HU: SWAPPED,
    ID: 'days of joint leave are set each year by decree',
    IN: 'Diwali, Holi, Eid and other festivals are set each year by decree, state by state',
    KZ: 'moved days off are set each year by decree',
    LK: 'the full-moon days and festivals are set each year by decree, and the data repeats those of 2026',
    PH: 'special non-working days are set each year by decree',
    RU: SWAPPED,
    TH: 'days in lieu and further days off are set each year by decree',
    TW: DECREED,
    UZ: 'further days off are set each year by decree',
    VN: 'the days around Tết and National Day, and their make-up working days, are set each year by decree',
};
const REMEDY = 'Check the official list: add missing days to `days-off`, and days that are worked to `working-days`. ' +
    'Or put an official `.ics` file in `days-off`, in place of `country`.';
const ISLAMIC = /Muharram|Safar|Rabi al-|Jumada|Rajab|Shaban|Ramadan|Shawwal|Dhu al-/;
const HEBREW = /Nisan|Iyyar|Sivan|Tishrei/;
/** These fix the Islamic months years ahead, by calculation. */
const CALCULATING = ['AL', 'BA', 'ME', 'MK', 'TR', 'XK'];
function movedByTheMoon(country, rule) {
    return ISLAMIC.test(rule) && !CALCULATING.includes(country);
}
/** The library's tables of lunar months hold these years. */
const TABLES = [
    { months: ISLAMIC, from: 1970, to: 2076 },
    { months: HEBREW, from: 1969, to: 2099 },
];
/** These are listed date by date because they do not come back every year. */
const OCCASIONAL = /Election|Queen|Bridge|Holiday$|Jubilee/;
/** A holiday that is listed for fewer years than this may have been held only in those. */
const FEWEST_YEARS = 4;
/** By how many days a lunar holiday can differ from one year to another. */
const DRIFT = 30;
function yearsOf({ first, last }) {
    return Array.from({ length: (0,day/* yearOf */.lY)(last) - (0,day/* yearOf */.lY)(first) + 1 }, (_, index) => (0,day/* yearOf */.lY)(first) + index);
}
/** The holidays that are listed date by date, and whose season the span reaches in a year past their last. */
function endedLists(rules, listed, span) {
    return [...(0,lists/* groupBy */.$z)(rules, ({ names }) => names[0] ?? '')].flatMap(([name, group]) => {
        const dates = group.flatMap(({ rule }) => (0,day/* fromIso */.ap)(rule.slice(0, 10)) ?? []);
        if (new Set(dates.map(day/* yearOf */.lY)).size < FEWEST_YEARS || OCCASIONAL.test(name))
            return [];
        const latest = Math.max(...dates);
        const isMissed = (year) => {
            const due = (0,day/* newYear */._A)(year) + latest - (0,day/* newYear */._A)((0,day/* yearOf */.lY)(latest));
            return (year > (0,day/* yearOf */.lY)(latest) &&
                (0,holiday/* overlaps */.$f)(span, due - DRIFT, due + DRIFT) &&
                !listed(year).some((holiday) => holiday.name === name));
        };
        return yearsOf(span).some(isMissed) ? [`${(0,words/* code */.aY)(name)} after ${String((0,day/* yearOf */.lY)(latest))}`] : [];
    });
}
function endedTables(rules, { first, last }) {
    return TABLES.filter(({ from, to }) => (0,day/* yearOf */.lY)(first) < from || (0,day/* yearOf */.lY)(last) > to).flatMap((table) => {
        const names = rules.flatMap(({ rule, names }) => (table.months.test(rule) ? names.slice(0, 1) : []));
        const years = `${String(table.from)} to ${String(table.to)}`;
        return names.length === 0 ? [] : [`${(0,words/* codeList */.E5)([...new Set(names)], 'or', 3)} outside ${years}`];
    });
}
/** `place` is the codes of the country, its state and that state's region. */
function countryGaps(place, rules, listed, span) {
    const subject = `The holiday data for ${(0,words/* code */.aY)(place.join('-'))}`;
    const gap = GAPS[place[0] ?? ''];
    const ended = [...endedLists(rules, listed, span), ...endedTables(rules, span)];
    const messages = [
        ...(gap === undefined ? [] : [`may be incomplete: ${gap}`]),
        ...(ended.length === 0 ? [] : [`has no date for ${(0,words/* list */.p_)(ended, 'or')}`]),
    ];
    return messages.length === 0
        ? []
        : [{ message: `${subject} ${messages.join('. It also ')}.`, remedy: REMEDY }];
}

;// CONCATENATED MODULE: ./build/core/input/calendar/country.js






const HOUR_MS = day/* DAY_MS */.sO / 24;
function subdivisions(catalogue, [country, state]) {
    if (country === undefined)
        return catalogue.getCountries('en');
    return state === undefined
        ? catalogue.getStates(country, 'en')
        : catalogue.getRegions(country, state, 'en');
}
/** The library's codes for a country, its state and that state's region. It would ignore an unknown one. */
function findPlace(written) {
    const catalogue = new src/* default */.A();
    const found = [];
    for (const part of written.split(/[-_./]/)) {
        const places = Object.entries((found.length < 3 ? subdivisions(catalogue, found) : undefined) ?? {});
        const match = places.find(([id]) => (0,words/* fold */.AU)(id) === (0,words/* fold */.AU)(part)) ?? places.find(([, name]) => (0,words/* fold */.AU)(name) === (0,words/* fold */.AU)(part));
        if (!match) {
            const within = places.map(([id]) => [...found, id].join('-'));
            const remedy = found.length === 0
                ? 'Use an ISO 3166 code, such as `US`, `GB` or `DE-BY`.'
                : `Use ${(0,words/* codeList */.E5)([found.join('-'), ...within], 'or', 60)}.`;
            return { message: `No public holidays are known for ${(0,words/* code */.aY)(written)}.`, remedy };
        }
        found.push(match[0]);
    }
    return found;
}
/**
 * The days whose working hours a holiday takes. One that starts at noon or at sunset leaves that day a working day,
 * and so does one that ends at noon. The library counts on the machine's clock, which daylight saving can put an hour
 * out, so neither bound lies on an hour that the data uses.
 */
function daysOf({ start, end }) {
    return {
        first: Math.ceil((start.getTime() - 10.5 * HOUR_MS) / day/* DAY_MS */.sO),
        last: Math.floor((end.getTime() - 15.5 * HOUR_MS) / day/* DAY_MS */.sO),
    };
}
function rulesOf(holidays) {
    // The library's types leave out a rule's fields.
    const rules = holidays.getRules();
    return rules.flatMap(({ rule, name, type }) => {
        if (type !== 'public' || rule === undefined || name === undefined)
            return [];
        if (typeof name === 'string')
            return [{ rule, names: [name] }];
        return [{ rule, names: ['en', ...holidays.getLanguages()].flatMap((language) => name[language] ?? []) }];
    });
}
/** `setting` is where `country` was given. */
function countryHolidays(written, setting) {
    const place = findPlace(written);
    if (!Array.isArray(place))
        return place;
    const [country = '', state, region] = place;
    // In UTC, the library's instants are the country's own clock times.
    const holidays = new src/* default */.A({ country, state, region }, { types: ['public'], timezone: 'UTC' });
    const rules = rulesOf(holidays);
    const aliases = new Map(rules.map(({ rule, names }) => [rule, names]));
    const moon = (names) => (0,finding/* unclear */.lD)(setting, {
        message: `The dates of ${(0,words/* codeList */.E5)(names)} are calculated, and those announced can be a day or two apart.`,
        remedy: 'Check them: add a missing day to `days-off`, and one that is worked to `working-days`.',
    });
    const calculated = (year) => {
        try {
            return holidays.getHolidays(year, 'en');
        }
        catch {
            // The Persian calendar is known for only so many years.
            const message = `The holidays of ${(0,words/* code */.aY)(written)} are not known for the year ${String(year)}.`;
            throw new finding/* Refusal */.P_(setting, { message, remedy: 'Check the estimates, or set `country: none`.' });
        }
    };
    const listed = (0,lists/* memoize */.Bj)((year) => calculated(year).map((holiday) => ({
        ...daysOf(holiday),
        name: holiday.name,
        aliases: aliases.get(holiday.rule),
        doubt: movedByTheMoon(country, holiday.rule) ? moon : undefined,
    })));
    return {
        // An observed day, or a holiday of several days, can be listed under the year next to its own.
        inYear: (year) => [year, year - 1, year + 1].flatMap(listed),
        names: () => rules.flatMap(({ names }) => names),
        doubts: (first, last) => countryGaps(place, rules, listed, { first, last }).map((problem) => (0,finding/* unclear */.lD)(setting, problem)),
    };
}


/***/ })

};
