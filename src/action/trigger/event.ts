import * as z from 'zod/mini';
import { readJson } from '../../disk/source.js';
import type { Job } from '../job.js';
import type { Runner } from './environment.js';

/** What a run is about. */
export interface Trigger {
  /** The event's own commit; on a pull request its head, never the merge commit. */
  sha: string;
  /** The branch of this repository that the commit is on, if there is one. */
  branch?: string;
  pull?: { number: number; base: string; baseSha?: string; isBots: boolean; isKnownOpen?: boolean };
  /** A branch other than the default one, which a pull request's run may be judging too. */
  isSideBranch?: boolean;
  /** What a push or a merge queue added to: a commit, or for a new branch the default branch. */
  since?: { commit: string } | { branch: string };
  /** Why no file may be written, as the start of a sentence. */
  readOnly?: string;
}

const named = z.nullish(z.object({ full_name: z.optional(z.string()) }));
const payloadSchema = z.object({
  deleted: z.optional(z.boolean()),
  before: z.optional(z.string()),
  repository: z.optional(z.object({ default_branch: z.optional(z.string()) })),
  merge_group: z.optional(z.object({ head_sha: z.optional(z.string()), base_sha: z.optional(z.string()) })),
  pull_request: z.optional(
    z.object({
      number: z.number(),
      state: z.optional(z.string()),
      user: z.nullish(z.object({ login: z.string() })),
      head: z.object({ ref: z.string(), sha: z.string(), repo: named }),
      base: z.object({ ref: z.string(), sha: z.optional(z.string()) }),
    }),
  ),
});

export const CLOSED = 'The pull request is closed';
const UNKNOWN_EVENT = { offline: "The event is not one of GitHub's" };
const DEPENDABOT = 'dependabot[bot]';
const BRANCH_EVENTS = ['push', 'schedule', 'workflow_dispatch', 'repository_dispatch'];

/** The branch from which the bot proposes changes to `base`. */
export function botBranch(name: string, base: string): string {
  const prefix = name
    .replace(/[^\w.-]+/g, '-')
    .replace(/\.(?=\.|lock$|$)/g, '-')
    .replace(/^[.-]+/, '');
  return `${prefix}/${base}`;
}

type Payload = z.output<typeof payloadSchema>;

function pullTrigger(pull: NonNullable<Payload['pull_request']>, runner: Runner, name: string): Trigger {
  const { number, head, base, user } = pull;
  // A fork that was deleted has no repository at all.
  const isFork =
    head.repo === null ||
    (head.repo?.full_name ?? runner.repository)?.toLowerCase() !== runner.repository?.toLowerCase();
  const isBots = !isFork && head.ref === botBranch(name, base.ref);
  const trigger = { sha: head.sha, pull: { number, base: base.ref, baseSha: base.sha, isBots } };
  if (isFork) return { ...trigger, readOnly: 'This pull request comes from a fork' };
  let readOnly: string | undefined;
  if ([user?.login, runner.actor].includes(DEPENDABOT)) readOnly = 'This pull request comes from Dependabot';
  if (isBots) readOnly = "This is the bot's own pull request";
  return { ...trigger, branch: head.ref, readOnly };
}

function branchTrigger(branch: string, payload: Payload, runner: Runner): Trigger {
  const { before, repository } = payload;
  const defaultBranch = repository?.default_branch;
  let since: Trigger['since'];
  if (runner.eventName === 'push' && before !== undefined) {
    if (!/^0+$/.test(before)) since = { commit: before };
    else if (defaultBranch !== undefined && defaultBranch !== branch) since = { branch: defaultBranch };
  }
  let readOnly: string | undefined;
  if (!BRANCH_EVENTS.includes(runner.eventName ?? ''))
    readOnly = `This run is for the \`${runner.eventName ?? ''}\` event`;
  if (runner.actor === DEPENDABOT && runner.eventName === 'push')
    readOnly = 'This push comes from Dependabot';

  return { sha: runner.sha, branch, since, readOnly, isSideBranch: branch !== (defaultBranch ?? branch) };
}

/** The trigger; or why the run must do without GitHub; or, as text, why there is nothing to do. */
export function readTrigger({ inputs, runner }: Job): Trigger | { offline: string } | string {
  if (runner.repository === undefined || runner.eventName === undefined)
    return { offline: 'This is not a GitHub workflow' };
  if (inputs.token === '') return { offline: 'There is no token' };
  const payload = payloadSchema.safeParse(
    runner.eventPath === undefined ? {} : readJson(runner.eventPath),
  ).data;
  if (!payload) return UNKNOWN_EVENT;
  const { pull_request: pull, merge_group: group } = payload;
  if (pull) return pull.state === 'closed' ? CLOSED : pullTrigger(pull, runner, inputs.name);
  if (payload.deleted) return 'The branch or tag was deleted';
  if (group ?? runner.eventName === 'merge_group') {
    const since = group?.base_sha === undefined ? undefined : { commit: group.base_sha };
    return { sha: group?.head_sha ?? runner.sha, since, readOnly: 'This run is for the merge queue' };
  }
  if (runner.eventName.startsWith('pull_request') || runner.sha === '') return UNKNOWN_EVENT;
  const branch = /^refs\/heads\/(.+)$/.exec(runner.ref)?.[1];
  return branch === undefined
    ? { sha: runner.sha, readOnly: 'This run is for a tag' }
    : branchTrigger(branch, payload, runner);
}
