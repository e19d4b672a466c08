export const id = 2167;
export const ids = [2167];
export const modules = {

/***/ 64135:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ copyDigest),
/* harmony export */   It: () => (/* binding */ manifestDigest),
/* harmony export */   Ql: () => (/* binding */ checkerDigest),
/* harmony export */   qg: () => (/* binding */ instructorsContent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78547);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31655);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8551);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29744);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94703);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7502);
/* harmony import */ var _run_scratch_layout_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(58214);
/* harmony import */ var _run_scratch_plan_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(55703);
/* harmony import */ var _run_submission_named_cells_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(79693);
// Hashes of what a result depends on, which tell whether a stored one still holds.












const EXECUTABLE = 0o100;
/** A hash of what the scratch copy of `folder` would hold. Files from outside `owner` count by name alone. */
function copyDigest(folder, { manifest, keepOut = [], withSolution }, owner = folder) {
    const contentOf = (item) => item.kind === "file"
        ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(owner, item.from) && [(0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .contentDigest */ .e)(item.from), item.mode & EXECUTABLE]
        : item;
    try {
        const { common, hidden } = (0,_run_scratch_plan_js__WEBPACK_IMPORTED_MODULE_10__/* .planScratch */ .S)(folder, manifest, keepOut, withSolution);
        return (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .digestOf */ .ol)([common, ...hidden.values()].map((layout) => [...layout].map(([path, item]) => [path, contentOf(item)])));
    }
    catch (error) {
        if (error instanceof _run_scratch_layout_js__WEBPACK_IMPORTED_MODULE_9__/* .TooLarge */ .MF)
            return error.message;
        throw error;
    }
}
/** Two commits of the checker can carry one version number. */
function checkerDigest() {
    const code = (0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .contentDigest */ .e)((0,_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .shippedPath */ .xd)("."), (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) !== "__pycache__");
    return `${_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .checkerVersion */ .gh}+${code.slice(0, 8)}`;
}
/** Of a file or folder beside the manifest. Stored outputs decide nothing, so running a notebook again regrades no one. */
function instructorsContent(manifest, path) {
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, path);
    return ((0,_run_submission_named_cells_js__WEBPACK_IMPORTED_MODULE_11__/* .instructorsNotebook */ .Iy)(manifest, path)?.map(({ executionCount, ...cell }) => cell) ??
        ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(full) && (0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .contentDigest */ .e)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(full), (each) => !(0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isToolFolder */ .DI)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(each)))));
}
/** The manifest, and what it names that is read in its own folder and not in a scratch copy. */
function manifestDigest(manifest) {
    const ofChecks = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .checksIn */ .Jr)(manifest).flatMap((check) => [
        ...((0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOf */ .I)(check).versionPaths?.(check) ?? []),
        ...((0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOf */ .I)(check).settingsPaths?.(check) ?? []),
    ]);
    const paths = [...manifest.privateFiles, ...Object.values(manifest.originals), ...ofChecks];
    return (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .digestOf */ .ol)(paths.map((path) => instructorsContent(manifest, path)));
}


/***/ }),

/***/ 36329:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ runEdited),
/* harmony export */   e: () => (/* binding */ passedIn)
/* harmony export */ });
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5610);
/* harmony import */ var _attempts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79210);
/* harmony import */ var _scorecard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34754);



function stepsOf({ step, loading }) {
    const all = { check: step, import: loading?.import };
    return [
        ...Object.entries(all).flatMap(([name, each]) => (each ? [[name, each]] : [])),
        ...(loading?.cells ?? []).map((each) => [`cell ${each.cell}`, each]),
    ];
}
const passedIn = (results) => results.filter(({ report }) => (0,_report_score_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPassed */ .Pc)(report)).map(({ check }) => check);
/** The edited code gets a process and a scratch folder of its own, and both are gone afterwards. */
async function runEdited(edit, task, run, { environment: { packages, installer } }) {
    const context = { paths: [], packages, installed: installer !== "none", expressions: [], file: task.file };
    const alone = { ...task, needs: [] };
    const [scorecard, attempts] = [new _scorecard_js__WEBPACK_IMPORTED_MODULE_1__/* .Scorecard */ .H([alone]), new _attempts_js__WEBPACK_IMPORTED_MODULE_0__/* .Attempts */ .Z()];
    const steps = new Map();
    await run.observe([alone], {
        triesAddedCells: true,
        isWanted: (_, check) => attempts.isOpen(check),
        onPictures() { },
        async onObservation(_, check, seen, rerun, attempt) {
            const judged = await attempts.judge(check, { seen, rerun, context }, attempt);
            steps.set(check, [...(steps.get(check) ?? []), ...stepsOf(seen)]);
            if (judged)
                scorecard.enter(alone, check, judged.observation, judged.verdict);
        },
    }, edit);
    return scorecard.reportOn(alone).checks.map((report, index) => {
        const check = task.checks[index];
        return { check, report, steps: steps.get(check) ?? [] };
    });
}


