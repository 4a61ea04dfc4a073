// Random typing mistakes, for testing that the readers survive damaged text.
import fc from 'fast-check';

/** What may be typed in: characters and fragments that mean something in YAML, or nothing at all. */
const TYPOS = [
  ...' \n\t:-#,[]{}"\'|>&*!?%\\~x7\u00a0\u2028',
  ...['', '', '', '  ', '\n\n', '\n  ', '\n    ', '\n      ', '\r\n', ': ', '- ', '? ', ' #', '\n# c\n'],
  ...['&x ', '*x', '!!str ', '<<: ', '|\n', '\n---\n', '\n...\n', 'k: v\n', '\n    estimated_days: 9'],
];

/**
 * An arbitrary that is one of `samples` with a few characters typed in, typed over or deleted, often at the end of a
 * line.
 */
export const mistyped = (samples) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.boolean(), fc.nat(2), fc.constantFrom(...TYPOS)), {
        minLength: 1,
        maxLength: 3,
      }),
    )
    .map(([sample, typos]) =>
      typos.reduce((text, [place, atEnd, deleted, typed]) => {
        const anywhere = place % (text.length + 1);
        const offset = atEnd ? Math.max(anywhere, text.indexOf('\n', anywhere)) : anywhere;
        return text.slice(0, offset) + typed + text.slice(offset + deleted);
      }, sample),
    );
