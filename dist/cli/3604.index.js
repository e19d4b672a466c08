export const id = 3604;
export const ids = [3604];
export const modules = {

/***/ 57012:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ requireSolution),
/* harmony export */   B0: () => (/* binding */ solutionFiles),
/* harmony export */   Pq: () => (/* binding */ starterFiles),
/* harmony export */   UM: () => (/* binding */ STATEMENT),
/* harmony export */   Wf: () => (/* binding */ unsolvedFiles),
/* harmony export */   kh: () => (/* binding */ ignoredByGit),
/* harmony export */   v8: () => (/* binding */ layOut)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _base_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15619);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8551);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29744);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7502);
/* harmony import */ var _master_master_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(42922);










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
/** Each path starts with the solution's folder. */
const solutionFiles = ({ folder }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ)) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ) : [];
function requireSolution(manifest) {
    if (solutionFiles(manifest).length > 0)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .shownPath */ .pS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ))} is missing or empty. Put the solved files there, under the same paths as the starter's.`);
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
        const from = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, source);
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessGone */ .Wi)(from, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(from, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, file), { verbatimSymlinks: true }));
    }
    for (const [file, text] of (0,_master_master_js__WEBPACK_IMPORTED_MODULE_9__/* .cutStarters */ .XG)(manifest))
        if (!sources.has(file))
            (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, file), text);
}


/***/ }),

/***/ 41462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ takeValue),
/* harmony export */   IB: () => (/* binding */ formatJson),
/* harmony export */   LZ: () => (/* binding */ recordingOf),
/* harmony export */   S5: () => (/* binding */ formatRecordings),
/* harmony export */   aU: () => (/* binding */ ranToItsEnd),
/* harmony export */   mb: () => (/* binding */ nothingToRecord)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _judge_compare_recordable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67328);
/* harmony import */ var _judge_subjects_subject_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67455);
/* harmony import */ var _manifest_kinds_sealed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74579);
/* harmony import */ var _manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26674);
/* harmony import */ var _report_messages_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51655);
/* harmony import */ var _trial_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5891);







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
        key: (0,_manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_4__/* .recordingKey */ .HO)(matcher, seed),
        value: matchers.equals ?? null,
    };
}
function formatRecordings(recordings, data) {
    const byKey = new Map(recordings.map((recording) => [recording.key, recording]));
    return `${formatJson({ version: 1, ...(data && { data }), recordings: [...byKey.values()] })}\n`;
}
const nothingToRecord = (result) => `The solution gives nothing to record ${(0,_trial_js__WEBPACK_IMPORTED_MODULE_6__/* .whySolutionFailed */ .DY)(result)}`;
/** Its outcome may be `wrong`, since nothing is recorded yet to compare with. */
const ranToItsEnd = ({ report }) => ["passed", "wrong", "over-budget"].includes(report.outcome);
/** What to store for one output of the solution. */
async function takeValue(check, { output, matchers }, result, file) {
    if (!ranToItsEnd(result))
        return { refusal: nothingToRecord(result) };
    const open = { ...matchers, equals: undefined };
    const subject = await (0,_judge_subjects_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(check, output, open, result.observation, file);
    if ("outcome" in subject)
        return { refusal: `The solution gives nothing to record (${(0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_5__/* .inWords */ .r4)(subject.message)})` };
    const taken = (0,_judge_compare_recordable_js__WEBPACK_IMPORTED_MODULE_1__/* .recordable */ .I)(subject, matchers);
    const refusal = check.seal && "value" in taken && (0,_manifest_kinds_sealed_js__WEBPACK_IMPORTED_MODULE_3__/* .whyUnsealable */ .zk)(taken.value, check.seal, check);
    return refusal ? { refusal } : taken;
}


/***/ }),

/***/ 39977:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cx: () => (/* binding */ FEEDBACK),
/* harmony export */   H$: () => (/* binding */ suspectsByName),
/* harmony export */   Ki: () => (/* binding */ feedbackIn),
/* harmony export */   fs: () => (/* binding */ ANOTHER_VERSION),
/* harmony export */   oK: () => (/* binding */ namedAmong),
/* harmony export */   pZ: () => (/* binding */ isTakenFromInstructor),
/* harmony export */   rX: () => (/* binding */ ARCHIVE_NAME)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7502);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57012);
/* harmony import */ var _mentions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57946);
// Files that the instructor's own work leaves in an exercise's folder, and that give answers away.






const ANOTHER_VERSION = "part of another version of the students' work";
const FEEDBACK = "feedback or grades";
const ARCHIVE_NAME = /\.(zip|whl|egg|pyz|tar|t?gz|t?bz2|t?xz|zst|7z|rar|bundle)$/i;
const LARGEST_READ = 2 ** 28;
const SOLVED = /(?<![a-z])(solutions?|solns?|solved|answer[-_ ]?key|(model|with)[-_ ]?answers)(?![a-z])/i;
/** Data is not judged by its name: a chemist's solutions are no answers. */
const DOCUMENT = /\.(py|ipynb|q?md|rst|tex|html?|pdf|docx?|odt|pptx?)$/i;
const TEST = /(^|\/)(test[^/]*|[^/]*_test)\.py$/;
const OUTPUT_FOLDER = /(^|\/)(__marimo__|_freeze|\.quarto|_build|jupyter_execute)\//;
const RENDERED = /^(_files\/|\.(html|pdf|docx)$)/;
function holds(root, file, name, ...marks) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file);
    if (!name.test(file) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isFile() || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).size > LARGEST_READ)
        return false;
    const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8");
    return marks.every((mark) => mark.test(text));
}
const isFeedback = (root, file) => holds(root, file, /(?<!README)\.(md|html?)$/i, /exercise-checker \d\S* · Python/) ||
    holds(root, file, /\.jsonl?$/i, /"checker":/, /"maxScore":/);
/** The files that lie below one of `folders`, unless the exercise has a use for that folder. */
function filesBelow(manifest, files, folders) {
    const used = [...manifest.tasks.flatMap(({ file }) => file ?? []), ...(0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .pytestPaths */ .aB)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest))];
    const unused = folders.filter((folder) => !used.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtOrBelow */ .a5)(path, folder)));
    return files.filter((file) => unused.some((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtOrBelow */ .a5)(file, folder)));
}
/** Folders that hold a task's file once more, as submissions and earlier solutions do. */
function otherVersions({ tasks }, files) {
    const endings = tasks.flatMap(({ file }) => (file && !file.endsWith("__init__.py") ? `/${file}` : []));
    return files.flatMap((file) => endings.filter((ending) => file.endsWith(ending)).map((ending) => file.slice(0, -ending.length)));
}
/** The files among `files`, below `root`, that the checker itself wrote about someone's work. */
function feedbackIn(manifest, files, root) {
    const feedback = files.filter((file) => !(0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .isStudents */ .r3)(manifest, file) && isFeedback(root, file));
    const gradings = feedback.filter((file) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(file) === "results.jsonl").map(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname);
    const gradebooks = gradings.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, "grades.csv"));
    return [
        ...feedback,
        ...files.filter((file) => gradebooks.includes(file)),
        ...filesBelow(manifest, files, gradings).filter((file) => !(0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .isStudents */ .r3)(manifest, file)),
    ];
}
/** Text notebooks hold no outputs. marimo, Quarto and Jupyter Book save those of the instructor's run beside them. */
function isSavedOutput({ tasks }, file) {
    const stems = tasks.flatMap((task) => (task.file?.endsWith(".qmd") ? task.file.slice(0, -4) : []));
    const isRendered = (stem) => file.startsWith(stem) && RENDERED.test(file.slice(stem.length));
    return OUTPUT_FOLDER.test(file) || stems.some(isRendered);
}
/** Another solution, or a scan of one, has none of this solution's lines. Only its name tells. */
function suspectsByName(manifest, files) {
    const foreign = files.filter((file) => !(0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .isStudents */ .r3)(manifest, file));
    const isNamedAsSolved = (file) => SOLVED.test(file.replace(/(?<=[a-z])(?=[A-Z])/g, " ")) &&
        (DOCUMENT.test(file) || ARCHIVE_NAME.test(file)) &&
        !TEST.test(file);
    const isBackup = (file) => manifest.tasks.some((task) => task.file && file.startsWith(`${task.file}.`));
    const versions = filesBelow(manifest, foreign, otherVersions(manifest, foreign));
    return new Map([
        ...foreign.filter(isBackup).map((file) => [file, "named like a backup of the students' file"]),
        ...foreign.filter(isNamedAsSolved).map((file) => [file, "named like a solution"]),
        ...foreign
            .filter((file) => isSavedOutput(manifest, file))
            .map((file) => [file, "may hold the output of your run of a notebook"]),
        ...versions.map((file) => [file, ANOTHER_VERSION]),
    ]);
}
/** Those of the `suspects` among `files` that students are sent to, or that the exercise's code uses. */
function namedAmong(manifest, suspects, files) {
    const named = new Set(suspects.filter((file) => (0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .isStudents */ .r3)(manifest, file) ||
        (0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .isToHandOut */ .XA)(manifest, file) ||
        /^README(\.(md|rst|txt|ipynb|pdf|html))?$/i.test(file)));
    const names = files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(file));
    const solved = (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_4__/* .solutionFiles */ .B0)(manifest).filter(_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m);
    const doubted = new Set(suspects);
    for (let before = -1; before < named.size && named.size < doubted.size;) {
        before = named.size;
        const open = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(manifest, false, files.filter((file) => !doubted.has(file) || named.has(file) || isTakenFromInstructor(manifest, file)));
        const text = `${open}\n${(0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(manifest, false, solved)}`;
        for (const file of suspects) {
            // A name that several files have, as `old/lab.py` has, is more likely to mean the other.
            const name = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(file);
            const isOnlyOne = names.indexOf(name) === names.lastIndexOf(name) && !(0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .isStudents */ .r3)(manifest, name);
            if ((0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .mentions */ .wy)(text, isOnlyOne ? name : file) || (isOnlyOne && (0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .importsModule */ .bX)(open, file)))
                named.add(file);
        }
    }
    return named;
}
/** Whether grading takes the file from the instructor, so that students need it even if nothing names it. */
const isTakenFromInstructor = (manifest, file) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .isProtected */ .bz)(manifest, file) || (0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .isInTests */ .hb)((0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .pytestPaths */ .aB)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .visibleChecksIn */ .xX)(manifest)), file);


/***/ }),

/***/ 81555:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ fingerprint),
/* harmony export */   c: () => (/* binding */ leakFinder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78547);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);
/* harmony import */ var _base_groups_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(91059);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83688);
/* harmony import */ var _manifest_kinds_sealed_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(74579);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7502);
/* harmony import */ var _manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67069);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9653);
/* harmony import */ var _readings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(11313);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(39745);
// Looks for the secrets in every byte of one file.













