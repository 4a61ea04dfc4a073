/** Builds the bars and sections that the timeline's chart and the forecast's chart have in common. */
import { at, groupBy } from '../../base/lists.js';
import { count, shorten } from '../../base/words.js';
import type { Today } from '../../forecast/today.js';
import { isAnyAway } from '../../schedule/leave.js';
import type { PlacedPhase } from '../../schedule/schedule.js';
import type { Bar, Section } from './mermaid.js';

/** A milestone's bar, with the indexes of the members who do it. */
export interface WorkBar extends Bar {
  members: readonly number[];
}

/** Beyond this many milestones, a row for each would be too tall to read. */
const MAX_ROWS = 30;
const MAX_CRITICAL_ROWS = 20;
const MAX_QA_ROWS = 8;
const MAX_ABSENCES_PER_MEMBER = 3;
const MAX_ABSENCES = 12;

/** Makes a bar that runs from the earliest start of `parts` to their latest completion. */
export function spanningBar(
  label: string,
  parts: readonly { start: number; completion: number }[],
  tags: string[] = [],
): Bar {
  const start = parts.reduce((day, part) => Math.min(day, part.start), Infinity);
  const completion = parts.reduce((day, part) => Math.max(day, part.completion), -Infinity);
  return { label, start, completion, tags };
}

