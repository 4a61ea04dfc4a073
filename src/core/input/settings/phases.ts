import { inputError, type Finding } from '../../base/finding.js';
import { code } from '../../base/words.js';
import type { Strategy } from '../plan/plan.js';
import type { Settings } from './settings.js';

export interface Phase {
  id: string;
  name: string;
  days: number;
  stage: 'review' | 'qa';
  /** The QA round that it is part of. */
  round?: number;
}

type PhaseRules = Pick<Settings, 'phases' | 'qaRounds' | 'qaDays'>;

export const DEPLOY = { id: 'production-deploy', name: 'Production Deploy' } as const;

function reviewPhases(owner: string, prefix: string, { phases }: PhaseRules): Phase[] {
  const table = [
    ['pr-creation', 'PR Creation', 0],
    ['pr-review', 'PR Review', phases['pr-review']],
    ['review-feedback', 'Review Feedback Implementation', phases['review-feedback']],
    ['merge', 'Merge', 0],
  ] as const;
  return table.map(([id, name, days]) => ({
    id: `${owner}-${id}`,
    name: prefix + name,
    days,
    stage: 'review',
  }));
}

function qaRoundPhases(round: number, { qaRounds, qaDays }: PhaseRules): Phase[] {
  const several = qaRounds > 1;
  const extra = several && round === 1 ? 1 : 0;
  const table = [
    ['deadline', 'Deadline', qaDays],
    ['feedback-impl', 'Feedback Implementation', 2 + extra],
    ['pr', 'PR', 0],
    ['feedback', 'Feedback', 1 + extra],
    ['merge', 'Merge', 0],
  ] as const;
  return table.map(([id, name, days]) => ({
    id: several ? `post-qa-r${round}-${id}` : `post-qa-${id}`,
    name: several ? `QA ${name} (Round ${round})` : `QA ${name}`,
    days,
    stage: 'qa',
    round,
  }));
}

/** The phases that follow one milestone. */
export function milestonePhases(
  { id, name }: { id: string; name: string },
  strategy: Strategy,
  rules: PhaseRules,
): Phase[] {
  return strategy === 'multi-pr' ? reviewPhases(id, `${name} `, rules) : [];
}

/** The phases that follow all development. */
export function finalPhases(strategy: Strategy, rules: PhaseRules): Phase[] {
  return [
    ...(strategy === 'multi-pr' ? [] : reviewPhases('post', '', rules)),
    { id: 'post-deployment', name: 'Deployment', days: rules.phases.deployment, stage: 'qa' },
    ...Array.from({ length: rules.qaRounds }, (_, index) => qaRoundPhases(index + 1, rules)).flat(),
    { id: 'post-signoff', name: 'Signoff', days: rules.phases.signoff, stage: 'qa' },
  ];
}

/** For when only the ids are wanted. */
const NO_LENGTHS = {
  qaRounds: 1,
  qaDays: 0,
  phases: { 'pr-review': 0, 'review-feedback': 0, deployment: 0, signoff: 0 },
};

export function finalPhaseIds(strategy: Strategy, qaRounds: number): string[] {
  return finalPhases(strategy, { ...NO_LENGTHS, qaRounds }).map((phase) => phase.id);
}

/** Milestones whose ids, or whose phases' ids, the timeline needs for something else. */
export function reportIdCollisions(
  file: string,
  ids: { id: string; line: number }[],
  strategy: Strategy,
  qaRounds: number,
): Finding[] {
  const phasesOf = (id: string): string[] =>
    milestonePhases({ id, name: '' }, strategy, NO_LENGTHS).map((phase) => phase.id);
  const fixed = new Set([DEPLOY.id, ...finalPhaseIds(strategy, qaRounds)]);
  const derived = new Set(ids.flatMap(({ id }) => phasesOf(id)));
  return ids.flatMap(({ id, line }) => {
    const taken = fixed.has(id) || derived.has(id) ? id : phasesOf(id).find((phase) => fixed.has(phase));
    if (taken === undefined) return [];
    const message = `The id ${code(id)} collides with the delivery phase ${code(taken)}.`;
    return [inputError({ file, line }, { message, remedy: 'Give the milestone another id.' })];
  });
}
