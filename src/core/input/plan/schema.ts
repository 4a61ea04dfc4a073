/**
 * The schema of milestones.yaml for editors, built from the table of keys. It offers each key's main name only, and
 * allows unknown keys, as the reader does.
 */
import * as z from 'zod/mini';
import { finalPhaseIds } from '../settings/phases.js';
import { DEPLOYED, shortPhaseId } from './delivery-progress.js';
import { listedKeys, PLAN_KEYS, STATUS_NAMES, type KeyLevel, type PlanKey, type ValueKind } from './keys.js';
import { STRATEGIES } from './plan.js';

/** Returns a schema that offers `choices`, and takes any other text too. */
const offering = (choices: readonly string[]): z.ZodMiniType => z.union([z.enum(choices), z.string()]);
const oneOrMany = (item: z.ZodMiniType): z.ZodMiniType => z.union([item, z.array(item)]);

const text = z.string();
const scalar = z.union([text, z.number()]);

/** The closing phases of a plan with one QA round, which has no number, and of a plan with three. */
const phaseIds = [1, 3].flatMap((rounds) => finalPhaseIds('foundation-first', rounds)).map(shortPhaseId);
const phase = offering([...new Set(phaseIds), DEPLOYED]);

/** The schema of each kind of value. Each is a function, because some kinds are maps that hold other kinds. */
const VALUE_SCHEMAS: Record<ValueKind, () => z.ZodMiniType> = {
  anything: () => z.unknown(),
  label: () => scalar,
  date: () => text,
  duration: () => text,
  'work-left': () => z.union([text, z.literal(0)]),
  days: () => scalar,
  percent: () => scalar,
  status: () => offering(STATUS_NAMES),
  people: () => oneOrMany(text),
  file: () => text,
  issues: () => oneOrMany(scalar),
  links: () => oneOrMany(z.union([scalar, mapSchema(PLAN_KEYS.link)])),
  strategy: () => offering(STRATEGIES),
  phase: () => phase,
  project: () => z.union([scalar, mapSchema(PLAN_KEYS.project)]),
  meta: () => mapSchema(PLAN_KEYS.meta),
  milestones: () => {
    const milestone = mapSchema(PLAN_KEYS.milestone);
    return z.union([z.array(milestone), z.record(text, milestone)]);
  },
  'delivery-progress': () => z.union([mapSchema(PLAN_KEYS.delivery_progress), phase]),
};

/** Returns the schema of one key's value, with its description. An optional key may also be left blank. */
function keySchema(key: PlanKey): z.ZodMiniType {
  const value = key.isLenient ? z.unknown() : VALUE_SCHEMAS[key.kind]();
  const schema: z.ZodMiniType = key.isRequired ? value : z.optional(z.nullable(value));
  return schema.check(z.describe(key.about));
}

/** Returns the schema of a map with the keys of `level`. */
function mapSchema(level: KeyLevel): z.ZodMiniType {
  return z.looseObject(Object.fromEntries(listedKeys(level).map((key) => [key.name, keySchema(key)])));
}

export const planSchema = mapSchema(PLAN_KEYS.top);
