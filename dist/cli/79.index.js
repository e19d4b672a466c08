export const id = 79;
export const ids = [79];
export const modules = {

/***/ 8320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ isEnvironment),
/* harmony export */   DI: () => (/* binding */ isToolFolder),
/* harmony export */   XC: () => (/* binding */ isDesktopLitter),
/* harmony export */   nG: () => (/* binding */ filesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
// Which files of a folder are someone's work, and which were left there by tools.


const TOOL_FOLDER = /^(\.git|\.hg|\.svn|node_modules|__pycache__|\.ipynb_checkpoints)$/;
const ENVIRONMENT_MARK = /^(pyvenv\.cfg|conda-meta)$/;
const DESKTOP_LITTER = /^(\.DS_Store|\._.*|__MACOSX|Thumbs\.db|desktop\.ini|~\$.*|\.~lock\..*#)$/;
/** Several of these can hold an earlier, solved version of a file. */
const EDITOR_LITTER = /^(\.env|\.idea|\.history|\.virtual_documents|\.\w+_cache|#.*#|.*(\.py[co]|\.sw[op]|\.orig|\.bak|~))$/;
/** History, caches and checkpoints, which no code under test has a use for. */
const isToolFolder = (name) => TOOL_FOLDER.test(name);
/** Whether a folder with these entries is a virtual or conda environment. */
const isEnvironment = (names) => names.some((name) => ENVIRONMENT_MARK.test(name));
/** What archivers, file managers and office programs leave behind. */
const isDesktopLitter = (name) => DESKTOP_LITTER.test(name);
const isLitter = (name) => isToolFolder(name) || isDesktopLitter(name) || EDITOR_LITTER.test(name);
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
            return filesIn(folder, path);
        return entry.isFile() || entry.isSymbolicLink() ? [path] : [];
    })
        .sort();
}


/***/ }),

/***/ 8702:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ pointerSteps),
/* harmony export */   Gf: () => (/* binding */ integerValue),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   PZ: () => (/* binding */ EXACT_FROM),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   wz: () => (/* binding */ decodeValue)
/* harmony export */ });
const EXACT_FROM = 100_000_000;
const MAX_DEPTH = 200;
/** Starts a string that stands for something JSON cannot hold. `probe/values.py` writes the same. */
const TAG = "\u0000";
function isObject(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
function integerValue(integer) {
    return integer >= EXACT_FROM || integer <= -EXACT_FROM ? integer : Number(integer);
}
function untag(text) {
    const rest = text.slice(2);
    if (text[1] === "i")
        return integerValue(BigInt(rest));
    if (text[1] === "x")
        return rest[0] === "-" ? -BigInt(rest.slice(1)) : BigInt(rest);
    if (text[1] === "f")
        return Number(rest);
    return rest;
}
/** Turns parsed, tagged JSON into a value. It works in place, since values can be very large. */
function decodeValue(tagged, depth = 0) {
    if (typeof tagged === "string")
        return tagged[0] === TAG ? untag(tagged) : tagged;
    if (typeof tagged !== "object" || tagged === null)
        return tagged;
    if (depth > MAX_DEPTH)
        throw new SyntaxError(`it is nested more than ${MAX_DEPTH} levels deep`);
    if (Array.isArray(tagged)) {
        for (let index = 0; index < tagged.length; index++) {
            if (typeof tagged[index] !== "number")
                tagged[index] = decodeValue(tagged[index], depth + 1);
        }
        return tagged;
    }
    const object = tagged;
    for (const key of Object.keys(object))
        object[key] = decodeValue(object[key], depth + 1);
    return object;
}
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN|-?\d[\d.eE+-]{8,}/g;
/** Parses JSON as Python does: integers stay exact, and `NaN` and `Infinity` are numbers. */
function parseJson(text) {
    const tagged = text.replace(STRING_OR_NUMBER, (token, offset) => {
        const isKey = () => /^\s*:/.test(text.slice(offset + token.length, offset + token.length + 200));
        if (token[0] === '"')
            return token.startsWith('"\\u0000') && !isKey() ? `"\\u0000s${token.slice(1)}` : token;
        if (/^-?[1-9]\d*$/.test(token))
            return isKey() ? token : `"\\u0000i${token}"`;
        return /[IN]/.test(token) && !isKey() ? `"\\u0000f${token}"` : token;
    });
    try {
        return decodeValue(JSON.parse(tagged));
    }
    catch (error) {
        // Positions in the error should be those of the text that the reader has.
        JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (/^-?[IN]/.test(token) ? "0".padEnd(token.length) : token)));
        throw error;
    }
}
/** The keys and positions that a JSON Pointer passes through. */
function pointerSteps(pointer) {
    return pointer
        .split("/")
        .slice(1)
        .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}


