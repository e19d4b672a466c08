export const id = 6236;
export const ids = [6236,6977];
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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8320);
/* harmony import */ var _base_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5619);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8551);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9744);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7502);
/* harmony import */ var _master_master_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2922);










const STATEMENT = "mistake.yml";
/** Every file but the solution's and the mistakes'. */
function unsolvedFiles({ folder }) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder).filter((file) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ) && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .MISTAKES */ .kH));
}
function ignoredByGit({ folder, path }, files) {
    const input = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), ...files].join("\0");
    const git = (0,_base_git_js__WEBPACK_IMPORTED_MODULE_4__/* .runGitSync */ .b)(["check-ignore", "--stdin", "-z"], { cwd: folder, input });
    const ignored = git?.status === 0 ? git.stdout.split("\0").filter(Boolean) : [];
    // An exercise may lie in an ignored folder of some other repository.
    return new Set(ignored.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) ? [] : ignored);
}
/** The files that a student starts from, and the manifest's own, without `cutStarters` and what git ignores. */
function starterFiles(manifest) {
    const files = unsolvedFiles(manifest);
    const ignored = ignoredByGit(manifest, files);
    return files.filter((file) => !ignored.has(file));
}
function requireSolution({ folder }) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ)) && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ).length > 0)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .shownPath */ .pS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ))} is missing or empty. Put the solved files there, under the same paths as the starter's.`);
}
/** Copies the starter to `target`, with the files of the sub-folder `overlay` laid over it. */
function layOut(manifest, target, overlay) {
    const sources = new Map(starterFiles(manifest).map((file) => [file, file]));
    for (const file of overlay ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, overlay)) : []) {
        // Otherwise the file would be written through a link of the starter.
        for (const other of sources.keys())
            if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, other))
                sources.delete(other);
        if (file !== STATEMENT)
            sources.set(file, `${overlay}/${file}`);
    }
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(target, { recursive: true });
    for (const [file, source] of sources) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, source), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, file), { verbatimSymlinks: true });
    }
    for (const [file, text] of (0,_master_master_js__WEBPACK_IMPORTED_MODULE_9__/* .cutStarters */ .XG)(manifest))
        if (!sources.has(file))
            (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, file), text);
}


/***/ }),

/***/ 7402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kc: () => (/* binding */ hasPlaceholder),
/* harmony export */   Ni: () => (/* binding */ isUnanswered),
/* harmony export */   wK: () => (/* binding */ isPlaceholder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9653);
// Tells the place for an answer from an answer.


