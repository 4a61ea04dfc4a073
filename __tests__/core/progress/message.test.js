// What one commit message says, as a table of cases.
import { IdIndex } from '../../../src/core/progress/sources/commits/id-index.js';
import { readMessage } from '../../../src/core/progress/sources/commits/message.js';
import { readRevertClaim } from '../../../src/core/progress/sources/commits/revert-message.js';

const KNOWN = {
  milestones: new IdIndex([
    'cart',
    'search',
    'launch',
    'm1',
    'm2',
    'm10',
    'wip-limits',
    'part-2',
    'start-page',
  ]),
  tasks: new IdIndex(['t-1', 't-2', 'start-page-1']),
};

/** Words what a message says, such as "work search; finishes t-1; closes cart". A squashed line has a `*` in front. */
function meaningOf(message) {
  const { subject, squashed, closes } = readMessage(message, KNOWN);
  const describe = ({ kind, milestones, tasks }) => [
    ...(milestones.length > 0 ? [`${kind} ${milestones.join(' ')}`] : []),
    ...tasks.map(({ id, isFinished }) => `${isFinished ? 'finishes' : 'begins'} ${id}`),
  ];
  return [
    ...describe(subject),
    ...squashed.flatMap(describe).map((text) => `* ${text}`),
    ...(closes.length > 0 ? [`closes ${closes.join(' ')}`] : []),
  ].join('; ');
}

/** Makes a test for each meaning in `table`, which lists the messages that have it. */
function readsAs(table) {
  test.each(Object.entries(table))('"%s"', (meaning, messages) => {
    expect(messages.map((message) => [message, meaningOf(message)])).toEqual(
      messages.map((message) => [message, meaning]),
    );
  });
}

describe('the type', () => {
  readsAs({
    'work search': [
      'feat(search): x',
      'FEAT(Search)!: x',
      'search: x',
      '[search] x',
      'spike(api, search): x',
    ],
    'upkeep search': ['test', 'refactor', 'perf', 'build', 'ci'].map((type) => `${type}(search): x`),
    'other search': ['fix', 'docs', 'chore', 'style'].map((type) => `${type}(search): x`),
    '': ['', '\n\nsearch: x', 'Speed up search', 'research: x', 'm100: x'],
  });
});

describe('something before the type', () => {
  const BEFORE = [
    ...['📝 ', '📝', '♻️ ', '👩🏽‍💻 ', '🇩🇪 ', '✓ ', '✨ - ', '✨ 🚀 '],
    ...[':sparkles: ', ':memo:', ':+1: :tada: '],
    ...['PROJ-12 ', 'PROJ-12: ', 'PROJ-12:', '[PROJ-12] ', '(PROJ-12) ', 'PROJ-12 - ', 'PROJ-12, PROJ-13 '],
    ...['#12 ', 'AB#12: ', 'Merged PR 12: ', 'fixup! ', 'squash! fixup! ', 'amend! '],
    'Merged PR 12: [PROJ-12] :memo: ',
  ];
  readsAs({
    'other m2': BEFORE.map((before) => `${before}docs(m2): x`),
    'upkeep search': BEFORE.map((before) => `${before}test(search): x`),
    'work search': [
      ...BEFORE.map((before) => `${before}feat(search): x`),
      ...['✨(search): x', ':sparkles: (search): x', '✨ search: x', 'WIP: search: x'],
    ],
    'closes search': [...BEFORE.map((before) => `${before}Closes search`), 'feat: ✨ complete search'],
  });
});

describe('closing', () => {
  readsAs({
    'closes search': [
      ...['Closes search', 'closed: SEARCH.', 'Closing search!', 'Finish search', 'chore: close search'],
      ...['Closes `search`', 'Closes "search"', "Completes 'search'"],
      ...['Complete milestone search', 'Complete the search milestone', 'Closes milestone: `search`'],
      ...['Add paging (closes search)', 'Add paging [Closes search]', 'Add paging (closes search) (#12)'],
      ...['Closes search [skip ci]', 'Closes search (#12)', 'Closes search: at last'],
      ...['Closes #12 and search', 'Closes search, #12', 'Closes search, cart is next'],
      ...['x\n\nCloses search', 'x\r\n\r\nCloses search\r\n', 'x\n\n  Finished search.', 'x\nCloses search'],
      ...[
        'x\n\nCloses search, then we rest',
        'x\n\nComplete search [skip ci]',
        'x\n\nPaging (closes search)',
      ],
    ],
    'closes cart search launch': [
      'Closes cart, search and launch',
      'Closes cart, search, and launch.',
      'Closes `cart`,`search` & `launch`',
      'Closes cart, closes search and closes launch',
      'Closes cart. Closes search; closes launch',
      'Complete milestones cart, search and launch',
      'x\n\nFinish cart, search and launch',
      'x\n\nCloses cart\nCloses search\nCloses launch',
    ],
    'closes m1': ['Closes m1', 'feat(m1): complete m1 milestone', 'Closes m1 [skip ci]', 'Closes `m1` (#12)'],
    'closes m1 m10': ['Closes m1, m10'],
    'closes wip-limits part-2': ['Closes wip-limits and part-2'],
    'work m1; closes m1': ['Complete m1: the lot', 'm1: the rest\n\nCloses m1'],
    'work m1 m2; closes m1': ['Finish m1, then start on m2'],
  });
});

