import { fromIso, toIso } from '../../../../src/core/input/calendar/day.js';
import { readConfig } from '../../../../src/core/input/settings/config.js';
import { loadAvailability } from '../../../../src/core/input/settings/load-availability.js';
import { memorySource, run, saying } from '../../../support/core.js';
import { CONFIG, DIAMOND, PLAN, planOf } from '../../../support/plans.js';
import { ics } from '../calendar/support.js';

const MARCH = Array.from({ length: 31 }, (_, index) => fromIso('2027-03-01') + index);
const datesWhere = (holds) => MARCH.filter(holds).map((day) => Number(toIso(day).slice(8)));

/** `off` has the dates in March 2027 that are off for each member. */
async function load(config, files, source = memorySource({ [CONFIG]: config, ...files })) {
  const { top } = await readConfig(source);
  const { calendar, freezes, team } = await loadAvailability(source, [top], top.findings);
  return {
    findings: top.findings,
    holidays: datesWhere((day) => calendar.holiday(day)),
    worked: datesWhere((day) => calendar.note(day)?.isListed),
    frozen: datesWhere((day) => freezes.on(day)),
    off: team?.members.map(({ leave }) => datesWhere((day) => leave?.isWorking(day) === false)),
    workweek: calendar.workweek,
  };
}

describe('a range', () => {
  test.each([
    ...['–', '—', ' – ', '-', '--', '−', '/', ' ~ ', '→', ' -> ', ' TO ', ' through ', ' until '].map(
      (mark) => `2027-03-02${mark}2027-03-04`,
    ),
    'from 2 March 2027 to 4 March 2027',
    '"Mar 2, 2027–Mar 4, 2027"',
    '2027/03/02-2027/03/04',
    '2027-03-02T09:00-05:00..2027-03-04',
    '{ from: 2027-03-02, to: 2027-03-04 }',
    '{ End_Date: 4 March 2027, Start_Date: 2027-03-02 }',
    '{ first: 2027-03-02, until: 2027-03-04 }',
    '{ from: 2027-03-02, to: 2027-03-04, reason: trip }',
    '{ Name: Offsite, start: 2027-03-02, end: 2027-03-04, note: }',
    '{ dates: 2027-03-02..2027-03-04, label: 2027 }',
  ])('%s is read in every list', async (range) => {
    const days = [2, 3, 4];
    expect(
      await load(`days-off: ${range}\ndeploy-freezes: [${range}]\nteam: [{ name: a, days-off: [${range}] }]`),
    ).toMatchObject({ findings: [], holidays: days, frozen: days, off: [days] });
    expect(await load(`working-days: ${range}`)).toMatchObject({ findings: [], worked: days });
  });

  test.each([
    '{ date: 2027-03-02, reason: dentist }',
    '{ name: Fair, on: 2 March 2027 }',
    '{ day: 2027-03-02 }',
  ])('%s is one day in every list', async (day) => {
    expect(
      await load(`days-off: ${day}\ndeploy-freezes: [${day}]\nteam: [{ name: a, days-off: [${day}] }]`),
    ).toMatchObject({ findings: [], holidays: [2], frozen: [2], off: [[2]] });
    expect(await load(`working-days: ${day}`)).toMatchObject({ findings: [], worked: [2] });
  });

  test.each(['mon–wed', 'Monday through Wednesday', 'from mon to wed', '{ from: mon, to: wed }'])(
    '%s is a range of weekdays',
    async (range) => {
      const { workweek, frozen } = await load(`workweek: ${range}\ndeploy-freezes: ${range}`);
      expect([workweek, frozen.slice(0, 4)]).toEqual([
        [1, 2, 3],
        [1, 2, 3, 8],
      ]);
    },
  );

  test.each([
    ['2027-03-04–2027-03-02', 'ends before it starts'],
    ['2027-03-02–2027-02-30', '`2027-02-30` does not exist'],
    ['2027-03-02..', 'not a date'],
    ['from 2027-03-02', 'not a date'],
    ['2027-03-02 and 2027-03-04', 'not a date'],
    ['2027-03-02–2027-03-04–2027-03-09', 'not a date'],
    ['{ from: 2027-03-02 }', 'needs both `from` and `to`'],
    ['{ to: 2027-03-02, reason: trip }', 'needs both `from` and `to`'],
    ['{ from: 2027-03-02, to: }', '`to` needs one value'],
    ['{ from: 2027-03-02, to: 2027-03-04, except: 2027-03-03 }', '`except` is not a known key'],
    ['{ from: 2027-03-02, to: 2027-03-04, date: 2027-03-09 }', '`date` cannot go with `from`'],
    ['{ from: 2027-03-02, start: 2027-03-03, to: 2027-03-04 }', '`start` cannot go with `from`'],
    ['{ date: 2027-03-02, note: { half: true } }', '`note` needs one value'],
    ['{ date: 2027-02-30, reason: trip }', '`2027-02-30` does not exist'],
    ['{ reason: trip }', 'has no `date`'],
    ['{ matching: Ana }', 'has no `date`'],
    ['{ file: leave.txt, matching: Ana }', '`leave.txt` is not an `.ics` file'],
    ['{ file: leave.ics, name: Ana }', '`name` cannot go with `file`'],
    ['{ file: leave.ics, matching: }', '`matching` needs some text'],
    ['{ file: leave.ics, matching: [] }', '`matching` needs some text'],
    ['{ file: leave.ics, matching: [Ana, ""] }', '`matching` needs some text'],
    ['[2027-03-02]', 'cannot be this list'],
    ['{ file: gone.ics, matching: Ana }', 'does not exist'],
  ])('%s is refused', async (item, message) => {
    expect((await load(`\ndays-off: [${item}]`)).findings).toMatchObject([
      { severity: 'error', line: 2, message: saying(message) },
    ]);
  });
});

