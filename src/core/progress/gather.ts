/** The way into this directory: reads a plan's history and its sources, and gives its actuals. */
import type { Finding } from '../base/finding.js';
import type { Day } from '../input/calendar/day.js';
import type { PlanSpec } from '../input/discovery/plan-specs.js';
import type { Plan } from '../input/plan/plan.js';
import type { Input } from '../input/read-input.js';
import { todayFor, type Request, type RepositoryVersion } from '../input/request.js';
import type { PlanActuals } from './actuals.js';
import { actualsOn } from './combine.js';
import { dayOfEdit, type Viewpoint } from './history/plan-actuals.js';
import {
  planVersionsOf,
  readPlanHistory,
  traceEstimates,
  type HistoryNeeds,
} from './history/read-history.js';
import { matchMilestones } from './history/renames.js';
import { readSources, type SourceResults } from './sources/read-sources.js';
import { unusedKeyNotices } from './unused-keys.js';

/** A plan's progress, and what it was worked out from. */
export interface Gathered {
  /** The team's today, or the day that `as-of` names. */
  asOf: Day;
  plan: Plan;
  actuals: PlanActuals;
  /** Returns the actuals that the plan would have if it were edited, as to try another estimate. */
  actualsFor: (edited: Plan) => PlanActuals;
  sources: SourceResults;
  /** Notices about the progress, which matter only until the plan is delivered. */
  notices: Finding[];
}

/** The progress of the plan as it was before a change. */
interface EarlierProgress {
  actuals: PlanActuals;
  /** The day on which that plan was last edited, and its actuals on that day. */
  lastSeen?: { date: Day; actuals: PlanActuals };
}

/** Finds how far a plan's work has got. It never fails: what cannot be read is in the notices, or in the actuals. */
export async function gatherProgress(request: Request, input: Input, spec: PlanSpec): Promise<Gathered> {
  const { plan } = input.planFile;
  const { progressFrom } = input.settings;
  const view: Viewpoint = { ...input.settings, asOf: todayFor(request, input.settings) };
  // Each read has its own list, so that the order of the notices does not depend on which ends first.
  const historyNotices: Finding[] = [];
  const sourceNotices: Finding[] = [];
  const versions = planVersionsOf(request.history, input);
  const needs = {
    hasSources: progressFrom.length > 0,
    ids: progressFrom.includes('commits') && !plan.deliveryProgress,
  };
  const reading = readPlanHistory(versions, input, needs, historyNotices);
  const sources = await readSources(
    { request, input, spec, versions, planHistory: reading, view },
    sourceNotices,
  );
  const history = await reading;

  const actualsFor = (edited: Plan): PlanActuals => actualsOn(view, edited, history, sources);
  let actuals = actualsFor(plan);
  // Growth counts only from the last edit of the estimate. Few milestones grow, so only theirs are looked up.
  const grown = plan.milestones
    .filter((_, position) => actuals.byMilestone[position]?.growth)
    .map(({ id }) => id);
  const current = grown.length > 0 ? versions?.current() : undefined;
  if (current) {
    await traceEstimates(current, grown, history);
    actuals = actualsFor(plan);
  }
  const notices = [
    ...plan.progressNotices,
    ...historyNotices,
    ...sourceNotices,
    ...unusedKeyNotices(plan, actuals),
  ];
  return { asOf: view.asOf, plan, actuals, actualsFor, sources, notices };
}

/** Finds the progress of the plan at the base of a change. It has its own history, and the same evidence as the head. */
export async function readEarlierProgress(
  base: RepositoryVersion,
  input: Input,
  needs: HistoryNeeds,
  gathering: Promise<Gathered>,
): Promise<EarlierProgress> {
  const { plan } = input.planFile;
  const [history, head] = await Promise.all([
    readPlanHistory(planVersionsOf(base.history, input), input, needs, []),
    gathering,
  ]);
  const idsAtHead = matchMilestones(plan.milestones, head.plan.milestones);
  const sources: SourceResults = {
    ...head.sources,
    evidenceOn: (day) => (id) => head.sources.evidenceOn(day)(idsAtHead.get(id) ?? ''),
  };
  const view: Viewpoint = { ...input.settings, asOf: head.asOf };
  const date = dayOfEdit(history.lastEdit, view);
  return {
    actuals: actualsOn(view, plan, history, sources),
    lastSeen:
      date === undefined
        ? undefined
        : { date, actuals: actualsOn({ ...view, asOf: date }, plan, history, sources) },
  };
}
