export const id = 975;
export const ids = [975];
export const modules = {

/***/ 3975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  catchUp: () => (/* reexport */ catchUp),
  conclude: () => (/* reexport */ conclude),
  connect: () => (/* reexport */ connect),
  deliver: () => (/* reexport */ deliver),
  findForkPull: () => (/* reexport */ findForkPull),
  hasClosed: () => (/* reexport */ hasClosed),
  judgeScope: () => (/* reexport */ judgeScope),
  publish: () => (/* reexport */ publish),
  scopeOf: () => (/* reexport */ scopeOf),
  unreadable: () => (/* reexport */ unreadable)
});

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./build/core/index.js + 118 modules
var core = __webpack_require__(5225);
;// CONCATENATED MODULE: ./build/github/errors.js

class ApiError extends Error {
    why;
    waitMs;
    constructor(why, message, 
    /** For a rate limit: how long GitHub asks us to wait. */
    waitMs = 0) {
        super(message);
        this.why = why;
        this.waitMs = waitMs;
    }
}
function isApiError(error, ...causes) {
    return error instanceof ApiError && (causes.length === 0 || causes.includes(error.why));
}
/** Nothing if `work` fails for one of `causes`, or with none given, for any cause of GitHub's. */
async function tolerating(work, ...causes) {
    try {
        return await work;
    }
    catch (error) {
        if (isApiError(error, ...causes))
            return undefined;
        throw error;
    }
}
/** A 403 has many other causes, such as an archived repository or an organisation's policy. */
function lacksPermission(error) {
    return isApiError(error, 'forbidden') && /not accessible by|not have permission/i.test(error.message);
}
/** `doing` completes "Could not …"; `permission` is the line of `permissions:` that it needs. */
function explain(error, doing, permission) {
    if (error instanceof Failure)
        return error.problem;
    if (!isApiError(error))
        throw error;
    const remedies = {
        unavailable: 'GitHub did not answer properly; re-run the job.',
        'not-ready': 'GitHub was not ready; re-run the job.',
        'rate-limit': `The API's rate limit is used up; re-run the job in ${String(Math.ceil(error.waitMs / 60_000))} min.`,
        unauthorized: 'Check that `github-token` is a token that has not expired.',
        forbidden: lacksPermission(error)
            ? `Give the job ${(0,core/* code */.aY)(permission)} under \`permissions:\`, or pass a \`github-token\` that has it.`
            : 'GitHub gives no other reason. Re-run the job once that is dealt with.',
        'not-found': `Check that it still exists, and that the token has ${(0,core/* code */.aY)(permission)} for this repository.`,
        rejected: "Check the repository's rules and settings, then re-run the job.",
    };
    return { message: `Could not ${doing}: ${(0,core/* code */.aY)(error.message, 300)}.`, remedy: remedies[error.why] };
}
/** A failure that has already been put into words. */
class Failure extends Error {
    problem;
    constructor(problem) {
        super(problem.message);
        this.problem = problem;
    }
}
/** Runs `work`, naming what it was for if GitHub refuses. */
async function doing(what, permission, work) {
    try {
        return await work();
    }
    catch (error) {
        throw new Failure(explain(error, what, permission));
    }
}

;// CONCATENATED MODULE: ./build/github/api.js




const TRIES = 3;
/** The wait after each try that GitHub did not answer. */
const OUTAGE_WAITS_MS = [250, 500, 1000];
/** The waits between tries, while one part of GitHub lags behind a write to another. */
const LAG_WAITS_MS = [500, 1000, 2000, 4000];
const NOT_READY = /reference cannot be updated|could not resolve to a node/i;
/** An upload has this much longer than the time-out, for each megabyte. */
const MS_PER_MEGABYTE = 1000;
/** The most that one run waits for rate limits, in all. */
const RATE_LIMIT_PATIENCE_MS = 120_000;
/** What GitHub asks for when a secondary limit names no time. */
const UNSTATED_WAIT_MS = 60_000;
const PAGE_SIZE = 100;
const refusal = schemas/* object */.Ikc({
    status: schemas/* number */.aig(),
    response: schemas/* object */.Ikc({ headers: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()) }),
});
function rateLimitWait(headers, status, message, now) {
    if (status !== 403 && status !== 429)
        return undefined;
    const [after, reset] = [Number(headers['retry-after'] ?? NaN), Number(headers['x-ratelimit-reset'] ?? NaN)];
    if (after >= 0)
        return after * 1000;
    const isLimit = status === 429 || /rate limit|abuse/i.test(message);
    const remaining = headers['x-ratelimit-remaining'];
    // The reset time comes with every reply; it applies only when nothing is left.
    if (reset > 0 && (remaining === '0' || (isLimit && remaining === undefined)))
        return Math.max(1000, reset * 1000 - now);
    return isLimit ? UNSTATED_WAIT_MS : undefined;
}
function classify(error, { token, clock }) {
    const message = (0,core/* messageOf */.bD)(error)
        .replaceAll(token, '***')
        .replace(/ - https?:\S+$/, '');
    const { status, response } = refusal.safeParse(error).data ?? {};
    if (status === undefined || !response)
        return new ApiError('unavailable', message);
    const waitMs = rateLimitWait(response.headers, status, message, clock.now());
    if (waitMs !== undefined)
        return new ApiError('rate-limit', message, waitMs);
    const causes = {
        401: 'unauthorized',
        403: 'forbidden',
        404: 'not-found',
        408: 'unavailable',
        422: NOT_READY.test(message) ? 'not-ready' : 'rejected',
    };
    return new ApiError(causes[status] ?? (status >= 500 ? 'unavailable' : 'rejected'), `${String(status)} ${message}`);
}
/** A branch name or the like as part of a URL: its slashes stay, and `#` and `%` are escaped. */
function urlPath(name) {
    // Brackets too, which would end a Markdown link.
    return name.split('/').map(encodeURIComponent).join('/').replaceAll('(', '%28').replaceAll(')', '%29');
}
/**
 * Requests to one repository, with time-outs and bounded retries. Octokit's own plugins would send a create again
 * without looking whether it had landed.
 */
class Api {
    connection;
    octokit;
    patience = { waitedUntil: 0, waitedMs: 0 };
    constructor(connection) {
        this.connection = connection;
        const quiet = () => undefined;
        const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
        this.octokit = (0,github/* getOctokit */.Q)(connection.token, { baseUrl: connection.apiUrl, log });
    }
    /** Sends once. A rate limit is waited out, since a request that met one did nothing. */
    async once(method, path, schema, data) {
        const { repository, timeoutMs, clock } = this.connection;
        const url = /^https?:/.test(path) ? path : `/repos/${repository}${path && '/'}${path}`;
        const megabytes = Math.floor(JSON.stringify(data ?? {}).length / 1_000_000);
        for (let attempt = 1;; attempt++) {
            let reply;
            try {
                const request = { signal: AbortSignal.timeout(timeoutMs + megabytes * MS_PER_MEGABYTE) };
                reply = (await this.octokit.request({ method, url, request, ...(data && { data }) })).data;
            }
            catch (thrown) {
                const error = classify(thrown, this.connection);
                if (error.why !== 'rate-limit' || attempt === TRIES || !this.mayWait(error.waitMs))
                    throw error;
                await clock.sleep(error.waitMs);
                continue;
            }
            // Octokit gives an empty body, not an error, when the connection breaks half way.
            const parsed = schema.safeParse(reply);
            if (parsed.success)
                return parsed.data;
            throw new ApiError('unavailable', `the reply to ${method} ${path} was incomplete`);
        }
    }
    /** For a request that does no harm if it lands twice. */
    send(method, path, schema, data) {
        return this.retrying(() => this.once(method, path, schema, data));
    }
    /** Tries again while GitHub is unavailable or not ready. In between, `look` may find that a try landed. */
    async retrying(send, look) {
        for (let attempt = 1;; attempt++) {
            try {
                return await send();
            }
            catch (error) {
                if (!isApiError(error, 'unavailable', 'not-ready'))
                    throw error;
                const [waits, tries] = error.why === 'not-ready' ? [LAG_WAITS_MS, LAG_WAITS_MS.length + 1] : [OUTAGE_WAITS_MS, TRIES];
                if (attempt < tries || look)
                    await this.connection.clock.sleep(waits[attempt - 1] ?? 0);
                const landed = await look?.();
                if (landed !== undefined)
                    return landed;
                if (attempt >= tries)
                    throw error;
            }
        }
    }
    async everyPage(path, item) {
        const items = [];
        for (let page = 1;; page++) {
            const batch = await this.send('GET', `${path}${path.includes('?') ? '&' : '?'}per_page=${String(PAGE_SIZE)}&page=${String(page)}`, schemas/* array */.YOg(item));
            items.push(...batch);
            if (batch.length < PAGE_SIZE)
                return items;
        }
    }
    /** Waits that overlap count once. */
    mayWait(waitMs) {
        const now = this.connection.clock.now();
        const until = now + waitMs;
        const extra = Math.max(0, until - Math.max(this.patience.waitedUntil, now));
        if (this.patience.waitedMs + extra > RATE_LIMIT_PATIENCE_MS)
            return false;
        this.patience.waitedMs += extra;
        this.patience.waitedUntil = Math.max(until, this.patience.waitedUntil);
        return true;
    }
}

;// CONCATENATED MODULE: ./build/github/repository.js