describe('a shared calendar', () => {
  const files = {
    'leave.ics': ics([
      'UID:x SUMMARY:[Urlaub]_Ana DTSTART:20270301 RRULE:FREQ=WEEKLY;COUNT=2',
      'UID:x RECURRENCE-ID:20270308 DTSTART:20270309',
      'SUMMARY:[Urlaub]_BEN DTSTART:20270303',
      'SUMMARY:Office_closed DTSTART:20270305',
    ]),
  };
  const member = (name, item = `{ file: leave.ics, matching: ${name} }`) =>
    `{ name: ${name}, days-off: [${item}] }`;

  test('gives each list the events that have its text in their name', async () => {
    const closed = '{ file: leave.ics, matching: office closed }';
    const config = `team: [${member('Ana')}, ${member('Ben')}]\ndays-off: ${closed}\ndeploy-freezes: ${closed}`;
    expect(await load(config, files)).toMatchObject({
      findings: [],
      off: [[1, 9], [3]],
      holidays: [5],
      frozen: [5],
    });
  });

  test('takes the events that have any of a list of texts', async () => {
    const both = '{ file: leave.ics, matching: [Ana, Ben] }';
    const config = `team: [${member('pair', both)}]\ndays-off: ${both}\ndeploy-freezes: ${both}`;
    const days = [1, 3, 9];
    expect(await load(config, files)).toMatchObject({
      findings: [],
      off: [days],
      holidays: days,
      frozen: days,
    });
  });

  test('names the text of a list that matches nothing, and keeps the lines of later items', async () => {
    const config = 'days-off:\n  - { file: leave.ics, matching: [Ana, Bob] }\n';
    expect((await load(config, files)).findings).toMatchObject([{ message: saying('has `Bob`') }]);
    expect((await load(`${config}  - soon\n  - 2027-03-02`, files)).findings).toMatchObject([{ line: 3 }]);
  });

  test('tells once of an event that has several texts of a list', async () => {
    const { findings } = await run({
      [PLAN]: planOf(DIAMOND),
      [CONFIG]: 'days-off: { file: leave.ics, matching: [Ana, Ben] }',
      'leave.ics': ics(['SUMMARY:Ana_Ben DTSTART:20270303T090000', 'SUMMARY:Ben_Ana DTSTART:20270305 ODD:1']),
    });
    expect(findings.map(({ message }) => message)).toEqual([saying('time of day'), saying('`ODD`')]);
  });

  test("says nothing of the faults in other people's events, and says when no event matches", async () => {
    const faulty = ics(['SUMMARY:Ben DTSTART:soon', 'SUMMARY:Ben DTSTART:20270303T090000']);
    expect((await load(`team: [${member('Ana')}]`, { 'leave.ics': faulty })).findings).toMatchObject([
      { severity: 'notice', message: saying('No event in `leave.ics` has `Ana`') },
    ]);
  });

  test('that is taken whole and names another member gets one notice', async () => {
    const { findings } = await load(
      `team: [${member('Ana', 'leave.ics')}, ${member('Ben', 'leave.ics')}]`,
      files,
    );
    expect(findings).toMatchObject([
      { severity: 'notice', remedy: saying('{ file: leave.ics, matching: Ana }') },
    ]);
    expect((await load(`team: [${member('Ana', 'leave.ics')}, Be]`, files)).findings).toEqual([]);
  });

  test('is read once, and its faults are told once', async () => {
    const team = Array.from({ length: 20 }, (_, index) => member(`m${index}`, 'leave.ics'));
    const inner = memorySource({
      [CONFIG]: `team: [${team}]\ndays-off: ./leave.ics\ndeploy-freezes: leave.ics`,
      'leave.ics': ics(['DTSTART:20270303T090000']),
    });
    const opened = [];
    const source = { ...inner, open: (path) => opened.push(path) && inner.open(path) };
    expect((await load('', {}, source)).findings).toMatchObject([{ severity: 'warning' }]);
    await load('', {}, source);
    expect(opened.filter((path) => path === 'leave.ics')).toHaveLength(1);
  });

  test('is read apart at the base, so that an edit in it shows for the member whom it concerns', async () => {
    const base = {
      ...files,
      [PLAN]: planOf(DIAMOND),
      [CONFIG]: `team: [${member('Ana')}, ${member('Ben')}]`,
    };
    const { change } = await run(
      { ...base, 'leave.ics': files['leave.ics'].replace('20270303', '20270304') },
      { base },
    );
    expect(change.edits).toMatchObject([
      { id: 'team.Ben.days-off', before: '2027-03-03', after: '2027-03-04' },
    ]);
  });
});
