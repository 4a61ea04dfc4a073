/**
 * Renders one plan's part of the Markdown report. A section is one or more blocks, and an empty block is dropped later.
 */
import { problemText, type Place } from '../base/finding.js';
import { code, count, number } from '../base/words.js';
import { bullets, renderCollapsed, renderInline, table } from '../format/markdown.js';
import { forecastChart } from '../format/chart/forecast-chart.js';
import { timelineChart } from '../format/chart/timeline-chart.js';
import { scheduleTable } from '../format/schedule.js';
import type { EvidenceLink } from '../progress/sources/evidence.js';
import type { Schedule } from '../schedule/schedule.js';
import type { PlanResult } from './result.js';
import { recommendations, whatWouldHelp } from './advice.js';
import { projectFacts, readingNotes, teamNote } from './facts.js';
import { editRows, newlyCriticalNote } from './change-lines.js';
import { EVIDENCE_TITLE, evidenceRows, HOW_TO_OVERRULE } from './evidence.js';
import { firstScreenLines } from './first-screen.js';
import { groupChecks, listIssues, formatPlace, type ListedIssue } from './issues.js';
import { checksWithStatus, MARKS, type FirstScreenLine } from './report.js';

/** How much of a plan's report there is room for. */
export interface Detail {
  /** Whether to include the table of the whole schedule. */
  schedule: boolean;
  chart: boolean;
  /** Whether to include the folded lists: the passed checks, the evidence, and the days off if there are many. */
  passedChecks: boolean;
  /** The most rows in each list of issues, edits or evidence. */
  rows: number;
}

/** Returns the URL of a place in the repository, or undefined if it cannot be linked to. */
export type Linker = (place: Place) => string | undefined;

// How many rows of each list are shown before any are folded away.
const ISSUES_IN_VIEW = 10;
const EDITS_IN_VIEW = 5;
const DAYS_OFF_IN_VIEW = 4;

/**
 * Renders a long list with `draw`: the first `inView` rows in the open, those up to `most` folded away, and only a
 * count of the rest.
 */
function renderCappedRows<T>(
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
    more.length > 0 ? renderCollapsed(count(more.length, `more ${noun}`), draw(more)) : '',
    rows.length > most ? `And ${count(rows.length - most, `more ${noun}`)}.` : '',
  ];
}

/** The label that opens a line of the first screen, so that a reader finds each answer in the same place every time. */
const LABELS: Partial<Record<FirstScreenLine['topic'], string>> = {
  Question: 'Unconfirmed',
  Date: 'Deploy date',
  Change: 'This change',
  Next: 'Next',
  Help: 'What else would help',
  Progress: 'Progress',
  Blocked: 'Blocked',
  Due: 'Due dates',
};

/**
 * Renders a line of the first screen as a bullet's text. Only its label is bold, or its lead if it has no label. Several
 * items make a nested list.
 */
function renderFirstScreenLine({ topic, lead, rest = '', items = [] }: FirstScreenLine): string {
  const label = LABELS[topic];
  const [stressed = '', ...plain] = (label ? [`${label}:`, lead, rest] : [lead, rest]).map(renderInline);
  const line = [stressed && `**${stressed}**`, ...plain].filter(Boolean).join(' ');
  return [line, ...items.map(renderInline)].join(items.length > 1 ? '\n  - ' : ' ');
}

/** Renders a plan's first screen as bullets, followed by the table of edits if there is one. */
export function renderFirstScreen(plan: PlanResult, detail: Detail): string[] {
  const lines = firstScreenLines(plan).map(renderFirstScreenLine);
  const rows = editRows(plan);
  if (rows.length === 0) return [bullets(lines)];
  const columns = ['Edited', 'Before → after'];
  if (rows.some(([, , effect]) => effect)) columns.push('Effect');
  /** Renders the rows as a table, without their last cell if there is no "Effect" column. */
  const draw = (shownRows: string[][]): string =>
    table(
      columns,
      shownRows.map((row) => row.slice(0, columns.length)),
    );
  return [
    bullets(lines),
    ...renderCappedRows(rows, EDITS_IN_VIEW, detail.rows, 'edit', draw),
    renderInline(newlyCriticalNote(plan) ?? ''),
  ];
}

/**
 * Renders the line that names each check with findings, and counts those that passed or were skipped. For a
 * plan that could not be scheduled, it says that the others did not run in place of the counts.
 */
function checksLine(plan: PlanResult): string {
  const { marked, clean } = groupChecks(plan);
  const skipped = checksWithStatus(plan, 'skip').length;
  const skippedText = skipped > 0 ? `, ${number(skipped)} skipped` : '';
  const faulted = marked.map(({ id, mark }) => `${mark} \`${id}\``);
  const others = plan.schedule
    ? `${MARKS.pass} ${number(clean.length)} passed${skippedText}`
    : 'the others did not run';
  return `**Checks**: ${[...faulted, others].join(' · ')}`;
}

/** Renders the folded list of the checks that passed, with what each of them verified, and of those skipped. */
function passedChecksSection(plan: PlanResult): string {
  const skipped = checksWithStatus(plan, 'skip').map(({ id }) => `\`${id}\``);
  const lines = groupChecks(plan).clean.map(
    ({ id, holds }) => `${MARKS.pass} \`${id}\`: ${renderInline(holds)}`,
  );
  return renderCollapsed(
    'Passed checks',
    bullets(skipped.length > 0 ? [...lines, `Skipped: ${skipped.join(', ')}`] : lines),
  );
}

/**
 * Renders the list of findings, each with its place and the id of its check. It says "none" if there are
 * none. A long list is partly folded, and cut off at `detail.rows`.
 */