/***/ }),

/***/ 52167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ checksPassedWithout)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31655);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8551);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29744);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44124);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5610);
/* harmony import */ var _run_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62766);
/* harmony import */ var _digests_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64135);
/* harmony import */ var _edited_run_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36329);
/* harmony import */ var _swaps_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98942);
// Finds the checks that do not test their task's answer: the solution passes them without it.











const exercises = new WeakMap();
function knownOf(manifest) {
    const known = exercises.get(manifest) ?? { passedWithout: new Map() };
    exercises.set(manifest, known);
    return known;
}
const DEPENDING_ON_MACHINE = ["timeout", "memory", "crashed", "over-budget"];
const failedAtLimit = ({ report, steps }) => !(0,_report_score_js__WEBPACK_IMPORTED_MODULE_10__/* .hasPassed */ .Pc)(report) && (DEPENDING_ON_MACHINE.includes(report.outcome) || steps.some(([, { stop }]) => stop));
/** Whether the whole solution passes, and needs at most half of the time wherever the guard ran out of it. */
const clearsLimits = (whole, stopped) => whole !== undefined &&
    (0,_report_score_js__WEBPACK_IMPORTED_MODULE_10__/* .hasPassed */ .Pc)(whole.report) &&
    stopped.steps.every(([name, { stop }]) => stop?.reason !== "time" ||
        whole.steps.every(([other, step]) => other !== name || step.stop || step.usage.seconds <= stop.limit / 2));
/**
 * A run may reach a limit because the answer is missing, as with an endless loop in the starter, or because the machine
 * is slow. So the whole solution must show that the machine is not, and then the run is repeated.
 */
async function passedWithin(edit, task, run, options) {
    // A check that is not reached here may be reached by a student.
    const tried = (files, checks) => (0,_edited_run_js__WEBPACK_IMPORTED_MODULE_8__/* .runEdited */ .F)(files, { ...task, checks, stopsAtFailure: false }, run, options);
    const first = await tried(edit, task.checks);
    const stopped = first.filter(failedAtLimit);
    if (stopped.length === 0)
        return (0,_edited_run_js__WEBPACK_IMPORTED_MODULE_8__/* .passedIn */ .e)(first);
    const checks = stopped.map(({ check }) => check);
    const whole = await tried([], checks);
    const unclear = stopped.find((each, index) => !clearsLimits(whole[index], each));
    if (unclear) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckerError */ .ux(`Follow-through could not test whether a check of the task ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(task.id)} needs its answer. Without ` +
            "the answer the solution reaches a limit, and with it the solution fails or takes more than half of " +
            "the time. Try again when the machine is less busy, raise `limits`, or set `follow-through: 0%` on that task.");
    }
    return (0,_edited_run_js__WEBPACK_IMPORTED_MODULE_8__/* .passedIn */ .e)([...first, ...(await tried(edit, checks))]);
}
/**
 * No student's code is in this run, so its result is kept for later commands. The cache is as safe from students as
 * the packages in it are. A run that had the network is not kept, since it may end otherwise next time.
 */
