export const id = 5280;
export const ids = [5280];
export const modules = {

/***/ 64844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ recordedIn),
/* harmony export */   Dl: () => (/* binding */ isSameFile),
/* harmony export */   Fp: () => (/* binding */ hasHash),
/* harmony export */   L1: () => (/* binding */ bytesAt),
/* harmony export */   TI: () => (/* binding */ isContentOf),
/* harmony export */   U: () => (/* binding */ liesInside),
/* harmony export */   YM: () => (/* binding */ LOCK),
/* harmony export */   e0: () => (/* binding */ MANIFEST),
/* harmony export */   vQ: () => (/* binding */ readHandedOut),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67069);
/* harmony import */ var _new_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59379);
// The record, in a released manifest, of what each file was when it was handed out.







const MANIFEST = "exercise.yml";
const LOCK = "requirements.lock";
const HEADING = " The other files as they were handed out, so that an update can tell which you have edited:";
const DIGITS = 16;
const RECORD_LINE = new RegExp(`^# ([\\da-f]{${DIGITS}}) (.+)$`, "gm");
/** A student may have replaced a folder by a link, or by a file. */
function liesInside(folder, file) {
    const steps = file.split("/").slice(0, -1);
    const isFolder = (_, index) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ...steps.slice(0, index + 1));
        return (!(0,_new_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isTaken */ .Ck)(path) ||
            ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory() && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(folder, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realLocation */ .EQ)(path))));
    };
    return steps.every(isFolder);
}
/** The content of a plain file. */
const bytesAt = (folder, file) => (0,_new_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isTaken */ .Ck)(folder) &&
    liesInside(folder, `./${file}`) &&
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), { throwIfNoEntry: false })?.isFile()
    ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))
    : undefined;
function contentAt(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
    if (!stats || stats.isDirectory())
        return undefined;
    return stats.isSymbolicLink() ? Buffer.from((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path)) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
}
const hashAt = (path) => {
    const bytes = contentAt(path);
    return bytes && (0,_manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_5__/* .sha256Of */ .Bj)(bytes);
};
/** `hash` may be only the start of one. Git may convert line ends on checkout, which is no edit. */
function isContentOf(bytes, hash) {
    if (!bytes || !hash)
        return false;
    const fits = (each) => (0,_manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_5__/* .sha256Of */ .Bj)(each).startsWith(hash);
    return fits(bytes) || ["\n", "\r\n"].some((end) => fits((0,_manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_5__/* .withLineEnds */ .jB)(bytes, end)));
}
const hasHash = (path, hash) => isContentOf(contentAt(path), hash);
const isSameFile = (path, other) => hasHash(path, hashAt(other));
/** It is a comment, so that every release of the checker still reads the manifest. */
function recordOf(folder, files) {
    const lines = files.map((file) => ` ${hashAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))?.slice(0, DIGITS)} ${file.replace(/\p{Cc}/gu, "?")}`);
    return files.length > 0 ? [HEADING, ...lines].join("\n") : "";
}
/** A student may have damaged the manifest, and then it records nothing. */
function parsed(text) {
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessItThrows */ .td)(() => (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(text, { schema: "failsafe", logLevel: "error" })) ?? {};
}
const readHandedOut = (folder) => recordedIn(bytesAt(folder, MANIFEST)?.toString() ?? "");
function recordedIn(manifest) {
    const text = manifest.replaceAll("\r\n", "\n");
    const { checksums, tasks } = parsed(text);
    const fixed = Object.entries(checksums ?? {}).filter(([, hash]) => typeof hash === "string");
    const others = [...text.matchAll(RECORD_LINE)].map(([, hash = "", file = ""]) => [file, hash]);
    return {
        hashes: new Map([...others, ...fixed]),
        fixed: new Set(fixed.map(([file]) => file)),
        taskNames: Array.isArray(tasks) ? tasks.flatMap((task) => [task?.id ?? [], task?.file ?? []].flat()) : [],
    };
}


/***/ }),

/***/ 56653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ acquireLock)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var proper_lockfile__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83648);


/** Waits for the other runs that hold a lock on `path`. A killed run's lock expires within seconds. */
async function acquireLock(path, onWait, signal) {
    const lock = { held: true, release: async () => { } };
    const onCompromised = () => {
        lock.held = false;
    };
    for (let attempt = 0;; attempt++) {
        signal?.throwIfAborted();
        try {
            const unlock = await proper_lockfile__WEBPACK_IMPORTED_MODULE_1__.lock(path, { realpath: false, stale: 6000, update: 1000, onCompromised });
            lock.release = async () => (lock.held ? unlock() : undefined);
            return lock;
        }
        catch (error) {
            if (error.code !== "ELOCKED")
                throw error;
        }
        if (attempt === 10)
            onWait();
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(100);
    }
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

/***/ 28569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ progressBar)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97240);

const CELLS = 24;
/** Redraws one line in a terminal. In a log it writes a line for each tenth. */
function progressBar(stream) {
    let started;
    let lastTenth = -1;
    return ({ done, unchanged, total }) => {
        started ??= performance.now();
        const share = total > 0 ? done / total : 1;
        const tenth = Math.floor(share * 10);
        if (!stream.isTTY && tenth === lastTenth)
            return;
        lastTenth = tenth;
        const secondsLeft = ((performance.now() - started) / 1000 / (done - unchanged)) * (total - done);
        const left = done > unchanged && secondsLeft >= 1 ? `, about ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSeconds */ .Xo)(Math.round(secondsLeft))} left` : "";
        const bar = "█".repeat(Math.floor(share * CELLS)).padEnd(CELLS, "░");
        const line = `${bar} ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(done)}/${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(total)}${left}`;
        if (!stream.isTTY)
            stream.write(`${line}\n`);
        else
            stream.write(`\r${line.slice(0, (stream.columns || 80) - 1)}\u001b[K${done === total ? "\n" : ""}`);
    };
}


/***/ }),

/***/ 84711:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KT: () => (/* binding */ daysLate),
/* harmony export */   L3: () => (/* binding */ parseLatePenalty),
/* harmony export */   O0: () => (/* binding */ parseDeadline),
/* harmony export */   Te: () => (/* binding */ latestOf),
/* harmony export */   b0: () => (/* binding */ deadlinesOf),
/* harmony export */   xT: () => (/* binding */ readIsoTime)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);

