export const id = 2710;
export const ids = [2710];
export const modules = {

/***/ 22710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isClassroom: () => (/* binding */ isClassroom),
/* harmony export */   q: () => (/* binding */ readClassroom)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
/* harmony import */ var _manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97546);






const JSON_PATH = ".github/classroom/autograding.json";
const WORKFLOW_PATH = ".github/workflows/classroom.yml";
const GRADER = /\/autograding-(command|io|python)-grader@/;
function textOf(entry, key) {
    const field = entry?.child(key);
    return !field || field.json === null ? "" : field.text;
}
function numberOf(entry, key) {
    const number = Number(textOf(entry, key));
    if (number >= 0)
        return number;
    return entry?.child(key)?.refuse(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(key)} must be a number, 0 or more.`) ?? 0;
}
function readJsonTests(root) {
    return (root.child("tests")?.items ?? []).map((test, index) => ({
        name: textOf(test, "name").trim() || `Test ${index + 1}`,
        setup: textOf(test, "setup"),
        run: textOf(test, "run"),
        input: textOf(test, "input"),
        output: textOf(test, "output"),
        comparison: textOf(test, "comparison"),
        minutes: numberOf(test, "timeout") || 1,
        points: numberOf(test, "points"),
    }));
}
function readGrader(step, grader) {
    const inputs = step.child("with");
    const input = (key) => textOf(inputs, key).trim();
    const comparison = input("comparison-method");
    return {
        name: input("test-name") || textOf(step, "name") || textOf(step, "id") || "Tests",
        setup: input("setup-command"),
        run: grader === "python" ? undefined : input("command"),
        input: grader === "io" ? input("input") : "",
        output: grader === "io" ? input("expected-output") : "",
        comparison,
        minutes: numberOf(inputs, "timeout") || 10,
        points: Math.trunc(numberOf(inputs, "max-score")),
    };
}
function readWorkflow(root, found) {
    const jobs = root.child("jobs")?.fields.map(([, job]) => job) ?? [];
    const steps = jobs.flatMap((job) => job.child("steps")?.items ?? []);
    const reporter = steps.find((step) => textOf(step, "uses").includes("/autograding-grading-reporter@"));
    const counted = reporter &&
        textOf(reporter.child("with"), "runners")
            .toLowerCase()
            .split(",")
            .map((id) => id.trim());
    for (const part of [root, ...jobs]) {
        for (const key of ["env", "services", "container", "strategy", "defaults"].filter((each) => part.child(each))) {
            found.notes.push(`The workflow's ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(key)} on line ${part.child(key)?.origin.line} is not carried over.`);
        }
    }
    for (const step of steps) {
        const uses = textOf(step, "uses");
        const grader = GRADER.exec(uses)?.[1];
        if (grader) {
            const test = readGrader(step, grader);
            if (counted && test.points > 0 && !counted.includes(textOf(step, "id").toLowerCase())) {
                found.notes.push(`${test.name}: the reporter's \`runners\` leave it out, so its ${test.points} points did not count, and do not now.`);
                test.points = 0;
            }
            for (const key of ["if", "env"].filter((each) => step.child(each))) {
                found.notes.push(`${test.name}: its step's ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(key)} is not carried over.`);
            }
            found.tests.push(test);
        }
        else if (uses.startsWith("actions/setup-python@")) {
            const version = textOf(step.child("with"), "python-version");
            if (/^3\.[1-9]\d(\.\d+)?$/.test(version))
                found.pythonVersion = version;
            else if (version !== "3.x")
                found.notes.push(`Python ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(version || "of setup-python")} is not carried over; 3.10 or later is used.`);
        }
        else if (step.child("run")) {
            found.scripts.push(textOf(step, "run"));
        }
        else if (step !== reporter && !/^(actions\/checkout|[\w-]+\/autograding)@/.test(uses)) {
            found.notes.push(`The workflow's step ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(uses)} is not carried over.`);
        }
    }
}
/** Whether `source` is a repository with Classroom's files, or a file that is no notebook. */
function isClassroom(source) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(source, { throwIfNoEntry: false })?.isFile())
        return !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isNotebook */ .Aj)(source);
    return [WORKFLOW_PATH, JSON_PATH].some((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(source, path)));
}
/** Reads a repository's Classroom tests. `source` is its root, or one of the two files. */
function readClassroom(source) {
    const given = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(source);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(given))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .shownPath */ .pS)(given)} does not exist.`);
    const isFolder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(given).isDirectory();
    const folder = isFolder ? given : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(given).replace(/[\\/]\.github[\\/](classroom|workflows)$/, "");
    const [workflow, json] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, WORKFLOW_PATH), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, JSON_PATH)];
    const found = { folder, path: given, tests: [], scripts: [], notes: [] };
    const errors = new _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ManifestErrors */ .hl();
    // The first generation has a workflow too, which only starts the action that reads the JSON file.
    for (const path of isFolder ? [workflow, json] : [given, json]) {
        if (found.tests.length > 0 || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
            continue;
        const root = (0,_manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_5__/* .readDocument */ .u)(path, errors);
        found.path = path;
        if (root.child("jobs"))
            readWorkflow(root, found);
        else
            found.tests = readJsonTests(root);
    }
    errors.throwIfAny();
    if (found.tests.length > 0)
        return found;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .shownPath */ .pS)(given)} has no Classroom tests. They are looked for in ${JSON_PATH}, and in the grader steps of ${WORKFLOW_PATH}.`);
}


