/** The result of a run of the action, from which its report, its outputs and its exit status are made. */
import { code, errorMessageOf, shouldFail, type PlanResult, type Report } from '../core/index.js';
import { redact } from '../disk/debug/secrets.js';
import type { Job } from './job.js';

/** What a run did with the regenerated files. This is the output `operation`. */
type Operation =
  'none' | 'written' | 'committed' | 'pull-request-created' | 'pull-request-updated' | 'pull-request-closed';

/** The report on the plans, and what the run did on GitHub. */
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

/** Returns the outcome of a run that evaluated `plans`, and did nothing else unless `overrides` says so. */
export function createOutcome(plans: PlanResult[], overrides: Partial<Outcome> = {}): Outcome {
  return {
    settingOrigin: 'input',
    plans,
    notes: [],
    failures: [],
    warnings: [],
    operation: 'none',
    ...overrides,
  };
}

/** Returns a passing outcome with a note that says why the run had nothing to do. */
export function nothingToDoOutcome(reason: string): Outcome {
  return createOutcome([], { notes: [`${reason}, so there is nothing to do.`] });
}

/** Returns a failing outcome for an error that nothing expected. */
export function crashOutcome(error: unknown): Outcome {
  const message = `delivery-timeline stopped unexpectedly: ${code(redact(errorMessageOf(error)), 500)}.`;
  return createOutcome([], {
    failures: [{ message, remedy: 'Re-run the job; if it happens again, please report it.' }],
  });
}

/**
 * Says whether the step fails: because the run itself failed, or because a plan's findings reach `fail-on`.
 * Findings do not count if the change concerns no plan.
 */
export function hasFailed({ inputs }: Job, { plans, failures, unrelated }: Outcome): boolean {
  return failures.length > 0 || (!unrelated && shouldFail(plans, inputs.failOn));
}
