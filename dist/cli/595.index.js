export const id = 595;
export const ids = [595,1886,2770];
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

/***/ 57063:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ addTag),
/* harmony export */   BY: () => (/* binding */ automaticChecks),
/* harmony export */   G3: () => (/* binding */ allOrNothing),
/* harmony export */   Zt: () => (/* binding */ codeOfCheck)
/* harmony export */ });
/* harmony import */ var _manifest_kinds_doctest_examples_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50969);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9653);
// What each reader makes of one notebook.


/** In the order of the manifest's checks. */
const automaticChecks = (drafts) => drafts.flatMap(({ tasks }) => tasks.flatMap(({ checks }) => checks.filter(({ manual }) => !manual)));
function codeOfCheck({ setup, eval: expression, asserts, doctest = "" }) {
    const examples = (0,_manifest_kinds_doctest_examples_js__WEBPACK_IMPORTED_MODULE_0__/* .readExamples */ .A)(doctest).examples.map(({ source }) => source);
    return [setup, expression, asserts, ...examples].filter(Boolean).join("\n");
}
function addTag(cell, tag) {
    cell.metadata = { ...cell.metadata, tags: [...new Set([...(0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .tagsOf */ .Fg)(cell), tag])] };
}
/** With the points on the last check, a task is all or nothing. */
function allOrNothing(id, checks, points) {
    const ordered = [...checks.filter(({ hidden }) => !hidden), ...checks.filter(({ hidden }) => hidden)];
    return {
        id,
        "stop-at-failure": checks.length > 1 || undefined,
        checks: ordered.map((check, index) => ({ ...check, points: index === checks.length - 1 ? points : 0 })),
    };
}


/***/ }),

/***/ 595:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var base_files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 7 modules
var load = __webpack_require__(6828);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/recorded/recordings.js
var recorded_recordings = __webpack_require__(26674);
// EXTERNAL MODULE: ./.compiled/authoring/master/master.js
var master = __webpack_require__(42922);
// EXTERNAL MODULE: ./.compiled/authoring/new-files.js
var new_files = __webpack_require__(59379);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
// EXTERNAL MODULE: ./.compiled/authoring/recorded-file.js
var recorded_file = __webpack_require__(41462);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.compiled/environment/declared/project-files.js
var project_files = __webpack_require__(26637);
// EXTERNAL MODULE: ./.compiled/environment/python/find-python.js
var find_python = __webpack_require__(97122);
// EXTERNAL MODULE: ./.compiled/manifest/settings/python.js
var settings_python = __webpack_require__(12863);
// EXTERNAL MODULE: ./.compiled/authoring/import/notebooks/draft.js
var draft = __webpack_require__(57063);
// EXTERNAL MODULE: ./.compiled/authoring/run-script.js
var run_script = __webpack_require__(34824);
;// CONCATENATED MODULE: ./.compiled/authoring/init/draft.js












