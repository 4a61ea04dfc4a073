// What a person does to the repository, the events that follow, and what the repository holds afterwards.
import yaml from 'js-yaml';
import { run, saying } from './core.js';
import { schemaFaults } from './github-graphql.js';
import { BOT, GitHubServer, REPOSITORY, TOKENS } from './github-server.js';
import { CONFIG, DIAMOND, edited, PLAN, planOf, SETTINGS_YAML, TIMELINE } from './plans.js';
import { directoryWith } from './processes.js';
import { action } from './runner.js';

export const WORKFLOW = '.github/workflows/timeline.yml';
export const BOT_BRANCH = 'delivery-timeline/main';

/** Files with the diamond's critical milestone `b` estimated at `days`. Delivery then takes `days` + 19. */
export const planWith = (days) => ({ [PLAN]: planOf(edited(DIAMOND, 'b', { 1: days })) });

/** A repository that is set up and up to date. */
export const SET_UP = {
  ...(await run({ ...planWith(5), [CONFIG]: SETTINGS_YAML }, { flags: {} })).after,
  [WORKFLOW]: 'name: v1\n',
};

/** The stand-in for GitHub, with methods to act as a person, build events, run the action and inspect the outcome. */
export class Hub extends GitHubServer {
  /** Commits `files` (null deletes one) as a person, creating the branch from main if need be. */
  async push(branch, files, { parents, onto, mode = '100644' } = {}) {
    const tip = await this.tip(branch);
    const parent = onto ?? tip ?? (await this.tip('main'));
    const entries = [];
    for (const [path, content] of Object.entries(files)) {
      const entry = { path, mode, type: 'blob' };
      if (typeof content === 'string') entry.content = content;
      else
        entry.sha =
          content &&
          (await this.ask('POST', 'git/blobs', { content: content.toString('base64'), encoding: 'base64' }))
            .sha;
      entries.push(entry);
    }
    const base_tree = (await this.commit(parent)).tree.sha;
    const tree = (await this.ask('POST', 'git/trees', { base_tree, tree: entries })).sha;
    const { sha } = await this.ask('POST', 'git/commits', {
      message: 'A change',
      tree,
      parents: parents ?? [parent],
    });
    if (tip) await this.ask('PATCH', `git/refs/heads/${encodeURIComponent(branch)}`, { sha, force: true });
    else await this.ask('POST', 'git/refs', { ref: `refs/heads/${branch}`, sha });
    return sha;
  }

  /** Pushes to a new branch and opens a pull request for it. */
  async propose(branch, files, base = 'main') {
    await this.push(branch, files);
    return this.ask('POST', 'pulls', { title: 'A change', head: branch, base });
  }

  /** As `propose`, from the branch `ref` of a fork. `branch` stands for it in `push` and `tip`. */
  async proposeFromFork(branch, files, { ref = 'main', owner = 'outsider', base } = {}) {
    const { number } = await this.propose(branch, files, base);
    const repo = { full_name: `${owner}/shop`, owner: { login: owner } };
    this.forks.set(number, { ref, label: `${owner}:${ref}`, repo });
    return this.ask('GET', `pulls/${number}`);
  }

  /** The bot's next `reads` reads of `branch` give `sha`, or with null a 404. */
  lag(branch, sha, reads = 100) {
    this.staleReads.set(branch, Array(reads).fill(sha));
  }

  commit(sha) {
    return this.ask('GET', `git/commits/${sha}`);
  }

  /** Returns the tree entries of a branch's files, by path. */
  async entries(branch) {
    const { tree } = await this.ask('GET', `git/trees/${await this.tip(branch)}?recursive=1`);
    return Object.fromEntries(tree.filter(({ type }) => type === 'blob').map((entry) => [entry.path, entry]));
  }

  /** Returns the bytes of a file on a branch, or undefined if it is not there. */
  async file(branch, path) {
    const entry = (await this.entries(branch))[path];
    return entry && Buffer.from((await this.ask('GET', `git/blobs/${entry.sha}`)).content, 'base64');
  }

  async deliveryDays(branch, path = TIMELINE) {
    return yaml.load((await this.file(branch, path)).toString()).summary.total_delivery_days;
  }

  /** Whether the commit `sha` is in a branch's history. */
  async contains(branch, sha) {
    return (await this.ask('GET', `compare/${sha}...${await this.tip(branch)}`)).behind_by === 0;
  }

  /** The bodies of the bot's comments. */
  async comments({ number }) {
    const pages = await Promise.all(
      [1, 2].map((page) => this.ask('GET', `issues/${number}/comments?per_page=100&page=${page}`)),
    );
    return pages
      .flat()
      .filter(({ user }) => user.login === BOT)
      .map(({ body }) => body);
  }

  /** The pull requests from the bot's branches, open or closed, oldest first. */
  async botPulls() {
    const pulls = await this.ask('GET', 'pulls?state=all');
    return pulls
      .filter(({ head }) => head.ref.startsWith('delivery-timeline/'))
      .sort((a, b) => a.number - b.number);
  }

  /** The issues that the bot opened. */
  async issues() {
    const all = await this.ask('GET', `issues?state=all&direction=asc&creator=${encodeURIComponent(BOT)}`);
    return all.filter((issue) => !issue.pull_request);
  }

  /** The state of the latest commit status on a branch's tip. */
  async status(branch) {
    const tip = await this.tip(branch);
    return this.statuses.findLast(({ sha }) => sha === tip)?.state;
  }

  /** The last run's requests that changed something, a status aside. */
  writes() {
    return this.requests.filter((line) => !/^GET|graphql$|statuses/.test(line));
  }