/***/ }),

/***/ 1518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ readDocument),
  t: () => (/* binding */ readLimited)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/base/text.js + 1 modules
var base_text = __webpack_require__(7036);
// EXTERNAL MODULE: ./.compiled/base/value.js
var value = __webpack_require__(8702);
;// CONCATENATED MODULE: ./.compiled/manifest/entry.js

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
    get isScalar() {
        return "scalar" in this.content;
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
    /** Notes a mistake on this line. Reading goes on, to find the others. */
    refuse(message) {
        this.origin.mistakes.add(this.origin.path, this.origin.line, message);
    }
}

// EXTERNAL MODULE: ./.compiled/manifest/mistakes.js
var manifest_mistakes = __webpack_require__(7090);
;// CONCATENATED MODULE: ./.compiled/manifest/syntax.js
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
/** The parser has one code for several causes; its message tells them apart. */
const reworded = [
    [/without - indicator/, `The indentation does not fit here. ${ALIGN}`],
    [/^Flow .* end with/, "A `[` or `{` on this line or above it is not closed. Add its `]` or `}`."],
    [/^Missing closing/, "A quotation mark on this line or above it is not closed. Close it."],
];
/** What merging and pasting leave behind, where the parser would name something else. */
const strays = [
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
    for (const [pattern, message] of strays) {
        const offset = text.search(pattern);
        if (offset >= 0)
            return { offset, message };
    }
    const message = reworded.find(([pattern]) => pattern.test(first.message))?.[1] ??
        explanations[first.code] ??
        `This is not valid YAML: ${first.message}. ${QUOTE_IT}`;
    return { offset: Math.min(first.pos[0], text.trimEnd().length), message };
}

;// CONCATENATED MODULE: ./.compiled/manifest/document.js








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
        throw new errors/* UsageError */.eb(`${(0,manifest_mistakes/* shownPath */.pS)(path)}:1: This cannot be read: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}
/** YAML 1.2 with merge keys, exact integers, and keys as they are written. JSON is a part of it. */
function parseYaml(bytes) {
    const decoded = (0,base_text/* decodeText */.g)(bytes);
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
/** Reads a YAML or JSON file. Throws if it cannot be parsed; lesser mistakes are only noted. */
function readDocument(path, mistakes, bytes = readLimited(path)) {
    const { document, text, lineCounter, isGuessed } = parseYaml(bytes);
    const lineAt = (offset) => lineCounter.linePos(offset).line || 1;
    const note = (offset, message) => mistakes.add(path, lineAt(offset), message);
    const stop = (offset, message) => {
        note(offset, message);
        return mistakes.toError();
    };
    const entryAt = (offset, content) => new Entry({ path, line: lineAt(offset), mistakes }, content);
    const syntax = explainSyntax(text, [...document.errors, ...document.warnings]);
    if (syntax)
        throw stop(syntax.offset, syntax.message);
    const anchors = new Map();
    function build(node, depth, key = "") {
        if (node === null)
            return { content: { scalar: null, written: "", isPlain: true }, size: 1, height: 0 };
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
            const alias = (0,manifest_mistakes/* quoted */.TL)(`*${node.source}`);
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
                note(offset, `This file is not UTF-8, so ${(0,manifest_mistakes/* quoted */.TL)(node.source)} is only a guess. Save the file as UTF-8.`);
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
                entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} is already given on line ${first}. Remove one, or start a new list item with \`-\`.`);
            }
            own.add(key);
            fields.set(key, entry);
        }
        return fields;
    }
    return entryAt(document.contents?.range[0] ?? 0, build(document.contents, 0).content);
}


