export const id = 4416;
export const ids = [4416];
export const modules = {

/***/ 21107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ importComment),
/* harmony export */   z: () => (/* binding */ idFor)
/* harmony export */ });
// What the manifests of all imports have in common.
const importComment = (heading, notes) => [` ${heading}`, ...notes.map((note) => ` - ${note}`)].join("\n");
/** `stem`, with a number if it is `taken`. The result is added to `taken`. */
function idFor(stem, taken) {
    let id = stem;
    for (let count = 2; taken.has(id); count++)
        id = `${stem}-${count}`;
    taken.add(id);
    return id;
}


/***/ }),

/***/ 52265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ unclearOwners),
/* harmony export */   v: () => (/* binding */ flaggedOwners)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44124);
// The flags that say whose a file is, where the source does not.




/** The owner of each file that a flag names, by its path from `folder` or from the current folder. */
function flaggedOwners(folder, files, options) {
    const owners = new Map();
    const flags = [
        ["--student-file", "student", options.studentFile],
        ["--protect", "instructor", options.protect],
    ];
    for (const [flag, owner, paths = []] of flags) {
        for (const given of paths) {
            const readings = [
                ...((0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(given) ? [] : [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given.replaceAll("\\", "/")).replace(/\/$/, "")]),
                ...((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(given)) ? [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .portablePath */ .T9)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(given))] : []),
            ];
            const named = readings
                .map((path) => files.filter((file) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtOrBelow */ .a5)(file, path)))
                .find((found) => found.length > 0);
            if (!named)
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${flag}: ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .shownPath */ .pS)(folder)} has no ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(given)} beside its tests.`);
            const twice = named.find((file) => (owners.get(file) ?? owner) !== owner);
            if (twice)
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Both --student-file and --protect name ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(twice)}. Leave one out.`);
            for (const file of named)
                owners.set(file, owner);
        }
    }
    return owners;
}
/** `doubts` hold a clause for each file. */
function unclearOwners(doubts) {
    const lines = [...doubts].flatMap(([file, doubt]) => {
        const path = /^[\w./-]+$/.test(file) ? file : JSON.stringify(file);
        return [
            `It is not clear who writes ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(file)}: ${doubt}.`,
            `  If students do, add --student-file ${path}. Their own copy is then graded.`,
            `  If it is given to them, add --protect ${path}. Yours then takes the place of theirs.`,
        ];
    });
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(lines.join("\n"));
}


/***/ }),

/***/ 95210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hb: () => (/* binding */ passesOf),
/* harmony export */   ST: () => (/* binding */ tryRepository),
/* harmony export */   g1: () => (/* binding */ Rehearsal),
/* harmony export */   uw: () => (/* binding */ scoreOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(97240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29744);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85661);
/* harmony import */ var _check_submission_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92442);
/* harmony import */ var _environment_prepare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22979);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44124);
/* harmony import */ var _manifest_load_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6828);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7502);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(5610);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57012);
/* harmony import */ var _new_files_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(59379);
/* harmony import */ var _trial_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5891);
/* harmony import */ var _verify_copies_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(52138);
/* harmony import */ var _verify_finding_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(33294);
// Grades an imported exercise before any student does.
















