export const id = 7625;
export const ids = [7625];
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

/***/ 83761:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BY: () => (/* binding */ changedConditions),
/* harmony export */   ve: () => (/* binding */ guardDigestOf),
/* harmony export */   yb: () => (/* binding */ conditionsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78320);
/* harmony import */ var _base_language_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(30257);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29744);
/* harmony import */ var _check_digests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64135);
/* harmony import */ var _check_follow_through_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61189);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7502);
/* harmony import */ var _report_messages_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51655);
/* harmony import */ var _run_schedule_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30358);










function solutionDigest(manifest) {
    const { folder, tasks } = manifest;
    const isFollowed = tasks.some(_check_follow_through_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .followsThrough */ .aJ) && (0,_check_follow_through_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .hasSolutionFolder */ .CQ)(manifest);
    if (!isFollowed && !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__/* .checksIn */ .Jr)(manifest).some((check) => (0,_run_schedule_js__WEBPACK_IMPORTED_MODULE_8__/* .answerCellOf */ .Ox)(check) !== undefined))
        return undefined;
    const files = tasks.flatMap(({ file, reader }) => file && (isFollowed || (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__/* .hasCells */ .GQ)({ file, reader })) ? file : []);
    const solved = isFollowed ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .filesIn */ .nG)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__/* .SOLUTION */ .iZ)) : files;
    const paths = [...files, ...solved.map((file) => `${_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__/* .SOLUTION */ .iZ}/${file}`)];
    return (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)([...new Set(paths)].map((path) => [path, (0,_check_digests_js__WEBPACK_IMPORTED_MODULE_4__/* .instructorsContent */ .qg)(manifest, path)]));
}
/** `sheets` are the instructor's roster and marks, which may lie beside the manifest and change often. */
function guardDigestOf({ manifest, keepOut = [] }, sheets) {
    if (!manifest.tasks.some(_check_follow_through_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .followsThrough */ .aJ) || !(0,_check_follow_through_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .hasSolutionFolder */ .CQ)(manifest))
        return undefined;
    return (0,_check_digests_js__WEBPACK_IMPORTED_MODULE_4__/* .copyDigest */ .C8)(manifest.folder, { manifest, keepOut: [...keepOut, ...sheets.map(_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realLocation */ .EQ)] });
}
function conditionsOf(checking, emptyFolder) {
    const { manifest, environment } = checking;
    return {
        checker: (0,_check_digests_js__WEBPACK_IMPORTED_MODULE_4__/* .checkerDigest */ .Ql)(),
        manifest: (0,_check_digests_js__WEBPACK_IMPORTED_MODULE_4__/* .manifestDigest */ .It)(manifest),
        protected: (0,_check_digests_js__WEBPACK_IMPORTED_MODULE_4__/* .copyDigest */ .C8)(emptyFolder, checking, manifest.folder),
        solution: solutionDigest(manifest),
        python: environment.version,
        packages: environment.packages,
        requirements: environment.requirements,
        language: (0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_7__/* .storedLanguage */ .wf)(),
    };
}
const NAMES = {
    checker: "the checker",
    manifest: "the manifest or a file of its expectations",
    protected: "the protected files or tests",
    solution: "the solution or the starter",
    python: "Python",
    requirements: "the requirements",
    language: "the language",
    before: "--before",
    path: "--path",
    due: "--due",
    latePenalty: "--late-penalty",
};
const HASHED = ["manifest", "protected", "solution", "requirements"];
/** What differs between two runs, as phrases. */
function changedConditions(first, second) {
    const withLanguage = (each) => ({ ...each, language: each.language ?? _base_language_js__WEBPACK_IMPORTED_MODULE_9__/* .ENGLISH */ .VJ });
    const [one, other] = [withLanguage(first), withLanguage(second)];
    const pair = (a = "none", b = "none") => ` (${a}, not ${b})`;
    const settings = Object.keys(NAMES)
        .filter((key) => one[key] !== other[key])
        .map((key) => NAMES[key] + (HASHED.includes(key) ? "" : pair(one[key], other[key])));
    const packages = Object.keys({ ...one.packages, ...other.packages })
        .filter((name) => one.packages[name] !== other.packages[name])
        .map((name) => name + pair(one.packages[name], other.packages[name]));
    return [...settings, ...packages];
}


/***/ }),

/***/ 67625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ gradeCohort),
  R: () => (/* binding */ parsePath)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/check/follow-through/rules.js
var rules = __webpack_require__(61189);
// EXTERNAL MODULE: ./.compiled/environment/prepare.js + 1 modules
var prepare = __webpack_require__(22979);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 7 modules
var load = __webpack_require__(6828);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/run/process/worker-pool.js
var worker_pool = __webpack_require__(46542);
// EXTERNAL MODULE: ./.compiled/run/submission/text-notebook.js
var text_notebook = __webpack_require__(42991);
// EXTERNAL MODULE: ./.compiled/cohort/conditions.js
var cohort_conditions = __webpack_require__(83761);
// EXTERNAL MODULE: ./.compiled/cohort/deadline.js
var deadline = __webpack_require__(84711);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/cohort/lms/fill.js
var fill = __webpack_require__(60019);
// EXTERNAL MODULE: ./.compiled/cohort/lms/match.js
var match = __webpack_require__(49885);
// EXTERNAL MODULE: ./.compiled/cohort/lms/table.js + 5 modules
var table = __webpack_require__(36245);
// EXTERNAL MODULE: ./.compiled/cohort/roster.js
var cohort_roster = __webpack_require__(6756);
// EXTERNAL MODULE: ./.compiled/base/groups.js
var base_groups = __webpack_require__(91059);
// EXTERNAL MODULE: ./.compiled/cohort/sheets/lookup.js
var lookup = __webpack_require__(27236);
// EXTERNAL MODULE: ./.compiled/cohort/sheets/sheet.js
var sheets_sheet = __webpack_require__(92795);
;// CONCATENATED MODULE: ./.compiled/cohort/submissions/folder-names.js
// Classroom tools name a repository `CLASSROOM-ASSIGNMENT-NAME`, after a student or a group.

/** GitHub ignores case, and writes `Red Pandas` as `red-pandas`. */
const slugOf = (name) => name
    .normalize("NFKD")
    .replace(/(?<=\p{Script=Latin})\p{M}+/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_.]+/gu, "-")
    .replace(/^-|-$/g, "");
/**
 * The name that each folder ends in. `py1-lab-octo-c` ends in both `c` and `octo-c`: it has the name that leaves the
 * prefix which most folders have, or else the longer name.
 */
function namedFolders(folders, names) {
    const slugs = new Set(names.map(slugOf));
    const readings = folders.map((folder) => {
        const parts = slugOf(folder).split("-");
        return parts
            .map((_, at) => ({ folder, name: parts.slice(at).join("-"), prefix: parts.slice(0, at).join("-") }))
            .filter(({ name }) => name && slugs.has(name));
    });
    const uses = (0,base_groups/* groupBy */.$)(readings.flat(), ({ prefix }) => prefix);
    const weight = ({ prefix }) => prefix ? (uses.get(prefix)?.length ?? 0) : folders.length + 1;
    return readings.flatMap((some) => some.sort((one, other) => weight(other) - weight(one)).slice(0, 1));
}
/** Beside `py1-lab-ann`, the folder `py1-lab-octo-c` is more likely that of `octo-c` than of `c`. This gives `octo-c`. */
function longerNameOf({ name, prefix }, all) {
    const usual = all.find((other) => other.prefix && prefix.startsWith(`${other.prefix}-`));
    return usual && `${prefix.slice(usual.prefix.length + 1)}-${name}`;
}

;// CONCATENATED MODULE: ./.compiled/cohort/roster-links.js
// Which submission each row of the roster has. A row that could have two stops the run.







const quoted = (names) => (0,prose/* listed */.KE)(names.map((name) => (0,prose/* brief */.dh)(name, 100)));
/** Finds submissions by the names in the roster. */
class SubmissionFinder {
    #byAlias;
    /** The submissions that a `student` names as they are. */
    #taken;
    #named;
    #linking;
    #rows;
    #problems;
    constructor(rows, linking, problems) {
        const { submitters, platform } = linking;
        this.#byAlias = new lookup/* Lookup */.l(submitters, (student) => [student, ...(0,table/* aliasesOf */.QI)(student, platform)]);
        const names = rows.flatMap(({ student, github = student, group = "" }) => [github, group]);
        this.#taken = new Set(rows.flatMap(({ student }) => this.#byAlias.all(student)));
        this.#named = namedFolders(platform ? [] : submitters, names).filter(({ folder, prefix }) => !prefix || !this.#taken.has(folder));
        this.#linking = linking;
        this.#rows = rows;
        this.#problems = problems;
    }
    #endingIn(name) {
        const slug = slugOf(name);
        const fitting = this.#named.filter((each) => each.name === slug);
        const whole = fitting.filter(({ prefix }) => !prefix);
        return whole.length > 0 ? whole : fitting;
    }
    ofGroup(group) {
        // In a download, a number is a student's ID and no group's name.
        const named = /^\d+$/.test(group) ? [] : this.#byAlias.all(group);
        const found = named.length > 0 ? named : this.#endingIn(group).map(({ folder }) => folder);
        return found.filter((folder) => !this.#taken.has(folder));
    }
    linkOf(row) {
        const { line, student, github, login, repository } = row;
        const { platform, submissionOfLogin } = this.#linking;
        // One student's name may be another's GitHub name.
        const isOthers = (folder) => Boolean(github) &&
            this.#rows.some((other) => other !== row && other.github && slugOf(other.github) === slugOf(folder));
        const direct = this.#byAlias.all(student).filter((folder) => !isOthers(folder));
        const ending = direct.length > 0 && !github ? [] : this.#endingIn(github ?? student);
        for (const each of ending) {
            const longer = longerNameOf(each, this.#named);
            if (longer && ending.length === 1)
                this.#problems.add(line, `${(0,prose/* brief */.dh)(each.folder, 100)} may be the work of ${(0,prose/* brief */.dh)(github ?? student)}, or of ${(0,prose/* brief */.dh)(longer)}, who is not on the roster. ` +
                    "Add a row for the latter, or write the folder's whole name under `github`.");
        }
        const ofLogin = (name) => (submissionOfLogin ? submissionOfLogin(name) : this.#byAlias.all(name));
        const byLogin = (platform && login && ofLogin(login)) || [];
        const named = [direct, ending.map(({ folder }) => folder), byLogin].flat();
        const own = [
            ...new Set(named.length > 0 ? named : this.#byAlias.all(repository?.name.split("/")[1] ?? "")),
        ];
        if (own.length > 1)
            this.#problems.add(line, `${(0,prose/* brief */.dh)(student)} fits several submissions: ${quoted(own)}. ` +
                `Write the whole name of one under \`${github || ending.length > 0 ? "github" : "student"}\`, or remove the others.`);
        return { row, student: direct[0] ?? student, own: own.slice(0, 1) };
    }
}
const ownOf = (members) => [...new Set(members.flatMap(({ own }) => own))];
const nameOf = (members) => members[0]?.row.group ?? "";
/** Rosters also use `group` for tutorial groups, in which each student hands in their own work. */
function areTutorialGroups(groups, finder) {
    const larger = groups.filter(({ length }) => length > 1);
    const separate = larger.filter((members) => ownOf(members).length > 1);
    return (separate.length > larger.length / 2 &&
        groups.every((members) => finder.ofGroup(nameOf(members)).length === 0));
}
/** The members' shared facts: the group's name, its submission and its repository. */
function shareAmong(members, finder, problems) {
    const [group, line = 0] = [nameOf(members), members[0]?.row.line];
    const found = [...new Set([...finder.ofGroup(group), ...ownOf(members)])];
    if (found.length > 1)
        problems.add(line, `The group ${(0,prose/* brief */.dh)(group)} has several submissions: ${quoted(found)}. ` +
            "Remove those that do not count, or clear `group` for a member who worked alone.");
    const repositories = members.flatMap(({ row }) => row.repository ?? []);
    const times = members.flatMap(({ row }) => row.submitted ?? []);
    const differing = { repository: repositories.map(({ name }) => name.toLowerCase()), submitted: times };
    for (const [column, values] of Object.entries(differing))
        if (new Set(values).size > 1)
            problems.add(line, `The members of ${(0,prose/* brief */.dh)(group)} differ under \`${column}\`: ${quoted([...new Set(values)])}. Give one.`);
    return { group, submission: found[0], repository: repositories[0], submitted: times[0] };
}
/** A row without a submission is absent. */
function linkRoster(rows, linking) {
    const { path, submitters, warn } = linking;
    const problems = new sheets_sheet/* Problems */.Zw(path);
    const finder = new SubmissionFinder(rows, linking, problems);
    const links = rows.map((row) => finder.linkOf(row));
    const groups = (0,base_groups/* groupsBy */.G)(links, ({ row: { group = "" } }) => (0,lookup/* looseKey */.A)(group) || undefined);
    const isIgnored = areTutorialGroups(groups, finder);
    const names = (0,prose/* listedUpTo */.MH)(groups.map((members) => (0,prose/* brief */.dh)(nameOf(members))), 4);
    if (isIgnored)
        warn?.(`${path}: not using \`group\`, since members of ${names} have submissions of their own. Each is graded alone.`);
    const shared = new Map((isIgnored ? [] : groups).flatMap((members) => {
        const facts = shareAmong(members, finder, problems);
        return members.map((member) => [member, facts]);
    }));
    const [lines, owners] = [new Map(), new Map()];
    const enrolled = links.map((link) => {
        const { line, group: _, ...row } = link.row;
        const { student, own } = link;
        const { submission, ...facts } = shared.get(link) ?? { submission: own[0] };
        const key = submitters.includes(student) ? student : (0,lookup/* looseKey */.A)(student);
        const rival = owners.get(submission ?? "");
        if (!(0,cohort_roster/* isFolderName */.OB)(student) && student !== submission)
            problems.add(line, `${(0,prose/* brief */.dh)(student)} cannot be the name of a folder.`);
        else if (lines.has(key))
            problems.add(line, `${(0,prose/* brief */.dh)(student)} is on line ${lines.get(key)} too.`);
        else if (rival && !(shared.has(link) && shared.get(link) === shared.get(rival)))
            problems.add(line, `${(0,prose/* brief */.dh)(submission ?? "", 100)} fits both ${(0,prose/* brief */.dh)(student)} and ${(0,prose/* brief */.dh)(rival.student)} on line ${rival.row.line}. If they worked together, give them the same \`group\`.`);
        lines.set(key, line);
        if (submission)
            owners.set(submission, link);
        return {
            ...row,
            ...facts,
            student,
            submission: submission === student ? undefined : submission,
            isAbsent: submission ? undefined : true,
        };
    });
    problems.throwIfAny();
    return enrolled;
}

// EXTERNAL MODULE: ./.compiled/cohort/submissions/history.js
var submissions_history = __webpack_require__(13389);
// EXTERNAL MODULE: ./.compiled/cohort/submissions/listing.js
var submissions_listing = __webpack_require__(94765);
;// CONCATENATED MODULE: ./.compiled/cohort/repositories.js



/** `https://HOST/` or `git@HOST:`, then `OWNER/NAME`. A user name or token before the host is dropped. */
const ADDRESS = /^(?:(?:https?|ssh|git):\/\/(?:[^/]*@)?([\w.-]+)(?::\d+)?\/|(?:[\w.-]+@)?([\w.-]{2,}):)?(\w[\w-]*\/(?!\.\.?$)[\w.-]+?)(?:\.git)?\/?$/;
function repositoryIn(address) {
    const [, urlHost, sshHost, name] = ADDRESS.exec(address) ?? [];
    return name ? { name, host: (urlHost ?? sshHost)?.toLowerCase() } : undefined;
}
async function originOf(listing, enrolment, scratch) {
    // A student wrote whatever lies in a download, its `.git` too.
    const submission = listing.platform ? undefined : listing.submissions.get((0,cohort_roster/* submissionOf */.yc)(enrolment));
    const folder = submission && (0,submissions_listing/* repositoryOf */._M)(submission);
    const origin = folder
        ? repositoryIn(await new submissions_history/* History */.B(folder, scratch).origin().catch(() => ""))
        : undefined;
    // Without a host it is a path on this machine.
    return origin?.host ? origin : undefined;
}
/** The roster's `repository`, or else the `origin` of the student's clone. */
async function repositoriesOf({ roster, enrolled }, listing, scratch, warn) {
    const found = [];
    for (const enrolment of enrolled ?? roster.map((student) => ({ student }))) {
        const origin = await originOf(listing, enrolment, scratch);
        const { student, repository = origin } = enrolment;
        if (origin && repository && origin.name.toLowerCase() !== repository.name.toLowerCase())
            warn?.(`The roster gives ${student} the repository ${repository.name}, but the clone is of ${origin.name}. The roster's holds.`);
        if (repository)
            found.push({ student, ...repository });
    }
    return found.length > 0 ? found : undefined;
}

;// CONCATENATED MODULE: ./.compiled/cohort/sheets/times.js
// Times as spreadsheets and Moodle write them, in many languages.

/** At the end: `13:05`, `13h05`, `1:05 pm` or `1pm`. A point, as in `13.05`, counts only after a year. */
const CLOCK = /(?<![\d:])(\d{1,2})(?:(?:[:h]|(?<=\d{4}\D*\s\d{1,2})\.)(\d\d)(?::(\d\d)(?:[.,]\d+)?)?|(?=\s*(?:[ap]\.?\s?m|uhr|h)\b))\s*(?:([ap])\.?\s?m\.?|uhr|h)?\s*(z|utc|gmt)?\s*([+-]\d\d(?::?\d\d)?)?$/;
const AFTERNOON = /下午|午後|오후|\bpm\b/;
const MORNING = /上午|午前|오전|(?<=\d{4}\D*)\bam\s*$/;
const LANGUAGES = "en de fr es pt it nl ca gl sv da nb fi et lv lt pl cs sk sl hu ro el tr ru uk bg he id";
let months;
const wordsOf = (text) => text
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{M}]{3,}/gu) ?? [];
/** Long and short names, alone and as they stand in a date. A word with two meanings counts as month 0. */
function monthNames() {
    const names = new Map([["sept", 9]]);
    for (const language of LANGUAGES.split(" ")) {
        for (const month of ["long", "short"]) {
            for (const day of ["numeric", undefined]) {
                const format = new Intl.DateTimeFormat(language, { month, day });
                for (let number = 1; number <= 12; number++) {
                    const part = format
                        .formatToParts(new Date(2001, number - 1, 15))
                        .find(({ type }) => type === "month");
                    const name = wordsOf(part?.value ?? "").at(-1) ?? "";
                    names.set(name, (names.get(name) ?? number) === number ? number : 0);
                }
            }
        }
    }
    return names;
}
/** Whether a date has only words that are known. Another, such as `noon` or `EST`, may change the time. */
function hasOnlyDateWords(text) {
    const isWeekday = (word) => LANGUAGES.split(" ").some((language) => {
        const format = new Intl.DateTimeFormat(language, { weekday: "long" });
        const names = [1, 2, 3, 4, 5, 6, 7].flatMap((day) => wordsOf(format.format(new Date(2001, 0, day))));
        return names.some((name) => name.startsWith(word));
    });
    const words = wordsOf(text).filter((word) => !["the", "del", "den"].includes(word));
    return words.every((word) => monthOf(word) !== undefined || isWeekday(word));
}
function monthOf(word) {
    months ??= monthNames();
    return months.get(word);
}
const SLASHED = /^\D*(\d{1,2})[/-](\d{1,2})[/-]\d{2,4}\b/;
const DOTTED = /\d\. ?\d+\. ?\d{4}|\d\.\d+\.\d/;
/** One date such as `25/3/2027` settles the order for its whole file. */
function orderOf(texts) {
    const pairs = texts.map((text) => SLASHED.exec(text)?.slice(1).map(Number) ?? []);
    const [isDayFirst, isMonthFirst] = [0, 1].map((at) => pairs.some((pair) => (pair[at] ?? 0) > 12));
    if (isDayFirst === isMonthFirst)
        return undefined;
    return isDayFirst ? "day first" : "month first";
}
/** Year, month and day. `hasWholeClock` rules out that the last number is an hour, as it is in `5 March 11.30pm`. */
function dateOf(text, order, hasWholeClock) {
    const numbers = text.match(/\d+/g) ?? [];
    const [first = "", second = "", third] = numbers;
    if (numbers.length === 2) {
        const [month, ...others] = new Set(wordsOf(text).flatMap((word) => monthOf(word) || []));
        if (others.length > 0)
            return [];
        if (first.length === 4)
            return [first, month, second];
        const isYear = second.length === 4 || hasWholeClock || /\d([/-])\p{L}+\.?\1\d/u.test(text);
        return isYear ? [second, month, first] : [];
    }
    if (numbers.length !== 3)
        return [];
    if (first.length === 4)
        return numbers;
    if (DOTTED.test(text))
        return [third, second, first];
    if (!SLASHED.test(text))
        return [];
    if (order === "day first" || Number(first) === Number(second))
        return [third, second, first];
    return order ? [third, first, second] : [];
}
function readTime(written, dayPart, order) {
    const text = written.toLowerCase().replace(/\s+/g, " ");
    const [clock = "", hours, minutes = "00", seconds = "00", letter, utc, offset] = CLOCK.exec(text) ?? [];
    const date = text.slice(0, text.length - clock.length);
    if (date.includes(":") || (!clock && !hasOnlyDateWords(date)))
        return undefined;
    const [year, month, day] = dateOf(date, order, clock.includes(":") && /\d(,| at)? $/.test(date));
    if (!year || !month || !day)
        return undefined;
    const two = (part) => String(part).padStart(2, "0");
    const iso = `${String(year).length === 2 ? `20${year}` : year}-${two(month)}-${two(day)}`;
    if (!clock)
        return (0,deadline/* readIsoTime */.xT)(iso, dayPart);
    const half = letter ?? (AFTERNOON.test(date) ? "p" : MORNING.test(date) && "a");
    if (half && Number(hours) > (half === "a" ? 12 : 23))
        return undefined;
    const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
    return (0,deadline/* readIsoTime */.xT)(`${iso}T${two(hour)}:${minutes}:${seconds}${offset ?? (utc ? "Z" : "")}`, dayPart);
}
/** Reads the times of one file as UTC, given all of them. Those without an offset are local. */
function timeReader(texts) {
    const order = orderOf(texts);
    return (text, dayPart) => readTime(text, dayPart, order);
}
function whyNoTime(text) {
    const isOpen = !readTime(text, "end") && readTime(text, "end", "day first") && readTime(text, "end", "month first");
    const cause = isOpen
        ? "does not show which is the day and which the month"
        : /\d/.test(text) && !/\d{4}/.test(text) && !SLASHED.test(text)
            ? "names no year"
            : "is not a time";
    return `${cause}. Write it like 2027-03-05 23:59.`;
}
/** Whether the time means the same on every machine. */
function hasOffset(text) {
    return CLOCK.exec(text.toLowerCase())?.slice(5).some(Boolean) ?? false;
}
function localTimeNote(file) {
    return `Times in ${file} are read as ${new Intl.DateTimeFormat().resolvedOptions().timeZone}. Set TZ to change that.`;
}

