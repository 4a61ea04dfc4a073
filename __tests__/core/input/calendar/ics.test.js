import fc from 'fast-check';
import { UserError } from '../../../../src/core/base/finding.js';
import { fromIso } from '../../../../src/core/input/calendar/day.js';
import { saying } from '../../../support/core.js';
import { seeded } from '../../../support/graphs.js';
import { ics, loadEvents, loadFile, refusalOf } from './support.js';

describe('values', () => {
  test.each([
    ['DTSTART;VALUE=DATE:2027-05-12', '05-12'],
    ['DTSTART:2027/5/12 DTEND:2027/5/14', '05-12 05-13'],
    ['dtstart;value="date":20270512_', '05-12'],
    ['DTSTART;TZID="(UTC+01:00)_Berlin":20270512', '05-12'],
    ['DTSTART:2027-05-12T00:00:00+02:00 DTEND:2027-05-12T23:59:59+02:00', '05-12'],
    ['DTSTART:20270512 DTEND:20270512', '05-12'],
    ['DTSTART:20270512 DURATION:PT48H', '05-12 05-13'],
    ['DTSTART:20270512 DURATION:PT1W', '05-12 05-13 05-14 05-15 05-16 05-17 05-18'],
    ...['PT2D', '2D', 'P2.0D', 'P0Y0M2DT0H0M0S', 'P47H60M', 'P_2D'].map((length) => [
      `DTSTART:20270512 DURATION:${length}`,
      '05-12 05-13',
    ]),
    ['DTSTART;VALUE=DATE:20270512T120000', '05-12'],
    ['DTSTART;VALUE=DATE:20270512T120000 DTEND;VALUE=DATE:20270513', '05-12'],
    ['DTSTART;VALUE=DATE:20270512T000000 DTEND;VALUE=DATE:20270512T235959', '05-12'],
    ['DTSTART;VALUE=DATE:20270512T120000 DTEND;VALUE=DATE:20270514T120000', '05-12 05-13'],
    ['DTSTART:20270512 DTEND: EXDATE: RDATE:', '05-12'],
    ['DTSTART:20270512 BEGIN:VALARM DURATION:P5D END:VALARM', '05-12'],
  ])('%s', async (event, dates) => {
    const { off, doubts, findings } = await loadEvents(event);
    expect([off(), doubts(), findings]).toEqual([dates, [], []]);
  });

  test.each([
    '20270512T120000 DTEND;VALUE=DATE:20270512T130000',
    '20270512T120000Z DTEND:20270512T130000Z RRULE:FREQ=DAILY',
    '20270512T000000 DURATION:PT1H',
    '20270512T220000 DTEND;VALUE=DATE:20270513T020000',
  ])('a start marked as a date, %s, has a time of day all the same', async (times) => {
    const { off, findings } = await loadEvents(`DTSTART;VALUE=DATE:${times}`);
    expect([off(), findings]).toMatchObject(['', [{ severity: 'warning', message: saying('time of day') }]]);
  });

  test.each([
    ['DTEND:20270510', 'ends before it starts'],
    ['DURATION:-P1D', 'ends before it starts'],
    ['DURATION:P1M', 'not a duration'],
    ['DTEND:20270532', 'does not exist'],
    ['EXDATE:13.05.2027', 'not a date'],
    ['RDATE:20270631', 'does not exist'],
    ['RRULE:FREQ=DAILY;UNTIL=20270631', 'does not exist'],
  ])('%s names its event and line, where it reaches', async (property, fault) => {
    const { off } = await loadEvents(`SUMMARY:Move DTSTART:20270512 ${property}`);
    expect(refusalOf(off)).toEqual(saying(new RegExp(`^6: The event \`Move\`.*${fault}`)));
    expect(off('2028-02-01', '2028-12-31')).toBe('');
  });

  test.each([
    [ics(['SUMMARY:Move DTSTART:12052027']), 5, '`Move`'],
    [ics(['DTSTART:20270512 DTSTART:20270513']), 5, 'a second `DTSTART`'],
    [ics(['DTSTART:20270512 oops']), 5, '`oops` is not a property'],
    [ics(['DTSTART:20270512 BEGIN:VEVENT DTSTART:20270513']), 3, '`BEGIN:VEVENT` has no end'],
    [ics(['DTSTART:20270512']).replace('END:VCALENDAR', ''), 1, 'cut short'],
    [ics([], 'DTSTART:20270512'), 3, 'in no event'],
    [ics([], 'CALSCALE:HEBREW'), 3, '`CALSCALE:HEBREW`'],
  ])('unusable file %# is an error at its line', async (text, line, message) => {
    expect((await loadFile(text)).findings).toMatchObject([
      { severity: 'error', line, message: saying(message) },
    ]);
  });

  test('a file of too many unreadable events is refused wherever they lie', async () => {
    const broken = (length) => loadEvents(...Array(length).fill('DTSTART:20200512 DTEND:x'));
    expect((await broken(1000)).findings).toEqual([]);
    expect((await broken(1001)).findings).toMatchObject([{ message: saying('More than 1,000 events') }]);
  });

  test('a date that cannot be read may be any day', async () => {
    const events = ['20200512 RDATE:soon', '20200512 RRULE:FREQ=YEARLY;UNTIL=12052030'];
    for (const event of events) {
      const { off, doubts } = await loadEvents(...Array(4).fill(`DTSTART:${event}`));
      expect([refusalOf(off), doubts()]).toEqual([saying('5: The event'), []]);
    }
  });

  test('a misspelt property gets a notice', async () => {
    expect((await loadEvents('DTSTART:20270512 DTENT:20270515 X-MINE:1')).doubts()).toEqual([
      saying('`DTENT`'),
    ]);
  });

  test('a line may be folded at any byte', async () => {
    const bytes = Buffer.from(ics(['SUMMARY:Größe\\,_日本_🚀 DTSTART:20270512']));
    const [from, to] = [bytes.indexOf('SUMMARY'), bytes.indexOf('\r\nDTSTART')];
    const folded = [...bytes].flatMap((byte, index) =>
      index > from && index < to ? [13, 10, 32, byte] : byte,
    );
    const { calendar, findings } = await loadFile(Buffer.from(folded));
    expect([calendar.holiday(fromIso('2027-05-12')), findings]).toEqual(['Größe, 日本 🚀', []]);
  });

  test('of events on one day, the first in the file names it', async () => {
    const { calendar } = await loadEvents(
      'SUMMARY:A DTSTART:20200512 RRULE:FREQ=YEARLY',
      'SUMMARY:B DTSTART:20270511 DURATION:P3D',
      'SUMMARY:C DTSTART:20261230 DURATION:P200D',
    );
    const names = [10, 11, 12, 13, 14].map((date) => calendar.holiday(fromIso(`2027-05-${date}`)));
    expect(names.join('')).toBe('CBABC');
  });
});

