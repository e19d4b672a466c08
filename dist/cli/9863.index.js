export const id = 9863;
export const ids = [9863];
export const modules = {

/***/ 64135:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ copyDigest),
/* harmony export */   It: () => (/* binding */ manifestDigest),
/* harmony export */   Ql: () => (/* binding */ checkerDigest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78547);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31655);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29744);
/* harmony import */ var _run_scratch_layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58214);
/* harmony import */ var _run_scratch_plan_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(55703);
// Hashes of what a result depends on, which tell whether a stored one still holds.








const EXECUTABLE = 0o100;
/** A hash of what the scratch copy of `folder` would hold. Files from outside `owner` count by name alone. */
function copyDigest(folder, { manifest, keepOut = [] }, owner = folder) {
    const contentOf = (item) => item.kind === "file"
        ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(owner, item.from) && [(0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .contentDigest */ .e)(item.from), item.mode & EXECUTABLE]
        : item;
    try {
        const { common, hidden } = (0,_run_scratch_plan_js__WEBPACK_IMPORTED_MODULE_7__/* .planScratch */ .S)(folder, manifest, keepOut);
        return (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_5__/* .digestOf */ .ol)([common, ...hidden.values()].map((layout) => [...layout].map(([path, item]) => [path, contentOf(item)])));
    }
    catch (error) {
        if (error instanceof _run_scratch_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .TooLarge */ .MF)
            return error.message;
        throw error;
    }
}
/** Two commits of the checker can carry one version number. */
function checkerDigest() {
    const code = (0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .contentDigest */ .e)((0,_base_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .shippedPath */ .xd)("."), (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) !== "__pycache__");
    return `${_base_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .checkerVersion */ .gh}+${code.slice(0, 8)}`;
}
const manifestDigest = ({ folder, privateFiles }) => (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_5__/* .digestOf */ .ol)(privateFiles.map((path) => (0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .contentDigest */ .e)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path)))));


/***/ }),

/***/ 79863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ checksPassedWithout),
  checksThatFollowThrough: () => (/* binding */ checksThatFollowThrough),
  S: () => (/* binding */ requireSolvedAnswers)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/locations.js
var locations = __webpack_require__(31655);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var base_stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/run/run.js + 8 modules
var run_run = __webpack_require__(62766);
// EXTERNAL MODULE: ./.compiled/check/attempts.js
var check_attempts = __webpack_require__(79210);
// EXTERNAL MODULE: ./.compiled/check/digests.js
var digests = __webpack_require__(64135);
// EXTERNAL MODULE: ./.compiled/check/scorecard.js
var check_scorecard = __webpack_require__(34754);
// EXTERNAL MODULE: ./.compiled/check/follow-through/rules.js
var rules = __webpack_require__(61189);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var base_files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/base/markers.js
var markers = __webpack_require__(2708);
// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/run/submission/named-cells.js
var named_cells = __webpack_require__(79693);
// EXTERNAL MODULE: ./.compiled/run/submission/notebook.js
var notebook = __webpack_require__(21267);
;// CONCATENATED MODULE: ./.compiled/check/follow-through/solution.js
// The answers in `solution/`, and what stands in their place in the starter.