;// CONCATENATED MODULE: ./.compiled/cohort/sheets/roster-file.js





/** Headings, as `headingKey` gives them, that are a column of times by another name. */
const SYNONYMS = {
    due: /^(extension(until|to)?|extended(until|to)|(extended|new)?(due|deadline))(at|on|by)?(date)?(time)?$/,
    submitted: /^(datesubmitted|(submitted|handedin|turnedin)(at|on)?(date)?(time)?|submission(date|time|datetime))$/,
};
/** Headings that may be about either time. */
const HINTS = {
    due: /extension|extended|deadline|^due|due(date)?$|grace|(late|slip|extra)(days|hours)|pr[oó]rroga|p[lr]azo/,
    submitted: /submi[st]|timestamp|entreg/,
};
const SAYS_NO = /^([-–—?0]*|#?n\/a|none|no?|não|false)$/i;
const DATE = /\d[-/.]\d+[-/.]\d|\d{4}\D+\d|\d\D+\d{4}|\d-\p{L}+-\d/u;
const isAbout = (column, heading) => !heading.startsWith("#") && [SYNONYMS, HINTS].some((forms) => forms[column].test((0,sheets_sheet/* headingKey */.yc)(heading)));
/** A time under another heading must not be passed over, since the student would be late. Fills in those that are certain. */
function takeOtherTimes(entries, problems) {
    for (const column of ["due", "submitted"]) {
        const fitting = Object.keys(entries[0]?.others ?? {}).filter((each) => isAbout(column, each));
        const synonyms = fitting.filter((heading) => SYNONYMS[column].test((0,sheets_sheet/* headingKey */.yc)(heading)));
        const open = (heading) => entries.filter(({ values, others }) => !values[column] && !SAYS_NO.test(others[heading] ?? ""));
        const [only] = synonyms.length === 1 ? synonyms : [];
        for (const { values, others } of only ? open(only) : [])
            if (only && DATE.test(others[only] ?? ""))
                values[column] = others[only] ?? "";
        for (const heading of fitting) {
            // An extension may be a number of days, or a yes. Of a submission, only a time matters.
            const row = open(heading).find(({ others }) => column === "due" || DATE.test(others[heading] ?? ""));
            if (row)
                problems.add(row.line, `${(0,prose/* brief */.dh)(row.others[heading] ?? "")} under ${(0,prose/* brief */.dh)(heading)} may decide whether ${(0,prose/* brief */.dh)(row.values.student)} is late, or may be a note of yours. ` +
                    `If it counts, write a time like 2027-03-05 23:59 under ${(0,prose/* code */.aY)(column)}. If not, put # before its heading.`);
        }
    }
}
/** `hasDeadline` says whether the run has one for the whole class. */
function readRosterFile(path, warn, hasDeadline = false) {
    const optional = ["name", "due", "submitted", "github", "login", "group", "repository"];
    const mayUse = (heading) => hasDeadline &&
        !heading.startsWith("#") &&
        Object.values(SYNONYMS).some((form) => form.test((0,sheets_sheet/* headingKey */.yc)(heading)));
    const entries = (0,sheets_sheet/* readEntries */.$2)(path, "--roster", { required: ["student"], optional: [...optional], mayUse }, warn);
    if (entries.length === 0)
        throw new errors/* UsageError */.eb(`--roster ${path} names no student.`);
    const problems = new sheets_sheet/* Problems */.Zw(path);
    if (hasDeadline)
        takeOtherTimes(entries, problems);
    const times = entries.flatMap(({ values }) => [values.due, values.submitted]).filter(Boolean);
    const readTime = timeReader(times);
    const rows = entries.map(({ line, values }) => {
        const timeOf = (text, dayPart) => text ? (readTime(text, dayPart) ?? problems.add(line, `${(0,prose/* brief */.dh)(text)} ${whyNoTime(text)}`)) : undefined;
        // People write a dash or `n/a` where a student has no group or account.
        const given = (text) => /^([-–—?]*|#?n\/a|none)$/i.test(text) ? undefined : text;
        if (!values.student)
            problems.add(line, "The row has no `student`.");
        const repository = repositoryIn(values.repository);
        if (given(values.repository) && !repository)
            warn?.(`${path}:${line}: not using the repository ${(0,prose/* brief */.dh)(values.repository)}. Write it like OWNER/NAME.`);
        return {
            line,
            student: values.student,
            name: values.name || undefined,
            due: timeOf(values.due, "end"),
            submitted: timeOf(values.submitted, "start"),
            github: given(values.github)?.replace(/^(@|(https?:\/\/)?(www\.)?github\.com\/)|\/$/gi, ""),
            login: given(values.login),
            group: given(values.group),
            repository,
        };
    });
    problems.throwIfAny();
    if (!times.every(hasOffset))
        warn?.(localTimeNote(path));
    return rows;
}

;// CONCATENATED MODULE: ./.compiled/cohort/enrolment.js
// Who is in the cohort, and what is known of each: from the submissions, the roster and an export.












/** The roster's own `submitted` wins, and of two extensions the later. */
function addExportedTimes(cohort, exported, submissions, run, warn) {
    const sheet = (0,fill/* sheetOf */.RG)(exported, run);
    if (!sheet.hasTimes)
        return;
    const matches = (0,match/* matchStudents */.K)(sheet, exported.platform, cohort);
    const readTime = timeReader(sheet.participants.flatMap(({ submitted = "", due = [] }) => [submitted, ...due]));
    const problems = new sheets_sheet/* Problems */.Zw(exported.path);
    const advice = (column) => `Export the file in English, or give the time under \`${column}\` in a --roster.`;
    for (const enrolment of cohort.enrolled) {
        const hasOwnDue = Boolean(enrolment.due);
        // The platform's time for a repository is that of a link to it, and commits may follow.
        const isRepository = !cohort.platform && (0,submissions_listing/* repositoryOf */._M)(submissions.get((0,cohort_roster/* submissionOf */.yc)(enrolment)) ?? { parts: [] });
        for (const { row, submitted, due = [], unclearDue } of matches.get(enrolment.student)?.rows ?? []) {
            const unread = (text, column) => problems.add(row.line, `Cannot read the time ${(0,prose/* brief */.dh)(text)}. ${advice(column)}`);
            if (submitted && !isRepository)
                enrolment.submitted ??= readTime(submitted, "start") ?? unread(submitted, "submitted");
            const extensions = due.map((text) => readTime(text, "end") ?? (hasOwnDue ? undefined : unread(text, "due")));
            // An export may list everyone's due date, which is no extension.
            enrolment.due = (0,deadline/* latestOf */.Te)(enrolment.due, ...extensions.filter((time = "") => time > (run.conditions.due ?? "")));
            if (unclearDue && !hasOwnDue)
                problems.add(row.line, `This student has dates of their own, and any of them may be the due date: ${(0,prose/* brief */.dh)(unclearDue, 200)}. ${advice("due")}`);
        }
    }
    problems.throwIfAny();
    warn?.(localTimeNote(exported.path));
}
/** The platform's export says which files in its download are those of a login. */
function loginFinder({ platform, submissions }, run) {
    const exported = run.exports?.find((each) => each.platform === platform);
    if (!platform || !exported)
        return undefined;
    const roster = [...submissions.keys()];
    const matches = (0,match/* matchStudents */.K)((0,fill/* sheetOf */.RG)(exported, run), platform, { platform, roster });
    const rows = [...matches].flatMap(([submission, { rows }]) => rows.map((row) => ({ submission, ...row })));
    const byLogin = new lookup/* Lookup */.l(rows, ({ id, aliases }) => ["", id, ...aliases]);
    return (login) => byLogin.one(login)?.submission;
}
function enrolRoster(path, listing, run, warn) {
    const rows = readRosterFile(path, warn, Boolean(run.conditions.due ?? run.conditions.before));
    const linking = { path, platform: listing.platform, submissionOfLogin: loginFinder(listing, run) };
    const link = (warn) => linkRoster(rows, { ...linking, submitters: [...listing.submissions.keys()], warn });
    // Whoever has no folder may have an archive beside the folders.
    for (const [at, { isAbsent }] of link().entries()) {
        const { student, github, group } = rows[at] ?? {};
        if (isAbsent)
            [student, github, group].some((name) => name && (0,submissions_listing/* claimArchive */.Nb)(listing, name));
    }
    return link(warn);
}
/** A group hands in one piece of work, so one member's extension is everyone's. */
function shareDates(roster, enrolled) {
    const byStudent = new Map(enrolled.map((enrolment) => [enrolment.student, enrolment]));
    for (const team of (0,cohort_roster/* teamsOf */.uk)({ shard: { index: 1, count: 1 }, roster, enrolled })) {
        const members = team.flatMap((student) => byStudent.get(student) ?? []);
        for (const key of ["due", "submitted"]) {
            const time = (0,deadline/* latestOf */.Te)(...members.map((member) => member[key]));
            for (const member of members)
                member[key] = time;
        }
    }
}
function enrol(listing, rosterPath, run, warn) {
    const { submissions, platform } = listing;
    const rows = rosterPath === undefined ? [] : enrolRoster(rosterPath, listing, run, warn);
    const { skipped } = listing;
    if (skipped.length > 0)
        warn?.(`Passing over ${(0,prose/* counted */.hS)(skipped.length, "file")} in no student's folder: ${(0,prose/* listedUpTo */.MH)(skipped, 10)}`);
    const listed = new Map(rows.map((row) => [row.student, row]));
    const linked = new Set(rows.filter(({ isAbsent }) => !isAbsent).map(cohort_roster/* submissionOf */.yc));
    const unlisted = (0,cohort_roster/* inRosterOrder */.r8)([...submissions.keys()].filter((student) => !linked.has(student)));
    if (rosterPath !== undefined && unlisted.length > 0)
        warn?.(`Grading ${(0,prose/* counted */.hS)(unlisted.length, "student")} whom the roster lacks: ${(0,prose/* listedUpTo */.MH)(unlisted, 20)}`);
    const roster = (0,cohort_roster/* inRosterOrder */.r8)([...listed.keys(), ...unlisted]);
    if (rosterPath === undefined && !platform && !run.exports)
        return { roster };
    const enrolled = roster.map((student) => {
        const row = listed.get(student);
        const isNamed = platform && table/* LMS */.TI[platform].hasFullNames && !row?.submission;
        const name = row?.name ?? (isNamed ? (0,table/* nameAndIdOf */.Fp)(student, platform).name : undefined);
        const isFlaggedLate = submissions.get(row?.submission ?? student)?.isFlaggedLate;
        return { ...row, student, name, isFlaggedLate };
    });
    const { before, due } = run.conditions;
    const early = rows.filter((row) => due && row.due && row.due < due).map(({ student }) => student);
    if (early.length > 0)
        warn?.(`The roster's \`due\` is earlier than --due, so --due holds for: ${(0,prose/* listedUpTo */.MH)(early, 20)}`);
    // An export's times are read only if there is a deadline to hold them against.
    if (before || due || rows.some((row) => row.due))
        for (const exported of run.exports ?? [])
            addExportedTimes({ roster, platform, enrolled }, exported, submissions, run, warn);
    shareDates(roster, enrolled);
    return { roster, platform, enrolled };
}

// EXTERNAL MODULE: ./.compiled/cohort/final-grade.js + 1 modules
var final_grade = __webpack_require__(39413);
// EXTERNAL MODULE: ./.compiled/authoring/recorded-file.js
var recorded_file = __webpack_require__(41462);
// EXTERNAL MODULE: ./.compiled/authoring/trial.js
var authoring_trial = __webpack_require__(5891);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
;// CONCATENATED MODULE: ./.compiled/cohort/further-inputs.js
// Asks the solution about inputs near those of a visible check. The diagnosis tests its edits on them, and shows none.



const MOST_INPUTS = 24;
/** The solution need not end on an input that no check gives it. */
const MOST_SECONDS = { input: 1, task: 20 };
/** Outside a name, and not in quotes. */
const NUMBER_OR_TEXT = /"[^"]*"|'[^']*'|(?<![\w.])\d+(?:\.\d+)?(?![\w.])/g;
const CHANGES = [
    (n) => n + 1,
    (n) => n - 1,
    (n) => 2 * n + 1,
    (n) => n + 3,
    (n) => n + 10,
];
/** Changes one number, or all alike. The numbers of a list change only together, so a sorted list stays sorted. */
function textsNear(text) {
    const numbers = [...text.matchAll(NUMBER_OR_TEXT)].filter(([found]) => /^\d/.test(found));
    const isInList = (at) => /[[{][^\]}]*$|[(,] *\([^)]*$/.test(text.slice(0, at));
    const groups = [...numbers.filter(({ index }) => !isInList(index)).map((each) => [each]), numbers];
    const changed = CHANGES.flatMap((change) => groups.map((group) => text.replace(NUMBER_OR_TEXT, (found, at) => {
        if (!group.some(({ index }) => index === at) || change(Number(found)) < 0)
            return found;
        return change(Number(found)).toFixed(found.split(".")[1]?.length ?? 0);
    })));
    return [...new Set(changed)].filter((each) => each !== text);
}
/** Only for a check that expects one exact value or output, which the solution's can replace. */
function checksNear(check) {
    const { value, stdout, ...others } = check.expect;
    const matchers = check.kind === "eval" ? value : stdout;
    const isPlain = !(value && stdout) && Object.values(others).every((each) => each === undefined);
    if (check.hidden || !isPlain || matchers?.equals === undefined)
        return [];
    const near = { ...check, limits: { ...check.limits, time: MOST_SECONDS.input } };
    if (near.kind === "run")
        return textsNear(near.stdin ?? "").map((stdin) => ({ ...near, stdin }));
    // The digits of `round(x, 2)` are no input.
    if (near.kind !== "eval" || near.expression.includes("round("))
        return [];
    return textsNear(near.expression).map((expression) => ({ ...near, expression }));
}
async function solvedChecks(task, whole, trial) {
    const each = Math.ceil(MOST_INPUTS / task.checks.length);
    const near = (0,authoring_trial/* withChecks */.cX)({ ...whole, tasks: [task] }, (check) => checksNear(check).slice(0, each));
    if (near.tasks.length === 0)
        return [];
    const { results } = await trial(manifest_manifest/* SOLUTION */.iZ, { manifest: { ...near, deadline: MOST_SECONDS.task } });
    const solved = [];
    for (const [check, result] of results) {
        const kind = check.kind === "eval" ? "value" : "stdout";
        const { equals, tolerance, unordered, trim } = check.expect[kind] ?? {};
        const matchers = { equals, tolerance, unordered, trim };
        const taken = await (0,recorded_file/* takeValue */.D8)(check, { output: { kind }, matchers }, result, task.file);
        if ("value" in taken)
            solved.push({ ...check, expect: { [kind]: { ...matchers, equals: taken.value } } });
    }
    return solved;
}
/** The solution runs once for a task, when the first student needs it, and in processes of its own. */
function furtherInputsFrom(manifest, environment, signal) {
    const trial = (0,authoring_trial/* trialsIn */.Ti)(environment, manifest, signal);
    const known = new Map();
    return (task) => {
        // No grade depends on them, so a solution that cannot run only means less evidence.
        const checks = known.get(task.id) ?? solvedChecks(task, manifest, trial).catch(() => []);
        known.set(task.id, checks);
        return checks;
    };
}

// EXTERNAL MODULE: ./.compiled/cohort/handout.js
var handout = __webpack_require__(31804);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/manifest/text-notebooks.js
var text_notebooks = __webpack_require__(16811);
// EXTERNAL MODULE: ./.compiled/run/scratch/layout.js
var scratch_layout = __webpack_require__(58214);
// EXTERNAL MODULE: ./.compiled/run/submission/locked-cells.js
var locked_cells = __webpack_require__(77476);
// EXTERNAL MODULE: ./.compiled/run/submission/named-cells.js
var named_cells = __webpack_require__(79693);
// EXTERNAL MODULE: ./.compiled/run/submission/notebook.js
var notebook = __webpack_require__(21267);
// EXTERNAL MODULE: ./.compiled/run/submission/student-files.js
var student_files = __webpack_require__(21789);
// EXTERNAL MODULE: ./.compiled/report/picture-file.js
var picture_file = __webpack_require__(14961);
// EXTERNAL MODULE: ./.compiled/run/run.js + 8 modules
var run = __webpack_require__(62766);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
;// CONCATENATED MODULE: ./.compiled/cohort/marking/parts.js
// Files and notebook cells as the parts that the marking page shows.






/** The page holds every student's answer, so each has a limit. */
const LARGEST_FILE = 4 * 2 ** 20;
const FILE_TYPES = new Map([
    [".png", "image/png"],
    [".jpg", "image/jpeg"],
    [".jpeg", "image/jpeg"],
    [".gif", "image/gif"],
    [".webp", "image/webp"],
    [".svg", "image/svg+xml"],
    [".pdf", "application/pdf"],
]);
const IMAGE_TYPES = [...new Set(FILE_TYPES.values())].filter((type) => type.startsWith("image/"));
/** In Markdown or as a tag. */
const IMAGE = /!\[[^\]\n]{0,500}\]\(<?([^)>"\n]+)[^)\n]{0,500}\)|<img\s[^<>]{0,500}?src=["']([^"']+)[^<>]{0,500}>/g;
const listOf = (json) => (Array.isArray(json) ? json : []);
const textOf = (json) => [json]
    .flat()
    .filter((line) => typeof line === "string")
    .join("");
const note = (text) => ({ kind: "note", text });
/** Spaces at the ends of lines, and blank lines around the text, make no other answer. */
function textPart(kind, written) {
    const lines = written.split(/\r\n?|\n/).map((line) => line.trimEnd());
    const text = lines.join("\n").replace(/^\n+/, "").trimEnd();
    return text ? [{ kind, text }] : [];
}
/** A notebook's bundle of formats for one image or value. */
function imageIn(bundle) {
    const type = IMAGE_TYPES.find((each) => bundle[each]);
    const content = textOf(bundle[type ?? ""]);
    const data = type === "image/svg+xml" && content.includes("<") ? Buffer.from(content) : Buffer.from(content, "base64");
    return type ? { kind: "image", type, data: data.toString("base64") } : undefined;
}
function markdownParts(text, file, find, attachments = {}) {
    const imageAt = (address) => {
        const [, type = "", data] = /^data:([\w/+]+);base64,(.*)$/s.exec(address) ?? [];
        const name = address.trim().replaceAll("%20", " ");
        if (data)
            return imageIn({ [type]: data });
        if (name.startsWith("attachment:"))
            return imageIn((0,notebook/* fieldsOf */.Pf)(attachments[name.slice("attachment:".length)]));
        const path = external_node_path_.posix.join(external_node_path_.posix.dirname(file), name);
        return FILE_TYPES.has(external_node_path_.posix.extname(path).toLowerCase()) && find(path)
            ? fileParts(path, find)[0]
            : undefined;
    };
    const parts = [];
    let from = 0;
    for (const match of text.matchAll(IMAGE)) {
        const image = parts.length < 100 && imageAt(match[1] ?? match[2] ?? "");
        if (!image)
            continue;
        parts.push(...textPart("markdown", text.slice(from, match.index)), image);
        from = match.index + match[0].length;
    }
    return [...parts, ...textPart("markdown", text.slice(from))];
}
/** Any file but a notebook. One that cannot be shown gives only a note. */
function fileParts(file, find) {
    const path = find(file) ?? "";
    const elsewhere = (reason) => [
        note(`${(0,prose/* brief */.dh)(file)} ${reason}. Open it in the submission.`),
    ];
    if ((0,external_node_fs_.statSync)(path).size > LARGEST_FILE)
        return elsewhere(`is larger than ${(0,prose/* formatBytes */.z3)(LARGEST_FILE)}`);
    const [bytes, ending] = [(0,external_node_fs_.readFileSync)(path), external_node_path_.posix.extname(file).toLowerCase()];
    const type = FILE_TYPES.get(ending);
    if (type)
        return [{ kind: ending === ".pdf" ? "pdf" : "image", type, data: bytes.toString("base64") }];
    const { text } = (0,base_text/* decodeText */.g7)(bytes);
    if (text.includes("\0"))
        return elsewhere("cannot be shown here");
    if (/^\.(md|markdown|qmd|rmd)$/.test(ending))
        return markdownParts(text, file, find);
    return textPart(ending === ".txt" ? "text" : "code", text);
}
/** HTML and scripts are never shown: their plain text is. */
function outputParts(json) {
    const { output_type: type, text, data, ename, evalue } = (0,notebook/* fieldsOf */.Pf)(json);
    const plain = (content) => textPart("output", (0,external_node_util_.stripVTControlCharacters)(textOf(content)));
    if (type === "stream")
        return plain(text);
    if (type === "error")
        return plain([ename, ": ", evalue]);
    const bundle = (0,notebook/* fieldsOf */.Pf)(data);
    const [image, formatted] = [imageIn(bundle), textOf(bundle["text/markdown"] ?? bundle["text/latex"])];
    if (image)
        return [image];
    return formatted ? textPart("markdown", formatted) : plain(bundle["text/plain"] ?? bundle["text/html"]);
}
/** The outputs and attachments that `readNotebook` leaves out. */
class SavedNotebook {
    #cells;
    #file;
    #find;
    constructor(file, find) {
        this.#cells = (0,notebook/* allCells */.DH)((0,notebook/* openNotebook */.Al)((0,external_node_fs_.readFileSync)(find(file) ?? "")).stored).map(notebook/* fieldsOf */.Pf);
        this.#file = file;
        this.#find = find;
    }
    /** Cells are renumbered where a locked one was put back, so the text must agree too. */
    #savedOf({ cell, source }) {
        const isIt = (saved) => textOf(saved?.source).replace(/\r\n?/g, "\n") === source;
        return (isIt(this.#cells[cell - 1]) ? this.#cells[cell - 1] : this.#cells.findLast(isIt)) ?? {};
    }
    partsOf(cell) {
        const { outputs, attachments } = this.#savedOf(cell);
        if (!cell.isCode)
            return markdownParts(cell.source, this.#file, this.#find, (0,notebook/* fieldsOf */.Pf)(attachments));
        return [...textPart("code", cell.source), ...listOf(outputs).flatMap(outputParts)];
    }
}

;// CONCATENATED MODULE: ./.compiled/cohort/marking/fresh-output.js




/** Runs the task's file, or one cell of it, only to show the marker what it prints and draws. */
async function freshOutput(options, task, cell) {
    const check = {
        kind: "run",
        name: task.id,
        origin: options.manifest.path,
        points: 0,
        bonus: false,
        hidden: false,
        hiddenFiles: [],
        limits: task.limits,
        expect: {},
        args: [],
        cell,
    };
    let step;
    const galleries = [];
    await new run/* SubmissionRun */.e({ ...options, exhibits: true }).observe([{ ...task, needs: [], checks: [check] }], {
        isWanted: () => true,
        async onObservation(_task, _check, observation) {
            step = observation.step;
        },
        onPictures: ({ pictures }) => galleries.push(pictures.map(picture_file/* pictureFile */.D)),
    });
    // For a cell, the last gallery is that of the cells above it.
    const above = cell === undefined ? [] : (galleries.pop() ?? []);
    const distinct = new Map(galleries.flat().map((file) => [file.data, file]));
    for (const { data } of above)
        distinct.delete(data);
    const failure = step?.raised ? `with ${(0,prose/* brief */.dh)(step.raised.type)}` : step?.stop && "at a limit";
    const parts = [
        ...textPart("output", step?.stdout ?? ""),
        ...[...distinct.values()].map((file) => ({ kind: "image", ...file })),
    ];
    if (parts.length === 0 && !failure)
        return [];
    return [
        note(`The checker ran this${failure ? `, with nothing typed in. It stopped ${failure}` : ""}.`),
        ...parts,
    ];
}

;// CONCATENATED MODULE: ./.compiled/cohort/marking/answers.js
// What a student wrote for each manual check.














const MOST_CHARACTERS = 100_000;
/** It starts with a letter, so that no spreadsheet takes it for a number. */
const shortDigest = (content) => `a${(0,stored/* digestOf */.ol)(content).slice(0, 11)}`;
/** A task without a `file` can import any module, so it gets the modules that are not the starter's. */
function codeOfTask(file, files, starter) {
    const written = (path) => files
        .sourcesOf(path)
        .map((source) => source.cell && !(0,manifest_manifest/* isNotebook */.Aj)(path) ? { ...source, text: (0,notebook/* withoutPadding */.gl)(source.text) } : source)
        .map((source) => ({ ...source, text: source.text.replace(/\r\n?/g, "\n").trimEnd() }));
    const isOwn = (path) => path.endsWith(".py") && files.read(path).text !== starter.read(path).text;
    const all = (file ? [file] : files.paths.filter(isOwn)).flatMap(written).filter(({ text }) => text);
    let room = MOST_CHARACTERS;
    const sources = all.flatMap((source) => {
        const text = source.text.slice(0, Math.max(room, 0));
        room -= source.text.length;
        return text ? { ...source, text } : [];
    });
    return { file, sources, digest: shortDigest(all.map(({ text }) => text)), isCut: room < 0 || undefined };
}
const LONGEST = { markdown: 100_000, code: 100_000, text: 100_000, output: 10_000, note: 1000 };
const MOST_PARTS = 1000;
/** The answers in one set of files: a submission, the starter or the solution. */
class AnswerFolder {
    files;
    #manifest;
    #find;
    #saved = new Map();
    constructor(folders, manifest) {
        const wanted = manifest.tasks.flatMap((task) => [task, ...task.manual]).flatMap(({ file }) => file ?? []);
        const layout = new Map();
        try {
            for (const folder of folders.filter((each) => (0,external_node_fs_.existsSync)(each)))
                (0,scratch_layout/* overlay */.Lw)(layout, (0,scratch_layout/* walk */.GG)((0,external_node_fs_.realpathSync)(folder), { wanted }));
        }
        catch (error) {
            if (!(error instanceof scratch_layout/* TooLarge */.MF))
                throw error;
        }
        this.#manifest = manifest;
        this.files = new student_files/* StudentFiles */.j(layout);
        this.#find = (path) => {
            const item = layout.get(path.normalize());
            return item?.kind === "file" ? item.from : undefined;
        };
    }
    cellsOf(file = "") {
        const cells = (0,manifest_manifest/* isNotebook */.Aj)(file) || (0,text_notebooks/* mayBeTextNotebook */.HX)(file) ? this.files.read(file).cells : undefined;
        return cells && (0,locked_cells/* withLockedCells */.w7)(cells, (0,locked_cells/* originalsOf */.iV)(this.#manifest).get(file));
    }
    partsOf(file, cells) {
        // A text notebook holds no outputs.
        if (!(0,manifest_manifest/* isNotebook */.Aj)(file))
            return cells.flatMap(({ isCode, source }) => isCode ? textPart("code", (0,notebook/* withoutPadding */.gl)(source)) : markdownParts(source, file, this.#find, {}));
        const saved = this.#saved.get(file) ?? new SavedNotebook(file, this.#find);
        this.#saved.set(file, saved);
        return cells.flatMap((cell) => saved.partsOf(cell));
    }
    /** Nothing if the file is missing. `given` is the notebook as it was handed out. */
    read({ file = "", cell: name }, given) {
        if (!this.#find(file))
            return undefined;
        const all = (0,manifest_manifest/* isNotebook */.Aj)(file) || name !== undefined ? this.cellsOf(file) : undefined;
        if (!all && !(0,manifest_manifest/* isNotebook */.Aj)(file))
            return { parts: fileParts(file, this.#find) };
        if (!all)
            return { parts: [note(`${(0,prose/* code */.aY)(file)} cannot be read as a notebook. Open it in the submission.`)] };
        const own = name === undefined ? undefined : (0,notebook/* findCell */.u3)(all, name);
        const cells = own && name ? (0,named_cells/* coveredCells */.ST)(all, name, given) : all;
        const remark = name !== undefined && !own
            ? [note(`There is no cell ${(0,prose/* brief */.dh)(name)}, so this is the whole notebook.`)]
            : [];
        return { parts: [...remark, ...this.partsOf(file, cells)], cells, hasCell: Boolean(own) };
    }
}
function withinLimits(parts) {
    let room = LARGEST_FILE * 1.5;
    const fitting = parts
        .slice(0, MOST_PARTS)
        .map((part) => ("text" in part ? { ...part, text: (0,prose/* shorten */.ml)(part.text, LONGEST[part.kind]) } : part))
        .filter((part) => {
        const size = "text" in part ? part.text.length : part.data.length;
        if (size > room)
            return false;
        room -= size;
        return true;
    });
    const isCut = fitting.length < parts.length ||
        parts.some((part) => "text" in part && part.text.length > LONGEST[part.kind]);
    return isCut
        ? [...fitting, note("This answer is too long to show in full. Open it in the submission.")]
        : fitting;
}
/** Code whose output the submission does not hold: a script, or cells that were cleared or never run. */
function lacksOutput({ file = "" }, { parts, cells }) {
    if (!cells)
        return file.endsWith(".py") && parts[0]?.kind === "code";
    const code = cells.filter(({ isCode, source }) => isCode && /^\s*[^#\s]/m.test(source));
    const hasOutput = parts.some(({ kind }) => kind === "output" || kind === "image");
    return code.length > 0 && !hasOutput && code.every(({ executionCount }) => executionCount === undefined);
}
/** What the student typed or pasted. */
const typed = (parts = []) => (0,stored/* digestOf */.ol)(parts.filter(({ kind }) => kind !== "output" && kind !== "note"));
const identified = (parts, output = []) => ({
    parts: withinLimits([...parts, ...output]),
    digest: shortDigest(parts),
});
const blank = (remark, parts = []) => ({
    ...identified([note(remark), ...parts]),
    isBlank: true,
});
class AnswerReader {
    #manifest;
    #starter;
    #solution;
    constructor(manifest, starterFolders) {
        this.#manifest = manifest;
        this.#starter = new AnswerFolder(starterFolders, manifest);
        this.#solution = new AnswerFolder([(0,external_node_path_.join)(manifest.folder, manifest_manifest/* SOLUTION */.iZ)], manifest);
    }
    /** The starter's copy of a notebook, or else the solution's. */
    #holderOf(file) {
        return this.#starter.cellsOf(file) ? this.#starter : this.#solution;
    }
    /** A manual check with what the marker needs beside the answers. */
    questionOf(check) {
        const { file = "", cell } = check;
        const holder = this.#holderOf(file);
        const cells = holder.cellsOf(file) ?? [];
        const own = cell === undefined ? undefined : (0,notebook/* findCell */.u3)(cells, cell);
        const above = own && cells[cells.indexOf(own) - 1];
        const solved = this.#solution.read(check);
        return {
            ...check,
            prompt: above && !above.isCode ? withinLimits(holder.partsOf(file, [above])) : undefined,
            solution: solved && withinLimits(solved.parts),
        };
    }
    async #answerTo(check, task, folder, options, doubt) {
        const { file } = check;
        if (file === undefined)
            return { parts: [note("This check names no file, so there is nothing to show.")] };
        const written = folder.read(check, this.#holderOf(file).cellsOf(file));
        // The doubt keeps a text entry or an `essay.docx` out of the group of those who wrote nothing.
        if (!written)
            return blank(doubt ? `${doubt} Look in the submission.` : `There is no ${(0,prose/* code */.aY)(file)}.`);
        const { parts, hasCell, cells } = written;
        if (parts.length === 0)
            return blank("The answer is empty.");
        if (parts.every(({ kind }) => kind === "note"))
            return { parts };
        if (typed(parts) === typed(this.#starter.read(check)?.parts))
            return blank("This is as it was handed out.", parts);
        const cell = hasCell && cells?.length === 1 ? check.cell : undefined;
        const output = lacksOutput(check, written) ? await freshOutput(options, { ...task, file }, cell) : [];
        return identified(parts, output);
    }
    /** One student's answers, in the manifest's order, and code. `doubt` names files that were not graded. */
    async workIn(options, doubt) {
        const folder = new AnswerFolder([options.folder], this.#manifest);
        await (0,text_notebook/* divideTexts */.ys)(folder.files.located((0,text_notebooks/* textNotebooksOf */.NC)(this.#manifest).keys()), options);
        const answers = [];
        for (const task of this.#manifest.tasks)
            for (const check of task.manual)
                answers.push(await this.#answerTo(check, task, folder, options, doubt));
        const checked = this.#manifest.tasks.flatMap(({ file = "", checks }) => (checks.length > 0 ? file : []));
        const code = [...new Set(checked)].map((file) => codeOfTask(file, folder.files.asScripts(), this.#starter.files.asScripts()));
        return { answers, code };
    }
}

// EXTERNAL MODULE: ./.compiled/cohort/outline.js
var cohort_outline = __webpack_require__(80861);
// EXTERNAL MODULE: ./.compiled/cohort/output-folder.js + 1 modules
var output_folder = __webpack_require__(16884);
// EXTERNAL MODULE: ./.compiled/cohort/publish.js + 6 modules
var publish = __webpack_require__(36684);
// EXTERNAL MODULE: ./.compiled/cohort/results.js
var cohort_results = __webpack_require__(63685);
// EXTERNAL MODULE: ./.compiled/cohort/sheets/marks-file.js
var marks_file = __webpack_require__(29905);
// EXTERNAL MODULE: ./.compiled/authoring/release/handed-out.js
var handed_out = __webpack_require__(64844);
// EXTERNAL MODULE: ./.compiled/base/content-digest.js
var content_digest = __webpack_require__(78547);
// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/check/submission.js + 2 modules
var submission = __webpack_require__(92442);
// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
;// CONCATENATED MODULE: ./.compiled/cohort/earlier-commits.js
// Under a due date the best commit counts. This finds those that can be the best, whatever the penalty and marks.


/** How many versions of the student's answers are tried. */
const MOST_VERSIONS = 100;
const scoreOf = ({ version }) => version.report?.score ?? 0;
const earnsAsMuch = (one, other) => scoreOf(one) > scoreOf(other) || (0,score/* samePoints */.qi)(scoreOf(one), scoreOf(other));
const hasSameAnswers = (one, other) => (0,external_node_util_.isDeepStrictEqual)(one.answers, other.answers);
const isInTime = ({ version }, due) => (version.submitted ?? "") <= due;
/** No older commit passes more checks in time than this one. */
const passesInTime = (tried, due) => isInTime(tried, due) && (!tried.version.report || (0,score/* hasEveryPoint */.Y5)(tried.version.report));
/** No older commit can earn more than this one. An older written answer can, because a mark belongs to one version. */
const isUnbeatable = (tried, due) => passesInTime(tried, due) && !tried.version.answers;
/** The marker never sees such a commit, so its digests are enough. */
const withoutTexts = ({ answers, code, ...version }) => ({
    ...version,
    answers: answers?.map((answer) => ({ ...answer, parts: [] })),
    code: code?.map((each) => ({ ...each, sources: [] })),
});
/**
 * Sorts `all`, which starts with the latest and goes back in time. The `contenders` earn the most by their checks
 * and dates. Each of the `outscored` may still hold work that was marked under an earlier due date.
 */
function sortCommits(all, due) {
    // The starter stays the starter when the instructor commits feedback or a newer manifest beside it.
    const starters = all.filter(({ version }) => version.isEmpty).map(({ version }) => version.answersDigest);
    const tried = all.map(({ version, ...rest }) => {
        const isEmpty = version.isEmpty || (!version.isDoubted && starters.includes(version.answersDigest));
        return { ...rest, version: { ...version, isEmpty: isEmpty || undefined } };
    });
    const lastInTime = tried.find((each) => isInTime(each, due));
    const finals = tried.filter((each, at) => at === 0 || each === lastInTime || each.manifestDigest !== tried[at - 1]?.manifestDigest);
    const isNeedless = (each, at) => {
        if (isInTime(each, due))
            return tried.slice(0, at).some((newer) => isInTime(newer, due) && earnsAsMuch(newer, each));
        // An attempt that earns nothing is still more than the starter: the instructor may give it points.
        const isMoreThan = (older) => older.version.isEmpty && !each.version.isEmpty;
        return (!(at === 0 && each.version.isDoubted) &&
            tried
                .slice(at + 1)
                .some((older) => earnsAsMuch(older, each) && hasSameAnswers(older.version, each.version) && !isMoreThan(older)));
    };
    const needless = tried.filter(isNeedless);
    return {
        contenders: tried
            .filter((each) => !needless.includes(each))
            .map(({ version }) => ({
            ...version,
            isDraft: !finals.some((each) => hasSameAnswers(each.version, version)) || undefined,
        })),
        outscored: needless.map(({ version }) => withoutTexts(version)),
    };
}
/** The student's earlier commit whose checks give the most, if that is more than they give the latest. */
function betterThanLatest([latest, ...earlier]) {
    if (!latest)
        return undefined;
    const best = earlier
        .filter(({ version }) => !version.isEmpty)
        .reduce((one, other) => (earnsAsMuch(one, other) ? one : other), latest);
    return best === latest ? undefined : { commit: best.version.commit ?? "", score: scoreOf(best) };
}
/** The student's latest commit that came after the `newest` contender. The instructor's update is not their late work. */
function needlessBefore(tried, newest) {
    const later = tried.slice(0, tried.findIndex(({ version }) => version.commit === newest?.commit));
    return later.find((each, at) => each.manifestDigest === tried[at + 1]?.manifestDigest)?.version.commit;
}

// EXTERNAL MODULE: ./.compiled/cohort/output-files.js
var output_files = __webpack_require__(21784);
// EXTERNAL MODULE: ./.compiled/cohort/submissions/arrange.js
var arrange = __webpack_require__(18569);
// EXTERNAL MODULE: ./.compiled/cohort/submissions/exercise-folder.js
var exercise_folder = __webpack_require__(61968);
;// CONCATENATED MODULE: ./.compiled/cohort/submissions/foreign-commits.js
// A commit that several students have is rarely a student's work: it comes from the template, or from published solutions.


const found = new WeakMap();
async function findForeign({ submissions }, scratch, signal) {
    const logs = new Map();
    const [headOf, shared] = [new Map(), new Set()];
    for (const [name, submission] of submissions) {
        const folder = (0,submissions_listing/* repositoryOf */._M)(submission);
        // A damaged repository is reported when its own student is graded.
        const log = folder ? await new submissions_history/* History */.B(folder, scratch, signal).authors().catch(() => []) : [];
        logs.set(name, log);
        // Partners who hand in two clones of one repository have the same latest commit.
        const head = log[0]?.id;
        for (const { id } of log) {
            if (!headOf.has(id))
                headOf.set(id, head);
            else if (headOf.get(id) !== head)
                shared.add(id);
        }
    }
    signal?.throwIfAborted();
    return new Map([...logs].map(([name, log]) => {
        const student = log.findLast(({ id }) => !shared.has(id))?.author;
        const foreign = log.filter(({ id, author }) => shared.has(id) && author !== student);
        return [name, new Set(foreign.map(({ id }) => id))];
    }));
}
/** The repositories are read once for all students, so `scratch` must last as long as the run. */
function foreignCommits(listing, scratch, signal) {
    const foreign = found.get(listing) ?? findForeign(listing, scratch, signal);
    found.set(listing, foreign);
    return foreign;
}

// EXTERNAL MODULE: ./.compiled/cohort/submissions/work.js
var submissions_work = __webpack_require__(75748);
;// CONCATENATED MODULE: ./.compiled/cohort/student.js




















const datesOf = (commit) => ({
    commit: commit?.id,
    submitted: commit?.time,
    written: commit && commit.written < commit.time ? commit.written : undefined,
});
async function checkFiles(located, commit, { options, reader, scratch }) {
    const { folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(scratch, "nothing-")), note: handling = [], doubt, isEmpty } = located;
    const { report, unredacted, exhibits } = await (0,submission/* checkSubmission */.j)({ exhibits: true, ...options, folder });
    const { answers, code: taskCode } = await reader.workIn({ ...options, folder }, doubt);
    // The student must know which files the feedback is about.
    const graded = commit && (0,words/* inWords */.r4)((0,message/* msg */.a)("cohort/graded-commit", { commit: commit.id.slice(0, 7) }));
    const note = (0,words/* inEnglish */.kK)(() => (0,words/* inWords */.r4)(handling)) || undefined;
    const remarks = [graded, (0,words/* inWords */.r4)(handling)].flatMap((text) => text || []);
    const annotated = (original) => ({ ...original, notes: [...remarks, ...original.notes] });
    const hasSecrets = !(0,external_node_util_.isDeepStrictEqual)(report, unredacted);
    const hasLost = !(0,score/* hasEveryPoint */.Y5)(report) || answers.some(({ isBlank }) => isBlank);
    return {
        ...datesOf(commit),
        ...(doubt && hasLost ? { note: (0,arrange/* sentences */.hC)(note, doubt), isDoubted: true } : { note }),
        isEmpty: (isEmpty && hasLost) || undefined,
        report: annotated(report),
        unredacted: hasSecrets ? annotated(unredacted) : undefined,
        exhibits,
        answers: answers.length > 0 ? answers : undefined,
        answersDigest: (0,submissions_work/* answersDigest */.SK)(located, options.manifest),
        code: taskCode,
    };
}
const checkWork = (work, grading) => (0,submissions_work/* withFilesOf */.zX)(work, grading.scratch, (located) => checkFiles(located, work.commit, grading));
const holdsStarter = ({ folder, isEmpty }, { options }) => Boolean(isEmpty && folder && (0,exercise_folder/* answerFiles */.KD)(options.manifest).some((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, file))));
/** An old commit that cannot be read, as in a partial clone, must not cost the grade. */
const readable = (work, onUnreadable) => ({
    ...work,
    layOut: (scratch) => work.layOut(scratch).catch((error) => {
        if (!(error instanceof errors/* CheckerError */.ux))
            throw error;
        onUnreadable?.();
        return {};
    }),
});
async function hasStarter(works, grading) {
    for (const work of works.toReversed())
        if (await (0,submissions_work/* withFilesOf */.zX)(readable(work), grading.scratch, (at) => holdsStarter(at, grading)))
            return true;
    return false;
}
/** The latest comes first. */
const worksOf = ({ latest, inTime, earlier = [] }) => [latest, ...earlier].map((work) => (inTime && work.commit?.id === inTime.commit?.id ? inTime : work));
/**
 * Goes back in time until a commit `isEnough`. The latest and the last one in time are always the student's.
 * An instructor's commit may hold the solution, so those before the first starter and the `foreign` ones are left out.
 */
async function tryCommits(chosen, isEnough, foreign, grading) {
    const { manifest } = grading.options;
    const quick = { ...grading, options: { ...grading.options, diagnosis: false, exhibits: false } };
    const works = worksOf(chosen);
    const [tried, unreadable] = [[], []];
    const byAnswers = new Map();
    let [isSettled, isBeforeStarter, isCut] = [false, false, false];
    // A foreign commit still dates the answers that the student's next commit has too.
    let nextAnswers;
    for (const [at, work] of works.entries()) {
        const { id = "", isMerged } = work.commit ?? {};
        const isChosen = work === chosen.latest || work === chosen.inTime;
        if (!isChosen && (isCut || isBeforeStarter || (isMerged && foreign.has(id))))
            continue;
        const laidOut = isChosen ? work : readable(work, () => unreadable.push(id));
        await (0,submissions_work/* withFilesOf */.zX)(laidOut, grading.scratch, async (located) => {
            if (unreadable.includes(id))
                return;
            const [digest, isStarter] = [(0,submissions_work/* answersDigest */.SK)(located, manifest), holdsStarter(located, grading)];
            const counts = isChosen || isStarter || !foreign.has(id) || digest === nextAnswers;
            if (!isMerged)
                nextAnswers = counts ? digest : undefined;
            if (!counts)
                return;
            // Commits that change no answer must not use up the limit. Past it, they are run only if they may count.
            const same = byAnswers.get(digest);
            isCut ||= !same && byAnswers.size > MOST_VERSIONS;
            if (isCut && !isChosen)
                return;
            const checked = same && !isChosen && tried.length > MOST_VERSIONS
                ? { ...same, ...datesOf(work.commit) }
                : await checkFiles(located, work.commit, work === chosen.latest ? grading : quick);
            const version = { ...checked, isForeign: foreign.has(id) || undefined };
            const manifestDigest = located.folder ? (0,content_digest/* contentDigest */.e)((0,external_node_path_.join)(located.folder, handed_out/* MANIFEST */.e0)) : "";
            byAnswers.set(digest, version);
            tried.push({ version, manifestDigest });
            isSettled = isEnough({ version, manifestDigest });
            if (isStarter && !isMerged)
                isBeforeStarter = !(await hasStarter(works.slice(at + 1), grading));
        });
        if (isSettled)
            break;
    }
    return { tried, unreadable, isCut };
}
/** Only the commits that may give the grade are diagnosed, and get their plots. */
async function checkBestCommit(chosen, due, foreign, grading) {
    const isEnough = (commit) => isUnbeatable(commit, due);
    const { tried, unreadable, isCut } = await tryCommits(chosen, isEnough, foreign, grading);
    const { contenders, outscored } = sortCommits(tried, due);
    const versions = [];
    for (const version of contenders) {
        const { isDraft, isEmpty, isForeign } = version;
        const work = worksOf(chosen).find(({ commit }) => commit?.id === version.commit) ?? chosen.latest;
        versions.push(work !== chosen.latest ? { ...(await checkWork(work, grading)), isDraft, isEmpty, isForeign } : version);
    }
    const [newest, ...older] = versions;
    const limit = isCut ? `Only the last ${MOST_VERSIONS} changes to the answers were compared.` : "";
    const gap = unreadable.length > 0
        ? `${(0,prose/* counted */.hS)(unreadable.length, "earlier commit")} could not be read, and may earn more. A full clone has them.`
        : "";
    return {
        ...newest,
        note: (0,arrange/* sentences */.hC)(newest?.note, limit, gap),
        earlier: older.length > 0 ? older : undefined,
        outscored: outscored.length > 0 ? outscored : undefined,
        needlessCommit: needlessBefore(tried, newest),
    };
}
/** `--before` promises the last commit by its time. The earlier ones are tried so that a loss is never silent. */
async function checkLastCommit(chosen, before, foreign, grading) {
    const { tried } = await tryCommits(chosen, (commit) => passesInTime(commit, before), foreign, grading);
    return { ...tried[0]?.version, betterCommit: betterThanLatest(tried) };
}
/** Grades one student, unless the result with the fingerprint `known` still holds. A fault is a result too. */
async function gradeStudent(enrolment, grading, known) {
    const { student, isAbsent, submitted } = enrolment;
    if (isAbsent)
        return known === "absent" ? undefined : { student, fingerprint: "absent" };
    const { listing, conditions, options, unpack, starter } = grading;
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(grading.scratch, "student-"));
    try {
        if (output_files/* RESERVED_NAMES */.gO.includes(student.toLowerCase()))
            throw new errors/* CheckerError */.ux("The folder has the name of a result file. Rename it.");
        const root = (0,arrange/* gather */.kg)(listing.submissions.get((0,cohort_roster/* submissionOf */.yc)(enrolment)) ?? { parts: [] }, scratch);
        const isDownload = listing.platform !== undefined;
        const arranging = {
            manifest: options.manifest,
            path: conditions.path,
            scratch,
            unpack,
            starter,
            isDownload,
        };
        const deadlines = (0,deadline/* deadlinesOf */.b0)(enrolment, conditions);
        const chosen = await (0,submissions_work/* chooseWork */.vR)(root, { ...deadlines, submitted }, arranging, options);
        const { latest, inTime, earlier, hasLaterWork } = chosen;
        // Dates count only through the work that they choose, so a new date regrades few.
        const { before, due, latePenalty, ...shared } = conditions;
        const settings = [Boolean(options.requireConfinement), options.diagnosis !== false];
        const byStudent = earlier && (await foreignCommits(listing, grading.scratch, options.signal));
        const foreign = byStudent?.get((0,cohort_roster/* submissionOf */.yc)(enrolment)) ?? new Set();
        const commitFacts = earlier &&
            [latest, ...earlier].map(({ commit }) => [
                deadlines.due && (commit?.time ?? "") > deadlines.due,
                foreign.has(commit?.id ?? ""),
            ]);
        const fingerprint = (0,stored/* digestOf */.ol)([
            shared,
            settings,
            latest.identity,
            inTime?.identity,
            hasLaterWork,
            commitFacts,
        ]);
        // Any file beside the manifest may count for the guard, so it regrades only those whom the guard concerned.
        const guarded = (0,stored/* digestOf */.ol)([fingerprint, grading.guardDigest]);
        if (known === fingerprint || known === guarded)
            return undefined;
        let isGuarded = false;
        const onGuard = () => {
            isGuarded = true;
        };
        const own = { ...grading, scratch, options: { ...options, onGuard } };
        const versions = !earlier
            ? await checkWork(latest, own)
            : deadlines.due
                ? await checkBestCommit(chosen, deadlines.due, foreign, own)
                : await checkLastCommit(chosen, deadlines.before ?? "", foreign, own);
        return { student, fingerprint: isGuarded ? guarded : fingerprint, hasLaterWork, ...versions };
    }
    catch (error) {
        options.signal?.throwIfAborted();
        // Some errors in a manifest show only in Python, and they concern everyone.
        if (error instanceof errors/* UsageError */.eb)
            throw error;
        return { student, note: (0,prose/* shorten */.ml)((0,errors/* messageOf */.bD)(error), 1000) };
    }
    finally {
        (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./.compiled/cohort/submissions/archives.js
var archives = __webpack_require__(85226);
;// CONCATENATED MODULE: ./.compiled/cohort/grade.js































function parsePath(path) {
    if (!(0,external_node_path_.isAbsolute)(path) && (0,paths/* isWithin */.UO)("submission", (0,external_node_path_.join)("submission", path)))
        return external_node_path_.posix.join(path.replaceAll("\\", "/"), ".");
    throw new errors/* UsageError */.eb(`--path ${path} leads out of the submissions. Give a folder inside each, such as week-1.`);
}
function selectionOf({ before, due, latePenalty, path }) {
    return {
        before: before === undefined ? undefined : (0,deadline/* parseDeadline */.O0)(before),
        due: due === undefined ? undefined : (0,deadline/* parseDeadline */.O0)(due, "--due"),
        latePenalty: latePenalty === undefined ? undefined : (0,deadline/* parseLatePenalty */.L3)(latePenalty),
        path: path === undefined ? undefined : parsePath(path),
    };
}
function requireSameShard(earlier, { shard }, out) {
    if (!earlier || shard.count === 1 || (0,cohort_roster/* formatShard */._D)(earlier.shard) === (0,cohort_roster/* formatShard */._D)(shard))
        return;
    const held = earlier.shard.count === 1 ? "a whole cohort" : `shard ${(0,cohort_roster/* formatShard */._D)(earlier.shard)}`;
    throw new errors/* UsageError */.eb(`${out} holds the results of ${held}. Give each shard an --out of its own.`);
}
async function gradeAll(run, grading, results, options) {
    const teams = (0,cohort_roster/* teamsOf */.uk)(run);
    const grader = new final_grade/* Grader */.S3(run);
    const count = { done: 0, unchanged: 0, total: teams.flat().length };
    const queue = teams.values();
    const failure = new AbortController();
    const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
    (0,external_node_events_.setMaxListeners)(0, signal);
    const pool = new worker_pool/* WorkerPool */.T();
    if (grading.options.diagnosis !== false)
        pool.probeModules = ["_exercise_probe.diagnosis.operations"];
    const { manifest, environment } = grading.options;
    const furtherInputs = (0,rules/* hasSolutionFolder */.CQ)(manifest)
        ? furtherInputsFrom(manifest, environment, signal)
        : undefined;
    const shared = { ...grading, options: { ...grading.options, pool, signal, furtherInputs } };
    const job = async () => {
        for (const members of queue) {
            const enrolment = grader.enrolmentOf(members[0] ?? "");
            const [known, ...others] = new Set(members.map((student) => results.fingerprintOf(student)));
            const result = await gradeStudent(enrolment, shared, others.length === 0 ? known : undefined);
            signal.throwIfAborted();
            options.requireOwn();
            if (result) {
                (0,publish/* withdraw */.n)(run, options);
                for (const student of members) {
                    results.add({ ...result, student });
                    (0,handout/* handOut */.Y)(grader.gradeOf({ ...result, student }), options.out);
                }
            }
            else if (!enrolment.isAbsent)
                count.unchanged += members.length;
            count.done += members.length;
            options.onStudent?.(count);
        }
    };
    options.onStudent?.(count);
    const jobs = Math.min(options.jobs ?? (0,external_node_os_.availableParallelism)(), teams.length);
    await Promise.all(Array.from({ length: jobs }, () => job().catch((error) => failure.abort(error))));
    await pool.close();
    signal.throwIfAborted();
    return count;
}
/** Grades every student of a folder or download, or of one shard of it, and writes the results. */
async function gradeCohort(options) {
    const { onProgress, requireConfinement, diagnosis, manifestPath } = options;
    const [shard, selection] = [(0,cohort_roster/* parseShard */.uK)(options.shard), selectionOf(options)];
    const manifest = await (0,load.loadExercise)({ folder: (0,external_node_path_.dirname)((0,external_node_path_.resolve)(manifestPath)), manifestPath });
    await (0,words.useLanguage)(options.language ?? manifest.language);
    const [submissions, out] = [(0,paths/* realLocation */.EQ)(options.submissions), (0,paths/* realLocation */.EQ)(options.out)];
    (0,submissions_listing/* requireOutApart */.c)(submissions, out);
    if (manifest.tasks.some(rules/* followsThrough */.aJ) && !(0,rules/* hasSolutionFolder */.CQ)(manifest))
        onProgress?.("Warning: there is no solution/ beside the manifest, so no one gets follow-through points.");
    if (selection.before)
        onProgress?.(`Grading the last commits before ${selection.before}`);
    if (selection.due)
        onProgress?.(`Work is late after ${selection.due}`);
    const environment = await (0,prepare/* prepareEnvironment */.z)({ ...options, manifest });
    const checking = { manifest, environment, requireConfinement, diagnosis, keepOut: [submissions, out] };
    const unpack = (0,archives/* unpackerWith */.sX)(environment.python, options.signal);
    return (0,output_folder/* withOutputFolder */.K)({ ...options, out }, async (folder) => {
        const { scratch } = folder;
        const starter = (0,exercise_folder/* starterFolders */.Pl)(manifest, (0,external_node_path_.join)(scratch, "starter"));
        await (0,text_notebook/* divideTexts */.ys)((0,text_notebook/* givenTexts */.mV)(manifest, starter), { ...checking, signal: options.signal });
        const conditions = { ...(0,cohort_conditions/* conditionsOf */.yb)(checking, (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(scratch, "empty-"))), ...selection };
        const reader = new AnswerReader(manifest, starter);
        const outline = (0,cohort_outline/* outlineOf */.W)(manifest, reader);
        const exports = (0,fill/* readExports */.IL)(options, outline, onProgress);
        const listing = await (0,submissions_listing/* listSubmissions */.CV)(submissions, {
            leaveOut: [out, manifest.folder],
            scratch,
            unpack,
            platform: options.platform,
            wanted: (0,exercise_folder/* answerFiles */.KD)(manifest),
            participants: new Map(exports?.map((each) => [each.platform, (0,fill/* sheetOf */.RG)(each, outline).participants])),
        });
        const settings = { finished: false, conditions, shard, ...outline, exports };
        const cohort = { ...settings, ...enrol(listing, options.roster, settings, onProgress) };
        const marks = options.marks && (0,marks_file/* readMarksFiles */.c)(options.marks, cohort, onProgress);
        const repositories = await repositoriesOf(cohort, listing, scratch, onProgress);
        const run = (0,cohort_results/* withFormat */.AS)({ ...cohort, ...marks, repositories });
        if (conditions.latePenalty !== undefined && !(0,final_grade/* hasDueDates */.Uh)(run))
            throw new errors/* UsageError */.eb("--late-penalty needs a due date. Give --due, or a --roster with a column `due`.");
        const earlier = await cohort_results/* Results */.nB.runIn((0,external_node_path_.join)(out, cohort_results/* RESULTS_FILE */.yG));
        requireSameShard(earlier, run, out);
        (0,output_folder/* takeOver */.w)(earlier, run, { ...folder, onProgress });
        const results = await cohort_results/* Results */.nB.open((0,external_node_path_.join)(out, cohort_results/* RESULTS_FILE */.yG), "a+");
        try {
            folder.requireOwn();
            results.add(run);
            const guardDigest = (0,cohort_conditions/* guardDigestOf */.ve)(checking, [options.roster ?? [], options.marks ?? []].flat());
            const grading = {
                listing,
                conditions,
                scratch,
                unpack,
                starter,
                guardDigest,
                reader,
                options: checking,
            };
            const count = await gradeAll(run, grading, results, { ...options, ...folder });
            return { count, ...(await (0,publish/* publish */.m)(run, (student) => results.get(student), folder, results.finished)) };
        }
        finally {
            results.close();
        }
    });
}


/***/ }),

/***/ 60019:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IL: () => (/* binding */ readExports),
/* harmony export */   RG: () => (/* binding */ sheetOf),
/* harmony export */   W$: () => (/* binding */ fillExport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97240);
/* harmony import */ var _report_document_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87707);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5610);
/* harmony import */ var _sheets_sheet_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92795);
/* harmony import */ var _lms_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63364);
/* harmony import */ var _match_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49885);
/* harmony import */ var _platforms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93572);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36245);
// Turns a platform's own export into the file that uploads the grades.










const MOST_NAMES = 60;
const FIRST_BYTE_OF_A_MARK = [0xef, 0xfe, 0xff];
const WHY_NO_GRADE = {
    graded: undefined,
    unmarked: "not fully marked",
    absent: "absent",
    fault: "not graded",
};
const sheetOf = (exported, exercise) => _table_js__WEBPACK_IMPORTED_MODULE_6__/* .LMS */ .TI[exported.platform].readExport(exported, exercise);
/** Reads the exports that the flags name, in place of a run's own. Refuses now what could not be filled in later. */
function readExports(options, run, warn) {
    const given = _platforms_js__WEBPACK_IMPORTED_MODULE_5__/* .PLATFORM_NAMES */ .Z6.flatMap((platform) => {
        const path = options[platform];
        if (path === undefined)
            return [];
        const text = (0,_sheets_sheet_js__WEBPACK_IMPORTED_MODULE_3__/* .readSheetText */ .L8)(path, `--${platform}`, warn);
        const mark = FIRST_BYTE_OF_A_MARK.includes((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)[0] ?? 0) ? "\ufeff" : "";
        return [{ platform, path, text: mark + text }];
    });
    return (given.length > 0 ? given : run.exports)?.map((each) => {
        const exported = { ...each, column: options.canvasColumn ?? each.column };
        sheetOf(exported, run);
        return { ...exported, path: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(each.path) };
    });
}
/** With the byte-order mark and the line ends of the `original`. */
function write(rows, separator, original) {
    const cell = ({ text, isQuoted }) => isQuoted || text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    const [lineEnd = "\n"] = /\r\n?|\n/.exec(original) ?? [];
    return ((original.startsWith("\ufeff") ? "\ufeff" : "") +
        rows.map((cells) => cells.map(cell).join(separator)).join(lineEnd) +
        (/[\r\n]$/.test(original) ? lineEnd : ""));
}
function fillExport(exported, run, standings) {
    const { platform } = exported;
    const sheet = sheetOf(exported, run);
    const maximum = (0,_lms_js__WEBPACK_IMPORTED_MODULE_7__/* .parseMaximum */ .eJ)(sheet.maximum);
    const isScaled = maximum > 0 && run.maxScore > 0 && !(0,_report_score_js__WEBPACK_IMPORTED_MODULE_8__/* .samePoints */ .qi)(maximum, run.maxScore);
    // Moodle reads numbers in the user's language.
    const decimalSign = /,\d+$/.test(sheet.maximum) ? "," : ".";
    const matches = (0,_match_js__WEBPACK_IMPORTED_MODULE_4__/* .matchStudents */ .K)(sheet, platform, run);
    const [grades, skipped] = [new Map(), new Map()];
    const skip = (reason, name) => {
        skipped.set(reason, [...(skipped.get(reason) ?? []), (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .brief */ .dh)(name)]);
    };
    const [doubts, capped] = [[], []];
    for (const { student, status, score = 0, hasMarks } of standings) {
        const { rows = [], doubt } = matches.get(student) ?? {};
        const reason = status === "absent" && hasMarks ? undefined : WHY_NO_GRADE[status];
        const earned = Number((isScaled ? (score / run.maxScore) * maximum : score).toFixed(2));
        const points = sheet.isCapped ? Math.min(earned, maximum) : earned;
        if (doubt)
            doubts.push(`  ${rows.length > 0 ? "Look at" : "Left out"} ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .brief */ .dh)(student)}: ${doubt}.`);
        else if (rows.length === 0)
            skip("matched to no row", student);
        for (const participant of rows) {
            const { lockedBy = reason } = participant;
            if (lockedBy)
                skip(lockedBy, rows.length > 1 ? participant.label : student);
            else
                grades.set(participant, String(points).replace(".", decimalSign));
        }
        if (points < earned && rows.some((row) => grades.has(row)))
            capped.push(`${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .brief */ .dh)(student)} (${earned})`);
    }
    const matched = new Set([...matches.values()].flatMap(({ rows }) => rows));
    for (const participant of sheet.participants)
        if (!matched.has(participant))
            skip("matched to no submission", participant.label);
    const isInDoubt = [...matches.values()].some(({ rows, doubt }) => doubt && rows.length === 0);
    const scaling = isScaled
        ? `, scaled from ${(0,_report_score_js__WEBPACK_IMPORTED_MODULE_8__/* .formatPoints */ .Xf)(run.maxScore)} points to ${(0,_report_score_js__WEBPACK_IMPORTED_MODULE_8__/* .formatPoints */ .Xf)(maximum)}`
        : "";
    const { rows, advice = [] } = sheet.upload(grades);
    const summary = (0,_report_document_document_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(`Filled in ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .counted */ .hS)(grades.size, "grade")} under ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .brief */ .dh)(sheet.heading)}${scaling}.`, [...skipped].map(([reason, names]) => `  Left out, ${reason}: ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .listedUpTo */ .MH)(names, reason.startsWith("matched") ? names.length : MOST_NAMES)}`), capped.length > 0 &&
        `  Lowered to ${(0,_report_score_js__WEBPACK_IMPORTED_MODULE_8__/* .formatPoints */ .Xf)(maximum)}, since a higher grade would be ignored: ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .listedUpTo */ .MH)(capped, MOST_NAMES)}`, doubts, isInDoubt && "  A `login` column in the --roster settles which row is a student's.", advice.map((sentence) => `  ${sentence}`));
    return { platform, text: write(rows, sheet.separator, exported.text), summary };
}


/***/ }),

/***/ 49885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ matchStudents)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
/* harmony import */ var _sheets_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27236);
/* harmony import */ var _lms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63364);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36245);
// Whose row in an export gets which grade.




const labelsOf = (rows) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(rows.map(({ label }) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(label)));
/** Each student's row, or a group's rows. Where two readings are possible, a student has none. */
function matchStudents(sheet, platform, run) {
    const byAlias = new _sheets_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .Lookup */ .l(sheet.participants, ({ id, aliases }) => ["", id, ...aliases]);
    const enrolled = new Map(run.enrolled?.map((enrolment) => [enrolment.student, enrolment]));
    /** What the platform's own download says. A group's files name only the group, or one member. */
    const downloaded = ({ student, submission = student, group }) => {
        const source = group ? student : submission;
        if ((0,_table_js__WEBPACK_IMPORTED_MODULE_1__/* .platformOfStudent */ .ed)(source, run.platform) !== platform)
            return undefined;
        const { name, id = "" } = (0,_table_js__WEBPACK_IMPORTED_MODULE_1__/* .nameAndIdOf */ .Fp)(source, run.platform);
        const match = sheet.rowsOf(name, id);
        return id || match.rows.length > 0 ? match : undefined;
    };
    const matchOf = (enrolment) => {
        const { student, login, name: fullName = "" } = enrolment;
        const known = downloaded(enrolment);
        const byLogin = byAlias.all(login ?? "");
        if (known?.rows.length && byLogin.some((row) => known.rows.includes(row)))
            return { rows: known.rows.filter((row) => !enrolment.group || byLogin.includes(row)) };
        if (known?.rows.length && byLogin.length === 0)
            return known;
        if (login) {
            const rows = [...(known?.rows ?? []), ...byLogin];
            const doubt = rows.length === 0 ? `no row has the login ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(login)}` : `it fits ${labelsOf(rows)}`;
            return rows.length === 1 ? { rows } : { rows: [], doubt };
        }
        if (known)
            return known;
        const { name, id = "" } = (0,_table_js__WEBPACK_IMPORTED_MODULE_1__/* .nameAndIdOf */ .Fp)(student, run.platform);
        const numbered = byAlias
            .all(id)
            .filter((row) => row.id === id && (0,_lms_js__WEBPACK_IMPORTED_MODULE_3__/* .nameLetters */ .H)(row.name) === (0,_lms_js__WEBPACK_IMPORTED_MODULE_3__/* .nameLetters */ .H)(name));
        if (numbered.length === 1)
            return { rows: numbered };
        // A folder's name may be one student's GitHub name and another's login, so the roster's name must agree.
        const [byStudent, byName] = [byAlias.all(student), byAlias.all(fullName)];
        const either = [...new Set([...byStudent, ...byName])];
        const both = byStudent.filter((row) => byName.includes(row));
        const rows = both.length > 0 ? both : either;
        return rows.length > 1 ? { rows: [], doubt: `it fits ${labelsOf(rows)}` } : { rows };
    };
    const matches = run.roster.map((student) => ({
        student,
        ...matchOf(enrolled.get(student) ?? { student }),
    }));
    const claims = new Map();
    for (const { student, rows } of matches)
        for (const row of rows)
            claims.set(row, [...(claims.get(row) ?? []), student]);
    return new Map(matches.map(({ student, rows, doubt }) => {
        const shared = rows.filter((row) => claims.get(row)?.length !== 1);
        const rivals = new Set(shared.flatMap((row) => claims.get(row) ?? []).filter((each) => each !== student));
        const rivalry = `${labelsOf(shared)} fits ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)([...rivals].map((each) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(each)))} too`;
        return [
            student,
            { rows: rows.filter((row) => !shared.includes(row)), doubt: rivals.size > 0 ? rivalry : doubt },
        ];
    }));
}


/***/ }),

/***/ 40165:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ markTargetsOf)
/* harmony export */ });
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5610);
/* harmony import */ var _sheets_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27236);
// What the marks file can give marks for. `grade` and the marking page both read rows by this list.


