/** The delivery phases that follow development: pull request review, deployment, QA and signoff. */
import { inputError, type Finding } from '../../base/finding.js';
import { code } from '../../base/words.js';
import type { Strategy } from '../plan/plan.js';
import type { Settings } from './settings.js';

/** A step of delivery with a fixed length in working days. A phase of 0 days marks an event, such as a merge. */
export interface Phase {
  id: string;
  name: string;
  days: number;
  stage: 'review' | 'qa';
  /** The QA round that it is part of. */
  round?: number;
}

/** The settings that decide which phases there are, and how long they take. */
type PhaseRules = Pick<Settings, 'phases' | 'qaRounds' | 'qaDays'>;

/** The last entry of the workback schedule. */
export const DEPLOY = { id: 'production-deploy', name: 'Production Deploy' } as const;

/** Returns the four phases of one pull request, from its creation to its merge. */
function reviewPhases(idPrefix: string, namePrefix: string, { phases }: PhaseRules): Phase[] {
  const table = [
    ['pr-creation', 'PR Creation', 0],
    ['pr-review', 'PR Review', phases['pr-review']],
    ['review-feedback', 'Review Feedback Implementation', phases['review-feedback']],
    ['merge', 'Merge', 0],
  ] as const;
  return table.map(([id, name, days]) => ({
    id: `${idPrefix}-${id}`,
    name: namePrefix + name,
    days,
    stage: 'review',
  }));
}

/** Returns the phases of one QA round. Their ids and names have the round's number only if there are several rounds. */
function qaRoundPhases(round: number, { qaRounds, qaDays }: PhaseRules): Phase[] {
  const hasSeveral = qaRounds > 1;
  // The first of several rounds gets an extra day in each of its two feedback phases.
  const extra = hasSeveral && round === 1 ? 1 : 0;
  const table = [
    ['deadline', 'Deadline', qaDays],
    ['feedback-impl', 'Feedback Implementation', 2 + extra],
    ['pr', 'PR', 0],
    ['feedback', 'Feedback', 1 + extra],
    ['merge', 'Merge', 0],
  ] as const;
  return table.map(([id, name, days]) => ({
    id: hasSeveral ? `post-qa-r${round}-${id}` : `post-qa-${id}`,
    name: hasSeveral ? `QA ${name} (Round ${round})` : `QA ${name}`,
    days,
    stage: 'qa',
    round,
  }));
}

/** Returns the phases that follow one milestone: its own pull request under `multi-pr`, and otherwise none. */
export function milestonePhases(
  { id, name }: { id: string; name: string },
  strategy: Strategy,
  rules: PhaseRules,
): Phase[] {
  return strategy === 'multi-pr' ? reviewPhases(id, `${name} `, rules) : [];
}

/** Returns the closing phases, which follow all development, in order. */
export function finalPhases(strategy: Strategy, rules: PhaseRules): Phase[] {
  return [
    ...(strategy === 'multi-pr' ? [] : reviewPhases('post', '', rules)),
    { id: 'post-deployment', name: 'Deployment', days: rules.phases.deployment, stage: 'qa' },
    ...Array.from({ length: rules.qaRounds }, (_, index) => qaRoundPhases(index + 1, rules)).flat(),
    { id: 'post-signoff', name: 'Signoff', days: rules.phases.signoff, stage: 'qa' },
  ];
}

/** Placeholder rules, for when only the phases' ids are wanted. */
const NO_LENGTHS = {
  qaRounds: 1,
  qaDays: 0,
  phases: { 'pr-review': 0, 'review-feedback': 0, deployment: 0, signoff: 0 },
};

/** Returns the ids of the closing phases, in order. */
export function finalPhaseIds(strategy: Strategy, qaRounds: number): string[] {
  return finalPhases(strategy, { ...NO_LENGTHS, qaRounds }).map((phase) => phase.id);
}

/** Returns an error for each milestone whose id, or the id of one of its phases, is also the id of another phase. */
export function reportIdCollisions(
  file: string,
  ids: { id: string; line: number }[],
  strategy: Strategy,
  qaRounds: number,
): Finding[] {
  /** Returns the ids of the delivery phases that the strategy adds for the milestone with this id. */
  const phaseIdsOf = (id: string): string[] =>
    milestonePhases({ id, name: '' }, strategy, NO_LENGTHS).map((phase) => phase.id);
  const fixed = new Set([DEPLOY.id, ...finalPhaseIds(strategy, qaRounds)]);
  const derived = new Set(ids.flatMap(({ id }) => phaseIdsOf(id)));
  return ids.flatMap(({ id, line }) => {
    const taken = fixed.has(id) || derived.has(id) ? id : phaseIdsOf(id).find((phase) => fixed.has(phase));
    if (taken === undefined) return [];
    const message = `The id ${code(id)} collides with the delivery phase ${code(taken)}.`;
    return [inputError({ file, line }, { message, remedy: 'Give the milestone another id.' })];
  });
}
