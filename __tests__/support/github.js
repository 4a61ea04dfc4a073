// What a person does to the repository, the events that follow, and what the repository holds afterwards.
import yaml from 'js-yaml';
import { run, saying } from './core.js';
import { BOT, GitHubServer, REPOSITORY, TOKENS } from './github-server.js';
import { CONFIG, DIAMOND, edited, PLAN, planOf, SETTINGS_YAML, TIMELINE } from './plans.js';
import { directoryWith } from './processes.js';
import { action } from './runner.js';

export const WORKFLOW = '.github/workflows/timeline.yml';
export const BOT_BRANCH = 'delivery-timeline/main';

/** The diamond with `b`, which is critical, at `days`. Delivery then takes `days` + 19. */
export const planWith = (days) => ({ [PLAN]: planOf(edited(DIAMOND, 'b', { 1: days })) });

/** A repository that is set up and up to date. */
export const SET_UP = {
  ...(await run({ ...planWith(5), [CONFIG]: SETTINGS_YAML }, { flags: {} })).after,
  [WORKFLOW]: 'name: v1\n',
};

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
  async propose(branch, files) {
    await this.push(branch, files);
    return this.ask('POST', 'pulls', { title: 'A change', head: branch, base: 'main' });
  }

  commit(sha) {
    return this.ask('GET', `git/commits/${sha}`);
  }

  async entries(branch) {
    const { tree } = await this.ask('GET', `git/trees/${await this.tip(branch)}?recursive=1`);
    return Object.fromEntries(tree.filter(({ type }) => type === 'blob').map((entry) => [entry.path, entry]));
  }

  async file(branch, path) {
    const entry = (await this.entries(branch))[path];
    return entry && Buffer.from((await this.ask('GET', `git/blobs/${entry.sha}`)).content, 'base64');
  }

  async deliveryDays(branch, path = TIMELINE) {
    return yaml.load((await this.file(branch, path)).toString()).summary.total_delivery_days;
  }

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

  async botPulls() {
    const pulls = await this.ask('GET', 'pulls?state=all');
    return pulls
      .filter(({ head }) => head.ref.startsWith('delivery-timeline/'))
      .sort((a, b) => a.number - b.number);
  }

  async status(branch) {
    const tip = await this.tip(branch);
    return this.statuses.findLast(({ sha }) => sha === tip)?.state;
  }

  /** The last run's requests that changed something, a status aside. */
  writes() {
    return this.requests.filter((line) => !/^GET|graphql|statuses/.test(line));
  }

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

  async pushEvent(branch = 'main') {
    const sha = await this.tip(branch);
    const payload = {
      before: (await this.commit(sha)).parents[0].sha,
      after: sha,
      repository: { default_branch: 'main' },
    };
    return { name: 'push', ref: `refs/heads/${branch}`, sha, payload };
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

export const RERUN = { env: { GITHUB_RUN_ATTEMPT: '2' } };
export const without = (files, ...paths) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !paths.includes(path)));

export async function planningPull(hub, branch = 'plan') {
  const pull = await hub.propose(branch, planWith(8));
  return { pull, event: await hub.pullEvent(pull) };
}

/** One commit, whole, on top of the person's, one comment, and a green status. */
export async function expectConverged(hub, pull) {
  const branch = pull.head.ref;
  expect((await hub.commit(await hub.tip(branch))).parents).toMatchObject([{ sha: pull.head.sha }]);
  expect([await hub.deliveryDays(branch), String(await hub.file(branch, PLAN))]).toEqual([
    27,
    saying('estimated_days: 8'),
  ]);
  expect([await hub.comments(pull), await hub.status(branch)]).toEqual([
    [saying(/checks passed/)],
    'success',
  ]);
}
