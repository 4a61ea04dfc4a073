/** Reads the event that started the workflow, and works out which commit, branch or pull request the run is for. */
import * as z from 'zod/mini';
import { readJson } from '../../disk/source.js';
import { proceed, stop, type StageResult } from '../stage-result.js';
import type { Runner } from './environment.js';
import type { Inputs } from './inputs.js';

/** The branch of a fork that a pull request comes from. */
export interface Fork {
  /** `owner/name`. */
  repository: string;
  branch: string;
}

/** The pull request that a run is for. */
interface PullRequest {
  number: number;
  /** The name of the base branch. */
  base: string;
  /** The base branch's tip when the event happened. */
  baseSha?: string;
  /** This is the bot's own pull request. */
  isBots: boolean;
  /** This run has already seen that the pull request is still open. */
  isKnownOpen?: boolean;
}

/** The commit that a run is for, and the branch or pull request that the commit belongs to. */
export interface Trigger {
  /** The event's own commit; on a pull request its head, never the merge commit. */
  sha: string;
  /** The branch of this repository that the commit is on, if there is one. */
  branch?: string;
  /** The commit that the branch was at before the push. */
  before?: string;
  defaultBranch?: string;
  /** The fork that the commit is from, if the event is the end of a fork's run. Its pull request is yet to be found. */
  fork?: Fork;
  /** An outsider may have written the commit, whatever the event. */
  isFromFork?: boolean;
  pull?: PullRequest;
  /** The other open pull requests from the same branch of that fork. */
  twins?: PullRequest[];
  /** The branch is not the default one, so a pull request's run may be evaluating the same commit. */
  isSideBranch?: boolean;
  /** What a push or a merge queue added to: a commit, or for a new branch the default branch. */
  since?: { commit: string } | { branch: string };
  /** Why no file may be written, as the start of a sentence. */
  readOnly?: string;
}

/** Returns the schema of a field that may be left out. Some events write null for that, which is read as undefined. */
function orAbsent<T>(schema: z.ZodMiniType<T>): z.ZodMiniType<T | undefined> {
  return z.pipe(
    z.nullish(schema),
    z.transform((value) => value ?? undefined),
  );
}

/** A head repository, which is null if it was a fork and has been deleted. */
const repositorySchema = z.nullish(z.object({ full_name: orAbsent(z.string()) }));
/** The fields that the action reads from the payload of any event. */
const payloadSchema = z.object({
  deleted: orAbsent(z.boolean()),
  before: orAbsent(z.string()),
  repository: orAbsent(z.object({ default_branch: orAbsent(z.string()) })),
  issue: orAbsent(z.object({ body: orAbsent(z.string()) })),
  merge_group: orAbsent(z.object({ head_sha: orAbsent(z.string()), base_sha: orAbsent(z.string()) })),
  workflow_run: orAbsent(
    z.object({
      event: orAbsent(z.string()),
      head_sha: orAbsent(z.string()),
      head_branch: orAbsent(z.string()),
      head_repository: repositorySchema,
    }),
  ),
  pull_request: orAbsent(
    z.object({
      number: z.number(),
      state: orAbsent(z.string()),
      user: orAbsent(z.object({ login: z.string() })),
      head: z.object({ ref: z.string(), sha: z.string(), repo: repositorySchema }),
      base: z.object({ ref: z.string(), sha: orAbsent(z.string()) }),
    }),
  ),
});

/** The reason to stop that several stages can find. */
export const PULL_IS_CLOSED = 'The pull request is closed';
const DEPENDABOT = 'dependabot[bot]';
const FROM_A_FORK = { isFromFork: true, readOnly: 'This pull request comes from a fork' };
/** The events on a branch for which a run may write files. */
export const BRANCH_EVENTS = [
  'push',
  'schedule',
  'workflow_dispatch',
  'repository_dispatch',
  'issues',
  'milestone',
];

/**
 * Returns the name of the branch from which the bot proposes changes to `base`. `name` is the action's `name` input,
 * whose characters are replaced where git forbids them in a branch.
 */
export function botBranch(name: string, base: string): string {
  const prefix = name
    .replace(/[^\w.-]+/g, '-')
    .replace(/\.(?=\.|lock$|$)/g, '-')
    .replace(/^[.-]+/, '');
  return `${prefix}/${base}`;
}

type Payload = z.output<typeof payloadSchema>;

/** Says whether a head repository is not the workflow's own. A fork that was deleted is given as null. */
function isFromFork({ repository = '' }: Runner, head: z.output<typeof repositorySchema>): boolean {
  return head === null || (head?.full_name ?? repository).toLowerCase() !== repository.toLowerCase();
}

/** Returns the trigger for a `workflow_run` event. It proceeds only after a fork's `pull_request` run. */
function readFinishedRunTrigger(
  run: NonNullable<Payload['workflow_run']>,
  runner: Runner,
): StageResult<Trigger> {
  const { event, head_sha: sha, head_branch: branch, head_repository: head } = run;
  if (event !== 'pull_request' || !isFromFork(runner, head))
    return stop('The finished run could post its own report');
  if (sha === undefined || !branch || !head?.full_name) return stop('The fork or its branch was deleted');
  return proceed({ sha, fork: { repository: head.full_name, branch }, ...FROM_A_FORK });
}

