import type { PlanResult } from '../../core/index.js';
import type { Remote } from '../job.js';
import type { Outcome } from '../outcome.js';
import type { View } from '../trigger/commits-to-read.js';

/** The files of `plans`, as judged at the tip of `base`, on their way to that branch. */
export interface DeliveryRequest {
  remote: Remote;
  view: View;
  base: string;
  plans: PlanResult[];
}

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

export type DeliveryAttempt = Delivery | typeof LOST_RACE;
