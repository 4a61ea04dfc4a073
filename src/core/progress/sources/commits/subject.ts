/** Takes a commit's subject line apart: what tools put in front, the conventional prefix, and the description. */

/** The parts of a subject such as `✨ [web] feat(search)!: add the index`. All are in lower case. */
export interface Subject {
  /** The whole line. */
  line: string;
  /** The line without the emoji, ticket keys and tags in front: `feat(search)!: add the index`. */
  undecorated: string;
  /** The conventional type, `feat`; or any other text before the colon. Empty if there is no prefix. */
  type: string;
  /** The places where a milestone can be named: the tags, the type, the scope, and each item of a list in them. */
  labels: string[];
  /** What follows the prefix, without any decorations of its own: `add the index`. */
  description: string;
}

/** Only so much of any line is read, so that no message can make a run slow. */
export const LONGEST_LINE = 1000;

/** What tools and people put before the type. */
const DECORATIONS = [
  // An emoji or another symbol, with the marks that join and vary emoji.
  /^(?:\p{Extended_Pictographic}|\p{So}|\p{Emoji_Modifier}|\u200d|\ufe0f)+(?::| [-–|])?/u,
  // An emoji's code, `:sparkles:`.
  /^:[\w+-]+:/,
  // A ticket's key or number: `PROJ-12`, `(PROJ-12)`, `#12:`.
  /^\(?(?:[a-z][a-z\d]*-|[a-z]*#)\d+\)?(?::|(?: [-–|]|,)?(?=\s))/,
  // Azure DevOps.
  /^merged pr \d+:/,
  // `git commit --fixup` and its like.
  /^(?:fixup|squash|amend)!/,
  /^(?:wip|draft):/,
];
const TAG = /^\[([^\]]*)\]:?/;
const MOST_DECORATIONS = 20;
/** `feat(search)!: ` or `search: `. Where an emoji stood for the type, only `(search): ` is left. */
const PREFIX = /^([^:()]*)(?:\(([^)]*)\))?!?:(?:\s+|$)/;

/** Returns the line without its decorations, and any text among them that may be a milestone's id. */
function stripDecorations(line: string): { undecorated: string; tags: string[] } {
  const tags: string[] = [];
  let rest = line;
  while (tags.length < MOST_DECORATIONS) {
    const match = (TAG.test(rest) ? TAG : DECORATIONS.find((pattern) => pattern.test(rest)))?.exec(rest);
    if (!match) break;
    tags.push(match[1] ?? /^([^:]+):$/.exec(match[0])?.[1] ?? '');
    rest = rest.slice(match[0].length).trimStart();
  }
  return { undecorated: rest, tags };
}

/** Splits the first line of a message into its parts. */
export function subjectOf(message: string): Subject {
  const [written = ''] = message.slice(0, LONGEST_LINE).split('\n', 1);
  const line = written.toLowerCase().trim();
  const { undecorated, tags } = stripDecorations(line);
  const [prefix = '', type = '', scope = ''] = PREFIX.exec(undecorated) ?? [];
  const labels = [...tags, type, scope].flatMap((label) => [label, ...label.split(/[,/&+]/)]);
  return {
    line,
    undecorated,
    type: type.trim(),
    labels: labels.map((label) => label.trim()),
    description: prefix === '' ? undecorated : stripDecorations(undecorated.slice(prefix.length)).undecorated,
  };
}