/**
 * Returns the trigger for an event on an open pull request. `name` is the action's `name` input. It is
 * read-only if the pull request is a fork's, Dependabot's or the bot's own, or Dependabot started the run. A
 * fork's has no `branch`.
 */
function readPullTrigger(pull: NonNullable<Payload['pull_request']>, runner: Runner, name: string): Trigger {
  const { number, head, base, user } = pull;
  const isFork = isFromFork(runner, head.repo);
  const isBots = !isFork && head.ref === botBranch(name, base.ref);
  const trigger = { sha: head.sha, pull: { number, base: base.ref, baseSha: base.sha, isBots } };
  if (isFork) return { ...trigger, ...FROM_A_FORK };
  let readOnly: string | undefined;
  if ([user?.login, runner.actor].includes(DEPENDABOT)) readOnly = 'This pull request comes from Dependabot';
  if (isBots) readOnly = "This is the bot's own pull request";
  return { ...trigger, branch: head.ref, readOnly };
}

/**
 * Returns the trigger for a push, a schedule or any other event on a branch. It is read-only for a push by
 * Dependabot, and for an event that is not in `BRANCH_EVENTS`. Only a push gets a `since` to measure its
 * change from.
 */
function readBranchTrigger(branch: string, payload: Payload, runner: Runner): Trigger {
  const { before, repository } = payload;
  const defaultBranch = repository?.default_branch;
  let since: Trigger['since'];
  if (runner.eventName === 'push' && before !== undefined) {
    // A push that creates a branch has a `before` of all zeros.
    if (!/^0+$/.test(before)) since = { commit: before };
    else if (defaultBranch !== undefined && defaultBranch !== branch) since = { branch: defaultBranch };
  }
  let readOnly: string | undefined;
  if (!BRANCH_EVENTS.includes(runner.eventName ?? ''))
    readOnly = `This run is for the \`${runner.eventName ?? ''}\` event`;
  if (runner.actor === DEPENDABOT && runner.eventName === 'push')
    readOnly = 'This push comes from Dependabot';

  const isSideBranch = defaultBranch !== undefined && branch !== defaultBranch;
  return { sha: runner.sha, branch, since, readOnly, isSideBranch };
}

/** Returns the trigger for any kind of event, or the reason to stop. Returns undefined if the event makes no sense. */
function parseEvent(payload: Payload, runner: Runner, inputs: Inputs): StageResult<Trigger> | undefined {
  const { pull_request: pull, merge_group: group, workflow_run: finishedRun } = payload;
  if (pull?.state === 'closed') return stop(PULL_IS_CLOSED);
  if (pull) return proceed(readPullTrigger(pull, runner, inputs.name));
  if (finishedRun && ['pull_request', 'pull_request_target'].includes(finishedRun.event ?? ''))
    return readFinishedRunTrigger(finishedRun, runner);
  // With an App's or a person's token, the bot's own edits start runs.
  if (runner.eventName === 'issues' && payload.issue?.body?.includes('<!-- delivery-timeline:'))
    return stop('The event is about a status issue');
  if (payload.deleted) return stop('The branch or tag was deleted');
  if (group !== undefined || runner.eventName === 'merge_group') {
    const since = group?.base_sha === undefined ? undefined : { commit: group.base_sha };
    return proceed({
      sha: group?.head_sha ?? runner.sha,
      since,
      readOnly: 'This run is for the merge queue',
    });
  }
  if (runner.eventName?.startsWith('pull_request') || runner.sha === '') return undefined;
  const branch = /^refs\/heads\/(.+)$/.exec(runner.ref)?.[1];
  if (branch === undefined) return proceed({ sha: runner.sha, readOnly: 'This run is for a tag' });
  return proceed(readBranchTrigger(branch, payload, runner));
}

/** The run cannot use GitHub, and must work on the checkout alone. */
interface Offline {
  kind: 'offline';
  /** Why, as the start of a sentence. */
  reason: string;
}

/** Reads the event. Returns the trigger, or why there is nothing to do, or why the run must do without GitHub. */
export function readTrigger(runner: Runner, inputs: Inputs): StageResult<Trigger> | Offline {
  const { repository, eventName, eventPath } = runner;
  if (repository === undefined || eventName === undefined)
    return { kind: 'offline', reason: 'This is not a GitHub workflow' };
  if (inputs.token === '') return { kind: 'offline', reason: 'There is no token' };

  const payload = payloadSchema.safeParse(eventPath === undefined ? {} : readJson(eventPath)).data;
  const result = payload && parseEvent(payload, runner, inputs);
  if (!payload || !result) return { kind: 'offline', reason: "The event is not one of GitHub's" };
  if (result.kind === 'stop') return result;
  return proceed({
    ...result.value,
    before: payload.before,
    defaultBranch: payload.repository?.default_branch,
  });
}