function wholeProgram(file, stdin) {
    const versions = [{ run: stdin ? { stdin } : {}, expect: { stdout: { equals: { $recorded: true } } } }];
    return { id: (0,external_node_path_.parse)(file).name, checks: [{ versions }], isGuessed: stdin !== "" };
}
/** The cell's first tag that no other has, or else its id. With `newTag`, a cell without either gets that tag. */
function nameOfCell(cell, cells, newTag) {
    const isOwn = (tag) => cells.every((other) => other === cell || !(0,notebook_file/* tagsOf */.Fg)(other).includes(tag));
    const name = (0,notebook_file/* tagsOf */.Fg)(cell).find((tag) => isOwn(tag) && tag !== "raises-exception") ?? cell.id;
    if (name !== undefined)
        return String(name);
    if (newTag)
        (0,draft/* addTag */.Ap)(cell, newTag);
    return newTag;
}
/** `isCopied` says that `solution/` gets a copy of the file, which may then differ from it. */
async function draftFrom(path, file, isCopied, python) {
    const notebook = (0,manifest/* isNotebook */.Aj)(path) ? (0,notebook_file/* readCleanNotebook */.jw)(path) : undefined;
    const cells = notebook ? (0,notebook_file/* codeCells */.vv)(notebook) : [];
    const sources = (0,notebook_file/* readCode */.wr)(path);
    const interpreter = await (0,find_python/* findPython */.K)(undefined, python);
    const analysis = await (0,run_script/* runScript */.j)(interpreter.python, "init.draft.draft", sources, "analyse the solution");
    const { error, tasks, starters, modules, raised, typed } = analysis;
    if (error)
        throw new errors/* UsageError */.eb(`${(0,manifest_errors/* shownPath */.pS)(path)} cannot be read as Python: ${error}`);
    const unnamed = notebook && (0,notebook_file/* formatNotebook */.vM)(notebook);
    for (const task of tasks.filter(({ source }) => source !== undefined)) {
        const cell = cells[task.source ?? 0];
        task.answer = cell ? nameOfCell(cell, cells, isCopied ? task.id : undefined) : task.id;
    }
    const named = notebook && (0,notebook_file/* formatNotebook */.vM)(notebook);
    const filled = starters.map((starter) => starter || "# Your code goes here.");
    for (const [index, cell] of cells.entries())
        (0,notebook_file/* setLines */.IK)(cell, [filled[index] ?? ""]);
    return {
        file,
        starter: notebook ? (0,notebook_file/* formatNotebook */.vM)(notebook) : `${filled.join("")}\n`,
        tasks: tasks.length > 0 ? tasks : [wholeProgram(file, typed)],
        named: named === unnamed ? undefined : named,
        raised,
        modules,
    };
}
/** `ownFiles` separates the exercise's own modules from the packages to install. */
function draftedManifest(title, drafts, ownFiles) {
    const own = new Set(ownFiles.flatMap((file) => file.replace(/\.py$/, "").split("/")));
    const modules = drafts
        .flatMap((draft) => draft.modules)
        .filter((name) => !own.has(name) && name !== "IPython");
    const requirements = [...new Set(modules.map((name) => new_files/* TO_INSTALL */.kZ.get(name) ?? name))];
    const hasOwnList = ownFiles.some((file) => [...settings_python/* DEFAULT_REQUIREMENTS */.R, ...project_files/* DECLARING_FILES */.K3].includes(file));
    const python = requirements.length > 0 && !hasOwnList ? { requirements } : undefined;
    const document = new dist/* Document */.yo({ version: 1, title, python, tasks: [] });
    const ids = new Set();
    for (const { file, tasks } of drafts) {
        for (const { id, answer, checks, isGuessed } of tasks) {
            const usable = checks.flatMap(({ versions, problem }) => (problem ? [] : versions.slice(0, 1)));
            const unusable = checks.flatMap(({ versions, problem }) => problem ? `Left out. ${problem}\n${(0,dist/* stringify */.As)(versions.slice(0, 1), { lineWidth: 0 }).trimEnd()}` : []);
            const task = document.createNode({
                id: ids.has(id) ? `${id}-${(0,external_node_path_.basename)(file)}-${ids.size}` : id,
                file,
                answer,
                checks: usable.length > 0 ? usable : [{ manual: {} }],
            });
            if (unusable.length > 0)
                task.comment = unusable.join("\n").replace(/^/gm, " ");
            if (usable.length === 0)
                task.commentBefore = " No check could be drafted. Write one in place of `manual`.";
            else if (isGuessed)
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
var exercise_files = __webpack_require__(57012);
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
    answer: ${asNotebook ? "answer-1" : "to_kelvin"}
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
    answer: ${asNotebook ? "answer-2" : "mean_kelvin"}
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
    const written = (0,new_files/* writeNewFiles */.zn)(folder, files);
    const { manifest, recorded } = await (0,load/* readManifest */.W)({ folder }, { unrecorded: true });
    const recordings = recorded.map((matcher) => ({
        ...(0,recorded_file/* recordingOf */.LZ)(matcher, manifest),
        value: EXAMPLE_RECORDING,
    }));
    const name = (0,recorded_recordings/* recordedName */.kq)(manifest.path);
    (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(folder, name), (0,recorded_file/* formatRecordings */.S5)(recordings, {}));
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
        throw new errors/* UsageError */.eb(`--from ${(0,manifest_errors/* shownPath */.pS)(path)} holds no .py file and no notebook.`);
    }
    if (!(0,external_node_fs_.existsSync)(path))
        throw new errors/* UsageError */.eb(`--from ${(0,manifest_errors/* shownPath */.pS)(path)} does not exist.`);
    if (!(0,manifest/* isCode */._m)(path))
        throw new errors/* UsageError */.eb(`--from takes a .py file, a notebook or a folder, not ${(0,manifest_errors/* shownPath */.pS)(path)}.`);
    const parent = [solution, folder].find((each) => (0,paths/* isWithin */.UO)(each, path));
    return new Map([[parent ? (0,paths/* portablePath */.T9)(parent, path) : (0,external_node_path_.basename)(path), path]]);
}
/** Data is only named, since a file that the solution reads looks like one with answers that it wrote. */
function dataNote(solved, folder) {
    const text = [...solved.values()].flatMap(notebook_file/* readCode */.wr).join("\n");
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
function notesOnChecks(drafts) {
    const tasks = drafts.flatMap((draft) => draft.tasks);
    const idsWith = (has) => (0,prose/* listed */.KE)(tasks.flatMap(({ id, checks, isGuessed }) => (checks.some((check) => has(check, isGuessed)) ? id : [])));
    const guessed = idsWith(({ problem }, isGuessed) => isGuessed && !problem);
    const generated = idsWith(({ problem, versions }) => !problem && "given" in (versions[0] ?? {}));
    const failed = idsWith(({ problem }) => problem);
    return [
        guessed && `The arguments for ${guessed} are a guess. Choose your own in exercise.yml.`,
        generated &&
            `Inputs are generated for ${generated}. See that each \`given\` allows only what the task does.`,
        failed &&
            `A check of ${failed} could not be recorded. exercise.yml has it as a comment, with the reason.`,
    ].filter(Boolean);
}
async function writeDraft(folder, solved, options) {
    const { from, python } = options;
    const files = {};
    const pinned = from && (0,external_node_path_.join)(from, REQUIREMENTS);
    if (pinned && (0,external_node_fs_.existsSync)(pinned) && !(0,new_files/* isTaken */.Ck)((0,external_node_path_.join)(folder, REQUIREMENTS)))
        files[REQUIREMENTS] = (0,external_node_fs_.readFileSync)(pinned);
    const notes = [];
    const drafts = [];
    for (const [file, path] of solved) {
        const isCopied = path !== (0,external_node_path_.join)(folder, manifest/* SOLUTION */.iZ, file);
        const draft = await draftFrom(path, file, isCopied, python);
        drafts.push(draft);
        if (isCopied)
            files[`${manifest/* SOLUTION */.iZ}/${file}`] = draft.named ?? (0,external_node_fs_.readFileSync)(path);
        if (path === (0,external_node_path_.join)(folder, file))
            notes.push(`${file} still holds the answers. Take them out; ${manifest/* SOLUTION */.iZ}/ has a copy.`);
    }
    notes.push(...dataNote(solved, folder));
    const title = (0,external_node_path_.basename)(folder);
    const present = (0,external_node_fs_.existsSync)(folder) ? (0,base_files/* filesIn */.nG)(folder) : [];
    const ownFiles = [...present, ...Object.keys(files), ...solved.keys()];
    const manifestText = () => draftedManifest(title, drafts, ownFiles);
    files["exercise.yml"] = manifestText();
    if (!present.includes("README.md"))
        files["README.md"] = readme(title, `Complete ${(0,prose/* listed */.KE)([...solved.keys()].map(manifest_errors/* quoted */.TL))}.`);
    const written = (0,new_files/* writeNewFiles */.zn)(folder, files);
    const cut = (0,master/* cutStarters */.XG)({ folder });
    for (const { file, starter } of drafts.filter(({ file }) => !(0,new_files/* isTaken */.Ck)((0,external_node_path_.join)(folder, file)))) {
        if (cut.has(file))
            notes.push(`The starter is cut from ${manifest/* SOLUTION */.iZ}/${file}, at its solution markers.`);
        else {
            (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(folder, file), starter);
            written.push(file);
            notes.push(`Read the starter ${file}: it keeps the solution's imports, constants, docstrings and text.`);
        }
    }
    const { tryDrafts } = await __webpack_require__.e(/* import() */ 8096).then(__webpack_require__.bind(__webpack_require__, 98096));
    notes.push(...(await tryDrafts(folder, drafts, manifestText, options)), ...notesOnChecks(drafts));
    const { recorded } = await (0,load/* readManifest */.W)({ folder }, { unrecorded: true });
    return { written: written.sort(), notes, needsRecording: recorded.length > 0 };
}
async function init(target, options) {
    const { notebook = false, from } = options;
    const folder = (0,external_node_path_.resolve)(target);
    if ((0,manifest/* isCode */._m)(folder) && !isFolder(folder))
        throw new errors/* UsageError */.eb(`Name the exercise's folder, and the solution after --from: \`exercise-checker init FOLDER --from ${(0,manifest_errors/* shownPath */.pS)(folder)}\`.`);
    const { findSource } = await __webpack_require__.e(/* import() */ 5678).then(__webpack_require__.bind(__webpack_require__, 85678));
    const source = findSource(from ?? folder, { mayBeBelow: false });
    if (source) {
        const { importNotebooks } = await Promise.all(/* import() */[__webpack_require__.e(5678), __webpack_require__.e(4416), __webpack_require__.e(9577)]).then(__webpack_require__.bind(__webpack_require__, 9577));
        const { findings, notes, ...imported } = await importNotebooks(source, folder, options);
        const problems = findings.filter(({ level }) => level !== "ok");
        return { ...imported, notes: [...notes, ...problems.map(({ summary }) => `Warning: ${summary}`)] };
    }
    const solved = solvedFiles(folder, from);
    return solved.size > 0 ? writeDraft(folder, solved, options) : writeExample(folder, notebook);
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

/***/ 34824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ runScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31655);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85661);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18702);
/* harmony import */ var _environment_program_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98311);