const BONUS = "bonus";
/** More than this is a slip, such as a student's number in the wrong column. */
const MOST_BONUS = 1000;
const BONUS_TARGET = {
    check: BONUS,
    aliases: [BONUS],
    position: _report_score_js__WEBPACK_IMPORTED_MODULE_1__/* .BONUS_POSITION */ .kK,
    name: BONUS,
    points: MOST_BONUS,
};
/** An empty `check` means the task's only manual check, or else the task as a whole. */
function markTargetsOf({ id, checks = [], manual = [] }) {
    const all = [...manual, ...checks];
    const names = new _sheets_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .Lookup */ .l(all, ({ name }) => [name]);
    const targets = all.map((each) => {
        const { name, position, points, cell, file, rubric = [] } = each;
        const isManual = manual.includes(each);
        const label = names.one(name) ? name : String(position);
        return {
            task: id,
            check: isManual && manual.length === 1 ? "" : label,
            aliases: [name, cell, file].flatMap((alias) => alias ?? []),
            position,
            name,
            points,
            rubric: isManual ? rubric : undefined,
        };
    });
    // A check that is called `bonus` keeps its name.
    if (new _sheets_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .Lookup */ .l(targets, ({ aliases }) => aliases).all(BONUS).length === 0)
        targets.push({ ...BONUS_TARGET, task: id });
    if (manual.length === 1)
        return targets;
    const points = manual.length === 0 ? (0,_report_score_js__WEBPACK_IMPORTED_MODULE_1__/* .total */ .X5)(checks.map((check) => check.points)) : undefined;
    return [...targets, { task: id, check: "", aliases: [], name: id, points }];
}


