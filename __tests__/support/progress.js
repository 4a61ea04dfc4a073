// Projects with a past: a plan, its commits and its issues, all in memory.
// The top of memory-history.js shows how to write empty commits, commits that change files, branches and merges.
import { renderMarkdown } from '../../src/core/report/markdown.js';
import { renderText } from '../../src/core/report/text.js';
import { run } from './core.js';
import { instantOf } from './git.js';
import { historyInMemory } from './memory-history.js';
import { CONFIG, PLAN, planOf } from './plans.js';

/**
 * Settings for a deploy on 30 April. Twelve days of phases close the project, so development must end on Wednesday 14
 * April.
 */
export const APRIL = { 'deploy-date': '2027-04-30', 'qa-rounds': '1', 'qa-days': '3' };

/** Puts a short date such as `03-31` in 2027. A date that has a year is left as it is. */
export const on = (date) => (date.length === 5 || date[5] === 'T' ? `2027-${date}` : date);

/** Returns the `History` of `commits`, oldest first, whose dates may be short. */
export function memoryHistory(commits) {
  const withFullDates = ({ date, committed, ...commit }) => ({
    ...commit,
    ...(date && { date: on(date) }),
    ...(committed && { committed: on(committed) }),
  });
  return historyInMemory(commits.map(withFullDates));
}

/**
 * Returns a function that connects to an issue tracker held in memory. `items` are keyed by number, and each may have
 * `opened`, `closed`, `isPull`, `isDropped`, `subIssues` and `pulls`.
 */
export function memoryTracker(items, milestones = []) {
  const dated = ({ opened = '03-01', closed, ...rest }) => ({
    isDropped: false,
    ...rest,
    opened: instantOf(on(opened)),
    closed: closed && instantOf(on(closed)),
  });
  const itemOf = (number) => {
    const { subIssues = [], pulls = [], ...rest } = items[number];
    return {
      number,
      url: `https://example.com/issues/${number}`,
      isPull: false,
      subIssues: subIssues.map((sub) => (sub.repository ? sub : { repository: 'acme/shop', number: sub })),
      pulls: pulls.map(dated),
      ...dated(rest),
    };
  };
  return async () => ({
    repository: 'acme/shop',
    items: async (numbers) => numbers.filter((number) => number in items).map(itemOf),
    milestones: async () =>
      milestones.map(({ issues, ...rest }, index) => ({
        ...dated(rest),
        number: index + 1,
        url: `https://example.com/milestone/${index + 1}`,
        issues: async () => issues,
      })),
  });
}

/** A commit on `date` of the plan that `planOf` makes from `rows`. `top` is more top-level keys, as YAML. */
export const planCommit = (date, rows, { strategy, top = '' } = {}) => ({
  date,
  files: { [PLAN]: planOf(rows, strategy) + top },
});

/** Returns the files as the last commit to name each one left them. */
function filesAfter(commits) {
  const named = Object.assign({}, ...commits.map(({ files }) => files));
  return Object.fromEntries(Object.entries(named).filter(([, content]) => content !== null));
}

/**
 * Runs on the date `asOf` with `commits` as the history, plus any uncommitted `edits`. With `against`, that many of the
 * first commits are the base. Odds are off unless `config` sets them. The result also has each milestone's forecast
 * under its id, the `margin`, the notices as `messages`, and the report as `text` and `markdown`.
 */
export async function runAsOf(commits, asOf, { config = '', edits, against, flags, ...options } = {}) {
  const settings = { [CONFIG]: config.includes('odds:') ? config : `odds: false\n${config}` };
  const earlier = against && commits.slice(0, against);
  const history = memoryHistory(commits);
  const result = await run(
    { ...settings, ...filesAfter(commits), ...edits },
    {
      flags: { ...APRIL, ...flags },
      asOf: on(asOf),
      history,
      base: earlier && { ...settings, ...filesAfter(earlier) },
      baseHistory: earlier && memoryHistory(earlier),
      ...options,
    },
  );
  const milestones = result.outlook?.milestones ?? [];
  return {
    ...result,
    asked: history.asked,
    margin: result.outlook?.margin_days,
    ...Object.fromEntries(milestones.map((milestone) => [milestone.id, milestone])),
    states: milestones.map(({ state }) => state),
    messages: result.findings.filter(({ severity }) => severity === 'notice').map(({ message }) => message),
    text: renderText(result.report),
    markdown: renderMarkdown(result.report),
  };
}
