import { saying } from '../../../support/core.js';
import { ics, loadEvents, loadFile } from './support.js';

const part = (name, start, from, to, rule) =>
  `BEGIN:${name} DTSTART:${start} TZOFFSETFROM:${from} TZOFFSETTO:${to} RRULE:FREQ=YEARLY;${rule} END:${name}`;
const OFFICE = [
  'BEGIN:VTIMEZONE TZID:Office',
  part('STANDARD', '16010101T030000', '+0200', '+0100', 'BYDAY=-1SU;BYMONTH=10'),
  part('DAYLIGHT', '16010101T020000', '+0100', '+0200', 'BYDAY=-1SU;BYMONTH=3'),
  'END:VTIMEZONE',
].join(' ');

const mondays = (zone, start = '20270510') =>
  `UID:x DTSTART;TZID=${zone}:${start}T000000 DURATION:P1D RRULE:FREQ=WEEKLY`;

// Each zone with the instant at which 17 May 2027 begins there.
describe.each([
  ['Europe/Berlin', '2027-05-16T22:00Z'],
  ['Office', '2027-05-16T22:00Z'],
  ['"W._Europe_Standard_Time"', '2027-05-16T22:00Z'],
  ['/example.org/2007/Europe/Berlin', '2027-05-16T22:00Z'],
  ['America/New_York', '2027-05-17T04:00Z'],
  ['India_Standard_Time', '2027-05-16T18:30Z'],
  ['Pacific/Kiritimati', '2027-05-16T10:00Z'],
  ['Hawaiian_Standard_Time', '2027-05-17T10:00Z'],
])('in %s', (zone, midnight) => {
  const utc = (days, seconds = 0) =>
    new Date(Date.parse(midnight) + (days * 86400 + seconds) * 1000).toISOString().replace(/[-:]|\.000/g, '');

  test.each([
    ['EXDATE', [`${mondays(zone)};COUNT=3 EXDATE:${utc(0)}`], '05-10 05-24'],
    ['UNTIL', [`${mondays(zone)};UNTIL=${utc(7)}`], '05-10 05-17 05-24'],
    ['UNTIL a second short', [`${mondays(zone)};UNTIL=${utc(7, -1)}`], '05-10 05-17'],
    ['UNTIL some hours short', [`${mondays(zone)};UNTIL=${utc(7, -7200)}`], '05-10 05-17'],
    ['RDATE', [`${mondays(zone)};COUNT=1 RDATE:${utc(1)}`], '05-10 05-18'],
    ['DTEND', [`DTSTART;TZID=${zone}:20270515T000000 DTEND:${utc(0)}`], '05-15 05-16'],
    [
      'RECURRENCE-ID',
      [`${mondays(zone)};COUNT=2`, `UID:x RECURRENCE-ID:${utc(0)} DTSTART:${utc(2)} DTEND:${utc(3)}`],
      '05-10 05-19',
    ],
  ])('%s in UTC', async (_, events, dates) => {
    const { off, doubts, findings } = await loadFile(ics(events, OFFICE));
    expect([off(), doubts(), findings]).toEqual([dates, [], []]);
  });
});

test.each(['Europe/Berlin', 'Office'])('%s is an hour nearer to UTC in winter', async (zone) => {
  const until = async (time) =>
    (await loadFile(ics([`${mondays(zone, '20271025')};UNTIL=${time}`], OFFICE))).off();
  expect([await until('20271031T220000Z'), await until('20271031T230000Z')]).toEqual([
    '10-25',
    '10-25 11-01',
  ]);
});

test.each([
  ['another zone', `${mondays('Asia/Tokyo')};COUNT=2 EXDATE;TZID=Europe/London:20270516T160000`, '05-10'],
  ['a date', `${mondays('Asia/Tokyo')};UNTIL=20270524 EXDATE;VALUE=DATE:20270517`, '05-10 05-24'],
  [
    'a time at which no day starts',
    `${mondays('America/New_York')};COUNT=2 EXDATE:20270517T000000Z`,
    '05-10',
  ],
  [
    'midnight in the east, against dates',
    'DTSTART:20270510 RRULE:FREQ=DAILY;UNTIL=20270510T220000Z',
    '05-10 05-11',
  ],
  [
    "a day's end in the west, against dates",
    'DTSTART:20270510 RRULE:FREQ=DAILY;UNTIL=20270511T035959Z',
    '05-10',
  ],
  ["a day's end in UTC, against dates", 'DTSTART:20270510 RRULE:FREQ=DAILY;UNTIL=20270510T235959Z', '05-10'],
  [
    'an all-day flag',
    'DTSTART:20270509T220000Z DTEND:20270510T220000Z X-MICROSOFT-CDO-ALLDAYEVENT:TRUE',
    '05-10',
  ],
])('%s', async (_, event, dates) => expect((await loadEvents(event)).off()).toBe(dates));

test("a day written in UTC is whole in the calendar's own zone, and in no other", async () => {
  const event = 'DTSTART:20270509T220000Z DTEND:20270510T220000Z';
  const inZone = async (zone) => (await loadFile(ics([event], `X-WR-TIMEZONE:${zone}`))).off();
  expect([await inZone('Europe/Berlin'), await inZone('Europe/London')]).toEqual(['05-10', '']);
});

test('an unknown zone gets a notice only if it was needed', async () => {
  const needed = await loadEvents(`${mondays('Atlantis')};COUNT=3 EXDATE:20270516T220000Z`);
  expect([needed.off(), needed.doubts()]).toEqual(['05-10 05-24', [saying('unknown time zone `Atlantis`')]]);
  expect((await loadEvents(`${mondays('Atlantis')};COUNT=3`)).doubts()).toEqual([]);
});
