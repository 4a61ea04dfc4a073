/** Defines the shape of `timeline.yaml`. */
import * as z from 'zod/mini';
import { STRATEGIES } from '../input/plan/plan.js';

const days = z.int().check(z.nonnegative());
const date = z.iso.date();
const named = { id: z.string(), name: z.string() };
const type = z.enum(['milestone', 'delivery']);

/** The schema of `timeline.yaml` as we write it. The published JSON Schema is made from this. */
export const timelineSchema = z.object({
  version: z.literal('1.0.0'),
  project: z.string(),
  generated: z.iso.datetime().check(z.describe('When a value in this file last changed')),
  milestones_file: z.string().check(z.describe('The plan, relative to this file')),
  summary: z.object({
    total_development_days: days.check(z.describe('The sum of the estimates')),
    total_delivery_days: days.check(z.describe('The day on which signoff completes')),
    is_large_project: z.boolean(),
    milestone_count: days,
    qa_rounds: days,
    qa_days_per_round: days,
    production_deploy_date: date,
    delivery_model: z.enum(STRATEGIES),
    team_size: z.optional(days),
  }),
  timeline: z.array(
    z.object({
      ...named,
      type,
      start_day: days,
      completion_day: days,
      estimated_days: days,
      dependencies: z.optional(z.array(z.string())),
      assignees: z.optional(z.array(z.string())).check(z.describe('Who does it, where the team has names')),
      notes: z.optional(z.string()).check(z.describe('Yours to write; kept when the file is regenerated')),
    }),
  ),
  workback: z.object({
    production_deploy_date: date,
    project_start_date: date,
    days_off: z.optional(z.array(z.object({ date, name: z.string() }))),
    schedule: z.array(
      z.union([
        z.object({ ...named, type, start_date: date, completion_date: date }),
        z.object({ ...named, type: z.literal('deploy'), date }),
      ]),
    ),
  }),
});

/** The values of a timeline that we have built, all present and valid. */
export type Timeline = z.output<typeof timelineSchema>;
