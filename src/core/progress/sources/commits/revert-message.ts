/** Reads what a commit's message says that it undoes. It knows nothing of the other commits. */
import { subjectOf, type Subject } from './subject.js';

/** The ways in which a message names what it undoes. All are in lower case. */
export interface RevertClaim {
  /** Whole or abbreviated. */
  hashes: string[];
  /** The numbers of pull requests. */
  pulls: string[];
  /** What the undone commit's subject may have been, the likeliest first. */
  subjects: string[];
  /** For the revert of a merge, the hash of the parent whose side it keeps. */
  keptParent?: string;
}

/** Only so much of a message is searched, so that none can make a run slow. */
const LONGEST_MESSAGE = 20_000;

const REVERT_SUBJECT = /^(?:revert(?:s|ed|ing)? |reapply ["'“]|revert(?:\([^)]*\))?!?:|this reverts commit )/;
/** The merge of the branch that the Revert button of GitHub or GitLab makes. */
const REVERT_BRANCH = /^merge (?:pull request #\d+ from [^/\s]+\/revert-(\d+)-|branch 'revert-)/;
const QUOTED = /^["'“](.*)["'”]$/;
const PULL_SUFFIX = / ?\(#\d+\)$/;

const HASH = /\b[\da-f]{4,64}\b/g;
/** What `git revert --reference` puts after a hash: the commit's subject and its date. */
const REFERENCE = / \([^\n]{0,200}?, \d{4}-\d\d-\d\d\)/g;
/** Git's own sentence. People also list several hashes in one sentence. */
const REVERTS_COMMITS =
  /(?:^[ \t*-]*|\bthis )reverts? (?:the following )?commits?:?((?:(?:[\s,*-]|and)+[\da-f]{4,64}\b)+)/gm;
/** Where a revert lists hashes without that sentence: in its subject, in the footer `Refs:`, or as the items of a list. */
const LISTED_HASHES = /^(?:revert\w*:?|refs?:| {0,4}[*-])((?:(?:[ ,]|and)*\b[\da-f]{7,64}\b)+)/gm;
/** The body that GitHub gives the pull request that reverts another. */
const REVERTS_PULL = /^[ \t*-]*(?:this )?reverts?:? (?:pr |pull request |[\w.-]+\/[\w.-]+)?#(\d+)/gm;
const KEPT_PARENT = /reversing\s+changes made to ([\da-f]{4,64})/;

/** Whether a subject says that its commit undoes another. What it quotes of that commit then names nothing. */
export function isRevertSubject({ undecorated }: Subject): boolean {
  return REVERT_SUBJECT.test(undecorated) || REVERT_BRANCH.test(undecorated);
}

/** Returns a subject without the number that GitHub adds when it squashes a pull request. */
export function withoutPullNumber(line: string): string {
  return line.replace(PULL_SUFFIX, '');
}

/** Returns what the subject of the commit that `subject` undoes may have been. It is empty if that is no revert. */
export function revertedSubjects({ undecorated }: Subject): string[] {
  const [start] = REVERT_SUBJECT.exec(undecorated) ?? [];
  if (start === undefined) return [];
  const rest = undecorated.slice(start.replace(/["'“]$/, '').length).trim();
  const repeated = [rest, withoutPullNumber(rest)].map((text) => QUOTED.exec(text)?.[1] ?? text);
  return start.startsWith('reapply') ? repeated.map((text) => `revert "${text}"`) : repeated;
}

/** Returns what a message says that it undoes, or undefined if it does not speak of reverting. */
export function readRevertClaim(message: string): RevertClaim | undefined {
  const start = message.slice(0, LONGEST_MESSAGE);
  if (!/revert|reapply/i.test(start)) return undefined;
  const text = start.toLowerCase().replace(REFERENCE, '');
  const subject = subjectOf(message);
  const lists = [
    ...text.matchAll(REVERTS_COMMITS),
    ...(isRevertSubject(subject) ? text.matchAll(LISTED_HASHES) : []),
  ];
  const pulls = [...text.matchAll(REVERTS_PULL), REVERT_BRANCH.exec(subject.undecorated) ?? []];
  return {
    hashes: lists.flatMap(([, list = '']) => list.match(HASH) ?? []),
    pulls: pulls.flatMap(([, number]) => number ?? []),
    subjects: revertedSubjects(subject),
    keptParent: KEPT_PARENT.exec(text)?.[1],
  };
}
