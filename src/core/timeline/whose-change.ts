/**
 * Tells a change that the bot could have made from a person's. Authorship is not enough: a commit can be amended,
 * and with a person's token the bot commits under their name.
 */
import { isProblem } from '../base/finding.js';
import { EXPORTERS } from './exports/exporters.js';
import { decode } from '../input/files/encoding.js';
import type { Source } from '../base/source.js';
import { planIn } from '../input/plan/alone.js';
import type { PlanFiles } from '../input/discovery/locate.js';
import { exportPath } from '../input/discovery/plan-specs.js';
import { EXPORT_FORMATS } from '../input/settings/schema.js';
import { isSigned, readTimeline } from '../input/timeline/read-timeline.js';

/** Whether the bot could have made a change. `read` gives the file before and after; empty where there is none. */
export type ChangeJudge = (path: string, read: () => Promise<Buffer[]>) => Promise<boolean>;

/** A plan's text without its `estimated_days`, and its estimates, since that key alone can be one. */
function fingerprintPlan(text: string): string {
  const estimates = planIn(text)?.milestones.map(({ estimate }) => estimate.written);
  const rest = text.replace(/"?estimated[_ -]?days"?[ \t]*:[ \t]*[^\s,}#]*/gi, '').replace(/[\s,]/g, '');
  return JSON.stringify([rest, estimates]);
}

function listNotes(text: string): string[] {
  return [...readTimeline({ path: '', exists: true, text }, '', []).notes].map((note) =>
    JSON.stringify(note),
  );
}

type ChangeRule = (before: string, after: string) => boolean | Promise<boolean>;

function rulesFor({ milestonesFile, timelineFile }: PlanFiles): [path: string, rule: ChangeRule][] {
  const addsNoNote: ChangeRule = (before, after) => {
    const known = new Set(listNotes(before));
    return listNotes(after).every((note) => known.has(note));
  };
  return [
    [milestonesFile, (before, after) => fingerprintPlan(before) === fingerprintPlan(after)],
    [timelineFile, addsNoNote],
    ...EXPORT_FORMATS.map((format): [string, ChangeRule] => [
      exportPath(timelineFile, format),
      async (_, after) => isSigned(after, (await EXPORTERS[format]()).signature),
    ]),
  ];
}

export async function ownChangeJudge(source: Source, plans: readonly PlanFiles[]): Promise<ChangeJudge> {
  const rules = new Map<string, ChangeRule>();
  for (const [path, rule] of plans.flatMap(rulesFor)) {
    const entry = await source.open(path);
    if (entry.kind !== 'refused') rules.set(entry.path, rule);
  }
  return async (path, read) => {
    const rule = rules.get(path);
    if (!rule) return false;
    const [before, after] = (await read())
      .map(decode)
      .map((file) => (isProblem(file) ? undefined : file.text));
    return before !== undefined && after !== undefined && rule(before, after);
  };
}