  /** A `pull_request` event for the pull request as it is now. `changes` overrides fields of it. */
  async pullEvent({ number }, changes = {}) {
    const pull = await this.ask('GET', `pulls/${number}`);
    pull.base.sha = await this.tip(pull.base.ref);
    // GITHUB_SHA is a test merge, from which nothing may be generated.
    return {
      name: 'pull_request',
      ref: `refs/pull/${number}/merge`,
      sha: 'f'.repeat(40),
      payload: { pull_request: { ...pull, ...changes } },
    };
  }

  /** A `push` event for the last commit of a branch. */
  async pushEvent(branch = 'main') {
    const sha = await this.tip(branch);
    const payload = {
      before: (await this.commit(sha)).parents[0].sha,
      after: sha,
      repository: { default_branch: 'main' },
    };
    return { name: 'push', ref: `refs/heads/${branch}`, sha, payload };
  }

  /** An event that runs the default branch's workflow, at its tip. */
  async mainEvent(name, payload = { repository: { default_branch: 'main' } }) {
    return { name, ref: 'refs/heads/main', sha: await this.tip('main'), payload };
  }

  /** The end of a run on a pull request. As for a fork's, the payload does not name it. */
  async completionEvent({ number }, changes = {}) {
    const { head } = await this.ask('GET', `pulls/${number}`);
    const finished = {
      event: 'pull_request',
      head_sha: head.sha,
      head_branch: head.ref,
      head_repository: head.repo,
      pull_requests: [],
    };
    const payload = { action: 'completed', workflow_run: { ...finished, ...changes } };
    return this.mainEvent('workflow_run', { ...payload, repository: { default_branch: 'main' } });
  }

  /** Runs the action, with no checkout unless one is given. */
  async run(event, inputs = {}, { env, start, workspace = directoryWith() } = {}) {
    const { name, ref, sha, payload } = await event;
    this.requests = [];
    const runner = {
      GITHUB_ACTIONS: 'true',
      GITHUB_REPOSITORY: REPOSITORY,
      GITHUB_EVENT_NAME: name,
      GITHUB_REF: ref,
      GITHUB_SHA: sha,
      GITHUB_ACTOR: 'acme',
      GITHUB_RUN_ID: '7',
      GITHUB_WORKFLOW_REF: `${REPOSITORY}/${WORKFLOW}@${ref}`,
      GITHUB_API_URL: this.url,
      GITHUB_GRAPHQL_URL: `${this.url}/graphql`,
      GITHUB_SERVER_URL: this.url,
      ...env,
    };
    const result = await action(
      workspace,
      { 'github-token': TOKENS.bot, ...inputs },
      { env: runner, payload, start },
    );
    expect(result.stdout + result.summary).not.toMatch(/ghs_|stopped unexpectedly/);
    expect(result.stderr).toBe('');
    for (const query of this.queries) expect(await schemaFaults(query)).toEqual([]);
    return result;
  }

  /** Runs `act` in place of the next request that matches, or just before it if it gives no reply. */
  once(pattern, act) {
    this.intercept = (call) => {
      if (!pattern.test(call.line)) return undefined;
      this.intercept = undefined;
      return act(call);
    };
  }
}

const running = [];
afterEach(() => Promise.all(running.splice(0).map((hub) => hub.stop())));

/** A new GitHub whose main branch holds `files`. */
export async function startHub(files = SET_UP) {
  const hub = await Hub.start();
  running.push(hub);
  await hub.push('main', files);
  return hub;
}

/** Options for `hub.run` that make it the second attempt of a run. */
export const RERUN = { env: { GITHUB_RUN_ATTEMPT: '2' } };
/** Returns `files` without the given paths. */
export const without = (files, ...paths) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !paths.includes(path)));

/** Files with the diamond under way: `a` has `status`, and if that is 'done' then so has every milestone. */
export function planThatIs(status) {
  const rows = DIAMOND.map(([id, days, after]) => [
    id,
    days,
    after,
    id === 'a' || status === 'done' ? { status } : {},
  ]);
  return { [PLAN]: planOf(rows) };
}

/** Dates before the diamond must start (22 February 2027), after that, and long after its deploy. */
export const AS_OF = { early: '2027-01-04', late: '2027-03-15', afterwards: '2027-09-01' };

/** Opens a pull request that lengthens `b` to 8 days, and returns it with its event. */
export async function openPlanningPull(hub, branch = 'plan') {
  const pull = await hub.propose(branch, planWith(8));
  return { pull, event: await hub.pullEvent(pull) };
}

/**
 * Expects an `openPlanningPull` to be handled: one commit of both files on top of the person's, one comment, and a
 * green status.
 */
export async function expectConverged(hub, pull) {
  const branch = pull.head.ref;
  expect((await hub.commit(await hub.tip(branch))).parents).toMatchObject([{ sha: pull.head.sha }]);
  expect([await hub.deliveryDays(branch), String(await hub.file(branch, PLAN))]).toEqual([
    27,
    saying('estimated_days: 8'),
  ]);
  expect([await hub.comments(pull), await hub.status(branch)]).toEqual([[saying(/### ✅/)], 'success']);
}

/**
 * Starts a GitHub whose protected main has a changed plan, so the bot has opened a pull request. `change(files)` pushes
 * to main and runs the action again, and `first` is the result of the first run.
 */
export async function withOpenPull(inputs) {
  const hub = await startHub();
  hub.protectedBranches = ['main'];
  const change = async (files) => {
    await hub.push('main', files);
    return hub.run(hub.pushEvent(), inputs);
  };
  const first = await change(planWith(8));
  return { hub, first, change, pull: (await hub.botPulls())[0] };
}
