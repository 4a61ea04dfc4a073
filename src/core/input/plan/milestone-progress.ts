/** What the plan says of a milestone's progress. Only the forecast depends on it, so no fault here stops a run. */
import type { Problem } from '../../base/finding.js';
import { code, fold, nearest } from '../../base/words.js';
import { textOf, type Pair } from '../files/yaml-tree.js';
import type { EstimateReader } from './estimate.js';
import type { Faults, Named } from './fields.js';
import { optionalDate, optionalEstimate, readOptional } from './optional-values.js';
import type { Progress, MilestoneStatus } from './plan.js';

export const STARTED_KEYS = ['startedat', 'started', 'starteddate', 'startedon'];
export const COMPLETED_KEYS = ['completedat', 'completeddate', 'completedon', 'finishedat'];
export const REMAINING_KEYS = ['remaining', 'remainingdays'];
export const PERCENT_KEYS = ['percentcomplete', 'percentdone'];

const STATUSES: [MilestoneStatus, RegExp][] = [
  ['done', /^(completed?|done)$/],
  ['in-progress', /^inprogress$/],
  ['blocked', /^(blocked|paused|onhold)$/],
  ['in-review', /^(in)?(code)?review$/],
  ['cancelled', /^(cancell?ed|dropped|descoped|wontdo)$/],
];

/** Statuses that only sound like one of ours: what was probably meant, its own spelling, and words like it. */
const SOUND_ALIKES: [meant: string, spelling: string, like: RegExp][] = [
  [
    'done',
    'completed',
    /^(done|complete|finished|shipped|released|delivered|deployed|merged|closed|[✅✓✔☑])/u,
  ],
  ['in_progress', 'inprogress', /^(inprogress|wip|started|ongoing|doing|active|underway|indev|inflight)/],
  [
    'cancelled',
    'cancelled',
    /^(cancel|dropped|descoped|wont|abandoned|skipped|obsolete|removed|outofscope|notplanned)/,
  ],
  ['blocked', 'blocked', /^(blocked|paused|onhold|stalled|stuck|suspended)/],
  ['in_review', 'inreview', /^(under|in|awaiting|needs|readyfor|pending)?(code|pr)?review/],
];

// People decorate a status: "✅ Done".
export const wordIn = (written: string): string => fold(written).replace(/[^\p{L}\d]/gu, '');

export function statusIn(written: string): MilestoneStatus {
  const word = wordIn(written);
  return STATUSES.find(([, spellings]) => spellings.test(word))?.[0] ?? 'waiting';
}

/** Offers the status that was probably meant. It is never assumed. */
function offerStatus({ id, fields }: Named, { value, line }: Pair, faults: Faults, notices: Faults): boolean {
  const written = textOf(value) ?? '';
  const word = wordIn(written);
  // A negation is as few edits away as a typo.
  const isTypo = (spelling: string): boolean =>
    !/^((in|un)c|not|unb)/.test(word) && nearest(word, [spelling], spelling.length > 8 ? 2 : 1) !== undefined;
  const [meant] =
    SOUND_ALIKES.find(([, spelling, like]) => like.test(word || written) || isTypo(spelling)) ?? [];
  if (meant === undefined) return false;
  const message = `The status of ${code(id)}, ${code(written)}, is not a known one. The forecast counts its whole estimate.`;
  const remedy = `Write ${code(`status: ${meant}`)} if that is what it means.`;
  const isStarted = meant === 'in_progress' && textOf(fields.optional(['startedat'], notices)?.value);
  if (meant === 'done' || isStarted) faults.warn(line, message, remedy);
  else notices.notice(line, message, remedy);
  return true;
}

const PERCENT_FORMS = 'Write it like `60%`.';

function parsePercent(written: string): number | Problem {
  const [, digits, sign] =
    /^~? ?(\d{1,3}(?:[.,]\d+)?)\s*(%|percent)?$/i.exec(written.normalize('NFKC')) ?? [];
  const done = Number(digits?.replace(',', '.'));
  if (done > 0 && done < 1 && !sign)
    return { message: `${code(written)} could be a share or a percentage.`, remedy: PERCENT_FORMS };
  return done <= 100 ? done : { message: `${code(written)} is not from 0 to 100.`, remedy: PERCENT_FORMS };
}

function readPercent({ id, fields }: Named, notices: Faults): Progress['percent'] {
  // People use `progress` for prose too.
  const hasSign = /^[^\p{L}]*[%％]$/u.test(textOf(fields.optional(['progress'], notices)?.value) ?? '');
  const pair = fields.optional([...PERCENT_KEYS, ...(hasSign ? ['progress'] : [])], notices);
  const done = pair && readOptional(pair, id, notices, parsePercent, PERCENT_FORMS);
  return pair && done !== undefined ? { done, key: pair.key, line: pair.line } : undefined;
}

export function readProgress(named: Named, parse: EstimateReader, faults: Faults, notices: Faults): Progress {
  const { id, fields } = named;
  const pair = fields.get('status');
  const written = textOf(pair?.value);
  const status = written === undefined ? undefined : statusIn(written);
  const stated = written === undefined ? {} : { status, word: wordIn(written), line: pair?.line };
  // One remark is enough: its other keys count once the status is put right.
  if (pair && status === 'waiting' && offerStatus(named, pair, faults, notices)) return stated;

  const given = (keys: readonly string[]): Pair | undefined => {
    const found = fields.optional(keys, notices);
    // Until work begins these keys often hold a stand-in, such as `started: no`.
    return (status ?? 'waiting') === 'waiting' && !/\d/.test(textOf(found?.value) ?? '') ? undefined : found;
  };
  const remaining = given(REMAINING_KEYS);
  const isInDays = fold(remaining?.key ?? '') === 'remainingdays';
  return {
    ...stated,
    startedAt: optionalDate(given(STARTED_KEYS), id, notices),
    completedAt: optionalDate(given(COMPLETED_KEYS), id, notices),
    remaining: optionalEstimate(remaining, id, notices, (text) =>
      /^\d+(\.\d+)?$/.test(text) && (isInDays || Number(text) === 0)
        ? parse(`${text} ${text === '1' ? 'day' : 'days'}`)
        : parse(text, isInDays ? 'day' : undefined),
    ),
    percent: readPercent(named, notices),
    remainingAt: optionalDate(given(['remainingat']), id, notices),
  };
}