const sha = schemas/* object */.Ikc({ sha: schemas/* string */.YjP() });
const listing = schemas/* object */.Ikc({
    truncated: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
    tree: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), mode: schemas/* string */.YjP(), sha: schemas/* string */.YjP(), size: schemas/* nullish */.cl6(schemas/* number */.aig()) })),
});
const account = schemas/* nullish */.cl6(schemas/* object */.Ikc({ login: schemas/* optional */.lqM(schemas/* string */.YjP()), type: schemas/* optional */.lqM(schemas/* string */.YjP()) }));
const commit = schemas/* object */.Ikc({
    sha: schemas/* string */.YjP(),
    author: account,
    parents: schemas/* array */.YOg(sha),
    commit: schemas/* object */.Ikc({ tree: sha, author: schemas/* nullish */.cl6(schemas/* object */.Ikc({ name: schemas/* optional */.lqM(schemas/* string */.YjP()) })) }),
});
const comparison = schemas/* object */.Ikc({
    base_commit: commit,
    merge_base_commit: commit,
    commits: schemas/* array */.YOg(commit),
    files: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* object */.Ikc({ filename: schemas/* string */.YjP(), previous_filename: schemas/* nullish */.cl6(schemas/* string */.YjP()) }))),
});
const viewer = schemas/* object */.Ikc({ data: schemas/* object */.Ikc({ viewer: schemas/* object */.Ikc({ login: schemas/* string */.YjP() }) }) });
const MOST_COMPARED_FILES = 300;
/** REST and GraphQL do not always agree on whether an app's login ends in `[bot]`. */
function isSameAccount(login, other) {
    return (login !== undefined && [other, `${other}[bot]`].some((name) => name.toLowerCase() === login.toLowerCase()));
}
/** Asks once for each key. Only "not found" is forgotten, since a commit can be pushed and not yet be readable. */
function remembering(ask) {
    const answers = new Map();
    return (key) => {
        const answer = answers.get(key) ??
            ask(key).catch((error) => {
                if (isApiError(error, 'not-found'))
                    answers.delete(key);
                throw error;
            });
        answers.set(key, answer);
        return answer;
    };
}
/** Reads a repository. What a hash names cannot change, so each such object is fetched once. */
class Repository {
    api;
    treeShas = new Map();
    login;
    constructor(api) {
        this.api = api;
    }
    about() {
        return this.api.send('GET', '', schemas/* object */.Ikc({ node_id: schemas/* string */.YjP(), default_branch: schemas/* string */.YjP() }));
    }
    /** Nothing if there is no such branch. */
    async tip(branch) {
        const ref = this.api.send('GET', `git/ref/heads/${urlPath(branch)}`, schemas/* object */.Ikc({ object: sha }));
        return (await tolerating(ref, 'not-found'))?.object.sha;
    }
    /** A second opinion, for when `tip` may lag. */
    async tipByBranchesApi(branch) {
        const found = this.api.send('GET', `branches/${urlPath(branch)}`, schemas/* object */.Ikc({ commit: sha }));
        return (await tolerating(found, 'not-found'))?.commit.sha;
    }
    /** As `compare`, without the files and perhaps some commits: GitHub refuses a diff that is too large. */
    async forkPoint(base, head) {
        const whole = await tolerating(this.compare(base, head), 'rejected', 'unavailable');
        // Only the first page has the files.
        return whole ?? this.compare(base, head, '?per_page=1&page=2');
    }
    /** A base that is given by name is taken as it first was in this run. */
    comparison = remembering((query) => this.api.send('GET', `compare/${query}`, comparison));
    async compare(base, head, query = '') {
        const reply = await this.comparison(`${urlPath(base)}...${head}${query}`);
        for (const known of [reply.base_commit, reply.merge_base_commit, ...reply.commits]) {
            this.treeShas.set(known.sha, known.commit.tree.sha);
        }
        const { files = [] } = reply;
        const paths = files.flatMap((file) => [
            file.filename,
            ...(file.previous_filename ? [file.previous_filename] : []),
        ]);
        return {
            baseTip: reply.base_commit.sha,
            mergeBase: reply.merge_base_commit.sha,
            commits: reply.commits,
            paths: files.length < MOST_COMPARED_FILES ? paths : undefined,
        };
    }
    commit = remembering((id) => this.api.send('GET', `git/commits/${id}`, schemas/* object */.Ikc({ tree: sha, parents: schemas/* array */.YOg(sha) })));
    async treeSha(commitSha) {
        return this.treeShas.get(commitSha) ?? (await this.commit(commitSha)).tree.sha;
    }
    /** The login that the token acts as. `GET /user` is refused for app tokens; this is not. */
    viewer() {
        const { api } = this;
        this.login ??= api
            .send('POST', api.connection.graphqlUrl, viewer, { query: '{ viewer { login } }' })
            .then(({ data }) => data.viewer.login);
        return this.login;
    }
    /** Blobs, and not the contents API, which gives a file above 1 MB as empty. */
    blob = remembering(async (id) => {
        const { content, size } = await this.api.send('GET', `git/blobs/${id}`, schemas/* object */.Ikc({ content: schemas/* string */.YjP(), size: schemas/* number */.aig() }));
        const bytes = Buffer.from(content, 'base64');
        if (bytes.length !== size)
            throw new ApiError('unavailable', `blob ${id} came back incomplete`);
        return bytes;
    });
    list = remembering(async (query) => {
        const { tree, truncated } = await this.api.send('GET', `git/trees/${query}`, listing);
        const entries = new Map(tree.map(({ path, mode, sha: id, size }) => [
            path,
            { mode, sha: id, size: size ?? 0 },
        ]));
        return { entries, truncated };
    });
    /** The files of a commit. One request lists them all, unless there are too many; then it goes by directory. */
    tree(commitSha) {
        const whole = () => this.list(`${commitSha}?recursive=1`);
        const entry = async (path) => {
            const { entries, truncated } = await whole();
            if (entries.has(path) || !truncated)
                return entries.get(path);
            const slash = path.lastIndexOf('/');
            const parent = slash < 0 ? { sha: commitSha, mode: core/* DIRECTORY */.Md } : await entry(path.slice(0, slash));
            return parent?.mode === core/* DIRECTORY */.Md
                ? (await this.list(parent.sha)).entries.get(path.slice(slash + 1))
                : undefined;
        };
        return {
            entry,
            blob: this.blob,
            async paths() {
                const { entries, truncated } = await whole();
                return truncated ? undefined : [...entries.keys()];
            },
        };
    }
}

;// CONCATENATED MODULE: ./build/action/trigger/connect.js


function connect(job, trigger) {
    const { inputs, runner, clock } = job;
    const { repository = '', apiUrl, graphqlUrl, timeoutMs } = runner;
    const api = new Api({ token: inputs.token, repository, apiUrl, graphqlUrl, timeoutMs, clock });
    return { ...job, trigger, repository: new Repository(api) };
}

;// CONCATENATED MODULE: ./build/github/pulls.js


const pull = schemas/* object */.Ikc({
    number: schemas/* number */.aig(),
    html_url: schemas/* string */.YjP(),
    state: schemas/* string */.YjP(),
    body: schemas/* nullish */.cl6(schemas/* string */.YjP()),
    merged_at: schemas/* nullish */.cl6(schemas/* string */.YjP()),
    head: schemas/* object */.Ikc({ sha: schemas/* string */.YjP(), ref: schemas/* string */.YjP(), repo: schemas/* nullish */.cl6(schemas/* object */.Ikc({ full_name: schemas/* string */.YjP() })) }),
    base: schemas/* object */.Ikc({ ref: schemas/* string */.YjP() }),
});
/** Tells a pull request that we closed from one that a person turned down. */
const CLOSED_BY_US = '<!-- closed: no longer needed -->';
function getPull(api, number) {
    return api.send('GET', `pulls/${String(number)}`, pull);
}
/** The open pull request from `branch` to `base`, or else the latest closed one. */
async function latestPull(api, branch, base) {
    const [owner = ''] = api.connection.repository.split('/');
    const query = `state=all&head=${encodeURIComponent(`${owner}:${branch}`)}&base=${encodeURIComponent(base)}&per_page=100`;
    const pulls = (await api.send('GET', `pulls?${query}`, schemas/* array */.YOg(pull))).sort((a, b) => b.number - a.number);
    return pulls.find(({ state }) => state === 'open') ?? pulls[0];
}
/** The open pull requests from a branch of `fork`, which is `owner/name`; the oldest first. */
async function openPullsFrom(api, fork, branch) {
    const [owner = ''] = fork.split('/');
    const pulls = await api.everyPage(`pulls?state=open&head=${encodeURIComponent(`${owner}:${branch}`)}`, pull);
    // The filter knows the owner but not the repository, and is ignored if GitHub cannot use it.
    return pulls
        .filter(({ head }) => head.ref === branch && head.repo?.full_name.toLowerCase() === fork.toLowerCase())
        .sort((a, b) => a.number - b.number);
}
function wasDeclined({ state, merged_at, body }) {
    return state === 'closed' && !merged_at && !body?.includes(CLOSED_BY_US);
}
async function openPull(api, draft) {
    const look = async () => {
        const found = await latestPull(api, draft.head, draft.base);
        return found?.state === 'open' ? found : undefined;
    };
    try {
        return await api.retrying(() => api.once('POST', 'pulls', pull, draft), look);
    }
    catch (error) {
        // Another run may have opened it since we looked.
        const existing = isApiError(error, 'rejected') ? await look() : undefined;
        if (existing)
            return existing;
        throw error;
    }
}
async function addLabels(api, { number }, labels) {
    if (labels.length > 0)
        await api.send('POST', `issues/${String(number)}/labels`, schemas/* unknown */.L5J(), { labels });
}
async function closePull(api, { number, body }) {
    const text = `${body ?? ''}\n\nClosed, because the base branch no longer needs it. ${CLOSED_BY_US}`;
    await api.send('PATCH', `pulls/${String(number)}`, schemas/* unknown */.L5J(), { state: 'closed', body: text });
}
/** Undoes `closePull`, given the pull request as it was before. */
async function reopenPull(api, { number, body }) {
    await api.send('PATCH', `pulls/${String(number)}`, schemas/* unknown */.L5J(), { state: 'open', body: body ?? '' });
}

;// CONCATENATED MODULE: ./build/action/trigger/finished-run.js
/** `workflow_run`: a second workflow speaks for a fork's pull request, whose own run may post nothing. */


/** The payload lists no pull request of a fork's. Nothing else of the finished run is used: the fork wrote it. */
async function findForkPull({ repository, trigger }, fork) {
    const pulls = await doing("find the fork's pull request", 'pull-requests: read', () => openPullsFrom(repository.api, fork.repository, fork.branch));
    const current = pulls.filter(({ head }) => head.sha === trigger.sha);
    // One commit has one verdict, however many bases it is proposed to.
    const pull = current.find(({ base }) => base.ref === trigger.defaultBranch) ?? current[0];
    if (!pull)
        return "The fork's pull request is closed, or has a newer commit";
    return { ...trigger, pull: { number: pull.number, base: pull.base.ref, isBots: false, isKnownOpen: true } };
}

