import fc from 'fast-check';
import { faults, run, saying } from '../../../support/core.js';
import { seeded } from '../../../support/graphs.js';
import { chain, CONFIG, naiveAdd, PLAN, planOf, SETTINGS } from '../../../support/plans.js';
import { ics } from './support.js';

const iso = (date) => date.toISOString().slice(0, 10);
const files = (config, more) => ({ [PLAN]: planOf(chain(20, 15)), [CONFIG]: config, ...more });
const on = (date) => ({ flags: { ...SETTINGS, 'deploy-date': date } });

/** Every date agrees with a day-by-day count, and `days_off` is just the holidays that the count skipped. */
function expectNaiveCount({ timeline, failed }, holidays, weekend = [0, 6]) {
  const { summary, workback } = timeline;
  const isOff = (date) => weekend.includes(date.getUTCDay()) || holidays.includes(iso(date));
  const dateOf = (day) => naiveAdd(workback.production_deploy_date, day - summary.total_delivery_days, isOff);
  expect(workback.schedule.slice(0, -1).map((row) => [row.start_date, row.completion_date])).toEqual(
    timeline.timeline.map((entry) => [dateOf(entry.start_day), dateOf(entry.completion_day)]),
  );
  const skipped = holidays.filter(
    (day) =>
      day > dateOf(0) &&
      day < workback.production_deploy_date &&
      !weekend.includes(new Date(day).getUTCDay()),
  );
  expect((workback.days_off ?? []).map(({ date }) => date)).toEqual([...new Set(skipped)].sort());
  expect(failed).toEqual([]);
}

test("US holidays over a year's end, with the observed days", async () => {
  const result = await run(files('country: us'), on('2028-01-21'));
  expectNaiveCount(result, ['2027-11-11', '2027-11-25', '2027-12-24', '2027-12-31', '2028-01-17']);
  expect(result.timeline.workback.days_off).toContainEqual({ date: '2027-12-31', name: saying('New Year') });
});

test('a state has holidays of its own', async () => {
  expectNaiveCount(await run(files('country: DE-BY'), on('2027-02-05')), [
    '2026-12-25',
    '2027-01-01',
    '2027-01-06',
  ]);
  expectNaiveCount(await run(files('country: DE'), on('2027-02-05')), ['2026-12-25', '2027-01-01']);
});

test('a holiday of several days takes them all, and one that starts after noon takes none', async () => {
  const dates = async (country, deploy) =>
    (await run(files(`country: ${country}`), on(deploy))).timeline.workback.days_off.map(({ date }) => date);
  expect(await dates('AE', '2027-03-26')).toEqual(
    expect.arrayContaining(['2027-03-09', '2027-03-10', '2027-03-11']),
  );
  expect(await dates('IS', '2028-01-21')).toEqual([]);
});

test.each(['[sun, mon, tue, wed, thu]', 'Sunday-Thursday', 'sun, Mon, TUES, wed thu'])(
  'the work week %s',
  async (week) => {
    expectNaiveCount(await run(files(`workweek: ${week}`), on('2027-01-10')), [], [5, 6]);
  },
);

test('any work week and days off agree with a day-by-day count', async () => {
  const names = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
  const day = (offset) => iso(new Date(Date.UTC(2027, 10, 1 + offset)));
  await fc.assert(
    fc.asyncProperty(
      fc.subarray([0, 1, 2, 3, 4, 5, 6], { maxLength: 5 }),
      fc.array(fc.tuple(fc.nat(80), fc.nat(6)), { minLength: 1, maxLength: 5 }),
      async (weekend, ranges) => {
        const week = names.filter((_, index) => !weekend.includes(index));
        const written = ranges.map(([from, more]) =>
          more ? `${day(from)}..${day(from + more)}` : day(from),
        );
        const holidays = ranges.flatMap(([from, more]) =>
          Array.from({ length: more + 1 }, (_, index) => day(from + index)),
        );
        const config = `workweek: [${week}]\ndays-off: [${written}]\non-day-off: previous`;
        expectNaiveCount(await run(files(config), on('2028-01-21')), holidays, weekend);
      },
    ),
    seeded(60),
  );
});

test('`working-days` moves the dates, and its days leave `days_off`', async () => {
  const config = 'country: US\nworking-days: [Veterans Day, 2027-12-24]';
  expectNaiveCount(await run(files(config), on('2028-01-21')), ['2027-11-25', '2027-12-31', '2028-01-17']);
  const saturday = await run(files('working-days: 2027-03-27'), on('2027-03-27'));
  expect(saturday).toMatchObject({ status: 'pass', findings: [] });
  expect(saturday.timeline.workback).not.toHaveProperty('days_off');
});

