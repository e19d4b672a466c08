export const id = 595;
export const ids = [595,462];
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

/***/ 595:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var base_files = __webpack_require__(8320);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(9744);
// EXTERNAL MODULE: ./.compiled/base/text.js + 1 modules
var base_text = __webpack_require__(7036);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 8 modules
var load = __webpack_require__(4452);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/mistakes.js
var mistakes = __webpack_require__(7090);
// EXTERNAL MODULE: ./.compiled/manifest/recordings.js
var manifest_recordings = __webpack_require__(6079);
// EXTERNAL MODULE: ./.compiled/authoring/new-files.js
var new_files = __webpack_require__(9379);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
// EXTERNAL MODULE: ./.compiled/authoring/recorded-file.js
var recorded_file = __webpack_require__(1462);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./.compiled/base/installation.js
var installation = __webpack_require__(2347);
// EXTERNAL MODULE: ./.compiled/base/value.js
var value = __webpack_require__(8702);
// EXTERNAL MODULE: ./.compiled/environment/distributions.js
var distributions = __webpack_require__(7596);
// EXTERNAL MODULE: ./.compiled/environment/find-python.js
var find_python = __webpack_require__(5455);
// EXTERNAL MODULE: ./.compiled/environment/program.js
var program = __webpack_require__(8311);
// EXTERNAL MODULE: ./.compiled/manifest/document.js + 2 modules
var manifest_document = __webpack_require__(1518);
// EXTERNAL MODULE: ./.compiled/manifest/python.js
var manifest_python = __webpack_require__(4421);
// EXTERNAL MODULE: ./.compiled/authoring/temporary-folder.js
var temporary_folder = __webpack_require__(6977);
;// CONCATENATED MODULE: ./.compiled/authoring/init/draft.js
















/** Checks have no screen, so OpenCV needs none of its libraries for one. */
const TO_INSTALL = new Map([
    ...distributions/* DISTRIBUTIONS */.w,
    ["cv2", "opencv-python-headless"],
    ["mpl_toolkits", "matplotlib"],
]);
const RUN_IT = { run: {}, expect: { stdout: { equals: { $recorded: true } } } };
async function analyse(sources, python) {
    const interpreter = await (0,find_python/* findPython */.K)(undefined, python);
    const { ok, stdout, output } = await (0,temporary_folder/* inTemporaryFolder */.P)((folder) => {
        const path = (0,external_node_path_.join)(folder, "sources.json");
        (0,external_node_fs_.writeFileSync)(path, JSON.stringify(sources));
        return (0,program/* runProgram */.mB)([interpreter.python, "-S", "-B", (0,installation/* shippedPath */.xd)("authoring/init/draft.py"), path]);
    });
    if (!ok)
        throw new errors/* CheckerError */.ux(`The solution could not be analysed: ${output.trim().split("\n").at(-1)}`);
    return (0,value/* parseJson */.qF)(stdout);
}
async function draftFrom(path, file, python) {
    const notebook = (0,manifest/* isNotebook */.Aj)(path) ? (0,notebook_file/* readCleanNotebook */.jw)(path) : undefined;
    const cells = notebook ? (0,notebook_file/* codeCells */.vv)(notebook) : [];
    // A cell magic such as `%%bash` makes the whole cell something other than Python.
    const sources = notebook
        ? (0,notebook_file/* readCode */.wr)(path).map((code) => code.replace(/^%%(?!time).*/s, ""))
        : [(0,base_text/* decodeText */.g)((0,manifest_document/* readLimited */.t)(path)).text];
    const { mistake, tasks, starters, modules } = await analyse(sources, python);
    if (mistake)
        throw new errors/* UsageError */.eb(`${(0,mistakes/* shownPath */.pS)(path)} cannot be read as Python: ${mistake}`);
    const filled = starters.map((starter) => starter || "# Your code goes here.");
    for (const [index, cell] of cells.entries())
        cell[cell.input ? "input" : "source"] = filled[index]?.split(/(?<=\n)/);
    return {
        file,
        starter: notebook ? (0,notebook_file/* formatNotebook */.vM)(notebook) : `${filled.join("")}\n`,
        tasks: tasks.length > 0 ? tasks : [{ id: (0,external_node_path_.parse)(file).name, checks: [RUN_IT], isGuessed: false }],
        modules,
    };
}
/** `ownFiles` tells the exercise's own modules from the packages to install. */
function draftedManifest(title, drafts, ownFiles) {
    const own = new Set(ownFiles.flatMap((file) => file.replace(/\.py$/, "").split("/")));
    const modules = drafts
        .flatMap((draft) => draft.modules)
        .filter((name) => !own.has(name) && name !== "IPython");
    const requirements = [...new Set(modules.map((name) => TO_INSTALL.get(name) ?? name))];
    const hasOwnList = ownFiles.some((file) => manifest_python/* DEFAULT_REQUIREMENTS */.R.includes(file));
    const python = requirements.length > 0 && !hasOwnList ? { requirements } : undefined;
    const document = new dist/* Document */.yo({ version: 1, title, python, tasks: [] });
    const ids = new Set();
    for (const { file, tasks } of drafts) {
        for (const { id, checks, isGuessed } of tasks) {
            const task = document.createNode({
                id: ids.has(id) ? `${id}-${(0,external_node_path_.basename)(file)}-${ids.size}` : id,
                file,
                checks,
            });
            if (isGuessed)
                task.commentBefore = " The arguments here are a guess. Choose your own, and add more checks.";
            document.addIn(["tasks"], task);
            ids.add(id);
        }
    }
    (0,dist/* visit */.YR)(document, {
        Pair(_, { key, value }) {
            if (!(0,dist/* isScalar */.jn)(key) || !(key.value === "expect" || key.value === "requirements"))
                return;
            Object.assign(value, { flow: true });
        },
        Scalar(_, scalar) {
            if (scalar.value === "None")
                scalar.type = "QUOTE_DOUBLE";
        },
    });
    return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true });
}

