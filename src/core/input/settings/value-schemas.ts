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
import { DATE_MAPS, dayMapAsTexts, FILE_MAP, isMap } from './day-maps.js';

/**
 * Returns a schema that converts text with `read` before `schema` validates it. If `read` returns a
 * `Problem`, that becomes the error. Other input goes straight to `schema`. The text is first trimmed and
 * stripped of invisible characters.
 */
export function fromText<T extends z.ZodMiniType>(
  read: (text: string) => unknown,
  schema: T,
): z.ZodMiniType<z.output<T>> {
  const reader = z.transform((input: unknown, context): unknown => {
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

/**
 * Returns the schema of a list of dates and the like. Its items stay text, and a map is rewritten as text. `findProblem`
 * says what is wrong with a text, `forms` is the remedy for an item that is neither, and `maps` are offered to editors.
 */
export function daysList(
  findProblem: (typed: string) => Problem | undefined,
  forms: string,
  maps: z.ZodMiniType[] = [...DATE_MAPS, FILE_MAP],
): z.ZodMiniType<string[]> {
  /** Returns the texts that one item stands for, or what is wrong with it. Returns undefined for a list or a blank. */
  const readItem = (item: unknown): string[] | Problem | undefined => {
    if (typeof item !== 'string' && !isMap(item)) return undefined;
    const written = typeof item === 'string' ? [item] : dayMapAsTexts(item);
    if (isProblem(written)) return written;
    const texts = written.map((typed) => stripInvisible(typed).trim());
    return texts.map(findProblem).find(isProblem) ?? texts;
  };
  const reader = z.transform((input: unknown, context): unknown =>
    [input].flat().flatMap((item: unknown, index) => {
      const read = readItem(item);
      if (Array.isArray(read)) return read;
      const params = { cause: read?.message };
      context.issues.push({
        code: 'custom',
        input: item,
        path: [index],
        message: read?.remedy ?? forms,
        params,
      });
      return [];
    }),
  );
  // Editors are offered the maps too, but only text gets this far.
  const offered = z.union([z.string(), ...maps]) as z.ZodMiniType<string>;
  return z.pipe(reader, z.array(offered));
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
    const items = [input].flat().flatMap((item: unknown) => {
      const texts = isMap(item) ? dayMapAsTexts(item) : undefined;
      return Array.isArray(texts) ? texts : [item];
    });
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
  DATE_MAPS,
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
