import * as z from 'zod/mini';

// Whoever wrote the file, a value that is absent or of the wrong kind is left out, for a check to report.
const maybe = <T extends z.ZodMiniType>(schema: T): z.ZodMiniCatch<z.ZodMiniOptional<T>> =>
  z.catch(z.optional(schema), undefined);

const reading = <T>(read: (text: string) => T | undefined): z.ZodMiniType<T | undefined> =>
  z.optional(z.transform((input: unknown) => (typeof input === 'string' ? read(input.trim()) : undefined)));

const text = reading((typed) => typed);
const number = reading((typed) => (/^-?\d{1,15}(\.\d+)?$/.test(typed) ? Number(typed) : undefined));
const flag = reading((typed) => (/^(true|false)$/i.test(typed) ? /^t/i.test(typed) : undefined));

/** Notes are text, but a list or a map of them is no reason to lose what they say. */
function asText(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? value : undefined;
  const label = (key: string): string => (Array.isArray(value) ? '' : `${key}: `);
  return Object.entries(value)
    .map(([key, item]) => label(key) + (asText(item) ?? ''))
    .join('\n');
}

/** A map, of which any key may be missing. */
const some = <T extends z.core.$ZodShape>(shape: T): z.ZodMiniType<Partial<z.output<z.ZodMiniObject<T>>>> =>
  z.partial(z.object(shape)) as z.ZodMiniType as z.ZodMiniType<Partial<z.output<z.ZodMiniObject<T>>>>;

const listOf = <T>(item: z.ZodMiniType<Partial<T>>): z.ZodMiniType<Partial<T>[] | undefined> =>
  maybe(z.array(z.catch(item, () => ({}))));

/** timeline.yaml as we find it, from a tree in which every scalar is text. */
export const foundSchema = some({
  version: text,
  project: text,
  generated: text,
  milestones_file: text,
  summary: maybe(
    some({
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
    some({
      id: text,
      name: text,
      type: text,
      start_day: number,
      completion_day: number,
      estimated_days: number,
      dependencies: maybe(z.array(z.string())),
      assignees: maybe(z.array(z.string())),
      notes: z.optional(z.transform(asText)),
    }),
  ),
  workback: maybe(
    some({
      production_deploy_date: text,
      project_start_date: text,
      days_off: listOf(some({ date: text, name: text })),
      schedule: listOf(
        some({ id: text, name: text, type: text, start_date: text, completion_date: text, date: text }),
      ),
    }),
  ),
});

export type FoundTimeline = z.output<typeof foundSchema>;
export type FoundEntry = NonNullable<FoundTimeline['timeline']>[number];

export type Path = readonly (string | number)[];

export interface TimelineFile {
  document: FoundTimeline;
  /** The line of the deepest part of `path` that exists. */
  lineOf(path: Path): number;
}
