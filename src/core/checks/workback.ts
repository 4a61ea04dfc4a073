import { memoize } from '../base/lists.js';
import { code, count } from '../base/words.js';
import { fromIso, toIso } from '../input/calendar/day.js';
import type { FoundTimeline, Path } from '../input/timeline/found.js';
import { timelineCheck, formatValue, unlessCircular, type Check, type Documents, type Gap } from './check.js';

type FoundRow = NonNullable<NonNullable<FoundTimeline['workback']>['schedule']>[number];

const workbackRows = ({ timeline }: Documents): FoundRow[] => timeline.workback?.schedule ?? [];
const rowPath = (index: number, key: keyof FoundRow): Path => ['workback', 'schedule', index, key];

function isoDateOf(documents: Documents, day: number | undefined): string | undefined {
  const date = documents.dateOf(day);
  return date === undefined ? undefined : toIso(date);
}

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

function checkDeployEntry(documents: Documents): Gap[] | undefined {
  const wanted = toIso(documents.settings.deployDate);
  const asked = `the deploy date is ${wanted}`;
  const rows = workbackRows(documents);
  const last = rows.at(-1);
  const gaps = documents.expectSummary('production_deploy_date', wanted, asked);
  const stated = documents.timeline.workback?.production_deploy_date;
  const differs = (path: Path, what: string): number =>
    gaps.push(documents.gap(path, `${what}, but ${asked}.`));
  if (stated !== wanted)
    differs(['workback', 'production_deploy_date'], `The workback counts from ${formatValue(stated)}`);
  if (last?.id !== 'production-deploy' || last.type !== 'deploy') {
    const message = 'The workback does not end with the `production-deploy` entry.';
    gaps.push(documents.gap(rowPath(rows.length - 1, 'id'), message));
  } else if (last.date !== wanted) {
    differs(rowPath(rows.length - 1, 'date'), `The deploy entry's date is ${formatValue(last.date)}`);
  }
  return unlessCircular(documents, 'deploy-date', gaps);
}

function checkWorkingDays(documents: Documents): Gap[] {
  const faultOf = memoize((date: string) => {
    const day = fromIso(date);
    if (day === undefined) return 'is not a date like `2027-03-26`';
    return documents.settings.calendar.isWorking(day) ? undefined : 'is not a working day';
  });
  const gaps: Gap[] = [];
  const judge = (date: string | undefined, key: string, path: () => Path, owner?: string): void => {
    const fault = date === undefined ? undefined : faultOf(date);
    if (fault)
      gaps.push(
        documents.gap(
          path(),
          `${code(key)}${owner ? ` of ${code(owner)}` : ''}, ${formatValue(date)}, ${fault}.`,
        ),
      );
  };
  for (const key of ['production_deploy_date', 'project_start_date'] as const) {
    judge(documents.timeline.workback?.[key], key, () => ['workback', key]);
  }
  for (const [index, row] of workbackRows(documents).entries()) {
    for (const key of ['start_date', 'completion_date', 'date'] as const)
      judge(row[key], key, () => rowPath(index, key), row.id);
  }
  return gaps;
}

function checkWorkbackEntries(documents: Documents): Gap[] {
  const { entries } = documents;
  const rows = workbackRows(documents);
  const dated = rows.at(-1)?.type === 'deploy' ? rows.slice(0, -1) : rows;
  const dateOf = memoize((day: number | undefined) => isoDateOf(documents, day));
  const gaps: Gap[] = [];
  for (let index = 0; index < Math.max(entries.length, dated.length); index++) {
    const [entry, row] = [entries[index], dated[index]];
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
