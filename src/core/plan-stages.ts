/** What each stage of evaluate.ts does to one plan, up to its forecast. Each adds fields to what the last one gave. */
import { catchUserError, type Finding } from './base/finding.js';
import { readBasePlan } from './change/read-base.js';
import { buildForecast, isForecastOver, type Forecast } from './forecast/forecast.js';
import type { PlanTarget } from './input/discovery/targets.js';
import { readInput, type Input } from './input/read-input.js';
import type { Request } from './input/request.js';
import { gatherProgress, type Gathered } from './progress/gather.js';
import { buildSchedule, type Schedule } from './schedule/schedule.js';
import type { OwnForecast } from './sharing/participants.js';
import { chooseProjectName } from './timeline/regenerate.js';

/** One plan on its way through the stages. A stage that cannot go on with it says why in `findings`, and drops it. */
export interface PlanRun {
  target: PlanTarget;
  findings: Finding[];
}

interface LoadedPlan extends PlanRun {
  input: Input;
}

interface PlanWithSchedule extends LoadedPlan {
  schedule: Schedule;
}

interface TrackedPlan extends PlanWithSchedule {
  progress: Gathered;
  /** The plan as it was before the change, if a comparison was asked for. */
  earlier: Awaited<ReturnType<typeof readBasePlan>>;
}

export interface ForecastPlan extends TrackedPlan {
  /** Its forecast with its people to itself, which has no advice yet. */
  forecast?: Forecast;
}

/**
 * Reads the plan and its settings, and checks that they can be used. Returns undefined if the plan was
 * deleted, or if they cannot be used, with the reasons in `run.findings`.
 */
export async function loadPlan(request: Request, run: PlanRun): Promise<LoadedPlan | undefined> {
  if (run.target.deleted) return undefined;
  const { settingOrigin } = request.options;
  const input = await readInput(request, run.target.spec, { settingOrigin }, run.findings);
  return input && { ...run, input };
}

/**
 * Works out the timeline's days, counting back from the deploy date. Returns undefined, and adds an error to
 * the plan's findings, if its input cannot be scheduled.
 */
export function schedulePlan(plan: LoadedPlan): PlanWithSchedule | undefined {
  const { planFile, settings } = plan.input;
  const schedule = catchUserError(plan.findings, () => buildSchedule(planFile.plan, settings));
  return schedule && { ...plan, schedule };
}

/** Finds how far the work has got. The earlier version of the plan is read meanwhile, to save a round of requests. */
export async function trackPlan(request: Request, plan: PlanWithSchedule): Promise<TrackedPlan> {
  const gathering = gatherProgress(request, plan.input, plan.target.spec);
  const [progress, earlier] = await Promise.all([
    gathering,
    readBasePlan(request, plan.target, plan.schedule, gathering),
  ]);
  return { ...plan, progress, earlier };
}

/**
 * Returns the plan with its forecast, which schedules the work that is left forward from today. Unless the
 * forecast is over, the notices about progress are added to the plan's findings.
 */
export function forecastPlan(plan: TrackedPlan): ForecastPlan {
  const { actuals, asOf } = plan.progress;
  const forecast = buildForecast(plan.schedule, actuals, asOf, plan.findings);
  if (!isForecastOver(forecast)) plan.findings.push(...plan.progress.notices);
  return { ...plan, forecast };
}

/**
 * Returns what is needed of a plan to share its people: its name, schedule, forecast and earlier version.
 * Only `target` is returned if the plan has no forecast, or is undefined because a stage dropped it.
 */
export function ownForecastOf(
  { source }: Request,
  target: PlanTarget,
  plan: ForecastPlan | undefined,
): OwnForecast {
  if (!plan?.forecast) return { target };
  const { input, schedule, forecast, earlier } = plan;
  return {
    target,
    now: { project: chooseProjectName(input, source), schedule, alone: forecast },
    earlier: earlier && 'schedule' in earlier ? earlier : undefined,
  };
}
