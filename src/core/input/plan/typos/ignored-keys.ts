/** Gives notices for the keys and owners that are ignored, although their author probably meant them to be read. */
import { memoize } from '../../../base/lists.js';
import { code } from '../../../base/words.js';
import type { Mapping, Node, Pair } from '../../files/yaml-tree.js';
import { memberKey, readNames, type MemberNames } from '../constraints.js';
import { Fields, type Faults, type MilestoneEntry } from '../fields.js';
import { PLAN_KEYS, type KeyLevel } from '../keys.js';
import { reportGrouped, type MilestoneNotice } from './grouped-notices.js';
import { explainInnerKey, keyExplainer, type Explanation, type KeyExplainer } from './key-meaning.js';
import { isSimilarName } from './spelling.js';

/** Returns the maps that a value holds: the value itself, or the items of a list. */
function mapsIn(value: Node | undefined): Mapping[] {
  const nodes = value?.kind === 'list' ? value.items : [value];
  return nodes.filter((node) => node?.kind === 'map');
}

/** Reports the ignored keys outside the milestones: at the top level, in `meta`, `project` and `delivery_progress`. */
function reportPlanWideKeys(top: Fields, team: MemberNames, faults: Faults): void {
  /** Returns the map under each of these spellings of a key, leaving out values that are not maps. */
  const mapsUnder = (parent: Fields, spellings: readonly string[]): Fields[] =>
    spellings.flatMap((spelling) => {
      const value = parent.first([spelling])?.value;
      return value?.kind === 'map' ? new Fields(value, faults) : [];
    });
  const metas = mapsUnder(top, PLAN_KEYS.top.meta.spellings);
  const projects = mapsUnder(top, PLAN_KEYS.top.project.spellings);
  const deliveries = [top, ...metas, ...projects]
    .flatMap((parent) => mapsUnder(parent, PLAN_KEYS.meta.delivery_progress.spellings))
    // Its reader already gives a notice for a `delivery_progress` with no `phase`.
    .filter((fields) => fields.has(PLAN_KEYS.delivery_progress.phase.spellings));
  const levels: [KeyLevel, Fields[]][] = [
    [PLAN_KEYS.top, [top]],
    [PLAN_KEYS.meta, metas],
    [PLAN_KEYS.project, projects],
    [PLAN_KEYS.delivery_progress, deliveries],
  ];
  for (const [level, maps] of levels) {
    const explain = keyExplainer(level, team);
    for (const fields of maps) {
      for (const pair of fields.node.pairs) {
        const found = explain(pair, fields);
        if (found) faults.notice(pair.line, `The key ${code(pair.key)} ${found.predicate}`, found.remedy);
      }
    }
  }
}

/** Returns the notice for an ignored key of the milestone `id`. `place` is the words between the key and the id. */
function noticeOf(id: string, { key, line }: Pair, place: string, found: Explanation): MilestoneNotice {
  const before = `The key ${code(key)} ${place}`;
  // Grouping by the key alone gives one notice even where its values differ in kind.
  return { id, line, before, after: ` ${found.predicate}`, remedy: found.remedy, group: before };
}

/** Returns a notice for each ignored key of a milestone. Under a key with no notice, it looks one level down. */
function findIgnoredKeys(
  { id, fields }: MilestoneEntry,
  explain: KeyExplainer,
  team: MemberNames,
): MilestoneNotice[] {
  return fields.node.pairs.flatMap((pair) => {
    const found = explain(pair, fields);
    if (found) return noticeOf(id, pair, 'of', found);
    return mapsIn(pair.value)
      .flatMap(({ pairs }) => pairs)
      .flatMap((inner) => {
        const foundInside = explainInnerKey(pair, inner, fields, team);
        return foundInside ? noticeOf(id, inner, `in the ${code(pair.key)} of`, foundInside) : [];
      });
  });
}

/** Returns a notice for each ignored key in the links of a milestone. */
function findIgnoredLinkKeys(
  { id, fields }: MilestoneEntry,
  explain: KeyExplainer,
  faults: Faults,
): MilestoneNotice[] {
  return mapsIn(fields.first(PLAN_KEYS.milestone.dependencies.spellings)?.value).flatMap((node) => {
    const link = new Fields(node, faults);
    return node.pairs.flatMap((pair) => {
      const found = explain(pair, link);
      return found ? noticeOf(id, pair, 'in a link of', found) : [];
    });
  });
}

/**
 * Returns a notice for each owner of a milestone who is not in the team, but has a name much like a member's.
 * Returns none if the milestone has an assignee.
 */
function findMistypedOwners(
  { id, fields }: MilestoneEntry,
  team: MemberNames,
  findSimilarMember: (name: string) => string | undefined,
): MilestoneNotice[] {
  const owner = fields.first(PLAN_KEYS.milestone.owner.spellings);
  if (!owner || fields.hasValue(PLAN_KEYS.milestone.assignee.spellings)) return [];
  return readNames(owner.value, team).flatMap((name) => {
    if (name === undefined || team.has(memberKey(name))) return [];
    const member = findSimilarMember(name);
    if (member === undefined) return [];
    const after = `, ${code(name)}, is not in \`team\` and is ignored.`;
    return { id, line: owner.line, before: 'The owner of', after, remedy: `Did you mean ${code(member)}?` };
  });
}

/** Gives one notice for each key or owner that is ignored by mistake, however many milestones have it. */
export function reportIgnoredKeys(
  top: Fields,
  milestones: MilestoneEntry[],
  team: MemberNames,
  faults: Faults,
): void {
  reportPlanWideKeys(top, team, faults);
  const explainMilestoneKey = keyExplainer(PLAN_KEYS.milestone, team);
  const explainLinkKey = keyExplainer(PLAN_KEYS.link, team);
  const findSimilarMember = memoize((name: string) =>
    [...team.values()].find((member) => isSimilarName(name, member)),
  );
  const notices = milestones.flatMap((milestone) => [
    ...findIgnoredKeys(milestone, explainMilestoneKey, team),
    ...findIgnoredLinkKeys(milestone, explainLinkKey, faults),
    ...findMistypedOwners(milestone, team, findSimilarMember),
  ]);
  reportGrouped(notices, faults);
}
