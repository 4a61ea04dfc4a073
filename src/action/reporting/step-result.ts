/** The part of the report that needs no token: log, annotations, job summary, outputs and the step's result. */
import { appendFileSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  findingsOf,
  inert,
  messageOf,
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
/** GitHub drops a summary above 1 MiB whole. */
const SUMMARY_BUDGET = 1_000_000;

/** The run's own troubles go first, since the report is all that the rest would add to. */
function annotate(emit: Toolkit['error'], troubles: string[], findings: Finding[]): void {
  const all = [
    ...troubles.map((text) => ({ text, properties: {} })),
    ...findings.map((finding) => ({
      text: problemText(finding),
      // These attach to the event's commit, which has none of the lines that we added.
      properties: { title: finding.check, file: finding.file, startLine: finding.lineBefore ?? finding.line },
    })),
  ];
  // Plans can share a fault.
  const distinct = new Map(all.map((annotation) => [JSON.stringify(annotation), annotation]));
  for (const { text, properties } of [...distinct.values()].slice(0, ANNOTATIONS_PER_LEVEL)) {
    emit(inert(oneLine(text)), properties);
  }
}

function saveReports(directory: string, markdown: string, json: string): { report: string; json: string } {
  mkdirSync(directory, { recursive: true });
  const own = mkdtempSync(join(directory, 'delivery-timeline-'));
  const files = { report: join(own, 'report.md'), json: join(own, 'report.json') };
  writeFileSync(files.report, markdown);
  writeFileSync(files.json, json);
  return files;
}

/** Gives the step's exit status. */
export function finishStep(job: Job, outcome: Outcome): number {
  const { runner, toolkit } = job;
  const warnings = [...outcome.warnings];
  const report = { ...outcome, notes: [...outcome.notes, ...outcome.warnings] };
  const markdown = renderMarkdown(report);
  toolkit.info(renderText(outcome));

  let files = {};
  try {
    files = saveReports(runner.temp, markdown, renderJson(report));
    const summary =
      Buffer.byteLength(markdown) <= SUMMARY_BUDGET
        ? markdown
        : renderMarkdown(report, { budget: SUMMARY_BUDGET });
    if (runner.summaryFile !== undefined) appendFileSync(runner.summaryFile, summary);
  } catch (error) {
    warnings.push(`The report could not be saved: ${messageOf(error)}`);
  }
  for (const [name, value] of Object.entries(outputsOf(outcome, files))) toolkit.setOutput(name, value);

  const having = (level: Severity): Finding[] =>
    findingsOf(...outcome.plans).filter(({ severity }) => severity === level);
  annotate(toolkit.error, outcome.failures.map(problemText), having('error'));
  annotate(toolkit.warning, warnings, having('warning'));
  annotate(toolkit.notice, [], having('notice'));
  if (!hasFailed(job, outcome)) return 0;
  if (having('error').length + outcome.failures.length === 0)
    toolkit.error('The report has a warning, and `fail-on` is `warning`.');
  return 1;
}
