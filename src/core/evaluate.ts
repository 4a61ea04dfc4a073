import { posix } from 'node:path';
import { readEarlier } from './change/read-base.js';
import { hasErrors, catchUserError, type Finding } from './base/finding.js';
import { runChecks, skipChecks } from './checks/run-checks.js';
import type { PlanSpec } from './input/discovery/plan-specs.js';
import { discoverPlans, type PlanTarget } from './input/discovery/targets.js';
import { readInput } from './input/read-input.js';
import type { Request } from './input/request.js';
import { gatherProgress } from './progress/gather.js';
import { compare } from './change/change.js';
import { daysOffList } from './report/days-off.js';
import { asWritten, type PlanResult } from './report/result.js';
import { buildForecast, isOver, reachOf } from './forecast/forecast.js';
import { buildSchedule } from './schedule/schedule.js';
import { regenerate } from './timeline/regenerate.js';

function unscheduled({ mode, source }: Request, { files }: PlanSpec, findings: Finding[]): PlanResult {
  const base = files?.baseDirectory ?? '.';
  const project = base === '.' ? source.name : posix.basename(base);
  return { files, project, checks: skipChecks(mode, findings), writes: [] };
}

/** The whole flow for one plan. It writes nothing. A step that cannot go on says why in `findings`. */
export async function evaluatePlan(request: Request, target: PlanTarget): Promise<PlanResult> {
  const { spec, before, deleted } = target;
  if (deleted) return { ...unscheduled(request, before ?? spec, []), change: { kind: 'deleted-plan' } };
  const findings: Finding[] = [];

  const input = await readInput(request, spec, { settingOrigin: request.options.settingOrigin }, findings);
  const schedule =
    input && catchUserError(findings, () => buildSchedule(input.planFile.plan, input.settings));
  if (!schedule) return unscheduled(request, spec, findings);

  const gathering = gatherProgress(request, input, spec.otherPlans);
  const [{ actuals, notices }, earlier] = await Promise.all([
    gathering,
    readEarlier(request, target, schedule, gathering),
  ]);
  const forecast = buildForecast(schedule, actuals, request.asOf, findings);
  if (!isOver(forecast)) findings.push(...notices);
  const change =
    earlier && 'schedule' in earlier ? compare(earlier, { schedule, actuals }, forecast) : earlier;
  const generated = await regenerate(request, input, schedule, change, findings);
  if (!generated || hasErrors(findings)) return unscheduled(request, spec, findings);

  const scheduled = { schedule, actuals, forecast, change };
  // Dates in a committed file can lead a calendar past its limits.
  const checked = catchUserError(findings, () => ({
    ...runChecks(request, input, generated, scheduled, findings),
    daysOff: daysOffList(input.settings.calendar, ...reachOf(schedule, forecast)),
  }));
  if (!checked) return unscheduled(request, spec, findings);

  const { project, writes, overwritten, annotated } = generated;
  const result = { files: input.files, project, writes, ...scheduled, ...checked };
  if (request.mode === 'check') return result;
  return request.mode === 'write'
    ? asWritten({ ...result, overwritten }, annotated)
    : { ...result, overwritten };
}

export async function judgeAll(request: Request): Promise<PlanResult[]> {
  return Promise.all((await discoverPlans(request)).map((target) => evaluatePlan(request, target)));
}
