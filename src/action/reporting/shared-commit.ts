/**
 * A status belongs to a commit, and several pull requests can have the same commit as their head. So a failure ends
 * by naming the pull requests that it is for, and stands until each of them has passed, moved on or closed.
 */
import { tolerating } from '../../github/errors.js';
import { openPulls, type Pull } from '../../github/pulls.js';
import { pastVerdicts, type Channel, type CheckResult } from '../../github/verdict.js';
import type { Remote } from '../job.js';
import type { Audience } from './audience.js';

const FAILS_FOR = /\(((?:#\d+, )*#\d+)\)$/;
const PASSES_FOR = /^Passes for (#\d+),/;

export const formatPullNumber = (pull: number): string => `#${pull}`;

/**
 * Whether the last word on a pull request is a failure. One that names nobody is a push's, or an earlier release's, and
 * could be any pull request's: `unnamed` says whether to take it so.
 */
function isFailingFor(past: readonly CheckResult[], pull: number, unnamed: boolean): boolean {
  for (const { passed, title } of past) {
    if (passed || PASSES_FOR.exec(title)?.[1] === formatPullNumber(pull)) return false;
    if (FAILS_FOR.exec(title)?.[1]?.split(', ').includes(formatPullNumber(pull)) ?? unnamed) return true;
  }
  return false;
}

/** The other open pull requests that `head` fails. GitHub's own list of a commit's pull requests leaves out forks'. */
async function findOtherFailingPulls(
  remote: Remote,
  past: readonly CheckResult[],
  audience: Audience,
): Promise<number[]> {
  const { head, parent = head, branch, pull } = audience;
  const { api } = remote.repository;
  const isOwn = ({ title }: CheckResult): boolean =>
    pull !== undefined && title.endsWith(`(${formatPullNumber(pull)})`);
  if (past.find((said) => !isOwn(said))?.passed ?? true) return [];
  const isFromBranch = ({ head: { ref, repo } }: Pull): boolean =>
    ref === branch && repo?.full_name.toLowerCase() === api.connection.repository.toLowerCase();
  return (
    (await openPulls(api))
      // The list may not show the bot's commit yet.
      .filter((other) => other.head.sha === head || (other.head.sha === parent && isFromBranch(other)))
      // A branch's own run may clear what such a run left.
      .filter((other) => isFailingFor(past, other.number, pull !== undefined || !isFromBranch(other)))
      .map(({ number }) => number)
      .filter((number) => number !== pull)
  );
}

/** What to publish in place of `own`, if anything, and which pull requests keep it from being a pass. */
export async function reconcileVerdict(
  remote: Remote,
  own: CheckResult & Channel,
  audience: Audience,
  known?: CheckResult[],
): Promise<{ said?: CheckResult; heldBy: number[] }> {
  const { head, parent = head, pull } = audience;
  const failure = (title: string, pulls: (number | undefined)[]): CheckResult => {
    const named = pulls
      .flatMap((number) => (number === undefined ? [] : formatPullNumber(number)))
      .join(', ');
    return { passed: false, title: named ? `${title} (${named})` : title };
  };
  if (!own.passed && head === parent) return { said: failure(own.title, [pull]), heldBy: [] };

  // No run starts on the bot's commit, so it takes over its parent's failures.
  const reading = Promise.resolve(known ?? pastVerdicts(remote.repository.api, own, parent));
  const finding = reading.then((past) => findOtherFailingPulls(remote, past, audience));
  if (!own.passed)
    return { said: failure(own.title, [pull, ...((await tolerating(finding)) ?? [])]), heldBy: [] };
  const heldBy = await finding;
  if (heldBy.length === 0) return { said: own, heldBy };
  // Two pull requests that have both failed would otherwise wait for each other.
  if (pull !== undefined && isFailingFor(await reading, pull, true))
    return {
      said: failure(`Passes for ${formatPullNumber(pull)}, but fails for another pull request`, heldBy),
      heldBy,
    };
  return { said: head === parent ? undefined : failure('Fails for a pull request', heldBy), heldBy };
}

/** The pull requests that a fork's run also stands for, and that need it to clear their failure. */
export async function failingPullsAtSameCommit({
  inputs,
  repository,
  trigger,
}: Remote): Promise<Remote['trigger'][]> {
  const { twins = [], sha } = trigger;
  if (twins.length === 0 || inputs.publishCheck === 'none') return [];
  const past = await tolerating(
    pastVerdicts(repository.api, { as: inputs.publishCheck, name: inputs.name }, sha),
  );
  return twins
    .filter(({ number }) => isFailingFor(past ?? [], number, true))
    .map((pull) => ({ ...trigger, pull }));
}
