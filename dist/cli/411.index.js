export const id = 411;
export const ids = [411,1496];
export const modules = {

/***/ 78320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ isEnvironment),
/* harmony export */   DI: () => (/* binding */ isToolFolder),
/* harmony export */   Wi: () => (/* binding */ unlessGone),
/* harmony export */   XC: () => (/* binding */ isDesktopLitter),
/* harmony export */   gf: () => (/* binding */ againIfFileGoes),
/* harmony export */   nG: () => (/* binding */ filesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
// Which files of a folder are someone's work, and which were left there by tools.


const TOOL_FOLDER = /^(\.git|\.hg|\.svn|node_modules|__pycache__|\.ipynb_checkpoints)$/;
const ENVIRONMENT_MARK = /^(pyvenv\.cfg|conda-meta)$/;
const DESKTOP_LITTER = /^(\.DS_Store|\._.*|__MACOSX|Thumbs\.db|desktop\.ini|~\$.*|\.~lock\..*#)$/;
/** Several of these can hold an earlier, solved version of a file. */
const EDITOR_LITTER = /^(\.env|\.idea|\.history|\.virtual_documents|\.\w+_cache|#.*#|.*(\.py[co]|\.sw[op]|\.orig|\.bak|~))$/;
/** What we and editors write first, to rename it a moment later. */
const UNFINISHED = /^(.*\.\d+\.tmp|\.~.*|\.#.*|.*___jb_(tmp|old)___|.*\.crswap|\.goutputstream-\w+)$/;
const SAVING_MS = 100;
let lastWait = Number.NEGATIVE_INFINITY;
/** Many files that go together cost one wait. */
function waitForSaving() {
    if (performance.now() - lastWait < 10 * SAVING_MS)
        return;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SAVING_MS);
    lastWait = performance.now();
}
/**
 * Does `work` on a path that was listed earlier, and gives nothing if the path is no longer there.
 * An editor may move a file away while it saves, so there is a second try.
 */
function unlessGone(path, work) {
    for (const isLast of [false, true]) {
        try {
            return work();
        }
        catch (error) {
            if (error.code !== "ENOENT")
                throw error;
            const isThere = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
            if (isThere && isLast)
                throw error;
            if (!isThere && !isLast)
                waitForSaving();
        }
    }
    return undefined;
}
/** For work that lists a folder and then reads all of it. It starts again if a file went in between. */
async function againIfFileGoes(work, tries = 4) {
    try {
        return await work();
    }
    catch (error) {
        const { code, syscall = "" } = error;
        if (code !== "ENOENT" || syscall.startsWith("spawn") || tries === 1)
            throw error;
        waitForSaving();
        return againIfFileGoes(work, tries - 1);
    }
}
/** History, caches and checkpoints, which no code under test has a use for. */
const isToolFolder = (name) => TOOL_FOLDER.test(name);
/** Whether a folder with these entries is a virtual or conda environment. */
const isEnvironment = (names) => names.some((name) => ENVIRONMENT_MARK.test(name));
/** What archivers, file managers and office programs leave behind. */
const isDesktopLitter = (name) => DESKTOP_LITTER.test(name);
const isLitter = (name) => isToolFolder(name) || isDesktopLitter(name) || EDITOR_LITTER.test(name) || UNFINISHED.test(name);
/** Every file and link below `folder` but the litter, with forward slashes, sorted. */
function filesIn(folder, below = "") {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, below), { withFileTypes: true });
    if (below && isEnvironment(entries.map(({ name }) => name)))
        return [];
    return entries
        .flatMap((entry) => {
        const path = below ? `${below}/${entry.name}` : entry.name;
        if (isLitter(entry.name))
            return [];
        if (entry.isDirectory())
            return unlessGone((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), () => filesIn(folder, path)) ?? [];
        return entry.isFile() || entry.isSymbolicLink() ? [path] : [];
    })
        .sort();
}


/***/ }),

