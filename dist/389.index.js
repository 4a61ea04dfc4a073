export const id = 389;
export const ids = [389];
export const modules = {

/***/ 4389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runOnGitHub: () => (/* binding */ runOnGitHub)
});

// EXTERNAL MODULE: ./build/disk/source.js
var source = __webpack_require__(787);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./build/core/index.js + 82 modules
var core = __webpack_require__(6566);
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
/** `doing` completes "Could not …"; `permission` is the line of `permissions:` that it needs. */
function explain(error, doing, permission) {
    if (!isApiError(error))
        throw error;
    const grant = `Give the job ${(0,core/* code */.aY)(permission)} under \`permissions:\``;
    const remedies = {
        unavailable: 'GitHub did not answer properly; re-run the job.',
        'rate-limit': `The API's rate limit is used up; re-run the job in ${String(Math.ceil(error.waitMs / 60_000))} min.`,
        unauthorized: 'Check that `github-token` is a token that has not expired.',
        permission: `${grant}, or pass a \`github-token\` that has it.`,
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
const FIRST_BACKOFF_MS = 250;
/** The most that one run waits for rate limits, in all. */
const RATE_LIMIT_PATIENCE_MS = 120_000;
/** What GitHub asks for when a secondary limit names no time. */
const UNSTATED_WAIT_MS = 60_000;
const PAGE_SIZE = 100;
const refusal = schemas/* object */.Ikc({
    status: schemas/* number */.aig(),
    response: schemas/* object */.Ikc({ headers: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()) }),
});
function rateLimitWait(headers, status, message) {
    if (status !== 403 && status !== 429)
        return undefined;
    const [after, reset] = [Number(headers['retry-after'] ?? NaN), Number(headers['x-ratelimit-reset'] ?? NaN)];
    if (after >= 0)
        return after * 1000;
    const isLimit = status === 429 || /rate limit|abuse/i.test(message);
    const remaining = headers['x-ratelimit-remaining'];
    // The reset time comes with every reply; it applies only when nothing is left.
    if (reset > 0 && (remaining === '0' || (isLimit && remaining === undefined)))
        return Math.max(1000, reset * 1000 - Date.now());
    return isLimit ? UNSTATED_WAIT_MS : undefined;
}
function classify(error, token) {
    const message = (0,core/* messageOf */.bD)(error)
        .replaceAll(token, '***')
        .replace(/ - https?:\S+$/, '');
    const { status, response } = refusal.safeParse(error).data ?? {};
    if (status === undefined || !response)
        return new ApiError('unavailable', message);
    const waitMs = rateLimitWait(response.headers, status, message);
    if (waitMs !== undefined)
        return new ApiError('rate-limit', message, waitMs);
    const causes = {
        401: 'unauthorized',
        403: 'permission',
        404: 'not-found',
        408: 'unavailable',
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
        const { repository, timeoutMs, token } = this.connection;
        const url = /^https?:/.test(path) ? path : `/repos/${repository}/${path}`;
        for (let attempt = 1;; attempt++) {
            let reply;
            try {
                const request = { signal: AbortSignal.timeout(timeoutMs) };
                reply = (await this.octokit.request({ method, url, request, ...(data && { data }) })).data;
            }
            catch (thrown) {
                const error = classify(thrown, token);
                if (error.why !== 'rate-limit' || attempt === TRIES || !this.mayWait(error.waitMs))
                    throw error;
                await (0,promises_.setTimeout)(error.waitMs);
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
        return retrying(() => this.once(method, path, schema, data));
    }
    async everyPage(path, item) {
        const items = [];
        for (let page = 1;; page++) {
            const batch = await this.send('GET', `${path}?per_page=${String(PAGE_SIZE)}&page=${String(page)}`, schemas/* array */.YOg(item));
            items.push(...batch);
            if (batch.length < PAGE_SIZE)
                return items;
        }
    }
    /** Waits that overlap count once. */
    mayWait(waitMs) {
        const until = Date.now() + waitMs;
        const extra = Math.max(0, until - Math.max(this.patience.waitedUntil, Date.now()));
        if (this.patience.waitedMs + extra > RATE_LIMIT_PATIENCE_MS)
            return false;
        this.patience.waitedMs += extra;
        this.patience.waitedUntil = Math.max(until, this.patience.waitedUntil);
        return true;
    }
}
/** Tries again while GitHub is unavailable. Before each further try, `look` may find that the last one landed. */
async function retrying(send, look) {
    for (let attempt = 1;; attempt++) {
        try {
            return await send();
        }
        catch (error) {
            if (!isApiError(error, 'unavailable'))
                throw error;
            if (attempt < TRIES || look)
                await (0,promises_.setTimeout)(FIRST_BACKOFF_MS * 2 ** (attempt - 1));
            const landed = await look?.();
            if (landed !== undefined)
                return landed;
            if (attempt === TRIES)
                throw error;
        }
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
/** Reads a repository. What a hash names cannot change, so each such object is fetched once. */
class Repository {
    api;
    treeShas = new Map();
    login;
    constructor(api) {
        this.api = api;
    }
    /** Nothing if there is no such branch. */
    async tip(branch) {
        const ref = this.api.send('GET', `git/ref/heads/${urlPath(branch)}`, schemas/* object */.Ikc({ object: sha }));
        return (await tolerating(ref, 'not-found'))?.object.sha;
    }
    /** As `compare`, for a caller that can do without the files: GitHub refuses a diff that is too large. */
    async forkPoint(base, head) {
        const whole = await tolerating(this.compare(base, head), 'rejected', 'unavailable');
        // Only the first page has the files.
        return whole ?? this.compare(base, head, '?per_page=1&page=2');
    }
    async compare(base, head, query = '') {
        const reply = await this.api.send('GET', `compare/${urlPath(base)}...${head}${query}`, comparison);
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
    commit = (0,core/* memoize */.Bj)((id) => this.api.send('GET', `git/commits/${id}`, schemas/* object */.Ikc({ tree: sha, parents: schemas/* array */.YOg(sha) })));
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
    blob = (0,core/* memoize */.Bj)(async (id) => {
        const { content, size } = await this.api.send('GET', `git/blobs/${id}`, schemas/* object */.Ikc({ content: schemas/* string */.YjP(), size: schemas/* number */.aig() }));
        const bytes = Buffer.from(content, 'base64');
        if (bytes.length !== size)
            throw new ApiError('unavailable', `blob ${id} came back incomplete`);
        return bytes;
    });
    list = (0,core/* memoize */.Bj)(async (query) => {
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

;// CONCATENATED MODULE: ./build/action/trigger/event.js

const named = schemas/* nullish */.cl6(schemas/* object */.Ikc({ full_name: schemas/* optional */.lqM(schemas/* string */.YjP()) }));
const payloadSchema = schemas/* object */.Ikc({
    deleted: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
    before: schemas/* optional */.lqM(schemas/* string */.YjP()),
    repository: schemas/* optional */.lqM(schemas/* object */.Ikc({ default_branch: schemas/* optional */.lqM(schemas/* string */.YjP()) })),
    merge_group: schemas/* optional */.lqM(schemas/* object */.Ikc({ head_sha: schemas/* optional */.lqM(schemas/* string */.YjP()), base_sha: schemas/* optional */.lqM(schemas/* string */.YjP()) })),
    pull_request: schemas/* optional */.lqM(schemas/* object */.Ikc({
        number: schemas/* number */.aig(),
        state: schemas/* optional */.lqM(schemas/* string */.YjP()),
        user: schemas/* nullish */.cl6(schemas/* object */.Ikc({ login: schemas/* string */.YjP() })),
        head: schemas/* object */.Ikc({ ref: schemas/* string */.YjP(), sha: schemas/* string */.YjP(), repo: named }),
        base: schemas/* object */.Ikc({ ref: schemas/* string */.YjP(), sha: schemas/* optional */.lqM(schemas/* string */.YjP()) }),
    })),
});
const CLOSED = 'The pull request is closed';
const DEPENDABOT = 'dependabot[bot]';
const BRANCH_EVENTS = ['push', 'schedule', 'workflow_dispatch', 'repository_dispatch'];
/** The branch from which the bot proposes changes to `base`. */
function botBranch(name, base) {
    const prefix = name
        .replace(/[^\w.-]+/g, '-')
        .replace(/\.(?=\.|lock$|$)/g, '-')
        .replace(/^[.-]+/, '');
    return `${prefix}/${base}`;
}
function pullTrigger(pull, runner, name) {
    const { number, head, base, user } = pull;
    // A fork that was deleted has no repository at all.
    const isFork = head.repo === null ||
        (head.repo?.full_name ?? runner.repository)?.toLowerCase() !== runner.repository?.toLowerCase();
    const isBots = !isFork && head.ref === botBranch(name, base.ref);
    const trigger = { sha: head.sha, pull: { number, base: base.ref, baseSha: base.sha, isBots } };
    if (isFork)
        return { ...trigger, readOnly: 'This pull request comes from a fork' };
    let readOnly;
    if ([user?.login, runner.actor].includes(DEPENDABOT))
        readOnly = 'This pull request comes from Dependabot';
    if (isBots)
        readOnly = "This is the bot's own pull request";
    return { ...trigger, branch: head.ref, readOnly };
}
function branchTrigger(branch, payload, runner) {
    const { before, repository } = payload;
    const defaultBranch = repository?.default_branch;
    let since;
    if (runner.eventName === 'push' && before !== undefined) {
        if (!/^0+$/.test(before))
            since = { commit: before };
        else if (defaultBranch !== undefined && defaultBranch !== branch)
            since = { branch: defaultBranch };
    }
    let readOnly;
    if (!BRANCH_EVENTS.includes(runner.eventName ?? ''))
        readOnly = `This run is for the \`${runner.eventName ?? ''}\` event`;
    if (runner.actor === DEPENDABOT && runner.eventName === 'push')
        readOnly = 'This push comes from Dependabot';
    return { sha: runner.sha, branch, since, readOnly, isSideBranch: branch !== (defaultBranch ?? branch) };
}
/** The trigger; or, as text, why there is nothing to do. Nothing if the payload is not GitHub's. */
function readTrigger(json, runner, name) {
    const payload = payloadSchema.safeParse(json).data;
    if (!payload)
        return undefined;
    const { pull_request: pull, merge_group: group } = payload;
    if (pull)
        return pull.state === 'closed' ? CLOSED : pullTrigger(pull, runner, name);
    if (payload.deleted)
        return 'The branch or tag was deleted';
    if (group ?? runner.eventName === 'merge_group') {
        const since = group?.base_sha === undefined ? undefined : { commit: group.base_sha };
        return { sha: group?.head_sha ?? runner.sha, since, readOnly: 'This run is for the merge queue' };
    }
    if (runner.eventName?.startsWith('pull_request') || runner.sha === '')
        return undefined;
    const branch = /^refs\/heads\/(.+)$/.exec(runner.ref)?.[1];
    return branch === undefined
        ? { sha: runner.sha, readOnly: 'This run is for a tag' }
        : branchTrigger(branch, payload, runner);
}

;// CONCATENATED MODULE: ./build/github/comment.js




const comment = schemas/* object */.Ikc({
    id: schemas/* number */.aig(),
    body: schemas/* nullish */.cl6(schemas/* string */.YjP()),
    user: schemas/* nullish */.cl6(schemas/* object */.Ikc({ login: schemas/* string */.YjP() })),
});
/** Keeps one comment of ours on a pull request. */
async function upsertComment(repository, sticky) {
    const { api } = repository;
    const marker = `<!-- delivery-timeline:${encodeURIComponent(sticky.name)} -->`;
    const list = `issues/${String(sticky.pull)}/comments`;
    const one = ({ id }) => `issues/comments/${String(id)}`;
    // Anyone can paste the marker, so the author must be us as well.
    const findOurs = async () => {
        const marked = (await api.everyPage(list, comment)).filter(({ body }) => body?.startsWith(marker));
        const us = marked.length > 0 ? await repository.viewer() : '';
        return marked.filter(({ user }) => isSameAccount(user?.login, us));
    };
    const body = `${marker}\n${sticky.text}`;
    const create = () => retrying(() => api.once('POST', list, comment, { body }), async () => (await findOurs())[0]);
    const [first, ...duplicates] = await findOurs();
    const needsWrite = first
        ? !sticky.isEquivalent((first.body ?? '').slice(marker.length))
        : !sticky.updateOnly;
    if (needsWrite && (await sticky.isCurrent())) {
        const updated = first && (await tolerating(api.send('PATCH', one(first), schemas/* unknown */.L5J(), { body }), 'not-found'));
        if (updated === undefined && !sticky.updateOnly)
            await create();
    }
    for (const duplicate of duplicates) {
        await tolerating(api.send('DELETE', one(duplicate), schemas/* unknown */.L5J()), 'not-found');
    }
}

;// CONCATENATED MODULE: ./build/github/pulls.js



const pull = schemas/* object */.Ikc({
    number: schemas/* number */.aig(),
    html_url: schemas/* string */.YjP(),
    state: schemas/* string */.YjP(),
    body: schemas/* nullish */.cl6(schemas/* string */.YjP()),
    merged_at: schemas/* nullish */.cl6(schemas/* string */.YjP()),
    head: schemas/* object */.Ikc({ sha: schemas/* string */.YjP() }),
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
function wasDeclined({ state, merged_at, body }) {
    return state === 'closed' && !merged_at && !body?.includes(CLOSED_BY_US);
}
async function openPull(api, draft) {
    const look = async () => {
        const found = await latestPull(api, draft.head, draft.base);
        return found?.state === 'open' ? found : undefined;
    };
    try {
        return await retrying(() => api.once('POST', 'pulls', pull, draft), look);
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
async function closePull(api, { number, body }, branch) {
    const text = `${body ?? ''}\n\nClosed, because the base branch no longer needs it. ${CLOSED_BY_US}`;
    await api.send('PATCH', `pulls/${String(number)}`, schemas/* unknown */.L5J(), { state: 'closed', body: text });
    // A leftover branch does no harm: the next pull request starts it afresh.
    await tolerating(api.send('DELETE', `git/refs/heads/${urlPath(branch)}`, schemas/* unknown */.L5J()));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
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
    const { id } = await retrying(() => api.once('POST', 'check-runs', checkRun, draft), async () => {
        const path = `commits/${sha}/check-runs?check_name=${encodeURIComponent(name)}`;
        const { check_runs } = await api.send('GET', path, schemas/* object */.Ikc({ check_runs: schemas/* array */.YOg(checkRun) }));
        return check_runs.find((run) => run.external_id === externalId);
    });
    // Updates append, so one that may have landed is not sent again.
    for (let from = ANNOTATIONS_PER_REQUEST; from < Math.min(annotations.length, MOST_ANNOTATIONS); from += ANNOTATIONS_PER_REQUEST) {
        await api.once('PATCH', `check-runs/${String(id)}`, schemas/* unknown */.L5J(), { output: output(from) });
    }
}

// EXTERNAL MODULE: ./build/action/job.js
var job = __webpack_require__(7712);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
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

;// CONCATENATED MODULE: ./build/action/trigger/commits-to-read.js
/** Which version of the repository a run reads, what it compares with, and which plans concern it. */



function sourceOf({ runner }, tree) {
    return (0,core/* gitSource */.Ym)((0,job/* repositoryName */.aR)(runner) ?? '', tree);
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
function judgeView(remote, { sides }, subjects, mode) {
    const request = (0,job/* requestFor */.pU)(remote, mode, sides);
    return Promise.all(subjects.map((subject) => (0,core/* judge */.S4)(request, subject)));
}
/** What is wrong with a plan that this change did not touch is not the change's fault, and only warns. */
function excusing(plans, subjects) {
    return plans.map((plan, index) => subjects[index]?.touched
        ? plan
        : (0,core/* mapFindings */.HK)(plan, (finding) => finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding));
}

;// CONCATENATED MODULE: ./build/action/reporting/publish.js
/** Puts the report on GitHub: the comment, and the verdict on a commit. Neither can change the verdict. */









/** Well under GitHub's 65,536 characters for a comment and 65,535 bytes for a check's summary. */
const BUDGET = 60_000;
function markdown({ runner }, outcome, { branch, head }) {
    // By branch, so that a push that changes nothing in the report does not change its links either.
    const files = `${runner.webUrl}/blob/${branch === undefined ? head : urlPath(branch)}`;
    const link = ({ file, line }) => file === undefined || line === undefined ? undefined : `${files}/${urlPath(file)}#L${String(line)}`;
    return (0,core/* renderMarkdown */.Gc)(outcome, { budget: BUDGET, fullReportUrl: runner.runUrl, link });
}
/** Whether the report still holds for the head. If not, a newer run has the word. */
async function isCurrent(remote, { head, parent, branch, pull = 0, watched }) {
    const { repository } = remote;
    const tip = branch === undefined ? (await getPull(repository.api, pull)).head.sha : await repository.tip(branch);
    // A read can lag behind our own commit, or our own new branch.
    if (tip === undefined || tip === head || tip === parent)
        return true;
    const [then, now] = [repository.tree(head), repository.tree(tip)];
    return !(await workflowDiffers(remote, then, now)) && !(await (0,core/* anyDiffers */.Eu)(then, now, watched));
}
async function publish_comment(remote, outcome, audience) {
    const { inputs, repository } = remote;
    if (!inputs.comment || audience.pull === undefined)
        return;
    const shown = outcome.unrelated ? { ...outcome, plans: [], done: undefined } : outcome;
    const text = markdown(remote, shown, audience);
    await upsertComment(repository, {
        pull: audience.pull,
        name: inputs.name,
        text,
        updateOnly: shown.plans.length === 0,
        isEquivalent: (existing) => (0,core/* saysTheSame */.F5)(existing, text),
        isCurrent: () => isCurrent(remote, audience),
    });
}
function annotations({ plans }) {
    return (0,core/* worstFirst */.md)((0,core/* findingsOf */.WX)(...plans)).flatMap((finding) => {
        const { file, line = 1, severity, check } = finding;
        const level = severity === 'error' ? 'failure' : 'warning';
        return file === undefined
            ? []
            : [{ path: file, line, level, title: check, message: (0,core/* problemText */.fI)(finding) }];
    });
}
async function verdict(remote, outcome, audience) {
    const { inputs, runner, repository } = remote;
    const { head: sha, parent = sha } = audience;
    const post = async (published, report) => {
        remember(runner, published);
        if (published.as === 'status')
            return publishStatus(repository.api, published);
        const summary = report ? markdown(remote, report, audience) : published.title;
        return publishCheckRun(repository.api, published, summary, report ? annotations(report) : []);
    };
    const { name, publishCheck: as } = inputs;
    const inherited = parent === sha ? [] : verdictsOn(runner, parent).filter((other) => other.name !== name);
    const own = {
        sha,
        name,
        passed: !(0,job/* hasFailed */.WN)(remote, outcome),
        title: (0,core/* runVerdict */.ZH)(outcome),
        detailsUrl: runner.runUrl,
    };
    await Promise.all([
        ...inherited.map((other) => post({ ...other, sha })),
        as !== 'none' && post({ ...own, as }, outcome),
    ]);
}
/** Gives a warning for each part that GitHub refused. */
async function publish(remote, outcome, audience) {
    const { inputs, trigger } = remote;
    const permission = inputs.publishCheck === 'status' ? 'statuses: write' : 'checks: write';
    const isOutsider = trigger.pull !== undefined && trigger.branch === undefined;
    const orWarn = (work, what, needs) => work.then(() => [], (error) => {
        const { message, remedy } = explain(error, what, needs);
        const fork = `It needs \`${needs}\`, which a fork's \`pull_request\` run never has. The job summary holds the report.`;
        return [`${message} ${isOutsider && remedy.includes('permissions:') ? fork : remedy}`];
    });
    const warnings = await Promise.all([
        orWarn(publish_comment(remote, outcome, audience), 'comment', 'pull-requests: write'),
        orWarn(verdict(remote, outcome, audience), 'publish the verdict', permission),
    ]);
    return warnings.flat();
}

// EXTERNAL MODULE: ./build/action/delivery/workspace.js + 1 modules
var workspace = __webpack_require__(7559);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./build/github/commit.js





const created = schemas/* object */.Ikc({ sha: schemas/* string */.YjP() });
/** Makes one commit of all the files, and moves no branch. */
async function createCommit(repository, draft) {
    const { api } = repository;
    const baseTree = repository.tree(draft.base);
    const written = draft.writes.map(async ({ path, bytes }) => {
        const mode = (draft.carried?.get(path) ?? (await baseTree.entry(path)))?.mode ?? '100644';
        // A tree's inline `content` is text; any other bytes must go as a blob.
        if ((0,external_node_buffer_.isUtf8)(bytes) && !bytes.includes(0))
            return { path, mode, type: 'blob', content: bytes.toString() };
        const blob = await api.send('POST', 'git/blobs', created, {
            content: bytes.toString('base64'),
            encoding: 'base64',
        });
        return { path, mode, type: 'blob', sha: blob.sha };
    });
    const carried = [...(draft.carried ?? [])]
        .filter(([path]) => !draft.writes.some((write) => write.path === path))
        .map(([path, entry]) => ({
        path,
        mode: entry?.mode ?? '100644',
        type: entry?.mode === core/* SUBMODULE */.NG ? 'commit' : 'blob',
        sha: entry?.sha ?? null,
    }));
    const [baseTreeSha, ...entries] = await Promise.all([repository.treeSha(draft.base), ...written]);
    const changes = [...carried, ...entries];
    // Without `base_tree`, every other file would be deleted.
    const tree = changes.length === 0
        ? baseTreeSha
        : (await api.send('POST', 'git/trees', created, { base_tree: baseTreeSha, tree: changes })).sha;
    // With no author or committer given, GitHub signs the commit.
    return (await api.send('POST', 'git/commits', created, { message: draft.message, tree, parents: draft.parents })).sha;
}
/** Moves a branch. When that fails, the branch's state says why: error texts are not promised. */
async function moveBranch(repository, { branch, from, to, force = false }) {
    const { api } = repository;
    const send = async () => {
        if (from === undefined)
            await api.once('POST', 'git/refs', schemas/* unknown */.L5J(), { ref: `refs/heads/${branch}`, sha: to });
        else
            await api.once('PATCH', `git/refs/heads/${urlPath(branch)}`, schemas/* unknown */.L5J(), { sha: to, force });
        return 'landed';
    };
    const look = async () => {
        const tip = await repository.tip(branch);
        if (tip === to)
            return 'landed';
        return tip === from ? undefined : 'lost-race';
    };
    // As late as possible, since no move is conditional: a forced one overwrites anything, and a fast-forward would
    // undo a person's winding back of the branch.
    if ((await repository.tip(branch)) !== from)
        return 'lost-race';
    try {
        return await retrying(send, look);
    }
    catch (error) {
        if (!isApiError(error, 'rejected', 'permission', 'not-found'))
            throw error;
        const state = await look();
        if (state)
            return state;
        // A read can lag behind the push that beat us.
        if (/fast.?forward/i.test(error.message))
            return 'lost-race';
        // The token could write the commit, so what stops the branch is a rule, unless GitHub says otherwise.
        if (from === undefined || /not accessible by|without `?workflows`? permission/i.test(error.message))
            throw error;
        return 'protected';
    }
}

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

;// CONCATENATED MODULE: ./build/action/delivery/bot-pull-request.js
/** The bot's own pull request, through its whole life. */








/** A branch moved while we worked, so all must be read again. */
const LOST_RACE = 'lost-race';
async function bot_pull_request_open({ remote, base, branch }, warnings) {
    const { repository, inputs, runner } = remote;
    const body = 'This brings the delivery timeline up to date with the plan.\n\n' +
        'It is updated when the plan changes, and closed when it is no longer needed. Commits that you add here are kept.';
    try {
        const pull = await openPull(repository.api, { head: branch, base, title: inputs.pullRequestTitle, body });
        await addLabels(repository.api, pull, inputs.labels).catch((error) => {
            warnings.push((0,core/* problemText */.fI)(explain(error, 'label the pull request', 'pull-requests: write')));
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
        if (!isApiError(error, 'rejected'))
            throw error;
        const { message } = explain(error, `create ${(0,core/* code */.aY)(branch)}`, 'contents: write');
        const remedy = `A rule may forbid it, or a branch called ${(0,core/* code */.aY)(branch.split('/', 1).join())} may be in its way. Remove that, or set another \`name\`.`;
        throw new Failure({ message, remedy });
    });
    if (moved === 'protected') {
        throw new Failure({
            message: `A rule protects the bot's branch, ${(0,core/* code */.aY)(branch)}.`,
            remedy: 'Leave that branch out of the rule, or set another `name`.',
        });
    }
    return moved === 'landed' ? to : undefined;
}
async function converge(context, pull, tip) {
    const { remote, branch, plans } = context;
    const { repository } = remote;
    if (pull && wasDeclined(pull) && (await heldSameContent(context, pull))) {
        return {
            notes: [
                `Pull request ${String(pull.number)} had this content and was closed, so it is not opened again.`,
            ],
        };
    }
    const isOpen = pull?.state === 'open';
    const target = await chooseTarget(context, tip, pull);
    if (isOpen && !target.hasWork && (0,core/* writesOf */.AP)(plans).length === 0) {
        // Closing deletes the branch, and with it anything that was pushed since we looked.
        if ((await repository.tip(branch)) !== tip)
            return LOST_RACE;
        await doing('close the pull request', 'pull-requests: write', () => closePull(repository.api, pull, branch));
        return {
            operation: 'pull-request-closed',
            pull,
            done: `Closed pull request ${String(pull.number)}, which is no longer needed.`,
        };
    }
    const head = await advance(context, tip, target);
    if (head === undefined)
        return LOST_RACE;
    const failures = target.obstacle ? [target.obstacle] : [];
    const warnings = failures.map(core/* problemText */.fI);
    const outcome = (0,job/* outcomeOf */.sG)(target.plans, {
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
    const branch = botBranch(inputs.name, base);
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
        return LOST_RACE;
    if (moved === 'protected') {
        const proposed = await propose(remote, view, branch, plans);
        if (proposed === LOST_RACE)
            return LOST_RACE;
        return {
            ...proposed,
            notes: ['The branch is protected, so the files go through a pull request.', ...(proposed.notes ?? [])],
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
async function deliver(remote, view, branch, plans) {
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

;// CONCATENATED MODULE: ./build/action/trigger/changed-since-event.js
/** An event is as old as its job's first run. What has changed since, that this run must heed? */



/** The pull request as it is now. Without `pull-requests: read`, the event's word must do. */
async function currentPull({ repository, trigger }) {
    return trigger.pull && tolerating(getPull(repository.api, trigger.pull.number), 'permission', 'not-found');
}
/** The base's commit that went into this run's workflow. */
async function baseOfRun({ runner, repository }, fallback) {
    // `pull_request_target` runs the base's own workflow; `pull_request` runs that of a test merge.
    if (runner.eventName === 'pull_request_target')
        return runner.sha;
    const merge = await tolerating(repository.commit(runner.sha), 'not-found', 'rejected');
    const [base, head] = merge?.parents ?? [];
    return base && head ? base.sha : fallback;
}
/** Whether the running workflow has been edited since, so that this run's inputs may be out of date. */
async function hasOldInputs(remote, { head, baseTip }) {
    const { repository, runner, trigger } = remote;
    const differs = async (then, now) => then !== now && workflowDiffers(remote, repository.tree(then), repository.tree(now));
    if (await differs(trigger.sha, head))
        return true;
    // An edit on the base starts no run here, so it counts only where a later run may have seen it.
    const mayBeOvertaken = runner.attempt > 1 || head !== trigger.sha;
    const baseThen = trigger.pull?.baseSha;
    if (!mayBeOvertaken || baseThen === undefined || baseTip === undefined || baseThen === baseTip)
        return false;
    return differs(await baseOfRun(remote, baseThen), baseTip);
}

;// CONCATENATED MODULE: ./build/action/decide.js
/** One pass over a trigger: read, judge and deliver, again if a branch moves meanwhile. */











const decide_TRIES = 3;
const UNRELATED = { unrelated: true, notes: ["This pull request changes none of a plan's files."] };
const nothingToDo = (why) => ({
    outcome: (0,job/* outcomeOf */.sG)([], { notes: [`${why}, so there is nothing to do.`] }),
});
function audienceOf({ trigger }, { head, watched }, commitSha) {
    return {
        head: commitSha ?? head,
        parent: head,
        branch: trigger.branch,
        pull: trigger.pull?.number,
        watched,
    };
}
async function inWorkspace(remote) {
    const { runner, trigger, repository } = remote;
    // By default the checkout is GitHub's test merge, which holds the base's newer changes as well as ours.
    const isTestMerge = trigger.pull &&
        runner.sha !== trigger.sha &&
        (0,source/* readIfThere */.qC)((0,external_node_path_.join)(runner.workspace, '.git/HEAD'))?.trim() === runner.sha;
    const mergedInto = isTestMerge ? (await repository.commit(runner.sha)).parents[0]?.sha : undefined;
    const view = await look(remote, trigger.sha, { source: (0,workspace/* workspaceSource */.$Q)(remote), mergedInto });
    // Later steps want the files whether or not this change touches them.
    const outcome = (0,workspace/* writeWorkspace */.PJ)(remote, excusing(await judgeView(remote, view, view.subjects, 'write'), view.subjects));
    const isUnrelated = trigger.pull && !view.subjects.some(({ touched }) => touched);
    return {
        outcome: isUnrelated ? { ...outcome, ...UNRELATED } : outcome,
        audience: audienceOf(remote, view),
    };
}
/** The commit to read: the event's own in check mode, otherwise the branch as it is now. */
async function currentHead({ inputs, trigger, repository }) {
    if (trigger.branch === undefined)
        return trigger.sha;
    const tip = await repository.tip(trigger.branch);
    // A token that cannot see the repository is also told "not found". That must fail, not pass.
    if (tip === undefined)
        await repository.commit(trigger.sha);
    return tip !== undefined && inputs.mode === 'check' ? trigger.sha : tip;
}
/** Why this run writes no file, if that is so. */
async function whyReadOnly({ inputs, trigger, repository }) {
    const { readOnly, pull, branch = '' } = trigger;
    if (pull)
        return readOnly ?? (inputs.mode === 'pull-request' ? 'The mode is `pull-request`' : undefined);
    const prefix = botBranch(inputs.name, '');
    // A person's branch can have the same prefix, but then the rest of its name is no branch.
    const isBots = branch.startsWith(prefix) && (await repository.tip(branch.slice(prefix.length))) !== undefined;
    return isBots ? "This is the bot's own branch" : readOnly;
}
function staleNotes({ trigger }, readOnly, plans) {
    if (readOnly === undefined || (0,core/* writesOf */.AP)(plans).length === 0)
        return [];
    const when = (trigger.pull ?? trigger.since) ? 'after the merge' : 'by the next run on a branch';
    return [`${readOnly}, so no file was written. The timeline will be regenerated ${when}.`];
}
/** `isKnownOpen` saves asking again whether the pull request is. */
async function attempt(remote, isKnownOpen, isLast) {
    const { inputs, trigger } = remote;
    const head = await currentHead(remote);
    if (head === undefined)
        return nothingToDo('The branch was deleted');
    const view = await look(remote, head);
    const subjects = view.subjects.filter(({ touched }) => touched || !trigger.pull);
    const [isOutdated, readOnly] = await Promise.all([hasOldInputs(remote, view), whyReadOnly(remote)]);
    const mode = inputs.mode === 'check' ? 'check' : readOnly !== undefined || isOutdated ? 'preview' : 'write';
    // A merged pull request looks unrelated, since the base has all its changes.
    const mayHaveClosed = !isKnownOpen && (subjects.length > 0 || view.isContained);
    const [plans, pull] = await Promise.all([
        judgeView(remote, view, subjects, mode),
        mayHaveClosed ? currentPull(remote) : undefined,
    ]);
    if (pull?.state === 'closed')
        return nothingToDo(CLOSED);
    if (isOutdated) {
        const note = `${(0,core/* code */.aY)(remote.runner.workflow ?? '')} has changed since this run's commit, so its inputs may be out of date. Nothing was written or posted; a newer run does that.`;
        return { outcome: (0,job/* outcomeOf */.sG)(excusing(plans, subjects), { notes: [note] }) };
    }
    if (subjects.length === 0)
        return { outcome: (0,job/* outcomeOf */.sG)([], UNRELATED), audience: audienceOf(remote, view) };
    let delivery = {
        notes: mode === 'preview' ? staleNotes(remote, readOnly, plans) : [],
    };
    if (mode === 'write' && trigger.branch !== undefined)
        delivery = await deliver(remote, view, trigger.branch, plans);
    if (delivery === LOST_RACE) {
        if (!isLast)
            return LOST_RACE;
        const message = `${(0,core/* code */.aY)(trigger.branch ?? '')} moved ${String(decide_TRIES)} times while the files were being committed.`;
        delivery = { failures: [{ message, remedy: 'Re-run this job once the pushes have stopped.' }] };
    }
    const { proposal, ...rest } = delivery;
    const committed = rest.operation === 'committed' ? rest.commitSha : undefined;
    const outcome = (0,job/* outcomeOf */.sG)(excusing(committed ? plans : plans.map(core/* asUnwritten */.TT), subjects), rest);
    // A pull request's run may have failed this very commit, and an excuse must not turn that green.
    const keepsQuiet = trigger.isSideBranch && (0,core/* shouldFail */.W9)(plans, inputs.failOn) && !(0,job/* hasFailed */.WN)(remote, outcome);
    return { outcome, audience: keepsQuiet ? undefined : audienceOf(remote, view, committed), proposal };
}
async function throughApi(remote) {
    const { runner, trigger } = remote;
    // Since the first run, the pull request may have been closed or given another base.
    const pull = runner.attempt > 1 ? await currentPull(remote) : undefined;
    if (pull?.state === 'closed')
        return nothingToDo(CLOSED);
    const current = pull && trigger.pull
        ? { ...remote, trigger: { ...trigger, pull: { ...trigger.pull, base: pull.base.ref } } }
        : remote;
    for (let tries = 1;; tries++) {
        const result = await attempt(current, pull !== undefined, tries === decide_TRIES);
        if (result !== LOST_RACE)
            return result;
    }
}
async function decide(remote) {
    try {
        return await (remote.inputs.mode === 'workspace' ? inWorkspace(remote) : throughApi(remote));
    }
    catch (error) {
        const problem = explain(error, 'read the repository', 'contents: read');
        const audience = { head: remote.trigger.sha, watched: [] };
        if (remote.inputs.mode !== 'workspace')
            return { outcome: (0,job/* outcomeOf */.sG)([], { failures: [problem] }), audience };
        const outcome = await (0,workspace/* runInWorkspace */.Gt)(remote, 'GitHub could not be read');
        return { outcome: { ...outcome, warnings: [(0,core/* problemText */.fI)(problem)] } };
    }
}

;// CONCATENATED MODULE: ./build/action/remote.js
/** A run on GitHub, from its event to its published report. */







async function runOnGitHub(job, repositoryName) {
    const { inputs, runner } = job;
    const trigger = readTrigger(runner.eventPath === undefined ? {} : (0,source/* readJson */.Vh)(runner.eventPath), runner, inputs.name);
    if (trigger === undefined)
        return (0,workspace/* runInWorkspace */.Gt)(job, "The event is not one of GitHub's");
    if (typeof trigger === 'string')
        return inputs.mode === 'workspace' ? (0,workspace/* runInWorkspace */.Gt)(job, trigger) : nothingToDo(trigger).outcome;
    const { apiUrl, graphqlUrl, timeoutMs } = runner;
    const repository = new Repository(new Api({ token: inputs.token, repository: repositoryName, apiUrl, graphqlUrl, timeoutMs }));
    const remote = { ...job, trigger, repository };
    const { outcome, audience, proposal } = await decide(remote);
    const warnings = await Promise.all([
        audience ? publish(remote, outcome, audience) : [],
        proposal
            ? publish(remote, proposal.outcome, {
                ...proposal,
                pull: proposal.number,
                watched: audience?.watched ?? [],
            })
            : [],
    ]);
    return { ...outcome, warnings: [...new Set([...outcome.warnings, ...warnings.flat()])] };
}


/***/ })

};