const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const DAY_MILLISECONDS = 86_400_000;
/** An ISO 8601 time as UTC, or `undefined`. Without an offset it is local. */
function readIsoTime(text, dayPart) {
    const [, day, time, seconds = ":00", zone = ""] = TIME.exec(text.trim()) ?? [];
    const clock = time ? time + seconds : { start: "00:00:00", end: "23:59:59" }[dayPart];
    const offset = zone.replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = "00") => `${hours}:${minutes}`);
    const instant = new Date(`${day}T${clock}${offset}`);
    // `Date` takes 30 February for 2 March.
    const exists = day && !Number.isNaN(instant.getTime()) && new Date(day).toISOString().startsWith(day);
    return exists ? instant.toISOString().replace(".000", "") : undefined;
}
function parseDeadline(text, option = "--before") {
    const time = readIsoTime(text, option === "--due" ? "end" : "start");
    if (time)
        return time;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${option} ${text} is not a time. Write it like 2027-03-01T23:59:59+01:00.`);
}
/** The percentage that each day costs. */
function parseLatePenalty(text) {
    const percent = Number(/^(\d+(?:\.\d+)?) ?%$/.exec(text.trim())?.[1]);
    if (percent <= 100)
        return percent;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`--late-penalty ${text} is not a percentage from 0% to 100%. Write it like 10%.`);
}
/** Each 24 hours that have begun since `due`. */
function daysLate(submitted, due) {
    return Math.max(Math.ceil((Date.parse(submitted) - Date.parse(due)) / DAY_MILLISECONDS), 0);
}
/** Times are UTC, so they compare as text. */
const latestOf = (...times) => times
    .flatMap((time) => time ?? [])
    .sort()
    .at(-1);
/** One student's deadlines. An extension can only make them later. */
function deadlinesOf({ due: extension }, { before, due }) {
    return { before: before && latestOf(before, extension), due: latestOf(due, extension) };
}


/***/ }),

/***/ 39413:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S3: () => (/* binding */ Grader),
  Uh: () => (/* binding */ hasDueDates),
  c2: () => (/* binding */ statusOf),
  x1: () => (/* binding */ tracksHandIn)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/report/score.js
var report_score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/cohort/deadline.js
var deadline = __webpack_require__(84711);
// EXTERNAL MODULE: ./.compiled/cohort/group-marks.js
var group_marks = __webpack_require__(59963);
;// CONCATENATED MODULE: ./.compiled/cohort/marked-report.js
// A report with the instructor's marks and a late penalty in it.



/** A `bonus` row is shown as one more question, which is worth what it was given. */
function bonusQuestion({ points = 0, comment }) {
    return {
        ...(0,words/* named */.KT)((0,message/* msg */.a)("bonus/mark")),
        position: report_score/* BONUS_POSITION */.kK,
        maxScore: points,
        bonus: true,
        status: "marked",
        score: points,
        comment,
    };
}
/** The manual check or automatic check at a position, or else the whole task, gets the mark's points. */
function markedTask(task, { checks = [] }, marks) {
    const markAt = (position) => marks.find((mark) => mark.position === position);
    const questions = task.manual?.map((check) => {
        const { points, comment } = markAt(check.position) ?? {};
        return { ...check, status: points === undefined ? "unmarked" : "marked", score: points, comment };
    });
    const bonus = markAt(report_score/* BONUS_POSITION */.kK);
    const manual = bonus ? [...(questions ?? []), bonusQuestion(bonus)] : questions;
    const [whole, replaced] = [markAt(undefined), checks.map(({ position }) => markAt(position))];
    const changes = task.checks.flatMap(({ score }, index) => {
        const points = replaced[index]?.points;
        return points === undefined ? [] : points - score;
    });
    const ofChecks = changes.length > 0 ? (0,report_score/* total */.X5)(changes) : undefined;
    const change = whole?.points === undefined ? ofChecks : whole.points - task.score;
    const comment = [whole, ...replaced].flatMap((mark) => mark?.comment ?? []).join("\n") || undefined;
    const marked = { ...task, manual, adjustment: change && (0,report_score/* tidyPoints */.yx)(change), comment };
    const { score, maxScore } = (0,report_score/* pointsOfTask */.ej)(marked);
    return { ...marked, score: (0,report_score/* samePoints */.qi)(score, 0) ? 0 : (0,report_score/* tidyPoints */.yx)(score), maxScore: (0,report_score/* tidyPoints */.yx)(maxScore) };
}
/** `marks` are one student's. */
function markedReport(report, outline, marks, { days, share }) {
    const tasks = report.tasks.map((task, index) => markedTask(task, outline[index] ?? { id: task.id }, marks.filter((mark) => mark.task === task.id)));
    const earned = (0,report_score/* tidyPoints */.yx)((0,report_score/* total */.X5)(tasks.map(({ score }) => score)));
    const penalty = (0,report_score/* tidyPoints */.yx)(earned * share);
    return {
        ...report,
        score: (0,report_score/* tidyPoints */.yx)(earned - penalty),
        maxScore: (0,report_score/* tidyPoints */.yx)((0,report_score/* total */.X5)(tasks.map(({ maxScore }) => maxScore))),
        tasks,
        late: days > 0 ? { days, penalty } : undefined,
    };
}
/** No points for any check. It gives the marks of an absent student a place. */
function absentReport({ title, tasks, conditions }) {
    return {
        version: 1,
        title,
        language: conditions.language,
        score: 0,
        maxScore: 0,
        tasks: tasks.map(({ id, title, checks = [], manual = [] }) => ({
            id,
            title,
            score: 0,
            maxScore: 0,
            checks: checks.map(({ name, points, bonus }) => ({
                name,
                outcome: "missing",
                score: 0,
                maxScore: points,
                bonus,
            })),
            manual: manual.map(({ name, position, points, bonus }) => ({
                name,
                position,
                maxScore: points,
                bonus,
            })),
        })),
        files: [],
        notes: [],
        seconds: 0,
        checker: { version: conditions.checker },
        python: { version: conditions.python, packages: {} },
        manifest: { sha256: "" },
        confinement: { level: "full", measures: [], gaps: [] },
    };
}

// EXTERNAL MODULE: ./.compiled/cohort/submissions/arrange.js
var arrange = __webpack_require__(18569);
// EXTERNAL MODULE: ./.compiled/cohort/submissions/work.js
var work = __webpack_require__(75748);
;// CONCATENATED MODULE: ./.compiled/cohort/final-grade.js
// From a stored result to the grade. Marks and dates apply here, so changing them runs no code again.










function statusOf({ report, handedIn, hasChanged, }) {
    if (handedIn === "absent")
        return "absent";
    if (!report)
        return "fault";
    return hasChanged || (0,report_score/* manualChecksOf */.XK)(report).some(report_score/* isUnmarked */.iv) ? "unmarked" : "graded";
}
const questionsOf = ({ tasks }) => tasks.flatMap(({ id, manual = [] }) => manual.map((question) => ({ ...question, task: id })));
const hasDueDates = ({ conditions, enrolled = [] }) => conditions.due !== undefined || enrolled.some(({ due }) => due);
/** With a roster, a download or a deadline, the gradebook also says who handed in, and when. */
const tracksHandIn = ({ enrolled, conditions }) => Boolean(enrolled ?? conditions?.before ?? conditions?.due);
const isAbove = (one, other) => one > other && !(0,report_score/* samePoints */.qi)(one, other);
/** Of those that earn the same, the first. */
const bestOf = (versions) => versions.reduce((one, other) => (isAbove(other.report?.score ?? 0, one.report?.score ?? 0) ? other : one));
const shortId = (commit = "") => commit.slice(0, 7);
function withRemark(version, remark) {
    const [report, unredacted] = [version.report, version.unredacted].map((each) => each && { ...each, notes: [...each.notes, (0,words/* inWords */.r4)(remark)] });
    return { ...version, report, unredacted };
}
class Grader {
    #run;
    #questions;
    #enrolled;
    #marks = new Map();
    constructor(run) {
        this.#run = run;
        this.#questions = questionsOf(run);
        this.#enrolled = new Map(run.enrolled?.map((enrolment) => [enrolment.student, enrolment]));
        for (const mark of run.marks ?? [])
            this.#marks.set(mark.student, [...(this.#marks.get(mark.student) ?? []), mark]);
    }
    enrolmentOf(student) {
        return this.#enrolled.get(student) ?? { student };
    }
    /** Among the manual checks, or -1. */
    #indexOf({ task, position }) {
        return this.#questions.findIndex((question) => question.task === task && question.position === position);
    }
    #latenessOf(version, enrolment) {
        const { conditions } = this.#run;
        const { submitted = version.submitted } = enrolment;
        const { due } = (0,deadline/* deadlinesOf */.b0)(enrolment, conditions);
        const days = due && submitted ? (0,deadline/* daysLate */.KT)(submitted, due) : 0;
        return { days, share: Math.min((days * (conditions.latePenalty ?? 0)) / 100, 1) };
    }
    #marked(version, enrolment, marks) {
        const lateness = this.#latenessOf(version, enrolment);
        const [report, unredacted] = [version.report, version.unredacted].map((each) => each && markedReport(each, this.#run.tasks, marks, lateness));
        return { ...version, report, unredacted };
    }
    /** Of several commits, the marker sees the one that could earn the most. That must not depend on the marks. */
    #toMark(newest, earlier, enrolment) {
        const merits = (version) => {
            const open = this.#questions.filter((_, index) => !version.answers?.[index]?.isBlank);
            const points = (version.report?.score ?? 0) + (0,report_score/* total */.X5)(open.map(({ points }) => points));
            const { days, share } = this.#latenessOf(version, enrolment);
            const hasNewestAnswers = this.#differing(version, newest).length === 0;
            return [
                Number(!version.isDraft),
                points * (1 - share),
                Number(!version.isEmpty),
                Number(hasNewestAnswers),
                -days,
            ];
        };
        const isBetter = (one, other) => {
            const [ours, theirs] = [merits(one), merits(other)];
            const at = ours.findIndex((merit, index) => !(0,report_score/* samePoints */.qi)(merit, theirs[index] ?? 0));
            return (ours[at] ?? 0) > (theirs[at] ?? 0);
        };
        return earlier.reduce((best, each) => (isBetter(each, best) ? each : best), newest);
    }
    /** The indexes of the answers that differ. */
    #differing(one, other) {
        return [...this.#questions.keys()].filter((index) => !(0,external_node_util_.isDeepStrictEqual)(one.answers?.[index], other.answers?.[index]));
    }
    /** What the checks gave for the task or automatic check that `mark` is about. */
    #earned({ report }, mark) {
        const at = this.#run.tasks.findIndex(({ id }) => id === mark.task);
        const index = this.#run.tasks[at]?.checks?.findIndex(({ position }) => position === mark.position);
        const task = report?.tasks[at];
        return (task?.checks[index ?? -1] ?? task)?.score ?? 0;
    }
    /** The name of the check that `mark` is about, and what `version` has for it. */
    #subjectOf(mark, { answers, code: taskCode }) {
        const index = this.#indexOf(mark);
        if (index >= 0)
            return { name: this.#questions[index]?.name, digest: answers?.[index]?.digest };
        const { file = "", checks } = this.#run.tasks.find(({ id }) => id === mark.task) ?? {};
        const name = checks?.find(({ position }) => position === mark.position)?.name;
        return { name, digest: name && taskCode?.find((each) => each.file === file)?.digest };
    }
    /** Whether `mark` was given for the work that `version` has. It is `undefined` where either lacks a digest. */
    #wasGivenFor(mark, version) {
        const { digest } = this.#subjectOf(mark, version);
        return mark.answer && digest ? mark.answer.split(" ").includes(digest) : undefined;
    }
    /**
     * The marks of a version that the marker is not `shown`. It keeps those that were given for its own work,
     * whatever the due date shows now, and gains by no others.
     */
    #marksOf(other, shown, given) {
        const differing = this.#differing(shown, other);
        return given.flatMap((mark) => {
            if (this.#wasGivenFor(mark, other))
                return mark;
            if (this.#wasGivenFor(mark, shown) === false)
                return [];
            const index = this.#indexOf(mark);
            if (mark.points === undefined || mark.position === report_score/* BONUS_POSITION */.kK)
                return mark;
            if (index < 0)
                return { ...mark, points: Math.min(mark.points, this.#earned(other, mark)) };
            return differing.includes(index) ? { ...mark, points: 0, comment: undefined } : mark;
        });
    }
    /** The version that earns the most. The student learns why another did not count. */
    #choose(result, enrolment, given) {
        const { inTime, earlier = inTime ? [inTime] : [], outscored = [], ...newest } = result;
        const shown = this.#toMark(newest, earlier, enrolment);
        const outdated = given.filter((mark) => this.#wasGivenFor(mark, shown) === false);
        const marks = given.filter((mark) => !outdated.includes(mark));
        const changed = outdated.map((mark) => (0,prose/* brief */.dh)(this.#subjectOf(mark, shown).name ?? "", 60));
        const others = [newest, ...earlier].filter((each) => each !== shown);
        const versions = [shown, ...others, ...outscored];
        const marked = (version, submitted = version.submitted) => this.#marked({ ...version, submitted }, enrolment, version === shown ? marks : this.#marksOf(version, shown, given));
        const best = bestOf(versions.map((each) => marked(each)));
        // Git cannot tell a rebase from an amend that brings late work, so the instructor decides.
        const asWritten = versions.flatMap((each) => each.written && !each.isForeign ? marked(each, each.written) : []);
        const redated = bestOf([best, ...asWritten]);
        const isRedated = redated !== best;
        const isLate = (version) => this.#latenessOf(version, enrolment).days > 0;
        const isNewest = best.commit === newest.commit;
        const unseen = others.find((other) => !other.isDraft && this.#differing(shown, other).some((index) => !other.answers?.[index]?.isBlank));
        const rival = [newest, ...earlier].find((each) => !isLate(each));
        const isFromEarlierCommit = !isLate(best) && rival?.commit !== best.commit;
        const lateCommit = result.needlessCommit ?? (!isNewest && isLate(newest) ? newest.commit : undefined);
        const remarks = [
            lateCommit && (0,message/* msg */.a)("cohort/late-commit", { commit: shortId(lateCommit) }),
            rival && isLate(best) && (0,message/* msg */.a)("cohort/commit-in-time", { commit: shortId(rival.commit) }),
            isFromEarlierCommit && (0,message/* msg */.a)("cohort/worse-commit", { commit: shortId(rival?.commit) }),
        ].flatMap((remark) => remark || []);
        const hasLost = best.report && !(0,report_score/* hasEveryPoint */.Y5)(best.report);
        const doubted = [
            hasLost && !isNewest ? newest : undefined,
            best.report?.late?.penalty ? rival : undefined,
        ].find((each) => each?.isDoubted && !best.isDoubted);
        const isForeign = best.isForeign && !best.isEmpty && Boolean(best.report?.score);
        const note = (0,arrange/* sentences */.hC)(best.note, doubted ? `In commit ${(0,prose/* code */.aY)(shortId(doubted.commit))}: ${doubted.note}` : "", isRedated ? (0,work/* redatedNote */.OA)(redated.commit ?? "", redated.written ?? "") : "", isForeign ? "Another student has this commit too. It may be a partner's work, or your solution." : "", isFromEarlierCommit ? `Commit ${(0,prose/* code */.aY)(shortId(rival?.commit))} is newer, but would earn less.` : "", unseen && best.commit === shown.commit
            ? `Commit ${(0,prose/* code */.aY)(shortId(unseen.commit))} has other answers to mark, but could earn no more.`
            : "", changed.length > 0 ? `Changed since it was marked: ${(0,prose/* listed */.KE)(changed)}.` : "");
        const noted = {
            ...best,
            shown,
            note,
            isForeign,
            isRedated,
            isDoubted: Boolean(doubted) || best.isDoubted,
        };
        return { ...remarks.reduce(withRemark, noted), isFromEarlierCommit, hasChanged: changed.length > 0 };
    }
    #timing(result, version, enrolment) {
        const { before, due } = (0,deadline/* deadlinesOf */.b0)(enrolment, this.#run.conditions);
        const { submitted = version.submitted, isFlaggedLate } = enrolment;
        const late = version.report?.late;
        if (!version.report || !tracksHandIn(this.#run))
            return [undefined];
        // The starter may pass checks that the student's own work fails.
        const attempts = [result, ...(result.earlier ?? [])].filter(({ isEmpty }) => !isEmpty);
        if (version.isEmpty && attempts.length > 0) {
            const isLate = attempts.every((each) => this.#latenessOf(each, enrolment).days > 0);
            return [isLate ? "late" : "on time", "The starter earns as much as the work, so it counts."];
        }
        if (version.isEmpty && !result.hasLaterWork)
            return ["empty"];
        if (version.isEmpty)
            return ["late", version.commit && "Only later commits can hold work."];
        if (late)
            return ["late", `${(0,prose/* counted */.hS)(late.days, "day")} late.`];
        if (submitted && (due || before))
            return ["on time"];
        if (isFlaggedLate)
            return ["late", "Canvas marks it LATE; that alone costs nothing."];
        return [undefined];
    }
    /** What the whole group may read. It lacks each mark and comment that is about one member alone. */
    sharedGradeOf(result) {
        const { group } = this.enrolmentOf(result.student);
        const members = [...this.#enrolled.values()].filter((each) => group && each.group === group);
        const marks = members.map(({ student }) => this.#marks.get(student) ?? []);
        return this.gradeOf(result, group ? (0,group_marks/* sharedMarks */.uF)(marks) : undefined);
    }
    gradeOf(result, marks = this.#marks.get(result.student) ?? []) {
        const { student } = result;
        const enrolment = this.enrolmentOf(student);
        const known = {
            student,
            name: enrolment.name,
            group: enrolment.group,
            submission: enrolment.submission,
            hasMarks: marks.some(({ points }) => points !== undefined),
        };
        if (enrolment.isAbsent)
            return {
                ...known,
                ...this.#marked({ report: absentReport(this.#run) }, { student }, marks),
                handedIn: "absent",
            };
        const chosen = this.#choose(result, enrolment, marks);
        const ignoresCommits = result.hasLaterWork && chosen.commit && !chosen.isEmpty;
        const version = ignoresCommits ? withRemark(chosen, (0,message/* msg */.a)("cohort/later-work")) : chosen;
        const [handedIn, timing] = this.#timing(result, version, enrolment);
        const better = result.betterCommit;
        // Canvas has judged the time itself.
        const isUndated = Boolean(version.report && !handedIn && (enrolment.due ?? this.#run.conditions.due)) &&
            this.#run.platform !== "canvas";
        return {
            ...version,
            ...known,
            handedIn,
            isUndated,
            hasLaterWork: result.hasLaterWork,
            betterCommit: better,
            submitted: enrolment.submitted ?? version.submitted,
            note: (0,arrange/* sentences */.hC)(version.note, isUndated ? "It has no date, so it cannot be late." : timing, ignoresCommits ? "Later commits change the answers, and were not graded." : "", better &&
                `The checks give the earlier commit ${(0,prose/* code */.aY)(shortId(better.commit))} more: ${(0,report_score/* formatPoints */.Xf)(better.score)}.`),
        };
    }
}


/***/ }),

/***/ 59963:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L4: () => (/* binding */ Markees),
/* harmony export */   gh: () => (/* binding */ ownNamesOf),
/* harmony export */   uF: () => (/* binding */ sharedMarks)
/* harmony export */ });
/* harmony import */ var _base_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91059);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97240);
/* harmony import */ var _lms_table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36245);
/* harmony import */ var _sheets_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27236);
// A group's mark is each member's, unless the member has one of their own.




/** No student's name has a slash, since it is a folder's too. */
const GROUP_PREFIX = "group/";
/** The names by which a marks file may call a student alone. */
function ownNamesOf({ student, submission, group, login, github }, { platform }) {
    const folder = group || !submission ? [] : [submission, ...(0,_lms_table_js__WEBPACK_IMPORTED_MODULE_0__/* .aliasesOf */ .QI)(submission, platform)];
    return [student, ...(0,_lms_table_js__WEBPACK_IMPORTED_MODULE_0__/* .aliasesOf */ .QI)(student, platform), ...folder, login, github].flatMap((name) => name ?? []);
}
/** The same for two marks of one check, or of one task as a whole. */
const targetKeyOf = ({ task, position }) => JSON.stringify([task, position]);
/** A member's own points replace the group's, and their own comment follows the group's. */
function memberMark(student, ofGroup, own) {
    if (!own)
        return { ...ofGroup, student };
    const { points, comment } = ofGroup;
    return {
        ...own,
        points: own.points ?? points,
        comment: [comment && !own.comment?.includes(comment) && comment, own.comment].filter(Boolean).join("\n") ||
            undefined,
        answer: own.points === undefined ? ofGroup.answer : own.answer,
        ofGroup: { points, comment },
    };
}
/** Whom a row of the marks file can be about: a student or a group. */
class Markees {
    #students;
    #groups;
    #members;
    constructor(run) {
        const enrolled = run.enrolled ?? run.roster.map((student) => ({ student }));
        this.#members = (0,_base_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(enrolled, ({ group }) => group || undefined);
        this.#students = new _sheets_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .Lookup */ .l(enrolled, (each) => ownNamesOf(each, run));
        this.#groups = new _sheets_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .Lookup */ .l(this.#members.keys(), (group) => [
            group,
            `group ${group}`,
            ...(this.#members.get(group) ?? []).map(({ submission }) => submission),
        ]);
    }
    /** A student, or a key for a group that `forEachMember` replaces. */
    find(name, refuse) {
        const [[student, ...namesakes], group] = [this.#students.all(name), this.#groups.one(name)];
        if (!student && group)
            return GROUP_PREFIX + group;
        if (!student)
            return refuse(`There is no student ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .brief */ .dh)(name)}.${this.#students.suggestion(name) || this.#groups.suggestion(name)}`);
        if (namesakes.length > 0)
            refuse(`${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .brief */ .dh)(name)} fits several students. Write it in full, like ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .brief */ .dh)(student.student, 100)}.`);
        if (group && student.student !== name && student.group !== group)
            refuse(`${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .brief */ .dh)(name)} fits a student and a group. Write ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .brief */ .dh)(student.student, 100)} or ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .brief */ .dh)(`group ${group}`)}.`);
        return student.student;
    }
    nameOf(found) {
        return found.replace(GROUP_PREFIX, "group ");
    }
    /** `marks` with each group's replaced by one for each member. */
    forEachMember(marks) {
        const keyOf = (student, mark) => `${student}/${targetKeyOf(mark)}`;
        const own = marks.filter(({ student }) => !student.startsWith(GROUP_PREFIX));
        const all = new Map(own.map((mark) => [keyOf(mark.student, mark), mark]));
        for (const mark of marks.filter(({ student }) => student.startsWith(GROUP_PREFIX)))
            for (const { student } of this.#members.get(mark.student.slice(GROUP_PREFIX.length)) ?? [])
                all.set(keyOf(student, mark), memberMark(student, mark, all.get(keyOf(student, mark))));
        return [...all.values()];
    }
}
/** Of each member's marks, what every member may read: what the group was given, and what all have alike. */
function sharedMarks(byMember) {
    return (byMember[0] ?? []).flatMap((first) => {
        const marks = byMember.map((own) => own.find((mark) => targetKeyOf(mark) === targetKeyOf(first)));
        const common = (key) => {
            if (marks.every((mark) => mark?.[key] === first[key]))
                return first[key];
            return marks.find((mark) => mark?.ofGroup)?.ofGroup?.[key];
        };
        const [points, comment] = [common("points"), common("comment")];
        return points === undefined && comment === undefined
            ? []
            : [{ ...first, points, comment, ofGroup: undefined }];
    });
}


/***/ }),

/***/ 31804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ handOut),
/* harmony export */   z: () => (/* binding */ takeBack)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29744);
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12493);
/* harmony import */ var _report_document_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87707);
/* harmony import */ var _report_document_marks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9562);
/* harmony import */ var _report_html_blocks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2113);
/* harmony import */ var _report_html_page_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68913);
/* harmony import */ var _report_html_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48169);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(43548);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(49319);
/* harmony import */ var _report_messages_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(51655);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5610);
/* harmony import */ var _output_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(21784);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6756);
// A student's own folder among the results. It holds nothing that they may not see.















/** The cause of a fault stays with the instructor: it may name their files. */
function noticeFor({ report, hasMarks }) {
    if (!report)
        return [(0,_report_document_document_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)((0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_10__.words)("cohort/not-graded"))];
    const absence = (0,_report_document_document_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)((0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_10__.words)("cohort/absent"));
    return hasMarks
        ? [(0,_report_document_document_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)((0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_10__.words)("report/score", { score: (0,_report_score_js__WEBPACK_IMPORTED_MODULE_13__/* .formatScore */ .y)(report) })), absence, ...(0,_report_document_marks_js__WEBPACK_IMPORTED_MODULE_5__/* .marksSection */ .kT)(report)]
        : [absence];
}
function filesOf(grade) {
    const { report, handedIn, exhibits = { pictures: [], sources: [] } } = grade;
    if (report && handedIn !== "absent")
        return {
            "report.json": (0,_report_json_js__WEBPACK_IMPORTED_MODULE_14__/* .renderJson */ .h)(report),
            "feedback.html": (0,_report_html_js__WEBPACK_IMPORTED_MODULE_8__.renderHtml)(report, exhibits),
            "feedback.md": (0,_report_comment_js__WEBPACK_IMPORTED_MODULE_3__.renderComment)(report),
        };
    const notice = noticeFor(grade);
    return {
        "report.json": undefined,
        "feedback.html": (0,_report_html_page_js__WEBPACK_IMPORTED_MODULE_7__/* .htmlPage */ .X)({
            title: (0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_10__.words)("page/title"),
            language: (0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_10__/* .currentLanguage */ .aS)(),
            body: (0,_report_html_blocks_js__WEBPACK_IMPORTED_MODULE_6__/* .writeHtml */ .Tn)(notice),
        }),
        "feedback.md": `${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_9__/* .writeMarkdown */ .p)(notice)}\n`,
    };
}
function handOut(grade, out) {
    if (_output_files_js__WEBPACK_IMPORTED_MODULE_11__/* .RESERVED_NAMES */ .gO.includes(grade.student.toLowerCase()))
        return;
    for (const [name, content] of Object.entries(filesOf(grade))) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, grade.student, name);
        if (content === undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true });
        else if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8") !== content)
            (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(path, content);
    }
}
/** Removes what `handOut` wrote, and the folder unless the instructor keeps more there. */
function takeBack(student, out) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, student);
    if (!(0,_roster_js__WEBPACK_IMPORTED_MODULE_12__/* .isFolderName */ .OB)(student) || _output_files_js__WEBPACK_IMPORTED_MODULE_11__/* .RESERVED_NAMES */ .gO.includes(student.toLowerCase()) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
        return;
    for (const name of Object.keys(filesOf({ student })))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { force: true });
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).length === 0)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
}