/***/ }),

/***/ 80861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ outlineOf),
/* harmony export */   f: () => (/* binding */ withChecksOf)
/* harmony export */ });
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5610);

function outlineOf(manifest, reader) {
    const tasks = manifest.tasks.map(({ id, title, file, checks, manual }) => {
        const all = Array.from({ length: checks.length + manual.length }, (_, index) => index + 1);
        const positions = all.filter((position) => !manual.some((check) => check.position === position));
        return {
            id,
            title,
            file,
            checks: checks.map(({ name, points, bonus }, index) => ({
                name,
                points,
                bonus: bonus || undefined,
                position: positions[index] ?? 0,
            })),
            manual: manual.map((check) => reader.questionOf(check)),
        };
    });
    const maxScore = (0,_report_score_js__WEBPACK_IMPORTED_MODULE_0__/* .total */ .X5)(tasks
        .flatMap(({ checks, manual }) => [...checks, ...manual])
        .map(({ points, bonus }) => (bonus ? 0 : points)));
    return { title: manifest.title, maxScore, tasks };
}
/** Results of format 1 list no checks, but each of their reports does. */
function withChecksOf(report, tasks) {
    return tasks.map((task, index) => ({
        ...task,
        checks: task.checks ??
            report?.tasks[index]?.checks.map(({ name, maxScore }, at) => ({
                name,
                points: maxScore,
                position: at + 1,
            })),
    }));
}


