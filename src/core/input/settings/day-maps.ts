/** The maps that may stand in a list of days, such as `{ from: a, to: b, reason: trip }`. Each is rewritten as text. */
import * as z from 'zod/mini';
import type { Problem } from '../../base/finding.js';
import { code, fold } from '../../base/words.js';

/** The parts that a map can have, each with the keys that may be written for it, in folded form. */
const PART_KEYS = {
  from: /^(from|since|(start|begin)(s|ning)?|first)(date|day|on|at)?$/,
  to: /^(to|until|till?|through|thru|ends?|finish|last)(date|day|on|at)?$/,
  date: /^(dates?|days?|on|when|range)$/,
  file: /^file$/,
  matching: /^matching$/,
};
type Part = keyof typeof PART_KEYS;
const PARTS = Object.keys(PART_KEYS) as Part[];

/** The forms of a map, as the parts that each may have. No part belongs to two. */
const FORMS: Part[][] = [['from', 'to'], ['date'], ['file', 'matching']];

/**
 * The keys of a label, which is only for the people who read the config. Any other key is refused, since one such as
 * `except` or `every` is meant to change the days.
 */
const LABEL_KEY = /^(name|title|label|summary|description|desc|reason|why|notes?|comments?|type|kind)$/;

const LABEL_FIELDS = {
  name: z.optional(z.string()),
  reason: z.optional(z.string()),
  note: z.optional(z.string()),
};

/** The maps that editors are offered for dates. */
export const DATE_MAPS = [
  z.strictObject({ from: z.string(), to: z.string(), ...LABEL_FIELDS }),
  z.strictObject({ date: z.string(), ...LABEL_FIELDS }),
];

/** The map that editors are offered for an `.ics` file. */
export const FILE_MAP = z.strictObject({
  file: z.string(),
  matching: z.optional(z.union([z.string(), z.array(z.string()).check(z.minLength(1))])),
  reason: LABEL_FIELDS.reason,
  note: LABEL_FIELDS.note,
});

const DATES_REMEDY =
  'Write `{ date: 2027-12-24 }` or `{ from: 2027-12-24, to: 2027-12-31 }`, with a `reason` if you like.';
const FILE_REMEDY =
  'Write `{ file: leave.ics, matching: Ana }`, or `matching: [Ana, Ben]` for the events of either.';

const filledText = z.string().check(z.trim(), z.minLength(1));
const matchingTexts = z.array(filledText).check(z.minLength(1));

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** One key of a map as it was written, with its value and the part that it stands for. A label has no part. */
interface Entry {
  key: string;
  value: unknown;
  part?: Part;
}

/** Says what is wrong with one entry, whatever else the map has. Returns undefined if nothing is. */
function findEntryFault({ key, value, part }: Entry): string | undefined {
  if (part === 'matching')
    return matchingTexts.safeParse([value].flat()).success ? undefined : `${code(key)} needs some text.`;
  if (!part && !LABEL_KEY.test(fold(key))) return `${code(key)} is not a known key here.`;
  // Only a label may be left blank.
  const isValid = part ? filledText.safeParse(value).success : typeof value !== 'object';
  return isValid ? undefined : `${code(key)} needs one value.`;
}

/**
 * Names two keys that say the same thing, or that belong to different forms. Returns undefined if there are
 * none. A `name` beside `file` is a clash too.
 */
function findClash(entries: readonly Entry[]): string | undefined {
  const formOf = ({ part }: Entry): Part[] | undefined => FORMS.find((form) => part && form.includes(part));
  const parts = entries.filter(({ part }) => part);
  for (const [index, entry] of parts.entries()) {
    const earlier = parts
      .slice(0, index)
      .find((other) => other.part === entry.part || formOf(other) !== formOf(entry));
    if (earlier) return `${code(entry.key)} cannot go with ${code(earlier.key)}.`;
  }
  // Beside a file, `name` is more likely meant to pick someone's events than to be a label.
  const name = entries.find(({ key }) => fold(key) === 'name');
  return name && parts.some(({ part }) => part === 'file')
    ? `${code(name.key)} cannot go with \`file\`.`
    : undefined;
}

/**
 * Rewrites a map as the items of text that mean the same, or returns what is wrong with it. `{ from: a, to: b }` becomes
 * `a..b`, `{ date: a }` becomes `a`, and `{ file: a, matching: [b, c] }` becomes `a matching b` and `a matching c`.
 */
export function dayMapAsTexts(map: Record<string, unknown>): string[] | Problem {
  const entries = Object.entries(map).map(([key, value]): Entry => ({
    key,
    value,
    part: PARTS.find((part) => PART_KEYS[part].test(fold(key))),
  }));
  const isAboutFile = entries.some(({ part }) => part === 'file' || part === 'matching');
  const problemWithRemedy = (message: string): Problem => ({
    message,
    remedy: isAboutFile ? FILE_REMEDY : DATES_REMEDY,
  });
  const fault = entries.map(findEntryFault).find(Boolean) ?? findClash(entries);
  if (fault) return problemWithRemedy(fault);

  const valueOf = (wanted: Part): unknown => entries.find(({ part }) => part === wanted)?.value;
  const textOf = (wanted: Part): string | undefined => filledText.safeParse(valueOf(wanted)).data;
  const [from, to, date, file] = [textOf('from'), textOf('to'), textOf('date'), textOf('file')];
  if (date) return [date];
  if (from && to) return [`${from}..${to}`];
  if (from ?? to) return problemWithRemedy('a range needs both `from` and `to`.');
  if (!file) return problemWithRemedy('the map has no `date`, `from` or `file`.');
  if (!/\.ics$/i.test(file)) return problemWithRemedy(`${code(file)} is not an \`.ics\` file.`);
  const wanted = matchingTexts.safeParse([valueOf('matching')].flat()).data;
  return wanted?.map((text) => `${file} matching ${text}`) ?? [file];
}
