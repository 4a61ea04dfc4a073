/** The versions of a plan as a graph, through merges and renames. Each is fetched and parsed only if it is reached. */
import { hasErrors, isProblem, type Finding } from '../../base/finding.js';
import type { FileVersion, History, Instant } from '../../base/history.js';
import { LIMITS } from '../../base/limits.js';
import { memoize, once } from '../../base/lists.js';
import { decode } from '../../input/files/encoding.js';
import type { TextFile } from '../../input/files/text-file.js';
import { parseYaml } from '../../input/files/yaml.js';
import type { PlanFile } from '../../input/plan/plan.js';
import { takeSnapshot, type Snapshot, type SnapshotRules } from './snapshot.js';

/** One version of the plan that could be parsed. */
export interface Revision {
  /** The commit that made it; absent for the file as it is now. */
  commit?: string;
  /** When it was authored. The file as it is now may be newer than any commit, so its time is infinite. */
  time: Instant;
  snapshot: Snapshot;
  /** Returns the revisions that it was made from. `undefined` stands for one that the history does not reach. */
  parents: () => Promise<(Revision | undefined)[]>;
}

/** The versions that the plan had under one path, as far as they have been listed. */
interface Listing {
  path: string;
  /** How many of them may be read. */
  toRead: number;
  listed: Promise<ListedVersion | undefined>[];
  unlisted: AsyncIterator<FileVersion>;
}

type ListedVersion = FileVersion & { listing: Listing; index: number };

/** Returns the version at `index` of a listing, fetching it if need be; undefined past the end. */
function versionAt(listing: Listing, index: number): Promise<ListedVersion | undefined> {
  listing.listed[index] ??= listing.unlisted
    .next()
    .then((next) => (next.done ? undefined : { ...next.value, listing, index }));
  return listing.listed[index];
}

/** Finds the version that gave the file the `content` that it has in a parent of `child`. */
async function findParentVersion(child: ListedVersion, content: string): Promise<ListedVersion | undefined> {
  for (let index = child.index + 1; ; index++) {
    const version = await versionAt(child.listing, index);
    if (!version) break;
    if (version.content === content) return version;
  }
  // The listing is by committer date, so where clocks differ a parent can be listed before its child.
  const earlier = await Promise.all(child.listing.listed.slice(0, child.index));
  return earlier.findLast((version) => version?.content === content);
}

export class PlanVersions {
  /** How many versions fit within the limits, judging by the size of the plan as it is now. */
  private readonly toRead: number;
  private bytesRead = 0;
  private readonly listedPaths = new Set<string>();

  constructor(
    private readonly history: History,
    private readonly file: TextFile & PlanFile,
    private readonly rules: SnapshotRules,
  ) {
    const fitting = Math.floor(LIMITS.historyBytes / Buffer.byteLength(file.text));
    this.toRead = Math.max(1, Math.min(LIMITS.versions, fitting));
  }

  /** Returns the plan as it is now. Its parent is its last commit, which is out of reach if it was never committed. */
  readonly current = once((): Revision | undefined => {
    const snapshot = takeSnapshot(this.file.root, this.rules);
    const parents = once(async () => this.revisionsAt(await this.latest()));
    return snapshot && { time: Infinity, snapshot, parents };
  });

  /**
   * Returns the version with which the plan came to be, or undefined if it was never committed. Where a shallow clone ends
   * before that, the oldest version is returned, and it has no `parents`.
   */
  readonly first = once(async (): Promise<FileVersion | undefined> => {
    const passed = new Set<ListedVersion>();
    let version = await this.latest();
    // Each version is a commit, and no more commits than this are ever read.
    while (version && passed.size < LIMITS.commits) {
      passed.add(version);
      const parent = (await this.parentsOf(version)).find((found) => found && !passed.has(found));
      if (!parent) break;
      version = parent;
    }
    return version;
  });

  /** Returns the paths that the plan had before it was moved to where it is now. */
  async earlierPaths(): Promise<string[]> {
    // The way back to the first version leads through all of them.
    await this.first();
    return [...this.listedPaths].filter((path) => path !== this.file.path);
  }

  private readonly latest = once(() => this.startListing(this.file.path, this.toRead));

  /** Starts to list the versions of `path`, from the commit `from` or the head, and returns the newest. */
  private startListing(path: string, toRead: number, from?: string): Promise<ListedVersion | undefined> {
    this.listedPaths.add(path);
    const unlisted = this.history.versions(path, toRead, from)[Symbol.asyncIterator]();
    return versionAt({ path, toRead, listed: [], unlisted }, 0);
  }

  /** Returns the versions that a version was made from, following a rename where a parent commit lacks the file. */
  private readonly parentsOf = memoize(async (version: ListedVersion) => {
    const { commit, parents, listing, index } = version;
    if (!parents) return [undefined];
    const found = parents.map(async (parent) => {
      if (parent.content !== undefined) return [await findParentVersion(version, parent.content)];
      const path = await this.history.renamedFrom(listing.path, commit, parent.commit);
      const toRead = Math.max(0, listing.toRead - index - 1);
      return path === undefined ? [] : [await this.startListing(path, toRead, parent.commit)];
    });
    return (await Promise.all(found)).flat();
  });

  /**
   * Reads a version and returns a list of its one revision. If it cannot be parsed, its parents' revisions
   * are returned instead. A version that is missing, or beyond the limits on history, gives `[undefined]`.
   */
  private readonly revisionsAt = memoize(
    async (version: ListedVersion | undefined): Promise<(Revision | undefined)[]> => {
      if (!version || version.index >= version.listing.toRead) return [undefined];
      const bytes = await version.read();
      this.bytesRead += bytes.length;
      if (this.bytesRead > LIMITS.historyBytes) return [undefined];
      const snapshot = this.parse(bytes);
      const parents = once(async () => {
        const revisions = [];
        // In turn, so that the limit falls in the same place on every run.
        for (const parent of await this.parentsOf(version)) {
          // A parent that is listed earlier may itself be waiting for this version to be passed over.
          const mayCircle =
            !snapshot &&
            parent !== undefined &&
            parent.listing === version.listing &&
            parent.index < version.index;
          revisions.push(...(await this.revisionsAt(mayCircle ? undefined : parent)));
        }
        return [...new Set(revisions)];
      });
      return snapshot ? [{ commit: version.commit, time: version.authored, snapshot, parents }] : parents();
    },
  );

  /** Returns the snapshot of an old version's bytes, or undefined if they are not a plan. */
  private parse(bytes: Buffer): Snapshot | undefined {
    const decoded = decode(bytes);
    if (isProblem(decoded)) return undefined;
    if (decoded.text === this.file.text) return this.current()?.snapshot;
    const faults: Finding[] = [];
    const root = parseYaml(decoded.text, '', faults);
    return hasErrors(faults) ? undefined : takeSnapshot(root, this.rules);
  }
}
