import ICAL from 'ical.js';
import { faults, run, saying } from '../../support/core.js';
import { CONFIG, DIAMOND, edited, PLAN, planOf, TIMELINE } from '../../support/plans.js';

const [MD, ICS, CSV] = ['md', 'ics', 'csv'].map((extension) => `delivery/timeline.${extension}`);
const filesWithExports = (rows = DIAMOND) => ({
  [PLAN]: planOf(rows),
  [CONFIG]: 'exports: [markdown, ics, csv]',
});
const firstRun = await run(filesWithExports());

/** Parses the `.ics` file that a run left, with a library that shares no code with ours. */
function icsEvents({ after }) {
  const calendar = new ICAL.Component(ICAL.parse(after[ICS].toString()));
  return calendar.getAllSubcomponents('vevent').map((component) => {
    const { uid, summary, sequence, startDate, endDate } = new ICAL.Event(component);
    return { uid, summary, sequence, dates: `${startDate} ${endDate}` };
  });
}

test('exports are written beside the timeline, and not again on another day or with other line ends', async () => {
  expect(Object.keys(firstRun.written)).toEqual([PLAN, TIMELINE, MD, ICS, CSV]);
  const normalised = {
    [ICS]: firstRun.after[ICS].toString().replaceAll('\r', ''),
    [MD]: firstRun.after[MD].toString().replaceAll('\n', '\r\n'),
  };
  expect(
    (await run({ ...firstRun.after, ...normalised }, { now: '2031-01-01', asOf: '2027-03-01' })).written,
  ).toEqual({});
});

test.each([MD, ICS, CSV])('up-to-date covers %s, and a stranger there is not overwritten', async (path) => {
  const { [path]: content, ...without } = firstRun.after;
  for (const given of [
    without,
    { ...without, [path]: content.toString().replace('Part a', 'Part z').replace('Part a', 'Part z') },
  ]) {
    expect((await run(given, { mode: 'check' })).findings).toMatchObject([
      { check: 'up-to-date', file: path },
    ]);
  }
  expect(await faults({ ...filesWithExports(), [path]: 'Our own notes\n' })).toEqual([
    [null, saying('will not be overwritten')],
  ]);
});

test('events run from start through completion, and keep their ids when dates move', async () => {
  const before = icsEvents(firstRun);
  expect(before[0]).toMatchObject({ summary: 'Part a', dates: '2027-02-22 2027-02-26' });
  expect(before.at(-1)).toMatchObject({ summary: 'Production Deploy', dates: '2027-03-26 2027-03-27' });
  const after = icsEvents(
    await run(filesWithExports(edited(DIAMOND, 'a', { 1: 4, 3: { name: 'A, b; c\\d' } }))),
  );
  expect(after[0]).toMatchObject({ summary: 'A, b; c\\d', dates: '2027-02-19 2027-02-26' });
  expect(after.map(({ uid }) => uid)).toEqual(before.map(({ uid }) => uid));
  expect(new Set(before.map(({ uid }) => uid)).size).toBe(4 + 11 + 1);
});

