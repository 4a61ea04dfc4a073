/**
 * Reads one commit message: which milestones and tasks it names, what kind of work it is, and what it closes. It knows
 * the ids that exist, and nothing else of the plan. Every id that it returns is in lower case.
 */
import { linesOf } from '../../../base/words.js';
import { closedInBrackets, readClosing } from './closing.js';
import type { IdIndex } from './id-index.js';
import { isRevertSubject, revertedSubjects } from './revert-message.js';
import { LONGEST_LINE, subjectOf, type Subject } from './subject.js';
import { findBegunTasks, saysWip } from './unfinished.js';

/** The ids that a message can name. */
export interface KnownIds {
  milestones: IdIndex;
  tasks: IdIndex;
}

/**
 * `upkeep` is work until work has moved on from the milestone, and is passed over after that. `other` is never work,
 * though it can finish a task.
 */
export type WorkKind = 'work' | 'upkeep' | 'other';

/** What one subject line says. A squashed pull request has several: its own, and those of its commits. */
export interface Statement {
  kind: WorkKind;
  /** The milestones that it names, apart from any that it only closes. */
  milestones: string[];
  tasks: { id: string; isFinished: boolean }[];
  closes: string[];
  /** It calls all its work unfinished. */
  isWip: boolean;
}

interface Message {
  subject: Statement;
  /** The subjects of the commits that were squashed into it. */
  squashed: Statement[];
  /** Every milestone that any of its lines closes. */
  closes: string[];
}

/** Only so many lines of a body are read, of those that may say something, so that none can make a run slow. */
const MOST_BODY_LINES = 300;

