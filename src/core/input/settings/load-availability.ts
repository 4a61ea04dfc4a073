/** When work can be done, by whom, and when it can ship: the settings that may name files. */
import { inputError, inputNotice, type Finding, type Place } from '../../base/finding.js';
import { groupBy } from '../../base/lists.js';
import { code, codeList } from '../../base/words.js';
import type { Calendar } from '../calendar/calendar.js';
import { fromIso, weekday, type Day } from '../calendar/day.js';
import { wordsOf } from '../calendar/holiday-name.js';
import type { Source } from '../../base/source.js';
import { Freezes, parseWeekdays } from './freezes.js';
import { placeOf, valueOf, type Layer } from './layer.js';
import { loadDaysOff, outsideAllOf, loadCalendar, workweekOf } from './load-calendar.js';
import { membersOf, type Member, type Team } from './team.js';
import { parseDaysOff, weekdayNames, weekdayNumbers } from './values.js';

export interface Availability {
  calendar: Calendar;
  team?: Team;
  freezes: Freezes;
}

/** A member's week can only take days out of the project's. */
function checkMemberWorkweek(
  { name, workweek = [] }: Member,
  project: readonly number[],
  place: Place,
): Finding[] {
  const outside = workweek.filter((day) => !project.includes(day));
  if (outside.length === 0) return [];
  const isIdle = outside.length === workweek.length;
  const what = isIdle
    ? "shares no day with the project's"
    : `has ${weekdayNames(outside)}, when the project does not work`;
  const problem = {
    message: `The \`workweek\` of ${code(name)} ${what}.`,
    remedy: `Choose from ${weekdayNames(project)}, or add their days to the project's \`workweek\`.`,
  };
  return [isIdle ? inputError(place, problem) : inputNotice(place, problem)];
}

/** A company's leave calendar, taken whole, gives a member everyone's leave. One notice for each such file. */
async function reportOthersLeave(source: Source, members: readonly Member[]): Promise<Finding[]> {
  const uses = members.flatMap((member) =>
    member.daysOff
      .map(parseDaysOff)
      .flatMap((item) => ('file' in item && !item.matching ? [{ ...item, member }] : [])),
  );
  const notices = [];
  for (const [file, users] of groupBy(uses, (use) => use.file)) {
    const [calendar] = await loadDaysOff(source, [file], {}, []);
    const text = ` ${wordsOf([...new Set(calendar?.names())].join(' ')).join(' ')} `;
    const named = members
      .map(({ name }) => name)
      .filter((name) => text.includes(` ${wordsOf(name).join(' ')} `));
    const user = users.find(({ member }) => named.some((name) => name !== member.name))?.member;
    if (!user) continue;
    const others = named.filter((name) => name !== user.name);
    const message = `Every event in ${code(file)} is a day off of ${code(user.name)}, though some name ${codeList(others, 'and', 3)}.`;
    const remedy = `To take only one member's events, write ${code(`{ file: ${file}, matching: ${user.name} }`, 300)}.`;
    notices.push(inputNotice(user.place, { message, remedy }));
  }
  return notices;
}

async function loadTeam(
  source: Source,
  layers: readonly Layer[],
  findings: Finding[],
): Promise<Team | undefined> {
  const written = valueOf(layers, 'team');
  if (!Array.isArray(written)) return written === undefined ? undefined : { size: written, members: [] };
  const loaded = await Promise.all(
    membersOf(written).map(async (own, index) => {
      const member: Member = {
        name: own.name,
        daysOff: own['days-off'] ?? [],
        workweek: own.workweek && weekdayNumbers(own.workweek),
        from: fromIso(own.from),
        until: fromIso(own.until),
        place: placeOf(layers, 'team', [index, 'days-off']),
        placeOfFrom: placeOf(layers, 'team', [index, 'from']),
      };
      const faults = checkMemberWorkweek(
        member,
        workweekOf(layers),
        placeOf(layers, 'team', [index, 'workweek']),
      );
      const { daysOff, workweek, from = -Infinity, place } = member;
      const isIn = outsideAllOf(await loadDaysOff(source, daysOff, place, faults));
      if (daysOff.length > 0 || workweek || own.from)
        member.leave = {
          isWorking: (day) => day >= from && workweek?.includes(weekday(day)) !== false && isIn(day),
        };
      return { member, faults };
    }),
  );
  findings.push(...loaded.flatMap(({ faults }) => faults));
  const members = loaded.map(({ member }) => member);
  findings.push(...(await reportOthersLeave(source, members)));
  return { size: members.length, members };
}

async function loadFreezes(source: Source, layers: readonly Layer[], findings: Finding[]): Promise<Freezes> {
  const place = placeOf(layers, 'deploy-freezes');
  const freezes = [];
  for (const written of valueOf(layers, 'deploy-freezes') ?? []) {
    const weekdays = parseWeekdays(written);
    const isOpen = outsideAllOf(
      await loadDaysOff(source, weekdays.length > 0 ? [] : [written], place, findings),
    );
    freezes.push({ written, covers: (day: Day) => weekdays.includes(weekday(day)) || !isOpen(day) });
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
  findings.push(...new Set(faults.flat()));
  return { calendar, team, freezes };
}
