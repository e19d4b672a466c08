export const id = 445;
export const ids = [445];
export const modules = {

/***/ 7012:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ requireSolution),
/* harmony export */   Pq: () => (/* binding */ starterFiles),
/* harmony export */   UM: () => (/* binding */ STATEMENT),
/* harmony export */   Wf: () => (/* binding */ unsolvedFiles),
/* harmony export */   iZ: () => (/* binding */ SOLUTION),
/* harmony export */   kH: () => (/* binding */ MISTAKES),
/* harmony export */   nG: () => (/* binding */ filesIn),
/* harmony export */   v8: () => (/* binding */ layOut)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7090);






const SOLUTION = "solution";
const MISTAKES = "mistakes";
const STATEMENT = "mistake.yml";
/** Left by tools and editors. Several of them can hold an earlier, solved version of a file. */
const LITTER = /^(\.git|\.env|\.idea|\.history|\.DS_Store|node_modules|__pycache__|\.ipynb_checkpoints|\.virtual_documents|\.\w+_cache|.*(\.py[co]|\.sw[op]|\.orig|\.bak|~))$/;
/** Every file and link below `folder`, with forward slashes, sorted. */
function filesIn(folder, below = "") {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, below), { withFileTypes: true });
    return entries
        .flatMap((entry) => {
        const path = below ? `${below}/${entry.name}` : entry.name;
        if (LITTER.test(entry.name))
            return [];
        if (!entry.isDirectory())
            return entry.isFile() || entry.isSymbolicLink() ? [path] : [];
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path, "pyvenv.cfg")) ? [] : filesIn(folder, path);
    })
        .sort();
}
/** Every file but the solution's and the mistakes'. */
function unsolvedFiles({ folder }) {
    return filesIn(folder).filter((file) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(file, SOLUTION) && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(file, MISTAKES));
}
/** The files that a student starts from, and the manifest's own. What git ignores is not among them. */
function starterFiles(manifest) {
    const { folder, path } = manifest;
    const files = unsolvedFiles(manifest);
    const git = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git", ["check-ignore", "--stdin", "-z"], {
        cwd: folder,
        input: files.join("\0"),
        encoding: "utf8",
        maxBuffer: Number.POSITIVE_INFINITY,
    });
    const ignored = new Set(git.status === 0 ? git.stdout.split("\0") : []);
    // An exercise may lie in an ignored corner of some other repository.
    return ignored.has((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)) ? files : files.filter((file) => !ignored.has(file));
}
function requireSolution({ folder }) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, SOLUTION)) && filesIn(folder, SOLUTION).length > 0)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, SOLUTION))} is missing or empty. Put the solved files there, under the same paths as the starter's.`);
}
/** Copies the starter to `target`, with the files of the sub-folder `overlay` laid over it. */
function layOut(manifest, target, overlay) {
    const sources = new Map(starterFiles(manifest).map((file) => [file, file]));
    for (const file of overlay ? filesIn((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(manifest.folder, overlay)) : []) {
        // Otherwise the file would be written through a link of the starter.
        for (const other of sources.keys())
            if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtOrBelow */ .a5)(file, other))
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
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   jw: () => (/* binding */ readCleanNotebook),
/* harmony export */   vM: () => (/* binding */ formatNotebook),
/* harmony export */   vv: () => (/* binding */ codeCells)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7036);
/* harmony import */ var _manifest_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1518);
/* harmony import */ var _manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7090);




