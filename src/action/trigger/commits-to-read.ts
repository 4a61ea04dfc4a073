/** Opens the version of the repository that a run reads and the one that it compares with, and finds the plans. */
import {
  anyDiffers,
  configCandidates,
  gitSource,
  existingPaths,
  discoverPlans,
  type GitTree,
  type Source,
  type PlanTarget,
} from '../../core/index.js';
import { tolerating } from '../../github/errors.js';
import { githubHistory } from '../../github/history.js';
import { githubTracker } from '../../github/tracker.js';
import { usesBaseWorkflow, type Job, type ConnectedJob, type RepositoryVersions } from '../job.js';
import { prefetchFiles } from './prefetch.js';

/** The repository as a run sees it at one commit. */
export interface RepositoryView {
  head: string;
  /** The tip of the base branch, if the run is for a pull request. */
  baseTip?: string;
  /** The base already has every commit of the head, as after a merge. */
  isContained: boolean;
  sides: RepositoryVersions;
  /** Every plan, and whether the change touches it. */
  targets: (PlanTarget & { touched: boolean })[];
  /** Every file whose change would change the report. */
  watched: string[];
}

/** Returns a `Source` for the files of a commit. */
export function sourceOf({ runner }: Job, tree: GitTree): Source {
  return gitSource(runner.name ?? '', tree);
}

/**
 * Returns the commit that the change is measured from, and for a pull request the base's tip. Returns
 * undefined if the event has no earlier commit, or that commit cannot be read. For a pull request, a failure
 * to read is thrown instead.
 */
async function findStartingPoint(
  { repository, trigger }: ConnectedJob,
  head: string,
): Promise<{ mergeBase: string; baseTip?: string } | undefined> {
  const { pull, since } = trigger;
  if (pull) return repository.forkPoint(pull.base, head);
  if (!since) return undefined;
  /**
   * Returns the commit that `since` names, or where `head` left its branch. Throws if that cannot be read.
   */
  const readMergeBase = async (): Promise<{ mergeBase: string }> => {
    const mergeBase =
      'commit' in since ? since.commit : (await repository.forkPoint(since.branch, head)).mergeBase;
    await repository.tree(mergeBase).paths();
    return { mergeBase };
  };
  // After a forced push the old commit may be gone. Then everything counts as changed.
  return tolerating(readMergeBase(), 'not-found', 'rejected');
}

/** Starts fetching the event's own commit, which is nearly always the one to be read. */
export async function prefetchEventCommit(remote: ConnectedJob): Promise<void> {
  const { sha } = remote.trigger;
  await Promise.allSettled([findStartingPoint(remote, sha), remote.repository.tree(sha).paths()]);
}

/** Fetches the head's config file early; or, if the head has none, the list of the base's files. */
async function prefetchConfig(
  remote: ConnectedJob,
  source: Source,
  baseTip: string | undefined,
): Promise<void> {
  const found = await existingPaths(source, configCandidates(remote.inputs.options.configFile));
  if (found.length > 0) await prefetchFiles(source, found.slice(0, 1));
  else if (baseTip !== undefined) await remote.repository.tree(baseTip).paths();
}

/**
 * Returns the base tip's files if they have a config file and none of `branchSources` does, as when the
 * branch is from before the config was added. Otherwise returns undefined.
 */
async function findInheritedConfig(
  remote: ConnectedJob,
  branchSources: Source[],
  baseTip: string | undefined,
): Promise<Source | undefined> {
  const candidates = configCandidates(remote.inputs.options.configFile);
  const hasConfig = async (source: Source): Promise<boolean> =>
    (await existingPaths(source, candidates)).length > 0;
  if (baseTip === undefined) return undefined;
  const branchHasConfig = (await Promise.all(branchSources.map(hasConfig))).includes(true);
  if (branchHasConfig) return undefined;
  const source = sourceOf(remote, remote.repository.tree(baseTip));
  return (await hasConfig(source)) ? source : undefined;
}

