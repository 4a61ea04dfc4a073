import fc from 'fast-check';
import { parseEstimate } from '../../../../src/core/input/plan/estimate.js';
import { seededInFull } from '../../../support/graphs.js';

const rules = fc.record({
  range: fc.constantFrom('low', 'mid', 'high'),
  hoursPerDay: fc.constantFrom(0.01, 7.5, 8, 24),
  daysPerWeek: fc.integer({ min: 1, max: 7 }),
});
const amount = fc.constantFrom(
  ...'0 1 3 12 .5 2,5 1/2 1/0 ½ ٣ 1e9 99999999999999999999 a half twenty'.split(' '),
);
const unit = fc.constantFrom('', ...'d h m w days weeks months minutes sprints'.split(' '));
const joint = fc.oneof(
  fc.constantFrom('', ' ', '-', ' to ', ' and ', ' (', ')', '~', 'P', 'T'),
  fc.string({ unit: 'binary', maxLength: 1 }),
);
const texts = fc
  .array(fc.tuple(amount, fc.constantFrom('', ' '), unit, joint), { maxLength: 3 })
  .map((parts) => parts.flat().join(''));

test('any text gives whole days within its range, or a problem with a remedy', () => {
  let read = 0;
  fc.assert(
    fc.property(texts, rules, fc.constantFrom(undefined, 'day'), (text, given, implied) => {
      const { low, days, high, remedy } = parseEstimate(text, given, implied);
      if (remedy) return;
      read++;
      expect([low, days, high].every(Number.isSafeInteger)).toBe(true);
      expect([0, low, days, high, 100_000].toSorted((a, b) => a - b)).toEqual([0, low, days, high, 100_000]);
    }),
    seededInFull(2000),
  );
  expect(read).toBeGreaterThan(50);
});
