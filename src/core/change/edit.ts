/** Describes one difference between two versions of a plan. */

/**
 * The pieces of a milestone's progress or constraints, each worded as the report gives it, such as "3 days
 * left".
 */
export type EditParts = Partial<
  Record<
    | 'status'
    | 'started'
    | 'completed'
    | 'left'
    | 'percent'
    | 'on'
    | 'assignees'
    | 'lags'
    | 'notBefore'
    | 'due',
    string
  >
>;

/** One difference in a milestone, a setting, the strategy or the current phase. */
export interface Edit {
  kind:
    'added' | 'removed' | 're-estimated' | 're-linked' | 'progress' | 'constraint' | 'strategy' | 'setting';
  /** A milestone's id, or a setting's name. */
  id: string;
  /** The milestone's name; undefined for any other edit. */
  name?: string;
  /** The old value, as text for the report. `after` is the new value. */
  before?: string;
  after?: string;
  /** For progress and constraints: the parts of which `before` and `after` are made. */
  parts?: { before: EditParts; after: EditParts };
  /** For an estimate: the days by which it grew; negative if it shrank. */
  growth?: number;
  /** For a milestone: its slack in the timeline, on each side of the change on which it exists. */
  slackBefore?: number;
  slackAfter?: number;
}

/** Returns whether an edit cancels a milestone, or restores one that was cancelled. */
export function cancelsOrRestores({ parts }: Edit): boolean {
  return parts?.before.status === 'cancelled' || parts?.after.status === 'cancelled';
}

/** Returns whether an edit concerns only a milestone's `due`, which is checked but moves no work. */
export const editsOnlyDueDate = ({ parts }: Edit): boolean =>
  Object.keys(parts?.after ?? {}).join() === 'due';

/** Returns whether an edit is to `deploy-date` or `deploy-freezes`, which move the deploy and not the work. */
export const editsDeployDate = ({ kind, id }: Edit): boolean =>
  kind === 'setting' && id.startsWith('deploy-');

/** Joins the parts that are present with commas. */
export const partsText = (parts: EditParts): string => Object.values(parts).filter(Boolean).join(', ');

/** Returns the entries of `parts` whose text is different in `other`. */
export function ownParts(parts: EditParts, other: EditParts): EditParts {
  return Object.fromEntries(
    Object.entries(parts).filter(([key, text]) => text !== other[key as keyof EditParts]),
  );
}

/**
 * Returns whether the edited milestone is on the timeline's critical path, before or after the change.
 * Returns undefined if the edit is not to a milestone.
 */
export function isCritical({ slackBefore, slackAfter }: Edit): boolean | undefined {
  return (slackBefore ?? slackAfter) === undefined ? undefined : slackBefore === 0 || slackAfter === 0;
}
