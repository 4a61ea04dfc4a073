/** The types that go into and come out of a delivery of the regenerated files. */
import type { PlanResult } from '../../core/index.js';
import type { ConnectedJob } from '../job.js';
import type { Outcome } from '../outcome.js';
import type { RepositoryView } from '../trigger/commits-to-read.js';

/** A request to bring the plans' regenerated files to a branch. */
export interface DeliveryRequest {
  remote: ConnectedJob;
  view: RepositoryView;
  /** The branch that should get the files. */
  base: string;
  /** The plans, as evaluated at the tip of that branch. */
  plans: PlanResult[];
}

/** The bot's open pull request after a delivery, which gets a report and a verdict of its own. */
export interface Proposal {
  number: number;
  branch: string;
  head: string;
  outcome: Outcome;
}

/** What a delivery did with the files, as fields to add to the run's outcome. */
export type Delivery = Partial<Outcome> & { proposal?: Proposal };

/** Says that a branch moved during the delivery, so everything must be read and evaluated again. */
export const LOST_RACE = 'lost-race';

/** The result of one attempt at a delivery. */
export type DeliveryAttempt = Delivery | typeof LOST_RACE;
