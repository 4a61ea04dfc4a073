/** The way into this directory: reads a plan's history and its sources, and gives its ledger. */
import type { Finding } from '../base/finding.js';
import type { Day } from '../input/calendar/day.js';
import type { Input } from '../input/read-input.js';
import type { Request, RepositoryVersion } from '../input/request.js';
import { actualsOn } from './combine.js';
import { dayOfEdit } from './history/plan-actuals.js';
import { planVersionsOf, readPlanHistory, type Wanted } from './history/read-history.js';
import type { PlanActuals } from './actuals.js';
import { readSources, type SourceResults } from './sources/read-sources.js';
import { unusedKeys } from './unused-keys.js';

export interface Gathered {
  actuals: PlanActuals;
  found: SourceResults;
  /** They matter only until the plan is delivered. */
  notices: Finding[];
}

/** It never fails: what cannot be read is in the notices, or in the ledger. */
export async function gatherProgress(
  request: Request,
  input: Input,
  otherPlans: readonly string[],
): Promise<Gathered> {
  const {
    planFile: { plan },
    settings,
  } = input;
  const [ofHistory, ofSources]: [Finding[], Finding[]] = [[], []];
  const versions = planVersionsOf(request.history, input);
  const planHistory = readPlanHistory(
    versions,
    input,
    { hasSources: settings.progressFrom.length > 0 },
    ofHistory,
  );
  const found = await readSources(request, input, { versions, planHistory, otherPlans }, ofSources);
  const actuals = actualsOn(request.asOf, plan, settings, await planHistory, found);
  return {
    actuals,
    found,
    notices: [...plan.progressNotices, ...ofHistory, ...ofSources, ...unusedKeys(plan, actuals)],
  };
}

/** The base of a change has its own history, and the same evidence as the head. */
export async function readEarlierProgress(
  { history }: RepositoryVersion,
  input: Input,
  wanted: Wanted,
  head: Promise<Gathered>,
  asOf: Day,
): Promise<{ actuals: PlanActuals; lastSeen?: { date: Day; actuals: PlanActuals } }> {
  const [planHistory, { found }] = await Promise.all([
    readPlanHistory(planVersionsOf(history, input), input, wanted, []),
    head,
  ]);
  const on = (day: Day): PlanActuals =>
    actualsOn(day, input.planFile.plan, input.settings, planHistory, found);
  const date = dayOfEdit(planHistory.whole, asOf);
  return { actuals: on(asOf), lastSeen: date === undefined ? undefined : { date, actuals: on(date) } };
}
