export const id = 18;
export const ids = [18];
export const modules = {

/***/ 7012:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ requireSolution),
/* harmony export */   Pq: () => (/* binding */ starterFiles),
/* harmony export */   UM: () => (/* binding */ STATEMENT),
/* harmony export */   Wf: () => (/* binding */ unsolvedFiles),
/* harmony export */   kh: () => (/* binding */ ignoredByGit),
/* harmony export */   v8: () => (/* binding */ layOut)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8320);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8551);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7502);
/* harmony import */ var _manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7090);








const STATEMENT = "mistake.yml";
/** Every file but the solution's and the mistakes'. */
function unsolvedFiles({ folder }) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .filesIn */ .nG)(folder).filter((file) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__/* .SOLUTION */ .iZ) && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__/* .MISTAKES */ .kH));
}
function ignoredByGit({ folder, path }, files) {
    const git = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git", ["check-ignore", "--stdin", "-z"], {
        cwd: folder,
        input: [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path), ...files].join("\0"),
        encoding: "utf8",
        maxBuffer: Number.POSITIVE_INFINITY,
    });
    const ignored = git.status === 0 ? git.stdout.split("\0").filter(Boolean) : [];
    // An exercise may lie in an ignored corner of some other repository.
    return new Set(ignored.includes((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)) ? [] : ignored);
}
/** The files that a student starts from, and the manifest's own. What git ignores is not among them. */
function starterFiles(manifest) {
    const files = unsolvedFiles(manifest);
    const ignored = ignoredByGit(manifest, files);
    return files.filter((file) => !ignored.has(file));
}
function requireSolution({ folder }) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__/* .SOLUTION */ .iZ)) && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .filesIn */ .nG)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__/* .SOLUTION */ .iZ).length > 0)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_7__/* .shownPath */ .pS)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__/* .SOLUTION */ .iZ))} is missing or empty. Put the solved files there, under the same paths as the starter's.`);
}
/** Copies the starter to `target`, with the files of the sub-folder `overlay` laid over it. */
function layOut(manifest, target, overlay) {
    const sources = new Map(starterFiles(manifest).map((file) => [file, file]));
    for (const file of overlay ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .filesIn */ .nG)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(manifest.folder, overlay)) : []) {
        // Otherwise the file would be written through a link of the starter.
        for (const other of sources.keys())
            if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, other))
                sources.delete(other);
        if (file !== STATEMENT)
            sources.set(file, `${overlay}/${file}`);
    }
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(target, { recursive: true });
    for (const [file, source] of sources) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.cpSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(manifest.folder, source), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(target, file), { verbatimSymlinks: true });
    }
}


/***/ }),

/***/ 9653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jw: () => (/* binding */ readCleanNotebook),
/* harmony export */   vM: () => (/* binding */ formatNotebook),
/* harmony export */   vv: () => (/* binding */ codeCells),
/* harmony export */   wr: () => (/* binding */ readCode)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7036);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8702);
/* harmony import */ var _manifest_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1518);
/* harmony import */ var _manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7090);
/* harmony import */ var _run_notebook_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2378);






