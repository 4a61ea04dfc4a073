/** The `team` setting: a number, or members with names and the days that they work. */
import * as z from 'zod/mini';
import type { Place } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { code, fold, number, oneLine, suggest, stripInvisible } from '../../base/words.js';
import type { Calendar } from '../calendar/calendar.js';
import type { Day } from '../calendar/day.js';
import { memberKey } from '../plan/constraints.js';
import { isMap } from './day-maps.js';
import { causeOf, date, daysOffList, wholeNumber, workweek } from './value-schemas.js';

/** A named member of the team, with their calendar loaded. */
export interface Member {
  name: string;
  daysOff: string[];
  /** Weekday numbers, Sunday being 0. Absent if they work the project's week. */
  workweek?: number[];
  /** Their first day. */
  from?: Day;
  /** Says on which days they are in, going by `days-off`, `workweek` and `from`. Absent if they have none of these. */
  leave?: Pick<Calendar, 'isWorking'>;
  /** Their last day, which only the forecast heeds. */
  until?: Day;
  /** Where their `days-off` is written. */
  place: Place;
  /** Where their `from` is written. */
  placeOfFrom: Place;
}

/** The people who do the work. Each works on one milestone at a time. */
export interface Team {
  size: number;
  /** Empty if the team is only a number. */
  members: Member[];
}

const teamSize = wholeNumber(1, LIMITS.members, 'people|persons?|members?');

/** The schemas of a member's optional keys. */
const DETAILS = {
  'days-off': daysOffList.check(z.describe('Their own dates, ranges and .ics paths')),
  workweek: workweek.check(z.describe("The days of the project's week that they work")),
  from: date.check(z.describe('Their first day')),
  until: date.check(z.describe('Their last day, which changes the forecast and not the timeline')),
};
const DETAIL_KEYS = Object.keys(DETAILS) as (keyof typeof DETAILS)[];
const detailedMember = z.extend(z.partial(z.strictObject(DETAILS)), { name: z.string() });

/** A member as the setting gives them, before their calendar is loaded. */
export type WrittenMember = z.output<typeof detailedMember>;

const member = z.union([z.string(), detailedMember]);

/** The canonical form of `team`, which the JSON Schema offers to editors. */
const plainTeam = z.union([teamSize, z.array(member).check(z.minLength(1), z.maxLength(LIMITS.members))]);

type WrittenTeam = z.output<typeof plainTeam>;

/** Reports a fault at `path` within the setting. With no `cause`, the message says that the value is not allowed. */
type ReportIssue = (path: PropertyKey[], cause: string | undefined, remedy: string) => void;

const FORMS = 'Write a number, like `3`, or a list of names, like `[backend, mobile]`.';
/** Matches text that was meant as a size, valid or not. Taken for a name, it would silently make a team of one. */
const LOOKS_LIKE_A_SIZE =
  /^([-+~]?[\d.]+|zero|one|two|three|four|five|six|seven|eight|nine|ten|none|true|false)([\s-][^,]*)?$/i;

/** Reads the member at `index`, written as a name or as a map, and reports whatever is wrong with them. */
function readMember(item: unknown, index: number, report: ReportIssue): WrittenMember {
  const parsed: WrittenMember = { name: typeof item === 'string' ? oneLine(item) : '' };
  const entries = isMap(item) ? Object.entries(item) : [];
  for (const [key, value] of entries) {
    const detail = DETAIL_KEYS.find((known) => fold(known) === fold(key));
    if (fold(key) === 'name') {
      parsed.name = typeof value === 'string' ? oneLine(value) : '';
    } else if (detail === undefined) {
      report([index, key], 'this is not a known key of a member.', suggest(key, ['name', ...DETAIL_KEYS]));
    } else if (value !== undefined && value !== null) {
      const { data, error } = DETAILS[detail].safeParse(value);
      // `days-off` and `days_off` add up, as two lists would.
      const earlier = parsed[detail];
      Object.assign(parsed, { [detail]: Array.isArray(earlier) ? [earlier, data ?? []].flat() : data });
      for (const issue of error?.issues ?? [])
        report([index, key, ...issue.path], causeOf(issue), issue.message);
    }
  }
  if (parsed.from && parsed.until && parsed.until < parsed.from) {
    const cause = `${code(parsed.name)} would leave on ${parsed.until}, before joining on ${parsed.from}.`;
    report([index, 'until'], cause, 'Write their first day as `from`, and their last day as `until`.');
  }
  if (/^\d*$/.test(memberKey(parsed.name))) {
    report(
      [index],
      'a member has no name.',
      'Write `- backend`, or `- name: backend` with `days-off` under it.',
    );
  }
  return parsed;
}

/**
 * Reads a size written as text, a list of members, or names separated by commas, semicolons or line
 * breaks. After reporting a fault it may return a placeholder.
 */
function readTeam(input: unknown, report: ReportIssue): WrittenTeam {
  if (typeof input === 'string' && LOOKS_LIKE_A_SIZE.test(stripInvisible(input).trim())) {
    const { data, error } = teamSize.safeParse(input);
    if (error)
      report([], undefined, `Use a whole number from 1 to ${number(LIMITS.members)}, or a list of names.`);
    return data ?? 0;
  }
  const items: unknown =
    typeof input === 'string' ? input.split(/[,;\n]/).filter((name) => name.trim()) : input;
  if (!Array.isArray(items)) {
    report([], undefined, FORMS);
    return 0;
  }
  if (items.length === 0 || items.length > LIMITS.members) {
    report([], `it has ${number(items.length)} members, and may have 1 to ${number(LIMITS.members)}.`, FORMS);
    return 0;
  }
  const seen = new Set<string>();
  return items.map((item: unknown, index) => {
    const parsed = readMember(item, index, report);
    if (parsed.name !== '' && seen.has(memberKey(parsed.name))) {
      report([index], `two members are called ${code(parsed.name)}.`, 'Give each a name of their own.');
    }
    seen.add(memberKey(parsed.name));
    return parsed;
  });
}

/** The schema of the `team` setting. */
export const team = z.pipe(
  z.transform((input: unknown, context): unknown =>
    readTeam(input, (path, cause, message) => {
      context.issues.push({ code: 'custom', input, path, message, params: { cause } });
    }),
  ),
  plainTeam,
);

/** Returns the members of a `team` setting as maps. The list is empty if the team is unset or only a number. */
export function membersOf(written: WrittenTeam | undefined): WrittenMember[] {
  return (Array.isArray(written) ? written : []).map((item) =>
    typeof item === 'string' ? { name: item } : item,
  );
}