const answerNamesIn = (tasks, file) => [
    ...new Set(tasks.flatMap((task) => (task.file === file ? task.answer.map(({ name }) => name) : []))),
];
/** What a master file hands out of an answer, without the placeholders. Without markers, all of it is answer. */
function unmarked(source = "") {
    const rest = (0,markers/* withoutRegions */.kn)(source).replace(/^.*#\s*SOLUTION\b.*$/gm, "");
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
                throw new errors/* UsageError */.eb(`${origin}: ${(0,manifest_errors/* shownPath */.pS)((0,external_node_path_.join)(manifest.folder, manifest_manifest/* SOLUTION */.iZ, file))} ${problem}`);
            solved.#changes.set(JSON.stringify([file, name]), changed);
        }
        return solved;
    }
    #problemWith(file, name, changed) {
        const cells = this.notebook(file);
        if (!cells && this.script(file) === undefined)
            return "is missing or cannot be read, and this `answer` is in it.";
        if (!cells)
            return changed.includes(name) ? undefined : `does not define ${(0,manifest_errors/* quoted */.TL)(name)} at its top level.`;
        const named = cells.filter((cell) => cell.isCode && (0,notebook/* hasName */.cP)(cell, name));
        if (named.length > 1)
            return `has ${named.length} cells named ${(0,manifest_errors/* quoted */.TL)(name)}. Give each a name, and list those.`;
        return (0,notebook/* findCell */.u3)(cells, name)?.isCode ? undefined : `has no code cell with the tag or id ${(0,manifest_errors/* quoted */.TL)(name)}.`;
    }
    #textAt(path) {
        if ((0,manifest_manifest/* isNotebook */.Aj)(path))
            return undefined;
        try {
            if (!this.#texts.has(path))
                this.#texts.set(path, (0,base_text/* readText */.yR)((0,external_node_path_.join)(this.#manifest.folder, path)));
        }
        catch {
            return undefined;
        }
        return this.#texts.get(path);
    }
    script(file) {
        return this.#textAt(`${manifest_manifest/* SOLUTION */.iZ}/${file}`);
    }
    notebook(file) {
        return (0,named_cells/* instructorsNotebook */.Iy)(this.#manifest, `${manifest_manifest/* SOLUTION */.iZ}/${file}`);
    }
    /** Code cells only. */
    cellsNamed(file, name) {
        const given = (0,named_cells/* instructorsNotebook */.Iy)(this.#manifest, file);
        return (0,named_cells/* coveredCells */.ST)(this.notebook(file) ?? [], name, given).filter(({ isCode }) => isCode);
    }
    changedBy(file, name) {
        return this.#changes.get(JSON.stringify([file, name])) ?? [];
    }
    starterScript(file) {
        return this.#textAt(file) ?? unmarked(this.script(file));
    }
    starterCell(file, name) {
        const starter = (0,named_cells/* instructorsNotebook */.Iy)(this.#manifest, file);
        return starter
            ? ((0,notebook/* findCell */.u3)(starter, name)?.source ?? "")
            : unmarked((0,notebook/* findCell */.u3)(this.notebook(file) ?? [], name)?.source);
    }
    /** The edit that turns the starter's code into the solution's. */
    asEdit() {
        const files = (0,base_files/* filesIn */.nG)((0,external_node_path_.join)(this.#manifest.folder, manifest_manifest/* SOLUTION */.iZ)).filter((file) => (0,manifest_manifest/* isCode */._m)(file) || this.notebook(file));
        return files.flatMap((file) => {
            const cells = this.notebook(file);
            const text = cells ? (0,notebook/* notebookText */.JJ)(cells) : this.script(file);
            return text === undefined ? [] : { file, text };
        });
    }
}

// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 8 modules
var table = __webpack_require__(94703);
;// CONCATENATED MODULE: ./.compiled/check/follow-through/swaps.js
// The edits behind follow-through: a submission with answers of the solution, and the solution without one answer.




/** Comments, `pass`, `...` and `raise NotImplementedError` are no work. */
const hasWork = (source) => /^(?!\s*(#|$|pass\b|\.\.\.|raise NotImplementedError))/m.test(source);
const overlap = (some, others) => some.some((item) => others.includes(item));
const sourcesOf = (cells) => cells.filter(notebook/* isRunnable */.iU).map(({ source }) => source);
const isBelow = (cells, others) => cells.some(({ cell }) => others.some((other) => cell > other.cell));
/** Whether the solution's cells of `name` would do some of the task's work: they are its own too, or rework its results. */
function doesWorkOf(task, name, solved, alsoSets = []) {
    const { file = "" } = task;
    const ownNames = answerNamesIn([task], file);
    const cells = solved.cellsNamed(file, name);
    const own = ownNames.flatMap((each) => solved.cellsNamed(file, each));
    const results = [...alsoSets, ...ownNames.flatMap((each) => solved.changedBy(file, each))];
    return overlap(cells, own) || (isBelow(cells, own) && overlap(solved.changedBy(file, name), results));
}
/** The answers that can be taken from the solution while the task's own code stays the student's, in its place. */
async function apartFrom(names, { task, run, solved, ask }) {
    const { file = "" } = task;
    const ownNames = answerNamesIn([task], file);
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
    const replaced = names.flatMap((name) => run.cellsNamed(file, name)).filter(notebook/* isRunnable */.iU);
    const taken = solution.filter((cell) => (0,notebook/* isRunnable */.iU)(cell) && ofSolution(names).includes(cell));
    const own = answerNamesIn([task], file).flatMap((name) => run.cellsNamed(file, name));
    const answers = ofSolution(answerNamesIn(tasks, file));
    const given = sourcesOf(solution.filter((cell) => !answers.includes(cell)));
    const checked = tasks.filter((each) => each === task || overlap(answerNamesIn([each], file), names));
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
        checks: checked.flatMap(({ checks }) => checks.flatMap(table/* pythonOf */.we).map(({ source }) => source)),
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
        const copyOf = (given) => cells.find((cell) => (0,named_cells/* isCopyOf */.h8)(cell, given));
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
        return canSwap ? (0,notebook/* notebookText */.JJ)(await withSolvedCells(file, taken, swap)) : undefined;
    }
    const { swapped } = await ask({
        op: "swap-answers",
        script: run.files.read(file).text ?? "",
        donor: solved.script(file) ?? "",
        answers: answerNamesIn(tasks, file),
        own: answerNamesIn([task], file),
        taken: names,
    });
    return swapped;
}
/** The submission with the answers of `others` from the solution. Empty if `task` has nothing to gain. */
async function withSolvedAnswers(others, swap) {
    const { task, run, solved } = swap;
    const { file: ownFile = "" } = task;
    const isBegun = (name) => run.cellsNamed(ownFile, name).some((cell) => (0,notebook/* isRunnable */.iU)(cell) && hasWork(cell.source));
    if (run.files.read(ownFile).obstacle)
        return [];
    if (solved.notebook(ownFile) && !answerNamesIn([task], ownFile).some(isBegun))
        return [];
    const edit = [];
    for (const file of new Set(others.flatMap((other) => other.file ?? []))) {
        const text = await swappedFile(file, answerNamesIn(others, file), swap);
        if (text !== undefined)
            edit.push({ file, text });
    }
    return edit;
}
async function fileWithout(task, standIn, { solved, ask, tasks }) {
    const { file = "" } = task;
    const own = answerNamesIn([task], file);
    if (!solved.notebook(file)) {
        const starter = standIn === "starter" ? solved.starterScript(file) : "";
        if (standIn === "starter" && !hasWork(starter))
            return undefined;
        const { swapped } = await ask({
            op: "swap-answers",
            script: solved.script(file) ?? "",
            donor: own.map((name) => `${name} = ...\n`).join("") + starter,
            answers: answerNamesIn(tasks, file),
            own: [],
            taken: own,
            goesOn: true,
        });
        return swapped;
    }
    const texts = new Map();
    for (const name of answerNamesIn(tasks, file).filter((each) => doesWorkOf(task, each, solved)))
        for (const cell of solved.cellsNamed(file, name))
            texts.set(cell, "");
    if (standIn === "starter") {
        for (const name of own)
            texts.set(solved.cellsNamed(file, name)[0], solved.starterCell(file, name));
        if (![...texts.values()].some(hasWork))
            return undefined;
    }
    return (0,notebook/* notebookText */.JJ)(solved.notebook(file)?.map((cell) => ({ ...cell, source: texts.get(cell) ?? cell.source })) ?? []);
}
/** The solution without the task's answer, as an edit of the starter. Empty if the starter has nothing there. */
async function solutionWithout(task, standIn, swapping) {
    const text = await fileWithout(task, standIn, swapping);
    if (text === undefined)
        return [];
    return [
        ...swapping.solved.asEdit().filter(({ file }) => file !== task.file),
        { file: task.file ?? "", text },
    ];
}

;// CONCATENATED MODULE: ./.compiled/check/follow-through/trials.js
// Runs failed checks again with other tasks' answers from the solution. Only pass or fail leaves this file.












const exercises = new WeakMap();
function knownOf(manifest) {
    const known = exercises.get(manifest) ?? { passedWithout: new Map() };
    exercises.set(manifest, known);
    return known;
}
async function swappingFor(manifest, ask) {
    const known = knownOf(manifest);
    known.solved ??= SolvedAnswers.read(manifest, ask);
    return { solved: await known.solved, ask, tasks: manifest.tasks };
}
const DEPENDING_ON_MACHINE = ["timeout", "memory", "crashed", "over-budget"];
const wasStopped = ({ step, loading }) => [step, loading?.import, ...(loading?.cells ?? [])].some((each) => each?.stop);
/** The edited code gets a process and a scratch folder of its own, and both are gone afterwards. */
async function runEdited(edit, task, run, options) {
    const { packages, installer } = options.environment;
    const context = { paths: [], packages, installed: installer !== "none", expressions: [], file: task.file };
    const alone = { ...task, needs: [] };
    const [scorecard, attempts] = [new check_scorecard/* Scorecard */.H([alone]), new check_attempts/* Attempts */.Z()];
    let isRepeatable = !options.manifest.network;
    await run.observe([alone], {
        triesAddedCells: true,
        isWanted: (_, check) => attempts.isOpen(check),
        onPictures() { },
        async onObservation(_, check, seen, rerun, attempt) {
            const judged = await attempts.judge(check, { seen, rerun, context }, attempt);
            isRepeatable &&=
                !wasStopped(seen) && !(judged && DEPENDING_ON_MACHINE.includes(judged.verdict.outcome));
            if (judged)
                scorecard.enter(alone, check, judged.observation, judged.verdict);
        },
    }, edit);
    const results = scorecard.reportOn(alone).checks;
    const passed = task.checks.filter((_, index) => results[index] && (0,score/* hasPassed */.Pc)(results[index]));
    return { passed, isRepeatable };
}
/**
 * No student's code is in this run, so its result is kept for later commands. The cache is as safe from students as
 * the packages in it are. A run that reached a limit or had the network is not kept, since it may end otherwise next time.
 */
async function passedBySolution(edit, task, run, options) {
    const { manifest, environment } = options;
    const { version, packages, requirements } = environment;
    const known = knownOf(manifest);
    known.digest ??= (0,base_stored/* digestOf */.ol)([
        (0,digests/* checkerDigest */.Ql)(),
        (0,digests/* manifestDigest */.It)(manifest),
        (0,digests/* copyDigest */.C8)(manifest.folder, options),
        [version, packages, requirements],
    ]);
    // `verify` also runs tasks whose checks it has changed, so the manifest's files do not tell all of a task.
    const checks = JSON.stringify(task.checks, (key, value) => key === "origin" ? undefined : typeof value === "bigint" ? `${value}n` : value);
    const path = (0,external_node_path_.join)((0,locations/* cacheFolder */.nF)(), "follow-through", (0,base_stored/* digestOf */.ol)([known.digest, task.id, checks, edit]));
    const stored = (0,base_stored/* readStored */.CL)(path);
    if (stored?.length === task.checks.length)
        return task.checks.filter((_, index) => stored[index] !== false);
    const { passed, isRepeatable } = await runEdited(edit, task, run, options);
    if (isRepeatable)
        (0,base_stored/* storeIfPossible */.Sb)(path, JSON.stringify(task.checks.map((check) => passed.includes(check))));
    return passed;
}
/** The task's checks that the solution passes although its answer to this task is taken out. They do not test that answer. */
function checksPassedWithout(task, standIn, options) {
    const { manifest, folder, keepOut = [] } = options;
    const { passedWithout } = knownOf(manifest);
    const find = async () => {
        const others = (folder === manifest.folder ? keepOut : [...keepOut, folder]).map(paths/* realLocation */.EQ);
        const ofExercise = { ...options, folder: manifest.folder, keepOut: others, exhibits: false };
        const run = new run_run/* SubmissionRun */.e(ofExercise);
        const edit = await run.withProbe(async (ask) => solutionWithout(task, standIn, await swappingFor(manifest, ask)));
        if (edit.length > 0)
            return passedBySolution(edit, task, run, ofExercise);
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
/** Throws a `UsageError` for an `answer` that the solution does not have. */
async function requireSolvedAnswers(options) {
    await new run_run/* SubmissionRun */.e(options).withProbe((ask) => swappingFor(options.manifest, ask));
}
/** The failed checks that are right, given the other tasks' right answers. Those not tried within the deadline are missing. */
async function checksThatFollowThrough(graded, run, options) {
    const { manifest } = options;
    const lost = graded.filter(rules/* hasLostAnswer */.ZX).map(({ task }) => task);
    const othersThan = (task) => lost.filter((other) => other !== task);
    const open = graded.filter((each) => (0,rules/* checksToRetry */.pc)(each, graded).length > 0 && othersThan(each.task).length > 0);
    const passed = [];
    if (open.length === 0)
        return { passed, isCutShort: false };
    const edits = await run.withProbe(async (ask) => {
        const swapping = await swappingFor(manifest, ask);
        const found = [];
        for (const { task } of open)
            found.push(await withSolvedAnswers(othersThan(task), { ...swapping, task, run }));
        return found;
    });
    let secondsLeft = manifest.deadline;
    for (const [index, each] of open.entries()) {
        const [{ task }, edit = []] = [each, edits[index]];
        if (edit.length === 0)
            continue;
        if (secondsLeft <= 0)
            return { passed, isCutShort: true };
        const began = performance.now();
        const retried = { ...task, checks: (0,rules/* checksToRetry */.pc)(each, graded) };
        let { passed: earning } = await runEdited(edit, retried, run, options);
        secondsLeft -= (performance.now() - began) / 1000;
        for (const standIn of ["nothing", "starter"]) {
            const unearned = earning.length > 0 ? await checksPassedWithout(task, standIn, options) : [];
            earning = earning.filter((check) => (0,rules/* judgesResult */.kZ)(check) && !unearned.includes(check));
        }
        passed.push(...earning);
    }
    return { passed, isCutShort: false };
}


/***/ })

};