/** Splits items, in order, into at most `maxChunks` chunks of one size. The last chunk may be smaller. */
function splitIntoChunks<T>(items: readonly T[], maxChunks: number): T[][] {
  const size = Math.max(1, Math.ceil(items.length / maxChunks));
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Makes the marker for a single day, which Mermaid calls a milestone and draws as a diamond. */
export const diamond = (label: string, day: number, ...tags: string[]): Bar => ({
  label,
  start: day,
  completion: day,
  tags: [...tags, 'milestone'],
});

/** One row of a chart: the bar that is drawn, and the milestones' bars that it stands for. */
interface ChartRow<T extends Bar> {
  bar: Bar;
  group: T[];
}

/**
 * Makes one row whose bar spans a group of bars, has the tags that they all share, and notes the most days
 * that any is late. Without a `label`, it is named like "First and 2 more", and a group of one keeps its bar
 * as it is.
 */
function mergeIntoRow<T extends Bar>(group: T[], label?: string): ChartRow<T> {
  const first = at(group, 0);
  if (label === undefined && group.length === 1) return { bar: first, group };
  const more = label === undefined ? ` and ${group.length - 1} more` : '';
  const mostDaysLate = group.reduce((days, { late = 0 }) => Math.max(days, late), 0);
  const suffix = mostDaysLate > 0 ? `${more} (up to ${count(mostDaysLate, 'day')} late)` : more;
  const tags = first.tags.filter((tag) => group.every((bar) => bar.tags.includes(tag)));
  return { bar: { ...spanningBar(label ?? shorten(first.label, 30), group, tags), suffix }, group };
}

/**
 * Returns a row for each milestone's bar. A large plan instead gets one row for what is done, the critical
 * path in stretches, and one row for all the rest.
 */
export function groupIntoRows<T extends Bar>(bars: readonly T[]): ChartRow<T>[] {
  if (bars.length <= MAX_ROWS) return bars.map((bar) => mergeIntoRow([bar]));
  const byKind = groupBy(bars, ({ tags }) => tags.find((tag) => tag !== 'active') ?? 'slack');
  /**
   * Returns one row for all the bars of a kind, labelled like "12 milestones done", or none if it has no
   * bars.
   */
  const summaryRow = (kind: string, description: string): ChartRow<T>[] => {
    const group = byKind.get(kind);
    return group ? [mergeIntoRow(group, `${count(group.length, 'milestone')} ${description}`)] : [];
  };
  const criticalStretches = splitIntoChunks(byKind.get('crit') ?? [], MAX_CRITICAL_ROWS);
  return [
    ...summaryRow('done', 'done'),
    ...criticalStretches.map((stretch) => mergeIntoRow(stretch)),
    ...summaryRow('slack', 'with slack'),
  ];
}

/** Returns the label for a day on which a member cannot work on the plan, or undefined if they can. */
type AbsenceLabel = (member: number, day: number) => string | undefined;

/**
 * Returns a function that labels a member's day as "On <project>" if another plan has booked it, or else as
 * "Away" if they are on leave. Returns undefined, and no function, if there is no `leave`.
 */
export function absenceLabels({
  leave,
  elsewhere,
}: Pick<Today, 'leave' | 'elsewhere'>): AbsenceLabel | undefined {
  if (!leave) return undefined;
  return (member, day) => {
    const project = elsewhere?.bookingOn(member, day)?.project;
    if (project !== undefined) return `On ${shorten(project, 30)}`;
    return isAnyAway(leave, [member], day) ? 'Away' : undefined;
  };
}

/**
 * Returns grey bars for a member's longest absences within `window`, longest first and at most
 * `MAX_ABSENCES_PER_MEMBER`. An absence is a run of days to which `labelOn` gives the same label. The first
 * bar's label says how many absences were left out, if any. Without `labelOn` there are no bars.
 */
function absenceBars(labelOn: AbsenceLabel | undefined, member: number, window: Bar): Bar[] {
  if (!labelOn) return [];
  const absences: Bar[] = [];
  for (let day = window.start; day < window.completion; day++) {
    const label = labelOn(member, day);
    if (label === undefined) continue;
    const last = absences.at(-1);
    if (last?.completion === day && last.label === label) last.completion++;
    // Mermaid draws a bar with the `done` tag in grey.
    else absences.push({ label, start: day, completion: day + 1, tags: ['done'] });
  }
  const lengthOf = (bar: Bar): number => bar.completion - bar.start;
  const longest = absences.toSorted((a, b) => lengthOf(b) - lengthOf(a)).slice(0, MAX_ABSENCES_PER_MEMBER);
  const omitted = absences.length - longest.length;
  return longest.map((bar, index) =>
    index === 0 && omitted > 0 ? { ...bar, label: `${bar.label} (and ${count(omitted, 'more time')})` } : bar,
  );
}

/**
 * Returns the chart's sections for development: one for each busy member if the members have names and the
 * plan is small enough, and otherwise one for the work and one for absences. Absences are drawn up to the day
 * `until`, and from the start of the work or from the day `from` if that is earlier.
 */
export function developmentSections(
  bars: readonly WorkBar[],
  names: readonly string[],
  labelOn: AbsenceLabel | undefined,
  until: number,
  from = Infinity,
): Section[] {
  const { start } = spanningBar('', bars);
  const window = { label: '', tags: [], start: Math.min(start, from), completion: until };
  const byStart = (a: Bar, b: Bar): number => a.start - b.start;
  if (names.length > 0 && bars.length <= MAX_ROWS) {
    const busyMembers = [...new Set(bars.flatMap(({ members }) => members))].sort((a, b) => a - b);
    return busyMembers.map((member): Section => {
      const work = bars.filter(({ members }) => members.includes(member));
      const memberBars = [...work, ...absenceBars(labelOn, member, window)].sort(byStart);
      return [names[member] ?? 'New member', memberBars, true];
    });
  }
  const absences = names.flatMap((name, member) =>
    absenceBars(labelOn, member, window).map((bar) => ({ ...bar, label: name, suffix: `: ${bar.label}` })),
  );
  return [
    ['Development', groupIntoRows(bars).map(({ bar }) => bar)],
    ['Away', absences.sort(byStart).slice(0, MAX_ABSENCES)],
  ];
}

/**
 * Returns the bars for the closing phases of one stage. A QA round is one bar, or shares one if there are
 * many rounds, and any other phase of 0 days has no bar. `tagsOf` returns the tags of a bar, given its
 * phases.
 */
export function phaseBars(
  phases: readonly PlacedPhase[],
  stage: PlacedPhase['stage'],
  tagsOf: (phases: PlacedPhase[]) => string[] = () => [],
): Bar[] {
  const stagePhases = phases.filter((phase) => phase.stage === stage);
  const roundPhases = stagePhases.filter(({ round }) => round);
  const rounds = [...groupBy(roundPhases, ({ round }) => String(round)).values()];
  const roundBars = splitIntoChunks(rounds, MAX_QA_ROWS).map((chunk) => {
    const parts = chunk.flat();
    const first = String(parts.at(0)?.round);
    const last = String(parts.at(-1)?.round);
    const numberedLabel = first === last ? `QA round ${first}` : `QA rounds ${first} to ${last}`;
    const isNumbered = at(parts, 0).id.startsWith('post-qa-r');
    return spanningBar(isNumbered ? numberedLabel : 'QA round', parts, tagsOf(parts));
  });
  const otherBars = stagePhases
    .filter(({ round, days }) => !round && days > 0)
    .map((phase) => spanningBar(phase.name, [phase], tagsOf([phase])));
  return [...otherBars, ...roundBars].sort((a, b) => a.start - b.start);
}
