/**
 * The way into the core. A set of plans goes through six stages, and every plan finishes one stage before any begins
 * the next. Nothing here writes a file: the results say what is to be written.
 */
import { NO_LOG } from './base/log.js';
import { discoverPlans, type PlanTarget } from './input/discovery/targets.js';
import type { Request } from './input/request.js';
import { scheduledResult, unscheduledResult } from './plan-result.js';
import {
  forecastPlan,
  loadPlan,
  ownForecastOf,
  schedulePlan,
  trackPlan,
  type PlanRun,
} from './plan-stages.js';
import type { PlanResult } from './report/result.js';
import { sharePeople } from './sharing/share-people.js';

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
  const forecastPlans = new Map(forecast.map((plan) => [plan.target, plan]));
  const ownForecasts = wanted.map((target) => ownForecastOf(request, target, forecastPlans.get(target)));
  const sharings = await log.stage('share people', () => sharePeople(request, ownForecasts));
  return stage('check and report', runs, async (run) => {
    const plan = forecastPlans.get(run.target);
    const sharing = sharings.get(run.target);
    return (
      (plan && (await scheduledResult(request, plan, sharing))) ?? unscheduledResult(request, run, sharing)
    );
  });
}
