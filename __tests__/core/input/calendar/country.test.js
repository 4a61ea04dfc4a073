import { saying } from '../../../support/core.js';
import { load } from './support.js';

const inCountry = (country) => load({ country, workweek: 'mon-sun' });

test.each([
  ['TR', '2027-03-01', '2027-03-31', '03-09 03-10 03-11'],
  ['TR', '2027-05-10', '2027-05-31', '05-16 05-17 05-18 05-19'],
  ['AE', '2027-03-01', '2027-03-31', '03-09 03-10 03-11'],
  ['IL', '2027-10-01', '2027-10-12', '10-02 10-03 10-11'],
])('a holiday from sunset takes only its own days in %s', async (country, first, last, dates) => {
  expect((await inCountry(country)).off(first, last)).toBe(dates);
});

test.each([
  ['CN', '2027-09-01', '2027-10-29', [/`CN`.*make-up working days are set each year by decree/]],
  ['IN', '2027-09-01', '2027-10-29', [/Diwali/]],
  ['SG', '2027-05-18', '2027-06-30', [/no date for `Vesak Day` after 2026/]],
  ['SG', '2027-08-01', '2027-09-30', []],
  ['SA', '2027-03-01', '2027-03-31', [/Eid al-Fitr.*are calculated/]],
  ['SA', '2027-09-01', '2027-09-30', []],
  ['TR', '2077-01-01', '2077-02-01', [/outside 1970 to 2076/]],
  ...['US', 'GB-ENG', 'DE-BY', 'JP', 'TR', 'NZ'].map((country) => [country, '2027-01-01', '2027-12-31', []]),
])('the doubts about %s from %s to %s', async (country, first, last, messages) => {
  expect((await inCountry(country)).doubts(first, last)).toEqual(messages.map(saying));
});

test('a year that the library cannot calculate is refused in our words', async () => {
  const { off } = await inCountry('IR');
  expect(() => off('9000-01-01', '9000-01-01')).toThrow('not known for the year 9000');
});
