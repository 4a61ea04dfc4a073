import fc from 'fast-check';
import { toIso } from '../../../../src/core/input/calendar/day.js';
import { parseDate } from '../../../../src/core/input/calendar/parse-date.js';
import { seeded } from '../../../support/graphs.js';

test.each([
  ...[
    '2027-03-05',
    '2027-3-5',
    '2027/03/05',
    '2027.03.05',
    '20270305',
    ' 2027–03–05 ',
    '5 March 2027',
    'Mar 5, 2027',
    'MARCH 5TH 2027',
    '5th of March, 2027',
    '05-Mar-2027',
    'Friday, 5 Mar. 2027',
    '2027-03-05T23:30:00-08:00',
    '2027-03-05T00:10:00.000+14:00',
    '2027-03-05 9:00 pm',
    '2027-03-05T09:30Z',
  ].map((text) => [text, '2027-03-05']),
  ['25/03/2027', '2027-03-25'],
  ['3/25/2027', '2027-03-25'],
  ['25.03.2027', '2027-03-25'],
  ['05/05/2027', '2027-05-05'],
  ['1 Sept 2027', '2027-09-01'],
  ['1 August 2027', '2027-08-01'],
  ['2028-02-29', '2028-02-29'],
])('%j is %s', (text, iso) => expect(toIso(parseDate(text))).toBe(iso));

test.each([
  ['03/05/2027', 'ambiguous'],
  ['2027-02-30', 'does not exist'],
  ['2027-02-29', 'does not exist'],
  ['2027-13-01', 'does not exist'],
  ['Monday 5 March 2027', 'is a Friday'],
  ['0027-03-05', 'outside the years'],
  ...['25/03/27', 'March 2027', 'tomorrow', '46451', '', '5 Marsh 2027', '1'.repeat(1_000_000)].map(
    (text) => [text, 'is not a date'],
  ),
])('case %# is refused', (text, reason) => expect(parseDate(text).message).toContain(reason));

test('an ambiguous date offers both readings', () => {
  expect(parseDate('03/05/2027').remedy).toBe('Write `2027-05-03` or `2027-03-05`.');
});

test.each([
  ['next friday', ['2027-03-26', '26 March 2027']],
  ['26 mars 2027', ['2027-03-26', '26 March 2027']],
  ['2028年4月7日', ['2028-04-07']],
  ['2027-12-24/2027-12-31', ['2027-12-24', '2027-12-24..2027-12-31']],
])('%s is in no known spelling, and gets one that works', (text, examples) => {
  const offered = [...parseDate(text).remedy.matchAll(/`(\d[^`]*)`/g)].map(([, example]) => example);
  expect(offered).toEqual(examples);
  expect(
    offered
      .flatMap((example) => example.split('..'))
      .map(parseDate)
      .every(Number.isInteger),
  ).toBe(true);
});

test('any text gives a day or a problem', () => {
  const words = fc.constantFrom(...'2027 03 5 31 - / . , T : Z + mar fri th'.split(' '), ' ');
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: words })), (text) => {
      const result = parseDate(text);
      return Number.isInteger(result) || result.remedy.length > 0;
    }),
    seeded(5000),
  );
});
