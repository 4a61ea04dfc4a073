import fc from 'fast-check';
import yaml from 'js-yaml';
import { renderText } from '../../../../src/core/report/text.js';
import { faults, run, saying } from '../../../support/core.js';
import { seeded } from '../../../support/graphs.js';
import { PLAN, planOf } from '../../../support/plans.js';

// In these, «text» is what the splice adds and ‹text› is what it removes.
const before = (marked) => marked.replace(/«[^»]*»|[‹›]/g, '');
const after = (marked) => marked.replace(/‹[^›]*›|[«»]/g, '');

async function expectSplice(marked) {
  const result = await run({ [PLAN]: before(marked) });
  expect(result.findings.filter(({ message }) => !message.includes('run at once'))).toEqual([]);
  expect(result.planText).toBe(after(marked));
  expect((await run(result.after)).written).toEqual({});
}

test.each([
  [
    'a comment',
    'milestones:\n  - id: a\n    estimated_duration: 1 week   # or so«\n    estimated_days: 5»\n\n    # next\n    x: 1\n',
  ],
  ['no final newline', 'milestones:\n- id: a\n  duration: "2d"«\n  estimated_days: 2»'],
  [
    'CRLF',
    'milestones:\r\n- id: a\r\n  duration: 2d«\r\n  estimated_days: 2»\r\n- id: b\r\n  duration: 1d«\r\n  estimated_days: 1»',
  ],
  ['CR', 'milestones:\r- id: a\r  duration: 2d«\r  estimated_days: 2»\r'],
  ['the first key', 'milestones:\n-   duration: 2d«\n    estimated_days: 2»\n    id: a\n'],
  ['a block scalar', 'milestones:\n- duration: >-\n    2\n    days\n«  estimated_days: 2\n»  id: a\n'],
  ['a value on the next line', 'milestones:\n- duration:\n    2 days«\n  estimated_days: 2»\n  id: a\n'],
  ['a stale value', 'milestones:\n- id: a\n  Estimated_Days:  ‹"9"›«2» # mine\n  duration: 2d\n'],
  ['a right value, quoted', 'milestones:\n- id: a\n  duration: 2d\n  estimated_days: "2"\n'],
  ['an empty value', 'milestones:\n- id: a\n  duration: 2d\n  estimated_days:« 2» # to do\n'],
  [
    'flow style',
    'milestones: [{id: a, duration: 2d«, estimated_days: 2»}, {duration: 1d«, estimated_days: 1» , id: b}]',
  ],
  [
    'JSON',
    '{"milestones": [{\n\t"duration": "2d",«\n\t"estimated_days": 2,»\n\t"id": "a"\n}, {\n\t"id": "b",\n\t"duration": "1d"«,\n\t"estimated_days": 1»\n}]}',
  ],
  ['an aliased duration', 'x: &x 2d\nmilestones:\n- id: a\n  duration: *x«\n  estimated_days: 2»\n'],
  [
    'merge keys',
    'milestones:\n- &a\n  id: a\n  duration: 2d\n  estimated_days: ‹7›«2»\n- <<: *a«\n  estimated_days: 2»\n  id: b\n- <<: *a\n  id: c\n  duration: 3d«\n  estimated_days: 3»\n',
  ],
  [
    'one map for two milestones',
    'milestones:\n  a: &s\n    duration: 2d«\n    estimated_days: 2»\n  b: *s\n',
  ],
  [
    'an anchored stale value',
    'milestones:\n- {id: a, duration: 2d, estimated_days: &n ‹3›«2»}\n- {id: b, duration: 3d, estimated_days: ‹*n›«3»}\n',
  ],
])('%s', (_, marked) => expectSplice(marked));

test('a correction is reported', async () => {
  const { report } = await run({ [PLAN]: planOf([['a', 2, [], { estimated_days: 9 }]]) });
  expect(renderText({ ...report, done: 'Wrote.' })).toContain(
    'Stale `estimated_days` corrected: `a` (9 → 2).',
  );
});

