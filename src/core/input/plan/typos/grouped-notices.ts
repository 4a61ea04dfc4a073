import { at, groupBy } from '../../../base/lists.js';
import { codeList } from '../../../base/words.js';
import type { Faults } from '../fields.js';

/** A notice about one milestone. Its message is `before`, the id, and `after`. */
export type Remark = [id: string, line: number, before: string, after: string, remedy: string];

/** A habit runs through a whole plan, so remarks that differ only in their milestone are one notice. */
export function noticeOnce(remarks: readonly Remark[], faults: Faults): void {
  for (const same of groupBy(remarks, ([, , before, after]) => before + after).values()) {
    const [, line, before, after, remedy] = at(same, 0);
    const ids = [...new Set(same.map(([id]) => id))];
    faults.notice(line, `${before} ${codeList(ids, 'and', 3)}${after}`, remedy);
  }
}
