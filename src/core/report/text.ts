/** Renders the report as plain or coloured text, for a terminal or a runner's log. A section is a list of lines. */
import { code, count, number, oneLine, shorten } from '../base/words.js';
import { escapeWorkflowCommands } from '../format/workflow-commands.js';
import { replaceFailureMark } from '../format/markdown.js';
import type { Schedule } from '../schedule/schedule.js';
import { overallStatus, type PlanResult } from './result.js';
import { recommendations, waysForward, whatWouldHelp } from './advice.js';
import { correctionNotes, projectFacts, readingNotes, teamNote } from './facts.js';
import { editRows, newlyCriticalNote } from './change-lines.js';
import { EVIDENCE_TITLE, evidenceRows, HOW_TO_OVERRULE } from './evidence.js';
import { firstScreenLines } from './first-screen.js';
import { runVerdict, planVerdict } from './verdict.js';
import { groupChecks, listIssues, formatPlace } from './issues.js';
import { checksWithStatus, MARKS, toneOf, reportStatus, TITLE, type Tone, type Report } from './report.js';
import { problemText, type Severity } from '../base/finding.js';

type Style = Tone | 'strong' | 'faint';

/** Wraps text in the colour codes for a style, or leaves it as it is if colour is off. */
type Paint = (style: Style, text: string) => string;

/** The terminal's colour code for each style. */
const ANSI: Record<Style, string> = {
  pass: '32',
  note: '1',
  warn: '33',
  fail: '31',
  strong: '1',
  faint: '2',
};

const STYLES: Record<Severity, Style> = { error: 'fail', warning: 'warn', notice: 'note' };
const MAX_ROWS = 200;

/** Puts a message on one line, without control characters or the symbol that marks a failed check. */
const toPlainLine = (text: string): string => replaceFailureMark(oneLine(text));

/** Keeps the first `MAX_ROWS` rows, and counts the rest in a last line. `noun` names one row. */
function capRows(rows: string[], noun: string): string[] {
  if (rows.length <= MAX_ROWS) return rows;
  return [
    ...rows.slice(0, MAX_ROWS),
    `  And ${count(rows.length - MAX_ROWS, `more ${noun}`)}; the JSON report has them all.`,
  ];
}

/** Renders a plan's first screen with the topics in a column, followed by the list of edits if there is one. */
function firstScreenSection(plan: PlanResult, paint: Paint): string[] {
  const lines = firstScreenLines(plan).flatMap(({ topic, lead, rest = '', items = [] }) => {
    const stressed = lead && paint('strong', toPlainLine(lead));
    const texts = [stressed, ...[rest, ...items].map(toPlainLine)].filter(Boolean);
    return texts.map((text, index) => {
      const label = index === 0 ? `${topic}:` : '';
      return `  ${label.padEnd(10)}${text}`;
    });
  });
  const edits = editRows(plan).map(
    ([subject, edit, effect]) => `  - ${toPlainLine(`${subject}: ${edit}. ${effect && `${effect}.`}`)}`,
  );
  if (edits.length === 0) return lines;
  const critical = newlyCriticalNote(plan);
  return [
    ...lines,
    '',
    `${paint('strong', 'Edits')}:`,
    ...capRows(edits, 'edit'),
    ...(critical ? [`  ${toPlainLine(critical)}`] : []),
  ];
}

/** Renders the checks that have findings, the number that passed, and those that were skipped. */
function checksSection(plan: PlanResult, paint: Paint): string[] {
  const skipped = checksWithStatus(plan, 'skip').map(({ id }) => id);
  const { marked, clean: passed } = groupChecks(plan);
  const faulted = marked.map(({ id, mark, severity }) => `  ${paint(STYLES[severity], mark)} ${id}`);
  if (!plan.schedule)
    return [`${paint('strong', 'Checks')}:`, ...faulted, paint('faint', '  The other checks did not run.')];
  return [
    `${paint('strong', 'Checks')}:`,
    ...faulted,
    `  ${paint('pass', MARKS.pass)} ${number(passed.length)} passed`,
    ...(skipped.length > 0 ? [paint('faint', `  Skipped: ${skipped.join(', ')}`)] : []),
  ];
}

/** Renders each finding as its place and check, with its message and remedy below. */
function issuesSection(plan: PlanResult, paint: Paint): string[] {
  const { issues, sharedRemedy } = listIssues(plan);
  const rows = issues.map((issue) => {
    const mark = paint(STYLES[issue.severity], issue.mark);
    const heading = `  ${mark} ${toPlainLine(`${formatPlace(issue) ?? ''} [${issue.check}]`)}`;
    return [
      heading,
      ...[issue.message, issue.remedy].filter(Boolean).map((line) => `    ${toPlainLine(line)}`),
    ].join('\n');
  });
  return section(
    'Issues',
    [...capRows(rows, 'issue'), ...(sharedRemedy ? [`  ${toPlainLine(sharedRemedy)}`] : [])],
    paint,
  );
}

