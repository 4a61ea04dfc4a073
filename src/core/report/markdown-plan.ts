import { problemText, type Place } from '../base/finding.js';
import { code, count, number } from '../base/words.js';
import { bullets, folded, inline, table } from '../format/markdown.js';
import { chartBlock, scheduleTable } from '../format/schedule.js';
import type { PlanResult } from './result.js';
import { recommendations } from './advice.js';
import { facts, readingNotes } from './facts.js';
import { editRows, newlyCritical } from './edits.js';
import { headlines } from './headlines.js';
import { issuesOf, placeText, type Issue } from './issues.js';
import { checksWith, MARKS } from './report.js';

/** How much of a plan's report there is room for. */
export interface Detail {
  schedule: boolean;
  chart: boolean;
  passedChecks: boolean;
  /** The most issues, and the most edits, to list. */
  rows: number;
}

export type Linker = (place: Place) => string | undefined;

const ISSUES_IN_VIEW = 10;
const EDITS_IN_VIEW = 5;

/** The first rows in view, the next folded away, and a count of any that there is no room for. */
function capped<T>(
  rows: T[],
  inView: number,
  most: number,
  noun: string,
  draw: (rows: T[]) => string,
): string[] {
  const shown = Math.min(inView, most);
  const more = rows.slice(shown, most);
  return [
    draw(rows.slice(0, shown)),
    more.length > 0 ? folded(count(more.length, `more ${noun}`), draw(more)) : '',
    rows.length > most ? `And ${count(rows.length - most, `more ${noun}`)}.` : '',
  ];
}

export function firstScreen(plan: PlanResult, detail: Detail): string[] {
  const lines = headlines(plan).map(({ topic, lead, rest }) =>
    [lead ? `**${inline(lead)}**` : `**${topic}:**`, inline(rest ?? '')].join(' ').trim(),
  );
  const { change } = plan;
  if (change?.kind !== 'compared' || change.edits.length === 0) return [bullets(lines)];
  const draw = (rows: string[][]): string => table(['Edited', 'Before → after', 'Effect'], rows);
  return [
    bullets(lines),
    ...capped(editRows(change), EDITS_IN_VIEW, detail.rows, 'edit', draw),
    inline(newlyCritical(change) ?? ''),
  ];
}

function checksLine(plan: PlanResult): string {
  const [passed, skipped] = [checksWith(plan, 'pass').length, checksWith(plan, 'skip').length];
  const faulted = (['fail', 'warn'] as const).flatMap((status) =>
    checksWith(plan, status).map(({ id }) => `${MARKS[status]} \`${id}\``),
  );
  const others = plan.schedule
    ? `${MARKS.pass} ${number(passed)} passed${skipped > 0 ? `, ${number(skipped)} skipped` : ''}`
    : 'the others did not run';
  return `**Checks**: ${[...faulted, others].join(' · ')}`;
}

function passedChecks(plan: PlanResult): string {
  const skipped = checksWith(plan, 'skip').map(({ id }) => `\`${id}\``);
  const lines = checksWith(plan, 'pass').map(({ id, holds }) => `${MARKS.pass} \`${id}\`: ${inline(holds)}`);
  return folded(
    'Passed checks',
    bullets(skipped.length > 0 ? [...lines, `Skipped: ${skipped.join(', ')}`] : lines),
  );
}

function issuesSection(plan: PlanResult, detail: Detail, link?: Linker): string[] {
  const { issues, sharedRemedy } = issuesOf(plan);
  if (issues.length === 0) return ['**Issues**: none'];
  const line = (issue: Issue): string => {
    const [place, url] = [placeText(issue), link?.(issue)];
    const label = place === undefined ? '' : inline(code(place, 300));
    const where = [url ? `[${label}](${url})` : label, plan.schedule ? `\`${issue.check}\`` : '']
      .filter(Boolean)
      .join(' · ');
    return `${issue.mark} ${inline(problemText(issue))}${where && `<br>${where}`}`;
  };
  const list = capped(issues, ISSUES_IN_VIEW, detail.rows, 'issue', (rows) => bullets(rows.map(line)));
  return ['**Issues**', ...list, inline(sharedRemedy ?? '')];
}

/** Everything below the first screen. */
export function gapAnalysis(plan: PlanResult, detail: Detail, link?: Linker): string[] {
  const { schedule } = plan;
  if (plan.change?.kind === 'deleted-plan') return [];
  if (!schedule) return [...issuesSection(plan, detail, link), checksLine(plan)];
  const labelled = facts(plan.project, schedule).map(([label, value]) => `**${label}**: ${inline(value)}`);
  const advice = recommendations(plan);
  return [
    // Two to a line keeps the issues near the top.
    labelled
      .map((fact, index) => fact + (index % 2 === 0 ? ' · ' : '<br>\n'))
      .join('')
      .replace(/<br>\n$/, ''),
    checksLine(plan),
    ...issuesSection(plan, detail, link),
    advice.length > 0 ? `**Recommendations**\n\n${bullets(advice.map(inline))}` : '**Recommendations**: none',
    detail.chart ? chartBlock(schedule) : '',
    detail.schedule ? folded('Full schedule', scheduleTable(schedule)) : '',
    detail.passedChecks ? passedChecks(plan) : '',
    `> ${inline(readingNotes(schedule).join(' '))}`,
  ];
}
