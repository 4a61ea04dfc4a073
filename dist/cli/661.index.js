export const id = 661;
export const ids = [661];
export const modules = {

/***/ 9661:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sourceAtRef: () => (/* binding */ sourceAtRef)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9872);


/** The files at which the work in `root` parted from `ref`: its merge base with HEAD, or failing that `ref` itself. */
function sourceAtRef(root, name, ref) {
    const git = (...args) => (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('git', args, { cwd: root, maxBuffer: Infinity, stdio: ['ignore', 'pipe', 'ignore'] });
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
            message: `\`--against\`: git knows no commit ${(0,_core_index_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(ref)}.`,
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
    return (0,_core_index_js__WEBPACK_IMPORTED_MODULE_1__/* .gitSource */ .Ym)(name, {
        entry: (path) => Promise.resolve(entries.get(path)),
        paths: () => Promise.resolve([...entries.keys()]),
        blob: (sha) => Promise.resolve(git('cat-file', 'blob', sha)),
    });
}


/***/ })

};
