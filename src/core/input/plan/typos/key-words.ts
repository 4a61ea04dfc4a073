/** Finds the keys of the table that share a word with the name of a key that is not read. */
import { memoize } from '../../../base/lists.js';
import { wordsOf } from '../../calendar/holiday-name.js';
import { listedKeys, type KeyLevel, type PlanKey, type Topic } from '../keys.js';
import { KIND_TRAITS } from './value-kinds.js';

/** A key that an unread name may stand for, judged by the name alone. */
export interface WordMatch {
  key: PlanKey;
  /** Higher for a name that has more of the key's words. */
  score: number;
  /** The name means this key whatever its value. */
  isCertain: boolean;
  /** The name leaves so little doubt that a value need only resemble the key's kind. */
  acceptsRoughValue: boolean;
}

/** The words that point to one key. */
interface KeyVocabulary {
  key: PlanKey;
  /** The words of the key's name and aliases. */
  ownWords: string[];
  clueWords: string[];
  hints: string[];
}

/** The words of all the keys of a level. */
interface Vocabulary {
  keys: KeyVocabulary[];
  /** The stems of the words of all the keys. */
  stems: Set<string>;
  /** Matches each known word, the longest first. */
  anyWord: RegExp;
}

const splitList = (words = ''): string[] => words.split(' ').filter(Boolean);

/** Words that say nothing of what a key is about. */
const FILLERS = splitList(
  'at on by to of as is no not than before after date day days file path list name github milestone ' +
    'work current overall primary main',
);

/** The topics whose keys are recognised by their words. The rest are known only by their typos and certain names. */
const TOPICS_WITH_WORDS: Topic[] = ['people', 'progress', 'dates', 'sources'];

/** Anything can have dates and progress, so a value of these topics does not show that it is the milestone's. */
const TOPICS_OF_ANYTHING: Topic[] = ['progress', 'dates'];

/** Returns a word without its ending, so that `complete`, `completed` and `completion` compare equal. */
function stemOf(word: string): string {
  return word.replace(/(?<=.{3})(ership|ment|ing|ion|age|e[erd]?)?s?$/, '');
}

/** Returns the lower-case words of a key's name, whether it is written with separators or in camel case. */
export function splitKeyName(name: string): string[] {
  return wordsOf(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));
}

/** Collects the words that point to `key`. A word that the table lists as a clue counts only as a clue. */
function keyVocabulary(key: PlanKey): KeyVocabulary {
  const clueWords = splitList(key.clues?.words);
  const names = TOPICS_WITH_WORDS.includes(key.topic) ? [key.name, ...(key.aliases ?? [])] : [];
  const ownWords = names
    .flatMap(splitKeyName)
    .filter((word) => !FILLERS.includes(word) && !clueWords.includes(word));
  const hints = [...splitList(key.clues?.hints), ...splitList(KIND_TRAITS[key.kind]?.hints)];
  return { key, ownWords, clueWords, hints };
}

/** Collects the words of a level's keys, the first time that a plan has an unread key at that level. */
const vocabularyOf = memoize((level: KeyLevel): Vocabulary => {
  const keys = listedKeys(level).map(keyVocabulary);
  const keyWords = keys.flatMap(({ ownWords, clueWords, hints }) => [...ownWords, ...clueWords, ...hints]);
  const words = [...FILLERS, ...keyWords].sort((a, b) => b.length - a.length);
  return { keys, stems: new Set(keyWords.map(stemOf)), anyWord: new RegExp(words.join('|'), 'g') };
});

/** Splits a word such as `enddate` that is made wholly of known words. Returns any other word whole. */
function splitCompound(word: string, { anyWord }: Vocabulary): string[] {
  const parts = word.match(anyWord) ?? [];
  return parts.join('') === word ? parts : [word];
}

const isPastTense = (word: string): boolean => word.endsWith('ed');

/**
 * Scores how alike two words are: 4 if they are equal, 3 for the same stem, 2 for the same stem if only one
 * ends in `ed`, and otherwise 0. So `ends` is nearer to `end` than to `ended`.
 */
function scoreWord(word: string, keyWord: string): number {
  if (word === keyWord) return 4;
  if (stemOf(word) !== stemOf(keyWord)) return 0;
  return isPastTense(word) === isPastTense(keyWord) ? 3 : 2;
}

/** Scores the `words` of a name against a key's, each by the word of the key that it is most like. */
function scoreWords(words: string[], keyWords: string[]): number {
  let score = 0;
  for (const word of words) score += Math.max(0, ...keyWords.map((keyWord) => scoreWord(word, keyWord)));
  return score;
}

/** Returns the keys of `level` that the unread `name` may stand for, in the table's order. */
export function matchByWords(name: string, level: KeyLevel): WordMatch[] {
  const vocabulary = vocabularyOf(level);
  const typedWords = splitKeyName(name);
  const words = typedWords.flatMap((word) => splitCompound(word, vocabulary));
  const isKnown = (word: string): boolean => FILLERS.includes(word) || vocabulary.stems.has(stemOf(word));
  // A word that we do not know, like the first in `contract_end`, suggests that the key is about something else.
  const isAllKnown = words.every(isKnown);
  // What follows such a word describes it: `contract_start` is the start of a contract, and not of the milestone.
  const leadingWords = isAllKnown
    ? words
    : words.slice(
        0,
        words.findIndex((word) => !isKnown(word)),
      );

  return vocabulary.keys.flatMap(({ key, ownWords, clueWords, hints }): WordMatch | [] => {
    const isCertain = key.clues?.always?.test(typedWords.join(' ')) ?? false;
    const sharesOwnWord =
      scoreWords(TOPICS_OF_ANYTHING.includes(key.topic) ? leadingWords : words, ownWords) > 0;
    const sharesClue = isAllKnown && scoreWords(words, clueWords) > 0;
    if (!isCertain && !sharesOwnWord && !sharesClue) return [];
    const score = scoreWords(words, [...ownWords, ...clueWords, ...hints]);
    // Almost any short text resembles a name, so a mere clue such as `lead` must name a member of the team.
    const acceptsRoughValue = isAllKnown && (sharesOwnWord || key.kind !== 'people');
    return { key, score, isCertain, acceptsRoughValue };
  });
}

/**
 * Returns the keys of `level` that `name` may stand for inside a map called `heading`. The heading must say nothing
 * but what the key is about, as `dates` and `planned` do for `end`. Under `contract`, an `end` is the team's own.
 */
export function matchUnderHeading(heading: string, name: string, level: KeyLevel): WordMatch[] {
  const headingWords = splitKeyName(heading);
  const fittingKeys = vocabularyOf(level).keys.flatMap(({ key, ownWords, clueWords, hints }) => {
    const keyWords = [key.topic, ...ownWords, ...clueWords, ...hints];
    return headingWords.every((word) => scoreWords([word], keyWords) > 0) ? key : [];
  });
  return matchByWords(name, level)
    .filter(({ key }) => fittingKeys.includes(key))
    .map((match) => ({ ...match, isCertain: false }));
}