// EXTERNAL MODULE: ./build/action/trigger/environment.js + 2 modules
var environment = __webpack_require__(3368);
;// CONCATENATED MODULE: ./build/action/trigger/read-ahead.js
/** A larger file may be one that the core refuses to read. */
const MOST_BYTES = 1024 * 1024;
async function readAhead(source, paths) {
    await Promise.allSettled(paths.map(async (path) => {
        const entry = await source.open(path);
        if (entry.kind === 'file' && entry.size <= MOST_BYTES)
            await entry.read();
    }));
}
/** A plan's files, and the version of it that they are compared with. */
async function readPlanAhead({ source, base }, { spec, before, deleted }) {
    if (deleted || !spec.files || !spec.exists)
        return;
    const earlier = before?.files?.milestonesFile;
    await Promise.all([
        readAhead(source, spec.watched),
        base?.compare && earlier !== undefined && readAhead(base.source, [earlier]),
    ]);
}

;// CONCATENATED MODULE: ./build/action/trigger/commits-to-read.js
/** Which version of the repository a run reads, what it compares with, and which plans concern it. */




function sourceOf({ runner }, tree) {
    return (0,core/* gitSource */.Ym)((0,environment/* repositoryName */.a)(runner) ?? '', tree);
}
/** The commit that the change is measured from, and for a pull request the base's tip. */
async function startingPoint({ repository, trigger }, head) {
    const { pull, since } = trigger;
    if (pull)
        return repository.forkPoint(pull.base, head);
    if (!since)
        return undefined;
    const readable = async () => {
        const mergeBase = 'commit' in since ? since.commit : (await repository.forkPoint(since.branch, head)).mergeBase;
        await repository.tree(mergeBase).paths();
        return { mergeBase };
    };
    // After a forced push the old commit may be gone. Then everything counts as changed.
    return tolerating(readable(), 'not-found', 'rejected');
}
/** Starts on the event's own commit, which is nearly always the one to be read. */
async function lookAhead(remote) {
    const { sha } = remote.trigger;
    await Promise.allSettled([startingPoint(remote, sha), remote.repository.tree(sha).paths()]);
}
/** Starts on the config: the head's, or failing that the list of the base's files. */
async function configAhead(remote, source, baseTip) {
    const found = await (0,core/* present */.Eb)(source, (0,core/* configCandidates */.J)(remote.inputs.given.configFile));
    if (found.length > 0)
        await readAhead(source, found.slice(0, 1));
    else if (baseTip !== undefined)
        await remote.repository.tree(baseTip).paths();
}
/** The base tip's files, if the branch is from before the config was added. */
async function inheritedConfig(remote, branch, baseTip) {
    const candidates = (0,core/* configCandidates */.J)(remote.inputs.given.configFile);
    const hasConfig = async (source) => (await (0,core/* present */.Eb)(source, candidates)).length > 0;
    if (baseTip === undefined || (await Promise.all(branch.map(hasConfig))).includes(true))
        return undefined;
    const source = sourceOf(remote, remote.repository.tree(baseTip));
    return (await hasConfig(source)) ? source : undefined;
}
function fallingBack(source, fallback) {
    const open = async (path) => {
        const entry = await source.open(path);
        return entry.kind === 'missing' && fallback ? fallback.open(path) : entry;
    };
    return fallback && { ...source, open };
}
async function workflowDiffers({ runner: { workflow } }, one, other) {
    if (workflow === undefined)
        return false;
    const [first, second] = await Promise.all([one.entry(workflow), other.entry(workflow)]);
    return first?.sha !== second?.sha;
}
/** `checkout` stands in for the head's files in `workspace` mode; `mergedInto` is the commit that it is merged with. */
async function look(remote, head, checkout) {
    const { repository, inputs, trigger } = remote;
    const tree = repository.tree(head);
    const source = checkout?.source ?? sourceOf(remote, tree);
    const [start] = await Promise.all([startingPoint(remote, head), checkout ? undefined : tree.paths()]);
    const before = start && repository.tree(start.mergeBase);
    let sides = { source };
    let inputsChanged = false;
    if (before) {
        await Promise.allSettled([before.paths(), configAhead(remote, source, start.baseTip)]);
        const baseSource = sourceOf(remote, checkout?.mergedInto ? repository.tree(checkout.mergedInto) : before);
        inputsChanged = await workflowDiffers(remote, tree, before);
        const inherited = await inheritedConfig(remote, [source, baseSource], start.baseTip);
        const base = {
            source: baseSource,
            configSource: fallingBack(baseSource, inherited),
            // The bot's own pull request changes no plan, only the files that follow from one.
            compare: trigger.pull?.isBots === false,
            inputsChanged,
        };
        sides = { source, configSource: fallingBack(source, inherited), base };
    }
    // Trees are compared, not GitHub's list of changed files, which is capped.
    const isTouched = async ({ watched, spec }) => {
        if (!before || inputsChanged || (await (0,core/* anyDiffers */.Eu)(tree, before, watched)))
            return true;
        // Where the repository is too large to search, any file could be the plan.
        if (!spec.files && !checkout && !(await tree.paths()))
            return true;
        // An earlier step may have made a plan that no commit has.
        return checkout !== undefined && spec.exists && !(await tree.entry(spec.files?.milestonesFile ?? ''));
    };
    const found = await (0,core/* survey */.Fr)({ ...sides, given: inputs.given });
    const subjects = await Promise.all(found.map(async (subject) => ({ ...subject, touched: await isTouched(subject) })));
    const watched = subjects.flatMap((subject) => subject.watched);
    return { head, baseTip: start?.baseTip, isContained: start?.mergeBase === head, sides, subjects, watched };
}

// EXTERNAL MODULE: ./build/action/trigger/event.js
var trigger_event = __webpack_require__(152);
;// CONCATENATED MODULE: ./build/action/trigger/changed-since-event.js
/** An event is as old as its job's first run. What has changed since, that this run must heed? */




