/** What a check is, and the view of the plan and the timeline that the checks of the gap analysis share. */
import type { TunableCheck } from '../base/check-ids.js';
import type { Finding, Place, Problem, Severity } from '../base/finding.js';
import { LIMITS } from '../base/limits.js';
import { code } from '../base/words.js';
import { EARLIEST } from '../input/calendar/calendar.js';
import { fromIso, type Day } from '../input/calendar/day.js';
import type { Milestone, Plan } from '../input/plan/plan.js';
import type { Settings } from '../input/settings/settings.js';
import type { StoredEntry, StoredTimeline, Path, TimelineFile } from '../input/timeline/stored-timeline.js';

/** A problem that a check found. It becomes a finding once it is given the check's id and severity. */
export type Gap = Place &
  Problem &
  Pick<Finding, 'shortMessage' | 'brief'> & {
    /** If the check is set to one of these severities, this gap is only a notice. */
    noticeAt?: readonly Severity[];
  };

/** One check, which looks for gaps in an `Input`. */
export interface Check<Input> {
  id: TunableCheck;
  /** A sentence for the report that says what is true when the check passes. */
  holds: string;
  /** The severity of its gaps, unless the `checks` setting gives another. The default is an error. */
  severity?: Severity;
  /** Returns the gaps, of which a pass has none, or undefined if the check does not apply. */
  run(input: Input): Gap[] | undefined;
}

/** An entry of the timeline, with its position in the file's `timeline` list. */
export type IndexedEntry = StoredEntry & { index: number };

/**
 * The plan, the timeline and the settings: all that a check of the gap analysis may look at. The timeline may
 * have been edited by hand, so any of its values may be missing or wrong.
 */
export class Documents {
  /** The timeline's values. This is empty if there is no readable timeline. */
  readonly timeline: StoredTimeline;
  readonly entries: IndexedEntry[];
  /** The first entry with each id. */
  private readonly byId: Map<string | undefined, IndexedEntry>;
  /** The working days from the timeline's own deploy date backwards, as far as they have been asked for. */
  private readonly workingDaysBack: Day[];
  /** The earliest date that has been looked at for `workingDaysBack`. */
  private cursor: Day;

  constructor(
    readonly plan: Plan,
    readonly settings: Settings,
    readonly timelineFile: string,
    /** The parsed timeline file, or undefined if it is missing or unreadable. */
    readonly found: TimelineFile | undefined,
    /** How to have the files regenerated, which is the remedy for most gaps. */
    readonly regenerateRemedy: string,
  ) {
    this.timeline = found?.document ?? {};
    this.entries = (this.timeline.timeline ?? []).map((entry, index) => ({ ...entry, index }));
    this.byId = new Map(this.entries.toReversed().map((entry) => [entry.id, entry]));
    const deploy = fromIso(this.timeline.workback?.production_deploy_date);
    this.workingDaysBack = deploy === undefined ? [] : [deploy];
    this.cursor = deploy ?? EARLIEST;
  }

  /**
   * Returns the date of a day number, or undefined if the timeline gives it none. It counts back one day at a
   * time from the timeline's own deploy date and total, so as to share no arithmetic with the scheduler.
   */
  dateOf(day: number | undefined): Day | undefined {
    const steps = (this.timeline.summary?.total_delivery_days ?? NaN) - (day ?? NaN);
    while (this.cursor > EARLIEST && steps <= LIMITS.days && this.workingDaysBack.length <= steps) {
      this.cursor--;
      if (this.settings.calendar.isWorking(this.cursor)) this.workingDaysBack.push(this.cursor);
    }
    return this.workingDaysBack[steps];
  }

  /** Returns the timeline's entry with this id, or undefined if it has none. */
  entry(id: string): IndexedEntry | undefined {
    return this.byId.get(id);
  }

  /** Returns each of the plan's milestones that has an entry in the timeline, with that entry. */
  placedMilestones(): { milestone: Milestone; entry: IndexedEntry }[] {
    return this.plan.milestones.flatMap((milestone) => {
      const entry = this.entry(milestone.id);
      return entry ? [{ milestone, entry }] : [];
    });
  }

  /**
   * Returns the day on which the timeline finishes a milestone, or undefined if it gives none. Under
   * `multi-pr`, that is the day of its merge, if the timeline has an entry for the merge.
   */
  finishDay({ id }: Milestone): number | undefined {
    const merge = this.plan.strategy === 'multi-pr' ? this.entry(`${id}-merge`) : undefined;
    return (merge ?? this.entry(id))?.completion_day;
  }

  /** Makes a gap at the value that `path` leads to in the timeline file. */
  gap(path: Path, message: string): Gap {
    return {
      file: this.timelineFile,
      line: this.found?.lineOf(path),
      message,
      remedy: this.regenerateRemedy,
    };
  }

  /** Makes a gap at one key of a timeline entry. The entry's id is put before `message`. */
  entryGap(entry: IndexedEntry, key: keyof StoredEntry, message: string): Gap {
    return this.gap(['timeline', entry.index, key], `${code(entry.id ?? '')} ${message}`);
  }

  /** Makes a gap at a line of the plan. The milestone's id is put before `message`. */
  planGap(milestone: Milestone, line: number, message: string, remedy = this.regenerateRemedy): Gap {
    return { file: this.plan.file, line, message: `${code(milestone.id)} ${message}`, remedy };
  }

  /** Returns a gap unless the timeline's summary has `wanted` under `key`. `because` completes "…, but". */
  expectSummary(key: keyof NonNullable<StoredTimeline['summary']>, wanted: unknown, because: string): Gap[] {
    const found = this.timeline.summary?.[key];
    return found === wanted
      ? []
      : [this.gap(['summary', key], `${code(key)} is ${formatValue(found)}, but ${because}.`)];
  }
}

/** Formats a value from the timeline for a message. Text is marked as code, unless it is a date. */
export function formatValue(value: string | number | boolean | undefined): string {
  if (value === undefined) return 'missing';
  return typeof value === 'string' && !/^\d{4}-\d\d-\d\d$/.test(value) ? code(value) : String(value);
}

/** Makes a check that is skipped when there is no readable timeline. */
export function timelineCheck(
  id: TunableCheck,
  holds: string,
  run: Check<Documents>['run'],
): Check<Documents> {
  return { id, holds, run: (documents) => (documents.found ? run(documents) : undefined) };
}

/**
 * Returns `gaps`, or undefined (a skipped check) if there are none and `setting` was read from the timeline
 * itself. That the timeline agrees with itself proves nothing, so it is not reported as a pass.
 */
export function unlessCircular(
  { settings }: Documents,
  setting: keyof Settings['origins'],
  gaps: Gap[],
): Gap[] | undefined {
  return gaps.length === 0 && settings.origins[setting] === 'timeline' ? undefined : gaps;
}
