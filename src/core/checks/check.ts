import type { TunableCheck } from '../base/check-ids.js';
import type { Finding, Place, Problem, Severity } from '../base/finding.js';
import { LIMITS } from '../base/limits.js';
import { code } from '../base/words.js';
import { EARLIEST } from '../input/calendar/calendar.js';
import { fromIso, type Day } from '../input/calendar/day.js';
import type { Milestone, Plan } from '../input/plan/plan.js';
import type { Settings } from '../input/settings/settings.js';
import type { FoundEntry, FoundTimeline, Path, TimelineFile } from '../input/timeline/found.js';

export type Gap = Place &
  Problem &
  Pick<Finding, 'gist' | 'brief'> & {
    /** The check's levels at which this gap is only a notice. */
    noticeAt?: readonly Severity[];
  };

export interface Check<Input> {
  id: TunableCheck;
  /** What holds when it passes. */
  holds: string;
  /** What a gap counts as unless the `checks` setting says otherwise; an error if absent. */
  severity?: Severity;
  /** The gaps; or nothing, if the check does not apply. */
  run(input: Input): Gap[] | undefined;
}

export type IndexedEntry = FoundEntry & { index: number };

/** The two documents and the settings: all that a check of the gap analysis may look at. */
export class Documents {
  readonly timeline: FoundTimeline;
  readonly entries: IndexedEntry[];
  private readonly byId: Map<string | undefined, IndexedEntry>;
  /** The working days from the timeline's own deploy date backwards, as far as they have been asked for. */
  private readonly workingDaysBack: Day[];
  private cursor: Day;

  constructor(
    readonly plan: Plan,
    readonly settings: Settings,
    readonly timelineFile: string,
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

  /** The date of a day number, counting back one day at a time from the timeline's own deploy date and total. */
  dateOf(day: number | undefined): Day | undefined {
    const steps = (this.timeline.summary?.total_delivery_days ?? NaN) - (day ?? NaN);
    while (this.cursor > EARLIEST && steps <= LIMITS.days && this.workingDaysBack.length <= steps) {
      if (this.settings.calendar.isWorking(--this.cursor)) this.workingDaysBack.push(this.cursor);
    }
    return this.workingDaysBack[steps];
  }

  entry(id: string): IndexedEntry | undefined {
    return this.byId.get(id);
  }

  /** Each milestone that the timeline has, with its entry. */
  placedMilestones(): { milestone: Milestone; entry: IndexedEntry }[] {
    return this.plan.milestones.flatMap((milestone) => {
      const entry = this.entry(milestone.id);
      return entry ? [{ milestone, entry }] : [];
    });
  }

  /** The day on which the timeline has a milestone finished: merged, under `multi-pr`. */
  finishDay({ id }: Milestone): number | undefined {
    const merge = this.plan.strategy === 'multi-pr' ? this.entry(`${id}-merge`) : undefined;
    return (merge ?? this.entry(id))?.completion_day;
  }

  gap(path: Path, message: string): Gap {
    return {
      file: this.timelineFile,
      line: this.found?.lineOf(path),
      message,
      remedy: this.regenerateRemedy,
    };
  }

  entryGap(entry: IndexedEntry, key: keyof FoundEntry, message: string): Gap {
    return this.gap(['timeline', entry.index, key], `${code(entry.id ?? '')} ${message}`);
  }

  planGap(milestone: Milestone, line: number, message: string, remedy = this.regenerateRemedy): Gap {
    return { file: this.plan.file, line, message: `${code(milestone.id)} ${message}`, remedy };
  }

  /** A gap unless the summary has `wanted` under `key`. `because` completes "…, but". */
  expectSummary(key: keyof NonNullable<FoundTimeline['summary']>, wanted: unknown, because: string): Gap[] {
    const found = this.timeline.summary?.[key];
    return found === wanted
      ? []
      : [this.gap(['summary', key], `${code(key)} is ${formatValue(found)}, but ${because}.`)];
  }
}

/** A value from the timeline, in a message. */
export function formatValue(value: string | number | boolean | undefined): string {
  if (value === undefined) return 'missing';
  return typeof value === 'string' && !/^\d{4}-\d\d-\d\d$/.test(value) ? code(value) : String(value);
}

/** A check that has nothing to say where there is no timeline. */
export function timelineCheck(
  id: TunableCheck,
  holds: string,
  run: Check<Documents>['run'],
): Check<Documents> {
  return { id, holds, run: (documents) => (documents.found ? run(documents) : undefined) };
}

/** Agreeing with a setting that was read from the timeline itself proves nothing, so it is no pass. */
export function unlessCircular(
  { settings }: Documents,
  setting: keyof Settings['origins'],
  gaps: Gap[],
): Gap[] | undefined {
  return gaps.length === 0 && settings.origins[setting] === 'timeline' ? undefined : gaps;
}