// EXTERNAL MODULE: ./.compiled/authoring/exercise-files.js
var exercise_files = __webpack_require__(7012);
;// CONCATENATED MODULE: ./.compiled/authoring/init/example.js



const ABOUT = "Write two functions that convert temperatures. Water freezes at 0 °C, which is 273.15 K.";
function functions(kelvin, mean) {
    return [
        `def to_kelvin(celsius):\n    """Return the temperature in kelvin."""\n    ${kelvin}`,
        `def mean_kelvin(readings):\n    """Return the mean of a list of readings in °C, in kelvin."""\n    ${mean}`,
    ];
}
function notebookOf(cells) {
    const code = cells.map((cell, index) => ({
        cell_type: "code",
        execution_count: null,
        id: `answer-${index + 1}`,
        metadata: {},
        outputs: [],
        source: cell.split(/(?<=\n)/),
    }));
    const title = {
        cell_type: "markdown",
        id: "title",
        metadata: {},
        source: ["# Temperatures\n", "\n", ABOUT],
    };
    const kernelspec = { display_name: "Python 3", language: "python", name: "python3" };
    return (0,notebook_file/* formatNotebook */.vM)({
        cells: [title, ...code],
        metadata: { kernelspec },
        nbformat: 4,
        nbformat_minor: 5,
    });
}
/** What the example's one recorded check returns, so that `init` needs no Python. */
const EXAMPLE_RECORDING = 288.15;
function readme(title, task) {
    return `# ${title}\n\n${task}\n\nCommit and push your work. Each push is checked, and the feedback appears on your pull request.\n`;
}
/** A small, complete exercise to edit into one's own. */
function exampleExercise(asNotebook) {
    const file = asNotebook ? "temperatures.ipynb" : "temperatures.py";
    const write = (cells) => (asNotebook ? notebookOf(cells) : `${cells.join("\n\n\n")}\n`);
    const [kelvin, todo] = ["return celsius + 273.15", "raise NotImplementedError"];
    return {
        "README.md": readme("Temperatures", `${ABOUT}\n\nComplete \`to_kelvin\` and \`mean_kelvin\` in \`${file}\`.`),
        "exercise.yml": `version: 1
title: Temperatures
tasks:
  - id: convert
    title: One reading
    file: ${file}
    checks:
      - eval: to_kelvin(0)
        expect: { equals: 273.15 }
        hint: Water freezes at 273.15 K.
      - eval: to_kelvin(-40)
        hidden: true # left out of the students' repository
        expect: { equals: 233.15 }
  - id: mean
    title: Several readings
    file: ${file}
    checks:
      - name: the mean of three readings
        points: 2
        eval: mean_kelvin([10, 12, 23])
        expect:
          equals: { $recorded: true } # taken from solution/ by "exercise-checker record"
          tolerance: 0.001
`,
        [file]: write(functions(todo, todo)),
        [`${manifest/* SOLUTION */.iZ}/${file}`]: write(functions(kelvin, "return to_kelvin(sum(readings) / len(readings))")),
        [`${manifest/* MISTAKES */.kH}/left-in-celsius/${file}`]: write(functions(kelvin, "return sum(readings) / len(readings)")),
        [`${manifest/* MISTAKES */.kH}/left-in-celsius/${exercise_files/* STATEMENT */.UM}`]: "about: The mean is never converted to kelvin.\nloses: [mean]\n",
    };
}

