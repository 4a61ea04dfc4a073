import { fromIso } from '../../../src/core/input/calendar/day.js';
import { describeDaysOff } from '../../../src/core/report/days-off.js';
import { ics, load } from '../input/calendar/support.js';

/** Returns the report's days off from `first` through `last`. `events` are put in `off.ics`, for `settings` to name. */
async function daysOffBetween(settings, first, last, events = []) {
  const { calendar } = await load(settings, { 'off.ics': ics(events) });
  return describeDaysOff(calendar, fromIso(first), fromIso(last));
}

test('a run of days is one item, over a weekend but not over a working day', async () => {
  const settings = { 'days-off': ['2027-12-20', '2027-12-23..2028-01-04', '2028-01-08'] };
  expect(await daysOffBetween(settings, '2027-12-01', '2028-01-31')).toEqual([
    'Mon 20 Dec 2027: Day off',
    'Thu 23 Dec 2027 to Tue 4 Jan 2028: Day off',
  ]);
});

test('a holiday on a weekend is shown only if it has no day in lieu', async () => {
  const christmas = (country) => daysOffBetween({ country }, '2027-12-20', '2027-12-30');
  expect(await christmas('CA-ON')).toEqual([
    'Sat 25 Dec 2027: Christmas Day, on a weekend with no day in lieu',
    'Sun 26 Dec 2027: Boxing Day, on a weekend with no day in lieu',
  ]);
  expect(await christmas('US')).toEqual(['Fri 24 Dec 2027: Christmas Day (substitute day)']);
  expect(await daysOffBetween({ country: 'US' }, '2027-12-25', '2027-12-30')).toEqual([]);
});

test('a holiday that is on a Sunday every year is left out', async () => {
  expect(await daysOffBetween({ country: 'DE-BB' }, '2027-03-27', '2027-03-31')).toEqual([
    'Mon 29 Mar 2027: Easter Monday',
  ]);
});

test('days that are worked after all are shown where that changes something', async () => {
  const settings = {
    country: 'US',
    'working-days': ['Columbus Day', '2027-10-14..2027-10-17', '2027-11-11'],
  };
  expect(await daysOffBetween(settings, '2027-10-01', '2027-11-15')).toEqual([
    'Mon 11 Oct 2027: Columbus Day, worked after all',
    'Sat 16 Oct to Sun 17 Oct 2027: worked, though outside the work week',
    'Thu 11 Nov 2027: Veterans Day, worked after all',
  ]);
});

test("a name's backticks do not mark code, and an event that cannot be read stops nothing", async () => {
  const events = ['SUMMARY:`a` DTSTART:20270301', 'DTSTART:20270302 RRULE:FREQ=NEVER'];
  expect(await daysOffBetween({ 'days-off': 'off.ics' }, '2027-03-01', '2027-03-31', events)).toEqual([
    "Mon 1 Mar 2027: 'a'",
  ]);
});

test('a calendar with no holidays has an empty list', async () => {
  expect(await daysOffBetween({}, '2027-01-01', '2027-12-31')).toEqual([]);
});
