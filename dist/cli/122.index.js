export const id = 122;
export const ids = [122,462];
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

/***/ 8006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   record: () => (/* binding */ record)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9744);
/* harmony import */ var _judge_subject_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(520);
/* harmony import */ var _manifest_load_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4452);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7502);
/* harmony import */ var _manifest_recorded_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4859);
/* harmony import */ var _manifest_recordings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6079);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5610);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7012);
/* harmony import */ var _recorded_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1462);
/* harmony import */ var _trial_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5891);













/** Only the checks to record, and without `needs`, since nothing can pass before it is recorded. */
function narrowed(manifest, open) {
    const wanted = new Set(open.map(({ check }) => check));
    const tasks = manifest.tasks.map((task) => ({
        ...task,
        needs: [],
        checks: task.checks.filter((check) => wanted.has(check)),
    }));
    return { ...manifest, tasks: tasks.filter(({ checks }) => checks.length > 0) };
}
function resultsByCheck(manifest, { unredacted }) {
    const results = (0,_report_score_js__WEBPACK_IMPORTED_MODULE_11__/* .checksOf */ .tg)(unredacted);
    return new Map((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .checksIn */ .Jr)(manifest).map((check, index) => [check, results[index]]));
}
async function takeValue(matcher, observation = {}, result) {
    const { task, check, output, matchers, entry } = matcher;
    const refuse = (reason) => entry.refuse(`The solution gives nothing to record (${reason})`);
    if (result && !["passed", "wrong", "over-budget"].includes(result.outcome))
        return refuse((0,_trial_js__WEBPACK_IMPORTED_MODULE_10__/* .whyFailed */ .K)(result));
    const target = output.kind === "file" ? { file: output.path } : output.kind;
    const subject = await (0,_judge_subject_js__WEBPACK_IMPORTED_MODULE_3__/* .subjectOf */ .et)(check, target, { ...matchers, equals: undefined }, observation, task.file);
    if ("outcome" in subject)
        return refuse(subject.message);
    matchers.equals = subject.value;
}
function earlierValues(path) {
    try {
        return new Map((0,_manifest_recordings_js__WEBPACK_IMPORTED_MODULE_7__/* .readRecordings */ .D$)(path).recordings.map(({ key, value }) => [key, (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_9__.formatJson)(value)]));
    }
    catch {
        // Recording is the remedy for a file that is absent or damaged.
        return new Map();
    }
}
/** Runs the solution twice: once to take the values, and once to see that it passes with them. */
async function record(folder, options) {
    const { manifest: whole, root, recorded: open } = await (0,_manifest_load_js__WEBPACK_IMPORTED_MODULE_4__/* .readManifest */ .W)({ folder }, { unrecorded: true });
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(whole.folder, (0,_manifest_recordings_js__WEBPACK_IMPORTED_MODULE_7__/* .recordedName */ .kq)(whole.path));
    if (open.length === 0)
        return { path, values: [], ignored: [] };
    (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_8__/* .requireSolution */ .$E)(whole);
    const trial = await (0,_trial_js__WEBPACK_IMPORTED_MODULE_10__/* .prepareTrials */ .X)(whole, options);
    const manifest = narrowed(whole, open);
    const data = (0,_manifest_recorded_data_js__WEBPACK_IMPORTED_MODULE_6__/* .dataDigests */ .U)(whole, open);
    const seen = new Map();
    const onObservation = (check, observation) => seen.set(check, observation);
    const first = resultsByCheck(manifest, await trial(_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .SOLUTION */ .iZ, { manifest, onObservation }));
    for (const matcher of open)
        await takeValue(matcher, seen.get(matcher.check), first.get(matcher.check));
    root.origin.mistakes.throwIfAny();
    const second = resultsByCheck(manifest, await trial(_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .SOLUTION */ .iZ, { manifest }));
    for (const { check, entry } of open) {
        const result = second.get(check);
        if (!result || result.outcome === "passed" || result.outcome === "over-budget")
            continue;
        entry.refuse(`Run again, the solution fails this check (${(0,_trial_js__WEBPACK_IMPORTED_MODULE_10__/* .whyFailed */ .K)(result)}) ` +
            "Make it give the same value each time, and meet the check's other expectations.");
    }
    root.origin.mistakes.throwIfAny();
    const recordings = open.map((matcher) => (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_9__/* .recordingOf */ .L)(matcher, whole));
    const text = (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_9__/* .formatRecordings */ .S)(recordings, data);
    if (Buffer.byteLength(text) > _manifest_recordings_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_RECORDED_BYTES */ .Mw) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The values take more than ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_12__/* .formatBytes */ .z3)(_manifest_recordings_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_RECORDED_BYTES */ .Mw)}. Record a sample or a summary.`);
    }
    const earlier = earlierValues(path);
    (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(path, text);
    const stateOf = ({ key, value }) => {
        if (!earlier.has(key))
            return "new";
        return earlier.get(key) === (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_9__.formatJson)(value) ? "same" : "changed";
    };
    return {
        path,
        values: recordings.map((recording) => ({ ...recording, state: stateOf(recording) })),
        ignored: [...(0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_8__/* .ignoredByGit */ .kh)(whole, Object.keys(data))],
    };
}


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

/***/ 5891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ whyFailed),
/* harmony export */   X: () => (/* binding */ prepareTrials)
/* harmony export */ });
/* harmony import */ var _check_submission_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(440);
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

/***/ 6722:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TT: () => (/* binding */ TEST_NOT_RUN),
/* harmony export */   VQ: () => (/* binding */ isCausedBy),
/* harmony export */   Z7: () => (/* binding */ sharedCause)
/* harmony export */ });
/** The symptom of a test that an earlier stop kept from running. */
const TEST_NOT_RUN = "did not run";
/** The `cause` of every failure of this kind that has the same `origin`. */
function sharedCause(kind, ...origin) {
    return [kind, ...origin].map(String).join(":");
}
function isCausedBy(feedback, ...kinds) {
    return kinds.some((kind) => feedback?.cause?.startsWith(`${kind}:`));
}


/***/ }),

/***/ 2183:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MX: () => (/* binding */ printsOf),
/* harmony export */   XK: () => (/* binding */ feedbackOf),
/* harmony export */   r4: () => (/* binding */ placeKey)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9744);


const MOST_PRINTED = 2000;
function placeKey({ file, cell, line }) {
    return [file, cell ?? "", line ?? ""].join(":");
}
/** The end of a long output is kept as well as its start. */
function printsOf({ stdout = "", stderr = "" }) {
    return {
        ...(stdout.trim() && { stdout: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(stdout.trimEnd(), MOST_PRINTED) }),
        ...(stderr.trim() && { stderr: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(stderr.trimEnd(), MOST_PRINTED) }),
    };
}
/** `identity` tells this check from others, for a failure whose cause is its own. */
function feedbackOf({ outcome, cause, ...told }, identity) {
    const filled = Object.entries(told).filter(([, part]) => (Array.isArray(part) ? part.length > 0 : part));
    return {
        ...Object.fromEntries(filled),
        cause: cause ?? (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)([...identity, told.message]),
    };
}


/***/ })

};
