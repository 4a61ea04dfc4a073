/** Finds the root directory that a command line is about, and makes the typed paths relative to that root. */
import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { diskSource, realPath, relativePath } from '../disk/source.js';
import { gitHistory } from '../git/history.js';
import {
  baseOf,
  cleanPath,
  configCandidates,
  LOCATION_SETTINGS,
  plansUnder,
  type FlagValues,
  type Log,
  type RepositoryVersion,
} from '../core/index.js';

/** The files and history that the command works on. Paths in `values` and `configFile` are relative to `root`. */
export interface Workspace extends RepositoryVersion {
  root: string;
  values: FlagValues;
  configFile?: string;
}

/** Returns the nearest directory, from `start` upwards, that holds one of `names`; or undefined if none does. */
function findUp(start: string, names: readonly string[]): string | undefined {
  for (let directory = start; ; directory = dirname(directory)) {
    if (names.some((name) => existsSync(join(directory, name)))) return directory;
    if (dirname(directory) === directory) return undefined;
  }
}

/** Whether `path` is `directory` itself or lies below it. Links are not followed. */
const isInside = (directory: string, path: string): boolean =>
  !/^\.\.([\\/]|$)/.test(relative(directory, path));

const toAbsolute = (cwd: string, path: string): string => resolve(cwd, cleanPath(path));

const withoutExtension = (path: string | undefined): string | undefined => path?.replace(/\.\w+$/, '');

/**
 * Treats a base directory that is really a file as `milestones-file`, since people often name the plan
 * itself. The flags are returned as they are if they already have a `milestones-file`.
 */
function acceptPlanAsDirectory(cwd: string, flags: FlagValues): FlagValues {
  const base = flags['base-directory'];
  if (base === undefined || flags['milestones-file'] !== undefined) return flags;
  const path = toAbsolute(cwd, base);
  if (!existsSync(path) || !statSync(path).isFile()) return flags;
  return { ...flags, 'base-directory': undefined, 'milestones-file': base };
}

/**
 * Returns the absolute base directory of the plan that the flags name, or else of a plan in the current directory.
 * Returns undefined if there is neither.
 */
function findBaseDirectory(cwd: string, flags: FlagValues): string | undefined {
  const base = flags['base-directory'];
  if (base !== undefined) return toAbsolute(cwd, base);
  const plan = flags['milestones-file'] ?? plansUnder('.').find((path) => existsSync(join(cwd, path)));
  return plan === undefined ? undefined : resolve(baseOf(cleanPath(toAbsolute(cwd, plan))));
}

/**
 * Opens the workspace, and makes the typed paths relative to its root. The root is the git repository around
 * the plan (or around `cwd`, with no plan), or else the nearest directory upwards that has a config file.
 * Failing both, it is `cwd`, or the plan's base directory if that is outside `cwd`. If the flags name no
 * plan, one in `cwd` is taken.
 */
export function openWorkspace(
  cwd: string,
  flags: FlagValues,
  typedConfig: string | undefined,
  log: Log,
): Workspace {
  const typed = acceptPlanAsDirectory(cwd, flags);
  const baseDirectory = findBaseDirectory(cwd, typed);
  const start = baseDirectory ?? cwd;
  const repository = findUp(start, ['.git']);
  const root =
    repository ?? findUp(start, configCandidates(undefined)) ?? (isInside(cwd, start) ? cwd : start);

  const relativeToRoot = (path: string): string => relativePath(root, toAbsolute(cwd, path));
  const values = { ...typed };
  for (const name of LOCATION_SETTINGS) {
    const path = typed[name];
    if (path !== undefined) values[name] = relativeToRoot(path);
  }
  // When it is run inside one plan's directory, the command is about that plan.
  const namesNoPlan = typed['base-directory'] === undefined && typed['milestones-file'] === undefined;
  if (namesNoPlan && baseDirectory !== undefined && baseDirectory !== root)
    values['base-directory'] = relativeToRoot(baseDirectory);
  const configFile = typedConfig === undefined ? undefined : relativeToRoot(typedConfig);

  // A config is only read, so it may be anywhere. So may the other typed paths, with no repository to stay inside.
  const allowedOutside = repository
    ? [configFile]
    : [configFile, values['milestones-file'], values['timeline-file']];
  /** Whether a path leads outside the root to one of the files allowed there, whatever its extension. */
  const mayLeave = (path: string): boolean =>
    path.startsWith('../') && allowedOutside.map(withoutExtension).includes(withoutExtension(path));

  const history = repository === undefined ? undefined : gitHistory(repository, log);
  return { root: realPath(root), source: diskSource(root, undefined, mayLeave), history, values, configFile };
}