function issuesSection(plan: PlanResult, detail: Detail, link?: Linker): string[] {
  const { issues, sharedRemedy } = listIssues(plan);
  if (issues.length === 0) return ['**Issues**: none'];
  /** Renders a finding, and below it any place and, if the plan was scheduled, the id of its check. */
  const renderIssue = (issue: ListedIssue): string => {
    const place = formatPlace(issue);
    const url = link?.(issue);
    const label = place === undefined ? '' : renderInline(code(place, 300));
    const where = [url ? `[${label}](${url})` : label, plan.schedule ? `\`${issue.check}\`` : '']
      .filter(Boolean)
      .join(' · ');
    return `${issue.mark} ${renderInline(problemText(issue))}${where && `<br>${where}`}`;
  };
  const list = renderCappedRows(issues, ISSUES_IN_VIEW, detail.rows, 'issue', (rows) =>
    bullets(rows.map(renderIssue)),
  );
  return ['**Issues**', ...list, renderInline(sharedRemedy ?? '')];
}

/**
 * Sends a link to an issue or pull request through `redirect.github.com`. GitHub records an ordinary link on the page
 * that it leads to, which would be noise there.
 */
const withoutBacklink = (url: string): string =>
  url.replace(/^https:\/\/(?=github\.com\/[^/]+\/[^/]+\/(issues|pull)\/)/, '$&redirect.');

/** Renders a link to a piece of evidence, or only its label if there is no address for it. */
function renderEvidenceLink({ label, url, file }: EvidenceLink, link?: Linker): string {
  const text = renderInline(code(label, 60));
  const target = url ? withoutBacklink(url) : link?.({ file, line: 1 });
  return target === undefined ? text : `[${text}](${target})`;
}

/** Renders the folded section on where the progress came from. It is empty if there is no evidence, or no room. */
function evidenceSection(plan: PlanResult, detail: Detail, link?: Linker): string {
  const rows = detail.passedChecks ? evidenceRows(plan) : [];
  if (rows.length === 0) return '';
  const lines = rows.slice(0, detail.rows).map(({ id, sentence, links }) => {
    const linked = links.map((evidenceLink) => renderEvidenceLink(evidenceLink, link));
    return `${renderInline(`${code(id)} ${sentence}`)}<br>${linked.join(' · ')}`;
  });
  const omitted = rows.length - lines.length;
  if (omitted > 0) lines.push(`And ${count(omitted, 'more milestone')}.`);
  return renderCollapsed(EVIDENCE_TITLE, `${bullets(lines)}\n\n${renderInline(HOW_TO_OVERRULE)}`);
}

/** Renders the days off: on one line if they are few, and otherwise as a folded list if there is room. */
function daysOffSection(plan: PlanResult, detail: Detail): string {
  const items = (plan.daysOff ?? []).map(renderInline);
  if (items.length === 0) return '';
  if (items.length <= DAYS_OFF_IN_VIEW) return `**Days off**: ${items.join(' · ')}`;
  return detail.passedChecks ? renderCollapsed(`Days off (${number(items.length)})`, bullets(items)) : '';
}

/**
 * Draws the timeline, or the forecast if work has begun or the plan is late: the timeline would always look on time.
 */
function chartSection({ forecast }: PlanResult, schedule: Schedule): string {
  const isTimelineOutdated = forecast?.actuals.hasBegun === true || (forecast?.outlook?.margin ?? 0) < 0;
  return forecast && isTimelineOutdated ? forecastChart(schedule, forecast) : timelineChart(schedule);
}

/** Renders the project's facts two to a line, which keeps the issues near the top. */
function factsSection(plan: PlanResult, schedule: Schedule): string {
  return projectFacts(plan.project, schedule)
    .map(
      ([label, value], index) => `**${label}**: ${renderInline(value)}${index % 2 === 0 ? ' · ' : '<br>\n'}`,
    )
    .join('')
    .replace(/<br>\n$/, '');
}

/**
 * Renders the recommendations as a list. If there are none it says "none", unless the first screen has advice
 * on what would help, and then the section is empty.
 */
function recommendationsSection(plan: PlanResult): string {
  const advice = recommendations(plan);
  if (advice.length > 0) return `**Recommendations**\n\n${bullets(advice.map(renderInline))}`;
  return whatWouldHelp(plan).length > 0 ? '' : '**Recommendations**: none';
}

/** Renders the folded table of the whole timeline. Once work has begun, the table compares it with the forecast. */
function scheduleSection({ actuals, forecast }: PlanResult, schedule: Schedule): string {
  return actuals?.hasBegun
    ? renderCollapsed('Committed timeline', scheduleTable(schedule, forecast))
    : renderCollapsed('Full schedule', scheduleTable(schedule, undefined));
}

/**
 * Renders everything below a plan's first screen. A plan that could not be scheduled has only issues and
 * checks. A deleted plan has nothing.
 */
export function renderGapAnalysis(plan: PlanResult, detail: Detail, link?: Linker): string[] {
  const { schedule } = plan;
  if (plan.change?.kind === 'deleted-plan') return [];
  if (!schedule) return [...issuesSection(plan, detail, link), checksLine(plan)];
  const team = teamNote(plan);
  const notes = readingNotes(schedule);
  return [
    factsSection(plan, schedule),
    team === undefined ? '' : `**Team**: ${renderInline(team)}`,
    daysOffSection(plan, detail),
    checksLine(plan),
    ...issuesSection(plan, detail, link),
    recommendationsSection(plan),
    detail.chart ? chartSection(plan, schedule) : '',
    evidenceSection(plan, detail, link),
    detail.schedule ? scheduleSection(plan, schedule) : '',
    detail.passedChecks ? passedChecksSection(plan) : '',
    notes.length > 0 ? `> ${renderInline(notes.join(' '))}` : '',
  ];
}
