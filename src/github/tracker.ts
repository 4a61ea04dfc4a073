/** Reads a repository's issues, pull requests and milestones through GraphQL, as evidence of progress. */
import * as z from 'zod/mini';
import { once, UserError, type TrackerItem, type Tracker, type TrackerMilestone } from '../core/index.js';
import type { Api } from './api.js';
import { ApiError, explainFailure, isApiError, lacksPermission } from './errors.js';
import {
  EMPTY_PAGE,
  instantSchema,
  PAGE_INFO,
  pageSchema,
  paginate,
  presentNodesSchema,
  queryRepository,
  rethrowWithRemedy,
  type RemedyFinder,
} from './query.js';

/** The issues to ask for in one query. With two lists to each issue, that costs one point of the rate limit. */
const BATCH_SIZE = 50;
/** The largest GraphQL `Int`. A larger issue number would fail its whole batch. */
const LARGEST_NUMBER = 2 ** 31 - 1;

const DATES = 'createdAt closed closedAt';
/** The field for an issue's sub-issues. It needs no paging, since an issue can have no more than 100. */
const SUB_ISSUES = 'subIssues(first: 100) { totalCount nodes { number repository { nameWithOwner } } }';
/** Returns the fields to ask for of an issue or a pull request. `subIssues` is `SUB_ISSUES` or empty. */
const itemFields = (subIssues: string): string => `... on PullRequest { number url ${DATES} merged }
  ... on Issue { number url ${DATES} stateReason ${subIssues}
    pulls: closedByPullRequestsReferences(first: 100, includeClosedPrs: true) { nodes { ${DATES} merged } } }`;
/** The lists of `itemFields` whose entries can be in repositories that the token may not see. */
const LINKED_LISTS = ['subIssues', 'pulls'];
const NUMBERS = `${PAGE_INFO} nodes { number }`;
const MILESTONES = `milestones(first: 100, after: $after) {
  ${PAGE_INFO} nodes { number title url closed closedAt issues(first: 100) { ${NUMBERS} } } }`;
const MORE_ISSUES = `milestone(number: $number) { issues(first: 100, after: $after) { ${NUMBERS} } }`;

const numberedSchema = z.object({ number: z.number() });
const closableSchema = z.object({ closed: z.boolean(), closedAt: z.nullable(instantSchema) });
const stateSchema = z.extend(closableSchema, {
  createdAt: instantSchema,
  /** Only a pull request has this field. */
  merged: z.optional(z.boolean()),
  stateReason: z.nullish(z.string()),
});
const repositorySchema = z.object({ nameWithOwner: z.string() });
const itemSchema = z.extend(stateSchema, {
  number: z.number(),
  url: z.string(),
  subIssues: z.optional(
    z.object({
      totalCount: z.number(),
      nodes: presentNodesSchema(z.extend(numberedSchema, { repository: repositorySchema })),
    }),
  ),
  pulls: z.nullish(z.object({ nodes: presentNodesSchema(stateSchema) })),
});
/** The repository's name, and one further field for each issue or pull request that was asked for. */
const batchSchema = z.catchall(repositorySchema, z.nullable(itemSchema));
const issueListSchema = z.object({ issues: pageSchema(numberedSchema) });
const milestoneSchema = z.extend(closableSchema, {
  ...issueListSchema.shape,
  number: z.number(),
  title: z.string(),
  url: z.string(),
});
const visibilitySchema = z.object({ isPrivate: z.boolean(), issues: z.object({ totalCount: z.number() }) });

/** Returns when something was closed, or undefined if it is open. What was reopened can keep its `closedAt`. */
function findClosingTime({ closed, closedAt }: z.output<typeof closableSchema>): number | undefined {
  return closed ? (closedAt ?? undefined) : undefined;
}

/** Returns when an issue or a pull request was opened and closed, and whether it was closed without being done. */
function toItemState(node: z.output<typeof stateSchema>): TrackerItem['pulls'][number] {
  const isNotDone = node.merged === false || ['NOT_PLANNED', 'DUPLICATE'].includes(node.stateReason ?? '');
  return { opened: node.createdAt, closed: findClosingTime(node), isDropped: node.closed && isNotDone };
}

/**
 * Converts an issue or a pull request to the core's form. We may know the repository by an old name or in another
 * case, so a sub-issue in `githubName` is given as being in `ourName`.
 */
function toTrackerItem(node: z.output<typeof itemSchema>, githubName: string, ourName: string): TrackerItem {
  const { totalCount = 0, nodes: subIssues = [] } = node.subIssues ?? {};
  const hiddenSubIssues = totalCount - subIssues.length;
  return {
    number: node.number,
    url: node.url,
    isPull: node.merged !== undefined,
    ...toItemState(node),
    subIssues: subIssues.map(({ number, repository: { nameWithOwner } }) => ({
      number,
      repository: nameWithOwner === githubName ? ourName : nameWithOwner,
    })),
    ...(hiddenSubIssues > 0 && { hiddenSubIssues }),
    pulls: (node.pulls?.nodes ?? []).map(toItemState),
  };
}

