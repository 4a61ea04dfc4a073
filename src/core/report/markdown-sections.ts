import { problemText, type Place } from '../base/finding.js';
import { code, count, number } from '../base/words.js';
import { bullets, folded, inline, table } from '../format/markdown.js';
import { forecastChart } from '../format/chart/forecast-chart.js';
import { timelineChart } from '../format/chart/timeline-chart.js';
import { scheduleTable } from '../format/schedule.js';
import type { Schedule } from '../schedule/schedule.js';
import type { PlanResult } from './result.js';
import { recommendations, whatWouldHelp } from './advice.js';
import { facts, readingNotes, teamNote } from './facts.js';
import { editRows, newlyCritical } from './change.js';
import { EVIDENCE_TITLE, evidenceRows, HOW_TO_OVERRULE } from './evidence.js';
import { firstScreenLines } from './first-screen.js';
import { checksOf, issuesOf, placeText, type Issue } from './issues.js';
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
const DAYS_OFF_IN_VIEW = 4;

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
  const lines = firstScreenLines(plan).map(({ lead, rest = '', items = [] }) =>
    [lead && `**${inline(lead)}**`, inline(rest), ...items.map((item) => `\n  - ${inline(item)}`)]
      .filter(Boolean)
      .join(' ')
      .replaceAll(' \n', '\n'),
  );
  const rows = editRows(plan);
  if (rows.length === 0) return [bullets(lines)];
  const columns = ['Edited', 'Before → after', ...(rows.some(([, , effect]) => effect) ? ['Effect'] : [])];
  const draw = (some: string[][]): string =>
    table(
      columns,
      some.map((row) => row.slice(0, columns.length)),
    );
  return [
    bullets(lines),
    ...capped(rows, EDITS_IN_VIEW, detail.rows, 'edit', draw),
    inline(newlyCritical(plan) ?? ''),
  ];
}

function checksLine(plan: PlanResult): string {
  const { marked, clean } = checksOf(plan);
  const [passed, skipped] = [clean.length, checksWith(plan, 'skip').length];
  const faulted = marked.map(({ id, mark }) => `${mark} \`${id}\``);
  const others = plan.schedule
    ? `${MARKS.pass} ${number(passed)} passed${skipped > 0 ? `, ${number(skipped)} skipped` : ''}`
    : 'the others did not run';
  return `**Checks**: ${[...faulted, others].join(' · ')}`;
}

function passedChecks(plan: PlanResult): string {
  const skipped = checksWith(plan, 'skip').map(({ id }) => `\`${id}\``);
  const lines = checksOf(plan).clean.map(({ id, holds }) => `${MARKS.pass} \`${id}\`: ${inline(holds)}`);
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

/** GitHub notes an ordinary link on the issue that it leads to, which would be noise there. */
const withoutBacklink = (url: string): string =>
  url.replace(/^https:\/\/(?=github\.com\/[^/]+\/[^/]+\/(issues|pull)\/)/, '$&redirect.');

function evidenceSection(plan: PlanResult, detail: Detail, link?: Linker): string {
  const rows = detail.passedChecks ? evidenceRows(plan) : [];
  const lines = rows.slice(0, detail.rows).map(({ id, says, links }) => {
    const linked = links.map(({ label, url, file }) => {
      const [text, target] = [
        inline(code(label, 60)),
        url ? withoutBacklink(url) : link?.({ file, line: 1 }),
      ];
      return target === undefined ? text : `[${text}](${target})`;
    });
    return `${inline(`${code(id)} ${says}`)}<br>${linked.join(' · ')}`;
  });
  const more =
    rows.length > lines.length ? [`And ${count(rows.length - lines.length, 'more milestone')}.`] : [];
  return rows.length > 0
    ? folded(EVIDENCE_TITLE, `${bullets([...lines, ...more])}\n\n${inline(HOW_TO_OVERRULE)}`)
    : '';
}

function daysOffSection(plan: PlanResult, detail: Detail): string {
  const items = (plan.daysOff ?? []).map(inline);
  if (items.length <= DAYS_OFF_IN_VIEW) return items.length > 0 ? `**Days off**: ${items.join(' · ')}` : '';
  return detail.passedChecks ? folded(`Days off (${number(items.length)})`, bullets(items)) : '';
}

/** A timeline that is under way, or already too late, would show the plan on time. */
function chart({ forecast }: PlanResult, schedule: Schedule): string {
  const isBehindUs = forecast?.actuals.hasBegun === true || (forecast?.outlook?.margin ?? 0) < 0;
  return forecast && isBehindUs ? forecastChart(schedule, forecast) : timelineChart(schedule);
}

/** Everything below the first screen. */
export function gapAnalysis(plan: PlanResult, detail: Detail, link?: Linker): string[] {
  const { schedule } = plan;
  if (plan.change?.kind === 'deleted-plan') return [];
  if (!schedule) return [...issuesSection(plan, detail, link), checksLine(plan)];
  const labelled = facts(plan.project, schedule).map(([label, value]) => `**${label}**: ${inline(value)}`);
  const advice = recommendations(plan);
  const [team, notes] = [teamNote(plan), readingNotes(schedule)];
  return [
    // Two to a line keeps the issues near the top.
    labelled
      .map((fact, index) => fact + (index % 2 === 0 ? ' · ' : '<br>\n'))
      .join('')
      .replace(/<br>\n$/, ''),
    team === undefined ? '' : `**Team**: ${inline(team)}`,
    daysOffSection(plan, detail),
    checksLine(plan),
    ...issuesSection(plan, detail, link),
    advice.length > 0
      ? `**Recommendations**\n\n${bullets(advice.map(inline))}`
      : whatWouldHelp(plan).length > 0
        ? ''
        : '**Recommendations**: none',
    detail.chart ? chart(plan, schedule) : '',
    evidenceSection(plan, detail, link),
    detail.schedule
      ? folded(
          plan.actuals?.hasBegun ? 'Committed timeline' : 'Full schedule',
          scheduleTable(schedule, plan.actuals?.hasBegun ? plan.forecast : undefined),
        )
      : '',
    detail.passedChecks ? passedChecks(plan) : '',
    notes.length > 0 ? `> ${inline(notes.join(' '))}` : '',
  ];
}
