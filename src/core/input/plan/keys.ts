/**
 * The table of every key that a plan can have. The readers, the editors' schema, `--help` and the notices for ignored
 * keys all come from it, so a new key needs a row here, a reader, and a field in `plan.ts`.
 */
import { fold } from '../../base/words.js';

/** What a key holds. The kind gives the key its type in the schema, and tells whether a value could be meant for it. */
export type ValueKind =
  | 'anything'
  | 'label'
  | 'date'
  | 'duration'
  | 'work-left'
  | 'days'
  | 'percent'
  | 'status'
  | 'people'
  | 'file'
  | 'issues'
  | 'links'
  | 'strategy'
  | 'phase'
  | 'project'
  | 'meta'
  | 'milestones'
  | 'delivery-progress';

/** What a key is about. `--help` groups a milestone's keys by topic. */
export type Topic = 'plan' | 'work' | 'order' | 'people' | 'progress' | 'dates' | 'sources';

/** How to recognise a key that is not read, but is meant as this one. The words of its name and aliases always count. */
interface Clues {
  /** Words that point to this key only when no other word is about something else: `end_date`, but not `contract_end`. */
  words?: string;
  /** Words that point to no key alone, but settle a choice between keys: `actual_end` or `planned_end`. */
  hints?: string;
  /** Names that mean this key whatever their value. The pattern is tried on a name's words, with spaces between. */
  always?: RegExp;
}

/** A row of the table, as it is written below. */
interface KeyRow {
  kind: ValueKind;
  topic: Topic;
  /** The description that editors show. */
  about: string;
  /** Other names under which the key is read. */
  aliases?: readonly string[];
  /** Keys of the same map that say the same thing, so that a map with one of them does not lack this key. */
  alternatives?: readonly string[];
  clues?: Clues;
  isRequired?: boolean;
  /** People also use this key for other things, so a value of another kind is not a mistake. */
  isLenient?: boolean;
  /** The key is read, but is not offered by the schema or `--help`. */
  isUnlisted?: boolean;
}

/** A key of the plan: its row, with the forms in which `Fields` looks it up. */
export interface PlanKey extends KeyRow {
  name: string;
  /** The name and the aliases, folded. */
  spellings: readonly string[];
  /** The `spellings` of this key and of its `alternatives`. */
  equivalents: readonly string[];
}

/** The keys of one kind of map, by name. */
export type KeyLevel = Readonly<Record<string, PlanKey>>;

/** Completes the rows of one level with each key's name and folded spellings. */
function defineKeys<Name extends string>(rows: Record<Name, KeyRow>): Record<Name, PlanKey> {
  const byName = new Map(Object.entries<KeyRow>(rows));
  const spellingsOf = (name: string): string[] => [name, ...(byName.get(name)?.aliases ?? [])].map(fold);
  const keys = [...byName].map(([name, row]): [string, PlanKey] => {
    const spellings = spellingsOf(name);
    const equivalents = [...spellings, ...(row.alternatives ?? []).flatMap(spellingsOf)];
    return [name, { ...row, name, spellings, equivalents }];
  });
  return Object.fromEntries(keys) as Record<Name, PlanKey>;
}

/** The statuses that the schema and `--help` offer. */
export const STATUS_NAMES = [
  'not_started',
  'in_progress',
  'blocked',
  'in_review',
  'done',
  'cancelled',
] as const;

/** Keys about the whole plan, which may stand at the top level, under `meta` or under `project`. */
const PLAN_WIDE = {
  ordering_strategy: {
    kind: 'strategy',
    topic: 'plan',
    about: 'Only multi-pr changes the schedule: each milestone gets a pull request',
  },
  delivery_progress: {
    kind: 'delivery-progress',
    topic: 'plan',
    about: 'How far the closing phases have got, once development is over',
  },
} satisfies Record<string, KeyRow>;

/** A milestone and a closing phase both have this key. */
const STARTED_AT: KeyRow = {
  kind: 'date',
  topic: 'progress',
  about: 'The date on which it began',
  aliases: ['started', 'started_date', 'started_on'],
  clues: { words: 'start begin began begun kickoff commenced since', hints: 'actual' },
};

