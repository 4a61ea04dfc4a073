/** Reads a task's status, date and size, in the spellings that the plan allows and those that task files add. */
import { isProblem } from '../../../base/finding.js';
import { memoizeWeakly } from '../../../base/lists.js';
import { code, fold } from '../../../base/words.js';
import type { Day } from '../../../input/calendar/day.js';
import { isBlank, textOf, type Node, type Pair } from '../../../input/files/yaml-tree.js';
import { parseMinutes, type EstimateRules } from '../../../input/plan/estimate.js';
import type { Faults, Fields } from '../../../input/plan/fields.js';
import { PLAN_KEYS } from '../../../input/plan/keys.js';
import { parseMilestoneStatus, normalizeStatusWord } from '../../../input/plan/milestone-progress.js';
import { optionalDate, readOptional } from '../../../input/plan/optional-values.js';
import type { MilestoneStatus } from '../../../input/plan/plan.js';

/** `started` and `blocked` are a person's word that the task is not finished; `open` is nobody's. */
export type TaskState = 'open' | 'started' | 'blocked' | 'done' | 'cancelled';

export const isDoneOrCancelled = (state: TaskState): boolean => state === 'done' || state === 'cancelled';

/** How a task, or a whole file, is marked. */
export interface Mark {
  state: TaskState;
  /** The day that is typed for a finished one. */
  completed?: Day;
}

const STATES: Record<MilestoneStatus, TaskState | undefined> = {
  waiting: undefined,
  'in-progress': 'started',
  'in-review': 'started',
  blocked: 'blocked',
  done: 'done',
  cancelled: 'cancelled',
};
const NOT_STARTED = /^(pending|todo|open|planned|notstarted)$/;
const YES = /^(true|yes|y|x|1)$/i;
const NO = /^(false|no|n|0)$/i;

const STATUS_KEYS = ['status', 'state'];
/** Keys that say `true` of a finished task, or give its date. */
const DONE_KEYS = ['done', 'completed', 'complete', 'finished'];
/** Keys that may say how far a task has got, and that are not read. */
const UNREAD_KEYS =
  /^(is)?(merged|closed|shipped|resolved|checked|blocked|skipped|cancell?ed|started|inprogress)(at|on|date)?$|^is(done|completed?|finished)$|^((done|finished|completion)(at|on|date)|progress|percent.*)$/;
/** What people write under such a key, or under that of a date, while the task is still open. */
const STAND_IN = /^(false|no|none|n\/?a|tb[acd]|todo|pending|yyyy.*|0%?|[-–—?.]*)$/i;
/** Every key but those that name a task. */
const OTHER_KEYS = /^(?!(id|name|title)$)/;
const LONGEST_STATUS = 20;
const TICKED_BOX = /^\s{0,20}([-*+] )?\[[xX]\]/m;

/** The keys for a task's size, each with the unit of a bare number. */
const SIZE_KEYS: [keys: string[], unit: 'minute' | 'hour' | 'day' | undefined][] = [
  [['estimateminutes', 'estimatedminutes'], 'minute'],
  [['estimatehours', 'estimatedhours'], 'hour'],
  [['estimate', 'estimatedduration', 'duration'], undefined],
  [['estimatedays', 'estimateddays'], 'day'],
];
/** No task takes longer, and sums of larger numbers lose their meaning. */
const MOST_MINUTES = 1e7;

const STATUS_REMEDY = 'Write `status:` and `pending`, `in_progress`, `blocked`, `done` or `cancelled`.';

/** Adds a notice that a key which may be about a task's progress was not understood. */
function noticeNotUnderstood({ key, value, line }: Pair, owner: string, notices: Faults): void {
  const written = `${key}: ${textOf(value) ?? '…'}`;
  notices.notice(
    line,
    `${code(written)} is not understood, so it does not finish ${code(owner)}.`,
    STATUS_REMEDY,
  );
}

/** Returns the state that a `status` stands for, or undefined if it is not understood. */
function stateOfStatus({ value }: Pair): TaskState | undefined {
  const written = textOf(value) ?? '';
  if (NOT_STARTED.test(normalizeStatusWord(written))) return 'open';
  return normalizeStatusWord(written) === 'skipped' ? 'cancelled' : STATES[parseMilestoneStatus(written)];
}

/** Until a task is finished, a key for its date often holds a stand-in such as `TBD`. */
const looksLikeDate = (pair: Pair | undefined): boolean =>
  /\d{4}|\d[-/.]\d+[-/.]\d/.test(textOf(pair?.value) ?? '');

/** Whether a value says anything but "not yet". */
const saysSomething = ({ value }: Pair): boolean =>
  !isBlank(value) && !STAND_IN.test(textOf(value) ?? 'a list or map');