const scoreOf = ({ unredacted }) => unredacted.score;
const passesOf = ({ unredacted }) => (0,_report_score_js__WEBPACK_IMPORTED_MODULE_14__/* .checksOf */ .tg)(unredacted).map(_report_score_js__WEBPACK_IMPORTED_MODULE_14__/* .hasPassed */ .Pc);
const couldNotRun = (reason) => (0,_verify_finding_js__WEBPACK_IMPORTED_MODULE_13__/* .findingOf */ .hD)("warning", "the exercise could not be run", reason.split("\n"));
/** Runs drafts of one exercise. Where they cannot run, as without their packages, every result is undefined. */
class Rehearsal {
    #options;
    #results = new Map();
    #obstacle;
    /** Anyone may publish a package, so those that were `guessed` from an import are not installed unseen. */
    constructor(options, guessed) {
        this.#options = options;
        if (guessed.length > 0 && options.install && options.trial !== false)
            this.#obstacle = `See first that you want ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_15__/* .listed */ .KE)(guessed.map(_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL))} installed, and then run \`verify\`.`;
    }
    async #unlessHindered(work) {
        if (this.#options.trial === false || this.#obstacle)
            return undefined;
        try {
            return await work();
        }
        catch (error) {
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isForeseen */ .Yp)(error) || this.#options.signal?.aborted)
                throw error;
            this.#obstacle = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error);
            return undefined;
        }
    }
    /** Grades the starter among `files`, or their solution if they have one. */
    async grade(files, version) {
        const overlay = version === "solution" ? _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ : undefined;
        if (overlay && !Object.keys(files).some((file) => file.startsWith(`${overlay}/`)))
            return undefined;
        // Bytes are copies of the source's files, and so the same in every draft.
        const texts = Object.entries(files).map(([file, text]) => [file, typeof text === "string" && text]);
        const key = JSON.stringify([version, texts]);
        const tried = this.#results.get(key) ??
            (await this.#unlessHindered(() => (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .inTemporaryFolder */ .P)(async (folder) => {
                (0,_new_files_js__WEBPACK_IMPORTED_MODULE_10__/* .writeNewFiles */ .zn)(folder, files);
                const { recorded } = await (0,_manifest_load_js__WEBPACK_IMPORTED_MODULE_7__/* .readManifest */ .W)({ folder }, { unrecorded: true });
                if (recorded.length > 0)
                    await (await __webpack_require__.e(/* import() */ 5625).then(__webpack_require__.bind(__webpack_require__, 18006))).record(folder, this.#options);
                const { manifest } = await (0,_manifest_load_js__WEBPACK_IMPORTED_MODULE_7__/* .readManifest */ .W)({ folder });
                return (await (0,_trial_js__WEBPACK_IMPORTED_MODULE_11__/* .prepareTrials */ .Xx)(manifest, this.#options))(overlay);
            })));
        if (tried)
            this.#results.set(key, tried);
        return tried;
    }
    /** What a student earns for no work. `folder` holds `files`. */
    async findings(files, folder) {
        const findings = await this.#unlessHindered(async () => {
            const { manifest } = await (0,_manifest_load_js__WEBPACK_IMPORTED_MODULE_7__/* .readManifest */ .W)({ folder });
            return (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .checksIn */ .Jr)(manifest).length > 0 ? this.#compare(files, manifest) : [];
        });
        return [...(findings ?? []), ...(this.#obstacle ? [couldNotRun(this.#obstacle)] : [])];
    }
    async #compare(files, manifest) {
        const [solution, starter] = [await this.grade(files, "solution"), await this.grade(files, "starter")];
        if (!starter)
            return [];
        const ofStarter = (0,_verify_finding_js__WEBPACK_IMPORTED_MODULE_13__/* .starterFinding */ .NI)(manifest, starter);
        if (scoreOf(starter) > starter.unredacted.maxScore / 2)
            ofStarter.details = [
                "What students get may still hold answers. Look at it, and mark them in solution/.",
            ];
        if (!solution)
            return [ofStarter];
        const passes = passesOf(solution);
        const summary = `solution: ${(0,_report_score_js__WEBPACK_IMPORTED_MODULE_14__/* .formatScore */ .y)(solution.unredacted)}`;
        const ofSolution = passes.every(Boolean)
            ? (0,_verify_finding_js__WEBPACK_IMPORTED_MODULE_13__/* .findingOf */ .hD)("ok", summary)
            : (0,_verify_finding_js__WEBPACK_IMPORTED_MODULE_13__/* .findingOf */ .hD)("warning", `${summary}; \`verify\` says why`);
        const findings = [ofSolution, ofStarter];
        if ((0,_report_score_js__WEBPACK_IMPORTED_MODULE_14__/* .samePoints */ .qi)(scoreOf(starter), scoreOf(solution)))
            return findings;
        const passed = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .checksIn */ .Jr)(manifest).filter((_, index) => passes[index]);
        for await (const finding of (0,_verify_copies_js__WEBPACK_IMPORTED_MODULE_12__/* .spoiledCopyFindings */ .g)(manifest, passed, this.#options))
            findings.push(finding);
        return findings;
    }
}
/** A repository has no solution to compare with, so it is graded as it is, and with each of the students' scripts blank. */
async function tryRepository(manifest, options) {
    try {
        const environment = await (0,_environment_prepare_js__WEBPACK_IMPORTED_MODULE_5__/* .prepareEnvironment */ .z)({ ...options, manifest });
        const grade = (blanked) => (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .inTemporaryFolder */ .P)((folder) => {
            (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_9__/* .layOut */ .v8)(manifest, folder);
            for (const file of blanked)
                (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, file), "");
            return (0,_check_submission_js__WEBPACK_IMPORTED_MODULE_4__/* .checkSubmission */ .j)({ folder, manifest, environment, diagnosis: false, signal: options.signal });
        });
        const asItIs = (0,_verify_finding_js__WEBPACK_IMPORTED_MODULE_13__/* .starterFinding */ .NI)(manifest, await grade([]));
        if (asItIs.level === "failure")
            asItIs.details.push(`If the repository is solved, move its answers to ${_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ}/, and leave starters here.`);
        const scripts = (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_9__/* .starterFiles */ .Pq)(manifest).filter((file) => file.endsWith(".py") && !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .isProtected */ .bz)(manifest, file));
        return scripts.length > 0
            ? [asItIs, (0,_verify_finding_js__WEBPACK_IMPORTED_MODULE_13__/* .starterFinding */ .NI)(manifest, await grade(scripts), "blank files")]
            : [asItIs];
    }
    catch (error) {
        if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isForeseen */ .Yp)(error) || options.signal?.aborted)
            throw error;
        return [couldNotRun((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error))];
    }
}


