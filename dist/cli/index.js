#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 481:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 7349:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var resolveBlockMap = __nccwpck_require__(7103);
var resolveBlockSeq = __nccwpck_require__(334);
var resolveFlowCollection = __nccwpck_require__(3142);

function resolveCollection(CN, ctx, token, onError, tagName, tag) {
    const coll = token.type === 'block-map'
        ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag)
        : token.type === 'block-seq'
            ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag)
            : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
    const Coll = coll.constructor;
    // If we got a tagName matching the class, or the tag name is '!',
    // then use the tagName from the node class used to create it.
    if (tagName === '!' || tagName === Coll.tagName) {
        coll.tag = Coll.tagName;
        return coll;
    }
    if (tagName)
        coll.tag = tagName;
    return coll;
}
function composeCollection(CN, ctx, token, props, onError) {
    const tagToken = props.tag;
    const tagName = !tagToken
        ? null
        : ctx.directives.tagName(tagToken.source, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg));
    if (token.type === 'block-seq') {
        const { anchor, newlineAfterProp: nl } = props;
        const lastProp = anchor && tagToken
            ? anchor.offset > tagToken.offset
                ? anchor
                : tagToken
            : (anchor ?? tagToken);
        if (lastProp && (!nl || nl.offset < lastProp.offset)) {
            const message = 'Missing newline after block sequence props';
            onError(lastProp, 'MISSING_CHAR', message);
        }
    }
    const expType = token.type === 'block-map'
        ? 'map'
        : token.type === 'block-seq'
            ? 'seq'
            : token.start.source === '{'
                ? 'map'
                : 'seq';
    // shortcut: check if it's a generic YAMLMap or YAMLSeq
    // before jumping into the custom tag logic.
    if (!tagToken ||
        !tagName ||
        tagName === '!' ||
        (tagName === YAMLMap.YAMLMap.tagName && expType === 'map') ||
        (tagName === YAMLSeq.YAMLSeq.tagName && expType === 'seq')) {
        return resolveCollection(CN, ctx, token, onError, tagName);
    }
    let tag = ctx.schema.tags.find(t => t.tag === tagName && t.collection === expType);
    if (!tag) {
        const kt = ctx.schema.knownTags[tagName];
        if (kt?.collection === expType) {
            ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
            tag = kt;
        }
        else {
            if (kt) {
                onError(tagToken, 'BAD_COLLECTION_TYPE', `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? 'scalar'}`, true);
            }
            else {
                onError(tagToken, 'TAG_RESOLVE_FAILED', `Unresolved tag: ${tagName}`, true);
            }
            return resolveCollection(CN, ctx, token, onError, tagName);
        }
    }
    const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
    const res = tag.resolve?.(coll, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg), ctx.options) ?? coll;
    const node = identity.isNode(res)
        ? res
        : new Scalar.Scalar(res);
    node.range = coll.range;
    node.tag = tagName;
    if (tag?.format)
        node.format = tag.format;
    return node;
}

exports.composeCollection = composeCollection;


/***/ }),

/***/ 3683:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Document = __nccwpck_require__(3021);
var composeNode = __nccwpck_require__(5937);
var resolveEnd = __nccwpck_require__(7788);
var resolveProps = __nccwpck_require__(4631);

function composeDoc(options, directives, { offset, start, value, end }, onError) {
    const opts = Object.assign({ _directives: directives }, options);
    const doc = new Document.Document(undefined, opts);
    const ctx = {
        atKey: false,
        atRoot: true,
        directives: doc.directives,
        options: doc.options,
        schema: doc.schema
    };
    const props = resolveProps.resolveProps(start, {
        indicator: 'doc-start',
        next: value ?? end?.[0],
        offset,
        onError,
        parentIndent: 0,
        startOnNewline: true
    });
    if (props.found) {
        doc.directives.docStart = true;
        if (value &&
            (value.type === 'block-map' || value.type === 'block-seq') &&
            !props.hasNewline)
            onError(props.end, 'MISSING_CHAR', 'Block collection cannot start on same line with directives-end marker');
    }
    // @ts-expect-error If Contents is set, let's trust the user
    doc.contents = value
        ? composeNode.composeNode(ctx, value, props, onError)
        : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
    const contentEnd = doc.contents.range[2];
    const re = resolveEnd.resolveEnd(end, contentEnd, false, onError);
    if (re.comment)
        doc.comment = re.comment;
    doc.range = [offset, contentEnd, re.offset];
    return doc;
}

exports.composeDoc = composeDoc;


/***/ }),

/***/ 5937:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Alias = __nccwpck_require__(4065);
var identity = __nccwpck_require__(1127);
var composeCollection = __nccwpck_require__(7349);
var composeScalar = __nccwpck_require__(5413);
var resolveEnd = __nccwpck_require__(7788);
var utilEmptyScalarPosition = __nccwpck_require__(2599);

const CN = { composeNode, composeEmptyNode };
function composeNode(ctx, token, props, onError) {
    const atKey = ctx.atKey;
    const { spaceBefore, comment, anchor, tag } = props;
    let node;
    let isSrcToken = true;
    switch (token.type) {
        case 'alias':
            node = composeAlias(ctx, token, onError);
            if (anchor || tag)
                onError(token, 'ALIAS_PROPS', 'An alias node must not specify any properties');
            break;
        case 'scalar':
        case 'single-quoted-scalar':
        case 'double-quoted-scalar':
        case 'block-scalar':
            node = composeScalar.composeScalar(ctx, token, tag, onError);
            if (anchor)
                node.anchor = anchor.source.substring(1);
            break;
        case 'block-map':
        case 'block-seq':
        case 'flow-collection':
            try {
                node = composeCollection.composeCollection(CN, ctx, token, props, onError);
                if (anchor)
                    node.anchor = anchor.source.substring(1);
            }
            catch (error) {
                // Almost certainly here due to a stack overflow
                const message = error instanceof Error ? error.message : String(error);
                onError(token, 'RESOURCE_EXHAUSTION', message);
            }
            break;
        default: {
            const message = token.type === 'error'
                ? token.message
                : `Unsupported token (type: ${token.type})`;
            onError(token, 'UNEXPECTED_TOKEN', message);
            isSrcToken = false;
        }
    }
    node ?? (node = composeEmptyNode(ctx, token.offset, undefined, null, props, onError));
    if (anchor && node.anchor === '')
        onError(anchor, 'BAD_ALIAS', 'Anchor cannot be an empty string');
    if (atKey &&
        ctx.options.stringKeys &&
        (!identity.isScalar(node) ||
            typeof node.value !== 'string' ||
            (node.tag && node.tag !== 'tag:yaml.org,2002:str'))) {
        const msg = 'With stringKeys, all keys must be strings';
        onError(tag ?? token, 'NON_STRING_KEY', msg);
    }
    if (spaceBefore)
        node.spaceBefore = true;
    if (comment) {
        if (token.type === 'scalar' && token.source === '')
            node.comment = comment;
        else
            node.commentBefore = comment;
    }
    // @ts-expect-error Type checking misses meaning of isSrcToken
    if (ctx.options.keepSourceTokens && isSrcToken)
        node.srcToken = token;
    return node;
}
function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
    const token = {
        type: 'scalar',
        offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
        indent: -1,
        source: ''
    };
    const node = composeScalar.composeScalar(ctx, token, tag, onError);
    if (anchor) {
        node.anchor = anchor.source.substring(1);
        if (node.anchor === '')
            onError(anchor, 'BAD_ALIAS', 'Anchor cannot be an empty string');
    }
    if (spaceBefore)
        node.spaceBefore = true;
    if (comment) {
        node.comment = comment;
        node.range[2] = end;
    }
    return node;
}
function composeAlias({ options }, { offset, source, end }, onError) {
    const alias = new Alias.Alias(source.substring(1));
    if (alias.source === '')
        onError(offset, 'BAD_ALIAS', 'Alias cannot be an empty string');
    if (alias.source.endsWith(':'))
        onError(offset + source.length - 1, 'BAD_ALIAS', 'Alias ending in : is ambiguous', true);
    const valueEnd = offset + source.length;
    const re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
    alias.range = [offset, valueEnd, re.offset];
    if (re.comment)
        alias.comment = re.comment;
    return alias;
}

exports.composeEmptyNode = composeEmptyNode;
exports.composeNode = composeNode;


/***/ }),

/***/ 5413:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var resolveBlockScalar = __nccwpck_require__(8913);
var resolveFlowScalar = __nccwpck_require__(6842);

function composeScalar(ctx, token, tagToken, onError) {
    const { value, type, comment, range } = token.type === 'block-scalar'
        ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError)
        : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
    const tagName = tagToken
        ? ctx.directives.tagName(tagToken.source, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg))
        : null;
    let tag;
    if (ctx.options.stringKeys && ctx.atKey) {
        tag = ctx.schema[identity.SCALAR];
    }
    else if (tagName)
        tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
    else if (token.type === 'scalar')
        tag = findScalarTagByTest(ctx, value, token, onError);
    else
        tag = ctx.schema[identity.SCALAR];
    let scalar;
    try {
        const res = tag.resolve(value, msg => onError(tagToken ?? token, 'TAG_RESOLVE_FAILED', msg), ctx.options);
        scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
    }
    catch (error) {
        const msg = error instanceof Error ? error.message : String(error);
        onError(tagToken ?? token, 'TAG_RESOLVE_FAILED', msg);
        scalar = new Scalar.Scalar(value);
    }
    scalar.range = range;
    scalar.source = value;
    if (type)
        scalar.type = type;
    if (tagName)
        scalar.tag = tagName;
    if (tag.format)
        scalar.format = tag.format;
    if (comment)
        scalar.comment = comment;
    return scalar;
}
function findScalarTagByName(schema, value, tagName, tagToken, onError) {
    if (tagName === '!')
        return schema[identity.SCALAR]; // non-specific tag
    const matchWithTest = [];
    for (const tag of schema.tags) {
        if (!tag.collection && tag.tag === tagName) {
            if (tag.default && tag.test)
                matchWithTest.push(tag);
            else
                return tag;
        }
    }
    for (const tag of matchWithTest)
        if (tag.test?.test(value))
            return tag;
    const kt = schema.knownTags[tagName];
    if (kt && !kt.collection) {
        // Ensure that the known tag is available for stringifying,
        // but does not get used by default.
        schema.tags.push(Object.assign({}, kt, { default: false, test: undefined }));
        return kt;
    }
    onError(tagToken, 'TAG_RESOLVE_FAILED', `Unresolved tag: ${tagName}`, tagName !== 'tag:yaml.org,2002:str');
    return schema[identity.SCALAR];
}
function findScalarTagByTest({ atKey, directives, schema }, value, token, onError) {
    const tag = schema.tags.find(tag => (tag.default === true || (atKey && tag.default === 'key')) &&
        tag.test?.test(value)) || schema[identity.SCALAR];
    if (schema.compat) {
        const compat = schema.compat.find(tag => tag.default && tag.test?.test(value)) ??
            schema[identity.SCALAR];
        if (tag.tag !== compat.tag) {
            const ts = directives.tagString(tag.tag);
            const cs = directives.tagString(compat.tag);
            const msg = `Value may be parsed as either ${ts} or ${cs}`;
            onError(token, 'TAG_RESOLVE_FAILED', msg, true);
        }
    }
    return tag;
}

exports.composeScalar = composeScalar;


/***/ }),

/***/ 9984:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_process = __nccwpck_require__(932);
var directives = __nccwpck_require__(1342);
var Document = __nccwpck_require__(3021);
var errors = __nccwpck_require__(1464);
var identity = __nccwpck_require__(1127);
var composeDoc = __nccwpck_require__(3683);
var resolveEnd = __nccwpck_require__(7788);

function getErrorPos(src) {
    if (typeof src === 'number')
        return [src, src + 1];
    if (Array.isArray(src))
        return src.length === 2 ? src : [src[0], src[1]];
    const { offset, source } = src;
    return [offset, offset + (typeof source === 'string' ? source.length : 1)];
}
function parsePrelude(prelude) {
    let comment = '';
    let atComment = false;
    let afterEmptyLine = false;
    for (let i = 0; i < prelude.length; ++i) {
        const source = prelude[i];
        switch (source[0]) {
            case '#':
                comment +=
                    (comment === '' ? '' : afterEmptyLine ? '\n\n' : '\n') +
                        (source.substring(1) || ' ');
                atComment = true;
                afterEmptyLine = false;
                break;
            case '%':
                if (prelude[i + 1]?.[0] !== '#')
                    i += 1;
                atComment = false;
                break;
            default:
                // This may be wrong after doc-end, but in that case it doesn't matter
                if (!atComment)
                    afterEmptyLine = true;
                atComment = false;
        }
    }
    return { comment, afterEmptyLine };
}
/**
 * Compose a stream of CST nodes into a stream of YAML Documents.
 *
 * ```ts
 * import { Composer, Parser } from 'yaml'
 *
 * const src: string = ...
 * const tokens = new Parser().parse(src)
 * const docs = new Composer().compose(tokens)
 * ```
 */
class Composer {
    constructor(options = {}) {
        this.doc = null;
        this.atDirectives = false;
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
        this.onError = (source, code, message, warning) => {
            const pos = getErrorPos(source);
            if (warning)
                this.warnings.push(new errors.YAMLWarning(pos, code, message));
            else
                this.errors.push(new errors.YAMLParseError(pos, code, message));
        };
        // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
        this.directives = new directives.Directives({ version: options.version || '1.2' });
        this.options = options;
    }
    decorate(doc, afterDoc) {
        const { comment, afterEmptyLine } = parsePrelude(this.prelude);
        //console.log({ dc: doc.comment, prelude, comment })
        if (comment) {
            const dc = doc.contents;
            if (afterDoc) {
                doc.comment = doc.comment ? `${doc.comment}\n${comment}` : comment;
            }
            else if (afterEmptyLine || doc.directives.docStart || !dc) {
                doc.commentBefore = comment;
            }
            else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
                let it = dc.items[0];
                if (identity.isPair(it))
                    it = it.key;
                const cb = it.commentBefore;
                it.commentBefore = cb ? `${comment}\n${cb}` : comment;
            }
            else {
                const cb = dc.commentBefore;
                dc.commentBefore = cb ? `${comment}\n${cb}` : comment;
            }
        }
        if (afterDoc) {
            for (let i = 0; i < this.errors.length; ++i)
                doc.errors.push(this.errors[i]);
            for (let i = 0; i < this.warnings.length; ++i)
                doc.warnings.push(this.warnings[i]);
        }
        else {
            doc.errors = this.errors;
            doc.warnings = this.warnings;
        }
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
    }
    /**
     * Current stream status information.
     *
     * Mostly useful at the end of input for an empty stream.
     */
    streamInfo() {
        return {
            comment: parsePrelude(this.prelude).comment,
            directives: this.directives,
            errors: this.errors,
            warnings: this.warnings
        };
    }
    /**
     * Compose tokens into documents.
     *
     * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
     * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
     */
    *compose(tokens, forceDoc = false, endOffset = -1) {
        for (const token of tokens)
            yield* this.next(token);
        yield* this.end(forceDoc, endOffset);
    }
    /** Advance the composer by one CST token. */
    *next(token) {
        if (node_process.env.LOG_STREAM)
            console.dir(token, { depth: null });
        switch (token.type) {
            case 'directive':
                this.directives.add(token.source, (offset, message, warning) => {
                    const pos = getErrorPos(token);
                    pos[0] += offset;
                    this.onError(pos, 'BAD_DIRECTIVE', message, warning);
                });
                this.prelude.push(token.source);
                this.atDirectives = true;
                break;
            case 'document': {
                const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
                if (this.atDirectives && !doc.directives.docStart)
                    this.onError(token, 'MISSING_CHAR', 'Missing directives-end/doc-start indicator line');
                this.decorate(doc, false);
                if (this.doc)
                    yield this.doc;
                this.doc = doc;
                this.atDirectives = false;
                break;
            }
            case 'byte-order-mark':
            case 'space':
                break;
            case 'comment':
            case 'newline':
                this.prelude.push(token.source);
                break;
            case 'error': {
                const msg = token.source
                    ? `${token.message}: ${JSON.stringify(token.source)}`
                    : token.message;
                const error = new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', msg);
                if (this.atDirectives || !this.doc)
                    this.errors.push(error);
                else
                    this.doc.errors.push(error);
                break;
            }
            case 'doc-end': {
                if (!this.doc) {
                    const msg = 'Unexpected doc-end without preceding document';
                    this.errors.push(new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', msg));
                    break;
                }
                this.doc.directives.docEnd = true;
                const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
                this.decorate(this.doc, true);
                if (end.comment) {
                    const dc = this.doc.comment;
                    this.doc.comment = dc ? `${dc}\n${end.comment}` : end.comment;
                }
                this.doc.range[2] = end.offset;
                break;
            }
            default:
                this.errors.push(new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', `Unsupported token ${token.type}`));
        }
    }
    /**
     * Call at end of input to yield any remaining document.
     *
     * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
     * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
     */
    *end(forceDoc = false, endOffset = -1) {
        if (this.doc) {
            this.decorate(this.doc, true);
            yield this.doc;
            this.doc = null;
        }
        else if (forceDoc) {
            const opts = Object.assign({ _directives: this.directives }, this.options);
            const doc = new Document.Document(undefined, opts);
            if (this.atDirectives)
                this.onError(endOffset, 'MISSING_CHAR', 'Missing directives-end indicator line');
            doc.range = [0, endOffset, endOffset];
            this.decorate(doc, false);
            yield doc;
        }
    }
}

exports.Composer = Composer;


/***/ }),

/***/ 7103:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Pair = __nccwpck_require__(7165);
var YAMLMap = __nccwpck_require__(4454);
var resolveProps = __nccwpck_require__(4631);
var utilContainsNewline = __nccwpck_require__(9499);
var utilFlowIndentCheck = __nccwpck_require__(4051);
var utilMapIncludes = __nccwpck_require__(1187);

const startColMsg = 'All mapping items must start at the same column';
function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
    const NodeClass = tag?.nodeClass ?? YAMLMap.YAMLMap;
    const map = new NodeClass(ctx.schema);
    if (ctx.atRoot)
        ctx.atRoot = false;
    let offset = bm.offset;
    let commentEnd = null;
    for (const collItem of bm.items) {
        const { start, key, sep, value } = collItem;
        // key properties
        const keyProps = resolveProps.resolveProps(start, {
            indicator: 'explicit-key-ind',
            next: key ?? sep?.[0],
            offset,
            onError,
            parentIndent: bm.indent,
            startOnNewline: true
        });
        const implicitKey = !keyProps.found;
        if (implicitKey) {
            if (key) {
                if (key.type === 'block-seq')
                    onError(offset, 'BLOCK_AS_IMPLICIT_KEY', 'A block sequence may not be used as an implicit map key');
                else if ('indent' in key && key.indent !== bm.indent)
                    onError(offset, 'BAD_INDENT', startColMsg);
            }
            if (!keyProps.anchor && !keyProps.tag && !sep) {
                commentEnd = keyProps.end;
                if (keyProps.comment) {
                    if (map.comment)
                        map.comment += '\n' + keyProps.comment;
                    else
                        map.comment = keyProps.comment;
                }
                continue;
            }
            if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) {
                onError(key ?? start[start.length - 1], 'MULTILINE_IMPLICIT_KEY', 'Implicit keys need to be on a single line');
            }
        }
        else if (keyProps.found?.indent !== bm.indent) {
            onError(offset, 'BAD_INDENT', startColMsg);
        }
        // key value
        ctx.atKey = true;
        const keyStart = keyProps.end;
        const keyNode = key
            ? composeNode(ctx, key, keyProps, onError)
            : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
        if (ctx.schema.compat)
            utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError);
        ctx.atKey = false;
        if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
            onError(keyStart, 'DUPLICATE_KEY', 'Map keys must be unique');
        // value properties
        const valueProps = resolveProps.resolveProps(sep ?? [], {
            indicator: 'map-value-ind',
            next: value,
            offset: keyNode.range[2],
            onError,
            parentIndent: bm.indent,
            startOnNewline: !key || key.type === 'block-scalar'
        });
        offset = valueProps.end;
        if (valueProps.found) {
            if (implicitKey) {
                if (value?.type === 'block-map' && !valueProps.hasNewline)
                    onError(offset, 'BLOCK_AS_IMPLICIT_KEY', 'Nested mappings are not allowed in compact mappings');
                if (ctx.options.strict &&
                    keyProps.start < valueProps.found.offset - 1024)
                    onError(keyNode.range, 'KEY_OVER_1024_CHARS', 'The : indicator must be at most 1024 chars after the start of an implicit block mapping key');
            }
            // value value
            const valueNode = value
                ? composeNode(ctx, value, valueProps, onError)
                : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
            if (ctx.schema.compat)
                utilFlowIndentCheck.flowIndentCheck(bm.indent, value, onError);
            offset = valueNode.range[2];
            const pair = new Pair.Pair(keyNode, valueNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            map.items.push(pair);
        }
        else {
            // key with no value
            if (implicitKey)
                onError(keyNode.range, 'MISSING_CHAR', 'Implicit map keys need to be followed by map values');
            if (valueProps.comment) {
                if (keyNode.comment)
                    keyNode.comment += '\n' + valueProps.comment;
                else
                    keyNode.comment = valueProps.comment;
            }
            const pair = new Pair.Pair(keyNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            map.items.push(pair);
        }
    }
    if (commentEnd && commentEnd < offset)
        onError(commentEnd, 'IMPOSSIBLE', 'Map comment with trailing content');
    map.range = [bm.offset, offset, commentEnd ?? offset];
    return map;
}

exports.resolveBlockMap = resolveBlockMap;


/***/ }),

/***/ 8913:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

function resolveBlockScalar(ctx, scalar, onError) {
    const start = scalar.offset;
    const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
    if (!header)
        return { value: '', type: null, comment: '', range: [start, start, start] };
    const type = header.mode === '>' ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
    const lines = scalar.source ? splitLines(scalar.source) : [];
    // determine the end of content & start of chomping
    let chompStart = lines.length;
    for (let i = lines.length - 1; i >= 0; --i) {
        const content = lines[i][1];
        if (content === '' || content === '\r')
            chompStart = i;
        else
            break;
    }
    // shortcut for empty contents
    if (chompStart === 0) {
        const value = header.chomp === '+' && lines.length > 0
            ? '\n'.repeat(Math.max(1, lines.length - 1))
            : '';
        let end = start + header.length;
        if (scalar.source)
            end += scalar.source.length;
        return { value, type, comment: header.comment, range: [start, end, end] };
    }
    // find the indentation level to trim from start
    let trimIndent = scalar.indent + header.indent;
    let offset = scalar.offset + header.length;
    let contentStart = 0;
    for (let i = 0; i < chompStart; ++i) {
        const [indent, content] = lines[i];
        if (content === '' || content === '\r') {
            if (header.indent === 0 && indent.length > trimIndent)
                trimIndent = indent.length;
        }
        else {
            if (indent.length < trimIndent) {
                const message = 'Block scalars with more-indented leading empty lines must use an explicit indentation indicator';
                onError(offset + indent.length, 'MISSING_CHAR', message);
            }
            if (header.indent === 0)
                trimIndent = indent.length;
            contentStart = i;
            if (trimIndent === 0 && !ctx.atRoot) {
                const message = 'Block scalar values in collections must be indented';
                onError(offset, 'BAD_INDENT', message);
            }
            break;
        }
        offset += indent.length + content.length + 1;
    }
    // include trailing more-indented empty lines in content
    for (let i = lines.length - 1; i >= chompStart; --i) {
        if (lines[i][0].length > trimIndent)
            chompStart = i + 1;
    }
    let value = '';
    let sep = '';
    let prevMoreIndented = false;
    // leading whitespace is kept intact
    for (let i = 0; i < contentStart; ++i)
        value += lines[i][0].slice(trimIndent) + '\n';
    for (let i = contentStart; i < chompStart; ++i) {
        let [indent, content] = lines[i];
        offset += indent.length + content.length + 1;
        const crlf = content[content.length - 1] === '\r';
        if (crlf)
            content = content.slice(0, -1);
        /* istanbul ignore if already caught in lexer */
        if (content && indent.length < trimIndent) {
            const src = header.indent
                ? 'explicit indentation indicator'
                : 'first line';
            const message = `Block scalar lines must not be less indented than their ${src}`;
            onError(offset - content.length - (crlf ? 2 : 1), 'BAD_INDENT', message);
            indent = '';
        }
        if (type === Scalar.Scalar.BLOCK_LITERAL) {
            value += sep + indent.slice(trimIndent) + content;
            sep = '\n';
        }
        else if (indent.length > trimIndent || content[0] === '\t') {
            // more-indented content within a folded block
            if (sep === ' ')
                sep = '\n';
            else if (!prevMoreIndented && sep === '\n')
                sep = '\n\n';
            value += sep + indent.slice(trimIndent) + content;
            sep = '\n';
            prevMoreIndented = true;
        }
        else if (content === '') {
            // empty line
            if (sep === '\n')
                value += '\n';
            else
                sep = '\n';
        }
        else {
            value += sep + content;
            sep = ' ';
            prevMoreIndented = false;
        }
    }
    switch (header.chomp) {
        case '-':
            break;
        case '+':
            for (let i = chompStart; i < lines.length; ++i)
                value += '\n' + lines[i][0].slice(trimIndent);
            if (value[value.length - 1] !== '\n')
                value += '\n';
            break;
        default:
            value += '\n';
    }
    const end = start + header.length + scalar.source.length;
    return { value, type, comment: header.comment, range: [start, end, end] };
}
function parseBlockScalarHeader({ offset, props }, strict, onError) {
    /* istanbul ignore if should not happen */
    if (props[0].type !== 'block-scalar-header') {
        onError(props[0], 'IMPOSSIBLE', 'Block scalar header not found');
        return null;
    }
    const { source } = props[0];
    const mode = source[0];
    let indent = 0;
    let chomp = '';
    let error = -1;
    for (let i = 1; i < source.length; ++i) {
        const ch = source[i];
        if (!chomp && (ch === '-' || ch === '+'))
            chomp = ch;
        else {
            const n = Number(ch);
            if (!indent && n)
                indent = n;
            else if (error === -1)
                error = offset + i;
        }
    }
    if (error !== -1)
        onError(error, 'UNEXPECTED_TOKEN', `Block scalar header includes extra characters: ${source}`);
    let hasSpace = false;
    let comment = '';
    let length = source.length;
    for (let i = 1; i < props.length; ++i) {
        const token = props[i];
        switch (token.type) {
            case 'space':
                hasSpace = true;
            // fallthrough
            case 'newline':
                length += token.source.length;
                break;
            case 'comment':
                if (strict && !hasSpace) {
                    const message = 'Comments must be separated from other tokens by white space characters';
                    onError(token, 'MISSING_CHAR', message);
                }
                length += token.source.length;
                comment = token.source.substring(1);
                break;
            case 'error':
                onError(token, 'UNEXPECTED_TOKEN', token.message);
                length += token.source.length;
                break;
            /* istanbul ignore next should not happen */
            default: {
                const message = `Unexpected token in block scalar header: ${token.type}`;
                onError(token, 'UNEXPECTED_TOKEN', message);
                const ts = token.source;
                if (ts && typeof ts === 'string')
                    length += ts.length;
            }
        }
    }
    return { mode, indent, chomp, comment, length };
}
/** @returns Array of lines split up as `[indent, content]` */
function splitLines(source) {
    const split = source.split(/\n( *)/);
    const first = split[0];
    const m = first.match(/^( *)/);
    const line0 = m?.[1]
        ? [m[1], first.slice(m[1].length)]
        : ['', first];
    const lines = [line0];
    for (let i = 1; i < split.length; i += 2)
        lines.push([split[i], split[i + 1]]);
    return lines;
}

exports.resolveBlockScalar = resolveBlockScalar;


/***/ }),

/***/ 334:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var YAMLSeq = __nccwpck_require__(2223);
var resolveProps = __nccwpck_require__(4631);
var utilFlowIndentCheck = __nccwpck_require__(4051);

function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
    const NodeClass = tag?.nodeClass ?? YAMLSeq.YAMLSeq;
    const seq = new NodeClass(ctx.schema);
    if (ctx.atRoot)
        ctx.atRoot = false;
    if (ctx.atKey)
        ctx.atKey = false;
    let offset = bs.offset;
    let commentEnd = null;
    for (const { start, value } of bs.items) {
        const props = resolveProps.resolveProps(start, {
            indicator: 'seq-item-ind',
            next: value,
            offset,
            onError,
            parentIndent: bs.indent,
            startOnNewline: true
        });
        if (!props.found) {
            if (props.anchor || props.tag || value) {
                if (value?.type === 'block-seq')
                    onError(props.end, 'BAD_INDENT', 'All sequence items must start at the same column');
                else
                    onError(offset, 'MISSING_CHAR', 'Sequence item without - indicator');
            }
            else {
                commentEnd = props.end;
                if (props.comment)
                    seq.comment = props.comment;
                continue;
            }
        }
        const node = value
            ? composeNode(ctx, value, props, onError)
            : composeEmptyNode(ctx, props.end, start, null, props, onError);
        if (ctx.schema.compat)
            utilFlowIndentCheck.flowIndentCheck(bs.indent, value, onError);
        offset = node.range[2];
        seq.items.push(node);
    }
    seq.range = [bs.offset, offset, commentEnd ?? offset];
    return seq;
}

exports.resolveBlockSeq = resolveBlockSeq;


/***/ }),

/***/ 7788:
/***/ ((__unused_webpack_module, exports) => {



function resolveEnd(end, offset, reqSpace, onError) {
    let comment = '';
    if (end) {
        let hasSpace = false;
        let sep = '';
        for (const token of end) {
            const { source, type } = token;
            switch (type) {
                case 'space':
                    hasSpace = true;
                    break;
                case 'comment': {
                    if (reqSpace && !hasSpace)
                        onError(token, 'MISSING_CHAR', 'Comments must be separated from other tokens by white space characters');
                    const cb = source.substring(1) || ' ';
                    if (!comment)
                        comment = cb;
                    else
                        comment += sep + cb;
                    sep = '';
                    break;
                }
                case 'newline':
                    if (comment)
                        sep += source;
                    hasSpace = true;
                    break;
                default:
                    onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${type} at node end`);
            }
            offset += source.length;
        }
    }
    return { comment, offset };
}

exports.resolveEnd = resolveEnd;


/***/ }),

/***/ 3142:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var resolveEnd = __nccwpck_require__(7788);
var resolveProps = __nccwpck_require__(4631);
var utilContainsNewline = __nccwpck_require__(9499);
var utilMapIncludes = __nccwpck_require__(1187);

const blockMsg = 'Block collections are not allowed within flow collections';
const isBlock = (token) => token && (token.type === 'block-map' || token.type === 'block-seq');
function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
    const isMap = fc.start.source === '{';
    const fcName = isMap ? 'flow map' : 'flow sequence';
    const NodeClass = (tag?.nodeClass ?? (isMap ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq));
    const coll = new NodeClass(ctx.schema);
    coll.flow = true;
    const atRoot = ctx.atRoot;
    if (atRoot)
        ctx.atRoot = false;
    if (ctx.atKey)
        ctx.atKey = false;
    let offset = fc.offset + fc.start.source.length;
    for (let i = 0; i < fc.items.length; ++i) {
        const collItem = fc.items[i];
        const { start, key, sep, value } = collItem;
        const props = resolveProps.resolveProps(start, {
            flow: fcName,
            indicator: 'explicit-key-ind',
            next: key ?? sep?.[0],
            offset,
            onError,
            parentIndent: fc.indent,
            startOnNewline: false
        });
        if (!props.found) {
            if (!props.anchor && !props.tag && !sep && !value) {
                if (i === 0 && props.comma)
                    onError(props.comma, 'UNEXPECTED_TOKEN', `Unexpected , in ${fcName}`);
                else if (i < fc.items.length - 1)
                    onError(props.start, 'UNEXPECTED_TOKEN', `Unexpected empty item in ${fcName}`);
                if (props.comment) {
                    if (coll.comment)
                        coll.comment += '\n' + props.comment;
                    else
                        coll.comment = props.comment;
                }
                offset = props.end;
                continue;
            }
            if (!isMap && ctx.options.strict && utilContainsNewline.containsNewline(key))
                onError(key, // checked by containsNewline()
                'MULTILINE_IMPLICIT_KEY', 'Implicit keys of flow sequence pairs need to be on a single line');
        }
        if (i === 0) {
            if (props.comma)
                onError(props.comma, 'UNEXPECTED_TOKEN', `Unexpected , in ${fcName}`);
        }
        else {
            if (!props.comma)
                onError(props.start, 'MISSING_CHAR', `Missing , between ${fcName} items`);
            if (props.comment) {
                let prevItemComment = '';
                loop: for (const st of start) {
                    switch (st.type) {
                        case 'comma':
                        case 'space':
                            break;
                        case 'comment':
                            prevItemComment = st.source.substring(1);
                            break loop;
                        default:
                            break loop;
                    }
                }
                if (prevItemComment) {
                    let prev = coll.items[coll.items.length - 1];
                    if (identity.isPair(prev))
                        prev = prev.value ?? prev.key;
                    if (prev.comment)
                        prev.comment += '\n' + prevItemComment;
                    else
                        prev.comment = prevItemComment;
                    props.comment = props.comment.substring(prevItemComment.length + 1);
                }
            }
        }
        if (!isMap && !sep && !props.found) {
            // item is a value in a seq
            // → key & sep are empty, start does not include ? or :
            const valueNode = value
                ? composeNode(ctx, value, props, onError)
                : composeEmptyNode(ctx, props.end, sep, null, props, onError);
            coll.items.push(valueNode);
            offset = valueNode.range[2];
            if (isBlock(value))
                onError(valueNode.range, 'BLOCK_IN_FLOW', blockMsg);
        }
        else {
            // item is a key+value pair
            // key value
            ctx.atKey = true;
            const keyStart = props.end;
            const keyNode = key
                ? composeNode(ctx, key, props, onError)
                : composeEmptyNode(ctx, keyStart, start, null, props, onError);
            if (isBlock(key))
                onError(keyNode.range, 'BLOCK_IN_FLOW', blockMsg);
            ctx.atKey = false;
            // value properties
            const valueProps = resolveProps.resolveProps(sep ?? [], {
                flow: fcName,
                indicator: 'map-value-ind',
                next: value,
                offset: keyNode.range[2],
                onError,
                parentIndent: fc.indent,
                startOnNewline: false
            });
            if (valueProps.found) {
                if (!isMap && !props.found && ctx.options.strict) {
                    if (sep)
                        for (const st of sep) {
                            if (st === valueProps.found)
                                break;
                            if (st.type === 'newline') {
                                onError(st, 'MULTILINE_IMPLICIT_KEY', 'Implicit keys of flow sequence pairs need to be on a single line');
                                break;
                            }
                        }
                    if (props.start < valueProps.found.offset - 1024)
                        onError(valueProps.found, 'KEY_OVER_1024_CHARS', 'The : indicator must be at most 1024 chars after the start of an implicit flow sequence key');
                }
            }
            else if (value) {
                if ('source' in value && value.source?.[0] === ':')
                    onError(value, 'MISSING_CHAR', `Missing space after : in ${fcName}`);
                else
                    onError(valueProps.start, 'MISSING_CHAR', `Missing , or : between ${fcName} items`);
            }
            // value value
            const valueNode = value
                ? composeNode(ctx, value, valueProps, onError)
                : valueProps.found
                    ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError)
                    : null;
            if (valueNode) {
                if (isBlock(value))
                    onError(valueNode.range, 'BLOCK_IN_FLOW', blockMsg);
            }
            else if (valueProps.comment) {
                if (keyNode.comment)
                    keyNode.comment += '\n' + valueProps.comment;
                else
                    keyNode.comment = valueProps.comment;
            }
            const pair = new Pair.Pair(keyNode, valueNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            if (isMap) {
                const map = coll;
                if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
                    onError(keyStart, 'DUPLICATE_KEY', 'Map keys must be unique');
                map.items.push(pair);
            }
            else {
                const map = new YAMLMap.YAMLMap(ctx.schema);
                map.flow = true;
                map.items.push(pair);
                const endRange = (valueNode ?? keyNode).range;
                map.range = [keyNode.range[0], endRange[1], endRange[2]];
                coll.items.push(map);
            }
            offset = valueNode ? valueNode.range[2] : valueProps.end;
        }
    }
    const expectedEnd = isMap ? '}' : ']';
    const [ce, ...ee] = fc.end;
    let cePos = offset;
    if (ce?.source === expectedEnd)
        cePos = ce.offset + ce.source.length;
    else {
        const name = fcName[0].toUpperCase() + fcName.substring(1);
        const msg = atRoot
            ? `${name} must end with a ${expectedEnd}`
            : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
        onError(offset, atRoot ? 'MISSING_CHAR' : 'BAD_INDENT', msg);
        if (ce && ce.source.length !== 1)
            ee.unshift(ce);
    }
    if (ee.length > 0) {
        const end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
        if (end.comment) {
            if (coll.comment)
                coll.comment += '\n' + end.comment;
            else
                coll.comment = end.comment;
        }
        coll.range = [fc.offset, cePos, end.offset];
    }
    else {
        coll.range = [fc.offset, cePos, cePos];
    }
    return coll;
}

exports.resolveFlowCollection = resolveFlowCollection;


/***/ }),

/***/ 6842:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var resolveEnd = __nccwpck_require__(7788);

function resolveFlowScalar(scalar, strict, onError) {
    const { offset, type, source, end } = scalar;
    let _type;
    let value;
    const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
    switch (type) {
        case 'scalar':
            _type = Scalar.Scalar.PLAIN;
            value = plainValue(source, _onError);
            break;
        case 'single-quoted-scalar':
            _type = Scalar.Scalar.QUOTE_SINGLE;
            value = singleQuotedValue(source, _onError);
            break;
        case 'double-quoted-scalar':
            _type = Scalar.Scalar.QUOTE_DOUBLE;
            value = doubleQuotedValue(source, _onError);
            break;
        /* istanbul ignore next should not happen */
        default:
            onError(scalar, 'UNEXPECTED_TOKEN', `Expected a flow scalar value, but found: ${type}`);
            return {
                value: '',
                type: null,
                comment: '',
                range: [offset, offset + source.length, offset + source.length]
            };
    }
    const valueEnd = offset + source.length;
    const re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
    return {
        value,
        type: _type,
        comment: re.comment,
        range: [offset, valueEnd, re.offset]
    };
}
function plainValue(source, onError) {
    let badChar = '';
    switch (source[0]) {
        /* istanbul ignore next should not happen */
        case '\t':
            badChar = 'a tab character';
            break;
        case ',':
            badChar = 'flow indicator character ,';
            break;
        case '%':
            badChar = 'directive indicator character %';
            break;
        case '|':
        case '>': {
            badChar = `block scalar indicator ${source[0]}`;
            break;
        }
        case '@':
        case '`': {
            badChar = `reserved character ${source[0]}`;
            break;
        }
    }
    if (badChar)
        onError(0, 'BAD_SCALAR_START', `Plain value cannot start with ${badChar}`);
    return unfoldLines(source);
}
function singleQuotedValue(source, onError) {
    if (source[source.length - 1] !== "'" || source.length === 1)
        onError(source.length, 'MISSING_CHAR', "Missing closing 'quote");
    return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
}
function unfoldLines(source) {
    const line = /(.*?)\r?\n/sy;
    let match = line.exec(source);
    if (!match)
        return source;
    /**
     * The negative lookbehinds in these RegExps are to
     * prevent causing a polynomial search time in certain cases.
     *
     * The try-catch is for Safari < 16.4 and other old browsers:
     * https://caniuse.com/js-regexp-lookbehind
     */
    let trimEnd, trimBoth;
    try {
        trimEnd = new RegExp('(?<![ \t])[ \t]+$');
        trimBoth = new RegExp('^[ \t]+|(?<![ \t])[ \t]+$', 'g');
    }
    catch {
        trimEnd = /[ \t]+$/;
        trimBoth = /^[ \t]+|[ \t]+$/g;
    }
    let res = match[1].replace(trimEnd, '');
    let sep = ' ';
    let pos = line.lastIndex;
    while ((match = line.exec(source))) {
        const lm = match[1].replace(trimBoth, '');
        if (lm === '') {
            if (sep === '\n')
                res += sep;
            else
                sep = '\n';
        }
        else {
            res += sep + lm;
            sep = ' ';
        }
        pos = line.lastIndex;
    }
    const last = /[ \t]*(.*)/sy;
    last.lastIndex = pos;
    match = last.exec(source);
    return res + sep + (match?.[1] ?? '');
}
function doubleQuotedValue(source, onError) {
    let res = '';
    for (let i = 1; i < source.length - 1; ++i) {
        const ch = source[i];
        if (ch === '\r' && source[i + 1] === '\n')
            continue;
        if (ch === '\n') {
            const { fold, offset } = foldNewline(source, i);
            res += fold;
            i = offset;
        }
        else if (ch === '\\') {
            let next = source[++i];
            const cc = escapeCodes[next];
            if (cc)
                res += cc;
            else if (next === '\n') {
                // skip escaped newlines, but still trim the following line
                next = source[i + 1];
                while (next === ' ' || next === '\t')
                    next = source[++i + 1];
            }
            else if (next === '\r' && source[i + 1] === '\n') {
                // skip escaped CRLF newlines, but still trim the following line
                next = source[++i + 1];
                while (next === ' ' || next === '\t')
                    next = source[++i + 1];
            }
            else if (next === 'x' || next === 'u' || next === 'U') {
                const length = next === 'x' ? 2 : next === 'u' ? 4 : 8;
                res += parseCharCode(source, i + 1, length, onError);
                i += length;
            }
            else {
                const raw = source.substr(i - 1, 2);
                onError(i - 1, 'BAD_DQ_ESCAPE', `Invalid escape sequence ${raw}`);
                res += raw;
            }
        }
        else if (ch === ' ' || ch === '\t') {
            // trim trailing whitespace
            const wsStart = i;
            let next = source[i + 1];
            while (next === ' ' || next === '\t')
                next = source[++i + 1];
            if (next !== '\n' && !(next === '\r' && source[i + 2] === '\n'))
                res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
        }
        else {
            res += ch;
        }
    }
    if (source[source.length - 1] !== '"' || source.length === 1)
        onError(source.length, 'MISSING_CHAR', 'Missing closing "quote');
    return res;
}
/**
 * Fold a single newline into a space, multiple newlines to N - 1 newlines.
 * Presumes `source[offset] === '\n'`
 */
function foldNewline(source, offset) {
    let fold = '';
    let ch = source[offset + 1];
    while (ch === ' ' || ch === '\t' || ch === '\n' || ch === '\r') {
        if (ch === '\r' && source[offset + 2] !== '\n')
            break;
        if (ch === '\n')
            fold += '\n';
        offset += 1;
        ch = source[offset + 1];
    }
    if (!fold)
        fold = ' ';
    return { fold, offset };
}
const escapeCodes = {
    '0': '\0', // null character
    a: '\x07', // bell character
    b: '\b', // backspace
    e: '\x1b', // escape character
    f: '\f', // form feed
    n: '\n', // line feed
    r: '\r', // carriage return
    t: '\t', // horizontal tab
    v: '\v', // vertical tab
    N: '\u0085', // Unicode next line
    _: '\u00a0', // Unicode non-breaking space
    L: '\u2028', // Unicode line separator
    P: '\u2029', // Unicode paragraph separator
    ' ': ' ',
    '"': '"',
    '/': '/',
    '\\': '\\',
    '\t': '\t'
};
function parseCharCode(source, offset, length, onError) {
    const cc = source.substr(offset, length);
    const ok = cc.length === length && /^[0-9a-fA-F]+$/.test(cc);
    const code = ok ? parseInt(cc, 16) : NaN;
    try {
        return String.fromCodePoint(code);
    }
    catch {
        const raw = source.substr(offset - 2, length + 2);
        onError(offset - 2, 'BAD_DQ_ESCAPE', `Invalid escape sequence ${raw}`);
        return raw;
    }
}

exports.resolveFlowScalar = resolveFlowScalar;


/***/ }),

/***/ 4631:
/***/ ((__unused_webpack_module, exports) => {



function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
    let spaceBefore = false;
    let atNewline = startOnNewline;
    let hasSpace = startOnNewline;
    let comment = '';
    let commentSep = '';
    let hasNewline = false;
    let reqSpace = false;
    let tab = null;
    let anchor = null;
    let tag = null;
    let newlineAfterProp = null;
    let comma = null;
    let found = null;
    let start = null;
    for (const token of tokens) {
        if (reqSpace) {
            if (token.type !== 'space' &&
                token.type !== 'newline' &&
                token.type !== 'comma')
                onError(token.offset, 'MISSING_CHAR', 'Tags and anchors must be separated from the next token by white space');
            reqSpace = false;
        }
        if (tab) {
            if (atNewline && token.type !== 'comment' && token.type !== 'newline') {
                onError(tab, 'TAB_AS_INDENT', 'Tabs are not allowed as indentation');
            }
            tab = null;
        }
        switch (token.type) {
            case 'space':
                // At the doc level, tabs at line start may be parsed
                // as leading white space rather than indentation.
                // In a flow collection, only the parser handles indent.
                if (!flow &&
                    (indicator !== 'doc-start' || next?.type !== 'flow-collection') &&
                    token.source.includes('\t')) {
                    tab = token;
                }
                hasSpace = true;
                break;
            case 'comment': {
                if (!hasSpace)
                    onError(token, 'MISSING_CHAR', 'Comments must be separated from other tokens by white space characters');
                const cb = token.source.substring(1) || ' ';
                if (!comment)
                    comment = cb;
                else
                    comment += commentSep + cb;
                commentSep = '';
                atNewline = false;
                break;
            }
            case 'newline':
                if (atNewline) {
                    if (comment)
                        comment += token.source;
                    else if (!found || indicator !== 'seq-item-ind')
                        spaceBefore = true;
                }
                else
                    commentSep += token.source;
                atNewline = true;
                hasNewline = true;
                if (anchor || tag)
                    newlineAfterProp = token;
                hasSpace = true;
                break;
            case 'anchor':
                if (anchor)
                    onError(token, 'MULTIPLE_ANCHORS', 'A node can have at most one anchor');
                if (token.source.endsWith(':'))
                    onError(token.offset + token.source.length - 1, 'BAD_ALIAS', 'Anchor ending in : is ambiguous', true);
                anchor = token;
                start ?? (start = token.offset);
                atNewline = false;
                hasSpace = false;
                reqSpace = true;
                break;
            case 'tag': {
                if (tag)
                    onError(token, 'MULTIPLE_TAGS', 'A node can have at most one tag');
                tag = token;
                start ?? (start = token.offset);
                atNewline = false;
                hasSpace = false;
                reqSpace = true;
                break;
            }
            case indicator:
                // Could here handle preceding comments differently
                if (anchor || tag)
                    onError(token, 'BAD_PROP_ORDER', `Anchors and tags must be after the ${token.source} indicator`);
                if (found)
                    onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${token.source} in ${flow ?? 'collection'}`);
                found = token;
                atNewline =
                    indicator === 'seq-item-ind' || indicator === 'explicit-key-ind';
                hasSpace = false;
                break;
            case 'comma':
                if (flow) {
                    if (comma)
                        onError(token, 'UNEXPECTED_TOKEN', `Unexpected , in ${flow}`);
                    comma = token;
                    atNewline = false;
                    hasSpace = false;
                    break;
                }
            // else fallthrough
            default:
                onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${token.type} token`);
                atNewline = false;
                hasSpace = false;
        }
    }
    const last = tokens[tokens.length - 1];
    const end = last ? last.offset + last.source.length : offset;
    if (reqSpace &&
        next &&
        next.type !== 'space' &&
        next.type !== 'newline' &&
        next.type !== 'comma' &&
        (next.type !== 'scalar' || next.source !== '')) {
        onError(next.offset, 'MISSING_CHAR', 'Tags and anchors must be separated from the next token by white space');
    }
    if (tab &&
        ((atNewline && tab.indent <= parentIndent) ||
            next?.type === 'block-map' ||
            next?.type === 'block-seq'))
        onError(tab, 'TAB_AS_INDENT', 'Tabs are not allowed as indentation');
    return {
        comma,
        found,
        spaceBefore,
        comment,
        hasNewline,
        anchor,
        tag,
        newlineAfterProp,
        end,
        start: start ?? end
    };
}

exports.resolveProps = resolveProps;


/***/ }),

/***/ 9499:
/***/ ((__unused_webpack_module, exports) => {



function containsNewline(key) {
    if (!key)
        return null;
    switch (key.type) {
        case 'alias':
        case 'scalar':
        case 'double-quoted-scalar':
        case 'single-quoted-scalar':
            if (key.source.includes('\n'))
                return true;
            if (key.end)
                for (const st of key.end)
                    if (st.type === 'newline')
                        return true;
            return false;
        case 'flow-collection':
            for (const it of key.items) {
                for (const st of it.start)
                    if (st.type === 'newline')
                        return true;
                if (it.sep)
                    for (const st of it.sep)
                        if (st.type === 'newline')
                            return true;
                if (containsNewline(it.key) || containsNewline(it.value))
                    return true;
            }
            return false;
        default:
            return true;
    }
}

exports.containsNewline = containsNewline;


/***/ }),

/***/ 2599:
/***/ ((__unused_webpack_module, exports) => {



function emptyScalarPosition(offset, before, pos) {
    if (before) {
        pos ?? (pos = before.length);
        for (let i = pos - 1; i >= 0; --i) {
            let st = before[i];
            switch (st.type) {
                case 'space':
                case 'comment':
                case 'newline':
                    offset -= st.source.length;
                    continue;
            }
            // Technically, an empty scalar is immediately after the last non-empty
            // node, but it's more useful to place it after any whitespace.
            st = before[++i];
            while (st?.type === 'space') {
                offset += st.source.length;
                st = before[++i];
            }
            break;
        }
    }
    return offset;
}

exports.emptyScalarPosition = emptyScalarPosition;


/***/ }),

/***/ 4051:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var utilContainsNewline = __nccwpck_require__(9499);

function flowIndentCheck(indent, fc, onError) {
    if (fc?.type === 'flow-collection') {
        const end = fc.end[0];
        if (end.indent === indent &&
            (end.source === ']' || end.source === '}') &&
            utilContainsNewline.containsNewline(fc)) {
            const msg = 'Flow end indicator should be more indented than parent';
            onError(end, 'BAD_INDENT', msg, true);
        }
    }
}

exports.flowIndentCheck = flowIndentCheck;


/***/ }),

/***/ 1187:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);

function mapIncludes(ctx, items, search) {
    const { uniqueKeys } = ctx.options;
    if (uniqueKeys === false)
        return false;
    const isEqual = typeof uniqueKeys === 'function'
        ? uniqueKeys
        : (a, b) => a === b || (identity.isScalar(a) && identity.isScalar(b) && a.value === b.value);
    return items.some(pair => isEqual(pair.key, search));
}

exports.mapIncludes = mapIncludes;


/***/ }),

/***/ 3021:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Alias = __nccwpck_require__(4065);
var Collection = __nccwpck_require__(101);
var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var toJS = __nccwpck_require__(4043);
var Schema = __nccwpck_require__(5840);
var stringifyDocument = __nccwpck_require__(6829);
var anchors = __nccwpck_require__(1596);
var applyReviver = __nccwpck_require__(3661);
var createNode = __nccwpck_require__(2404);
var directives = __nccwpck_require__(1342);

class Document {
    constructor(value, replacer, options) {
        /** A comment before this Document */
        this.commentBefore = null;
        /** A comment immediately after this Document */
        this.comment = null;
        /** Errors encountered during parsing. */
        this.errors = [];
        /** Warnings encountered during parsing. */
        this.warnings = [];
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
        let _replacer = null;
        if (typeof replacer === 'function' || Array.isArray(replacer)) {
            _replacer = replacer;
        }
        else if (options === undefined && replacer) {
            options = replacer;
            replacer = undefined;
        }
        const opt = Object.assign({
            intAsBigInt: false,
            keepSourceTokens: false,
            logLevel: 'warn',
            prettyErrors: true,
            strict: true,
            stringKeys: false,
            uniqueKeys: true,
            version: '1.2'
        }, options);
        this.options = opt;
        let { version } = opt;
        if (options?._directives) {
            this.directives = options._directives.atDocument();
            if (this.directives.yaml.explicit)
                version = this.directives.yaml.version;
        }
        else
            this.directives = new directives.Directives({ version });
        this.setSchema(version, options);
        // @ts-expect-error We can't really know that this matches Contents.
        this.contents =
            value === undefined ? null : this.createNode(value, _replacer, options);
    }
    /**
     * Create a deep copy of this Document and its contents.
     *
     * Custom Node values that inherit from `Object` still refer to their original instances.
     */
    clone() {
        const copy = Object.create(Document.prototype, {
            [identity.NODE_TYPE]: { value: identity.DOC }
        });
        copy.commentBefore = this.commentBefore;
        copy.comment = this.comment;
        copy.errors = this.errors.slice();
        copy.warnings = this.warnings.slice();
        copy.options = Object.assign({}, this.options);
        if (this.directives)
            copy.directives = this.directives.clone();
        copy.schema = this.schema.clone();
        // @ts-expect-error We can't really know that this matches Contents.
        copy.contents = identity.isNode(this.contents)
            ? this.contents.clone(copy.schema)
            : this.contents;
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /** Adds a value to the document. */
    add(value) {
        if (assertCollection(this.contents))
            this.contents.add(value);
    }
    /** Adds a value to the document. */
    addIn(path, value) {
        if (assertCollection(this.contents))
            this.contents.addIn(path, value);
    }
    /**
     * Create a new `Alias` node, ensuring that the target `node` has the required anchor.
     *
     * If `node` already has an anchor, `name` is ignored.
     * Otherwise, the `node.anchor` value will be set to `name`,
     * or if an anchor with that name is already present in the document,
     * `name` will be used as a prefix for a new unique anchor.
     * If `name` is undefined, the generated anchor will use 'a' as a prefix.
     */
    createAlias(node, name) {
        if (!node.anchor) {
            const prev = anchors.anchorNames(this);
            node.anchor =
                // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
                !name || prev.has(name) ? anchors.findNewAnchor(name || 'a', prev) : name;
        }
        return new Alias.Alias(node.anchor);
    }
    createNode(value, replacer, options) {
        let _replacer = undefined;
        if (typeof replacer === 'function') {
            value = replacer.call({ '': value }, '', value);
            _replacer = replacer;
        }
        else if (Array.isArray(replacer)) {
            const keyToStr = (v) => typeof v === 'number' || v instanceof String || v instanceof Number;
            const asStr = replacer.filter(keyToStr).map(String);
            if (asStr.length > 0)
                replacer = replacer.concat(asStr);
            _replacer = replacer;
        }
        else if (options === undefined && replacer) {
            options = replacer;
            replacer = undefined;
        }
        const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
        const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(this, 
        // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
        anchorPrefix || 'a');
        const ctx = {
            aliasDuplicateObjects: aliasDuplicateObjects ?? true,
            keepUndefined: keepUndefined ?? false,
            onAnchor,
            onTagObj,
            replacer: _replacer,
            schema: this.schema,
            sourceObjects
        };
        const node = createNode.createNode(value, tag, ctx);
        if (flow && identity.isCollection(node))
            node.flow = true;
        setAnchors();
        return node;
    }
    /**
     * Convert a key and a value into a `Pair` using the current schema,
     * recursively wrapping all values as `Scalar` or `Collection` nodes.
     */
    createPair(key, value, options = {}) {
        const k = this.createNode(key, null, options);
        const v = this.createNode(value, null, options);
        return new Pair.Pair(k, v);
    }
    /**
     * Removes a value from the document.
     * @returns `true` if the item was found and removed.
     */
    delete(key) {
        return assertCollection(this.contents) ? this.contents.delete(key) : false;
    }
    /**
     * Removes a value from the document.
     * @returns `true` if the item was found and removed.
     */
    deleteIn(path) {
        if (Collection.isEmptyPath(path)) {
            if (this.contents == null)
                return false;
            // @ts-expect-error Presumed impossible if Strict extends false
            this.contents = null;
            return true;
        }
        return assertCollection(this.contents)
            ? this.contents.deleteIn(path)
            : false;
    }
    /**
     * Returns item at `key`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    get(key, keepScalar) {
        return identity.isCollection(this.contents)
            ? this.contents.get(key, keepScalar)
            : undefined;
    }
    /**
     * Returns item at `path`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    getIn(path, keepScalar) {
        if (Collection.isEmptyPath(path))
            return !keepScalar && identity.isScalar(this.contents)
                ? this.contents.value
                : this.contents;
        return identity.isCollection(this.contents)
            ? this.contents.getIn(path, keepScalar)
            : undefined;
    }
    /**
     * Checks if the document includes a value with the key `key`.
     */
    has(key) {
        return identity.isCollection(this.contents) ? this.contents.has(key) : false;
    }
    /**
     * Checks if the document includes a value at `path`.
     */
    hasIn(path) {
        if (Collection.isEmptyPath(path))
            return this.contents !== undefined;
        return identity.isCollection(this.contents) ? this.contents.hasIn(path) : false;
    }
    /**
     * Sets a value in this document. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    set(key, value) {
        if (this.contents == null) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = Collection.collectionFromPath(this.schema, [key], value);
        }
        else if (assertCollection(this.contents)) {
            this.contents.set(key, value);
        }
    }
    /**
     * Sets a value in this document. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    setIn(path, value) {
        if (Collection.isEmptyPath(path)) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = value;
        }
        else if (this.contents == null) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = Collection.collectionFromPath(this.schema, Array.from(path), value);
        }
        else if (assertCollection(this.contents)) {
            this.contents.setIn(path, value);
        }
    }
    /**
     * Change the YAML version and schema used by the document.
     * A `null` version disables support for directives, explicit tags, anchors, and aliases.
     * It also requires the `schema` option to be given as a `Schema` instance value.
     *
     * Overrides all previously set schema options.
     */
    setSchema(version, options = {}) {
        if (typeof version === 'number')
            version = String(version);
        let opt;
        switch (version) {
            case '1.1':
                if (this.directives)
                    this.directives.yaml.version = '1.1';
                else
                    this.directives = new directives.Directives({ version: '1.1' });
                opt = { resolveKnownTags: false, schema: 'yaml-1.1' };
                break;
            case '1.2':
            case 'next':
                if (this.directives)
                    this.directives.yaml.version = version;
                else
                    this.directives = new directives.Directives({ version });
                opt = { resolveKnownTags: true, schema: 'core' };
                break;
            case null:
                if (this.directives)
                    delete this.directives;
                opt = null;
                break;
            default: {
                const sv = JSON.stringify(version);
                throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
            }
        }
        // Not using `instanceof Schema` to allow for duck typing
        if (options.schema instanceof Object)
            this.schema = options.schema;
        else if (opt)
            this.schema = new Schema.Schema(Object.assign(opt, options));
        else
            throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
    }
    // json & jsonArg are only used from toJSON()
    toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        const ctx = {
            anchors: new Map(),
            doc: this,
            keep: !json,
            mapAsMap: mapAsMap === true,
            mapKeyWarned: false,
            maxAliasCount: typeof maxAliasCount === 'number' ? maxAliasCount : 100
        };
        const res = toJS.toJS(this.contents, jsonArg ?? '', ctx);
        if (typeof onAnchor === 'function')
            for (const { count, res } of ctx.anchors.values())
                onAnchor(res, count);
        return typeof reviver === 'function'
            ? applyReviver.applyReviver(reviver, { '': res }, '', res)
            : res;
    }
    /**
     * A JSON representation of the document `contents`.
     *
     * @param jsonArg Used by `JSON.stringify` to indicate the array index or
     *   property name.
     */
    toJSON(jsonArg, onAnchor) {
        return this.toJS({ json: true, jsonArg, mapAsMap: false, onAnchor });
    }
    /** A YAML representation of the document. */
    toString(options = {}) {
        if (this.errors.length > 0)
            throw new Error('Document with errors cannot be stringified');
        if ('indent' in options &&
            (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
            const s = JSON.stringify(options.indent);
            throw new Error(`"indent" option must be a positive integer, not ${s}`);
        }
        return stringifyDocument.stringifyDocument(this, options);
    }
}
function assertCollection(contents) {
    if (identity.isCollection(contents))
        return true;
    throw new Error('Expected a YAML collection as document contents');
}

exports.Document = Document;


/***/ }),

/***/ 1596:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var visit = __nccwpck_require__(204);

/**
 * Verify that the input string is a valid anchor.
 *
 * Will throw on errors.
 */
function anchorIsValid(anchor) {
    if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
        const sa = JSON.stringify(anchor);
        const msg = `Anchor must not contain whitespace or control characters: ${sa}`;
        throw new Error(msg);
    }
    return true;
}
function anchorNames(root) {
    const anchors = new Set();
    visit.visit(root, {
        Value(_key, node) {
            if (node.anchor)
                anchors.add(node.anchor);
        }
    });
    return anchors;
}
/** Find a new anchor name with the given `prefix` and a one-indexed suffix. */
function findNewAnchor(prefix, exclude) {
    for (let i = 1; true; ++i) {
        const name = `${prefix}${i}`;
        if (!exclude.has(name))
            return name;
    }
}
function createNodeAnchors(doc, prefix) {
    const aliasObjects = [];
    const sourceObjects = new Map();
    let prevAnchors = null;
    return {
        onAnchor: (source) => {
            aliasObjects.push(source);
            prevAnchors ?? (prevAnchors = anchorNames(doc));
            const anchor = findNewAnchor(prefix, prevAnchors);
            prevAnchors.add(anchor);
            return anchor;
        },
        /**
         * With circular references, the source node is only resolved after all
         * of its child nodes are. This is why anchors are set only after all of
         * the nodes have been created.
         */
        setAnchors: () => {
            for (const source of aliasObjects) {
                const ref = sourceObjects.get(source);
                if (typeof ref === 'object' &&
                    ref.anchor &&
                    (identity.isScalar(ref.node) || identity.isCollection(ref.node))) {
                    ref.node.anchor = ref.anchor;
                }
                else {
                    const error = new Error('Failed to resolve repeated object (this should not happen)');
                    error.source = source;
                    throw error;
                }
            }
        },
        sourceObjects
    };
}

exports.anchorIsValid = anchorIsValid;
exports.anchorNames = anchorNames;
exports.createNodeAnchors = createNodeAnchors;
exports.findNewAnchor = findNewAnchor;


/***/ }),

/***/ 3661:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Applies the JSON.parse reviver algorithm as defined in the ECMA-262 spec,
 * in section 24.5.1.1 "Runtime Semantics: InternalizeJSONProperty" of the
 * 2021 edition: https://tc39.es/ecma262/#sec-json.parse
 *
 * Includes extensions for handling Map and Set objects.
 */
function applyReviver(reviver, obj, key, val) {
    if (val && typeof val === 'object') {
        if (Array.isArray(val)) {
            for (let i = 0, len = val.length; i < len; ++i) {
                const v0 = val[i];
                const v1 = applyReviver(reviver, val, String(i), v0);
                // eslint-disable-next-line @typescript-eslint/no-array-delete
                if (v1 === undefined)
                    delete val[i];
                else if (v1 !== v0)
                    val[i] = v1;
            }
        }
        else if (val instanceof Map) {
            for (const k of Array.from(val.keys())) {
                const v0 = val.get(k);
                const v1 = applyReviver(reviver, val, k, v0);
                if (v1 === undefined)
                    val.delete(k);
                else if (v1 !== v0)
                    val.set(k, v1);
            }
        }
        else if (val instanceof Set) {
            for (const v0 of Array.from(val)) {
                const v1 = applyReviver(reviver, val, v0, v0);
                if (v1 === undefined)
                    val.delete(v0);
                else if (v1 !== v0) {
                    val.delete(v0);
                    val.add(v1);
                }
            }
        }
        else {
            for (const [k, v0] of Object.entries(val)) {
                const v1 = applyReviver(reviver, val, k, v0);
                if (v1 === undefined)
                    delete val[k];
                else if (v1 !== v0)
                    val[k] = v1;
            }
        }
    }
    return reviver.call(obj, key, val);
}

exports.applyReviver = applyReviver;


/***/ }),

/***/ 2404:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Alias = __nccwpck_require__(4065);
var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);

const defaultTagPrefix = 'tag:yaml.org,2002:';
function findTagObject(value, tagName, tags) {
    if (tagName) {
        const match = tags.filter(t => t.tag === tagName);
        const tagObj = match.find(t => !t.format) ?? match[0];
        if (!tagObj)
            throw new Error(`Tag ${tagName} not found`);
        return tagObj;
    }
    return tags.find(t => t.identify?.(value) && !t.format);
}
function createNode(value, tagName, ctx) {
    if (identity.isDocument(value))
        value = value.contents;
    if (identity.isNode(value))
        return value;
    if (identity.isPair(value)) {
        const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
        map.items.push(value);
        return map;
    }
    if (value instanceof String ||
        value instanceof Number ||
        value instanceof Boolean ||
        (typeof BigInt !== 'undefined' && value instanceof BigInt) // not supported everywhere
    ) {
        // https://tc39.es/ecma262/#sec-serializejsonproperty
        value = value.valueOf();
    }
    const { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx;
    // Detect duplicate references to the same object & use Alias nodes for all
    // after first. The `ref` wrapper allows for circular references to resolve.
    let ref = undefined;
    if (aliasDuplicateObjects && value && typeof value === 'object') {
        ref = sourceObjects.get(value);
        if (ref) {
            ref.anchor ?? (ref.anchor = onAnchor(value));
            return new Alias.Alias(ref.anchor);
        }
        else {
            ref = { anchor: null, node: null };
            sourceObjects.set(value, ref);
        }
    }
    if (tagName?.startsWith('!!'))
        tagName = defaultTagPrefix + tagName.slice(2);
    let tagObj = findTagObject(value, tagName, schema.tags);
    if (!tagObj) {
        if (value && typeof value.toJSON === 'function') {
            // eslint-disable-next-line @typescript-eslint/no-unsafe-call
            value = value.toJSON();
        }
        if (!value || typeof value !== 'object') {
            const node = new Scalar.Scalar(value);
            if (ref)
                ref.node = node;
            return node;
        }
        tagObj =
            value instanceof Map
                ? schema[identity.MAP]
                : Symbol.iterator in Object(value)
                    ? schema[identity.SEQ]
                    : schema[identity.MAP];
    }
    if (onTagObj) {
        onTagObj(tagObj);
        delete ctx.onTagObj;
    }
    const node = tagObj?.createNode
        ? tagObj.createNode(ctx.schema, value, ctx)
        : typeof tagObj?.nodeClass?.from === 'function'
            ? tagObj.nodeClass.from(ctx.schema, value, ctx)
            : new Scalar.Scalar(value);
    if (tagName)
        node.tag = tagName;
    else if (!tagObj.default)
        node.tag = tagObj.tag;
    if (ref)
        ref.node = node;
    return node;
}

exports.createNode = createNode;


/***/ }),

/***/ 1342:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var visit = __nccwpck_require__(204);

const escapeChars = {
    '!': '%21',
    ',': '%2C',
    '[': '%5B',
    ']': '%5D',
    '{': '%7B',
    '}': '%7D'
};
const escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, ch => escapeChars[ch]);
class Directives {
    constructor(yaml, tags) {
        /**
         * The directives-end/doc-start marker `---`. If `null`, a marker may still be
         * included in the document's stringified representation.
         */
        this.docStart = null;
        /** The doc-end marker `...`.  */
        this.docEnd = false;
        this.yaml = Object.assign({}, Directives.defaultYaml, yaml);
        this.tags = Object.assign({}, Directives.defaultTags, tags);
    }
    clone() {
        const copy = new Directives(this.yaml, this.tags);
        copy.docStart = this.docStart;
        return copy;
    }
    /**
     * During parsing, get a Directives instance for the current document and
     * update the stream state according to the current version's spec.
     */
    atDocument() {
        const res = new Directives(this.yaml, this.tags);
        switch (this.yaml.version) {
            case '1.1':
                this.atNextDocument = true;
                break;
            case '1.2':
                this.atNextDocument = false;
                this.yaml = {
                    explicit: Directives.defaultYaml.explicit,
                    version: '1.2'
                };
                this.tags = Object.assign({}, Directives.defaultTags);
                break;
        }
        return res;
    }
    /**
     * @param onError - May be called even if the action was successful
     * @returns `true` on success
     */
    add(line, onError) {
        if (this.atNextDocument) {
            this.yaml = { explicit: Directives.defaultYaml.explicit, version: '1.1' };
            this.tags = Object.assign({}, Directives.defaultTags);
            this.atNextDocument = false;
        }
        const parts = line.trim().split(/[ \t]+/);
        const name = parts.shift();
        switch (name) {
            case '%TAG': {
                if (parts.length !== 2) {
                    onError(0, '%TAG directive should contain exactly two parts');
                    if (parts.length < 2)
                        return false;
                }
                const [handle, prefix] = parts;
                this.tags[handle] = prefix;
                return true;
            }
            case '%YAML': {
                this.yaml.explicit = true;
                if (parts.length !== 1) {
                    onError(0, '%YAML directive should contain exactly one part');
                    return false;
                }
                const [version] = parts;
                if (version === '1.1' || version === '1.2') {
                    this.yaml.version = version;
                    return true;
                }
                else {
                    const isValid = /^\d+\.\d+$/.test(version);
                    onError(6, `Unsupported YAML version ${version}`, isValid);
                    return false;
                }
            }
            default:
                onError(0, `Unknown directive ${name}`, true);
                return false;
        }
    }
    /**
     * Resolves a tag, matching handles to those defined in %TAG directives.
     *
     * @returns Resolved tag, which may also be the non-specific tag `'!'` or a
     *   `'!local'` tag, or `null` if unresolvable.
     */
    tagName(source, onError) {
        if (source === '!')
            return '!'; // non-specific tag
        if (source[0] !== '!') {
            onError(`Not a valid tag: ${source}`);
            return null;
        }
        if (source[1] === '<') {
            const verbatim = source.slice(2, -1);
            if (verbatim === '!' || verbatim === '!!') {
                onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
                return null;
            }
            if (source[source.length - 1] !== '>')
                onError('Verbatim tags must end with a >');
            return verbatim;
        }
        const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
        if (!suffix)
            onError(`The ${source} tag has no suffix`);
        const prefix = this.tags[handle];
        if (prefix) {
            try {
                return prefix + decodeURIComponent(suffix);
            }
            catch (error) {
                onError(String(error));
                return null;
            }
        }
        if (handle === '!')
            return source; // local tag
        onError(`Could not resolve tag: ${source}`);
        return null;
    }
    /**
     * Given a fully resolved tag, returns its printable string form,
     * taking into account current tag prefixes and defaults.
     */
    tagString(tag) {
        for (const [handle, prefix] of Object.entries(this.tags)) {
            if (tag.startsWith(prefix))
                return handle + escapeTagName(tag.substring(prefix.length));
        }
        return tag[0] === '!' ? tag : `!<${tag}>`;
    }
    toString(doc) {
        const lines = this.yaml.explicit
            ? [`%YAML ${this.yaml.version || '1.2'}`]
            : [];
        const tagEntries = Object.entries(this.tags);
        let tagNames;
        if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
            const tags = {};
            visit.visit(doc.contents, (_key, node) => {
                if (identity.isNode(node) && node.tag)
                    tags[node.tag] = true;
            });
            tagNames = Object.keys(tags);
        }
        else
            tagNames = [];
        for (const [handle, prefix] of tagEntries) {
            if (handle === '!!' && prefix === 'tag:yaml.org,2002:')
                continue;
            if (!doc || tagNames.some(tn => tn.startsWith(prefix)))
                lines.push(`%TAG ${handle} ${prefix}`);
        }
        return lines.join('\n');
    }
}
Directives.defaultYaml = { explicit: false, version: '1.2' };
Directives.defaultTags = { '!!': 'tag:yaml.org,2002:' };

exports.Directives = Directives;


/***/ }),

/***/ 1464:
/***/ ((__unused_webpack_module, exports) => {



class YAMLError extends Error {
    constructor(name, pos, code, message) {
        super();
        this.name = name;
        this.code = code;
        this.message = message;
        this.pos = pos;
    }
}
class YAMLParseError extends YAMLError {
    constructor(pos, code, message) {
        super('YAMLParseError', pos, code, message);
    }
}
class YAMLWarning extends YAMLError {
    constructor(pos, code, message) {
        super('YAMLWarning', pos, code, message);
    }
}
const prettifyError = (src, lc) => (error) => {
    if (error.pos[0] === -1)
        return;
    error.linePos = error.pos.map(pos => lc.linePos(pos));
    const { line, col } = error.linePos[0];
    error.message += ` at line ${line}, column ${col}`;
    let ci = col - 1;
    let lineStr = src
        .substring(lc.lineStarts[line - 1], lc.lineStarts[line])
        .replace(/[\n\r]+$/, '');
    // Trim to max 80 chars, keeping col position near the middle
    if (ci >= 60 && lineStr.length > 80) {
        const trimStart = Math.min(ci - 39, lineStr.length - 79);
        lineStr = '…' + lineStr.substring(trimStart);
        ci -= trimStart - 1;
    }
    if (lineStr.length > 80)
        lineStr = lineStr.substring(0, 79) + '…';
    // Include previous line in context if pointing at line start
    if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
        // Regexp won't match if start is trimmed
        let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
        if (prev.length > 80)
            prev = prev.substring(0, 79) + '…\n';
        lineStr = prev + lineStr;
    }
    if (/[^ ]/.test(lineStr)) {
        let count = 1;
        const end = error.linePos[1];
        if (end?.line === line && end.col > col) {
            count = Math.max(1, Math.min(end.col - col, 80 - ci));
        }
        const pointer = ' '.repeat(ci) + '^'.repeat(count);
        error.message += `:\n\n${lineStr}\n${pointer}\n`;
    }
};

exports.YAMLError = YAMLError;
exports.YAMLParseError = YAMLParseError;
exports.YAMLWarning = YAMLWarning;
exports.prettifyError = prettifyError;


/***/ }),

/***/ 8815:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

var __webpack_unused_export__;


var composer = __nccwpck_require__(9984);
var Document = __nccwpck_require__(3021);
var Schema = __nccwpck_require__(5840);
var errors = __nccwpck_require__(1464);
var Alias = __nccwpck_require__(4065);
var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var Scalar = __nccwpck_require__(3301);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var cst = __nccwpck_require__(3461);
var lexer = __nccwpck_require__(361);
var lineCounter = __nccwpck_require__(6628);
var parser = __nccwpck_require__(3456);
var publicApi = __nccwpck_require__(4047);
var visit = __nccwpck_require__(204);



exports.Dk = composer.Composer;
__webpack_unused_export__ = Document.Document;
__webpack_unused_export__ = Schema.Schema;
__webpack_unused_export__ = errors.YAMLError;
__webpack_unused_export__ = errors.YAMLParseError;
__webpack_unused_export__ = errors.YAMLWarning;
__webpack_unused_export__ = Alias.Alias;
exports.Vj = identity.isAlias;
__webpack_unused_export__ = identity.isCollection;
__webpack_unused_export__ = identity.isDocument;
exports.jh = identity.isMap;
__webpack_unused_export__ = identity.isNode;
__webpack_unused_export__ = identity.isPair;
exports.jn = identity.isScalar;
__webpack_unused_export__ = identity.isSeq;
__webpack_unused_export__ = Pair.Pair;
__webpack_unused_export__ = Scalar.Scalar;
__webpack_unused_export__ = YAMLMap.YAMLMap;
__webpack_unused_export__ = YAMLSeq.YAMLSeq;
__webpack_unused_export__ = cst;
exports.JG = lexer.Lexer;
exports.HN = lineCounter.LineCounter;
exports.iX = parser.Parser;
__webpack_unused_export__ = publicApi.parse;
__webpack_unused_export__ = publicApi.parseAllDocuments;
__webpack_unused_export__ = publicApi.parseDocument;
__webpack_unused_export__ = publicApi.stringify;
__webpack_unused_export__ = visit.visit;
__webpack_unused_export__ = visit.visitAsync;


/***/ }),

/***/ 7249:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_process = __nccwpck_require__(932);

function debug(logLevel, ...messages) {
    if (logLevel === 'debug')
        console.log(...messages);
}
function warn(logLevel, warning) {
    if (logLevel === 'debug' || logLevel === 'warn') {
        if (typeof node_process.emitWarning === 'function')
            node_process.emitWarning(warning);
        else
            console.warn(warning);
    }
}

exports.debug = debug;
exports.warn = warn;


/***/ }),

/***/ 4065:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var anchors = __nccwpck_require__(1596);
var visit = __nccwpck_require__(204);
var identity = __nccwpck_require__(1127);
var Node = __nccwpck_require__(6673);
var toJS = __nccwpck_require__(4043);

class Alias extends Node.NodeBase {
    constructor(source) {
        super(identity.ALIAS);
        this.source = source;
        Object.defineProperty(this, 'tag', {
            set() {
                throw new Error('Alias nodes cannot have tags');
            }
        });
    }
    /**
     * Resolve the value of this alias within `doc`, finding the last
     * instance of the `source` anchor before this node.
     */
    resolve(doc, ctx) {
        if (ctx?.maxAliasCount === 0)
            throw new ReferenceError('Alias resolution is disabled');
        let nodes;
        if (ctx?.aliasResolveCache) {
            nodes = ctx.aliasResolveCache;
        }
        else {
            nodes = [];
            visit.visit(doc, {
                Node: (_key, node) => {
                    if (identity.isAlias(node) || identity.hasAnchor(node))
                        nodes.push(node);
                }
            });
            if (ctx)
                ctx.aliasResolveCache = nodes;
        }
        let found = undefined;
        for (const node of nodes) {
            if (node === this)
                break;
            if (node.anchor === this.source)
                found = node;
        }
        if (found && ctx) {
            const { anchors, doc, maxAliasCount } = ctx;
            let data = anchors.get(found);
            if (!data) {
                // Resolve anchors for Node.prototype.toJS()
                toJS.toJS(found, null, ctx);
                data = anchors.get(found);
            }
            /* istanbul ignore if */
            if (data?.res === undefined) {
                const msg = 'This should not happen: Alias anchor was not resolved?';
                throw new ReferenceError(msg);
            }
            if (maxAliasCount >= 0) {
                data.count += 1;
                if (data.aliasCount === 0)
                    data.aliasCount = getAliasCount(doc, found, anchors);
                if (data.count * data.aliasCount > maxAliasCount) {
                    const msg = 'Excessive alias count indicates a resource exhaustion attack';
                    throw new ReferenceError(msg);
                }
            }
        }
        return found;
    }
    toJSON(_arg, ctx) {
        if (!ctx)
            return { source: this.source };
        const source = this.resolve(ctx.doc, ctx);
        if (!source) {
            const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
            throw new ReferenceError(msg);
        }
        return ctx.anchors.get(source).res;
    }
    toString(ctx, _onComment, _onChompKeep) {
        const src = `*${this.source}`;
        if (ctx) {
            anchors.anchorIsValid(this.source);
            if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
                const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
                throw new Error(msg);
            }
            if (ctx.implicitKey)
                return `${src} `;
        }
        return src;
    }
}
function getAliasCount(doc, node, anchors) {
    if (identity.isAlias(node)) {
        const source = node.resolve(doc);
        const anchor = anchors && source && anchors.get(source);
        return anchor ? anchor.count * anchor.aliasCount : 0;
    }
    else if (identity.isCollection(node)) {
        let count = 0;
        for (const item of node.items) {
            const c = getAliasCount(doc, item, anchors);
            if (c > count)
                count = c;
        }
        return count;
    }
    else if (identity.isPair(node)) {
        const kc = getAliasCount(doc, node.key, anchors);
        const vc = getAliasCount(doc, node.value, anchors);
        return Math.max(kc, vc);
    }
    return 1;
}

exports.Alias = Alias;


/***/ }),

/***/ 101:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var createNode = __nccwpck_require__(2404);
var identity = __nccwpck_require__(1127);
var Node = __nccwpck_require__(6673);

function collectionFromPath(schema, path, value) {
    let v = value;
    for (let i = path.length - 1; i >= 0; --i) {
        const k = path[i];
        if (typeof k === 'number' && Number.isInteger(k) && k >= 0) {
            const a = [];
            a[k] = v;
            v = a;
        }
        else {
            v = new Map([[k, v]]);
        }
    }
    return createNode.createNode(v, undefined, {
        aliasDuplicateObjects: false,
        keepUndefined: false,
        onAnchor: () => {
            throw new Error('This should not happen, please report a bug.');
        },
        schema,
        sourceObjects: new Map()
    });
}
// Type guard is intentionally a little wrong so as to be more useful,
// as it does not cover untypable empty non-string iterables (e.g. []).
const isEmptyPath = (path) => path == null ||
    (typeof path === 'object' && !!path[Symbol.iterator]().next().done);
class Collection extends Node.NodeBase {
    constructor(type, schema) {
        super(type);
        Object.defineProperty(this, 'schema', {
            value: schema,
            configurable: true,
            enumerable: false,
            writable: true
        });
    }
    /**
     * Create a copy of this collection.
     *
     * @param schema - If defined, overwrites the original's schema
     */
    clone(schema) {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (schema)
            copy.schema = schema;
        copy.items = copy.items.map(it => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it);
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /**
     * Adds a value to the collection. For `!!map` and `!!omap` the value must
     * be a Pair instance or a `{ key, value }` object, which may not have a key
     * that already exists in the map.
     */
    addIn(path, value) {
        if (isEmptyPath(path))
            this.add(value);
        else {
            const [key, ...rest] = path;
            const node = this.get(key, true);
            if (identity.isCollection(node))
                node.addIn(rest, value);
            else if (node === undefined && this.schema)
                this.set(key, collectionFromPath(this.schema, rest, value));
            else
                throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
    }
    /**
     * Removes a value from the collection.
     * @returns `true` if the item was found and removed.
     */
    deleteIn(path) {
        const [key, ...rest] = path;
        if (rest.length === 0)
            return this.delete(key);
        const node = this.get(key, true);
        if (identity.isCollection(node))
            return node.deleteIn(rest);
        else
            throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
    }
    /**
     * Returns item at `key`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    getIn(path, keepScalar) {
        const [key, ...rest] = path;
        const node = this.get(key, true);
        if (rest.length === 0)
            return !keepScalar && identity.isScalar(node) ? node.value : node;
        else
            return identity.isCollection(node) ? node.getIn(rest, keepScalar) : undefined;
    }
    hasAllNullValues(allowScalar) {
        return this.items.every(node => {
            if (!identity.isPair(node))
                return false;
            const n = node.value;
            return (n == null ||
                (allowScalar &&
                    identity.isScalar(n) &&
                    n.value == null &&
                    !n.commentBefore &&
                    !n.comment &&
                    !n.tag));
        });
    }
    /**
     * Checks if the collection includes a value with the key `key`.
     */
    hasIn(path) {
        const [key, ...rest] = path;
        if (rest.length === 0)
            return this.has(key);
        const node = this.get(key, true);
        return identity.isCollection(node) ? node.hasIn(rest) : false;
    }
    /**
     * Sets a value in this collection. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    setIn(path, value) {
        const [key, ...rest] = path;
        if (rest.length === 0) {
            this.set(key, value);
        }
        else {
            const node = this.get(key, true);
            if (identity.isCollection(node))
                node.setIn(rest, value);
            else if (node === undefined && this.schema)
                this.set(key, collectionFromPath(this.schema, rest, value));
            else
                throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
    }
}

exports.Collection = Collection;
exports.collectionFromPath = collectionFromPath;
exports.isEmptyPath = isEmptyPath;


/***/ }),

/***/ 6673:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var applyReviver = __nccwpck_require__(3661);
var identity = __nccwpck_require__(1127);
var toJS = __nccwpck_require__(4043);

class NodeBase {
    constructor(type) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: type });
    }
    /** Create a copy of this node.  */
    clone() {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /** A plain JavaScript representation of this node. */
    toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        if (!identity.isDocument(doc))
            throw new TypeError('A document argument is required');
        const ctx = {
            anchors: new Map(),
            doc,
            keep: true,
            mapAsMap: mapAsMap === true,
            mapKeyWarned: false,
            maxAliasCount: typeof maxAliasCount === 'number' ? maxAliasCount : 100
        };
        const res = toJS.toJS(this, '', ctx);
        if (typeof onAnchor === 'function')
            for (const { count, res } of ctx.anchors.values())
                onAnchor(res, count);
        return typeof reviver === 'function'
            ? applyReviver.applyReviver(reviver, { '': res }, '', res)
            : res;
    }
}

exports.NodeBase = NodeBase;


/***/ }),

/***/ 7165:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var createNode = __nccwpck_require__(2404);
var stringifyPair = __nccwpck_require__(9748);
var addPairToJSMap = __nccwpck_require__(7104);
var identity = __nccwpck_require__(1127);

function createPair(key, value, ctx) {
    const k = createNode.createNode(key, undefined, ctx);
    const v = createNode.createNode(value, undefined, ctx);
    return new Pair(k, v);
}
class Pair {
    constructor(key, value = null) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
        this.key = key;
        this.value = value;
    }
    clone(schema) {
        let { key, value } = this;
        if (identity.isNode(key))
            key = key.clone(schema);
        if (identity.isNode(value))
            value = value.clone(schema);
        return new Pair(key, value);
    }
    toJSON(_, ctx) {
        const pair = ctx?.mapAsMap ? new Map() : {};
        return addPairToJSMap.addPairToJSMap(ctx, pair, this);
    }
    toString(ctx, onComment, onChompKeep) {
        return ctx?.doc
            ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep)
            : JSON.stringify(this);
    }
}

exports.Pair = Pair;
exports.createPair = createPair;


/***/ }),

/***/ 3301:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Node = __nccwpck_require__(6673);
var toJS = __nccwpck_require__(4043);

const isScalarValue = (value) => !value || (typeof value !== 'function' && typeof value !== 'object');
class Scalar extends Node.NodeBase {
    constructor(value) {
        super(identity.SCALAR);
        this.value = value;
    }
    toJSON(arg, ctx) {
        return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
    }
    toString() {
        return String(this.value);
    }
}
Scalar.BLOCK_FOLDED = 'BLOCK_FOLDED';
Scalar.BLOCK_LITERAL = 'BLOCK_LITERAL';
Scalar.PLAIN = 'PLAIN';
Scalar.QUOTE_DOUBLE = 'QUOTE_DOUBLE';
Scalar.QUOTE_SINGLE = 'QUOTE_SINGLE';

exports.Scalar = Scalar;
exports.isScalarValue = isScalarValue;


/***/ }),

/***/ 4454:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyCollection = __nccwpck_require__(1212);
var addPairToJSMap = __nccwpck_require__(7104);
var Collection = __nccwpck_require__(101);
var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var Scalar = __nccwpck_require__(3301);

function findPair(items, key) {
    const k = identity.isScalar(key) ? key.value : key;
    for (const it of items) {
        if (identity.isPair(it)) {
            if (it.key === key || it.key === k)
                return it;
            if (identity.isScalar(it.key) && it.key.value === k)
                return it;
        }
    }
    return undefined;
}
class YAMLMap extends Collection.Collection {
    static get tagName() {
        return 'tag:yaml.org,2002:map';
    }
    constructor(schema) {
        super(identity.MAP, schema);
        this.items = [];
    }
    /**
     * A generic collection parsing method that can be extended
     * to other node classes that inherit from YAMLMap
     */
    static from(schema, obj, ctx) {
        const { keepUndefined, replacer } = ctx;
        const map = new this(schema);
        const add = (key, value) => {
            if (typeof replacer === 'function')
                value = replacer.call(obj, key, value);
            else if (Array.isArray(replacer) && !replacer.includes(key))
                return;
            if (value !== undefined || keepUndefined)
                map.items.push(Pair.createPair(key, value, ctx));
        };
        if (obj instanceof Map) {
            for (const [key, value] of obj)
                add(key, value);
        }
        else if (obj && typeof obj === 'object') {
            for (const key of Object.keys(obj))
                add(key, obj[key]);
        }
        if (typeof schema.sortMapEntries === 'function') {
            map.items.sort(schema.sortMapEntries);
        }
        return map;
    }
    /**
     * Adds a value to the collection.
     *
     * @param overwrite - If not set `true`, using a key that is already in the
     *   collection will throw. Otherwise, overwrites the previous value.
     */
    add(pair, overwrite) {
        let _pair;
        if (identity.isPair(pair))
            _pair = pair;
        else if (!pair || typeof pair !== 'object' || !('key' in pair)) {
            // In TypeScript, this never happens.
            _pair = new Pair.Pair(pair, pair?.value);
        }
        else
            _pair = new Pair.Pair(pair.key, pair.value);
        const prev = findPair(this.items, _pair.key);
        const sortEntries = this.schema?.sortMapEntries;
        if (prev) {
            if (!overwrite)
                throw new Error(`Key ${_pair.key} already set`);
            // For scalars, keep the old node & its comments and anchors
            if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value))
                prev.value.value = _pair.value;
            else
                prev.value = _pair.value;
        }
        else if (sortEntries) {
            const i = this.items.findIndex(item => sortEntries(_pair, item) < 0);
            if (i === -1)
                this.items.push(_pair);
            else
                this.items.splice(i, 0, _pair);
        }
        else {
            this.items.push(_pair);
        }
    }
    delete(key) {
        const it = findPair(this.items, key);
        if (!it)
            return false;
        const del = this.items.splice(this.items.indexOf(it), 1);
        return del.length > 0;
    }
    get(key, keepScalar) {
        const it = findPair(this.items, key);
        const node = it?.value;
        return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? undefined;
    }
    has(key) {
        return !!findPair(this.items, key);
    }
    set(key, value) {
        this.add(new Pair.Pair(key, value), true);
    }
    /**
     * @param ctx - Conversion context, originally set in Document#toJS()
     * @param {Class} Type - If set, forces the returned collection type
     * @returns Instance of Type, Map, or Object
     */
    toJSON(_, ctx, Type) {
        const map = Type ? new Type() : ctx?.mapAsMap ? new Map() : {};
        if (ctx?.onCreate)
            ctx.onCreate(map);
        for (const item of this.items)
            addPairToJSMap.addPairToJSMap(ctx, map, item);
        return map;
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        for (const item of this.items) {
            if (!identity.isPair(item))
                throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
        }
        if (!ctx.allNullValues && this.hasAllNullValues(false))
            ctx = Object.assign({}, ctx, { allNullValues: true });
        return stringifyCollection.stringifyCollection(this, ctx, {
            blockItemPrefix: '',
            flowChars: { start: '{', end: '}' },
            itemIndent: ctx.indent || '',
            onChompKeep,
            onComment
        });
    }
}

exports.YAMLMap = YAMLMap;
exports.findPair = findPair;


/***/ }),

/***/ 2223:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var createNode = __nccwpck_require__(2404);
var stringifyCollection = __nccwpck_require__(1212);
var Collection = __nccwpck_require__(101);
var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var toJS = __nccwpck_require__(4043);

class YAMLSeq extends Collection.Collection {
    static get tagName() {
        return 'tag:yaml.org,2002:seq';
    }
    constructor(schema) {
        super(identity.SEQ, schema);
        this.items = [];
    }
    add(value) {
        this.items.push(value);
    }
    /**
     * Removes a value from the collection.
     *
     * `key` must contain a representation of an integer for this to succeed.
     * It may be wrapped in a `Scalar`.
     *
     * @returns `true` if the item was found and removed.
     */
    delete(key) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            return false;
        const del = this.items.splice(idx, 1);
        return del.length > 0;
    }
    get(key, keepScalar) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            return undefined;
        const it = this.items[idx];
        return !keepScalar && identity.isScalar(it) ? it.value : it;
    }
    /**
     * Checks if the collection includes a value with the key `key`.
     *
     * `key` must contain a representation of an integer for this to succeed.
     * It may be wrapped in a `Scalar`.
     */
    has(key) {
        const idx = asItemIndex(key);
        return typeof idx === 'number' && idx < this.items.length;
    }
    /**
     * Sets a value in this collection. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     *
     * If `key` does not contain a representation of an integer, this will throw.
     * It may be wrapped in a `Scalar`.
     */
    set(key, value) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            throw new Error(`Expected a valid index, not ${key}.`);
        const prev = this.items[idx];
        if (identity.isScalar(prev) && Scalar.isScalarValue(value))
            prev.value = value;
        else
            this.items[idx] = value;
    }
    toJSON(_, ctx) {
        const seq = [];
        if (ctx?.onCreate)
            ctx.onCreate(seq);
        let i = 0;
        for (const item of this.items)
            seq.push(toJS.toJS(item, String(i++), ctx));
        return seq;
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        return stringifyCollection.stringifyCollection(this, ctx, {
            blockItemPrefix: '- ',
            flowChars: { start: '[', end: ']' },
            itemIndent: (ctx.indent || '') + '  ',
            onChompKeep,
            onComment
        });
    }
    static from(schema, obj, ctx) {
        const { replacer } = ctx;
        const seq = new this(schema);
        if (obj && Symbol.iterator in Object(obj)) {
            let i = 0;
            for (let it of obj) {
                if (typeof replacer === 'function') {
                    const key = obj instanceof Set ? it : String(i++);
                    it = replacer.call(obj, key, it);
                }
                seq.items.push(createNode.createNode(it, undefined, ctx));
            }
        }
        return seq;
    }
}
function asItemIndex(key) {
    let idx = identity.isScalar(key) ? key.value : key;
    if (idx && typeof idx === 'string')
        idx = Number(idx);
    return typeof idx === 'number' && Number.isInteger(idx) && idx >= 0
        ? idx
        : null;
}

exports.YAMLSeq = YAMLSeq;


/***/ }),

/***/ 7104:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var log = __nccwpck_require__(7249);
var merge = __nccwpck_require__(452);
var stringify = __nccwpck_require__(2148);
var identity = __nccwpck_require__(1127);
var toJS = __nccwpck_require__(4043);

function addPairToJSMap(ctx, map, { key, value }) {
    if (identity.isNode(key) && key.addToJSMap)
        key.addToJSMap(ctx, map, value);
    // TODO: Should drop this special case for bare << handling
    else if (merge.isMergeKey(ctx, key))
        merge.addMergeToJSMap(ctx, map, value);
    else {
        const jsKey = toJS.toJS(key, '', ctx);
        if (map instanceof Map) {
            map.set(jsKey, toJS.toJS(value, jsKey, ctx));
        }
        else if (map instanceof Set) {
            map.add(jsKey);
        }
        else {
            const stringKey = stringifyKey(key, jsKey, ctx);
            const jsValue = toJS.toJS(value, stringKey, ctx);
            if (stringKey in map)
                Object.defineProperty(map, stringKey, {
                    value: jsValue,
                    writable: true,
                    enumerable: true,
                    configurable: true
                });
            else
                map[stringKey] = jsValue;
        }
    }
    return map;
}
function stringifyKey(key, jsKey, ctx) {
    if (jsKey === null)
        return '';
    // eslint-disable-next-line @typescript-eslint/no-base-to-string
    if (typeof jsKey !== 'object')
        return String(jsKey);
    if (identity.isNode(key) && ctx?.doc) {
        const strCtx = stringify.createStringifyContext(ctx.doc, {});
        strCtx.anchors = new Set();
        for (const node of ctx.anchors.keys())
            strCtx.anchors.add(node.anchor);
        strCtx.inFlow = true;
        strCtx.inStringifyKey = true;
        const strKey = key.toString(strCtx);
        if (!ctx.mapKeyWarned) {
            let jsonStr = JSON.stringify(strKey);
            if (jsonStr.length > 40)
                jsonStr = jsonStr.substring(0, 36) + '..."';
            log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
            ctx.mapKeyWarned = true;
        }
        return strKey;
    }
    return JSON.stringify(jsKey);
}

exports.addPairToJSMap = addPairToJSMap;


/***/ }),

/***/ 1127:
/***/ ((__unused_webpack_module, exports) => {



const ALIAS = Symbol.for('yaml.alias');
const DOC = Symbol.for('yaml.document');
const MAP = Symbol.for('yaml.map');
const PAIR = Symbol.for('yaml.pair');
const SCALAR = Symbol.for('yaml.scalar');
const SEQ = Symbol.for('yaml.seq');
const NODE_TYPE = Symbol.for('yaml.node.type');
const isAlias = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === ALIAS;
const isDocument = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === DOC;
const isMap = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === MAP;
const isPair = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === PAIR;
const isScalar = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === SCALAR;
const isSeq = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === SEQ;
function isCollection(node) {
    if (node && typeof node === 'object')
        switch (node[NODE_TYPE]) {
            case MAP:
            case SEQ:
                return true;
        }
    return false;
}
function isNode(node) {
    if (node && typeof node === 'object')
        switch (node[NODE_TYPE]) {
            case ALIAS:
            case MAP:
            case SCALAR:
            case SEQ:
                return true;
        }
    return false;
}
const hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;

exports.ALIAS = ALIAS;
exports.DOC = DOC;
exports.MAP = MAP;
exports.NODE_TYPE = NODE_TYPE;
exports.PAIR = PAIR;
exports.SCALAR = SCALAR;
exports.SEQ = SEQ;
exports.hasAnchor = hasAnchor;
exports.isAlias = isAlias;
exports.isCollection = isCollection;
exports.isDocument = isDocument;
exports.isMap = isMap;
exports.isNode = isNode;
exports.isPair = isPair;
exports.isScalar = isScalar;
exports.isSeq = isSeq;


/***/ }),

/***/ 4043:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);

/**
 * Recursively convert any node or its contents to native JavaScript
 *
 * @param value - The input value
 * @param arg - If `value` defines a `toJSON()` method, use this
 *   as its first argument
 * @param ctx - Conversion context, originally set in Document#toJS(). If
 *   `{ keep: true }` is not set, output should be suitable for JSON
 *   stringification.
 */
function toJS(value, arg, ctx) {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-return
    if (Array.isArray(value))
        return value.map((v, i) => toJS(v, String(i), ctx));
    if (value && typeof value.toJSON === 'function') {
        // eslint-disable-next-line @typescript-eslint/no-unsafe-call
        if (!ctx || !identity.hasAnchor(value))
            return value.toJSON(arg, ctx);
        const data = { aliasCount: 0, count: 1, res: undefined };
        ctx.anchors.set(value, data);
        ctx.onCreate = res => {
            data.res = res;
            delete ctx.onCreate;
        };
        const res = value.toJSON(arg, ctx);
        if (ctx.onCreate)
            ctx.onCreate(res);
        return res;
    }
    if (typeof value === 'bigint' && !ctx?.keep)
        return Number(value);
    return value;
}

exports.toJS = toJS;


/***/ }),

/***/ 110:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var resolveBlockScalar = __nccwpck_require__(8913);
var resolveFlowScalar = __nccwpck_require__(6842);
var errors = __nccwpck_require__(1464);
var stringifyString = __nccwpck_require__(3069);

function resolveAsScalar(token, strict = true, onError) {
    if (token) {
        const _onError = (pos, code, message) => {
            const offset = typeof pos === 'number' ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
            if (onError)
                onError(offset, code, message);
            else
                throw new errors.YAMLParseError([offset, offset + 1], code, message);
        };
        switch (token.type) {
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
            case 'block-scalar':
                return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
        }
    }
    return null;
}
/**
 * Create a new scalar token with `value`
 *
 * Values that represent an actual string but may be parsed as a different type should use a `type` other than `'PLAIN'`,
 * as this function does not support any schema operations and won't check for such conflicts.
 *
 * @param value The string representation of the value, which will have its content properly indented.
 * @param context.end Comments and whitespace after the end of the value, or after the block scalar header. If undefined, a newline will be added.
 * @param context.implicitKey Being within an implicit key may affect the resolved type of the token's value.
 * @param context.indent The indent level of the token.
 * @param context.inFlow Is this scalar within a flow collection? This may affect the resolved type of the token's value.
 * @param context.offset The offset position of the token.
 * @param context.type The preferred type of the scalar token. If undefined, the previous type of the `token` will be used, defaulting to `'PLAIN'`.
 */
function createScalarToken(value, context) {
    const { implicitKey = false, indent, inFlow = false, offset = -1, type = 'PLAIN' } = context;
    const source = stringifyString.stringifyString({ type, value }, {
        implicitKey,
        indent: indent > 0 ? ' '.repeat(indent) : '',
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
    });
    const end = context.end ?? [
        { type: 'newline', offset: -1, indent, source: '\n' }
    ];
    switch (source[0]) {
        case '|':
        case '>': {
            const he = source.indexOf('\n');
            const head = source.substring(0, he);
            const body = source.substring(he + 1) + '\n';
            const props = [
                { type: 'block-scalar-header', offset, indent, source: head }
            ];
            if (!addEndtoBlockProps(props, end))
                props.push({ type: 'newline', offset: -1, indent, source: '\n' });
            return { type: 'block-scalar', offset, indent, props, source: body };
        }
        case '"':
            return { type: 'double-quoted-scalar', offset, indent, source, end };
        case "'":
            return { type: 'single-quoted-scalar', offset, indent, source, end };
        default:
            return { type: 'scalar', offset, indent, source, end };
    }
}
/**
 * Set the value of `token` to the given string `value`, overwriting any previous contents and type that it may have.
 *
 * Best efforts are made to retain any comments previously associated with the `token`,
 * though all contents within a collection's `items` will be overwritten.
 *
 * Values that represent an actual string but may be parsed as a different type should use a `type` other than `'PLAIN'`,
 * as this function does not support any schema operations and won't check for such conflicts.
 *
 * @param token Any token. If it does not include an `indent` value, the value will be stringified as if it were an implicit key.
 * @param value The string representation of the value, which will have its content properly indented.
 * @param context.afterKey In most cases, values after a key should have an additional level of indentation.
 * @param context.implicitKey Being within an implicit key may affect the resolved type of the token's value.
 * @param context.inFlow Being within a flow collection may affect the resolved type of the token's value.
 * @param context.type The preferred type of the scalar token. If undefined, the previous type of the `token` will be used, defaulting to `'PLAIN'`.
 */
function setScalarValue(token, value, context = {}) {
    let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
    let indent = 'indent' in token ? token.indent : null;
    if (afterKey && typeof indent === 'number')
        indent += 2;
    if (!type)
        switch (token.type) {
            case 'single-quoted-scalar':
                type = 'QUOTE_SINGLE';
                break;
            case 'double-quoted-scalar':
                type = 'QUOTE_DOUBLE';
                break;
            case 'block-scalar': {
                const header = token.props[0];
                if (header.type !== 'block-scalar-header')
                    throw new Error('Invalid block scalar header');
                type = header.source[0] === '>' ? 'BLOCK_FOLDED' : 'BLOCK_LITERAL';
                break;
            }
            default:
                type = 'PLAIN';
        }
    const source = stringifyString.stringifyString({ type, value }, {
        implicitKey: implicitKey || indent === null,
        indent: indent !== null && indent > 0 ? ' '.repeat(indent) : '',
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
    });
    switch (source[0]) {
        case '|':
        case '>':
            setBlockScalarValue(token, source);
            break;
        case '"':
            setFlowScalarValue(token, source, 'double-quoted-scalar');
            break;
        case "'":
            setFlowScalarValue(token, source, 'single-quoted-scalar');
            break;
        default:
            setFlowScalarValue(token, source, 'scalar');
    }
}
function setBlockScalarValue(token, source) {
    const he = source.indexOf('\n');
    const head = source.substring(0, he);
    const body = source.substring(he + 1) + '\n';
    if (token.type === 'block-scalar') {
        const header = token.props[0];
        if (header.type !== 'block-scalar-header')
            throw new Error('Invalid block scalar header');
        header.source = head;
        token.source = body;
    }
    else {
        const { offset } = token;
        const indent = 'indent' in token ? token.indent : -1;
        const props = [
            { type: 'block-scalar-header', offset, indent, source: head }
        ];
        if (!addEndtoBlockProps(props, 'end' in token ? token.end : undefined))
            props.push({ type: 'newline', offset: -1, indent, source: '\n' });
        for (const key of Object.keys(token))
            if (key !== 'type' && key !== 'offset')
                delete token[key];
        Object.assign(token, { type: 'block-scalar', indent, props, source: body });
    }
}
/** @returns `true` if last token is a newline */
function addEndtoBlockProps(props, end) {
    if (end)
        for (const st of end)
            switch (st.type) {
                case 'space':
                case 'comment':
                    props.push(st);
                    break;
                case 'newline':
                    props.push(st);
                    return true;
            }
    return false;
}
function setFlowScalarValue(token, source, type) {
    switch (token.type) {
        case 'scalar':
        case 'double-quoted-scalar':
        case 'single-quoted-scalar':
            token.type = type;
            token.source = source;
            break;
        case 'block-scalar': {
            const end = token.props.slice(1);
            let oa = source.length;
            if (token.props[0].type === 'block-scalar-header')
                oa -= token.props[0].source.length;
            for (const tok of end)
                tok.offset += oa;
            delete token.props;
            Object.assign(token, { type, source, end });
            break;
        }
        case 'block-map':
        case 'block-seq': {
            const offset = token.offset + source.length;
            const nl = { type: 'newline', offset, indent: token.indent, source: '\n' };
            delete token.items;
            Object.assign(token, { type, source, end: [nl] });
            break;
        }
        default: {
            const indent = 'indent' in token ? token.indent : -1;
            const end = 'end' in token && Array.isArray(token.end)
                ? token.end.filter(st => st.type === 'space' ||
                    st.type === 'comment' ||
                    st.type === 'newline')
                : [];
            for (const key of Object.keys(token))
                if (key !== 'type' && key !== 'offset')
                    delete token[key];
            Object.assign(token, { type, indent, source, end });
        }
    }
}

exports.createScalarToken = createScalarToken;
exports.resolveAsScalar = resolveAsScalar;
exports.setScalarValue = setScalarValue;


/***/ }),

/***/ 1733:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Stringify a CST document, token, or collection item
 *
 * Fair warning: This applies no validation whatsoever, and
 * simply concatenates the sources in their logical order.
 */
const stringify = (cst) => 'type' in cst ? stringifyToken(cst) : stringifyItem(cst);
function stringifyToken(token) {
    switch (token.type) {
        case 'block-scalar': {
            let res = '';
            for (const tok of token.props)
                res += stringifyToken(tok);
            return res + token.source;
        }
        case 'block-map':
        case 'block-seq': {
            let res = '';
            for (const item of token.items)
                res += stringifyItem(item);
            return res;
        }
        case 'flow-collection': {
            let res = token.start.source;
            for (const item of token.items)
                res += stringifyItem(item);
            for (const st of token.end)
                res += st.source;
            return res;
        }
        case 'document': {
            let res = stringifyItem(token);
            if (token.end)
                for (const st of token.end)
                    res += st.source;
            return res;
        }
        default: {
            let res = token.source;
            if ('end' in token && token.end)
                for (const st of token.end)
                    res += st.source;
            return res;
        }
    }
}
function stringifyItem({ start, key, sep, value }) {
    let res = '';
    for (const st of start)
        res += st.source;
    if (key)
        res += stringifyToken(key);
    if (sep)
        for (const st of sep)
            res += st.source;
    if (value)
        res += stringifyToken(value);
    return res;
}

exports.stringify = stringify;


/***/ }),

/***/ 7715:
/***/ ((__unused_webpack_module, exports) => {



const BREAK = Symbol('break visit');
const SKIP = Symbol('skip children');
const REMOVE = Symbol('remove item');
/**
 * Apply a visitor to a CST document or item.
 *
 * Walks through the tree (depth-first) starting from the root, calling a
 * `visitor` function with two arguments when entering each item:
 *   - `item`: The current item, which included the following members:
 *     - `start: SourceToken[]` – Source tokens before the key or value,
 *       possibly including its anchor or tag.
 *     - `key?: Token | null` – Set for pair values. May then be `null`, if
 *       the key before the `:` separator is empty.
 *     - `sep?: SourceToken[]` – Source tokens between the key and the value,
 *       which should include the `:` map value indicator if `value` is set.
 *     - `value?: Token` – The value of a sequence item, or of a map pair.
 *   - `path`: The steps from the root to the current node, as an array of
 *     `['key' | 'value', number]` tuples.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this token, continue with
 *      next sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current item, then continue with the next one
 *   - `number`: Set the index of the next step. This is useful especially if
 *     the index of the current token has changed.
 *   - `function`: Define the next visitor for this item. After the original
 *     visitor is called on item entry, next visitors are called after handling
 *     a non-empty `key` and when exiting the item.
 */
function visit(cst, visitor) {
    if ('type' in cst && cst.type === 'document')
        cst = { start: cst.start, value: cst.value };
    _visit(Object.freeze([]), cst, visitor);
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visit.BREAK = BREAK;
/** Do not visit the children of the current item */
visit.SKIP = SKIP;
/** Remove the current item */
visit.REMOVE = REMOVE;
/** Find the item at `path` from `cst` as the root */
visit.itemAtPath = (cst, path) => {
    let item = cst;
    for (const [field, index] of path) {
        const tok = item?.[field];
        if (tok && 'items' in tok) {
            item = tok.items[index];
        }
        else
            return undefined;
    }
    return item;
};
/**
 * Get the immediate parent collection of the item at `path` from `cst` as the root.
 *
 * Throws an error if the collection is not found, which should never happen if the item itself exists.
 */
visit.parentCollection = (cst, path) => {
    const parent = visit.itemAtPath(cst, path.slice(0, -1));
    const field = path[path.length - 1][0];
    const coll = parent?.[field];
    if (coll && 'items' in coll)
        return coll;
    throw new Error('Parent collection not found');
};
function _visit(path, item, visitor) {
    let ctrl = visitor(item, path);
    if (typeof ctrl === 'symbol')
        return ctrl;
    for (const field of ['key', 'value']) {
        const token = item[field];
        if (token && 'items' in token) {
            for (let i = 0; i < token.items.length; ++i) {
                const ci = _visit(Object.freeze(path.concat([[field, i]])), token.items[i], visitor);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    token.items.splice(i, 1);
                    i -= 1;
                }
            }
            if (typeof ctrl === 'function' && field === 'key')
                ctrl = ctrl(item, path);
        }
    }
    return typeof ctrl === 'function' ? ctrl(item, path) : ctrl;
}

exports.visit = visit;


/***/ }),

/***/ 3461:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var cstScalar = __nccwpck_require__(110);
var cstStringify = __nccwpck_require__(1733);
var cstVisit = __nccwpck_require__(7715);

/** The byte order mark */
const BOM = '\u{FEFF}';
/** Start of doc-mode */
const DOCUMENT = '\x02'; // C0: Start of Text
/** Unexpected end of flow-mode */
const FLOW_END = '\x18'; // C0: Cancel
/** Next token is a scalar value */
const SCALAR = '\x1f'; // C0: Unit Separator
/** @returns `true` if `token` is a flow or block collection */
const isCollection = (token) => !!token && 'items' in token;
/** @returns `true` if `token` is a flow or block scalar; not an alias */
const isScalar = (token) => !!token &&
    (token.type === 'scalar' ||
        token.type === 'single-quoted-scalar' ||
        token.type === 'double-quoted-scalar' ||
        token.type === 'block-scalar');
/* istanbul ignore next */
/** Get a printable representation of a lexer token */
function prettyToken(token) {
    switch (token) {
        case BOM:
            return '<BOM>';
        case DOCUMENT:
            return '<DOC>';
        case FLOW_END:
            return '<FLOW_END>';
        case SCALAR:
            return '<SCALAR>';
        default:
            return JSON.stringify(token);
    }
}
/** Identify the type of a lexer token. May return `null` for unknown tokens. */
function tokenType(source) {
    switch (source) {
        case BOM:
            return 'byte-order-mark';
        case DOCUMENT:
            return 'doc-mode';
        case FLOW_END:
            return 'flow-error-end';
        case SCALAR:
            return 'scalar';
        case '---':
            return 'doc-start';
        case '...':
            return 'doc-end';
        case '':
        case '\n':
        case '\r\n':
            return 'newline';
        case '-':
            return 'seq-item-ind';
        case '?':
            return 'explicit-key-ind';
        case ':':
            return 'map-value-ind';
        case '{':
            return 'flow-map-start';
        case '}':
            return 'flow-map-end';
        case '[':
            return 'flow-seq-start';
        case ']':
            return 'flow-seq-end';
        case ',':
            return 'comma';
    }
    switch (source[0]) {
        case ' ':
        case '\t':
            return 'space';
        case '#':
            return 'comment';
        case '%':
            return 'directive-line';
        case '*':
            return 'alias';
        case '&':
            return 'anchor';
        case '!':
            return 'tag';
        case "'":
            return 'single-quoted-scalar';
        case '"':
            return 'double-quoted-scalar';
        case '|':
        case '>':
            return 'block-scalar-header';
    }
    return null;
}

exports.createScalarToken = cstScalar.createScalarToken;
exports.resolveAsScalar = cstScalar.resolveAsScalar;
exports.setScalarValue = cstScalar.setScalarValue;
exports.stringify = cstStringify.stringify;
exports.visit = cstVisit.visit;
exports.BOM = BOM;
exports.DOCUMENT = DOCUMENT;
exports.FLOW_END = FLOW_END;
exports.SCALAR = SCALAR;
exports.isCollection = isCollection;
exports.isScalar = isScalar;
exports.prettyToken = prettyToken;
exports.tokenType = tokenType;


/***/ }),

/***/ 361:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var cst = __nccwpck_require__(3461);

/*
START -> stream

stream
  directive -> line-end -> stream
  indent + line-end -> stream
  [else] -> line-start

line-end
  comment -> line-end
  newline -> .
  input-end -> END

line-start
  doc-start -> doc
  doc-end -> stream
  [else] -> indent -> block-start

block-start
  seq-item-start -> block-start
  explicit-key-start -> block-start
  map-value-start -> block-start
  [else] -> doc

doc
  line-end -> line-start
  spaces -> doc
  anchor -> doc
  tag -> doc
  flow-start -> flow -> doc
  flow-end -> error -> doc
  seq-item-start -> error -> doc
  explicit-key-start -> error -> doc
  map-value-start -> doc
  alias -> doc
  quote-start -> quoted-scalar -> doc
  block-scalar-header -> line-end -> block-scalar(min) -> line-start
  [else] -> plain-scalar(false, min) -> doc

flow
  line-end -> flow
  spaces -> flow
  anchor -> flow
  tag -> flow
  flow-start -> flow -> flow
  flow-end -> .
  seq-item-start -> error -> flow
  explicit-key-start -> flow
  map-value-start -> flow
  alias -> flow
  quote-start -> quoted-scalar -> flow
  comma -> flow
  [else] -> plain-scalar(true, 0) -> flow

quoted-scalar
  quote-end -> .
  [else] -> quoted-scalar

block-scalar(min)
  newline + peek(indent < min) -> .
  [else] -> block-scalar(min)

plain-scalar(is-flow, min)
  scalar-end(is-flow) -> .
  peek(newline + (indent < min)) -> .
  [else] -> plain-scalar(min)
*/
function isEmpty(ch) {
    switch (ch) {
        case undefined:
        case ' ':
        case '\n':
        case '\r':
        case '\t':
            return true;
        default:
            return false;
    }
}
const hexDigits = new Set('0123456789ABCDEFabcdef');
const tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
const flowIndicatorChars = new Set(',[]{}');
const invalidAnchorChars = new Set(' ,[]{}\n\r\t');
const isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
/**
 * Splits an input string into lexical tokens, i.e. smaller strings that are
 * easily identifiable by `tokens.tokenType()`.
 *
 * Lexing starts always in a "stream" context. Incomplete input may be buffered
 * until a complete token can be emitted.
 *
 * In addition to slices of the original input, the following control characters
 * may also be emitted:
 *
 * - `\x02` (Start of Text): A document starts with the next token
 * - `\x18` (Cancel): Unexpected end of flow-mode (indicates an error)
 * - `\x1f` (Unit Separator): Next token is a scalar value
 * - `\u{FEFF}` (Byte order mark): Emitted separately outside documents
 */
class Lexer {
    constructor() {
        /**
         * Flag indicating whether the end of the current buffer marks the end of
         * all input
         */
        this.atEnd = false;
        /**
         * Explicit indent set in block scalar header, as an offset from the current
         * minimum indent, so e.g. set to 1 from a header `|2+`. Set to -1 if not
         * explicitly set.
         */
        this.blockScalarIndent = -1;
        /**
         * Block scalars that include a + (keep) chomping indicator in their header
         * include trailing empty lines, which are otherwise excluded from the
         * scalar's contents.
         */
        this.blockScalarKeep = false;
        /** Current input */
        this.buffer = '';
        /**
         * Flag noting whether the map value indicator : can immediately follow this
         * node within a flow context.
         */
        this.flowKey = false;
        /** Count of surrounding flow collection levels. */
        this.flowLevel = 0;
        /**
         * Minimum level of indentation required for next lines to be parsed as a
         * part of the current scalar value.
         */
        this.indentNext = 0;
        /** Indentation level of the current line. */
        this.indentValue = 0;
        /** Position of the next \n character. */
        this.lineEndPos = null;
        /** Stores the state of the lexer if reaching the end of incpomplete input */
        this.next = null;
        /** A pointer to `buffer`; the current position of the lexer. */
        this.pos = 0;
    }
    /**
     * Generate YAML tokens from the `source` string. If `incomplete`,
     * a part of the last line may be left as a buffer for the next call.
     *
     * @returns A generator of lexical tokens
     */
    *lex(source, incomplete = false) {
        if (source) {
            if (typeof source !== 'string')
                throw TypeError('source is not a string');
            this.buffer = this.buffer ? this.buffer + source : source;
            this.lineEndPos = null;
        }
        this.atEnd = !incomplete;
        let next = this.next ?? 'stream';
        while (next && (incomplete || this.hasChars(1)))
            next = yield* this.parseNext(next);
    }
    atLineEnd() {
        let i = this.pos;
        let ch = this.buffer[i];
        while (ch === ' ' || ch === '\t')
            ch = this.buffer[++i];
        if (!ch || ch === '#' || ch === '\n')
            return true;
        if (ch === '\r')
            return this.buffer[i + 1] === '\n';
        return false;
    }
    charAt(n) {
        return this.buffer[this.pos + n];
    }
    continueScalar(offset) {
        let ch = this.buffer[offset];
        if (this.indentNext > 0) {
            let indent = 0;
            while (ch === ' ')
                ch = this.buffer[++indent + offset];
            if (ch === '\r') {
                const next = this.buffer[indent + offset + 1];
                if (next === '\n' || (!next && !this.atEnd))
                    return offset + indent + 1;
            }
            return ch === '\n' || indent >= this.indentNext || (!ch && !this.atEnd)
                ? offset + indent
                : -1;
        }
        if (ch === '-' || ch === '.') {
            const dt = this.buffer.substr(offset, 3);
            if ((dt === '---' || dt === '...') && isEmpty(this.buffer[offset + 3]))
                return -1;
        }
        return offset;
    }
    getLine() {
        let end = this.lineEndPos;
        if (typeof end !== 'number' || (end !== -1 && end < this.pos)) {
            end = this.buffer.indexOf('\n', this.pos);
            this.lineEndPos = end;
        }
        if (end === -1)
            return this.atEnd ? this.buffer.substring(this.pos) : null;
        if (this.buffer[end - 1] === '\r')
            end -= 1;
        return this.buffer.substring(this.pos, end);
    }
    hasChars(n) {
        return this.pos + n <= this.buffer.length;
    }
    setNext(state) {
        this.buffer = this.buffer.substring(this.pos);
        this.pos = 0;
        this.lineEndPos = null;
        this.next = state;
        return null;
    }
    peek(n) {
        return this.buffer.substr(this.pos, n);
    }
    *parseNext(next) {
        switch (next) {
            case 'stream':
                return yield* this.parseStream();
            case 'line-start':
                return yield* this.parseLineStart();
            case 'block-start':
                return yield* this.parseBlockStart();
            case 'doc':
                return yield* this.parseDocument();
            case 'flow':
                return yield* this.parseFlowCollection();
            case 'quoted-scalar':
                return yield* this.parseQuotedScalar();
            case 'block-scalar':
                return yield* this.parseBlockScalar();
            case 'plain-scalar':
                return yield* this.parsePlainScalar();
        }
    }
    *parseStream() {
        let line = this.getLine();
        if (line === null)
            return this.setNext('stream');
        if (line[0] === cst.BOM) {
            yield* this.pushCount(1);
            line = line.substring(1);
        }
        if (line[0] === '%') {
            let dirEnd = line.length;
            let cs = line.indexOf('#');
            while (cs !== -1) {
                const ch = line[cs - 1];
                if (ch === ' ' || ch === '\t') {
                    dirEnd = cs - 1;
                    break;
                }
                else {
                    cs = line.indexOf('#', cs + 1);
                }
            }
            while (true) {
                const ch = line[dirEnd - 1];
                if (ch === ' ' || ch === '\t')
                    dirEnd -= 1;
                else
                    break;
            }
            const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
            yield* this.pushCount(line.length - n); // possible comment
            this.pushNewline();
            return 'stream';
        }
        if (this.atLineEnd()) {
            const sp = yield* this.pushSpaces(true);
            yield* this.pushCount(line.length - sp);
            yield* this.pushNewline();
            return 'stream';
        }
        yield cst.DOCUMENT;
        return yield* this.parseLineStart();
    }
    *parseLineStart() {
        const ch = this.charAt(0);
        if (!ch && !this.atEnd)
            return this.setNext('line-start');
        if (ch === '-' || ch === '.') {
            if (!this.atEnd && !this.hasChars(4))
                return this.setNext('line-start');
            const s = this.peek(3);
            if ((s === '---' || s === '...') && isEmpty(this.charAt(3))) {
                yield* this.pushCount(3);
                this.indentValue = 0;
                this.indentNext = 0;
                return s === '---' ? 'doc' : 'stream';
            }
        }
        this.indentValue = yield* this.pushSpaces(false);
        if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1)))
            this.indentNext = this.indentValue;
        return yield* this.parseBlockStart();
    }
    *parseBlockStart() {
        const [ch0, ch1] = this.peek(2);
        if (!ch1 && !this.atEnd)
            return this.setNext('block-start');
        if ((ch0 === '-' || ch0 === '?' || ch0 === ':') && isEmpty(ch1)) {
            const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
            this.indentNext = this.indentValue + 1;
            this.indentValue += n;
            return 'block-start';
        }
        return 'doc';
    }
    *parseDocument() {
        yield* this.pushSpaces(true);
        const line = this.getLine();
        if (line === null)
            return this.setNext('doc');
        let n = yield* this.pushIndicators();
        switch (line[n]) {
            case '#':
                yield* this.pushCount(line.length - n);
            // fallthrough
            case undefined:
                yield* this.pushNewline();
                return yield* this.parseLineStart();
            case '{':
            case '[':
                yield* this.pushCount(1);
                this.flowKey = false;
                this.flowLevel = 1;
                return 'flow';
            case '}':
            case ']':
                // this is an error
                yield* this.pushCount(1);
                return 'doc';
            case '*':
                yield* this.pushUntil(isNotAnchorChar);
                return 'doc';
            case '"':
            case "'":
                return yield* this.parseQuotedScalar();
            case '|':
            case '>':
                n += yield* this.parseBlockScalarHeader();
                n += yield* this.pushSpaces(true);
                yield* this.pushCount(line.length - n);
                yield* this.pushNewline();
                return yield* this.parseBlockScalar();
            default:
                return yield* this.parsePlainScalar();
        }
    }
    *parseFlowCollection() {
        let nl, sp;
        let indent = -1;
        do {
            nl = yield* this.pushNewline();
            if (nl > 0) {
                sp = yield* this.pushSpaces(false);
                this.indentValue = indent = sp;
            }
            else {
                sp = 0;
            }
            sp += yield* this.pushSpaces(true);
        } while (nl + sp > 0);
        const line = this.getLine();
        if (line === null)
            return this.setNext('flow');
        if ((indent !== -1 && indent < this.indentNext && line[0] !== '#') ||
            (indent === 0 &&
                (line.startsWith('---') || line.startsWith('...')) &&
                isEmpty(line[3]))) {
            // Allowing for the terminal ] or } at the same (rather than greater)
            // indent level as the initial [ or { is technically invalid, but
            // failing here would be surprising to users.
            const atFlowEndMarker = indent === this.indentNext - 1 &&
                this.flowLevel === 1 &&
                (line[0] === ']' || line[0] === '}');
            if (!atFlowEndMarker) {
                // this is an error
                this.flowLevel = 0;
                yield cst.FLOW_END;
                return yield* this.parseLineStart();
            }
        }
        let n = 0;
        while (line[n] === ',') {
            n += yield* this.pushCount(1);
            n += yield* this.pushSpaces(true);
            this.flowKey = false;
        }
        n += yield* this.pushIndicators();
        switch (line[n]) {
            case undefined:
                return 'flow';
            case '#':
                yield* this.pushCount(line.length - n);
                return 'flow';
            case '{':
            case '[':
                yield* this.pushCount(1);
                this.flowKey = false;
                this.flowLevel += 1;
                return 'flow';
            case '}':
            case ']':
                yield* this.pushCount(1);
                this.flowKey = true;
                this.flowLevel -= 1;
                return this.flowLevel ? 'flow' : 'doc';
            case '*':
                yield* this.pushUntil(isNotAnchorChar);
                return 'flow';
            case '"':
            case "'":
                this.flowKey = true;
                return yield* this.parseQuotedScalar();
            case ':': {
                const next = this.charAt(1);
                if (this.flowKey || isEmpty(next) || next === ',') {
                    this.flowKey = false;
                    yield* this.pushCount(1);
                    yield* this.pushSpaces(true);
                    return 'flow';
                }
            }
            // fallthrough
            default:
                this.flowKey = false;
                return yield* this.parsePlainScalar();
        }
    }
    *parseQuotedScalar() {
        const quote = this.charAt(0);
        let end = this.buffer.indexOf(quote, this.pos + 1);
        if (quote === "'") {
            while (end !== -1 && this.buffer[end + 1] === "'")
                end = this.buffer.indexOf("'", end + 2);
        }
        else {
            // double-quote
            while (end !== -1) {
                let n = 0;
                while (this.buffer[end - 1 - n] === '\\')
                    n += 1;
                if (n % 2 === 0)
                    break;
                end = this.buffer.indexOf('"', end + 1);
            }
        }
        // Only looking for newlines within the quotes
        const qb = this.buffer.substring(0, end);
        let nl = qb.indexOf('\n', this.pos);
        if (nl !== -1) {
            while (nl !== -1) {
                const cs = this.continueScalar(nl + 1);
                if (cs === -1)
                    break;
                nl = qb.indexOf('\n', cs);
            }
            if (nl !== -1) {
                // this is an error caused by an unexpected unindent
                end = nl - (qb[nl - 1] === '\r' ? 2 : 1);
            }
        }
        if (end === -1) {
            if (!this.atEnd)
                return this.setNext('quoted-scalar');
            end = this.buffer.length;
        }
        yield* this.pushToIndex(end + 1, false);
        return this.flowLevel ? 'flow' : 'doc';
    }
    *parseBlockScalarHeader() {
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        let i = this.pos;
        while (true) {
            const ch = this.buffer[++i];
            if (ch === '+')
                this.blockScalarKeep = true;
            else if (ch > '0' && ch <= '9')
                this.blockScalarIndent = Number(ch) - 1;
            else if (ch !== '-')
                break;
        }
        return yield* this.pushUntil(ch => isEmpty(ch) || ch === '#');
    }
    *parseBlockScalar() {
        let nl = this.pos - 1; // may be -1 if this.pos === 0
        let indent = 0;
        let ch;
        loop: for (let i = this.pos; (ch = this.buffer[i]); ++i) {
            switch (ch) {
                case ' ':
                    indent += 1;
                    break;
                case '\n':
                    nl = i;
                    indent = 0;
                    break;
                case '\r': {
                    const next = this.buffer[i + 1];
                    if (!next && !this.atEnd)
                        return this.setNext('block-scalar');
                    if (next === '\n')
                        break;
                } // fallthrough
                default:
                    break loop;
            }
        }
        if (!ch && !this.atEnd)
            return this.setNext('block-scalar');
        if (indent >= this.indentNext) {
            if (this.blockScalarIndent === -1)
                this.indentNext = indent;
            else {
                this.indentNext =
                    this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
            }
            do {
                const cs = this.continueScalar(nl + 1);
                if (cs === -1)
                    break;
                nl = this.buffer.indexOf('\n', cs);
            } while (nl !== -1);
            if (nl === -1) {
                if (!this.atEnd)
                    return this.setNext('block-scalar');
                nl = this.buffer.length;
            }
        }
        // Trailing insufficiently indented tabs are invalid.
        // To catch that during parsing, we include them in the block scalar value.
        let i = nl + 1;
        ch = this.buffer[i];
        while (ch === ' ')
            ch = this.buffer[++i];
        if (ch === '\t') {
            while (ch === '\t' || ch === ' ' || ch === '\r' || ch === '\n')
                ch = this.buffer[++i];
            nl = i - 1;
        }
        else if (!this.blockScalarKeep) {
            do {
                let i = nl - 1;
                let ch = this.buffer[i];
                if (ch === '\r')
                    ch = this.buffer[--i];
                const lastChar = i; // Drop the line if last char not more indented
                while (ch === ' ')
                    ch = this.buffer[--i];
                if (ch === '\n' && i >= this.pos && i + 1 + indent > lastChar)
                    nl = i;
                else
                    break;
            } while (true);
        }
        yield cst.SCALAR;
        yield* this.pushToIndex(nl + 1, true);
        return yield* this.parseLineStart();
    }
    *parsePlainScalar() {
        const inFlow = this.flowLevel > 0;
        let end = this.pos - 1;
        let i = this.pos - 1;
        let ch;
        while ((ch = this.buffer[++i])) {
            if (ch === ':') {
                const next = this.buffer[i + 1];
                if (isEmpty(next) || (inFlow && flowIndicatorChars.has(next)))
                    break;
                end = i;
            }
            else if (isEmpty(ch)) {
                let next = this.buffer[i + 1];
                if (ch === '\r') {
                    if (next === '\n') {
                        i += 1;
                        ch = '\n';
                        next = this.buffer[i + 1];
                    }
                    else
                        end = i;
                }
                if (next === '#' || (inFlow && flowIndicatorChars.has(next)))
                    break;
                if (ch === '\n') {
                    const cs = this.continueScalar(i + 1);
                    if (cs === -1)
                        break;
                    i = Math.max(i, cs - 2); // to advance, but still account for ' #'
                }
            }
            else {
                if (inFlow && flowIndicatorChars.has(ch))
                    break;
                end = i;
            }
        }
        if (!ch && !this.atEnd)
            return this.setNext('plain-scalar');
        yield cst.SCALAR;
        yield* this.pushToIndex(end + 1, true);
        return inFlow ? 'flow' : 'doc';
    }
    *pushCount(n) {
        if (n > 0) {
            yield this.buffer.substr(this.pos, n);
            this.pos += n;
            return n;
        }
        return 0;
    }
    *pushToIndex(i, allowEmpty) {
        const s = this.buffer.slice(this.pos, i);
        if (s) {
            yield s;
            this.pos += s.length;
            return s.length;
        }
        else if (allowEmpty)
            yield '';
        return 0;
    }
    *pushIndicators() {
        let n = 0;
        loop: while (true) {
            switch (this.charAt(0)) {
                case '!':
                    n += yield* this.pushTag();
                    n += yield* this.pushSpaces(true);
                    continue loop;
                case '&':
                    n += yield* this.pushUntil(isNotAnchorChar);
                    n += yield* this.pushSpaces(true);
                    continue loop;
                case '-': // this is an error
                case '?': // this is an error outside flow collections
                case ':': {
                    const inFlow = this.flowLevel > 0;
                    const ch1 = this.charAt(1);
                    if (isEmpty(ch1) || (inFlow && flowIndicatorChars.has(ch1))) {
                        if (!inFlow)
                            this.indentNext = this.indentValue + 1;
                        else if (this.flowKey)
                            this.flowKey = false;
                        n += yield* this.pushCount(1);
                        n += yield* this.pushSpaces(true);
                        continue loop;
                    }
                }
            }
            break loop;
        }
        return n;
    }
    *pushTag() {
        if (this.charAt(1) === '<') {
            let i = this.pos + 2;
            let ch = this.buffer[i];
            while (!isEmpty(ch) && ch !== '>')
                ch = this.buffer[++i];
            return yield* this.pushToIndex(ch === '>' ? i + 1 : i, false);
        }
        else {
            let i = this.pos + 1;
            let ch = this.buffer[i];
            while (ch) {
                if (tagChars.has(ch))
                    ch = this.buffer[++i];
                else if (ch === '%' &&
                    hexDigits.has(this.buffer[i + 1]) &&
                    hexDigits.has(this.buffer[i + 2])) {
                    ch = this.buffer[(i += 3)];
                }
                else
                    break;
            }
            return yield* this.pushToIndex(i, false);
        }
    }
    *pushNewline() {
        const ch = this.buffer[this.pos];
        if (ch === '\n')
            return yield* this.pushCount(1);
        else if (ch === '\r' && this.charAt(1) === '\n')
            return yield* this.pushCount(2);
        else
            return 0;
    }
    *pushSpaces(allowTabs) {
        let i = this.pos - 1;
        let ch;
        do {
            ch = this.buffer[++i];
        } while (ch === ' ' || (allowTabs && ch === '\t'));
        const n = i - this.pos;
        if (n > 0) {
            yield this.buffer.substr(this.pos, n);
            this.pos = i;
        }
        return n;
    }
    *pushUntil(test) {
        let i = this.pos;
        let ch = this.buffer[i];
        while (!test(ch))
            ch = this.buffer[++i];
        return yield* this.pushToIndex(i, false);
    }
}

exports.Lexer = Lexer;


/***/ }),

/***/ 6628:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Tracks newlines during parsing in order to provide an efficient API for
 * determining the one-indexed `{ line, col }` position for any offset
 * within the input.
 */
class LineCounter {
    constructor() {
        this.lineStarts = [];
        /**
         * Should be called in ascending order. Otherwise, call
         * `lineCounter.lineStarts.sort()` before calling `linePos()`.
         */
        this.addNewLine = (offset) => this.lineStarts.push(offset);
        /**
         * Performs a binary search and returns the 1-indexed { line, col }
         * position of `offset`. If `line === 0`, `addNewLine` has never been
         * called or `offset` is before the first known newline.
         */
        this.linePos = (offset) => {
            let low = 0;
            let high = this.lineStarts.length;
            while (low < high) {
                const mid = (low + high) >> 1; // Math.floor((low + high) / 2)
                if (this.lineStarts[mid] < offset)
                    low = mid + 1;
                else
                    high = mid;
            }
            if (this.lineStarts[low] === offset)
                return { line: low + 1, col: 1 };
            if (low === 0)
                return { line: 0, col: offset };
            const start = this.lineStarts[low - 1];
            return { line: low, col: offset - start + 1 };
        };
    }
}

exports.LineCounter = LineCounter;


/***/ }),

/***/ 3456:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_process = __nccwpck_require__(932);
var cst = __nccwpck_require__(3461);
var lexer = __nccwpck_require__(361);

function includesToken(list, type) {
    for (let i = 0; i < list.length; ++i)
        if (list[i].type === type)
            return true;
    return false;
}
function findNonEmptyIndex(list) {
    for (let i = 0; i < list.length; ++i) {
        switch (list[i].type) {
            case 'space':
            case 'comment':
            case 'newline':
                break;
            default:
                return i;
        }
    }
    return -1;
}
function isFlowToken(token) {
    switch (token?.type) {
        case 'alias':
        case 'scalar':
        case 'single-quoted-scalar':
        case 'double-quoted-scalar':
        case 'flow-collection':
            return true;
        default:
            return false;
    }
}
function getPrevProps(parent) {
    switch (parent.type) {
        case 'document':
            return parent.start;
        case 'block-map': {
            const it = parent.items[parent.items.length - 1];
            return it.sep ?? it.start;
        }
        case 'block-seq':
            return parent.items[parent.items.length - 1].start;
        /* istanbul ignore next should not happen */
        default:
            return [];
    }
}
/** Note: May modify input array */
function getFirstKeyStartProps(prev) {
    if (prev.length === 0)
        return [];
    let i = prev.length;
    loop: while (--i >= 0) {
        switch (prev[i].type) {
            case 'doc-start':
            case 'explicit-key-ind':
            case 'map-value-ind':
            case 'seq-item-ind':
            case 'newline':
                break loop;
        }
    }
    while (prev[++i]?.type === 'space') {
        /* loop */
    }
    return prev.splice(i, prev.length);
}
function arrayPushArray(target, source) {
    // May exhaust call stack with large `source` array
    if (source.length < 1e5)
        Array.prototype.push.apply(target, source);
    else
        for (let i = 0; i < source.length; ++i)
            target.push(source[i]);
}
function fixFlowSeqItems(fc) {
    if (fc.start.type === 'flow-seq-start') {
        for (const it of fc.items) {
            if (it.sep &&
                !it.value &&
                !includesToken(it.start, 'explicit-key-ind') &&
                !includesToken(it.sep, 'map-value-ind')) {
                if (it.key)
                    it.value = it.key;
                delete it.key;
                if (isFlowToken(it.value)) {
                    if (it.value.end)
                        arrayPushArray(it.value.end, it.sep);
                    else
                        it.value.end = it.sep;
                }
                else
                    arrayPushArray(it.start, it.sep);
                delete it.sep;
            }
        }
    }
}
/**
 * A YAML concrete syntax tree (CST) parser
 *
 * ```ts
 * const src: string = ...
 * for (const token of new Parser().parse(src)) {
 *   // token: Token
 * }
 * ```
 *
 * To use the parser with a user-provided lexer:
 *
 * ```ts
 * function* parse(source: string, lexer: Lexer) {
 *   const parser = new Parser()
 *   for (const lexeme of lexer.lex(source))
 *     yield* parser.next(lexeme)
 *   yield* parser.end()
 * }
 *
 * const src: string = ...
 * const lexer = new Lexer()
 * for (const token of parse(src, lexer)) {
 *   // token: Token
 * }
 * ```
 */
class Parser {
    /**
     * @param onNewLine - If defined, called separately with the start position of
     *   each new line (in `parse()`, including the start of input).
     */
    constructor(onNewLine) {
        /** If true, space and sequence indicators count as indentation */
        this.atNewLine = true;
        /** If true, next token is a scalar value */
        this.atScalar = false;
        /** Current indentation level */
        this.indent = 0;
        /** Current offset since the start of parsing */
        this.offset = 0;
        /** On the same line with a block map key */
        this.onKeyLine = false;
        /** Top indicates the node that's currently being built */
        this.stack = [];
        /** The source of the current token, set in parse() */
        this.source = '';
        /** The type of the current token, set in parse() */
        this.type = '';
        // Must be defined after `next()`
        this.lexer = new lexer.Lexer();
        this.onNewLine = onNewLine;
    }
    /**
     * Parse `source` as a YAML stream.
     * If `incomplete`, a part of the last line may be left as a buffer for the next call.
     *
     * Errors are not thrown, but yielded as `{ type: 'error', message }` tokens.
     *
     * @returns A generator of tokens representing each directive, document, and other structure.
     */
    *parse(source, incomplete = false) {
        if (this.onNewLine && this.offset === 0)
            this.onNewLine(0);
        for (const lexeme of this.lexer.lex(source, incomplete))
            yield* this.next(lexeme);
        if (!incomplete)
            yield* this.end();
    }
    /**
     * Advance the parser by the `source` of one lexical token.
     */
    *next(source) {
        this.source = source;
        if (node_process.env.LOG_TOKENS)
            console.log('|', cst.prettyToken(source));
        if (this.atScalar) {
            this.atScalar = false;
            yield* this.step();
            this.offset += source.length;
            return;
        }
        const type = cst.tokenType(source);
        if (!type) {
            const message = `Not a YAML token: ${source}`;
            yield* this.pop({ type: 'error', offset: this.offset, message, source });
            this.offset += source.length;
        }
        else if (type === 'scalar') {
            this.atNewLine = false;
            this.atScalar = true;
            this.type = 'scalar';
        }
        else {
            this.type = type;
            yield* this.step();
            switch (type) {
                case 'newline':
                    this.atNewLine = true;
                    this.indent = 0;
                    if (this.onNewLine)
                        this.onNewLine(this.offset + source.length);
                    break;
                case 'space':
                    if (this.atNewLine && source[0] === ' ')
                        this.indent += source.length;
                    break;
                case 'explicit-key-ind':
                case 'map-value-ind':
                case 'seq-item-ind':
                    if (this.atNewLine)
                        this.indent += source.length;
                    break;
                case 'doc-mode':
                case 'flow-error-end':
                    return;
                default:
                    this.atNewLine = false;
            }
            this.offset += source.length;
        }
    }
    /** Call at end of input to push out any remaining constructions */
    *end() {
        while (this.stack.length > 0)
            yield* this.pop();
    }
    get sourceToken() {
        const st = {
            type: this.type,
            offset: this.offset,
            indent: this.indent,
            source: this.source
        };
        return st;
    }
    *step() {
        const top = this.peek(1);
        if (this.type === 'doc-end' && top?.type !== 'doc-end') {
            while (this.stack.length > 0)
                yield* this.pop();
            this.stack.push({
                type: 'doc-end',
                offset: this.offset,
                source: this.source
            });
            return;
        }
        if (!top)
            return yield* this.stream();
        switch (top.type) {
            case 'document':
                return yield* this.document(top);
            case 'alias':
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return yield* this.scalar(top);
            case 'block-scalar':
                return yield* this.blockScalar(top);
            case 'block-map':
                return yield* this.blockMap(top);
            case 'block-seq':
                return yield* this.blockSequence(top);
            case 'flow-collection':
                return yield* this.flowCollection(top);
            case 'doc-end':
                return yield* this.documentEnd(top);
        }
        /* istanbul ignore next should not happen */
        yield* this.pop();
    }
    peek(n) {
        return this.stack[this.stack.length - n];
    }
    *pop(error) {
        const token = error ?? this.stack.pop();
        /* istanbul ignore if should not happen */
        if (!token) {
            const message = 'Tried to pop an empty stack';
            yield { type: 'error', offset: this.offset, source: '', message };
        }
        else if (this.stack.length === 0) {
            yield token;
        }
        else {
            const top = this.peek(1);
            if (token.type === 'block-scalar') {
                // Block scalars use their parent rather than header indent
                token.indent = 'indent' in top ? top.indent : 0;
            }
            else if (token.type === 'flow-collection' && top.type === 'document') {
                // Ignore all indent for top-level flow collections
                token.indent = 0;
            }
            if (token.type === 'flow-collection')
                fixFlowSeqItems(token);
            switch (top.type) {
                case 'document':
                    top.value = token;
                    break;
                case 'block-scalar':
                    top.props.push(token); // error
                    break;
                case 'block-map': {
                    const it = top.items[top.items.length - 1];
                    if (it.value) {
                        top.items.push({ start: [], key: token, sep: [] });
                        this.onKeyLine = true;
                        return;
                    }
                    else if (it.sep) {
                        it.value = token;
                    }
                    else {
                        Object.assign(it, { key: token, sep: [] });
                        this.onKeyLine = !it.explicitKey;
                        return;
                    }
                    break;
                }
                case 'block-seq': {
                    const it = top.items[top.items.length - 1];
                    if (it.value)
                        top.items.push({ start: [], value: token });
                    else
                        it.value = token;
                    break;
                }
                case 'flow-collection': {
                    const it = top.items[top.items.length - 1];
                    if (!it || it.value)
                        top.items.push({ start: [], key: token, sep: [] });
                    else if (it.sep)
                        it.value = token;
                    else
                        Object.assign(it, { key: token, sep: [] });
                    return;
                }
                /* istanbul ignore next should not happen */
                default:
                    yield* this.pop();
                    yield* this.pop(token);
            }
            if ((top.type === 'document' ||
                top.type === 'block-map' ||
                top.type === 'block-seq') &&
                (token.type === 'block-map' || token.type === 'block-seq')) {
                const last = token.items[token.items.length - 1];
                if (last &&
                    !last.sep &&
                    !last.value &&
                    last.start.length > 0 &&
                    findNonEmptyIndex(last.start) === -1 &&
                    (token.indent === 0 ||
                        last.start.every(st => st.type !== 'comment' || st.indent < token.indent))) {
                    if (top.type === 'document')
                        top.end = last.start;
                    else
                        top.items.push({ start: last.start });
                    token.items.splice(-1, 1);
                }
            }
        }
    }
    *stream() {
        switch (this.type) {
            case 'directive-line':
                yield { type: 'directive', offset: this.offset, source: this.source };
                return;
            case 'byte-order-mark':
            case 'space':
            case 'comment':
            case 'newline':
                yield this.sourceToken;
                return;
            case 'doc-mode':
            case 'doc-start': {
                const doc = {
                    type: 'document',
                    offset: this.offset,
                    start: []
                };
                if (this.type === 'doc-start')
                    doc.start.push(this.sourceToken);
                this.stack.push(doc);
                return;
            }
        }
        yield {
            type: 'error',
            offset: this.offset,
            message: `Unexpected ${this.type} token in YAML stream`,
            source: this.source
        };
    }
    *document(doc) {
        if (doc.value)
            return yield* this.lineEnd(doc);
        switch (this.type) {
            case 'doc-start': {
                if (findNonEmptyIndex(doc.start) !== -1) {
                    yield* this.pop();
                    yield* this.step();
                }
                else
                    doc.start.push(this.sourceToken);
                return;
            }
            case 'anchor':
            case 'tag':
            case 'space':
            case 'comment':
            case 'newline':
                doc.start.push(this.sourceToken);
                return;
        }
        const bv = this.startBlockValue(doc);
        if (bv)
            this.stack.push(bv);
        else {
            yield {
                type: 'error',
                offset: this.offset,
                message: `Unexpected ${this.type} token in YAML document`,
                source: this.source
            };
        }
    }
    *scalar(scalar) {
        if (this.type === 'map-value-ind') {
            const prev = getPrevProps(this.peek(2));
            const start = getFirstKeyStartProps(prev);
            let sep;
            if (scalar.end) {
                sep = scalar.end;
                sep.push(this.sourceToken);
                delete scalar.end;
            }
            else
                sep = [this.sourceToken];
            const map = {
                type: 'block-map',
                offset: scalar.offset,
                indent: scalar.indent,
                items: [{ start, key: scalar, sep }]
            };
            this.onKeyLine = true;
            this.stack[this.stack.length - 1] = map;
        }
        else
            yield* this.lineEnd(scalar);
    }
    *blockScalar(scalar) {
        switch (this.type) {
            case 'space':
            case 'comment':
            case 'newline':
                scalar.props.push(this.sourceToken);
                return;
            case 'scalar':
                scalar.source = this.source;
                // block-scalar source includes trailing newline
                this.atNewLine = true;
                this.indent = 0;
                if (this.onNewLine) {
                    let nl = this.source.indexOf('\n') + 1;
                    while (nl !== 0) {
                        this.onNewLine(this.offset + nl);
                        nl = this.source.indexOf('\n', nl) + 1;
                    }
                }
                yield* this.pop();
                break;
            /* istanbul ignore next should not happen */
            default:
                yield* this.pop();
                yield* this.step();
        }
    }
    *blockMap(map) {
        const it = map.items[map.items.length - 1];
        // it.sep is true-ish if pair already has key or : separator
        switch (this.type) {
            case 'newline':
                this.onKeyLine = false;
                if (it.value) {
                    const end = 'end' in it.value ? it.value.end : undefined;
                    const last = Array.isArray(end) ? end[end.length - 1] : undefined;
                    if (last?.type === 'comment')
                        end?.push(this.sourceToken);
                    else
                        map.items.push({ start: [this.sourceToken] });
                }
                else if (it.sep) {
                    it.sep.push(this.sourceToken);
                }
                else {
                    it.start.push(this.sourceToken);
                }
                return;
            case 'space':
            case 'comment':
                if (it.value) {
                    map.items.push({ start: [this.sourceToken] });
                }
                else if (it.sep) {
                    it.sep.push(this.sourceToken);
                }
                else {
                    if (this.atIndentedComment(it.start, map.indent)) {
                        const prev = map.items[map.items.length - 2];
                        const end = prev?.value?.end;
                        if (Array.isArray(end)) {
                            arrayPushArray(end, it.start);
                            end.push(this.sourceToken);
                            map.items.pop();
                            return;
                        }
                    }
                    it.start.push(this.sourceToken);
                }
                return;
        }
        if (this.indent >= map.indent) {
            const atMapIndent = !this.onKeyLine && this.indent === map.indent;
            const atNextItem = atMapIndent &&
                (it.sep || it.explicitKey) &&
                this.type !== 'seq-item-ind';
            // For empty nodes, assign newline-separated not indented empty tokens to following node
            let start = [];
            if (atNextItem && it.sep && !it.value) {
                const nl = [];
                for (let i = 0; i < it.sep.length; ++i) {
                    const st = it.sep[i];
                    switch (st.type) {
                        case 'newline':
                            nl.push(i);
                            break;
                        case 'space':
                            break;
                        case 'comment':
                            if (st.indent > map.indent)
                                nl.length = 0;
                            break;
                        default:
                            nl.length = 0;
                    }
                }
                if (nl.length >= 2)
                    start = it.sep.splice(nl[1]);
            }
            switch (this.type) {
                case 'anchor':
                case 'tag':
                    if (atNextItem || it.value) {
                        start.push(this.sourceToken);
                        map.items.push({ start });
                        this.onKeyLine = true;
                    }
                    else if (it.sep) {
                        it.sep.push(this.sourceToken);
                    }
                    else {
                        it.start.push(this.sourceToken);
                    }
                    return;
                case 'explicit-key-ind':
                    if (!it.sep && !it.explicitKey) {
                        it.start.push(this.sourceToken);
                        it.explicitKey = true;
                    }
                    else if (atNextItem || it.value) {
                        start.push(this.sourceToken);
                        map.items.push({ start, explicitKey: true });
                    }
                    else {
                        this.stack.push({
                            type: 'block-map',
                            offset: this.offset,
                            indent: this.indent,
                            items: [{ start: [this.sourceToken], explicitKey: true }]
                        });
                    }
                    this.onKeyLine = true;
                    return;
                case 'map-value-ind':
                    if (it.explicitKey) {
                        if (!it.sep) {
                            if (includesToken(it.start, 'newline')) {
                                Object.assign(it, { key: null, sep: [this.sourceToken] });
                            }
                            else {
                                const start = getFirstKeyStartProps(it.start);
                                this.stack.push({
                                    type: 'block-map',
                                    offset: this.offset,
                                    indent: this.indent,
                                    items: [{ start, key: null, sep: [this.sourceToken] }]
                                });
                            }
                        }
                        else if (it.value) {
                            map.items.push({ start: [], key: null, sep: [this.sourceToken] });
                        }
                        else if (includesToken(it.sep, 'map-value-ind')) {
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start, key: null, sep: [this.sourceToken] }]
                            });
                        }
                        else if (isFlowToken(it.key) &&
                            !includesToken(it.sep, 'newline')) {
                            const start = getFirstKeyStartProps(it.start);
                            const key = it.key;
                            const sep = it.sep;
                            sep.push(this.sourceToken);
                            // @ts-expect-error type guard is wrong here
                            delete it.key;
                            // @ts-expect-error type guard is wrong here
                            delete it.sep;
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start, key, sep }]
                            });
                        }
                        else if (start.length > 0) {
                            // Not actually at next item
                            it.sep = it.sep.concat(start, this.sourceToken);
                        }
                        else {
                            it.sep.push(this.sourceToken);
                        }
                    }
                    else {
                        if (!it.sep) {
                            Object.assign(it, { key: null, sep: [this.sourceToken] });
                        }
                        else if (it.value || atNextItem) {
                            map.items.push({ start, key: null, sep: [this.sourceToken] });
                        }
                        else if (includesToken(it.sep, 'map-value-ind')) {
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start: [], key: null, sep: [this.sourceToken] }]
                            });
                        }
                        else {
                            it.sep.push(this.sourceToken);
                        }
                    }
                    this.onKeyLine = true;
                    return;
                case 'alias':
                case 'scalar':
                case 'single-quoted-scalar':
                case 'double-quoted-scalar': {
                    const fs = this.flowScalar(this.type);
                    if (atNextItem || it.value) {
                        map.items.push({ start, key: fs, sep: [] });
                        this.onKeyLine = true;
                    }
                    else if (it.sep) {
                        this.stack.push(fs);
                    }
                    else {
                        Object.assign(it, { key: fs, sep: [] });
                        this.onKeyLine = true;
                    }
                    return;
                }
                default: {
                    const bv = this.startBlockValue(map);
                    if (bv) {
                        if (bv.type === 'block-seq') {
                            if (!it.explicitKey &&
                                it.sep &&
                                !includesToken(it.sep, 'newline')) {
                                yield* this.pop({
                                    type: 'error',
                                    offset: this.offset,
                                    message: 'Unexpected block-seq-ind on same line with key',
                                    source: this.source
                                });
                                return;
                            }
                        }
                        else if (atMapIndent) {
                            map.items.push({ start });
                        }
                        this.stack.push(bv);
                        return;
                    }
                }
            }
        }
        yield* this.pop();
        yield* this.step();
    }
    *blockSequence(seq) {
        const it = seq.items[seq.items.length - 1];
        switch (this.type) {
            case 'newline':
                if (it.value) {
                    const end = 'end' in it.value ? it.value.end : undefined;
                    const last = Array.isArray(end) ? end[end.length - 1] : undefined;
                    if (last?.type === 'comment')
                        end?.push(this.sourceToken);
                    else
                        seq.items.push({ start: [this.sourceToken] });
                }
                else
                    it.start.push(this.sourceToken);
                return;
            case 'space':
            case 'comment':
                if (it.value)
                    seq.items.push({ start: [this.sourceToken] });
                else {
                    if (this.atIndentedComment(it.start, seq.indent)) {
                        const prev = seq.items[seq.items.length - 2];
                        const end = prev?.value?.end;
                        if (Array.isArray(end)) {
                            arrayPushArray(end, it.start);
                            end.push(this.sourceToken);
                            seq.items.pop();
                            return;
                        }
                    }
                    it.start.push(this.sourceToken);
                }
                return;
            case 'anchor':
            case 'tag':
                if (it.value || this.indent <= seq.indent)
                    break;
                it.start.push(this.sourceToken);
                return;
            case 'seq-item-ind':
                if (this.indent !== seq.indent)
                    break;
                if (it.value || includesToken(it.start, 'seq-item-ind'))
                    seq.items.push({ start: [this.sourceToken] });
                else
                    it.start.push(this.sourceToken);
                return;
        }
        if (this.indent > seq.indent) {
            const bv = this.startBlockValue(seq);
            if (bv) {
                this.stack.push(bv);
                return;
            }
        }
        yield* this.pop();
        yield* this.step();
    }
    *flowCollection(fc) {
        const it = fc.items[fc.items.length - 1];
        if (this.type === 'flow-error-end') {
            let top;
            do {
                yield* this.pop();
                top = this.peek(1);
            } while (top?.type === 'flow-collection');
        }
        else if (fc.end.length === 0) {
            switch (this.type) {
                case 'comma':
                case 'explicit-key-ind':
                    if (!it || it.sep)
                        fc.items.push({ start: [this.sourceToken] });
                    else
                        it.start.push(this.sourceToken);
                    return;
                case 'map-value-ind':
                    if (!it || it.value)
                        fc.items.push({ start: [], key: null, sep: [this.sourceToken] });
                    else if (it.sep)
                        it.sep.push(this.sourceToken);
                    else
                        Object.assign(it, { key: null, sep: [this.sourceToken] });
                    return;
                case 'space':
                case 'comment':
                case 'newline':
                case 'anchor':
                case 'tag':
                    if (!it || it.value)
                        fc.items.push({ start: [this.sourceToken] });
                    else if (it.sep)
                        it.sep.push(this.sourceToken);
                    else
                        it.start.push(this.sourceToken);
                    return;
                case 'alias':
                case 'scalar':
                case 'single-quoted-scalar':
                case 'double-quoted-scalar': {
                    const fs = this.flowScalar(this.type);
                    if (!it || it.value)
                        fc.items.push({ start: [], key: fs, sep: [] });
                    else if (it.sep)
                        this.stack.push(fs);
                    else
                        Object.assign(it, { key: fs, sep: [] });
                    return;
                }
                case 'flow-map-end':
                case 'flow-seq-end':
                    fc.end.push(this.sourceToken);
                    return;
            }
            const bv = this.startBlockValue(fc);
            /* istanbul ignore else should not happen */
            if (bv)
                this.stack.push(bv);
            else {
                yield* this.pop();
                yield* this.step();
            }
        }
        else {
            const parent = this.peek(2);
            if (parent.type === 'block-map' &&
                ((this.type === 'map-value-ind' && parent.indent === fc.indent) ||
                    (this.type === 'newline' &&
                        !parent.items[parent.items.length - 1].sep))) {
                yield* this.pop();
                yield* this.step();
            }
            else if (this.type === 'map-value-ind' &&
                parent.type !== 'flow-collection') {
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                fixFlowSeqItems(fc);
                const sep = fc.end.splice(1, fc.end.length);
                sep.push(this.sourceToken);
                const map = {
                    type: 'block-map',
                    offset: fc.offset,
                    indent: fc.indent,
                    items: [{ start, key: fc, sep }]
                };
                this.onKeyLine = true;
                this.stack[this.stack.length - 1] = map;
            }
            else {
                yield* this.lineEnd(fc);
            }
        }
    }
    flowScalar(type) {
        if (this.onNewLine) {
            let nl = this.source.indexOf('\n') + 1;
            while (nl !== 0) {
                this.onNewLine(this.offset + nl);
                nl = this.source.indexOf('\n', nl) + 1;
            }
        }
        return {
            type,
            offset: this.offset,
            indent: this.indent,
            source: this.source
        };
    }
    startBlockValue(parent) {
        switch (this.type) {
            case 'alias':
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return this.flowScalar(this.type);
            case 'block-scalar-header':
                return {
                    type: 'block-scalar',
                    offset: this.offset,
                    indent: this.indent,
                    props: [this.sourceToken],
                    source: ''
                };
            case 'flow-map-start':
            case 'flow-seq-start':
                return {
                    type: 'flow-collection',
                    offset: this.offset,
                    indent: this.indent,
                    start: this.sourceToken,
                    items: [],
                    end: []
                };
            case 'seq-item-ind':
                return {
                    type: 'block-seq',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: [this.sourceToken] }]
                };
            case 'explicit-key-ind': {
                this.onKeyLine = true;
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                start.push(this.sourceToken);
                return {
                    type: 'block-map',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, explicitKey: true }]
                };
            }
            case 'map-value-ind': {
                this.onKeyLine = true;
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                return {
                    type: 'block-map',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, key: null, sep: [this.sourceToken] }]
                };
            }
        }
        return null;
    }
    atIndentedComment(start, indent) {
        if (this.type !== 'comment')
            return false;
        if (this.indent <= indent)
            return false;
        return start.every(st => st.type === 'newline' || st.type === 'space');
    }
    *documentEnd(docEnd) {
        if (this.type !== 'doc-mode') {
            if (docEnd.end)
                docEnd.end.push(this.sourceToken);
            else
                docEnd.end = [this.sourceToken];
            if (this.type === 'newline')
                yield* this.pop();
        }
    }
    *lineEnd(token) {
        switch (this.type) {
            case 'comma':
            case 'doc-start':
            case 'doc-end':
            case 'flow-seq-end':
            case 'flow-map-end':
            case 'map-value-ind':
                yield* this.pop();
                yield* this.step();
                break;
            case 'newline':
                this.onKeyLine = false;
            // fallthrough
            case 'space':
            case 'comment':
            default:
                // all other values are errors
                if (token.end)
                    token.end.push(this.sourceToken);
                else
                    token.end = [this.sourceToken];
                if (this.type === 'newline')
                    yield* this.pop();
        }
    }
}

exports.Parser = Parser;


/***/ }),

/***/ 4047:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var composer = __nccwpck_require__(9984);
var Document = __nccwpck_require__(3021);
var errors = __nccwpck_require__(1464);
var log = __nccwpck_require__(7249);
var identity = __nccwpck_require__(1127);
var lineCounter = __nccwpck_require__(6628);
var parser = __nccwpck_require__(3456);

function parseOptions(options) {
    const prettyErrors = options.prettyErrors !== false;
    const lineCounter$1 = options.lineCounter || (prettyErrors && new lineCounter.LineCounter()) || null;
    return { lineCounter: lineCounter$1, prettyErrors };
}
/**
 * Parse the input as a stream of YAML documents.
 *
 * Documents should be separated from each other by `...` or `---` marker lines.
 *
 * @returns If an empty `docs` array is returned, it will be of type
 *   EmptyStream and contain additional stream information. In
 *   TypeScript, you should use `'empty' in docs` as a type guard for it.
 */
function parseAllDocuments(source, options = {}) {
    const { lineCounter, prettyErrors } = parseOptions(options);
    const parser$1 = new parser.Parser(lineCounter?.addNewLine);
    const composer$1 = new composer.Composer(options);
    const docs = Array.from(composer$1.compose(parser$1.parse(source)));
    if (prettyErrors && lineCounter)
        for (const doc of docs) {
            doc.errors.forEach(errors.prettifyError(source, lineCounter));
            doc.warnings.forEach(errors.prettifyError(source, lineCounter));
        }
    if (docs.length > 0)
        return docs;
    return Object.assign([], { empty: true }, composer$1.streamInfo());
}
/** Parse an input string into a single YAML.Document */
function parseDocument(source, options = {}) {
    const { lineCounter, prettyErrors } = parseOptions(options);
    const parser$1 = new parser.Parser(lineCounter?.addNewLine);
    const composer$1 = new composer.Composer(options);
    // `doc` is always set by compose.end(true) at the very latest
    let doc = null;
    for (const _doc of composer$1.compose(parser$1.parse(source), true, source.length)) {
        if (!doc)
            doc = _doc;
        else if (doc.options.logLevel !== 'silent') {
            doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), 'MULTIPLE_DOCS', 'Source contains multiple documents; please use YAML.parseAllDocuments()'));
            break;
        }
    }
    if (prettyErrors && lineCounter) {
        doc.errors.forEach(errors.prettifyError(source, lineCounter));
        doc.warnings.forEach(errors.prettifyError(source, lineCounter));
    }
    return doc;
}
function parse(src, reviver, options) {
    let _reviver = undefined;
    if (typeof reviver === 'function') {
        _reviver = reviver;
    }
    else if (options === undefined && reviver && typeof reviver === 'object') {
        options = reviver;
    }
    const doc = parseDocument(src, options);
    if (!doc)
        return null;
    doc.warnings.forEach(warning => log.warn(doc.options.logLevel, warning));
    if (doc.errors.length > 0) {
        if (doc.options.logLevel !== 'silent')
            throw doc.errors[0];
        else
            doc.errors = [];
    }
    return doc.toJS(Object.assign({ reviver: _reviver }, options));
}
function stringify(value, replacer, options) {
    let _replacer = null;
    if (typeof replacer === 'function' || Array.isArray(replacer)) {
        _replacer = replacer;
    }
    else if (options === undefined && replacer) {
        options = replacer;
    }
    if (typeof options === 'string')
        options = options.length;
    if (typeof options === 'number') {
        const indent = Math.round(options);
        options = indent < 1 ? undefined : indent > 8 ? { indent: 8 } : { indent };
    }
    if (value === undefined) {
        const { keepUndefined } = options ?? replacer ?? {};
        if (!keepUndefined)
            return undefined;
    }
    if (identity.isDocument(value) && !_replacer)
        return value.toString(options);
    return new Document.Document(value, _replacer, options).toString(options);
}

exports.parse = parse;
exports.parseAllDocuments = parseAllDocuments;
exports.parseDocument = parseDocument;
exports.stringify = stringify;


/***/ }),

/***/ 5840:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var map = __nccwpck_require__(7451);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var tags = __nccwpck_require__(18);

const sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
class Schema {
    constructor({ compat, customTags, merge, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
        this.compat = Array.isArray(compat)
            ? tags.getTags(compat, 'compat')
            : compat
                ? tags.getTags(null, compat)
                : null;
        this.name = (typeof schema === 'string' && schema) || 'core';
        this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
        this.tags = tags.getTags(customTags, this.name, merge);
        this.toStringOptions = toStringDefaults ?? null;
        Object.defineProperty(this, identity.MAP, { value: map.map });
        Object.defineProperty(this, identity.SCALAR, { value: string.string });
        Object.defineProperty(this, identity.SEQ, { value: seq.seq });
        // Used by createMap()
        this.sortMapEntries =
            typeof sortMapEntries === 'function'
                ? sortMapEntries
                : sortMapEntries === true
                    ? sortMapEntriesByKey
                    : null;
    }
    clone() {
        const copy = Object.create(Schema.prototype, Object.getOwnPropertyDescriptors(this));
        copy.tags = this.tags.slice();
        return copy;
    }
}

exports.Schema = Schema;


/***/ }),

/***/ 7451:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var YAMLMap = __nccwpck_require__(4454);

const map = {
    collection: 'map',
    default: true,
    nodeClass: YAMLMap.YAMLMap,
    tag: 'tag:yaml.org,2002:map',
    resolve(map, onError) {
        if (!identity.isMap(map))
            onError('Expected a mapping for this tag');
        return map;
    },
    createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
};

exports.map = map;


/***/ }),

/***/ 3632:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

const nullTag = {
    identify: value => value == null,
    createNode: () => new Scalar.Scalar(null),
    default: true,
    tag: 'tag:yaml.org,2002:null',
    test: /^(?:~|[Nn]ull|NULL)?$/,
    resolve: () => new Scalar.Scalar(null),
    stringify: ({ source }, ctx) => typeof source === 'string' && nullTag.test.test(source)
        ? source
        : ctx.options.nullStr
};

exports.nullTag = nullTag;


/***/ }),

/***/ 1706:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var YAMLSeq = __nccwpck_require__(2223);

const seq = {
    collection: 'seq',
    default: true,
    nodeClass: YAMLSeq.YAMLSeq,
    tag: 'tag:yaml.org,2002:seq',
    resolve(seq, onError) {
        if (!identity.isSeq(seq))
            onError('Expected a sequence for this tag');
        return seq;
    },
    createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
};

exports.seq = seq;


/***/ }),

/***/ 6464:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyString = __nccwpck_require__(3069);

const string = {
    identify: value => typeof value === 'string',
    default: true,
    tag: 'tag:yaml.org,2002:str',
    resolve: str => str,
    stringify(item, ctx, onComment, onChompKeep) {
        ctx = Object.assign({ actualString: true }, ctx);
        return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
    }
};

exports.string = string;


/***/ }),

/***/ 3959:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

const boolTag = {
    identify: value => typeof value === 'boolean',
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
    resolve: str => new Scalar.Scalar(str[0] === 't' || str[0] === 'T'),
    stringify({ source, value }, ctx) {
        if (source && boolTag.test.test(source)) {
            const sv = source[0] === 't' || source[0] === 'T';
            if (value === sv)
                return source;
        }
        return value ? ctx.options.trueStr : ctx.options.falseStr;
    }
};

exports.boolTag = boolTag;


/***/ }),

/***/ 8405:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var stringifyNumber = __nccwpck_require__(8689);

const floatNaN = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
    resolve: str => str.slice(-3).toLowerCase() === 'nan'
        ? NaN
        : str[0] === '-'
            ? Number.NEGATIVE_INFINITY
            : Number.POSITIVE_INFINITY,
    stringify: stringifyNumber.stringifyNumber
};
const floatExp = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'EXP',
    test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
    resolve: str => parseFloat(str),
    stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
    }
};
const float = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
    resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str));
        const dot = str.indexOf('.');
        if (dot !== -1 && str[str.length - 1] === '0')
            node.minFractionDigits = str.length - dot - 1;
        return node;
    },
    stringify: stringifyNumber.stringifyNumber
};

exports.float = float;
exports.floatExp = floatExp;
exports.floatNaN = floatNaN;


/***/ }),

/***/ 9874:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyNumber = __nccwpck_require__(8689);

const intIdentify = (value) => typeof value === 'bigint' || Number.isInteger(value);
const intResolve = (str, offset, radix, { intAsBigInt }) => (intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix));
function intStringify(node, radix, prefix) {
    const { value } = node;
    if (intIdentify(value) && value >= 0)
        return prefix + value.toString(radix);
    return stringifyNumber.stringifyNumber(node);
}
const intOct = {
    identify: value => intIdentify(value) && value >= 0,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'OCT',
    test: /^0o[0-7]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
    stringify: node => intStringify(node, 8, '0o')
};
const int = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    test: /^[-+]?[0-9]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
    stringify: stringifyNumber.stringifyNumber
};
const intHex = {
    identify: value => intIdentify(value) && value >= 0,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'HEX',
    test: /^0x[0-9a-fA-F]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
    stringify: node => intStringify(node, 16, '0x')
};

exports.int = int;
exports.intHex = intHex;
exports.intOct = intOct;


/***/ }),

/***/ 896:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var map = __nccwpck_require__(7451);
var _null = __nccwpck_require__(3632);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var bool = __nccwpck_require__(3959);
var float = __nccwpck_require__(8405);
var int = __nccwpck_require__(9874);

const schema = [
    map.map,
    seq.seq,
    string.string,
    _null.nullTag,
    bool.boolTag,
    int.intOct,
    int.int,
    int.intHex,
    float.floatNaN,
    float.floatExp,
    float.float
];

exports.schema = schema;


/***/ }),

/***/ 3559:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var map = __nccwpck_require__(7451);
var seq = __nccwpck_require__(1706);

function intIdentify(value) {
    return typeof value === 'bigint' || Number.isInteger(value);
}
const stringifyJSON = ({ value }) => JSON.stringify(value);
const jsonScalars = [
    {
        identify: value => typeof value === 'string',
        default: true,
        tag: 'tag:yaml.org,2002:str',
        resolve: str => str,
        stringify: stringifyJSON
    },
    {
        identify: value => value == null,
        createNode: () => new Scalar.Scalar(null),
        default: true,
        tag: 'tag:yaml.org,2002:null',
        test: /^null$/,
        resolve: () => null,
        stringify: stringifyJSON
    },
    {
        identify: value => typeof value === 'boolean',
        default: true,
        tag: 'tag:yaml.org,2002:bool',
        test: /^true$|^false$/,
        resolve: str => str === 'true',
        stringify: stringifyJSON
    },
    {
        identify: intIdentify,
        default: true,
        tag: 'tag:yaml.org,2002:int',
        test: /^-?(?:0|[1-9][0-9]*)$/,
        resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
        stringify: ({ value }) => intIdentify(value) ? value.toString() : JSON.stringify(value)
    },
    {
        identify: value => typeof value === 'number',
        default: true,
        tag: 'tag:yaml.org,2002:float',
        test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
        resolve: str => parseFloat(str),
        stringify: stringifyJSON
    }
];
const jsonError = {
    default: true,
    tag: '',
    test: /^/,
    resolve(str, onError) {
        onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
        return str;
    }
};
const schema = [map.map, seq.seq].concat(jsonScalars, jsonError);

exports.schema = schema;


/***/ }),

/***/ 18:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var map = __nccwpck_require__(7451);
var _null = __nccwpck_require__(3632);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var bool = __nccwpck_require__(3959);
var float = __nccwpck_require__(8405);
var int = __nccwpck_require__(9874);
var schema = __nccwpck_require__(896);
var schema$1 = __nccwpck_require__(3559);
var binary = __nccwpck_require__(6083);
var merge = __nccwpck_require__(452);
var omap = __nccwpck_require__(303);
var pairs = __nccwpck_require__(8385);
var schema$2 = __nccwpck_require__(5913);
var set = __nccwpck_require__(1528);
var timestamp = __nccwpck_require__(6752);

const schemas = new Map([
    ['core', schema.schema],
    ['failsafe', [map.map, seq.seq, string.string]],
    ['json', schema$1.schema],
    ['yaml11', schema$2.schema],
    ['yaml-1.1', schema$2.schema]
]);
const tagsByName = {
    binary: binary.binary,
    bool: bool.boolTag,
    float: float.float,
    floatExp: float.floatExp,
    floatNaN: float.floatNaN,
    floatTime: timestamp.floatTime,
    int: int.int,
    intHex: int.intHex,
    intOct: int.intOct,
    intTime: timestamp.intTime,
    map: map.map,
    merge: merge.merge,
    null: _null.nullTag,
    omap: omap.omap,
    pairs: pairs.pairs,
    seq: seq.seq,
    set: set.set,
    timestamp: timestamp.timestamp
};
const coreKnownTags = {
    'tag:yaml.org,2002:binary': binary.binary,
    'tag:yaml.org,2002:merge': merge.merge,
    'tag:yaml.org,2002:omap': omap.omap,
    'tag:yaml.org,2002:pairs': pairs.pairs,
    'tag:yaml.org,2002:set': set.set,
    'tag:yaml.org,2002:timestamp': timestamp.timestamp
};
function getTags(customTags, schemaName, addMergeTag) {
    const schemaTags = schemas.get(schemaName);
    if (schemaTags && !customTags) {
        return addMergeTag && !schemaTags.includes(merge.merge)
            ? schemaTags.concat(merge.merge)
            : schemaTags.slice();
    }
    let tags = schemaTags;
    if (!tags) {
        if (Array.isArray(customTags))
            tags = [];
        else {
            const keys = Array.from(schemas.keys())
                .filter(key => key !== 'yaml11')
                .map(key => JSON.stringify(key))
                .join(', ');
            throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
        }
    }
    if (Array.isArray(customTags)) {
        for (const tag of customTags)
            tags = tags.concat(tag);
    }
    else if (typeof customTags === 'function') {
        tags = customTags(tags.slice());
    }
    if (addMergeTag)
        tags = tags.concat(merge.merge);
    return tags.reduce((tags, tag) => {
        const tagObj = typeof tag === 'string' ? tagsByName[tag] : tag;
        if (!tagObj) {
            const tagName = JSON.stringify(tag);
            const keys = Object.keys(tagsByName)
                .map(key => JSON.stringify(key))
                .join(', ');
            throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
        }
        if (!tags.includes(tagObj))
            tags.push(tagObj);
        return tags;
    }, []);
}

exports.coreKnownTags = coreKnownTags;
exports.getTags = getTags;


/***/ }),

/***/ 6083:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_buffer = __nccwpck_require__(181);
var Scalar = __nccwpck_require__(3301);
var stringifyString = __nccwpck_require__(3069);

const binary = {
    identify: value => value instanceof Uint8Array, // Buffer inherits from Uint8Array
    default: false,
    tag: 'tag:yaml.org,2002:binary',
    /**
     * Returns a Buffer in node and an Uint8Array in browsers
     *
     * To use the resulting buffer as an image, you'll want to do something like:
     *
     *   const blob = new Blob([buffer], { type: 'image/jpeg' })
     *   document.querySelector('#photo').src = URL.createObjectURL(blob)
     */
    resolve(src, onError) {
        if (typeof node_buffer.Buffer === 'function') {
            return node_buffer.Buffer.from(src, 'base64');
        }
        else if (typeof atob === 'function') {
            // On IE 11, atob() can't handle newlines
            const str = atob(src.replace(/[\n\r]/g, ''));
            const buffer = new Uint8Array(str.length);
            for (let i = 0; i < str.length; ++i)
                buffer[i] = str.charCodeAt(i);
            return buffer;
        }
        else {
            onError('This environment does not support reading binary tags; either Buffer or atob is required');
            return src;
        }
    },
    stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
        if (!value)
            return '';
        const buf = value; // checked earlier by binary.identify()
        let str;
        if (typeof node_buffer.Buffer === 'function') {
            str =
                buf instanceof node_buffer.Buffer
                    ? buf.toString('base64')
                    : node_buffer.Buffer.from(buf.buffer).toString('base64');
        }
        else if (typeof btoa === 'function') {
            let s = '';
            for (let i = 0; i < buf.length; ++i)
                s += String.fromCharCode(buf[i]);
            str = btoa(s);
        }
        else {
            throw new Error('This environment does not support writing binary tags; either Buffer or btoa is required');
        }
        type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
        if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
            const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
            const n = Math.ceil(str.length / lineWidth);
            const lines = new Array(n);
            for (let i = 0, o = 0; i < n; ++i, o += lineWidth) {
                lines[i] = str.substr(o, lineWidth);
            }
            str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? '\n' : ' ');
        }
        return stringifyString.stringifyString({ comment, type, value: str }, ctx, onComment, onChompKeep);
    }
};

exports.binary = binary;


/***/ }),

/***/ 8398:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

function boolStringify({ value, source }, ctx) {
    const boolObj = value ? trueTag : falseTag;
    if (source && boolObj.test.test(source))
        return source;
    return value ? ctx.options.trueStr : ctx.options.falseStr;
}
const trueTag = {
    identify: value => value === true,
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
    resolve: () => new Scalar.Scalar(true),
    stringify: boolStringify
};
const falseTag = {
    identify: value => value === false,
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
    resolve: () => new Scalar.Scalar(false),
    stringify: boolStringify
};

exports.falseTag = falseTag;
exports.trueTag = trueTag;


/***/ }),

/***/ 5782:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var stringifyNumber = __nccwpck_require__(8689);

const floatNaN = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
    resolve: (str) => str.slice(-3).toLowerCase() === 'nan'
        ? NaN
        : str[0] === '-'
            ? Number.NEGATIVE_INFINITY
            : Number.POSITIVE_INFINITY,
    stringify: stringifyNumber.stringifyNumber
};
const floatExp = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'EXP',
    test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
    resolve: (str) => parseFloat(str.replace(/_/g, '')),
    stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
    }
};
const float = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
    resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, '')));
        const dot = str.indexOf('.');
        if (dot !== -1) {
            const f = str.substring(dot + 1).replace(/_/g, '');
            if (f[f.length - 1] === '0')
                node.minFractionDigits = f.length;
        }
        return node;
    },
    stringify: stringifyNumber.stringifyNumber
};

exports.float = float;
exports.floatExp = floatExp;
exports.floatNaN = floatNaN;


/***/ }),

/***/ 873:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyNumber = __nccwpck_require__(8689);

const intIdentify = (value) => typeof value === 'bigint' || Number.isInteger(value);
function intResolve(str, offset, radix, { intAsBigInt }) {
    const sign = str[0];
    if (sign === '-' || sign === '+')
        offset += 1;
    str = str.substring(offset).replace(/_/g, '');
    if (intAsBigInt) {
        switch (radix) {
            case 2:
                str = `0b${str}`;
                break;
            case 8:
                str = `0o${str}`;
                break;
            case 16:
                str = `0x${str}`;
                break;
        }
        const n = BigInt(str);
        return sign === '-' ? BigInt(-1) * n : n;
    }
    const n = parseInt(str, radix);
    return sign === '-' ? -1 * n : n;
}
function intStringify(node, radix, prefix) {
    const { value } = node;
    if (intIdentify(value)) {
        const str = value.toString(radix);
        return value < 0 ? '-' + prefix + str.substr(1) : prefix + str;
    }
    return stringifyNumber.stringifyNumber(node);
}
const intBin = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'BIN',
    test: /^[-+]?0b[0-1_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
    stringify: node => intStringify(node, 2, '0b')
};
const intOct = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'OCT',
    test: /^[-+]?0[0-7_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
    stringify: node => intStringify(node, 8, '0')
};
const int = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    test: /^[-+]?[0-9][0-9_]*$/,
    resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
    stringify: stringifyNumber.stringifyNumber
};
const intHex = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'HEX',
    test: /^[-+]?0x[0-9a-fA-F_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
    stringify: node => intStringify(node, 16, '0x')
};

exports.int = int;
exports.intBin = intBin;
exports.intHex = intHex;
exports.intOct = intOct;


/***/ }),

/***/ 452:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);

// If the value associated with a merge key is a single mapping node, each of
// its key/value pairs is inserted into the current mapping, unless the key
// already exists in it. If the value associated with the merge key is a
// sequence, then this sequence is expected to contain mapping nodes and each
// of these nodes is merged in turn according to its order in the sequence.
// Keys in mapping nodes earlier in the sequence override keys specified in
// later mapping nodes. -- http://yaml.org/type/merge.html
const MERGE_KEY = '<<';
const merge = {
    identify: value => value === MERGE_KEY ||
        (typeof value === 'symbol' && value.description === MERGE_KEY),
    default: 'key',
    tag: 'tag:yaml.org,2002:merge',
    test: /^<<$/,
    resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), {
        addToJSMap: addMergeToJSMap
    }),
    stringify: () => MERGE_KEY
};
const isMergeKey = (ctx, key) => (merge.identify(key) ||
    (identity.isScalar(key) &&
        (!key.type || key.type === Scalar.Scalar.PLAIN) &&
        merge.identify(key.value))) &&
    ctx?.doc.schema.tags.some(tag => tag.tag === merge.tag && tag.default);
function addMergeToJSMap(ctx, map, value) {
    const source = resolveAliasValue(ctx, value);
    if (identity.isSeq(source))
        for (const it of source.items)
            mergeValue(ctx, map, it);
    else if (Array.isArray(source))
        for (const it of source)
            mergeValue(ctx, map, it);
    else
        mergeValue(ctx, map, source);
}
function mergeValue(ctx, map, value) {
    const source = resolveAliasValue(ctx, value);
    if (!identity.isMap(source))
        throw new Error('Merge sources must be maps or map aliases');
    const srcMap = source.toJSON(null, ctx, Map);
    for (const [key, value] of srcMap) {
        if (map instanceof Map) {
            if (!map.has(key))
                map.set(key, value);
        }
        else if (map instanceof Set) {
            map.add(key);
        }
        else if (!Object.prototype.hasOwnProperty.call(map, key)) {
            Object.defineProperty(map, key, {
                value,
                writable: true,
                enumerable: true,
                configurable: true
            });
        }
    }
    return map;
}
function resolveAliasValue(ctx, value) {
    return ctx && identity.isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
}

exports.addMergeToJSMap = addMergeToJSMap;
exports.isMergeKey = isMergeKey;
exports.merge = merge;


/***/ }),

/***/ 303:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var toJS = __nccwpck_require__(4043);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var pairs = __nccwpck_require__(8385);

class YAMLOMap extends YAMLSeq.YAMLSeq {
    constructor() {
        super();
        this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
        this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
        this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
        this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
        this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
        this.tag = YAMLOMap.tag;
    }
    /**
     * If `ctx` is given, the return type is actually `Map<unknown, unknown>`,
     * but TypeScript won't allow widening the signature of a child method.
     */
    toJSON(_, ctx) {
        if (!ctx)
            return super.toJSON(_);
        const map = new Map();
        if (ctx?.onCreate)
            ctx.onCreate(map);
        for (const pair of this.items) {
            let key, value;
            if (identity.isPair(pair)) {
                key = toJS.toJS(pair.key, '', ctx);
                value = toJS.toJS(pair.value, key, ctx);
            }
            else {
                key = toJS.toJS(pair, '', ctx);
            }
            if (map.has(key))
                throw new Error('Ordered maps must not include duplicate keys');
            map.set(key, value);
        }
        return map;
    }
    static from(schema, iterable, ctx) {
        const pairs$1 = pairs.createPairs(schema, iterable, ctx);
        const omap = new this();
        omap.items = pairs$1.items;
        return omap;
    }
}
YAMLOMap.tag = 'tag:yaml.org,2002:omap';
const omap = {
    collection: 'seq',
    identify: value => value instanceof Map,
    nodeClass: YAMLOMap,
    default: false,
    tag: 'tag:yaml.org,2002:omap',
    resolve(seq, onError) {
        const pairs$1 = pairs.resolvePairs(seq, onError);
        const seenKeys = [];
        for (const { key } of pairs$1.items) {
            if (identity.isScalar(key)) {
                if (seenKeys.includes(key.value)) {
                    onError(`Ordered maps must not include duplicate keys: ${key.value}`);
                }
                else {
                    seenKeys.push(key.value);
                }
            }
        }
        return Object.assign(new YAMLOMap(), pairs$1);
    },
    createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
};

exports.YAMLOMap = YAMLOMap;
exports.omap = omap;


/***/ }),

/***/ 8385:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var Scalar = __nccwpck_require__(3301);
var YAMLSeq = __nccwpck_require__(2223);

function resolvePairs(seq, onError) {
    if (identity.isSeq(seq)) {
        for (let i = 0; i < seq.items.length; ++i) {
            let item = seq.items[i];
            if (identity.isPair(item))
                continue;
            else if (identity.isMap(item)) {
                if (item.items.length > 1)
                    onError('Each pair must have its own sequence indicator');
                const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
                if (item.commentBefore)
                    pair.key.commentBefore = pair.key.commentBefore
                        ? `${item.commentBefore}\n${pair.key.commentBefore}`
                        : item.commentBefore;
                if (item.comment) {
                    const cn = pair.value ?? pair.key;
                    cn.comment = cn.comment
                        ? `${item.comment}\n${cn.comment}`
                        : item.comment;
                }
                item = pair;
            }
            seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
        }
    }
    else
        onError('Expected a sequence for this tag');
    return seq;
}
function createPairs(schema, iterable, ctx) {
    const { replacer } = ctx;
    const pairs = new YAMLSeq.YAMLSeq(schema);
    pairs.tag = 'tag:yaml.org,2002:pairs';
    let i = 0;
    if (iterable && Symbol.iterator in Object(iterable))
        for (let it of iterable) {
            if (typeof replacer === 'function')
                it = replacer.call(iterable, String(i++), it);
            let key, value;
            if (Array.isArray(it)) {
                if (it.length === 2) {
                    key = it[0];
                    value = it[1];
                }
                else
                    throw new TypeError(`Expected [key, value] tuple: ${it}`);
            }
            else if (it && it instanceof Object) {
                const keys = Object.keys(it);
                if (keys.length === 1) {
                    key = keys[0];
                    value = it[key];
                }
                else {
                    throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
                }
            }
            else {
                key = it;
            }
            pairs.items.push(Pair.createPair(key, value, ctx));
        }
    return pairs;
}
const pairs = {
    collection: 'seq',
    default: false,
    tag: 'tag:yaml.org,2002:pairs',
    resolve: resolvePairs,
    createNode: createPairs
};

exports.createPairs = createPairs;
exports.pairs = pairs;
exports.resolvePairs = resolvePairs;


/***/ }),

/***/ 5913:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var map = __nccwpck_require__(7451);
var _null = __nccwpck_require__(3632);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var binary = __nccwpck_require__(6083);
var bool = __nccwpck_require__(8398);
var float = __nccwpck_require__(5782);
var int = __nccwpck_require__(873);
var merge = __nccwpck_require__(452);
var omap = __nccwpck_require__(303);
var pairs = __nccwpck_require__(8385);
var set = __nccwpck_require__(1528);
var timestamp = __nccwpck_require__(6752);

const schema = [
    map.map,
    seq.seq,
    string.string,
    _null.nullTag,
    bool.trueTag,
    bool.falseTag,
    int.intBin,
    int.intOct,
    int.int,
    int.intHex,
    float.floatNaN,
    float.floatExp,
    float.float,
    binary.binary,
    merge.merge,
    omap.omap,
    pairs.pairs,
    set.set,
    timestamp.intTime,
    timestamp.floatTime,
    timestamp.timestamp
];

exports.schema = schema;


/***/ }),

/***/ 1528:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var YAMLMap = __nccwpck_require__(4454);

class YAMLSet extends YAMLMap.YAMLMap {
    constructor(schema) {
        super(schema);
        this.tag = YAMLSet.tag;
    }
    add(key) {
        let pair;
        if (identity.isPair(key))
            pair = key;
        else if (key &&
            typeof key === 'object' &&
            'key' in key &&
            'value' in key &&
            key.value === null)
            pair = new Pair.Pair(key.key, null);
        else
            pair = new Pair.Pair(key, null);
        const prev = YAMLMap.findPair(this.items, pair.key);
        if (!prev)
            this.items.push(pair);
    }
    /**
     * If `keepPair` is `true`, returns the Pair matching `key`.
     * Otherwise, returns the value of that Pair's key.
     */
    get(key, keepPair) {
        const pair = YAMLMap.findPair(this.items, key);
        return !keepPair && identity.isPair(pair)
            ? identity.isScalar(pair.key)
                ? pair.key.value
                : pair.key
            : pair;
    }
    set(key, value) {
        if (typeof value !== 'boolean')
            throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
        const prev = YAMLMap.findPair(this.items, key);
        if (prev && !value) {
            this.items.splice(this.items.indexOf(prev), 1);
        }
        else if (!prev && value) {
            this.items.push(new Pair.Pair(key));
        }
    }
    toJSON(_, ctx) {
        return super.toJSON(_, ctx, Set);
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        if (this.hasAllNullValues(true))
            return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
        else
            throw new Error('Set items must all have null values');
    }
    static from(schema, iterable, ctx) {
        const { replacer } = ctx;
        const set = new this(schema);
        if (iterable && Symbol.iterator in Object(iterable))
            for (let value of iterable) {
                if (typeof replacer === 'function')
                    value = replacer.call(iterable, value, value);
                set.items.push(Pair.createPair(value, null, ctx));
            }
        return set;
    }
}
YAMLSet.tag = 'tag:yaml.org,2002:set';
const set = {
    collection: 'map',
    identify: value => value instanceof Set,
    nodeClass: YAMLSet,
    default: false,
    tag: 'tag:yaml.org,2002:set',
    createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
    resolve(map, onError) {
        if (identity.isMap(map)) {
            if (map.hasAllNullValues(true))
                return Object.assign(new YAMLSet(), map);
            else
                onError('Set items must all have null values');
        }
        else
            onError('Expected a mapping for this tag');
        return map;
    }
};

exports.YAMLSet = YAMLSet;
exports.set = set;


/***/ }),

/***/ 6752:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyNumber = __nccwpck_require__(8689);

/** Internal types handle bigint as number, because TS can't figure it out. */
function parseSexagesimal(str, asBigInt) {
    const sign = str[0];
    const parts = sign === '-' || sign === '+' ? str.substring(1) : str;
    const num = (n) => asBigInt ? BigInt(n) : Number(n);
    const res = parts
        .replace(/_/g, '')
        .split(':')
        .reduce((res, p) => res * num(60) + num(p), num(0));
    return (sign === '-' ? num(-1) * res : res);
}
/**
 * hhhh:mm:ss.sss
 *
 * Internal types handle bigint as number, because TS can't figure it out.
 */
function stringifySexagesimal(node) {
    let { value } = node;
    let num = (n) => n;
    if (typeof value === 'bigint')
        num = n => BigInt(n);
    else if (isNaN(value) || !isFinite(value))
        return stringifyNumber.stringifyNumber(node);
    let sign = '';
    if (value < 0) {
        sign = '-';
        value *= num(-1);
    }
    const _60 = num(60);
    const parts = [value % _60]; // seconds, including ms
    if (value < 60) {
        parts.unshift(0); // at least one : is required
    }
    else {
        value = (value - parts[0]) / _60;
        parts.unshift(value % _60); // minutes
        if (value >= 60) {
            value = (value - parts[0]) / _60;
            parts.unshift(value); // hours
        }
    }
    return (sign +
        parts
            .map(n => String(n).padStart(2, '0'))
            .join(':')
            .replace(/000000\d*$/, '') // % 60 may introduce error
    );
}
const intTime = {
    identify: value => typeof value === 'bigint' || Number.isInteger(value),
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'TIME',
    test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
    resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
    stringify: stringifySexagesimal
};
const floatTime = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'TIME',
    test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
    resolve: str => parseSexagesimal(str, false),
    stringify: stringifySexagesimal
};
const timestamp = {
    identify: value => value instanceof Date,
    default: true,
    tag: 'tag:yaml.org,2002:timestamp',
    // If the time zone is omitted, the timestamp is assumed to be specified in UTC. The time part
    // may be omitted altogether, resulting in a date format. In such a case, the time part is
    // assumed to be 00:00:00Z (start of day, UTC).
    test: RegExp('^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})' + // YYYY-Mm-Dd
        '(?:' + // time is optional
        '(?:t|T|[ \\t]+)' + // t | T | whitespace
        '([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)' + // Hh:Mm:Ss(.ss)?
        '(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?' + // Z | +5 | -03:30
        ')?$'),
    resolve(str) {
        const match = str.match(timestamp.test);
        if (!match)
            throw new Error('!!timestamp expects a date, starting with yyyy-mm-dd');
        const [, year, month, day, hour, minute, second] = match.map(Number);
        const millisec = match[7] ? Number((match[7] + '00').substr(1, 3)) : 0;
        let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
        const tz = match[8];
        if (tz && tz !== 'Z') {
            let d = parseSexagesimal(tz, false);
            if (Math.abs(d) < 30)
                d *= 60;
            date -= 60000 * d;
        }
        return new Date(date);
    },
    stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, '') ?? ''
};

exports.floatTime = floatTime;
exports.intTime = intTime;
exports.timestamp = timestamp;


/***/ }),

/***/ 4475:
/***/ ((__unused_webpack_module, exports) => {



const FOLD_FLOW = 'flow';
const FOLD_BLOCK = 'block';
const FOLD_QUOTED = 'quoted';
/**
 * Tries to keep input at up to `lineWidth` characters, splitting only on spaces
 * not followed by newlines or spaces unless `mode` is `'quoted'`. Lines are
 * terminated with `\n` and started with `indent`.
 */
function foldFlowLines(text, indent, mode = 'flow', { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
    if (!lineWidth || lineWidth < 0)
        return text;
    if (lineWidth < minContentWidth)
        minContentWidth = 0;
    const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
    if (text.length <= endStep)
        return text;
    const folds = [];
    const escapedFolds = {};
    let end = lineWidth - indent.length;
    if (typeof indentAtStart === 'number') {
        if (indentAtStart > lineWidth - Math.max(2, minContentWidth))
            folds.push(0);
        else
            end = lineWidth - indentAtStart;
    }
    let split = undefined;
    let prev = undefined;
    let overflow = false;
    let i = -1;
    let escStart = -1;
    let escEnd = -1;
    if (mode === FOLD_BLOCK) {
        i = consumeMoreIndentedLines(text, i, indent.length);
        if (i !== -1)
            end = i + endStep;
    }
    for (let ch; (ch = text[(i += 1)]);) {
        if (mode === FOLD_QUOTED && ch === '\\') {
            escStart = i;
            switch (text[i + 1]) {
                case 'x':
                    i += 3;
                    break;
                case 'u':
                    i += 5;
                    break;
                case 'U':
                    i += 9;
                    break;
                default:
                    i += 1;
            }
            escEnd = i;
        }
        if (ch === '\n') {
            if (mode === FOLD_BLOCK)
                i = consumeMoreIndentedLines(text, i, indent.length);
            end = i + indent.length + endStep;
            split = undefined;
        }
        else {
            if (ch === ' ' &&
                prev &&
                prev !== ' ' &&
                prev !== '\n' &&
                prev !== '\t') {
                // space surrounded by non-space can be replaced with newline + indent
                const next = text[i + 1];
                if (next && next !== ' ' && next !== '\n' && next !== '\t')
                    split = i;
            }
            if (i >= end) {
                if (split) {
                    folds.push(split);
                    end = split + endStep;
                    split = undefined;
                }
                else if (mode === FOLD_QUOTED) {
                    // white-space collected at end may stretch past lineWidth
                    while (prev === ' ' || prev === '\t') {
                        prev = ch;
                        ch = text[(i += 1)];
                        overflow = true;
                    }
                    // Account for newline escape, but don't break preceding escape
                    const j = i > escEnd + 1 ? i - 2 : escStart - 1;
                    // Bail out if lineWidth & minContentWidth are shorter than an escape string
                    if (escapedFolds[j])
                        return text;
                    folds.push(j);
                    escapedFolds[j] = true;
                    end = j + endStep;
                    split = undefined;
                }
                else {
                    overflow = true;
                }
            }
        }
        prev = ch;
    }
    if (overflow && onOverflow)
        onOverflow();
    if (folds.length === 0)
        return text;
    if (onFold)
        onFold();
    let res = text.slice(0, folds[0]);
    for (let i = 0; i < folds.length; ++i) {
        const fold = folds[i];
        const end = folds[i + 1] || text.length;
        if (fold === 0)
            res = `\n${indent}${text.slice(0, end)}`;
        else {
            if (mode === FOLD_QUOTED && escapedFolds[fold])
                res += `${text[fold]}\\`;
            res += `\n${indent}${text.slice(fold + 1, end)}`;
        }
    }
    return res;
}
/**
 * Presumes `i + 1` is at the start of a line
 * @returns index of last newline in more-indented block
 */
function consumeMoreIndentedLines(text, i, indent) {
    let end = i;
    let start = i + 1;
    let ch = text[start];
    while (ch === ' ' || ch === '\t') {
        if (i < start + indent) {
            ch = text[++i];
        }
        else {
            do {
                ch = text[++i];
            } while (ch && ch !== '\n');
            end = i;
            start = i + 1;
            ch = text[start];
        }
    }
    return end;
}

exports.FOLD_BLOCK = FOLD_BLOCK;
exports.FOLD_FLOW = FOLD_FLOW;
exports.FOLD_QUOTED = FOLD_QUOTED;
exports.foldFlowLines = foldFlowLines;


/***/ }),

/***/ 2148:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var anchors = __nccwpck_require__(1596);
var identity = __nccwpck_require__(1127);
var stringifyComment = __nccwpck_require__(9799);
var stringifyString = __nccwpck_require__(3069);

function createStringifyContext(doc, options) {
    const opt = Object.assign({
        blockQuote: true,
        commentString: stringifyComment.stringifyComment,
        defaultKeyType: null,
        defaultStringType: 'PLAIN',
        directives: null,
        doubleQuotedAsJSON: false,
        doubleQuotedMinMultiLineLength: 40,
        falseStr: 'false',
        flowCollectionPadding: true,
        indentSeq: true,
        lineWidth: 80,
        minContentWidth: 20,
        nullStr: 'null',
        simpleKeys: false,
        singleQuote: null,
        trailingComma: false,
        trueStr: 'true',
        verifyAliasOrder: true
    }, doc.schema.toStringOptions, options);
    let inFlow;
    switch (opt.collectionStyle) {
        case 'block':
            inFlow = false;
            break;
        case 'flow':
            inFlow = true;
            break;
        default:
            inFlow = null;
    }
    return {
        anchors: new Set(),
        doc,
        flowCollectionPadding: opt.flowCollectionPadding ? ' ' : '',
        indent: '',
        indentStep: typeof opt.indent === 'number' ? ' '.repeat(opt.indent) : '  ',
        inFlow,
        options: opt
    };
}
function getTagObject(tags, item) {
    if (item.tag) {
        const match = tags.filter(t => t.tag === item.tag);
        if (match.length > 0)
            return match.find(t => t.format === item.format) ?? match[0];
    }
    let tagObj = undefined;
    let obj;
    if (identity.isScalar(item)) {
        obj = item.value;
        let match = tags.filter(t => t.identify?.(obj));
        if (match.length > 1) {
            const testMatch = match.filter(t => t.test);
            if (testMatch.length > 0)
                match = testMatch;
        }
        tagObj =
            match.find(t => t.format === item.format) ?? match.find(t => !t.format);
    }
    else {
        obj = item;
        tagObj = tags.find(t => t.nodeClass && obj instanceof t.nodeClass);
    }
    if (!tagObj) {
        const name = obj?.constructor?.name ?? (obj === null ? 'null' : typeof obj);
        throw new Error(`Tag not resolved for ${name} value`);
    }
    return tagObj;
}
// needs to be called before value stringifier to allow for circular anchor refs
function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
    if (!doc.directives)
        return '';
    const props = [];
    const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
    if (anchor && anchors.anchorIsValid(anchor)) {
        anchors$1.add(anchor);
        props.push(`&${anchor}`);
    }
    const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
    if (tag)
        props.push(doc.directives.tagString(tag));
    return props.join(' ');
}
function stringify(item, ctx, onComment, onChompKeep) {
    if (identity.isPair(item))
        return item.toString(ctx, onComment, onChompKeep);
    if (identity.isAlias(item)) {
        if (ctx.doc.directives)
            return item.toString(ctx);
        if (ctx.resolvedAliases?.has(item)) {
            throw new TypeError(`Cannot stringify circular structure without alias nodes`);
        }
        else {
            if (ctx.resolvedAliases)
                ctx.resolvedAliases.add(item);
            else
                ctx.resolvedAliases = new Set([item]);
            item = item.resolve(ctx.doc);
        }
    }
    let tagObj = undefined;
    const node = identity.isNode(item)
        ? item
        : ctx.doc.createNode(item, { onTagObj: o => (tagObj = o) });
    tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
    const props = stringifyProps(node, tagObj, ctx);
    if (props.length > 0)
        ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
    const str = typeof tagObj.stringify === 'function'
        ? tagObj.stringify(node, ctx, onComment, onChompKeep)
        : identity.isScalar(node)
            ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep)
            : node.toString(ctx, onComment, onChompKeep);
    if (!props)
        return str;
    return identity.isScalar(node) || str[0] === '{' || str[0] === '['
        ? `${props} ${str}`
        : `${props}\n${ctx.indent}${str}`;
}

exports.createStringifyContext = createStringifyContext;
exports.stringify = stringify;


/***/ }),

/***/ 1212:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var stringify = __nccwpck_require__(2148);
var stringifyComment = __nccwpck_require__(9799);

function stringifyCollection(collection, ctx, options) {
    const flow = ctx.inFlow ?? collection.flow;
    const stringify = flow ? stringifyFlowCollection : stringifyBlockCollection;
    return stringify(collection, ctx, options);
}
function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
    const { indent, options: { commentString } } = ctx;
    const itemCtx = Object.assign({}, ctx, { indent: itemIndent, type: null });
    let chompKeep = false; // flag for the preceding node's status
    const lines = [];
    for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment = null;
        if (identity.isNode(item)) {
            if (!chompKeep && item.spaceBefore)
                lines.push('');
            addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
            if (item.comment)
                comment = item.comment;
        }
        else if (identity.isPair(item)) {
            const ik = identity.isNode(item.key) ? item.key : null;
            if (ik) {
                if (!chompKeep && ik.spaceBefore)
                    lines.push('');
                addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
            }
        }
        chompKeep = false;
        let str = stringify.stringify(item, itemCtx, () => (comment = null), () => (chompKeep = true));
        if (comment)
            str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
        if (chompKeep && comment)
            chompKeep = false;
        lines.push(blockItemPrefix + str);
    }
    let str;
    if (lines.length === 0) {
        str = flowChars.start + flowChars.end;
    }
    else {
        str = lines[0];
        for (let i = 1; i < lines.length; ++i) {
            const line = lines[i];
            str += line ? `\n${indent}${line}` : '\n';
        }
    }
    if (comment) {
        str += '\n' + stringifyComment.indentComment(commentString(comment), indent);
        if (onComment)
            onComment();
    }
    else if (chompKeep && onChompKeep)
        onChompKeep();
    return str;
}
function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
    const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
    itemIndent += indentStep;
    const itemCtx = Object.assign({}, ctx, {
        indent: itemIndent,
        inFlow: true,
        type: null
    });
    let reqNewline = false;
    let linesAtValue = 0;
    const lines = [];
    for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment = null;
        if (identity.isNode(item)) {
            if (item.spaceBefore)
                lines.push('');
            addCommentBefore(ctx, lines, item.commentBefore, false);
            if (item.comment)
                comment = item.comment;
        }
        else if (identity.isPair(item)) {
            const ik = identity.isNode(item.key) ? item.key : null;
            if (ik) {
                if (ik.spaceBefore)
                    lines.push('');
                addCommentBefore(ctx, lines, ik.commentBefore, false);
                if (ik.comment)
                    reqNewline = true;
            }
            const iv = identity.isNode(item.value) ? item.value : null;
            if (iv) {
                if (iv.comment)
                    comment = iv.comment;
                if (iv.commentBefore)
                    reqNewline = true;
            }
            else if (item.value == null && ik?.comment) {
                comment = ik.comment;
            }
        }
        if (comment)
            reqNewline = true;
        let str = stringify.stringify(item, itemCtx, () => (comment = null));
        reqNewline || (reqNewline = lines.length > linesAtValue || str.includes('\n'));
        if (i < items.length - 1) {
            str += ',';
        }
        else if (ctx.options.trailingComma) {
            if (ctx.options.lineWidth > 0) {
                reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) +
                    (str.length + 2) >
                    ctx.options.lineWidth);
            }
            if (reqNewline) {
                str += ',';
            }
        }
        if (comment)
            str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
        lines.push(str);
        linesAtValue = lines.length;
    }
    const { start, end } = flowChars;
    if (lines.length === 0) {
        return start + end;
    }
    else {
        if (!reqNewline) {
            const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
            reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
        }
        if (reqNewline) {
            let str = start;
            for (const line of lines)
                str += line ? `\n${indentStep}${indent}${line}` : '\n';
            return `${str}\n${indent}${end}`;
        }
        else {
            return `${start}${fcPadding}${lines.join(' ')}${fcPadding}${end}`;
        }
    }
}
function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
    if (comment && chompKeep)
        comment = comment.replace(/^\n+/, '');
    if (comment) {
        const ic = stringifyComment.indentComment(commentString(comment), indent);
        lines.push(ic.trimStart()); // Avoid double indent on first line
    }
}

exports.stringifyCollection = stringifyCollection;


/***/ }),

/***/ 9799:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Stringifies a comment.
 *
 * Empty comment lines are left empty,
 * lines consisting of a single space are replaced by `#`,
 * and all other lines are prefixed with a `#`.
 */
const stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, '#');
function indentComment(comment, indent) {
    if (/^\n+$/.test(comment))
        return comment.substring(1);
    return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
}
const lineComment = (str, indent, comment) => str.endsWith('\n')
    ? indentComment(comment, indent)
    : comment.includes('\n')
        ? '\n' + indentComment(comment, indent)
        : (str.endsWith(' ') ? '' : ' ') + comment;

exports.indentComment = indentComment;
exports.lineComment = lineComment;
exports.stringifyComment = stringifyComment;


/***/ }),

/***/ 6829:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var stringify = __nccwpck_require__(2148);
var stringifyComment = __nccwpck_require__(9799);

function stringifyDocument(doc, options) {
    const lines = [];
    let hasDirectives = options.directives === true;
    if (options.directives !== false && doc.directives) {
        const dir = doc.directives.toString(doc);
        if (dir) {
            lines.push(dir);
            hasDirectives = true;
        }
        else if (doc.directives.docStart)
            hasDirectives = true;
    }
    if (hasDirectives)
        lines.push('---');
    const ctx = stringify.createStringifyContext(doc, options);
    const { commentString } = ctx.options;
    if (doc.commentBefore) {
        if (lines.length !== 1)
            lines.unshift('');
        const cs = commentString(doc.commentBefore);
        lines.unshift(stringifyComment.indentComment(cs, ''));
    }
    let chompKeep = false;
    let contentComment = null;
    if (doc.contents) {
        if (identity.isNode(doc.contents)) {
            if (doc.contents.spaceBefore && hasDirectives)
                lines.push('');
            if (doc.contents.commentBefore) {
                const cs = commentString(doc.contents.commentBefore);
                lines.push(stringifyComment.indentComment(cs, ''));
            }
            // top-level block scalars need to be indented if followed by a comment
            ctx.forceBlockIndent = !!doc.comment;
            contentComment = doc.contents.comment;
        }
        const onChompKeep = contentComment ? undefined : () => (chompKeep = true);
        let body = stringify.stringify(doc.contents, ctx, () => (contentComment = null), onChompKeep);
        if (contentComment)
            body += stringifyComment.lineComment(body, '', commentString(contentComment));
        if ((body[0] === '|' || body[0] === '>') &&
            lines[lines.length - 1] === '---') {
            // Top-level block scalars with a preceding doc marker ought to use the
            // same line for their header.
            lines[lines.length - 1] = `--- ${body}`;
        }
        else
            lines.push(body);
    }
    else {
        lines.push(stringify.stringify(doc.contents, ctx));
    }
    if (doc.directives?.docEnd) {
        if (doc.comment) {
            const cs = commentString(doc.comment);
            if (cs.includes('\n')) {
                lines.push('...');
                lines.push(stringifyComment.indentComment(cs, ''));
            }
            else {
                lines.push(`... ${cs}`);
            }
        }
        else {
            lines.push('...');
        }
    }
    else {
        let dc = doc.comment;
        if (dc && chompKeep)
            dc = dc.replace(/^\n+/, '');
        if (dc) {
            if ((!chompKeep || contentComment) && lines[lines.length - 1] !== '')
                lines.push('');
            lines.push(stringifyComment.indentComment(commentString(dc), ''));
        }
    }
    return lines.join('\n') + '\n';
}

exports.stringifyDocument = stringifyDocument;


/***/ }),

/***/ 8689:
/***/ ((__unused_webpack_module, exports) => {



function stringifyNumber({ format, minFractionDigits, tag, value }) {
    if (typeof value === 'bigint')
        return String(value);
    const num = typeof value === 'number' ? value : Number(value);
    if (!isFinite(num))
        return isNaN(num) ? '.nan' : num < 0 ? '-.inf' : '.inf';
    let n = Object.is(value, -0) ? '-0' : JSON.stringify(value);
    if (!format &&
        minFractionDigits &&
        (!tag || tag === 'tag:yaml.org,2002:float') &&
        /^-?\d/.test(n) &&
        !n.includes('e')) {
        let i = n.indexOf('.');
        if (i < 0) {
            i = n.length;
            n += '.';
        }
        let d = minFractionDigits - (n.length - i - 1);
        while (d-- > 0)
            n += '0';
    }
    return n;
}

exports.stringifyNumber = stringifyNumber;


/***/ }),

/***/ 9748:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var stringify = __nccwpck_require__(2148);
var stringifyComment = __nccwpck_require__(9799);

function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
    const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
    let keyComment = (identity.isNode(key) && key.comment) || null;
    if (simpleKeys) {
        if (keyComment) {
            throw new Error('With simple keys, key nodes cannot have comments');
        }
        if (identity.isCollection(key) || (!identity.isNode(key) && typeof key === 'object')) {
            const msg = 'With simple keys, collection cannot be used as a key value';
            throw new Error(msg);
        }
    }
    let explicitKey = !simpleKeys &&
        (!key ||
            (keyComment && value == null && !ctx.inFlow) ||
            identity.isCollection(key) ||
            (identity.isScalar(key)
                ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL
                : typeof key === 'object'));
    ctx = Object.assign({}, ctx, {
        allNullValues: false,
        implicitKey: !explicitKey && (simpleKeys || !allNullValues),
        indent: indent + indentStep
    });
    let keyCommentDone = false;
    let chompKeep = false;
    let str = stringify.stringify(key, ctx, () => (keyCommentDone = true), () => (chompKeep = true));
    if (!explicitKey && !ctx.inFlow && str.length > 1024) {
        if (simpleKeys)
            throw new Error('With simple keys, single line scalar must not span more than 1024 characters');
        explicitKey = true;
    }
    if (ctx.inFlow) {
        if (allNullValues || value == null) {
            if (keyCommentDone && onComment)
                onComment();
            return str === '' ? '?' : explicitKey ? `? ${str}` : str;
        }
    }
    else if ((allNullValues && !simpleKeys) || (value == null && explicitKey)) {
        str = `? ${str}`;
        if (keyComment && !keyCommentDone) {
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        }
        else if (chompKeep && onChompKeep)
            onChompKeep();
        return str;
    }
    if (keyCommentDone)
        keyComment = null;
    if (explicitKey) {
        if (keyComment)
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        str = `? ${str}\n${indent}:`;
    }
    else {
        str = `${str}:`;
        if (keyComment)
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
    }
    let vsb, vcb, valueComment;
    if (identity.isNode(value)) {
        vsb = !!value.spaceBefore;
        vcb = value.commentBefore;
        valueComment = value.comment;
    }
    else {
        vsb = false;
        vcb = null;
        valueComment = null;
        if (value && typeof value === 'object')
            value = doc.createNode(value);
    }
    ctx.implicitKey = false;
    if (!explicitKey && !keyComment && identity.isScalar(value))
        ctx.indentAtStart = str.length + 1;
    chompKeep = false;
    if (!indentSeq &&
        indentStep.length >= 2 &&
        !ctx.inFlow &&
        !explicitKey &&
        identity.isSeq(value) &&
        !value.flow &&
        !value.tag &&
        !value.anchor) {
        // If indentSeq === false, consider '- ' as part of indentation where possible
        ctx.indent = ctx.indent.substring(2);
    }
    let valueCommentDone = false;
    const valueStr = stringify.stringify(value, ctx, () => (valueCommentDone = true), () => (chompKeep = true));
    let ws = ' ';
    if (keyComment || vsb || vcb) {
        ws = vsb ? '\n' : '';
        if (vcb) {
            const cs = commentString(vcb);
            ws += `\n${stringifyComment.indentComment(cs, ctx.indent)}`;
        }
        if (valueStr === '' && !ctx.inFlow) {
            if (ws === '\n' && valueComment)
                ws = '\n\n';
        }
        else {
            ws += `\n${ctx.indent}`;
        }
    }
    else if (!explicitKey && identity.isCollection(value)) {
        const vs0 = valueStr[0];
        const nl0 = valueStr.indexOf('\n');
        const hasNewline = nl0 !== -1;
        const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
        if (hasNewline || !flow) {
            let hasPropsLine = false;
            if (hasNewline && (vs0 === '&' || vs0 === '!')) {
                let sp0 = valueStr.indexOf(' ');
                if (vs0 === '&' &&
                    sp0 !== -1 &&
                    sp0 < nl0 &&
                    valueStr[sp0 + 1] === '!') {
                    sp0 = valueStr.indexOf(' ', sp0 + 1);
                }
                if (sp0 === -1 || nl0 < sp0)
                    hasPropsLine = true;
            }
            if (!hasPropsLine)
                ws = `\n${ctx.indent}`;
        }
    }
    else if (valueStr === '' || valueStr[0] === '\n') {
        ws = '';
    }
    str += ws + valueStr;
    if (ctx.inFlow) {
        if (valueCommentDone && onComment)
            onComment();
    }
    else if (valueComment && !valueCommentDone) {
        str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
    }
    else if (chompKeep && onChompKeep) {
        onChompKeep();
    }
    return str;
}

exports.stringifyPair = stringifyPair;


/***/ }),

/***/ 3069:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var foldFlowLines = __nccwpck_require__(4475);

const getFoldOptions = (ctx, isBlock) => ({
    indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
    lineWidth: ctx.options.lineWidth,
    minContentWidth: ctx.options.minContentWidth
});
// Also checks for lines starting with %, as parsing the output as YAML 1.1 will
// presume that's starting a new document.
const containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
function lineLengthOverLimit(str, lineWidth, indentLength) {
    if (!lineWidth || lineWidth < 0)
        return false;
    const limit = lineWidth - indentLength;
    const strLen = str.length;
    if (strLen <= limit)
        return false;
    for (let i = 0, start = 0; i < strLen; ++i) {
        if (str[i] === '\n') {
            if (i - start > limit)
                return true;
            start = i + 1;
            if (strLen - start <= limit)
                return false;
        }
    }
    return true;
}
function doubleQuotedString(value, ctx) {
    const json = JSON.stringify(value);
    if (ctx.options.doubleQuotedAsJSON)
        return json;
    const { implicitKey } = ctx;
    const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
    const indent = ctx.indent || (containsDocumentMarker(value) ? '  ' : '');
    let str = '';
    let start = 0;
    for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
        if (ch === ' ' && json[i + 1] === '\\' && json[i + 2] === 'n') {
            // space before newline needs to be escaped to not be folded
            str += json.slice(start, i) + '\\ ';
            i += 1;
            start = i;
            ch = '\\';
        }
        if (ch === '\\')
            switch (json[i + 1]) {
                case 'u':
                    {
                        str += json.slice(start, i);
                        const code = json.substr(i + 2, 4);
                        switch (code) {
                            case '0000':
                                str += '\\0';
                                break;
                            case '0007':
                                str += '\\a';
                                break;
                            case '000b':
                                str += '\\v';
                                break;
                            case '001b':
                                str += '\\e';
                                break;
                            case '0085':
                                str += '\\N';
                                break;
                            case '00a0':
                                str += '\\_';
                                break;
                            case '2028':
                                str += '\\L';
                                break;
                            case '2029':
                                str += '\\P';
                                break;
                            default:
                                if (code.substr(0, 2) === '00')
                                    str += '\\x' + code.substr(2);
                                else
                                    str += json.substr(i, 6);
                        }
                        i += 5;
                        start = i + 1;
                    }
                    break;
                case 'n':
                    if (implicitKey ||
                        json[i + 2] === '"' ||
                        json.length < minMultiLineLength) {
                        i += 1;
                    }
                    else {
                        // folding will eat first newline
                        str += json.slice(start, i) + '\n\n';
                        while (json[i + 2] === '\\' &&
                            json[i + 3] === 'n' &&
                            json[i + 4] !== '"') {
                            str += '\n';
                            i += 2;
                        }
                        str += indent;
                        // space after newline needs to be escaped to not be folded
                        if (json[i + 2] === ' ')
                            str += '\\';
                        i += 1;
                        start = i + 1;
                    }
                    break;
                default:
                    i += 1;
            }
    }
    str = start ? str + json.slice(start) : json;
    return implicitKey
        ? str
        : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
}
function singleQuotedString(value, ctx) {
    if (ctx.options.singleQuote === false ||
        (ctx.implicitKey && value.includes('\n')) ||
        /[ \t]\n|\n[ \t]/.test(value) // single quoted string can't have leading or trailing whitespace around newline
    )
        return doubleQuotedString(value, ctx);
    const indent = ctx.indent || (containsDocumentMarker(value) ? '  ' : '');
    const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&\n${indent}`) + "'";
    return ctx.implicitKey
        ? res
        : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
}
function quotedString(value, ctx) {
    const { singleQuote } = ctx.options;
    let qs;
    if (singleQuote === false)
        qs = doubleQuotedString;
    else {
        const hasDouble = value.includes('"');
        const hasSingle = value.includes("'");
        if (hasDouble && !hasSingle)
            qs = singleQuotedString;
        else if (hasSingle && !hasDouble)
            qs = doubleQuotedString;
        else
            qs = singleQuote ? singleQuotedString : doubleQuotedString;
    }
    return qs(value, ctx);
}
// The negative lookbehind avoids a polynomial search,
// but isn't supported yet on Safari: https://caniuse.com/js-regexp-lookbehind
let blockEndNewlines;
try {
    blockEndNewlines = new RegExp('(^|(?<!\n))\n+(?!\n|$)', 'g');
}
catch {
    blockEndNewlines = /\n+(?!\n|$)/g;
}
function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
    const { blockQuote, commentString, lineWidth } = ctx.options;
    // 1. Block can't end in whitespace unless the last line is non-empty.
    // 2. Strings consisting of only whitespace are best rendered explicitly.
    if (!blockQuote || /\n[\t ]+$/.test(value)) {
        return quotedString(value, ctx);
    }
    const indent = ctx.indent ||
        (ctx.forceBlockIndent || containsDocumentMarker(value) ? '  ' : '');
    const literal = blockQuote === 'literal'
        ? true
        : blockQuote === 'folded' || type === Scalar.Scalar.BLOCK_FOLDED
            ? false
            : type === Scalar.Scalar.BLOCK_LITERAL
                ? true
                : !lineLengthOverLimit(value, lineWidth, indent.length);
    if (!value)
        return literal ? '|\n' : '>\n';
    // determine chomping from whitespace at value end
    let chomp;
    let endStart;
    for (endStart = value.length; endStart > 0; --endStart) {
        const ch = value[endStart - 1];
        if (ch !== '\n' && ch !== '\t' && ch !== ' ')
            break;
    }
    let end = value.substring(endStart);
    const endNlPos = end.indexOf('\n');
    if (endNlPos === -1) {
        chomp = '-'; // strip
    }
    else if (value === end || endNlPos !== end.length - 1) {
        chomp = '+'; // keep
        if (onChompKeep)
            onChompKeep();
    }
    else {
        chomp = ''; // clip
    }
    if (end) {
        value = value.slice(0, -end.length);
        if (end[end.length - 1] === '\n')
            end = end.slice(0, -1);
        end = end.replace(blockEndNewlines, `$&${indent}`);
    }
    // determine indent indicator from whitespace at value start
    let startWithSpace = false;
    let startEnd;
    let startNlPos = -1;
    for (startEnd = 0; startEnd < value.length; ++startEnd) {
        const ch = value[startEnd];
        if (ch === ' ')
            startWithSpace = true;
        else if (ch === '\n')
            startNlPos = startEnd;
        else
            break;
    }
    let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
    if (start) {
        value = value.substring(start.length);
        start = start.replace(/\n+/g, `$&${indent}`);
    }
    const indentSize = indent ? '2' : '1'; // root is at -1
    // Leading | or > is added later
    let header = (startWithSpace ? indentSize : '') + chomp;
    if (comment) {
        header += ' ' + commentString(comment.replace(/ ?[\r\n]+/g, ' '));
        if (onComment)
            onComment();
    }
    if (!literal) {
        const foldedValue = value
            .replace(/\n+/g, '\n$&')
            .replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, '$1$2') // more-indented lines aren't folded
            //                ^ more-ind. ^ empty     ^ capture next empty lines only at end of indent
            .replace(/\n+/g, `$&${indent}`);
        let literalFallback = false;
        const foldOptions = getFoldOptions(ctx, true);
        if (blockQuote !== 'folded' && type !== Scalar.Scalar.BLOCK_FOLDED) {
            foldOptions.onOverflow = () => {
                literalFallback = true;
            };
        }
        const body = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
        if (!literalFallback)
            return `>${header}\n${indent}${body}`;
    }
    value = value.replace(/\n+/g, `$&${indent}`);
    return `|${header}\n${indent}${start}${value}${end}`;
}
function plainString(item, ctx, onComment, onChompKeep) {
    const { type, value } = item;
    const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
    if ((implicitKey && value.includes('\n')) ||
        (inFlow && /[[\]{},]/.test(value))) {
        return quotedString(value, ctx);
    }
    if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) {
        // not allowed:
        // - '-' or '?'
        // - start with an indicator character (except [?:-]) or /[?-] /
        // - '\n ', ': ' or ' \n' anywhere
        // - '#' not preceded by a non-space char
        // - end with ' ' or ':'
        return implicitKey || inFlow || !value.includes('\n')
            ? quotedString(value, ctx)
            : blockString(item, ctx, onComment, onChompKeep);
    }
    if (!implicitKey &&
        !inFlow &&
        type !== Scalar.Scalar.PLAIN &&
        value.includes('\n')) {
        // Where allowed & type not set explicitly, prefer block style for multiline strings
        return blockString(item, ctx, onComment, onChompKeep);
    }
    if (containsDocumentMarker(value)) {
        if (indent === '') {
            ctx.forceBlockIndent = true;
            return blockString(item, ctx, onComment, onChompKeep);
        }
        else if (implicitKey && indent === indentStep) {
            return quotedString(value, ctx);
        }
    }
    const str = value.replace(/\n+/g, `$&\n${indent}`);
    // Verify that output will be parsed as a string, as e.g. plain numbers and
    // booleans get parsed with those types in v1.2 (e.g. '42', 'true' & '0.9e-3'),
    // and others in v1.1.
    if (actualString) {
        const test = (tag) => tag.default && tag.tag !== 'tag:yaml.org,2002:str' && tag.test?.test(str);
        const { compat, tags } = ctx.doc.schema;
        if (tags.some(test) || compat?.some(test))
            return quotedString(value, ctx);
    }
    return implicitKey
        ? str
        : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
}
function stringifyString(item, ctx, onComment, onChompKeep) {
    const { implicitKey, inFlow } = ctx;
    const ss = typeof item.value === 'string'
        ? item
        : Object.assign({}, item, { value: String(item.value) });
    let { type } = item;
    if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
        // force double quotes on control characters & unpaired surrogates
        if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value))
            type = Scalar.Scalar.QUOTE_DOUBLE;
    }
    const _stringify = (_type) => {
        switch (_type) {
            case Scalar.Scalar.BLOCK_FOLDED:
            case Scalar.Scalar.BLOCK_LITERAL:
                return implicitKey || inFlow
                    ? quotedString(ss.value, ctx) // blocks are not valid inside flow containers
                    : blockString(ss, ctx, onComment, onChompKeep);
            case Scalar.Scalar.QUOTE_DOUBLE:
                return doubleQuotedString(ss.value, ctx);
            case Scalar.Scalar.QUOTE_SINGLE:
                return singleQuotedString(ss.value, ctx);
            case Scalar.Scalar.PLAIN:
                return plainString(ss, ctx, onComment, onChompKeep);
            default:
                return null;
        }
    };
    let res = _stringify(type);
    if (res === null) {
        const { defaultKeyType, defaultStringType } = ctx.options;
        const t = (implicitKey && defaultKeyType) || defaultStringType;
        res = _stringify(t);
        if (res === null)
            throw new Error(`Unsupported default string type ${t}`);
    }
    return res;
}

exports.stringifyString = stringifyString;


/***/ }),

/***/ 204:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);

const BREAK = Symbol('break visit');
const SKIP = Symbol('skip children');
const REMOVE = Symbol('remove node');
/**
 * Apply a visitor to an AST node or document.
 *
 * Walks through the tree (depth-first) starting from `node`, calling a
 * `visitor` function with three arguments:
 *   - `key`: For sequence values and map `Pair`, the node's index in the
 *     collection. Within a `Pair`, `'key'` or `'value'`, correspondingly.
 *     `null` for the root node.
 *   - `node`: The current node.
 *   - `path`: The ancestry of the current node.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this node, continue with next
 *     sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current node, then continue with the next one
 *   - `Node`: Replace the current node, then continue by visiting it
 *   - `number`: While iterating the items of a sequence or map, set the index
 *     of the next step. This is useful especially if the index of the current
 *     node has changed.
 *
 * If `visitor` is a single function, it will be called with all values
 * encountered in the tree, including e.g. `null` values. Alternatively,
 * separate visitor functions may be defined for each `Map`, `Pair`, `Seq`,
 * `Alias` and `Scalar` node. To define the same visitor function for more than
 * one node type, use the `Collection` (map and seq), `Value` (map, seq & scalar)
 * and `Node` (alias, map, seq & scalar) targets. Of all these, only the most
 * specific defined one will be used for each node.
 */
function visit(node, visitor) {
    const visitor_ = initVisitor(visitor);
    if (identity.isDocument(node)) {
        const cd = visit_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
            node.contents = null;
    }
    else
        visit_(null, node, visitor_, Object.freeze([]));
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visit.BREAK = BREAK;
/** Do not visit the children of the current node */
visit.SKIP = SKIP;
/** Remove the current node */
visit.REMOVE = REMOVE;
function visit_(key, node, visitor, path) {
    const ctrl = callVisitor(key, node, visitor, path);
    if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path, ctrl);
        return visit_(key, ctrl, visitor, path);
    }
    if (typeof ctrl !== 'symbol') {
        if (identity.isCollection(node)) {
            path = Object.freeze(path.concat(node));
            for (let i = 0; i < node.items.length; ++i) {
                const ci = visit_(i, node.items[i], visitor, path);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    node.items.splice(i, 1);
                    i -= 1;
                }
            }
        }
        else if (identity.isPair(node)) {
            path = Object.freeze(path.concat(node));
            const ck = visit_('key', node.key, visitor, path);
            if (ck === BREAK)
                return BREAK;
            else if (ck === REMOVE)
                node.key = null;
            const cv = visit_('value', node.value, visitor, path);
            if (cv === BREAK)
                return BREAK;
            else if (cv === REMOVE)
                node.value = null;
        }
    }
    return ctrl;
}
/**
 * Apply an async visitor to an AST node or document.
 *
 * Walks through the tree (depth-first) starting from `node`, calling a
 * `visitor` function with three arguments:
 *   - `key`: For sequence values and map `Pair`, the node's index in the
 *     collection. Within a `Pair`, `'key'` or `'value'`, correspondingly.
 *     `null` for the root node.
 *   - `node`: The current node.
 *   - `path`: The ancestry of the current node.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `Promise`: Must resolve to one of the following values
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this node, continue with next
 *     sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current node, then continue with the next one
 *   - `Node`: Replace the current node, then continue by visiting it
 *   - `number`: While iterating the items of a sequence or map, set the index
 *     of the next step. This is useful especially if the index of the current
 *     node has changed.
 *
 * If `visitor` is a single function, it will be called with all values
 * encountered in the tree, including e.g. `null` values. Alternatively,
 * separate visitor functions may be defined for each `Map`, `Pair`, `Seq`,
 * `Alias` and `Scalar` node. To define the same visitor function for more than
 * one node type, use the `Collection` (map and seq), `Value` (map, seq & scalar)
 * and `Node` (alias, map, seq & scalar) targets. Of all these, only the most
 * specific defined one will be used for each node.
 */
async function visitAsync(node, visitor) {
    const visitor_ = initVisitor(visitor);
    if (identity.isDocument(node)) {
        const cd = await visitAsync_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
            node.contents = null;
    }
    else
        await visitAsync_(null, node, visitor_, Object.freeze([]));
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visitAsync.BREAK = BREAK;
/** Do not visit the children of the current node */
visitAsync.SKIP = SKIP;
/** Remove the current node */
visitAsync.REMOVE = REMOVE;
async function visitAsync_(key, node, visitor, path) {
    const ctrl = await callVisitor(key, node, visitor, path);
    if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path, ctrl);
        return visitAsync_(key, ctrl, visitor, path);
    }
    if (typeof ctrl !== 'symbol') {
        if (identity.isCollection(node)) {
            path = Object.freeze(path.concat(node));
            for (let i = 0; i < node.items.length; ++i) {
                const ci = await visitAsync_(i, node.items[i], visitor, path);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    node.items.splice(i, 1);
                    i -= 1;
                }
            }
        }
        else if (identity.isPair(node)) {
            path = Object.freeze(path.concat(node));
            const ck = await visitAsync_('key', node.key, visitor, path);
            if (ck === BREAK)
                return BREAK;
            else if (ck === REMOVE)
                node.key = null;
            const cv = await visitAsync_('value', node.value, visitor, path);
            if (cv === BREAK)
                return BREAK;
            else if (cv === REMOVE)
                node.value = null;
        }
    }
    return ctrl;
}
function initVisitor(visitor) {
    if (typeof visitor === 'object' &&
        (visitor.Collection || visitor.Node || visitor.Value)) {
        return Object.assign({
            Alias: visitor.Node,
            Map: visitor.Node,
            Scalar: visitor.Node,
            Seq: visitor.Node
        }, visitor.Value && {
            Map: visitor.Value,
            Scalar: visitor.Value,
            Seq: visitor.Value
        }, visitor.Collection && {
            Map: visitor.Collection,
            Seq: visitor.Collection
        }, visitor);
    }
    return visitor;
}
function callVisitor(key, node, visitor, path) {
    if (typeof visitor === 'function')
        return visitor(key, node, path);
    if (identity.isMap(node))
        return visitor.Map?.(key, node, path);
    if (identity.isSeq(node))
        return visitor.Seq?.(key, node, path);
    if (identity.isPair(node))
        return visitor.Pair?.(key, node, path);
    if (identity.isScalar(node))
        return visitor.Scalar?.(key, node, path);
    if (identity.isAlias(node))
        return visitor.Alias?.(key, node, path);
    return undefined;
}
function replaceNode(key, path, node) {
    const parent = path[path.length - 1];
    if (identity.isCollection(parent)) {
        parent.items[key] = node;
    }
    else if (identity.isPair(parent)) {
        if (key === 'key')
            parent.key = node;
        else
            parent.value = node;
    }
    else if (identity.isDocument(parent)) {
        parent.contents = node;
    }
    else {
        const pt = identity.isAlias(parent) ? 'alias' : 'scalar';
        throw new Error(`Cannot replace node with ${pt} parent`);
    }
}

exports.visit = visit;
exports.visitAsync = visitAsync;


/***/ }),

/***/ 9713:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9872);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8498);


// A reader such as `head` may close the pipe before the report ends.
process.stdout.on('error', (error) => {
    if (error.code !== 'EPIPE')
        throw error;
});
try {
    process.exitCode = await (0,_run_js__WEBPACK_IMPORTED_MODULE_1__/* .run */ .e)(process.argv.slice(2));
}
catch (error) {
    process.stderr.write(`delivery-timeline stopped unexpectedly: ${(0,_core_index_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}\n`);
    process.exitCode = _run_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .d.unusable;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 8498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  d: () => (/* binding */ EXIT),
  e: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./build/core/index.js + 129 modules
var core = __nccwpck_require__(9872);
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ./build/disk/source.js



function errorCode(error) {
    return error instanceof Error && 'code' in error ? String(error.code) : String(error);
}
/** Where a path leads, even if its end does not exist yet or is a link to something that does not. */
function realPath(path) {
    try {
        return (0,external_node_fs_namespaceObject.realpathSync)(path);
    }
    catch (error) {
        if (errorCode(error) !== 'ENOENT' || (0,external_node_path_.dirname)(path) === path)
            throw error;
    }
    const inParent = (0,external_node_path_.join)(realPath((0,external_node_path_.dirname)(path)), (0,external_node_path_.basename)(path));
    let target;
    try {
        target = (0,external_node_fs_namespaceObject.readlinkSync)(inParent);
    }
    catch {
        return inParent;
    }
    return realPath((0,external_node_path_.resolve)((0,external_node_path_.dirname)(inParent), target));
}
function relativePath(root, path) {
    return (0,core/* cleanPath */.ts)((0,external_node_path_.relative)(root, path));
}
function listing(directory) {
    try {
        return (0,external_node_fs_namespaceObject.readdirSync)(directory, { withFileTypes: true });
    }
    catch {
        // A directory that we may not read holds no plan that we could use.
        return [];
    }
}
function findPlans(root) {
    const plans = [];
    const pending = [''];
    for (let directory = pending.pop(); directory !== undefined; directory = pending.pop()) {
        // A nested repository's plans are its own.
        if (directory !== '' && (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(root, directory, '.git')))
            continue;
        for (const entry of listing((0,external_node_path_.join)(root, directory))) {
            const path = directory + entry.name;
            if (entry.isDirectory() && !core/* UNSEARCHED_DIRECTORIES */.RN.includes(entry.name))
                pending.push(`${path}/`);
            else if ((0,core/* isPlanPath */.pU)(path))
                plans.push(path);
        }
    }
    return plans.sort();
}
/** The files under `directory`. `mayLeave` names paths that are allowed outside it. */
function diskSource(directory, name, mayLeave = () => false) {
    const root = realPath((0,external_node_path_.resolve)(directory));
    const open = (path) => {
        const forbidden = (where) => (0,core/* whyForbidden */.GV)(mayLeave(path) ? where.replace(/^(\.\.\/)+/, '') : where);
        const real = forbidden(path) ? path : relativePath(root, realPath((0,external_node_path_.resolve)(root, path)));
        const reason = forbidden(real);
        if (reason)
            return { kind: 'refused', reason };
        const absolute = (0,external_node_path_.resolve)(root, real);
        const stats = (0,external_node_fs_namespaceObject.statSync)(absolute, { throwIfNoEntry: false });
        if (!stats)
            return { kind: 'missing', path: real };
        if (!stats.isFile())
            return { kind: 'refused', reason: stats.isDirectory() ? 'is a directory' : 'is not a file' };
        (0,external_node_fs_namespaceObject.accessSync)(absolute, external_node_fs_namespaceObject.constants.R_OK);
        return {
            kind: 'file',
            path: real,
            size: stats.size,
            read: () => Promise.resolve((0,external_node_fs_namespaceObject.readFileSync)(absolute)),
        };
    };
    return {
        name: name ?? (0,external_node_path_.basename)(root),
        directory: (0,core/* cleanPath */.ts)(root),
        findPlans: () => Promise.resolve(findPlans(root)),
        open(path) {
            try {
                return Promise.resolve(open(path));
            }
            catch (error) {
                const reason = errorCode(error) === 'ENOTDIR' ? 'leads through a file' : `cannot be read (${errorCode(error)})`;
                return Promise.resolve({ kind: 'refused', reason });
            }
        },
    };
}
function readIfThere(path) {
    try {
        return readFileSync(path, 'utf8');
    }
    catch {
        return undefined;
    }
}
/** Nothing if the file is missing or is not JSON. */
function readJson(path) {
    try {
        return JSON.parse(readIfThere(path) ?? '');
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/disk/write.js




/** Writes every file beside its place first, then renames them: none is ever half written, and a full disk changes none. */
function writeFiles(root, writes) {
    const staged = [];
    let current = '';
    try {
        for (const { path, bytes } of writes) {
            current = path;
            const target = (0,external_node_path_.resolve)(root, path);
            const temporary = `${target}.${String(process.pid)}.tmp`;
            const existing = (0,external_node_fs_namespaceObject.statSync)(target, { throwIfNoEntry: false });
            // A rename would replace a file that was made read-only on purpose.
            if (existing)
                (0,external_node_fs_namespaceObject.accessSync)(target, external_node_fs_namespaceObject.constants.W_OK);
            (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
            staged.push({ temporary, target });
            (0,external_node_fs_namespaceObject.writeFileSync)(temporary, bytes, { flag: 'wx' });
            if (existing)
                (0,external_node_fs_namespaceObject.chmodSync)(temporary, existing.mode);
        }
        for (const { temporary, target } of staged)
            (0,external_node_fs_namespaceObject.renameSync)(temporary, target);
        return undefined;
    }
    catch (error) {
        for (const { temporary } of staged) {
            try {
                (0,external_node_fs_namespaceObject.rmSync)(temporary);
            }
            catch {
                // It was never created, or has been renamed.
            }
        }
        return {
            message: `${(0,core/* code */.aY)(current)} could not be written (${errorCode(error)}).`,
            remedy: 'Check that the file and its directory are writable, and that the disk has room.',
        };
    }
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./build/cli/flags.js


const PLACEHOLDERS = {
    'base-directory': 'dir',
    'milestones-file': 'path',
    'timeline-file': 'path',
    'deploy-date': 'date',
    'qa-rounds': 'n',
    'qa-days': 'n',
    'on-day-off': 'choice',
    country: 'code',
    team: 'n|names',
};
/** A flag with no `takes` is a switch. */
const FLAGS = [
    ...core/* FLAG_SETTINGS */.hm.map((name) => ({ name, takes: PLACEHOLDERS[name], about: core/* SETTINGS */.yy[name].about })),
    { name: 'config-file', takes: 'path', about: `Default: ${core/* DEFAULT_CONFIG */.PV}` },
    { name: 'check', about: 'Audit the files as they are; write nothing' },
    { name: 'dry-run', about: 'Report as usual; write nothing' },
    { name: 'fail-on', takes: 'level', about: 'error (default), warning or never' },
    { name: 'as-of', takes: 'date', about: 'The day the forecast counts from (today, UTC)' },
    { name: 'against', takes: 'git-ref', about: 'Say what changed since this branch or commit' },
    { name: 'format', takes: 'format', about: 'text (default), markdown or json' },
    { name: 'help', about: 'Show this help' },
    { name: 'version', about: 'Show the version' },
];
const HELP = `Usage: delivery-timeline [base-directory] [flags]

Turns milestones.yaml into timeline.yaml, and prints a gap analysis.

${FLAGS.map(({ name, takes, about }) => `  ${`--${name}${takes ? ` <${takes}>` : ''}`.padEnd(26)}${about}`).join('\n')}

The deploy date and the QA settings come from the flags, the config file or the
existing timeline, in that order. On a terminal, what is missing is asked for.

Example:
  delivery-timeline docs/plan --deploy-date 2027-03-26 --qa-rounds 2 --qa-days 5

Exit status: 0; 1 for a failed check; 2 for unusable input.
`;
function remedyForUnknown(name) {
    if (core/* SETTING_NAMES */.OI.some((setting) => setting === name))
        return `Set it in ${(0,core/* code */.aY)(core/* DEFAULT_CONFIG */.PV)}.`;
    const near = name.length > 1
        ? (0,core/* nearest */.pA)(name, FLAGS.map((flag) => flag.name))
        : undefined;
    return near ? `Did you mean \`--${near}\`?` : '`--help` lists the flags.';
}
/** A flag followed by another, which the parser would take for its value. */
function lacksValue(args, index) {
    const takesValue = FLAGS.some(({ name, takes }) => takes && args[index] === `--${name}`);
    return takesValue && args[index + 1]?.startsWith('--') === true;
}
function parseFlags(args) {
    const findings = [];
    const fault = (message, remedy) => void findings.push((0,core/* invalid */.Gq)({}, { message, remedy }));
    const options = Object.fromEntries(FLAGS.map(({ name, takes }) => [name, { type: takes ? 'string' : 'boolean' }]));
    // Not strict: we report every fault at once, in words of our own.
    const { tokens } = (0,external_node_util_namespaceObject.parseArgs)({
        args: args.map((arg, index) => (lacksValue(args, index) ? `${arg}=` : arg)),
        options: { ...options, help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } },
        strict: false,
        tokens: true,
    });
    const typed = new Map();
    const switches = new Set();
    const directories = [];
    let unknownAt;
    for (const token of tokens) {
        // What follows an unknown flag is most likely its value.
        if (token.kind === 'positional' && token.index - 1 !== unknownAt)
            directories.push(token.value);
        if (token.kind !== 'option')
            continue;
        const flag = FLAGS.find(({ name }) => name === token.name);
        if (!flag) {
            unknownAt = token.index;
            fault(`${(0,core/* code */.aY)(token.rawName)} is not a flag.`, remedyForUnknown(token.name));
        }
        else if (!flag.takes) {
            if (token.value === undefined)
                switches.add(flag.name);
            else
                fault(`\`--${flag.name}\` takes no value.`, `Write just \`--${flag.name}\`.`);
        }
        else if (token.value === undefined || lacksValue(args, token.index)) {
            fault(`\`--${flag.name}\` has no value.`, `Write \`--${flag.name} <${flag.takes}>\`.`);
        }
        else if (flag.name === 'base-directory') {
            directories.push(token.value);
        }
        else {
            typed.set(flag.name, token.value);
        }
    }
    const [directory, another] = new Set(directories);
    if (directory !== undefined)
        typed.set('base-directory', directory);
    if (another !== undefined)
        fault(`${(0,core/* code */.aY)(another)} is a second directory.`, 'Name one, and put quotes around a value with spaces.');
    const given = (name) => typed.get(name)?.trim() === '' ? undefined : typed.get(name);
    const read = (0,core/* optionReader */.hr)('flag', given, findings);
    return {
        values: Object.fromEntries(core/* FLAG_SETTINGS */.hm.map((name) => [name, given(name)])),
        configFile: given('config-file'),
        against: given('against'),
        asOf: (0,core/* fromIso */.ap)(read('as-of', core/* date */.p6)),
        failOn: read('fail-on', core/* failOn */.Ko) ?? 'error',
        format: read('format', (0,core/* choice */.Yq)(['text', 'markdown', 'json'], { md: 'markdown' })) ?? 'text',
        switches,
        findings,
    };
}

;// CONCATENATED MODULE: ./build/cli/workspace.js




function nearestWith(start, names) {
    for (let directory = start;; directory = (0,external_node_path_.dirname)(directory)) {
        if (names.some((name) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(directory, name))))
            return directory;
        if ((0,external_node_path_.dirname)(directory) === directory)
            return undefined;
    }
}
const isInside = (directory, path) => !/^\.\.([\\/]|$)/.test((0,external_node_path_.relative)(directory, path));
/** People point at the plan itself as readily as at its base directory. */
function withPlanFile(cwd, typed) {
    const base = typed['base-directory'];
    if (base === undefined || typed['milestones-file'] !== undefined)
        return typed;
    const path = (0,external_node_path_.resolve)(cwd, (0,core/* cleanPath */.ts)(base));
    if (!(0,external_node_fs_namespaceObject.existsSync)(path) || !(0,external_node_fs_namespaceObject.statSync)(path).isFile())
        return typed;
    return { ...typed, 'base-directory': undefined, 'milestones-file': base };
}
function openWorkspace(cwd, flags, typedConfig) {
    const typed = withPlanFile(cwd, flags);
    const absolute = (path) => (0,external_node_path_.resolve)(cwd, (0,core/* cleanPath */.ts)(path));
    const [base, plan] = [typed['base-directory'], typed['milestones-file']];
    const here = (0,core/* plansUnder */.HU)('.').find((path) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(cwd, path)));
    let anchor = cwd;
    if (base !== undefined)
        anchor = absolute(base);
    else if (plan !== undefined)
        anchor = (0,external_node_path_.resolve)((0,core/* baseOf */.bx)((0,core/* cleanPath */.ts)(absolute(plan))));
    else if (here !== undefined)
        anchor = (0,external_node_path_.resolve)((0,core/* baseOf */.bx)((0,core/* cleanPath */.ts)(absolute(here))));
    const repository = nearestWith(anchor, ['.git']);
    const root = repository ?? nearestWith(anchor, (0,core/* configCandidates */.J)(undefined)) ?? (isInside(cwd, anchor) ? cwd : anchor);
    const fromRoot = (path) => relativePath(root, absolute(path));
    const values = { ...typed };
    for (const name of core/* LOCATION_SETTINGS */.Gt) {
        const path = typed[name];
        if (path !== undefined)
            values[name] = fromRoot(path);
    }
    // Run inside one plan's directory, the command is about that plan.
    if (base === undefined && plan === undefined && here !== undefined && anchor !== root)
        values['base-directory'] = fromRoot(anchor);
    const configFile = typedConfig === undefined ? undefined : fromRoot(typedConfig);
    // With no repository to stay inside, a path that was typed may be anywhere. A config is only read.
    const free = [configFile, ...(repository ? [] : [values['milestones-file'], values['timeline-file']])];
    const stem = (path) => path?.replace(/\.\w+$/, '');
    const mayLeave = (path) => path.startsWith('../') && free.map(stem).includes(stem(path));
    return { root: realPath(root), source: diskSource(root, undefined, mayLeave), values, configFile };
}

;// CONCATENATED MODULE: ./build/cli/run.js




const EXIT = { passed: 0, failed: 1, unusable: 2 };
function modeOf({ switches }) {
    if (switches.has('check'))
        return 'check';
    return switches.has('dry-run') ? 'preview' : 'write';
}
async function attempt(flags, answers) {
    const { root, source, values, configFile } = openWorkspace(process.cwd(), flags.values, flags.configFile);
    const findings = [...flags.findings];
    let base;
    if (flags.against !== undefined) {
        const before = (await __nccwpck_require__.e(/* import() */ 661).then(__nccwpck_require__.bind(__nccwpck_require__, 9661))).sourceAtRef(root, source.name, flags.against);
        if ((0,core/* isProblem */.AN)(before))
            findings.push((0,core/* invalid */.Gq)({}, before));
        // A config from outside the repository has no earlier version.
        else
            base = {
                source: before,
                compare: true,
                // Nothing records the flags that were used then, but the timeline of that time.
                inputsChanged: [...core/* REQUIRED_SETTINGS */.eQ, 'team'].some((name) => values[name] !== undefined),
                configSource: configFile?.startsWith('../') ? source : undefined,
            };
    }
    const clock = new Date();
    const plans = await (0,core/* judgeAll */.Ty)({
        source,
        base,
        given: { shell: 'flag', values, configFile, findings, answers },
        mode: modeOf(flags),
        asOf: flags.asOf ?? (0,core/* dayAt */.OC)(clock),
        now: (0,core/* generationTime */.sO)(process.env.SOURCE_DATE_EPOCH, clock),
        command: (0,core/* commandFor */.Fw)({ ...flags.values, ...(answers.size === 1 ? [...answers.values()][0] : {}) }, flags.configFile),
    });
    return { root, plans };
}
/** Asks for what is missing and tries again, for as long as answers are all that a plan lacks. */
async function attemptWithQuestions(flags) {
    const answers = new Map();
    let asker;
    try {
        for (;;) {
            const current = await attempt(flags, answers);
            const errorsOf = (plan) => (0,core/* findingsOf */.WX)(plan).filter(({ severity }) => severity === 'error');
            const plan = current.plans.find((one) => (0,core/* isUnusable */.Im)([one]) && errorsOf(one).every(({ question }) => question));
            if (!plan || !process.stdin.isTTY || !process.stdout.isTTY)
                return current;
            asker ??= (await __nccwpck_require__.e(/* import() */ 548).then(__nccwpck_require__.bind(__nccwpck_require__, 548))).terminalAsker();
            const file = plan.files?.milestonesFile ?? '';
            if (current.plans.length > 1)
                asker.say(`For ${file}:`);
            for (const finding of errorsOf(plan)) {
                const { question } = finding;
                const answer = question && (await asker.ask(finding, question));
                if (!question || answer === undefined)
                    return await attempt(flags, answers);
                if (question.setting !== 'base-directory')
                    answers.set(file, { ...answers.get(file), [question.setting]: answer });
                // The choices count from the root; a typed path counts from here.
                else
                    flags.values['base-directory'] = question.choices?.some(({ value }) => value === answer)
                        ? `${current.root}/${answer}`
                        : answer;
            }
        }
    }
    finally {
        asker?.close();
    }
}
function finish(mode, { root, plans }) {
    const report = { shell: 'flag', plans, notes: [], failures: [] };
    const writes = (0,core/* writesOf */.AP)(plans);
    if (mode === 'check' || !plans.some((plan) => plan.schedule))
        return report;
    if (writes.length === 0)
        return { ...report, notes: ['The files are up to date; nothing was written.'] };
    if (mode === 'preview')
        return { ...report, notes: [`Dry run: would write ${(0,core/* fileList */.$Y)(writes)}.`] };
    const failure = writeFiles(root, writes);
    return failure ? { ...report, failures: [failure] } : { ...report, done: `Wrote ${(0,core/* fileList */.$Y)(writes)}.` };
}
/** Runs the command and gives its exit status. */
async function run(args) {
    const flags = parseFlags(args);
    if (flags.switches.has('help') || flags.switches.has('version')) {
        process.stdout.write(flags.switches.has('help') ? HELP : `${"1.0.0"}\n`);
        return EXIT.passed;
    }
    const report = finish(modeOf(flags), await attemptWithQuestions(flags));
    const colour = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    const renderers = {
        text: () => (0,core/* renderText */.S5)(report, colour),
        markdown: () => (0,core/* renderMarkdown */.Gc)(report),
        json: () => (0,core/* renderJson */.hF)(report),
    };
    process.stdout.write(renderers[flags.format]());
    if ((0,core/* isUnusable */.Im)(report.plans) || report.failures.length > 0)
        return EXIT.unusable;
    return (0,core/* shouldFail */.W9)(report.plans, flags.failOn) ? EXIT.failed : EXIT.passed;
}


/***/ }),

/***/ 7791:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ isProblem),
/* harmony export */   Cs: () => (/* binding */ hasErrors),
/* harmony export */   Gq: () => (/* binding */ invalid),
/* harmony export */   J0: () => (/* binding */ unlessRefused),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   Yb: () => (/* binding */ doubtful),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   fI: () => (/* binding */ problemText),
/* harmony export */   lD: () => (/* binding */ unclear),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/** Worst first. A notice is shown, and changes no status or exit code. */
const SEVERITIES = ['error', 'warning', 'notice'];
function invalid(place, problem, question) {
    const { file, line } = place;
    return { check: 'valid-input', severity: 'error', file, line, ...problem, question };
}
/** Input that was usable, though perhaps not read as its author meant. */
function doubtful(place, problem) {
    return { ...invalid(place, problem), severity: 'warning' };
}
/** A remark on how the input was read. */
function unclear(place, problem) {
    return { ...invalid(place, problem), check: 'clear-input', severity: 'notice' };
}
function problemText({ message, remedy, url }) {
    return [message, remedy, url ?? ''].join(' ').trim();
}
function hasErrors(findings) {
    return findings.some((finding) => finding.severity === 'error');
}
function isProblem(value) {
    return typeof value === 'object' && value !== null && 'remedy' in value;
}
/** Unwinds a deep computation that met a limit. Whoever started it turns this back into a finding. */
class Refusal extends Error {
    place;
    problem;
    constructor(place, problem) {
        super(problem.message);
        this.place = place;
        this.problem = problem;
    }
}
/** Runs `work`; a refusal is added to `findings` and gives no value. */
function unlessRefused(findings, work) {
    try {
        return work();
    }
    catch (error) {
        if (!(error instanceof Refusal))
            throw error;
        findings.push(invalid(error.place, error.problem));
        return undefined;
    }
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}


/***/ }),

/***/ 6420:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   p: () => (/* binding */ MEGABYTE)
/* harmony export */ });
const MEGABYTE = 1024 * 1024;
const LIMITS = {
    fileBytes: 5 * MEGABYTE,
    // A plan within the limits can yield a timeline many times its size, and we must read what we write.
    generatedFileBytes: 100 * MEGABYTE,
    milestones: 10_000,
    nesting: 100,
    aliasedNodes: 2_000_000,
    qaRounds: 50,
    qaDays: 250,
    members: 200,
    /** Days in a row on which a member is away, or nothing may ship. */
    absence: 1000,
    days: 100_000,
};


/***/ }),

/***/ 8695:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   at: () => (/* binding */ at),
/* harmony export */   cz: () => (/* binding */ sum)
/* harmony export */ });
/** `items[index]` where the index is known to be in range. */
function at(items, index) {
    const item = items[index];
    if (item === undefined)
        throw new RangeError(`No item at ${String(index)}`);
    return item;
}
function sum(values) {
    return values.reduce((total, value) => total + value, 0);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** Remembers what `compute` gave for each key. */
function memoize(compute) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}


/***/ }),

/***/ 7811:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   E5: () => (/* binding */ codeList),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   ai: () => (/* binding */ number),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   p_: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

/** One line with no control or direction-changing characters. */
function oneLine(text) {
    return text.replace(/[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
}
function shorten(text, most) {
    if (text.length <= most)
        return text;
    // Never end on half of a surrogate pair.
    return `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** A user's text, marked as code inside a message. */
function code(text, most = 120) {
    return `\`${shorten(oneLine(String(text)).replaceAll('`', "'"), most) || '""'}\``;
}
/** Digits in groups of three, whatever the machine's locale. */
function number(value) {
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}
function count(amount, noun) {
    return `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}
/** "a, b and c", or "a, b and 7 more". */
function list(items, conjunction = 'and', most = 8) {
    const shown = items.length > most ? [...items.slice(0, most), `${number(items.length - most)} more`] : [...items];
    const last = shown.pop() ?? '';
    return shown.length === 0 ? last : `${shown.join(', ')} ${conjunction} ${last}`;
}
function codeList(items, conjunction = 'and', most = 8) {
    return list(items.map((item) => code(item)), conjunction, most);
}
/** The form in which keys and keywords are compared: case, spaces, `_` and dashes do not matter. */
function fold(text) {
    return text
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[\s_\u2010-\u2015\u200b\ufeff-]/g, '');
}
const LONGEST_TYPO = 100;
/** The candidate that `text` is most likely a slip for, if one is within `most` edits. */
function nearest(text, candidates, most = Math.max(2, Math.floor(text.length / 3))) {
    if (text.length > LONGEST_TYPO)
        return undefined;
    const typed = text.toLowerCase();
    let best;
    let bestDistance = most + 1;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - text.length) >= bestDistance)
            continue;
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, candidate.toLowerCase());
        if (edits < bestDistance)
            [best, bestDistance] = [candidate, edits];
    }
    return best;
}
/** "Did you mean `x`?", or failing that the choices. */
function suggest(text, choices) {
    const near = nearest(text, choices);
    return near ? `Did you mean ${code(near)}?` : `Use ${codeList(choices, 'or', 30)}.`;
}


/***/ }),

/***/ 9872:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  PV: () => (/* reexport */ DEFAULT_CONFIG),
  hm: () => (/* reexport */ FLAG_SETTINGS),
  Gt: () => (/* reexport */ LOCATION_SETTINGS),
  eQ: () => (/* reexport */ REQUIRED_SETTINGS),
  yy: () => (/* reexport */ SETTINGS),
  OI: () => (/* reexport */ SETTING_NAMES),
  RN: () => (/* reexport */ UNSEARCHED_DIRECTORIES),
  bx: () => (/* reexport */ baseOf),
  Yq: () => (/* reexport */ choice),
  ts: () => (/* reexport */ cleanPath),
  aY: () => (/* reexport */ base_words/* code */.aY),
  Fw: () => (/* reexport */ commandFor),
  J: () => (/* reexport */ configCandidates),
  p6: () => (/* reexport */ values_date),
  OC: () => (/* reexport */ calendar_day/* dayAt */.OC),
  Ko: () => (/* reexport */ failOn),
  $Y: () => (/* reexport */ fileList),
  WX: () => (/* reexport */ findingsOf),
  ap: () => (/* reexport */ calendar_day/* fromIso */.ap),
  sO: () => (/* reexport */ generationTime),
  Ym: () => (/* reexport */ gitSource),
  Gq: () => (/* reexport */ finding/* invalid */.Gq),
  pU: () => (/* reexport */ isPlanPath),
  AN: () => (/* reexport */ finding/* isProblem */.AN),
  Im: () => (/* reexport */ isUnusable),
  Ty: () => (/* reexport */ judgeAll),
  ZZ: () => (/* reexport */ layerOf),
  bD: () => (/* reexport */ finding/* messageOf */.bD),
  pA: () => (/* reexport */ base_words/* nearest */.pA),
  TN: () => (/* reexport */ base_words/* oneLine */.TN),
  hr: () => (/* reexport */ optionReader),
  HU: () => (/* reexport */ plansUnder),
  fI: () => (/* reexport */ finding/* problemText */.fI),
  hF: () => (/* reexport */ renderJson),
  Gc: () => (/* reexport */ renderMarkdown),
  S5: () => (/* reexport */ renderText),
  W9: () => (/* reexport */ shouldFail),
  GV: () => (/* reexport */ whyForbidden),
  AP: () => (/* reexport */ writesOf)
});

// UNUSED EXPORTS: DIRECTORY, EXPORT_FORMATS, PHASE_KEYS, Refusal, SEVERITIES, SUBMODULE, SUMMARY_KEYS, anyDiffers, asUnwritten, asWritten, codeList, configSchema, count, doubtful, fold, hasErrors, inert, inline, judge, list, listOf, mapFindings, memoize, number, overallStatus, ownChangeJudge, path, planOutputs, present, reportStatus, runVerdict, saysTheSame, shorten, standingOf, suggest, survey, text, unclear, unlessRefused, worstFirst

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/core/base/finding.js
var finding = __nccwpck_require__(7791);
// EXTERNAL MODULE: ./build/core/input/calendar/day.js + 10 modules
var calendar_day = __nccwpck_require__(6871);
// EXTERNAL MODULE: ./build/core/base/words.js
var base_words = __nccwpck_require__(7811);
// EXTERNAL MODULE: ./build/core/input/files/read.js
var files_read = __nccwpck_require__(9673);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __nccwpck_require__(8815);
// EXTERNAL MODULE: ./build/core/base/limits.js
var limits = __nccwpck_require__(6420);
;// CONCATENATED MODULE: ./build/core/input/files/yaml-builder.js




const TOO_DEEP = {
    message: `The YAML is nested more than ${String(limits/* LIMITS */.b.nesting)} levels deep.`,
    remedy: 'Flatten it, or look for a bracket that is never closed.',
};
/** For the limit on aliases, this many characters weigh as much as one node. */
const CHARACTERS_PER_NODE = 16;
/** Turns the library's nodes into ours, in one pass: its own alias and duplicate-key handling is quadratic. */
class TreeBuilder {
    file;
    lineOf;
    findings;
    anchors = new Map();
    weight = 0;
    aliasedWeight = 0;
    constructor(file, lineOf, findings) {
        this.file = file;
        this.lineOf = lineOf;
        this.findings = findings;
    }
    build(source, depth, fallbackLine) {
        if (!source)
            return { kind: 'text', line: fallbackLine, text: '', isNull: true };
        const line = this.lineOf(source.range[0]);
        if ((0,dist/* isAlias */.Vj)(source))
            return this.alias(source.source, line);
        const weightBefore = this.weight++;
        let node;
        if ((0,dist/* isScalar */.jn)(source)) {
            const text = source.source;
            this.weight += text.length / CHARACTERS_PER_NODE;
            node = { kind: 'text', line, text, isNull: source.type === 'PLAIN' && /^(~|null|)$/i.test(text) };
        }
        else if (depth > limits/* LIMITS */.b.nesting) {
            throw new finding/* Refusal */.P_({ file: this.file, line }, TOO_DEEP);
        }
        else if ((0,dist/* isMap */.jh)(source)) {
            node = this.mapping(source, depth, line);
        }
        else {
            node = { kind: 'list', line, items: source.items.map((item) => this.build(item, depth + 1, line)) };
        }
        if (source.anchor)
            this.anchors.set(source.anchor, { node, weight: this.weight - weightBefore });
        return node;
    }
    fault(line, message, remedy) {
        this.findings.push((0,finding/* invalid */.Gq)({ file: this.file, line }, { message, remedy }));
    }
    alias(name, line) {
        const anchor = this.anchors.get(name);
        if (!anchor) {
            const remedy = `Define ${(0,base_words/* code */.aY)(`&${name}`)} first, or put the text in quotes.`;
            this.fault(line, `The alias ${(0,base_words/* code */.aY)(`*${name}`)} refers to nothing that ends above it.`, remedy);
            return this.build(null, 0, line);
        }
        this.weight += anchor.weight;
        this.aliasedWeight += anchor.weight;
        if (this.aliasedWeight > limits/* LIMITS */.b.aliasedNodes) {
            const message = `The aliases expand to more than ${(0,base_words/* number */.ai)(limits/* LIMITS */.b.aliasedNodes)} values.`;
            throw new finding/* Refusal */.P_({ file: this.file, line }, { message, remedy: 'Use fewer or smaller aliases.' });
        }
        return anchor.node;
    }
    mapping(source, depth, line) {
        const map = { kind: 'map', line, flow: source.flow === true, pairs: [] };
        const seen = new Map();
        const merged = [];
        for (const item of source.items) {
            const key = this.build(item.key, depth + 1, line);
            const value = this.build(item.value, depth + 1, key.line);
            if (key.kind !== 'text')
                continue;
            const [keyStart, keyEnd] = item.key.range;
            const pair = {
                key: key.text,
                value,
                line: this.lineOf(keyStart),
                owner: map,
                keyStart,
                keyEnd,
                isBare: item.value === null,
            };
            if (item.value && item.value.range[0] < item.value.range[1]) {
                pair.written = { start: item.value.range[0], end: item.value.range[1], isAlias: (0,dist/* isAlias */.Vj)(item.value) };
            }
            const earlier = seen.get(pair.key);
            if (pair.key === '<<') {
                map.merge = pair;
                for (const other of value.kind === 'list' ? value.items : [value])
                    merged.push(other);
            }
            else if (earlier === undefined) {
                seen.set(pair.key, pair.line);
                map.pairs.push(pair);
            }
            else {
                const message = `The key ${(0,base_words/* code */.aY)(pair.key)} is also on line ${String(earlier)}.`;
                this.fault(pair.line, message, 'Remove one; or, if a new list item starts here, begin it with `- `.');
            }
        }
        for (const other of merged) {
            if (other.kind !== 'map')
                this.fault(map.merge?.line ?? line, '`<<` can only merge a map.', 'Write `<<: *name`.');
            for (const pair of other.kind === 'map' ? other.pairs : []) {
                if (!seen.has(pair.key))
                    map.pairs.push(pair);
                seen.set(pair.key, pair.line);
            }
        }
        return map;
    }
}

;// CONCATENATED MODULE: ./build/core/input/files/yaml.js





const MOST_SYNTAX_ERRORS = 10;
/** The parser's tokens, stopping at once when the nesting runs away. */
function* tokens(text, file, lines) {
    const parser = new dist/* Parser */.iX(lines.addNewLine);
    lines.addNewLine(0);
    for (const lexeme of new dist/* Lexer */.JG().lex(text)) {
        yield* parser.next(lexeme);
        // The stack also holds the document and the scalar being read.
        if (parser.stack.length > limits/* LIMITS */.b.nesting + 2) {
            throw new finding/* Refusal */.P_({ file, line: lines.lineStarts.length }, TOO_DEEP);
        }
    }
    yield* parser.end();
}
function syntaxProblem(error) {
    const message = `This is not valid YAML: ${(0,base_words/* shorten */.ml)((0,base_words/* oneLine */.TN)(error.message), 160)}.`;
    if (error.code === 'TAB_AS_INDENT')
        return { message, remedy: 'Indent with spaces.' };
    const remedy = 'Check the indentation and brackets, and put quotes around text that holds `: ` or starts with a symbol.';
    return { message, remedy };
}
/** Causes that the parser would report only by their effects. One that is `always` a fault may even parse. */
const HIDDEN_CAUSES = [
    {
        pattern: /^<{7}( |$)/m,
        always: true,
        message: 'The file holds merge-conflict markers.',
        remedy: 'Resolve the conflict and remove the marker lines.',
    },
    {
        pattern: /^```/m,
        message: 'The line is a Markdown code fence.',
        remedy: 'Remove the fence lines, and any text outside them.',
    },
    {
        pattern: /^[ -]*(\w+:)?\u00a0/m,
        message: 'The line has a no-break space, which YAML takes for text.',
        remedy: 'Retype its spaces.',
    },
];
function hasContent({ contents }) {
    return contents !== null && !((0,dist/* isScalar */.jn)(contents) && contents.source === '');
}
/** The file's one document; a blank if it has none, and nothing if it cannot be parsed. */
function yaml_parseYaml(original, file, findings) {
    // The parser does not take a lone CR for a line end. The swap keeps every offset.
    const text = original.replace(/\r(?!\n)/g, '\n');
    const lines = new dist/* LineCounter */.HN();
    const lineOf = (offset) => lines.linePos(offset).line;
    return (0,finding/* unlessRefused */.J0)(findings, () => {
        const composer = new dist/* Composer */.Dk({ schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false });
        const documents = [...composer.compose(tokens(text, file, lines), true, text.length)];
        const errors = documents.flatMap((document) => document.errors);
        for (const { pattern, always, message, remedy } of HIDDEN_CAUSES) {
            const found = (always ?? errors.length > 0) ? pattern.exec(text) : null;
            if (found)
                throw new finding/* Refusal */.P_({ file, line: lineOf(found.index) }, { message, remedy });
        }
        if (errors.length > 0) {
            // One slip sets off many errors: the first on a line says the most.
            const reported = new Set();
            for (const error of errors) {
                const line = lineOf(Math.min(error.pos[0], text.trimEnd().length));
                if (!reported.has(line))
                    findings.push((0,finding/* invalid */.Gq)({ file, line }, syntaxProblem(error)));
                if (reported.add(line).size === MOST_SYNTAX_ERRORS)
                    break;
            }
            return undefined;
        }
        const [first, second] = documents.filter(hasContent);
        if (second) {
            const problem = {
                message: 'The file holds a second YAML document.',
                remedy: 'Remove this `---`, or split the file.',
            };
            throw new finding/* Refusal */.P_({ file, line: lineOf(second.range[0]) }, problem);
        }
        return new TreeBuilder(file, lineOf, findings).build(first?.contents ?? null, 1, 1);
    });
}

// EXTERNAL MODULE: ./build/core/base/lists.js
var lists = __nccwpck_require__(8695);
;// CONCATENATED MODULE: ./build/core/input/files/yaml-tree.js
function isBlank(node) {
    return node === undefined || (node.kind === 'text' && (node.isNull || node.text.trim() === ''));
}
/** A scalar's trimmed text; nothing for a blank or a collection. */
function textOf(node) {
    return node?.kind === 'text' && !isBlank(node) ? node.text.trim() : undefined;
}
/** The node as strings, arrays and objects, ready for a schema. */
function toPlain(node) {
    if (node.kind === 'text')
        return node.isNull ? undefined : node.text;
    if (node.kind === 'list')
        return node.items.map(toPlain);
    return Object.fromEntries(node.pairs.map((pair) => [pair.key, toPlain(pair.value)]));
}
/** The line of the deepest part of `path` that exists. */
function lineAt(root, path) {
    let [node, line] = [root, root.line];
    for (const step of path) {
        const pair = node.kind === 'map' ? node.pairs.find(({ key }) => key === step) : undefined;
        const next = node.kind === 'list' && typeof step === 'number' ? node.items[step] : pair?.value;
        if (!next)
            break;
        [node, line] = [next, pair?.line ?? next.line];
    }
    return line;
}

;// CONCATENATED MODULE: ./build/core/input/plan/fields.js




/** Collects the faults of one file. */
class Faults {
    file;
    findings;
    /** A file repeats a handful of keys. */
    fold = (0,lists/* memoize */.Bj)(base_words/* fold */.AU);
    constructor(file, findings) {
        this.file = file;
        this.findings = findings;
    }
    add(line, message, remedy) {
        this.findings.push((0,finding/* invalid */.Gq)({ file: this.file, line }, { message, remedy }));
    }
    warn(line, message, remedy) {
        this.findings.push((0,finding/* doubtful */.Yb)({ file: this.file, line }, { message, remedy }));
    }
    notice(line, message, remedy) {
        this.findings.push((0,finding/* unclear */.lD)({ file: this.file, line }, { message, remedy }));
    }
    misspelt(pair, meant) {
        const message = `The key ${(0,base_words/* code */.aY)(pair.key)} looks like ${(0,base_words/* code */.aY)(meant)}, and would be ignored.`;
        this.add(pair.line, message, `Rename it to ${(0,base_words/* code */.aY)(meant)}.`);
    }
}
/** A map's keys, in any letter case and with any separators. */
class Fields {
    node;
    faults;
    byKey;
    constructor(node, faults) {
        this.node = node;
        this.faults = faults;
        this.byKey = (0,lists/* groupBy */.$z)(node.pairs, (pair) => faults.fold(pair.key));
    }
    /** The pair under any of `keys` (folded). Two that say different things are a fault. */
    get(...keys) {
        return this.agreed(this.pairsUnder(keys), 'add');
    }
    /** As `get`, for keys that never stop a run: a blank is passed over, and two that differ draw a notice. */
    optional(keys, faults = this.faults) {
        return this.agreed(this.pairsUnder(keys).filter((pair) => !isBlank(pair.value)), 'notice', faults);
    }
    pairsUnder(keys) {
        let found = [];
        for (const key of keys) {
            const pairs = this.byKey.get(key);
            if (pairs)
                found = found.concat(pairs);
        }
        return found;
    }
    agreed(found, report, faults = this.faults) {
        if (found.length < 2)
            return found[0];
        const own = found.filter((pair) => pair.owner === this.node);
        const [first = found[0], ...others] = own;
        const meaning = (pair) => JSON.stringify(pair && toPlain(pair.value));
        const rival = others.find((pair) => meaning(pair) !== meaning(first));
        if (first && rival) {
            const message = `${(0,base_words/* code */.aY)(rival.key)} means the same as ${(0,base_words/* code */.aY)(first.key)} on line ${String(first.line)}, but they differ.`;
            faults[report](rival.line, message, 'Keep one of them.');
        }
        return first;
    }
    /** The pairs whose keys (folded) match. */
    pairsMatching(pattern) {
        return [...this.byKey].flatMap(([key, pairs]) => (pattern.test(key) ? pairs : []));
    }
    /** A pair whose key is a slip of the finger away from one of `keys` (folded). */
    nearMiss(...keys) {
        for (const [key, pairs] of this.byKey) {
            if (!keys.includes(key) && (0,base_words/* nearest */.pA)(key, keys, key.length > 8 ? 2 : 1))
                return pairs[0];
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/core/input/calendar/parse-date.js


/** No date is longer, and the cap keeps the patterns below quick on any text. */
const LONGEST = 80;
const [FIRST_YEAR, LAST_YEAR] = [1900, 2999];
const REMEDY = 'Write it as `YYYY-MM-DD`, such as `2027-03-26`.';
const TIME = /(?:t|,? (?:at )?)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt)? ?(?:[+-]\d\d?(?::?\d\d)?)?$/;
/** Every date that the parts could stand for. */
function readings(parts) {
    const shape = parts.map((part) => (/^\d{4}$/.test(part) ? 'Y' : /^\d\d?$/.test(part) ? 'n' : 'M')).join('');
    const values = parts.map((part) => (/^\d+$/.test(part) ? Number(part) : (0,calendar_day/* indexOfName */.X5)(calendar_day/* MONTHS */.KR, part) + 1));
    const [first = 0, second = 0, third = 0] = values;
    if (values.some((value, index) => shape[index] === 'M' && (value < 1 || value > 12)))
        return [];
    if (shape === 'Ynn' || shape === 'YMn')
        return [[first, second, third]];
    const dayFirst = [third, second, first];
    const monthFirst = [third, first, second];
    if (shape === 'nMY')
        return [dayFirst];
    if (shape === 'MnY')
        return [monthFirst];
    return shape === 'nnY' ? [dayFirst, monthFirst] : [];
}
/** For text in no known spelling: one that works, with the text's own date where that can be guessed. */
function remedyForUnknown(text) {
    const [first, last] = [...text.matchAll(/(\d{4})\D{1,2}(\d\d?)\D{1,2}(\d\d?)(?!\d)/g)]
        .flatMap(([, year, month, date]) => (0,calendar_day/* dayOf */.kb)(Number(year), Number(month), Number(date)) ?? [])
        .map(calendar_day/* toIso */.tK);
    if (first === undefined)
        return 'Write it as `YYYY-MM-DD`, such as `2027-03-26`, or in English, such as `26 March 2027`.';
    if (last === undefined)
        return `Write it as \`YYYY-MM-DD\`, such as ${(0,base_words/* code */.aY)(first)}.`;
    return `Write one date, such as ${(0,base_words/* code */.aY)(first)}. Where a range is allowed, write ${(0,base_words/* code */.aY)(`${first}..${last}`)}.`;
}
/** Reads a date in any common spelling that has only one meaning. A timestamp gives its date as written. */
function parseDate(written) {
    const fault = (what, remedy = REMEDY) => ({
        message: `${(0,base_words/* code */.aY)(written)} ${what}.`,
        remedy,
    });
    if (written.trim().length > LONGEST)
        return fault('is not a date');
    const parts = written
        .normalize('NFKC')
        .toLowerCase()
        .replace(/\s+/g, ' ')
        .trim()
        .replace(TIME, '')
        .replace(/^(\d{4})(\d\d)(\d\d)(?:t\d{4,6}z?)?$/, '$1-$2-$3')
        .replace(/(\d)(?:st|nd|rd|th)\b(?: of\b)?/, '$1')
        .split(/[ ,./\u2010-\u2015\u2212-]+/)
        .filter(Boolean);
    const namedWeekday = (0,calendar_day/* indexOfName */.X5)(calendar_day/* WEEKDAYS */.w4, parts[0] ?? '');
    const candidates = readings(namedWeekday < 0 ? parts : parts.slice(1));
    if (candidates.length === 0) {
        return fault('is not a date in a known spelling, with a day, a month and a four-digit year', remedyForUnknown(written.normalize('NFKC')));
    }
    if (candidates.some(([year]) => year < FIRST_YEAR || year > LAST_YEAR)) {
        return fault(`is outside the years ${String(FIRST_YEAR)} to ${String(LAST_YEAR)}`);
    }
    const [day, other] = new Set(candidates.flatMap((reading) => (0,calendar_day/* dayOf */.kb)(...reading) ?? []));
    if (day === undefined)
        return fault('does not exist in the calendar');
    if (other !== undefined) {
        return fault('is ambiguous: the day or the month could come first', `Write ${(0,base_words/* code */.aY)((0,calendar_day/* toIso */.tK)(day))} or ${(0,base_words/* code */.aY)((0,calendar_day/* toIso */.tK)(other))}.`);
    }
    if (namedWeekday >= 0 && namedWeekday !== (0,calendar_day/* weekday */.jr)(day)) {
        return fault(`names the wrong weekday: ${(0,calendar_day/* toIso */.tK)(day)} is a ${calendar_day/* WEEKDAYS */.w4[(0,calendar_day/* weekday */.jr)(day)] ?? ''}`);
    }
    return day;
}

;// CONCATENATED MODULE: ./build/core/input/plan/estimate-spelling.js
/** Rewrites the many ways to spell an estimate as one: lower case, digits, and a `-` between a range's ends. */
const SMALL_NUMBERS = 'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(' ');
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SMALL = new RegExp(`\\b(?:${SMALL_NUMBERS.join('|')})\\b`, 'g');
const LARGE = new RegExp(`\\b(${TENS.join('|')})(?:[ -](${SMALL_NUMBERS.slice(1, 10).join('|')}))?\\b`, 'g');
const DECIMAL = String.raw `(\d+(?:\.\d+)?)`;
const ISO_8601 = new RegExp(`^p(?:${DECIMAL}m)?(?:${DECIMAL}w)?(?:${DECIMAL}d)?(?:t(?:${DECIMAL}h)?(?:${DECIMAL}m)?)?$`);
const ISO_UNITS = ['months', 'weeks', 'days', 'hours', 'minutes'];
function fromIso8601(text) {
    const match = ISO_8601.exec(text);
    if (!match)
        return text;
    return ISO_UNITS.flatMap((unit, index) => {
        const amount = match[index + 1];
        return amount === undefined ? [] : [`${amount} ${unit}`];
    }).join(' ');
}
function respell(written) {
    const text = written
        // Without the space, 1½ would become 11/2.
        .replace(/[¼-¾⅐-⅞]/g, ' $&')
        .normalize('NFKC')
        .toLowerCase()
        .replaceAll('⁄', '/')
        .replace(/[\u2010-\u2015\u2212]|--/g, '-')
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/(?<=[a-z])\.(?!\d)/g, '')
        .replace(/(?<=\d),(?=\d)/g, '.')
        .replace(/^(?:[~≈] ?|(?:about|approx|approximately|around|roughly|circa|ca|est) )/, '')
        .replace(LARGE, (_, tens, ones) => String(20 + 10 * TENS.indexOf(tens) + SMALL_NUMBERS.indexOf(ones ?? 'zero')))
        .replace(SMALL, (word) => String(SMALL_NUMBERS.indexOf(word)))
        .replace(/(\d+) half[ -](?=[a-z])/g, '$1/2 ')
        .replace(/\band a half\b/g, '+half')
        .replace(/(?<!\+)\b(?:an? )?half(?:[ -]an?\b)?/g, '1/2')
        .replace(/\ban?\b/g, '1')
        .replace(/(\d+) \+half\b/g, '$1 1/2')
        .replace(/(\d+) ?([a-z]+) \+half\b/g, '$1 1/2 $2')
        .replace(/(?<![a-z])(?:business|working|work)[ -]?(?=[dwh])/g, '')
        .replace(/(?<=\d)-(?=[a-z])/g, ' ')
        .replace(/^between (.+?) and /, '$1-')
        .replace(/^from /, '')
        .replace(/ (?:to|or) | ?(?:-|~|\.\.\.?) ?/g, '-');
    return fromIso8601(text);
}

;// CONCATENATED MODULE: ./build/core/input/plan/fraction.js
/** An exact number: 2.2 weeks is 11 days, where floating point would round it up to 12. */
class Fraction {
    top;
    bottom;
    constructor(top, bottom = 1n) {
        this.top = top;
        this.bottom = bottom;
    }
    /** From digits with an optional decimal point. */
    static of(decimal) {
        const [whole = '', places = ''] = String(decimal).split('.');
        return new Fraction(BigInt(whole + places), 10n ** BigInt(places.length));
    }
    plus(other) {
        return new Fraction(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom);
    }
    times(other) {
        return new Fraction(this.top * other.top, this.bottom * other.bottom);
    }
    over(other) {
        return new Fraction(this.top * other.bottom, this.bottom * other.top);
    }
    exceeds(other) {
        return this.top * other.bottom > other.top * this.bottom;
    }
    roundUp() {
        return Number((this.top + this.bottom - 1n) / this.bottom);
    }
}

;// CONCATENATED MODULE: ./build/core/input/plan/estimate.js





/** Largest first, the order in which a sum such as `1w 3d` names them. */
const UNITS = [
    ['month', /^(months?|mos?|mths?)$/],
    ['week', /^(weeks?|wks?|w)$/],
    ['day', /^((week)?days?|d|bd|wd)$/],
    ['hour', /^(hours?|hrs?|h)$/],
    ['minute', /^(minutes?|mins?)$/],
];
/** No estimate is longer, and the cap keeps the patterns quick on any text. */
const estimate_LONGEST = 200;
const ESTIMATE_FORMS = 'Write it like `3 days`, `2-3 days`, `1.5 weeks`, `1w 3d` or `4 hours`.';
const UNREADABLE = 'cannot be read as a length of time';
const TERM = /(?:(?:(\d+) )?(\d+)\/([1-9]\d*)|(\d+(?:\.\d+)?|\.\d+)) ?([a-z]*)(?:(?:,? and |, ?| ?\+ ?| )(?=.))?/y;
/** Words that make a remark in brackets part of the sum. */
const QUANTITY = /[\d?]|\b(each|per|every|apiece|times|twice|double|plus|more|least|calendar|(part|half).time|(hour|day|week|month|sprint)s?)\b/;
/** Numbers that name something and measure nothing: `m1`, `phase 2`. */
const LABEL = /\b(?:[a-wyz][a-z]*-?|(?:phase|part|step|stage|milestone) )\d+\b(?! ?(?:day|hour|week))/gi;
/** The terms of a sum, or why it cannot be read. */
function readTerms(text) {
    const terms = [];
    let lastRank = -1;
    for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
        const match = TERM.exec(text);
        if (!match)
            return UNREADABLE;
        const [, whole = '0', top = '', bottom = '', decimal, word = ''] = match;
        const amount = decimal === undefined
            ? Fraction.of(whole).plus(Fraction.of(top).over(Fraction.of(bottom)))
            : Fraction.of(decimal);
        if (word === '')
            return match[0] === text ? [{ amount }] : UNREADABLE;
        if (word === 'm' && terms.at(-1)?.unit !== 'hour')
            return 'is ambiguous: `m` could be minutes or months';
        const rank = UNITS.findIndex(([, spellings]) => spellings.test(word === 'm' ? 'min' : word));
        if (rank < 0)
            return `has a unit of no known length in working days, ${(0,base_words/* code */.aY)(word)}`;
        if (rank <= lastRank)
            return UNREADABLE;
        lastRank = rank;
        terms.push({ amount, unit: UNITS[rank]?.[0] });
    }
    return terms.length > 0 ? terms : UNREADABLE;
}
function inDays(terms, fallback, rules) {
    const hour = Fraction.of(1).over(Fraction.of(rules.hoursPerDay));
    const lengths = {
        month: Fraction.of(4 * rules.daysPerWeek),
        week: Fraction.of(rules.daysPerWeek),
        day: Fraction.of(1),
        hour,
        minute: hour.over(Fraction.of(60)),
    };
    return terms.reduce((total, term) => total.plus(term.amount.times(lengths[term.unit ?? fallback])), Fraction.of(0));
}
function readRange(text, rules, impliedUnit) {
    if (text.startsWith('-'))
        return 'is negative';
    const [from = '', to = from, ...more] = text.split('-');
    if (more.length > 0)
        return UNREADABLE;
    const [lowTerms, highTerms] = [readTerms(from), readTerms(to)];
    if (typeof lowTerms === 'string')
        return lowTerms;
    if (typeof highTerms === 'string')
        return highTerms;
    const unit = highTerms[0]?.unit ?? impliedUnit;
    if (!unit)
        return 'has no unit';
    const [low, high] = [inDays(lowTerms, unit, rules), inDays(highTerms, unit, rules)];
    if (low.exceeds(high))
        return 'runs from more to less';
    const scheduled = { low, high, mid: low.plus(high).over(Fraction.of(2)) }[rules.range];
    return {
        days: scheduled.roundUp(),
        low: low.roundUp(),
        high: high.roundUp(),
        isRange: high.exceeds(low),
        usesHours: [...lowTerms, ...highTerms].some((term) => term.unit === 'hour' || term.unit === 'minute'),
    };
}
/** `impliedUnit` is the unit of a bare number, where the key gives one. */
function parseEstimate(written, rules, impliedUnit) {
    const fault = (what, remedy = ESTIMATE_FORMS) => ({
        message: `${(0,base_words/* code */.aY)(written)} ${what}.`,
        remedy,
    });
    if (written.length > estimate_LONGEST)
        return fault(UNREADABLE);
    if (/[1-9]\d*,\d{3}(?!\d)/.test(written)) {
        return fault('is ambiguous: the comma could mark thousands or decimals', 'Write it like `1500` or `1.5`.');
    }
    if (/^\D*\d+\/\d+ ?[a-z]+s\b/i.test(written)) {
        return fault('is ambiguous: it could be a fraction or a range', 'Write it like `0.75 days` or `3-4 days`.');
    }
    const [, main = written, remark] = /^([^()]+)\(([^()]*)\)\s*$/.exec(written) ?? [];
    const read = readRange(respell(main), rules, impliedUnit);
    if (typeof read === 'string')
        return fault(read);
    if (read.high > limits/* LIMITS */.b.days) {
        return fault(`is above the limit of ${(0,base_words/* number */.ai)(limits/* LIMITS */.b.days)} days`, 'Check the number and its unit.');
    }
    if (remark !== undefined && QUANTITY.test(respell(remark.replace(LABEL, '').replace(/\ban?\b/gi, '')))) {
        const restated = parseEstimate(remark, rules);
        const remedy = 'Keep one estimate, and move the rest to `notes`.';
        if ((0,finding/* isProblem */.AN)(restated))
            return fault('is ambiguous: the words in brackets may change it', remedy);
        if (restated.days !== read.days) {
            return fault(`gives two lengths, ${(0,base_words/* count */.U9)(read.days, 'working day')} and ${(0,base_words/* number */.ai)(restated.days)}`, remedy);
        }
    }
    return { ...read, written };
}

;// CONCATENATED MODULE: ./build/core/input/plan/optional-values.js
/** Values that never stop a run. One that cannot be read is left out, with a notice. */





function readOptional(pair, owner, faults, parse, forms) {
    const written = textOf(pair.value);
    const value = written === undefined ? { message: 'it is not one value.', remedy: forms } : parse(written);
    if (!(0,finding/* isProblem */.AN)(value))
        return value;
    faults.notice(pair.line, `The ${(0,base_words/* code */.aY)(pair.key)} of ${(0,base_words/* code */.aY)(owner)} is not read: ${value.message}`, value.remedy);
    return undefined;
}
function optionalDate(pair, owner, faults) {
    const day = pair && readOptional(pair, owner, faults, parseDate, 'Write one date, such as `2027-03-26`.');
    return pair && day !== undefined ? { day, line: pair.line } : undefined;
}
function optionalEstimate(pair, owner, faults, parse) {
    const estimate = pair && readOptional(pair, owner, faults, parse, ESTIMATE_FORMS);
    return estimate && { ...estimate, line: pair.line };
}

;// CONCATENATED MODULE: ./build/core/input/plan/lag.js




const FINISH_TO_START = /^(fs|(finish|end)(to)?start)$/;
const OTHER_ENDS = /^(ss|ff|sf|(start|finish|end)(to)?(start|finish|end))$/;
const LIKE_LAG = /^(lag.+|delay|lead|gap|offset|wait)(days|time)?$/;
/** The days of lag in a link that is written as a map. */
function readLag(link, owner, parse, faults) {
    const fields = new Fields(link, faults);
    const [type, lag] = [fields.optional(['type']), fields.optional(['lag'])];
    const kind = (0,base_words/* fold */.AU)(textOf(type?.value) ?? '');
    if (type && !FINISH_TO_START.test(kind)) {
        // A lag that counts from another end would be wrong here.
        const dropsLag = lag !== undefined && OTHER_ENDS.test(kind);
        faults.notice(type.line, `The \`type\` of this link is not read${dropsLag ? ', nor its `lag`' : ''}: ${(0,base_words/* code */.aY)(owner)} starts after its dependency finishes.`, 'Remove `type`. To overlap two milestones, split the first.');
        if (dropsLag)
            return 0;
    }
    for (const pair of lag ? [] : fields.pairsMatching(LIKE_LAG)) {
        faults.notice(pair.line, `The ${(0,base_words/* code */.aY)(pair.key)} of this link is not read.`, 'To wait, write `lag: 3 days`.');
    }
    const parseLag = (written) => /^[-\u2010-\u2015\u2212]/.test(written)
        ? {
            message: `${(0,base_words/* code */.aY)(written)} is negative.`,
            remedy: 'Remove it. To overlap two milestones, split the first.',
        }
        : parse(written.replace(/^\+\s*/, ''), 'day');
    return optionalEstimate(lag, owner, faults, parseLag)?.days ?? 0;
}

;// CONCATENATED MODULE: ./build/core/input/plan/stray-links.js
/** Dependencies written where they are not read. Ignoring one would give an early date with no sign of it. */

const DEPENDENCY_KEYS = ['dependencies', 'dependson'];
// People use these words for prose too, so such a key counts only if it names a milestone.
const FOLLOWS = /^(deps|depend(?!ents)|prereq|predecessor|requires|needs|(starts?)?after|follows|blockedby|waits?(for|on))/;
const PRECEDES = /^(blocks|unblocks|dependents|successors?|precedes|before)$/;
/** `named` gives the positions of the milestones that a value names. */
function reportStrayLinks(top, milestones, named, faults) {
    const keyed = ({ fields }, words) => fields
        .pairsMatching(words)
        .filter((pair) => !DEPENDENCY_KEYS.includes((0,base_words/* fold */.AU)(pair.key)) && named(pair.value).length > 0);
    const unheeded = (pair, target) => {
        if (!target || target.on.length > 0)
            return;
        const message = `${(0,base_words/* code */.aY)(pair.key)} is not read here, so ${(0,base_words/* code */.aY)(target.id)} starts on day 0.`;
        faults.warn(pair.line, message, `If it has to wait, give ${(0,base_words/* code */.aY)(target.id)} \`dependencies\`.`);
    };
    for (const milestone of milestones) {
        const { fields, on } = milestone;
        const [synonym] = on.length === 0 ? keyed(milestone, FOLLOWS) : [];
        if (fields.pairsMatching(/^(dependencies|dependson)$/).length === 0) {
            const pair = fields.nearMiss(...DEPENDENCY_KEYS, 'dependency') ?? fields.get('dependency') ?? synonym;
            if (pair)
                faults.misspelt(pair, 'dependencies');
        }
        else if (synonym) {
            unheeded(synonym, milestone);
        }
        for (const pair of keyed(milestone, PRECEDES)) {
            for (const position of named(pair.value))
                unheeded(pair, milestones[position]);
        }
    }
    const table = top.get(...DEPENDENCY_KEYS);
    const byId = new Map(milestones.map((milestone) => [milestone.id, milestone]));
    for (const row of table?.value.kind === 'map' ? table.value.pairs : []) {
        if (named(row.value).length > 0)
            unheeded({ ...row, key: table?.key ?? '' }, byId.get(row.key));
    }
}

;// CONCATENATED MODULE: ./build/core/input/plan/dependencies.js





const NOTHING = /^(none|n\/a|nothing|[-–—])$/i;
/** Each suggestion reads every id, so a plan full of typos gets only this many. */
const MOST_SUGGESTIONS = 50;
const loose = (text) => (0,base_words/* oneLine */.TN)(text).normalize().toLowerCase();
const itemsOf = (node) => (node.kind === 'list' ? node.items : [node]).filter((item) => !isBlank(item));
const partsOf = (text) => text
    .split(/[,;\n]/)
    .map((part) => part.trim())
    .filter(Boolean);
/** `m0`, or `{ id: m0, reason: … }`. */
function referenceIn(item) {
    return textOf(item.kind === 'map' ? item.pairs.find((pair) => (0,base_words/* fold */.AU)(pair.key) === 'id')?.value : item);
}
function readDependencies(top, milestones, parse, faults) {
    const positions = milestones.map((milestone, position) => ({
        id: milestone.id,
        name: milestone.name,
        position,
    }));
    const exact = new Map(positions.map((milestone) => [milestone.id, [milestone]]));
    const byId = (0,lists/* groupBy */.$z)(positions, ({ id }) => loose(id));
    const byName = (0,lists/* groupBy */.$z)(positions, ({ name }) => loose(name));
    const find = (text) => {
        const withId = exact.get(text);
        if (withId)
            return withId;
        const [ids, names = []] = [byId.get(loose(text)), byName.get(loose(text))];
        // An id in another case does not outrank a name as it is written.
        return ids ? [...new Set([...ids, ...names.filter(({ name }) => name === text)])] : names;
    };
    const split = (text) => (find(text).length > 0 ? [text] : partsOf(text));
    let suggestions = 0;
    function resolve(reference, from, line) {
        const [match, ...rivals] = find(reference);
        if (match && rivals.length === 0)
            return [match.position];
        const subject = `${(0,base_words/* code */.aY)(from.id)} depends on ${(0,base_words/* code */.aY)(reference)}`;
        if (match) {
            const ids = find(reference)
                .slice(0, 9)
                .map(({ id }) => id);
            faults.add(line, `${subject}, which could be ${(0,base_words/* codeList */.E5)(ids, 'or')}.`, 'Use the exact id.');
        }
        else if (!NOTHING.test(reference)) {
            const others = ++suggestions > MOST_SUGGESTIONS ? [] : [...exact.keys()].filter((id) => id !== from.id);
            const near = (0,base_words/* nearest */.pA)(reference, others);
            const remedy = near
                ? `Did you mean ${(0,base_words/* code */.aY)(near)}?`
                : 'Use the id of a milestone, with commas between several.';
            faults.add(line, `${subject}, which is not in the plan.`, remedy);
        }
        return [];
    }
    const links = milestones.map((milestone) => {
        const pair = milestone.fields.get(...DEPENDENCY_KEYS);
        if (!pair)
            return { id: milestone.id, fields: milestone.fields, on: [], line: milestone.fields.node.line };
        const on = new Set();
        let lags;
        for (const item of itemsOf(pair.value)) {
            const text = referenceIn(item);
            if (text === undefined) {
                faults.add(item.line, `The dependencies of ${(0,base_words/* code */.aY)(milestone.id)} are not a list of ids.`, 'Write them like `[m0, m1]`.');
                continue;
            }
            const lag = item.kind === 'map' ? readLag(item, milestone.id, parse, faults) : 0;
            for (const position of split(text).flatMap((part) => resolve(part, milestone, item.line))) {
                on.add(position);
                if (lag > (lags?.get(position) ?? 0))
                    (lags ??= new Map()).set(position, lag);
            }
        }
        return { id: milestone.id, fields: milestone.fields, on: [...on], lags, line: pair.line };
    });
    const named = (node) => itemsOf(node).flatMap((item) => split(referenceIn(item) ?? '').flatMap((part) => find(part)[0]?.position ?? []));
    reportStrayLinks(top, links, named, faults);
    return { links, named };
}

;// CONCATENATED MODULE: ./build/core/input/settings/phases.js


const DEPLOY = { id: 'production-deploy', name: 'Production Deploy' };
function reviewPhases(id, name, { phases }) {
    return [
        { id: `${id}-pr-creation`, name: `${name}PR Creation`, days: 0, stage: 'review' },
        { id: `${id}-pr-review`, name: `${name}PR Review`, days: phases['pr-review'], stage: 'review' },
        {
            id: `${id}-review-feedback`,
            name: `${name}Review Feedback Implementation`,
            days: phases['review-feedback'],
            stage: 'review',
        },
        { id: `${id}-merge`, name: `${name}Merge`, days: 0, stage: 'review' },
    ];
}
function qaRound(round, { qaRounds, qaDays }) {
    const several = qaRounds > 1;
    const extra = several && round === 1 ? 1 : 0;
    const table = [
        ['deadline', 'Deadline', qaDays],
        ['feedback-impl', 'Feedback Implementation', 2 + extra],
        ['pr', 'PR', 0],
        ['feedback', 'Feedback', 1 + extra],
        ['merge', 'Merge', 0],
    ];
    return table.map(([id, name, days]) => ({
        id: several ? `post-qa-r${String(round)}-${id}` : `post-qa-${id}`,
        name: several ? `QA ${name} (Round ${String(round)})` : `QA ${name}`,
        days,
        stage: 'qa',
        round,
    }));
}
/** The phases that follow one milestone. */
function milestonePhases({ id, name }, strategy, rules) {
    return strategy === 'multi-pr' ? reviewPhases(id, `${name} `, rules) : [];
}
/** The phases that follow all development. */
function finalPhases(strategy, rules) {
    return [
        ...(strategy === 'multi-pr' ? [] : reviewPhases('post', '', rules)),
        { id: 'post-deployment', name: 'Deployment', days: rules.phases.deployment, stage: 'qa' },
        ...Array.from({ length: rules.qaRounds }, (_, index) => qaRound(index + 1, rules)).flat(),
        { id: 'post-signoff', name: 'Signoff', days: rules.phases.signoff, stage: 'qa' },
    ];
}
/** For when only the ids are wanted. */
const NO_LENGTHS = {
    qaRounds: 1,
    qaDays: 0,
    phases: { 'pr-review': 0, 'review-feedback': 0, deployment: 0, signoff: 0 },
};
function finalPhaseIds(strategy, qaRounds) {
    return finalPhases(strategy, { ...NO_LENGTHS, qaRounds }).map((phase) => phase.id);
}
/** Milestones whose ids, or whose phases' ids, the timeline needs for something else. */
function idCollisions(file, ids, strategy, qaRounds) {
    const phasesOf = (id) => milestonePhases({ id, name: '' }, strategy, NO_LENGTHS).map((phase) => phase.id);
    const fixed = new Set([DEPLOY.id, ...finalPhaseIds(strategy, qaRounds)]);
    const derived = new Set(ids.flatMap(({ id }) => phasesOf(id)));
    return ids.flatMap(({ id, line }) => {
        const taken = fixed.has(id) || derived.has(id) ? id : phasesOf(id).find((phase) => fixed.has(phase));
        if (taken === undefined)
            return [];
        const message = `The id ${(0,base_words/* code */.aY)(id)} collides with the delivery phase ${(0,base_words/* code */.aY)(taken)}.`;
        return [(0,finding/* invalid */.Gq)({ file, line }, { message, remedy: 'Give the milestone another id.' })];
    });
}

;// CONCATENATED MODULE: ./build/core/input/plan/constraints.js
/** Who a milestone needs, and the dates that it waits for or is wanted by. */






const ASSIGNEE_KEYS = ['assignee', 'assignees', 'assignedto'];
const NOT_BEFORE_KEYS = ['notbefore', 'earlieststart', 'startnoearlierthan'];
const DUE_KEYS = ['due', 'duedate', 'deadline', 'targetdate'];
const NOBODY = /^(none|n\/a|tbd|tba|unassigned|anyone|nobody|\?*)$/;
/** The form in which people's names are compared. */
const memberKey = (name) => (0,base_words/* fold */.AU)(name).replace(/^@/, '');
/** A name for each of a value's items, as the team spells it if it is a member's. Nothing for what is no text. */
function namesIn(node, team) {
    if (node.kind === 'list')
        return node.items.flatMap((item) => namesIn(item, team));
    if (isBlank(node))
        return [];
    const text = textOf(node.kind === 'map' ? node.pairs.find(({ key }) => (0,base_words/* fold */.AU)(key) === 'name')?.value : node);
    if (text === undefined)
        return [undefined];
    return (team.has(memberKey(text)) ? [text] : text.split(/[,;]/)).flatMap((name) => team.get(memberKey(name)) ?? (NOBODY.test(memberKey(name)) ? [] : (0,base_words/* oneLine */.TN)(name)));
}
function readAssignees({ id, fields }, team, faults) {
    // With no named members these keys move nothing, so nothing in them is worth a word.
    const unheard = team.size === 0 ? new Faults(faults.file, []) : faults;
    const pair = fields.optional(ASSIGNEE_KEYS, unheard);
    const owner = fields.optional(['owner'], unheard);
    if (!pair && !owner)
        return [];
    const isKnown = (name) => name !== undefined && (team.size === 0 || team.has(memberKey(name)));
    const names = pair ? namesIn(pair.value, team) : [];
    for (const name of names) {
        if (!pair || team.size === 0 || (name !== undefined && team.has(memberKey(name))))
            continue;
        const who = name === undefined ? 'is not a name' : `is ${(0,base_words/* code */.aY)(name)}, who is not in \`team\``;
        faults.add(pair.line, `The assignee of ${(0,base_words/* code */.aY)(id)} ${who}.`, (0,base_words/* suggest */.ZA)(name ?? '', [...team.values()]));
    }
    return [...new Set((names.length === 0 && owner ? namesIn(owner.value, team) : names).filter(isKnown))];
}
/** The date of a key that may as well hold something else. */
function dateIfAny(pair) {
    const day = pair && parseDate(textOf(pair.value) ?? '');
    return pair && day !== undefined && !(0,finding/* isProblem */.AN)(day) ? { day, line: pair.line } : undefined;
}
/** `team` gives each member's name by `memberKey`. `namesMilestone` tells a link from a date. */
function readConstraints(named, team, namesMilestone, faults) {
    const { id, fields } = named;
    const after = fields.optional(['startafter']);
    const notBefore = fields.optional(after && !namesMilestone(after.value) ? [...NOT_BEFORE_KEYS, 'startafter'] : NOT_BEFORE_KEYS);
    const lag = fields.optional(['lag']);
    if (lag) {
        const remedy = 'Put it on a link, like `dependencies: [{ id: m0, lag: 3 days }]`.';
        faults.notice(lag.line, `The \`lag\` of ${(0,base_words/* code */.aY)(id)} is not read here.`, remedy);
    }
    return {
        assignees: readAssignees(named, team, faults),
        notBefore: optionalDate(notBefore, id, faults),
        due: optionalDate(fields.optional(DUE_KEYS), id, faults),
        startDate: dateIfAny(fields.optional(['startdate'])),
    };
}

;// CONCATENATED MODULE: ./build/core/input/plan/progress.js
/** How far a milestone has got. Only the forecast depends on it, so no fault here is a reason to stop. */



const STARTED_KEYS = ['startedat', 'started', 'starteddate', 'startedon'];
const COMPLETED_KEYS = ['completedat', 'completeddate', 'completedon', 'finishedat'];
const STATUSES = [
    ['done', /^(completed?|done)$/],
    ['in-progress', /^inprogress$/],
    ['cancelled', /^(cancell?ed|dropped|descoped|wontdo)$/],
];
const LIKE_DONE = /^(done|complete|finished|shipped|released|delivered|deployed|merged|closed|[✅✓✔☑])/u;
const LIKE_IN_PROGRESS = /^(inprogress|wip|started|ongoing|doing|active|underway|indev|inflight)/;
const LIKE_CANCELLED = /^(cancel|dropped|descoped|wont|abandoned|skipped|obsolete|removed|outofscope|notplanned)/;
/** Offers the status that was probably meant, where it would have moved the forecast. It is never assumed. */
function offerStatus({ id, fields }, pair, word, faults, notices) {
    const status = textOf(pair.value) ?? '';
    // A negation is as few edits away as a typo.
    const near = /^((in|un)c|not)/.test(word)
        ? undefined
        : (0,base_words/* nearest */.pA)(word, ['completed', 'inprogress', 'cancelled'], 2);
    const message = `The status of ${(0,base_words/* code */.aY)(id)}, ${(0,base_words/* code */.aY)(status)}, is not a known one. The forecast counts its whole estimate.`;
    const remedy = (meant) => `Write ${(0,base_words/* code */.aY)(`status: ${meant}`)} if that is what it means.`;
    if (near === 'completed' || LIKE_DONE.test(word || status)) {
        faults.warn(pair.line, message, remedy('done'));
    }
    else if (near === 'inprogress' || LIKE_IN_PROGRESS.test(word)) {
        if (textOf(fields.optional(['startedat'], notices)?.value))
            faults.warn(pair.line, message, remedy('in_progress'));
        else if (fields.optional([...STARTED_KEYS, 'remaining'], notices))
            notices.notice(pair.line, message, remedy('in_progress'));
    }
    else if (near === 'cancelled' || LIKE_CANCELLED.test(word)) {
        notices.notice(pair.line, message, remedy('cancelled'));
    }
}
function reportMissingStatus({ id, fields }, notices) {
    const completed = fields.optional(COMPLETED_KEYS, notices);
    const pair = completed ?? fields.optional([...STARTED_KEYS, 'remaining'], notices);
    if (!pair || !/\d/.test(textOf(pair.value) ?? ''))
        return;
    notices.notice(pair.line, `${(0,base_words/* code */.aY)(id)} has ${(0,base_words/* code */.aY)(pair.key)} but no \`status\`, so it counts as not started.`, `Add ${(0,base_words/* code */.aY)(`status: ${completed ? 'done' : 'in_progress'}`)}.`);
}
function readProgress(named, parse, faults, notices) {
    const { id, fields } = named;
    const pair = fields.get('status');
    const written = textOf(pair?.value);
    if (!pair || written === undefined) {
        reportMissingStatus(named, notices);
        return undefined;
    }
    // People decorate a status: "✅ Done".
    const word = (0,base_words/* fold */.AU)(written).replace(/[^\p{L}\d]/gu, '');
    const [status = 'waiting'] = STATUSES.find(([, spellings]) => spellings.test(word)) ?? [];
    const progress = { status, line: pair.line };
    if (status === 'waiting')
        offerStatus(named, pair, word, faults, notices);
    if (status === 'waiting' || status === 'cancelled')
        return progress;
    progress.startedAt = optionalDate(fields.optional(STARTED_KEYS, notices), id, notices);
    if (status === 'done')
        progress.completedAt = optionalDate(fields.optional(COMPLETED_KEYS, notices), id, notices);
    else
        progress.remaining = optionalEstimate(fields.optional(['remaining'], notices), id, notices, parse);
    return progress;
}

;// CONCATENATED MODULE: ./build/core/input/plan/delivery-progress.js
/** How far the closing phases have got. */





const DEPLOYED = 'deployed';
const withoutPost = (id) => id.replace(/^post-/, '');
function readDeliveryProgress(top, phaseIds, notices) {
    const pair = top.optional(['deliveryprogress'], notices);
    if (!pair)
        return undefined;
    const inner = pair.value.kind === 'map' ? new Fields(pair.value, notices) : undefined;
    const { line, value } = inner?.optional(['phase']) ?? pair;
    const written = textOf(value);
    const ids = [...phaseIds, DEPLOYED];
    const find = (text) => ids.find((id) => (0,base_words/* fold */.AU)(withoutPost(id)) === text);
    const typed = (0,base_words/* fold */.AU)(written ?? '').replace(/^post/, '');
    // The only round has no number, but it is still the first.
    const phase = find(typed) ?? find(typed.replace(/^qar1/, 'qa'));
    if (phase !== undefined) {
        return { phase, line, startedAt: optionalDate(inner?.optional(STARTED_KEYS), pair.key, notices) };
    }
    const choices = ids.map(withoutPost);
    const near = written === undefined ? undefined : (0,base_words/* nearest */.pA)(written, choices, 2);
    notices.notice(line, `${(0,base_words/* code */.aY)(pair.key)} is not read: ${written === undefined ? 'it has no `phase`' : `${(0,base_words/* code */.aY)(written)} is not a closing phase of this plan`}.`, near ? `Write ${(0,base_words/* code */.aY)(`phase: ${near}`)}.` : `Set \`phase\` to ${(0,base_words/* codeList */.E5)(choices, 'or', 24)}.`);
    return undefined;
}

;// CONCATENATED MODULE: ./build/core/input/plan/milestone.js




const DURATION_KEYS = ['estimatedduration', 'duration'];
const DAYS_KEY = 'estimateddays';
/** The number in an `estimated_days` pair. */
function daysIn(pair) {
    const text = textOf(pair?.value) ?? '';
    return /^\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
}
function readSizing({ id, fields }, parse, faults) {
    const duration = fields.get(...DURATION_KEYS);
    const statedDays = fields.get(DAYS_KEY);
    // Beside a misspelt duration, `estimated_days` is a number that we wrote for an earlier estimate.
    const typo = duration
        ? undefined
        : (fields.nearMiss(...DURATION_KEYS) ?? fields.get('estimate', 'estimatedtime', 'timeestimate'));
    const pair = duration ?? statedDays;
    if (typo) {
        faults.misspelt(typo, 'estimated_duration');
    }
    else if (!pair) {
        faults.add(fields.node.line, `${(0,base_words/* code */.aY)(id)} has no estimate.`, 'Add one, like `estimated_duration: 3 days`.');
    }
    else if (statedDays && statedDays.value.kind !== 'text') {
        faults.add(statedDays.line, `The \`estimated_days\` of ${(0,base_words/* code */.aY)(id)} is not a number.`, 'Write a number, or remove it.');
    }
    else {
        const written = textOf(pair.value);
        const estimate = written === undefined ? undefined : parse(written, duration ? undefined : 'day');
        if (estimate && !(0,finding/* isProblem */.AN)(estimate))
            return { estimate, estimateLine: pair.line, duration, statedDays };
        const what = estimate ? `: ${estimate.message}` : isBlank(pair.value) ? ' is empty.' : ' is not text.';
        faults.add(pair.line, `The estimate of ${(0,base_words/* code */.aY)(id)}${what}`, estimate?.remedy ?? ESTIMATE_FORMS);
    }
    return undefined;
}
function hasNote({ fields }) {
    return ['notes', 'note', 'scopenote'].some((key) => {
        const node = fields.get(key)?.value;
        if (node?.kind === 'list')
            return !node.items.every(isBlank);
        return node?.kind === 'map' ? node.pairs.length > 0 : !isBlank(node);
    });
}

;// CONCATENATED MODULE: ./build/core/input/plan/order.js

/** A depth-first walk with a stack of its own, so that a chain of any length is safe. */
function orderByDependencies(dependencies) {
    const order = [];
    const cycles = [];
    const visited = new Set();
    const depthOnPath = new Map();
    // `lastInCycle` is the greatest depth, up to this step, of a node in a cycle that is already reported.
    const path = [];
    const enter = (node) => {
        if (visited.has(node))
            return;
        visited.add(node);
        depthOnPath.set(node, path.length);
        path.push({ node, next: 0, lastInCycle: path.at(-1)?.lastInCycle ?? -1 });
    };
    for (const root of dependencies.keys()) {
        enter(root);
        for (let step = path.at(-1); step; step = path.at(-1)) {
            const dependency = (0,lists.at)(dependencies, step.node)[step.next++];
            if (dependency === undefined) {
                order.push(step.node);
                depthOnPath.delete(step.node);
                path.pop();
                continue;
            }
            const depth = depthOnPath.get(dependency);
            if (depth === undefined) {
                enter(dependency);
            }
            else if (depth > step.lastInCycle) {
                const cycle = path.slice(depth);
                for (const [offset, member] of cycle.entries())
                    member.lastInCycle = depth + offset;
                cycles.push(cycle.map(({ node }) => node));
            }
        }
    }
    return { order, cycles };
}

;// CONCATENATED MODULE: ./build/core/input/plan/plan.js
const STRATEGIES = [
    'multi-pr',
    'single-feature-branch',
    'value-first',
    'risk-first',
    'vertical-slice',
    'foundation-first',
];
function isFinished({ progress }) {
    return progress?.status === 'done' || progress?.status === 'cancelled';
}

;// CONCATENATED MODULE: ./build/core/input/plan/strategy.js




const KEY = 'orderingstrategy';
const DEFAULT = 'foundation-first';
function known(pair) {
    const written = (0,base_words/* fold */.AU)(textOf(pair.value) ?? '');
    return STRATEGIES.find((strategy) => (0,base_words/* fold */.AU)(strategy) === written);
}
/** The line of any `multi-pr` that is labelled as a strategy, however deep. */
function strayLine(node, isLabelled) {
    if (node.kind === 'text') {
        // With no space after its colon, a key and its value are one text.
        return (isLabelled ? /^multipr$/ : /^orderingstrategy[:=]multipr$/).test((0,base_words/* fold */.AU)(node.text))
            ? node.line
            : undefined;
    }
    if (node.kind === 'list')
        return node.items.map((item) => strayLine(item, isLabelled)).find(Boolean);
    return node.pairs
        .filter(({ key }) => (0,base_words/* fold */.AU)(key) !== 'milestones')
        .map(({ key, value }) => strayLine(value, isLabelled || /strategy|model|ordering/i.test(key)))
        .find(Boolean);
}
/** A missed `multi-pr` would give wrong dates with no sign of it, so look for one in the wrong place. */
function reportStray(top, homes, faults) {
    const typo = homes.map((home) => home.nearMiss(KEY)).find(Boolean);
    const line = strayLine(top.node, false);
    if (typo)
        faults.misspelt(typo, 'ordering_strategy');
    else if (line)
        faults.add(line, 'This says `multi-pr`, but a strategy is not read from here.', 'Write `ordering_strategy: multi-pr` under `meta`.');
}
function readStrategy(top, faults) {
    const homes = ['meta', 'metadata', 'project']
        .map((key) => top.get(key)?.value)
        .flatMap((node) => (node?.kind === 'map' ? [new Fields(node, faults)] : []))
        .concat(top);
    const [first, ...others] = homes
        .flatMap((home) => home.get(KEY) ?? [])
        .filter((pair) => !isBlank(pair.value));
    if (!first) {
        reportStray(top, homes, faults);
        return { strategy: DEFAULT };
    }
    const written = textOf(first.value);
    if (written === undefined) {
        faults.add(first.line, `${(0,base_words/* code */.aY)(first.key)} must be one word.`, `Write it like \`ordering_strategy: ${DEFAULT}\`.`);
        return { strategy: DEFAULT };
    }
    for (const other of others) {
        const rival = textOf(other.value) ?? '';
        if ((0,base_words/* fold */.AU)(rival) === (0,base_words/* fold */.AU)(written))
            continue;
        const message = `The strategy is ${(0,base_words/* code */.aY)(rival)} here but ${(0,base_words/* code */.aY)(written)} on line ${String(first.line)}.`;
        faults.add(other.line, message, 'Keep one, under `meta`.');
    }
    const strategy = known(first);
    return strategy ? { strategy } : { strategy: DEFAULT, unknownStrategy: { written, line: first.line } };
}

;// CONCATENATED MODULE: ./build/core/input/plan/read.js















const EXAMPLE = 'List them under `milestones:`, each like `- { id: m0, name: Set-up, estimated_duration: 3 days }`.';
const LONGEST_CYCLE_SHOWN = 20;
function read_itemsOf(top, faults) {
    const pair = top.get('milestones');
    const node = pair?.value;
    let items = [];
    if (node?.kind === 'list')
        items = node.items.map((item) => ({ node: item, line: item.line }));
    if (node?.kind === 'map')
        items = node.pairs.map(({ key, value, line }) => ({ node: value, line, key }));
    const line = pair?.line ?? top.node.line;
    if (items.length > limits/* LIMITS */.b.milestones) {
        const message = `The plan has ${(0,base_words/* number */.ai)(items.length)} milestones; the limit is ${(0,base_words/* number */.ai)(limits/* LIMITS */.b.milestones)}.`;
        faults.add(line, message, 'Split it into several plans.');
        return [];
    }
    if (items.length === 0) {
        const typo = pair ? undefined : top.nearMiss('milestones');
        if (typo)
            faults.misspelt(typo, 'milestones');
        else
            faults.add(line, 'The plan has no milestones.', EXAMPLE);
    }
    return items;
}
function identify(items, faults) {
    const firstLines = new Map();
    return items.flatMap(({ node, line, key }) => {
        if (node.kind !== 'map') {
            faults.add(line, 'This milestone is not a map of keys and values.', EXAMPLE);
            return [];
        }
        for (const pair of node.pairs.filter(({ isBare }) => isBare)) {
            faults.add(pair.line, `${(0,base_words/* code */.aY)(pair.key)} stands alone: inside braces, a comma ends a value.`, 'Put the whole value in quotes, or a list in `[ ]`.');
        }
        const fields = new Fields(node, faults);
        const idPair = fields.get('id');
        const written = textOf(idPair?.value);
        const id = key?.trim() ?? written;
        const name = (0,base_words/* oneLine */.TN)(textOf(fields.get('name')?.value) ?? textOf(fields.get('title')?.value) ?? id ?? '');
        if (!id) {
            faults.add(line, `The milestone ${name ? `${(0,base_words/* code */.aY)(name)} ` : ''}has no id.`, 'Add one, like `id: m0`.');
            return [];
        }
        if (idPair?.owner === node && !isBlank(idPair.value) && written !== id) {
            faults.add(idPair.line, `The milestone under ${(0,base_words/* code */.aY)(id)} has another id inside it.`, 'Remove the `id` line.');
        }
        const first = firstLines.get(id);
        if (first === undefined)
            firstLines.set(id, line);
        else
            faults.add(line, `The id ${(0,base_words/* code */.aY)(id)} is also used on line ${String(first)}.`, 'Give each milestone its own id.');
        return [{ id, name, fields, line }];
    });
}
function projectName(top, faults) {
    const node = top.get('project')?.value;
    const name = textOf(node?.kind === 'map' ? new Fields(node, faults).get('name')?.value : node);
    return name && (0,base_words/* oneLine */.TN)(name);
}
function cyclePath(ids) {
    const shown = ids.length > LONGEST_CYCLE_SHOWN ? [...ids.slice(0, LONGEST_CYCLE_SHOWN), '…'] : ids;
    return (0,base_words/* code */.aY)([...shown, ids[0]].join(' → '), 1000);
}
function read_readPlan(root, file, rules, findings) {
    const faults = new Faults(file, findings);
    const alreadyFound = findings.length;
    if (root.kind !== 'map') {
        faults.add(root.line, 'The plan has no milestones.', EXAMPLE);
        return { ids: [] };
    }
    const top = new Fields(root, faults);
    const project = projectName(top, faults);
    const strategy = readStrategy(top, faults);
    const named = identify(read_itemsOf(top, faults), faults);
    // Plans repeat a handful of estimates.
    const parseDuration = (0,lists/* memoize */.Bj)((written) => parseEstimate(written, rules));
    const parse = (written, unit) => unit ? parseEstimate(written, rules, unit) : parseDuration(written);
    const { links, named: positionsIn } = readDependencies(top, named, parse, faults);
    const namesMilestone = (node) => positionsIn(node).length > 0;
    const team = new Map(rules.members.map((name) => [memberKey(name), name]));
    const notices = new Faults(file, []);
    const milestones = named.flatMap((item, position) => {
        const sizing = readSizing(item, parse, faults);
        const progress = readProgress(item, parse, faults, notices);
        const constraints = readConstraints(item, team, namesMilestone, faults);
        const { id, name, line, fields } = item;
        const { on: dependencies, lags } = (0,lists.at)(links, position);
        return sizing
            ? [
                {
                    id,
                    name,
                    line,
                    node: fields.node,
                    dependencies,
                    lags,
                    progress,
                    hasNote: hasNote(item),
                    ...sizing,
                    ...constraints,
                },
            ]
            : [];
    });
    const deliveryProgress = readDeliveryProgress(top, finalPhaseIds(strategy.strategy, rules.qaRounds), notices);
    const { order, cycles } = orderByDependencies(links.map((link) => link.on));
    for (const cycle of cycles) {
        const message = `The dependencies form a cycle: ${cyclePath(cycle.map((position) => (0,lists.at)(named, position).id))}.`;
        faults.add((0,lists.at)(links, (0,lists.at)(cycle, 0)).line, message, 'Remove one of these dependencies.');
    }
    const plan = (0,finding/* hasErrors */.Cs)(findings.slice(alreadyFound))
        ? undefined
        : { file, project, ...strategy, milestones, order, deliveryProgress, progressNotices: notices.findings };
    return { plan, strategy: strategy.strategy, ids: named };
}

;// CONCATENATED MODULE: ./node_modules/zod/v4/core/util.js

// functions
function assertEqual(val) {
    return val;
}
function assertNotEqual(val) {
    return val;
}
function toZod() {
    return (schema) => schema;
}
function assertIs(_arg) { }
function assertNever(_x) {
    throw new Error("Unexpected value in exhaustive check");
}
function assert(_) { }
function getEnumValues(entries) {
    const numericValues = Object.values(entries).filter((v) => typeof v === "number");
    const values = Object.entries(entries)
        .filter(([k, _]) => numericValues.indexOf(+k) === -1)
        .map(([_, v]) => v);
    return values;
}
function joinValues(array, separator = "|") {
    return array.map((val) => stringifyPrimitive(val)).join(separator);
}
function jsonStringifyReplacer(_, value) {
    if (typeof value === "bigint")
        return value.toString();
    return value;
}
// the accessor lives on a shared prototype: an own accessor makes every box a dictionary-mode object (~360 B and a slow load per read against ~100 B and an inlined getter here)
class Cached {
    constructor(getter) {
        this._getter = getter;
        this._value = undefined;
    }
    get value() {
        const getter = this._getter;
        if (getter !== undefined) {
            this._value = getter();
            this._getter = undefined;
        }
        return this._value;
    }
}
function cached(getter) {
    return new Cached(getter);
}
function nullish(input) {
    return input === null || input === undefined;
}
function cleanRegex(source) {
    const start = source.startsWith("^") ? 1 : 0;
    const end = source.endsWith("$") ? source.length - 1 : source.length;
    return source.slice(start, end);
}
function floatSafeRemainder(val, step) {
    const ratio = val / step;
    const roundedRatio = Math.round(ratio);
    // `val` and `step` each round to a double before the division rounds again, so a true decimal multiple's quotient can sit up to 1.5 of these scaled epsilons from the integer. A 1x tolerance therefore rejected 2.03 as a multiple of 0.07; 4x covers the worst case with margin.
    const tolerance = 4 * Number.EPSILON * Math.max(Math.abs(ratio), 1);
    if (Math.abs(ratio - roundedRatio) < tolerance)
        return 0;
    return ratio - roundedRatio;
}
const EVALUATING = /* @__PURE__*/ (/* unused pure expression or super */ null && (Symbol("evaluating")));
function defineLazy(object, key, getter) {
    let value = undefined;
    Object.defineProperty(object, key, {
        get() {
            if (value === EVALUATING) {
                // Circular reference detected, return undefined to break the cycle
                return undefined;
            }
            if (value === undefined) {
                value = EVALUATING;
                value = getter();
            }
            return value;
        },
        set(v) {
            Object.defineProperty(object, key, {
                value: v,
                // configurable: true,
            });
            // object[key] = v;
        },
        configurable: true,
    });
}
function objectClone(obj) {
    return Object.create(Object.getPrototypeOf(obj), Object.getOwnPropertyDescriptors(obj));
}
function assignProp(target, prop, value) {
    Object.defineProperty(target, prop, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
    });
}
/**
 * Whichever object a def's `shape` currently answers from: the one the caller passed until the first read, the frozen copy after it.
 *
 * Its keys and descriptors read without invoking anything, which is what lets a discriminated union check its discriminator, and the cycle walk read a shape, without resolving a getter that references the schema being constructed. A def that answers `shape` from an accessor of its own has none.
 */
function rawShape(def) {
    const desc = Object.getOwnPropertyDescriptor(def, "shape");
    return desc?.get ? desc.get.raw : desc?.value;
}
// where a builder reads its source's keys and descriptors, resolving only a shape a def answers for itself. A shape resolves by object spread, so only its enumerable keys are ever part of it.
function sourceShape(schema) {
    return rawShape(schema._zod.def) ?? schema._zod.def.shape;
}
// a key whose value is not settled yet, self-caching so every read after the first gets the same one
function deferProp(target, key, getter) {
    Object.defineProperty(target, key, {
        get() {
            const value = getter();
            assignProp(this, key, value);
            return value;
        },
        enumerable: true,
        configurable: true,
    });
}
// Writes a settled key. A plain assignment is much cheaper than `defineProperty` and produces the same descriptor, but it runs whatever setter already answers to the key — an accessor this shape deferred, or an inherited one, which `__proto__` has on every object and prototype pollution can add for any name.
function putProp(target, key, value) {
    if (key in target)
        assignProp(target, key, value);
    else
        target[key] = value;
}
/**
 * Copies `keys` of `source`'s shape onto `target`, each value passed through `wrap`.
 *
 * A key the source has resolved is copied through now, so the derived shape states it outright and nothing has to resolve it to learn what it holds. A key the source still defers stays deferred, and reads back through the source's own `shape`, so it resolves once and both shapes get that one schema.
 */
function mirrorShape(target, source, keys, wrap) {
    const raw = sourceShape(source);
    for (const key of keys) {
        const desc = Object.getOwnPropertyDescriptor(raw, key);
        if (!desc.enumerable)
            continue;
        if (desc.get) {
            deferProp(target, key, () => {
                const value = source._zod.def.shape[key];
                return wrap ? wrap(value, key) : value;
            });
        }
        else
            putProp(target, key, wrap ? wrap(desc.value, key) : desc.value);
    }
}
// same, for a plain shape a caller passed rather than a schema's
function mirrorProps(target, source) {
    for (const key of Reflect.ownKeys(source)) {
        const desc = Object.getOwnPropertyDescriptor(source, key);
        if (!desc.enumerable)
            continue;
        if (desc.get)
            deferProp(target, key, () => source[key]);
        else
            putProp(target, key, desc.value);
    }
}
function mergeDefs(...defs) {
    const mergedDescriptors = {};
    for (const def of defs) {
        const descriptors = Object.getOwnPropertyDescriptors(def);
        Object.assign(mergedDescriptors, descriptors);
    }
    return Object.defineProperties({}, mergedDescriptors);
}
function cloneDef(schema) {
    return mergeDefs(schema._zod.def);
}
function getElementAtPath(obj, path) {
    if (!path)
        return obj;
    return path.reduce((acc, key) => acc?.[key], obj);
}
function promiseAllObject(promisesObj) {
    const keys = Object.keys(promisesObj);
    const promises = keys.map((key) => promisesObj[key]);
    return Promise.all(promises).then((results) => {
        const resolvedObj = {};
        for (let i = 0; i < keys.length; i++) {
            resolvedObj[keys[i]] = results[i];
        }
        return resolvedObj;
    });
}
function randomString(length = 10) {
    const chars = "abcdefghijklmnopqrstuvwxyz";
    let str = "";
    for (let i = 0; i < length; i++) {
        str += chars[Math.floor(Math.random() * chars.length)];
    }
    return str;
}
function esc(str) {
    return JSON.stringify(str);
}
function slugify(input) {
    return input
        .toLowerCase()
        .trim()
        .replace(/[^\w\s-]/g, "")
        .replace(/[\s_-]+/g, "-")
        .replace(/^-+|-+$/g, "");
}
const captureStackTrace = ("captureStackTrace" in Error ? Error.captureStackTrace : (..._args) => { });
function util_isObject(data) {
    return typeof data === "object" && data !== null && !Array.isArray(data);
}
const allowsEval = /* @__PURE__*/ (/* unused pure expression or super */ null && (cached(() => {
    // Skip the probe under `jitless`: strict CSPs report the caught `new Function` as a `securitypolicyviolation` even though the throw is swallowed.
    if (globalConfig.jitless) {
        return false;
    }
    // @ts-ignore
    if (typeof navigator !== "undefined" && navigator?.userAgent?.includes("Cloudflare")) {
        return false;
    }
    try {
        const F = Function;
        new F("");
        return true;
    }
    catch (_) {
        return false;
    }
})));
function isPlainObject(o) {
    if (util_isObject(o) === false)
        return false;
    // modified constructor
    const ctor = o.constructor;
    if (ctor === undefined)
        return true;
    if (typeof ctor !== "function")
        return true;
    // modified prototype
    const prot = ctor.prototype;
    if (util_isObject(prot) === false)
        return false;
    // ctor doesn't have static `isPrototypeOf`
    if (Object.prototype.hasOwnProperty.call(prot, "isPrototypeOf") === false) {
        return false;
    }
    return true;
}
function shallowClone(o) {
    if (isPlainObject(o))
        return { ...o };
    if (Array.isArray(o))
        return [...o];
    if (o instanceof Map)
        return new Map(o);
    if (o instanceof Set)
        return new Set(o);
    return o;
}
function numKeys(data) {
    let keyCount = 0;
    for (const key in data) {
        if (Object.prototype.hasOwnProperty.call(data, key)) {
            keyCount++;
        }
    }
    return keyCount;
}
const getParsedType = (data) => {
    const t = typeof data;
    switch (t) {
        case "undefined":
            return "undefined";
        case "string":
            return "string";
        case "number":
            return Number.isNaN(data) ? "nan" : "number";
        case "boolean":
            return "boolean";
        case "function":
            return "function";
        case "bigint":
            return "bigint";
        case "symbol":
            return "symbol";
        case "object":
            if (Array.isArray(data)) {
                return "array";
            }
            if (data === null) {
                return "null";
            }
            if (data.then && typeof data.then === "function" && data.catch && typeof data.catch === "function") {
                return "promise";
            }
            if (typeof Map !== "undefined" && data instanceof Map) {
                return "map";
            }
            if (typeof Set !== "undefined" && data instanceof Set) {
                return "set";
            }
            if (typeof Date !== "undefined" && data instanceof Date) {
                return "date";
            }
            // @ts-ignore
            if (typeof File !== "undefined" && data instanceof File) {
                return "file";
            }
            return "object";
        default:
            throw new Error(`Unknown data type: ${t}`);
    }
};
const propertyKeyTypes = /* @__PURE__*/ new Set(["string", "number", "symbol"]);
const primitiveTypes = /* @__PURE__*/ new Set([
    "string",
    "number",
    "bigint",
    "boolean",
    "symbol",
    "undefined",
]);
function escapeRegex(str) {
    return str.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
// zod-specific utils
function clone(inst, def, params) {
    const cl = new inst._zod.constr(def ?? inst._zod.def);
    if (!def || params?.parent)
        cl._zod.parent = inst;
    return cl;
}
function normalizeParams(_params) {
    const params = _params;
    if (!params)
        return {};
    if (typeof params === "string")
        return { error: () => params };
    if (params?.message !== undefined) {
        if (params?.error !== undefined)
            throw new Error("Cannot specify both `message` and `error` params");
        params.error = params.message;
    }
    delete params.message;
    if (typeof params.error === "string")
        return { ...params, error: () => params.error };
    return params;
}
function createTransparentProxy(getter) {
    let target;
    return new Proxy({}, {
        get(_, prop, receiver) {
            target ?? (target = getter());
            return Reflect.get(target, prop, receiver);
        },
        set(_, prop, value, receiver) {
            target ?? (target = getter());
            return Reflect.set(target, prop, value, receiver);
        },
        has(_, prop) {
            target ?? (target = getter());
            return Reflect.has(target, prop);
        },
        deleteProperty(_, prop) {
            target ?? (target = getter());
            return Reflect.deleteProperty(target, prop);
        },
        ownKeys(_) {
            target ?? (target = getter());
            return Reflect.ownKeys(target);
        },
        getOwnPropertyDescriptor(_, prop) {
            target ?? (target = getter());
            return Reflect.getOwnPropertyDescriptor(target, prop);
        },
        defineProperty(_, prop, descriptor) {
            target ?? (target = getter());
            return Reflect.defineProperty(target, prop, descriptor);
        },
    });
}
function stringifyPrimitive(value) {
    if (typeof value === "bigint")
        return value.toString() + "n";
    if (typeof value === "string")
        return `"${value}"`;
    return `${value}`;
}
function optionalKeys(shape) {
    return Object.keys(shape).filter((k) => {
        return shape[k]._zod.optin !== undefined && shape[k]._zod.optout === "optional";
    });
}
// Wrapped in a `@__PURE__` IIFE: esbuild never tree-shakes a top-level initializer that contains a member access on `Number`, so the bare object literal survived into every bundle.
const NUMBER_FORMAT_RANGES = /*@__PURE__*/ (() => ({
    safeint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
    int32: [-2147483648, 2147483647],
    uint32: [0, 4294967295],
    float32: [-3.4028234663852886e38, 3.4028234663852886e38],
    float64: [-Number.MAX_VALUE, Number.MAX_VALUE],
}))();
const BIGINT_FORMAT_RANGES = {
    int64: [/* @__PURE__*/ BigInt("-9223372036854775808"), /* @__PURE__*/ BigInt("9223372036854775807")],
    uint64: [/* @__PURE__*/ BigInt(0), /* @__PURE__*/ BigInt("18446744073709551615")],
};
function pick(schema, mask) {
    const currDef = schema._zod.def;
    const checks = currDef.checks;
    const hasChecks = checks && checks.length > 0;
    if (hasChecks) {
        throw new Error(".pick() cannot be used on object schemas containing refinements");
    }
    const newShape = {};
    mirrorShape(newShape, schema, maskedKeys(schema, mask));
    return clone(schema, mergeDefs(currDef, { shape: newShape, checks: [] }));
}
// the mask keys that select something, checked against the source's shape without resolving it
function maskedKeys(schema, mask) {
    const raw = sourceShape(schema);
    const keys = [];
    // `for...in` skips symbols, so a symbol in the mask would select nothing
    for (const key of Reflect.ownKeys(mask)) {
        if (!Object.getOwnPropertyDescriptor(raw, key)?.enumerable) {
            throw new Error(`Unrecognized key: "${String(key)}"`);
        }
        if (mask[key])
            keys.push(key);
    }
    return keys;
}
function omit(schema, mask) {
    const currDef = schema._zod.def;
    const checks = currDef.checks;
    const hasChecks = checks && checks.length > 0;
    if (hasChecks) {
        throw new Error(".omit() cannot be used on object schemas containing refinements");
    }
    const omitted = new Set(maskedKeys(schema, mask));
    const newShape = {};
    mirrorShape(newShape, schema, Reflect.ownKeys(sourceShape(schema)).filter((key) => !omitted.has(key)));
    return clone(schema, mergeDefs(currDef, { shape: newShape, checks: [] }));
}
function extend(schema, shape) {
    if (!isPlainObject(shape)) {
        throw new Error("Invalid input to extend: expected a plain object");
    }
    const checks = schema._zod.def.checks;
    const hasChecks = checks && checks.length > 0;
    if (hasChecks) {
        // Only throw if new shape overlaps with existing shape. Use getOwnPropertyDescriptor to check key existence without accessing values
        const existingShape = sourceShape(schema);
        for (const key of Reflect.ownKeys(shape)) {
            if (Object.getOwnPropertyDescriptor(existingShape, key) !== undefined) {
                throw new Error("Cannot overwrite keys on object schemas containing refinements. Use `.safeExtend()` instead.");
            }
        }
    }
    return clone(schema, mergeDefs(schema._zod.def, { shape: extended(schema, shape) }));
}
// the source's keys, then the caller's overlaid on top
function extended(schema, shape) {
    const newShape = {};
    mirrorShape(newShape, schema, Reflect.ownKeys(sourceShape(schema)));
    mirrorProps(newShape, shape);
    return newShape;
}
function safeExtend(schema, shape) {
    if (!isPlainObject(shape)) {
        throw new Error("Invalid input to safeExtend: expected a plain object");
    }
    return clone(schema, mergeDefs(schema._zod.def, { shape: extended(schema, shape) }));
}
function merge(a, b) {
    if (!b?._zod?.def) {
        throw new Error("Invalid input to merge: expected an object schema. To merge a plain shape, use `.extend()`.");
    }
    if (a._zod.def.checks?.length) {
        throw new Error(".merge() cannot be used on object schemas containing refinements. Use .safeExtend() instead.");
    }
    const newShape = {};
    mirrorShape(newShape, a, Reflect.ownKeys(sourceShape(a)));
    mirrorShape(newShape, b, Reflect.ownKeys(sourceShape(b)));
    const def = mergeDefs(a._zod.def, {
        shape: newShape,
        get catchall() {
            return b._zod.def.catchall;
        },
        checks: b._zod.def.checks ?? [],
    });
    return clone(a, def);
}
function partial(Class, schema, mask, name = "partial") {
    const currDef = schema._zod.def;
    const checks = currDef.checks;
    const hasChecks = checks && checks.length > 0;
    if (hasChecks) {
        throw new Error(`.${name}() cannot be used on object schemas containing refinements`);
    }
    const selected = mask ? new Set(maskedKeys(schema, mask)) : undefined;
    const newShape = {};
    mirrorShape(newShape, schema, Reflect.ownKeys(sourceShape(schema)), Class &&
        ((value, key) => (selected && !selected.has(key) ? value : new Class({ type: "optional", innerType: value }))));
    return clone(schema, mergeDefs(schema._zod.def, { shape: newShape, checks: [] }));
}
function required(Class, schema, mask) {
    const selected = mask ? new Set(maskedKeys(schema, mask)) : undefined;
    const newShape = {};
    mirrorShape(newShape, schema, Reflect.ownKeys(sourceShape(schema)), (value, key) => 
    // overwrite with non-optional
    selected && !selected.has(key) ? value : new Class({ type: "nonoptional", innerType: value }));
    return clone(schema, mergeDefs(schema._zod.def, { shape: newShape }));
}
// invalid_type | too_big | too_small | invalid_format | not_multiple_of | unrecognized_keys | invalid_union | invalid_key | invalid_element | invalid_value | custom
function aborted(x, startIndex = 0) {
    if (x.aborted === true)
        return true;
    for (let i = startIndex; i < x.issues.length; i++) {
        if (x.issues[i]?.continue !== true) {
            return true;
        }
    }
    return false;
}
// Checks for explicit abort (continue === false), as opposed to implicit abort (continue === undefined). Used to respect `abort: true` in .refine() even for checks that have a `when` function.
function explicitlyAborted(x, startIndex = 0) {
    if (x.aborted === true)
        return true;
    for (let i = startIndex; i < x.issues.length; i++) {
        if (x.issues[i]?.continue === false) {
            return true;
        }
    }
    return false;
}
function prefixIssues(path, issues) {
    return issues.map((iss) => {
        var _a;
        (_a = iss).path ?? (_a.path = []);
        iss.path.unshift(path);
        return iss;
    });
}
function unwrapMessage(message) {
    return typeof message === "string" ? message : message?.message;
}
/* A check holds no link back to the schema it is attached to — the same check instance is shared by every clone of that schema — so the owner is stamped onto the issues a check just raised, at the only point where both are in scope. Runs on the failure path only; `start` is the issue count from before the check ran. */
/** The leading size checks of `defChecks` that set an upper bound, each paired with it. */
function sizeCaps(defChecks) {
    const caps = [];
    for (const ch of defChecks ?? []) {
        const d = ch._zod.def;
        // a later check may rewrite the value
        if (!/_(length|size)$|_equals$/.test(d.check))
            break;
        const max = d.maximum ?? d.length ?? d.size;
        if (max >= 0)
            caps.push([max, ch]);
    }
    return caps;
}
function attachSchema(issues, start, inst) {
    var _a;
    for (let i = start; i < issues.length; i++) {
        (_a = issues[i]).schema ?? (_a.schema = inst);
    }
}
function finalizeIssue(iss, ctx, config) {
    var _a;
    // A schema that raised an issue itself owns it outright, and outranks any stamp an enclosing check left in `attachSchema`. String formats and z.custom() are schema and check at once, so when they act as a check they defer to that stamp instead.
    const traits = iss.inst?._zod?.traits;
    if (traits?.has("$ZodType")) {
        if (traits.has("$ZodCheck"))
            (_a = iss).schema ?? (_a.schema = iss.inst);
        else
            iss.schema = iss.inst;
    }
    // Decreasing specificity, first map to return a message wins. `inst` is whatever raised the issue, so a check's own map outranks the owning schema's.
    const schemaError = iss.schema !== iss.inst ? iss.schema?._zod.def?.error : undefined;
    const message = iss.message
        ? iss.message
        : (unwrapMessage(iss.inst?._zod.def?.error?.(iss)) ??
            unwrapMessage(schemaError?.(iss)) ??
            unwrapMessage(ctx?.error?.(iss)) ??
            unwrapMessage(config.customError?.(iss)) ??
            unwrapMessage(config.localeError?.(iss)) ??
            "Invalid input");
    // an explicit own-key copy beats object rest with excluded keys, which v8 routes through a generic runtime call; Object.keys rather than for-in so an issue pushed with a prototype does not leak inherited keys, and an own __proto__ key is dropped rather than assigned through the setter
    const full = {};
    for (const k of Object.keys(iss)) {
        if (k === "inst" || k === "schema" || k === "continue" || k === "input" || k === "__proto__")
            continue;
        full[k] = iss[k];
    }
    full.path ?? (full.path = []);
    full.message = message;
    if (ctx?.reportInput) {
        full.input = iss.input;
    }
    return full;
}
function getSizableOrigin(input) {
    if (input instanceof Set)
        return "set";
    if (input instanceof Map)
        return "map";
    // @ts-ignore
    if (input instanceof File)
        return "file";
    return "unknown";
}
const highSurrogate = /[\uD800-\uDBFF]/;
// Code points in `str`: a surrogate pair counts once, a lone surrogate as itself. Hand-rolled because the string iterator allocates and runs ~250x slower on this path; the regex probe exits ~50x quicker for a string with no astral characters.
function codePointLength(str) {
    const units = str.length;
    if (!highSurrogate.test(str))
        return units;
    let count = units;
    for (let i = 0; i < units - 1; i++) {
        if ((str.charCodeAt(i) & 0xfc00) === 0xd800 && (str.charCodeAt(i + 1) & 0xfc00) === 0xdc00) {
            count--;
            i++;
        }
    }
    return count;
}
function getLengthableOrigin(input) {
    if (Array.isArray(input))
        return "array";
    if (typeof input === "string")
        return "string";
    return "unknown";
}
function parsedType(data) {
    const t = typeof data;
    switch (t) {
        case "number": {
            return Number.isNaN(data) ? "nan" : "number";
        }
        case "object": {
            if (data === null) {
                return "null";
            }
            if (Array.isArray(data)) {
                return "array";
            }
            const obj = data;
            if (obj && Object.getPrototypeOf(obj) !== Object.prototype && "constructor" in obj && obj.constructor) {
                return obj.constructor.name;
            }
        }
    }
    return t;
}
function issue(...args) {
    const [iss, input, inst] = args;
    if (typeof iss === "string") {
        return {
            message: iss,
            code: "custom",
            input,
            inst,
        };
    }
    return { ...iss };
}
function cleanEnum(obj) {
    return Object.entries(obj)
        .filter(([k, _]) => {
        // return true if NaN, meaning it's not a number, thus a string key
        return Number.isNaN(Number.parseInt(k, 10));
    })
        .map((el) => el[1]);
}
// Codec utility functions
function base64ToUint8Array(base64) {
    const binaryString = atob(base64);
    const bytes = new Uint8Array(binaryString.length);
    for (let i = 0; i < binaryString.length; i++) {
        bytes[i] = binaryString.charCodeAt(i);
    }
    return bytes;
}
function uint8ArrayToBase64(bytes) {
    let binaryString = "";
    for (let i = 0; i < bytes.length; i++) {
        binaryString += String.fromCharCode(bytes[i]);
    }
    return btoa(binaryString);
}
function base64urlToUint8Array(base64url) {
    const base64 = base64url.replace(/-/g, "+").replace(/_/g, "/");
    const padding = "=".repeat((4 - (base64.length % 4)) % 4);
    return base64ToUint8Array(base64 + padding);
}
function uint8ArrayToBase64url(bytes) {
    return uint8ArrayToBase64(bytes).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
}
function hexToUint8Array(hex) {
    const cleanHex = hex.replace(/^0x/, "");
    if (cleanHex.length % 2 !== 0) {
        throw new Error("Invalid hex string length");
    }
    const bytes = new Uint8Array(cleanHex.length / 2);
    for (let i = 0; i < cleanHex.length; i += 2) {
        bytes[i / 2] = Number.parseInt(cleanHex.slice(i, i + 2), 16);
    }
    return bytes;
}
function uint8ArrayToHex(bytes) {
    return Array.from(bytes)
        .map((b) => b.toString(16).padStart(2, "0"))
        .join("");
}
// instanceof
class Class {
    constructor(..._args) { }
}
//////////    PROTOTYPE INSTALLERS     //////////
//
// Members live on the prototype and materialize per instance on first read, which keeps own-property count under the step where V8 stops using inline slots. Changing anything here means re-measuring runtime, memory and bundle size together — see "The three axes" in AGENTS.md.
/**
 * Installs a trait's members on its prototype. Each value builds that member for the instance on first read; the built value shadows the accessor as an own property, so a detached `const { parse } = schema` keeps working.
 *
 * Call this from a `proto` initializer, which runs once per prototype — never per instance.
 */
function members(proto, table) {
    for (const key in table) {
        const desc = Object.getOwnPropertyDescriptor(table, key);
        // a getter installs as written, so it stays live: `description` reads through to the registry on every access. not enumerable: an object literal's is, and a prototype member never was
        if (desc.get)
            Object.defineProperty(proto, key, { ...desc, enumerable: false });
        // a method materializes bound on first read, which is what keeps a detached member working: `const opt = schema.optional; opt()`
        else
            defineBound(proto, key, desc.value);
    }
}
/** Shadows a prototype member with an own value, so a getter that builds from the instance runs once. */
function own(inst, key, value, enumerable = true) {
    Object.defineProperty(inst, key, { configurable: true, writable: true, enumerable, value });
    return value;
}
/** Like {@link own}, for a member that was never an own data property and has to stay out of `Object.keys`. */
function hide(inst, key, value) {
    return own(inst, key, value, false);
}
/** Adds members a table derives from the instance: each builds on first read and shadows as own data, and assignment shadows the same way, as when these were own properties. */
function derived(computes, table) {
    for (const key in computes) {
        const compute = computes[key];
        // an object literal's accessor is configurable and enumerable, and `members` copies the descriptor as written
        Object.defineProperty(table, key, {
            configurable: true,
            enumerable: true,
            get() {
                return own(this, key, compute(this));
            },
            set(value) {
                own(this, key, value);
            },
        });
    }
    return table;
}
function defineBound(proto, key, fn) {
    Object.defineProperty(proto, key, {
        configurable: true,
        get() {
            // vitest's spyOn calls a prototype getter bare to find the function it wraps, so a nullish receiver answers the raw method
            return this == null ? fn : own(this, key, fn.bind(this));
        },
        set(value) {
            own(this, key, value);
        },
    });
}
/** Returns the prototype to install on, or `undefined` if this group is already installed on it. */
function claim(inst, sentinel) {
    const proto = Object.getPrototypeOf(inst);
    // Runs on every construction, so `in` rather than the costlier `hasOwnProperty.call`. Sentinels are keys the group itself defines.
    return sentinel in proto ? undefined : proto;
}
// The internals whose init chain is installing. A second call for the same one is a derived constructor overriding its base, so it must not construct another schema in between or the override is dropped.
let installing;
// Set while a getter is running, so a value that resolved through a recursion break is not memoized. One shared descriptor shadows the key for the duration, which costs no per-key allocation.
let broke = false;
const breaker = {
    configurable: true,
    get() {
        broke = true;
        return undefined;
    },
};
/**
 * Installs a lazily-derived internal on the `_zod` prototype of `inst`'s
 * constructor, computed from the internals object itself and cached there on
 * first read. One accessor per constructor rather than one per instance.
 */
function defineLazyInternal(inst, key, compute) {
    const proto = Object.getPrototypeOf(inst._zod);
    if (key in proto && installing !== inst._zod) {
        // A repeat construction: everything is installed already. Cleared here so the reference is not held past the first construction of every type.
        installing = undefined;
        return;
    }
    installing = inst._zod;
    Object.defineProperty(proto, key, {
        configurable: true,
        get() {
            // Shadowed before computing so a re-entrant read from a recursive schema resolves to undefined instead of running the getter again.
            Object.defineProperty(this, key, breaker);
            const outer = broke;
            broke = false;
            try {
                const value = compute(this);
                // A result that resolved through a recursion break is recomputed once the graph is complete; everything else memoizes, undefined included.
                if (broke)
                    delete this[key];
                else
                    Object.defineProperty(this, key, { configurable: true, writable: true, value });
                broke = broke || outer;
                return value;
            }
            catch (err) {
                // A compute that threw memoizes nothing, so a later read runs it again and fails the same way. The shadow goes with it, since leaving it installed would answer undefined for every later read.
                delete this[key];
                broke = broke || outer;
                throw err;
            }
        },
        set(value) {
            Object.defineProperty(this, key, { configurable: true, writable: true, value });
        },
    });
}
/**
 * Installs `key` on `inst`'s prototype, computed by `make` on first read and cached there as an own
 * data property. One accessor per constructor rather than one per instance, because an own accessor
 * puts every instance after the first into v8 dictionary mode. The key doubles as the sentinel.
 */
function installLazyProp(inst, key, make, enumerable) {
    const proto = claim(inst, key);
    if (!proto)
        return;
    Object.defineProperty(proto, key, {
        configurable: true,
        get() {
            // Shadowed before computing, so a re-entrant read from a self-referential shape resolves to undefined instead of running the getter again. A data property rather than an accessor: an own accessor is the dictionary-mode transition this exists to avoid.
            const desc = { configurable: true, writable: true, enumerable, value: undefined };
            Object.defineProperty(this, key, desc);
            // a compute that throws leaves the shadow behind, so later reads answer undefined instead of re-throwing; `defineLazy` did the same, and `defineLazyInternal`'s delete-on-catch would cost bytes in every bundle for a case only a throwing user getter reaches
            desc.value = make(this);
            Object.defineProperty(this, key, desc);
            return desc.value;
        },
        set(value) {
            Object.defineProperty(this, key, { configurable: true, writable: true, enumerable, value });
        },
    });
}
/** Marks the thunk `_catch` synthesises for a constant catch value. `Function.length` cannot tell that thunk from a user callback — rest and defaulted parameters both report arity 0 — and a user callback reads `ctx.error`, whose issues only finalize correctly against the caller's per-parse error map. Provenance can say what arity cannot. A plain string key rather than `Symbol.for`, whose call at module scope no bundler can prove pure — the same shape that anchored `urlCanParse` into every build. */
const CONSTANT_CATCH = "~constantCatch";
/** Wraps a constant catch value in a thunk tagged with {@link CONSTANT_CATCH}. */
function constantCatch(value) {
    const fn = () => value;
    fn[CONSTANT_CATCH] = true;
    return fn;
}

;// CONCATENATED MODULE: ./node_modules/zod/v4/core/core.js
var _a;

/** A special constant with type `never` */
const NEVER = /*@__PURE__*/ Object.freeze({
    status: "aborted",
});
/* Shared descriptor for installing `_zod`; defineProperty reads it
 * synchronously, so reusing one object avoids a per-instance allocation. */
const _zodDesc = { value: undefined, enumerable: false };
// null where suppressing the capture would be unrecoverable: `parse()` puts the frames back with `captureStackTrace`, so without it the throw would lose its stack. also latched to null once `stackTraceLimit` proves unassignable, which a realm can do at any point by hardening Error
let _E = "captureStackTrace" in Error ? Error : null;
// v8 captures a stack trace inside the Error constructor, which dominates a failed parse; costs only the frames, and parse() restores those. the constructor must RUN: Object.create is cheaper and passes instanceof, but Error.isError and util.types.isNativeError check an internal slot
function newError(Definition) {
    const E = _E;
    if (E) {
        const saved = E.stackTraceLimit;
        if (typeof saved === "number") {
            try {
                E.stackTraceLimit = 0;
            }
            catch {
                _E = null;
                return new Definition();
            }
            try {
                return new Definition();
            }
            finally {
                E.stackTraceLimit = saved;
            }
        }
    }
    return new Definition();
}
function $constructor(name, initializer, 
/** This trait's members, installed once on every prototype that composes it. They cannot be declared in the initializer above: that runs per instance, and the prototype is shared. */
proto, params) {
    // Prototype for this constructor's `_zod` internals. Lazily-derived fields (`values`, `pattern`, `optin`, …) install here once rather than as an accessor on every instance.
    const zodProto = {};
    // Assigning the fields in the constructor body is what gives instances in-object slots; building the object literally and reparenting it costs a second allocation and a generic property copy.
    function Internals(def) {
        this.def = def;
        this.constr = _;
        this.traits = new Set();
    }
    Internals.prototype = zodProto;
    const protoMembers = proto;
    // One trait's members land on every prototype whose chain composes it, so the answer is per prototype rather than per trait.
    const initialized = protoMembers && new WeakSet();
    function init(inst, def) {
        if (!inst._zod) {
            _zodDesc.value = new Internals(def);
            try {
                Object.defineProperty(inst, "_zod", _zodDesc);
            }
            finally {
                // Cleared even on throw, so the shared descriptor never leaks one instance's internals into the next.
                _zodDesc.value = undefined;
            }
        }
        else if (inst._zod.traits.has(name)) {
            return;
        }
        inst._zod.traits.add(name);
        initializer(inst, def);
        if (initialized) {
            // `super(def)` from a user subclass gives `this` a prototype the subclass owns, and installing there would overwrite whatever the subclass declared. `constr` built the instance, so its prototype is the one below the subclass's that should carry the members. A receiver whose chain never reaches that prototype installs on its own, which for a plain object handed straight to `init` means `Object.prototype` — unchanged from before.
            const own = Object.getPrototypeOf(inst);
            const ctorProto = inst._zod.constr.prototype;
            let up = own;
            while (up && up !== ctorProto)
                up = Object.getPrototypeOf(up);
            const target = up ?? own;
            if (!initialized.has(target)) {
                initialized.add(target);
                members(target, protoMembers);
            }
        }
        // support prototype modifications; for-in avoids the array allocation of Object.keys on the (usually empty) prototype
        const proto = _.prototype;
        for (const k in proto) {
            if (!Object.prototype.hasOwnProperty.call(proto, k))
                continue;
            if (!(k in inst)) {
                inst[k] = proto[k].bind(inst);
            }
        }
    }
    // doesn't work if Parent has a constructor with arguments
    const Parent = params?.Parent ?? Object;
    class Definition extends Parent {
    }
    Object.defineProperty(Definition, "name", { value: name });
    function _(def) {
        const inst = params?.Parent ? newError(Definition) : this;
        init(inst, def);
        const deferred = inst._zod.deferred;
        if (deferred) {
            for (const fn of deferred) {
                fn();
            }
            // Released: initializers run once, and the list would otherwise be retained for the schema's lifetime.
            inst._zod.deferred = undefined;
        }
        // Global post-processor hook. Internal: installed by `import "zod/compile"` to enable AOT compilation for every constructed schema. Runs last, once the instance is fully built, because it hands the instance to compile(). The post-processor is expected to be reentrancy-guarded by its own implementation.
        const pp = globalThis.__zod_globalConfig?.postProcessor;
        if (pp)
            pp(inst);
        return inst;
    }
    Object.defineProperty(_, "init", { value: init });
    Object.defineProperty(_, Symbol.hasInstance, {
        value: (inst) => {
            if (params?.Parent && inst instanceof params.Parent)
                return true;
            return inst?._zod?.traits?.has(name);
        },
    });
    Object.defineProperty(_, "name", { value: name });
    return _;
}
//////////////////////////////   UTILITIES   ///////////////////////////////////////
const $brand = /*@__PURE__*/ (/* unused pure expression or super */ null && (Symbol("zod_brand")));
class $ZodAsyncError extends Error {
    constructor() {
        super(`Encountered Promise during synchronous parse. Use .parseAsync() instead.`);
    }
}
class $ZodEncodeError extends Error {
    constructor(name) {
        super(`Encountered unidirectional transform during encode: ${name}`);
        this.name = "ZodEncodeError";
    }
}
(_a = globalThis).__zod_globalConfig ?? (_a.__zod_globalConfig = {});
const core_globalConfig = globalThis.__zod_globalConfig;
function config(newConfig) {
    if (newConfig)
        Object.assign(core_globalConfig, newConfig);
    return core_globalConfig;
}

;// CONCATENATED MODULE: ./node_modules/zod/v4/core/checks.js
// import { $ZodType } from "./schemas.js";



const $ZodCheck = /*@__PURE__*/ $constructor("$ZodCheck", (inst, def) => {
    var _a;
    inst._zod ?? (inst._zod = {});
    inst._zod.def = def;
    (_a = inst._zod).onattach ?? (_a.onattach = []);
});
/** Default `when` for size-based checks: run only on non-nullish values with a `size`. */
const _whenHasSize = (payload) => {
    const val = payload.value;
    return !util.nullish(val) && val.size !== undefined;
};
/** Default `when` for length-based checks: run only on non-nullish values with a `length`. */
const _whenHasLength = (payload) => {
    const val = payload.value;
    return !nullish(val) && val.length !== undefined;
};
const numericOriginMap = {
    number: "number",
    bigint: "bigint",
    object: "date",
};
const $ZodCheckLessThan = /*@__PURE__*/ $constructor("$ZodCheckLessThan", (inst, def) => {
    $ZodCheck.init(inst, def);
    const origin = numericOriginMap[typeof def.value];
    inst._zod.check = (payload) => {
        if (def.inclusive ? payload.value <= def.value : payload.value < def.value) {
            return;
        }
        payload.issues.push({
            origin: numericOriginMap[typeof payload.value] ?? origin,
            code: "too_big",
            maximum: typeof def.value === "object" ? def.value.getTime() : def.value,
            input: payload.value,
            inclusive: def.inclusive,
            inst,
            continue: !def.abort,
        });
    };
});
const $ZodCheckGreaterThan = /*@__PURE__*/ $constructor("$ZodCheckGreaterThan", (inst, def) => {
    $ZodCheck.init(inst, def);
    const origin = numericOriginMap[typeof def.value];
    inst._zod.check = (payload) => {
        if (def.inclusive ? payload.value >= def.value : payload.value > def.value) {
            return;
        }
        payload.issues.push({
            origin: numericOriginMap[typeof payload.value] ?? origin,
            code: "too_small",
            minimum: typeof def.value === "object" ? def.value.getTime() : def.value,
            input: payload.value,
            inclusive: def.inclusive,
            inst,
            continue: !def.abort,
        });
    };
});
const $ZodCheckMultipleOf = 
/*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckMultipleOf", (inst, def) => {
    $ZodCheck.init(inst, def);
    inst._zod.check = (payload) => {
        if (typeof payload.value !== typeof def.value)
            throw new Error("Cannot mix number and bigint in multiple_of check.");
        const isMultiple = typeof payload.value === "bigint"
            ? // `value % 0n` throws, and nothing is a multiple of zero — the number branch already fails this way via NaN
                def.value !== BigInt(0) && payload.value % def.value === BigInt(0)
            : util.floatSafeRemainder(payload.value, def.value) === 0;
        if (isMultiple)
            return;
        payload.issues.push({
            origin: typeof payload.value,
            code: "not_multiple_of",
            divisor: def.value,
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodCheckNumberFormat = /*@__PURE__*/ $constructor("$ZodCheckNumberFormat", (inst, def) => {
    $ZodCheck.init(inst, def); // no format checks
    def.format = def.format || "float64";
    const isInt = def.format?.includes("int");
    const origin = isInt ? "int" : "number";
    const [minimum, maximum] = NUMBER_FORMAT_RANGES[def.format];
    inst._zod.check = (payload) => {
        const input = payload.value;
        if (isInt) {
            if (!Number.isInteger(input)) {
                // invalid_format issue
                // payload.issues.push({
                //   expected: def.format,
                //   format: def.format,
                //   code: "invalid_format",
                //   input,
                //   inst,
                // });
                // invalid_type issue
                payload.issues.push({
                    expected: origin,
                    format: def.format,
                    code: "invalid_type",
                    continue: false,
                    input,
                    inst,
                });
                return;
                // not_multiple_of issue
                // payload.issues.push({
                //   code: "not_multiple_of",
                //   origin: "number",
                //   input,
                //   inst,
                //   divisor: 1,
                // });
            }
            if (!Number.isSafeInteger(input)) {
                if (input > 0) {
                    // too_big
                    payload.issues.push({
                        input,
                        code: "too_big",
                        maximum: Number.MAX_SAFE_INTEGER,
                        note: "Integers must be within the safe integer range.",
                        inst,
                        origin,
                        inclusive: true,
                        continue: !def.abort,
                    });
                }
                else {
                    // too_small
                    payload.issues.push({
                        input,
                        code: "too_small",
                        minimum: Number.MIN_SAFE_INTEGER,
                        note: "Integers must be within the safe integer range.",
                        inst,
                        origin,
                        inclusive: true,
                        continue: !def.abort,
                    });
                }
                return;
            }
        }
        if (input < minimum) {
            payload.issues.push({
                origin: "number",
                input,
                code: "too_small",
                minimum,
                inclusive: true,
                inst,
                continue: !def.abort,
            });
        }
        if (input > maximum) {
            payload.issues.push({
                origin: "number",
                input,
                code: "too_big",
                maximum,
                inclusive: true,
                inst,
                continue: !def.abort,
            });
        }
    };
});
const $ZodCheckBigIntFormat = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckBigIntFormat", (inst, def) => {
    $ZodCheck.init(inst, def); // no format checks
    const [minimum, maximum] = util.BIGINT_FORMAT_RANGES[def.format];
    inst._zod.check = (payload) => {
        const input = payload.value;
        if (input < minimum) {
            payload.issues.push({
                origin: "bigint",
                input,
                code: "too_small",
                minimum: minimum,
                inclusive: true,
                inst,
                continue: !def.abort,
            });
        }
        if (input > maximum) {
            payload.issues.push({
                origin: "bigint",
                input,
                code: "too_big",
                maximum,
                inclusive: true,
                inst,
                continue: !def.abort,
            });
        }
    };
})));
const $ZodCheckMaxSize = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckMaxSize", (inst, def) => {
    var _a;
    $ZodCheck.init(inst, def);
    (_a = inst._zod.def).when ?? (_a.when = _whenHasSize);
    inst._zod.check = (payload) => {
        const input = payload.value;
        const size = input.size;
        if (size <= def.maximum)
            return;
        payload.issues.push({
            origin: util.getSizableOrigin(input),
            code: "too_big",
            maximum: def.maximum,
            inclusive: true,
            input,
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodCheckMinSize = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckMinSize", (inst, def) => {
    var _a;
    $ZodCheck.init(inst, def);
    (_a = inst._zod.def).when ?? (_a.when = _whenHasSize);
    inst._zod.check = (payload) => {
        const input = payload.value;
        const size = input.size;
        if (size >= def.minimum)
            return;
        payload.issues.push({
            origin: util.getSizableOrigin(input),
            code: "too_small",
            minimum: def.minimum,
            inclusive: true,
            input,
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodCheckSizeEquals = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckSizeEquals", (inst, def) => {
    var _a;
    $ZodCheck.init(inst, def);
    (_a = inst._zod.def).when ?? (_a.when = _whenHasSize);
    inst._zod.check = (payload) => {
        const input = payload.value;
        const size = input.size;
        if (size === def.size)
            return;
        const tooBig = size > def.size;
        payload.issues.push({
            origin: util.getSizableOrigin(input),
            ...(tooBig ? { code: "too_big", maximum: def.size } : { code: "too_small", minimum: def.size }),
            inclusive: true,
            exact: true,
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodCheckMaxLength = /*@__PURE__*/ $constructor("$ZodCheckMaxLength", (inst, def) => {
    var _a;
    $ZodCheck.init(inst, def);
    (_a = inst._zod.def).when ?? (_a.when = _whenHasLength);
    inst._zod.check = (payload) => {
        const input = payload.value;
        const units = input.length;
        // Strings are measured in Unicode code points, not UTF-16 units. A code point is at most two units, so a string that already fits in units fits in code points; only an overflow has to be counted.
        const length = typeof input === "string" && units > def.maximum ? codePointLength(input) : units;
        if (length <= def.maximum)
            return;
        const origin = getLengthableOrigin(input);
        payload.issues.push({
            origin,
            code: "too_big",
            maximum: def.maximum,
            inclusive: true,
            input,
            inst,
            continue: !def.abort,
        });
    };
});
const $ZodCheckMinLength = /*@__PURE__*/ $constructor("$ZodCheckMinLength", (inst, def) => {
    var _a;
    $ZodCheck.init(inst, def);
    (_a = inst._zod.def).when ?? (_a.when = _whenHasLength);
    inst._zod.check = (payload) => {
        const input = payload.value;
        const units = input.length;
        // A code point is one or two UTF-16 units, so fewer units than the floor can never reach it and twice the floor always clears it. Only in between is the exact count in doubt.
        const length = typeof input === "string" && units >= def.minimum && units < def.minimum * 2
            ? codePointLength(input)
            : units;
        if (length >= def.minimum)
            return;
        const origin = getLengthableOrigin(input);
        payload.issues.push({
            origin,
            code: "too_small",
            minimum: def.minimum,
            inclusive: true,
            input,
            inst,
            continue: !def.abort,
        });
    };
});
const $ZodCheckLengthEquals = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckLengthEquals", (inst, def) => {
    var _a;
    $ZodCheck.init(inst, def);
    (_a = inst._zod.def).when ?? (_a.when = _whenHasLength);
    inst._zod.check = (payload) => {
        const input = payload.value;
        const units = input.length;
        // A code point is one or two UTF-16 units, so outside `[length, length * 2]` units the target is missed either way — and missed in the same direction in both measures.
        const length = typeof input === "string" && units >= def.length && units <= def.length * 2
            ? util.codePointLength(input)
            : units;
        if (length === def.length)
            return;
        const origin = util.getLengthableOrigin(input);
        const tooBig = length > def.length;
        payload.issues.push({
            origin,
            ...(tooBig ? { code: "too_big", maximum: def.length } : { code: "too_small", minimum: def.length }),
            inclusive: true,
            exact: true,
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodCheckStringFormat = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckStringFormat", (inst, def) => {
    var _a, _b;
    $ZodCheck.init(inst, def);
    if (def.pattern)
        (_a = inst._zod).check ?? (_a.check = (payload) => {
            def.pattern.lastIndex = 0;
            if (def.pattern.test(payload.value))
                return;
            payload.issues.push({
                origin: "string",
                code: "invalid_format",
                format: def.format,
                input: payload.value,
                ...(def.pattern ? { pattern: def.pattern.toString() } : {}),
                inst,
                continue: !def.abort,
            });
        });
    else
        (_b = inst._zod).check ?? (_b.check = () => { });
})));
const $ZodCheckRegex = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckRegex", (inst, def) => {
    $ZodCheckStringFormat.init(inst, def);
    inst._zod.check = (payload) => {
        def.pattern.lastIndex = 0;
        if (def.pattern.test(payload.value))
            return;
        payload.issues.push({
            origin: "string",
            code: "invalid_format",
            format: "regex",
            input: payload.value,
            pattern: def.pattern.toString(),
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodCheckLowerCase = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckLowerCase", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.lowercase);
    $ZodCheckStringFormat.init(inst, def);
})));
const $ZodCheckUpperCase = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckUpperCase", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.uppercase);
    $ZodCheckStringFormat.init(inst, def);
})));
const $ZodCheckIncludes = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckIncludes", (inst, def) => {
    $ZodCheck.init(inst, def);
    const escapedRegex = util.escapeRegex(def.includes);
    // `String.prototype.includes(sub, position)` matches `sub` at `position`
    // OR LATER, so the pattern must allow at least `position` leading chars
    // (`{N,}`), not exactly `position` chars (`{N}`).
    const pattern = new RegExp(typeof def.position === "number" ? `^.{${def.position},}${escapedRegex}` : escapedRegex);
    def.pattern = pattern;
    inst._zod.check = (payload) => {
        if (payload.value.includes(def.includes, def.position))
            return;
        payload.issues.push({
            origin: "string",
            code: "invalid_format",
            format: "includes",
            includes: def.includes,
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodCheckStartsWith = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckStartsWith", (inst, def) => {
    $ZodCheck.init(inst, def);
    const pattern = new RegExp(`^${util.escapeRegex(def.prefix)}.*`);
    def.pattern ?? (def.pattern = pattern);
    inst._zod.check = (payload) => {
        if (payload.value.startsWith(def.prefix))
            return;
        payload.issues.push({
            origin: "string",
            code: "invalid_format",
            format: "starts_with",
            prefix: def.prefix,
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodCheckEndsWith = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckEndsWith", (inst, def) => {
    $ZodCheck.init(inst, def);
    const pattern = new RegExp(`.*${util.escapeRegex(def.suffix)}$`);
    def.pattern ?? (def.pattern = pattern);
    inst._zod.check = (payload) => {
        if (payload.value.endsWith(def.suffix))
            return;
        payload.issues.push({
            origin: "string",
            code: "invalid_format",
            format: "ends_with",
            suffix: def.suffix,
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
///////////////////////////////////
/////    $ZodCheckProperty    /////
///////////////////////////////////
function handleCheckPropertyResult(result, payload, property) {
    if (result.issues.length) {
        payload.issues.push(...util.prefixIssues(property, result.issues));
    }
}
const $ZodCheckProperty = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckProperty", (inst, def) => {
    $ZodCheck.init(inst, def);
    inst._zod.check = (payload) => {
        const result = def.schema._zod.run({
            value: payload.value[def.property],
            issues: [],
        }, {});
        if (result instanceof Promise) {
            return result.then((result) => handleCheckPropertyResult(result, payload, def.property));
        }
        handleCheckPropertyResult(result, payload, def.property);
        return;
    };
})));
const $ZodCheckProperties = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckProperties", (inst, def) => {
    $ZodCheck.init(inst, def);
    util.hide(inst, Symbol.iterator, function* () {
        yield inst;
    });
    // key and schema snapshotted together: reading one live and the other cached lets a later mutation of the caller's shape object pair a stale key with a missing schema
    let entries;
    inst._zod.check = (payload) => {
        // the base schema already typed the value, so only a nullish one is rejected here: the properties read on a primitive too, matching z.property() on a string's length
        if (payload.value == null) {
            payload.issues.push({ expected: "object", code: "invalid_type", input: payload.value, inst });
            return undefined;
        }
        entries ?? (entries = Reflect.ownKeys(def.shape).map((key) => [key, def.shape[key]]));
        const input = payload.value;
        let proms;
        for (const [key, schema] of entries) {
            const result = schema._zod.run({ value: input[key], issues: [] }, {});
            if (result instanceof Promise) {
                proms ?? (proms = []);
                proms.push(result.then((result) => handleCheckPropertyResult(result, payload, key)));
            }
            else {
                handleCheckPropertyResult(result, payload, key);
            }
        }
        if (proms)
            return Promise.all(proms).then(() => undefined);
        return undefined;
    };
})));
const $ZodCheckMimeType = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckMimeType", (inst, def) => {
    $ZodCheck.init(inst, def);
    const mimeSet = new Set(def.mime);
    inst._zod.check = (payload) => {
        if (mimeSet.has(payload.value.type))
            return;
        payload.issues.push({
            code: "invalid_value",
            values: def.mime,
            input: payload.value.type,
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodCheckOverwrite = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCheckOverwrite", (inst, def) => {
    $ZodCheck.init(inst, def);
    inst._zod.check = (payload) => {
        payload.value = def.tx(payload.value);
    };
})));

;// CONCATENATED MODULE: ./node_modules/zod/v4/core/regexes.js

/**
 * @deprecated CUID v1 is deprecated by its authors due to information leakage
 * (timestamps embedded in the id). Use {@link cuid2} instead.
 * See https://github.com/paralleldrive/cuid.
 */
const cuid = /^[cC][0-9a-z]{6,}$/;
const cuid2 = /^[0-9a-z]+$/;
const ulid = /^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/;
const xid = /^[0-9a-vA-V]{20}$/;
const ksuid = /^[A-Za-z0-9]{27}$/;
const nanoid = /^[a-zA-Z0-9_-]{21}$/;
function nanoidOfLength(length) {
    return new RegExp(`^[a-zA-Z0-9_-]{${length}}$`);
}
/** ISO 8601-1 duration regex. Does not support the 8601-2 extensions like negative durations or fractional/negative components. */
const duration = /^P(?:(\d+W)|(?!.*W)(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?)$/;
/** Implements ISO 8601-2 extensions like explicit +- prefixes, mixing weeks with other units, and fractional/negative components. */
const extendedDuration = /^[-+]?P(?!$)(?:(?:[-+]?\d+Y)|(?:[-+]?\d+[.,]\d+Y$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:(?:[-+]?\d+W)|(?:[-+]?\d+[.,]\d+W$))?(?:(?:[-+]?\d+D)|(?:[-+]?\d+[.,]\d+D$))?(?:T(?=[\d+-])(?:(?:[-+]?\d+H)|(?:[-+]?\d+[.,]\d+H$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:[-+]?\d+(?:[.,]\d+)?S)?)??$/;
/** A regex for any UUID-like identifier: 8-4-4-4-12 hex pattern */
const guid = /^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$/;
/** Returns a regex for validating an RFC 9562/4122 UUID.
 *
 * @param version Optionally specify a version 1-8. If no version is specified, all versions are supported. */
const uuid = (version) => {
    if (!version)
        return /^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/;
    return new RegExp(`^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-${version}[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12})$`);
};
const uuid4 = /*@__PURE__*/ (/* unused pure expression or super */ null && (uuid(4)));
const uuid6 = /*@__PURE__*/ (/* unused pure expression or super */ null && (uuid(6)));
const uuid7 = /*@__PURE__*/ (/* unused pure expression or super */ null && (uuid(7)));
/** Practical email validation */
const email = /^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$/;
/** Equivalent to the HTML5 input[type=email] validation implemented by browsers. Source: https://developer.mozilla.org/en-US/docs/Web/HTML/Element/input/email */
const html5Email = /^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/;
/** The classic emailregex.com regex for RFC 5322-compliant emails */
const rfc5322Email = /^(([^<>()\[\]\\.,;:\s@"]+(\.[^<>()\[\]\\.,;:\s@"]+)*)|(".+"))@((\[[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}])|(([a-zA-Z\-0-9]+\.)+[a-zA-Z]{2,}))$/;
/** A loose regex that allows Unicode characters, enforces length limits, and that's about it. */
const unicodeEmail = /^[^\s@"]{1,64}@[^\s@]{1,255}$/u;
const idnEmail = (/* unused pure expression or super */ null && (unicodeEmail));
const browserEmail = /^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/;
// from https://thekevinscott.com/emojis-in-javascript/#writing-a-regular-expression
// Single character class, not an alternation: the two properties overlap (U+1F9B0-U+1F9B3), so `(A|B)+` backtracks exponentially on a failed match. The leading lookahead then demands one anchor — a pictograph, a regional indicator, or the enclosing keycap — because `\p{Emoji_Component}` on its own covers ASCII digits, `#`, `*`, ZWJ, variation selectors and skin tone modifiers, none of which is an emoji without a base.
const _emoji = (/* unused pure expression or super */ null && (`^(?=[\\s\\S]*[\\p{Extended_Pictographic}\\p{Regional_Indicator}\\u20E3])[\\p{Extended_Pictographic}\\p{Emoji_Component}]+$`));
function emoji() {
    return new RegExp(_emoji, "u");
}
const ipv4 = /^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])$/;
const ipv6 = /^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))$/;
const mac = (delimiter) => {
    const escapedDelim = util.escapeRegex(delimiter ?? ":");
    return new RegExp(`^(?:[0-9A-F]{2}${escapedDelim}){5}[0-9A-F]{2}$|^(?:[0-9a-f]{2}${escapedDelim}){5}[0-9a-f]{2}$`);
};
const cidrv4 = /^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\/([0-9]|[1-2][0-9]|3[0-2])$/;
const cidrv6 = /^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))\/(12[0-8]|1[01][0-9]|[1-9]?[0-9])$/;
// https://stackoverflow.com/questions/7860392/determine-if-string-is-in-base64-using-javascript
const base64 = /^$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?$/;
const base64url = /^(?:[A-Za-z0-9_-]{4})*(?:[A-Za-z0-9_-]{2,3})?$/;
// based on https://stackoverflow.com/questions/106179/regular-expression-to-match-dns-hostname-or-ip-address
// export const hostname: RegExp = /^([a-zA-Z0-9-]+\.)*[a-zA-Z0-9-]+$/;
const hostname = /^(?=.{1,253}\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$/;
const domain = /^(?=.{1,253}$)([a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?\.)+[a-zA-Z]{2,63}$/;
const httpProtocol = /^https?$/;
// https://blog.stevenlevithan.com/archives/validate-phone-number#r4-3 (regex sans spaces) E.164: leading digit must be 1-9; total digits (excluding '+') between 7-15
const e164 = /^\+[1-9]\d{6,14}$/;
// Credit card shape: 12–19 digits, optionally separated by single spaces or single hyphens. ISO/IEC 7812 caps the PAN at 19 digits; 12 is the shortest issued length (Maestro).
const creditCard = /^\d(?:[ -]?\d){11,18}$/;
// ISO 4217 alpha codes from the SIX list, regenerated by scripts/update-iso-4217.ts
const currencyCode = /^(?:AED|AFN|ALL|AMD|AOA|ARS|AUD|AWG|AZN|BAM|BBD|BDT|BHD|BIF|BMD|BND|BOB|BOV|BRL|BSD|BTN|BWP|BYN|BZD|CAD|CDF|CHE|CHF|CHW|CLF|CLP|CNY|COP|COU|CRC|CUP|CVE|CZK|DJF|DKK|DOP|DZD|EGP|ERN|ETB|EUR|FJD|FKP|GBP|GEL|GHS|GIP|GMD|GNF|GTQ|GYD|HKD|HNL|HTG|HUF|IDR|ILS|INR|IQD|IRR|ISK|JMD|JOD|JPY|KES|KGS|KHR|KMF|KPW|KRW|KWD|KYD|KZT|LAK|LBP|LKR|LRD|LSL|LYD|MAD|MDL|MGA|MKD|MMK|MNT|MOP|MRU|MUR|MVR|MWK|MXN|MXV|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PGK|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|RWF|SAR|SBD|SCR|SDG|SEK|SGD|SHP|SLE|SOS|SRD|SSP|STN|SVC|SYP|SZL|THB|TJS|TMT|TND|TOP|TRY|TTD|TWD|TZS|UAH|UGX|USD|USN|UYI|UYU|UYW|UZS|VED|VES|VND|VUV|WST|XAD|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XOF|XPD|XPF|XPT|XSU|XTS|XUA|XXX|YER|ZAR|ZMW|ZWG)$/;
// iban electronic format: 2-letter country, check digits 02-98 (the only values `98 - remainder` can produce), 11-30 bban characters
const iban = /^[A-Z]{2}(?!00|01|99)\d{2}[A-Z0-9]{11,30}$/;
const dateSource = (/* unused pure expression or super */ null && (`(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))`));
/** Anchors a pattern source. The interpolation lives here rather than at the call site because
 * esbuild will not drop a `@__PURE__` call whose own argument interpolates a variable, but it
 * will drop `anchor(dateSource)`. Keeping it inline pinned `date` into every bundle. */
function regexes_anchor(source) {
    return new RegExp(`^${source}$`);
}
const date = /*@__PURE__*/ (/* unused pure expression or super */ null && (regexes_anchor(dateSource)));
function timeSource(args) {
    const hhmm = `(?:[01]\\d|2[0-3]):[0-5]\\d`;
    const regex = typeof args.precision === "number"
        ? args.precision === -1
            ? `${hhmm}`
            : args.precision === 0
                ? `${hhmm}:[0-5]\\d`
                : `${hhmm}:[0-5]\\d\\.\\d{${args.precision}}`
        : args.seconds
            ? `${hhmm}:[0-5]\\d(?:\\.\\d+)?`
            : `${hhmm}(?::[0-5]\\d(?:\\.\\d+)?)?`;
    return regex;
}
function time(args) {
    return new RegExp(`^${timeSource(args)}$`);
}
// Adapted from https://stackoverflow.com/a/3143231
function datetime(args) {
    const opts = ["Z"];
    // if (args.offset) opts.push(`([+-]\\d{2}:\\d{2})`);
    if (args.offset)
        opts.push(`([+-](?:[01]\\d|2[0-3]):[0-5]\\d)`);
    // RFC 3339 mandates seconds wherever the time carries a `Z` or an offset, so only the unqualified form `local` adds may omit them
    const qualified = `${timeSource({ precision: args.precision, seconds: true })}(?:${opts.join("|")})`;
    const timeRegex = args.local ? `${qualified}|${timeSource({ precision: args.precision })}` : qualified;
    return new RegExp(`^${dateSource}T(?:${timeRegex})$`);
}
// the unbounded form of `string()` as a literal, so every plain string shares one instance instead of building its own
const anyString = /^[\s\S]{0,}$/;
const string = (params) => {
    const regex = params ? `[\\s\\S]{${params?.minimum ?? 0},${params?.maximum ?? ""}}` : `[\\s\\S]*`;
    return new RegExp(`^${regex}$`);
};
const bigint = /^-?\d+n?$/;
const integer = /^-?\d+$/;
const number = /^-?\d+(?:\.\d+)?$/;
const regexes_boolean = /^(?:true|false)$/i;
const _null = /^null$/i;

const _undefined = /^undefined$/i;

// regex for string with no uppercase letters
const lowercase = /^[^A-Z]*$/;
// regex for string with no lowercase letters
const uppercase = /^[^a-z]*$/;
// regex for hexadecimal strings (any length)
const hex = /^[0-9a-fA-F]*$/;
// Hash regexes for different algorithms and encodings
// Helper function to create base64 regex with exact length and padding
function fixedBase64(bodyLength, padding) {
    return new RegExp(`^[A-Za-z0-9+/]{${bodyLength}}${padding}$`);
}
// Helper function to create base64url regex with exact length (no padding)
function fixedBase64url(length) {
    return new RegExp(`^[A-Za-z0-9_-]{${length}}$`);
}
// MD5 (16 bytes): base64 = 24 chars total (22 + "==")
const md5_hex = /^[0-9a-fA-F]{32}$/;
const md5_base64 = /*@__PURE__*/ (/* unused pure expression or super */ null && (fixedBase64(22, "==")));
const md5_base64url = /*@__PURE__*/ (/* unused pure expression or super */ null && (fixedBase64url(22)));
// SHA1 (20 bytes): base64 = 28 chars total (27 + "=")
const sha1_hex = /^[0-9a-fA-F]{40}$/;
const sha1_base64 = /*@__PURE__*/ (/* unused pure expression or super */ null && (fixedBase64(27, "=")));
const sha1_base64url = /*@__PURE__*/ (/* unused pure expression or super */ null && (fixedBase64url(27)));
// SHA256 (32 bytes): base64 = 44 chars total (43 + "=")
const sha256_hex = /^[0-9a-fA-F]{64}$/;
const sha256_base64 = /*@__PURE__*/ (/* unused pure expression or super */ null && (fixedBase64(43, "=")));
const sha256_base64url = /*@__PURE__*/ (/* unused pure expression or super */ null && (fixedBase64url(43)));
// SHA384 (48 bytes): base64 = 64 chars total (no padding)
const sha384_hex = /^[0-9a-fA-F]{96}$/;
const sha384_base64 = /*@__PURE__*/ (/* unused pure expression or super */ null && (fixedBase64(64, "")));
const sha384_base64url = /*@__PURE__*/ (/* unused pure expression or super */ null && (fixedBase64url(64)));
// SHA512 (64 bytes): base64 = 88 chars total (86 + "==")
const sha512_hex = /^[0-9a-fA-F]{128}$/;
const sha512_base64 = /*@__PURE__*/ (/* unused pure expression or super */ null && (fixedBase64(86, "==")));
const sha512_base64url = /*@__PURE__*/ (/* unused pure expression or super */ null && (fixedBase64url(86)));

;// CONCATENATED MODULE: ./node_modules/zod/v4/core/versions.js
const version = {
    major: 4,
    minor: 6,
    patch: 7,
};

;// CONCATENATED MODULE: ./node_modules/zod/v4/core/schemas.js







const $ZodType = /*@__PURE__*/ $constructor("$ZodType", (inst, def) => {
    var _a;
    inst ?? (inst = {});
    inst._zod.def = def; // set _def property
    inst._zod.bag = inst._zod.bag || {}; // initialize _bag object
    inst._zod.version = version;
    const defChecks = inst._zod.def.checks;
    // if inst is itself a checks.$ZodCheck, run it as a check
    const checks = inst._zod.traits.has("$ZodCheck")
        ? [inst, ...(defChecks ?? [])]
        : defChecks?.length
            ? [...defChecks]
            : [];
    for (const ch of checks) {
        for (const fn of ch._zod.onattach) {
            fn(inst);
        }
    }
    if (checks.length === 0) {
        // deferred initializer inst._zod.parse is not yet defined
        (_a = inst._zod).deferred ?? (_a.deferred = []);
        inst._zod.deferred?.push(() => {
            inst._zod.run = inst._zod.parse;
        });
    }
    else {
        const runChecks = (payload, checks, ctx) => {
            if (payload.memo)
                return payload;
            let isAborted = aborted(payload);
            let asyncResult;
            for (const ch of checks) {
                if (ch._zod.def.when) {
                    if (explicitlyAborted(payload))
                        continue;
                    const shouldRun = ch._zod.def.when(payload);
                    if (!shouldRun)
                        continue;
                }
                else if (isAborted) {
                    continue;
                }
                const currLen = payload.issues.length;
                const _ = ch._zod.check(payload);
                if (_ instanceof Promise && ctx?.async === false) {
                    throw new $ZodAsyncError();
                }
                if (asyncResult || _ instanceof Promise) {
                    asyncResult = (asyncResult ?? Promise.resolve()).then(async () => {
                        await _;
                        const nextLen = payload.issues.length;
                        if (nextLen === currLen)
                            return;
                        attachSchema(payload.issues, currLen, inst);
                        if (!isAborted)
                            isAborted = aborted(payload, currLen);
                    });
                }
                else {
                    const nextLen = payload.issues.length;
                    if (nextLen === currLen)
                        continue;
                    attachSchema(payload.issues, currLen, inst);
                    if (!isAborted)
                        isAborted = aborted(payload, currLen);
                }
            }
            if (asyncResult) {
                return asyncResult.then(() => {
                    return payload;
                });
            }
            return payload;
        };
        const handleCanaryResult = (canary, payload, ctx) => {
            // abort if the canary is aborted
            if (aborted(canary)) {
                canary.aborted = true;
                return canary;
            }
            // run checks first, then
            const checkResult = runChecks(payload, checks, ctx);
            if (checkResult instanceof Promise) {
                if (ctx.async === false)
                    throw new $ZodAsyncError();
                return checkResult.then((checkResult) => inst._zod.parse(checkResult, ctx));
            }
            return inst._zod.parse(checkResult, ctx);
        };
        inst._zod.run = (payload, ctx) => {
            if (ctx.skipChecks) {
                return inst._zod.parse(payload, ctx);
            }
            if (ctx.direction === "backward") {
                // run canary initial pass (no checks)
                const canary = inst._zod.parse({ value: payload.value, issues: [] }, { ...ctx, skipChecks: true });
                if (canary instanceof Promise) {
                    return canary.then((canary) => {
                        return handleCanaryResult(canary, payload, ctx);
                    });
                }
                return handleCanaryResult(canary, payload, ctx);
            }
            // forward
            const result = inst._zod.parse(payload, ctx);
            if (result instanceof Promise) {
                if (ctx.async === false)
                    throw new $ZodAsyncError();
                return result.then((result) => runChecks(result, checks, ctx));
            }
            return runChecks(result, checks, ctx);
        };
    }
}, {
    // Wrappers extend this by installing a richer factory over it; reading it eagerly would defeat the laziness.
    get "~standard"() {
        return hide(this, "~standard", standardProps(this));
    },
    set "~standard"(value) {
        own(this, "~standard", value);
    },
});
/** The Standard Schema surface for `inst`. Shared so wrappers can extend it without forcing it. */
// a Standard Schema result only reports issues, so a failure finalizes them straight off the raw payload: no ZodError, and no lazy result to read through
const toStandardResult = (r, ctx) => r.issues.length ? { issues: r.issues.map((iss) => finalizeIssue(iss, ctx, config())) } : { value: r.value };
async function validateAsync(inst, value) {
    const ctx = { async: true };
    return toStandardResult((await inst._zod.run({ value, issues: [] }, ctx)), ctx);
}
function standardProps(inst) {
    return {
        validate: (value) => {
            const ctx = { async: false };
            try {
                const r = inst._zod.run({ value, issues: [] }, ctx);
                if (!(r instanceof Promise))
                    return toStandardResult(r, ctx);
            }
            catch (_) { }
            // async function so a synchronously throwing check rejects instead of escaping validate
            return validateAsync(inst, value);
        },
        vendor: "zod",
        version: 1,
    };
}

const $ZodString = /*@__PURE__*/ $constructor("$ZodString", (inst, def) => {
    $ZodType.init(inst, def);
    // a format's own pattern, else unbounded; a template literal derives the check-aware form itself
    inst._zod.pattern = def.pattern ?? anyString;
    inst._zod.parse = (payload, _) => {
        if (def.coerce)
            try {
                payload.value = String(payload.value);
            }
            catch (_) { }
        if (typeof payload.value === "string")
            return payload;
        payload.issues.push({
            expected: "string",
            code: "invalid_type",
            input: payload.value,
            inst,
        });
        return payload;
    };
});
const $ZodStringFormat = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodStringFormat", (inst, def) => {
    // check initialization must come first
    checks.$ZodCheckStringFormat.init(inst, def);
    $ZodString.init(inst, def);
})));
const $ZodGUID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodGUID", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.guid);
    $ZodStringFormat.init(inst, def);
})));
const $ZodUUID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodUUID", (inst, def) => {
    if (def.version) {
        const versionMap = {
            v1: 1,
            v2: 2,
            v3: 3,
            v4: 4,
            v5: 5,
            v6: 6,
            v7: 7,
            v8: 8,
        };
        const v = versionMap[def.version];
        if (v === undefined)
            throw new Error(`Invalid UUID version: "${def.version}"`);
        def.pattern ?? (def.pattern = regexes.uuid(v));
    }
    else
        def.pattern ?? (def.pattern = regexes.uuid());
    $ZodStringFormat.init(inst, def);
})));
const $ZodEmail = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodEmail", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.email);
    $ZodStringFormat.init(inst, def);
})));
/** The `://` guard rejected the input before the URL constructor saw it. */
const URL_BAD_FORMAT = 1;
/** The URL parser rejected the input. */
const URL_UNPARSEABLE = 2;
function canParseURL(input) {
    try {
        if (typeof URL !== "undefined" && typeof URL.canParse === "function")
            return URL.canParse(input);
        new URL(input);
        return true;
    }
    catch {
        return false;
    }
}
function validateURL(trimmed, def) {
    if (!("normalize" in def) && !("hostname" in def) && !("protocol" in def)) {
        return canParseURL(trimmed) || URL_UNPARSEABLE;
    }
    return parseURLObject(trimmed, def);
}
/** Parses a URL while preserving the non-normalizing HTTP guard. */
function parseURLObject(trimmed, def) {
    // When normalize is off, require :// for http/https URLs. This prevents strings like "http:example.com" or "https:/path" from being silently accepted
    if (!def.normalize && def.protocol?.source === regexes.httpProtocol.source && !/^https?:\/\//i.test(trimmed)) {
        return URL_BAD_FORMAT;
    }
    try {
        if (typeof URL !== "undefined") {
            const URLStatic = URL;
            if (typeof URLStatic.parse === "function")
                return URLStatic.parse(trimmed) ?? URL_UNPARSEABLE;
        }
        // @ts-ignore
        return new URL(trimmed);
    }
    catch {
        return URL_UNPARSEABLE;
    }
}
const asciiTabOrNewline = /[\t\n\r]/g;
/** The URL parser deletes every ASCII tab, LF and CR from its input before it parses, so `new URL("https://exa\nmple.com")` reports on `example.com`. Applying the same deletion to the returned value closes the half of that divergence which can move the host; the parser's other rewrite, stripping C0 controls at the edges, cannot. */
function stripTabAndNewline(value) {
    return value.replace(asciiTabOrNewline, "");
}
function urlHostnameOk(url, hostname) {
    hostname.lastIndex = 0;
    return hostname.test(url.hostname);
}
function urlProtocolOk(url, protocol) {
    protocol.lastIndex = 0;
    return protocol.test(url.protocol.endsWith(":") ? url.protocol.slice(0, -1) : url.protocol);
}
const $ZodURL = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodURL", (inst, def) => {
    $ZodStringFormat.init(inst, def);
    inst._zod.check = (payload) => {
        try {
            // Trim whitespace from input
            const trimmed = payload.value.trim();
            const url = validateURL(trimmed, def);
            if (url === URL_BAD_FORMAT) {
                payload.issues.push({
                    code: "invalid_format",
                    format: "url",
                    note: "Invalid URL format",
                    input: payload.value,
                    inst,
                    continue: !def.abort,
                });
                return;
            }
            if (url === URL_UNPARSEABLE) {
                payload.issues.push({
                    code: "invalid_format",
                    format: "url",
                    input: payload.value,
                    inst,
                    continue: !def.abort,
                });
                return;
            }
            if (url === true) {
                payload.value = stripTabAndNewline(trimmed);
                return;
            }
            if (def.hostname && !urlHostnameOk(url, def.hostname)) {
                payload.issues.push({
                    code: "invalid_format",
                    format: "url",
                    note: "Invalid hostname",
                    pattern: def.hostname.source,
                    input: payload.value,
                    inst,
                    continue: !def.abort,
                });
            }
            if (def.protocol && !urlProtocolOk(url, def.protocol)) {
                payload.issues.push({
                    code: "invalid_format",
                    format: "url",
                    note: "Invalid protocol",
                    pattern: def.protocol.source,
                    input: payload.value,
                    inst,
                    continue: !def.abort,
                });
            }
            // Set the output value based on normalize flag
            payload.value = def.normalize ? url.href : stripTabAndNewline(trimmed);
            return;
        }
        catch (_) {
            payload.issues.push({
                code: "invalid_format",
                format: "url",
                input: payload.value,
                inst,
                continue: !def.abort,
            });
        }
    };
})));
const $ZodEmoji = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodEmoji", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.emoji());
    $ZodStringFormat.init(inst, def);
})));
const $ZodNanoID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodNanoID", (inst, def) => {
    if (def.length !== undefined && (!Number.isInteger(def.length) || def.length < 1))
        throw new Error(`Invalid nanoid length: ${def.length}`);
    def.pattern ?? (def.pattern = def.length === undefined ? regexes.nanoid : regexes.nanoidOfLength(def.length));
    $ZodStringFormat.init(inst, def);
})));
/**
 * @deprecated CUID v1 is deprecated by its authors due to information leakage
 * (timestamps embedded in the id). Use {@link $ZodCUID2} instead.
 * See https://github.com/paralleldrive/cuid.
 */
const $ZodCUID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCUID", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.cuid);
    $ZodStringFormat.init(inst, def);
})));
const $ZodCUID2 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCUID2", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.cuid2);
    $ZodStringFormat.init(inst, def);
})));
const $ZodULID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodULID", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.ulid);
    $ZodStringFormat.init(inst, def);
})));
const $ZodXID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodXID", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.xid);
    $ZodStringFormat.init(inst, def);
})));
const $ZodKSUID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodKSUID", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.ksuid);
    $ZodStringFormat.init(inst, def);
})));
const $ZodISODateTime = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodISODateTime", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.datetime(def));
    $ZodStringFormat.init(inst, def);
})));
const $ZodISODate = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodISODate", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.date);
    $ZodStringFormat.init(inst, def);
})));
const $ZodISOTime = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodISOTime", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.time(def));
    $ZodStringFormat.init(inst, def);
})));
const $ZodISODuration = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodISODuration", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.duration);
    $ZodStringFormat.init(inst, def);
})));
const $ZodIPv4 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodIPv4", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.ipv4);
    $ZodStringFormat.init(inst, def);
})));
/** An IPv6 address is written with hex digits, colons and dots, and nothing else. The guard is what makes the check below an IPv6 check: `new URL("http://[...]")` parses an authority, not an address, so `@` and `\` re-delimit it and `"::@1\\"` validates against the host `0.0.0.1`. The URL parser also deletes ASCII tab, LF and CR rather than failing, which is how `"::1\n"` validated as `::1`. */
const ipv6Alphabet = /^[0-9a-fA-F:.]+$/;
function isValidIPv6(value) {
    if (!ipv6Alphabet.test(value))
        return false;
    return canParseURL(`http://[${value}]`);
}
const $ZodIPv6 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodIPv6", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.ipv6);
    $ZodStringFormat.init(inst, def);
    inst._zod.check = (payload) => {
        if (!isValidIPv6(payload.value)) {
            payload.issues.push({
                code: "invalid_format",
                format: "ipv6",
                input: payload.value,
                inst,
                continue: !def.abort,
            });
        }
    };
})));
const $ZodMAC = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodMAC", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.mac(def.delimiter));
    $ZodStringFormat.init(inst, def);
})));
const $ZodCIDRv4 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCIDRv4", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.cidrv4);
    $ZodStringFormat.init(inst, def);
})));
function isValidCIDRv6(value) {
    const parts = value.split("/");
    if (parts.length !== 2)
        return false;
    const [address, prefix] = parts;
    if (!prefix)
        return false;
    const prefixNum = Number(prefix);
    if (`${prefixNum}` !== prefix)
        return false;
    if (prefixNum < 0 || prefixNum > 128)
        return false;
    return isValidIPv6(address);
}
const $ZodCIDRv6 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCIDRv6", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.cidrv6); // not used for validation
    $ZodStringFormat.init(inst, def);
    inst._zod.check = (payload) => {
        if (!isValidCIDRv6(payload.value)) {
            payload.issues.push({
                code: "invalid_format",
                format: "cidrv6",
                input: payload.value,
                inst,
                continue: !def.abort,
            });
        }
    };
})));
//////////////////////////////   ZodBase64   //////////////////////////////
function isValidBase64(data) {
    if (data === "")
        return true;
    // atob ignores whitespace, so reject it up front.
    if (/\s/.test(data))
        return false;
    if (data.length % 4 !== 0)
        return false;
    try {
        // @ts-ignore
        atob(data);
        return true;
    }
    catch {
        return false;
    }
}
// lax on purpose: the quantified regexes.base64 overflows the regex stack on multi-MB input and its leading ^$| alternation leaks through template-literal composition; isValidBase64 enforces length and padding
const base64Charset = /^[0-9a-zA-Z+/]*={0,2}$/;
const $ZodBase64 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodBase64", (inst, def) => {
    def.pattern ?? (def.pattern = base64Charset);
    $ZodStringFormat.init(inst, def);
    inst._zod.check = (payload) => {
        if (isValidBase64(payload.value))
            return;
        payload.issues.push({
            code: "invalid_format",
            format: "base64",
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
//////////////////////////////   ZodBase64URL   //////////////////////////////
// lax on purpose: the quantified regexes.base64url overflows the regex stack on multi-MB input; isValidBase64 enforces length on the padded string
const base64urlCharset = /^[A-Za-z0-9_-]*$/;
function isValidBase64URL(data) {
    if (!base64urlCharset.test(data))
        return false;
    const base64 = data.replace(/[-_]/g, (c) => (c === "-" ? "+" : "/"));
    const padded = base64.padEnd(Math.ceil(base64.length / 4) * 4, "=");
    return isValidBase64(padded);
}
const $ZodBase64URL = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodBase64URL", (inst, def) => {
    def.pattern ?? (def.pattern = base64urlCharset);
    $ZodStringFormat.init(inst, def);
    inst._zod.check = (payload) => {
        if (isValidBase64URL(payload.value))
            return;
        payload.issues.push({
            code: "invalid_format",
            format: "base64url",
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodE164 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodE164", (inst, def) => {
    def.pattern ?? (def.pattern = regexes.e164);
    $ZodStringFormat.init(inst, def);
})));
//////////////////////////////   ZodCreditCard   //////////////////////////////
const CC_SANITIZE = /[- ]/g;
/** Luhn checksum on a digit-only string. Adapted from valibot (MIT). */
function isLuhnAlgo(digits) {
    let length = digits.length;
    let bit = 1;
    let sum = 0;
    while (length) {
        const value = digits.charCodeAt(--length) - 48;
        bit ^= 1;
        sum += bit ? [0, 2, 4, 6, 8, 1, 3, 5, 7, 9][value] : value;
    }
    return sum % 10 === 0;
}
function isValidCreditCard(input) {
    if (!regexes.creditCard.test(input))
        return false;
    return isLuhnAlgo(input.replace(CC_SANITIZE, ""));
}
const $ZodCreditCard = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCreditCard", (inst, def) => {
    // Shape only — the Luhn check below is not expressible as a pattern, so consumers of `pattern` (JSON Schema, template literals) get the length and separator rules alone.
    def.pattern ?? (def.pattern = regexes.creditCard);
    $ZodStringFormat.init(inst, def);
    inst._zod.check = (payload) => {
        if (isValidCreditCard(payload.value))
            return;
        payload.issues.push({
            code: "invalid_format",
            format: "credit_card",
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
//////////////////////////////   ZodIBAN   //////////////////////////////
// iso 7064 mod 97-10 checksum without BigInt
function isIso7064Mod97(iban) {
    let remainder = 0;
    const len = iban.length;
    for (let i = 4; i < len; i++) {
        const code = iban.charCodeAt(i);
        remainder = (code >= 65 ? remainder * 100 + (code - 55) : remainder * 10 + (code - 48)) % 97;
    }
    for (let i = 0; i < 4; i++) {
        const code = iban.charCodeAt(i);
        remainder = (code >= 65 ? remainder * 100 + (code - 55) : remainder * 10 + (code - 48)) % 97;
    }
    return remainder === 1;
}
function isValidIBAN(input) {
    if (!regexes.iban.test(input))
        return false;
    return isIso7064Mod97(input);
}
const $ZodIBAN = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodIBAN", (inst, def) => {
    // shape only — checksum is not expressible as a pattern
    def.pattern ?? (def.pattern = regexes.iban);
    $ZodStringFormat.init(inst, def);
    inst._zod.check = (payload) => {
        if (isValidIBAN(payload.value))
            return;
        payload.issues.push({
            code: "invalid_format",
            format: "iban",
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
//////////////////////////////   ZodJWT   //////////////////////////////
function isValidJWT(token, algorithm = null) {
    try {
        const tokensParts = token.split(".");
        if (tokensParts.length !== 3)
            return false;
        const [header] = tokensParts;
        if (!header)
            return false;
        // @ts-ignore
        const parsedHeader = JSON.parse(atob(header));
        if ("typ" in parsedHeader && parsedHeader?.typ !== "JWT")
            return false;
        if (!parsedHeader.alg)
            return false;
        if (algorithm && (!("alg" in parsedHeader) || parsedHeader.alg !== algorithm))
            return false;
        return true;
    }
    catch {
        return false;
    }
}
const $ZodJWT = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodJWT", (inst, def) => {
    $ZodStringFormat.init(inst, def);
    inst._zod.check = (payload) => {
        if (isValidJWT(payload.value, def.alg))
            return;
        payload.issues.push({
            code: "invalid_format",
            format: "jwt",
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodCustomStringFormat = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCustomStringFormat", (inst, def) => {
    $ZodStringFormat.init(inst, def);
    inst._zod.check = (payload) => {
        if (def.fn(payload.value))
            return;
        payload.issues.push({
            code: "invalid_format",
            format: def.format,
            input: payload.value,
            inst,
            continue: !def.abort,
        });
    };
})));
const $ZodNumber = /*@__PURE__*/ $constructor("$ZodNumber", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.pattern = number;
    inst._zod.parse = (payload, _ctx) => {
        if (def.coerce)
            try {
                payload.value = Number(payload.value);
            }
            catch (_) { }
        const input = payload.value;
        if (typeof input === "number" && !Number.isNaN(input) && Number.isFinite(input)) {
            return payload;
        }
        const received = typeof input === "number"
            ? Number.isNaN(input)
                ? "NaN"
                : !Number.isFinite(input)
                    ? String(input)
                    : undefined
            : undefined;
        payload.issues.push({
            expected: "number",
            code: "invalid_type",
            input,
            inst,
            ...(received ? { received } : {}),
        });
        return payload;
    };
});
const $ZodNumberFormat = /*@__PURE__*/ $constructor("$ZodNumberFormat", (inst, def) => {
    $ZodCheckNumberFormat.init(inst, def);
    $ZodNumber.init(inst, def); // no format checks
});
const $ZodBoolean = /*@__PURE__*/ $constructor("$ZodBoolean", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.pattern = regexes_boolean;
    inst._zod.parse = (payload, _ctx) => {
        if (def.coerce)
            try {
                payload.value = Boolean(payload.value);
            }
            catch (_) { }
        const input = payload.value;
        if (typeof input === "boolean")
            return payload;
        payload.issues.push({
            expected: "boolean",
            code: "invalid_type",
            input,
            inst,
        });
        return payload;
    };
});
const $ZodBigInt = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodBigInt", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.pattern = regexes.bigint;
    inst._zod.parse = (payload, _ctx) => {
        if (def.coerce)
            try {
                payload.value = BigInt(payload.value);
            }
            catch (_) { }
        if (typeof payload.value === "bigint")
            return payload;
        payload.issues.push({
            expected: "bigint",
            code: "invalid_type",
            input: payload.value,
            inst,
        });
        return payload;
    };
})));
const $ZodBigIntFormat = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodBigIntFormat", (inst, def) => {
    checks.$ZodCheckBigIntFormat.init(inst, def);
    $ZodBigInt.init(inst, def); // no format checks
})));
const $ZodSymbol = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodSymbol", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        if (typeof input === "symbol")
            return payload;
        payload.issues.push({
            expected: "symbol",
            code: "invalid_type",
            input,
            inst,
        });
        return payload;
    };
})));
const $ZodUndefined = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodUndefined", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.pattern = regexes.undefined;
    inst._zod.values = new Set([undefined]);
    inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        if (typeof input === "undefined")
            return payload;
        payload.issues.push({
            expected: "undefined",
            code: "invalid_type",
            input,
            inst,
        });
        return payload;
    };
})));
const $ZodNull = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodNull", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.pattern = regexes.null;
    inst._zod.values = new Set([null]);
    inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        if (input === null)
            return payload;
        payload.issues.push({
            expected: "null",
            code: "invalid_type",
            input,
            inst,
        });
        return payload;
    };
})));
const $ZodAny = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodAny", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = (payload) => payload;
})));
const $ZodUnknown = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodUnknown", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = (payload) => payload;
})));
const $ZodNever = /*@__PURE__*/ $constructor("$ZodNever", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = (payload, _ctx) => {
        payload.issues.push({
            expected: "never",
            code: "invalid_type",
            input: payload.value,
            inst,
        });
        return payload;
    };
});
const $ZodVoid = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodVoid", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        if (typeof input === "undefined")
            return payload;
        payload.issues.push({
            expected: "void",
            code: "invalid_type",
            input,
            inst,
        });
        return payload;
    };
})));
const $ZodDate = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodDate", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = (payload, _ctx) => {
        if (def.coerce) {
            try {
                payload.value = new Date(payload.value);
            }
            catch (_err) { }
        }
        const input = payload.value;
        const isDate = input instanceof Date;
        const isValidDate = isDate && !Number.isNaN(input.getTime());
        if (isValidDate)
            return payload;
        payload.issues.push({
            expected: "date",
            code: "invalid_type",
            input,
            ...(isDate ? { received: "Invalid Date" } : {}),
            inst,
        });
        return payload;
    };
})));
// an oversized container fails its leading size checks before any element is parsed
function capSize(inst, size) {
    const caps = sizeCaps(inst._zod.def.checks);
    if (!caps.length)
        return;
    const cap = Math.min(...caps.map((c) => c[0]));
    const parse = inst._zod.parse;
    inst._zod.parse = (payload, ctx) => {
        const n = size(payload.value);
        if (n > cap && !ctx?.skipChecks && ctx?.direction !== "backward") {
            for (const [max, ch] of sizeCaps(inst._zod.def.checks)) {
                if (n > max && ch._zod.def.when(payload)) {
                    const start = payload.issues.length;
                    ch._zod.check(payload);
                    // the value is still the raw input, so no later check may read it
                    payload.issues[start].continue = false;
                    attachSchema(payload.issues, start, inst);
                    return payload;
                }
            }
        }
        return parse(payload, ctx);
    };
}
const arraySize = (input) => (Array.isArray(input) ? input.length : -1);
const mapSize = (input) => (input instanceof Map ? input.size : -1);
const setSize = (input) => (input instanceof Set ? input.size : -1);
function handleArrayResult(result, final, index) {
    if (result.issues.length) {
        final.issues.push(...prefixIssues(index, result.issues));
    }
    final.value[index] = result.value;
}
const $ZodArray = /*@__PURE__*/ $constructor("$ZodArray", (inst, def) => {
    $ZodType.init(inst, def);
    const memo = core_globalConfig.memoizer;
    memo?.attach(inst);
    inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        if (!Array.isArray(input)) {
            payload.issues.push({
                expected: "array",
                code: "invalid_type",
                input,
                inst,
            });
            return payload;
        }
        payload.value = memo ? memo.alloc(inst, payload, Array(input.length), ctx) : Array(input.length);
        const proms = [];
        const abortEarly = ctx?.abortEarly;
        for (let i = 0; i < input.length; i++) {
            const item = input[i];
            const result = def.element._zod.run({
                value: item,
                issues: [],
            }, ctx);
            if (result instanceof Promise) {
                proms.push(result.then((result) => handleArrayResult(result, payload, i)));
            }
            else {
                handleArrayResult(result, payload, i);
                // the element's payload is authoritative here, since handleArrayResult forwards every issue; an object's is not, because it drops a failed absent optional
                if (abortEarly && result.issues.length !== 0 && aborted(result))
                    break;
            }
        }
        if (proms.length) {
            return Promise.all(proms).then(() => payload);
        }
        return payload; //handleArrayResultsAsync(parseResults, final);
    };
    capSize(inst, arraySize);
});
function handlePropertyResult(result, final, key, input, optin, optout) {
    const isPresent = key in input;
    const isOptionalOut = optout === "optional";
    // The middle rung means "absence permitted, nothing supplied in its place", so an absent key contributes nothing — whatever the schema made of `undefined` is invented, not substituted. Only `optional` reaches this with a value: `defaulted` substitutes, and a schema that isn't optional-out has to keep the key.
    if (!isPresent && isOptionalOut && optin === "optional") {
        return;
    }
    if (result.issues.length) {
        // For optional-in/out schemas, ignore errors on absent keys.
        if (optin !== undefined && isOptionalOut && !isPresent) {
            return;
        }
        final.issues.push(...prefixIssues(key, result.issues));
    }
    if (!isPresent && optin === undefined) {
        if (!result.issues.length) {
            final.issues.push({
                code: "invalid_type",
                expected: "nonoptional",
                input: undefined,
                path: [key],
            });
        }
        return;
    }
    if (result.value === undefined) {
        if (isPresent || (optin === "defaulted" && !isOptionalOut)) {
            final.value[key] = undefined;
        }
    }
    else {
        final.value[key] = result.value;
    }
}
// one shared instance; a fresh [] per schema cost 56 bytes retained
const NO_SYMBOL_KEYS = [];
function normalizeDef(def) {
    const keys = Object.keys(def.shape);
    const ownSymbols = Object.getOwnPropertySymbols(def.shape);
    const symbolKeys = ownSymbols.length ? ownSymbols : NO_SYMBOL_KEYS;
    // aliases `keys` when there are no symbols, so a string-only shape keeps one array
    const allKeys = symbolKeys.length ? [...keys, ...symbolKeys] : keys;
    for (const k of allKeys) {
        if (!def.shape?.[k]?._zod?.traits?.has("$ZodType")) {
            throw new Error(`Invalid element at key "${String(k)}": expected a Zod schema`);
        }
    }
    const okeys = optionalKeys(def.shape);
    return {
        ...def,
        allKeys,
        symbolKeys,
        // string-only: handleCatchall matches it against `for...in`, which never yields a symbol
        keySet: new Set(keys),
        numKeys: keys.length,
        optionalKeys: new Set(okeys),
    };
}
function handleCatchall(proms, input, payload, ctx, def, inst, abortEarly) {
    const unrecognized = [];
    const keySet = def.keySet;
    const _catchall = def.catchall._zod;
    const t = _catchall.def.type;
    const optin = _catchall.optin;
    const optout = _catchall.optout;
    // starts at 0, not the current length: the shape phase already ran and may have aborted
    let seen = 0;
    for (const key in input) {
        if (abortEarly && payload.issues.length !== seen) {
            if (aborted(payload, seen))
                break;
            seen = payload.issues.length;
        }
        // Must precede the __proto__ branch: a declared key is not unrecognized, even though the shape loop deliberately strips __proto__ from the parsed output.
        if (keySet.has(key))
            continue;
        // Don't copy an undeclared __proto__ into the result; assignment to a plain {} would replace the result prototype. But in strict mode it is still an unknown key, so report it before skipping.
        if (key === "__proto__") {
            if (t === "never")
                unrecognized.push(key);
            continue;
        }
        if (t === "never") {
            unrecognized.push(key);
            continue;
        }
        const r = _catchall.run({ value: input[key], issues: [] }, ctx);
        if (r instanceof Promise) {
            proms.push(r.then((r) => handlePropertyResult(r, payload, key, input, optin, optout)));
        }
        else {
            handlePropertyResult(r, payload, key, input, optin, optout);
        }
    }
    if (unrecognized.length) {
        payload.issues.push({
            code: "unrecognized_keys",
            keys: unrecognized,
            input,
            inst,
            // Describes the shape of the input, not the validity of the parsed value, so it never aborts. The parse still fails; the schema's own checks just get to run first, and an enclosing intersection can reconcile the key against a sibling operand.
            continue: true,
        });
    }
    if (!proms.length)
        return payload;
    return Promise.all(proms).then(() => {
        return payload;
    });
}
const $ZodObject = /*@__PURE__*/ $constructor("$ZodObject", (inst, def) => {
    // requires cast because technically $ZodObject doesn't extend
    $ZodType.init(inst, def);
    const desc = Object.getOwnPropertyDescriptor(def, "shape");
    // a cloned def carries its source's accessor, which knows the shape it answers from; adopting that keeps the clone's keys readable without running it
    const sh = desc?.get ? desc.get.raw : (def.shape ?? {});
    if (sh) {
        // Freezes the shape on first read, so its getters resolve once and every later read sees the same schemas.
        const get = () => {
            const newSh = { ...sh };
            Object.defineProperty(def, "shape", { value: newSh });
            get.raw = newSh;
            return newSh;
        };
        get.raw = sh;
        Object.defineProperty(def, "shape", { get });
    }
    const _normalized = cached(() => normalizeDef(def));
    defineLazyInternal(inst, "propValues", (zod) => {
        const shape = zod.def.shape;
        const propValues = {};
        for (const key in shape) {
            const field = shape[key]._zod;
            if (field.values) {
                if (!Object.prototype.hasOwnProperty.call(propValues, key)) {
                    assignProp(propValues, key, new Set());
                }
                for (const v of field.values)
                    propValues[key].add(v);
                // An omittable slot reads back as undefined at a discriminator lookup, so it has to claim undefined: two options that can both omit the key are not discriminable on it.
                if (field.optin !== undefined)
                    propValues[key].add(undefined);
            }
        }
        return propValues;
    });
    const isObject = util_isObject;
    const catchall = def.catchall;
    let value;
    const memo = core_globalConfig.memoizer;
    memo?.attach(inst);
    inst._zod.parse = (payload, ctx) => {
        value ?? (value = _normalized.value);
        const input = payload.value;
        if (!isObject(input)) {
            payload.issues.push({
                expected: "object",
                code: "invalid_type",
                input,
                inst,
            });
            return payload;
        }
        payload.value = memo ? memo.alloc(inst, payload, {}, ctx) : {};
        const proms = [];
        const shape = value.shape;
        const abortEarly = ctx?.abortEarly;
        let seen = payload.issues.length;
        for (const key of value.allKeys) {
            if (abortEarly && payload.issues.length !== seen) {
                if (aborted(payload, seen))
                    break;
                seen = payload.issues.length;
            }
            if (key === "__proto__")
                continue;
            const el = shape[key];
            const optin = el._zod.optin;
            const optout = el._zod.optout;
            const r = el._zod.run({ value: input[key], issues: [] }, ctx);
            if (r instanceof Promise) {
                proms.push(r.then((r) => handlePropertyResult(r, payload, key, input, optin, optout)));
            }
            else {
                handlePropertyResult(r, payload, key, input, optin, optout);
            }
        }
        if (!catchall) {
            return proms.length ? Promise.all(proms).then(() => payload) : payload;
        }
        return handleCatchall(proms, input, payload, ctx, _normalized.value, inst, abortEarly === true);
    };
});
const $ZodObjectJIT = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodObjectJIT", (inst, def) => {
    // requires cast because technically $ZodObject doesn't extend
    $ZodObject.init(inst, def);
    const superParse = inst._zod.parse;
    const _normalized = util.cached(() => normalizeDef(def));
    const memo = core.globalConfig.memoizer;
    const generateFastpass = (shape) => {
        const normalized = _normalized.value;
        const syms = normalized.symbolKeys;
        // a symbol has no source literal, so it is read as `syms[i]` off the closed-over scope
        const doc = new Doc(["payload", "ctx"], { shape, inst, memo, syms });
        const parseStr = (k) => `shape[${k}]._zod.run({ value: input[${k}], issues: [] }, ctx)`;
        // prefixes in place, like util.prefixIssues. newResult must land before the early return: a catchall runs after this and would otherwise write onto the caller's input
        const prefixStr = (id, k) => `
          let ${id}_ab = false;
          for (let i = 0; i < ${id}.issues.length; i++) {
            const iss = ${id}.issues[i];
            iss.path = iss.path ? [${k}, ...iss.path] : [${k}];
            payload.issues.push(iss);
            if (iss.continue !== true) ${id}_ab = true;
          }
          if (${id}_ab && ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }`;
        doc.write(`const input = payload.value;`);
        const ids = Object.create(null);
        let counter = 0;
        for (const key of normalized.allKeys) {
            ids[key] = `key_${counter++}`;
        }
        // A: preserve key order {
        doc.write(memo ? `const newResult = memo.alloc(inst, payload, {}, ctx);` : `const newResult = {};`);
        for (const key of normalized.allKeys) {
            if (key === "__proto__")
                continue;
            const id = ids[key];
            const k = typeof key === "symbol" ? `syms[${syms.indexOf(key)}]` : util.esc(key);
            const isPresent = `${k} in input`;
            const schema = shape[key];
            const optin = schema?._zod?.optin;
            const isOptionalIn = optin !== undefined;
            const isOptionalOut = schema?._zod?.optout === "optional";
            doc.write(`const ${id} = ${parseStr(k)};`);
            if (isOptionalIn && isOptionalOut) {
                // For optional-in/out schemas, ignore errors on absent keys — and, like the interpreted path, drop the value produced alongside them. The middle rung goes further: it permits absence without supplying anything in its place, so an absent key contributes nothing at all.
                const assign = optin === "optional" ? `${id}_present` : `${id}.value !== undefined || ${id}_present`;
                doc.write(`
        const ${id}_present = ${isPresent};
        if (!${id}.issues.length || ${id}_present) {
          if (${id}.issues.length) {${prefixStr(id, k)}
          }

          if (${assign}) {
            newResult[${k}] = ${id}.value;
          }
        }

      `);
            }
            else if (!isOptionalIn) {
                doc.write(`
        const ${id}_present = ${isPresent};
        if (${id}.issues.length) {${prefixStr(id, k)}
        }
        if (!${id}_present && !${id}.issues.length) {
          payload.issues.push({
            code: "invalid_type",
            expected: "nonoptional",
            input: undefined,
            path: [${k}]
          });
          if (ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }
        }

        if (${id}_present) {
          newResult[${k}] = ${id}.value;
        }

      `);
            }
            else {
                doc.write(`
        if (${id}.issues.length) {${prefixStr(id, k)}
        }
      `);
                if (optin === "defaulted") {
                    doc.write(`newResult[${k}] = ${id}.value;`);
                }
                else {
                    doc.write(`
        if (${id}.value !== undefined || ${isPresent}) {
          newResult[${k}] = ${id}.value;
        }
      `);
                }
            }
        }
        doc.write(`payload.value = newResult;`);
        doc.write(`return payload;`);
        // closing `shape` in is what pays: turbofan specializes the parser against that one shape object, so every `shape[k]._zod.run` folds to a known callee. as a parameter it stays a generic load and measures 13% slower even with the forwarding frame gone
        return doc.compile();
    };
    let fastpass;
    const isObject = util.isObject;
    const jit = !core.globalConfig.jitless;
    const allowsEval = util.allowsEval;
    const fastEnabled = jit && allowsEval.value; // && !def.catchall;
    const catchall = def.catchall;
    let value;
    inst._zod.parse = (payload, ctx) => {
        value ?? (value = _normalized.value);
        const input = payload.value;
        if (!isObject(input)) {
            payload.issues.push({
                expected: "object",
                code: "invalid_type",
                input,
                inst,
            });
            return payload;
        }
        if (jit && fastEnabled && ctx?.async === false && ctx.jitless !== true) {
            // always synchronous
            if (!fastpass)
                fastpass = generateFastpass(def.shape);
            payload = fastpass(payload, ctx);
            if (!catchall)
                return payload;
            return handleCatchall([], input, payload, ctx, value, inst, ctx?.abortEarly === true);
        }
        return superParse(payload, ctx);
    };
})));
function handleUnionResults(results, final, inst, ctx) {
    for (const result of results) {
        if (result.issues.length === 0) {
            final.value = result.value;
            return final;
        }
    }
    const nonaborted = results.filter((r) => !aborted(r));
    if (nonaborted.length === 1) {
        final.value = nonaborted[0].value;
        return nonaborted[0];
    }
    final.issues.push({
        code: "invalid_union",
        input: final.value,
        inst,
        errors: results.map((result) => result.issues.map((iss) => finalizeIssue(iss, ctx, config()))),
    });
    return final;
}
const $ZodUnion = /*@__PURE__*/ $constructor("$ZodUnion", (inst, def) => {
    $ZodType.init(inst, def);
    defineLazyInternal(inst, "optin", (zod) => zod.def.options.some((o) => o._zod.optin === "defaulted")
        ? "defaulted"
        : zod.def.options.some((o) => o._zod.optin !== undefined)
            ? "optional"
            : undefined);
    defineLazyInternal(inst, "optout", (zod) => zod.def.options.some((o) => o._zod.optout === "optional") ? "optional" : undefined);
    defineLazyInternal(inst, "values", (zod) => {
        if (zod.def.options.every((o) => o._zod.values)) {
            return new Set(zod.def.options.flatMap((option) => Array.from(option._zod.values)));
        }
        return undefined;
    });
    defineLazyInternal(inst, "pattern", (zod) => {
        if (zod.def.options.every((o) => o._zod.pattern)) {
            const patterns = zod.def.options.map((o) => o._zod.pattern);
            return new RegExp(`^(${patterns.map((p) => cleanRegex(p.source)).join("|")})$`);
        }
        return undefined;
    });
    const first = def.options.length === 1 ? def.options[0]._zod.run : null;
    inst._zod.parse = (payload, ctx) => {
        if (first) {
            return first(payload, ctx);
        }
        let async = false;
        const results = [];
        for (const option of def.options) {
            const result = option._zod.run({
                value: payload.value,
                issues: [],
            }, ctx);
            if (result instanceof Promise) {
                results.push(result);
                async = true;
            }
            else {
                if (result.issues.length === 0)
                    return result;
                results.push(result);
            }
        }
        if (!async)
            return handleUnionResults(results, payload, inst, ctx);
        return Promise.all(results).then((results) => {
            return handleUnionResults(results, payload, inst, ctx);
        });
    };
});
function handleExclusiveUnionResults(results, final, inst, ctx) {
    const matches = [];
    for (let i = 0; i < results.length; i++) {
        if (results[i].issues.length === 0)
            matches.push(i);
    }
    if (matches.length === 1) {
        final.value = results[matches[0]].value;
        return final;
    }
    if (matches.length === 0) {
        // No matches - same as regular union
        final.issues.push({
            code: "invalid_union",
            input: final.value,
            inst,
            errors: results.map((result) => result.issues.map((iss) => util.finalizeIssue(iss, ctx, core.config()))),
        });
    }
    else {
        // Multiple matches - exclusive union failure
        final.issues.push({
            code: "invalid_union",
            input: final.value,
            inst,
            errors: [],
            inclusive: false,
            matches,
        });
    }
    return final;
}
const $ZodXor = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodXor", (inst, def) => {
    $ZodUnion.init(inst, def);
    def.inclusive = false;
    const first = def.options.length === 1 ? def.options[0]._zod.run : null;
    inst._zod.parse = (payload, ctx) => {
        if (first) {
            return first(payload, ctx);
        }
        let async = false;
        const results = [];
        for (const option of def.options) {
            const result = option._zod.run({
                value: payload.value,
                issues: [],
            }, ctx);
            if (result instanceof Promise) {
                results.push(result);
                async = true;
            }
            else {
                results.push(result);
            }
        }
        if (!async)
            return handleExclusiveUnionResults(results, payload, inst, ctx);
        return Promise.all(results).then((results) => {
            return handleExclusiveUnionResults(results, payload, inst, ctx);
        });
    };
})));
/** Returns the option whose discriminator claims `value`, or throws if ambiguous. */
function getDiscriminatedOption(union, value) {
    const internals = union._zod;
    let map = internals.bag.optionsMap;
    if (!map) {
        map = discriminatorMap(internals.def);
        internals.bag.optionsMap = map;
    }
    const option = map.get(value);
    if (option === null)
        throw new Error(`Ambiguous discriminator value "${String(value)}"`);
    return option;
}
function discriminatorMap(def) {
    const map = new Map();
    for (const option of def.options) {
        const values = option._zod.propValues?.[def.discriminator];
        if (!values || values.size === 0)
            throw new Error(`Invalid discriminated union option at index "${def.options.indexOf(option)}"`);
        for (const value of values) {
            if (map.has(value)) {
                if (value !== undefined)
                    throw new Error(`Duplicate discriminator value "${String(value)}"`);
                // keep the collision marked so a later member cannot reclaim it
                map.set(value, null);
            }
            else {
                map.set(value, option);
            }
        }
    }
    return map;
}
const $ZodDiscriminatedUnion = 
/*@__PURE__*/
(/* unused pure expression or super */ null && (core.$constructor("$ZodDiscriminatedUnion", (inst, def) => {
    def.inclusive = false;
    $ZodUnion.init(inst, def);
    const _super = inst._zod.parse;
    util.defineLazyInternal(inst, "propValues", (zod) => {
        const propValues = {};
        let undefinedCount = 0;
        for (const option of zod.def.options) {
            const pv = option._zod.propValues;
            if (!pv || Object.keys(pv).length === 0)
                throw new Error(`Invalid discriminated union option at index "${zod.def.options.indexOf(option)}"`);
            if (pv[zod.def.discriminator]?.has(undefined))
                undefinedCount++;
            for (const [k, v] of Object.entries(pv)) {
                if (!Object.prototype.hasOwnProperty.call(propValues, k)) {
                    util.assignProp(propValues, k, new Set());
                }
                for (const val of v) {
                    propValues[k].add(val);
                }
            }
        }
        if (!zod.def.unionFallback && undefinedCount > 1)
            propValues[zod.def.discriminator]?.delete(undefined);
        return propValues;
    });
    // Checked now rather than in the lookup map below, so an option that lacks the discriminator fails at the `discriminatedUnion` call instead of on the first object parsed. Options whose shape cannot be enumerated without resolving it — pipes and lazies — are left to the map.
    def.options.forEach((option, i) => {
        const propShape = util.rawShape(option._zod.def);
        if (propShape && !Object.prototype.hasOwnProperty.call(propShape, def.discriminator)) {
            throw new Error(`Invalid discriminated union option at index "${i}"`);
        }
    });
    const disc = util.cached(() => discriminatorMap(def));
    inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        if (!util.isObject(input)) {
            payload.issues.push({
                code: "invalid_type",
                expected: "object",
                input,
                inst,
            });
            return payload;
        }
        const value = input?.[def.discriminator];
        const opt = disc.value.get(value);
        // forward metadata cannot choose an encoder for an absent tag
        if (opt && (value !== undefined || ctx.direction !== "backward")) {
            return opt._zod.run(payload, ctx);
        }
        // Fall back to union matching when the fast discriminator path fails:
        // - explicitly enabled via unionFallback, or
        // - during backward direction (encode), since codec-based discriminators have different values in forward vs backward directions
        if (def.unionFallback || ctx.direction === "backward") {
            return _super(payload, ctx);
        }
        // no matching discriminator
        payload.issues.push({
            code: "invalid_union",
            errors: [],
            note: "No matching discriminator",
            discriminator: def.discriminator,
            options: Array.from(disc.value.keys()).filter((value) => disc.value.get(value) !== null),
            input,
            path: [def.discriminator],
            inst,
        });
        return payload;
    };
})));
const $ZodIntersection = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodIntersection", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        const left = def.left._zod.run({ value: input, issues: [] }, ctx);
        const right = def.right._zod.run({ value: input, issues: [] }, ctx);
        const async = left instanceof Promise || right instanceof Promise;
        if (async) {
            return Promise.all([left, right]).then(([left, right]) => {
                return handleIntersectionResults(payload, left, right);
            });
        }
        return handleIntersectionResults(payload, left, right);
    };
})));
function mergeValues(a, b) {
    // const aType = parse.t(a);
    // const bType = parse.t(b);
    if (a === b) {
        return { valid: true, data: a };
    }
    if (a instanceof Date && b instanceof Date && +a === +b) {
        return { valid: true, data: a };
    }
    if (util.isPlainObject(a) && util.isPlainObject(b)) {
        const bKeys = Object.keys(b);
        const sharedKeys = Object.keys(a).filter((key) => bKeys.indexOf(key) !== -1);
        const newObj = { ...a, ...b };
        if (Object.prototype.hasOwnProperty.call(newObj, "__proto__"))
            delete newObj.__proto__;
        for (const key of sharedKeys) {
            if (key === "__proto__")
                continue;
            const sharedValue = mergeValues(a[key], b[key]);
            if (!sharedValue.valid) {
                return {
                    valid: false,
                    mergeErrorPath: [key, ...sharedValue.mergeErrorPath],
                };
            }
            newObj[key] = sharedValue.data;
        }
        return { valid: true, data: newObj };
    }
    if (Array.isArray(a) && Array.isArray(b)) {
        if (a.length !== b.length) {
            return { valid: false, mergeErrorPath: [] };
        }
        const newArray = [];
        for (let index = 0; index < a.length; index++) {
            const itemA = a[index];
            const itemB = b[index];
            const sharedValue = mergeValues(itemA, itemB);
            if (!sharedValue.valid) {
                return {
                    valid: false,
                    mergeErrorPath: [index, ...sharedValue.mergeErrorPath],
                };
            }
            newArray.push(sharedValue.data);
        }
        return { valid: true, data: newArray };
    }
    return { valid: false, mergeErrorPath: [] };
}
function handleIntersectionResults(result, left, right) {
    // Track which side(s) reject each key. A key rejection is reported only when BOTH sides reject it, so a key owned by one branch survives the other's key schema. strictObject reports these as unrecognized_keys; a record with an open key schema reports one invalid_key per key.
    const unrecKeys = new Map();
    let unrecIssue;
    const keyIssues = new Map();
    const collect = (iss, side) => {
        let keys;
        if (iss.code === "unrecognized_keys" && !iss.path?.length) {
            unrecIssue ?? (unrecIssue = iss);
            keys = iss.keys;
        }
        else if (iss.code === "invalid_key" && iss.origin === "record" && iss.path?.length === 1) {
            const k = String(iss.path[0]);
            if (!keyIssues.has(k))
                keyIssues.set(k, iss);
            keys = [k];
        }
        else {
            return false;
        }
        for (const k of keys) {
            if (!unrecKeys.has(k))
                unrecKeys.set(k, {});
            unrecKeys.get(k)[side] = true;
        }
        return true;
    };
    for (const iss of left.issues) {
        if (!collect(iss, "l"))
            result.issues.push(iss);
    }
    for (const iss of right.issues) {
        if (!collect(iss, "r"))
            result.issues.push(iss);
    }
    // Report only keys rejected by BOTH sides
    const bothKeys = [...unrecKeys].filter(([, f]) => f.l && f.r).map(([k]) => k);
    if (bothKeys.length) {
        const aggregated = unrecIssue ? bothKeys.filter((k) => unrecIssue.keys.includes(k)) : [];
        if (aggregated.length)
            result.issues.push({ ...unrecIssue, keys: aggregated });
        for (const k of bothKeys) {
            if (!aggregated.includes(k) && keyIssues.has(k))
                result.issues.push(keyIssues.get(k));
        }
    }
    const merged = mergeValues(left.value, right.value);
    if (!merged.valid) {
        if (util.aborted(result))
            return result;
        throw new Error(`Unmergable intersection. Error path: ` + `${JSON.stringify(merged.mergeErrorPath)}`);
    }
    result.value = merged.data;
    return result;
}
const $ZodTuple = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodTuple", (inst, def) => {
    $ZodType.init(inst, def);
    const items = def.items;
    const memo = core.globalConfig.memoizer;
    memo?.attach(inst);
    inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        if (!Array.isArray(input)) {
            payload.issues.push({
                input,
                inst,
                expected: "tuple",
                code: "invalid_type",
            });
            return payload;
        }
        payload.value = memo ? memo.alloc(inst, payload, [], ctx) : [];
        const proms = [];
        const optinStart = getTupleOptStart(items, "optin");
        const optoutStart = getTupleOptStart(items, "optout");
        if (!def.rest) {
            if (input.length < optinStart) {
                payload.issues.push({
                    code: "too_small",
                    minimum: optinStart,
                    inclusive: true,
                    input,
                    inst,
                    origin: "array",
                });
                return payload;
            }
            if (input.length > items.length) {
                payload.issues.push({
                    code: "too_big",
                    maximum: items.length,
                    inclusive: true,
                    input,
                    inst,
                    origin: "array",
                });
            }
        }
        // Run every item in parallel, collecting results into an indexed array. The post-processing in `handleTupleResults` walks them in order so it can decide whether an absent optional-output error can truncate the tail or must be reported to preserve required output.
        const itemResults = new Array(items.length);
        // only tracked when there is a rest loop to skip
        const abortEarly = def.rest ? ctx?.abortEarly : undefined;
        let itemAborted = false;
        for (let i = 0; i < items.length; i++) {
            const r = items[i]._zod.run({ value: input[i], issues: [] }, ctx);
            if (r instanceof Promise) {
                proms.push(r.then((rr) => {
                    itemResults[i] = rr;
                }));
            }
            else {
                itemResults[i] = r;
                if (abortEarly && !itemAborted && r.issues.length)
                    itemAborted = util.aborted(r);
            }
        }
        // sound because rest is non-empty exactly when every fixed index is present, the one case handleTupleResults cannot discard an item's issues
        if (def.rest && !itemAborted) {
            let i = items.length - 1;
            const rest = input.slice(items.length);
            let seen = payload.issues.length;
            for (const el of rest) {
                if (abortEarly && payload.issues.length !== seen) {
                    if (util.aborted(payload, seen))
                        break;
                    seen = payload.issues.length;
                }
                i++;
                const result = def.rest._zod.run({ value: el, issues: [] }, ctx);
                if (result instanceof Promise) {
                    proms.push(result.then((r) => handleTupleResult(r, payload, i)));
                }
                else {
                    handleTupleResult(result, payload, i);
                }
            }
        }
        if (proms.length) {
            return Promise.all(proms).then(() => handleTupleResults(itemResults, payload, items, input, optoutStart));
        }
        return handleTupleResults(itemResults, payload, items, input, optoutStart);
    };
})));
function getTupleOptStart(items, key) {
    for (let i = items.length - 1; i >= 0; i--) {
        // optin is a three-rung ladder so any rung above `undefined` permits an absent slot; optout stays two-valued.
        const omittable = key === "optin" ? items[i]._zod.optin !== undefined : items[i]._zod.optout === "optional";
        if (!omittable)
            return i + 1;
    }
    return 0;
}
function handleTupleResult(result, final, index) {
    if (result.issues.length) {
        final.issues.push(...util.prefixIssues(index, result.issues));
    }
    final.value[index] = result.value;
}
function handleTupleResults(itemResults, final, items, input, optoutStart) {
    // Walk results in order. Mirror $ZodObject's swallow-on-absent-optional rule, but only after `optoutStart`: the first index where the output tuple tail can be absent.
    for (let i = 0; i < items.length; i++) {
        const r = itemResults[i];
        const isPresent = i < input.length;
        // The array analog of `handlePropertyResult`'s absent-key early return: the middle rung permits absence without supplying anything in its place, so the tail truncates here instead of materializing whatever the item made of `undefined`.
        if (!isPresent && i >= optoutStart && items[i]._zod.optin === "optional") {
            final.value.length = i;
            break;
        }
        if (r.issues.length) {
            if (!isPresent && i >= optoutStart) {
                final.value.length = i;
                break;
            }
            final.issues.push(...util.prefixIssues(i, r.issues));
        }
        final.value[i] = r.value;
    }
    // Drop trailing slots that produced `undefined` for absent input
    // (the array analog of an absent optional key on an object). The
    // `i >= input.length` floor is critical: an explicit `undefined`
    // *inside* the input must be preserved even when the schema is
    // optional-out (e.g. `z.string().or(z.undefined())` accepting an
    // explicit undefined value).
    for (let i = final.value.length - 1; i >= input.length; i--) {
        if (items[i]._zod.optout === "optional" && final.value[i] === undefined) {
            final.value.length = i;
        }
        else {
            break;
        }
    }
    return final;
}
const $ZodRecord = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodRecord", (inst, def) => {
    $ZodType.init(inst, def);
    const memo = core.globalConfig.memoizer;
    memo?.attach(inst);
    inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        if (!util.isPlainObject(input)) {
            payload.issues.push({
                expected: "record",
                code: "invalid_type",
                input,
                inst,
            });
            return payload;
        }
        // no guard in either loop below: a record's invalid_key aborts but an enclosing intersection can reconcile it, so a stopped loop hides keys the sibling does not own and the intersection then rejects nothing
        const proms = [];
        const values = def.keyType._zod.values;
        if (values && !def.partial) {
            payload.value = memo ? memo.alloc(inst, payload, {}, ctx) : {};
            const recordKeys = new Set();
            for (const key of values) {
                if (typeof key === "string" || typeof key === "number" || typeof key === "symbol") {
                    recordKeys.add(typeof key === "number" ? key.toString() : key);
                    // A declared __proto__ is stripped but is not an unrecognized key.
                    if (key === "__proto__")
                        continue;
                    const keyResult = def.keyType._zod.run({ value: key, issues: [] }, ctx);
                    if (keyResult instanceof Promise) {
                        throw new Error("Async schemas not supported in object keys currently");
                    }
                    if (keyResult.issues.length) {
                        payload.issues.push({
                            code: "invalid_key",
                            origin: "record",
                            issues: keyResult.issues.map((iss) => util.finalizeIssue(iss, ctx, core.config())),
                            input: key,
                            path: [key],
                            inst,
                        });
                        continue;
                    }
                    const outKey = keyResult.value;
                    if (outKey === "__proto__")
                        continue;
                    const result = def.valueType._zod.run({ value: input[key], issues: [] }, ctx);
                    if (result instanceof Promise) {
                        proms.push(result.then((result) => {
                            if (result.issues.length) {
                                payload.issues.push(...util.prefixIssues(key, result.issues));
                            }
                            payload.value[outKey] = result.value;
                        }));
                    }
                    else {
                        if (result.issues.length) {
                            payload.issues.push(...util.prefixIssues(key, result.issues));
                        }
                        payload.value[outKey] = result.value;
                    }
                }
            }
            let unrecognized;
            for (const key in input) {
                if (!recordKeys.has(key)) {
                    if (def.mode === "loose") {
                        // skip __proto__ so it can't replace the result prototype via the assignment setter on the plain {} we build into
                        if (key === "__proto__")
                            continue;
                        payload.value[key] = input[key];
                    }
                    else {
                        unrecognized = unrecognized ?? [];
                        unrecognized.push(key);
                    }
                }
            }
            if (unrecognized && unrecognized.length > 0) {
                payload.issues.push({
                    code: "unrecognized_keys",
                    input,
                    inst,
                    keys: unrecognized,
                    continue: true,
                });
            }
        }
        else {
            payload.value = memo ? memo.alloc(inst, payload, {}, ctx) : {};
            // An enumerable key schema declares which keys the record owns, so a key outside the set is unrecognized. A non-enumerable one (regex, refine) is a constraint every key must satisfy, so a failing key is invalid. Only the former is reconcilable against the other side of an intersection.
            let unrecognized;
            // Reflect.ownKeys for Symbol-key support; filter non-enumerable to match z.object()
            for (const key of Reflect.ownKeys(input)) {
                if (key === "__proto__")
                    continue;
                if (!Object.prototype.propertyIsEnumerable.call(input, key))
                    continue;
                let keyResult = def.keyType._zod.run({ value: key, issues: [] }, ctx);
                if (keyResult instanceof Promise) {
                    throw new Error("Async schemas not supported in object keys currently");
                }
                // Numeric string fallback: if key is a numeric string and failed, retry with Number(key). This handles z.number(), z.literal([1, 2, 3]), and unions containing numeric literals
                const checkNumericKey = typeof key === "string" && regexes.number.test(key) && keyResult.issues.length;
                if (checkNumericKey) {
                    const retryResult = def.keyType._zod.run({ value: Number(key), issues: [] }, ctx);
                    if (retryResult instanceof Promise) {
                        throw new Error("Async schemas not supported in object keys currently");
                    }
                    if (retryResult.issues.length === 0) {
                        keyResult = retryResult;
                    }
                }
                if (keyResult.issues.length) {
                    if (def.mode === "loose") {
                        // Pass through unchanged
                        payload.value[key] = input[key];
                    }
                    else if (values) {
                        unrecognized = unrecognized ?? [];
                        unrecognized.push(key);
                    }
                    else {
                        // Default "strict" behavior: error on invalid key
                        payload.issues.push({
                            code: "invalid_key",
                            origin: "record",
                            issues: keyResult.issues.map((iss) => util.finalizeIssue(iss, ctx, core.config())),
                            input: key,
                            path: [key],
                            inst,
                        });
                    }
                    continue;
                }
                // the guard above tests the raw input key, but the key schema can normalize an ordinary key into __proto__; re-check the key we actually write under
                const outKey = keyResult.value;
                if (outKey === "__proto__")
                    continue;
                const result = def.valueType._zod.run({ value: input[key], issues: [] }, ctx);
                if (result instanceof Promise) {
                    proms.push(result.then((result) => {
                        if (result.issues.length) {
                            payload.issues.push(...util.prefixIssues(key, result.issues));
                        }
                        payload.value[outKey] = result.value;
                    }));
                }
                else {
                    if (result.issues.length) {
                        payload.issues.push(...util.prefixIssues(key, result.issues));
                    }
                    payload.value[outKey] = result.value;
                }
            }
            if (unrecognized && unrecognized.length > 0) {
                payload.issues.push({
                    code: "unrecognized_keys",
                    input,
                    inst,
                    keys: unrecognized,
                    continue: true,
                });
            }
        }
        if (proms.length) {
            return Promise.all(proms).then(() => payload);
        }
        return payload;
    };
})));
const $ZodMap = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodMap", (inst, def) => {
    $ZodType.init(inst, def);
    const memo = core.globalConfig.memoizer;
    memo?.attach(inst);
    inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        if (!(input instanceof Map)) {
            payload.issues.push({
                expected: "map",
                code: "invalid_type",
                input,
                inst,
            });
            return payload;
        }
        const proms = [];
        payload.value = memo ? memo.alloc(inst, payload, new Map(), ctx) : new Map();
        const abortEarly = ctx?.abortEarly;
        let seen = payload.issues.length;
        for (const [key, value] of input) {
            if (abortEarly && payload.issues.length !== seen) {
                if (util.aborted(payload, seen))
                    break;
                seen = payload.issues.length;
            }
            const keyResult = def.keyType._zod.run({ value: key, issues: [] }, ctx);
            const valueResult = def.valueType._zod.run({ value: value, issues: [] }, ctx);
            if (keyResult instanceof Promise || valueResult instanceof Promise) {
                proms.push(Promise.all([keyResult, valueResult]).then(([keyResult, valueResult]) => {
                    handleMapResult(keyResult, valueResult, payload, key, input, inst, ctx);
                }));
            }
            else {
                handleMapResult(keyResult, valueResult, payload, key, input, inst, ctx);
            }
        }
        if (proms.length)
            return Promise.all(proms).then(() => payload);
        return payload;
    };
    capSize(inst, mapSize);
})));
function handleMapResult(keyResult, valueResult, final, key, input, inst, ctx) {
    if (keyResult.issues.length) {
        if (util.propertyKeyTypes.has(typeof key)) {
            final.issues.push(...util.prefixIssues(key, keyResult.issues));
        }
        else {
            final.issues.push({
                code: "invalid_key",
                origin: "map",
                input,
                inst,
                issues: keyResult.issues.map((iss) => util.finalizeIssue(iss, ctx, core.config())),
            });
        }
    }
    if (valueResult.issues.length) {
        if (util.propertyKeyTypes.has(typeof key)) {
            final.issues.push(...util.prefixIssues(key, valueResult.issues));
        }
        else {
            final.issues.push({
                origin: "map",
                code: "invalid_element",
                input,
                inst,
                key: key,
                issues: valueResult.issues.map((iss) => util.finalizeIssue(iss, ctx, core.config())),
            });
        }
    }
    final.value.set(keyResult.value, valueResult.value);
}
const $ZodSet = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodSet", (inst, def) => {
    $ZodType.init(inst, def);
    const memo = core.globalConfig.memoizer;
    memo?.attach(inst);
    inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        if (!(input instanceof Set)) {
            payload.issues.push({
                input,
                inst,
                expected: "set",
                code: "invalid_type",
            });
            return payload;
        }
        const proms = [];
        payload.value = memo ? memo.alloc(inst, payload, new Set(), ctx) : new Set();
        const abortEarly = ctx?.abortEarly;
        let seen = payload.issues.length;
        for (const item of input) {
            if (abortEarly && payload.issues.length !== seen) {
                if (util.aborted(payload, seen))
                    break;
                seen = payload.issues.length;
            }
            const result = def.valueType._zod.run({ value: item, issues: [] }, ctx);
            if (result instanceof Promise) {
                proms.push(result.then((result) => handleSetResult(result, payload)));
            }
            else
                handleSetResult(result, payload);
        }
        if (proms.length)
            return Promise.all(proms).then(() => payload);
        return payload;
    };
    capSize(inst, setSize);
})));
function handleSetResult(result, final) {
    if (result.issues.length) {
        final.issues.push(...result.issues);
    }
    final.value.add(result.value);
}
const $ZodEnum = /*@__PURE__*/ $constructor("$ZodEnum", (inst, def) => {
    $ZodType.init(inst, def);
    const values = getEnumValues(def.entries);
    const valuesSet = new Set(values);
    inst._zod.values = valuesSet;
    defineLazyInternal(inst, "pattern", (zod) => {
        const patternValues = getEnumValues(zod.def.entries).filter((k) => propertyKeyTypes.has(typeof k));
        // unmatchable fallback, RE2-safe: an empty alternation would compile to /^()$/, which matches ""
        return new RegExp(patternValues.length ? `^(${patternValues.map((o) => escapeRegex(o.toString())).join("|")})$` : "^[^\\s\\S]$");
    });
    inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        if (valuesSet.has(input)) {
            return payload;
        }
        payload.issues.push({
            code: "invalid_value",
            values,
            input,
            inst,
        });
        return payload;
    };
});
const $ZodLiteral = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodLiteral", (inst, def) => {
    $ZodType.init(inst, def);
    const values = new Set(def.values);
    inst._zod.values = values;
    util.defineLazyInternal(inst, "pattern", (zod) => {
        const vals = zod.def.values;
        // unmatchable fallback, RE2-safe: an empty alternation would compile to /^()$/, which matches ""
        return new RegExp(vals.length
            ? `^(${vals
                .map((o) => typeof o === "string" ? util.escapeRegex(o) : o ? util.escapeRegex(o.toString()) : String(o))
                .join("|")})$`
            : "^[^\\s\\S]$");
    });
    inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        if (values.has(input)) {
            return payload;
        }
        payload.issues.push({
            code: "invalid_value",
            values: def.values,
            input,
            inst,
        });
        return payload;
    };
})));
const $ZodFile = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodFile", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        // @ts-ignore
        if (input instanceof File)
            return payload;
        payload.issues.push({
            expected: "file",
            code: "invalid_type",
            input,
            inst,
        });
        return payload;
    };
})));
const $ZodTransform = /*@__PURE__*/ $constructor("$ZodTransform", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.optin = "optional";
    core_globalConfig.memoizer?.guard(inst);
    inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
            throw new $ZodEncodeError(inst.constructor.name);
        }
        const _out = def.transform(payload.value, payload);
        if (ctx.async) {
            const output = _out instanceof Promise ? _out : Promise.resolve(_out);
            return output.then((output) => {
                payload.value = output;
                return payload;
            });
        }
        if (_out instanceof Promise) {
            throw new $ZodAsyncError();
        }
        payload.value = _out;
        return payload;
    };
});
function handleOptionalResult(payload, result) {
    // A substituting schema that still failed has no usable answer; yield undefined. Its issues are simply dropped: it ran on a payload of its own, so there is no shared array to truncate and nothing of the caller's to lose with it.
    payload.value = result.issues.length ? undefined : result.value;
    return payload;
}
const $ZodOptional = /*@__PURE__*/ $constructor("$ZodOptional", (inst, def) => {
    $ZodType.init(inst, def);
    // .optional() propagates absence rather than substituting for it, so a defaulted inner keeps its rung.
    defineLazyInternal(inst, "optin", (zod) => zod.def.innerType._zod.optin === "defaulted" ? "defaulted" : "optional");
    inst._zod.optout = "optional";
    defineLazyInternal(inst, "values", (zod) => {
        const values = zod.def.innerType._zod.values;
        return values ? new Set([...values, undefined]) : undefined;
    });
    defineLazyInternal(inst, "pattern", (zod) => {
        const pattern = zod.def.innerType._zod.pattern;
        return pattern ? new RegExp(`^(${cleanRegex(pattern.source)})?$`) : undefined;
    });
    inst._zod.parse = (payload, ctx) => {
        if (payload.value === undefined) {
            // Only the top rung substitutes a value for absence; everything else leaves it intact, which is what .optional() means.
            if (def.innerType._zod.optin !== "defaulted")
                return payload;
            // Its own payload, for the same reason $ZodCatch gets one: a pipe forwards an unrecognized key through the caller's issues array, and this must not read that as the substituting schema failing and drop it.
            const result = def.innerType._zod.run({ value: payload.value, issues: [] }, ctx);
            if (result instanceof Promise)
                return result.then((result) => handleOptionalResult(payload, result));
            return handleOptionalResult(payload, result);
        }
        return def.innerType._zod.run(payload, ctx);
    };
});
const $ZodExactOptional = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodExactOptional", (inst, def) => {
    // Call parent init - inherits optin/optout = "optional"
    $ZodOptional.init(inst, def);
    // Override values/pattern to NOT add undefined
    util.defineLazyInternal(inst, "values", (zod) => zod.def.innerType._zod.values);
    util.defineLazyInternal(inst, "pattern", (zod) => zod.def.innerType._zod.pattern);
    // Override parse to just delegate (no undefined handling)
    inst._zod.parse = (payload, ctx) => {
        return def.innerType._zod.run(payload, ctx);
    };
})));
const $ZodNullable = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodNullable", (inst, def) => {
    $ZodType.init(inst, def);
    util.defineLazyInternal(inst, "optin", (zod) => zod.def.innerType._zod.optin);
    util.defineLazyInternal(inst, "optout", (zod) => zod.def.innerType._zod.optout);
    util.defineLazyInternal(inst, "pattern", (zod) => {
        const pattern = zod.def.innerType._zod.pattern;
        return pattern ? new RegExp(`^(${util.cleanRegex(pattern.source)}|null)$`) : undefined;
    });
    util.defineLazyInternal(inst, "values", (zod) => {
        return zod.def.innerType._zod.values ? new Set([...zod.def.innerType._zod.values, null]) : undefined;
    });
    inst._zod.parse = (payload, ctx) => {
        // Forward direction (decode): allow null to pass through
        if (payload.value === null)
            return payload;
        return def.innerType._zod.run(payload, ctx);
    };
})));
const $ZodDefault = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodDefault", (inst, def) => {
    $ZodType.init(inst, def);
    // inst._zod.qin = "true";
    inst._zod.optin = "defaulted";
    util.defineLazyInternal(inst, "values", (zod) => zod.def.innerType._zod.values);
    inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
            return def.innerType._zod.run(payload, ctx);
        }
        // Forward direction (decode): apply defaults for undefined input
        if (payload.value === undefined) {
            payload.value = def.defaultValue;
            /**
             * $ZodDefault returns the default value immediately in forward direction.
             * It doesn't pass the default value into the validator ("prefault"). There's no reason to pass the default value through validation. The validity of the default is enforced by TypeScript statically. Otherwise, it's the responsibility of the user to ensure the default is valid. In the case of pipes with divergent in/out types, you can specify the default on the `in` schema of your ZodPipe to set a "prefault" for the pipe.   */
            return payload;
        }
        // Forward direction: continue with default handling
        const result = def.innerType._zod.run(payload, ctx);
        if (result instanceof Promise) {
            return result.then((result) => handleDefaultResult(result, def));
        }
        return handleDefaultResult(result, def);
    };
})));
function handleDefaultResult(payload, def) {
    if (payload.value === undefined) {
        payload.value = def.defaultValue;
    }
    return payload;
}
const $ZodPrefault = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodPrefault", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.optin = "defaulted";
    util.defineLazyInternal(inst, "values", (zod) => zod.def.innerType._zod.values);
    inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
            return def.innerType._zod.run(payload, ctx);
        }
        // Forward direction (decode): apply prefault for undefined input
        if (payload.value === undefined) {
            payload.value = def.defaultValue;
        }
        return def.innerType._zod.run(payload, ctx);
    };
})));
const $ZodNonOptional = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodNonOptional", (inst, def) => {
    $ZodType.init(inst, def);
    util.defineLazyInternal(inst, "values", (zod) => {
        const v = zod.def.innerType._zod.values;
        return v ? new Set([...v].filter((x) => x !== undefined)) : undefined;
    });
    inst._zod.parse = (payload, ctx) => {
        const result = def.innerType._zod.run(payload, ctx);
        if (result instanceof Promise) {
            return result.then((result) => handleNonOptionalResult(result, inst));
        }
        return handleNonOptionalResult(result, inst);
    };
})));
function handleNonOptionalResult(payload, inst) {
    if (!payload.issues.length && payload.value === undefined) {
        payload.issues.push({
            code: "invalid_type",
            expected: "nonoptional",
            input: payload.value,
            inst,
        });
    }
    return payload;
}
const $ZodSuccess = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodSuccess", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
            throw new core.$ZodEncodeError("ZodSuccess");
        }
        const result = def.innerType._zod.run(payload, ctx);
        if (result instanceof Promise) {
            return result.then((result) => {
                payload.value = result.issues.length === 0;
                return payload;
            });
        }
        payload.value = result.issues.length === 0;
        return payload;
    };
})));
function handleCatchResult(payload, result, def, ctx) {
    if (!result.issues.length) {
        payload.value = result.value;
        // The value carries up, so the flag describing it has to carry with it: a back-edge into a node still being parsed must not be frozen by an enclosing readonly, and its checks belong to the node itself. Guarded so the ordinary case adds no own property.
        if (result.memo)
            payload.memo = true;
        return payload;
    }
    // Spread the inner's own payload, not ours: `value` has to stay the input the catch was handed, and the inner ran on a payload of its own so its issues are already private to this call.
    payload.value = def.catchValue({
        ...result,
        value: payload.value,
        error: {
            issues: result.issues.map((iss) => finalizeIssue(iss, ctx, config())),
        },
        input: payload.value,
    });
    return payload;
}
const $ZodCatch = /*@__PURE__*/ $constructor("$ZodCatch", (inst, def) => {
    $ZodType.init(inst, def);
    defineLazyInternal(inst, "optin", (zod) => zod.def.innerType._zod.optin === "defaulted" ? "defaulted" : "optional");
    defineLazyInternal(inst, "optout", (zod) => zod.def.innerType._zod.optout);
    defineLazyInternal(inst, "values", (zod) => zod.def.innerType._zod.values);
    inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
            return def.innerType._zod.run(payload, ctx);
        }
        // Forward direction (decode): apply catch logic
        const result = def.innerType._zod.run({ value: payload.value, issues: [] }, ctx);
        if (result instanceof Promise) {
            return result.then((result) => handleCatchResult(payload, result, def, ctx));
        }
        return handleCatchResult(payload, result, def, ctx);
    };
});
const $ZodNaN = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodNaN", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = (payload, _ctx) => {
        if (typeof payload.value !== "number" || !Number.isNaN(payload.value)) {
            payload.issues.push({
                input: payload.value,
                inst,
                expected: "nan",
                code: "invalid_type",
            });
            return payload;
        }
        return payload;
    };
})));
const $ZodPipe = /*@__PURE__*/ $constructor("$ZodPipe", (inst, def) => {
    $ZodType.init(inst, def);
    defineLazyInternal(inst, "values", (zod) => zod.def.in._zod.values);
    defineLazyInternal(inst, "optin", (zod) => zod.def.in._zod.optin);
    defineLazyInternal(inst, "optout", (zod) => zod.def.out._zod.optout);
    defineLazyInternal(inst, "propValues", (zod) => zod.def.in._zod.propValues);
    inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
            const right = def.out._zod.run(payload, ctx);
            if (right instanceof Promise) {
                return right.then((right) => handlePipeResult(right, def.in, ctx));
            }
            return handlePipeResult(right, def.in, ctx);
        }
        const left = def.in._zod.run(payload, ctx);
        if (left instanceof Promise) {
            return left.then((left) => handlePipeResult(left, def.out, ctx));
        }
        return handlePipeResult(left, def.out, ctx);
    };
});
function handlePipeResult(left, next, ctx) {
    // Any issue stops the pipe, so a failing refinement never feeds its transform. An unrecognized key is the exception: it describes the input's extra properties, not the value being piped, and an enclosing intersection may yet reconcile it.
    if (left.issues.some((iss) => iss.code !== "unrecognized_keys")) {
        // prevent further checks
        left.aborted = true;
        return left;
    }
    return next._zod.run({ value: left.value, issues: left.issues }, ctx);
}
const $ZodCodec = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCodec", (inst, def) => {
    $ZodType.init(inst, def);
    util.defineLazyInternal(inst, "values", (zod) => zod.def.in._zod.values);
    util.defineLazyInternal(inst, "optin", (zod) => zod.def.in._zod.optin);
    util.defineLazyInternal(inst, "optout", (zod) => zod.def.out._zod.optout);
    util.defineLazyInternal(inst, "propValues", (zod) => zod.def.in._zod.propValues);
    inst._zod.parse = (payload, ctx) => {
        const direction = ctx.direction || "forward";
        if (direction === "forward") {
            const left = def.in._zod.run(payload, ctx);
            if (left instanceof Promise) {
                return left.then((left) => handleCodecAResult(left, def, ctx));
            }
            return handleCodecAResult(left, def, ctx);
        }
        else {
            const right = def.out._zod.run(payload, ctx);
            if (right instanceof Promise) {
                return right.then((right) => handleCodecAResult(right, def, ctx));
            }
            return handleCodecAResult(right, def, ctx);
        }
    };
})));
function handleCodecAResult(result, def, ctx) {
    if (result.issues.length) {
        // prevent further checks
        result.aborted = true;
        return result;
    }
    const direction = ctx.direction || "forward";
    if (direction === "forward") {
        const transformed = def.transform(result.value, result);
        if (transformed instanceof Promise) {
            return transformed.then((value) => handleCodecTxResult(result, value, def.out, ctx));
        }
        return handleCodecTxResult(result, transformed, def.out, ctx);
    }
    else {
        const transformed = def.reverseTransform(result.value, result);
        if (transformed instanceof Promise) {
            return transformed.then((value) => handleCodecTxResult(result, value, def.in, ctx));
        }
        return handleCodecTxResult(result, transformed, def.in, ctx);
    }
}
function handleCodecTxResult(left, value, nextSchema, ctx) {
    // Check if transform added any issues
    if (left.issues.length) {
        left.aborted = true;
        return left;
    }
    return nextSchema._zod.run({ value, issues: left.issues }, ctx);
}
const $ZodPreprocess = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodPreprocess", (inst, def) => {
    $ZodPipe.init(inst, def);
})));
const $ZodReadonly = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodReadonly", (inst, def) => {
    $ZodType.init(inst, def);
    util.defineLazyInternal(inst, "propValues", (zod) => zod.def.innerType._zod.propValues);
    util.defineLazyInternal(inst, "values", (zod) => zod.def.innerType._zod.values);
    util.defineLazyInternal(inst, "optin", (zod) => zod.def.innerType?._zod?.optin);
    util.defineLazyInternal(inst, "optout", (zod) => zod.def.innerType?._zod?.optout);
    inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
            return def.innerType._zod.run(payload, ctx);
        }
        const result = def.innerType._zod.run(payload, ctx);
        if (result instanceof Promise) {
            return result.then(handleReadonlyResult);
        }
        return handleReadonlyResult(result);
    };
})));
function handleReadonlyResult(payload) {
    // A repeat visit hands back a node that is still being built; freezing it here would make the rest of its keys fail to assign.
    if (!payload.memo)
        payload.value = Object.freeze(payload.value);
    return payload;
}
// a leaf's pattern source with its own checks folded in: the last pattern-carrying check wins, else length bounds narrow the catch-all, else an integer format narrows the number form. the fold lives here instead of on `_zod.pattern` so a bundle without template literals never pays for it
function leafPattern(schema) {
    const def = schema._zod.def;
    let pattern = def.pattern;
    let isInt = !!def.format?.includes("int");
    let minimum;
    let maximum;
    for (const ch of def.checks ?? []) {
        const d = ch._zod.def;
        if (d.pattern)
            pattern = d.pattern;
        isInt || (isInt = !!d.format?.includes("int"));
        const lo = d.minimum ?? d.length;
        const hi = d.maximum ?? d.length;
        if (lo !== undefined && (minimum === undefined || lo > minimum))
            minimum = lo;
        if (hi !== undefined && (maximum === undefined || hi < maximum))
            maximum = hi;
    }
    if (pattern)
        return pattern.source;
    // an empty range matches nothing at runtime, and `{8,5}` is not a legal quantifier
    if (minimum !== undefined && maximum !== undefined && minimum > maximum)
        return "(?!)";
    if (minimum !== undefined || maximum !== undefined)
        return regexes.string({ minimum, maximum }).source;
    const own = schema._zod.pattern;
    return (isInt && own === regexes.number ? regexes.integer : own)?.source;
}
// a part's pattern source. a wrapper's pattern embeds its inner pattern's source verbatim, so the folded form is substituted in place without knowing the wrapper's own composition; a union's options are joined the way the union builds its own pattern
function partPattern(schema) {
    const def = schema._zod.def;
    const own = schema._zod.pattern?.source;
    // lazy resolves its inner on the internals, not the def
    const inner = def.innerType ?? schema._zod.innerType;
    if (inner) {
        const before = inner._zod.pattern?.source;
        const after = partPattern(inner);
        if (own && before && after && after !== before) {
            return own.replace(util.cleanRegex(before), () => util.cleanRegex(after));
        }
        return own;
    }
    if (def.options) {
        const sources = def.options.map(partPattern);
        if (sources.every(Boolean))
            return `^(${sources.map((s) => util.cleanRegex(s)).join("|")})$`;
    }
    return leafPattern(schema);
}
const $ZodTemplateLiteral = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodTemplateLiteral", (inst, def) => {
    $ZodType.init(inst, def);
    const regexParts = [];
    for (const part of def.parts) {
        if (typeof part === "object" && part !== null) {
            // is Zod schema
            const source = partPattern(part);
            if (!source) {
                throw new Error(`Invalid template literal part, no pattern found: ${[...part._zod.traits].shift()}`);
            }
            regexParts.push(util.cleanRegex(source));
        }
        else if (part === null || util.primitiveTypes.has(typeof part)) {
            regexParts.push(util.escapeRegex(`${part}`));
        }
        else {
            throw new Error(`Invalid template literal part: ${part}`);
        }
    }
    inst._zod.pattern = new RegExp(`^${regexParts.join("")}$`);
    inst._zod.parse = (payload, _ctx) => {
        if (typeof payload.value !== "string") {
            payload.issues.push({
                input: payload.value,
                inst,
                expected: "string",
                code: "invalid_type",
            });
            return payload;
        }
        inst._zod.pattern.lastIndex = 0;
        if (!inst._zod.pattern.test(payload.value)) {
            payload.issues.push({
                input: payload.value,
                inst,
                code: "invalid_format",
                format: def.format ?? "template_literal",
                pattern: inst._zod.pattern.source,
            });
            return payload;
        }
        return payload;
    };
})));
const $ZodFunction = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodFunction", (inst, def) => {
    $ZodType.init(inst, def);
    // Defined, not assigned: the classic prototype exposes `_def` as a getter with no setter.
    Object.defineProperty(inst, "_def", { value: def });
    inst._zod.def = def;
    inst.implement = (func) => {
        if (typeof func !== "function") {
            throw new Error("implement() must be called with a function");
        }
        // Defined inline so the closure stays anonymous: binding it to a `const` first names it, which costs 256 bytes per implemented function.
        return Object.defineProperty(function (...args) {
            const parsedArgs = inst._def.input ? parse(inst._def.input, args) : args;
            const result = Reflect.apply(func, this, parsedArgs);
            if (inst._def.output) {
                return parse(inst._def.output, result);
            }
            return result;
        }, "_zod", { value: inst._zod, enumerable: false });
    };
    inst.implementAsync = (func) => {
        if (typeof func !== "function") {
            throw new Error("implementAsync() must be called with a function");
        }
        return Object.defineProperty(async function (...args) {
            const parsedArgs = inst._def.input ? await parseAsync(inst._def.input, args) : args;
            const result = await Reflect.apply(func, this, parsedArgs);
            if (inst._def.output) {
                return await parseAsync(inst._def.output, result);
            }
            return result;
        }, "_zod", { value: inst._zod, enumerable: false });
    };
    inst._zod.parse = (payload, _ctx) => {
        if (typeof payload.value !== "function") {
            payload.issues.push({
                code: "invalid_type",
                expected: "function",
                input: payload.value,
                inst,
            });
            return payload;
        }
        // Check if output is a promise type to determine if we should use async implementation
        const hasPromiseOutput = inst._def.output && inst._def.output._zod.def.type === "promise";
        if (hasPromiseOutput) {
            payload.value = inst.implementAsync(payload.value);
        }
        else {
            payload.value = inst.implement(payload.value);
        }
        return payload;
    };
    inst.input = (...args) => {
        const F = inst.constructor;
        if (Array.isArray(args[0])) {
            return new F({
                type: "function",
                input: new $ZodTuple({
                    type: "tuple",
                    items: args[0],
                    rest: args[1],
                }),
                output: inst._def.output,
            });
        }
        return new F({
            type: "function",
            input: args[0],
            output: inst._def.output,
        });
    };
    inst.output = (output) => {
        const F = inst.constructor;
        return new F({
            type: "function",
            input: inst._def.input,
            output,
        });
    };
    return inst;
})));
const $ZodPromise = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodPromise", (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = (payload, ctx) => {
        return Promise.resolve(payload.value).then((inner) => def.innerType._zod.run({ value: inner, issues: [] }, ctx));
    };
})));
const $ZodLazy = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodLazy", (inst, def) => {
    $ZodType.init(inst, def);
    // Cache the resolved inner type on the shared `def` so all clones of this lazy (e.g. via `.describe()`/`.meta()`) share the same inner instance, preserving identity for cycle detection on recursive schemas.
    util.defineLazy(inst._zod, "innerType", () => {
        const d = def;
        if (!d._cachedInner)
            d._cachedInner = def.getter();
        return d._cachedInner;
    });
    util.defineLazyInternal(inst, "pattern", (zod) => zod.innerType?._zod?.pattern);
    util.defineLazyInternal(inst, "propValues", (zod) => zod.innerType?._zod?.propValues);
    util.defineLazyInternal(inst, "optin", (zod) => zod.innerType?._zod?.optin ?? undefined);
    util.defineLazyInternal(inst, "optout", (zod) => zod.innerType?._zod?.optout ?? undefined);
    inst._zod.parse = (payload, ctx) => {
        const inner = inst._zod.innerType;
        return inner._zod.run(payload, ctx);
    };
})));
const $ZodCustom = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("$ZodCustom", (inst, def) => {
    checks.$ZodCheck.init(inst, def);
    $ZodType.init(inst, def);
    inst._zod.parse = (payload, _) => {
        return payload;
    };
    inst._zod.check = (payload) => {
        const input = payload.value;
        const r = def.fn(input);
        if (r instanceof Promise) {
            return r.then((r) => handleRefineResult(r, payload, input, inst));
        }
        handleRefineResult(r, payload, input, inst);
        return;
    };
})));
function handleRefineResult(result, payload, input, inst) {
    if (!result) {
        const _iss = {
            code: "custom",
            input,
            inst, // incorporates params.error into issue reporting
            path: [...(inst._zod.def.path ?? [])], // incorporates params.error into issue reporting
            continue: !inst._zod.def.abort,
            // params: inst._zod.def.params,
        };
        if (inst._zod.def.params)
            _iss.params = inst._zod.def.params;
        payload.issues.push(util.issue(_iss));
    }
}

;// CONCATENATED MODULE: ./node_modules/zod/v4/core/registries.js
var registries_a;
const $output = /*@__PURE__*/ (/* unused pure expression or super */ null && (Symbol("ZodOutput")));
const $input = /*@__PURE__*/ (/* unused pure expression or super */ null && (Symbol("ZodInput")));
class $ZodRegistry {
    constructor() {
        this._map = new WeakMap();
        this._idmap = new Map();
    }
    add(schema, ..._meta) {
        const meta = _meta[0];
        this._map.set(schema, meta);
        if (meta && typeof meta === "object" && "id" in meta) {
            this._idmap.set(meta.id, schema);
        }
        return this;
    }
    clear() {
        this._map = new WeakMap();
        this._idmap = new Map();
        return this;
    }
    remove(schema) {
        const meta = this._map.get(schema);
        if (meta && typeof meta === "object" && "id" in meta) {
            this._idmap.delete(meta.id);
        }
        this._map.delete(schema);
        return this;
    }
    get(schema) {
        // return this._map.get(schema) as any;
        // inherit metadata
        const p = schema._zod.parent;
        if (p) {
            const pm = { ...(this.get(p) ?? {}) };
            delete pm.id; // do not inherit id
            const f = { ...pm, ...this._map.get(schema) };
            return Object.keys(f).length ? f : undefined;
        }
        return this._map.get(schema);
    }
    has(schema) {
        return this._map.has(schema);
    }
}
// registries
function registry() {
    return new $ZodRegistry();
}
(registries_a = globalThis).__zod_globalRegistry ?? (registries_a.__zod_globalRegistry = registry());
const globalRegistry = globalThis.__zod_globalRegistry;

;// CONCATENATED MODULE: ./node_modules/zod/v4/core/api.js




function snapshotChecks(def) {
    if (def.checks)
        def.checks = [...def.checks];
    return def;
}
// @__NO_SIDE_EFFECTS__
function _string(Class, params) {
    return new Class(snapshotChecks({ type: "string", ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _coercedString(Class, params) {
    return new Class(snapshotChecks({ type: "string", coerce: true, ...util.normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _email(Class, params) {
    return new Class({
        type: "string",
        format: "email",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _guid(Class, params) {
    return new Class({
        type: "string",
        format: "guid",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _uuid(Class, params) {
    return new Class({
        type: "string",
        format: "uuid",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _uuidv4(Class, params) {
    return new Class({
        type: "string",
        format: "uuid",
        check: "string_format",
        abort: false,
        version: "v4",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _uuidv6(Class, params) {
    return new Class({
        type: "string",
        format: "uuid",
        check: "string_format",
        abort: false,
        version: "v6",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _uuidv7(Class, params) {
    return new Class({
        type: "string",
        format: "uuid",
        check: "string_format",
        abort: false,
        version: "v7",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _url(Class, params) {
    return new Class({
        type: "string",
        format: "url",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function api_emoji(Class, params) {
    return new Class({
        type: "string",
        format: "emoji",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _nanoid(Class, params) {
    return new Class({
        type: "string",
        format: "nanoid",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
/**
 * @deprecated CUID v1 is deprecated by its authors due to information leakage
 * (timestamps embedded in the id). Use {@link _cuid2} instead.
 * See https://github.com/paralleldrive/cuid.
 */
// @__NO_SIDE_EFFECTS__
function _cuid(Class, params) {
    return new Class({
        type: "string",
        format: "cuid",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _cuid2(Class, params) {
    return new Class({
        type: "string",
        format: "cuid2",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _ulid(Class, params) {
    return new Class({
        type: "string",
        format: "ulid",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _xid(Class, params) {
    return new Class({
        type: "string",
        format: "xid",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _ksuid(Class, params) {
    return new Class({
        type: "string",
        format: "ksuid",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _ipv4(Class, params) {
    return new Class({
        type: "string",
        format: "ipv4",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _ipv6(Class, params) {
    return new Class({
        type: "string",
        format: "ipv6",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _mac(Class, params) {
    return new Class({
        type: "string",
        format: "mac",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _cidrv4(Class, params) {
    return new Class({
        type: "string",
        format: "cidrv4",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _cidrv6(Class, params) {
    return new Class({
        type: "string",
        format: "cidrv6",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _base64(Class, params) {
    return new Class({
        type: "string",
        format: "base64",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _base64url(Class, params) {
    return new Class({
        type: "string",
        format: "base64url",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _e164(Class, params) {
    return new Class({
        type: "string",
        format: "e164",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _creditCard(Class, params) {
    return new Class({
        type: "string",
        format: "credit_card",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _iban(Class, params) {
    return new Class({
        type: "string",
        format: "iban",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _jwt(Class, params) {
    return new Class({
        type: "string",
        format: "jwt",
        check: "string_format",
        abort: false,
        ...util.normalizeParams(params),
    });
}
const TimePrecision = {
    Any: null,
    Minute: -1,
    Second: 0,
    Millisecond: 3,
    Microsecond: 6,
};
// @__NO_SIDE_EFFECTS__
function _isoDateTime(Class, params) {
    return new Class({
        type: "string",
        format: "datetime",
        check: "string_format",
        offset: false,
        local: false,
        precision: null,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _isoDate(Class, params) {
    return new Class({
        type: "string",
        format: "date",
        check: "string_format",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _isoTime(Class, params) {
    return new Class({
        type: "string",
        format: "time",
        check: "string_format",
        precision: null,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _isoDuration(Class, params) {
    return new Class({
        type: "string",
        format: "duration",
        check: "string_format",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _number(Class, params) {
    return new Class(snapshotChecks({ type: "number", checks: [], ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _coercedNumber(Class, params) {
    return new Class(snapshotChecks({ type: "number", coerce: true, checks: [], ...util.normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _int(Class, params) {
    return new Class({
        type: "number",
        check: "number_format",
        abort: false,
        format: "safeint",
        ...normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _float32(Class, params) {
    return new Class({
        type: "number",
        check: "number_format",
        abort: false,
        format: "float32",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _float64(Class, params) {
    return new Class({
        type: "number",
        check: "number_format",
        abort: false,
        format: "float64",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _int32(Class, params) {
    return new Class({
        type: "number",
        check: "number_format",
        abort: false,
        format: "int32",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _uint32(Class, params) {
    return new Class({
        type: "number",
        check: "number_format",
        abort: false,
        format: "uint32",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _boolean(Class, params) {
    return new Class({
        type: "boolean",
        ...normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _coercedBoolean(Class, params) {
    return new Class({
        type: "boolean",
        coerce: true,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _bigint(Class, params) {
    return new Class({
        type: "bigint",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _coercedBigint(Class, params) {
    return new Class({
        type: "bigint",
        coerce: true,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _int64(Class, params) {
    return new Class({
        type: "bigint",
        check: "bigint_format",
        abort: false,
        format: "int64",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _uint64(Class, params) {
    return new Class({
        type: "bigint",
        check: "bigint_format",
        abort: false,
        format: "uint64",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _symbol(Class, params) {
    return new Class({
        type: "symbol",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function api_undefined(Class, params) {
    return new Class({
        type: "undefined",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function api_null(Class, params) {
    return new Class({
        type: "null",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _any(Class) {
    return new Class({
        type: "any",
    });
}
// @__NO_SIDE_EFFECTS__
function _unknown(Class) {
    return new Class({
        type: "unknown",
    });
}
// @__NO_SIDE_EFFECTS__
function _never(Class, params) {
    return new Class({
        type: "never",
        ...normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _void(Class, params) {
    return new Class({
        type: "void",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _date(Class, params) {
    return new Class({
        type: "date",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _coercedDate(Class, params) {
    return new Class({
        type: "date",
        coerce: true,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _nan(Class, params) {
    return new Class({
        type: "nan",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _lt(value, params) {
    return new checks.$ZodCheckLessThan({
        check: "less_than",
        ...util.normalizeParams(params),
        value,
        inclusive: false,
    });
}
// @__NO_SIDE_EFFECTS__
function _lte(value, params) {
    return new $ZodCheckLessThan({
        check: "less_than",
        ...normalizeParams(params),
        value,
        inclusive: true,
    });
}

// @__NO_SIDE_EFFECTS__
function _gt(value, params) {
    return new $ZodCheckGreaterThan({
        check: "greater_than",
        ...normalizeParams(params),
        value,
        inclusive: false,
    });
}
// @__NO_SIDE_EFFECTS__
function _gte(value, params) {
    return new $ZodCheckGreaterThan({
        check: "greater_than",
        ...normalizeParams(params),
        value,
        inclusive: true,
    });
}

// @__NO_SIDE_EFFECTS__
function _positive(params) {
    return _gt(0, params);
}
// negative
// @__NO_SIDE_EFFECTS__
function _negative(params) {
    return _lt(0, params);
}
// nonpositive
// @__NO_SIDE_EFFECTS__
function _nonpositive(params) {
    return _lte(0, params);
}
// nonnegative
// @__NO_SIDE_EFFECTS__
function _nonnegative(params) {
    return _gte(0, params);
}
// @__NO_SIDE_EFFECTS__
function _multipleOf(value, params) {
    return new checks.$ZodCheckMultipleOf({
        check: "multiple_of",
        ...util.normalizeParams(params),
        value,
    });
}
// @__NO_SIDE_EFFECTS__
function _maxSize(maximum, params) {
    return new checks.$ZodCheckMaxSize({
        check: "max_size",
        ...util.normalizeParams(params),
        maximum,
    });
}
// @__NO_SIDE_EFFECTS__
function _minSize(minimum, params) {
    return new checks.$ZodCheckMinSize({
        check: "min_size",
        ...util.normalizeParams(params),
        minimum,
    });
}
// @__NO_SIDE_EFFECTS__
function _size(size, params) {
    return new checks.$ZodCheckSizeEquals({
        check: "size_equals",
        ...util.normalizeParams(params),
        size,
    });
}
// @__NO_SIDE_EFFECTS__
function _maxLength(maximum, params) {
    const ch = new $ZodCheckMaxLength({
        check: "max_length",
        ...normalizeParams(params),
        maximum,
    });
    return ch;
}
// @__NO_SIDE_EFFECTS__
function _minLength(minimum, params) {
    return new $ZodCheckMinLength({
        check: "min_length",
        ...normalizeParams(params),
        minimum,
    });
}
// @__NO_SIDE_EFFECTS__
function _length(length, params) {
    return new checks.$ZodCheckLengthEquals({
        check: "length_equals",
        ...util.normalizeParams(params),
        length,
    });
}
// @__NO_SIDE_EFFECTS__
function _regex(pattern, params) {
    return new checks.$ZodCheckRegex({
        check: "string_format",
        format: "regex",
        ...util.normalizeParams(params),
        pattern,
    });
}
// @__NO_SIDE_EFFECTS__
function _lowercase(params) {
    return new checks.$ZodCheckLowerCase({
        check: "string_format",
        format: "lowercase",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _uppercase(params) {
    return new checks.$ZodCheckUpperCase({
        check: "string_format",
        format: "uppercase",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _includes(includes, params) {
    return new checks.$ZodCheckIncludes({
        check: "string_format",
        format: "includes",
        ...util.normalizeParams(params),
        includes,
    });
}
// @__NO_SIDE_EFFECTS__
function _startsWith(prefix, params) {
    return new checks.$ZodCheckStartsWith({
        check: "string_format",
        format: "starts_with",
        ...util.normalizeParams(params),
        prefix,
    });
}
// @__NO_SIDE_EFFECTS__
function _endsWith(suffix, params) {
    return new checks.$ZodCheckEndsWith({
        check: "string_format",
        format: "ends_with",
        ...util.normalizeParams(params),
        suffix,
    });
}
// @__NO_SIDE_EFFECTS__
function _property(property, schema, params) {
    return new checks.$ZodCheckProperty({
        check: "property",
        property,
        schema,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _properties(shape, params) {
    return new checks.$ZodCheckProperties({
        check: "properties",
        shape,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _mime(types, params) {
    return new checks.$ZodCheckMimeType({
        check: "mime_type",
        mime: types,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _overwrite(tx) {
    return new checks.$ZodCheckOverwrite({
        check: "overwrite",
        tx,
    });
}
// normalize
// @__NO_SIDE_EFFECTS__
function _normalize(form) {
    return _overwrite((input) => input.normalize(form));
}
// trim
// @__NO_SIDE_EFFECTS__
function _trim() {
    return _overwrite((input) => input.trim());
}
// toLowerCase
// @__NO_SIDE_EFFECTS__
function _toLowerCase() {
    return _overwrite((input) => input.toLowerCase());
}
// toUpperCase
// @__NO_SIDE_EFFECTS__
function _toUpperCase() {
    return _overwrite((input) => input.toUpperCase());
}
// slugify
// @__NO_SIDE_EFFECTS__
function _slugify() {
    return _overwrite((input) => util.slugify(input));
}
// @__NO_SIDE_EFFECTS__
function _array(Class, element, params) {
    return new Class({
        type: "array",
        element,
        // get element() {
        //   return element;
        // },
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _union(Class, options, params) {
    return new Class({
        type: "union",
        options,
        ...util.normalizeParams(params),
    });
}
function _xor(Class, options, params) {
    return new Class({
        type: "union",
        options,
        inclusive: false,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _discriminatedUnion(Class, discriminator, options, params) {
    return new Class({
        type: "union",
        options: options,
        discriminator,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _intersection(Class, left, right) {
    return new Class({
        type: "intersection",
        left,
        right,
    });
}
// export function _tuple(
//   Class: util.SchemaClass<schemas.$ZodTuple>,
//   items: [],
//   params?: string | $ZodTupleParams
// ): schemas.$ZodTuple<[], null>;
// @__NO_SIDE_EFFECTS__
function _tuple(Class, items, _paramsOrRest, _params) {
    const hasRest = _paramsOrRest instanceof schemas.$ZodType;
    const params = hasRest ? _params : _paramsOrRest;
    const rest = hasRest ? _paramsOrRest : null;
    return new Class({
        type: "tuple",
        items,
        rest,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _record(Class, keyType, valueType, params) {
    return new Class({
        type: "record",
        keyType,
        valueType,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _map(Class, keyType, valueType, params) {
    return new Class({
        type: "map",
        keyType,
        valueType,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _set(Class, valueType, params) {
    return new Class({
        type: "set",
        valueType,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _enum(Class, values, params) {
    const entries = Array.isArray(values) ? Object.fromEntries(values.map((v) => [v, v])) : values;
    // if (Array.isArray(values)) {
    //   for (const value of values) {
    //     entries[value] = value;
    //   }
    // } else {
    //   Object.assign(entries, values);
    // }
    // const entries: util.EnumLike = {};
    // for (const val of values) {
    //   entries[val] = val;
    // }
    return new Class({
        type: "enum",
        entries,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
/** @deprecated This API has been merged into `z.enum()`. Use `z.enum()` instead.
 *
 * ```ts
 * enum Colors { red, green, blue }
 * z.enum(Colors);
 * ```
 */
function _nativeEnum(Class, entries, params) {
    return new Class({
        type: "enum",
        entries,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _literal(Class, value, params) {
    return new Class({
        type: "literal",
        values: Array.isArray(value) ? value : [value],
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _file(Class, params) {
    return new Class({
        type: "file",
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _transform(Class, fn) {
    return new Class({
        type: "transform",
        transform: fn,
    });
}
// @__NO_SIDE_EFFECTS__
function _optional(Class, innerType) {
    return new Class({
        type: "optional",
        innerType,
    });
}
// @__NO_SIDE_EFFECTS__
function _nullable(Class, innerType) {
    return new Class({
        type: "nullable",
        innerType,
    });
}
// @__NO_SIDE_EFFECTS__
function _default(Class, innerType, defaultValue) {
    return new Class({
        type: "default",
        innerType,
        get defaultValue() {
            return typeof defaultValue === "function" ? defaultValue() : util.shallowClone(defaultValue);
        },
    });
}
// @__NO_SIDE_EFFECTS__
function _nonoptional(Class, innerType, params) {
    return new Class({
        type: "nonoptional",
        innerType,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _success(Class, innerType) {
    return new Class({
        type: "success",
        innerType,
    });
}
// @__NO_SIDE_EFFECTS__
function _catch(Class, innerType, catchValue) {
    return new Class({
        type: "catch",
        innerType,
        catchValue: (typeof catchValue === "function" ? catchValue : util.constantCatch(catchValue)),
    });
}
// @__NO_SIDE_EFFECTS__
function _pipe(Class, in_, out) {
    return new Class({
        type: "pipe",
        in: in_,
        out,
    });
}
// @__NO_SIDE_EFFECTS__
function _readonly(Class, innerType) {
    return new Class({
        type: "readonly",
        innerType,
    });
}
// @__NO_SIDE_EFFECTS__
function _templateLiteral(Class, parts, params) {
    return new Class({
        type: "template_literal",
        parts,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function _lazy(Class, getter) {
    return new Class({
        type: "lazy",
        getter,
    });
}
// @__NO_SIDE_EFFECTS__
function _promise(Class, innerType) {
    return new Class({
        type: "promise",
        innerType,
    });
}
// @__NO_SIDE_EFFECTS__
function _custom(Class, fn, _params) {
    const norm = util.normalizeParams(_params);
    norm.abort ?? (norm.abort = true); // default to abort:false
    const schema = new Class({
        type: "custom",
        check: "custom",
        fn: fn,
        ...norm,
    });
    return schema;
}
// same as _custom but defaults to abort:false
// @__NO_SIDE_EFFECTS__
function _refine(Class, fn, _params) {
    const schema = new Class({
        type: "custom",
        check: "custom",
        fn: fn,
        ...util.normalizeParams(_params),
    });
    return schema;
}
// @__NO_SIDE_EFFECTS__
function _superRefine(fn, params) {
    const ch = _check((payload) => {
        payload.addIssue = (issue) => {
            if (typeof issue === "string") {
                payload.issues.push(util.issue(issue, payload.value, ch._zod.def));
            }
            else {
                // for Zod 3 backwards compatibility
                const _issue = issue;
                if (_issue.fatal)
                    _issue.continue = false;
                _issue.code ?? (_issue.code = "custom");
                if (!("input" in _issue))
                    _issue.input = payload.value;
                _issue.inst ?? (_issue.inst = ch);
                _issue.continue ?? (_issue.continue = !ch._zod.def.abort); // abort is always undefined, so this is always true...
                payload.issues.push(util.issue(_issue));
            }
        };
        return fn(payload.value, payload);
    }, params);
    return ch;
}
// @__NO_SIDE_EFFECTS__
function _check(fn, params) {
    const ch = new checks.$ZodCheck({
        check: "custom",
        ...util.normalizeParams(params),
    });
    ch._zod.check = fn;
    return ch;
}
// @__NO_SIDE_EFFECTS__
function describe(description) {
    const ch = new $ZodCheck({ check: "describe" });
    ch._zod.onattach = [
        (inst) => {
            const existing = globalRegistry.get(inst) ?? {};
            globalRegistry.add(inst, { ...existing, description });
        },
    ];
    ch._zod.check = () => { }; // no-op check
    return ch;
}
// @__NO_SIDE_EFFECTS__
function meta(metadata) {
    const ch = new $ZodCheck({ check: "meta" });
    ch._zod.onattach = [
        (inst) => {
            const existing = globalRegistry.get(inst) ?? {};
            globalRegistry.add(inst, { ...existing, ...metadata });
        },
    ];
    ch._zod.check = () => { }; // no-op check
    return ch;
}
// @__NO_SIDE_EFFECTS__
function _stringbool(Classes, _params) {
    const params = util.normalizeParams(_params);
    let truthyArray = params.truthy ?? ["true", "1", "yes", "on", "y", "enabled"];
    let falsyArray = params.falsy ?? ["false", "0", "no", "off", "n", "disabled"];
    if (params.case !== "sensitive") {
        truthyArray = truthyArray.map((v) => (typeof v === "string" ? v.toLowerCase() : v));
        falsyArray = falsyArray.map((v) => (typeof v === "string" ? v.toLowerCase() : v));
    }
    const truthySet = new Set(truthyArray);
    const falsySet = new Set(falsyArray);
    const _Codec = Classes.Codec ?? schemas.$ZodCodec;
    const _Boolean = Classes.Boolean ?? schemas.$ZodBoolean;
    const _String = Classes.String ?? schemas.$ZodString;
    const stringSchema = new _String({ type: "string", error: params.error });
    const booleanSchema = new _Boolean({ type: "boolean", error: params.error });
    const codec = new _Codec({
        type: "pipe",
        in: stringSchema,
        out: booleanSchema,
        transform: ((input, payload) => {
            let data = input;
            if (params.case !== "sensitive")
                data = data.toLowerCase();
            if (truthySet.has(data)) {
                return true;
            }
            else if (falsySet.has(data)) {
                return false;
            }
            else {
                payload.issues.push({
                    code: "invalid_value",
                    expected: "stringbool",
                    values: [...truthySet, ...falsySet],
                    input: payload.value,
                    inst: codec,
                    continue: false,
                });
                return {};
            }
        }),
        reverseTransform: ((input, _payload) => {
            if (input === true) {
                return truthyArray[0] || "true";
            }
            else {
                return falsyArray[0] || "false";
            }
        }),
        error: params.error,
    });
    codec._zod.bag.truthy = truthyArray;
    codec._zod.bag.falsy = falsyArray;
    codec._zod.bag.case = params.case ?? "insensitive";
    return codec;
}
// @__NO_SIDE_EFFECTS__
function _stringFormat(Class, format, fnOrRegex, _params = {}) {
    const params = util.normalizeParams(_params);
    const def = {
        check: "string_format",
        type: "string",
        format,
        fn: typeof fnOrRegex === "function" ? fnOrRegex : (val) => fnOrRegex.test(val),
        ...params,
    };
    if (fnOrRegex instanceof RegExp) {
        def.pattern = fnOrRegex;
    }
    const inst = new Class(def);
    return inst;
}

;// CONCATENATED MODULE: ./node_modules/zod/v4/core/errors.js


/* Computing the message eagerly is expensive (pretty-printed JSON of all
 * issues), so defer it until first read. The accessor functions and
 * descriptors are shared across instances to keep error construction
 * cheap; the computed message is cached on the internals object. The
 * setter preserves plain assignment semantics for consumers that
 * overwrite `message`. */
function _getMessage() {
    const internals = this._zod;
    internals.message ?? (internals.message = JSON.stringify(internals.def, jsonStringifyReplacer, 2));
    return internals.message;
}
function _setMessage(value) {
    this._zod.message = value;
}
const _messageDesc = {
    get: _getMessage,
    set: _setMessage,
    enumerable: true,
    configurable: true,
};
const _issuesDesc = { value: undefined, enumerable: false };
/* Prototypes that already carry the lazy `toString`. Seeded with the
 * intrinsics so that `init` on a foreign object — it accepts any object —
 * can never install an accessor onto a prototype we do not own. */
const _installedToString = /* @__PURE__ */ new WeakSet([Object.prototype, Error.prototype]);
const initializer = (inst, def) => {
    inst.name = "$ZodError";
    // `_zod` is already non-enumerable: $constructor's init defined it with this same descriptor
    _issuesDesc.value = def;
    Object.defineProperty(inst, "issues", _issuesDesc);
    // Clear the shared slot; a retained `value` pins the last error's issues.
    _issuesDesc.value = undefined;
    Object.defineProperty(inst, "message", _messageDesc);
    /* `toString` lives as a non-enumerable lazy getter on the shared
     * prototype; on first access it caches a per-instance closure so
     * detached usage still works. */
    const proto = Object.getPrototypeOf(inst);
    if (!_installedToString.has(proto)) {
        _installedToString.add(proto);
        Object.defineProperty(proto, "toString", {
            configurable: true,
            enumerable: false,
            get() {
                const value = () => this.message;
                Object.defineProperty(this, "toString", { value, configurable: true, writable: true });
                return value;
            },
            set(value) {
                Object.defineProperty(this, "toString", { value, configurable: true, writable: true });
            },
        });
    }
};
const $ZodError = $constructor("$ZodError", initializer);
const $ZodRealError = $constructor("$ZodError", initializer, undefined, {
    Parent: Error,
});
/** Get-or-create `obj[key]` as an own data property. A path segment naming an inherited member
 * ("toString", "constructor") would otherwise read through to the prototype, and assigning
 * "__proto__" would hit the setter instead of creating a key. */
function node(obj, key, make) {
    if (!Object.prototype.hasOwnProperty.call(obj, key)) {
        if (key === "__proto__") {
            Object.defineProperty(obj, key, { value: make(), writable: true, enumerable: true, configurable: true });
        }
        else {
            obj[key] = make();
        }
    }
    return obj[key];
}
function flattenError(error, mapper = (issue) => issue.message) {
    const fieldErrors = {};
    const formErrors = [];
    for (const sub of error.issues) {
        if (sub.path.length > 0) {
            node(fieldErrors, sub.path[0], () => []).push(mapper(sub));
        }
        else {
            formErrors.push(mapper(sub));
        }
    }
    return { formErrors, fieldErrors };
}
function formatError(error, mapper = (issue) => issue.message) {
    const fieldErrors = { _errors: [] };
    const processError = (error, path = []) => {
        for (const issue of error.issues) {
            if (issue.code === "invalid_union" && issue.errors.length) {
                issue.errors.map((issues) => processError({ issues }, [...path, ...issue.path]));
            }
            else if (issue.code === "invalid_key") {
                processError({ issues: issue.issues }, [...path, ...issue.path]);
            }
            else if (issue.code === "invalid_element") {
                processError({ issues: issue.issues }, [...path, ...issue.path]);
            }
            else {
                const fullpath = [...path, ...issue.path];
                if (fullpath.length === 0) {
                    fieldErrors._errors.push(mapper(issue));
                }
                else {
                    let curr = fieldErrors;
                    let i = 0;
                    while (i < fullpath.length) {
                        const el = fullpath[i];
                        const terminal = i === fullpath.length - 1;
                        // `_errors` is reserved by this legacy format, so merge a matching path segment into the current node instead of treating its array as a child.
                        if (el === "_errors") {
                            if (terminal)
                                curr._errors.push(mapper(issue));
                            i++;
                            continue;
                        }
                        // A path element may collide with an inherited property name such as
                        // "__proto__" or "constructor". Truthiness checks read the prototype
                        // (so no node is created, then ._errors.push throws), and bracket
                        // assignment of "__proto__" hits the setter instead of creating an
                        // own key. Guard the read with hasOwnProperty and create the node
                        // with defineProperty so any path element becomes a real own key.
                        if (!Object.prototype.hasOwnProperty.call(curr, el)) {
                            Object.defineProperty(curr, el, {
                                value: { _errors: [] },
                                enumerable: true,
                                writable: true,
                                configurable: true,
                            });
                        }
                        const node = curr[el];
                        if (terminal) {
                            node._errors.push(mapper(issue));
                        }
                        curr = node;
                        i++;
                    }
                }
            }
        }
    };
    processError(error);
    return fieldErrors;
}
function treeifyError(error, mapper = (issue) => issue.message) {
    const result = { errors: [] };
    const processError = (error, path = []) => {
        var _a;
        for (const issue of error.issues) {
            if (issue.code === "invalid_union" && issue.errors.length) {
                // regular union error
                issue.errors.map((issues) => processError({ issues }, [...path, ...issue.path]));
            }
            else if (issue.code === "invalid_key") {
                processError({ issues: issue.issues }, [...path, ...issue.path]);
            }
            else if (issue.code === "invalid_element") {
                processError({ issues: issue.issues }, [...path, ...issue.path]);
            }
            else {
                const fullpath = [...path, ...issue.path];
                if (fullpath.length === 0) {
                    result.errors.push(mapper(issue));
                    continue;
                }
                let curr = result;
                let i = 0;
                while (i < fullpath.length) {
                    const el = fullpath[i];
                    const terminal = i === fullpath.length - 1;
                    if (typeof el === "string") {
                        curr.properties ?? (curr.properties = {});
                        // el may collide with an inherited property name ("__proto__",
                        // "constructor", ...); ??= reads the prototype so the node is never
                        // created and curr.errors.push throws. Guard with hasOwnProperty and
                        // create the node with defineProperty so "__proto__" becomes a real
                        // own key rather than invoking the prototype setter.
                        if (!Object.prototype.hasOwnProperty.call(curr.properties, el)) {
                            Object.defineProperty(curr.properties, el, {
                                value: { errors: [] },
                                enumerable: true,
                                writable: true,
                                configurable: true,
                            });
                        }
                        curr = curr.properties[el];
                    }
                    else {
                        curr.items ?? (curr.items = []);
                        (_a = curr.items)[el] ?? (_a[el] = { errors: [] });
                        curr = curr.items[el];
                    }
                    if (terminal) {
                        curr.errors.push(mapper(issue));
                    }
                    i++;
                }
            }
        }
    };
    processError(error);
    return result;
}
/** Format a ZodError as a human-readable string in the following form.
 *
 * From
 *
 * ```ts
 * ZodError {
 *   issues: [
 *     {
 *       expected: 'string',
 *       code: 'invalid_type',
 *       path: [ 'username' ],
 *       message: 'Invalid input: expected string'
 *     },
 *     {
 *       expected: 'number',
 *       code: 'invalid_type',
 *       path: [ 'favoriteNumbers', 1 ],
 *       message: 'Invalid input: expected number'
 *     }
 *   ];
 * }
 * ```
 *
 * to
 *
 * ```
 * username
 *   ✖ Expected number, received string at "username
 * favoriteNumbers[0]
 *   ✖ Invalid input: expected number
 * ```
 */
function toDotPath(_path) {
    const segs = [];
    const path = _path.map((seg) => (typeof seg === "object" ? seg.key : seg));
    for (const seg of path) {
        if (typeof seg === "number")
            segs.push(`[${seg}]`);
        else if (typeof seg === "symbol")
            segs.push(`[${JSON.stringify(String(seg))}]`);
        else if (/[^\w$]/.test(seg))
            segs.push(`[${JSON.stringify(seg)}]`);
        else {
            if (segs.length)
                segs.push(".");
            segs.push(seg);
        }
    }
    return segs.join("");
}
function prettifyError(error) {
    const lines = [];
    // sort by path length
    const issues = [...error.issues].sort((a, b) => (a.path ?? []).length - (b.path ?? []).length);
    // Process each issue
    for (const issue of issues) {
        lines.push(`✖ ${issue.message}`);
        if (issue.path?.length)
            lines.push(`  → at ${toDotPath(issue.path)}`);
    }
    // Convert Map to formatted string
    return lines.join("\n");
}

;// CONCATENATED MODULE: ./node_modules/zod/v4/core/parse.js



// Always both keys, so the `_params` read site in `_parse` sees one object shape rather than two.
function finalizeParams(callee, params) {
    return { callee: params?.callee ?? callee, Err: params?.Err };
}
const _parse = (_Err) => {
    const fn = (schema, value, _ctx, _params) => {
        const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
        const result = schema._zod.run({ value, issues: [] }, ctx);
        if (result instanceof Promise) {
            throw new $ZodAsyncError();
        }
        if (result.issues.length) {
            const e = new (_params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
            captureStackTrace(e, _params?.callee ?? fn);
            throw e;
        }
        return result.value;
    };
    return fn;
};
const parse_parse = /* @__PURE__*/ _parse($ZodRealError);
const _parseAsync = (_Err) => {
    const fn = async (schema, value, _ctx, params) => {
        const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
        let result = schema._zod.run({ value, issues: [] }, ctx);
        if (result instanceof Promise)
            result = await result;
        if (result.issues.length) {
            const e = new (params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
            captureStackTrace(e, params?.callee ?? fn);
            throw e;
        }
        return result.value;
    };
    return fn;
};
const parse_parseAsync = /* @__PURE__*/ _parseAsync($ZodRealError);
const _safeParse = (_Err) => (schema, value, _ctx) => {
    const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
    const result = schema._zod.run({ value, issues: [] }, ctx);
    if (result instanceof Promise) {
        throw new $ZodAsyncError();
    }
    return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
};
const safeParse = /* @__PURE__*/ _safeParse($ZodRealError);
// the error is built on the first read of `error`: finalizing the issues and constructing the instance is most of a failing parse, and a caller that only branches on `success` never pays it. a getter in the literal keeps this small; the alternative, one shared accessor descriptor plus a hidden state slot, reads ~15% faster but costs ~75 B gzipped in every bundle
function failure(Err, issues, ctx) {
    let error;
    return {
        success: false,
        get error() {
            if (!error) {
                error = new Err(issues.map((iss) => finalizeIssue(iss, ctx, config())));
                // finalizeIssue drops `input`, so the built error holds nothing; keeping the raw issues past this point pins the parsed value for the life of the result
                issues = undefined;
                ctx = undefined;
            }
            return error;
        },
        set error(e) {
            error = e;
            // a replacement makes the getter's branch unreachable, so the captures have to go here too
            issues = undefined;
            ctx = undefined;
        },
    };
}
const _safeParseAsync = (_Err) => async (schema, value, _ctx) => {
    const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
    let result = schema._zod.run({ value, issues: [] }, ctx);
    if (result instanceof Promise)
        result = await result;
    return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
};
const safeParseAsync = /* @__PURE__*/ _safeParseAsync($ZodRealError);
// registry mirrors of the compiler's sentinels, so this module never imports the compiler
const COMPILE_INVALID = /* @__PURE__ */ (/* unused pure expression or super */ null && (Symbol.for("zod.compile.invalid")));
const COMPILE_FALLBACK = /* @__PURE__ */ (/* unused pure expression or super */ null && (Symbol.for("zod.compile.fallback")));
// Deliberately tiny, because v8 will not inline a body carrying the fallback's object literals and throw. Everything that is not the compiled happy path lives in validateFallback, and that split is worth ~35% on a compiled schema.
const validate = ((schema, value, _ctx) => {
    const validator = schema._zod.bag.validator;
    if (validator !== undefined) {
        if (validator(value) !== COMPILE_INVALID)
            return true;
        // a definite sentinel means the runtime would reject, so skip the re-parse; a ctx can still change the answer
        if (validator.definite === true && _ctx === undefined)
            return false;
    }
    return validateFallback(schema, value, _ctx);
});
function validateFallback(schema, value, _ctx) {
    const ctx = _ctx
        ? { ..._ctx, async: false, abortEarly: true }
        : { async: false, abortEarly: true };
    const fallbackRun = schema._zod.bag.fallbackRun;
    let result;
    if (fallbackRun) {
        // skip nested fast paths on the fallback, so user callbacks keep the at-most-twice bound
        ctx[COMPILE_FALLBACK] = true;
        result = fallbackRun({ value, issues: [] }, ctx);
    }
    else {
        result = schema._zod.run({ value, issues: [] }, ctx);
    }
    if (result instanceof Promise) {
        throw new core.$ZodAsyncError();
    }
    return result.issues.length === 0;
}
// no fast path: the compiler keeps async parses on the runtime, because a promise-returning callback that is not declared async compiles to a throw
const parse_validateAsync = async (schema, value, _ctx) => {
    const ctx = _ctx
        ? { ..._ctx, async: true, abortEarly: true }
        : { async: true, abortEarly: true };
    let result = schema._zod.run({ value, issues: [] }, ctx);
    if (result instanceof Promise)
        result = await result;
    return result.issues.length === 0;
};
const _encode = (_Err) => {
    const parse = _parse(_Err);
    const fn = (schema, value, _ctx, _params) => {
        const ctx = _ctx ? { ..._ctx, direction: "backward" } : { direction: "backward" };
        return parse(schema, value, ctx, finalizeParams(fn, _params));
    };
    return fn;
};
const encode = /* @__PURE__*/ _encode($ZodRealError);
const _decode = (_Err) => {
    const parse = _parse(_Err);
    const fn = (schema, value, _ctx, _params) => {
        return parse(schema, value, _ctx, finalizeParams(fn, _params));
    };
    return fn;
};
const parse_decode = /* @__PURE__*/ _decode($ZodRealError);
const _encodeAsync = (_Err) => {
    const parseAsync = _parseAsync(_Err);
    const fn = async (schema, value, _ctx, _params) => {
        const ctx = _ctx ? { ..._ctx, direction: "backward" } : { direction: "backward" };
        return (await parseAsync(schema, value, ctx, finalizeParams(fn, _params)));
    };
    return fn;
};
const encodeAsync = /* @__PURE__*/ _encodeAsync($ZodRealError);
const _decodeAsync = (_Err) => {
    const parseAsync = _parseAsync(_Err);
    const fn = async (schema, value, _ctx, _params) => {
        return await parseAsync(schema, value, _ctx, finalizeParams(fn, _params));
    };
    return fn;
};
const decodeAsync = /* @__PURE__*/ _decodeAsync($ZodRealError);
const _safeEncode = (_Err) => (schema, value, _ctx) => {
    const ctx = _ctx ? { ..._ctx, direction: "backward" } : { direction: "backward" };
    return _safeParse(_Err)(schema, value, ctx);
};
const safeEncode = /* @__PURE__*/ _safeEncode($ZodRealError);
const _safeDecode = (_Err) => (schema, value, _ctx) => {
    return _safeParse(_Err)(schema, value, _ctx);
};
const safeDecode = /* @__PURE__*/ _safeDecode($ZodRealError);
const _safeEncodeAsync = (_Err) => async (schema, value, _ctx) => {
    const ctx = _ctx ? { ..._ctx, direction: "backward" } : { direction: "backward" };
    return _safeParseAsync(_Err)(schema, value, ctx);
};
const safeEncodeAsync = /* @__PURE__*/ _safeEncodeAsync($ZodRealError);
const _safeDecodeAsync = (_Err) => async (schema, value, _ctx) => {
    return _safeParseAsync(_Err)(schema, value, _ctx);
};
const safeDecodeAsync = /* @__PURE__*/ _safeDecodeAsync($ZodRealError);

;// CONCATENATED MODULE: ./node_modules/zod/v4/mini/schemas.js




const ZodMiniType = /*@__PURE__*/ $constructor("ZodMiniType", (inst, def) => {
    if (!inst._zod)
        throw new Error("Uninitialized schema in ZodMiniType.");
    $ZodType.init(inst, def);
    inst.def = def;
    inst.type = def.type;
}, {
    // `with` is an alias for `check`: the same function object, not a wrapper.
    get with() {
        return this.check;
    },
    set with(value) {
        own(this, "with", value);
    },
    parse(data, params) {
        return parse_parse(this, data, params, { callee: this.parse });
    },
    parseAsync(data, params) {
        return parse_parseAsync(this, data, params, { callee: this.parseAsync });
    },
    safeParse(data, params) {
        return safeParse(this, data, params);
    },
    safeParseAsync(data, params) {
        return safeParseAsync(this, data, params);
    },
    check(...checks) {
        const def = this.def;
        return this.clone({
            ...def,
            checks: [
                ...(def.checks ?? []),
                ...checks.map((ch) => typeof ch === "function" ? { _zod: { check: ch, def: { check: "custom" }, onattach: [] } } : ch),
            ],
        }, { parent: true });
    },
    clone(_def, params) {
        return clone(this, _def, params);
    },
    brand() {
        return this;
    },
    register(reg, meta) {
        reg.add(this, meta);
        return this;
    },
    apply(fn, ...args) {
        return args.length === 0 ? fn(this) : fn(this, ...args);
    },
});
const ZodMiniString = /*@__PURE__*/ $constructor("ZodMiniString", (inst, def) => {
    $ZodString.init(inst, def);
    ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function schemas_string(params) {
    return _string(ZodMiniString, params);
}
const ZodMiniStringFormat = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniStringFormat", (inst, def) => {
    core.$ZodStringFormat.init(inst, def);
    ZodMiniString.init(inst, def);
})));
const ZodMiniEmail = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniEmail", (inst, def) => {
    core.$ZodEmail.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_email(params) {
    return core._email(ZodMiniEmail, params);
}
const ZodMiniGUID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniGUID", (inst, def) => {
    core.$ZodGUID.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_guid(params) {
    return core._guid(ZodMiniGUID, params);
}
const ZodMiniUUID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniUUID", (inst, def) => {
    core.$ZodUUID.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_uuid(params) {
    return core._uuid(ZodMiniUUID, params);
}
// @__NO_SIDE_EFFECTS__
function uuidv4(params) {
    return core._uuidv4(ZodMiniUUID, params);
}
// ZodMiniUUIDv6
// @__NO_SIDE_EFFECTS__
function uuidv6(params) {
    return core._uuidv6(ZodMiniUUID, params);
}
// ZodMiniUUIDv7
// @__NO_SIDE_EFFECTS__
function uuidv7(params) {
    return core._uuidv7(ZodMiniUUID, params);
}
const ZodMiniURL = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniURL", (inst, def) => {
    core.$ZodURL.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function url(params) {
    return core._url(ZodMiniURL, params);
}
// @__NO_SIDE_EFFECTS__
function httpUrl(params) {
    return core._url(ZodMiniURL, {
        protocol: regexes.httpProtocol,
        hostname: regexes.domain,
        ...util.normalizeParams(params),
    });
}
const ZodMiniEmoji = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniEmoji", (inst, def) => {
    core.$ZodEmoji.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_emoji(params) {
    return core._emoji(ZodMiniEmoji, params);
}
const ZodMiniNanoID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniNanoID", (inst, def) => {
    core.$ZodNanoID.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_nanoid(params) {
    return core._nanoid(ZodMiniNanoID, params);
}
/**
 * @deprecated CUID v1 is deprecated by its authors due to information leakage
 * (timestamps embedded in the id). Use {@link ZodMiniCUID2} instead.
 * See https://github.com/paralleldrive/cuid.
 */
const ZodMiniCUID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniCUID", (inst, def) => {
    core.$ZodCUID.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
/**
 * Validates a CUID v1 string.
 *
 * @deprecated CUID v1 is deprecated by its authors due to information leakage
 * (timestamps embedded in the id). Use {@link cuid2 | `z.cuid2()`} instead.
 * See https://github.com/paralleldrive/cuid.
 */
// @__NO_SIDE_EFFECTS__
function schemas_cuid(params) {
    return core._cuid(ZodMiniCUID, params);
}
const ZodMiniCUID2 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniCUID2", (inst, def) => {
    core.$ZodCUID2.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_cuid2(params) {
    return core._cuid2(ZodMiniCUID2, params);
}
const ZodMiniULID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniULID", (inst, def) => {
    core.$ZodULID.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_ulid(params) {
    return core._ulid(ZodMiniULID, params);
}
const ZodMiniXID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniXID", (inst, def) => {
    core.$ZodXID.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_xid(params) {
    return core._xid(ZodMiniXID, params);
}
const ZodMiniKSUID = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniKSUID", (inst, def) => {
    core.$ZodKSUID.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_ksuid(params) {
    return core._ksuid(ZodMiniKSUID, params);
}
const ZodMiniIPv4 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniIPv4", (inst, def) => {
    core.$ZodIPv4.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_ipv4(params) {
    return core._ipv4(ZodMiniIPv4, params);
}
const ZodMiniIPv6 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniIPv6", (inst, def) => {
    core.$ZodIPv6.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_ipv6(params) {
    return core._ipv6(ZodMiniIPv6, params);
}
const ZodMiniCIDRv4 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniCIDRv4", (inst, def) => {
    core.$ZodCIDRv4.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_cidrv4(params) {
    return core._cidrv4(ZodMiniCIDRv4, params);
}
const ZodMiniCIDRv6 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniCIDRv6", (inst, def) => {
    core.$ZodCIDRv6.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_cidrv6(params) {
    return core._cidrv6(ZodMiniCIDRv6, params);
}
const ZodMiniMAC = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniMAC", (inst, def) => {
    core.$ZodMAC.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_mac(params) {
    return core._mac(ZodMiniMAC, params);
}
const ZodMiniBase64 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniBase64", (inst, def) => {
    core.$ZodBase64.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_base64(params) {
    return core._base64(ZodMiniBase64, params);
}
const ZodMiniBase64URL = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniBase64URL", (inst, def) => {
    core.$ZodBase64URL.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_base64url(params) {
    return core._base64url(ZodMiniBase64URL, params);
}
const ZodMiniE164 = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniE164", (inst, def) => {
    core.$ZodE164.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_e164(params) {
    return core._e164(ZodMiniE164, params);
}
const ZodMiniCreditCard = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniCreditCard", (inst, def) => {
    core.$ZodCreditCard.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_creditCard(params) {
    return core._creditCard(ZodMiniCreditCard, params);
}
const ZodMiniIBAN = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniIBAN", (inst, def) => {
    core.$ZodIBAN.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_iban(params) {
    return core._iban(ZodMiniIBAN, params);
}
const ZodMiniJWT = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniJWT", (inst, def) => {
    core.$ZodJWT.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function jwt(params) {
    return core._jwt(ZodMiniJWT, params);
}
const ZodMiniCustomStringFormat = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniCustomStringFormat", (inst, def) => {
    core.$ZodCustomStringFormat.init(inst, def);
    ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function stringFormat(format, fnOrRegex, _params = {}) {
    return core._stringFormat(ZodMiniCustomStringFormat, format, fnOrRegex, _params);
}
// @__NO_SIDE_EFFECTS__
function schemas_hostname(_params) {
    return core._stringFormat(ZodMiniCustomStringFormat, "hostname", regexes.hostname, _params);
}
// @__NO_SIDE_EFFECTS__
function schemas_hex(_params) {
    return core._stringFormat(ZodMiniCustomStringFormat, "hex", regexes.hex, _params);
}
// @__NO_SIDE_EFFECTS__
function schemas_currencyCode(_params) {
    return core._stringFormat(ZodMiniCustomStringFormat, "currency_code", regexes.currencyCode, _params);
}
// @__NO_SIDE_EFFECTS__
function hash(alg, params) {
    const enc = params?.enc ?? "hex";
    const format = `${alg}_${enc}`;
    const regex = core.regexes[format];
    // check for unrecognized format
    if (!regex)
        throw new Error(`Unrecognized hash format: ${format}`);
    return core._stringFormat(ZodMiniCustomStringFormat, format, regex, params);
}
const ZodMiniNumber = /*@__PURE__*/ $constructor("ZodMiniNumber", (inst, def) => {
    $ZodNumber.init(inst, def);
    ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function schemas_number(params) {
    return _number(ZodMiniNumber, params);
}
const ZodMiniNumberFormat = /*@__PURE__*/ $constructor("ZodMiniNumberFormat", (inst, def) => {
    $ZodNumberFormat.init(inst, def);
    ZodMiniNumber.init(inst, def);
});
function schemas_int(params) {
    return _int(ZodMiniNumberFormat, params);
}
function float32(params) {
    return core._float32(ZodMiniNumberFormat, params);
}
function float64(params) {
    return core._float64(ZodMiniNumberFormat, params);
}
function int32(params) {
    return core._int32(ZodMiniNumberFormat, params);
}
function uint32(params) {
    return core._uint32(ZodMiniNumberFormat, params);
}
const ZodMiniBoolean = /*@__PURE__*/ $constructor("ZodMiniBoolean", (inst, def) => {
    $ZodBoolean.init(inst, def);
    ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function schemas_boolean(params) {
    return _boolean(ZodMiniBoolean, params);
}
const ZodMiniBigInt = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniBigInt", (inst, def) => {
    core.$ZodBigInt.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_bigint(params) {
    return core._bigint(ZodMiniBigInt, params);
}
const ZodMiniBigIntFormat = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniBigIntFormat", (inst, def) => {
    core.$ZodBigIntFormat.init(inst, def);
    ZodMiniBigInt.init(inst, def);
})));
function int64(params) {
    return core._int64(ZodMiniBigIntFormat, params);
}
function uint64(params) {
    return core._uint64(ZodMiniBigIntFormat, params);
}
const ZodMiniSymbol = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniSymbol", (inst, def) => {
    core.$ZodSymbol.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function symbol(params) {
    return core._symbol(ZodMiniSymbol, params);
}
const ZodMiniUndefined = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniUndefined", (inst, def) => {
    core.$ZodUndefined.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_undefined(params) {
    return core._undefined(ZodMiniUndefined, params);
}

const ZodMiniNull = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniNull", (inst, def) => {
    core.$ZodNull.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_null(params) {
    return core._null(ZodMiniNull, params);
}

const ZodMiniAny = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniAny", (inst, def) => {
    core.$ZodAny.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function any() {
    return core._any(ZodMiniAny);
}
const ZodMiniUnknown = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniUnknown", (inst, def) => {
    core.$ZodUnknown.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function unknown() {
    return core._unknown(ZodMiniUnknown);
}
const ZodMiniNever = /*@__PURE__*/ $constructor("ZodMiniNever", (inst, def) => {
    $ZodNever.init(inst, def);
    ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function never(params) {
    return _never(ZodMiniNever, params);
}
const ZodMiniVoid = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniVoid", (inst, def) => {
    core.$ZodVoid.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_void(params) {
    return core._void(ZodMiniVoid, params);
}

const ZodMiniDate = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniDate", (inst, def) => {
    core.$ZodDate.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_date(params) {
    return core._date(ZodMiniDate, params);
}
const ZodMiniArray = /*@__PURE__*/ $constructor("ZodMiniArray", (inst, def) => {
    $ZodArray.init(inst, def);
    ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function array(element, params) {
    return new ZodMiniArray({
        type: "array",
        element: element,
        ...normalizeParams(params),
    });
}
// .keyof
// @__NO_SIDE_EFFECTS__
function keyof(schema) {
    const shape = schema._zod.def.shape;
    return schemas_enum(Object.keys(shape));
}
const ZodMiniObject = /*@__PURE__*/ $constructor("ZodMiniObject", (inst, def) => {
    $ZodObject.init(inst, def);
    ZodMiniType.init(inst, def);
    installLazyProp(inst, "shape", (self) => self._zod.def.shape, false);
});
// @__NO_SIDE_EFFECTS__
function object(shape, params) {
    const def = {
        type: "object",
        shape: shape ?? {},
        ...normalizeParams(params),
    };
    return new ZodMiniObject(def);
}
// strictObject
// @__NO_SIDE_EFFECTS__
function strictObject(shape, params) {
    return new ZodMiniObject({
        type: "object",
        shape,
        catchall: never(),
        ...normalizeParams(params),
    });
}
// looseObject
// @__NO_SIDE_EFFECTS__
function looseObject(shape, params) {
    return new ZodMiniObject({
        type: "object",
        shape,
        catchall: unknown(),
        ...util.normalizeParams(params),
    });
}
// object methods
// @__NO_SIDE_EFFECTS__
function schemas_extend(schema, shape) {
    return util.extend(schema, shape);
}
// @__NO_SIDE_EFFECTS__
function schemas_safeExtend(schema, shape) {
    return util.safeExtend(schema, shape);
}
/**
 * @deprecated Use [`z.extend(A, B.shape)`](https://zod.dev/api?id=extend) instead.
 */
// @__NO_SIDE_EFFECTS__
function schemas_merge(a, b) {
    return util.merge(a, b);
}
// @__NO_SIDE_EFFECTS__
function schemas_pick(schema, mask) {
    return util.pick(schema, mask);
}
// .omit
// @__NO_SIDE_EFFECTS__
function schemas_omit(schema, mask) {
    return util.omit(schema, mask);
}
// @__NO_SIDE_EFFECTS__
function schemas_partial(schema, mask) {
    const def = schema._zod.def;
    if (def.type !== "tuple")
        return partial(ZodMiniOptional, schema, mask);
    // a refinement was authored against the full arity; partialing would run it on a shorter array
    if (def.checks?.length)
        throw new Error(".partial() cannot be used on tuple schemas containing refinements");
    return clone(schema, {
        ...def,
        items: def.items.map((item) => new ZodMiniOptional({ type: "optional", innerType: item })),
    });
}
// @__NO_SIDE_EFFECTS__
function exactPartial(schema, mask) {
    return util.partial(ZodMiniExactOptional, schema, mask, "exactPartial");
}
// @__NO_SIDE_EFFECTS__
function schemas_required(schema, mask) {
    return util.required(ZodMiniNonOptional, schema, mask);
}
// @__NO_SIDE_EFFECTS__
function catchall(inst, catchall) {
    // `mergeDefs` rather than a spread: spreading reads `shape`, and resolving it can mint a whole fresh subtree
    return inst.clone(util.mergeDefs(inst._zod.def, { catchall: catchall }));
}
const ZodMiniUnion = /*@__PURE__*/ $constructor("ZodMiniUnion", (inst, def) => {
    $ZodUnion.init(inst, def);
    ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function union(options, params) {
    return new ZodMiniUnion({
        type: "union",
        options: options,
        ...normalizeParams(params),
    });
}
const ZodMiniXor = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniXor", (inst, def) => {
    ZodMiniUnion.init(inst, def);
    core.$ZodXor.init(inst, def);
})));
/** Creates an exclusive union (XOR) where exactly one option must match.
 * Unlike regular unions that succeed when any option matches, xor fails if
 * zero or more than one option matches the input. */
function xor(options, params) {
    return new ZodMiniXor({
        type: "union",
        options: options,
        inclusive: false,
        ...util.normalizeParams(params),
    });
}
const ZodMiniDiscriminatedUnion = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniDiscriminatedUnion", (inst, def) => {
    core.$ZodDiscriminatedUnion.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function discriminatedUnion(discriminator, options, params) {
    return new ZodMiniDiscriminatedUnion({
        type: "union",
        options: options,
        discriminator,
        ...util.normalizeParams(params),
    });
}
const ZodMiniIntersection = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniIntersection", (inst, def) => {
    core.$ZodIntersection.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function intersection(left, right) {
    return new ZodMiniIntersection({
        type: "intersection",
        left: left,
        right: right,
    });
}
const ZodMiniTuple = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniTuple", (inst, def) => {
    core.$ZodTuple.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function tuple(items, _paramsOrRest, _params) {
    const hasRest = _paramsOrRest instanceof core.$ZodType;
    const params = hasRest ? _params : _paramsOrRest;
    const rest = hasRest ? _paramsOrRest : null;
    return new ZodMiniTuple({
        type: "tuple",
        items: items,
        rest,
        ...util.normalizeParams(params),
    });
}
const ZodMiniRecord = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniRecord", (inst, def) => {
    core.$ZodRecord.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function record(keyType, valueType, params) {
    // v3-compat: z.record(valueType, params?) — defaults keyType to z.string()
    if (!valueType || !valueType._zod) {
        return new ZodMiniRecord({
            type: "record",
            keyType: schemas_string(),
            valueType: keyType,
            ...util.normalizeParams(valueType),
        });
    }
    return new ZodMiniRecord({
        type: "record",
        keyType,
        valueType: valueType,
        ...util.normalizeParams(params),
    });
}
// @__NO_SIDE_EFFECTS__
function partialRecord(keyType, valueType, params) {
    return new ZodMiniRecord({
        type: "record",
        keyType,
        valueType: valueType,
        ...util.normalizeParams(params),
        partial: true,
    });
}
function looseRecord(keyType, valueType, params) {
    return new ZodMiniRecord({
        type: "record",
        keyType,
        valueType: valueType,
        mode: "loose",
        ...util.normalizeParams(params),
    });
}
const ZodMiniMap = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniMap", (inst, def) => {
    core.$ZodMap.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function map(keyType, valueType, params) {
    return new ZodMiniMap({
        type: "map",
        keyType: keyType,
        valueType: valueType,
        ...util.normalizeParams(params),
    });
}
const ZodMiniSet = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniSet", (inst, def) => {
    core.$ZodSet.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function set(valueType, params) {
    return new ZodMiniSet({
        type: "set",
        valueType: valueType,
        ...util.normalizeParams(params),
    });
}
const ZodMiniEnum = /*@__PURE__*/ $constructor("ZodMiniEnum", (inst, def) => {
    $ZodEnum.init(inst, def);
    ZodMiniType.init(inst, def);
    // reuse the parsed value set so a numeric TS enum's reverse-mapping keys stay out
    inst.options = [...inst._zod.values];
});
// @__NO_SIDE_EFFECTS__
function schemas_enum(values, params) {
    const entries = Array.isArray(values) ? Object.fromEntries(values.map((v) => [v, v])) : values;
    return new ZodMiniEnum({
        type: "enum",
        entries,
        ...normalizeParams(params),
    });
}

// @__NO_SIDE_EFFECTS__
/** @deprecated This API has been merged into `z.enum()`. Use `z.enum()` instead.
 *
 * ```ts
 * enum Colors { red, green, blue }
 * z.enum(Colors);
 * ```
 */
function nativeEnum(entries, params) {
    return new ZodMiniEnum({
        type: "enum",
        entries,
        ...util.normalizeParams(params),
    });
}
const ZodMiniLiteral = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniLiteral", (inst, def) => {
    core.$ZodLiteral.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function literal(value, params) {
    return new ZodMiniLiteral({
        type: "literal",
        values: Array.isArray(value) ? value : [value],
        ...util.normalizeParams(params),
    });
}
const ZodMiniFile = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniFile", (inst, def) => {
    core.$ZodFile.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function file(params) {
    return core._file(ZodMiniFile, params);
}
const ZodMiniTransform = /*@__PURE__*/ $constructor("ZodMiniTransform", (inst, def) => {
    $ZodTransform.init(inst, def);
    ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function transform(fn) {
    return new ZodMiniTransform({
        type: "transform",
        transform: fn,
    });
}
const ZodMiniOptional = /*@__PURE__*/ $constructor("ZodMiniOptional", (inst, def) => {
    $ZodOptional.init(inst, def);
    ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function optional(innerType) {
    return new ZodMiniOptional({
        type: "optional",
        innerType: innerType,
    });
}
const ZodMiniExactOptional = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniExactOptional", (inst, def) => {
    core.$ZodExactOptional.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function exactOptional(innerType) {
    return new ZodMiniExactOptional({
        type: "optional",
        innerType: innerType,
    });
}
const ZodMiniNullable = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniNullable", (inst, def) => {
    core.$ZodNullable.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function nullable(innerType) {
    return new ZodMiniNullable({
        type: "nullable",
        innerType: innerType,
    });
}
// nullish
// @__NO_SIDE_EFFECTS__
function schemas_nullish(innerType) {
    return optional(nullable(innerType));
}
const ZodMiniDefault = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniDefault", (inst, def) => {
    core.$ZodDefault.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function schemas_default(innerType, defaultValue) {
    return new ZodMiniDefault({
        type: "default",
        innerType: innerType,
        get defaultValue() {
            return typeof defaultValue === "function" ? defaultValue() : util.shallowClone(defaultValue);
        },
    });
}
const ZodMiniPrefault = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniPrefault", (inst, def) => {
    core.$ZodPrefault.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function prefault(innerType, defaultValue) {
    return new ZodMiniPrefault({
        type: "prefault",
        innerType: innerType,
        get defaultValue() {
            return typeof defaultValue === "function" ? defaultValue() : util.shallowClone(defaultValue);
        },
    });
}
const ZodMiniNonOptional = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniNonOptional", (inst, def) => {
    core.$ZodNonOptional.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function nonoptional(innerType, params) {
    return new ZodMiniNonOptional({
        type: "nonoptional",
        innerType: innerType,
        ...util.normalizeParams(params),
    });
}
const ZodMiniSuccess = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniSuccess", (inst, def) => {
    core.$ZodSuccess.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function success(innerType) {
    return new ZodMiniSuccess({
        type: "success",
        innerType: innerType,
    });
}
const ZodMiniCatch = /*@__PURE__*/ $constructor("ZodMiniCatch", (inst, def) => {
    $ZodCatch.init(inst, def);
    ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function schemas_catch(innerType, catchValue) {
    return new ZodMiniCatch({
        type: "catch",
        innerType: innerType,
        catchValue: (typeof catchValue === "function" ? catchValue : constantCatch(catchValue)),
    });
}

const ZodMiniNaN = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniNaN", (inst, def) => {
    core.$ZodNaN.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function nan(params) {
    return core._nan(ZodMiniNaN, params);
}
const ZodMiniPipe = /*@__PURE__*/ $constructor("ZodMiniPipe", (inst, def) => {
    $ZodPipe.init(inst, def);
    ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function pipe(in_, out) {
    return new ZodMiniPipe({
        type: "pipe",
        in: in_,
        out: out,
    });
}
const ZodMiniCodec = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniCodec", (inst, def) => {
    ZodMiniPipe.init(inst, def);
    core.$ZodCodec.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function codec(in_, out, params) {
    return new ZodMiniCodec({
        type: "pipe",
        in: in_,
        out: out,
        transform: params.decode,
        reverseTransform: params.encode,
    });
}
// @__NO_SIDE_EFFECTS__
function invertCodec(codec) {
    const def = codec._zod.def;
    return new ZodMiniCodec({
        type: "pipe",
        in: def.out,
        out: def.in,
        transform: def.reverseTransform,
        reverseTransform: def.transform,
    });
}
const ZodMiniReadonly = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniReadonly", (inst, def) => {
    core.$ZodReadonly.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function readonly(innerType) {
    return new ZodMiniReadonly({
        type: "readonly",
        innerType: innerType,
    });
}
const ZodMiniTemplateLiteral = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniTemplateLiteral", (inst, def) => {
    core.$ZodTemplateLiteral.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function templateLiteral(parts, params) {
    return new ZodMiniTemplateLiteral({
        type: "template_literal",
        parts,
        ...util.normalizeParams(params),
    });
}
const ZodMiniLazy = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniLazy", (inst, def) => {
    core.$ZodLazy.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// export function lazy<T extends object>(getter: () => T): T {
//   return util.createTransparentProxy<T>(getter);
// }
// @__NO_SIDE_EFFECTS__
function schemas_lazy(getter) {
    return new ZodMiniLazy({
        type: "lazy",
        getter: getter,
    });
}

const ZodMiniPromise = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniPromise", (inst, def) => {
    core.$ZodPromise.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function promise(innerType) {
    return new ZodMiniPromise({
        type: "promise",
        innerType: innerType,
    });
}
const ZodMiniCustom = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniCustom", (inst, def) => {
    core.$ZodCustom.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// custom checks
// @__NO_SIDE_EFFECTS__
function check(fn, params) {
    const ch = new core.$ZodCheck({
        check: "custom",
        ...util.normalizeParams(params),
    });
    ch._zod.check = fn;
    return ch;
}
// ZodCustom custom schema
// @__NO_SIDE_EFFECTS__
function custom(fn, _params) {
    return core._custom(ZodMiniCustom, fn ?? (() => true), _params);
}
// refine
// @__NO_SIDE_EFFECTS__
function refine(fn, _params = {}) {
    return core._refine(ZodMiniCustom, fn, _params);
}
// superRefine
// @__NO_SIDE_EFFECTS__
function superRefine(fn, params) {
    return core._superRefine(fn, params);
}
// Re-export describe and meta from core
const schemas_describe = describe;
const schemas_meta = meta;
// instanceof
class schemas_Class {
    constructor(..._args) { }
}
// @__NO_SIDE_EFFECTS__
function _instanceof(cls, params = {}) {
    const inst = custom((data) => data instanceof cls, params);
    inst._zod.bag.Class = cls;
    // Override check to emit invalid_type instead of custom
    inst._zod.check = (payload) => {
        if (!(payload.value instanceof cls)) {
            payload.issues.push({
                code: "invalid_type",
                expected: cls.name,
                input: payload.value,
                inst,
                path: [...(inst._zod.def.path ?? [])],
            });
        }
    };
    return inst;
}

// stringbool
const stringbool = (...args) => core._stringbool({
    Codec: ZodMiniCodec,
    Boolean: ZodMiniBoolean,
    String: ZodMiniString,
}, ...args);
// @__NO_SIDE_EFFECTS__
function json() {
    const jsonSchema = schemas_lazy(() => {
        return union([schemas_string(), schemas_number(), schemas_boolean(), schemas_null(), array(jsonSchema), record(schemas_string(), jsonSchema)]);
    });
    return jsonSchema;
}
const ZodMiniFunction = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniFunction", (inst, def) => {
    core.$ZodFunction.init(inst, def);
    ZodMiniType.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function _function(params) {
    return new ZodMiniFunction({
        type: "function",
        input: Array.isArray(params?.input) ? tuple(params?.input) : (params?.input ?? array(unknown())),
        output: params?.output ?? unknown(),
    });
}


;// CONCATENATED MODULE: ./build/core/input/files/source.js

function cleanPath(path) {
    return external_node_path_.posix.normalize(path.replaceAll('\\', '/')).replace(/(?<=.)\/$/, '');
}
/** Why a clean path may not be used, worded to follow the path in a sentence. */
function whyForbidden(path) {
    if (/^(\.\.(\/|$)|\/|[a-z]:\/)/i.test(path))
        return 'leads outside the repository';
    if (/\p{Cc}/u.test(path))
        return 'holds a control character';
    // Windows and macOS take `.GIT` for `.git`, and Windows `.git.` and `GIT~1` too.
    if (/(^|\/)(\.git[. ]*|git~1)(\/|$)/i.test(path))
        return 'leads into `.git`';
    if (/^\.github\/workflows(\/|$)/i.test(path))
        return 'leads into `.github/workflows`';
    return undefined;
}
const UNSEARCHED_DIRECTORIES = ['.git', 'node_modules'];
function isPlanPath(path) {
    return (/(^|\/)implementation\/milestones\.ya?ml$/.test(path) &&
        !path.split('/').some((part) => UNSEARCHED_DIRECTORIES.includes(part)));
}

;// CONCATENATED MODULE: ./build/core/input/settings/values.js
/**
 * Schemas for single values. Each takes text as people type it, and its error message is the remedy. The
 * output side of each is the plain form that the JSON Schema offers to editors.
 */






/** Reads text before `schema` sees it. */
function fromText(read, schema) {
    const reader = transform((input, context) => {
        if (typeof input !== 'string')
            return input;
        const value = read(input.trim());
        if (!(0,finding/* isProblem */.AN)(value))
            return value;
        context.issues.push({ code: 'custom', input, message: value.remedy, params: { cause: value.message } });
        return input;
    });
    return pipe(reader, schema);
}
function wholeNumber(least, most, unit = '') {
    const error = `Use a whole number from ${(0,base_words/* number */.ai)(least)} to ${(0,base_words/* number */.ai)(most)}.`;
    const pattern = new RegExp(`^\\+?(\\d{1,9})(?:\\.0+)?\\s*(?:${unit})?$`, 'i');
    return fromText((text) => Number(pattern.exec(text.normalize('NFKC'))?.[1]), schemas_int({ error }).check(_gte(least, { error }), _lte(most, { error })));
}
const hours = ((error) => fromText((text) => Number(/^(\d\d?(?:[.,]\d\d?)?) ?(?:h|hours?)?$/i.exec(text)?.[1]?.replace(',', '.')), schemas_number({ error }).check(_positive({ error }), _lte(24, { error }))))('Use a number of hours above 0 and up to 24, such as `7.5`.');
function choice(choices, synonyms = {}) {
    const spellings = new Map([
        ...choices.map((word) => [(0,base_words/* fold */.AU)(word), word]),
        ...Object.entries(synonyms),
    ]);
    return fromText((text) => spellings.get((0,base_words/* fold */.AU)(text)) ?? text, schemas_enum(choices, { error: ({ input }) => (0,base_words/* suggest */.ZA)(typeof input === 'string' ? input : '', choices) }));
}
const yesOrNo = fromText((typed) => (/^(true|yes|on)$/i.test(typed) ? true : /^(false|no|off)$/i.test(typed) ? false : typed), schemas_boolean({ error: 'Write `true` or `false`.' }));
const values_text = fromText((typed) => typed, schemas_string({ error: 'Write one value, not a list or a map.' }));
const path = fromText(cleanPath, schemas_string({ error: 'Write one path, such as `docs/plan`.' }));
/** Gives `YYYY-MM-DD`. */
const values_date = fromText((typed) => {
    const day = parseDate(typed);
    return (0,finding/* isProblem */.AN)(day) ? day : (0,calendar_day/* toIso */.tK)(day);
}, schemas_string({ error: 'Write one date, such as `2027-03-26`.' }));
/** A list, which may also be written as one item, or as text that `split` takes apart. */
function listOf(item, split = (typed) => typed.split(/[\s,;]+/).filter(Boolean)) {
    return fromText(split, array(item, { error: 'Write a list, like `[a, b]`.' }));
}
const WEEKDAY_KEYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const weekdayOf = (word) => (0,calendar_day/* indexOfName */.X5)(calendar_day/* WEEKDAYS */.w4, word.trim().replace(/\.$/, ''), 2);
/** `sun-thu` as its five days; anything else as it is. */
function expandWeekdays(typed) {
    const [from = -1, to = -1, ...more] = typed.split(/[-–—]|\.\.| to /).map(weekdayOf);
    if (from < 0 || to < 0 || more.length > 0)
        return typed.split(/\s+/).filter(Boolean);
    return Array.from({ length: ((to - from + 7) % 7) + 1 }, (_, index) => WEEKDAY_KEYS[(from + index) % 7] ?? '');
}
const workweek = pipe(transform((input) => {
    const items = Array.isArray(input) ? input : [input];
    const days = items.flatMap((item) => typeof item === 'string' ? item.split(/[,;]/).flatMap(expandWeekdays) : item);
    return days.map((day) => (typeof day === 'string' ? (WEEKDAY_KEYS[weekdayOf(day)] ?? day) : day));
}), array(choice(WEEKDAY_KEYS)).check(_minLength(1, { error: 'Name at least one day, like `[mon, tue]`.' })));
function parseDaysOff(typed) {
    if (/^(https?|webcal):/i.test(typed)) {
        const remedy = 'Save the calendar in the repository, and give its path.';
        return { message: `${(0,base_words/* code */.aY)(typed)} is an address, and nothing is downloaded.`, remedy };
    }
    if (/\.ics$/i.test(typed))
        return { file: cleanPath(typed) };
    const [from = '', to = from, ...more] = typed.split(/\.{2,3}|…| to | [-–—] /).map((part) => part.trim());
    const [first, last] = [parseDate(more.length > 0 ? typed : from), parseDate(to)];
    if ((0,finding/* isProblem */.AN)(first))
        return first;
    if ((0,finding/* isProblem */.AN)(last))
        return last;
    if (first <= last)
        return { first, last };
    return {
        message: `${(0,base_words/* code */.aY)(typed)} ends before it starts.`,
        remedy: `Write ${(0,base_words/* code */.aY)(`${(0,calendar_day/* toIso */.tK)(last)}..${(0,calendar_day/* toIso */.tK)(first)}`)}.`,
    };
}
const daysOff = fromText((typed) => {
    const parsed = parseDaysOff(typed);
    return (0,finding/* isProblem */.AN)(parsed) ? parsed : typed;
}, schemas_string({ error: 'Write a date, a range like `2027-12-24..2027-12-31`, or the path of an `.ics` file.' }));
const daysOffList = listOf(daysOff, (typed) => [typed]);
/** One of a schema's complaints, in our words. `subject` names the setting. */
function problemOf(issue, subject, written) {
    const cause = issue.code === 'custom' ? issue.params?.cause : undefined;
    if (typeof cause === 'string')
        return { message: `${subject}: ${cause}`, remedy: issue.message };
    const value = issue.path.reduce((parent, key) => (typeof parent === 'object' && parent !== null ? Reflect.get(parent, key) : parent), written);
    const shape = Array.isArray(value) ? 'this list' : value === undefined ? 'empty' : 'a map';
    return {
        message: `${subject} cannot be ${typeof value === 'string' ? (0,base_words/* code */.aY)(value) : shape}.`,
        remedy: issue.message,
    };
}

;// CONCATENATED MODULE: ./build/core/input/settings/freezes.js
/** The `deploy-freezes` setting: days on which work goes on, but nothing ships. */






const FORMS = 'Write a date, a range like `2027-12-18..2028-01-03`, or a weekday like `fri`.';
/** The weekdays of `fri`, `Fridays` or `thu-fri`; none if the text is something else. */
function weekdaysIn(typed) {
    const days = typed
        .split(/[,;]/)
        .flatMap(expandWeekdays)
        .map((word) => weekdayOf(word.replace(/days$/i, 'day')));
    return days.includes(-1) ? [] : days;
}
const freeze = fromText((typed) => {
    const parsed = weekdaysIn(typed).length > 0 ? undefined : parseDaysOff(typed);
    if (!(0,finding/* isProblem */.AN)(parsed))
        return typed;
    return /\d/.test(typed) ? parsed : { ...parsed, remedy: FORMS };
}, schemas_string({ error: FORMS }));
const freezeList = listOf(freeze, (typed) => [typed]);
class Freezes {
    items;
    place;
    constructor(items, place) {
        this.items = items;
        this.place = place;
    }
    get written() {
        return this.items.map(({ written }) => written);
    }
    /** The freeze that a day is in, as it was written. */
    on(day) {
        return this.items.find(({ covers }) => covers(day))?.written;
    }
    /** The first day on which a deploy can be made, from `from` onwards or backwards. */
    nextOpen(calendar, from, direction = 1) {
        let day = calendar.add(from - direction, direction);
        for (let tried = 0; this.on(day) !== undefined; day = calendar.add(day, direction)) {
            if (++tried <= limits/* LIMITS */.b.absence)
                continue;
            throw new finding/* Refusal */.P_(this.place, {
                message: `\`deploy-freezes\` leaves no day to deploy on in the ${(0,base_words/* number */.ai)(limits/* LIMITS */.b.absence)} working days ${direction < 0 ? 'before' : 'after'} ${(0,calendar_day/* toIso */.tK)(from)}.`,
                remedy: 'Remove a freeze, or make it shorter.',
            });
        }
        return day;
    }
}

;// CONCATENATED MODULE: ./build/core/base/check-ids.js
/** The checks that the `checks` setting can tune, in the order in which they are reported. */
const TUNABLE_CHECKS = [
    'clear-input',
    'milestones-included',
    'dependency-order',
    'estimated-days-added',
    'no-zero-duration',
    'long-milestone-explained',
    'duration-conversion',
    'project-size',
    'qa-rounds',
    'qa-days',
    'strategy-resolved',
    'delivery-model',
    'multi-pr-phases',
    'single-pr-phases',
    'sequential-days',
    'parallel-days',
    'phases-follow-development',
    'total-delivery-days',
    'team-capacity',
    'project-start-date',
    'deploy-entry',
    'working-days',
    'workback-entries',
    'signoff-date',
    'up-to-date',
    'start-dates',
    'due-dates',
    'schedule-slip',
    'deploy-date-reachable',
    'progress-current',
];

;// CONCATENATED MODULE: ./build/core/input/settings/team.js
/** The `team` setting: a number, or members with names and days off. */





const size = wholeNumber(1, limits/* LIMITS */.b.members, 'people|persons?|members?');
const member = union([
    schemas_string(),
    strictObject({ name: schemas_string(), 'days-off': optional(daysOffList) }),
]);
const plain = union([size, array(member).check(_minLength(1), _maxLength(limits/* LIMITS */.b.members))]);
const team_FORMS = 'Write a number, like `3`, or a list of names, like `[backend, mobile]`.';
/** Taken for a name, a size that cannot be read would make a team of one. */
const LIKE_A_SIZE = /^([-+~]?[\d.]+|zero|one|two|three|four|five|six|seven|eight|nine|ten|none|true|false)([\s-][^,]*)?$/i;
function readMember(item, index, complain) {
    const read = {
        name: typeof item === 'string' ? (0,base_words/* oneLine */.TN)(item) : '',
    };
    const isMap = typeof item === 'object' && item !== null && !Array.isArray(item);
    for (const [key, value] of isMap ? Object.entries(item) : []) {
        if ((0,base_words/* fold */.AU)(key) === 'name') {
            read.name = typeof value === 'string' ? (0,base_words/* oneLine */.TN)(value) : '';
        }
        else if ((0,base_words/* fold */.AU)(key) === 'daysoff') {
            const { data, error } = daysOffList.safeParse(value ?? []);
            read['days-off'] = [...(read['days-off'] ?? []), ...(data ?? [])];
            for (const issue of error?.issues ?? []) {
                const cause = issue.code === 'custom' ? issue.params?.cause : undefined;
                complain([index, key, ...issue.path], typeof cause === 'string' ? cause : undefined, issue.message);
            }
        }
        else {
            complain([index, key], 'this is not a known key of a member.', (0,base_words/* suggest */.ZA)(key, ['name', 'days-off']));
        }
    }
    if (/^\d*$/.test(memberKey(read.name))) {
        complain([index], 'a member has no name.', 'Write `- backend`, or `- name: backend` with `days-off` under it.');
    }
    return read;
}
function readTeam(input, complain) {
    if (typeof input === 'string' && LIKE_A_SIZE.test(input.trim())) {
        const { data, error } = size.safeParse(input);
        if (error)
            complain([], undefined, `Use a whole number from 1 to ${(0,base_words/* number */.ai)(limits/* LIMITS */.b.members)}, or a list of names.`);
        return data ?? 0;
    }
    const items = typeof input === 'string' ? input.split(/[,;\n]/).filter((name) => name.trim()) : input;
    if (!Array.isArray(items) || items.length === 0 || items.length > limits/* LIMITS */.b.members) {
        const cause = `it has ${(0,base_words/* number */.ai)(Array.isArray(items) ? items.length : 0)} members, and may have 1 to ${(0,base_words/* number */.ai)(limits/* LIMITS */.b.members)}.`;
        complain([], Array.isArray(items) ? cause : undefined, team_FORMS);
        return 0;
    }
    const seen = new Set();
    return items.map((item, index) => {
        const read = readMember(item, index, complain);
        if (read.name !== '' && seen.has(memberKey(read.name))) {
            complain([index], `two members are called ${(0,base_words/* code */.aY)(read.name)}.`, 'Give each a name of their own.');
        }
        seen.add(memberKey(read.name));
        return read;
    });
}
const team = pipe(transform((input, context) => readTeam(input, (path, cause, message) => {
    context.issues.push({ code: 'custom', input, path, message, params: { cause } });
})), plain);
function membersOf(written) {
    return (Array.isArray(written) ? written : []).map((item) => typeof item === 'string'
        ? { name: item, daysOff: [] }
        : { name: item.name, daysOff: item['days-off'] ?? [] });
}

;// CONCATENATED MODULE: ./build/core/input/settings/schema.js






const DAYS = '(?:working |business )?d(?:ays?)?';
const days = wholeNumber(0, limits/* LIMITS */.b.days, DAYS);
const PHASE_KEYS = ['pr-review', 'review-feedback', 'deployment', 'signoff'];
const schema_EXPORT_FORMATS = ['markdown', 'ics', 'csv'];
function mapOf(keys, schema, example) {
    const shape = Object.fromEntries(keys.map((key) => [key, optional(schema)]));
    const map = strictObject(shape, { error: `Write a map, like \`${example}\`.` });
    return map;
}
/** Every setting of a plan. `about` is its line in `--help` and in the JSON Schema. */
const SETTINGS = {
    'base-directory': { schema: path, about: 'Directory that holds implementation/milestones.yaml' },
    'milestones-file': { schema: path, about: 'The plan, for other layouts' },
    'timeline-file': { schema: path, about: 'Default: <base>/delivery/timeline.yaml' },
    'deploy-date': { schema: values_date, about: 'Production deploy date, such as 2027-03-26' },
    'qa-rounds': { schema: wholeNumber(1, limits/* LIMITS */.b.qaRounds, 'rounds?'), about: 'Number of QA rounds' },
    'qa-days': { schema: wholeNumber(1, limits/* LIMITS */.b.qaDays, DAYS), about: 'Working days in each QA round' },
    'on-day-off': {
        schema: choice(['fail', 'previous', 'next']),
        about: 'Deploy date on a day off: fail, previous or next',
    },
    country: { schema: values_text, about: 'Skip public holidays, such as US or DE-BY' },
    team: { schema: team, about: 'Who does the work: a number, or names' },
    range: { schema: choice(['low', 'mid', 'high']), about: 'Which end of "2-3 days" is scheduled' },
    'hours-per-day': { schema: hours, about: 'Hours in a working day' },
    'handoff-days': { schema: days, about: "Days between a dependency's finish and the next start" },
    phases: { schema: mapOf(PHASE_KEYS, days, 'pr-review: 3'), about: 'Days for the fixed phases' },
    workweek: { schema: workweek, about: 'The working days of the week' },
    'days-off': {
        schema: daysOffList,
        about: 'Dates, ranges such as 2027-12-24..2027-12-31, and .ics paths',
    },
    'working-days': {
        schema: listOf(values_text, (typed) => [typed]),
        about: 'Dates, ranges and holiday names that are worked after all',
    },
    'deploy-freezes': { schema: freezeList, about: 'Dates, ranges and weekdays on which nothing ships' },
    odds: { schema: yesOrNo, about: 'Whether to work out the odds of the deploy date' },
    checks: {
        schema: mapOf(TUNABLE_CHECKS, choice(['error', 'warning', 'notice', 'off'], { warn: 'warning', false: 'off' }), 'no-zero-duration: warning'),
        about: 'Check id to error, warning, notice or off',
    },
    'max-slip': { schema: days, about: 'Days by which one pull request may lengthen delivery' },
    exports: {
        schema: listOf(choice(schema_EXPORT_FORMATS, { md: 'markdown', ical: 'ics' })),
        about: 'Files to write beside the timeline',
    },
};
const SETTING_NAMES = Object.keys(SETTINGS);
const LOCATION_SETTINGS = ['base-directory', 'milestones-file', 'timeline-file'];
const REQUIRED_SETTINGS = ['deploy-date', 'qa-rounds', 'qa-days'];
/** The settings that are also action inputs and flags. */
const FLAG_SETTINGS = [
    ...LOCATION_SETTINGS,
    ...REQUIRED_SETTINGS,
    'on-day-off',
    'country',
    'team',
];
/** What the timeline's `summary` calls the required settings. The config accepts these names too. */
const SUMMARY_KEYS = {
    'deploy-date': 'production_deploy_date',
    'qa-rounds': 'qa_rounds',
    'qa-days': 'qa_days_per_round',
};
const failOn = choice(['error', 'warning', 'never']);
/** The whole config file. It is read key by key, so as to report every fault; this is for editors. */
function configSchema() {
    const plan = Object.fromEntries(SETTING_NAMES.map((name) => [
        name,
        z.optional(SETTINGS[name].schema).check(z.describe(SETTINGS[name].about)),
    ]));
    const plans = z
        .optional(z.array(z.strictObject(plan)))
        .check(z.describe('Several plans, with the keys above as defaults'));
    return z.strictObject({ ...plan, plans });
}

;// CONCATENATED MODULE: ./build/core/input/settings/layer.js




function emptyLayer(origin) {
    return { origin, values: {}, places: {}, findings: [] };
}
/** A setting's name as the subject of a sentence. */
function subjectOf(name, origin) {
    if (origin === 'flag')
        return (0,base_words/* code */.aY)(`--${name}`);
    return origin === 'input' ? `The ${(0,base_words/* code */.aY)(name)} input` : (0,base_words/* code */.aY)(name);
}
/** A setting as it would be typed. */
function spell(name, value, origin) {
    return (0,base_words/* code */.aY)(origin === 'flag' ? `--${name} ${value}` : `${name}: ${value}`, 300);
}
function addSetting(layer, name, written, placeOf = () => ({})) {
    layer.places[name] = placeOf;
    const result = SETTINGS[name].schema.safeParse(written);
    if (result.success)
        Object.assign(layer.values, { [name]: result.data });
    for (const issue of result.error?.issues ?? []) {
        const subject = [name, ...issue.path.filter((step) => typeof step === 'string')].join('.');
        layer.findings.push((0,finding/* invalid */.Gq)(placeOf(issue.path), problemOf(issue, subjectOf(subject, layer.origin), written)));
    }
}
/** A layer from inputs, flags or answers. An empty value is unset. */
function layerOf(origin, typed, place = {}) {
    const layer = emptyLayer(origin);
    for (const [name, written] of Object.entries(typed)) {
        if (written?.trim())
            addSetting(layer, name, written, () => place);
    }
    return layer;
}
/** The first layer that gives a setting decides it. */
function deciding(layers, name) {
    return layers.find((layer) => layer.places[name]);
}
function layer_valueOf(layers, name) {
    return deciding(layers, name)?.values[name];
}
function placeOf(layers, name, path = []) {
    return deciding(layers, name)?.places[name]?.(path) ?? {};
}
/** Reads the inputs or flags that belong to the run and not to a plan. Unset or unusable gives nothing. */
function optionReader(shell, typed, findings) {
    return (name, schema) => {
        const written = typed(name);
        if (!written?.trim())
            return undefined;
        const result = schema.safeParse(written);
        for (const issue of result.error?.issues ?? []) {
            findings.push((0,finding/* invalid */.Gq)({}, problemOf(issue, subjectOf(name, shell), written)));
        }
        return result.data;
    };
}

;// CONCATENATED MODULE: ./build/core/input/calendar/year.js
/** Settles, for each day of a year, what its holidays and `working-days` make of it. */

/** The first span that holds each day of a year. Days that are taken are jumped, however many spans overlap. */
function firstOnEachDay(spans, year) {
    const [start, end] = [(0,calendar_day/* newYear */._A)(year), (0,calendar_day/* newYear */._A)(year + 1) - 1];
    const taken = new Map();
    const jumps = new Map();
    const nextFree = (day) => {
        const jump = jumps.get(day);
        if (jump === undefined)
            return day;
        const free = nextFree(jump);
        jumps.set(day, free);
        return free;
    };
    for (const span of spans) {
        const last = Math.min(span.last, end);
        for (let day = nextFree(Math.max(span.first, start)); day <= last; day = nextFree(day + 1)) {
            taken.set(day, span);
            jumps.set(day, day + 1);
        }
    }
    return taken;
}
function notesIn(year, sources, workingDays) {
    const all = sources.flatMap((source) => source.inYear(year));
    const holding = all.filter((holiday) => !workingDays?.isNamed(holiday));
    const where = (holidays, test) => firstOnEachDay(holidays.filter(test), year);
    const read = where(all, ({ fault }) => !fault);
    const sure = where(holding, ({ fault, doubt }) => !fault && !doubt);
    // Each step overrules those before it.
    const notes = new Map();
    for (const [day, waived] of read)
        notes.set(day, { waived });
    for (const [day, { fault }] of where(holding, ({ fault }) => fault))
        notes.set(day, { fault });
    for (const [day, holiday] of where(holding, ({ fault }) => !fault)) {
        notes.set(day, { holiday, doubt: sure.has(day) ? undefined : holiday.doubt });
    }
    for (const day of firstOnEachDay(workingDays?.inYear(year) ?? [], year).keys()) {
        notes.set(day, { isListed: true, waived: read.get(day) });
    }
    return notes;
}

;// CONCATENATED MODULE: ./build/core/input/calendar/calendar.js





const LONGEST_BREAK = 1000;
const EARLIEST = (0,calendar_day/* newYear */._A)(1000);
const LATEST = (0,calendar_day/* newYear */._A)(10_000) - 1;
class Calendar {
    workweek;
    sources;
    workingDays;
    hasHolidays;
    notesIn;
    /** The year last asked about: days are mostly asked about in order, and finding a day's year is slow. */
    current = { first: 1, last: 0, notes: new Map() };
    /** `workweek` holds weekday numbers, Sunday being 0. */
    constructor(workweek, sources = [], workingDays) {
        this.workweek = workweek;
        this.sources = sources;
        this.workingDays = workingDays;
        this.hasHolidays = sources.length > 0;
        this.notesIn = (0,lists/* memoize */.Bj)((year) => notesIn(year, sources, workingDays));
    }
    /** What the holidays and `working-days` say of a day, whatever its weekday. */
    note(day) {
        if (!this.hasHolidays && !this.workingDays)
            return undefined;
        if (day < this.current.first || day > this.current.last) {
            const year = (0,calendar_day/* yearOf */.lY)(day);
            this.current = { first: (0,calendar_day/* newYear */._A)(year), last: (0,calendar_day/* newYear */._A)(year + 1) - 1, notes: this.notesIn(year) };
        }
        return this.current.notes.get(day);
    }
    isInWorkweek(day) {
        return this.workweek.includes((0,calendar_day/* weekday */.jr)(day));
    }
    /** The name of the holiday that takes this day out of the work week. */
    holiday(day) {
        const note = this.isInWorkweek(day) ? this.note(day) : undefined;
        if (note?.fault) {
            const { file, line, ...problem } = note.fault;
            throw new finding/* Refusal */.P_({ file, line }, problem);
        }
        return note?.holiday?.name;
    }
    /** What may be wrong with the calendar's sources over the days that a project reaches. */
    doubts(first, last) {
        if (!this.hasHolidays || first > last)
            return [];
        const doubted = new Map();
        for (let day = first; day <= last; day++) {
            const note = this.isInWorkweek(day) ? this.note(day) : undefined;
            if (!note?.doubt || !note.holiday)
                continue;
            doubted.set(note.doubt, (doubted.get(note.doubt) ?? new Set()).add(note.holiday.name));
        }
        return [
            ...this.sources.flatMap((source) => source.doubts?.(first, last, this) ?? []),
            ...[...doubted].map(([doubt, names]) => doubt([...names])),
        ];
    }
    isWorking(day) {
        if (this.isInWorkweek(day))
            return this.holiday(day) === undefined;
        return this.workingDays !== undefined && this.note(day)?.isListed === true;
    }
    /** The working day that is `amount` working days after `from`; before it, if negative. */
    add(from, amount) {
        let day = from;
        for (let left = Math.abs(amount); left > 0; left--)
            day = this.step(day, Math.sign(amount));
        return day;
    }
    onOrAfter(day) {
        return this.add(day - 1, 1);
    }
    /** The working days from `from` up to but not including `to`; negative if `to` is earlier. */
    between(from, to) {
        if (to < from)
            return 0 - this.between(to, from);
        let days = 0;
        for (let day = from; day < to; day++)
            if (this.isWorking(day))
                days++;
        return days;
    }
    /** `between(start, end)` for each of many starts before `end`, walking the calendar only once. */
    countsUpTo(end, starts) {
        const counts = new Map();
        let [reached, days] = [end, 0];
        for (const start of starts.filter((day) => day < end).sort((a, b) => b - a)) {
            days += this.between(start, reached);
            reached = start;
            counts.set(start, days);
        }
        return counts;
    }
    step(from, direction) {
        for (let day = from + direction; Math.abs(day - from) <= LONGEST_BREAK; day += direction) {
            if (day < EARLIEST || day > LATEST) {
                const message = 'The schedule runs outside the years 1000 to 9999.';
                throw new finding/* Refusal */.P_({}, { message, remedy: 'Check the estimates, `workweek` and `days-off`.' });
            }
            if (this.isWorking(day))
                return day;
        }
        const side = direction < 0 ? 'before' : 'after';
        const message = `There is no working day in the ${(0,base_words/* number */.ai)(LONGEST_BREAK)} days ${side} ${(0,calendar_day/* toIso */.tK)(from)}.`;
        throw new finding/* Refusal */.P_({}, { message, remedy: 'Look in `days-off` for a range or a recurring event that is too wide.' });
    }
}

// EXTERNAL MODULE: ./build/core/input/calendar/holiday.js
var calendar_holiday = __nccwpck_require__(4764);
;// CONCATENATED MODULE: ./build/core/input/settings/load-calendar.js






const MONDAY_TO_FRIDAY = [1, 2, 3, 4, 5];
function workweekOf(layers) {
    const named = layer_valueOf(layers, 'workweek');
    return named ? [...new Set(named)].map((day) => WEEKDAY_KEYS.indexOf(day)) : MONDAY_TO_FRIDAY;
}
async function fromCountry(layers, findings) {
    const country = layer_valueOf(layers, 'country');
    if (country === undefined || (0,base_words/* fold */.AU)(country) === 'none')
        return [];
    const { countryHolidays } = await Promise.all(/* import() */[__nccwpck_require__.e(565), __nccwpck_require__.e(286)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8286));
    const holidays = countryHolidays(country, placeOf(layers, 'country'));
    if (!(0,finding/* isProblem */.AN)(holidays))
        return [holidays];
    findings.push((0,finding/* invalid */.Gq)(placeOf(layers, 'country'), holidays));
    return [];
}
async function fromDaysOff(source, items, place, findings) {
    const dates = [];
    const files = new Set();
    for (const item of items.map(parseDaysOff)) {
        if ('file' in item)
            files.add(item.file);
        else if ('first' in item)
            dates.push({ ...item, name: calendar_holiday/* UNNAMED */.rY });
    }
    const calendars = await Promise.all([...files].map(async (file) => {
        const faults = [];
        const missing = {
            message: `The calendar ${(0,base_words/* code */.aY)(file)} does not exist.`,
            remedy: "Give its path from the repository's root.",
        };
        const { readIcs } = await __nccwpck_require__.e(/* import() */ 437).then(__nccwpck_require__.bind(__nccwpck_require__, 5437));
        return { holidays: await readIcs(source, file, (0,finding/* invalid */.Gq)(place, missing), faults), faults };
    }));
    // Added afterwards, so that their order does not depend on which file was read first.
    for (const { faults } of calendars)
        findings.push(...faults);
    const named = calendars.flatMap(({ holidays }) => holidays ?? []);
    return dates.length > 0 ? [...named, { inYear: (0,calendar_holiday/* byYear */.lg)(dates), names: () => [calendar_holiday/* UNNAMED */.rY] }] : named;
}
async function workingDaysOf(layers, sources, findings) {
    const items = (layer_valueOf(layers, 'working-days') ?? []).map((typed) => ({
        typed,
        parsed: parseDaysOff(typed),
    }));
    if (items.length === 0)
        return undefined;
    const { readWorkingDays } = await __nccwpck_require__.e(/* import() */ 859).then(__nccwpck_require__.bind(__nccwpck_require__, 7859));
    return readWorkingDays(items, sources, placeOf(layers, 'working-days'), findings);
}
/** The holiday data is large, so each reader is loaded only if a setting needs it. */
async function loadCalendar(source, layers, findings) {
    const country = await fromCountry(layers, findings);
    const daysOff = layer_valueOf(layers, 'days-off') ?? [];
    const sources = [
        ...country,
        ...(await fromDaysOff(source, daysOff, placeOf(layers, 'days-off'), findings)),
    ];
    return new Calendar(workweekOf(layers), sources, await workingDaysOf(layers, sources, findings));
}
/** One member's own `days-off`, as a calendar in which every other day is worked. */
async function loadLeave(source, items, place, findings) {
    return new Calendar([0, 1, 2, 3, 4, 5, 6], await fromDaysOff(source, items, place, findings));
}

;// CONCATENATED MODULE: ./build/core/input/settings/load-availability.js





async function loadTeam(source, layers, findings) {
    const written = layer_valueOf(layers, 'team');
    if (!Array.isArray(written))
        return written === undefined ? undefined : { size: written, members: [] };
    const loaded = await Promise.all(membersOf(written).map(async ({ name, daysOff }, index) => {
        const [place, faults] = [placeOf(layers, 'team', [index, 'days-off']), []];
        const leave = daysOff.length > 0 ? await loadLeave(source, daysOff, place, faults) : undefined;
        return { member: { name, daysOff, leave, place }, faults };
    }));
    findings.push(...loaded.flatMap(({ faults }) => faults));
    return { size: loaded.length, members: loaded.map(({ member }) => member) };
}
async function loadFreezes(source, layers, findings) {
    const place = placeOf(layers, 'deploy-freezes');
    const freezes = [];
    for (const written of layer_valueOf(layers, 'deploy-freezes') ?? []) {
        const weekdays = weekdaysIn(written);
        const dates = weekdays.length > 0 ? undefined : await loadLeave(source, [written], place, findings);
        freezes.push({
            written,
            covers: (day) => (dates ? !dates.isWorking(day) : weekdays.includes((0,calendar_day/* weekday */.jr)(day))),
        });
    }
    return new Freezes(freezes, place);
}
async function loadAvailability(source, layers, findings) {
    // Each has its own list, so that the order of findings does not depend on which ends first.
    const faults = [[], [], []];
    const [calendar, team, freezes] = await Promise.all([
        loadCalendar(source, layers, faults[0]),
        loadTeam(source, layers, faults[1]),
        loadFreezes(source, layers, faults[2]),
    ]);
    findings.push(...faults.flat());
    return { calendar, team, freezes };
}

;// CONCATENATED MODULE: ./build/core/input/settings/config.js








const DEFAULT_CONFIG = '.github/delivery-timeline.yml';
const SYNONYMS = new Map(Object.entries(SUMMARY_KEYS).map(([name, key]) => [(0,base_words/* fold */.AU)(key), (0,base_words/* fold */.AU)(name)]));
const INNER_KEYS = { phases: PHASE_KEYS, checks: TUNABLE_CHECKS };
const RUN_OPTIONS = [
    'mode',
    'github-token',
    'comment',
    'publish-check',
    'fail-on',
    'commit-message',
    'labels',
    'as-of',
];
function config_remedyForUnknown(key, known) {
    if ((0,base_words/* fold */.AU)(key) === 'validinput')
        return 'Remove it: unusable input always fails.';
    if (RUN_OPTIONS.some((option) => (0,base_words/* fold */.AU)(option) === (0,base_words/* fold */.AU)(key)))
        return "Move it to the workflow step's `with:`.";
    return (0,base_words/* suggest */.ZA)(key.toLowerCase().replaceAll('_', '-'), known);
}
/** The map with each key spelt as in `known`, and without those that are blank, unknown or repeated. */
function knownPairs(map, known, file, findings) {
    const pairs = new Map();
    for (const pair of map.pairs) {
        const folded = (0,base_words/* fold */.AU)(pair.key);
        const key = known.find((name) => [folded, SYNONYMS.get(folded)].includes((0,base_words/* fold */.AU)(name)));
        const earlier = key === undefined ? undefined : pairs.get(key);
        const place = { file, line: pair.line };
        if (key === undefined) {
            const message = `${(0,base_words/* code */.aY)(pair.key)} is not a known key here.`;
            if (pair.key !== '$schema')
                findings.push((0,finding/* invalid */.Gq)(place, { message, remedy: config_remedyForUnknown(pair.key, known) }));
        }
        else if (!earlier) {
            if (!isBlank(pair.value))
                pairs.set(key, { ...pair, key });
        }
        else if (earlier.owner === pair.owner) {
            const message = `${(0,base_words/* code */.aY)(key)} is also set on line ${String(earlier.line)}.`;
            findings.push((0,finding/* invalid */.Gq)(place, { message, remedy: 'Keep one of them.' }));
        }
    }
    return { ...map, pairs: [...pairs.values()] };
}
function addPairs(layer, pairs, file) {
    for (const { key, value, line } of pairs) {
        const inner = INNER_KEYS[key];
        const node = inner && value.kind === 'map' ? knownPairs(value, inner, file, layer.findings) : value;
        addSetting(layer, key, toPlain(node), (path) => ({
            file,
            line: path.length > 0 ? lineAt(node, path) : line,
        }));
    }
}
function planLayer(node, file) {
    const layer = emptyLayer('config');
    if (node.kind === 'map')
        addPairs(layer, knownPairs(node, SETTING_NAMES, file, layer.findings).pairs, file);
    // A bare path is the plan's directory.
    else
        addSetting(layer, 'base-directory', toPlain(node), () => ({ file, line: node.line }));
    return layer;
}
function configCandidates(named) {
    return named === undefined ? [DEFAULT_CONFIG, DEFAULT_CONFIG.replace(/yml$/, 'yaml')] : [named];
}
/** Those of `paths` at which something stands, usable or not. */
async function present(source, paths) {
    const entries = await Promise.all(paths.map((path) => source.open(path)));
    return paths.filter((_, index) => entries[index]?.kind !== 'missing');
}
async function readConfig(source, named) {
    const top = emptyLayer('config');
    const unreadable = { top, plans: [], readable: false };
    const found = await present(source, configCandidates(named));
    const file = found[0] ?? named;
    if (file === undefined)
        return { top, plans: [], readable: true };
    if (found.length > 1) {
        top.findings.push((0,finding/* invalid */.Gq)({ file }, { message: `Both ${(0,base_words/* codeList */.E5)(found)} exist.`, remedy: 'Keep one of them.' }));
    }
    const missing = {
        message: `The config file ${(0,base_words/* code */.aY)(file)} does not exist.`,
        remedy: 'Create it, or correct `config-file`.',
    };
    const read = await (0,files_read/* readText */.y)(source, file, (0,finding/* invalid */.Gq)({}, missing), top.findings);
    const root = read && yaml_parseYaml(read.text, file, top.findings);
    if (!root)
        return unreadable;
    if (isBlank(root))
        return { top, plans: [], readable: !(0,finding/* hasErrors */.Cs)(top.findings) };
    if (root.kind !== 'map') {
        const problem = {
            message: 'The config is not a map of settings.',
            remedy: 'Write lines like `deploy-date: 2027-03-26`.',
        };
        top.findings.push((0,finding/* invalid */.Gq)({ file, line: root.line }, problem));
        return unreadable;
    }
    const { pairs } = knownPairs(root, [...SETTING_NAMES, 'plans'], file, top.findings);
    const plans = pairs.find((pair) => pair.key === 'plans');
    addPairs(top, pairs.filter((pair) => pair !== plans), file);
    if (plans && plans.value.kind !== 'list') {
        const problem = {
            message: '`plans` is not a list.',
            remedy: 'Start each plan with a dash: `- base-directory: apps/web`.',
        };
        top.findings.push((0,finding/* invalid */.Gq)({ file, line: plans.line }, problem));
        return unreadable;
    }
    const items = plans?.value.kind === 'list' ? plans.value.items : [];
    return { top, plans: items.map((item) => planLayer(item, file)), readable: true };
}

;// CONCATENATED MODULE: ./build/core/input/settings/settings.js








const DEFAULT_PHASES = {
    'pr-review': 2,
    'review-feedback': 2,
    deployment: 1,
    signoff: 1,
};
const EXAMPLES = {
    'deploy-date': 'YYYY-MM-DD',
    'qa-rounds': '2',
    'qa-days': '5',
};
function settings_planRules(layers) {
    return {
        qaRounds: layer_valueOf(layers, 'qa-rounds') ?? 1,
        members: membersOf(layer_valueOf(layers, 'team')).map(({ name }) => name),
        range: layer_valueOf(layers, 'range') ?? 'high',
        hoursPerDay: layer_valueOf(layers, 'hours-per-day') ?? 8,
        daysPerWeek: workweekOf(layers).length,
    };
}
function missingSettings(layers, shell) {
    return REQUIRED_SETTINGS.filter((name) => !deciding(layers, name)).map((name) => {
        const inConfig = spell(name, EXAMPLES[name], 'config');
        const remedy = shell === 'flag'
            ? `Pass ${spell(name, EXAMPLES[name], shell)}, or put ${inConfig} in ${(0,base_words/* code */.aY)(DEFAULT_CONFIG)}.`
            : `Add ${inConfig} to the step's \`with:\`, or to ${(0,base_words/* code */.aY)(DEFAULT_CONFIG)}.`;
        return (0,finding/* invalid */.Gq)({}, { message: `${(0,base_words/* code */.aY)(name)} is not set.`, remedy }, { setting: name });
    });
}
/** The day to deploy on. A date on a day off or in a freeze moves only if `on-day-off` says where. */
function deployDay(asked, { calendar, freezes }, layers, shell, findings) {
    const isWorking = calendar.isWorking(asked);
    if (isWorking && freezes.on(asked) === undefined)
        return asked;
    const policy = layer_valueOf(layers, 'on-day-off') ?? 'fail';
    if (policy !== 'fail')
        return freezes.nextOpen(calendar, asked, policy === 'next' ? 1 : -1);
    const around = { previous: freezes.nextOpen(calendar, asked, -1), next: freezes.nextOpen(calendar, asked) };
    const holiday = calendar.holiday(asked);
    const why = holiday === undefined ? `a ${calendar_day/* WEEKDAYS */.w4[(0,calendar_day/* weekday */.jr)(asked)] ?? ''}` : (0,base_words/* shorten */.ml)((0,base_words/* oneLine */.TN)(holiday), 80);
    const origin = deciding(layers, 'deploy-date')?.origin === 'config' ? 'config' : shell;
    const problem = {
        message: `The deploy date, ${(0,calendar_day/* toIso */.tK)(asked)}, ${isWorking ? `is in the deploy freeze ${(0,base_words/* code */.aY)(freezes.on(asked) ?? '')}` : `is not a working day (${why})`}.`,
        remedy: `Use ${(0,base_words/* code */.aY)((0,calendar_day/* toIso */.tK)(around.previous))} or ${(0,base_words/* code */.aY)((0,calendar_day/* toIso */.tK)(around.next))}, ` +
            `or set ${spell('on-day-off', 'previous', origin)} or \`next\`.`,
    };
    const choices = Object.entries(around).map(([value, day]) => ({
        value,
        label: `${(0,calendar_day/* toIso */.tK)(day)} (${(0,calendar_day/* friendly */.I8)(day, day)})`,
    }));
    findings.push((0,finding/* invalid */.Gq)(placeOf(layers, 'deploy-date'), problem, { setting: 'on-day-off', choices }));
    return undefined;
}
/** Nothing if a required setting is missing or unusable. */
function resolveSettings(layers, availability, shell, findings) {
    const asked = (0,calendar_day/* fromIso */.ap)(layer_valueOf(layers, 'deploy-date'));
    const deployDate = asked === undefined ? undefined : deployDay(asked, availability, layers, shell, findings);
    const [qaRounds, qaDays] = [layer_valueOf(layers, 'qa-rounds'), layer_valueOf(layers, 'qa-days')];
    if (deployDate === undefined || qaRounds === undefined || qaDays === undefined)
        return undefined;
    const origin = (name) => deciding(layers, name)?.origin ?? shell;
    // A plan's `phases` and `checks` add to the top level's, key by key.
    const merged = (name) => layers.reduce((upper, layer) => ({ ...layer.values[name], ...upper }), {});
    return {
        ...settings_planRules(layers),
        ...availability,
        deployDate,
        movedFrom: asked === deployDate ? undefined : asked,
        qaRounds,
        qaDays,
        origins: {
            'deploy-date': origin('deploy-date'),
            'qa-rounds': origin('qa-rounds'),
            'qa-days': origin('qa-days'),
        },
        handoffDays: layer_valueOf(layers, 'handoff-days') ?? 1,
        phases: { ...DEFAULT_PHASES, ...merged('phases') },
        country: layer_valueOf(layers, 'country'),
        daysOff: layer_valueOf(layers, 'days-off') ?? [],
        workingDays: layer_valueOf(layers, 'working-days') ?? [],
        checks: merged('checks'),
        odds: layer_valueOf(layers, 'odds') ?? true,
        maxSlip: layer_valueOf(layers, 'max-slip'),
        exports: [...new Set(layer_valueOf(layers, 'exports'))],
    };
}

;// CONCATENATED MODULE: ./build/core/input/timeline/found.js

// Whoever wrote the file, a value that is absent or of the wrong kind is left out, for a check to report.
const maybe = (schema) => schemas_catch(optional(schema), undefined);
const reading = (read) => optional(transform((input) => (typeof input === 'string' ? read(input.trim()) : undefined)));
const found_text = reading((typed) => typed);
const found_number = reading((typed) => (/^-?\d{1,15}(\.\d+)?$/.test(typed) ? Number(typed) : undefined));
const flag = reading((typed) => (/^(true|false)$/i.test(typed) ? /^t/i.test(typed) : undefined));
/** Notes are text, but a list or a map of them is no reason to lose what they say. */
function asText(value) {
    if (typeof value !== 'object' || value === null)
        return typeof value === 'string' ? value : undefined;
    const label = (key) => (Array.isArray(value) ? '' : `${key}: `);
    return Object.entries(value)
        .map(([key, item]) => label(key) + (asText(item) ?? ''))
        .join('\n');
}
/** A map, of which any key may be missing. */
const some = (shape) => schemas_partial(object(shape));
const found_listOf = (item) => maybe(array(schemas_catch(item, () => ({}))));
/** timeline.yaml as we find it, from a tree in which every scalar is text. */
const foundSchema = some({
    version: found_text,
    project: found_text,
    generated: found_text,
    milestones_file: found_text,
    summary: maybe(some({
        total_development_days: found_number,
        total_delivery_days: found_number,
        is_large_project: flag,
        milestone_count: found_number,
        qa_rounds: found_number,
        qa_days_per_round: found_number,
        production_deploy_date: found_text,
        delivery_model: found_text,
        team_size: found_number,
    })),
    timeline: found_listOf(some({
        id: found_text,
        name: found_text,
        type: found_text,
        start_day: found_number,
        completion_day: found_number,
        estimated_days: found_number,
        dependencies: maybe(array(schemas_string())),
        assignees: maybe(array(schemas_string())),
        notes: optional(transform(asText)),
    })),
    workback: maybe(some({
        production_deploy_date: found_text,
        project_start_date: found_text,
        days_off: found_listOf(some({ date: found_text, name: found_text })),
        schedule: found_listOf(some({ id: found_text, name: found_text, type: found_text, start_date: found_text, completion_date: found_text, date: found_text })),
    })),
});

;// CONCATENATED MODULE: ./build/core/input/timeline/own-layout.js
const GENERATED_BY = 'Generated by delivery-timeline';
/** Text that YAML 1.1 and 1.2 both read as itself, unquoted. */
const PLAIN = /^(?:\p{L}|\.\.?\/)(?:[\p{L}\p{N} _./()&+-]*[\p{L}\p{N})])?$/u;
const KEYWORD = /^(y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
function scalar(value) {
    if (typeof value !== 'string')
        return String(value);
    if (PLAIN.test(value) && !KEYWORD.test(value))
        return value;
    // JSON's escapes are YAML's too, but JSON leaves some characters bare that YAML does not allow.
    return JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
const LINE = /^((?: {2})*)(- )?([a-z_]+):(?: (.+))?$/;
const LIST_ITEM = /("(?:[^"\\]|\\.)*"|[^",]+)(?:, |$)/gy;
/** A value only if we would have written it just so; which also proves that YAML reads it the same way. */
function readScalar(written) {
    if (!written.startsWith('"')) {
        return scalar(written) === written || /^(\d+|true|false)$/.test(written) ? written : undefined;
    }
    try {
        const value = JSON.parse(written);
        return scalar(value) === written ? value : undefined;
    }
    catch {
        return undefined;
    }
}
function readValue(written) {
    if (!written.startsWith('['))
        return readScalar(written);
    const items = [...written.slice(1, -1).matchAll(LIST_ITEM)].map((match) => match[1] ?? '');
    const values = items.flatMap((item) => readScalar(item) ?? []);
    return values.length === items.length && `[${items.join(', ')}]` === written ? values : undefined;
}
/** The text as strings, arrays and objects, with their lines. Nothing if any line is not in our layout. */
function readOwnLayout(text) {
    const data = {};
    // For each map, the lines of its keys in order.
    const keyLines = new Map([[data, []]]);
    // The open collections, one for each level of indentation, and the key that waits for one.
    const open = [data];
    let waiting;
    for (const [index, line] of text.split(/\r?\n/).entries()) {
        if (/^ *(#.*)?$/.test(line))
            continue;
        const [, indent = '', dash, key, written] = LINE.exec(line) ?? [];
        const depth = indent.length / 2;
        if (waiting)
            open.push((waiting.map[waiting.key] = dash ? [] : {}));
        if (key === undefined || depth >= open.length || (waiting && depth !== open.length - 1))
            return undefined;
        open.length = depth + 1;
        const parent = open[depth];
        if (Array.isArray(parent) !== Boolean(dash))
            return undefined;
        const map = Array.isArray(parent) ? {} : (parent ?? {});
        if (Array.isArray(parent)) {
            parent.push(map);
            open.push(map);
        }
        const value = written === undefined ? null : readValue(written);
        if (value === undefined || key in map)
            return undefined;
        map[key] = value;
        waiting = written === undefined ? { map, key } : undefined;
        if (!keyLines.has(map))
            keyLines.set(map, []);
        keyLines.get(map)?.push(index + 1);
    }
    const lineOf = (path) => {
        let [node, line] = [data, 1];
        for (const step of path) {
            if (typeof node !== 'object' || node === null || !(step in node))
                break;
            const next = Reflect.get(node, step);
            const lines = keyLines.get(Array.isArray(node) ? next : node);
            line = lines?.[Array.isArray(node) ? 0 : Object.keys(node).indexOf(String(step))] ?? line;
            node = next;
        }
        return line;
    };
    return waiting ? undefined : { data, lineOf };
}

;// CONCATENATED MODULE: ./build/core/input/timeline/salvage.js
/** What can still be read, line by line, from a timeline that does not parse. */


/** A summary value, but only if every whole line that gives it agrees. */
function salvageValue(text, key) {
    const lines = text.matchAll(new RegExp(`^ {1,8}${key}: {1,8}["']?([\\d-]+)["']?(?: +#.*)?\\r?\\n`, 'gm'));
    const [value, rival] = new Set([...lines].map((match) => match[1]));
    return rival === undefined ? value : undefined;
}
/** What was meant by a value that may be the very thing that broke the file, as `Risk: vendor` would. */
function meaning(written) {
    const root = yaml_parseYaml(`key: ${written}`, '', []);
    return (root?.kind === 'map' ? textOf(root.pairs[0]?.value) : undefined) ?? written.trim();
}
/** Notes by entry id. Where two sides of a conflict differ, both are kept. */
function salvageNotes(text) {
    const notes = new Map();
    let id = '';
    for (const [, written, , note] of text
        .replaceAll('\r', '')
        .matchAll(/^ *- id: (.+)|^( +)notes:(.*(?:\n\2 .*)*)/gm)) {
        id = written ?? id;
        if (note === undefined)
            continue;
        const [key, value] = [meaning(id), meaning(note)];
        const earlier = notes.get(key);
        if (value !== '')
            notes.set(key, earlier === undefined || earlier === value ? value : `${earlier}\n${value}`);
    }
    return notes;
}

;// CONCATENATED MODULE: ./build/core/input/timeline/read.js









const HEADING_KEYS = ['version', 'project', 'generated', 'milestones_file'];
const TOP_KEYS = [...HEADING_KEYS, 'summary', 'timeline', 'workback'];
const TELLTALE = /^ {0,8}(milestones_file|total_(development|delivery)_days|completion_day|workback):/m;
function read_parse(text, file) {
    const own = readOwnLayout(text);
    if (own || text.length > limits/* LIMITS */.b.fileBytes)
        return own;
    const faults = [];
    const root = yaml_parseYaml(text, file, faults);
    if (!root || (0,finding/* hasErrors */.Cs)(faults))
        return undefined;
    return { data: isBlank(root) ? {} : toPlain(root), lineOf: (path) => lineAt(root, path) };
}
/** Text that does not parse is a timeline if it has a timeline's words, or its name and nobody else's keys. */
function isDamaged(text, file) {
    const keys = [...text.matchAll(/^([\w-]+):/gm)].map(([, key = '']) => key);
    return (TELLTALE.test(text) ||
        (/(^|\/)timeline\.ya?ml$/.test(file) && keys.every((key) => TOP_KEYS.includes(key))));
}
/** Whether data is a timeline, or the start of one. When in doubt it is not, and so is not overwritten. */
function isTimeline(data, { summary, timeline, workback }) {
    const given = Object.entries(data);
    if (given.some(([key]) => key === 'milestones'))
        return false;
    const known = [
        ...Object.values(summary ?? {}),
        ...Object.values(workback ?? {}),
        timeline?.[0]?.completion_day,
    ];
    if (known.some((value) => value !== undefined))
        return true;
    const isHollow = (value) => !value || (typeof value === 'object' && Object.keys(value).length === 0);
    return (given.length > 0 &&
        given.every(([key, value]) => HEADING_KEYS.includes(key) || (TOP_KEYS.includes(key) && isHollow(value))));
}
/** Whether a file opens as one that we generated does. */
function read_isSigned(text, signature) {
    return text.slice(0, 1000).includes(signature);
}
function notOurs(file, what, remedy) {
    return (0,finding/* invalid */.Gq)({ file }, { message: `${(0,base_words/* code */.aY)(file)} is not ${what}, so it will not be overwritten.`, remedy });
}
function read_readTimeline(target, file, findings) {
    const nothing = { ...target, settings: {}, notes: new Map() };
    const { text } = target;
    if (!target.exists || text?.trim() === '')
        return nothing;
    const read = text === undefined ? undefined : read_parse(text, file);
    const document = read && foundSchema.safeParse(read.data).data;
    const isOurs = (content) => read_isSigned(content, GENERATED_BY) ||
        (read ? document !== undefined && isTimeline(read.data, document) : isDamaged(content, file));
    if (text === undefined || !isOurs(text)) {
        findings.push(notOurs(file, 'a timeline', 'Move or delete it, or set `timeline-file` to another path.'));
        return nothing;
    }
    if (Number.parseInt(document?.version ?? '') > 1) {
        const message = `The timeline is in format ${(0,base_words/* code */.aY)(document?.version ?? '')}, which this release does not know.`;
        findings.push((0,finding/* invalid */.Gq)({ file, line: read?.lineOf(['version']) }, { message, remedy: 'Upgrade delivery-timeline.' }));
    }
    const settings = {};
    for (const name of REQUIRED_SETTINGS) {
        const key = SUMMARY_KEYS[name];
        settings[name] = document ? document.summary?.[key]?.toString() : salvageValue(text, key);
    }
    if (!document)
        return { ...target, settings, notes: salvageNotes(text) };
    const notes = new Map(document.timeline?.flatMap(({ id, notes: note }) => (id && note ? [[id, note]] : [])));
    return { ...target, settings, notes, parsed: { document, lineOf: read.lineOf } };
}

;// CONCATENATED MODULE: ./build/core/input/timeline/remembered.js
/** What a timeline remembers of the settings that it was made with. */






/** The summary's settings, but only those that will be used: a fault in the others does not matter. */
function summaryLayer(existing, file, above) {
    const summary = emptyLayer('timeline');
    for (const name of REQUIRED_SETTINGS.filter((setting) => !deciding(above, setting))) {
        const place = { file, line: existing?.parsed?.lineOf(['summary', SUMMARY_KEYS[name]]) };
        const { values, places, findings } = layerOf('timeline', { [name]: existing?.settings[name] }, place);
        Object.assign(summary.values, values);
        Object.assign(summary.places, places);
        summary.findings.push(...findings);
    }
    return summary;
}
/** Signs that this run, told less than the one that wrote the timeline, is about to undo that one's work. */
async function mixUps(source, plan, file, existing, settings) {
    if (!existing.parsed)
        return [];
    const { milestones_file: named, summary, workback } = existing.parsed.document;
    const other = named === undefined ? undefined : await source.open(cleanPath(external_node_path_.posix.join(file, '..', named)));
    if (other?.kind === 'file' && other.path !== plan.path) {
        const problem = {
            message: `The timeline belongs to another plan, ${(0,base_words/* code */.aY)(other.path)}.`,
            remedy: 'Set `timeline-file` to another path, or delete it.',
        };
        return [(0,finding/* invalid */.Gq)({ file, line: existing.parsed.lineOf(['milestones_file']) }, problem)];
    }
    if (settings.origins['deploy-date'] !== 'timeline')
        return [];
    const forgotten = [
        workback?.days_off?.length &&
            !settings.calendar.hasHolidays &&
            'with holidays, but no `country` or `days-off`',
        summary?.team_size && !settings.team && 'for a team, but no `team`',
    ];
    const remedy = 'If they still apply, set them again: the config file remembers them, and the timeline does not.';
    return forgotten.flatMap((what) => what ? [(0,finding/* doubtful */.Yb)({ file }, { message: `The timeline was made ${what} is set now.`, remedy })] : []);
}
/** `layers` with the timeline's own team in place of an input's or flag's, which may not have been the same then. */
function withTeamOf({ parsed }, layers) {
    const given = deciding(layers, 'team');
    if (!parsed || !given || given.origin === 'config')
        return layers;
    const [was, is] = [parsed.document.summary?.team_size, given.values.team];
    if (was === (Array.isArray(is) ? is.length : is))
        return layers;
    const others = layers.map((layer) => layer === given ? { ...layer, places: { ...layer.places, team: undefined } } : layer);
    return [...others, layerOf('timeline', { team: was?.toString() })];
}

;// CONCATENATED MODULE: ./build/core/input/read.js












/** Goes on past a fault as far as it can, so as to report them all at once. */
async function readInput(side, spec, options, findings) {
    const { files } = spec;
    for (const finding of spec.findings)
        findings.push(finding);
    if (!files || !spec.exists)
        return undefined;
    const { milestonesFile, timelineFile } = files;
    const outranking = options.summaryFirst ? [] : spec.layers;
    const needsTimeline = !options.scheduleOnly || REQUIRED_SETTINGS.some((name) => !deciding(outranking, name));
    // Each read has its own list, so that the order of findings does not depend on which ends first.
    const faults = [[], [], []];
    const gone = (0,finding/* invalid */.Gq)({}, { message: `There is no plan at ${(0,base_words/* code */.aY)(milestonesFile)}.`, remedy: 'Create it.' });
    const load = (layers) => loadAvailability(side.configSource ?? side.source, layers, faults[2]);
    const [read, target, available] = await Promise.all([
        (0,files_read/* readText */.y)(side.source, milestonesFile, gone, faults[0]),
        needsTimeline ? (0,files_read/* readTarget */._)(side.source, timelineFile, faults[1]) : { path: timelineFile, exists: false },
        load(spec.layers),
    ]);
    findings.push(...faults.flat());
    const existing = target && read_readTimeline(target, timelineFile, findings);
    const summary = summaryLayer(existing, timelineFile, outranking);
    const given = options.summaryFirst && existing ? withTeamOf(existing, spec.layers) : spec.layers;
    const availability = given === spec.layers ? available : await load(given);
    const layers = [summary, ...given, ...(options.fallback ? [options.fallback] : [])];
    findings.push(...summary.findings, ...(spec.configReadable ? missingSettings(layers, options.shell) : []));
    const settings = (0,finding/* unlessRefused */.J0)(findings, () => resolveSettings(layers, availability, options.shell, findings));
    if (read && existing && settings)
        findings.push(...(await mixUps(side.source, read, timelineFile, existing, settings)));
    const root = read && yaml_parseYaml(read.text, milestonesFile, findings);
    if (!root)
        return undefined;
    const rules = settings_planRules(layers);
    const { plan, strategy, ids } = read_readPlan(root, milestonesFile, rules, findings);
    if (strategy)
        findings.push(...idCollisions(milestonesFile, ids, strategy, rules.qaRounds));
    if (!plan || !settings || !existing || (0,finding/* hasErrors */.Cs)(findings))
        return undefined;
    return { files, planFile: { ...read, root, plan }, existing, settings };
}

;// CONCATENATED MODULE: ./build/core/scheduling/leave.js
/** How members' days off stretch their work. Days are working days' numbers. */

/** Answers are remembered this far on each side of the deploy. */
const REACH = 1 << 17;
/** Gives the team's leave with any day of the line as day 0; nothing if nobody has any. */
function leaveOf(team, line) {
    if (!team?.members.some(({ leave }) => leave))
        return () => undefined;
    const members = team.members.map(({ leave }) => leave && { leave, known: new Int8Array(2 * REACH) });
    return (origin) => members.map((member) => member &&
        ((day) => {
            const slot = origin + day + REACH;
            let answer = member.known[slot];
            if (!answer)
                member.known[slot] = answer = member.leave.isWorking(line.date(origin + day)) ? 1 : -1;
            return answer < 0;
        }));
}
function isAnyAway(leave, members, day) {
    if (leave)
        for (const member of members)
            if (leave[member]?.(day))
                return true;
    return false;
}
/**
 * The day after `days` in which all the members are in, counting from `from`; with `direction` -1, the latest day
 * from which they have that many before `from`. Infinite if they are away for too long.
 */
function afterWorking(leave, members, from, days, direction = 1) {
    if (!leave || !Number.isFinite(from))
        return from + direction * days;
    let day = from;
    for (let left = days, away = 0; left > 0; day += direction) {
        away = isAnyAway(leave, members, direction < 0 ? day - 1 : day) ? away + 1 : 0;
        if (away === 0)
            left--;
        else if (away > limits/* LIMITS */.b.absence)
            return direction * Infinity;
    }
    return day;
}
/** The days from `from` up to but not including `to` on which all the members are in. */
function leave_daysIn(leave, members, from, to) {
    let days = Math.max(0, to - from);
    if (leave)
        for (let day = from; day < to; day++)
            if (isAnyAway(leave, members, day))
                days--;
    return days;
}

;// CONCATENATED MODULE: ./build/core/scheduling/network.js
/** The one scheduler: the timeline, the forecast and its trials each build a network and pass it through here. */


/** Fills `finishes` with each task's earliest finish, and gives the latest of them. */
function forwardPass({ tasks, leave, size }, finishes = new Float64Array(size)) {
    let end = 0;
    for (const task of tasks) {
        let ready = task.release;
        for (const link of task.links)
            ready = Math.max(ready, (finishes[link.from] ?? 0) + link.gap);
        const finish = (leave ? afterWorking(leave, task.members, ready, task.days) : ready + task.days) + task.review;
        finishes[task.position] = finish;
        end = Math.max(end, finish);
    }
    return end;
}
/** About how many steps one pass takes. Work that repeats passes is bounded by this, and never by the clock. */
function costOf({ tasks, leave }) {
    return tasks.reduce((total, task) => total + 1 + task.links.length + (leave ? task.days : 0), 0);
}
/** Each task's days, by position. Without a `deadline`, slack counts to the last finish. */
function place(network, deadline) {
    const { tasks, leave, size } = network;
    const finishes = new Float64Array(size);
    const end = forwardPass(network, finishes);
    const latest = new Float64Array(size).fill(deadline ?? end);
    const placements = new Array(size);
    for (const { position, days, review, release, links, members } of tasks.toReversed()) {
        const [finish, latestCompletion] = [(0,lists.at)(finishes, position), (0,lists.at)(latest, position) - review];
        const latestStart = afterWorking(leave, members, latestCompletion, days, -1);
        let ready = release;
        for (const { from, gap, isForMember } of links) {
            latest[from] = Math.min((0,lists.at)(latest, from), latestStart - gap);
            if (!isForMember)
                ready = Math.max(ready, (0,lists.at)(finishes, from) + gap);
        }
        const completion = finish - review;
        const start = afterWorking(leave, members, completion, days, -1);
        const slack = leave_daysIn(leave, members, completion, latestCompletion);
        placements[position] = { start, completion, finish, slack, memberWait: start - ready, members };
    }
    return placements;
}

;// CONCATENATED MODULE: ./build/core/scheduling/day-line.js

/** Numbers the working days on both sides of one of them, which is 0. It walks the calendar only once. */
class DayLine {
    calendar;
    after;
    before;
    constructor(calendar, origin) {
        this.calendar = calendar;
        [this.after, this.before] = [[origin], [origin]];
    }
    date(index) {
        const [known, steps] = index < 0 ? [this.before, -index] : [this.after, index];
        while (known.length <= steps)
            known.push(this.calendar.add((0,lists.at)(known, known.length - 1), Math.sign(index)));
        return (0,lists.at)(known, steps);
    }
    /** The number of the first working day on or after `day`. */
    index(day) {
        const direction = day < (0,lists.at)(this.after, 0) ? -1 : 1;
        const known = direction < 0 ? this.before : this.after;
        const isShort = (other) => (direction < 0 ? other >= day : other < day);
        for (let next = (0,lists.at)(known, known.length - 1) + direction; isShort(next); next += direction) {
            if (this.calendar.isWorking(next))
                known.push(next);
        }
        // How many of the known days lie short of `day`.
        let [low, high] = [0, known.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if (isShort((0,lists.at)(known, middle)))
                low = middle + 1;
            else
                high = middle;
        }
        return direction < 0 ? 1 - low : low;
    }
}

;// CONCATENATED MODULE: ./build/core/scheduling/latest-start.js
/** With leave or `not_before`, the length of development depends on when it starts. This finds the latest start. */


/** Several searches stand in for one here. */
const EFFORT = 0.4;
/** Whether it would end as late however early it started. */
function isHeldByDate({ network, span, overrun }) {
    const tasks = network.tasks.map((task) => (task.release > 0 ? task : { ...task, release: -Infinity }));
    return Number.isFinite(overrun) && forwardPass({ ...network, tasks }) === span + overrun;
}
/**
 * The shortest span into which the work fits; failing that, an attempt that overruns. `undated` is the work with no
 * leave or dates, and from `roomy` on there is room for everything before the first `not_before`.
 */
function latestStart(arrangeAt, undated, roomy) {
    const attempt = (span, like, effort) => {
        const network = arrangeAt(span, { like, effort, goal: span });
        return { span, network, overrun: forwardPass(network) - span };
    };
    const shortest = forwardPass(undated);
    let tooShort = shortest - 1;
    let best = attempt(shortest, undated, EFFORT);
    for (let step = Math.min(best.overrun, shortest + 1); best.overrun > 0; step *= 2) {
        if (best.span > limits/* LIMITS */.b.days || (best.span >= roomy && isHeldByDate(best)))
            return best;
        const span = best.span + step;
        best = attempt(span, best.network, span >= roomy ? EFFORT : 0);
        tooShort = shortest;
    }
    // First without searching, which is cheap and leaves the searches a narrow range.
    for (const effort of [0, EFFORT]) {
        let failed = tooShort;
        for (let step = effort === 0 ? Infinity : 1; best.span - failed > 1; step *= 2) {
            const tried = attempt(Math.max(best.span - step, (best.span + failed) >> 1), best.network, effort);
            if (tried.overrun > 0)
                failed = tried.span;
            else
                best = tried;
        }
    }
    const byRule = attempt(best.span, undefined, 0);
    return byRule.overrun > 0 ? best : byRule;
}

;// CONCATENATED MODULE: ./build/core/scheduling/random.js
/** Marsaglia's xorshift, from a fixed seed: the same plan must give the same result on every run. */
class Random {
    state = 0x2f6e2b1;
    /** From 0 up to but not including 1. */
    next() {
        let state = this.state;
        state ^= state << 13;
        state ^= state >>> 17;
        this.state = state ^= state << 5;
        return (state >>> 0) / 2 ** 32;
    }
    below(limit) {
        return Math.floor(this.next() * limit);
    }
}

;// CONCATENATED MODULE: ./build/core/scheduling/team/layout.js
/** An order of work for a team, and the days that follow from it. */


const layout_NOBODY = -1;
const noPicks = ({ size }) => new Int32Array(size).fill(layout_NOBODY);
/** By position, the longest chain of work that has to follow each task's finish. */
function chainsAfter({ tasks, size }) {
    const chains = new Float64Array(size);
    for (const { position, days, review, links } of tasks.toReversed()) {
        const own = days + review + (0,lists.at)(chains, position);
        for (const { from, gap } of links)
            chains[from] = Math.max((0,lists.at)(chains, from), gap + own);
    }
    return chains;
}
/** Lays out one order after another. It keeps its arrays, since the search calls it many times. */
class layout_Layout {
    network;
    crew;
    end = 0;
    /** The position of the task that finishes last. */
    last = layout_NOBODY;
    /** By position: its finish, who was chosen for it, and the task that held it up. */
    finishes;
    doers;
    heldBy;
    isHeldByMember;
    /** By member: when they are next free, what they did last, and the days of work that need them by name. */
    free;
    previous;
    loads;
    alone;
    chains;
    constructor(network, crew) {
        this.network = network;
        this.crew = crew;
        this.finishes = new Float64Array(network.size);
        this.doers = noPicks(network);
        this.heldBy = noPicks(network);
        this.isHeldByMember = new Uint8Array(network.size);
        this.free = new Float64Array(crew.size);
        this.previous = new Int32Array(crew.size).fill(layout_NOBODY);
        this.loads = new Float64Array(crew.size);
        this.alone = Array.from({ length: crew.size }, (_, member) => [member]);
        this.chains = chainsAfter(network);
        for (const { members, days } of network.tasks) {
            for (const member of members)
                this.loads[member] = (0,lists.at)(this.loads, member) + days;
        }
    }
    membersOf(task) {
        return task.takesAnyone ? (this.alone[this.doers[task.position] ?? 0] ?? []) : task.members;
    }
    /** Gives the last finish; or infinity, as soon as that is sure to be after `bound`. */
    lay({ tasks, picks }, bound = Infinity) {
        this.free.fill(0);
        this.previous.fill(layout_NOBODY);
        this.end = 0;
        this.last = layout_NOBODY;
        let index = 0;
        for (const task of tasks) {
            if (index++ === this.crew.underWay)
                this.admitNewWork();
            if (this.add(task, picks[task.position] ?? layout_NOBODY) + (this.chains[task.position] ?? 0) > bound)
                return Infinity;
        }
        return this.end;
    }
    admitNewWork() {
        const { free, crew } = this;
        for (let member = 0; member < crew.freeFrom.length; member++) {
            free[member] = Math.max(free[member] ?? 0, crew.freeFrom[member] ?? 0);
        }
    }
    /** Puts a task after all that its members already have, and gives its finish. */
    add(task, pick) {
        const { finishes, free, previous } = this;
        const { position } = task;
        let start = task.release;
        let heldBy = layout_NOBODY;
        let isHeldByMember = 0;
        for (const { from, gap } of task.links) {
            const ready = (finishes[from] ?? 0) + gap;
            if (ready < start)
                continue;
            start = ready;
            heldBy = from;
        }
        if (task.takesAnyone)
            this.doers[position] = pick === layout_NOBODY ? this.choose(task, start, heldBy) : pick;
        const members = this.membersOf(task);
        for (const member of members) {
            if ((free[member] ?? 0) <= start)
                continue;
            start = free[member] ?? 0;
            heldBy = previous[member] ?? layout_NOBODY;
            isHeldByMember = 1;
        }
        const finish = afterWorking(this.network.leave, members, start, task.days) + task.review;
        for (const member of members) {
            free[member] = finish + this.crew.handoff;
            previous[member] = position;
        }
        finishes[position] = finish;
        this.heldBy[position] = heldBy;
        this.isHeldByMember[position] = isHeldByMember;
        if (finish >= this.end) {
            this.end = finish;
            this.last = position;
        }
        return finish;
    }
    /** Whoever would finish first; of equals the least needed by name, who did its dependency, or the longest idle. */
    choose(task, ready, dependency) {
        const { free, loads, previous } = this;
        let best = 0;
        let bestCompletion = Infinity;
        let bestLoad = Infinity;
        let bestIdle = Infinity;
        for (let member = 0; member < free.length; member++) {
            const start = Math.max(ready, free[member] ?? 0);
            if (start + task.days > bestCompletion)
                continue;
            const completion = afterWorking(this.network.leave, this.alone[member] ?? [], start, task.days);
            const load = loads[member] ?? 0;
            const idle = dependency !== layout_NOBODY && previous[member] === dependency ? -1 : (free[member] ?? 0);
            if ((completion - bestCompletion || load - bestLoad || idle - bestIdle) >= 0)
                continue;
            best = member;
            bestCompletion = completion;
            bestLoad = load;
            bestIdle = idle;
        }
        return best;
    }
}
/** The network with everyone's order of work turned into links, so that it needs no team to be scheduled. */
function hold(network, crew, order) {
    const layout = new layout_Layout(network, crew);
    layout.lay(order);
    const previous = new Map();
    const tasks = order.tasks.map((task, index) => {
        const members = layout.membersOf(task);
        const links = [...task.links];
        let { release } = task;
        for (const member of members) {
            const from = previous.get(member);
            if (from !== undefined)
                links.push({ from, gap: crew.handoff, isForMember: true });
            if (index >= crew.underWay)
                release = Math.max(release, crew.freeFrom[member] ?? 0);
            previous.set(member, task.position);
        }
        return { ...task, release, links, members };
    });
    return { ...network, tasks };
}
/** The order and the choices of a held network, for the tasks of another. */
function orderLike(held, network, crew) {
    const later = new Map(network.tasks.slice(crew.underWay).map((task) => [task.position, task]));
    const picks = noPicks(network);
    for (const { position, members } of held.tasks)
        if (later.has(position))
            picks[position] = members[0] ?? layout_NOBODY;
    const tasks = held.tasks.flatMap(({ position }) => later.get(position) ?? []);
    return { tasks: [...network.tasks.slice(0, crew.underWay), ...tasks], picks };
}

;// CONCATENATED MODULE: ./build/core/scheduling/team/moves.js
/** Small changes to an order of work, aimed at the chain of tasks that decides its end. */


class Moves {
    crew;
    random;
    fixed;
    byPosition = [];
    flexible;
    isFlexible;
    /** Which tasks, and whose tasks, go along with the move that has this number. */
    taskMarks;
    memberMarks;
    mark = 0;
    /** The first `fixed` tasks of `from` stay where they are, and with whom they are. */
    constructor(network, crew, random, from, fixed) {
        this.crew = crew;
        this.random = random;
        this.fixed = fixed;
        for (const task of network.tasks)
            this.byPosition[task.position] = task;
        this.flexible = from.tasks.slice(fixed).filter((task) => task.takesAnyone);
        this.isFlexible = new Uint8Array(network.size);
        for (const { position } of this.flexible)
            this.isFlexible[position] = 1;
        this.taskMarks = new Int32Array(network.size);
        this.memberMarks = new Int32Array(crew.size);
    }
    /** Nothing if the move that was drawn is not possible. `layout` is that of `order`. */
    draw(order, layout) {
        const { random, flexible, fixed } = this;
        const { tasks } = order;
        const chance = random.next();
        const freedom = flexible.length / (tasks.length - fixed);
        if (chance < 0.2 * Math.sqrt(freedom))
            return this.repick(order, layout);
        const isAimless = chance > 0.95 - 0.45 * freedom;
        const held = isAimless
            ? layout_NOBODY
            : this.drawCritical(layout, (position) => layout.isHeldByMember[position] === 1);
        if (held === layout_NOBODY || layout.heldBy[held] === layout_NOBODY) {
            const [one, other] = [
                fixed + random.below(tasks.length - fixed),
                fixed + random.below(tasks.length - fixed),
            ];
            return this.shift(order, layout, Math.min(one, other), Math.max(one, other));
        }
        // Past the task just before it, or further along that member's run of tasks.
        let holder = (0,lists.at)(layout.heldBy, held);
        while (layout.isHeldByMember[holder] && layout.heldBy[holder] !== layout_NOBODY && random.next() < 0.5) {
            holder = (0,lists.at)(layout.heldBy, holder);
        }
        return this.shift(order, layout, tasks.indexOf((0,lists.at)(this.byPosition, holder)), tasks.indexOf((0,lists.at)(this.byPosition, held)));
    }
    /** Takes the task at index `late` to just before that at `early`, with all that it needs from between them. */
    hoist(order, layout, early, late) {
        const { taskMarks, memberMarks } = this;
        const mark = ++this.mark;
        const own = layout.membersOf((0,lists.at)(order.tasks, late));
        taskMarks[(0,lists.at)(order.tasks, late).position] = mark;
        for (let index = late; index > early; index--) {
            const task = (0,lists.at)(order.tasks, index);
            const members = layout.membersOf(task);
            if (taskMarks[task.position] !== mark && !this.anyMarked(members))
                continue;
            taskMarks[task.position] = mark;
            for (const link of task.links)
                taskMarks[link.from] = mark;
            // Everyone else's order stays as it is.
            for (const member of members)
                if (!own.includes(member))
                    memberMarks[member] = mark;
        }
        return taskMarks[(0,lists.at)(order.tasks, early).position] === mark
            ? undefined
            : this.parted(order, early, late, true);
    }
    /** Takes the task at index `early` to just after that at `late`, with all between them that needs it. */
    sink(order, layout, early, late) {
        const { taskMarks, memberMarks } = this;
        const mark = ++this.mark;
        const own = layout.membersOf((0,lists.at)(order.tasks, early));
        for (let index = early; index <= late; index++) {
            const task = (0,lists.at)(order.tasks, index);
            const members = layout.membersOf(task);
            let goes = index === early || this.anyMarked(members);
            for (const link of task.links)
                goes ||= taskMarks[link.from] === mark;
            if (!goes)
                continue;
            if (index === late)
                return undefined;
            taskMarks[task.position] = mark;
            for (const member of members)
                if (!own.includes(member))
                    memberMarks[member] = mark;
        }
        return this.parted(order, early, late, false);
    }
    shift(order, layout, early, late) {
        if (early === late || early < this.fixed)
            return undefined;
        return this.random.next() < 0.5
            ? this.hoist(order, layout, early, late)
            : this.sink(order, layout, early, late);
    }
    anyMarked(members) {
        for (const member of members)
            if (this.memberMarks[member] === this.mark)
                return true;
        return false;
    }
    /** The order with the marked tasks of a stretch put first in it, or last. */
    parted({ tasks, picks }, early, late, markedFirst) {
        const moved = tasks.slice();
        let next = early;
        for (let half = 0; half < 2; half++) {
            for (let index = early; index <= late; index++) {
                const task = (0,lists.at)(tasks, index);
                if ((this.taskMarks[task.position] === this.mark) === (markedFirst === (half === 0)))
                    moved[next++] = task;
            }
        }
        return { tasks: moved, picks };
    }
    /** Gives a task to a member, or back to whoever would finish it first. */
    repick(order, layout) {
        const { random, flexible } = this;
        const critical = random.next() < 0.7 ? this.drawCritical(layout, (position) => this.isFlexible[position] === 1) : layout_NOBODY;
        const position = critical === layout_NOBODY ? (0,lists.at)(flexible, random.below(flexible.length)).position : critical;
        const picks = order.picks.slice();
        picks[position] = picks[position] === layout_NOBODY ? random.below(this.crew.size) : layout_NOBODY;
        return { tasks: order.tasks, picks };
    }
    /** Any one of the tasks on the deciding chain that `suits`. */
    drawCritical(layout, suits) {
        let drawn = layout_NOBODY;
        for (let position = layout.last, seen = 0; position !== layout_NOBODY; position = layout.heldBy[position] ?? layout_NOBODY) {
            if (suits(position) && this.random.below(++seen) === 0)
                drawn = position;
        }
        return drawn;
    }
}

;// CONCATENATED MODULE: ./build/core/scheduling/team/rule.js




/** Day by day, whoever is free takes the ready task that has the longest chain of work from its start to the end. */
function longestChainFirst(network, crew) {
    const layout = new layout_Layout(network, crew);
    const chains = chainsAfter(network);
    const priority = (task) => task.days + task.review + (0,lists.at)(chains, task.position);
    const dependents = Array.from({ length: network.size }, () => []);
    const unmet = new Int32Array(network.size);
    const readyOn = new Map();
    const started = new Set();
    /** Most urgent last, so that taking one moves little. */
    const ready = [];
    let day = 0;
    const announce = (task) => {
        const on = task.links.reduce((latest, { from, gap }) => Math.max(latest, (0,lists.at)(layout.finishes, from) + gap), Math.max(day, task.release));
        const others = readyOn.get(on);
        if (others)
            others.push(task);
        else
            readyOn.set(on, [task]);
    };
    const start = (task) => {
        layout.add(task, layout_NOBODY);
        started.add(task);
        for (const dependent of (0,lists.at)(dependents, task.position)) {
            if ((unmet[dependent.position] = (0,lists.at)(unmet, dependent.position) - 1) === 0)
                announce(dependent);
        }
    };
    const enqueue = (task) => {
        let [low, high] = [0, ready.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            const other = (0,lists.at)(ready, middle);
            if ((priority(other) - priority(task) || task.position - other.position) < 0)
                low = middle + 1;
            else
                high = middle;
        }
        ready.splice(low, 0, task);
    };
    const isFree = (member) => (layout.free[member] ?? 0) <= day && !isAnyAway(network.leave, [member], day);
    for (const task of network.tasks) {
        unmet[task.position] = task.links.length;
        for (const { from } of task.links)
            (0,lists.at)(dependents, from).push(task);
    }
    for (const task of network.tasks.slice(0, crew.underWay))
        start(task);
    layout.admitNewWork();
    for (const task of network.tasks.slice(crew.underWay))
        if (task.links.length === 0)
            announce(task);
    const everyone = Array.from({ length: crew.size }, (_, member) => member);
    let free = everyone.map(() => false);
    let lastAway = 0;
    while (started.size < network.tasks.length && day <= 2 * limits/* LIMITS */.b.days && layout.end < Infinity) {
        const arrivals = readyOn.get(day) ?? [];
        readyOn.delete(day);
        for (const task of arrivals)
            (task.takesAnyone || task.members.length > 0 ? enqueue : start)(task);
        const wasFree = free;
        free = everyone.map(isFree);
        const hasChanged = arrivals.length > 0 || free.some((is, member) => is && !wasFree[member]);
        const isAmongFree = (member) => free[member] === true;
        for (let index = ready.length - 1, anyone = hasChanged && free.includes(true); anyone && index >= 0; index--) {
            const task = (0,lists.at)(ready, index);
            if (!task.members.every(isAmongFree))
                continue;
            ready.splice(index, 1);
            start(task);
            for (const member of layout.membersOf(task))
                free[member] = isFree(member);
            anyone = free.includes(true);
        }
        // With work ready and none going on, someone is away; they may never be back.
        if (ready.length === 0 || day <= layout.end + crew.handoff)
            lastAway = day;
        else if (day - lastAway > limits/* LIMITS */.b.absence)
            break;
        if (!readyOn.has(day))
            day++;
    }
    return {
        tasks: [...started, ...network.tasks.filter((task) => !started.has(task))],
        picks: noPicks(network),
    };
}

;// CONCATENATED MODULE: ./build/core/scheduling/team/search.js
/** Finds a good order of work: the rule's, unless a seeded search finds one that is strictly shorter. */






/** Tasks and links visited over all steps; it is what makes huge plans get fewer. */
const BUDGET = 25_000_000;
/** How much worse a step may typically be, in mean task lengths, at the start of the search and at its end. */
const [HOT, COLD] = [0.4, 0.15];
/** No order ends before this: not before the longest chain, nor before the busiest member or the whole team. */
function lowerBound(network, crew) {
    const finishes = new Float64Array(network.size);
    const longest = forwardPass({ ...network, leave: undefined }, finishes);
    const chains = chainsAfter(network);
    const shares = Array.from({ length: crew.size + 1 }, () => ({
        before: Infinity,
        work: 0,
        after: Infinity,
    }));
    for (const { position, days, review, members, takesAnyone } of network.tasks) {
        const takers = takesAnyone ? [crew.size] : members.flatMap((member) => [member, crew.size]);
        for (const share of takers.map((taker) => (0,lists.at)(shares, taker))) {
            share.before = Math.min(share.before, (0,lists.at)(finishes, position) - days - review);
            share.work += days + review + crew.handoff;
            share.after = Math.min(share.after, (0,lists.at)(chains, position));
        }
    }
    const ends = shares.map(({ before, work, after }, taker) => work === 0 ? 0 : before + Math.ceil(work / (taker === crew.size ? crew.size : 1)) - crew.handoff + after);
    return Math.max(longest, ...ends);
}
/** Simulated annealing. Gives the best order that it met. */
function anneal(network, crew, from, steps, goal, fixed = crew.underWay) {
    const random = new Random();
    const moves = new Moves(network, crew, random, from, fixed);
    const scale = (0,lists/* sum */.cz)(network.tasks.map(({ days, review }) => days + review + crew.handoff)) / network.tasks.length;
    let [layout, trial] = [new layout_Layout(network, crew), new layout_Layout(network, crew)];
    let [current, best] = [from, from];
    let shortest = layout.lay(from);
    for (let step = 0; step < steps && shortest > goal; step++) {
        const order = moves.draw(current, layout);
        const temperature = scale * (HOT + ((COLD - HOT) * step) / steps);
        if (!order || trial.lay(order, layout.end - temperature * Math.log(random.next())) === Infinity)
            continue;
        const spare = layout;
        layout = trial;
        trial = spare;
        current = order;
        if (layout.end >= shortest)
            continue;
        shortest = layout.end;
        best = order;
    }
    return best;
}
/** An order that ends by `end` and differs from the usual one only in its last tasks, as few as will do. */
function lateChange(network, crew, usual, steps, end) {
    const layout = new Layout(network, crew);
    const { length } = network.tasks;
    for (let free = 5, left = steps; free < length - crew.underWay && left > 0; free = Math.ceil(free * 1.5)) {
        const share = Math.min(left, 8 * free * free);
        const order = anneal(network, crew, usual, share, end, length - free);
        if (layout.lay(order) <= end)
            return order;
        left -= share;
    }
    return undefined;
}
/** Undoes what the search changed to no purpose, so that plans that are nearly the same get nearly the same order. */
function settle(network, crew, found, usual, steps) {
    const moves = new Moves(network, crew, new Random(), found, crew.underWay);
    const [layout, trial] = [new layout_Layout(network, crew), new layout_Layout(network, crew)];
    const ranks = new Map(usual.tasks.map((task, rank) => [task, rank]));
    let order = found;
    layout.lay(order);
    let left = steps;
    const keep = (other) => {
        if (left-- <= 0 || !other || trial.lay(other, layout.end) === Infinity)
            return false;
        layout.lay((order = other));
        return true;
    };
    for (const [rank, task] of usual.tasks.entries()) {
        if (left <= 0)
            break;
        if (order.picks[task.position] !== layout_NOBODY)
            keep({ ...order, picks: order.picks.with(task.position, layout_NOBODY) });
        const late = order.tasks.indexOf(task);
        for (let early = crew.underWay; early < late && left > 0; early++) {
            if ((ranks.get((0,lists.at)(order.tasks, early)) ?? 0) > rank && keep(moves.hoist(order, layout, early, late)))
                break;
        }
    }
    return order;
}
/** The network with a member for every task, and everyone's order of work held. */
function arrange(network, crew, { like, effort = 1, goal = 0 } = {}) {
    const layout = new layout_Layout(network, crew);
    const rule = longestChainFirst(network, crew);
    const kept = like && orderLike(like, network, crew);
    const usual = kept && layout.lay(kept) <= layout.lay(rule) ? kept : rule;
    const [end, enough] = [layout.lay(usual), Math.max(goal, lowerBound(network, crew))];
    const { length } = network.tasks;
    const cost = costOf(network) + (network.tasks.filter((task) => task.takesAnyone).length * crew.size) / 2;
    const steps = Math.floor(effort * Math.min(4000 + 10 * length * length, BUDGET / cost));
    if (end <= enough || steps === 0)
        return hold(network, crew, usual);
    const found = anneal(network, crew, layout.lay(rule) === end ? rule : usual, steps, enough);
    return hold(network, crew, layout.lay(found) < end ? settle(network, crew, found, usual, steps / 4) : usual);
}

;// CONCATENATED MODULE: ./build/core/scheduling/development.js
/** The timeline's development: the plan's milestones, fitted in before the closing phases. */








/** A milestone as planned: all of it to do, and nothing to wait for but its dependencies. */
function plannedTask({ plan, settings, reviewDays }, position) {
    const { estimate, dependencies, lags, assignees } = (0,lists.at)(plan.milestones, position);
    const members = settings.members.length > 0 ? assignees.map((name) => settings.members.indexOf(name)) : [];
    return {
        position,
        days: estimate.days,
        review: reviewDays,
        release: 0,
        links: dependencies.map((from) => ({
            from,
            gap: settings.handoffDays + (lags?.get(from) ?? 0),
            isForMember: false,
        })),
        members,
        takesAnyone: settings.team !== undefined && members.length === 0,
    };
}
function refuseIfTooLong({ plan, closingDays }, span) {
    if (span + closingDays <= limits/* LIMITS */.b.days)
        return;
    const largest = plan.milestones.reduce((a, b) => (b.estimate.high > a.estimate.high ? b : a));
    const message = `Delivery would take ${(0,base_words/* number */.ai)(span + closingDays)} working days; the limit is ${(0,base_words/* number */.ai)(limits/* LIMITS */.b.days)}.`;
    throw new finding/* Refusal */.P_({ file: plan.file, line: largest.estimateLine }, { message, remedy: 'Check the estimates and their units.' });
}
function leaveRefusal({ settings }, members, what) {
    const away = members.flatMap((member) => settings.team?.members[member] ?? []).filter(({ leave }) => leave);
    const message = `The \`days-off\` of ${away.map(({ name }) => (0,base_words/* code */.aY)(name)).join(' and ')} leave ${what}.`;
    return new finding/* Refusal */.P_(away[0]?.place ?? {}, {
        message,
        remedy: 'Look for a range or a recurring event that is too wide.',
    });
}
function refuseIfNeverIn(ground) {
    const leave = ground.leaveFrom(0);
    for (const member of leave?.keys() ?? []) {
        let day = -1;
        while (day >= -limits/* LIMITS */.b.absence && leave_daysIn(leave, [member], day, day + 1) === 0)
            day--;
        if (day < -limits/* LIMITS */.b.absence)
            throw leaveRefusal(ground, [member], `no day in the ${(0,base_words/* number */.ai)(limits/* LIMITS */.b.absence)} before the deploy`);
    }
}
/** The `not_before` that makes an attempt overrun. Anything else that does is a refusal. */
function blame(ground, { network, span, overrun }) {
    const finishes = new Float64Array(network.size);
    const end = forwardPass(network, finishes);
    const placed = Number.isFinite(end) ? place(network) : [];
    const held = network.tasks.findLast(({ position, release, links }) => {
        const decides = links.every(({ from, gap }) => (0,lists.at)(finishes, from) + gap <= release);
        return release > 0 && decides && placed[position]?.slack === 0;
    });
    if (held)
        return { milestone: (0,lists.at)(ground.plan.milestones, held.position), days: overrun };
    const late = network.tasks.find(({ position, members }) => (0,lists.at)(finishes, position) > span && members.some((member) => network.leave?.[member]));
    if (!late)
        refuseIfTooLong(ground, end);
    throw leaveRefusal(ground, late?.members ?? [], `too few days for ${(0,base_words/* code */.aY)((0,lists.at)(ground.plan.milestones, late?.position ?? 0).id)}`);
}
function fitDevelopment(ground) {
    const { plan, settings, line, closingDays, leaveFrom } = ground;
    const tasks = plan.order.map((position) => plannedTask(ground, position));
    const size = plan.milestones.length;
    const milestoneOf = ({ position }) => (0,lists.at)(plan.milestones, position);
    // The limit holds whichever end of a range is scheduled.
    refuseIfTooLong(ground, forwardPass({ size, tasks: tasks.map((task) => ({ ...task, days: milestoneOf(task).estimate.high })) }));
    refuseIfNeverIn(ground);
    const crew = settings.team && {
        size: settings.team.size,
        handoff: settings.handoffDays,
        underWay: 0,
        freeFrom: [],
    };
    const staffed = (network, search) => crew ? arrange(network, crew, search) : network;
    const undated = staffed({ size, tasks });
    refuseIfTooLong(ground, forwardPass(undated));
    /** By position, the days from the start of the closing phases to each `not_before`. */
    const holds = new Map(plan.milestones.flatMap(({ notBefore }, position) => notBefore ? [[position, line.index(notBefore.day) + closingDays]] : []));
    const fit = (dates) => {
        if (dates.size === 0 && !leaveFrom(0))
            return { network: undated, span: forwardPass(undated), overrun: 0 };
        const arrangeAt = (span, search) => {
            const dated = tasks.map((task) => ({
                ...task,
                release: Math.max(0, span + (dates.get(task.position) ?? -span)),
            }));
            return staffed({ size, tasks: dated, leave: leaveFrom(-closingDays - span) }, search);
        };
        const roomy = forwardPass(undated) - Math.min(0, ...dates.values());
        return latestStart(arrangeAt, undated, dates.size === 0 ? Infinity : roomy);
    };
    let attempt = fit(holds);
    const unmet = attempt.overrun > 0 ? blame(ground, attempt) : undefined;
    if (unmet)
        attempt = fit(new Map());
    if (attempt.overrun > 0)
        blame(ground, attempt);
    refuseIfTooLong(ground, attempt.span);
    return { network: attempt.network, span: attempt.span, unmet };
}

;// CONCATENATED MODULE: ./build/core/scheduling/schedule.js
/** The timeline's schedule: counted back from the deploy, and independent of today and of progress. */






const LARGE_PROJECT = { days: 30, milestones: 5 };
function daysOf(phases) {
    return (0,lists/* sum */.cz)(phases.map((phase) => phase.days));
}
function backToBack(phases, from) {
    let day = from;
    return phases.map((phase) => ({ ...phase, start: day, completion: (day += phase.days) }));
}
function buildSchedule(plan, settings) {
    const closing = finalPhases(plan.strategy, settings);
    const line = new DayLine(settings.calendar, settings.deployDate);
    const ground = {
        plan,
        settings,
        line,
        leaveFrom: leaveOf(settings.team, line),
        reviewDays: daysOf(milestonePhases({ id: '', name: '' }, plan.strategy, settings)),
        closingDays: daysOf(closing),
    };
    const { network, span, unmet } = fitDevelopment(ground);
    const milestones = place(network, span).map((placement, position) => {
        const milestone = (0,lists.at)(plan.milestones, position);
        const phases = backToBack(milestonePhases(milestone, plan.strategy, settings), placement.completion);
        return { milestone, position, phases, ...placement };
    });
    const deliveryDays = span + ground.closingDays;
    // A calendar that cannot reach the start refuses here, and not in the middle of a report.
    line.date(-deliveryDays);
    return {
        ...ground,
        network,
        unmet,
        // The sort is stable, which keeps ties in file order.
        milestones: milestones.sort((a, b) => a.completion - b.completion),
        finalPhases: backToBack(closing, span),
        developmentDays: (0,lists/* sum */.cz)(plan.milestones.map(({ estimate }) => estimate.days)),
        deliveryDays,
    };
}
function criticalPath({ milestones }) {
    return milestones.filter(({ slack }) => slack === 0).map(({ milestone }) => milestone);
}
/** The date of one of the timeline's day numbers. */
function schedule_dateOf({ line, deliveryDays }, day) {
    return line.date(day - deliveryDays);
}
function schedule_startDate(schedule) {
    return schedule_dateOf(schedule, 0);
}
function dependencyIds({ milestones }, milestone) {
    return milestone.dependencies.map((position) => (0,lists.at)(milestones, position).id);
}
/** None where the team has no names. */
function memberNames({ settings }, members) {
    return members.flatMap((member) => settings.members[member] ?? []);
}

;// CONCATENATED MODULE: ./build/core/scheduling/forecast/work-left.js
/** From what a plan records of its progress to the network of the work that is left. */




/** What is taken to be left of work that has overrun. */
const quarterOf = (days) => Math.ceil(days / 4);
/** Days off stretch the work, and any overrun, but not the pull request between them. */
function daysWorked({ leave }, { days, review }, members, started) {
    const completion = Math.min(0, afterWorking(leave, members, started, days));
    const finish = Math.min(0, completion + review);
    return (leave_daysIn(leave, members, started, completion) + finish - completion + leave_daysIn(leave, members, finish, 0));
}
function stateOf(milestone, task, members, isBlocked, today) {
    const { status = 'waiting', startedAt, completedAt } = milestone.progress ?? {};
    const started = startedAt && today.dayOf(startedAt.day);
    const completed = completedAt && today.dayOf(Math.min(completedAt.day, today.asOf));
    if (status !== 'in-progress')
        return { milestone, state: status, members, started, completed, worked: 0, isBlocked };
    const worked = started === undefined ? 0 : daysWorked(today, task, members, started);
    const state = worked > task.days + task.review && !isBlocked ? 'overdue' : 'in_progress';
    return { milestone, state, members, started, worked, isBlocked };
}
/** The days of work and of pull request that a milestone in progress has left. */
function lengthLeft({ milestone, state, worked, isBlocked }, { days, review }) {
    const remaining = milestone.progress?.remaining;
    if (remaining)
        return { days: remaining.days, review };
    const left = days + review - worked;
    if (state === 'overdue' || (isBlocked && left < quarterOf(days)))
        return { days: quarterOf(days), review: 0 };
    return { days: Math.max(0, left - review), review: Math.min(left, review) };
}
const isUnderWay = ({ milestone, started = 0, isBlocked }) => milestone.progress?.status === 'in-progress' && started <= 0 && !isBlocked;
/** The team may have left the timeline's order, so work with no assignee goes to someone who has no other. */
function staff(size, handoff, underWay, states) {
    const taken = new Set(underWay.flatMap(({ members }) => members));
    const claim = (usual) => {
        const member = [...usual, ...Array(size).keys()].find((one) => !taken.has(one));
        if (member !== undefined)
            taken.add(member);
        return member === undefined ? undefined : [member];
    };
    for (const task of underWay.filter(({ takesAnyone }) => takesAnyone)) {
        const members = claim((0,lists.at)(states, task.position).members);
        if (members)
            Object.assign(task, { members, takesAnyone: false });
    }
    const freeFrom = Array.from({ length: size }, () => 0);
    for (const { milestone, members, completed = -Infinity } of states) {
        if (completed + handoff <= 0)
            continue;
        const isNamed = milestone.assignees.length > 0;
        for (const member of (isNamed ? undefined : claim(members)) ?? members) {
            freeFrom[member] = Math.max((0,lists.at)(freeFrom, member), completed + handoff);
        }
    }
    return { size, handoff, underWay: underWay.length, freeFrom };
}
function workLeft(schedule, today) {
    const { plan, settings } = schedule;
    const size = plan.milestones.length;
    const states = new Array(size);
    /** By position: whether it has a task, and the last recorded finish that its handoff counts from. */
    const hasTask = new Uint8Array(size);
    const recorded = new Float64Array(size).fill(-Infinity);
    const [underWay, later] = [[], []];
    for (const { position, members } of schedule.network.tasks) {
        const milestone = (0,lists.at)(plan.milestones, position);
        const planned = plannedTask(schedule, position);
        const links = planned.links.filter(({ from }) => hasTask[from]);
        const standing = (states[position] = stateOf(milestone, planned, members, links.length > 0, today));
        if (isFinished(milestone)) {
            recorded[position] = planned.links.reduce((last, { from }) => Math.max(last, (0,lists.at)(recorded, from)), standing.completed ?? -Infinity);
            // It takes no time and no handoff, but the order passes through it.
            const through = links.map((link) => ({ ...link, gap: 0 }));
            if (links.length > 0)
                later.push({ ...planned, days: 0, review: 0, links: through, members: [], takesAnyone: false });
            hasTask[position] = Number(links.length > 0);
            continue;
        }
        hasTask[position] = 1;
        if (standing.state === 'waiting') {
            const held = Math.max(0, milestone.notBefore ? today.dayOf(milestone.notBefore.day) : 0);
            const release = planned.links.reduce((day, { from, gap }) => Math.max(day, (0,lists.at)(recorded, from) + gap), held);
            later.push({ ...planned, links, release });
        }
        else {
            const task = {
                ...planned,
                ...lengthLeft(standing, planned),
                links,
                release: Math.max(0, standing.started ?? 0),
            };
            (isUnderWay(standing) ? underWay : later).push(task);
        }
    }
    const crew = settings.team && staff(settings.team.size, settings.handoffDays, underWay, states);
    return { states, network: { size, tasks: [...underWay, ...later], leave: today.leave }, crew };
}

;// CONCATENATED MODULE: ./build/core/scheduling/forecast/closing.js
/** Where the closing phases stand, once development is over. */



/** The phase that `delivery_progress` names, and the later ones after it. */
function fromNamedPhase(phases, { phase: id, startedAt }, today) {
    const index = phases.findIndex((phase) => phase.id === id);
    const phase = (0,lists.at)(phases, index);
    const start = startedAt ? today.dayOf(startedAt.day) : 0;
    const worked = Math.max(0, -start);
    const isOverdue = worked > phase.days;
    const left = isOverdue ? quarterOf(phase.days) : phase.days - worked;
    const completion = Math.max(0, start) + left;
    return {
        current: { phase, worked, left, isOverdue },
        phases: [{ ...phase, start, completion }, ...backToBack(phases.slice(index + 1), completion)],
    };
}
/** The done milestones without a date that no other done one depends on: development may have ended with any. */
function undatedEnds({ order, milestones }, states) {
    const isFollowed = new Set();
    for (const position of order.toReversed()) {
        if ((0,lists.at)(states, position).state !== 'done' && !isFollowed.has(position))
            continue;
        for (const dependency of (0,lists.at)(milestones, position).dependencies)
            isFollowed.add(dependency);
    }
    return states.filter(({ state, completed }, position) => state === 'done' && completed === undefined && !isFollowed.has(position));
}

;// CONCATENATED MODULE: ./build/core/scheduling/forecast/today.js
function todayOn({ line, leaveFrom }, asOf) {
    const origin = line.index(asOf);
    return {
        asOf,
        dayOf: (date) => line.index(date) - origin,
        dateOf: (day) => line.date(origin + day),
        leave: leaveFrom(origin),
    };
}

;// CONCATENATED MODULE: ./build/core/scheduling/forecast/projection.js
/** The work that is left, scheduled forward from today at its estimates. */












function hasBegun({ milestones, deliveryProgress }) {
    return (deliveryProgress !== undefined ||
        milestones.some(({ progress }) => progress && progress.status !== 'waiting'));
}
function refuseIfEndless({ plan, settings }, held, end) {
    if (end <= 2 * limits/* LIMITS */.b.days)
        return;
    const finishes = new Float64Array(held.size);
    forwardPass(held, finishes);
    const stuck = held.tasks.find(({ position }) => finishes[position] === Infinity);
    const member = stuck?.members.map((one) => settings.team?.members[one]).find((one) => one?.leave);
    if (stuck && member) {
        const message = `The \`days-off\` of ${(0,base_words/* code */.aY)(member.name)} leave too few days for ${(0,base_words/* code */.aY)((0,lists.at)(plan.milestones, stuck.position).id)}.`;
        throw new finding/* Refusal */.P_(member.place, {
            message,
            remedy: 'Give it to someone else, or shorten their time off.',
        });
    }
    const message = `The work left would take more than ${(0,base_words/* number */.ai)(2 * limits/* LIMITS */.b.days)} working days.`;
    throw new finding/* Refusal */.P_({ file: plan.file }, { message, remedy: 'Check the dates and each `remaining`.' });
}
function afterDevelopment(schedule, states, today) {
    const { plan, settings, finalPhases, closingDays } = schedule;
    const undated = undatedEnds(plan, states);
    const last = states.reduce((day, { completed = -Infinity }) => Math.max(day, completed), -Infinity);
    const isDated = undated.length === 0 && last > -Infinity;
    const start = isDated ? last : 0;
    const isPast = today.asOf > settings.deployDate;
    if (isPast && (!isDated || start + closingDays < 0))
        return { stage: 'delivered' };
    if (!isDated && closingDays > today.dayOf(settings.deployDate))
        return { stage: 'untraced', undated };
    return {
        stage: 'closing',
        phases: backToBack(finalPhases, start),
        signoff: Math.max(0, start + closingDays),
    };
}
/** `effort` is that of the search for a team's order of work. */
function project(schedule, asOf, effort = 1) {
    const { plan, settings, finalPhases, closingDays } = schedule;
    const today = todayOn(schedule, asOf);
    const work = workLeft(schedule, today);
    const ending = (rest) => ({
        ...work,
        today,
        held: { ...work.network, tasks: [] },
        phases: [],
        undated: [],
        ...rest,
    });
    const named = plan.deliveryProgress;
    if (named) {
        // Development is over, whatever its statuses say.
        const states = work.states.map((one) => isFinished(one.milestone) ? one : { ...one, state: 'done' });
        if (named.phase === DEPLOYED)
            return ending({ stage: 'delivered', states });
        const { current, phases } = fromNamedPhase(finalPhases, named, today);
        return ending({ stage: 'closing', states, current, phases, signoff: phases.at(-1)?.completion });
    }
    if (plan.milestones.every(isFinished))
        return ending(afterDevelopment(schedule, work.states, today));
    if (asOf > settings.deployDate && !plan.milestones.some(({ progress }) => progress))
        return ending({ stage: 'lapsed' });
    // With nothing begun and no dates, it is the very problem that the timeline has solved.
    const isSolved = !hasBegun(plan) && !today.leave && !plan.milestones.some(({ notBefore }) => notBefore);
    const search = { like: schedule.network, effort: isSolved ? 0 : effort };
    const held = work.crew ? arrange(work.network, work.crew, search) : work.network;
    const end = forwardPass(held);
    refuseIfEndless(schedule, held, end);
    return ending({
        stage: 'development',
        held,
        phases: backToBack(finalPhases, end),
        signoff: end + closingDays,
    });
}

;// CONCATENATED MODULE: ./build/core/scheduling/change/plan-edits.js





/** The estimate as written, with its days beside it unless it is already in days. */
function estimateText({ estimate: { written, days } }) {
    if (written === String(days))
        return (0,base_words/* count */.U9)(days, 'day');
    return /^[\d\s–-]+days?$/i.test(written) ? written : `${written} (${(0,base_words/* count */.U9)(days, 'day')})`;
}
const dated = (label, date) => date && `${label} ${(0,calendar_day/* toIso */.tK)(date.day)}`;
const joined = (parts) => parts.filter(Boolean).join(', ');
function progressText({ progress }) {
    if (!progress || progress.status === 'waiting')
        return 'not started';
    const { status, startedAt, completedAt, remaining } = progress;
    return joined([
        status.replace('-', ' '),
        dated('started', startedAt),
        dated('completed', completedAt),
        remaining && `${remaining.written} left`,
    ]);
}
/** Assignees are a constraint only where the team has names. */
function constraintParts({ plan, settings }, { assignees, lags, notBefore, due }) {
    const lagged = [...(lags ?? [])].map(([position, days]) => `${(0,base_words/* count */.U9)(days, 'day')} after ${(0,lists.at)(plan.milestones, position).id}`);
    const isAssigned = settings.members.length > 0 && assignees.length > 0;
    return [
        isAssigned ? `assigned to ${assignees.toSorted().join(' and ')}` : undefined,
        joined(lagged.sort()),
        dated('not before', notBefore),
        dated('due', due),
    ];
}
function phaseText({ deliveryProgress: named }) {
    return named ? joined([withoutPost(named.phase), dated('started', named.startedAt)]) : 'none';
}
function editsOf(before, was, after, milestone) {
    // Neither a new spelling of the same length nor a changed setting is a new estimate.
    const isReestimated = was.estimate.written !== milestone.estimate.written &&
        ['days', 'low', 'high'].some((end) => was.estimate[end] !== milestone.estimate[end]);
    const links = ({ plan }, one) => dependencyIds(plan, one).sort().join(', ') || 'none';
    const [old, current] = [constraintParts(before, was), constraintParts(after, milestone)];
    // A team that gains or loses its names is an edit of its own.
    if (was.assignees.join() === milestone.assignees.join())
        old[0] = current[0];
    const differing = (parts) => joined(parts.filter((_, index) => old[index] !== current[index])) || 'none';
    const edits = [
        ...(isReestimated
            ? [{ kind: 're-estimated', before: estimateText(was), after: estimateText(milestone) }]
            : []),
        { kind: 're-linked', before: links(before, was), after: links(after, milestone) },
        { kind: 'constraint', before: differing(old), after: differing(current) },
        { kind: 'progress', before: progressText(was), after: progressText(milestone) },
    ];
    return edits.filter((edit) => edit.before !== edit.after);
}
function byId({ milestones }) {
    return new Map(milestones.map((placed) => [placed.milestone.id, placed]));
}
function planEdits(before, after) {
    const [old, current] = [byId(before), byId(after)];
    const edits = after.milestones.flatMap(({ milestone, slack }) => {
        const was = old.get(milestone.id);
        const subject = { id: milestone.id, name: milestone.name, slackBefore: was?.slack, slackAfter: slack };
        if (!was)
            return [{ kind: 'added', ...subject, after: estimateText(milestone) }];
        return editsOf(before, was.milestone, after, milestone).map((edit) => ({ ...subject, ...edit }));
    });
    for (const { milestone, slack } of before.milestones.filter((placed) => !current.has(placed.milestone.id))) {
        edits.push({
            kind: 'removed',
            id: milestone.id,
            name: milestone.name,
            before: estimateText(milestone),
            slackBefore: slack,
        });
    }
    const [wasIn, isIn] = [phaseText(before.plan), phaseText(after.plan)];
    return wasIn === isIn
        ? edits
        : [...edits, { kind: 'progress', id: 'delivery_progress', before: wasIn, after: isIn }];
}

;// CONCATENATED MODULE: ./build/core/scheduling/change/setting-edits.js


const listed = (items) => items.toSorted().join(', ') || 'none';
function teamText(team) {
    if (team?.members.length === 0)
        return String(team.size);
    return listed(team?.members.map(({ name }) => name) ?? []);
}
/** The settings that can move a date, as a person would write them. */
function setting_edits_describe(settings) {
    const workweek = calendar_day/* WEEKDAYS */.w4.filter((_, day) => settings.calendar.workweek.includes(day));
    const values = {
        'deploy-date': (0,calendar_day/* toIso */.tK)(settings.deployDate),
        'qa-rounds': settings.qaRounds,
        'qa-days': settings.qaDays,
        range: settings.range,
        'hours-per-day': settings.hoursPerDay,
        'handoff-days': settings.handoffDays,
        ...Object.fromEntries(Object.entries(settings.phases).map(([key, days]) => [`phases.${key}`, days])),
        workweek: workweek.map((name) => name.slice(0, 3).toLowerCase()).join(', '),
        country: settings.country?.toUpperCase() ?? 'none',
        'days-off': listed(settings.daysOff),
        'working-days': listed(settings.workingDays),
        team: teamText(settings.team),
        'deploy-freezes': listed(settings.freezes.written),
    };
    return new Map(Object.entries(values).map(([name, value]) => [name, String(value)]));
}
/** The dates that are off on only one side, over the days that either schedule reaches. */
function daysOffEdit(id, [first, last], wasIn, isIn) {
    const only = { before: [], after: [] };
    for (let day = first; day <= last; day++) {
        if (wasIn(day) !== isIn(day))
            only[isIn(day) ? 'before' : 'after'].push((0,calendar_day/* toIso */.tK)(day));
    }
    if (only.before.length + only.after.length === 0)
        return [];
    return [{ kind: 'setting', id, before: listed(only.before), after: listed(only.after) }];
}
function leaveEdits(before, after, span) {
    return (after.team?.members ?? []).flatMap(({ name, daysOff, leave }) => {
        const was = before.team?.members.find((member) => member.name === name);
        if (!was || !(was.leave ?? leave))
            return [];
        const id = `team.${name}.days-off`;
        if (listed(was.daysOff) !== listed(daysOff))
            return [{ kind: 'setting', id, before: listed(was.daysOff), after: listed(daysOff) }];
        return daysOffEdit(id, span, (day) => was.leave?.isWorking(day) ?? true, (day) => leave?.isWorking(day) ?? true);
    });
}
function settingEdits(before, after) {
    const [was, is] = [before.settings, after.settings];
    const old = setting_edits_describe(was);
    const edits = [...setting_edits_describe(is)]
        .filter(([id, value]) => old.get(id) !== value)
        .map(([id, value]) => ({ kind: 'setting', id, before: old.get(id), after: value }));
    if (before.plan.strategy !== after.plan.strategy) {
        edits.unshift({
            kind: 'strategy',
            id: 'ordering_strategy',
            before: before.plan.strategy,
            after: after.plan.strategy,
        });
    }
    // An edit inside an .ics file changes no setting, only what the setting means.
    const span = [Math.min(schedule_startDate(before), schedule_startDate(after)), is.deployDate];
    const isExplained = edits.some(({ id }) => ['workweek', 'country', 'days-off', 'working-days'].includes(id));
    const inCalendars = isExplained
        ? []
        : daysOffEdit('days-off', span, (day) => was.calendar.isWorking(day), (day) => is.calendar.isWorking(day));
    return [...edits, ...inCalendars, ...leaveEdits(was, is, span)];
}

;// CONCATENATED MODULE: ./build/core/scheduling/change/change.js
/** How one version of a plan differs from another, in the timeline and in the forecast. */







/** Tasks and links visited while taking edits back. */
const change_BUDGET = 50_000;
const UNDONE = { 're-estimated': 'estimate', progress: 'progress' };
/** Takes the estimates and the progress back one edit at a time, last first, so that the effects add up. */
function effectsOf(edits, before, after, asOf) {
    const effects = new Map();
    if (edits.length * costOf(after.network) > change_BUDGET)
        return effects;
    const [old, current] = [byId(before), byId(after)];
    let { plan } = after;
    const signoff = () => (0,finding/* unlessRefused */.J0)([], () => project({ ...after, plan }, asOf, 0).signoff) ?? NaN;
    let reached = signoff();
    for (const edit of edits.toReversed()) {
        if (edit.kind !== 're-estimated' && edit.kind !== 'progress')
            continue;
        const [was, position] = [old.get(edit.id)?.milestone, current.get(edit.id)?.position];
        if (!was || position === undefined)
            continue;
        const key = UNDONE[edit.kind];
        plan = {
            ...plan,
            milestones: plan.milestones.with(position, { ...(0,lists.at)(plan.milestones, position), [key]: was[key] }),
        };
        const without = signoff();
        if (!Number.isNaN(reached - without))
            effects.set(edit, reached - without);
        reached = without;
    }
    return effects;
}
function forecastDaysBetween(before, after, { today, outlook }) {
    const was = outlook && project(before, today.asOf);
    if (!outlook || was?.signoff === undefined)
        return undefined;
    return after.line.index(outlook.signoff) - after.line.index(was.today.dateOf(was.signoff));
}
function compare(before, after, forecast) {
    const old = byId(before);
    const edits = [...settingEdits(before, after), ...planEdits(before, after)];
    const isUnderWay = hasBegun(before.plan) || hasBegun(after.plan);
    return {
        kind: 'compared',
        deliveryDays: after.deliveryDays - before.deliveryDays,
        forecastDays: forecast && (0,finding/* unlessRefused */.J0)([], () => forecastDaysBetween(before, after, forecast)),
        isUnderWay,
        startBefore: schedule_startDate(before),
        startAfter: schedule_startDate(after),
        edits,
        effects: isUnderWay && forecast && edits.length > 1
            ? effectsOf(edits, before, after, forecast.today.asOf)
            : new Map(),
        becameCritical: after.milestones
            .filter(({ milestone, slack }) => slack === 0 && (old.get(milestone.id)?.slack ?? 0) > 0)
            .map(({ milestone }) => milestone),
    };
}

;// CONCATENATED MODULE: ./build/core/base-version.js
/** The plan as it was at the base of a pull request, for comparison. */






/** Nothing if no comparison was asked for. */
async function changeSinceBase({ base, given }, { before }, after, forecast) {
    if (!base?.compare)
        return undefined;
    if (!before)
        return { kind: 'new-plan' };
    const { deployDate, qaRounds, qaDays } = after.settings;
    // A plan that had no settings yet is compared under today's.
    const fallback = layerOf(given.shell, {
        'deploy-date': (0,calendar_day/* toIso */.tK)(deployDate),
        'qa-rounds': String(qaRounds),
        'qa-days': String(qaDays),
    });
    const options = { shell: given.shell, scheduleOnly: true, summaryFirst: base.inputsChanged, fallback };
    const input = await readInput(base, before, options, []);
    const comparison = input &&
        (0,finding/* unlessRefused */.J0)([], () => compare(buildSchedule(input.planFile.plan, input.settings), after, forecast));
    return comparison ?? { kind: 'broken-base' };
}

;// CONCATENATED MODULE: ./build/core/checks/check.js




/** The two documents and the settings: all that a check of the gap analysis may look at. */
class Documents {
    plan;
    settings;
    timelineFile;
    found;
    regenerate;
    timeline;
    entries;
    byId;
    /** The working days from the timeline's own deploy date backwards, as far as they have been asked for. */
    backwards;
    cursor;
    constructor(plan, settings, timelineFile, found, 
    /** How to have the files regenerated, which is the remedy for most gaps. */
    regenerate) {
        this.plan = plan;
        this.settings = settings;
        this.timelineFile = timelineFile;
        this.found = found;
        this.regenerate = regenerate;
        this.timeline = found?.document ?? {};
        this.entries = (this.timeline.timeline ?? []).map((entry, index) => ({ ...entry, index }));
        this.byId = new Map(this.entries.toReversed().map((entry) => [entry.id, entry]));
        const deploy = (0,calendar_day/* fromIso */.ap)(this.timeline.workback?.production_deploy_date);
        this.backwards = deploy === undefined ? [] : [deploy];
        this.cursor = deploy ?? EARLIEST;
    }
    /** The date of a day number, counting back one day at a time from the timeline's own deploy date and total. */
    dateOf(day) {
        const steps = (this.timeline.summary?.total_delivery_days ?? NaN) - (day ?? NaN);
        while (this.cursor > EARLIEST && steps <= limits/* LIMITS */.b.days && this.backwards.length <= steps) {
            if (this.settings.calendar.isWorking(--this.cursor))
                this.backwards.push(this.cursor);
        }
        return this.backwards[steps];
    }
    entry(id) {
        return this.byId.get(id);
    }
    /** Each milestone that the timeline has, with its entry. */
    placed() {
        return this.plan.milestones.flatMap((milestone) => {
            const entry = this.entry(milestone.id);
            return entry ? [{ milestone, entry }] : [];
        });
    }
    /** The day on which the timeline has a milestone finished: merged, under `multi-pr`. */
    finish({ id }) {
        const merge = this.plan.strategy === 'multi-pr' ? this.entry(`${id}-merge`) : undefined;
        return (merge ?? this.entry(id))?.completion_day;
    }
    gap(path, message) {
        return { file: this.timelineFile, line: this.found?.lineOf(path), message, remedy: this.regenerate };
    }
    entryGap(entry, key, message) {
        return this.gap(['timeline', entry.index, key], `${(0,base_words/* code */.aY)(entry.id ?? '')} ${message}`);
    }
    planGap(milestone, line, message, remedy = this.regenerate) {
        return { file: this.plan.file, line, message: `${(0,base_words/* code */.aY)(milestone.id)} ${message}`, remedy };
    }
    /** A gap unless the summary has `wanted` under `key`. `because` completes "…, but". */
    expectSummary(key, wanted, because) {
        const found = this.timeline.summary?.[key];
        return found === wanted
            ? []
            : [this.gap(['summary', key], `${(0,base_words/* code */.aY)(key)} is ${shown(found)}, but ${because}.`)];
    }
}
/** A value from the timeline, in a message. */
function shown(value) {
    if (value === undefined)
        return 'missing';
    return typeof value === 'string' && !/^\d{4}-\d\d-\d\d$/.test(value) ? (0,base_words/* code */.aY)(value) : String(value);
}
/** A check that has nothing to say where there is no timeline. */
function ofTimeline(id, holds, run) {
    return { id, holds, run: (documents) => (documents.found ? run(documents) : undefined) };
}
/** Agreeing with a setting that was read from the timeline itself proves nothing, so it is no pass. */
function unlessCircular({ settings }, setting, gaps) {
    return gaps.length === 0 && settings.origins[setting] === 'timeline' ? undefined : gaps;
}

;// CONCATENATED MODULE: ./build/core/scheduling/forecast/options.js
/** The moves that would bring the forecast forward, each worked out by scheduling again. */








/** Tasks and links visited while looking for the milestone to shorten. */
const options_BUDGET = 1_000_000;
function daysSaved(from, other) {
    const signoff = (0,finding/* unlessRefused */.J0)([], other)?.signoff;
    return signoff === undefined ? 0 : (from.signoff ?? 0) - signoff;
}
function oneMoreMember({ plan, settings }, projection) {
    const { team } = settings;
    if (!team || team.size >= limits/* LIMITS */.b.members || projection.stage !== 'development')
        return undefined;
    const larger = { ...settings, team: { ...team, size: team.size + 1 } };
    // Work that is assigned stays so, which may leave them nothing to take.
    const canHelp = projection.network.tasks.some(({ takesAnyone }) => takesAnyone);
    const saved = canHelp
        ? daysSaved(projection, () => project(buildSchedule(plan, larger), projection.today.asOf))
        : 0;
    return { kind: 'add-person', daysSaved: Math.max(0, saved) };
}
function oneRoundFewer(schedule, projection) {
    const { plan, settings } = schedule;
    const lastRound = projection.phases.find(({ round }) => round === settings.qaRounds);
    const hasStarted = !lastRound || lastRound.start < 0 || lastRound.id === plan.deliveryProgress?.phase;
    if (settings.qaRounds === 1 || hasStarted)
        return undefined;
    const fewer = finalPhases(plan.strategy, { ...settings, qaRounds: settings.qaRounds - 1 });
    if (projection.stage === 'development')
        return { kind: 'drop-qa-round', daysSaved: schedule.closingDays - daysOf(fewer) };
    // A sole round's phases have other ids, but the same places in the list.
    const index = schedule.finalPhases.findIndex(({ id }) => id === plan.deliveryProgress?.phase);
    const deliveryProgress = plan.deliveryProgress && { ...plan.deliveryProgress, phase: (0,lists.at)(fewer, index).id };
    const shorter = {
        ...schedule,
        plan: { ...plan, deliveryProgress },
        finalPhases: backToBack(fewer, 0),
        closingDays: daysOf(fewer),
    };
    const { stage, signoff = 0 } = project(shorter, projection.today.asOf);
    return stage === 'untraced'
        ? undefined
        : { kind: 'drop-qa-round', daysSaved: (projection.signoff ?? 0) - signoff };
}
const withDays = (network, position, days) => ({
    ...network,
    tasks: network.tasks.map((task) => (task.position === position ? { ...task, days } : task)),
});
/** The most that one milestone can give back, down to a day of work. */
function oneShorter({ held, network, crew, states }, placed) {
    const end = forwardPass(held);
    const savedAt = (position, days) => end - forwardPass(withDays(held, position, days));
    const candidates = held.tasks
        .filter(({ position, days }) => days > 1 && (0,lists.at)(placed, position).slack === 0)
        .sort((a, b) => b.days - a.days || a.position - b.position)
        .slice(0, Math.max(10, options_BUDGET / costOf(held)));
    let best = { position: 0, days: 0, saved: 0 };
    for (const { position, days } of candidates) {
        // Only leave lets a milestone give back more than it loses.
        if (days - 1 <= best.saved && !held.leave)
            break;
        const saved = savedAt(position, 1);
        if (saved > best.saved)
            best = { position, days, saved };
    }
    if (best.saved === 0)
        return undefined;
    const { position, days } = best;
    const option = { kind: 'shorten', milestone: (0,lists.at)(states, position).milestone, of: days };
    const reordered = crew && end - forwardPass(arrange(withDays(network, position, 1), crew, { like: held }));
    if (reordered && reordered > best.saved)
        return { ...option, by: days - 1, daysSaved: reordered };
    let [by, tooLittle] = [days - 1, 0];
    while (by - tooLittle > 1) {
        const middle = (by + tooLittle) >> 1;
        if (savedAt(position, days - middle) === best.saved)
            by = middle;
        else
            tooLittle = middle;
    }
    return { ...option, by, daysSaved: best.saved };
}
/** Those that save most first. */
function optionsFor(schedule, projection, placed, extraMember) {
    return [oneRoundFewer(schedule, projection), oneShorter(projection, placed), extraMember]
        .filter((option) => option !== undefined)
        .filter((option) => option.daysSaved > 0)
        .sort((a, b) => b.daysSaved - a.daysSaved);
}

;// CONCATENATED MODULE: ./build/core/scheduling/forecast/pace.js
/** How long the team's finished work took, against its estimates. */


/** No one milestone counts as more than this many times its estimate, or less than that share of it. */
const CLIP = 4;
/** The middle of a range, on the scale of ratios. */
function centreOf({ low, high }) {
    return Math.sqrt(Math.max(1, low) * Math.max(1, high));
}
/** When a milestone with no `started_at` could start, unless something but its dependencies may have held it back. */
function impliedStart({ settings }, { states, today }, { milestone }) {
    const { dependencies, lags, notBefore } = milestone;
    if (settings.team || lags || dependencies.length === 0)
        return undefined;
    const last = dependencies.reduce((day, position) => Math.max(day, (0,lists.at)(states, position).completed ?? Infinity), -Infinity);
    const start = last + settings.handoffDays;
    return notBefore && today.dayOf(notBefore.day) > start ? undefined : start;
}
function paceOf(schedule, projection) {
    const totals = { milestones: 0, actual: 0, centre: 0 };
    for (const standing of projection.states) {
        const { milestone, members, started, completed } = standing;
        if (completed === undefined)
            continue;
        const start = started ?? impliedStart(schedule, projection, standing);
        // Ticking several off at once says nothing about pace.
        if (start === undefined || start > completed || (start === completed && started === undefined))
            continue;
        const actual = Math.max(1, leave_daysIn(projection.today.leave, members, start, completed - schedule.reviewDays));
        const centre = centreOf(milestone.estimate);
        totals.milestones++;
        totals.actual += Math.min(CLIP * centre, Math.max(centre / CLIP, actual));
        totals.centre += centre;
    }
    return totals.milestones > 0
        ? { milestones: totals.milestones, ratio: totals.actual / totals.centre }
        : undefined;
}

;// CONCATENATED MODULE: ./build/core/scheduling/forecast/trials.js
/** Schedules the work left many times over, with lengths drawn from the model in docs/forecast.md. */





const [MOST_TRIALS, FEWEST_TRIALS] = [2000, 200];
/** Tasks and links visited over all trials; it is what makes large plans get fewer. */
const trials_BUDGET = 1_500_000;
/** A normal draw is one of this many equally likely values, so that no trial needs a logarithm or a power. */
const SLICES = 512;
/** The team's own pace weighs as much as the general one once this many milestones are finished. */
const PRIOR_MILESTONES = 6;
/** The middle of each slice of the standard normal distribution, found by summing its density outwards. */
function normalSlices() {
    const slices = new Float64Array(SLICES);
    const width = 1 / 256;
    for (let [z, area, slice] = [0, 0, 0]; slice < SLICES / 2; z += width) {
        const strip = (width * Math.exp(-((z + width / 2) ** 2) / 2)) / Math.sqrt(2 * Math.PI);
        for (; (slice + 0.5) / SLICES < area + strip && slice < SLICES / 2; slice++) {
            const value = z + (width * ((slice + 0.5) / SLICES - area)) / strip;
            slices[SLICES / 2 + slice] = value;
            slices[SLICES / 2 - 1 - slice] = -value;
        }
        area += strip;
    }
    return slices;
}
/** The shift and spread of the factor that all of a trial's milestones share, on the scale of logarithms. */
function sharedFactor(pace) {
    const weight = pace ? pace.milestones / (pace.milestones + PRIOR_MILESTONES) : 0;
    return {
        shift: weight * (Math.log(pace?.ratio ?? 1) - 0.125),
        spread: Math.max(0.25, 0.3 * Math.sqrt(1 - weight)),
    };
}
/** The last finish of development in each trial, ascending. */
function runTrials({ held, states }, reviewDays, pace) {
    const normal = normalSlices();
    const factorsFor = (0,lists/* memoize */.Bj)((width) => {
        const sigma = Math.sqrt(0.25 + (Math.log(width) / 2.56) ** 2);
        return normal.map((z) => Math.exp(sigma * z));
    });
    const network = { ...held, tasks: held.tasks.map((task) => ({ ...task })) };
    const varying = network.tasks.flatMap((task) => {
        const { milestone, state, worked } = (0,lists.at)(states, task.position);
        if (state === 'done' || state === 'cancelled')
            return [];
        const remaining = milestone.progress?.remaining;
        const estimate = remaining ?? milestone.estimate;
        const factors = factorsFor(Math.max(1, estimate.high) / Math.max(1, estimate.low));
        task.review = reviewDays;
        return [{ task, centre: centreOf(estimate), factors, worked: remaining ? 0 : worked }];
    });
    const random = new Random();
    const finishes = new Float64Array(network.size);
    const trial = (shared) => {
        for (const { task, centre, factors, worked } of varying) {
            const days = Math.max(1, Math.round(centre * shared * (factors[random.below(SLICES)] ?? 1)));
            if (worked === 0) {
                task.days = days;
                continue;
            }
            const left = Math.max(days + reviewDays - worked, quarterOf(days));
            task.review = Math.min(left, reviewDays);
            task.days = left - task.review;
        }
        return forwardPass(network, finishes);
    };
    const trials = Math.min(MOST_TRIALS, Math.max(FEWEST_TRIALS, Math.floor(trials_BUDGET / costOf(network))));
    const { shift, spread } = sharedFactor(pace);
    // The shared draws are spread evenly over their distribution, which makes few trials go further.
    return Float64Array.from({ length: trials }, (_, index) => trial(Math.exp(shift + spread * (0,lists.at)(normal, Math.floor(((index + 0.5) * SLICES) / trials))))).sort();
}

;// CONCATENATED MODULE: ./build/core/scheduling/forecast/forecast.js
/** Where the work is heading: counted forward from today, and never committed. */









/** A forecast that meets a limit is left out: nothing that is committed depends on it. */
function unlessBeyondReach(what, findings, work) {
    try {
        return work();
    }
    catch (error) {
        if (!(error instanceof finding/* Refusal */.P_))
            throw error;
        findings.push((0,finding/* unclear */.lD)(error.place, { ...error.problem, message: `${what} ${error.problem.message}` }));
        return undefined;
    }
}
function deployOn({ settings }, { today }, signoff) {
    return settings.freezes.nextOpen(settings.calendar, today.dateOf(signoff));
}
function oddsOf(schedule, projection, pace) {
    const ends = runTrials(projection, schedule.reviewDays, pace);
    const lastInTime = projection.today.dayOf(schedule.settings.deployDate) - schedule.closingDays;
    const endAt = (percent) => (0,lists.at)(ends, Math.ceil((ends.length * percent) / 100) - 1);
    // Someone may leave for good before work that overruns is done.
    if (endAt(80) === Infinity)
        return undefined;
    const dateAt = (percent) => deployOn(schedule, projection, endAt(percent) + schedule.closingDays);
    return {
        trials: ends.length,
        p50: dateAt(50),
        p80: dateAt(80),
        onTime: ends.filter((end) => end <= lastInTime).length / ends.length,
    };
}
function forecastOf(schedule, asOf, findings) {
    const { settings } = schedule;
    const projection = project(schedule, asOf);
    const { today, stage, states, signoff } = projection;
    const placed = place(projection.held);
    const work = schedule.milestones.map(({ milestone, position }) => ({
        ...(0,lists.at)(states, position),
        left: isFinished(milestone) ? undefined : placed[position],
    }));
    const pace = paceOf(schedule, projection);
    if (signoff === undefined)
        return { ...projection, work, pace };
    const margin = today.dayOf(settings.deployDate) - signoff;
    const earliest = deployOn(schedule, projection, signoff);
    const odds = settings.odds && stage === 'development'
        ? unlessBeyondReach('There are no odds.', findings, () => oddsOf(schedule, projection, pace))
        : undefined;
    const extraMember = work.some(({ left }) => left?.memberWait)
        ? oneMoreMember(schedule, projection)
        : undefined;
    const needsHelp = margin < 0 || (odds?.onTime ?? 1) < 0.5;
    const options = needsHelp ? optionsFor(schedule, projection, placed, extraMember) : undefined;
    const outlook = {
        signoff: today.dateOf(signoff),
        earliest,
        margin,
        odds,
        options,
        extraMemberSaves: extraMember?.daysSaved,
    };
    return { ...projection, work, pace, outlook };
}
function buildForecast(schedule, asOf, findings) {
    return unlessBeyondReach('There is no forecast.', findings, () => forecastOf(schedule, asOf, findings));
}
/** The unfinished milestones that decide the earliest date, in timeline order. */
function criticalWork({ work }) {
    return work.filter(({ left }) => left?.slack === 0);
}
/** Its first and last dates, as recorded or as forecast; nothing for one that is not known. */
function datesOf({ today }, { milestone, state, left }, reviewDays) {
    const { startedAt, completedAt } = milestone.progress ?? {};
    if (!left)
        return [startedAt?.day, completedAt && Math.min(completedAt.day, today.dateOf(0))];
    // In its pull request, its own work is already behind it.
    const completion = left.start === left.completion && state !== 'waiting' ? left.finish - reviewDays : left.completion;
    return [state === 'waiting' ? today.dateOf(left.start) : startedAt?.day, today.dateOf(completion)];
}
/** The first and last dates that the timeline and the forecast span. */
function reachOf(schedule, forecast) {
    const { deployDate } = schedule.settings;
    return [schedule_startDate(schedule), Math.max(deployDate, forecast?.outlook?.earliest ?? deployDate)];
}
/** Whether there is nothing more to say about progress. */
function isOver(forecast) {
    return forecast?.stage === 'delivered' || forecast?.stage === 'lapsed';
}

;// CONCATENATED MODULE: ./build/core/checks/review-dates.js
/** The dates that a plan's milestones ask for, against those that they get. */







function startDates({ documents, schedule: { plan, settings, unmet } }) {
    if (!documents.found || !plan.milestones.some(({ notBefore }) => notBefore))
        return undefined;
    const early = documents.placed().flatMap(({ milestone, entry }) => {
        const [start, held] = [documents.dateOf(entry.start_day), milestone.notBefore];
        if (!held || start === undefined || start >= held.day)
            return [];
        return [
            documents.planGap(milestone, held.line, `starts on ${(0,calendar_day/* toIso */.tK)(start)} in the timeline, but may not before ${(0,calendar_day/* toIso */.tK)(held.day)}.`),
        ];
    });
    const held = unmet?.milestone.notBefore;
    if (early.length === 0 || !held)
        return early;
    const { calendar, freezes, deployDate } = settings;
    const works = freezes.nextOpen(calendar, calendar.add(deployDate, unmet.days));
    return [
        documents.planGap(unmet.milestone, held.line, `may not start before ${(0,calendar_day/* toIso */.tK)(held.day)}, which is too late for a deploy on ${(0,calendar_day/* toIso */.tK)(deployDate)}. The timeline leaves out every \`not_before\`.`, `Set \`deploy-date\` to ${(0,base_words/* code */.aY)((0,calendar_day/* toIso */.tK)(works))} or later, or let it start sooner.`),
    ];
}
function dueDates({ documents, schedule, forecast }) {
    const { plan, settings, reviewDays } = schedule;
    if (isOver(forecast) || !plan.milestones.some((milestone) => milestone.due && !isFinished(milestone)))
        return undefined;
    const isUnderWay = hasBegun(plan);
    const completions = isUnderWay
        ? (forecast?.work.map((work) => [work.milestone, work.left && datesOf(forecast, work, reviewDays)[1]]) ??
            [])
        : documents.placed().map(({ milestone, entry }) => [milestone, documents.dateOf(entry.completion_day)]);
    return completions.flatMap(([milestone, completion]) => {
        const { id, due } = milestone;
        if (!due || completion === undefined || completion <= due.day)
            return [];
        const late = (0,base_words/* count */.U9)(settings.calendar.between(due.day + 1, completion + 1), 'working day');
        const when = (day) => (0,calendar_day/* friendly */.I8)(day, settings.deployDate);
        const message = `misses its due date, ${when(due.day)}, by ${late}: the ${isUnderWay ? 'forecast' : 'timeline'} has it complete on ${when(completion)}.`;
        const remedy = `Shorten the work up to it, or set its due date to ${(0,base_words/* code */.aY)((0,calendar_day/* toIso */.tK)(completion))}.`;
        return [
            {
                ...documents.planGap(milestone, due.line, message, remedy),
                gist: `${(0,base_words/* code */.aY)(id)} misses ${when(due.day)} by ${late}`,
                brief: `For ${(0,base_words/* code */.aY)(id)}, see the due dates above. ${remedy}`,
            },
        ];
    });
}
/** A `start_date` could be a wish or a record, so it moves nothing. That is worth a word where it would have. */
function unheededStarts(schedule) {
    return schedule.milestones.flatMap(({ milestone: { id, startDate, notBefore, progress }, start }) => {
        if (!startDate || notBefore || progress?.startedAt || schedule_dateOf(schedule, start) >= startDate.day)
            return [];
        const message = `The \`start_date\` of ${(0,base_words/* code */.aY)(id)} is not read: the timeline starts it earlier, on ${(0,calendar_day/* toIso */.tK)(schedule_dateOf(schedule, start))}.`;
        const remedy = `To hold it back, write ${(0,base_words/* code */.aY)(`not_before: ${(0,calendar_day/* toIso */.tK)(startDate.day)}`)}; to record when it began, \`started_at\`.`;
        return [(0,finding/* unclear */.lD)({ file: schedule.plan.file, line: startDate.line }, { message, remedy })];
    });
}
const START_DATES = {
    id: 'start-dates',
    holds: 'No milestone starts before its `not_before`',
    severity: 'warning',
    run: startDates,
};
const DUE_DATES = {
    id: 'due-dates',
    holds: 'Every unfinished milestone completes by its `due`',
    severity: 'notice',
    run: dueDates,
};

;// CONCATENATED MODULE: ./build/core/checks/review-input.js


/** The notices about the input that depend on the schedule. */
function inputNotices({ schedule, forecast }) {
    return [
        ...schedule.settings.calendar.doubts(...reachOf(schedule, forecast)),
        ...(isOver(forecast) ? [] : [...schedule.plan.progressNotices, ...unheededStarts(schedule)]),
    ];
}

;// CONCATENATED MODULE: ./build/core/checks/review-progress.js
/** Whether what a plan says of its progress can still be true. */







function overdueGap({ milestone, worked }, { reviewDays }) {
    const { id, estimate, progress } = milestone;
    const remaining = progress?.remaining;
    const finish = '`status: done` and `completed_at`';
    const remedy = remaining
        ? `Is ${(0,base_words/* code */.aY)(`remaining: ${remaining.written}`)} still current? If not, update it, or set ${finish}.`
        : `Say what is left, like \`remaining: 3 days\`, or set ${finish}.`;
    return {
        line: remaining?.line ?? progress?.line,
        message: `${(0,base_words/* code */.aY)(id)} is overdue: it has taken ${(0,base_words/* count */.U9)(worked, 'working day')}, and was to take ${String(estimate.days + reviewDays)}.`,
        remedy,
        brief: `For ${(0,base_words/* code */.aY)(id)}, see above. ${remedy}`,
    };
}
function overduePhase({ current }, { deliveryProgress }) {
    if (!current?.isOverdue)
        return [];
    const { phase, worked } = current;
    const remedy = 'If it is over, give `delivery_progress` the next `phase` and its `started_at`.';
    const message = `The phase ${(0,base_words/* code */.aY)(withoutPost(phase.id))} is overdue: it has taken ${(0,base_words/* count */.U9)(worked, 'working day')}, and was to take ${String(phase.days)}.`;
    return [{ line: deliveryProgress?.line, message, remedy, brief: `See the phase above. ${remedy}` }];
}
function doneTooSoon({ milestones, order, deliveryProgress }) {
    /** For cancelled work, an unfinished milestone before it. */
    const behind = new Map();
    return order.flatMap((position) => {
        const milestone = (0,lists.at)(milestones, position);
        const { id, progress } = milestone;
        const dependencies = isFinished(milestone)
            ? milestone.dependencies.map((one) => (0,lists.at)(milestones, one))
            : [];
        const open = dependencies.map((one) => (isFinished(one) ? behind.get(one) : one)).find(Boolean);
        if (progress?.status === 'cancelled')
            behind.set(milestone, open);
        if (progress?.status !== 'done')
            return [];
        const unlink = `or take it out of the dependencies of ${(0,base_words/* code */.aY)(id)}.`;
        if (open && !deliveryProgress) {
            const message = `${(0,base_words/* code */.aY)(id)} is done, but ${(0,base_words/* code */.aY)(open.id)}, which it depends on, is not.`;
            return [{ line: progress.line, message, remedy: `Give ${(0,base_words/* code */.aY)(open.id)} \`status: done\`, ${unlink}` }];
        }
        const { completedAt } = progress;
        const later = completedAt &&
            dependencies.find((one) => (one.progress?.completedAt?.day ?? -Infinity) > completedAt.day);
        if (!later)
            return [];
        const message = `${(0,base_words/* code */.aY)(id)} was completed before ${(0,base_words/* code */.aY)(later.id)}, which it depends on.`;
        return [{ line: completedAt.line, message, remedy: `Correct a \`completed_at\`, ${unlink}` }];
    });
}
function wrongDates({ milestones, deliveryProgress }, { today }) {
    // A day's grace, since the writer's today may be our tomorrow.
    const ahead = (owner, key, date, instead) => date && date.day > today.asOf + 1
        ? [
            {
                line: date.line,
                message: `The ${(0,base_words/* code */.aY)(key)} of ${(0,base_words/* code */.aY)(owner)}, ${(0,calendar_day/* toIso */.tK)(date.day)}, is in the future.`,
                remedy: `Correct the date, or ${instead}.`,
            },
        ]
        : [];
    const ofMilestones = milestones.flatMap(({ id, progress }) => {
        const { startedAt, completedAt } = progress ?? {};
        const future = [
            ...ahead(id, 'started_at', startedAt, 'for a planned start write `not_before`'),
            ...ahead(id, 'completed_at', completedAt, 'write `status: in_progress` until it is done'),
        ];
        if (future.length > 0 || !startedAt || !completedAt || startedAt.day <= completedAt.day)
            return future;
        return [
            {
                line: completedAt.line,
                message: `${(0,base_words/* code */.aY)(id)} was completed before it was started.`,
                remedy: 'Correct its `started_at` or its `completed_at`.',
            },
        ];
    });
    return [
        ...ofMilestones,
        ...ahead('delivery_progress', 'started_at', deliveryProgress?.startedAt, 'name the phase that is under way'),
    ];
}
function untraced({ stage, undated }, { finalPhases }) {
    if (stage !== 'untraced')
        return [];
    const example = withoutPost(finalPhases.find(({ round }) => round)?.id ?? '');
    const phase = `the phase that is under way, like ${(0,base_words/* code */.aY)(`delivery_progress: { phase: ${example}, started_at: YYYY-MM-DD }`)}.`;
    const remedy = undated.length > 0
        ? `Give ${(0,base_words/* codeList */.E5)(undated.map(({ milestone }) => milestone.id))} a \`completed_at\`, or name ${phase}`
        : `Name ${phase}`;
    const message = 'Every milestone is done, but nothing says when, so there is no telling whether the closing phases are on time.';
    return [{ line: undated[0]?.milestone.progress?.line, message, remedy, brief: remedy }];
}
function progressCurrent({ schedule, forecast }) {
    const { plan } = schedule;
    if (!forecast || isOver(forecast) || !hasBegun(plan))
        return undefined;
    return [
        ...forecast.work.filter(({ state }) => state === 'overdue').map((work) => overdueGap(work, schedule)),
        ...overduePhase(forecast, plan),
        ...doneTooSoon(plan),
        ...wrongDates(plan, forecast),
        ...untraced(forecast, schedule),
    ].map((gap) => ({ ...gap, file: plan.file }));
}
const PROGRESS_CURRENT = {
    id: 'progress-current',
    holds: 'Nothing is overdue, and the recorded progress makes sense',
    severity: 'notice',
    run: progressCurrent,
};

;// CONCATENATED MODULE: ./build/core/checks/review.js
/** These judge the plan itself and not the arithmetic, so they do take the scheduler's word. */



function scheduleSlip({ schedule: { plan, settings }, change }) {
    if (settings.maxSlip === undefined || change?.kind !== 'compared')
        return undefined;
    const { deliveryDays, forecastDays = 0, isUnderWay, edits } = change;
    // Nobody is blocked for reporting progress, or for correcting finished work.
    const excess = (isUnderWay ? Math.min(deliveryDays, forecastDays) : deliveryDays) - settings.maxSlip;
    if (excess <= 0)
        return [];
    const cause = edits.find((edit) => edit.slackAfter === 0 && edit.kind !== 'progress');
    const forecast = isUnderWay ? `, the forecast moves ${(0,base_words/* number */.ai)(forecastDays)} later` : '';
    const allowance = `\`max-slip\` allows ${(0,base_words/* number */.ai)(settings.maxSlip)}.`;
    const remedy = `Take ${(0,base_words/* count */.U9)(excess, 'day')} off the critical path, or raise \`max-slip\`.`;
    return [
        {
            file: plan.file,
            line: plan.milestones.find(({ id }) => id === cause?.id)?.estimateLine,
            message: `Delivery grows by ${(0,base_words/* count */.U9)(deliveryDays, 'working day')}${forecast}, and ${allowance}`,
            remedy,
            brief: `The slip above is too large: ${allowance} ${remedy}`,
        },
    ];
}
function deployDateReachable({ schedule: { plan, settings }, forecast }) {
    if (!forecast?.outlook)
        return undefined;
    const { margin, earliest, options = [] } = forecast.outlook;
    if (margin >= 0)
        return [];
    const critical = criticalWork(forecast).map(({ milestone }) => milestone);
    const path = critical.length > 0 ? `, by way of ${(0,base_words/* codeList */.E5)(critical.map(({ id }) => id))}` : '';
    const untracked = plan.milestones.some(({ progress }) => progress) || plan.deliveryProgress
        ? ''
        : ' No milestone has a `status`, so none counts as done.';
    const move = `\`deploy-date\` to ${(0,base_words/* code */.aY)((0,calendar_day/* toIso */.tK)(earliest))}.`;
    return [
        {
            file: plan.file,
            line: critical[0]?.line ?? plan.deliveryProgress?.line,
            message: `${(0,calendar_day/* toIso */.tK)(settings.deployDate)} cannot be met: the earliest deploy is ${(0,calendar_day/* toIso */.tK)(earliest)}${path}.${untracked}`,
            remedy: options.length > 0 ? `Find ${(0,base_words/* count */.U9)(-margin, 'working day')}, or set ${move}` : `Set ${move}`,
            brief: 'See the forecast above.',
        },
    ];
}
const SCHEDULE_SLIP = {
    id: 'schedule-slip',
    holds: 'Delivery grows by no more than `max-slip`',
    run: scheduleSlip,
};
const DEPLOY_DATE_REACHABLE = {
    id: 'deploy-date-reachable',
    holds: 'The deploy date can still be met',
    severity: 'warning',
    run: deployDateReachable,
};

;// CONCATENATED MODULE: ./build/core/checks/expected-days.js
/** When a milestone should run, by the rules for lags, dates and people, stated a second time. */

function gapAfter({ settings }, { lags }, dependency) {
    return settings.handoffDays + (lags?.get(dependency) ?? 0);
}
/** The first day that its dependencies allow. Nothing if `finishOf` lacks one of them. */
function readyOn(documents, milestone, finishOf = (other) => documents.finish(other)) {
    let ready = 0;
    for (const position of milestone.dependencies) {
        const finish = finishOf((0,lists.at)(documents.plan.milestones, position));
        if (finish === undefined)
            return undefined;
        ready = Math.max(ready, finish + gapAfter(documents, milestone, position));
    }
    return ready;
}
/** The first day from `from` on that is not before its `not_before`. */
function heldUntil(documents, { notBefore }, from) {
    let day = from;
    if (notBefore)
        while ((documents.dateOf(day) ?? Infinity) < notBefore.day)
            day++;
    return day;
}
/** Those of an entry's assignees who have days off. */
function withLeave({ settings }, { assignees = [] }) {
    return assignees.flatMap((name) => settings.team?.members.find((member) => member.leave && member.name === name) ?? []);
}
function awayOn(documents, members, day) {
    const date = documents.dateOf(day);
    return date === undefined ? undefined : members.find(({ leave }) => leave?.isWorking(date) === false);
}
/** The days on which work that may start on `from` starts and completes. */
function runFrom(documents, entry, from, days) {
    const members = withLeave(documents, entry);
    if (members.length === 0 || days === 0)
        return [from, from + days];
    let start = from;
    while (awayOn(documents, members, start))
        start++;
    let completion = start;
    for (let done = 0; done < days; completion++)
        if (!awayOn(documents, members, completion))
            done++;
    return [start, completion];
}
/** The milestones that the timeline has days for, in the order in which they start. */
function bookings(documents) {
    const { order, milestones } = documents.plan;
    return order
        .flatMap((position) => {
        const milestone = (0,lists.at)(milestones, position);
        const [entry, finish] = [documents.entry(milestone.id), documents.finish(milestone)];
        if (entry?.start_day === undefined || finish === undefined)
            return [];
        return [{ milestone, entry, start: entry.start_day, until: finish + documents.settings.handoffDays }];
    })
        .sort((a, b) => a.start - b.start || a.until - b.until);
}
function bookingsByMember(documents) {
    const all = bookings(documents).flatMap((booking) => [...new Set(booking.entry.assignees)].map((name) => ({ name, booking })));
    return (0,lists/* groupBy */.$z)(all, ({ name }) => name);
}
/** The last finish if the project began a day later, with everyone's order of work held. */
function endIfADayLater(documents) {
    const finishes = new Map();
    const free = new Map();
    for (const { milestone, entry, start, until } of bookings(documents)) {
        const { assignees = [], completion_day: completion = start } = entry;
        const ready = Math.max(1, readyOn(documents, milestone, (other) => finishes.get(other)) ?? 0, ...assignees.map((name) => free.get(name) ?? 0));
        // It is never earlier than it is now, which covers its `not_before`.
        const delay = runFrom(documents, entry, Math.max(ready, start), milestone.estimate.days)[1] - completion;
        finishes.set(milestone, until - documents.settings.handoffDays + delay);
        for (const name of assignees)
            free.set(name, until + delay);
    }
    return Math.max(0, ...finishes.values());
}

;// CONCATENATED MODULE: ./build/core/checks/team.js




/** The bookings that start while `size` others are under way, each with one of those. */
function overbooked(all, size) {
    let current = [];
    return all.flatMap((booking) => {
        current = current.filter(({ until }) => until > booking.start);
        const other = current[size - 1];
        if (!other)
            current.push(booking);
        return other && booking.until > booking.start ? [[booking, other]] : [];
    });
}
function wrongAssignees(documents) {
    const { members } = documents.settings;
    return documents.placed().flatMap(({ milestone, entry }) => {
        const given = entry.assignees ?? [];
        const wanted = milestone.assignees;
        const isRight = wanted.length > 0
            ? given.length === wanted.length && wanted.every((name) => given.includes(name))
            : given.length === 1 && given.every((name) => members.includes(name));
        const needs = wanted.length > 0 ? (0,base_words/* codeList */.E5)(wanted) : 'one member of the team';
        return isRight
            ? []
            : [
                documents.entryGap(entry, 'assignees', `is given to ${(0,base_words/* codeList */.E5)(given) || 'nobody'}, but needs ${needs}.`),
            ];
    });
}
function workOnDaysOff(documents) {
    return bookings(documents).flatMap(({ milestone, entry, start }) => {
        const members = withLeave(documents, entry);
        const [first, completion] = runFrom(documents, entry, start, milestone.estimate.days);
        if (first === start && completion <= (entry.completion_day ?? completion))
            return [];
        for (let day = start; day < completion && members.length > 0; day++) {
            const [away, date] = [awayOn(documents, members, day), documents.dateOf(day)];
            if (!away || date === undefined)
                continue;
            return [
                documents.entryGap(entry, 'start_day', `needs ${(0,base_words/* code */.aY)(away.name)} on ${(0,calendar_day/* toIso */.tK)(date)}, their day off.`),
            ];
        }
        return [];
    });
}
function teamCapacity(documents) {
    const { team, members } = documents.settings;
    if (!team)
        return undefined;
    const size = documents.expectSummary('team_size', team.size, `the team has ${(0,base_words/* count */.U9)(team.size, 'member')}`);
    const clash = ({ entry, start }, why) => documents.entryGap(entry, 'start_day', `starts on day ${String(start)}, when ${why}.`);
    if (members.length === 0) {
        return [
            ...size,
            ...overbooked(bookings(documents), team.size).map(([booking]) => clash(booking, 'the whole team is taken')),
        ];
    }
    const twice = [...bookingsByMember(documents)].flatMap(([name, own]) => overbooked(own.map(({ booking }) => booking), 1).map(([booking, other]) => clash(booking, `${(0,base_words/* code */.aY)(name)} is still taken by ${(0,base_words/* code */.aY)(other.milestone.id)}`)));
    return [...size, ...wrongAssignees(documents), ...twice, ...workOnDaysOff(documents)];
}
const TEAM_CAPACITY = ofTimeline('team-capacity', 'Nobody has two milestones at once, or works on a day off', teamCapacity);

;// CONCATENATED MODULE: ./build/core/checks/up-to-date.js


function up_to_date_describe(value) {
    if (typeof value === 'object')
        return 'present';
    return shown(value);
}
function staleFile({ documents, difference }, file) {
    if (file !== documents.timelineFile || !difference) {
        const what = file === documents.plan.file ? 'has missing or stale `estimated_days`' : 'is missing or out of date';
        return { file, message: `${(0,base_words/* code */.aY)(file)} ${what}.`, remedy: documents.regenerate };
    }
    const { path, found, wanted } = difference;
    const where = path.map((step) => (typeof step === 'number' ? `[${String(step)}]` : `.${step}`)).join('');
    const should = wanted === undefined ? 'gone' : up_to_date_describe(wanted);
    return documents.gap(path, `The timeline is out of date: ${(0,base_words/* code */.aY)(where.slice(1))} is ${up_to_date_describe(found)}, and would be ${should}.`);
}
const UP_TO_DATE = {
    id: 'up-to-date',
    holds: 'Regenerating would change no value',
    run: (staleness) => staleness.files.map((file) => staleFile(staleness, file)),
};

;// CONCATENATED MODULE: ./build/core/checks/coverage.js





function milestonesIncluded(documents) {
    const { plan, entries } = documents;
    if (!documents.found) {
        return [documents.gap([], `There is no readable timeline at ${(0,base_words/* code */.aY)(documents.timelineFile)}.`)];
    }
    const ids = new Set(plan.milestones.map(({ id }) => id));
    const absent = plan.milestones
        .filter(({ id }) => documents.entry(id)?.type !== 'milestone')
        .map((milestone) => documents.planGap(milestone, milestone.line, 'is not a milestone in the timeline.'));
    const extra = entries
        .filter((entry) => entry.type !== 'delivery')
        .flatMap((entry) => {
        if (!ids.has(entry.id))
            return [documents.entryGap(entry, 'id', 'is in the timeline, but not in the plan.')];
        return documents.entry(entry.id ?? '') === entry
            ? []
            : [documents.entryGap(entry, 'id', 'is listed twice.')];
    });
    return [...absent, ...extra];
}
function dependencyOrder(documents) {
    const { plan } = documents;
    return documents.placed().flatMap(({ milestone, entry }) => milestone.dependencies.flatMap((position) => {
        const dependency = (0,lists.at)(plan.milestones, position);
        const finish = documents.finish(dependency);
        const gap = gapAfter(documents, milestone, position);
        if (finish === undefined || (entry.start_day ?? -1) >= finish + gap)
            return [];
        const message = `starts on day ${shown(entry.start_day)}, but ${(0,base_words/* code */.aY)(dependency.id)} finishes on day ${String(finish)}, ` +
            `so it cannot start before day ${String(finish + gap)}.`;
        return [documents.entryGap(entry, 'start_day', message)];
    }));
}
const COVERAGE = [
    {
        id: 'milestones-included',
        holds: "The timeline has exactly the plan's milestones",
        run: milestonesIncluded,
    },
    ofTimeline('dependency-order', 'No milestone starts before its dependencies allow', dependencyOrder),
    {
        id: 'estimated-days-added',
        holds: 'Every milestone has `estimated_days`',
        run: (documents) => documents.plan.milestones
            .filter(({ duration, statedDays }) => duration && daysIn(statedDays) === undefined)
            .map((milestone) => documents.planGap(milestone, milestone.estimateLine, 'has no number in `estimated_days`.')),
    },
];

;// CONCATENATED MODULE: ./build/core/checks/expected-phases.js
/** The phase rules, stated a second time: a check that shared the scheduler's table would share its mistakes. */



function pullRequestPhases(owner, { phases }) {
    return [
        [`${owner}-pr-creation`, 0],
        [`${owner}-pr-review`, phases['pr-review']],
        [`${owner}-review-feedback`, phases['review-feedback']],
        [`${owner}-merge`, 0],
    ];
}
function qaPhases({ qaRounds, qaDays }) {
    const round = (prefix, fixing, feedback) => [
        [`${prefix}-deadline`, qaDays],
        [`${prefix}-feedback-impl`, fixing],
        [`${prefix}-pr`, 0],
        [`${prefix}-feedback`, feedback],
        [`${prefix}-merge`, 0],
    ];
    if (qaRounds === 1)
        return round('post-qa', 2, 1);
    const later = Array.from({ length: qaRounds - 1 }, (_, index) => round(`post-qa-r${String(index + 2)}`, 2, 1));
    return [...round('post-qa-r1', 3, 2), ...later.flat()];
}
/** Whether an entry runs for `days`, leaving out its members' days off. */
function spans(documents, entry, days) {
    return (entry.start_day !== undefined &&
        runFrom(documents, entry, entry.start_day, days)[1] === entry.completion_day);
}
function missing(documents, phases) {
    return phases
        .filter(([id]) => documents.entry(id)?.type !== 'delivery')
        .map(([id]) => documents.gap(['timeline'], `The phase ${(0,base_words/* code */.aY)(id)} is missing.`));
}
/** Entries whose days, stated or spanned, are not those expected. */
function wrongLength(documents, phases) {
    return phases.flatMap(([id, days]) => {
        const entry = documents.entry(id);
        if (!entry || (entry.estimated_days === days && spans(documents, entry, days)))
            return [];
        const fault = entry.estimated_days === days
            ? `runs from day ${shown(entry.start_day)} to day ${shown(entry.completion_day)}`
            : `has \`estimated_days\` ${shown(entry.estimated_days)}`;
        const key = entry.estimated_days === days ? 'completion_day' : 'estimated_days';
        return [documents.entryGap(entry, key, `${fault}, but it takes ${(0,base_words/* count */.U9)(days, 'day')}.`)];
    });
}
/** Entries that do not start on the day, and in the place, where the one before them ends. */
function notBackToBack(documents, phases, from, afterIndex) {
    const gaps = [];
    let [day, index] = [from, afterIndex];
    for (const [id] of phases) {
        const entry = documents.entry(id);
        if (entry && day !== undefined && entry.start_day !== day) {
            const message = `starts on day ${shown(entry.start_day)}, but what comes before it ends on day ${String(day)}.`;
            gaps.push(documents.entryGap(entry, 'start_day', message));
        }
        else if (entry && entry.index < index) {
            gaps.push(documents.entryGap(entry, 'id', 'is listed before the work that it follows.'));
        }
        [day, index] = [entry?.completion_day, entry?.index ?? index];
    }
    return gaps;
}

;// CONCATENATED MODULE: ./build/core/checks/durations.js



const LONG_MILESTONE_DAYS = 30;
function durationConversion(documents) {
    const { milestones } = documents.plan;
    const inPlan = milestones.flatMap((milestone) => {
        const { duration, statedDays, estimate } = milestone;
        const stated = daysIn(statedDays);
        if (!duration || !statedDays || stated === undefined || stated === estimate.days)
            return [];
        const message = `has \`estimated_days\` ${String(stated)}, but ${(0,base_words/* code */.aY)(estimate.written)} is ${(0,base_words/* count */.U9)(estimate.days, 'day')}.`;
        return [documents.planGap(milestone, statedDays.line, message)];
    });
    return [
        ...inPlan,
        ...wrongLength(documents, milestones.map(({ id, estimate }) => [id, estimate.days])),
    ];
}
function zeroDurations(documents) {
    return documents.plan.milestones.flatMap((milestone) => {
        if (milestone.estimate.days === 0) {
            const remedy = 'Give it at least `1 day`, or remove it.';
            return [documents.planGap(milestone, milestone.estimateLine, 'is estimated at 0 days.', remedy)];
        }
        const entry = documents.entry(milestone.id);
        return entry?.estimated_days === 0
            ? [documents.entryGap(entry, 'estimated_days', 'has 0 days in the timeline.')]
            : [];
    });
}
function unexplained(documents) {
    return documents.plan.milestones
        .filter(({ estimate, hasNote }) => estimate.days > LONG_MILESTONE_DAYS && !hasNote)
        .map((milestone) => documents.planGap(milestone, milestone.estimateLine, `takes ${(0,base_words/* count */.U9)(milestone.estimate.days, 'day')}, more than ${String(LONG_MILESTONE_DAYS)}, and does not say why.`, 'Split it, or give the reason in `notes:`.'));
}
const DURATIONS = [
    { id: 'no-zero-duration', holds: 'No milestone takes 0 days', run: zeroDurations },
    { id: 'long-milestone-explained', holds: 'Every milestone above 30 days has a note', run: unexplained },
    { id: 'duration-conversion', holds: 'The days in both files match the estimates', run: durationConversion },
];

;// CONCATENATED MODULE: ./build/core/checks/model.js




function strategyResolved({ plan }) {
    if (!plan.unknownStrategy)
        return [];
    const { written, line } = plan.unknownStrategy;
    const message = `The strategy ${(0,base_words/* code */.aY)(written)} is not known, so ${(0,base_words/* code */.aY)(plan.strategy)} was used.`;
    return [{ file: plan.file, line, message, remedy: (0,base_words/* suggest */.ZA)(written, STRATEGIES) }];
}
/** The expected pull request phases are there at their lengths, and no others are. */
function pullRequests(documents, expected, rule) {
    const ids = new Set(expected.map(([id]) => id));
    const others = documents.entries.filter(({ id = '', type }) => type === 'delivery' &&
        /-(pr-creation|pr-review|review-feedback|merge)$/.test(id) &&
        !/^post-qa-(r\d+-)?merge$/.test(id) &&
        !ids.has(id));
    return [
        ...missing(documents, expected),
        ...wrongLength(documents, expected),
        ...others.map((entry) => documents.entryGap(entry, 'id', `does not belong: ${(0,base_words/* code */.aY)(documents.plan.strategy)} has ${rule}.`)),
    ];
}
function multiPrPhases(documents) {
    const { plan, settings } = documents;
    if (plan.strategy !== 'multi-pr')
        return undefined;
    const expected = plan.milestones.flatMap(({ id }) => pullRequestPhases(id, settings));
    return [
        ...pullRequests(documents, expected, 'one pull request for each milestone'),
        ...documents
            .placed()
            .flatMap(({ milestone, entry }) => notBackToBack(documents, pullRequestPhases(milestone.id, settings), entry.completion_day, entry.index)),
    ];
}
const MODEL = [
    { id: 'strategy-resolved', holds: 'The strategy is known', severity: 'warning', run: strategyResolved },
    ofTimeline('delivery-model', "The delivery model is the plan's strategy", (documents) => documents.expectSummary('delivery_model', documents.plan.strategy, `the strategy is ${(0,base_words/* code */.aY)(documents.plan.strategy)}`)),
    ofTimeline('multi-pr-phases', 'Each milestone has its own pull request', multiPrPhases),
    ofTimeline('single-pr-phases', 'One pull request follows all development', (documents) => documents.plan.strategy === 'multi-pr'
        ? undefined
        : pullRequests(documents, pullRequestPhases('post', documents.settings), 'one pull request, at the end')),
];

;// CONCATENATED MODULE: ./build/core/checks/size.js




function projectSize(documents) {
    const { milestones } = documents.plan;
    const days = (0,lists/* sum */.cz)(milestones.map(({ estimate }) => estimate.days));
    const isLarge = days > 30 || milestones.length > 5;
    const size = `${(0,base_words/* count */.U9)(days, 'day')} in ${(0,base_words/* count */.U9)(milestones.length, 'milestone')} is ${isLarge ? 'large' : 'small'}`;
    return [
        ...documents.expectSummary('total_development_days', days, `the estimates add up to ${String(days)}`),
        ...documents.expectSummary('milestone_count', milestones.length, `the plan has ${String(milestones.length)}`),
        ...documents.expectSummary('is_large_project', isLarge, size),
    ];
}
const qaEntries = ({ entries }) => entries.filter(({ id = '', type }) => type === 'delivery' && /^post-qa-(r\d+-)?(deadline|feedback-impl|pr|feedback|merge)$/.test(id));
function qaRounds(documents) {
    const { settings, plan } = documents;
    const expected = qaPhases(settings);
    // Under multi-pr, a milestone's own merge phase may happen to look like a round's.
    const known = new Set([...expected.map(([id]) => id), ...plan.milestones.map(({ id }) => `${id}-merge`)]);
    const asked = `the setting is ${(0,base_words/* count */.U9)(settings.qaRounds, 'round')}`;
    return unlessCircular(documents, 'qa-rounds', [
        ...documents.expectSummary('qa_rounds', settings.qaRounds, asked),
        ...missing(documents, expected),
        ...qaEntries(documents)
            .filter(({ id = '' }) => !known.has(id))
            .map((entry) => documents.entryGap(entry, 'id', `is in the timeline, but ${asked}.`)),
    ]);
}
function qaDays(documents) {
    const days = documents.settings.qaDays;
    const deadlines = qaEntries(documents).flatMap(({ id = '' }) => id.endsWith('-deadline') ? [[id, days]] : []);
    return unlessCircular(documents, 'qa-days', [
        ...documents.expectSummary('qa_days_per_round', days, `the setting is ${(0,base_words/* count */.U9)(days, 'day')}`),
        ...wrongLength(documents, deadlines),
    ]);
}
const SIZE = [
    ofTimeline('project-size', 'The total, the count and the size are right', projectSize),
    ofTimeline('qa-rounds', 'There are as many QA rounds as asked for', qaRounds),
    ofTimeline('qa-days', 'Every QA round has the days asked for', qaDays),
];

;// CONCATENATED MODULE: ./build/core/checks/timeline.js





/** Nothing if the timeline lacks one of them, which another check reports. */
function latestFinish(documents, milestones) {
    let latest = 0;
    for (const milestone of milestones) {
        const finish = documents.finish(milestone);
        if (finish === undefined)
            return undefined;
        latest = Math.max(latest, finish);
    }
    return latest;
}
function dependenciesOf({ plan }, milestone) {
    return milestone.dependencies.map((position) => (0,lists.at)(plan.milestones, position));
}
function sequentialDays(documents) {
    return documents.placed().flatMap(({ milestone, entry }) => dependenciesOf(documents, milestone).flatMap(({ id }) => {
        const earlier = documents.entry(id)?.completion_day;
        if (earlier === undefined || (entry.completion_day ?? -1) > earlier)
            return [];
        const message = `completes on day ${shown(entry.completion_day)}, no later than its dependency ${(0,base_words/* code */.aY)(id)} (day ${String(earlier)}).`;
        // With no handoff day, a milestone of 0 days causes this, and regenerating would not help.
        const remedy = milestone.estimate.days === 0 ? 'Give it at least `1 day`.' : documents.regenerate;
        return [{ ...documents.entryGap(entry, 'completion_day', message), remedy }];
    }));
}
/** For each entry, the day on which its member is free for it; nothing if the timeline gives it no such wait. */
function memberWaits(documents) {
    const waits = new Map();
    if (documents.settings.members.length > 0) {
        for (const own of bookingsByMember(documents).values()) {
            let previous;
            for (const { booking } of own) {
                waits.set(booking.entry, Math.max(waits.get(booking.entry) ?? 0, previous?.until ?? 0));
                previous = booking;
            }
        }
    }
    else if (documents.settings.team) {
        // With no names there is no telling who does what, so any member's coming free explains a start.
        const all = bookings(documents);
        const freed = new Set(all.map(({ until }) => until));
        for (const { entry, start } of all)
            if (freed.has(start))
                waits.set(entry, start);
    }
    return waits;
}
function parallelDays(documents) {
    const waits = memberWaits(documents);
    return documents.placed().flatMap(({ milestone, entry }) => {
        const ready = readyOn(documents, milestone);
        if (ready === undefined)
            return [];
        const from = Math.max(ready, waits.get(entry) ?? 0);
        const runFromDay = (day) => runFrom(documents, entry, day, milestone.estimate.days);
        // To start before a `not_before` is for `start-dates` to judge.
        const unheld = runFromDay(from);
        const [start, completion] = entry.start_day === unheld[0] ? unheld : runFromDay(heldUntil(documents, milestone, from));
        if (entry.start_day === start && entry.completion_day === completion)
            return [];
        const message = `runs from day ${shown(entry.start_day)} to day ${shown(entry.completion_day)}, ` +
            `but should run from ${String(start)} to ${String(completion)}.`;
        return [documents.entryGap(entry, entry.start_day === start ? 'completion_day' : 'start_day', message)];
    });
}
/** The last finish; or a later day, if days off keep the project from starting later to take up the spare ones. */
function closingStart(documents, [first]) {
    const last = latestFinish(documents, documents.plan.milestones);
    const stated = documents.entry(first)?.start_day;
    if (last === undefined || stated === undefined || stated <= last)
        return last;
    const hasLeave = documents.settings.team?.members.some(({ leave }) => leave);
    return hasLeave && endIfADayLater(documents) > stated ? stated : last;
}
function phasesFollowDevelopment(documents) {
    const { plan, settings } = documents;
    const deployment = ['post-deployment', settings.phases.deployment];
    const signoff = ['post-signoff', settings.phases.signoff];
    const review = plan.strategy === 'multi-pr' ? [] : pullRequestPhases('post', settings);
    const qa = qaPhases(settings);
    const lastMilestone = documents.entries.findLastIndex((entry) => entry.type === 'milestone');
    return [
        ...missing(documents, [deployment, signoff]),
        ...notBackToBack(documents, [...review, deployment, ...qa, signoff], closingStart(documents, review[0] ?? deployment), lastMilestone),
        // The lengths of the review phases and the QA deadlines have checks of their own.
        ...wrongLength(documents, [deployment, ...qa.filter(([id]) => !id.endsWith('-deadline')), signoff]),
    ];
}
function totalDeliveryDays(documents) {
    const day = documents.entry('post-signoff')?.completion_day;
    if (day === undefined)
        return [documents.gap(['timeline'], 'There is no signoff day to take the total from.')];
    return documents.expectSummary('total_delivery_days', day, `signoff completes on day ${String(day)}`);
}
const TIMELINE = [
    ofTimeline('sequential-days', 'Completion days rise along dependencies', sequentialDays),
    ofTimeline('parallel-days', 'Every milestone has its own right start and completion', parallelDays),
    ofTimeline('phases-follow-development', 'The phases run back to back from the last finish', phasesFollowDevelopment),
    ofTimeline('total-delivery-days', "The total is signoff's completion day", totalDeliveryDays),
];

;// CONCATENATED MODULE: ./build/core/checks/workback.js




const rowsOf = ({ timeline }) => timeline.workback?.schedule ?? [];
const rowPath = (index, key) => ['workback', 'schedule', index, key];
function dayDates(documents) {
    return (0,lists/* memoize */.Bj)((day) => {
        const date = documents.dateOf(day);
        return date === undefined ? undefined : (0,calendar_day/* toIso */.tK)(date);
    });
}
function projectStartDate(documents) {
    const { workback, summary } = documents.timeline;
    const wanted = dayDates(documents)(0);
    if (wanted !== undefined && workback?.project_start_date === wanted)
        return [];
    const reason = wanted === undefined
        ? 'there is no usable total and deploy date to count back from'
        : `${(0,base_words/* count */.U9)(summary?.total_delivery_days ?? 0, 'working day')} before the deploy is ${wanted}`;
    const message = `\`project_start_date\` is ${shown(workback?.project_start_date)}, but ${reason}.`;
    return [documents.gap(['workback', 'project_start_date'], message)];
}
function deployEntry(documents) {
    const wanted = (0,calendar_day/* toIso */.tK)(documents.settings.deployDate);
    const asked = `the deploy date is ${wanted}`;
    const rows = rowsOf(documents);
    const last = rows.at(-1);
    const gaps = documents.expectSummary('production_deploy_date', wanted, asked);
    const stated = documents.timeline.workback?.production_deploy_date;
    if (stated !== wanted) {
        gaps.push(documents.gap(['workback', 'production_deploy_date'], `The workback counts from ${shown(stated)}, but ${asked}.`));
    }
    if (last?.id !== 'production-deploy' || last.type !== 'deploy') {
        gaps.push(documents.gap(rowPath(rows.length - 1, 'id'), 'The workback does not end with the `production-deploy` entry.'));
    }
    else if (last.date !== wanted) {
        gaps.push(documents.gap(rowPath(rows.length - 1, 'date'), `The deploy entry's date is ${shown(last.date)}, but ${asked}.`));
    }
    return unlessCircular(documents, 'deploy-date', gaps);
}
function workingDays(documents) {
    const faultOf = (0,lists/* memoize */.Bj)((date) => {
        const day = (0,calendar_day/* fromIso */.ap)(date);
        if (day === undefined)
            return 'is not a date like `2027-03-26`';
        return documents.settings.calendar.isWorking(day) ? undefined : 'is not a working day';
    });
    const gaps = [];
    const judge = (date, key, path, owner) => {
        const fault = date === undefined ? undefined : faultOf(date);
        if (fault)
            gaps.push(documents.gap(path(), `${(0,base_words/* code */.aY)(key)}${owner ? ` of ${(0,base_words/* code */.aY)(owner)}` : ''}, ${shown(date)}, ${fault}.`));
    };
    for (const key of ['production_deploy_date', 'project_start_date']) {
        judge(documents.timeline.workback?.[key], key, () => ['workback', key]);
    }
    for (const [index, row] of rowsOf(documents).entries()) {
        for (const key of ['start_date', 'completion_date', 'date'])
            judge(row[key], key, () => rowPath(index, key), row.id);
    }
    return gaps;
}
function workbackEntries(documents) {
    const { entries } = documents;
    const rows = rowsOf(documents);
    const dated = rows.at(-1)?.type === 'deploy' ? rows.slice(0, -1) : rows;
    const dateOf = dayDates(documents);
    const gaps = [];
    for (let index = 0; index < Math.max(entries.length, dated.length); index++) {
        const [entry, row] = [entries[index], dated[index]];
        if (!entry || !row || entry.id !== row.id) {
            const name = (item) => (item ? (0,base_words/* code */.aY)(item.id ?? '') : 'nothing');
            // Every row after this one would be out of step too.
            return [
                ...gaps,
                documents.gap(rowPath(index, 'id'), `The workback has ${name(row)} where the timeline has ${name(entry)}.`),
            ];
        }
        for (const key of ['name', 'type']) {
            if (row[key] === entry[key])
                continue;
            gaps.push(documents.gap(rowPath(index, key), `${(0,base_words/* code */.aY)(row.id ?? '')} has another ${key} in the workback than in the timeline.`));
        }
        for (const [key, day] of [
            ['start_date', entry.start_day],
            ['completion_date', entry.completion_day],
        ]) {
            const wanted = dateOf(day);
            if (wanted !== undefined && row[key] === wanted)
                continue;
            const message = `${(0,base_words/* code */.aY)(row.id ?? '')} has ${(0,base_words/* code */.aY)(key)} ${shown(row[key])}, but day ${shown(day)} is ${wanted ?? 'outside the schedule'}.`;
            gaps.push(documents.gap(rowPath(index, key), message));
        }
    }
    return gaps;
}
function signoffDate(documents) {
    const index = rowsOf(documents).findIndex((row) => row.id === 'post-signoff');
    const signoff = rowsOf(documents)[index]?.completion_date;
    const deploy = documents.timeline.workback?.production_deploy_date;
    if (signoff !== undefined && signoff === deploy)
        return [];
    const message = `Signoff's completion date is ${shown(signoff)}, but the deploy date is ${shown(deploy)}.`;
    return [documents.gap(rowPath(index, 'completion_date'), message)];
}
const WORKBACK = [
    ofTimeline('project-start-date', 'The start is the total, in working days, before the deploy', projectStartDate),
    ofTimeline('deploy-entry', 'The last entry is the deploy, on the date asked for', deployEntry),
    ofTimeline('working-days', 'Every date is a working day', workingDays),
    ofTimeline('workback-entries', 'Every entry has the dates of its day numbers', workbackEntries),
    ofTimeline('signoff-date', 'Signoff completes on the deploy date', signoffDate),
];

;// CONCATENATED MODULE: ./build/core/checks/run.js














const GAP_ANALYSIS = [
    ...COVERAGE,
    ...DURATIONS,
    ...SIZE,
    ...MODEL,
    ...TIMELINE,
    TEAM_CAPACITY,
    ...WORKBACK,
];
const REVIEW = [
    START_DATES,
    DUE_DATES,
    SCHEDULE_SLIP,
    DEPLOY_DATE_REACHABLE,
    PROGRESS_CURRENT,
];
function statusOf(findings) {
    if (findings.every((finding) => finding.severity === 'notice'))
        return 'pass';
    return findings.some((finding) => finding.severity === 'error') ? 'fail' : 'warn';
}
/** With no `input`, every check is skipped. */
function run(checks, input, levels = {}) {
    return checks.map((check) => {
        const { id, holds } = check;
        const severity = levels[id] ?? check.severity ?? 'error';
        if (input === undefined || severity === 'off')
            return { id, holds, skipped: true, findings: [] };
        const gaps = check.run(input);
        return {
            id,
            holds,
            skipped: !gaps,
            findings: (gaps ?? []).map((gap) => ({ ...gap, check: id, severity })),
        };
    });
}
/** What reading the input found, under `valid-input` and `clear-input`. */
function inputChecks(findings, levels) {
    // By file, and within one by line; the sort is stable.
    const files = [...new Set(findings.map((finding) => finding.file))];
    const sorted = findings.toSorted((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0));
    const under = (id) => sorted.filter(({ check }) => check === id);
    const clearInput = {
        id: 'clear-input',
        holds: 'Nothing in the input looks misread or overlooked',
        severity: 'notice',
        run: (remarks) => remarks,
    };
    return [
        {
            id: 'valid-input',
            holds: 'The plan and the settings can be used',
            skipped: false,
            findings: under('valid-input'),
        },
        ...run([clearInput], levels && under('clear-input'), levels),
    ];
}
/** For a plan that has no schedule. `findings` are those of reading it. */
function skipChecks(mode, findings) {
    return [
        ...inputChecks(findings),
        ...run(GAP_ANALYSIS),
        ...run(mode === 'check' ? [UP_TO_DATE] : []),
        ...run(REVIEW),
    ];
}
/** Judges the files as they will be; or in check mode, as they are. Gives the timeline that was judged too. */
function runChecks({ mode, command }, { files, planFile, existing, settings }, { annotated, difference, writes, timeline: regenerated }, review, findings) {
    const [plan, timeline] = mode === 'check' ? [planFile.plan, existing.parsed] : [annotated.plan, regenerated];
    const remedy = `Run ${(0,base_words/* code */.aY)(command, 2000)} and commit the result.`;
    const documents = new Documents(plan, settings, files.timelineFile, timeline, remedy);
    const staleness = { documents, difference, files: writes.map(({ file }) => file) };
    const checks = [
        ...inputChecks([...findings, ...inputNotices(review)], settings.checks),
        ...run(GAP_ANALYSIS, documents, settings.checks),
        ...run(mode === 'check' ? [UP_TO_DATE] : [], staleness, settings.checks),
        ...run(REVIEW, { ...review, documents }, settings.checks),
    ];
    return { checks, timeline: timeline?.document };
}

;// CONCATENATED MODULE: ./build/core/input/discovery/locate.js





const LAYOUTS = [
    'implementation/milestones.yaml',
    'implementation/milestones.yml',
    'milestones.yaml',
    'milestones.yml',
];
function plansUnder(base) {
    return LAYOUTS.map((layout) => external_node_path_.posix.join(base, layout));
}
const timelineUnder = (base) => external_node_path_.posix.join(base, 'delivery/timeline.yaml');
function baseOf(milestonesFile) {
    const directory = external_node_path_.posix.dirname(milestonesFile);
    return external_node_path_.posix.basename(directory) === 'implementation' ? external_node_path_.posix.dirname(directory) : directory;
}
/** With no directory given: the repository's only plan. */
async function search(source, shell) {
    const found = await source.findPlans();
    const bases = [...new Set(found?.map(baseOf))];
    const [first] = bases;
    if (first !== undefined && bases.length === 1)
        return first;
    const setting = spell('base-directory', first ?? '<directory>', shell);
    let problem = {
        message: 'No plan was found: there is no `milestones.yaml` at the root, and no `implementation/milestones.yaml` anywhere.',
        remedy: `Add one, or point to yours with ${setting} or ${spell('milestones-file', '<path>', shell)}.`,
    };
    if (!found) {
        problem = {
            message: 'The repository has too many files to search for a plan.',
            remedy: `Set ${setting}.`,
        };
    }
    else if (first !== undefined) {
        const remedy = `Choose one, like ${setting}, or list them under \`plans\` in ${(0,base_words/* code */.aY)(DEFAULT_CONFIG)}.`;
        problem = { message: `Several plans were found: ${(0,base_words/* codeList */.E5)(found, 'and', 20)}.`, remedy };
    }
    const choices = bases.map((base) => ({ value: base, label: base }));
    return {
        exists: found?.length !== 0,
        candidates: [...plansUnder('.'), ...(found ?? [])],
        findings: [(0,finding/* invalid */.Gq)({}, problem, { setting: 'base-directory', choices })],
    };
}
/** Other files under the same base that could be the plan. A link to the plan itself is none. */
async function rivalPlans(source, plan, rivals) {
    const remedy = 'Keep one, or name it in `milestones-file`.';
    for (const rival of rivals) {
        const [one, other] = await Promise.all([source.open(plan), source.open(rival)]);
        if (one.kind !== 'file' || other.kind !== 'file' || one.path === other.path)
            continue;
        const message = `Both ${(0,base_words/* codeList */.E5)([plan, rival])} exist.`;
        // `implementation/` outranks the base itself, but neither extension outranks the other.
        return external_node_path_.posix.dirname(rival) === external_node_path_.posix.dirname(plan)
            ? [(0,finding/* invalid */.Gq)({ file: plan }, { message, remedy })]
            : [(0,finding/* doubtful */.Yb)({ file: rival }, { message: `${message} Only the first is read.`, remedy })];
    }
    return [];
}
/** With `implementation` itself taken for the base, the plan's timeline would be left to go stale. */
async function rivalTimeline(source, plan, timeline) {
    const usual = timelineUnder(baseOf(plan));
    if (timeline !== timelineUnder(external_node_path_.posix.dirname(plan)) || usual === timeline)
        return [];
    const problem = {
        message: `The timeline goes to ${(0,base_words/* code */.aY)(timeline)}, so ${(0,base_words/* code */.aY)(usual)} is not kept up to date.`,
        remedy: `Give ${(0,base_words/* code */.aY)(baseOf(plan))} as the base directory.`,
    };
    return (await present(source, [usual])).map((file) => (0,finding/* doubtful */.Yb)({ file }, problem));
}
async function locate(source, layers, shell) {
    const named = layer_valueOf(layers, 'milestones-file');
    let base = layer_valueOf(layers, 'base-directory') ?? (named === undefined ? undefined : baseOf(named));
    if (base === undefined) {
        // A location was given and could not be used: a search would find some other plan.
        if (deciding(layers, 'base-directory') ?? deciding(layers, 'milestones-file')) {
            return { exists: true, candidates: [], findings: [] };
        }
        const found = (await present(source, plansUnder('.'))).length > 0 ? '.' : await search(source, shell);
        if (typeof found !== 'string')
            return found;
        base = found;
    }
    const candidates = named === undefined ? plansUnder(base) : [named];
    const [first, ...rivals] = await present(source, candidates);
    const milestonesFile = first ?? named ?? external_node_path_.posix.join(base, 'implementation/milestones.yaml');
    const findings = [];
    if (first === undefined) {
        const setting = named === undefined ? 'base-directory' : 'milestones-file';
        const others = (await source.findPlans()) ?? [];
        const remedy = `Create it, or correct ${(0,base_words/* code */.aY)(setting)}.${others.length > 0 ? ` Plans found: ${(0,base_words/* codeList */.E5)(others)}.` : ''}`;
        findings.push((0,finding/* invalid */.Gq)(placeOf(layers, setting), { message: `There is no plan at ${(0,base_words/* code */.aY)(milestonesFile)}.`, remedy }));
    }
    else {
        findings.push(...(await rivalPlans(source, first, rivals)));
    }
    const chosen = layer_valueOf(layers, 'timeline-file');
    const timelineFile = chosen ?? timelineUnder(base);
    if (chosen === undefined)
        findings.push(...(await rivalTimeline(source, milestonesFile, timelineFile)));
    return {
        files: { baseDirectory: base, milestonesFile, timelineFile },
        exists: first !== undefined,
        candidates,
        findings,
    };
}

;// CONCATENATED MODULE: ./build/core/input/discovery/plan-specs.js










const EXTENSIONS = { markdown: 'md', ics: 'ics', csv: 'csv' };
function plan_specs_exportPath(timelineFile, format) {
    const { dir, name } = external_node_path_.posix.parse(timelineFile);
    return external_node_path_.posix.join(dir, `${name}.${EXTENSIONS[format]}`);
}
/** The timeline and its exports. */
function generatedPaths(files, layers) {
    if (!files)
        return [];
    const formats = new Set(layer_valueOf(layers, 'exports'));
    return [files.timelineFile, ...[...formats].map((format) => plan_specs_exportPath(files.timelineFile, format))];
}
function calendarPaths(layers) {
    const leave = membersOf(layer_valueOf(layers, 'team')).flatMap(({ daysOff }) => daysOff);
    return [...(layer_valueOf(layers, 'days-off') ?? []), ...leave, ...(layer_valueOf(layers, 'deploy-freezes') ?? [])]
        .map(parseDaysOff)
        .flatMap((item) => (!(0,finding/* isProblem */.AN)(item) && 'file' in item ? [item.file] : []));
}
/** The milestones files that layers could mean; none if they leave the plan to be found. */
function namedPlans(layers) {
    const [file, base] = [layer_valueOf(layers, 'milestones-file'), layer_valueOf(layers, 'base-directory')];
    if (file !== undefined)
        return [file];
    return base === undefined ? [] : plansUnder(base);
}
function withoutLocation(layer) {
    return {
        ...layer,
        places: { ...layer.places, ...Object.fromEntries(LOCATION_SETTINGS.map((name) => [name, undefined])) },
    };
}
/** The config's layers for each plan of this run. An input or flag that names a plan selects that one. */
function plan_specs_select(given, { top, plans }) {
    const stacks = plans.length > 0 ? plans.map((plan) => [plan, top]) : [[top]];
    const wanted = namedPlans([given]);
    if (wanted.length === 0)
        return stacks;
    const matching = stacks.filter((stack) => {
        const named = namedPlans(stack);
        const base = layer_valueOf(stack, 'base-directory');
        const sameBase = base !== undefined && base === given.values['base-directory'];
        return sameBase || named.some((file) => wanted.includes(file));
    });
    if (matching.length > 0)
        return matching;
    // The config's paths belong to some other plan, whose timeline this one must not overwrite.
    return [[namedPlans([top]).length > 0 ? withoutLocation(top) : top]];
}
/** Two plans that write one file would undo each other on every run. */
function reportSharedFiles(specs) {
    const uses = specs.flatMap((spec) => spec.files
        ? [spec.files.milestonesFile, ...generatedPaths(spec.files, spec.layers)].map((path) => ({
            path,
            spec,
        }))
        : []);
    for (const [path, users] of (0,lists/* groupBy */.$z)(uses, (use) => use.path)) {
        if (users.length < 2)
            continue;
        const problem = {
            message: `${(0,base_words/* code */.aY)(path)} would be used twice.`,
            remedy: 'Give each plan its own `base-directory`, or its own `milestones-file` and `timeline-file`.',
        };
        for (const spec of new Set(users.map((user) => user.spec)))
            spec.findings.push((0,finding/* invalid */.Gq)({ file: path }, problem));
    }
}
/** The plans of a run; at least one, if only to say why there is none. */
async function findPlanSpecs(source, configSource, given) {
    const config = await readConfig(configSource, given.configFile);
    const typed = layerOf(given.shell, given.values);
    const specs = await Promise.all(plan_specs_select(typed, config).map(async (stack) => {
        const { candidates, files, exists, findings } = await locate(source, [typed, ...stack], given.shell);
        const answers = layerOf('answer', given.answers?.get(files?.milestonesFile ?? '') ?? {});
        const layers = [answers, typed, ...stack];
        return {
            files,
            exists,
            layers,
            configReadable: config.readable,
            // An unreadable config may well have said where the plan is.
            findings: [
                ...given.findings,
                ...layers.flatMap((layer) => layer.findings),
                ...(config.readable ? findings : []),
            ],
            watched: [
                ...candidates,
                ...configCandidates(given.configFile),
                ...generatedPaths(files, layers),
                ...calendarPaths(layers),
            ],
        };
    }));
    reportSharedFiles(specs);
    return specs;
}

;// CONCATENATED MODULE: ./build/core/input/discovery/subjects.js

const specsOf = (side, given) => findPlanSpecs(side.source, side.configSource ?? side.source, given);
/** The settings could not say which plan is meant, so nothing can be concluded from its absence. */
const isUnclear = (spec) => !spec.configReadable || (spec.exists && !spec.files);
function counterpart(spec, specs, earlier) {
    const sharing = (key) => earlier.find((other) => other.files && other.files[key] === spec.files?.[key]);
    // The only plan is the same plan, wherever it has moved.
    const only = specs.length === 1 && earlier.length === 1 ? earlier[0] : undefined;
    return sharing('milestonesFile') ?? sharing('timelineFile') ?? only ?? earlier.find(isUnclear);
}
/** Finds the plans without reading them, so that a caller can pass over those that do not concern it. */
async function survey(request) {
    const { given, base } = request;
    const [specs, atBase] = await Promise.all([specsOf(request, given), base ? specsOf(base, given) : []]);
    const earlier = atBase.filter((spec) => spec.exists || isUnclear(spec));
    const subjects = specs.map((spec) => {
        const before = counterpart(spec, specs, earlier);
        const deleted = before?.exists === true && !spec.exists && spec.configReadable;
        return { spec, before, deleted, watched: [...spec.watched, ...(before?.watched ?? [])] };
    });
    if (specs.some(isUnclear))
        return subjects;
    const gone = earlier
        .filter((spec) => spec.files && spec.exists && !subjects.some(({ before }) => before === spec))
        .map((spec) => ({ spec, before: spec, deleted: true, watched: spec.watched }));
    // Where every plan was deleted, that none can be found is no fault.
    return [...subjects.filter(({ spec, deleted }) => gone.length === 0 || deleted || spec.files), ...gone];
}

;// CONCATENATED MODULE: ./build/core/format/markdown.js

const INVISIBLE_BREAK = '\u200b';
/** The mark is kept for failed checks, so that a search for it finds nothing else. */
function withoutCross(text) {
    return text.replaceAll('✗', '×');
}
/** Text that GitHub shows as it is: no markup, HTML, mention, reference, link, emoji code or formula. */
function markdown_escape(text, dollar) {
    return (withoutCross(text)
        .replace(/[\\`*_[\]|~]/g, '\\$&')
        // Escapes do not stop these, which GitHub looks for after rendering.
        .replace(/[@#](?=\S)|:(?=[\w/+\\-])|\b(?:gh-|www)(?=[\d.])/gi, `$&${INVISIBLE_BREAK}`)
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;')
        .replaceAll('>', '&gt;')
        .replaceAll('$', () => dollar));
}
/** A message in which backticks mark code. However they pair up, each part is made safe for what it becomes. */
function inline(message) {
    const parts = withoutCross((0,base_words/* oneLine */.TN)(message)).split('`');
    const isCode = (index) => index % 2 === 1 && index < parts.length - 1 && parts[index]?.trim() !== '';
    // GitHub pairs dollar signs after it has read the backslashes; only an element keeps two apart.
    const prose = parts.filter((_, index) => !isCode(index)).join('');
    const dollar = prose.indexOf('$') === prose.lastIndexOf('$') ? '\\$' : '<span>$</span>';
    // Two code spans must not touch, or their backticks would read as one longer fence.
    return parts
        .map((part, index) => isCode(index)
        ? `\`${part}\``
        : markdown_escape(part, dollar) || (index > 0 && index < parts.length - 1 ? ' ' : ''))
        .join('');
}
/** Cells are messages. */
function table(head, rows) {
    // A table is split into cells before its code spans are read, so a bar inside one needs a stand-in.
    const cell = (message) => inline(message.replace(/`[^`]*`/g, (span) => span.replaceAll('|', '¦')));
    const line = (cells) => `| ${cells.join(' | ')} |`;
    return [line(head), line(head.map(() => '---')), ...rows.map((row) => line(row.map(cell)))].join('\n');
}
/** `summary` is HTML, so it must hold none of a user's text. */
function folded(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function bullets(lines) {
    return lines.map((line) => `- ${line}`).join('\n');
}

;// CONCATENATED MODULE: ./build/core/format/schedule.js






/** A name from a plan, inside a message: its own backticks are not to mark code. */
function nameOf(name, most = 120) {
    return (0,base_words/* shorten */.ml)(name.replaceAll('`', "'"), most);
}
/** Every entry with its dates, as a Markdown table. */
function scheduleTable(schedule) {
    const date = (0,lists/* memoize */.Bj)((day) => (0,calendar_day/* friendly */.I8)(schedule_dateOf(schedule, day)));
    const isStaffed = schedule.settings.members.length > 0;
    const phaseRow = ({ name, days, start, completion }) => [
        '',
        nameOf(name, 200),
        (0,base_words/* number */.ai)(days),
        date(start),
        date(completion),
        '',
    ];
    const development = schedule.milestones.flatMap(({ milestone, start, completion, slack, phases, members }) => [
        [
            (0,base_words/* code */.aY)(milestone.id),
            nameOf(milestone.name, 200),
            (0,base_words/* number */.ai)(milestone.estimate.days),
            date(start),
            date(completion),
            slack === 0 ? 'critical' : (0,base_words/* number */.ai)(slack),
            ...(isStaffed ? [nameOf(memberNames(schedule, members).join(', '), 200)] : []),
        ],
        ...phases.map(phaseRow),
    ]);
    const deploy = ['', DEPLOY.name, '', '', date(schedule.deliveryDays), ''];
    return table(['Id', 'Name', 'Days', 'Start', 'Completion', 'Slack', ...(isStaffed ? ['Who'] : [])], [...development, ...schedule.finalPhases.map(phaseRow), deploy]);
}

// EXTERNAL MODULE: ./build/core/input/calendar/holiday-name.js
var holiday_name = __nccwpck_require__(3118);
;// CONCATENATED MODULE: ./build/core/report/days-off.js
/** Which days the schedule skipped, and which it might have been expected to skip. */




/** A day in lieu lies within this many days of its holiday. */
const LIEU_REACH = 7;
/** The name of a day in lieu that does not say for which holiday. */
const ANY_LIEU = /^(substitute|observed|(day (off )?)?in lieu|振替|대체)/i;
/** These are on a weekend every year, so nobody misses a day for them. */
const ALWAYS_WEEKEND = /saturday|sunday|^(orthodox )?(easter|pentecost|whitsun)( day)?$/i;
/** Whether a holiday on a weekend also takes a day of the work week near it, as itself or as a day in lieu. */
function takesWeekday(calendar, day, name) {
    const key = (0,holiday_name/* nameKey */.Rc)((0,holiday_name/* withoutBrackets */.o4)(name));
    for (let near = day - LIEU_REACH; near <= day + LIEU_REACH; near++) {
        const note = calendar.isInWorkweek(near) ? calendar.note(near) : undefined;
        const other = (note?.holiday ?? note?.waived)?.name;
        if (other !== undefined && (ANY_LIEU.test(other) || (0,holiday_name/* nameKey */.Rc)(other).includes(key)))
            return true;
    }
    return false;
}
/** What there is to say of a day, if anything. */
function remarkOn(calendar, day) {
    const { holiday, waived, isListed } = calendar.note(day) ?? {};
    if (calendar.isInWorkweek(day)) {
        return holiday ? nameOf(holiday.name) : waived && `${nameOf(waived.name)}, worked after all`;
    }
    if (isListed)
        return 'worked, though outside the work week';
    if (!holiday || holiday.name === calendar_holiday/* UNNAMED */.rY || ALWAYS_WEEKEND.test(holiday.name))
        return undefined;
    if (takesWeekday(calendar, day, holiday.name))
        return undefined;
    return `${nameOf(holiday.name)}, on a weekend with no day in lieu`;
}
/** The days off from `first` through `last`, each run of them as one message. */
function days_off_daysOffList(calendar, first, last) {
    const runs = [];
    // A run goes on over a weekend, and ends at an ordinary working day.
    let isOpen = false;
    for (let day = first; day <= last; day++) {
        const [remark, run] = [remarkOn(calendar, day), runs.at(-1)];
        if (remark === undefined)
            isOpen &&= !calendar.isInWorkweek(day) && run !== undefined && calendar.isInWorkweek(run.last);
        else if (isOpen && run?.remark === remark)
            run.last = day;
        else {
            runs.push({ first: day, last: day, remark });
            isOpen = true;
        }
    }
    return runs.map((run) => {
        const from = run.first === run.last ? '' : `${(0,calendar_day/* friendly */.I8)(run.first, run.last)} to `;
        return `${from}${(0,calendar_day/* friendly */.I8)(run.last)}: ${run.remark}`;
    });
}

;// CONCATENATED MODULE: ./build/core/report/result.js

function standingOf({ forecast }) {
    if (forecast?.outlook)
        return forecast.outlook.margin < 0 ? 'late' : 'on-track';
    return forecast?.stage === 'delivered' ? 'delivered' : 'unknown';
}
function findingsOf(...plans) {
    return plans.flatMap((plan) => plan.checks.flatMap((check) => check.findings));
}
function overallStatus(plans) {
    return statusOf(findingsOf(...plans));
}
function writesOf(plans) {
    return plans.flatMap((plan) => plan.writes);
}
function isUnusable(plans) {
    return findingsOf(...plans).some(({ check, severity }) => check === 'valid-input' && severity === 'error');
}
function shouldFail(plans, failOn) {
    const status = overallStatus(plans);
    return (isUnusable(plans) ||
        (failOn === 'warning' && status !== 'pass') ||
        (failOn === 'error' && status === 'fail'));
}
function mapFindings(plan, change) {
    return {
        ...plan,
        checks: plan.checks.map((check) => ({ ...check, findings: check.findings.map(change) })),
    };
}
/** The result with the line numbers that the plan has once it is annotated. */
function asWritten(plan, annotated) {
    return mapFindings(plan, (finding) => {
        const { file, line } = finding;
        return file === annotated.plan.file && line
            ? { ...finding, line: annotated.lineAfter(line), lineBefore: line }
            : finding;
    });
}
/** The result with the line numbers of the files as they are, for when they were not written after all. */
function asUnwritten(plan) {
    return mapFindings(plan, (finding) => ({ ...finding, line: finding.lineBefore ?? finding.line }));
}

// EXTERNAL MODULE: ./build/core/timeline/exports/exporter.js
var exporter = __nccwpck_require__(5415);
;// CONCATENATED MODULE: ./build/core/timeline/exports/csv.js


const HEADER = 'id,name,type,start_date,completion_date,start_day,completion_day,estimated_days,slack_days,dependencies';
function cell(value) {
    // A leading apostrophe is how a spreadsheet is told that a cell is text and not a formula. Where the
    // semicolon is the separator, a cell can start after one, quotes or no quotes.
    const text = (0,base_words/* oneLine */.TN)(String(value ?? '')).replace(/(^|; ?)(?="*[=+\-@＝＋－＠])/g, "$1'");
    return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
const csv = {
    signature: HEADER,
    render({ timeline, workback, summary }, schedule) {
        const isStaffed = schedule.settings.members.length > 0;
        const slack = new Map(schedule.milestones.map((placed) => [placed.milestone.id, placed.slack]));
        const rows = workback.schedule.map((row, index) => {
            const entry = timeline[index];
            const days = entry
                ? [entry.start_day, entry.completion_day, entry.estimated_days]
                : [summary.total_delivery_days, summary.total_delivery_days, 0];
            return [
                row.id,
                row.name,
                row.type,
                ...(0,exporter/* datesOf */.r)(row),
                ...days,
                slack.get(row.id),
                entry?.dependencies?.join(', '),
                ...(isStaffed ? [entry?.assignees?.join(', ')] : []),
            ]
                .map(cell)
                .join(',');
        });
        // Without a byte-order mark, Excel reads UTF-8 as the local code page.
        return `\ufeff${[isStaffed ? `${HEADER},assignees` : HEADER, ...rows].join('\r\n')}\r\n`;
    },
};

;// CONCATENATED MODULE: ./build/core/format/chart/mermaid.js
/** Bars as a Mermaid Gantt chart. */



/** What fits in the margin to the left of the bars. */
const TITLE_LENGTH = 12;
/** In its dark theme, Mermaid writes the label beside an active bar black on black. */
const LEGIBLE = ', "themeCSS": "text[class*=active][class*=Outside] { fill: inherit !important }"';
/** Up to how many calendar days each axis serves, so that it has about a dozen labels at most. */
const AXES = [
    { days: 20, format: '%e %b', interval: '2day' },
    { days: 84, format: '%e %b', interval: '1week' },
    { days: 168, format: '%e %b', interval: '2week' },
    { days: 366, format: '%b %Y', interval: '1month' },
    { days: 1100, format: '%b %Y', interval: '3month' },
    { days: 2200, format: '%b %Y', interval: '6month' },
];
/** Mermaid cuts a label at a colon and takes its first word for a keyword; `#<code point>;` is always text. */
function escapeLabel(text) {
    return text.replace(/^.|[:#;%<>&"`@\\$ﬂ¶]/gu, (char) => `#${String(char.codePointAt(0))};`);
}
/** How many characters fit in a bar or beside it, in a chart as wide as a comment. Mermaid clips the rest. */
function roomForLabel({ start, completion }, first, last) {
    const share = Math.max(start - first, completion - start, last - completion) / (last - first || 1);
    return Math.max(44, Math.floor(share * 110));
}
const fitted = (text, room) => (0,base_words/* shorten */.ml)(withoutCross((0,base_words/* oneLine */.TN)(text)), room) || '-';
/** A member's name as a section's title. */
const titleFor = (name) => escapeLabel(fitted(name, TITLE_LENGTH));
/** `dateOf` gives the date of a bar's day numbers. */
function mermaidBlock(sections, dateOf, caption) {
    const all = sections.flatMap(([, bars]) => bars);
    const [first, last] = [
        Math.min(...all.map(({ start }) => start)),
        Math.max(...all.map(({ completion }) => completion)),
    ];
    const axis = AXES.find(({ days }) => dateOf(last) - dateOf(first) <= days);
    const lines = [
        'gantt',
        `%%{init: {"gantt": {"leftPadding": 90, "rightPadding": 40}${all.some(({ tags }) => tags.includes('active')) ? LEGIBLE : ''}}}%%`,
        'dateFormat YYYY-MM-DD',
        `axisFormat ${axis?.format ?? '%Y'}`,
        ...(axis ? [`tickInterval ${axis.interval}`, 'weekday monday'] : []),
        'todayMarker off',
    ];
    for (const [title, bars] of sections.filter((section) => section[1].length > 0)) {
        // Mermaid takes two sections of one title for the same section.
        let line = `section ${title}`;
        while (lines.includes(line))
            line += '#8203;';
        lines.push(line);
        for (const bar of bars) {
            const label = escapeLabel(fitted(bar.label, roomForLabel(bar, first, last)));
            const span = [bar.start, bar.completion].map((day) => (0,calendar_day/* toIso */.tK)(dateOf(day)));
            lines.push(`${label} :${[...bar.tags, `t${String(lines.length)}`, ...span].join(', ')}`);
        }
    }
    return `\`\`\`mermaid\n${lines.join('\n  ')}\n\`\`\`\n\n<sub>${caption}</sub>`;
}

;// CONCATENATED MODULE: ./build/core/format/chart/bars.js
/** The rows that the timeline's chart and the forecast's have in common. */




/** Beyond this many milestones, a row for each would be too tall to read. */
const MOST_ROWS = 30;
const GROUPED_ROWS = 20;
const MOST_QA_ROWS = 8;
const MOST_BREAKS_EACH = 3;
const MOST_BREAKS = 12;
function spanning(label, parts, tags = []) {
    const start = parts.reduce((day, part) => Math.min(day, part.start), Infinity);
    return {
        label,
        start,
        completion: parts.reduce((day, part) => Math.max(day, part.completion), -Infinity),
        tags,
    };
}
function inRuns(items, most) {
    const size = Math.ceil(items.length / most);
    return Array.from({ length: Math.ceil(items.length / size) }, (_, run) => items.slice(run * size, (run + 1) * size));
}
const diamond = (label, day, ...tags) => ({
    label,
    start: day,
    completion: day,
    tags: [...tags, 'milestone'],
});
/** One row for each milestone; or in a large plan, what is done, the critical path in stretches, and all the rest. */
function inRows(bars) {
    const row = (group, label) => {
        const first = (0,lists.at)(group, 0);
        const title = label ??
            (group.length === 1 ? first.label : `${(0,base_words/* shorten */.ml)(first.label, 30)} and ${String(group.length - 1)} more`);
        const tags = first.tags.filter((tag) => group.every((bar) => bar.tags.includes(tag)));
        return { bar: spanning(title, group, tags), group };
    };
    if (bars.length <= MOST_ROWS)
        return bars.map((bar) => row([bar]));
    const kinds = (0,lists/* groupBy */.$z)(bars, ({ tags }) => tags.find((tag) => tag !== 'active') ?? 'slack');
    const together = (kind, what) => {
        const group = kinds.get(kind);
        return group ? [row(group, `${(0,base_words/* count */.U9)(group.length, 'milestone')} ${what}`)] : [];
    };
    const critical = kinds.get('crit');
    return [
        ...together('done', 'done'),
        ...(critical ? inRuns(critical, GROUPED_ROWS) : []).map((run) => row(run)),
        ...together('slack', 'with slack'),
    ];
}
/** A member's longest breaks within `window`. */
function breaksOf(leave, member, window) {
    const breaks = [];
    for (let day = window.start; leave?.[member] && day < window.completion; day++) {
        if (!isAnyAway(leave, [member], day))
            continue;
        const last = breaks.at(-1);
        if (last?.completion === day)
            last.completion++;
        else
            breaks.push({ label: 'Away', start: day, completion: day + 1, tags: ['done'] });
    }
    const longest = breaks
        .toSorted((a, b) => b.completion - b.start - (a.completion - a.start))
        .slice(0, MOST_BREAKS_EACH);
    const others = breaks.length - longest.length;
    return longest.map((bar, index) => index === 0 && others > 0 ? { ...bar, label: `Away (and ${(0,base_words/* count */.U9)(others, 'more time')})` } : bar);
}
/** Development, by member where they have names and there is room. Breaks are drawn as far as `until`. */
function developmentSections(bars, names, leave, until) {
    const window = { ...spanning('', bars), completion: until };
    const byStart = (a, b) => a.start - b.start;
    if (names.length > 0 && bars.length <= MOST_ROWS) {
        const busy = [...new Set(bars.flatMap(({ members }) => members))].sort((a, b) => a - b);
        return busy.map((member) => [
            titleFor(names[member] ?? 'New member'),
            [...bars.filter(({ members }) => members.includes(member)), ...breaksOf(leave, member, window)].sort(byStart),
        ]);
    }
    const breaks = names.flatMap((name, member) => breaksOf(leave, member, window).map((bar) => ({ ...bar, label: `${name}: ${bar.label}` })));
    return [
        ['Development', inRows(bars).map(({ bar }) => bar)],
        ['Away', breaks.sort(byStart).slice(0, MOST_BREAKS)],
    ];
}
/** Each QA round is one bar, and a phase of 0 days is none. `tagsOf` marks a bar by its phases. */
function phaseBars(phases, stage, tagsOf = () => []) {
    const own = phases.filter((phase) => phase.stage === stage);
    const rounds = [
        ...(0,lists/* groupBy */.$z)(own.filter(({ round }) => round), ({ round }) => String(round)).values(),
    ];
    const roundBars = (rounds.length > 0 ? inRuns(rounds, MOST_QA_ROWS) : []).map((run) => {
        const parts = run.flat();
        const [first, last] = [String(parts.at(0)?.round), String(parts.at(-1)?.round)];
        const label = first === last ? `QA round ${first}` : `QA rounds ${first} to ${last}`;
        return spanning((0,lists.at)(parts, 0).id.startsWith('post-qa-r') ? label : 'QA round', parts, tagsOf(parts));
    });
    const others = own
        .filter(({ round, days }) => !round && days > 0)
        .map((phase) => spanning(phase.name, [phase], tagsOf([phase])));
    return [...others, ...roundBars].sort((a, b) => a.start - b.start);
}

;// CONCATENATED MODULE: ./build/core/format/chart/timeline-chart.js





/** The commitment, which knows nothing of progress. `caption` is HTML. */
function timelineChart(schedule, caption = 'Red is the critical path.') {
    const { finalPhases, deliveryDays, closingDays, settings, network } = schedule;
    const bars = schedule.milestones.map(({ milestone, start, completion, slack, members, phases }) => ({
        label: milestone.name,
        start,
        completion,
        tags: slack === 0 ? ['crit'] : [],
        members,
        phases,
    }));
    // Under multi-pr, a milestone's four phases make one bar. In a stretch of several, they lie inside its own.
    const reviews = inRows(bars)
        .filter(({ group }) => group.length === 1 && (0,lists.at)(group, 0).phases.some(({ days }) => days > 0))
        .map(({ bar, group }) => spanning(`${bar.label} review`, (0,lists.at)(group, 0).phases, bar.tags));
    const sections = [
        ...developmentSections(bars, settings.members, network.leave, deliveryDays - closingDays),
        ['Review', [...reviews, ...phaseBars(finalPhases, 'review')]],
        ['QA', [...phaseBars(finalPhases, 'qa'), diamond(DEPLOY.name, deliveryDays)]],
    ];
    return mermaidBlock(sections, (day) => schedule_dateOf(schedule, day), caption);
}

;// CONCATENATED MODULE: ./build/core/timeline/exports/markdown.js







const markdown = {
    signature: GENERATED_BY,
    // Release 1.0.0 marked what was done. Progress is no reason to write a file, so those marks may stay.
    ignored: /(?<= :(?:crit, )?)done, (?=t\d)| \(done\)(?= \| [\d,]+ \|)/g,
    render: ({ project }, schedule) => [
        `<!-- ${GENERATED_BY}. Edit the plan, not this file. -->`,
        `# Delivery timeline: ${inline(nameOf(project))}`,
        `Work starts on **${(0,calendar_day/* friendly */.I8)(schedule_startDate(schedule))}** and is deployed on ` +
            `**${(0,calendar_day/* friendly */.I8)(schedule.settings.deployDate)}**, ${(0,base_words/* count */.U9)(schedule.deliveryDays, 'working day')} later.`,
        timelineChart(schedule, `Red is the critical path; grey is ${schedule.network.leave ? 'time off' : 'done'}.`),
        `${scheduleTable(schedule)}\n`,
    ].join('\n\n'),
};

;// CONCATENATED MODULE: ./build/core/timeline/exports/exporters.js


const exporters_EXPORTERS = {
    markdown: () => Promise.resolve(markdown),
    csv: () => Promise.resolve(csv),
    ics: async () => (await __nccwpck_require__.e(/* import() */ 685).then(__nccwpck_require__.bind(__nccwpck_require__, 3685))).ics,
};

// EXTERNAL MODULE: ./build/core/input/files/encoding.js
var encoding = __nccwpck_require__(4756);
;// CONCATENATED MODULE: ./build/core/input/plan/days-edit.js
const insert = (offset, text) => ({ start: offset, end: offset, text });
const isBreak = (char) => char === '\n' || char === '\r';
/** What `pattern` (sticky) matches at `offset`. */
function matchAt(text, offset, pattern) {
    pattern.lastIndex = offset;
    return pattern.exec(text)?.[0];
}
/** The line end nearest before a line's start, so that a file of mixed line ends stays as it is. */
function breakBefore(text, lineStart) {
    if (lineStart === 0)
        return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    return text.startsWith('\r\n', lineStart - 2) ? '\r\n' : text.charAt(lineStart - 1);
}
function addInBlock(text, after, end, pair) {
    let lineStart = after.keyStart;
    while (lineStart > 0 && !isBreak(text[lineStart - 1]))
        lineStart--;
    const indent = ' '.repeat(matchAt(text, lineStart, / *(?:[-:][ \t]+)*/y)?.length ?? 0);
    // A block scalar ends with its line end; any other value may have a comment after it.
    if (isBreak(text[end - 1]))
        return insert(end, indent + pair + breakBefore(text, end));
    const lineEnd = end + (matchAt(text, end, /[^\r\n]*/y)?.length ?? 0);
    return insert(lineEnd, (matchAt(text, lineEnd, /\r\n?|\n/y) ?? breakBefore(text, lineStart)) + indent + pair);
}
function addInFlow(text, after, end, pair) {
    let indentStart = after.keyStart;
    while (text[indentStart - 1] === ' ' || text[indentStart - 1] === '\t')
        indentStart--;
    if (!isBreak(text[indentStart - 1]))
        return insert(end, `, ${pair}`);
    const newLine = breakBefore(text, indentStart) + text.slice(indentStart, after.keyStart);
    const commaToLineEnd = matchAt(text, end, /[ \t]*,[ \t]*(?:#[^\r\n]*)?(?=[\r\n])/y);
    if (commaToLineEnd === undefined)
        return insert(end, `,${newLine}${pair}`);
    return insert(end + commaToLineEnd.length, `${newLine}${pair},`);
}
function addDays(text, { node, estimate }, duration) {
    const after = duration.owner === node ? duration : (node.merge ?? duration);
    // A quoted key suggests JSON, which must stay JSON.
    const key = text[after.keyStart] === '"' ? '"estimated_days"' : 'estimated_days';
    const add = node.flow ? addInFlow : addInBlock;
    return add(text, after, after.written?.end ?? after.keyEnd, `${key}: ${String(estimate.days)}`);
}
function replaceDays(text, { written, keyEnd }, days) {
    if (written) {
        const value = text.slice(written.start, written.end);
        return { start: written.start, end: written.start + value.trimEnd().length, text: days };
    }
    return insert(text.indexOf(':', keyEnd) + 1, ` ${days}`);
}

;// CONCATENATED MODULE: ./build/core/input/plan/splice.js








function editsFor({ text, plan }) {
    // By map, since aliases can make several milestones of one.
    const edits = new Map();
    const corrected = [];
    const rewritten = new Set();
    for (const milestone of plan.milestones) {
        const { id, node, duration, statedDays, estimate } = milestone;
        if (!duration)
            continue;
        // An inherited value may be about to change with the milestone that it comes from.
        if (statedDays?.owner !== node) {
            edits.set(node, addDays(text, milestone, duration));
            continue;
        }
        const isStale = daysIn(statedDays) !== estimate.days;
        if (!isStale && !rewritten.has(statedDays.value))
            continue;
        edits.set(node, replaceDays(text, statedDays, String(estimate.days)));
        if (!statedDays.written?.isAlias)
            rewritten.add(statedDays.value);
        if (isStale && !isBlank(statedDays.value)) {
            corrected.push({ id, was: textOf(statedDays.value) ?? '', days: estimate.days });
        }
    }
    return { edits: [...edits.values()].sort((a, b) => a.start - b.start), corrected };
}
function lineMap(text, edits) {
    const added = edits.filter((edit) => /[\r\n]/.test(edit.text));
    const lines = [0, 1];
    let passed = 0;
    for (const { index, 0: lineEnd } of text.matchAll(/\r\n?|\n/g)) {
        while ((added[passed]?.start ?? Infinity) <= index + lineEnd.length)
            passed++;
        lines.push(lines.length + passed);
    }
    return (line) => lines[line] ?? line;
}
function sameApartFromDays(a, b) {
    if (a.kind === 'text')
        return b.kind === 'text' && a.text === b.text && a.isNull === b.isNull;
    if (a.kind === 'list') {
        if (b.kind !== 'list' || a.items.length !== b.items.length)
            return false;
        return a.items.every((item, index) => sameApartFromDays(item, (0,lists.at)(b.items, index)));
    }
    if (b.kind !== 'map')
        return false;
    const rest = (map) => map.pairs.filter((pair) => (0,base_words/* fold */.AU)(pair.key) !== DAYS_KEY);
    const [mine, theirs] = [rest(a), rest(b)];
    return (mine.length === theirs.length &&
        mine.every(({ key, value }, index) => key === (0,lists.at)(theirs, index).key && sameApartFromDays(value, (0,lists.at)(theirs, index).value)));
}
/**
 * Gives every milestone its `estimated_days` by editing the text in place, since serialising would reformat
 * it. The result is parsed again, and is given only if nothing else in it changed.
 */
function annotate(original, rules, findings) {
    const { edits, corrected } = editsFor(original);
    if (edits.length === 0)
        return { ...original, corrected, lineAfter: (line) => line };
    const pieces = edits.map((edit, index) => original.text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
    const text = pieces.join('') + original.text.slice(edits.at(-1)?.end);
    const { file, milestones } = original.plan;
    const faults = [];
    const root = yaml_parseYaml(text, file, faults);
    const plan = root && sameApartFromDays(original.root, root) ? read_readPlan(root, file, rules, faults).plan : undefined;
    const isRight = ({ estimate, duration, statedDays }, index) => estimate.days === (0,lists.at)(milestones, index).estimate.days &&
        (!duration || daysIn(statedDays) === estimate.days);
    if (plan?.milestones.every(isRight) && !(0,finding/* hasErrors */.Cs)(faults)) {
        const updated = milestones.map((milestone, index) => ({
            ...milestone,
            statedDays: (0,lists.at)(plan.milestones, index).statedDays,
        }));
        return {
            text,
            plan: { ...original.plan, milestones: updated },
            corrected,
            lineAfter: lineMap(original.text, edits),
        };
    }
    const suspect = milestones.find(({ id }) => id === corrected[0]?.id)?.statedDays ?? (0,lists.at)(milestones, 0);
    const message = '`estimated_days` cannot be written here without changing something else in the file.';
    const remedy = 'Remove any anchor (`&name`) from the `estimated_days` values, or write the numbers yourself.';
    findings.push((0,finding/* invalid */.Gq)({ file, line: suspect.line }, { message, remedy }));
    return undefined;
}

;// CONCATENATED MODULE: ./build/core/timeline/build.js




function phaseEntry({ id, name, start, completion, days }) {
    return { id, name, type: 'delivery', start_day: start, completion_day: completion, estimated_days: days };
}
function entriesOf(schedule) {
    const development = schedule.milestones.flatMap(({ milestone, start, completion, phases, members }) => [
        {
            id: milestone.id,
            name: milestone.name,
            type: 'milestone',
            start_day: start,
            completion_day: completion,
            estimated_days: milestone.estimate.days,
            dependencies: dependencyIds(schedule.plan, milestone),
            ...(schedule.settings.members.length > 0 && { assignees: memberNames(schedule, members) }),
        },
        ...phases.map(phaseEntry),
    ]);
    return [...development, ...schedule.finalPhases.map(phaseEntry)];
}
function skippedHolidays(schedule) {
    const { calendar, deployDate } = schedule.settings;
    const holidays = [];
    for (let day = schedule_startDate(schedule); day < deployDate; day++) {
        const name = calendar.holiday(day);
        if (name !== undefined)
            holidays.push({ date: (0,calendar_day/* toIso */.tK)(day), name });
    }
    return holidays;
}
/** `notes` are what people wrote in the timeline being replaced, by entry id. */
function buildTimeline(schedule, heading, notes) {
    const { plan, settings, developmentDays, deliveryDays } = schedule;
    const dateOf = (0,lists/* memoize */.Bj)((day) => (0,calendar_day/* toIso */.tK)(schedule_dateOf(schedule, day)));
    const entries = entriesOf(schedule);
    for (const entry of entries) {
        if (notes.get(entry.id))
            entry.notes = notes.get(entry.id);
    }
    const deployDate = dateOf(deliveryDays);
    return {
        version: '1.0.0',
        project: heading.project,
        generated: heading.generated,
        milestones_file: heading.milestonesFile,
        summary: {
            total_development_days: developmentDays,
            total_delivery_days: deliveryDays,
            is_large_project: developmentDays > LARGE_PROJECT.days || plan.milestones.length > LARGE_PROJECT.milestones,
            milestone_count: plan.milestones.length,
            qa_rounds: settings.qaRounds,
            qa_days_per_round: settings.qaDays,
            production_deploy_date: deployDate,
            delivery_model: plan.strategy,
            ...(settings.team && { team_size: settings.team.size }),
        },
        timeline: entries,
        workback: {
            production_deploy_date: deployDate,
            project_start_date: dateOf(0),
            ...(settings.calendar.hasHolidays && { days_off: skippedHolidays(schedule) }),
            schedule: [
                ...entries.map(({ id, name, type, start_day, completion_day }) => ({
                    id,
                    name,
                    type,
                    start_date: dateOf(start_day),
                    completion_date: dateOf(completion_day),
                })),
                { ...DEPLOY, type: 'deploy', date: deployDate },
            ],
        },
    };
}

;// CONCATENATED MODULE: ./build/core/timeline/difference.js
const IGNORED_KEYS = ['generated', 'notes'];
const isCollection = (value) => typeof value === 'object' && value !== null;
function differ(found, wanted) {
    if (!isCollection(found) || !isCollection(wanted)) {
        // Other writers leave out an empty list of dependencies.
        const bothEmpty = found === undefined && Array.isArray(wanted) && wanted.length === 0;
        return found === wanted || bothEmpty ? undefined : { path: [], found, wanted };
    }
    for (const key of [...Object.keys(wanted), ...Object.keys(found).filter((own) => !(own in wanted))]) {
        const inner = IGNORED_KEYS.includes(key) ? undefined : differ(found[key], wanted[key]);
        if (inner)
            return { ...inner, path: [Array.isArray(wanted) ? Number(key) : key, ...inner.path] };
    }
    return undefined;
}
/** The first value that regenerating would change; notes and `generated` aside. */
function firstDifference(found, wanted) {
    return differ(found, wanted);
}

;// CONCATENATED MODULE: ./build/core/timeline/write.js


const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
function writeMap(map, indent, lines, firstIndent = indent) {
    let prefix = firstIndent;
    for (const [key, value] of Object.entries(map)) {
        const items = Array.isArray(value) ? value : undefined;
        if (isMap(value) || isMap(items?.[0])) {
            lines.push(`${indent === '' ? '\n' : prefix}${key}:`);
            if (isMap(value))
                writeMap(value, `${indent}  `, lines);
            for (const item of items ?? [])
                writeMap(item, `${indent}    `, lines, `${indent}  - `);
        }
        else {
            lines.push(`${prefix}${key}: ${items ? `[${items.map(scalar).join(', ')}]` : scalar(value)}`);
        }
        prefix = indent;
    }
}
function writeTimeline(timeline) {
    const lines = [
        `# ${GENERATED_BY} from ${(0,base_words/* oneLine */.TN)(timeline.milestones_file)}.`,
        "# Edit that file, not this one: only an entry's `notes` are kept when it is regenerated.",
    ];
    writeMap(timeline, '', lines);
    return `${lines.join('\n')}\n`;
}

;// CONCATENATED MODULE: ./build/core/timeline/regenerate.js













const timestamp = (time) => time.toISOString().replace(/\.\d+Z$/, 'Z');
const withLf = (text) => text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
/** Keeps the line ends of the file being replaced, so that its diff shows only what changed. */
function replacing(target, file, text) {
    const ended = target.text?.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text;
    return { file, path: target.path, bytes: Buffer.from(ended) };
}
function regenerate_projectName({ planFile, files, existing }, source) {
    if (planFile.plan.project)
        return planFile.plan.project;
    if (files.baseDirectory !== '.')
        return external_node_path_.posix.basename(files.baseDirectory);
    // Every clone may call the root something else, and they must not take turns to rewrite the file.
    return existing.parsed?.document.project ?? source.name;
}
async function exportWrites(source, timelineFile, schedule, timeline, findings) {
    const writes = await Promise.all(schedule.settings.exports.map(async (format) => {
        const file = plan_specs_exportPath(timelineFile, format);
        const [target, exporter] = await Promise.all([(0,files_read/* readTarget */._)(source, file, findings), exporters_EXPORTERS[format]()]);
        if (!target)
            return [];
        if (target.exists && target.text?.trim() !== '' && !read_isSigned(target.text ?? '', exporter.signature)) {
            findings.push(notOurs(file, 'an export of the timeline', 'Move or delete it, or take it out of `exports`.'));
            return [];
        }
        const text = exporter.render(timeline, schedule);
        const content = (whole) => withLf(whole).replace(exporter.ignored ?? '', '');
        return content(target.text ?? '') === content(text) ? [] : [replacing(target, file, text)];
    }));
    return writes.flat();
}
/** The base's timeline, if the schedule is back to what it was there. */
async function revertedTo({ base }, file, change) {
    if (!base || change?.kind !== 'compared' || change.edits.some(({ kind }) => kind !== 'progress'))
        return undefined;
    const target = await (0,files_read/* readTarget */._)(base.source, file, []);
    return target && read_readTimeline(target, file, []).parsed?.document;
}
/** The files as they should be. A file whose values are all right is left exactly as it is. */
async function regenerate(request, input, schedule, change, findings) {
    const { source, now } = request;
    const { files, planFile, existing } = input;
    const annotated = annotate(planFile, schedule.settings, findings);
    const project = regenerate_projectName(input, source);
    // Rooted, so that the process's own directory plays no part.
    const rooted = (path) => external_node_path_.posix.join('/', source.directory ?? '', path);
    const milestonesFile = external_node_path_.posix.relative(external_node_path_.posix.dirname(rooted(files.timelineFile)), rooted(files.milestonesFile));
    const heading = { project, generated: timestamp(now), milestonesFile };
    const document = buildTimeline(schedule, heading, existing.notes);
    const difference = existing.parsed && firstDifference(existing.parsed.document, document);
    const isStale = !existing.parsed || difference !== undefined;
    // An edit that was taken back leaves no trace in a pull request's diff, not even a new time.
    const earlier = isStale ? await revertedTo(request, files.timelineFile, change) : undefined;
    const earlierTime = new Date(earlier?.generated ?? NaN);
    if (earlier && !Number.isNaN(earlierTime.getTime()) && !firstDifference(earlier, document)) {
        document.generated = timestamp(earlierTime);
    }
    const writes = await exportWrites(source, files.timelineFile, schedule, document, findings);
    if (!annotated || (0,finding/* hasErrors */.Cs)(findings))
        return undefined;
    let timeline = existing.parsed;
    if (isStale) {
        const text = writeTimeline(document);
        writes.unshift(replacing(existing, files.timelineFile, text));
        // Lines are wanted only for a finding, so the text is read back only then.
        const lines = (0,lists/* memoize */.Bj)(readOwnLayout);
        timeline = { document, lineOf: (path) => lines(text)?.lineOf(path) ?? 1 };
    }
    if (annotated.text !== planFile.text) {
        writes.unshift({
            file: files.milestonesFile,
            path: planFile.path,
            bytes: (0,encoding/* encode */.lF)(annotated.text, planFile.encoding),
        });
    }
    const kept = new Set(document.timeline.map(({ id, notes }) => notes && id));
    const droppedNotes = [...existing.notes.keys()].filter((id) => !kept.has(id));
    const overwritten = {
        corrected: annotated.corrected,
        repaired: existing.exists && !existing.parsed,
        droppedNotes,
    };
    return { project, annotated, timeline, difference, writes, overwritten };
}

;// CONCATENATED MODULE: ./build/core/judge.js











function unscheduled({ mode, source }, { files }, findings) {
    const base = files?.baseDirectory ?? '.';
    const project = base === '.' ? source.name : external_node_path_.posix.basename(base);
    return { files, project, checks: skipChecks(mode, findings), writes: [] };
}
/** The whole flow for one plan. It writes nothing. A step that cannot go on says why in `findings`. */
async function judge(request, subject) {
    const { spec, before, deleted } = subject;
    if (deleted)
        return { ...unscheduled(request, before ?? spec, []), change: { kind: 'deleted-plan' } };
    const findings = [];
    const input = await readInput(request, spec, { shell: request.given.shell }, findings);
    const schedule = input && (0,finding/* unlessRefused */.J0)(findings, () => buildSchedule(input.planFile.plan, input.settings));
    if (!schedule)
        return unscheduled(request, spec, findings);
    const forecast = buildForecast(schedule, request.asOf, findings);
    const change = await changeSinceBase(request, subject, schedule, forecast);
    const generated = await regenerate(request, input, schedule, change, findings);
    if (!generated || (0,finding/* hasErrors */.Cs)(findings))
        return unscheduled(request, spec, findings);
    const review = { schedule, forecast, change };
    // Dates in a committed file can lead a calendar past its limits.
    const checked = (0,finding/* unlessRefused */.J0)(findings, () => ({
        ...runChecks(request, input, generated, review, findings),
        daysOff: days_off_daysOffList(input.settings.calendar, ...reachOf(schedule, forecast)),
    }));
    if (!checked)
        return unscheduled(request, spec, findings);
    const { project, writes, overwritten, annotated } = generated;
    const result = { files: input.files, project, writes, ...review, ...checked };
    if (request.mode === 'check')
        return result;
    return request.mode === 'write'
        ? asWritten({ ...result, overwritten }, annotated)
        : { ...result, overwritten };
}
async function judgeAll(request) {
    return Promise.all((await survey(request)).map((subject) => judge(request, subject)));
}

;// CONCATENATED MODULE: ./build/core/input/files/git-source.js


const LINK = '120000';
const DIRECTORY = '040000';
const SUBMODULE = '160000';
const MOST_LINKS = 20;
/** Walks a path as a file system would, through any symbolic links. */
async function follow(tree, path, links = 0) {
    const reason = links > MOST_LINKS ? 'leads through a loop of symbolic links' : whyForbidden(path);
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
            return follow(tree, cleanPath(external_node_path_.posix.join(next, ...parts.slice(depth))), links + 1);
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
        findPlans: async () => (await tree.paths())?.filter(isPlanPath).sort(),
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

;// CONCATENATED MODULE: ./build/core/input/request.js
/** `SOURCE_DATE_EPOCH`, for reproducible output, or else `clock`. */
function generationTime(epoch, clock) {
    return epoch !== undefined && /^\d{1,11}$/.test(epoch.trim()) ? new Date(Number(epoch) * 1000) : clock;
}

;// CONCATENATED MODULE: ./build/core/input/settings/command-line.js

function quoted(word) {
    return /^[\w./:@+=,-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
/** The command that regenerates the files with these settings. */
function commandFor(values, configFile) {
    const flags = [...FLAG_SETTINGS.map((name) => [name, values[name]]), ['config-file', configFile]];
    const words = flags.flatMap(([name = '', value]) => value?.trim() ? [`--${name}`, quoted(value.trim())] : []);
    return ['delivery-timeline', ...words].join(' ');
}

;// CONCATENATED MODULE: ./build/core/report/report.js



const TITLE = 'Timeline Gap Analysis';
const MARKS = { pass: '✓', warn: '⚠', fail: '✗' };
function reportStatus({ plans, failures }) {
    return failures.length > 0 ? 'fail' : overallStatus(plans);
}
function checkStatus({ skipped, findings }) {
    return skipped ? 'skip' : statusOf(findings);
}
function checksWith(plan, status) {
    return plan.checks.filter((check) => checkStatus(check) === status);
}
function fileList(writes) {
    return (0,base_words/* list */.p_)(writes.map(({ path }) => (0,base_words/* code */.aY)(path, 300)));
}

;// CONCATENATED MODULE: ./build/core/report/verdict.js
/** The outcome in a few words: the report's heading, and the status on a commit. It holds none of a user's text. */



function marginText({ today }, { margin, signoff, earliest }) {
    if (margin >= 0)
        return margin === 0 ? 'On time, with no day to spare' : `${(0,base_words/* count */.U9)(margin, 'working day')} to spare`;
    const frozen = today.dayOf(earliest) - today.dayOf(signoff);
    return `${(0,base_words/* count */.U9)(frozen - margin, 'working day')} late${frozen > 0 ? `, ${(0,base_words/* number */.ai)(frozen)} of them for a deploy freeze` : ''}`;
}
function outcome({ forecast }) {
    if (forecast?.outlook)
        return marginText(forecast, forecast.outlook);
    if (forecast?.stage === 'delivered')
        return 'Delivered';
    if (forecast?.stage === 'lapsed')
        return 'The deploy date has passed';
    return forecast ? 'Development is done' : 'No forecast';
}
function verdict(plan) {
    if (plan.change?.kind === 'deleted-plan')
        return 'Plan deleted';
    if (!plan.schedule)
        return `Cannot be scheduled: ${(0,base_words/* count */.U9)(findingsOf(plan).length, 'problem')} in the input`;
    const failed = checksWith(plan, 'fail').length;
    return failed > 0 ? `${(0,base_words/* count */.U9)(failed, 'check')} failed · ${outcome(plan)}` : outcome(plan);
}
/** One line for the whole run. */
function runVerdict({ plans, failures }) {
    const [only] = plans;
    if (failures.length > 0)
        return only ? 'The files could not be updated' : 'The plan could not be read';
    if (!only)
        return 'No plan is affected';
    if (plans.length === 1)
        return verdict(only);
    const having = (status) => plans.filter((plan) => checksWith(plan, status).length > 0).length;
    const all = (0,base_words/* count */.U9)(plans.length, 'plan');
    if (having('fail') > 0)
        return `${(0,base_words/* number */.ai)(having('fail'))} of ${all} failed`;
    const late = plans.filter((plan) => standingOf(plan) === 'late').length;
    if (late > 0)
        return `${(0,base_words/* number */.ai)(late)} of ${all} ${late === 1 ? 'is' : 'are'} late`;
    return having('warn') > 0 ? `${all} passed, ${(0,base_words/* number */.ai)(having('warn'))} with warnings` : `All ${all} passed`;
}

;// CONCATENATED MODULE: ./build/core/report/issues.js



function worstFirst(findings) {
    return findings.toSorted((a, b) => finding/* SEVERITIES */.oC.indexOf(a.severity) - finding/* SEVERITIES */.oC.indexOf(b.severity));
}
const ISSUE_MARKS = { error: MARKS.fail, warning: MARKS.warn, notice: 'ℹ' };
/** A plan's findings as they are listed. The command that mends many is given once, after the last of them. */
function issuesOf(plan) {
    const findings = worstFirst(findingsOf(plan));
    const commands = findings.filter(({ remedy }) => remedy.startsWith('Run `'));
    const sharedRemedy = commands.length > 1 ? commands[0]?.remedy : undefined;
    const issues = findings.map((finding) => ({
        ...finding,
        mark: ISSUE_MARKS[finding.severity],
        message: finding.brief ?? finding.message,
        remedy: finding.brief !== undefined || finding.remedy === sharedRemedy ? '' : finding.remedy,
    }));
    return { issues, sharedRemedy: sharedRemedy && `To regenerate the files: r${sharedRemedy.slice(1)}` };
}
/** The checks that found something, worst first, each with its mark; and those that found nothing. */
function checksOf(plan) {
    const marked = new Map();
    for (const { check, severity } of worstFirst(findingsOf(plan)))
        if (!marked.has(check))
            marked.set(check, severity);
    return {
        marked: [...marked].map(([id, severity]) => ({ id, severity, mark: ISSUE_MARKS[severity] })),
        clean: plan.checks.filter(({ id, skipped }) => !skipped && !marked.has(id)),
    };
}
function placeText({ file, line }) {
    return file === undefined || line === undefined ? file : `${file}:${String(line)}`;
}

;// CONCATENATED MODULE: ./build/core/scheduling/change/edit.js
/** Whether an edit to a milestone touches the timeline's critical path, before or after. Nothing for a setting. */
function isCritical({ slackBefore, slackAfter }) {
    return (slackBefore ?? slackAfter) === undefined ? undefined : slackBefore === 0 || slackAfter === 0;
}

;// CONCATENATED MODULE: ./build/core/report/advice.js







function optionText(option) {
    const saves = `saves ${(0,base_words/* count */.U9)(option.daysSaved, 'working day')}`;
    if (option.kind !== 'shorten')
        return `${option.kind === 'add-person' ? 'One more on the team' : 'One QA round fewer'} ${saves}.`;
    const { milestone, of, by } = option;
    const left = milestone.progress?.status === 'in-progress' ? 'what is left of ' : '';
    const cut = `${left}${(0,base_words/* code */.aY)(milestone.id)} from ${String(of)} days to ${String(of - by)}`;
    return `Cutting ${cut} ${saves}.`;
}
/** Nothing unless the date is missed, or its odds are under one in two. */
function whatWouldHelp({ forecast }) {
    if (!forecast?.outlook?.options)
        return [];
    const { options, odds } = forecast.outlook;
    return [
        ...options.map(optionText),
        ...(odds ? [`A deploy on ${(0,base_words/* code */.aY)((0,calendar_day/* toIso */.tK)(odds.p80))} has odds of 4 in 5.`] : []),
    ];
}
/** Without named members, a plan can put one name on two things at once. */
function doubleBooking({ settings, milestones }) {
    if (settings.members.length > 0)
        return [];
    const open = milestones.filter(({ milestone }) => milestone.assignees.length > 0 && !isFinished(milestone));
    const named = open.flatMap((placed) => placed.milestone.assignees.map((name) => ({ name, ...placed })));
    const byName = (0,lists/* groupBy */.$z)(named.sort((a, b) => a.start - b.start), ({ name }) => memberKey(name));
    for (const own of byName.values()) {
        for (const [index, { name, milestone, start }] of own.entries()) {
            const earlier = own[index - 1];
            if (!earlier || earlier.finish <= start || earlier.milestone === milestone)
                continue;
            const names = [...byName.values()].flatMap((group) => group[0]?.name ?? []);
            const both = (0,base_words/* codeList */.E5)([earlier.milestone.id, milestone.id]);
            return [
                `${(0,base_words/* code */.aY)(name)} has ${both} at the same time. To schedule around that, put ${(0,base_words/* code */.aY)(`team: [${names.join(', ')}]`, 300)} in the config.`,
            ];
        }
    }
    return [];
}
/** The advice that is not on the first screen. */
function recommendations({ schedule, forecast }) {
    return schedule && forecast?.stage === 'development' ? doubleBooking(schedule) : [];
}
/** How a report with a failed check closes. */
function waysForward({ plans, shell }) {
    const errors = findingsOf(...plans).filter(({ severity }) => severity === 'error');
    if (errors.length === 0)
        return undefined;
    if (isUnusable(plans))
        return 'fix the issues above; nothing is written for a plan until its input can be used.';
    const levels = [...new Set(errors.map(({ check }) => `${check}: warning`))].join(', ');
    const proceed = `${spell('fail-on', 'never', shell)}, or ${(0,base_words/* code */.aY)(`checks: { ${levels} }`, 1000)} in the config`;
    return `fix the issues above, adjust the estimates, or proceed as is with ${proceed}.`;
}

;// CONCATENATED MODULE: ./build/core/report/json.js








const isoOrNull = (day) => (day === undefined ? null : (0,calendar_day/* toIso */.tK)(day));
function outlookJson(forecast, { earliest, margin, odds, options = [] }, reviewDays) {
    return {
        as_of: (0,calendar_day/* toIso */.tK)(forecast.today.asOf),
        earliest_deploy_date: (0,calendar_day/* toIso */.tK)(earliest),
        margin_days: margin,
        p50_date: isoOrNull(odds?.p50),
        p80_date: isoOrNull(odds?.p80),
        on_time_chance: odds?.onTime ?? null,
        trials: odds?.trials ?? null,
        critical_path: criticalWork(forecast).map(({ milestone }) => milestone.id),
        milestones: forecast.work.map((work) => {
            const [start, completion] = datesOf(forecast, work, reviewDays);
            return {
                id: work.milestone.id,
                state: work.state,
                start_date: isoOrNull(start),
                completion_date: isoOrNull(completion),
            };
        }),
        pace: forecast.pace ?? null,
        options: options.map((option) => ({
            kind: option.kind,
            id: option.kind === 'shorten' ? option.milestone.id : null,
            days_saved: option.daysSaved,
        })),
    };
}
function changeJson({ deliveryDays, forecastDays, startBefore, startAfter, edits, becameCritical, }) {
    return {
        delivery_days: deliveryDays,
        forecast_days: forecastDays ?? null,
        start_date_before: (0,calendar_day/* toIso */.tK)(startBefore),
        start_date_after: (0,calendar_day/* toIso */.tK)(startAfter),
        edits: edits.map((edit) => ({
            kind: edit.kind,
            id: edit.id,
            before: edit.before ?? null,
            after: edit.after ?? null,
            critical: isCritical(edit) ?? null,
        })),
        became_critical: becameCritical.map(({ id }) => id),
    };
}
function planJson(plan) {
    const { files, schedule, forecast, change } = plan;
    return {
        milestones_file: files?.milestonesFile ?? null,
        timeline_file: files?.timelineFile ?? null,
        status: overallStatus([plan]),
        changed: plan.writes.length > 0,
        timeline: plan.timeline ?? null,
        checks: plan.checks.map((check) => ({ id: check.id, status: checkStatus(check) })),
        findings: findingsOf(plan).map(({ check, severity, message, remedy, file, line }) => ({
            check,
            severity,
            // Each message stands alone, for a script that shows nothing else.
            message: (0,finding/* problemText */.fI)({ message, remedy }),
            remedy,
            file: file ?? null,
            line: line ?? null,
        })),
        slack: Object.fromEntries(schedule?.milestones.map(({ milestone, slack }) => [milestone.id, slack]) ?? []),
        critical_path: schedule ? criticalPath(schedule).map(({ id }) => id) : [],
        standing: standingOf(plan),
        outlook: schedule && forecast?.outlook ? outlookJson(forecast, forecast.outlook, schedule.reviewDays) : null,
        comparison: change?.kind ?? null,
        change: change?.kind === 'compared' ? changeJson(change) : null,
        recommendations: [...whatWouldHelp(plan), ...recommendations(plan)],
    };
}
function renderJson(report) {
    const json = {
        version: 1,
        status: reportStatus(report),
        plans: report.plans.map(planJson),
        failures: report.failures,
    };
    // In a runner's log, `##[` anywhere in a line starts a command.
    return `${JSON.stringify(json, null, 2).replaceAll('##[', '#\\u0023[')}\n`;
}

;// CONCATENATED MODULE: ./build/core/report/facts.js







const ORIGINS = {
    input: "the workflow's inputs",
    flag: 'the command line',
    answer: 'your answers',
    config: 'the config file',
    timeline: "the existing timeline's summary",
};
const withWeekday = (day) => `${(0,calendar_day/* toIso */.tK)(day)} (${(0,calendar_day/* friendly */.I8)(day).slice(0, 3)})`;
function facts_projectSize({ developmentDays, milestones }) {
    const reasons = [
        ...(developmentDays > LARGE_PROJECT.days ? [`over ${String(LARGE_PROJECT.days)} development days`] : []),
        ...(milestones.length > LARGE_PROJECT.milestones
            ? [`over ${String(LARGE_PROJECT.milestones)} milestones`]
            : []),
    ];
    return reasons.length > 0 ? `Large (${(0,base_words/* list */.p_)(reasons)})` : 'Small';
}
function facts(project, schedule) {
    const { plan, settings, developmentDays, deliveryDays } = schedule;
    const weeks = Math.round((developmentDays / settings.daysPerWeek) * 10) / 10;
    return [
        ['Project', nameOf(project)],
        ['Delivery Model', plan.strategy],
        [
            'Total Development Days',
            `${(0,base_words/* number */.ai)(developmentDays)} (${String(weeks)} ${weeks === 1 ? 'week' : 'weeks'})`,
        ],
        ['Total Delivery Days', (0,base_words/* number */.ai)(deliveryDays)],
        ['Project Size', facts_projectSize(schedule)],
        ['QA Rounds', `${String(settings.qaRounds)} × ${(0,base_words/* count */.U9)(settings.qaDays, 'day')} each`],
        ['Production Deploy', withWeekday(settings.deployDate)],
        ['Project Start', withWeekday(schedule_startDate(schedule))],
    ];
}
/** Worth a word only where the settings could come from somewhere that a reader would not look. */
function originsNote({ origins }) {
    const groups = [...(0,lists/* groupBy */.$z)(REQUIRED_SETTINGS, (name) => ORIGINS[origins[name]])];
    if (groups.length === 1 && origins['deploy-date'] !== 'timeline')
        return false;
    return `Settings: ${groups.map(([origin, names]) => `${(0,base_words/* list */.p_)(names.map((name) => (0,base_words/* code */.aY)(name)))} from ${origin}`).join('; ')}.`;
}
/** How the input was read, where a reader might have expected otherwise. */
function readingNotes({ plan, settings }) {
    const estimates = plan.milestones.map(({ estimate }) => estimate);
    const { calendar, movedFrom, deployDate, range, hoursPerDay } = settings;
    const notes = [
        movedFrom !== undefined &&
            `The deploy date moved from ${withWeekday(movedFrom)}, ${calendar.isWorking(movedFrom) ? 'in a deploy freeze' : 'a day off'}, to ${withWeekday(deployDate)}, as \`on-day-off\` asks.`,
        estimates.some(({ isRange }) => isRange) &&
            `Ranges are scheduled at their ${range === 'mid' ? 'midpoint' : `${range} end`}.`,
        estimates.some(({ usesHours }) => usesHours) &&
            `Hours count at ${String(hoursPerDay)} to a day, rounded up to whole days for each milestone.`,
        originsNote(settings),
    ];
    return notes.filter((note) => note !== false);
}
/** With a team: the work that waits for a member and not for a dependency. */
function teamNote({ schedule, forecast }) {
    const team = schedule?.settings.team;
    if (!team || forecast?.stage !== 'development')
        return undefined;
    // Until work begins, the timeline's days are the ones that a reader is looking at.
    const placed = hasBegun(schedule.plan)
        ? forecast.work.flatMap(({ milestone, left }) => (left ? [{ milestone, ...left }] : []))
        : schedule.milestones;
    const waits = placed
        .filter(({ memberWait }) => memberWait > 0)
        .map(({ milestone, memberWait, members }) => {
        const who = (0,base_words/* list */.p_)(memberNames(schedule, members).map((name) => nameOf(name, 40))) || 'a free member';
        return `${(0,base_words/* code */.aY)(milestone.id)} waits ${(0,base_words/* count */.U9)(memberWait, 'day')} for ${who}`;
    });
    const { extraMemberSaves: saves, options } = forecast.outlook ?? {};
    const isSaidAbove = options?.some(({ kind }) => kind === 'add-person');
    const more = saves === undefined || isSaidAbove
        ? ''
        : ` One more member would save ${saves > 0 ? (0,base_words/* count */.U9)(saves, 'working day') : 'nothing'}.`;
    return `${(0,base_words/* count */.U9)(team.size, 'member')}; ${(0,base_words/* list */.p_)(waits, 'and', 5) || 'nothing waits for one'}.${more}`;
}
function correctionNotes({ overwritten }, written) {
    if (!overwritten)
        return [];
    const { corrected, repaired, droppedNotes } = overwritten;
    const items = corrected.map(({ id, was, days }) => `${(0,base_words/* code */.aY)(id)} (${nameOf(was, 20)} → ${String(days)})`);
    const toBe = written ? '' : 'to be ';
    const notes = [
        items.length > 0 && `Stale \`estimated_days\` ${toBe}corrected: ${(0,base_words/* list */.p_)(items)}.`,
        repaired && `Damaged timeline ${toBe}replaced.`,
        droppedNotes.length > 0 && `Timeline notes ${toBe}dropped with their entries: ${(0,base_words/* codeList */.E5)(droppedNotes)}.`,
    ];
    return notes.filter((note) => note !== false);
}

;// CONCATENATED MODULE: ./build/core/format/chart/forecast-chart.js




/** One bar for a milestone and its own pull request. `planned` is its finish in the timeline. */
function workBar({ milestone, state, started, completed, left, members }, planned, reviewDays) {
    const label = state === 'overdue' ? `${milestone.name} (overdue)` : milestone.name;
    if (left) {
        const tags = [...(state === 'waiting' ? [] : ['active']), ...(left.slack === 0 ? ['crit'] : [])];
        return {
            label,
            start: Math.min(started ?? left.start, left.start),
            completion: left.finish,
            tags,
            members: left.members,
        };
    }
    const span = milestone.estimate.days + reviewDays;
    const completion = completed ?? Math.min(0, started === undefined ? planned : started + span);
    return {
        label,
        start: Math.min(started ?? completion - span, completion - 1),
        completion,
        tags: ['done'],
        members,
    };
}
/** What has been done, and where the rest is heading. */
function forecastChart(schedule, { work, phases, today, outlook, current, stage }) {
    const { deployDate, members } = schedule.settings;
    const deploy = today.dayOf(deployDate);
    // Undated work ended no later than the first thing that is known to follow it.
    const over = stage === 'closing' && current ? Math.min(0, (0,lists.at)(phases, 0).start) : 0;
    const bars = work.flatMap((one, index) => {
        const planned = Math.min(over, deploy - schedule.deliveryDays + (0,lists.at)(schedule.milestones, index).finish);
        return one.state === 'cancelled' ? [] : [workBar(one, planned, schedule.reviewDays)];
    });
    const tagsOf = (parts) => parts.some(({ id }) => id === current?.phase.id) ? ['active'] : [];
    const dated = (label, day) => `${label}, ${(0,calendar_day/* friendly */.I8)(today.dateOf(day), deployDate)}`;
    const earliest = outlook ? today.dayOf(outlook.earliest) : deploy;
    const marks = [
        ...(outlook || stage === 'untraced' ? [diamond(`As of ${(0,calendar_day/* friendly */.I8)(today.asOf, deployDate)}`, 0)] : []),
        diamond(dated('Deploy date', deploy), deploy),
        ...(earliest === deploy
            ? []
            : [diamond(dated('Forecast deploy', earliest), earliest, earliest > deploy ? 'crit' : 'done')]),
    ];
    const sections = [
        ...developmentSections(bars.sort((a, b) => a.start - b.start), members, today.leave, stage === 'development' ? (0,lists.at)(phases, 0).start : -Infinity),
        ['Review', phaseBars(phases, 'review', tagsOf)],
        ['QA', phaseBars(phases, 'qa', tagsOf)],
        ['Dates', marks],
    ];
    const isDrawn = (tag) => bars.some(({ tags }) => tags.includes(tag));
    const caption = [
        isDrawn('crit') && 'Red is the critical path.',
        isDrawn('active') && 'Light blue is in progress.',
        isDrawn('done') && 'Light grey is done.',
        work.some(({ state, completed }) => state === 'done' && completed === undefined) &&
            'Done work with no date is placed by the timeline.',
    ];
    return mermaidBlock(sections, (day) => today.dateOf(day), [outlook ? 'The forecast.' : 'What was recorded.', ...caption].filter(Boolean).join(' '));
}

;// CONCATENATED MODULE: ./build/core/report/change.js
/** What a pull request did: to the timeline while the plan is new, and to the forecast once work has begun. */






const moved = (days) => `${(0,base_words/* count */.U9)(Math.abs(days), 'day')} ${days < 0 ? 'earlier' : 'later'}`;
const isOnlyDue = ({ kind, before = '', after = '' }) => kind === 'constraint' && [before, after].every((text) => /^(none|due [\d-]+)$/.test(text));
function timelineEffect(edit) {
    const { slackBefore = 0, slackAfter } = edit;
    if (isCritical(edit) === undefined)
        return 'Whole schedule';
    if (isOnlyDue(edit))
        return 'Moves nothing';
    if (slackAfter === undefined)
        return slackBefore === 0 ? 'Was on the critical path' : 'Was not on the critical path';
    if (slackAfter === 0)
        return slackBefore > 0 ? 'Now on the critical path' : 'On the critical path';
    const left = `${(0,base_words/* count */.U9)(slackAfter, 'day')} left`;
    return isCritical(edit)
        ? `Leaves the critical path (${(0,base_words/* count */.U9)(slackAfter, 'day')} of slack)`
        : `Absorbed by slack (${left})`;
}
function forecastEffect(edit, days, work) {
    if (days)
        return `Forecast ${moved(days)}`;
    if (edit.kind === 'setting' && edit.id.startsWith('deploy-'))
        return 'The date to meet';
    if (isOnlyDue(edit))
        return 'Moves nothing';
    if (isCritical(edit) === undefined)
        return edit.kind === 'progress' ? 'Closing phases' : 'Whole forecast';
    if (!work)
        return 'Out of the forecast';
    const { left } = work;
    if (left && left.slack > 0 && edit.kind !== 'progress')
        return `Absorbed by slack (${(0,base_words/* count */.U9)(left.slack, 'day')} left)`;
    if (days === 0)
        return 'Moves nothing';
    if (!left)
        return 'Finished work';
    return left.slack === 0 ? 'On the critical path' : 'Off the critical path';
}
function howEdited({ kind, before = '', after = '' }) {
    if (kind === 'added')
        return `Added: ${nameOf(after)}`;
    if (kind === 'removed')
        return `Removed: ${nameOf(before)}`;
    if (kind === 're-linked')
        return `Depends on ${(0,base_words/* code */.aY)(before)} → ${(0,base_words/* code */.aY)(after)}`;
    // What both sides have in common, such as a start date, is no news.
    const [was, is] = [before.split(', '), after.split(', ')];
    const own = (parts, other) => nameOf(parts.filter((part) => kind !== 'progress' || !other.includes(part)).join(', ')) || 'not given';
    return `${own(was, is)} → ${own(is, was)}`;
}
/** The one edit of a change to a plan under way, which needs no table. */
function soleEdit({ isUnderWay, forecastDays, edits }) {
    return isUnderWay && forecastDays !== undefined && edits.length === 1 ? edits[0] : undefined;
}
function editAsClause(edit) {
    const { kind, id, before = '', after = '' } = edit;
    const [status = ''] = after.split(', ');
    if (kind === 'added' || kind === 'removed')
        return `${(0,base_words/* code */.aY)(id)} is ${kind}`;
    if (id === 'delivery_progress' && status !== 'none')
        return `Delivery is at ${(0,base_words/* code */.aY)(status)}`;
    if (kind === 'progress' && !before.startsWith(status) && status !== 'none')
        return `${(0,base_words/* code */.aY)(id)} is ${status}`;
    return `${(0,base_words/* code */.aY)(id)} (${howEdited(edit).replace(/^Depends/, 'depends')})`;
}
function timelineLead({ deliveryDays, startBefore, startAfter }, { settings }, forecast) {
    const when = (day) => (0,calendar_day/* friendly */.I8)(day, startBefore, startAfter, settings.deployDate);
    const length = deliveryDays === 0
        ? "Delivery's length is unchanged"
        : `Delivery ${deliveryDays > 0 ? 'grows' : 'shrinks'} by ${(0,base_words/* count */.U9)(Math.abs(deliveryDays), 'working day')}`;
    if (!forecast || startAfter < forecast.today.asOf)
        return `${length}.`;
    if (startAfter === startBefore)
        return `${length}: work still starts on ${when(startAfter)}.`;
    return `${length}: work ${startAfter < startBefore ? 'must' : 'can'} start on ${when(startAfter)}, not ${when(startBefore)}.`;
}
function comparisonLine(change, schedule, forecast) {
    const { isUnderWay, forecastDays, deliveryDays, edits } = change;
    if (!isUnderWay)
        return { lead: timelineLead(change, schedule, forecast) };
    const rest = deliveryDays === 0
        ? undefined
        : `The committed timeline is ${(0,base_words/* count */.U9)(Math.abs(deliveryDays), 'day')} ${deliveryDays > 0 ? 'longer' : 'shorter'}.`;
    if (forecastDays === undefined)
        return rest === undefined ? undefined : { lead: '', rest };
    const effect = forecastDays === 0 ? 'forecast does not move.' : `forecast moves ${moved(forecastDays)}.`;
    const sole = soleEdit(change);
    if (sole)
        return { lead: `${editAsClause(sole)}: the ${effect}`, rest };
    return { lead: edits.length === 0 ? 'Nothing that bears on a date has changed.' : `The ${effect}`, rest };
}
function changeLine({ change, schedule, forecast, files }) {
    const topic = 'Change';
    if (change?.kind === 'deleted-plan') {
        return {
            topic,
            lead: `${(0,base_words/* code */.aY)(files?.milestonesFile ?? '')} is deleted, or no longer listed.`,
            rest: 'Its timeline is left as it is.',
        };
    }
    if (!change || !schedule)
        return undefined;
    if (change.kind === 'compared') {
        const line = comparisonLine(change, schedule, forecast);
        return line && { topic, ...line };
    }
    const isAhead = forecast && !hasBegun(schedule.plan) && schedule_startDate(schedule) >= forecast.today.asOf;
    const size = `${(0,base_words/* count */.U9)(schedule.deliveryDays, 'working day')}${isAhead ? `, so work must start on ${(0,calendar_day/* friendly */.I8)(schedule_startDate(schedule))}` : ''}.`;
    if (change.kind === 'new-plan')
        return { topic, lead: `This is a new plan. It takes ${size}` };
    return {
        topic,
        lead: `It now takes ${size}`,
        rest: 'The plan at the base could not be scheduled, so there is nothing to compare with.',
    };
}
/** What was edited, how, and to what effect; those that move the date first. None if the change's line has it all. */
function editRows({ change, forecast, }) {
    if (change?.kind !== 'compared' || soleEdit(change))
        return [];
    const { edits, effects, isUnderWay } = change;
    const work = new Map(forecast?.work.map((one) => [one.milestone.id, one]));
    const matters = (edit) => isUnderWay
        ? (effects.get(edit) ?? Number((work.get(edit.id)?.left?.slack ?? 0) === 0)) !== 0
        : isCritical(edit) !== false;
    return edits
        .toSorted((a, b) => Number(matters(b)) - Number(matters(a)))
        .map((edit) => {
        const { id, name = id } = edit;
        const effect = isUnderWay
            ? forecast?.outlook && forecastEffect(edit, effects.get(edit), work.get(id))
            : timelineEffect(edit);
        return [name === id ? (0,base_words/* code */.aY)(id) : `${(0,base_words/* code */.aY)(id)} ${nameOf(name, 60)}`, howEdited(edit), effect ?? ''];
    });
}
function newlyCritical({ change }) {
    if (change?.kind !== 'compared' || change.isUnderWay || change.edits.length === 0)
        return undefined;
    return change.becameCritical.length > 0
        ? `Became critical: ${(0,base_words/* codeList */.E5)(change.becameCritical.map(({ id }) => id))}.`
        : undefined;
}

;// CONCATENATED MODULE: ./build/core/report/first-screen.js
/** What a reader needs first, each thing once: the date, the change, progress, and what would help. */








const MOST_NAMED = 4;
const idsOf = (work) => (0,base_words/* codeList */.E5)(work.map(({ milestone }) => milestone.id), 'and', MOST_NAMED);
/** Roundly, and never as a certainty: the model is not that good. */
function oddsText({ onTime }) {
    const tenths = Math.round(onTime * 10);
    if (tenths === 0)
        return 'less than 1 in 10';
    return tenths === 10 ? 'better than 9 in 10' : `about ${String(tenths)} in 10`;
}
function dateLine({ settings }, forecast, outlook) {
    const { deployDate, freezes } = settings;
    const { margin, earliest, signoff, odds, options } = outlook;
    const { asOf } = forecast.today;
    const when = (day) => (0,calendar_day/* friendly */.I8)(day, deployDate, asOf, earliest);
    if (margin >= 0) {
        const safer = odds && !options && odds.onTime < 0.75 ? ` ${when(odds.p80)} has odds of 4 in 5.` : '';
        const isBetter = earliest < deployDate;
        return {
            topic: 'Date',
            lead: `${(0,calendar_day/* friendly */.I8)(deployDate)} ${odds ? `has odds of ${oddsText(odds)}` : 'can be met'}.`,
            rest: `As of ${when(asOf)}, ${isBetter ? `the earliest deploy is ${when(earliest)}` : 'that is the earliest deploy'}.${safer}`,
        };
    }
    const critical = criticalWork(forecast);
    const reasons = [
        earliest > signoff &&
            `Signoff on ${when(signoff)} is in the deploy freeze ${(0,base_words/* code */.aY)(freezes.on(signoff) ?? '')}.`,
        odds && `The odds of making the date are ${oddsText(odds)}.`,
    ];
    return {
        topic: 'Date',
        lead: `The earliest deploy is ${when(earliest)}, not ${(0,calendar_day/* friendly */.I8)(deployDate)}.`,
        rest: [
            `Counted from ${when(asOf)}${critical.length > 0 ? `, by way of ${idsOf(critical)}` : ''}.`,
            ...reasons,
        ]
            .filter(Boolean)
            .join(' '),
    };
}
function overdueText(overdue) {
    const [only] = overdue;
    if (!only?.left || overdue.length > 1)
        return `${idsOf(overdue)} are overdue.`;
    const left = (0,base_words/* count */.U9)(only.left.finish - only.left.start, 'day');
    const counted = only.milestone.progress?.remaining
        ? `it has ${left} left`
        : `the forecast gives it ${left} more`;
    return `${(0,base_words/* code */.aY)(only.milestone.id)} is overdue, after ${(0,base_words/* count */.U9)(only.worked, 'day')}; ${counted}.`;
}
function closingText({ current, phases, work, today, stage }, { settings }) {
    if (stage === 'untraced')
        return 'With no date for the end of development, there is no forecast.';
    if (current) {
        const { phase, worked, left, isOverdue } = current;
        return isOverdue
            ? `${phase.name} is overdue, after ${(0,base_words/* count */.U9)(worked, 'day')}; the forecast gives it ${(0,base_words/* count */.U9)(left, 'day')} more.`
            : `${phase.name} has ${(0,base_words/* count */.U9)(left, 'day')} left.`;
    }
    const start = phases[0]?.start ?? 0;
    const isDated = start < 0 || work.some(({ completed }) => completed === 0);
    return (stage === 'closing' &&
        `The closing phases count from ${isDated ? (0,calendar_day/* friendly */.I8)(today.dateOf(start), settings.deployDate) : 'today'}.`);
}
function progressLine(schedule, forecast) {
    const { work, pace, outlook, stage } = forecast;
    if (!hasBegun(schedule.plan)) {
        if (!outlook || outlook.margin >= 0 || schedule_startDate(schedule) >= forecast.today.asOf)
            return undefined;
        const rest = `none is recorded, though work was due to start on ${(0,calendar_day/* friendly */.I8)(schedule_startDate(schedule))}. Mark milestones \`status: done\` or \`status: in_progress\`.`;
        return { topic: 'Progress', lead: 'Progress:', rest };
    }
    const having = (state) => work.filter((one) => one.state === state);
    const [done, cancelled, active, overdue] = [
        having('done'),
        having('cancelled'),
        having('in_progress'),
        having('overdue'),
    ];
    const tally = [
        stage === 'development'
            ? `${(0,base_words/* number */.ai)(done.length)} of ${(0,base_words/* number */.ai)(work.length - cancelled.length)} done`
            : 'development is done',
        cancelled.length > 0 && `${(0,base_words/* number */.ai)(cancelled.length)} cancelled`,
        active.length > 0 && `${idsOf(active)} in progress`,
    ];
    const ratio = pace?.ratio.toFixed(1);
    const sentences = [
        stage !== 'delivered' && `${tally.filter(Boolean).join(', ')}.`,
        overdue.length > 0 && overdueText(overdue),
        closingText(forecast, schedule),
        // Once development is over, the pace is history.
        ratio &&
            stage !== 'closing' &&
            stage !== 'untraced' &&
            `Finished work took ${ratio === '1.0' ? 'about as long as' : `${ratio} times`} its estimates.`,
    ].filter(Boolean);
    return sentences.length > 0
        ? { topic: 'Progress', lead: stage === 'delivered' ? '' : 'Progress:', rest: sentences.join(' ') }
        : undefined;
}
function dueLine(plan) {
    const misses = findingsOf(plan).flatMap(({ check, gist }) => (check === 'due-dates' && gist ? [gist] : []));
    return misses.length > 0
        ? { topic: 'Due', lead: 'Due dates:', rest: `${(0,base_words/* list */.p_)(misses, 'and', MOST_NAMED)}.` }
        : undefined;
}
function firstScreenLines(plan) {
    const { schedule, forecast } = plan;
    const help = whatWouldHelp(plan);
    const lines = [
        schedule && forecast?.outlook && dateLine(schedule, forecast, forecast.outlook),
        changeLine(plan),
        schedule && forecast && progressLine(schedule, forecast),
        dueLine(plan),
        help.length > 0 ? { topic: 'Help', lead: 'What would help:', items: help } : undefined,
    ];
    return lines.filter((line) => line !== undefined);
}

;// CONCATENATED MODULE: ./build/core/report/markdown-sections.js













const ISSUES_IN_VIEW = 10;
const EDITS_IN_VIEW = 5;
const DAYS_OFF_IN_VIEW = 4;
/** The first rows in view, the next folded away, and a count of any that there is no room for. */
function capped(rows, inView, most, noun, draw) {
    const shown = Math.min(inView, most);
    const more = rows.slice(shown, most);
    return [
        draw(rows.slice(0, shown)),
        more.length > 0 ? folded((0,base_words/* count */.U9)(more.length, `more ${noun}`), draw(more)) : '',
        rows.length > most ? `And ${(0,base_words/* count */.U9)(rows.length - most, `more ${noun}`)}.` : '',
    ];
}
function firstScreen(plan, detail) {
    const lines = firstScreenLines(plan).map(({ lead, rest = '', items = [] }) => [lead && `**${inline(lead)}**`, inline(rest), ...items.map((item) => `\n  - ${inline(item)}`)]
        .filter(Boolean)
        .join(' ')
        .replaceAll(' \n', '\n'));
    const rows = editRows(plan);
    if (rows.length === 0)
        return [bullets(lines)];
    const columns = ['Edited', 'Before → after', ...(rows.some(([, , effect]) => effect) ? ['Effect'] : [])];
    const draw = (some) => table(columns, some.map((row) => row.slice(0, columns.length)));
    return [
        bullets(lines),
        ...capped(rows, EDITS_IN_VIEW, detail.rows, 'edit', draw),
        inline(newlyCritical(plan) ?? ''),
    ];
}
function checksLine(plan) {
    const { marked, clean } = checksOf(plan);
    const [passed, skipped] = [clean.length, checksWith(plan, 'skip').length];
    const faulted = marked.map(({ id, mark }) => `${mark} \`${id}\``);
    const others = plan.schedule
        ? `${MARKS.pass} ${(0,base_words/* number */.ai)(passed)} passed${skipped > 0 ? `, ${(0,base_words/* number */.ai)(skipped)} skipped` : ''}`
        : 'the others did not run';
    return `**Checks**: ${[...faulted, others].join(' · ')}`;
}
function passedChecks(plan) {
    const skipped = checksWith(plan, 'skip').map(({ id }) => `\`${id}\``);
    const lines = checksOf(plan).clean.map(({ id, holds }) => `${MARKS.pass} \`${id}\`: ${inline(holds)}`);
    return folded('Passed checks', bullets(skipped.length > 0 ? [...lines, `Skipped: ${skipped.join(', ')}`] : lines));
}
function issuesSection(plan, detail, link) {
    const { issues, sharedRemedy } = issuesOf(plan);
    if (issues.length === 0)
        return ['**Issues**: none'];
    const line = (issue) => {
        const [place, url] = [placeText(issue), link?.(issue)];
        const label = place === undefined ? '' : inline((0,base_words/* code */.aY)(place, 300));
        const where = [url ? `[${label}](${url})` : label, plan.schedule ? `\`${issue.check}\`` : '']
            .filter(Boolean)
            .join(' · ');
        return `${issue.mark} ${inline((0,finding/* problemText */.fI)(issue))}${where && `<br>${where}`}`;
    };
    const list = capped(issues, ISSUES_IN_VIEW, detail.rows, 'issue', (rows) => bullets(rows.map(line)));
    return ['**Issues**', ...list, inline(sharedRemedy ?? '')];
}
function daysOffSection(plan, detail) {
    const items = (plan.daysOff ?? []).map(inline);
    if (items.length <= DAYS_OFF_IN_VIEW)
        return items.length > 0 ? `**Days off**: ${items.join(' · ')}` : '';
    return detail.passedChecks ? folded(`Days off (${(0,base_words/* number */.ai)(items.length)})`, bullets(items)) : '';
}
/** A timeline that is under way, or already too late, would show the plan on time. */
function chart({ forecast }, schedule) {
    const isBehindUs = hasBegun(schedule.plan) || (forecast?.outlook?.margin ?? 0) < 0;
    return forecast && isBehindUs ? forecastChart(schedule, forecast) : timelineChart(schedule);
}
/** Everything below the first screen. */
function gapAnalysis(plan, detail, link) {
    const { schedule } = plan;
    if (plan.change?.kind === 'deleted-plan')
        return [];
    if (!schedule)
        return [...issuesSection(plan, detail, link), checksLine(plan)];
    const labelled = facts(plan.project, schedule).map(([label, value]) => `**${label}**: ${inline(value)}`);
    const advice = recommendations(plan);
    const [team, notes] = [teamNote(plan), readingNotes(schedule)];
    return [
        // Two to a line keeps the issues near the top.
        labelled
            .map((fact, index) => fact + (index % 2 === 0 ? ' · ' : '<br>\n'))
            .join('')
            .replace(/<br>\n$/, ''),
        team === undefined ? '' : `**Team**: ${inline(team)}`,
        daysOffSection(plan, detail),
        checksLine(plan),
        ...issuesSection(plan, detail, link),
        advice.length > 0
            ? `**Recommendations**\n\n${bullets(advice.map(inline))}`
            : `**Recommendations**: ${whatWouldHelp(plan).length > 0 ? 'see above' : 'none'}`,
        detail.chart ? chart(plan, schedule) : '',
        detail.schedule
            ? folded(hasBegun(schedule.plan) ? 'Committed timeline' : 'Full schedule', scheduleTable(schedule))
            : '',
        detail.passedChecks ? passedChecks(plan) : '',
        notes.length > 0 ? `> ${inline(notes.join(' '))}` : '',
    ];
}

;// CONCATENATED MODULE: ./build/core/report/markdown.js










/** Marks the line about what this very run did, which a re-run with nothing to do need not rewrite. */
const RUN_NOTES = '<!-- run -->';
const BADGES = { pass: '✅', warn: '⚠️', fail: '❌' };
/** From the whole report down to little more than the verdict. Each step drops whole sections or rows. */
const STEPS = [
    { schedule: true, chart: true, passedChecks: true, rows: Infinity, plans: Infinity },
    { schedule: false, chart: true, passedChecks: true, rows: Infinity, plans: Infinity },
    { schedule: false, chart: true, passedChecks: true, rows: 50, plans: Infinity },
    { schedule: false, chart: false, passedChecks: false, rows: 10, plans: Infinity },
    { schedule: false, chart: false, passedChecks: false, rows: 3, plans: 10 },
    { schedule: false, chart: false, passedChecks: false, rows: 3, plans: 1 },
];
const OVERVIEW_ROWS_PER_PLAN = 10;
const statusOfPlan = (plan) => overallStatus([plan]);
function overviewRow(plan) {
    const { change, schedule } = plan;
    const days = (change?.kind === 'compared' ? (change.isUnderWay ? change.forecastDays : change.deliveryDays) : 0) ?? 0;
    const changes = {
        compared: days === 0 ? 'none' : `${days > 0 ? '+' : '−'}${(0,base_words/* count */.U9)(Math.abs(days), 'day')}`,
        'new-plan': 'new plan',
        'deleted-plan': 'deleted',
        'broken-base': 'base was broken',
    };
    return [
        nameOf(plan.project, 60),
        `${BADGES[statusOfPlan(plan)]} ${verdict(plan)}`,
        change ? changes[change.kind] : '',
        schedule ? (0,calendar_day/* friendly */.I8)(schedule.settings.deployDate) : '',
    ];
}
function severalPlans(plans, step, link) {
    const order = ['fail', 'warn', 'pass'];
    const worstFirst = plans.toSorted((a, b) => order.indexOf(statusOfPlan(a)) - order.indexOf(statusOfPlan(b)));
    const listed = worstFirst.slice(0, step.plans * OVERVIEW_ROWS_PER_PLAN);
    const sections = worstFirst.slice(0, step.plans).flatMap((plan) => {
        const analysis = gapAnalysis(plan, step, link).filter(Boolean).join('\n\n');
        return [
            `### ${BADGES[statusOfPlan(plan)]} ${inline(nameOf(plan.project))}`,
            ...firstScreen(plan, step),
            analysis && statusOfPlan(plan) === 'pass' ? folded('Gap analysis', analysis) : analysis,
        ];
    });
    return [
        table(['Plan', 'Verdict', 'Change', 'Deploy'], listed.map(overviewRow)),
        listed.length < plans.length ? `And ${(0,base_words/* number */.ai)(plans.length - listed.length)} more.` : '',
        ...sections,
    ];
}
function render(report, step, { link, fullReportUrl }) {
    const { plans, failures } = report;
    const only = plans.length === 1 ? plans[0] : undefined;
    const corrections = plans
        .slice(0, step.plans)
        .flatMap((plan) => correctionNotes(plan, report.done !== undefined));
    const done = [report.done ?? '', ...corrections].join(' ').trim();
    const ways = waysForward(report);
    const whereInFull = fullReportUrl
        ? `the [job summary](${fullReportUrl}) has more`
        : 'the `report-file` output has all of it';
    const blocks = [
        `## ${TITLE}`,
        `### ${BADGES[reportStatus(report)]} ${runVerdict(report)}${only?.schedule ? ` · ${inline(nameOf(only.project))}` : ''}`,
        bullets(failures.map(({ message, remedy, url }) => `✗ **${inline(message)}** ${inline(remedy)}${url ? ` <${url}>` : ''}`)),
        ...(only ? [...firstScreen(only, step), ...gapAnalysis(only, step, link)] : []),
        ...(plans.length > 1 ? severalPlans(plans, step, link) : []),
        ...report.notes.map(inline),
        done && `> ${inline(done)}${report.done ? ` ${RUN_NOTES}` : ''}`,
        step === STEPS[0] ? '' : `_Shortened to fit; ${whereInFull}._`,
        ways === undefined ? '' : `**Ways forward**: ${inline(ways)}`,
    ];
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
function renderMarkdown(report, options = {}) {
    let text = '';
    for (const step of STEPS) {
        text = render(report, step, options);
        if (Buffer.byteLength(text) <= (options.budget ?? Infinity))
            break;
    }
    return text;
}
/** Whether a posted report needs no update to become `latest`. */
function saysTheSame(posted, latest) {
    const paragraphs = posted.replaceAll('\r\n', '\n').trim().split('\n\n');
    const lasting = paragraphs.filter((paragraph) => !paragraph.endsWith(RUN_NOTES));
    return [paragraphs, lasting].some((version) => version.join('\n\n') === latest.trim());
}

;// CONCATENATED MODULE: ./build/core/report/outputs.js


/** The action's outputs about one plan. */
function planOutputs(plan) {
    const schedule = plan?.schedule;
    const outlook = plan?.forecast?.outlook;
    return {
        'timeline-file': plan?.files?.timelineFile,
        'project-start-date': schedule && toIso(startDate(schedule)),
        'deploy-date': schedule && toIso(schedule.settings.deployDate),
        'total-development-days': schedule?.developmentDays,
        'total-delivery-days': schedule?.deliveryDays,
        'earliest-deploy-date': outlook && toIso(outlook.earliest),
        'likely-deploy-date': outlook?.odds && toIso(outlook.odds.p80),
        'margin-days': outlook?.margin,
        'on-time-chance': outlook?.odds?.onTime,
    };
}

;// CONCATENATED MODULE: ./build/core/format/log.js
/** Text that a GitHub runner prints and does not obey: `::` at a line's start, or `##[` anywhere, is a command. */
function inert(text) {
    return text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}

;// CONCATENATED MODULE: ./build/core/report/text.js












const ANSI = { pass: '32', warn: '33', fail: '31', strong: '1', faint: '2' };
const STYLES = { error: 'fail', warning: 'warn', notice: 'strong' };
const text_MOST_ROWS = 200;
const text_plain = (text) => withoutCross((0,base_words/* oneLine */.TN)(text));
function text_capped(rows, noun) {
    if (rows.length <= text_MOST_ROWS)
        return rows;
    return [
        ...rows.slice(0, text_MOST_ROWS),
        `  And ${(0,base_words/* count */.U9)(rows.length - text_MOST_ROWS, `more ${noun}`)}; the JSON report has them all.`,
    ];
}
function text_firstScreen(plan, paint) {
    const lines = firstScreenLines(plan).flatMap(({ topic, lead, rest = '', items = [] }) => {
        const said = [
            lead.endsWith(':') ? '' : lead && paint('strong', text_plain(lead)),
            ...[rest, ...items].map(text_plain),
        ].filter(Boolean);
        return said.map((line, index) => `  ${(index === 0 ? `${topic}:` : '').padEnd(10)}${line}`);
    });
    const edits = editRows(plan).map(([subject, edit, effect]) => `  - ${text_plain(`${subject}: ${edit}. ${effect && `${effect}.`}`)}`);
    if (edits.length === 0)
        return lines;
    const critical = newlyCritical(plan);
    return [
        ...lines,
        '',
        `${paint('strong', 'Edits')}:`,
        ...text_capped(edits, 'edit'),
        ...(critical ? [`  ${text_plain(critical)}`] : []),
    ];
}
function checksSection(plan, paint) {
    const skipped = checksWith(plan, 'skip').map(({ id }) => id);
    const { marked, clean: passed } = checksOf(plan);
    const faulted = marked.map(({ id, mark, severity }) => `  ${paint(STYLES[severity], mark)} ${id}`);
    if (!plan.schedule)
        return [`${paint('strong', 'Checks')}:`, ...faulted, paint('faint', '  The other checks did not run.')];
    return [
        `${paint('strong', 'Checks')}:`,
        ...faulted,
        `  ${paint('pass', MARKS.pass)} ${(0,base_words/* number */.ai)(passed.length)} passed`,
        ...(skipped.length > 0 ? [paint('faint', `  Skipped: ${skipped.join(', ')}`)] : []),
    ];
}
function text_issuesSection(plan, paint) {
    const { issues, sharedRemedy } = issuesOf(plan);
    const rows = issues.map((issue) => {
        const mark = paint(STYLES[issue.severity], issue.mark);
        const heading = `  ${mark} ${text_plain(`${placeText(issue) ?? ''} [${issue.check}]`)}`;
        return [
            heading,
            ...[issue.message, issue.remedy].filter(Boolean).map((line) => `    ${text_plain(line)}`),
        ].join('\n');
    });
    return section('Issues', [...text_capped(rows, 'issue'), ...(sharedRemedy ? [`  ${text_plain(sharedRemedy)}`] : [])], paint);
}
function section(title, rows, paint, ifEmpty = 'none') {
    return [`${paint('strong', title)}:${rows.length === 0 ? ` ${ifEmpty}` : ''}`, ...rows];
}
function planBlocks(plan, paint) {
    const { schedule } = plan;
    const status = overallStatus([plan]);
    const name = schedule ? plan.project : plan.files?.milestonesFile;
    const head = [
        `${paint(status, `${MARKS[status]} ${verdict(plan)}`)}${name ? ` · ${text_plain(name)}` : ''}`,
        ...text_firstScreen(plan, paint),
    ];
    if (plan.change?.kind === 'deleted-plan')
        return [head];
    if (!schedule)
        return [head, text_issuesSection(plan, paint), checksSection(plan, paint)];
    const [team, daysOff] = [teamNote(plan), plan.daysOff ?? []];
    const labelled = [
        ...facts(plan.project, schedule),
        ...(team === undefined ? [] : [['Team', team]]),
    ];
    return [
        head,
        labelled.map(([label, value]) => `${`${label}:`.padEnd(24)}${text_plain(value)}`),
        daysOff.length > 0
            ? section('Days off', text_capped(daysOff.map((item) => `  - ${text_plain(item)}`), 'break'), paint)
            : [],
        checksSection(plan, paint),
        text_issuesSection(plan, paint),
        section('Recommendations', recommendations(plan).map((advice) => `  - ${text_plain(advice)}`), paint, whatWouldHelp(plan).length > 0 ? 'see above' : 'none'),
        readingNotes(schedule).map((note) => paint('faint', text_plain(note))),
    ];
}
function renderText(report, colour = false) {
    const paint = (style, text) => (colour ? `\x1b[${ANSI[style]}m${text}\x1b[0m` : text);
    const status = reportStatus(report);
    const needsVerdict = report.plans.length !== 1 || report.failures.length > 0;
    const ways = waysForward(report);
    const blocks = [
        [paint('strong', `## ${TITLE}`)],
        [
            ...(needsVerdict ? [paint(status, `${MARKS[status]} ${runVerdict(report)}`)] : []),
            ...report.failures.map((failure) => `  ${text_plain((0,finding/* problemText */.fI)(failure))}`),
        ],
        ...report.plans.flatMap((plan) => planBlocks(plan, paint)),
        [
            ...report.plans.flatMap((plan) => correctionNotes(plan, report.done !== undefined)),
            ...report.notes,
            report.done ?? '',
        ]
            .filter(Boolean)
            .map(text_plain),
        ways === undefined ? [] : [`${paint('strong', 'Ways forward')}: ${text_plain(ways)}`],
    ];
    const paragraphs = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
    return inert(`${paragraphs.join('\n\n')}\n`);
}

;// CONCATENATED MODULE: ./build/core/timeline/whose-change.js
/**
 * Tells a change that the bot could have made from a person's. Authorship is not enough: a commit can be amended,
 * and with a person's token the bot commits under their name.
 */









/** A plan's text without its `estimated_days`, and its estimates, since that key alone can be one. */
function personsPartOfPlan(text) {
    const root = parseYaml(text, '', []);
    const estimates = root && readPlan(root, '', planRules([]), []).plan?.milestones.map(({ estimate }) => estimate.written);
    const rest = text.replace(/"?estimated[_ -]?days"?[ \t]*:[ \t]*[^\s,}#]*/gi, '').replace(/[\s,]/g, '');
    return JSON.stringify([rest, estimates]);
}
function whose_change_notesIn(text) {
    return [...readTimeline({ path: '', exists: true, text }, '', []).notes].map((note) => JSON.stringify(note));
}
function rulesFor({ milestonesFile, timelineFile }) {
    const addsNoNote = (before, after) => {
        const known = new Set(whose_change_notesIn(before));
        return whose_change_notesIn(after).every((note) => known.has(note));
    };
    return [
        [milestonesFile, (before, after) => personsPartOfPlan(before) === personsPartOfPlan(after)],
        [timelineFile, addsNoNote],
        ...EXPORT_FORMATS.map((format) => [
            exportPath(timelineFile, format),
            async (_, after) => isSigned(after, (await EXPORTERS[format]()).signature),
        ]),
    ];
}
async function ownChangeJudge(source, plans) {
    const rules = new Map();
    for (const [path, rule] of plans.flatMap(rulesFor)) {
        const entry = await source.open(path);
        if (entry.kind !== 'refused')
            rules.set(entry.path, rule);
    }
    return async (path, read) => {
        const rule = rules.get(path);
        if (!rule)
            return false;
        const [before, after] = (await read()).map(decode);
        return (before !== undefined &&
            after !== undefined &&
            !isProblem(before) &&
            !isProblem(after) &&
            rule(before.text, after.text));
    };
}

;// CONCATENATED MODULE: ./build/core/index.js
/** All that the shells may use of the core. `judge` is the way in; the rest builds its request or reads its result. */

// What to judge.











// What came of it.









// How to word a message.







/***/ }),

/***/ 6871:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  sO: () => (/* binding */ DAY_MS),
  KR: () => (/* binding */ MONTHS),
  w4: () => (/* binding */ WEEKDAYS),
  OC: () => (/* binding */ dayAt),
  kb: () => (/* binding */ dayOf),
  I8: () => (/* binding */ friendly),
  ap: () => (/* binding */ fromIso),
  X5: () => (/* binding */ indexOfName),
  _A: () => (/* binding */ newYear),
  CI: () => (/* binding */ partsOf),
  tK: () => (/* binding */ toIso),
  jr: () => (/* binding */ weekday),
  lY: () => (/* binding */ yearOf)
});

;// CONCATENATED MODULE: ./node_modules/@date-fns/utc/date/mini.js
class UTCDateMini extends Date {
  constructor() {
    super();
    this.setTime(arguments.length === 0 ?
    // Enables Sinon's fake timers that override the constructor
    Date.now() : arguments.length === 1 ? typeof arguments[0] === "string" ? +new Date(arguments[0]) : arguments[0] : Date.UTC(...arguments));
  }
  getTimezoneOffset() {
    return 0;
  }
}

// Replace getter and setter functions with UTC counterparts
const re = /^(get|set)(?!UTC)/;
Object.getOwnPropertyNames(Date.prototype).forEach(method => {
  if (re.test(method)) {
    const utcMethod = Date.prototype[method.replace(re, "$1UTC")];
    if (utcMethod) UTCDateMini.prototype[method] = utcMethod;
  }
});
;// CONCATENATED MODULE: ./node_modules/date-fns/constants.js
/**
 * @module constants
 * @summary Useful constants
 * @description
 * Collection of useful date constants.
 *
 * The constants could be imported from `date-fns/constants`:
 *
 * ```ts
 * import { maxTime, minTime } from "./constants/date-fns/constants";
 *
 * function isAllowedTime(time) {
 *   return time <= maxTime && time >= minTime;
 * }
 * ```
 */

/**
 * @constant
 * @name daysInWeek
 * @summary Days in 1 week.
 */
const daysInWeek = 7;

/**
 * @constant
 * @name daysInYear
 * @summary Days in 1 year.
 *
 * @description
 * How many days in a year.
 *
 * One years equals 365.2425 days according to the formula:
 *
 * > Leap year occurs every 4 years, except for years that are divisible by 100 and not divisible by 400.
 * > 1 mean year = (365+1/4-1/100+1/400) days = 365.2425 days
 */
const daysInYear = 365.2425;

/**
 * @constant
 * @name maxTime
 * @summary Maximum allowed time.
 *
 * @example
 * import { maxTime } from "./constants/date-fns/constants";
 *
 * const isValid = 8640000000000001 <= maxTime;
 * //=> false
 *
 * new Date(8640000000000001);
 * //=> Invalid Date
 */
const maxTime = Math.pow(10, 8) * 24 * 60 * 60 * 1000;

/**
 * @constant
 * @name minTime
 * @summary Minimum allowed time.
 *
 * @example
 * import { minTime } from "./constants/date-fns/constants";
 *
 * const isValid = -8640000000000001 >= minTime;
 * //=> false
 *
 * new Date(-8640000000000001)
 * //=> Invalid Date
 */
const minTime = -maxTime;

/**
 * @constant
 * @name millisecondsInWeek
 * @summary Milliseconds in 1 week.
 */
const millisecondsInWeek = 604800000;

/**
 * @constant
 * @name millisecondsInDay
 * @summary Milliseconds in 1 day.
 */
const millisecondsInDay = 86400000;

/**
 * @constant
 * @name millisecondsInMinute
 * @summary Milliseconds in 1 minute
 */
const millisecondsInMinute = 60000;

/**
 * @constant
 * @name millisecondsInHour
 * @summary Milliseconds in 1 hour
 */
const millisecondsInHour = 3600000;

/**
 * @constant
 * @name millisecondsInSecond
 * @summary Milliseconds in 1 second
 */
const millisecondsInSecond = 1000;

/**
 * @constant
 * @name minutesInYear
 * @summary Minutes in 1 year.
 */
const minutesInYear = 525600;

/**
 * @constant
 * @name minutesInMonth
 * @summary Minutes in 1 month.
 */
const minutesInMonth = 43200;

/**
 * @constant
 * @name minutesInDay
 * @summary Minutes in 1 day.
 */
const minutesInDay = 1440;

/**
 * @constant
 * @name minutesInHour
 * @summary Minutes in 1 hour.
 */
const minutesInHour = 60;

/**
 * @constant
 * @name monthsInQuarter
 * @summary Months in 1 quarter.
 */
const monthsInQuarter = 3;

/**
 * @constant
 * @name monthsInYear
 * @summary Months in 1 year.
 */
const monthsInYear = 12;

/**
 * @constant
 * @name quartersInYear
 * @summary Quarters in 1 year
 */
const quartersInYear = 4;

/**
 * @constant
 * @name secondsInHour
 * @summary Seconds in 1 hour.
 */
const secondsInHour = 3600;

/**
 * @constant
 * @name secondsInMinute
 * @summary Seconds in 1 minute.
 */
const secondsInMinute = 60;

/**
 * @constant
 * @name secondsInDay
 * @summary Seconds in 1 day.
 */
const secondsInDay = secondsInHour * 24;

/**
 * @constant
 * @name secondsInWeek
 * @summary Seconds in 1 week.
 */
const secondsInWeek = secondsInDay * 7;

/**
 * @constant
 * @name secondsInYear
 * @summary Seconds in 1 year.
 */
const secondsInYear = secondsInDay * daysInYear;

/**
 * @constant
 * @name secondsInMonth
 * @summary Seconds in 1 month
 */
const secondsInMonth = secondsInYear / 12;

/**
 * @constant
 * @name secondsInQuarter
 * @summary Seconds in 1 quarter.
 */
const secondsInQuarter = secondsInMonth * 3;

/**
 * @constant
 * @name constructFromSymbol
 * @summary Symbol enabling Date extensions to inherit properties from the reference date.
 *
 * The symbol is used to enable the `constructFrom` function to construct a date
 * using a reference date and a value. It allows to transfer extra properties
 * from the reference date to the new date. It's useful for extensions like
 * [`TZDate`](https://github.com/date-fns/tz) that accept a time zone as
 * a constructor argument.
 */
const constructFromSymbol = Symbol.for("constructDateFrom");

;// CONCATENATED MODULE: ./node_modules/date-fns/constructFrom.js


/**
 * @name constructFrom
 * @category Generic Helpers
 * @summary Constructs a date using the reference date and the value
 *
 * @description
 * The function constructs a new date using the constructor from the reference
 * date and the given value. It helps to build generic functions that accept
 * date extensions.
 *
 * It defaults to `Date` if the passed reference date is a number or a string.
 *
 * Starting from v3.7.0, it allows to construct a date using `[Symbol.for("constructDateFrom")]`
 * enabling to transfer extra properties from the reference date to the new date.
 * It's useful for extensions like [`TZDate`](https://github.com/date-fns/tz)
 * that accept a time zone as a constructor argument.
 *
 * @typeParam DateType - The `Date` type, the function operates on. Gets inferred from passed arguments. Allows to use extensions like [`UTCDate`](https://github.com/date-fns/utc).
 *
 * @param date - The reference date to take constructor from
 * @param value - The value to create the date
 *
 * @returns Date initialized using the given date and value
 *
 * @example
 * import { constructFrom } from "./constructFrom/date-fns";
 *
 * // A function that clones a date preserving the original type
 * function cloneDate<DateType extends Date>(date: DateType): DateType {
 *   return constructFrom(
 *     date, // Use constructor from the given date
 *     date.getTime() // Use the date value to create a new date
 *   );
 * }
 */
function constructFrom(date, value) {
  if (typeof date === "function") return date(value);

  if (date && typeof date === "object" && constructFromSymbol in date)
    return date[constructFromSymbol](value);

  if (date instanceof Date) return new date.constructor(value);

  return new Date(value);
}

// Fallback for modularized imports:
/* harmony default export */ const date_fns_constructFrom = ((/* unused pure expression or super */ null && (constructFrom)));

;// CONCATENATED MODULE: ./node_modules/date-fns/toDate.js


/**
 * @name toDate
 * @category Common Helpers
 * @summary Convert the given argument to an instance of Date.
 *
 * @description
 * Convert the given argument to an instance of Date.
 *
 * If the argument is an instance of Date, the function returns its clone.
 *
 * If the argument is a number, it is treated as a timestamp.
 *
 * If the argument is none of the above, the function returns Invalid Date.
 *
 * Starting from v3.7.0, it clones a date using `[Symbol.for("constructDateFrom")]`
 * enabling to transfer extra properties from the reference date to the new date.
 * It's useful for extensions like [`TZDate`](https://github.com/date-fns/tz)
 * that accept a time zone as a constructor argument.
 *
 * **Note**: *all* Date arguments passed to any *date-fns* function is processed by `toDate`.
 *
 * @typeParam DateType - The `Date` type, the function operates on. Gets inferred from passed arguments. Allows to use extensions like [`UTCDate`](https://github.com/date-fns/utc).
 * @typeParam ResultDate - The result `Date` type, it is the type returned from the context function if it is passed, or inferred from the arguments.
 *
 * @param argument - The value to convert
 *
 * @returns The parsed date in the local time zone
 *
 * @example
 * // Clone the date:
 * const result = toDate(new Date(2014, 1, 11, 11, 30, 30))
 * //=> Tue Feb 11 2014 11:30:30
 *
 * @example
 * // Convert the timestamp to date:
 * const result = toDate(1392098430000)
 * //=> Tue Feb 11 2014 11:30:30
 */
function toDate(argument, context) {
  // [TODO] Get rid of `toDate` or `constructFrom`?
  return constructFrom(context || argument, argument);
}

// Fallback for modularized imports:
/* harmony default export */ const date_fns_toDate = ((/* unused pure expression or super */ null && (toDate)));

;// CONCATENATED MODULE: ./node_modules/date-fns/getDaysInMonth.js



/**
 * The {@link getDaysInMonth} function options.
 */

/**
 * @name getDaysInMonth
 * @category Month Helpers
 * @summary Get the number of days in a month of the given date.
 *
 * @description
 * Get the number of days in a month of the given date, considering the context if provided.
 *
 * @param date - The given date
 * @param options - An object with options
 *
 * @returns The number of days in a month
 *
 * @example
 * // How many days are in February 2000?
 * const result = getDaysInMonth(new Date(2000, 1))
 * //=> 29
 */
function getDaysInMonth(date, options) {
  const _date = toDate(date, options?.in);
  const year = _date.getFullYear();
  const monthIndex = _date.getMonth();
  const lastDayOfMonth = constructFrom(_date, 0);
  lastDayOfMonth.setFullYear(year, monthIndex + 1, 0);
  lastDayOfMonth.setHours(0, 0, 0, 0);
  return lastDayOfMonth.getDate();
}

// Fallback for modularized imports:
/* harmony default export */ const date_fns_getDaysInMonth = ((/* unused pure expression or super */ null && (getDaysInMonth)));

;// CONCATENATED MODULE: ./node_modules/date-fns/_lib/addLeadingZeros.js
function addLeadingZeros(number, targetLength) {
  const sign = number < 0 ? "-" : "";
  const output = Math.abs(number).toString().padStart(targetLength, "0");
  return sign + output;
}

;// CONCATENATED MODULE: ./node_modules/date-fns/_lib/format/lightFormatters.js


/*
 * |     | Unit                           |     | Unit                           |
 * |-----|--------------------------------|-----|--------------------------------|
 * |  a  | AM, PM                         |  A* |                                |
 * |  d  | Day of month                   |  D  |                                |
 * |  h  | Hour [1-12]                    |  H  | Hour [0-23]                    |
 * |  m  | Minute                         |  M  | Month                          |
 * |  s  | Second                         |  S  | Fraction of second             |
 * |  y  | Year (abs)                     |  Y  |                                |
 *
 * Letters marked by * are not implemented but reserved by Unicode standard.
 */

const lightFormatters = {
  // Year
  y(date, token) {
    // From http://www.unicode.org/reports/tr35/tr35-31/tr35-dates.html#Date_Format_tokens
    // | Year     |     y | yy |   yyy |  yyyy | yyyyy |
    // |----------|-------|----|-------|-------|-------|
    // | AD 1     |     1 | 01 |   001 |  0001 | 00001 |
    // | AD 12    |    12 | 12 |   012 |  0012 | 00012 |
    // | AD 123   |   123 | 23 |   123 |  0123 | 00123 |
    // | AD 1234  |  1234 | 34 |  1234 |  1234 | 01234 |
    // | AD 12345 | 12345 | 45 | 12345 | 12345 | 12345 |

    const signedYear = date.getFullYear();
    // Returns 1 for 1 BC (which is year 0 in JavaScript)
    const year = signedYear > 0 ? signedYear : 1 - signedYear;
    return addLeadingZeros(token === "yy" ? year % 100 : year, token.length);
  },

  // Month
  M(date, token) {
    const month = date.getMonth();
    return token === "M" ? String(month + 1) : addLeadingZeros(month + 1, 2);
  },

  // Day of the month
  d(date, token) {
    return addLeadingZeros(date.getDate(), token.length);
  },

  // AM or PM
  a(date, token) {
    const dayPeriodEnumValue = date.getHours() / 12 >= 1 ? "pm" : "am";

    switch (token) {
      case "a":
      case "aa":
        return dayPeriodEnumValue.toUpperCase();
      case "aaa":
        return dayPeriodEnumValue;
      case "aaaaa":
        return dayPeriodEnumValue[0];
      case "aaaa":
      default:
        return dayPeriodEnumValue === "am" ? "a.m." : "p.m.";
    }
  },

  // Hour [1-12]
  h(date, token) {
    return addLeadingZeros(date.getHours() % 12 || 12, token.length);
  },

  // Hour [0-23]
  H(date, token) {
    return addLeadingZeros(date.getHours(), token.length);
  },

  // Minute
  m(date, token) {
    return addLeadingZeros(date.getMinutes(), token.length);
  },

  // Second
  s(date, token) {
    return addLeadingZeros(date.getSeconds(), token.length);
  },

  // Fraction of second
  S(date, token) {
    const numberOfDigits = token.length;
    const milliseconds = date.getMilliseconds();
    const fractionalSeconds = Math.trunc(
      milliseconds * Math.pow(10, numberOfDigits - 3),
    );
    return addLeadingZeros(fractionalSeconds, token.length);
  },
};

;// CONCATENATED MODULE: ./node_modules/date-fns/isDate.js
/**
 * @name isDate
 * @category Common Helpers
 * @summary Is the given value a date?
 *
 * @description
 * Returns true if the given value is an instance of Date. The function works for dates transferred across iframes.
 *
 * @param value - The value to check
 *
 * @returns True if the given value is a date
 *
 * @example
 * // For a valid date:
 * const result = isDate(new Date())
 * //=> true
 *
 * @example
 * // For an invalid date:
 * const result = isDate(new Date(NaN))
 * //=> true
 *
 * @example
 * // For some value:
 * const result = isDate('2014-02-31')
 * //=> false
 *
 * @example
 * // For an object:
 * const result = isDate({})
 * //=> false
 */
function isDate(value) {
  return (
    value instanceof Date ||
    (typeof value === "object" &&
      Object.prototype.toString.call(value) === "[object Date]")
  );
}

// Fallback for modularized imports:
/* harmony default export */ const date_fns_isDate = ((/* unused pure expression or super */ null && (isDate)));

;// CONCATENATED MODULE: ./node_modules/date-fns/isValid.js



/**
 * @name isValid
 * @category Common Helpers
 * @summary Is the given date valid?
 *
 * @description
 * Returns false if argument is Invalid Date and true otherwise.
 * Argument is converted to Date using `toDate`. See [toDate](https://date-fns.org/docs/toDate)
 * Invalid Date is a Date, whose time value is NaN.
 *
 * Time value of Date: http://es5.github.io/#x15.9.1.1
 *
 * @param date - The date to check
 *
 * @returns The date is valid
 *
 * @example
 * // For the valid date:
 * const result = isValid(new Date(2014, 1, 31))
 * //=> true
 *
 * @example
 * // For the value, convertible into a date:
 * const result = isValid(1393804800000)
 * //=> true
 *
 * @example
 * // For the invalid date:
 * const result = isValid(new Date(''))
 * //=> false
 */
function isValid(date) {
  return !((!isDate(date) && typeof date !== "number") || isNaN(+toDate(date)));
}

// Fallback for modularized imports:
/* harmony default export */ const date_fns_isValid = ((/* unused pure expression or super */ null && (isValid)));

;// CONCATENATED MODULE: ./node_modules/date-fns/lightFormat.js




// Rexports of internal for libraries to use.
// See: https://github.com/date-fns/date-fns/issues/3638#issuecomment-1877082874


// This RegExp consists of three parts separated by `|`:
// - (\w)\1* matches any sequences of the same letter
// - '' matches two quote characters in a row
// - '(''|[^'])+('|$) matches anything surrounded by two quote characters ('),
//   except a single quote symbol, which ends the sequence.
//   Two quote characters do not end the sequence.
//   If there is no matching single quote
//   then the sequence will continue until the end of the string.
// - . matches any single character unmatched by previous parts of the RegExps
const formattingTokensRegExp = /(\w)\1*|''|'(''|[^'])+('|$)|./g;

const escapedStringRegExp = /^'([^]*?)'?$/;
const doubleQuoteRegExp = /''/g;
const unescapedLatinCharacterRegExp = /[a-zA-Z]/;

/**
 * @private
 */

/**
 * @name lightFormat
 * @category Common Helpers
 * @summary Format the date.
 *
 * @description
 * Return the formatted date string in the given format. Unlike `format`,
 * `lightFormat` doesn't use locales and outputs date using the most popular tokens.
 *
 * > ⚠️ Please note that the `lightFormat` tokens differ from Moment.js and other libraries.
 * > See: https://github.com/date-fns/date-fns/blob/master/docs/unicodeTokens.md
 *
 * The characters wrapped between two single quotes characters (') are escaped.
 * Two single quotes in a row, whether inside or outside a quoted sequence, represent a 'real' single quote.
 *
 * Format of the string is based on Unicode Technical Standard #35:
 * https://www.unicode.org/reports/tr35/tr35-dates.html#Date_Field_Symbol_Table
 *
 * Accepted patterns:
 * | Unit                            | Pattern | Result examples                   |
 * |---------------------------------|---------|-----------------------------------|
 * | AM, PM                          | a..aaa  | AM, PM                            |
 * |                                 | aaaa    | a.m., p.m.                        |
 * |                                 | aaaaa   | a, p                              |
 * | Calendar year                   | y       | 44, 1, 1900, 2017                 |
 * |                                 | yy      | 44, 01, 00, 17                    |
 * |                                 | yyy     | 044, 001, 000, 017                |
 * |                                 | yyyy    | 0044, 0001, 1900, 2017            |
 * | Month (formatting)              | M       | 1, 2, ..., 12                     |
 * |                                 | MM      | 01, 02, ..., 12                   |
 * | Day of month                    | d       | 1, 2, ..., 31                     |
 * |                                 | dd      | 01, 02, ..., 31                   |
 * | Hour [1-12]                     | h       | 1, 2, ..., 11, 12                 |
 * |                                 | hh      | 01, 02, ..., 11, 12               |
 * | Hour [0-23]                     | H       | 0, 1, 2, ..., 23                  |
 * |                                 | HH      | 00, 01, 02, ..., 23               |
 * | Minute                          | m       | 0, 1, ..., 59                     |
 * |                                 | mm      | 00, 01, ..., 59                   |
 * | Second                          | s       | 0, 1, ..., 59                     |
 * |                                 | ss      | 00, 01, ..., 59                   |
 * | Fraction of second              | S       | 0, 1, ..., 9                      |
 * |                                 | SS      | 00, 01, ..., 99                   |
 * |                                 | SSS     | 000, 001, ..., 999                |
 * |                                 | SSSS    | ...                               |
 *
 * @param date - The original date
 * @param format - The string of tokens
 *
 * @returns The formatted date string
 *
 * @throws `Invalid time value` if the date is invalid
 * @throws format string contains an unescaped latin alphabet character
 *
 * @example
 * const result = lightFormat(new Date(2014, 1, 11), 'yyyy-MM-dd')
 * //=> '2014-02-11'
 */
function lightFormat(date, formatStr) {
  const date_ = toDate(date);

  if (!isValid(date_)) {
    throw new RangeError("Invalid time value");
  }

  const tokens = formatStr.match(formattingTokensRegExp);

  // The only case when formattingTokensRegExp doesn't match the string is when it's empty
  if (!tokens) return "";

  const result = tokens
    .map((substring) => {
      // Replace two single quote characters with one single quote character
      if (substring === "''") {
        return "'";
      }

      const firstCharacter = substring[0];
      if (firstCharacter === "'") {
        return cleanEscapedString(substring);
      }

      const formatter = lightFormatters[firstCharacter];
      if (formatter) {
        return formatter(date_, substring);
      }

      if (firstCharacter.match(unescapedLatinCharacterRegExp)) {
        throw new RangeError(
          "Format string contains an unescaped latin alphabet character `" +
            firstCharacter +
            "`",
        );
      }

      return substring;
    })
    .join("");

  return result;
}

function cleanEscapedString(input) {
  const matches = input.match(escapedStringRegExp);
  if (!matches) return input;
  return matches[1].replace(doubleQuoteRegExp, "'");
}

// Fallback for modularized imports:
/* harmony default export */ const date_fns_lightFormat = ((/* unused pure expression or super */ null && (lightFormat)));

;// CONCATENATED MODULE: ./build/core/input/calendar/day.js



const DAY_MS = 86_400_000;
/** Sunday first, as `weekday` counts. */
const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
/** date-fns counts in a date's own zone; this one's is UTC. */
function day_toDate(day) {
    return new UTCDateMini(day * DAY_MS);
}
/** `month` counts from 1. Nothing if there is no such date. */
function dayOf(year, month, date) {
    if (year < 100 || month < 1 || month > 12 || date < 1)
        return undefined;
    const first = Date.UTC(year, month - 1) / DAY_MS;
    return date > getDaysInMonth(day_toDate(first)) ? undefined : first + date - 1;
}
function newYear(year) {
    return Date.UTC(year, 0) / DAY_MS;
}
/** The year, the month from 1, and the day of the month. */
function partsOf(day) {
    const date = new Date(day * DAY_MS);
    return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}
function dayAt(instant) {
    return Math.floor(instant.getTime() / DAY_MS);
}
function toIso(day) {
    return lightFormat(day_toDate(day), 'yyyy-MM-dd');
}
/** Strictly `YYYY-MM-DD`. */
function fromIso(text) {
    const match = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text ?? '');
    return match ? dayOf(Number(match[1]), Number(match[2]), Number(match[3])) : undefined;
}
function yearOf(day) {
    return day_toDate(day).getFullYear();
}
function weekday(day) {
    // 1970-01-01 was a Thursday.
    return (((day + 4) % 7) + 7) % 7;
}
/** "Fri 12 Feb 2027", or "Fri 12 Feb" when it is in the same year as every day in `beside`. */
function friendly(day, ...beside) {
    const date = day_toDate(day);
    const short = (name = '') => name.slice(0, 3);
    const text = `${short(WEEKDAYS[weekday(day)])} ${String(date.getDate())} ${short(MONTHS[date.getMonth()])}`;
    const yearIsClear = beside.length > 0 && beside.every((other) => yearOf(other) === date.getFullYear());
    return yearIsClear ? text : `${text} ${String(date.getFullYear())}`;
}
/** The index of the name that `word` spells, whole or cut to at least `shortest` letters; -1 for none. */
function indexOfName(names, word, shortest = 3) {
    const typed = word.toLowerCase();
    return typed.length < shortest ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(typed));
}


/***/ }),

/***/ 3118:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   Rc: () => (/* binding */ nameKey),
/* harmony export */   o4: () => (/* binding */ withoutBrackets)
/* harmony export */ });
/** How holidays' names are compared: case, accents, spaces and punctuation do not matter. */
function nameKey(name) {
    const bare = name
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '');
    return bare || name;
}
const BRACKETED = /[(（]([^()（）]*)[)）]/g;
/** "Christmas Day" for "Christmas Day (substitute day)". */
function withoutBrackets(name) {
    return name.replace(BRACKETED, '').trim();
}
/** A holiday answers to its whole name, and to the parts outside and inside its brackets. */
function spellingsOf(name) {
    const inside = [...name.matchAll(BRACKETED)].map(([, text = '']) => text);
    return [...new Set([name, withoutBrackets(name), ...inside])].filter(Boolean);
}


/***/ }),

/***/ 4764:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   lg: () => (/* binding */ byYear),
/* harmony export */   rY: () => (/* binding */ UNNAMED)
/* harmony export */ });
/* harmony import */ var _base_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8695);
/* harmony import */ var _day_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6871);


/** The name of a day off that was given none. */
const UNNAMED = 'Day off';
function overlaps({ first, last }, from, to) {
    return first <= to && last >= from;
}
/** Finds the spans that touch a year, in their order, without going through all the short ones. */
function byYear(spans) {
    const short = new Map();
    const long = [];
    for (const [index, { first, last }] of spans.entries()) {
        if (last - first >= 365)
            long.push(index);
        else if (!short.get((0,_day_js__WEBPACK_IMPORTED_MODULE_0__/* .yearOf */ .lY)(first))?.push(index))
            short.set((0,_day_js__WEBPACK_IMPORTED_MODULE_0__/* .yearOf */ .lY)(first), [index]);
    }
    return (year) => {
        const [from, to] = [(0,_day_js__WEBPACK_IMPORTED_MODULE_0__/* .newYear */ ._A)(year), (0,_day_js__WEBPACK_IMPORTED_MODULE_0__/* .newYear */ ._A)(year + 1) - 1];
        return [...long, ...(short.get(year - 1) ?? []), ...(short.get(year) ?? [])]
            .filter((index) => overlaps((0,_base_lists_js__WEBPACK_IMPORTED_MODULE_1__.at)(spans, index), from, to))
            .sort((a, b) => a - b)
            .map((index) => (0,_base_lists_js__WEBPACK_IMPORTED_MODULE_1__.at)(spans, index));
    };
}


/***/ }),

/***/ 4756:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   Rm: () => (/* binding */ SAVE_AS_UTF8),
/* harmony export */   lF: () => (/* binding */ encode)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);

const BOM = '\ufeff';
// Windows-1252 is Latin-1 but for bytes 0x80 to 0x9F. Node's own decoder takes it for Latin-1 in some
// releases, and has no encoder.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';
function charsetOf(bytes) {
    const [first, second] = bytes;
    // Without a byte-order mark, UTF-16 shows in the zero byte of its first, ASCII, character.
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf-8' : 'windows-1252';
}
function textOf(bytes, charset) {
    if (charset === 'utf-8')
        return bytes.toString('utf8');
    if (charset === 'windows-1252') {
        const latin = bytes.toString('latin1');
        if (latin.startsWith('\xef\xbb\xbf'))
            return undefined;
        return latin.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
    }
    if (bytes.length % 2 === 1)
        return undefined;
    return (charset === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}
/** Decodes so that `encode` gives the same bytes back. */
function decode(bytes) {
    const charset = charsetOf(bytes);
    const text = textOf(bytes, charset);
    if (text === undefined || text.includes('\0')) {
        return { message: 'The file is not text in UTF-8, UTF-16 or Windows-1252.', remedy: SAVE_AS_UTF8 };
    }
    const bom = text.startsWith(BOM);
    return { text: bom ? text.slice(1) : text, encoding: { charset, bom } };
}
function encode(text, { charset, bom }) {
    const whole = bom ? BOM + text : text;
    if (charset === 'utf-8')
        return Buffer.from(whole, 'utf8');
    if (charset === 'windows-1252') {
        const latin = whole.replace(/[\u0100-\uffff]/g, (char) => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char)));
        return Buffer.from(latin, 'latin1');
    }
    const bytes = Buffer.from(whole, 'utf16le');
    return charset === 'utf-16be' ? bytes.swap16() : bytes;
}


/***/ }),

/***/ 9673:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ readTarget),
/* harmony export */   y: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var _base_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7791);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6420);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7811);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4756);




async function readBytes(source, file, most, findings) {
    const entry = await source.open(file);
    if (entry.kind === 'missing')
        return { path: entry.path };
    if (entry.kind === 'file' && entry.size <= most)
        return { path: entry.path, bytes: await entry.read() };
    const problem = entry.kind === 'refused'
        ? { message: `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(file)} ${entry.reason}.`, remedy: 'Name an ordinary file inside the repository.' }
        : {
            message: `The file is above the limit of ${String(most / _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MEGABYTE */ .p)} MB.`,
            remedy: 'Split it, or move long text to other files.',
        };
    findings.push((0,_base_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)({ file }, problem));
    return undefined;
}
/** Reads a file that a person wrote. `ifMissing` is the finding to give when it is not there. */
async function readText(source, file, ifMissing, findings) {
    const found = await readBytes(source, file, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.fileBytes, findings);
    if (!found)
        return undefined;
    if (!found.bytes) {
        findings.push(ifMissing);
        return undefined;
    }
    const decoded = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)(found.bytes);
    if ((0,_base_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isProblem */ .AN)(decoded)) {
        findings.push((0,_base_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)({ file, line: 1 }, decoded));
        return undefined;
    }
    if (decoded.encoding.charset === 'windows-1252') {
        const line = decoded.text.split(/[\u0080-\uffff]/, 1)[0]?.split('\n').length;
        const message = 'The file is not UTF-8, so it was read as Windows-1252.';
        findings.push((0,_base_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtful */ .Yb)({ file, line }, { message, remedy: _encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .SAVE_AS_UTF8 */ .Rm }));
    }
    return { ...decoded, path: found.path };
}
async function readTarget(source, file, findings) {
    const found = await readBytes(source, file, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.generatedFileBytes, findings);
    if (!found?.bytes)
        return found && { path: found.path, exists: false };
    const decoded = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)(found.bytes);
    return { path: found.path, exists: true, text: (0,_base_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .isProblem */ .AN)(decoded) ? undefined : decoded.text };
}


/***/ }),

/***/ 5415:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ datesOf)
/* harmony export */ });
function datesOf(row) {
    return 'date' in row ? [row.date, row.date] : [row.start_date, row.completion_date];
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		id: moduleId,
/******/ 		loaded: false,
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Flag the module as loaded
/******/ 	module.loaded = true;
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/node module decorator */
/******/ (() => {
/******/ 	__nccwpck_require__.nmd = (module) => {
/******/ 		module.paths = [];
/******/ 		if (!module.children) module.children = [];
/******/ 		return module;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(9713);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
