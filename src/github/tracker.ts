import * as z from 'zod/mini';
import { once, UserError, type TrackerItem, type Tracker, type TrackerMilestone } from '../core/index.js';
import type { Api } from './api.js';
import { ApiError, explain, isApiError, lacksPermission } from './errors.js';
import { instant, nodesOf, PAGE_INFO, pageOf, query, refusing, type Remedy } from './query.js';

/** With two lists to each issue, a batch costs one point of the rate limit. */
const BATCH_SIZE = 50;
/** A number that is not a GraphQL `Int` would fail its whole batch. */
const LARGEST_NUMBER = 2 ** 31 - 1;

const DATES = 'createdAt closed closedAt';
/** An issue can have no more than 100. */
const SUB_ISSUES = 'subIssues(first: 100) { nodes { number repository { nameWithOwner } } }';
const itemFields = (subIssues: string): string => `... on PullRequest { number url ${DATES} merged }
  ... on Issue { number url ${DATES} stateReason ${subIssues}
    pulls: closedByPullRequestsReferences(first: 100, includeClosedPrs: true) { nodes { ${DATES} merged } } }`;
const NUMBERS = `${PAGE_INFO} nodes { number }`;
const MILESTONES = `milestones(first: 100, after: $after) {
  ${PAGE_INFO} nodes { number title url closed closedAt issues(first: 100) { ${NUMBERS} } } }`;
const MORE_ISSUES = `milestone(number: $number) { issues(first: 100, after: $after) { ${NUMBERS} } }`;

const numbered = z.object({ number: z.number() });
const closable = z.object({ closed: z.boolean(), closedAt: z.nullable(instant) });
const dated = z.extend(closable, {
  createdAt: instant,
  merged: z.optional(z.boolean()),
  stateReason: z.nullish(z.string()),
});
const named = z.object({ nameWithOwner: z.string() });
const item = z.extend(dated, {
  number: z.number(),
  url: z.string(),
  subIssues: z.optional(z.object({ nodes: z.array(z.extend(numbered, { repository: named })) })),
  pulls: z.nullish(z.object({ nodes: z.array(z.nullable(dated)) })),
});
const batch = z.catchall(named, z.nullable(item));
const issues = z.object({ issues: pageOf(numbered) });
const milestone = z.extend(closable, {
  ...issues.shape,
  number: z.number(),
  title: z.string(),
  url: z.string(),
});
const visibility = z.object({ isPrivate: z.boolean(), issues: z.object({ totalCount: z.number() }) });

/** What was reopened can keep its `closedAt`. */
const closedOn = ({ closed, closedAt }: z.output<typeof closable>): number | undefined =>
  closed ? (closedAt ?? undefined) : undefined;

function stateOf(found: z.output<typeof dated>): TrackerItem['pulls'][number] {
  const isUndone = found.merged === false || ['NOT_PLANNED', 'DUPLICATE'].includes(found.stateReason ?? '');
  return { opened: found.createdAt, closed: closedOn(found), isDropped: found.closed && isUndone };
}

const inAction: Remedy = (error) =>
  lacksPermission(error) || error.why === 'not-found'
    ? 'Give the job `issues: read` and `pull-requests: read` under `permissions:`, or pass a `github-token` that has them.'
    : explain(error, 'read the issues', 'issues: read').remedy;

/** The issues of the repository that `api` is for. `remedy` says what to do about a failure. */
export function githubTracker(api: Api, remedy = inAction): Tracker {
  const { repository } = api.connection;
  const refuse = refusing(remedy);
  let hasSubIssues = true;
  let hasSeenIssue = false;
  const probe = once(() => query(api, 'isPrivate issues(first: 1) { totalCount }', visibility).catch(refuse));

  /** To a token that may not read them, a private repository can seem to have no issues. */
  async function checkAccess(): Promise<void> {
    if (hasSeenIssue) return;
    const seen = await probe();
    if (!seen.isPrivate || seen.issues.totalCount > 0) return;
    const message = 'The token sees no issues in this private repository.';
    throw new UserError({}, { message, remedy: remedy(new ApiError('not-found', message)) });
  }

  async function itemsIn(numbers: number[]): Promise<TrackerItem[]> {
    const subIssues = hasSubIssues ? SUB_ISSUES : '';
    const fields = numbers.map((n) => `n${n}: issueOrPullRequest(number: ${n}) { ${itemFields(subIssues)} }`);
    try {
      const { nameWithOwner, ...found } = await query(api, `nameWithOwner ${fields.join(' ')}`, batch);
      return Object.values(found)
        .filter((one) => one !== null)
        .map((one) => ({
          number: one.number,
          url: one.url,
          isPull: one.merged !== undefined,
          ...stateOf(one),
          // We may know this repository by an old name, or in another case.
          subIssues: (one.subIssues?.nodes ?? []).map(({ number, repository: { nameWithOwner: home } }) => ({
            number,
            repository: home === nameWithOwner ? repository : home,
          })),
          pulls: (one.pulls?.nodes ?? []).filter((pull) => pull !== null).map(stateOf),
        }));
    } catch (error) {
      // Enterprise Server has them only from 3.17.
      if (!subIssues || !isApiError(error) || !error.message.includes('subIssues')) return refuse(error);
      hasSubIssues = false;
      return itemsIn(numbers);
    }
  }

  async function issuesOf({ number, issues: first }: z.output<typeof milestone>): Promise<number[]> {
    const listed = nodesOf(async (after) => {
      if (after === null) return first;
      const schema = z.object({ milestone: issues });
      const more = query(api, MORE_ISSUES, schema, { number: ['Int!', number], after: ['String', after] });
      return (await more.catch(refuse)).milestone.issues;
    });
    const numbers: number[] = [];
    for await (const issue of listed) numbers.push(issue.number);
    return numbers;
  }

  return {
    repository,

    async items(numbers) {
      const asked = [...new Set(numbers)].filter((n) => Number.isInteger(n) && n > 0 && n <= LARGEST_NUMBER);
      const batches: Promise<TrackerItem[]>[] = [];
      for (let at = 0; at < asked.length; at += BATCH_SIZE)
        batches.push(itemsIn(asked.slice(at, at + BATCH_SIZE)));
      const found = (await Promise.all(batches)).flat();
      hasSeenIssue ||= found.some(({ isPull }) => !isPull);
      if (found.length < asked.length) await checkAccess();
      return found;
    },

    async milestones() {
      const schema = z.object({ milestones: pageOf(milestone) });
      const listed = nodesOf(
        async (after) =>
          (await query(api, MILESTONES, schema, { after: ['String', after] }).catch(refuse)).milestones,
      );
      const found: TrackerMilestone[] = [];
      for await (const one of listed) {
        const { number, title, url } = one;
        found.push({ number, title, url, closed: closedOn(one), issues: () => issuesOf(one) });
        hasSeenIssue ||= one.issues.nodes.length > 0;
      }
      await checkAccess();
      return found;
    },
  };
}