/** The pull request as it is now. Without `pull-requests: read`, the event's word must do. */
async function currentPull({ repository, trigger }) {
    return trigger.pull && tolerating(getPull(repository.api, trigger.pull.number), 'forbidden', 'not-found');
}
/** Since a job's first run, its pull request may have been given another base, or closed. */
async function catchUp(remote) {
    const { inputs, runner, trigger } = remote;
    const pull = runner.attempt > 1 && inputs.mode !== 'workspace' ? await currentPull(remote) : undefined;
    if (!pull || !trigger.pull)
        return trigger;
    if (pull.state === 'closed')
        return trigger_event/* CLOSED */.V;
    return { ...trigger, pull: { ...trigger.pull, base: pull.base.ref, isKnownOpen: true } };
}
/** Asks only where it matters. A merged pull request looks unrelated, since the base has all its changes. */
async function hasClosed(remote, { view, subjects, inCheckout }) {
    if (inCheckout || remote.trigger.pull?.isKnownOpen)
        return false;
    return (subjects.length > 0 || view.isContained) && (await currentPull(remote))?.state === 'closed';
}
/** The base's commit in the test merge, whose workflow a `pull_request` run uses. */
async function baseOfRun({ runner, repository }, fallback) {
    const merge = await tolerating(repository.commit(runner.sha), 'not-found', 'rejected');
    const [base, head] = merge?.parents ?? [];
    return base && head ? base.sha : fallback;
}
/** Whether the running workflow has been edited since, so that this run's inputs may be out of date. */
async function hasOldInputs(remote, { head, baseTip }) {
    const { repository, runner, trigger } = remote;
    const differs = async (then, now) => then !== now && workflowDiffers(remote, repository.tree(then), repository.tree(now));
    // An edit on another branch starts no run here, so it counts only where a later run may have seen it.
    const mayBeOvertaken = runner.attempt > 1 || head !== trigger.sha;
    if (trigger.pull && (trigger.fork ?? runner.eventName === 'pull_request_target')) {
        // These run the default branch's workflow, whatever the base; on an older server, the base's.
        const branch = runner.workflowBranch ?? trigger.defaultBranch ?? trigger.pull.base;
        if (!mayBeOvertaken)
            return false;
        const tip = branch === trigger.pull.base ? baseTip : await repository.tip(branch);
        return differs(runner.sha, tip ?? runner.sha);
    }
    if (await differs(trigger.sha, head))
        return true;
    const baseThen = trigger.pull?.baseSha;
    if (!mayBeOvertaken || baseThen === undefined || baseTip === undefined || baseThen === baseTip)
        return false;
    return differs(await baseOfRun(remote, baseThen), baseTip);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/disk/source.js
var source = __webpack_require__(787);
// EXTERNAL MODULE: ./build/action/delivery/workspace.js + 1 modules
var workspace = __webpack_require__(7559);
// EXTERNAL MODULE: ./build/action/job.js
var job = __webpack_require__(7712);
;// CONCATENATED MODULE: ./build/action/trigger/branch-head.js
/** Which commit a branch is at. A read just after a push can give the tip from before it, or no branch at all. */



/** Nothing if they share no history, or GitHub does not know one of them. */
async function commonAncestor({ repository }, commit, tip) {
    return (await tolerating(repository.forkPoint(commit, tip), 'not-found', 'rejected'))?.mergeBase;
}
async function contains(remote, tip, commit) {
    if (tip === undefined || tip === commit)
        return tip === commit;
    const { repository, trigger } = remote;
    // A pull request's commits are listed anyway.
    const listed = trigger.pull && (await repository.forkPoint(trigger.pull.base, tip)).commits;
    if (listed?.some(({ sha }) => sha === commit))
        return true;
    return (await commonAncestor(remote, commit, tip)) === commit;
}
/** Reads again, within a bound, for as long as the answer lacks `commit`. Gives the last answer. */
async function awaitCommit(remote, commit, answer, read) {
    let tip = answer;
    for (const waitMs of LAG_WAITS_MS) {
        if (await contains(remote, tip, commit))
            break;
        await remote.clock.sleep(waitMs);
        tip = await read();
    }
    return tip;
}
/** Whether a branch that cannot be found is really gone. */
async function isDeleted(remote) {
    const { trigger, repository } = remote;
    // A token that cannot see the repository is also told "not found". That must fail, not pass.
    await repository.commit(trigger.sha);
    // GitHub deletes no default branch, and closes a pull request whose branch is deleted.
    return trigger.branch !== trigger.defaultBranch && (await currentPull(remote))?.state !== 'open';
}
/** Whether `tip` may be from before the event, and so no sign of a later push. */
async function mayBeOlder(remote, tip) {
    const { sha, before } = remote.trigger;
    return tip === before || ((await commonAncestor(remote, sha, tip)) ?? tip) === tip;
}
/**
 * The commit to read: the event's own in check mode, otherwise the branch as it is now. Nothing if it is deleted.
 * `isRetry` says that this run has already seen the event's commit there.
 */
async function currentHead(remote, isRetry) {
    const { inputs, runner, trigger, repository } = remote;
    const { sha, branch } = trigger;
    if (branch === undefined)
        return { sha };
    const isCheck = inputs.mode === 'check';
    const read = async () => {
        const found = await repository.tip(branch);
        return isCheck && found !== undefined ? sha : found;
    };
    const tip = await awaitCommit(remote, sha, await read(), read);
    if (tip !== undefined && (await contains(remote, tip, sha)))
        return { sha: tip };
    // Either the branch was deleted or rewritten, or the read still lags. In doubt, the event's commit is judged.
    const unconfirmed = { sha, isUnconfirmed: true };
    if ((await repository.tipByBranchesApi(branch)) !== tip)
        return unconfirmed;
    if (tip === undefined)
        return (await isDeleted(remote)) ? undefined : unconfirmed;
    const isEventFresh = !isRetry && runner.attempt === 1;
    return isEventFresh && (await mayBeOlder(remote, tip)) ? unconfirmed : { sha: tip };
}

;// CONCATENATED MODULE: ./build/action/trigger/scope.js
/** Which plans one pass judges, and whether it may write their files. */










async function checkoutScope(remote) {
    const { runner, trigger, repository } = remote;
    // By default the checkout is GitHub's test merge, which holds the base's newer changes as well as ours.
    const isTestMerge = trigger.pull &&
        runner.sha !== trigger.sha &&
        (0,source/* readIfThere */.qC)((0,external_node_path_.join)(runner.workspace, '.git/HEAD'))?.trim() === runner.sha;
    const mergedInto = isTestMerge ? (await repository.commit(runner.sha)).parents[0]?.sha : undefined;
    const view = await look(remote, trigger.sha, { source: (0,workspace/* workspaceSource */.$Q)(remote), mergedInto });
    // Later steps want the files whether or not this change touches them.
    return { view, subjects: view.subjects, mode: 'write', inCheckout: true };
}
async function whyReadOnly({ inputs, trigger, repository }) {
    const { readOnly, pull, branch = '' } = trigger;
    if (pull)
        return readOnly ?? (inputs.mode === 'pull-request' ? 'The mode is `pull-request`' : undefined);
    const prefix = (0,trigger_event/* botBranch */.sm)(inputs.name, '');
    // A person's branch can have the same prefix, but then the rest of its name is no branch.
    const isBots = branch.startsWith(prefix) && (await repository.tip(branch.slice(prefix.length))) !== undefined;
    return isBots ? "This is the bot's own branch" : readOnly;
}
/** The scope; or, as text, why there is nothing to do. */
async function scopeOf(remote, attempt) {
    const { inputs, trigger } = remote;
    if ((0,job/* usesCheckout */.rh)(remote))
        return checkoutScope(remote);
    const [head] = await Promise.all([currentHead(remote, attempt > 1), lookAhead(remote)]);
    if (head === undefined)
        return 'The branch was deleted';
    const { sha, isUnconfirmed } = head;
    const view = await look(remote, sha);
    const subjects = view.subjects.filter(({ touched }) => touched || !trigger.pull);
    const [isOutdated, readOnly] = await Promise.all([hasOldInputs(remote, view), whyReadOnly(remote)]);
    const mayWrite = readOnly === undefined && !isOutdated && !isUnconfirmed;
    const mode = inputs.mode === 'check' ? 'check' : mayWrite ? 'write' : 'preview';
    return { view, subjects, mode, readOnly, isOutdated, isUnconfirmed };
}
function judgeScope(remote, { view, subjects, mode }) {
    const request = (0,job/* requestFor */.pU)(remote, mode, view.sides);
    return Promise.all(subjects.map(async (subject) => {
        await readPlanAhead(request, subject);
        return (0,core/* judge */.S4)(request, subject);
    }));
}

;// CONCATENATED MODULE: ./build/github/update-ref.js
/** GraphQL's `updateRefs`: the only way to force or delete a branch on condition that it has not moved. */


const UPDATE_REF = `mutation($repository: ID!, $name: GitRefname!, $before: GitObjectID!, $after: GitObjectID!) {
  updateRefs(input: {
    repositoryId: $repository,
    refUpdates: [{ name: $name, beforeOid: $before, afterOid: $after, force: true }]
  }) { clientMutationId }
}`;
const NO_COMMIT = '0'.repeat(40);
const UNSUPPORTED = /doesn't exist on|cannot query|unknown|unsupported|not (accessible|supported|implemented)/i;
const reply = schemas/* object */.Ikc({
    data: schemas/* nullish */.cl6(schemas/* object */.Ikc({ updateRefs: schemas/* nullish */.cl6(schemas/* object */.Ikc({})) })),
    errors: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* object */.Ikc({ message: schemas/* string */.YjP() }))),
});
/** `refused` may mean that the branch is not at `from`, but GitHub does not say. With no `to`, it is deleted. */
async function updateRef(repository, branch, from, to) {
    const { api } = repository;
    try {
        const { node_id } = await repository.about();
        const variables = {
            repository: node_id,
            name: `refs/heads/${branch}`,
            before: from,
            after: to ?? NO_COMMIT,
        };
        // The condition makes a second sending harmless.
        const { data, errors = [] } = await api.send('POST', api.connection.graphqlUrl, reply, {
            query: UPDATE_REF,
            variables,
        });
        if (errors.length === 0 && data?.updateRefs)
            return 'landed';
        return errors.every(({ message }) => UNSUPPORTED.test(message)) ? 'unsupported' : 'refused';
    }
    catch (error) {
        if (!isApiError(error))
            throw error;
        return isApiError(error, 'not-found', 'forbidden', 'rejected') ? 'unsupported' : 'refused';
    }
}

;// CONCATENATED MODULE: ./build/github/branch.js
/** Moves and deletes branches without losing a push. */




