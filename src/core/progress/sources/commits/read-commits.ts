/** Fetches the commits since the plan was first committed, and the ids that they cannot tell apart. */
import { isProblem, UserError } from '../../../base/finding.js';
import { LIMITS } from '../../../base/limits.js';
import { memoize, memoizeWeakly } from '../../../base/lists.js';
import { codeList, number } from '../../../base/words.js';
import { decode } from '../../../input/files/encoding.js';
import type { Source } from '../../../base/source.js';
import { parsePlanText } from '../../../input/plan/parse-plan-text.js';
import type { Faults } from '../../../input/plan/fields.js';
import type { Plan } from '../../../input/plan/plan.js';
import type { PlanVersions } from '../../history/plan-versions.js';
import type { Commit, History } from '../../../base/history.js';

const OR_DROP = 'or take `commits` out of `progress-from`.';

function refuse(message: string, remedy: string): never {
  throw new UserError({}, { message, remedy: `${remedy}, ${OR_DROP}` });
}

/** In order of author date. A plan that was never committed has none. */
export async function readCommits(
  history: History | undefined,
  versions: PlanVersions | undefined,
): Promise<Commit[]> {
  if (!history || !versions) refuse('This is not a git repository.', 'Run it in a clone');
  const first = await versions.first();
  if (!first) return [];
  if (!first.parents)
    refuse('This is a shallow clone.', 'Run `git fetch --unshallow`, or check out with `fetch-depth: 0`');
  const commits = await history.commitsSince(first, LIMITS.commits + 1);
  if (commits.length > LIMITS.commits)
    refuse(
      `There are over ${number(LIMITS.commits)} since the plan was first committed.`,
      'Start a new plan file',
    );
  // The sort is stable, so of two with one date the parent stays first.
  return commits
    .filter(({ authored }) => authored >= first.authored)
    .reverse()
    .sort((a, b) => a.authored - b.authored);
}

/** Each of a run's plans asks for all the others, which are read once. */
const readerOf = memoizeWeakly((source: Source) => memoize((path: string) => idsAt(source, path)));

async function idsAt(source: Source, path: string): Promise<string[]> {
  const entry = await source.open(path);
  const decoded =
    entry.kind === 'file' && entry.size <= LIMITS.fileBytes ? decode(await entry.read()) : undefined;
  const plan = decoded && !isProblem(decoded) ? parsePlanText(decoded.text) : undefined;
  return plan?.milestones.map(({ id }) => id.toLowerCase()) ?? [];
}

/** The plan's ids that a plan at one of `others` has too, in lower case. */
export async function sharedIds(
  source: Source,
  plan: Plan,
  others: readonly string[],
  notices: Faults,
): Promise<Set<string>> {
  const taken = new Set((await Promise.all(others.map(readerOf(source)))).flat());
  const shared = plan.milestones.filter(({ id }) => taken.has(id.toLowerCase()));
  if (shared[0]) {
    const message = `Another plan has ${codeList(shared.map(({ id }) => id))} too, so a commit that names one counts for neither.`;
    notices.notice(shared[0].line, message, 'Give each plan ids of its own, such as `web-m1` and `api-m1`.');
  }
  return new Set(shared.map(({ id }) => id.toLowerCase()));
}