/***/ }),

/***/ 19352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ readKnownMistakes),
/* harmony export */   W: () => (/* binding */ labelOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78320);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
/* harmony import */ var _manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97546);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57012);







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
    entry.refuse(`There is no task or check ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(entry.text)}. ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(entry.text, known)}`);
    return [];
}
function readStatement(root, manifest) {
    for (const [key, field] of root.fields) {
        if (!KEYS.includes(key))
            field.refuse(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(key)} is not a key here. ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(key, KEYS)}`);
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
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .MISTAKES */ .kH);
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(parent) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(parent, { withFileTypes: true }) : [];
    const names = entries
        .filter((entry) => entry.isDirectory() && !/^(\.|__)/.test(entry.name))
        .map(({ name }) => name);
    const errors = new _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ManifestErrors */ .hl();
    const known = names.sort().flatMap((name) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, name, _exercise_files_js__WEBPACK_IMPORTED_MODULE_6__/* .STATEMENT */ .UM);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)) {
            errors.add(path, 1, `This file is missing. It states which checks the mistake loses: ${EXAMPLE}.`);
            return [];
        }
        const root = (0,_manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_5__/* .readDocument */ .u)(path, errors);
        if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesIn */ .nG)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, name)).length === 1)
            root.refuse("This mistake has no code. Put its files beside this one.");
        return [{ name, ...readStatement(root, manifest) }];
    });
    errors.throwIfAny();
    return known;
}


/***/ }),

/***/ 92469:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ judgeVisit),
/* harmony export */   V2: () => (/* binding */ visitWhile),
/* harmony export */   b2: () => (/* binding */ oneTaskPerCheck),
/* harmony export */   fx: () => (/* binding */ firstFailure)
/* harmony export */ });
/* harmony import */ var _check_attempts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79210);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94703);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7502);
/* harmony import */ var _run_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62766);
// Runs checks only until one fails, which is all that a mutant needs.




/** Many edits never end. They are stopped once they take this many times as long as the solution, or a second. */
const SLOWDOWN = 10;
const LEAST_SECONDS = 1;
const loadingSeconds = ({ loading }) => [...(loading?.import ? [loading.import] : []), ...(loading?.cells ?? [])].map(({ usage }) => usage.seconds);
/**
 * The manifest with a task for each check, so that checks can run in any order.
 * Its time limits are cut to what the solution needs.
 */
function oneTaskPerCheck(manifest, solved) {
    const allowed = (limit, seconds) => Math.min(limit, Math.max(LEAST_SECONDS, SLOWDOWN * seconds));
    const slowestLoading = Math.max(0, ...[...solved.values()].flatMap(({ observation }) => loadingSeconds(observation)));
    const tasks = manifest.tasks.flatMap((task) => task.checks.map((check) => {
        const seconds = solved.get(check)?.observation.step?.usage.seconds ?? check.limits.time;
        // Measuring for a budget is slower than the run that was timed.
        const time = check.budget ? check.limits.time : allowed(check.limits.time, seconds);
        const quick = { ...check, limits: { ...check.limits, time }, profile: check.budget && check.profile };
        const limits = { ...task.limits, time: allowed(task.limits.time, slowestLoading) };
        return { ...task, needs: [], limits, checks: [quick] };
    }));
    return { ...manifest, tasks };
}
/** Runs the one check of each task, for as long as `visit` returns true. */
async function visitWhile(options, tasks, visit) {
    if (tasks.length === 0)
        return;
    const { environment, manifest } = options;
    const run = new _run_run_js__WEBPACK_IMPORTED_MODULE_3__/* .SubmissionRun */ .e(options);
    const expressions = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .checksIn */ .Jr)(manifest)
        .flatMap(_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__/* .pythonOf */ .we)
        .map(({ source }) => source);
    const context = { paths: run.files.paths, packages: environment.packages, installed: true, expressions };
    let goesOn = true;
    await run.observe(tasks, {
        isWanted: () => goesOn,
        onPictures() { },
        async onObservation(task, _, seen, rerun) {
            goesOn = await visit({ task, seen, rerun, context: { ...context, file: task.file } });
        },
    });
}
const judgeVisit = (visit) => (0,_check_attempts_js__WEBPACK_IMPORTED_MODULE_0__/* .measuredVerdict */ .U)(visit.task.checks[0], visit);
async function firstFailure(options, tasks) {
    let failed;
    await visitWhile(options, tasks, async (visit) => {
        const judged = await judgeVisit(visit);
        if (judged.verdict.outcome !== "passed")
            failed = { ...judged, task: visit.task };
        return !failed;
    });
    return failed;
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

/***/ 52138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ spoiledCopyFindings)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78320);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(97240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29744);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85661);
/* harmony import */ var _environment_prepare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22979);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7502);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(57012);
/* harmony import */ var _mutants_first_failure_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92469);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9653);
/* harmony import */ var _verify_finding_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(33294);
// Tests that each file which students write counts: a blank or a broken copy of it must lose points.













/** The text of each copy that holds no work, by what it is called. */
function spoiledCopies(file) {
    if ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isNotebook */ .Aj)(file))
        return { blank: (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .formatNotebook */ .vM)({ nbformat: 4, nbformat_minor: 4, metadata: {}, cells: [] }) };
    return (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isCode */ ._m)(file) ? { blank: "", broken: "this is not Python !\n" } : { blank: "" };
}
/** A task for each check whose failure would cost points. */
function decidingTasks(manifest, passed) {
    const hasPoints = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .checksIn */ .Jr)(manifest).some(({ points }) => points > 0);
    const needed = manifest.tasks.flatMap(({ needs }) => needs);
    return manifest.tasks.flatMap((task) => task.checks
        .filter((check) => passed.includes(check))
        .filter(({ points }) => points > 0 || !hasPoints || task.stopsAtFailure || needed.includes(task.id))
        .map((check) => ({ ...task, needs: [], checks: [check] })));
}
/** The files in which the solution differs from the starter, apart from those that only a person marks. */
function writtenFiles(manifest, tasks) {
    const solution = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .SOLUTION */ .iZ);
    const isChanged = (file) => {
        const starter = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file);
        return !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(starter) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(starter).equals((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(solution, file)));
    };
    const marked = manifest.tasks.flatMap(({ manual }) => manual.map(({ file }) => file));
    return ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(solution) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesIn */ .nG)(solution) : []).filter((file) => (tasks.some((task) => task.file === file) || ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isCode */ ._m)(file) && !marked.includes(file))) &&
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(solution, file)).isFile() &&
        isChanged(file));
}
function findingFor(manifest, file, earning, isTasks) {
    const summary = `a ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_12__/* .listed */ .KE)(earning, "or")} ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(file)} earns as much as the solution's`;
    const found = (level, remedy) => (0,_verify_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .findingOf */ .hD)(level, summary, [remedy]);
    if ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isProtected */ .bz)(manifest, file))
        return found("failure", "It is under `protected`, so a student's copy is never graded. Take it out of that list.");
    // A file that no check reads may be practice, or a tool of the instructor's.
    if (!isTasks && earning.length === Object.keys(spoiledCopies(file)).length)
        return found("warning", "No check with points needs it. If students are to write it, add one.");
    return found("failure", "Add a check with points that only a working copy passes.");
}
/** `passed` are the checks that the solution passes. */
async function* spoiledCopyFindings(manifest, passed, options) {
    const tasks = decidingTasks(manifest, passed);
    if (tasks.length === 0)
        return;
    const environment = await (0,_environment_prepare_js__WEBPACK_IMPORTED_MODULE_5__/* .prepareEnvironment */ .z)({ ...options, manifest });
    for (const file of writtenFiles(manifest, tasks)) {
        // One lost point is enough, and the file's own checks are the first to lose one.
        const own = tasks.filter((task) => task.file === file);
        const isImported = !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isProtected */ .bz)(manifest, file) && own.some(({ checks }) => checks.some(_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .hasExpression */ .xS));
        const earning = [];
        for (const [name, text] of Object.entries(spoiledCopies(file))) {
            // No expression is evaluated in a file that does not load.
            if (name === "broken" && isImported)
                continue;
            const failed = await (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .inTemporaryFolder */ .P)((folder) => {
                (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_8__/* .layOut */ .v8)(manifest, folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .SOLUTION */ .iZ);
                (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), text);
                const run = { folder, manifest, environment, signal: options.signal };
                return (0,_mutants_first_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .firstFailure */ .fx)(run, [...new Set([...own, ...tasks])]);
            });
            if (!failed)
                earning.push(name);
        }
        if (earning.length > 0)
            yield findingFor(manifest, file, earning, own.length > 0);
    }
}


