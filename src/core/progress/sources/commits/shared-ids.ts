/** Finds the ids that another plan of the config has too. A commit that names such an id could mean either plan. */
import { isProblem } from '../../../base/finding.js';
import { LIMITS } from '../../../base/limits.js';
import { memoize, memoizeWeakly } from '../../../base/lists.js';
import type { Source } from '../../../base/source.js';
import { codeList } from '../../../base/words.js';
import { decode } from '../../../input/files/encoding.js';
import { parsePlanText } from '../../../input/plan/parse-plan-text.js';
import type { Faults } from '../../../input/plan/fields.js';
import type { Plan } from '../../../input/plan/plan.js';

/** Returns the ids, in lower case, of the plan at `path`. A plan that is missing or cannot be read has none. */
async function readIdsAt(source: Source, path: string): Promise<string[]> {
  const entry = await source.open(path);
  if (entry.kind !== 'file' || entry.size > LIMITS.fileBytes) return [];
  const decoded = decode(await entry.read());
  const plan = isProblem(decoded) ? undefined : parsePlanText(decoded.text);
  return plan?.milestones.map(({ id }) => id.toLowerCase()) ?? [];
}

/** Each plan of a run asks for the ids of all the others, so they are remembered. */
const idReaderFor = memoizeWeakly((source: Source) => memoize((path: string) => readIdsAt(source, path)));

/** Returns the plan's ids, in lower case, that a plan at one of `otherPlans` has too, and adds a notice about them. */
export async function findSharedIds(
  source: Source,
  plan: Plan,
  otherPlans: readonly string[],
  notices: Faults,
): Promise<Set<string>> {
  const taken = new Set((await Promise.all(otherPlans.map(idReaderFor(source)))).flat());
  const shared = plan.milestones.filter(({ id }) => taken.has(id.toLowerCase()));
  if (shared[0]) {
    const message = `Another plan has ${codeList(shared.map(({ id }) => id))} too, so a commit that names one counts for neither.`;
    notices.notice(shared[0].line, message, 'Give each plan ids of its own, such as `web-m1` and `api-m1`.');
  }
  return new Set(shared.map(({ id }) => id.toLowerCase()));
}
