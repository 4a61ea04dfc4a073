// Helpers for testing the trend chart in the status issue.
import { SET_UP, startHub } from './github.js';

/** Returns the margins that each trend chart in an issue's body plots. */
export const marginsIn = (body) =>
  [...body.matchAll(/line \[.*\]\n {2}line (\[.*\])/g)].map(([, list]) => JSON.parse(list));

/**
 * Starts a GitHub whose repository keeps a status issue. `on(day)` runs the action on that day of 2027 and returns the
 * issue's body, and `rewrite(body)` edits the issue. The default plan must start on Mon 22 Feb 2027, so its margin is
 * the working days until then.
 */
export async function startWithStatusIssue(files = SET_UP) {
  const hub = await startHub(files);
  const on = async (day, event = hub.mainEvent('schedule')) => {
    await hub.run(event, { 'status-issue': 'true', 'as-of': `2027-${day}`, mode: 'check' });
    return (await hub.issues())[0]?.body;
  };
  return { hub, on, rewrite: (body) => hub.ask('PATCH', 'issues/1', { body }) };
}
