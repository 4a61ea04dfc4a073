import { code, messageOf, shouldFail, type PlanResult, type Report } from '../core/index.js';
import type { Job } from './job.js';

export type Operation =
  'none' | 'written' | 'committed' | 'pull-request-created' | 'pull-request-updated' | 'pull-request-closed';

/** What a run came to. */
export interface Outcome extends Report {
  operation: Operation;
  commitSha?: string;
  /** The bot's own pull request. */
  pull?: { number: number; html_url: string };
  /** The status issue. */
  issue?: { number: number; html_url: string };
  /** What could not be done, but does not change the verdict. */
  warnings: string[];
  /** The change under review concerns no plan, so it passes whatever state the plans are in. */
  unrelated?: boolean;
}

export function outcomeOf(plans: PlanResult[], rest: Partial<Outcome> = {}): Outcome {
  return { settingOrigin: 'input', plans, notes: [], failures: [], warnings: [], operation: 'none', ...rest };
}

export function nothingToDo(why: string): Outcome {
  return outcomeOf([], { notes: [`${why}, so there is nothing to do.`] });
}

export function crashed(error: unknown): Outcome {
  const message = `delivery-timeline stopped unexpectedly: ${code(messageOf(error), 500)}.`;
  return outcomeOf([], {
    failures: [{ message, remedy: 'Re-run the job; if it happens again, please report it.' }],
  });
}

export function hasFailed({ inputs }: Job, { plans, failures, unrelated }: Outcome): boolean {
  return failures.length > 0 || (!unrelated && shouldFail(plans, inputs.failOn));
}
