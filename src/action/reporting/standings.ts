/**
 * Words each plan's standing (late, on track and so on) for the status issue, and remembers in the issue what
 * has been announced, so that each change is announced once.
 */
import { createHash } from 'node:crypto';
import * as z from 'zod/mini';
import {
  lacksOtherPlans,
  renderInline,
  number,
  tryOrUndefined,
  shorten,
  standingOf,
  preventFormulas,
  type PlanResult,
  type Standing,
} from '../../core/index.js';

const memorySchema = z.object({
  /** How many comments have announced a change. Of two memories, the later has the higher number. */
  turn: z.number(),
  /** By `planKey`, whether each plan was on track or late when it was last either. */
  plans: z.record(z.string(), z.enum(['on-track', 'late'])),
  /** The bot closed the issue. */
  closed: z.optional(z.boolean()),
});

/**
 * What the bot has announced so far. It is stored as JSON in an HTML comment, in the issue and in its
 * comments.
 */
export type IssueMemory = z.output<typeof memorySchema>;

export const EMPTY_MEMORY: IssueMemory = { turn: 0, plans: {} };
/** The start of the HTML comment that holds an `IssueMemory`. */
export const MEMORY_MARKER = '<!-- delivery-timeline-state:';

const MAX_LISTED_PLANS = 20;
/**
 * The mark and the words for each standing, worst first. `turned` is for announcing a change to that
 * standing.
 */
const STANDING_WORDS: Record<
  Standing | 'lapsed' | 'unconfirmed' | 'partial',
  { mark: string; is: string; turned?: string }
> = {
  late: { mark: '🔴', is: 'is **late**', turned: 'is now **late**' },
  unconfirmed: { mark: '⚪', is: 'is on time only if what the report asks about is confirmed' },
  partial: { mark: '⚪', is: 'is on time without the work of a plan that has no forecast' },
  unknown: { mark: '⚪', is: 'has no forecast' },
  'on-track': { mark: '🟢', is: 'is **on track**', turned: 'is **back on track**' },
  lapsed: { mark: '⚪', is: 'is past its deploy date, and records no progress' },
  delivered: { mark: '🏁', is: 'is **delivered**' },
};

/**
 * Returns a plan's standing, telling apart the reasons for which it can be unknown. A plan that is on track
 * only without the work of another plan that has no forecast is `partial`.
 */
function displayedStanding(plan: PlanResult): keyof typeof STANDING_WORDS {
  if (plan.forecast?.stage === 'lapsed') return 'lapsed';
  const standing = standingOf(plan);
  // An outage that hides another plan's work must not be announced as this one's recovery.
  if (standing === 'on-track' && lacksOtherPlans(plan)) return 'partial';
  return standing === 'unknown' && plan.forecast?.outlook ? 'unconfirmed' : standing;
}

/** Returns whether a plan is delivered or has lapsed, so that there is nothing more to report on it. */
export const isPlanOver = (plan: PlanResult): boolean =>
  ['delivered', 'lapsed'].includes(displayedStanding(plan));

/**
 * Returns the key that a plan is remembered by. It is a hash, so that no path can end the HTML comment around
 * it.
 */
export const planKey = ({ files }: PlanResult): string =>
  createHash('sha256')
    .update(files?.milestonesFile ?? '')
    .digest('hex')
    .slice(0, 12);

/** Returns the HTML comment that stores `memory`. */
export const formatMemory = (memory: IssueMemory): string => `${MEMORY_MARKER}${JSON.stringify(memory)} -->`;

/**
 * Returns the JSON value in the HTML comment that starts with `marker`, or undefined if the text has no such
 * comment or a person's edit has made it invalid.
 */
export function parseStoredJson<T>(text: string, marker: string, schema: z.ZodMiniType<T>): T | undefined {
  const json = text.split(marker)[1]?.split(' -->')[0];
  return tryOrUndefined(() => schema.parse(JSON.parse(json ?? '')));
}

/** Returns the memory stored in the body of an issue or a comment, or undefined if there is no valid one. */
export const parseMemory = (text: string): IssueMemory | undefined =>
  parseStoredJson(text, MEMORY_MARKER, memorySchema);

/**
 * Returns a copy of `stored`, which is by `planKey`, without the plans that are gone. If exactly one plan has
 * gone and one has appeared, the plan is taken to have moved, and its value goes to the new key. Every entry
 * is kept if `plans` is empty or any plan has no schedule.
 */
export function keepCurrentPlans<T>(stored: Record<string, T>, plans: PlanResult[]): Record<string, T> {
  // While a plan is broken or none is found, a plan that is not listed may still exist.
  if (plans.length === 0 || !plans.every(({ schedule }) => schedule)) return { ...stored };
  const currentKeys = new Set(plans.map(planKey));
  const goneKeys = Object.keys(stored).filter((key) => !currentKeys.has(key));
  const newKeys = plans.filter((plan) => plan.forecast?.outlook && !(planKey(plan) in stored)).map(planKey);
  const movedTo = goneKeys.length === 1 && newKeys.length === 1 ? newKeys[0] : undefined;
  return Object.fromEntries(
    Object.entries(stored).flatMap(([key, value]) => {
      const currentKey = currentKeys.has(key) ? key : movedTo;
      return currentKey === undefined ? [] : [[currentKey, value]];
    }),
  );
}

/**
 * Returns the plans that have turned late or recovered since `memory`, and the memory to store once that has
 * been announced. A plan that `memory` lacks counts as having been on track. Any standing but late or on
 * track is neither announced nor stored.
 */
export function findStandingChanges(
  memory: IssueMemory,
  plans: PlanResult[],
): { turned: PlanResult[]; next: IssueMemory } {
  const standings = keepCurrentPlans(memory.plans, plans);
  const turned: PlanResult[] = [];
  for (const plan of plans) {
    const key = planKey(plan);
    const standing = displayedStanding(plan);
    if (standing !== 'late' && standing !== 'on-track') continue;
    // A new plan counts as having been on track, so that it is announced if it starts out late.
    if (standing !== (standings[key] ?? 'on-track')) turned.push(plan);
    standings[key] = standing;
  }
  const turn = turned.length > 0 ? memory.turn + 1 : memory.turn;
  return { turned, next: { turn, plans: standings } };
}

/**
 * Returns a Markdown line for each plan, worst first, that states its standing (`is`) or a change (`turned`).
 * Plans beyond `MAX_LISTED_PLANS` are only counted.
 */
export function standingLines(plans: PlanResult[], tense: 'is' | 'turned'): string {
  const lines = Object.entries(STANDING_WORDS).flatMap(([standing, words]) =>
    plans
      .filter((plan) => displayedStanding(plan) === standing)
      .map(
        ({ project }) => `${words.mark} ${renderInline(shorten(project, 100))} ${words[tense] ?? words.is}.`,
      ),
  );
  const more =
    lines.length > MAX_LISTED_PLANS ? [`And ${number(lines.length - MAX_LISTED_PLANS)} more.`] : [];
  return preventFormulas([...lines.slice(0, MAX_LISTED_PLANS), ...more].join('\n'));
}
