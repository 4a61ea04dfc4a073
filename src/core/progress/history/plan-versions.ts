/** The versions of a plan as a graph, through merges and renames. Each is fetched and parsed only if it is reached. */
import { hasErrors, isProblem, type Finding } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { memoize, once } from '../../base/lists.js';
import { decode } from '../../input/files/encoding.js';
import type { TextFile } from '../../input/files/text-file.js';
import { parseYaml } from '../../input/files/yaml.js';
import type { PlanFile } from '../../input/plan/plan.js';
import type { History, Instant, FileVersion } from '../../base/history.js';
import { snapshotOf, type SnapshotRules, type Snapshot } from './snapshot.js';

export interface Revision {
  /** Infinite for the files as they are, which may be newer than any commit. */
  time: Instant;
  snapshot: Snapshot;
  /** Those that it was made from, past any that cannot be parsed. `undefined` stands for one that is out of reach. */
  parents: () => Promise<(Revision | undefined)[]>;
}

/** The versions of one path, as far as they have been listed. */
interface Listing {
  path: string;
  toRead: number;
  listed: Promise<Entry | undefined>[];
  rest: AsyncIterator<FileVersion>;
}

type Entry = FileVersion & { listing: Listing; index: number };

export class PlanVersions {
  private readonly toRead: number;
  private bytesRead = 0;

  constructor(
    private readonly history: History,
    private readonly file: TextFile & PlanFile,
    private readonly reading: SnapshotRules,
  ) {
    const fitting = Math.floor(LIMITS.historyBytes / Buffer.byteLength(file.text));
    this.toRead = Math.max(1, Math.min(LIMITS.versions, fitting));
  }

  /** The plan as it is now. Its parent is its last commit; one that was never committed has that out of reach. */
  readonly current = once((): Revision | undefined => {
    const snapshot = snapshotOf(this.file.root, this.reading);
    const parents = once(async () => this.revisionsAt(await this.latest()));
    return snapshot && { time: Infinity, snapshot, parents };
  });

  /** The version with which the plan came to be: without `parents` if a shallow clone ends before that. */
  async first(): Promise<FileVersion | undefined> {
    let entry = await this.latest();
    // Each version is a commit, and nothing reads more of those.
    for (let steps = 0; entry && steps < LIMITS.commits; steps++) {
      const parent = (await this.parentsOf(entry)).find(Boolean);
      if (!parent) break;
      entry = parent;
    }
    return entry;
  }

  private readonly latest = once(() => this.newest(this.file.path, this.toRead));

  private newest(path: string, toRead: number, from?: string): Promise<Entry | undefined> {
    const rest = this.history.versions(path, toRead, from)[Symbol.asyncIterator]();
    return this.find({ path, toRead, listed: [], rest }, 0);
  }

  /** The first version from `start` on; with `content`, the first that has it. */
  private async find(listing: Listing, start: number, content?: string): Promise<Entry | undefined> {
    for (let index = start; ; index++) {
      const entry = await (listing.listed[index] ??= listing.rest
        .next()
        .then((next) => (next.done ? undefined : { ...next.value, listing, index })));
      if (!entry || entry.content === (content ?? entry.content)) return entry;
    }
  }

  private readonly parentsOf = memoize(async ({ commit, parents, listing, index }: Entry) => {
    if (!parents) return [undefined];
    const found = parents.map(async (parent) => {
      if (parent.content !== undefined) return [await this.find(listing, index + 1, parent.content)];
      const path = await this.history.renamedFrom(listing.path, commit, parent.commit);
      const toRead = Math.max(0, listing.toRead - index - 1);
      return path === undefined ? [] : [await this.newest(path, toRead, parent.commit)];
    });
    return (await Promise.all(found)).flat();
  });

  /** The entry's revision; or if it cannot be parsed, those of its parents. */
  private readonly revisionsAt = memoize(
    async (entry: Entry | undefined): Promise<(Revision | undefined)[]> => {
      if (!entry || entry.index >= entry.listing.toRead) return [undefined];
      const bytes = await entry.read();
      if ((this.bytesRead += bytes.length) > LIMITS.historyBytes) return [undefined];
      const parents = once(async () => {
        const revisions = [];
        // In turn, so that the limit falls in the same place on every run.
        for (const parent of await this.parentsOf(entry)) revisions.push(...(await this.revisionsAt(parent)));
        return [...new Set(revisions)];
      });
      const snapshot = this.snapshotIn(bytes);
      return snapshot ? [{ time: entry.authored, snapshot, parents }] : parents();
    },
  );

  private snapshotIn(bytes: Buffer): Snapshot | undefined {
    const decoded = decode(bytes);
    if (isProblem(decoded)) return undefined;
    if (decoded.text === this.file.text) return this.current()?.snapshot;
    const faults: Finding[] = [];
    const root = parseYaml(decoded.text, '', faults);
    return hasErrors(faults) ? undefined : snapshotOf(root, this.reading);
  }
}