async function passedBySolution(edit, task, run, options) {
    const { manifest, environment } = options;
    const { version, packages, requirements } = environment;
    const known = knownOf(manifest);
    known.digest ??= (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)([
        (0,_digests_js__WEBPACK_IMPORTED_MODULE_7__/* .checkerDigest */ .Ql)(),
        (0,_digests_js__WEBPACK_IMPORTED_MODULE_7__/* .manifestDigest */ .It)(manifest),
        (0,_digests_js__WEBPACK_IMPORTED_MODULE_7__/* .copyDigest */ .C8)(manifest.folder, options),
        [version, packages, requirements],
    ]);
    // `verify` also runs tasks whose checks it has changed, so the manifest's files do not tell all of a task.
    const checks = JSON.stringify(task.checks, (key, value) => key === "origin" ? undefined : typeof value === "bigint" ? `${value}n` : value);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_base_locations_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .nF)(), "follow-through", (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)([known.digest, task.id, checks, edit]));
    const stored = (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .readStored */ .CL)(path);
    if (stored?.length === task.checks.length)
        return task.checks.filter((_, index) => stored[index] !== false);
    const passed = await passedWithin(edit, task, run, options);
    if (!manifest.network)
        (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .storeIfPossible */ .Sb)(path, JSON.stringify(task.checks.map((check) => passed.includes(check))));
    return passed;
}
/** The task's checks that the solution passes although its answer to this task is taken out. They do not test that answer. */
function checksPassedWithout(task, standIn, options) {
    const { manifest, folder, keepOut = [] } = options;
    const { passedWithout } = knownOf(manifest);
    const find = async () => {
        const others = (folder === manifest.folder ? keepOut : [...keepOut, folder]).map(_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realLocation */ .EQ);
        const ofExercise = {
            ...options,
            folder: manifest.folder,
            keepOut: others,
            withSolution: true,
            exhibits: false,
        };
        // Nothing would be known of a check that the deadline kept from running.
        const run = new _run_run_js__WEBPACK_IMPORTED_MODULE_6__/* .SubmissionRun */ .e({ ...ofExercise, manifest: { ...manifest, deadline: Infinity } });
        const text = await run.withProbe(async (ask) => (0,_swaps_js__WEBPACK_IMPORTED_MODULE_9__/* .solutionWithout */ .yt)(task, standIn, await (0,_swaps_js__WEBPACK_IMPORTED_MODULE_9__/* .swappingFor */ .rj)(manifest, ask)));
        if (text !== undefined)
            return passedBySolution([{ file: task.file ?? "", text }], task, run, ofExercise);
        if (standIn === "starter")
            return checksPassedWithout(task, "nothing", options);
        // The answer cannot be taken out, so nothing shows that a check needs it.
        return task.checks;
    };
    const key = `${standIn} ${task.id}`;
    const passed = passedWithout.get(key) ?? find();
    passedWithout.set(key, passed);
    // A fault, such as a full disk, must not stay for the students who come later.
    passed.catch(() => passedWithout.delete(key));
    return passed;
}


/***/ }),

/***/ 59275:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ SolvedAnswers),
/* harmony export */   s: () => (/* binding */ answerNamesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _base_markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2708);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83688);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44124);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94703);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7502);
/* harmony import */ var _run_submission_named_cells_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(79693);
/* harmony import */ var _run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(21267);
// The answers in `solution/`, and what stands in their place in the starter.











