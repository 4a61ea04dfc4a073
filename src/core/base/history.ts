/**
 * What progress needs of a repository besides its files. Git and GitHub each implement these, with no rule of their
 * own. They do nothing until asked, and what they cannot read is a `UserError` that says what to do.
 */

/** Milliseconds since 1970. */
export type Instant = number;

/** A file as one commit left it. */
export interface FileVersion {
  commit: string;
  authored: Instant;
  /** The hash of its content. */
  content: string;
  /** Each parent commit, with the hash of the file there if it has one. Absent where a shallow clone ends. */
  parents?: { commit: string; content?: string }[];
  read: () => Promise<Buffer>;
}

export interface Commit {
  id: string;
  authored: Instant;
  message: string;
  isMerge: boolean;
  url?: string;
}

/** The commits up to the one that is judged. */
export interface History {
  /**
   * The commits that added or changed `path`, as `git log` lists them: each before its parents. They start at `from`
   * if it is given. The first `toRead` of them may be read, and the rest never are.
   */
  versions(path: string, toRead: number, from?: string): AsyncIterable<FileVersion>;
  /** What `path` was called in `parent`, if `commit` renamed it. */
  renamedFrom(path: string, commit: string, parent: string): Promise<string | undefined>;
  /** At least the commits from `first` on, each before its parents; but only `most`, if there are more. */
  commitsSince(first: FileVersion, most: number): Promise<Commit[]>;
}
