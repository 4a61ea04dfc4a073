/** Reports a run in the ways that need no token: the log, annotations, the job summary, outputs and the exit status. */
import { appendFileSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  findingsOf,
  escapeWorkflowCommands,
  errorMessageOf,
  oneLine,
  problemText,
  renderJson,
  renderMarkdown,
  renderText,
  type Finding,
  type Severity,
} from '../../core/index.js';
import type { Job, Toolkit } from '../job.js';
import { hasFailed, type Outcome } from '../outcome.js';
import { outputsOf } from './outputs.js';

/** GitHub keeps this many annotations of each level from a step. */
const ANNOTATIONS_PER_LEVEL = 10;
/** The most bytes that a job summary may have. GitHub drops the whole of a summary above 1 MiB. */
const SUMMARY_BUDGET = 1_000_000;

/**
 * Emits the annotations of one level, as many as GitHub keeps. The run's own problems go before the plans'
 * findings, which the report lists anyway. Duplicates are emitted once.
 */
function annotate(emit: Toolkit['error'], runProblems: string[], findings: Finding[]): void {
  const annotations = [
    ...runProblems.map((text) => ({ text, properties: {} })),
    ...findings.map((finding) => ({
      text: problemText(finding),
      // Annotations attach to the event's commit, which has none of the lines that we added.
      properties: { title: finding.check, file: finding.file, startLine: finding.lineBefore ?? finding.line },
    })),
  ];
  // Several plans can have the same finding, as when they share a config file.
  const distinct = new Map(annotations.map((annotation) => [JSON.stringify(annotation), annotation]));
  for (const { text, properties } of [...distinct.values()].slice(0, ANNOTATIONS_PER_LEVEL)) {
    emit(escapeWorkflowCommands(oneLine(text)), properties);
  }
}

/** Saves the report as Markdown and as JSON in a new directory under `directory`, and returns the two paths. */
function saveReports(directory: string, markdown: string, json: string): { report: string; json: string } {
  mkdirSync(directory, { recursive: true });
  const runDirectory = mkdtempSync(join(directory, 'delivery-timeline-'));
  const files = { report: join(runDirectory, 'report.md'), json: join(runDirectory, 'report.json') };
  writeFileSync(files.report, markdown);
  writeFileSync(files.json, json);
  return files;
}

/**
 * Prints the report, saves it as Markdown and JSON files, writes the job summary, sets the outputs and emits
 * annotations. A failure to save is only a warning. Returns the step's exit status, 0 or 1.
 */
export function finishStep(job: Job, outcome: Outcome): number {
  const { runner, toolkit } = job;
  const warnings = [...outcome.warnings];
  const report = { ...outcome, notes: [...outcome.notes, ...outcome.warnings] };
  const markdown = renderMarkdown(report);
  toolkit.info(renderText(outcome));

  let files = {};
  try {
    // A later step may print these files to the log.
    files = saveReports(runner.temp, escapeWorkflowCommands(markdown), renderJson(report));
    const summary =
      Buffer.byteLength(markdown) <= SUMMARY_BUDGET
        ? markdown
        : renderMarkdown(report, { budget: SUMMARY_BUDGET });
    if (runner.summaryFile !== undefined) appendFileSync(runner.summaryFile, summary);
  } catch (error) {
    warnings.push(`The report could not be saved: ${errorMessageOf(error)}`);
  }
  for (const [name, value] of Object.entries(outputsOf(outcome, files))) toolkit.setOutput(name, value);

  const findingsOfSeverity = (level: Severity): Finding[] =>
    findingsOf(...outcome.plans).filter(({ severity }) => severity === level);
  annotate(toolkit.error, outcome.failures.map(problemText), findingsOfSeverity('error'));
  annotate(toolkit.warning, warnings, findingsOfSeverity('warning'));
  annotate(toolkit.notice, [], findingsOfSeverity('notice'));
  if (!hasFailed(job, outcome)) return 0;
  // A failed step needs at least one error annotation to say why.
  if (findingsOfSeverity('error').length === 0 && outcome.failures.length === 0)
    toolkit.error('The report has a warning, and `fail-on` is `warning`.');
  return 1;
}