/** Puts a title above the rows, or says "none" after the title if there are no rows. */
function section(title: string, rows: string[], paint: Paint): string[] {
  return [`${paint('strong', title)}:${rows.length === 0 ? ' none' : ''}`, ...rows];
}

/** Renders the section on where the progress came from, or no lines if no source found any. */
function evidenceSection(plan: PlanResult, paint: Paint): string[] {
  const rows = evidenceRows(plan).map(({ id, sentence, links }) => {
    const labels = links.map(({ label }) => shorten(label, 60)).join(', ');
    return `  - ${toPlainLine(`${code(id)} ${sentence} (${labels})`)}`;
  });
  if (rows.length === 0) return [];
  return section(EVIDENCE_TITLE, [...capRows(rows, 'milestone'), `  ${HOW_TO_OVERRULE}`], paint);
}

/** Renders the project's facts and the note on the team, with their values in a column. */
function factsSection(plan: PlanResult, schedule: Schedule): string[] {
  const facts = projectFacts(plan.project, schedule);
  const team = teamNote(plan);
  if (team !== undefined) facts.push(['Team', team]);
  return facts.map(([label, value]) => `${`${label}:`.padEnd(24)}${toPlainLine(value)}`);
}

/** Renders the list of days off, or no lines if there are none. */
function daysOffSection({ daysOff = [] }: PlanResult, paint: Paint): string[] {
  if (daysOff.length === 0) return [];
  const rows = daysOff.map((item) => `  - ${toPlainLine(item)}`);
  return section('Days off', capRows(rows, 'break'), paint);
}

/**
 * Renders the recommendations as a list. If there are none it says "none", unless the first screen has advice
 * on what would help, and then there are no lines.
 */
function recommendationsSection(plan: PlanResult, paint: Paint): string[] {
  const rows = recommendations(plan).map((advice) => `  - ${toPlainLine(advice)}`);
  if (rows.length === 0 && whatWouldHelp(plan).length > 0) return [];
  return section('Recommendations', rows, paint);
}

/**
 * Renders one plan's sections, in order. A plan that could not be scheduled has only its verdict, issues and
 * checks. A deleted plan has only its verdict and first screen.
 */
function planSections(plan: PlanResult, paint: Paint): string[][] {
  const { schedule } = plan;
  const tone = toneOf([plan], overallStatus([plan]));
  const verdict = paint(tone, `${MARKS[tone]} ${toPlainLine(planVerdict(plan))}`);
  const name = schedule ? plan.project : plan.files?.milestonesFile;
  const head = [name ? `${verdict} · ${toPlainLine(name)}` : verdict, ...firstScreenSection(plan, paint)];
  if (plan.change?.kind === 'deleted-plan') return [head];
  if (!schedule) return [head, issuesSection(plan, paint), checksSection(plan, paint)];
  return [
    head,
    factsSection(plan, schedule),
    daysOffSection(plan, paint),
    checksSection(plan, paint),
    issuesSection(plan, paint),
    recommendationsSection(plan, paint),
    evidenceSection(plan, paint),
    readingNotes(schedule).map((note) => paint('faint', toPlainLine(note))),
  ];
}

/**
 * Renders the run's verdict and its failures. There are no lines for a run with one plan and no failure,
 * since that plan's own section gives the verdict.
 */
function runVerdictSection(report: Report, paint: Paint): string[] {
  const { plans, failures } = report;
  if (plans.length === 1 && failures.length === 0) return [];
  const tone = toneOf(plans, reportStatus(report));
  return [
    paint(tone, `${MARKS[tone]} ${toPlainLine(runVerdict(report))}`),
    ...failures.map((failure) => `  ${toPlainLine(problemText(failure))}`),
  ];
}

/** Renders the closing notes: what the run corrected, what it left undone, and what it wrote. */
function runNotesSection({ plans, notes, done }: Report): string[] {
  const corrections = plans.flatMap((plan) => correctionNotes(plan, done !== undefined));
  return [...corrections, ...notes, done ?? ''].filter(Boolean).map(toPlainLine);
}

/** Renders the whole report as text that is safe to print in a runner's log. */
export function renderText(report: Report, colour = false): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${ANSI[style]}m${text}\x1b[0m` : text);
  const ways = waysForward(report);
  const sections = [
    [paint('strong', `## ${TITLE}`)],
    runVerdictSection(report, paint),
    ...report.plans.flatMap((plan) => planSections(plan, paint)),
    runNotesSection(report),
    ways === undefined ? [] : [`${paint('strong', 'Ways forward')}: ${toPlainLine(ways)}`],
  ];
  const paragraphs = sections.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return escapeWorkflowCommands(`${paragraphs.join('\n\n')}\n`);
}
