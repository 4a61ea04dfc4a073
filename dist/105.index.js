export const id = 105;
export const ids = [105];
export const modules = {

/***/ 1105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   icsHolidays: () => (/* binding */ icsHolidays)
/* harmony export */ });
/* harmony import */ var ical_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9571);
/* harmony import */ var _base_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7791);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6420);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7811);
/* harmony import */ var _day_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6871);





const REMEDY = 'Export it again as an iCalendar file, or list its dates in `days-off`.';
/** The date as written, in the event's own time zone. */
function dateOf(time) {
    const day = (0,_day_js__WEBPACK_IMPORTED_MODULE_4__/* .dayOf */ .kb)(time.year, time.month, time.day);
    if (day === undefined)
        throw new Error(`${time.toString()} is not a date`);
    return day;
}
function timesOf(event, property) {
    const values = event.component.getAllProperties(property).flatMap((found) => found.getValues());
    return values
        .map((value) => (value instanceof ical_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.Period ? value.start : value))
        .filter((value) => value instanceof ical_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.Time);
}
function nameOf(event) {
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(event.summary || '') || 'Day off';
}
/** How many whole days an event takes; nothing for a meeting. Outlook writes all-day as midnight to midnight. */
function wholeDays({ startDate: start, endDate: end }) {
    const days = dateOf(end) - dateOf(start);
    // DTEND is exclusive, though some programs set it to the day itself.
    if (start.isDate)
        return Math.max(1, days);
    if (start.hour !== 0 || start.minute !== 0)
        return undefined;
    if (end.hour === 23 && end.minute === 59)
        return days + 1;
    return end.hour === 0 && end.minute === 0 && days > 0 ? days : undefined;
}
/** The library turns a yearly 29 February into 1 March, where the standard has no occurrence. */
function isRolledOver({ freq, parts }, start, time) {
    const dates = parts.BYMONTHDAY ?? ((parts.BYDAY ?? parts.BYYEARDAY) ? undefined : [start.day]);
    return freq === 'YEARLY' && dates?.every((date) => date > 0 && date !== time.day) === true;
}
/** The kinds of rule for which the library gives wrong dates. */
function isBeyondLibrary({ freq, parts }, start) {
    const { BYWEEKNO, BYDAY = [], BYMONTHDAY = [], BYMONTH = [start.month] } = parts;
    if (BYWEEKNO || BYDAY.some((day) => /\d\d/.test(day)))
        return true;
    if (freq === 'YEARLY')
        return BYMONTH.length > 1 && BYMONTHDAY.some((date) => date < 0);
    return freq === 'MONTHLY' && !BYMONTH.includes(start.month);
}
/** The dates of a rule, in order. `spend` is called for every date tried: a rule may never match again. */
function* recurrences(rule, start, spend) {
    // The library walks an interval one day at a time, and a year is more work than a day.
    const cost = rule.interval * (rule.freq === 'YEARLY' ? 4 : 1);
    class BoundedIterator extends ical_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.RecurIterator {
        check_contracting_rules() {
            spend(cost);
            return super.check_contracting_rules();
        }
    }
    if (isBeyondLibrary(rule, start))
        throw new Error(`the rule ${rule.toString()} is not supported`);
    spend(cost);
    const iterator = new BoundedIterator({ rule, dtstart: start });
    const next = () => iterator.next();
    for (let time = next(); time; time = next()) {
        if (!isRolledOver(rule, start, time))
            yield dateOf(time);
    }
}
/** One event's holidays through the end of a year. Its rules are expanded only as far as is asked. */
function eventHolidays(event, days, replaced, spend) {
    const name = nameOf(event);
    const skipped = new Set([...replaced, ...timesOf(event, 'exdate').map(dateOf)]);
    const holidays = [];
    const add = (first) => {
        if (!skipped.has(first))
            holidays.push({ first, last: first + days - 1, name });
    };
    [event.startDate, ...timesOf(event, 'rdate')].map(dateOf).forEach(add);
    const rules = event.component
        .getAllProperties('rrule')
        .map((property) => property.getFirstValue())
        .filter((rule) => rule instanceof ical_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.Recur)
        .map((rule) => ({ dates: recurrences(rule, event.startDate, spend), reached: -Infinity }));
    return (year) => {
        for (const rule of rules) {
            while (rule.reached <= year) {
                const { value: day } = rule.dates.next();
                rule.reached = day === undefined ? Infinity : (0,_day_js__WEBPACK_IMPORTED_MODULE_4__/* .yearOf */ .lY)(day);
                if (day !== undefined)
                    add(day);
            }
        }
        return holidays;
    };
}
function eventsOf(text) {
    if (!/^BEGIN:VCALENDAR/i.test(text))
        throw new Error('it does not start with BEGIN:VCALENDAR');
    // One calendar parses to its parts; several parse to a list of such.
    const parsed = ical_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.parse(text);
    const calendars = (typeof parsed[0] === 'string' ? [parsed] : parsed);
    return (calendars
        .flatMap((calendar) => new ical_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.Component(calendar).getAllSubcomponents('vevent'))
        // Left to itself, the library searches the whole calendar for each event's exceptions.
        .map((component) => new ical_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.Event(component, { exceptions: [] })));
}
function holidaysOf(events, file, findings) {
    let steps = 0;
    const spend = (more) => {
        if ((steps += more) <= _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.recurrenceSteps)
            return;
        const message = `The recurring events take more than ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.recurrenceSteps)} steps to expand.`;
        throw new _base_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_({ file }, { message, remedy: 'Remove any rule that repeats very often or never matches.' });
    };
    const replaced = new Map();
    for (const event of events) {
        for (const time of timesOf(event, 'recurrence-id')) {
            replaced.set(event.uid, [...(replaced.get(event.uid) ?? []), dateOf(time)]);
        }
    }
    const timed = [];
    const sources = events.flatMap((event) => {
        if (String(event.component.getFirstPropertyValue('status')).toUpperCase() === 'CANCELLED')
            return [];
        if (!event.component.hasProperty('dtstart'))
            throw new Error(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(nameOf(event))} has no DTSTART`);
        const days = wholeDays(event);
        if (days === undefined)
            timed.push(nameOf(event));
        const moved = event.isRecurrenceException() ? [] : (replaced.get(event.uid) ?? []);
        return days === undefined ? [] : [eventHolidays(event, days, moved, spend)];
    });
    if (timed.length > 0) {
        const message = `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(timed.length, 'event')} with a time of day did not count as days off: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .codeList */ .E5)(timed, 'and', 3)}.`;
        findings.push((0,_base_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .doubtful */ .Yb)({ file }, { message, remedy: 'Make each an all-day event, or remove it.' }));
    }
    return sources;
}
function icsHolidays(written, file, findings) {
    // Many programs leave `VALUE=DATE` off a date, and the library then wants a time.
    const text = written.replace(/^(DTSTART|DTEND|EXDATE|RDATE|RECURRENCE-ID):(?=\d{8}(,|\s*$))/gim, '$1;VALUE=DATE:');
    // The library parses lazily, so a fault can surface whenever a rule is expanded.
    const guarded = (work) => {
        try {
            return work();
        }
        catch (error) {
            if (error instanceof _base_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_)
                throw error;
            const message = `The calendar cannot be read: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)((0,_base_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error))}.`;
            throw new _base_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_({ file }, { message, remedy: REMEDY });
        }
    };
    // The library would roll 30 February over into March.
    for (const [index, line] of text.split('\n').entries()) {
        const [, typed, year, month, date] = /^DT(?:START|END);VALUE=DATE:((\d{4})(\d\d)(\d\d))/.exec(line) ?? [];
        if (typed && (0,_day_js__WEBPACK_IMPORTED_MODULE_4__/* .dayOf */ .kb)(Number(year), Number(month), Number(date)) === undefined) {
            const message = `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(typed)} does not exist in the calendar.`;
            findings.push((0,_base_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)({ file, line: index + 1 }, { message, remedy: 'Write the date as `YYYYMMDD`.' }));
        }
    }
    const sources = (0,_base_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessRefused */ .J0)(findings, () => guarded(() => holidaysOf(eventsOf(text.trim()), file, findings)));
    return sources && ((year) => guarded(() => sources.flatMap((source) => source(year))));
}


/***/ })

};