;// CONCATENATED MODULE: ./.compiled/authoring/init/init.js

















const REQUIREMENTS = "requirements.txt";
const PACKAGING = /(^|\/)(setup|__init__)\.py$/;
async function writeExample(folder, asNotebook) {
    const files = exampleExercise(asNotebook);
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "README.md")))
        delete files["README.md"];
    const written = (0,new_files/* writeNewFiles */.z)(folder, files);
    const { manifest, recorded } = await (0,load/* readManifest */.W)({ folder }, { unrecorded: true });
    const recordings = recorded.map((matcher) => ({
        ...(0,recorded_file/* recordingOf */.L)(matcher, manifest),
        value: EXAMPLE_RECORDING,
    }));
    const name = (0,manifest_recordings/* recordedName */.kq)(manifest.path);
    (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(folder, name), (0,recorded_file/* formatRecordings */.S)(recordings, {}));
    return { written: [...written, name].sort(), notes: [], needsRecording: false };
}
const isFolder = (path) => (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.statSync)(path).isDirectory();
function answersIn(folder) {
    return (isFolder(folder) ? (0,base_files/* filesIn */.nG)(folder) : [])
        .filter((file) => (0,manifest/* isCode */._m)(file) && !(0,manifest/* isTestCode */.MH)(file) && !PACKAGING.test(file))
        .map((file) => [file, (0,external_node_path_.join)(folder, file)]);
}
/** Where each solved file is now, by its path in the exercise. */
function solvedFiles(folder, from) {
    const solution = (0,external_node_path_.join)(folder, manifest/* SOLUTION */.iZ);
    if (from === undefined) {
        const solved = answersIn(solution);
        // Code further down is more likely that of other exercises.
        return new Map(solved.length > 0 ? solved : answersIn(folder).filter(([file]) => !file.includes("/")));
    }
    const path = (0,external_node_path_.resolve)(from);
    if (isFolder(path)) {
        const solved = answersIn(path);
        if (solved.length > 0)
            return new Map(solved);
        throw new errors/* UsageError */.eb(`--from ${(0,mistakes/* shownPath */.pS)(path)} holds no .py file and no notebook.`);
    }
    if (!(0,external_node_fs_.existsSync)(path))
        throw new errors/* UsageError */.eb(`--from ${(0,mistakes/* shownPath */.pS)(path)} does not exist.`);
    if (!(0,manifest/* isCode */._m)(path))
        throw new errors/* UsageError */.eb(`--from takes a .py file, a notebook or a folder, not ${(0,mistakes/* shownPath */.pS)(path)}.`);
    const parent = [solution, folder].find((each) => (0,paths/* isWithin */.UO)(each, path));
    return new Map([[parent ? (0,paths/* portablePath */.T9)(parent, path) : (0,external_node_path_.basename)(path), path]]);
}
/** Data is only named, since what the solution reads cannot be told from the answers that it wrote. */
function dataNote(solved, folder) {
    const text = [...solved.values()]
        .map((path) => ((0,manifest/* isNotebook */.Aj)(path) ? (0,notebook_file/* readCode */.wr)(path).join("\n") : (0,base_text/* decodeText */.g)((0,external_node_fs_.readFileSync)(path)).text))
        .join("\n");
    const quotedPaths = [...text.matchAll(/(?<=["'])[\p{L}\p{N}_.][^"'\n\0]{0,200}(?=["'])/gu)].map(([path]) => path);
    const places = [...solved].flatMap(([file, path]) => [(0,external_node_path_.dirname)(path), path.slice(0, -file.length)]);
    const data = [...new Set(quotedPaths)].filter((path) => /\w/.test(path) &&
        !solved.has(path) &&
        [folder, ...places].some((place) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(place, path))));
    if (data.length === 0)
        return [];
    return [
        `The solution names ${(0,prose/* listedUpTo */.MH)(data, 10)}. Put what it reads beside exercise.yml, and list that under \`protected\`.`,
    ];
}
async function writeDraft(folder, solved, { from, python }) {
    const files = {};
    const pinned = from && (0,external_node_path_.join)(from, REQUIREMENTS);
    if (pinned && (0,external_node_fs_.existsSync)(pinned) && !(0,new_files/* isTaken */.C)((0,external_node_path_.join)(folder, REQUIREMENTS)))
        files[REQUIREMENTS] = (0,external_node_fs_.readFileSync)(pinned);
    const notes = [];
    const drafts = [];
    for (const [file, path] of solved) {
        const draft = await draftFrom(path, file, python);
        drafts.push(draft);
        if (path !== (0,external_node_path_.join)(folder, manifest/* SOLUTION */.iZ, file))
            files[`${manifest/* SOLUTION */.iZ}/${file}`] = (0,external_node_fs_.readFileSync)(path);
        if (path === (0,external_node_path_.join)(folder, file))
            notes.push(`${file} still holds the answers. Take them out; ${manifest/* SOLUTION */.iZ}/ has a copy.`);
        if ((0,new_files/* isTaken */.C)((0,external_node_path_.join)(folder, file)))
            continue;
        files[file] = draft.starter;
        notes.push(`Read the starter ${file}: it keeps the solution's imports, constants, docstrings and text.`);
    }
    const guessed = drafts.flatMap(({ tasks }) => tasks.filter((task) => task.isGuessed).map(({ id }) => id));
    if (guessed.length > 0)
        notes.push(`The arguments for ${(0,prose/* listed */.KE)(guessed)} are a guess. Choose your own in exercise.yml.`);
    notes.push(...dataNote(solved, folder));
    const title = (0,external_node_path_.basename)(folder);
    const present = (0,external_node_fs_.existsSync)(folder) ? (0,base_files/* filesIn */.nG)(folder) : [];
    files["exercise.yml"] = draftedManifest(title, drafts, [
        ...present,
        ...Object.keys(files),
        ...solved.keys(),
    ]);
    if (!present.includes("README.md"))
        files["README.md"] = readme(title, `Complete ${(0,prose/* listed */.KE)([...solved.keys()].map(mistakes/* quoted */.TL))}.`);
    const written = (0,new_files/* writeNewFiles */.z)(folder, files);
    const { recorded } = await (0,load/* readManifest */.W)({ folder }, { unrecorded: true });
    return { written, notes, needsRecording: recorded.length > 0 };
}
function init(target, { notebook = false, from, python }) {
    const folder = (0,external_node_path_.resolve)(target);
    if ((0,manifest/* isCode */._m)(folder) && !isFolder(folder))
        throw new errors/* UsageError */.eb(`Name the exercise's folder, and the solution after --from: \`exercise-checker init FOLDER --from ${(0,mistakes/* shownPath */.pS)(folder)}\`.`);
    const solved = solvedFiles(folder, from);
    return solved.size > 0 ? writeDraft(folder, solved, { from, python }) : writeExample(folder, notebook);
}