/***/ }),

/***/ 7571:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readPath),
/* harmony export */   p: () => (/* binding */ readExistingPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7090);




/** A path in the student's work, judged by name alone: what lies there is the student's business. */
function readPath(entry, written = entry.text) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(written).replace(/(?<=.)\/$/, "");
    if (/^([a-z]:|~?[/\\]|\.\.(\/|$))/i.test(path)) {
        return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(written)} lies outside the exercise folder. Give a path inside it, starting from the manifest.`);
    }
    if (path.includes("\\")) {
        return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(written)} has a backslash. Write ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(written.replaceAll("\\", "/"))}.`);
    }
    if (!/\p{Cc}/u.test(path))
        return path;
    return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(JSON.stringify(written))} has a control character. Use forward slashes, on one line.`);
}
/** A path that must exist in the manifest's folder, and stay there when links are followed. */
function readExistingPath(entry, folder, { written = entry.text, mayBeFolder = false, fix = "Add it, or correct the path." } = {}) {
    const path = readPath(entry, written);
    if (path === undefined)
        return undefined;
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(full)) {
        const advice = (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(full), neighbours(folder, full), fix);
        return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} does not exist in the manifest's folder. ${advice}`);
    }
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(full))) {
        return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} is a link that leads outside the exercise folder. Put a copy there instead.`);
    }
    return mayBeFolder || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(full).isFile()
        ? path
        : entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} is not a file. Name one.`);
}
function neighbours(folder, path) {
    try {
        return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) : [];
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 3443:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ sha256Of),
/* harmony export */   FN: () => (/* binding */ readChecksums),
/* harmony export */   XX: () => (/* binding */ requireManifestHash),
/* harmony export */   ZL: () => (/* binding */ releaseRange),
/* harmony export */   jB: () => (/* binding */ withLineEnds),
/* harmony export */   me: () => (/* binding */ checkRelease)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2347);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7090);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7571);







const RESTORE = "Restore it from git's history.";
const sha256Of = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(content).digest("hex");
const withLineEnds = (bytes, end) => end === "\n" && !bytes.includes("\r\n")
    ? bytes
    : Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, end), "latin1");
