/** What the commits say of each milestone. It misses more than it invents. */
import { at, groupBy } from '../../../base/lists.js';
import { code, count } from '../../../base/words.js';
import type { Calendar } from '../../../input/calendar/calendar.js';
import type { Day } from '../../../input/calendar/day.js';
import type { Plan } from '../../../input/plan/plan.js';
import type { Commit } from '../../../base/history.js';
import { activityAt, type Evidence, type EvidenceLink } from '../evidence.js';
import type { Mention } from './mentions.js';

/** Work that was reopened is done again only after this many working days without any. */
const QUIET_DAYS = 3;

const linkTo = ({ id, url }: Commit): EvidenceLink => ({ label: id.slice(0, 7), url });

/** For each id, the indexes of the mentions that have it under `key`. */
function indexesBy(mentions: readonly Mention[], key: 'workOn' | 'closes'): (id: string) => number[] {
  const all = mentions.flatMap((mention, index) => mention[key].map((id) => ({ id, index })));
  const groups = groupBy(all, ({ id }) => id);
  return (id) => groups.get(id)?.map(({ index }) => index) ?? [];
}

/** By position, a bit for each commit that is work on something that depends on it, directly or not. */
function workDownstream({ milestones, order }: Plan, workOn: (id: string) => number[]): bigint[] {
  const downstream = milestones.map(() => 0n);
  for (const position of order.toReversed()) {
    const { id, dependencies } = at(milestones, position);
    const bits = workOn(id).reduce((all, index) => all | (1n << BigInt(index)), at(downstream, position));
    for (const dependency of dependencies) downstream[dependency] = at(downstream, dependency) | bits;
  }
  return downstream;
}

function hasTwoBetween(bits: bigint, after: number, before: number): boolean {
  const between = before - after > 2 ? BigInt.asUintN(before - after - 1, bits >> BigInt(after + 1)) : 0n;
  return between > 0n && (between & (between - 1n)) !== 0n;
}

/** `mentions` are in order of date, and none is from after `asOf`. */
export function commitEvidence(
  plan: Plan,
  mentions: readonly Mention[],
  calendar: Calendar,
  asOf: Day,
): Map<string, Evidence> {
  const [workOn, closersOf] = [indexesBy(mentions, 'workOn'), indexesBy(mentions, 'closes')];
  const downstream = workDownstream(plan, workOn);
  const commitAt = (index: number): Commit => at(mentions, index).commit;
  const activityOf = (index: number): ReturnType<typeof activityAt> => activityAt(commitAt(index).authored);
  const evidence = new Map<string, Evidence>();
  for (const [position, { id }] of plan.milestones.entries()) {
    const [work, closer] = [workOn(id), closersOf(id).at(-1)];
    const last = closer ?? work.at(-1);
    if (last === undefined) continue;
    const movedOn = work.map((index, nth) =>
      hasTwoBetween(at(downstream, position), index, work[nth + 1] ?? mentions.length),
    );
    const wasReopened = movedOn.slice(0, -1).includes(true);
    const hasMovedOn =
      movedOn.at(-1) && (!wasReopened || calendar.between(activityOf(last).day + 1, asOf + 1) >= QUIET_DAYS);
    const commits = `${count(work.length, 'commit')} of work`;
    const closing = closer === undefined ? undefined : 'closed by a commit';
    // To say it again, as release notes do, moves no date unless there was work in between.
    const worked = work.findLast((index) => index <= last) ?? 0;
    const { day } = activityOf(closersOf(id).find((index) => index >= worked) ?? last);
    evidence.set(id, {
      source: 'commits',
      activity: [...work, last].map(activityOf),
      done: (closing ?? hasMovedOn) ? { ...activityOf(last), day } : undefined,
      parts: [],
      summary: closing ?? (hasMovedOn ? `${commits}, then work moved on to what depends on it` : commits),
      links: [...new Set([work[0] ?? last, last])].map((index) => linkTo(commitAt(index))),
      toFinish: `commit with the line ${code(`Closes ${id}`)}`,
    });
  }
  return evidence;
}
