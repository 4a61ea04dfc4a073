/**
 * The schema of a stored timeline.yaml. Anyone may have edited the file, so a value that is absent or of the
 * wrong kind becomes undefined, for a check to report.
 */
import * as z from 'zod/mini';

/** Wraps a schema so that a missing or invalid value becomes undefined. */
const orUndefined = <T extends z.ZodMiniType>(schema: T): z.ZodMiniCatch<z.ZodMiniOptional<T>> =>
  z.catch(z.optional(schema), undefined);

/** Builds a schema that converts trimmed text with `read`. A value that is not text becomes undefined. */
const fromText = <T>(read: (text: string) => T | undefined): z.ZodMiniType<T | undefined> =>
  z.optional(z.transform((input: unknown) => (typeof input === 'string' ? read(input.trim()) : undefined)));

const text = fromText((typed) => typed);
const number = fromText((typed) => (/^-?\d{1,15}(\.\d+)?$/.test(typed) ? Number(typed) : undefined));
const flag = fromText((typed) => (/^(true|false)$/i.test(typed) ? /^t/i.test(typed) : undefined));

/** Converts an entry's notes to text. A list or a map gives a line for each item, so that no note is lost. */
function notesAsText(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? value : undefined;
  const label = (key: string): string => (Array.isArray(value) ? '' : `${key}: `);
  return Object.entries(value)
    .map(([key, item]) => label(key) + (notesAsText(item) ?? ''))
    .join('\n');
}

/** Builds the schema of a map in which any key may be missing. */
const partialObject = <T extends z.core.$ZodShape>(
  shape: T,
): z.ZodMiniType<Partial<z.output<z.ZodMiniObject<T>>>> =>
  z.partial(z.object(shape)) as z.ZodMiniType as z.ZodMiniType<Partial<z.output<z.ZodMiniObject<T>>>>;

/**
 * Builds the schema of a list of maps. An invalid item becomes an empty map, so the others keep their index.
 */
const listOf = <T>(item: z.ZodMiniType<Partial<T>>): z.ZodMiniType<Partial<T>[] | undefined> =>
  orUndefined(z.array(z.catch(item, () => ({}))));

/** The schema of timeline.yaml. Its input is a tree in which every scalar is text. */
export const storedTimelineSchema = partialObject({
  version: text,
  project: text,
  generated: text,
  milestones_file: text,
  summary: orUndefined(
    partialObject({
      total_development_days: number,
      total_delivery_days: number,
      is_large_project: flag,
      milestone_count: number,
      qa_rounds: number,
      qa_days_per_round: number,
      production_deploy_date: text,
      delivery_model: text,
      team_size: number,
    }),
  ),
  timeline: listOf(
    partialObject({
      id: text,
      name: text,
      type: text,
      start_day: number,
      completion_day: number,
      estimated_days: number,
      dependencies: orUndefined(z.array(z.string())),
      assignees: orUndefined(z.array(z.string())),
      notes: z.optional(z.transform(notesAsText)),
    }),
  ),
  workback: orUndefined(
    partialObject({
      production_deploy_date: text,
      project_start_date: text,
      days_off: listOf(partialObject({ date: text, name: text })),
      schedule: listOf(
        partialObject({
          id: text,
          name: text,
          type: text,
          start_date: text,
          completion_date: text,
          date: text,
        }),
      ),
    }),
  ),
});

/** The content of a stored timeline, in which any value may be missing. */
export type StoredTimeline = z.output<typeof storedTimelineSchema>;
/** One item of a stored timeline's `timeline` list. */
export type StoredEntry = NonNullable<StoredTimeline['timeline']>[number];

/** The keys and list indexes that lead to a value. */
export type Path = readonly (string | number)[];

/** A parsed timeline, with a way to find the line of each value. */
export interface TimelineFile {
  document: StoredTimeline;
  /** Returns the line of the deepest part of `path` that exists. */
  lineOf(path: Path): number;
}
