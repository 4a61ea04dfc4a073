/** Builds the values of `timeline.yaml` from a schedule. */
import { memoize } from '../base/lists.js';
import { toIso } from '../input/calendar/day.js';
import { DEPLOY } from '../input/settings/phases.js';
import {
  dateOf as dayDate,
  dependencyIds,
  memberNames,
  LARGE_PROJECT,
  startDate,
  type PlacedPhase,
  type Schedule,
} from '../schedule/schedule.js';
import type { Timeline } from './document.js';

type TimelineEntry = Timeline['timeline'][number];

/** The values at the top of the timeline that do not come from the schedule. */
interface Heading {
  project: string;
  generated: string;
  /** The plan's path from the timeline's directory. */
  milestonesFile: string;
}

function phaseEntry({ id, name, start, completion, days }: PlacedPhase): TimelineEntry {
  return { id, name, type: 'delivery', start_day: start, completion_day: completion, estimated_days: days };
}

/** Returns the timeline's entries: each milestone followed by its own phases, and then the closing phases. */
function buildEntries(schedule: Schedule): TimelineEntry[] {
  const development = schedule.milestones.flatMap(
    ({ milestone, start, completion, phases, members }): TimelineEntry[] => [
      {
        id: milestone.id,
        name: milestone.name,
        type: 'milestone',
        start_day: start,
        completion_day: completion,
        estimated_days: milestone.estimate.days,
        dependencies: dependencyIds(schedule.plan, milestone),
        ...(schedule.settings.members.length > 0 && { assignees: memberNames(schedule, members) }),
      },
      ...phases.map(phaseEntry),
    ],
  );
  return [...development, ...schedule.finalPhases.map(phaseEntry)];
}

/** Returns the named days off from the project's start up to its deploy. */
function skippedHolidays(schedule: Schedule): Timeline['workback']['days_off'] {
  const { calendar, deployDate } = schedule.settings;
  const holidays = [];
  for (let day = startDate(schedule); day < deployDate; day++) {
    const name = calendar.holiday(day);
    if (name !== undefined) holidays.push({ date: toIso(day), name });
  }
  return holidays;
}

/**
 * Builds the timeline of a schedule. `notes` are what people wrote in the timeline being replaced, by entry
 * id.
 */
export function buildTimeline(
  schedule: Schedule,
  heading: Heading,
  notes: ReadonlyMap<string, string>,
): Timeline {
  const { plan, settings, developmentDays, deliveryDays } = schedule;
  const dateOf = memoize((day: number) => toIso(dayDate(schedule, day)));
  const entries = buildEntries(schedule);
  for (const entry of entries) {
    if (notes.get(entry.id)) entry.notes = notes.get(entry.id);
  }
  const deployDate = dateOf(deliveryDays);
  return {
    version: '1.0.0',
    project: heading.project,
    generated: heading.generated,
    milestones_file: heading.milestonesFile,
    summary: {
      total_development_days: developmentDays,
      total_delivery_days: deliveryDays,
      is_large_project:
        developmentDays > LARGE_PROJECT.days || plan.milestones.length > LARGE_PROJECT.milestones,
      milestone_count: plan.milestones.length,
      qa_rounds: settings.qaRounds,
      qa_days_per_round: settings.qaDays,
      production_deploy_date: deployDate,
      delivery_model: plan.strategy,
      ...(settings.team && { team_size: settings.team.size }),
    },
    timeline: entries,
    workback: {
      production_deploy_date: deployDate,
      project_start_date: dateOf(0),
      ...(settings.calendar.hasHolidays && { days_off: skippedHolidays(schedule) }),
      schedule: [
        ...entries.map(({ id, name, type, start_day, completion_day }) => ({
          id,
          name,
          type,
          start_date: dateOf(start_day),
          completion_date: dateOf(completion_day),
        })),
        { ...DEPLOY, type: 'deploy', date: deployDate },
      ],
    },
  };
}
