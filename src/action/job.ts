/** The context that every stage of the action is given: its inputs, its runner and its connection to GitHub. */
import type * as core from '@actions/core';
import { commandFor, generationTime, NO_LOG, type Log, type Mode, type Request } from '../core/index.js';
import { createLog } from '../disk/debug/log.js';
import { registerSecret } from '../disk/debug/secrets.js';
import type { SystemClock } from '../github/api.js';
import type { Repository } from '../github/repository.js';
import { readRunner, type Runner } from './trigger/environment.js';
import type { Trigger } from './trigger/event.js';
import { readInputs, type Inputs } from './trigger/inputs.js';

/** The parts of `@actions/core` that the action uses. */
export type Toolkit = Pick<
  typeof core,
  'getInput' | 'setOutput' | 'isDebug' | 'debug' | 'info' | 'notice' | 'warning' | 'error'
>;

/** All that a run takes from its process. Tests supply their own. */
export interface Host {
  environment: NodeJS.ProcessEnv;
  cwd: string;
  clock: SystemClock;
  toolkit: Toolkit;
}

/** One run of the action, with its inputs and its environment read. */
export interface Job extends Pick<Host, 'clock' | 'toolkit'> {
  inputs: Inputs;
  runner: Runner;
  startedAt: Date;
  log: Log;
}

/** A job that is connected to GitHub and knows which event it is for. */
export interface ConnectedJob extends Job {
  repository: Repository;
  trigger: Trigger;
}

/**
 * Reads the inputs and the environment, and opens the debug log if the runner's debug logging is on. It also
 * registers the token as a secret, so that it is redacted.
 */
export function startJob({ environment, cwd, clock, toolkit }: Host): Job {
  const inputs = readInputs(toolkit.getInput);
  registerSecret(inputs.token);
  return {
    clock,
    toolkit,
    inputs,
    runner: readRunner(environment, cwd),
    startedAt: new Date(clock.now()),
    log: toolkit.isDebug() ? createLog(toolkit.debug, clock.now) : NO_LOG,
  };
}

/**
 * Says whether the plans are read from the checkout, as they are in `workspace` mode. After a fork's run they
 * never are, since the checkout is then the default branch's and not the fork's.
 */
export function usesCheckout({ inputs, trigger }: ConnectedJob): boolean {
  return inputs.mode === 'workspace' && !trigger.fork;
}

/**
 * Says whether the event is `pull_request_target`, or the `workflow_run` after a fork's run. These run the
 * repository's own workflow, with its write token, whatever the pull request did to the workflow's file.
 */
export function usesBaseWorkflow({ runner, trigger }: ConnectedJob): boolean {
  return trigger.fork !== undefined || runner.eventName === 'pull_request_target';
}

/** The files, history and issues that the core reads from, and the earlier version that it compares with. */
export type RepositoryVersions = Pick<
  Request,
  'source' | 'configSource' | 'history' | 'tracker' | 'base' | 'readSparingly'
>;

/** Builds the request that asks the core to evaluate the plans in `sides`. */
export function buildRequest(
  { inputs, runner, startedAt, log }: Job,
  mode: Mode,
  sides: RepositoryVersions,
): Request {
  const { options } = inputs;
  return {
    ...sides,
    options,
    mode,
    log,
    asOf: inputs.asOf,
    startedAt,
    now: generationTime(runner.sourceDateEpoch, startedAt),
    command: commandFor(options.values, options.configFile),
  };
}