describe('days that are not days off', () => {
  test.each([
    'DESCRIPTION:Observance',
    'DESCRIPTION:Observance\\nTo_hide_these\\,_open_the_settings',
    'DESCRIPTION:Observance_in_Texas',
    'DESCRIPTION:Local_observance_-_A_parade',
    'DESCRIPTION:Gedenktag\\nGedenktage_ausblenden:_Google_Kalender_>_Feiertage',
    'CATEGORIES:Holidays,OBSERVANCES',
    'SUMMARY:Flag_Day_(observance)',
  ])('%s is worked', async (label) => {
    const { off, doubts } = await loadEvents(`DTSTART:20270614 ${label}`, 'DTSTART:20270705');
    expect([off(), doubts()]).toEqual(['07-05', []]);
  });

  test.each([
    'DESCRIPTION:Observance_of_Independence_Day',
    'DESCRIPTION:Closed_in_observance_of_the_holiday',
    'DESCRIPTION:Holiday\\nSee_Google_Calendar_>_Holidays',
    'SUMMARY:Independence_Day_(observed)',
    'SUMMARY:Independence_Day_observance',
    'CATEGORIES:Observance,Public_holiday',
    'TRANSP:TRANSPARENT',
  ])('%s is a day off', async (label) => {
    const { off, doubts } = await loadEvents(`DTSTART:20270705 ${label}`);
    expect([off(), doubts()]).toEqual(['07-05', []]);
  });

  const MIXED = ics([
    'SUMMARY:Flag_Day DTSTART:20270614 TRANSP:TRANSPARENT',
    'SUMMARY:Hidden DTSTART:20270705 TRANSP:TRANSPARENT',
    'SUMMARY:Independence_Day DTSTART:20270705 TRANSP:OPAQUE',
    'SUMMARY:Halloween DTSTART:20271031 TRANSP:TRANSPARENT',
  ]);

  test('free events among busy ones count, and those that cost the project a day are named', async () => {
    const { off, doubts } = await loadFile(MIXED);
    expect([off(), doubts('2027-06-01', '2027-08-01')]).toEqual([
      '06-14 07-05 10-31',
      [saying(/free.*: `Flag Day`\.$/)],
    ]);
  });

  test('naming them in `working-days` settles it', async () => {
    const { off, doubts } = await loadFile(MIXED, { 'working-days': ['flag day', 'Halloween'] });
    expect([off(), doubts()]).toEqual(['07-05', []]);
  });

  test.each([
    [['DESCRIPTION:Public_holiday_in_Scotland', 'DESCRIPTION:Public_holiday'], 'a region only'],
    [['CLASS:PUBLIC', 'X-APPLE-SPECIAL-DAY:WORK-HOLIDAY'], 'only others'],
    [['UID:x SEQUENCE:0', 'UID:x SEQUENCE:1'], 'later version'],
  ])('%j hints at the first', async ([first, second], why) => {
    const { doubts } = await loadEvents(`SUMMARY:A DTSTART:20270802 ${first}`, `DTSTART:20270830 ${second}`);
    expect(doubts()).toEqual([saying(new RegExp(`${why}.*: \`A\`\\.$`))]);
  });

  test('a make-up day is no day off, and is offered for `working-days`', async () => {
    const text = ics(['DTSTART:20271009 X-APPLE-SPECIAL-DAY:ALTERNATE-WORKDAY']);
    expect((await loadFile(text)).off()).toBe('');
    expect((await loadFile(text, { workweek: 'mon-fri' })).doubts()).toEqual([saying('`2027-10-09`')]);
    expect((await loadFile(text, { workweek: 'mon-fri', 'working-days': '2027-10-09' })).doubts()).toEqual(
      [],
    );
  });
});