/** Whether a pair marks something as begun or finished. */
function isMark(pair: Pair): boolean {
  const key = fold(pair.key);
  if (DONE_KEYS.includes(key)) return saysSomething(pair);
  return STATUS_KEYS.includes(key) && (stateOfStatus(pair) ?? 'open') !== 'open';
}

/** Whether a value has, at any depth, something that is marked as begun or finished. Aliases can repeat a value. */
export const holdsProgress: (node: Node) => boolean = memoizeWeakly((node: Node) => {
  if (node.kind === 'text') return TICKED_BOX.test(node.text);
  if (node.kind === 'list') return node.items.some(holdsProgress);
  return node.pairs.some((pair) => isMark(pair) || holdsProgress(pair.value));
});

/**
 * Returns the state that a task's keys give it, `open` by default. A `status` outranks `done: true`, and that
 * outranks a date. Adds a notice if they contradict an unfinished `status`, or if a key that seems to be
 * about progress is not understood.
 */
function readState(fields: Fields, date: Pair | undefined, owner: string, notices: Faults): TaskState {
  const status = fields.optional(STATUS_KEYS);
  const flag = fields.optional(DONE_KEYS);
  const flagText = textOf(flag?.value) ?? '';
  const saysDone = flag ? YES.test(flagText) || looksLikeDate(flag) : looksLikeDate(date);
  if (status) {
    const state = stateOfStatus(status);
    const rival = saysDone ? (flag ?? date) : undefined;
    if (!state) noticeNotUnderstood(status, owner, notices);
    else if (rival && !isDoneOrCancelled(state))
      notices.notice(
        rival.line,
        `${code(owner)} has ${code(rival.key)}, but its ${code(status.key)} says that it is not finished.`,
        'Keep one of them.',
      );
    return state ?? 'open';
  }
  if (saysDone) return 'done';
  if (NO.test(flagText)) return 'open';
  const candidates = [flag ?? [], date ?? [], fields.pairsMatching(UNREAD_KEYS)].flat();
  const unread = candidates.find(saysSomething) ?? fields.findTypo('status') ?? statusUnderOtherKey(fields);
  if (unread) noticeNotUnderstood(unread, owner, notices);
  return 'open';
}

/** Returns a pair such as `stage: done` or `m1-001: done`, whose value is a status but whose key is not read. */
function statusUnderOtherKey(fields: Fields): Pair | undefined {
  return fields.pairsMatching(OTHER_KEYS).find((pair) => {
    const written = textOf(pair.value) ?? '';
    return written.length < LONGEST_STATUS && ['done', 'in-progress'].includes(parseMilestoneStatus(written));
  });
}

/** Whether a task, or a whole file, has a key of its own for how far it has got. */
export const hasOwnMark = (fields: Fields): boolean => fields.hasValue([...STATUS_KEYS, ...DONE_KEYS]);

/** Reads how a task or a whole file is marked. `owner` is what a notice calls it. */
export function readMark(fields: Fields, owner: string, notices: Faults): Mark {
  const flag = fields.optional(DONE_KEYS);
  const date =
    fields.optional(PLAN_KEYS.milestone.completed_at.spellings) ?? (looksLikeDate(flag) ? flag : undefined);
  const state = readState(fields, date, owner, notices);
  return { state, completed: isDoneOrCancelled(state) ? optionalDate(date, owner, notices)?.day : undefined };
}

/**
 * Reads a task's size in minutes, from the first of the keys for a size that it has. Returns undefined if it
 * has none, if that size is zero or absurdly large, or if it cannot be parsed, which also adds a notice.
 */
export function readMinutes(
  fields: Fields,
  owner: string,
  rules: EstimateRules,
  notices: Faults,
): number | undefined {
  for (const [keys, unit] of SIZE_KEYS) {
    const pair = fields.optional(keys);
    if (!pair) continue;
    /** Parses a task's size to minutes, or returns a problem whose remedy suits a task file. */
    const parse = (written: string): ReturnType<typeof parseMinutes> => {
      // No task is sized in thousandths or in months, so `1,080` and `90m` are not ambiguous here.
      const plain = written.replace(/(?<=\d),(?=\d{3}(?!\d))/g, '').replace(/(?<=\d) ?m$/, ' minutes');
      const minutes = parseMinutes(plain, rules, unit);
      return isProblem(minutes)
        ? { ...minutes, remedy: 'Write it like `estimate_minutes: 90` or `estimate: 2 hours`.' }
        : minutes;
    };
    const minutes = readOptional(pair, owner, notices, parse, 'Write it like `estimate_minutes: 90`.');
    return minutes !== undefined && minutes > 0 && minutes < MOST_MINUTES ? minutes : undefined;
  }
  return undefined;
}
