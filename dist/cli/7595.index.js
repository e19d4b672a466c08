export const id = 7595;
export const ids = [7595];
export const modules = {

/***/ 2708:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ ANSWER_WORD),
/* harmony export */   KJ: () => (/* binding */ markerOn),
/* harmony export */   cj: () => (/* binding */ replaceRegions),
/* harmony export */   dA: () => (/* binding */ spellsSolution),
/* harmony export */   kn: () => (/* binding */ withoutRegions),
/* harmony export */   zo: () => (/* binding */ findRegions)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
// The lines that mark what students must not get, as master files, nbgrader and otter write them.

/** A longer line is data, on which the patterns would take long. */
const LONGEST_MARKER_LINE = 2000;
const WORDS = String.raw `(BEGIN|END)[\s_]*(SOLUTION|HIDDEN[\s_]*TEST|MARK[\s_]*SCHEME)S?\b`;
const SPELLINGS = [
    // Alone on its line, between any punctuation but the quotes of prose or a string.
    new RegExp(`^[^\\w\`"']*${WORDS}(?: NO PROMPT)?[^\\w\`"']*$`, "i"),
    // In a comment that has more words, or that follows code.
    new RegExp(`^[^\`#]*(?<!["'])#[#\\s]*${WORDS}[^\`]*$`),
    // In a string that is all of its line.
    new RegExp(`^\\s*(?=["'][^"']*["']\\s*$|"{3}[^"]*"{3}\\s*$|'{3}[^']*'{3}\\s*$)\\W*${WORDS}(?: NO PROMPT)?\\W*$`, "i"),
];
const KINDS = { S: "SOLUTION", H: "HIDDEN TESTS", M: "MARK SCHEME" };
/** What courses write in place of "solution", in English, Spanish and Portuguese. */
const ANSWER_WORD = "(?:solns?|answers?|soluci[oó]n(?:es)?|solu[cç](?:[aã]o|[oõ]es)|respuestas?|respostas?)";
const OPENING = "begin(?:ning)?s?|starts?|in[ií]cio|comienzo|come[cç]o";
const CLOSING = "ends?|stop|fi[nm]";
const EDGE = `(?<edge>${OPENING}|${CLOSING})`;
const CLOSES = new RegExp(`^(${CLOSING}|/)`, "i");
const MAY_MARK = new RegExp(`${OPENING}|${CLOSING}|</?[ars]`, "i");
const SUBJECT = String.raw `(?<subject>(?<answer>${ANSWER_WORD})|s\p{L}{5,9}|hidden(?:[\s_-]*tests?)?|mark(?:ing)?[\s_-]*scheme)(?!\p{L})`;
const COMMENT = String.raw `^(?:[^\w\x60"']*|[^\x60#]*(?<!["'])#[^\w\x60"']*)`;
/** Any other word makes it a sentence, as in `# start hidden layers` or `# solution starts at pH 7`. */
const REMARK = String.raw `\s*(?:$|[^\s\p{L}]|(?:here|aqu[ií]|below|above|code|block|no prompt|part|question|task|exercise|step|for|to|q?\d+\w?|[b-z]|a$)(?!\p{L}))`;
const LOOSE_SPELLINGS = [
    String.raw `${COMMENT}${EDGE}[\s_:-]*(?:(?:of|d[ae])\s+)?(?:(?:the|model|your|la)\s+)?${SUBJECT}${REMARK}`,
    String.raw `${COMMENT}${SUBJECT}[\s_:-]*${EDGE}(?!\p{L})${REMARK}`,
    String.raw `^[^\w\x60"']*<(?<edge>/?)${SUBJECT}>\W*$`,
].map((spelling) => new RegExp(spelling, "iu"));
/** Whether a word is "solution" in any case, with at most one slip of the keyboard. */
function spellsSolution(word) {
    const letters = word.toLowerCase().replace(/s$/, "");
    const isSwapped = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(letters, "solution") === 2 && [...letters].sort().join("") === "ilnoostu";
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(letters, "solution") <= 1 || isSwapped;
}
function looseMarkerOn(line) {
    for (const spelling of LOOSE_SPELLINGS) {
        const { edge = "", subject = "", answer } = spelling.exec(line)?.groups ?? {};
        const kind = answer ? "SOLUTION" : KINDS[subject.charAt(0).toUpperCase()];
        if (kind && (kind !== "SOLUTION" || answer || spellsSolution(subject)))
            return { kind, begins: !CLOSES.test(edge), isLoose: true };
    }
    return undefined;
}
function markerOn(line) {
    if (line.length > LONGEST_MARKER_LINE || !MAY_MARK.test(line))
        return undefined;
    const [, edge = "", words = ""] = SPELLINGS.map((spelling) => spelling.exec(line)).find(Boolean) ?? [];
    const kind = KINDS[words.charAt(0).toUpperCase()];
    return kind
        ? { kind, begins: edge.toUpperCase() === "BEGIN", isLoose: false }
        : looseMarkerOn(line.normalize());
}
/** The marker of each line, without the loose ones that have no partner. */
function markersIn(lines) {
    const markers = lines.map(markerOn);
    const open = new Map();
    return markers.map((marker, index) => {
        if (!marker)
            return undefined;
        const { kind, begins, isLoose } = marker;
        if (isLoose) {
            const later = markers.slice(index + 1).filter((other) => other?.kind === kind);
            const nextExact = later.find((other) => !other?.isLoose);
            const opener = open.get(kind);
            const isPartOfPair = begins
                ? !opener && later.some((other) => !other?.begins) && (later[0] !== nextExact || !nextExact?.begins)
                : opener && (opener.isLoose || nextExact?.begins !== false);
            if (!isPartOfPair)
                return undefined;
        }
        if (begins)
            open.set(kind, marker);
        else
            open.delete(kind);
        return marker;
    });
}
/**
 * The marked regions of a text. Around an unbalanced marker they are as wide as may have been meant,
 * so that a caller who goes on hides too much rather than too little.
 */