const PROMPT = /\b(your|type|write|add|insert)\b.*\b(code|answer|solution)\b.*\bhere\b|\bTODO\b/i;
const NO_ANSWER = /^\s*(pass|raise NotImplementedError\b.*|(return |[\w., ]+= *)?(\.\.\.|None))?\s*(#.*)?$/;
/** Whether a line only keeps the place of an answer. */
const isPlaceholder = (line) => /^\s*#/.test(line) ? PROMPT.test(line) : NO_ANSWER.test(line) || (PROMPT.test(line) && !line.includes("#"));
/** Whether the cell is as nbgrader handed it out, whatever prompt the course chose. */
function hasOwnChecksum(cell) {
    const { checksum, grade, grade_id: id, points = 0 } = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .nbgraderOf */ .z_)(cell);
    const worth = Number.isInteger(Number(points)) ? Number(points).toFixed(1) : String(points);
    const flags = grade ? `TrueTrueFalse${id}${worth}` : `FalseTrueFalse${id}`;
    return (checksum ===
        (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("md5")
            .update((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(cell).join("\n") + cell.cell_type + flags)
            .digest("hex"));
}
const isUnanswered = (cell) => (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(cell).every(isPlaceholder) || hasOwnChecksum(cell);
/** Whether a statement or a line of text still waits for the answer. A comment may have been left above one. */
const hasPlaceholder = (cell) => isUnanswered(cell) || (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(cell).some((line) => /^\s*[^\s#]/.test(line) && isPlaceholder(line));


/***/ }),

/***/ 1462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IB: () => (/* binding */ formatJson),
/* harmony export */   LZ: () => (/* binding */ recordingOf),
/* harmony export */   S5: () => (/* binding */ formatRecordings)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8702);
/* harmony import */ var _manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6674);


const WIDTH = 100;
function scalarText(value) {
    if (typeof value === "string")
        return JSON.stringify(value);
    const text = String(value);
    // Without its point, a large float would be read back as an exact integer.
    return typeof value === "number" && Math.abs(value) >= _base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .EXACT_FROM */ .PZ && /^-?\d+$/.test(text)
        ? `${text}.0`
        : text;
}
/** JSON as Python writes it, with `NaN` and exact integers, laid out so that a diff shows what changed. */
function formatJson(value, indent = "") {
    if (typeof value !== "object" || value === null)
        return scalarText(value);
    const inner = `${indent}  `;
    const [open, close] = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) ? "{}" : "[]";
    const parts = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value)
        ? Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}: ${formatJson(field, inner)}`)
        : value.map((item) => formatJson(item, inner));
    const length = parts.reduce((sum, part) => sum + part.length + 2, indent.length);
    if (length <= WIDTH || parts.length === 0)
        return `${open}${parts.join(", ")}${close}`;
    return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}
/** The value that a matcher now holds, as it is stored. */
function recordingOf(matcher, { seed }) {
    const { task, check, output, matchers } = matcher;
    return {
        task: task.id,
        check: check.name,
        output: output.kind === "file" ? output.path : output.kind,
        key: (0,_manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_1__/* .recordingKey */ .HO)(matcher, seed),
        value: matchers.equals ?? null,
    };
}
function formatRecordings(recordings, data) {
    const byKey = new Map(recordings.map((recording) => [recording.key, recording]));
    return `${formatJson({ version: 1, ...(data && { data }), recordings: [...byKey.values()] })}\n`;
}


/***/ }),

/***/ 9332:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $3: () => (/* binding */ ARCHIVE),
  PR: () => (/* binding */ CERTAIN),
  Il: () => (/* binding */ LIKE_THE_SOLUTION),
  L7: () => (/* binding */ NAMED_AS_SOLVED),
  ez: () => (/* binding */ leakedAnswers)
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
// EXTERNAL MODULE: ./.compiled/authoring/master/master.js
var master = __webpack_require__(2922);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
;// CONCATENATED MODULE: ./.compiled/authoring/release/solved-lines.js
// Recognises the solution in another form: an earlier copy, a paired script, a page exported from a notebook.








const TEXT = /\.(py|ipynb|q?md|rst|txt|html?)$/i;
const LARGEST_READ = 2 ** 28;
/** Shorter lines, such as `return x`, occur in any program. */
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
function starterCode(manifest, file) {
    const cut = (0,master/* cutStarters */.XG)(manifest).get(file);
    if (cut === undefined)
        return textAt((0,external_node_path_.join)(manifest.folder, file));
    return (0,manifest_manifest/* isNotebook */.Aj)(file) ? (0,notebook_file/* codeCells */.vv)(JSON.parse(cut)).flatMap(notebook_file/* linesOf */.Dx).join("\n") : cut;
}
/** Returns a test of whether a file holds at least half of the lines that a solved file adds to its starter. */
function solutionDetector(manifest) {
    const { folder } = manifest;
    const files = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, manifest_manifest/* SOLUTION */.iZ)) ? (0,base_files/* filesIn */.nG)((0,external_node_path_.join)(folder, manifest_manifest/* SOLUTION */.iZ)).filter(manifest_manifest/* isCode */._m) : [];
    const added = files
        .map((file) => {
        const starter = squeezed(starterCode(manifest, file));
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

;// CONCATENATED MODULE: ./.compiled/authoring/release/leaked-answers.js
// Files that the instructor's own work leaves in an exercise's folder, and that give answers away.






const NAMED_AS_SOLVED = "named like a solution";
const LIKE_THE_SOLUTION = "much like the solution";
const MANIFEST_COPY = "a copy of a manifest or of its recorded values";
const FEEDBACK = "feedback or grades";
/** The reasons that rest on what a file holds, not on its name. */
const CERTAIN = [MANIFEST_COPY, FEEDBACK];
const ARCHIVE = /\.(zip|whl|egg|pyz|tar|t?gz|t?bz2|t?xz|zst|7z|rar|bundle)$/i;
const leaked_answers_LARGEST_READ = 2 ** 28;
const SOLVED = /(?<![a-z])(solutions?|solns?|solved|answer[-_ ]?key|(model|with)[-_ ]?answers)(?![a-z])/i;
/** Data is not judged by its name: a chemist's solutions are no answers. */
const DOCUMENT = /\.(py|ipynb|q?md|rst|tex|html?|pdf|docx?|odt|pptx?)$/i;
const TEST = /(^|\/)(test[^/]*|[^/]*_test)\.py$/;
function holds(root, file, name, ...marks) {
    const path = (0,external_node_path_.join)(root, file);
    if (!name.test(file) || !(0,external_node_fs_.lstatSync)(path).isFile() || (0,external_node_fs_.lstatSync)(path).size > leaked_answers_LARGEST_READ)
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
    const unused = folders.filter((folder) => !used.some((path) => (0,paths/* isAtOrBelow */.a5)(path, folder)));
    return files.filter((file) => unused.some((folder) => (0,paths/* isAtOrBelow */.a5)(file, folder)));
}
/** Folders that hold a task's file once more, as submissions and earlier solutions do. */
function otherVersions({ tasks }, files) {
    const endings = tasks.flatMap(({ file }) => (file && !file.endsWith("__init__.py") ? `/${file}` : []));
    return files.flatMap((file) => endings.filter((ending) => file.endsWith(ending)).map((ending) => file.slice(0, -ending.length)));
}
/**
 * The files among `files` that give answers away, by reason. A file that is only suspected is left out of
 * the result if the exercise uses it, unless it came from an archive that was `unpackedTo` a folder.
 */
function leakedAnswers(manifest, files, unpackedTo) {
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
    const isNeverImported = (file) => isUnused(file) && !(0,mentions/* importsModule */.bX)(open, file);
    return {
        [LIKE_THE_SOLUTION]: copies.filter(isNeverImported),
        [NAMED_AS_SOLVED]: solved.filter(isNeverImported),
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

/***/ 4887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ requireNoMarkedAnswers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5024);
/* harmony import */ var _base_markers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2708);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7036);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7502);
/* harmony import */ var _master_cut_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4458);
/* harmony import */ var _master_master_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2922);
/* harmony import */ var _master_placeholders_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7402);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9653);
// Finds what nbgrader, otter or a master file marks as secret, and that was left in a starter.










const MOST_SHOWN = 10;
const LARGEST_READ = 2 ** 26;
const NAMES = { SOLUTION: "a solution", "HIDDEN TESTS": "hidden tests", "MARK SCHEME": "a mark scheme" };
const HIDDEN_CASE = /["']hidden["']: *(True|true)|\bhidden *= *True/;
const OTTER_BLOCK = /^(```otter\s+)?#\s+BEGIN\s+(SOLUTION|TESTS)\b/i;
function findingsIn(lines, kind) {
    const marked = (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_3__/* .findRegions */ .zo)(lines)
        .regions.filter(({ start, end }) => !lines.slice(start + 1, end).every(_master_placeholders_js__WEBPACK_IMPORTED_MODULE_8__/* .isPlaceholder */ .wK))
        .map(({ kind, start, end }) => ({ line: (start < 0 ? end : start) + 1, what: NAMES[kind] }));
    const single = lines.flatMap((text, index) => {
        if (kind === "prose")
            return /^\W*(\*\*|<strong>)SOLUTION\b/.test(text) ? { line: index + 1, what: "a solution" } : [];
        return (0,_master_cut_js__WEBPACK_IMPORTED_MODULE_6__/* .isAnswerLine */ .TN)(text) && !(0,_master_placeholders_js__WEBPACK_IMPORTED_MODULE_8__/* .isPlaceholder */ .wK)(text) ? { line: index + 1, what: "a solution" } : [];
    });
    return [...marked, ...single];
}
function holdsAnswer(cell, solved) {
    const { solution, grade_id: id } = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .nbgraderOf */ .z_)(cell);
    const lines = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .linesOf */ .Dx)(cell);
    if (!solution || (0,_master_placeholders_js__WEBPACK_IMPORTED_MODULE_8__/* .isUnanswered */ .Ni)(cell))
        return false;
    const model = solved.find((other) => (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .nbgraderOf */ .z_)(other).grade_id === id);
    if (model && (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .linesOf */ .Dx)(model).join("") === lines.join(""))
        return true;
    return !(0,_master_placeholders_js__WEBPACK_IMPORTED_MODULE_8__/* .hasPlaceholder */ .Kc)(cell);
}
function findingsInCell(cell, solved) {
    const lines = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .linesOf */ .Dx)(cell);
    const block = cell.cell_type !== "code" && OTTER_BLOCK.exec(lines.join("\n"))?.[2];
    if (block && lines.length <= 3)
        return [{ what: `the start of otter's ${block.toLowerCase()} block` }];
    const marked = findingsIn(lines, (0,_master_master_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOfCell */ .vS)(cell));
    if (marked.length > 0)
        return marked;
    if (cell.cell_type === "code" && /^\s*#+ *HIDDEN( TEST)?[ #]*$/.test(lines[0] ?? ""))
        return [{ what: "a hidden test" }];
    const isTagged = [cell.metadata?.tags].flat().includes("otter_assign_solution_cell");
    return isTagged || (solved && holdsAnswer(cell, solved))
        ? [{ what: "an answer cell that is filled in" }]
        : [];
}
/** `solved` is absent for a starter that was cut from its master, whose answer cells are cut too. */
function findingsInNotebook(file, notebook, solved) {
    const found = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .allCells */ .DH)(notebook).flatMap((cell, index) => findingsInCell(cell, solved).map(({ line, what }) => `${file}, cell ${index + 1}${line ? `, line ${line}` : ""}: ${what}`));
    const hasHiddenCase = HIDDEN_CASE.test(JSON.stringify(notebook.metadata?.otter ?? ""));
    return hasHiddenCase
        ? [...found, `${file}: hidden tests, in the notebook's metadata under \`otter\``]
        : found;
}
function findingsInText(file, text) {
    const lines = text.split(/\r\n?|\n/);
    const found = findingsIn(lines, (0,_master_master_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOfFile */ .yK)(file));
    const isTestFile = (0,_master_master_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOfFile */ .yK)(file) === "script" && /["']suites["']|@test_case/.test(text);
    const hidden = isTestFile ? lines.findIndex((line) => HIDDEN_CASE.test(line)) : -1;
    if (hidden >= 0)
        found.push({ line: hidden + 1, what: "a hidden test" });
    return found.map(({ line, what }) => `${file}:${line}: ${what}`);
}
function findingsInFile({ folder }, file) {
    const [path, solved] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .SOLUTION */ .iZ, file)];
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (!_master_master_js__WEBPACK_IMPORTED_MODULE_7__/* .MARKABLE */ .We.test(file) || !stats?.isFile())
        return [];
    if ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isNotebook */ .Aj)(file))
        return findingsInNotebook(file, (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .readCleanNotebook */ .jw)(path), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(solved) ? (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .allCells */ .DH)((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .readCleanNotebook */ .jw)(solved)) : []);
    return stats.size > LARGEST_READ ? [] : findingsInText(file, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)).text);
}
function requireNoMarkedAnswers(manifest, handedOut) {
    const cut = [...(0,_master_master_js__WEBPACK_IMPORTED_MODULE_7__/* .cutStarters */ .XG)(manifest)].flatMap(([file, text]) => {
        const name = `the starter of ${_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .SOLUTION */ .iZ}/${file}`;
        return (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isNotebook */ .Aj)(file) ? findingsInNotebook(name, JSON.parse(text)) : findingsInText(name, text);
    });
    const findings = [...handedOut.flatMap((file) => findingsInFile(manifest, file)), ...cut];
    if (findings.length === 0)
        return;
    const more = findings.length > MOST_SHOWN ? [`and ${findings.length - MOST_SHOWN} more`] : [];
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb([
        "Students would get what is meant only for you, so nothing was released:",
        ...[...findings.slice(0, MOST_SHOWN), ...more].map((finding) => `  ${finding}`),
        `Take these out. Or keep the file only in ${_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .SOLUTION */ .iZ}/, with each answer between \`### BEGIN SOLUTION\` and \`### END SOLUTION\`, ` +
            "and the starter is cut from it. For an nbgrader or otter source, use `exercise-checker import`.",
    ].join("\n"));
}