/***/ }),

/***/ 63364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ nameLetters),
/* harmony export */   Lo: () => (/* binding */ nameWords),
/* harmony export */   _Z: () => (/* binding */ splitStudent),
/* harmony export */   eJ: () => (/* binding */ parseMaximum),
/* harmony export */   fz: () => (/* binding */ withLocalPart),
/* harmony export */   pQ: () => (/* binding */ cellWith)
/* harmony export */ });
function splitStudent(student) {
    const [, name = student, id] = /^(.*)_(\d+)$/s.exec(student) ?? [];
    return { name, id };
}
/** A name's words, without the accents and punctuation that downloads may drop. */
function nameWords(name) {
    const plain = name.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, "");
    return plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}
const nameLetters = (name) => nameWords(name).join("");
/** A login or an address, with and without its domain. */
const withLocalPart = (text) => [text, text.replace(/@.*/, "")];
/** The last point or comma is the decimal sign, as Canvas reads it. */
function parseMaximum(text) {
    return Number(text
        .normalize("NFKC")
        .replace(/\s|[.,'’](?=.*[.,])/g, "")
        .replace(",", "."));
}
/** `text` in place of a cell's own, quoted as that was. */
const cellWith = (text, cell) => ({ text, isQuoted: cell?.isQuoted ?? false });


/***/ }),

/***/ 36245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TI: () => (/* binding */ LMS),
  QI: () => (/* binding */ aliasesOf),
  Fp: () => (/* binding */ nameAndIdOf),
  ed: () => (/* binding */ platformOfStudent)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/cohort/submissions/archives.js
var archives = __webpack_require__(85226);
// EXTERNAL MODULE: ./.compiled/cohort/submissions/renamed.js
var renamed = __webpack_require__(49287);
// EXTERNAL MODULE: ./.compiled/report/document/document.js
var document_document = __webpack_require__(87707);
// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/cohort/sheets/sheet.js
var sheet = __webpack_require__(92795);
// EXTERNAL MODULE: ./.compiled/cohort/lms/lms.js
var lms = __webpack_require__(63364);
;// CONCATENATED MODULE: ./.compiled/cohort/lms/canvas-gradebook.js
// The gradebook that Canvas exports. See `lib/gradebook_exporter.rb` and `lib/gradebook_importer.rb` there.






const ASSIGNMENT = /^(.*?)\s*\((\d+)\)$/s;
/** Canvas ignores a column with these words in its heading, even an assignment's. */
const TOTAL = /(Current|Final|Override) (Score|Points|Grade|Status)/g;
/** A total for a grading period, such as `Current Score (2027)`, is headed like an assignment. */
const ENDS_IN_TOTAL = new RegExp(`${TOTAL.source}$`, "i");
const LOGINS = ["SIS User ID", "SIS Login ID", "Integration ID"];
/** Canvas imports these only in this order, and under these headings. */
const STUDENT_COLUMNS = ["Student", "LastName", "FirstName", "ID", ...LOGINS, "Root Account", "Section"];
const POINTS_ROW = "    Points Possible";
const LOCKS = new Map([
    ["EX", "excused"],
    ["N/A", "not assigned"],
]);
const isSameTitle = (one, other) => (0,lms/* nameWords */.Lo)(one).length > 0 && (0,lms/* nameWords */.Lo)(one).join(" ") === (0,lms/* nameWords */.Lo)(other).join(" ");
/** Why the only assignment of an export may not be ours, as when ours is not published yet. */
function doubtAboutSole(only, { title = "", maxScore }) {
    const [ours = [], theirs = []] = [title, only.title].map((text) => text.match(/\d+/g)?.map(Number) ?? []);
    const hasOtherNumber = ours.length > 0 && theirs.length > 0 && !ours.some((each) => theirs.includes(each));
    if (title && (hasOtherNumber || only.hasGrades))
        return `the exercise is called ${(0,prose/* brief */.dh)(title)}`;
    const hasOtherPoints = only.maximum && !(0,score/* samePoints */.qi)((0,lms/* parseMaximum */.eJ)(only.maximum), maxScore);
    return only.hasGrades && hasOtherPoints ? "that has grades already, and another maximum" : undefined;
}
function chooseAssignment(all, { path, column }, exercise) {
    const [first] = all;
    if (!first)
        throw new errors/* UsageError */.eb(`${path} has no assignment. Publish it in Canvas, and export the gradebook again.`);
    const named = all.filter(({ heading, title, id }) => (column ? [heading, title, id] : [title]).some((name) => isSameTitle(column ?? exercise.title ?? "", name)));
    if (named.length === 1 && named[0])
        return named[0];
    if (!column && all.length === 1) {
        const doubt = doubtAboutSole(first, exercise);
        if (!doubt)
            return first;
        throw new errors/* UsageError */.eb(`The only assignment in ${path} is ${(0,prose/* brief */.dh)(first.heading)}, but ${doubt}. If the grades belong there, ` +
            `give --canvas-column ${first.id}. Otherwise publish the assignment in Canvas, and export the gradebook again.`);
    }
    const cause = column
        ? `has no single assignment ${(0,prose/* brief */.dh)(column)}`
        : "has several assignments, and the exercise's `title` does not single one out";
    const choices = (named.length > 1 ? named : all).map(({ heading }) => (0,prose/* brief */.dh)(heading));
    throw new errors/* UsageError */.eb(`${path} ${cause}. Choose one with --canvas-column, by its title or number: ${(0,prose/* listedUpTo */.MH)(choices, 30)}.`);
}
function readCanvasGradebook(exported, exercise) {
    const found = (0,sheet/* findRows */.bs)(exported.path, exported.text, (cells) => {
        const keys = cells.map(sheet/* headingKey */.yc);
        return keys.includes("id") && (keys.includes("student") || keys.includes("lastname"));
    });
    if (!found)
        throw new errors/* UsageError */.eb(`--canvas ${exported.path} is not a Canvas gradebook: it has no columns \`Student\` and \`ID\`. In Canvas, choose Grades, then Export.`);
    const [header, ...rest] = found.rows.slice(found.at);
    const headings = header?.cells.map(sheet/* trimmed */.dE) ?? [];
    const placeOf = (heading) => headings.map(sheet/* headingKey */.yc).indexOf((0,sheet/* headingKey */.yc)(heading));
    const body = rest.map((row) => {
        const texts = row.cells.map(sheet/* trimmed */.dE);
        return { row, texts, under: (heading) => texts[placeOf(heading)] ?? "" };
    });
    const points = body.find(({ texts }) => texts.map(sheet/* headingKey */.yc).includes((0,sheet/* headingKey */.yc)(POINTS_ROW)));
    const students = body.filter(({ under }) => /\d/.test(under("ID")));
    const assignments = headings.flatMap((heading, column) => {
        const [, title = "", id] = ASSIGNMENT.exec(heading) ?? [];
        const maximum = points?.texts[column]?.normalize("NFKC") ?? "";
        // The points of a total are `(read only)`, in the user's language, or blank.
        if (!id || (maximum ? !/\d/.test(maximum) : ENDS_IN_TOTAL.test(title)))
            return [];
        const hasGrades = students.some(({ texts }) => texts[column] && !LOCKS.has(texts[column].toUpperCase()));
        return [{ column, heading, title, id, maximum, hasGrades }];
    });
    const { column, heading, maximum, title, id } = chooseAssignment(assignments, exported, exercise);
    const participants = students.map(({ row, texts, under }) => {
        const name = under("Student") || [under("LastName"), under("FirstName")].join(", ");
        const id = under("ID").replace(/[.,]0+$/, "");
        const logins = LOGINS.flatMap((login) => (0,lms/* withLocalPart */.fz)(under(login)));
        const aliases = [name, name.split(/,\s*/).reverse().join(" "), id, ...logins];
        return { row, name, label: name, id, aliases, lockedBy: LOCKS.get(texts[column]?.toUpperCase() ?? "") };
    });
    const kept = STUDENT_COLUMNS.filter((each) => placeOf(each) >= 0 || each === "Section");
    // Canvas finds an assignment by its number, so a copy of an ignored column can carry the grades.
    const gradeHeadings = [...new Set([title, title.replace(TOTAL, "$1-$2")])].map((each) => `${each} (${id})`);
    const rowOf = (cells, grade, texts) => [
        ...kept.map((each) => (0,lms/* cellWith */.pQ)(texts[each] ?? cells[placeOf(each)]?.text ?? "", cells[placeOf(each)])),
        ...gradeHeadings.map((each) => (0,lms/* cellWith */.pQ)(texts[each] ?? grade, cells[column])),
    ];
    const headingTexts = Object.fromEntries([...kept, ...gradeHeadings].map((each) => [each, each]));
    const isUnnamed = !exported.column && !isSameTitle(exercise.title ?? "", title);
    const advice = (0,document_document/* present */.Eb)(isUnnamed &&
        `It was taken only because the export has no other assignment. Make sure that it is the right one; --canvas-column ${id} confirms it.`, !maximum &&
        "The export has no `Points Possible` for it, so the grades are not scaled. Compare its maximum in Canvas.");
    return {
        heading,
        maximum,
        participants,
        separator: found.separator === ";" ? ";" : ",",
        // The number is always a user's. A group's file has the group's name and the number of one member.
        rowsOf(name, id) {
            const rows = participants.filter((each) => each.id === id);
            const [other] = rows.filter((each) => (0,lms/* nameLetters */.H)(each.name) !== (0,lms/* nameLetters */.H)(name));
            return { rows, doubt: other && `Canvas calls the student with that number ${(0,prose/* brief */.dh)(other.name)}` };
        },
        // Canvas takes each cell that differs from its own as a change, a blank one too. So no other cell is sent.
        upload: (grades) => ({
            advice,
            rows: [
                rowOf(header?.cells ?? [], "", headingTexts),
                ...(points ? [rowOf([], maximum, { [kept[0] ?? ""]: POINTS_ROW })] : []),
                ...participants.flatMap((each) => {
                    const grade = grades.get(each);
                    return grade === undefined ? [] : [rowOf(each.row.cells, grade, { ID: each.id })];
                }),
            ],
        }),
    };
}

;// CONCATENATED MODULE: ./.compiled/cohort/lms/canvas.js
// The names in a Canvas download. See `lib/content_zipper.rb` in Canvas.







/** `NAME[_LATE]_USERID_FILEID_FILENAME`, or a text or link entry. */
const FILE_NAME = /^(?:(LATE_)?(anon_[^_]+)(_LATE)?|(.*?)_(LATE_|late_)?(\d+))_(?:\d+_(.+)|((?:text|link)\.html))$/s;
function readCanvasName(name, isFile = true) {
    const [whole, lateBefore, anonymous, lateAfter, user, late, id, file, entry] = FILE_NAME.exec(name) ?? [];
    if (!whole || !isFile)
        return undefined;
    const isFlaggedLate = Boolean(late ?? lateBefore ?? lateAfter);
    return { student: (anonymous ?? `${user}_${id}`).normalize(), file: file ?? entry ?? "", isFlaggedLate };
}
const countOf = (items) => new Set(items).size;
/** One student may hand in two answers. If this share of all files are such, the names are likely not Canvas's. */
const DOUBTFUL_SHARE = 1 / 3;
/** Those of one student's entries that each hold an answer to the same file, if several do. */
async function rivalsAmong(entries, { wanted, packedIn }) {
    if (entries.length < 2)
        return [];
    const contents = [];
    for (const { entry, file } of entries)
        contents.push(archives/* ARCHIVE */.$3.test(file) ? await packedIn(entry) : [file]);
    const isWanted = (path) => (0,renamed/* findRenamed */.W)(wanted, wanted, [path]).size > 0;
    const rivals = wanted.map((file) => {
        const holding = (fits) => entries.filter((_, at) => contents[at]?.some(fits));
        const byName = holding((path) => (0,renamed/* findRenamed */.W)([file], wanted, [path]).size > 0);
        return byName.length > 0
            ? byName
            : holding((path) => external_node_path_.posix.extname(path) === external_node_path_.posix.extname(file) && !isWanted(path));
    });
    return rivals.find(({ length }) => length > 1) ?? [];
}
/** `hw_3_1001_ann.zip` and `hw_3_1002_bo.zip` fit the pattern too, as two files of the student `hw_3`. */
async function isDownload(folder) {
    const { named, others, wanted, participants = [] } = folder;
    const students = [...new Set(named.map(({ student }) => student))];
    const halves = students.map(lms/* splitStudent */._Z);
    const isListed = ({ name, id }) => participants.some((each) => each.id === id && (0,lms/* nameLetters */.H)(each.name) === (0,lms/* nameLetters */.H)(name));
    if (named.length <= others)
        return false;
    if (students.length === named.length || halves.some(isListed))
        return true;
    const areArchives = named.every(({ file }) => archives/* ARCHIVE */.$3.test(file));
    const hasOneName = countOf(halves.map(({ name }) => name)) === 1;
    if (areArchives && (hasOneName || countOf(halves.map(({ name, id = name }) => id)) < students.length))
        return false;
    const filesOf = (student) => named.filter((each) => each.student === student);
    const isOneAnswer = (student) => {
        const files = filesOf(student).map(({ file }) => file);
        return (0,renamed/* findRenamed */.W)(wanted, wanted, files).size > 0 || files.length === 1;
    };
    const isUnlikely = areArchives ? named.length >= 2 * students.length : hasOneName;
    let doubted = isUnlikely && students.find((student) => !isOneAnswer(student));
    if (!doubted) {
        const rivals = [];
        for (const student of students)
            rivals.push(...(await rivalsAmong(filesOf(student), folder)));
        doubted = rivals.length >= DOUBTFUL_SHARE * named.length && rivals[0]?.student;
    }
    if (!doubted)
        return true;
    const entries = filesOf(doubted).map(({ entry }) => (0,prose/* brief */.dh)(entry, 60));
    throw new errors/* UsageError */.eb(`${(0,prose/* listedUpTo */.MH)(entries, 3)} may be files of one Canvas student, ${(0,prose/* brief */.dh)(doubted)}, or the work of several students. ` +
        "For a download from Canvas, give --platform canvas. " +
        (areArchives
            ? "If each archive is one student's, give --platform none."
            : "Otherwise put each student's files in a folder of their own."));
}
const canvas = { readName: readCanvasName, isDownload, readExport: readCanvasGradebook };

;// CONCATENATED MODULE: ./.compiled/cohort/lms/moodle-columns.js
// Which column of a grading worksheet is which. The headings are in the user's language, and a spreadsheet may
// have moved them. So a column is known by its English heading, or else by what its cells hold. Where those
// leave a choice, the order in `mod/assign/gradingtable.php` decides, if the file still has it.


