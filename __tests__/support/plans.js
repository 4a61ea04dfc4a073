// Plans and settings for tests to start from.

export const PLAN = 'implementation/milestones.yaml';
export const TIMELINE = 'delivery/timeline.yaml';
export const CONFIG = '.github/delivery-timeline.yml';

/**
 * The default settings: a Friday in March, and one QA round, so 12 days follow development (2 + 2 + 1 + 3 + 2 + 1 + 1).
 */
export const SETTINGS = { 'deploy-date': '2027-03-26', 'qa-rounds': '1', 'qa-days': '3' };
export const SETTINGS_YAML = 'deploy-date: 2027-03-26\nqa-rounds: 1\nqa-days: 3\n';

/**
 * A plan from rows of `[id, duration, dependencies, other keys]`. With no strategy, the first milestone is on line 3
 * and each takes four lines and one for every other key.
 */
export function planOf(rows, strategy) {
  const items = rows.map(([id, duration, dependencies = [], more = {}]) => {
    const { name = `Part ${id}`, ...others } = more;
    const lines = [
      `id: ${id}`,
      `name: ${JSON.stringify(name)}`,
      `dependencies: [${dependencies.join(', ')}]`,
      `estimated_duration: ${typeof duration === 'number' ? `${duration} days` : duration}`,
      ...Object.entries(others).map(([key, value]) => `${key}: ${value}`),
    ];
    return `  - ${lines.join('\n    ')}\n`;
  });
  return `project: shop\n${strategy ? `meta:\n  ordering_strategy: ${strategy}\n` : ''}milestones:\n${items.join('')}`;
}

/** Rows for milestones `m0`, `m1` and so on with these durations, each depending on the one before. */
export function chain(...durations) {
  return durations.map((duration, index) => [`m${index}`, duration, index === 0 ? [] : [`m${index - 1}`]]);
}

/**
 * Four milestones that take days 0-3, 4-9, 4-6 and 10-12. Under `SETTINGS`, delivery takes 24 days, from Mon 22 Feb
 * 2027.
 */
export const DIAMOND = [
  ['a', 3],
  ['b', 5, ['a']],
  ['c', 2, ['a']],
  ['d', 2, ['b', 'c']],
];

/**
 * Returns `rows` with the fields of milestone `id` replaced. `changes` is keyed by position in the row: 1 is the
 * duration, 2 the dependencies and 3 the other keys.
 */
export function edited(rows, id, changes) {
  return rows.map((row) => (row[0] === id ? Object.assign([...row], changes) : row));
}

/**
 * Adds `amount` working days to a date, one day at a time and with none of the product's code. `isOff` says which days
 * to skip.
 */
export function naiveAdd(iso, amount, isOff = (date) => [0, 6].includes(date.getUTCDay())) {
  const date = new Date(iso);
  for (let left = Math.abs(amount); left > 0; left -= isOff(date) ? 0 : 1) {
    date.setUTCDate(date.getUTCDate() + Math.sign(amount));
  }
  return date.toISOString().slice(0, 10);
}

/** Milestone names that would mean something to Mermaid, Markdown, HTML or YAML if they were not escaped. */
export const AWKWARD_NAMES = [
  'Deploy: staging',
  'Click tracking',
  'Call centre',
  'Title page',
  'Section editor',
  'gantt',
  'excludes weekends',
  '100% done; #1 priority',
  '%% not a comment',
  '2027-01-01 launch',
  '<b>bold</b> & "quoted"',
  '@octocat fixes #12',
  'a | b `c` *d* [e](f)',
  'Größe 日本語 🚀',
  '#35; $$x$$ C:\\new',
];