/***/ }),

/***/ 7946:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HN: () => (/* binding */ versionPaths),
/* harmony export */   Mb: () => (/* binding */ hiddenInputs),
/* harmony export */   aB: () => (/* binding */ pytestPaths),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   bX: () => (/* binding */ importsModule),
/* harmony export */   r3: () => (/* binding */ isStudents)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7036);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8242);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
/* harmony import */ var _master_master_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2922);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9653);
// Which files the exercise names, and whether students can see that.







/** Whether students are to work in this file. */
const isStudents = ({ folder, tasks }, file) => tasks.some((task) => task.file === file || task.manual.some((check) => check.file === file)) ||
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .SOLUTION */ .iZ, file));
const pytestPaths = (checks) => checks.flatMap((check) => (0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(check).testPaths?.(check) ?? []);
/** The folders with the versions of a program that a student's own tests are run against. */
const versionPaths = (checks) => checks.flatMap((check) => (0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(check).versionPaths?.(check) ?? []);
const textRun = (check) => [
    ...(0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_3__/* .pythonOf */ .we)(check).map(({ source }) => source),
    ...(0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(check).texts(check),
    check.stdin,
];
/** The text of the hidden or of the public checks, and of the code and prose among `files`. */
function textOf(manifest, hidden, files) {
    const texts = files
        .filter((file) => /\.(py|ipynb|md)$/i.test(file))
        .map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file))
        .filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        .map((path) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isNotebook */ .Aj)(path) ? JSON.stringify((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readCleanNotebook */ .jw)(path)) : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)).text);
    const checks = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .checksIn */ .Jr)(manifest).filter((check) => check.hidden === hidden);
    const starters = hidden ? [] : (0,_master_master_js__WEBPACK_IMPORTED_MODULE_5__/* .cutStarters */ .XG)(manifest).values();
    return [...checks.flatMap(textRun), ...texts, ...starters].join("\n");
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
/* harmony import */ var _judge_matchers_matchers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9916);
/* harmony import */ var _judge_subjects_subject_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7455);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7502);
/* harmony import */ var _run_scratch_plan_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5703);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7012);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9653);
/* harmony import */ var _leaked_answers_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(9332);
/* harmony import */ var _mentions_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(7946);
















