// Issues, pull requests and milestones with dates of a test's choosing. Only GraphQL sees them.

/** A day stands for its noon in UTC. */
const timeOf = (date) => (date.includes('T') ? date : `${date}T12:00:00Z`);
const openedOn = (date = '2027-01-04') => ({ createdAt: timeOf(date), closed: false, closedAt: null });

/** One repository's issues, pull requests and milestones. Its methods can be chained. */
class Issues {
  items = new Map();
  milestones = [];
  isPrivate = false;
  /** How a token without `issues: read` is answered: 'forbidden' with errors, or 'hidden' as if there were none. */
  access = 'read';
  /** False on an Enterprise Server before 3.17. */
  hasSubIssues = true;

  /** `milestone` is a title. `subIssues` are numbers, or for another repository's, like 'acme/api#7'. */
  open(number, { on, milestone, subIssues = [] } = {}) {
    this.items.set(number, { number, ...openedOn(on), milestone, subIssues });
    return this;
  }

  /** `closes` are the numbers of issues. */
  openPull(number, { on, milestone, closes = [] } = {}) {
    this.items.set(number, { number, ...openedOn(on), milestone, closes, isPull: true, merged: false });
    return this;
  }

  /** Closes an issue, or merges a pull request; unless `as` is 'NOT_PLANNED', 'DUPLICATE' or 'UNMERGED'. */
  close(number, on, as = 'COMPLETED') {
    const item = this.items.get(number);
    const reason = item.isPull ? { merged: as !== 'UNMERGED' } : { stateReason: as };
    Object.assign(item, { closed: true, closedAt: timeOf(on), ...reason });
    return this;
  }

  reopen(number) {
    Object.assign(this.items.get(number), { closed: false, stateReason: 'REOPENED' });
    return this;
  }

  /** Milestones are numbered from 1. */
  openMilestone(title) {
    this.milestones.push({ number: this.milestones.length + 1, title, ...openedOn() });
    return this;
  }

  closeMilestone(title, on) {
    const milestone = this.milestones.find((candidate) => candidate.title === title);
    Object.assign(milestone, { closed: true, closedAt: timeOf(on) });
    return this;
  }
}

const known = new WeakMap();

/** Returns a hub's `Issues`, which start out empty. */
export function issuesOf(hub) {
  if (!known.has(hub)) known.set(hub, new Issues());
  return known.get(hub);
}