/** Whether a refusal can be put down to a rule. A bare 403 has many other causes. */
function isRule({ why, message }) {
    return why !== 'forbidden' || /protect|rule|pull request/i.test(message);
}
function sendByRest({ api }, { branch, from, to, force = false }) {
    const path = `git/refs/heads/${urlPath(branch)}`;
    if (to === undefined)
        return api.once('DELETE', path, schemas/* unknown */.L5J());
    if (from === undefined)
        return api.once('POST', 'git/refs', schemas/* unknown */.L5J(), { ref: `refs/heads/${branch}`, sha: to });
    return api.once('PATCH', path, schemas/* unknown */.L5J(), { sha: to, force });
}
/** When a move fails, the branch's state says why: error texts are not promised. */
async function moveBranch(repository, move) {
    const { api } = repository;
    const { branch, from, to, force } = move;
    const look = async () => {
        const tip = await repository.tip(branch);
        if (tip === to)
            return 'landed';
        return tip === from ? undefined : 'lost-race';
    };
    const answer = force && from !== undefined ? await updateRef(repository, branch, from, to) : 'unsupported';
    if (answer === 'landed')
        return answer;
    // As late as possible, since REST has no conditional move: a forced one overwrites anything, and a fast-forward
    // would undo a person's winding back of the branch.
    const found = await look();
    if (found)
        return found;
    try {
        // The condition may be what failed, and the look may have lagged. A write does not lag: this one changes
        // nothing, and is no fast-forward if anyone has pushed.
        if (answer === 'refused')
            await api.retrying(() => sendByRest(repository, { branch, from, to: from }));
        return await api.retrying(() => sendByRest(repository, move).then(() => 'landed'), look);
    }
    catch (error) {
        if (!isApiError(error, 'rejected', 'not-ready', 'forbidden', 'not-found'))
            throw error;
        const state = await look();
        if (state)
            return state;
        // A read can lag behind the push that beat us.
        if (/fast.?forward/i.test(error.message))
            return 'lost-race';
        // The token could write the commit, so the trouble is with this branch, unless GitHub says otherwise.
        if (from === undefined || /not accessible by|without `?workflows`? permission/i.test(error.message))
            throw error;
        return error;
    }
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./build/github/commit.js




const created = schemas/* object */.Ikc({ sha: schemas/* string */.YjP() });
const MEBIBYTE = 1024 * 1024;
/** A request for a tree times out if it holds much text. */
const MOST_INLINE_BYTES = MEBIBYTE / 2;
/** GitHub's API takes about this much as one blob, though git itself may push 100 MiB. */
const MOST_BLOB_MEBIBYTES = 40;
function tooLarge({ path, bytes }) {
    const size = String(Math.ceil(bytes.length / MEBIBYTE));
    return new Failure({
        message: `${(0,core/* code */.aY)(path)} would be ${size} MiB, and GitHub's API takes a file of about ${String(MOST_BLOB_MEBIBYTES)} MiB at most.`,
        remedy: 'Split the plan or drop that export; or use `mode: workspace`, and commit with git in a later step.',
    });
}
async function upload({ api }, write) {
    try {
        const blob = { content: write.bytes.toString('base64'), encoding: 'base64' };
        return (await api.send('POST', 'git/blobs', created, blob)).sha;
    }
    catch (error) {
        throw isApiError(error, 'rejected') && /too large/i.test(error.message) ? tooLarge(write) : error;
    }
}
/** The tree's entries for the files to write. Small texts go inline, which saves a request each. */
async function entriesFor(repository, { base, writes, carried }) {
    const entries = [];
    let room = MOST_INLINE_BYTES;
    for (const write of writes) {
        const { path, bytes } = write;
        const mode = (carried?.get(path) ?? (await repository.tree(base).entry(path)))?.mode ?? '100644';
        const isInline = bytes.length <= room && (0,external_node_buffer_.isUtf8)(bytes) && !bytes.includes(0);
        if (isInline)
            room -= bytes.length;
        const content = isInline ? { content: bytes.toString() } : { sha: await upload(repository, write) };
        entries.push({ path, mode, type: 'blob', ...content });
    }
    return entries;
}
/** Makes one commit of all the files, and moves no branch. */
async function createCommit(repository, draft) {
    const { api } = repository;
    const oversized = draft.writes.find(({ bytes }) => bytes.length > MOST_BLOB_MEBIBYTES * MEBIBYTE);
    if (oversized)
        throw tooLarge(oversized);
    const carried = [...(draft.carried ?? [])]
        .filter(([path]) => !draft.writes.some((write) => write.path === path))
        .map(([path, entry]) => ({
        path,
        mode: entry?.mode ?? '100644',
        type: entry?.mode === core/* SUBMODULE */.NG ? 'commit' : 'blob',
        sha: entry?.sha ?? null,
    }));
    const [baseTreeSha, entries] = await Promise.all([
        repository.treeSha(draft.base),
        entriesFor(repository, draft),
    ]);
    const changes = [...carried, ...entries];
    // Without `base_tree`, every other file would be deleted.
    const tree = changes.length === 0
        ? baseTreeSha
        : (await api.send('POST', 'git/trees', created, { base_tree: baseTreeSha, tree: changes })).sha;
    // With no author or committer given, GitHub signs the commit of a job's or an App's token.
    return (await api.send('POST', 'git/commits', created, { message: draft.message, tree, parents: draft.parents })).sha;
}

// EXTERNAL MODULE: ./build/action/outcome.js
var action_outcome = __webpack_require__(491);
;// CONCATENATED MODULE: ./build/github/bot-branch.js

/** `tree` with some files replaced, added or removed. */
function overlay(tree, changes) {
    return {
        blob: (sha) => tree.blob(sha),
        entry: async (path) => (changes.has(path) ? changes.get(path) : tree.entry(path)),
        async paths() {
            const paths = await tree.paths();
            return (paths &&
                [...new Set([...paths, ...changes.keys()])].filter((path) => !changes.has(path) || changes.get(path)));
        },
    };
}
async function isByPerson(repository, { author, parents, commit }) {
    // "Update branch" makes a merge. Whatever else one brings in shows in the files.
    if (parents.length > 1 || author?.type === 'Bot')
        return false;
    return !isSameAccount(author?.login ?? commit.author?.name, await repository.viewer());
}
async function inspectBranch(repository, baseTip, tip, isOwnChange) {
    const { mergeBase, commits, paths } = await repository.compare(baseTip, tip);
    const isBehind = mergeBase !== baseTip;
    if (!paths)
        return { hasWork: true, isBehind, isOvertaken: false };
    const [base, branch, fork] = [repository.tree(baseTip), repository.tree(tip), repository.tree(mergeBase)];
    const files = await Promise.all(paths.map(async (path) => {
        const [theirs, ours, original] = await Promise.all([
            base.entry(path),
            branch.entry(path),
            fork.entry(path),
        ]);
        const read = () => Promise.all([original, ours].map(async (entry) => (entry ? branch.blob(entry.sha) : Buffer.of())));
        const isOurs = await isOwnChange(path, read);
        return {
            path,
            ours,
            isOurs,
            isSettled: theirs?.sha === ours?.sha,
            collides: theirs?.sha !== original?.sha,
        };
    }));
    const open = files.filter(({ isSettled }) => !isSettled);
    const byPeople = await Promise.all(commits.map((commit) => isByPerson(repository, commit)));
    const changes = new Map(open.filter(({ collides }) => !collides).map(({ path, ours }) => [path, ours]));
    return {
        hasWork: open.some(({ isOurs }) => !isOurs || byPeople.includes(true)),
        isBehind,
        isOvertaken: open.some(({ collides }) => collides),
        changes: open.some(({ collides, isOurs }) => collides && !isOurs) ? undefined : changes,
    };
}

;// CONCATENATED MODULE: ./build/action/delivery/bot-branch-content.js
/** What the bot's own branch should hold. */





async function inspect({ remote, view, plans }, tip) {
    const isOwnChange = await (0,core/* ownChangeJudge */.Ay)(view.sides.source, plans.flatMap((plan) => plan.files ?? []));
    return inspectBranch(remote.repository, view.head, tip, isOwnChange);
}
/** The same plans, judged on other files. */
async function regenerate({ remote, view, plans }, tree) {
    const request = (0,job/* requestFor */.pU)(remote, 'write', {
        source: sourceOf(remote, tree),
        configSource: view.sides.configSource,
    });
    const isOurs = (file) => !remote.trigger.pull || plans.some(({ files }) => files?.milestonesFile === file);
    const subjects = (await (0,core/* survey */.Fr)(request)).filter(({ spec }) => isOurs(spec.files?.milestonesFile));
    return Promise.all(subjects.map((subject) => (0,core/* judge */.S4)(request, subject)));
}
/** Whether merging the branch would leave nothing to regenerate. */
async function suffices(context, { changes, isOvertaken }) {
    if (!changes || isOvertaken)
        return false;
    const merged = overlay(context.remote.repository.tree(context.view.head), changes);
    return (0,core/* writesOf */.AP)(await regenerate(context, merged)).length === 0;
}
/** Keeps a person's commits, merging the base in beneath the regenerated files. */
async function keepingWork(context, tip, { changes, isBehind, isOvertaken }) {
    const { remote, view, base, branch } = context;
    const merges = changes !== undefined && isBehind;
    const plans = await regenerate(context, merges ? overlay(remote.repository.tree(view.head), changes) : remote.repository.tree(tip));
    const writes = (0,core/* writesOf */.AP)(plans);
    const draft = merges
        ? { base: view.head, parents: [tip, view.head], carried: changes, writes }
        : { base: tip, parents: [tip], writes };
    const collision = {
        message: `A person's work on ${(0,core/* code */.aY)(branch)} could not be merged with ${(0,core/* code */.aY)(base)} here, so this timeline lacks the latest changes.`,
        remedy: `Merge ${(0,core/* code */.aY)(base)} into it, and re-run the job on ${(0,core/* code */.aY)(base)}.`,
    };
    return {
        plans,
        draft: writes.length > 0 || (merges && isOvertaken) ? draft : undefined,
        hasWork: true,
        obstacle: isBehind && !changes ? collision : undefined,
    };
}
async function chooseTarget(context, tip, pull) {
    const { view, plans } = context;
    const afresh = {
        plans,
        hasWork: false,
        draft: { base: view.head, parents: [view.head], writes: (0,core/* writesOf */.AP)(plans) },
    };
    if (tip === undefined || (pull?.merged_at && pull.head.sha === tip))
        return afresh;
    const state = await inspect(context, tip);
    if (state.hasWork)
        return keepingWork(context, tip, state);
    // It may hold more than is needed, such as an export that is no longer asked for.
    const isExact = state.changes?.size === afresh.draft.writes.length;
    return isExact && (await suffices(context, state)) ? { plans, hasWork: false } : afresh;
}
/** Whether a closed pull request proposed what is needed now. */
async function heldSameContent(context, pull) {
    const held = inspect(context, pull.head.sha).then((state) => suffices(context, state));
    // Its commits may be gone with its branch.
    return (await tolerating(held, 'not-found')) ?? false;
}

// EXTERNAL MODULE: ./build/action/delivery/result.js
var result = __webpack_require__(2603);
;// CONCATENATED MODULE: ./build/action/delivery/bot-pull-request.js
/** The bot's own pull request, through its whole life. */










async function bot_pull_request_open({ remote, base, branch }, warnings) {
    const { repository, inputs, runner } = remote;
    const body = 'This brings the delivery timeline up to date with the plan.\n\n' +
        'It is updated when the plan changes, and closed when it is no longer needed. Commits that you add here are kept.';
    try {
        const pull = await openPull(repository.api, { head: branch, base, title: inputs.pullRequestTitle, body });
        await addLabels(repository.api, pull, inputs.labels).catch((error) => {
            // The token has just opened a pull request, so what it lacks is the right to create a label.
            warnings.push((0,core/* problemText */.fI)(explain(error, 'create or add the labels', 'issues: write')));
        });
        return pull;
    }
    catch (error) {
        const { message, remedy } = explain(error, 'open the pull request', 'pull-requests: write');
        const setting = 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, and re-run this job.';
        const url = `${runner.webUrl}/compare/${urlPath(base)}...${urlPath(branch)}?expand=1`;
        throw new Failure({
            message,
            remedy: `${/not permitted to create/i.test(message) ? setting : remedy} Or open it yourself:`,
            url,
        });
    }
}
/** Brings the bot's branch to its target, moving it once. Nothing if something else moved first. */
async function advance({ remote, view, base, branch }, tip, target) {
    const { repository, inputs } = remote;
    if (!target.draft)
        return tip;
    const to = await createCommit(repository, { ...target.draft, message: inputs.commitMessage });
    if ((await repository.tip(base)) !== view.head)
        return undefined;
    const moved = await moveBranch(repository, { branch, from: tip, to, force: !target.hasWork }).catch((error) => {
        if (!isApiError(error, 'rejected', 'not-ready'))
            throw error;
        const { message } = explain(error, `create ${(0,core/* code */.aY)(branch)}`, 'contents: write');
        const remedy = `A rule may forbid it, or a branch called ${(0,core/* code */.aY)(branch.split('/', 1).join())} may be in its way. Remove that, or set another \`name\`.`;
        throw new Failure({ message, remedy });
    });
    if (typeof moved === 'string')
        return moved === 'landed' ? to : undefined;
    if (!isRule(moved))
        throw moved;
    throw new Failure({
        message: `A rule protects the bot's branch, ${(0,core/* code */.aY)(branch)}.`,
        remedy: 'Leave that branch out of the rule, or set another `name`.',
    });
}
/** Closes the pull request and deletes its branch, unless someone has pushed to it since we looked. */
async function bot_pull_request_close({ remote: { repository }, branch }, pull, tip) {
    if ((await repository.tip(branch)) !== tip)
        return result/* LOST_RACE */.N;
    // Closing comes first: GitHub would close it with its branch, and it would then look turned down.
    await doing('close the pull request', 'pull-requests: write', () => closePull(repository.api, pull));
    // A leftover branch does no harm: the next pull request starts it afresh.
    const deletion = { branch, from: tip, to: undefined, force: true };
    if (tip !== undefined && (await tolerating(moveBranch(repository, deletion))) === 'lost-race') {
        await doing('reopen the pull request', 'pull-requests: write', () => reopenPull(repository.api, pull));
        return result/* LOST_RACE */.N;
    }
    const done = `Closed pull request ${String(pull.number)}, which is no longer needed.`;
    return { operation: 'pull-request-closed', pull, done };
}
async function converge(context, pull, tip) {
    const { branch, plans } = context;
    if (pull && wasDeclined(pull) && (await heldSameContent(context, pull))) {
        return {
            notes: [
                `Pull request ${String(pull.number)} had this content and was closed, so it is not opened again.`,
            ],
        };
    }
    const isOpen = pull?.state === 'open';
    const target = await chooseTarget(context, tip, pull);
    if (isOpen && !target.hasWork && (0,core/* writesOf */.AP)(plans).length === 0)
        return bot_pull_request_close(context, pull, tip);
    const head = await advance(context, tip, target);
    if (head === undefined)
        return result/* LOST_RACE */.N;
    const failures = target.obstacle ? [target.obstacle] : [];
    const warnings = failures.map(core/* problemText */.fI);
    const outcome = (0,action_outcome/* outcomeOf */.sG)(target.plans, {
        failures,
        done: `This pull request brings ${(0,core/* code */.aY)(context.base)} the files for this plan.`,
    });
    const current = isOpen ? pull : await bot_pull_request_open(context, warnings);
    const delivery = {
        pull: current,
        warnings,
        proposal: { number: current.number, branch, head, outcome },
    };
    if (isOpen && head === tip)
        return delivery;
    const done = `${isOpen ? 'Updated' : 'Opened'} pull request ${String(current.number)}.`;
    return {
        ...delivery,
        operation: isOpen ? 'pull-request-updated' : 'pull-request-created',
        commitSha: head,
        done,
    };
}
/** Opens, updates or closes the pull request that brings `plans`' files to `base`. */
async function propose(remote, view, base, plans) {
    const { repository, inputs } = remote;
    const branch = (0,trigger_event/* botBranch */.sm)(inputs.name, base);
    const isNeeded = (0,core/* writesOf */.AP)(plans).length > 0;
    // While a plan is broken, there is no telling whether the pull request is still needed.
    if (!isNeeded && plans.some(({ schedule, change }) => !schedule && change?.kind !== 'deleted-plan'))
        return {};
    const tip = await repository.tip(branch);
    if (!isNeeded && tip === undefined)
        return {};
    const pull = await doing("find the bot's pull request", 'pull-requests: write', () => latestPull(repository.api, branch, base));
    return isNeeded || pull?.state === 'open' ? converge({ remote, view, base, branch, plans }, pull, tip) : {};
}

;// CONCATENATED MODULE: ./build/action/delivery/commit.js






async function commitOrPropose(remote, view, branch, plans) {
    const { repository, inputs, trigger } = remote;
    const writes = (0,core/* writesOf */.AP)(plans);
    // That the same content makes no commit is what prevents loops.
    if (inputs.mode === 'pull-request' || writes.length === 0)
        return propose(remote, view, branch, plans);
    const commitSha = await createCommit(repository, {
        message: inputs.commitMessage,
        base: view.head,
        parents: [view.head],
        writes,
    });
    const moved = await moveBranch(repository, { branch, from: view.head, to: commitSha });
    if (moved === 'lost-race')
        return result/* LOST_RACE */.N;
    if (moved !== 'landed') {
        const proposed = await propose(remote, view, branch, plans);
        if (proposed === result/* LOST_RACE */.N)
            return result/* LOST_RACE */.N;
        const why = isRule(moved)
            ? 'The branch is protected'
            : `GitHub would not move the branch (${(0,core/* code */.aY)(moved.message, 300)})`;
        return {
            ...proposed,
            notes: [`${why}, so the files go through a pull request.`, ...(proposed.notes ?? [])],
        };
    }
    const committed = {
        operation: 'committed',
        commitSha,
        done: `Committed ${(0,core/* fileList */.$Y)(writes)} as ${commitSha.slice(0, 7)}.`,
    };
    if (trigger.pull)
        return committed;
    // A pull request from the time when the branch was protected has now been overtaken. The commit stands either way.
    const settled = plans.map((plan) => ({ ...plan, writes: [] }));
    const warnings = [];
    await doing("tidy up the bot's pull request", 'pull-requests: write', () => propose(remote, { ...view, head: commitSha }, branch, settled)).catch((error) => {
        if (!(error instanceof Failure))
            throw error;
        warnings.push((0,core/* problemText */.fI)(error.problem));
    });
    return { ...committed, warnings };
}
/** Gets the regenerated files onto `branch`, or says why it could not. */
async function deliverToBranch(remote, view, branch, plans) {
    try {
        return await doing('commit the files', 'contents: write', () => commitOrPropose(remote, view, branch, plans));
    }
    catch (error) {
        if (!(error instanceof Failure))
            throw error;
        // With no file to write, only tidying up has failed.
        return (0,core/* writesOf */.AP)(plans).length > 0
            ? { failures: [error.problem] }
            : { warnings: [(0,core/* problemText */.fI)(error.problem)] };
    }
}

;// CONCATENATED MODULE: ./build/action/delivery/destination.js
/** Where the regenerated files go: the checkout, a branch, or nowhere. */




const ATTEMPTS = 3;
/** Says why files that have changed are not written. */
function withheld({ trigger }, scope, plans) {
    const { mode, readOnly, isUnconfirmed } = scope;
    if (mode !== 'preview' || (0,core/* writesOf */.AP)(plans).length === 0)
        return {};
    if (readOnly !== undefined) {
        const when = (trigger.pull ?? trigger.since) ? 'after the merge' : 'by the next run on a branch';
        return { notes: [`${readOnly}, so no file was written. The timeline will be regenerated ${when}.`] };
    }
    const lag = `GitHub does not show this run's commit on ${(0,core/* code */.aY)(trigger.branch ?? '')}, so it was judged and no file was written. Re-run the job.`;
    return { warnings: isUnconfirmed ? [lag] : [] };
}
/** The last attempt gives a failure, never a lost race. */
async function deliver(remote, scope, plans, attempt) {
    const { branch } = remote.trigger;
    if (scope.inCheckout)
        return (0,workspace/* writeWorkspace */.PJ)(remote, plans);
    if (scope.mode !== 'write' || branch === undefined || plans.length === 0)
        return withheld(remote, scope, plans);
    const delivery = await deliverToBranch(remote, scope.view, branch, plans);
    if (delivery !== result/* LOST_RACE */.N || attempt < ATTEMPTS)
        return delivery;
    const message = `${(0,core/* code */.aY)(branch)} moved ${String(ATTEMPTS)} times while the files were being committed.`;
    return { failures: [{ message, remedy: 'Re-run this job once the pushes have stopped.' }] };
}

;// CONCATENATED MODULE: ./build/action/reporting/conclusion.js
/** What a pass comes to, and who should hear of it. */





const UNRELATED = { unrelated: true, notes: ["This pull request changes none of a plan's files."] };
/** What is wrong with a plan that this change did not touch is not the change's fault, and only warns. */
function excusing(plans, { subjects }) {
    return plans.map((plan, index) => subjects[index]?.touched
        ? plan
        : (0,core/* mapFindings */.HK)(plan, (finding) => finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding));
}
function conclude(remote, scope, judged, { proposal, ...delivered }) {
    const { inputs, runner, trigger } = remote;
    const { view, subjects, inCheckout } = scope;
    if (scope.isOutdated) {
        const note = `${(0,core/* code */.aY)(runner.workflow ?? '')} has changed since this run's commit, so its inputs may be out of date. Nothing was written or posted; a newer run does that.`;
        return { outcome: (0,action_outcome/* outcomeOf */.sG)(excusing(judged, scope), { notes: [note] }) };
    }
    const committed = delivered.operation === 'committed' ? delivered.commitSha : undefined;
    const plans = (committed ?? inCheckout) ? judged : judged.map(core/* asUnwritten */.TT);
    const isUnrelated = trigger.pull && !subjects.some(({ touched }) => touched);
    const outcome = (0,action_outcome/* outcomeOf */.sG)(excusing(plans, scope), { ...delivered, ...(isUnrelated && UNRELATED) });
    // A pull request's run may have failed this very commit, and an excuse must not turn that green.
    if (trigger.isSideBranch && !inCheckout && (0,core/* shouldFail */.W9)(plans, inputs.failOn) && !(0,action_outcome/* hasFailed */.WN)(remote, outcome))
        return { outcome, proposal };
    const audience = {
        head: committed ?? view.head,
        parent: view.head,
        branch: trigger.branch,
        pull: trigger.pull?.number,
        watched: view.watched,
    };
    return { outcome, audience, proposal, plans };
}
/** GitHub could not be read. That fails the event's commit, unless there is a checkout to work on. */
async function unreadable(remote, error) {
    const problem = explain(error, 'read the repository', 'contents: read');
    const audience = { head: remote.trigger.sha, watched: [] };
    if (!(0,job/* usesCheckout */.rh)(remote))
        return { outcome: (0,action_outcome/* outcomeOf */.sG)([], { failures: [problem] }), audience };
    const outcome = await (0,workspace/* runInWorkspace */.Gt)(remote, 'GitHub could not be read');
    return { outcome: { ...outcome, warnings: [(0,core/* problemText */.fI)(problem)] } };
}

;// CONCATENATED MODULE: ./build/github/comment.js



/** A comment, or the text of an issue. */
const post = schemas/* object */.Ikc({
    id: schemas/* number */.aig(),
    body: schemas/* nullish */.cl6(schemas/* string */.YjP()),
    user: schemas/* nullish */.cl6(schemas/* object */.Ikc({ login: schemas/* string */.YjP() })),
});
const markerFor = (name) => `<!-- delivery-timeline:${encodeURIComponent(name)} -->`;
const threadOf = (number) => `issues/${String(number)}/comments`;
async function startingWith({ api }, number, marker) {
    return (await api.everyPage(threadOf(number), post)).filter(({ body }) => body?.startsWith(marker));
}
/** Anyone can paste a marker, so the author must be us as well. */
async function onlyOurs(repository, marked) {
    const us = marked.length > 0 ? await repository.viewer() : '';
    return marked.filter(({ user }) => isSameAccount(user?.login, us));
}
/** Our comments on an issue or a pull request that start with `marker`. */
async function ownComments(repository, number, marker) {
    return onlyOurs(repository, await startingWith(repository, number, marker));
}
/** Adds one comment, even if a reply is lost. No earlier comment of ours may start with `marker`. */
async function addComment(repository, number, marker, text) {
    const { api } = repository;
    await api.retrying(() => api.once('POST', threadOf(number), post, { body: `${marker}\n${text}` }), async () => (await ownComments(repository, number, marker))[0]);
}
/** Keeps one comment of ours on a pull request. */
async function upsertComment(repository, sticky) {
    const { api } = repository;
    const marker = markerFor(sticky.name);
    const one = ({ id }) => `issues/comments/${String(id)}`;
    const differs = ({ body }) => !sticky.isEquivalent((body ?? '').slice(marker.length));
    const marked = await startingWith(repository, sticky.pull, marker);
    const [[first, ...duplicates], isCurrent] = await Promise.all([
        onlyOurs(repository, marked),
        // Such a comment is almost always ours, so this need not wait to learn that it is.
        marked.some(differs) ? sticky.isCurrent() : undefined,
    ]);
    const needsWrite = first ? differs(first) : !sticky.updateOnly;
    if (needsWrite && (isCurrent ?? (await sticky.isCurrent()))) {
        const body = `${marker}\n${sticky.text}`;
        const updated = first && (await tolerating(api.send('PATCH', one(first), schemas/* unknown */.L5J(), { body }), 'not-found'));
        if (updated === undefined && !sticky.updateOnly)
            await addComment(repository, sticky.pull, marker, sticky.text);
    }
    for (const duplicate of duplicates) {
        await tolerating(api.send('DELETE', one(duplicate), schemas/* unknown */.L5J()), 'not-found');
    }
}

;// CONCATENATED MODULE: ./build/action/reporting/audience.js
/** Whom a report is for, how it reads there, and whether it still holds. */





/** Well under GitHub's 65,536 characters for a comment and 65,535 bytes for a check's summary. */
const BUDGET = 60_000;
/** Links by branch, so that a push that changes nothing in the report does not change its links either. */
function linkerFor({ runner }, { branch, head }) {
    const files = `${runner.webUrl}/blob/${branch === undefined ? head : urlPath(branch)}`;
    return ({ file, line }) => file === undefined || line === undefined ? undefined : `${files}/${urlPath(file)}#L${String(line)}`;
}
function markdownFor(remote, outcome, audience) {
    const link = linkerFor(remote, audience);
    return (0,core/* renderMarkdown */.Gc)(outcome, { budget: BUDGET, fullReportUrl: remote.runner.runUrl, link });
}
/** Whether the report still holds for the head. If not, a newer run has the word. */
async function isCurrent(remote, { head, parent, branch, pull = 0, watched }) {
    const { repository } = remote;
    const read = async () => branch === undefined ? (await getPull(repository.api, pull)).head.sha : repository.tip(branch);
    const holdsAt = async (tip) => {
        // A read can lag behind our own commit, or our own new branch.
        if (tip === undefined || tip === head || tip === parent)
            return true;
        const [then, now] = [repository.tree(head), repository.tree(tip)];
        return !(await workflowDiffers(remote, then, now)) && !(await (0,core/* anyDiffers */.Eu)(then, now, watched));
    };
    const tip = await read();
    // Or behind the push that we judged.
    return (await holdsAt(tip)) || holdsAt(await awaitCommit(remote, head, tip, read));
}

;// CONCATENATED MODULE: ./build/action/reporting/comment.js



/** Keeps the report in one comment on the pull request. */
async function postComment(remote, outcome, audience) {
    const { inputs, repository } = remote;
    if (!inputs.comment || audience.pull === undefined)
        return;
    const shown = outcome.unrelated ? { ...outcome, plans: [], done: undefined } : outcome;
    const text = markdownFor(remote, shown, audience);
    await upsertComment(repository, {
        pull: audience.pull,
        name: inputs.name,
        text,
        updateOnly: shown.plans.length === 0,
        isEquivalent: (existing) => (0,core/* saysTheSame */.F5)(existing, text),
        isCurrent: () => isCurrent(remote, audience),
    });
}

;// CONCATENATED MODULE: ./build/github/issues.js




const issue = schemas/* extend */.X$i(post, {
    number: schemas/* number */.aig(),
    html_url: schemas/* string */.YjP(),
    state: schemas/* string */.YjP(),
    comments: schemas/* optional */.lqM(schemas/* number */.aig()),
    closed_by: schemas/* nullish */.cl6(schemas/* object */.Ikc({ login: schemas/* string */.YjP() })),
    pull_request: schemas/* optional */.lqM(schemas/* unknown */.L5J()),
});
/** Our issue that starts with `marker`: the oldest that is open, or else the latest. */
async function findOwnIssue(repository, marker) {
    const us = await repository.viewer();
    // By author, since a busy repository has more pages than a run may ask for.
    const by = (login) => repository.api.everyPage(`issues?state=all&creator=${encodeURIComponent(login)}&sort=created&direction=asc`, issue);
    // GraphQL may leave "[bot]" off an app's login. The spelling that nobody has may be refused, but not both.
    const [asGiven, asApp] = await Promise.all([
        tolerating(by(us), 'rejected'),
        us.endsWith('[bot]') ? undefined : tolerating(by(`${us}[bot]`), 'rejected'),
    ]);
    const listed = (asGiven ?? asApp) ? [...(asGiven ?? []), ...(asApp ?? [])] : await by(us);
    const ours = listed.filter(({ body, user, pull_request }) => !pull_request && body?.startsWith(marker) && isSameAccount(user?.login, us));
    return ours.find(({ state }) => state === 'open') ?? ours.at(-1);
}
/** `body` starts with `marker`. */
function openIssue(repository, marker, draft) {
    const { api } = repository;
    return api.retrying(() => api.once('POST', 'issues', issue, draft), () => findOwnIssue(repository, marker));
}
async function editIssue(api, { number, state }, body, isOpen) {
    const next = isOpen ? { state: 'open' } : { state: 'closed', state_reason: 'completed' };
    // Only a change of state is sent, so that an edit does not undo a person's closing of a moment ago.
    await api.send('PATCH', `issues/${String(number)}`, schemas/* unknown */.L5J(), {
        body,
        ...(next.state !== state && next),
    });
}
/** Whether GitHub names another account as the one that closed it. */
async function wasClosedByOther(repository, { number }) {
    const { closed_by } = await repository.api.send('GET', `issues/${String(number)}`, issue);
    return !!closed_by && !isSameAccount(closed_by.login, await repository.viewer());
}

// EXTERNAL MODULE: ./build/action/trigger/inputs.js
var inputs = __webpack_require__(1907);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/action/reporting/standings.js
/** What the status issue says of each plan's standing, and what it remembers having said. */



const memory = schemas/* object */.Ikc({
    /** How many comments have been made. */
    turn: schemas/* number */.aig(),
    /** Each plan's last standing that was one of these two. */
    plans: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* enum */.k5n(['on-track', 'late'])),
    /** The bot closed the issue. */
    closed: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
});
const NO_MEMORY = { turn: 0, plans: {} };
const MEMORY_MARKER = '<!-- delivery-timeline-state:';
const MOST_LISTED = 20;
/** Worst first. */
const WORDS = {
    late: { mark: '🔴', is: 'is **late**', turned: 'is now **late**' },
    unknown: { mark: '⚪', is: 'has no outlook' },
    'on-track': { mark: '🟢', is: 'is **on track**', turned: 'is **back on track**' },
    delivered: { mark: '🏁', is: 'is **delivered**' },
};
/** A hash, so that no path can end the HTML comment that holds it. */
const keyOf = ({ files }) => (0,external_node_crypto_.createHash)('sha256')
    .update(files?.milestonesFile ?? '')
    .digest('hex')
    .slice(0, 12);
