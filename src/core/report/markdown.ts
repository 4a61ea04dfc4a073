import { count, number } from '../base/words.js';
import { friendly } from '../input/calendar/day.js';
import type { CheckStatus } from '../checks/run-checks.js';
import { bullets, folded, inline, table, withoutFormulas } from '../format/markdown.js';
import { nameOf } from '../format/schedule.js';
import { overallStatus, type PlanResult } from './result.js';
import { waysForward } from './advice.js';
import { daysMoved } from './change.js';
import { correctionNotes } from './facts.js';
import { runVerdict, verdict } from './verdict.js';
import { firstScreen, gapAnalysis, type Detail, type Linker } from './markdown-sections.js';
import { moodOf, reportStatus, TITLE, type Mood, type Report } from './report.js';

export interface MarkdownOptions {
  /** The most bytes that the place it is going to will take. */
  budget?: number;
  /** Where a shortened report can be read in full. */
  fullReportUrl?: string;
  link?: Linker;
}

/** Marks the line about what this very run did, which a re-run with nothing to do need not rewrite. */
const RUN_NOTES = '<!-- run -->';

const BADGES: Record<Mood, string> = { pass: '✅', note: 'ℹ️', warn: '⚠️', fail: '❌' };

/** From the whole report down to little more than the verdict. Each step drops whole sections or rows. */
const STEPS: (Detail & { plans: number })[] = [
  { schedule: true, chart: true, passedChecks: true, rows: Infinity, plans: Infinity },
  { schedule: false, chart: true, passedChecks: true, rows: Infinity, plans: Infinity },
  { schedule: false, chart: true, passedChecks: true, rows: 50, plans: Infinity },
  { schedule: false, chart: false, passedChecks: false, rows: 10, plans: Infinity },
  { schedule: false, chart: false, passedChecks: false, rows: 3, plans: 10 },
  { schedule: false, chart: false, passedChecks: false, rows: 3, plans: 1 },
];
const OVERVIEW_ROWS_PER_PLAN = 10;

const statusOfPlan = (plan: PlanResult): CheckStatus => overallStatus([plan]);
const badgeOf = (plan: PlanResult): string => BADGES[moodOf([plan], statusOfPlan(plan))];

function overviewRow(plan: PlanResult): string[] {
  const { change, schedule } = plan;
  const days = (change?.kind === 'compared' ? daysMoved(change) : 0) ?? 0;
  const changes = {
    compared: days === 0 ? 'none' : `${days > 0 ? '+' : '−'}${count(Math.abs(days), 'day')}`,
    'new-plan': 'new plan',
    'deleted-plan': 'deleted',
    'broken-base': 'base was broken',
  };
  return [
    nameOf(plan.project, 60),
    `${badgeOf(plan)} ${verdict(plan)}`,
    change ? changes[change.kind] : '',
    schedule ? friendly(schedule.settings.deployDate) : '',
  ];
}

function severalPlans(plans: PlanResult[], step: (typeof STEPS)[number], link?: Linker): string[] {
  const order: CheckStatus[] = ['fail', 'warn', 'pass'];
  const worstFirst = plans.toSorted(
    (a, b) => order.indexOf(statusOfPlan(a)) - order.indexOf(statusOfPlan(b)),
  );
  const listed = worstFirst.slice(0, step.plans * OVERVIEW_ROWS_PER_PLAN);
  const sections = worstFirst.slice(0, step.plans).flatMap((plan) => {
    const analysis = gapAnalysis(plan, step, link).filter(Boolean).join('\n\n');
    return [
      `### ${badgeOf(plan)} ${inline(nameOf(plan.project))}`,
      ...firstScreen(plan, step),
      analysis && statusOfPlan(plan) === 'pass' ? folded('Gap analysis', analysis) : analysis,
    ];
  });
  return [
    table(['Plan', 'Verdict', 'Change', 'Deploy'], listed.map(overviewRow)),
    listed.length < plans.length ? `And ${number(plans.length - listed.length)} more.` : '',
    ...sections,
  ];
}

function render(
  report: Report,
  step: (typeof STEPS)[number],
  { link, fullReportUrl }: MarkdownOptions,
): string {
  const { plans, failures } = report;
  const only = plans.length === 1 ? plans[0] : undefined;
  const corrections = plans
    .slice(0, step.plans)
    .flatMap((plan) => correctionNotes(plan, report.done !== undefined));
  const done = [report.done ?? '', ...corrections].join(' ').trim();
  const ways = waysForward(report);
  const whereInFull = fullReportUrl
    ? `the [job summary](${fullReportUrl}) has more`
    : 'the `report-file` output has all of it';
  const blocks = [
    `## ${TITLE}`,
    `### ${BADGES[moodOf(plans, reportStatus(report))]} ${runVerdict(report)}${only?.schedule ? ` · ${inline(nameOf(only.project))}` : ''}`,
    bullets(
      failures.map(
        ({ message, remedy, url }) => `✗ **${inline(message)}** ${inline(remedy)}${url ? ` <${url}>` : ''}`,
      ),
    ),
    ...(only ? [...firstScreen(only, step), ...gapAnalysis(only, step, link)] : []),
    ...(plans.length > 1 ? severalPlans(plans, step, link) : []),
    ...report.notes.map(inline),
    done && `> ${inline(done)}${report.done ? ` ${RUN_NOTES}` : ''}`,
    step === STEPS[0] ? '' : `_Shortened to fit; ${whereInFull}._`,
    ways === undefined ? '' : `**Ways forward**: ${inline(ways)}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  let text = '';
  for (const step of STEPS) {
    text = withoutFormulas(render(report, step, options));
    if (Buffer.byteLength(text) <= (options.budget ?? Infinity)) break;
  }
  return text;
}

/** Whether a posted report needs no update to become `latest`. */
export function saysTheSame(posted: string, latest: string): boolean {
  const paragraphs = posted.replaceAll('\r\n', '\n').trim().split('\n\n');
  const lasting = paragraphs.filter((paragraph) => !paragraph.endsWith(RUN_NOTES));
  return [paragraphs, lasting].some((version) => version.join('\n\n') === latest.trim());
}