/**
 * Returns a source that looks in `fallback` for the files that `source` lacks, or undefined if there is no fallback.
 */
function withFallback(source: Source, fallback: Source | undefined): Source | undefined {
  if (!fallback) return undefined;
  const open: Source['open'] = async (path) => {
    const entry = await source.open(path);
    return entry.kind === 'missing' ? fallback.open(path) : entry;
  };
  return { ...source, open };
}

/**
 * Says whether the running workflow's file differs between two commits. It is false if the workflow's path is
 * not known.
 */
export async function workflowDiffers(
  { runner: { workflow } }: Job,
  firstTree: GitTree,
  secondTree: GitTree,
): Promise<boolean> {
  if (workflow === undefined) return false;
  const [first, second] = await Promise.all([firstTree.entry(workflow), secondTree.entry(workflow)]);
  return first?.sha !== second?.sha;
}

/** The checkout, which stands in for the head's files in `workspace` mode. */
interface Checkout {
  source: Source;
  /** The base's commit, if the checkout is GitHub's test merge of a pull request. */
  mergedInto?: string;
}

/**
 * Opens the commit `head` and the commit that its change is measured from, and finds which plans the change
 * touches. Every plan counts as touched if there is no commit to measure from, or the workflow's file has
 * changed. If `checkout` is given, its files are read in place of those of `head`.
 */
export async function openView(
  remote: ConnectedJob,
  head: string,
  checkout?: Checkout,
): Promise<RepositoryView> {
  const { repository, inputs, runner, trigger } = remote;
  const headTree = repository.tree(head);
  const source = checkout?.source ?? sourceOf(remote, headTree);
  const [start] = await Promise.all([
    findStartingPoint(remote, head),
    checkout ? undefined : headTree.paths(),
  ]);
  const startTree = start && repository.tree(start.mergeBase);
  const sides: RepositoryVersions = {
    source,
    history: githubHistory(repository, checkout?.mergedInto ? runner.sha : head),
    tracker: () => Promise.resolve(githubTracker(repository.api)),
    readSparingly: (read) => repository.api.sparingly(read),
  };

  let inputsChanged = false;
  if (startTree) {
    await Promise.allSettled([startTree.paths(), prefetchConfig(remote, source, start.baseTip)]);
    const baseCommit = checkout?.mergedInto ?? start.mergeBase;
    const baseSource = sourceOf(remote, repository.tree(baseCommit));
    inputsChanged = await workflowDiffers(remote, headTree, startTree);
    const inheritedConfig = await findInheritedConfig(remote, [source, baseSource], start.baseTip);
    sides.configSource = withFallback(source, inheritedConfig);
    sides.base = {
      source: baseSource,
      history: githubHistory(repository, baseCommit),
      configSource: withFallback(baseSource, inheritedConfig),
      // The bot's own pull request changes no plan, only the files that follow from one.
      compare: trigger.pull?.isBots === false,
      inputsChanged: inputsChanged && !(trigger.isFromFork && usesBaseWorkflow(remote)),
    };
  }

  // Trees are compared, not GitHub's list of changed files, which is capped.
  const isTouched = async ({ watched, spec }: PlanTarget): Promise<boolean> => {
    if (!startTree || inputsChanged || (await anyDiffers(headTree, startTree, watched))) return true;
    // Where the repository is too large to search, any file could be the plan.
    if (!spec.files && !checkout && !(await headTree.paths())) return true;
    // An earlier step may have made a plan that no commit has.
    return checkout !== undefined && spec.exists && !(await headTree.entry(spec.files?.milestonesFile ?? ''));
  };
  const discovered = await discoverPlans({ ...sides, options: inputs.options });
  const targets = await Promise.all(
    discovered.map(async (target) => ({ ...target, touched: await isTouched(target) })),
  );
  const watched = targets.flatMap((target) => target.watched);
  return { head, baseTip: start?.baseTip, isContained: start?.mergeBase === head, sides, targets, watched };
}