function findRegions(lines) {
    const regions = [];
    const unbalanced = [];
    let open;
    const leftOpen = ({ kind, start }) => unbalanced.push({ line: start + 1, problem: `\`BEGIN ${kind}\` has no \`END ${kind}\` after it` });
    for (const [index, marker] of markersIn(lines).entries()) {
        if (!marker)
            continue;
        const { kind, begins } = marker;
        if (open && kind !== open.kind)
            continue;
        if (begins && open)
            leftOpen(open);
        else if (begins) {
            open = { kind, start: index, end: lines.length };
            regions.push(open);
        }
        else if (open) {
            open.end = index;
            open = undefined;
        }
        else {
            unbalanced.push({ line: index + 1, problem: `\`END ${kind}\` has no \`BEGIN ${kind}\` before it` });
            const last = regions.at(-1);
            if (last?.kind === kind)
                last.end = index;
            else
                regions.push({ kind, start: last ? last.end : -1, end: index });
        }
    }
    if (open)
        leftOpen(open);
    return { regions, unbalanced };
}
/** The lines with each region, and its markers, replaced by what `replace` gives for it. */
function replaceRegions(lines, replace) {
    const kept = [];
    let next = 0;
    for (const region of findRegions(lines).regions) {
        kept.push(...lines.slice(next, Math.max(next, region.start)));
        kept.push(...replace(region, lines.slice(region.start + 1, region.end)));
        next = region.end + 1;
    }
    return [...kept, ...lines.slice(next)];
}
const withoutRegions = (text) => replaceRegions(text.split("\n"), () => []).join("\n");


/***/ }),

/***/ 85661:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ inTemporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



/** Gives `work` a new folder in `parent`, and removes it again. */
async function inTemporaryFolder(work, parent) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent ?? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()), "exercise-"));
    try {
        return await work(folder);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 91467:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ DISTRIBUTIONS)
/* harmony export */ });
/** The packages that are installed under another name than they are imported by. */
const DISTRIBUTIONS = new Map(Object.entries({
    sklearn: "scikit-learn",
    skimage: "scikit-image",
    cv2: "opencv-python",
    PIL: "pillow",
    yaml: "pyyaml",
    bs4: "beautifulsoup4",
    dateutil: "python-dateutil",
}));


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


/***/ }),

/***/ 21267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ openNotebook),
/* harmony export */   DH: () => (/* binding */ allCells),
/* harmony export */   JJ: () => (/* binding */ notebookText),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   _U: () => (/* binding */ UnusableFile),
/* harmony export */   cA: () => (/* binding */ textNotebookAt),
/* harmony export */   cL: () => (/* binding */ readNotebook),
/* harmony export */   cP: () => (/* binding */ hasName),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   gl: () => (/* binding */ withoutPadding),
/* harmony export */   iU: () => (/* binding */ isRunnable),
/* harmony export */   r7: () => (/* binding */ scriptText),
/* harmony export */   tJ: () => (/* binding */ isNotebookText),
/* harmony export */   u3: () => (/* binding */ findCell)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41496);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83688);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18702);
/* harmony import */ var _text_notebook_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42991);