/** Says what a user of the action should do when the issues cannot be read. */
const findActionRemedy: RemedyFinder = (error) =>
  lacksPermission(error) || error.why === 'not-found'
    ? 'Give the job `issues: read` and `pull-requests: read` under `permissions:`, or pass a `github-token` that has them.'
    : explainFailure(error, 'read the issues', 'issues: read').remedy;

/** Returns a `Tracker` for the repository that `api` is for. `findRemedy` says what to do about a failure. */
export function githubTracker(api: Api, findRemedy = findActionRemedy): Tracker {
  const { repository } = api.connection;
  const throwUserError = rethrowWithRemedy(findRemedy);
  let supportsSubIssues = true;
  let hasSeenIssue = false;
  const fetchVisibility = once(() =>
    queryRepository(api, 'isPrivate issues(first: 1) { totalCount }', visibilitySchema).catch(throwUserError),
  );

  /**
   * Throws a `UserError` if a private repository seems to have no issues, as it does to a token that may not
   * read them. Does nothing once an issue has been seen.
   */
  async function checkAccess(): Promise<void> {
    if (hasSeenIssue) return;
    const { isPrivate, issues } = await fetchVisibility();
    if (!isPrivate || issues.totalCount > 0) return;
    const message = 'The token sees no issues in this private repository.';
    throw new UserError({}, { message, remedy: findRemedy(new ApiError('not-found', message)) });
  }

  /**
   * Fetches the issues and pull requests with these numbers in one query. A number that does not exist is
   * left out. If the server does not know sub-issues, this and all later queries do without them. Any other
   * failed request is thrown as a `UserError`.
   */
  async function fetchBatch(numbers: number[]): Promise<TrackerItem[]> {
    const subIssues = supportsSubIssues ? SUB_ISSUES : '';
    const fields = numbers.map(
      (number) => `n${number}: issueOrPullRequest(number: ${number}) { ${itemFields(subIssues)} }`,
    );
    try {
      const { nameWithOwner, ...nodes } = await queryRepository(
        api,
        `nameWithOwner ${fields.join(' ')}`,
        batchSchema,
        {},
        LINKED_LISTS,
      );
      return Object.values(nodes)
        .filter((node) => node !== null)
        .map((node) => toTrackerItem(node, nameWithOwner, repository));
    } catch (error) {
      // Enterprise Server has sub-issues only from 3.17, so an older server is asked again without them.
      if (!subIssues || !isApiError(error) || !error.message.includes('subIssues'))
        return throwUserError(error);
      supportsSubIssues = false;
      return fetchBatch(numbers);
    }
  }

  /** Returns the numbers of all a milestone's issues. Their first page came with the milestone. */
  async function listIssueNumbers(milestone: z.output<typeof milestoneSchema>): Promise<number[]> {
    const issues = paginate(async (after) => {
      if (after === null) return milestone.issues;
      const response = await queryRepository(
        api,
        MORE_ISSUES,
        z.object({ milestone: z.nullable(issueListSchema) }),
        {
          number: ['Int!', milestone.number],
          after: ['String', after],
        },
      ).catch(throwUserError);
      // The milestone is null if it has been deleted since its first page was read.
      return response.milestone?.issues ?? EMPTY_PAGE;
    });
    const numbers: number[] = [];
    for await (const issue of issues) numbers.push(issue.number);
    return numbers;
  }

  return {
    repository,

    async items(numbers) {
      const wanted = [...new Set(numbers)].filter(
        (number) => Number.isInteger(number) && number > 0 && number <= LARGEST_NUMBER,
      );
      const batches: Promise<TrackerItem[]>[] = [];
      for (let start = 0; start < wanted.length; start += BATCH_SIZE)
        batches.push(fetchBatch(wanted.slice(start, start + BATCH_SIZE)));
      const items = (await Promise.all(batches)).flat();
      hasSeenIssue ||= items.some(({ isPull }) => !isPull);
      if (items.length < wanted.length) await checkAccess();
      return items;
    },

    async milestones() {
      const schema = z.object({ milestones: z.nullable(pageSchema(milestoneSchema)) });
      const nodes = paginate(async (after) => {
        const response = await queryRepository(api, MILESTONES, schema, { after: ['String', after] }).catch(
          throwUserError,
        );
        return response.milestones ?? EMPTY_PAGE;
      });
      const milestones: TrackerMilestone[] = [];
      for await (const node of nodes) {
        const { number, title, url } = node;
        milestones.push({
          number,
          title,
          url,
          closed: findClosingTime(node),
          issues: () => listIssueNumbers(node),
        });
        hasSeenIssue ||= node.issues.nodes.length > 0;
      }
      await checkAccess();
      return milestones;
    },
  };
}