/***/ }),

/***/ 46099:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Mr: () => (/* binding */ addToGroup),
  M1: () => (/* binding */ byMistake),
  Pc: () => (/* binding */ bySymptom),
  qP: () => (/* binding */ commonestExample),
  dB: () => (/* binding */ exceptionOf),
  fr: () => (/* binding */ firstProblems),
  ad: () => (/* binding */ ranked)
});

// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/diagnosis/edit-advice.js
var edit_advice = __webpack_require__(76816);
// EXTERNAL MODULE: ./.compiled/diagnosis/trace-rules.js + 2 modules
var trace_rules = __webpack_require__(39486);
// EXTERNAL MODULE: ./.compiled/diagnosis/unnoticed-rules.js
var unnoticed_rules = __webpack_require__(49128);
;// CONCATENATED MODULE: ./.compiled/diagnosis/titles.js



/** A heading for each rule's id, free of any one student's names. */
const DIAGNOSIS_TITLES = Object.fromEntries([
    ...Object.entries({ ...unnoticed_rules/* UNNOTICED_RULES */.A, ...trace_rules/* TRACE_RULES */.A }).map(([id, { title }]) => [id, title]),
    ...Object.entries(edit_advice/* EDIT_ADVICE */.u).map(([kind, { title }]) => [`edit/${kind}`, title]),
]);

// EXTERNAL MODULE: ./.compiled/report/document/wording.js
var wording = __webpack_require__(95520);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
;// CONCATENATED MODULE: ./.compiled/cohort/page/rule-titles.js
// What the instructor's page calls each mistake. A title is free of any one student's names and values.

/** By the id of the rule, or by its group where the rules of a group need not be told apart. */
const ADVICE_TITLES = {
    submission: "The file has another name or form",
    "submission/absent": "The file is missing",
    tag: "The answer cell's tag is missing",
    syntax: "A syntax error",
    "syntax/merge-conflict": "A merge conflict is left in the file",
    "syntax/magic": "A notebook's command in a script",
    "syntax/tabs": "Wrong indentation",
    "syntax/no-block": "Wrong indentation",
    "syntax/extra-indent": "Wrong indentation",
    "syntax/uneven-indent": "Wrong indentation",
    "syntax/no-value": "Nothing follows an `=`",
    input: "`input()` is called too often",
    "input/at-import": "`input()` is called outside any function",
    timeout: "The code is too slow, or never ends",
    "timeout/sleep": "The code waits in `sleep`",
    endless: "A loop does not end",
    "endless/nothing-changes": "Nothing changes a loop's condition",
    "endless/list-grows": "A list grows while a loop goes through it",
    "limit/deadline": "The submission as a whole ran out of time",
    "limit/memory": "Too much memory",
    "limit/output": "Too much output",
    "limit/disk": "Too much written to the disk",
    "limit/processes": "Too many processes",
    checker: "The checker could not run the check",
    crash: "Python ended abruptly",
    notebook: "The answer is in the wrong place in the notebook",
    "notebook/defined-later": "A name is used above the cell that defines it",
    "notebook/commented-out": "The answer is commented out",
    "notebook/placeholder-replaces": "The placeholder replaces the answer",
    "notebook/text-cell": "The code is in a text cell",
    "notebook/failed-download": "The code needs a network",
    "notebook/tries-exception": "A cell tries out an exception",
    missing: "Something that the task asks for is not defined",
    "missing/import": "An import is missing",
    "missing/misspelt": "A name that the task asks for is misspelt",
    "missing/out-of-reach": "A name that the task asks for is defined in the wrong place",
    "missing/other-name": "The answer may have another name than the task asks for",
    placeholder: "The starter's placeholder is still there",
    class: "A class or method is defined or called wrongly",
    "class/no-self": "A method lacks `self`",
    "class/no-init": "A class lacks `__init__`",
    "class/no-operator": "A class lacks an operator's method",
    "class/not-overridden": "A method is not overridden",
    raise: "`raise` is given no exception",
    program: "The program's arguments are read wrongly",
    "program/runs-at-import": "The program runs when it is imported",
    "program/exit": "`exit()` ends the program",
    "program/late-magic": "A `%%` magic is not on its cell's first line",
    "machine/out-of-memory": "Too much memory",
    "machine/no-network": "The code needs a network",
    "machine/no-screen": "The code needs a screen",
    "machine/no-locale": "The code needs a locale",
    file: "A path leads to no file",
    "file/absolute-path": "A path exists only on the student's computer",
    "file/closed": "A file is used after it was closed",
    "file/other-mode": "A file is opened in the wrong mode",
    "file/workbook-as-text": "A workbook is read as text",
    "file/other-encoding": "A file is read in the wrong encoding",
    "file/no-sheet": "A workbook has no sheet",
    import: "An import finds nothing",
    "import/hidden-by-file": "A file hides one of Python's modules",
    "import/colab": "The code needs Colab",
    "import/not-installed": "A package is not installed",
    name: "A name is not defined",
    "name/hides-builtin": "A variable hides a built-in function",
    "name/not-imported": "An import is missing",
    "name/misspelt": "A name is misspelt",
    "name/unquoted-text": "Text lacks its quotation marks",
    "name/local-elsewhere": "A variable is used outside its function",
    unbound: "A variable is read before it has a value",
    "check-name": "The code uses a name that only the check has",
    none: "A value is `None`",
    "none/in-place-call": "The `None` of an in-place method is used",
    "none/assigned-in-place-call": "The `None` of an in-place method is used",
    call: "A call does not fit the function's parameters",
    "call/column-is-method": "A column is mistaken for a method of the same name",
    "call/assigned-without-call": "A function is not called",
    "call/not-called": "A function is not called",
    "call/square-brackets": "Square brackets in place of round ones",
    "call/round-brackets": "Round brackets in place of square ones",
    "call/number": "Something that is no function is called",
    "call/general": "Something that is no function is called",
    "call/endless-recursion": "A recursion does not end",
    attribute: "An attribute or method does not exist",
    "attribute/misspelt": "An attribute or method is misspelt",
    "attribute/other-type": "A method of another type is used",
    index: "A position does not exist",
    "index/item-as-position": "An item is used as a position",
    "index/list-shrank": "A list shrinks while a loop counts through it",
    "index/not-a-position": "A position is not a whole number",
    "index/empty": "The empty case is not handled",
    empty: "The empty case is not handled",
    key: "A key or column does not exist",
    "key/first-use": "A dictionary's entry is read before it is set",
    list: "A list and another kind of value are mixed up",
    "list/item-not-found": "An item is not in the list",
    loop: "A loop is given something that has no items",
    "loop/changes-its-items": "A loop changes what it goes through",
    unpack: "The number of names differs from the number of values",
    type: "A value has the wrong type",
    "type/caret-for-power": "`^` in place of `**`",
    "type/text-and-number": "Text and numbers are mixed",
    "type/math-on-array": "A function of `math` is given an array",
    "type/float-for-int": "A float stands where a whole number is needed",
    "type/unchangeable": "Text or a tuple is changed in place",
    convert: "Text cannot be converted to a number",
    "array/truth-value": "An array is used as a condition",
    "array/shapes": "The shapes of arrays do not fit",
    math: "A root or logarithm is not defined for its number",
    zero: "A division by zero",
    "zero/empty-length": "The empty case is not handled",
    result: "The function returns `None`",
    "result/prints-instead": "The result is printed, not returned",
    "result/no-return": "The function has no `return`",
    "result/reaches-end": "One path through the function has no `return`",
    "result/not-called": "A function is not called",
    "result/complex": "The result is a complex number",
    "result/list-for-generator": "A list in place of a generator",
    "result/no-str-method": "A class lacks `__str__`",
    "result/global-for-parameter": "A global variable is used in place of the parameter",
    "result/unused-parameter": "A parameter is not used",
    "difference/number-as-text": "Text in place of a number",
    "difference/text-as-number": "A number in place of text",
    "difference/constant-as-text": "A constant stands in quotation marks",
    "difference/no-f-string": "An f-string lacks its `f`",
    "difference/slash-n": "`/n` in place of `\\n`",
    "difference/json-twice": "A value is turned into JSON twice",
    "difference/nan": "A missing value makes the result `nan`",
    "difference/transposed": "Rows and columns are swapped",
    "difference/decimal-comma": "A decimal comma",
    "difference/wrapped": "The right value, inside a list or array",
    "difference/nesting": "The right items, grouped wrongly",
    "difference/order": "The right items in the wrong order",
    "difference/other-names": "Keys or columns are named wrongly",
    "difference/similar-text": "The text differs slightly",
    "scale/sign": "The sign is wrong",
    "scale/percent": "A percentage in place of a fraction",
    "scale/power-of-ten": "Off by a power of ten",
    "scale/kelvin": "Kelvin and degrees Celsius are mixed up",
    "scale/rounded": "The result is rounded",
    "scale/truncated": "The part after the decimal point is lost",
    output: "The expected text is not printed as asked",
    "output/returns-instead": "The result is returned, not printed",
    "output/not-called": "A function is not called",
    "output/empty-cell": "The answer cell is empty",
    "output/nothing-printed": "Nothing is printed",
    "output/cell-sets-value": "The cell overwrites the check's value",
    "output/no-message": "The exception has no message",
    text: "The text differs slightly",
    written: "The file is written under another name",
    given: "The result depends on earlier calls",
};
const TITLES = new Map(Object.entries({ ...ADVICE_TITLES, ...DIAGNOSIS_TITLES }));
const titleOfRule = (rule) => TITLES.get(rule) ?? TITLES.get(rule.replace(/\/.*/, ""));