/** Git may convert line ends on checkout, which is no edit. */
function hasHash(bytes, hash) {
    return (sha256Of(bytes) === hash || ["\n", "\r\n"].some((end) => sha256Of(withLineEnds(bytes, end)) === hash));
}
function requireManifestHash(path, bytes, given) {
    const hash = given
        .trim()
        .toLowerCase()
        .replace(/^sha256:/, "");
    if (!/^[\da-f]{64}$/.test(hash)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`\`manifest-sha256\` must be 64 hexadecimal digits, as \`sha256sum\` prints them, not ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(given)}.`);
    }
    if (hasHash(bytes, hash))
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(path)}:1: The manifest was edited: its SHA-256 is ${sha256Of(bytes)}, and \`manifest-sha256\` is ${hash}. ` +
        `${RESTORE} If the instructor made the change, \`manifest-sha256\` needs the new value.`);
}
/** Returns the paths that the checksums cover. */
function readChecksums(entry, folder) {
    return (entry?.fields ?? []).flatMap(([written, field]) => {
        const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .readExistingPath */ .p)(field, folder, { written, fix: RESTORE });
        if (path === undefined)
            return [];
        if (!hasHash((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path)), field.text.toLowerCase())) {
            field.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(path)} was edited, and this exercise needs it as it was handed out. ${RESTORE}`);
        }
        return [path];
    });
}
async function releaseRange(entry) {
    const { default: Range } = await __webpack_require__.e(/* import() */ 84).then(__webpack_require__.t.bind(__webpack_require__, 6782, 19));
    try {
        // Instructors know version ranges from pip, with commas and `==`.
        return new Range(entry.text.replaceAll(",", " ").replaceAll("==", "="), { includePrerelease: true });
    }
    catch {
        return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(entry.text)} is not a range of releases. Write it like \`">=1.0 <2"\` or \`"1.0.0"\`.`);
    }
}
async function checkRelease(entry) {
    const range = await releaseRange(entry);
    if (!range || range.test(_base_installation_js__WEBPACK_IMPORTED_MODULE_4__/* .checkerVersion */ .gh))
        return;
    entry.refuse(`This exercise must be graded by exercise-checker ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(entry.text)}, and this is ${_base_installation_js__WEBPACK_IMPORTED_MODULE_4__/* .checkerVersion */ .gh}. ` +
        "Change the version after `@` on the workflow's `uses:` line (or install that release), " +
        "or change this `checker:` line to allow it.");
}


/***/ }),

/***/ 4859:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ dataChanges),
/* harmony export */   U: () => (/* binding */ dataDigests)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8320);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8551);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7090);
/* harmony import */ var _pins_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3443);
// The instructor's files that recorded values were computed from.







/** Larger files count by their size, so that no run waits for them. */
const LARGEST_READ = 2 ** 28;
function digestAt(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path) : undefined;
    if (!stats?.isFile())
        return undefined;
    if (stats.size > LARGEST_READ)
        return `${stats.size} bytes`;
    return (0,_pins_js__WEBPACK_IMPORTED_MODULE_6__/* .sha256Of */ .Bj)((0,_pins_js__WEBPACK_IMPORTED_MODULE_6__/* .withLineEnds */ .jB)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path), "\n")).slice(0, 24);
}
/** What the recorded checks can read from the manifest's folder, apart from tests and what checks write. */
function dataDigests(manifest, recorded) {
    const { folder, privateFiles } = manifest;
    const checks = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .checksIn */ .Jr)(manifest);
    const own = recorded.flatMap(({ check }) => check.hiddenFiles);
    const unread = [
        ...privateFiles,
        ...checks.flatMap((check) => [...Object.keys((0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .expectedFiles */ .qc)(check)), ...check.hiddenFiles]),
    ];
    const list = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path)).isDirectory() ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesIn */ .nG)(folder, path) : [path];
    const isData = (file) => !(0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isTestCode */ .MH)(file) && !unread.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(file, path));
    const files = [...manifest.protected.flatMap(list).filter(isData), ...own.flatMap(list)];
    const digests = files.sort().map((file) => [file.normalize(), digestAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))]);
    return Object.fromEntries(digests.filter(([, digest]) => digest));
}
/** What differs, as clauses. */
function dataChanges(then, now, { ignoreAdded = false }) {
    const [before, after] = [new Map(Object.entries(then)), new Map(Object.entries(now))];
    return [...new Set([...before.keys(), ...after.keys()])].flatMap((file) => {
        if (!before.has(file))
            return ignoreAdded ? [] : `${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(file)} was added`;
        if (!after.has(file))
            return `${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(file)} was removed`;
        return before.get(file) === after.get(file) ? [] : `${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(file)} was changed`;
    });
}


/***/ }),

/***/ 6079:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D$: () => (/* binding */ readRecordings),
/* harmony export */   HO: () => (/* binding */ recordingKey),
/* harmony export */   MH: () => (/* binding */ fillRecorded),
/* harmony export */   Mw: () => (/* binding */ MAX_RECORDED_BYTES),
/* harmony export */   kq: () => (/* binding */ recordedName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7240);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7036);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8702);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1518);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7090);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7571);
/* harmony import */ var _pins_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3443);
/* harmony import */ var _recorded_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4859);











