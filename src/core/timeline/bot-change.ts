/**
 * Tells a change that the bot could have made from a person's. Authorship is not enough: a commit can be amended,
 * and with a person's token the bot commits under their name.
 */
import { isProblem } from '../base/finding.js';
import { EXPORTERS } from './exports/exporters.js';
import { decode } from '../input/files/encoding.js';
import type { Source } from '../base/source.js';
import { parsePlanText } from '../input/plan/parse-plan-text.js';
import type { PlanFiles } from '../input/discovery/locate.js';
import { exportPath } from '../input/discovery/plan-specs.js';
import { EXPORT_FORMATS } from '../input/settings/schema.js';
import { isSigned, readTimeline } from '../input/timeline/read-timeline.js';

/**
 * Tells whether the bot could have made the change to the file at `path`. `read` returns the file's bytes
 * before and after the change, which are empty where the file does not exist.
 */
export type BotChangeDetector = (path: string, read: () => Promise<Buffer[]>) => Promise<boolean>;

/**
 * Returns a text that stays the same when only the bot edits a plan: the plan without its `estimated_days`,
 * white space and commas. The estimates are included too, because a person can give one with `estimated_days`
 * alone.
 */
function fingerprintPlan(text: string): string {
  const estimates = parsePlanText(text)?.milestones.map(({ estimate }) => estimate.written);
  const rest = text.replace(/"?estimated[_ -]?days"?[ \t]*:[ \t]*[^\s,}#]*/gi, '').replace(/[\s,]/g, '');
  return JSON.stringify([rest, estimates]);
}

/** Returns each note in a timeline's text, together with its entry's id, as a string that can be compared. */
function listNotes(text: string): string[] {
  return [...readTimeline({ path: '', exists: true, text }, '', []).notes].map((note) =>
    JSON.stringify(note),
  );
}

/** Tells whether the bot could have changed a file's text from `before` to `after`. */
type ChangeRule = (before: string, after: string) => boolean | Promise<boolean>;

/**
 * Returns the rule for each file that the bot writes for a plan. The bot changes only `estimated_days` in the
 * plan, never adds or edits a note in the timeline, and signs every export.
 */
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

/**
 * Returns a function that tells whether the bot could have made a change to a file. Its answer is false for
 * any file but the plans, timelines and exports of `plans`, and for one that cannot be decoded as text.
 */
export async function createBotChangeDetector(
  source: Source,
  plans: readonly PlanFiles[],
): Promise<BotChangeDetector> {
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
