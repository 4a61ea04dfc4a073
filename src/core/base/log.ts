/** The debug log. The core says what it is doing; a shell supplies the clock and decides where the lines go. */
export interface Log {
  /** Adds one line. */
  debug(message: string): void;
  /** Runs `work`, and logs that the stage began and how long it took. */
  stage<T>(name: string, work: () => T | Promise<T>): Promise<T>;
}

/** The log of a run that nobody asked to debug. */
export const NO_LOG: Log = {
  debug: () => undefined,
  stage: async (_name, work) => work(),
};