describe('not closing', () => {
  readsAs({
    'work m1': [
      ...['Complete m1 (partially)', 'finish m1, part 1 of 3', 'Closes m1: partial', 'Closes m1, partly'],
      ...['Closes m1 [WIP]', 'WIP: closes m1', 'Draft: Closes m1', 'Complete m1?', 'Not finished m1'],
      ...['Add paging (closes m1, in part)', 'Add paging (closes m1), part 1', 'Complete m1 indexing'],
    ],
    '': [
      'x\n\nFinish m1, then start on m2',
      'x\n\nComplete m1: next week',
      'x\n\nCloses m1 (part of it)',
      'x\n\nThis closes search',
      'x\n\nThere is a great deal that is left to do here before we can\nfinish search.',
      'x\n\n* Closes search',
      'Complete search indexing',
      'Complete the search',
      'Closes cart and others',
      'Closes research',
    ],
  });
});

describe('a task', () => {
  readsAs({
    'finishes t-1': [
      ...['Index it (T-1)', 't-1: x', 'fix: t-1', 'Start and finish t-1', 'Restart the server (t-1)'],
      ...['Add a start button (t-1)', 'Write the getting started guide (t-1)', 'Swipe left (t-1)'],
      't-1: start the server on boot',
    ],
    'begins t-1': [
      ...['WIP t-1', 'wip: t-1', '[WIP] t-1', 't-1 (WIP)', 'Draft: t-1', 't-1 (partial)', 't-1, part 1'],
      ...['Start t-1', 'feat: begin work on t-1', 'Started the index (t-1)', 'Make a start on t-1'],
      ...['Tidy up and start the index (t-1)', 'Beginning of t-1', 'Part of t-1', 'Index it (part of t-1)'],
      ...['✨ Start the index (t-1)', 'PROJ-12 start the index (t-1)', 'Lets start `t-1`'],
    ],
    'finishes t-1; begins t-2': ['Finish t-1, start t-2', 't-1 and part of t-2'],
    'begins t-1; finishes t-2': ['Start t-1, finish t-2'],
    'begins t-1; begins t-2': ['Start t-1 and t-2'],
    'work start-page; finishes start-page-1': ['feat(start-page): x (start-page-1)'],
    'work wip-limits; finishes t-1': ['wip-limits: t-1'],
    '': ['t-1.2', 't-10', 'x\n\nt-1'],
  });
});

describe('a squashed pull request', () => {
  const squash = (...lines) => `Add paging (#12)\n\n${lines.join('\n\n')}`;
  readsAs({
    '* work search; * finishes t-1; closes cart': [
      squash('* feat(search): x (t-1)', '* Closes cart'),
      squash('* ✨ feat(search): x (t-1)', 'Closes cart', '---------', 'Co-authored-by: A <a@example.com>'),
      squash('- feat(search): x (t-1)', '- Closes cart'),
      squash('* feat(search): x (t-1)', '* chore: complete cart').replaceAll('\n', '\r\n'),
      'Add paging (#12) [skip ci]\n\n* feat(search): x (t-1)\n* [x] Closes cart',
    ],
    'closes search': [squash(...Array(250).fill('* x'), '* Closes search')],
    '* begins t-1': [squash('* WIP t-1'), 'WIP: paging (#12)\n\n* t-1'],
    'begins t-1; * begins t-1': ['Start t-1 (#12)\n\n* t-1: scaffolding'],
    '* finishes t-1': [
      squash('* t-1', '* Revert "t-1"', '* Revert "Revert "t-1""'),
      squash('* t-1', '* Revert "t-1"', '* Reapply "t-1"'),
    ],
    '': [
      squash('* t-1', '* Revert "t-1"'),
      squash('* Closes cart', '* revert: Closes cart'),
      squash('- [ ] t-1', '* [ ] Closes cart'),
      squash('- t-1 is still to do'),
      'Add paging\n\n* feat(search): x (t-1)',
    ],
  });
});

