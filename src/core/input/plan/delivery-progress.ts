/** How far the closing phases have got. */
import { code, codeList, fold, nearest } from '../../base/words.js';
import { textOf } from '../files/yaml-tree.js';
import { Fields, type Faults } from './fields.js';
import { optionalDate } from './optional-values.js';
import type { DeliveryProgress } from './plan.js';
import { STARTED_KEYS } from './milestone-progress.js';

export const DEPLOYED = 'deployed';

export const withoutPost = (id: string): string => id.replace(/^post-/, '');

/** `homes` are the maps in which it may stand, the top level last. */
export function readDeliveryProgress(
  homes: readonly Fields[],
  phaseIds: string[],
  notices: Faults,
): DeliveryProgress | undefined {
  const [pair, ...others] = homes
    .toReversed()
    .flatMap((home) => home.optional(['deliveryprogress'], notices) ?? []);
  if (!pair) return undefined;
  for (const { key, line } of others)
    notices.notice(line, `${code(key)} is not read here, but on line ${pair.line}.`, 'Keep one of them.');
  const inner = pair.value.kind === 'map' ? new Fields(pair.value, notices) : undefined;
  const { line, value } = inner?.optional(['phase']) ?? pair;
  const written = textOf(value);
  const ids = [...phaseIds, DEPLOYED];
  const find = (text: string): string | undefined => ids.find((id) => fold(withoutPost(id)) === text);
  const typed = fold(written ?? '').replace(/^post/, '');
  // The only round has no number, but it is still the first.
  const phase = find(typed) ?? find(typed.replace(/^qar1/, 'qa'));
  if (phase !== undefined) {
    return { phase, line, startedAt: optionalDate(inner?.optional(STARTED_KEYS), pair.key, notices) };
  }
  const choices = ids.map(withoutPost);
  const near = written === undefined ? undefined : nearest(written, choices, 2);
  notices.notice(
    line,
    `${code(pair.key)} is not read: ${written === undefined ? 'it has no `phase`' : `${code(written)} is not a closing phase of this plan`}.`,
    near ? `Write ${code(`phase: ${near}`)}.` : `Set \`phase\` to ${codeList(choices, 'or', 24)}.`,
  );
  return undefined;
}