const memoryLine = (known) => `${MEMORY_MARKER}${JSON.stringify(known)} -->`;
/** Nothing if the text has no such line, or a person has spoilt it. */
function memoryIn(text) {
    const json = text.split(MEMORY_MARKER)[1]?.split(' -->')[0];
    try {
        return memory.safeParse(JSON.parse(json ?? '')).data;
    }
    catch {
        return undefined;
    }
}
/** The plans that have gone from on track to late or back, and what to remember once that has been said. */
function turnsSince(known, plans) {
    // While a plan is broken, one that is not listed may still exist.
    const standings = plans.every(({ schedule }) => schedule) ? {} : { ...known.plans };
    const turned = [];
    for (const plan of plans) {
        const [key, standing] = [keyOf(plan), (0,core/* standingOf */.YP)(plan)];
        const before = known.plans[key];
        const now = standing === 'late' || standing === 'on-track' ? standing : before;
        if (now !== undefined)
            standings[key] = now;
        if (before !== undefined && now !== before)
            turned.push(plan);
    }
    return { turned, next: { turn: known.turn + (turned.length > 0 ? 1 : 0), plans: standings } };
}
/** A line for each plan, as it is or as it has turned. */
function standingLines(plans, tense) {
    const lines = Object.entries(WORDS).flatMap(([standing, words]) => plans
        .filter((plan) => (0,core/* standingOf */.YP)(plan) === standing)
        .map(({ project }) => `${words.mark} ${(0,core/* inline */.mG)((0,core/* shorten */.ml)(project, 100))} ${words[tense] ?? words.is}.`));
    const more = lines.length > MOST_LISTED ? [`And ${(0,core/* number */.ai)(lines.length - MOST_LISTED)} more.`] : [];
    return [...lines.slice(0, MOST_LISTED), ...more].join('\n');
}

