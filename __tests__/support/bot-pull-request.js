// Ways to look at the bot's own pull request, and to merge it.
import { BOT_BRANCH } from './github.js';
import { PLAN, TIMELINE } from './plans.js';

export const states = async (hub) => (await hub.botPulls()).map(({ state }) => state);
export const parentsOf = async (hub) =>
  (await hub.commit(await hub.tip(BOT_BRANCH))).parents.map(({ sha }) => sha);

/** Puts the bot's files on main as one new commit, and leaves its branch. */
export async function squashMerge(hub, pull) {
  await hub.push('main', {
    [PLAN]: await hub.file(BOT_BRANCH, PLAN),
    [TIMELINE]: await hub.file(BOT_BRANCH, TIMELINE),
  });
  await hub.ask('PATCH', `pulls/${pull.number}`, { state: 'closed' });
  hub.merged.push(pull.number);
}