const LONGEST_LINE = 200;
const LARGEST_TEXT = 2 ** 22;
/** Bytecode starts with a version and a line end. Marshalled and pickled functions hold bytecode too. */
const BYTECODE = /^(..\r\n.\0\0\0.{8})?[c\xe3].\0\0\0|^\x80.*(cloudpickle|dill\._dill)/s;
const HIDDEN_FLAG = /\bhidden\W*:\s*true/i;
const SEALED_FLAG = /\bsealed\W*:\s*true/i;
const MANIFEST_MARKS = [/\btasks"?:/, /\bchecks"?:/, /\b(expect|pytest|command|manual)"?:/];
const RECORDINGS = /"recordings": *\[\s*\{[^{}]*"key":/;
/** Equal for files with the same bytes, or the same text or code in any layout. Empty for an empty file. */
function fingerprint(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
    if (!stats?.isFile())
        return "";
    const digestOf = (text) => {
        const bare = text.replace(/\s/g, "");
        return bare && (0,_manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_8__/* .sha256Of */ .Bj)(bare);
    };
    const code = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isNotebook */ .Aj)(path) && (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessItThrows */ .td)(() => (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .readCode */ .wr)(path), _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb);
    if (code)
        return digestOf(code.join(""));
    return stats.size > LARGEST_TEXT ? (0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .contentDigest */ .e)(path) : digestOf((0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(path));
}
/** A notebook goes out without its outputs. Its cells come first, since they give the better place. */
function partsOfNotebook(path) {
    const notebook = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isNotebook */ .Aj)(path) && (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessItThrows */ .td)(() => (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .readCleanNotebook */ .jw)(path), _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb);
    if (!notebook)
        return undefined;
    const cells = (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .allCells */ .DH)(notebook).map((cell, at) => ({ text: (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .cellText */ .Ie)(cell), firstLine: 1, cell: at + 1 }));
    return [...cells, ...[...(0,_readings_js__WEBPACK_IMPORTED_MODULE_10__/* .unwrapped */ .DE)((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_9__/* .formatNotebook */ .vM)(notebook))].map((text) => ({ text }))];
}
function placeIn({ text, firstLine, page, cell }, offset) {
    if (!firstLine)
        return page ? `, page ${page}` : "";
    const line = firstLine + (text.slice(0, offset).match(/\r\n?|\n/g) ?? []).length;
    return cell ? `, cell ${cell}, line ${line}` : `:${line}`;
}
const ownLines = (passages) => [
    ...new Map(passages.flatMap(({ lines }) => lines.filter(({ isOwn }) => isOwn).map((line) => [line.text, line]))).values(),
];
const isMostOf = (found, all) => found >= 3 && found >= all / 2;
/** A call such as `area(3, 4)` is commonplace, until what a hidden check expects of it follows on the same line. */
function standsBeforeResult({ results = [] }, call, part, places) {
    return (places.get(call.text) ?? []).some((start) => {
        const [line = ""] = part.text.slice(start, start + LONGEST_LINE).split("\n");
        const words = line.slice(line.indexOf(")") + 1).match(/-?\d+(\.\d+)?|\p{L}+/gu) ?? [];
        return words.some((word) => results.includes(word));
    });
}
/** `inFile` are the own lines of the passage's whole file. */
function leakOf(passage, inFile, part, places) {
    const { kind, defines, lines } = passage;
    const isFound = ({ text }) => places.has(text);
    const leakAt = ({ text, origin }, what, isCertain) => ({
        place: placeIn(part, places.get(text)?.[0] ?? 0),
        what: `has ${what} ${origin}`,
        isCertain,
    });
    const own = ownLines([passage]);
    const found = own.filter(isFound);
    const telling = found.find(({ isTelling }) => isTelling);
    const first = telling ?? found[0] ?? lines.find(isFound);
    if (!first)
        return undefined;
    if ((0,_secrets_js__WEBPACK_IMPORTED_MODULE_11__/* .placeOfFunction */ .vf)(passage, places, part.text) !== undefined)
        return leakAt(first, `the function ${defines} of`, true);
    if (found.length === 0)
        return undefined;
    if (kind === "hidden check" && HIDDEN_FLAG.test(part.text))
        return leakAt(first, "the hidden check of", true);
    if (!telling && standsBeforeResult(passage, first, part, places))
        return leakAt(first, "the hidden check of", false);
    if (kind === "data")
        return isMostOf(found.length, own.length) ? leakAt(first, "the lines of", false) : undefined;
    if (kind === "sealed answer")
        return leakAt(first, "the value of", true);
    // A marking guide often quotes the question.
    if (kind === "prose")
        return leakAt(first, "a line of", (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(passage.source, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .SOLUTION */ .iZ));
    if (telling)
        return leakAt(first, "a line of", true);
    return inFile.length >= 3 && inFile.every(isFound) ? leakAt(first, "the lines of", true) : undefined;
}
/** The source of a test that Gradescope would keep on its server. */
function gradescopeLeaks(part) {
    const at = part.text.search(/^[ \t]*@(\w+\.)*visibility\(\s*["'](?!visible)/m);
    return at < 0
        ? []
        : [{ place: placeIn(part, at), what: "has a test that `@visibility` hides", isCertain: true }];
}
const leakOfWholeFile = (what, isCertain) => ({ place: "", what, isCertain });
/** An earlier manifest has hidden checks that this one does not know. */
function manifestLeaks(text) {
    if (RECORDINGS.test(text))
        return [leakOfWholeFile("is a copy of recorded values", true)];
    if (!MANIFEST_MARKS.every((mark) => mark.test(text)))
        return [];
    const isUnsealed = SEALED_FLAG.test(text) && !text.includes(_manifest_kinds_sealed_js__WEBPACK_IMPORTED_MODULE_6__/* .SEALED_KEY */ .lm);
    const hasSecrets = HIDDEN_FLAG.test(text) || isUnsealed || /\b(?:guide|rubric)"?:/.test(text);
    return [leakOfWholeFile("is a copy of a manifest", hasSecrets)];
}
/** Bytecode has no lines, but it keeps the names of its file and its functions. */
function compiledLeak(path, passages) {
    if (!BYTECODE.test((0,_readings_js__WEBPACK_IMPORTED_MODULE_10__/* .startOf */ .GH)(path)))
        return undefined;
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    const match = passages.find(({ source, defines }) => bytes.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(source)) || (defines && bytes.includes(defines)));
    return match && leakOfWholeFile(`is bytecode that may be made from ${match.source}`, true);
}
/** `secretFiles` are found by their content as a whole too. */
function leakFinder({ folder }, passages, secretFiles) {
    const search = (0,_secrets_js__WEBPACK_IMPORTED_MODULE_11__/* .searchFor */ .GU)(passages);
    const twins = new Map(secretFiles.map((file) => [fingerprint((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file)), file]));
    twins.delete("");
    const fileKey = ({ kind, source }) => `${kind} ${source}`;
    const byFile = new Map([...(0,_base_groups_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$)(passages, fileKey)].map(([key, group]) => [key, ownLines(group)]));
    return async (path, isInArchive = false) => {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isFile())
            return undefined;
        let slight;
        for await (const part of (!isInArchive && partsOfNotebook(path)) || (0,_readings_js__WEBPACK_IMPORTED_MODULE_10__/* .readingsOf */ .RO)(path)) {
            const places = search(part.text, part.isBinary);
            const leaks = [
                ...(places.size > 0 ? passages : []).flatMap((passage) => leakOf(passage, byFile.get(fileKey(passage)) ?? [], part, places) ?? []),
                ...manifestLeaks(part.text),
                ...gradescopeLeaks(part),
            ];
            const certain = leaks.find(({ isCertain }) => isCertain);
            if (certain)
                return certain;
            slight ??= leaks[0];
        }
        const twin = twins.get(fingerprint(path));
        if (!twin)
            return compiledLeak(path, passages) ?? slight;
        // Hidden tests often have their own copy of the open data.
        const isCertain = isInArchive || ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isCode */ ._m)(twin) && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(twin, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .SOLUTION */ .iZ));
        return leakOfWholeFile(`is the same as ${twin}`, isCertain);
    };
}


/***/ }),

/***/ 11313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DE: () => (/* binding */ unwrapped),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   RO: () => (/* binding */ readingsOf)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var entities__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59995);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83688);
// The texts that can be read out of a file's bytes. The file's name plays no part.




const CHUNK = 2 ** 24;
/** So that a line that crosses the end of a chunk is whole in the next. */
const OVERLAP = 2 ** 16;
/** Stands for a line end that the file only spells out, so that its own lines keep their numbers. */
const BREAK = "\v";
/** By the names that LaTeX and Pygments give them. */
const TEX_SIGNS = Object.fromEntries("less< lt< greater> gt> asciicircum^ ca^ asciitilde~ ti~ bar| am& pc% hy- at@ lb[ rb] us_ underscore_"
    .split(" ")
    .map((pair) => [pair.slice(0, -1), pair.slice(-1)]));
