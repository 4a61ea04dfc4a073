import {
  commandFor,
  dayAt,
  generationTime,
  shouldFail,
  type Mode,
  type PlanResult,
  type Report,
  type Request,
} from '../core/index.js';
import type { Inputs } from './trigger/inputs.js';
import type { Runner } from './trigger/environment.js';

/** What a run of the action starts from. */
export interface Job {
  inputs: Inputs;
  runner: Runner;
  clock: Date;
}

export type Operation =
  'none' | 'written' | 'committed' | 'pull-request-created' | 'pull-request-updated' | 'pull-request-closed';

/** What it came to. */
export interface Outcome extends Report {
  operation: Operation;
  commitSha?: string;
  /** The bot's own pull request. */
  pull?: { number: number; html_url: string };
  /** What could not be done, but does not change the verdict. */
  warnings: string[];
  /** The change under review concerns no plan, so it passes whatever state the plans are in. */
  unrelated?: boolean;
}

export function outcomeOf(plans: PlanResult[], rest: Partial<Outcome> = {}): Outcome {
  return { shell: 'input', plans, notes: [], failures: [], warnings: [], operation: 'none', ...rest };
}

export function hasFailed({ inputs }: Job, { plans, failures, unrelated }: Outcome): boolean {
  return failures.length > 0 || (!unrelated && shouldFail(plans, inputs.failOn));
}

export function requestFor(
  { inputs, runner, clock }: Job,
  mode: Mode,
  sides: Pick<Request, 'source' | 'configSource' | 'base'>,
): Request {
  const { given } = inputs;
  return {
    ...sides,
    given,
    mode,
    asOf: inputs.asOf ?? dayAt(clock),
    now: generationTime(runner.sourceDateEpoch, clock),
    command: commandFor(given.values, given.configFile),
  };
}

export function repositoryName({ repository }: Runner): string | undefined {
  return repository?.split('/')[1];
}
