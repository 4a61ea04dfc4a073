/** What the status issue says of each plan's standing, and what it remembers having said. */
import { createHash } from 'node:crypto';
import * as z from 'zod/mini';
import {
  inline,
  number,
  orNothing,
  shorten,
  standingOf,
  withoutFormulas,
  type PlanResult,
  type Standing,
} from '../../core/index.js';

const memorySchema = z.object({
  /** How many comments have been made. */
  turn: z.number(),
  /** Each plan's last standing that was one of these two. */
  plans: z.record(z.string(), z.enum(['on-track', 'late'])),
  /** The bot closed the issue. */
  closed: z.optional(z.boolean()),
});

export type IssueMemory = z.output<typeof memorySchema>;

export const EMPTY_MEMORY: IssueMemory = { turn: 0, plans: {} };
export const MEMORY_MARKER = '<!-- delivery-timeline-state:';

const MAX_LISTED_PLANS = 20;
/** Worst first. */
const STANDING_WORDS: Record<Standing | 'lapsed', { mark: string; is: string; turned?: string }> = {
  late: { mark: '🔴', is: 'is **late**', turned: 'is now **late**' },
  unknown: { mark: '⚪', is: 'has no forecast' },
  'on-track': { mark: '🟢', is: 'is **on track**', turned: 'is **back on track**' },
  lapsed: { mark: '⚪', is: 'is past its deploy date, and records no progress' },
  delivered: { mark: '🏁', is: 'is **delivered**' },
};

const displayedStanding = (plan: PlanResult): keyof typeof STANDING_WORDS =>
  plan.forecast?.stage === 'lapsed' ? 'lapsed' : standingOf(plan);

/** Whether there is nothing more to hear of it. */
export const isPlanOver = (plan: PlanResult): boolean =>
  ['delivered', 'lapsed'].includes(displayedStanding(plan));

/** A hash, so that no path can end the HTML comment that holds it. */
export const planKey = ({ files }: PlanResult): string =>
  createHash('sha256')
    .update(files?.milestonesFile ?? '')
    .digest('hex')
    .slice(0, 12);

export const formatMemory = (known: IssueMemory): string => `${MEMORY_MARKER}${JSON.stringify(known)} -->`;

/** Nothing if the text has no such line, or a person has spoilt it. */
export function parseStoredJson<T>(text: string, marker: string, schema: z.ZodMiniType<T>): T | undefined {
  const json = text.split(marker)[1]?.split(' -->')[0];
  return orNothing(() => schema.parse(JSON.parse(json ?? '')));
}

export const parseMemory = (text: string): IssueMemory | undefined =>
  parseStoredJson(text, MEMORY_MARKER, memorySchema);

/** What is remembered of the plans that are still there. One that has gone while another came was moved. */
export function keepCurrentPlans<T>(known: Record<string, T>, plans: PlanResult[]): Record<string, T> {
  // While a plan is broken or none is found, one that is not listed may still exist.
  if (plans.length === 0 || !plans.every(({ schedule }) => schedule)) return { ...known };
  const keys = new Set(plans.map(planKey));
  const gone = Object.keys(known).filter((key) => !keys.has(key));
  const come = plans.filter((plan) => plan.forecast?.outlook && !(planKey(plan) in known)).map(planKey);
  const movedTo = gone.length === 1 && come.length === 1 ? come[0] : undefined;
  return Object.fromEntries(
    Object.entries(known).flatMap(([key, value]) => {
      const now = keys.has(key) ? key : movedTo;
      return now === undefined ? [] : [[now, value]];
    }),
  );
}

/** The plans that have turned late or recovered, and what to remember once that has been said. */
export function findStandingChanges(
  known: IssueMemory,
  plans: PlanResult[],
): { turned: PlanResult[]; next: IssueMemory } {
  const standings = keepCurrentPlans(known.plans, plans);
  const turned: PlanResult[] = [];
  for (const plan of plans) {
    const [key, standing] = [planKey(plan), standingOf(plan)];
    if (standing !== 'late' && standing !== 'on-track') continue;
    // Nobody has been told that a new plan is late.
    if (standing !== (standings[key] ?? 'on-track')) turned.push(plan);
    standings[key] = standing;
  }
  return { turned, next: { turn: known.turn + (turned.length > 0 ? 1 : 0), plans: standings } };
}

/** A line for each plan, as it is or as it has turned. */
export function standingLines(plans: PlanResult[], tense: 'is' | 'turned'): string {
  const lines = Object.entries(STANDING_WORDS).flatMap(([standing, words]) =>
    plans
      .filter((plan) => displayedStanding(plan) === standing)
      .map(({ project }) => `${words.mark} ${inline(shorten(project, 100))} ${words[tense] ?? words.is}.`),
  );
  const more =
    lines.length > MAX_LISTED_PLANS ? [`And ${number(lines.length - MAX_LISTED_PLANS)} more.`] : [];
  return withoutFormulas([...lines.slice(0, MAX_LISTED_PLANS), ...more].join('\n'));
}
