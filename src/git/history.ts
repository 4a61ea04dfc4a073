// Only git's plumbing is used: unlike `git log`, it ignores how a user has set git up.
import { once, UserError, type Commit, type History } from '../core/index.js';
import { git, INCOMPLETE, OFFLINE } from './process.js';

const UTF_8 = '--encoding=UTF-8';
/** A commit, then the modes and hashes of a file in each of its parents and in itself, then the file's path. */
const CHANGE = /(\w+) (\d*) ([\w ]*)[\0\n]+:+([\w ]+) \w+\0([^\0]*)\0/g;
const COMMIT = /commit (\w+)\n(\d*) ([\w ]*)\n([^\0]*)\0/g;

const SHALLOW = {
  message: 'This clone is shallow.',
  remedy: 'Run `git fetch --unshallow`, or give `actions/checkout` the input `fetch-depth: 0`.',
};

const instant = (seconds = ''): number => Number(seconds) * 1000;
const words = (text = ''): string[] => text.split(' ').filter(Boolean);

/** The blobs that `git cat-file --batch` printed, by hash. */
function blobsIn(output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  for (let at = 0; at < output.length;) {
    const start = output.indexOf('\n', at) + 1;
    const [hash = '', , size] = words(output.toString('latin1', at, start - 1));
    at = size === undefined ? start : start + Number(size) + 1;
    if (size !== undefined) blobs.set(hash, output.subarray(start, at - 1));
  }
  return blobs;
}

/** The history of the repository at `root`, up to `commit`. */
export function gitHistory(root: string, commit = 'HEAD'): History {
  const run = (args: string[], input?: string): Promise<Buffer> => git(root, args, { input, env: OFFLINE });
  const text = async (args: string[], input?: string): Promise<string> => (await run(args, input)).toString();
  /** Of a commit that is listed with no parents: a shallow clone hides them, but the commit still names them. */
  const isCutOff = async (id: string): Promise<boolean> =>
    /^tree \w+\nparent /.test(await text(['cat-file', 'commit', id]));

  async function renamed(path: string, command: string, ...sides: string[]): Promise<string | undefined> {
    const renames = ['-M', '-l1000', '--diff-filter=R', '--name-status', '--relative', '-z'];
    const output = await text([command, ...renames, ...sides, '--']);
    return [...output.matchAll(/R\d+\0([^\0]*)\0([^\0]*)\0/g)].find(([, , to]) => to === path)?.[1];
  }

  return {
    async *versions(asked, toRead, from = commit) {
      // HEAD is missing until the first commit.
      const changesTo = (name: string): Promise<string> =>
        text(['rev-list', '--date-order', '--ignore-missing', from, '--', name]);
      const own = await changesTo(asked);
      // A file that no commit has may have been moved with `git mv` just now.
      const path =
        own || from !== 'HEAD'
          ? asked
          : await renamed(asked, 'diff-index', '--cached', from).catch(() => undefined);
      const ids = path === undefined || path === asked ? own : await changesTo(path);
      if (!ids || path === undefined) return;
      const show = ['--root', '-r', '-c', '--raw', '-z', '--no-abbrev', '--format=%H %at %P', UTF_8];
      const output = await text(['diff-tree', '--stdin', ...show, '--', path], ids);
      const changes = [...output.matchAll(CHANGE)].flatMap(([, id = '', authored, ids, raw, name]) => {
        const fields = words(raw);
        const modes = fields.splice(0, fields.length / 2);
        // Not a link, and not deleted.
        const hashes = fields.map((hash, index) => (modes[index]?.startsWith('100') ? hash : undefined));
        const content = hashes.at(-1);
        // `path` may once have been a directory.
        if (content === undefined || !`/${name ?? ''}`.endsWith(`/${path}`)) return [];
        const parents = words(ids).map((parent, index) => ({ commit: parent, content: hashes[index] }));
        return { commit: id, authored: instant(authored), content, parents };
      });
      const wanted = changes.slice(0, toRead).map(({ content }) => `${content}\n`);
      const blobs = once(() => run(['cat-file', '--batch'], wanted.join('')).then(blobsIn));
      for (const { parents, ...change } of changes) {
        const read = async (): Promise<Buffer> => {
          const bytes = (await blobs()).get(change.content);
          if (!bytes) throw new UserError({}, INCOMPLETE);
          return bytes;
        };
        const isEnd = parents.length === 0 && (await isCutOff(change.commit));
        yield { ...change, read, ...(!isEnd && { parents }) };
      }
    },

    renamedFrom: (path, id, parent) => renamed(path, 'diff-tree', '-r', parent, id),

    async commitsSince(first, most) {
      const range = [commit, ...(first.parents ?? []).map((parent) => `^${parent.commit}`)];
      const show = ['--date-order', `--max-count=${most}`, '--format=%at %P%n%B%x00', UTF_8];
      const output = await text(['rev-list', ...show, ...range, '--']);
      const commits: Commit[] = [];
      for (const [, id = '', seconds, parents, message = ''] of output.matchAll(COMMIT)) {
        const authored = instant(seconds);
        // A shallow clone can reach the first commit by one branch, and still lack part of another.
        if (!parents && authored > first.authored && (await isCutOff(id))) throw new UserError({}, SHALLOW);
        commits.push({ id, authored, message: message.trimEnd(), isMerge: words(parents).length > 1 });
      }
      return commits;
    },
  };
}
