/** How far a milestone has got. Only the outlook depends on it, so no fault here is a reason to stop. */
import { isProblem } from '../../base/finding.js';
import { code, fold, nearest } from '../../base/words.js';
import { parseDate } from '../calendar/parse-date.js';
import { textOf } from '../files/yaml-tree.js';
import type { Named } from './dependencies.js';
import type { Faults } from './fields.js';
import type { Milestone } from './plan.js';

const DONE = ['completed', 'complete', 'done'];
const IN_PROGRESS = 'inprogress';
const LIKE_DONE = /^(done|complete|finished|shipped|released|delivered|deployed|merged|closed|[✅✓✔☑])/u;
const LIKE_IN_PROGRESS = /^(inprogress|wip|started|ongoing|doing|active|underway|indev|inflight)/;
const WHOLE_ESTIMATE = 'The outlook counts its whole estimate.';

/** The status that was probably meant, where it would have moved the outlook. It is offered, never assumed. */
function likelyMeant(status: string, word: string, hasStart: boolean): string | undefined {
  // A negation is as few edits away as a typo.
  const near = /^((in|un)c|not)/.test(word) ? undefined : nearest(word, ['completed', IN_PROGRESS], 2);
  if (near === 'completed' || LIKE_DONE.test(word || status)) return 'done';
  return hasStart && (near === IN_PROGRESS || LIKE_IN_PROGRESS.test(word)) ? 'in_progress' : undefined;
}

export function readProgress(
  { id, fields }: Named,
  faults: Faults,
): Pick<Milestone, 'progress' | 'startedAt'> {
  const statusPair = fields.get('status');
  const status = textOf(statusPair?.value);
  if (!statusPair || status === undefined) return {};
  // People decorate a status: "✅ Done".
  const word = fold(status).replace(/[^\p{L}\d]/gu, '');
  if (DONE.includes(word)) return { progress: 'done' };
  const startPair = fields.get('startedat');
  const start = textOf(startPair?.value);
  if (word !== IN_PROGRESS) {
    const meant = likelyMeant(status, word, start !== undefined);
    if (meant !== undefined) {
      const message = `The status of ${code(id)}, ${code(status)}, is not a known one. ${WHOLE_ESTIMATE}`;
      faults.warn(statusPair.line, message, `Write ${code(`status: ${meant}`)} if that is what it means.`);
    }
    return { progress: 'waiting' };
  }
  const startedAt = start === undefined ? undefined : parseDate(start);
  if (!isProblem(startedAt)) return { progress: 'in-progress', startedAt };
  const message = `The \`started_at\` of ${code(id)}: ${startedAt.message} ${WHOLE_ESTIMATE}`;
  faults.warn(startPair?.line ?? statusPair.line, message, startedAt.remedy);
  return { progress: 'in-progress' };
}
