/**
 * The way into the core. A set of plans goes through five stages, and every plan finishes one stage before any begins
 * the next. Nothing here writes a file: the results say what is to be written.
 */
import { posix } from 'node:path';
import { catchUserError, hasErrors, type Finding } from './base/finding.js';
import { NO_LOG } from './base/log.js';
import { comparePlans } from './change/change.js';
import { readBasePlan } from './change/read-base.js';
import { runChecks, skipChecks } from './checks/run-checks.js';
import { buildForecast, isForecastOver, coveredDateRange, type Forecast } from './forecast/forecast.js';
import { discoverPlans, type PlanTarget } from './input/discovery/targets.js';
import { readInput, type Input } from './input/read-input.js';
import type { Request } from './input/request.js';
import { gatherProgress, type Gathered } from './progress/gather.js';
import { describeDaysOff } from './report/days-off.js';
import { withWrittenLines, type PlanResult } from './report/result.js';
import { buildSchedule, type Schedule } from './schedule/schedule.js';
import { regenerate } from './timeline/regenerate.js';

/** One plan on its way through the stages. A stage that cannot go on with it says why in `findings`, and drops it. */
interface PlanRun {
  target: PlanTarget;
  findings: Finding[];
}

interface LoadedPlan extends PlanRun {
  input: Input;
}

interface ScheduledPlan extends LoadedPlan {
  schedule: Schedule;
}

interface TrackedPlan extends ScheduledPlan {
  progress: Gathered;
  /** The plan as it was before the change, if a comparison was asked for. */
  earlier: Awaited<ReturnType<typeof readBasePlan>>;
}

interface ForecastPlan extends TrackedPlan {
  forecast?: Forecast;
}

/** Reads the plan and its settings, and checks that they can be used. */
async function loadPlan(request: Request, run: PlanRun): Promise<LoadedPlan | undefined> {
  if (run.target.deleted) return undefined;
  const { settingOrigin } = request.options;
  const input = await readInput(request, run.target.spec, { settingOrigin }, run.findings);
  return input && { ...run, input };
}

/** Works out the timeline's days, counting back from the deploy date. */
function schedulePlan(plan: LoadedPlan): ScheduledPlan | undefined {
  const { planFile, settings } = plan.input;
  const schedule = catchUserError(plan.findings, () => buildSchedule(planFile.plan, settings));
  return schedule && { ...plan, schedule };
}

/** Finds how far the work has got. The earlier version of the plan is read meanwhile, to save a round of requests. */
async function trackPlan(request: Request, plan: ScheduledPlan): Promise<TrackedPlan> {
  const gathering = gatherProgress(request, plan.input, plan.target.spec);
  const [progress, earlier] = await Promise.all([
    gathering,
    readBasePlan(request, plan.target, plan.schedule, gathering),
  ]);
  return { ...plan, progress, earlier };
}

/** Schedules the work that is left, counting forward from today. */
function forecastPlan(plan: TrackedPlan): ForecastPlan {
  const { actuals, asOf } = plan.progress;
  const forecast = buildForecast(plan.schedule, actuals, asOf, plan.findings);
  if (!isForecastOver(forecast)) plan.findings.push(...plan.progress.notices);
  return { ...plan, forecast };
}

/** Compares the plan with its earlier version, regenerates its files and runs the checks on them. */
async function reportPlan(request: Request, plan: ForecastPlan): Promise<PlanResult | undefined> {
  const { input, schedule, progress, earlier, forecast, findings } = plan;
  const { actuals } = progress;
  const change =
    earlier && 'schedule' in earlier ? comparePlans(earlier, { ...progress, schedule }, forecast) : earlier;
  const generated = await regenerate(request, input, schedule, change, findings);
  if (!generated || hasErrors(findings)) return undefined;

  const scheduled = { schedule, actuals, forecast, change };
  // Dates in a committed file can lead a calendar past its limits.
  const checked = catchUserError(findings, () => ({
    ...runChecks(request, input, generated, scheduled, findings),
    daysOff: describeDaysOff(input.settings.calendar, ...coveredDateRange(schedule, forecast)),
  }));
  if (!checked) return undefined;

  const { project, writes, overwritten, annotated } = generated;
  const result = { files: input.files, project, writes, ...scheduled, ...checked };
  if (request.mode === 'check') return result;
  return request.mode === 'write'
    ? withWrittenLines({ ...result, overwritten }, annotated)
    : { ...result, overwritten };
}

/** The result for a plan that was deleted, or that some stage dropped. */
function unscheduledResult({ mode, source }: Request, { target, findings }: PlanRun): PlanResult {
  const { files } = target.deleted ? (target.before ?? target.spec) : target.spec;
  const directory = files?.baseDirectory ?? '.';
  const project = directory === '.' ? source.name : posix.basename(directory);
  const result = { files, project, checks: skipChecks(mode, findings), writes: [] };
  return target.deleted ? { ...result, change: { kind: 'deleted-plan' } } : result;
}

/** Evaluates `targets`, or by default every plan that the request names. There is one result for each, in order. */
export async function evaluatePlans(
  request: Request,
  targets?: readonly PlanTarget[],
): Promise<PlanResult[]> {
  const log = request.log ?? NO_LOG;
  /** Takes all the plans through one stage, and gives those that came out of it. */
  const stage = async <In, Out>(
    name: string,
    plans: readonly In[],
    step: (plan: In) => Out | undefined | Promise<Out | undefined>,
  ): Promise<Out[]> => {
    const outcomes = await log.stage(name, () => Promise.all(plans.map(async (plan) => step(plan))));
    return outcomes.filter((outcome) => outcome !== undefined);
  };

  const wanted = targets ?? (await log.stage('find the plans', () => discoverPlans(request)));
  const runs = wanted.map((target): PlanRun => ({ target, findings: [] }));
  const loaded = await stage('load', runs, (run) => loadPlan(request, run));
  const scheduled = await stage('schedule', loaded, schedulePlan);
  const tracked = await stage('read progress', scheduled, (plan) => trackPlan(request, plan));
  const forecast = await stage('forecast', tracked, forecastPlan);
  const reported = await stage('check and report', forecast, async (plan) => {
    return [plan.target, await reportPlan(request, plan)] as const;
  });
  const results = new Map(reported);
  return runs.map((run) => results.get(run.target) ?? unscheduledResult(request, run));
}