/***/ }),

/***/ 18702:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ pointerSteps),
/* harmony export */   Gf: () => (/* binding */ integerValue),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   PZ: () => (/* binding */ EXACT_FROM),
/* harmony export */   ci: () => (/* binding */ withNotes),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   iB: () => (/* binding */ NestedTooDeep),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   wz: () => (/* binding */ decodeValue)
/* harmony export */ });
const EXACT_FROM = 100_000_000;
const MAX_DEPTH = 200;
/** Starts a string that stands for something JSON cannot hold. `probe/values/plain_viewer.py` writes the same. */
const TAG = "\u0000";
/** Starts `[NOTED, list or object, notes]`. */
const NOTED = `${TAG}n`;
/** Kept apart from the values, so that whatever reads only JSON need not know of them. A copy has none. */
const allNotes = new WeakMap();
function notesOf(value) {
    return typeof value === "object" && value !== null ? allNotes.get(value) : undefined;
}
function withNotes(value, notes) {
    if (notes)
        allNotes.set(value, notes);
    return value;
}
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
/** The notes come from the student's process, so their form is checked. */
function decodeNoted([, tagged, notes], depth) {
    const value = decodeValue(tagged, depth);
    const { labels, labelColumns, unconvertible, offByATurn, dims, brackets, conversions = {}, coords = {}, } = notes;
    const areTexts = (list = []) => list.every((each) => typeof each === "string");
    const isSound = [labels, labelColumns, unconvertible, offByATurn, dims].every(areTexts) &&
        [conversions, coords].every((part) => isObject(part) && decodeValue(part, depth + 1)) &&
        Object.values(coords).every(Array.isArray);
    if (!isSound || brackets)
        throw new SyntaxError("bad notes");
    return withNotes(value, notes);
}
class NestedTooDeep extends SyntaxError {
    levels = MAX_DEPTH;
}
/** Turns parsed, tagged JSON into a value. It works in place, since values can be very large. */
function decodeValue(tagged, depth = 0) {
    if (typeof tagged === "string")
        return tagged[0] === TAG ? untag(tagged) : tagged;
    if (typeof tagged !== "object" || tagged === null)
        return tagged;
    if (depth > MAX_DEPTH)
        throw new NestedTooDeep(`it is nested more than ${MAX_DEPTH} levels deep`);
    if (Array.isArray(tagged)) {
        if (tagged[0] === NOTED)
            return decodeNoted(tagged, depth);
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
/** What `JSON.parse` rejects or rounds. */
const SPECIAL_NUMBER = /-?Infinity|NaN|(?<![\w.+-])-?\d{9,}(?![\w.+-])/;
const STRING_OR_NUMBER = new RegExp(String.raw `"[^"\\]*(?:\\.[^"\\]*)*"|${SPECIAL_NUMBER.source}`, "g");
/** The text with tags, as the probe would have written it. */
function withTags(text) {
    // Most text needs no tag, and a copy of a large recording would double the memory.
    if (!SPECIAL_NUMBER.test(text) && !text.includes("\\u0000"))
        return text;
    return text.replace(STRING_OR_NUMBER, (token, offset) => {
        const isKey = () => /^\s*:/.test(text.slice(offset + token.length, offset + token.length + 200));
        if (token[0] === '"')
            return token.startsWith('"\\u0000') && !isKey() ? `"\\u0000s${token.slice(1)}` : token;
        if (/^-?[1-9]\d*$/.test(token))
            return isKey() ? token : `"\\u0000i${token}"`;
        return /[IN]/.test(token) && !isKey() ? `"\\u0000f${token}"` : token;
    });
}
/** Parses JSON as Python does: integers stay exact, and `NaN` and `Infinity` are numbers. */
function parseJson(text) {
    try {
        return decodeValue(JSON.parse(withTags(text)));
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

/***/ 90859:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ refusePythonSpellings),
/* harmony export */   _: () => (/* binding */ TUPLE_ADVICE)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44124);
// Python's spellings that YAML reads as something else, which would fail every right answer.

const TUPLE_ADVICE = "YAML has no tuples. Write them with square brackets, as in `[[1, 2], [3, 4]]`";
const LITERAL = /'[^']*'|"[^"]*"|\b(?:True|False|None)\b|[-+]?\.?\d[\d.]*(?:e[-+]?\d+)?/g;
function wordSpelling(text) {
    if (text === "None")
        return "null";
    const special = /^(-?)(?:(?:np|numpy|math)\.|float\(["'](-?))?(nan|inf)(?:["']\))?$/.exec(text);
    if (special)
        return `${special[1]}${special[2] ?? ""}.${special[3]}`;
    return /^-?\d{1,3}(_\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll("_", "") : undefined;
}
/** For a tuple of literals, an array of them, or the empty set. */
function callSpelling(text) {
    if (text === "set()")
        return "[]";
    const inner = /^(?:np\.|numpy\.)?array\((\[.*\])\)$/s.exec(text)?.[1];
    // `(1,2)` and `(1,000)` are as likely to be text.
    const isTuple = /^\(.*,[\s)].*(?<=\))$/s.test(text) || /^\(\d+,\d{1,2}(,\d+)*\)$/.test(text);
    const source = inner ?? (isTuple ? text : undefined);
    if (source === undefined || !/^[\s,()[\]]*$/.test(source.replace(LITERAL, "")))
        return undefined;
    return source.replace(/'[^']*'|"[^"]*"|\(|,?\)|None/g, (token) => {
        if (/^['"]/.test(token))
            return token;
        return token === "None" ? "null" : token === "(" ? "[" : "]";
    });
}
const depthOf = (text) => text.split("(").length - text.split(")").length;
/** Between `[ ]` or `{ }`, YAML cuts `(1, 2)` at its comma. Returns the pieces joined again. */
function cutTuple(pieces) {
    const start = pieces.findIndex((piece) => /^[\w.]*\(+[^()]/.test(piece) && depthOf(piece) > 0);
    if (start < 0)
        return undefined;
    let depth = 0;
    for (let end = start; end < pieces.length; end++) {
        depth += depthOf(pieces[end]);
        if (depth <= 0)
            return pieces.slice(start, end + 1).join(", ");
    }
    return undefined;
}
const plainText = (entry) => (entry.isPlain ? entry.text : "");
const isAbsent = ({ content }) => "scalar" in content && content.isAbsent === true;
function containerError(entry) {
    const bare = entry.fields.filter(([, field]) => isAbsent(field)).map(([key]) => key);
    const pieces = entry.fields.flatMap(([key, field]) => (isAbsent(field) ? [key] : [key, plainText(field)]));
    const tuple = cutTuple(bare.length > 0 ? pieces : entry.items.map(plainText));
    if (tuple) {
        const asText = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(JSON.stringify(tuple));
        const asList = callSpelling(tuple.replace(", )", ",)"));
        const isKey = bare.some((key) => tuple.startsWith(key)) && bare.length < entry.fields.length;
        const fix = isKey
            ? `As a key, it needs quotes: ${asText}`
            : asList
                ? `Write ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(asList)} for the tuple, or ${asText} for the text`
                : `${TUPLE_ADVICE}, or write ${asText} for the text`;
        return `YAML cuts ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(tuple)} into pieces at each comma. ${fix}.`;
    }
    if (bare.length === 0)
        return undefined;
    if (bare.length < entry.fields.length)
        return `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(bare[0])} as a key without a value. Put \`: \` and a value after it, or put quotes around text that has a comma.`;
    if (bare.some((key) => key.includes(":")))
        return `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(bare.find((key) => key.includes(":")))} as one key. Put a space after the colon.`;
    const sorted = bare.toSorted((a, b) => Number(a) - Number(b) || (a < b ? -1 : 1));
    return `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(`{${bare.join(", ")}}`)} as keys without values. Write a set as a sorted list: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(`[${sorted.join(", ")}]`)}.`;
}
function refusePythonSpellings(entry, mayBeText) {
    const text = plainText(entry);
    const meant = (!mayBeText.wordsMayBeText && wordSpelling(text)) || (!mayBeText.callsMayBeText && callSpelling(text));
    const error = meant
        ? `YAML reads ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(text)} as text. Write ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(meant)} for Python's ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(text)}, or ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(JSON.stringify(text))} for the text.`
        : containerError(entry);
    if (error)
        entry.refuse(error);
    else
        for (const part of entry.parts)
            refusePythonSpellings(part, mayBeText);
}


/***/ })

};