/** `Participant 12`. */
const IDENTIFIER = /^(\D+)(\d+)$/;
/** `2027, 12:00`, or `2027, 12.00` as in Finland. */
const YEAR_AND_CLOCK = /(?<!\d)\d{4}\D.*\d[:.h]\d\d/s;
const NO = /^(no|nein|non|não|nee|nei|nej|ei|nie|ne|nem|nu|hayır|tidak|нет|ні|не|όχι|いいえ|否|아니[오요]|لا|לא)$/i;
const YES = /^(yes|ja|oui|s[iíì]m?|kyllä|jah|tak|[aá]no|igen|da|evet|ya|да|так|ναι|はい|是|예|نعم|כן)$/i;
const NAME_HEADING = /name|nom|naam|navn|namn|nimi/;
const DUE_HEADINGS = ["Due date", "Fälligkeitsdatum", "Abgabetermin", "Fecha de entrega", "Data de entrega"];
/** A clause that says what is wrong with the file, or else its columns. `rows` are the participants'. */
function findColumns(headings, rows) {
    const keys = headings.map(sheet/* headingKey */.yc);
    const all = [...headings.keys()];
    const headed = (...names) => all.find((at) => names.map(sheet/* headingKey */.yc).includes(keys[at] ?? ""));
    const cellsOf = (at) => rows.map((row) => row[at] ?? "");
    const holding = (holds) => all.filter((at) => cellsOf(at).every((cell) => holds(cell, rows[0]?.[at] ?? "")));
    const isEnglish = headed("Identifier") !== undefined;
    const numbered = holding((cell, first) => IDENTIFIER.exec(cell)?.[1] === (IDENTIFIER.exec(first)?.[1] ?? 0));
    // A login such as `user12` has that form too.
    const [identifier] = [
        all.filter((at) => at === headed("Identifier")),
        numbered,
        numbered.filter((at) => /^id$|^identi/.test(keys[at] ?? "")),
        numbered.filter((at) => at === 0 && !NAME_HEADING.test(keys[at] ?? "")),
    ].find(({ length }) => length === 1) ?? [];
    if (identifier === undefined)
        return "has no single column with cells like `Participant 12`";
    const constants = holding((cell, first) => cell === first && /^\d/.test(cell) && (0,lms/* parseMaximum */.eJ)(cell) > 0);
    // `Nota` is in `Nota máxima`, and `Bewertung` is in `Zuletzt geändert (Bewertung)`.
    const mentions = (at, other) => at !== other && Boolean(keys[other]) && Boolean(keys[at]?.includes(keys[other] ?? ""));
    const numeric = holding((cell) => !cell || (0,sheet/* parseAmount */.C_)(cell) !== undefined);
    const maximum = headed("Maximum grade") ??
        constants.findLast((at) => numeric.some((other) => mentions(at, other))) ??
        constants.findLast((at) => !all.some((other) => mentions(other, at))) ??
        constants.at(-1);
    if (maximum === undefined || headed("Scale") !== undefined)
        return "has no maximum grade, and only an assignment that is graded in points can be filled in";
    const mentioned = numeric.filter((at) => at !== maximum && all.some((other) => mentions(other, at)));
    const beside = identifier === 0 && numeric.includes(maximum - 1) ? maximum - 1 : undefined;
    const grade = headed("Grade") ?? (mentioned.length === 1 ? mentioned[0] : beside);
    if (grade === undefined)
        return "has its columns in another order than Moodle's, so the grade's is in doubt";
    const nameHeaded = all.find((at) => at !== identifier && NAME_HEADING.test(keys[at] ?? ""));
    const isInOrder = identifier === 0 && grade === maximum - 1 && grade > 1 && (nameHeaded ?? 0) < grade;
    const isTime = (cell) => YEAR_AND_CLOCK.test(cell) && !/ - |\D: |：|\n/.test(cell);
    const times = holding((cell) => /^-?$/.test(cell) || isTime(cell)).filter((at) => cellsOf(at).some(Boolean));
    const due = headed(...DUE_HEADINGS);
    const dates = isInOrder && !isEnglish ? times.filter((at) => at < grade) : [];
    const modified = times.filter((at) => at !== due && !dates.includes(at));
    const ofSubmission = modified.filter((at) => !mentions(at, grade));
    const isSingledOut = ofSubmission.length === 1 && modified.length === 2;
    const byOrder = isInOrder && modified.length > 1 ? modified : [];
    const [submitted] = isEnglish ? [] : isSingledOut ? ofSubmission : byOrder;
    const canBeChanged = headed("Grade can be changed") ??
        holding((cell) => YES.test(cell) || NO.test(cell)).find((at) => at > maximum || mentions(at, grade));
    const known = [
        identifier,
        grade,
        maximum,
        canBeChanged,
        ...times,
        headed("Online text", "Feedback comments"),
    ];
    const facts = all.filter((at) => !known.includes(at) && (at < grade || !isInOrder || headed("Status") === at));
    const name = headed("Full name") ?? (isEnglish ? undefined : (nameHeaded ?? facts[0]));
    const only = (heading) => all.filter((at) => at === headed(heading));
    return {
        identifier,
        grade,
        maximum,
        facts,
        name,
        groups: isEnglish ? only("Group") : facts.filter((at) => at !== name),
        statuses: isEnglish ? only("Status") : facts,
        canBeChanged,
        submitted: headed("Last modified (submission)") ?? submitted,
        due,
        unclearDates: due === undefined ? dates : [],
    };
}

;// CONCATENATED MODULE: ./.compiled/cohort/lms/moodle-worksheet.js
// Moodle's offline grading worksheet. See `mod/assign/feedback/offline/` there.





/** Moodle imports these only as it spells them. */
const IMPORTED_HEADINGS = ["Identifier", "Grade", "Last modified (grade)", "Feedback comments"];
/** The time in `Submitted - Extension granted until: Friday, 5 March 2027, 12:00 PM`. Not every language has the colon. */
function extensionIn(status) {
    const parts = status.split(/ - |\n/);
    const from = parts.findIndex((part) => /(?<!\d)\d{4}(?!\d)/.test(part));
    const text = from < 0 ? "" : parts.slice(from).join(" ");
    const [, time] = /(?:.*(?:\D: |：))?(.*\d[:.h]\d\d(?:\s?[ap]\.?\s?m\b)?)/i.exec(text) ?? [];
    return time && YEAR_AND_CLOCK.test(time) ? [time] : [];
}
/** A group's folder ends in the group's number, which is some participant's too. So the name must agree as well. */
function rowsOf(participants, name, id) {
    const numbered = participants.filter((each) => each.id === id);
    const [only] = numbered;
    if (only && (0,lms/* nameLetters */.H)(only.name) === (0,lms/* nameLetters */.H)(name))
        return { rows: numbered };
    const isTheirs = (group) => (0,lms/* nameLetters */.H)(group) === (0,lms/* nameLetters */.H)(name);
    const fitting = [...new Set(participants.flatMap(({ groups }) => groups.filter(isTheirs)))];
    const exact = fitting.filter((group) => group.replaceAll("_", " ") === name);
    const [group, ...rivals] = exact.length > 0 ? exact : fitting;
    if (rivals.length > 0)
        return { rows: [], doubt: "several groups have such a name" };
    if (group)
        return { rows: participants.filter(({ groups }) => groups.includes(group)) };
    // Sites put the last name first, or a login or a group before the name. Anonymous folders have no name.
    const [words, own] = [(0,lms/* nameWords */.Lo)(name), (0,lms/* nameWords */.Lo)(only?.name ?? "")];
    const agrees = name === "Participant" ||
        (own.length > 0 && own.every((word) => words.includes(word))) ||
        only?.aliases.some((alias) => [name, `${name}${id}`].map(lms/* nameLetters */.H).includes((0,lms/* nameLetters */.H)(alias))) ||
        (words.length > 1 && words.every((word) => own.includes(word)));
    if (agrees || !only)
        return { rows: numbered };
    return { rows: [], doubt: `no group has that name, and that number is ${(0,prose/* brief */.dh)(only.label)}` };
}
function readMoodleWorksheet({ path, text }) {
    const refuse = (cause) => {
        throw new errors/* UsageError */.eb(`--moodle ${path} ${cause}. In the assignment, choose Download grading worksheet.`);
    };
    const isParticipant = (cells) => cells.filter(Boolean).length > 1 && cells.some((cell) => IDENTIFIER.test(cell));
    const { rows, at, separator } = (0,sheet/* findRows */.bs)(path, text, (cells, next) => cells.filter(Boolean).length > 2 &&
        (isParticipant(next) || cells.map(sheet/* headingKey */.yc).includes("identifier"))) ?? refuse("has no headings above a row like `Participant 12`");
    const [header, ...rest] = rows.slice(at);
    const headings = header?.cells.map(sheet/* trimmed */.dE) ?? [];
    const students = rest
        .map((row) => ({ row, texts: row.cells.map(sheet/* trimmed */.dE) }))
        .filter(({ texts }) => isParticipant(texts));
    const cells = students.map(({ texts }) => texts);
    if (cells.length === 0)
        refuse("has no row like `Participant 12`");
    const found = findColumns(headings, cells);
    const columns = typeof found === "string" ? refuse(found) : found;
    const maxima = cells.map((texts) => texts[columns.maximum] ?? "");
    const odd = maxima.find((each) => !((0,lms/* parseMaximum */.eJ)(each) > 0) || (0,lms/* parseMaximum */.eJ)(each) !== (0,lms/* parseMaximum */.eJ)(maxima[0] ?? ""));
    if (odd !== undefined)
        refuse(`must have the same maximum grade in each row, but one has ${(0,prose/* brief */.dh)(odd)}`);
    const datesOf = (texts) => columns.unclearDates.map((at) => texts[at]).join(" | ");
    const dates = cells.map(datesOf);
    const isUsual = (own) => dates.filter((each) => each === own).length > dates.length / 2;
    const participants = students.map(({ row, texts }) => {
        const under = (at = -1) => texts[at] ?? "";
        const timeUnder = (at) => (/\d/.test(under(at)) ? [under(at)] : []);
        const [identifier, name] = [under(columns.identifier), under(columns.name)];
        const facts = columns.facts.map(under);
        return {
            row,
            name,
            label: name ? `${name} (${identifier})` : identifier,
            id: IDENTIFIER.exec(identifier)?.[2] ?? "",
            aliases: [identifier, ...facts.flatMap(lms/* withLocalPart */.fz)],
            groups: columns.groups.map(under),
            lockedBy: NO.test(under(columns.canBeChanged)) ? "locked in Moodle" : undefined,
            submitted: timeUnder(columns.submitted)[0],
            due: [...columns.statuses.map(under).flatMap(extensionIn), ...timeUnder(columns.due)],
            unclearDue: isUsual(datesOf(texts)) ? undefined : datesOf(texts),
        };
    });
    const { grade: column } = columns;
    const spelled = (heading) => IMPORTED_HEADINGS.find((each) => (0,sheet/* headingKey */.yc)(each) === (0,sheet/* headingKey */.yc)(heading)) ?? heading;
    const names = (some) => (0,prose/* listedUpTo */.MH)(some.map(([{ label }]) => (0,prose/* brief */.dh)(label)), 20);
    return {
        heading: headings[column] ?? "",
        maximum: maxima[0] ?? "",
        participants,
        hasTimes: true,
        isCapped: true,
        separator,
        rowsOf: (name, id) => rowsOf(participants, name, id),
        // Moodle itself keeps a grade that is newer than the worksheet, so the other rows can stay.
        upload(grades) {
            const zeros = [...grades].filter(([, grade]) => (0,sheet/* parseAmount */.C_)(grade) === 0);
            const replaced = [...grades].filter(([{ row }, grade]) => {
                const earlier = (0,sheet/* parseAmount */.C_)((0,sheet/* trimmed */.dE)(row.cells[column]));
                return earlier !== undefined && earlier !== (0,sheet/* parseAmount */.C_)(grade);
            });
            const filled = participants.map((participant) => {
                const [own, grade] = [participant.row.cells, grades.get(participant)];
                const whole = Array.from({ length: Math.max(own.length, column + 1) }, (_, at) => own[at] ?? (0,lms/* cellWith */.pQ)(""));
                return grade === undefined ? own : whole.with(column, (0,lms/* cellWith */.pQ)(grade, own[column]));
            });
            return {
                rows: [header?.cells.map((cell) => (0,lms/* cellWith */.pQ)(spelled(cell.text), cell)) ?? [], ...filled],
                advice: [
                    zeros.length > 0 && `Moodle may skip a grade of 0. After the upload, look at ${names(zeros)}.`,
                    replaced.length > 0 &&
                        `These replace an earlier grade: ${names(replaced)}. If Moodle skips them, tick its option to update records that were modified more recently.`,
                ].flatMap((sentence) => sentence || []),
            };
        },
    };
}

;// CONCATENATED MODULE: ./.compiled/cohort/lms/moodle.js

/** A folder or a file's prefix. The default group has no ID. */
const ENTRY_NAME = /^(.+?)_assignsubmission(?:_(?:file|onlinetext))?(?:_(.*))?$/s;
function readMoodleName(name) {
    const [, student, file = ""] = ENTRY_NAME.exec(name) ?? [];
    return student ? { student: student.normalize(), file } : undefined;
}
function otherNames(name, id) {
    const short = id ? `${name}_${id}` : name;
    const folders = ["", "_file", "_onlinetext"].map((type) => `${short}_assignsubmission${type}`);
    return [
        ...(id ? [`Participant ${id}`] : []),
        short,
        ...folders.flatMap((folder) => [folder, `${folder}_`]),
    ];
}
const moodle = {
    readName: readMoodleName,
    // Nothing else has `_assignsubmission` in its name.
    isDownload: async () => true,
    otherNames,
    hasFullNames: true,
    readExport: readMoodleWorksheet,
};

;// CONCATENATED MODULE: ./.compiled/cohort/lms/table.js



const LMS = { canvas: canvas, moodle: moodle };
/** Results of release 1.0.0 name no platform, but their Moodle folders show it. */
const platformOfStudent = (student, platform) => platform ?? (readMoodleName(student) && "moodle");
/** The two halves of `NAME_ID`, which may be the start of a folder's name. */
function nameAndIdOf(student, platform) {
    const source = platformOfStudent(student, platform);
    const folder = source && LMS[source].readName(student, false);
    return (0,lms/* splitStudent */._Z)(folder?.student ?? student);
}
/** What else an instructor may call a student of a download. */
function aliasesOf(student, platform) {
    const source = platformOfStudent(student, platform);
    const { name, id } = nameAndIdOf(student, platform);
    return source ? [id, name, ...(LMS[source].otherNames?.(name, id) ?? [])] : [];
}


/***/ }),

/***/ 27563:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $D: () => (/* binding */ replacesMark),
/* harmony export */   BS: () => (/* binding */ isCurrentItem),
/* harmony export */   ET: () => (/* binding */ rivalsAmong),
/* harmony export */   IW: () => (/* binding */ markFromFile),
/* harmony export */   Of: () => (/* binding */ pointsOfMark),
/* harmony export */   WR: () => (/* binding */ BLANK_ROW),
/* harmony export */   gA: () => (/* binding */ withOwnColumnsRead),
/* harmony export */   iA: () => (/* binding */ rubricWith),
/* harmony export */   jB: () => (/* binding */ itemIdsOf),
/* harmony export */   o7: () => (/* binding */ MarkSet),
/* harmony export */   rA: () => (/* binding */ isEmptyMark),
/* harmony export */   wr: () => (/* binding */ MARK_COLUMNS)
/* harmony export */ });
/* unused harmony exports shortHash, targetKey, markKey, valueOfMark, revisionAfter, checksumOf, rowForFile, digestOfItem */
// The rules for marks that the page and `grade` share. They need neither a browser nor Node.
//
// A mark's revision counts the changes that led to it, for each writer: "r4k2.3 r9xa.1" (a version vector).
// A mark replaces another if it knows of all the other's changes. Otherwise both stay.
/** @import { MarkPlace, MarkRow, MarkValue, RubricItem } from "./page-data.js" */
const MARK_COLUMNS = /** @type {const} */ ([
    "student",
    "task",
    "check",
    "points",
    "comment",
    "rubric",
    "marker",
    "answer",
    "revision",
]);
/** @type {MarkRow} */
const BLANK_ROW = {
    student: "",
    task: "",
    check: "",
    points: "",
    comment: "",
    rubric: "",
    marker: "",
    answer: "",
    revision: "",
};
/**
 * FNV-1a. It starts with a letter, so that no spreadsheet takes it for a number.
 * @param {unknown} value
 */
function shortHash(value) {
    const text = JSON.stringify(value);
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++)
        hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    return `r${(hash >>> 0).toString(36)}`;
}
/** @param {Pick<MarkPlace, "task" | "check">} target */
const targetKey = ({ task, check }) => JSON.stringify([task, check]);
/** @param {MarkPlace} place */
const markKey = ({ student, task, check, rubric }) => JSON.stringify([student, task, check, student ? "" : rubric]);
/** @param {Pick<MarkValue, "rubric">} [mark] */
const itemIdsOf = (mark) => [...new Set(mark?.rubric.match(/[^\s,;]+/g))].sort();
/**
 * The same for marks that agree.
 * @param {MarkValue} mark
 */