;// CONCATENATED MODULE: ./.compiled/cohort/page/groups.js
// Groups the students who failed in the same way, whatever they called their variables.





/** The class of the exception. Reports of 1.1.0 and earlier, which are all in English, have it only in the symptom. */
const exceptionOf = ({ feedback }) => feedback?.raised ?? /^raised `(\w+)`/.exec(feedback?.symptom ?? "")?.[1];
/** Without the student's own line, which the symptom of an exception goes on with. */
function symptomOf(failure) {
    const { check, feedback } = failure;
    const type = exceptionOf(failure);
    if (type)
        return (0,words/* inEnglish */.kK)(() => (0,words.words)("symptom/raised", { type, source: undefined }));
    return (0,prose/* shorten */.ml)(feedback?.symptom ?? (0,words/* inEnglish */.kK)(() => (0,wording/* outcomeWords */.wX)(check.outcome)), 300);
}
/** For the failures of one check. */
function bySymptom(failure) {
    const symptom = symptomOf(failure);
    return { symptom: failure.test ? `${symptom} in ${(0,prose/* shorten */.ml)(failure.test, 100)}` : symptom };
}
/** This diagnosis finds a line that affects a result, which says nothing about the mistake. */
const ONLY_A_PLACE = "trace/origin";
/** For the failures of a whole task. Where no rule knows the mistake, the check and its result must match. */
function byMistake(failure) {
    const { check, feedback } = failure;
    const rule = feedback?.rule === ONLY_A_PLACE ? undefined : feedback?.rule;
    const task = failure.task.title ?? failure.task.id;
    const title = rule && titleOfRule(rule);
    if (title)
        return { task, symptom: title };
    if (exceptionOf(failure))
        return { task, symptom: symptomOf(failure) };
    const needsCheck = check.outcome !== "error" && check.outcome !== "missing";
    return { ...bySymptom(failure), task, check: needsCheck ? check.name : undefined };
}
function addToGroup(groups, row, failure, likeness) {
    const { symptom, task, check } = likeness;
    const key = JSON.stringify([symptom, task, check]);
    const group = groups.get(key) ?? { symptom, task, rows: [], examples: new Map() };
    groups.set(key, group);
    if (group.rows.at(-1) === row)
        return;
    group.rows.push(row);
    const { rule, expected, diagnosis, suggestion } = failure.feedback ?? {};
    const advice = rule && Object.hasOwn(DIAGNOSIS_TITLES, rule) ? (diagnosis ?? suggestion) : suggestion;
    const example = { name: (0,prose/* shorten */.ml)(failure.test ?? failure.check.name, 200), symptom: symptomOf(failure) };
    const exampleKey = JSON.stringify(example);
    const known = group.examples.get(exampleKey) ?? { ...example, expected, advice, count: 0 };
    group.examples.set(exampleKey, { ...known, count: known.count + 1 });
}
/** The first problem of each task. Later ones often follow from it, and would list the same students again. */
function firstProblems(problems) {
    const covered = new Set();
    return problems.flatMap((problem) => {
        const first = problem.find(({ task, check }) => !covered.has(task.id) && check.outcome !== "skipped");
        for (const { task } of problem)
            covered.add(task.id);
        return first ?? [];
    });
}
/** The largest first. */
function ranked(groups) {
    return [...groups.values()].sort((one, other) => other.rows.length - one.rows.length);
}
function commonestExample({ examples }) {
    return [...examples.values()].sort((one, other) => other.count - one.count)[0];
}


/***/ }),

/***/ 36684:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ publish),
  n: () => (/* binding */ withdraw)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/report/document/document.js
var document_document = __webpack_require__(87707);
// EXTERNAL MODULE: ./.compiled/report/score.js
var report_score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/cohort/conditions.js
var conditions = __webpack_require__(83761);
// EXTERNAL MODULE: ./.compiled/cohort/deadline.js
var deadline = __webpack_require__(84711);
// EXTERNAL MODULE: ./.compiled/cohort/final-grade.js + 1 modules
var final_grade = __webpack_require__(39413);
// EXTERNAL MODULE: ./.compiled/cohort/roster.js
var roster = __webpack_require__(6756);
// EXTERNAL MODULE: ./.compiled/cohort/sheets/csv-line.js
var csv_line = __webpack_require__(41895);
;// CONCATENATED MODULE: ./.compiled/cohort/changes.js
// What a run changed in the grades that the last finished run gave, and why.








