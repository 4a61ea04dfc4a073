import { code, codeList, count } from '../base/words.js';
import { nameOf } from '../format/schedule.js';
import { isCritical, type Comparison, type Edit } from '../scheduling/change.js';

function effectOf(edit: Edit): string {
  const { kind, slackBefore = 0, slackAfter } = edit;
  if (kind === 'setting' || kind === 'strategy') return 'Whole schedule';
  if (slackAfter === undefined)
    return slackBefore === 0 ? 'Was on the critical path' : 'Was not on the critical path';
  if (slackAfter === 0) return slackBefore > 0 ? 'Now on the critical path' : 'On the critical path';
  const left = `${count(slackAfter, 'day')} left`;
  return isCritical(edit)
    ? `Leaves the critical path (${count(slackAfter, 'day')} of slack)`
    : `Absorbed by slack (${left})`;
}

/** What was edited, how, and to what effect; those that move the date first. */
export function editRows({ edits }: Comparison): [subject: string, edit: string, effect: string][] {
  const rank = (edit: Edit): number => (isCritical(edit) === false ? 1 : 0);
  return edits
    .toSorted((a, b) => rank(a) - rank(b))
    .map((edit) => {
      const { kind, id, name = id } = edit;
      const [before, after] = [edit.before, edit.after].map((value = '') =>
        kind === 're-linked' ? code(value) : nameOf(value),
      );
      const move = `${before ?? ''} → ${after ?? ''}`;
      const how = {
        added: `Added: ${after ?? ''}`,
        removed: `Removed: ${before ?? ''}`,
        're-linked': `Depends on ${move}`,
        're-estimated': move,
        strategy: move,
        setting: move,
      }[kind];
      return [name === id ? code(id) : `${code(id)} ${nameOf(name, 60)}`, how, effectOf(edit)];
    });
}

export function newlyCritical({ becameCritical }: Comparison): string | undefined {
  return becameCritical.length > 0
    ? `Became critical: ${codeList(becameCritical.map(({ id }) => id))}.`
    : undefined;
}