;// CONCATENATED MODULE: ./build/action/reporting/status-issue.js
/** One issue that holds the default branch's report. An edit notifies nobody, so only a comment is news. */









const isDelivered = (plan) => (0,core/* standingOf */.YP)(plan) === 'delivered';
async function isOnDefaultBranch({ runner, trigger, repository }) {
    const { branch, pull, defaultBranch } = trigger;
    if (pull || branch === undefined || !trigger_event/* BRANCH_EVENTS */.tv.includes(runner.eventName ?? ''))
        return false;
    // A schedule runs on no other.
    if (runner.eventName === 'schedule')
        return true;
    return branch === (defaultBranch ?? (await repository.about()).default_branch);
}
/** It says nothing of this very run, so that the next one finds the same text. */
function bodyOf({ remote, audience, plans }, memory) {
    const head = `${markerFor(remote.inputs.name)}\n${memoryLine(memory)}\n\n${standingLines(plans, 'is')}\n\n`;
    const report = (0,action_outcome/* outcomeOf */.sG)(plans.map((plan) => ({ ...plan, overwritten: undefined })));
    const budget = BUDGET - Buffer.byteLength(head);
    return head + (0,core/* renderMarkdown */.Gc)(report, { budget, link: linkerFor(remote, audience) });
}
async function status_issue_open(context) {
    const { remote, audience, plans } = context;
    const { name } = remote.inputs;
    if (plans.every(isDelivered) || !(await isCurrent(remote, audience)))
        return undefined;
    return openIssue(remote.repository, markerFor(name), {
        title: name === inputs/* RUN_INPUTS */.q.name ? 'Delivery status' : `Delivery status: ${name}`,
        body: bodyOf(context, turnsSince(NO_MEMORY, plans).next),
    });
}
/** Each comment carries the memory too, for a run that commented and then could not edit the issue. */
async function latestMemory({ repository }, issue, inBody) {
    const comments = issue.comments === 0 ? [] : await ownComments(repository, issue.number, MEMORY_MARKER);
    return comments
        .flatMap(({ body }) => memoryIn(body ?? '') ?? [])
        .reduce((latest, other) => (other.turn > latest.turn ? other : latest), inBody);
}
async function update(context, issue) {
    const { remote, audience, plans, warn } = context;
    const { repository } = remote;
    const inBody = memoryIn(issue.body ?? '') ?? NO_MEMORY;
    const wasOpen = issue.state === 'open';
    if (!wasOpen && (!inBody.closed || (await wasClosedByOther(repository, issue))))
        return;
    // Of a broken plan, there is no telling whether it is still delivered.
    const isOpen = plans.some((plan) => !isDelivered(plan) && (wasOpen || plan.schedule));
    const bodyWith = (memory) => bodyOf(context, { ...memory, closed: isOpen ? undefined : true });
    const isAsWanted = (body) => isOpen === wasOpen && (0,core/* saysTheSame */.F5)(issue.body ?? '', body);
    const known = await latestMemory(remote, issue, inBody);
    const { turned, next } = turnsSince(known, plans);
    let body = bodyWith(next);
    if (isAsWanted(body) || !(await isCurrent(remote, audience)))
        return;
    if (turned.length > 0) {
        const text = `\n${standingLines(turned, 'turned')}\n\nThe report is at the top of this issue.`;
        await addComment(repository, issue.number, memoryLine(next), text).catch((error) => {
            // The report is still kept up to date, and the next run tries again.
            warn('comment on the status issue', error);
            body = bodyWith(known);
        });
    }
    if (!isAsWanted(body))
        await editIssue(repository.api, issue, body, isOpen);
}
/** `judged` are the plans with all their faults, whichever of them this run's push touched. */
async function keepStatusIssue(remote, judged, audience) {
    const warnings = [];
    const warn = (doing, error) => {
        warnings.push((0,core/* problemText */.fI)(explain(error, doing, 'issues: write')));
    };
    const plans = judged.filter(({ change }) => change?.kind !== 'deleted-plan');
    const context = { remote, audience, plans, warn };
    let issue;
    try {
        if (!remote.inputs.statusIssue || plans.length === 0 || !(await isOnDefaultBranch(remote)))
            return { warnings };
        issue = await findOwnIssue(remote.repository, markerFor(remote.inputs.name));
        if (issue)
            await update(context, issue);
        else
            issue = await status_issue_open(context);
    }
    catch (error) {
        warn('keep the status issue up to date', error);
    }
    return { issue, warnings };
}