const MOST_CHECKS = 4;
const isSame = (one, other) => one === undefined || other === undefined ? one === other : (0,report_score/* samePoints */.qi)(one, other);
const pointsText = (points) => (points === undefined ? "none" : (0,report_score/* formatPoints */.Xf)(points));
/** The points of each check, or of each mark, under a name for the instructor. */
function itemsOf({ tasks }, kind) {
    const items = new Map();
    for (const { id, checks, manual = [], adjustment, score } of tasks) {
        for (const [at, { name, score }] of (kind === "checks" ? checks : manual).entries()) {
            const label = name === id ? (0,prose/* brief */.dh)(id, 40) : `${(0,prose/* brief */.dh)(name, 40)} in ${(0,prose/* brief */.dh)(id, 40)}`;
            items.set(items.has(label) ? `${label}, number ${at + 1},` : label, score);
        }
        if (kind === "marks" && adjustment !== undefined)
            items.set(`the task ${(0,prose/* brief */.dh)(id, 40)}`, score);
    }
    return items;
}
function movedItems(before, after, kind) {
    const [old, own] = [itemsOf(before, kind), itemsOf(after, kind)];
    return [...new Set([...own.keys(), ...old.keys()])]
        .filter((label) => !isSame(old.get(label) ?? 0, own.get(label) ?? 0) ||
        (kind === "marks" && old.has(label) !== own.has(label)))
        .map((label) => `${label} from ${pointsText(old.get(label))} to ${pointsText(own.get(label))}`);
}
function lateness({ late }) {
    return late ? `${(0,prose/* counted */.hS)(late.days, "day")} late at a cost of ${(0,report_score/* formatPoints */.Xf)(late.penalty)}` : "not late";
}
class ChangeFinder {
    #earlier;
    #run;
    #grader;
    #earlierGrader;
    #scores;
    constructor(earlier, run) {
        this.#earlier = earlier;
        this.#run = run;
        this.#grader = new final_grade/* Grader */.S3(run);
        this.#earlierGrader = new final_grade/* Grader */.S3(earlier.run);
        this.#scores = new Map(earlier.run.scores);
    }
    /** A student may have been known by their folder's name, before the roster linked it to them. */
    #earlierGrade(student) {
        const { run, resultOf } = this.#earlier;
        const result = resultOf(student) ?? resultOf((0,roster/* submissionOf */.yc)(this.#grader.enrolmentOf(student)));
        if (!result)
            return undefined;
        const { due } = this.#earlierGrader.enrolmentOf(result.student);
        // Up to format 2, a student's own due date held even where it was earlier than `--due`.
        const grader = run.format < 3 && due
            ? new final_grade/* Grader */.S3({ ...run, conditions: { ...run.conditions, due } })
            : this.#earlierGrader;
        return grader.gradeOf(result);
    }
    #scoreOf({ student, report }) {
        return this.#scores.has(student) ? (this.#scores.get(student) ?? undefined) : report?.score;
    }
    /** What is different in this run, of the things that can have moved these points. */
    #causes(before, after, moved) {
        const [old, own] = [this.#earlier.run.conditions, this.#run.conditions];
        const oldDue = (0,deadline/* deadlinesOf */.b0)(this.#earlierGrader.enrolmentOf(before.student), old).due;
        const { due } = (0,deadline/* deadlinesOf */.b0)(this.#grader.enrolmentOf(after.student), own);
        const [oldCommit, commit] = [before, after].map((each) => each.commit && (0,prose/* code */.aY)(each.commit.slice(0, 7)));
        const hasOtherCommit = Boolean(oldCommit && commit && oldCommit !== commit);
        const hasOtherFiles = before.answersDigest !== undefined && before.answersDigest !== after.answersDigest;
        const changed = (0,conditions/* changedConditions */.BY)(own, { ...old, due: own.due, latePenalty: own.latePenalty });
        return (0,document_document/* present */.Eb)(due !== oldDue &&
            (moved.penalty || hasOtherCommit) &&
            `The due date moved from ${oldDue ?? "none"} to ${due ?? "none"}.`, moved.penalty &&
            own.latePenalty !== old.latePenalty &&
            `--late-penalty went from ${old.latePenalty ?? 0}% to ${own.latePenalty ?? 0}%.`, moved.penalty &&
            !hasOtherCommit &&
            before.submitted !== after.submitted &&
            `The work is dated ${after.submitted ?? "by nothing"}.`, hasOtherCommit && `Commit ${commit} counts, in place of ${oldCommit}.`, moved.checks &&
            !hasOtherCommit &&
            (hasOtherFiles || changed.length === 0) &&
            "Other files were graded.", moved.checks && changed.length > 0 && `There is a change in ${(0,prose/* listed */.KE)(changed)}.`);
    }
    #reason(before, after) {
        if (!after.report)
            return `It could not be graded this time. ${after.note ?? ""}`.trim();
        if (!before.report)
            return "It could not be graded the last time.";
        if ((before.handedIn === "absent") !== (after.handedIn === "absent"))
            return after.handedIn === "absent"
                ? "The submission is gone."
                : "A submission was found for a student who was absent.";
        const checks = movedItems(before.report, after.report, "checks");
        const marks = movedItems(before.report, after.report, "marks");
        const penalty = lateness(before.report) !== lateness(after.report);
        const causes = this.#causes(before, after, { checks: checks.length > 0, penalty });
        return (0,document_document/* present */.Eb)(causes.length > 0 || marks.length > 0 ? causes : "This release of the checker counts by other rules.", checks.length > 0 && `Checks: ${(0,prose/* listedUpTo */.MH)(checks, MOST_CHECKS)}.`, marks.length > 0 && `Marks: ${(0,prose/* listedUpTo */.MH)(marks, MOST_CHECKS)}.`, penalty && `The work was ${lateness(before.report)}, and is ${lateness(after.report)}.`).join(" ");
    }
    /** Nothing for a new student, or for a score that stays. */
    changeOf(grade) {
        const earlier = this.#earlierGrade(grade.student);
        const [before, after] = [earlier && this.#scoreOf(earlier), grade.report?.score];
        if (!earlier || isSame(before, after))
            return undefined;
        return { student: grade.student, before, after, reason: this.#reason(earlier, grade) };
    }
    /** Those who had a grade, and have no row any more. */
    departed() {
        const { run, resultOf } = this.#earlier;
        const own = new Set((0,roster/* studentsOf */.Ur)(run));
        return (0,roster/* formerStudents */.ML)(run, this.#run).gone.flatMap((student) => {
            const grade = own.has(student) && resultOf(student) && this.#earlierGrade(student);
            const reason = "The student is neither among the submissions nor on the roster.";
            return grade ? { student, before: this.#scoreOf(grade), reason } : [];
        });
    }
}
function* changesCsv(changes) {
    yield csv_line/* BYTE_ORDER_MARK */.s + (0,csv_line/* csvLine */.z)(["student", "before", "after", "reason"]);
    for (const { student, before, after, reason } of changes)
        yield (0,csv_line/* csvLine */.z)([student, before, after, reason]);
}

;// CONCATENATED MODULE: ./.compiled/cohort/gradebook.js


const FIRST = ["student", "score", "max_score"];
const LAST = ["status", "note", "commit"];
const ADDED = ["name", "handed_in", "submitted", "days_late", "penalty"];
const LINKED = ["group", "submission"];
/** The lines of `grades.csv`. A student with a fault has empty points, never zeros. */
function* gradebook(run, grades) {
    const isLinked = run.enrolled?.some(({ submission, group }) => submission ?? group);
    const last = [...LAST, ...((0,final_grade/* tracksHandIn */.x1)(run) ? ADDED : []), ...(isLinked ? LINKED : [])];
    // A task keeps the heading that it has without the added columns.
    const tasks = run.tasks.map(({ id }) => ([...FIRST, ...LAST].includes(id) ? `task ${id}` : id));
    const headings = last.map((heading) => (tasks.includes(heading) ? `student ${heading}` : heading));
    yield csv_line/* BYTE_ORDER_MARK */.s + (0,csv_line/* csvLine */.z)([...FIRST, ...tasks, ...headings]);
    for (const grade of grades) {
        const { student, report, note, commit, name, handedIn, submitted } = grade;
        const points = run.tasks.map((_, index) => report?.tasks[index]?.score);
        const rest = [
            (0,final_grade/* statusOf */.c2)(grade),
            note,
            commit,
            name,
            handedIn,
            submitted,
            report?.late?.days,
            report?.late?.penalty,
            grade.group,
            grade.submission ?? (handedIn === "absent" ? undefined : student),
        ];
        yield (0,csv_line/* csvLine */.z)([student, report?.score, run.maxScore, ...points, ...rest.slice(0, last.length)]);
    }
}

// EXTERNAL MODULE: ./.compiled/cohort/handout.js
var handout = __webpack_require__(31804);
// EXTERNAL MODULE: ./.compiled/cohort/lms/fill.js
var fill = __webpack_require__(60019);
// EXTERNAL MODULE: ./.compiled/cohort/lms/platforms.js
var platforms = __webpack_require__(93572);
// EXTERNAL MODULE: ./.compiled/cohort/output-files.js
var output_files = __webpack_require__(21784);
// EXTERNAL MODULE: ./.compiled/base/browser-script.js
var browser_script = __webpack_require__(44011);
// EXTERNAL MODULE: ./.compiled/report/document/marks.js
var document_marks = __webpack_require__(9562);
// EXTERNAL MODULE: ./.compiled/report/html/blocks.js + 1 modules
var blocks = __webpack_require__(2113);
// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(22045);
// EXTERNAL MODULE: ./.compiled/report/html/page.js + 1 modules
var page = __webpack_require__(68913);
// EXTERNAL MODULE: ./.compiled/report/html.js + 2 modules
var html = __webpack_require__(48169);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/report/problems.js
var problems = __webpack_require__(19266);
// EXTERNAL MODULE: ./.compiled/cohort/page/groups.js + 2 modules
var page_groups = __webpack_require__(46099);
;// CONCATENATED MODULE: ./.compiled/cohort/tally.js






const GRADE_FLAGS = ["absent", "late", "empty", "unmarked"];
/** What the gradebook says under `status` and `handed_in`, unless all is as it should be. */
const flagsOf = (grade) => GRADE_FLAGS.filter((flag) => flag === (0,final_grade/* statusOf */.c2)(grade) || flag === grade.handedIn);
/** What the instructor wants to know of a cohort, gathered one result at a time. */
class Tally {
    /** Those of the gradebook: absent students have one, and those with a fault have none. */
    scores = [];
    /** Of the students who handed something in. Pass rates are shares of these. */
    checkedScores = [];
    /** The rows of the students of whom the gradebook says so. */
    flagged = { absent: [], late: [], empty: [], unmarked: [] };
    checks = [];
    /** A student is in one group for each task that they failed. */
    mistakes = new Map();
    /** By class, over all checks. */
    exceptions = new Map();
    faults = [];
    doubted = [];
    /** What confinement could not stop. */
    gaps = new Set();
    get students() {
        return this.scores.length + this.faults.length;
    }
    add(grade) {
        const { student, note, isDoubted, report: handedOut, unredacted: report = handedOut } = grade;
        const row = this.students;
        if (!report) {
            this.faults.push({ student, note, row });
            return;
        }
        this.scores.push(report.score);
        for (const flag of flagsOf(grade))
            this.flagged[flag].push(row);
        if (grade.handedIn === "absent")
            return;
        this.checkedScores.push(report.score);
        if (isDoubted)
            this.doubted.push({ student, note });
        for (const gap of report.confinement.gaps)
            this.gaps.add((0,words/* gapInEnglish */.qE)(gap));
        const checks = report.tasks.flatMap((task) => task.checks.map((check) => ({ task, check })));
        for (const [index, { task, check }] of checks.entries()) {
            const { name, hidden, bonus } = check;
            const tally = this.checks[index] ?? {
                task: task.title ?? task.id,
                name,
                hidden,
                bonus,
                passed: 0,
                followed: [],
                groups: new Map(),
            };
            this.checks[index] = tally;
            if ((0,report_score/* hasPassed */.Pc)(check))
                tally.passed++;
            if (check.followThrough)
                tally.followed.push(row);
            for (const failure of (0,problems/* failuresOf */.dJ)(task, check)) {
                (0,page_groups/* addToGroup */.Mr)(tally.groups, row, failure, (0,page_groups/* bySymptom */.Pc)(failure));
                const exception = (0,page_groups/* exceptionOf */.dB)(failure);
                if (exception && !bonus)
                    (0,page_groups/* addToGroup */.Mr)(this.exceptions, row, failure, { symptom: (0,prose/* code */.aY)(exception) });
            }
        }
        for (const failure of (0,page_groups/* firstProblems */.fr)((0,problems/* problemsOf */.GW)(report)))
            (0,page_groups/* addToGroup */.Mr)(this.mistakes, row, failure, (0,page_groups/* byMistake */.M1)(failure));
    }
}

// EXTERNAL MODULE: ./.compiled/report/document/spans.js
var spans = __webpack_require__(63593);
// EXTERNAL MODULE: ./.compiled/report/document/wording.js
var wording = __webpack_require__(95520);
;// CONCATENATED MODULE: ./.compiled/cohort/page/overview.js








const MOST_GROUPS = 10;
const MOST_FOLDED_GROUPS = 50;
const MOST_COLUMNS = 10;
const RARER = "failed in rarer ways";
const FLAG_WORDS = {
    absent: "absent",
    late: "late",
    empty: "with no work of their own",
    unmarked: "unmarked",
};
/** A button that narrows the table to these rows, and says above it what they have in common. */
function selector(rows, heading, label = (0,prose/* counted */.hS)(rows.length, "student")) {
    const plain = (0,spans/* spansOf */.L)(heading).map(({ text }) => text);
    return `<button class="select" data-rows="${rows.join(" ")}" data-heading="${(0,html_escape/* escapeHtml */.ZD)(plain.join(""))}">${label}</button>`;
}
function averages(scores) {
    const sorted = scores.toSorted((a, b) => a - b);
    const middle = sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1);
    const mean = (amounts) => (0,report_score/* formatPoints */.Xf)((0,report_score/* total */.X5)(amounts) / amounts.length);
    return `mean ${mean(scores)} and median ${mean(middle)}`;
}
function summary({ maxScore, shard }, { scores, checkedScores, students, flagged }) {
    const full = scores.filter((score) => (0,report_score/* reachesMaximum */.MO)({ score, maxScore })).length;
    const facts = [
        (0,prose/* counted */.hS)(students, "student") + (shard.count > 1 ? ` in shard ${(0,roster/* formatShard */._D)(shard)}` : ""),
        scores.length > 0 && `${averages(scores)} of ${(0,report_score/* formatPoints */.Xf)(maxScore)}`,
        scores.length > 0 && `${(0,prose/* formatCount */.B4)(full)} with full marks`,
        ...Object.entries(FLAG_WORDS).map(([flag, what]) => {
            const rows = flagged[flag];
            return rows.length > 0 && selector(rows, what, `${(0,prose/* formatCount */.B4)(rows.length)} ${what}`);
        }),
    ];
    const apart = `<p class="quiet">Absent students count in the scores, as in the gradebook, but not in the pass rates. Without them: ${averages(checkedScores)}.</p>`;
    const hasBoth = flagged.absent.length > 0 && checkedScores.length > 0;
    return [`<p>${facts.filter(Boolean).join(" · ")}</p>`, ...(hasBoth ? [apart] : [])];
}
function warnings({ faults, gaps }) {
    const rows = faults.map(({ row }) => row);
    const ungraded = `${selector(rows, "could not be graded")} could not be graded, and ${rows.length === 1 ? "has" : "have"} no score.`;
    const texts = [
        ...(faults.length > 0 ? [ungraded] : []),
        ...(gaps.size > 0 ? [`Confinement was not full. ${(0,html_escape/* proseHtml */.pA)([...gaps].join(" "))}`] : []),
    ];
    return texts.map((text) => `<section class="card"><p>${text}</p></section>`);
}
/** A column for each whole score, or else for each tenth of the points. Full marks have their own. */
function distribution({ maxScore }, { scores }) {
    if (maxScore === 0 || scores.length === 0)
        return [];
    const isWhole = maxScore <= MOST_COLUMNS && [maxScore, ...scores].every(Number.isInteger);
    const steps = isWhole ? maxScore : MOST_COLUMNS;
    const counts = Array.from({ length: steps + 1 }, (_, step) => {
        return scores.filter((score) => (0,report_score/* roundDown */.Hg)(Math.min(score / maxScore, 1) * steps) === step).length;
    });
    const hasMore = scores.some((score) => !(0,report_score/* reachesMaximum */.MO)({ score: maxScore, maxScore: score }));
    const columns = counts.map((count, step) => {
        const height = (100 * count) / Math.max(...counts);
        const bar = `<svg aria-hidden="true"><rect y="${100 - height}%" width="100%" height="${height}%"/></svg>`;
        return `<li><b>${(0,prose/* formatCount */.B4)(count)}</b>${bar}<span>${isWhole ? step : (100 * step) / steps}${step === steps && hasMore ? "+" : ""}</span></li>`;
    });
    const caption = `Students by ${isWhole ? "points" : "percentage, rounded down"}`;
    return [
        "<h2>Scores</h2>",
        `<figure><ol class="histogram">${columns.join("")}</ol><figcaption>${caption}</figcaption></figure>`,
    ];
}
const continued = (start, symptom) => `${start}: ${(0,html_escape/* proseHtml */.pA)(symptom)}`;
const expectedHtml = (expected) => (expected ? `; expected ${(0,html_escape/* proseHtml */.pA)(expected)}` : "");
function symptomHtml(group, check) {
    const expected = expectedHtml((0,page_groups/* commonestExample */.qP)(group)?.expected);
    const students = selector(group.rows, `${check} ${group.symptom}`);
    return `${continued(students, group.symptom)}<span class="quiet">${expected}</span>`;
}
function mistakeHtml(group, showsTask) {
    const task = showsTask && group.task;
    const students = selector(group.rows, task ? `${group.symptom} (${task})` : group.symptom);
    const tag = task ? ` <span class="tag">${(0,html_escape/* proseHtml */.pA)(task)}</span>` : "";
    const heading = continued(students, group.symptom) + tag;
    const example = (0,page_groups/* commonestExample */.qP)(group);
    if (!example)
        return heading;
    const { name, symptom, expected, advice = "" } = example;
    const result = continued(`<b>${(0,html_escape/* proseHtml */.pA)(name)}</b>`, symptom) + expectedHtml(expected);
    return `${heading}<div class="example quiet">For example, ${result}. ${(0,html_escape/* proseHtml */.pA)(advice)}</div>`;
}
/** `rest` are the groups that only get counted. */
function groupList(items, rest) {
    const rows = [...new Set(rest.flatMap((group) => group.rows))];
    const all = rows.length > 0 ? [...items, `${selector(rows, RARER)} ${RARER}`] : items;
    return `<ul class="groups">${all.map((item) => `<li>${item}</li>`).join("")}</ul>`;
}
function commonFailures({ tasks }, { mistakes }) {
    const groups = (0,page_groups/* ranked */.ad)(mistakes);
    const common = groups.filter(({ rows }) => rows.length > 1).slice(0, MOST_GROUPS + MOST_FOLDED_GROUPS);
    if (common.length === 0)
        return [];
    const items = common.map((group) => mistakeHtml(group, tasks.length > 1));
    const [first, more] = [items.slice(0, MOST_GROUPS), items.slice(MOST_GROUPS)];
    const rest = groups.slice(common.length);
    const fold = `<details><summary>${(0,prose/* counted */.hS)(more.length, "smaller group")}</summary>${groupList(more, rest)}</details>`;
    return [
        "<h2>Common failures</h2>",
        '<p class="quiet">A student counts once for each task, under the first thing that they have to fix.</p>',
        more.length > 0 ? groupList(first, []) + fold : groupList(first, rest),
    ];
}
function exceptionKinds({ exceptions }) {
    const groups = (0,page_groups/* ranked */.ad)(exceptions);
    const items = groups
        .slice(0, MOST_FOLDED_GROUPS)
        .map((group) => `${(0,html_escape/* proseHtml */.pA)(group.symptom)} ${selector(group.rows, `raised ${group.symptom}`)}`);
    return items.length > 0
        ? ["<h2>Exceptions</h2>", `<div class="kinds">${groupList(items, groups.slice(items.length))}</div>`]
        : [];
}
function checkLine({ name, hidden, bonus, passed, groups }, graded) {
    const tags = [hidden && "hidden", bonus && "bonus"].map((tag) => tag ? ` <span class="tag">${tag}</span>` : "");
    const label = `<span class="name">${(0,html_escape/* proseHtml */.pA)(name)}${tags.join("")}</span>`;
    const percent = passed < graded && passed / graded > 0.99 ? "&gt;99%" : (0,html_escape/* escapeHtml */.ZD)((0,wording/* percentWords */.XU)(passed / graded));
    const rate = `${(0,blocks/* barHtml */.d7)(passed / graded)}<span class="rate">${percent}</span>`;
    const rest = (0,page_groups/* ranked */.ad)(groups);
    const items = rest.splice(0, MOST_GROUPS).map((group) => symptomHtml(group, name));
    const failures = items.length > 0 ? groupList(items, rest) : '<p class="quiet">Everyone passed.</p>';
    return `<details class="check"><summary>${label}${rate}</summary>${failures}</details>`;
}
function passRates({ checks, checkedScores }) {
    const lines = checks.flatMap((check, index) => [
        ...(check.task === checks[index - 1]?.task ? [] : [`<h3>${(0,html_escape/* proseHtml */.pA)(check.task)}</h3>`]),
        checkLine(check, checkedScores.length),
    ]);
    return lines.length > 0 ? ["<h2>Pass rate per check</h2>", ...lines] : [];
}
function followThroughList({ checks }) {
    const items = checks
        .filter(({ followed }) => followed.length > 0)
        .map(({ task, name, followed }) => `${continued(selector(followed, `follow-through on ${name}`), name)} <span class="tag">${(0,html_escape/* proseHtml */.pA)(task)}</span>`);
    if (items.length === 0)
        return [];
    return [
        "<h2>Follow-through</h2>",
        '<p class="quiet">These checks failed, but earned points: they pass with your answers to the other tasks that the student got wrong.</p>',
        groupList(items, []),
    ];
}
/** The cohort as a whole: scores, common failures and pass rates. */
function overviewHtml(run, tally) {
    const parts = [
        summary(run, tally),
        warnings(tally),
        distribution(run, tally),
        commonFailures(run, tally),
        followThroughList(tally),
        exceptionKinds(tally),
        passRates(tally),
    ];
    return parts.flat().join("\n");
}

;// CONCATENATED MODULE: ./.compiled/cohort/page/styles.js
/** What the instructor's page adds to the styles of every page. */
const COHORT_STYLES = `
main { max-width: 68rem; }
h3 { font-size: 1rem; margin: 1rem 0 .25rem; }
button { font: inherit; color: var(--link); background: none; border: 0; padding: 0; text-align: inherit; cursor: pointer; }
button:hover { text-decoration: underline; }
.select { font-weight: 600; }
.histogram { display: flex; gap: 3px; list-style: none; margin: 0; padding: 0; font-size: .8rem; text-align: center; }
.histogram li { flex: 1; min-width: 0; max-width: 6rem; white-space: nowrap; }
.histogram svg { display: block; width: 100%; height: 7rem; fill: var(--link); border-bottom: 1px solid var(--rule); }
.histogram span { color: var(--quiet); }
.groups { list-style: none; padding: 0; overflow-wrap: anywhere; }
.groups li { margin: .35rem 0; }
.example { margin: .1rem 0 .7rem; padding-left: .75rem; border-left: 2px solid var(--rule); font-size: .9rem; }
.example b { font-weight: inherit; color: var(--text); }
.kinds .groups { display: flex; flex-wrap: wrap; column-gap: 1.5rem; }
.check { margin: 0; border-bottom: 1px solid var(--rule); }
.check > summary { display: flex; align-items: center; gap: .5rem; }
.check > summary::before { content: "▸"; color: var(--quiet); }
.check[open] > summary::before { content: "▾"; }
.check .name { flex: 1; overflow-wrap: anywhere; }
.check .bar rect { fill: var(--good); }
.rate { width: 3rem; text-align: right; font-variant-numeric: tabular-nums; }
.tag { font-size: .75rem; color: var(--quiet); border: 1px solid var(--rule); border-radius: 1rem; padding: 0 .5rem; white-space: nowrap; }
.controls { display: flex; flex-wrap: wrap; align-items: baseline; gap: .75rem; }
input { font: inherit; flex: 1 1 12rem; padding: .4rem .6rem; border: 1px solid var(--rule); border-radius: 6px; }
#students { overflow-wrap: anywhere; outline: 0; }
#roll { max-height: calc(100dvh - 8rem); overflow: auto; scroll-padding: 3rem 0 0 10rem; }
#grades { border-collapse: separate; border-spacing: 0; }
#grades th, #grades td:first-child { position: sticky; background: var(--page); }
#grades th { top: 0; z-index: 1; }
#grades tr > :first-child { left: 0; min-width: min(20rem, 40vw); border-right: 1px solid var(--rule); }
#grades th:first-child { z-index: 2; }
#grades .tag { display: inline-block; white-space: normal; }
.labels { font-weight: normal; }
.sort { color: inherit; white-space: nowrap; }
[aria-sort=ascending] .sort::after { content: " ↑"; }
[aria-sort=descending] .sort::after { content: " ↓"; }
.note { font-size: .85rem; }
dialog { width: 52rem; max-width: calc(100vw - 1rem); max-height: calc(100dvh - 2rem); padding: 0; }
dialog { background: var(--page); color: inherit; border: 1px solid var(--rule); border-radius: 8px; }
dialog::backdrop { background: rgb(0 0 0 / .5); }
dialog > * { padding: .6rem 1rem; }
dialog > header { position: sticky; top: 0; display: flex; justify-content: space-between; gap: 1rem; background: var(--panel); }
#shown { overflow-wrap: anywhere; }
@media print {
  main { max-width: none; }
  input, #all, #close, dialog::backdrop { display: none; }
  #roll { max-height: none; overflow: visible; }
  #grades :is(th, td, td:first-child) { position: static; padding: .1rem .2rem; font-size: .85rem; }
  #grades tr > :first-child { min-width: 8rem; }
  /* Chromium repeats the headings on each sheet, but not their buttons. */
  .sort { display: contents; }
  #grades th { vertical-align: bottom; }
  #grades:has(th:nth-child(6)) th.numeric { writing-mode: vertical-rl; vertical-align: top; }
  main:has(dialog[open]) > :not(dialog, h1) { display: none; }
  dialog:modal { position: absolute; inset: 3rem 0 auto; width: auto; max-width: none; max-height: none; overflow: visible; border: 0; }
  dialog > header { position: static; }
}
`;

;// CONCATENATED MODULE: ./.compiled/cohort/page/page.js













/** Thousands of students share the page, so each gets less room than on a page of their own. */
const SCOPE = { problems: 50, rows: 200, characters: 2000 };
const ROWS = "<!--rows-->";
const MARKING_LINK = `<p><a href="${output_files/* MARKING_FILE */.F3}">Mark the written answers</a>. A question without a mark counts as 0 here.</p>`;
const CHANGING_LINK = `<p><a href="${output_files/* MARKING_FILE */.F3}">Read the code, and change a check's points</a></p>`;
function heading(html, className = "") {
    return `<th scope="col" class="${className}"><button class="sort">${html}</button></th>`;
}
function studentTable(run) {
    const titles = ["Score", ...((0,final_grade/* hasDueDates */.Uh)(run) ? ["Penalty"] : []), ...run.tasks.map(({ id }) => id)];
    const headings = titles.map((title) => heading((0,html_escape/* escapeHtml */.ZD)(title), "numeric"));
    return `<h2 id="students" tabindex="-1">Students</h2>
<p class="controls"><input type="search" placeholder="Search names and notes" aria-label="Search names and notes">
<span role="status" class="quiet"></span> <button id="all" hidden>Show all</button></p>
<div class="scroll" id="roll"><table id="grades" aria-labelledby="students">
<thead><tr>${heading("Student")}${headings.join("")}</tr></thead>
<tbody>${ROWS}</tbody>
</table></div>
<dialog aria-labelledby="shown"><header><b id="shown"></b><button id="close">Close</button></header><div></div></dialog>`;
}
function labelsOf(grade) {
    const { student, name, group, report } = grade;
    const followed = report ? (0,report_score/* followThroughPointsOf */.vw)((0,report_score/* checksOf */.tg)(report)) : 0;
    const tags = (0,document_document/* present */.Eb)(group && `group ${group}`, followed > 0 && `follow-through +${(0,report_score/* formatPoints */.Xf)(followed)}`, flagsOf(grade));
    const labels = (0,document_document/* present */.Eb)(name && !student.includes(name) && ` <span class="quiet">${(0,html_escape/* escapeHtml */.ZD)(name)}</span>`, tags.map((tag) => ` <span class="tag">${(0,html_escape/* escapeHtml */.ZD)(tag)}</span>`));
    return `<span class="labels">${labels.join("")}</span>`;
}
function detailsOf({ handedIn, hasMarks, report: handedOut, unredacted: report = handedOut }) {
    if (!report)
        return "<h1>Not graded</h1>";
    if (handedIn !== "absent")
        return (0,html.reportFragment)(report, undefined, SCOPE);
    const marks = hasMarks ? (0,blocks/* writeHtml */.Tn)((0,document_marks/* marksSection */.kT)(report)) : "";
    return `<h1>${(0,report_score/* formatScore */.y)(report)} points</h1><p>On the roster, but no submission was found.</p>${marks}`;
}
/** The score, the penalty and the points of each task, as in the gradebook. */
function pointCells(run, report, isDated) {
    const cell = (points, text, style = "") => `<td class="numeric ${style}" data-points="${points}">${text}</td>`;
    if (!report)
        return [cell(-1, "fault", "bad"), cell(-1, "").repeat(run.tasks.length + Number(isDated))];
    const [score = "", ...tasks] = [report, ...report.tasks].map((points) => {
        const text = points === report ? (0,report_score/* formatScore */.y)(points) : (0,report_score/* formatPoints */.Xf)(points.score);
        const isFull = (0,report_score/* reachesMaximum */.MO)(points) && (points.maxScore > 0 || points.score > 0);
        return cell(points.score, text, isFull ? "good" : "");
    });
    const { penalty = 0 } = report.late ?? {};
    const taken = penalty > 0 ? cell(penalty, `−${(0,report_score/* formatPoints */.Xf)(penalty)}`, "bad") : cell(0, "");
    return [score, isDated ? taken : "", ...tasks];
}
/** The details are in a template, which a browser does not lay out until it is opened. */
function row(run, grade, isDated) {
    const { student, submission = "", note, report } = grade;
    const remark = note ? `<div class="quiet note">${(0,html_escape/* proseHtml */.pA)(note)}</div>` : "";
    const name = `<td><button class="open">${(0,html_escape/* escapeHtml */.ZD)(student)}</button>${labelsOf(grade)}${remark}<template>${remark}${detailsOf(grade)}</template></td>`;
    return `<tr data-aliases="${(0,html_escape/* escapeHtml */.ZD)(submission)}">${name}${pointCells(run, report, isDated).join("")}</tr>\n`;
}
/** The instructor's page, hidden checks included, piece by piece. */
function* cohortPage(run, tally, grades) {
    const { checker, python, before } = run.conditions;
    const facts = (0,document_document/* present */.Eb)(`exercise-checker ${checker}`, `Python ${python}`, before && `commits before ${before}`);
    const body = [
        `<h1>${(0,html_escape/* proseHtml */.pA)(run.title ?? "Grades")}</h1>`,
        run.tasks.some(({ manual }) => manual?.length) ? MARKING_LINK : CHANGING_LINK,
        overviewHtml(run, tally),
        studentTable(run),
        `<p class="quiet">For instructors only: this page shows hidden checks and everyone's grades.<br>${(0,html_escape/* escapeHtml */.ZD)(facts.join(" · "))}</p>`,
    ].join("\n");
    const title = run.title ? `Grades · ${run.title}` : "Grades";
    const script = (0,browser_script/* browserScript */.W)("report/html/searchable.browser.js", "cohort/page/students.browser.js");
    const [start = "", end = ""] = (0,page/* htmlPage */.X)({ title, body, styles: COHORT_STYLES, script }).split(ROWS);
    yield start;
    const isDated = (0,final_grade/* hasDueDates */.Uh)(run);
    for (const grade of grades)
        yield row(run, grade, isDated);
    yield end;
}

// EXTERNAL MODULE: ./.compiled/cohort/results.js
var results = __webpack_require__(63685);
// EXTERNAL MODULE: ./.compiled/cohort/standing.js
var standing = __webpack_require__(52611);
;// CONCATENATED MODULE: ./.compiled/cohort/publish.js














/** Once a grade has changed, an interrupted run must not leave the earlier ones looking final. */
function withdraw(run, { out, scratch }) {
    // A move into this run's own scratch folder fails once another run has taken over.
    for (const name of (0,output_files/* cohortFilesOf */.Qw)(run))
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(out, name)))
            (0,external_node_fs_.renameSync)((0,external_node_path_.join)(out, name), (0,external_node_path_.join)(scratch, name));
}
function writePieces(path, pieces) {
    const file = (0,external_node_fs_.openSync)(path, "w");
    try {
        for (const piece of pieces)
            (0,external_node_fs_.appendFileSync)(file, piece);
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}
/** Writes all of a run's files, holding one result in memory at a time. */
async function publish(run, resultOf, { out, scratch, requireOwn }, earlier) {
    const students = (0,roster/* studentsOf */.Ur)(run);
    const grader = new final_grade/* Grader */.S3(run);
    const submitters = students.filter((student) => !grader.enrolmentOf(student).isAbsent);
    function* grades(some) {
        for (const student of some)
            yield grader.gradeOf(resultOf(student));
    }
    function* jsonLines() {
        const scores = standings.map(({ student, score }) => [student, score ?? null]);
        yield `${JSON.stringify({ ...run, finished: true, scores })}\n`;
        for (const student of students)
            yield `${JSON.stringify(resultOf(student))}\n`;
    }
    const [tally, standings] = [new Tally(), []];
    const finder = earlier && new ChangeFinder(earlier, run);
    const changes = finder?.departed() ?? [];
    for (const grade of grades(students)) {
        const change = finder?.changeOf(grade);
        if (change)
            changes.push(change);
        requireOwn();
        (0,handout/* handOut */.Y)(grade, out);
        standings.push((0,standing/* standingOf */.Y)(grade));
        tally.add(grade);
    }
    const uploads = (0,output_files/* exportsOf */.v1)(run).map((exported) => (0,fill/* fillExport */.W$)(exported, run, standings));
    const { markingPage } = await Promise.all(/* import() */[__webpack_require__.e(9995), __webpack_require__.e(656), __webpack_require__.e(444)]).then(__webpack_require__.bind(__webpack_require__, 20444));
    const files = new Map([
        [output_files/* GRADEBOOK_FILE */.mq, gradebook(run, grades(students))],
        [output_files/* PAGE_FILE */.xu, cohortPage(run, tally, grades(students))],
        [output_files/* MARKING_FILE */.F3, markingPage(run, grades(submitters))],
    ]);
    for (const { platform, text } of uploads)
        files.set((0,platforms/* uploadFileOf */.Vt)(platform), [text]);
    if (changes.length > 0)
        files.set(output_files/* CHANGES_FILE */.zF, changesCsv(changes));
    const written = [...files.keys()];
    files.set(results/* RESULTS_FILE */.yG, jsonLines());
    for (const [name, pieces] of files)
        writePieces((0,external_node_path_.join)(scratch, name), pieces);
    requireOwn();
    if (finder && changes.length === 0)
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, output_files/* CHANGES_FILE */.zF), { force: true });
    for (const name of files.keys())
        (0,external_node_fs_.renameSync)((0,external_node_path_.join)(scratch, name), (0,external_node_path_.join)(out, name));
    return { tally, standings, files: written, uploads, changes: finder && changes };
}


