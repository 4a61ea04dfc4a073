/** The last stage of evaluate.ts: makes one plan's result, with its advice, its change, its files and its checks. */
import { posix } from 'node:path';
import { catchUserError, hasErrors } from './base/finding.js';
import { comparePlans, type Change } from './change/change.js';
import { runChecks, skipChecks } from './checks/run-checks.js';
import { coveredDateRange, withAdvice, type Forecast } from './forecast/forecast.js';
import type { Request } from './input/request.js';
import type { ForecastPlan, PlanRun } from './plan-stages.js';
import { describeDaysOff } from './report/days-off.js';
import { withWrittenLines, type PlanResult } from './report/result.js';
import type { Sharing } from './sharing/share-people.js';
import { regenerate } from './timeline/regenerate.js';

/** A forecast, and what the change did to it. */
interface Prospects {
  forecast?: Forecast;
  change?: Change;
}

/**
 * Returns `forecast` together with the change from the plan's earlier version. If there is no earlier
 * schedule to compare with, the change is the plan's `earlier` as it stands, which may be undefined.
 */
function ownProspects(
  { schedule, progress, earlier }: ForecastPlan,
  forecast: Forecast | undefined,
): Prospects {
  const isComparable = earlier && 'schedule' in earlier;
  return {
    forecast,
    change: isComparable ? comparePlans(earlier, { ...progress, schedule }, forecast) : earlier,
  };
}

/**
 * Returns the plan's prospects twice: `own`, with its people to itself, which is what the checks judge; and
 * `shown`, among the other plans, which is what the report leads with. They are the same unless sharing
 * people makes a difference. Advice is added to the forecast that is shown.
 */
function findProspects(
  plan: ForecastPlan,
  sharing: Sharing | undefined,
): { own: Prospects; shown: Prospects } {
  const { outcome, otherWorkAtBase } = sharing ?? {};
  const { progress, earlier, findings } = plan;
  const schedule = outcome?.schedule ?? plan.schedule;
  const unadvised = outcome ? outcome.forecast : plan.forecast;
  const forecast = unadvised && withAdvice(schedule, unadvised, outcome?.alone ? [] : findings);
  const own = ownProspects(plan, outcome?.alone ?? forecast);
  if (!sharing || !earlier || !('schedule' in earlier))
    return { own, shown: { forecast, change: own.change } };

  const base = {
    ...earlier,
    schedule: { ...earlier.schedule, otherWork: otherWorkAtBase },
    // What the other plans had booked on an earlier day is not known, so there is no forecast of that day to compare with.
    lastSeen: outcome?.alone ? undefined : earlier.lastSeen,
  };
  return { own, shown: { forecast, change: comparePlans(base, { ...progress, schedule }, forecast) } };
}

/**
 * Returns a plan's full result: its forecast, its change, its regenerated files and the checks on them.
 * Returns undefined if the input proves unusable, with the reasons in the plan's findings.
 */
export async function scheduledResult(
  request: Request,
  plan: ForecastPlan,
  sharing: Sharing | undefined,
): Promise<PlanResult | undefined> {
  const { input, schedule, progress, findings } = plan;
  const { actuals } = progress;
  const { own, shown } = findProspects(plan, sharing);
  const generated = await regenerate(request, input, schedule, own.change, findings);
  if (!generated || hasErrors(findings)) return undefined;

  const shared = sharing?.outcome && { ...sharing.outcome, forecast: shown.forecast };
  // Dates in a committed file can lead a calendar past its limits.
  const checked = catchUserError(findings, () => ({
    ...runChecks(request, input, generated, { schedule, actuals, ...own, shared }, findings),
    daysOff: describeDaysOff(input.settings.calendar, ...coveredDateRange(schedule, shown.forecast)),
  }));
  if (!checked) return undefined;

  const { project, writes, overwritten, annotated } = generated;
  const result = { files: input.files, project, writes, schedule, actuals, sharing, ...shown, ...checked };
  if (request.mode === 'check') return result;
  return request.mode === 'write'
    ? withWrittenLines({ ...result, overwritten }, annotated)
    : { ...result, overwritten };
}

/** Returns the result for a plan that was deleted, or that some stage dropped. */
export function unscheduledResult(
  { mode, source }: Request,
  { target, findings }: PlanRun,
  sharing: Sharing | undefined,
): PlanResult {
  const { files } = target.deleted ? (target.before ?? target.spec) : target.spec;
  const directory = files?.baseDirectory ?? '.';
  const project = directory === '.' ? source.name : posix.basename(directory);
  const result = { files, project, checks: skipChecks(mode, findings), writes: [] };
  return target.deleted ? { ...result, sharing, change: { kind: 'deleted-plan' } } : result;
}
