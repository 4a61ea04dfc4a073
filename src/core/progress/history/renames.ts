/** Recognises a milestone across two versions of a plan, also where its id has changed and its name has not. */
import { groupBy } from '../../base/lists.js';

interface Identified {
  id: string;
  name: string;
}

/**
 * Returns, by its id in `these`, the id that each milestone has in `those`. A name that is unique on both sides decides,
 * so that renumbering is followed too; failing that, the id does. A milestone that `those` lack is left out.
 */
export function matchMilestones(
  these: readonly Identified[],
  those: readonly Identified[],
): Map<string, string> {
  const theseByName = groupBy(these, ({ name }) => name);
  const thoseByName = groupBy(those, ({ name }) => name);
  const matches = new Map<string, string>();
  for (const { id, name } of these) {
    const [namesake, ...others] = thoseByName.get(name) ?? [];
    if (namesake && others.length === 0 && theseByName.get(name)?.length === 1) matches.set(id, namesake.id);
  }
  const unmatched = new Set(those.map(({ id }) => id));
  for (const id of matches.values()) unmatched.delete(id);
  for (const { id } of these) if (!matches.has(id) && unmatched.has(id)) matches.set(id, id);
  return matches;
}
