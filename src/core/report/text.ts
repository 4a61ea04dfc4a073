import { count, number, oneLine } from '../base/words.js';
import type { Status } from '../checks/run.js';
import { inert } from '../format/log.js';
import { withoutCross } from '../format/markdown.js';
import { overallStatus, type PlanResult } from './result.js';
import { recommendations, waysForward } from './advice.js';
import { correctionNotes, facts, readingNotes } from './facts.js';
import { editRows, newlyCritical } from './edits.js';
import { headlines, runVerdict, verdict } from './headlines.js';
import { issuesOf, placeText } from './issues.js';
import { checksWith, MARKS, reportStatus, TITLE, type Report } from './report.js';
import { problemText } from '../base/finding.js';

type Style = Status | 'strong' | 'faint';
type Paint = (style: Style, text: string) => string;

const ANSI: Record<Style, string> = { pass: '32', warn: '33', fail: '31', strong: '1', faint: '2' };
const MOST_ROWS = 200;

const plain = (text: string): string => withoutCross(oneLine(text));

function capped(rows: string[], noun: string): string[] {
  if (rows.length <= MOST_ROWS) return rows;
  return [
    ...rows.slice(0, MOST_ROWS),
    `  And ${count(rows.length - MOST_ROWS, `more ${noun}`)}; the JSON report has them all.`,
  ];
}

function firstScreen(plan: PlanResult, paint: Paint): string[] {
  const lines = headlines(plan).flatMap(({ topic, lead, rest }) => {
    const said = [lead && paint('strong', plain(lead)), plain(rest ?? '')].filter(Boolean);
    return said.map((line, index) => `  ${(index === 0 ? `${topic}:` : '').padEnd(9)}${line}`);
  });
  const { change } = plan;
  if (change?.kind !== 'compared' || change.edits.length === 0) return lines;
  const edits = editRows(change).map(
    ([subject, edit, effect]) => `  - ${plain(`${subject}: ${edit}. ${effect}.`)}`,
  );
  const critical = newlyCritical(change);
  return [
    ...lines,
    '',
    `${paint('strong', 'Edits')}:`,
    ...capped(edits, 'edit'),
    ...(critical ? [`  ${plain(critical)}`] : []),
  ];
}

function checksSection(plan: PlanResult, paint: Paint): string[] {
  const skipped = checksWith(plan, 'skip').map(({ id }) => id);
  const passed = checksWith(plan, 'pass');
  const faulted = (['fail', 'warn'] as const).flatMap((status) =>
    checksWith(plan, status).map(({ id }) => `  ${paint(status, MARKS[status])} ${id}`),
  );
  if (!plan.schedule)
    return [`${paint('strong', 'Checks')}:`, ...faulted, paint('faint', '  The other checks did not run.')];
  return [
    `${paint('strong', 'Checks')}:`,
    ...faulted,
    `  ${paint('pass', MARKS.pass)} ${number(passed.length)} passed`,
    ...(skipped.length > 0 ? [paint('faint', `  Skipped: ${skipped.join(', ')}`)] : []),
  ];
}

function issuesSection(plan: PlanResult, paint: Paint): string[] {
  const { issues, sharedRemedy } = issuesOf(plan);
  const rows = issues.map((issue) => {
    const mark = paint(issue.severity === 'error' ? 'fail' : 'warn', issue.mark);
    const heading = `  ${mark} ${plain(`${placeText(issue) ?? ''} [${issue.check}]`)}`;
    return [
      heading,
      ...[issue.message, issue.remedy].filter(Boolean).map((line) => `    ${plain(line)}`),
    ].join('\n');
  });
  return section(
    'Issues',
    [...capped(rows, 'issue'), ...(sharedRemedy ? [`  ${plain(sharedRemedy)}`] : [])],
    paint,
  );
}

function section(title: string, rows: string[], paint: Paint): string[] {
  return [`${paint('strong', title)}:${rows.length === 0 ? ' none' : ''}`, ...rows];
}

function planBlocks(plan: PlanResult, paint: Paint): string[][] {
  const { schedule } = plan;
  const status = overallStatus([plan]);
  const name = schedule ? plan.project : plan.files?.milestonesFile;
  const head = [
    `${paint(status, `${MARKS[status]} ${verdict(plan)}`)}${name ? ` · ${plain(name)}` : ''}`,
    ...firstScreen(plan, paint),
  ];
  if (plan.change?.kind === 'deleted-plan') return [head];
  if (!schedule) return [head, issuesSection(plan, paint), checksSection(plan, paint)];
  return [
    head,
    facts(plan.project, schedule).map(([label, value]) => `${`${label}:`.padEnd(24)}${plain(value)}`),
    checksSection(plan, paint),
    issuesSection(plan, paint),
    section(
      'Recommendations',
      recommendations(plan).map((advice) => `  - ${plain(advice)}`),
      paint,
    ),
    readingNotes(schedule).map((note) => paint('faint', plain(note))),
  ];
}

export function renderText(report: Report, colour = false): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${ANSI[style]}m${text}\x1b[0m` : text);
  const status = reportStatus(report);
  const needsVerdict = report.plans.length !== 1 || report.failures.length > 0;
  const ways = waysForward(report).map(
    ([title, how], index) => `  ${String(index + 1)}. ${title}: ${plain(how)}`,
  );
  const blocks = [
    [paint('strong', `## ${TITLE}`)],
    [
      ...(needsVerdict ? [paint(status, `${MARKS[status]} ${runVerdict(report)}`)] : []),
      ...report.failures.map((failure) => `  ${plain(problemText(failure))}`),
    ],
    ...report.plans.flatMap((plan) => planBlocks(plan, paint)),
    [
      ...report.plans.flatMap((plan) => correctionNotes(plan, report.done !== undefined)),
      ...report.notes,
      report.done ?? '',
    ]
      .filter(Boolean)
      .map(plain),
    ways.length > 0 ? section('Ways forward', ways, paint) : [],
  ];
  const paragraphs = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return inert(`${paragraphs.join('\n\n')}\n`);
}
