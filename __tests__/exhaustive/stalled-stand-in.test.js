import { GitHubServer } from '../support/github-server.js';

/** Longer than a Node server keeps an idle connection, which is five seconds and one of grace. */
const STALL_MS = 6500;

test('the stand-in for GitHub drops no request after the process has stalled, as it does under load', async () => {
  const hub = await GitHubServer.start();
  try {
    const tip = await hub.tip('main');
    // A stall at this point of the event loop is followed by the timers, before any socket is read.
    await new Promise((resolve) => setImmediate(resolve));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, STALL_MS);
    expect(await hub.tip('main')).toBe(tip);
  } finally {
    await hub.stop();
  }
});