/***/ }),

/***/ 41895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ BYTE_ORDER_MARK),
/* harmony export */   z: () => (/* binding */ csvLine)
/* harmony export */ });
/* harmony import */ var csv_stringify_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96789);

/** Without it, Excel reads a file in a legacy code page. */
const BYTE_ORDER_MARK = "\ufeff";
/** Spreadsheets in many countries start a cell at a semicolon too, whatever the quotes say. */
const FORMULA_START = /(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;
/** A row in which a spreadsheet takes no text for a formula. */
function csvLine(cells) {
    return (0,csv_stringify_sync__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .A)([cells], {
        record_delimiter: "windows",
        quoted_match: /[;\t\r\n]/,
        cast: {
            string: (text) => text.normalize().replace(FORMULA_START, "'"),
            number: (points) => String(Number(points.toFixed(6))),
        },
    });
}


/***/ }),

/***/ 29905:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ readMarksFiles)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97240);
/* harmony import */ var _report_document_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95520);
/* harmony import */ var _report_messages_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51655);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5610);
/* harmony import */ var _group_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59963);
/* harmony import */ var _marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27563);
/* harmony import */ var _marking_targets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40165);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27236);
/* harmony import */ var _sheet_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92795);









const REQUIRED = ["student", "task", "points"];
const COLUMNS = { required: REQUIRED, optional: _marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .MARK_COLUMNS */ .wr.filter((name) => !REQUIRED.includes(name)) };
/** Ends the reading of one row. */
class RowError extends Error {
}
function refuse(message) {
    throw new RowError(message);
}
function targetAmong(targets, { check, points, rubric, answer }) {
    const task = (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(targets[0]?.task ?? "");
    const labels = (some) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .listedUpTo */ .MH)(some.filter(({ position }) => position).map((each) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(each.check || each.name, 40)), 8);
    const target = (check ? new _lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .Lookup */ .l(targets, ({ aliases }) => aliases).one(check) : undefined) ??
        targets.find((each) => (check ? each.position && each.position === Number(check) : each.check === "")) ??
        refuse(`The task ${task} has no single check ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(check)}. It has ${labels(targets)}.`);
    if (target.points === undefined && (points || rubric))
        refuse(`The task ${task} has several manual checks. Name one under \`check\`: ${labels(targets.filter((each) => each.rubric))}.`);
    // Without this, the mark of a question that was removed would replace the points of its whole task.
    if (target.position === undefined && answer && (points || rubric))
        refuse(`This is the mark of a written answer, but the task ${task} has no manual check.`);
    return target;
}
function pointsIn({ points: text, comment, answer, revision }, target) {
    if (!text)
        return "";
    const { name, points: most = 0 } = target;
    const points = (0,_sheet_js__WEBPACK_IMPORTED_MODULE_6__/* .parseAmount */ .C_)(text) ?? refuse(`${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(text)} is not a number of points from 0, such as 2 or 2.5.`);
    // A decimal comma without quotes looks like this. The page writes none.
    if (/^\d+$/.test(text) && /^\d+$/.test(comment) && !answer && !revision)
        refuse(`The points are ${text} and the comment is ${comment}. If you mean ${text}.${comment}, write it with a point.`);
    if (points > most && !(0,_report_score_js__WEBPACK_IMPORTED_MODULE_8__/* .samePoints */ .qi)(points, most))
        refuse(`${text} is above the maximum: ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(name)} is worth ${(0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_1__/* .inEnglish */ .kK)(() => (0,_report_document_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .pointWords */ .sy)(most))}.`);
    return String(Math.min(points, most));
}
function pointsOfItemRow(row, { name, rubric }) {
    if ((0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .isEmptyMark */ .rA)(row))
        return "";
    const amount = (0,_sheet_js__WEBPACK_IMPORTED_MODULE_6__/* .parseAmount */ .C_)(row.points.replace(/^[-−]/, ""));
    if (amount === undefined || !row.comment || (0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .itemIdsOf */ .jB)(row).length !== 1)
        refuse("A row without a `student` defines a rubric item. It needs `points`, a `comment` and one id.");
    if (!rubric)
        refuse(`${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(name)} is not a manual check, so it has no rubric.`);
    return String(/^[-−]/.test(row.points) ? -amount : amount);
}
/** Gives a row the names that the run has for its student, task and check. Throws `RowError`. */
function rowReader(run) {
    const markees = new _group_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .Markees */ .L4(run);
    const outlines = run.tasks.map((task) => ({ ...task, targets: (0,_marking_targets_js__WEBPACK_IMPORTED_MODULE_4__/* .markTargetsOf */ .Z)(task) }));
    const tasks = new _lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .Lookup */ .l(outlines, ({ id, title }) => [id, title]);
    const ids = run.tasks.map(({ id }) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(id));
    return (row) => {
        if (!row.task || !(row.student || row.rubric))
            refuse("The row needs both a `student` and a `task`.");
        const student = row.student && markees.nameOf(markees.find(row.student, refuse));
        const { targets } = tasks.one(row.task) ??
            refuse(`There is no task ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(row.task)}.${tasks.suggestion(row.task) || ` The tasks are ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .listedUpTo */ .MH)(ids, 12)}.`}`);
        const target = targetAmong(targets, row);
        const points = student ? pointsIn(row, target) : pointsOfItemRow(row, target);
        return {
            ...(0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .markFromFile */ .IW)({ ...row, student, task: target.task, check: target.check, points }, row.student),
            target,
        };
    };
}
function readRows(paths, run, problems, warn) {
    const read = rowReader(run);
    return paths.flatMap((file) => (0,_sheet_js__WEBPACK_IMPORTED_MODULE_6__/* .readEntries */ .$2)(file, "--marks", COLUMNS, warn).flatMap(({ line, values, others }) => {
        if (!values.points && !values.comment && !values.rubric && !values.revision)
            return [];
        try {
            return { ...read(values), file, line, others: Object.keys(others).length > 0 ? others : undefined };
        }
        catch (error) {
            if (!(error instanceof RowError))
                throw error;
            // A mark that was taken back changes no grade.
            if (!(0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .isEmptyMark */ .rA)(values))
                problems.add(line, error.message, file);
            return [];
        }
    }));
}
function conflictBetween(first, other) {
    const says = ({ points, rubric, comment, marker }) => [points && `points ${points}`, rubric && (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(rubric), comment && (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(comment, 40)]
        .filter(Boolean)
        .join(", ") + (marker && ` by ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(marker, 40)}`);
    const what = first.student
        ? `gives ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(first.student)} another mark for ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(first.target.name)}`
        : `defines the item ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(first.rubric)} in another way`;
    return `${first.file}:${first.line} already ${what}: ${says(first)}. This row has ${says(other)}. Keep one, or choose in the marking page.`;
}
/** The student reads each item, with its points unless the marker gave others. */
function commentWithItems(row, rubric) {
    const ids = (0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .itemIdsOf */ .jB)(row);
    const lines = [...rubric.values()]
        .filter(({ id }) => ids.includes(id))
        .map(({ text, points }) => row.points || points === 0
        ? text
        : `${text} (${points > 0 ? "+" : "−"}${(0,_report_score_js__WEBPACK_IMPORTED_MODULE_8__/* .formatPoints */ .Xf)(Math.abs(points))})`);
    return [...lines, row.comment].filter(Boolean).join("\n") || undefined;
}
function marksOf(joined, problems, warn) {
    const rows = joined.all;
    const items = rows.filter((row) => !row.student && !(0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .isEmptyMark */ .rA)(row));
    for (const item of items.filter((row) => !(0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .isCurrentItem */ .BS)(row, row.target.rubric ?? [])))
        warn?.(`${item.file}:${item.line}: the manifest has the item ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(item.rubric)}, so its version counts.`);
    const ignored = new Set();
    const marks = rows.flatMap((row) => {
        const { student, task, target, file, line } = row;
        if (!student || (0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .isEmptyMark */ .rA)(row))
            return [];
        const own = items.filter((item) => item.target === target);
        const rubric = (0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .rubricWith */ .iA)(target.rubric ?? [], own);
        for (const id of (0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .itemIdsOf */ .jB)(row).filter((each) => !rubric.has(each))) {
            // An instructor's own column may be called `rubric` too.
            if (row.points || (row.comment && rubric.size === 0 && row.isTyped))
                ignored.add((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(id, 40));
            else
                problems.add(line, `${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(target.name)} has no rubric item ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(id)}.`, file);
        }
        const [points, comment] = [(0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .pointsOfMark */ .Of)(row, rubric, target.points ?? 0), commentWithItems(row, rubric)];
        const answers = joined.at(row).flatMap((each) => (!(0,_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .isEmptyMark */ .rA)(each) && each.answer) || []);
        const answer = [...new Set(answers)].sort().join(" ");
        return [{ student, task, position: target.position, points, comment, answer: answer || undefined }];
    });
    if (ignored.size > 0)
        warn?.(`Not in the rubric, so left out of feedback: ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .listedUpTo */ .MH)([...ignored], 8)}.`);
    return marks;
}
/** Reads and joins the files of `--marks`. Every row must name a student and a task of the run. */
function readMarksFiles(paths, run, warn) {
    const problems = new _sheet_js__WEBPACK_IMPORTED_MODULE_6__/* .Problems */ .Zw("--marks");
    const joined = new _marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .MarkSet */ .o7(readRows(paths, run, problems, warn));
    for (const [first, ...others] of joined.places.map(_marking_marks_browser_js__WEBPACK_IMPORTED_MODULE_3__/* .rivalsAmong */ .ET))
        for (const other of others)
            if (first)
                problems.add(other.line, conflictBetween(first, other), other.file);
    const marks = marksOf(joined, problems, warn);
    problems.throwIfAny();
    const markees = new _group_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .Markees */ .L4(run);
    const ofMembers = markees.forEachMember(marks.map((mark) => ({ ...mark, student: markees.find(mark.student, refuse) })));
    const overridden = ofMembers.filter(({ points, ofGroup }) => (ofGroup?.points ?? points) !== points);
    const members = [...new Set(overridden.map(({ student }) => student))];
    if (members.length > 0)
        warn?.(`Points of their own replace their group's for ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .listedUpTo */ .MH)(members, 8)}.`);
    return { marks: ofMembers, markRows: joined.all.map(({ line, target, ...row }) => row) };
}


/***/ }),

/***/ 94765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CV: () => (/* binding */ listSubmissions),
/* harmony export */   Nb: () => (/* binding */ claimArchive),
/* harmony export */   _M: () => (/* binding */ repositoryOf),
/* harmony export */   c: () => (/* binding */ requireOutApart)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(97240);
/* harmony import */ var _lms_platforms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93572);
/* harmony import */ var _lms_table_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36245);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63685);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6756);
/* harmony import */ var _sheets_lookup_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(27236);
/* harmony import */ var _archives_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(85226);
// Who handed in what: a folder of folders, or a download from a learning management system.












const DOWNLOAD_MIB = 8192;
const LOOK_MIB = 512;
const TITLES = (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_11__/* .listed */ .KE)(_lms_platforms_js__WEBPACK_IMPORTED_MODULE_5__/* .PLATFORM_NAMES */ .Z6.map((name) => _lms_platforms_js__WEBPACK_IMPORTED_MODULE_5__/* .PLATFORMS */ .P4[name].title).sort(), "or");
/** The folder of a submission that is a git repository. */
const repositoryOf = ({ parts }) => parts.find(({ from }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(from, ".git")))?.from;
function isFile(path) {
    try {
        return !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch {
        // A broken link or an unreadable name is still a student, who must get a row.
        return false;
    }
}
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)
            .filter((name) => !(0,_roster_js__WEBPACK_IMPORTED_MODULE_8__/* .isIgnored */ .pi)(name))
            .sort();
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Cannot read the submissions folder ${folder}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
}
/** Refuses what would mix results and submissions. Both paths are real. */
function requireOutApart(submissions, out) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(submissions) || (isFile(submissions) && !_archives_js__WEBPACK_IMPORTED_MODULE_10__/* .ARCHIVE */ .$3.test(submissions)))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${submissions} is not a folder or a zip file. Give a download from ${TITLES}, or a folder with one sub-folder per student.`);
    if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(submissions, out) && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(out) !== submissions)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--out ${out} would write among the submissions. Choose a folder of its own.`);
    const isInUse = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(out) && !isFile(out) && namesIn(out).length > 0;
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(out) === submissions && isInUse && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, _results_js__WEBPACK_IMPORTED_MODULE_7__/* .RESULTS_FILE */ .yG)))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--out ${out} is a student's folder. Choose a new one.`);
}
async function platformOf(folder, names, options) {
    const { platform: given, wanted = [], participants, scratch, unpack } = options;
    if (given === "none")
        return undefined;
    const packedIn = async (entry) => {
        const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, "look-"));
        return (await unpack((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry), target, LOOK_MIB)) ? [] : (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(target);
    };
    for (const platform of given ? [given] : _lms_platforms_js__WEBPACK_IMPORTED_MODULE_5__/* .PLATFORM_NAMES */ .Z6) {
        const { readName, isDownload } = _lms_table_js__WEBPACK_IMPORTED_MODULE_6__/* .LMS */ .TI[platform];
        const entries = names.map((entry) => ({ entry, owner: readName(entry, isFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry))) }));
        const named = entries.flatMap(({ entry, owner }) => (owner ? { ...owner, entry } : []));
        const others = entries.filter(({ entry, owner }) => !owner && (_archives_js__WEBPACK_IMPORTED_MODULE_10__/* .ARCHIVE */ .$3.test(entry) || !isFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry))));
        const facts = {
            named,
            others: others.length,
            packedIn,
            wanted,
            participants: participants?.get(platform),
        };
        if (named.length > 0 && (given || (await isDownload(facts))))
            return platform;
    }
    if (given)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`--platform ${given} does not fit: no submission is named as in a download from ${_lms_platforms_js__WEBPACK_IMPORTED_MODULE_5__/* .PLATFORMS */ .P4[given].title}.`);
    return undefined;
}
function listFolder(folder, names, platform) {
    const files = new Set(names.filter((name) => isFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))));
    const isArchiveEach = !platform && files.size === names.length && names.filter((name) => _archives_js__WEBPACK_IMPORTED_MODULE_10__/* .ARCHIVE */ .$3.test(name)).length > 1;
    const ownerOf = (name) => {
        const named = platform && _lms_table_js__WEBPACK_IMPORTED_MODULE_6__/* .LMS */ .TI[platform].readName(name, files.has(name));
        if (named)
            return files.has(name) ? { ...named, file: named.file || name } : named;
        if (!files.has(name))
            return { student: name, file: "" };
        return isArchiveEach && _archives_js__WEBPACK_IMPORTED_MODULE_10__/* .ARCHIVE */ .$3.test(name)
            ? { student: name.replace(_archives_js__WEBPACK_IMPORTED_MODULE_10__/* .ARCHIVE */ .$3, ""), file: name }
            : undefined;
    };
    const listing = { platform, submissions: new Map(), skipped: [], folder };
    const owned = names.map((name) => ({ name, owner: ownerOf(name) }));
    const pathOf = ({ student, file }) => `${student}/${file}`;
    const paths = owned.map(({ owner }) => owner && pathOf(owner));
    // Scripts and stored results know a Moodle student by their folder. Of two, the one with files sorts first.
    const folders = owned.filter(({ name }) => platform && !files.has(name));
    for (const { name, owner } of owned) {
        if (!owner) {
            listing.skipped.push(name);
            continue;
        }
        // Two files of one name keep their long names, so that neither is taken for the answer.
        const isDoubled = owner.file && paths.indexOf(pathOf(owner)) !== paths.lastIndexOf(pathOf(owner));
        const student = folders.find((each) => each.owner?.student === owner.student)?.name ?? owner.student;
        const submission = listing.submissions.get(student) ?? { parts: [] };
        submission.parts.push({
            from: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name),
            to: isDoubled || /^\.+$/.test(owner.file) ? name : owner.file,
        });
        if (owner.isFlaggedLate)
            submission.isFlaggedLate = true;
        listing.submissions.set(student, submission);
    }
    return listing;
}
/** Takes a loose `STUDENT.zip` as the work of a student who has no folder. Only a roster can tell it from any other archive. */
function claimArchive(listing, student) {
    const isTheirs = (name) => _archives_js__WEBPACK_IMPORTED_MODULE_10__/* .ARCHIVE */ .$3.test(name) && (0,_sheets_lookup_js__WEBPACK_IMPORTED_MODULE_9__/* .looseKey */ .A)(name.replace(_archives_js__WEBPACK_IMPORTED_MODULE_10__/* .ARCHIVE */ .$3, "")) === (0,_sheets_lookup_js__WEBPACK_IMPORTED_MODULE_9__/* .looseKey */ .A)(student);
    const parts = listing.skipped
        .filter(isTheirs)
        .map((name) => ({ from: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(listing.folder, name), to: name }));
    if (parts.length === 0)
        return false;
    listing.submissions.set(student, { parts });
    listing.skipped = listing.skipped.filter((name) => !isTheirs(name));
    return true;
}
/** Archivers wrap what they pack or unpack in a folder. */
function unwrapped(folder, wasPacked) {
    const [only, ...others] = namesIn(folder);
    const inner = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, only ?? "");
    const isNamed = (name, parent) => _lms_platforms_js__WEBPACK_IMPORTED_MODULE_5__/* .PLATFORM_NAMES */ .Z6.some((platform) => _lms_table_js__WEBPACK_IMPORTED_MODULE_6__/* .LMS */ .TI[platform].readName(name, isFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, name))));
    if (!only || others.length > 0 || isNamed(only, folder) || isFile(inner) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(inner))
        return folder;
    const names = namesIn(inner);
    // A lone student's folder may hold a file such as `rain_2027_03_daily.csv`.
    const isSubmission = (name) => isNamed(name, inner) || (wasPacked && (_archives_js__WEBPACK_IMPORTED_MODULE_10__/* .ARCHIVE */ .$3.test(name) || !isFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(inner, name))));
    return names.filter(isSubmission).length > names.length / 2 ? inner : folder;
}
async function listSubmissions(path, options) {
    const { leaveOut, scratch, unpack } = options;
    const isPacked = isFile(path);
    const root = isPacked ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, "download") : path;
    const refusal = isPacked && (await unpack(path, root, DOWNLOAD_MIB));
    if (refusal)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${path} cannot be unpacked: ${refusal}.`);
    const folder = unwrapped(root, isPacked);
    const names = namesIn(folder).filter((name) => !leaveOut.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
    const listing = listFolder(folder, names, await platformOf(folder, names, options));
    if (listing.submissions.size > 0)
        return listing;
    const archive = listing.skipped.find((name) => _archives_js__WEBPACK_IMPORTED_MODULE_10__/* .ARCHIVE */ .$3.test(name));
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${path} has no sub-folders, and no files named as ${TITLES} name them. ` +
        (archive && !isPacked
            ? `If ${archive} is the download, give that file.`
            : "Give a folder with one sub-folder per student."));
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