describe('a merged pull request', () => {
  readsAs({
    'closes search': [
      'Merge pull request #12 from acme/paging\n\nCloses search',
      'Merge pull request #12 from acme/paging\n\nfeat: complete search: the lot',
      'Merge pull request #12 from acme/paging\n\n✨ Add paging (closes search)',
      "Merge branch 'paging' into 'main'\n\nfeat: complete search\n\nSee merge request acme/shop!12",
      'Merged in paging (pull request #12)\n\nfeat: complete search',
    ],
    'finishes t-1': ['Merge pull request #12 from acme/t-1\n\nAdd paging'],
    'begins t-1': ['WIP: paging', 'Part of t-1'].map(
      (title) => `Merge pull request #12 from acme/t-1\n\n${title}`,
    ),
    '': [
      'Merge pull request #12 from acme/paging\n\nfeat(search): x',
      'Merge pull request #12 from acme/paging\n\nComplete search (partially)',
      "Merge branch 'paging'\n\nFinish search, then rest",
    ],
  });
});

describe('a revert', () => {
  readsAs({
    '': [
      ...['Revert "m1: t-1"', 'revert: feat(m1): t-1', 'revert(search): t-1', '⏪ Revert "Closes m1"'],
      ...['Revert feat(search): t-1', 'Reverted t-1', 'Reapply "m1: x"', 'Revert "x (closes cart)"'],
      'Revert "x (#12)" (#13)\n\n* feat(search): t-1\n* Closes cart',
      'Merge pull request #13 from acme/revert-12-t-1\n\nRevert "x (closes cart)"',
      'Back it out\n\nThis reverts commit abc1234 (Closes cart, 2027-03-02).',
    ],
    'closes cart': ['revert: the experiment\n\nCloses cart'],
  });

  const TWO = { hashes: ['abc1234', 'def5678'] };
  test.each([
    ['Revert "Add x"\n\nThis reverts commit abc1234.', { hashes: ['abc1234'], subjects: ['add x'] }],
    ['x\n\nThis reverts commit abc1234 (fix(a): 1234567, 2027-03-02).', { hashes: ['abc1234'] }],
    ['x\n\nThis reverts commit abc1234.\nThis reverts commit def5678.', TWO],
    ['x\n\nThis reverts commit abc1234. This reverts commit def5678.', TWO],
    ['x\n\nThis reverts commits abc1234 and\ndef5678.', TWO],
    ['x\n\nThis reverts commits abc1234 (a, 2027-03-02) and def5678 (b, 2027-03-03).', TWO],
    ['Revert two\n\n- abc1234 the one\n- def5678 the other', TWO],
    ['revert: two\n\nRefs: abc1234, def5678', TWO],
    ['Revert abc1234 and def5678', TWO],
    ['Revert "x"\n\nIt broke what\ndef5678 added.', { hashes: [] }],
    ['x\n\nThis partly reverts commit abc1234.', { hashes: [] }],
    ['x\n\nThis reverts commit abc1234, reversing\nchanges made to def5678.', { keptParent: 'def5678' }],
    ['Revert "Add x" (#13)\n\nReverts acme/shop#12', { pulls: ['12'], subjects: ['add x'] }],
    ['Revert PR #12', { pulls: ['12'] }],
    ['Merge pull request #13 from acme/revert-12-paging', { pulls: ['12'] }],
    ['revert: feat(a): x', { subjects: ['feat(a): x'] }],
    ['revert: "feat(a): x"', { subjects: ['feat(a): x'] }],
    ['Reapply "Add x"', { subjects: ['revert "add x"'] }],
  ])('%j names what it undoes', (message, { subjects = [], ...rest }) => {
    expect(readRevertClaim(message)).toMatchObject({ ...rest, subjects: expect.arrayContaining(subjects) });
  });
});

describe('a huge message', () => {
  const PIECES = [' ', '\n', '(', '[a]', '✨', ':a:', '* x\n', 'closes (', 'start ', 'a-1 ', '\0', '\ud83d'];
  test.each(PIECES)('of %j says nothing', (piece) => {
    const filler = piece.repeat(200_000);
    expect([meaningOf(filler), meaningOf(`x (#1)\n\n${filler}`)]).toEqual(['', '']);
    expect(readRevertClaim(`Revert x\n\nThis reverts commit ${filler}`).hashes).toEqual([]);
  });

  test('still closes at its end', () => {
    expect(meaningOf(`x\n\n${'A line of prose.\n'.repeat(100_000)}Closes search`)).toBe('closes search');
  });
});
