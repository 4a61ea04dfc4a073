/** Reads `delivery_progress`, which says how far the closing phases have got. */
import { code, codeList, fold, findNearest } from '../../base/words.js';
import { textOf } from '../files/yaml-tree.js';
import { Fields, type Faults } from './fields.js';
import { PLAN_KEYS } from './keys.js';
import { optionalDate } from './optional-values.js';
import type { DeliveryProgress } from './plan.js';

const KEYS = PLAN_KEYS.delivery_progress;

/** The `phase` that says that every closing phase is over. */
export const DEPLOYED = 'deployed';

/** Returns a closing phase's id as people write it, without `post-`. */
export const shortPhaseId = (id: string): string => id.replace(/^post-/, '');

/** Returns the id among `ids` that `written` names, with or without `post-`, or undefined if it names none. */
function findPhase(written: string, ids: string[]): string | undefined {
  const findFolded = (text: string): string | undefined => ids.find((id) => fold(shortPhaseId(id)) === text);
  const typed = fold(written).replace(/^post/, '');
  // A plan's only QA round has no number in its id, but people still call it the first.
  return findFolded(typed) ?? findFolded(typed.replace(/^qar1/, 'qa'));
}

/**
 * Returns the plan's `delivery_progress`, or undefined if it has none that can be read. `planWideMaps` are
 * the maps in which the key may stand. The top level is the last of them, and outranks the others. A notice
 * is recorded for each copy that is outranked, and for a phase that is missing or is neither in `phaseIds`
 * nor `deployed`.
 */
export function readDeliveryProgress(
  planWideMaps: readonly Fields[],
  phaseIds: string[],
  notices: Faults,
): DeliveryProgress | undefined {
  const [pair, ...duplicates] = planWideMaps
    .toReversed()
    .flatMap((fields) => fields.optional(PLAN_KEYS.meta.delivery_progress.spellings, notices) ?? []);
  if (!pair) return undefined;
  for (const { key, line } of duplicates) {
    notices.notice(line, `${code(key)} is not read here, but on line ${pair.line}.`, 'Keep one of them.');
  }

  // The value is a map with `phase`, or the phase alone.
  const fields = pair.value.kind === 'map' ? new Fields(pair.value, notices) : undefined;
  const { line, value } = fields?.optional(KEYS.phase.spellings) ?? pair;
  const written = textOf(value);
  const ids = [...phaseIds, DEPLOYED];
  const phase = findPhase(written ?? '', ids);
  if (phase !== undefined) {
    const startedAt = optionalDate(fields?.optional(KEYS.started_at.spellings), pair.key, notices);
    return { phase, line, startedAt };
  }

  const choices = ids.map(shortPhaseId);
  const likely = written === undefined ? undefined : findNearest(written, choices, 2);
  const reason =
    written === undefined ? 'it has no `phase`' : `${code(written)} is not a closing phase of this plan`;
  const remedy = likely
    ? `Write ${code(`phase: ${likely}`)}.`
    : `Set \`phase\` to ${codeList(choices, 'or', 24)}.`;
  notices.notice(line, `${code(pair.key)} is not read: ${reason}.`, remedy);
  return undefined;
}
