/** Checks the timeline's `workback` section, which gives each entry its dates, counted back from the deploy. */
import { memoize } from '../base/lists.js';
import { code, count } from '../base/words.js';
import { fromIso, toIso } from '../input/calendar/day.js';
import type { StoredTimeline, Path } from '../input/timeline/stored-timeline.js';
import { timelineCheck, formatValue, unlessCircular, type Check, type Documents, type Gap } from './check.js';

/** A row of the workback's schedule, as it was found in the file. */
type StoredRow = NonNullable<NonNullable<StoredTimeline['workback']>['schedule']>[number];

const workbackRows = ({ timeline }: Documents): StoredRow[] => timeline.workback?.schedule ?? [];
const rowPath = (index: number, key: keyof StoredRow): Path => ['workback', 'schedule', index, key];

/** Returns the date of a day number as `YYYY-MM-DD`, or undefined if the timeline gives it no date. */
function isoDateOf(documents: Documents, day: number | undefined): string | undefined {
  const date = documents.dateOf(day);
  return date === undefined ? undefined : toIso(date);
}

/** Checks that `project_start_date` is the date of day 0. */
function checkProjectStartDate(documents: Documents): Gap[] {
  const { workback, summary } = documents.timeline;
  const wanted = isoDateOf(documents, 0);
  if (wanted !== undefined && workback?.project_start_date === wanted) return [];
  const reason =
    wanted === undefined
      ? 'there is no usable total and deploy date to count back from'
      : `${count(summary?.total_delivery_days ?? 0, 'working day')} before the deploy is ${wanted}`;
  const message = `\`project_start_date\` is ${formatValue(workback?.project_start_date)}, but ${reason}.`;
  return [documents.gap(['workback', 'project_start_date'], message)];
}

/**
 * Checks that the summary and the workback have the settings' deploy date, and that the last row is the
 * deploy, on that date. If nothing is wrong but the setting was read from the timeline itself, the check
 * counts as skipped.
 */
function checkDeployEntry(documents: Documents): Gap[] | undefined {
  const wanted = toIso(documents.settings.deployDate);
  const because = `the deploy date is ${wanted}`;
  const gaps = documents.expectSummary('production_deploy_date', wanted, because);

  const stated = documents.timeline.workback?.production_deploy_date;
  if (stated !== wanted) {
    const message = `The workback counts from ${formatValue(stated)}, but ${because}.`;
    gaps.push(documents.gap(['workback', 'production_deploy_date'], message));
  }

  const rows = workbackRows(documents);
  const last = rows.at(-1);
  if (last?.id !== 'production-deploy' || last.type !== 'deploy') {
    const message = 'The workback does not end with the `production-deploy` entry.';
    gaps.push(documents.gap(rowPath(rows.length - 1, 'id'), message));
  } else if (last.date !== wanted) {
    const message = `The deploy entry's date is ${formatValue(last.date)}, but ${because}.`;
    gaps.push(documents.gap(rowPath(rows.length - 1, 'date'), message));
  }
  return unlessCircular(documents, 'deploy-date', gaps);
}

/** Finds dates in the workback that are malformed, or are not working days. */
function checkWorkingDays(documents: Documents): Gap[] {
  const faultOf = memoize((date: string) => {
    const day = fromIso(date);
    if (day === undefined) return 'is not a date like `2027-03-26`';
    return documents.settings.calendar.isWorking(day) ? undefined : 'is not a working day';
  });
  const gaps: Gap[] = [];
  /** Adds to `gaps` if the date is malformed or is not a working day. An absent date passes. */
  const checkDate = (date: string | undefined, key: string, path: () => Path, rowId?: string): void => {
    const fault = date === undefined ? undefined : faultOf(date);
    if (!fault) return;
    const subject = rowId ? `${code(key)} of ${code(rowId)}` : code(key);
    gaps.push(documents.gap(path(), `${subject}, ${formatValue(date)}, ${fault}.`));
  };
  for (const key of ['production_deploy_date', 'project_start_date'] as const) {
    checkDate(documents.timeline.workback?.[key], key, () => ['workback', key]);
  }
  for (const [index, row] of workbackRows(documents).entries()) {
    for (const key of ['start_date', 'completion_date', 'date'] as const) {
      checkDate(row[key], key, () => rowPath(index, key), row.id);
    }
  }
  return gaps;
}

/**
 * Checks that the workback, apart from its final deploy row, has one row for each timeline entry, in the same
 * order, with the entry's name and type and the dates of its day numbers. It stops at the first row that is
 * missing, extra or has another id.
 */
function checkWorkbackEntries(documents: Documents): Gap[] {
  const { entries } = documents;
  const rows = workbackRows(documents);
  const dated = rows.at(-1)?.type === 'deploy' ? rows.slice(0, -1) : rows;
  const dateOf = memoize((day: number | undefined) => isoDateOf(documents, day));
  const gaps: Gap[] = [];
  for (let index = 0; index < Math.max(entries.length, dated.length); index++) {
    const entry = entries[index];
    const row = dated[index];
    if (!entry || !row || entry.id !== row.id) {
      const name = (item?: { id?: string }): string => (item ? code(item.id ?? '') : 'nothing');
      const message = `The workback has ${name(row)} where the timeline has ${name(entry)}.`;
      // Every row after this one would be out of step too.
      return [...gaps, documents.gap(rowPath(index, 'id'), message)];
    }
    for (const key of ['name', 'type'] as const) {
      if (row[key] === entry[key]) continue;
      const message = `${code(row.id ?? '')} has another ${key} in the workback than in the timeline.`;
      gaps.push(documents.gap(rowPath(index, key), message));
    }
    for (const [key, day] of [
      ['start_date', entry.start_day],
      ['completion_date', entry.completion_day],
    ] as const) {
      const wanted = dateOf(day);
      if (wanted !== undefined && row[key] === wanted) continue;
      const message = `${code(row.id ?? '')} has ${code(key)} ${formatValue(row[key])}, but day ${formatValue(day)} is ${wanted ?? 'outside the schedule'}.`;
      gaps.push(documents.gap(rowPath(index, key), message));
    }
  }
  return gaps;
}

/** Checks that signoff completes on the workback's deploy date. */
function checkSignoffDate(documents: Documents): Gap[] {
  const index = workbackRows(documents).findIndex((row) => row.id === 'post-signoff');
  const signoff = workbackRows(documents)[index]?.completion_date;
  const deploy = documents.timeline.workback?.production_deploy_date;
  if (signoff !== undefined && signoff === deploy) return [];
  const message = `Signoff's completion date is ${formatValue(signoff)}, but the deploy date is ${formatValue(deploy)}.`;
  return [documents.gap(rowPath(index, 'completion_date'), message)];
}

export const WORKBACK_CHECKS: Check<Documents>[] = [
  timelineCheck(
    'project-start-date',
    'The start is the total, in working days, before the deploy',
    checkProjectStartDate,
  ),
  timelineCheck('deploy-entry', 'The last entry is the deploy, on the date asked for', checkDeployEntry),
  timelineCheck('working-days', 'Every date is a working day', checkWorkingDays),
  timelineCheck('workback-entries', 'Every entry has the dates of its day numbers', checkWorkbackEntries),
  timelineCheck('signoff-date', 'Signoff completes on the deploy date', checkSignoffDate),
];