describe("an event's SEQUENCE", () => {
  const withA = (stored, days, options) =>
    run(
      { ...stored.after, ...filesWithExports(edited(DIAMOND, 'a', { 1: days, 3: { name: `A${days}` } })) },
      options,
    );
  const raised = (result) =>
    icsEvents(result).flatMap(({ summary, sequence }) => (sequence ? `${summary} ${sequence}` : []));

  test('rises each time that its dates move, and then stays', async () => {
    // A longer `a` starts earlier, and nothing else moves.
    const twice = await withA(await withA(firstRun, 4), 5);
    expect(raised(twice)).toEqual(['A5 2']);
    expect((await run(twice.after, { now: '2031-01-01' })).written).toEqual({});
    expect((await run(twice.after, { mode: 'check' })).findings).toEqual([]);
    const renamed = await run({ ...twice.after, [PLAN]: twice.planText.replace('A5', 'New') });
    expect(raised(renamed)).toEqual(['New 2']);
  });

  test('passes both sides of a merge conflict', async () => {
    const { after } = await withA(firstRun, 4);
    const conflict = after[ICS].toString().replace(
      'SEQUENCE:1',
      '<<<<<<<\nSEQUENCE:3\nDTSTART;VALUE=DATE:20270101\n=======\nSEQUENCE:1\n>>>>>>>',
    );
    expect(raised(await run({ ...after, [ICS]: conflict }))).toEqual(['A4 4']);
  });

  test('leaves no trace of an edit that a pull request takes back', async () => {
    const undone = await run(
      { ...(await withA(firstRun, 4)).after, ...filesWithExports() },
      { base: firstRun.after },
    );
    expect(undone.after[ICS].toString()).toBe(firstRun.after[ICS].toString());
  });
});

test.each([
  ['shop', 'ics', 1],
  ['till', 'ics', 0],
  ['shop', 'csv', 0],
])('beside `shop`, a plan called %s that exports %s gets %i notice', async (name, format, notices) => {
  const { json } = await run({
    [CONFIG]: `exports: [ics]\nplans: [one, { base-directory: two, exports: [${format}] }]`,
    [`one/${PLAN}`]: planOf(DIAMOND),
    [`two/${PLAN}`]: planOf(DIAMOND).replace('shop', name),
  });
  const expected = Array(notices).fill({ severity: 'notice', remedy: saying('`project`') });
  expect(json.plans.map(({ findings }) => findings)).toMatchObject([expected, expected]);
});

test('the CSV has a row for each entry, and no formula', async () => {
  const names = ['=1+1', '+1', '-1', '@SUM(A1)', 'a;=b', 'Say "é", twice'];
  const { after } = await run(filesWithExports(names.map((name, index) => [`m${index}`, 1, [], { name }])));
  const lines = after[CSV].toString().split('\r\n');
  expect(lines[0]).toMatch(/^\ufeffid,name,type,start_date,completion_date,/);
  expect(
    lines.slice(1, 7).map((line) => /^m\d,(.*),milestone,2027-03-09,2027-03-10,0,1,1,0,$/.exec(line)[1]),
  ).toEqual(["'=1+1", "'+1", "'-1", "'@SUM(A1)", `"a;'=b"`, '"Say ""é"", twice"']);
  expect(lines.at(-2)).toBe('production-deploy,Production Deploy,deploy,2027-03-26,2027-03-26,13,13,0,,');
});

test('the Markdown has the chart and the schedule', () => {
  expect(firstRun.after[MD].toString()).toMatch(
    /```mermaid\ngantt\n[^]*\| `c` \| Part c \| 2 \| Fri 26 Feb 2027 \| Tue 2 Mar 2027 \| 3 \|/,
  );
});

test.each(['x'.repeat(66), 'x'.repeat(200), '語'.repeat(30), '🚀'.repeat(40)])(
  "no calendar line is above the format's 75 bytes, and %s is whole",
  async (name) => {
    const result = await run(filesWithExports([['a', 1, [], { name }]]));
    const lines = result.after[ICS].toString().split('\r\n');
    expect(lines.filter((line) => Buffer.byteLength(line) > 75)).toEqual([]);
    expect(lines.slice(-3)).toEqual(['END:VEVENT', 'END:VCALENDAR', '']);
    expect(icsEvents(result)[0].summary).toBe(name);
  },
);

test("the calendar's name is escaped", async () => {
  const { after } = await run({
    ...filesWithExports(),
    [PLAN]: planOf(DIAMOND).replace('shop', 'a, b; c\\d'),
  });
  expect(after[ICS].toString()).toContain('\r\nNAME:a\\, b\\; c\\\\d\r\nX-WR-CALNAME:a\\, b\\; c\\\\d\r\n');
});
