/**
 * What the core needs of a repository's history. Git and GitHub each implement it, with no rule of their own, so that
 * the command and the action agree. Nothing is read until it is asked for, and a failure is a `UserError`.
 */

/** Milliseconds since 1970. */
export type Instant = number;

/** A file as one commit left it. */
export interface FileVersion {
  commit: string;
  authored: Instant;
  /** The hash of the file's content. */
  content: string;
  /** Each parent commit, with the hash of the file there if it has one. Absent where a shallow clone ends. */
  parents?: { commit: string; content?: string }[];
  read: () => Promise<Buffer>;
}

/** What one commit did to one file. */
export interface FileChange {
  commit: string;
  authored: Instant;
  /** The hash of the file's content after the commit; absent if the commit deleted it. */
  content?: string;
  /** The hash of the file in each parent commit that has it. */
  contentsBefore: string[];
  /** How many files the commit changed in all, where a rename counts as one. Absent for a merge, or if not known. */
  filesChanged?: number;
}

export interface Commit {
  id: string;
  authored: Instant;
  message: string;
  /** The ids of its parents. Absent where a shallow clone ends. */
  parents?: string[];
  url?: string;
}

/** The history up to the commit that is evaluated. Every list is in the order of `git log`: by committer date. */
export interface History {
  /**
   * Lists the commits that added or changed `path`, newest first, starting at the commit `from` if it is given. The list
   * may end where the file was last added, and be empty if `from` lacks it. Only the first `toRead` versions may be read.
   */
  versions(path: string, toRead: number, from?: string): AsyncIterable<FileVersion>;
  /** Returns what `path` was called in `parent`, if `commit` renamed it. */
  renamedFrom(path: string, commit: string, parent: string): Promise<string | undefined>;
  /** Lists every commit, newest first. Commits are fetched a page at a time, so a caller should stop early. */
  commits(): AsyncIterable<Commit>;
  /**
   * Returns, for each of `paths`, the changes that `git log -- <path>` lists from the commit of `first` on, newest first.
   * Some older changes may be listed too.
   */
  changesSince(first: FileVersion, paths: readonly string[]): Promise<Map<string, FileChange[]>>;
  /** Returns the contents that have these hashes, which must come from this history. A partial clone that lacks any fails. */
  contents(hashes: readonly string[]): Promise<Map<string, Buffer>>;
}
