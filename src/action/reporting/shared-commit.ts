/**
 * Keeps one pull request's pass from hiding another's failure. A verdict belongs to a commit, and several
 * pull requests can have the same commit as their head. So a failure's title ends by naming the pull requests
 * that it is for, and the failure stands until each of them has passed, moved on or closed.
 */
import { tolerating } from '../../github/errors.js';
import { openPulls, type Pull } from '../../github/pulls.js';
import { pastVerdicts, type Channel, type CheckResult } from '../../github/verdict.js';
import type { ConnectedJob } from '../job.js';
import type { Audience } from './audience.js';

/** Matches the end of a failure's title that names its pull requests, like "(#12, #15)". */
const FAILS_FOR = /\(((?:#\d+, )*#\d+)\)$/;
/**
 * Matches the title of a failure that is kept for other pull requests, and captures the one that has passed.
 */
const PASSES_FOR = /^Passes for (#\d+),/;

export const formatPullNumber = (pull: number): string => `#${pull}`;

/**
 * Returns whether the latest verdict that concerns a pull request is a failure. `past` has the latest first.
 * A pass concerns every pull request, and so clears all earlier failures. A failure that names no pull
 * request comes from a push or an earlier release, and could be any pull request's: `countUnnamed` says
 * whether it counts.
 */
function isFailingFor(past: readonly CheckResult[], pull: number, countUnnamed: boolean): boolean {
  const reference = formatPullNumber(pull);
  for (const { passed, title } of past) {
    if (passed || PASSES_FOR.exec(title)?.[1] === reference) return false;
    const namedPulls = FAILS_FOR.exec(title)?.[1]?.split(', ');
    if (namedPulls ? namedPulls.includes(reference) : countUnnamed) return true;
  }
  return false;
}

/**
 * Returns the numbers of the other open pull requests that have the same head and are still failing. It
 * searches all open pull requests, because GitHub's own list of a commit's pull requests leaves out those
 * from forks. It returns none, without searching, unless the latest verdict that is not for this pull request
 * alone is a failure.
 */
async function findOtherFailingPulls(
  remote: ConnectedJob,
  past: readonly CheckResult[],
  audience: Audience,
): Promise<number[]> {
  const { head, parent = head, branch, pull } = audience;
  const { api } = remote.repository;
  /** Whether a verdict's title ends with this pull request's number alone. Always false on a branch's run. */
  const namesOnlyThisPull = ({ title }: CheckResult): boolean =>
    pull !== undefined && title.endsWith(`(${formatPullNumber(pull)})`);
  const latestOther = past.find((verdict) => !namesOnlyThisPull(verdict));
  if (!latestOther || latestOther.passed) return [];
  /** Whether a pull request comes from this run's branch, and not from a fork's branch of the same name. */
  const isFromBranch = ({ head: { ref, repo } }: Pull): boolean =>
    ref === branch && repo?.full_name.toLowerCase() === api.connection.repository.toLowerCase();
  // The list may not show the bot's commit yet.
  const hasSameHead = (candidate: Pull): boolean =>
    candidate.head.sha === head || (candidate.head.sha === parent && isFromBranch(candidate));
  // A branch's run may clear an unnamed failure for that branch's pull requests, since such a run left it.
  const isFailing = (candidate: Pull): boolean =>
    isFailingFor(past, candidate.number, pull !== undefined || !isFromBranch(candidate));
  const failing = (await openPulls(api)).filter(hasSameHead).filter(isFailing);
  return failing.map(({ number }) => number).filter((number) => number !== pull);
}

/** Builds a failure whose title ends by naming the pull requests that it is for, as `FAILS_FOR` reads them. */
function failureFor(title: string, pulls: (number | undefined)[]): CheckResult {
  const named = pulls.filter((pull) => pull !== undefined).map(formatPullNumber);
  return { passed: false, title: named.length > 0 ? `${title} (${named.join(', ')})` : title };
}

/** A run's verdict, once the other pull requests at its commit have been taken into account. */
interface ReconciledVerdict {
  /** What to publish, or undefined if the commit's present failure should be left as it is. */
  result?: CheckResult;
  /** The other pull requests whose failure keeps this run's pass from being published. */
  blockedBy: number[];
}

/**
 * Decides what to publish for this run's verdict, `own`, given the other pull requests at the same commit.
 * `knownPast` is the commit's earlier verdicts, if they have already been read. A failure is always
 * published, with its pull requests named in the title. A pass is published only if no other pull request is
 * failing there; otherwise the commit keeps or gets a failure, and `blockedBy` lists those pull requests.
 */
export async function reconcileVerdict(
  remote: ConnectedJob,
  own: CheckResult & Channel,
  audience: Audience,
  knownPast?: CheckResult[],
): Promise<ReconciledVerdict> {
  const { head, parent = head, pull } = audience;
  if (!own.passed && head === parent) return { result: failureFor(own.title, [pull]), blockedBy: [] };

  // No run starts on the bot's commit, so it takes over its parent's failures.
  const pendingPast = Promise.resolve(knownPast ?? pastVerdicts(remote.repository.api, own, parent));
  const pendingOthers = pendingPast.then((past) => findOtherFailingPulls(remote, past, audience));
  if (!own.passed) {
    const others = (await tolerating(pendingOthers)) ?? [];
    return { result: failureFor(own.title, [pull, ...others]), blockedBy: [] };
  }
  const blockedBy = await pendingOthers;
  if (blockedBy.length === 0) return { result: own, blockedBy };
  // Record this pass in the title. Two pull requests that have both failed would otherwise wait for each other.
  if (pull !== undefined && isFailingFor(await pendingPast, pull, true)) {
    const title = `Passes for ${formatPullNumber(pull)}, but fails for another pull request`;
    return { result: failureFor(title, blockedBy), blockedBy };
  }
  if (head === parent) return { result: undefined, blockedBy };
  return { result: failureFor('Fails for a pull request', blockedBy), blockedBy };
}

/**
 * Returns a trigger for each other pull request from the fork's branch that is failing at this commit. One
 * run stands for them all, so only this run can clear their failures.
 */
export async function failingPullsAtSameCommit({
  inputs,
  repository,
  trigger,
}: ConnectedJob): Promise<ConnectedJob['trigger'][]> {
  const { twins = [], sha } = trigger;
  if (twins.length === 0 || inputs.publishCheck === 'none') return [];
  const past = await tolerating(
    pastVerdicts(repository.api, { as: inputs.publishCheck, name: inputs.name }, sha),
  );
  return twins
    .filter(({ number }) => isFailingFor(past ?? [], number, true))
    .map((pull) => ({ ...trigger, pull }));
}
