/** What every stage of a run is handed. */
import type * as core from '@actions/core';
import { commandFor, dayAt, generationTime, type Mode, type Request } from '../core/index.js';
import type { Clock } from '../github/api.js';
import type { Repository } from '../github/repository.js';
import { readRunner, type Runner } from './trigger/environment.js';
import type { Trigger } from './trigger/event.js';
import { readInputs, type Inputs } from './trigger/inputs.js';

export type Toolkit = Pick<typeof core, 'getInput' | 'setOutput' | 'info' | 'notice' | 'warning' | 'error'>;

/** All that a run takes from its process. */
export interface Host {
  environment: NodeJS.ProcessEnv;
  cwd: string;
  clock: Clock;
  toolkit: Toolkit;
}

export interface Job extends Pick<Host, 'clock' | 'toolkit'> {
  inputs: Inputs;
  runner: Runner;
  startedAt: Date;
}

/** A job that has GitHub to talk to. */
export interface Remote extends Job {
  repository: Repository;
  trigger: Trigger;
}

export function startJob({ environment, cwd, clock, toolkit }: Host): Job {
  return {
    clock,
    toolkit,
    inputs: readInputs(toolkit.getInput),
    runner: readRunner(environment, cwd),
    startedAt: new Date(clock.now()),
  };
}

/** After a fork's run the checkout is the default branch's, which says nothing of the fork's commit. */
export function usesCheckout({ inputs, trigger }: Remote): boolean {
  return inputs.mode === 'workspace' && !trigger.fork;
}

/** These events run the repository's own workflow, with its write token, whatever the pull request did to that file. */
export function usesBaseWorkflow({ runner, trigger }: Remote): boolean {
  return trigger.fork !== undefined || runner.eventName === 'pull_request_target';
}

/** What the core reads from. */
export type Sides = Pick<Request, 'source' | 'configSource' | 'history' | 'tracker' | 'base'>;

/** What the core is asked to judge. */
export function requestFor({ inputs, runner, startedAt }: Job, mode: Mode, sides: Sides): Request {
  const { options } = inputs;
  return {
    ...sides,
    options,
    mode,
    asOf: inputs.asOf ?? dayAt(startedAt),
    now: generationTime(runner.sourceDateEpoch, startedAt),
    command: commandFor(options.values, options.configFile),
  };
}
