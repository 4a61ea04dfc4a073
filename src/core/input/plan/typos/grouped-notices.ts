/** Merges notices that differ only in their milestone, since a habit of writing runs through a whole plan. */
import { at, groupBy } from '../../../base/lists.js';
import { codeList } from '../../../base/words.js';
import type { Faults } from '../fields.js';

/** A notice about one milestone. Its message is `before`, a space, the milestone's id, and `after`. */
export interface MilestoneNotice {
  id: string;
  line: number;
  before: string;
  after: string;
  remedy: string;
  /** Notices of one group are merged. By default, a group is the notices with the same words. */
  group?: string;
}

const MOST_IDS_SHOWN = 3;

/** Reports each group of `notices` once, at the line of its first, with the ids of its milestones. */
export function reportGrouped(notices: readonly MilestoneNotice[], faults: Faults): void {
  const groups = groupBy(notices, ({ group, before, after }) => group ?? before + after);
  for (const group of groups.values()) {
    const { line, before, after, remedy } = at(group, 0);
    const ids = [...new Set(group.map(({ id }) => id))];
    faults.notice(line, `${before} ${codeList(ids, 'and', MOST_IDS_SHOWN)}${after}`, remedy);
  }
}