const IGNORED = "git ignores it";
function hiddenTests(manifest, files) {
    const hidden = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_14__/* .pytestPaths */ .aB)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .checksIn */ .Jr)(manifest).filter((check) => check.hidden));
    const shown = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_14__/* .pytestPaths */ .aB)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .checksIn */ .Jr)(manifest).filter((check) => !check.hidden));
    const shared = hidden.find((path) => shown.includes(path) || manifest.tasks.some(({ file }) => file === path));
    if (shared) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The tests of a hidden check lie in ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL)(shared)}, which students get. Move them to a file or folder of their own.`);
    }
    const { common, hidden: layouts } = (0,_run_scratch_plan_js__WEBPACK_IMPORTED_MODULE_10__/* .planScratch */ .Ss)(manifest.folder, manifest, []);
    const isAlsoPublic = (file) => common.has(file) &&
        shown.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(file, path) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(path, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(file)));
    return files.filter((file) => [...layouts.values()].some((layout) => layout.has(file)) && !isAlsoPublic(file));
}
const MAKE_IT_HIDDEN = "Use another version, or make that check `hidden: true`.";
const publicVersions = (manifest) => (0,_mentions_js__WEBPACK_IMPORTED_MODULE_14__/* .versionPaths */ .HN)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .checksIn */ .Jr)(manifest).filter((check) => !check.hidden));
/** Files that already hold what a check wants written, as after a run of the solution. */
async function storedAnswers(manifest, files) {
    const answers = [];
    for (const check of (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .checksIn */ .Jr)(manifest)) {
        for (const [file, matchers] of Object.entries((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .expectedFiles */ .qc)(check))) {
            if (!files.includes(file) || (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .isProtected */ .bz)(manifest, file))
                continue;
            const written = {
                [file]: { state: "written", bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file)) },
            };
            const subject = await (0,_judge_subjects_subject_js__WEBPACK_IMPORTED_MODULE_7__/* .subjectOf */ .e)(check, { kind: "file", path: file }, matchers, { files: written });
            if (!("outcome" in subject) && !(await (0,_judge_matchers_matchers_js__WEBPACK_IMPORTED_MODULE_6__/* .match */ .Y)(subject, matchers)))
                answers.push(file);
        }
    }
    return answers;
}
/** A script's or a notebook's code, whatever its layout. */
const bareCode = (path) => ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .isNotebook */ .Aj)(path) ? (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_12__/* .readCode */ .wr)(path).join("") : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)).text).replace(/\s/g, "");
function requireUnsolved(manifest, handedOut) {
    const { folder, tasks } = manifest;
    const versions = publicVersions(manifest);
    const secret = versions.find((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(path, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .SOLUTION */ .iZ) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(path, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .MISTAKES */ .kH));
    if (secret)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`A visible check runs tests against ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL)(secret)}, which students never get. ${MAKE_IT_HIDDEN}`);
    const code = (file) => bareCode((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file));
    const codes = new Map(handedOut
        .filter((file) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .isCode */ ._m)(file) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file)).isFile())
        .map((file) => [file, code(file)]));
    const solved = ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .SOLUTION */ .iZ)) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .SOLUTION */ .iZ) : [])
        .filter((path) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .isCode */ ._m)(path))
        .map((path) => ({ path, file: node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .SOLUTION */ .iZ, path), answer: code(path) }));
    // A solution may repeat files that students need not change, but it cannot consist of them.
    const changed = solved.filter(({ file, answer }) => codes.get(file) !== answer || tasks.some((task) => task.file === file));
    for (const { path, file, answer } of changed.length > 0 ? changed : solved) {
        const twin = answer && [...codes].find(([, text]) => text === answer)?.[0];
        if (!twin)
            continue;
        const remedy = twin === file
            ? "Take them out of the starter; or, if students need not change this file, remove the solution's copy."
            : versions.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(twin, path))
                ? MAKE_IT_HIDDEN
                : "Move it out of the exercise's folder.";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL)(twin)} has the same code as ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL)(path)}, so students would get the answers. ${remedy}`);
    }
}
/** Data that hidden checks need and do not list would be absent in grading, or open to every check. */
function undeclaredWarning(inputs) {
    return (`Only hidden checks name ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_15__/* .listed */ .KE)(inputs.map(_manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL))}, so students do not get that. List it under those ` +
        "checks' `hidden-files`, which `grade` takes from your folder. If students should get it, name it in the README.");
}
/** Sorts the starter's files into those that students get and those that must not reach them. */
async function selectFiles(manifest) {
    const all = (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_11__/* .unsolvedFiles */ .Wf)(manifest).filter((file) => !manifest.privateFiles.includes(file));
    const tracked = new Set((0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_11__/* .starterFiles */ .Pq)(manifest));
    const starter = all.filter((file) => tracked.has(file));
    const [shownVersions, allVersions] = [publicVersions(manifest), (0,_mentions_js__WEBPACK_IMPORTED_MODULE_14__/* .versionPaths */ .HN)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .checksIn */ .Jr)(manifest))];
    const isIn = (folders, file) => folders.some((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(file, folder));
    const leaks = (0,_leaked_answers_js__WEBPACK_IMPORTED_MODULE_13__/* .leakedAnswers */ .ez)(manifest, starter.filter((file) => !isIn(allVersions, file)));
    const leaking = new Set(Object.values(leaks).flat());
    const files = starter.filter((file) => !leaking.has(file));
    const tests = [
        ...hiddenTests(manifest, files),
        ...files.filter((file) => isIn(allVersions, file) && !isIn(shownVersions, file)),
    ];
    const candidates = new Set([
        ...files.filter((file) => !isIn(shownVersions, file)),
        ...leaks[_leaked_answers_js__WEBPACK_IMPORTED_MODULE_13__/* .NAMED_AS_SOLVED */ .L7],
        ...leaks[_leaked_answers_js__WEBPACK_IMPORTED_MODULE_13__/* .LIKE_THE_SOLUTION */ .Il],
    ]);
    const inputs = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_14__/* .hiddenInputs */ .Mb)(manifest, [...candidates], files, tests);
    const reasons = {
        ...leaks,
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


/***/ }),

