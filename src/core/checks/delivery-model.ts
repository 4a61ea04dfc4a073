import { code, suggest } from '../base/words.js';
import { STRATEGIES } from '../input/plan/plan.js';
import { timelineCheck, type Check, type Documents, type Gap } from './check.js';
import {
  findMissingPhases,
  findBreaksInSequence,
  pullRequestPhases,
  findWrongLengths,
  type ExpectedLength,
} from './expected-phases.js';

function checkStrategyResolved({ plan }: Documents): Gap[] {
  if (!plan.unknownStrategy) return [];
  const { written, line } = plan.unknownStrategy;
  const message = `The strategy ${code(written)} is not known, so ${code(plan.strategy)} was used.`;
  return [{ file: plan.file, line, message, remedy: suggest(written, STRATEGIES) }];
}

/** The expected pull request phases are there at their lengths, and no others are. */
function checkPullRequestPhases(documents: Documents, expected: ExpectedLength[], rule: string): Gap[] {
  const ids = new Set(expected.map(([id]) => id));
  const others = documents.entries.filter(
    ({ id = '', type }) =>
      type === 'delivery' &&
      /-(pr-creation|pr-review|review-feedback|merge)$/.test(id) &&
      !/^post-qa-(r\d+-)?merge$/.test(id) &&
      !ids.has(id),
  );
  return [
    ...findMissingPhases(documents, expected),
    ...findWrongLengths(documents, expected),
    ...others.map((entry) =>
      documents.entryGap(entry, 'id', `does not belong: ${code(documents.plan.strategy)} has ${rule}.`),
    ),
  ];
}

function checkMultiPrPhases(documents: Documents): Gap[] | undefined {
  const { plan, settings } = documents;
  if (plan.strategy !== 'multi-pr') return undefined;
  const expected = plan.milestones.flatMap(({ id }) => pullRequestPhases(id, settings));
  const apart = documents
    .placedMilestones()
    .flatMap(({ milestone: { id }, entry }) =>
      findBreaksInSequence(documents, pullRequestPhases(id, settings), entry.completion_day, entry.index),
    );
  return [...checkPullRequestPhases(documents, expected, 'one pull request for each milestone'), ...apart];
}

function checkSinglePrPhases(documents: Documents): Gap[] | undefined {
  const { plan, settings } = documents;
  if (plan.strategy === 'multi-pr') return undefined;
  return checkPullRequestPhases(
    documents,
    pullRequestPhases('post', settings),
    'one pull request, at the end',
  );
}

export const DELIVERY_MODEL_CHECKS: Check<Documents>[] = [
  {
    id: 'strategy-resolved',
    holds: 'The strategy is known',
    severity: 'warning',
    run: checkStrategyResolved,
  },
  timelineCheck('delivery-model', "The delivery model is the plan's strategy", (documents) =>
    documents.expectSummary(
      'delivery_model',
      documents.plan.strategy,
      `the strategy is ${code(documents.plan.strategy)}`,
    ),
  ),
  timelineCheck('multi-pr-phases', 'Each milestone has its own pull request', checkMultiPrPhases),
  timelineCheck('single-pr-phases', 'One pull request follows all development', checkSinglePrPhases),
];