class UnusableFile extends _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ExplainedError */ .h {
}
const MOST_CELLS = 20_000;
const SAVE_AGAIN = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("unusable/save-again");
const fieldsOf = (json) => typeof json === "object" && json !== null ? json : {};
const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;
const mergeConflictAt = (text, offset) => new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/merge-conflict"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("unusable/merge-conflict"), lineAt(text, offset));
function whyNotJson(text, error) {
    const conflict = text.search(/^(?:<{7}|>{7})(?: |\r?$)|^={7}\r?$/m);
    if (conflict >= 0)
        return mergeConflictAt(text, conflict);
    if (!text.trim())
        return new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/empty"), SAVE_AGAIN);
    if (text.startsWith("version https://git-lfs")) {
        return new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/lfs-pointer"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("unusable/lfs-pointer"));
    }
    if (/^\s*</.test(text)) {
        return new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/web-page"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("unusable/web-page"));
    }
    if (!/^\s*\{/.test(text))
        return new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/plain-text"), SAVE_AGAIN);
    const offset = /position (\d+)/.exec((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))?.[1];
    return new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/damaged-json"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("unusable/damaged-json"), offset ? lineAt(text, Number(offset)) : undefined);
}
function parse(text) {
    try {
        return fieldsOf(JSON.parse(text));
    }
    catch (error) {
        // Python writes `NaN` into stored outputs, and Jupyter reads it.
        const lenient = /NaN|Infinity/.test(text) ? (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessItThrows */ .td)(() => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(text)) : undefined;
        if (lenient !== undefined)
            return fieldsOf(lenient);
        throw whyNotJson(text, error);
    }
}
function readCell(json, index) {
    const { cell_type, source, input, id, metadata, execution_count, prompt_number } = fieldsOf(json);
    const isCode = cell_type === "code";
    const parts = [source ?? input ?? ""].flat();
    if (typeof cell_type !== "string" || (isCode && parts.some((part) => typeof part !== "string"))) {
        throw new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/damaged-cell", { cell: index + 1 }), SAVE_AGAIN);
    }
    // The oldest files of format 3 store lines without their ends.
    const joint = source === undefined && !/[\r\n]$/.test(String(parts[0])) ? "\n" : "";
    const { tags, id: colabId, nbgrader, editable } = fieldsOf(metadata);
    const { grade_id: gradeId, grade, solution, locked } = fieldsOf(nbgrader);
    const count = execution_count ?? prompt_number;
    return {
        cell: index + 1,
        isCode,
        source: parts.join(joint).replace(/\r\n?/g, "\n"),
        id: [id, colabId].find((name) => typeof name === "string"),
        gradeId: typeof gradeId === "string" ? gradeId : undefined,
        tags: Array.isArray(tags) ? tags.filter((tag) => typeof tag === "string") : [],
        isLocked: !solution && (editable === false || grade === true || locked === true),
        isTest: !solution && grade === true,
        executionCount: Number.isInteger(count) ? count : undefined,
    };
}
const allCells = ({ cells, worksheets = [] }) => cells ?? worksheets.flatMap((sheet) => sheet?.cells ?? []);
/** The one reader of `.ipynb` files, of formats 3 and 4. It is lenient: only the cells' text must be sound. Throws `UnusableFile`. */
function openNotebook(bytes) {
    const stored = parse((0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes).text);
    if (!Array.isArray(stored.cells ?? stored.worksheets))
        throw new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/no-cells"), SAVE_AGAIN);
    const listed = allCells(stored);
    if (listed.length > MOST_CELLS)
        throw new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/long-notebook", { most: MOST_CELLS }));
    return { stored, cells: listed.map(readCell) };
}
const readNotebook = (bytes) => openNotebook(bytes).cells;
/** Bounds the blank lines that `textNotebookAt` adds. */
const MOST_PADDING = 20_000_000;
/**
 * The cells of a notebook that is kept as text, once `divideTexts` has seen it. Throws `UnusableFile`.
 * A blank line stands for each line above a code cell, so that every line has the number that it has in the file.
 */
function textNotebookAt(path, file = path) {
    const { text = "", result } = (0,_text_notebook_js__WEBPACK_IMPORTED_MODULE_4__/* .dividedTextAt */ .ce)(path, file) ?? {};
    if (!result)
        return undefined;
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0 && /^>{7} /m.test(text))
        throw mergeConflictAt(text, conflict);
    if ("error" in result) {
        const { error: problem, line = 1 } = result;
        throw new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/text-notebook", { line, problem }), undefined, line);
    }
    if (result.cells.reduce((sum, { line }) => sum + line, 0) > MOST_PADDING)
        throw new UnusableFile((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/long-text-notebook"));
    return result.cells.map((stored, index) => {
        const cell = readCell(stored, index);
        return cell.isCode ? { ...cell, source: "\n".repeat(stored.line - 1) + cell.source } : cell;
    });
}
/** A cell's text as a person would copy it. */
const withoutPadding = (source) => source.replace(/^\n+/, "");
/** Whether `notebookText` wrote this. It can stand in for a notebook of any format. */
const isNotebookText = (text) => text.startsWith('{"nbformat":4,');
/** A file that `readNotebook` reads as these cells. */
function notebookText(cells) {
    const stored = cells.map(({ isCode, source, id, tags, gradeId, isTest, isLocked }) => {
        const nbgrader = gradeId === undefined ? undefined : { grade_id: gradeId, grade: isTest };
        const kind = isCode
            ? { cell_type: "code", outputs: [], execution_count: null }
            : { cell_type: "markdown" };
        return { ...kind, id, source, metadata: { tags, nbgrader, editable: !isLocked } };
    });
    return JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells: stored });
}
/** The cells as a script, for a notebook that is one too. Magics become comments, as jupytext writes them. */
const scriptText = (cells) => cells
    .filter(isRunnable)
    .map(({ source }) => `${source.replace(/^[ \t]*(?=(?:%%?|!)[a-z])/gim, "$&# ")}\n`)
    .join("");