test('a splice that would change another value is refused', async () => {
  const text = 'milestones:\n- id: a\n  duration: 2d\n  estimated_days: &n 3\nbudget: *n\n';
  expect(await faults({ [PLAN]: text })).toEqual([[4, saying('without changing something else')]]);
});

test('findings point into the file as it is written, or as it stays', async () => {
  const files = {
    [PLAN]: planOf([
      ['a', 1],
      ['b', 1],
      ['c', 0],
    ]),
  };
  expect((await run(files)).findings[0].line).toBe(16);
  expect((await run(files, { mode: 'preview' })).findings[0].line).toBe(14);
});

const milestone = fc.record({
  days: fc.integer({ min: 1, max: 30 }),
  style: fc.constantFrom('block', 'block', 'flow', 'tall flow'),
  value: fc.constantFrom('@', '"@"', "'@'", '!!str @', '&x @', '|\n  @', '>-\n  @', '\n  @'),
  comment: fc.constantFrom('', ' # estimated_days: 99', '   '),
  stated: fc.constantFrom('none', 'none', 'right', 'stale'),
  place: fc.nat(3),
  other: fc.constantFrom(
    'x: 1',
    'notes: "estimated_duration: 9 days é"',
    'tasks: [{estimated_duration: 1h, estimated_days: 77}]',
  ),
});

/** The lines of one milestone, marked, and not yet indented. */
function linesOf({ days, style, value, comment, stated, place, other }, id) {
  const isBlockValue = value.includes('\n');
  const duration = `estimated_duration: ${(style !== 'block' && isBlockValue ? '@' : value).replace('@', `${days} days`)}`;
  const statedPairs = {
    none: [],
    right: [`estimated_days: ${days}`],
    stale: [`estimated_days: ‹99›«${days}»`],
  }[stated];
  const rest = [...id, other, ...statedPairs];
  const add = (text) => (stated === 'none' ? `«${text}»` : '');
  const pairs = (own) => rest.toSpliced(place, 0, own);
  if (style === 'flow')
    return `{ ${pairs(duration + add(`, estimated_days: ${days}`)).join(', ')} }${comment}`;
  if (style === 'block')
    return pairs(duration + (isBlockValue ? '' : comment) + add(`\nestimated_days: ${days}`)).join('\n');
  const own = `${duration},${comment}${add(`\n  estimated_days: ${days},`)}`;
  return `{\n  ${pairs(own)
    .map((pair) => (pair === own ? pair : `${pair},`))
    .join('\n  ')}\n }`;
}

const layouts = fc
  .record({
    milestones: fc.array(milestone, { minLength: 1, maxLength: 4 }),
    keyed: fc.boolean(),
    indent: fc.constantFrom('', ' ', '    '),
    gap: fc.constantFrom('\n', '\n\n', '\n# note\n'),
    head: fc.constantFrom('', '---\n', '\ufeff# plan\n'),
    tail: fc.constantFrom('', '\n', '\n...\n', '\nmeta: {}\n'),
    eol: fc.constantFrom('\n', '\r\n'),
  })
  .map(({ milestones, keyed, indent, gap, head, tail, eol }) => {
    const items = milestones.map((one, index) => {
      const lines = linesOf(one, keyed ? [] : [`id: m${index}`]);
      const item = keyed
        ? ` m${index}:\n${lines}`.replaceAll('\n', '\n   ')
        : `- ${lines}`.replaceAll('\n', '\n  ');
      return indent + item.replaceAll('\n', `\n${indent}`);
    });
    return `${head}milestones:\n${items.join(gap)}${tail}`.replaceAll('\n', eol);
  });

test('in any layout, the splice changes only estimated_days, and only once', async () => {
  await fc.assert(
    fc.asyncProperty(layouts, async (marked) => {
      await expectSplice(marked);
      // Another parser agrees that the result is YAML, with the right numbers.
      for (const item of Object.values(yaml.load(after(marked)).milestones)) {
        expect(item.estimated_days).toBe(Number.parseInt(item.estimated_duration));
      }
    }),
    seeded(400),
  );
});
