// A stateful GitHub on loopback: the `emulate` package, behind a layer that adds what it lacks.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { Agent, createServer, request as send } from 'node:http';
import { text as textOf } from 'node:stream/consumers';
import { graphql } from './github-graphql.js';

const { createEmulator } = await globalThis.importOnce('emulate');

export const REPOSITORY = 'acme/shop';
export const TOKENS = { bot: 'ghs_bot_secret', person: 'ghp_person' };
export const BOT = 'github-actions[bot]';

/** The permission that a write to each path needs. */
const PERMISSIONS = [
  [/^git\//, 'contents'],
  [/^statuses\//, 'statuses'],
  [/^check-runs/, 'checks'],
  [/^pulls/, 'pull-requests'],
];
const MEBIBYTE = 1024 * 1024;

/** Builds an error reply in GitHub's form. */
export const refuse = (status, message, headers) => ({ status, body: { message }, headers });

/** Replies with the page of `items` that the query asks for. */
function pageOf(items, query) {
  const size = Number(query.get('per_page') ?? 30);
  const page = Number(query.get('page') ?? 1);
  return { status: 200, body: items.slice((page - 1) * size, page * size) };
}

/**
 * Stops a server from closing idle connections. Node closes one after five seconds, and in a process that has stalled
 * under load, it does so although a request is already on its way. That request then fails with `ECONNRESET`.
 */
function keepIdleConnections(server) {
  server.keepAliveTimeout = 0;
}

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  keepIdleConnections(server);
  await once(server, 'listening');
  return server;
}

/**
 * The server for one repository. A test sets its fields to choose how GitHub behaves, and reads them to see what was
 * asked.
 */
export class GitHubServer {
  /** The bot's requests, as "METHOD path". */
  requests = [];
  statuses = [];
  /** Permissions that the bot's token may only read. */
  readOnly = [];
  protectedBranches = [];
  mayCreatePulls = true;
  truncatesTrees = false;
  /** Number → the head that a closed pull request was left with. */
  closedAt = new Map();
  /** The numbers of the pull requests that were merged. */
  merged = [];
  /** Number → the `head` of a pull request that comes from a fork. Its commits are in this repository, as on GitHub. */
  forks = new Map();
  /** Branch → the tips that the bot's next reads of it give, where null is a 404. */
  staleReads = new Map();
  /** The reply to `updateRefs`, on a server that will not do it. */
  noUpdateRefs;
  /** Every GraphQL query that was sent. */
  queries = new Set();
  /** Sees each of the bot's requests first. It may give a reply, 'hang' or 'reset', and may `pass()` it on. */
  intercept;
  /** Path → the emulator's reply, for the git objects that have been read. */
  gitObjects = new Map();
  agent = new Agent({ keepAlive: true });

  static async start() {
    const github = new this();
    const seed = {
      tokens: { [TOKENS.bot]: { login: BOT }, [TOKENS.person]: { login: 'acme' } },
      github: {
        users: [{ login: 'acme' }, { login: BOT }],
        repos: [{ owner: 'acme', name: 'shop', auto_init: true }],
      },
    };
    github.emulator = await createEmulator({ service: 'github', hostname: '127.0.0.1', port: 0, seed });
    github.upstream = `http://127.0.0.1:${new URL(github.emulator.url).port}`;
    github.server = await listen((request, response) => github.serve(request, response));
    github.url = `http://127.0.0.1:${github.server.address().port}`;
    // The emulator does not expose its server, but Node announces it with each request.
    const onRequest = ({ server }) => keepIdleConnections(server);
    subscribe('http.server.request.start', onRequest);
    await github.ask('PUT', `collaborators/${encodeURIComponent(BOT)}`, { permission: 'push' });
    unsubscribe('http.server.request.start', onRequest);
    return github;
  }

  async stop() {
    this.server.closeAllConnections();
    this.server.close();
    this.agent.destroy();
    await this.emulator.close();
  }

  /** Sends a request to the emulator, and returns its status and body. */
  async forward(method, path, data, token) {
    const headers = { authorization: `token ${token}`, 'content-type': 'application/json' };
    const url = `${this.upstream}/repos/${REPOSITORY}${path && '/'}${path}`;
    const request = send(url, { method, headers, agent: this.agent }).end(data && JSON.stringify(data));
    const [response] = await once(request, 'response');
    const text = await textOf(response);
    return { status: response.statusCode, body: text ? JSON.parse(text) : undefined };
  }

  /** Reads a git object by its hash. It cannot change, so the emulator is asked for it only once. */
  async readGitObject(path) {
    const reply = this.gitObjects.get(path) ?? (await this.forward('GET', path, undefined, TOKENS.person));
    if (reply.status === 200) this.gitObjects.set(path, reply);
    return JSON.parse(JSON.stringify(reply));
  }

  /** Makes a request as the test itself, past every rule. Returns the body, or undefined for a 404; other errors throw. */
  async ask(method, path, data, token = TOKENS.person) {
    const { status, body } = await this.reply({ method, path, data }, token);
    if (status >= 400 && status !== 404) throw new Error(`${method} ${path}: ${status} ${body.message}`);
    return status === 404 ? undefined : body;
  }

  /** Returns the hash at the tip of a branch, or undefined if there is no such branch. */
  async tip(branch) {
    return (await this.ask('GET', `git/ref/heads/${encodeURIComponent(branch)}`))?.object.sha;
  }

  /** Handles a request from the product: records it, offers it to `intercept`, applies the rules, and replies. */
  async serve(request, response) {
    const text = await textOf(request);
    const path = request.url.replace(new RegExp(`^/repos/${REPOSITORY}(/|$)`), '');
    const data = text ? JSON.parse(text) : undefined;
    const moves = data?.query?.includes('updateRefs') ? ` updateRefs ${data.variables.name}` : '';
    const call = { method: request.method, path, data, line: `${request.method} ${path}${moves}` };
    const index = this.requests.push(call.line) - 1;
    const token = request.headers.authorization.split(' ')[1];
    const pass = async () =>
      (await this.enforce(call, token)) ?? this.staleRead(call) ?? this.reply(call, token);
    const reply = (await this.intercept?.({ ...call, index, pass })) ?? (await pass());
    if (reply === 'reset') return request.socket.destroy();
    if (reply === 'hang') return;
    response.writeHead(reply.status, { 'content-type': 'application/json', ...reply.headers });
    response.end(JSON.stringify(reply.body));
  }

  /** Returns the next reply in `staleReads` for a read of a branch, or undefined if none is queued. */
  staleRead({ path }) {
    const sha = this.staleReads.get(/^git\/ref\/heads\/(.+)/.exec(path)?.[1])?.shift();
    if (sha === undefined) return undefined;
    return sha === null ? refuse(404, 'Not Found') : { status: 200, body: { object: { sha } } };
  }

  /** Returns the permission that a write to `path` needs. Pull requests share the paths of issues, but not their permission. */
  async permissionFor(path) {
    if (!path.startsWith('issues')) return PERMISSIONS.find(([pattern]) => pattern.test(path))?.[1];
    const number = /^issues\/(\d+)/.exec(path)?.[1];
    const isPull =
      path.startsWith('issues/comments') || (number && (await this.ask('GET', `pulls/${number}`)));
    return isPull ? 'pull-requests' : 'issues';
  }

  /** Applies GitHub's permissions, rules and limits. Returns the refusal, or undefined if the request is allowed. */
  async enforce({ method, path, data }, token) {
    if (!Object.values(TOKENS).includes(token)) return refuse(401, 'Bad credentials');
    if (method === 'GET') return undefined;
    if (this.readOnly.length > 0 && this.readOnly.includes(await this.permissionFor(path)))
      return refuse(403, 'Resource not accessible by integration');
    if (path.endsWith('/labels') && this.readOnly.includes('issues')) {
      const known = (await this.ask('GET', 'labels')).map(({ name }) => name);
      if (data.labels.some((label) => !known.includes(label)))
        return refuse(403, 'You do not have permission to create labels on this repository.');
    }
    if (path === 'git/trees' && JSON.stringify(data).length > MEBIBYTE)
      return refuse(
        422,
        "Sorry, your request timed out. It's likely that your input was too large to process.",
      );
    if (path === 'git/blobs' && Buffer.byteLength(data.content, data.encoding) > 40 * MEBIBYTE)
      return refuse(422, 'Sorry, your input was too large to process.');
    if (this.protectedBranches.some((branch) => path === `git/refs/heads/${branch}`)) {
      return refuse(422, 'Changes must be made through a pull request.');
    }
    if (path === 'pulls') {
      if (!this.mayCreatePulls)
        return refuse(403, 'GitHub Actions is not permitted to create or approve pull requests.');
      if ((await this.ask('GET', 'pulls')).some(({ head }) => head.ref === data.head))
        return refuse(422, 'A pull request already exists');
    }
    const isTooLarge =
      data?.body?.length > 65_536 ||
      data?.description?.length > 140 ||
      Buffer.byteLength(data?.output?.summary ?? '') > 65_535 ||
      data?.output?.annotations.length > 50;
    return isTooLarge ? refuse(422, 'Validation Failed') : undefined;
  }

  /** Answers a request from the emulator, filling in what it lacks: GraphQL, statuses, forks and merges. */
  async reply({ method, path, data }, token) {
    if (path === '/graphql') return graphql(this, data, token, token === TOKENS.bot ? BOT : 'acme');
    const query = new URLSearchParams(path.split('?')[1]);
    if (path.startsWith('issues?')) return this.listIssues(query);
    if (path.startsWith('pulls?') && query.has('head') && !query.get('head').startsWith('acme:')) {
      const pulls = await this.ask('GET', `pulls?state=${query.get('state') ?? 'open'}`);
      return { status: 200, body: pulls.filter(({ head }) => head.label === query.get('head')) };
    }
    if (path.startsWith('statuses/')) {
      this.statuses.push({ sha: path.slice('statuses/'.length), ...data });
      return { status: 201, body: data };
    }
    const commit = /^commits\/(\w+)\/statuses/.exec(path)?.[1];
    if (commit) return pageOf(this.statuses.filter(({ sha }) => sha === commit).reverse(), query);
    const isGitObject = method === 'GET' && /^git\/(blobs|commits|trees)\/[\da-f]{40}/.test(path);
    const reply = await (isGitObject ? this.readGitObject(path) : this.forward(method, path, data, token));
    if (reply.status >= 400) return reply;
    if (this.truncatesTrees && path.includes('?recursive'))
      Object.assign(reply.body, { truncated: true, tree: reply.body.tree.slice(0, 1) });
    if (/^pulls(\/\d+)?(\?|$)/.test(path)) {
      for (const pull of [reply.body].flat()) {
        pull.head.sha = this.closedAt.get(pull.number) ?? (await this.tip(pull.head.ref)) ?? pull.head.sha;
        if (pull.state === 'closed') this.closedAt.set(pull.number, pull.head.sha);
        if (this.merged.includes(pull.number)) pull.merged_at = '2026-01-05T00:00:00Z';
        Object.assign(pull.head, this.forks.get(pull.number));
      }
    }
    return reply;
  }

  /** Lists issues together with pull requests, as GitHub does and the emulator does not. */
  async listIssues(query) {
    const all = [];
    for (const kind of ['issues', 'pulls']) {
      for (let page = 1, more = true; more; page++) {
        const path = `${kind}?state=${query.get('state') ?? 'open'}&per_page=100&page=${page}`;
        const { body } = await this.forward('GET', path, undefined, TOKENS.person);
        all.push(
          ...body.map((item) => (kind === 'pulls' ? { ...item, pull_request: { url: item.url } } : item)),
        );
        more = body.length === 100;
      }
    }
    const body = all
      .filter(({ user }) => user.login === (query.get('creator') ?? user.login))
      .sort((a, b) => (query.get('direction') === 'asc' ? 1 : -1) * (a.number - b.number));
    return pageOf(body, query);
  }
}
