/**
 * Schemas for single values. Each takes text as people type it, and its error message is the remedy. The
 * output side of each is the plain form that the JSON Schema offers to editors.
 */
import * as z from 'zod/mini';
import { isProblem, type Problem } from '../../base/finding.js';
import { code, fold, number, suggest, visible } from '../../base/words.js';
import { indexOfName, toIso, WEEKDAYS } from '../calendar/day.js';
import type { Span } from '../calendar/holiday.js';
import { parseDate, parseRange, THROUGH } from '../calendar/parse-date.js';
import { cleanPath } from '../../base/source.js';

/** Reads text before `schema` sees it. `asText` may give the text that a map stands for. */
function fromText<T extends z.ZodMiniType>(
  read: (text: string) => unknown,
  schema: T,
  asText = (input: unknown): unknown => input,
): z.ZodMiniType<z.output<T>> {
  const reader = z.transform((written: unknown, context): unknown => {
    const input = asText(written);
    if (typeof input !== 'string') return input;
    const value = read(visible(input).trim());
    if (!isProblem(value)) return value;
    context.issues.push({ code: 'custom', input, message: value.remedy, params: { cause: value.message } });
    return input;
  });
  return z.pipe(reader, schema);
}

export function wholeNumber(least: number, most: number, unit = ''): z.ZodMiniType<number> {
  const error = `Use a whole number from ${number(least)} to ${number(most)}.`;
  const pattern = new RegExp(`^\\+?(\\d{1,9})(?:\\.0+)?\\s*(?:${unit})?$`, 'i');
  return fromText(
    (text) => Number(pattern.exec(text.normalize('NFKC'))?.[1]),
    z.int({ error }).check(z.minimum(least, { error }), z.maximum(most, { error })),
  );
}

export const hours = ((error: string): z.ZodMiniType<number> =>
  fromText(
    (text) => Number(/^(\d\d?(?:[.,]\d\d?)?) ?(?:h|hours?)?$/i.exec(text)?.[1]?.replace(',', '.')),
    z.number({ error }).check(z.positive({ error }), z.maximum(24, { error })),
  ))('Use a number of hours above 0 and up to 24, such as `7.5`.');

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

export const yesOrNo = fromText(
  (typed) =>
    /^(true|yes|on)$/.test(fold(typed)) ? true : /^(false|no|off)$/.test(fold(typed)) ? false : typed,
  z.boolean({ error: 'Write `true` or `false`.' }),
);

export const text = fromText((typed) => typed, z.string({ error: 'Write one value, not a list or a map.' }));

export const path = fromText(cleanPath, z.string({ error: 'Write one path, such as `docs/plan`.' }));

/** Gives `YYYY-MM-DD`. */
export const date = fromText(
  (typed) => {
    const day = parseDate(typed);
    return isProblem(day) ? day : toIso(day);
  },
  z.string({ error: 'Write one date, such as `2027-03-26`.' }),
);

/** A list, which may also be written as one item, or as text that `split` takes apart. */
export function listOf<T extends z.ZodMiniType>(
  item: T,
  split = (typed: string): string[] => typed.split(/[\s,;]+/).filter(Boolean),
): z.ZodMiniType<z.output<T>[]> {
  return fromText(split, z.array(item, { error: 'Write a list, like `[a, b]`.' }));
}

const RANGE_START_KEY = /^(from|since|(start|begin)(s|ning)?|first)(date|day|on|at)?$/;
const RANGE_END_KEY = /^(to|until|till?|through|thru|ends?|finish|last)(date|day|on|at)?$/;

/** `{ from: a, to: b }` as `a..b`, and `{ file: a, matching: b }` as `a matching b`; anything else as it is. */
function mapAsText(input: unknown): unknown {
  const pairs = Object.entries(z.record(z.string(), z.string()).safeParse(input).data ?? {});
  const [first, last, file, matching] = [RANGE_START_KEY, RANGE_END_KEY, /^file$/, /^matching$/].map((keys) =>
    pairs.find(([key]) => keys.test(fold(key)))?.[1].trim(),
  );
  if (pairs.length === 2 && first && last) return `${first}..${last}`;
  if (!file || !/\.ics$/i.test(file) || pairs.length !== (matching ? 2 : 1)) return input;
  return matching ? `${file} matching ${matching}` : file;
}