const valueOfMark = (mark) => JSON.stringify([mark.points, mark.comment, itemIdsOf(mark)]);
/**
 * A mark that was taken back stays as an empty row, so that an older file does not bring it back.
 * @param {MarkValue & Pick<MarkRow, "student">} mark
 */
const isEmptyMark = ({ student, points, comment, rubric }) => !points && !comment && !(student && rubric);
/** @param {string} revision */
const countsOf = (revision) => new Map([...revision.matchAll(/(\w+)\.(\d+)/g)].map(([, writer = "", count]) => [writer, Number(count)]));
/**
 * The revision of a mark by `writer` that replaces the `earlier` ones.
 * @param {Pick<MarkRow, "revision">[]} earlier
 * @param {string} writer
 */
function revisionAfter(earlier, writer) {
    /** @type {Map<string, number>} */
    const counts = new Map();
    for (const [name, count] of earlier.flatMap(({ revision }) => [...countsOf(revision)]))
        counts.set(name, Math.max(count, counts.get(name) ?? 0));
    counts.set(writer, (counts.get(writer) ?? 0) + 1);
    return [...counts]
        .map(([name, count]) => `${name}.${count}`)
        .sort()
        .join(" ");
}
/**
 * @param {MarkRow} mark
 * @param {MarkRow} other
 */
function replacesMark(mark, other) {
    if (mark.revision === other.revision)
        return false;
    const counts = countsOf(mark.revision);
    return [...countsOf(other.revision)].every(([writer, count]) => count <= (counts.get(writer) ?? 0));
}
/** @param {MarkRow} row */
const checksumOf = (row) => shortHash([row.student, valueOfMark(row), row.marker, row.answer]);
/**
 * In a file, a checksum stands before the revision.
 * @param {MarkRow} mark
 */
const rowForFile = (mark) => ({ ...mark, revision: `${checksumOf(mark)} ${mark.revision}` });
/**
 * A row whose checksum does not fit was typed by hand. It replaces the mark that the page had written there.
 * @param {MarkRow} row
 * @param {string} student As the file names them, which a roster may have changed since.
 * @returns {MarkRow}
 */
function markFromFile(row, student = row.student) {
    const [checksum, ...counts] = row.revision.split(" ");
    if (checksum === checksumOf({ ...row, student }) && counts.length > 0)
        return { ...row, revision: counts.join(" ") };
    return { ...row, revision: revisionAfter([row], checksumOf(row)), isTyped: true };
}
/**
 * In release 1.1.0, a column `marker` or `rubric` was one of the instructor's own.
 * @param {MarkRow} row
 */
function withOwnColumnsRead(row) {
    const [mark, others] = [{ ...row }, { ...row.others }];
    for (const [heading, text] of Object.entries(others)) {
        const column = MARK_COLUMNS.find((name) => name === heading.toLowerCase());
        if (!column)
            continue;
        mark[column] = text;
        delete others[heading];
    }
    return { ...mark, others: Object.keys(others).length > 0 ? others : undefined };
}
/**
 * The marks for each place that no other mark replaces. The order in which they are added does not matter.
 * @template {MarkRow} [Kept=MarkRow]
 */
class MarkSet {
    /** @type {Map<string, Kept[]>} */
    #places = new Map();
    /** @param {Iterable<Kept>} marks */
    constructor(marks = []) {
        for (const mark of marks)
            this.add(mark);
    }
    /** @param {MarkPlace} place */
    at(place) {
        return this.#places.get(markKey(place)) ?? [];
    }
    /**
     * @param {Kept} mark
     * @returns {"new" | "known" | "replaced"}
     */
    add(mark) {
        const present = this.at(mark);
        if (present.some((other) => replacesMark(other, mark)))
            return "replaced";
        const twin = present.find((other) => other.revision === mark.revision && checksumOf(other) === checksumOf(mark));
        const joined = twin && {
            ...mark,
            ...twin,
            others: (twin.others || mark.others) && { ...twin.others, ...mark.others },
            isUnsaved: twin.isUnsaved && mark.isUnsaved,
        };
        const kept = present.filter((other) => other !== twin && !replacesMark(mark, other));
        this.#places.set(markKey(mark), [...kept, joined ?? mark]);
        return twin ? "known" : "new";
    }
    /** The marks of each place. */
    get places() {
        return [...this.#places.values()];
    }
    get all() {
        return this.places.flat();
    }
}
/**
 * One mark for each thing that the marks of a place say. More than one is a conflict.
 * @template {MarkRow} Kept
 * @param {Kept[]} marks
 */
function rivalsAmong(marks) {
    const given = marks.filter((mark) => !isEmptyMark(mark));
    return given.filter((mark, at) => given.findIndex((each) => valueOfMark(each) === valueOfMark(mark)) === at);
}
/** @param {RubricItem} item */
const digestOfItem = ({ text, points }) => shortHash([text, points]);
/**
 * A row that changed an item of the manifest holds only until the manifest changes that item too.
 * @param {MarkRow} row
 * @param {RubricItem[]} listed The manifest's items.
 */
const isCurrentItem = (row, listed) => listed.every((item) => item.id !== row.rubric || digestOfItem(item) === row.answer);
/**
 * The manifest's items, with those that were made or changed in the page.
 * @param {RubricItem[]} listed
 * @param {MarkRow[]} rows The rows for this check that define items.
 */
function rubricWith(listed, rows) {
    const made = rows
        .filter((row) => isCurrentItem(row, listed))
        .map(({ rubric, comment, points }) => ({ id: rubric, text: comment, points: Number(points) }));
    return new Map([...listed, ...made].map((item) => [item.id, item]));
}
/**
 * A mark's own points, or else the maximum plus those of its items. Nothing if an item is unknown.
 * @param {MarkValue} mark
 * @param {Map<string, RubricItem>} rubric
 * @param {number} most
 */
function pointsOfMark(mark, rubric, most) {
    if (mark.points)
        return Number(mark.points);
    const ids = itemIdsOf(mark);
    if (ids.length === 0 || !ids.every((id) => rubric.has(id)))
        return undefined;
    const sum = ids.reduce((points, id) => points + (rubric.get(id)?.points ?? 0), most);
    return Math.min(Math.max(Number(sum.toFixed(9)), 0), most);
}


/***/ }),

/***/ 21784:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ MARKING_FILE),
/* harmony export */   Qw: () => (/* binding */ cohortFilesOf),
/* harmony export */   gO: () => (/* binding */ RESERVED_NAMES),
/* harmony export */   mq: () => (/* binding */ GRADEBOOK_FILE),
/* harmony export */   v1: () => (/* binding */ exportsOf),
/* harmony export */   xu: () => (/* binding */ PAGE_FILE),
/* harmony export */   zF: () => (/* binding */ CHANGES_FILE)
/* harmony export */ });
/* harmony import */ var _lms_platforms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93572);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63685);


const GRADEBOOK_FILE = "grades.csv";
const PAGE_FILE = "index.html";
const MARKING_FILE = "marking.html";
const CHANGES_FILE = "changes.csv";
const RESERVED_NAMES = [
    GRADEBOOK_FILE,
    PAGE_FILE,
    _results_js__WEBPACK_IMPORTED_MODULE_1__/* .RESULTS_FILE */ .yG,
    MARKING_FILE,
    CHANGES_FILE,
    ..._lms_platforms_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORM_NAMES */ .Z6.map(_lms_platforms_js__WEBPACK_IMPORTED_MODULE_0__/* .uploadFileOf */ .Vt),
];
/** A shard has only part of the grades, so it fills in nothing. */
const exportsOf = ({ shard, exports = [] }) => (shard.count > 1 ? [] : exports);
/** The files about the whole cohort that a finished run has, apart from its results. */
function cohortFilesOf(run) {
    return [
        GRADEBOOK_FILE,
        PAGE_FILE,
        MARKING_FILE,
        ...exportsOf(run).map(({ platform }) => (0,_lms_platforms_js__WEBPACK_IMPORTED_MODULE_0__/* .uploadFileOf */ .Vt)(platform)),
    ];
}


/***/ }),

/***/ 16884:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ takeOver),
  K: () => (/* binding */ withOutputFolder)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/file-lock.js
var file_lock = __webpack_require__(56653);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/cohort/handout.js
var handout = __webpack_require__(31804);
// EXTERNAL MODULE: ./.compiled/cohort/marking/marks.browser.js
var marks_browser = __webpack_require__(27563);
;// CONCATENATED MODULE: ./.compiled/cohort/marking/dropped-marks.js


/** Warnings about marks that the `earlier` run had, and that a forgotten or an old file takes from the grades. */
function droppedMarks(earlier, { marks, markRows }) {
    const before = earlier?.marks ?? [];
    if (before.length === 0)
        return [];
    if (!marks)
        return [
            `The last run had ${(0,prose/* counted */.hS)(before.length, "mark")}, and this one has no --marks. Its grades leave them out.`,
        ];
    const given = new marks_browser/* MarkSet */.o7(markRows);
    const newer = (earlier?.markRows ?? []).filter((row) => given.at(row).some((other) => (0,marks_browser/* replacesMark */.$D)(row, other)));
    const lost = before.length - marks.length;
    return [
        lost > 0 && `The last run had ${(0,prose/* counted */.hS)(before.length, "mark")}, and this one has ${lost} fewer.`,
        newer.length > 0 && `The last run had a later version of ${(0,prose/* counted */.hS)(newer.length, "mark")}.`,
    ].flatMap((warning) => (warning ? `${warning} Did you give the newest file of each marker?` : []));
}

// EXTERNAL MODULE: ./.compiled/cohort/output-files.js
var output_files = __webpack_require__(21784);
// EXTERNAL MODULE: ./.compiled/cohort/results.js
var results = __webpack_require__(63685);
// EXTERNAL MODULE: ./.compiled/cohort/roster.js
var roster = __webpack_require__(6756);
;// CONCATENATED MODULE: ./.compiled/cohort/output-folder.js












async function lockFolder({ out, onProgress, signal }) {
    try {
        (0,external_node_fs_.mkdirSync)(out, { recursive: true });
        const onWait = () => onProgress?.(`Waiting for another run that writes to ${out}`);
        return await (0,file_lock/* acquireLock */.I)((0,external_node_path_.join)(out, ".grading"), onWait, signal);
    }
    catch (error) {
        signal?.throwIfAborted();
        if ((0,errors/* isDiskFull */.b$)(error))
            throw (0,errors/* diskFull */.xg)(`to ${out}`);
        throw new errors/* UsageError */.eb(`Cannot write to --out ${out}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function isOtherExercise(earlier, run) {
    const shared = run.tasks.filter(({ id }) => earlier.tasks.some((task) => task.id === id)).length;
    if (run.title === undefined && earlier.title === undefined)
        return shared === 0;
    return run.title !== earlier.title && shared < Math.max(run.tasks.length, earlier.tasks.length);
}
/** A spreadsheet may have saved it again, with another separator. */
const isListOfChanges = (path) => (0,external_node_fs_.statSync)(path).isFile() && /^\W*student\W+before\W+after/.test((0,external_node_fs_.readFileSync)(path, "utf8"));
/** `run` may replace only an `earlier` run of the same exercise on the same cohort. */
function requireReplaceable(earlier, run, { out, onProgress }) {
    const refuse = (what) => {
        throw new errors/* UsageError */.eb(`${out} holds ${what}. Choose a new folder for --out, so that nothing is overwritten.`);
    };
    const ours = earlier ? (0,output_files/* cohortFilesOf */.Qw)(earlier) : [];
    const taken = [...(0,output_files/* cohortFilesOf */.Qw)(run), ...(earlier ? [] : run.roster)].filter((name) => name !== results/* RESULTS_FILE */.yG && !ours.includes(name) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(out, name)));
    if (taken.length > 0)
        refuse(`${(0,prose/* shorten */.ml)((0,prose/* listed */.KE)(taken), 200)}, which no earlier run wrote`);
    if (!earlier)
        return;
    const changes = (0,external_node_path_.join)(out, output_files/* CHANGES_FILE */.zF);
    if ((0,external_node_fs_.existsSync)(changes) && !isListOfChanges(changes))
        refuse(`${output_files/* CHANGES_FILE */.zF}, which no earlier run wrote`);
    const input = run.exports?.find(({ path }) => ours.some((name) => (0,paths/* realLocation */.EQ)(path) === (0,external_node_path_.join)(out, name)));
    if (input)
        throw new errors/* UsageError */.eb(`${input.path} is written anew by each run. Keep your export outside --out.`);
    if (isOtherExercise(earlier, run))
        refuse(`the grades of ${earlier.title ?? "another exercise"}`);
    const { gone } = (0,roster/* formerStudents */.ML)(earlier, run);
    if (gone.length === earlier.roster.length)
        refuse("the grades of other students");
    if (gone.length > 0)
        onProgress?.(`No longer among the submissions, so left out of the gradebook: ${(0,prose/* shorten */.ml)((0,prose/* listed */.KE)(gone), 200)}. ` +
            `Their folders in ${out} keep the earlier feedback.`);
}
/** Refuses to overwrite what `run` may not, and removes the earlier files that it will not write again. */
function takeOver(earlier, run, destination) {
    destination.requireOwn();
    requireReplaceable(earlier, run, destination);
    for (const warning of droppedMarks(earlier, run))
        destination.onProgress?.(warning);
    // Their feedback is written anew under the other name, and the old must not be handed out beside it.
    for (const student of earlier ? (0,roster/* formerStudents */.ML)(earlier, run).renamed : [])
        (0,handout/* takeBack */.z)(student, destination.out);
    for (const name of earlier ? (0,output_files/* cohortFilesOf */.Qw)(earlier) : [])
        if (!(0,output_files/* cohortFilesOf */.Qw)(run).includes(name))
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(destination.out, name), { force: true });
}
/**
 * Locks the output folder for `work`. The lock of a killed or paused run expires, and the next run then removes
 * its scratch folder. That is how a paused run learns, when it wakes up, that it must write nothing more.
 */
async function withOutputFolder(destination, work) {
    const { out } = destination;
    const lock = await lockFolder(destination);
    const parent = (0,external_node_path_.join)(out, ".grading");
    const remove = (folder) => (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
    let [scratch, token] = ["", ""];
    const requireOwn = () => {
        if (token && !(0,external_node_fs_.existsSync)(token))
            lock.held = false;
        if (!lock.held)
            throw new errors/* CheckerError */.ux(`Another run took over ${out} while this one was paused. Its results stay as they are.`);
    };
    try {
        remove(parent);
        (0,external_node_fs_.mkdirSync)(parent);
        scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(parent, "run-"));
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(scratch, ".owner"), "");
        token = (0,external_node_path_.join)(scratch, ".owner");
        return await work({ out, scratch, requireOwn });
    }
    catch (error) {
        requireOwn();
        throw (0,errors/* isDiskFull */.b$)(error) ? (0,errors/* diskFull */.xg)(`to ${out}`) : error;
    }
    finally {
        if (scratch)
            remove(scratch);
        // This fails, as it should, while another run has its own folder there.
        await (0,promises_.rmdir)(parent).catch(() => { });
        await lock.release();
    }
}


/***/ }),

/***/ 63685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ withFormat),
/* harmony export */   nB: () => (/* binding */ Results),
/* harmony export */   yG: () => (/* binding */ RESULTS_FILE)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);


const RESULTS_FILE = "results.jsonl";
const LATEST_FORMAT = 3;
/**
 * In format 1 each stored report is the grade. Format 2 has the same fields, but marks and dates apply later.
 * In format 3 the grade may come from one of the `earlier` commits, and a shard keeps groups together.
 */
function withFormat(run) {
    const { conditions, tasks, enrolled = [], marks = [] } = run;
    const isProvisional = marks.length > 0 ||
        tasks.some(({ manual }) => manual?.length) ||
        enrolled.some(({ isAbsent }) => isAbsent);
    const isLatest = conditions.due !== undefined || enrolled.some(({ due, group }) => due || group);
    const format = isLatest ? LATEST_FORMAT : isProvisional ? 2 : 1;
    // The number comes first in the line, and replaces an earlier one.
    return Object.assign({ format }, run, { format });
}
async function* linesOf(path) {
    let pieces = [];
    for await (let chunk of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path)) {
        for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10)) {
            yield Buffer.concat([...pieces, chunk.subarray(0, end + 1)]);
            [pieces, chunk] = [[], chunk.subarray(end + 1)];
        }
        pieces.push(chunk);
    }
}
function parseLine(line) {
    // A line that a crash damaged costs that one result.
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessItThrows */ .td)(() => JSON.parse(line.toString())) ?? {};
}
/** The file of all results: a line of JSON for each, where later lines win. Only positions stay in memory. */
class Results {
    run;
    finished;
    #storedWhenFinished = new Map();
    #stored = new Map();
    #path;
    #file;
    #size = 0;
    constructor(path, mode) {
        this.#path = path;
        this.#file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, mode);
    }
    static async open(path, mode) {
        const results = new Results(path, mode);
        for await (const line of linesOf(path))
            results.#index(parseLine(line), line.length);
        if ((results.run?.format ?? 0) > LATEST_FORMAT)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${path} is from a later release of exercise-checker. Use that release.`);
        if (!results.run && results.#size > 0)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${path} was not written by exercise-checker. Move it, or choose another folder.`);
        // Drops the half line of a killed run.
        if (mode === "a+")
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.ftruncateSync)(results.#file, results.#size);
        return results;
    }
    /** The last run that wrote to `path`, if any did. */
    static async runIn(path) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
            return undefined;
        const results = await Results.open(path, "r");
        results.close();
        return results.run;
    }
    #index(entry, length) {
        const { student, fingerprint, format, conditions } = entry;
        if (format && conditions) {
            this.run = entry;
            const resultOf = (student) => this.#read(this.#storedWhenFinished.get(student));
            if (this.run.finished)
                this.finished = { run: this.run, resultOf };
        }
        else if (student) {
            const stored = { fingerprint, offset: this.#size, length };
            this.#stored.set(student, stored);
            if (this.run?.finished)
                this.#storedWhenFinished.set(student, stored);
        }
        this.#size += length;
    }
    add(entry) {
        const line = `${JSON.stringify(entry)}\n`;
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(this.#file, line);
        }
        catch (error) {
            if (this.#size === 0)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.#path);
            else
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.ftruncateSync)(this.#file, this.#size);
            throw (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isDiskFull */ .b$)(error) ? (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .diskFull */ .xg)(this.#path) : error;
        }
        this.#index(entry, Buffer.byteLength(line));
    }
    has(student) {
        return this.#stored.has(student);
    }
    fingerprintOf(student) {
        return this.#stored.get(student)?.fingerprint;
    }
    #read(stored) {
        if (!stored)
            return undefined;
        const line = Buffer.allocUnsafe(stored.length);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(this.#file, line, 0, stored.length, stored.offset);
        return JSON.parse(line.toString());
    }
    get(student) {
        const result = this.#read(this.#stored.get(student));
        if (!result)
            throw new Error(`${this.#path} has no result for ${student}.`);
        return result;
    }
    close() {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(this.#file);
    }
}


/***/ }),

/***/ 6756:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ML: () => (/* binding */ formerStudents),
/* harmony export */   OB: () => (/* binding */ isFolderName),
/* harmony export */   Ur: () => (/* binding */ studentsOf),
/* harmony export */   _D: () => (/* binding */ formatShard),
/* harmony export */   pi: () => (/* binding */ isIgnored),
/* harmony export */   r8: () => (/* binding */ inRosterOrder),
/* harmony export */   uK: () => (/* binding */ parseShard),
/* harmony export */   uk: () => (/* binding */ teamsOf),
/* harmony export */   yc: () => (/* binding */ submissionOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78320);
/* harmony import */ var _base_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91059);
// The order of the students, and their division into shards.