const lineEndsIn = (text) => text.replace(/[^\n]+/g, "");
const character = (hex) => String.fromCharCode(Number.parseInt(hex, 16));
/** As JSON, a `repr` and a terminal's log write text, also one inside the other. */
const unescaped = (text) => text
    .replace(/(?<!\\)\\+(?:u([\da-f]{4})|x([\da-f]{2})|[nrt])/gi, (all, long, short) => long || short ? character(long ?? short) : /[nrt]$/.test(all) ? BREAK : all)
    .replace(/\p{Cc}\[[\d;]*m/gu, "");
const withoutMarkup = (text) => (0,entities__WEBPACK_IMPORTED_MODULE_3__/* .decodeHTML */ .Gz)(text.replace(/<\/?([a-z][\w:-]*)(\s[^<>]*)?\/?>/gi, (tag, name) => lineEndsIn(tag) + (/^(\w+:)?(span|[abirt]|rPr|em|strong|font|mark)$/.test(name) ? "" : BREAK)));
/** LaTeX and RTF. The search skips the braces that are left. */
const withoutCommands = (text) => text
    .replace(/\\PYG?\{[\w+]*\}/g, "")
    .replace(/\\(?:PYG?Z|text)?([a-zA-Z]+)(?:-?\d+)?/g, (_, name) => TEX_SIGNS[name] ?? " ");
const withoutPercents = (text) => text.replace(/(?:%[\dA-F]{2})+/g, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString().replaceAll("\n", BREAK));
/** The text itself, and what each way of writing text inside another may have hidden in it. */
function* unwrapped(text) {
    yield text;
    const plain = text.includes("\\") || text.includes("\x1b") ? unescaped(text) : text;
    if (plain !== text)
        yield plain;
    if (/<\/|<br|&#?\w+;/i.test(plain)) {
        yield withoutMarkup(plain);
        if (plain !== text)
            yield withoutMarkup(text);
    }
    if (/\\[a-zA-Z]{2}/.test(text))
        yield withoutCommands(text);
    if (/%(20|0A)/.test(text)) {
        yield withoutPercents(text);
        // A form, and so a link to Python Tutor, writes a space as a plus sign.
        if (text.includes("+"))
            yield withoutPercents(text.replaceAll("+", " "));
    }
    // The added lines of a patch.
    if (/^@@ /m.test(text))
        yield text.replace(/^[-+]/gm, "");
}
/** Texts in base64, as in a `data:` address or a saved mail. Pictures and other binary data are left out. */
function embeddedIn(text) {
    const runs = text.match(/(?<![\w+/])[\w+/]{40}[\w+/\r\n]*/g) ?? [];
    return runs
        .filter((run) => (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(run.slice(0, 12), "base64").map((byte) => (byte < 9 ? 255 : byte))))
        .map((run) => Buffer.from(run, "base64").toString());
}
function* readingsOfChunk(bytes, firstLine) {
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes.subarray(0, 2 ** 12));
    if (text.includes("\0")) {
        // Without its zero bytes, UTF-16 or UTF-32 is read wherever it starts.
        yield { text: bytes.toString().replaceAll("\0", ""), isBinary: true };
        return;
    }
    const isPlain = encoding === "utf-8" && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
    for (const decoded of isPlain
        ? [bytes.toString()]
        : [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes).text, bytes.toString().replaceAll("\0", "")]) {
        for (const each of unwrapped(decoded))
            yield { text: each, firstLine };
        for (const each of unwrapped(embeddedIn(decoded).join("\n")))
            yield { text: each };
    }
}
function* readingsOfBytes(path) {
    const [file, buffer] = [(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, "r"), Buffer.allocUnsafe(CHUNK + OVERLAP)];
    try {
        for (let start = 0, line = 1, size = buffer.length; size === buffer.length; start += CHUNK) {
            size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, buffer, 0, buffer.length, start);
            const bytes = buffer.subarray(0, size);
            yield* readingsOfChunk(bytes, line);
            for (let at = bytes.indexOf(10); at >= 0 && at < CHUNK; at = bytes.indexOf(10, at + 1))
                line++;
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
/** The first bytes of a file, as Latin-1. */
function startOf(path) {
    const [file, buffer] = [(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, "r"), Buffer.alloc(1024)];
    try {
        return buffer.toString("latin1", 0, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, buffer));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
/** A PDF that is damaged, or that has a password, gives no pages. */
async function pagesOf(path) {
    const { extractText, getDocumentProxy } = await __webpack_require__.e(/* import() */ 9702).then(__webpack_require__.bind(__webpack_require__, 79702));
    try {
        const document = await getDocumentProxy(new Uint8Array((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path)), { verbosity: 0 });
        return (await extractText(document).finally(() => document.destroy())).text;
    }
    catch {
        return [];
    }
}
async function* readingsOf(path) {
    if (startOf(path).startsWith("%PDF-")) {
        const pages = await pagesOf(path);
        // Typesetting has signs of its own for these, and a function may go on over the next page.
        const plain = pages.map((page) => page.normalize("NFKC").replace(/[−–]/g, "-").replaceAll("∗", "*"));
        yield* plain.map((text, index) => ({ text, page: index + 1 }));
        yield { text: plain.join("\n") };
    }
    yield* readingsOfBytes(path);
}


/***/ }),

/***/ 39745:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  vf: () => (/* binding */ placeOfFunction),
  GU: () => (/* binding */ searchFor),
  Fj: () => (/* binding */ secretsOf)
});

// UNUSED EXPORTS: headingOf

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/sealed-reading.js
var sealed_reading = __webpack_require__(87058);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/authoring/exercise-files.js
var exercise_files = __webpack_require__(57012);
// EXTERNAL MODULE: ./.compiled/authoring/master/master.js
var master = __webpack_require__(42922);
// EXTERNAL MODULE: ./.compiled/authoring/master/statements.js
var master_statements = __webpack_require__(12138);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
// EXTERNAL MODULE: ./.compiled/authoring/sealed-answers.js
var sealed_answers = __webpack_require__(4953);
// EXTERNAL MODULE: ./.compiled/authoring/release/mentions.js
var mentions = __webpack_require__(57946);
;// CONCATENATED MODULE: ./.compiled/authoring/release/leaks/commonplace.js
// Tells a line that says something about an answer from one that any program may have.
const wordsIn = (text) => new Set(text.trim().split(/\s+/));
const KEYWORDS = wordsIn(`
  and as assert async await break continue del elif else except false finally for from global if in is lambda
  none nonlocal not or pass raise return self true try while with yield`);
/** Python's own names, those of the usual libraries, and what everybody calls a variable. */
const EVERYDAY = wordsIn(`
  abs add all any append args argv array arr ax axes axis bool char close col columns copy count counts csv data
  default df dict dtype encoding enumerate error exception exit extend fig figsize figure file filename float format
  get grid head header idx index init input int isinstance item items join json key keys kwargs label legend len
  line lines linspace list load lower lst main map math max mean message min name names newline np num number
  numbers nums open os out output pandas numpy path pd plot plt print random range read reader readline readlines
  res result results round row rows scatter seed set shape show size sort sorted split sqrt str string strip
  subplots sum super sys text tight layout title total tuple txt type typeerror upper utf val value valueerror
  values word words write xlabel xs ylabel ys zeros zip
  cmap color colorbar fontsize linestyle linewidth log marker xlim xscale ylim yscale`);
const TELLING = 4;
const FEWEST_WORDS = 6;
function weightOf(token, given) {
    if (/^\d/.test(token)) {
        const digits = token.replace(/\D/g, "").replace(/^0+|0+$/g, "");
        return /^[12]?$/.test(digits) ? 0 : ([1, 2][digits.length - 1] ?? TELLING);
    }
    if (KEYWORDS.has(token) || token.length === 1)
        return 0;
    return EVERYDAY.has(token) || given.has(token) ? 0.5 : 2;
}
/** Names count by their parts, so that `read_csv` is as everyday as `read` and `csv`. */
const tokensOf = (code) => new Set(code.toLowerCase().match(/\d+(\.\d+)?|\p{L}+/gu));
/** Imports and headings, which do no work. */
const isFrame = (line) => /^\s*(import|from|(async )?def|class|%\w+|@\w+|!pip|if __name__)\b/.test(line);
/**
 * `for row in rows:` is commonplace, and `return width * height` is not.
 * Words that students are `given` count little, as the name of the function that a check calls.
 */
