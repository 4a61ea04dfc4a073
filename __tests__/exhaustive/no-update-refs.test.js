import { NO_UPDATE_REFS } from '../support/github-graphql.js';
import { BOT_BRANCH, planWith, SET_UP, withOpenPull } from '../support/github.js';
import { PLAN } from '../support/plans.js';

describe.each(Object.entries(NO_UPDATE_REFS))('where updateRefs %s', (_, reply) => {
  test("REST replaces the bot's branch, and later deletes it", async () => {
    const { hub, change } = await withOpenPull({ mode: 'pull-request' });
    hub.noUpdateRefs = reply;
    expect(await change(planWith(10))).toMatchObject({ exit: 0, commands: [] });
    expect([await hub.botPulls(), await hub.deliveryDays(BOT_BRANCH)]).toMatchObject([
      [{ state: 'open' }],
      29,
    ]);
    expect(await change({ [PLAN]: SET_UP[PLAN] })).toMatchObject({ exit: 0, commands: [] });
    expect([await hub.botPulls(), await hub.tip(BOT_BRANCH)]).toMatchObject([
      [{ state: 'closed' }],
      undefined,
    ]);
  });

  test('a push just before it survives', async () => {
    const { hub, change } = await withOpenPull({ mode: 'pull-request' });
    hub.noUpdateRefs = reply;
    let theirs;
    hub.once(/updateRefs/, async () => void (theirs = await hub.push(BOT_BRANCH, { 'notes.md': 'Mine' })));
    await change(planWith(10));
    expect([await hub.contains(BOT_BRANCH, theirs), await hub.deliveryDays(BOT_BRANCH)]).toEqual([true, 29]);
  });
});