/***/ 5619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runGit),
/* harmony export */   b: () => (/* binding */ runGitSync)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5024);


const LIMITS = { timeout: 120_000, maxBuffer: 2 ** 28 };
const unfinished = (error) => new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckerError */ .ux(`git did not finish: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split("\n")[0]}`);
/** Runs git to its end. `undefined` means that git is not installed; a failing status is no error. */
function runGit(args, { input, ...options }) {
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("git", args, { ...options, ...LIMITS }, (error, stdout, stderr) => {
            const status = error ? error.code : 0;
            if (typeof status === "number")
                resolve({ status, stdout, stderr });
            else if (status === "ENOENT")
                resolve(undefined);
            else
                reject(options.signal?.reason ?? unfinished(error));
        });
        // git may end before it has read its input.
        child.stdin?.on("error", () => { }).end(input);
    });
}
/** `runGit` for a command that has nothing else to do meanwhile. */
function runGitSync(args, options) {
    const { status, stdout, stderr, error } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git", args, {
        ...options,
        ...LIMITS,
        encoding: "utf8",
    });
    if (status !== null)
        return { status, stdout, stderr };
    if (error && "code" in error && error.code === "ENOENT")
        return undefined;
    throw unfinished(error ?? "it was killed");
}


/***/ }),