const answerNamesIn = (tasks, file) => [
    ...new Set(tasks.flatMap((task) => (task.file === file ? task.answer.map(({ name }) => name) : []))),
];
/** What a master file hands out of an answer, without the placeholders. Without markers, all of it is answer. */
function unmarked(source = "") {
    const rest = (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutRegions */ .kn)(source).replace(/^.*#\s*SOLUTION\b.*$/gm, "");
    return rest === source ? "" : rest;
}
class SolvedAnswers {
    #manifest;
    #texts = new Map();
    /** By file and answer, the variables that the answer's cells set or change. */
    #changes = new Map();
    constructor(manifest) {
        this.#manifest = manifest;
    }
    /** Throws a `UsageError` for an `answer` that the solution does not have. */
    static async read(manifest, ask) {
        const solved = new SolvedAnswers(manifest);
        const answers = manifest.tasks.flatMap(({ file = "", answer }) => answer.map((each) => ({ ...each, file })));
        const sources = answers.map(({ file, name }) => solved.notebook(file)
            ? solved.cellsNamed(file, name).map(({ source }) => source)
            : [solved.script(file) ?? ""]);
        const { changedNames = [] } = await ask({ op: "changed-names", sources: sources.flat() });
        for (const [index, { file, name, origin }] of answers.entries()) {
            const changed = changedNames.splice(0, sources[index]?.length).flat();
            const problem = solved.#problemWith(file, name, changed);
            if (problem)
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${origin}: ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .shownPath */ .pS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ, file))} ${problem}`);
            solved.#changes.set(JSON.stringify([file, name]), changed);
        }
        return solved;
    }
    #problemWith(file, name, changed) {
        const cells = this.notebook(file);
        if (!cells && this.script(file) === undefined)
            return "is missing or cannot be read, and this `answer` is in it.";
        if (!cells)
            return changed.includes(name) ? undefined : `does not define ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(name)} at its top level.`;
        const named = cells.filter((cell) => cell.isCode && (0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_10__/* .hasName */ .cP)(cell, name));
        if (named.length > 1)
            return `has ${named.length} cells named ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(name)}. Give each a name, and list those.`;
        return (0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_10__/* .findCell */ .u3)(cells, name)?.isCode ? undefined : `has no code cell with the tag or id ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(name)}.`;
    }
    #textAt(path) {
        if ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .isNotebook */ .Aj)(path))
            return undefined;
        try {
            if (!this.#texts.has(path))
                this.#texts.set(path, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#manifest.folder, path)));
        }
        catch {
            return undefined;
        }
        return this.#texts.get(path);
    }
    script(file) {
        return this.#textAt(`${_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ}/${file}`);
    }
    notebook(file) {
        return (0,_run_submission_named_cells_js__WEBPACK_IMPORTED_MODULE_9__/* .instructorsNotebook */ .Iy)(this.#manifest, `${_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ}/${file}`);
    }
    /** Code cells only. */
    cellsNamed(file, name) {
        const given = (0,_run_submission_named_cells_js__WEBPACK_IMPORTED_MODULE_9__/* .instructorsNotebook */ .Iy)(this.#manifest, file);
        return (0,_run_submission_named_cells_js__WEBPACK_IMPORTED_MODULE_9__/* .coveredCells */ .ST)(this.notebook(file) ?? [], name, given).filter(({ isCode }) => isCode);
    }
    changedBy(file, name) {
        return this.#changes.get(JSON.stringify([file, name])) ?? [];
    }
    /** The Python of the task's checks. Of its test files, only the names that they import from `file` are given. */
    checkingCode({ checks }, file) {
        const { folder } = this.#manifest;
        const paths = checks.flatMap((check) => (0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_7__/* .kindOf */ .I)(check).testPaths?.(check) ?? []);
        const filesAt = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), { throwIfNoEntry: false })?.isDirectory() ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder, path) : [path];
        const tests = paths
            .flatMap(filesAt)
            .filter(_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .isTestCode */ .MH)
            .map((path) => this.#textAt(path));
        const module = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.parse(file).name.replace(/\W/g, "_");
        const use = new RegExp(String.raw `\b${module}(?:\.(\w+)| +import +(?:\(([^)]*)|(.*)))`, "g");
        const imported = [...tests.join("\n").matchAll(use)].flatMap(([, ...names]) => names.join(" ").match(/\w+/g) ?? []);
        return [...checks.flatMap(_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_7__/* .pythonOf */ .we).map(({ source }) => source), ...imported];
    }
    starterScript(file) {
        return this.#textAt(file) ?? unmarked(this.script(file));
    }
    starterCell(file, name) {
        const starter = (0,_run_submission_named_cells_js__WEBPACK_IMPORTED_MODULE_9__/* .instructorsNotebook */ .Iy)(this.#manifest, file);
        return starter
            ? ((0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_10__/* .findCell */ .u3)(starter, name)?.source ?? "")
            : unmarked((0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_10__/* .findCell */ .u3)(this.notebook(file) ?? [], name)?.source);
    }
}


/***/ }),

/***/ 98942:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rj: () => (/* binding */ swappingFor),
/* harmony export */   vY: () => (/* binding */ withAllAnswers),
/* harmony export */   xJ: () => (/* binding */ withSolvedAnswers),
/* harmony export */   yt: () => (/* binding */ solutionWithout)
/* harmony export */ });
/* harmony import */ var _run_submission_named_cells_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79693);
/* harmony import */ var _run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21267);
/* harmony import */ var _solution_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59275);



const solvedAnswers = new WeakMap();
/** Throws a `UsageError` for an `answer` that the solution does not have. */
async function swappingFor(manifest, ask) {
    const solved = solvedAnswers.get(manifest) ?? _solution_js__WEBPACK_IMPORTED_MODULE_2__/* .SolvedAnswers */ .d.read(manifest, ask);
    solvedAnswers.set(manifest, solved);
    return { solved: await solved, ask, tasks: manifest.tasks };
}
/** Comments, `pass`, `...` and `raise NotImplementedError` are no work. */
const hasWork = (source) => /^(?!\s*(#|$|pass\b|\.\.\.|raise NotImplementedError))/m.test(source);
const overlap = (some, others) => some.some((item) => others.includes(item));
const sourcesOf = (cells) => cells.filter(_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_1__/* .isRunnable */ .iU).map(({ source }) => source);
const isBelow = (cells, others) => cells.some(({ cell }) => others.some((other) => cell > other.cell));
/** Whether the solution's cells of `name` would do some of the task's work: they are its own too, or rework its results. */
function doesWorkOf(task, name, solved, alsoSets = []) {
    const { file = "" } = task;
    const ownNames = (0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)([task], file);
    const cells = solved.cellsNamed(file, name);
    const own = ownNames.flatMap((each) => solved.cellsNamed(file, each));
    const results = [...alsoSets, ...ownNames.flatMap((each) => solved.changedBy(file, each))];
    return overlap(cells, own) || (isBelow(cells, own) && overlap(solved.changedBy(file, name), results));
}
/** The answers that can be taken from the solution while the task's own code stays the student's, in its place. */
async function apartFrom(names, { task, run, solved, ask }) {
    const { file = "" } = task;
    const ownNames = (0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)([task], file);
    const own = ownNames.flatMap((name) => run.cellsNamed(file, name));
    const { changedNames = [] } = await ask({ op: "changed-names", sources: sourcesOf(own) });
    const isMoved = (name) => ownNames.some((ownName) => {
        const [cells, ownCells] = [run.cellsNamed(file, name), run.cellsNamed(file, ownName)];
        const belongsBelow = isBelow(solved.cellsNamed(file, name), solved.cellsNamed(file, ownName));
        return belongsBelow ? isBelow(ownCells, cells) : isBelow(cells, ownCells);
    });
    return names.filter((name) => !overlap(run.cellsNamed(file, name), own) &&
        !isMoved(name) &&
        !doesWorkOf(task, name, solved, changedNames.flat()));
}
/**
 * The new text of each cell that is exchanged. Of the student's, the imports and functions stay, since their later
 * answers may use them. In the solution's, the helpers get private names, so that they stand in for no missing ones.
 */
async function exchangedTexts(file, names, { task, run, solved, ask, tasks }) {
    const [{ cells = [] }, solution = []] = [run.files.read(file), solved.notebook(file)];
    const ofSolution = (answers) => answers.flatMap((name) => solved.cellsNamed(file, name));
    const replaced = names.flatMap((name) => run.cellsNamed(file, name)).filter(_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_1__/* .isRunnable */ .iU);
    const taken = solution.filter((cell) => (0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_1__/* .isRunnable */ .iU)(cell) && ofSolution(names).includes(cell));
    const own = (0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)([task], file).flatMap((name) => run.cellsNamed(file, name));
    const answers = ofSolution((0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)(tasks, file));
    const given = sourcesOf(solution.filter((cell) => !answers.includes(cell)));
    const checked = tasks.filter((each) => overlap((0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)([each], file), names));
    const reply = await ask({
        op: "swap-cells",
        replaced: sourcesOf(replaced),
        above: sourcesOf(cells.filter((cell) => !replaced.includes(cell) && !own.includes(cell) && !isBelow([cell], own))),
        taken: sourcesOf(taken),
        beside: sourcesOf(solution.filter((cell) => !taken.includes(cell) && isBelow(taken, [cell]))),
        given: [
            ...names.map((name) => solved.starterCell(file, name)),
            ...sourcesOf(cells).filter((source) => given.includes(source)),
        ],
        checks: checked.flatMap((each) => solved.checkingCode(each, file)),
        ownChecks: solved.checkingCode(task, file),
        ownResults: (0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)([task], file).flatMap((name) => solved.changedBy(file, name)),
    });
    const texts = [...(reply.tools ?? []), ...(reply.taken ?? [])];
    return new Map([...replaced, ...taken].map((cell, index) => [cell, texts[index]]));
}
/** A deleted answer returns above the next cell that the student still has. */
async function withSolvedCells(file, names, swap) {
    const { run, solved } = swap;
    const { cells = [] } = run.files.read(file);
    const replaced = new Set(names.flatMap((name) => run.cellsNamed(file, name)));
    const texts = await exchangedTexts(file, names, swap);
    const places = new Map();
    for (const name of names) {
        const taken = solved.cellsNamed(file, name);
        const following = solved.notebook(file)?.slice(taken.at(-1)?.cell) ?? [];
        const copyOf = (given) => cells.find((cell) => (0,_run_submission_named_cells_js__WEBPACK_IMPORTED_MODULE_0__/* .isCopyOf */ .h8)(cell, given));
        const place = run.cellsNamed(file, name)[0] ?? following.map(copyOf).find(Boolean);
        for (const cell of taken)
            places.set(cell, place);
    }
    const above = (place) => [...places]
        .flatMap(([cell, its]) => (its === place ? { ...cell, source: texts.get(cell) ?? "" } : []))
        .sort((a, b) => a.cell - b.cell);
    const inPlaceOf = (cell) => {
        if (!replaced.has(cell))
            return [...above(cell), cell];
        const source = texts.get(cell);
        const kept = source ? [{ ...cell, source, id: undefined, gradeId: undefined, tags: [] }] : [];
        return [...kept, ...above(cell)];
    };
    return [...cells.flatMap(inPlaceOf), ...above()];
}
async function swappedFile(file, names, swap) {
    const { task, run, solved, ask, tasks } = swap;
    if (solved.notebook(file)) {
        const taken = file === task.file ? await apartFrom(names, swap) : names;
        const canSwap = taken.length > 0 && run.files.read(file).cells;
        return canSwap ? (0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_1__/* .notebookText */ .JJ)(await withSolvedCells(file, taken, swap)) : undefined;
    }
    const { swapped } = await ask({
        op: "swap-answers",
        script: run.files.read(file).text ?? "",
        donor: solved.script(file) ?? "",
        answers: (0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)(tasks, file),
        own: (0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)([task], file),
        taken: names,
    });
    return swapped;
}
/** The submission with the answers of `others` from the solution. Empty if `task` has nothing to gain. */
async function withSolvedAnswers(others, swap) {
    const { task, run, solved } = swap;
    const { file: ownFile = "" } = task;
    const isBegun = (name) => run.cellsNamed(ownFile, name).some((cell) => (0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_1__/* .isRunnable */ .iU)(cell) && hasWork(cell.source));
    if (run.files.read(ownFile).obstacle)
        return [];
    if (solved.notebook(ownFile) && !(0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)([task], ownFile).some(isBegun))
        return [];
    return withAnswersOf(others, swap);
}
/** The submission with every answer from the solution, each taken as for another task's sake. */
function withAllAnswers(swapping, run) {
    const { tasks } = swapping;
    const task = { ...tasks[0], file: undefined, answer: [], checks: [] };
    const answered = tasks.filter(({ answer }) => answer.length > 0);
    return withAnswersOf(answered, { ...swapping, task, run });
}
async function withAnswersOf(others, swap) {
    const edit = [];
    for (const file of new Set(others.flatMap((other) => other.file ?? []))) {
        const text = await swappedFile(file, (0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)(others, file), swap);
        if (text !== undefined)
            edit.push({ file, text });
    }
    return edit;
}
/** The solution's file without the task's answer. Nothing if the starter has nothing there. */
async function solutionWithout(task, standIn, { solved, ask, tasks }) {
    const { file = "" } = task;
    const own = (0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)([task], file);
    if (!solved.notebook(file)) {
        const starter = standIn === "starter" ? solved.starterScript(file) : "";
        if (standIn === "starter" && !hasWork(starter))
            return undefined;
        const { swapped } = await ask({
            op: "swap-answers",
            script: solved.script(file) ?? "",
            donor: own.map((name) => `${name} = ...\n`).join("") + starter,
            answers: (0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)(tasks, file),
            own: [],
            taken: own,
            goesOn: true,
        });
        return swapped;
    }
    const texts = new Map();
    for (const name of (0,_solution_js__WEBPACK_IMPORTED_MODULE_2__/* .answerNamesIn */ .s)(tasks, file).filter((each) => doesWorkOf(task, each, solved)))
        for (const cell of solved.cellsNamed(file, name))
            texts.set(cell, "");
    if (standIn === "starter") {
        for (const name of own)
            texts.set(solved.cellsNamed(file, name)[0], solved.starterCell(file, name));
        if (![...texts.values()].some(hasWork))
            return undefined;
    }
    return (0,_run_submission_notebook_js__WEBPACK_IMPORTED_MODULE_1__/* .notebookText */ .JJ)(solved.notebook(file)?.map((cell) => ({ ...cell, source: texts.get(cell) ?? cell.source })) ?? []);
}


/***/ })

};