/***/ 41496:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ msg),
/* harmony export */   h: () => (/* binding */ ExplainedError)
/* harmony export */ });
function msg(id, ...[args]) {
    return { id, args: args };
}
/** An error whose reason is to be told to a student. */
class ExplainedError extends Error {
    reason;
    advice;
    line;
    constructor(reason, advice, line) {
        super(reason.id);
        this.reason = reason;
        this.advice = advice;
        this.line = line;
    }
}


/***/ }),

/***/ 55845:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ manifestsIn),
/* harmony export */   Q: () => (/* binding */ locateManifest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80974);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97240);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44124);







const NAMES = ["exercise.yml", "exercise.yaml", "exercise.json"];
const manifestsIn = (folder) => NAMES.filter((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
function whereElse(folder) {
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder);
    const misnamed = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_3__/* .nearMiss */ .b)("exercise.yml", names) ?? names.find((name) => /^exercise\.ya?ml\./i.test(name));
    if (misnamed)
        return `Should ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(misnamed)} have that name?`;
    const below = names.filter((name) => manifestsIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).length > 0).slice(0, 5);
    if (below.length > 0)
        return `Name the exercise's own folder: there is one in ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(below.map(_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL))}.`;
    return "Name the exercise's folder or the manifest, or make one with `exercise-checker init`.";
}
function findIn(folder) {
    const shown = (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(folder);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The folder ${shown} does not exist.`);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder).isDirectory())
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${shown} is a file. Name the exercise's folder.`);
    const [name, ...others] = manifestsIn(folder);
    const where = shown === "." ? "this folder" : shown;
    if (!name)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`There is no exercise.yml in ${where}. ${whereElse(folder)}`);
    if (others.length > 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${shown} has ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)([name, ...others])}. Keep only one manifest.`);
    const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    // Messages quote the manifest, so a link could otherwise show any file of the machine.
    if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder), path))
        return path;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))}:1: This link leads outside the exercise folder. Put a copy there instead.`);
}
/** The manifest's absolute path, with links resolved. */
function locateManifest(folder, manifestPath) {
    if (!manifestPath)
        return findIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(manifestPath);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The manifest ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(path)} does not exist.`);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory() ? findIn(path) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
}


/***/ }),

/***/ 7502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ isNotebook),
/* harmony export */   GL: () => (/* binding */ pathOfTarget),
/* harmony export */   GQ: () => (/* binding */ hasCells),
/* harmony export */   Jr: () => (/* binding */ checksIn),
/* harmony export */   MH: () => (/* binding */ isTestCode),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   bz: () => (/* binding */ isProtected),
/* harmony export */   iZ: () => (/* binding */ SOLUTION),
/* harmony export */   kH: () => (/* binding */ MISTAKES),
/* harmony export */   qc: () => (/* binding */ expectedFiles),
/* harmony export */   xS: () => (/* binding */ hasExpression),
/* harmony export */   xX: () => (/* binding */ visibleChecksIn)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);

/** The instructor's folders beside the manifest. */
const SOLUTION = "solution";
const MISTAKES = "mistakes";
/** Whether the manifest may name cells of the file. */
const hasCells = ({ file = "", reader }) => isNotebook(file) || reader !== undefined;
/** In Jupyter's own format. */
function isNotebook(file) {
    return file.toLowerCase().endsWith(".ipynb");
}
function checksIn({ tasks }) {
    return tasks.flatMap((task) => task.checks);
}
const visibleChecksIn = (manifest) => checksIn(manifest).filter(({ hidden }) => !hidden);
/** The file or folder of a pytest target, without its `::TEST`. */
function pathOfTarget(target) {
    return target.split("::")[0] ?? "";
}
function expectedFiles(check) {
    return check.expect.files ?? {};
}
function isCode(file) {
    return /\.(py|ipynb)$/i.test(file);
}
/** By pytest's naming rules. */
function isTestCode(file) {
    return /(^|\/)(test_[^/]*|[^/]*_test|conftest)\.py$/.test(file);
}
function isProtected(manifest, file) {
    return manifest.protected.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isAtOrBelow */ .a5)(file, path));
}
function hasExpression(check) {
    return check.expression !== undefined;
}


/***/ }),

/***/ 97546:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ readDocument),
  t: () => (/* binding */ readLimited)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(44124);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/value.js
var value = __webpack_require__(18702);
;// CONCATENATED MODULE: ./.compiled/manifest/yaml/entry.js



/** A part of a YAML or JSON file that knows its line. */
class Entry {
    origin;
    content;
    constructor(origin, content) {
        this.origin = origin;
        this.content = content;
    }
    /** Like `child`; `Shaped` narrows it to the keys that exist. */
    get(key) {
        return this.child(key);
    }
    child(key) {
        if ("items" in this.content)
            return this.content.items[Number(key)];
        return "fields" in this.content ? this.content.fields.get(key) : undefined;
    }
    get items() {
        return "items" in this.content ? this.content.items : [];
    }
    get fields() {
        return "fields" in this.content ? [...this.content.fields] : [];
    }
    /** Its items, or the values of its fields. */
    get parts() {
        return [...this.items, ...this.fields.map(([, field]) => field)];
    }
    /** `FILE:LINE`. */
    get place() {
        return `${(0,manifest_errors/* shownPath */.pS)(this.origin.path)}:${this.origin.line}`;
    }
    /** The folder of its file. */
    get folder() {
        return (0,external_node_path_.dirname)(this.origin.path);
    }
    get isScalar() {
        return "scalar" in this.content;
    }
    /** A scalar without quotation marks. */
    get isPlain() {
        return "scalar" in this.content && this.content.isPlain;
    }
    /** A scalar as it was written: `3.10`, not `3.1`. */
    get text() {
        return "scalar" in this.content ? this.content.written : "";
    }
    /** The text of each item, or of a scalar that stands for a list of one. */
    get texts() {
        return this.isScalar ? [this.text] : this.items.map((item) => item.text);
    }
    /** As plain JSON, in which large integers are rounded. */
    get json() {
        return this.#convert(Number);
    }
    get exact() {
        return this.#convert(value/* integerValue */.Gf);
    }
    #convert(integer) {
        const { content } = this;
        if ("scalar" in content)
            return typeof content.scalar === "bigint" ? integer(content.scalar) : content.scalar;
        if ("items" in content)
            return content.items.map((item) => item.#convert(integer));
        return Object.fromEntries([...content.fields].map(([key, field]) => [key, field.#convert(integer)]));
    }
    /** Notes an error on this line. Reading goes on, to find the others. */
    refuse(message) {
        this.origin.errors.add(this.origin.path, this.origin.line, message);
    }
}

// EXTERNAL MODULE: ./.compiled/manifest/yaml/python-spellings.js
var python_spellings = __webpack_require__(90859);
;// CONCATENATED MODULE: ./.compiled/manifest/yaml/parse-errors.js

const QUOTE_IT = "If it is text or code, put it in quotes.";
const ALIGN = "Line it up with its neighbours, and check that brackets and quotes above it are closed.";
const COLON = "There is a `: ` inside this value, or the next line is indented too far. Quote the value, or align the line.";
const explanations = {
    TAB_AS_INDENT: "This line is indented with a tab, which YAML does not allow. Use spaces.",
    BAD_INDENT: `The indentation does not fit here. ${ALIGN}`,
    BLOCK_AS_IMPLICIT_KEY: COLON,
    MULTILINE_IMPLICIT_KEY: "This line is not of the form `key: value`. Check its indentation and the space after `:`.",
    BAD_DQ_ESCAPE: "A backslash has a meaning between double quotes. Use single quotes, or double the backslash.",
    BAD_SCALAR_START: `A value cannot start with this character. ${QUOTE_IT}`,
    TAG_RESOLVE_FAILED: `YAML reads a value that starts with \`!\` as a tag. ${QUOTE_IT}`,
    NON_STRING_KEY: `A key must be plain text. ${QUOTE_IT}`,
    MULTIPLE_DOCS: "`---` starts a second document here. Remove it.",
    RESOURCE_EXHAUSTION: "This is nested too many levels deep. Flatten it.",
    UNEXPECTED_TOKEN: `Something unexpected follows a complete value. ${QUOTE_IT} Otherwise check the indentation.`,
};
/** The parser has one code for several causes; its message shows which. */
const reworded = [
    [/without - indicator/, `The indentation does not fit here. ${ALIGN}`],
    [/^Flow .* end with/, "A `[` or `{` on this line or above it is not closed. Add its `]` or `}`."],
    [/^Missing closing/, "A quotation mark on this line or above it is not closed. Close it."],
];
/** What merging and pasting leave behind, where the parser would name something else. */
const leftovers = [
    [/^<{7} /m, "A merge conflict starts here. Keep one side, and remove the markers."],
    [/^```/m, "This line is Markdown's code fence, not YAML. Remove it."],
    [
        /(^ *|:)\u00a0/m,
        "This line has a no-break space, as pasted text often does. Type a plain space instead.",
    ],
];
/** The first reason why a text is not YAML. Later ones mostly follow from it. */
function explainSyntax(text, errors) {
    const [first] = errors.toSorted((a, b) => a.pos[0] - b.pos[0]);
    if (text.includes("\0"))
        return { offset: 0, message: "This is not a text file. Save it as plain text in UTF-8." };
    if (!first)
        return undefined;
    for (const [pattern, message] of leftovers) {
        const offset = text.search(pattern);
        if (offset >= 0)
            return { offset, message };
    }
    const [at] = first.pos;
    const line = text.slice(text.lastIndexOf("\n", at - 1) + 1).split("\n", 1)[0] ?? "";
    if (/\bequals: *[[{](?:.*[ ,[])?\(.*,.*\)/.test(line))
        return { offset: at, message: `${python_spellings/* TUPLE_ADVICE */._}.` };
    const message = reworded.find(([pattern]) => pattern.test(first.message))?.[1] ??
        explanations[first.code] ??
        `This is not valid YAML: ${first.message}. ${QUOTE_IT}`;
    return { offset: Math.min(first.pos[0], text.trimEnd().length), message };
}

;// CONCATENATED MODULE: ./.compiled/manifest/yaml/document.js








const MAX_BYTES = 4 * 2 ** 20;
const MAX_NESTING = 100;
/** Roughly the bytes that the document would have with every alias written out. */
const MAX_EXPANDED = 4 * MAX_BYTES;
/** A wrong letter in these cannot change a grade. */
const SHOWN_ONLY = new Set(["title", "name", "hint", "about", "description", "$comment"]);
/** So many accents in a row are Cyrillic, Greek or Chinese, read in the wrong code page. */
const OTHER_SCRIPT = /\P{ASCII}{4}/u;
function readLimited(path, most = MAX_BYTES) {
    try {
        const stats = (0,external_node_fs_.statSync)(path);
        if (!stats.isFile())
            throw new Error("it is not a file");
        if (stats.size > most)
            throw new Error(`it has ${(0,prose/* formatBytes */.z3)(stats.size)}, and the limit is ${(0,prose/* formatBytes */.z3)(most)}`);
        return (0,external_node_fs_.readFileSync)(path);
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`${(0,manifest_errors/* shownPath */.pS)(path)}:1: This cannot be read: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}
/** YAML 1.2 with merge keys, exact integers, and keys as they are written. JSON is a part of it. */
function parseYaml(bytes) {
    const decoded = (0,base_text/* decodeText */.g7)(bytes);
    const text = decoded.text.replace(/\r\n?/g, "\n");
    const lineCounter = new dist/* LineCounter */.HN();
    const document = (0,dist/* parseDocument */.Tp)(text, {
        lineCounter,
        schema: "core",
        resolveKnownTags: false,
        intAsBigInt: true,
        stringKeys: true,
        // The library's own test takes quadratic time.
        uniqueKeys: false,
        prettyErrors: false,
    });
    return { document, text, lineCounter, isGuessed: decoded.encoding === "windows-1252" };
}
/** Reads a YAML or JSON file. Throws if it cannot be parsed; lesser errors are only noted. */
function readDocument(path, errors, bytes = readLimited(path)) {
    const { document, text, lineCounter, isGuessed } = parseYaml(bytes);
    const lineAt = (offset) => lineCounter.linePos(offset).line || 1;
    const note = (offset, message) => errors.add(path, lineAt(offset), message);
    const stop = (offset, message) => {
        note(offset, message);
        return errors.toError();
    };
    const entryAt = (offset, content) => new Entry({ path, line: lineAt(offset), errors }, content);
    const syntax = explainSyntax(text, [...document.errors, ...document.warnings]);
    if (syntax)
        throw stop(syntax.offset, syntax.message);
    const anchors = new Map();
    function build(node, depth, key = "") {
        if (node === null)
            return { content: { scalar: null, written: "", isPlain: true, isAbsent: true }, size: 1, height: 0 };
        const [offset] = node.range;
        const tooDeep = `This is nested more than ${MAX_NESTING} levels deep. Flatten it.`;
        if (depth > MAX_NESTING)
            throw stop(offset, tooDeep);
        if ((0,dist/* isAlias */.Vj)(node)) {
            const target = anchors.get(node.source);
            if (target && depth + target.height > MAX_NESTING)
                throw stop(offset, tooDeep);
            if (target)
                return target;
            const alias = (0,manifest_errors/* quoted */.TL)(`*${node.source}`);
            throw stop(offset, `${alias} is an alias, but no such anchor ends before it. Define it first, or quote the text.`);
        }
        const parts = [];
        const part = (child, childKey) => {
            const built = build(child, depth + 1, childKey);
            parts.push(built);
            return built.content;
        };
        let content;
        if ((0,dist/* isScalar */.jn)(node)) {
            if (isGuessed && (SHOWN_ONLY.has(key) ? OTHER_SCRIPT : /\P{ASCII}/u).test(node.source)) {
                note(offset, `This file is not UTF-8, so ${(0,manifest_errors/* quoted */.TL)(node.source)} is only a guess. Save the file as UTF-8.`);
            }
            content = { scalar: node.value, written: node.source, isPlain: node.type === "PLAIN" };
        }
        else if ((0,dist/* isSeq */.oP)(node)) {
            content = { items: node.items.map((item) => entryAt((item ?? node).range[0], part(item))) };
        }
        else {
            content = { fields: fieldsOf(node, part) };
        }
        const size = parts.reduce((sum, each) => sum + each.size, 4 + ((0,dist/* isScalar */.jn)(node) ? node.source.length : 0));
        if (size > MAX_EXPANDED) {
            throw stop(offset, `The aliases here expand to more than ${(0,prose/* formatBytes */.z3)(MAX_EXPANDED)}. Use fewer of them.`);
        }
        const built = { content, size, height: parts.reduce((most, each) => Math.max(most, each.height + 1), 0) };
        if (node.anchor)
            anchors.set(node.anchor, built);
        return built;
    }
    function fieldsOf(map, part) {
        const fields = new Map();
        const own = new Set();
        for (const pair of map.items) {
            const [offset] = (pair.key ?? map).range;
            const key = entryAt(offset, part(pair.key)).text;
            const entry = entryAt(offset, part(pair.value, key));
            if (key === "<<" && (0,dist/* isScalar */.jn)(pair.key) && pair.key.type === "PLAIN") {
                for (const merged of "items" in entry.content ? entry.items : [entry]) {
                    if (!("fields" in merged.content))
                        entry.refuse("`<<` merges mappings only. Give it the alias of one.");
                    for (const [name, field] of merged.fields)
                        if (!fields.has(name))
                            fields.set(name, field);
                }
                continue;
            }
            if (own.has(key)) {
                const first = fields.get(key)?.origin.line;
                entry.refuse(`${(0,manifest_errors/* quoted */.TL)(key)} is already given on line ${first}. Remove one, or start a new list item with \`-\`.`);
            }
            own.add(key);
            fields.set(key, entry);
        }
        return fields;
    }
    return entryAt(document.contents?.range[0] ?? 0, build(document.contents, 0).content);
}


/***/ })

};
