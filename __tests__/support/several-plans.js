// Repositories with several plans in one config, which may share people.
import { stringify } from 'yaml';
import { renderMarkdown } from '../../src/core/report/markdown.js';
import { renderText } from '../../src/core/report/text.js';
import { run } from './core.js';
import { CONFIG, planOf } from './plans.js';
import { APRIL } from './progress.js';

/** With `APRIL`, development has 25 working days from this Wednesday. */
export const TODAY = '2027-03-10';

/**
 * Returns the files of a repository. `plans` is by project name, and each has its `rows` (or its `text`) and any settings
 * of its own. `top` is settings for all of them: by default `APRIL`, no odds, and a team of `ana` alone.
 */
export function repositoryWith(plans, top = {}) {
  const files = {};
  const listed = Object.entries(plans).map(([name, { rows, text, strategy, ...settings }]) => {
    files[`${name}/milestones.yaml`] =
      text ?? planOf(rows, strategy).replace('project: shop', `project: ${name}`);
    return { 'base-directory': name, ...settings };
  });
  return { ...files, [CONFIG]: stringify({ ...APRIL, odds: false, team: ['ana'], ...top, plans: listed }) };
}

/**
 * Evaluates the plans as of `TODAY`, or only the plan `only`. The result has each plan's JSON under its name, with its
 * `margin` and its `shared-members` findings as `said`; and the report as `markdown` and `text`.
 */
export async function runPlans(files, { only, flags, ...options } = {}) {
  const chosen = only ? { 'base-directory': only } : {};
  const { json, report, written } = await run(files, {
    asOf: TODAY,
    flags: { ...chosen, ...flags },
    ...options,
  });
  const byName = json.plans.map((plan) => [
    plan.milestones_file.split('/')[0],
    {
      ...plan,
      margin: plan.outlook?.margin_days,
      said: plan.findings.filter(({ check }) => check === 'shared-members'),
    },
  ]);
  return {
    ...Object.fromEntries(byName),
    json,
    report,
    written,
    markdown: renderMarkdown(report),
    text: renderText(report),
  };
}
