/** How a stage of the action says whether the run goes on. */

/** The run has nothing to do. That is not a failure. */
export interface Stop {
  kind: 'stop';
  /** Why, as the start of a sentence, such as "The branch was deleted". */
  reason: string;
}

/** What a stage returns: the value that the run goes on with, or the reason to stop. */
export type StageResult<T> = { kind: 'proceed'; value: T } | Stop;

export function proceed<T>(value: T): StageResult<T> {
  return { kind: 'proceed', value };
}

export function stop(reason: string): Stop {
  return { kind: 'stop', reason };
}
