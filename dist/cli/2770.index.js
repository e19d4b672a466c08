export const id = 2770;
export const ids = [2770,1886];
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


/***/ })

};