/** Whether a file or folder of this name is nobody's work. */
const isIgnored = (name) => name.startsWith(".") || (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isDesktopLitter */ .XC)(name);
/** Each student gets a folder of their name among the results. */
const isFolderName = (name) => name === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(name) && !/^\.|\0/.test(name);
function parseShard(text = "1/1") {
    const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
    if (index >= 1 && index <= count)
        return { index, count };
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`--shard ${text} is not a shard. Write I/N with I from 1 to N, such as 2/4.`);
}
function formatShard({ index, count }) {
    return `${index}/${count}`;
}
const submissionOf = ({ student, submission = student }) => submission;
/** A shard's students, with those who share a submission together. A group is never split between shards. */
function teamsOf({ shard: { index, count }, roster, enrolled = [] }) {
    const groups = new Map(enrolled.map(({ student, group }) => [student, group]));
    const teams = (0,_base_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupsBy */ .G)(roster, (student) => JSON.stringify(groups.get(student) ?? [student]));
    return teams.filter((_, position) => position % count === index - 1);
}
/** A shard's students, in the roster's order. */
function studentsOf(run) {
    const own = new Set(teamsOf(run).flat());
    return run.roster.filter((student) => own.has(student));
}
/** Those of an `earlier` run whom `run` lacks: their work is `gone`, or the roster gives it to a student of another name. */
function formerStudents(earlier, run) {
    const [students, submissions] = [
        new Set(run.roster),
        new Set([...run.roster, ...(run.enrolled ?? []).map(submissionOf)]),
    ];
    const had = new Map(earlier.enrolled?.map((each) => [each.student, submissionOf(each)]));
    const inGroups = new Set(earlier.enrolled?.flatMap(({ student, group }) => (group ? student : [])));
    const former = earlier.roster.filter((student) => !students.has(student));
    const renamed = former.filter((student) => !inGroups.has(student) && submissions.has(had.get(student) ?? student));
    return { gone: former.filter((student) => !renamed.includes(student)), renamed };
}
/** Alphabetical, with 2 before 10. Shards must agree on it, so it does not depend on the machine's locale. */
function inRosterOrder(names) {
    const keyOf = (name) => {
        const plain = name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
        return `${plain.replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${name.normalize()}`;
    };
    const keyed = names.map((name) => ({ name, key: keyOf(name) }));
    return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
}


/***/ }),

/***/ 27236:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ looseKey),
/* harmony export */   l: () => (/* binding */ Lookup)
/* harmony export */ });
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80974);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97240);


/** The same for all the ways in which people and spreadsheets write a name: `Ann`, `ann`; `007`, `7`. */
function looseKey(name) {
    const plain = name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
    return plain.replace(/^0+(?=\d+$)/, "");
}
/** Finds things by name. An exact name wins; a loose one or an alias counts only if it fits one thing. */
class Lookup {
    #exact = new Map();
    #loose = new Map();
    /** `namesOf` gives an item's name, then its aliases. With an empty name, it has only aliases. */
    constructor(items, namesOf) {
        const add = (map, key, item) => {
            map.set(key, [...(map.get(key) ?? []), item]);
        };
        for (const item of items) {
            const names = namesOf(item);
            if (names[0])
                add(this.#exact, names[0], item);
            for (const key of new Set(names.flatMap((name) => (name ? looseKey(name) : []))))
                add(this.#loose, key, item);
        }
    }
    all(name) {
        return (name && (this.#exact.get(name) ?? this.#loose.get(looseKey(name)))) || [];
    }
    one(name) {
        const [only, ...others] = this.all(name);
        return others.length === 0 ? only : undefined;
    }
    /** A sentence with a space before it, or nothing. */
    suggestion(name) {
        const near = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .nearMiss */ .b)(name, this.#exact.keys());
        return near ? ` Did you mean ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(near)}?` : "";
    }
}


/***/ }),

/***/ 92795:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ readEntries),
/* harmony export */   C_: () => (/* binding */ parseAmount),
/* harmony export */   L8: () => (/* binding */ readSheetText),
/* harmony export */   Zw: () => (/* binding */ Problems),
/* harmony export */   bs: () => (/* binding */ findRows),
/* harmony export */   dE: () => (/* binding */ trimmed),
/* harmony export */   yc: () => (/* binding */ headingKey)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25175);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97240);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83688);
// Reads CSV files as spreadsheets save them.





const SEPARATORS = [",", ";", "\t", "|"];
const MOST_PROBLEMS = 20;
/** Rows in which to look for the headings, since a title may come first. */
const TOP_ROWS = 20;
const WORKBOOK_START = /^(504b0304|d0cf11e0)/;
/** `option` is the flag that named the file. */
function readSheetText(path, option, warn) {
    let bytes;
    try {
        bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        const isAbsent = error.code === "ENOENT";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Cannot read ${option} ${path}: ${isAbsent ? "there is no such file." : (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
    if (WORKBOOK_START.test(bytes.toString("hex", 0, 4)))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${option} ${path} is a workbook or an archive. Save the sheet as CSV UTF-8.`);
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (encoding === "windows-1252") {
        const [word = ""] = /[^\s,;"]*[^\0-\x7f][^\s,;"]*/.exec(text) ?? [];
        warn?.(`${path} was read as Windows-1252. If ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .brief */ .dh)(word, 40)} looks wrong, save it as CSV UTF-8.`);
    }
    return text;
}
/** Every row, blank ones too. Throws `CsvError`. */
function splitRows(text, delimiter, ltrim, to) {
    const records = (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(text, {
        delimiter,
        to,
        record_delimiter: ["\r\n", "\n", "\r"],
        relax_column_count: true,
        relax_quotes: true,
        bom: true,
        ltrim: ltrim && delimiter !== "\t",
        cast: (text, { quoting }) => ({ text, isQuoted: quoting }),
    });
    let next = 1;
    return records.map((cells) => {
        const line = next;
        next += cells
            .map(({ text }) => text)
            .join(" ")
            .split(/\r\n?|\n/).length;
        return { line, cells };
    });
}
/** The rows, split by the separator under which one of the first is the wanted row. `next` is the row below it. */
function findRows(file, text, isWanted, { allowsSpaceBeforeQuote = false } = {}) {
    let unclosed = undefined;
    const unlessUnclosed = (separator, to) => {
        try {
            return splitRows(text, separator, allowsSpaceBeforeQuote, to);
        }
        catch (error) {
            if (!(error instanceof csv_parse_sync__WEBPACK_IMPORTED_MODULE_1__/* .CsvError */ .J$))
                throw error;
            unclosed ??= error;
            return undefined;
        }
    };
    const readings = SEPARATORS.flatMap((separator) => {
        const top = (unlessUnclosed(separator, TOP_ROWS) ?? []).map(({ cells }) => cells.map(trimmed));
        const below = (at) => top.slice(at + 1).find((cells) => cells.some(Boolean)) ?? [];
        const at = top.findIndex((cells, at) => isWanted(cells, below(at)));
        return at < 0 ? [] : { at, separator };
    });
    // Under a wrong separator, a later row may fit by chance.
    for (const { at, separator } of readings.sort((one, other) => one.at - other.at)) {
        const rows = unlessUnclosed(separator);
        if (rows)
            return { rows, at, separator };
    }
    if (!unclosed)
        return undefined;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${file}: a quotation mark in row ${Number(unclosed.records) + 1} is never closed.`);
}
/** Without the apostrophe that keeps a spreadsheet from reading the text as a formula. */
function trimmed(cell) {
    return (cell?.text ?? "")
        .replace(/\r\n?/g, "\n")
        .replace(/^'(?=\s*[=+\-@])/, "")
        .replace(/^[\s\u200b]+|[\s\u200b]+$/g, "");
}
/** The same for `SIS Login ID`, `sis login id` and `SIS_Login_ID`. */
const headingKey = (heading) => heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, "");
/** With a decimal point or comma. */
function parseAmount(written) {
    const text = written.normalize("NFKC").replace(",", ".");
    return /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
}
/** Collects what is wrong in a file, so that one run shows it all. */
class Problems {
    #file;
    #found = [];
    constructor(file) {
        this.#file = file;
    }
    add(line, message, file = this.#file) {
        this.#found.push(`${file}:${line}: ${message}`);
    }
    throwIfAny() {
        const lines = [...this.#found];
        const more = lines.splice(MOST_PROBLEMS).length;
        if (more > 0)
            lines.push(`And ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(more, "more problem")}.`);
        if (lines.length > 0)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(lines.join("\n"));
    }
}
/** The rows of a file that the instructor keeps. Columns may come in any order, with others between them. */
function readEntries(path, option, { required, optional, mayUse }, warn) {
    const columns = [...required, ...optional];
    const columnOf = (heading) => {
        const word = headingKey(heading).replace(/(date|id|(?<=github|group|repository)(username|name|url))$/, "");
        return columns.find((column) => [column, `${column}s`].includes(word));
    };
    const found = findRows(path, readSheetText(path, option, warn), (cells) => required.every((column) => cells.map(columnOf).includes(column)), { allowsSpaceBeforeQuote: true });
    if (!found)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${option} ${path} has no row of headings with ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(required.map(_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY))}. ` +
            `Start it with: ${columns.join(",")}`);
    const [header, ...rows] = found.rows.slice(found.at);
    const headings = header?.cells.map(trimmed) ?? [];
    const problems = new Problems(path);
    const places = columns.map((column) => {
        const all = [...headings.keys()].filter((at) => columnOf(headings[at] ?? "") === column);
        const exact = all.filter((at) => headings[at]?.toLowerCase() === column);
        // GitHub Classroom's roster has a number under `github_id`, beside `github_username`.
        const named = all.filter((at) => !headingKey(headings[at] ?? "").endsWith("id"));
        const fitting = [exact, named].find(({ length }) => length > 0) ?? all;
        if (fitting.length > 1)
            problems.add(header?.line ?? 1, `There are two columns ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(column)}: ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(fitting.map((at) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .brief */ .dh)(headings[at] ?? "")))}. Rename one.`);
        return fitting[0] ?? -1;
    });
    const unused = headings.flatMap((heading, at) => heading && !places.includes(at) ? [{ heading, at }] : []);
    const unread = unused.filter(({ heading }) => !mayUse?.(heading));
    if (unread.length > 0)
        warn?.(`${path}: not using ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(unread.map(({ heading }) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .brief */ .dh)(heading, 40)))}.`);
    const entries = rows.flatMap(({ line, cells }) => {
        const texts = cells.map(trimmed);
        if (texts.every((text) => /^(```)?$/.test(text)) || texts.every((text, at) => text === headings[at]))
            return [];
        if (texts.slice(headings.length).some(Boolean))
            problems.add(line, `The row has more cells than headings. Put quotes around a cell with ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(found.separator)} in it.`);
        const values = Object.fromEntries(columns.map((column, index) => [column, texts[places[index] ?? -1] ?? ""]));
        const others = Object.fromEntries(unused.map(({ heading, at }) => [heading, texts[at] ?? ""]));
        return [{ line, values: values, others }];
    });
    problems.throwIfAny();
    return entries;
}


/***/ }),

/***/ 52611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ standingOf)
/* harmony export */ });
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5610);
/* harmony import */ var _final_grade_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39413);


function standingOf(grade) {
    const { report, unredacted = report, exhibits, answers, code, shown, ...facts } = grade;
    const hasCheckerFailed = (unredacted ? (0,_report_score_js__WEBPACK_IMPORTED_MODULE_1__/* .checksOf */ .tg)(unredacted) : []).some(({ feedback }) => feedback?.cause === "checker");
    return { ...facts, hasCheckerFailed, status: (0,_final_grade_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(grade), score: report?.score };
}


/***/ }),

/***/ 85226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $3: () => (/* binding */ ARCHIVE),
/* harmony export */   Xm: () => (/* binding */ unpackInPlace),
/* harmony export */   sX: () => (/* binding */ unpackerWith)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31655);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85661);
/* harmony import */ var _environment_program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98311);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6756);