test('a doubt is a notice, and changes no status', async () => {
  const { status, findings } = await run(files('country: CN'));
  expect({ status, findings }).toMatchObject({
    status: 'pass',
    findings: [{ check: 'clear-input', severity: 'notice', file: CONFIG, line: 1 }],
  });
});

test('a deploy date on a holiday is treated like one on a weekend', async () => {
  expect(await faults(files('country: US'), on('2027-12-31'))).toEqual([
    [null, saying(/New Year.*`2027-12-30` or `2028-01-03`/)],
  ]);
  const moved = await run(files('country: US\non-day-off: next'), on('2027-12-31'));
  expect(moved.timeline.summary.production_deploy_date).toBe('2028-01-03');
});

test.each([
  ['country: XX', 'ISO 3166'],
  ['country: DE-XX', '`DE-BY`'],
  ['workweek: []', 'at least one day'],
  ['workweek: [mon, funday]', '`funday`'],
  ['days-off: [2027-12-31..2027-12-24]', 'ends before it starts'],
  ['days-off: [01/02/2027]', 'ambiguous'],
  ['days-off: nowhere.ics', 'does not exist'],
  ['days-off: [https://example.com/a.ics]', 'nothing is downloaded'],
])('%s is refused', async (config, message) =>
  expect(await faults(files(config))).toEqual([[1, saying(message)]]),
);

describe('.ics files', () => {
  const withEvents = (...events) => files('days-off: [off.ics]', { 'off.ics': ics(events) });

  test.each([
    ['one day', ['DTSTART;VALUE=DATE:20270301'], ['2027-03-01']],
    [
      'an exclusive end',
      ['DTSTART;VALUE=DATE:20270301 DTEND;VALUE=DATE:20270303'],
      ['2027-03-01', '2027-03-02'],
    ],
    ['a duration', ['DTSTART;VALUE=DATE:20270301 DURATION:P2D'], ['2027-03-01', '2027-03-02']],
    ['a date with no VALUE', ['DTSTART:20270301 DTEND:20270302'], ['2027-03-01']],
    [
      'midnight to midnight',
      ['DTSTART;TZID=Asia/Tokyo:20270301T000000 DTEND;TZID=Asia/Tokyo:20270302T000000'],
      ['2027-03-01'],
    ],
    ['every year', ['DTSTART;VALUE=DATE:19990302 RRULE:FREQ=YEARLY'], ['2027-03-02']],
    ['a first Monday', ['DTSTART;VALUE=DATE:20200302 RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=1MO'], ['2027-03-01']],
    [
      'extra dates',
      ['DTSTART;VALUE=DATE:20270301 RDATE;VALUE=DATE:20270303,20270305'],
      ['2027-03-01', '2027-03-03', '2027-03-05'],
    ],
    ['a leap day', ['DTSTART;VALUE=DATE:20200229 RRULE:FREQ=YEARLY'], []],
    ['a cancelled event', ['DTSTART;VALUE=DATE:20270301 STATUS:CANCELLED'], []],
    [
      'exceptions to a rule',
      [
        'UID:x DTSTART;VALUE=DATE:20270205 RRULE:FREQ=WEEKLY;COUNT=4 EXDATE;VALUE=DATE:20270212',
        'UID:x RECURRENCE-ID;VALUE=DATE:20270219 DTSTART;VALUE=DATE:20270218',
      ],
      ['2027-02-05', '2027-02-18', '2027-02-26'],
    ],
  ])('%s', async (_, events, holidays) => expectNaiveCount(await run(withEvents(...events)), holidays));

  test('a meeting is no day off, and the report says so', async () => {
    const result = await run(withEvents('SUMMARY:Retro DTSTART:20270301T100000Z DTEND:20270301T110000Z'));
    expectNaiveCount(result, []);
    expect(result.findings).toMatchObject([
      { severity: 'warning', file: 'off.ics', message: saying('`Retro`') },
    ]);
  });

  test.each([
    ['no working day at all', withEvents('DTSTART;VALUE=DATE:20200101 RRULE:FREQ=DAILY'), 'no working day'],
    ['a lunar rule', withEvents('DTSTART:20200125 RRULE:RSCALE=CHINESE;FREQ=YEARLY'), 'RSCALE=CHINESE'],
    ['an event with no date', withEvents('SUMMARY:x'), 'no DTSTART'],
    ['a date that does not exist', withEvents('DTSTART;VALUE=DATE:20270230'), 'does not exist'],
    ['a web page', files('days-off: [off.ics]', { 'off.ics': '<html>' }), 'cannot be read'],
  ])('%s is refused', async (_, given, message) => {
    expect((await faults(given)).map(([, said]) => said)).toEqual([saying(message)]);
  });
});