const RANGE_MAP = z.strictObject({ from: z.string(), to: z.string() });
const FILE_MAP = z.strictObject({ file: z.string(), matching: z.optional(z.string()) });

/** A list of dates and the like. `faultIn` says what is wrong with an item, and `forms` what to write. */
export function daysList(
  faultIn: (typed: string) => Problem | undefined,
  forms: string,
  maps: z.ZodMiniType[] = [RANGE_MAP, FILE_MAP],
): z.ZodMiniType<string[]> {
  // Editors are offered the maps too, but only text gets this far.
  const offered = z.union([z.string(), ...maps]) as z.ZodMiniType<string, string>;
  const item = fromText(
    (typed) => faultIn(typed) ?? typed,
    z.pipe(z.string({ error: forms }), offered),
    mapAsText,
  );
  return z.pipe(
    z.transform((input: unknown): unknown => [input].flat()),
    z.array(item),
  );
}

const WEEKDAY_KEYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;

export const weekdayNumbers = (keys: readonly (typeof WEEKDAY_KEYS)[number][]): number[] =>
  [...new Set(keys)].map((key) => WEEKDAY_KEYS.indexOf(key));

export const weekdayNames = (days: readonly number[]): string =>
  WEEKDAY_KEYS.filter((_, day) => days.includes(day)).join(', ');

export const weekdayOf = (word: string): number => indexOfName(WEEKDAYS, word.trim().replace(/\.$/, ''), 2);

/** `sun-thu` as its five days; anything else as it is. */
export function expandWeekdays(typed: string): string[] {
  const [from = -1, to = -1, ...more] = typed
    .replace(/^\s*from /i, '')
    .split(THROUGH)
    .map(weekdayOf);
  if (from < 0 || to < 0 || more.length > 0) return typed.split(/\s+/).filter(Boolean);
  return Array.from(
    { length: ((to - from + 7) % 7) + 1 },
    (_, index) => WEEKDAY_KEYS[(from + index) % 7] ?? '',
  );
}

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

type DaysOff = Span | { file: string; matching?: string };

export function parseDaysOff(typed: string): DaysOff | Problem {
  if (/^(https?|webcal):/i.test(typed)) {
    const remedy = 'Save the calendar in the repository, and give its path.';
    return { message: `${code(typed)} is an address, and nothing is downloaded.`, remedy };
  }
  const [, file, matching] = /^(.*?\.ics)(?: matching (.+))?$/is.exec(typed) ?? [];
  return file === undefined ? parseRange(typed) : { file: cleanPath(file), matching };
}

const RANGE_EXAMPLES = 'a range like `2027-12-24..2027-12-31` or `{ from: 2027-12-24, to: 2027-12-31 }`';

export const daysOffList = daysList(
  (typed) => [parseDaysOff(typed)].find(isProblem),
  `Write a date, ${RANGE_EXAMPLES}, the path of an \`.ics\` file, or \`{ file: leave.ics, matching: Ana }\`.`,
);

export const workingDaysList = daysList(
  () => undefined,
  `Write a date, ${RANGE_EXAMPLES}, or the name of a holiday.`,
  [RANGE_MAP],
);

/** What `fromText` said was wrong, where it was the one to complain. */
export function causeOf(issue: z.core.$ZodIssue): string | undefined {
  const cause: unknown = issue.code === 'custom' ? issue.params?.cause : undefined;
  return typeof cause === 'string' ? cause : undefined;
}

/** One of a schema's complaints, in our words. `subject` names the setting. */
export function problemOfIssue(issue: z.core.$ZodIssue, subject: string, written: unknown): Problem {
  const cause = causeOf(issue);
  if (cause !== undefined) return { message: `${subject}: ${cause}`, remedy: issue.message };
  const value = issue.path.reduce<unknown>(
    (parent, key) => (typeof parent === 'object' && parent !== null ? Reflect.get(parent, key) : parent),
    written,
  );
  const shape = Array.isArray(value) ? 'this list' : value === undefined ? 'empty' : 'a map';
  return {
    message: `${subject} cannot be ${typeof value === 'string' ? code(value) : shape}.`,
    remedy: issue.message,
  };
}