const ARCHIVE = /\.(zip|tgz|tar(\.(gz|bz2|xz))?)$/i;
function unpackerWith(python, signal) {
    return async (archive, target, mostMib) => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(target, { recursive: true });
        const script = [python, "-I", "-S", "-X", "utf8", (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .shippedPath */ .xd)("base/unpack_archive.py")];
        const { ok, stdout, output } = await (0,_environment_program_js__WEBPACK_IMPORTED_MODULE_5__/* .runProgram */ .mB)([...script, archive, target, String(mostMib)], {
            signal,
        });
        if (!ok)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux(`Could not unpack ${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(archive)}: ${output.trim() || "Python was stopped"}.`);
        return stdout.trim() ? JSON.parse(stdout) : undefined;
    };
}
const visibleIn = (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }).filter(({ name }) => !(0,_roster_js__WEBPACK_IMPORTED_MODULE_6__/* .isIgnored */ .pi)(name));
/** Moves into lone wrapping folders, but not into one that is in `keep`. */
function contentOf(folder, keep) {
    const [only, ...others] = visibleIn(folder);
    const isWrapper = only?.isDirectory() && others.length === 0 && !keep.includes(only.name);
    return only && isWrapper ? contentOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, only.name), keep) : folder;
}
/** Unpacks beside the archive if it is `alone` and replaces nothing, and else into a new folder there. */
async function unpackInPlace(archive, alone, { unpack, scratch, mostMib, keep }) {
    return (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .inTemporaryFolder */ .P)(async (aside) => {
        const refusal = await unpack(archive, aside, mostMib);
        if (refusal)
            return refusal;
        const content = contentOf(aside, keep);
        const names = visibleIn(content).map(({ name }) => name);
        let target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(archive);
        if (!alone || names.some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, name)))) {
            target = archive.replace(ARCHIVE, "");
            while ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(target))
                target += "_";
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(target);
        }
        for (const name of names)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(content, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, name));
        return undefined;
    }, scratch);
}


/***/ }),

/***/ 18569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NL: () => (/* binding */ arrange),
/* harmony export */   hC: () => (/* binding */ sentences),
/* harmony export */   kg: () => (/* binding */ gather)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41496);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(97240);
/* harmony import */ var _judge_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66109);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7502);
/* harmony import */ var _run_scratch_layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58214);
/* harmony import */ var _archives_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85226);
/* harmony import */ var _exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(61968);
/* harmony import */ var _renamed_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(49287);
// Brings what a student handed in into the shape that the manifest expects. Their own files are never changed.













const MOST_ARCHIVES = 8;
const ARCHIVE_MIB = 512;
const sentences = (...parts) => parts.filter(Boolean).join(" ") || undefined;
/** One folder with all the parts: the student's own folder, or else a new one in `scratch`. */
function gather({ parts }, scratch) {
    if (parts.some(({ from }) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(from)))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux("The folder is a broken link, or its name is not valid UTF-8. Fix or rename it.");
    const [first, ...others] = parts;
    if (first && !first.to && others.length === 0)
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(first.from);
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, "files-"));
    for (const { from, to } of parts)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(from), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, to), { recursive: true, verbatimSymlinks: true, force: false });
    return folder;
}
/** `root` if it is ours to change, and else a copy. */
function changeable(root, { manifest, scratch }) {
    if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(scratch, root))
        return root;
    const copy = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, "copy-"));
    for (const [path, item] of (0,_run_scratch_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .walk */ .GG)(root, { wanted: (0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .answerFiles */ .KD)(manifest) })) {
        if (item.kind === "folder")
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, path), { recursive: true });
        else if (item.kind === "file")
            (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessGone */ .Wi)(item.from, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(item.from, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, path)));
        else if (item.kind === "link")
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(item.to, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, path));
    }
    return copy;
}
function missingIn(folder, manifest) {
    const files = folder ? (0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .ownFiles */ .aJ)(folder, manifest) : new Map();
    // The list of files, unlike some disks, tells `Lab.py` from `lab.py`.
    return (0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .answerFiles */ .KD)(manifest).filter((file) => files && !files.has(file) && !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isProtected */ .bz)(manifest, file));
}
/** Unpacks archives, those within archives too, for as long as an answer is missing. */
async function unpackAnswers(submitted, arranging) {
    const { manifest, path } = arranging;
    const keep = [...(0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .answerFiles */ .KD)(manifest).map(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname), path ?? ""].flatMap((folder) => folder.split("/"));
    const [opened, refusals] = [new Set(), new Map()];
    let root = submitted;
    while (missingIn((0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .locateExercise */ .rN)(root, manifest, path).folder, manifest).length > 0) {
        const archives = [...((0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .ownFiles */ .aJ)(root, manifest) ?? [])]
            .filter(([name, from]) => _archives_js__WEBPACK_IMPORTED_MODULE_9__/* .ARCHIVE */ .$3.test(name) && !opened.has(name) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(from).size > 0)
            .map(([name]) => name);
        if (archives.length === 0)
            break;
        if (opened.size + archives.length > MOST_ARCHIVES) {
            refusals.set("", (0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("cohort/many-archives", { most: MOST_ARCHIVES }));
            break;
        }
        root = changeable(root, arranging);
        for (const name of archives) {
            opened.add(name);
            const unpacking = { ...arranging, keep, mostMib: ARCHIVE_MIB };
            const refusal = await (0,_archives_js__WEBPACK_IMPORTED_MODULE_9__/* .unpackInPlace */ .Xm)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realLocation */ .EQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)), archives.length === 1, unpacking);
            if (refusal)
                refusals.set(name, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("cohort/not-unpacked", { name, refusal }));
        }
    }
    const unpacked = [...opened].filter((name) => !refusals.has(name));
    const archives = (0,_judge_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .firstFew */ .Dt)(unpacked, (name) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_12__/* .brief */ .dh)(name, 100), unpacked.length > 4 ? 3 : 4);
    const note = unpacked.length > 0 && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("cohort/unpacked", { archives });
    return { root, note: [note, ...refusals.values()] };
}
/** Each file to rename, by the path that it gets. Both are paths from `folder`. */
function renamesIn(folder, { manifest, path, isDownload }) {
    const [wanted, missing] = [(0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .answerFiles */ .KD)(manifest), missingIn(folder, manifest)];
    if (missing.length === 0 && !isDownload)
        return new Map();
    const paths = [...((0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .ownFiles */ .aJ)(folder, manifest)?.keys() ?? [])].filter((each) => !wanted.includes(each));
    const found = (0,_renamed_js__WEBPACK_IMPORTED_MODULE_11__/* .findRenamed */ .W)(missing, wanted, paths);
    const rest = paths.filter((each) => ![...found.values()].includes(each));
    const modules = isDownload ? (0,_renamed_js__WEBPACK_IMPORTED_MODULE_11__/* .originalModules */ .B)(rest).filter((file) => !wanted.includes(file)) : [];
    const free = modules.filter((file) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file)));
    // With no answer at the top, the work lies in a sub-folder, and must stay beside its data.
    const [home = ".", ...elsewhere] = new Set([...found.values()].map(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname));
    const staysThere = path === undefined && elsewhere.length === 0 && missing.length === wanted.length;
    const placeOf = (file) => {
        const below = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(file);
        const start = below !== "." && `/${home}`.endsWith(`/${below}`) ? home.slice(0, -below.length) : home;
        return staysThere ? node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(start, file) : file;
    };
    return new Map([
        ...[...found].map(([file, from]) => [placeOf(file), from]),
        ...(0,_renamed_js__WEBPACK_IMPORTED_MODULE_11__/* .findRenamed */ .W)(free, modules, rest),
    ]);
}
/** Finds the exercise in a submission. Archives are unpacked and files renamed where an answer is missing. */
async function arrange(submitted, arranging) {
    const { manifest, path } = arranging;
    const unpacked = await unpackAnswers(submitted, arranging);
    let located = (0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .locateExercise */ .rN)(unpacked.root, manifest, path);
    const notes = [...unpacked.note];
    const renames = located.folder ? renamesIn(located.folder, arranging) : new Map();
    if (located.folder && renames.size > 0) {
        const root = changeable(unpacked.root, arranging);
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .portablePath */ .T9)(unpacked.root, located.folder));
        for (const [file, from] of renames) {
            // A link of the student's must not lead the new name out of the folder.
            const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realLocation */ .EQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))), node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(file));
            if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(root, target) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target, { throwIfNoEntry: false })?.isDirectory())
                continue;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), { recursive: true });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .ownFiles */ .aJ)(folder, manifest)?.get(from) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, from), target);
            notes.push((0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("cohort/renamed", { from, file }));
        }
        located = (0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .locateExercise */ .rN)(root, manifest, path);
    }
    return {
        folder: located.folder,
        note: [...notes, located.note],
        doubt: located.doubt,
        isEmpty: (0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_10__/* .holdsNoWork */ .Nh)(located.folder ?? unpacked.root, manifest, arranging.starter) || undefined,
    };
}


/***/ }),

/***/ 61968:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KD: () => (/* binding */ answerFiles),
/* harmony export */   Nh: () => (/* binding */ holdsNoWork),
/* harmony export */   Pl: () => (/* binding */ starterFolders),
/* harmony export */   aJ: () => (/* binding */ ownFiles),
/* harmony export */   rN: () => (/* binding */ locateExercise)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _authoring_master_master_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42922);
/* harmony import */ var _authoring_release_handed_out_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64844);
/* harmony import */ var _base_content_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78547);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78320);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41496);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(97240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(29744);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7502);
/* harmony import */ var _manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(16811);
/* harmony import */ var _run_scratch_layout_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(58214);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6756);
/* harmony import */ var _archives_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(85226);
















/** The folders that hold what students were given: the exercise's, and `target` for what is cut from master files. */
function starterFolders(manifest, target) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(target);
    try {
        for (const [file, text] of (0,_authoring_master_master_js__WEBPACK_IMPORTED_MODULE_2__/* .cutStarters */ .XG)(manifest))
            (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_9__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, file), text);
    }
    catch (error) {
        // No score depends on the starter, so a wrong marker in the solution must not stop the grading.
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb))
            throw error;
    }
    return [manifest.folder, target];
}
/** The files that students work in. Where no task names one, they are the exercise's own code files. */
function answerFiles(manifest) {
    const { folder, tasks } = manifest;
    const filesOf = (parts) => parts.flatMap(({ file }) => file?.normalize() ?? []);
    const [named, written] = [filesOf(tasks), filesOf(tasks.flatMap(({ manual }) => manual))];
    if (named.length > 0 || (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .checksIn */ .Jr)(manifest).length === 0)
        return [...new Set([...named, ...written])];
    const files = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .SOLUTION */ .iZ)) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_6__/* .filesIn */ .nG)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .SOLUTION */ .iZ)) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder);
    const hasCode = (file) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .isCode */ ._m)(file) || (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_11__/* .textNotebooksOf */ .NC)(manifest).has(file);
    return [...new Set([...files.filter((file) => hasCode(file) && !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .isProtected */ .bz)(manifest, file)), ...written])];
}
/** A link could lead to another student's work. */
function folderIn(root, path) {
    const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
    return real && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .isWithin */ .UO)(root, real) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real).isDirectory() ? real : undefined;
}
/** The folder itself; the exercise's place in a copy of the course; the same inside an archive's wrapper. */
function* likelyFolders(root, manifest) {
    yield root;
    const steps = manifest.folder.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
    for (const depth of [1, 2, 3])
        yield folderIn(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(...steps.slice(-depth)));
    const [only, ...others] = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(root, { withFileTypes: true }).filter(({ name }) => !(0,_roster_js__WEBPACK_IMPORTED_MODULE_13__/* .isIgnored */ .pi)(name));
    if (only?.isDirectory() && others.length === 0)
        yield* likelyFolders((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, only.name), manifest);
}
/** The tasks' files and those that the student added: where each lies, by its path from `folder`. Nothing if too large. */
function ownFiles(folder, manifest) {
    const wanted = answerFiles(manifest);
    const isGiven = (path, from) => {
        const given = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, path);
        // An exercise that went out as `lab.zip` comes back under that name.
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(given) && (!_archives_js__WEBPACK_IMPORTED_MODULE_14__/* .ARCHIVE */ .$3.test(path) || (0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .contentDigest */ .e)(from) === (0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .contentDigest */ .e)(given));
    };
    const isOwn = (path, from) => wanted.includes(path) || !(path.split("/").some(_roster_js__WEBPACK_IMPORTED_MODULE_13__/* .isIgnored */ .pi) || isGiven(path, from));
    try {
        const layout = (0,_run_scratch_layout_js__WEBPACK_IMPORTED_MODULE_12__/* .walk */ .GG)(folder, { wanted });
        return new Map([...layout].flatMap(([path, item]) => item.kind === "file" && isOwn(path, item.from) ? [[path, item.from]] : []));
    }
    catch (error) {
        // The student's report explains that.
        if (error instanceof _run_scratch_layout_js__WEBPACK_IMPORTED_MODULE_12__/* .TooLarge */ .MF)
            return undefined;
        throw error;
    }
}
/** The folder that has a task's file, if there is only one. */
function soleHolder(root, manifest) {
    const wanted = answerFiles(manifest);
    const holders = [...(ownFiles(root, manifest) ?? [])].flatMap(([path, from]) => wanted
        .filter((file) => `/${path}`.endsWith(`/${file}`))
        .map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(from, ...file.split("/").map(() => ".."))));
    const [only, ...others] = new Set(holders);
    return only && others.length === 0 && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .isWithin */ .UO)(root, only) ? only : undefined;
}
/** Whether `path` is named as copies are: `lab (1).py`, `final/lab.py`, `Lab-Copy1.ipynb`. */
function isVersionOf(file, path) {
    const [stem = "", name = ""] = [file, path].map((each) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.parse(each).name.toLowerCase());
    return (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .isCode */ ._m)(path) && name.includes(stem) && !/^test|test$|^__/.test(name);
}
function doubtAbout(folder, manifest) {
    const shown = (path) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_15__/* .brief */ .dh)(path, 100);
    const some = (paths) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_15__/* .listedUpTo */ .MH)(paths.map(shown), 4);
    const [wanted, files] = [answerFiles(manifest), ownFiles(folder, manifest) ?? new Map()];
    const others = [...files.keys()].filter((path) => !wanted.includes(path));
    const versions = others.filter((path) => wanted.some((file) => isVersionOf(file, path)));
    const absent = wanted.filter((file) => !files.has(file) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file)));
    if (absent.length === 0)
        return versions.length > 0 ? `Not graded: ${some(versions)}.` : undefined;
    const instead = new Set([...versions, ...others.filter(_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .isCode */ ._m), ...others]);
    return instead.size > 0 ? `Not found: ${some(absent)}. Found: ${some([...instead])}.` : undefined;
}
/** GitHub Classroom writes a README into each repository. */
const ADDED_BY_TOOLS = [_authoring_release_handed_out_js__WEBPACK_IMPORTED_MODULE_3__/* .LOCK */ .YM, "README.md"];
/** Whether every file of the student's is blank, or still the starter's. */
function holdsNoWork(folder, manifest, starter) {
    const files = ownFiles(folder, manifest);
    // The starter may have changed since, but a released manifest records the files that went out with it.
    const { hashes } = (0,_authoring_release_handed_out_js__WEBPACK_IMPORTED_MODULE_3__/* .readHandedOut */ .vQ)(folder);
    const isUntouched = ([path, from]) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(from).size === 0 ||
        (0,_authoring_release_handed_out_js__WEBPACK_IMPORTED_MODULE_3__/* .hasHash */ .Fp)(from, hashes.get(path)) ||
        starter.some((given) => (0,_authoring_release_handed_out_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameFile */ .Dl)(from, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(given, path))) ||
        (ADDED_BY_TOOLS.includes(path) && !answerFiles(manifest).includes(path));
    return (files !== undefined && [...files].every((file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_6__/* .unlessGone */ .Wi)(file[1], () => isUntouched(file)) ?? true));
}
/** The exercise within a submission: at `path`, or else in a folder that has a task's file. */
function locateExercise(root, manifest, path) {
    if (path !== undefined) {
        const folder = folderIn(root, path);
        if (folder)
            return { folder, doubt: doubtAbout(folder, manifest) };
        return { note: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_7__/* .msg */ .a)("cohort/no-folder", { path }), doubt: doubtAbout(root, manifest) };
    }
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(root).every(_roster_js__WEBPACK_IMPORTED_MODULE_13__/* .isIgnored */ .pi))
        return { folder: root, note: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_7__/* .msg */ .a)("cohort/empty") };
    const hasWork = (folder) => folder && answerFiles(manifest).some((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file)));
    const folder = [...likelyFolders(root, manifest)].find(hasWork) ?? soleHolder(root, manifest) ?? root;
    const note = folder === root ? undefined : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_7__/* .msg */ .a)("cohort/graded-folder", { path: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .portablePath */ .T9)(root, folder) });
    return { folder, note, doubt: doubtAbout(folder, manifest) };
}


