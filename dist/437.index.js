export const id = 437;
export const ids = [437];
export const modules = {

/***/ 5437:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readIcs: () => (/* binding */ readIcs)
});

// EXTERNAL MODULE: ./build/core/base/finding.js
var finding = __webpack_require__(7791);
// EXTERNAL MODULE: ./build/core/base/words.js
var words = __webpack_require__(7811);
// EXTERNAL MODULE: ./build/core/input/files/read.js
var files_read = __webpack_require__(9673);
// EXTERNAL MODULE: ./build/core/input/calendar/day.js + 10 modules
var calendar_day = __webpack_require__(6871);
// EXTERNAL MODULE: ./build/core/input/calendar/holiday.js
var holiday = __webpack_require__(4764);
;// CONCATENATED MODULE: ./build/core/input/calendar/ics/components.js
/** The syntax of iCalendar: text to components and their properties, each with its line. */


const REMEDY = 'Export it again as an iCalendar file, or list its dates in `days-off`.';
/** Each line with its continuations joined, and its number. */
function* unfolded(text) {
    const ending = text.includes('\n') ? '\n' : '\r';
    let [content, start] = ['', 1];
    for (let [from, line] = [0, 1]; from < text.length; line++) {
        const found = text.indexOf(ending, from);
        const end = found < 0 ? text.length : found;
        const piece = text.slice(from, text[end - 1] === '\r' ? end - 1 : end);
        from = end + 1;
        if (content !== '' && (piece.startsWith(' ') || piece.startsWith('\t')))
            content += piece.slice(1);
        else if (piece.trim() !== '') {
            if (content !== '')
                yield [content, start];
            [content, start] = [piece.trimStart(), line];
        }
    }
    if (content !== '')
        yield [content, start];
}
/** The value starts at the first colon that is not inside a parameter's quotes. */
function propertyOf(content, line) {
    const nameEnd = content.search(/[;:]/);
    if (nameEnd < 0)
        return undefined;
    let colon = nameEnd;
    for (; content[colon] !== ':'; colon++) {
        if (content.startsWith('="', colon) || content.startsWith(',"', colon)) {
            colon = Math.max(colon, content.indexOf('"', colon + 2));
        }
        if (colon >= content.length)
            return undefined;
    }
    const name = content.slice(0, nameEnd).trim().toUpperCase();
    return { name, parameters: content.slice(nameEnd, colon), value: content.slice(colon + 1), line };
}
/** A file may hold several calendars, one after another. */
function parseCalendars(text, file) {
    const fault = (line, what, remedy = REMEDY) => new finding/* Refusal */.P_({ file, line }, { message: `The calendar cannot be read: ${what}.`, remedy });
    if (!/^\s*BEGIN:VCALENDAR/i.test(text))
        throw fault(1, 'it does not start with `BEGIN:VCALENDAR`');
    const calendars = [];
    const open = [];
    for (const [content, line] of unfolded(text)) {
        const property = propertyOf(content, line);
        const parent = open.at(-1);
        if (!property) {
            const remedy = 'Write it as `NAME:value`, or start it with a space if it continues the line above.';
            throw fault(line, `${(0,words/* code */.aY)(content, 40)} is not a property`, remedy);
        }
        if (property.name === 'END') {
            // An array that grew by pushing keeps spare room, which is most of a small event's memory.
            if (parent)
                parent.properties = parent.properties.slice();
            open.pop();
        }
        else if (property.name === 'BEGIN') {
            const name = property.value.trim().toUpperCase();
            if (name === 'VEVENT' && parent?.name !== 'VCALENDAR') {
                if (!parent)
                    throw fault(line, 'this event comes after `END:VCALENDAR`', 'Move it above that line.');
                const remedy = `Add ${(0,words/* code */.aY)(`END:${parent.name}`)} above line ${String(line)}.`;
                throw fault(parent.line, `${(0,words/* code */.aY)(`BEGIN:${parent.name}`)} has no end`, remedy);
            }
            const component = { name, line, properties: [], children: [] };
            (parent && name !== 'VCALENDAR' ? parent.children : calendars).push(component);
            open.push(component);
        }
        else if (property.name === 'DTSTART' && (!parent || parent.name === 'VCALENDAR')) {
            throw fault(line, 'this `DTSTART` is in no event', 'Put it between `BEGIN:VEVENT` and `END:VEVENT`.');
        }
        else
            parent?.properties.push(property);
    }
    const unended = open.at(-1);
    if (unended)
        throw fault(unended.line, `${(0,words/* code */.aY)(`BEGIN:${unended.name}`)} has no end, so it may be cut short`);
    return calendars;
}
/** Those with a value: an empty property, such as `RRULE:`, says nothing. */
function propertiesOf({ properties }, name) {
    return properties.filter((property) => property.name === name && property.value.trim() !== '');
}
/** No name or label that we look for lies further into a value. */
const LONGEST_TEXT = 2000;
/** A property's text with its escapes read; empty if there is none. */
function textOf({ properties }, name) {
    const value = properties.find((property) => property.name === name)?.value.slice(0, LONGEST_TEXT) ?? '';
    return value.replace(/\\([\\;,nN])/g, (_, char) => (/n/i.test(char) ? '\n' : char)).trim();
}
function parameterOf({ parameters }, name) {
    if (parameters === '')
        return undefined;
    for (const [, key = '', quoted, bare] of parameters.matchAll(/;([^;=]*)=(?:"([^"]*)"|([^;]*))/g)) {
        if (key.trim().toUpperCase() === name)
            return (quoted ?? bare)?.trim();
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/time.js
/** iCalendar's dates, times and durations. Times are counted in seconds since 1970, on some clock. */



const HOUR = 3600;
const DAY = 24 * HOUR;
/** A property that we cannot read, or cannot be sure of. `what` follows the event's name in a sentence. */
class Unreadable extends Error {
    line;
    remedy;
    constructor(line, what, remedy) {
        super(what);
        this.line = line;
        this.remedy = remedy;
    }
}
function dayOn(clock) {
    return Math.floor(clock / DAY);
}
function timeOfDay(clock) {
    return clock - dayOn(clock) * DAY;
}
/** `+0530` or `-08:00`, as seconds east of UTC. */
function parseOffset(text) {
    const [, sign, hours, minutes = 0, seconds = 0] = /^([+-])(\d\d)(?::?(\d\d))?(?::?(\d\d))?$/.exec(text.trim()) ?? [];
    if (sign === undefined)
        return undefined;
    return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * 60 + Number(seconds));
}
// The standard has no separators, but files written by hand do.
const TIME = /^(\d{4})(?:(\d\d)(\d\d)|[-/.](\d\d?)[-/.](\d\d?))(?:[T ](\d\d):?([0-5]\d)(?::?([0-5]\d|60)(?:\.\d+)?)?)?(Z|[+-]\d\d:?\d\d)?$/i;
/** `text` is the property's value, or one part of it. */
function parseTime(text, property, tzid) {
    const [, year, month, date, looseMonth, looseDate, hour, minute = 0, second = 0, suffix] = TIME.exec(text.trim()) ?? [];
    const day = year === undefined ? undefined : (0,calendar_day/* dayOf */.kb)(+year, Number(month ?? looseMonth), Number(date ?? looseDate));
    const seconds = Number(hour ?? 0) * HOUR + Number(minute) * 60 + Number(second);
    if (day === undefined || seconds > DAY) {
        const fault = year === undefined ? 'is not a date' : 'does not exist in the calendar';
        const remedy = 'Write the date as `YYYYMMDD`, such as `20270326`.';
        throw new Unreadable(property.line, `has ${(0,words/* code */.aY)(text, 40)} in ${(0,words/* code */.aY)(property.name)}, which ${fault}`, remedy);
    }
    if (hour === undefined)
        return { clock: day * DAY, isDate: true };
    return { clock: day * DAY + seconds, isDate: false, zone: suffix ? (parseOffset(suffix) ?? 0) : tzid };
}
/** The value of a property that holds one date or time. */
function timeOf(property) {
    const time = parseTime(property.value, property, parameterOf(property, 'TZID'));
    const isDate = parameterOf(property, 'VALUE')?.toUpperCase() === 'DATE';
    return isDate ? { clock: dayOn(time.clock) * DAY, isDate } : time;
}
/** The values of a property that holds a list. */
function valuesOf({ value }) {
    return value.split(',').filter((text) => text.trim() !== '');
}
const DURATION = /^([+-]?)P(?=T?\d)(?:(\d{1,5})W)?(?:(\d{1,6})D)?T?(?:(\d{1,7})H)?(?:(?<=T.*)(\d{1,9})M)?(?:(\d{1,10})S)?$/i;
/** In seconds. */
function parseDuration(text, property) {
    const [, sign, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = DURATION.exec(text.trim()) ?? [];
    if (sign === undefined) {
        const what = `has ${(0,words/* code */.aY)(text, 40)} in ${(0,words/* code */.aY)(property.name)}, which is not a duration`;
        throw new Unreadable(property.line, what, 'Write it in days or weeks, such as `P3D` or `P2W`.');
    }
    const length = (+weeks * 7 + +days) * DAY + +hours * HOUR + +minutes * 60 + +seconds;
    return sign === '-' ? -length : length;
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/clock.js

/** How far a time is from midnight, in seconds. The last second of a day stands for its end. */
function fromMidnight(clock) {
    const rounded = clock + (timeOfDay(clock) % 60 === 59 ? 1 : 0);
    return rounded - Math.round((rounded - 1) / DAY) * DAY;
}
class Clock {
    zones;
    zone;
    home;
    /** A zone that was needed and is not known. */
    guessed;
    /** `home` is the zone that the calendar as a whole claims. */
    constructor(zones, zone, home) {
        this.zones = zones;
        this.zone = zone;
        this.home = home;
    }
    /** What this clock shows at `time`. */
    read(time) {
        if (time.zone === undefined || time.zone === this.zone)
            return time.clock;
        // A date has no zone, so any midnight is its own.
        if (this.zone === undefined && (time.zone !== 0 || fromMidnight(time.clock) === 0))
            return time.clock;
        const [from, to] = [this.zones(time.zone), this.zones(this.zone ?? this.home)];
        if (from && to) {
            const instant = time.clock - from(time.clock - from(time.clock));
            const shown = instant + to(instant);
            if (this.zone !== undefined || fromMidnight(shown) === 0)
                return shown;
        }
        else if (this.zone !== undefined)
            this.guessed = String(from ? this.zone : time.zone);
        // The days of an event that counts start at midnight, so that is what such a time most likely is.
        return time.clock - fromMidnight(time.clock);
    }
    /**
     * The day of the occurrence that `time` names. That is the day that starts then, give or take the hour of daylight
     * saving; a time at which none starts can only mean its date as written.
     */
    dayNamed(time) {
        const shown = this.read(time);
        return dayOn(timeOfDay(shown) <= HOUR ? shown : time.clock);
    }
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/recurrence.js
/**
 * The days that a rule gives. A rule steps through periods (days, weeks, months or years), and each of its parts
 * is a test that a day of the period must pass, so any stretch of time can be worked out without those before it.
 */

/** Months are counted from January of the year 0. */
function firstOfMonth(month) {
    return Date.UTC(Math.floor(month / 12), month % 12) / calendar_day/* DAY_MS */.sO;
}
function monthOf(day) {
    const [year, month] = (0,calendar_day/* partsOf */.CI)(day);
    return year * 12 + month - 1;
}
/** Whether the item at `index`, of `length`, is among those wanted: counted from 1, or back from -1. */
function isAmong(wanted, index, length) {
    return !wanted || wanted.has(index + 1) || wanted.has(index - length);
}
/** Week 1 is the first with four days in its year, so a week belongs to the year of its fourth day. */
function isInWeeks({ weeks, weekStart }, day) {
    if (!weeks)
        return true;
    const fourth = day - (((0,calendar_day/* weekday */.jr)(day) - weekStart + 7) % 7) + 3;
    const [year] = (0,calendar_day/* partsOf */.CI)(fourth);
    const before = Math.floor((fourth - (0,calendar_day/* newYear */._A)(year)) / 7);
    return isAmong(weeks, before, before + Math.ceil(((0,calendar_day/* newYear */._A)(year + 1) - fourth) / 7));
}
/** What a rule leaves unsaid comes from its start. */
function completed(rule, start) {
    if (rule.weekdays ?? rule.monthDays ?? rule.yearDays)
        return rule;
    const [, month, date] = (0,calendar_day/* partsOf */.CI)(start);
    if (rule.frequency === 'DAILY')
        return rule;
    if (rule.frequency === 'WEEKLY')
        return { ...rule, weekdays: new Map([[(0,calendar_day/* weekday */.jr)(start), new Set([0])]]) };
    const months = rule.months ?? (rule.frequency === 'YEARLY' ? new Set([month]) : undefined);
    return { ...rule, months, monthDays: new Set([date]) };
}
/** The days of a month, from `from` through `to`, that pass every test. */
function matchesIn(rule, month, from, to, spend) {
    if (rule.months?.has((month % 12) + 1) === false)
        return [];
    const [monthStart, monthEnd] = [firstOfMonth(month), firstOfMonth(month + 1)];
    const [yearStart, yearEnd] = [(0,calendar_day/* newYear */._A)(Math.floor(month / 12)), (0,calendar_day/* newYear */._A)(Math.floor(month / 12) + 1)];
    // A second Monday is counted in its month, unless the rule is yearly and names no month.
    const [start, end] = rule.frequency === 'YEARLY' && !rule.months ? [yearStart, yearEnd] : [monthStart, monthEnd];
    const isWeekday = (day) => {
        const nths = rule.weekdays?.get((0,calendar_day/* weekday */.jr)(day));
        if (!nths)
            return !rule.weekdays;
        return (nths.has(0) || nths.has(Math.floor((day - start) / 7) + 1) || nths.has(Math.floor((day - end) / 7)));
    };
    const [first, last] = [Math.max(from, monthStart), Math.min(to, monthEnd - 1)];
    spend(last - first + 1);
    const days = [];
    for (let day = first; day <= last; day++) {
        const passes = isAmong(rule.monthDays, day - monthStart, monthEnd - monthStart) &&
            isAmong(rule.yearDays, day - yearStart, yearEnd - yearStart) &&
            isWeekday(day) &&
            isInWeeks(rule, day);
        if (passes)
            days.push(day);
    }
    if (rule.skip !== 'OMIT' && [29, 30, 31].some((n) => n > monthEnd - monthStart && rule.monthDays?.has(n))) {
        days.push(rule.skip === 'FORWARD' ? monthEnd : monthEnd - 1);
    }
    return days;
}
/** Finding a period's dates is about as much work as trying this many days. */
const PERIOD_STEPS = 10;
/** Keeping a rule is charged too, so that the limit on steps also bounds memory. */
const RULE_STEPS = 400;
class Recurrence {
    start;
    last;
    spend;
    rule;
    /** How far `COUNT` has been counted, and how many days it has left. */
    counted;
    /** `last` is the last day that `UNTIL` allows. `startCounts` makes the start the first of `COUNT`, match or not. */
    constructor(rule, start, last, startCounts, spend) {
        this.start = start;
        this.last = last;
        this.spend = spend;
        spend(RULE_STEPS);
        this.rule = completed(rule, start);
        if (rule.count === undefined)
            return;
        this.counted = startCounts
            ? { through: start, left: rule.count - 1 }
            : { through: start - 1, left: rule.count };
    }
    /** In order. */
    between(from, to) {
        return this.matches(Math.max(from, this.start), Math.min(to, this.lastAsOf(to)));
    }
    /** A day after which the rule gives nothing. `COUNT` is counted only as far as `horizon`. */
    lastAsOf(horizon) {
        while (this.counted && (this.counted.left === 0 || this.counted.through < Math.min(horizon, this.last))) {
            const { through, left } = this.counted;
            // The stride doubles up to a year, so that a short count is little work.
            const next = Math.min(through + Math.min(366, through - this.start + 2), this.last);
            const days = left === 0 ? [] : this.matches(through + 1, next);
            if (days.length < left)
                this.counted = { through: next, left: left - days.length };
            else
                [this.last, this.counted] = [Math.min(this.last, days[left - 1] ?? through), undefined];
        }
        return this.last;
    }
    periodOf(day) {
        const { frequency, weekStart } = this.rule;
        if (frequency === 'DAILY')
            return day;
        // Day 0 was a Thursday.
        if (frequency === 'WEEKLY')
            return Math.floor((day + 4 - weekStart) / 7);
        return frequency === 'MONTHLY' ? monthOf(day) : (0,calendar_day/* partsOf */.CI)(day)[0];
    }
    firstOf(period) {
        const { frequency, weekStart } = this.rule;
        if (frequency === 'DAILY')
            return period;
        if (frequency === 'WEEKLY')
            return period * 7 - 4 + weekStart;
        return frequency === 'MONTHLY' ? firstOfMonth(period) : (0,calendar_day/* newYear */._A)(period);
    }
    daysOf(period) {
        this.spend(PERIOD_STEPS);
        const [from, to] = [this.firstOf(period), this.firstOf(period + 1) - 1];
        const days = [];
        for (let month = monthOf(from), last = monthOf(to); month <= last; month++) {
            days.push(...matchesIn(this.rule, month, from, to, this.spend));
        }
        return days.filter((_, index) => isAmong(this.rule.positions, index, days.length));
    }
    matches(from, to) {
        this.spend(1);
        if (from > to)
            return [];
        this.spend(PERIOD_STEPS);
        const { interval } = this.rule;
        const origin = this.periodOf(this.start);
        // `SKIP=FORWARD` can carry a day over from the period before.
        const earliest = this.periodOf(this.rule.skip === 'FORWARD' ? from - 1 : from);
        const days = [];
        const last = this.periodOf(to);
        const skipped = Math.max(0, Math.ceil((earliest - origin) / interval));
        for (let period = origin + skipped * interval; period <= last; period += interval) {
            for (const day of this.daysOf(period)) {
                if (day >= from && day <= to && day !== days.at(-1))
                    days.push(day);
            }
        }
        return days;
    }
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/rule.js
/** Reads a recurrence rule (RFC 5545 section 3.3.10, RFC 7529), and only if all of it is understood. */



const FREQUENCIES = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'];
const SKIPS = ['OMIT', 'BACKWARD', 'FORWARD'];
const WEEKDAY_CODES = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
const rule_REMEDY = 'Correct the rule, or remove the event and list its dates in `days-off`.';
/** A rule's parts. Each is taken once, so whatever is left at the end is not understood. */
class Parts {
    property;
    all = new Map();
    left = new Set();
    constructor(property) {
        this.property = property;
        for (const part of property.value.toUpperCase().replace(/\s/g, '').split(';').filter(Boolean)) {
            const [name = '', ...values] = part.split('=');
            const value = values.join('=');
            if ((this.all.get(name) ?? value) !== value)
                throw this.fault(name, 'and gives that part twice');
            this.all.set(name, value);
            this.left.add(name);
        }
    }
    fault(name, why = 'which is not supported', remedy = rule_REMEDY) {
        const value = this.all.get(name);
        const where = `in its ${(0,words/* code */.aY)(this.property.name)}`;
        const what = value === undefined ? `no ${(0,words/* code */.aY)(name)} ${where}` : `${(0,words/* code */.aY)(`${name}=${value}`, 60)} ${where}, ${why}`;
        return new Unreadable(this.property.line, `has ${what}`, remedy);
    }
    take(name) {
        this.left.delete(name);
        return this.all.get(name);
    }
    choice(name, choices, fallback) {
        const value = this.take(name) ?? fallback;
        const chosen = choices.find((choice) => choice === value);
        if (chosen === undefined)
            throw this.fault(name);
        return chosen;
    }
    positive(name) {
        const value = this.take(name);
        if (value !== undefined && !/^\+?0*[1-9]\d{0,14}$/.test(value))
            throw this.fault(name, 'which is not 1 or more');
        return value === undefined ? undefined : Number(value);
    }
    numbers(name, most, least = -most) {
        const values = this.take(name)
            ?.split(',')
            .map((text) => (/^[+-]?\d+$/.test(text) ? Number(text) : 0));
        if (values?.some((value) => value === 0 || value < least || value > most))
            throw this.fault(name);
        return values && new Set(values);
    }
    weekdays() {
        const texts = this.take('BYDAY')?.split(',');
        const weekdays = new Map();
        for (const text of texts ?? []) {
            const [, nth = 0, name = ''] = /^([+-]?(?:0?[1-9]|[1-4]\d|5[0-3]))?([A-Z]{2})$/.exec(text) ?? [];
            const weekday = WEEKDAY_CODES.indexOf(name);
            if (weekday < 0)
                throw this.fault('BYDAY');
            weekdays.set(weekday, (weekdays.get(weekday) ?? new Set()).add(Number(nth)));
        }
        return texts && weekdays;
    }
    expectNoMore() {
        for (const name of this.left)
            throw this.fault(name);
    }
}
/** Refuses the combinations that the standard forbids, and those that programs read in different ways. */
function checkCombination(rule, parts, start) {
    const { frequency, months, weeks, yearDays, monthDays, weekdays, positions } = rule;
    const isYearly = frequency === 'YEARLY';
    const isShort = frequency === 'DAILY' || frequency === 'WEEKLY';
    const misplaced = `which does not go with ${(0,words/* code */.aY)(`FREQ=${frequency}`)}`;
    const isNumbered = [...(weekdays?.values() ?? [])].some((nths) => nths.size > 1 || !nths.has(0));
    if (weeks && !isYearly)
        throw parts.fault('BYWEEKNO', misplaced);
    if (yearDays && !isYearly)
        throw parts.fault('BYYEARDAY', misplaced);
    if (monthDays && frequency === 'WEEKLY')
        throw parts.fault('BYMONTHDAY', misplaced);
    if (isNumbered && (isShort || weeks))
        throw parts.fault('BYDAY', 'whose number has no meaning here');
    if (weeks && !weekdays)
        throw parts.fault('BYWEEKNO', 'which may mean one day or all seven', 'Add `BYDAY`.');
    if (weeks && (rule.interval > 1 || positions) && [1, 52, 53].some((n) => weeks.has(n) || weeks.has(-n))) {
        throw parts.fault('BYWEEKNO', 'whose days may belong to either of two years');
    }
    if (isYearly && monthDays && !months && !weekdays && !yearDays) {
        const month = (0,words/* code */.aY)(`BYMONTH=${String((0,calendar_day/* partsOf */.CI)(dayOn(start.clock))[1])}`);
        throw parts.fault('BYMONTHDAY', 'which may mean one month or all', `Add ${month}, or write \`FREQ=MONTHLY\`.`);
    }
    const isPlain = !weekdays && !yearDays && !positions && [...(monthDays ?? [])].every((date) => date > 0);
    if (rule.skip !== 'OMIT' && (!isPlain || (isShort && monthDays)))
        throw parts.fault('SKIP');
}
function parseRule(property, start) {
    const parts = new Parts(property);
    parts.choice('RSCALE', ['GREGORIAN'], 'GREGORIAN');
    const until = parts.take('UNTIL');
    const interval = parts.positive('INTERVAL') ?? 1;
    const isDaysInHours = parts.take('FREQ') === 'HOURLY' && interval % 24 === 0;
    const rule = {
        frequency: isDaysInHours ? 'DAILY' : parts.choice('FREQ', FREQUENCIES),
        interval: isDaysInHours ? interval / 24 : interval,
        count: parts.positive('COUNT'),
        until: until === undefined ? undefined : parseTime(until, property),
        weekStart: WEEKDAY_CODES.indexOf(parts.choice('WKST', WEEKDAY_CODES, 'MO')),
        skip: parts.choice('SKIP', SKIPS, 'OMIT'),
        months: parts.numbers('BYMONTH', 12, 1),
        weeks: parts.numbers('BYWEEKNO', 53),
        yearDays: parts.numbers('BYYEARDAY', 366),
        monthDays: parts.numbers('BYMONTHDAY', 31),
        weekdays: parts.weekdays(),
        positions: parts.numbers('BYSETPOS', 366),
    };
    // Beside a date the standard has these ignored. Beside a time they may only repeat it.
    const time = timeOfDay(start.clock);
    const own = { BYHOUR: Math.floor(time / 3600), BYMINUTE: Math.floor(time / 60) % 60, BYSECOND: time % 60 };
    for (const [name, value] of Object.entries(own)) {
        if (Number(parts.take(name) ?? value) !== value && !start.isDate)
            throw parts.fault(name);
    }
    parts.expectNoMore();
    checkCombination(rule, parts, start);
    return rule;
}
/** The longest that a step of each frequency takes, in days, in any of the world's calendars. */
const LONGEST_STEP = { DAILY: 1, WEEKLY: 7, MONTHLY: 31, YEARLY: 385 };
/** A day after which a rule gives nothing, even if it is not understood. */
function latestDayOf(property, start) {
    const text = property.value.toUpperCase();
    const part = (name) => new RegExp(`(?:^|;)${name}=([^;]*)`).exec(text)?.[1]?.trim() ?? '';
    const [, year, month, date] = /^(\d{4})-?(\d\d)-?(\d\d)/.exec(part('UNTIL')) ?? [];
    // The extra day is for a time in another zone. An end before the start is a slip, and bounds nothing.
    const until = Date.UTC(Number(year), Number(month) - 1, Number(date) + 1) / calendar_day/* DAY_MS */.sO;
    if (until >= dayOn(start.clock))
        return until;
    // Each `BY` part can leave a step with no day, and the count then lasts longer. Seldom by more than a year each.
    const step = /BY(?!HOUR|MINUTE|SECOND)/.test(text)
        ? LONGEST_STEP.YEARLY
        : (LONGEST_STEP[part('FREQ')] ?? 1);
    const days = Number(part('COUNT')) * (Number(part('INTERVAL')) || 1) * (step ?? 1);
    return days > 0 ? dayOn(start.clock) + Math.ceil(days) : Infinity;
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/event.js
/** One VEVENT, read as whole days. */







/** The timeline repeats a name for each of its days. */
const LONGEST_NAME = 500;
function nameOf(event) {
    return (0,words/* shorten */.ml)((0,words/* oneLine */.TN)(textOf(event, 'SUMMARY')), LONGEST_NAME) || holiday/* UNNAMED */.rY;
}
function isCancelled(event) {
    return /^CANCELL?ED$/i.test(textOf(event, 'STATUS'));
}
function onlyOne(event, name) {
    const [first, ...rest] = propertiesOf(event, name);
    const other = rest.find(({ value }) => value.trim() !== first?.value.trim());
    if (other)
        throw new Unreadable(other.line, `has a second ${(0,words/* code */.aY)(name)}`, 'Keep one of them.');
    return first;
}
const isMidnight = (clock) => timeOfDay(clock) < 60;
/** `seriesZone` is the zone of the series that the event is a moved part of. */
function startOf(event, { zones, home }, seriesZone) {
    const property = onlyOne(event, 'DTSTART');
    if (!property)
        throw new Unreadable(event.line, 'has no DTSTART', 'Add `DTSTART;VALUE=DATE:` and its date.');
    const time = timeOf(property);
    const own = { time, clock: new Clock(zones, time.zone, home) };
    // A whole day can be written in UTC. A rule would then count UTC's weekdays, so one with a rule stays as it is.
    if (time.zone !== 0 || isMidnight(time.clock) || propertiesOf(event, 'RRULE').length > 0)
        return own;
    const isAllDay = /^true$/i.test(textOf(event, 'X-MICROSOFT-CDO-ALLDAYEVENT'));
    const zone = isAllDay ? undefined : (seriesZone ?? home);
    if (!isAllDay && !zones(zone))
        return own;
    const clock = new Clock(zones, zone, home);
    return { time: { clock: clock.read(time), isDate: false, zone }, clock };
}
/** How many whole days lie between two times; nothing for a meeting. Outlook writes a day as midnight to midnight. */
function wholeDays(start, end) {
    const isEndOfDay = timeOfDay(end) >= DAY - 60;
    const days = dayOn(end) - dayOn(start.clock) + (isEndOfDay ? 1 : 0);
    // The end is exclusive, though some programs set it to the day itself.
    if (start.isDate)
        return Math.max(1, days);
    return isMidnight(start.clock) && (isEndOfDay || isMidnight(end)) && days > 0 ? days : undefined;
}
/** An end before its start. Either may be the one that is wrong. */
class Backwards extends Unreadable {
    start;
    end;
    constructor({ name, value, line }, start, end) {
        const remedy = 'Make its end the day after its last day.';
        super(line, `ends before it starts (${(0,words/* code */.aY)(`${name}:${value}`, 60)})`, remedy);
        this.start = start;
        this.end = end;
    }
}
/** `end` is a time, or a length in seconds. */
function daysUntil(start, end, clock, property) {
    if (!isMidnight(start.clock))
        return undefined;
    const written = typeof end === 'number' ? start.clock + end : end.clock;
    const shown = typeof end === 'number' ? written : clock.read(end);
    if (shown < start.clock - 60)
        throw new Backwards(property, dayOn(start.clock), dayOn(shown));
    // Where daylight saving starts at midnight, or the end is marked as UTC by mistake, only one of these is whole.
    return wholeDays(start, shown) ?? wholeDays(start, written);
}
/** Nothing for an event with a time of day. */
function lengthOf(event, { time, clock }) {
    if (!isMidnight(time.clock))
        return undefined;
    const [end, duration] = [onlyOne(event, 'DTEND'), onlyOne(event, 'DURATION')];
    if (end)
        return daysUntil(time, timeOf(end), clock, end);
    if (duration)
        return daysUntil(time, parseDuration(duration.value, duration), clock, duration);
    return time.isDate ? 1 : undefined;
}
function extraDates(property, { time: start, clock }) {
    const tzid = parameterOf(property, 'TZID');
    return valuesOf(property).map((text) => {
        // A period is a start and then an end or a length.
        const [, from = text, to] = /^(\S{8,40}?)\/(\S{8,}|[+-]?P\S*)$/i.exec(text.trim()) ?? [];
        const time = parseTime(from, property, tzid);
        const shown = isMidnight(clock.read(time)) ? clock.read(time) : time.clock;
        if (to === undefined)
            return start.isDate || isMidnight(shown) ? { first: dayOn(shown) } : undefined;
        const end = /^[+-]?P/i.test(to) ? parseDuration(to, property) : parseTime(to, property, tzid);
        const days = daysUntil({ ...time, clock: shown }, end, clock, property);
        return days === undefined ? undefined : { first: dayOn(shown), days };
    });
}
/** Most events exclude nothing, and a set for each adds up. */
const NO_DAYS = new Set();
/** `isWhole` says whether the event's own start and end make whole days. If not, only its periods can count. */
function datesOf(event, start, isWhole, spend) {
    const { time, clock } = start;
    const first = dayOn(time.clock);
    const extra = propertiesOf(event, 'RDATE')
        .filter(({ value }) => isWhole || value.includes('/'))
        .flatMap((property) => extraDates(property, start));
    const listed = [{ first }, ...extra.filter((date) => date !== undefined)].filter((date) => isWhole || 'days' in date);
    const read = (name) => (listed.length > 0 ? propertiesOf(event, name) : []);
    let isOutOfStep = false;
    const recurrenceOf = (property) => {
        const rule = parseRule(property, time);
        const last = rule.until ? dayOn(clock.read(rule.until)) : Infinity;
        const adds = property.name === 'RRULE';
        const recurrence = new Recurrence(rule, first, last, adds, spend);
        if (adds && rule.count !== undefined && recurrence.between(first, first).length === 0)
            isOutOfStep = true;
        return recurrence;
    };
    const rules = isWhole ? read('RRULE').map(recurrenceOf) : [];
    const excluded = read('EXDATE').flatMap((property) => {
        const tzid = parameterOf(property, 'TZID');
        return valuesOf(property).map((text) => clock.dayNamed(parseTime(text, property, tzid)));
    });
    return {
        listed,
        rules,
        excluded: excluded.length === 0 ? NO_DAYS : new Set(excluded),
        excludingRules: read('EXRULE').map(recurrenceOf),
        hasTimed: extra.includes(undefined),
        isOutOfStep,
    };
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/series.js
/** Keeping an occurrence is charged as this many days tried, so that the limit on steps also bounds memory. */
const OCCURRENCE_STEPS = 20;
function holidaysOf(run, from, to) {
    if (run.first > to || run.last < from)
        return [];
    return 'between' in run ? run.between(from, to) : [run];
}
function stageRuns(dates, replaced, stage, through, spend) {
    const { rules, excluded, excludingRules } = dates;
    const { from, shift, like } = stage;
    if (!like)
        return [];
    const holidayOn = (day, days = like.days) => ({
        first: day + shift,
        last: day + shift + days - 1,
        name: like.name,
        doubt: like.doubt,
    });
    const isKept = (day) => day >= from && day <= through && !excluded.has(day) && !replaced.has(day);
    const isRuledOut = (day) => {
        spend(OCCURRENCE_STEPS * (1 + excludingRules.length));
        return excludingRules.some((rule) => rule.between(day, day).length > 0);
    };
    const listed = dates.listed
        .filter(({ first }) => isKept(first))
        .map(({ first, days }) => {
        const holiday = holidayOn(first, days);
        if (excludingRules.length === 0)
            return holiday;
        spend(5 * OCCURRENCE_STEPS);
        const between = () => (isRuledOut(first) ? [] : [holiday]);
        return { first: holiday.first, last: holiday.last, between, lastAsOf: () => holiday.last };
    });
    const repeating = rules.map((rule) => {
        const lastAsOf = (horizon) => holidayOn(Math.min(through, rule.lastAsOf(horizon - shift))).last;
        return {
            first: Math.max(from, rule.start) + shift,
            last: lastAsOf(-Infinity),
            lastAsOf,
            between: (start, end) => rule
                .between(Math.max(from, start - shift - like.days + 1), Math.min(through, end - shift))
                .filter((day) => isKept(day) && !isRuledOut(day))
                .map((day) => holidayOn(day)),
        };
    });
    return [...listed, ...repeating];
}
function runsOf(dates, like, exceptions, spend) {
    const stages = [
        { from: -Infinity, shift: 0, like },
        ...exceptions.stages.toSorted((a, b) => a.from - b.from),
    ];
    spend(exceptions.stages.length * (OCCURRENCE_STEPS * (1 + dates.rules.length) + dates.listed.length));
    return stages.flatMap((stage, index) => stageRuns(dates, exceptions.replaced, stage, (stages[index + 1]?.from ?? Infinity) - 1, spend));
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/assumptions.js
/** The notices about what had to be assumed to read an event. */




/** The properties of an event that RFC 5545 and its updates define. Those that we do not read decide no date. */
const PROPERTIES = new Set(`ATTACH ATTENDEE CATEGORIES CLASS COLOR COMMENT CONCEPT CONFERENCE CONTACT CREATED DESCRIPTION DTEND DTSTAMP
  DTSTART DURATION EXDATE EXRULE GEO IMAGE LAST-MODIFIED LINK LOCATION ORGANIZER PRIORITY RDATE RECURRENCE-ID REFID
  RELATED-TO REQUEST-STATUS RESOURCES RRULE SEQUENCE STATUS STRUCTURED-DATA STYLED-DESCRIPTION SUMMARY TRANSP UID
  URL`.split(/\s+/));
/** What was assumed in reading an event, and where. The message follows its name in a sentence. */
function assumptionOf({ event, start, dates }) {
    const { line, properties } = event;
    const unknown = properties.find(({ name }) => !name.startsWith('X-') && !PROPERTIES.has(name));
    if (unknown) {
        const message = `has ${(0,words/* code */.aY)(unknown.name, 40)}, which is no iCalendar property and was ignored`;
        const near = (0,words/* nearest */.pA)(unknown.name, PROPERTIES, 2);
        return { line: unknown.line, message, remedy: near ? `Did you mean ${(0,words/* code */.aY)(near)}?` : 'Remove it.' };
    }
    if (start?.clock.guessed !== undefined) {
        const message = `is in the unknown time zone ${(0,words/* code */.aY)(start.clock.guessed, 60)}, so its other times were taken for the nearest midnight`;
        return { line, message, remedy: 'Use a `TZID` such as `Europe/Berlin`, or add its `VTIMEZONE`.' };
    }
    if (!dates?.isOutOfStep)
        return undefined;
    const message = 'starts on a day that its rule does not give, which was taken as the first of its `COUNT`';
    return { line, message, remedy: 'Move `DTSTART` to the first day that the rule gives.' };
}
function assumptionsOf(readings) {
    return readings.flatMap((reading) => {
        const assumed = assumptionOf(reading);
        return assumed ? [{ ...assumed, name: nameOf(reading.event), runs: reading.runs }] : [];
    });
}
/** How far from an event's days as read a wrong assumption is taken to matter. */
const MARGIN = 31;
const MOST_NOTICES = 5;
/** One notice for each kind of assumption, at the first event near the project that needed it. */
function assumedNear(assumptions, file, { first, last }) {
    const found = new Map();
    for (const { line, name, message, remedy, runs } of assumptions) {
        if (found.size === MOST_NOTICES || found.has(message))
            continue;
        if (!runs.some((run) => holidaysOf(run, first - MARGIN, last + MARGIN).length > 0))
            continue;
        found.set(message, (0,finding/* unclear */.lD)({ file, line }, { message: `The event ${(0,words/* code */.aY)(name, 60)} ${message}.`, remedy }));
    }
    return [...found.values()];
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/coverage.js


/** Fewer than this are single occasions, and no list that someone keeps up. */
const MANY = 4;
/** A year's list often goes on into the first days of the next. */
const SPILL = 7;
const HALF_YEAR = 183;
/** The last day that a run which ends by `end` really takes. */
function lastTaken(run, end) {
    return holidaysOf(run, end - 2 * 366, end).at(-1)?.last ?? run.first;
}
function runOut(runs, last) {
    const year = (0,calendar_day/* yearOf */.lY)(last);
    const limit = (0,calendar_day/* newYear */._A)(year) + (last < (0,calendar_day/* newYear */._A)(year) + SPILL ? 0 : SPILL);
    const endOf = (run) => ('between' in run ? run.lastAsOf(last) : run.last);
    const [ended, going] = [
        runs.filter((run) => endOf(run) < limit),
        runs.filter((run) => endOf(run) >= limit),
    ];
    // A few endless rules, such as New Year's Day, do not make up for a long list that has ended.
    if (going.some((run) => !('between' in run)) || going.length * 10 > ended.length)
        return undefined;
    // A rule's start is a run of its own.
    if (ended.filter((run) => !('between' in run)).length - going.length < MANY)
        return undefined;
    const latest = ended.reduce((day, run) => Math.max(day, lastTaken(run, endOf(run))), -Infinity);
    const but = going.length > 0 ? ', but for a few that repeat' : '';
    return {
        message: `The calendar has run out: its days off end on ${(0,calendar_day/* toIso */.tK)(latest)}${but}, and the project goes on to ${(0,calendar_day/* toIso */.tK)(last)}.`,
        remedy: `Replace it with one that covers ${String(year)}.`,
    };
}
function startsLate(runs, first) {
    const earliest = runs.reduce((day, run) => Math.min(day, run.first), Infinity);
    const isYearsList = runs.length >= MANY && runs.some((run) => run.first >= earliest + HALF_YEAR);
    if (!isYearsList || earliest < (0,calendar_day/* newYear */._A)((0,calendar_day/* yearOf */.lY)(first) + 1))
        return undefined;
    return {
        message: `The calendar's days off begin on ${(0,calendar_day/* toIso */.tK)(earliest)}, and the project starts on ${(0,calendar_day/* toIso */.tK)(first)}.`,
        remedy: `Add those of ${String((0,calendar_day/* yearOf */.lY)(first))}.`,
    };
}
function coverageGaps(runs, { first, last }) {
    return [startsLate(runs, first), runOut(runs, last)].filter((problem) => problem !== undefined);
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./build/core/input/calendar/ics/folds.js

/**
 * A line may be folded between the bytes of one character. The rest of that character is moved in front of the
 * fold, which keeps the file's size and every line's number.
 */
function mended(bytes) {
    if ((0,external_node_buffer_.isUtf8)(bytes))
        return bytes;
    const moved = bytes
        .toString('latin1')
        .replace(/(?<=[\x80-\xff])(?:\r?\n[ \t][\x80-\xbf]{1,3}){1,3}/g, (split) => split.replace(/[\r\n \t]/g, '') + split.replace(/[\x80-\xbf]/g, ''));
    const result = Buffer.from(moved, 'latin1');
    return (0,external_node_buffer_.isUtf8)(result) ? result : bytes;
}
/** `source`, with no character of a calendar split by a fold. */
function withWholeCharacters(source) {
    return {
        name: source.name,
        findPlans: () => source.findPlans(),
        async open(path) {
            const entry = await source.open(path);
            return entry.kind === 'file' ? { ...entry, read: async () => mended(await entry.read()) } : entry;
        },
    };
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/labels.js
/** What an event says about being a day off. No standard covers this, so these are the habits of the large feeds. */

// "Christmas Day observance" and "Observance of Christmas" are days in lieu, so the label must stand alone.
const OBSERVANCE = /^(?:(?:local|state|national|worldwide|international|united nations|religious|cultural|annual|monthly) ){0,2}observances?(?: in .*)?$/;
const PUBLIC = /^(?:public|national|federal|bank) holidays?$/;
const LONGEST_LABEL = 200;
/** In each language, Google follows the label with a line on where in its settings to hide such days. */
function isTranslatedObservance([label = '', advice = '']) {
    const stem = label.split(' ', 1)[0]?.slice(0, 5) ?? '';
    const isEnglish = /\b(holiday|see|the|in the|go to)\b/.test(advice) || /holiday|closed|off\b/.test(label);
    if (advice.includes('hide observances'))
        return true;
    return (!isEnglish && stem !== '' && advice.includes('google') && advice.includes('>') && advice.includes(stem));
}
function labelOf(event) {
    const lines = textOf(event, 'DESCRIPTION').toLowerCase().split('\n', 2);
    const heading = (lines[0] ?? '').slice(0, LONGEST_LABEL).trim();
    const tags = [
        heading.split(/ [-–—] |[,;:.]| \(/, 1)[0] ?? '',
        /[([]([^()[\]]{1,40})[)\]]$/.exec(textOf(event, 'SUMMARY'))?.[1] ?? '',
        ...propertiesOf(event, 'CATEGORIES').flatMap(({ value }) => value.split(/\\?,/)),
    ].map((tag) => tag.trim().toLowerCase());
    const isPublic = tags.some((tag) => PUBLIC.test(tag));
    const special = textOf(event, 'X-APPLE-SPECIAL-DAY').toUpperCase();
    if (special === 'ALTERNATE-WORKDAY')
        return 'make-up';
    if (special === 'WORK-HOLIDAY')
        return 'declared';
    if (!isPublic && (tags.some((tag) => OBSERVANCE.test(tag)) || isTranslatedObservance(lines)))
        return 'observance';
    if (/^(public holiday in|(regional|state|local|common local) holiday)\b/.test(heading))
        return 'regional';
    return isPublic ? 'public' : undefined;
}
/** Whether the event leaves its time free for meetings. */
function isFree(event) {
    const shownAs = textOf(event, 'X-MICROSOFT-CDO-BUSYSTATUS') || textOf(event, 'TRANSP');
    return /^(free|transparent)$/i.test(shownAs);
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/hints.js
/** The notices about events that may be no days off. */





const MOST_NAMES = 40;
function hint(file, why) {
    return (names) => {
        const message = `These count as days off, though ${why}: ${(0,words/* codeList */.E5)(names, 'and', MOST_NAMES)}.`;
        const remedy = 'Name those that are worked in `working-days`, or remove them from the calendar.';
        return (0,finding/* unclear */.lD)({ file }, { message, remedy });
    };
}
/** Marks the events that the file hints are no days off. */
function markHints(readings, file) {
    const free = hint(file, 'the calendar marks them as free and others as busy, which often means a mere observance');
    const undeclared = hint(file, 'the calendar marks only others as days off');
    const regional = hint(file, 'the calendar has them as holidays of a region only');
    const outdated = hint(file, 'the calendar also has a later version of each, with a higher `SEQUENCE`');
    const counting = readings.filter(({ isVoid, days, label }) => !isVoid && days && label !== 'observance');
    const hasBusy = counting.some(({ event }) => !isFree(event));
    const hasDeclared = counting.some(({ label }) => label === 'declared');
    const latest = new Map();
    for (const { uid, sequence, standsFor } of readings) {
        if (uid !== '' && !standsFor)
            latest.set(uid, Math.max(latest.get(uid) ?? 0, sequence));
    }
    for (const reading of counting) {
        const { event, uid, sequence, label, standsFor } = reading;
        if (!standsFor && sequence < (latest.get(uid) ?? 0))
            reading.doubt = outdated;
        else if (label === 'declared' || label === 'public')
            continue;
        else if (hasDeclared)
            reading.doubt = undeclared;
        else if (hasBusy && isFree(event))
            reading.doubt = free;
        else if (label === 'regional')
            reading.doubt = regional;
    }
}
/** The days that the calendar says are worked, where the project does not work them. */
function missedMakeUpDays(runs, file, { first, last }, isWorking) {
    const days = new Set(runs.flatMap((run) => holidaysOf(run, first, last)).map((holiday) => holiday.first));
    const missed = [...days].filter((day) => day >= first && !isWorking(day)).sort((a, b) => a - b);
    if (missed.length === 0)
        return [];
    const message = `The calendar has make-up working days that are not scheduled: ${(0,words/* codeList */.E5)(missed.map(calendar_day/* toIso */.tK), 'and', MOST_NAMES)}.`;
    return [(0,finding/* unclear */.lD)({ file }, { message, remedy: 'If they are worked, add them to `working-days`.' })];
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/unread.js






function problemOf(event, { message, remedy }) {
    return { message: `The event ${(0,words/* code */.aY)(nameOf(event), 60)} ${message}.`, remedy };
}
/** Every day on which an occurrence could start. */
function startsOf(event, start) {
    let [first, last] = [dayOn(start.clock), dayOn(start.clock)];
    for (const rule of propertiesOf(event, 'RRULE'))
        last = Math.max(last, latestDayOf(rule, start));
    for (const text of propertiesOf(event, 'RDATE').flatMap(valuesOf)) {
        const year = /^\s*(19|20)\d\d/.exec(text)?.[0];
        if (year === undefined)
            return { first: -Infinity, last: Infinity };
        [first, last] = [Math.min(first, (0,calendar_day/* newYear */._A)(+year)), Math.max(last, (0,calendar_day/* newYear */._A)(+year + 1))];
    }
    return { first, last };
}
/** An event whose length is not known is taken to last no longer than this. */
const LONGEST_GUESS = 92;
function unreadHoliday(event, fault, file, starts, days = LONGEST_GUESS) {
    const span = fault instanceof Backwards
        ? {
            first: Math.min(starts.first, fault.end),
            last: starts.last + Math.min(fault.start - fault.end, 31),
        }
        : { first: starts.first, last: starts.last + days - 1 };
    return { ...span, name: nameOf(event), fault: { file, line: fault.line, ...problemOf(event, fault) } };
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/readings.js
/** Reads each event as far as it can be read. A fault stays with its event. */







function isTimed({ isVoid, fault, days, dates }) {
    return !isVoid && !fault && (days === undefined || dates?.hasTimed === true);
}
function attempt(reading, work) {
    try {
        work();
    }
    catch (error) {
        if (!(error instanceof Unreadable))
            throw error;
        reading.fault ??= error;
    }
}
function readOwnDates(reading, context, series) {
    const { event } = reading;
    attempt(reading, () => {
        if (reading.isVoid)
            return;
        const start = (reading.start = startOf(event, context, series?.start?.time.zone));
        reading.days = lengthOf(event, start);
        const [rule] = reading.standsFor && reading.days !== undefined ? propertiesOf(event, 'RRULE') : [];
        if (rule)
            throw new Unreadable(rule.line, 'has both `RECURRENCE-ID` and `RRULE`', 'Remove one of them.');
        reading.dates = datesOf(event, start, reading.days !== undefined, context.spend);
    });
}
/** The first of the events of each UID that are no stand-ins. */
function seriesByUid(readings) {
    const series = readings.filter(({ standsFor, isVoid }) => !standsFor && !isVoid);
    return new Map(series.toReversed().map((reading) => [reading.uid, reading]));
}
/** Past this many, a file is refused wherever they lie. */
const MOST_UNREAD = 1000;
function readEvents(events, context) {
    const readings = events.map((event) => {
        const [standsFor] = propertiesOf(event, 'RECURRENCE-ID');
        const [uid, sequence] = [textOf(event, 'UID'), Number(textOf(event, 'SEQUENCE')) || 0];
        return { event, uid, sequence, label: labelOf(event), standsFor, isVoid: isCancelled(event), runs: [] };
    });
    const series = seriesByUid(readings);
    const isStandIn = ({ standsFor }) => standsFor !== undefined;
    let faults = 0;
    // A stand-in may need the zone of its series.
    for (const reading of [...readings.filter((one) => !isStandIn(one)), ...readings.filter(isStandIn)]) {
        readOwnDates(reading, context, reading.standsFor && series.get(reading.uid));
        if (!reading.fault || ++faults <= MOST_UNREAD)
            continue;
        const { message, remedy } = problemOf(reading.event, reading.fault);
        const problem = { message: `More than ${(0,words/* number */.ai)(MOST_UNREAD)} events cannot be read. ${message}`, remedy };
        throw new finding/* Refusal */.P_({ file: context.file, line: reading.fault.line }, problem);
    }
    return readings;
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/place.js
/** Places a file's events on their days, together, since one may move or cancel a part of another. */








function likeOf({ event, label, days, isVoid, doubt }) {
    return isVoid || days === undefined || label === 'observance'
        ? undefined
        : { name: nameOf(event), doubt, days };
}
/** The day of the occurrence that a stand-in replaces. One with a `RANGE` replaces those after it too. */
function replacedDay(reading, id, series, clock) {
    const range = parameterOf(id, 'RANGE')?.toUpperCase();
    const changesKind = series.days === undefined && reading.days !== undefined;
    if (range !== undefined && (range !== 'THISANDFUTURE' || changesKind)) {
        const remedy = 'End the series before it, and start another.';
        throw new Unreadable(id.line, `has ${(0,words/* code */.aY)(`RANGE=${range}`, 40)}, which is not supported here`, remedy);
    }
    return clock.dayNamed(timeOf(id));
}
/** By UID. A fault that leaves a whole series in doubt is laid on that series. */
function exceptionsOf(readings) {
    const allSeries = seriesByUid(readings);
    const exceptions = new Map();
    const latest = new Map();
    const keys = new Map();
    for (const reading of readings) {
        const [id, series] = [reading.standsFor, allSeries.get(reading.uid)];
        const clock = series?.start?.clock;
        if (!id || !series || !clock || (series.days === undefined && reading.days === undefined))
            continue;
        attempt(series, () => {
            const day = replacedDay(reading, id, series, clock);
            const key = `${series.days === undefined ? id.value : String(day)} ${reading.uid}`;
            keys.set(reading, { key, day, id });
            if (reading.sequence >= (latest.get(key) ?? reading).sequence)
                latest.set(key, reading);
        });
    }
    for (const [reading, { key, day, id }] of keys) {
        const own = exceptions.get(reading.uid) ?? { replaced: new Set(), stages: [] };
        exceptions.set(reading.uid, own);
        own.replaced.add(day);
        if (reading.sequence < (latest.get(key) ?? reading).sequence)
            reading.isVoid = true;
        else if (parameterOf(id, 'RANGE') !== undefined) {
            const series = allSeries.get(reading.uid);
            if (series)
                series.fault ??= reading.fault;
            const shift = reading.start ? dayOn(reading.start.time.clock) - day : 0;
            own.stages.push({ from: day, shift, like: likeOf(reading) });
        }
    }
    return exceptions;
}
/** A file of many faults is not made clearer by listing them all. */
const MOST_FAULTS = 20;
/** Gives each reading its runs. An event with no readable start could be on any day, so that is an error at once. */
function placeEvents(readings, { file, spend }, findings) {
    const exceptions = exceptionsOf(readings);
    const none = { replaced: new Set(), stages: [] };
    let faults = 0;
    for (const reading of readings) {
        const { event, start, days, dates, fault, standsFor } = reading;
        if (reading.isVoid || (fault && reading.label === 'observance'))
            continue;
        if (fault && start) {
            reading.runs = [unreadHoliday(event, fault, file, startsOf(event, start.time), days)];
        }
        else if (fault) {
            if (++faults <= MOST_FAULTS)
                findings.push((0,finding/* invalid */.Gq)({ file, line: fault.line }, problemOf(event, fault)));
        }
        else if (dates) {
            // The periods of a meeting have lengths of their own.
            const like = likeOf({ ...reading, days: days ?? 1 });
            reading.runs = runsOf(dates, like, (standsFor ? undefined : exceptions.get(reading.uid)) ?? none, spend);
        }
    }
}

// EXTERNAL MODULE: ./build/core/base/lists.js
var lists = __webpack_require__(8695);
;// CONCATENATED MODULE: ./build/core/input/calendar/ics/windows-zones.js
/** Windows' names for time zones, less "Standard Time", each with the IANA zone that the Unicode CLDR gives it. */
const BY_AREA = {
    Africa: `
    E. Africa=Nairobi, Egypt=Cairo, Libya=Tripoli, Morocco=Casablanca, Namibia=Windhoek, Sao Tome=Sao_Tome,
    South Africa=Johannesburg, South Sudan=Juba, Sudan=Khartoum, W. Central Africa=Lagos`,
    America: `
    Alaskan=Anchorage, Aleutian=Adak, Argentina=Buenos_Aires, Atlantic=Halifax, Bahia=Bahia,
    Canada Central=Regina, Central (Mexico)=Mexico_City, Central America=Guatemala,
    Central Brazilian=Cuiaba, Central=Chicago, Cuba=Havana, E. South America=Sao_Paulo,
    Eastern (Mexico)=Cancun, Eastern=New_York, Greenland=Godthab, Haiti=Port-au-Prince,
    Magallanes=Punta_Arenas, Montevideo=Montevideo, Mountain (Mexico)=Mazatlan, Mountain=Denver,
    Newfoundland=St_Johns, Pacific (Mexico)=Tijuana, Pacific SA=Santiago, Pacific=Los_Angeles,
    Paraguay=Asuncion, SA Eastern=Cayenne, SA Pacific=Bogota, SA Western=La_Paz, Saint Pierre=Miquelon,
    Tocantins=Araguaina, Turks And Caicos=Grand_Turk, US Eastern=Indianapolis, US Mountain=Phoenix,
    Venezuela=Caracas, Yukon=Whitehorse`,
    Asia: `
    Afghanistan=Kabul, Altai=Barnaul, Arab=Riyadh, Arabian=Dubai, Arabic=Baghdad, Azerbaijan=Baku,
    Bangladesh=Dhaka, Caucasus=Yerevan, Central Asia=Bishkek, China=Shanghai, Ekaterinburg=Yekaterinburg,
    Georgian=Tbilisi, India=Calcutta, Iran=Tehran, Israel=Jerusalem, Jordan=Amman, Korea=Seoul,
    Magadan=Magadan, Middle East=Beirut, Myanmar=Rangoon, N. Central Asia=Novosibirsk, Nepal=Katmandu,
    North Asia East=Irkutsk, North Asia=Krasnoyarsk, North Korea=Pyongyang, Omsk=Omsk, Pakistan=Karachi,
    Qyzylorda=Qyzylorda, Russia Time Zone 10=Srednekolymsk, Russia Time Zone 11=Kamchatka, SE Asia=Bangkok,
    Sakhalin=Sakhalin, Singapore=Singapore, Sri Lanka=Colombo, Syria=Damascus, Taipei=Taipei, Tokyo=Tokyo,
    Tomsk=Tomsk, Transbaikal=Chita, Ulaanbaatar=Ulaanbaatar, Vladivostok=Vladivostok, W. Mongolia=Hovd,
    West Asia=Tashkent, West Bank=Hebron, Yakutsk=Yakutsk`,
    Atlantic: `Azores=Azores, Cape Verde=Cape_Verde, Greenwich=Reykjavik`,
    Australia: `
    AUS Central=Darwin, AUS Eastern=Sydney, Aus Central W.=Eucla, Cen. Australia=Adelaide,
    E. Australia=Brisbane, Lord Howe=Lord_Howe, Tasmania=Hobart, W. Australia=Perth`,
    Etc: `Dateline=GMT+12`,
    Europe: `
    Astrakhan=Astrakhan, Belarus=Minsk, Central Europe=Budapest, Central European=Warsaw,
    E. Europe=Chisinau, FLE=Kiev, GMT=London, GTB=Bucharest, Kaliningrad=Kaliningrad, Romance=Paris,
    Russia Time Zone 3=Samara, Russian=Moscow, Saratov=Saratov, Turkey=Istanbul, Volgograd=Volgograd,
    W. Europe=Berlin`,
    Indian: `Mauritius=Mauritius`,
    Pacific: `
    Bougainville=Bougainville, Central Pacific=Guadalcanal, Chatham Islands=Chatham, Easter Island=Easter,
    Fiji=Fiji, Hawaiian=Honolulu, Line Islands=Kiritimati, Marquesas=Marquesas, New Zealand=Auckland,
    Norfolk=Norfolk, Samoa=Apia, Tonga=Tongatapu, West Pacific=Port_Moresby`,
};
const keyOf = (name) => name.toLowerCase().replace(' standard time', '').trim();
const ZONES = new Map(Object.entries(BY_AREA).flatMap(([area, pairs]) => pairs.split(',').map((pair) => {
    const [name = '', city = ''] = pair.split('=');
    return [keyOf(name), `${area}/${city}`];
})));
function zoneOfWindows(name) {
    return ZONES.get(keyOf(name));
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/zones.js
/** Time zones: those that a calendar defines, and those that it only names. */







/** Asking the runtime for an offset is about as much work as trying this many days. */
const LOOKUP_STEPS = 20;
/** From the runtime's copy of the IANA database. */
function ianaZone(timeZone, spend) {
    // Runtimes differ on names that are offsets, and take `BST` for Bangladesh.
    if (!/^[a-z]{4}|\/|^(utc|gmt|[cemw]et)$|^[ecmp]st\d/.test(timeZone))
        return undefined;
    spend(20 * LOOKUP_STEPS);
    try {
        // eslint-disable-next-line no-restricted-globals -- The locale and the zone are given, so the machine's play no part.
        const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
        return (instant) => {
            spend(LOOKUP_STEPS);
            return parseOffset(format.format(instant * 1000).split('GMT')[1] ?? '') ?? 0;
        };
    }
    catch {
        return undefined;
    }
}
function periodOf(part, spend) {
    const [before, after] = ['TZOFFSETFROM', 'TZOFFSETTO'].map((name) => parseOffset(textOf(part, name)));
    const [start] = propertiesOf(part, 'DTSTART').map(timeOf);
    if (before === undefined || after === undefined || !start)
        throw new Unreadable(part.line, 'is incomplete', '');
    const extra = propertiesOf(part, 'RDATE').flatMap((property) => valuesOf(property).map((text) => parseTime(text, property)));
    const time = timeOfDay(start.clock) - before;
    const rules = propertiesOf(part, 'RRULE').map((property) => {
        const rule = parseRule(property, start);
        const last = rule.until ? dayOn(rule.until.clock - (rule.until.zone === 0 ? time : 0)) : Infinity;
        return new Recurrence(rule, dayOn(start.clock), last, true, spend);
    });
    return {
        before,
        after,
        listed: [start, ...extra].map(({ clock, zone }) => clock - (zone === 0 ? 0 : before)),
        ruled: (year) => rules
            .flatMap((rule) => rule.between((0,calendar_day/* newYear */._A)(year), (0,calendar_day/* newYear */._A)(year + 1) - 1))
            .map((day) => day * DAY + time),
    };
}
const yearAt = (instant) => (0,calendar_day/* partsOf */.CI)(dayOn(instant))[0];
/** A zone's changes of offset in a year and the last one before it, latest first. */
function changesIn(periods, year, spend) {
    const changes = periods.flatMap(({ listed, after }) => listed.map((at) => ({ at, after })));
    spend(changes.length * LOOKUP_STEPS);
    const firstYear = changes.reduce((least, { at }) => Math.min(least, yearAt(at)), Infinity);
    const [start, end] = [(0,calendar_day/* newYear */._A)(year) * DAY, (0,calendar_day/* newYear */._A)(year + 1) * DAY];
    // The rules are followed back until a change is found that none of theirs, further back, could come after.
    for (let from = year + 1; from >= firstYear; from--) {
        spend(changes.length);
        for (const { ruled, after } of periods)
            for (const at of ruled(from))
                changes.push({ at, after });
        const reached = (0,calendar_day/* newYear */._A)(from) * DAY;
        if (changes.some(({ at }) => at < start && at >= reached))
            break;
    }
    const sorted = changes.filter(({ at }) => at < end).sort((a, b) => b.at - a.at);
    const before = sorted.findIndex(({ at }) => at < start);
    return before < 0 ? sorted : sorted.slice(0, before + 1);
}
/** Nothing if the VTIMEZONE cannot be read, so that its name can be tried. */
function definedZone({ children }, spend) {
    let periods;
    try {
        periods = children.map((part) => periodOf(part, spend));
    }
    catch (error) {
        if (error instanceof Unreadable)
            return undefined;
        throw error;
    }
    const [first] = periods.toSorted((a, b) => (a.listed[0] ?? 0) - (b.listed[0] ?? 0));
    if (!first)
        return undefined;
    const changesOf = (0,lists/* memoize */.Bj)((year) => changesIn(periods, year, spend));
    return (instant) => {
        const changes = changesOf(yearAt(instant));
        spend(changes.length);
        return changes.find(({ at }) => at <= instant)?.after ?? first.before;
    };
}
/** A calendar's own definition of a zone comes first, as the standard has it. */
function zonesOf(calendars, spend) {
    const defined = new Map(calendars
        .flatMap(({ children }) => children.filter(({ name }) => name === 'VTIMEZONE'))
        .map((zone) => [textOf(zone, 'TZID'), zone]));
    const iana = (0,lists/* memoize */.Bj)((name) => ianaZone(name, spend));
    const named = (tzid) => {
        const offset = parseOffset(/^(?:utc|gmt)([+-][\d:]+)$/i.exec(tzid)?.[1] ?? '');
        if (offset !== undefined)
            return () => offset;
        // Some programs put their own name in front: `/example.org/2007/Europe/Berlin`.
        const steps = (zoneOfWindows(tzid) ?? tzid).toLowerCase().split('/');
        return iana(steps.slice(-3).join('/')) ?? iana(steps.slice(-2).join('/')) ?? iana(steps.at(-1) ?? '');
    };
    return (0,lists/* memoize */.Bj)((zone) => {
        if (typeof zone !== 'string')
            return zone === undefined ? undefined : () => zone;
        const definition = defined.get(zone);
        return (definition && definedZone(definition, spend)) ?? named(zone);
    });
}

;// CONCATENATED MODULE: ./build/core/input/calendar/ics/read.js
/** An `.ics` file as a source of holidays. */















/** The work that one file may cause, in days tried. */
const MOST_STEPS = 20_000_000;
function budgetOf(file) {
    let steps = 0;
    return (more) => {
        if ((steps += more) <= MOST_STEPS)
            return;
        const message = `The recurring events take more than ${(0,words/* number */.ai)(MOST_STEPS)} steps to expand.`;
        throw new finding/* Refusal */.P_({ file }, { message, remedy: 'Remove any rule that repeats very often or never matches.' });
    };
}
function expectGregorian(calendar, file) {
    for (const { value, line } of propertiesOf(calendar, 'CALSCALE')) {
        // Files written by hand misspell it.
        if ((0,words/* nearest */.pA)(value.trim(), ['gregorian']) !== undefined)
            continue;
        const message = `The calendar's dates are in ${(0,words/* code */.aY)(`CALSCALE:${value}`, 60)}, which is not supported.`;
        throw new finding/* Refusal */.P_({ file, line }, { message, remedy: 'Export it with Gregorian dates.' });
    }
}
/** The source keeps only what it needs of the readings, which are many times the size of the file. */
function sourceOf(readings, file) {
    const runs = readings.flatMap(({ label, runs }) => (label === 'make-up' ? [] : runs));
    const makeUp = readings.flatMap(({ label, runs }) => (label === 'make-up' ? runs : []));
    const names = [...new Set(readings.map(({ event }) => nameOf(event)))];
    const assumptions = assumptionsOf(readings);
    const runsIn = (0,holiday/* byYear */.lg)(runs);
    const isEmpty = readings.every(({ label }) => label === 'observance');
    const empty = {
        message: `The calendar has no ${readings.length === 0 ? 'event' : 'event that is a day off'}.`,
        remedy: 'Export it again with its holidays, or remove it from `days-off`.',
    };
    return {
        inYear: (year) => runsIn(year).flatMap((run) => holidaysOf(run, (0,calendar_day/* newYear */._A)(year), (0,calendar_day/* newYear */._A)(year + 1) - 1)),
        names: () => names,
        doubts: (first, last, calendar) => [
            ...(isEmpty ? [empty] : coverageGaps(runs, { first, last })).map((problem) => (0,finding/* unclear */.lD)({ file }, problem)),
            ...assumedNear(assumptions, file, { first, last }),
            ...missedMakeUpDays(makeUp, file, { first, last }, (day) => calendar.isWorking(day)),
        ],
    };
}
function icsHolidays(text, file, findings) {
    const calendars = parseCalendars(text, file);
    for (const calendar of calendars)
        expectGregorian(calendar, file);
    const spend = budgetOf(file);
    const home = calendars.map((calendar) => textOf(calendar, 'X-WR-TIMEZONE')).find(Boolean);
    const context = { file, zones: zonesOf(calendars, spend), home, spend };
    const events = calendars.flatMap(({ children }) => children.filter(({ name }) => name === 'VEVENT'));
    const readings = readEvents(events, context);
    markHints(readings, file);
    placeEvents(readings, context, findings);
    const timed = readings.filter(isTimed).map(({ event }) => nameOf(event));
    if (timed.length > 0) {
        const message = `${(0,words/* count */.U9)(timed.length, 'event')} with a time of day did not count as days off: ${(0,words/* codeList */.E5)(timed, 'and', 3)}.`;
        findings.push((0,finding/* doubtful */.Yb)({ file }, { message, remedy: 'Make each an all-day event, or remove it.' }));
    }
    return sourceOf(readings, file);
}
/** `ifMissing` is the finding to give when the file is not there. */
async function readIcs(source, file, ifMissing, findings) {
    const read = await (0,files_read/* readText */.y)(withWholeCharacters(source), file, ifMissing, findings);
    return read && (0,finding/* unlessRefused */.J0)(findings, () => icsHolidays(read.text, file, findings));
}


/***/ })

};
