// What every `History` must do, whether git or GitHub is behind it.
import { hashOf } from './git-log.js';
import { instantOf } from './git.js';

export const FILE = 'plans/milestones.yaml';
export const TASKS = 'plans/tasks/search.yaml';
const OLD = 'old plan.yaml';

/** A commit that gives the plan this content. */
export const edit = (content, more) => ({ files: { [FILE]: content }, ...more });
/** A commit that changes only some other file. */
export const other = (content, more) => ({ files: { 'other.txt': content }, ...more });
/** Long enough to be known again after a rename with an edit. */
const long = (last) => `${Array.from({ length: 20 }, (_, line) => `line ${line}\n`).join('')}${last}\n`;

/** Collects an async iterable into an array. */
export async function listed(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Reads the text of each version. */
export const textsOf = (versions) => Promise.all(versions.map(async ({ read }) => String(await read())));

/** Returns the version with which a file was added. */
export const oldestVersion = async (history, path = FILE) => (await listed(history.versions(path, 0))).at(-1);

/** Awaits a promise that should reject, and returns the problem for which it did. */
export const refusalOf = (work) =>
  work.then(
    () => 'It was not refused.',
    (error) => error.problem ?? error,
  );

/**
 * Declares the tests. `open` takes commits as `gitRepository` does, and returns `{ history, ids }` at the last of them.
 */
export function historyContract(open) {
  test('lists the versions newest first, with their dates, parents and texts', async () => {
    const { history, ids } = await open([
      other('x'),
      edit('one', { date: '2027-03-01' }),
      other('y'),
      edit('twö', { date: '2027-03-02T23:30:00-08:00', committed: '2027-03-09' }),
      other('z', { date: '2027-03-10' }),
    ]);
    const versions = await listed(history.versions(FILE, 100));
    expect(versions).toEqual([
      {
        commit: ids[3],
        authored: Date.UTC(2027, 2, 3, 7, 30),
        content: hashOf('twö'),
        parents: [{ commit: ids[2], content: hashOf('one') }],
        read: expect.any(Function),
      },
      expect.objectContaining({ commit: ids[1], content: hashOf('one'), parents: [{ commit: ids[0] }] }),
    ]);
    expect(await textsOf(versions)).toEqual(['twö', 'one']);
    expect(await textsOf(await listed(history.versions(FILE, 100, ids[2])))).toEqual(['one']);
    expect(await listed(history.versions('never.yaml', 100))).toEqual([]);
    expect(await listed(history.versions('plans', 100))).toEqual([]);
  });

  test('lists a merge only if it differs from both parents', async () => {
    const { history, ids } = await open([
      edit('base', { date: '2027-03-05' }),
      edit('side', { branch: 'side', date: '2027-03-05T18:00:00Z' }),
      edit('main', { date: '2027-03-06' }),
      edit('both', { merge: 'side', date: '2027-03-07' }),
      other('x', { branch: 'idle', date: '2027-03-08' }),
      edit('last', { date: '2027-03-09' }),
      other('x', { merge: 'idle', date: '2027-03-10' }),
    ]);
    const versions = await listed(history.versions(FILE, 100));
    expect(await textsOf(versions)).toEqual(['last', 'both', 'main', 'side', 'base']);
    expect(versions[1].parents).toEqual([
      { commit: ids[2], content: hashOf('main') },
      { commit: ids[1], content: hashOf('side') },
    ]);
  });

  test('leaves out the commit that deleted the file', async () => {
    const { history, ids } = await open([edit('one'), edit(null), edit('again')]);
    const versions = await listed(history.versions(FILE, 2));
    // The list may end where the file was last added.
    expect([['again'], ['again', 'one']]).toContainEqual(await textsOf(versions));
    expect(versions[0].parents).toEqual([{ commit: ids[1] }]);
    expect(await history.renamedFrom(FILE, ids[2], ids[1])).toBeUndefined();
  });

  test('finds a rename with an edit, from the merge of its branch too', async () => {
    const { history, ids } = await open([
      { files: { [OLD]: long('a') } },
      { files: { [OLD]: null, [FILE]: long('b') }, branch: 'move', date: '2027-03-01' },
      { files: { [OLD]: long('c') }, date: '2027-03-02' },
      { files: { [OLD]: null, [FILE]: long('d') }, merge: 'move', date: '2027-03-03' },
    ]);
    expect((await listed(history.versions(FILE, 100))).map(({ parents }) => parents)).toEqual([
      [{ commit: ids[2] }, { commit: ids[1], content: hashOf(long('b')) }],
      [{ commit: ids[0] }],
    ]);
    expect(await history.renamedFrom(FILE, ids[3], ids[2])).toBe(OLD);
    expect(await history.renamedFrom(FILE, ids[1], ids[0])).toBe(OLD);
    expect(await textsOf(await listed(history.versions(OLD, 100, ids[2])))).toEqual([long('c'), long('a')]);
  });

  test('gives the exact bytes of any content', async () => {
    const contents = [
      Buffer.from('\ufeffname: café\n', 'utf16le'),
      Buffer.from('name: café\n', 'latin1'),
      Buffer.from('\ufeffname: café\r\n'),
      Buffer.from(''),
      Buffer.from('# padding\n'.repeat(52_000)),
    ];
    const { history } = await open(contents.map((content) => edit(content)));
    const read = await Promise.all((await listed(history.versions(FILE, 100))).map(({ read }) => read()));
    const hashes = contents.map(hashOf);
    expect(read.reverse().map(hashOf)).toEqual(hashes);
    const byHash = await history.contents(hashes);
    expect([...byHash.keys()]).toEqual(hashes);
    expect([...byHash.values()].map(hashOf)).toEqual(hashes);
  });

  test('takes a path as it is written', async () => {
    const paths = ['a*.yaml', 'ab.yaml', ':(top)ab.yaml', '-n', 'plän "1"\n#.yaml', 'HEAD'];
    const { history } = await open(paths.map((path) => ({ files: { [path]: path } })));
    for (const path of paths) expect(await textsOf(await listed(history.versions(path, 9)))).toEqual([path]);
    const changes = await history.changesSince(await oldestVersion(history, paths[0]), paths);
    for (const path of paths) expect(changes.get(path)).toMatchObject([{ content: hashOf(path) }]);
  });

  test('lists the commits by committer date, with their author dates, messages and parents', async () => {
    const odd = `fix: "é" %H\n\ncommit ${'a'.repeat(40)}\n1 2\n\tCloses search`;
    const { history, ids } = await open([
      other('x', { date: '2027-02-01' }),
      edit('one', { date: '2027-03-01', message: 'Plan' }),
      other('y', { branch: 'side', date: '2027-03-02', committed: '2027-03-03', message: `${odd}\n` }),
      other('z', { date: '2027-03-04', committed: '2027-03-02', message: 'Main' }),
      other('y', { merge: 'side', date: '2027-03-05', message: 'Merge' }),
    ]);
    expect((await listed(history.commits())).slice(0, 4)).toMatchObject([
      { id: ids[4], authored: instantOf('2027-03-05'), message: 'Merge', parents: [ids[3], ids[2]] },
      { id: ids[2], authored: instantOf('2027-03-02'), message: odd, parents: [ids[1]] },
      { id: ids[3], authored: instantOf('2027-03-04'), message: 'Main', parents: [ids[1]] },
      { id: ids[1], authored: instantOf('2027-03-01'), message: 'Plan', parents: [ids[0]] },
    ]);
  });

  test('lists what each commit did to a file, and how many files it changed in all', async () => {
    const { history, ids } = await open([
      { files: { [FILE]: 'one', [OLD]: long('a'), 'top.yaml': 'top' }, date: '2027-03-01' },
      { files: { [FILE]: 'two', 'src/a.ts': 'a', 'plans/notes.md': 'n' }, date: '2027-03-02' },
      { message: 'Empty' },
      { files: { [OLD]: null, [TASKS]: long('b') }, date: '2027-03-03', committed: '2027-03-04' },
      { files: { 'top.yaml': null }, date: '2027-03-05' },
    ]);
    const change = (index, day, before, after, filesChanged) => ({
      commit: ids[index],
      authored: instantOf(`2027-03-0${day}`),
      content: after && hashOf(after),
      contentsBefore: before.map(hashOf),
      filesChanged,
    });
    const paths = [FILE, TASKS, 'top.yaml', 'plans', 'never.yaml'];
    expect(Object.fromEntries(await history.changesSince(await oldestVersion(history), paths))).toEqual({
      [FILE]: [change(1, 2, ['one'], 'two', 3), change(0, 1, [], 'one', 3)],
      [TASKS]: [change(3, 3, [], long('b'), 1)],
      'top.yaml': [change(4, 5, ['top'], undefined, 1), change(0, 1, [], 'top', 3)],
      plans: [],
      'never.yaml': [],
    });
  });

  test('follows each file through a merge by itself', async () => {
    const all = (content) => ({ [FILE]: content, ours: content, theirs: content });
    const { history, ids } = await open([
      { files: all('base'), date: '2027-03-01' },
      { files: all('side'), branch: 'side', date: '2027-03-03' },
      { files: all('main'), date: '2027-03-02' },
      { files: { [FILE]: 'both', theirs: 'side' }, merge: 'side', date: '2027-03-04' },
    ]);
    const changes = await history.changesSince(await oldestVersion(history), [FILE, 'ours', 'theirs']);
    const placesOf = (path) => changes.get(path).map(({ commit }) => ids.indexOf(commit));
    expect([FILE, 'ours', 'theirs'].map(placesOf)).toEqual([
      [3, 1, 2, 0],
      [2, 0],
      [1, 0],
    ]);
    expect(changes.get(FILE)[0]).toEqual({
      commit: ids[3],
      authored: instantOf('2027-03-04'),
      content: hashOf('both'),
      contentsBefore: [hashOf('main'), hashOf('side')],
    });
  });

  test('lists a later change that the first version was rebased onto', async () => {
    const { history, ids } = await open([
      { files: { [TASKS]: 'later' }, date: '2027-03-03' },
      edit('one', { date: '2027-03-01', committed: '2027-03-05' }),
    ]);
    const changes = await history.changesSince(await oldestVersion(history), [TASKS]);
    expect(changes.get(TASKS)).toMatchObject([{ commit: ids[0] }]);
  });

  test('goes on listing past those that may be read', async () => {
    const { history, ids } = await open(Array.from({ length: 103 }, (_, index) => edit(`v${index}`)));
    const versions = await listed(history.versions(FILE, 2));
    expect(versions.map(({ commit }) => commit)).toEqual(ids.toReversed());
    expect(await textsOf(versions.slice(0, 2))).toEqual(['v102', 'v101']);
    const commits = await listed(history.commits());
    expect(commits.slice(0, 103).map(({ id }) => id)).toEqual(ids.toReversed());
    const changes = await history.changesSince(versions.at(-1), [FILE]);
    expect(changes.get(FILE).map(({ commit }) => commit)).toEqual(ids.toReversed());
  });
}