const namesOf = ({ id, gradeId, tags }) => [id, gradeId, ...tags].flatMap((name) => name || []);
const hasName = ({ id, gradeId, tags }, name) => id === name || gradeId === name || tags.includes(name);
const isRunnable = ({ isCode, source, tags }) => isCode && source.trim() !== "" && !tags.includes("skip-execution");
/** A copied cell keeps its tags and ids, and the later copy is the one whose work stands. */
function findCell(cells, name) {
    return cells.findLast((cell) => hasName(cell, name));
}


/***/ }),

/***/ 42991:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wy: () => (/* binding */ canDivide),
/* harmony export */   ce: () => (/* binding */ dividedTextAt),
/* harmony export */   mV: () => (/* binding */ givenTexts),
/* harmony export */   ys: () => (/* binding */ divideTexts)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31655);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29744);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85661);
/* harmony import */ var _environment_program_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98311);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7502);
/* harmony import */ var _manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(16811);
// Has jupytext or marimo divide a text into cells. That takes a process, so it is done before the cells are asked for.









/** By content, so that a cohort's copies of the starter are read once. */
const divided = new Map();
const extensionOf = (file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(file).toLowerCase();
const keyOf = (file, text) => (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)([extensionOf(file), text]);
/** Nothing unless `divideTexts` took the file for a notebook. */
function dividedTextAt(path, file = path) {
    const text = divided.size > 0 ? (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_8__/* .notebookTextAt */ .Gr)(path) : undefined;
    const result = text === undefined ? undefined : divided.get(keyOf(file, text));
    return text === undefined || !result ? undefined : { text, result };
}
/** Without these packages, a `.py` notebook is a plain script. */
const canDivide = (reader, { packages }) => [reader, "ipython"].every((name) => Object.hasOwn(packages, name));
async function askReaders(texts, { environment, signal }) {
    return (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .inTemporaryFolder */ .P)(async (folder) => {
        const [request, reply] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "request.json"), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "reply.json")];
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(request, JSON.stringify(texts));
        const script = (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .shippedPath */ .xd)("probe/notebook/read_text.py");
        const { ok, output } = await (0,_environment_program_js__WEBPACK_IMPORTED_MODULE_6__/* .runProgram */ .mB)([environment.python, "-E", script, request, reply], { signal });
        if (!ok)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux(`The reader of text notebooks failed.\n${output.trim()}`);
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(reply, "utf8"));
    });
}
/** `files` pairs each name in the exercise with a path. Without a text notebook among them, no process starts. */
async function divideTexts(files, dividing) {
    const { manifest, environment } = dividing;
    const given = (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_8__/* .textNotebooksOf */ .NC)(manifest);
    const wanted = new Map();
    for (const [file, path] of files) {
        const text = given.has(file) || (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_8__/* .isScriptName */ .xs)(file) ? (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_8__/* .notebookTextAt */ .Gr)(path) : undefined;
        if (text === undefined)
            continue;
        // jupytext finds the cells of a student who deleted the header, too.
        const reader = (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_8__/* .readerOf */ .TC)(file, text) ?? (given.get(file) === "jupytext" ? "jupytext" : undefined);
        if (!reader || !canDivide(reader, environment))
            continue;
        const key = keyOf(file, text);
        if (!divided.has(key))
            wanted.set(key, { reader, extension: extensionOf(file), text });
    }
    if (wanted.size === 0)
        return;
    const results = await askReaders([...wanted.values()], dividing);
    for (const [index, key] of [...wanted.keys()].entries())
        divided.set(key, results[index]);
}
/** The instructor's text notebooks in the manifest's folder, in the solution and in `folders`. */
function givenTexts(manifest, folders = []) {
    return [...(0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_8__/* .textNotebooksOf */ .NC)(manifest).keys()].flatMap((file) => [manifest.folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .SOLUTION */ .iZ), ...folders].map((folder) => [
        file,
        (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file),
    ]));
}


/***/ })

};
