/**
 * Schemas for single values. Each takes text as people type it, and its error message is the remedy. The
 * output side of each is the plain form that the JSON Schema offers to editors.
 */
import * as z from 'zod/mini';
import { isProblem, type Problem } from '../../base/finding.js';
import { code, fold, number, suggest, stripInvisible } from '../../base/words.js';
import { indexOfName, toIso, WEEKDAYS } from '../calendar/day.js';
import type { Span } from '../calendar/holiday.js';
import { parseDate, parseRange, THROUGH } from '../calendar/parse-date.js';
import { cleanPath } from '../../base/source.js';

/**
 * Returns a schema that converts text with `read` before `schema` validates it. If `read` returns a `Problem`, that
 * becomes the error. Other input goes straight to `schema`, unless `asText` turns it into text first.
 */
export function fromText<T extends z.ZodMiniType>(
  read: (text: string) => unknown,
  schema: T,
  asText = (input: unknown): unknown => input,
): z.ZodMiniType<z.output<T>> {
  const reader = z.transform((written: unknown, context): unknown => {
    const input = asText(written);
    if (typeof input !== 'string') return input;
    const value = read(stripInvisible(input).trim());
    if (!isProblem(value)) return value;
    context.issues.push({ code: 'custom', input, message: value.remedy, params: { cause: value.message } });
    return input;
  });
  return z.pipe(reader, schema);
}

/** Returns the schema of a whole number from `least` to `most`. `unit` is a pattern for a word that may follow it. */
export function wholeNumber(least: number, most: number, unit = ''): z.ZodMiniType<number> {
  const error = `Use a whole number from ${number(least)} to ${number(most)}.`;
  const pattern = new RegExp(`^\\+?(\\d{1,9})(?:\\.0+)?\\s*(?:${unit})?$`, 'i');
  return fromText(
    (text) => Number(pattern.exec(text.normalize('NFKC'))?.[1]),
    z.int({ error }).check(z.minimum(least, { error }), z.maximum(most, { error })),
  );
}

const HOURS_ERROR = { error: 'Use a number of hours above 0 and up to 24, such as `7.5`.' };

/** The schema of the hours in a day, such as `8`, `7,5` or `7.5 hours`. */
export const hours = fromText(
  (text) => Number(/^(\d\d?(?:[.,]\d\d?)?) ?(?:h|hours?)?$/i.exec(text)?.[1]?.replace(',', '.')),
  z.number(HOURS_ERROR).check(z.positive(HOURS_ERROR), z.maximum(24, HOURS_ERROR)),
);

/**
 * Returns the schema of one of `choices`, ignoring case, spaces and dashes. The keys of `synonyms` must be in folded
 * form.
 */
export function choice<const T extends readonly string[]>(
  choices: T,
  synonyms: Record<string, T[number]> = {},
): z.ZodMiniType<T[number]> {
  const spellings = new Map([
    ...choices.map((word) => [fold(word), word] as const),
    ...Object.entries(synonyms),
  ]);
  return fromText(
    (text) => spellings.get(fold(text)) ?? text,
    z.enum(choices, { error: ({ input }) => suggest(typeof input === 'string' ? input : '', choices) }),
  );
}

/** The schema of a boolean, which may be written as true or false, yes or no, or on or off. */
export const yesOrNo = fromText(
  (typed) => {
    if (/^(true|yes|on)$/.test(fold(typed))) return true;
    if (/^(false|no|off)$/.test(fold(typed))) return false;
    return typed;
  },
  z.boolean({ error: 'Write `true` or `false`.' }),
);

/** The schema of any single piece of text. */
export const text = fromText((typed) => typed, z.string({ error: 'Write one value, not a list or a map.' }));

/** The schema of a path, which it normalises. */
export const path = fromText(cleanPath, z.string({ error: 'Write one path, such as `docs/plan`.' }));

/** The schema of a date in any form that `parseDate` reads. Its output is `YYYY-MM-DD`. */
export const date = fromText(
  (typed) => {
    const day = parseDate(typed);
    return isProblem(day) ? day : toIso(day);
  },
  z.string({ error: 'Write one date, such as `2027-03-26`.' }),
);

/** Returns the schema of a list, which may also be written as one item, or as text that `split` takes apart. */
export function listOf<T extends z.ZodMiniType>(
  item: T,
  split = (typed: string): string[] => typed.split(/[\s,;]+/).filter(Boolean),
): z.ZodMiniType<z.output<T>[]> {
  return fromText(split, z.array(item, { error: 'Write a list, like `[a, b]`.' }));
}

// The words that a map may use for the two ends of a range, in folded form.
const RANGE_START_KEY = /^(from|since|(start|begin)(s|ning)?|first)(date|day|on|at)?$/;
const RANGE_END_KEY = /^(to|until|till?|through|thru|ends?|finish|last)(date|day|on|at)?$/;

/**
 * Rewrites `{ from: a, to: b }` as `a..b`, and `{ file: a, matching: b }` as `a matching b`. Anything else is returned
 * as it is.
 */
function mapAsText(input: unknown): unknown {
  const pairs = Object.entries(z.record(z.string(), z.string()).safeParse(input).data ?? {});
  const valueAt = (keys: RegExp): string | undefined =>
    pairs.find(([key]) => keys.test(fold(key)))?.[1].trim();
  const first = valueAt(RANGE_START_KEY);
  const last = valueAt(RANGE_END_KEY);
  const file = valueAt(/^file$/);
  const matching = valueAt(/^matching$/);
  if (pairs.length === 2 && first && last) return `${first}..${last}`;
  if (!file || !/\.ics$/i.test(file) || pairs.length !== (matching ? 2 : 1)) return input;
  return matching ? `${file} matching ${matching}` : file;
}

