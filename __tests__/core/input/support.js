import fc from 'fast-check';

const SLIPS = [
  ...' \n\t:-#,[]{}"\'|>&*!?%\\~x7\u00a0\u2028',
  ...['', '', '', '  ', '\n\n', '\n  ', '\n    ', '\n      ', '\r\n', ': ', '- ', '? ', ' #', '\n# c\n'],
  ...['&x ', '*x', '!!str ', '<<: ', '|\n', '\n---\n', '\n...\n', 'k: v\n', '\n    estimated_days: 9'],
];

/** One of `samples` with a few characters typed in, typed over or deleted; often at the end of a line. */
export const mistyped = (samples) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.boolean(), fc.nat(2), fc.constantFrom(...SLIPS)), {
        minLength: 1,
        maxLength: 3,
      }),
    )
    .map(([sample, slips]) =>
      slips.reduce((text, [place, atEnd, deleted, typed]) => {
        const anywhere = place % (text.length + 1);
        const offset = atEnd ? Math.max(anywhere, text.indexOf('\n', anywhere)) : anywhere;
        return text.slice(0, offset) + typed + text.slice(offset + deleted);
      }, sample),
    );