const MAX_BYTES = 500 * 2 ** 20;
function codeCells({ cells, worksheets = [] }) {
    return (cells ?? worksheets.flatMap((sheet) => sheet.cells ?? [])).filter((cell) => cell.cell_type === "code");
}
/** Reads the file as grading does, so that both accept the same notebooks. */
function read(path) {
    const bytes = (0,_manifest_document_js__WEBPACK_IMPORTED_MODULE_2__/* .readLimited */ .t)(path, MAX_BYTES);
    try {
        const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes);
        const code = (0,_run_notebook_js__WEBPACK_IMPORTED_MODULE_4__/* .readNotebook */ .c)(bytes).flatMap(({ isCode, source }) => (isCode ? source : []));
        if (encoding !== "windows-1252")
            return { text, code };
        throw new _run_notebook_js__WEBPACK_IMPORTED_MODULE_4__/* .Unreadable */ .I("it is not UTF-8", "Save it again with that encoding.");
    }
    catch (error) {
        if (!(error instanceof _run_notebook_js__WEBPACK_IMPORTED_MODULE_4__/* .Unreadable */ .I))
            throw error;
        const { line = 1, message, advice = "" } = error;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .shownPath */ .pS)(path)}:${line}: This notebook cannot be read: ${message}. ${advice}`.trim());
    }
}
function parseStoredJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        // Slower, but it reads the `NaN` that Python writes into stored outputs.
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(text);
    }
}
/** The text of each of a notebook's `codeCells`. */
const readCode = (path) => read(path).code;
/** Reads a notebook, and drops all that running it has left there. */
function readCleanNotebook(path) {
    const notebook = parseStoredJson(read(path).text);
    delete notebook.metadata?.widgets;
    for (const cell of codeCells(notebook)) {
        cell.outputs = [];
        if (notebook.cells)
            cell.execution_count = null;
        delete cell.prompt_number;
        for (const key of ["execution", "executionInfo", "outputId", "ExecuteTime"])
            delete cell.metadata?.[key];
    }
    return notebook;
}
const formatNotebook = (notebook) => `${JSON.stringify(notebook, (_, value) => (typeof value === "bigint" ? Number(value) : value), 1)}\n`;


/***/ }),

/***/ 7946:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mb: () => (/* binding */ hiddenInputs),
/* harmony export */   aB: () => (/* binding */ pytestPaths),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   bX: () => (/* binding */ importsModule),
/* harmony export */   r3: () => (/* binding */ isStudents)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7036);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7502);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9653);
// Which files the exercise itself speaks of, and to whom.





/** Whether students are to work in this file. */
const isStudents = ({ folder, tasks }, file) => tasks.some((task) => task.file === file) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .SOLUTION */ .iZ, file));
const pytestPaths = (checks) => checks.flatMap((check) => (check.kind === "pytest" ? (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .pathOfTarget */ .GL)(check.target) : []));
function textRun(check) {
    if (check.kind === "eval")
        return [check.expression, check.setup, check.stdin];
    if (check.kind === "run")
        return [...check.args, check.stdin];
    if (check.kind === "command")
        return [check.line, check.stdin];
    return check.kind === "pytest" ? check.args : [];
}
/** The text of the hidden or of the public checks, and of the code and prose among `files`. */
function textOf(manifest, hidden, files) {
    const texts = files
        .filter((file) => /\.(py|ipynb|md)$/i.test(file))
        .map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file))
        .filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        .map((path) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .isNotebook */ .Aj)(path) ? JSON.stringify((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readCleanNotebook */ .jw)(path)) : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)).text);
    const checks = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest).filter((check) => check.hidden === hidden);
    return [...checks.flatMap(textRun), ...texts].join("\n");
}
/** Whether `text` imports `file`, or quotes it as a module. */
function importsModule(text, file) {
    const name = /(?:^|\/)(\w+)\.py$/.exec(file)?.[1];
    return (name !== undefined &&
        new RegExp(`(\\b(import|from) ([\\w.]+, *)*[\\w.]*|\`)\\b${name}\\b(?!\\.py|/)`).test(text));
}
/** The `candidates` that a hidden check or test names, and nothing among the `shown` files does. */
function hiddenInputs(manifest, candidates, shown, hiddenTests) {
    const secret = textOf(manifest, true, hiddenTests);
    const words = [...new Set(secret.match(/[\p{L}\p{N}_./-]+/gu)?.map((word) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(word)))];
    const isNamed = (file) => (file.includes(".") && words.some((word) => `/${file}`.endsWith(`/${word}`))) ||
        (/\s/.test(file) && secret.includes(file)) ||
        importsModule(secret, file);
    const named = candidates.filter((file) => isNamed(file) && !hiddenTests.includes(file) && !isStudents(manifest, file));
    if (named.length === 0)
        return [];
    const read = shown.filter((file) => !named.includes(file) && !hiddenTests.includes(file));
    const open = textOf(manifest, false, read);
    return named.filter((file) => !open.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file)) && !importsModule(open, file));
}


/***/ }),

/***/ 8369:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $3: () => (/* binding */ ARCHIVE),
  PR: () => (/* binding */ CERTAIN),
  Il: () => (/* binding */ LIKE_THE_SOLUTION),
  L7: () => (/* binding */ NAMED_AS_SOLVED),
  Ly: () => (/* binding */ strays)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/authoring/release/mentions.js
var mentions = __webpack_require__(7946);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var base_files = __webpack_require__(8320);
// EXTERNAL MODULE: ./.compiled/base/text.js + 1 modules
var base_text = __webpack_require__(7036);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
;// CONCATENATED MODULE: ./.compiled/authoring/release/solved-lines.js
// Recognises the solution in another form: an earlier copy, a paired script, a page exported from a notebook.







