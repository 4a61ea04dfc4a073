// Runs the core on files held in memory.
import { fromIso } from '../../src/core/input/calendar/day.js';
import { gitSource } from '../../src/core/input/files/git-source.js';
import { evaluatePlans } from '../../src/core/evaluate.js';
import { writesOf } from '../../src/core/report/result.js';
import { renderJson } from '../../src/core/report/json.js';
import { PLAN, SETTINGS, TIMELINE } from './plans.js';

/** Returns a `Source` over a map from path to content. A value like `{ linkTo: 'target' }` is a symbolic link. */
export function memorySource(files) {
  const bytes = (path) => Buffer.from(files[path].linkTo ?? files[path]);
  return gitSource('repo', {
    entry: async (path) =>
      path in files
        ? { mode: files[path].linkTo ? '120000' : '100644', sha: path, size: bytes(path).length }
        : undefined,
    paths: async () => Object.keys(files),
    blob: async (path) => bytes(path),
  });
}

/**
 * Evaluates `files`, a map from path to content. Returns the first plan's JSON, with the whole `report`, the files
 * `written`, all the files as they are `after`, and the ids of the checks that `failed`, `warned` or were `skipped`.
 * `base` is the files of an earlier version to compare with. With `asOf: null`, today is the day of `now`.
 */
export async function run(
  files,
  { flags = SETTINGS, mode = 'write', asOf = '2026-01-05', base, now = '2026-01-05T09:30:00Z', ...more } = {},
) {
  const plans = await evaluatePlans({
    source: memorySource(files),
    base: base && { source: memorySource(base), compare: true, history: more.baseHistory },
    history: more.history,
    tracker: more.tracker,
    options: { settingOrigin: 'flag', values: flags, findings: [] },
    mode,
    asOf: asOf === null ? undefined : fromIso(asOf),
    startedAt: new Date(now),
    now: new Date(now),
    command: 'delivery-timeline',
  });
  const report = { settingOrigin: 'flag', plans, notes: [], failures: [] };
  const json = JSON.parse(renderJson(report));
  const written = Object.fromEntries(writesOf(plans).map(({ path, bytes }) => [path, bytes]));
  const after = { ...files, ...written };
  const [first] = json.plans;
  const withStatus = (status) => first.checks.filter((check) => check.status === status).map(({ id }) => id);
  return {
    ...first,
    json,
    report,
    written,
    after,
    planText: after[PLAN]?.toString(),
    timelineText: after[TIMELINE]?.toString(),
    failed: withStatus('fail'),
    warned: withStatus('warn'),
    skipped: withStatus('skip'),
    /** Each entry as "id start-completion". */
    spans: first.timeline?.timeline?.map((entry) => `${entry.id} ${entry.start_day}-${entry.completion_day}`),
  };
}

/** Expects the input to be refused with nothing written, and returns its findings as `[line, message]`. */
export async function faults(files, options) {
  const result = await run(files, options);
  expect(result.failed).toEqual(['valid-input']);
  expect(result.written).toEqual({});
  return result.findings.map(({ line, message }) => [line, message]);
}

/** Matches any string that contains `text`, or that matches it if it is a regular expression. */
export const saying = (text) =>
  text instanceof RegExp ? expect.stringMatching(text) : expect.stringContaining(text);
