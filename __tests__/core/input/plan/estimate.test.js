import fc from 'fast-check';
import { parseEstimate } from '../../../../src/core/input/plan/estimate.js';
import { seeded } from '../../../support/graphs.js';

const RULES = { range: 'high', hoursPerDay: 8, daysPerWeek: 5 };
const days = (text, rules) => parseEstimate(text, { ...RULES, ...rules }).days;

const SPELLINGS = {
  0: '0 days',
  1: '30 minutes|3-4 hours|1h 15m|1h15m|8h|PT4H|half a day|0.5 days|.5d|½ day|1/2 day|half-day|an hour|45 mins|one day|1 half day|two half-days',
  2: '12 hours|1 day 1 hour|1½ days|1 1/2 days|a day and a half|one and a half days|P1DT4H|16 working hours',
  3: '2-3 days|2–3 days|2 - 3 days|2 to 3 days|~3 days|about 3 days|2.5 days|0.5 weeks|2 or 3 days|2d-3d|between 2 and 3 days|two to three days|approx. 3 days|3 days (includes testing)|half a week|3 weekdays|3 days (Phase 1)|3 days (parallel with m1)|3 days (incl. a review)|2-3 days (16-24 hours)',
  5: '5 days|5d|5 Days|5 business days|5 working days|5 workdays|1w|1 wk|one week|a week|P1W|5-day|  5\u00a0days |５ days|1 week.',
  8: '1.5 weeks|1,5 weeks|1 week 3 days|1w 3d|1w3d|1 week and 3 days|1 week, 3 days|1 week + 3 days',
  10: '1-2 weeks|3 days - 2 weeks|2 weeks (10 working days)',
  11: '2.2 weeks',
  13: '2.5 weeks',
  20: '1 month|4 weeks|P1M|twenty days',
  25: 'twenty-five days',
};

test.each(
  Object.entries(SPELLINGS).flatMap(([amount, texts]) =>
    texts.split('|').map((text) => [text, Number(amount)]),
  ),
)('%j is %i days', (text, amount) => expect(days(text)).toBe(amount));

test.each([
  ['5', 'has no unit'],
  ['2-3', 'has no unit'],
  ['3m', 'minutes or months'],
  ['1w 2m', 'minutes or months'],
  ['-2 days', 'is negative'],
  ['5-2 days', 'from more to less'],
  ['2 weeks - 3 days', 'from more to less'],
  ['2 sprints', '`sprints`'],
  ['10 calendar days', '`calendar`'],
  ['1,500 hours', 'thousands or decimals'],
  ['2 weeks (14 days)', 'two lengths'],
  ['1 week (each)', 'words in brackets'],
  ['3 days (plus 2 for review)', 'words in brackets'],
  ['2 days (x3)', 'words in brackets'],
  ['2 days (or a week)', 'words in brackets'],
  ['2 days (or five)', 'words in brackets'],
  ['3/4 days', 'fraction or a range'],
  ['100001 days', 'limit of 100,000'],
  ...[
    'TBD',
    '',
    'Week 1-2',
    '1 week each',
    '5+ days',
    '1h30',
    '3 days 1 week',
    '1 2 days',
    '1-2-3 days',
    '1/0 day',
    '1e3 days',
    'P',
  ].map((text) => [text, 'cannot be read|no known length']),
])('%j is refused: %s', (text, reason) => {
  expect(parseEstimate(text, RULES)).toEqual({
    message: expect.stringMatching(reason),
    remedy: expect.any(String),
  });
});

test('the settings decide the end of a range and the lengths of the units', () => {
  expect(['low', 'mid', 'high'].map((range) => days('1-2 weeks', { range }))).toEqual([5, 8, 10]);
  expect(days('1.1-2.1 days', { range: 'mid' })).toBe(2);
  expect(days('15 hours', { hoursPerDay: 7.5 })).toBe(2);
  expect(days('15.1 hours', { hoursPerDay: 7.5 })).toBe(3);
  expect([days('2 weeks', { daysPerWeek: 4 }), days('1 month', { daysPerWeek: 6 })]).toEqual([8, 24]);
});

test('hundredths of a week convert with no drift', () => {
  for (let hundredths = 0; hundredths <= 2000; hundredths++) {
    expect(days(`${(hundredths / 100).toFixed(2)} weeks`)).toBe(Math.floor((hundredths + 19) / 20));
  }
});

test('any text gives whole days or a problem', () => {
  const words = fc.constantFrom(
    ...'1 25 0 . , - / ~ ( ) + a half and to days w h m P T ½ one twenty'.split(' '),
    ' ',
  );
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: words, maxLength: 8 }));
  fc.assert(
    fc.property(texts, (text) => {
      const result = parseEstimate(text, RULES);
      if (result.remedy) return result.message.length > 0;
      return (
        Number.isInteger(result.days) &&
        0 <= result.low &&
        result.low <= result.days &&
        result.days <= result.high
      );
    }),
    seeded(5000),
  );
});

test('text too long to be an estimate is refused unread, which bounds the work', () => {
  expect(parseEstimate(`${'0'.repeat(1_000_000)}1 days`, RULES).message).toMatch(/^`0{119}…` cannot be read/);
});
