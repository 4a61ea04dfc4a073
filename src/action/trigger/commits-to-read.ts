/** Which version of the repository a run reads, what it compares with, and which plans concern it. */
import {
  anyDiffers,
  configCandidates,
  gitSource,
  present,
  discoverPlans,
  type GitTree,
  type Source,
  type PlanTarget,
} from '../../core/index.js';
import { tolerating } from '../../github/errors.js';
import { githubHistory } from '../../github/history.js';
import { githubTracker } from '../../github/tracker.js';
import { usesBaseWorkflow, type Job, type Remote, type Sides } from '../job.js';
import { readAhead } from './read-ahead.js';

export interface View {
  head: string;
  /** Of a pull request. */
  baseTip?: string;
  /** The base already has every commit of the head, as after a merge. */
  isContained: boolean;
  sides: Sides;
  targets: (PlanTarget & { touched: boolean })[];
  /** Every file whose change would change the report. */
  watched: string[];
}

export function sourceOf({ runner }: Job, tree: GitTree): Source {
  return gitSource(runner.name ?? '', tree);
}

/** The commit that the change is measured from, and for a pull request the base's tip. */
async function startingPoint(
  { repository, trigger }: Remote,
  head: string,
): Promise<{ mergeBase: string; baseTip?: string } | undefined> {
  const { pull, since } = trigger;
  if (pull) return repository.forkPoint(pull.base, head);
  if (!since) return undefined;
  const readable = async (): Promise<{ mergeBase: string }> => {
    const mergeBase =
      'commit' in since ? since.commit : (await repository.forkPoint(since.branch, head)).mergeBase;
    await repository.tree(mergeBase).paths();
    return { mergeBase };
  };
  // After a forced push the old commit may be gone. Then everything counts as changed.
  return tolerating(readable(), 'not-found', 'rejected');
}

/** Starts on the event's own commit, which is nearly always the one to be read. */
export async function lookAhead(remote: Remote): Promise<void> {
  const { sha } = remote.trigger;
  await Promise.allSettled([startingPoint(remote, sha), remote.repository.tree(sha).paths()]);
}

/** Starts on the config: the head's, or failing that the list of the base's files. */
async function configAhead(remote: Remote, source: Source, baseTip: string | undefined): Promise<void> {
  const found = await present(source, configCandidates(remote.inputs.options.configFile));
  if (found.length > 0) await readAhead(source, found.slice(0, 1));
  else if (baseTip !== undefined) await remote.repository.tree(baseTip).paths();
}

/** The base tip's files, if the branch is from before the config was added. */
async function inheritedConfig(
  remote: Remote,
  branch: Source[],
  baseTip: string | undefined,
): Promise<Source | undefined> {
  const candidates = configCandidates(remote.inputs.options.configFile);
  const hasConfig = async (source: Source): Promise<boolean> =>
    (await present(source, candidates)).length > 0;
  if (baseTip === undefined || (await Promise.all(branch.map(hasConfig))).includes(true)) return undefined;
  const source = sourceOf(remote, remote.repository.tree(baseTip));
  return (await hasConfig(source)) ? source : undefined;
}

function fallingBack(source: Source, fallback: Source | undefined): Source | undefined {
  const open: Source['open'] = async (path) => {
    const entry = await source.open(path);
    return entry.kind === 'missing' && fallback ? fallback.open(path) : entry;
  };
  return fallback && { ...source, open };
}

export async function workflowDiffers(
  { runner: { workflow } }: Job,
  one: GitTree,
  other: GitTree,
): Promise<boolean> {
  if (workflow === undefined) return false;
  const [first, second] = await Promise.all([one.entry(workflow), other.entry(workflow)]);
  return first?.sha !== second?.sha;
}

/** `checkout` stands in for the head's files in `workspace` mode; `mergedInto` is the commit that it is merged with. */
export async function look(
  remote: Remote,
  head: string,
  checkout?: { source: Source; mergedInto?: string },
): Promise<View> {
  const { repository, inputs, runner, trigger } = remote;
  const tree = repository.tree(head);
  const source = checkout?.source ?? sourceOf(remote, tree);
  const [start] = await Promise.all([startingPoint(remote, head), checkout ? undefined : tree.paths()]);
  const before = start && repository.tree(start.mergeBase);
  const sides: Sides = {
    source,
    history: githubHistory(repository, checkout?.mergedInto ? runner.sha : head),
    tracker: () => Promise.resolve(githubTracker(repository.api)),
  };
  let inputsChanged = false;
  if (before) {
    await Promise.allSettled([before.paths(), configAhead(remote, source, start.baseTip)]);
    const baseSource = sourceOf(remote, checkout?.mergedInto ? repository.tree(checkout.mergedInto) : before);
    inputsChanged = await workflowDiffers(remote, tree, before);
    const inherited = await inheritedConfig(remote, [source, baseSource], start.baseTip);
    sides.configSource = fallingBack(source, inherited);
    sides.base = {
      source: baseSource,
      history: githubHistory(repository, checkout?.mergedInto ?? start.mergeBase),
      configSource: fallingBack(baseSource, inherited),
      // The bot's own pull request changes no plan, only the files that follow from one.
      compare: trigger.pull?.isBots === false,
      inputsChanged: inputsChanged && !(trigger.isFromFork && usesBaseWorkflow(remote)),
    };
  }
  // Trees are compared, not GitHub's list of changed files, which is capped.
  const isTouched = async ({ watched, spec }: PlanTarget): Promise<boolean> => {
    if (!before || inputsChanged || (await anyDiffers(tree, before, watched))) return true;
    // Where the repository is too large to search, any file could be the plan.
    if (!spec.files && !checkout && !(await tree.paths())) return true;
    // An earlier step may have made a plan that no commit has.
    return checkout !== undefined && spec.exists && !(await tree.entry(spec.files?.milestonesFile ?? ''));
  };
  const found = await discoverPlans({ ...sides, options: inputs.options });
  const targets = await Promise.all(
    found.map(async (target) => ({ ...target, touched: await isTouched(target) })),
  );
  const watched = targets.flatMap((target) => target.watched);
  return { head, baseTip: start?.baseTip, isContained: start?.mergeBase === head, sides, targets, watched };
}