/***/ }),

/***/ 9379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ isTaken),
/* harmony export */   z: () => (/* binding */ writeNewFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9744);
/* harmony import */ var _manifest_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5845);
/* harmony import */ var _manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7090);







const isTaken = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
/** Writes an exercise's first files: all of them, or none if one is in the way. */
function writeNewFiles(folder, files) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(folder, { throwIfNoEntry: false })?.isFile()) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(folder)} is a file. Name the exercise's folder.`);
    }
    const paths = Object.keys(files);
    const taken = new Set([...(0,_manifest_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .manifestsIn */ .I)(folder), ...paths.filter((path) => isTaken((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path)))]);
    if (taken.size > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(folder)} already has ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)([...taken])}. Move that away, or choose another folder.`);
    }
    for (const [path, content] of Object.entries(files))
        (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), content);
    return paths.sort();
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

/***/ 1462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ recordingOf),
/* harmony export */   S: () => (/* binding */ formatRecordings),
/* harmony export */   formatJson: () => (/* binding */ formatJson)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8702);
/* harmony import */ var _manifest_recordings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6079);


const WIDTH = 100;
function scalarText(value) {
    if (typeof value === "string")
        return JSON.stringify(value);
    const text = String(value);
    // Without its point, a large float would be read back as an exact integer.
    return typeof value === "number" && Math.abs(value) >= _base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .EXACT_FROM */ .PZ && /^-?\d+$/.test(text)
        ? `${text}.0`
        : text;
}
/** JSON as Python writes it, with `NaN` and exact integers, laid out so that a diff shows what changed. */
function formatJson(value, indent = "") {
    if (typeof value !== "object" || value === null)
        return scalarText(value);
    const inner = `${indent}  `;
    const [open, close] = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? "{}" : "[]";
    const parts = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value)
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
        key: (0,_manifest_recordings_js__WEBPACK_IMPORTED_MODULE_0__/* .recordingKey */ .HO)(matcher, seed),
        value: matchers.equals ?? null,
    };
}
function formatRecordings(recordings, data) {
    const byKey = new Map(recordings.map((recording) => [recording.key, recording]));
    return `${formatJson({ version: 1, ...(data && { data }), recordings: [...byKey.values()] })}\n`;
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

/***/ 9744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ readStored),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



/** A short name for any JSON content. */
function digestOf(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 24);
}
/** Reads JSON that we stored and can make again, so a missing or damaged file is no error. */
function readStored(path) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8")) ?? undefined;
    }
    catch {
        return undefined;
    }
}
/** Readers see the old content or the new, even if we are killed half-way. */
function writeAtomically(path, content) {
    const unfinished = `${path}.${process.pid}.tmp`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(unfinished, content);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(unfinished, path);
}


/***/ }),

/***/ 7596:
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

/***/ 5455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findPython)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9637);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8311);






const OLDEST_MINOR = 10;
const DEFAULT_NAME = "python3";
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
/** The default interpreter first, then those that runners, pyenv, uv and installers put elsewhere. */
function* candidates() {
    yield (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)(DEFAULT_NAME);
    yield (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)("python");
    const { RUNNER_TOOL_CACHE, PYENV_ROOT, XDG_DATA_HOME, LOCALAPPDATA } = process.env;
    const installations = [
        ...(RUNNER_TOOL_CACHE ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(RUNNER_TOOL_CACHE, "Python")) : []).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, process.arch)),
        ...newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(PYENV_ROOT || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".pyenv"), "versions"), /^3\.[\d.]+$/),
        ...newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(XDG_DATA_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".local", "share"), "uv", "python"), /^cpython-/),
        ...(LOCALAPPDATA ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(LOCALAPPDATA, "Programs", "Python")) : []),
    ];
    for (const folder of installations)
        yield (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, process.platform === "win32" ? (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .programName */ .kX)("python") : "bin/python3");
    for (const folder of (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .searchPath */ .oe)())
        yield* newestFirst(folder, /^python3(\.\d+)?(\.exe)?$/);
}
async function fits(version, wanted) {
    const { satisfies } = await __webpack_require__.e(/* import() */ 898).then(__webpack_require__.t.bind(__webpack_require__, 8898, 19));
    // Nobody who writes `3.12` or `==3.12` means 3.12.0 alone.
    const range = wanted
        .trim()
        .replace(/^(?=\d)/, "==")
        .replace(/^==\s*\d+(\.\d+)?$/, "$&.*");
    return satisfies(version, range);
}
async function tryProgram(program, wanted, signal) {
    const interpreter = await (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_4__/* .describeInterpreter */ .y)(program, signal);
    if (typeof interpreter === "string")
        return interpreter;
    const { implementation, version } = interpreter;
    if (implementation !== "cpython")
        return `is ${implementation}, not CPython`;
    if (Number(version.split(".")[1]) < OLDEST_MINOR)
        return `is Python ${version}, which is too old`;
    return !wanted || (await fits(version, wanted)) ? interpreter : `is Python ${version}`;
}
/** A CPython in the range `wanted`. A `python` other than the default name is the only one tried. */
async function findPython(wanted, python, signal) {
    const chosen = python === DEFAULT_NAME ? undefined : python;
    const programs = chosen
        ? [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(chosen) === chosen ? (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)(chosen) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(chosen)]
        : candidates();
    const rejected = new Map();
    for (const program of programs) {
        if (!program || rejected.has(program) || !(0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .isProgram */ .Vd)(program))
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
        `This exercise needs Python ${wanted ? `${wanted} (python.version in the manifest)` : `3.${OLDEST_MINOR} or later`}.`,
        ...reasons,
        "Install a version that fits (in a workflow, with actions/setup-python), or name one with the python option.",
    ].join("\n"));
}


/***/ }),

/***/ 9637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ askInterpreter),
/* harmony export */   y: () => (/* binding */ describeInterpreter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2347);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9744);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8311);





const FORMAT = 4;
async function askInterpreter(program, signal) {
    const script = (0,_base_installation_js__WEBPACK_IMPORTED_MODULE_2__/* .shippedPath */ .xd)("environment/describe.py");
    const { stdout, output } = await (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)([program, "-B", script], { signal });
    // Start-up hooks may print before the script does.
    const answer = stdout.trim().split("\n").at(-1) ?? "";
    if (answer.startsWith('{"python": '))
        return JSON.parse(answer);
    if (/describe\.py.*SyntaxError/s.test(output))
        return "is a Python that is too old";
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
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_installation_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .nF)(), "interpreters", `${(0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)([FORMAT, program, HOME, PYTHONUSERBASE, choice])}.json`);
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

/***/ 8311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   de: () => (/* binding */ variablesLike),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   mB: () => (/* binding */ runProgram),
/* harmony export */   oe: () => (/* binding */ searchPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6193);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2347);





const TETHER_LINE = /^tether (\d+)\r?\n/m;
const ALLOWED = new RegExp(`^(${[
    "HOME|USER|LOGNAME|LANG|LC_\\w+|TMPDIR|TEMP|TMP|XDG_CONFIG_(HOME|DIRS)|XDG_DATA_HOME",
    "SYSTEMROOT|SYSTEMDRIVE|COMSPEC|PATHEXT|USERPROFILE|(LOCAL)?APPDATA|PROGRAMDATA|PROCESSOR_ARCHITECTURE",
    "(DY)?LD_LIBRARY_PATH|PYTHONUSERBASE|PYENV_(ROOT|VERSION)|(ASDF|MISE)_(DATA_DIR|PYTHON_VERSION)",
    "(HTTPS?|ALL|NO)_PROXY|SSL_CERT_(FILE|DIR)|SSL_CLIENT_CERT|(REQUESTS|CURL)_CA_BUNDLE|GIT_SSL_CAINFO|NETRC",
].join("|")})$`, "i");
/** The user's variables whose names match. */
function variablesLike(names) {
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => names.test(name)));
}
/** `PATH` without its relative entries, which would find programs in a student's folder. */
function searchPath() {
    return (process.env.PATH ?? "").split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(folder));
}
function isProgram(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function programName(name) {
    return process.platform === "win32" && !name.endsWith(".exe") ? `${name}.exe` : name;
}
function findProgram(name) {
    return searchPath()
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, programName(name)))
        .find(isProgram);
}
/** What a runner keeps its tokens and commands in, and where an installer may keep its own files. */
function shield() {
    const { RUNNER_TEMP: temp, GITHUB_ENV: commands, GITHUB_WORKSPACE: workspace } = process.env;
    const inTemp = temp && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(temp) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(temp) : [];
    const keepOut = [
        ...inTemp.filter((name) => name.startsWith("git-credentials")).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(temp ?? "", name)),
        ...(commands && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(commands) ? [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(commands)] : []),
        ...(workspace ? [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, ".git")] : []),
    ];
    return { keepOut, cache: (0,_base_installation_js__WEBPACK_IMPORTED_MODULE_4__/* .cacheFolder */ .nF)() };
}
/**
 * Runs an interpreter or installer. It gets no secret from our environment, and starts at the root
 * of the file system, since uv and version managers obey files in the working folder and above it.
 */
async function runProgram(command, options = {}) {
    const { exec } = await __webpack_require__.e(/* import() */ 260).then(__webpack_require__.bind(__webpack_require__, 1260));
    const { signal, onLine, variables, tether } = options;
    signal?.throwIfAborted();
    const ended = { ok: false, stdout: "", output: "" };
    let tetherPid;
    const stop = () => {
        try {
            if (tetherPid && signal?.aborted)
                process.kill(tetherPid);
        }
        catch {
            // It has just ended by itself.
        }
    };
    const listenerFor = (isStdout) => {
        const decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_2__.StringDecoder();
        let unfinished = "";
        return (chunk) => {
            let text = decoder.write(chunk);
            const greeting = tether && isStdout && !tetherPid ? TETHER_LINE.exec(text) : null;
            if (greeting) {
                [tetherPid, text] = [Number(greeting[1]), text.replace(TETHER_LINE, "")];
                stop();
            }
            if (isStdout)
                ended.stdout += text;
            ended.output = (ended.output + text).slice(-100_000);
            const lines = (unfinished + text).split(/\r?\n/);
            unfinished = lines.pop() ?? "";
            for (const line of lines)
                onLine?.(line);
        };
    };
    const wrapper = tether
        ? [tether, "-I", "-S", (0,_base_installation_js__WEBPACK_IMPORTED_MODULE_4__/* .shippedPath */ .xd)("environment/tether.py"), JSON.stringify(shield())]
        : [];
    const [program = "", ...args] = [...wrapper, ...command];
    const env = { ...variablesLike(ALLOWED), PATH: searchPath().join(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter), NO_COLOR: "1", ...variables };
    signal?.addEventListener("abort", stop);
    try {
        // `exec` splits its first argument as a command line.
        const status = await exec(`"${program.replaceAll('"', '\\"')}"`, args, {
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(process.execPath).root,
            env: env,
            silent: true,
            ignoreReturnCode: true,
            listeners: { stdout: listenerFor(true), stderr: listenerFor(false) },
        });
        ended.ok = status === 0;
    }
    catch (error) {
        ended.output += (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
    }
    signal?.removeEventListener("abort", stop);
    signal?.throwIfAborted();
    return ended;
}


/***/ }),

/***/ 2378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Unreadable),
/* harmony export */   c: () => (/* binding */ readNotebook)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7036);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8702);



/** `reason` is a clause that follows the file's name. */
class Unreadable extends Error {
    advice;
    line;
    constructor(reason, advice, line) {
        super(reason);
        this.advice = advice;
        this.line = line;
    }
}
const MOST_CELLS = 20_000;
const SAVE_AGAIN = "Open it in Jupyter, save it as a notebook (.ipynb), and commit it again.";
const fieldsOf = (json) => typeof json === "object" && json !== null ? json : {};
const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;
function whyNotJson(text, error) {
    const conflict = text.search(/^(?:<{7}|>{7})(?: |\r?$)|^={7}\r?$/m);
    if (conflict >= 0) {
        return new Unreadable("it holds the markers of a merge conflict", "Git could not merge two versions. Open the file in a text editor, keep one version at each `<<<<<<<`, delete the marker lines, and commit it.", lineAt(text, conflict));
    }
    if (!text.trim())
        return new Unreadable("it is empty", SAVE_AGAIN);
    if (text.startsWith("version https://git-lfs")) {
        return new Unreadable("it is only a Git LFS pointer to the notebook", "Commit the notebook itself, without Git LFS.");
    }
    if (/^\s*</.test(text)) {
        return new Unreadable("it is a web page, not a notebook", "Download the raw .ipynb file and commit that.");
    }
    if (!/^\s*\{/.test(text))
        return new Unreadable("it is plain text with a notebook's name", SAVE_AGAIN);
    const offset = /position (\d+)/.exec((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))?.[1];
    return new Unreadable("it is damaged or cut off, so it is no longer valid JSON", "Go back to the last version that Jupyter can open, and commit that.", offset ? lineAt(text, Number(offset)) : undefined);
}
function parse(text) {
    try {
        return fieldsOf(JSON.parse(text));
    }
    catch (error) {
        try {
            // Python writes `NaN` into stored outputs, and Jupyter reads it.
            if (/NaN|Infinity/.test(text))
                return fieldsOf((0,_base_value_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(text));
        }
        catch { }
        throw whyNotJson(text, error);
    }
}
function readCell(json, index) {
    const { cell_type, source, input, id, metadata, execution_count, prompt_number } = fieldsOf(json);
    const isCode = cell_type === "code";
    const parts = isCode ? [source ?? input ?? ""].flat() : [];
    if (typeof cell_type !== "string" || parts.some((part) => typeof part !== "string")) {
        throw new Unreadable(`its cell ${index + 1} is damaged`, SAVE_AGAIN);
    }
    // The oldest files of format 3 store lines without their ends.
    const joint = source === undefined && !/[\r\n]$/.test(String(parts[0])) ? "\n" : "";
    const { tags, id: colabId } = fieldsOf(metadata);
    const count = execution_count ?? prompt_number;
    return {
        cell: index + 1,
        isCode,
        source: parts.join(joint).replace(/\r\n?/g, "\n"),
        id: [id, colabId].find((name) => typeof name === "string"),
        tags: Array.isArray(tags) ? tags.filter((tag) => typeof tag === "string") : [],
        executionCount: Number.isInteger(count) ? count : undefined,
    };
}
/** Reads formats 3 and 4 leniently: only the cells' code matters. Throws `Unreadable`. */
function readNotebook(bytes) {
    const { cells, worksheets } = parse((0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes).text);
    const listed = Array.isArray(worksheets) && !cells ? worksheets.flatMap((sheet) => fieldsOf(sheet).cells ?? []) : cells;
    if (!Array.isArray(listed))
        throw new Unreadable("it has no list of cells, so it is not a notebook", SAVE_AGAIN);
    if (listed.length > MOST_CELLS)
        throw new Unreadable(`it has more than ${MOST_CELLS} cells`);
    return listed.map(readCell);
}


/***/ })

};