const MAX_RECORDED_BYTES = 128 * 2 ** 20;
const RECORD = "Run `exercise-checker record`.";
function recordedName(manifestPath) {
    return `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(manifestPath).replace(/\.[^.]*$/, "")}.recorded.json`;
}
/** Stands for all that decides which value a check sees. Stored files depend on it: never change it. */
function recordingKey({ task, check, output, matchers }, seed) {
    const { sheet, header = true } = matchers;
    const runs = check.kind === "eval"
        ? [check.expression, check.setup, check.stdin, check.after, check.budget?.growth?.sizes[0]]
        : check.kind === "run"
            ? [check.args, check.stdin]
            : check.kind === "command" && [check.line, check.stdin];
    const seen = output.kind === "file" ? [output.path, sheet, header] : output.kind;
    return (0,_pins_js__WEBPACK_IMPORTED_MODULE_7__/* .sha256Of */ .Bj)(JSON.stringify([task.file, task.cwd, seed, check.kind, runs, seen])).slice(0, 24);
}
function readRecordings(path) {
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)((0,_document_js__WEBPACK_IMPORTED_MODULE_4__/* .readLimited */ .t)(path, MAX_RECORDED_BYTES));
    const unusable = (reason) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(path)}:1: ${reason}`);
    if (encoding === "windows-1252")
        throw unusable(`This file is no longer UTF-8. ${RECORD}`);
    let file;
    try {
        file = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_9__/* .parseJson */ .qF)(text);
    }
    catch (error) {
        throw unusable(`This file is damaged: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. ${RECORD}`);
    }
    const { version, recordings, data } = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv)(file) ? file : {};
    if (typeof version === "number" && version > 1) {
        throw unusable(`This release reads format 1, not ${version}. Use a newer release, or record again.`);
    }
    const isRecording = (each) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv)(each) && typeof each.key === "string" && "value" in each;
    if (version === 1 && Array.isArray(recordings) && recordings.every(isRecording))
        return { recordings, data: (0,_base_value_js__WEBPACK_IMPORTED_MODULE_9__/* .isObject */ .Gv)(data) ? data : undefined };
    throw unusable(`This is not a file of recorded values. ${RECORD}`);
}
/** `mayBeStudents`: the manifest's folder may be a student's, who is free to keep more files beside the data. */
function fillRecorded(open, manifest, { mayBeStudents = false }) {
    const { path, folder, seed } = manifest;
    const [first] = open;
    const name = recordedName(path);
    if (!first)
        return;
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
        return first.entry.refuse(`No values are recorded yet in ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(name)}. ${RECORD}`);
    if (!(0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .readExistingPath */ .p)(first.entry, folder, { written: name }))
        return;
    const { recordings, data } = readRecordings((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    const changes = data ? (0,_recorded_data_js__WEBPACK_IMPORTED_MODULE_8__/* .dataChanges */ .M)(data, (0,_recorded_data_js__WEBPACK_IMPORTED_MODULE_8__/* .dataDigests */ .U)(manifest, open), { ignoreAdded: mayBeStudents }) : [];
    if (changes.length > 0) {
        first.entry.refuse(`The values in ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(name)} come from other data: ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .listedUpTo */ .MH)(changes, 4)} since. ${RECORD} ` +
            "If the change is a mistake, or you are a student, undo it instead.");
    }
    const values = new Map(recordings.map(({ key, value }) => [key, value]));
    for (const matcher of open) {
        matcher.matchers.equals = values.get(recordingKey(matcher, seed));
        if (matcher.matchers.equals === undefined) {
            matcher.entry.refuse(`This check was added or edited since ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(name)} was recorded. ${RECORD}`);
        }
    }
}


/***/ })

};