;// CONCATENATED MODULE: ./build/github/verdict.js



const DESCRIPTION_LENGTH = 140;
const ANNOTATIONS_PER_REQUEST = 50;
const MOST_ANNOTATIONS = 250;
async function publishStatus(api, { sha, name, passed, title, detailsUrl }) {
    await api.send('POST', `statuses/${sha}`, schemas/* unknown */.L5J(), {
        context: name,
        state: passed ? 'success' : 'failure',
        description: (0,core/* shorten */.ml)(title, DESCRIPTION_LENGTH),
        target_url: detailsUrl,
    });
}
async function publishCheckRun(api, verdict, summary, annotations) {
    const { sha, name, passed, title, detailsUrl } = verdict;
    const output = (from) => ({
        title,
        summary,
        annotations: annotations.slice(from, from + ANNOTATIONS_PER_REQUEST).map(({ line, level, ...rest }) => ({
            ...rest,
            start_line: line,
            end_line: line,
            annotation_level: level,
        })),
    });
    const checkRun = schemas/* object */.Ikc({ id: schemas/* number */.aig(), external_id: schemas/* nullish */.cl6(schemas/* string */.YjP()) });
    const externalId = (0,external_node_crypto_.randomUUID)();
    const conclusion = passed ? 'success' : 'failure';
    const draft = {
        name,
        head_sha: sha,
        status: 'completed',
        conclusion,
        details_url: detailsUrl,
        external_id: externalId,
        output: output(0),
    };
    const { id } = await api.retrying(() => api.once('POST', 'check-runs', checkRun, draft), async () => {
        const path = `commits/${sha}/check-runs?check_name=${encodeURIComponent(name)}`;
        const { check_runs } = await api.send('GET', path, schemas/* object */.Ikc({ check_runs: schemas/* array */.YOg(checkRun) }));
        return check_runs.find((run) => run.external_id === externalId);
    });
    // Updates append, so one that may have landed is not sent again.
    for (let from = ANNOTATIONS_PER_REQUEST; from < Math.min(annotations.length, MOST_ANNOTATIONS); from += ANNOTATIONS_PER_REQUEST) {
        await api.once('PATCH', `check-runs/${String(id)}`, schemas/* unknown */.L5J(), { output: output(from) });
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./build/action/reporting/earlier-verdicts.js
/**
 * Verdicts that earlier steps of this job published under other names. When a later step commits, they must
 * follow to the new head: no run starts there to publish them again.
 */




const published = schemas/* object */.Ikc({
    as: schemas/* enum */.k5n(['status', 'check-run']),
    sha: schemas/* string */.YjP(),
    name: schemas/* string */.YjP(),
    passed: schemas/* boolean */.zMY(),
    title: schemas/* string */.YjP(),
    detailsUrl: schemas/* optional */.lqM(schemas/* string */.YjP()),
});
const fileIn = ({ temp }) => (0,external_node_path_.join)(temp, 'delivery-timeline-verdicts.json');
const readAll = (runner) => schemas/* array */.YOg(published).safeParse((0,source/* readJson */.Vh)(fileIn(runner))).data ?? [];
function verdictsOn(runner, sha) {
    return readAll(runner).filter((verdict) => verdict.sha === sha && verdict.detailsUrl === runner.runUrl);
}
function remember(runner, verdict) {
    const others = readAll(runner).filter(({ name, sha }) => name !== verdict.name || sha !== verdict.sha);
    (0,external_node_fs_.mkdirSync)(runner.temp, { recursive: true });
    (0,external_node_fs_.writeFileSync)(fileIn(runner), JSON.stringify([...others, verdict]));
}

;// CONCATENATED MODULE: ./build/action/reporting/verdict.js





function annotations({ plans }) {
    return (0,core/* worstFirst */.md)((0,core/* findingsOf */.WX)(...plans)).flatMap((finding) => {
        const { file, line = 1, severity, check } = finding;
        const level = severity === 'error' ? 'failure' : severity;
        return file === undefined
            ? []
            : [{ path: file, line, level, title: check, message: (0,core/* problemText */.fI)(finding) }];
    });
}
/** Puts the verdict on the commit, as a status or a check run. */
async function postVerdict(remote, outcome, audience) {
    const { inputs, runner, repository } = remote;
    const { head: sha, parent = sha } = audience;
    const post = async (published, report) => {
        remember(runner, published);
        if (published.as === 'status')
            return publishStatus(repository.api, published);
        const summary = report ? markdownFor(remote, report, audience) : published.title;
        return publishCheckRun(repository.api, published, summary, report ? annotations(report) : []);
    };
    const { name, publishCheck: as } = inputs;
    const inherited = parent === sha ? [] : verdictsOn(runner, parent).filter((other) => other.name !== name);
    const own = {
        sha,
        name,
        passed: !(0,action_outcome/* hasFailed */.WN)(remote, outcome),
        title: (0,core/* runVerdict */.ZH)(outcome),
        detailsUrl: runner.runUrl,
    };
    await Promise.all([
        ...inherited.map((other) => post({ ...other, sha })),
        as !== 'none' && post({ ...own, as }, outcome),
    ]);
}

;// CONCATENATED MODULE: ./build/action/reporting/publish.js
/** Puts the report on GitHub. What GitHub refuses is a warning, and cannot change the verdict. */




/** Gives a warning for each part that GitHub refused. */
async function tell(remote, outcome, audience) {
    const { inputs, runner, trigger } = remote;
    const permission = inputs.publishCheck === 'status' ? 'statuses: write' : 'checks: write';
    const isOutsider = trigger.pull &&
        trigger.branch === undefined &&
        !trigger.fork &&
        runner.eventName !== 'pull_request_target';
    const orWarn = (work, what, needs) => work.then(() => [], (error) => {
        const { message, remedy } = explain(error, what, needs);
        const fork = `It needs \`${needs}\`, which a fork's \`pull_request\` run never has. The job summary holds the report, and a second workflow on \`workflow_run\` can post it.`;
        return [`${message} ${isOutsider && lacksPermission(error) ? fork : remedy}`];
    });
    const warnings = await Promise.all([
        orWarn(postComment(remote, outcome, audience), 'comment', 'pull-requests: write'),
        orWarn(postVerdict(remote, outcome, audience), 'publish the verdict', permission),
    ]);
    return warnings.flat();
}
async function publish(remote, conclusion) {
    const { outcome, audience, proposal, plans = [] } = conclusion;
    const watched = audience?.watched ?? [];
    const [status, ...refusals] = await Promise.all([
        audience && keepStatusIssue(remote, plans, audience),
        audience ? tell(remote, outcome, audience) : [],
        proposal ? tell(remote, proposal.outcome, { ...proposal, pull: proposal.number, watched }) : [],
    ]);
    const warnings = [...outcome.warnings, ...refusals.flat(), ...(status?.warnings ?? [])];
    return { ...outcome, issue: status?.issue, warnings: [...new Set(warnings)] };
}

;// CONCATENATED MODULE: ./build/action/stages.js
/** The stages that talk to GitHub, in their order. They are one chunk of the bundle, with Octokit. */









/***/ })

};