/***/ 7122:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findPython)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8311);
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2852);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1893);







const DEFAULT_NAME = "python3";
const VERSIONED_NAME = /^python3(\.\d+)?(\.exe)?$/;
function newestFirst(folder, names = /\d/) {
    try {
        const padded = (name) => name.replace(/\d+/g, (digits) => digits.padStart(6, "0"));
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)
            .filter((name) => names.test(name))
            .sort((a, b) => (padded(a) < padded(b) ? 1 : -1))
            .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name));
    }
    catch {
        return [];
    }
}
function windowsInstallations() {
    const { LOCALAPPDATA, ProgramFiles } = process.env;
    const folders = [
        ...(LOCALAPPDATA ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(LOCALAPPDATA, "Python"), /^pythoncore-/) : []),
        ...(LOCALAPPDATA ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(LOCALAPPDATA, "Programs", "Python")) : []),
        ...(ProgramFiles ? newestFirst(ProgramFiles, /^Python3/) : []),
    ];
    const store = LOCALAPPDATA
        ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(LOCALAPPDATA, "Microsoft", "WindowsApps"), VERSIONED_NAME)
        : [];
    return [...folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "python.exe")), ...store];
}
function macInstallations() {
    return [
        ...newestFirst("/Library/Frameworks/Python.framework/Versions").map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "bin/python3")),
        ...["/opt/homebrew/bin", "/usr/local/bin"].flatMap((folder) => newestFirst(folder, VERSIONED_NAME)),
    ];
}
/** The interpreters that runners, pyenv and uv keep. */
function managedInstallations() {
    const { RUNNER_TOOL_CACHE, PYENV_ROOT, XDG_DATA_HOME, APPDATA } = process.env;
    const isWindows = process.platform === "win32";
    const data = (isWindows ? APPDATA : XDG_DATA_HOME) || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".local", "share");
    const folders = [
        ...(RUNNER_TOOL_CACHE ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(RUNNER_TOOL_CACHE, "Python")) : []).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, process.arch)),
        ...newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(PYENV_ROOT || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".pyenv"), "versions"), /^3\.[\d.]+$/),
        ...newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(data, "uv", "python"), /^cpython-/),
    ];
    return folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, isWindows ? "python.exe" : "bin/python3"));
}
/** Windows' `py` knows every registered Python, Anaconda's too. Its lines end in the path. */
async function knownToLauncher(signal) {
    const launcher = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)("py");
    if (!launcher)
        return [];
    const { stdout } = await (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)([launcher, "--list-paths"], { signal });
    return stdout.match(/[a-z]:\\.*\.exe/gi) ?? [];
}
/** The default interpreter first, then the one that started the checker, then those that are elsewhere. */
async function* candidates(signal) {
    yield (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(DEFAULT_NAME);
    yield (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)("python");
    yield process.env.EXERCISE_CHECKER_LAUNCHER_PYTHON;
    yield* managedInstallations();
    if (process.platform === "darwin")
        yield* macInstallations();
    if (process.platform === "win32") {
        yield* await knownToLauncher(signal);
        yield* windowsInstallations();
    }
    for (const folder of (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .searchPath */ .oe)())
        yield* newestFirst(folder, VERSIONED_NAME);
}
async function tryProgram(program, wanted, signal) {
    const interpreter = await (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_5__/* .describeInterpreter */ .y)(program, signal);
    if (typeof interpreter === "string")
        return interpreter;
    const { implementation, version } = interpreter;
    if (implementation !== "cpython")
        return `is ${implementation}, not CPython`;
    if ((0,_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .minorOf */ .Hs)(version) < _versions_js__WEBPACK_IMPORTED_MODULE_6__/* .OLDEST_MINOR */ .kt)
        return `is Python ${version}, which is too old`;
    return (await (0,_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .fits */ .lA)(version, wanted)) ? interpreter : `is Python ${version}`;
}
/** A CPython in the range `wanted`. A `python` other than the default name is the only one tried. */
async function findPython(wanted, python, signal) {
    const chosen = python === DEFAULT_NAME ? undefined : python;
    const programs = chosen
        ? [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(chosen) === chosen ? (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(chosen) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(chosen)]
        : candidates(signal);
    const rejected = new Map();
    for await (const program of programs) {
        if (!program || rejected.has(program) || !(0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .isProgram */ .Vd)(program))
            continue;
        const found = await tryProgram(program, wanted, signal);
        if (typeof found !== "string")
            return found;
        rejected.set(program, found);
    }
    const reasons = [...rejected].map(([program, reason]) => `  ${program} ${reason}`);
    if (reasons.length === 0)
        reasons.push(`  There is no program ${chosen ?? `${DEFAULT_NAME} on PATH`}.`);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckerError */ .ux([
        `This exercise needs Python ${wanted ? `${wanted} (python.version in the manifest)` : `3.${_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .OLDEST_MINOR */ .kt} or later`}.`,
        ...reasons,
        "Install a version that fits (in a workflow, with actions/setup-python), or name one with the python option.",
    ].join("\n"));
}


/***/ }),

