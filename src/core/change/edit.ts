/** Each in words, as the report gives it. */
export type Parts = Partial<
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

export interface Edit {
  kind:
    'added' | 'removed' | 're-estimated' | 're-linked' | 'progress' | 'constraint' | 'strategy' | 'setting';
  /** A milestone's id, or a setting's name. */
  id: string;
  name?: string;
  before?: string;
  after?: string;
  /** For progress and constraints: the parts of which `before` and `after` are made. */
  parts?: { before: Parts; after: Parts };
  /** For an estimate: by how many days it grew. */
  growth?: number;
  /** For a milestone: its slack in the timeline, on each side of the change on which it exists. */
  slackBefore?: number;
  slackAfter?: number;
}

export const partsText = (parts: Parts): string => Object.values(parts).filter(Boolean).join(', ');

/** Those of `parts` that `other` does not have too. */
export function ownParts(parts: Parts, other: Parts): Parts {
  return Object.fromEntries(
    Object.entries(parts).filter(([key, text]) => text !== other[key as keyof Parts]),
  );
}

/** Whether an edit to a milestone touches the timeline's critical path, before or after. Nothing for a setting. */
export function isCritical({ slackBefore, slackAfter }: Edit): boolean | undefined {
  return (slackBefore ?? slackAfter) === undefined ? undefined : slackBefore === 0 || slackAfter === 0;
}