/** Calls a Python function under `authoring/`, such as `init.draft.draft`. `job` completes "Python could not …". */
function runScript(python, name, input, job) {
    return (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .inTemporaryFolder */ .P)(async (folder) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "input.json");
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, JSON.stringify(input));
        const variables = {
            PYTHONPATH: (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .shippedPath */ .xd)(""),
            // The order of a set must not change between runs, and Hypothesis must leave no files behind.
            PYTHONHASHSEED: "0",
            HYPOTHESIS_STORAGE_DIRECTORY: folder,
        };
        const command = [python, "-B", "-m", "authoring.run_script", name, path];
        const { ok, stdout, output } = await (0,_environment_program_js__WEBPACK_IMPORTED_MODULE_6__/* .runProgram */ .mB)(command, { variables });
        const lastLine = (text) => text.trim().split("\n").at(-1) ?? "";
        if (!ok)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux(`Python could not ${job}: ${lastLine(output)}`);
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(lastLine(stdout));
    });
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

/***/ 5610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ shownName),
/* harmony export */   Hg: () => (/* binding */ roundDown),
/* harmony export */   MO: () => (/* binding */ reachesMaximum),
/* harmony export */   OE: () => (/* binding */ allPassed),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   Uu: () => (/* binding */ sumOfPoints),
/* harmony export */   VU: () => (/* binding */ requiredOf),
/* harmony export */   X5: () => (/* binding */ total),
/* harmony export */   XK: () => (/* binding */ manualChecksOf),
/* harmony export */   Xf: () => (/* binding */ formatPoints),
/* harmony export */   Y5: () => (/* binding */ hasEveryPoint),
/* harmony export */   ej: () => (/* binding */ pointsOfTask),
/* harmony export */   iv: () => (/* binding */ isUnmarked),
/* harmony export */   kK: () => (/* binding */ BONUS_POSITION),
/* harmony export */   qi: () => (/* binding */ samePoints),
/* harmony export */   tI: () => (/* binding */ bonusOf),
/* harmony export */   tg: () => (/* binding */ checksOf),
/* harmony export */   vw: () => (/* binding */ followThroughPointsOf),
/* harmony export */   wk: () => (/* binding */ isEarned),
/* harmony export */   y: () => (/* binding */ formatScore),
/* harmony export */   yx: () => (/* binding */ tidyPoints)
/* harmony export */ });
/* unused harmony exports shareOf, percentOf, reachesPassMark */
/** Sums of fractions are off by far less than this share. */
const SLACK = 1e-9;
function checksOf(report) {
    return report.tasks.flatMap((task) => task.checks);
}
function manualChecksOf(report) {
    return report.tasks.flatMap((task) => task.manual ?? []);
}
function isUnmarked({ status }) {
    return status === "unmarked";
}
function hasPassed(check) {
    return check.outcome === "passed";
}
/** It passed, or has all of its points by follow-through. */
const isEarned = (check) => hasPassed(check) || (check.followThrough === true && samePoints(check.score, check.maxScore));
/** The `position` of a bonus that the marks file gives, which belongs to no check. */
const BONUS_POSITION = 0;
const requiredOf = (checks) => checks.filter(({ bonus }) => !bonus);
/** A missed bonus is no failure. */
function allPassed(report) {
    return requiredOf(checksOf(report)).every(hasPassed);
}
function total(amounts) {
    return amounts.reduce((sum, amount) => sum + amount, 0);
}
function followThroughPointsOf(checks) {
    return tidyPoints(total(checks.map(({ followThroughPoints = 0 }) => followThroughPoints)));
}
/** Removes the noise of binary fractions, so that 0.1 and 0.2 points make 0.3. */
function tidyPoints(points) {
    return Number(points.toPrecision(12));
}
function sumOfPoints(parts) {
    return {
        score: total(parts.map(({ score = 0 }) => score)),
        maxScore: total(parts.map(({ maxScore, bonus }) => (bonus ? 0 : maxScore))),
    };
}
const countedParts = ({ checks, manual = [] }) => [
    ...checks,
    ...manual.filter(({ status }) => status),
];
/** The bonus points that were earned, and those that could be. */
function bonusOf(tasks) {
    const parts = tasks.flatMap(countedParts).filter(({ bonus }) => bonus);
    return sumOfPoints(parts.map(({ score, maxScore }) => ({ score, maxScore })));
}
/** A bonus can lift the score above the maximum. */
const reachesMaximum = ({ score, maxScore }) => score > maxScore || samePoints(score, maxScore);
/** Nothing is left to earn, not even a bonus. */
function hasEveryPoint({ score, maxScore, tasks }) {
    return reachesMaximum({ score, maxScore: maxScore + bonusOf(tasks).maxScore });
}
/** What a task's `score` and `maxScore` must be. Manual checks count only once `grade` gave them a status. */
function pointsOfTask(task) {
    const { score, maxScore } = sumOfPoints(countedParts(task));
    return { score: score + (task.adjustment ?? 0), maxScore };
}
function samePoints(one, other) {
    return Math.abs(one - other) <= SLACK * Math.max(one, other, 1);
}
/** Rounds down, but not 28.999999999999996, which is 29. */
function roundDown(amount) {
    return samePoints(amount, Math.round(amount)) ? Math.round(amount) : Math.floor(amount);
}
/** From 0 to 1. With no points to earn, checks count. */
function shareOf(report) {
    const checks = requiredOf(checksOf(report));
    if (report.maxScore > 0)
        return Math.min(report.score / report.maxScore, 1);
    return checks.length > 0 ? checks.filter(hasPassed).length / checks.length : 1;
}
/** Rounded down to two decimals, and 100 only if nothing failed or was lost, or a bonus makes up for it. */
function percentOf(report) {
    const isMadeUp = report.maxScore > 0 && bonusOf(report.tasks).score > 0;
    if (reachesMaximum(report) && (allPassed(report) || isMadeUp))
        return 100;
    return Math.min(roundDown(shareOf(report) * 10_000) / 100, 99.99);
}
/** Two decimals, or two digits of an amount that would otherwise look like none. */
function formatPoints(points) {
    return String(Number(points < 0.01 ? points.toPrecision(2) : points.toFixed(2)));
}
/** `1.33/2`. A score that falls short never rounds up to the maximum. */
function formatScore({ score, maxScore }) {
    const [earned, most] = [formatPoints(score), formatPoints(maxScore)];
    if (earned !== most || reachesMaximum({ score, maxScore }))
        return `${earned}/${most}`;
    return `${formatPoints(Math.max(Number(most) - 0.01, 0))}/${most}`;
}
/** The rounding error of floating-point sums: 0.29 of 1 is 28.999999999999996 %. */
const PERCENT_SLACK = 1e-12;
/** Compares the unrounded score. As with `percent`, 100 takes every check, even one without points. */
function reachesPassMark(report, passMark) {
    if (allPassed(report))
        return true;
    return passMark < 100 && shareOf(report) * 100 >= passMark * (1 - PERCENT_SLACK);
}
/** What students read in place of a check's or a test's `name`. */
const shownName = ({ name, title }) => title ?? name;


/***/ })

};