/** Every key, by the map in which it stands. Where a notice could name either of two keys, it names the earlier. */
export const PLAN_KEYS = {
  top: defineKeys({
    project: { kind: 'project', topic: 'plan', about: "The project's name" },
    meta: { kind: 'meta', topic: 'plan', about: 'Facts about the whole plan', aliases: ['metadata'] },
    milestones: {
      kind: 'milestones',
      topic: 'plan',
      about: 'A list, or a map keyed by id',
      isRequired: true,
    },
    ...PLAN_WIDE,
  }),

  meta: defineKeys(PLAN_WIDE),

  project: defineKeys({
    name: { kind: 'label', topic: 'plan', about: "The project's name" },
    ...PLAN_WIDE,
  }),

  milestone: defineKeys({
    id: { kind: 'label', topic: 'work', about: 'What other milestones call it' },
    name: {
      kind: 'label',
      topic: 'work',
      about: 'What the timeline calls it; the id if absent',
      aliases: ['title'],
    },
    dependencies: {
      kind: 'links',
      topic: 'order',
      about: 'The milestones that must finish first',
      aliases: ['depends_on'],
    },
    estimated_duration: {
      kind: 'duration',
      topic: 'work',
      about: 'Such as 3 days, 2-3 days, 1.5 weeks or 4 hours',
      aliases: ['duration'],
    },
    estimated_days: {
      kind: 'days',
      topic: 'work',
      about: 'Written for you. With no duration beside it, it is the estimate',
      alternatives: ['estimated_duration'],
    },
    notes: {
      kind: 'anything',
      topic: 'work',
      about: 'Why it is as it is; needed above 30 days',
      aliases: ['note', 'scope_note'],
    },
    assignee: {
      kind: 'people',
      topic: 'people',
      about: 'The member of the team who does it; with a list, it needs them all at once',
      aliases: ['assignees', 'assigned_to'],
      clues: {
        words: 'responsible who dri lead developer dev engineer resource person people member team',
        always: /(?<!un)assigne[de]/,
      },
    },
    owner: {
      kind: 'people',
      topic: 'people',
      about: 'Read as the assignee, where it names a member and there is none',
      alternatives: ['assignee'],
      isLenient: true,
    },
    status: {
      kind: 'status',
      topic: 'progress',
      about: 'How far it has got',
      clues: { words: 'state stage phase progress column' },
    },
    started_at: STARTED_AT,
    completed_at: {
      kind: 'date',
      topic: 'progress',
      about: 'The date on which it was finished; read when it is done',
      aliases: ['completed_date', 'completed_on', 'finished_at'],
      clues: { words: 'completion done ended closed delivered shipped merged resolved', hints: 'actual' },
    },
    remaining: {
      kind: 'work-left',
      topic: 'progress',
      about: 'The work left, such as 3 days. It runs down from the day that it is typed',
      alternatives: ['remaining_days'],
      clues: {
        words: 'remainder outstanding todo go',
        always: /remaining|\b(time|days?|hours?|weeks?|work|effort)?left\b/,
      },
    },
    remaining_days: {
      kind: 'days',
      topic: 'progress',
      about: 'The work left, as a number of days',
      alternatives: ['remaining'],
    },
    remaining_at: {
      kind: 'date',
      topic: 'progress',
      about: 'The date on which that much was left, if not the day that it was committed',
    },
    percent_complete: {
      kind: 'percent',
      topic: 'progress',
      about: 'How much is done, such as 60%. The rest of the estimate is what remains',
      aliases: ['percent_done'],
      clues: { words: 'percent pct perc progress finished' },
    },
    progress: {
      kind: 'percent',
      topic: 'progress',
      about: 'Read as percent_complete, where it is a number with a % sign',
      alternatives: ['percent_complete'],
      isLenient: true,
      isUnlisted: true,
    },
    not_before: {
      kind: 'date',
      topic: 'dates',
      about: 'The first date on which it may start',
      aliases: ['earliest_start', 'start_no_earlier_than'],
      alternatives: ['start_after'],
      clues: {
        words: 'starts begin begins wait available',
        hints: 'planned expected scheduled from until after',
      },
    },
    start_after: {
      kind: 'date',
      topic: 'dates',
      about: 'Read as not_before, unless it names a milestone',
      alternatives: ['not_before'],
      isUnlisted: true,
    },
    start_date: {
      kind: 'date',
      topic: 'dates',
      about: 'Moves nothing, since it could mean not_before or started_at',
      isLenient: true,
      isUnlisted: true,
    },
    due: {
      kind: 'date',
      topic: 'dates',
      about: 'The date by which it should complete. It moves nothing',
      aliases: ['due_date', 'deadline', 'target_date', 'due_on', 'due_by', 'due_at'],
      clues: {
        words: 'end finish complete done eta deliver delivery ship needed',
        hints: 'by before planned expected estimated scheduled',
        always: /deadline|\bdue(date|day)?s?\b|^not? (after|later than)$/,
      },
    },
    tasks_file: {
      kind: 'file',
      topic: 'sources',
      about: 'The file that lists its tasks; read with progress-from: tasks',
    },
    issue: {
      kind: 'issues',
      topic: 'sources',
      about: 'Its issues or pull requests, such as 41; read with progress-from: issues',
      aliases: ['issues'],
      clues: { words: 'issue issues', hints: 'github gh tracking number url link' },
    },
    github_milestone: {
      kind: 'label',
      topic: 'sources',
      about: 'The title or number of its GitHub milestone; read with progress-from: issues',
      clues: { always: /^(gh|github) milestone/ },
    },
  }),

  /** An item of `dependencies` that is written as a map. */
  link: defineKeys({
    id: { kind: 'label', topic: 'order', about: 'The milestone that must finish first', isRequired: true },
    lag: {
      kind: 'days',
      topic: 'order',
      about: 'Working days to wait after it, such as 3 days',
      clues: { always: /^(lag.+|(delay|lead|gap|offset|wait) ?(days|time)?)$/ },
    },
    type: { kind: 'label', topic: 'order', about: 'Only finish-to-start is supported', isUnlisted: true },
  }),

  delivery_progress: defineKeys({
    phase: { kind: 'phase', topic: 'progress', about: 'The closing phase that is under way, or deployed' },
    started_at: STARTED_AT,
  }),
};

/** Returns the key of `level` that has the folded `spelling`, or undefined if no key has. */
export function findKey(level: KeyLevel, spelling: string): PlanKey | undefined {
  return Object.values(level).find((key) => key.spellings.includes(spelling));
}

/** Returns the keys of `level` that the schema and `--help` offer. */
export function listedKeys(level: KeyLevel): PlanKey[] {
  return Object.values(level).filter((key) => !key.isUnlisted);
}
