import fc from 'fast-check';
import { decode, encode } from '../../../../src/core/input/files/encoding.js';
import { faults, run, saying } from '../../../support/core.js';
import { seeded } from '../../../support/graphs.js';
import { CONFIG, PLAN, planOf, SETTINGS_YAML } from '../../../support/plans.js';

const plan = (more) => planOf([['a', '2–3 days', [], { name: 'Café €', ...more }]]);
const utf16 = (text) => Buffer.from(text, 'utf16le');

const SAVED_AS = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE with no BOM': utf16,
  'UTF-16LE and CRLF': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('–', '\x96').replaceAll('€', '\x80'), 'latin1'),
};

test.each(Object.entries(SAVED_AS))(
  '%s gives the same timeline, and is written back the same way',
  async (name, save) => {
    const config = `# é\n${SETTINGS_YAML}`;
    const clean = await run({ [PLAN]: plan(), [CONFIG]: config }, { flags: {} });
    const saved = await run({ [PLAN]: save(plan()), [CONFIG]: save(config) }, { flags: {} });
    expect(clean.timeline.timeline[0]).toMatchObject({ name: 'Café €', estimated_days: 3 });
    expect(saved.timelineText).toBe(clean.timelineText);
    expect(saved.after[PLAN]).toEqual(save(plan({ estimated_days: 3 })));
    expect(saved.findings.map(({ file, line }) => `${file}:${line}`)).toEqual(
      name === 'Windows-1252' ? [`${CONFIG}:1`, `${PLAN}:4`] : [],
    );
  },
);

test.each([
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
  ['half a character', Buffer.from([0xff, 0xfe, 0x61])],
  ['broken UTF-8 after a BOM', Buffer.from([0xef, 0xbb, 0xbf, 0xe9])],
])('%s is refused', async (_, bytes) => {
  expect(await faults({ [PLAN]: bytes })).toEqual([[1, saying('Save the file as UTF-8')]]);
});

test('whatever is decoded encodes to the same bytes', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (array) => {
      const { text, encoding } = decode(Buffer.from(array));
      fc.pre(text !== undefined);
      expect(encode(text, encoding)).toEqual(Buffer.from(array));
    }),
    seeded(1000),
  );
});
