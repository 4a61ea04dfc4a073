/** Finds the plans that have people in common. */
import { memberKey } from '../plan/constraints.js';

/**
 * Returns the groups of plans that are linked by a member's name, directly or through other plans. A plan that shares
 * nobody is in no group. Each group keeps the order of `plans`.
 */
export function groupByPeople<Plan>(
  plans: readonly Plan[],
  namesOf: (plan: Plan) => readonly string[],
): Plan[][] {
  let groups: { keys: Set<string>; plans: Set<Plan> }[] = [];
  for (const plan of plans) {
    const keys = namesOf(plan).map(memberKey);
    const linked = groups.filter((group) => keys.some((key) => group.keys.has(key)));
    const merged = {
      keys: new Set([...linked.flatMap((group) => [...group.keys]), ...keys]),
      plans: new Set([...linked.flatMap((group) => [...group.plans]), plan]),
    };
    groups = [...groups.filter((group) => !linked.includes(group)), merged];
  }
  return groups
    .filter((group) => group.plans.size > 1)
    .map((group) => plans.filter((plan) => group.plans.has(plan)));
}
