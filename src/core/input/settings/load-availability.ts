/** Loads the settings that may name calendar files: when work can be done, by whom, and when it can ship. */
import { inputError, inputNotice, withoutRepeats, type Finding, type Place } from '../../base/finding.js';
import { groupBy } from '../../base/lists.js';
import { code, codeList } from '../../base/words.js';
import type { Calendar } from '../calendar/calendar.js';
import { fromIso, weekday, type Day } from '../calendar/day.js';
import { wordsOf } from '../calendar/holiday-name.js';
import type { Source } from '../../base/source.js';
import { Freezes, parseWeekdays } from './freezes.js';
import { placeOfSetting, settingValue, type Layer } from './layer.js';
import { loadDaysOff, outsideAllOf, loadCalendar, workweekOf } from './load-calendar.js';
import { membersOf, type Member, type Team, type WrittenMember } from './team.js';
import { parseDaysOff, weekdayNames, weekdayNumbers } from './value-schemas.js';

/** When work can be done, by whom, and when it can ship. */
export interface Availability {
  calendar: Calendar;
  team?: Team;
  freezes: Freezes;
}

/**
 * Reports the days of a member's `workweek` on which the project does not work. It is an error if that is all of them,
 * and otherwise a notice.
 */
function checkMemberWorkweek(
  { name, workweek = [] }: Member,
  projectWeek: readonly number[],
  place: Place,
): Finding[] {
  const outside = workweek.filter((day) => !projectWeek.includes(day));
  if (outside.length === 0) return [];
  const isIdle = outside.length === workweek.length;
  const what = isIdle
    ? "shares no day with the project's"
    : `has ${weekdayNames(outside)}, when the project does not work`;
  const problem = {
    message: `The \`workweek\` of ${code(name)} ${what}.`,
    remedy: `Choose from ${weekdayNames(projectWeek)}, or add their days to the project's \`workweek\`.`,
  };
  return [isIdle ? inputError(place, problem) : inputNotice(place, problem)];
}

/**
 * Returns a notice for each `.ics` file that is in a member's `days-off` without `matching`, although its
 * events name other members. A company's leave calendar, used so, would give that member everyone's leave.
 */
async function reportOthersLeave(source: Source, members: readonly Member[]): Promise<Finding[]> {
  const uses = members.flatMap((member) =>
    member.daysOff
      .map(parseDaysOff)
      .flatMap((item) => ('file' in item && !item.matching ? [{ ...item, member }] : [])),
  );
  const notices = [];
  for (const [file, users] of groupBy(uses, (use) => use.file)) {
    const [calendar] = await loadDaysOff(source, [file], {}, []);
    // The spaces at each end make a name match only as whole words.
    const eventWords = ` ${wordsOf([...new Set(calendar?.names())].join(' ')).join(' ')} `;
    const named = members
      .map(({ name }) => name)
      .filter((name) => eventWords.includes(` ${wordsOf(name).join(' ')} `));
    const user = users.find(({ member }) => named.some((name) => name !== member.name))?.member;
    if (!user) continue;
    const others = named.filter((name) => name !== user.name);
    const message = `Every event in ${code(file)} is a day off of ${code(user.name)}, though some name ${codeList(others, 'and', 3)}.`;
    const remedy = `To take only one member's events, write ${code(`{ file: ${file}, matching: ${user.name} }`, 300)}.`;
    notices.push(inputNotice(user.place, { message, remedy }));
  }
  return notices;
}

/** Loads the member at `index` of the `team` setting, with their leave. Returns their findings beside them. */
async function loadMember(
  source: Source,
  layers: readonly Layer[],
  written: WrittenMember,
  index: number,
): Promise<{ member: Member; faults: Finding[] }> {
  const member: Member = {
    name: written.name,
    daysOff: written['days-off'] ?? [],
    workweek: written.workweek && weekdayNumbers(written.workweek),
    from: fromIso(written.from),
    until: fromIso(written.until),
    place: placeOfSetting(layers, 'team', [index, 'days-off']),
    placeOfFrom: placeOfSetting(layers, 'team', [index, 'from']),
  };
  const faults = checkMemberWorkweek(
    member,
    workweekOf(layers),
    placeOfSetting(layers, 'team', [index, 'workweek']),
  );
  const { daysOff, workweek, from = -Infinity, place } = member;
  const isNotOff = outsideAllOf(await loadDaysOff(source, daysOff, place, faults));
  if (daysOff.length > 0 || workweek || written.from) {
    member.leave = {
      isWorking: (day) => day >= from && (!workweek || workweek.includes(weekday(day))) && isNotOff(day),
    };
  }
  return { member, faults };
}

/** Loads the `team` setting, or returns undefined if it is not set. */
async function loadTeam(
  source: Source,
  layers: readonly Layer[],
  findings: Finding[],
): Promise<Team | undefined> {
  const written = settingValue(layers, 'team');
  if (written === undefined) return undefined;
  if (!Array.isArray(written)) return { size: written, members: [] };
  const loaded = await Promise.all(
    membersOf(written).map((member, index) => loadMember(source, layers, member, index)),
  );
  findings.push(...loaded.flatMap(({ faults }) => faults));
  const members = loaded.map(({ member }) => member);
  findings.push(...(await reportOthersLeave(source, members)));
  return { size: members.length, members };
}

/** Loads the `deploy-freezes` setting, reading any `.ics` files that it names. */
async function loadFreezes(source: Source, layers: readonly Layer[], findings: Finding[]): Promise<Freezes> {
  const place = placeOfSetting(layers, 'deploy-freezes');
  const freezes = [];
  for (const written of settingValue(layers, 'deploy-freezes') ?? []) {
    const weekdays = parseWeekdays(written);
    const isOpen = outsideAllOf(
      await loadDaysOff(source, weekdays.length > 0 ? [] : [written], place, findings),
    );
    freezes.push({ written, covers: (day: Day) => weekdays.includes(weekday(day)) || !isOpen(day) });
  }
  return new Freezes(freezes, place);
}

/** Loads the project's calendar, its team and its freezes. */
export async function loadAvailability(
  source: Source,
  layers: readonly Layer[],
  findings: Finding[],
): Promise<Availability> {
  // Each load has its own list, so that the order of findings does not depend on which ends first.
  const calendarFindings: Finding[] = [];
  const teamFindings: Finding[] = [];
  const freezeFindings: Finding[] = [];
  const [calendar, team, freezes] = await Promise.all([
    loadCalendar(source, layers, calendarFindings),
    loadTeam(source, layers, teamFindings),
    loadFreezes(source, layers, freezeFindings),
  ]);
  // A fault in a file that is named several times is reported once.
  findings.push(...withoutRepeats([...calendarFindings, ...teamFindings, ...freezeFindings]));
  return { calendar, team, freezes };
}
