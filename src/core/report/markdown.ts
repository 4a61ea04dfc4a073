/**
 * Renders the whole report as Markdown, for a comment, a job summary or a file, and shortens it to fit a size limit.
 */
import { count, number } from '../base/words.js';
import { formatDay } from '../input/calendar/day.js';
import type { CheckStatus } from '../checks/run-checks.js';
import { bullets, renderCollapsed, renderInline, table, preventFormulas } from '../format/markdown.js';
import { formatName } from '../format/schedule.js';
import { overallStatus, type PlanResult } from './result.js';
import { waysForward } from './advice.js';
import { daysMoved } from './change-lines.js';
import { correctionNotes } from './facts.js';
import { runVerdict, planVerdict } from './verdict.js';
import { renderFirstScreen, renderGapAnalysis, type Detail, type Linker } from './markdown-sections.js';
import { toneOf, reportStatus, TITLE, type Tone, type Report } from './report.js';

/** What the renderer needs to know of the place where the report will be shown. */
interface MarkdownOptions {
  /** The most bytes that the report may have. */
  budget?: number;
  /** Where a shortened report can be read in full. */
  fullReportUrl?: string;
  link?: Linker;
}

/** Marks the line about what this very run did, which a re-run with nothing to do need not rewrite. */
const RUN_NOTE_MARKER = '<!-- run -->';

const BADGES: Record<Tone, string> = { pass: '✅', note: 'ℹ️', warn: '⚠️', fail: '❌' };

/** How much of the report to render. */
interface DetailLevel extends Detail {
  /** The most plans that get a section of their own. */
  plans: number;
}

/** The levels to try, from the whole report down to little more than the verdict. Each drops whole sections or rows. */
const DETAIL_LEVELS: DetailLevel[] = [
  { schedule: true, chart: true, passedChecks: true, rows: Infinity, plans: Infinity },
  { schedule: false, chart: true, passedChecks: true, rows: Infinity, plans: Infinity },
  { schedule: false, chart: true, passedChecks: true, rows: 50, plans: Infinity },
  { schedule: false, chart: false, passedChecks: false, rows: 10, plans: Infinity },
  { schedule: false, chart: false, passedChecks: false, rows: 3, plans: 10 },
  { schedule: false, chart: false, passedChecks: false, rows: 3, plans: 1 },
];

/** The overview table lists this many plans for each plan that has room for a section. */
const OVERVIEW_ROWS_PER_PLAN = 10;

/** What the overview table says of a plan that could not be compared with its base. */
const UNCOMPARED_LABELS = {
  'new-plan': 'new plan',
  'deleted-plan': 'deleted',
  'broken-base': 'base was broken',
};

const statusOfPlan = (plan: PlanResult): CheckStatus => overallStatus([plan]);
const badgeOf = (plan: PlanResult): string => BADGES[toneOf([plan], statusOfPlan(plan))];

/**
 * Sums up a plan's change for the overview table, such as "+3 days", or says why it could not be compared,
 * such as "new plan". It is empty if no comparison was tried. The days include any that the plan moves
 * because of the people whom it shares.
 */
function summariseChange({ change, sharing }: PlanResult): string {
  if (!change) return '';
  if (change.kind !== 'compared') return UNCOMPARED_LABELS[change.kind];
  const days = (daysMoved(change) ?? 0) + (sharing?.moved?.days ?? 0);
  if (!Number.isFinite(days)) return 'no forecast';
  if (days === 0) return 'none';
  return `${days > 0 ? '+' : '−'}${count(Math.abs(days), 'day')}`;
}

/** Returns a plan's cells in the overview table: its name, verdict, change and deploy date. */
function overviewRow(plan: PlanResult): string[] {
  return [
    formatName(plan.project, 60),
    `${badgeOf(plan)} ${planVerdict(plan)}`,
    summariseChange(plan),
    plan.schedule ? formatDay(plan.schedule.settings.deployDate) : '',
  ];
}

/** Renders a run's only plan, with a rule between its first screen and its gap analysis. */
function renderOnlyPlan(plan: PlanResult, level: DetailLevel, link?: Linker): string[] {
  const rule = plan.schedule ? '---' : '';
  return [...renderFirstScreen(plan, level), rule, ...renderGapAnalysis(plan, level, link)];
}

