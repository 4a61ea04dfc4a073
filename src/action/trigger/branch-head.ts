import type { Remote } from '../job.js';

/** The commit to read: the event's own in check mode, otherwise the branch as it is now. */
export async function currentHead({ inputs, trigger, repository }: Remote): Promise<string | undefined> {
  if (trigger.branch === undefined) return trigger.sha;
  const tip = await repository.tip(trigger.branch);
  // A token that cannot see the repository is also told "not found". That must fail, not pass.
  if (tip === undefined) await repository.commit(trigger.sha);
  return tip !== undefined && inputs.mode === 'check' ? trigger.sha : tip;
}