/***/ }),

/***/ 13389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ History)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15619);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97240);






const LARGEST_COMMIT = 2 ** 31;
const LOG_FORMAT = ["--timestamp", "--parents", "--format=written %at"];
const LOG_ENTRY = /^(\d+) commit (\w+)(?: (\w+).*)?\nwritten(?: (\d{1,11})$)?/gm;
const timeOf = (seconds = "") => new Date(Number(seconds) * 1000).toISOString().replace(".000", "");
function logIn(text) {
    return new Map([...text.matchAll(LOG_ENTRY)].map(([, committed, id = "", parent, written]) => [
        id,
        { id, time: timeOf(committed), written: timeOf(written ?? committed), parent },
    ]));
}
function* firstParents(log, tip) {
    for (let commit = log.get(tip); commit; commit = log.get(commit.parent ?? ""))
        yield commit;
}
const until = (time) => (time ? [`--min-age=${Date.parse(time) / 1000}`] : []);
/**
 * Reads a student's commits through an empty repository of ours that borrows their objects. Their
 * configuration, which can name hooks, filters and other programs, is seen only by commands that run none.
 */
class History {
    #folder;
    #scratch;
    #signal;
    /** Starting git costs more than what it does here, so nothing is asked twice. */
    #logs = new Map();
    #branchTips;
    #objects = "";
    #isShallow = false;
    /** `scratch` is an empty folder, for the caller to remove. */
    constructor(folder, scratch, signal) {
        this.#folder = folder;
        this.#scratch = scratch;
        this.#signal = signal;
    }
    async #git(args, variables) {
        const { PATH, SYSTEMROOT } = process.env;
        const isolation = { HOME: this.#scratch, GIT_CONFIG_NOSYSTEM: "1", GIT_ALLOW_PROTOCOL: "none" };
        const env = { PATH, SYSTEMROOT, ...isolation, ...variables };
        const git = await (0,_base_git_js__WEBPACK_IMPORTED_MODULE_3__/* .runGit */ .E)(args, { cwd: this.#scratch, env, signal: this.#signal });
        if (!git)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux("`--before` and `--due` need git, which is not on PATH.");
        // Status 1 without a message is git's answer that a name or a setting does not exist.
        if (git.status === 0 || (git.status === 1 && git.stderr === ""))
            return git.stdout.trim();
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux(`git cannot read the repository: ${git.stderr.trim().split("\n")[0]}`);
    }
    #theirs(...args) {
        return this.#git(args, { GIT_DIR: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#folder, ".git") });
    }
    #ours(...args) {
        return this.#git(args, { GIT_DIR: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#scratch, "git"), GIT_OBJECT_DIRECTORY: this.#objects });
    }
    /** A `.git` that leads elsewhere could get a student graded on another's commits. */
    async #requireOwn(store) {
        const isSubmodule = async () => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(store, await this.#theirs("config", "--local", "core.worktree")) === this.#folder;
        const borrows = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(store, "objects", "info", "alternates")) ||
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(this.#objects) !== this.#objects ||
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(this.#objects, { recursive: true, withFileTypes: true }).some((entry) => entry.isSymbolicLink());
        if (borrows || !((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(this.#folder, store) || (await isSubmodule())))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux("The repository keeps its history outside its folder. Make a plain clone of it.");
    }
    /** Call this first. It gives the checked-out commit, unless the repository has none at all. */
    async open() {
        const found = await this.#theirs("rev-parse", "--git-common-dir", "--quiet", "--verify", "HEAD");
        const [, common = "", head] = /^(.*?)(?:\n(\w{40,64}))?$/s.exec(found) ?? [];
        const store = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.#scratch, common));
        this.#objects = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(store, "objects");
        await this.#requireOwn(store);
        if (!head) {
            if (!(await this.#theirs("show-ref")))
                return undefined;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux("The repository's current branch has no commit. Check out the branch to grade.");
        }
        const format = head.length === 64 ? ["--object-format=sha256"] : [];
        await this.#git(["init", "--quiet", "--bare", "--template=", ...format, "git"], {});
        const shallow = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(store, "shallow");
        this.#isShallow = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(shallow, { throwIfNoEntry: false })?.isFile() ?? false;
        if (this.#isShallow)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(shallow, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#scratch, "git", "shallow"));
        return head;
    }
    /** The address that it was cloned from, or an empty text. Needs no `open`. */
    origin() {
        return this.#theirs("config", "--local", "--get", "remote.origin.url");
    }
    /** The checked-out commit, and then all that led to it. Needs no `open`. */
    async authors() {
        const log = await this.#theirs("rev-list", "--topo-order", "--format=<%ae>", "HEAD", "--");
        return [...log.matchAll(/^commit (\w+)\n(.*)$/gm)].map(([, id = "", author = ""]) => ({ id, author }));
    }
    #list(...args) {
        return this.#ours("-c", "core.commitGraph=false", "rev-list", ...args);
    }
    async #logOf(tip) {
        const log = this.#logs.get(tip) ?? logIn(await this.#list(...LOG_FORMAT, "--date-order", tip));
        this.#logs.set(tip, log);
        return log;
    }
    /** Those of merged branches too, since a merge may put the student's work on either side. The newest comes first. */
    async ancestorsOf(commit) {
        const log = await this.#logOf(commit);
        const mainLine = new Set(firstParents(log, commit));
        return [...log.values()].slice(1).map((each) => ({ ...each, isMerged: !mainLine.has(each) }));
    }
    /** The newest commit from `head` back that was made by `time`. Without a time, that is `head`. */
    async lastCommit(head, time) {
        for (const commit of firstParents(await this.#logOf(head), head))
            if (!time || Date.parse(commit.time) <= Date.parse(time))
                return commit;
        if (!this.#isShallow)
            return undefined;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux("The clone is too shallow to reach the deadline. Run `git fetch --unshallow` in it.");
    }
    /** The newest commit of any branch that was made after `graded` and by `time`, if `tip` lacks it. */
    async commitElsewhere(graded, time, tip = graded.id) {
        const format = ["--count=500", "--format=%(objectname)"];
        this.#branchTips ??= (await this.#theirs("for-each-ref", ...format, "refs/heads", "refs/remotes")).split("\n");
        const tips = this.#branchTips.filter((each) => each && !this.#logs.get(tip)?.has(each));
        if (tips.length === 0)
            return undefined;
        const period = [`--max-age=${Date.parse(graded.time) / 1000}`, ...until(time)];
        return (await this.#list("-1", ...period, ...tips, `^${tip}`)) || undefined;
    }
    /** Writes a commit into the new folder `target`, as a checkout would. */
    async extract(commit, target) {
        const listing = await this.#ours("ls-tree", "-r", "--long", commit);
        let size = 0;
        for (const [, bytes] of listing.matchAll(/^\S+ blob \S+ +(\d+)\t/gm))
            size += Number(bytes);
        if (size > LARGEST_COMMIT)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux(`The commit holds ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(size)}; at most ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(LARGEST_COMMIT)} are graded.`);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(target);
        await this.#ours(`--work-tree=${target}`, "read-tree", "--reset", "-u", commit);
        const grep = ["grep", "--files-with-matches", "filter=lfs", commit, "--", "*.gitattributes"];
        return { usesLfs: listing.includes(".gitattributes") && Boolean(await this.#ours(...grep)) };
    }
}


/***/ }),

/***/ 49287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ originalModules),
/* harmony export */   W: () => (/* binding */ findRenamed)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
// Browsers, Canvas and students change the names of files.

/** `Lab_01 (2)` is `lab`, `1`, `2`. */
function wordsOf(stem) {
    const words = stem
        .normalize()
        .toLowerCase()
        .match(/\p{L}+|\d+/gu) ?? [];
    return words.map((word) => word.replace(/^0+(?=\d)/, ""));
}
/** Whether some of `words`, in a row, spell `wanted`. Digits of two numbers never join. */
function spells(words, wanted) {
    const joined = (some) => some.join(" ").replace(/(?<!\d) | (?!\d)/g, "");
    return words.some((_, from) => words.some((_, to) => to >= from && joined(words.slice(from, to + 1)) === joined(wanted)));
}
/** Whether `path` is plausibly `file`: `lab-1.py`, `Lab (1).py`, `ann_lab.py` or `lab.py.txt` for `lab.py`. */
function isRenamed(file, path) {
    const { name, ext } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(file.toLowerCase());
    const base = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).toLowerCase();
    const [, stem] = [ext, `${ext}.txt`, `${ext}.json`].flatMap((end) => base.endsWith(end) ? [end, base.slice(0, -end.length)] : []);
    if (!stem)
        return false;
    const [words, wanted] = [wordsOf(stem), wordsOf(name)];
    const isTest = (some) => some.includes("test") || some.includes("tests");
    return isTest(words) === isTest(wanted) && spells(words, wanted);
}
/** For each of `missing`, the one of `paths` that can be it. Of several, none is chosen. */
function findRenamed(missing, wanted, paths) {
    const stemLength = (file) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(file).name.length;
    // `lab_tools-1.py` is `lab_tools.py`, not `lab.py`.
    const meaningsOf = (path) => {
        const fitting = wanted.filter((file) => isRenamed(file, path));
        return fitting.filter((file) => stemLength(file) === Math.max(...fitting.map(stemLength)));
    };
    const meanings = paths.map((path) => ({ path, files: meaningsOf(path) }));
    return new Map(missing.flatMap((file) => {
        const [only, ...others] = meanings.filter(({ files }) => files.includes(file));
        return only && others.length === 0 && only.files.length === 1 ? [[file, only.path]] : [];
    }));
}
/** The modules that `helper-1.py` and `helper (1).py` were. Python cannot import such names. */
function originalModules(paths) {
    const originals = paths.flatMap((path) => {
        const [, name] = /^(\w+)(?:-\d+| ?\(\d+\))\.py$/.exec(path) ?? [];
        return name ? [`${name}.py`] : [];
    });
    return [...new Set(originals)];
}


/***/ }),

/***/ 75748:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OA: () => (/* binding */ redatedNote),
/* harmony export */   SK: () => (/* binding */ answersDigest),
/* harmony export */   vR: () => (/* binding */ chooseWork),
/* harmony export */   zX: () => (/* binding */ withFilesOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78547);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(97240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29744);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85661);
/* harmony import */ var _check_digests_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64135);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7502);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6756);
/* harmony import */ var _archives_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(85226);
/* harmony import */ var _arrange_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(18569);
/* harmony import */ var _exercise_folder_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(61968);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(13389);
// Which states of a student's files may count: the folder as it is, or commits that the deadlines choose.















const DOCUMENT = /\.(docx?|odt|pdf)$/i;
const noWork = (note) => ({
    identity: JSON.stringify(note),
    layOut: async () => ({ note, isEmpty: true }),
});
const redatedNote = (commit, written) => `Commit ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_14__/* .code */ .aY)(commit.slice(0, 7))} was written at ${written}, and rebased or amended later. If it had its answers then, give that time under \`submitted\` in a --roster.`;
/** `elsewhere` tells of commits that no deadline chooses. */
function workInCommit(history, commit, arranging, elsewhere) {
    const layOut = async (scratch) => {
        const files = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, commit.id);
        const { usesLfs } = await history.extract(commit.id, files);
        const located = await (0,_arrange_js__WEBPACK_IMPORTED_MODULE_11__/* .arrange */ .NL)(files, { ...arranging, scratch });
        return {
            ...located,
            note: [located.note, usesLfs && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("cohort/large-files")],
            doubt: (0,_arrange_js__WEBPACK_IMPORTED_MODULE_11__/* .sentences */ .hC)(elsewhere, located.doubt),
        };
    };
    return { identity: [commit.id, elsewhere], commit, layOut };
}
/** Gives the files of `work` to `use`, and removes them again. */
function withFilesOf(work, parent, use) {
    return (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .inTemporaryFolder */ .P)(async (scratch) => use(await work.layOut(scratch)), parent);
}
/** The student's own code and answers, without what an instructor may commit: feedback, tests, the manifest. */
function answersDigest({ folder }, manifest) {
    const wanted = (0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_12__/* .answerFiles */ .KD)(manifest);
    const files = [...((folder && (0,_exercise_folder_js__WEBPACK_IMPORTED_MODULE_12__/* .ownFiles */ .aJ)(folder, manifest)) || [])]
        .filter(([path]) => wanted.includes(path) || (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .isCode */ ._m)(path) || _archives_js__WEBPACK_IMPORTED_MODULE_10__/* .ARCHIVE */ .$3.test(path) || DOCUMENT.test(path))
        .map(([path, from]) => `${path} ${(0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .contentDigest */ .e)(from)}`);
    return (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_5__/* .digestOf */ .ol)(files);
}
async function chooseCommits(history, { before, due }, arranging) {
    const head = await history.open();
    const newest = head && (await history.lastCommit(head));
    if (!newest)
        return { latest: { ...noWork((0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("cohort/no-commit")), identity: before } };
    const last = before ? await history.lastCommit(head, before) : newest;
    const redated = before
        ? [newest, ...(await history.ancestorsOf(head))].find(({ time, written }) => written <= before && before < time)
        : undefined;
    const workIn = async (commit, time) => {
        // A damaged side branch must not cost the grade.
        const other = await history.commitElsewhere(commit, time, due && last?.id).catch(() => undefined);
        const remark = `Commit ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_14__/* .code */ .aY)(other?.slice(0, 7) ?? "")} ${time ? "was in time" : "is newer"}, but on another branch.`;
        const ignored = redated && commit === last ? redatedNote(redated.id, redated.written) : "";
        return workInCommit(history, commit, arranging, (0,_arrange_js__WEBPACK_IMPORTED_MODULE_11__/* .sentences */ .hC)(other && remark, ignored));
    };
    const latest = last
        ? await workIn(last, before)
        : noWork((0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("cohort/none-in-time", { before: before ?? "" }));
    const factsOf = (work) => withFilesOf(work, arranging.scratch, (at) => ({ ...at, digest: answersDigest(at, arranging.manifest) }));
    const changesAnswers = async () => {
        const [later, graded] = [await factsOf(workInCommit(history, newest, arranging)), await factsOf(latest)];
        return !later.isEmpty && later.digest !== graded.digest;
    };
    // A later commit that cannot be read must not cost the grade either.
    const hasLaterWork = (last?.id !== head && (await changesAnswers().catch(() => true))) || undefined;
    if (!last)
        return { latest, hasLaterWork };
    const inTime = due && last.time > due && (await history.lastCommit(last.id, due));
    return {
        latest,
        inTime: inTime ? await workIn(inTime, due) : undefined,
        earlier: (await history.ancestorsOf(last.id))
            .filter(({ time }) => !before || time <= before)
            .map((commit) => workInCommit(history, commit, arranging)),
        hasLaterWork,
    };
}
/** `submitted` is the time that the roster or the platform gives. It dates the folder as it is. */
async function chooseWork(root, { before, due, submitted }, arranging, options) {
    if ((before || (due && !arranging.isDownload)) && !submitted && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git")))
        return chooseCommits(new _history_js__WEBPACK_IMPORTED_MODULE_13__/* .History */ .B(root, arranging.scratch, options.signal), { before, due }, arranging);
    if (before && !submitted && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(root).every(_roster_js__WEBPACK_IMPORTED_MODULE_9__/* .isIgnored */ .pi))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckerError */ .ux("The folder is not a git repository and the roster does not date it, so `--before` cannot apply to it.");
    if (before && submitted && submitted > before)
        return { latest: noWork((0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("cohort/handed-in-late", { submitted, before })), hasLaterWork: true };
    const located = await (0,_arrange_js__WEBPACK_IMPORTED_MODULE_11__/* .arrange */ .NL)(root, arranging);
    const { folder, ...facts } = located;
    return {
        latest: { identity: [facts, folder && (0,_check_digests_js__WEBPACK_IMPORTED_MODULE_7__/* .copyDigest */ .C8)(folder, options)], layOut: async () => located },
    };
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

/***/ 43548:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson)
/* harmony export */ });
/** The report itself, as `parseReport` reads it back. */
function renderJson(report) {
    return `${JSON.stringify(report, null, 2)}\n`;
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