const NEVER_WORK = /^(?:fix|docs|chore|style)$/;
const UPKEEP = /^(?:test|refactor|perf|build|ci)$/;
const SQUASHED_PULL = /\(#\d+\)(?: *\[[^\]]*\])?$/;
/** How GitHub, Bitbucket and GitLab word a merge. Each makes the pull request's title the body's first line. */
const MERGED_PULL =
  /^(?:merge pull request #\d+|merged in \S+ \(pull request #\d+\)|merge branch '[^']+' into ')/;
const BULLET = /^[*-] +/;
/** An item of a checklist that is not ticked says what was not done. */
const UNTICKED_BOX = /^[*-] +\[ \]/;
/** `m1-003.2` is only a piece of the task `m1-003`. */
const SUBTASK_NUMBER = /^[.-]\d/;
/** A body's line is worth reading only if this matches it. */
const MAY_CLOSE = /clos|complet|finish/i;
/** A line about a revert may quote the subject of the commit that is undone. */
const MAY_QUOTE_UNDONE = /revert|reapply|changes made to/;
/** A long line that breaks off in mid-sentence. If the next line starts in lower case, it is the same sentence. */
const WRAPPED_LINE = /.{50}[\p{L},]$/u;

const SAYS_NOTHING: Statement = { kind: 'other', milestones: [], tasks: [], closes: [], isWip: false };

/** An id with a letter and a digit is unlikely to be an ordinary word, so it counts anywhere in a subject. */
const isDistinctive = (id: string): boolean => /\p{L}/u.test(id) && /\d/.test(id);

/** Sorts a subject by its type, such as `fix` or `test`. Any unlisted type, or none, counts as work. */
function kindOf({ type }: Subject): WorkKind {
  if (NEVER_WORK.test(type)) return 'other';
  return UPKEEP.test(type) ? 'upkeep' : 'work';
}

/**
 * Reads what one subject line names, finishes and closes. A revert says nothing, and a line marked WIP
 * finishes and closes nothing. A milestone's id counts as a tag, type or scope, or anywhere if it has both a
 * letter and a digit. `place` is where the line stands, which decides how strictly it must close.
 */
function readStatement(subject: Subject, known: KnownIds, place: 'subject' | 'body'): Statement {
  if (isRevertSubject(subject)) return SAYS_NOTHING;
  const { line, undecorated, labels, description } = subject;
  const milestones = known.milestones.findAll(line);
  const tasks = known.tasks.findAll(line).filter(({ end }) => !SUBTASK_NUMBER.test(line.slice(end, end + 2)));
  const isWip = saysWip(line, [...milestones, ...tasks]);
  const begun = findBegunTasks(line, tasks, milestones);
  // "Closes: search" looks like a prefix, so the line is tried with its prefix as well as without.
  const closings = isWip
    ? []
    : [undecorated, description].map((text) => readClosing(text, known.milestones, place));
  const onlyClosed = new Set(closings.flatMap(({ ids, saysNothingElse }) => (saysNothingElse ? ids : [])));
  const named = new Set([
    ...labels.filter((label) => known.milestones.has(label)),
    ...milestones.map(({ id }) => id).filter(isDistinctive),
  ]);
  return {
    kind: kindOf(subject),
    milestones: [...named].filter((id) => !onlyClosed.has(id)),
    tasks: tasks.map((task) => ({ id: task.id, isFinished: !isWip && !begun.has(task) })),
    closes: [
      ...closings.flatMap(({ ids }) => ids),
      ...(isWip ? [] : closedInBrackets(line, known.milestones)),
    ],
    isWip,
  };
}

/**
 * Yields, trimmed and in lower case, the non-blank lines after the subject that `isWanted` accepts, up to
 * `MOST_BODY_LINES` of them. `isWanted` is given each line and the one before it, in their own case.
 */
function* bodyLines(
  message: string,
  isWanted: (line: string, previous: string) => boolean,
): Generator<string, undefined> {
  let left = MOST_BODY_LINES;
  let previous: string | undefined;
  for (const whole of linesOf(message)) {
    const line = whole.slice(0, LONGEST_LINE).trim();
    if (previous !== undefined && line !== '' && isWanted(line, previous)) {
      yield line.toLowerCase();
      if (--left === 0) return;
    }
    previous = line;
  }
}

/**
 * Returns the milestones that the lines of the body close. Bulleted lines are passed over, and so are lines
 * that only carry on a wrapped sentence, and remarks in brackets on a line about a revert.
 */
function closedInBody(message: string, { milestones }: KnownIds): string[] {
  /** Whether a line starts a sentence, as it does unless it carries on a wrapped line in lower case. */
  const isSentenceStart = (line: string, previous: string): boolean =>
    !/^\p{Ll}/u.test(line) || !WRAPPED_LINE.test(previous.slice(-51));
  const lines = bodyLines(
    message,
    (line, previous) => MAY_CLOSE.test(line) && !BULLET.test(line) && isSentenceStart(line, previous),
  );
  return [...lines].flatMap((line) => [
    ...readClosing(line, milestones, 'body').ids,
    ...(MAY_QUOTE_UNDONE.test(line) ? [] : closedInBrackets(line, milestones)),
  ]);
}

/** One item of the list in the body of a squashed pull request. */
interface ListItem {
  subject: Subject;
  /** GitHub lists commits with `*`. An item with `-` and no conventional type is someone's note, which can only close. */
  isCommit: boolean;
}

/**
 * Returns the bulleted items in the body of a squashed pull request, less any unticked box and any commit
 * that a later item reverts.
 */
function listedItems(message: string): ListItem[] {
  const lines = bodyLines(message, (line) => BULLET.test(line) && !UNTICKED_BOX.test(line));
  const items = [...lines].map((line): ListItem => {
    const subject = subjectOf(line.replace(BULLET, ''));
    const isConventional = subject.type === 'feat' || kindOf(subject) !== 'work';
    return { subject, isCommit: line.startsWith('*') || isConventional };
  });
  const reverted = new Set<string>();
  const standing = items.toReversed().filter(({ subject }) => {
    if (reverted.delete(subject.line)) return false;
    for (const line of revertedSubjects(subject)) reverted.add(line);
    return true;
  });
  return standing.reverse();
}

/**
 * Returns `statement` with those tasks marked unfinished that its pull request's `title` calls unfinished. If
 * the title says WIP, that is all of them.
 */
function underTitle(statement: Statement, title: Statement): Statement {
  const unfinished = new Set(title.tasks.flatMap(({ id, isFinished }) => (isFinished ? [] : [id])));
  const tasks = statement.tasks.map(({ id, isFinished }) => ({
    id,
    isFinished: isFinished && !title.isWip && !unfinished.has(id),
  }));
  return { ...statement, tasks };
}

/**
 * Returns a statement for each item listed in the body of a squashed pull request. An item that is only a
 * note can close milestones and nothing more, and no item finishes a task that `title` calls unfinished.
 */
function readSquashed(message: string, title: Statement, known: KnownIds): Statement[] {
  return listedItems(message).map(({ subject, isCommit }) => {
    const statement = readStatement(subject, known, 'body');
    return isCommit ? underTitle(statement, title) : { ...SAYS_NOTHING, closes: statement.closes };
  });
}

/** Returns the title of the pull request that a message merges, or undefined if it merges none. */
export function mergedTitle(message: string): Subject | undefined {
  if (!MERGED_PULL.test(message.slice(0, LONGEST_LINE).toLowerCase())) return undefined;
  const [title = ''] = bodyLines(message, () => true);
  return subjectOf(title);
}

/** Reads a whole commit message. Whatever it cannot understand is passed over. */
export function readMessage(message: string, known: KnownIds): Message {
  const firstLine = subjectOf(message);
  const subject = readStatement(firstLine, known, 'subject');
  // What a revert repeats of another commit, it does not say itself.
  if (isRevertSubject(firstLine)) return { subject, squashed: [], closes: closedInBody(message, known) };
  const squashed = SQUASHED_PULL.test(firstLine.line) ? readSquashed(message, subject, known) : [];
  const titleLine = mergedTitle(message);
  const title = titleLine ? readStatement(titleLine, known, 'subject') : SAYS_NOTHING;
  const statements = [subject, ...squashed, title];
  const closes = [...statements.flatMap((statement) => statement.closes), ...closedInBody(message, known)];
  // A merge's subject has the name of a branch, which is often that of a task.
  return { subject: underTitle(subject, title), squashed, closes: [...new Set(closes)] };
}