const TEXT = /\.(py|ipynb|q?md|rst|txt|html?)$/i;
const LARGEST_READ = 2 ** 28;
/** Shorter lines, such as `return x`, stand in any program. */
const SHORTEST_LINE = 10;
/** Only letters and digits, which layout and escaping leave alone. */
const squeezed = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");
function textAt(path) {
    if (!(0,external_node_fs_.existsSync)(path) || !(0,external_node_fs_.lstatSync)(path).isFile() || (0,external_node_fs_.lstatSync)(path).size > LARGEST_READ)
        return "";
    try {
        if ((0,manifest_manifest/* isNotebook */.Aj)(path))
            return (0,notebook_file/* readCode */.wr)(path).join("\n");
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
    }
    const { text } = (0,base_text/* decodeText */.g)((0,external_node_fs_.readFileSync)(path));
    return /\.html?$/i.test(path) ? text.replace(/<[^<>]*>|&#?\w+;/g, "") : text;
}
/** Tells whether a file holds at least half of the lines that a solved file adds to its starter. */
function solutionDetector({ folder }) {
    const files = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, manifest_manifest/* SOLUTION */.iZ)) ? (0,base_files/* filesIn */.nG)((0,external_node_path_.join)(folder, manifest_manifest/* SOLUTION */.iZ)).filter(manifest_manifest/* isCode */._m) : [];
    const added = files
        .map((file) => {
        const starter = squeezed(textAt((0,external_node_path_.join)(folder, file)));
        const lines = textAt((0,external_node_path_.join)(folder, manifest_manifest/* SOLUTION */.iZ, file))
            .split("\n")
            .filter((line) => !/^\s*(#|%|(import|from|def|class) |if __name__)/.test(line))
            .map(squeezed);
        return [...new Set(lines)].filter((line) => line.length >= SHORTEST_LINE && !starter.includes(line));
    })
        .filter((lines) => lines.length >= 2);
    return (path) => {
        const text = added.length > 0 && TEXT.test(path) ? squeezed(textAt(path)) : "";
        return added.some((lines) => lines.filter((line) => text.includes(line)).length >= Math.max(2, lines.length / 2));
    };
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/strays.js
// What gathers in an exercise's folder while the instructor works there, and gives answers away.






const NAMED_AS_SOLVED = "named like a solution";
const LIKE_THE_SOLUTION = "much like the solution";
const MANIFEST_COPY = "a copy of a manifest or of its recorded values";
const FEEDBACK = "feedback or grades";
/** The reasons that rest on what a file holds, not on its name. */
const CERTAIN = [MANIFEST_COPY, FEEDBACK];
const ARCHIVE = /\.(zip|whl|egg|pyz|tar|t?gz|t?bz2|t?xz|zst|7z|rar|bundle)$/i;
const strays_LARGEST_READ = 2 ** 28;
const SOLVED = /(?<![a-z])(solutions?|solns?|solved|answer[-_ ]?key|(model|with)[-_ ]?answers)(?![a-z])/i;
/** Data is not judged by its name: a chemist's solutions are no answers. */
const DOCUMENT = /\.(py|ipynb|q?md|rst|tex|html?|pdf|docx?|odt|pptx?)$/i;
const TEST = /(^|\/)(test[^/]*|[^/]*_test)\.py$/;
function holds(root, file, name, ...marks) {
    const path = (0,external_node_path_.join)(root, file);
    if (!name.test(file) || !(0,external_node_fs_.lstatSync)(path).isFile() || (0,external_node_fs_.lstatSync)(path).size > strays_LARGEST_READ)
        return false;
    const text = (0,external_node_fs_.readFileSync)(path, "utf8");
    return marks.every((mark) => mark.test(text));
}
const isManifest = (root, file) => holds(root, file, /\.(ya?ml|json)\b/i, /\btasks"?:/, /\bchecks"?:/, /\b(expect|pytest|command)"?:/) ||
    holds(root, file, /\.json\b/i, /"recordings":/, /"key":/);
const isFeedback = (root, file) => holds(root, file, /(?<!README)\.(md|html?)$/i, /exercise-checker \d\S* · Python/) ||
    holds(root, file, /\.jsonl?$/i, /"checker":/, /"maxScore":/);
/** The files that lie below one of `folders`, unless the exercise has a use for that folder. */
function filesBelow(manifest, files, folders) {
    const used = [...manifest.tasks.flatMap(({ file }) => file ?? []), ...(0,mentions/* pytestPaths */.aB)((0,manifest_manifest/* checksIn */.Jr)(manifest))];
    const spare = folders.filter((folder) => !used.some((path) => (0,paths/* isAtOrBelow */.a5)(path, folder)));
    return files.filter((file) => spare.some((folder) => (0,paths/* isAtOrBelow */.a5)(file, folder)));
}
/** Folders that hold a task's file once more, as submissions and earlier solutions do. */
function otherVersions({ tasks }, files) {
    const endings = tasks.flatMap(({ file }) => (file && !file.endsWith("__init__.py") ? `/${file}` : []));
    return files.flatMap((file) => endings.filter((ending) => file.endsWith(ending)).map((ending) => file.slice(0, -ending.length)));
}
/**
 * The strays among `files`, by reason. Those that are only suspected stay if the exercise asks for them,
 * unless they were `unpackedTo` a folder from an archive.
 */
function strays(manifest, files, unpackedTo) {
    const root = unpackedTo ?? manifest.folder;
    const foreign = files.filter((file) => !(0,mentions/* isStudents */.r3)(manifest, file));
    const feedback = foreign.filter((file) => isFeedback(root, file));
    const gradings = feedback.filter((file) => external_node_path_.posix.basename(file) === "results.jsonl").map(external_node_path_.posix.dirname);
    const gradebooks = gradings.map((folder) => external_node_path_.posix.join(folder, "grades.csv"));
    const versions = filesBelow(manifest, foreign, otherVersions(manifest, foreign));
    const solved = foreign.filter((file) => SOLVED.test(file.replace(/(?<=[a-z])(?=[A-Z])/g, " ")) &&
        (DOCUMENT.test(file) || ARCHIVE.test(file)) &&
        !TEST.test(file));
    const holdsSolution = solutionDetector(manifest);
    const tests = (0,mentions/* pytestPaths */.aB)((0,manifest_manifest/* checksIn */.Jr)(manifest)).filter((path) => path !== ".");
    const isNeeded = (file) => /^README\b/i.test(file) || TEST.test(file) || tests.some((path) => (0,paths/* isAtOrBelow */.a5)(file, path));
    const copies = foreign.filter((file) => !isNeeded(file) && holdsSolution((0,external_node_path_.join)(root, file)));
    const suspects = new Set([...versions, ...solved, ...copies, ...feedback]);
    const read = files.filter((file) => !suspects.has(file));
    const open = !unpackedTo && suspects.size > 0 ? (0,mentions/* textOf */.b6)(manifest, false, read) : "";
    const isUnused = (file) => Boolean(unpackedTo) || !((0,manifest_manifest/* isProtected */.bz)(manifest, file) || open.includes(file));
    const isSpare = (file) => isUnused(file) && !(0,mentions/* importsModule */.bX)(open, file);
    return {
        [LIKE_THE_SOLUTION]: copies.filter(isSpare),
        [NAMED_AS_SOLVED]: solved.filter(isSpare),
        "part of another version of the students' work": versions.filter(isUnused),
        [MANIFEST_COPY]: foreign.filter((file) => isManifest(root, file)),
        [FEEDBACK]: [
            ...feedback,
            ...foreign.filter((file) => gradebooks.includes(file)),
            ...filesBelow(manifest, foreign, gradings),
        ],
    };
}


/***/ }),

/***/ 6682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ IGNORED),
/* harmony export */   AL: () => (/* binding */ selectFiles),
/* harmony export */   _: () => (/* binding */ bareCode),
/* harmony export */   up: () => (/* binding */ requireUnsolved)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8320);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(7240);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7036);
/* harmony import */ var _judge_match_matchers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5816);
/* harmony import */ var _judge_subject_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(520);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7502);
/* harmony import */ var _manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7090);
/* harmony import */ var _run_scratch_plan_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4501);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7012);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9653);
/* harmony import */ var _mentions_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7946);
/* harmony import */ var _strays_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(8369);
















