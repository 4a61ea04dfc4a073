/** milestones.yaml, for editors. The reader takes more spellings than are offered here, and keeps unknown keys. */
import * as z from 'zod/mini';
import { finalPhaseIds } from '../settings/phases.js';
import { DEPLOYED, withoutPost } from './delivery-progress.js';
import { STRATEGIES } from './plan.js';

const about = (schema: z.ZodMiniType, text: string): z.ZodMiniType =>
  z.optional(z.nullable(schema)).check(z.describe(text));
/** Offers `choices`, and takes any other text too. */
const offering = (choices: readonly string[]): z.ZodMiniType => z.union([z.enum(choices), z.string()]);
const oneOrMany = (item: z.ZodMiniType): z.ZodMiniType => z.union([item, z.array(item)]);

const text = z.string();
const scalar = z.union([text, z.number()]);
const link = z.looseObject({
  id: scalar,
  lag: about(scalar, 'Working days to wait after it, such as 3 days'),
});

const milestone = z.looseObject({
  id: about(scalar, 'What other milestones call it'),
  name: about(scalar, 'What the timeline calls it; the id if absent'),
  dependencies: about(oneOrMany(z.union([scalar, link])), 'The milestones that must finish first'),
  estimated_duration: about(text, 'Such as 3 days, 2-3 days, 1.5 weeks or 4 hours'),
  estimated_days: about(scalar, 'Written for you. With no duration beside it, it is the estimate'),
  notes: about(z.unknown(), 'Why it is as it is; needed above 30 days'),
  assignee: about(
    oneOrMany(text),
    'The member of the team who does it; with a list, it needs them all at once',
  ),
  owner: about(z.unknown(), 'Read as the assignee, where it names a member and there is none'),
  not_before: about(text, 'The first date on which it may start'),
  due: about(text, 'The date by which it should complete. It moves nothing'),
  status: about(
    offering(['not_started', 'in_progress', 'blocked', 'in_review', 'done', 'cancelled']),
    'How far it has got',
  ),
  started_at: about(text, 'The date on which it began'),
  completed_at: about(text, 'The date on which it was finished; read when it is done'),
  remaining: about(
    z.union([text, z.literal(0)]),
    'The work left, such as 3 days. It runs down from the day that it is typed',
  ),
  remaining_days: about(scalar, 'The work left, as a number of days'),
  remaining_at: about(text, 'The date on which that much was left, if not the day that it was committed'),
  percent_complete: about(scalar, 'How much is done, such as 60%. The rest of the estimate is what remains'),
  tasks_file: about(text, 'The file that lists its tasks; read with progress-from: tasks'),
  issue: about(oneOrMany(scalar), 'Its issues or pull requests, such as 41; read with progress-from: issues'),
  github_milestone: about(
    scalar,
    'The title or number of its GitHub milestone; read with progress-from: issues',
  ),
});

const strategy = about(
  offering(STRATEGIES),
  'Only multi-pr changes the schedule: each milestone gets a pull request',
);
const phases = [1, 3].flatMap((rounds) => finalPhaseIds('foundation-first', rounds)).map(withoutPost);
const phase = offering([...new Set(phases), DEPLOYED]);

const deliveryProgress = about(
  z.union([
    z.looseObject({
      phase: about(phase, 'The closing phase that is under way, or deployed'),
      started_at: about(text, 'The date on which it began'),
    }),
    phase,
  ]),
  'How far the closing phases have got, once development is over',
);

export const planSchema = z.looseObject({
  project: about(
    z.union([scalar, z.looseObject({ name: about(scalar, "The project's name") })]),
    "The project's name",
  ),
  meta: about(
    z.looseObject({ ordering_strategy: strategy, delivery_progress: deliveryProgress }),
    'Facts about the whole plan',
  ),
  milestones: z
    .union([z.array(milestone), z.record(text, milestone)])
    .check(z.describe('A list, or a map keyed by id')),
  delivery_progress: deliveryProgress,
});
