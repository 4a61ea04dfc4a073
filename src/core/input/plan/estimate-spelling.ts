/** Rewrites the many ways to spell an estimate as one: lower case, digits, and a `-` between a range's ends. */
import { stripInvisible } from '../../base/words.js';

const SMALL_NUMBERS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SMALL_NUMBER = new RegExp(`\\b(?:${SMALL_NUMBERS.join('|')})\\b`, 'g');
/** A number from twenty to ninety-nine. */
const LARGE_NUMBER = new RegExp(
  `\\b(${TENS.join('|')})(?:[ -](${SMALL_NUMBERS.slice(1, 10).join('|')}))?\\b`,
  'g',
);

const DECIMAL = String.raw`(\d+(?:\.\d+)?)`;
const ISO_8601 = new RegExp(
  `^p(?:${DECIMAL}m)?(?:${DECIMAL}w)?(?:${DECIMAL}d)?(?:t(?:${DECIMAL}h)?(?:${DECIMAL}m)?)?$`,
);
const ISO_UNITS = ['months', 'weeks', 'days', 'hours', 'minutes'];

/** Rewrites an ISO 8601 duration such as `p1w2d` as `1 weeks 2 days`. Returns any other text unchanged. */
function fromIso8601(text: string): string {
  const match = ISO_8601.exec(text);
  if (!match) return text;
  return ISO_UNITS.flatMap((unit, index) => {
    const amount = match[index + 1];
    return amount === undefined ? [] : [`${amount} ${unit}`];
  }).join(' ');
}

/** Returns the text in lower case, with plain spaces, dashes and decimal points, and no full stops after words. */
function normalizeCharacters(written: string): string {
  return (
    stripInvisible(written)
      // Without the space, 1½ would become 11/2.
      .replace(/[¼-¾⅐-⅞]/g, ' $&')
      .normalize('NFKC')
      .toLowerCase()
      .replaceAll('⁄', '/')
      .replace(/[\u2010-\u2015\u2212]|--/g, '-')
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/(?<=[a-z])\.(?!\d)/g, '')
      .replace(/(?<=\d),(?=\d)/g, '.')
  );
}

/** Removes a leading "about", "~" or the like. */
function dropApproximation(text: string): string {
  return text.replace(/^(?:[~≈] ?|(?:about|approx|approximately|around|roughly|circa|ca|est) )/, '');
}

/** Rewrites the numbers from zero to ninety-nine as digits. */
function numberWordsToDigits(text: string): string {
  return text
    .replace(LARGE_NUMBER, (_, tens: string, ones: string | undefined) =>
      String(20 + 10 * TENS.indexOf(tens) + SMALL_NUMBERS.indexOf(ones ?? 'zero')),
    )
    .replace(SMALL_NUMBER, (word) => String(SMALL_NUMBERS.indexOf(word)));
}

/** Rewrites "half" and "a" as digits: `half a day` becomes `1/2 day`, and `a week and a half` becomes `1 1/2 week`. */
function halvesToDigits(text: string): string {
  return (
    text
      .replace(/(\d+) half[ -](?=[a-z])/g, '$1/2 ')
      // `+half` marks a half that is to be added, until the number before it is in digits.
      .replace(/\band a half\b/g, '+half')
      .replace(/(?<!\+)\b(?:an? )?half(?:[ -]an?\b)?/g, '1/2')
      .replace(/\ban?\b/g, '1')
      .replace(/(\d+) \+half\b/g, '$1 1/2')
      .replace(/(\d+) ?([a-z]+) \+half\b/g, '$1 1/2 $2')
  );
}

/** Rewrites `3 business days` as `3 days`, and `3-day` as `3 day`. */
function normalizeUnits(text: string): string {
  return text
    .replace(/(?<![a-z])(?:business|working|work)[ -]?(?=[dwh])/g, '')
    .replace(/(?<=\d)-(?=[a-z])/g, ' ');
}

/** Rewrites `between 2 and 3`, `from 2 to 3`, `2..3` and the like as `2-3`. */
function normalizeRange(text: string): string {
  return text
    .replace(/^between (.+?) and /, '$1-')
    .replace(/^from /, '')
    .replace(/ (?:to|or) | ?(?:-|~|\.\.\.?) ?/g, '-');
}

/** The rewrites in order. Each relies on those before it. */
const REWRITES = [
  normalizeCharacters,
  dropApproximation,
  numberWordsToDigits,
  halvesToDigits,
  normalizeUnits,
  normalizeRange,
  fromIso8601,
];

/** Returns an estimate in the one spelling that `parseEstimate` reads. */
export function normalizeEstimate(written: string): string {
  return REWRITES.reduce((text, rewrite) => rewrite(text), written);
}
