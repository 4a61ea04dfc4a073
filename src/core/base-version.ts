import { unlessRefused } from './base/finding.js';
import { toIso } from './input/calendar/day.js';
import { readTarget } from './input/files/read.js';
import { compare, type Change } from './scheduling/change.js';
import type { Schedule } from './scheduling/schedule.js';
import { layerOf } from './input/settings/layer.js';
import type { FoundTimeline } from './input/timeline/found.js';
import { readTimeline } from './input/timeline/read.js';
import { load } from './input/read.js';
import type { Request } from './input/request.js';
import type { Subject } from './input/discovery/subjects.js';

/** How a plan's schedule differs from its schedule at the base. Nothing if no comparison was asked for. */
export async function changeSinceBase(
  { base, given }: Request,
  { before }: Subject,
  after: Schedule,
): Promise<Change | undefined> {
  if (!base?.compare) return undefined;
  if (!before) return { kind: 'new-plan' };
  const { deployDate, qaRounds, qaDays } = after.settings;
  // A plan that had no settings yet is compared under today's.
  const fallback = layerOf(given.shell, {
    'deploy-date': toIso(deployDate),
    'qa-rounds': String(qaRounds),
    'qa-days': String(qaDays),
  });
  const loaded = await load(
    base,
    before,
    { shell: given.shell, scheduleOnly: true, summaryFirst: base.inputsChanged, fallback },
    [],
  );
  return (loaded && unlessRefused([], () => compare(loaded.schedule, after))) ?? { kind: 'broken-base' };
}

/** The base's timeline, if the schedule is back to what it was there. */
export async function revertedTo(
  { base }: Request,
  file: string,
  change?: Change,
): Promise<FoundTimeline | undefined> {
  if (!base || change?.kind !== 'compared' || change.edits.length > 0) return undefined;
  const target = await readTarget(base.source, file, []);
  return target && readTimeline(target, file, []).parsed?.document;
}