const MAX_BYTES = 500 * 2 ** 20;
function codeCells(notebook) {
    const cells = notebook.cells ?? notebook.worksheets?.flatMap((sheet) => sheet.cells);
    if (!Array.isArray(cells))
        throw new Error("it has no cells");
    return cells.filter((cell) => cell.cell_type === "code");
}
const codeOf = (cell) => [cell.input ?? cell.source ?? ""].flat().join("");
/** Reads a notebook, and drops all that running it has left there. */
function readCleanNotebook(path) {
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)((0,_manifest_document_js__WEBPACK_IMPORTED_MODULE_2__/* .readLimited */ .t)(path, MAX_BYTES));
    try {
        if (encoding === "windows-1252")
            throw new Error("it is not UTF-8");
        const notebook = JSON.parse(text);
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
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .shownPath */ .pS)(path)} is not a readable notebook: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}. Open it in Jupyter, and save it again.`);
    }
}
const formatNotebook = (notebook) => `${JSON.stringify(notebook, null, 1)}\n`;


/***/ }),

/***/ 886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ requireUnsolved),
  A: () => (/* binding */ selectFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/judge/match/matchers.js + 13 modules
var match_matchers = __webpack_require__(5816);
// EXTERNAL MODULE: ./.compiled/judge/subject.js + 2 modules
var judge_subject = __webpack_require__(520);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/mistakes.js
var mistakes = __webpack_require__(7090);
// EXTERNAL MODULE: ./.compiled/run/scratch-plan.js
var scratch_plan = __webpack_require__(4501);
// EXTERNAL MODULE: ./.compiled/authoring/exercise-files.js
var exercise_files = __webpack_require__(7012);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
// EXTERNAL MODULE: ./.compiled/base/text.js + 1 modules
var base_text = __webpack_require__(7036);
;// CONCATENATED MODULE: ./.compiled/authoring/release/mentions.js
// Which files the exercise itself speaks of, and to whom.







const isProtected = (manifest, file) => manifest.protected.some((path) => (0,paths/* isAtOrBelow */.a5)(file, path));
/** Whether students are to work in this file. */
const isStudents = ({ folder, tasks }, file) => tasks.some((task) => task.file === file) || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, exercise_files/* SOLUTION */.iZ, file));
const pytestPaths = (checks) => checks.flatMap((check) => (check.kind === "pytest" ? (0,manifest_manifest/* pathOfTarget */.GL)(check.target) : []));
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
        .map((file) => (0,external_node_path_.join)(manifest.folder, file))
        .filter((path) => (0,external_node_fs_.existsSync)(path))
        .map((path) => (0,manifest_manifest/* isNotebook */.Aj)(path) ? JSON.stringify((0,notebook_file/* readCleanNotebook */.jw)(path)) : (0,base_text/* decodeText */.g)((0,external_node_fs_.readFileSync)(path)).text);
    const checks = (0,manifest_manifest/* checksIn */.Jr)(manifest).filter((check) => check.hidden === hidden);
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
    const words = [...new Set(secret.match(/[\p{L}\p{N}_./-]+/gu)?.map((word) => external_node_path_.posix.normalize(word)))];
    const isNamed = (file) => (file.includes(".") && words.some((word) => `/${file}`.endsWith(`/${word}`))) ||
        (/\s/.test(file) && secret.includes(file)) ||
        importsModule(secret, file);
    const named = candidates.filter((file) => isNamed(file) && !hiddenTests.includes(file) && !isStudents(manifest, file));
    if (named.length === 0)
        return [];
    const read = shown.filter((file) => !named.includes(file) && !hiddenTests.includes(file));
    const open = textOf(manifest, false, read);
    return named.filter((file) => !open.includes((0,external_node_path_.basename)(file)) && !importsModule(open, file));
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/strays.js
// What gathers in an exercise's folder while the instructor works there, and gives answers away.





const NAMED_AS_SOLVED = "named like a solution";
const LARGEST_READ = 2 ** 28;
const SOLVED = /(?<![a-z])(solutions?|solved)(?![a-z])/i;
/** Data is not judged by its name: a chemist's solutions are no answers. */
const DOCUMENT = /\.(py|ipynb|md|html?|pdf|zip|tgz|gz)$/i;
const TEST = /(^|\/)(test[^/]*|[^/]*_test)\.py$/;
function holds({ folder }, file, name, ...marks) {
    const path = (0,external_node_path_.join)(folder, file);
    if (!name.test(file) || !(0,external_node_fs_.lstatSync)(path).isFile() || (0,external_node_fs_.lstatSync)(path).size > LARGEST_READ)
        return false;
    const text = (0,external_node_fs_.readFileSync)(path, "utf8");
    return marks.every((mark) => mark.test(text));
}
const isManifest = (manifest, file) => holds(manifest, file, /\.(ya?ml|json)\b/i, /\btasks"?:/, /\bchecks"?:/, /\b(expect|pytest|command)"?:/) ||
    holds(manifest, file, /\.json\b/i, /"recordings":/, /"key":/);
const isFeedback = (manifest, file) => holds(manifest, file, /(?<!README)\.(md|html?)$/i, /exercise-checker \d\S* · Python/) ||
    holds(manifest, file, /\.jsonl?$/i, /"checker":/, /"maxScore":/);
/** The files that lie below one of `folders`, unless the exercise has a use for that folder. */
function filesBelow(manifest, files, folders) {
    const used = [...manifest.tasks.flatMap(({ file }) => file ?? []), ...pytestPaths((0,manifest_manifest/* checksIn */.Jr)(manifest))];
    const spare = folders.filter((folder) => !used.some((path) => (0,paths/* isAtOrBelow */.a5)(path, folder)));
    return files.filter((file) => spare.some((folder) => (0,paths/* isAtOrBelow */.a5)(file, folder)));
}
/** Folders that hold a task's file once more, as submissions and earlier solutions do. */
function otherVersions({ tasks }, files) {
    const endings = tasks.flatMap(({ file }) => (file && !file.endsWith("__init__.py") ? `/${file}` : []));
    return files.flatMap((file) => endings.filter((ending) => file.endsWith(ending)).map((ending) => file.slice(0, -ending.length)));
}
/** The strays among `files`, by reason. Those that are only suspected stay if the exercise asks for them. */
function strays(manifest, files) {
    const foreign = files.filter((file) => !isStudents(manifest, file));
    const feedback = foreign.filter((file) => isFeedback(manifest, file));
    const gradings = feedback.filter((file) => external_node_path_.posix.basename(file) === "results.jsonl").map(external_node_path_.posix.dirname);
    const gradebooks = gradings.map((folder) => external_node_path_.posix.join(folder, "grades.csv"));
    const versions = filesBelow(manifest, foreign, otherVersions(manifest, foreign));
    const solved = foreign.filter((file) => SOLVED.test(file) && DOCUMENT.test(file) && !TEST.test(file));
    const suspects = new Set([...versions, ...solved, ...feedback]);
    const read = files.filter((file) => !suspects.has(file));
    const open = versions.length + solved.length > 0 ? textOf(manifest, false, read) : "";
    const isUnused = (file) => !isProtected(manifest, file) && !open.includes(file);
    return {
        [NAMED_AS_SOLVED]: solved.filter((file) => isUnused(file) && !importsModule(open, file)),
        "part of another version of the students' work": versions.filter(isUnused),
        "a copy of a manifest or of its recorded values": foreign.filter((file) => isManifest(manifest, file)),
        "feedback or grades": [
            ...feedback,
            ...foreign.filter((file) => gradebooks.includes(file)),
            ...filesBelow(manifest, foreign, gradings),
        ],
    };
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/withheld.js














function hiddenTests(manifest, files) {
    const hidden = pytestPaths((0,manifest_manifest/* checksIn */.Jr)(manifest).filter((check) => check.hidden));
    const shown = pytestPaths((0,manifest_manifest/* checksIn */.Jr)(manifest).filter((check) => !check.hidden));
    const shared = hidden.find((path) => shown.includes(path) || manifest.tasks.some(({ file }) => file === path));
    if (shared) {
        throw new errors/* UsageError */.eb(`The tests of a hidden check lie in ${(0,mistakes/* quoted */.TL)(shared)}, which students get. Move them to a file or folder of their own.`);
    }
    const { common, hidden: layouts } = (0,scratch_plan/* planScratch */.S)(manifest.folder, manifest, []);
    const isAlsoPublic = (file) => common.has(file) &&
        shown.some((path) => (0,paths/* isAtOrBelow */.a5)(file, path) || (0,paths/* isAtOrBelow */.a5)(path, external_node_path_.posix.dirname(file)));
    return files.filter((file) => [...layouts.values()].some((layout) => layout.has(file)) && !isAlsoPublic(file));
}
/** Files that already hold what a check wants written, as after a run of the solution. */
async function storedAnswers(manifest, files) {
    const answers = [];
    for (const check of (0,manifest_manifest/* checksIn */.Jr)(manifest)) {
        for (const [file, matchers] of Object.entries((0,manifest_manifest/* expectedFiles */.qc)(check))) {
            if (!files.includes(file) || isProtected(manifest, file))
                continue;
            const written = {
                [file]: { state: "written", bytes: (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(manifest.folder, file)) },
            };
            const subject = await (0,judge_subject/* subjectOf */.et)(check, { file }, matchers, { files: written });
            if (!("outcome" in subject) && !(await (0,match_matchers/* match */.Y)(subject, matchers)))
                answers.push(file);
        }
    }
    return answers;
}
function requireUnsolved({ folder, tasks }, handedOut) {
    const code = (file) => ((0,manifest_manifest/* isNotebook */.Aj)(file)
        ? (0,notebook_file/* codeCells */.vv)((0,notebook_file/* readCleanNotebook */.jw)((0,external_node_path_.join)(folder, file)))
            .map(notebook_file/* codeOf */.$N)
            .join("\n")
        : (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, file), "latin1")).replace(/\s/g, "");
    const codes = new Map(handedOut
        .filter((file) => (0,manifest_manifest/* isCode */._m)(file) && (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(folder, file)).isFile())
        .map((file) => [file, code(file)]));
    const solved = ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, exercise_files/* SOLUTION */.iZ)) ? (0,exercise_files/* filesIn */.nG)(folder, exercise_files/* SOLUTION */.iZ) : [])
        .filter((path) => (0,manifest_manifest/* isCode */._m)(path))
        .map((path) => ({ path, file: external_node_path_.posix.relative(exercise_files/* SOLUTION */.iZ, path), answer: code(path) }));
    // A solution may repeat files that students need not change, but it cannot consist of them.
    const changed = solved.filter(({ file, answer }) => codes.get(file) !== answer || tasks.some((task) => task.file === file));
    for (const { path, file, answer } of changed.length > 0 ? changed : solved) {
        const twin = answer && [...codes].find(([, text]) => text === answer)?.[0];
        if (!twin)
            continue;
        const remedy = twin === file
            ? "Take them out of the starter; or, if students need not change this file, remove the solution's copy."
            : "Move it out of the exercise's folder.";
        throw new errors/* UsageError */.eb(`${(0,mistakes/* quoted */.TL)(twin)} has the same code as ${(0,mistakes/* quoted */.TL)(path)}, so students would get the answers. ${remedy}`);
    }
}
function undeclaredWarning(inputs) {
    if (inputs.length === 0)
        return undefined;
    return (`Only hidden checks name ${(0,prose/* listed */.KE)(inputs.map(mistakes/* quoted */.TL))}, so students do not get that. List it under those ` +
        "checks' `hidden-files`, which `grade` takes from your folder. If students should get it, name it in the README.");
}
/** Sorts the starter's files into those that students get and those that must not reach them. */
async function selectFiles(manifest) {
    const all = (0,exercise_files/* unsolvedFiles */.Wf)(manifest).filter((file) => !manifest.privateFiles.includes(file));
    const tracked = new Set((0,exercise_files/* starterFiles */.Pq)(manifest));
    const starter = all.filter((file) => tracked.has(file));
    const stray = strays(manifest, starter);
    const strayed = new Set(Object.values(stray).flat());
    const files = starter.filter((file) => !strayed.has(file));
    const tests = hiddenTests(manifest, files);
    const inputs = hiddenInputs(manifest, [...files, ...stray[NAMED_AS_SOLVED]], files, tests);
    const reasons = {
        ...stray,
        "git ignores it": all.filter((file) => !tracked.has(file)),
        "holds what a check expects to be written": await storedAnswers(manifest, files),
        "only a hidden check names it": inputs,
        "holds hidden tests or data": tests,
        "belongs to your own automation": files.filter((file) => /^\.github\/(workflows|classroom)\//.test(file)),
    };
    const withheld = new Map(Object.entries(reasons).flatMap(([reason, paths]) => paths.map((path) => [path, reason])));
    const handedOut = files.filter((file) => !withheld.has(file));
    return { handedOut, withheld, warning: undeclaredWarning(inputs) };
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

/***/ 5891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ whyFailed),
/* harmony export */   X: () => (/* binding */ prepareTrials)
/* harmony export */ });
/* harmony import */ var _check_submission_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3957);
/* harmony import */ var _environment_prepare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8156);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7012);
/* harmony import */ var _temporary_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6977);




async function prepareTrials(manifest, options) {
    const environment = await (0,_environment_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* .prepareEnvironment */ .z)({ ...options, manifest });
    return (overlay, further) => (0,_temporary_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .inTemporaryFolder */ .P)((folder) => {
        (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_2__/* .layOut */ .v8)(manifest, folder, overlay);
        return (0,_check_submission_js__WEBPACK_IMPORTED_MODULE_0__/* .checkSubmission */ .j)({ folder, manifest, environment, signal: options.signal, ...further });
    });
}
function whyFailed({ outcome, feedback }) {
    return feedback ? `${outcome}: ${feedback.message}` : outcome;
}


/***/ }),

/***/ 8445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  verify: () => (/* binding */ verify)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(9744);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 8 modules
var load = __webpack_require__(4452);
// EXTERNAL MODULE: ./.compiled/report/comment.js + 1 modules
var comment = __webpack_require__(7630);
// EXTERNAL MODULE: ./.compiled/report/score.js
var report_score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/authoring/exercise-files.js
var exercise_files = __webpack_require__(7012);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.compiled/manifest/document.js + 2 modules
var manifest_document = __webpack_require__(1518);
// EXTERNAL MODULE: ./.compiled/manifest/mistakes.js
var mistakes = __webpack_require__(7090);
;// CONCATENATED MODULE: ./.compiled/authoring/known-mistakes.js





const KEYS = ["about", "loses"];
const EXAMPLE = "`{ about: One sentence, loses: [TASK, TASK/CHECK NAME] }`";
const labelOf = (task, check) => `${task.id}/${check.name}`;
function checksMeant(entry, { tasks }) {
    const labels = new Map(tasks.map((task) => [task.id, task.checks.map((check) => labelOf(task, check))]));
    const all = [...labels.values()].flat();
    const meant = labels.get(entry.text) ?? all.filter((label) => label === entry.text);
    if (meant.length > 0)
        return meant;
    if (!entry.isScalar) {
        entry.refuse("This must be a task's id or `TASK/CHECK NAME`. Put a name with a colon in quotes.");
        return [];
    }
    const known = labels.get(entry.text.split("/")[0] ?? "") ?? [...labels.keys()];
    entry.refuse(`There is no task or check ${(0,mistakes/* quoted */.TL)(entry.text)}. ${(0,mistakes/* didYouMean */.au)(entry.text, known)}`);
    return [];
}
function readStatement(root, manifest) {
    for (const [key, field] of root.fields) {
        if (!KEYS.includes(key))
            field.refuse(`${(0,mistakes/* quoted */.TL)(key)} is not a key here. ${(0,mistakes/* didYouMean */.au)(key, KEYS)}`);
    }
    const loses = root.child("loses");
    const stated = loses?.text ? [loses] : (loses?.items ?? []);
    if (stated.length === 0)
        (loses ?? root).refuse(`A mistake must lose at least one check. Write ${EXAMPLE}.`);
    return {
        about: root.child("about")?.text.trim() ?? "",
        loses: new Set(stated.flatMap((entry) => checksMeant(entry, manifest))),
    };
}
function readKnownMistakes(manifest) {
    const parent = (0,external_node_path_.join)(manifest.folder, exercise_files/* MISTAKES */.kH);
    const entries = (0,external_node_fs_.existsSync)(parent) ? (0,external_node_fs_.readdirSync)(parent, { withFileTypes: true }) : [];
    const names = entries
        .filter((entry) => entry.isDirectory() && !/^(\.|__)/.test(entry.name))
        .map(({ name }) => name);
    const errors = new mistakes/* Mistakes */.So();
    const known = names.sort().flatMap((name) => {
        const path = (0,external_node_path_.join)(parent, name, exercise_files/* STATEMENT */.UM);
        if (!(0,external_node_fs_.existsSync)(path)) {
            errors.add(path, 1, `This file is missing. It states which checks the mistake loses: ${EXAMPLE}.`);
            return [];
        }
        const root = (0,manifest_document/* readDocument */.u)(path, errors);
        if ((0,exercise_files/* filesIn */.nG)((0,external_node_path_.join)(parent, name)).length === 1)
            root.refuse("This mistake has no code. Put its files beside this one.");
        return [{ name, ...readStatement(root, manifest) }];
    });
    errors.throwIfAny();
    return known;
}

// EXTERNAL MODULE: ./.compiled/authoring/release/withheld.js + 2 modules
var withheld = __webpack_require__(886);
// EXTERNAL MODULE: ./.compiled/authoring/trial.js
var authoring_trial = __webpack_require__(5891);
;// CONCATENATED MODULE: ./.compiled/authoring/verify.js










function resultsOf({ unredacted }) {
    return unredacted.tasks.flatMap((task) => task.checks.map((check) => ({ label: labelOf(task, check), check })));
}
async function solutionFinding(trial) {
    let score = "";
    for (const run of ["solution", "solution, passed once and run again"]) {
        const checked = await trial(exercise_files/* SOLUTION */.iZ);
        const lost = resultsOf(checked).filter(({ check }) => !(0,report_score/* hasPassed */.Pc)(check));
        score = (0,report_score/* formatScore */.y)(checked.unredacted);
        if (lost.length === 0)
            continue;
        const details = lost.map(({ label, check }) => `${label} (${(0,authoring_trial/* whyFailed */.K)(check)})`);
        return { level: "failure", summary: `${run}: ${score}, but it must pass every check`, details };
    }
    return { level: "ok", summary: `solution: ${score}, twice`, details: [] };
}
function starterFinding(checked) {
    const { score, maxScore } = checked.unredacted;
    const results = resultsOf(checked);
    const passed = results.filter(({ check }) => (0,report_score/* hasPassed */.Pc)(check) || check.score > 0);
    const details = passed.map(({ label, check }) => ((0,report_score/* hasPassed */.Pc)(check) ? label : `${label} (in part)`));
    const summary = `starter: ${(0,report_score/* formatScore */.y)(checked.unredacted)}`;
    if (maxScore > 0 ? (0,report_score/* samePoints */.qi)(score, maxScore) : passed.length === results.length) {
        return { level: "failure", summary: `${summary}, full marks for no work`, details };
    }
    if (passed.length === 0)
        return { level: "ok", summary, details };
    return {
        level: "warning",
        summary: `${summary}; it already passes ${(0,prose/* counted */.hS)(passed.length, "check")}`,
        details,
    };
}
function mistakeFinding({ name, about, loses }, checked) {
    const details = resultsOf(checked).flatMap(({ label, check }) => {
        if ((0,report_score/* hasPassed */.Pc)(check))
            return loses.has(label) ? [`passes, but should lose: ${label}`] : [];
        return loses.has(label) ? [] : [`also loses: ${label} (${(0,authoring_trial/* whyFailed */.K)(check)})`];
    });
    const summary = `${exercise_files/* MISTAKES */.kH}/${name}: ${(0,report_score/* formatScore */.y)(checked.unredacted)}`;
    if (details.length === 0)
        return { level: "ok", summary: `${summary}, as stated`, details };
    return { level: "failure", summary: `${summary}, not as stated${about && ` (${about})`}`, details };
}
/** Tries the solution, the starter and each known mistake, and tells of each as soon as it has run. */
async function* verify(folder, options) {
    const manifest = await (0,load/* loadExercise */.N)({ folder });
    (0,exercise_files/* requireSolution */.$E)(manifest);
    const mistakes = readKnownMistakes(manifest);
    const { warning } = await (0,withheld/* selectFiles */.A)(manifest);
    if (warning)
        yield { level: "failure", summary: warning, details: [] };
    const trial = await (0,authoring_trial/* prepareTrials */.X)(manifest, options);
    async function commented(overlay) {
        const checked = await trial(overlay);
        if (options.comments) {
            const path = (0,external_node_path_.join)(options.comments, (0,external_node_path_.basename)(manifest.folder), `${overlay ?? "starter"}.md`);
            (0,stored/* writeAtomically */.vK)(path, (0,comment.renderComment)(checked.report));
        }
        return checked;
    }
    yield await solutionFinding(trial);
    yield starterFinding(await commented());
    for (const mistake of mistakes)
        yield mistakeFinding(mistake, await commented(`${exercise_files/* MISTAKES */.kH}/${mistake.name}`));
}


/***/ }),

/***/ 7630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderComment: () => (/* binding */ renderComment)
});

// EXTERNAL MODULE: ./.compiled/base/prose.js
var base_prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/report/document/describe.js + 1 modules
var describe = __webpack_require__(9416);
// EXTERNAL MODULE: ./.compiled/report/document/document.js
var document_document = __webpack_require__(7707);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/report/document/spans.js
var document_spans = __webpack_require__(3593);
// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(2045);
// EXTERNAL MODULE: ./.compiled/report/printable.js
var printable = __webpack_require__(579);
;// CONCATENATED MODULE: ./.compiled/report/markdown.js






/**
 * GitHub finds mentions, references, commits, addresses, emoji and formulas after it has read the
 * Markdown, so no escape stops them. Only code is left alone.
 */
const ACTIVE = /@\S|#\d|(?<![a-z])gh-\d|\/\/|www\.|:[\w+-]+:|\$|\b(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{7,40}\b/i;
/** A marker must not be found in quoted text, and GitHub's parser miscounts very long fences. */
function quotable(text) {
    return text.replaceAll("<!--", "<\\!--").replace(/`{33,}/g, `${"`".repeat(32)}…`);
}
function inertSpans(prose) {
    const spans = [];
    for (const span of (0,document_spans/* spansOf */.L)(prose)) {
        for (const text of span.isCode ? [span.text] : span.text.split(/( +)/).filter(Boolean)) {
            const isCode = span.isCode || ACTIVE.test(text);
            const last = spans.at(-1);
            // The backticks of two code spans that touch would run together.
            if (last?.isCode === isCode)
                last.text += text;
            else
                spans.push({ text, isCode });
        }
    }
    return spans.map((span) => (span.isCode ? { ...span, text: quotable(span.text) } : span));
}
/** One line of Markdown that shows this prose and does nothing else. */
function escapeMarkdown(prose) {
    const parts = inertSpans(prose).map(({ text, isCode }) => isCode ? (0,base_prose/* code */.aY)(text) : text.replace(/[\\`*_~[\]<>&#]|!(?=--|$)/g, "\\$&").replaceAll("|", "&#124;"));
    const line = parts.join("").replace(/^[-+=:]/, "\\$&");
    return (0,printable/* withoutCommands */.Df)(line.replace(/^(\d+)([.)])(?=\s|$)/, "$1\\$2"));
}
/** Without the characters that would end a link, a tag or a table's cell. */
function linkTarget(url) {
    return url.replace(/[^\w%#&+,./:;=?@~-]/gu, (character) => Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&"));
}
function urlOf({ file, cell, line }, blobUrl) {
    const parts = (0,printable/* visible */.RK)(file).split("/");
    if (file.length > 500 || /^<.*>$/.test(file) || parts.some((part) => /^\.{0,2}$/.test(part)))
        return undefined;
    const anchor = line && cell === undefined && !(0,manifest/* isNotebook */.Aj)(file) ? `#L${line}` : "";
    return linkTarget(`${blobUrl.replace(/\/$/, "")}/${parts.map(encodeURIComponent).join("/")}${anchor}`);
}
/** Markdown is not read inside `<summary>`, so that one line is written as HTML. */
function inlineOf(part, blobUrl, asHtml) {
    if (typeof part === "string")
        return asHtml ? (0,html_escape/* spansHtml */.fk)(inertSpans(part)) : escapeMarkdown(part);
    if ("share" in part)
        return (0,base_prose/* code */.aY)((0,document_document/* textBar */.Bh)(part.share));
    const text = inlineOf(part.text, blobUrl, asHtml);
    const url = part.url ? linkTarget(part.url) : part.place && blobUrl && urlOf(part.place, blobUrl);
    if (url)
        return asHtml ? `<a href="${(0,html_escape/* escapeHtml */.ZD)(url)}">${text}</a>` : `[${text}](${url})`;
    if (!text || !part.style || part.style === "quiet")
        return text;
    return asHtml ? `<b>${text}</b>` : `**${text}**`;
}
function blockOf(block, blobUrl) {
    const write = (line, asHtml = false) => line
        .map((part) => inlineOf(part, blobUrl, asHtml))
        .filter(Boolean)
        .join(" ");
    switch (block.kind) {
        case "heading":
            return `${"#".repeat(block.level + 1)} ${write(block.line)}`;
        case "paragraph":
            return write(block.line);
        case "list":
            return block.items.map((item) => `- ${write(item)}`).join("\n");
        case "code": {
            const text = quotable((0,printable/* visible */.RK)(block.text));
            const fence = (0,base_prose/* fenceFor */.Lt)(text, 3);
            return `${fence}${block.language}\n${text}\n${fence}`;
        }
        case "table": {
            const cells = block.rows.map((row) => row.map((line) => write(line).replaceAll("|", "\\|")));
            const rule = block.columns.map(({ numeric }) => (numeric ? "--:" : ":--"));
            return [block.columns.map(({ title }) => title), rule, ...cells]
                .map((row) => `| ${row.join(" | ")} |`)
                .join("\n");
        }
        case "card":
            return `${write(block.line)}\n\n${writeMarkdown(block.blocks, blobUrl)}`;
        case "fold":
            return `<details><summary>${write(block.line, true)}</summary>\n\n${writeMarkdown(block.blocks, blobUrl)}\n\n</details>`;
        case "curve":
            return "";
    }
}
/** `blobUrl` is the address of the exercise folder at the graded commit. */
function writeMarkdown(blocks, blobUrl) {
    // A rule ends a card. A block quote would grey out the text that matters most.
    const written = blocks.flatMap((block, index) => [
        blocks[index - 1]?.kind === "card" && block.kind !== "heading" ? "---" : "",
        blockOf(block, blobUrl),
    ]);
    return (0,printable/* withoutCommands */.Df)(written.filter(Boolean).join("\n\n"));
}

;// CONCATENATED MODULE: ./.compiled/report/comment.js




/** GitHub refuses a comment of more than 65,536 characters. */
const LIMIT = 60_000;
/** Tried in turn until the comment fits. */
const SCOPES = [
    { problems: 50, rows: 200, characters: 3000 },
    { problems: 25, rows: 100, characters: 1500 },
    { problems: 10, rows: 50, characters: 1000 },
    { problems: 5, rows: 20, characters: 600 },
    { problems: 3, rows: 10, characters: 300 },
    { problems: 1, rows: 3, characters: 120 },
];
function changed(label, names = []) {
    return (0,document_document/* present */.Eb)(names.length > 0 && (0,document_document/* paragraph */.FY)((0,document_document/* strong */.ko)(label), (0,base_prose/* listedUpTo */.MH)(names, 4)));
}
/** The feedback as GitHub's Markdown. Whatever the report holds, it fits the limit. */
function renderComment(report, options = {}) {
    const { marker, commit, blobUrl, changes, notices = [], limit = LIMIT } = options;
    const graded = (0,document_document/* present */.Eb)(commit && ["Graded commit", { text: (0,base_prose/* code */.aY)(commit.sha.slice(0, 7)), url: commit.url }]);
    const news = (0,document_document/* present */.Eb)(changed("Fixed since last time:", changes?.fixed), changed("Newly broken:", changes?.broken), notices.map((notice) => (0,document_document/* paragraph */.FY)(notice)));
    const write = (blocks) => `${(0,document_document/* present */.Eb)(marker, writeMarkdown(blocks, blobUrl)).join("\n")}\n`;
    const fits = (comment) => Buffer.byteLength(comment) <= limit;
    let blocks = [];
    for (const scope of SCOPES) {
        blocks = (0,describe/* describe */.q0)(report, scope, { graded, news });
        const comment = write(blocks);
        if (fits(comment))
            return comment;
    }
    while (blocks.length > 1 && (blocks.at(-1)?.kind === "heading" || !fits(write(blocks))))
        blocks.pop();
    return write(blocks);
}


/***/ }),

/***/ 2045:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   fk: () => (/* binding */ spansHtml),
/* harmony export */   pA: () => (/* binding */ proseHtml)
/* harmony export */ });
/* harmony import */ var _document_spans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3593);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(579);


const ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "'": "&#39;",
};
/** Safe as the text of an element or a quoted attribute, in HTML and in XML. */
function escapeHtml(text) {
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}
function spansHtml(spans) {
    return spans
        .map(({ text, isCode }) => (isCode ? `<code>${escapeHtml(text)}</code>` : escapeHtml(text)))
        .join("");
}
function proseHtml(prose) {
    return spansHtml((0,_document_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .spansOf */ .L)(prose));
}


/***/ })

};
