/** The rows that the timeline's chart and the forecast's have in common. */
import { at, groupBy } from '../../base/lists.js';
import { count, shorten } from '../../base/words.js';
import { isAnyAway, type Leave } from '../../schedule/leave.js';
import type { PlacedPhase } from '../../schedule/schedule.js';
import type { Bar, Section } from './mermaid.js';

/** A milestone's bar. */
export interface WorkBar extends Bar {
  members: readonly number[];
}

/** Beyond this many milestones, a row for each would be too tall to read. */
const MAX_ROWS = 30;
const MAX_CRITICAL_ROWS = 20;
const MAX_QA_ROWS = 8;
const MAX_ABSENCES_PER_MEMBER = 3;
const MAX_ABSENCES = 12;

export function spanningBar(
  label: string,
  parts: readonly { start: number; completion: number }[],
  tags: string[] = [],
): Bar {
  const start = parts.reduce((day, part) => Math.min(day, part.start), Infinity);
  return {
    label,
    start,
    completion: parts.reduce((day, part) => Math.max(day, part.completion), -Infinity),
    tags,
  };
}

function splitIntoChunks<T>(items: readonly T[], most: number): T[][] {
  const size = Math.max(1, Math.ceil(items.length / most));
  return Array.from({ length: Math.ceil(items.length / size) }, (_, run) =>
    items.slice(run * size, (run + 1) * size),
  );
}

export const diamond = (label: string, day: number, ...tags: string[]): Bar => ({
  label,
  start: day,
  completion: day,
  tags: [...tags, 'milestone'],
});

/** One row for each milestone; or in a large plan, what is done, the critical path in stretches, and all the rest. */
export function groupIntoRows<T extends Bar>(bars: readonly T[]): { bar: Bar; group: T[] }[] {
  const row = (group: T[], label?: string): { bar: Bar; group: T[] } => {
    const first = at(group, 0);
    if (label === undefined && group.length === 1) return { bar: first, group };
    const more = label === undefined ? ` and ${group.length - 1} more` : '';
    const worst = group.reduce((days, { late = 0 }) => Math.max(days, late), 0);
    const suffix = worst > 0 ? `${more} (up to ${count(worst, 'day')} late)` : more;
    const tags = first.tags.filter((tag) => group.every((bar) => bar.tags.includes(tag)));
    return { bar: { ...spanningBar(label ?? shorten(first.label, 30), group, tags), suffix }, group };
  };
  if (bars.length <= MAX_ROWS) return bars.map((bar) => row([bar]));
  const kinds = groupBy(bars, ({ tags }) => tags.find((tag) => tag !== 'active') ?? 'slack');
  const together = (kind: string, what: string): { bar: Bar; group: T[] }[] => {
    const group = kinds.get(kind);
    return group ? [row(group, `${count(group.length, 'milestone')} ${what}`)] : [];
  };
  return [
    ...together('done', 'done'),
    ...splitIntoChunks(kinds.get('crit') ?? [], MAX_CRITICAL_ROWS).map((run) => row(run)),
    ...together('slack', 'with slack'),
  ];
}

/** A member's longest breaks within `window`. */
function absenceBars(leave: Leave | undefined, member: number, window: Bar): Bar[] {
  const breaks: Bar[] = [];
  for (let day = window.start; leave?.[member] && day < window.completion; day++) {
    if (!isAnyAway(leave, [member], day)) continue;
    const last = breaks.at(-1);
    if (last?.completion === day) last.completion++;
    else breaks.push({ label: 'Away', start: day, completion: day + 1, tags: ['done'] });
  }
  const longest = breaks
    .toSorted((a, b) => b.completion - b.start - (a.completion - a.start))
    .slice(0, MAX_ABSENCES_PER_MEMBER);
  const others = breaks.length - longest.length;
  return longest.map((bar, index) =>
    index === 0 && others > 0 ? { ...bar, label: `Away (and ${count(others, 'more time')})` } : bar,
  );
}

/** Development, by member where they have names and there is room. Breaks are drawn as far as `until`. */
export function developmentSections(
  bars: readonly WorkBar[],
  names: readonly string[],
  leave: Leave | undefined,
  until: number,
): Section[] {
  const window = { ...spanningBar('', bars), completion: until };
  const byStart = (a: Bar, b: Bar): number => a.start - b.start;
  if (names.length > 0 && bars.length <= MAX_ROWS) {
    const busy = [...new Set(bars.flatMap(({ members }) => members))].sort((a, b) => a - b);
    return busy.map((member): Section => [
      names[member] ?? 'New member',
      [...bars.filter(({ members }) => members.includes(member)), ...absenceBars(leave, member, window)].sort(
        byStart,
      ),
      true,
    ]);
  }
  const breaks = names.flatMap((name, member) =>
    absenceBars(leave, member, window).map((bar) => ({ ...bar, label: name, suffix: `: ${bar.label}` })),
  );
  return [
    ['Development', groupIntoRows(bars).map(({ bar }) => bar)],
    ['Away', breaks.sort(byStart).slice(0, MAX_ABSENCES)],
  ];
}

/** Each QA round is one bar, and a phase of 0 days is none. `tagsOf` marks a bar by its phases. */
export function phaseBars(
  phases: readonly PlacedPhase[],
  stage: PlacedPhase['stage'],
  tagsOf: (phases: PlacedPhase[]) => string[] = () => [],
): Bar[] {
  const own = phases.filter((phase) => phase.stage === stage);
  const inRounds = own.filter(({ round }) => round);
  const rounds = [...groupBy(inRounds, ({ round }) => String(round)).values()];
  const roundBars = splitIntoChunks(rounds, MAX_QA_ROWS).map((run) => {
    const parts = run.flat();
    const [first, last] = [String(parts.at(0)?.round), String(parts.at(-1)?.round)];
    const label = first === last ? `QA round ${first}` : `QA rounds ${first} to ${last}`;
    return spanningBar(at(parts, 0).id.startsWith('post-qa-r') ? label : 'QA round', parts, tagsOf(parts));
  });
  const others = own
    .filter(({ round, days }) => !round && days > 0)
    .map((phase) => spanningBar(phase.name, [phase], tagsOf([phase])));
  return [...others, ...roundBars].sort((a, b) => a.start - b.start);
}
