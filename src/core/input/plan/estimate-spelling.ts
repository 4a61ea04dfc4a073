/** Rewrites the many ways to spell an estimate as one: lower case, digits, and a `-` between a range's ends. */
import { visible } from '../../base/words.js';

const SMALL_NUMBERS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SMALL = new RegExp(`\\b(?:${SMALL_NUMBERS.join('|')})\\b`, 'g');
const LARGE = new RegExp(`\\b(${TENS.join('|')})(?:[ -](${SMALL_NUMBERS.slice(1, 10).join('|')}))?\\b`, 'g');

const DECIMAL = String.raw`(\d+(?:\.\d+)?)`;
const ISO_8601 = new RegExp(
  `^p(?:${DECIMAL}m)?(?:${DECIMAL}w)?(?:${DECIMAL}d)?(?:t(?:${DECIMAL}h)?(?:${DECIMAL}m)?)?$`,
);
const ISO_UNITS = ['months', 'weeks', 'days', 'hours', 'minutes'];

function fromIso8601(text: string): string {
  const match = ISO_8601.exec(text);
  if (!match) return text;
  return ISO_UNITS.flatMap((unit, index) => {
    const amount = match[index + 1];
    return amount === undefined ? [] : [`${amount} ${unit}`];
  }).join(' ');
}

export function respell(written: string): string {
  const text = visible(written)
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
    .replace(/^(?:[~≈] ?|(?:about|approx|approximately|around|roughly|circa|ca|est) )/, '')
    .replace(LARGE, (_, tens: string, ones: string | undefined) =>
      String(20 + 10 * TENS.indexOf(tens) + SMALL_NUMBERS.indexOf(ones ?? 'zero')),
    )
    .replace(SMALL, (word) => String(SMALL_NUMBERS.indexOf(word)))
    .replace(/(\d+) half[ -](?=[a-z])/g, '$1/2 ')
    .replace(/\band a half\b/g, '+half')
    .replace(/(?<!\+)\b(?:an? )?half(?:[ -]an?\b)?/g, '1/2')
    .replace(/\ban?\b/g, '1')
    .replace(/(\d+) \+half\b/g, '$1 1/2')
    .replace(/(\d+) ?([a-z]+) \+half\b/g, '$1 1/2 $2')
    .replace(/(?<![a-z])(?:business|working|work)[ -]?(?=[dwh])/g, '')
    .replace(/(?<=\d)-(?=[a-z])/g, ' ')
    .replace(/^between (.+?) and /, '$1-')
    .replace(/^from /, '')
    .replace(/ (?:to|or) | ?(?:-|~|\.\.\.?) ?/g, '-');
  return fromIso8601(text);
}
