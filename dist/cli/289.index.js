export const id = 289;
export const ids = [289];
export const modules = {

/***/ 4289:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sourceAtRef: () => (/* binding */ sourceAtRef)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./build/base/words.js
var words = __webpack_require__(9909);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/files/source.js
var source = __webpack_require__(6775);
;// CONCATENATED MODULE: ./build/files/git-source.js


const LINK = '120000';
const DIRECTORY = '040000';
const SUBMODULE = '160000';
const MOST_LINKS = 20;
/** Walks a path as a file system would, through any symbolic links. */
async function follow(tree, path, links = 0) {
    const reason = links > MOST_LINKS ? 'leads through a loop of symbolic links' : (0,source/* whyForbidden */.GV)(path);
    if (reason)
        return { reason };
    const parts = path.split('/');
    for (let depth = 1; depth <= parts.length; depth++) {
        const here = parts.slice(0, depth).join('/');
        const entry = await tree.entry(here);
        if (entry?.mode === SUBMODULE)
            return { reason: 'leads into a submodule' };
        if (entry?.mode === LINK) {
            const target = (await tree.blob(entry.sha)).toString();
            const next = external_node_path_.posix.isAbsolute(target) ? target : external_node_path_.posix.join(external_node_path_.posix.dirname(here), target);
            return follow(tree, (0,source/* cleanPath */.ts)(external_node_path_.posix.join(next, ...parts.slice(depth))), links + 1);
        }
        if (depth === parts.length)
            return entry?.mode === DIRECTORY ? { reason: 'is a directory' } : { path, entry };
        if (entry && entry.mode !== DIRECTORY)
            return { reason: 'leads through a file' };
    }
    return { path };
}
function gitSource(name, tree) {
    return {
        name,
        async open(path) {
            const found = await follow(tree, path);
            if ('reason' in found)
                return { kind: 'refused', reason: found.reason };
            const { entry } = found;
            if (!entry)
                return { kind: 'missing', path: found.path };
            return { kind: 'file', path: found.path, size: entry.size, read: () => tree.blob(entry.sha) };
        },
        findPlans: async () => (await tree.paths())?.filter(source/* isPlanPath */.pU).sort(),
    };
}
/** Whether any of `paths` has other content in one tree than in the other. Reads no file. */
async function anyDiffers(one, other, paths) {
    const contentId = async (tree, path) => {
        const found = await follow(tree, path);
        return 'reason' in found ? found.reason : found.entry?.sha;
    };
    const differences = await Promise.all(paths.map(async (path) => {
        const [first, second] = await Promise.all([contentId(one, path), contentId(other, path)]);
        return first !== second;
    }));
    return differences.includes(true);
}

;// CONCATENATED MODULE: ./build/cli/git.js



/** The files at which the work in `root` parted from `ref`: its merge base with HEAD, or failing that `ref` itself. */
function sourceAtRef(root, name, ref) {
    const git = (...args) => (0,external_node_child_process_.execFileSync)('git', args, { cwd: root, maxBuffer: Infinity, stdio: ['ignore', 'pipe', 'ignore'] });
    const ask = (...args) => {
        try {
            return git(...args)
                .toString()
                .trim();
        }
        catch {
            return undefined;
        }
    };
    if (ask('rev-parse', '--git-dir') === undefined) {
        return {
            message: '`--against` needs git and a git repository.',
            remedy: 'Run it inside one, or leave the flag out.',
        };
    }
    const commit = ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
    if (!commit) {
        return {
            message: `\`--against\`: git knows no commit ${(0,words/* code */.aY)(ref)}.`,
            remedy: 'Name a branch, tag or commit; fetch it first if need be.',
        };
    }
    const entries = new Map();
    for (const row of git('ls-tree', '-r', '-t', '-l', '-z', ask('merge-base', commit, 'HEAD') ?? commit)
        .toString()
        .split('\0')) {
        const [, mode = '', sha = '', size, path] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(row) ?? [];
        if (path !== undefined)
            entries.set(path, { mode, sha, size: Number(size) });
    }
    return gitSource(name, {
        entry: (path) => Promise.resolve(entries.get(path)),
        paths: () => Promise.resolve([...entries.keys()]),
        blob: (sha) => Promise.resolve(git('cat-file', 'blob', sha)),
    });
}


/***/ })

};