/***/ 2852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ askInterpreter),
/* harmony export */   y: () => (/* binding */ describeInterpreter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1655);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9744);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8311);





const FORMAT = 5;
async function askInterpreter(program, signal) {
    const script = (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_2__/* .shippedPath */ .xd)("environment/python/describe.py");
    const { stdout, output } = await (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)([program, "-B", script], { signal });
    // Start-up hooks may print before the script does.
    const answer = stdout.trim().split("\n").at(-1) ?? "";
    if (answer.startsWith('{"python": '))
        return JSON.parse(answer);
    if (/describe\.py.*SyntaxError/s.test(output))
        return "is a Python that is too old";
    if (/^Python was not found/.test(output))
        return "is only a shortcut to the Microsoft Store";
    return `did not answer as Python 3 does: ${output.trim().split("\n")[0] || "it printed nothing"}`;
}
function stampOf(path) {
    try {
        const { ino, size, mtimeMs, ctimeMs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        return [ino, size, mtimeMs, ctimeMs].join();
    }
    catch {
        return "absent";
    }
}
/** The files that decide which interpreter `program` starts; unknown for most version managers. */
function selectorsOf(program, interpreter) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(program) === (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(interpreter.python))
        return [];
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(program));
    const isPyenv = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(program)) === "shims" && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "versions"));
    return isPyenv ? [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "version"), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "versions"), "/.python-version"] : undefined;
}
/** Like `askInterpreter`, but starts no process while nothing behind the last answer has changed. */
async function describeInterpreter(program, signal) {
    const { HOME, PYTHONUSERBASE, PYENV_VERSION, PATH } = process.env;
    const choice = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(program)) === "shims" ? [PYENV_VERSION, PATH] : [];
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_locations_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .nF)(), "interpreters", `${(0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)([FORMAT, program, HOME, PYTHONUSERBASE, choice])}.json`);
    const known = (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .readStored */ .CL)(file);
    if (known?.stamps?.every(([path, stamp]) => stampOf(path) === stamp))
        return known.interpreter;
    const interpreter = await askInterpreter(program, signal);
    if (typeof interpreter === "string")
        return interpreter;
    try {
        const selectors = selectorsOf(program, interpreter);
        if (!selectors)
            return interpreter;
        const paths = [program, interpreter.python, ...selectors, ...interpreter.sources];
        const remembered = { interpreter, stamps: paths.map((path) => [path, stampOf(path)]) };
        (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(file, JSON.stringify(remembered));
    }
    catch {
        // A cache that cannot be written costs only time.
    }
    return interpreter;
}


