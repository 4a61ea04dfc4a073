/** The `team` setting: a number, or members with names and the days that they work. */
import * as z from 'zod/mini';
import type { Place } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { code, fold, number, oneLine, suggest, visible } from '../../base/words.js';
import type { Calendar } from '../calendar/calendar.js';
import type { Day } from '../calendar/day.js';
import { memberKey } from '../plan/constraints.js';
import { causeOf, date, daysOffList, wholeNumber, workweek } from './values.js';

export interface Member {
  name: string;
  daysOff: string[];
  /** Weekday numbers, Sunday being 0. Absent if they work the project's week. */
  workweek?: number[];
  /** Their first day. */
  from?: Day;
  /** Takes out their `days-off`, the days outside their `workweek` and those before `from`. Absent if they have none. */
  leave?: Pick<Calendar, 'isWorking'>;
  /** Their last day, which only the forecast heeds. */
  until?: Day;
  /** Where their `days-off` is written, and where their `from`. */
  place: Place;
  placeOfFrom: Place;
}

export interface Team {
  size: number;
  /** None if the team is only a number. */
  members: Member[];
}

const teamSize = wholeNumber(1, LIMITS.members, 'people|persons?|members?');
const DETAILS = {
  'days-off': daysOffList.check(z.describe('Their own dates, ranges and .ics paths')),
  workweek: workweek.check(z.describe("The days of the project's week that they work")),
  from: date.check(z.describe('Their first day')),
  until: date.check(z.describe('Their last day, which changes the forecast and not the timeline')),
};
const DETAIL_KEYS = Object.keys(DETAILS) as (keyof typeof DETAILS)[];
const detailedMember = z.extend(z.partial(z.strictObject(DETAILS)), { name: z.string() });
type WrittenMember = z.output<typeof detailedMember>;
const member = z.union([z.string(), detailedMember]);
const plainTeam = z.union([teamSize, z.array(member).check(z.minLength(1), z.maxLength(LIMITS.members))]);
type WrittenTeam = z.output<typeof plainTeam>;
type ReportIssue = (path: PropertyKey[], cause: string | undefined, remedy: string) => void;

const FORMS = 'Write a number, like `3`, or a list of names, like `[backend, mobile]`.';
/** Taken for a name, a size that cannot be read would make a team of one. */
const LOOKS_LIKE_A_SIZE =
  /^([-+~]?[\d.]+|zero|one|two|three|four|five|six|seven|eight|nine|ten|none|true|false)([\s-][^,]*)?$/i;

function readMember(item: unknown, index: number, complain: ReportIssue): WrittenMember {
  const read: WrittenMember = { name: typeof item === 'string' ? oneLine(item) : '' };
  const isMap = typeof item === 'object' && item !== null && !Array.isArray(item);
  for (const [key, value] of isMap ? Object.entries(item as Record<string, unknown>) : []) {
    const detail = DETAIL_KEYS.find((known) => fold(known) === fold(key));
    if (fold(key) === 'name') {
      read.name = typeof value === 'string' ? oneLine(value) : '';
    } else if (detail === undefined) {
      complain([index, key], 'this is not a known key of a member.', suggest(key, ['name', ...DETAIL_KEYS]));
    } else if (value !== undefined && value !== null) {
      const { data, error } = DETAILS[detail].safeParse(value);
      // `days-off` and `days_off` add up, as two lists would.
      const earlier = read[detail];
      Object.assign(read, { [detail]: Array.isArray(earlier) ? [earlier, data ?? []].flat() : data });
      for (const issue of error?.issues ?? [])
        complain([index, key, ...issue.path], causeOf(issue), issue.message);
    }
  }
  if (read.from && read.until && read.until < read.from) {
    const cause = `${code(read.name)} would leave on ${read.until}, before joining on ${read.from}.`;
    complain([index, 'until'], cause, 'Write their first day as `from`, and their last day as `until`.');
  }
  if (/^\d*$/.test(memberKey(read.name))) {
    complain(
      [index],
      'a member has no name.',
      'Write `- backend`, or `- name: backend` with `days-off` under it.',
    );
  }
  return read;
}

function readTeam(input: unknown, complain: ReportIssue): WrittenTeam {
  if (typeof input === 'string' && LOOKS_LIKE_A_SIZE.test(visible(input).trim())) {
    const { data, error } = teamSize.safeParse(input);
    if (error)
      complain([], undefined, `Use a whole number from 1 to ${number(LIMITS.members)}, or a list of names.`);
    return data ?? 0;
  }
  const items: unknown =
    typeof input === 'string' ? input.split(/[,;\n]/).filter((name) => name.trim()) : input;
  if (!Array.isArray(items) || items.length === 0 || items.length > LIMITS.members) {
    const cause = `it has ${number(Array.isArray(items) ? items.length : 0)} members, and may have 1 to ${number(LIMITS.members)}.`;
    complain([], Array.isArray(items) ? cause : undefined, FORMS);
    return 0;
  }
  const seen = new Set<string>();
  return items.map((item: unknown, index) => {
    const read = readMember(item, index, complain);
    if (read.name !== '' && seen.has(memberKey(read.name))) {
      complain([index], `two members are called ${code(read.name)}.`, 'Give each a name of their own.');
    }
    seen.add(memberKey(read.name));
    return read;
  });
}

export const team = z.pipe(
  z.transform((input: unknown, context): unknown =>
    readTeam(input, (path, cause, message) => {
      context.issues.push({ code: 'custom', input, path, message, params: { cause } });
    }),
  ),
  plainTeam,
);

export function membersOf(written: WrittenTeam | undefined): WrittenMember[] {
  return (Array.isArray(written) ? written : []).map((item) =>
    typeof item === 'string' ? { name: item } : item,
  );
}
