export interface Edit {
  kind:
    'added' | 'removed' | 're-estimated' | 're-linked' | 'progress' | 'constraint' | 'strategy' | 'setting';
  /** A milestone's id, or a setting's name. */
  id: string;
  name?: string;
  before?: string;
  after?: string;
  /** For a milestone: its slack in the timeline, on each side of the change on which it exists. */
  slackBefore?: number;
  slackAfter?: number;
}

/** Whether an edit to a milestone touches the timeline's critical path, before or after. Nothing for a setting. */
export function isCritical({ slackBefore, slackAfter }: Edit): boolean | undefined {
  return (slackBefore ?? slackAfter) === undefined ? undefined : slackBefore === 0 || slackAfter === 0;
}