/**
 * Renders an overview table and then a section for each plan, worst first. A passing plan's gap analysis is
 * folded. Only the first `level.plans` plans get a section, and plans that do not fit in the table are just
 * counted.
 */
function renderSeveralPlans(plans: PlanResult[], level: DetailLevel, link?: Linker): string[] {
  const order: CheckStatus[] = ['fail', 'warn', 'pass'];
  const worstFirst = plans.toSorted(
    (a, b) => order.indexOf(statusOfPlan(a)) - order.indexOf(statusOfPlan(b)),
  );
  const listed = worstFirst.slice(0, level.plans * OVERVIEW_ROWS_PER_PLAN);
  const sections = worstFirst.slice(0, level.plans).flatMap((plan) => {
    const analysis = renderGapAnalysis(plan, level, link).filter(Boolean).join('\n\n');
    return [
      `### ${badgeOf(plan)} ${renderInline(formatName(plan.project))}`,
      ...renderFirstScreen(plan, level),
      analysis && statusOfPlan(plan) === 'pass' ? renderCollapsed('Gap analysis', analysis) : analysis,
    ];
  });
  return [
    table(['Plan', 'Verdict', 'Change', 'Deploy'], listed.map(overviewRow)),
    listed.length < plans.length ? `And ${number(plans.length - listed.length)} more.` : '',
    ...sections,
  ];
}

/** Renders what the run failed to do, as a list. */
function failuresSection({ failures }: Report): string {
  const lines = failures.map(({ message, remedy, url }) => {
    const link = url ? ` <${url}>` : '';
    return `✗ **${renderInline(message)}** ${renderInline(remedy)}${link}`;
  });
  return bullets(lines);
}

/**
 * Renders the quoted line on what this run wrote, and on what regenerating corrects in the first
 * `level.plans` plans. It is empty if there is neither. If the run wrote anything, the line ends with
 * `RUN_NOTE_MARKER`.
 */
function runNote({ plans, done }: Report, level: DetailLevel): string {
  const corrections = plans
    .slice(0, level.plans)
    .flatMap((plan) => correctionNotes(plan, done !== undefined));
  const text = [done ?? '', ...corrections].join(' ').trim();
  if (text === '') return '';
  return done ? `> ${renderInline(text)} ${RUN_NOTE_MARKER}` : `> ${renderInline(text)}`;
}

/** Renders the whole report at one level of detail. */
function renderAtLevel(report: Report, level: DetailLevel, { link, fullReportUrl }: MarkdownOptions): string {
  const { plans } = report;
  const onlyPlan = plans.length === 1 ? plans[0] : undefined;
  const badge = BADGES[toneOf(plans, reportStatus(report))];
  const projectSuffix = onlyPlan?.schedule ? ` · ${renderInline(formatName(onlyPlan.project))}` : '';
  const ways = waysForward(report);
  const whereInFull = fullReportUrl
    ? `the [job summary](${fullReportUrl}) has more`
    : 'the `report-file` output has all of it';
  const blocks = [
    `## ${TITLE}`,
    `### ${badge} ${renderInline(runVerdict(report))}${projectSuffix}`,
    failuresSection(report),
    ...(onlyPlan ? renderOnlyPlan(onlyPlan, level, link) : []),
    ...(plans.length > 1 ? renderSeveralPlans(plans, level, link) : []),
    ...report.notes.map(renderInline),
    runNote(report, level),
    level === DETAIL_LEVELS[0] ? '' : `_Shortened to fit; ${whereInFull}._`,
    ways === undefined ? '' : `**Ways forward**: ${renderInline(ways)}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** Renders the report at the fullest level of detail that fits the budget, or at the shortest if none fits. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  let text = '';
  for (const level of DETAIL_LEVELS) {
    text = preventFormulas(renderAtLevel(report, level, options));
    if (Buffer.byteLength(text) <= (options.budget ?? Infinity)) break;
  }
  return text;
}

/** Whether a posted report has the same text as `latest`, apart from its note on what an earlier run wrote. */
export function isSameReport(posted: string, latest: string): boolean {
  const paragraphs = posted.replaceAll('\r\n', '\n').trim().split('\n\n');
  const withoutRunNote = paragraphs.filter((paragraph) => !paragraph.endsWith(RUN_NOTE_MARKER));
  return [paragraphs, withoutRunNote].some((version) => version.join('\n\n') === latest.trim());
}
