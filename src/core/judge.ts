import { posix } from 'node:path';
import { hasErrors, unlessRefused, type Finding } from './base/finding.js';
import { code } from './base/words.js';
import { Documents } from './checks/check.js';
import { REVIEW } from './checks/review.js';
import { GAP_ANALYSIS, runChecks, type Outcome } from './checks/run.js';
import { UP_TO_DATE } from './checks/up-to-date.js';
import { buildOutlook } from './scheduling/outlook.js';
import type { PlanFiles } from './input/discovery/locate.js';
import { changeSinceBase } from './base-version.js';
import { generate } from './timeline/regenerate.js';
import { load } from './input/read.js';
import type { Request } from './input/request.js';
import { mapFindings, type PlanResult } from './report/result.js';
import { survey, type Subject } from './input/discovery/subjects.js';

function validInput(findings: Finding[]): Outcome {
  // By file, and within one by line; the sort is stable.
  const files = [...new Set(findings.map((finding) => finding.file))];
  const sorted = findings.toSorted(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0),
  );
  return {
    id: 'valid-input',
    holds: 'The plan and the settings can be used',
    skipped: false,
    findings: sorted,
  };
}

/** The result for a plan that has no schedule. */
function unscheduled(
  { mode, source }: Request,
  files: PlanFiles | undefined,
  findings: Finding[],
): PlanResult {
  const skipped = [
    ...runChecks(GAP_ANALYSIS),
    ...runChecks(mode === 'check' ? [UP_TO_DATE] : []),
    ...runChecks(REVIEW),
  ];
  const base = files?.baseDirectory ?? '.';
  const project = base === '.' ? source.name : posix.basename(base);
  return { files, project, checks: [validInput(findings), ...skipped], writes: [] };
}

/** The whole flow for one plan. It writes nothing. */
export async function judge(request: Request, subject: Subject): Promise<PlanResult> {
  const { mode } = request;
  if (subject.deleted)
    return { ...unscheduled(request, subject.before?.files, []), change: { kind: 'deleted-plan' } };
  const findings: Finding[] = [];
  const loaded = await load(request, subject.spec, { shell: request.given.shell }, findings);
  if (!loaded) return unscheduled(request, subject.spec.files, findings);

  const { files, schedule } = loaded;
  const { settings } = schedule;
  const change = await changeSinceBase(request, subject, schedule);
  const generated = await generate(request, loaded, change, findings);
  const outlook = unlessRefused(findings, () => buildOutlook(schedule, request.asOf));
  if (!generated || hasErrors(findings)) return unscheduled(request, files, findings);

  const { project, annotated, writes, difference, repaired, droppedNotes } = generated;
  const [plan, timeline] =
    mode === 'check' ? [schedule.plan, loaded.existing.parsed] : [annotated.plan, generated.timeline];
  const regenerate = `Run ${code(request.command, 2000)} and commit the result.`;
  const documents = new Documents(plan, settings, files.timelineFile, timeline, regenerate);
  const staleness = { documents, difference, files: writes.map(({ file }) => file) };
  // Dates in a committed file can lead a calendar past its limits.
  const audit = unlessRefused(findings, () => runChecks(GAP_ANALYSIS, documents, settings.checks));
  if (!audit) return unscheduled(request, files, findings);
  const checks = [
    validInput(findings),
    ...audit,
    ...runChecks(mode === 'check' ? [UP_TO_DATE] : [], staleness, settings.checks),
    ...runChecks(REVIEW, { schedule, change, outlook }, settings.checks),
  ];
  const overwritten =
    mode === 'check' ? undefined : { corrected: annotated.corrected, repaired, droppedNotes };
  const result = {
    files,
    project,
    checks,
    writes,
    overwritten,
    schedule,
    timeline: timeline?.document,
    outlook,
    change,
  };
  if (mode !== 'write') return result;
  return mapFindings(result, (finding) => {
    const { file, line } = finding;
    return file === plan.file && line
      ? { ...finding, line: annotated.lineAfter(line), lineBefore: line }
      : finding;
  });
}

export async function judgeAll(request: Request): Promise<PlanResult[]> {
  return Promise.all((await survey(request)).map((subject) => judge(request, subject)));
}
