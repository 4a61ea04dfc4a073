// A repository whose runs keep a status issue.
import { saying } from './core.js';
import { SET_UP, startHub, AS_OF, planThatIs } from './github.js';

export const ON = { 'status-issue': 'true' };
export const UNDER_WAY = planThatIs('in_progress');

/** A repository whose plan is under way, and a scheduled run of it on one of the days of `AS_OF`. */
export async function watching(files = { ...SET_UP, ...UNDER_WAY }) {
  const hub = await startHub(files);
  const on = (day, inputs) => hub.run(hub.mainEvent('schedule'), { ...ON, 'as-of': AS_OF[day], ...inputs });
  const change = async (changed, day = 'early') => {
    await hub.push('main', changed);
    return hub.run(hub.pushEvent(), { ...ON, 'as-of': AS_OF[day] });
  };
  const issue = async () => {
    const issues = await hub.issues();
    expect(issues).toHaveLength(1);
    return issues[0];
  };
  const setState = async (state) => hub.ask('PATCH', `issues/${(await issue()).number}`, { state });
  return { hub, on, change, issue, setState, news: async () => hub.comments(await issue()) };
}

export const troubles = ({ commands }) => commands.filter((line) => line.includes('Could not'));

export const LATE = saying('is now **late**');
export const RECOVERED = saying('is **back on track**');
