import { at } from '../base/lists.js';
import { code } from '../base/words.js';
import type { Milestone } from '../input/plan/plan.js';
import { ofTimeline, shown, type Check, type Documents, type Gap } from './check.js';
import {
  missing,
  notBackToBack,
  pullRequestPhases,
  qaPhases,
  wrongLength,
  type Expected,
} from './expected-phases.js';

/** Nothing if the timeline lacks one of them, which another check reports. */
function latestFinish(documents: Documents, milestones: readonly Milestone[]): number | undefined {
  let latest = 0;
  for (const milestone of milestones) {
    const finish = documents.finish(milestone);
    if (finish === undefined) return undefined;
    latest = Math.max(latest, finish);
  }
  return latest;
}

function dependenciesOf({ plan }: Documents, milestone: Milestone): Milestone[] {
  return milestone.dependencies.map((position) => at(plan.milestones, position));
}

function sequentialDays(documents: Documents): Gap[] {
  return documents.placed().flatMap(({ milestone, entry }) =>
    dependenciesOf(documents, milestone).flatMap(({ id }) => {
      const earlier = documents.entry(id)?.completion_day;
      if (earlier === undefined || (entry.completion_day ?? -1) > earlier) return [];
      const message = `completes on day ${shown(entry.completion_day)}, no later than its dependency ${code(id)} (day ${String(earlier)}).`;
      // With no handoff day, a milestone of 0 days causes this, and regenerating would not help.
      const remedy = milestone.estimate.days === 0 ? 'Give it at least `1 day`.' : documents.regenerate;
      return [{ ...documents.entryGap(entry, 'completion_day', message), remedy }];
    }),
  );
}

function parallelDays(documents: Documents): Gap[] {
  return documents.placed().flatMap(({ milestone, entry }) => {
    const finish = latestFinish(documents, dependenciesOf(documents, milestone));
    if (finish === undefined) return [];
    const start = milestone.dependencies.length === 0 ? 0 : finish + documents.settings.handoffDays;
    const completion = start + milestone.estimate.days;
    if (entry.start_day === start && entry.completion_day === completion) return [];
    const message =
      `runs from day ${shown(entry.start_day)} to day ${shown(entry.completion_day)}, ` +
      `but should run from ${String(start)} to ${String(completion)}.`;
    return [documents.entryGap(entry, entry.start_day === start ? 'completion_day' : 'start_day', message)];
  });
}

function phasesFollowDevelopment(documents: Documents): Gap[] {
  const { plan, settings } = documents;
  const deployment: Expected = ['post-deployment', settings.phases.deployment];
  const signoff: Expected = ['post-signoff', settings.phases.signoff];
  const review = plan.strategy === 'multi-pr' ? [] : pullRequestPhases('post', settings);
  const qa = qaPhases(settings);
  const lastMilestone = documents.entries.findLastIndex((entry) => entry.type === 'milestone');
  return [
    ...missing(documents, [deployment, signoff]),
    ...notBackToBack(
      documents,
      [...review, deployment, ...qa, signoff],
      latestFinish(documents, plan.milestones),
      lastMilestone,
    ),
    // The lengths of the review phases and the QA deadlines have checks of their own.
    ...wrongLength(documents, [deployment, ...qa.filter(([id]) => !id.endsWith('-deadline')), signoff]),
  ];
}

function totalDeliveryDays(documents: Documents): Gap[] {
  const day = documents.entry('post-signoff')?.completion_day;
  if (day === undefined)
    return [documents.gap(['timeline'], 'There is no signoff day to take the total from.')];
  return documents.expectSummary('total_delivery_days', day, `signoff completes on day ${String(day)}`);
}

export const TIMELINE: Check<Documents>[] = [
  ofTimeline('sequential-days', 'Completion days rise along dependencies', sequentialDays),
  ofTimeline('parallel-days', 'Every milestone has its own right start and completion', parallelDays),
  ofTimeline(
    'phases-follow-development',
    'The phases run back to back from the last finish',
    phasesFollowDevelopment,
  ),
  ofTimeline('total-delivery-days', "The total is signoff's completion day", totalDeliveryDays),
];