describe('the years that a calendar covers', () => {
  const listOf = (year) => ['0101', '0501', '0704', '1111', '1225'].map((date) => `DTSTART:${year}${date}`);

  test.each([
    ['no event', [], ['has no event']],
    ['only observances', ['DTSTART:20270614 DESCRIPTION:Observance'], ['no event that is a day off']],
    ['an earlier year', listOf(2025), ['end on 2025-12-25']],
    ['a list that ends with New Year', [...listOf(2026), 'DTSTART:20270101'], ['end on 2027-01-01']],
    [
      'rules that are counted out',
      listOf(2020).map((event) => `${event} RRULE:FREQ=YEARLY;COUNT=5`),
      ['end on 2024-12-25'],
    ],
    [
      'a long list and one endless rule',
      [...[2023, 2024, 2025].flatMap(listOf), 'DTSTART:20001231 RRULE:FREQ=YEARLY'],
      ['end on 2025-12-25, but for a few'],
    ],
    ['a later year', listOf(2028), ['begin on 2028-01-01']],
    ['this year', listOf(2027), []],
    ['endless rules', listOf(2020).map((event) => `${event} RRULE:FREQ=YEARLY`), []],
    ['one past occasion', ['DTSTART:20200601'], []],
  ])('%s', async (_, events, messages) => {
    expect((await loadEvents(...events)).doubts('2027-02-01', '2027-03-26')).toEqual(messages.map(saying));
  });
});

test('any calendar gives days or a finding, and never an exception', async () => {
  const oneOf = (words) => fc.constantFrom(...words.split(' '));
  const time = oneOf(
    '20270510 20270517 20270516T220000Z 20270510T000000 20270512T235960 20270230 01000101 99991231T240000Z 2027-5-1 x ,',
  );
  const rule = fc
    .tuple(
      oneOf('FREQ=DAILY FREQ=WEEKLY FREQ=MONTHLY FREQ=YEARLY FREQ=SECONDLY ='),
      fc.array(
        oneOf(
          'COUNT=3 INTERVAL=999999999999999 INTERVAL=2 UNTIL=20270601T000000Z UNTIL=00000000 BYDAY=-1FR BYDAY=MO,TU ' +
            'BYMONTH=2 BYMONTHDAY=31 BYWEEKNO=-1 BYYEARDAY=366 BYSETPOS=-2 SKIP=FORWARD RSCALE=X WKST=SU BYHOUR=',
        ),
        { maxLength: 3 },
      ),
    )
    .map((parts) => parts.flat().join(';'));
  const property = (names, value) =>
    fc
      .tuple(
        oneOf(names),
        oneOf(': : : ;VALUE=DATE: ;TZID=Asia/Tokyo: ;TZID=Z: ;TZID=": ;RANGE=THISANDFUTURE:'),
        value,
      )
      .map((parts) => parts.join(''));
  const line = fc.oneof(
    { weight: 5, arbitrary: property('DTEND EXDATE RDATE RECURRENCE-ID', time) },
    { weight: 5, arbitrary: property('RRULE RRULE EXRULE', rule) },
    {
      weight: 2,
      arbitrary: property(
        'RDATE',
        fc.tuple(time, oneOf('/P2D /20270601T000000 /')).map((parts) => parts.join('')),
      ),
    },
    {
      weight: 3,
      arbitrary: oneOf('DURATION:P1D DURATION:-P99999W STATUS:CANCELLED TRANSP:TRANSPARENT SEQUENCE:1'),
    },
    { weight: 1, arbitrary: fc.oneof(fc.string({ unit: 'binary' }), oneOf('BEGIN:X END:X __proto__:1')) },
  );
  const event = fc
    .tuple(property('DTSTART', time), fc.array(line, { maxLength: 3 }))
    .map((lines) => `UID:x ${lines.flat().join(' ')}`);
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(event, { maxLength: 5 }), event, async (events, period) => {
      const zone = `BEGIN:VTIMEZONE TZID:Z BEGIN:STANDARD TZOFFSETFROM:+0100 TZOFFSETTO:+0200 ${period} END:STANDARD END:VTIMEZONE`;
      const { off, doubts, findings } = await loadFile(ics(events, zone));
      try {
        const dates = off('2027-05-01', '2027-06-30');
        findings.push(...doubts('2027-05-01', '2027-06-30').map((message) => ({ message })));
        outcomes.add(dates === '' ? 'none' : 'days');
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        findings.push(error.problem);
        outcomes.add('refused');
      }
      for (const { message } of findings) expect(message).not.toMatch(/undefined|NaN|Infinity|\[object/);
    }),
    seeded(200),
  );
  expect(outcomes).toEqual(new Set(['none', 'days', 'refused']));
});
