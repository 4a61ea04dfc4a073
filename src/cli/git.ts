import { execFileSync } from 'node:child_process';
import { code, gitSource, type GitEntry, type Problem, type Source } from '../core/index.js';

/** The files at which the work in `root` parted from `ref`: its merge base with HEAD, or failing that `ref` itself. */
export function sourceAtRef(root: string, name: string, ref: string): Source | Problem {
  const git = (...args: string[]): Buffer =>
    execFileSync('git', args, { cwd: root, maxBuffer: Infinity, stdio: ['ignore', 'pipe', 'ignore'] });
  const ask = (...args: string[]): string | undefined => {
    try {
      return git(...args)
        .toString()
        .trim();
    } catch {
      return undefined;
    }
  };
  if (ask('rev-parse', '--git-dir') === undefined) {
    return {
      message: '`--against` needs git and a git repository.',
      remedy: 'Run it inside one, or leave the flag out.',
    };
  }
  const commit = ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
  if (!commit) {
    return {
      message: `\`--against\`: git knows no commit ${code(ref)}.`,
      remedy: 'Name a branch, tag or commit; fetch it first if need be.',
    };
  }
  const entries = new Map<string, GitEntry>();
  for (const row of git('ls-tree', '-r', '-t', '-l', '-z', ask('merge-base', commit, 'HEAD') ?? commit)
    .toString()
    .split('\0')) {
    const [, mode = '', sha = '', size, path] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(row) ?? [];
    if (path !== undefined) entries.set(path, { mode, sha, size: Number(size) });
  }
  return gitSource(name, {
    entry: (path) => Promise.resolve(entries.get(path)),
    paths: () => Promise.resolve([...entries.keys()]),
    blob: (sha) => Promise.resolve(git('cat-file', 'blob', sha)),
  });
}
