/**
 * Checks that the timeline follows the plan's strategy: a pull request for each milestone, or one at the end.
 */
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

/** Reports a strategy in the plan that is not one of those known. */
function checkStrategyResolved({ plan }: Documents): Gap[] {
  if (!plan.unknownStrategy) return [];
  const { written, line } = plan.unknownStrategy;
  const message = `The strategy ${code(written)} is not known, so ${code(plan.strategy)} was used.`;
  return [{ file: plan.file, line, message, remedy: suggest(written, STRATEGIES) }];
}

/**
 * Finds expected pull request phases that are missing or of the wrong length, and any that are not expected.
 * `rule` says what the strategy has, for the message.
 */
function checkPullRequestPhases(documents: Documents, expected: ExpectedLength[], rule: string): Gap[] {
  const ids = new Set(expected.map(([id]) => id));
  const unexpected = documents.entries.filter(
    ({ id = '', type }) =>
      type === 'delivery' &&
      /-(pr-creation|pr-review|review-feedback|merge)$/.test(id) &&
      !/^post-qa-(r\d+-)?merge$/.test(id) &&
      !ids.has(id),
  );
  return [
    ...findMissingPhases(documents, expected),
    ...findWrongLengths(documents, expected),
    ...unexpected.map((entry) =>
      documents.entryGap(entry, 'id', `does not belong: ${code(documents.plan.strategy)} has ${rule}.`),
    ),
  ];
}

/**
 * Checks that each milestone is followed at once by the phases of its own pull request, at their right
 * lengths, and that there is no other pull request outside QA. The check is skipped unless the strategy is
 * `multi-pr`.
 */
function checkMultiPrPhases(documents: Documents): Gap[] | undefined {
  const { plan, settings } = documents;
  if (plan.strategy !== 'multi-pr') return undefined;
  const expected = plan.milestones.flatMap(({ id }) => pullRequestPhases(id, settings));
  const breaks = documents
    .placedMilestones()
    .flatMap(({ milestone: { id }, entry }) =>
      findBreaksInSequence(documents, pullRequestPhases(id, settings), entry.completion_day, entry.index),
    );
  return [...checkPullRequestPhases(documents, expected, 'one pull request for each milestone'), ...breaks];
}

/**
 * Checks that the timeline has the phases of one pull request for the whole plan, at their right lengths, and
 * no other pull request outside QA. The check is skipped under `multi-pr`.
 */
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