const IGNORED = "git ignores it";
function hiddenTests(manifest, files) {
    const hidden = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_13__/* .pytestPaths */ .aB)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .checksIn */ .Jr)(manifest).filter((check) => check.hidden));
    const shown = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_13__/* .pytestPaths */ .aB)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .checksIn */ .Jr)(manifest).filter((check) => !check.hidden));
    const shared = hidden.find((path) => shown.includes(path) || manifest.tasks.some(({ file }) => file === path));
    if (shared) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The tests of a hidden check lie in ${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_9__/* .quoted */ .TL)(shared)}, which students get. Move them to a file or folder of their own.`);
    }
    const { common, hidden: layouts } = (0,_run_scratch_plan_js__WEBPACK_IMPORTED_MODULE_10__/* .planScratch */ .S)(manifest.folder, manifest, []);
    const isAlsoPublic = (file) => common.has(file) &&
        shown.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(file, path) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(path, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(file)));
    return files.filter((file) => [...layouts.values()].some((layout) => layout.has(file)) && !isAlsoPublic(file));
}
/** Files that already hold what a check wants written, as after a run of the solution. */
async function storedAnswers(manifest, files) {
    const answers = [];
    for (const check of (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .checksIn */ .Jr)(manifest)) {
        for (const [file, matchers] of Object.entries((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .expectedFiles */ .qc)(check))) {
            if (!files.includes(file) || (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .isProtected */ .bz)(manifest, file))
                continue;
            const written = {
                [file]: { state: "written", bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file)) },
            };
            const subject = await (0,_judge_subject_js__WEBPACK_IMPORTED_MODULE_7__/* .subjectOf */ .et)(check, { file }, matchers, { files: written });
            if (!("outcome" in subject) && !(await (0,_judge_match_matchers_js__WEBPACK_IMPORTED_MODULE_6__/* .match */ .Y)(subject, matchers)))
                answers.push(file);
        }
    }
    return answers;
}
/** A script's or a notebook's code, whatever its layout. */
const bareCode = (path) => ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .isNotebook */ .Aj)(path) ? (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_12__/* .readCode */ .wr)(path).join("") : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)).text).replace(/\s/g, "");
function requireUnsolved({ folder, tasks }, handedOut) {
    const code = (file) => bareCode((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file));
    const codes = new Map(handedOut
        .filter((file) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .isCode */ ._m)(file) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file)).isFile())
        .map((file) => [file, code(file)]));
    const solved = ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ)) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ) : [])
        .filter((path) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .isCode */ ._m)(path))
        .map((path) => ({ path, file: node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ, path), answer: code(path) }));
    // A solution may repeat files that students need not change, but it cannot consist of them.
    const changed = solved.filter(({ file, answer }) => codes.get(file) !== answer || tasks.some((task) => task.file === file));
    for (const { path, file, answer } of changed.length > 0 ? changed : solved) {
        const twin = answer && [...codes].find(([, text]) => text === answer)?.[0];
        if (!twin)
            continue;
        const remedy = twin === file
            ? "Take them out of the starter; or, if students need not change this file, remove the solution's copy."
            : "Move it out of the exercise's folder.";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_9__/* .quoted */ .TL)(twin)} has the same code as ${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_9__/* .quoted */ .TL)(path)}, so students would get the answers. ${remedy}`);
    }
}
/** Data that hidden checks need and do not list would be absent in grading, or open to every check. */
function undeclaredWarning(inputs) {
    return (`Only hidden checks name ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_15__/* .listed */ .KE)(inputs.map(_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_9__/* .quoted */ .TL))}, so students do not get that. List it under those ` +
        "checks' `hidden-files`, which `grade` takes from your folder. If students should get it, name it in the README.");
}
/** Sorts the starter's files into those that students get and those that must not reach them. */
async function selectFiles(manifest) {
    const all = (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_11__/* .unsolvedFiles */ .Wf)(manifest).filter((file) => !manifest.privateFiles.includes(file));
    const tracked = new Set((0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_11__/* .starterFiles */ .Pq)(manifest));
    const starter = all.filter((file) => tracked.has(file));
    const stray = (0,_strays_js__WEBPACK_IMPORTED_MODULE_14__/* .strays */ .Ly)(manifest, starter);
    const strayed = new Set(Object.values(stray).flat());
    const files = starter.filter((file) => !strayed.has(file));
    const tests = hiddenTests(manifest, files);
    const candidates = new Set([...files, ...stray[_strays_js__WEBPACK_IMPORTED_MODULE_14__/* .NAMED_AS_SOLVED */ .L7], ...stray[_strays_js__WEBPACK_IMPORTED_MODULE_14__/* .LIKE_THE_SOLUTION */ .Il]]);
    const inputs = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_13__/* .hiddenInputs */ .Mb)(manifest, [...candidates], files, tests);
    const reasons = {
        ...stray,
        [IGNORED]: all.filter((file) => !tracked.has(file)),
        "holds what a check expects to be written": await storedAnswers(manifest, files),
        "only a hidden check names it": inputs,
        "holds hidden tests or data": tests,
        "belongs to your own automation": files.filter((file) => /^\.github\/(workflows|classroom)\//.test(file)),
    };
    const withheld = new Map(Object.entries(reasons).flatMap(([reason, paths]) => paths.map((path) => [path, reason])));
    const handedOut = files.filter((file) => !withheld.has(file));
    return { handedOut, withheld, warnings: inputs.length > 0 ? [undeclaredWarning(inputs)] : [] };
}


/***/ }),

/***/ 6977:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ inTemporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



async function inTemporaryFolder(work) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), "exercise-")));
    try {
        return await work(folder);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
    }
}


/***/ })

};