/***/ }),

/***/ 1893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BP: () => (/* binding */ untestedNote),
/* harmony export */   Hs: () => (/* binding */ minorOf),
/* harmony export */   JY: () => (/* binding */ allowedMinors),
/* harmony export */   fs: () => (/* binding */ NEWEST_TESTED_MINOR),
/* harmony export */   kt: () => (/* binding */ OLDEST_MINOR),
/* harmony export */   lA: () => (/* binding */ fits),
/* harmony export */   m7: () => (/* binding */ asRange)
/* harmony export */ });
/** The minor versions of Python 3 that the probe's tests run on. Keep the CI workflow's list the same. */
const OLDEST_MINOR = 10;
const NEWEST_TESTED_MINOR = 14;
const MOST_PATCH_RELEASES = 40;
const minorOf = (version) => Number(version.split(".")[1]);
/** Whether `version` is in the range of a manifest's `python.version`. */
async function fits(version, wanted) {
    if (!wanted)
        return true;
    const { satisfies } = await __webpack_require__.e(/* import() */ 8898).then(__webpack_require__.t.bind(__webpack_require__, 8898, 19));
    // Nobody who writes `3.12` or `==3.12` means 3.12.0 alone.
    return satisfies(version, asRange(wanted));
}
/** `wanted` as a PEP 440 range. */
function asRange(wanted) {
    return wanted
        .trim()
        .replace(/^(?=\d)/, "==")
        .replace(/^==\s*\d+(\.\d+)?$/, "$&.*");
}
/** The minor versions up to `newest` of which `wanted` allows at least one release, oldest first. */
async function allowedMinors(wanted, newest) {
    const minors = [];
    for (let minor = OLDEST_MINOR; minor <= newest; minor++) {
        const releases = Array.from({ length: MOST_PATCH_RELEASES }, (_, patch) => `3.${minor}.${patch}`);
        if ((await Promise.all(releases.map((release) => fits(release, wanted)))).includes(true))
            minors.push(minor);
    }
    return minors;
}
/** A sentence for the user, if this Python is newer than any that the checker was tested on. */
function untestedNote(version) {
    if (minorOf(version) <= NEWEST_TESTED_MINOR)
        return undefined;
    return (`Python ${version} is newer than any that this checker was tested on (3.${OLDEST_MINOR} to ` +
        `3.${NEWEST_TESTED_MINOR}). If a result looks wrong, try again with Python 3.${NEWEST_TESTED_MINOR}.`);
}


/***/ })

};