const RANGE_MAP = z.strictObject({ from: z.string(), to: z.string() });
const FILE_MAP = z.strictObject({ file: z.string(), matching: z.optional(z.string()) });

/**
 * Returns the schema of a list of dates and the like, whose items stay text. `findProblem` says what is wrong with an
 * item, `forms` is the remedy for an item that is not text, and `maps` are the map forms to offer to editors.
 */
export function daysList(
  findProblem: (typed: string) => Problem | undefined,
  forms: string,
  maps: z.ZodMiniType[] = [RANGE_MAP, FILE_MAP],
): z.ZodMiniType<string[]> {
  // Editors are offered the maps too, but only text gets this far.
  const offered = z.union([z.string(), ...maps]) as z.ZodMiniType<string, string>;
  const item = fromText(
    (typed) => findProblem(typed) ?? typed,
    z.pipe(z.string({ error: forms }), offered),
    mapAsText,
  );
  return z.pipe(
    z.transform((input: unknown): unknown => [input].flat()),
    z.array(item),
  );
}

const WEEKDAY_KEYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;

/** Converts keys such as `mon` to weekday numbers, Sunday being 0, without repeats. */
export const weekdayNumbers = (keys: readonly (typeof WEEKDAY_KEYS)[number][]): number[] =>
  [...new Set(keys)].map((key) => WEEKDAY_KEYS.indexOf(key));

/** Formats weekday numbers as "mon, tue", in the order of the week. */
export const weekdayNames = (days: readonly number[]): string =>
  WEEKDAY_KEYS.filter((_, day) => days.includes(day)).join(', ');

/** Returns the number of the weekday that a word names or abbreviates, or -1 if there is none. */
export const weekdayOf = (word: string): number => indexOfName(WEEKDAYS, word.trim().replace(/\.$/, ''), 2);

/** Expands a range such as `sun-thu` into its days. Any other text is only split into words. */
export function expandWeekdays(typed: string): string[] {
  const [from = -1, to = -1, ...more] = typed
    .replace(/^\s*from /i, '')
    .split(THROUGH)
    .map(weekdayOf);
  if (from < 0 || to < 0 || more.length > 0) return typed.split(/\s+/).filter(Boolean);
  // A range may run over the end of the week, as `sat-wed` does.
  const length = ((to - from + 7) % 7) + 1;
  return Array.from({ length }, (_, index) => WEEKDAY_KEYS[(from + index) % 7] ?? '');
}

/** The schema of a work week: weekdays and ranges of them, as a list or as text. */
export const workweek = z.pipe(
  z.transform((input: unknown): unknown => {
    const items = [input].flat().map(mapAsText);
    const days = items.flatMap((item) =>
      typeof item === 'string' ? item.split(/[,;]/).flatMap(expandWeekdays) : item,
    );
    return days.map((day) => (typeof day === 'string' ? (WEEKDAY_KEYS[weekdayOf(day)] ?? day) : day));
  }),
  z.array(choice(WEEKDAY_KEYS)).check(z.minLength(1, { error: 'Name at least one day, like `[mon, tue]`.' })),
);

/** One item of a list of days off: a range of dates, or an `.ics` file with an optional filter on its events. */
type DaysOff = Span | { file: string; matching?: string };

/** Parses one item of a list of days off, or returns what is wrong with it. */
export function parseDaysOff(typed: string): DaysOff | Problem {
  if (/^(https?|webcal):/i.test(typed)) {
    const remedy = 'Save the calendar in the repository, and give its path.';
    return { message: `${code(typed)} is an address, and nothing is downloaded.`, remedy };
  }
  const [, file, matching] = /^(.*?\.ics)(?: matching (.+))?$/is.exec(typed) ?? [];
  return file === undefined ? parseRange(typed) : { file: cleanPath(file), matching };
}

const RANGE_EXAMPLES = 'a range like `2027-12-24..2027-12-31` or `{ from: 2027-12-24, to: 2027-12-31 }`';

/** The schema of `days-off`, for the project or for a member. */
export const daysOffList = daysList(
  (typed) => [parseDaysOff(typed)].find(isProblem),
  `Write a date, ${RANGE_EXAMPLES}, the path of an \`.ics\` file, or \`{ file: leave.ics, matching: Ana }\`.`,
);

/**
 * The schema of `working-days`. Any text may be a holiday's name, so the items are checked when the calendar is loaded.
 */
export const workingDaysList = daysList(
  () => undefined,
  `Write a date, ${RANGE_EXAMPLES}, or the name of a holiday.`,
  [RANGE_MAP],
);

/** Returns the explanation that one of our own readers attached to an issue, or undefined for an issue of zod's. */
export function causeOf(issue: z.core.$ZodIssue): string | undefined {
  const cause: unknown = issue.code === 'custom' ? issue.params?.cause : undefined;
  return typeof cause === 'string' ? cause : undefined;
}

/** Names a rejected value for a message: text as it was typed, and anything else by its kind. */
function describeValue(value: unknown): string {
  if (typeof value === 'string') return code(value);
  if (Array.isArray(value)) return 'this list';
  return value === undefined ? 'empty' : 'a map';
}

/**
 * Turns a schema's issue into a message and a remedy. `subject` names the setting, and `written` is its whole value.
 */
export function problemOfIssue(issue: z.core.$ZodIssue, subject: string, written: unknown): Problem {
  const cause = causeOf(issue);
  if (cause !== undefined) return { message: `${subject}: ${cause}`, remedy: issue.message };
  const value = issue.path.reduce<unknown>(
    (parent, key) => (typeof parent === 'object' && parent !== null ? Reflect.get(parent, key) : parent),
    written,
  );
  return { message: `${subject} cannot be ${describeValue(value)}.`, remedy: issue.message };
}
