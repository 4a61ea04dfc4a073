/** `workflow_run`: a second workflow speaks for a fork's pull request, whose own run may post nothing. */
import { doing } from '../../github/errors.js';
import { openPullsFrom } from '../../github/pulls.js';
import type { Remote } from '../job.js';
import type { Fork, Trigger } from './event.js';

/** The payload lists no pull request of a fork's. Nothing else of the finished run is used: the fork wrote it. */
export async function findForkPull({ repository, trigger }: Remote, fork: Fork): Promise<Trigger | string> {
  const pulls = await doing("find the fork's pull request", 'pull-requests: read', () =>
    openPullsFrom(repository.api, fork.repository, fork.branch),
  );
  const current = pulls.filter(({ head }) => head.sha === trigger.sha);
  // One commit has one verdict, however many bases it is proposed to.
  const pull = current.find(({ base }) => base.ref === trigger.defaultBranch) ?? current[0];
  if (!pull) return "The fork's pull request is closed, or has a newer commit";
  return { ...trigger, pull: { number: pull.number, base: pull.base.ref, isBots: false, isKnownOpen: true } };
}
