/**
 * Reads one commit message: which milestones and tasks it names, what kind of work it is, and what it closes. It knows
 * the ids that exist, and nothing else of the plan. Every id that it returns is in lower case.
 */
import { linesOf } from '../../../base/words.js';
import { closedInBrackets, readClosing } from './closing.js';
import type { FoundId, IdIndex } from './id-index.js';
import { parseSubject, type Subject } from './subject.js';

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
}

export interface Message {
  subject: Statement;
  /** The subjects of the commits that were squashed into it. */
  squashed: Statement[];
  /** Every milestone that any of its lines closes. */
  closes: string[];
}

/** Only so much of a message is looked at, so that none can make a run slow. */
const LONGEST_SUBJECT = 300;
const LONGEST_BODY_LINE = 1000;
const MOST_BODY_LINES = 100;

const NEVER_WORK = /^(?:fix|docs|chore|style)$/;
const UPKEEP = /^(?:test|refactor|perf|build|ci)$/;
const REVERT = /^(?:(?:revert|reapply) ["'“]|revert(?:\([^)]*\))?!?:|this reverts commit )/;
const SQUASHED_PULL = /\(#\d+\)\s*$/;
const MERGED_PULL = /^merge pull request #\d+/;
const BULLET = /^[*-] +/;
const WIP = /(?<![\p{L}\p{N}])wip(?![\p{L}\p{N}])/u;
/** The words that say how far a task has got. The last one before a task's id decides. */
const STAGE_WORDS =
  /\b(?:(start(?:s|ed|ing)?|beg[iau]n(?:s|ning)?|part of)|(?:finish|complet|clos)(?:e|es|ed|ing)?)\b/g;
/** `m1-003 (partial)`, `m1-003, part 1`. */
const PARTIAL_AFTER_ID = /^\)?[,:]? *\(?(?:part \d|(?:partial|partially|partly)\s*(?:\)|$))/;
/** `m1-003.2` is only a piece of the task `m1-003`. */
const SUBTASK_NUMBER = /^[.-]\d/;
/** A body's line is worth reading only if this matches it. */
const MAY_CLOSE = /clos|complet|finish/i;
/** A long line that breaks off in mid-sentence. If the next line starts in lower case, it is the same sentence. */
const WRAPPED_LINE = /.{50}[\p{L},]$/u;

const SAYS_NOTHING: Statement = { kind: 'other', milestones: [], tasks: [], closes: [] };

/** Whether a subject says that its commit undoes another. What it quotes of that commit then names nothing. */
export const isRevertSubject = ({ undecorated }: Subject): boolean => REVERT.test(undecorated);

/** Returns a message's first line, taken apart. */
export function subjectOf(message: string): Subject {
  const [line = ''] = message.slice(0, LONGEST_SUBJECT).split(/\r?\n/, 1);
  return parseSubject(line.toLowerCase());
}

/** An id with a letter and a digit is unlikely to be an ordinary word, so it counts anywhere in a subject. */
const isDistinctive = (id: string): boolean => /\p{L}/u.test(id) && /\d/.test(id);

function kindOf({ type }: Subject): WorkKind {
  if (NEVER_WORK.test(type)) return 'other';
  return UPKEEP.test(type) ? 'upkeep' : 'work';
}

/** Whether the words around a task's id say that the task is not finished yet, as in "start m1-003". */
function isSaidUnfinished(line: string, { start, end }: FoundId): boolean {
  const lastStageWord = [...line.slice(0, start).matchAll(STAGE_WORDS)].at(-1);
  return lastStageWord?.[1] !== undefined || PARTIAL_AFTER_ID.test(line.slice(end));
}

/** Reads what one subject line says. `place` is where the line stands, which decides how strictly it must close. */
function readStatement(subject: Subject, known: KnownIds, place: 'subject' | 'body'): Statement {
  if (isRevertSubject(subject)) return SAYS_NOTHING;
  const { line, undecorated, labels, description } = subject;
  const isWip = WIP.test(line);
  // "Closes: search" looks like a prefix, so the line is tried with its prefix as well as without.
  const closings = isWip
    ? []
    : [undecorated, description].map((text) => readClosing(text, known.milestones, place));
  const onlyClosed = closings.flatMap(({ ids, saysNothingElse }) => (saysNothingElse ? ids : []));
  const anywhere = known.milestones.findAll(line).map(({ id }) => id);
  const named = [...labels.filter((label) => known.milestones.has(label)), ...anywhere.filter(isDistinctive)];
  const tasks = known.tasks.findAll(line).filter(({ end }) => !SUBTASK_NUMBER.test(line.slice(end)));
  return {
    kind: kindOf(subject),
    milestones: [...new Set(named)].filter((id) => !onlyClosed.includes(id)),
    tasks: tasks.map((task) => ({ id: task.id, isFinished: !isWip && !isSaidUnfinished(line, task) })),
    closes: [
      ...closings.flatMap(({ ids }) => ids),
      ...(isWip ? [] : closedInBrackets(line, known.milestones)),
    ],
  };
}

/** Returns the first lines of the body that `isWanted` accepts, in lower case. It is also shown the line before. */
function bodyLines(message: string, isWanted: (line: string, previous: string) => boolean): string[] {
  const wanted: string[] = [];
  let previous: string | undefined;
  for (const whole of linesOf(message)) {
    const line = whole.slice(0, LONGEST_BODY_LINE).trim();
    if (previous !== undefined && line !== '' && isWanted(line, previous)) wanted.push(line.toLowerCase());
    if (wanted.length === MOST_BODY_LINES) break;
    previous = line;
  }
  return wanted;
}

/** Returns the milestones that the ordinary lines of the body close. */
function closedInBody(message: string, { milestones }: KnownIds): string[] {
  const isSentenceStart = (line: string, previous: string): boolean =>
    !/^\p{Ll}/u.test(line) || !WRAPPED_LINE.test(previous.slice(-51));
  return bodyLines(
    message,
    (line, previous) => MAY_CLOSE.test(line) && !BULLET.test(line) && isSentenceStart(line, previous),
  ).flatMap((line) => [...readClosing(line, milestones, 'body').ids, ...closedInBrackets(line, milestones)]);
}

/** Returns the subjects that GitHub lists in the body of a squashed pull request, less any that a later one reverts. */
function squashedSubjects(message: string): Subject[] {
  const subjects = bodyLines(message, (line) => BULLET.test(line)).map((line) =>
    subjectOf(line.replace(BULLET, '')),
  );
  const reverted = new Set<string>();
  const standing = subjects.toReversed().filter((subject) => {
    if (reverted.delete(subject.line)) return false;
    if (isRevertSubject(subject)) reverted.add(/"(.*)"/.exec(subject.line)?.[1] ?? subject.description);
    return true;
  });
  return standing.reverse();
}

/** Returns the milestones that a merged pull request's title closes. GitHub makes the title the body's first line. */
function closedByTitle(message: string, known: KnownIds): string[] {
  const [title = ''] = bodyLines(message, () => true);
  return readStatement(subjectOf(title), known, 'subject').closes;
}

/** Reads a whole commit message. Whatever it cannot understand is passed over. */
export function readMessage(message: string, known: KnownIds): Message {
  const firstLine = subjectOf(message);
  const subject = readStatement(firstLine, known, 'subject');
  // The list under a revert, or under a pull request that calls itself unfinished, finishes nothing.
  const isSquash = SQUASHED_PULL.test(firstLine.line) && !isRevertSubject(firstLine);
  const squashed = (isSquash ? squashedSubjects(message) : [])
    .map((line) => readStatement(line, known, 'body'))
    .map((statement) => (WIP.test(firstLine.line) ? asUnfinished(statement) : statement));
  const closes = [
    ...[subject, ...squashed].flatMap((statement) => statement.closes),
    ...(MERGED_PULL.test(firstLine.line) ? closedByTitle(message, known) : []),
    ...closedInBody(message, known),
  ];
  return { subject, squashed, closes: [...new Set(closes)] };
}

/** Returns the statement as work on its tasks that finishes none of them. */
function asUnfinished(statement: Statement): Statement {
  return { ...statement, tasks: statement.tasks.map(({ id }) => ({ id, isFinished: false })) };
}