/***/ }),

/***/ 33294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NI: () => (/* binding */ starterFinding),
/* harmony export */   hD: () => (/* binding */ findingOf),
/* harmony export */   qS: () => (/* binding */ resultsOf),
/* harmony export */   yY: () => (/* binding */ warningAbout)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97240);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7502);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5610);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57012);
/* harmony import */ var _known_mistakes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19352);
/* harmony import */ var _release_mentions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57946);








function findingOf(level, summary, details = []) {
    return { level, summary, details };
}
/** Nothing, if there are no `details`. */
const warningAbout = (details, summary) => details.length > 0 ? [findingOf("warning", summary, details)] : [];
function resultsOf({ unredacted }) {
    return unredacted.tasks.flatMap((task) => task.checks.map((check) => ({ label: (0,_known_mistakes_js__WEBPACK_IMPORTED_MODULE_4__/* .labelOf */ .W)(task, check), check })));
}
/** A protected module is graded in the place of the student's, which explains a starter that earns everything. */
function protectedModules(manifest) {
    const tests = (0,_release_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .pytestPaths */ .aB)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .checksIn */ .Jr)(manifest));
    const isTest = (file) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isTestCode */ .MH)(file) || tests.some((path) => path !== "." && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isAtOrBelow */ .a5)(file, path));
    const modules = (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_3__/* .starterFiles */ .Pq)(manifest).filter((file) => file.endsWith(".py") && (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isProtected */ .bz)(manifest, file) && !isTest(file));
    if (modules.length === 0)
        return [];
    return [
        `If students are to write ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listedUpTo */ .MH)(modules.map(_manifest_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL), 5)}, take that out of \`protected\`, and move the solved copy to ${_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .SOLUTION */ .iZ}/.`,
    ];
}
function starterFinding(manifest, checked, name = "starter") {
    const { score, maxScore } = checked.unredacted;
    const results = resultsOf(checked);
    const passed = results.filter(({ check }) => (0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .hasPassed */ .Pc)(check) || check.score > (check.followThroughPoints ?? 0));
    const earning = passed.filter(({ check }) => check.maxScore > 0);
    const labelsOf = (some) => some.map(({ label, check }) => ((0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .hasPassed */ .Pc)(check) ? label : `${label} (in part)`));
    const summary = `${name}: ${(0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .formatScore */ .y)(checked.unredacted)}`;
    const required = score - (0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .bonusOf */ .tI)(checked.unredacted.tasks).score;
    if (maxScore > 0 ? (0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .samePoints */ .qi)(required, maxScore) : passed.length === results.length) {
        const details = [...labelsOf(passed), ...protectedModules(manifest)];
        return findingOf("failure", `${summary}, full marks for no work`, details);
    }
    if (earning.length === 0)
        return findingOf("ok", summary);
    return findingOf("warning", `${summary}; it already passes ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .counted */ .hS)(earning.length, "check")}`, labelsOf(earning));
}


/***/ })

};
