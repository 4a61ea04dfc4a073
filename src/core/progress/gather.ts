/** The way into this directory: reads a plan's history and its sources, and gives its ledger. */
import type { Finding } from '../base/finding.js';
import type { Day } from '../input/calendar/day.js';
import type { Input } from '../input/read-input.js';
import type { Request, Side } from '../input/request.js';
import { ledgerOn } from './combine.js';
import { dayOfEdit } from './history/plan-actuals.js';
import { lineageOf, readPast, type Wanted } from './history/read-history.js';
import type { Ledger } from './actuals.js';
import { readSources, type Found } from './sources/read-sources.js';
import { unusedKeys } from './unused-keys.js';

export interface Gathered {
  ledger: Ledger;
  found: Found;
  /** They matter only until the plan is delivered. */
  notices: Finding[];
}

/** It never fails: what cannot be read is in the notices, or in the ledger. */
export async function gatherProgress(
  request: Request,
  input: Input,
  otherPlans: readonly string[],
): Promise<Gathered> {
  const {
    planFile: { plan },
    settings,
  } = input;
  const [ofHistory, ofSources]: [Finding[], Finding[]] = [[], []];
  const lineage = lineageOf(request.history, input);
  const past = readPast(lineage, input, { hasSources: settings.progressFrom.length > 0 }, ofHistory);
  const found = await readSources(request, input, { lineage, past, otherPlans }, ofSources);
  const ledger = ledgerOn(request.asOf, plan, settings, await past, found);
  return {
    ledger,
    found,
    notices: [...plan.progressNotices, ...ofHistory, ...ofSources, ...unusedKeys(plan, ledger)],
  };
}

/** The base of a change has its own history, and the same evidence as the head. */
export async function readEarlierProgress(
  { history }: Side,
  input: Input,
  wanted: Wanted,
  head: Promise<Gathered>,
  asOf: Day,
): Promise<{ ledger: Ledger; lastSeen?: { date: Day; ledger: Ledger } }> {
  const [past, { found }] = await Promise.all([readPast(lineageOf(history, input), input, wanted, []), head]);
  const on = (day: Day): Ledger => ledgerOn(day, input.planFile.plan, input.settings, past, found);
  const date = dayOfEdit(past.whole, asOf);
  return { ledger: on(asOf), lastSeen: date === undefined ? undefined : { date, ledger: on(date) } };
}