function isTellingCode(line, given = new Set()) {
    // Without an operator or a bracket, it may as well be a row of the data.
    if (!/[-+*/=([<>]|\breturn\b/.test(line.replace(/"[^"]*"|'[^']*'/g, "")))
        return false;
    return [...tokensOf(line)].reduce((sum, token) => sum + weightOf(token, given), 0) >= TELLING;
}
/** For prose and data. Some scripts put no spaces between words. */
const isTellingText = (line) => (line.match(/[\p{L}\p{N}]+/gu) ?? []).length >= FEWEST_WORDS || /\p{Lo}{12}/u.test(line);

;// CONCATENATED MODULE: ./.compiled/authoring/release/leaks/line-search.js
// Finds many lines in a text in one pass, whatever their layout and quotes.
/** What exports and formatters add, drop or change: quotes, escapes, commas, braces and white space. */
const LAYOUT = /[^\p{L}\p{N}!%&()*+\-./:<=>@[\]^|~]/gu;
/** What makes a line part of a longer one, before it and after it. A line number in front does not. */
const LEADS_IN = /\p{L}[\p{N}_]*$/u;
const GOES_ON = /^(_*[\p{L}\p{N}]|[([]|\.\w| *[-+*/%] *[\w(])/u;
/** Shorter lines, such as `x = 1`, occur anywhere. */
const SHORTEST_LINE = 6;
const BITS = 4;
const MASK = 2 ** (SHORTEST_LINE * BITS) - 1;
const MOST_PLACES = 200;
const squeezed = (line) => line.normalize("NFKC").replace(LAYOUT, "");
let keptCodes;
const keptTable = () => Uint8Array.from({ length: 2 ** 16 }, (_, code) => String.fromCharCode(code).replace(LAYOUT, "").length);
const rolled = (hash, code) => ((hash << BITS) ^ code) & MASK;
/** `lines` are squeezed. In binary data any byte may stand beside a line, so its ends are not looked at. */
function lineSearch(lines) {
    keptCodes ??= keptTable();
    const isKept = keptCodes;
    const byStart = new Map();
    // Looking into the map for each character is slow.
    const mayStart = new Uint8Array(2 ** 16);
    for (const line of new Set(lines)) {
        if (line.length < SHORTEST_LINE)
            continue;
        const hash = [...line.slice(0, SHORTEST_LINE)].reduce((sum, each) => rolled(sum, each.charCodeAt(0)), 0);
        byStart.set(hash, [...(byStart.get(hash) ?? []), line]);
        mayStart[hash % mayStart.length] = 1;
    }
    function standsAt(text, start, line, isBinary) {
        let at = start;
        for (let index = 0; index < line.length; index++, at++) {
            while (at < text.length && !isKept[text.charCodeAt(at)])
                at++;
            if (text[at] !== line[index])
                return false;
        }
        const isLedInto = /^\w/.test(line) && LEADS_IN.test(text.slice(Math.max(0, start - 4), start));
        return isBinary || !(isLedInto || (/[\w)\]]$/.test(line) && GOES_ON.test(text.slice(at, at + 6))));
    }
    return (text, isBinary = false) => {
        const places = new Map();
        const latest = new Uint32Array(SHORTEST_LINE);
        for (let at = 0, count = 0, hash = 0; at < text.length && byStart.size > 0; at++) {
            const code = text.charCodeAt(at);
            if (!isKept[code])
                continue;
            latest[count++ % SHORTEST_LINE] = at;
            hash = rolled(hash, code);
            if (!mayStart[hash % mayStart.length])
                continue;
            const start = latest[count % SHORTEST_LINE] ?? 0;
            for (const line of byStart.get(hash) ?? []) {
                const known = places.get(line) ?? [];
                if (known.length < MOST_PLACES && standsAt(text, start, line, isBinary))
                    places.set(line, [...known, start]);
            }
        }
        return places;
    };
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/leaks/secrets.js
// What students must not get: the solution's own lines, the hidden checks and the marking guides.














const LARGEST_SOURCE = 2 ** 24;
const MOST_ROWS = 50;
const headingOf = (name) => squeezed(`def ${name}(`);
/** Where `text` has the function's heading, with all of its lines before the next heading. */
function placeOfFunction({ defines, lines }, places, text) {
    if (!defines || !lines.every((line) => places.has(line.text)))
        return undefined;
    return places.get(headingOf(defines))?.find((start) => {
        const last = Math.max(...lines.map((line) => places.get(line.text)?.find((at) => at > start) ?? Infinity));
        const inner = lines.filter((line) => /^(async)?def/.test(line.text)).length;
        return (last < Infinity && (text.slice(start + 1, last).match(/\bdef\b\W+\w+\W*\(/g) ?? []).length <= inner);
    });
}
const lineOfCode = (code, origin, given) => ({
    text: squeezed(code),
    origin,
    isOwn: !isFrame(code),
    isTelling: isTellingCode(code, given),
});
function textAt(path) {
    const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
    const text = stats?.isFile() && stats.size <= LARGEST_SOURCE ? (0,base_text/* readText */.yR)(path) : "";
    return text.includes("\0") ? "" : text;
}
/** A file's lines, or those of each of its cells. `cut` is the text of a starter that is not on disk. */
function piecesOf({ folder }, file, cut) {
    const path = (0,external_node_path_.join)(folder, file);
    const open = () => (cut ? (0,notebook_file/* notebookIn */.bk)(cut) : (0,notebook_file/* readCleanNotebook */.jw)(path));
    const notebook = (0,manifest_manifest/* isNotebook */.Aj)(file) && (cut || (0,external_node_fs_.existsSync)(path)) && (0,errors/* unlessItThrows */.td)(open, errors/* UsageError */.eb);
    if (notebook) {
        return (0,notebook_file/* allCells */.DH)(notebook).map((cell, number) => ({
            lines: (0,notebook_file/* linesOf */.Dx)(cell),
            isCode: cell.cell_type === "code",
            originOf: (index) => `${file}, cell ${number + 1}, line ${index + 1}`,
        }));
    }
    const lines = (cut ?? textAt(path)).split(/\r\n?|\n/);
    return [{ lines, isCode: /\.py$/i.test(file), originOf: (index) => `${file}:${index + 1}` }];
}
/** A passage for each outermost function, and one for the rest. Comments and docstrings are left out. */
function passagesOfCode({ lines: written, originOf }, source, kind) {
    const { lines, statements } = (0,master_statements/* splitCode */.mB)(written);
    const rest = { source, kind, lines: [] };
    const passages = [rest];
    let [current, end] = [rest, -1];
    for (const [index, { first, last, bare }] of statements.entries()) {
        if (first > end)
            current = rest;
        const defines = current === rest && /^(?:async )?def (\w+)/.exec(bare)?.[1];
        if (defines) {
            current = { source, kind, defines, lines: [] };
            passages.push(current);
            end = (0,master_statements/* blockOf */.VN)(written, statements, index).at(-1)?.last ?? last;
        }
        if ((defines && bare.endsWith(":")) || /^([a-z]?"")?$/i.test(bare))
            continue;
        for (let at = first; at <= last; at++) {
            const code = (lines[at]?.code ?? "").replace(/^\s*(async )?def .*?\)( *->.*?)?:/, "");
            current.lines.push(lineOfCode(code, originOf(at)));
        }
    }
    return passages;
}
function passageOfText({ lines, originOf }, source, kind) {
    // Rows from all over a table show a copy of it as well as all rows would.
    const step = kind === "data" ? Math.ceil(lines.length / MOST_ROWS) : 1;
    const kept = lines.flatMap((line, index) => index % step === 0 &&
        (kind === "data" || isTellingText(line) || (/\w\(|=/.test(line) && isTellingCode(line)))
        ? {
            text: squeezed(line),
            origin: originOf(index),
            isOwn: true,
            isTelling: kind !== "data" || isTellingText(line),
        }
        : []);
    return { source, kind, lines: kept };
}
function passagesOfFile(manifest, file, kind, textKind) {
    return piecesOf(manifest, file).flatMap((piece) => {
        if (piece.isCode)
            return passagesOfCode(piece, file, kind);
        return textKind ? passageOfText(piece, file, textKind) : [];
    });
}
const stringsIn = (value, types = ["string"], depth = 6) => types.includes(typeof value)
    ? [String(value)]
    : depth > 0 && (Array.isArray(value) || value?.constructor === Object)
        ? Object.values(value).flatMap((each) => stringsIn(each, types, depth - 1))
        : [];
function passagesOfManifest(manifest, given) {
    const source = external_node_path_.posix.basename(manifest.path.replaceAll("\\", "/"));
    const checks = (0,manifest_manifest/* checksIn */.Jr)(manifest)
        .filter(({ hidden }) => hidden)
        .flatMap((check) => {
        const lines = (0,mentions/* textRun */.Hw)(check)
            .flatMap((text) => (0,master_statements/* splitCode */.mB)(text?.split("\n") ?? []).lines)
            .map(({ code }) => lineOfCode(code, check.origin, given));
        const expected = stringsIn(check.expect).flatMap((text) => text.split("\n"));
        const prose = { lines: expected.slice(0, MOST_ROWS), originOf: () => check.origin };
        const results = stringsIn(check.expect, ["string", "number", "bigint"]);
        return [{ source, kind: "hidden check", lines, results }, passageOfText(prose, source, "data")];
    });
    const guides = manifest.tasks
        .flatMap(({ manual }) => manual)
        .flatMap(({ name, guide = "", rubric = [] }) => {
        const items = { lines: rubric.map(({ text }) => text), originOf: () => `the rubric of ${name}` };
        return [
            passageOfText({ lines: guide.split("\n"), originOf: () => `the guide of ${name}` }, source, "prose"),
            passageOfText(items, source, "prose"),
            // One short item may stand anywhere by chance, but most of them do not.
            passageOfText(items, source, "data"),
        ];
    });
    return [...checks, ...guides];
}
/** A sealed value alone may be one of a question's options, and so may one after a colon. After `=` it is the answer. */
function passagesOfSealed(manifest) {
    return (0,manifest_manifest/* checksIn */.Jr)(manifest).flatMap((check) => {
        const [values, origin] = [(0,sealed_answers/* spellingsOfSealed */.rh)(check), `the sealed answer at ${check.origin}`];
        // Tests compare a number with `approx`, `isclose` or a difference.
        const inTests = values.every(sealed_answers/* isTellingNumber */.xx) ? ["==approx(", "==pytest.approx(", ",", "-"] : [];
        return (values.length > 0 ? ["=", "==", ":", ...inTests] : []).map((sign) => ({
            source: check.origin,
            kind: sign === ":" ? "prose" : "sealed answer",
            lines: (0,sealed_reading/* formsOf */.XP)(check.expression ?? "").flatMap((form) => values.map((value) => ({
                text: squeezed(form + sign + value),
                origin,
                isOwn: true,
                isTelling: true,
            }))),
        }));
    });
}
const wholeText = (pieces) => pieces.flatMap(({ lines }) => lines).join("\n");
/** `hidden` are the files of hidden checks, and `tests` those of the visible ones. */
function secretsOf(manifest, files, hidden, tests) {
    const read = (names) => wholeText(names.flatMap((file) => piecesOf(manifest, file)));
    const starter = [
        read(files.filter((file) => (0,mentions/* isStudents */.r3)(manifest, file))),
        ...[...(0,master/* cutStarters */.XG)(manifest)].map(([file, text]) => wholeText(piecesOf(manifest, file, text))),
        ...(0,manifest_manifest/* checksIn */.Jr)(manifest).flatMap((check) => check.hidden ? [] : [...(0,mentions/* textRun */.Hw)(check), check.hint, ...(check.seal ? [] : stringsIn(check.expect))]),
    ].join("\n");
    // Tests may compute an answer again, hidden tests often repeat the visible ones, and prose often quotes the question.
    const withTests = `${starter}\n${read(tests)}`;
    const withReadme = `${withTests}\n${read(files.filter((file) => /^README\b/i.test(file)))}`;
    const hasStarter = (file) => files.includes(file) || (0,master/* cutStarters */.XG)(manifest).has(file);
    const passages = [
        ...(0,exercise_files/* solutionFiles */.B0)(manifest).flatMap((file) => {
            const isAnswered = hasStarter(external_node_path_.posix.relative(manifest_manifest/* SOLUTION */.iZ, file)) ||
                manifest.tasks.some(({ manual }) => manual.some((check) => `${manifest_manifest/* SOLUTION */.iZ}/${check.file}` === file));
            return passagesOfFile(manifest, file, "solution", isAnswered || (0,manifest_manifest/* isCode */._m)(file) ? "prose" : undefined);
        }),
        ...hidden.flatMap((file) => passagesOfFile(manifest, file, "hidden test", "data")),
        ...passagesOfManifest(manifest, tokensOf(starter)),
    ];
    for (const passage of passages)
        passage.lines = passage.lines.filter(({ text }) => text.length >= SHORTEST_LINE);
    const search = searchFor(passages);
    const [inStarter, inTests, inReadme] = [search(starter), search(withTests), search(withReadme)];
    const named = new Set(withReadme.match(/[\p{L}\p{N}_]+/gu));
    for (const passage of passages) {
        const { defines = "", kind, lines } = passage;
        const isSecret = kind === "solution"
            ? named.has(defines) &&
                !/^(__\w+__|main)$/.test(defines) &&
                placeOfFunction(passage, inStarter, starter) === undefined
            : defines.startsWith("test") && placeOfFunction(passage, inTests, withTests) === undefined;
        if (!isSecret)
            passage.defines = undefined;
        const known = kind === "prose" || kind === "data" ? inReadme : inTests;
        for (const line of lines)
            line.isOwn &&= !known.has(line.text);
        // A row that is open already says nothing about a copy.
        if (kind === "data")
            passage.lines = lines.filter(({ isOwn }) => isOwn);
    }
    return [...passages.filter(({ lines }) => lines.length > 0), ...passagesOfSealed(manifest)];
}
const searchFor = (passages) => lineSearch(passages.flatMap(({ defines, lines }) => [
    ...lines.map(({ text }) => text),
    ...(defines ? [headingOf(defines)] : []),
]));


/***/ }),

/***/ 34766:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ requireNoMarkedAnswers)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/markers.js
var markers = __webpack_require__(2708);
// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/authoring/master/cut.js
var cut = __webpack_require__(64458);
// EXTERNAL MODULE: ./.compiled/authoring/master/master.js
var master = __webpack_require__(42922);
// EXTERNAL MODULE: ./.compiled/authoring/master/placeholders.js
var placeholders = __webpack_require__(67402);
// EXTERNAL MODULE: ./.compiled/authoring/master/statements.js
var master_statements = __webpack_require__(12138);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
// EXTERNAL MODULE: ./.compiled/authoring/release/mentions.js
var mentions = __webpack_require__(57946);
;// CONCATENATED MODULE: ./.compiled/authoring/release/labels.js
// Comments that instructors make up to mark an answer, such as `# Q1 solution` or `# START CODE HERE`.
// Nothing is cut at them. They are known by their words, in any order.

const LONGEST_LABEL = 200;
const START = /^(begin|start|region)$/;
const END = /^(end|stop|endregion)$/;
const ANSWER = new RegExp(`^(${markers/* ANSWER_WORD */.GW}|sol|(muster)?l(ö|oe)sung|corrigé)$`);
/** Whose it is, and for which question. Any other word makes it a plain comment, as in `# stock solution`. */
const LABEL_WORD = /^(instructors?|teachers?|staff|ta|official|reference|model|sample|my|tags|only|of|for|to|the|part|question|task|exercise|ex|problem|step|[a-z]|\d+)$/;
/** As in OK's `# BEGIN PROBLEM 1`. */
const QUESTION_WORD = /^(problem|question|q)$/;
/** These also ask for an answer, so they need a label at either end. */
const PROMPT_WORD = /^(your|students?|code|here|hidden|tests?|checks?|cases?|asserts?)$/;
/** As in `# in metres (SOLUTION)` and `# START CODE HERE (2 lines)`. */
const REMARK = /\((.*?)\)/g;
function labelOn(comment) {
    if (comment.length > LONGEST_LABEL)
        return undefined;
    if (/[([]SOLUTION[)\]]/.test(comment))
        return { subject: "answer", standsAlone: true };
    const text = comment.normalize().replace(REMARK, "");
    const words = text.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
    const isAnswer = (word) => (0,markers/* spellsSolution */.dA)(word) || ANSWER.test(word);
    const has = (form) => words.some((word) => form.test(word));
    const isKnown = (word) => isAnswer(word) || [START, END, LABEL_WORD, PROMPT_WORD].some((form) => form.test(word));
    if (!words.every(isKnown) || /[=(]/.test(text.replace(/^\W+|\btags=|\W+$/g, "")))
        return undefined;
    const edge = has(END) ? "end" : has(START) ? "start" : undefined;
    const isInCapitals = text === text.toUpperCase();
    if (words.some(isAnswer)) {
        const isPlain = !isInCapitals && !words.some(markers/* spellsSolution */.dA);
        return { subject: "answer", edge, standsAlone: !has(PROMPT_WORD) && !isPlain };
    }
    if (words.includes("hidden"))
        return { subject: "hidden tests", edge, standsAlone: isInCapitals };
    const asksForCode = edge && (has(QUESTION_WORD) || (words.includes("code") && has(/^(your|students?|here)$/)));
    return asksForCode ? { subject: "code", edge, standsAlone: false } : undefined;
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/near-markers.js
// Comments such as `# Solution`, which may mark an answer or only keep a place for one.





const NO_WORK = /^(((async )?def|class) .*:$|(import|from) |@|[a-zA-Z]?""$)/;
/** These may keep the place of an answer, but a finished answer often has them too. */
const IDLE = /^\s*(pass|(return |[\w., ]+= *)?None)\s*$/;
const CODE_IN_COMMENT = new RegExp(String.raw `^#+\s*((solution|${markers/* ANSWER_WORD */.GW})\s*:\s*)?(return [^\s.]|[\w.]+ *[-+*/]?= *[^\s.=?])`, "i");
/** In small letters and with a remark, it is most often the chemist's or the mathematician's word. */
const PLAIN_COMMENT = /^\P{L}*(?!.*S)\p{Ll}+[^\p{L}\d]+[\p{L}\d]/u;
/** Given code often says which value it gives, as in `# Answer: 3`. */
const DESCRIBES_RESULT = /^\P{L}*(Answer|Respuesta|Resposta): *([-\d"'[{]|True|False)/u;
/** Whether the comment on line `index`, or one right below it, holds code. */
function hasCodeInComments({ lines }, index) {
    const end = lines.findIndex(({ code, comment }, at) => at >= index && (code.trim() || !comment));
    return lines
        .slice(index, end < 0 ? undefined : end)
        .some(({ comment }) => CODE_IN_COMMENT.test(comment) && !(0,placeholders/* isPlaceholder */.wK)(comment));
}
/** The code under a comment on its own line: up to the next blank line after the imports, with all of each block that starts there. */
function spanBelow(source, { statements }, index) {
    const start = statements.findIndex(({ first, bare }) => first > index && bare);
    const depthAt = (line) => (0,master_statements/* indentOf */._j)(source[line] ?? "").length;
    const depth = Math.max(depthAt(index), depthAt(statements[start]?.first ?? index));
    let [last, hasStarted] = [index, false];
    for (const [at, statement] of statements.entries()) {
        if (start < 0 || at < start || statement.first <= last)
            continue;
        if (statement.bare ? depthAt(statement.first) < depth : hasStarted && !source[statement.first]?.trim())
            break;
        hasStarted ||= !/^((import|from) |$)/.test(statement.bare);
        last = ((0,master_statements/* blockOf */.VN)(source, statements, at).at(-1) ?? statement).last;
    }
    return { index, first: index + 1, last };
}
/** A label of the instructor's own reaches to the one that ends it, or else as far as any comment. */
function labelledSpan(source, split, { index, first, last }) {
    const label = labelOn(split.lines[index]?.comment ?? "");
    if (!label || label.edge === "end")
        return [];
    if (split.lines.slice(first, last + 1).some(({ code }) => code.trim()))
        return label.standsAlone ? [{ index, first, last, label }] : [];
    const end = split.lines.findIndex(({ comment }, at) => at > index && labelOn(comment)?.subject === label.subject);
    if (labelOn(split.lines[end]?.comment ?? "")?.edge === "end")
        return [{ index, first: index + 1, last: end - 1, label }];
    return label.standsAlone ? [{ ...spanBelow(source, split, index), label }] : [];
}
function spansIn(source, split, isMaster) {
    const { regions } = (0,markers/* findRegions */.zo)(source);
    return split.statements.flatMap(({ first, last, bare }) => split.lines.slice(first, last + 1).flatMap((line, offset) => {
        const index = first + offset;
        const region = regions.find(({ start }) => start === index);
        if (region)
            return { index, first: index + 1, last: region.end - 1 };
        if (line.endsInString)
            return [];
        const [mark, marker] = [(0,cut/* markOf */.Fg)(line), (0,markers/* markerOn */.KJ)(line.comment)];
        if (!mark && !marker)
            return labelledSpan(source, split, { index, first, last });
        const isPlain = !isMaster &&
            mark === "unclear" &&
            [PLAIN_COMMENT, DESCRIBES_RESULT].some((form) => form.test(line.comment));
        if (!marker?.begins && (!mark || isPlain || marker))
            return [];
        return bare ? { index, first, last } : spanBelow(source, split, index);
    }));
}
/** A string that stands alone, such as `"*** Q1 SOLUTION ***"`, is a comment too. */
function withLabelsAsComments(source) {
    const lines = [...source];
    for (const { first, last, bare } of (0,master_statements/* splitCode */.mB)(source).statements) {
        const line = source[first] ?? "";
        const comment = `# ${line.replace(/["']/g, "").trim()}`;
        // A docstring may well say "The solution."
        const label = first === last && bare === '""' && !line.includes(".") && labelOn(comment);
        if (label && (label.edge || label.standsAlone))
            lines[first] = (0,master_statements/* indentOf */._j)(line) + comment;
    }
    return lines;
}
/** The statements in a form that comments and layout leave alone. */
const codeOf = ({ lines, statements }) => statements
    .filter(({ bare }) => bare && !/^[a-zA-Z]?""$/.test(bare))
    .map((statement) => {
    const own = lines.slice(statement.first, statement.last + 1);
    return { ...statement, text: own.map(({ code }) => code.replace(/\s/g, "")).join("") };
});
/** The comments that look like a marker and stand at finished code, which the solution has in the same place. */
function nearMarkersIn(written, kind, compared) {
    if (kind === "prose")
        return [];
    const source = withLabelsAsComments(written);
    const split = (0,master_statements/* splitCode */.mB)(source);
    const code = codeOf(split);
    const isMaster = compared === "cut from a master";
    const joined = (texts) => `\n${texts.join("\n")}\n`;
    const isAnswer = ({ index, first, last, label }) => {
        if (isMaster && !label && hasCodeInComments(split, index))
            return true;
        const own = code.filter((each) => each.first >= first && each.first <= last);
        if (label?.subject === "hidden tests" && !own.some(({ bare }) => /assert/.test(bare)))
            return false;
        // Courses that ask for "your code" give most of it, and leave a `None` to replace.
        if (label?.subject === "code" && own.some(({ bare }) => IDLE.test(bare)))
            return false;
        const isWaiting = split.lines
            .slice(first, last + 1)
            .some((line) => (isMaster || line.code.trim()) &&
            (line.code + line.comment).trim() &&
            !IDLE.test(line.code + line.comment) &&
            (0,placeholders/* isPlaceholder */.wK)(line.code + line.comment));
        if (isWaiting || own.every(({ bare }) => NO_WORK.test(bare) || IDLE.test(bare)))
            return false;
        if (isMaster)
            return true;
        // With its neighbours, since the student may have to add lines above or below.
        const before = code.filter((each) => each.first < first).at(-1)?.text ?? "START";
        const after = code.find((each) => each.first > last)?.text ?? "END";
        const wanted = joined([before, ...own.map(({ text }) => text), after]);
        return compared.some((lines) => joined(["START", ...codeOf((0,master_statements/* splitCode */.mB)(lines)).map(({ text }) => text), "END"]).includes(wanted));
    };
    return spansIn(source, split, isMaster)
        .filter(isAnswer)
        .map(({ index }) => ({
        index,
        words: (source[index] === written[index] && split.lines[index]?.comment.trim()) ||
            (written[index] ?? "").trim(),
    }));
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/marked-answers.js
// Finds what nbgrader, otter or a master file marks as secret, and that was left in a starter.














const MOST_SHOWN = 10;
const LARGEST_READ = 2 ** 26;
/** Larger files that are neither code nor documents are data. */
const LARGEST_OTHER = 2 ** 18;
const NAMES = { SOLUTION: "a solution", "HIDDEN TESTS": "hidden tests", "MARK SCHEME": "a mark scheme" };
const HIDDEN_CASE = /["']hidden["']: *(True|true)|\bhidden *= *True/;
const OPENS_STRING = /^\s*("""|''')[#\s]*BEGIN[\s_]*SOLUTION/;
const OTTER_BLOCK = /^(```otter\s+)?#\s+BEGIN\s+(SOLUTION|TESTS)\b/i;
function findingsIn(lines, kind, compared) {
    const isExact = (index) => (0,markers/* markerOn */.KJ)(lines[index] ?? "")?.isLoose === false;
    const marked = (0,markers/* findRegions */.zo)(lines)
        .regions.filter(({ kind, start, end }) => isExact(start) || isExact(end) || kind !== "SOLUTION")
        .filter(({ start, end }) => !lines.slice(start + 1, end).every(placeholders/* isPlaceholder */.wK))
        .map(({ kind, start, end }) => ({ line: (start < 0 ? end : start) + 1, what: NAMES[kind] }));
    const single = kind === "prose"
        ? lines.map((text) => /^\W*(\*\*|<strong>)SOLUTION\b/.test(text))
        : (0,master_statements/* splitCode */.mB)(lines).lines.map((line) => /^\s*[^\s#]/.test(line.code) && (0,cut/* markOf */.Fg)(line) === "exact" && !(0,placeholders/* isPlaceholder */.wK)(line.code));
    const inString = lines.findIndex((line, index) => kind !== "prose" &&
        OPENS_STRING.test(line) &&
        !isExact(index) &&
        !(0,placeholders/* isPlaceholder */.wK)(lines[index + 1] ?? ""));
    const certain = [
        ...(inString < 0 ? [] : [{ line: inString + 1, what: "a solution, in a string" }]),
        ...marked,
        ...single.flatMap((is, index) => (is ? { line: index + 1, what: "a solution" } : [])),
    ];
    if (certain.length > 0)
        return certain;
    return nearMarkersIn(lines, kind, compared).map(({ index, words }) => ({
        line: index + 1,
        what: `either an answer that ${(0,manifest_errors/* quoted */.TL)(words)} marks, or given code with a plain comment. If it is given code, reword that comment`,
    }));
}
function holdsAnswer(cell, solved) {
    const { solution, grade_id: id } = (0,notebook_file/* nbgraderOf */.z_)(cell);
    const lines = (0,notebook_file/* linesOf */.Dx)(cell);
    if (!solution || (0,placeholders/* isUnanswered */.Ni)(cell))
        return false;
    const model = solved.find((other) => (0,notebook_file/* nbgraderOf */.z_)(other).grade_id === id);
    if (model && (0,notebook_file/* linesOf */.Dx)(model).join("") === lines.join(""))
        return true;
    return !(0,placeholders/* hasPlaceholder */.Kc)(cell);
}
function findingsInCell(cell, solved) {
    const lines = (0,notebook_file/* linesOf */.Dx)(cell);
    const block = cell.cell_type !== "code" && OTTER_BLOCK.exec(lines.join("\n"))?.[2];
    if (block && lines.length <= 3)
        return [{ what: `the start of otter's ${block.toLowerCase()} block` }];
    const marked = findingsIn(lines, (0,master/* kindOfCell */.vS)(cell), solved?.map(notebook_file/* linesOf */.Dx) ?? "cut from a master");
    if (marked.length > 0)
        return marked;
    if (cell.cell_type === "code" && /^\s*#+ *HIDDEN( TEST)?[ #]*$/.test(lines[0] ?? ""))
        return [{ what: "a hidden test" }];
    const isTagged = (0,notebook_file/* tagsOf */.Fg)(cell).includes("otter_assign_solution_cell");
    return isTagged || (solved && holdsAnswer(cell, solved))
        ? [{ what: "an answer cell that is filled in" }]
        : [];
}
/** `solved` is absent for a starter that was cut from its master, whose answer cells are cut too. */
function findingsInNotebook(file, notebook, solved) {
    const found = (0,notebook_file/* allCells */.DH)(notebook).flatMap((cell, index) => findingsInCell(cell, solved).map(({ line, what }) => `${file}, cell ${index + 1}${line ? `, line ${line}` : ""}: ${what}`));
    const hasHiddenCase = HIDDEN_CASE.test(JSON.stringify(notebook.metadata?.otter ?? ""));
    return hasHiddenCase
        ? [...found, `${file}: hidden tests, in the notebook's metadata under \`otter\``]
        : found;
}
function findingsInText(file, text, compared) {
    const lines = text.split(/\r\n?|\n/);
    const found = findingsIn(lines, (0,master/* kindOfFile */.yK)(file), compared);
    const isTestFile = (0,master/* kindOfFile */.yK)(file) === "script" && /["']suites["']|@test_case/.test(text);
    const hidden = isTestFile ? lines.findIndex((line) => HIDDEN_CASE.test(line)) : -1;
    if (hidden >= 0)
        found.push({ line: hidden + 1, what: "a hidden test" });
    return found.map(({ line, what }) => `${file}:${line}: ${what}`);
}
function findingsInFile({ folder }, file) {
    const [path, solved] = [(0,external_node_path_.join)(folder, file), (0,external_node_path_.join)(folder, manifest_manifest/* SOLUTION */.iZ, file)];
    const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
    if (!stats?.isFile())
        return [];
    if ((0,manifest_manifest/* isNotebook */.Aj)(file))
        return findingsInNotebook(file, (0,notebook_file/* readCleanNotebook */.jw)(path), (0,external_node_fs_.existsSync)(solved) ? (0,notebook_file/* allCells */.DH)((0,notebook_file/* readCleanNotebook */.jw)(solved)) : []);
    if (stats.size > (master/* MARKABLE */.We.test(file) ? LARGEST_READ : LARGEST_OTHER))
        return [];
    const text = (0,base_text/* readText */.yR)(path);
    if (text.includes("\0") || !/sol|answer|resp|hidden|scheme|code|begin|start/i.test(text))
        return [];
    const isSolved = (0,external_node_fs_.statSync)(solved, { throwIfNoEntry: false })?.isFile();
    return findingsInText(file, text, isSolved ? [(0,base_text/* readText */.yR)(solved).split(/\r\n?|\n/)] : []);
}
function requireNoMarkedAnswers(manifest, handedOut) {
    const cut = [...(0,master/* cutStarters */.XG)(manifest)].flatMap(([file, text]) => {
        const name = `the starter of ${manifest_manifest/* SOLUTION */.iZ}/${file}`;
        return (0,manifest_manifest/* isNotebook */.Aj)(file)
            ? findingsInNotebook(name, (0,notebook_file/* notebookIn */.bk)(text))
            : findingsInText(name, text, "cut from a master");
    });
    const screened = handedOut.filter((file) => !(0,mentions/* isToHandOut */.XA)(manifest, file) || (0,mentions/* isStudents */.r3)(manifest, file));
    const findings = [...screened.flatMap((file) => findingsInFile(manifest, file)), ...cut];
    if (findings.length === 0)
        return;
    const more = findings.length > MOST_SHOWN ? [`and ${findings.length - MOST_SHOWN} more`] : [];
    throw new errors/* UsageError */.eb([
        "Students would get what is meant only for you, so nothing was released:",
        ...[...findings.slice(0, MOST_SHOWN), ...more].map((finding) => `  ${finding}`),
        `Take these out. Or keep the file only in ${manifest_manifest/* SOLUTION */.iZ}/, with each answer between \`### BEGIN SOLUTION\` and \`### END SOLUTION\`, ` +
            "and the starter is cut from it. For an nbgrader or otter source, use `exercise-checker import`.",
    ].join("\n"));
}


/***/ }),

/***/ 57946:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HN: () => (/* binding */ versionPaths),
/* harmony export */   Hw: () => (/* binding */ textRun),
/* harmony export */   Mb: () => (/* binding */ hiddenInputs),
/* harmony export */   XA: () => (/* binding */ isToHandOut),
/* harmony export */   aB: () => (/* binding */ pytestPaths),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   bX: () => (/* binding */ importsModule),
/* harmony export */   hb: () => (/* binding */ isInTests),
/* harmony export */   r3: () => (/* binding */ isStudents),
/* harmony export */   wy: () => (/* binding */ mentions)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83688);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94703);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7502);
/* harmony import */ var _master_master_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42922);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9653);
// Which files the exercise names, and whether students can see that.








/** Whether students are to work in this file. */
const isStudents = ({ folder, tasks }, file) => tasks.some((task) => task.file === file || task.manual.some((check) => check.file === file)) ||
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .SOLUTION */ .iZ, file));
const isToHandOut = ({ handOut = [] }, file) => handOut.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtOrBelow */ .a5)(file, path));
const pytestPaths = (checks) => checks.flatMap((check) => (0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOf */ .I)(check).testPaths?.(check) ?? []);
/** With `.` as a path, pytest looks everywhere, but only at files that are named like tests. */
const isInTests = (paths, file) => paths.some((path) => (path === "." ? (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isTestCode */ .MH)(file) : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtOrBelow */ .a5)(file, path)));
/** The folders with the versions of a program that a student's own tests are run against. */
const versionPaths = (checks) => checks.flatMap((check) => (0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOf */ .I)(check).versionPaths?.(check) ?? []);
const textRun = (check) => [
    ...(0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_4__/* .pythonOf */ .we)(check).map(({ source }) => source),
    ...(0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_4__/* .textsOf */ .CB)(check),
    check.stdin,
];
/** The text of the hidden or of the public checks, and of the code and prose among `files`. */
function textOf(manifest, hidden, files) {
    const texts = files
        .filter((file) => /\.(py|ipynb|md)$/i.test(file))
        .map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file))
        .filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        .map((path) => ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isNotebook */ .Aj)(path) ? JSON.stringify((0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_7__/* .readCleanNotebook */ .jw)(path)) : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(path)));
    const checks = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .checksIn */ .Jr)(manifest).filter((check) => check.hidden === hidden);
    const starters = hidden ? [] : (0,_master_master_js__WEBPACK_IMPORTED_MODULE_6__/* .cutStarters */ .XG)(manifest).values();
    return [...checks.flatMap(textRun), ...texts, ...starters].join("\n");
}
/** Whether `text` has a file's name, and not only as a part of a longer one. A plain word counts only in quotes or a link. */
function mentions(text, name) {
    const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const pattern = /[./]/.test(name) ? `(?<![\\w.-])${escaped}(?!\\.?\\w)` : `["'\`(/]${escaped}[\\\\"'\`)]`;
    return new RegExp(pattern).test(text) || (name.includes(" ") && text.includes(encodeURI(name)));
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
    const named = candidates.filter((file) => isNamed(file) &&
        !hiddenTests.includes(file) &&
        !isStudents(manifest, file) &&
        !isToHandOut(manifest, file));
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
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   AL: () => (/* binding */ selectFiles),
/* harmony export */   up: () => (/* binding */ requireUnsolved)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(97240);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83688);
/* harmony import */ var _judge_matchers_matchers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90807);
/* harmony import */ var _judge_subjects_subject_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67455);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7502);
/* harmony import */ var _run_scratch_plan_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(55703);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(57012);
/* harmony import */ var _master_statements_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(12138);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9653);
/* harmony import */ var _leaked_answers_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(39977);
/* harmony import */ var _leaks_find_leak_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(81555);
/* harmony import */ var _leaks_secrets_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(39745);
/* harmony import */ var _mentions_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(57946);



















const IGNORED = "git ignores it";
function hiddenTests(manifest, files) {
    const hidden = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_16__/* .pytestPaths */ .aB)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .checksIn */ .Jr)(manifest).filter((check) => check.hidden));
    const shown = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_16__/* .pytestPaths */ .aB)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .visibleChecksIn */ .xX)(manifest));
    const shared = hidden.find((path) => shown.includes(path) || manifest.tasks.some(({ file }) => file === path));
    if (shared) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The tests of a hidden check lie in ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL)(shared)}, which students get. Move them to a file or folder of their own.`);
    }
    const { common, hidden: layouts } = (0,_run_scratch_plan_js__WEBPACK_IMPORTED_MODULE_10__/* .planScratch */ .S)(manifest.folder, manifest, []);
    const isAlsoPublic = (file) => common.has(file) &&
        shown.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(file, path) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(path, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(file)));
    return files.filter((file) => [...layouts.values()].some((layout) => layout.has(file)) && !isAlsoPublic(file));
}
const MAKE_IT_HIDDEN = "Use another version, or make that check `hidden: true`.";
const publicVersions = (manifest) => (0,_mentions_js__WEBPACK_IMPORTED_MODULE_16__/* .versionPaths */ .HN)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .visibleChecksIn */ .xX)(manifest));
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
            const subject = await (0,_judge_subjects_subject_js__WEBPACK_IMPORTED_MODULE_7__/* .subjectOf */ .et)(check, { kind: "file", path: file }, matchers, { files: written });
            if (!("outcome" in subject) && !(await (0,_judge_matchers_matchers_js__WEBPACK_IMPORTED_MODULE_6__/* .match */ .Y)(subject, matchers)))
                answers.push(file);
        }
    }
    return answers;
}
/** A script's or a notebook's code, whatever its layout. */
function bareCode(path, keepsComments) {
    const texts = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .isNotebook */ .Aj)(path) ? (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_12__/* .readCode */ .wr)(path) : [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(path)];
    const lines = texts.flatMap((text) => (0,_master_statements_js__WEBPACK_IMPORTED_MODULE_17__/* .splitCode */ .mB)(text.split(/\r\n?|\n/)).lines);
    return lines
        .map(({ code, comment }) => code + (keepsComments ? comment : ""))
        .join("")
        .replace(/\s/g, "");
}
function requireUnsolved(manifest, handedOut) {
    const { folder, tasks } = manifest;
    const versions = publicVersions(manifest);
    const secret = versions.find((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(path, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .SOLUTION */ .iZ) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(path, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .MISTAKES */ .kH));
    if (secret)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`A visible check runs tests against ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL)(secret)}, which students never get. ${MAKE_IT_HIDDEN}`);
    // Only a person can mark an answer that is a comment.
    const keepsComments = tasks.some(({ manual }) => manual.length > 0);
    const code = (file) => bareCode((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), keepsComments);
    const codes = new Map(handedOut
        .filter((file) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .isCode */ ._m)(file) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file)).isFile())
        .map((file) => [file, code(file)]));
    const solved = (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_11__/* .solutionFiles */ .B0)(manifest)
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
    return (`Only hidden checks name ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_18__/* .listed */ .KE)(inputs.map(_manifest_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL))}, so students do not get that. List it under those ` +
        "checks' `hidden-files`, which `grade` takes from your folder. If students should get it, name it in the README.");
}
/** A reason to keep a file back, such as "line 3 has a line of solution/lab.py:7". */
const reasonOf = ({ place, what }) => `${place.replace(/^:/, "line ").replace(/^(, |\/)/, "") || "it"} ${what}`;
/** The solution's and the hidden checks' files, but not those that only repeat what students work with. */
function secretFiles(manifest, hidden, given) {
    const { folder } = manifest;
    const open = new Set(given.map((file) => (0,_leaks_find_leak_js__WEBPACK_IMPORTED_MODULE_14__/* .fingerprint */ .R)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))));
    return [...(0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_11__/* .solutionFiles */ .B0)(manifest), ...hidden].filter((file) => !open.has((0,_leaks_find_leak_js__WEBPACK_IMPORTED_MODULE_14__/* .fingerprint */ .R)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))));
}
async function leaksAmong(manifest, files, hidden) {
    const shown = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_16__/* .pytestPaths */ .aB)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .visibleChecksIn */ .xX)(manifest));
    // Hidden tests may include a visible file. A copy of one under another name is a slip.
    const hiddenNames = new Map(hidden.map((file) => [(0,_leaks_find_leak_js__WEBPACK_IMPORTED_MODULE_14__/* .fingerprint */ .R)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file)), node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(file)]));
    const isStray = (file) => {
        const name = hiddenNames.get((0,_leaks_find_leak_js__WEBPACK_IMPORTED_MODULE_14__/* .fingerprint */ .R)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file)));
        return name !== undefined && name !== node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(file) && !shown.includes(file);
    };
    const tests = files.filter((file) => (shown.includes(file) || ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .isCode */ ._m)(file) && (0,_mentions_js__WEBPACK_IMPORTED_MODULE_16__/* .isInTests */ .hb)(shown, file))) && !isStray(file));
    const secrets = (0,_leaks_secrets_js__WEBPACK_IMPORTED_MODULE_15__/* .secretsOf */ .Fj)(manifest, files, hidden, tests);
    const given = [...tests, ...files.filter((file) => (0,_mentions_js__WEBPACK_IMPORTED_MODULE_16__/* .isStudents */ .r3)(manifest, file))];
    const findLeak = (0,_leaks_find_leak_js__WEBPACK_IMPORTED_MODULE_14__/* .leakFinder */ .c)(manifest, secrets, secretFiles(manifest, hidden, given));
    const leaks = new Map();
    for (const file of files.filter((each) => !(0,_mentions_js__WEBPACK_IMPORTED_MODULE_16__/* .isToHandOut */ .XA)(manifest, each))) {
        const leak = await findLeak((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file));
        if (leak)
            leaks.set(file, leak);
    }
    return { leaks, secrets };
}
async function sortFiles(manifest) {
    const all = (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_11__/* .unsolvedFiles */ .Wf)(manifest).filter((file) => !manifest.privateFiles.includes(file));
    const tracked = new Set((0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_11__/* .starterFiles */ .Pq)(manifest));
    const withheld = new Map();
    const keepBack = (files, reason) => {
        for (const file of files)
            withheld.set(file, reason);
    };
    const left = () => all.filter((file) => !withheld.has(file));
    const [shownVersions, allVersions] = [publicVersions(manifest), (0,_mentions_js__WEBPACK_IMPORTED_MODULE_16__/* .versionPaths */ .HN)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .checksIn */ .Jr)(manifest))];
    const isIn = (folders, file) => folders.some((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(file, folder));
    const unversioned = () => left().filter((file) => !isIn(shownVersions, file));
    const tests = hiddenTests(manifest, all);
    const versions = all.filter((file) => isIn(allVersions, file) && !isIn(shownVersions, file));
    keepBack([...tests, ...versions], "holds hidden tests or data");
    for (const file of all)
        if (!tracked.has(file))
            withheld.set(file, IGNORED);
    const automation = left().filter((file) => /^\.github\/(workflows|classroom)\//.test(file));
    keepBack(automation, "belongs to your own automation");
    keepBack((0,_leaked_answers_js__WEBPACK_IMPORTED_MODULE_13__/* .feedbackIn */ .Ki)(manifest, unversioned(), manifest.folder), _leaked_answers_js__WEBPACK_IMPORTED_MODULE_13__/* .FEEDBACK */ .Cx);
    const files = unversioned();
    const { leaks, secrets } = await leaksAmong(manifest, files, tests);
    const byName = (0,_leaked_answers_js__WEBPACK_IMPORTED_MODULE_13__/* .suspectsByName */ .H$)(manifest, files);
    const suspects = new Map([...byName, ...[...leaks].map(([file, leak]) => [file, reasonOf(leak)])]);
    const named = (0,_leaked_answers_js__WEBPACK_IMPORTED_MODULE_13__/* .namedAmong */ .oK)(manifest, [...suspects.keys()], files);
    for (const [file, reason] of suspects)
        if (!named.has(file) && !(0,_leaked_answers_js__WEBPACK_IMPORTED_MODULE_13__/* .isTakenFromInstructor */ .pZ)(manifest, file))
            withheld.set(file, reason);
    const candidates = files.filter((file) => byName.get(file) !== _leaked_answers_js__WEBPACK_IMPORTED_MODULE_13__/* .ANOTHER_VERSION */ .fs);
    const inputs = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_16__/* .hiddenInputs */ .Mb)(manifest, candidates, left(), [...tests, ...versions]);
    const screened = left().filter((file) => !(0,_mentions_js__WEBPACK_IMPORTED_MODULE_16__/* .isToHandOut */ .XA)(manifest, file));
    keepBack(await storedAnswers(manifest, screened), "holds what a check expects to be written");
    keepBack(inputs, "only a hidden check names it");
    const warnings = inputs.length > 0 ? [undeclaredWarning(inputs)] : [];
    const open = new Map([...leaks].filter(([file]) => !withheld.has(file)));
    return { handedOut: left(), withheld, warnings, leaks: open, secrets };
}
/** Sorts the starter's files into those that students get and those that must not reach them. */
const selectFiles = (manifest) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .againIfFileGoes */ .gf)(() => sortFiles(manifest));


/***/ }),

/***/ 4953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ sealedAnswerWarnings),
/* harmony export */   mN: () => (/* binding */ releasedHash),
/* harmony export */   rh: () => (/* binding */ spellingsOfSealed),
/* harmony export */   xx: () => (/* binding */ isTellingNumber)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _judge_compare_equal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23025);
/* harmony import */ var _judge_compare_seal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66652);
/* harmony import */ var _judge_matchers_sealed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22593);
/* harmony import */ var _judge_read_numbers_in_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97072);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44124);
/* harmony import */ var _manifest_kinds_given_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40170);
/* harmony import */ var _manifest_kinds_sealed_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74579);
/* harmony import */ var _manifest_kinds_sealed_reading_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87058);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(94703);
/* harmony import */ var _manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(61221);
/* harmony import */ var _manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(67069);
// What `release` writes in place of a sealed answer, and what `release` and `verify` refuse or warn of.












/** The salt is the same in every release, so that an update changes nothing. It differs between questions with one answer. */
function releasedHash({ title }, task, check) {
    const salt = (0,_manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_11__/* .sha256Of */ .Bj)(JSON.stringify([title, task.id, check.name, check.expression, check.setup, check.after]));
    return (0,_judge_matchers_sealed_js__WEBPACK_IMPORTED_MODULE_3__/* .withValueSealed */ .G)(check, salt.slice(0, 16)).seal?.hash;
}
const sealedValueOf = ({ seal, expect }) => seal && expect.value?.equals;
const rounded = (number, digits) => Number((0,_judge_compare_seal_js__WEBPACK_IMPORTED_MODULE_2__/* .toSignificant */ .dT)(number, digits));
/** The ways in which a file may spell the answer: a float with each number of digits that passes. */
function spellingsOfSealed(check) {
    const [value, digits] = [sealedValueOf(check), check.seal?.digits];
    if (value === undefined)
        return [];
    if (typeof value === "number" && Number.isFinite(value) && digits) {
        const shorter = Array.from({ length: 12 - digits }, (_, more) => rounded(value, digits + more));
        return [...new Set([value, ...shorter].map(String))];
    }
    if (typeof value === "boolean")
        return [value ? "True" : "False"];
    if (!Array.isArray(value))
        return typeof value === "object" ? [] : [String(value)];
    return [`[${value.join(", ")}]`, `(${value.join(", ")})`];
}
/** One or two characters, such as `b` or `3`, stand in any text. */
const SHORTEST_TELLING = 3;
/** A number of three significant digits or more is no coincidence, as `100` or `0.5` may be. */
const isTellingNumber = (text) => /^-?[\d.]+(e[-+]\d+)?$/.test(text) && /^[^e]*[1-9]\d+[1-9]/.test(text.replace(".", ""));
/** Backslashes go, since a regex writes `0\.427`. */
const unescaped = (text) => text.replace(/\\([a-z]?)/gi, (_, letter) => (letter ? " " : ""));
const wordsIn = (text) => unescaped(text)
    .toLowerCase()
    .match(/[\p{L}\p{N}_]+(?:\.\d+)?/gu) ?? [];
/** The answer as `text` spells it, if it does. Any number that would pass counts, also as `0,427` or `4.27e-01`. */
function answerIn(text, check) {
    const [words, value, digits] = [wordsIn(text), sealedValueOf(check), check.seal?.digits];
    if (typeof value === "boolean")
        return undefined;
    const compared = (number) => Math.abs(digits ? rounded(number, digits) : number);
    const passes = (number) => typeof value === "number" && Number.isFinite(number + value) && compared(number) === compared(value);
    const numbers = [undefined, () => true].flatMap((takesComma) => (0,_judge_read_numbers_in_text_js__WEBPACK_IMPORTED_MODULE_4__/* .numbersIn */ .M)(unescaped(text), undefined, takesComma));
    const spellings = spellingsOfSealed(check).map((each) => wordsIn(each).join(" "));
    return [
        ...[...numbers, ...words].map(Number).filter(passes).map(Math.abs).map(String),
        ...spellings.filter((each) => ` ${words.join(" ")} `.includes(` ${each} `)),
    ].find(({ length }) => length >= SHORTEST_TELLING);
}
/** Every text and number in a part of a check. */
function textIn(part) {
    if (typeof part === "object" && part !== null)
        return Object.values(part).map(textIn).join(" ");
    return ["string", "number", "bigint"].includes(typeof part) ? String(part) : "";
}
/** A longer result, such as a table, may hold the answer among many other values. */
const MOST_WORDS_AROUND = 10;
function giveawayInProse(text = "", sealed) {
    const answer = answerIn(text, sealed);
    if (!answer)
        return undefined;
    return isTellingNumber(answer) ? "certain" : "possible";
}
/** A public check of the same file may expect the answer: from the same names, or from the whole program. */
function giveawayInExpected(open, sealed) {
    const { expression = "" } = sealed;
    if ((0,_manifest_kinds_given_js__WEBPACK_IMPORTED_MODULE_6__/* .hasInputs */ ._)(open))
        return (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_10__/* .callsOf */ .p9)(open).some((call) => (0,_manifest_kinds_sealed_reading_js__WEBPACK_IMPORTED_MODULE_8__/* .usesExpression */ .jK)(call.expression, expression)) ? "certain" : undefined;
    const python = wordsIn(textIn((0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_9__/* .pythonOf */ .we)(open).map(({ source }) => source)));
    const isOfProgram = python.length === 0 || open.expect.stdout !== undefined;
    const sharesName = wordsIn(expression).some((word) => !/^\d/.test(word) && python.includes(word));
    const expected = textIn([
        open.expect,
        open.kind === "asserts" && open.statements,
        open.kind === "doctest" && open.examples.map((example) => example.expected),
        open.kind === "dialogue" && open.sees.map(({ matchers }) => matchers),
    ]);
    const answer = (isOfProgram || sharesName) && answerIn(expected, sealed);
    if (!answer)
        return undefined;
    const words = wordsIn(expected);
    const standsOut = typeof sealedValueOf(sealed) === "number"
        ? isTellingNumber(answer)
        : isOfProgram || words.join(" ") === answer;
    return standsOut && words.length <= MOST_WORDS_AROUND ? "certain" : "possible";
}
function giveawaysOf(sealed, task, { tasks }) {
    const places = [
        [sealed, "the `title` of this check's task", giveawayInProse(task.title, sealed)],
    ];
    const code = [...(0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_9__/* .pythonOf */ .we)(sealed), { key: "before-load", source: task.beforeLoad?.source ?? "" }];
    for (const { key, source } of code)
        if (answerIn(source, sealed))
            places.push([sealed, `this check's ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(key)}`, "possible"]);
    for (const check of tasks.flatMap(({ file, checks }) => (file === task.file ? checks : []))) {
        if (check.hidden)
            continue;
        const isNamed = !check.expression || !check.name.startsWith(check.expression);
        for (const key of isNamed ? ["name", "hint"] : ["hint"]) {
            const giveaway = giveawayInProse(check[key], sealed);
            if (giveaway === "certain" || task.checks.includes(check))
                places.push([check, `this check's ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(key)}`, giveaway]);
        }
        if (!check.seal)
            places.push([check, "what this check expects", giveawayInExpected(check, sealed)]);
    }
    return places.flatMap(([{ origin }, what, giveaway]) => {
        const text = `${origin}: students can read ${what}, which holds the answer that is sealed at ${sealed.origin}.`;
        return giveaway ? { text, isCertain: giveaway === "certain" } : [];
    });
}
/** A student who gives one digit more than is asked for must not be rounded the wrong way. */
function nearEdge(check) {
    const [value = null, digits] = [sealedValueOf(check), check.seal?.digits];
    if (!digits)
        return undefined;
    const number = (0,_manifest_kinds_sealed_js__WEBPACK_IMPORTED_MODULE_7__/* .partsOfValue */ .vX)(value)
        .filter(_judge_compare_equal_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumeric */ .kf)
        .map(Number)
        .filter(Number.isFinite)
        .find((each) => new RegExp(`^-?\\d{${digits}}5e`).test((0,_judge_compare_seal_js__WEBPACK_IMPORTED_MODULE_2__/* .toSignificant */ .dT)(each, digits + 1)));
    if (number === undefined)
        return undefined;
    return `${check.origin}: ${number} is about halfway between two numbers of ${digits} digits, so a right answer may be rounded the other way. Choose other \`digits\`.`;
}
/** Throws if the manifest surely shows a sealed answer. */
function sealedAnswerWarnings(manifest) {
    const sealed = manifest.tasks.flatMap((task) => task.checks.flatMap((check) => (check.seal ? { task, check } : [])));
    const giveaways = sealed.flatMap(({ task, check }) => giveawaysOf(check, task, manifest));
    const certain = giveaways.filter(({ isCertain }) => isCertain).map(({ text }) => text);
    if (certain.length > 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb([...certain, "Take the answer out, or hide that check."].join("\n"));
    return [...giveaways.map(({ text }) => text), ...sealed.flatMap(({ check }) => nearEdge(check) ?? [])];
}


/***/ }),

/***/ 5891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DY: () => (/* binding */ whySolutionFailed),
/* harmony export */   KE: () => (/* binding */ whyFailed),
/* harmony export */   Ti: () => (/* binding */ trialsIn),
/* harmony export */   Xx: () => (/* binding */ prepareTrials),
/* harmony export */   cX: () => (/* binding */ withChecks)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97240);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85661);
/* harmony import */ var _check_submission_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92442);
/* harmony import */ var _environment_prepare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22979);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7502);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5610);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57012);







async function prepareTrials(whole, options) {
    return trialsIn(await (0,_environment_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .prepareEnvironment */ .z)({ ...options, manifest: whole }), whole, options.signal);
}
function trialsIn(environment, whole, signal) {
    return (overlay, { manifest = whole, onObservation, diagnosis = false } = {}) => (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_0__/* .inTemporaryFolder */ .P)(async (folder) => {
        (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_4__/* .layOut */ .v8)(whole, folder, overlay);
        const seen = new Map();
        const checked = await (0,_check_submission_js__WEBPACK_IMPORTED_MODULE_1__/* .checkSubmission */ .j)({
            folder,
            manifest,
            environment,
            diagnosis,
            signal,
            onObservation(check, observation) {
                seen.set(check, observation);
                onObservation?.(check, observation);
            },
        });
        const checks = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest);
        const results = (0,_report_score_js__WEBPACK_IMPORTED_MODULE_5__/* .checksOf */ .tg)(checked.unredacted).map((report, index) => {
            const check = checks[index];
            return [check, { report, observation: seen.get(check) ?? {} }];
        });
        return { ...checked, results: new Map(results) };
    });
}
/** The manifest with other checks, and without `needs`, so that each of them runs whatever the others do. */
function withChecks(manifest, replace) {
    const tasks = manifest.tasks.map((task) => ({
        ...task,
        needs: [],
        stopsAtFailure: false,
        followThrough: 0,
        checks: task.checks.flatMap(replace),
    }));
    return { ...manifest, tasks: tasks.filter(({ checks }) => checks.length > 0) };
}
function whyFailed({ outcome, feedback }) {
    return feedback ? `${outcome}: ${feedback.message}` : outcome;
}
/** Why the solution fails a check, in brackets, with the fix where that is known. */
function whySolutionFailed({ report, observation: { step, inputResults = [] } }) {
    const name = [step, ...inputResults].find((each) => each?.raised?.isCheckName)?.raised?.name;
    if (name === undefined)
        return `(${whyFailed(report)})`;
    return (`(${whyFailed(report)}) ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(name)} belongs to the check, so the checked code cannot see it. ` +
        `To share it, declare it ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(`global ${name}`)} in \`setup\`.`);
}


/***/ }),

/***/ 15619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runGit),
/* harmony export */   b: () => (/* binding */ runGitSync)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);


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

/***/ 67328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ recordable),
/* harmony export */   Q: () => (/* binding */ whyOpaque)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97240);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _manifest_expect_formula_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32691);
/* harmony import */ var _manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85228);
/* harmony import */ var _manifest_expect_sorted_by_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77088);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78371);
/* harmony import */ var _formula_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28975);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46002);
// What `record` stores for a value, so that the recording can tell a right answer from a wrong one.








/** Of the symbols, only those are stored that the text alone does not explain. */
function storedFormula(text, declared = {}) {
    const names = (0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .wX)(text);
    const telling = Object.entries(declared).filter(([name, kind]) => _manifest_expect_formula_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN_NAME */ .ZL.test(name)
        ? names.has(name) && (kind !== "complex" || _formula_value_js__WEBPACK_IMPORTED_MODULE_5__/* .FORMULA_CONSTANTS */ .lh.has(name))
        : text.includes(name));
    const symbols = Object.fromEntries(telling.sort());
    const formula = { $formula: text, ...(telling.length > 0 && { symbols }) };
    return (0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .whyUnreadableFormula */ .Ez)(formula) ? text : formula;
}
/** The value as plain JSON, with what its view leaves out. `storedText` tells formulas from other text. */
function storedForm(value, storedText, isSorted = false) {
    const stored = (part) => storedForm(part, storedText);
    const { needsLabels, isInDefaultOrder, conversions, dims, coords = {} } = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(value) ?? {};
    if (typeof value === "string")
        return storedText(value);
    if ((0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value)) {
        if (conversions)
            return { value: stored(value.value ?? null), $unit: value.unit ?? "" };
        return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, stored(item)]));
    }
    if (!Array.isArray(value))
        return value;
    if (dims)
        return { $dims: dims, coords, values: value.map(stored) };
    const labelled = needsLabels && value.length > 0 ? (0,_labels_js__WEBPACK_IMPORTED_MODULE_6__/* .labelledRows */ .Nv)(value) : undefined;
    if (!labelled)
        return value.map(stored);
    const rows = labelled.map(([label, row]) => [label, stored(row)]);
    const areDistinct = new Set(rows.map(([label]) => label)).size === rows.length;
    // Any other order than the one that pandas gives by itself may be a part of the task.
    return isInDefaultOrder && areDistinct && !isSorted ? (0,_labels_js__WEBPACK_IMPORTED_MODULE_6__/* .mappingOf */ .GS)(rows) : { [_labels_js__WEBPACK_IMPORTED_MODULE_6__/* .ROWS */ .Ir]: rows };
}
function whyOpaque(className) {
    return (`An object of class ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(className)} has no public attributes, so every such object would pass. ` +
        "Make `eval` end in something that shows its data: a method such as `.value()`, or `str(…)` around it.");
}
function recordable({ value, returned }, { sortedBy, unordered } = {}) {
    if (returned?.opaqueClass)
        return { refusal: `This cannot be recorded. ${whyOpaque(returned.opaqueClass)}` };
    const formulas = new Set(returned?.formulas);
    const storedText = (text) => (formulas.has(text) ? storedFormula(text, returned?.symbols) : text);
    // Coordinates would fix the order that `unordered` frees.
    const kept = unordered && Array.isArray(value) && (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(value)?.dims ? [...value] : value;
    const stored = storedForm(kept, storedText, sortedBy !== undefined);
    const refusal = sortedBy && (0,_manifest_expect_sorted_by_js__WEBPACK_IMPORTED_MODULE_3__/* .whyNotSortedBy */ .Ys)(stored, sortedBy);
    return refusal ? { refusal } : { value: stored };
}


/***/ })

};
