/** When work can be done, by whom, and when it can ship: the settings that may name files. */
import type { Finding } from '../../base/finding.js';
import type { Calendar } from '../calendar/calendar.js';
import { weekday, type Day } from '../calendar/day.js';
import type { Source } from '../files/source.js';
import { Freezes, weekdaysIn } from './freezes.js';
import { placeOf, valueOf, type Layer } from './layer.js';
import { loadCalendar, loadLeave } from './load-calendar.js';
import { membersOf, type Team } from './team.js';

export interface Availability {
  calendar: Calendar;
  team?: Team;
  freezes: Freezes;
}

async function loadTeam(
  source: Source,
  layers: readonly Layer[],
  findings: Finding[],
): Promise<Team | undefined> {
  const written = valueOf(layers, 'team');
  if (!Array.isArray(written)) return written === undefined ? undefined : { size: written, members: [] };
  const loaded = await Promise.all(
    membersOf(written).map(async ({ name, daysOff }, index) => {
      const [place, faults] = [placeOf(layers, 'team', [index, 'days-off']), [] as Finding[]];
      const leave = daysOff.length > 0 ? await loadLeave(source, daysOff, place, faults) : undefined;
      return { member: { name, daysOff, leave, place }, faults };
    }),
  );
  findings.push(...loaded.flatMap(({ faults }) => faults));
  return { size: loaded.length, members: loaded.map(({ member }) => member) };
}

async function loadFreezes(source: Source, layers: readonly Layer[], findings: Finding[]): Promise<Freezes> {
  const place = placeOf(layers, 'deploy-freezes');
  const freezes = [];
  for (const written of valueOf(layers, 'deploy-freezes') ?? []) {
    const weekdays = weekdaysIn(written);
    const dates = weekdays.length > 0 ? undefined : await loadLeave(source, [written], place, findings);
    freezes.push({
      written,
      covers: (day: Day) => (dates ? !dates.isWorking(day) : weekdays.includes(weekday(day))),
    });
  }
  return new Freezes(freezes, place);
}

export async function loadAvailability(
  source: Source,
  layers: readonly Layer[],
  findings: Finding[],
): Promise<Availability> {
  // Each has its own list, so that the order of findings does not depend on which ends first.
  const faults: [Finding[], Finding[], Finding[]] = [[], [], []];
  const [calendar, team, freezes] = await Promise.all([
    loadCalendar(source, layers, faults[0]),
    loadTeam(source, layers, faults[1]),
    loadFreezes(source, layers, faults[2]),
  ]);
  findings.push(...faults.flat());
  return { calendar, team, freezes };
}
