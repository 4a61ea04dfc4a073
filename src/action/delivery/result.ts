import type { Outcome } from '../outcome.js';

/** The bot's pull request as it now stands, for the report and the verdict to be published on. */
export interface Proposal {
  number: number;
  branch: string;
  head: string;
  outcome: Outcome;
}

/** What became of the files. */
export type Delivery = Partial<Outcome> & { proposal?: Proposal };

/** A branch moved while we worked, so all must be read again. */
export const LOST_RACE = 'lost-race';
