import { trendBlocks } from '../../src/action/reporting/trend.js';
import { saying } from '../support/core.js';
import { SET_UP } from '../support/github.js';
import { CONFIG, PLAN, SETTINGS_YAML } from '../support/plans.js';
import { marginsIn, startWithStatusIssue } from '../support/trend.js';

test('60 plans keep a year of figures within the budget, and as many are drawn as fit', async () => {
  const names = Array.from({ length: 60 }, (_, index) => `p${index}`);
  const first = Date.parse('2026-01-05') / 86_400_000;
  let past = '';
  // A deploy date that moves every week takes the most room.
  for (let week = 0; week < 56; week++) {
    const plans = names.map((project) => ({
      project,
      files: { milestonesFile: `${project}/${PLAN}` },
      schedule: { settings: { deployDate: first + 7 * week } },
      forecast: { outlook: { margin: -100 - week } },
    }));
    past = trendBlocks(past, plans, first + 7 * week).join('\n\n');
  }
  const { on, rewrite } = await startWithStatusIssue({
    ...Object.fromEntries(names.map((name) => [`${name}/${PLAN}`, SET_UP[PLAN]])),
    [CONFIG]: `${SETTINGS_YAML}odds: false\nplans: [${names}]`,
  });
  await rewrite((await on('02-01')).replace(/<!-- delivery-timeline-trend.*/, past.split('\n')[0]));
  const body = await on('02-01');
  const year = [...Array.from({ length: 52 }, (_, week) => -104 - week), 15];
  expect([marginsIn(body).slice(0, 3), body]).toEqual([[year, year, year], saying('| Plan | Verdict |')]);
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(60_000);
});
