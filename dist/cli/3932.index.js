export const id = 3932;
export const ids = [3932,6160,9210];
export const modules = {

/***/ 78547:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ contentDigest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



/** Larger files count by their dates, so that no file takes long. */
const LARGEST_READ = 2 ** 28;
const chunk = Buffer.allocUnsafeSlow(2 ** 18);
function addFile(hash, path) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, "r");
    try {
        for (let size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, chunk); size > 0; size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, chunk))
            hash.update(chunk.subarray(0, size));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
/** A hash of the names and contents at and below `path`. Links count by their text and are not followed. */
function contentDigest(path, includes = () => true) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    const add = (entry, name) => {
        try {
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(entry);
            if (stats.isDirectory()) {
                hash.update(`${name}/\0`);
                for (const child of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(entry).sort())
                    if (includes((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(entry, child)))
                        add((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(entry, child), `${name}/${child}`);
            }
            else if (stats.size > LARGEST_READ) {
                hash.update(`${name}\0~${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}\0`);
            }
            else if (stats.isFile()) {
                addFile(hash.update(`${name}\0${stats.size}\0`), entry);
            }
            else {
                hash.update(`${name}\0>${stats.isSymbolicLink() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(entry) : ""}\0`);
            }
        }
        catch (error) {
            hash.update(`${name}\0!${error.code}\0`);
        }
    };
    add(path, "");
    return hash.digest("hex");
}


/***/ }),

/***/ 91059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   G: () => (/* binding */ groupsBy)
/* harmony export */ });
/** As `Map.groupBy`, which Node 20 lacks. An item whose key is `undefined` is in no group. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (key !== undefined && !groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return groups;
}
const groupsBy = (items, keyOf) => [
    ...groupBy(items, keyOf).values(),
];


/***/ }),

/***/ 79210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ measuredVerdict),
/* harmony export */   Z: () => (/* binding */ Attempts)
/* harmony export */ });
/* harmony import */ var _judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(178);
/* harmony import */ var _judge_judge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43098);
/* harmony import */ var _manifest_kinds_given_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40170);
/* harmony import */ var _run_protocol_step_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30668);
/* harmony import */ var _given_verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85083);
// Gives each check one verdict, although it may be observed twice: with added cells and without, or as notebook and script.





/** Judges a check, and has it measured if that is of use: for a budget, only once its result is right. */
async function measuredVerdict(check, run) {
    if ((0,_manifest_kinds_given_js__WEBPACK_IMPORTED_MODULE_1__/* .hasInputs */ ._)(check))
        return (0,_given_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .givenVerdict */ .b)(check, run);
    const { seen, rerun, context } = run;
    const verdict = await (0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_0__/* .judge */ .S)(check, seen, context);
    if (!check.profile)
        return { observation: seen, verdict };
    if (!check.budget) {
        const hasReturned = seen.returned !== undefined && !seen.step?.stop;
        return { observation: hasReturned ? await rerun.measured() : seen, verdict };
    }
    // With nothing measured yet, this is the outcome of a right result.
    if (verdict.outcome !== "over-budget")
        return { observation: seen, verdict };
    const observation = await rerun.measured();
    return { observation, verdict: await (0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_0__/* .judge */ .S)(check, observation, context) };
}
/** The named cell printed nothing, or left the name unset. */
const hasNoAnswer = ({ observation, verdict }) => (0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_4__/* .isCausedBy */ .V)(verdict.feedback, "missing", "stub") ||
    (observation.cellSource !== undefined && !observation.step?.stdout && !observation.step?.raised);
const hasPassed = ({ verdict }) => verdict.outcome === "passed";
const ranToItsEnd = ({ observation: { step } }) => step !== undefined && !(0,_run_protocol_step_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN)(step);
/** Cells that may be the instructor's count only in place of a missing answer. */
function counting(one, other) {
    if (other.isFallback)
        return hasPassed(other) || (ranToItsEnd(other) && !ranToItsEnd(one)) ? other : one;
    const [withAdded, alone] = one.addedCells ? [one, other] : [other, one];
    if (hasPassed(alone))
        return alone;
    return withAdded.addedCells === "known" || hasNoAnswer(alone) ? withAdded : alone;
}
class Attempts {
    #first = new Map();
    #settled = new Set();
    isOpen(check) {
        return !this.#settled.has(check);
    }
    /** Nothing while another attempt may still decide. */
    async judge(check, run, attempt) {
        const judged = { ...attempt, ...(await measuredVerdict(check, run)) };
        if (!attempt.isLast && (!hasPassed(judged) || attempt.addedCells === "assumed")) {
            this.#first.set(check, judged);
            return undefined;
        }
        const first = this.#first.get(check);
        const chosen = first ? counting(first, judged) : judged;
        this.#settled.add(check);
        chosen.choose();
        return chosen;
    }
}


/***/ }),

/***/ 61189:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CQ: () => (/* binding */ hasSolutionFolder),
/* harmony export */   ZX: () => (/* binding */ hasLostAnswer),
/* harmony export */   Zu: () => (/* binding */ canFollowThrough),
/* harmony export */   aJ: () => (/* binding */ followsThrough),
/* harmony export */   kZ: () => (/* binding */ judgesResult),
/* harmony export */   nB: () => (/* binding */ withFollowThrough),
/* harmony export */   pc: () => (/* binding */ checksToRetry),
/* harmony export */   sy: () => (/* binding */ withProspects)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(178);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7502);
/* harmony import */ var _manifest_settings_bonus_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70826);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5610);
/* harmony import */ var _run_kinds_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60061);
/* harmony import */ var _scorecard_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34754);
// Which checks can earn follow-through points, and how the report shows them.








const followsThrough = ({ followThrough, answer }) => followThrough > 0 && answer.length > 0;
const hasSolutionFolder = ({ folder }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .SOLUTION */ .iZ));
/** A `solution/` in the checked folder itself may be the student's. */
const canFollowThrough = (manifest, folder) => manifest.tasks.some(followsThrough) &&
    hasSolutionFolder(manifest) &&
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder) !== manifest.folder;
/** A check that reads the whole file's code or examples would find those of the solution. */
const judgesResult = (check) => (0,_run_kinds_table_js__WEBPACK_IMPORTED_MODULE_4__/* .runnerOf */ .m)(check).runsCode && !(check.kind === "doctest" && check.own && !check.own.in);
const hasLostAnswer = ({ task, report }) => task.answer.length > 0 && report.checks.some(({ score, maxScore }) => !(0,_report_score_js__WEBPACK_IMPORTED_MODULE_6__/* .samePoints */ .qi)(score, maxScore));
const shareOf = (task, { maxScore }) => (0,_report_score_js__WEBPACK_IMPORTED_MODULE_6__/* .tidyPoints */ .yx)(maxScore * task.followThrough);
/** Whether it `needs` a failed task whose answer will not be replaced. */
function isHeldBack({ needs }, all) {
    const failed = all.filter(({ task, report }) => needs.includes(task.id) && !report.checks.every(_report_score_js__WEBPACK_IMPORTED_MODULE_6__/* .hasPassed */ .Pc));
    return failed.some((needed) => !hasLostAnswer(needed) || isHeldBack(needed.task, all));
}
/** The checks to run again. A check without points is among them, since `stop-at-failure` may depend on it. */
function checksToRetry({ task, report }, all) {
    if (!followsThrough(task) || isHeldBack(task, all))
        return [];
    const failed = task.checks.flatMap((check, index) => {
        const result = report.checks[index];
        return result && !(0,_report_score_js__WEBPACK_IMPORTED_MODULE_6__/* .hasPassed */ .Pc)(result) ? { check, result } : [];
    });
    const stop = task.stopsAtFailure
        ? failed.findIndex(({ check, result }) => (0,_manifest_settings_bonus_js__WEBPACK_IMPORTED_MODULE_3__/* .canHoldUp */ .dY)(task, check) && !judgesResult(check) && result.outcome !== "skipped")
        : -1;
    const open = failed
        .slice(0, stop < 0 ? undefined : stop)
        .filter(({ check }) => (task.stopsAtFailure && (0,_manifest_settings_bonus_js__WEBPACK_IMPORTED_MODULE_3__/* .canHoldUp */ .dY)(task, check)) || judgesResult(check));
    return open.some(({ result }) => shareOf(task, result) > result.score)
        ? open.map(({ check }) => check)
        : [];
}
/** A check that has more than the share already, from some of its tests, keeps that. */
function withFollowThrough({ task, report }, passed) {
    const checks = report.checks.map((check, index) => {
        const score = shareOf(task, check);
        if (!passed.includes(task.checks[index]) || (check.maxScore > 0 && score <= check.score))
            return check;
        return { ...check, score, followThrough: true, followThroughPoints: (0,_report_score_js__WEBPACK_IMPORTED_MODULE_6__/* .tidyPoints */ .yx)(score - check.score) };
    });
    return { ...report, ...(0,_scorecard_js__WEBPACK_IMPORTED_MODULE_5__/* .totalOf */ .e)(checks), checks };
}
/** For a run without the solution. A check may yet earn points if it comes after another task that lost some. */
function withProspects(graded, all) {
    const { task, report } = graded;
    const earlier = all.slice(0, all.indexOf(graded)).filter(hasLostAnswer);
    const retried = earlier.length > 0 ? checksToRetry(graded, all) : [];
    const causes = earlier.flatMap((each) => each.report.checks.map(({ feedback }) => feedback?.cause));
    const isUnwritten = ({ feedback }) => (0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .isCausedBy */ .V)(feedback, "file", "tag") ||
        ((0,_judge_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .isCausedBy */ .V)(feedback, "stub", "missing") && !causes.includes(feedback?.cause));
    if (report.checks.some(isUnwritten))
        return report;
    const checks = report.checks.map((check, index) => retried.includes(task.checks[index]) && shareOf(task, check) > check.score
        ? { ...check, mayFollowThrough: true }
        : check);
    return { ...report, checks };
}


/***/ }),

/***/ 85083:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ givenVerdict),
/* harmony export */   c: () => (/* binding */ observeInputs)
/* harmony export */ });
/* harmony import */ var _judge_judge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43098);
/* harmony import */ var _judge_kinds_given_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60760);
/* harmony import */ var _manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61221);
/* harmony import */ var _run_kinds_given_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23866);
// Takes a `given` check through all of its inputs, and picks the failure to show.




const hasPassed = ({ outcome }) => outcome === "passed";
/** Ends with the first input that is stopped, since each further one might cost a whole time limit. */
async function* observeInputs(check, { seen, rerun }) {
    let fork = (0,_run_kinds_given_js__WEBPACK_IMPORTED_MODULE_3__/* .observationsOfInputs */ .id)(seen);
    let start = 0;
    for (const [index, call] of (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__/* .callsOf */ .p9)(check).entries()) {
        if (fork.length > 0 && index - start === fork.length) {
            const rest = (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__/* .withExamples */ ._h)(check, (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__/* .examplesOf */ .Li)(check).examples.slice(index));
            [fork, start] = [(0,_run_kinds_given_js__WEBPACK_IMPORTED_MODULE_3__/* .observationsOfInputs */ .id)(await rerun.observe(rest)), index];
        }
        const inFork = fork[index - start];
        const observation = inFork ?? (await rerun.observe(call));
        yield { index, call, observation, isShared: inFork !== undefined };
        if (!observation.step || observation.step.stop)
            return;
    }
}
/** One earlier input that is enough to make this one fail. */
async function findEarlierCall(check, { index, call }, { rerun, context }) {
    const { examples } = (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__/* .examplesOf */ .Li)(check);
    for (const earlier of new Set([index - 1, 0])) {
        const pair = examples.filter((_, position) => position === earlier || position === index);
        const [, observation] = (0,_run_kinds_given_js__WEBPACK_IMPORTED_MODULE_3__/* .observationsOfInputs */ .id)(await rerun.observe((0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__/* .withExamples */ ._h)(check, pair)));
        const verdict = observation && (await (0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_0__/* .judge */ .S)(call, observation, context));
        if (observation && verdict && !hasPassed(verdict))
            return { observation, verdict, earlier: (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__/* .callsOf */ .p9)(check)[earlier] };
    }
}
async function givenVerdict(check, run) {
    const { seen, rerun, context } = run;
    const total = (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_2__/* .callsOf */ .p9)(check).length;
    if (!seen.step || total === 0)
        return { observation: seen, verdict: await (0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_0__/* .judge */ .S)(check, seen, context) };
    const tally = { failed: 0, tried: 0, total };
    let first;
    let smallestFailure;
    for await (const observed of observeInputs(check, run)) {
        const verdict = await (0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_0__/* .judge */ .S)(observed.call, observed.observation, context);
        first ??= observed;
        tally.tried++;
        if (hasPassed(verdict))
            continue;
        smallestFailure ??= { ...observed, verdict };
        tally.failed++;
    }
    if (!smallestFailure)
        return { observation: first?.observation ?? seen, verdict: { outcome: "passed", credit: 1 } };
    const { call, isShared } = smallestFailure;
    const needsConfirming = isShared && !smallestFailure.observation.step?.stop;
    const observation = needsConfirming ? await rerun.observe(call) : smallestFailure.observation;
    const verdict = needsConfirming ? await (0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_0__/* .judge */ .S)(call, observation, context) : smallestFailure.verdict;
    if (verdict.feedback) {
        const isAboutInput = observation.step?.stop?.reason !== "deadline";
        const feedback = isAboutInput ? (0,_judge_kinds_given_js__WEBPACK_IMPORTED_MODULE_1__/* .withTally */ .DP)(verdict.feedback, call, tally) : verdict.feedback;
        return { observation, verdict: { ...verdict, feedback }, failingCall: call };
    }
    const pair = await findEarlierCall(check, smallestFailure, run);
    const shown = pair ?? smallestFailure;
    const feedback = shown.verdict.feedback && (0,_judge_kinds_given_js__WEBPACK_IMPORTED_MODULE_1__/* .withEarlierCall */ .j_)(shown.verdict.feedback, call, pair?.earlier);
    return { observation: shown.observation, verdict: { ...shown.verdict, feedback } };
}


/***/ }),

/***/ 34754:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ Scorecard),
/* harmony export */   e: () => (/* binding */ totalOf)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _manifest_settings_bonus_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70826);
/* harmony import */ var _report_messages_feedback_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28202);
/* harmony import */ var _report_messages_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51655);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5610);





function totalOf(parts) {
    const { score, maxScore } = (0,_report_score_js__WEBPACK_IMPORTED_MODULE_4__/* .sumOfPoints */ .Uu)(parts);
    return { score: (0,_report_score_js__WEBPACK_IMPORTED_MODULE_4__/* .tidyPoints */ .yx)(score), maxScore: (0,_report_score_js__WEBPACK_IMPORTED_MODULE_4__/* .tidyPoints */ .yx)(maxScore) };
}
const headOf = (check, outcome, credit) => ({
    name: check.name,
    title: (0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_3__.translated)(check.title),
    kind: check.kind,
    outcome,
    score: (0,_report_score_js__WEBPACK_IMPORTED_MODULE_4__/* .tidyPoints */ .yx)(check.points * credit),
    maxScore: (0,_report_score_js__WEBPACK_IMPORTED_MODULE_4__/* .tidyPoints */ .yx)(check.points),
    bonus: check.bonus || undefined,
    hidden: check.hidden || undefined,
    sealed: check.seal && true,
});
const notReached = (check) => ({
    ...headOf(check, "skipped", 0),
    feedback: (0,_report_messages_feedback_js__WEBPACK_IMPORTED_MODULE_2__/* .worded */ .M)({
        message: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("skipped/not-reached"),
        cause: "earlier check",
        symptom: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("symptom/not-reached"),
    }),
});
function enterTestFeedback(report, name, feedback) {
    const { tests = [], feedback: whole, outcome } = report;
    const test = tests.find((each) => each.name === name);
    if (!test || !whole)
        return;
    const hasSameCause = test.feedback?.cause === whole.cause;
    const { place, cause, rule, suggestion = whole.suggestion, diagnosis, fix, trace } = feedback;
    test.feedback = feedback;
    // The summary of a test run has the place of its first failure.
    if (outcome === "wrong" && test === tests.find(({ passed, hidden }) => !passed && !hidden))
        whole.place = place;
    // What stopped a run is told by the check, and the test that it stopped is listed under it.
    if (outcome !== "wrong" && hasSameCause && !whole.trace)
        Object.assign(whole, { place, cause, rule, suggestion, diagnosis, fix, trace });
}
/** Collects verdicts as they come, and applies `needs`. */
class Scorecard {
    #checks = new Map();
    /** For each task that cannot pass, the one to fix: itself, or a failed one that it needs. */
    #blame = new Map();
    #tasks;
    /** `tasks` come after those they need. */
    constructor(tasks) {
        this.#tasks = tasks;
    }
    enter(task, check, { step, profile }, { outcome, credit, feedback, tests }, failingCall) {
        const hasFailed = outcome !== "passed";
        this.#checks.set(check, {
            ...headOf(check, outcome, credit),
            hint: hasFailed ? check.hint : undefined,
            setup: hasFailed ? (failingCall ?? check).setup : undefined,
            feedback: feedback && (0,_report_messages_feedback_js__WEBPACK_IMPORTED_MODULE_2__/* .worded */ .M)(feedback),
            tests: tests?.map((test) => ({ ...test, feedback: test.feedback && (0,_report_messages_feedback_js__WEBPACK_IMPORTED_MODULE_2__/* .worded */ .M)(test.feedback) })),
            usage: step?.usage,
            profile,
            notes: (0,_report_messages_feedback_js__WEBPACK_IMPORTED_MODULE_2__/* .wordedNotes */ .D)(step?.notes),
        });
        if (!hasFailed || !(0,_manifest_settings_bonus_js__WEBPACK_IMPORTED_MODULE_1__/* .canHoldUp */ .dY)(task, check) || this.#blame.has(task.id))
            return;
        this.#blame.set(task.id, task.id);
        for (const other of this.#tasks) {
            const need = this.unmetNeed(other);
            if (need !== undefined)
                this.#blame.set(other.id, need);
        }
    }
    /** Replaces a check's feedback, and nothing else. */
    explain(check, feedback) {
        const single = check.kind === "pytest" ? check.single : undefined;
        const report = this.#checks.get(single?.whole ?? check);
        if (report && single)
            enterTestFeedback(report, single.name, (0,_report_messages_feedback_js__WEBPACK_IMPORTED_MODULE_2__/* .worded */ .M)(feedback));
        else if (report)
            report.feedback = (0,_report_messages_feedback_js__WEBPACK_IMPORTED_MODULE_2__/* .worded */ .M)(feedback);
    }
    /** A task that this one needs, perhaps through others, and that failed without being skipped itself. */
    unmetNeed(task) {
        return task.needs.map((id) => this.#blame.get(id)).find((id) => id !== undefined);
    }
    /** The checks whose verdicts count. With `stop-at-failure`, those after the first failure do not. */
    reached(task) {
        const { checks, stopsAtFailure } = task;
        const failed = stopsAtFailure
            ? checks.findIndex((each) => (0,_manifest_settings_bonus_js__WEBPACK_IMPORTED_MODULE_1__/* .canHoldUp */ .dY)(task, each) && this.#checks.get(each)?.outcome !== "passed")
            : -1;
        return new Set(failed < 0 ? checks : checks.slice(0, failed + 1));
    }
    reportOn(task) {
        const need = this.unmetNeed(task);
        const reached = this.reached(task);
        const checks = task.checks.map((check) => {
            if (!need && !reached.has(check))
                return notReached(check);
            return (!need && this.#checks.get(check)) || this.#skipped(check, need);
        });
        const manual = task.manual.map(({ name, position, points, bonus }) => ({
            name,
            position,
            maxScore: (0,_report_score_js__WEBPACK_IMPORTED_MODULE_4__/* .tidyPoints */ .yx)(points),
            bonus,
        }));
        const { id, title, file } = task;
        return { id, title, file, ...totalOf(checks), checks, manual: manual.length > 0 ? manual : undefined };
    }
    #skipped(check, need = "") {
        const task = this.#tasks.find(({ id }) => id === need)?.title ?? need;
        const [message, symptom] = [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("skipped/needs", { task }), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("symptom/needs", { task })];
        return { ...headOf(check, "skipped", 0), feedback: (0,_report_messages_feedback_js__WEBPACK_IMPORTED_MODULE_2__/* .worded */ .M)({ message, cause: `needs ${need}`, symptom }) };
    }
}


/***/ }),

/***/ 92442:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ checkSubmission),
  R: () => (/* binding */ requireKnownTasks)
});

// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/locations.js
var locations = __webpack_require__(31655);
// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(80974);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 8 modules
var table = __webpack_require__(94703);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/run/process/worker-pool.js
var worker_pool = __webpack_require__(46542);
// EXTERNAL MODULE: ./.compiled/run/run.js + 8 modules
var run_run = __webpack_require__(62766);
// EXTERNAL MODULE: ./.compiled/run/schedule.js
var schedule = __webpack_require__(30358);
// EXTERNAL MODULE: ./.compiled/check/attempts.js
var check_attempts = __webpack_require__(79210);
// EXTERNAL MODULE: ./.compiled/judge/judge.js + 12 modules
var judge = __webpack_require__(43098);
// EXTERNAL MODULE: ./.compiled/report/messages/feedback.js
var messages_feedback = __webpack_require__(28202);
// EXTERNAL MODULE: ./.compiled/run/protocol/step.js + 1 modules
var step = __webpack_require__(30668);
;// CONCATENATED MODULE: ./.compiled/check/file-records.js





const MOST_PICTURES = 24;
/** What the visible checks showed of each file, apart from their verdicts. */
class FileRecords {
    #context;
    #manifest;
    #runs = new Map();
    #files = new Set();
    #pictures = new Map();
    /** The checks that judged a plot. */
    #viewers = new Set();
    constructor(context, manifest) {
        this.#context = context;
        this.#manifest = manifest;
    }
    enterPictures({ pictures, job, areEarlier }) {
        const isCall = job && !areEarlier && job.check.kind !== "run";
        for (const picture of pictures) {
            const content = picture.png ?? JSON.stringify(picture.sketch);
            const known = this.#pictures.get(content);
            if (!known && this.#pictures.size >= MOST_PICTURES)
                continue;
            const shown = known ?? {
                ...picture,
                checks: [],
                call: isCall ? ((0,words.translated)(job.check.title) ?? job.check.name) : undefined,
            };
            this.#pictures.set(content, shown);
            if (job && (isCall || this.#viewers.has(job.check)))
                shown.checks.push({ task: job.task.id, index: job.task.checks.indexOf(job.check) });
        }
    }
    enter({ file }, check, { loading, step, profile, plots }) {
        if (Array.isArray(plots) && plots.length > 0)
            this.#viewers.add(check);
        // The instructor's files are never listed: a file of visible tests may hold hidden ones too.
        if (!("isOwn" in check) || check.isOwn)
            for (const line of [...(step?.usage.hotLines ?? []), ...(profile?.lines ?? [])])
                if (!(0,manifest_manifest/* isProtected */.bz)(this.#manifest, line.file) && !(0,manifest_manifest/* isTestCode */.MH)(line.file))
                    this.#files.add(line.file);
        if (!file)
            return;
        this.#files.add(file);
        const steps = loading?.import
            ? [loading.import]
            : (loading?.cells ?? (step && check.kind === "run" ? [step] : []));
        if (steps.length > (this.#runs.get(file)?.steps.length ?? 0))
            this.#runs.set(file, { loading, steps });
    }
    reports() {
        return [...this.#runs].map(([file, { loading, steps }]) => {
            const cells = loading?.cells.map((cell) => {
                const feedback = (0,judge/* explainCell */.I)(cell, loading, { ...this.#context, file });
                return { cell: cell.cell, usage: cell.usage, feedback: feedback && (0,messages_feedback/* worded */.M)(feedback) };
            });
            return {
                file,
                usage: (0,step/* totalUsage */.GG)(steps.map(({ usage }) => usage)),
                cells: cells?.length ? cells : undefined,
                notes: loading && (0,messages_feedback/* wordedNotes */.D)(steps.flatMap((step) => step.notes)),
            };
        });
    }
    exhibits(files) {
        return {
            pictures: [...this.#pictures.values()],
            sources: [...this.#files].flatMap((file) => files.sourcesOf(file)),
        };
    }
}

// EXTERNAL MODULE: ./.compiled/check/follow-through/rules.js
var rules = __webpack_require__(61189);
;// CONCATENATED MODULE: ./.compiled/check/redaction.js



const OF_HIDDEN_TEST = {
    message: (0,message/* msg */.a)("hidden/test-failed"),
    cause: "hidden test",
    symptom: (0,message/* msg */.a)("symptom/hidden-test"),
};
function withTestsRedacted(check) {
    if (!check.tests)
        return check;
    const hidden = check.tests
        .filter((test) => test.hidden)
        .map(({ passed, weight, score }, index) => {
        const feedback = passed ? undefined : (0,messages_feedback/* worded */.M)(OF_HIDDEN_TEST);
        const name = (0,words/* named */.KT)((0,message/* msg */.a)("hidden/test", { number: index + 1 }));
        return { ...name, passed, hidden: true, weight, score, feedback };
    });
    return { ...check, tests: [...check.tests.filter((test) => !test.hidden), ...hidden] };
}
/** The report for the student: of a hidden check or test, only its outcome and points. */
function redacted(report) {
    let count = 0;
    // Built from what may be shown, so that a field added later stays hidden.
    const redactedCheck = (check) => {
        const { outcome, score, maxScore, bonus, followThrough, followThroughPoints } = check;
        const name = (0,words/* named */.KT)((0,message/* msg */.a)("hidden/check", { number: ++count }));
        return { ...name, outcome, score, maxScore, followThrough, followThroughPoints, bonus, hidden: true };
    };
    const tasks = report.tasks.map((task) => ({
        ...task,
        checks: task.checks.map((check) => (check.hidden ? redactedCheck(check) : withTestsRedacted(check))),
    }));
    return { ...report, tasks };
}

// EXTERNAL MODULE: ./.compiled/check/scorecard.js
var check_scorecard = __webpack_require__(34754);
;// CONCATENATED MODULE: ./.compiled/check/submission.js
















/** Python's own words, and those of pandas. They may be in an exception, a test's report or a command's output. */
const NOT_FOUND = /(?:No module named|Missing optional dependency) '(\w+)|`Import (\w+)` failed/g;
function* textsIn(value) {
    if (typeof value === "string")
        yield value;
    else if (value && typeof value === "object" && !ArrayBuffer.isView(value))
        for (const item of Object.values(value))
            yield* textsIn(item);
}
/** Throws if a check failed for want of a package that the course declares. That is not the student's fault. */
async function requireNoSetUpFault(failed, { manifest, environment }) {
    const text = [...textsIn({ ...failed, returned: undefined, files: undefined, plots: undefined })].join("\n");
    const modules = new Set([...text.matchAll(NOT_FOUND)].map(([, module, other]) => module ?? other ?? ""));
    if (modules.size === 0)
        return;
    const { requireDeclaredModules } = await __webpack_require__.e(/* import() */ 1502).then(__webpack_require__.bind(__webpack_require__, 31502));
    await requireDeclaredModules([...modules], manifest, environment);
}
const expressionsOf = (checks) => checks.flatMap((check) => (0,table/* pythonOf */.we)(check).flatMap(({ key, source }) => (key === "over" ? [] : source)));
function requireKnownTasks(manifest, taskIds = []) {
    const known = manifest.tasks.map(({ id }) => id);
    const unknown = taskIds.find((id) => !known.includes(id));
    if (unknown === undefined)
        return;
    const near = (0,near_miss/* nearMiss */.b)(unknown, known);
    const advice = near ? (0,message/* msg */.a)("advice/did-you-mean", { near }) : (0,message/* msg */.a)("task/known", { tasks: known.map(prose/* code */.aY) });
    throw new errors/* UsageError */.eb((0,words/* inWords */.r4)([(0,message/* msg */.a)("task/unknown", { task: unknown }), advice]));
}
/** Runs and judges one student's folder. Whatever the student's code does, there is a report. */
const checkSubmission = (options) => inOnePool(options).catch((error) => {
    // The run has no words, so its errors hold their reasons as messages.
    if ((0,errors/* isForeseen */.Yp)(error) && Array.isArray(error.cause))
        error.message += ` ${(0,words/* inWords */.r4)(error.cause)}`;
    throw error;
});
/** The runs for follow-through come after the ordinary one, and must find its worker warm. */
async function inOnePool(options) {
    if (options.pool)
        return runAndJudge(options);
    const pool = new worker_pool/* WorkerPool */.T();
    return runAndJudge({ ...options, pool }).finally(() => pool.close());
}
/** It comes last, so that nothing of the solution can reach a run whose results are shown. */
async function followThrough(graded, run, options, notes) {
    if (!graded.some(rules/* hasLostAnswer */.ZX) || !(0,rules/* canFollowThrough */.Zu)(options.manifest, options.folder))
        return graded.map((each) => (0,rules/* withProspects */.sy)(each, graded));
    const { checksThatFollowThrough } = await Promise.all(/* import() */[__webpack_require__.e(2167), __webpack_require__.e(8033)]).then(__webpack_require__.bind(__webpack_require__, 38033));
    const { passed, isCutShort } = await checksThatFollowThrough(graded, run, options, options.onGuard);
    if (isCutShort)
        notes.add((0,words.words)("note/follow-through-deadline"));
    return graded.map((each) => (0,rules/* withFollowThrough */.nB)(each, passed));
}
async function runAndJudge(options) {
    const { manifest, environment, taskIds, diagnosis = true } = options;
    const began = performance.now();
    const tasks = (0,schedule/* inOrderOfNeed */.fc)(manifest.tasks, taskIds);
    const run = new run_run/* SubmissionRun */.e(options);
    const context = {
        paths: run.files.paths,
        packages: environment.packages,
        installed: environment.installer !== "none",
        // A public check is judged as in a student's copy of the manifest, which lacks the hidden ones.
        expressions: expressionsOf((0,manifest_manifest/* visibleChecksIn */.xX)(manifest)),
    };
    const allExpressions = expressionsOf((0,manifest_manifest/* checksIn */.Jr)(manifest));
    const scorecard = new check_scorecard/* Scorecard */.H(tasks);
    const attempts = new check_attempts/* Attempts */.Z();
    const records = new FileRecords(context, manifest);
    const notes = new Set();
    const callGraphs = [];
    const visible = new Map();
    const confinement = await run.observe(tasks, {
        triesAddedCells: true,
        isWanted: (task, check) => !scorecard.unmetNeed(task) && attempts.isOpen(check),
        onPictures: (drawn) => records.enterPictures(drawn),
        async onObservation(task, check, seen, rerun, attempt) {
            if (!attempt.isFallback)
                options.onObservation?.(check, seen);
            const expressions = check.hidden ? allExpressions : context.expressions;
            const own = { ...context, file: task.file, expressions };
            const judged = await attempts.judge(check, { seen, rerun, context: own }, attempt);
            if (!judged)
                return;
            if (judged.isFallback)
                options.onObservation?.(check, seen);
            const { observation, verdict, failingCall } = judged;
            if (verdict.outcome !== "passed")
                await requireNoSetUpFault(observation, options);
            scorecard.enter(task, check, observation, verdict, failingCall);
            // An edit that makes a sealed check pass would tell of its answer, whichever check it is tried for.
            if (!check.hidden && !check.seal && diagnosis && task.diagnosis !== "off")
                visible.set(check, { task, check, verdict, observation, failingCall });
            const functions = check.hidden ? undefined : observation.measurements?.functions;
            if (functions)
                callGraphs.push({ task: task.id, position: task.checks.indexOf(check) + 1, functions });
            if (!check.hidden)
                records.enter(task, check, observation);
            if ((observation.step ?? observation.loading?.import)?.stop?.reason === "deadline") {
                notes.add((0,words.words)("note/deadline", { deadline: manifest.deadline }));
            }
        },
        async afterwards(finished) {
            const shown = manifest.tasks.filter((task) => !scorecard.unmetNeed(task));
            const all = shown.flatMap((task) => {
                const reached = scorecard.reached(task);
                return task.checks.flatMap((check) => {
                    const each = visible.get(check);
                    return each ? { ...each, isShown: reached.has(check) } : [];
                });
            });
            const failed = all.filter(({ verdict }) => verdict.outcome !== "passed");
            if (failed.length === 0)
                return;
            // The repair of a real failure need not earn the bonus too.
            const isAside = failed.some(({ check }) => !check.bonus);
            const graded = all.filter((each) => !(isAside && each.check.bonus && failed.includes(each)));
            const { diagnose } = await Promise.all(/* import() */[__webpack_require__.e(8673), __webpack_require__.e(2327)]).then(__webpack_require__.bind(__webpack_require__, 2327));
            for (const [check, feedback] of await diagnose(graded, finished, context, options.furtherInputs))
                scorecard.explain(check, feedback);
        },
    });
    const graded = manifest.tasks
        .filter((task) => tasks.includes(task))
        .map((task) => ({ task, report: scorecard.reportOn(task) }));
    const taskReports = await followThrough(graded, run, options, notes);
    if (tasks.length < manifest.tasks.length)
        notes.add((0,words.words)("note/some-tasks", { count: tasks.length, total: manifest.tasks.length }));
    const unredacted = {
        version: 1,
        title: manifest.title,
        language: (0,words/* storedLanguage */.wf)(),
        ...(0,check_scorecard/* totalOf */.e)(taskReports),
        tasks: taskReports,
        withheldChecks: manifest.withheldChecks,
        files: records.reports(),
        notes: [...notes],
        seconds: Math.round(performance.now() - began) / 1000,
        checker: { version: locations/* checkerVersion */.gh },
        python: { version: environment.version, packages: environment.packages },
        manifest: { sha256: manifest.sha256 },
        confinement: { ...confinement, gaps: (0,run_run/* gapsOf */.d)(confinement).map(words/* inWords */.r4) },
    };
    const exhibits = options.exhibits ? records.exhibits(run.files) : { pictures: [], sources: [] };
    return { report: redacted(unredacted), unredacted, exhibits, callGraphs };
}


/***/ }),

/***/ 95049:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ completeEntry),
/* harmony export */   h: () => (/* binding */ readEntry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29744);



/** Written last, so an entry without it was interrupted or is still being built. */
const RECORD = "environment.json";
function readEntry(entry) {
    const environment = (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .readStored */ .CL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(entry, RECORD));
    return environment?.python && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(environment.python) ? environment : undefined;
}
function completeEntry(entry, environment) {
    (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(entry, RECORD), JSON.stringify(environment));
}


/***/ }),

/***/ 69210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z7: () => (/* binding */ normalised),
/* harmony export */   ZC: () => (/* binding */ nameIn),
/* harmony export */   ew: () => (/* binding */ withMarkers)
/* harmony export */ });
const normalised = (name) => name.toLowerCase().replace(/[-_.]+/g, "-");
/** The normalised name of the distribution that a line asks for. */
function nameIn(line) {
    const name = /^[a-z\d][\w.-]*(?=$|[\s[(<>=!~;@])/i.exec(line)?.[0];
    return name && normalised(name);
}
/** `line`, only where all the markers hold. */
function withMarkers(line, ...markers) {
    const given = markers.filter(Boolean);
    const joined = given.length > 1 ? given.map((marker) => `(${marker})`).join(" and ") : given[0];
    return joined ? `${line} ; ${joined}` : line;
}


/***/ }),

/***/ 22979:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ prepareEnvironment)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/locations.js
var locations = __webpack_require__(31655);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/environment/cache/cache-entry.js
var cache_entry = __webpack_require__(95049);
// EXTERNAL MODULE: ./.compiled/environment/python/choose-python.js
var choose_python = __webpack_require__(62200);
// EXTERNAL MODULE: ./.compiled/environment/python/versions.js
var versions = __webpack_require__(71893);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
// EXTERNAL MODULE: ./.compiled/environment/requirements/setup-files.js
var setup_files = __webpack_require__(57751);
;// CONCATENATED MODULE: ./.compiled/environment/requirements/project.js
// What `pip install -e .` would do for the project that is being graded, without running its build tool.





const PROJECT_FILES = ["pyproject.toml", ...setup_files/* SETUP_FILES */.Q];
const LARGEST_FILE = 4 * 2 ** 20;
/** Pairs of a package, or `""` for all of them, and its folder. */
async function packageFolders(folder, setup) {
    const pairs = [...Object.entries(setup.package_dir ?? {}), ...(setup.where ? [["", setup.where]] : [])];
    const path = (0,external_node_path_.join)(folder, "pyproject.toml");
    const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > LARGEST_FILE)
        return pairs;
    const { packageFoldersOf } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(6754)]).then(__webpack_require__.bind(__webpack_require__, 86754));
    // If the file also gives the requirements, an error in it is reported when those are read.
    return [...pairs, ...((0,errors/* unlessItThrows */.td)(() => packageFoldersOf((0,base_text/* readText */.yR)(path)), errors/* UsageError */.eb) ?? [])];
}
async function sourcesOf(folder, setup) {
    const declared = (await packageFolders(folder, setup)).map(([name = "", path = ""]) => external_node_path_.posix.join(path, ...name.split(".").flatMap((step) => (step ? ".." : []))));
    return declared.length > 0 ? declared : ["src", "."];
}
const foldersAbove = (path) => path === "." ? [] : [...foldersAbove(external_node_path_.posix.dirname(path)), external_node_path_.posix.dirname(path)];
/** Where the packages of the projects around the tasks' files are imported from, by path from the exercise. */
async function projectSources(manifest, python) {
    const around = new Set([".", ...manifest.tasks.flatMap(({ file = "." }) => foldersAbove(file))]);
    const sources = new Set();
    for (const project of around) {
        const folder = (0,external_node_path_.join)(manifest.folder, project);
        if (!PROJECT_FILES.some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name))))
            continue;
        for (const path of await sourcesOf(folder, await (0,setup_files/* readSetup */.W)(folder, manifest, python)))
            sources.add(external_node_path_.posix.join(project, path, "."));
    }
    return [...sources].filter((path) => path.split("/")[0] !== "..");
}

// EXTERNAL MODULE: ./.compiled/environment/requirements/requirements.js + 2 modules
var requirements_requirements = __webpack_require__(40779);
;// CONCATENATED MODULE: ./.compiled/environment/prepare.js










/** Raise it when environments built by earlier releases should no longer be used. */
const FORMAT = 2;
function asItIs({ python, version, packages, packageFiles }, manifest) {
    const absent = (0,requirements_requirements/* toolsFor */.Jr)(manifest, true).filter(({ text }) => !Object.hasOwn(packages, text));
    if (absent.length === 0)
        return { python, version, packages, packageFiles, installer: "none" };
    throw new errors/* CheckerError */.ux(`${python} lacks ${(0,prose/* listed */.KE)(absent.map(({ text, origin }) => `${text} (${origin})`))}, and installing is turned off. ` +
        `Turn it on, or run: ${python} -m pip install ${absent.map(({ text }) => text).join(" ")}`);
}
async function contentOf(line) {
    const { text, local, isConstraint = false } = line;
    const files = local && local.option + (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(6754), __webpack_require__.e(602)]).then(__webpack_require__.bind(__webpack_require__, 90602))).localDigest(local.path);
    const flags = ["isOptional", "needsWheel", "isOwnIndex"].filter((flag) => line[flag]);
    return [text, isConstraint, files, ...flags];
}
async function provide(request) {
    const { requirements, interpreter } = request;
    const content = await Promise.all(requirements.map(contentOf));
    // A virtual environment works only at the path where it was made.
    const folder = (0,external_node_path_.join)((0,locations/* cacheFolder */.nF)(), "environments");
    const entry = (0,external_node_path_.join)(folder, (0,stored/* digestOf */.ol)([FORMAT, folder, interpreter.build, content]));
    // An empty environment is made faster than it is fetched.
    const store = requirements.length > 0 ? request.store : undefined;
    const environment = (0,cache_entry/* readEntry */.h)(entry) ??
        (await (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(3648), __webpack_require__.e(6754), __webpack_require__.e(198)]).then(__webpack_require__.bind(__webpack_require__, 30198))).fillEntry(entry, { ...request, store }));
    // An environment of our own holds nothing but packages.
    const packageFiles = [(0,external_node_path_.dirname)((0,external_node_path_.dirname)(environment.python))];
    return { ...environment, requirements: (0,stored/* digestOf */.ol)(content), packageFiles };
}
/** Without a network, say, the checks still run if they need none of the optional packages. The next run tries again. */
async function provideWhatCanBe(request) {
    const { requirements } = request;
    try {
        return await provide(request);
    }
    catch (error) {
        const optional = requirements.filter((line) => line.isOptional && (0,requirements_requirements/* isPackage */.dn)(line));
        if (!(error instanceof errors/* CheckerError */.ux) || optional.length === 0)
            throw error;
        const needed = requirements.filter((line) => !optional.includes(line));
        const environment = await provide({ ...request, requirements: needed.some(requirements_requirements/* isPackage */.dn) ? needed : [] });
        const files = (0,prose/* listed */.KE)([...new Set(optional.map(({ origin }) => origin.replace(/:\d+$/, "")))]);
        const note = `${error.message}\nThe run goes on without the optional packages of ${files}.`;
        return { ...environment, notes: [note, ...(environment.notes ?? [])] };
    }
}
/** Extras and groups that nobody asked for are no news. */
function absenceNotes(absent) {
    const news = absent.filter(({ isUnasked }) => !isUnasked);
    return [...new Set(news.map(({ whyNot }) => whyNot))].map((reason) => {
        const names = news
            .filter(({ whyNot }) => whyNot === reason)
            .map(({ name, origin }) => `${name} (${origin})`);
        return `Not installed, as ${reason}: ${(0,prose/* listedUpTo */.MH)(names, 12)}.`;
    });
}
/** Finds Python and provides the exercise's packages. Once they are cached, this starts no process. */
async function prepareEnvironment(options) {
    const { manifest, store, onProgress, signal } = options;
    const { interpreter, notes } = await (0,choose_python/* choosePython */.I)(manifest, options);
    for (const note of [...notes, (0,versions/* untestedNote */.BP)(interpreter.version)])
        if (note)
            onProgress?.(note);
    const sources = await projectSources(manifest, options.python);
    if (!options.install)
        return { ...asItIs(interpreter, manifest), sources };
    const { requirements, absent } = await (0,requirements_requirements/* readNeeds */.Mu)(manifest, options.python);
    const environment = await provideWhatCanBe({ interpreter, requirements, store, onProgress, signal });
    for (const note of [...absenceNotes(absent), ...(environment.notes ?? [])])
        onProgress?.(note);
    return { ...environment, sources };
}


/***/ }),

/***/ 62200:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ choosePython)
/* harmony export */ });
/* harmony import */ var _declared_project_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26637);
/* harmony import */ var _find_python_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97122);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71893);



/** Only the minor version counts, since few machines have the very release that the author had. */
const anyPatch = (range) => range.replace(/^(?:==\s*)?(\d+\.\d+)\.\d+(?:\.\*)?$/, "$1");
/** The most binding first. */
async function wishesOf(manifest) {
    const wishes = [];
    for (const file of [..._declared_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .DECLARING_FILES */ .K3, ...(0,_declared_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptsWithHeader */ .Wb)(manifest)]) {
        const range = (await (0,_declared_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessUnreadable */ .Mh)((0,_declared_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .declarationIn */ .sD)(manifest.folder, file)))?.python;
        if (range)
            wishes.push({ range: anyPatch(range), file });
    }
    // The file may also name a program, which is never run.
    const file = ".python-version";
    const range = /^\s*(?:c?python[-@]?)?(3\.\d+)/m.exec((0,_declared_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .projectText */ .RY)(manifest.folder, file) ?? "")?.[1];
    return range ? [...wishes, { range, file }] : wishes;
}
/**
 * A Python that the manifest allows, and that fits as many of the course's other files as it can. `notes` names
 * the others. Without `install`, the packages belong to the default interpreter, so no other one is looked for.
 */
async function choosePython(manifest, { python, install = true, signal }) {
    let interpreter = await (0,_find_python_js__WEBPACK_IMPORTED_MODULE_1__/* .findPython */ .K)(manifest.python.version, python, signal);
    const ranges = [manifest.python.version];
    const unmet = [];
    for (const wish of await wishesOf(manifest)) {
        const found = (await (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .fits */ .lA)(interpreter.version, wish.range))
            ? interpreter
            : install && (await (0,_find_python_js__WEBPACK_IMPORTED_MODULE_1__/* .searchPython */ .h)([...ranges, wish.range], python, signal));
        if (found) {
            interpreter = found;
            ranges.push(wish.range);
        }
        else
            unmet.push(wish);
    }
    const notes = unmet.map(({ range, file }) => `${file} asks for Python ${range}, but Python ${interpreter.version} is used.`);
    return { interpreter, notes };
}


/***/ }),

/***/ 97122:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findPython),
/* harmony export */   h: () => (/* binding */ searchPython)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98311);
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12852);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71893);







const DEFAULT_NAME = "python3";
const VERSIONED_NAME = /^python3(\.\d+)?(\.exe)?$/;
function newestFirst(folder, names = /\d/) {
    const padded = (name) => name.replace(/\d+/g, (digits) => digits.padStart(6, "0"));
    return ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessItThrows */ .td)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)) ?? [])
        .filter((name) => names.test(name))
        .sort((a, b) => (padded(a) < padded(b) ? 1 : -1))
        .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name));
}
function windowsInstallations() {
    const { LOCALAPPDATA, ProgramFiles } = process.env;
    const folders = [
        ...(LOCALAPPDATA ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(LOCALAPPDATA, "Python"), /^pythoncore-/) : []),
        ...(LOCALAPPDATA ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(LOCALAPPDATA, "Programs", "Python")) : []),
        ...(ProgramFiles ? newestFirst(ProgramFiles, /^Python3/) : []),
    ];
    const store = LOCALAPPDATA
        ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(LOCALAPPDATA, "Microsoft", "WindowsApps"), VERSIONED_NAME)
        : [];
    return [...folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "python.exe")), ...store];
}
function macInstallations() {
    return [
        ...newestFirst("/Library/Frameworks/Python.framework/Versions").map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "bin/python3")),
        ...["/opt/homebrew/bin", "/usr/local/bin"].flatMap((folder) => newestFirst(folder, VERSIONED_NAME)),
    ];
}
/** The interpreters that runners, pyenv and uv keep. */
function managedInstallations() {
    const { RUNNER_TOOL_CACHE, PYENV_ROOT, XDG_DATA_HOME, APPDATA } = process.env;
    const isWindows = process.platform === "win32";
    const data = (isWindows ? APPDATA : XDG_DATA_HOME) || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".local", "share");
    const folders = [
        ...(RUNNER_TOOL_CACHE ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(RUNNER_TOOL_CACHE, "Python")) : []).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, process.arch)),
        ...newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(PYENV_ROOT || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".pyenv"), "versions"), /^3\.[\d.]+$/),
        ...newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(data, "uv", "python"), /^cpython-/),
    ];
    return folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, isWindows ? "python.exe" : "bin/python3"));
}
/** Windows' `py` knows every registered Python, Anaconda's too. Its lines end in the path. */
async function knownToLauncher(signal) {
    const launcher = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)("py");
    if (!launcher)
        return [];
    const { stdout } = await (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)([launcher, "--list-paths"], { signal });
    return stdout.match(/[a-z]:\\.*\.exe/gi) ?? [];
}
/** The default interpreter first, then the one that started the checker, then those that are elsewhere. */
async function* candidates(signal) {
    yield (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(DEFAULT_NAME);
    yield (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)("python");
    yield process.env.EXERCISE_CHECKER_LAUNCHER_PYTHON;
    yield* managedInstallations();
    if (process.platform === "darwin")
        yield* macInstallations();
    if (process.platform === "win32") {
        yield* await knownToLauncher(signal);
        yield* windowsInstallations();
    }
    for (const folder of (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .searchPath */ .oe)())
        yield* newestFirst(folder, VERSIONED_NAME);
}
async function tryProgram(program, wanted, signal) {
    const interpreter = await (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_5__/* .describeInterpreter */ .y)(program, signal);
    if (typeof interpreter === "string")
        return interpreter;
    const { implementation, version } = interpreter;
    if (implementation !== "cpython")
        return `is ${implementation}, not CPython`;
    if ((0,_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .minorOf */ .Hs)(version) < _versions_js__WEBPACK_IMPORTED_MODULE_6__/* .OLDEST_MINOR */ .kt)
        return `is Python ${version}, which is too old`;
    return (await (0,_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .fits */ .lA)(version, wanted)) ? interpreter : `is Python ${version}`;
}
/** A CPython in all of these ranges, unless the user has named the one to use. */
async function searchPython(ranges, python, signal) {
    if (python && python !== DEFAULT_NAME)
        return undefined;
    const wanted = ranges.flatMap((range) => (range ? (0,_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .asRange */ .m7)(range) : [])).join(",");
    for await (const program of candidates(signal)) {
        // A shim that leads nowhere would be started again in every run.
        if (!program || !(0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .isProgram */ .Vd)(program) || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(program)) === "shims")
            continue;
        const found = await tryProgram(program, wanted, signal);
        if (typeof found !== "string")
            return found;
    }
    return undefined;
}
/** A CPython in the range `wanted`. A `python` other than the default name is the only one tried. */
async function findPython(wanted, python, signal) {
    const chosen = python === DEFAULT_NAME ? undefined : python;
    const programs = chosen
        ? [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(chosen) === chosen ? (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(chosen) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(chosen)]
        : candidates(signal);
    const rejected = new Map();
    for await (const program of programs) {
        if (!program || rejected.has(program) || !(0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .isProgram */ .Vd)(program))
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
        `This exercise needs Python ${wanted ? `${wanted} (python.version in the manifest)` : `3.${_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .OLDEST_MINOR */ .kt} or later`}.`,
        ...reasons,
        "Install a version that fits (in a workflow, with actions/setup-python), or name one with the python option.",
    ].join("\n"));
}


/***/ }),

/***/ 12852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ askInterpreter),
/* harmony export */   y: () => (/* binding */ describeInterpreter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31655);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29744);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98311);






const FORMAT = 5;
async function askInterpreter(program, signal) {
    const script = (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .shippedPath */ .xd)("environment/python/describe.py");
    const { stdout, output } = await (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .runProgram */ .mB)([program, "-B", script], { signal });
    // Start-up hooks may print before the script does.
    const answer = stdout.trim().split("\n").at(-1) ?? "";
    if (answer.startsWith('{"python": '))
        return JSON.parse(answer);
    if (/describe\.py.*SyntaxError/s.test(output))
        return "is a Python that is too old";
    if (/^Python was not found/.test(output))
        return "is only a shortcut to the Microsoft Store";
    return `did not answer as Python 3 does: ${output.trim().split("\n")[0] || "it printed nothing"}`;
}
function stampOf(path) {
    const stats = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessItThrows */ .td)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path));
    return stats ? [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join() : "absent";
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
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheFolder */ .nF)(), "interpreters", `${(0,_base_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)([FORMAT, program, HOME, PYTHONUSERBASE, choice])}.json`);
    const known = (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .readStored */ .CL)(file);
    if (known?.stamps?.every(([path, stamp]) => stampOf(path) === stamp))
        return known.interpreter;
    const interpreter = await askInterpreter(program, signal);
    if (typeof interpreter === "string")
        return interpreter;
    const selectors = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessItThrows */ .td)(() => selectorsOf(program, interpreter));
    if (!selectors)
        return interpreter;
    const paths = [program, interpreter.python, ...selectors, ...interpreter.sources];
    const remembered = { interpreter, stamps: paths.map((path) => [path, stampOf(path)]) };
    (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_4__/* .storeIfPossible */ .Sb)(file, JSON.stringify(remembered));
    return interpreter;
}


/***/ }),

/***/ 71893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BP: () => (/* binding */ untestedNote),
/* harmony export */   Hs: () => (/* binding */ minorOf),
/* harmony export */   JY: () => (/* binding */ allowedMinors),
/* harmony export */   fs: () => (/* binding */ NEWEST_TESTED_MINOR),
/* harmony export */   kt: () => (/* binding */ OLDEST_MINOR),
/* harmony export */   lA: () => (/* binding */ fits),
/* harmony export */   m7: () => (/* binding */ asRange)
/* harmony export */ });
/** The minor versions of Python 3 that the probe's tests run on. Keep the CI workflow's list the same. */
const OLDEST_MINOR = 10;
const NEWEST_TESTED_MINOR = 15;
const MOST_PATCH_RELEASES = 40;
const minorOf = (version) => Number(version.split(".")[1]);
/** Whether `version` is in the range of a manifest's `python.version`. */
async function fits(version, wanted) {
    if (!wanted)
        return true;
    const { satisfies } = await __webpack_require__.e(/* import() */ 8898).then(__webpack_require__.t.bind(__webpack_require__, 68898, 19));
    // Nobody who writes `3.12` or `==3.12` means 3.12.0 alone.
    return satisfies(version, asRange(wanted));
}
/** `wanted` as a PEP 440 range. */
function asRange(wanted) {
    return wanted
        .trim()
        .replace(/^(?=\d)/, "==")
        .replace(/^==\s*\d+(\.\d+)?$/, "$&.*");
}
/** The minor versions up to `newest` of which `wanted` allows at least one release, oldest first. */
async function allowedMinors(wanted, newest) {
    const minors = [];
    for (let minor = OLDEST_MINOR; minor <= newest; minor++) {
        const releases = Array.from({ length: MOST_PATCH_RELEASES }, (_, patch) => `3.${minor}.${patch}`);
        if ((await Promise.all(releases.map((release) => fits(release, wanted)))).includes(true))
            minors.push(minor);
    }
    return minors;
}
/** A sentence for the user, if this Python is newer than any that the checker was tested on. */
function untestedNote(version) {
    if (minorOf(version) <= NEWEST_TESTED_MINOR)
        return undefined;
    return (`Python ${version} is newer than any that this checker was tested on (3.${OLDEST_MINOR} to ` +
        `3.${NEWEST_TESTED_MINOR}). If a result looks wrong, try again with Python 3.${NEWEST_TESTED_MINOR}.`);
}


/***/ }),

/***/ 63691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RA: () => (/* binding */ absenceComment),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   _R: () => (/* binding */ absencesIn)
/* harmony export */ });
/* harmony import */ var _declared_declaration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69210);

/** The normalised name of the distribution that a line asks for. */
const nameOf = ({ text, local }) => local ? undefined : (0,_declared_declaration_js__WEBPACK_IMPORTED_MODULE_0__/* .nameIn */ .ZC)(text);
/** A comment by which a released lock tells the student's run what is absent. */
const absenceComment = ({ name, origin, whyNot }) => `# Not installed: ${name} (${origin}): ${whyNot}`.replace(/\s+/g, " ");
function absencesIn(lock) {
    const comments = lock.matchAll(/^# Not installed: (\S+) \((.*?)\): (.*)$/gm);
    return [...comments].map(([, name = "", origin = "", whyNot = ""]) => ({
        name,
        origin,
        whyNot,
        isUnasked: true,
    }));
}


/***/ }),

/***/ 40779:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dn: () => (/* binding */ isPackage),
  Mu: () => (/* binding */ readNeeds),
  Jr: () => (/* binding */ toolsFor)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 8 modules
var table = __webpack_require__(94703);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/text-notebooks.js
var text_notebooks = __webpack_require__(16811);
// EXTERNAL MODULE: ./.compiled/environment/declared/project-files.js
var project_files = __webpack_require__(26637);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/environment/declared/declaration.js
var declaration = __webpack_require__(69210);
// EXTERNAL MODULE: ./.compiled/environment/requirements/setup-files.js
var setup_files = __webpack_require__(57751);
;// CONCATENATED MODULE: ./.compiled/environment/requirements/declaration-reader.js







const withSources = (known, folder, added = new Map()) => new Map([...known, ...[...added].map(([name, sources]) => [name, { folder, sources }])]);
const NAMED = /^[\w.-]+\s*(\[[^\]]*\])?[^;@]*(?:;(.*?))?(?:\s+--.*)?$/s;
/** Turns what a project declares, with its lock and its sources, into requirement lines. */
class DeclarationReader {
    #lines;
    constructor(lines) {
        this.#lines = lines;
    }
    async read(text, from, extras) {
        const { origin: file, folder } = from;
        const declared = await (0,project_files/* parseDeclaration */.Av)(text, file, extras);
        if (declared.isDynamic) {
            throw new errors/* UsageError */.eb(`${file}: only the project's build tool can read its dependencies. ` +
                "List them under project.dependencies, or under python.requirements in the manifest.");
        }
        let known = withSources(from.known, folder, declared.sources);
        if (file === project_files/* PYPROJECT */.Jj)
            known = await this.#lockedVersions(known);
        const place = { ...from, known };
        for (const index of declared.indexes ?? [])
            this.#ownIndex(index, place);
        for (const links of declared.findLinks ?? [])
            await this.#lines.line(`--find-links ${links}`, place);
        for (const text of declared.constraints ?? [])
            this.#lines.found.push({ text, origin: file, isConstraint: true });
        // As with `pip install`, a project that another file asks for comes without its groups.
        const development = from.parents.length === 1 ? (declared.development ?? []) : [];
        for (const each of [...declared.packages, ...development]) {
            const ownExtras = declared.name && (0,declaration/* nameIn */.ZC)(each.line) === declared.name && /\[(.*?)\]/.exec(each.line)?.[1];
            const lines = ownExtras && !each.whyNot ? await this.#linesOfExtras(text, file, ownExtras) : [each.line];
            for (const line of lines)
                await this.#declaredPackage({ ...each, line }, place);
        }
    }
    /** A project asks for its own extras by its own name, which on an index is somebody else's. */
    async #linesOfExtras(text, file, written) {
        const extras = new Set(written.match(/[\w.-]+/g));
        for (let count = -1;;) {
            const { name, packages } = await (0,project_files/* parseDeclaration */.Av)(text, file, [...extras]);
            const lines = packages.map(({ line }) => line);
            if (count === extras.size)
                return lines.filter((line) => (0,declaration/* nameIn */.ZC)(line) !== name);
            count = extras.size;
            for (const line of lines.filter((each) => (0,declaration/* nameIn */.ZC)(each) === name))
                for (const extra of NAMED.exec(line)?.[1]?.match(/[\w.-]+/g) ?? [])
                    extras.add(extra);
        }
    }
    async #declaredPackage({ line, lineNumber, whyNot, isUnasked, ...flags }, place) {
        const origin = lineNumber ? `${place.origin}:${lineNumber}` : place.origin;
        const name = (0,declaration/* nameIn */.ZC)(line) ?? line;
        const { found, absent } = this.#lines;
        if (whyNot) {
            absent.push({ name, origin, whyNot, isUnasked });
            return;
        }
        const before = found.length;
        await this.#lines.line(line, { ...place, ...flags, origin }).catch((error) => {
            if (!flags.isOptional || !(error instanceof errors/* UsageError */.eb))
                throw error;
            found.length = before;
            const reason = error.message.replace(`${origin}: `, "").replace(/\.( .*|$)/s, "");
            absent.push({ name, origin, whyNot: reason });
        });
    }
    /** Holds each package to its version in the project's lock. Returns the sources with the lock's commits. */
    async #lockedVersions(known) {
        const { folder } = this.#lines.manifest;
        const origin = project_files/* LOCK_FILES */.Cv.find((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, file)));
        if (!origin)
            return known;
        const locked = await (0,project_files/* lockedIn */.O8)(folder, origin);
        const { lockedSources, pinOf } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(2574)]).then(__webpack_require__.bind(__webpack_require__, 90193));
        for (const each of locked) {
            if (each.version && (!each.source || each.source.kind === "index"))
                this.#lines.found.push({ text: pinOf(each), origin, isConstraint: true, isOptional: true });
        }
        const repositoryOf = ({ location }) => /^git\+\w+:\/\/[^/]*[^@#]*/.exec(location)?.[0];
        const fromLock = [...lockedSources(locked)].filter(([name, sources]) => {
            const [written, ...others] = known.get(name)?.sources ?? [];
            if (!written)
                return sources.every(({ location }) => location !== ".");
            return (others.length === 0 &&
                sources.every((each) => repositoryOf(each) && repositoryOf(each) === repositoryOf(written)));
        });
        return withSources(known, folder, new Map(fromLock));
    }
    #ownIndex(url, { origin }) {
        if (!/^https?:\/\/\S+$/.test(url))
            throw new errors/* UsageError */.eb(`${origin}: the index ${url} is not on a server. Give each of its packages a source with a path.`);
        const text = `--extra-index-url ${url}`;
        if (!this.#lines.found.some((each) => each.text === text))
            this.#lines.found.push({ text, origin, isOwnIndex: true });
    }
    /** Takes a package from where the project says that it is. Returns whether no index is to be asked for it. */
    async fromSources(line, place) {
        const [name = "", parts] = [(0,declaration/* nameIn */.ZC)(line), NAMED.exec(line)];
        const { folder, sources = [] } = place.known.get(name) ?? {};
        if (!folder || !parts || place.isConstraint)
            return false;
        const [, extras = "", marker] = parts;
        for (const { kind, location, marker: where } of sources) {
            const rest = (0,declaration/* withMarkers */.ew)(extras, marker?.trim(), where === marker?.trim() ? undefined : where);
            if (kind === "index")
                this.#ownIndex(location, place);
            else if (kind === "url")
                this.#lines.found.push({
                    text: `${name}${extras} @ ${location}${rest.slice(extras.length)}`,
                    origin: place.origin,
                });
            else if (kind === "path")
                await this.#lines.localPackage(location + rest, { ...place, folder, name });
            else {
                const { workspaceMember } = await __webpack_require__.e(/* import() */ 4977).then(__webpack_require__.bind(__webpack_require__, 54977));
                const top = this.#lines.manifest.folder;
                const member = await workspaceMember(top, name, place.origin);
                await this.#lines.localPackage(member + rest, { ...place, folder: top, name });
            }
        }
        return sources.some(({ kind, marker: where }) => kind !== "index" && (!where || where === marker?.trim()));
    }
    /** An installer would look on the index for what a local package needs, even if the course has that too. */
    async localDependencies(path, extras, from) {
        const { manifest, python } = this.#lines;
        const { folder } = manifest;
        const file = external_node_path_.posix.join((0,paths/* portablePath */.T9)(folder, path), project_files/* PYPROJECT */.Jj);
        const project = (await (0,project_files/* unlessUnreadable */.Mh)((0,project_files/* declarationIn */.sD)(folder, file, extras))) ?? (await (0,project_files/* declarationIn */.sD)(folder, file));
        const known = withSources(from.known, path, project?.sources);
        if (known.size === 0)
            return;
        const { install_requires: older = [] } = (0,external_node_fs_.statSync)(path).isDirectory()
            ? await (0,setup_files/* readSetup */.W)(path, manifest, python)
            : {};
        const place = { origin: file, folder: path, parents: from.parents, known, isDependency: true };
        for (const line of [...(project?.packages.map((each) => each.line) ?? []), ...older])
            await this.fromSources(line, place);
    }
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
// EXTERNAL MODULE: ./.compiled/environment/requirements/requirement.js
var requirement = __webpack_require__(63691);
;// CONCATENATED MODULE: ./.compiled/environment/requirements/reader.js











const LARGEST_FILE = 4 * 2 ** 20;
const MOST_FILES = 200;
const URL_START = /^[a-z][a-z\d+.-]+:\/\//i;
const OPTION = /^(?:(-[rcef])\s*|(--(?:requirement|constraint|editable|find-links))[\s=]+)(.+)$/;
const PATH_LIKE = /^(\.|file:|[a-z]:\\|[^\s@;<>=]*[\\/]|[^\s@]+\.(whl|zip|tar\.gz)\b)/i;
function withoutFileScheme(location) {
    // Read as a plain path, a malformed URL is reported as one that does not exist.
    const path = location.startsWith("file:/") && (0,errors/* unlessItThrows */.td)(() => (0,external_node_url_.fileURLToPath)(location));
    return path || location.replace(/^file:/, "");
}
/** Flattens includes, so that the lines are both the content to hash and all that the installer reads. */
class RequirementsReader {
    found = [];
    absent = [];
    manifest;
    python;
    #declarations = new DeclarationReader(this);
    #filesRead = 0;
    constructor(manifest, python) {
        this.manifest = manifest;
        this.python = python;
    }
    #locate(written, { folder, origin }) {
        const plain = written.replace(/^(["'])(.*)\1$/, "$2");
        const path = (0,external_node_path_.resolve)(folder, withoutFileScheme(plain).replaceAll("\\", "/"));
        if (!(0,external_node_fs_.existsSync)(path))
            throw new errors/* UsageError */.eb(`${origin}: ${written} does not exist. Add it, or ask for the package by name.`);
        const real = (0,external_node_fs_.realpathSync)(path);
        if ((0,paths/* isWithin */.UO)(this.manifest.folder, real))
            return real;
        throw new errors/* UsageError */.eb(`${origin}: ${written} lies outside the exercise folder. Copy it into the folder.`);
    }
    async file(written, from, extras = []) {
        const path = this.#locate(written, from);
        const name = (0,paths/* portablePath */.T9)(this.manifest.folder, path);
        const stats = (0,external_node_fs_.statSync)(path);
        if (from.parents.includes(path))
            throw new errors/* UsageError */.eb(`${from.origin}: ${name} includes itself.`);
        if (++this.#filesRead > MOST_FILES)
            throw new errors/* UsageError */.eb(`${from.origin}: the requirements include more than ${MOST_FILES} files.`);
        if (!stats.isFile() || stats.size > LARGEST_FILE)
            throw new errors/* UsageError */.eb(`${from.origin}: ${name} must be a text file of at most 4 MiB.`);
        const text = (0,base_text/* readText */.yR)(path);
        const source = { ...from, origin: name, folder: (0,external_node_path_.dirname)(path), parents: [...from.parents, path] };
        if ((0,project_files/* isDeclaringFile */.Cs)(name))
            return this.#declarations.read(text, source, extras);
        this.absent.push(...(0,requirement/* absencesIn */._R)(text));
        const lines = text.split(/\r\n|\r|\n/).map((line) => line.replace(/(^|\s)#.*/, "").trimEnd());
        for (let index = 0; index < lines.length; index++) {
            const origin = `${name}:${index + 1}`;
            let line = lines[index] ?? "";
            while (line.endsWith("\\"))
                line = line.slice(0, -1) + (lines[++index] ?? "");
            await this.line(line, { ...source, origin });
        }
    }
    async line(written, source) {
        const line = written.trim();
        const { origin, isConstraint, isOptional, needsWheel } = source;
        const [, short, long, argument] = OPTION.exec(line) ?? [];
        const option = short?.[1] ?? long?.[2];
        const target = (argument ?? line).replace(/^[\w.-]+\s*@\s*(?=file:|\.)/, "");
        const isRemote = URL_START.test(target) && !target.startsWith("file:");
        if (isRemote || !(option || (PATH_LIKE.test(target) && !line.startsWith("-")))) {
            if (!line || (await this.#declarations.fromSources(line, source)))
                return;
            const isOwnIndex = /\.lock:\d+$/.test(origin) && line.startsWith("--extra-index-url ");
            // An editable install would point at a folder that student code cannot read.
            const text = option === "e" ? target : line;
            this.found.push({
                text,
                origin,
                isConstraint,
                isOptional: isOptional && !text.startsWith("-"),
                needsWheel,
                isOwnIndex,
            });
        }
        else if (option === "r" || option === "c") {
            await this.file(target, { ...source, isConstraint: isConstraint || option === "c" });
        }
        else if (option === "f") {
            const local = { path: this.#locate(target, source), option: "--find-links " };
            this.found.push({ text: "", origin, local });
        }
        else {
            await this.localPackage(target, source);
        }
    }
    #isGraded(path) {
        const { folder, tasks } = this.manifest;
        return path === folder || tasks.some(({ file }) => file && (0,paths/* isWithin */.UO)(path, (0,external_node_path_.join)(folder, file)));
    }
    async localPackage(target, source) {
        const [, written = "", extras = "", rest = ""] = /^(.*?)(\[[^\]]*\])?(\s*;.*|\s+--.*)?$/s.exec(target) ?? [];
        const path = this.#locate(written, source);
        const { folder } = this.manifest;
        const named = extras.match(/[\w.-]+/g) ?? [];
        if (!this.#isGraded(path)) {
            const text = extras + rest.replace(/^\s*;/, " ;");
            if (this.found.some((each) => each.local?.path === path && each.text === text))
                return;
            // It is never optional: without it, a package that needs it would get one of that name from the index.
            this.found.push({ text, origin: source.origin, local: { path, option: "", name: source.name } });
            return this.#declarations.localDependencies(path, named, source);
        }
        if (source.isDependency && source.name) {
            throw new errors/* UsageError */.eb(`${source.origin}: it needs ${source.name}, which holds the students' work and is never installed. Take that dependency out.`);
        }
        // An installed copy of the code under test would be graded in place of the student's own.
        const project = (0,external_node_path_.join)(path, "pyproject.toml");
        const setup = await (0,setup_files/* readSetup */.W)(path, this.manifest, this.python);
        if (setup.error)
            throw new errors/* UsageError */.eb(external_node_path_.posix.join((0,paths/* portablePath */.T9)(folder, path), setup.error));
        const extraOf = (name) => Object.entries(setup.extras_require ?? {}).find(([key]) => (0,declaration/* normalised */.Z7)(key) === (0,declaration/* normalised */.Z7)(name))?.[1];
        const inProject = { ...source, folder: path, parents: [...source.parents, path] };
        if ((0,external_node_fs_.existsSync)(project) && !source.parents.includes(project))
            await this.file(project, inProject, named.filter((name) => !extraOf(name)));
        if (source.parents.includes(path))
            return;
        for (const line of [...(setup.install_requires ?? []), ...named.flatMap((name) => extraOf(name) ?? [])]) {
            // A project may read its dependencies from the very file that asks for it.
            if (!source.parents.includes((0,external_node_path_.resolve)(path, line.replace(/^-r\s*/, ""))))
                await this.line(line, inProject);
        }
    }
}

;// CONCATENATED MODULE: ./.compiled/environment/requirements/requirements.js










/** What the checker itself needs for this manifest, each with the reason. Where no package can be added, ask for `onlyEssential`. */
function toolsFor(manifest, onlyEssential = false) {
    const { tasks } = manifest;
    const texts = [...(0,text_notebooks/* textNotebooksOf */.NC)(manifest)].filter(([file]) => !onlyEssential || !(0,text_notebooks/* worksAsScript */.c8)(manifest, file));
    const readers = new Set(texts.map(([, reader]) => reader));
    const hasNotebook = readers.size > 0 || tasks.some(({ file }) => file && (0,manifest_manifest/* isNotebook */.Aj)(file));
    const checks = tasks.flatMap((task) => task.checks);
    const reasons = new Map(checks.flatMap((check) => ((0,table/* kindOf */.I)(check).packages?.(check) ?? []).map((name) => [name, check.kind])));
    return [
        ...(hasNotebook ? [{ text: "ipython", origin: "needed to run notebooks" }] : []),
        ...[...readers].map((text) => ({ text, origin: "needed to read text notebooks" })),
        ...[...reasons].map(([text, kind]) => ({ text, origin: `needed for ${kind} checks` })),
    ];
}
function isPackage({ text, local, isConstraint }) {
    return !isConstraint && (local ? !local.option : !/^-(?!r|-req)/.test(text));
}
/** Where the manifest lists nothing: the first file that declares a package, and the scripts' headers. */
async function readFound(reader, manifest, place) {
    const { requirements } = manifest.python;
    const files = typeof requirements === "string" && requirements !== project_files/* PYPROJECT */.Jj ? [requirements] : project_files/* DECLARING_FILES */.K3;
    for (const file of files.filter((each) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(manifest.folder, each)))) {
        await reader.file(file, place);
        if (reader.found.some(isPackage))
            break;
    }
    for (const script of (0,project_files/* scriptsWithHeader */.Wb)(manifest))
        await reader.file(script, place);
}
/** Students can edit the project's file, so beside the manifest's list it may stop a run but not install code. */
function requireNoNamesake(found, own) {
    for (const line of found) {
        const name = (0,requirement/* nameOf */.Vb)(line) ?? "";
        const local = own.get(name)?.sources.find(({ kind, marker }) => /path|workspace/.test(kind) && !marker);
        if (!local || line.isConstraint || /\.lock:\d+$/.test(line.origin) || line.text.includes("@"))
            continue;
        throw new errors/* UsageError */.eb(`${line.origin}: ${name} would come from the package index, but ${project_files/* PYPROJECT */.Jj} says that it is the course's own. ` +
            `Write its path in place of its name${local.location && `: ./${local.location.replace(/^\.\//, "")}`}`);
    }
}
/** Everything to install for a manifest, and what is declared but will not be. Only the manifest's folder is read. */
async function readNeeds(manifest, python) {
    const { folder } = manifest;
    const { requirements = [], isListed } = manifest.python;
    const reader = new RequirementsReader(manifest, python);
    const project = await (0,project_files/* unlessUnreadable */.Mh)((0,project_files/* declarationIn */.sD)(folder, project_files/* PYPROJECT */.Jj));
    const own = withSources(new Map(), folder, project?.sources);
    const place = { origin: (0,external_node_path_.basename)(manifest.path), folder, parents: [], known: isListed ? new Map() : own };
    if (!isListed)
        await readFound(reader, manifest, place);
    else if (typeof requirements !== "string")
        for (const line of requirements)
            await reader.line(line, place);
    else
        await reader.file(requirements.replace(/(?<=^|\/)(uv|poetry)\.lock$/, project_files/* PYPROJECT */.Jj), place);
    if (isListed)
        requireNoNamesake(reader.found, own);
    const asked = reader.found.filter(({ isConstraint, isOptional }) => !isConstraint && !isOptional);
    // A second, bare mention is harmless, except to pip when the first one has a hash.
    const hashed = asked.filter(({ text }) => text.includes("--hash")).map(requirement/* nameOf */.Vb);
    // Without an exact repeat, scripts and notebooks that have the same list share one environment.
    const named = [...hashed, ...asked.map(({ text }) => text)];
    const tools = toolsFor(manifest, hashed.length > 0).filter(({ text }) => !named.includes(text));
    const all = [...reader.found, ...tools];
    return { requirements: all.some(isPackage) ? all : [], absent: reader.absent };
}


/***/ }),

/***/ 57751:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ SETUP_FILES),
/* harmony export */   W: () => (/* binding */ readSetup)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78547);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31655);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29744);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98311);
/* harmony import */ var _python_find_python_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97122);








const SETUP_FILES = ["setup.cfg", "setup.py"];
/** What a project that is older than `pyproject.toml` declares. Python is asked once for each content. */
async function readSetup(folder, manifest, python) {
    const files = SETUP_FILES.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile());
    if (files.length === 0)
        return {};
    const interpreter = await (0,_python_find_python_js__WEBPACK_IMPORTED_MODULE_7__/* .findPython */ .K)(manifest.python.version, python);
    const script = (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .shippedPath */ .xd)("environment/requirements/read_setup.py");
    const contents = [script, ...files].map((path) => [path, (0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .contentDigest */ .e)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path), () => true)]);
    const stored = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .cacheFolder */ .nF)(), "projects", `${(0,_base_stored_js__WEBPACK_IMPORTED_MODULE_5__/* .digestOf */ .ol)([interpreter.version, contents])}.json`);
    const known = (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_5__/* .readStored */ .CL)(stored);
    if (known)
        return known;
    const { ok, stdout, output } = await (0,_program_js__WEBPACK_IMPORTED_MODULE_6__/* .runProgram */ .mB)([interpreter.python, "-I", "-S", "-B", script, folder]);
    if (!ok)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckerError */ .ux(`Python could not read the setup files in ${folder}.\n${output.trim()}`);
    (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_5__/* .storeIfPossible */ .Sb)(stored, stdout);
    return JSON.parse(stdout);
}


/***/ }),

/***/ 78008:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   EV: () => (/* binding */ exponential),
/* harmony export */   GT: () => (/* binding */ modulus),
/* harmony export */   Hn: () => (/* binding */ times),
/* harmony export */   O1: () => (/* binding */ inexactly),
/* harmony export */   P5: () => (/* binding */ raised),
/* harmony export */   Rd: () => (/* binding */ minus),
/* harmony export */   VO: () => (/* binding */ reciprocal),
/* harmony export */   bS: () => (/* binding */ UNKNOWN_BALL),
/* harmony export */   or: () => (/* binding */ logarithm),
/* harmony export */   pV: () => (/* binding */ exactly),
/* harmony export */   tY: () => (/* binding */ plus),
/* harmony export */   uN: () => (/* binding */ gamma)
/* harmony export */ });
// Complex arithmetic that knows its own rounding error, so that noise is never taken for a difference.
const UNKNOWN_BALL = { re: Number.NaN, im: Number.NaN, radius: Number.NaN };
const exactly = (re, im = 0) => ({ re, im, radius: 0 });
const modulus = ({ re, im }) => (im === 0 ? Math.abs(re) : Math.hypot(re, im));
/** The result of one step. The last term covers a number that was too small for a float. */
const inexactly = (re, im, radius = 0) => ({
    re,
    im,
    radius: radius + 4 * Number.EPSILON * (Math.abs(re) + Math.abs(im)) + 1e-300,
});
const plus = (a, b) => inexactly(a.re + b.re, a.im + b.im, a.radius + b.radius);
const minus = (a, b) => plus(a, { re: -b.re, im: -b.im, radius: b.radius });
const times = (a, b) => inexactly(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re, modulus(a) * b.radius + modulus(b) * a.radius + a.radius * b.radius);
function reciprocal(z) {
    const size = modulus(z);
    if (!(z.radius < size / 2))
        return UNKNOWN_BALL;
    return inexactly(z.re / size / size, -z.im / size / size, z.radius / size / (size - z.radius));
}
function exponential(z) {
    const size = Math.exp(z.re);
    if (!(z.radius < 1))
        return UNKNOWN_BALL;
    return inexactly(size * Math.cos(z.im), size * Math.sin(z.im), size * Math.expm1(z.radius));
}
function logarithm(z) {
    const size = modulus(z);
    if (!(z.radius < size / 2))
        return UNKNOWN_BALL;
    // Noise must not move a negative number to the other side of the branch cut.
    const im = Math.abs(z.im) <= z.radius ? 0 : z.im;
    return inexactly(Math.log(size), Math.atan2(im, z.re), (4 * z.radius) / size + 4 * Number.EPSILON);
}
function raised(base, exponent) {
    const isWhole = exponent.radius === 0 && exponent.im === 0 && Number.isInteger(exponent.re);
    if (!isWhole || exponent.re < 1 || exponent.re > 16)
        return exponential(times(exponent, logarithm(base)));
    return exponent.re === 1 ? base : times(base, raised(base, exactly(exponent.re - 1)));
}
const LANCZOS = [
    0.9999999999998099, 676.5203681218851, -1259.1392167224028, 771.3234287776531, -176.6150291621406,
    12.507343278686905, -0.13857109526572012, 9.984369578019572e-6, 1.5056327351493116e-7,
];
const LANCZOS_ERROR = 1e-11;
/** Lanczos' approximation, which holds from a real part of 1/2 on. */
function gamma(z) {
    if (!(z.re > -50))
        return UNKNOWN_BALL;
    if (z.re < 0.5)
        return times(gamma(plus(z, exactly(1))), reciprocal(z));
    const terms = LANCZOS.map((factor, at) => at === 0 ? exactly(factor) : times(exactly(factor), reciprocal(plus(z, exactly(at - 1)))));
    const shifted = plus(z, exactly(6.5));
    const power = exponential(minus(times(plus(z, exactly(-0.5)), logarithm(shifted)), shifted));
    return times(times(power, terms.reduce(plus)), inexactly(Math.sqrt(2 * Math.PI), 0, LANCZOS_ERROR));
}
/** Whether the two may be the same number. */
const overlap = (a, b, allowed = 0) => Math.hypot(a.re - b.re, a.im - b.im) <= a.radius + b.radius + allowed;


/***/ }),

/***/ 33440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ inBracketsOf)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
// The view makes lists of tuples and sets. Feedback shows both sides in the brackets that the student used.

const TOKEN = /'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?|\w*[([{]|[)\]},:]/g;
/** The brackets of a `repr`, which may be cut short. A dictionary's opening is `:`, and its items are its values. */
function nestOf(shown) {
    const open = [{ opening: "", items: [undefined] }];
    for (const [token] of shown.matchAll(TOKEN)) {
        const nest = open.at(-1);
        if (/^['"]/.test(token))
            continue;
        if (token === ",")
            nest.items.push(undefined);
        else if (token === ":")
            [nest.opening, nest.items[nest.items.length - 1]] = [":", undefined];
        else if (/[)\]}]/.test(token))
            open.length = Math.max(1, open.length - 1);
        else {
            const inner = { opening: token, items: [undefined] };
            nest.items[nest.items.length - 1] = inner;
            open.push(inner);
        }
    }
    return open[0]?.items[0];
}
const hasOtherBrackets = (nest) => nest !== undefined && (/^[({]$/.test(nest.opening) || nest.items.some(hasOtherBrackets));
function marked(value, nest) {
    if (typeof value !== "object" || value === null || !nest || !hasOtherBrackets(nest))
        return value;
    // Items that were not shown are taken to be like the first.
    const inner = (item, index) => marked(item, nest.items[index] ?? nest.items[0]);
    if ((0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value)) {
        const fields = Object.entries(value).map(([key, item], index) => [key, inner(item, index)]);
        return nest.opening === ":" ? (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .withNotes */ .ci)(Object.fromEntries(fields), (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(value)) : value;
    }
    if (!/^[[({]$/.test(nest.opening))
        return value;
    const brackets = nest.opening === "(" ? "()" : nest.opening === "{" ? "{}" : undefined;
    return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .withNotes */ .ci)(value.map(inner), brackets ? { ...(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(value), brackets } : (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(value));
}
/** A copy of `value` that `repr` writes with the brackets of `shown`. */
function inBracketsOf(shown, value) {
    return shown === undefined ? value : marked(value, nestOf(shown));
}


/***/ }),

/***/ 98879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   at: () => (/* binding */ firstDifference),
/* harmony export */   mC: () => (/* binding */ around),
/* harmony export */   v2: () => (/* binding */ contrast)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97240);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78371);
/* harmony import */ var _equal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23025);
// Shows two unequal scalars briefly, but never so briefly that they look alike.




const ROOM = 70;
const LEAD_IN = 25;
function firstDifference(actual, expected) {
    let index = 0;
    while (index < actual.length && actual[index] === expected[index])
        index++;
    return index;
}
/** The part of a long text around `at`. */
function around(text, at, room = ROOM) {
    if (text.length <= room)
        return text;
    const start = Math.max(0, at - LEAD_IN);
    const part = text.slice(start, start + room).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");
    return `${start > 0 ? "…" : ""}${part}${start + room < text.length ? "…" : ""}`;
}
function excerpts(actual, expected) {
    const at = firstDifference(actual, expected);
    return [around(actual, at), around(expected, at)];
}
/** A number of up to ten digits stays whole, so that the student knows it again. */
function rounded(number, digits = 6) {
    if (typeof number === "bigint" || Number(number.toPrecision(10)) === number)
        return number;
    return Number(number.toPrecision(digits));
}
function contrastNumbers(actual, expected, tolerance) {
    const gap = Math.abs(Number(actual) - Number(expected));
    const keepsGap = (number, digits) => !(Math.abs(Number(rounded(number, digits)) - Number(number)) > gap / 10);
    const suffices = (digits) => keepsGap(actual, digits) &&
        keepsGap(expected, digits) &&
        !(0,_equal_js__WEBPACK_IMPORTED_MODULE_2__/* .sameNumber */ .SR)(rounded(actual, digits), rounded(expected, digits), tolerance);
    let digits = 6;
    while (digits < 17 && !suffices(digits))
        digits++;
    return excerpts((0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .numberRepr */ .Pu)(rounded(actual, digits)), (0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .numberRepr */ .Pu)(rounded(expected, digits)));
}
/** `shown` is Python's own `repr` of `actual`, which knows a tuple from a list and `3.0` from `3`. */
function contrast(actual, expected, tolerance, shown) {
    if ((0,_equal_js__WEBPACK_IMPORTED_MODULE_2__/* .isNumeric */ .kf)(actual) && (0,_equal_js__WEBPACK_IMPORTED_MODULE_2__/* .isNumeric */ .kf)(expected)) {
        const [found, wanted] = contrastNumbers(actual, expected, tolerance);
        const allowed = (0,_equal_js__WEBPACK_IMPORTED_MODULE_2__/* .allowance */ .nB)(Number(expected), tolerance);
        const isNear = tolerance && allowed > 0 && Math.abs(Number(actual) - Number(expected)) < 100 * allowed;
        const [value, margin] = [(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(wanted), (0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .numberRepr */ .Pu)(Number(allowed.toPrecision(3)))];
        return [
            (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(shown === `${found}.0` ? shown : found),
            isNear ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/give-or-take", { value, margin }) : value,
        ];
    }
    if (typeof actual === "string" && typeof expected === "string") {
        const [found, wanted] = excerpts(actual, expected);
        return [(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)((0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .textRepr */ .jp)(found)), (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)((0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .textRepr */ .jp)(wanted))];
    }
    const isPlain = (value) => value === null || typeof value === "boolean" || Number.isNaN(value);
    const withKind = (value) => {
        const written = (0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .repr */ .Sj)((0,_equal_js__WEBPACK_IMPORTED_MODULE_2__/* .isNumeric */ .kf)(value) ? rounded(value) : value);
        const text = (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(written);
        // A set or a tuple is compared as a list, but must not be called one.
        const hasOtherBrackets = Array.isArray(value) && !written.startsWith("[");
        return isPlain(value) || isPlain(actual) || hasOtherBrackets
            ? text
            : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/the-kind", { kind: (0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .valueKindOf */ .jn)(value), value: text });
    };
    return [withKind(actual), withKind(expected)];
}


/***/ }),

/***/ 27354:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ shapeOf),
/* harmony export */   PL: () => (/* binding */ columnsOf),
/* harmony export */   tX: () => (/* binding */ differences)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _equal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23025);
/* harmony import */ var _library_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48521);
// Finds where two values differ. The words are in `unequal.ts`.



function haveSameKeys(actual, expected) {
    const keys = Object.keys(expected);
    return keys.length === Object.keys(actual).length && keys.every((key) => Object.hasOwn(actual, key));
}
/** Compares the parts that can be set side by side: scalars, and containers of another kind or size. */
function differences(actual, expected, tolerance, most = 1) {
    const found = { first: [], count: 0, compared: 0 };
    const path = [];
    function compare(part, expectedPart, depth) {
        const [actual, expected] = (0,_equal_js__WEBPACK_IMPORTED_MODULE_1__/* .aligned */ .b6)(part, expectedPart, tolerance);
        if (Array.isArray(actual) && Array.isArray(expected) && actual.length === expected.length) {
            for (let index = 0; index < expected.length; index++) {
                // The usual case, which makes no garbage however long the list is.
                if (typeof expected[index] === "number" && actual[index] === expected[index]) {
                    found.compared++;
                    continue;
                }
                path[depth] = index;
                compare(actual[index], expected[index], depth + 1);
            }
        }
        else if ((0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(actual) &&
            (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(expected) &&
            haveSameKeys(actual, expected) &&
            !(0,_library_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isLibraryPair */ .C)(actual, expected)) {
            for (const key of Object.keys(expected)) {
                path[depth] = key;
                compare(actual[key], expected[key], depth + 1);
            }
        }
        else {
            found.compared++;
            if ((0,_equal_js__WEBPACK_IMPORTED_MODULE_1__/* .sameValue */ .eE)(actual, expected, tolerance))
                return;
            if (found.count++ < most)
                found.first.push({ path: path.slice(0, depth), actual, expected });
        }
    }
    compare(actual, expected, 0);
    return found;
}
/** The sizes of a rectangular nest of lists, as far down as it is rectangular. */
function shapeOf(value) {
    if (!Array.isArray(value))
        return [];
    let inner = shapeOf(value[0] ?? null);
    for (let index = 1; index < value.length && inner.length > 0; index++) {
        const other = shapeOf(value[index]);
        const parting = inner.findIndex((size, axis) => size !== other[axis]);
        if (parting >= 0)
            inner = inner.slice(0, parting);
    }
    return [value.length, ...inner];
}
/** The keys that every row has, if the value is such a table. */
function columnsOf(value) {
    const first = Array.isArray(value) ? value[0] : undefined;
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(first))
        return undefined;
    return value.every((row) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(row) && haveSameKeys(row, first))
        ? Object.keys(first)
        : undefined;
}


/***/ }),

/***/ 23025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SR: () => (/* binding */ sameNumber),
/* harmony export */   b6: () => (/* binding */ aligned),
/* harmony export */   eE: () => (/* binding */ sameValue),
/* harmony export */   kf: () => (/* binding */ isNumeric),
/* harmony export */   nB: () => (/* binding */ allowance)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82129);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46002);
/* harmony import */ var _library_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48521);




const DEFAULT_TOLERANCE = { relative: 1e-9, absolute: 1e-12 };
function isNumeric(value) {
    return typeof value === "number" || typeof value === "bigint";
}
/** How far from `expected` a number may lie. */
function allowance(expected, tolerance = DEFAULT_TOLERANCE) {
    // A floor under a relative tolerance would let 0 pass for a photon's energy; only 0 itself needs one.
    const { absolute = expected === 0 ? DEFAULT_TOLERANCE.absolute : 0 } = tolerance;
    return Math.max(absolute, tolerance.relative * Math.abs(expected));
}
const magnitude = (integer) => (integer < 0n ? -integer : integer);
function closeIntegers(actual, expected, tolerance) {
    const gap = magnitude(actual - expected);
    // In integers throughout, since either number may be too large for a float.
    const relative = BigInt(Math.round(tolerance.relative * 2 ** 100));
    return (gap <= (tolerance.absolute ?? 0) || gap << 100n <= (relative + (relative >> 50n)) * magnitude(expected));
}
function sameNumber(actual, expected, tolerance) {
    if (actual === expected)
        return true;
    if (typeof actual === "bigint" && typeof expected === "bigint")
        return tolerance !== undefined && closeIntegers(actual, expected, tolerance);
    const found = Number(actual);
    const wanted = Number(expected);
    const gap = Math.abs(found - wanted);
    if (!Number.isFinite(gap))
        return Number.isNaN(found) && Number.isNaN(wanted);
    const allowed = allowance(wanted, tolerance);
    // In binary, 1.1 - 1.0 is a little more than 0.1.
    const slack = allowed > 0 ? 2 * Number.EPSILON * Math.max(Math.abs(found), Math.abs(wanted)) : 0;
    return gap <= allowed + slack;
}
const asComplex = (real) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .withNotes */ .ci)({ real, imag: 0 }, { isComplex: true });
const hasComplexForm = (value) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) && isNumeric(value.real) && isNumeric(value.imag) && Object.keys(value).length === 2;
/**
 * The two values in the form in which they are compared; their parts are left as they are. Against a
 * mapping, rows go by label and keys are spelt alike. Stored rows that agree by label become the two lists
 * of their values, which compares their order and leaves the order of ties free.
 */
function aligned(actual, expected, tolerance) {
    if ((0,_library_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isLibraryPair */ .C)(actual, expected))
        return [actual, expected];
    if (isNumeric(expected) && (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(actual)?.isComplex)
        return [actual, asComplex(expected)];
    if (isNumeric(actual) && hasComplexForm(expected))
        return [asComplex(actual), expected];
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(expected) || ((0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(actual) && Object.hasOwn(actual, _labels_js__WEBPACK_IMPORTED_MODULE_2__/* .ROWS */ .Ir)))
        return [actual, expected];
    const [stored, notes] = [(0,_labels_js__WEBPACK_IMPORTED_MODULE_2__/* .storedRows */ .Bn)(expected), (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(actual)];
    if (!stored && !notes)
        return [actual, expected];
    const wanted = stored ? (0,_labels_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)(stored) : expected;
    const rows = (0,_labels_js__WEBPACK_IMPORTED_MODULE_2__/* .labelledRows */ .Nv)(actual, notes?.labelColumns?.length ? Object.values(wanted)[0] : undefined);
    const mapping = rows ? (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .withNotes */ .ci)((0,_labels_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)(rows), notes) : actual;
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(mapping))
        return [actual, wanted];
    const found = (0,_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .withKeysOf */ .W)(mapping, wanted);
    if (!stored || !sameFields(found, wanted, tolerance))
        return [found, wanted];
    return [(rows ?? Object.entries(found)).map(([, value]) => value), stored.map(([, value]) => value)];
}
function sameFields(actual, expected, tolerance) {
    const keys = Object.keys(expected);
    return (keys.length === Object.keys(actual).length &&
        keys.every((key) => Object.hasOwn(actual, key) && sameValue(actual[key], expected[key], tolerance)));
}
function sameValue(actual, expected, tolerance) {
    if (isNumeric(expected) && isNumeric(actual))
        return sameNumber(actual, expected, tolerance);
    if (actual !== undefined && expected !== undefined && (0,_library_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isLibraryPair */ .C)(actual, expected)) {
        const plain = (0,_library_values_js__WEBPACK_IMPORTED_MODULE_3__/* .plainPair */ .$G)(actual, expected, tolerance);
        return Array.isArray(plain) ? sameValue(...plain, tolerance) : plain;
    }
    if (Array.isArray(expected)) {
        if (!Array.isArray(actual) || actual.length !== expected.length)
            return false;
        for (let index = 0; index < expected.length; index++) {
            if (!sameValue(actual[index], expected[index], tolerance))
                return false;
        }
        return true;
    }
    if (actual === undefined || !((0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(expected) || isNumeric(expected)))
        return actual === expected;
    const [found, wanted] = aligned(actual, expected, tolerance);
    if (Array.isArray(wanted))
        return sameValue(found, wanted, tolerance);
    return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(found) && (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(wanted) && sameFields(found, wanted, tolerance);
}


/***/ }),

/***/ 28975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K0: () => (/* binding */ USABLE_ERROR),
/* harmony export */   Yc: () => (/* binding */ evaluator),
/* harmony export */   lh: () => (/* binding */ FORMULA_CONSTANTS)
/* harmony export */ });
/* harmony import */ var _manifest_expect_formula_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32691);
/* harmony import */ var _ball_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78008);
// The value of a formula at one point.


/** A float in a formula is itself the result of a calculation. */
const FLOAT_NOISE = 1e-11;
/** A value says something only if its error is less than this share of it. */
const USABLE_ERROR = 1e-8;
const FORMULA_CONSTANTS = new Map([
    ["pi", (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .inexactly */ .O1)(Math.PI, 0)],
    ["E", (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .inexactly */ .O1)(Math.E, 0)],
    ["I", (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .exactly */ .pV)(0, 1)],
]);
/** By name and number of arguments, as are the `DEFINITIONS`. */
const OPERATIONS = {
    "+ 2": _ball_js__WEBPACK_IMPORTED_MODULE_1__/* .plus */ .tY,
    "- 2": _ball_js__WEBPACK_IMPORTED_MODULE_1__/* .minus */ .Rd,
    "* 2": _ball_js__WEBPACK_IMPORTED_MODULE_1__/* .times */ .Hn,
    "/ 2": (a, b) => (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .times */ .Hn)(a, (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .reciprocal */ .VO)(b)),
    "** 2": _ball_js__WEBPACK_IMPORTED_MODULE_1__/* .raised */ .P5,
    "exp 1": _ball_js__WEBPACK_IMPORTED_MODULE_1__/* .exponential */ .EV,
    "log 1": _ball_js__WEBPACK_IMPORTED_MODULE_1__/* .logarithm */ .or,
    "Abs 1": (z) => (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .inexactly */ .O1)((0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .modulus */ .GT)(z), 0, z.radius),
    "conjugate 1": (z) => ({ ...z, im: -z.im }),
};
/** These overflow early, as in `binomial(1000, k)`. So they are computed only in a second attempt. */
const FAST_GROWING = {
    "gamma 1": _ball_js__WEBPACK_IMPORTED_MODULE_1__/* .gamma */ .uN,
    "binomial 2": (n, k) => {
        const factorial = (z) => (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .gamma */ .uN)((0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .plus */ .tY)(z, (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .exactly */ .pV)(1)));
        return (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .times */ .Hn)(factorial(n), (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .reciprocal */ .VO)((0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .times */ .Hn)(factorial(k), factorial((0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .minus */ .Rd)(n, k)))));
    },
};
/** With SymPy's branch cuts. The arguments are `z` and `w`. */
const DEFINITIONS = {
    "sqrt 1": "z**(1/2)",
    "ln 1": "log(z)",
    "log 2": "log(z)/log(w)",
    "abs 1": "Abs(z)",
    "sign 1": "z/Abs(z)",
    "re 1": "(z + conjugate(z))/2",
    "im 1": "re(z/I)",
    "arg 1": "im(log(z))",
    "sinh 1": "(exp(z) - exp(-z))/2",
    "cosh 1": "(exp(z) + exp(-z))/2",
    "tanh 1": "sinh(z)/cosh(z)",
    "coth 1": "1/tanh(z)",
    "sech 1": "1/cosh(z)",
    "csch 1": "1/sinh(z)",
    "sin 1": "sinh(I*z)/I",
    "cos 1": "cosh(I*z)",
    "tan 1": "sin(z)/cos(z)",
    "cot 1": "1/tan(z)",
    "sec 1": "1/cos(z)",
    "csc 1": "1/sin(z)",
    "sinc 1": "sin(z)/z",
    "asinh 1": "log(z + sqrt(z**2 + 1))",
    "acosh 1": "log(z + sqrt(z + 1)*sqrt(z - 1))",
    "atanh 1": "(log(1 + z) - log(1 - z))/2",
    "asin 1": "asinh(I*z)/I",
    "acos 1": "pi/2 - asin(z)",
    "atan 1": "atanh(I*z)/I",
    "acot 1": "atan(1/z)",
    "asec 1": "acos(1/z)",
    "acsc 1": "asin(1/z)",
    "atan2 2": "log((w + I*z)/sqrt(w**2 + z**2))/I",
    "erfc 1": "1 - erf(z)",
    "factorial 1": "gamma(z + 1)",
    "> 2": "w < z",
    ">= 2": "w <= z",
};
const definitions = new Map(Object.entries(DEFINITIONS).map(([name, text]) => [name, (0,_manifest_expect_formula_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFormula */ .uT)(text)]));
function literalValue(text) {
    const number = Number(text);
    if (/^\d{1,15}$/.test(text))
        return (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .exactly */ .pV)(number);
    return (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .inexactly */ .O1)(number, 0, /^\d+$/.test(text) ? 0 : number * FLOAT_NOISE);
}
/** Values of formulas at one point. `symbolValue` must give the same value each time for a name. */
function evaluator(symbolValue, random, computesFactorials) {
    const operations = computesFactorials ? { ...OPERATIONS, ...FAST_GROWING } : OPERATIONS;
    const earlierCalls = [];
    /** Any other function gets a random value for each new argument, so it can equal only itself. */
    function unknownCall(call, args) {
        if (!args.every((arg) => arg.radius <= USABLE_ERROR * (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .modulus */ .GT)(arg)))
            return _ball_js__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN_BALL */ .bS;
        const orders = /^(Eq|Ne) /.test(call) ? [args, args.toReversed()] : [args];
        const earlier = earlierCalls.find((other) => other.call === call &&
            orders.some((order) => order.every((arg, index) => (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .overlap */ .EF)(arg, other.args[index]))));
        if (earlier)
            return earlier.value;
        const value = (0,_ball_js__WEBPACK_IMPORTED_MODULE_1__/* .exactly */ .pV)(4 * random() - 2, 4 * random() - 2);
        earlierCalls.push({ call, args, value });
        return value;
    }
    function evaluate(formula, named) {
        if ("literal" in formula)
            return literalValue(formula.literal);
        if ("symbol" in formula)
            return named(formula.symbol);
        const args = formula.args.map((arg) => evaluate(arg, named));
        const call = `${formula.call} ${args.length}`;
        const definition = definitions.get(call);
        if (!definition)
            return operations[call]?.(...args) ?? unknownCall(call, args);
        return evaluate(definition, (name) => FORMULA_CONSTANTS.get(name) ?? args["zw".indexOf(name)]);
    }
    return (formula) => evaluate(formula, symbolValue);
}


/***/ }),

/***/ 85534:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ sameFormula)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _manifest_expect_formula_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32691);
/* harmony import */ var _matchers_time_limit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20706);
/* harmony import */ var _ball_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78008);
/* harmony import */ var _formula_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28975);
// Tests two formulas at many points. Nothing is simplified, and no Python runs.





const MOST_SECONDS = 5;
/** A shorter text cannot take long, and a watchdog costs more than its test. */
const SHORT_TEXT = 2000;
const LEAST_USABLE_POINTS = 4;
const MOST_LITERALS = 12;
/** A small term shows only where the others are smaller still. */
const POWERS = [0, 0, 0, 1, 2, ...Array.from({ length: 16 }, (_, index) => 3 * (index + 1))];
const SIGNS = ["+", "-", "mixed", "mixed, and some of size 1"];
/** Without these, formulas that agree for all real numbers are equal. */
const SEES_IMAGINARY_PART = /^(Abs|abs|re|im|conjugate|arg|sign)$/;
/** The same numbers in every run, so that a verdict never changes. */
function seededRandom() {
    let state = 20_240_229;
    return () => {
        state = (state * 48_271) % 2_147_483_647;
        return state / 2_147_483_647;
    };
}
const about = (size) => ({ size, spread: 5 });
/** The numbers in a formula say where its behaviour may change, as in `Abs(x - 5000)` or a narrow peak. */
function rangesFor(parts) {
    const literals = new Set(parts.flatMap((part) => ("literal" in part ? [Number(part.literal)] : [])));
    const telling = [...literals].filter((number) => number > 5 || (number > 0 && number < 0.2));
    return [
        ...POWERS.flatMap((power) => [10 ** power, 10 ** -power]).map(about),
        ...telling
            .slice(0, MOST_LITERALS)
            .flatMap((size) => [
            ...[size, 1 / size, size ** -0.5].map(about),
            { size, spread: 1.03 },
            { size, spread: 1 + 1 / Math.max(size, 1000) },
        ]),
    ];
}
function sampleOfKind(kind, size, isNegative, imaginary) {
    if (kind === "positive" || kind === "negative")
        return (0,_ball_js__WEBPACK_IMPORTED_MODULE_3__/* .exactly */ .pV)(kind === "positive" ? size : -size);
    const signed = (number) => (isNegative && kind !== "natural" ? -number : number);
    if (kind === "integer" || kind === "natural")
        return (0,_ball_js__WEBPACK_IMPORTED_MODULE_3__/* .exactly */ .pV)(signed(Math.ceil(3 * size)));
    return (0,_ball_js__WEBPACK_IMPORTED_MODULE_3__/* .exactly */ .pV)(signed(size), kind === "complex" ? imaginary * size : 0);
}
function agreeEverywhere(formulas, kinds, tolerance, usualKind, computesFactorials) {
    const parts = formulas.toReversed().flatMap(_manifest_expect_formula_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOfFormula */ .yT);
    const needsComplex = parts.some((part) => "call" in part && SEES_IMAGINARY_PART.test(part.call));
    const random = seededRandom();
    let usablePoints = 0;
    for (const range of rangesFor(parts)) {
        for (const signs of SIGNS) {
            const point = new Map([..._formula_value_js__WEBPACK_IMPORTED_MODULE_4__/* .FORMULA_CONSTANTS */ .lh].filter(([name]) => !kinds.has(name)));
            const sample = (name) => {
                const { size: middle, spread } = signs.endsWith("1") && random() < 0.5 ? about(1) : range;
                const size = middle * spread ** (2 * random() - 1);
                const isNegative = signs.length > 1 ? random() < 0.5 : signs === "-";
                const imaginary = needsComplex && signs === "mixed" ? 4 * random() - 2 : 0;
                const kind = kinds.get(name) ?? "complex";
                return sampleOfKind(kind === "complex" ? usualKind : kind, size, isNegative, imaginary);
            };
            const symbolValue = (name) => point.get(name) ?? point.set(name, sample(name)).get(name);
            const [found, wanted] = formulas.map((0,_formula_value_js__WEBPACK_IMPORTED_MODULE_4__/* .evaluator */ .Yc)(symbolValue, random, computesFactorials));
            const [size, error] = [(0,_ball_js__WEBPACK_IMPORTED_MODULE_3__/* .modulus */ .GT)(wanted), found.radius + wanted.radius];
            if (!Number.isFinite(error))
                continue;
            const allowed = Math.max(tolerance?.absolute ?? 0, (tolerance?.relative ?? 0) * size);
            if (!(0,_ball_js__WEBPACK_IMPORTED_MODULE_3__/* .overlap */ .EF)(found, wanted, allowed))
                return false;
            // Only the formula `0` is zero without an error.
            if (error <= _formula_value_js__WEBPACK_IMPORTED_MODULE_4__/* .USABLE_ERROR */ .K0 * (size === 0 && wanted.radius === 0 ? 1 : size))
                usablePoints++;
        }
    }
    return usablePoints >= LEAST_USABLE_POINTS;
}
/** `usualKind` is that of a symbol about which nothing is declared. Throws `TooSlow`. */
function sameFormula(text, { $formula, symbols = {} }, tolerance, usualKind = "complex") {
    if (text === $formula)
        return true;
    const test = () => {
        const parsed = (each) => (0,_manifest_expect_formula_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFormula */ .uT)(each, Object.keys(symbols));
        const kinds = new Map(Object.entries(symbols));
        const formulas = [parsed(text), parsed($formula)];
        return [false, true].some((factorials) => agreeEverywhere(formulas, kinds, tolerance, usualKind, factorials));
    };
    const timed = text.length + $formula.length < SHORT_TEXT ? test : () => (0,_matchers_time_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .withinSeconds */ .N)(MOST_SECONDS, test);
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessItThrows */ .td)(timed, SyntaxError) ?? false;
}


/***/ }),

/***/ 32056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fb: () => (/* binding */ inOrderOf),
/* harmony export */   NU: () => (/* binding */ firstOtherLabel),
/* harmony export */   l9: () => (/* binding */ gridFault)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82129);
// An array with named dimensions and coordinates, as xarray has it.


/** The first position at which two coordinates differ, or -1. A check's tolerance is for its values only. */
function firstOtherLabel(labels, wanted) {
    const largest = wanted.reduce((most, label) => Math.max(most, Math.abs(Number(label)) || 0), 0);
    const isSame = (label, other) => typeof label === "number" && typeof other === "number"
        ? Object.is(label, other) || Math.abs(label - other) <= 1e-12 * Math.min(largest, Number.MAX_VALUE)
        : (typeof label === "string") === (typeof other === "string") &&
            (0,_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .commonSpelling */ .G)(String(label)) === (0,_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .commonSpelling */ .G)(String(other));
    const at = wanted.findIndex((other, index) => !isSame(labels[index], other));
    return at < 0 && labels.length > wanted.length ? wanted.length : at;
}
/** A coordinate that is no dimension counts only if both sides have it. */
function gridFault(actual, { $dims, coords = {} }) {
    const { dims, coords: found = {} } = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(actual) ?? {};
    if (dims?.length !== $dims.length || !$dims.every((name) => dims.includes(name)))
        return { fault: "dims", dims };
    for (const [name, wanted] of Object.entries(coords)) {
        const labels = Object.hasOwn(found, name) ? found[name] : undefined;
        const at = labels ? firstOtherLabel(labels, wanted) : $dims.includes(name) ? 0 : -1;
        if (at >= 0)
            return { fault: "coords", name, labels, wanted, at };
    }
    return undefined;
}
/** The values of `actual`, with its dimensions in the order of `order`. */
function inOrderOf(actual, order) {
    const { dims = [] } = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(actual) ?? {};
    if (dims.every((name, axis) => name === order[axis]))
        return actual;
    const item = (list, index) => (Array.isArray(list) ? (list[index] ?? null) : null);
    const sizes = [];
    for (let list = actual; Array.isArray(list); list = item(list, 0))
        sizes.push(list.length);
    const place = dims.map(() => 0);
    const build = (depth) => {
        if (depth === order.length)
            return place.reduce(item, actual);
        const axis = dims.indexOf(order[depth]);
        return Array.from({ length: sizes[axis] ?? 0 }, (_, index) => {
            place[axis] = index;
            return build(depth + 1);
        });
    };
    return build(0);
}


/***/ }),

/***/ 82129:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ commonSpelling),
/* harmony export */   W: () => (/* binding */ withKeysOf)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
// Every key of the JSON view is text. This finds the keys that were equal in Python.

const WORDS = {
    ...{ true: "1", True: "1", TRUE: "1", false: "0", False: "0", FALSE: "0", None: "null" },
    ...{ NaN: "nan", ".nan": "nan", NaT: "nan", "<NA>": "nan", ".inf": "inf", "-.inf": "-inf" },
};
const FLOAT = /^-?\d+(?:\.\d*(?:e[-+]?\d+)?|e[-+]?\d+)$/i;
const MOMENT = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d)?(?:\.0+(?!\d))?(.*)$/;
/** As `pandas.cut` makes them. */
const INTERVAL = /^(\((?=.*\]$)|\[)([^,]+), ?([^,]+)([\])])$/;
const TUPLE_PART = /\s*(?:Timestamp\('([^']*)'[^)]*\)|'([^']*)'|"([^"]*)"|([^,]+))/g;
function scalarSpelling(key) {
    if (Object.hasOwn(WORDS, key))
        return WORDS[key];
    if (FLOAT.test(key)) {
        const number = Number(key);
        // Labels that are calculated in two right ways can differ in their last digits.
        return String(Number.isInteger(number) ? BigInt(number) : Number(number.toPrecision(14)));
    }
    const [, day, minute, second = ":00", rest] = MOMENT.exec(key) ?? [];
    if (day === undefined)
        return key;
    return `${minute}${second}${rest}` === "00:00:00" ? day : `${day}T${minute}${second}${rest}`;
}
/** One spelling for keys that are equal: `True`, `1` and `1.0`; a day and its midnight; tuples of these. */
function commonSpelling(key) {
    const interval = INTERVAL.exec(key);
    if (interval)
        return interval.slice(1).map(scalarSpelling).join();
    if (!/^\(.*,.*\)$/s.test(key))
        return scalarSpelling(key);
    const parts = [...key.slice(1, -1).matchAll(TUPLE_PART)].map(([, moment, single, double, bare]) => {
        const text = single ?? double;
        if (text === undefined || MOMENT.test(text))
            return scalarSpelling((moment ?? text ?? bare ?? "").trim());
        return /^-?[\d.]+$/.test(text) ? `'${text}'` : text;
    });
    return JSON.stringify(parts);
}
/** `actual`, with each key that was not text spelt as the equal key of `expected` is. */
function withKeysOf(actual, expected) {
    const notes = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(actual);
    if (!notes?.hasTypedKeys)
        return actual;
    const absent = Object.keys(expected).filter((key) => !Object.hasOwn(actual, key));
    if (absent.length === 0)
        return actual;
    const spellings = new Map(absent.map((key) => [commonSpelling(key), key]));
    const respelt = Object.entries(actual).map(([key, item]) => {
        if (Object.hasOwn(expected, key))
            return [key, item];
        const common = commonSpelling(key);
        const wanted = spellings.get(common) ?? key;
        spellings.delete(common);
        return [wanted, item];
    });
    return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .withNotes */ .ci)(Object.fromEntries(respelt), notes);
}


/***/ }),

/***/ 46002:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ storedRows),
/* harmony export */   GS: () => (/* binding */ mappingOf),
/* harmony export */   Ir: () => (/* binding */ ROWS),
/* harmony export */   Nv: () => (/* binding */ labelledRows)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
// A Series or a DataFrame as a mapping of label to row.

/** `{ $rows: [[label, value], …] }` is how a recording keeps labels whose order counts, or that repeat. */
const ROWS = "$rows";
function storedRows(expected) {
    const rows = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(expected) && Object.hasOwn(expected, ROWS) ? expected[ROWS] : undefined;
    const isRow = (row) => Array.isArray(row) && row.length === 2 && typeof row[0] !== "object";
    if (!Array.isArray(rows) || !rows.every(isRow))
        return undefined;
    return rows.map(([label, value]) => [String(label), value]);
}
/** The rows of a Series or a DataFrame. The index is no column in them, unless it is one in `sample`. */
function labelledRows(value, sample) {
    const { labels, labelColumns = [] } = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(value) ?? {};
    if (!labels || !Array.isArray(value))
        return undefined;
    const dropped = labelColumns.filter((name) => !((0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(sample) && Object.hasOwn(sample, name)));
    const withoutIndex = (row) => dropped.length > 0 && (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(row)
        ? (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .withNotes */ .ci)(Object.fromEntries(Object.entries(row).filter(([name]) => !dropped.includes(name))), (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(row))
        : row;
    return value.map((row, position) => [labels[position] ?? String(position), withoutIndex(row)]);
}
/** A label that comes again gets a number, `Oslo (2)`, so that no row is lost. */
function mappingOf(rows) {
    const mapping = new Map();
    const repeats = new Map();
    for (const [label, value] of rows) {
        let key = label;
        while (mapping.has(key)) {
            repeats.set(label, (repeats.get(label) ?? 1) + 1);
            key = `${label} (${repeats.get(label)})`;
        }
        mapping.set(key, value);
    }
    return Object.fromEntries(mapping);
}


/***/ }),

/***/ 48521:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ plainPair),
/* harmony export */   C: () => (/* binding */ isLibraryPair),
/* harmony export */   Is: () => (/* binding */ amountIn),
/* harmony export */   oR: () => (/* binding */ asQuantity)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85228);
/* harmony import */ var _formulas_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85534);
/* harmony import */ var _grids_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32056);
// Compares a formula, a quantity or an array with coordinates. The words are in `library-contrast.ts`.




const isQuantity = (value) => (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(value)?.conversions !== undefined;
/** A list of quantities is one quantity too, and a plain number is one with the unit `""`, as a ratio of km to m is. */
function asQuantity(expected) {
    if ((0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .isAmount */ .Pt)(expected))
        return { value: expected, unit: "" };
    if (!Array.isArray(expected))
        return (0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .quantityIn */ .PA)(expected);
    const items = expected.map(asQuantity);
    const unit = items[0]?.unit;
    if (unit === undefined || items.some((item) => item?.unit !== unit))
        return undefined;
    return { value: items.map((item) => item?.value ?? null), unit };
}
/** The numbers of a quantity, or of a list of quantities, in this unit. */
function amountIn(actual, unit) {
    if (Array.isArray(actual)) {
        const amounts = actual.map((item) => amountIn(item, unit));
        return amounts.includes(undefined) ? undefined : amounts;
    }
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(actual))
        return undefined;
    if (actual.unit === unit && Object.keys(actual).length === 2)
        return actual.value;
    const { conversions = {} } = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(actual) ?? {};
    return Object.hasOwn(conversions, unit) ? conversions[unit] : undefined;
}
/** Whether the two are compared here. A student's own `{"value": 3, "unit": "km"}` is a dictionary like any other. */
function isLibraryPair(actual, expected) {
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(expected))
        return isQuantity(actual) && asQuantity(expected) !== undefined;
    if ((0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .isFormula */ .dw)(expected) || (0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .isGrid */ .po)(expected))
        return true;
    if (!(0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .quantityIn */ .PA)(expected))
        return false;
    const isList = Array.isArray(actual) && !(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(actual)?.labels?.length;
    return "$unit" in expected || isQuantity(actual) || isList || (!Array.isArray(actual) && (0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .isAmount */ .Pt)(actual));
}
/** For such a pair: the verdict, or the plain values on which it depends. */
function plainPair(actual, expected, tolerance) {
    if ((0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .isFormula */ .dw)(expected))
        return /^(string|number|bigint)$/.test(typeof actual) && (0,_formulas_js__WEBPACK_IMPORTED_MODULE_2__/* .sameFormula */ .t)(String(actual), expected, tolerance);
    if ((0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .isGrid */ .po)(expected))
        return !(0,_grids_js__WEBPACK_IMPORTED_MODULE_3__/* .gridFault */ .l9)(actual, expected) && [(0,_grids_js__WEBPACK_IMPORTED_MODULE_3__/* .inOrderOf */ .Fb)(actual, expected.$dims), expected.values];
    const { value, unit } = asQuantity(expected);
    const amount = amountIn(actual, unit);
    return amount !== undefined && [amount, value];
}


/***/ }),

/***/ 29289:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kd: () => (/* binding */ inTable),
/* harmony export */   QO: () => (/* binding */ inPlots),
/* harmony export */   jG: () => (/* binding */ inDatabase),
/* harmony export */   tL: () => (/* binding */ subscripted)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97240);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18702);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78371);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66109);
// Names a part of a value, a table or a figure as a student would look for it.





const subscripted = (root, hasTypedKeys = false) => (path) => path.length > 0 ? (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(root + (0,_python_js__WEBPACK_IMPORTED_MODULE_2__/* .subscripts */ .D2)(path, hasTypedKeys)) : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/it");
function inTable([row, column, ...rest], hasTypedKeys = false) {
    if (row === undefined)
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/it");
    const where = typeof row === "number"
        ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/row", { row: (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .nth */ .lo)(row) })
        : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/labelled-row", { label: (0,_python_js__WEBPACK_IMPORTED_MODULE_2__/* .keyRepr */ .Vn)(row, 60, hasTypedKeys) });
    if (column === undefined)
        return where;
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/table-cell", {
        row: where,
        isNamed: typeof column !== "number",
        column: typeof column === "number" ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .nth */ .lo)(column) : (0,_python_js__WEBPACK_IMPORTED_MODULE_2__/* .quotedValue */ .A0)(column),
        inner: rest.length > 0 ? (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)((0,_python_js__WEBPACK_IMPORTED_MODULE_2__/* .subscripts */ .D2)(rest)) : undefined,
    });
}
function inDatabase([name, ...path]) {
    if (name === undefined)
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/it");
    const part = path.length > 0 ? inTable(path) : undefined;
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/in-database", { table: (0,_python_js__WEBPACK_IMPORTED_MODULE_2__/* .quotedValue */ .A0)(name), part });
}
/** One of the five numbers of a box, one share of a pie, or the columns or rows of a grid. */
function inShape(series, [field, position], whole) {
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(series))
        return undefined;
    if ("z" in series && position === undefined && (field === "x" || field === "y"))
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/grid-side", { side: field, whole });
    if (typeof position !== "number")
        return undefined;
    const values = series[String(field)];
    if (series.kind === "box" && Array.isArray(values) && values.length === 5)
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/box-number", { position, whole });
    if (series.kind === "pie")
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/slice", { isShare: field === "y", slice: (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .nth */ .lo)(position), whole });
    return undefined;
}
const itemOf = (list, index) => Array.isArray(list) ? list[Number(index)] : undefined;
function inPlots([index, field, ...rest], plots) {
    if (index === undefined)
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/plots");
    const plot = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/plot", { plot: (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .nth */ .lo)(Number(index)) });
    if (field === undefined)
        return plot;
    const [series, part, ...inner] = rest;
    if (field !== "series" || series === undefined)
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/part-of", { part: field + (0,_python_js__WEBPACK_IMPORTED_MODULE_2__/* .subscripts */ .D2)(rest), whole: plot });
    const whole = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/series", { series: (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .nth */ .lo)(Number(series)), plot });
    if (part === undefined)
        return whole;
    const axes = itemOf(plots, index);
    const shape = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(axes) ? inShape(itemOf(axes.series, series), [part, ...inner], whole) : undefined;
    return shape ?? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/part-of", { part: part + (0,_python_js__WEBPACK_IMPORTED_MODULE_2__/* .subscripts */ .D2)(inner), whole });
}


/***/ }),

/***/ 66652:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ sealedHash),
/* harmony export */   FO: () => (/* binding */ fitsSealedHash),
/* harmony export */   dT: () => (/* binding */ toSignificant)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _manifest_kinds_sealed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74579);
/* harmony import */ var _manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67069);
/* harmony import */ var _equal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23025);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82129);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46002);
// Compares a value with a sealed answer. Every run compares hashes, so all runs give the same verdict.






/** The digits of a float after these are noise: 0.12499999999999999 must round as 0.125 does. */
const TRUSTED_DIGITS = 12;
const READINGS = [
    {},
    { tinyIsZero: true },
    { byLabel: true },
    { byLabel: true, tinyIsZero: true },
];
/** In decimal, with halves away from zero, as people round. `0.4275` to 3 digits is `428e-3`. */
function toSignificant(number, digits) {
    const [, sign, whole, fraction = "", power = "0"] = /^(-?)(\d+)\.?(\d+)?(?:e(.+))?$/.exec(String(number)) ?? [];
    let [amount, exponent] = [BigInt(`${whole}${fraction}`), Number(power) - fraction.length];
    if (amount === 0n)
        return "0";
    for (const kept of [TRUSTED_DIGITS, digits]) {
        const dropped = Math.max(String(amount).length - kept, 0);
        const unit = 10n ** BigInt(dropped);
        [amount, exponent] = [(amount + unit / 2n) / unit, exponent + dropped];
    }
    const text = String(amount).replace(/0+$/, "");
    return `${sign}${text}e${exponent + String(amount).length - text.length}`;
}
function numberText(number, digits, { tinyIsZero }) {
    if (typeof number === "number") {
        if (!Number.isFinite(number))
            return String(number);
        if (tinyIsZero && Math.abs(number) <= (0,_equal_js__WEBPACK_IMPORTED_MODULE_3__/* .allowance */ .nB)(0))
            return "0";
        const nearest = Math.round(number);
        const isWhole = nearest === number || (digits === undefined && nearest !== 0 && (0,_equal_js__WEBPACK_IMPORTED_MODULE_3__/* .sameNumber */ .SR)(number, nearest));
        if (isWhole)
            return numberText(BigInt(nearest), digits, {});
    }
    return digits === undefined ? String(number) : toSignificant(number, digits);
}
/** One text for all values that count as equal. Released manifests depend on it: never change it. */
function sealedText(whole, { digits, unordered }, reading) {
    let room = 3 * _manifest_kinds_sealed_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST_SEALED_PARTS */ .Qo;
    function textOf(part, isUnordered = false) {
        // No sealed value is this large, and none has this text.
        if (--room < 0)
            return "?";
        if ((0,_equal_js__WEBPACK_IMPORTED_MODULE_3__/* .isNumeric */ .kf)(part))
            return numberText(part, digits, reading);
        if (typeof part !== "object" || part === null)
            return JSON.stringify(part);
        if (Object.keys(part).length > room)
            return "?";
        if (Array.isArray(part)) {
            const rows = reading.byLabel && (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(part)?.labels && (0,_labels_js__WEBPACK_IMPORTED_MODULE_5__/* .labelledRows */ .Nv)(part);
            if (rows)
                return textOf((0,_labels_js__WEBPACK_IMPORTED_MODULE_5__/* .mappingOf */ .GS)(rows));
            const items = part.map((item) => textOf(item));
            return `[${isUnordered ? items.sort() : items}]`;
        }
        const isReal = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(part) && Object.keys(part).length === 2 && part.imag === 0;
        if (isReal && (0,_equal_js__WEBPACK_IMPORTED_MODULE_3__/* .isNumeric */ .kf)(part.real))
            return textOf(part.real);
        const fields = Object.entries(part).map(([key, item]) => `${JSON.stringify((0,_keys_js__WEBPACK_IMPORTED_MODULE_4__/* .commonSpelling */ .G)(key))}:${textOf(item)}`);
        return `{${fields.sort()}}`;
    }
    return textOf(whole, unordered);
}
/** `SALT:HASH`. */
function sealedHash(value, rules, salt = "", reading = {}) {
    return `${salt}:${(0,_manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256Of */ .Bj)(`${salt}:${sealedText(value, rules, reading)}`)}`;
}
function fitsSealedHash(value, hash, rules) {
    const [salt] = hash.split(":");
    return READINGS.some((reading) => sealedHash(value, rules, salt, reading) === hash);
}


/***/ }),

/***/ 60585:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ partsFoundIn)
/* harmony export */ });
// Looks for many parts in one pass over a text, by the method of Aho and Corasick.
/** Up to this many parts, a search for each is quicker than building the automaton. */
const FEW = 50;
const ROOT = 0;
/** Those of `parts` that `text` contains. */
function partsFoundIn(text, parts) {
    if (parts.length <= FEW)
        return new Set(parts.filter((part) => text.includes(part)));
    // A state is a prefix of some part. Its fallback is its longest suffix that is a state too.
    const moves = new Map();
    const fallbacks = [ROOT];
    const moveKey = (state, unit) => state * 0x10000 + unit;
    function advance(from, unit) {
        for (let state = from;; state = fallbacks[state]) {
            const next = moves.get(moveKey(state, unit));
            if (next !== undefined || state === ROOT)
                return next ?? ROOT;
        }
    }
    const paths = parts.map((part) => ({ part, state: ROOT }));
    // Short prefixes come first, so that each fallback exists when it is needed.
    for (let depth = 0, growing = paths; growing.length > 0; depth++) {
        growing = growing.filter(({ part }) => depth < part.length);
        for (const path of growing) {
            const unit = path.part.charCodeAt(depth);
            const key = moveKey(path.state, unit);
            if (!moves.has(key)) {
                fallbacks.push(depth === 0 ? ROOT : advance(fallbacks[path.state], unit));
                moves.set(key, fallbacks.length - 1);
            }
            path.state = moves.get(key);
        }
    }
    const isReached = new Uint8Array(fallbacks.length).fill(1, ROOT, ROOT + 1);
    for (let index = 0, state = ROOT; index < text.length; index++) {
        state = advance(state, text.charCodeAt(index));
        for (let suffix = state; !isReached[suffix]; suffix = fallbacks[suffix])
            isReached[suffix] = 1;
    }
    return new Set(paths.filter(({ state }) => isReached[state]).map(({ part }) => part));
}


/***/ }),

/***/ 37632:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ withoutSpace),
/* harmony export */   P: () => (/* binding */ textDiff)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83688);
/* harmony import */ var _contrast_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98879);



const CONTEXT = 2;
const LINES_COMPARED = 200;
const LINES_SHOWN = 30;
const WIDTH = 100;
const withoutSpace = (text) => text.replace(/\s/g, "");
/** Single spaces between words are left alone, unless white space is all that differs. */
function visible(line, everySpace) {
    return line
        .replace(everySpace ? / +/g : /^ +| {2,}| $/g, (spaces) => "·".repeat(spaces.length))
        .replaceAll("\t", "→")
        .replace(/(?! )[\p{C}\p{Z}]/gu, _base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeCharacter */ .Vg);
}
/** A diff from the first differing line on, so that its cost does not grow with the text. */
async function textDiff(actual, expected) {
    const { diffArrays } = await __webpack_require__.e(/* import() */ 8965).then(__webpack_require__.bind(__webpack_require__, 88965));
    const [found, wanted] = [actual.split("\n"), expected.split("\n")];
    const start = Math.max(0, (0,_contrast_js__WEBPACK_IMPORTED_MODULE_2__/* .firstDifference */ .at)(found, wanted) - CONTEXT);
    const changes = diffArrays(wanted.slice(start, start + LINES_COMPARED), found.slice(start, start + LINES_COMPARED));
    const rows = changes.flatMap(({ value: lines, added, removed }, index) => {
        if (!added && !removed) {
            const kept = lines.map((line) => `  ${(0,_contrast_js__WEBPACK_IMPORTED_MODULE_2__/* .around */ .mC)(line, 0, WIDTH)}`);
            const tail = index < changes.length - 1 ? kept.slice(-CONTEXT) : [];
            return kept.length > 2 * CONTEXT ? [...kept.slice(0, CONTEXT), "  …", ...tail] : kept;
        }
        const opposite = changes[added ? index - 1 : index + 1];
        const shown = lines.slice(0, LINES_SHOWN / 3).map((line, row) => {
            const other = opposite?.added || opposite?.removed ? opposite.value[row] : undefined;
            const part = (0,_contrast_js__WEBPACK_IMPORTED_MODULE_2__/* .around */ .mC)(line, other === undefined ? 0 : (0,_contrast_js__WEBPACK_IMPORTED_MODULE_2__/* .firstDifference */ .at)(line, other), WIDTH);
            const onlySpace = other !== undefined && withoutSpace(other) === withoutSpace(line);
            return `${added ? "+" : "-"} ${visible(part, onlySpace) || "↵"}`;
        });
        return shown.length < lines.length ? [...shown, `${added ? "+" : "-"} …`] : shown;
    });
    const text = [
        ...(start > 0 ? ["  …"] : []),
        ...rows.slice(0, LINES_SHOWN),
        ...(rows.length > LINES_SHOWN ? ["  …"] : []),
    ].join("\n");
    const legend = {
        hasSpace: text.includes("·"),
        hasTab: text.includes("→"),
        hasEmptyLine: text.includes("↵"),
    };
    return { title: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("mismatch/diff-title", legend), language: "diff", text };
}


/***/ }),

/***/ 55203:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nz: () => (/* binding */ noteOnRunOrder),
/* harmony export */   lX: () => (/* binding */ TAG_RULES),
/* harmony export */   o3: () => (/* binding */ NOTEBOOK_RULES)
/* harmony export */ });
/* harmony import */ var _base_magics_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15699);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80974);
/* harmony import */ var _manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16811);
/* harmony import */ var _failures_cause_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(178);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78371);
/* harmony import */ var _notebook_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43744);
// What the other cells of a notebook say about a failure, such as an answer that is in the wrong place.







const DEFINITION = /^(?:def|class) +(\w+).*(?:\n(?:[ \t#)].*)?$)*/gm;
/** The top-level functions and classes of these cells. */
function definitionsIn(cells) {
    return cells.flatMap(({ cell, source }) => [...source.matchAll(DEFINITION)].map(([text, name = ""]) => ({ cell, name, text })));
}
/** For a placeholder that ran: the definitions in `cells` that are a real answer in its place. */
function answersFor({ failure, loading }, cells) {
    if (!(0,_failures_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .isCausedBy */ .V)(failure, "stub"))
        return [];
    const { cell = 0, line = 0 } = failure.place ?? {};
    const above = loading.page
        .find((other) => other.cell === cell)
        ?.source.split("\n", line)
        .join("\n") ?? "";
    const [name, stub] = [
        [...above.matchAll(DEFINITION)].at(-1)?.[1],
        [...above.matchAll(/\bdef (\w+)/g)].at(-1)?.[1],
    ];
    return definitionsIn(cells).filter((other) => other.name === name && other.text.includes(`def ${stub}(`) && !/raise NotImpl/.test(other.text));
}
const tooLate = (name, cell, ran) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("notebook/answer-too-late", { cell, name, ran });
/** Code between fences is an example in the task's text. */
const withoutExamples = (source) => source.replace(/^ *(`{3,}|~{3,})[\s\S]*?(^ *\1|$(?![\s\S]))/gm, "");
function inTextCell(evidence) {
    const { name, loading } = evidence;
    const cells = loading.textCells.map(({ cell, source }) => ({ cell, source: withoutExamples(source) }));
    // Indented text is an example too, and a sentence can look like `for x` or `import x`.
    const defines = (source, wanted) => (0,_notebook_js__WEBPACK_IMPORTED_MODULE_4__/* .binds */ .fO)(source.replace(/^(?:[ \t]|for |with |import ).*/gm, ""), wanted);
    const found = name
        ? cells.map((each) => ({ ...each, name })).find(({ source }) => defines(source, name))
        : answersFor(evidence, cells).find(({ text }) => /\n[ \t]+\S/.test(text));
    return (found && {
        suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("notebook/text-cell", {
            name: found.name,
            cell: found.cell,
            isText: (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_2__/* .mayBeTextNotebook */ .HX)(loading.file),
        }),
        place: { file: loading.file, cell: found.cell },
    });
}
/** Starters hold lines such as `# runs = ...`, and the `#` is easily left in place. */
function commentedOut({ name, key, raised, loading: { file, page } }) {
    const isWanted = name !== undefined && (0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .isIdentifier */ ._5)(name) && !(0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .b)(name, raised.candidates ?? []);
    const statement = key === undefined ? isWanted && new RegExp(`^# ?${name} *=(?!=)`, "m") : (0,_notebook_js__WEBPACK_IMPORTED_MODULE_4__/* .keyAssignment */ .pO)(key, "# ?");
    const { cell, source = "" } = (statement && page.find((each) => statement.test(each.source))) || {};
    if (!statement || !cell)
        return undefined;
    const line = source.slice(0, source.search(statement)).split("\n").length;
    return {
        place: { file, cell, line },
        suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("notebook/commented-out", { cell, key: key ?? name ?? "" }),
        cause: (0,_failures_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .sharedCause */ .Z)("missing", file, key === undefined ? name : `[${key}]`),
    };
}
const NOTEBOOK_RULES = {
    "notebook/defined-later": ({ name, loading, ran, raised }) => {
        const later = name &&
            !raised.isCheckName &&
            !raised.bindings?.some((each) => each.name === name && !each.owner && each.place.cell === ran) &&
            loading.page.find(({ cell, source }) => cell > ran && (0,_notebook_js__WEBPACK_IMPORTED_MODULE_4__/* .binds */ .fO)(source, name));
        return later && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("notebook/defined-later", { name, cell: later.cell });
    },
    "notebook/commented-out": commentedOut,
    "notebook/placeholder-replaces": (evidence) => {
        const cell = evidence.failure.place?.cell ?? 0;
        const earlier = answersFor(evidence, evidence.loading.page).findLast((answer) => answer.cell <= cell);
        return earlier && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("notebook/placeholder-replaces", { name: earlier.name, cell: earlier.cell });
    },
    "notebook/answer-too-late": (evidence) => {
        const later = answersFor(evidence, evidence.loading.page).find(({ cell }) => cell > evidence.ran);
        return later && tooLate(later.name, later.cell, evidence.ran);
    },
    "notebook/text-cell": inTextCell,
    "notebook/method-outside-class": ({ failure, raised: { owner, name }, loading, ran }) => {
        const outside = definitionsIn(loading.page).find(({ cell, text }) => cell <= ran && text.startsWith(`def ${name}(self`));
        return (failure.outcome === "missing" &&
            owner &&
            outside &&
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("notebook/method-outside-class", { cell: outside.cell, name: outside.name, owner: owner.name }));
    },
    "notebook/method-too-late": ({ failure, raised: { owner, name = "" }, loading, ran }) => {
        const later = definitionsIn(loading.page).find((other) => other.cell > ran && other.name === owner?.name && other.text.includes(` def ${name}(`));
        return failure.outcome === "missing" && later && tooLate(name, later.cell, ran);
    },
    "notebook/failed-download": ({ raised, failure, loading }) => {
        const isAbsent = raised.blockedNetwork === "unused" && raised.type === "FileNotFoundError";
        const download = isAbsent && !failure.rule && loading.cells.find(({ source }) => _base_magics_js__WEBPACK_IMPORTED_MODULE_6__/* .DOWNLOAD */ .dC.test(source));
        return download && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("notebook/failed-download", { cell: download.cell });
    },
    // The cell only calls a function that raises on purpose.
    "notebook/tries-exception": ({ failure, raised: { frames, origin } }) => {
        const [call, last] = [frames[0], frames.at(-1)];
        const [cell, statement] = [call?.cell ?? 0, call?.source?.trim() ?? ""];
        return (!failure.suggestion &&
            origin === "student" &&
            frames.length > 1 &&
            call?.function === "<module>" &&
            /^[\w.]+\(.*\)\s*$/.test(call.source ?? "") &&
            /^\s*raise\b/.test(last?.source ?? "") &&
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("notebook/tries-exception", { statement, cell }));
    },
};
/** For a tag or id that no cell has. */
const TAG_RULES = {
    "tag/misspelt": ({ after, known }) => {
        const near = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .b)(after, known);
        return near && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("tag/misspelt", { near, after });
    },
    "tag/absent": ({ after }) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("tag/absent", { after }),
};
/** For a name that is undefined although no cell failed. */
function noteOnRunOrder({ page }) {
    const counts = page.flatMap(({ executionCount }) => executionCount ?? []);
    if (counts.every((count, index) => count >= (counts[index - 1] ?? 0)))
        return [];
    return [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("notebook/run-order")];
}


/***/ }),

/***/ 24425:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ explainException)
});

// UNUSED EXPORTS: EXCEPTION_RULES

// EXTERNAL MODULE: ./.compiled/judge/explain/exceptions/attributes.js
var attributes = __webpack_require__(68291);
// EXTERNAL MODULE: ./.compiled/base/message.js
var base_message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(78371);
// EXTERNAL MODULE: ./.compiled/judge/explain/result.js
var result = __webpack_require__(62280);
// EXTERNAL MODULE: ./.compiled/judge/explain/exceptions/facts.js
var exceptions_facts = __webpack_require__(11731);
// EXTERNAL MODULE: ./.compiled/judge/explain/exceptions/removed.js
var removed = __webpack_require__(35624);
;// CONCATENATED MODULE: ./.compiled/judge/explain/exceptions/calls.js
// Calls that do not fit, functions that are not called, and values that are.





const TABLE_METHODS = /^(rank|count|mean|median|min|max|sum|std|var|diff|mode|sample|corr|shift|product)$/;
const DOES_NOT_FIT = /\(\) (missing \d+ required|takes .* positional|got an unexpected keyword|got multiple values)/;
const UNKNOWN_KEYWORD = /unexpected keyword argument '(\w+)'|^'(\w+)' is an invalid keyword argument/;
const FUNCTION = /['"](method|function|builtin_function_or_method)['"]|to (method|function)\.__format__/;
function columnAsMethod(facts) {
    for (const [, table = "", column] of facts.line.matchAll(/\b(\w+)\.(\w+)\b(?!\()/g)) {
        const { value = "" } = (0,exceptions_facts/* variablesOn */.VZ)(facts).find(({ name }) => name === table) ?? {};
        const isColumn = value.startsWith("<DataFrame") && value.includes(`'${column}'`);
        if (isColumn && TABLE_METHODS.test(column ?? ""))
            return (0,base_message/* msg */.a)("call/column-is-method", { method: `${table}.${column}`, example: `${table}["${column}"]` });
    }
    return undefined;
}
const usesFunctionAsValue = ({ bases, message, name }) => FUNCTION.test(message) &&
    ((0,python/* isClass */.D4)(bases, "TypeError") || ((0,python/* isClass */.D4)(bases, "AttributeError") && !name?.startsWith("__")));
function assignedWithoutCall(facts) {
    for (const { kind, operands } of facts.scope.expressions)
        for (const { source, type } of operands.slice(kind === "call" ? 1 : 0)) {
            const changes = type === "function" ? (0,exceptions_facts/* earlierChanges */.wz)(facts, source) : [];
            const { place, value } = changes.find((change) => /(^|\.)[a-z_]\w*$/.test(change.value ?? "")) ?? {};
            if (place && value)
                return {
                    suggestion: [
                        (0,base_message/* msg */.a)("call/assigned-without-call", { source, line: (0,exceptions_facts/* quotedLine */.vw)(place) }),
                        /\.(sort|reverse)$/.test(value)
                            ? (0,result/* givesNone */.XK)((0,python/* lastName */.UK)(value))
                            : (0,base_message/* msg */.a)("call/add-brackets", { example: `${value}()` }),
                    ],
                    place,
                };
        }
    return undefined;
}
/** A library often hands a keyword on, so the message may name a function that the student never wrote. */
function calledNames({ scope, message }) {
    const calls = scope.expressions.filter(({ kind }) => kind === "call" || kind === "method");
    return [...calls.map(({ name }) => name), /(\w+)\(\)/.exec(message)?.[1] ?? ""];
}
/** Matplotlib raises an `AttributeError` for this. */
const ifUnknownKeyword = (advice) => (0,exceptions_facts/* when */.z7)("Exception", UNKNOWN_KEYWORD, (facts, [, one, other]) => facts.isLibraryCall ? advice(one ?? other ?? "", facts) : undefined);
const CALL_RULES = {
    "call/def-does-not-fit": (0,exceptions_facts/* when */.z7)("TypeError", DOES_NOT_FIT, ({ origin }) => origin === "check"),
    "call/removed-keyword": ifUnknownKeyword((keyword, facts) => (0,removed/* explainRemovedKeyword */.t)(calledNames(facts), keyword)),
    "call/unknown-keyword": ifUnknownKeyword((keyword) => (0,base_message/* msg */.a)("call/unknown-keyword", { keyword })),
    "call/library-does-not-fit": (0,exceptions_facts/* when */.z7)("TypeError", DOES_NOT_FIT, ({ isLibraryCall, message }) => isLibraryCall && (0,base_message/* msg */.a)("call/library-does-not-fit", { isTooMany: / takes .* given$/.test(message) })),
    "call/arguments-do-not-fit": (0,exceptions_facts/* when */.z7)("TypeError", DOES_NOT_FIT),
    "call/column-is-method": (0,exceptions_facts/* when */.z7)("TypeError", /'method'/, columnAsMethod),
    "call/assigned-without-call": (facts) => usesFunctionAsValue(facts) && assignedWithoutCall(facts),
    "call/square-brackets": (0,exceptions_facts/* when */.z7)("TypeError", /^'(method|function|builtin_function_or_method)' object is not subscriptable/, (0,exceptions_facts.at)(["index"], ({ first, second }) => first.type === "function" &&
        (0,base_message/* msg */.a)("call/square-brackets", { operand: first.source, example: `${first.source}(${second.source})` }))),
    "call/not-called": usesFunctionAsValue,
    "call/round-brackets": (0,exceptions_facts/* when */.z7)("TypeError", /^'(list|dict|tuple|str|numpy\.ndarray|DataFrame|Series)' object is not callable/, (0,exceptions_facts.at)(["call"], ({ first, second, operands }) => operands.length === 2 &&
        (first.length ?? first.shape) !== undefined &&
        (0,base_message/* msg */.a)("call/round-brackets", {
            ...(0,exceptions_facts/* operandArguments */.Wh)(first),
            example: `${first.source}[${second.source}]`,
        }))),
    "call/number": (0,exceptions_facts/* when */.z7)("TypeError", /^'(int|float|numpy\.\w+\d)' object is not callable/, (0,exceptions_facts.at)(["call"], ({ first }) => (0,exceptions_facts/* isNumber */.Et)(first) && (0,base_message/* msg */.a)("call/number", (0,exceptions_facts/* operandArguments */.Wh)(first)))),
    "call/general": (0,exceptions_facts/* when */.z7)("TypeError", /^'(int|float|str|list|dict|tuple|numpy\.\w+|DataFrame|Series)' object is not callable/),
    "call/endless-recursion": (0,exceptions_facts/* when */.z7)("RecursionError", /recursion/),
};

// EXTERNAL MODULE: ./.compiled/judge/explain/exceptions/classes.js
var classes = __webpack_require__(81516);
;// CONCATENATED MODULE: ./.compiled/judge/explain/exceptions/collections.js
// Lists and other collections that are empty, lack an item, or are mixed up with a single value.


const NOT_ITERABLE = /^'(int|float|bool|numpy\.\w+\d)' object is not iterable/;
const MIXES_SEQUENCE = /can only concatenate (list|tuple)|object is not iterable|^unsupported operand.*'(list|tuple)'/;
const isSequence = ({ type }) => type === "list" || type === "tuple";
/** The code looks for the empty case of one of `names`, but with `== ()` for a list or `== []` for a tuple. */
function otherEmptyType(names, { scope, frame }) {
    const tests = scope.emptyTests.filter(({ tested, place }) => names.includes(tested.source) && isSequence(tested) && (place.line ?? 0) <= (frame?.line ?? 0));
    const [test] = tests;
    if (!test || tests.some(({ tested, against }) => tested.length !== 0 || tested.shown === against))
        return undefined;
    const { tested, against, place } = test;
    return {
        suggestion: (0,base_message/* msg */.a)("empty/other-type", {
            line: place.line ?? 0,
            tested: tested.source,
            against,
            value: tested.shown ?? "",
            example: `len(${tested.source}) == 0`,
        }),
        place,
    };
}
/** After an `opening` that says that `items` is empty: why it is, as far as the code shows it. */
function whyEmpty(items, opening, facts) {
    const test = otherEmptyType([items.source], facts);
    if (test)
        return { ...test, suggestion: [opening, test.suggestion] };
    const isParameter = facts.scope.parameters.includes(items.source);
    const cameEmpty = isParameter && /[(,=] ?(\[\]|\(\)|""|'')[,)]/.test(facts.call);
    const { frames, frame } = facts;
    if (isParameter && frames.at(-2)?.function === frame?.function && frames.length > 1)
        return { suggestion: [opening, (0,base_message/* msg */.a)("empty/in-recursion")] };
    const removals = cameEmpty ? [] : (0,exceptions_facts/* removalsFrom */.Yp)(facts, items.source);
    const removesIn = (loop) => removals.find(({ place }) => (0,exceptions_facts/* isInside */.FK)(loop, place));
    const loop = (0,exceptions_facts/* loopsAround */.t4)(facts).findLast(removesIn);
    const removal = loop ? removesIn(loop) : removals[0];
    if (!removal)
        return { suggestion: [opening, (0,exceptions_facts/* originNote */.$C)(facts, items) ?? (0,base_message/* msg */.a)("empty/handle-before-line")] };
    return {
        suggestion: [
            opening,
            (0,base_message/* msg */.a)("advice/takes-items-out", { line: (0,exceptions_facts/* quotedLine */.vw)(removal.place) }),
            loop && (0,base_message/* msg */.a)("empty/check-loop", { loopLine: loop.place.line ?? 0 }),
        ],
    };
}
/** The list and the single value that `+` or `+=` tries to join. */
function joined({ name, first, second }) {
    const [list, item] = isSequence(first) ? [first, second] : [second, first];
    const isJoin = name === "+" || (name === "+=" && list === first);
    return isJoin && isSequence(list) && !isSequence(item) && item.type !== "NoneType"
        ? [list, item]
        : undefined;
}
function itemForList(failed, facts) {
    const [list, item] = joined(failed) ?? [];
    if (!list || !item || (!item.type && !/"\w+"\) to|not iterable/.test(facts.message)))
        return undefined;
    const isCollecting = failed.name === "+=" || (0,exceptions_facts/* loopsAround */.t4)(facts).length > 0;
    // `temperatures + 273.15` is meant as arithmetic.
    if (!isCollecting && (item.source === item.shown || /^float/.test(item.type ?? "")))
        return undefined;
    const fact = (0,base_message/* msg */.a)("list/item-for-list", {
        operator: failed.name,
        type: list.type,
        item: item.source,
        kind: item.type ? (0,exceptions_facts/* kindOfOperand */.xN)(item) : undefined,
    });
    if (list.type === "tuple")
        return [fact, (0,base_message/* msg */.a)("list/write-tuple", { example: `(${item.source},)` })];
    return isCollecting && /^[\w.]+$/.test(list.source)
        ? [fact, (0,base_message/* msg */.a)("list/write-append", { example: `${list.source}.append(${item.source})` })]
        : [fact, (0,base_message/* msg */.a)("list/write-list", { example: `[${item.source}]` })];
}
function loopOverDictionary(facts) {
    const looped = /\bfor \w+, ?\w+ in (\w+)(?![\w.[(])/.exec(facts.line)?.[1];
    return ((0,exceptions_facts/* variablesOn */.VZ)(facts).some(({ name, value }) => name === looped && /^\{[^,]*: /.test(value)) &&
        (0,base_message/* msg */.a)("unpack/dictionary", { example: `${looped}.items()` }));
}
function notACollection({ kind, name, first, second }, facts) {
    const value = kind === "index" ? first : second;
    const needsItems = kind !== "operator" || name === "in";
    if (!needsItems || !(0,exceptions_facts/* isNumber */.Et)(value) || /^(range|round|int|float|str|abs|print)$/.test(name))
        return undefined;
    const suggestion = [
        (0,base_message/* msg */.a)("list/number-for-list", { ...(0,exceptions_facts/* operandArguments */.Wh)(value), line: facts.frame?.line ?? 0 }),
        (0,exceptions_facts/* originNote */.$C)(facts, value),
    ];
    const origin = (0,exceptions_facts/* originOf */.yv)(facts, value);
    return origin?.value ? { suggestion, place: origin.place } : suggestion;
}
const COLLECTION_RULES = {
    "empty/no-extreme": (0,exceptions_facts/* when */.z7)("ValueError", /^(max|min)\(\) (arg is an empty|iterable argument is empty)/, (facts, [, name = ""]) => {
        const known = (0,exceptions_facts.at)(["call"], ({ second }) => second.length === 0 &&
            whyEmpty(second, (0,base_message/* msg */.a)("empty/no-extreme", { items: second.source, name }), facts));
        return known(facts) ?? (0,base_message/* msg */.a)("empty/no-extreme-here", { name });
    }),
    "empty/pop": (0,exceptions_facts/* when */.z7)("IndexError", /^pop from empty/, (0,exceptions_facts.at)(["method"], ({ name, first }, facts) => name === "pop" &&
        first.length === 0 &&
        whyEmpty(first, (0,base_message/* msg */.a)("empty/pop", { operand: first.source }), facts))),
    "list/item-not-found": (0,exceptions_facts/* when */.z7)("ValueError", /not in (list|tuple)$/, (facts) => {
        const known = (0,exceptions_facts.at)(["method"], ({ name, first, second }) => /^(remove|index)$/.test(name) &&
            isSequence(first) &&
            second.shown &&
            (0,base_message/* msg */.a)("list/item-not-found", {
                name,
                value: second.shown,
                operand: first.source,
                items: first.shown ?? "",
            }));
        return known(facts) ?? (0,base_message/* msg */.a)("list/item-not-found-here");
    }),
    "list/item-for-list": (0,exceptions_facts/* when */.z7)("TypeError", MIXES_SEQUENCE, (0,exceptions_facts.at)(["operator"], itemForList)),
    "list/with-tuple": (0,exceptions_facts/* when */.z7)("TypeError", /can only concatenate (list|tuple) \(not "(list|tuple)"\)/, (0,exceptions_facts.at)(["operator"], ({ first, second }) => isSequence(first) && first.type !== second.type && (0,base_message/* msg */.a)("list/with-tuple", (0,exceptions_facts/* operandArguments */.Wh)(first)))),
    "list/arithmetic": (0,exceptions_facts/* when */.z7)("TypeError", /^unsupported operand.*'list'|can only concatenate list|^can't multiply sequence|not supported between.*'list'/, (0,exceptions_facts.at)(["operator"], ({ name, first, second }) => {
        const [list, number] = first.type === "list" ? [first, second] : [second, first];
        if (list.type !== "list" || !(0,exceptions_facts/* isNumber */.Et)(number))
            return undefined;
        const fact = (0,base_message/* msg */.a)("list/arithmetic", { list: list.source, ...(0,exceptions_facts/* operandArguments */.Wh)(number), name });
        return [fact, !/^[<>]|=$/.test(name) && (0,base_message/* msg */.a)("list/use-loop-or-array")];
    })),
    "list/extend-with-item": (0,exceptions_facts/* when */.z7)("TypeError", NOT_ITERABLE, ({ line }) => /\.extend\(/.test(line)),
    "loop/over-number": (0,exceptions_facts/* when */.z7)("TypeError", /^'int' object is not iterable/, (0,exceptions_facts.at)(["loop"], ({ first }) => first.type === "int" &&
        (0,base_message/* msg */.a)("loop/over-number", { ...(0,exceptions_facts/* operandArguments */.Wh)(first), example: `range(${first.source})` }))),
    "loop/range-of-list": (0,exceptions_facts/* when */.z7)("TypeError", /^'(list|tuple|str)' object cannot be interpreted as an integer/, (0,exceptions_facts.at)(["call"], ({ name, operands }) => {
        const items = operands.find(isSequence);
        return (name === "range" &&
            items &&
            (0,base_message/* msg */.a)("loop/range-of-list", { ...(0,exceptions_facts/* operandArguments */.Wh)(items), example: `len(${items.source})` }));
    })),
    "loop/over-type": (0,exceptions_facts/* when */.z7)("TypeError", /^'type' object is not iterable|^argument of type 'type'/, (facts) => {
        const { expressions, parameters } = facts.scope;
        const kind = expressions
            .flatMap(({ operands }) => operands.slice(-1))
            .find(({ type }) => type === "type");
        const [only] = parameters.length === 1 ? parameters : [];
        return (kind && [
            (0,base_message/* msg */.a)("loop/over-type", { type: kind.source }),
            only !== undefined && (0,base_message/* msg */.a)("loop/name-of-parameter", { name: only }),
        ]);
    }),
    "loop/changes-its-items": (0,exceptions_facts/* when */.z7)("RuntimeError", /changed size during iteration/),
    "unpack/dictionary": (0,exceptions_facts/* when */.z7)("ValueError", /values to unpack/, loopOverDictionary),
    "unpack/general": ({ message }) => /values to unpack|^cannot unpack non-iterable/.test(message),
    "list/number-for-list": (0,exceptions_facts/* when */.z7)("TypeError", /^(?:argument of type |object of type )?'(int|float|numpy\.\w+\d)' (?:object )?(?:is not (?:a container or )?(iterable|subscriptable)|has no len)/, (0,exceptions_facts.at)(["index", "operator", "call"], notACollection)),
    "list/general": (0,exceptions_facts/* when */.z7)("TypeError", NOT_ITERABLE),
};

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/manifest/text-notebooks.js
var text_notebooks = __webpack_require__(16811);
// EXTERNAL MODULE: ./.compiled/judge/explain/paths.js
var explain_paths = __webpack_require__(97625);
;// CONCATENATED MODULE: ./.compiled/judge/explain/exceptions/files.js
// Files that cannot be found, opened or read.







/** In `"data\flow.csv"`, Python reads `\f` as one character. */
const ESCAPED = {
    "\x07": "a",
    "\b": "b",
    "\f": "f",
    "\n": "n",
    "\r": "r",
    "\t": "t",
    "\v": "v",
};
function absentFile({ bases, name, message, context: { file = "", paths }, }) {
    if (!(0,python/* isClass */.D4)(bases, "OSError") || !/No such file|not found|non-existent|Permission denied/.test(message))
        return undefined;
    // NumPy and pandas name the file only in their message.
    const given = name ?? /^(.+) not found\.$|non-existent directory: '(.+)'/.exec(message)?.slice(1).find(Boolean);
    if (given === undefined)
        return undefined;
    const path = given.replace(/\\+|\p{Cc}/gu, (sign) => `/${ESCAPED[sign] ?? ""}`);
    const folder = (0,text_notebooks/* isOnlyNotebook */.S$)(file) ? external_node_path_.posix.dirname(file) : ".";
    const exact = external_node_path_.posix.join(folder, path);
    const near = paths.includes(exact) ? exact : (0,explain_paths/* nearPath */.Kw)(exact, paths);
    if (!near)
        return { given, path };
    const meant = (0,prose/* brief */.dh)(external_node_path_.posix.relative(`/${folder}`, `/${near}`));
    const differs = near.toLowerCase() === exact.toLowerCase() ? "in-case" : "otherwise";
    return { given, path, meant, differs: near === exact ? undefined : differs };
}
const ifNoFile = (advice) => (facts) => {
    const absent = absentFile(facts);
    return absent && advice(absent, facts);
};
const OPENS_FOR_WRITING = /, ?(mode=)?["'][wax]b?["']|savefig|savetxt/;
const FILE_RULES = {
    "file/chdir": ifNoFile((_, { line }) => /\bchdir\(/.test(line)),
    "file/no-folder": ifNoFile(({ given }, { message, line }) => (/non-existent directory/.test(message) || OPENS_FOR_WRITING.test(line)) &&
        /^\w[\w./ -]*$/.test(given) &&
        !message.includes("Permission")),
    "file/absolute-path": ifNoFile(({ path, meant }) => /^([A-Za-z]:|~)?\//.test(path) &&
        (0,base_message/* msg */.a)("file/absolute-path", { isColab: path.startsWith("/content/"), meant })),
    "file/backslash": ifNoFile(({ given, path, meant }) => path !== given && (0,base_message/* msg */.a)("file/backslash", { path: meant ?? (0,prose/* brief */.dh)(path) })),
    "file/other-case": ifNoFile(({ meant, differs }) => differs === "in-case" && meant && (0,base_message/* msg */.a)("file/other-case", { meant })),
    "file/similar-name": ifNoFile(({ meant, differs }) => differs && meant && (0,base_message/* msg */.a)("file/similar-name", { meant })),
    "file/closed": (0,exceptions_facts/* when */.z7)("ValueError", /I\/O operation on closed file/),
    "file/other-mode": (0,exceptions_facts/* when */.z7)("UnsupportedOperation", /not (writable|readable)/),
    "file/workbook-as-text": (0,exceptions_facts/* when */.z7)("UnicodeDecodeError", /codec can't decode/, (facts) => /\.xlsx?['"]/.test([facts.line, ...(0,exceptions_facts/* variablesOn */.VZ)(facts).map(({ value }) => value)].join())),
    "file/other-encoding": (0,exceptions_facts/* when */.z7)("UnicodeDecodeError", /codec can't decode/),
    "file/no-sheet": (0,exceptions_facts/* when */.z7)("IndexError", /^At least one sheet must be visible/),
};

// EXTERNAL MODULE: ./.compiled/judge/explain/exceptions/imports.js
var imports = __webpack_require__(78054);
// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(80974);
// EXTERNAL MODULE: ./.compiled/judge/explain/look-alike.js
var look_alike = __webpack_require__(29563);
;// CONCATENATED MODULE: ./.compiled/judge/explain/exceptions/lookups.js
// Positions and keys that do not exist.







const OUT_OF_RANGE = /out of range|out of bounds|out-of-bounds|pop from empty/;
/** `items[index]` or `items.pop(index)`, where the values show that the position does not exist. */
const ifMissed = (advice) => (0,exceptions_facts/* when */.z7)("IndexError", OUT_OF_RANGE, (0,exceptions_facts.at)(["index", "method"], ({ kind, name, first: items, second: index }, facts) => {
    const length = items.length ?? (items.type === "ndarray" ? items.shape?.[0] : undefined);
    const position = /^int/.test(index.type ?? "") ? Number(index.shown) : Number.NaN;
    const isLookup = items.type !== "dict" && (kind === "index" || name === "pop");
    if (!isLookup || length === undefined || !(position >= length || position < -length))
        return undefined;
    return advice({ items, length, index, position }, facts);
}));
/** The index is the variable of a loop over the very list that it is used on. */
function itemAsPosition(items, index, facts) {
    const isItem = (0,exceptions_facts/* loopsAround */.t4)(facts).some((loop) => loop.items?.source === items.source && loop.variables.at(-1) === index.source);
    return (isItem &&
        items.type !== "dict" &&
        (0,base_message/* msg */.a)("index/item-as-position", {
            index: index.source,
            items: items.source,
            value: index.shown ?? "",
            example: `range(len(${items.source}))`,
        }));
}
function sizeOf({ items, length }) {
    const unit = (items.shape?.length ?? 1) > 1 ? "row" : items.type;
    return { items: items.source, size: (0,base_message/* msg */.a)("noun/number-of-items", { length, unit }) };
}
function listShrank(missed, facts) {
    const { items, position, length } = missed;
    for (const loop of (0,exceptions_facts/* loopsAround */.t4)(facts)) {
        const removal = (0,exceptions_facts/* removalsFrom */.Yp)(facts, items.source).find(({ place }) => (0,exceptions_facts/* isInside */.FK)(loop, place));
        // A `while` loop that asks for the length again knows that the list is shorter.
        const hasFixedEnd = loop.items
            ? loop.items.source.startsWith("range(")
            : !loop.reads.includes(items.source);
        const counters = loop.items ? loop.variables : loop.reads;
        // At `items[i + 1]`, the last pass fails whether or not anything was removed.
        const isCounter = counters.includes(missed.index.source) || position > length;
        if (removal && hasFixedEnd && isCounter && counters.some((name) => missed.index.source.includes(name)))
            return (0,base_message/* msg */.a)("index/list-shrank", {
                ...sizeOf(missed),
                line: (0,exceptions_facts/* quotedLine */.vw)(removal.place),
                loopLine: loop.place.line ?? 0,
                position,
            });
    }
    return undefined;
}
function pastTheEnd(missed, facts) {
    const { items, index, position, length } = missed;
    const [removal] = (0,exceptions_facts/* removalsFrom */.Yp)(facts, items.source);
    // The earlier passes worked, so it is the loop that goes one too far.
    const loop = (0,exceptions_facts/* loopsAround */.t4)(facts).findLast(({ items: range, variables, reads }) => (range ? variables : reads).some((name) => (0,python/* namesIn */.wX)(index.source).has(name)));
    // In `days[start + i]`, either variable may be too large.
    const hasOneCause = (0,python/* namesIn */.wX)(index.source).size === 1 && !removal && position === length;
    const overshoots = hasOneCause && loop?.place.source?.includes(`len(${items.source})`) && loop;
    const suggestion = [
        (0,base_message/* msg */.a)("index/past-the-end", {
            ...sizeOf(missed),
            isFromEnd: position < 0,
            last: position < 0 ? -length : length - 1,
            index: index.source === index.shown ? undefined : (0,prose/* code */.aY)(index.source),
            position,
        }),
        removal
            ? (0,base_message/* msg */.a)("advice/takes-items-out", { line: (0,exceptions_facts/* quotedLine */.vw)(removal.place) })
            : position === length && (0,base_message/* msg */.a)("index/starts-at-zero"),
        !!overshoots && (0,base_message/* msg */.a)("index/check-loop-end", { loopLine: overshoots.place.line ?? 0 }),
    ];
    return overshoots ? { suggestion, place: overshoots.place } : suggestion;
}
/** The argument of `pop` is one of the list's items, and not a counter. */
function popsAnItem(missed, facts) {
    const { items, index, position } = missed;
    return (facts.scope.expressions.some(({ name, operands }) => name === "pop" && operands[1] === index) &&
        items.shown?.split(/[^\w.-]+/).includes(`${position}`) &&
        !(0,exceptions_facts/* loopsAround */.t4)(facts).some(({ variables, reads }) => [...variables, ...reads].includes(index.source)) &&
        (0,base_message/* msg */.a)("index/pop-takes-position", { ...sizeOf(missed), index: index.source, position }));
}
function misspeltKey(facts) {
    const { message } = facts;
    const keys = (0,exceptions_facts/* variablesOn */.VZ)(facts).flatMap(({ value }) => value.startsWith("<DataFrame")
        ? (value.match(/'[^',\s][^']*'/g) ?? [])
        : (value.match(/'[^']*'(?=:)/g) ?? []));
    const near = message.length > 5 && !keys.includes(message) && (0,near_miss/* typoOf */.o)(message, keys);
    return (0,look_alike/* explainLookAlikeName */._d)(message, keys) ?? (near && (0,base_message/* msg */.a)("key/misspelt", { near }));
}
/** The lookup whose key is the one that the `KeyError` names. */
const ifNoKey = (advice) => (0,exceptions_facts/* when */.z7)("KeyError", /./, (0,exceptions_facts.at)(["index"], ({ first, second }, facts) => second.shown === facts.message && advice(first, second, facts)));
/** The check's own line can raise on a result too. */
const isStudentsLine = ({ frame }) => frame !== undefined;
const LOOKUP_RULES = {
    "index/item-as-position": (facts) => (0,python/* isClass */.D4)(facts.bases, "TypeError")
        ? /indices must be integers/.test(facts.message) &&
            (0,exceptions_facts.at)(["index"], ({ first, second }) => itemAsPosition(first, second, facts))(facts)
        : ifMissed(({ items, index }) => itemAsPosition(items, index, facts))(facts),
    "index/list-shrank": ifMissed(listShrank),
    "index/empty": ifMissed(({ items, length }, facts) => length === 0 && whyEmpty(items, (0,base_message/* msg */.a)("index/empty", { items: items.source }), facts)),
    "index/pop-takes-position": ifMissed(popsAnItem),
    "index/past-the-end": ifMissed(pastTheEnd),
    "index/general": (0,exceptions_facts/* when */.z7)("IndexError", /out of range|out.of.bounds/, isStudentsLine),
    "index/not-a-position": (0,exceptions_facts/* when */.z7)("TypeError", /indices must be integers/, (0,exceptions_facts.at)(["index"], ({ first, second }) => /^(list|tuple|str)$/.test(first.type ?? "") &&
        /^(list|tuple|str|dict)$/.test(second.type ?? "") &&
        (0,base_message/* msg */.a)("index/not-a-position", {
            ...(0,exceptions_facts/* operandArguments */.Wh)(first),
            other: second.source,
            otherKind: (0,exceptions_facts/* kindOfOperand */.xN)(second),
        }))),
    "key/first-use": ifNoKey((owner, key, { line }) => owner.type === "dict" &&
        line.startsWith(`${owner.source}[`) &&
        /^\w+\[[^=]*\] *[-+]=|^(\w+\[[^=]*\]) *= *\1|\]\.append\(/.test(line) &&
        !/^['"]/.test(key.source) &&
        (0,base_message/* msg */.a)("key/first-use", { owner: owner.source, value: key.shown ?? "" })),
    "key/misspelt": (0,exceptions_facts/* when */.z7)("KeyError", /./, misspeltKey),
    "key/position-for-label": ifNoKey((owner, key) => /^(Series|DataFrame)$/.test(owner.type ?? "") &&
        key.type === "int" &&
        (0,base_message/* msg */.a)("key/position-for-label", { type: owner.type, owner: owner.source, key: key.shown ?? "" })),
    "key/absent": ifNoKey((owner, key) => owner.type === "dict" &&
        (0,base_message/* msg */.a)("key/absent", { owner: owner.source, value: owner.shown ?? "", key: key.shown ?? "" })),
    "key/general": (0,exceptions_facts/* when */.z7)("KeyError", /./, isStudentsLine),
};

// EXTERNAL MODULE: ./.compiled/judge/places.js
var places = __webpack_require__(95053);
;// CONCATENATED MODULE: ./.compiled/judge/explain/exceptions/names.js
// Names that the student's code reads, and that do not exist or have no value yet.










const OFTEN_CALLED = "print input range float round sorted enumerate isinstance super filter".split(" ");
const OFTEN_MISSPELT = [
    ..."Value Type Runtime Key Index Attribute ZeroDivision FileNotFound"
        .split(" ")
        .map((kind) => `${kind}Error`),
    ...["Exception", "NotImplemented", "property"],
];
const CONSTANTS = new Map(Object.entries({ true: "True", false: "False", null: "None", none: "None" }));
const ifUnbound = (advice) => (0,exceptions_facts/* when */.z7)("UnboundLocalError", /variable '(\w+)'/, (facts, [, name = ""]) => advice(name, facts));
const ifUndefined = (advice) => (0,exceptions_facts/* when */.z7)("NameError", /^name '([^']+)'/, (facts, [, name = ""]) => advice(name, facts));
const isCalled = (name, { line }) => line.match(/[\p{ID_Continue}.]+(?= *\()/gu)?.includes(name) ?? false;
/** Nobody writes `"name"["key"]` or `"name".age`. */
const isLookedInto = (name, line) => line.match(/[\p{ID_Continue}]+(?=[[.])/gu)?.includes(name) ?? false;
const tooEarly = (name) => (0,base_message/* msg */.a)("unbound/read-too-early", { name });
/** Every line that sets the name is in a `for` loop that has nothing to go through. */
function emptyLoop(name, facts) {
    const changes = (0,exceptions_facts/* changesOf */.fs)(facts, name);
    const loop = facts.scope.loops.find((each) => each.items?.length === 0 &&
        each.reads.every((read) => (0,exceptions_facts/* changesOf */.fs)(facts, read).every(({ place }) => (place.line ?? 0) < (each.place.line ?? 0))) &&
        changes.length > 0 &&
        changes.every(({ place }) => (0,exceptions_facts/* isInside */.FK)(each, place)));
    if (!loop?.items)
        return undefined;
    const fact = (0,base_message/* msg */.a)("unbound/empty-loop", { name, loopLine: loop.place.line ?? 0, items: loop.items.source });
    const test = otherEmptyType(loop.reads, facts);
    return { ...test, suggestion: [fact, test?.suggestion ?? (0,base_message/* msg */.a)("unbound/handle-empty")] };
}
const UNBOUND_RULES = {
    "unbound/hides-function": ifUnbound((name, facts) => isCalled(name, facts) && (0,base_message/* msg */.a)("unbound/hides-function", { name })),
    "unbound/own-loop-variable": ifUnbound((name, { scope, frame }) => scope.loops.some(({ place, variables }) => place.line === frame?.line && variables.includes(name)) &&
        (0,base_message/* msg */.a)("unbound/own-loop-variable", { name })),
    "unbound/empty-loop": ifUnbound(emptyLoop),
    "unbound/global": ifUnbound((name, facts) => {
        const changes = (0,exceptions_facts/* changesOf */.fs)(facts, name, "assigns", "updates");
        const isFirstUse = changes.every(({ place }) => (place.line ?? 0) >= (facts.frame?.line ?? 0));
        return (facts.isAlsoGlobal &&
            changes.length > 0 &&
            isFirstUse && [tooEarly(name), (0,base_message/* msg */.a)("unbound/global", { lines: (0,exceptions_facts/* lineNumbers */.$K)(changes), name })]);
    }),
    "unbound/not-reached": ifUnbound((name, facts) => {
        const line = facts.frame?.line ?? 0;
        const above = (0,exceptions_facts/* changesOf */.fs)(facts, name, "assigns").filter(({ place }) => (place.line ?? 0) < line);
        return above.length > 0 && [tooEarly(name), (0,base_message/* msg */.a)("unbound/not-reached", { lines: (0,exceptions_facts/* lineNumbers */.$K)(above) })];
    }),
    "unbound/no-first-value": ifUnbound((name, facts) => {
        const [loop] = (0,exceptions_facts/* loopsAround */.t4)(facts);
        return [tooEarly(name), (0,base_message/* msg */.a)("unbound/no-first-value", { loopLine: loop?.place.line })];
    }),
};
const onlyInCheck = (name) => (0,base_message/* msg */.a)("check-name/not-visible", { name });
/** A name that works in the student's own trial, where the test's variables are globals. */
const CHECK_NAME_RULES = {
    "check-name/for-self": ifUndefined((name, { isCheckName, meant }) => isCheckName &&
        meant?.parameters?.[0] === "self" && [onlyInCheck(name), (0,base_message/* msg */.a)("check-name/for-self", { name })]),
    "check-name/for-parameter": ifUndefined((name, { isCheckName, meant, scope }) => {
        const holders = meant?.parameters ?? [];
        const unused = holders.filter((each) => scope.unused.includes(each));
        const parameters = (unused.length > 0 ? unused : holders).map(prose/* code */.aY);
        return (isCheckName &&
            parameters.length > 0 && [onlyInCheck(name), (0,base_message/* msg */.a)("check-name/for-parameter", { parameters })]);
    }),
    "check-name/not-imported": ifUndefined((name, { isCheckName, meant }) => isCheckName &&
        meant?.importLine &&
        (0,base_message/* msg */.a)("check-name/not-imported", { name, importLine: meant.importLine })),
};
/** The parameters, or the variables of a running loop, that the code never reads. */
function unusedInstead(name, facts, kind) {
    const { scope, frame } = facts;
    if (isCalled(name, facts))
        return undefined;
    // A loop over a `range` often only repeats.
    const running = (0,exceptions_facts/* loopsAround */.t4)(facts).filter(({ place, items }) => place.line !== frame?.line && !items?.source.startsWith("range("));
    const names = kind === "parameter" ? scope.parameters : running.flatMap(({ variables }) => variables);
    const unused = names.filter((each) => scope.unused.includes(each)).map(prose/* code */.aY);
    return unused.length > 0 && (0,base_message/* msg */.a)(`name/unused-${kind}`, { name, count: unused.length, unused });
}
const UNDEFINED_RULES = {
    "name/get-ipython": ifUndefined((name) => name === "get_ipython"),
    "name/no-self": ifUndefined((name) => name === "self"),
    "name/constant": ifUndefined((name) => {
        const constant = CONSTANTS.get(name);
        return constant && (0,base_message/* msg */.a)("name/constant", { constant });
    }),
    "name/on-self": ifUndefined((name, { onSelf }) => onSelf && (0,base_message/* msg */.a)("name/on-self", { name, example: `self.${name}` })),
    "name/not-imported": ifUndefined((name) => {
        const statement = imports/* USUAL_IMPORTS */.M.get(name);
        return statement && (0,base_message/* msg */.a)("name/not-imported", { statement });
    }),
    "name/removed": ifUndefined((name) => (0,removed/* explainRemoved */.G)("builtins", name)),
    "name/look-alike": ifUndefined((name, { candidates = [] }) => (0,look_alike/* explainLookAlikeName */._d)(name, [...candidates, ...OFTEN_CALLED, ...OFTEN_MISSPELT])),
    "name/misspelt": ifUndefined((name, facts) => {
        const { frame, candidates = [], bindings = [] } = facts;
        const near = (0,near_miss/* typoOf */.o)(name, [
            ...(frame?.variables.map((variable) => variable.name) ?? []),
            ...candidates,
            ...OFTEN_MISSPELT,
            ...(isCalled(name, facts) ? [...OFTEN_CALLED, "list", "tuple", "dict"] : []),
        ]);
        // Another line sets this very name, so the student means two things by the two.
        const isOwn = bindings.some((each) => each.name === near && each.owner?.name === frame?.function);
        const isSet = bindings.some((each) => each.name === name && each.kind !== "attribute" && each.place.source !== facts.line);
        if (!near || (isSet && !isOwn))
            return undefined;
        const { place } = bindings.findLast((each) => each.name === near && !each.owner) ?? {};
        const isApart = place && !(0,places/* isInSameCell */.mO)(place, frame);
        // A check asks for the name, so it is the other spelling that is wrong.
        const isAsserted = isApart && /^assert\b/.test(facts.line);
        if (place && (isAsserted || (0,python/* namesIn */.wX)(facts.context.expressions.join(" ")).has(name)))
            return { suggestion: (0,base_message/* msg */.a)("missing/misspelt", { near, name }), place };
        // A formula that has both `T` and `t` means two things by them.
        const isOtherSymbol = name.length < 3 && (0,python/* namesIn */.wX)(facts.line).has(near);
        return !isOtherSymbol && (0,base_message/* msg */.a)("advice/did-you-mean", { near });
    }),
    "name/method-as-function": ifUndefined((name, { line }) => /^(append|remove|pop|count|index|insert|extend|upper|lower|split|strip)$/.test(name) &&
        [`${name}(`, `${name}.`].some((use) => line.includes(use)) &&
        (0,base_message/* msg */.a)("name/method-as-function", { name, example: `value.${name}(...)` })),
    "name/set-later": ifUndefined((name, { frame, bindings = [] }) => {
        const { place } = bindings.find((each) => each.name === name &&
            !each.owner &&
            each.place.file === frame?.file &&
            each.place.cell === frame.cell) ?? {};
        if (place && place.line === frame?.line)
            return tooEarly(name);
        return place && (0,base_message/* msg */.a)("name/set-later", { name, line: place.line ?? 0 });
    }),
    "name/no-such-function": ifUndefined((name, facts) => isCalled(name, facts) &&
        !facts.bindings?.some((each) => each.name === name && each.kind === "definition" && each.owner) &&
        (0,base_message/* msg */.a)("name/no-such-function", { name })),
    "name/unquoted-text": ifUndefined((name, { line, frame }) => !isLookedInto(name, line) &&
        (frame?.variables.some(({ value }) => value.includes(`'${name}'`)) ||
            (/^\p{Lu}\p{Ll}+$/u.test(name) && [`print(${name})`, `return ${name}`].includes(line))) &&
        (0,base_message/* msg */.a)("name/unquoted-text", { example: `"${name}"` })),
    "name/unused-loop-variable": ifUndefined((name, facts) => unusedInstead(name, facts, "loop-variable")),
    "name/unused-parameter": ifUndefined((name, facts) => unusedInstead(name, facts, "parameter")),
    "check-name/other": ifUndefined((name, { isCheckName }) => isCheckName && [onlyInCheck(name), (0,base_message/* msg */.a)("check-name/other")]),
    "name/local-elsewhere": ifUndefined((name, { bindings = [], frame }) => {
        const own = bindings.filter((each) => each.name === name && each.place.file === frame?.file && each.kind !== "attribute");
        const owners = own.flatMap(({ owner }) => (owner?.isFunction ? owner.name : []));
        const isElsewhere = owners.length === own.length && !owners.includes(frame?.function ?? "");
        return isElsewhere && owners[0] && (0,base_message/* msg */.a)("name/local-elsewhere", { name, localOf: owners[0] });
    }),
    "name/undefined": ifUndefined((name) => (0,base_message/* msg */.a)("name/undefined", { name })),
};
/** A whole line such as `total == 0` or `self.size == size`, whose left side does not exist yet. */
function comparedBeforeSet({ line, bases, name, message, scope }) {
    const [, target, right = ""] = /^([\p{ID_Continue}.]+(?:\[[^\]]*\])?) *==([^=#]*)(#.*)?$/u.exec(line) ?? [];
    const isPartOfCondition = /[,:] *$|\b(and|or)\b/.test(right) || right.split("(").length < right.split(")").length;
    if (!target || isPartOfCondition)
        return undefined;
    const isAbsent = (0,python/* isClass */.D4)(bases, "KeyError")
        ? target.endsWith("]") &&
            scope.expressions.some(({ kind, operands }) => kind === "index" && operands[1]?.shown === message && target.startsWith(`${operands[0]?.source}[`)) &&
            !right.includes(message)
        : target.split(".").at(-1) === name;
    return isAbsent && (0,base_message/* msg */.a)("unbound/compared", { name: target });
}
const NAME_RULES = {
    "name/hides-builtin": ({ shadowed = [], message, line, bases }) => {
        const hiding = shadowed.find(({ name, file, type }) => !file && (0,python/* namesIn */.wX)(line).has(name) && (!type || message.includes(`${(0,python/* lastName */.UK)(type)}'`)));
        return (hiding &&
            (0,python/* isClass */.D4)(bases, "TypeError") &&
            /is not callable/.test(message) &&
            (0,base_message/* msg */.a)("name/hides-builtin", { name: hiding.name, example: `${hiding.name}()` }));
    },
    "unbound/compared": comparedBeforeSet,
    ...UNBOUND_RULES,
    ...CHECK_NAME_RULES,
    ...UNDEFINED_RULES,
};

;// CONCATENATED MODULE: ./.compiled/judge/explain/exceptions/none.js
// A value that is `None` where something else is needed.




const metNone = ({ bases, message }) => (0,python/* isClass */.D4)(bases, "TypeError")
    ? /\bNoneType\b/.test(message)
    : (0,python/* isClass */.D4)(bases, "AttributeError") && message.startsWith("'NoneType' object");
const operandsOf = ({ scope }) => scope.expressions.flatMap(({ operands }) => operands);
const ifNone = (advice) => (facts) => metNone(facts) &&
    operandsOf(facts)
        .filter(({ type }) => type === "NoneType")
        .map((operand) => advice(operand, facts))
        .find(Boolean);
const CALL = /^([^( ]*\w)\(.*\)$/;
/** `.get()` and a search with `re` give `None` by design. */
function returnedNone(call) {
    if (/\.get$/.test(call))
        return (0,base_message/* msg */.a)("none/from-get");
    return /\.(search|match|fullmatch)$/.test(call) ? (0,base_message/* msg */.a)("none/from-search") : (0,base_message/* msg */.a)("none/from-function");
}
/** No line of the student's has touched it, and it is not the result of an inner call. */
const isFromCheck = ({ source }, facts) => facts.frames.length === 1 &&
    !/\(.*\w\(/.test(facts.call) &&
    facts.scope.parameters.includes(source) &&
    (0,exceptions_facts/* earlierChanges */.wz)(facts, source).length === 0;
function whereNoneIsFrom(operand, facts) {
    // An attribute such as `node.next` is often `None` by design.
    if (operand.source.includes("."))
        return (0,base_message/* msg */.a)("none/part");
    return (0,base_message/* msg */.a)(isFromCheck(operand, facts) ? "none/parameter" : "none/find-source");
}
const NONE_RULES = {
    "none/in-place-call": ifNone(({ noneFrom }) => noneFrom && (0,result/* givesNone */.XK)(noneFrom)),
    "none/assigned-in-place-call": ifNone(({ source }, facts) => {
        const change = (0,exceptions_facts/* earlierChanges */.wz)(facts, source).find(({ noneFrom }) => noneFrom);
        return (change?.noneFrom && {
            suggestion: [
                (0,base_message/* msg */.a)("none/assigned-in-place-call", { source, line: (0,exceptions_facts/* quotedLine */.vw)(change.place) }),
                (0,result/* givesNone */.XK)(change.noneFrom),
            ],
            place: change.place,
        });
    }),
    "none/assigned-result": ifNone(({ source }, facts) => {
        const changes = (0,exceptions_facts/* earlierChanges */.wz)(facts, source, "assigns");
        const calls = changes.filter(({ value = "" }) => CALL.test(value));
        const [{ place, value = "" } = {}] = calls;
        const isOnlySource = calls.length === 1 && changes.every((each) => each.value && each.value !== "None");
        return (place &&
            isOnlySource &&
            (changes.length > 1 || !facts.scope.parameters.includes(source) || value.includes(source)) && [
            (0,base_message/* msg */.a)("none/assigned-result", { source, value, line: place.line ?? 0 }),
            returnedNone(CALL.exec(value)?.[1] ?? ""),
        ]);
    }),
    "none/passed-in": (facts) => metNone(facts) &&
        /(?<![=!]= *|\bis +|\bnot +)\bNone\b/.test(facts.call) &&
        !operandsOf(facts).some(({ source }) => (0,exceptions_facts/* earlierChanges */.wz)(facts, source).some(({ value }) => value === "None")),
    "none/variable": ifNone((operand, facts) => operand.source !== "None" && [
        (0,base_message/* msg */.a)("none/variable", { operand: operand.source }),
        (0,exceptions_facts/* originNote */.$C)(facts, operand) ?? whereNoneIsFrom(operand, facts),
    ]),
    "none/call-result": (facts) => {
        const unknown = operandsOf(facts).filter(({ type }) => !type);
        const [only, ...others] = new Set(unknown.map(({ source }) => source).filter((source) => CALL.test(source)));
        return (metNone(facts) &&
            facts.origin === "student" &&
            only &&
            others.length === 0 &&
            unknown.every(({ source }) => source === only) && [
            (0,base_message/* msg */.a)("none/call-result", { call: only }),
            returnedNone(CALL.exec(only)?.[1] ?? ""),
        ]);
    },
    "none/general": (facts) => metNone(facts),
};

// EXTERNAL MODULE: ./.compiled/run/protocol/step.js + 1 modules
var step = __webpack_require__(30668);
;// CONCATENATED MODULE: ./.compiled/judge/explain/exceptions/program.js
// Exceptions that come from how the program is run, and from `raise` lines.







const NOT_AN_EXCEPTION = /^exceptions must derive from BaseException$/;
const isNotImplemented = ({ bases, line }) => (0,python/* isClass */.D4)(bases, "NotImplementedError") && /(^\s*|: )raise NotImplementedError/.test(line);
/** The class of `self`, if the `NotImplementedError` asks for a subclass and so is meant to stay. */
function classOfAbstractCall(facts) {
    const { message, frame } = facts;
    if (!isNotImplemented(facts) || !/sub-?class|overrid|abstract|derived|child class/i.test(message))
        return undefined;
    return /^\w+/.exec(frame?.variables.find(({ name }) => name === "self")?.value ?? "")?.[0];
}
function placeholder(facts, suggestion) {
    const { frame } = facts;
    if (!frame || !isNotImplemented(facts))
        return undefined;
    const stub = (0,result/* explainStub */.sH)({ name: frame.function, place: (0,step/* placeOnly */.qZ)(frame) });
    return { ...stub, suggestion };
}
const RAISE_RULES = {
    "placeholder/top-level": (facts) => isNotImplemented(facts) && facts.frame?.function === "<module>",
    "class/calls-abstract": (facts) => {
        const [caller, name = ""] = facts.frames.slice(-2).map((frame) => frame.function);
        return classOfAbstractCall(facts) && caller === name && (0,base_message/* msg */.a)("class/calls-abstract", { name });
    },
    "class/not-overridden": (facts) => {
        const [owner, name] = [classOfAbstractCall(facts), (0,prose/* code */.aY)(facts.frame?.function ?? "")];
        return owner && (0,base_message/* msg */.a)("class/not-overridden", { owner, name });
    },
    "submission/copy": (facts) => {
        const file = facts.frame?.file;
        const copy = file && (0,explain_paths/* copyOf */.zP)(file, facts.context.paths);
        return copy && placeholder(facts, (0,base_message/* msg */.a)("submission/copy", { copy, file }));
    },
    "placeholder/comparison": (facts) => /^__(eq|ne|lt|le|gt|ge)__$/.test(facts.frame?.function ?? "") &&
        placeholder(facts, (0,base_message/* msg */.a)("placeholder/comparison")),
    "placeholder/raises": (facts) => placeholder(facts, (0,base_message/* msg */.a)("placeholder/raises", { name: facts.frame?.function ?? "" })),
    "placeholder/used": (0,exceptions_facts/* when */.z7)("TypeError", /'ellipsis'/, () => (0,base_message/* msg */.a)("placeholder/value")),
    "raise/not-implemented": (0,exceptions_facts/* when */.z7)("TypeError", NOT_AN_EXCEPTION, (0,exceptions_facts/* onLine */.Cl)(/\braise NotImplemented\b/)),
    "raise/not-a-class": (0,exceptions_facts/* when */.z7)("TypeError", NOT_AN_EXCEPTION, ({ line }) => {
        const name = /\braise ([A-Z]\w*)\(/.exec(line)?.[1];
        return name && (0,base_message/* msg */.a)("raise/not-a-class", { name, example: `class ${name}(Exception):` });
    }),
    "raise/bare-text": (0,exceptions_facts/* when */.z7)("TypeError", NOT_AN_EXCEPTION),
};
/** Under pytest, `input()` raises an `OSError` with this message. */
const lacksInput = ({ bases, message, line }) => /reading from stdin while output is captured/.test(message) ||
    ((0,python/* isClass */.D4)(bases, "EOFError") && /reading a line|input/.test(message + line));
const PROGRAM_RULES = {
    "input/too-often-at-import": (facts) => lacksInput(facts) && facts.atImport && facts.hadInput,
    "input/at-import": (facts) => lacksInput(facts) && facts.atImport && [(0,base_message/* msg */.a)("input/at-import"), (0,base_message/* msg */.a)("program/runs-at-import")],
    "input/loop-goes-on": (facts) => {
        const loop = lacksInput(facts) && facts.hadInput && (0,exceptions_facts/* loopsAround */.t4)(facts).at(-1);
        if (!loop)
            return undefined;
        const suggestion = (0,base_message/* msg */.a)("input/loop-goes-on", { line: loop.place.line ?? 0 });
        // What ends a `while True:` is elsewhere, and a `for` loop more often holds a question too many.
        return loop.progress && loop.reads.length > 0 ? { suggestion, place: loop.place } : suggestion;
    },
    "input/too-often": lacksInput,
    "program/runs-at-import": (facts) => {
        const { bases, line } = facts;
        const needsArguments = (0,python/* isClass */.D4)(bases, "IndexError") && line.includes("argv[");
        return facts.atImport && ((0,python/* isClass */.D4)(bases, "SystemExit") || needsArguments);
    },
    "program/exit": (0,exceptions_facts/* when */.z7)("SystemExit", /^/),
    "program/missing-argument": (0,exceptions_facts/* when */.z7)("IndexError", /out of range/, (0,exceptions_facts/* onLine */.Cl)(/argv\[/)),
    "program/name-as-argument": (0,exceptions_facts/* when */.z7)("ValueError", /\.py'$/, (0,exceptions_facts/* onLine */.Cl)(/argv\[0\]/)),
    "program/late-magic": (0,exceptions_facts/* when */.z7)("UsageError", /^Line magic function `%%\w+` not found/),
    "machine/out-of-memory": (0,exceptions_facts/* when */.z7)("MemoryError", /^/, () => (0,base_message/* msg */.a)("limit/memory")),
    "machine/no-network": ({ blockedNetwork }) => blockedNetwork === "used",
    "machine/no-screen": (0,exceptions_facts/* when */.z7)("TclError", /no display name|couldn't connect to display/),
    "machine/no-locale": (0,exceptions_facts/* when */.z7)("Error", /^unsupported locale setting$/),
};

;// CONCATENATED MODULE: ./.compiled/judge/explain/exceptions/types.js
// Values of the wrong type, recognised by Python's own message.


const TEXT_AND_NUMBER = /'str' and '(int|float)'|'(int|float)' and 'str'|concatenate str \(not "(int|float)"\)|real number, not str|'str' object cannot be interpreted as an integer/;
const CALCULATES_WITH_TEXT = new RegExp(`${TEXT_AND_NUMBER.source}|^unsupported operand|non-int of|formatting`);
/** Names the variable of the failed expression that holds text. */
function whichIsText({ scope }) {
    const text = scope.expressions
        .flatMap(({ kind, operands }) => (["operator", "call", "method"].includes(kind) ? operands : []))
        .find(({ type, source, shown }) => type === "str" && source !== shown);
    return text && (0,base_message/* msg */.a)("type/is-text", { operand: text.source, value: text.shown ?? "" });
}
/** A number was typed, and the line that read it left it as text. */
function typedNumber(facts) {
    for (const operand of facts.scope.expressions.flatMap(({ operands }) => operands)) {
        const origin = /^'-?\d+(\.\d+)?'$/.test(operand.shown ?? "") ? (0,exceptions_facts/* originOf */.yv)(facts, operand) : undefined;
        if (origin?.value?.startsWith("input(")) {
            const text = { operand: operand.source, value: operand.shown ?? "", line: (0,exceptions_facts/* quotedLine */.vw)(origin.place) };
            return { suggestion: (0,base_message/* msg */.a)("type/typed-number", text), place: origin.place };
        }
    }
    return undefined;
}
const TYPE_RULES = {
    "type/typed-number": (0,exceptions_facts/* when */.z7)("TypeError", CALCULATES_WITH_TEXT, typedNumber),
    "type/caret-for-power": (0,exceptions_facts/* when */.z7)("TypeError", /for \^=?: '.*float|ufunc 'bitwise_xor'/),
    "type/text-and-number": (0,exceptions_facts/* when */.z7)("TypeError", TEXT_AND_NUMBER, (facts) => [
        (0,base_message/* msg */.a)("type/text-and-number"),
        whichIsText(facts),
        (0,base_message/* msg */.a)("type/convert-or-format"),
    ]),
    "type/both-text": (0,exceptions_facts/* when */.z7)("TypeError", /^unsupported operand type\(s\) for [-/]: 'str' and 'str'/),
    "type/text-multiplied": (0,exceptions_facts/* when */.z7)("TypeError", /can't multiply sequence by non-int/, (facts) => [
        (0,base_message/* msg */.a)("type/text-multiplied"),
        whichIsText(facts),
        (0,base_message/* msg */.a)("type/convert-first"),
    ]),
    "type/number-for-text": (0,exceptions_facts/* when */.z7)("TypeError", /expected str instance, (int|float|numpy)|^write\(\) argument must be str, not (int|float|numpy)/),
    "type/write-like-print": (0,exceptions_facts/* when */.z7)("TypeError", /write\(\) takes exactly one argument \([2-9]/),
    "type/append-several": (0,exceptions_facts/* when */.z7)("TypeError", /append\(\) takes exactly one argument \([2-9]/),
    "type/math-on-array": (0,exceptions_facts/* when */.z7)("TypeError", /real number, not (Series|list)|cannot convert the series|arrays can be converted to Python scalars/, (0,exceptions_facts/* onLine */.Cl)(/\bmath\.\w+\(/)),
    "type/float-for-int": (0,exceptions_facts/* when */.z7)("TypeError", /'float' object cannot be interpreted as an integer|indices must be integers.*not (numpy\.)?float/),
    "type/unchangeable": (0,exceptions_facts/* when */.z7)("TypeError", /^'(str|tuple)' object (does not|doesn't) support item/, (_, [, type]) => (0,base_message/* msg */.a)("type/unchangeable", { type })),
    "type/list-as-key": (0,exceptions_facts/* when */.z7)("TypeError", /unhashable type: 'list'/),
    "type/not-json": (0,exceptions_facts/* when */.z7)("TypeError", /is not JSON serializable/),
};

;// CONCATENATED MODULE: ./.compiled/judge/explain/exceptions/values.js
// Values of the right type that a conversion or a calculation cannot use.




const DIVISION = /^(\/\/?|%)=?$/;
const isZero = (shown = "") => /^-?0(\.0)?$/.test(shown);
function compareShapes({ scope }) {
    for (const { kind, operands: [first, second], } of scope.expressions)
        if (kind === "operator" && first?.shape && second?.shape)
            return (0,base_message/* msg */.a)("array/known-shapes", {
                operand: first.source,
                shape: (0,python/* shapeRepr */.l)(first.shape),
                other: second.source,
                otherShape: (0,python/* shapeRepr */.l)(second.shape),
            });
    return (0,base_message/* msg */.a)("array/print-shapes");
}
const READS_FILE = /\b(read\w*|load\w*|astype|lines?|rows?|fields?)\b/;
const VALUE_RULES = {
    "convert/decimal-comma": (0,exceptions_facts/* when */.z7)("ValueError", /could not convert string to float: '-?\d+,\d+\s*'/),
    "convert/decimal-to-int": (0,exceptions_facts/* when */.z7)("ValueError", /invalid literal for int\(\) with base 10: '-?\d+\.\d*/),
    "convert/not-a-number": (0,exceptions_facts/* when */.z7)("ValueError", /could not convert string|invalid literal for int/, ({ line, hadInput }) => (0,base_message/* msg */.a)("convert/not-a-number", {
        source: /\binput\(/.test(line) ? "typed" : !hadInput && READS_FILE.test(line) ? "file" : "other",
    })),
    "array/truth-value": (0,exceptions_facts/* when */.z7)("ValueError", /truth value of an? (?!empty).* is ambiguous/),
    "array/shapes": (0,exceptions_facts/* when */.z7)("ValueError", /could not be broadcast|could not broadcast|shapes .* not aligned|mismatch in its core dimension|must have same first dimension/, (facts) => [(0,base_message/* msg */.a)("array/shapes"), compareShapes(facts)]),
    "math/domain": (0,exceptions_facts/* when */.z7)("ValueError", /math domain error|^expected (a (nonnegative|positive|finite) input|a number (in range|between) |argument value )/),
    "zero/empty-length": (0,exceptions_facts/* when */.z7)("ZeroDivisionError", /./, (0,exceptions_facts.at)(["operator"], ({ name, second }, facts) => {
        const source = /^len\((.*)\)$/.exec(second.source)?.[1];
        return (DIVISION.test(name) &&
            source &&
            isZero(second.shown) &&
            whyEmpty({ source }, (0,base_message/* msg */.a)("zero/empty-length", { source }), facts));
    })),
    "zero/divisor": (0,exceptions_facts/* when */.z7)("ZeroDivisionError", /./, (0,exceptions_facts.at)(["operator"], ({ name, second: { source, shown = "" } }) => DIVISION.test(name) && isZero(shown) && source !== shown && (0,base_message/* msg */.a)("zero/divisor", { source, shown }))),
    "zero/general": (0,exceptions_facts/* when */.z7)("ZeroDivisionError", /./),
};

// EXTERNAL MODULE: ./.compiled/judge/explain/rule.js
var rule = __webpack_require__(10251);
;// CONCATENATED MODULE: ./.compiled/judge/explain/exception.js














/** Tried for every exception. */
const CIRCUMSTANCES = {
    ...RAISE_RULES,
    ...PROGRAM_RULES,
    ...FILE_RULES,
    ...imports/* IMPORT_RULES */.e,
    ...NAME_RULES,
    ...classes/* CLASS_RULES */.jA,
};
/** These read Python's own message, so they are not tried where the student wrote the message. */
const PYTHONS_COMPLAINTS = {
    ...NONE_RULES,
    ...CALL_RULES,
    ...attributes/* ATTRIBUTE_RULES */.FX,
    ...LOOKUP_RULES,
    ...COLLECTION_RULES,
    ...TYPE_RULES,
    ...VALUE_RULES,
};
const EXCEPTION_RULES = { ...CIRCUMSTANCES, ...PYTHONS_COMPLAINTS };
function explainException(raised, context, call) {
    const facts = (0,exceptions_facts/* factsOf */.xS)(raised, context, call);
    // The student's code called the test's own, such as a mock of `input`. The error describes the test's values.
    if (raised.origin === "check" && facts.frame)
        return { ...(0,rule/* explainWith */.s)(PROGRAM_RULES, facts) };
    const isOnPurpose = /(^|:)\s*raise\b/.test(facts.line) && raised.origin === "student";
    const rules = isOnPurpose && !raised.owner ? CIRCUMSTANCES : EXCEPTION_RULES;
    return { ...(0,rule/* explainWith */.s)(rules, facts), ...(0,classes/* causeOfAbsentMethod */.b1)(facts) };
}


/***/ }),

/***/ 68291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ setAttribute),
/* harmony export */   FX: () => (/* binding */ ATTRIBUTE_RULES),
/* harmony export */   MW: () => (/* binding */ hasMisspeltInit)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80974);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97240);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78371);
/* harmony import */ var _look_alike_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29563);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11731);
/* harmony import */ var _removed_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35624);
// Attributes and methods that a value does not have.







const CHANGES_A_LIST = /^(append|extend|insert|remove|pop|sort|reverse|clear)$/;
/** What other languages and other types call it, by `type.name`. */
const OTHER_SPELLINGS = [
    [/^(list|tuple|str|dict|set)\.(len|length|size)$/, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/use-len")],
    [/^list\.(add|push)$/, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/use-append")],
    [/^set\.append$/, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/use-add")],
    [/^(list|tuple)\.(sum|min|max|sorted)$/, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/use-function")],
    [/^list\.(mean|std|shape|reshape|T)$/, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/use-array")],
];
const ifNoAttribute = (advice) => (0,_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .when */ .z7)("AttributeError", /^/, (facts) => {
    const name = facts.name ?? /attribute '([^']+)'/.exec(facts.message)?.[1];
    return name && advice(name, facts);
});
const isStudentsObject = ({ owner }) => owner?.isStudents === true && !owner.isModule;
const hasMisspeltInit = (candidates) => candidates.some((name) => /^_{1,3}init_{0,3}$|^__in+t__$/.test(name) && name !== "__init__");
const setAttribute = (name) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/not-set", { example: `self.${name} = ...` });
/** Python stores `self.__x` as `_Class__x`. */
function privateAttribute(name, { candidates = [], line }) {
    const bare = (attribute) => attribute.replace(/^(_[A-Z]\w*?)?__|^_/, "");
    const stored = candidates.find((other) => /^_[A-Z]\w*?__/.test(other) && bare(other) === bare(name));
    if (!stored || !line.includes("self."))
        return undefined;
    const [home, short] = [stored.slice(1, stored.indexOf("__")), (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(`self.__${bare(stored)}`)];
    return /^_[A-Z]/.test(name)
        ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/private-elsewhere", { short, home })
        : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/private", { home: (0,_python_js__WEBPACK_IMPORTED_MODULE_2__/* .lastName */ .UK)(home), short });
}
const ATTRIBUTE_RULES = {
    "attribute/removed": ifNoAttribute((name, { owner, message }) => {
        // A library that raises this itself, as NumPy does, names the module only in its message.
        if (!owner)
            return (0,_removed_js__WEBPACK_IMPORTED_MODULE_5__/* .explainRemoved */ .G)(/^module '([^']+)'/.exec(message)?.[1] ?? "", name);
        return !owner.isStudents && (0,_removed_js__WEBPACK_IMPORTED_MODULE_5__/* .explainRemoved */ .G)(owner.isModule ? owner.name : (0,_python_js__WEBPACK_IMPORTED_MODULE_2__/* .lastName */ .UK)(owner.name), name);
    }),
    "attribute/parent-not-initialised": ({ skippedInit }) => skippedInit && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/parent-not-initialised", { base: skippedInit }),
    "attribute/private": ifNoAttribute(privateAttribute),
    "attribute/misspelt": ifNoAttribute((name, { candidates = [], bindings = [] }) => {
        // A line that sets this very name shows that it is meant.
        const isSet = bindings.some((each) => each.name === name && each.kind === "attribute");
        const near = !isSet && (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .typoOf */ .o)(name, candidates);
        return (0,_look_alike_js__WEBPACK_IMPORTED_MODULE_3__/* .explainLookAlikeName */ ._d)(name, candidates) ?? (near && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("advice/did-you-mean", { near }));
    }),
    "attribute/no-method": ifNoAttribute((name, facts) => isStudentsObject(facts) &&
        facts.line.includes(`.${name}(`) &&
        // If another class has the method, the call may be on the wrong object.
        !facts.bindings?.some((each) => each.name === name && each.owner?.isFunction === false) &&
        (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/no-method", { name })),
    "attribute/assigned-backwards": ifNoAttribute((name, { line, frame }) => line.replaceAll(" ", "") === `${name}=self.${name}` &&
        frame?.function === "__init__" &&
        (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/assigned-backwards", { example: `self.${name} = ${name}` })),
    "attribute/misspelt-init": ifNoAttribute((_, facts) => isStudentsObject(facts) && hasMisspeltInit(facts.candidates ?? [])),
    "attribute/not-set": ifNoAttribute((name, facts) => isStudentsObject(facts) && !facts.line.includes(`.${name}(`) && setAttribute(name)),
    "attribute/unchangeable": (0,_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .when */ .z7)("AttributeError", /^'(tuple|str)' object has no attribute/, (0,_facts_js__WEBPACK_IMPORTED_MODULE_4__.at)(["attribute"], ({ name, first }, facts) => name === facts.name &&
        first.type === facts.owner?.name &&
        CHANGES_A_LIST.test(name) &&
        (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/unchangeable", { ...(0,_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .operandArguments */ .Wh)(first), name, example: `list(${first.source})` }))),
    "attribute/other-type": (0,_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .when */ .z7)("AttributeError", /^'(list|tuple|dict|set|str|int|float|range|numpy\.\w+)' object has no attribute/, (0,_facts_js__WEBPACK_IMPORTED_MODULE_4__.at)(["attribute"], ({ name, first }, facts) => {
        if (name !== facts.name || first.type !== facts.owner?.name)
            return undefined;
        const remedy = OTHER_SPELLINGS.find(([use]) => use.test(`${first.type}.${name}`))?.[1];
        return [
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/other-type", { ...(0,_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .operandArguments */ .Wh)(first), name }),
            remedy ?? (0,_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .originNote */ .$C)(facts, first),
        ];
    })),
};


/***/ }),

/***/ 81516:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ needsSpecialMethod),
/* harmony export */   b1: () => (/* binding */ causeOfAbsentMethod),
/* harmony export */   jA: () => (/* binding */ CLASS_RULES)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _failures_cause_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(178);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78371);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11731);
// Methods that a class lacks, and methods that are written wrongly.




/** By the words in Python's message. */
const SPECIAL_METHODS = new Map(Object.entries({
    "+": "__add__",
    "-": "__sub__",
    "*": "__mul__",
    "/": "__truediv__",
    "<": "__lt__",
    "<=": "__le__",
    ">": "__gt__",
    ">=": "__ge__",
    callable: "__call__",
    iterable: "__iter__",
    subscriptable: "__getitem__",
    len: "__len__",
}));
const UNSUPPORTED = [
    /^unsupported operand type\(s\) for (?<use>\S+): '(?<owner>[A-Z]\w*)'/,
    /^'(?<use>\S+)' not supported between instances of '(?<owner>[A-Z]\w*)'/,
    /^'(?<owner>[A-Z]\w*)' object is not (?<use>\w+)/,
    /^object of type '(?<owner>[A-Z]\w*)' has no (?<use>len)/,
];
function needsSpecialMethod(owner, method) {
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("class/no-operator", { owner, method });
}
/** For a check that uses an operator on an object of a class that the checks ask for. */
function missingOperator({ origin, message, context: { file, expressions } }) {
    const { owner = "", use = "" } = UNSUPPORTED.map((form) => form.exec(message)).find(Boolean)?.groups ?? {};
    const method = SPECIAL_METHODS.get(use);
    if (origin !== "check" || !method || !file)
        return undefined;
    if (!new RegExp(String.raw `(?<![\w.])${owner}\(`).test(expressions.join(" ")))
        return undefined;
    return {
        suggestion: needsSpecialMethod(owner, method),
        cause: (0,_failures_cause_js__WEBPACK_IMPORTED_MODULE_3__/* .sharedCause */ .Z)("missing", file, `${owner}.${method}`),
        // The function that the check called last is `__init__`, which is not at fault.
        place: { file },
    };
}
function missingSelf({ lacksSelf }, [, name = "", takes, given]) {
    const isMethod = name.includes(".") && !name.includes("<locals>.", name.lastIndexOf(".") - 8);
    // With `self` in place, one argument too many gives the very same message.
    return (isMethod &&
        Number(given) === Number(takes) + 1 &&
        (takes === "0" || lacksSelf) &&
        (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("class/no-self", { example: `def ${(0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .lastName */ .UK)(name)}(self${takes === "0" ? "" : ", ..."})` }));
}
/** The student's own call of a method that is not there has the same cause as a check's call of it. */
function causeOfAbsentMethod({ bases, owner, name, line, context, }) {
    const isAbsentMethod = (0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .isClass */ .D4)(bases, "AttributeError") && line.includes(`.${name}(`);
    if (!isAbsentMethod || !owner?.isStudents || owner.isModule)
        return undefined;
    return { cause: (0,_failures_cause_js__WEBPACK_IMPORTED_MODULE_3__/* .sharedCause */ .Z)("missing", context.file, `${owner.name}.${name}`) };
}
const CLASS_RULES = {
    "class/no-operator": (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .when */ .z7)("TypeError", /^/, missingOperator),
    "class/self-passed-to-super": (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .when */ .z7)("TypeError", /takes .* positional|got multiple values/, (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .onLine */ .Cl)(/super\(\)\.\w+\(self[,)]/)),
    "class/super-not-called": (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .when */ .z7)("TypeError", /'super'/, (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .onLine */ .Cl)(/\bsuper\./)),
    "class/no-self": (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .when */ .z7)("TypeError", /^([\w.<>]+)\(\) takes (?:from \d+ to )?(\d+) positional arguments? but (\d+) (?:was|were) given/, missingSelf),
    "class/no-init": (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .when */ .z7)("TypeError", /^(\w+)\(\) takes no arguments$/, (_, [, name = ""]) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("class/no-init", { name })),
    "class/no-object": (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .when */ .z7)("TypeError", /missing 1 required positional argument: 'self'/),
    "class/str-not-text": (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .when */ .z7)("TypeError", /\b__(str|repr)__(?: returned non-string|\(\) must return a str)/, (_, [, name]) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("class/str-not-text", { example: `__${name}__` })),
    "class/no-setter": (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .when */ .z7)("AttributeError", /^property '(\w+)' of .* has no (setter|deleter)|^can't (set) attribute '(\w+)'/, ({ origin }, [, name, part = "setter", , older]) => origin !== "library" &&
        (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("class/no-setter", { example: `@${name ?? older}.${part}`, name: name ?? older ?? "" })),
    "class/property-calls-itself": (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .when */ .z7)("RecursionError", /recursion/, ({ frame, line }) => new RegExp(String.raw `self\.${frame?.function.replace(/^.*\.|\W/g, "")}\b(?!\()`).test(line)),
};


/***/ }),

/***/ 11731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ originNote),
/* harmony export */   $K: () => (/* binding */ lineNumbers),
/* harmony export */   Cl: () => (/* binding */ onLine),
/* harmony export */   Et: () => (/* binding */ isNumber),
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   VZ: () => (/* binding */ variablesOn),
/* harmony export */   Wh: () => (/* binding */ operandArguments),
/* harmony export */   Yp: () => (/* binding */ removalsFrom),
/* harmony export */   at: () => (/* binding */ at),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   fs: () => (/* binding */ changesOf),
/* harmony export */   t4: () => (/* binding */ loopsAround),
/* harmony export */   vw: () => (/* binding */ quotedLine),
/* harmony export */   wz: () => (/* binding */ earlierChanges),
/* harmony export */   xN: () => (/* binding */ kindOfOperand),
/* harmony export */   xS: () => (/* binding */ factsOf),
/* harmony export */   yv: () => (/* binding */ originOf),
/* harmony export */   z7: () => (/* binding */ when)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78371);
// What the rules for exceptions know, and the words that they share.


const NO_SCOPE = {
    expressions: [],
    parameters: [],
    unused: [],
    changes: [],
    loops: [],
    emptyTests: [],
};
const lineOf = (raised) => raised.frames.at(-1)?.source ?? "";
function factsOf(raised, context, call) {
    const { frames, scope = NO_SCOPE } = raised;
    return { ...raised, context, call, frame: frames.at(-1), line: lineOf(raised), scope };
}
/** A rule for exceptions of one class whose message matches. `advice` also gets the match. */
function when(type, message, advice = () => true) {
    return (facts) => {
        const found = (0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .isClass */ .D4)(facts.bases, type) && message.exec(facts.message);
        return found && advice(facts, found);
    };
}
/** The rule applies only where the failing line matches. */
const onLine = (pattern) => ({ line }) => pattern.test(line);
/** Advice for the first failed expression of one of these kinds that `advice` speaks about. */
const at = (kinds, advice) => (facts) => facts.scope.expressions
    .filter(({ kind }) => kinds.includes(kind))
    .map((failed) => {
    const [first = { source: "" }, second = { source: "" }] = failed.operands;
    return advice({ ...failed, first, second }, facts);
})
    .find(Boolean);
/** The variables that the failing line uses. */
function variablesOn({ line, frame }) {
    const used = (0,_python_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(line);
    return frame?.variables.filter(({ name }) => used.has(name)) ?? [];
}
const isInside = ({ place, lastLine }, { line = 0 }) => (place.line ?? 0) <= line && line <= lastLine;
/** Outermost first. */
const loopsAround = ({ scope, frame }) => scope.loops.filter((loop) => frame && isInside(loop, frame));
const changesOf = ({ scope }, name, ...how) => scope.changes.filter((change) => change.name === name && (how.length === 0 || how.includes(change.how)));
/** The changes that can have run before the failing line: those above it, or in a loop with it. */
function earlierChanges(facts, name, ...how) {
    const [loop] = loopsAround(facts);
    const last = loop?.lastLine ?? (facts.frame?.line ?? 0) - 1;
    return changesOf(facts, name, ...how).filter(({ place }) => (place.line ?? 0) <= last);
}
/** The earlier lines that take items out of a list, also by rebuilding it from its own slices. */
const removalsFrom = (facts, name) => earlierChanges(facts, name).filter(({ how, value = "" }) => how === "shrinks" ||
    (value.startsWith(`${name}[`) && /^[^\]]*:[^:]*\]/.test(value) && !value.includes("::")));
const quotedLine = ({ line = 0, source = "" }) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/quoted-line", { line, source: source.replace(/\s+#[^"']*$/, "") });
function lineNumbers(changes) {
    const lines = [...new Set(changes.map(({ place }) => place.line ?? 0))];
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-numbers", { count: lines.length, lines });
}
const isNumber = ({ type = "" }) => /^(int|float)\d*$/.test(type);
/** "a list", "the number `3`" */
function kindOfOperand(operand) {
    const { type = "", shown = "", source } = operand;
    if (!isNumber(operand))
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/kind-of-operand", { type });
    return shown === source ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/some-number") : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/this-number", { value: shown });
}
/** The arguments of a message such as "`x` is a list". */
const operandArguments = (operand) => ({
    operand: operand.source,
    kind: kindOfOperand(operand),
});
/** The assignment that gave a variable its value, if there is only one. Other changes keep its type. */
function originOf(facts, { source }) {
    const [only, ...others] = earlierChanges(facts, source, "assigns");
    return others.length === 0 && !facts.scope.parameters.includes(source) ? only : undefined;
}
/** Names the line that sets a variable. */
function originNote(facts, operand) {
    const origin = originOf(facts, operand);
    return origin && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("advice/set-on-line", { line: quotedLine(origin.place) });
}


/***/ }),

/***/ 78054:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ USUAL_IMPORTS),
/* harmony export */   e: () => (/* binding */ IMPORT_RULES)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41496);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80974);
/* harmony import */ var _environment_requirements_distributions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91467);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78371);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97625);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11731);
/* harmony import */ var _removed_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(35624);
// Modules that cannot be imported.








const MODULES = "math os sys json csv re random numpy pandas statistics functools itertools heapq".split(" ");
/** The line that most code gets a name from. */
const USUAL_IMPORTS = new Map([
    ["np", "import numpy as np"],
    ["pd", "import pandas as pd"],
    ["plt", "import matplotlib.pyplot as plt"],
    ["sns", "import seaborn as sns"],
    ["Path", "from pathlib import Path"],
    ...MODULES.map((name) => [name, `import ${name}`]),
    ...["sqrt", "pi", "exp", "sin", "cos"].map((name) => [name, `from math import ${name}`]),
    ...["Counter", "OrderedDict", "defaultdict", "deque"].map((name) => [name, `from collections import ${name}`]),
]);
const NO_SUCH_NAME = /^cannot import name '([^']+)' from '([^']+)'/;
const ifNotFound = (advice) => (0,_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .when */ .z7)("ModuleNotFoundError", /^/, (facts) => facts.name && advice(facts.name, facts));
const distributionOf = (module) => _environment_requirements_distributions_js__WEBPACK_IMPORTED_MODULE_3__/* .DISTRIBUTIONS */ .w.get(module) ?? module;
/** The folders that hold Python files, at any depth. */
function codeFolders(paths) {
    const folders = paths
        .filter((path) => path.endsWith(".py"))
        .flatMap((path) => path.split("/").map((_, depth, parts) => parts.slice(0, depth).join("/")));
    return [...new Set(folders)].filter(Boolean);
}
function folderElsewhere(module, { context, frame }) {
    if (module.includes("."))
        return undefined;
    const folders = codeFolders(context.paths);
    const names = folders.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder));
    const folder = folders[names.indexOf(names.includes(module) ? module : ((0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMiss */ .b)(module, names) ?? ""))];
    if (!folder)
        return undefined;
    if (node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder) !== module)
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("import/misspelt-folder", { folder: `${folder}/` });
    const importer = frame?.file ?? context.file ?? "";
    // Tests import from the top of the exercise, wherever they are.
    const isTest = /(^|\/)(test_[^/]*|[^/]*_test|conftest)\.py$/.test(importer);
    if (isTest || !importer.startsWith(`${folder}/`))
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("import/folder-elsewhere", { folder: `${folder}/`, isTest, importer });
    return [
        (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("import/from-inside-folder", { folder: `${folder}/`, importer }),
        node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(importer) === folder && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("import/leave-out-folder", { prefix: `${module}.` }),
    ];
}
const IMPORT_RULES = {
    "import/hidden-by-file": ({ shadowed = [], message, owner, name, bases }) => {
        const hiding = shadowed.find(({ name: module, file }) => file &&
            ([owner?.name, name].includes(module) ||
                [`'${module}'`, `'${module}.`].some((quoted) => message.includes(quoted))));
        return (hiding &&
            ((0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .isClass */ .D4)(bases, "ImportError") || (0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .isClass */ .D4)(bases, "AttributeError")) &&
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("import/hidden-by-file", { file: hiding.file ?? "", name: hiding.name }));
    },
    "import/colab": ifNotFound((module) => module.startsWith("google")),
    "import/with-ending": ifNotFound((module) => module.endsWith(".py") && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("import/with-ending", { module: module.slice(0, -3) })),
    "import/folder-elsewhere": ifNotFound(folderElsewhere),
    "import/file-elsewhere": ifNotFound((module, { context }) => {
        const file = (0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .isIdentifier */ ._5)(module) ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .nearPath */ .Kw)(`${module}.py`, context.paths) : undefined;
        return (file && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("import/file-elsewhere", { file, isSameName: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file) === `${module}.py` }));
    }),
    "import/misspelt-package": ifNotFound((module, { context }) => {
        const near = (0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .isIdentifier */ ._5)(module) && (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMiss */ .b)(distributionOf(module), Object.keys(context.packages));
        return near && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("advice/did-you-mean", { near: near.replaceAll("-", "_") });
    }),
    "import/not-installed": ifNotFound((module, { context }) => (0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .isIdentifier */ ._5)(module) &&
        (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("import/not-installed", {
            name: distributionOf(module),
            hasRequirements: Boolean(context.installed),
        })),
    "import/removed-name": (0,_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .when */ .z7)("ImportError", NO_SUCH_NAME, (_, [, name = "", module = ""]) => (0,_removed_js__WEBPACK_IMPORTED_MODULE_7__/* .explainRemoved */ .G)(module, name)),
    "import/misspelt-name": (0,_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .when */ .z7)("ImportError", NO_SUCH_NAME, ({ candidates = [] }, [, name = ""]) => {
        const near = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMiss */ .b)(name, candidates);
        return near && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("advice/did-you-mean", { near });
    }),
};


/***/ }),

/***/ 35624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ explainRemoved),
/* harmony export */   t: () => (/* binding */ explainRemovedKeyword)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97240);
// Names and keywords that tutorials still use and that libraries have removed.


const FRAME_AND_SERIES = {
    append: "pd.concat([first, second])",
    ix: [".loc[]", ".iloc[]"],
    iteritems: ".items()",
    as_matrix: ".to_numpy()",
    sort: ".sort_values()",
    get_value: ".at[]",
    set_value: ".at[]",
};
/** By the module or class that had the name. */
const REPLACEMENTS = {
    numpy: {
        float: "float",
        int: "int",
        bool: "bool",
        object: "object",
        str: "str",
        complex: "complex",
        float_: "np.float64",
        complex_: "np.complex128",
        string_: "np.bytes_",
        unicode_: "np.str_",
        NaN: "np.nan",
        NAN: "np.nan",
        Inf: "np.inf",
        Infinity: "np.inf",
        infty: "np.inf",
        NINF: "-np.inf",
        PINF: "np.inf",
        product: "np.prod",
        cumproduct: "np.cumprod",
        alltrue: "np.all",
        sometrue: "np.any",
        round_: "np.round",
        asscalar: ".item()",
        asfarray: "np.asarray(values, dtype=float)",
        mat: "np.asmatrix",
        trapz: "np.trapezoid",
        in1d: "np.isin",
        row_stack: "np.vstack",
        math: "import math",
    },
    ndarray: { ptp: "np.ptp(array)", tostring: ".tobytes()" },
    pandas: {
        np: "import numpy as np",
        datetime: "datetime.datetime",
        rolling_mean: ".rolling(n).mean()",
        value_counts: ".value_counts()",
    },
    DataFrame: { ...FRAME_AND_SERIES, applymap: ".map()" },
    Series: { ...FRAME_AND_SERIES, is_monotonic: ".is_monotonic_increasing" },
    ExcelWriter: { save: ".close()" },
    OpenpyxlWriter: { save: ".close()" },
    XlsxWriter: { save: ".close()" },
    "scipy.integrate": { simps: "simpson", trapz: "trapezoid", cumtrapz: "cumulative_trapezoid" },
    "matplotlib.cm": { get_cmap: "plt.get_cmap" },
    collections: Object.fromEntries(["Iterable", "Mapping", "Sequence", "Callable"].map((name) => [name, `collections.abc.${name}`])),
    time: { clock: "time.perf_counter" },
    fractions: { gcd: "math.gcd" },
    dict: { iteritems: ".items()", itervalues: ".values()", iterkeys: ".keys()", has_key: "key in dictionary" },
    builtins: { xrange: "range", raw_input: "input", unicode: "str", reduce: "functools.reduce" },
};
function explainRemoved(owner, name) {
    const names = Object.hasOwn(REPLACEMENTS, owner) ? REPLACEMENTS[owner] : undefined;
    const replacement = names && Object.hasOwn(names, name) ? names[name] : undefined;
    if (!replacement)
        return undefined;
    const old = owner === "builtins" ? name : `${owner.replace(/^numpy$/, "np").replace(/^pandas$/, "pd")}.${name}`;
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("advice/removed", { old, replacements: [replacement].flat().map(_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY) });
}
const OF_TEXT_READERS = {
    delim_whitespace: String.raw `sep=r"\s+"`,
    error_bad_lines: 'on_bad_lines="skip"',
    warn_bad_lines: 'on_bad_lines="warn"',
    squeeze: '.squeeze("columns")',
    date_parser: "date_format=",
    infer_datetime_format: [],
};
/** By the function that had the keyword. An empty list means that the call works the same without it. */
const KEYWORD_REPLACEMENTS = {
    fillna: { method: [".ffill()", ".bfill()"], downcast: ".infer_objects()" },
    read_csv: OF_TEXT_READERS,
    read_table: OF_TEXT_READERS,
    read_excel: { sheetname: "sheet_name=", date_parser: "date_format=" },
    to_datetime: { infer_datetime_format: [] },
    to_csv: { line_terminator: "lineterminator=" },
    to_excel: { encoding: [] },
    groupby: { axis: [".groupby(...)", ".T.groupby(...)"] },
    resample: { how: ".resample(...).agg(...)", base: "offset=" },
    date_range: { closed: "inclusive=" },
    sum: { level: ".groupby(level=...).sum()" },
    mean: { level: ".groupby(level=...).mean()" },
    histogram: { normed: "density=" },
    percentile: { interpolation: "method=" },
    quantile: { interpolation: "method=" },
    reshape: { newshape: "shape=" },
    hist: { normed: "density=" },
    gca: { projection: ".add_subplot(projection=...)" },
    stem: { use_line_collection: [] },
    boxplot: { labels: "tick_labels=" },
};
/** `called` has the names of the functions that may have been given the keyword. */
function explainRemovedKeyword(called, keyword) {
    for (const [name, keywords] of Object.entries(KEYWORD_REPLACEMENTS)) {
        if (!called.includes(name) || !Object.hasOwn(keywords, keyword))
            continue;
        const replacements = [keywords[keyword] ?? []].flat().map(_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY);
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("call/removed-keyword", { name, keyword, count: replacements.length, replacements });
    }
    return undefined;
}


/***/ }),

/***/ 29563:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ks: () => (/* binding */ explainLookAlikePart),
/* harmony export */   _d: () => (/* binding */ explainLookAlikeName),
/* harmony export */   aP: () => (/* binding */ lookAlikeAmong),
/* harmony export */   nf: () => (/* binding */ explainLookAlike)
/* harmony export */ });
/* harmony import */ var unhomoglyph_data_json__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70144);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41496);
/* harmony import */ var _compare_contrast_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98879);
// Texts that a reader cannot tell apart, in any script. The pairs are Unicode's list of confusable characters.



const PROTOTYPES = unhomoglyph_data_json__WEBPACK_IMPORTED_MODULE_0__;
/** Keyboards and word processors mix these up too. */
const ALSO_CONFUSED = { º: "°", "—": "-", "―": "-", "„": '"' };
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;
/** Longer texts are not worth the time. */
const LONGEST_TEXT = 20_000;
/** How many characters of each text may stand for each other, fewest first: `é` can be one or two. */
const LENGTHS = [0, 1, 2, 3]
    .flatMap((one) => [0, 1, 2, 3].map((other) => [one, other]))
    .sort((a, b) => a[0] + a[1] - b[0] - b[1])
    .slice(1);
const prototypesOf = (text) => [...text].map((each) => PROTOTYPES[each] ?? each).join("");
function shapeOfCharacter(character) {
    if (INVISIBLE.test(character))
        return "";
    const plain = prototypesOf((ALSO_CONFUSED[character] ?? character).normalize("NFD"));
    return prototypesOf(plain.normalize("NFKD"));
}
/** Texts that look alike have the same shape. */
const shapeOfText = (text) => [...text].map(shapeOfCharacter).join("");
function charactersNoun(text) {
    const codes = [...text].map((each) => `U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`);
    const kind = /^\p{Zs}+$/u.test(text) ? "space" : shapeOfText(text) ? "visible" : "invisible";
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("noun/characters", { kind, text, codes: codes.join(" ") });
}
/** Names the first characters that differ. Among ASCII alone, as with `1` and `I`, another mistake is likelier. */
function firstPair(actual, expected) {
    const at = (0,_compare_contrast_js__WEBPACK_IMPORTED_MODULE_2__/* .firstDifference */ .at)(actual, expected);
    const [found = "", wanted = ""] = LENGTHS.map(([one, other]) => [
        actual.slice(at, at + one).join(""),
        expected.slice(at, at + other).join(""),
    ])
        .filter(([one, other]) => one !== other)
        .find(([one = "", other = ""]) => shapeOfText(one) === shapeOfText(other)) ?? [];
    if (!/\P{ASCII}/u.test(found + wanted))
        return undefined;
    if (!found || !wanted)
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("look-alike/invisible", { characters: charactersNoun(found + wanted) });
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("look-alike/pair", { found: charactersNoun(found), wanted: charactersNoun(wanted) });
}
const isWorthComparing = (one, other) => one.length + other.length <= LONGEST_TEXT && /\P{ASCII}/u.test(one + other);
/** How two texts differ, if they look the same. */
function explainLookAlike(actual, expected) {
    if (!isWorthComparing(actual, expected) || shapeOfText(actual) !== shapeOfText(expected))
        return undefined;
    return firstPair([...actual], [...expected]);
}
/** The same, for a part that seems to be in the text. */
function explainLookAlikePart(text, part) {
    if (!isWorthComparing(text, part))
        return undefined;
    const characters = [...text];
    const shapes = characters.map(shapeOfCharacter);
    const owners = shapes.flatMap(({ length }, index) => Array(length).fill(index));
    const start = owners[shapes.join("").indexOf(shapeOfText(part))];
    return start === undefined ? undefined : firstPair(characters.slice(start), [...part]);
}
/** The name or key that looks the same as `wanted`, and how it differs. */
function lookAlikeAmong(wanted, candidates) {
    for (const near of candidates) {
        const difference = explainLookAlike(near, wanted);
        if (difference)
            return { near, difference };
    }
    return undefined;
}
/** For a name or key that does not exist, where one that looks the same does. */
function explainLookAlikeName(written, existing) {
    const { near } = lookAlikeAmong(written, existing) ?? {};
    const difference = near && explainLookAlike(written, near);
    return difference ? [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("advice/did-you-mean", { near }), difference] : undefined;
}


/***/ }),

/***/ 22849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U0: () => (/* binding */ unknownName),
/* harmony export */   hZ: () => (/* binding */ MISSING_NAME_RULES),
/* harmony export */   jQ: () => (/* binding */ explainAskedName)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80974);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97240);
/* harmony import */ var _manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16811);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95053);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78371);
/* harmony import */ var _exceptions_attributes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68291);
/* harmony import */ var _exceptions_imports_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78054);
/* harmony import */ var _look_alike_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(29563);
// Names that a check asks for, and that the student's code does not define.









/** The name that an exception could not find. */
function unknownName(raised) {
    const imported = /^cannot import name '([^']+)'/.exec(raised.message)?.[1];
    return imported ?? raised.name ?? /(?:name|variable|attribute) '([^']+)'/.exec(raised.message)?.[1];
}
/** A name that another check asks for is not a misspelling. */
function explainAskedName(name, candidates, context) {
    const asked = (0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .wX)(context.expressions.join(" "));
    const others = candidates.filter((candidate) => !asked.has((0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .lastName */ .UK)(candidate)));
    const { near = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .b)(name, others), difference } = (0,_look_alike_js__WEBPACK_IMPORTED_MODULE_7__/* .lookAlikeAmong */ .aP)(name, others) ?? {};
    return near ? { near, suggestion: [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("missing/misspelt", { near, name }), difference] } : undefined;
}
const isMember = ({ kind }) => kind === "attribute" || kind === "method";
/** Whether the line stands where the check would have found its name. */
const isInReach = ({ owner, kind }, missing) => isMember(missing) ? kind === "attribute" || owner?.isFunction === false : !owner;
/** A name that a test uses is the answer to something else. */
function misspelt(missing) {
    const { name, candidates, bindings, context } = missing;
    const tested = new Set(bindings.flatMap((each) => (each.usedIn === "other-file" ? each.name : [])));
    const { near, suggestion } = explainAskedName(name, candidates.filter((each) => !tested.has(each)), context) ?? {};
    const place = bindings.findLast((each) => each.name === near && isInReach(each, missing))?.place;
    return suggestion && { suggestion, place };
}
/** A line defines the name, but in the wrong block or in one that did not run. */
function outOfReach(missing) {
    const { name, bindings, file = "" } = missing;
    const own = bindings.filter((each) => each.name === name && each.kind !== "parameter");
    const found = own.find((each) => isInReach(each, missing)) ?? own[0];
    // Another class may have a member of that name.
    if (!found || (isMember(missing) && isInReach(found, missing)))
        return undefined;
    const { place, owner } = found;
    const facts = { name, line: (0,_places_js__WEBPACK_IMPORTED_MODULE_3__/* .lineNoun */ .d$)(place, file) };
    if (isMember(missing)) {
        const isMethod = missing.kind === "method";
        const fits = isMethod ? found.kind === "definition" : owner?.isFunction;
        return fits && { suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("missing/not-a-member", { ...facts, isMethod }), place };
    }
    const text = owner
        ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("missing/inside", { ...facts, owner: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(owner.name) })
        : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("missing/not-run", { ...facts, isNotebook: (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_2__/* .isOnlyNotebook */ .S$)(file) });
    return found.kind !== "attribute" && { suggestion: text, place };
}
const wordsOf = (name) => name.toLowerCase().split("_").filter(Boolean);
/** The only name that no check uses and that has the wanted words, or else the only function that nothing uses. */
function otherName(missing) {
    const { name, bindings, asked, kind, context, file = "" } = missing;
    const checked = (0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .wX)(context.expressions.join(" "));
    const free = bindings.filter((each) => isInReach(each, missing) && each.usedIn !== "other-file" && !checked.has(each.name));
    const words = wordsOf(name);
    const similar = free.filter((each) => words.length > 1 && words.every((word) => wordsOf(each.name).includes(word)));
    const isCalled = kind === "module" || asked.includes(`${name}(`);
    const unused = free.filter((each) => isCalled && each.kind === "definition" && !each.usedIn && !/^(main$|_|test)/.test(each.name));
    const [{ name: other = "", place } = {}, ...others] = similar.length > 0 ? similar : unused;
    if (!place || others.length > 0)
        return undefined;
    return { suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("missing/other-name", { name, other, line: (0,_places_js__WEBPACK_IMPORTED_MODULE_3__/* .lineNoun */ .d$)(place, file) }), place };
}
const MISSING_NAME_RULES = {
    // The check reaches a library through the student's own import, as in `f(np.ones(3))`.
    "missing/import": ({ name, kind, asked }) => {
        const statement = kind === "global" && asked.includes(`${name}.`) && _exceptions_imports_js__WEBPACK_IMPORTED_MODULE_6__/* .USUAL_IMPORTS */ .M.get(name);
        return statement && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("missing/import", { name, statement });
    },
    "missing/parent-not-initialised": ({ skippedInit }) => skippedInit && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/parent-not-initialised", { base: skippedInit }),
    "missing/out-of-reach": outOfReach,
    "missing/misspelt": misspelt,
    "missing/other-name": otherName,
    "missing/method": ({ name, kind }) => kind === "method" && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/no-method", { name }),
    "missing/misspelt-init": ({ kind, candidates }) => kind === "attribute" && (0,_exceptions_attributes_js__WEBPACK_IMPORTED_MODULE_5__/* .hasMisspeltInit */ .MW)(candidates) && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("attribute/misspelt-init"),
    "missing/attribute": ({ name, kind }) => kind === "attribute" && (0,_exceptions_attributes_js__WEBPACK_IMPORTED_MODULE_5__/* .setAttribute */ .Bq)(name),
    "missing/definition": ({ name, file = "" }) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("missing/definition", { name, isNotebook: (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_2__/* .isOnlyNotebook */ .S$)(file) }),
};


/***/ }),

/***/ 43744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cq: () => (/* binding */ failedChange),
/* harmony export */   bX: () => (/* binding */ failedDefinition),
/* harmony export */   br: () => (/* binding */ failedAssignment),
/* harmony export */   fO: () => (/* binding */ binds),
/* harmony export */   kL: () => (/* binding */ placeOfDefinition),
/* harmony export */   pO: () => (/* binding */ keyAssignment)
/* harmony export */ });
/* harmony import */ var _base_magics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15699);
/* harmony import */ var _run_observation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93333);
/* harmony import */ var _run_process_timed_out_cells_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23423);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78371);
// Finds the cells of a notebook that define or change a name.




/** Leaves out comments and the bodies of functions and classes, whose names are their own. */
function outerCode(source) {
    return source
        .replace(/(^|[ \t])#.*/gm, "$1")
        .replace(/^((?:async )?(?:def|class) .*)(?:\n(?:[ \t].*)?$)+/gm, "$1");
}
const wordPattern = (name) => String.raw `(?<![\p{ID_Continue}.])${name}(?!\p{ID_Continue})`;
const DEFINITIONS = [
    "(?:async )?(?:def|class) +NAME",
    String.raw `${_base_magics_js__WEBPACK_IMPORTED_MODULE_1__/* .TIMED */ .C_}\(?(?:[\w*]+, ?)*NAME(?:, ?[\w*]+)*\)?(?: ?:[^=\n]+)? *=(?!=)`,
];
const BINDINGS = [
    ...DEFINITIONS,
    String.raw `(?:from \S+ )?import .*NAME(?! as )`,
    String.raw `for (?:\w+, ?)*NAME`,
    "with .* as NAME",
];
const CHANGES = [
    ...DEFINITIONS,
    String.raw `NAME(?:\.\w+|\[[^\]\n]*\]+)* *[-+*/]?=(?!=)`,
    String.raw `NAME\.(?:(?:append|extend|insert|update|add|sort|reverse|remove|pop)\(|.*inplace ?= ?True)`,
];
/** Read from the text, since a failed cell may not even parse. Very long lines are data, not code. */
function hasStatement(forms, name, source) {
    if (!(0,_python_js__WEBPACK_IMPORTED_MODULE_0__/* .isIdentifier */ ._5)(name) || !source.includes(name))
        return false;
    const statement = new RegExp(`^(?:${forms.join("|").replaceAll("NAME", wordPattern(name))})`, "u");
    return outerCode(source)
        .split("\n")
        .some((line) => statement.test(line.trimStart().slice(0, 500)));
}
const binds = (source, name) => hasStatement(BINDINGS, name, source);
/** The statements of a failed cell from the one that failed on. */
function undone({ cell, source, raised }) {
    const lines = source.split("\n");
    const [outermost] = raised?.frames ?? [];
    const failing = !raised?.syntax && outermost?.cell === cell ? (outermost.line ?? 1) : 1;
    const start = lines.slice(0, failing).findLastIndex(_run_process_timed_out_cells_js__WEBPACK_IMPORTED_MODULE_2__/* .looksLikeStatement */ .D);
    return lines.slice(Math.max(start, 0)).join("\n");
}
/** The failed cell that would have defined `name`. */
function failedDefinition(name, cells) {
    const failed = cells.filter(_run_observation_js__WEBPACK_IMPORTED_MODULE_3__/* .cellFailed */ .A);
    // A cell whose process died may have taken all its names along.
    return (failed.findLast((cell) => binds(cell.stop ? cell.source : undone(cell), name)) ??
        failed.find((cell) => /^from \S+ import \*/m.test(undone(cell))));
}
/** Matches a statement that sets `table["key"]`, with `start` in front of it. */
function keyAssignment(key, start = "") {
    const literal = key.replace(/[^\w ]/g, "\\$&");
    return new RegExp(String.raw `^[ \t]*${start}\w+\[["']${literal}["']\] *=(?!=)`, "m");
}
/** The failed cell that would have added the column or key. */
function failedAssignment(key, cells) {
    return cells.find((cell) => (0,_run_observation_js__WEBPACK_IMPORTED_MODULE_3__/* .cellFailed */ .A)(cell) && keyAssignment(key).test(outerCode(undone(cell))));
}
/** The failed cell that would have been the last to change one of `names`. */
function failedChange(names, cells) {
    for (const name of names) {
        const wouldChange = (cell) => (0,_run_observation_js__WEBPACK_IMPORTED_MODULE_3__/* .cellFailed */ .A)(cell) && hasStatement(CHANGES, name, undone(cell));
        const last = cells.findLast((cell) => wouldChange(cell) || binds(cell.source, name));
        if (last && wouldChange(last))
            return last;
    }
    return undefined;
}
/** The last cell that gave one of `names` its value. */
function placeOfDefinition(names, { file, cells }) {
    const last = cells.findLast(({ source }) => names.some((name) => hasStatement(CHANGES, name, source)));
    return last && { file, cell: last.cell };
}


/***/ }),

/***/ 63688:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fq: () => (/* binding */ explainProgramOutput),
/* harmony export */   QF: () => (/* binding */ MESSAGE_RULES),
/* harmony export */   hY: () => (/* binding */ explainOutput)
/* harmony export */ });
/* unused harmony exports OUTPUT_RULES, PROGRAM_OUTPUT_RULES */
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16811);
/* harmony import */ var _failures_cause_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(178);
/* harmony import */ var _failures_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57863);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78371);
/* harmony import */ var _read_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66111);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10251);
// Printed output that is wrong or absent.







const OUTPUT_RULES = {
    "output/not-called": ({ step }) => {
        const name = (0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .lastName */ .UK)(/<(?:bound method|function|built-in method) ([\w.]+)/.exec(step?.stdout ?? "")?.[1] ?? "");
        return name && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("output/not-called", { name, example: `${name}()` });
    },
    "output/returns-instead": ({ returned, callee, step }) => callee?.returnsValue &&
        returned &&
        !(0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .isClass */ .D4)(returned.types, "NoneType") &&
        !step?.stdout.trim() && {
        suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("output/returns-instead", { name: callee.name }),
        cause: (0,_failures_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .sharedCause */ .Z)("no-print", (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .placeKey */ .r4)(callee.place)),
    },
};
const explainOutput = (observation) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .explainWith */ .s)(OUTPUT_RULES, observation);
const MESSAGE_RULES = {
    "output/no-message": ({ type, message }) => !message && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("output/no-message", { example: `raise ${(0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .lastName */ .UK)(type)}("…")` }),
};
/** The names that unindented lines set to a value that does not depend on them. */
function namesSetIn(source = "") {
    return [...source.matchAll(/(?:^|; *)(\w+) *=(?!=)([^;\n]*)/gm)].flatMap(([, name = "", value = ""]) => (0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(value).has(name) ? [] : name);
}
const PROGRAM_OUTPUT_RULES = {
    "output/empty-cell": ({ cellSource }) => cellSource?.split("\n").every((line) => /^\s*(#|$|pass\s*$|\.\.\.\s*$)/.test(line)),
    "output/cell-value": ({ isSilent, file, cellSource }) => isSilent && (cellSource === undefined ? (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_1__/* .isOnlyNotebook */ .S$)(file) : !(0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(cellSource).has("print")),
    "output/nothing-printed": ({ isSilent, cellSource }) => isSilent && cellSource === undefined,
    "output/cell-sets-value": ({ check, cellSource }) => {
        const name = namesSetIn(cellSource).find((each) => namesSetIn(check.setup).includes(each));
        return name && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("output/cell-sets-value", { name });
    },
    "output/printed-prompt": ({ check: { stdin, expect }, printed }) => {
        const expected = expect.stdout?.equals;
        const answer = typeof expected === "string" && (0,_read_text_js__WEBPACK_IMPORTED_MODULE_4__/* .tidyText */ .qV)(expected);
        return (stdin &&
            answer &&
            printed.endsWith(answer) &&
            /[:?>]\s*$/.test(printed.slice(0, -answer.length).slice(-20)));
    },
};
/** For the wrong output of a whole script or notebook. */
function explainProgramOutput(check, { step, exit, cellSource }, file = "") {
    const printed = (0,_read_text_js__WEBPACK_IMPORTED_MODULE_4__/* .tidyText */ .qV)(step?.stdout ?? "");
    const isSilent = !printed && exit === 0 && !step?.stderr;
    return (0,_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .explainWith */ .s)(PROGRAM_OUTPUT_RULES, { check, printed, isSilent, file, cellSource });
}


/***/ }),

/***/ 97625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GL: () => (/* binding */ explainUnwritten),
/* harmony export */   Kw: () => (/* binding */ nearPath),
/* harmony export */   pO: () => (/* binding */ SUBMISSION_RULES),
/* harmony export */   zP: () => (/* binding */ copyOf)
/* harmony export */ });
/* unused harmony export WRITTEN_FILE_RULES */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41496);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80974);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97240);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66109);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10251);
// Files that are not where they were looked for.






const nameOf = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path.replaceAll("\\", "/"));
const stemOf = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(nameOf(path)).name.toLowerCase();
const endingOf = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).toLowerCase();
/** The path most likely meant as `wanted`: moved, misspelt, saved as a copy or with another ending. */
function nearPath(wanted, paths) {
    const others = paths.filter((path) => path !== wanted && !/(^|\/)(\.ipynb_checkpoints|__pycache__)\//.test(path));
    const [name, stem] = [nameOf(wanted), stemOf(wanted)];
    // `lab2` is another exercise, not a misspelling of `lab1`.
    const digitsOf = (text) => Number(text.replace(/\D/g, ""));
    const sameKind = others.filter((path) => endingOf(path) === endingOf(wanted));
    const near = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMiss */ .b)(stem, sameKind.map(stemOf).filter((other) => digitsOf(other) === digitsOf(stem)));
    const isCopy = (other) => other.startsWith(`copy of ${stem}`) ||
        (other.startsWith(stem) && /^[ _(-]/.test(other.slice(stem.length)));
    return (others.find((path) => path.toLowerCase() === wanted.toLowerCase()) ??
        others.find((path) => nameOf(path).toLowerCase() === name.toLowerCase()) ??
        sameKind.find((path) => stemOf(path) === near) ??
        sameKind.find((path) => isCopy(stemOf(path))) ??
        others.find((path) => stemOf(path) === name.toLowerCase()));
}
const SUBMISSION_RULES = {
    "submission/similar-name": ({ file, paths }) => {
        const near = nearPath(file, paths);
        return near && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("submission/similar-name", { near, isMoved: nameOf(near) === nameOf(file), file });
    },
    "submission/other-form": ({ file, paths }) => {
        const other = paths.find((path) => stemOf(path) === stemOf(file) && /\.(py|ipynb)$/.test(path));
        return other && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("submission/other-form", { other, isScript: endingOf(file) === ".py", file });
    },
    "submission/absent": () => true,
};
/** Browsers, Colab and Jupyter save a second version under such names, and leave the starter as it was. */
function copyOf(file, paths) {
    return paths.find((path) => {
        const original = stemOf(path).replace(/^copy[ _]of[ _]| ?\(\d+\)$|[ _-]+copy ?\d*$/g, "");
        return original !== stemOf(path) && original === stemOf(file) && endingOf(path) === endingOf(file);
    });
}
const WRITTEN_FILE_RULES = {
    "written/backslash": ({ file, paths }) => {
        const near = nearPath(file, paths);
        return (near?.includes("\\") && [
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("written/backslash", { near }),
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("file/backslash", { path: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .brief */ .dh)(file) }),
        ]);
    },
    "written/similar-name": ({ file, paths }) => {
        const near = nearPath(file, paths);
        return near && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("written/similar-name", { near });
    },
    "written/other-files": ({ file, paths }) => {
        const sameKind = paths.filter((other) => endingOf(other) === endingOf(file));
        return sameKind.length > 0 && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("written/other-files", { files: (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(sameKind, _base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .brief */ .dh, 3) });
    },
};
const explainUnwritten = (file, written) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .explainWith */ .s)(WRITTEN_FILE_RULES, { file, paths: written });


/***/ }),

/***/ 62280:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ib: () => (/* binding */ explainTest),
/* harmony export */   XK: () => (/* binding */ givesNone),
/* harmony export */   rn: () => (/* binding */ explainResult),
/* harmony export */   sH: () => (/* binding */ explainStub)
/* harmony export */ });
/* unused harmony exports STUB_RULES, NO_RESULT_RULES, RESULT_RULES */
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97240);
/* harmony import */ var _compare_equal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23025);
/* harmony import */ var _failures_cause_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(178);
/* harmony import */ var _failures_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57863);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78371);
/* harmony import */ var _read_numbers_in_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97072);
/* harmony import */ var _exceptions_classes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81516);
/* harmony import */ var _exceptions_facts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11731);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10251);
// What the student's function, and the kind of thing that came back, say about a wrong result.










const FUNCTIONS = /^(method|function|builtin_function_or_method|method-wrapper)$/;
function givesNone(call) {
    if (call === "print")
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("none/from-print");
    const isOfList = /^(append|extend|insert|remove|sort|reverse|clear|update|shuffle)$/.test(call);
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("none/in-place-call", { isOfList, method: `.${call}()` });
}
const STUB_RULES = {
    "placeholder/function": ({ name, place }) => ({
        suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("placeholder/function", { name }),
        cause: (0,_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .sharedCause */ .Z)("stub", place.file, (0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .lastName */ .UK)(name)),
        place,
    }),
};
const explainStub = (stub) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .explainWith */ .s)(STUB_RULES, stub) ?? {};
function printsTheAnswer({ expect }, stdout) {
    const expected = expect.value?.equals;
    if (typeof expected === "string")
        return expected.trim() !== "" && stdout.includes(expected.trim());
    const isClose = (number) => Math.abs(Number(number) - Number(expected)) <= Math.abs(Number(expected)) * 1e-3;
    return (0,_compare_equal_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumeric */ .kf)(expected) && (0,_read_numbers_in_text_js__WEBPACK_IMPORTED_MODULE_4__/* .numbersIn */ .M)(stdout.slice(-10_000)).some(isClose);
}
/** `f()['a']` and `f().get('a')` may be `None` although `f()` is not. */
function givesResultOf(expression, { name }) {
    let outer = expression;
    while (/\([^()]*\)/.test(outer))
        outer = outer.replace(/\([^()]*\)/g, "");
    return expression.endsWith(")") && ((0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .isIdentifier */ ._5)(outer) || (0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .lastName */ .UK)(outer) === (0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .lastName */ .UK)(name));
}
/** The one way in which the function can give `None`, if its syntax shows no other. */
function onlySource({ noneSources = [] }, kind) {
    return noneSources.length === 1 && noneSources[0]?.kind === kind ? noneSources[0] : undefined;
}
const NO_RESULT_RULES = {
    "result/prints-instead": ({ callee, hasPrinted, hasPrintedAnswer }) => hasPrinted &&
        (!callee.returnsValue ||
            hasPrintedAnswer ||
            callee.noneSources?.some(({ noneFrom }) => noneFrom === "print")) && {
        suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("result/prints-instead", { name: callee.name }),
        cause: (0,_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .sharedCause */ .Z)("no-return", (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .placeKey */ .r4)(callee.place)),
    },
    "result/no-return": ({ callee }) => !callee.returnsValue && {
        suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("result/no-return", { name: callee.name }),
        place: callee.noneSources?.findLast(({ kind }) => kind === "return")?.place ?? callee.place,
        cause: (0,_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .sharedCause */ .Z)("no-return", (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .placeKey */ .r4)(callee.place)),
    },
    "result/returns-none-call": ({ callee }) => {
        const { place, noneFrom } = onlySource(callee, "call") ?? {};
        return (place &&
            noneFrom && {
            suggestion: [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("result/returns-none-call", { line: (0,_exceptions_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .quotedLine */ .vw)(place) }), givesNone(noneFrom)],
            place,
        });
    },
    "result/returns-none": ({ callee }) => {
        const { place } = onlySource(callee, "return") ?? {};
        return place && { suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("result/returns-none", { line: (0,_exceptions_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .quotedLine */ .vw)(place) }), place };
    },
    "result/reaches-end": ({ callee }) => onlySource(callee, "end") && (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("result/reaches-end", { name: callee.name }),
};
const ignoredParameter = ({ name, unusedParameter = "" }) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("result/unused-parameter", { name, unusedParameter });
const GLOBAL_RULES = {
    "result/global-for-parameter": ({ callee }) => callee?.globalRead && {
        suggestion: [
            ignoredParameter(callee),
            (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("result/global-for-parameter", {
                line: callee.globalRead.place.line ?? 0,
                name: callee.globalRead.name,
                unusedParameter: callee.unusedParameter ?? "",
            }),
        ],
        cause: (0,_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .sharedCause */ .Z)("unused", (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .placeKey */ .r4)(callee.place)),
        place: callee.globalRead.place,
    },
};
const RESULT_RULES = {
    "placeholder/value": ({ type, file, callee, check }) => type === "ellipsis" && {
        suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("placeholder/value"),
        cause: (0,_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .sharedCause */ .Z)("stub", file, callee?.name ?? check.expression.trim()),
    },
    "result/defined-as-function": ({ type, check, callee }) => type === "function" &&
        !FUNCTIONS.test(check.expect.type ?? "") &&
        callee?.name === check.expression.trim() &&
        (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("result/defined-as-function", { name: callee.name }),
    "result/not-called": ({ type, check, returned }) => {
        if (!FUNCTIONS.test(type) || FUNCTIONS.test(check.expect.type ?? ""))
            return undefined;
        const name = /(?:method|function) (<?\w+)/.exec(returned?.shown ?? "")?.[1];
        const call = name && !name.startsWith("<") ? (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .code */ .aY)(`${name}()`) : undefined;
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("result/not-called", { type, call });
    },
    "result/complex": ({ type, check }) => type === "complex" && (0,_compare_equal_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumeric */ .kf)(check.expect.value?.equals),
    "result/list-for-generator": ({ check, callee, returned }) => check.expect.type === "generator" && callee && returned && (0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .isClass */ .D4)(returned.types, "list"),
    "result/no-str-method": ({ check, returned }) => {
        const [, builtin] = /^(str|repr)\(/.exec(check.expression.trim()) ?? [];
        const [, owner] = /^'<[\w.]+\.(\w+) object at 0x/.exec(returned?.shown ?? "") ?? [];
        return builtin && owner && (0,_exceptions_classes_js__WEBPACK_IMPORTED_MODULE_5__/* .needsSpecialMethod */ .A7)(owner, `__${builtin}__`);
    },
    ...GLOBAL_RULES,
    "result/unused-parameter": ({ callee }) => callee?.unusedParameter && {
        suggestion: ignoredParameter(callee),
        cause: (0,_failures_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .sharedCause */ .Z)("unused", (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .placeKey */ .r4)(callee.place)),
    },
};
/** For a wrong type or value. */
function explainResult(check, { returned, callee, step }, file = "") {
    const type = (0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .lastName */ .UK)(returned?.types[0] ?? "");
    if (type !== "NoneType" || !callee || !givesResultOf(check.expression.trim(), callee))
        return (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .explainWith */ .s)(RESULT_RULES, { check, returned, type, callee, file });
    const stdout = step?.stdout ?? "";
    const hasPrinted = stdout.trim() !== "";
    return (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .explainWith */ .s)(NO_RESULT_RULES, {
        callee,
        hasPrinted,
        hasPrintedAnswer: printsTheAnswer(check, stdout),
    });
}
/** For a failed test. A function need not return anything, so the test must have met a `None`. */
function explainTest({ callee, assertion, raised, stdout = "", }) {
    if (!callee || (raised && (0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .isClass */ .D4)(raised.bases, "NameError")))
        return undefined;
    if (callee.isStub)
        return explainStub(callee);
    const metNone = raised
        ? raised.message.includes("NoneType")
        : assertion?.operands?.[0]?.value.shown === "None";
    if (!metNone || callee.returnsValue) {
        const isWrongValue = !raised || (0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .isClass */ .D4)(raised.bases, "AssertionError");
        return isWrongValue ? (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .explainWith */ .s)(GLOBAL_RULES, { callee }) : undefined;
    }
    return (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .explainWith */ .s)(NO_RESULT_RULES, { callee, hasPrinted: stdout.trim() !== "", hasPrintedAnswer: false });
}


/***/ }),

/***/ 10251:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ explainWith)
/* harmony export */ });
const isSentences = (advice) => Array.isArray(advice) || "id" in advice;
function explainWith(rules, facts) {
    for (const [rule, explain] of Object.entries(rules)) {
        const advice = explain(facts);
        if (advice === true)
            return { suggestion: { id: rule }, rule };
        if (advice)
            return { ...(isSentences(advice) ? { suggestion: advice } : advice), rule };
    }
    return undefined;
}


/***/ }),

/***/ 178:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isCausedBy),
/* harmony export */   Z: () => (/* binding */ sharedCause)
/* harmony export */ });
/** The `cause` of every failure of this kind that has the same `origin`. */
function sharedCause(kind, ...origin) {
    return [kind, ...origin].map(String).join(":");
}
function isCausedBy(feedback, ...kinds) {
    return kinds.some((kind) => feedback?.cause?.startsWith(`${kind}:`));
}


/***/ }),

/***/ 43979:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  OA: () => (/* binding */ exceptionFailure),
  P5: () => (/* binding */ exceptionText),
  em: () => (/* binding */ isMissingName)
});

// EXTERNAL MODULE: ./.compiled/base/message.js
var base_message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/run/protocol/step.js + 1 modules
var step = __webpack_require__(30668);
// EXTERNAL MODULE: ./.compiled/judge/explain/exception.js + 9 modules
var exception = __webpack_require__(24425);
// EXTERNAL MODULE: ./.compiled/judge/explain/exceptions/attributes.js
var attributes = __webpack_require__(68291);
// EXTERNAL MODULE: ./.compiled/base/magics.js
var magics = __webpack_require__(15699);
;// CONCATENATED MODULE: ./.compiled/judge/explain/exceptions/syntax-errors.js
// The common syntax errors. Messages differ between Python releases, so the line itself is evidence too.


const ifSyntax = (patterns) => ({ message, line }) => (patterns.message?.test(message) ?? true) && (patterns.line?.test(line) ?? true);
const SYNTAX_RULES = {
    "syntax/merge-conflict": ifSyntax({ line: /^(<{7} |={7}$|>{7} )/ }),
    "syntax/console-prompt": ifSyntax({ line: /^>>> / }),
    "syntax/magic": ifSyntax({ line: magics/* PASTED_MAGIC */.Mx }),
    "syntax/pip-command": ifSyntax({ line: /^(pip|conda) install / }),
    "syntax/backslash": ifSyntax({ message: /unicodeescape/ }),
    "syntax/encoding": ifSyntax({ message: /utf-8|Non-UTF-8|null bytes/i }),
    "syntax/curly-quotes": ifSyntax({ message: /invalid character '[“”‘’„]'/ }),
    "syntax/strange-character": ifSyntax({ message: /invalid (non-printable )?character/ }),
    "syntax/tabs": ifSyntax({ message: /inconsistent use of tabs/ }),
    "syntax/no-block": ifSyntax({ message: /expected an indented block/ }),
    // A sentence is most likely part of a docstring, whose quotation marks are out of step.
    "syntax/extra-indent": ifSyntax({ message: /unexpected indent/, line: /^(?!\p{Lu}\p{Ll}+ \p{L})/u }),
    "syntax/uneven-indent": ifSyntax({ message: /unindent does not match/ }),
    "syntax/open-quote": ({ message }) => /unterminated (triple-quoted )?(f-)?string/.test(message) &&
        (0,base_message/* msg */.a)("syntax/open-quote", { isTriple: message.includes("triple") }),
    "syntax/open-bracket": ifSyntax({ message: /was never closed/ }),
    "syntax/extra-bracket": ifSyntax({ message: /unmatched '|does not match opening/ }),
    "syntax/print-statement": ifSyntax({ message: /Missing parentheses in call to 'print'/ }),
    "syntax/else-if": ifSyntax({ line: /^(else\s+if|elseif|elsif)\b/ }),
    "syntax/else-condition": ifSyntax({ line: /^else\s+[^:\s#].*:/ }),
    "syntax/assignment-in-condition": ifSyntax({ line: /^(if|elif|while)\b[^=(]*(?<![!<>:])=(?![=<>])/ }),
    "syntax/no-colon": ({ message, line }) => /expected ':'/.test(message) ||
        (/invalid syntax/.test(message) &&
            /^(def|class|if|elif|else|for|while|try|except|with)\b[^:]*$/.test(line)),
    "syntax/c-operators": ifSyntax({ message: /invalid syntax/, line: /&&|\|\|/ }),
    "syntax/no-value": ifSyntax({ message: /invalid syntax/, line: /^[\w.]+\s*=\s*(#.*)?$/ }),
    "syntax/note": ifSyntax({
        message: /invalid syntax/,
        line: /^(?!(?:If|Elif|While|For|Def|Class|Return|Import|From|Print|Raise) )\p{Lu}\p{Ll}*(?:,? \p{L}+){2,}[.:!?]?$/u,
    }),
    "syntax/number-touches-name": ifSyntax({ message: /invalid decimal literal/ }),
    "syntax/no-comma": ifSyntax({ message: /forgot a comma/ }),
    "syntax/outside-function": ifSyntax({ message: /'(return|yield)' outside function/ }),
    "syntax/default-first": ifSyntax({ message: /non-default argument follows|without a default follows/ }),
    "syntax/keyword-first": ifSyntax({ message: /positional argument follows keyword/ }),
    "syntax/bad-target": ifSyntax({ message: /cannot assign to/ }),
};

// EXTERNAL MODULE: ./.compiled/judge/explain/names.js
var names = __webpack_require__(22849);
// EXTERNAL MODULE: ./.compiled/judge/explain/rule.js
var rule = __webpack_require__(10251);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(78371);
// EXTERNAL MODULE: ./.compiled/judge/failures/cause.js
var cause = __webpack_require__(178);
// EXTERNAL MODULE: ./.compiled/judge/failures/failure.js
var failure = __webpack_require__(57863);
;// CONCATENATED MODULE: ./.compiled/judge/failures/exception.js












/** Patterns are tried on a message, and student code chooses its length. */
const LONGEST_MESSAGE = 1000;
/** Whether the check itself asked for a name that the student's code does not have. */
function isMissingName({ origin, bases, owner, message }) {
    if (origin !== "check")
        return false;
    const asksOwner = (0,python/* isClass */.D4)(bases, "AttributeError") || message.startsWith("cannot import name");
    return (0,python/* isClass */.D4)(bases, "NameError") || (asksOwner && owner?.isStudents === true);
}
/** Libraries append pages of advice to some messages; the first paragraph says what happened. */
function exceptionText({ type, message }) {
    const gist = message
        .slice(0, LONGEST_MESSAGE)
        .trim()
        .split(/\n\s*\n|(?<=\.)\n/)[0]
        ?.replace(/(?<!\.)\.$/, "");
    return (0,prose/* brief */.dh)(gist ? `${(0,python/* lastName */.UK)(type)}: ${gist}` : (0,python/* lastName */.UK)(type), 300);
}
function fileOf(module, { file, paths }) {
    const ending = `/${module.replaceAll(".", "/")}.py`;
    return [file, ...paths].find((path) => `/${path}`.endsWith(ending)) ?? module;
}
function missingName(actor, raised, context, call) {
    const { owner, candidates = [], skippedInit } = raised;
    const name = (0,names/* unknownName */.U0)(raised) ?? "";
    const isAttribute = owner !== undefined && !owner.isModule;
    const file = owner?.isModule ? fileOf(owner.name, context) : context.file;
    const asked = typeof actor === "string" ? actor : call;
    const isCalled = asked.includes(`.${name}(`);
    const kind = isAttribute ? (isCalled ? "method" : "attribute") : owner ? "module" : "global";
    const all = raised.bindings ?? [];
    const home = (isAttribute && all.find((each) => each.name === (0,python/* lastName */.UK)(owner.name))?.place.file) || file;
    const bindings = all.filter(({ place }) => place.file === home);
    const lack = { actor: actor === (0,prose/* code */.aY)(name) ? undefined : actor, name };
    return {
        outcome: "missing",
        message: isAttribute
            ? (0,base_message/* msg */.a)("exception/no-member", { ...lack, owner: (0,python/* lastName */.UK)(owner.name), kind })
            : (0,base_message/* msg */.a)("exception/undefined", { ...lack, file: file ? (0,prose/* brief */.dh)(file) : (0,base_message/* msg */.a)("noun/your-code") }),
        ...(0,rule/* explainWith */.s)(names/* MISSING_NAME_RULES */.hZ, {
            name,
            kind,
            candidates,
            skippedInit,
            file,
            asked,
            context,
            bindings,
        }),
        cause: (0,cause/* sharedCause */.Z)("missing", file, isAttribute ? `${owner.name}.${name}` : name),
        symptom: (0,base_message/* msg */.a)("symptom/missing", { name: (0,prose/* brief */.dh)(name) }),
    };
}
function syntaxFailure(raised, { place, column }) {
    const where = place.cell === undefined || !(0,manifest/* isNotebook */.Aj)(place.file)
        ? (0,prose/* brief */.dh)(place.file)
        : (0,base_message/* msg */.a)("noun/cell", { cell: place.cell });
    const exception = exceptionText({
        ...raised,
        message: raised.message.replace(/ \([^()]*, line \d+\)$/, ""),
    });
    const source = place.source ?? "";
    const hasCaret = column !== undefined && column > 0 && column <= source.length + 1 && source.length <= 120;
    const text = hasCaret && `${source}\n${source.slice(0, column - 1).replace(/\S/g, " ")}^`;
    return {
        outcome: "error",
        message: (0,base_message/* msg */.a)("exception/syntax", { line: place.line || undefined, where, exception }),
        ...(0,rule/* explainWith */.s)(SYNTAX_RULES, { message: raised.message, line: source.trim() }),
        place,
        blocks: text ? [{ title: (0,base_message/* msg */.a)("exception/syntax-title"), language: "text", text }] : [],
        cause: (0,cause/* sharedCause */.Z)("syntax", (0,failure/* placeKey */.r4)(place)),
        symptom: (0,base_message/* msg */.a)("symptom/verbatim", { text: exception }),
        raised: (0,python/* lastName */.UK)(raised.type),
    };
}
function causeOf({ type, message, frames }, context) {
    const frame = frames.at(-1);
    if (frame)
        return (0,cause/* sharedCause */.Z)("raised", type, (0,failure/* placeKey */.r4)(frame));
    // A call that does not fit the student's `def` has no frame; the message names the function.
    return type === "TypeError" && /^[\w.<>]+\(\) /.test(message)
        ? (0,cause/* sharedCause */.Z)("call", context.file, message)
        : undefined;
}
/** The `def` that a check's call does not fit. For a class without `__init__`, the misspelt one or the class. */
function calledDefinition({ message, bindings = [] }, { file }) {
    const [, owner, name] = /^(?:(\w+)\.)?(\w+)\(\) /.exec(message) ?? [];
    const all = bindings.filter(({ kind }) => kind === "definition");
    // A test file may define the same name.
    const homes = all.flatMap((each) => (each.name === (owner ?? name) ? each.place.file : []));
    const definitions = all.filter(({ place }) => place.file === (homes.length === 1 ? homes[0] : file));
    const found = definitions.findLast((each) => each.owner?.name === name && (0,attributes/* hasMisspeltInit */.MW)([each.name])) ??
        definitions.findLast((each) => each.name === name && each.owner?.name === owner);
    return name ? found?.place : undefined;
}
/** The stack runs out at any line that is about to call something; the line that repeats is to blame. */
function framesToBlame({ bases, frames }) {
    if (!(0,python/* isClass */.D4)(bases, "RecursionError"))
        return frames;
    const lines = frames.map(failure/* placeKey */.r4);
    const repeated = lines.findLastIndex((line, index) => lines.indexOf(line) < index);
    return repeated < 0 ? frames : frames.slice(0, repeated + 1);
}
/** `call` is the check's own expression, if it has one. */
function exceptionFailure(actor, whole, context, call = "") {
    const raised = { ...whole, message: whole.message.slice(0, LONGEST_MESSAGE), frames: framesToBlame(whole) };
    if (raised.syntax)
        return syntaxFailure(raised, raised.syntax);
    if (isMissingName(raised))
        return missingName(actor, raised, context, call);
    const innermost = raised.frames.at(-1);
    const source = innermost?.source ? (0,prose/* brief */.dh)(innermost.source.trim(), 80) : undefined;
    return {
        outcome: (0,python/* isClass */.D4)(raised.bases, "MemoryError") ? "memory" : "error",
        message: (0,base_message/* msg */.a)("exception/raised", { actor, exception: exceptionText(raised) }),
        raised: (0,python/* lastName */.UK)(raised.type),
        place: innermost ? (0,step/* placeOnly */.qZ)(innermost) : calledDefinition(raised, context),
        frames: raised.frames,
        cause: causeOf(raised, context),
        symptom: (0,base_message/* msg */.a)("symptom/raised", { type: (0,python/* lastName */.UK)(raised.type), source }),
        ...(0,exception/* explainException */.z)(raised, context, call),
    };
}


/***/ }),

/***/ 57863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MX: () => (/* binding */ printsOf),
/* harmony export */   Qm: () => (/* binding */ wrong),
/* harmony export */   XK: () => (/* binding */ feedbackOf),
/* harmony export */   nE: () => (/* binding */ notRun),
/* harmony export */   r4: () => (/* binding */ placeKey)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29744);



const MOST_PRINTED = 2000;
function wrong(message, symptom, suggestion) {
    return { outcome: "wrong", message, symptom, suggestion };
}
function notRun(actor) {
    return { outcome: "crashed", message: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("failure/not-run", { actor }), symptom: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("symptom/not-run") };
}
function placeKey({ file, cell, line }) {
    return [file, cell ?? "", line ?? ""].join(":");
}
/** The end of a long output is kept as well as its start. */
function printsOf({ stdout = "", stderr = "" }) {
    return {
        ...(stdout.trim() && { stdout: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(stdout.trimEnd(), MOST_PRINTED) }),
        ...(stderr.trim() && { stderr: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(stderr.trimEnd(), MOST_PRINTED) }),
    };
}
/** `identity` distinguishes this check from others, for a failure that shares its cause with none. */
function feedbackOf({ outcome, cause, ...parts }, identity) {
    return { ...parts, cause: cause ?? (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)([...identity, parts.message]) };
}


/***/ }),

/***/ 10657:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GV: () => (/* binding */ importFailure),
/* harmony export */   NE: () => (/* binding */ blamedOn),
/* harmony export */   lu: () => (/* binding */ cellFailure),
/* harmony export */   vi: () => (/* binding */ withNotebookCause)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97240);
/* harmony import */ var _run_observation_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(93333);
/* harmony import */ var _explain_answer_cells_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55203);
/* harmony import */ var _explain_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22849);
/* harmony import */ var _explain_notebook_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43744);
/* harmony import */ var _explain_rule_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(10251);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78371);
/* harmony import */ var _cause_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(178);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57863);
/* harmony import */ var _stop_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84235);
// Failures that began before a check did: in a module's import or in a notebook's cell.











function importFailure({ file, import: step }, context) {
    const failure = (0,_stop_js__WEBPACK_IMPORTED_MODULE_6__/* .stepFailure */ .n)((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/importing", { file }), step, context);
    return (failure && { ...failure, ...(0,_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .printsOf */ .MX)(step), cause: failure.cause ?? (0,_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .sharedCause */ .Z)("import", file) });
}
function undefinedName({ stop, raised }) {
    const isUndefined = !stop && raised && (0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .isClass */ .D4)(raised.bases, "NameError") && !(0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .isClass */ .D4)(raised.bases, "UnboundLocalError");
    return isUndefined ? (0,_explain_names_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownName */ .U0)(raised) : undefined;
}
/** A column or key that is absent. Inside a function, the table need not be one of the notebook's. */
function absentKey({ stop, raised }) {
    if (stop || !raised || !(0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .isClass */ .D4)(raised.bases, "KeyError"))
        return undefined;
    const isTopLevel = raised.frames.every((frame) => frame.function === "<module>");
    return isTopLevel ? /^'([^']+)'$/.exec(raised.message)?.[1] : undefined;
}
/** The name or key that `step` lacks, quoted. */
function lackOf(step) {
    const key = absentKey(step);
    const lack = undefinedName(step) ?? (key && `'${key}'`);
    return lack === undefined ? undefined : (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(lack);
}
/** The failed cell that would have changed a value in the line that raised, such as a starter's `x = None`. */
function cellBehindLine({ stop, raised }, earlier) {
    const [frame] = stop || raised?.syntax ? [] : (raised?.frames ?? []);
    if (frame?.function !== "<module>" || !raised?.message.includes("NoneType"))
        return undefined;
    const used = (frame.source ?? "").replace(/^\s*\w+ *=(?!=)|"[^"]*"|'[^']*'|\.\w+/g, " ");
    return (0,_explain_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .failedChange */ .Cq)([...(0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .wX)(used)], earlier);
}
/** The failed cell, among those before `cell`, that would have defined what `step` lacks. */
function causingCell(step, { cells }, cell = Infinity) {
    const [name, key] = [undefinedName(step), absentKey(step)];
    const earlier = cells.filter((other) => other.cell < cell);
    if (name !== undefined)
        return (0,_explain_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .failedDefinition */ .bX)(name, earlier);
    return key === undefined ? cellBehindLine(step, earlier) : (0,_explain_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .failedAssignment */ .br)(key, earlier);
}
/** Adds what the other cells say. `ran` is the last cell that had started. */
function withOtherCells(failure, step, loading, ran) {
    const { raised, stop } = step;
    if (!raised || stop)
        return failure;
    const [name, key] = [undefinedName(step), absentKey(step)];
    return {
        ...failure,
        ...(name !== undefined && { details: (0,_explain_answer_cells_js__WEBPACK_IMPORTED_MODULE_1__/* .noteOnRunOrder */ .Nz)(loading) }),
        ...(0,_explain_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .explainWith */ .s)(_explain_answer_cells_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTEBOOK_RULES */ .o3, { failure, raised, name, key, loading, ran }),
    };
}
function ownFailure(cell, loading, context) {
    const failure = (0,_stop_js__WEBPACK_IMPORTED_MODULE_6__/* .stepFailure */ .n)((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/cell", { cell: cell.cell }), cell, context);
    const explained = withOtherCells(failure, cell, loading, cell.cell);
    return {
        ...explained,
        ...(0,_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .printsOf */ .MX)(cell),
        place: explained.place ?? { file: loading.file, cell: cell.cell },
        cause: explained.cause ?? (0,_cause_js__WEBPACK_IMPORTED_MODULE_7__/* .sharedCause */ .Z)("cell", loading.file, cell.cell),
    };
}
/** The first failure that led to this cell's, after an `opening` that names both cells. */
function blamedOn(cell, loading, context, opening) {
    let root = cell;
    for (let next = cell; next; next = causingCell(root, loading, root.cell))
        root = next;
    const first = ownFailure(root, loading, context);
    const cells = { cell: cell.cell, root: root === cell ? undefined : root.cell };
    return { ...first, message: [opening(cells), first.message] };
}
/** Adds what the notebook says about a name that a check's `step` could not find. */
function withNotebookCause(failure, step, loading, context) {
    // The student's code cannot see a name of the check's, whichever cell failed.
    const name = step.raised?.meant ? undefined : lackOf(step);
    const cell = name && causingCell(step, loading);
    const ran = loading.cells.at(-1)?.cell ?? 0;
    if (!name || !cell)
        return withOtherCells(failure, step, loading, ran);
    // A key that the check's own line lacks is traced by the names in that line.
    if (absentKey(step) !== undefined && step.raised?.origin === "check")
        return failure;
    const first = blamedOn(cell, loading, context, (cells) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("failed-cell/never-defined", { ...cells, name }));
    return { ...first, outcome: cell.stop ? failure.outcome : "error" };
}
function cellFailure(cell, loading, context) {
    if (!(0,_run_observation_js__WEBPACK_IMPORTED_MODULE_10__/* .cellFailed */ .A)(cell))
        return undefined;
    const earlier = causingCell(cell, loading, cell.cell);
    if (!earlier)
        return ownFailure(cell, loading, context);
    const [needing, name] = [cell.cell, lackOf(cell)];
    const first = blamedOn(earlier, loading, context, (cells) => name
        ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("failed-cell/needed", { needing, name, ...cells })
        : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("failed-cell/left-none", { needing, ...cells }));
    return { ...first, outcome: "error" };
}


/***/ }),

/***/ 84235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ stepFailure),
  X: () => (/* binding */ stopFailure)
});

// EXTERNAL MODULE: ./.compiled/base/message.js
var base_message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/run/protocol/step.js + 1 modules
var step = __webpack_require__(30668);
// EXTERNAL MODULE: ./.compiled/judge/explain/rule.js
var rule = __webpack_require__(10251);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/judge/explain/exceptions/facts.js
var facts = __webpack_require__(11731);
;// CONCATENATED MODULE: ./.compiled/judge/explain/stopped.js
// Code that a limit or a crash kept from ending.



/** An endless loop reaches whichever of these limits comes first. */
const LOOP_LIMITS = ["time", "memory", "output", "disk"];
const ifLimit = (reason) => ({ stop }) => stop.reason === reason;
const holds = (loop, place) => loop.place.file === place.file && loop.place.cell === place.cell && (0,facts/* isInside */.FK)(loop, place);
/** Innermost first. An inner loop that the time was also spent outside of has ended many times. */
function unfinishedLoops({ stop, raised, usage }) {
    const loops = LOOP_LIMITS.includes(stop.reason) ? (raised?.runningLoops ?? []) : [];
    const hasEnded = (loop) => loops.some((outer) => holds(outer, loop.place) && usage?.hotLines.some((line) => holds(outer, line) && !holds(loop, line)));
    return loops.filter((loop) => !hasEnded(loop)).reverse();
}
/** Advice for the first unfinished loop that `advice` speaks about, placed at that loop. */
const inLoop = (advice) => (stopped) => unfinishedLoops(stopped)
    .map((loop) => {
    const suggestion = advice(loop, stopped);
    return suggestion && { suggestion, place: loop.place };
})
    .find(Boolean);
/** The changes of these names in the loop's own function. The probe describes only one function. */
function changesAround(loop, names, { raised }) {
    const { loops = [], changes = [] } = raised?.scope ?? {};
    const isDescribed = loops.some(({ place }) => place.line === loop.place.line && place.source === loop.place.source);
    return isDescribed ? changes.filter(({ name }) => names.includes(name)) : [];
}
/** Names a change right after the loop, which is often meant to be its last line. */
function changeAfter(loop, stopped) {
    const next = changesAround(loop, loop.reads, stopped).find(({ place }) => place.line === loop.lastLine + 1);
    return next && (0,base_message/* msg */.a)("endless/change-after-loop", { line: (0,facts/* quotedLine */.vw)(next.place) });
}
function neverChanges(loop, stopped) {
    if (loop.progress !== "never")
        return false;
    if (loop.reads.length === 0)
        return (0,base_message/* msg */.a)("endless/no-exit");
    return [(0,base_message/* msg */.a)("endless/nothing-changes", { names: loop.reads.map(prose/* code */.aY) }), changeAfter(loop, stopped)];
}
function sometimesChanges(loop, stopped) {
    const inside = changesAround(loop, loop.reads, stopped).filter(({ place }) => (0,facts/* isInside */.FK)(loop, place));
    return (loop.progress === "sometimes" &&
        stopped.stop.reason === "time" &&
        inside.length > 0 && [
        (0,base_message/* msg */.a)("endless/change-skipped", { lines: (0,facts/* lineNumbers */.$K)(inside), count: inside.length }),
        changeAfter(loop, stopped) ?? (0,base_message/* msg */.a)("endless/get-closer"),
    ]);
}
function stillRunning({ progress, reads }, { stop }) {
    if (!progress || stop.reason !== "time")
        return false;
    return (0,base_message/* msg */.a)("endless/while", { count: reads.length, names: reads.map(prose/* code */.aY) });
}
const STOP_RULES = {
    "input/endless": ({ asksEndlessly }) => asksEndlessly,
    "timeout/sleep": ({ stop }) => stop.reason === "time" && /\bsleep\(/.test(stop.place?.source ?? ""),
    "endless/nothing-changes": inLoop(neverChanges),
    "endless/list-grows": inLoop((loop, stopped) => {
        const { source = "", type } = loop.items ?? {};
        const growth = changesAround(loop, [source], stopped).find(({ how, place }) => (0,facts/* isInside */.FK)(loop, place) && (how === "grows" || place.source?.startsWith(`${source} +=`)));
        return type === "list" && growth && (0,base_message/* msg */.a)("endless/list-grows", { source, line: (0,facts/* quotedLine */.vw)(growth.place) });
    }),
    "endless/change-skipped": inLoop(sometimesChanges),
    "endless/while": inLoop(stillRunning),
    "timeout/general": ifLimit("time"),
    "limit/deadline": ifLimit("deadline"),
    "limit/memory": ifLimit("memory"),
    "limit/output": ifLimit("output"),
    "limit/disk": ifLimit("disk"),
    "limit/processes": ifLimit("processes"),
    "checker/unavailable": ({ stop }) => stop.reason === "crash" && stop.lacksBash,
    "checker/failed": ({ stop }) => stop.reason === "crash" && Boolean(stop.probeError),
    "crash/segfault": ({ stop }) => stop.reason === "crash" && stop.signal === "SIGSEGV",
    "crash/exit": ({ stop }) => stop.reason === "crash" && !stop.signal && stop.exit !== undefined,
};

// EXTERNAL MODULE: ./.compiled/judge/failures/exception.js + 1 modules
var exception = __webpack_require__(43979);
;// CONCATENATED MODULE: ./.compiled/judge/failures/stop.js
// Code that a limit or a crash kept from ending.





const OUTCOME_OF_LIMIT = {
    time: "timeout",
    deadline: "timeout",
    memory: "memory",
    output: "output-limit",
    disk: "output-limit",
    processes: "crashed",
};
function whatHappened(actor, stop) {
    if (stop.reason !== "crash") {
        const { reason, limit } = stop;
        return {
            outcome: OUTCOME_OF_LIMIT[reason],
            message: (0,base_message/* msg */.a)(`stopped/${reason}`, { actor, limit }),
            symptom: (0,base_message/* msg */.a)(`symptom/${reason}`, { limit }),
            cause: reason === "deadline" ? reason : undefined,
        };
    }
    const { signal, exit, probeError: error } = stop;
    if (stop.lacksBash) {
        const reason = (0,base_message/* msg */.a)("reason/no-bash");
        const message = (0,base_message/* msg */.a)("stopped/unavailable", { actor, reason });
        return { outcome: "skipped", message, symptom: (0,base_message/* msg */.a)("symptom/unavailable", { reason }) };
    }
    if (error) {
        const message = (0,base_message/* msg */.a)("stopped/checker", { actor, error });
        return { outcome: "error", message, symptom: (0,base_message/* msg */.a)("symptom/checker", { error }), cause: "checker" };
    }
    const exitCode = exit === undefined ? undefined : (0,base_message/* msg */.a)("noun/exit-code", { exit: String(exit) });
    const ending = signal ? (0,base_message/* msg */.a)("noun/signal", { signal }) : exitCode;
    const message = (0,base_message/* msg */.a)("stopped/crash", { actor, ending });
    return { outcome: "crashed", message, symptom: (0,base_message/* msg */.a)("symptom/crash", { ending }) };
}
function stopFailure(actor, stop, { raised, usage, asksEndlessly }) {
    const innermost = raised?.frames.at(-1);
    const place = stop.place ?? (innermost && (0,step/* placeOnly */.qZ)(innermost));
    return {
        ...whatHappened(actor, stop),
        place,
        frames: raised?.frames,
        ...(0,rule/* explainWith */.s)(STOP_RULES, { stop: { ...stop, place }, raised, usage, asksEndlessly }),
    };
}
/** For a step that was stopped or that raised. */
function stepFailure(actor, step, context) {
    if (step?.stop)
        return stopFailure(actor, step.stop, step);
    return step?.raised && (0,exception/* exceptionFailure */.OA)(actor, step.raised, context);
}


/***/ }),

/***/ 43098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ explainCell),
  S: () => (/* binding */ judge)
});

// EXTERNAL MODULE: ./.compiled/base/message.js
var base_message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/judge/failures/cause.js
var cause = __webpack_require__(178);
// EXTERNAL MODULE: ./.compiled/judge/failures/failure.js
var failures_failure = __webpack_require__(57863);
// EXTERNAL MODULE: ./.compiled/judge/failures/loading.js
var failures_loading = __webpack_require__(10657);
// EXTERNAL MODULE: ./.compiled/judge/explain/answer-cells.js
var answer_cells = __webpack_require__(55203);
// EXTERNAL MODULE: ./.compiled/judge/explain/paths.js
var paths = __webpack_require__(97625);
// EXTERNAL MODULE: ./.compiled/judge/explain/rule.js
var rule = __webpack_require__(10251);
;// CONCATENATED MODULE: ./.compiled/judge/failures/obstacle.js
// Checks for which nothing could be run.






function obstacleFailure(obstacle, context) {
    const { file } = obstacle;
    const name = (0,prose/* brief */.dh)(file);
    switch (obstacle.kind) {
        case "missing-file":
            return {
                outcome: "missing",
                message: (0,base_message/* msg */.a)("obstacle/no-file", { name }),
                ...(0,rule/* explainWith */.s)(paths/* SUBMISSION_RULES */.pO, { file, paths: context.paths }),
                cause: (0,cause/* sharedCause */.Z)("file", file),
                symptom: (0,base_message/* msg */.a)("symptom/missing", { name }),
            };
        case "unusable-file":
            return {
                outcome: "error",
                message: (0,base_message/* msg */.a)("obstacle/unusable", { name, reason: obstacle.reason }),
                suggestion: obstacle.advice,
                place: { file, line: obstacle.line },
                cause: (0,cause/* sharedCause */.Z)("file", file),
                symptom: (0,base_message/* msg */.a)("symptom/cannot-be-used", { name }),
            };
        case "missing-cell": {
            const tag = (0,prose/* brief */.dh)(obstacle.after);
            return {
                outcome: "missing",
                message: (0,base_message/* msg */.a)("obstacle/no-cell", { name, tag }),
                ...(0,rule/* explainWith */.s)(answer_cells/* TAG_RULES */.lX, obstacle),
                place: { file },
                cause: (0,cause/* sharedCause */.Z)("tag", file, obstacle.after),
                symptom: (0,base_message/* msg */.a)("symptom/no-cell", { tag }),
            };
        }
    }
}

// EXTERNAL MODULE: ./.compiled/run/observation.js
var run_observation = __webpack_require__(93333);
// EXTERNAL MODULE: ./.compiled/judge/explain/output.js
var output = __webpack_require__(63688);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/asserts-text.js
var asserts_text = __webpack_require__(24942);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 8 modules
var table = __webpack_require__(94703);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/value.js
var base_value = __webpack_require__(18702);
// EXTERNAL MODULE: ./.compiled/judge/compare/brackets.js
var brackets = __webpack_require__(33440);
// EXTERNAL MODULE: ./.compiled/judge/compare/difference.js
var difference = __webpack_require__(27354);
// EXTERNAL MODULE: ./.compiled/judge/explain/result.js
var explain_result = __webpack_require__(62280);
// EXTERNAL MODULE: ./.compiled/judge/matchers/mismatch.js
var mismatch = __webpack_require__(82217);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(78371);
// EXTERNAL MODULE: ./.compiled/judge/subjects/value.js
var value = __webpack_require__(41802);
// EXTERNAL MODULE: ./.compiled/run/protocol/step.js + 1 modules
var step = __webpack_require__(30668);
// EXTERNAL MODULE: ./.compiled/judge/kinds/execution.js + 4 modules
var execution = __webpack_require__(87911);
;// CONCATENATED MODULE: ./.compiled/judge/kinds/asserts-line.js



function lineAsEvalCheck(check, expression, expect = {}) {
    return { ...check, kind: "eval", expression, expect };
}
/** For a line that raised, or that a limit stopped. */
function interruptedLine(check, line, seen, context) {
    return (0,step/* hasFailed */.WN)(seen.step) ? (0,execution/* executionFailure */.J)(lineAsEvalCheck(check, line), seen, context) : undefined;
}
/** Adds the student's function, and what is known about it, to a line that gave a wrong result. */
function wrongLine(failure, check, line, observation, context) {
    const { callee, step } = observation;
    const advice = (0,explain_result/* explainTest */.Ib)({ callee, assertion: observation.asserted?.assertion, stdout: step?.stdout });
    const explained = { place: callee?.place, ...failure, ...advice };
    return (0,execution/* withFailedCell */.Mj)(explained, lineAsEvalCheck(check, line), observation, context);
}

// EXTERNAL MODULE: ./.compiled/judge/kinds/expectations.js + 2 modules
var expectations = __webpack_require__(21349);
;// CONCATENATED MODULE: ./.compiled/judge/kinds/assertion.js
// Explains a failed assertion of any test, by holding its operands against each other as an `eval` check does.













const EXACTLY = { relative: 0, absolute: 0 };
/** Only a forged reply has a view that cannot be decoded. */
function decoded({ value }) {
    return { ...value, view: (0,errors/* unlessItThrows */.td)(() => (0,base_value/* decodeValue */.wz)(structuredClone(value.view))) };
}
const originOf = ({ code, isPrinted }, { check, name }) => isPrinted
    ? { actor: (0,prose/* brief */.dh)(name), how: "printed" }
    : (0,value/* originOfValue */.B)(lineAsEvalCheck(check, code), (0,prose/* brief */.dh)(code));
/** Python tells `(1, 2)` from `[1, 2]`, and a view does not. */
function haveOtherBrackets(...values) {
    const [first = "", second = ""] = values.map(({ shown }) => /^[([{]*/.exec(shown)?.[0]);
    return (values.every(({ view }) => Array.isArray(view)) && !first.startsWith(second) && !second.startsWith(first));
}
/** `undefined` where the difference is not in the views, as with an array's `dtype`. */
async function asUnderEval(actual, expected, { tolerance, isUnordered }, { name, check, callee, step, context }) {
    const [returned, wanted] = [decoded(actual), decoded(expected)];
    if (returned.view === undefined || wanted.view === undefined)
        return undefined;
    if (!tolerance && !isUnordered && haveOtherBrackets(returned, wanted))
        return undefined;
    // `Point(x=1)` must not be asked for as a dictionary.
    if ((0,base_value/* isObject */.Gv)(wanted.view) && /^\w+\([^…]*\)$/.test(wanted.shown))
        return undefined;
    const unordered = isUnordered || [returned, wanted].every(({ types }) => (0,python/* isClass */.D4)(types, "set"));
    const matchers = {
        equals: (0,brackets/* inBracketsOf */.w)(wanted.shown, wanted.view),
        tolerance: tolerance ?? EXACTLY,
        unordered,
    };
    const stdout = actual.isPrinted && typeof returned.view === "string" ? returned.view : undefined;
    const evalCheck = stdout === undefined
        ? lineAsEvalCheck(check, actual.code, { value: matchers })
        : lineAsEvalCheck(check, name, { stdout: matchers });
    const observation = { returned, callee, step: { ...step, stdout: stdout ?? step.stdout } };
    const advice = { value: () => (0,explain_result/* explainResult */.rn)(evalCheck, observation, context.file) };
    return (await (0,expectations/* unmetExpectations */.H)(evalCheck, observation, context, advice))[0];
}
/** NumPy calls its own truth value `bool` too. */
const typeOf = ({ value: { types } }) => `${types.includes("generic") ? "numpy." : ""}${types[0]}`;
function asShown(actual, other, { claim = "true", wantedType }, setting) {
    const { shown } = actual.value;
    const looksAlike = shown === other?.value.shown || /^[([{]/.test(shown);
    const isOtherType = claim === "equal" && other && looksAlike && typeOf(actual) !== typeOf(other);
    const withType = (operand) => {
        const value = (0,prose/* brief */.dh)(operand.value.shown);
        return wantedType || isOtherType ? (0,base_message/* msg */.a)("noun/of-type", { value, type: typeOf(operand) }) : value;
    };
    const expected = wantedType
        ? (0,base_message/* msg */.a)("noun/type", { type: wantedType })
        : (0,base_message/* msg */.a)("noun/claimed", { claim, other: withType(other ?? actual) });
    const { check, callee, step, context } = setting;
    const observation = { returned: decoded(actual), callee, step };
    const [text, part] = [actual.value.view, other?.value.view];
    const isText = claim === "contains" && typeof text === "string" && typeof part === "string";
    return {
        outcome: "wrong",
        compared: isText
            ? { output: { kind: actual.isPrinted ? "stdout" : "value" }, actual: text, parts: [part] }
            : undefined,
        ...(0,mismatch/* mismatchOf */.m)(originOf(actual, setting), withType(actual), expected),
        ...(0,explain_result/* explainResult */.rn)(lineAsEvalCheck(check, actual.code), observation, context.file),
    };
}
/** Both sides may be the student's, so neither is called the expected one, and no advice leans on that. */
function withoutSides(operands, { claim = "equal", tolerance }, setting) {
    const [first, second] = operands.map((each) => (0,mismatch/* mismatchOf */.m)(originOf(each, setting), (0,prose/* brief */.dh)(each.value.shown)));
    const views = operands.map((each) => decoded(each).view);
    const [left, right] = views;
    const [at] = views.includes(undefined) ? [] : (0,difference/* differences */.tX)(left, right, tolerance ?? EXACTLY).first;
    const where = at?.path.length
        ? (0,base_message/* msg */.a)("assertion/differ-at", {
            path: (0,prose/* code */.aY)((0,python/* subscripts */.D2)(at.path)),
            first: (0,python/* quotedValue */.A0)(at.actual),
            second: (0,python/* quotedValue */.A0)(at.expected),
        })
        : undefined;
    const need = (0,base_message/* msg */.a)("assertion/needs", { claim: tolerance ? "close" : claim });
    return (0,failures_failure/* wrong */.Qm)([first?.message, second?.message, need, where], first?.symptom ?? need);
}
/** The texts of pytest and unittest on an exception that a test waited for. */
function ofAwaitedException(text) {
    const [, ofPytest, ofUnittest] = /^(?:DID NOT RAISE (?:<class ')?([\w.]+)|(\w+) not raised\b)/.exec(text) ?? [];
    const raises = ofPytest ?? ofUnittest;
    if (raises)
        return (0,base_message/* msg */.a)("assertion/not-raised", { raises });
    const [, pattern, found] = /^Regex pattern did not match\.\n.*?[Rr]egex: (.*)\n.*?: (.*)/.exec(text) ?? [];
    return pattern && found ? (0,base_message/* msg */.a)("assertion/other-message", { pattern, found }) : undefined;
}
const reported = (text) => text ? [{ title: (0,base_message/* msg */.a)("assertion/reported"), language: "text", text: (0,prose/* shorten */.ml)(text, 1500) }] : [];
const testSays = (text = "") => text
    ? (0,base_message/* msg */.a)("assertion/says", { text: (0,prose/* shorten */.ml)(text.replace(/\n\s*/g, " "), 600).replace(/[.:]$/, "") })
    : undefined;
/** The message follows a sentence that names the test. Without operands, the symptom is `otherwise`. */
async function assertionFailure(assertion, setting, otherwise) {
    const { text, says, claim, knowsSides, operands = [], parts = [] } = assertion;
    const [actual, other] = operands;
    if (!actual) {
        const [headline, ...rest] = (says || text).split("\n");
        const awaited = ofAwaitedException(text);
        if (awaited)
            return (0,failures_failure/* wrong */.Qm)(awaited, otherwise);
        return { ...(0,failures_failure/* wrong */.Qm)([testSays(headline)], otherwise), blocks: reported(rest.join("\n")) };
    }
    const compared = other && knowsSides && claim === "equal" && (await asUnderEval(actual, other, assertion, setting));
    const failure = compared || {
        ...(other && !knowsSides
            ? withoutSides(operands, assertion, setting)
            : asShown(actual, other, assertion, setting)),
        // NumPy and pandas also compare what no view holds.
        blocks: reported(operands.some(({ value }) => value.shape) ? text : ""),
    };
    const values = parts
        .slice(0, 4)
        .map((part) => (0,mismatch/* mismatchOf */.m)(originOf(part, setting), (0,prose/* brief */.dh)(part.value.shown)).message);
    return {
        ...failure,
        message: [failure.message, testSays(says)],
        details: [...(failure.details ?? []), ...values],
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/kinds/asserts.js







const judgeAsserts = async (check, observation, context) => {
    const { step } = observation;
    const { reachedEnd, statement, around, assertion = { text: "" } } = observation.asserted ?? {};
    if (reachedEnd && !step.stop && !step.raised)
        return {};
    const line = statement === undefined ? undefined : (0,asserts_text/* withoutMessage */.KF)(statement);
    const blocks = around
        ? [{ title: (0,base_message/* msg */.a)("test/around"), language: "python", text: (0,prose/* shorten */.ml)(around, 1500) }]
        : [];
    const actor = line ?? (0,table/* kindOf */.I)(check).whatRuns(check, context.file ?? "");
    const interrupted = await interruptedLine(check, actor, observation, context);
    if (interrupted)
        return { failure: { ...interrupted, blocks: [...(interrupted.blocks ?? []), ...blocks] } };
    if (line === undefined)
        return {
            failure: (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("test/unfinished", { test: (0,base_message/* msg */.a)("noun/the-test") }), (0,base_message/* msg */.a)("symptom/unfinished-test")),
        };
    // Such a line only says that the test got there.
    const isBare = /^(?:raise\b|assert +(?:False|0)$|pytest\.fail\()/.test(line);
    const test = isBare ? (0,base_message/* msg */.a)("noun/the-test") : (0,prose/* brief */.dh)(line, 200);
    const setting = { name: line, check, callee: observation.callee, step, context };
    const found = await assertionFailure(assertion, setting, (0,base_message/* msg */.a)("symptom/test-failed", { test }));
    const failure = {
        ...found,
        ...(0,failures_failure/* printsOf */.MX)(step),
        message: [(0,base_message/* msg */.a)("test/failed", { test }), found.message],
        blocks: [...(found.blocks ?? []), ...blocks],
    };
    return { failure: wrongLine(failure, check, line, observation, context) };
};

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/dialogue.js
var dialogue = __webpack_require__(98909);
// EXTERNAL MODULE: ./.compiled/judge/matchers/matchers.js + 17 modules
var matchers_matchers = __webpack_require__(90807);
// EXTERNAL MODULE: ./.compiled/judge/subjects/subject.js
var subjects_subject = __webpack_require__(67455);
// EXTERNAL MODULE: ./.compiled/judge/wording.js
var wording = __webpack_require__(66109);
;// CONCATENATED MODULE: ./.compiled/judge/kinds/dialogue.js
// Follows a dialogue turn by turn, and stops at the first step that goes wrong.










const LONGEST_TURN = 600;
const MOST_TURNS_SHOWN = 12;
/** The screen as a person would have seen it, up to the end of `last`. */
function transcript({ typed }, { turns }, last) {
    const shown = turns
        .slice(0, last + 1)
        .map((text, turn) => (0,prose/* shorten */.ml)((0,external_node_util_.stripVTControlCharacters)(text), LONGEST_TURN) +
        (turn < last ? `«${(0,dialogue/* keysOf */.Y)(typed[turn])}»\n` : ""));
    const text = `${shown.length > MOST_TURNS_SHOWN ? "…\n" : ""}${shown.slice(-MOST_TURNS_SHOWN).join("")}`.trimEnd();
    const title = (0,base_message/* msg */.a)("dialogue/screen", { hasTyped: last > 0 });
    return text ? [{ title, language: "text", text }] : [];
}
const shownLine = (line = "") => (line ? (0,prose/* brief */.dh)((0,dialogue/* keysOf */.Y)(line)) : (0,base_message/* msg */.a)("noun/empty-line"));
async function wrongText(check, screen, turn, origin) {
    const [printed = "", errors = ""] = [screen.turns[turn], screen.errorTurns[turn]];
    const plain = (0,external_node_util_.stripVTControlCharacters)(printed);
    // Colour codes are not seen, and standard error is. Neither may fail text that is right without them.
    const readings = new Set([plain.trim() ? plain : plain + errors, plain + errors, plain, printed]);
    for (const { matchers } of check.sees.filter((each) => each.turn === turn)) {
        const failures = [];
        for (const text of readings) {
            const subject = (0,subjects_subject/* textSubject */.MO)(text, matchers, origin);
            failures.push("outcome" in subject ? subject : await (0,matchers_matchers/* match */.Y)(subject, matchers));
        }
        const { equals: expected, contains: parts, numbers } = matchers;
        const compared = {
            output: { kind: "sees", turn },
            actual: plain + errors,
            expected,
            parts,
            numbers,
        };
        if (failures[0] && failures.every(Boolean))
            return { ...failures[0], compared };
    }
    return undefined;
}
function wrongEnding({ typed, waits }, { questions }, turn, { actor, typed: before }) {
    const [asks, shouldAsk] = [turn < questions.length, turn < typed.length || waits];
    if (asks === shouldAsk)
        return undefined;
    if (asks) {
        const message = (0,base_message/* msg */.a)("dialogue/asked-again", { actor, typed: before });
        return {
            ...(0,failures_failure/* wrong */.Qm)(message, (0,base_message/* msg */.a)("symptom/asked-again"), (0,base_message/* msg */.a)("dialogue/asked-again-advice")),
            place: questions[turn],
        };
    }
    const next = turn < typed.length ? shownLine(typed[turn]) : undefined;
    const message = (0,base_message/* msg */.a)("dialogue/ended", { actor, typed: before, next });
    const advice = (0,base_message/* msg */.a)(turn > 0 ? "dialogue/ask-again" : "dialogue/ask");
    return { ...(0,failures_failure/* wrong */.Qm)(message, (0,base_message/* msg */.a)("symptom/ended"), advice), place: questions[turn - 1] };
}
async function firstFailure(check, observation, context) {
    const { screen = { turns: [""], errorTurns: [], questions: [] } } = observation;
    const actor = (0,wording/* actorOf */.dn)(check, context.file);
    const last = Math.min(screen.turns.length - 1, check.typed.length);
    for (let turn = 0; turn <= last; turn++) {
        const isLastShown = turn === screen.turns.length - 1;
        if (isLastShown && (0,execution/* wasInterrupted */.WE)(check, observation, context))
            break;
        const origin = {
            actor,
            how: "showed",
            typed: turn > 0 ? shownLine(check.typed[turn - 1]) : undefined,
        };
        const failure = (await wrongText(check, screen, turn, origin)) ?? wrongEnding(check, screen, turn, origin);
        if (!failure)
            continue;
        const asksAtEnd = turn === screen.questions.length - 1 && turn === check.typed.length && !check.waits;
        if (asksAtEnd && screen.isInInputLoop)
            return [{ ...failure, suggestion: (0,base_message/* msg */.a)("dialogue/input-loop"), place: screen.questions[turn] }, turn];
        // Only a program that never asked can be silent as a whole.
        if (!failure.suggestion && screen.questions.length === 0)
            return [{ ...failure, ...(0,output/* explainProgramOutput */.Fq)(check, observation, context.file) }, turn];
        return [failure, turn];
    }
    return [await (0,execution/* executionFailure */.J)(check, observation, context, { isScript: true }), last];
}
const judgeDialogue = async (check, observation, context) => {
    const [failure, turn] = await firstFailure(check, observation, context);
    if (!failure || !observation.screen)
        return { failure };
    const blocks = [...transcript(check, observation.screen, turn), ...(failure.blocks ?? [])];
    return {
        failure: { ...failure, blocks, stdout: undefined, ...(0,failures_failure/* printsOf */.MX)({ stderr: observation.step.stderr }) },
    };
};

// EXTERNAL MODULE: ./.compiled/manifest/kinds/doctest-examples.js
var doctest_examples = __webpack_require__(50969);
// EXTERNAL MODULE: ./.compiled/judge/compare/text-diff.js
var text_diff = __webpack_require__(37632);
// EXTERNAL MODULE: ./.compiled/judge/kinds/doctest-output.js
var doctest_output = __webpack_require__(85985);
;// CONCATENATED MODULE: ./.compiled/judge/kinds/doctest.js
// Judges `doctest` checks. Only here does an example's output meet the expected text.












const ownExamples = ({ docstrings = [] }) => docstrings.map((docstring) => ({ ...docstring, ...(0,doctest_examples/* readExamples */.A)(docstring.text) }));
function inOwnDocstring(failure, example, own) {
    const { name = "", place } = own.find(({ examples }) => examples.includes(example)) ?? {};
    const source = (0,base_message/* msg */.a)("example/in-docstring", { name });
    return { ...failure, details: [source, ...(failure.details ?? [])], place: failure.place ?? place };
}
/** An import or an assignment only prepares an example, and a copy adds nothing. */
function countTests(examples) {
    const prepares = ({ source, expected }) => !expected &&
        /^(?:import|from|def|class)\b|(?<![=!<>])=(?!=)/.test((0,asserts_text/* topLevelOf */.Xe)((0,asserts_text/* statementsIn */.WI)(source)[0]?.text ?? ""));
    const tests = examples.filter((example) => !prepares(example));
    return new Set(tests.map(({ source, expected }) => `${source.trim()}\n${expected}`)).size;
}
/** For examples that all hold, but that are unreadable, too few or about something else. */
function tooFewExamples({ own: wanted }, own, { callee }, { file = "" }) {
    const unreadable = own.find(({ error }) => error);
    if (unreadable?.error) {
        const { name, text, error, place } = unreadable;
        const message = (0,base_message/* msg */.a)("example/unreadable", { line: text.split("\n")[error.line]?.trim() ?? "", name });
        const rule = (0,base_message/* msg */.a)("example/rule", { directive: "", ...error.problem });
        return { ...(0,failures_failure/* wrong */.Qm)(message, (0,base_message/* msg */.a)("symptom/unreadable-example"), rule), place };
    }
    const { in: scope, atLeast = 1 } = wanted ?? {};
    const examples = own.flatMap((docstring) => docstring.examples);
    const [count, owner, place] = [countTests(examples), (0,prose/* brief */.dh)(scope ?? file), own[0]?.place ?? callee?.place];
    const tooFew = {
        ...(0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("example/too-few", { owner, count, atLeast }), (0,base_message/* msg */.a)("symptom/examples", { count })),
        place,
    };
    if (count === 0)
        return { ...tooFew, outcome: "missing", suggestion: (0,base_message/* msg */.a)("example/how-to-write") };
    const name = (0,python/* lastName */.UK)(scope ?? "");
    const isUsed = ({ source }) => (0,python/* namesIn */.wX)(source).has(name);
    if (name && !name.startsWith("__") && !examples.some(isUsed))
        return { ...(0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("example/unused", { owner, name }), (0,base_message/* msg */.a)("symptom/no-example-uses")), place };
    if (count >= atLeast)
        return undefined;
    return { ...tooFew, suggestion: count < examples.length ? (0,base_message/* msg */.a)("example/not-counted") : undefined };
}
const LONGEST_INLINE = 120;
const codeOf = ({ source }) => (0,asserts_text/* statementsIn */.WI)(source)
    .map(({ text }) => text)
    .join("\n");
const withoutEnd = (text) => text.replace(/\n$/, "");
function adviceOn(expected, actual) {
    const unquoted = (text) => text.replace(/^(['"])(.*)\1$/, "$2");
    if (actual.replace(/\bnp\.(True|False)_|\bnp\.\w+\(([^()]*)\)/g, "$1$2") === expected)
        return (0,base_message/* msg */.a)("example/numpy-type");
    if (unquoted(actual) === expected)
        return (0,base_message/* msg */.a)("example/extra-quotes");
    if (unquoted(expected) === actual)
        return (0,base_message/* msg */.a)("example/missing-quotes");
    if (expected.replaceAll('"', "'") === actual)
        return (0,base_message/* msg */.a)("example/single-quotes");
    if (/^-?[\d.]+$/.test(actual) && expected !== "" && Number(actual) === Number(expected))
        return (0,base_message/* msg */.a)("example/equal-numbers");
    return undefined;
}
async function wrongOutput(example, result) {
    const call = (0,prose/* brief */.dh)(codeOf(example));
    const actual = withoutEnd(result.exception ?? result.output);
    const expected = withoutEnd(example.exception ?? example.expected).replace(/^<BLANKLINE>$/gm, "");
    const mustRaise = example.exception !== undefined;
    const isShort = (text) => text.length <= LONGEST_INLINE && !/\n|^\s|\s$/.test(text);
    if (!mustRaise && actual && expected && !(isShort(actual) && isShort(expected))) {
        const failure = (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("example/other-output", { call }), (0,base_message/* msg */.a)("symptom/other-output", { call }));
        return { ...failure, blocks: [await (0,text_diff/* textDiff */.P)(actual, expected)] };
    }
    const happened = { actual: actual ? (0,prose/* brief */.dh)(actual) : undefined, hasRaised: result.exception !== undefined };
    return (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("example/failed", { call, ...happened, mustRaise, expected: expected ? (0,prose/* brief */.dh)(expected) : undefined }), (0,base_message/* msg */.a)("symptom/example", { call: mustRaise ? undefined : call, ...happened }), mustRaise ? undefined : adviceOn(expected, actual));
}
async function exampleFailure(check, example, result, whole, context) {
    const line = codeOf(example);
    const { raised, callee } = result ?? {};
    const isOnPurpose = example.exception !== undefined && raised?.origin === "student" && !callee?.isStub;
    const step = result
        ? { ...whole.step, stop: undefined, raised: isOnPurpose ? undefined : raised, stdout: "" }
        : whole.step;
    const observation = { ...whole, callee, step };
    const interrupted = await interruptedLine(check, line, observation, context);
    if (interrupted && result && example.exception !== undefined)
        return {
            ...interrupted,
            details: [(0,base_message/* msg */.a)("example/expects", { exception: withoutEnd(example.exception) })],
        };
    if (interrupted)
        return interrupted;
    if (!result)
        return (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("test/unfinished", { test: (0,prose/* brief */.dh)(line) }), (0,base_message/* msg */.a)("symptom/unfinished-test"));
    const failure = await wrongOutput(example, result);
    const { assertion } = result;
    if (!assertion?.claim || !/^(np\.)?True/.test(example.expected))
        return wrongLine(failure, check, line, observation, context);
    // `False` alone says little, so the values that were compared follow.
    const setting = { name: line, check, callee, step, context };
    const compared = await assertionFailure(assertion, setting, failure.symptom);
    const { message, symptom, details = [], ...advice } = compared;
    const explained = {
        ...failure,
        ...advice,
        details: assertion.claim === "true" ? details : [message, ...details],
    };
    return wrongLine(explained, check, line, observation, context);
}
/** The examples that prepare what a later one looks at. */
function leadingTo(example, examples) {
    const earlier = examples.slice(0, examples.indexOf(example));
    if (earlier.every(({ expected }) => expected))
        return [];
    const text = earlier.slice(-12).map(({ source }) => `>>> ${source.replaceAll("\n", "\n... ")}`);
    return [{ title: (0,base_message/* msg */.a)("example/earlier"), language: "python", text: text.join("\n") }];
}
const judgeDoctest = async (check, observation, context) => {
    const results = observation.examples ?? [];
    const own = check.own && ownExamples(observation);
    const groups = own?.map(({ examples }) => examples) ?? [check.examples];
    const examples = groups.flat();
    const whole = check.own?.in ?? (0,table/* kindOf */.I)(check).whatRuns(check, context.file ?? "");
    const stopped = () => interruptedLine(check, whole, observation, context);
    const early = observation.examples ? undefined : await stopped();
    if (early)
        return { failure: early };
    const [first, ...others] = examples.filter((example, index) => {
        const result = results[index];
        return result ? !(0,doctest_output/* exampleHolds */.Nq)(example, result) : index === results.length;
    });
    if (!first)
        return { failure: (await stopped()) ?? (own && tooFewExamples(check, own, observation, context)) };
    // A limit decides the outcome, whatever went wrong before it.
    const shown = (observation.step.stop && examples[results.length]) || first;
    const result = results[examples.indexOf(shown)];
    const failure = await exampleFailure(check, shown, result, observation, context);
    const more = [first, ...others].filter((example) => example !== shown);
    const { details = [], blocks = [] } = failure;
    const also = (0,base_message/* msg */.a)("example/also-failing", { examples: (0,wording/* firstFew */.Dt)(more, (each) => (0,prose/* brief */.dh)(codeOf(each), 60)) });
    const explained = {
        ...failure,
        details: more.length > 0 ? [...details, also] : details,
        blocks: [...blocks, ...leadingTo(shown, groups.find((each) => each.includes(shown)) ?? [])],
    };
    return { failure: own ? inOwnDocstring(explained, shown, own) : explained };
};

// EXTERNAL MODULE: ./.compiled/judge/kinds/given.js
var given = __webpack_require__(60760);
// EXTERNAL MODULE: ./.compiled/base/groups.js
var base_groups = __webpack_require__(91059);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/lint.js
var lint = __webpack_require__(66786);
// EXTERNAL MODULE: ./.compiled/judge/failures/stop.js + 1 modules
var stop = __webpack_require__(84235);
;// CONCATENATED MODULE: ./.compiled/judge/kinds/lint-rules.js
// Says the commonest findings of Ruff and mypy in a beginner's words.

const ANY = /^/;
const QUOTED = /`([^`]+)`/;
const WORDINGS = {
    F401: [[/^`([^`]+)` imported but unused/, (name) => (0,base_message/* msg */.a)("lint/unused-import", { name })]],
    F403: [[QUOTED, (statement) => (0,base_message/* msg */.a)("lint/star-import", { statement })]],
    F405: [[QUOTED, (name) => (0,base_message/* msg */.a)("lint/from-star-import", { name })]],
    F541: [[ANY, () => (0,base_message/* msg */.a)("lint/plain-f-string")]],
    F632: [[ANY, () => (0,base_message/* msg */.a)("lint/is-with-value")]],
    F811: [[QUOTED, (name) => (0,base_message/* msg */.a)("lint/redefined", { name })]],
    F821: [[QUOTED, (name) => (0,base_message/* msg */.a)("lint/undefined", { name })]],
    F841: [[QUOTED, (name) => (0,base_message/* msg */.a)("lint/unused-variable", { name })]],
    E101: [[ANY, () => (0,base_message/* msg */.a)("lint/mixed-indentation")]],
    E401: [[ANY, () => (0,base_message/* msg */.a)("lint/several-imports")]],
    E402: [[/top of (file|cell)/, (top) => (0,base_message/* msg */.a)("lint/late-import", { top })]],
    E501: [[/\((\d+) > (\d+)/, (length, most) => (0,base_message/* msg */.a)("lint/long-line", { length: +length, most: +most })]],
    E701: [[ANY, () => (0,base_message/* msg */.a)("lint/code-after-colon")]],
    E702: [[ANY, () => (0,base_message/* msg */.a)("lint/two-statements")]],
    E703: [[ANY, () => (0,base_message/* msg */.a)("lint/semicolon")]],
    E711: [[ANY, () => (0,base_message/* msg */.a)("lint/equals-none")]],
    E712: [[ANY, () => (0,base_message/* msg */.a)("lint/equals-true")]],
    E713: [[ANY, () => (0,base_message/* msg */.a)("lint/not-in")]],
    E721: [[ANY, () => (0,base_message/* msg */.a)("lint/equal-types")]],
    E722: [[ANY, () => (0,base_message/* msg */.a)("lint/bare-except")]],
    E731: [[ANY, () => (0,base_message/* msg */.a)("lint/named-lambda")]],
    E741: [[QUOTED, (name) => (0,base_message/* msg */.a)("lint/ambiguous-name", { name })]],
    W191: [[ANY, () => (0,base_message/* msg */.a)("lint/tabs")]],
    W291: [[ANY, () => (0,base_message/* msg */.a)("lint/trailing-space")]],
    W292: [[ANY, () => (0,base_message/* msg */.a)("lint/last-line")]],
    W293: [[ANY, () => (0,base_message/* msg */.a)("lint/space-in-blank-line")]],
    W605: [[QUOTED, (escaped) => (0,base_message/* msg */.a)("lint/unknown-escape", { escaped })]],
    A001: [[QUOTED, (name) => (0,base_message/* msg */.a)("lint/hides-builtin", { name })]],
    A002: [[QUOTED, (name) => (0,base_message/* msg */.a)("lint/hides-builtin", { name })]],
    B006: [[ANY, () => (0,base_message/* msg */.a)("lint/shared-default")]],
    B007: [[/`([^`]+)` not used/, (name) => (0,base_message/* msg */.a)("lint/unused-loop-variable", { name })]],
    B015: [[ANY, () => (0,base_message/* msg */.a)("lint/unused-comparison")]],
    B018: [[ANY, () => (0,base_message/* msg */.a)("lint/unused-value")]],
    D103: [[ANY, () => (0,base_message/* msg */.a)("lint/no-docstring")]],
    I001: [[ANY, () => (0,base_message/* msg */.a)("lint/import-order")]],
    N802: [[QUOTED, (name) => (0,base_message/* msg */.a)("lint/capitals", { name })]],
    N803: [[QUOTED, (name) => (0,base_message/* msg */.a)("lint/capitals", { name })]],
    N806: [[QUOTED, (name) => (0,base_message/* msg */.a)("lint/capitals", { name })]],
    "name-defined": [[/^Name "([^"]+)" is not defined/, (name) => (0,base_message/* msg */.a)("lint/undefined", { name })]],
    "no-untyped-def": [
        [/missing a type annotation$/, () => (0,base_message/* msg */.a)("lint/no-hints", { lacks: "all" })],
        [/missing a return type annotation$/, () => (0,base_message/* msg */.a)("lint/no-hints", { lacks: "result" })],
        [/annotation for one or more/, () => (0,base_message/* msg */.a)("lint/no-hints", { lacks: "parameter" })],
    ],
    "return-value": [
        [
            /\(got "([^"]+)", expected "([^"]+)"\)$/,
            (actual, wanted) => (0,base_message/* msg */.a)("lint/return-type", { actual, wanted }),
        ],
    ],
    return: [[/^Missing return statement$/, () => (0,base_message/* msg */.a)("lint/no-return")]],
    "arg-type": [
        [
            /^Argument \S+ to "([^"]+)".* has incompatible type "([^"]+)"; expected "([^"]+)"$/,
            (name, actual, wanted) => (0,base_message/* msg */.a)("lint/argument-type", { name, actual, wanted }),
        ],
    ],
    assignment: [
        [
            /\(expression has type "([^"]+)", variable has type "([^"]+)"\)$/,
            (actual, wanted) => (0,base_message/* msg */.a)("lint/variable-type", { actual, wanted }),
        ],
    ],
    operator: [
        [
            /^Unsupported operand types for (\S+) \("([^"]+)" and "([^"]+)"\)$/,
            (operator, left, right) => (0,base_message/* msg */.a)("lint/operand-types", { operator, left, right }),
        ],
    ],
    "union-attr": [
        [/^Item "None" of .* has no attribute "((?!__)[^"]+)"$/, (name) => (0,base_message/* msg */.a)("lint/may-be-none", { name })],
    ],
    "func-returns-value": [
        [/^"([^"]+)".* does not return a value/, (name) => (0,base_message/* msg */.a)("lint/returns-none", { name })],
    ],
    "import-not-found": [[/module named "([^"]+)"/, (name) => (0,base_message/* msg */.a)("lint/no-module", { name })]],
    "var-annotated": [[/^Need type annotation for "([^"]+)"/, (name) => (0,base_message/* msg */.a)("lint/unknown-items", { name })]],
};
const LONGEST_TEXT = 400;
function inPlainWords({ rule, text }) {
    const shown = text.slice(0, LONGEST_TEXT);
    for (const [pattern, say] of WORDINGS[rule] ?? []) {
        const [found, first = "", second = "", third = ""] = pattern.exec(shown) ?? [];
        if (found !== undefined)
            return say(first, second, third);
    }
    return (0,base_message/* msg */.a)("lint/tools-own", { text: /[.?!]$/.test(shown) ? shown : `${shown}.` });
}

;// CONCATENATED MODULE: ./.compiled/judge/kinds/lint.js
// Judges `lint` checks.







const MOST_SENTENCES = 15;
const MOST_PLACES = 10;
const MOST_FINDINGS = 100;
const byPlace = ({ place: one }, { place: other }) => Number(one.file > other.file) - Number(one.file < other.file) ||
    (one.cell ?? 0) - (other.cell ?? 0) ||
    (one.line ?? 0) - (other.line ?? 0);
/** One sentence for all the lines that have the same finding. */
function detailsOf(findings, { paths }) {
    const namesFiles = paths.length > 1 || findings.some(({ place }) => place.file !== paths[0]);
    const where = ({ file, cell, line = 1 }) => (0,base_message/* msg */.a)("noun/linted-line", { file: namesFiles ? file : undefined, cell, line });
    const groups = (0,base_groups/* groupsBy */.G)(findings, (each) => JSON.stringify([each.rule, inPlainWords(each)]));
    const rest = groups.slice(MOST_SENTENCES).flat().length;
    return [
        ...groups
            .slice(0, MOST_SENTENCES)
            .map((group) => [
            (0,base_message/* msg */.a)("lint/at", { places: (0,wording/* firstFew */.Dt)(group, ({ place }) => where(place), MOST_PLACES) }),
            inPlainWords(group[0]),
            (0,base_message/* msg */.a)("lint/rule", { rule: group[0].rule }),
        ]),
        ...(rest > 0 ? [(0,base_message/* msg */.a)("lint/more", { count: rest })] : []),
    ];
}
const judgeLint = (check, { linted, step }, context) => {
    const reading = (0,base_message/* msg */.a)("noun/reading", { actor: (0,wording/* actorOf */.dn)(check) });
    const interrupted = (0,stop/* stepFailure */.n)(reading, step, context);
    if (interrupted || !linted)
        return { failure: interrupted ?? (0,failures_failure/* notRun */.nE)(reading) };
    const { isBlocked, hasSilencer } = linted;
    // What the student is told once costs once.
    const findings = (0,base_groups/* groupsBy */.G)(linted.findings, ({ place, rule, text }) => `${(0,failures_failure/* placeKey */.r4)(place)} ${rule} ${text}`)
        .map(([first]) => first)
        .sort(byPlace);
    if (findings.length === 0 && !isBlocked)
        return {};
    const { points } = check;
    const each = isBlocked ? undefined : check.each;
    const tool = lint/* LINTER_NAMES */.A[check.tool];
    const commonest = (0,base_groups/* groupsBy */.G)(findings, ({ rule }) => rule).sort((one, other) => other.length - one.length)[0];
    return {
        credit: each === undefined ? 0 : Math.max(0, 1 - (each * findings.length) / points),
        failure: {
            outcome: isBlocked ? "error" : "wrong",
            message: isBlocked
                ? (0,base_message/* msg */.a)("lint/blocked", { tool })
                : [
                    (0,base_message/* msg */.a)("lint/found", { tool, count: findings.length }),
                    points > 0 &&
                        (each === undefined
                            ? (0,base_message/* msg */.a)("lint/all-or-nothing")
                            : (0,base_message/* msg */.a)("lint/each", { each, count: findings.length })),
                ],
            details: detailsOf(findings, check),
            suggestion: hasSilencer && !check.allowIgnore ? (0,base_message/* msg */.a)("lint/silenced", { tool }) : undefined,
            place: findings[0]?.place,
            findings: findings
                .slice(0, MOST_FINDINGS)
                .map((finding) => ({ place: finding.place, rule: finding.rule, message: inPlainWords(finding) })),
            symptom: (0,base_message/* msg */.a)("symptom/lint", { tool, rule: commonest?.[0].rule ?? "" }),
        },
    };
};

// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/run/kinds/pytest-process.js
var pytest_process = __webpack_require__(69396);
// EXTERNAL MODULE: ./.compiled/judge/failures/exception.js + 1 modules
var exception = __webpack_require__(43979);
;// CONCATENATED MODULE: ./.compiled/judge/kinds/pytest-run.js
// Judges one run of pytest, test by test.












async function testFailure(result, setting) {
    const { name, status, raised, reason, text = "", stoppedBy, example, assertion = { text: "" } } = result;
    const test = (0,prose/* brief */.dh)(name);
    if (raised && status === "failed")
        return (0,exception/* exceptionFailure */.OA)(test, raised, setting.context);
    if (status === "not-run")
        return {
            ...(0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("test/not-run", { test }), (0,base_message/* msg */.a)("symptom/not-run")),
            cause: (0,cause/* sharedCause */.Z)("not-run", setting.check.name, name),
        };
    if (status === "skipped") {
        const skipped = (0,base_message/* msg */.a)("test/skipped", { test, reason: text ? (0,prose/* brief */.dh)(text, 200) : undefined });
        return (0,failures_failure/* wrong */.Qm)(reason === "mayFail" ? (0,base_message/* msg */.a)("test/may-fail", { test }) : skipped, (0,base_message/* msg */.a)("symptom/test-skipped"));
    }
    const symptom = (0,base_message/* msg */.a)("symptom/test-failed", { test });
    if (stoppedBy)
        return (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("test/stopped", { test, reason: stoppedBy }), symptom);
    if (result.isLowScore) {
        const score = Number(result.score.toPrecision(4));
        return (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("test/low-score", { test, score, weight: result.weight ?? 0 }), symptom);
    }
    const found = await (example
        ? wrongOutput(example, example)
        : assertionFailure(assertion, setting, symptom));
    return {
        ...found,
        message: [(0,base_message/* msg */.a)("test/failed-because", { test, reason, fixture: text }), found.message],
        symptom,
    };
}
/** The mistake is in the student's code, so the line of the instructor's test is only quoted. */
function placeOf(result, found, check) {
    const { place, callee, assertion, raised } = result;
    if (check.isOwn || !place?.source || !(assertion || raised))
        return { place: found.place ?? place };
    const title = (0,base_message/* msg */.a)("test/line", { line: place.line ?? 0, file: place.file });
    return {
        place: found.place ?? callee?.place,
        blocks: [...(found.blocks ?? []), { title, language: "python", text: place.source }],
    };
}
/** As on Gradescope, a test that calls `set_score` has that score, and fails if that is less than its weight. */
function scored(result) {
    const { status, weight = 0, score = status === "passed" ? weight : 0 } = result;
    if (status === "skipped" || status === "not-run")
        return { ...result, score: 0 };
    if (status === "failed" || score >= weight - 1e-9 * Math.abs(weight))
        return { ...result, score };
    return { ...result, score, status: "failed", isLowScore: true };
}
function summary(target, results, tests) {
    const failing = tests.filter((test) => !test.passed);
    const tally = ["failed", "skipped", "not-run"].flatMap((status) => {
        const count = results.filter((result) => result.status === status).length;
        return count > 0 ? [(0,base_message/* msg */.a)("noun/test-tally", { count, status })] : [];
    });
    const [cause, ...otherCauses] = new Set(failing.map((test) => (test.hidden ? undefined : test.feedback?.cause)));
    const first = failing.find((test) => !test.hidden);
    return {
        outcome: "wrong",
        message: (0,base_message/* msg */.a)("tests/summary", {
            passed: tests.length - failing.length,
            total: tests.length,
            target,
            tally,
        }),
        place: first?.feedback?.place,
        cause: otherCauses.length === 0 ? cause : undefined,
        symptom: (0,base_message/* msg */.a)("symptom/not-passed", { test: first?.name ?? target }),
    };
}
function adviceForNoTests({ args, isOwn }, { notes }) {
    if (args.includes("--doctest-modules"))
        return (0,base_message/* msg */.a)("tests/example-rule");
    if (isOwn)
        return [(0,base_message/* msg */.a)("tests/name-rule"), (0,base_message/* msg */.a)("tests/write-one")];
    return (notes.find(({ id }) => id === "note/replaced-tests") ?? [(0,base_message/* msg */.a)("tests/name-rule"), (0,base_message/* msg */.a)("tests/restore")]);
}
async function judgeTestRun(check, observation, context) {
    const { exit = 0, step } = observation;
    const results = (observation.tests ?? []).map(scored);
    const allWeights = results.reduce((sum, { weight = 0 }) => sum + Math.max(weight, 0), 0);
    const hasWeights = (0,pytest_process/* isWeighted */.y0)(results);
    const { target } = check;
    // One endless loop is one cause, although each test is stopped on another of its lines.
    const stopCause = (reason) => (0,cause/* sharedCause */.Z)("stopped", target, reason);
    const verdictOn = async (result) => {
        const { name, isHidden: hidden, score, weight = 0, callee, stdout = "" } = result;
        const worth = { name, hidden, ...(hasWeights && { weight, score }) };
        if (result.status === "passed")
            return { ...worth, passed: true };
        const ownStep = { ...step, stop: undefined, raised: undefined, stdout, stderr: "" };
        const found = await testFailure(result, { name, check, callee, step: ownStep, context });
        const failure = {
            ...found,
            ...placeOf(result, found, check),
            ...(0,explain_result/* explainTest */.Ib)(result),
            ...(!result.hidesErrors && (0,failures_failure/* printsOf */.MX)(result)),
        };
        if (result.stoppedBy)
            failure.cause = stopCause(result.stoppedBy);
        return { ...worth, passed: false, feedback: (0,failures_failure/* feedbackOf */.XK)(failure, [target, result.name]) };
    };
    const tests = await Promise.all(results.map(verdictOn));
    const passed = tests.filter((test) => test.passed).length;
    const earned = hasWeights
        ? results.reduce((sum, { score }) => sum + score, 0) / allWeights
        : passed / Math.max(tests.length, 1);
    // A run that did not end well never earns all the points, even if every test passed.
    const most = passed === tests.length ? 1 - 1 / Math.max(passed, 1) : 1;
    const share = check.partial ? Math.max(0, Math.min(earned, most)) : 0;
    const earning = (credit, failure) => ({ failure, credit, tests });
    if (step.stop) {
        // The variables of the interrupted code would show what the test gave it.
        const isSecret = results.find(({ stoppedBy, isHidden }) => stoppedBy && !isHidden)?.hidesErrors;
        const shown = isSecret ? { ...step, raised: undefined } : step;
        const failure = (0,stop/* stopFailure */.X)((0,base_message/* msg */.a)("noun/testing", { tests: target }), step.stop, shown);
        return earning(share, { ...failure, cause: failure.cause ?? stopCause(step.stop.reason) });
    }
    // Tests that could not be collected cannot be counted, so no share of the points is known.
    if (step.raised)
        return earning(0, (0,exception/* exceptionFailure */.OA)((0,base_message/* msg */.a)("noun/loading-tests", { tests: target }), step.raised, context));
    const path = (0,manifest/* pathOfTarget */.GL)(target);
    if (tests.length === 0 && path.endsWith(".py") && !context.paths.includes(path))
        return earning(0, obstacleFailure({ kind: "missing-file", file: path }, context));
    if (tests.length === 0)
        return earning(0, (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("tests/none", { target }), (0,base_message/* msg */.a)("symptom/no-test"), adviceForNoTests(check, step)));
    if (passed < tests.length)
        return earning(share, summary(target, results, tests));
    if (exit === 0)
        return earning(1);
    return earning(share, (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("tests/exit", { target, exit }), (0,base_message/* msg */.a)("symptom/pytest-exit", { exit })));
}

// EXTERNAL MODULE: ./.compiled/run/kinds/pytest-versions.js
var pytest_versions = __webpack_require__(87236);
;// CONCATENATED MODULE: ./.compiled/judge/kinds/pytest-versions.js
// Judges a student's own tests by their results on right and wrong versions.






const MOST_LISTED = 5;
/** A wrong version that makes a test hang, or that cannot be imported as a right one can, is caught too. */
function catches(run) {
    if (!run || run.step.stop?.reason === "deadline")
        return false;
    const { step, tests } = run;
    return Boolean(step.stop ?? step.raised) || tests.some(({ status }) => status === "failed");
}
async function rejectsRightCode(check, version, run, context) {
    const { failure, tests } = await judgeTestRun(check, run, context);
    const failed = tests.filter((_, index) => run.tests[index]?.status === "failed");
    const [first, ...others] = failed.flatMap(({ feedback }) => feedback ?? []);
    const [opening, advice] = [(0,base_message/* msg */.a)("own-tests/fail-on-right", { version }), (0,base_message/* msg */.a)("own-tests/mistaken")];
    if (first) {
        const isInTest = run.tests.find(({ status }) => status === "failed")?.raised?.origin === "student";
        return {
            ...first,
            outcome: "wrong",
            // Advice on a wrong value is about the code, which is right here.
            rule: isInTest ? first.rule : undefined,
            message: [opening, first.message],
            details: others.slice(0, MOST_LISTED).map(({ message }) => message),
            suggestion: (isInTest && first.suggestion) || advice,
            cause: undefined,
            symptom: (0,base_message/* msg */.a)("symptom/fails-on-right"),
        };
    }
    if (!failure ||
        (run.tests.some(({ status }) => status === "skipped") && !run.step.raised && !run.step.stop))
        return (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("own-tests/none-passed", { version }), (0,base_message/* msg */.a)("symptom/no-test"), (0,base_message/* msg */.a)("own-tests/skipped"));
    // Such as importing a helper that only the student's own code has.
    const needsOwnCode = run.step.raised?.owner?.isStudents === true;
    return needsOwnCode
        ? { ...failure, message: [opening, failure.message], suggestion: advice, cause: undefined }
        : failure;
}
async function judgeVersions(check, { versions = new Map() }, context) {
    const { right = [], wrong: wrongs = [] } = check.against ?? {};
    for (const version of right) {
        const run = versions.get(version);
        if (!run)
            return { failure: (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("own-tests/not-run", { version }), (0,base_message/* msg */.a)("symptom/not-run")) };
        if (!(0,pytest_versions/* passesOn */.V)(run))
            return { failure: await rejectsRightCode(check, version, run, context) };
    }
    const missed = wrongs.filter((version) => !catches(versions.get(version)));
    if (missed.length === 0)
        return {};
    const caught = wrongs.length - missed.length;
    const credit = check.partial ? caught / wrongs.length : 0;
    const late = [...versions.values()].find(({ step }) => step.stop?.reason === "deadline")?.step;
    if (late?.stop)
        return { failure: (0,stop/* stopFailure */.X)((0,base_message/* msg */.a)("noun/testing", { tests: check.target }), late.stop, late), credit };
    const [names, count] = [missed.map((version) => (0,prose/* brief */.dh)(version)), missed.length];
    const message = (0,base_message/* msg */.a)("own-tests/missed", { caught, total: wrongs.length, names, count });
    const suggestion = (0,base_message/* msg */.a)("own-tests/add-one", { count });
    return { failure: (0,failures_failure/* wrong */.Qm)(message, (0,base_message/* msg */.a)("symptom/missed-versions", { names }), suggestion), credit };
}

// EXTERNAL MODULE: ./.compiled/judge/explain/names.js
var names = __webpack_require__(22849);
;// CONCATENATED MODULE: ./.compiled/judge/kinds/source.js
// Judges `source` checks.







function actionOf(written) {
    const [construct = "", name] = written.split(":");
    return (0,base_message/* msg */.a)("noun/action", { construct, name: name ? (0,prose/* brief */.dh)(name) : undefined });
}
function linesOf(places) {
    const distinct = new Map(places.map(({ cell, line = 1 }) => [`${cell}:${line}`, { cell, line }]));
    return (0,wording/* firstFew */.Dt)([...distinct.values()], (place) => (0,base_message/* msg */.a)("noun/line-in-cell", place), 3);
}
function sourceFailure(check, findings, context) {
    const actor = (0,wording/* actorOf */.dn)(check, context.file);
    if (findings && !findings.scope && check.in !== undefined) {
        return {
            outcome: "missing",
            message: (0,base_message/* msg */.a)("source/no-scope", { file: context.file ?? "", actor }),
            suggestion: (0,names/* explainAskedName */.jQ)(check.in, findings.candidates, context)?.suggestion,
            cause: (0,cause/* sharedCause */.Z)("missing", context.file, check.in),
            symptom: (0,base_message/* msg */.a)("symptom/missing", { name: actor }),
        };
    }
    const usesOf = (construct) => findings?.scope && Object.hasOwn(findings.uses, construct) ? findings.uses[construct] : undefined;
    const forbidden = check.forbid.flatMap((construct) => {
        const uses = usesOf(construct);
        if (uses?.length === 0)
            return [];
        const action = actionOf(construct);
        const message = (0,base_message/* msg */.a)("source/forbidden", { actor, action, lines: uses && linesOf(uses) });
        return { message, action, isForbidden: true, place: uses?.[0] };
    });
    const absent = check.require
        .filter((construct) => !usesOf(construct)?.length)
        .map(actionOf)
        .map((action) => ({
        message: (0,base_message/* msg */.a)("source/required", { actor, action }),
        action,
        isForbidden: false,
        place: findings?.scope,
    }));
    const [first, ...others] = [...forbidden, ...absent];
    return (first && {
        outcome: "wrong",
        message: first.message,
        details: others.map(({ message }) => message),
        place: first.place,
        symptom: (0,base_message/* msg */.a)("symptom/rule", { isForbidden: first.isForbidden, action: first.action }),
        ...(findings?.isStub && findings.scope && (0,explain_result/* explainStub */.sH)({ name: check.in ?? "", place: findings.scope })),
    });
}
const judgeSource = (check, { findings, step }, context) => {
    const actor = (0,base_message/* msg */.a)("noun/reading", { actor: (0,wording/* actorOf */.dn)(check, context.file) });
    return { failure: (0,stop/* stepFailure */.n)(actor, step, context) ?? sourceFailure(check, findings, context) };
};

;// CONCATENATED MODULE: ./.compiled/judge/kinds/table.js













const judgeRun = async (check, observation, context) => {
    const { loading, step } = observation;
    const cells = check.cell === undefined ? loading?.cells : [];
    const cell = cells?.find((each) => (step.stop ? each.stop : (0,run_observation/* cellFailed */.A)(each)));
    const inCell = loading && cell && (0,execution/* wasInterrupted */.WE)(check, observation, context) && (0,failures_loading/* cellFailure */.lu)(cell, loading, context);
    if (inCell)
        return { failure: { ...(0,failures_failure/* printsOf */.MX)(step), ...inCell } };
    const advice = { stdout: () => (0,output/* explainProgramOutput */.Fq)(check, observation, context.file), isScript: !loading };
    return { failure: await (0,execution/* executionFailure */.J)(check, observation, context, advice) };
};
const JUDGES = {
    eval: execution/* judgeEval */.eB,
    given: given/* judgeGiven */.NQ,
    run: judgeRun,
    dialogue: judgeDialogue,
    asserts: judgeAsserts,
    doctest: judgeDoctest,
    source: judgeSource,
    pytest: (check, ...evidence) => (check.against ? judgeVersions : judgeTestRun)(check, ...evidence),
    lint: judgeLint,
    command: async (...evidence) => ({ failure: await (0,execution/* executionFailure */.J)(...evidence) }),
};
const judgeOf = (check) => JUDGES[check.kind];

// EXTERNAL MODULE: ./.compiled/judge/matchers/sealed.js
var sealed = __webpack_require__(22593);
;// CONCATENATED MODULE: ./.compiled/judge/judge.js









const LONGEST_INPUT = 1000;
async function examine(check, observation, context) {
    const { obstacle, loading, step } = observation;
    const actor = (0,wording/* actorOf */.dn)(check, context.file);
    const earlier = obstacle ? obstacleFailure(obstacle, context) : loading && (0,failures_loading/* importFailure */.GV)(loading, context);
    if (earlier)
        return { failure: earlier };
    if (!step)
        return { failure: (0,failures_failure/* notRun */.nE)(actor) };
    return judgeOf(check)(check, { ...observation, step }, context);
}
/** Without the input, a student cannot repeat the run. The report drops all feedback of a hidden check. */
function withInput(feedback, { stdin }, { step }) {
    if (!stdin?.trim() || !step || (0,cause/* isCausedBy */.V)(feedback, "syntax", "stub", "missing"))
        return feedback;
    const text = (0,prose/* shorten */.ml)(stdin.replace(/\r?\n$/, ""), LONGEST_INPUT);
    const block = { title: (0,base_message/* msg */.a)("failure/input"), language: "text", text };
    return { ...feedback, blocks: [block, ...(feedback.blocks ?? [])] };
}
/** A pass needs evidence for everything that the check expects; what was not observed fails. */
async function judge(check, observation, context) {
    const { failure, ...earned } = await examine((0,sealed/* withValueSealed */.G)(check), observation, context);
    if (!failure)
        return { outcome: "passed", credit: 1, ...earned };
    const identity = [context.file, check.name, check.setup, check.stdin];
    const feedback = withInput((0,failures_failure/* feedbackOf */.XK)(failure, identity), check, observation);
    return { outcome: failure.outcome, credit: 0, ...earned, feedback };
}
/** `undefined` for a cell that ran as it should. */
function explainCell(cell, loading, context) {
    const failure = (0,failures_loading/* cellFailure */.lu)(cell, loading, context);
    return failure && (0,failures_failure/* feedbackOf */.XK)(failure, []);
}


/***/ }),

/***/ 23480:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ callsIn)
/* harmony export */ });
// Reads the calls in a check's Python text.
const TEXT_OR_COMMENT = /("""|'''|"|')(?:\\.|(?!\1)[^\\])*\1|#[^\n]*/gs;
const TOKEN = /([\p{ID_Start}_]\p{ID_Continue}*)?\(|[[{)\]},]|[^\p{ID_Continue}()[\]{},]+|\p{ID_Continue}+/gu;
function callOf(name, written, isLast) {
    const given = written.filter((argument) => argument.trim());
    const keywords = given.map((argument) => /^\s*(\p{ID_Continue}+)\s*=(?!=)/u.exec(argument)?.[1] ?? "");
    return { name, count: given.length, form: keywords.sort().join(), isLast };
}
function callsIn(source) {
    const bare = source.replace(TEXT_OR_COMMENT, (found) => (found[0] === "#" ? "" : "0")).trim();
    const open = [];
    const calls = [];
    for (const { 0: token, 1: name, index } of bare.matchAll(TOKEN)) {
        const written = open.at(-1)?.written ?? [];
        if (token === ",")
            written.push("");
        else if (/[)\]}]/.test(token)) {
            const closed = open.pop();
            if (closed?.name)
                calls.push(callOf(closed.name, written, index === bare.length - 1));
        }
        else {
            written.push(`${written.pop() ?? ""}${token}`);
            if (/[([{]$/.test(token))
                open.push({ name, written: [] });
        }
    }
    return calls;
}


/***/ }),

/***/ 85985:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nq: () => (/* binding */ exampleHolds),
/* harmony export */   UJ: () => (/* binding */ failingExamples)
/* harmony export */ });
/* unused harmony exports outputMatches, exceptionName */
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83688);
// Compares an example's output by the rules of Python's `doctest`.

/** doctest compares text in this form, so other white space than ASCII's is never ignored. */
function escaped(text) {
    return text.replace(/[^\0-\x7f]/gu, _base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeCharacter */ .Vg);
}
/** Python's white space within a line. */
const SPACE = String.raw `\t\v\f\r \x1c-\x1f`;
const BLANK_LINE_MARKER = new RegExp(`(?<![^\n])<BLANKLINE>[${SPACE}]*(?![^\n])`, "g");
const ONLY_SPACES = new RegExp(`(?<![^\n])[${SPACE}]+(?![^\n])`, "g");
const WORD = new RegExp(`[^${SPACE}\n]+`, "g");
function fitsWithEllipsis(expected, actual) {
    const [first = "", ...middle] = expected.split("...");
    const last = middle.pop();
    if (last === undefined || !actual.startsWith(first))
        return false;
    let rest = actual.slice(first.length);
    for (const part of middle) {
        const at = rest.indexOf(part);
        if (at < 0)
            return false;
        rest = rest.slice(at + part.length);
    }
    return rest.endsWith(last);
}
function outputMatches(expectedText, actualText, options) {
    let [expected, actual] = [escaped(expectedText), escaped(actualText)];
    if (expected === actual)
        return true;
    const asNumber = new Map(Object.entries({ "True\n": "1\n", "False\n": "0\n" })).get(actual);
    if (asNumber === expected && !options.includes("DONT_ACCEPT_TRUE_FOR_1"))
        return true;
    if (!options.includes("DONT_ACCEPT_BLANKLINE"))
        [expected, actual] = [expected.replace(BLANK_LINE_MARKER, ""), actual.replace(ONLY_SPACES, "")];
    if (options.includes("NORMALIZE_WHITESPACE"))
        [expected = "", actual = ""] = [expected, actual].map((text) => text.match(WORD)?.join(" "));
    return expected === actual || (options.includes("ELLIPSIS") && fitsWithEllipsis(expected, actual));
}
/** `ValueError` for `shop.ValueError: too low`. */
const exceptionName = (text) => text.split(/[:\n]/)[0]?.split(".").at(-1) ?? "";
function exampleHolds({ expected, exception, options }, result) {
    if (result.exception === undefined)
        return outputMatches(expected, result.output, options);
    if (exception === undefined)
        return false;
    // Python leaves the module out where the student runs their file as a script.
    const asScript = result.exception.slice(result.exception.startsWith(`${result.module}.`) ? `${result.module}.`.length : 0);
    return ([result.exception, asScript].some((text) => outputMatches(exception, text, options)) ||
        (options.includes("IGNORE_EXCEPTION_DETAIL") &&
            outputMatches(exceptionName(exception), exceptionName(result.exception), options)));
}
/**
 * The positions of the first example that fails, and of the first of those that prepare it. A trace keeps to
 * these.
 */
function failingExamples(check, { examples: results }) {
    if (!results || check.kind !== "doctest")
        return undefined;
    const { examples } = check;
    const last = examples.findIndex((example, index) => !results[index] || !exampleHolds(example, results[index]));
    return last < 0
        ? undefined
        : { first: examples.slice(0, last).findLastIndex(({ expected }) => expected) + 1, last };
}


/***/ }),

/***/ 87911:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ executionFailure),
  eB: () => (/* binding */ judgeEval),
  WE: () => (/* binding */ wasInterrupted),
  Mj: () => (/* binding */ withFailedCell)
});

// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/run/measure/measurements.js
var measurements = __webpack_require__(93599);
// EXTERNAL MODULE: ./.compiled/judge/failures/stop.js + 1 modules
var failures_stop = __webpack_require__(84235);
// EXTERNAL MODULE: ./.compiled/judge/wording.js
var wording = __webpack_require__(66109);
// EXTERNAL MODULE: ./.compiled/run/measure/profile.js
var profile = __webpack_require__(57601);
// EXTERNAL MODULE: ./.compiled/run/measure/race.js
var measure_race = __webpack_require__(29535);
// EXTERNAL MODULE: ./.compiled/run/measure/trend.js
var trend = __webpack_require__(58343);
// EXTERNAL MODULE: ./.compiled/run/protocol/step.js + 1 modules
var step = __webpack_require__(30668);
;// CONCATENATED MODULE: ./.compiled/judge/budget/blame.js
// The line that a budget was spent on, and what to do about it where that is clear.



/** A pattern on a line that runs less often, or costs less, is not what broke the budget. */
const LEAST_HITS = 8;
const LEAST_SHARE = 0.25;
const HIDDEN_LOOPS = [
    "membership",
    "list-search",
    "list-remove",
    "list-front",
    "list-copy",
    "listed-keys",
    "array-copy",
];
const ITEM_BY_ITEM = ["array-loop", "row-loop", "item-call"];
const SCANS = [
    "rescan",
    "same-result",
    "table-filter",
    "list-slice",
    "array-delete",
    "membership",
];
function remedy(pattern, fitting) {
    const kind = fitting.find((each) => each === pattern?.kind);
    return pattern && kind && (0,message/* msg */.a)(`remedy/${kind}`, { name: pattern.name });
}
const sourceOf = ({ source }) => (0,prose/* brief */.dh)(source ?? "…");
function blaming(line, reason, suggestion) {
    return { place: (0,step/* placeOnly */.qZ)(line), details: [reason], suggestion };
}
const isLoopHead = ({ source = "" }) => /^(?:for|while)\b.*:\s*(?:#.*)?$/.test(source);
/** The base case runs most often, but the calls that lead to it are what must change. */
function recursingLine(lines = []) {
    const most = Math.max(...lines.map(({ hits }) => hits));
    const line = lines.find(({ pattern, hits }) => pattern?.kind === "repeated-calls" && hits >= most / 8);
    if (!line)
        return undefined;
    const reason = (0,message/* msg */.a)("blame/repeated-calls", { source: sourceOf(line) });
    return blaming(line, reason, remedy(line.pattern, ["repeated-calls"]));
}
/** A loop's head runs once more than its body, but the body is what a student would look at. */
function busiestLine(lines = []) {
    const most = Math.max(...lines.map(({ hits }) => hits));
    const [line] = lines
        .filter(({ hits }) => hits >= most / 2)
        .sort((a, b) => Number(isLoopHead(a)) - Number(isLoopHead(b)) || b.hits - a.hits || (a.line ?? 0) - (b.line ?? 0));
    if (!line)
        return {};
    const advice = line.hits >= LEAST_HITS ? remedy(line.pattern, ITEM_BY_ITEM) : undefined;
    return blaming(line, (0,message/* msg */.a)("blame/busiest", { source: sourceOf(line) }), advice);
}
/** `n` is a size on a growth curve, which an array operation would lower but not flatten. */
function slowestLine(lines = [], n) {
    const [line] = lines;
    if (!line)
        return {};
    const fitting = n === undefined ? [...HIDDEN_LOOPS, ...ITEM_BY_ITEM] : HIDDEN_LOOPS;
    // An array that does not grow with n, or is new on each pass, may be read whole for good reason.
    const scans = n !== undefined && line.scanned >= (line.hits * n) / 32 ? SCANS : ["same-result"];
    // A line with `apply` or `sum` runs once, and loops inside the call.
    const advice = line.hits >= LEAST_HITS
        ? (remedy(line.pattern, fitting) ?? remedy(line.scan, scans))
        : remedy(line.pattern, n === undefined ? ["row-loop", "item-call"] : []);
    const percent = Math.round(100 * line.share);
    const reason = (0,message/* msg */.a)("blame/slowest", { n: n ?? 0, source: sourceOf(line), percent });
    return blaming(line, reason, line.share >= LEAST_SHARE ? advice : undefined);
}
function lineWithMostItems(how, lines = []) {
    const [line] = lines.toSorted((a, b) => b[how] - a[how]);
    if (!line?.[how])
        return {};
    const advice = how === "copied"
        ? remedy(line.pattern, ["list-copy", "array-copy"])
        : (remedy(line.pattern, HIDDEN_LOOPS) ?? remedy(line.scan, SCANS));
    return blaming(line, (0,message/* msg */.a)("blame/most-items", { how, source: sourceOf(line) }), advice);
}
function mostFillingLine([line] = []) {
    if (!line)
        return {};
    return blaming(line, (0,message/* msg */.a)("blame/most-memory", { source: sourceOf(line) }), (0,message/* msg */.a)("remedy/huge-result"));
}
function largestAllocation(allocations = [], peak) {
    const [line] = allocations;
    if (!line)
        return {};
    const reason = (0,message/* msg */.a)("blame/allocates", { source: sourceOf(line), size: Math.min(line.bytes, peak) });
    const advice = remedy(line.pattern, ["throwaway-list", "whole-file"]);
    return blaming(line, reason, line.bytes >= LEAST_SHARE * peak ? advice : undefined);
}

;// CONCATENATED MODULE: ./.compiled/judge/budget/overrun.js
// By how much a measurement exceeded its budget.







const amountOf = (unit, { amount, isCutShort }) => (0,message/* msg */.a)("noun/measured-amount", { unit, amount, isCutShort });
function stepsOverrun(steps, allowed, { lines }) {
    const { amount, isCutShort = false } = steps;
    if (amount + Number(isCutShort) <= allowed)
        return undefined;
    return {
        ...(recursingLine(lines) ?? busiestLine(lines)),
        describe: (actor) => (0,message/* msg */.a)("budget/steps", { actor, amount, isCutShort, allowed }),
        symptom: (0,message/* msg */.a)("budget/steps-symptom"),
    };
}
function memoryOverrun(peak, allowed, found) {
    if (peak.amount <= allowed)
        return undefined;
    const unit = (0,prose/* formatBytes */.z3)(peak.amount) === (0,prose/* formatBytes */.z3)(allowed) ? "exactBytes" : "bytes";
    return {
        ...largestAllocation(found.allocations, peak.amount),
        describe: (actor) => (0,message/* msg */.a)("budget/memory", {
            actor,
            peak: amountOf(unit, peak),
            allowed: amountOf(unit, { amount: allowed }),
        }),
        symptom: (0,message/* msg */.a)("budget/memory-symptom"),
    };
}
function speedupOverrun(race, { over, atLeast }, { lines }) {
    const { student, baseline } = race;
    if ((0,measure_race/* bestCaseFactor */.oL)(race) >= atLeast)
        return undefined;
    const blamed = recursingLine(lines) ?? slowestLine(lines);
    const factor = Number((0,measure_race/* factorOf */.Jt)(race).toPrecision(2));
    const [own, theirs] = [amountOf("seconds", student), amountOf("seconds", baseline)];
    return {
        ...blamed,
        describe: (actor) => (0,message/* msg */.a)("budget/speedup", { actor, isCutShort: student.isCutShort, factor, over, atLeast }),
        details: [(0,message/* msg */.a)("budget/speedup-times", { own, over, theirs }), ...(blamed.details ?? [])],
        symptom: (0,message/* msg */.a)("budget/speedup-symptom"),
    };
}
function growingLine({ traced }, axis) {
    const recursing = recursingLine(traced?.lines);
    if (recursing)
        return recursing;
    if (axis === "steps")
        return { ...busiestLine(traced?.lines), suggestion: undefined };
    if (axis === "bytes")
        return mostFillingLine(traced?.allocations);
    if (axis === "seconds")
        return slowestLine(traced?.lines, traced?.n);
    return lineWithMostItems(axis === "copies" ? "copied" : "scanned", traced?.lines);
}
function growthFigures(curve, axis, allowed) {
    const { top } = (0,trend/* trendOf */.RS)(curve.points, axis, allowed);
    const [from, to] = [top[0], top.at(-1)];
    if (!from || !to)
        return [];
    const { at } = trend/* CLASSES */.Nv[allowed];
    return [
        (0,message/* msg */.a)("budget/growth-figures", {
            axis,
            allowed,
            from: from.n,
            to: to.n,
            first: amountOf(axis, { amount: from.cost }),
            last: amountOf(axis, { amount: to.cost, isCutShort: to.isCutShort }),
            expected: amountOf(axis, { amount: (from.cost * at(to.n)) / at(from.n) }),
        }),
    ];
}
function growthOverrun(curve, allowed) {
    const axis = (0,trend/* axisOverBudget */.VD)(curve, allowed);
    if (axis) {
        const measured = (0,profile/* measuredClass */.TE)(curve, allowed);
        const blamed = growingLine(curve, axis);
        return {
            ...blamed,
            describe: (actor) => (0,message/* msg */.a)("budget/growth", { actor, measured: (0,wording/* growthNoun */.K$)(measured), allowed }),
            details: [...growthFigures(curve, axis, allowed), ...(blamed.details ?? [])],
            symptom: (0,message/* msg */.a)("budget/growth-symptom", { measured: (0,wording/* growthNoun */.K$)(measured) }),
        };
    }
    const unfinished = curve.points.find(({ seconds }) => seconds.isCutShort);
    if (curve.isComplete || curve.failure || !unfinished)
        return undefined;
    const { n, seconds } = unfinished;
    return {
        describe: (actor) => (0,message/* msg */.a)("budget/unfinished", { actor, time: seconds.amount, n, allowed }),
        symptom: (0,message/* msg */.a)("budget/unfinished-symptom"),
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/budget/budget.js





/** A budget that could not be measured is never a pass. */
function measurementFailure(actor, failed = {}, context) {
    const { step, blindSpot, inSetup, isBaseline, n } = failed;
    const part = inSetup ? "setup" : isBaseline ? "baseline" : "check";
    const doer = n === undefined
        ? (0,message/* msg */.a)("noun/measured-again", { part, actor })
        : (0,message/* msg */.a)("noun/measured-at-size", { part, actor, n });
    const failure = (0,failures_stop/* stepFailure */.n)(doer, step, context);
    if (failure && isBaseline && !failure.place)
        return { ...failure, suggestion: (0,message/* msg */.a)("budget/baseline-failed") };
    if (failure)
        return failure;
    return {
        outcome: "over-budget",
        message: (0,message/* msg */.a)("budget/not-measured", { actor, blindSpot }),
        suggestion: blindSpot && (0,message/* msg */.a)(`budget/without-${blindSpot}`),
        symptom: (0,message/* msg */.a)("budget/not-measured-symptom"),
    };
}
/** For a check whose result is right. Each budget passes only on a whole measurement within it. */
function budgetFailure(check, found = {}, context) {
    if (!check.budget)
        return undefined;
    const { budget } = check;
    const overruns = [];
    const gaps = [];
    const enter = (overrun, isWhole, failure) => {
        if (overrun)
            overruns.push(overrun);
        else if (!isWhole)
            gaps.push(failure);
    };
    const { growth: curve, speedup: race } = found;
    if (budget.growth)
        enter(curve && growthOverrun(curve, budget.growth.atMost), curve?.isComplete === true, curve?.failure);
    for (const key of ["steps", "memory"]) {
        const [allowed, reading] = [budget[key], found[key]];
        const overrunOf = key === "steps" ? stepsOverrun : memoryOverrun;
        if (allowed === undefined)
            continue;
        if ((0,measurements/* isFigure */.p)(reading))
            enter(overrunOf(reading, allowed, found), !reading.isCutShort);
        else
            gaps.push(reading);
    }
    if (budget.speedup) {
        if (race && "student" in race)
            enter(speedupOverrun(race, budget.speedup, found), !race.student.isCutShort);
        else
            gaps.push(race);
    }
    const actor = (0,wording/* actorOf */.dn)(check);
    const [first, ...others] = overruns;
    if (!first)
        return gaps.length > 0 ? measurementFailure(actor, gaps[0], context) : undefined;
    // Two budgets can blame the same line, and so have the same remedy.
    const remedies = new Map(overruns.flatMap(({ suggestion }) => (suggestion ? [[JSON.stringify(suggestion), suggestion]] : [])));
    return {
        outcome: "over-budget",
        message: first.describe(actor),
        details: [
            ...(first.details ?? []),
            ...others.flatMap(({ describe, details = [] }) => [describe(), ...details]),
        ],
        suggestion: remedies.size > 0 ? [...remedies.values()] : undefined,
        place: first.place,
        symptom: first.symptom,
    };
}

// EXTERNAL MODULE: ./.compiled/judge/explain/notebook.js
var notebook = __webpack_require__(43744);
// EXTERNAL MODULE: ./.compiled/judge/explain/result.js
var result = __webpack_require__(62280);
// EXTERNAL MODULE: ./.compiled/judge/failures/exception.js + 1 modules
var exception = __webpack_require__(43979);
// EXTERNAL MODULE: ./.compiled/judge/failures/failure.js
var failures_failure = __webpack_require__(57863);
// EXTERNAL MODULE: ./.compiled/judge/failures/loading.js
var failures_loading = __webpack_require__(10657);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(78371);
// EXTERNAL MODULE: ./.compiled/judge/kinds/expectations.js + 2 modules
var expectations = __webpack_require__(21349);
// EXTERNAL MODULE: ./.compiled/judge/explain/exceptions/facts.js
var facts = __webpack_require__(11731);
// EXTERNAL MODULE: ./.compiled/judge/kinds/calls.js
var calls = __webpack_require__(23480);
;// CONCATENATED MODULE: ./.compiled/judge/kinds/raises.js
// Decides whether an exception is the one that `raises` asks for, or one of that class that came by chance.





/** CPython's words for a call whose arguments do not fit the `def`. */
const WRONG_ARGUMENTS = /^([\p{ID_Continue}.<>]*\p{ID_Continue})\(\) ((?:takes (?:from \d+ to )?\d+ positional|missing \d+ required|got (?:an unexpected keyword|multiple values|some positional-only)).*)/u;
/** And for one that does not fit a built-in, as in `isinstance(x, int, float)`. */
const BUILTIN_WRONG_ARGUMENTS = /^[\w.]+(?:\(\) takes (?:no|exactly|at most|at least) | expected (?:at most |at least )?\d+ arguments?, got)|^'\w+' is an invalid keyword argument/;
const UNPACKING = /[(,] ?\*/;
const CONSTRUCTOR = /\.__(init|new)__$/;
/** What unfinished or faulty code raises. They count only where `raises` names them. */
const ACCIDENTS = ["NotImplementedError", "RecursionError", "NameError"];
/** The check's own line failed on an unfinished answer: no result, no `__init__`, no `self` or no function. */
function metUnfinishedAnswer(check, { origin, message, lacksSelf }) {
    if (origin !== "check" || !(0,manifest/* hasExpression */.xS)(check))
        return false;
    const passesNone = /\bNone\b/.test(`${check.expression} ${check.setup}`);
    return (lacksSelf === true ||
        /^\w+\(\) takes no arguments|'ellipsis'|object is not callable$/.test(message) ||
        (message.includes("NoneType") && !passesNone));
}
/** Python says the same of `f(1)` whether the check left an argument out or the student added a parameter. */
function leavesOut(call, missing, check, { expressions }) {
    const others = expressions
        .filter((other) => other !== check.expression)
        .flatMap(calls/* callsIn */.T)
        .filter(({ name }) => name === call.name);
    return (others.some(({ count }) => count >= call.count + missing) &&
        others.every(({ count, form }) => count !== call.count || form !== call.form));
}
/** Whether a call that does not fit is what the check is about. */
function isAboutSignature(check, [, name = "", fault = ""], context) {
    const { callee } = context;
    const call = (0,calls/* callsIn */.T)(check.expression).find(({ isLast }) => isLast);
    const owner = name.replace(CONSTRUCTOR, "");
    const isCallee = callee !== undefined && `.${name}`.endsWith(`.${callee.name}`);
    // An inherited `__init__` goes by the name of its base class.
    if (!call || !(call.name === (0,python/* lastName */.UK)(owner) || (isCallee && owner !== name)))
        return false;
    if (call.count === 0)
        return fault.startsWith("missing");
    const [, missing] = /^missing (\d+)/.exec(fault) ?? [];
    if (missing)
        return leavesOut(call, Number(missing), check, context);
    const [, takes, given] = /(\d+) positional arguments? but (\d+)/.exec(fault) ?? [];
    if (given)
        return isCallee && Number(given) - Number(takes) <= callee.keywordOnly;
    return fault.startsWith("got some positional-only");
}
/** `Point(**row)` fails for the data that it was given. A wrapper only passes the check's own call on. */
function unpacksData({ expression }, [, name = ""], line) {
    const called = (0,python/* lastName */.UK)(name.replace(CONSTRUCTOR, ""));
    const isHandedOn = line.includes("__init__") || (0,python/* namesIn */.wX)(expression).has(called);
    return UNPACKING.test(line) && !isHandedOn;
}
/** The exception shows a fault in the student's code, whatever its class. */
function isByChance(check, raised, context) {
    const { bases, message } = raised;
    const { raises = "" } = check.expect;
    const accident = ACCIDENTS.find((name) => (0,python/* isClass */.D4)(bases, name));
    if (accident && !(0,python/* isClass */.D4)(bases.slice(0, bases.indexOf(accident) + 1), raises))
        return true;
    if (metUnfinishedAnswer(check, raised))
        return true;
    const line = (0,facts/* lineOf */.cA)(raised);
    if (raised.type !== "TypeError" || /\braise TypeError\b/.test(line))
        return false;
    if (message.startsWith("exceptions must derive from"))
        return true;
    const wrongArguments = WRONG_ARGUMENTS.exec(message);
    if (!wrongArguments)
        return raised.origin === "student" && BUILTIN_WRONG_ARGUMENTS.test(message) && !UNPACKING.test(line);
    if (!(0,manifest/* hasExpression */.xS)(check))
        return true;
    return !isAboutSignature(check, wrongArguments, context) && !unpacksData(check, wrongArguments, line);
}
/** A function that was never written must not earn the points for raising. */
function isAskedFor(check, raised, context) {
    const { raises } = check.expect;
    if (raises === undefined ||
        raised.syntax ||
        !(0,python/* isClass */.D4)(raised.bases, raises) ||
        (0,python/* isClass */.D4)(raised.bases, "MemoryError") ||
        isByChance(check, raised, context))
        return false;
    if (!(0,exception/* isMissingName */.em)(raised))
        return true;
    const isBareName = (0,manifest/* hasExpression */.xS)(check) && (0,python/* isIdentifier */._5)(check.expression.trim());
    return (0,python/* isClass */.D4)(["AttributeError"], raises) || (isBareName && (0,python/* isClass */.D4)(["NameError"], raises));
}

;// CONCATENATED MODULE: ./.compiled/judge/kinds/execution.js
// Judges the kinds of check that run code and compare what it did with `expect`.














function matcherWords({ equals, contains, numbers } = {}, isOutput = false) {
    if (equals !== undefined)
        return isOutput ? (0,message/* msg */.a)("noun/expected-output", { value: (0,python/* quotedValue */.A0)(equals) }) : (0,python/* quotedValue */.A0)(equals);
    if (numbers)
        return (0,message/* msg */.a)("noun/expected-numbers", { isOutput, numbers: (0,python/* quotedValue */.A0)(numbers) });
    const parts = contains?.slice(0, 3).map((text) => (0,prose/* brief */.dh)(text, 40));
    return parts && (0,message/* msg */.a)("noun/expected-parts", { isOutput, parts });
}
/** What a check expects, in a few words that can follow "expected". Schemas, files and plots are too long. */
function expectedWords({ value, raises, stdout, exit }) {
    const items = [
        matcherWords(value),
        raises ? (0,message/* msg */.a)("noun/expected-raise", { raises }) : undefined,
        matcherWords(stdout, true),
        exit ? (0,message/* msg */.a)("noun/exit-code", { exit: String(exit) }) : undefined,
    ].filter((item) => item !== undefined);
    return items.length > 0 ? (0,message/* msg */.a)("noun/list", { items }) : undefined;
}
/** Whether the code did not run to its end, other than by raising what it should. */
function wasInterrupted(check, { inSetup, callee, step }, context) {
    const { stop, raised } = step;
    return Boolean(stop ?? (raised && (inSetup || !isAskedFor(check, raised, { ...context, callee }))));
}
function interruption(check, observation, context) {
    const { loading, inSetup, callee, step } = observation;
    const { stop, raised } = step;
    if (!wasInterrupted(check, observation, context))
        return undefined;
    const actor = (0,wording/* actorOf */.dn)(check, context.file);
    const subject = inSetup ? (0,message/* msg */.a)("noun/setup", { actor }) : actor;
    if (stop || !raised)
        return stop && (0,failures_stop/* stopFailure */.X)(subject, stop, step);
    const failure = (0,exception/* exceptionFailure */.OA)(subject, raised, context, (0,manifest/* hasExpression */.xS)(check) ? check.expression : "");
    const { raises } = check.expect;
    if (raises !== undefined && !inSetup && failure.outcome === "error" && !raised.syntax) {
        const isChance = (0,python/* isClass */.D4)(raised.bases, raises) && isByChance(check, raised, { ...context, callee });
        const seen = { actor, exception: (0,exception/* exceptionText */.P5)(raised), raises };
        failure.message = (0,message/* msg */.a)(isChance ? "exception/by-chance" : "exception/another", seen);
    }
    return loading ? (0,failures_loading/* withNotebookCause */.vi)(failure, step, loading, context) : failure;
}
/** The notebook's own names in a check: neither attributes nor keywords, nor what `setup` assigns. */
function notebookNamesIn({ expression, setup = "" }) {
    const bare = `${expression}\n${setup}`.replace(/"[^"]*"|'[^']*'|\.\w+|(?<=[(,] ?)\w+=/g, " ");
    const assigned = new Set(setup.match(/^\w+(?= ?=)/gm));
    return [...(0,python/* namesIn */.wX)(bare)].filter((name) => !assigned.has(name));
}
/** The check's own line raised. An absent name or column has been traced to its cell already. */
function failedOnValue({ raised, stop }) {
    if (!raised || stop || (0,python/* isClass */.D4)(raised.bases, "NameError"))
        return false;
    return raised.origin === "check" || (raised.frames.length === 0 && !(0,python/* isClass */.D4)(raised.bases, "KeyError"));
}
/** A wrong or missing result may be what a failed cell left half done. */
function withFailedCell(failure, check, { loading, step }, context) {
    const isConsequence = failure.outcome === "wrong" || (step && failedOnValue(step));
    if (!(0,manifest/* hasExpression */.xS)(check) || !loading || !isConsequence)
        return failure;
    const names = notebookNamesIn(check);
    const cell = (0,notebook/* failedChange */.Cq)(names, loading.cells);
    if (!cell)
        return { ...failure, place: failure.place ?? (0,notebook/* placeOfDefinition */.kL)(names, loading) };
    const blamed = (0,failures_loading/* blamedOn */.NE)(cell, loading, context, (cells) => [
        failure.message,
        (0,message/* msg */.a)("failed-cell/half-done", cells),
    ]);
    return { ...blamed, outcome: failure.outcome, blocks: failure.blocks ?? blamed.blocks };
}
async function executionFailure(check, observation, context, advice = {}) {
    const { callee, step } = observation;
    const completed = (failure) => ({
        ...(0,failures_failure/* printsOf */.MX)(step),
        ...withFailedCell(failure, check, observation, context),
        expected: expectedWords(check.expect),
    });
    const interrupted = interruption(check, observation, context);
    if (interrupted) {
        // An error without a line of the student's is a call that does not fit their `def`.
        const wronglyCalled = interrupted.outcome === "error" && !interrupted.frames?.length ? callee : undefined;
        const cause = wronglyCalled?.isStub ? (0,result/* explainStub */.sH)(wronglyCalled).cause : interrupted.cause;
        return completed({ ...interrupted, place: interrupted.place ?? wronglyCalled?.place, cause });
    }
    const [first, ...others] = await (0,expectations/* unmetExpectations */.H)(check, observation, context, advice);
    if (!first)
        return undefined;
    return completed({
        ...first,
        details: [...(first.details ?? []), ...others.map(({ message }) => message)],
        place: first.place ?? callee?.place,
        ...(callee?.isStub && (0,result/* explainStub */.sH)(callee)),
    });
}
const judgeEval = async (check, observation, context) => {
    const advice = { value: () => (0,result/* explainResult */.rn)(check, observation, context.file) };
    const failure = await executionFailure(check, observation, context, advice);
    return { failure: failure ?? budgetFailure(check, observation.measurements, context) };
};


/***/ }),

/***/ 21349:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ unmetExpectations)
});

// EXTERNAL MODULE: ./.compiled/base/message.js
var base_message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/judge/compare/substrings.js
var substrings = __webpack_require__(60585);
// EXTERNAL MODULE: ./.compiled/judge/matchers/time-limit.js
var time_limit = __webpack_require__(20706);
;// CONCATENATED MODULE: ./.compiled/judge/explain/misplaced-text.js
// Expected text that is on the student's screen, but not where the check looks for it.




/** Each of these is held against every expected line. */
const MOST_PROMPTS = 50;
function expectedInPrompt({ equals, contains = [], regex, numbers = [] }, { prompts = [], step }) {
    const asked = [...new Set(prompts)].slice(0, MOST_PROMPTS);
    if (asked.length === 0)
        return undefined;
    const lines = typeof equals === "string" ? equals.split("\n") : [];
    const expected = [...contains, ...lines, ...numbers.map(String)].map((text) => text.trim());
    const printed = (0,substrings/* partsFoundIn */.a)(step?.stdout ?? "", expected);
    const absent = expected.filter((part) => !printed.has(part));
    const inPrompts = [...(0,substrings/* partsFoundIn */.a)(asked.join("\n"), absent)];
    const isExpected = (text) => {
        const words = text.trim();
        return ((0,substrings/* partsFoundIn */.a)(text, inPrompts).size > 0 ||
            (words.length > 3 && absent.some((part) => part.startsWith(words))));
    };
    const firstMatching = () => regex && (0,time_limit/* withinSeconds */.N)(0.1, () => asked.find((text) => text.search(regex.pattern) >= 0));
    const prompt = asked.find(isExpected) ?? (0,errors/* unlessItThrows */.td)(firstMatching);
    if (prompt === undefined)
        return undefined;
    return (0,base_message/* msg */.a)("output/in-prompt", { prompt: prompt.trim() });
}
const MISPLACED_TEXT_RULES = {
    "output/in-prompt": ({ stream, matchers, observation }) => stream === "stdout" && expectedInPrompt(matchers, observation),
    "output/on-stderr": ({ stream, isOnOther }) => stream === "stdout" && isOnOther,
    "output/on-stdout": ({ stream, isOnOther }) => stream === "stderr" && isOnOther,
};

// EXTERNAL MODULE: ./.compiled/judge/explain/output.js
var explain_output = __webpack_require__(63688);
// EXTERNAL MODULE: ./.compiled/judge/explain/rule.js
var rule = __webpack_require__(10251);
// EXTERNAL MODULE: ./.compiled/judge/failures/failure.js
var failures_failure = __webpack_require__(57863);
// EXTERNAL MODULE: ./.compiled/judge/matchers/matchers.js + 17 modules
var matchers_matchers = __webpack_require__(90807);
// EXTERNAL MODULE: ./.compiled/judge/matchers/mismatch.js
var mismatch = __webpack_require__(82217);
// EXTERNAL MODULE: ./.compiled/judge/matchers/sealed.js
var sealed = __webpack_require__(22593);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(78371);
// EXTERNAL MODULE: ./.compiled/judge/subjects/file.js
var subjects_file = __webpack_require__(21569);
// EXTERNAL MODULE: ./.compiled/judge/subjects/subject.js
var subjects_subject = __webpack_require__(67455);
// EXTERNAL MODULE: ./.compiled/judge/subjects/value.js
var value = __webpack_require__(41802);
// EXTERNAL MODULE: ./.compiled/judge/wording.js
var wording = __webpack_require__(66109);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.compiled/run/plot-views.js
var plot_views = __webpack_require__(65067);
;// CONCATENATED MODULE: ./.compiled/judge/kinds/plots.js
// Holds what was drawn against `expect.plots`.







const isEmptyList = (value) => Array.isArray(value) && value.length === 0;
/** A schema on each plot holds trivially when there is none. Only one that rules plots out may pass then. */
function needsAPlot({ schema, equals }) {
    if (!schema || equals !== undefined)
        return false;
    return !schema([{}]).some(({ instancePath, keyword }) => !instancePath && /^(maxItems|const)$/.test(keyword));
}
const kindsIn = (plots) => (0,plot_views/* objectsIn */.Q)(plots).map(({ series }) => (0,plot_views/* objectsIn */.Q)(series)
    .map(({ kind }) => String(kind))
    .sort());
function counted(kinds) {
    const nouns = [...new Set(kinds)].map((kind) => (0,base_message/* msg */.a)("noun/drawn", { kind, count: kinds.filter((each) => each === kind).length }));
    return nouns.length > 0 ? nouns : [(0,base_message/* msg */.a)("noun/nothing-drawn")];
}
/** The wrong kind of plot differs in every field, and none of those says what is wrong. */
function wrongKinds(drawn, { equals, unordered }, actor) {
    const [found, expected] = [kindsIn(drawn), kindsIn(equals)];
    if (found.length !== expected.length || (unordered && found.length > 1))
        return undefined;
    const index = found.findIndex((kinds, at) => String(kinds) !== String(expected[at]));
    if (index < 0)
        return undefined;
    const contrast = { found: counted(found[index] ?? []), expected: counted(expected[index] ?? []) };
    const plot = found.length > 1 ? (0,wording/* nth */.lo)(index) : undefined;
    return (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("mismatch/plot-kinds", { actor, plot, ...contrast }), (0,base_message/* msg */.a)("symptom/plot-kinds"));
}
/** `mismatch` is the result of comparing all that was drawn. */
async function plotsFailure(matchers, mismatch, { plots, plainPlots }, actor) {
    if (isEmptyList(plots))
        return mismatch || needsAPlot(matchers) ? (0,subjects_subject/* noPlot */.FK)(actor) : undefined;
    if (!mismatch)
        return undefined;
    const { equals, schema, isRecorded } = matchers;
    const forbidsPlots = !isRecorded && isEmptyList(equals);
    // A check that says nothing of shapes may be older than they are, so they must not make it fail.
    if (plainPlots && !schema?.namesShapes && !forbidsPlots) {
        const plain = equals === undefined ? plainPlots.forSchema : plainPlots.forEquals;
        const plainMismatch = await (0,matchers_matchers/* match */.Y)((0,subjects_subject/* drawnPlots */.nj)(plain, actor), matchers);
        if (!plainMismatch)
            return undefined;
        if (equals !== undefined && (0,external_node_util_.isDeepStrictEqual)(kindsIn(plain), kindsIn(equals)))
            return plainMismatch;
    }
    const ofKinds = wrongKinds(plots, matchers, actor);
    return ofKinds ? { ...ofKinds, compared: mismatch.compared } : mismatch;
}

;// CONCATENATED MODULE: ./.compiled/judge/kinds/expectations.js
// Holds code that ran to its end against `expect`.
















function notRaised(check, { returned }, actor) {
    const { raises = "" } = check.expect;
    const message = returned
        ? (0,mismatch/* mismatchOf */.m)((0,value/* originOfValue */.B)(check, actor), (0,prose/* brief */.dh)(returned.shown), (0,base_message/* msg */.a)("noun/expected-raise", { raises }))
            .message
        : (0,base_message/* msg */.a)("mismatch/not-raised", { actor, raises });
    const advice = returned?.types.includes("BaseException") ? (0,base_message/* msg */.a)("mismatch/returned-exception") : undefined;
    return (0,failures_failure/* wrong */.Qm)(message, (0,base_message/* msg */.a)("symptom/not-raised", { raises }), advice);
}
function wrongExit(check, { exit: found, step }, actor, { isScript }) {
    const wanted = check.expect.exit ?? 0;
    if ((0,manifest/* hasExpression */.xS)(check) || step?.raised || (wanted === "nonzero" ? found : found === wanted))
        return undefined;
    const expected = wanted === "nonzero" ? undefined : wanted;
    const text = step?.stderr.trim().split("\n").at(-1);
    const advice = isScript && found === 0 ? (0,base_message/* msg */.a)("mismatch/exit-advice", { call: `sys.exit(${expected ?? 1})` }) : undefined;
    return {
        ...(0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("mismatch/exit", { actor, found, expected }), (0,base_message/* msg */.a)("symptom/exit", { found }), advice),
        details: text && found ? [(0,base_message/* msg */.a)("mismatch/last-message", { text })] : [],
    };
}
function wrongType(check, { returned, step }, actor) {
    const { type: wanted } = check.expect;
    const needsValue = wanted !== undefined || ((0,manifest/* hasExpression */.xS)(check) && !step?.raised);
    if (!returned)
        return needsValue ? (0,failures_failure/* wrong */.Qm)((0,base_message/* msg */.a)("mismatch/no-value", { actor }), (0,base_message/* msg */.a)("symptom/no-value")) : undefined;
    if (wanted === undefined || (0,python/* isClass */.D4)(returned.types, wanted))
        return undefined;
    const type = (0,python/* lastName */.UK)(returned.types[0] ?? "object");
    const found = (0,base_message/* msg */.a)("noun/of-type", { type, value: (0,prose/* brief */.dh)(returned.shown.replace(/ at 0x\w+/g, "")) });
    const gist = (0,base_message/* msg */.a)("noun/of-type", { type, value: undefined });
    return {
        outcome: "wrong",
        ...(0,mismatch/* mismatchOf */.m)((0,value/* originOfValue */.B)(check, actor), found, (0,base_message/* msg */.a)("noun/type", { type: wanted }), gist),
    };
}
/** Every expectation that does not hold, the most basic first. */
async function unmetExpectations(check, observation, { file }, advice) {
    const { expect } = check;
    const { callee, step } = observation;
    const actor = (0,wording/* actorOf */.dn)(check, file);
    async function mismatch(target, matchers) {
        if (!matchers)
            return undefined;
        if (target.kind === "file" && (0,matchers_matchers/* asksNothing */.k)(matchers))
            return (0,subjects_file/* unwritten */.pg)(target.path, observation, actor);
        const subject = await (0,subjects_subject/* subjectOf */.et)(check, target, matchers, observation, file);
        if (check.seal && !("outcome" in subject))
            return (0,sealed/* sealedFailure */.h)(subject, check.seal, matchers);
        const failure = "outcome" in subject ? subject : await (0,matchers_matchers/* match */.Y)(subject, matchers);
        // The same factor is the same mistake only when it comes from the same function.
        const cause = failure?.cause && callee && `${failure.cause}:${JSON.stringify(target)}:${(0,failures_failure/* placeKey */.r4)(callee.place)}`;
        const compared = { output: target, actual: "outcome" in subject ? undefined : subject.value };
        const { equals: expected, contains: parts, numbers, tolerance } = matchers;
        return failure && { ...failure, cause, compared: { ...compared, expected, parts, numbers, tolerance } };
    }
    async function misplaced(stream) {
        const [matchers = {}, other] = [expect[stream], stream === "stdout" ? "stderr" : "stdout"];
        const isOnOther = Boolean(step?.[other].trim()) && !(await mismatch({ kind: other }, matchers));
        return (0,rule/* explainWith */.s)(MISPLACED_TEXT_RULES, { stream, matchers, observation, isOnOther });
    }
    async function wrongMessage() {
        const failure = await mismatch({ kind: "message" }, expect.message);
        if (!failure || !step?.raised)
            return failure;
        // Python adds the quotes around a `KeyError`'s text, so either spelling is right.
        const [, , bare] = ((0,python/* isClass */.D4)(step.raised.bases, "KeyError") && /^(['"])(.*)\1$/s.exec(step.raised.message)) || [];
        const matchers = expect.message ?? {};
        const subject = bare === undefined ? failure : (0,subjects_subject/* textSubject */.MO)(bare, matchers, { actor, how: "message" });
        if (!("outcome" in subject) && !(await (0,matchers_matchers/* match */.Y)(subject, matchers)))
            return undefined;
        return { ...failure, ...(0,rule/* explainWith */.s)(explain_output/* MESSAGE_RULES */.QF, step.raised) };
    }
    const ending = expect.raises !== undefined && !step?.raised
        ? notRaised(check, observation, actor)
        : wrongExit(check, observation, actor, advice);
    const value = wrongType(check, observation, actor) ?? (await mismatch({ kind: "value" }, expect.value));
    const output = await mismatch({ kind: "stdout" }, expect.stdout);
    const errorOutput = await mismatch({ kind: "stderr" }, expect.stderr);
    const failures = [
        ending ?? (await wrongMessage()),
        value && { ...value, ...advice.value?.() },
        output && {
            ...output,
            ...advice.stdout?.(),
            ...(0,explain_output/* explainOutput */.hY)(observation),
            ...(await misplaced("stdout")),
        },
        errorOutput && { ...errorOutput, ...(await misplaced("stderr")) },
    ];
    for (const [path, matchers] of Object.entries(expect.files ?? {}))
        failures.push(await mismatch({ kind: "file", path }, matchers));
    const plots = await mismatch({ kind: "plots" }, expect.plots);
    failures.push(expect.plots && (await plotsFailure(expect.plots, plots, observation, actor)));
    return failures.filter((failure) => failure !== undefined);
}


/***/ }),

/***/ 60760:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DP: () => (/* binding */ withTally),
/* harmony export */   NQ: () => (/* binding */ judgeGiven),
/* harmony export */   h9: () => (/* binding */ DEPENDS_ON_ORDER),
/* harmony export */   j_: () => (/* binding */ withEarlierCall)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97240);
/* harmony import */ var _manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61221);
/* harmony import */ var _run_kinds_given_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23866);
/* harmony import */ var _failures_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57863);
/* harmony import */ var _failures_stop_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84235);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66109);
/* harmony import */ var _execution_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87911);
// A failure among many inputs. Each input is judged as the `eval` check that it stands for.








/** Judges one fork, which must have run every input. `check/given-verdict.ts` goes on where it has not. */
const judgeGiven = async (check, observation, context) => {
    const observations = (0,_run_kinds_given_js__WEBPACK_IMPORTED_MODULE_2__/* .observationsOfInputs */ .id)(observation);
    const [actor, { step }] = [(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .actorOf */ .dn)(check, context.file), observation];
    for (const [index, call] of (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_1__/* .callsOf */ .p9)(check).entries()) {
        const seen = observations[index];
        if (!seen?.step)
            return { failure: step.stop ? (0,_failures_stop_js__WEBPACK_IMPORTED_MODULE_4__/* .stopFailure */ .X)(actor, step.stop, step) : (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .notRun */ .nE)(actor) };
        const { failure } = await (0,_execution_js__WEBPACK_IMPORTED_MODULE_6__/* .judgeEval */ .eB)(call, { ...seen, step: seen.step }, context);
        if (failure)
            return { failure };
    }
    return observations.length > 0 ? {} : { failure: (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .notRun */ .nE)(actor) };
};
function tallyMessage(tally) {
    const { failed, tried, total } = tally;
    if (tried < total)
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)(failed === 1 ? "given/smallest" : "given/at-least", tally);
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)(failed === 1 ? "given/only" : failed === total ? "given/all" : "given/some", tally);
}
const codeOf = ({ setup, expression }) => `${setup?.trimEnd() ?? ""}\n${expression}`.trim();
const withBlock = (feedback, title, text) => [
    ...(feedback.blocks ?? []),
    { title, language: "python", text },
];
/** For the smallest failing input. A call too long for a sentence is also given whole, to be pasted. */
function withTally(feedback, call, tally) {
    const details = [...(feedback.details ?? []), tallyMessage(tally)];
    if ((0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .actorOf */ .dn)(call) === (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(call.expression, Number.POSITIVE_INFINITY))
        return { ...feedback, details };
    return { ...feedback, details, blocks: withBlock(feedback, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("given/whole-call"), codeOf(call)) };
}
/** The rule of a failure that earlier calls brought about. */
const DEPENDS_ON_ORDER = "given/remembers";
/** For an input that passes alone. `earlier` is one call after which it fails, if there is one. */
function withEarlierCall(feedback, call, earlier) {
    return {
        ...feedback,
        details: [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("given/after-call", { earlier: earlier && (0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .actorOf */ .dn)(earlier) })],
        suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)(DEPENDS_ON_ORDER),
        rule: DEPENDS_ON_ORDER,
        blocks: earlier && withBlock(feedback, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("given/both-calls"), `${codeOf(earlier)}\n${codeOf(call)}`),
        symptom: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("symptom/after-call"),
    };
}


/***/ }),

/***/ 90807:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ asksNothing),
  Y: () => (/* binding */ match)
});

// EXTERNAL MODULE: ./.compiled/base/message.js
var base_message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/manifest/expect/readers.js
var readers = __webpack_require__(68837);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/base/value.js
var base_value = __webpack_require__(18702);
// EXTERNAL MODULE: ./.compiled/judge/compare/brackets.js
var brackets = __webpack_require__(33440);
// EXTERNAL MODULE: ./.compiled/judge/compare/equal.js
var equal = __webpack_require__(23025);
// EXTERNAL MODULE: ./.compiled/judge/compare/keys.js
var compare_keys = __webpack_require__(82129);
// EXTERNAL MODULE: ./.compiled/judge/compare/labels.js
var labels = __webpack_require__(46002);
// EXTERNAL MODULE: ./.compiled/manifest/expect/library-forms.js
var library_forms = __webpack_require__(85228);
;// CONCATENATED MODULE: ./.compiled/judge/compare/library-rules.js
// Where NumPy and pandas take values as equal whose views are not.


function mapScalars(value, change) {
    if (Array.isArray(value))
        return (0,base_value/* withNotes */.ci)(value.map((item) => mapScalars(item, change)), (0,base_value/* notesOf */.h$)(value));
    if (!(0,base_value/* isObject */.Gv)(value))
        return change(value);
    if ((0,library_forms/* isGrid */.po)(value))
        return { ...value, values: mapScalars(value.values, change) };
    const fields = Object.entries(value).map(([key, item]) => [key, mapScalars(item, change)]);
    return (0,base_value/* withNotes */.ci)(Object.fromEntries(fields), (0,base_value/* notesOf */.h$)(value));
}
/** In a Series or a DataFrame, the column's type and the release of pandas decide between `None` and NaN. */
function withOneMissingValue(actual, expected) {
    if (!(0,base_value/* notesOf */.h$)(actual)?.labels)
        return [actual, expected];
    const change = (scalar) => scalar ?? Number.NaN;
    return [mapScalars(actual, change), mapScalars(expected, change)];
}
/** A number that is too small or too large for a float32 stays, so that 0 and infinity do not pass for it. */
function rounded(number) {
    if (typeof number !== "number")
        return number;
    const single = Math.fround(number);
    return single === 0 || !Number.isFinite(single) ? number : single;
}
/** The view shows a float32 as it prints, which is exact for neither 1/3 nor 2**30. Expected integers stay exact. */
function asFloat32(actual, expected) {
    const isInteger = (number) => Number.isInteger(number) && Math.abs(Number(number)) < base_value/* EXACT_FROM */.PZ;
    return [
        mapScalars(actual, rounded),
        mapScalars(expected, (number) => (isInteger(number) ? number : rounded(number))),
    ];
}

// EXTERNAL MODULE: ./.compiled/judge/compare/library-values.js
var library_values = __webpack_require__(48521);
// EXTERNAL MODULE: ./.compiled/judge/matchers/mismatch.js
var matchers_mismatch = __webpack_require__(82217);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(78371);
// EXTERNAL MODULE: ./.compiled/judge/compare/contrast.js
var contrast = __webpack_require__(98879);
// EXTERNAL MODULE: ./.compiled/judge/compare/difference.js
var compare_difference = __webpack_require__(27354);
// EXTERNAL MODULE: ./.compiled/judge/wording.js
var wording = __webpack_require__(66109);
// EXTERNAL MODULE: ./.compiled/judge/compare/formulas.js
var formulas = __webpack_require__(85534);
// EXTERNAL MODULE: ./.compiled/judge/compare/grids.js
var grids = __webpack_require__(32056);
;// CONCATENATED MODULE: ./.compiled/judge/compare/library-contrast.js
// Says how a formula, a quantity or an array with coordinates differs from the expected one.











const FORMULA_ROOM = 200;
function formulaContrast(actual, expected, tolerance) {
    const wanted = (0,base_message/* msg */.a)("noun/equal-formula", { formula: (0,prose/* brief */.dh)(expected.$formula, FORMULA_ROOM) });
    if (typeof actual !== "string")
        return { found: (0,python/* quotedValue */.A0)(actual), expected: wanted };
    const advice = (0,formulas/* sameFormula */.t)(actual, expected, tolerance, "positive")
        ? (0,base_message/* msg */.a)("library/only-for-positive")
        : (0,formulas/* sameFormula */.t)(actual, expected, { relative: 0.01 })
            ? (0,base_message/* msg */.a)("library/rounded-formula")
            : undefined;
    return { found: (0,prose/* brief */.dh)(actual, FORMULA_ROOM), expected: wanted, advice };
}
function quantityContrast(actual, wanted, tolerance) {
    const { value, unit } = wanted;
    const [found, expected] = [(0,python/* quotedValue */.A0)(actual), (0,prose/* code */.aY)(`${(0,python/* repr */.Sj)(value)} ${unit}`.trim())];
    if ((0,library_forms/* isAmount */.Pt)(actual))
        return { found: (0,base_message/* msg */.a)("noun/without-unit", { value: found }), expected, advice: (0,base_message/* msg */.a)("library/keep-unit") };
    const amount = (0,library_values/* amountIn */.Is)(actual, unit);
    if (amount === undefined) {
        const { unconvertible, offByATurn } = (0,base_value/* notesOf */.h$)(actual) ?? {};
        if (offByATurn?.includes(unit))
            return { found, expected, advice: (0,base_message/* msg */.a)("library/cycles", { unit }) };
        const isOtherKind = unconvertible?.includes(unit);
        const advice = unit ? isOtherKind && (0,base_message/* msg */.a)("library/other-dimension", { unit }) : (0,base_message/* msg */.a)("library/no-unit");
        return { found, expected, advice: advice || undefined };
    }
    const [first] = (0,compare_difference/* differences */.tX)(amount, value, tolerance).first;
    const [number, wantedNumber] = (0,contrast/* contrast */.v2)(first.actual, first.expected, tolerance);
    const place = first.path.length > 0 ? (0,python/* subscripts */.D2)(first.path) : undefined;
    if (place === undefined && (Array.isArray(amount) || amount === (0,library_forms/* quantityIn */.PA)(actual)?.value))
        return { found, expected };
    return {
        found: (0,base_message/* msg */.a)("noun/converted", { quantity: found, unit: unit || undefined, number, place }),
        expected: wantedNumber,
    };
}
function layoutContrast(actual, fault, { $dims }) {
    if (fault.fault === "dims") {
        const named = (dims) => (0,base_message/* msg */.a)("noun/with-dims", { count: dims.length, names: (0,wording/* firstFew */.Dt)(dims, (name) => (0,prose/* brief */.dh)(name)) });
        const expected = named($dims);
        if (fault.dims)
            return { found: named(fault.dims), expected };
        const advice = Array.isArray(actual) ? (0,base_message/* msg */.a)("library/keep-dims") : undefined;
        return { found: (0,base_message/* msg */.a)("noun/without-dims", { value: (0,python/* quotedValue */.A0)(actual, 40) }), expected, advice };
    }
    const { name, labels, wanted, at } = fault;
    if (!labels)
        return { found: (0,base_message/* msg */.a)("noun/without-coordinate", { name }), expected: (0,python/* quotedValue */.A0)(wanted) };
    const sorted = (list) => list.toSorted((a, b) => (String(a) < String(b) ? -1 : 1));
    const isReordered = (0,grids/* firstOtherLabel */.NU)(sorted(labels), sorted(wanted)) < 0;
    const advice = isReordered ? (0,base_message/* msg */.a)("library/coordinate-order", { name }) : undefined;
    if (labels.length !== wanted.length) {
        const [found, expected] = [labels, wanted].map((list) => (0,base_message/* msg */.a)("noun/labels", { count: list.length, labels: (0,python/* quotedValue */.A0)(list) }));
        return { found: (0,base_message/* msg */.a)("noun/with-coordinate", { name, labels: found }), expected };
    }
    const [label, expected] = (0,contrast/* contrast */.v2)(labels[at] ?? null, wanted[at] ?? null, undefined);
    return { found: (0,base_message/* msg */.a)("noun/with-label", { name, position: (0,wording/* nth */.lo)(at), label }), expected, advice };
}
function gridContrast(actual, grid, tolerance) {
    const fault = (0,grids/* gridFault */.l9)(actual, grid);
    if (fault)
        return layoutContrast(actual, fault, grid);
    const { $dims, coords = {}, values } = grid;
    const ordered = (0,grids/* inOrderOf */.Fb)(actual, $dims);
    const { first, count, compared: total } = (0,compare_difference/* differences */.tX)(ordered, values, tolerance);
    const [difference] = first;
    if (difference.path.length < $dims.length) {
        const sizes = (array) => (0,python/* shapeRepr */.l)((0,compare_difference/* shapeOf */.F5)(array).map((size, axis) => `${$dims[axis]}: ${size}`));
        const found = (0,base_message/* msg */.a)("noun/with-shape", {
            thing: (0,base_message/* msg */.a)("noun/kind", { kind: "ndarray" }),
            shape: sizes(ordered),
        });
        return { found, expected: (0,base_message/* msg */.a)("noun/shape", { shape: sizes(values) }) };
    }
    const place = $dims.map((name, axis) => {
        const index = difference.path[axis];
        return `${name}=${(0,python/* repr */.Sj)(coords[name]?.[index] ?? index)}`;
    });
    const [value, expected] = (0,contrast/* contrast */.v2)(difference.actual, difference.expected, tolerance);
    return { found: (0,base_message/* msg */.a)("noun/with-value-at", { place: place.join(", "), value, count, total }), expected };
}
/** For two values that differ. `undefined` unless they are of these kinds. */
function libraryContrast(actual, expected, tolerance) {
    if (!(0,library_values/* isLibraryPair */.C)(actual, expected))
        return undefined;
    if ((0,library_forms/* isFormula */.dw)(expected))
        return formulaContrast(actual, expected, tolerance);
    if ((0,library_forms/* isGrid */.po)(expected))
        return gridContrast(actual, expected, tolerance);
    return quantityContrast(actual, (0,library_values/* asQuantity */.oR)(expected), tolerance);
}

;// CONCATENATED MODULE: ./.compiled/judge/compare/structure.js
// Says how two parts differ: in size, columns or keys, or else in value.








/** `undefined` when the names agree. */
function namesDiffer(kind, found, wanted, areTyped = false) {
    const show = (name) => (kind === "attribute" ? (0,prose/* brief */.dh)(name, 40) : (0,prose/* code */.aY)((0,python/* keyRepr */.Vn)(name, 40, areTyped)));
    const without = (all, others, isExtra) => {
        const names = all.filter((name) => !others.has(name));
        const count = names.length;
        return count > 0 ? (0,base_message/* msg */.a)("noun/names", { kind, isExtra, count, names: (0,wording/* firstFew */.Dt)(names, show) }) : undefined;
    };
    const [missing, extra] = [without(wanted, new Set(found), false), without(found, new Set(wanted), true)];
    return ((missing ?? extra) && {
        sentence: (part) => (0,base_message/* msg */.a)("mismatch/names", { part, missing, extra }),
        found: (thing) => (0,base_message/* msg */.a)("noun/with-names", { thing, missing, extra }),
    });
}
const shapesDiffer = (shape, expected) => ({
    sentence: (part) => (0,base_message/* msg */.a)("mismatch/shape", { part, shape, expected }),
    found: (thing) => (0,base_message/* msg */.a)("noun/with-shape", { thing, shape }),
    expected: (0,base_message/* msg */.a)("noun/shape", { shape: expected }),
});
const sizesDiffer = (count, expected, isTable) => ({
    sentence: (part) => (0,base_message/* msg */.a)("mismatch/size", { part, count, expected, isTable }),
    found: (thing) => (0,base_message/* msg */.a)("noun/with-size", { thing, count, isTable }),
    expected: (0,base_message/* msg */.a)("noun/count", { count: expected }),
});
/** `whole` is given for the subject itself. */
function structureDiffers(actual, expected, whole) {
    if ((0,base_value/* isObject */.Gv)(actual) && (0,base_value/* isObject */.Gv)(expected)) {
        const notes = (0,base_value/* notesOf */.h$)(actual);
        const hasAttributes = whole?.returned?.types.some((type) => /dict|Mapping/.test(type)) === false;
        const noun = notes?.labels ? "label" : hasAttributes ? "attribute" : "key";
        return namesDiffer(noun, Object.keys(actual), Object.keys(expected), notes?.hasTypedKeys);
    }
    if (!Array.isArray(actual) || !Array.isArray(expected))
        return undefined;
    const [columns, wantedColumns] = [(0,compare_difference/* columnsOf */.PL)(actual), (0,compare_difference/* columnsOf */.PL)(expected)];
    const otherColumns = columns &&
        wantedColumns &&
        namesDiffer("column", columns, wantedColumns, (0,base_value/* notesOf */.h$)(actual[0])?.hasTypedKeys);
    if (otherColumns && whole?.isTable)
        return otherColumns;
    const [shape, wantedShape] = [(0,compare_difference/* shapeOf */.F5)(actual), (0,compare_difference/* shapeOf */.F5)(expected)];
    const isRagged = (list, sizes) => sizes.length === 1 && list.some(Array.isArray);
    const isArray = whole?.returned?.shape !== undefined && !whole.isTable;
    if (isArray &&
        !isRagged(actual, shape) &&
        !isRagged(expected, wantedShape) &&
        `${shape}` !== `${wantedShape}`)
        return shapesDiffer((0,python/* shapeRepr */.l)(shape), (0,python/* shapeRepr */.l)(wantedShape));
    return actual.length === expected.length
        ? undefined
        : sizesDiffer(actual.length, expected.length, whole?.isTable);
}
function sentenceOn({ path, actual, expected }, subject, tolerance) {
    const part = subject.nameOf(path);
    const library = libraryContrast(actual, expected, tolerance);
    if (library)
        return (0,base_message/* msg */.a)("mismatch/part", { part, found: library.found, expected: library.expected });
    const structure = structureDiffers(actual, expected);
    if (structure)
        return structure.sentence(part);
    const [found, wanted] = (0,contrast/* contrast */.v2)(actual, expected, tolerance);
    return (0,base_message/* msg */.a)("mismatch/part", { part, found, expected: wanted });
}

;// CONCATENATED MODULE: ./.compiled/judge/compare/projection.js

const LARGEST = 1e250;
/** A fixed, scattered number from 0.5 to 1.5. */
function scatter(key) {
    let hash = typeof key === "number" ? key + 1 : key.length;
    if (typeof key === "string") {
        for (let index = 0; index < key.length; index++)
            hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
    }
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return 0.5 + (hash >>> 0) / 2 ** 32;
}
/**
 * A rising function that makes each number's allowance about one unit long. Without it, the allowance of
 * one large part, such as a timestamp, would cover all differences between the small parts.
 */
function inAllowances(tolerance) {
    const relative = Math.max(tolerance?.relative ?? (0,equal/* allowance */.nB)(1), 1e-15);
    const knee = Math.max((0,equal/* allowance */.nB)(0, tolerance), 1e-20) / relative;
    return (number) => Math.asinh(Math.max(-LARGEST, Math.min(number, LARGEST)) / knee) / relative;
}
/** The position is a weighted sum of the value's parts, so tolerances add up to its reach. */
function project(values, tolerance) {
    const positions = new Float64Array(values.length);
    const reaches = new Float64Array(values.length);
    const scaled = inAllowances(tolerance);
    let [position, reach, size, terms] = [0, 0, 0, 0];
    function add(value, weight) {
        if (Array.isArray(value)) {
            for (let index = 0; index < value.length; index++)
                add(value[index], weight * scatter(index));
        }
        else if (typeof value === "object" && value !== null) {
            for (const key of Object.keys(value))
                add(value[key], weight * scatter(key));
        }
        else {
            const isMeasure = (0,equal/* isNumeric */.kf)(value) && !Number.isNaN(value);
            const term = isMeasure ? scaled(Number(value)) : 1e6 * scatter(String(value));
            const share = Math.min(weight, 1e6);
            position += share * term;
            size += share * Math.abs(term);
            terms++;
            if (!isMeasure)
                return;
            const magnitude = Math.min(Math.abs(Number(value)), LARGEST);
            const allowed = (0,equal/* allowance */.nB)(magnitude, tolerance);
            const margin = allowed + 8 * Number.EPSILON * (magnitude + allowed);
            // The scale is steeper towards zero, so the reach is longest that way.
            reach += share * (Math.abs(term) - scaled(magnitude - margin));
        }
    }
    values.forEach((value, index) => {
        position = reach = size = terms = 0;
        add(value, 1);
        positions[index] = position;
        reaches[index] = reach + (size + reach) * (terms + 8) * 2 * Number.EPSILON;
    });
    const order = new Uint32Array(values.length).map((_, index) => index);
    order.sort((a, b) => positions[a] - positions[b]);
    return { order, positions, reaches };
}

;// CONCATENATED MODULE: ./.compiled/judge/compare/unordered.js


const MOST_COMPARISONS = 50_000_000;
/** One decides the verdict; the others are for the feedback. Each reads the whole list. */
const MOST_FAILED_SEARCHES = 10;
/** After this many, a search goes on only while the lists may still be equal. */
const ENOUGH_COMPARISONS = 1_000_000;
const NOBODY = -1;
/** The numbers from 0 to `count`, of which those struck out are skipped in near-constant time. */
class Remaining {
    next;
    constructor(count) {
        this.next = new Int32Array(count + 1).map((_, index) => index);
    }
    from(start) {
        let found = start;
        while (this.next[found] !== found)
            found = this.next[found];
        for (let index = start; index !== found;) {
            const following = this.next[index];
            this.next[index] = found;
            index = following;
        }
        return found;
    }
    strike(index) {
        this.next[index] = index + 1;
    }
    /** Only correct if `indexes` are all that were struck out since some moment. */
    restore(indexes) {
        for (const index of indexes)
            this.next[index] = index;
    }
}
/**
 * A maximum matching. Under a tolerance one item can fit several, so taking the first fit is not
 * enough: earlier pairs are moved along augmenting paths.
 */
function pairUp(actual, expected, tolerance) {
    const offered = project(actual, tolerance);
    const wanted = project(expected, tolerance);
    // A slot is a rank in `offered.order`.
    const line = Float64Array.from(offered.order, (index) => offered.positions[index]);
    const holders = new Int32Array(actual.length).fill(NOBODY);
    const slots = new Int32Array(expected.length).fill(NOBODY);
    const [free, unvisited] = [new Remaining(actual.length), new Remaining(actual.length)];
    let comparisons = 0;
    function nextFit(item, among, after = NOBODY) {
        const [centre, reach] = [wanted.positions[item], wanted.reaches[item]];
        let low = after + 1;
        for (let high = line.length; low < high;) {
            const middle = (low + high) >>> 1;
            if (line[middle] < centre - reach)
                low = middle + 1;
            else
                high = middle;
        }
        for (let slot = among.from(low); line[slot] <= centre + reach; slot = among.from(slot + 1)) {
            if (++comparisons > MOST_COMPARISONS)
                throw new RangeError("Too many items are nearly equal.");
            if ((0,equal/* sameValue */.eE)(actual[offered.order[slot]], expected[item], tolerance))
                return slot;
        }
        return NOBODY;
    }
    function findPartner(newcomer) {
        const claimants = new Map();
        const queue = [newcomer];
        for (const item of queue) {
            let slot = nextFit(item, free);
            if (slot !== NOBODY) {
                free.strike(slot);
                for (let mover = item; mover !== undefined; mover = claimants.get(slot)) {
                    holders[slot] = mover;
                    [slots[mover], slot] = [slot, slots[mover]];
                }
                unvisited.restore(claimants.keys());
                return;
            }
            for (slot = nextFit(item, unvisited); slot !== NOBODY; slot = nextFit(item, unvisited, slot)) {
                unvisited.strike(slot);
                claimants.set(slot, item);
                queue.push(holders[slot]);
            }
        }
    }
    const spareIndexes = () => offered.order.filter((_, slot) => holders[slot] === NOBODY);
    const suspects = [];
    let searchesLeft = MOST_FAILED_SEARCHES;
    for (const item of wanted.order) {
        findPartner(item);
        if (slots[item] === NOBODY)
            suspects.push(expected[item]);
        if (comparisons < ENOUGH_COMPARISONS || suspects.length === 0 || searchesLeft === 0)
            continue;
        searchesLeft--;
        // A spare value of another form may still equal it.
        const spare = spareIndexes();
        const missing = suspects
            .splice(0, 3)
            .filter((suspect) => !spare.some((index) => (0,equal/* sameValue */.eE)(actual[index], suspect, tolerance)));
        if (missing.length > 0)
            return { missing, extra: [], isPartial: true };
    }
    const spare = new Set(spareIndexes());
    return {
        missing: expected.filter((_, item) => slots[item] === NOBODY),
        extra: actual.filter((_, index) => spare.has(index)),
    };
}
function sortedIfNumbers(list) {
    return list.every((item) => typeof item === "number") ? Array.from(new Float64Array(list).sort()) : list;
}
/** Values of different forms can be equal, as a Series and a mapping are, and `project` places them apart. */
function pairOtherForms({ missing, extra, isPartial }, tolerance) {
    const stillExtra = [];
    for (const item of extra) {
        const isSearched = stillExtra.length < MOST_FAILED_SEARCHES;
        const at = isSearched ? missing.findIndex((wanted) => (0,equal/* sameValue */.eE)(item, wanted, tolerance)) : -1;
        if (at >= 0)
            missing.splice(at, 1);
        else
            stillExtra.push(item);
    }
    return { missing, extra: stillExtra, ...(isPartial && { isPartial }) };
}
/** What is left over on each side when two lists are compared as multisets. Throws a `RangeError` past `MOST_COMPARISONS`. */
function unpaired(actual, expected, tolerance) {
    if ((0,equal/* sameValue */.eE)(sortedIfNumbers(actual), sortedIfNumbers(expected), tolerance))
        return { missing: [], extra: [] };
    return pairOtherForms(pairUp(actual, expected, tolerance), tolerance);
}

;// CONCATENATED MODULE: ./.compiled/judge/compare/items.js
// Says which items two lists do not share, when their order does not count.







const ROOM = 160;
/** The subject's value must be a list. */
function itemsDiffer(subject, expected, tolerance, kind, isOrderFree = true) {
    const actual = subject.value;
    const { missing, extra, isPartial } = unpaired(actual, expected, tolerance);
    if (missing.length + extra.length === 0)
        return undefined;
    const some = (items) => (0,wording/* firstFew */.Dt)(items, (item) => (0,python/* quotedValue */.A0)(item, ROOM), 3);
    const symptom = [
        missing.length > 0 && (0,base_message/* msg */.a)("mismatch/missing-items", { items: some(missing), isPartial }),
        extra.length > 0 && (0,base_message/* msg */.a)("mismatch/extra-items", { items: some(extra) }),
    ];
    // Items that are cut short could look alike, so these are also compared part by part.
    const [spare = null, wanted = null] = [extra[0], missing[0]];
    const lookAlike = extra.length > 0 && missing.length > 0 && (0,python/* repr */.Sj)(spare, ROOM) === (0,python/* repr */.Sj)(wanted, ROOM);
    const details = (lookAlike ? (0,compare_difference/* differences */.tX)(spare, wanted, tolerance).first : []).map((difference) => sentenceOn({ ...difference, path: [actual.indexOf(spare), ...difference.path] }, subject, tolerance));
    const items = (0,base_message/* msg */.a)("noun/items", { kind, count: actual.length });
    const { message } = actual.length === expected.length
        ? (0,matchers_mismatch/* mismatchOf */.m)(subject, (0,base_message/* msg */.a)("noun/other-items", { items, isOrderFree }))
        : (0,matchers_mismatch/* mismatchOf */.m)(subject, items, (0,base_message/* msg */.a)(isOrderFree ? "noun/count-in-any-order" : "noun/count", { count: expected.length }));
    return { message: [message, symptom], details, symptom };
}

;// CONCATENATED MODULE: ./.compiled/judge/compare/marked-table.js
// A small wrong table is shown whole, since the pattern of its wrong cells often shows the mistake.




const MOST = { rows: 10, columns: 6, characters: 20 };
const isNested = (value) => typeof value === "object" && value !== null;
/** The student's own values. `undefined` unless they have the expected rows and columns. */
function markedTable(actual, expected, tolerance) {
    const [table] = (0,equal/* aligned */.b6)(actual, expected, tolerance);
    if (!isNested(table) || (Array.isArray(table) && table.length > MOST.rows))
        return undefined;
    const [keys, rows] = [Object.keys(table), Object.values(table)];
    if (rows.length < 2 || rows.length > MOST.rows || !rows.every(isNested))
        return undefined;
    if (rows.some((row) => Array.isArray(row) && row.length > MOST.columns))
        return undefined;
    const columns = Object.keys(rows[0] ?? {});
    const isRow = (row) => `${Object.keys(row)}` === `${columns}` && !Object.values(row).some(isNested);
    if (columns.length > MOST.columns || !rows.every(isRow))
        return undefined;
    const { first } = (0,compare_difference/* differences */.tX)(actual, expected, tolerance, MOST.rows * MOST.columns);
    const marked = first.map(({ path: [row, column] }) => [
        keys.indexOf(`${row}`),
        columns.indexOf(`${column}`),
    ]);
    if (marked.flat().includes(-1))
        return undefined;
    const own = Array.isArray(table) ? (0,base_value/* notesOf */.h$)(table) : undefined;
    const labels = own?.labels?.length === rows.length && !own.labelColumns?.length ? own.labels : keys;
    const cells = rows.map((row) => Object.values(row).map((cell) => (0,python/* repr */.Sj)(cell, MOST.characters)));
    return { columns, labels, cells, marked };
}

// EXTERNAL MODULE: ./.compiled/judge/compare/text-diff.js
var text_diff = __webpack_require__(37632);
;// CONCATENATED MODULE: ./.compiled/judge/compare/unequal.js
// Says how two unequal values differ: in type, else in shape or columns, else in their first differing item.












const SHORT = 60;
const isShort = (text) => text.length <= SHORT && !/[\n…]/.test(text);
/** Python's own `repr` where that shows the contents, as it does for tuples, sets and arrays. */
function shownOf({ value, returned, hasTypedKeys }) {
    // The `repr` of a Series has no labels.
    if ((0,base_value/* isObject */.Gv)(value) && (0,base_value/* notesOf */.h$)(value)?.labels)
        return `Series(${(0,python/* repr */.Sj)(value)})`;
    return returned &&
        /^\w*[([{]/.test(returned.shown) &&
        isShort(returned.shown) &&
        !/[ ([{]<\w+>[,:)\]}]/.test(returned.shown)
        ? returned.shown
        : (0,python/* repr */.Sj)(value, undefined, hasTypedKeys);
}
function nounOf({ value, returned, isTable, how }) {
    if (how === "drew")
        return (0,base_message/* msg */.a)("noun/kind", { kind: "figure" });
    const type = (0,python/* lastName */.UK)(returned?.types[0] ?? "");
    if (/^(ndarray|list|tuple|set|range|generator|DataFrame|Series)$/.test(type))
        return (0,base_message/* msg */.a)("noun/kind", { kind: type });
    if (type && type !== "dict" && typeof value === "object")
        return (0,base_message/* msg */.a)("noun/object", { type });
    return (0,base_message/* msg */.a)("noun/kind", { kind: isTable && typeof value !== "string" ? "table" : (0,python/* valueKindOf */.jn)(value) });
}
async function diffOf({ actual, expected }) {
    if (typeof actual !== "string" || typeof expected !== "string" || !actual || !expected)
        return undefined;
    const isPlain = isShort(actual) && isShort(expected) && (0,text_diff/* withoutSpace */.B)(actual) !== (0,text_diff/* withoutSpace */.B)(expected);
    return isPlain ? undefined : [await (0,text_diff/* textDiff */.P)(actual, expected)];
}
async function wholeDiffers(subject, expected, tolerance) {
    const { value: actual, returned } = subject;
    let [found, wanted] = (0,contrast/* contrast */.v2)(actual, expected, tolerance, returned?.shown);
    if (typeof actual === "string" && typeof expected !== "string" && returned?.formulas)
        return (0,matchers_mismatch/* mismatchOf */.m)(subject, (0,base_message/* msg */.a)("noun/formula", { formula: (0,prose/* brief */.dh)(actual) }), wanted);
    const blocks = await diffOf({ actual, expected });
    if (blocks && `${actual}${expected}`.includes("\n")) {
        const line = (0,contrast/* firstDifference */.at)(actual.split("\n"), expected.split("\n")) + 1;
        return { ...(0,matchers_mismatch/* mismatchOf */.m)(subject, (0,base_message/* msg */.a)("noun/other-text", { line }), undefined, found), blocks };
    }
    if ((0,python/* isClass */.D4)(returned?.types ?? [], "timedelta"))
        found = (0,base_message/* msg */.a)("noun/duration", { seconds: found });
    if (actual === "" && subject.text !== undefined)
        found = (0,base_message/* msg */.a)("noun/nothing");
    if (returned && typeof actual === "object" && actual !== null) {
        // Of a library's object, `shown` holds only the name of its class.
        const isBareName = /^<\w+>$/.test(returned.shown) && Object.keys(actual).length > 0;
        const isOpaque = !Array.isArray(actual) && !returned.shown.startsWith("{") && !isBareName;
        const value = (0,prose/* brief */.dh)(isOpaque ? returned.shown.replace(/ at 0x\w+/g, "") : shownOf(subject));
        found = (0,base_message/* msg */.a)("noun/kind-and-value", { thing: nounOf(subject), value });
    }
    return { ...(0,matchers_mismatch/* mismatchOf */.m)(subject, found, wanted), blocks };
}
/** The first difference between two lists of different length. */
function firstListDifference(subject, expected, tolerance) {
    const actual = subject.value;
    if (!Array.isArray(actual) || !Array.isArray(expected) || actual.length === expected.length)
        return [];
    if (actual.length === 0 ||
        (expected.length > 0 && (0,python/* valueKindOf */.jn)(actual[0] ?? null) !== (0,python/* valueKindOf */.jn)(expected[0] ?? null)))
        return [];
    const common = Math.min(actual.length, expected.length);
    const [first] = (0,compare_difference/* differences */.tX)(actual.slice(0, common), expected.slice(0, common), tolerance).first;
    if (first)
        return Array.isArray(first.actual) ? [] : [sentenceOn(first, subject, tolerance)];
    const isShorter = common < expected.length;
    const value = (0,python/* quotedValue */.A0)((isShorter ? expected : actual)[common] ?? null);
    return [(0,base_message/* msg */.a)(isShorter ? "mismatch/first-missing" : "mismatch/first-extra", { value })];
}
async function partsDiffer(subject, expected, tolerance) {
    const [shown, wanted] = [shownOf(subject), (0,python/* repr */.Sj)(expected, undefined, subject.hasTypedKeys)];
    const bothShown = isShort(shown) && isShort(wanted) && !subject.isTable;
    const [both, thing] = [(0,matchers_mismatch/* mismatchOf */.m)(subject, (0,prose/* code */.aY)(shown), (0,prose/* code */.aY)(wanted)), nounOf(subject)];
    const structure = structureDiffers(subject.value, expected, subject);
    if (structure) {
        const mismatch = (0,matchers_mismatch/* mismatchOf */.m)(subject, structure.found(thing), structure.expected);
        if (bothShown)
            return { ...mismatch, message: [both.message, structure.sentence((0,base_message/* msg */.a)("noun/it"))] };
        return { ...mismatch, details: firstListDifference(subject, expected, tolerance) };
    }
    const { first, count, compared: total } = (0,compare_difference/* differences */.tX)(subject.value, expected, tolerance);
    const difference = first[0];
    const [sentence, blocks] = [sentenceOn(difference, subject, tolerance), await diffOf(difference)];
    if (bothShown) {
        const details = count > 1 ? [(0,base_message/* msg */.a)("mismatch/extent", { count, total })] : [];
        return { ...both, message: [both.message, sentence], details, blocks };
    }
    // A part of another size or kind stands for any number of values.
    const isCountable = total > 1 && (difference.expected === null || typeof difference.expected !== "object");
    const found = isCountable
        ? (0,base_message/* msg */.a)("noun/other-values", { thing, count, total })
        : (0,base_message/* msg */.a)("noun/other-value", { thing });
    const table = markedTable(subject.value, expected, tolerance);
    const part = subject.nameOf(difference.path);
    const symptom = (0,base_message/* msg */.a)("symptom/part", { part, found: (0,python/* quotedValue */.A0)(difference.actual) });
    return { message: [(0,matchers_mismatch/* mismatchOf */.m)(subject, found).message, sentence], blocks, table, symptom };
}
/** `undefined` if only the order differs, and that does not count. */
async function describeUnequal(subject, expected, { tolerance, unordered, sortedBy }) {
    const actual = subject.value;
    const library = libraryContrast(actual, expected, tolerance);
    if (library)
        return (0,matchers_mismatch/* mismatchOf */.m)(subject, library.found, library.expected);
    if (unordered && Array.isArray(actual) && Array.isArray(expected)) {
        const columns = [actual, expected].map((table) => (0,compare_difference/* columnsOf */.PL)(table)?.sort().join("\0"));
        const hasOtherColumns = subject.isTable && !columns.includes(undefined) && columns[0] !== columns[1];
        const noun = subject.isTable ? "row" : subject.text === undefined ? "item" : "line";
        if (!hasOtherColumns)
            return itemsDiffer(subject, expected, tolerance, noun, !sortedBy);
    }
    const areContainers = (0,python/* valueKindOf */.jn)(actual) === (0,python/* valueKindOf */.jn)(expected) && typeof actual === "object";
    return (areContainers ? partsDiffer : wholeDiffers)(subject, expected, tolerance);
}

// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(80974);
// EXTERNAL MODULE: ./.compiled/judge/read/number.js
var read_number = __webpack_require__(89609);
// EXTERNAL MODULE: ./.compiled/judge/explain/look-alike.js
var look_alike = __webpack_require__(29563);
// EXTERNAL MODULE: ./.compiled/judge/explain/rule.js
var rule = __webpack_require__(10251);
;// CONCATENATED MODULE: ./.compiled/judge/explain/scale.js
// Wrong numbers that all differ from the right ones in one simple way.



const ZERO_CELSIUS = 273.15;
const decimalsOf = (number) => /\.(\d+)$/.exec(String(number))?.[1]?.length ?? 0;
const mayBeRounded = ({ found, places }) => found !== 0 && places < 8;
/** The `cause` names the relation. */
const SCALE_RULES = {
    "scale/sign": ({ found, isSingle, throughout, fits }) => 
    // -1 for 1 is far more often a position that is off, or a "not found".
    !(isSingle && Math.abs(found) === 1) &&
        throughout((part, right) => fits(-part, right)) && {
        cause: "sign",
        suggestion: (0,base_message/* msg */.a)("scale/sign"),
    },
    "scale/percent": ({ isSingle, wanted, throughout, fits }) => isSingle &&
        wanted > 0 &&
        wanted < 1 &&
        throughout((part, right) => fits(part / 100, right)) && {
        cause: "1e2",
        suggestion: (0,base_message/* msg */.a)("scale/percent"),
    },
    "scale/power-of-ten": ({ found, wanted, isSingle, throughout, fits }) => {
        const power = Math.round(Math.log10(found / wanted));
        // Such as 4 for 40, which small whole numbers often are by chance.
        const isChance = isSingle && Math.abs(power) === 1 && found * wanted < 1000 && [found, wanted].every(Number.isInteger);
        return (Number.isFinite(power) &&
            power !== 0 &&
            !isChance &&
            throughout((part, right) => fits(part / 10 ** power, right)) && {
            cause: `1e${power}`,
            suggestion: (0,base_message/* msg */.a)("scale/power-of-ten", {
                isSingle,
                isSmall: power < 0,
                isHuge: Math.abs(power) > 9,
                power: Math.abs(power),
                factor: 10 ** Math.abs(power),
            }),
        });
    },
    "scale/kelvin": (numbers) => {
        const shift = Math.sign(numbers.found - numbers.wanted) * ZERO_CELSIUS;
        return (numbers.throughout((part, right) => Math.abs(part - shift - right) < 1e-4) && {
            cause: `${shift}`,
            suggestion: (0,base_message/* msg */.a)("scale/kelvin", { isSingle: numbers.isSingle }),
        });
    },
    "scale/rounded": (numbers) => mayBeRounded(numbers) &&
        // A single digit, as in 0.5 for 0.47, often fits by chance.
        numbers.places > (numbers.isSingle && Math.abs(numbers.found) < 1 ? 1 : 0) &&
        numbers.throughout((part, right) => part === Number(right.toFixed(numbers.places))) && {
        cause: "rounded",
        suggestion: (0,base_message/* msg */.a)("scale/rounded", { isSingle: numbers.isSingle }),
    },
    "scale/truncated": (numbers) => mayBeRounded(numbers) &&
        numbers.throughout((part, right) => part === Math.trunc(right) || part === Math.floor(right)) && {
        cause: "truncated",
        suggestion: (0,base_message/* msg */.a)("scale/truncated"),
    },
};
/** Parts that are right, such as a column of years, do not count. */
function explainScale({ first, count, compared }, tolerance) {
    if (!first.every(({ actual, expected }) => (0,equal/* isNumeric */.kf)(actual) && (0,equal/* isNumeric */.kf)(expected)))
        return undefined;
    const [found, wanted] = [Number(first[0]?.actual), Number(first[0]?.expected)];
    // Another order of the same operations can change the last digits of a float.
    if (Math.abs(found - wanted) <= Math.abs(wanted) * 1e-13 || !Number.isFinite(found - wanted))
        return undefined;
    // One wrong whole number among many fits some relation too easily.
    if (count === 1 && compared > 4 && Number.isInteger(wanted))
        return undefined;
    return (0,rule/* explainWith */.s)(SCALE_RULES, {
        found,
        wanted,
        isSingle: count === 1,
        places: Math.max(...first.map(({ actual }) => decimalsOf(Number(actual)))),
        throughout: (holds) => first.every(({ actual, expected }) => holds(Number(actual), Number(expected))),
        // A wide tolerance would let a coincidence pass for a cause.
        fits: (corrected, right) => Math.abs(corrected - right) <=
            Math.abs(right) * ((0,equal/* sameNumber */.SR)(corrected, right, tolerance) ? 0.01 : 1e-6),
    });
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/difference.js
// What the way in which two values differ says about the mistake.













const MOST_EXAMINED = 1000;
/** Sorting more than this only for a hint would be felt. */
const MOST_REORDERED = 100_000;
const spells = (words, number) => typeof words === "string" &&
    (0,equal/* isNumeric */.kf)(number) &&
    (0,equal/* sameValue */.eE)((0,read_number/* parseNumber */.$)(words.trim()), number, { relative: 0.01, absolute: 0 });
const otherNames = ({ value, expected, isTable, returned }) => {
    const namesOf = (part) => ((0,base_value/* isObject */.Gv)(part) ? Object.keys(part) : (0,compare_difference/* columnsOf */.PL)(part));
    const [names, wanted] = [namesOf(value), namesOf(expected)];
    if (!names || !wanted)
        return false;
    const absentFrom = (others) => (name) => !others.has(name);
    const [extra, missing] = [
        names.filter(absentFrom(new Set(wanted))),
        wanted.filter(absentFrom(new Set(names))),
    ];
    const isFile = isTable && !returned;
    if (isFile && extra.includes(""))
        return (0,base_message/* msg */.a)("difference/index-column");
    if (isFile && missing.length === wanted.length && extra.some((name) => (0,read_number/* parseNumber */.$)(name) !== undefined))
        return (0,base_message/* msg */.a)("difference/no-header");
    const float = extra
        .slice(0, 20)
        .find((name) => /^-?\d+\.0$/.test(name) && missing.includes(name.slice(0, -2)));
    if (float)
        return (0,base_message/* msg */.a)("difference/float-key", { float });
    for (const name of missing.filter((name) => !/^\W?\d/.test(name)).slice(0, 20)) {
        const others = extra.slice(0, MOST_EXAMINED);
        const { near = (0,near_miss/* nearMiss */.b)(name, others), difference } = (0,look_alike/* lookAlikeAmong */.aP)(name, others) ?? {};
        if (near !== undefined)
            return [
                (0,base_message/* msg */.a)("difference/other-names", { near: (0,python/* quotedValue */.A0)(near), name: (0,python/* quotedValue */.A0)(name) }),
                difference,
            ];
    }
    return false;
};
const KEY_RULES = { "difference/other-names": otherNames };
const DIFFERENCE_RULES = {
    "difference/number-as-text": ({ wrong }) => wrong.every(({ actual, expected }) => spells(actual, expected)),
    "difference/text-as-number": ({ wrong, text }) => text === undefined && wrong.every(({ actual, expected }) => spells(expected, actual)),
    "difference/constant-as-text": ({ wrong, text }) => text === undefined &&
        wrong.every(({ actual, expected }) => (typeof expected === "boolean" || expected === null) &&
            typeof actual === "string" &&
            actual.toLowerCase() === String(expected ?? "none")) &&
        (0,base_message/* msg */.a)("difference/constant-as-text", { value: (0,python/* quotedValue */.A0)(wrong[0]?.expected ?? null) }),
    "difference/no-f-string": ({ wrong: [{ actual, expected } = {}] }) => {
        if (typeof actual !== "string" || typeof expected !== "string" || expected.includes("{"))
            return false;
        const field = /\{[a-z_][\w.:()/*]{0,60}\}/i.exec(actual)?.[0];
        return field && (0,base_message/* msg */.a)("difference/no-f-string", { field });
    },
    "difference/slash-n": ({ wrong: [{ actual, expected } = {}] }) => typeof actual === "string" &&
        typeof expected === "string" &&
        actual.includes("/n") &&
        (0,text_diff/* withoutSpace */.B)(actual.replaceAll("/n", "")) === (0,text_diff/* withoutSpace */.B)(expected),
    "difference/json-twice": ({ value, expected, text }) => typeof expected === "object" && typeof value === "string" && value !== text && /^"[[{]/.test(text ?? ""),
    "difference/nan": ({ wrong, isTable }) => {
        if (!wrong.every(({ actual, expected }) => Number.isNaN(actual) && (0,equal/* isNumeric */.kf)(expected)))
            return false;
        return isTable ? (0,base_message/* msg */.a)("difference/nan-in-table") : true;
    },
    "difference/transposed": ({ value, expected, tolerance }) => {
        const [[rows, columns], [wantedRows, wantedColumns]] = [(0,compare_difference/* shapeOf */.F5)(value), (0,compare_difference/* shapeOf */.F5)(expected)];
        if (!rows || !columns || rows !== wantedColumns || columns !== wantedRows)
            return false;
        const [grid, wanted] = [value, expected];
        return grid.every((row, i) => row.every((cell, j) => (0,equal/* sameValue */.eE)(cell, wanted[j]?.[i], tolerance)));
    },
    "difference/decimal-comma": ({ value, expected, tolerance, returned }) => returned?.types[0] === "tuple" &&
        (0,equal/* isNumeric */.kf)(expected) &&
        Array.isArray(value) &&
        value.length === 2 &&
        (0,equal/* sameValue */.eE)((0,read_number/* parseNumber */.$)(value.join(".")), expected, tolerance) &&
        (0,base_message/* msg */.a)("difference/decimal-comma", { number: value.join(".") }),
    "difference/wrapped": ({ value, expected, tolerance, returned }) => {
        if (!Array.isArray(value) || value.length !== 1 || !(0,equal/* sameValue */.eE)(value[0], expected, tolerance))
            return false;
        // `[0]` does not work on a set.
        if (returned?.types.some((type) => /^(frozen)?set$/.test(type)))
            return false;
        return returned?.types.includes("Series") ? (0,base_message/* msg */.a)("difference/wrapped-in-series") : true;
    },
    "difference/nesting": ({ value, expected, tolerance, wrong }) => {
        if (!Array.isArray(value) || !Array.isArray(expected))
            return false;
        if (!wrong.every((part) => Array.isArray(part.actual) || Array.isArray(part.expected)))
            return false;
        const flat = (list) => list.flat(4);
        return (0,equal/* sameValue */.eE)(flat(value), flat(expected), tolerance);
    },
    "difference/order": ({ value, expected, tolerance, wrong }) => {
        if (!Array.isArray(value) || !Array.isArray(expected))
            return false;
        if (value.length !== expected.length || wrong.length < 2)
            return false;
        if (value.every((item, index) => (0,equal/* sameValue */.eE)(item, expected.at(-1 - index), tolerance)))
            return (0,base_message/* msg */.a)("difference/reversed");
        return value.length <= MOST_REORDERED && unpaired(value, expected, tolerance).missing.length === 0;
    },
    ...KEY_RULES,
    "difference/similar-text": ({ wrong }) => {
        const pairs = wrong.map(({ actual, expected }) => typeof actual === "string" && typeof expected === "string" && (0,look_alike/* explainLookAlike */.nf)(actual, expected));
        if (pairs.every(Boolean))
            return [pairs[0], (0,base_message/* msg */.a)("look-alike/copy")];
        const alike = (simplify) => wrong.every(({ actual, expected }) => typeof actual === "string" &&
            typeof expected === "string" &&
            simplify(actual) === simplify(expected));
        if (alike(text_diff/* withoutSpace */.B))
            return (0,base_message/* msg */.a)("difference/spacing");
        return alike((text) => text.toLowerCase()) && (0,base_message/* msg */.a)("difference/case");
    },
};
/** A `cause` from here names only a relation; it is shared once the function is known too. */
function explainDifference(subject, expected, { tolerance, unordered }) {
    const found = (0,compare_difference/* differences */.tX)(subject.value, expected, tolerance, MOST_EXAMINED);
    const evidence = { ...subject, expected, tolerance, wrong: found.first };
    const [first] = found.first;
    const library = first && libraryContrast(first.actual, first.expected, tolerance);
    if (library && !unordered)
        return library.advice ? { suggestion: library.advice, rule: library.advice.id } : {};
    if (unordered)
        return (0,rule/* explainWith */.s)(KEY_RULES, evidence) ?? {};
    return (0,rule/* explainWith */.s)(DIFFERENCE_RULES, evidence) ?? explainScale(found, tolerance) ?? {};
}

// EXTERNAL MODULE: ./.compiled/judge/read/text.js
var read_text = __webpack_require__(66111);
// EXTERNAL MODULE: ./.compiled/manifest/expect/sorted-by.js
var sorted_by = __webpack_require__(77088);
;// CONCATENATED MODULE: ./.compiled/judge/matchers/sorted-by.js
// `sorted-by`: the order of rows that are right apart from it.










function sortingDiffers(subject, equals, { sortedBy: columns = [], tolerance }) {
    const values = withOneMissingValue(subject.value, (0,sorted_by/* expectedRows */.GU)(equals) ?? []);
    const [actual, expected] = subject.returned?.hasFloat32 ? asFloat32(...values) : values;
    const named = Object.fromEntries(columns.map((column) => [column, null]));
    const keysOf = (rows) => Object.values(rows ?? []).map((row) => {
        const key = (0,sorted_by/* sortKeyOf */.fb)(row, columns) ?? (0,sorted_by/* sortKeyOf */.fb)((0,compare_keys/* withKeysOf */.W)(row, named), columns) ?? [];
        return key.length === 1 ? (key[0] ?? null) : key;
    });
    const [keys, wanted] = [keysOf(actual), keysOf(expected)];
    const at = wanted.findIndex((key, index) => !(0,equal/* sameValue */.eE)(keys[index], key, tolerance));
    if (at < 0)
        return undefined;
    const found = (0,base_message/* msg */.a)("noun/not-sorted", { thing: nounOf(subject) });
    const { message, symptom } = (0,matchers_mismatch/* mismatchOf */.m)(subject, found, undefined, (0,base_message/* msg */.a)("noun/reordered-rows"));
    const where = (0,base_message/* msg */.a)("library/sorted-by", {
        columns: (0,wording/* firstFew */.Dt)(columns, (column) => (0,prose/* brief */.dh)(/^\d$/.test(column) ? `row[${column}]` : column)),
        position: (0,wording/* nth */.lo)(at),
        found: (0,python/* quotedValue */.A0)(keys[at] ?? null),
        expected: (0,python/* quotedValue */.A0)(wanted[at] ?? null),
    });
    const isReversed = (0,equal/* sameValue */.eE)(keys.toReversed(), wanted, tolerance);
    return {
        message: [message, where],
        symptom,
        suggestion: isReversed ? (0,base_message/* msg */.a)("library/other-direction") : undefined,
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/matchers/equals.js
// The `equals` matcher.

















/** Expected text is compared with the text of output or of a file, however that could be parsed. */
function asText(subject, equals, { unordered, schema, trim }) {
    const { text } = subject;
    if (text === undefined || typeof equals !== "string")
        return [subject, equals];
    if (typeof subject.value === "string" && (schema || subject.value !== text))
        return [{ ...subject, text: undefined }, equals];
    const prepared = (words) => (unordered ? words.split("\n") : words);
    return [
        { ...subject, value: prepared(text), isTable: false },
        prepared((0,read_text/* tidyText */.qV)(trim ? equals.trimStart() : equals)),
    ];
}
/** The numbers of a quantity, or stored rows: a mapping, or pairs of label and value where labels repeat. */
function withoutOrder(actual, expected) {
    const quantity = (0,library_values/* isLibraryPair */.C)(actual, expected) ? (0,library_values/* asQuantity */.oR)(expected) : undefined;
    const amounts = quantity && (0,library_values/* amountIn */.Is)(actual, quantity.unit);
    if (quantity && Array.isArray(amounts))
        return [amounts, quantity.value];
    const stored = (0,labels/* storedRows */.Bn)(expected);
    if (!stored)
        return [actual, expected];
    const repeats = new Set(stored.map(([label]) => label)).size < stored.length;
    const rows = repeats ? (0,labels/* labelledRows */.Nv)(actual) : undefined;
    return rows ? [rows, stored] : [actual, (0,labels/* mappingOf */.GS)(stored)];
}
function holdsAsFloat32(actual, expected, { tolerance, unordered }) {
    const [found, wanted] = asFloat32(actual, expected);
    if (!unordered || !Array.isArray(found) || !Array.isArray(wanted))
        return (0,equal/* sameValue */.eE)(found, wanted, tolerance);
    return found.length === wanted.length && unpaired(found, wanted, tolerance).missing.length === 0;
}
/** Every object without public attributes is viewed as `{}`, so being equal shows nothing. */
function noEvidence(subject) {
    const { returned, value } = subject;
    if (!returned?.opaqueClass)
        return undefined;
    const isWhole = (0,base_value/* isObject */.Gv)(value) && Object.keys(value).length === 0;
    const object = (0,base_message/* msg */.a)("noun/object", { type: returned.opaqueClass });
    const thing = isWhole ? object : (0,base_message/* msg */.a)("noun/holder", { thing: object });
    const found = (0,base_message/* msg */.a)("noun/incomparable", { thing, reason: (0,base_message/* msg */.a)("reason/no-attributes") });
    return { ...(0,matchers_mismatch/* mismatchOf */.m)(subject, found, undefined, thing), suggestion: (0,base_message/* msg */.a)("mismatch/opaque-advice") };
}
/** Against stored rows: a list that has no labels, or right rows in another order. */
function rowsDiffer(subject, expected, { tolerance }) {
    const { value } = subject;
    const [stored, notes] = [(0,labels/* storedRows */.Bn)(expected), (0,base_value/* notesOf */.h$)(value)];
    if (!stored)
        return undefined;
    const thing = nounOf(subject);
    if (Array.isArray(value) && !notes?.labels)
        return (0,matchers_mismatch/* mismatchOf */.m)(subject, (0,base_message/* msg */.a)("noun/unlabelled", { thing }), (0,base_message/* msg */.a)("noun/labelled"));
    if (!(0,equal/* sameValue */.eE)(value, (0,labels/* mappingOf */.GS)(stored), tolerance))
        return undefined;
    const order = (0,wording/* firstFew */.Dt)(stored, ([label]) => (0,prose/* code */.aY)((0,python/* keyRepr */.Vn)(label, 40, notes?.hasTypedKeys)));
    const { message, symptom } = (0,matchers_mismatch/* mismatchOf */.m)(subject, (0,base_message/* msg */.a)("noun/reordered", { thing }), undefined, (0,base_message/* msg */.a)("noun/reordered-rows"));
    return { message: [message, (0,base_message/* msg */.a)("mismatch/order", { order })], symptom };
}
/** So that the column `2020` is not reported as lacking where `2020.0` is expected. */
function withColumnsOf(actual, expected) {
    const first = Array.isArray(expected) ? expected[0] : undefined;
    if (!Array.isArray(actual) || !(0,base_value/* isObject */.Gv)(first) || !(0,base_value/* notesOf */.h$)(actual[0])?.hasTypedKeys)
        return actual;
    return (0,base_value/* withNotes */.ci)(actual.map((row) => ((0,base_value/* isObject */.Gv)(row) ? (0,compare_keys/* withKeysOf */.W)(row, first) : row)), (0,base_value/* notesOf */.h$)(actual));
}
async function differs(subject, equals, matchers) {
    const { tolerance, unordered } = matchers;
    const { returned } = subject;
    if ((0,equal/* sameValue */.eE)(subject.value, equals, tolerance))
        return undefined;
    const values = withOneMissingValue(subject.value, equals);
    const [actual, expected] = unordered ? withoutOrder(...values) : values;
    if (expected !== equals && (0,equal/* sameValue */.eE)(actual, expected, tolerance))
        return undefined;
    if (returned?.hasFloat32 && holdsAsFloat32(actual, expected, matchers))
        return undefined;
    const inRows = rowsDiffer({ ...subject, value: actual }, expected, matchers);
    if (inRows)
        return inRows;
    const [found, wanted] = (0,equal/* aligned */.b6)(withColumnsOf(actual, expected), expected, tolerance).map((side) => (0,brackets/* inBracketsOf */.w)(returned?.shown, side));
    const compared = { ...subject, value: found };
    const mismatch = await describeUnequal(compared, wanted, matchers);
    // A whole formula or quantity has no order, and its fields are not the student's keys.
    const explained = (0,library_values/* isLibraryPair */.C)(found, wanted) ? { ...matchers, unordered: false } : matchers;
    return mismatch && { ...mismatch, ...explainDifference(compared, wanted, explained) };
}
async function differsApartFromTies(subject, equals, matchers) {
    // Row by row, the message could blame a tie that stands elsewhere.
    const unordered = Array.isArray(subject.value) && typeof subject.value[0] === "object";
    return ((await differs(subject, equals, { ...matchers, unordered })) ??
        (unordered ? sortingDiffers(subject, equals, matchers) : undefined));
}
/** The view sorts a set by the text of its formulas, and equal formulas can have different texts. */
const isSetOfFormulas = ({ returned }) => Boolean(returned?.formulas && returned.types.some((type) => /^(set|frozenset|FiniteSet)$/.test(type)));
const matchEquals = async (subject, equals, matchers) => (await (matchers.sortedBy ? differsApartFromTies : differs)(...asText(subject, equals, matchers), isSetOfFormulas(subject) ? { ...matchers, unordered: true } : matchers)) ??
    // `record` refuses such objects now, but a stored recording keeps its meaning.
    (matchers.isRecorded ? undefined : noEvidence(subject));

// EXTERNAL MODULE: ./.compiled/judge/read/numbers-in-text.js
var numbers_in_text = __webpack_require__(97072);
// EXTERNAL MODULE: ./.compiled/judge/compare/substrings.js
var substrings = __webpack_require__(60585);
;// CONCATENATED MODULE: ./.compiled/judge/explain/absent-text.js
// Text that `contains` asks for, and that is nearly there.




const withoutCaseOrSpace = (text) => text.toLowerCase().replace(/\s/g, "");
/** Each is searched for in the whole text. */
const MOST_PARTS = 10;
const ABSENT_TEXT_RULES = {
    "text/look-alike": ({ text, absent }) => {
        for (const part of absent.slice(0, MOST_PARTS)) {
            const difference = (0,look_alike/* explainLookAlikePart */.Ks)(text, part);
            if (difference)
                return [(0,base_message/* msg */.a)("text/look-alike", { text: (0,python/* quotedValue */.A0)(part) }), difference, (0,base_message/* msg */.a)("look-alike/copy")];
        }
        return undefined;
    },
    "text/case-or-spacing": ({ text, absent }) => {
        const simpleParts = absent.map(withoutCaseOrSpace);
        const found = (0,substrings/* partsFoundIn */.a)(withoutCaseOrSpace(text), simpleParts);
        const near = absent[simpleParts.findIndex((part) => part && found.has(part))];
        return near && (0,base_message/* msg */.a)("text/case-or-spacing", { text: (0,python/* quotedValue */.A0)(near) });
    },
};

// EXTERNAL MODULE: ./.compiled/judge/matchers/time-limit.js
var time_limit = __webpack_require__(20706);
;// CONCATENATED MODULE: ./.compiled/judge/matchers/text.js
// The `contains` and `regex` matchers, and what all matchers on text share.










const shownText = (text) => (text ? (0,python/* quotedValue */.A0)(text) : (0,base_message/* msg */.a)("noun/nothing"));
/** A matcher that fails for anything but text. */
const onText = (judge) => (subject, expected, matchers) => {
    const text = subject.text ?? subject.value;
    if (typeof text === "string")
        return judge(subject, text, expected, matchers);
    const shown = subject.returned ? (0,prose/* brief */.dh)(subject.returned.shown) : (0,python/* quotedValue */.A0)(text);
    return (0,matchers_mismatch/* mismatchOf */.m)(subject, shown, (0,base_message/* msg */.a)("noun/kind", { kind: "text" }));
};
/** In tidied text, white space at the end of `part` may stand for the end of a line. */
function tidiedForms(part) {
    const core = (0,read_text/* tidyText */.qV)(part);
    const ending = part.slice(part.trimEnd().length);
    if (!ending)
        return [core];
    return /[\r\n]/.test(ending) ? [`${core}\n`] : [`${core}\n`, core + ending];
}
const matchContains = onText((subject, text, parts) => {
    const isTidied = subject.text !== undefined;
    const formsOf = (part) => (isTidied ? tidiedForms(part) : [part]);
    const found = (0,substrings/* partsFoundIn */.a)(isTidied ? `${text}\n` : text, parts.flatMap(formsOf));
    const absent = parts.filter((part) => !formsOf(part).some((form) => found.has(form)));
    if (absent.length === 0)
        return undefined;
    const named = { parts: (0,wording/* firstFew */.Dt)(absent, (part) => (0,python/* quotedValue */.A0)(part, 200)) };
    return {
        ...(0,matchers_mismatch/* mismatchOf */.m)(subject, shownText(text), (0,base_message/* msg */.a)("noun/text-containing", named), (0,base_message/* msg */.a)("noun/text-without", named)),
        ...(0,rule/* explainWith */.s)(ABSENT_TEXT_RULES, { text, absent }),
    };
});
const MOST_SECONDS = 5;
const matchRegex = onText((subject, text, { written, pattern }) => {
    // Tidying removed the last line end, which a pattern may ask for.
    const readings = subject.text !== undefined && /\\n|\n/.test(written) ? [text, `${text}\n`] : [text];
    if ((0,time_limit/* withinSeconds */.N)(MOST_SECONDS, () => readings.some((reading) => reading.search(pattern) >= 0)))
        return undefined;
    return (0,matchers_mismatch/* mismatchOf */.m)(subject, shownText(text), (0,base_message/* msg */.a)("noun/text-matching", { pattern: written }));
});

;// CONCATENATED MODULE: ./.compiled/judge/matchers/numbers.js
// The `numbers` matcher.











const MOST_SHOWN = 8;
const named = (numbers) => ({
    count: numbers.length,
    numbers: (0,wording/* firstFew */.Dt)(numbers, python/* quotedValue */.A0, MOST_SHOWN),
});
function sequenceDiffers(subject, found, expected, tolerance) {
    const at = found.findIndex((number, index) => !(0,equal/* sameNumber */.SR)(number, expected[index] ?? number, tolerance));
    if (at < 0 && found.length === expected.length)
        return undefined;
    const gist = found.length > 0 ? named(found).numbers : (0,base_message/* msg */.a)("noun/no-number");
    const inCount = (0,matchers_mismatch/* mismatchOf */.m)(subject, (0,base_message/* msg */.a)("noun/text-with-numbers", named(found)), (0,base_message/* msg */.a)("noun/numbers", named(expected)), gist);
    if (at < 0)
        return inCount;
    const [number, wanted] = (0,contrast/* contrast */.v2)(found[at], expected[at], tolerance);
    if (found.length === expected.length) {
        const position = found.length > 1 ? (0,wording/* nth */.lo)(at) : undefined;
        return (0,matchers_mismatch/* mismatchOf */.m)(subject, (0,base_message/* msg */.a)("noun/text-with-number", { position, number }), wanted, gist);
    }
    const unseen = (0,base_message/* msg */.a)("mismatch/number", { position: (0,wording/* nth */.lo)(at), number, expected: wanted });
    return { ...inCount, details: at >= MOST_SHOWN ? [unseen] : [] };
}
/** A test of whether a number is among `expected`. Only its two neighbours in size can be near enough. */
function amongTest(expected, tolerance) {
    const sorted = expected.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));
    return (number) => {
        let low = 0;
        for (let high = sorted.length; low < high;) {
            const middle = (low + high) >>> 1;
            if (sorted[middle] < number)
                low = middle + 1;
            else
                high = middle;
        }
        return sorted.slice(Math.max(0, low - 1), low + 1).some((each) => (0,equal/* sameNumber */.SR)(number, each, tolerance));
    };
}
const matchNumbers = onText((subject, text, expected, { tolerance, unordered }) => {
    const isExpected = unordered
        ? amongTest(expected, tolerance)
        : (number, index) => index < expected.length && (0,equal/* sameNumber */.SR)(number, expected[index], tolerance);
    const holds = (found) => found.length === expected.length &&
        (unordered ? unpaired(found, expected, tolerance).missing.length === 0 : found.every(isExpected));
    const readings = [(0,numbers_in_text/* numbersIn */.M)(text, isExpected)];
    // With every comma as a decimal sign, a wrong `3,6` is reported as 3.6, and not as two numbers.
    if (/\d,\d/.test(text))
        readings.push((0,numbers_in_text/* numbersIn */.M)(text, isExpected, isExpected), (0,numbers_in_text/* numbersIn */.M)(text, undefined, () => true));
    if (readings.some(holds))
        return undefined;
    const found = readings.find(({ length }) => length === expected.length) ?? readings[0];
    const numbers = { ...subject, value: found, returned: undefined, isTable: false };
    if (unordered)
        return itemsDiffer(numbers, expected, tolerance, "number");
    const mismatch = sequenceDiffers(subject, found, expected, tolerance);
    return (mismatch && {
        ...mismatch,
        ...(found.length === expected.length && explainDifference(numbers, expected, { tolerance })),
    });
});

;// CONCATENATED MODULE: ./.compiled/judge/matchers/violations.js






const MOST_CHOICES = 10;
const BOUNDS = { ">=": "least", "<=": "most", ">": "more", "<": "less" };
/** The cases of a message cannot hold a hyphen. */
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
function choices({ keyword, params }) {
    if (keyword === "type")
        return String(params.type)
            .split(",")
            .map((type) => (0,base_message/* msg */.a)("noun/json-type", { type }));
    const allowed = keyword === "const" ? [params.allowedValue] : params.allowedValues;
    return allowed.map((value) => (0,python/* quotedValue */.A0)(value, 200));
}
function allowedBy(errors) {
    const all = [
        ...new Map(errors.flatMap(choices).map((choice) => [JSON.stringify(choice), choice])).values(),
    ];
    const count = all.length - MOST_CHOICES;
    return count > 0 ? [...all.slice(0, MOST_CHOICES), (0,base_message/* msg */.a)("noun/other-choices", { count })] : all;
}
function requirement(violation, part, value) {
    const { keyword, params, alternatives, parentSchema } = violation;
    const isDescribed = typeof parentSchema?.description === "string" && /^(anyOf|oneOf|not|pattern|contains)$/.test(keyword);
    const seen = { part, value, note: isDescribed ? (0,prose/* brief */.dh)(parentSchema.description, 200) : undefined };
    if (alternatives?.length)
        return (0,base_message/* msg */.a)("schema/choice", { ...seen, allowed: allowedBy(alternatives) });
    if (params.comparison || keyword === "multipleOf") {
        const limit = (0,python/* quotedValue */.A0)(params.limit ?? params.multipleOf);
        return (0,base_message/* msg */.a)("schema/bound", { ...seen, keyword: BOUNDS[params.comparison] ?? keyword, limit });
    }
    switch (keyword) {
        case "type":
        case "const":
        case "enum":
            return (0,base_message/* msg */.a)("schema/choice", { ...seen, allowed: allowedBy([violation]) });
        case "pattern":
            return (0,base_message/* msg */.a)("schema/pattern", { ...seen, pattern: params.pattern });
        case "format":
            return (0,base_message/* msg */.a)("schema/format", { ...seen, format: params.format, kind: camelCase(params.format) });
        case "minLength":
            return (0,base_message/* msg */.a)("schema/too-short", { ...seen, limit: params.limit });
        case "maxLength":
            return (0,base_message/* msg */.a)("schema/too-long", { ...seen, limit: params.limit });
        case "contains":
            return (0,base_message/* msg */.a)("schema/contains", { ...seen, least: params.minContains, most: params.maxContains });
        case "anyOf":
        case "oneOf":
            return (0,base_message/* msg */.a)(params.passingSchemas ? "schema/several-forms" : "schema/no-form", seen);
        default:
            return (0,base_message/* msg */.a)("schema/forbidden", seen);
    }
}
/** What is wrong with `value`, whose name is `part`. */
function violationMessage(violation, part, value) {
    const { keyword, params, parentSchema } = violation;
    const keys = (0,base_value/* isObject */.Gv)(value) ? Object.keys(value) : [];
    const unwanted = params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName;
    if (unwanted !== undefined)
        return (0,base_message/* msg */.a)("schema/unwanted-key", { part, key: (0,python/* quotedValue */.A0)(unwanted) });
    if (params.missingProperty !== undefined) {
        const strangers = keys.filter((key) => !Object.hasOwn(parentSchema?.properties ?? {}, key) && !parentSchema?.required?.includes(key));
        const near = (0,near_miss/* nearMiss */.b)(params.missingProperty, strangers);
        const key = (0,python/* quotedValue */.A0)(params.missingProperty);
        return (0,base_message/* msg */.a)("schema/missing-key", { part, key, near: near ? (0,python/* quotedValue */.A0)(near) : undefined });
    }
    if (keyword === "uniqueItems" && Array.isArray(value)) {
        const [first, second] = [(0,wording/* nth */.lo)(Math.min(params.i, params.j)), (0,wording/* nth */.lo)(Math.max(params.i, params.j))];
        return (0,base_message/* msg */.a)("schema/repeated", { part, value: (0,python/* quotedValue */.A0)(value[params.i] ?? null), first, second });
    }
    if (/(Items|Properties)$|^items$/.test(keyword)) {
        const isList = Array.isArray(value);
        const count = (isList ? value : keys).length;
        return (0,base_message/* msg */.a)("schema/size", {
            part,
            count,
            isList,
            isLeast: keyword.startsWith("min"),
            limit: params.limit,
        });
    }
    const shown = (0,python/* quotedValue */.A0)(value);
    const namesKind = typeof value === "string" && value && keyword === "type";
    return requirement(violation, part, namesKind ? (0,base_message/* msg */.a)("noun/the-kind", { kind: "text", value: shown }) : shown);
}

;// CONCATENATED MODULE: ./.compiled/judge/matchers/schema.js








const schema_MOST_SECONDS = 5;
const schema_MOST_SHOWN = 5;
/** Each violation takes some 300 bytes, so in a value with more parts only the first is looked for. */
const MOST_PARTS_FOR_ALL_ERRORS = 100_000;
function partsIn(value) {
    if (typeof value !== "object" || value === null)
        return 1;
    const parts = Array.isArray(value) ? value : Object.values(value);
    return parts.reduce((sum, part) => sum + partsIn(part), 1);
}
/** An infinity becomes the largest float, so that it is a number and breaks every bound. */
function plainJson(value) {
    if (Array.isArray(value))
        return value.map(plainJson);
    if ((0,base_value/* isObject */.Gv)(value))
        return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plainJson(item)]));
    if (typeof value !== "number" && typeof value !== "bigint")
        return value;
    return Number.isNaN(value) ? null : Math.max(-Number.MAX_VALUE, Math.min(Number(value), Number.MAX_VALUE));
}
const isBelow = (inner, outer) => inner.instancePath === outer.instancePath || inner.instancePath.startsWith(`${outer.instancePath}/`);
/** ajv lists the failures of each alternative just before the keyword that tried them. */
function folded(errors) {
    const kept = [];
    for (const error of errors) {
        if (error.keyword === "if" || error.propertyName !== undefined)
            continue;
        const isChoice = error.keyword === "anyOf" || error.keyword === "oneOf";
        if (!isChoice && error.keyword !== "contains") {
            kept.push(error);
            continue;
        }
        const isAttempt = (other) => isBelow(other, error) &&
            other.parentSchema !== error.parentSchema &&
            (other.schemaPath.startsWith(error.schemaPath) ||
                !other.schemaPath.startsWith(error.schemaPath.replace(/\w+$/, "")) ||
                /^#\/(\$defs|definitions)\//.test(other.schemaPath));
        const attempts = kept.splice(kept.findLastIndex((other) => !isAttempt(other)) + 1);
        const isOtherKind = (other) => other.instancePath === error.instancePath && /^(type|const|enum)$/.test(other.keyword);
        const otherKinds = attempts.filter(isOtherKind);
        const closer = attempts.filter((other) => !isOtherKind(other));
        if (!isChoice || error.params.passingSchemas)
            kept.push(error);
        else if (closer.length === 0)
            kept.push({ ...error, alternatives: otherKinds });
        // When all alternatives but one are for another kind of value, that one was meant.
        else if (otherKinds.length >= error.schema.length - 1)
            for (const other of closer)
                kept.push(other);
        else
            kept.push(error);
    }
    return kept;
}
function schema_sentenceOn(violation, subject) {
    const path = [];
    let part = subject.value;
    for (const key of (0,base_value/* pointerSteps */.$L)(violation.instancePath)) {
        path.push(Array.isArray(part) ? Number(key) : key);
        part = part[key] ?? null;
    }
    return violationMessage(violation, subject.nameOf(path), part);
}
/** A rule on each row holds where there is none, but the header must still name the columns that it asks for. */
function headerMismatch(subject, validate) {
    const { value, columns } = subject;
    if (!columns || !Array.isArray(value) || value.length > 0)
        return undefined;
    const row = Object.fromEntries(columns.map((name) => [name, null]));
    // Under a condition or a choice, what is required depends on cells that are not there.
    const errors = (0,time_limit/* withinSeconds */.N)(schema_MOST_SECONDS, () => validate([row]));
    const onRows = errors.filter(({ instancePath }) => /^(\/0)?$/.test(instancePath));
    if (onRows.some(({ keyword }) => /^(if|anyOf|oneOf)$/.test(keyword)))
        return undefined;
    const absent = errors.flatMap(({ keyword, params }) => keyword === "required" ? params.missingProperty : []);
    if (absent.length === 0)
        return undefined;
    const names = (0,wording/* firstFew */.Dt)(absent, python/* quotedValue */.A0);
    const lack = {
        columns: (0,base_message/* msg */.a)("noun/names", { kind: "column", isExtra: false, count: absent.length, names }),
    };
    const { message } = (0,matchers_mismatch/* mismatchOf */.m)(subject, (0,base_message/* msg */.a)("noun/without-rows", { thing: nounOf(subject), ...lack }));
    return { message, symptom: (0,base_message/* msg */.a)("symptom/without-rows", lack) };
}
function matchSchema(subject, validate) {
    const json = plainJson(subject.value);
    const firstOnly = partsIn(subject.value) > MOST_PARTS_FOR_ALL_ERRORS;
    const errors = (0,time_limit/* withinSeconds */.N)(schema_MOST_SECONDS, () => validate(json, { firstOnly, hasDates: subject.returned?.hasDates }));
    if (errors.length === 0)
        return headerMismatch(subject, validate);
    const violations = folded(errors);
    const sentences = violations.slice(0, schema_MOST_SHOWN).map((violation) => schema_sentenceOn(violation, subject));
    const distinct = new Map(sentences.map((sentence) => [JSON.stringify(sentence), sentence]));
    const [sentence, ...details] = [...distinct.values()];
    if (violations.length > schema_MOST_SHOWN && !firstOnly)
        details.push((0,base_message/* msg */.a)("schema/count", { count: violations.length }));
    const isScalar = typeof subject.value !== "object" || subject.value === null;
    const thing = isScalar ? (0,base_message/* msg */.a)("noun/kind", { kind: "value" }) : nounOf(subject);
    const { message, symptom } = (0,matchers_mismatch/* mismatchOf */.m)(subject, (0,base_message/* msg */.a)("noun/wrong-form", { thing }));
    return {
        message: [message, sentence],
        details,
        symptom: sentence ? (0,base_message/* msg */.a)("symptom/sentence", { sentence }) : symptom,
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/matchers/matchers.js








// How each matcher is judged. A matcher of the manifest that is missing here does not compile.
const JUDGES = {
    equals: matchEquals,
    schema: matchSchema,
    contains: matchContains,
    regex: matchRegex,
    numbers: matchNumbers,
};
const matchOne = (name, subject, matchers) => JUDGES[name](subject, matchers[name], matchers);
/** The first matcher that does not hold. A comparison that cannot be finished does not hold. */
async function match(subject, matchers) {
    try {
        for (const name of (0,readers/* matchersIn */.Pd)(matchers)) {
            const mismatch = await matchOne(name, subject, matchers);
            if (mismatch)
                return { outcome: "wrong", suggestion: subject.usualAdvice, ...mismatch };
        }
        return undefined;
    }
    catch (error) {
        // A pattern can also use up the stack, on a long enough text.
        if (!(error instanceof time_limit/* TooSlow */.y || error instanceof RangeError))
            throw error;
        const reason = error instanceof time_limit/* TooSlow */.y ? error.reason : (0,base_message/* msg */.a)("reason/too-large");
        return {
            outcome: error instanceof time_limit/* TooSlow */.y ? "timeout" : "wrong",
            ...(0,matchers_mismatch/* mismatchOf */.m)(subject, (0,base_message/* msg */.a)("noun/not-compared", { reason })),
            suggestion: (0,base_message/* msg */.a)("mismatch/not-compared-advice"),
            symptom: (0,base_message/* msg */.a)("symptom/not-compared"),
        };
    }
}
/** Whether it is enough that the file was written. */
const asksNothing = (matchers) => (0,readers/* matchersIn */.Pd)(matchers).length === 0 && (matchers.sheet ?? matchers.table) === undefined;


/***/ }),

/***/ 82217:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ mismatchOf)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);

/** "`f(2)` returned `3`; expected `4`." The symptom is "returned `3`", or else names `gist`. */
function mismatchOf({ actor, how, file, typed }, found, expected, gist = found) {
    const seen = { actor, how, file, typed, found };
    return {
        message: expected === undefined ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("mismatch/found", seen) : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("mismatch/expected", { ...seen, expected }),
        symptom: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("symptom/found", { how, file, found: gist }),
    };
}


/***/ }),

/***/ 22593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ withValueSealed),
/* harmony export */   h: () => (/* binding */ sealedFailure)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97240);
/* harmony import */ var _compare_seal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66652);
/* harmony import */ var _failures_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57863);
/* harmony import */ var _mismatch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82217);
// `equals` in a sealed check. The judge gets only the hash, so no message or advice can tell of the value.





/** The check as `release` hands it out. Any other check stays as it is. */
function withValueSealed(check, salt = "") {
    const { seal, expect } = check;
    if (!seal || expect.value?.equals === undefined)
        return check;
    const { equals, unordered } = expect.value;
    const hash = (0,_compare_seal_js__WEBPACK_IMPORTED_MODULE_1__/* .sealedHash */ .Bs)(equals, { digits: seal.digits, unordered }, salt);
    return { ...check, seal: { ...seal, hash }, expect: { ...expect, value: { unordered } } };
}
function sealedFailure(subject, { hash, digits }, { unordered }) {
    if (hash && (0,_compare_seal_js__WEBPACK_IMPORTED_MODULE_1__/* .fitsSealedHash */ .FO)(subject.value, hash, { digits, unordered }))
        return undefined;
    const { message, symptom } = (0,_mismatch_js__WEBPACK_IMPORTED_MODULE_3__/* .mismatchOf */ .m)(subject, (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .brief */ .dh)(subject.returned?.shown ?? "", 200));
    return {
        ...(0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .wrong */ .Qm)([message, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("sealed/wrong")], symptom),
        details: digits ? [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("sealed/digits", { digits })] : [],
    };
}


/***/ }),

/***/ 20706:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ withinSeconds),
/* harmony export */   y: () => (/* binding */ TooSlow)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41496);


/** Matching or reading took so long that it was given up. */
class TooSlow extends _base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .ExplainedError */ .h {
}
let sandbox;
/** Runs synchronous work under a watchdog, which can also stop a regular expression in mid-match. */
function withinSeconds(seconds, work) {
    sandbox ??= (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)();
    sandbox.work = work;
    try {
        return new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script("work()").runInContext(sandbox, { timeout: seconds * 1000 });
    }
    catch (error) {
        if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT")
            throw error;
        throw new TooSlow((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/too-slow", { seconds }));
    }
    finally {
        sandbox.work = undefined;
    }
}


/***/ }),

/***/ 95053:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D7: () => (/* binding */ lineSubject),
/* harmony export */   d$: () => (/* binding */ lineNoun),
/* harmony export */   mO: () => (/* binding */ isInSameCell),
/* harmony export */   r7: () => (/* binding */ isSameLine)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7502);


/** A script counts as one cell. */
const isInSameCell = (one, other) => one?.file === other?.file && one?.cell === other?.cell;
const isSameLine = (one, other) => isInSameCell(one, other) && one?.line === other?.line;
/** `line 4`, with its cell or file where the reader would otherwise look in the wrong place. */
function lineNoun({ file, cell, line = 0 }, taskFile) {
    // A text notebook's lines are counted through the whole file.
    if (cell !== undefined && (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isNotebook */ .Aj)(file))
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-of-cell", { line, cell });
    return file === taskFile
        ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-in-task", { line })
        : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-in-other-file", { line, file });
}
/** ``line 4, `total += x`,`` */
function lineSubject(place, taskFile) {
    const line = lineNoun(place, taskFile);
    return place.source ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-with-source", { line, source: place.source }) : line;
}


/***/ }),

/***/ 78371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ quotedValue),
/* harmony export */   D2: () => (/* binding */ subscripts),
/* harmony export */   D4: () => (/* binding */ isClass),
/* harmony export */   Pu: () => (/* binding */ numberRepr),
/* harmony export */   Sj: () => (/* binding */ repr),
/* harmony export */   UK: () => (/* binding */ lastName),
/* harmony export */   Vn: () => (/* binding */ keyRepr),
/* harmony export */   _5: () => (/* binding */ isIdentifier),
/* harmony export */   jn: () => (/* binding */ valueKindOf),
/* harmony export */   jp: () => (/* binding */ textRepr),
/* harmony export */   l: () => (/* binding */ shapeRepr),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97240);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83688);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18702);
/* harmony import */ var _manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85228);
// Writes values and names as Python does.




function textRepr(text) {
    const escaped = text.replace(/(?! )[\\\p{C}\p{Z}]/gu, _base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeCharacter */ .Vg);
    return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}
function numberRepr(number) {
    if (typeof number === "bigint")
        return String(number);
    if (!Number.isFinite(number))
        return Number.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
    const size = Math.abs(number);
    if (size === 0 || (size >= 1e-4 && size < 1e16))
        return String(number);
    return number.toExponential().replace(/e([+-])(\d)$/, "e$10$2");
}
const KEY_WORDS = new Map(Object.entries({ true: "True", false: "False", null: "None" }));
/** In the JSON view every key is text. `isTyped` says that Python had numbers, tuples or the like there. */
function keyRepr(key, room, isTyped = false) {
    const text = KEY_WORDS.get(`${key}`) ?? `${key}`;
    const isLiteral = /^(-?\d{1,20}(\.\d{1,20})?|True|False|None|\([^\p{C}]{1,80},[^\p{C}]{0,80}\))$/u.test(text);
    return isTyped && isLiteral ? text : repr(key, room);
}
/** About `room` characters of a value's `repr`, whatever its size. A cut is marked with `…`. */
function repr(value, room = 80, hasTypedKeys = false) {
    if (value === null)
        return "None";
    if (typeof value === "boolean")
        return value ? "True" : "False";
    if (typeof value === "string")
        return textRepr((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(value, Math.max(room, 20)));
    if (typeof value !== "object")
        return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(numberRepr(value), Math.max(room, 30));
    if ((0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) && (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOf */ .h$)(value)?.isComplex) {
        const [real, imag] = [repr(value.real ?? 0), repr(value.imag ?? 0)];
        return `(${real}${imag.startsWith("-") ? "" : "+"}${imag}j)`;
    }
    if ((0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .isFormula */ .dw)(value))
        return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(value.$formula, Math.max(room, 20));
    if ((0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .isGrid */ .po)(value))
        return `DataArray(${repr(value.values, room - 11)})`;
    const quantity = ((0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOf */ .h$)(value)?.conversions || "$unit" in value) && (0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .quantityIn */ .PA)(value);
    if (quantity)
        return `${repr(quantity.value, room)} ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(quantity.unit, 80)}`;
    const parts = [];
    let left = room - 2;
    for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
        if (left <= 0) {
            parts.push("…");
            break;
        }
        const label = typeof key === "string" ? `${keyRepr(key, left, hasTypedKeys || (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOf */ .h$)(value)?.hasTypedKeys)}: ` : "";
        const part = label + repr(item, left - label.length, hasTypedKeys);
        parts.push(part);
        left -= part.length + 2;
    }
    if (!Array.isArray(value))
        return `{${parts.join(", ")}}`;
    const brackets = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOf */ .h$)(value)?.brackets ?? "[]";
    if (brackets === "{}" && value.length === 0)
        return "set()";
    return `${brackets[0]}${parts.join(", ")}${brackets === "()" && value.length === 1 ? "," : ""}${brackets[1]}`;
}
function quotedValue(value, room) {
    return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(repr(value, room));
}
function subscripts(path, hasTypedKeys = false) {
    return path.map((key) => `[${keyRepr(key, 40, hasTypedKeys)}]`).join("");
}
function shapeRepr(shape) {
    return `(${shape.join(", ")}${shape.length === 1 ? "," : ""})`;
}
function valueKindOf(value) {
    if (value === null)
        return "None";
    if (typeof value === "object")
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? "dictionary" : "list";
    if (typeof value === "string")
        return "text";
    return typeof value === "boolean" ? "boolean" : "number";
}
function lastName(dotted) {
    return dotted.slice(dotted.lastIndexOf(".") + 1);
}
/** Whether a class, given as itself and its bases, is the named one. */
function isClass(lineage, name) {
    const wanted = lastName(name).replace(/^(IO|Environment)Error$/, "OSError");
    return lineage.some((base) => lastName(base) === wanted);
}
function isIdentifier(text) {
    return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(text);
}
/** The names in a piece of code, attributes included. */
function namesIn(source) {
    return new Set(source.match(/[\p{ID_Start}_]\p{ID_Continue}*/gu));
}


/***/ }),

/***/ 89609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ parseNumber)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);

/** Longer runs of digits are read as floats, since parsing a bigint takes more than linear time. */
const INTEGER = /^[-+]?\d{1,20000}$/;
const FLOAT = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** Reads a number as Python's `int` or `float` would. */
function parseNumber(text) {
    if (text.length > 8 && INTEGER.test(text))
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .integerValue */ .Gf)(BigInt(text));
    if (FLOAT.test(text))
        return Number(text);
    if (/^[-+]?inf(inity)?$/i.test(text))
        return text.startsWith("-") ? -Infinity : Infinity;
    return /^[-+]?nan$/i.test(text) ? Number.NaN : undefined;
}


/***/ }),

/***/ 97072:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ numbersIn)
/* harmony export */ });
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89609);
// Finds numbers in text as people print them.

// Scripts written without spaces put numbers right after a word, so only these letters bind digits.
const LETTER = String.raw `[\p{sc=Latin}\p{sc=Greek}µ]`;
// A dash after a word or a number is a hyphen: `2024-03-02`, `5-10`, `day-1`.
const SIGN = String.raw `(?<!${LETTER}|[\d)\]%°]|(?<!\d)-)[-−][$€£]?`;
const COLOUR = new RegExp(String.raw `${"\x1b"}\[[\d;]*m`, "g");
const TOKEN = new RegExp([
    String.raw `(?<=\d)[Tx](?=\d)`,
    // A unit takes a negative power along: `m s-1`, `W m-2`. But `1m-4m` is a range.
    String.raw `(?<=[\d ([*·])(?<unit>[ck]?m|k?g|s|h|yr|mol|K|L)[-−][1-4](?![.,]?\d| ?\k<unit>(?![-−\w]))`,
    // A word takes its digits along: `m3`, `CO2`, `PM2.5`, `s^-1`.
    String.raw `${LETTER}(?:${LETTER}|_|\d+(?:\.\d+)*)*(?:(?:\^|\*\*)-?\d+)?`,
    String.raw `(?<dotted>\d+(?:\.\d+){2,})`,
    String.raw `(?<grouped>(?:${SIGN})?(?<!\d,)[1-9]\d{0,2}(?:[,_]\d{3})+(?!,?\d)(?:\.\d+)?)`,
    String.raw `(?<plain>(?:${SIGN})?(?:\d+(?:\.\d+|\.(?=[eE][-+]\d))?|(?<!${LETTER}|[\d.])\.\d+)(?:[eE][-+]?\d+)?)`,
].join("|"), "gu");
// The codes of ISO 4217 that are met most, and some local signs.
const CURRENCIES = `USD EUR GBP JPY CNY RMB INR CAD AUD NZD CHF NOK SEK DKK ISK PLN CZK HUF RON BGN RUB UAH TRY ILS AED
  SAR QAR KWD EGP ZAR NGN KES GHS TZS UGX ETB BRL MXN ARS CLP KRW TWD HKD SGD MYR THB IDR PHP VND PKR BDT LKR NPR
  BTC kr Kr Rs Rp RM`.split(/\s+/);
const BEFORE_NUMBER = new RegExp(String.raw `(?<![\w-])(?:is|are|was|were|of|equals|${CURRENCIES.join("|")})(?=-?\.?\d)` +
    // Any other code, or word, if the digits after it have the form of an amount.
    String.raw `|\b[A-Z]{3}(?=-?\d+\.\d\d\b(?!\.\d))|${LETTER}(?=-?[1-9]\d{0,2}(?:,\d{3})+\.\d)|\b[A-Z]{3}(?=-?[1-9]\d{0,2},\d{3}\b)`, "gu");
/** `"The mean is" + str(x)` and `USD12.50` leave out a space, and the digits of a colour code are never seen. */
const legible = (text) => text
    .replace(COLOUR, "")
    .replace(/\b(kr|Kr|Rs)\.(?=\d)/g, "$1 ")
    .replace(BEFORE_NUMBER, "$& ");
const read = (token) => (0,_number_js__WEBPACK_IMPORTED_MODULE_0__/* .parseNumber */ .$)(token.replace("−", "-").replace(/[,_$€£]/g, ""));
// `3,5`, `1.234,5` and `1 234,5`, but not the list `1,2,3`.
const WITH_DECIMAL_COMMA = new RegExp(String.raw `^(?:${SIGN})?(?:[1-9]\d{0,2}(?:[. \u00a0\u202f]\d{3})+|\d+),\d+(?:[eE][-+]?\d+)?(?![.,]?\d)`, "u");
const DOTTED_THOUSANDS = /^[1-9]\d{0,2}(?:\.\d{3})+$/;
const LONGEST_NUMBER = 60;
const ROUND_THOUSANDS = /^\D*[1-9]\d{0,2},000$/;
/** A comma that cannot separate thousands, as in `3,5` or `0,125`. */
const PLAIN_DECIMAL_COMMA = /(?<![\d,])(?:0,\d+|\d+,(?:\d{1,2}|\d{4,}))(?![.,]?\d)/;
/**
 * `1,234` may be one number or two. What is expected at that place decides, since the student could
 * have meant either. `takesComma` decides in the same way on `3,5`.
 */
function numbersIn(text, isExpected = () => false, takesComma) {
    const found = [];
    const comesNext = (token) => isExpected(read(token), found.length);
    const words = legible(text);
    // `1,000` for 1 is far more often a unit that was not converted than a number with three decimals.
    const showsDecimalCommas = PLAIN_DECIMAL_COMMA.test(words);
    let readUpTo = 0;
    for (const { groups = {}, index } of words.matchAll(TOKEN)) {
        if (index < readUpTo)
            continue;
        const { dotted, grouped, plain } = groups;
        const mayHaveComma = takesComma && !/\d,$/.test(words.slice(Math.max(index - 2, 0), index));
        const written = mayHaveComma && WITH_DECIMAL_COMMA.exec(words.slice(index, index + LONGEST_NUMBER))?.[0];
        const mayBeDecimal = written && (showsDecimalCommas || !ROUND_THOUSANDS.test(written));
        const decimal = mayBeDecimal ? read(written.replace(/[.\s]/g, "").replace(",", ".")) : undefined;
        if (written && decimal !== undefined && takesComma(decimal, found.length)) {
            found.push(decimal);
            readUpTo = index + written.length;
            continue;
        }
        const isList = grouped && !comesNext(grouped) && comesNext(grouped.split(",", 1).join());
        const undotted = dotted && DOTTED_THOUSANDS.test(dotted) ? dotted.replaceAll(".", "") : undefined;
        const single = plain ?? grouped;
        const tokens = undotted && comesNext(undotted)
            ? [undotted]
            : (dotted?.split(".") ?? (isList ? grouped.split(",") : single ? [single] : []));
        for (const token of tokens)
            found.push(read(token));
    }
    return found;
}


/***/ }),

/***/ 66111:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   qV: () => (/* binding */ tidyText),
/* harmony export */   v8: () => (/* binding */ textValue)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41496);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18702);
/* harmony import */ var _compare_contrast_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98879);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89609);
/* harmony import */ var _unreadable_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43523);






/** Line ends and trailing white space do not count. */
function tidyText(text) {
    return text
        .split(/\r\n?|\n/)
        .map((line) => line.trimEnd())
        .join("\n")
        .trimEnd();
}
const PYTHON_TOKEN = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\\['"]|,?\s?\)|\(|(?<![\w.])(?:[A-Za-z]+:?|-?\d[\d.]*:)/g;
const JSON_WORDS = new Map(Object.entries({ True: "true", False: "false", None: "null", nan: "NaN", inf: "Infinity", "(": "[" }));
const keyToken = (key) => (/^(-?\d|True$|False$|None$)/.test(key) ? `"${key}":` : `${key}:`);
function jsonToken(token) {
    if (token.endsWith(")"))
        return "]";
    // A key that is not text.
    if (token.endsWith(":"))
        return keyToken(token.slice(0, -1));
    if (!token.startsWith("'"))
        return JSON_WORDS.get(token) ?? token;
    return `"${token.slice(1, -1).replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part))}"`;
}
const NUMPY_SCALAR = /\bnp\.(?:(?:float|u?int)\d+\(([^()]+)\)|str_\(('[^'\\]*')\)|(True|False)_)/g;
const NUMPY_ARRAY = /^\[[[\]\w\s.+-]+$/;
/** NumPy 2 names the type of each scalar in a list, and prints an array without commas. */
function withoutNumpy(text) {
    if (!NUMPY_ARRAY.test(text))
        return text.replace(NUMPY_SCALAR, "$1$2$3");
    return text.replace(/(?<=\d)\.(?!\d)/g, ".0").replace(/(?<=[\w\]])\s+(?=[\w[-])/g, ",");
}
/** What `print` makes of numbers, lists, tuples, arrays and dictionaries. JSON is read too. */
function printedValue(text) {
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessItThrows */ .td)(() => (0,_number_js__WEBPACK_IMPORTED_MODULE_4__/* .parseNumber */ .$)(text.trim()) ?? (0,_base_value_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(withoutNumpy(text).replace(PYTHON_TOKEN, jsonToken)));
}
function jsonAdvice(text, position) {
    if (/^\s*[[{(]/.test(text) && printedValue(text) !== undefined)
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("read/python-for-json");
    if (position >= text.length)
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("read/unfinished-json");
    if (/[\]}]\s*$/.test(text.slice(Math.max(0, position - 20), position)) &&
        /[[{]/.test(text.charAt(position)))
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("read/several-json-values");
    return undefined;
}
function readJson(text) {
    if (!text.trim())
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreadable */ .IO((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/empty"));
    try {
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(text);
    }
    catch (error) {
        if (error instanceof _base_value_js__WEBPACK_IMPORTED_MODULE_2__/* .NestedTooDeep */ .iB)
            throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreadable */ .IO((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/deeply-nested", { levels: error.levels }));
        const message = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error);
        const position = /end of JSON/.test(message)
            ? text.length
            : Number(/at position (\d+)/.exec(message)?.[1] ?? -1);
        const before = text.slice(0, Math.max(position, 0)).split("\n");
        const column = before.at(-1)?.length ?? 0;
        const line = text.split("\n", before.length).at(-1) ?? "";
        const reason = position < 0
            ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/starts-with", { text: (0,_compare_contrast_js__WEBPACK_IMPORTED_MODULE_3__/* .around */ .mC)(text, 0) })
            : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/goes-wrong", { line: before.length, text: (0,_compare_contrast_js__WEBPACK_IMPORTED_MODULE_3__/* .around */ .mC)(line, column) });
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreadable */ .IO(reason, jsonAdvice(text, position));
    }
}
function valueLike(equals, text) {
    const value = printedValue(text);
    if (!Array.isArray(equals) || Array.isArray(value))
        return value === undefined || typeof value === "string" ? text : value;
    const wantsText = new Set(equals.filter((item) => typeof item === "string"));
    return text
        ? text.split("\n").map((line) => (wantsText.has(line) ? line : (printedValue(line) ?? line)))
        : [];
}
/**
 * The value that tidied text stands for. It is the text itself, unless a schema asks for JSON or
 * `equals` asks for something else: `42` for a printed number, a list for a printed list or lines.
 */
function textValue(text, { schema, equals }) {
    if (schema)
        return (0,_unreadable_js__WEBPACK_IMPORTED_MODULE_5__/* .readInTime */ .LW)(() => readJson(text));
    return equals === undefined || typeof equals === "string"
        ? text
        : (0,_unreadable_js__WEBPACK_IMPORTED_MODULE_5__/* .readInTime */ .LW)(() => valueLike(equals, text));
}


/***/ }),

/***/ 43523:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IO: () => (/* binding */ Unreadable),
/* harmony export */   LW: () => (/* binding */ readInTime),
/* harmony export */   q2: () => (/* binding */ NoSuchSheet)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _matchers_time_limit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20706);


const MOST_SECONDS = 20;
/** Output that cannot be read as what it should be. */
class Unreadable extends _base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .ExplainedError */ .h {
}
/** The workbook itself can be read. */
class NoSuchSheet extends Unreadable {
}
/** Some contents make a parser take far longer than their size suggests. */
function readInTime(read) {
    try {
        return (0,_matchers_time_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .withinSeconds */ .N)(MOST_SECONDS, read);
    }
    catch (error) {
        throw error instanceof _matchers_time_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .TooSlow */ .y ? new Unreadable(error.reason) : error;
    }
}


/***/ }),

/***/ 21569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iy: () => (/* binding */ writtenFile),
/* harmony export */   pg: () => (/* binding */ unwritten)
/* harmony export */ });
/* unused harmony export readOutputFile */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(97240);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83688);
/* harmony import */ var _manifest_expect_readers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68837);
/* harmony import */ var _compare_part_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29289);
/* harmony import */ var _explain_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97625);
/* harmony import */ var _failures_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57863);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78371);
/* harmony import */ var _read_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66111);
/* harmony import */ var _read_unreadable_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43523);
// A file that the code wrote, as matchers see it.











const MOST_BYTES = 64 * 2 ** 20;
function formatOf(path) {
    const formats = { ".json": "json", ".csv": "table", ".tsv": "table", ".xlsx": "workbook" };
    return formats[(0,node_path__WEBPACK_IMPORTED_MODULE_0__.extname)(path).toLowerCase()] ?? "text";
}
const SQLITE_HEADER = "SQLite format 3\0";
/** Other programs keep text in a `.db` file, and a check may search the bytes of a database for text. */
function isDatabase(path, bytes, matchers) {
    if (matchers.table !== undefined)
        return true;
    const asksForText = typeof matchers.equals === "string" || (0,_manifest_expect_readers_js__WEBPACK_IMPORTED_MODULE_3__/* .matchersIn */ .Pd)(matchers).some((name) => _manifest_expect_readers_js__WEBPACK_IMPORTED_MODULE_3__/* .READERS */ .Hk[name].sees === "text");
    const isSqlite = bytes.length === 0 || bytes.toString("latin1", 0, SQLITE_HEADER.length) === SQLITE_HEADER;
    return _manifest_expect_readers_js__WEBPACK_IMPORTED_MODULE_3__/* .DATABASE_ENDING */ .Ae.test(path) && isSqlite && !asksForText;
}
/** A file is parsed only if a matcher needs more than its text. Throws `Unreadable`. */
async function readOutputFile(path, bytes, matchers) {
    if (bytes.length > MOST_BYTES)
        throw new _read_unreadable_js__WEBPACK_IMPORTED_MODULE_9__/* .Unreadable */ .IO((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/large-file", { most: MOST_BYTES }));
    const { equals, schema, sheet, header = true } = matchers;
    if (isDatabase(path, bytes, matchers))
        return (await Promise.all(/* import() */[__webpack_require__.e(6166), __webpack_require__.e(5411)]).then(__webpack_require__.bind(__webpack_require__, 25411))).readSqlite(bytes, matchers.table);
    const format = formatOf(path);
    if (format === "workbook")
        return (await Promise.all(/* import() */[__webpack_require__.e(2799), __webpack_require__.e(855)]).then(__webpack_require__.bind(__webpack_require__, 40855))).readXlsx(bytes, sheet, header);
    const raw = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes).text;
    const text = (0,_read_text_js__WEBPACK_IMPORTED_MODULE_8__/* .tidyText */ .qV)(raw);
    if (format === "text")
        return { text, value: (0,_read_text_js__WEBPACK_IMPORTED_MODULE_8__/* .textValue */ .v8)(text, matchers) };
    const asked = (0,_manifest_expect_readers_js__WEBPACK_IMPORTED_MODULE_3__/* .matchersIn */ .Pd)(matchers);
    if (asked.length > 0 && asked.every((name) => _manifest_expect_readers_js__WEBPACK_IMPORTED_MODULE_3__/* .READERS */ .Hk[name].sees === "text"))
        return { text, value: text };
    if (format === "json")
        return { text, value: (0,_read_unreadable_js__WEBPACK_IMPORTED_MODULE_9__/* .readInTime */ .LW)(() => (0,_read_text_js__WEBPACK_IMPORTED_MODULE_8__/* .readJson */ .Vh)(text)) };
    if (!schema && typeof equals === "string")
        return { text, value: text };
    // A schema on each row would hold for a file that was only opened.
    if (schema && header && !text)
        throw new _read_unreadable_js__WEBPACK_IMPORTED_MODULE_9__/* .Unreadable */ .IO((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("reason/empty"));
    const { readCsv } = await Promise.all(/* import() */[__webpack_require__.e(5175), __webpack_require__.e(8305)]).then(__webpack_require__.bind(__webpack_require__, 8305));
    return { text, ...(0,_read_unreadable_js__WEBPACK_IMPORTED_MODULE_9__/* .readInTime */ .LW)(() => readCsv(raw, header, matchers)) };
}
/** Why a file does not count as written, if it does not. */
function unwritten(path, { files = {}, written = [] }, actor) {
    const file = Object.hasOwn(files, path) ? files[path] : undefined;
    if (file?.state === "written")
        return undefined;
    const name = (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .brief */ .dh)(path);
    if (file?.state === "unusable")
        return (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .wrong */ .Qm)((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("mismatch/unusable-file", { actor, name, reason: file.reason }), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("symptom/unusable", { name }));
    const explanation = file?.state === "untouched"
        ? { suggestion: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("mismatch/handed-in-file", { name }) }
        : (0,_explain_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .explainUnwritten */ .GL)(path, written.filter((other) => !Object.hasOwn(files, other)));
    return {
        ...(0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .wrong */ .Qm)((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("mismatch/not-written", { actor, name }), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("symptom/not-written", { name })),
        ...explanation,
    };
}
async function writtenFile(path, matchers, observation, actor) {
    const file = observation.files?.[path];
    if (file?.state !== "written")
        return unwritten(path, observation, actor);
    const { sheet, table } = matchers;
    const format = isDatabase(path, file.bytes, matchers) ? "database" : formatOf(path);
    let name = (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .brief */ .dh)(path);
    if (sheet !== undefined)
        name = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("noun/sheet", { sheet: (0,_python_js__WEBPACK_IMPORTED_MODULE_7__/* .quotedValue */ .A0)(sheet), file: path });
    if (table !== undefined)
        name = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("noun/database-table", { table: (0,_python_js__WEBPACK_IMPORTED_MODULE_7__/* .quotedValue */ .A0)(table), file: path });
    try {
        const content = await readOutputFile(path, file.bytes, matchers);
        const isTable = format === "table" || format === "workbook" || table !== undefined;
        const tables = table === undefined ? Object.values(content.value ?? {}) : [content.value];
        const seemsUnsaved = format === "database" && (tables.length === 0 || tables.some((rows) => rows.length === 0));
        return {
            ...content,
            usualAdvice: seemsUnsaved ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("read/commit") : undefined,
            actor,
            how: "file",
            file: name,
            isTable,
            nameOf: isTable ? _compare_part_names_js__WEBPACK_IMPORTED_MODULE_4__/* .inTable */ .Kd : format === "database" ? _compare_part_names_js__WEBPACK_IMPORTED_MODULE_4__/* .inDatabase */ .jG : (0,_compare_part_names_js__WEBPACK_IMPORTED_MODULE_4__/* .subscripted */ .tL)("data"),
        };
    }
    catch (error) {
        if (!(error instanceof _read_unreadable_js__WEBPACK_IMPORTED_MODULE_9__/* .Unreadable */ .IO))
            throw error;
        const fault = { actor, file: path, reason: error.reason };
        if (error instanceof _read_unreadable_js__WEBPACK_IMPORTED_MODULE_9__/* .NoSuchSheet */ .q2)
            return (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .wrong */ .Qm)((0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("mismatch/no-sheet", fault), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("symptom/missing", { name }), error.advice);
        const message = (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("mismatch/unreadable-file", {
            ...fault,
            format: format === "text" && matchers.schema ? "json" : format,
        });
        return (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .wrong */ .Qm)(message, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_1__/* .msg */ .a)("symptom/unreadable", { file: path }), error.advice);
    }
}


/***/ }),

/***/ 67455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ noPlot),
/* harmony export */   MO: () => (/* binding */ textSubject),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   nj: () => (/* binding */ drawnPlots)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _compare_part_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29289);
/* harmony import */ var _failures_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57863);
/* harmony import */ var _matchers_mismatch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82217);
/* harmony import */ var _read_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66111);
/* harmony import */ var _read_unreadable_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43523);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66109);
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21569);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41802);
// Takes from an observation the things that matchers apply to.









const noPlot = (actor) => (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .wrong */ .Qm)((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("mismatch/no-plot", { actor }), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("symptom/no-plot"));
const drawnPlots = (value, actor) => ({
    actor,
    how: "drew",
    value,
    nameOf: (path) => (0,_compare_part_names_js__WEBPACK_IMPORTED_MODULE_1__/* .inPlots */ .QO)(path, value),
});
/**
 * The thing at `output`, whose `value` is what `equals` is compared with, or a `Failure` that says
 * why there is none. To record a value, pass the matchers without `equals`.
 */
async function subjectOf(check, output, matchers, observation, file) {
    const actor = (0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .actorOf */ .dn)(check, file);
    const { step, plots } = observation;
    switch (output.kind) {
        case "value":
            return (0,_value_js__WEBPACK_IMPORTED_MODULE_8__/* .returnedValue */ .N)(check, observation, actor);
        case "stdout":
            return textSubject(step?.stdout, matchers, { actor, how: "printed" });
        case "stderr":
            return textSubject(step?.stderr, matchers, { actor, how: "stderr" });
        case "message":
            return textSubject(step?.raised?.message, matchers, { actor, how: "message" });
        case "sees":
            return textSubject(observation.screen?.turns[output.turn], matchers, { actor, how: "showed" });
        case "plots":
            return plots === undefined ? noPlot(actor) : drawnPlots(plots, actor);
        case "file":
            return (0,_file_js__WEBPACK_IMPORTED_MODULE_7__/* .writtenFile */ .Iy)(output.path, matchers, observation, actor);
    }
}
function textSubject(whole, matchers, origin) {
    if (whole === undefined)
        return (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .wrong */ .Qm)((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("mismatch/not-run", origin), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("symptom/not-run"));
    const text = (0,_read_text_js__WEBPACK_IMPORTED_MODULE_4__/* .tidyText */ .qV)(matchers.trim ? whole.trimStart() : whole);
    try {
        return { ...origin, text, value: (0,_read_text_js__WEBPACK_IMPORTED_MODULE_4__/* .textValue */ .v8)(text, matchers), nameOf: (0,_compare_part_names_js__WEBPACK_IMPORTED_MODULE_1__/* .subscripted */ .tL)("output") };
    }
    catch (error) {
        if (!(error instanceof _read_unreadable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreadable */ .IO))
            throw error;
        if (!text)
            return { outcome: "wrong", ...(0,_matchers_mismatch_js__WEBPACK_IMPORTED_MODULE_3__/* .mismatchOf */ .m)(origin, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/nothing"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/json")) };
        return (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .wrong */ .Qm)((0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("mismatch/not-json", { ...origin, reason: error.reason }), (0,_matchers_mismatch_js__WEBPACK_IMPORTED_MODULE_3__/* .mismatchOf */ .m)(origin, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/not-json")).symptom, error.advice ?? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("mismatch/json-advice"));
    }
}


/***/ }),

/***/ 41802:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ originOfValue),
/* harmony export */   N: () => (/* binding */ returnedValue)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97240);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18702);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7502);
/* harmony import */ var _compare_part_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29289);
/* harmony import */ var _failures_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57863);
/* harmony import */ var _matchers_mismatch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82217);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78371);
// The value of an expression, as matchers see it.








/** Looks only at the first item of each level, which is enough to choose how to show keys. */
function startsWithTypedKeys(value) {
    if (typeof value !== "object" || value === null)
        return false;
    const { hasTypedKeys, labels } = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOf */ .h$)(value) ?? {};
    if (hasTypedKeys && labels?.length !== 0)
        return true;
    return startsWithTypedKeys(Array.isArray(value) ? value[0] : Object.values(value)[0]);
}
/** "returned" for a call; "is" for a variable or a tuple. */
function originOfValue(check, actor) {
    const isCall = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .hasExpression */ .xS)(check) && /^[^(].*\)$/s.test(check.expression.trim());
    return { actor, how: isCall ? "returned" : "is" };
}
function returnedValue(check, { returned }, actor) {
    const origin = originOfValue(check, actor);
    if (returned?.view === undefined) {
        const reason = returned?.unviewable ?? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("reason/no-value");
        const thing = returned ? (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(returned.shown) : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/nothing");
        const { message } = (0,_matchers_mismatch_js__WEBPACK_IMPORTED_MODULE_5__/* .mismatchOf */ .m)(origin, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/incomparable", { thing, reason }));
        const advice = reason.id === "reason/lazy-frame" ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("library/collect") : undefined;
        return (0,_failures_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .wrong */ .Qm)(message, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("symptom/verbatim", { text: reason }), advice);
    }
    // Its view is an empty object, which a loose schema would accept.
    if ((0,_python_js__WEBPACK_IMPORTED_MODULE_6__/* .isClass */ .D4)(returned.types, "ellipsis"))
        return { outcome: "wrong", ...(0,_matchers_mismatch_js__WEBPACK_IMPORTED_MODULE_5__/* .mismatchOf */ .m)(origin, (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/no-answer"), undefined, (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)("...")) };
    const isTable = (0,_python_js__WEBPACK_IMPORTED_MODULE_6__/* .isClass */ .D4)(returned.types, "DataFrame");
    const expression = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .hasExpression */ .xS)(check) ? check.expression.trim() : "";
    const root = expression.split(".").every(_python_js__WEBPACK_IMPORTED_MODULE_6__/* .isIdentifier */ ._5) ? expression : "result";
    const hasAttributes = !returned.types.some((type) => /dict|Mapping|^Series$/.test(type));
    const hasTypedKeys = startsWithTypedKeys(returned.view);
    const nameOf = (path) => hasAttributes && typeof path[0] === "string"
        ? (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(`${root}.${path[0]}${(0,_python_js__WEBPACK_IMPORTED_MODULE_6__/* .subscripts */ .D2)(path.slice(1), hasTypedKeys)}`)
        : (0,_compare_part_names_js__WEBPACK_IMPORTED_MODULE_3__/* .subscripted */ .tL)(root, hasTypedKeys)(path);
    return {
        ...origin,
        value: returned.view,
        returned,
        isTable,
        hasTypedKeys,
        columns: returned.columns,
        nameOf: isTable ? (path) => (0,_compare_part_names_js__WEBPACK_IMPORTED_MODULE_3__/* .inTable */ .Kd)(path, hasTypedKeys) : nameOf,
    };
}


/***/ }),

/***/ 66109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ firstFew),
/* harmony export */   K$: () => (/* binding */ growthNoun),
/* harmony export */   dn: () => (/* binding */ actorOf),
/* harmony export */   lo: () => (/* binding */ nth)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94703);



/** `1st` for index 0. Counting from 0 or from 1 is then not in doubt. */
const nth = (index) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/ordinal", { count: index + 1 });
/** `a, b, c and 4 more`. */
function firstFew(items, show, most = 5) {
    const rest = items.length > most ? [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/more", { count: items.length - most })] : [];
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/list", { items: [...items.slice(0, most).map((item) => show(item)), ...rest] });
}
/** What a check runs, to start a sentence with. */
function actorOf(check, file = "") {
    return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)((0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(check).whatRuns(check, file));
}
/** A measured class of growth. The report's own text for the last one is English. */
const growthNoun = (growth) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/growth", { growth, isBeyond: growth.startsWith("n^4") });


/***/ }),

/***/ 43184:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Im: () => (/* binding */ PLOT_FIELDS),
/* harmony export */   _f: () => (/* binding */ SHAPE_KINDS),
/* harmony export */   wW: () => (/* binding */ SHAPE_FIELDS)
/* harmony export */ });
/** The kinds of series that are more than a row of points. */
const SHAPE_KINDS = ["box", "image", "contour", "pie", "area"];
/** Only shapes have these. */
const SHAPE_FIELDS = ["z", "levels", "base"];
/** The fields of a plot's axes and of its series. The probe's list is generated from this one. */
const PLOT_FIELDS = [
    "title",
    "xlabel",
    "ylabel",
    "xscale",
    "yscale",
    "legend",
    "series",
    "kind",
    "label",
    "x",
    "y",
    ...SHAPE_FIELDS,
];


/***/ }),

/***/ 28202:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ wordedNotes),
/* harmony export */   M: () => (/* binding */ worded)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51655);

const ifAny = (sentences) => sentences && (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .inWords */ .r4)(sentences);
function worded({ compared: _, ...feedback }) {
    const all = {
        ...feedback,
        message: (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .inWords */ .r4)(feedback.message),
        details: feedback.details && [...new Set(feedback.details.map(_words_js__WEBPACK_IMPORTED_MODULE_0__/* .inWords */ .r4))],
        suggestion: ifAny(feedback.suggestion),
        diagnosis: ifAny(feedback.diagnosis),
        blocks: feedback.blocks?.map((block) => ({ ...block, title: (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .inWords */ .r4)(block.title) })),
        findings: feedback.findings?.map((finding) => ({ ...finding, message: (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .inWords */ .r4)(finding.message) })),
        expected: ifAny(feedback.expected),
        symptom: (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .inWords */ .r4)(feedback.symptom),
    };
    const filled = Object.entries(all).filter(([, part]) => (Array.isArray(part) ? part.length > 0 : part));
    return Object.fromEntries(filled);
}
const wordedNotes = (notes = []) => notes.length > 0 ? [...new Set(notes.map(_words_js__WEBPACK_IMPORTED_MODULE_0__/* .inWords */ .r4))] : undefined;


/***/ }),

/***/ 23866:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: () => (/* binding */ givenRunner),
/* harmony export */   Xw: () => (/* binding */ needsOwnProcesses),
/* harmony export */   id: () => (/* binding */ observationsOfInputs)
/* harmony export */ });
/* harmony import */ var _manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85228);
/* harmony import */ var _manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61221);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76825);
/* harmony import */ var _single_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47287);
// Runs many inputs in one fork. `check/given-verdict.ts` decides what else must be run.




const SEPARATOR = "\u0000\u001enext input\u001e\u0000";
/**
 * Inputs are started only this early in a fork's life, and the fork may live that much longer than the
 * check's limit. So each input has the whole limit, and one that is stopped needs no second run.
 */
const startWithinSeconds = ({ limits }) => Math.min(limits.time / 4, 1);
/** Files and plots are observed when a process ends. */
const needsOwnProcesses = (check) => Boolean((0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_1__/* .examplesOf */ .Li)(check).alone || check.expect.files || check.expect.plots);
const givenRunner = {
    loads: _kind_js__WEBPACK_IMPORTED_MODULE_3__/* .loadsForNames */ .T,
    runsCode: true,
    probeModules: () => ["operations.given"],
    canBeDiagnosed: () => false,
    request({ check }) {
        const { examples } = (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_1__/* .examplesOf */ .Li)(check);
        const { value, raises, stderr } = check.expect;
        return {
            op: "given",
            setup: check.setup,
            inputs: needsOwnProcesses(check) ? [] : examples.map(({ call, given }) => ({ call, given })),
            // A lazy result raises its exceptions only as it is consumed.
            view: Boolean(value ?? raises) || examples.some((example) => example.raises !== undefined),
            units: [...new Set((0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_1__/* .callsOf */ .p9)(check).flatMap((call) => (0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .unitsIn */ .rC)(call.expect.value)))],
            separator: SEPARATOR,
            separateStderr: stderr !== undefined,
            startWithinSeconds: startWithinSeconds(check),
        };
    },
    async observe(job, request, setting) {
        const { check } = job;
        const time = check.limits.time + startWithinSeconds(check);
        const longer = { ...job, check: { ...check, limits: { ...check.limits, time } } };
        const observation = await (0,_single_request_js__WEBPACK_IMPORTED_MODULE_2__/* .observeRequest */ .S)(longer, request, { ...setting, onDrawing: undefined });
        const { stop } = observation.step;
        if (stop?.reason === "time")
            stop.limit = check.limits.time;
        return observation;
    },
};
/**
 * What a fork showed of each input that it started, as if each had been a check of its own. An input of
 * which nothing certain is known is `undefined`, and must be run alone. An empty list means that for all.
 */
function observationsOfInputs({ loading, step, inputResults = [] }) {
    // Of all limits, only time can be blamed on the input that was running.
    if (!step || (step.stop && step.stop.reason !== "time" && step.stop.reason !== "deadline"))
        return [];
    const printed = step.stdout.split(SEPARATOR).slice(1);
    const errors = step.stderr.split(SEPARATOR).slice(1);
    if (!step.stop && printed.length !== inputResults.length)
        return [];
    return printed.map((stdout, index) => {
        const stop = index === printed.length - 1 ? step.stop : undefined;
        const result = inputResults[index];
        if (!result && !stop)
            return undefined;
        const { raised, inSetup, callee, returned } = result ?? {};
        const own = { ...step, stop, raised, stdout, stderr: errors[index] ?? "" };
        return { loading, step: own, inSetup, callee, ...(0,_single_request_js__WEBPACK_IMPORTED_MODULE_2__/* .decoded */ .D)({ returned }) };
    });
}


/***/ }),

/***/ 76825:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ loadsForNames)
/* harmony export */ });
/** For the checks that look at the file's names: it is loaded once for all of them. */
const loadsForNames = (_, { limits }) => ({ limits });


/***/ }),

/***/ 69396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ observeTests),
/* harmony export */   mm: () => (/* binding */ observeVisibleThenHidden),
/* harmony export */   y0: () => (/* binding */ isWeighted)
/* harmony export */ });
/* harmony import */ var _process_stack_dump_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47648);
/* harmony import */ var _protocol_step_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30668);
/* harmony import */ var _scratch_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94568);



const JOURNAL = ".test-results";
/** Whether Gradescope's weights, and not equal shares, divide the points. */
const isWeighted = (tests) => tests.some(({ weight = 0 }) => weight > 0);
/** As `probe/testing/recorder.py` writes it: the collected tests, then a line for each that ended. */
function readJournal({ scratch }) {
    const file = (0,_scratch_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .readOutput */ .o)(scratch.home, JOURNAL, [JOURNAL]);
    const text = file.state === "written" ? file.bytes.toString() : "";
    const [collected = [], ...ended] = text.split("\n").map((line) => (0,_protocol_step_js__WEBPACK_IMPORTED_MODULE_1__/* .parseReply */ .UV)(line)?.tests ?? []);
    const results = new Map(ended.flat().map((test) => [test.name, test]));
    const place = (0,_process_stack_dump_js__WEBPACK_IMPORTED_MODULE_0__/* .placeInTrace */ .m)(text, scratch.work, undefined);
    return {
        tests: collected.map((test) => ({ ...test, ...results.get(test.name) })),
        overrun: /^Timeout \(/m.test(text) ? { reason: "time", place } : undefined,
    };
}
/** The tests get the time limit. If it stops one and the run `resumes`, those after it share as much again. */
async function observeTests(loaded, request, limits, { resumes, withHidden = false, collected = [] }) {
    const steps = [];
    const isPending = ({ status, isHidden }) => status === "not-run" && (withHidden || !isHidden);
    let tests = collected;
    let exit;
    const cannotFail = [];
    for (let left = 2 * limits.time; left > 0;) {
        const time = Math.min(left, limits.time);
        const done = tests.filter((test) => !isPending(test)).map(({ name }) => name);
        const sharedSeconds = steps.some(({ stop }) => stop?.reason === "time") ? time : undefined;
        const { step, reply, seen } = await loaded.isolated({ ...request, progress: { journal: JOURNAL, done, withHidden, sharedSeconds } }, { ...limits, time }, readJournal);
        const news = new Map(seen?.tests.map((test) => [test.name, test]));
        tests =
            tests.length === 0
                ? (seen?.tests ?? [])
                : tests.map((test) => (isPending(test) && news.get(test.name)) || test);
        const stop = seen?.overrun ?? step.stop;
        const culprit = stop && tests.find((test) => isPending(test) && news.has(test.name));
        if (culprit)
            Object.assign(culprit, {
                status: "failed",
                place: stop.place,
                stoppedBy: stop.reason,
            });
        steps.push(step.stop?.reason === "time" ? { ...step, stop: { ...step.stop, limit: limits.time } } : step);
        exit = reply.exit;
        cannotFail.push(...(reply.cannotFail ?? []));
        left -= Math.min(step.usage.seconds, time);
        const pending = tests.filter(isPending).length;
        if (!resumes || pending === 0 || tests.length - pending === done.length || stop?.reason === "deadline")
            break;
    }
    const decisive = steps.find(({ stop }) => stop) ?? steps[0];
    const notes = [...new Set(steps.flatMap((step) => step.notes))];
    const usage = (0,_protocol_step_js__WEBPACK_IMPORTED_MODULE_1__/* .totalUsage */ .GG)(steps.map((step) => step.usage));
    return { step: { ...decisive, notes, usage }, tests, exit, cannotFail };
}
/**
 * The visible tests run first, without the hidden ones, so nothing that a student sees can hold their data.
 * Then all run in their own order, since a hidden test may build on a visible one.
 */
async function observeVisibleThenHidden(loaded, request, limits) {
    const visible = await observeTests(loaded, request, limits, { resumes: true });
    if (visible.step.raised && !visible.step.stop)
        return visible;
    if (!visible.tests.some(({ isHidden }) => isHidden))
        return visible;
    const collected = visible.tests.map((test) => (test.stoppedBy ? test : { ...test, status: "not-run" }));
    const all = await observeTests(loaded, request, limits, { resumes: true, withHidden: true, collected });
    const tests = visible.tests.map((test, index) => (test.isHidden && all.tests[index]) || test);
    const deadline = all.step.stop?.reason === "deadline" ? { ...all.step.stop, place: undefined } : undefined;
    const step = { ...visible.step, stop: visible.step.stop ?? deadline };
    const exit = tests.every(({ isHidden }) => isHidden) ? all.exit : visible.exit;
    return { step, tests, exit, cannotFail: all.cannotFail };
}


/***/ }),

/***/ 87236:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ observeVersions),
/* harmony export */   V: () => (/* binding */ passesOn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7502);
/* harmony import */ var _protocol_step_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30668);
/* harmony import */ var _scratch_layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58214);
/* harmony import */ var _pytest_process_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69396);
// Runs a student's own tests once on each of the instructor's versions.







/** A skipped test neither helps nor harms. */
function passesOn({ step, tests, exit }) {
    const ran = tests.filter(({ status }) => status !== "skipped");
    return !(0,_protocol_step_js__WEBPACK_IMPORTED_MODULE_4__/* .hasFailed */ .WN)(step) && exit === 0 && ran.length > 0 && ran.every(({ status }) => status === "passed");
}
/** A version may be `solution`, whose own tests must not replace the student's. */
function filesOf(version, { target }, { folder }) {
    const tests = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .pathOfTarget */ .GL)(target);
    const layout = (0,_scratch_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .walk */ .GG)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, version)), { wanted: [] });
    const isTest = (path) => path === tests || ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .isTestCode */ .MH)(path) && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtOrBelow */ .a5)(path, tests));
    return new Map([...layout].filter(([path, { kind }]) => kind === "file" && !isTest(path)));
}
/** The version's lines are not the student's to fix. */
function withoutFramesIn(files, run) {
    const own = (raised) => raised && {
        ...raised,
        frames: raised.frames.filter(({ file }) => !files.has(file)),
        origin: files.has(raised.frames.at(-1)?.file ?? "") ? "library" : raised.origin,
    };
    const { stop } = run.step;
    const place = files.has(stop?.place?.file ?? "") ? undefined : stop?.place;
    return {
        ...run,
        step: { ...run.step, raised: own(run.step.raised), stop: stop && { ...stop, place } },
        tests: run.tests.map((test) => ({
            ...test,
            raised: own(test.raised),
            callee: undefined,
            place: files.has(test.place?.file ?? "") ? undefined : test.place,
        })),
    };
}
async function observeVersions(check, request, { loaded, manifest }) {
    const { right = [], wrong = [] } = check.against ?? {};
    const { hiddenFiles } = loaded;
    const versions = new Map();
    const steps = [];
    for (const version of [...right, ...wrong]) {
        const files = filesOf(version, check, manifest);
        const versionFiles = [...files.keys()].filter((path) => path.endsWith(".py"));
        loaded.hiddenFiles = new Map([...(hiddenFiles ?? []), ...files]);
        // The request must not show whether the version is right or wrong.
        const run = await (0,_pytest_process_js__WEBPACK_IMPORTED_MODULE_6__/* .observeTests */ .CY)(loaded, { ...request, versionFiles }, check.limits, { resumes: false });
        versions.set(version, withoutFramesIn(files, run));
        steps.push(run.step);
        if (run.step.stop?.reason === "deadline" || (right.includes(version) && !passesOn(run)))
            break;
    }
    loaded.hiddenFiles = hiddenFiles;
    const usage = { ...(0,_protocol_step_js__WEBPACK_IMPORTED_MODULE_4__/* .totalUsage */ .GG)(steps.map((step) => step.usage)), hotLines: [] };
    return { step: { stdout: "", stderr: "", usage, notes: steps[0]?.notes ?? [] }, versions };
}


/***/ }),

/***/ 47287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decoded),
/* harmony export */   S: () => (/* binding */ observeRequest)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7502);
/* harmony import */ var _plot_views_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65067);
/* harmony import */ var _scratch_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94568);
// Observes a check that is one request to the probe.




function outputsOf({ scratch }, paths) {
    const written = scratch.written();
    return {
        written,
        files: Object.fromEntries(paths.map((path) => [path, (0,_scratch_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .readOutput */ .o)(scratch.work, path, written)])),
    };
}
/** The values of a reply, without their tags. */
function decoded({ returned, plots }) {
    try {
        const view = returned?.view === undefined ? undefined : (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeValue */ .wz)(returned.view);
        return {
            returned: returned && { ...returned, view },
            ...(plots !== undefined && (0,_plot_views_js__WEBPACK_IMPORTED_MODULE_2__/* .plotViews */ .E)((0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeValue */ .wz)(plots))),
        };
    }
    catch {
        // Only a forged reply gets here. Without a value it cannot pass.
        return {};
    }
}
async function observeRequest(job, request, setting) {
    const { loaded, onDrawing } = setting;
    const paths = Object.keys((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .expectedFiles */ .qc)(job.check));
    const inspect = paths.length > 0 ? (workspace) => outputsOf(workspace, paths) : undefined;
    const { step, reply, seen } = await loaded.isolated(request, job.check.limits, inspect);
    const { raised, returned, plots, drew, pictures, measured, hotLines, notes, ...replied } = reply;
    if (drew && !step.stop)
        onDrawing?.({ job, drew, request });
    return { ...replied, step, ...decoded(reply), ...seen };
}


/***/ }),

/***/ 60061:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ runnerOf)
});

// EXTERNAL MODULE: ./.compiled/manifest/expect/library-forms.js
var library_forms = __webpack_require__(85228);
// EXTERNAL MODULE: ./.compiled/run/output-marks.js
var output_marks = __webpack_require__(92025);
// EXTERNAL MODULE: ./.compiled/run/kinds/single-request.js
var single_request = __webpack_require__(47287);
;// CONCATENATED MODULE: ./.compiled/run/kinds/dialogue.js


const dialogueRunner = {
    runsCode: true,
    canBeDiagnosed: () => true,
    request: ({ task: { file = "" }, check: { typed, waits, setup } }) => ({
        op: "script",
        file,
        args: [],
        setup,
        typed,
        waits,
    }),
    async observe(job, request, setting) {
        const { step, ...observation } = await (0,single_request/* observeRequest */.S)(job, request, setting);
        const screen = (0,output_marks/* screenOf */.S)(step);
        // The probe ends the program when the program asks for a line that the dialogue does not have.
        const hasEnded = step.stop === undefined || step.stop.reason === "crash";
        const isWaiting = screen.questions.length > job.check.typed.length && hasEnded;
        const [stdout, stderr] = [screen.turns.join(""), screen.errorTurns.join("")];
        const shown = { ...step, stdout, stderr, stop: isWaiting ? undefined : step.stop };
        return { ...observation, screen, step: shown, exit: isWaiting ? 0 : observation.exit };
    },
};

// EXTERNAL MODULE: ./.compiled/manifest/kinds/doctest-examples.js
var doctest_examples = __webpack_require__(50969);
// EXTERNAL MODULE: ./.compiled/run/protocol/step.js + 1 modules
var protocol_step = __webpack_require__(30668);
// EXTERNAL MODULE: ./.compiled/run/kinds/kind.js
var kind = __webpack_require__(76825);
;// CONCATENATED MODULE: ./.compiled/run/kinds/doctest.js




const requestToRun = ({ setup }, groups) => ({
    op: "doctest",
    setup,
    groups: groups.map((examples) => examples.map(({ source }) => source)),
});
const doctestRunner = {
    loads: kind/* loadsForNames */.T,
    runsCode: true,
    probeModules: ({ own }) => ["testing.examples", ...(own ? ["testing.docstrings"] : [])],
    canBeDiagnosed: ({ own }) => !own,
    reportsErrors: true,
    request: ({ check }) => check.own ? { op: "docstrings", in: check.own.in } : requestToRun(check, [check.examples]),
    async observe(job, request, setting) {
        const first = await (0,single_request/* observeRequest */.S)(job, request, setting);
        const { docstrings = [] } = first;
        if (!job.check.own || (0,protocol_step/* hasFailed */.WN)(first.step) || docstrings.length === 0)
            return first;
        const groups = docstrings.map(({ text }) => (0,doctest_examples/* readExamples */.A)(text).examples);
        const second = await (0,single_request/* observeRequest */.S)(job, { ...request, ...requestToRun(job.check, groups) }, setting);
        return { ...second, docstrings };
    },
};

// EXTERNAL MODULE: ./.compiled/run/kinds/given.js
var given = __webpack_require__(23866);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/lint.js
var lint = __webpack_require__(66786);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 8 modules
var table = __webpack_require__(94703);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/settings/units.js
var units = __webpack_require__(2874);
// EXTERNAL MODULE: ./.compiled/run/submission/notebook.js
var notebook = __webpack_require__(21267);
;// CONCATENATED MODULE: ./.compiled/run/kinds/lint.js










const LEAST_SECONDS = 120;
/** The tool's work is not the student's, so a tight limit on their code does not apply to it. */
function generous(limits) {
    const raised = { ...units/* defaultLimits */.MK, time: LEAST_SECONDS };
    for (const key of Object.keys(raised))
        raised[key] = Math.max(raised[key], limits[key]);
    return raised;
}
function isInstructors(manifest, file) {
    if (manifest.tasks.some((task) => task.file === file))
        return false;
    const tests = (0,manifest_manifest/* checksIn */.Jr)(manifest).flatMap((check) => (0,table/* kindOf */.I)(check).testPaths?.(check) ?? []);
    const isTest = (0,manifest_manifest/* isTestCode */.MH)(file) && tests.some((path) => (0,paths/* isAtOrBelow */.a5)(file, path));
    return isTest || (0,manifest_manifest/* isProtected */.bz)(manifest, file);
}
/** The file at `path`, or the student's code in that folder. */
function codeAt(path, { files, manifest }) {
    if ((0,manifest_manifest/* isCode */._m)(path))
        return [path];
    return files.paths
        .filter((file) => (0,manifest_manifest/* isCode */._m)(file) && (0,paths/* isAtOrBelow */.a5)(file, path))
        .filter((file) => !/(^|\/)\./.test(external_node_path_.posix.relative(path, file)) && !isInstructors(manifest, file))
        .sort();
}
const withoutCode = (file) => ({
    kind: "unusable-file",
    file,
    reason: (0,message/* msg */.a)("reason/no-code"),
});
function toolError(check, { lintFailure, step }) {
    const tool = lint/* LINTER_NAMES */.A[check.tool];
    const { text = "", isOfSettings } = lintFailure ?? {};
    if (isOfSettings) {
        const { origin } = check.select.find(({ rule }) => text.includes(`\`${rule}\``)) ?? check.config ?? check;
        const cause = text.replace(/^ruff failed\n|^ *(Cause|warning): | in `select` from the CLI/gm, "");
        return new errors/* UsageError */.eb(`${origin}: ${tool} cannot use these settings. ${cause}`);
    }
    const stop = step?.stop;
    const why = stop?.reason === "crash"
        ? (stop.probeError ?? step?.stderr)
        : stop && `It reached the ${stop.reason} limit. Raise that under this check's \`limits\`.`;
    return new errors/* CheckerError */.ux(`${check.origin}: ${tool} failed, so there is no score.\n${why ?? text}`.trim());
}
const lintRunner = {
    runsCode: false,
    canBeDiagnosed: () => false,
    probeModules: () => ["lint.operation"],
    request({ check: { tool, select, config, allowIgnore, paths } }, setting) {
        const { files, manifest } = setting;
        const linted = new Set(paths.flatMap((path) => codeAt(path, setting)));
        // A student's stub would be read in place of their module.
        const isModule = (file) => file.endsWith(".py") || (file.endsWith(".pyi") && (0,manifest_manifest/* isProtected */.bz)(manifest, file));
        return {
            op: "lint",
            // With the task's `PYTHONPATH`, a student's module could stand in for the tool.
            env: undefined,
            settings: {
                tool,
                select: select.map(({ rule }) => rule),
                config: config && { name: external_node_path_.posix.basename(config.path), text: config.text },
                allowIgnore,
            },
            files: [...linted].map((file) => ({
                file,
                cells: files
                    .read(file)
                    .cells?.filter(notebook/* isRunnable */.iU)
                    .map(({ cell, source, tags }) => ({ cell, source, mayRaise: tags.includes("raises-exception") })),
            })),
            others: files.paths.filter((file) => isModule(file) && !linted.has(file)),
        };
    },
    async observe(job, request, setting) {
        const { check } = job;
        const { files } = setting;
        for (const path of check.paths) {
            const code = codeAt(path, setting);
            const obstacle = code.map((file) => files.read(file).obstacle).find(Boolean);
            if (obstacle || code.length === 0)
                return { obstacle: obstacle ?? withoutCode(path) };
        }
        const limits = generous(check.limits);
        const seen = await (0,single_request/* observeRequest */.S)({ ...job, check: { ...check, limits } }, request, setting);
        const { linted, step } = seen;
        if (step.stop ? step.stop.reason === "deadline" : step.raised)
            return seen;
        if (step.stop || !linted)
            throw toolError(check, seen);
        const blank = check.paths.find((path) => codeAt(path, setting).every((file) => linted.blank.includes(file)));
        return blank === undefined ? seen : { obstacle: withoutCode(blank) };
    },
};

// EXTERNAL MODULE: ./.compiled/run/scratch/plan.js
var plan = __webpack_require__(55703);
// EXTERNAL MODULE: ./.compiled/run/kinds/pytest-process.js
var pytest_process = __webpack_require__(69396);
// EXTERNAL MODULE: ./.compiled/run/kinds/pytest-versions.js
var pytest_versions = __webpack_require__(87236);
;// CONCATENATED MODULE: ./.compiled/run/kinds/pytest.js






/** For `verify`, since a forgotten `@weight` takes a test's points away. */
const withoutWeight = (tests) => tests
    .filter(({ weight }) => weight === undefined && (0,pytest_process/* isWeighted */.y0)(tests))
    .map(({ name }) => `${name}: it has no \`@weight\` although other tests have one, so failing it costs no points.`);
const pytestRunner = {
    runsCode: true,
    probeModules: () => ["testing.launch"],
    canBeDiagnosed: ({ single }) => single !== undefined,
    request({ task: { file }, check: { target, args, isOwn, single } }, { manifest }) {
        const answers = manifest.tasks.flatMap((task) => task.file ?? []);
        const common = { target, args, file, answers, protected: manifest.protected };
        if (single) {
            const { ids, name, hasHidden } = single;
            return { op: "single-test", ...common, ids, name, hasHidden };
        }
        const folder = (0,manifest_manifest/* pathOfTarget */.GL)(target);
        const isInside = (path) => path !== folder && (0,paths/* isAtOrBelow */.a5)(path, folder);
        return {
            op: "pytest",
            ...common,
            isOwn,
            // The student's tests have a check of their own, and would earn a share of this one.
            ignored: isOwn ? [] : (0,plan/* ownTestPaths */.v)(manifest).filter((path) => isInside(path) && path !== file),
        };
    },
    async observe(job, anyRequest, setting) {
        const { check } = job;
        if (check.single) {
            const seen = await (0,single_request/* observeRequest */.S)(job, anyRequest, setting);
            return { ...seen, callee: seen.tests?.[0]?.callee };
        }
        const request = anyRequest;
        if (check.against)
            return (0,pytest_versions/* observeVersions */.Q)(check, request, setting);
        const run = await (check.hidden
            ? (0,pytest_process/* observeTests */.CY)(setting.loaded, request, check.limits, { resumes: true, withHidden: true })
            : (0,pytest_process/* observeVisibleThenHidden */.mm)(setting.loaded, request, check.limits));
        return { ...run, cannotFail: [...(run.cannotFail ?? []), ...withoutWeight(run.tests)] };
    },
};

// EXTERNAL MODULE: ./.compiled/run/observation.js
var observation = __webpack_require__(93333);
;// CONCATENATED MODULE: ./.compiled/run/kinds/run.js





/** A notebook's cells as the one step that a `run` check judges. */
function wholeNotebook(cells, afterwards) {
    const failed = [...cells.filter(observation/* cellFailed */.A), afterwards].find(protocol_step/* hasFailed */.WN);
    const usage = (0,protocol_step/* totalUsage */.GG)(cells.map((cell) => cell.usage));
    return {
        stop: failed?.stop,
        raised: failed?.raised,
        stdout: cells.map(({ stdout }) => stdout).join(""),
        stderr: cells.map(({ stderr }) => stderr).join(""),
        usage,
        notes: [],
    };
}
const runRunner = {
    loads({ limits, stdin, setup, cell }, task, asScript) {
        if (asScript)
            return undefined;
        return cell === undefined ? { limits, stdin, setup } : { limits: task.limits };
    },
    takesCells: ({ args, module, cell, hiddenFiles, expect }) => cell !== undefined || (args.length + hiddenFiles.length === 0 && module === undefined && !expect.exit),
    ownCell: ({ cell }) => cell,
    runsCode: true,
    canBeDiagnosed: () => true,
    request({ task: { file = "" }, check: { args, setup, module, cell }, covered, asScript }, { files }) {
        if (asScript)
            return { op: "script", file, args, setup, module };
        if (cell === undefined)
            return { op: "look" };
        const cells = covered ?? [(0,notebook/* findCell */.u3)(files.read(file).cells ?? [], cell)].flatMap((own) => own ?? []);
        const [first, ...following] = cells.map((each) => ({ cell: each.cell, source: each.source }));
        return first ? { op: "cell", ...first, following: covered && following, setup } : { op: "look" };
    },
    async observe(job, request, setting, { loading }) {
        if (request.op === "cell" && loading?.textCells.some(({ cell }) => cell === request.cell)) {
            const reason = (0,message/* msg */.a)("reason/text-cell", { cell: request.cell });
            const advice = (0,message/* msg */.a)("unusable/text-cell");
            return { obstacle: { kind: "unusable-file", file: loading.file, reason, advice } };
        }
        const observation = await (0,single_request/* observeRequest */.S)(job, request, setting);
        if (!loading)
            return observation;
        const step = request.op === "cell" ? observation.step : wholeNotebook(loading.cells, observation.step);
        const cellSource = request.op === "cell"
            ? [request, ...(request.following ?? [])].map(({ source }) => source).join("\n")
            : undefined;
        return { ...observation, step, cellSource, exit: (0,protocol_step/* hasFailed */.WN)(step) ? undefined : 0 };
    },
};

;// CONCATENATED MODULE: ./.compiled/run/kinds/table.js








const RUNNERS = {
    eval: {
        loads: kind/* loadsForNames */.T,
        runsCode: true,
        canBeDiagnosed: () => true,
        // Imported before student code is, the instruments keep the real clocks.
        probeModules: ({ profile }) => (profile ? ["measure.operation"] : []),
        request: ({ check: { setup, expression, expect, budget, profile, ownNames } }) => ({
            op: "eval",
            setup,
            expression,
            ownNames,
            baseline: budget?.speedup?.over,
            // A lazy result does its work, and raises its exceptions, only as it is consumed.
            view: [expect.value, expect.raises, budget].some((wanted) => wanted !== undefined),
            units: (0,library_forms/* unitsIn */.rC)(expect.value),
            n: budget?.growth?.sizes[0],
            listLibraries: profile,
        }),
    },
    given: given/* givenRunner */.CM,
    run: runRunner,
    dialogue: dialogueRunner,
    asserts: {
        loads: kind/* loadsForNames */.T,
        runsCode: true,
        probeModules: () => ["testing.asserts"],
        canBeDiagnosed: () => true,
        request: ({ check: { setup, statements } }) => ({ op: "asserts", setup, statements }),
    },
    doctest: doctestRunner,
    source: {
        runsCode: false,
        canBeDiagnosed: () => false,
        takesCells: () => true,
        probeModules: () => ["source.search"],
        request: ({ task: { file = "" }, check }, { files }) => ({
            op: "source",
            file,
            cells: files
                .read(file)
                .cells?.filter(({ isCode, tags }) => isCode && !tags.includes("skip-execution"))
                .map(({ cell, source }) => ({ cell, source })),
            in: check.in,
            require: check.require,
            forbid: check.forbid,
        }),
    },
    pytest: pytestRunner,
    lint: lintRunner,
    command: {
        runsCode: true,
        canBeDiagnosed: () => false,
        probeModules: () => ["operations.command"],
        request: ({ check }, { manifest }) => ({ op: "command", line: check.line, seed: manifest.seed }),
    },
};
const runnerOf = (check) => RUNNERS[check.kind];


/***/ }),

/***/ 7057:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ LoadedFile),
/* harmony export */   c: () => (/* binding */ worldOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _output_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92025);
/* harmony import */ var _process_timed_out_cells_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23423);
/* harmony import */ var _protocol_step_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30668);
/* harmony import */ var _submission_notebook_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21267);





function worldOf({ env, beforeLoad }) {
    return { env: Object.keys(env).length > 0 ? env : undefined, beforeLoad: beforeLoad?.source };
}
const STARTING_SECONDS = 120;
/** A file loaded up to some point, from where any number of steps can each start with the same state. */
class LoadedFile {
    /** Files that exist during isolated steps, but not while loading. */
    hiddenFiles;
    #workspace;
    #files;
    #loadOptions;
    #cells;
    #page;
    /** Cells that killed the interpreter. Loading starts over and leaves them out. */
    #fatal = new Map();
    #timedOut = new _process_timed_out_cells_js__WEBPACK_IMPORTED_MODULE_4__/* .TimedOutCells */ .$();
    #isEntered = false;
    #import;
    #ran = [];
    #upTo;
    #stdin;
    /** Only then does the loaded state depend on a check's `stdin`. */
    #asksForInput = false;
    /** Null when the loaded state on disk cannot be put back, so that each step must load again. */
    #snapshot;
    constructor(workspace, loadOptions, files, given = loadOptions.file ? files.read(loadOptions.file).cells : undefined) {
        const cells = loadOptions.asScript ? undefined : given;
        const code = cells?.filter(({ isCode }) => isCode);
        this.#workspace = workspace;
        this.#loadOptions = loadOptions;
        this.#files = files;
        this.#stdin = loadOptions.stdin;
        this.#cells = code?.filter(_submission_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .isRunnable */ .iU);
        this.#page = {
            page: code?.map(({ cell, source, executionCount }) => ({ cell, source, executionCount })) ?? [],
            textCells: cells?.filter(({ isCode }) => !isCode).map(({ cell, source }) => ({ cell, source })) ?? [],
        };
    }
    /** Loads the file; a notebook as far as the cell at `upTo`, which never decreases. `stdin` answers it. */
    async load(upTo = Number.POSITIVE_INFINITY, stdin = this.#loadOptions.stdin) {
        if (!this.#isEntered)
            this.#stdin = stdin;
        if (upTo !== this.#upTo)
            await this.#loadUpTo(upTo);
        if (this.#asksForInput && stdin !== this.#stdin) {
            this.#stdin = stdin;
            this.#isEntered = false;
            this.#import = undefined;
            this.#fatal.clear();
            this.#timedOut.clear();
            await this.#loadUpTo(upTo);
        }
        const { file } = this.#loadOptions;
        return file ? { file, import: this.#import, cells: [...this.#ran], ...this.#page } : undefined;
    }
    async #loadUpTo(upTo = Number.POSITIVE_INFINITY) {
        this.#upTo = upTo;
        while (!this.#cannotGoOn()) {
            if (!this.#isEntered || !this.#workspace.isLive)
                await this.#enter();
            if (this.#cannotGoOn() || (await this.#runCells(upTo)))
                break;
        }
    }
    async #loadingStep(request, limits) {
        const answer = await this.#workspace.step(request, limits, false);
        const { step, reply } = answer;
        // A loop that asks for ever never replies, but the probe says so on standard error.
        this.#asksForInput ||= reply.prompts !== undefined || Boolean(step.asksEndlessly);
        return { ...answer, step: (0,_output_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutErased */ .z)(step) };
    }
    #cannotGoOn() {
        return this.#workspace.secondsLeft <= 0 || (this.#import !== undefined && (0,_protocol_step_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN)(this.#import));
    }
    async #enter() {
        const { file, limits, setup, asScript, ...rest } = this.#loadOptions;
        const shared = { ...rest, stdin: this.#stdin };
        await this.#workspace.openSession();
        this.#isEntered = true;
        this.#ran = [];
        const scripts = this.#files.edit.filter(({ cell }) => cell === undefined);
        for (const { file, text } of scripts)
            this.#workspace.scratch.rewrite(file, this.#files.asScripts().read(file).text ?? text);
        this.#snapshot = file || scripts.length > 0 ? undefined : this.#workspace.scratch.initial;
        if (!file)
            return;
        if (!this.#cells) {
            const { step, isLost } = await this.#loadingStep({ op: "import", file, ...shared }, limits);
            if (isLost)
                return this.#enter();
            this.#import = step;
            return;
        }
        // Starting IPython is the checker's work, so a tight limit on the cells does not apply to it.
        const generous = {
            ...limits,
            time: STARTING_SECONDS,
            memory: Number.MAX_SAFE_INTEGER,
            output: 2 ** 20,
            disk: 2 ** 30,
        };
        const opening = { op: "open-notebook", file, setup, ...shared };
        const { step, reply, isLost } = await this.#loadingStep(opening, generous);
        if (isLost)
            return this.#enter();
        if (reply.inSetup && step.raised) {
            const { type, message } = step.raised;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The exercise's own Python raised ${type} before the first cell of ${file}: ${message}`);
        }
        if ((0,_protocol_step_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN)(step) && step.stop?.reason !== "deadline") {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckerError */ .ux(`IPython could not be started.\n${step.stderr}`.trim());
        }
    }
    /** Returns false if loading must start over. */
    async #runCells(upTo) {
        for (const { cell, source, tags, executionCount } of this.#cells?.slice(this.#ran.length) ?? []) {
            if (cell > upTo)
                break;
            const known = this.#fatal.get(cell);
            const { step, isLost } = known
                ? { step: known, isLost: false }
                : await this.#timedOut.run(this.#workspace, { cell, source, limits: this.#loadOptions.limits }, (limits) => this.#loadingStep({ op: "cell", cell, source }, limits));
            if (isLost)
                return false;
            const ran = { ...step, cell, source, executionCount, mayRaise: tags.includes("raises-exception") };
            this.#ran.push(ran);
            this.#snapshot = undefined;
            if (step.stop?.reason === "deadline")
                break;
            // Memory, files and processes stay once a cell has taken them, and would fail every later step.
            const isSpoiled = step.stop && step.stop.reason !== "time" && step.stop.reason !== "output";
            if (!known && (isSpoiled || !this.#workspace.isLive)) {
                this.#fatal.set(cell, ran);
                this.#isEntered = false;
                return false;
            }
        }
        return true;
    }
    /** Runs one step, and leaves the loaded state as it was. `inspect` sees the files before they are put back. */
    async isolated(request, limits, inspect) {
        const workspace = this.#workspace;
        if (!this.#isEntered || !workspace.isLive)
            await this.#loadUpTo(this.#upTo);
        if (this.#import && (0,_protocol_step_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN)(this.#import))
            return { step: this.#import, reply: {} };
        if (workspace.secondsLeft <= 0)
            return workspace.step(request, limits, true);
        if (!workspace.isReused)
            this.#snapshot ??= workspace.scratch.snapshot() ?? null;
        if (this.hiddenFiles)
            workspace.scratch.add(this.hiddenFiles);
        const answer = await workspace.step(request, limits, true);
        if (answer.isLost)
            return this.isolated(request, limits, inspect);
        answer.step = (0,_output_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutErased */ .z)(answer.step);
        const seen = inspect?.(workspace);
        if (workspace.isLive && !(this.#snapshot && workspace.scratch.restore(this.#snapshot)))
            await workspace.closeSession();
        return { ...answer, seen };
    }
}


/***/ }),

/***/ 93333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ cellFailed)
/* harmony export */ });
const cellFailed = (cell) => Boolean(cell.stop ?? (cell.raised && !cell.mayRaise));


/***/ }),

/***/ 6635:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ observe)
/* harmony export */ });
/* harmony import */ var _kinds_single_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47287);
/* harmony import */ var _kinds_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60061);
/* harmony import */ var _loaded_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7057);
/* harmony import */ var _protocol_step_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30668);
// Runs one check and gathers all that the judge may need.




function obstacleTo({ task: { file }, check, upTo }, files) {
    if (!file)
        return undefined;
    const { obstacle, cells = [] } = files.read(file);
    if (obstacle || upTo !== undefined)
        return obstacle;
    return {
        kind: "missing-cell",
        file,
        after: check.after ?? check.before ?? (0,_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__/* .runnerOf */ .m)(check).ownCell?.(check) ?? "",
        known: [...new Set(cells.flatMap(({ tags, gradeId }) => [...tags, ...(gradeId ? [gradeId] : [])]))],
    };
}
function requestFor(job, setting) {
    const { task, check, cwd } = job;
    const runner = (0,_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__/* .runnerOf */ .m)(check);
    return {
        // Loaded code may have changed its folder and its variables, and that is part of its state.
        ...(!runner.loads?.(check, task, job.asScript) && { cwd, ...(0,_loaded_file_js__WEBPACK_IMPORTED_MODULE_2__/* .worldOf */ .c)(task) }),
        stdin: check.stdin,
        flush: check.expect.files !== undefined,
        plots: check.expect.plots !== undefined,
        ...runner.request(job, setting),
    };
}
async function observe(job, given) {
    const setting = job.asScript ? { ...given, files: given.files.asScripts() } : given;
    const obstacle = obstacleTo(job, setting.files);
    if (obstacle)
        return { obstacle };
    const runner = (0,_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__/* .runnerOf */ .m)(job.check);
    // The input for one cell is not for the cells above it.
    const stdin = runner.ownCell?.(job.check) === undefined ? job.check.stdin : undefined;
    const loading = await setting.loaded.load(job.upTo, stdin);
    if (loading?.import && (0,_protocol_step_js__WEBPACK_IMPORTED_MODULE_3__/* .hasFailed */ .WN)(loading.import))
        return { loading };
    const observeKind = runner.observe ?? _kinds_single_request_js__WEBPACK_IMPORTED_MODULE_0__/* .observeRequest */ .S;
    return { loading, ...(await observeKind(job, requestFor(job, setting), setting, { loading })) };
}


/***/ }),

/***/ 92025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ screenOf),
/* harmony export */   z: () => (/* binding */ withoutErased)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
// Reads the notes that `probe/runtime/streams.py` puts into a step's output.

const [START, END] = ["\x1e\x02", "\x03"];
const mark = (text) => `${START}${text}${END}`;
/** Student code can print a mark too, so the text is not trusted to be a place. */
function placeIn({ file, line, source = "" }) {
    const isPlace = typeof file === "string" && Number.isInteger(line) && typeof source === "string";
    return isPlace ? { file, line, source: source.slice(0, 300) } : undefined;
}
const ASKS = `${START}asks`;
const turnsOf = (text) => text.split(ASKS).map((part, turn) => (turn === 0 ? part : part.slice(part.indexOf(END) + 1)));
function screenOf({ stdout, stderr }) {
    const marks = stdout
        .split(ASKS)
        .slice(1)
        .map((part) => (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessItThrows */ .td)(() => JSON.parse(part.slice(0, part.indexOf(END)))) ?? {});
    return {
        turns: turnsOf(stdout),
        errorTurns: turnsOf(stderr),
        questions: marks.map(placeIn),
        isInInputLoop: marks.at(-1)?.isLoop === true,
    };
}
function notErased(text) {
    if (!text.includes(START))
        return text;
    const kept = text.split(mark("clear")).at(-1) ?? "";
    return kept.split(mark("clear-on-next-output")).findLast(Boolean) ?? "";
}
/** The step without the text that IPython's `clear_output` erased. */
function withoutErased(step) {
    return { ...step, stdout: notErased(step.stdout), stderr: notErased(step.stderr) };
}


/***/ }),

/***/ 65067:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ plotViews),
/* harmony export */   Q: () => (/* binding */ objectsIn)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _manifest_plot_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43184);
// The probe lists all that was drawn. A check sees that list in up to three ways.


const objectsIn = (list) => Array.isArray(list) ? list.filter(_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv) : [];
const isShape = ({ kind, partOf }) => !partOf && _manifest_plot_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .SHAPE_KINDS */ ._f.includes(String(kind));
function withSeries(plots, choose) {
    return plots.map(({ isPlotly, ...axes }) => ({
        ...axes,
        series: choose(objectsIn(axes.series)).map(({ partOf, ...series }) => series),
    }));
}
/** A schema holds trivially for an empty list, so shapes stay where there is nothing else. A box is never a line. */
function plainForSchema(series) {
    const plain = series.filter((each) => !isShape(each));
    return plain.length > 0
        ? plain.map((each) => (each.partOf === "box" ? { ...each, kind: "box" } : each))
        : series;
}
function plotViews(drawn) {
    const all = objectsIn(drawn);
    const plots = withSeries(all, (series) => series.filter(({ partOf }) => !partOf));
    if (!all.some(({ isPlotly, series }) => isPlotly || objectsIn(series).some(isShape)))
        return { plots };
    const others = all.filter(({ isPlotly }) => !isPlotly);
    const forEquals = withSeries(others, (series) => series.filter((each) => !isShape(each)));
    const forSchema = others.length > 0 ? withSeries(others, plainForSchema) : plots;
    return { plots, plainPlots: { forEquals, forSchema } };
}


/***/ }),

/***/ 47648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ placeInTrace)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);

/** As `probe/runtime/student_code.py` names a cell's code: its position, then the lines before that code. */
const CELL_NAME = /^<ipython-input-(\d+)-(\d+)-\d+>$/;
const DUMPED_LINE = /^ {2}File "(.*)", line (\d+) in /gm;
/** `probe/runtime/interruption.py` adds this if Python can still run. */
const EXACT_LINE = /^ {2}Stop "(.*)", line (\d+) in /gm;
const unescaped = (name) => name.replace(/\\(?:x([\da-f]{2})|u([\da-f]{4}))/g, (_, byte, unit) => String.fromCharCode(Number.parseInt(byte ?? unit, 16)));
/** The student's innermost line in a `faulthandler` dump, which works even when Python itself cannot go on. */
function placeInTrace(trace, work, notebook) {
    for (const [, name = "", number] of [...trace.matchAll(EXACT_LINE), ...trace.matchAll(DUMPED_LINE)]) {
        const [, cell, offset] = CELL_NAME.exec(name) ?? [];
        if (cell && notebook)
            return { file: notebook, cell: Number(cell), line: Number(number) + Number(offset) };
        const path = unescaped(name);
        if (path.startsWith(work) && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(work, path))
            return { file: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .portablePath */ .T9)(work, path), line: Number(number) };
    }
    return undefined;
}


/***/ }),

/***/ 23423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ TimedOutCells),
/* harmony export */   D: () => (/* binding */ looksLikeStatement)
/* harmony export */ });
const FIRST_WAIT_SECONDS = 0.1;
/** Whether a line seems to start a top-level statement. It may also lie within brackets or a long text. */
const looksLikeStatement = (line) => /^(?!(else|elif|except|finally)\b)[^\s#)\]}]/.test(line);
/** The first line of the top-level statement at which the cell was stopped. */
function statementOf({ raised }, cell, source) {
    const line = raised?.frames.find((frame) => frame.cell === cell)?.line;
    const above = line === undefined ? undefined : source.split("\n").slice(0, line);
    return above?.findLastIndex(looksLikeStatement);
}
/**
 * When a notebook is loaded again, a cell that timed out must run again, since later cells use what it
 * defined before it got stuck. It gets only the time that it needs to reach the same statement.
 */
class TimedOutCells {
    #known = new Map();
    clear() {
        this.#known.clear();
    }
    /** An answer with `isLost` means that loading must start over. */
    async run(workspace, { cell, source, limits }, runCell) {
        const known = this.#known.get(cell);
        const time = Math.min(known?.seconds ?? limits.time, limits.time);
        const answer = await runCell({ ...limits, time });
        if (answer.step.stop?.reason !== "time")
            return answer;
        const statement = workspace.isLive ? statementOf(answer.step, cell, source) : undefined;
        if (known && time < limits.time) {
            if (statement === known.statement)
                return known.answer;
            known.seconds *= 4;
            await workspace.closeSession();
            return { ...answer, isLost: true };
        }
        if (!known && statement !== undefined)
            this.#known.set(cell, { answer, statement, seconds: FIRST_WAIT_SECONDS });
        return answer;
    }
}


/***/ }),

/***/ 62766:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ SubmissionRun),
  d: () => (/* binding */ gapsOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/settings/units.js
var units = __webpack_require__(2874);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 8 modules
var table = __webpack_require__(94703);
;// CONCATENATED MODULE: ./.compiled/run/kinds/snippets.js



const compiled = new WeakSet();
/** `origin` is the `FILE:LINE` of the check. */
function snippetsOf({ tasks }) {
    return tasks.flatMap(({ checks, beforeLoad }) => [
        ...(beforeLoad ? [{ ...beforeLoad, key: "before-load", mode: "exec" }] : []),
        ...checks.flatMap((check) => (0,table/* pythonOf */.we)(check).map((snippet) => ({ ...snippet, origin: check.origin }))),
    ]);
}
/** An error in the manifest's own Python is the instructor's, so it is found before any student code runs. */
async function requireValidSnippets(manifest, workspace) {
    const snippets = compiled.has(manifest) ? [] : snippetsOf(manifest);
    if (snippets.length === 0)
        return;
    const { index, message } = await workspace.findSyntaxError(snippets.map(({ source, mode }) => [source, mode]));
    const invalid = index === undefined ? undefined : snippets[index];
    if (invalid) {
        const advice = invalid.mode === "eval"
            ? ` ${(0,prose/* code */.aY)(invalid.key)} takes one expression; statements go in \`setup\`.`
            : "";
        throw new errors/* UsageError */.eb(`${invalid.origin}: This ${(0,prose/* code */.aY)(invalid.key)} is not valid Python: ${message}.${advice}`);
    }
    compiled.add(manifest);
}

// EXTERNAL MODULE: ./.compiled/run/loaded-file.js
var loaded_file = __webpack_require__(7057);
// EXTERNAL MODULE: ./.compiled/run/measure/measurements.js
var measurements = __webpack_require__(93599);
// EXTERNAL MODULE: ./.compiled/run/measure/trend.js
var trend = __webpack_require__(58343);
;// CONCATENATED MODULE: ./.compiled/run/measure/survey.js


/** Beyond this many steps a call is long enough to time, unless the steps themselves look too steep. */
const MOST_STEPS = { usually: 200_000, ifSteep: 2_000_000 };
/** CPU seconds. */
const SLOW = 0.25;
/** Copies allowed for each unit of work. A buffer that doubles copies less, but in leaps that look like growth. */
const FEW_COPIES = 4;
/** Amounts allowed for each item. A pass for each month or week stays below this, and so does a set that grows in leaps. */
const FEW = { scans: 64, bytes: 1024 };
/** No machine fills memory faster. */
const BYTES_PER_SECOND = 100e9;
/** Long runs vary less, and repeating them is slow. */
function repeatsFor({ n, seconds: { amount } }, { top, verdict, isSteep }) {
    // The smaller sizes decide nothing, but the curve that the student sees should be smooth.
    if (!top.some((sample) => sample.n === n))
        return Number(verdict === "over" && amount < SLOW / 100);
    if (verdict === "over")
        return amount > 2 * SLOW ? 1 : amount > SLOW / 5 ? 2 : 3;
    return isSteep && amount < 4 * SLOW ? 4 : 1;
}
/** The points of a growth curve as they are being measured. */
class Survey {
    points = [];
    traced;
    #meter;
    #allowed;
    #firstLines;
    constructor(meter, allowed, firstLines) {
        this.#firstLines = firstLines;
        this.#meter = meter;
        this.#allowed = allowed;
    }
    get timeTrend() {
        return (0,trend/* trendOf */.RS)(this.points, "seconds", this.#allowed);
    }
    /** No count has proved the curve too steep. */
    get #isUpToTime() {
        return ((0,trend/* axisOverBudget */.VD)(this, this.#allowed) ?? "seconds") === "seconds";
    }
    /** Largest first. */
    get #deciding() {
        const { top } = this.timeTrend;
        return this.points.filter(({ n }) => top.some((sample) => sample.n === n)).reverse();
    }
    endsSteeply(axis, leastExcess = trend/* STEEP */.wV) {
        const [from, to] = (0,trend/* samplesOf */.lc)(this.points, axis, this.#allowed).slice(-2);
        return from !== undefined && to !== undefined && (0,trend/* excess */.Mm)(from, to, this.#allowed) >= leastExcess;
    }
    /** The CPU seconds that size `n` will take with its setup, if the cost goes on rising as it has. */
    forecast(n) {
        const cost = ({ seconds, setupSeconds }) => seconds.amount + setupSeconds;
        const last = this.points.at(-1);
        const before = this.points.at(-2) ?? last;
        if (!last || !before)
            return 0;
        const power = Math.log(cost(last) / cost(before)) / Math.log(last.n / before.n);
        return cost(last) * (n / last.n) ** Math.max(power || 1, 1);
    }
    /** Long enough for growth to show that is more than a whole power too steep. */
    patienceFor(n) {
        const { at } = trend/* CLASSES */.Nv[this.#allowed];
        const last = this.points.findLast((point) => point.n < n);
        if (!last)
            return this.#meter.mostSeconds;
        const steep = 1.5 * last.seconds.amount * (at(n) / at(last.n)) * (n / last.n);
        return Math.min(Math.max(steep, 1), this.#meter.mostSeconds);
    }
    async add(n, { isCounted = true, mostSeconds = this.patienceFor(n) } = {}) {
        const seconds = await this.#meter.read("time", { n, mostSeconds });
        if (!(0,measurements/* isFigure */.p)(seconds))
            return seconds;
        const { setupSeconds = 0 } = seconds;
        const point = { n, seconds, setupSeconds, repeats: 0, counted: new Set() };
        const smaller = this.points.filter((other) => other.n < n);
        if (isCounted && smaller.every(({ steps }) => steps && !steps.isCutShort)) {
            const mostSteps = MOST_STEPS[this.endsSteeply("steps") ? "ifSteep" : "usually"];
            const steps = await this.#meter.read("steps", { n, mostSteps, mostSeconds: 1 + mostSeconds });
            point.steps = (0,measurements/* isFigure */.p)(steps) ? steps : undefined;
        }
        this.points.splice(smaller.length, this.points[smaller.length]?.n === n ? 1 : 0, point);
        return undefined;
    }
    /** A library's cost for each call can hide its copying from the clock, up to huge sizes. */
    async countCopies() {
        const { at } = trend/* CLASSES */.Nv[this.#allowed];
        for (const point of this.#deciding) {
            const mostSeconds = 1 + 3 * point.seconds.amount;
            const { measured } = await this.#meter.take({ what: "lines", n: point.n, mostSeconds });
            const amount = measured?.lines?.reduce((sum, { copied }) => sum + copied, 0) ?? 0;
            if (measured?.isCutShort || amount <= FEW_COPIES * at(point.n))
                return;
            point.copies = { amount };
        }
    }
    /** Counts at the deciding sizes, unless the largest shows that there is little to count. */
    async #count(axis, read) {
        const points = this.#deciding;
        for (const point of points.length < 3 ? [] : points) {
            if (!point.counted.has(axis)) {
                point.counted.add(axis);
                const count = await read({ n: point.n, mostSeconds: 1 + 3 * point.seconds.amount });
                const few = point === points[0] ? this.#few(axis, point.n) : 0;
                if ((0,measurements/* isFigure */.p)(count) && count.amount > few)
                    point[axis] = count;
            }
            if (!point[axis])
                return;
        }
    }
    #few(axis, n) {
        return FEW[axis] * n ** Math.max(trend/* CLASSES */.Nv[this.#allowed].power, 1);
    }
    /** NumPy takes longer to start on an array than to go through thousands of its items. */
    async #countScans() {
        if (!this.#firstLines.some(({ hits, scanned }) => hits > 2 && scanned > 0))
            return;
        await this.#count("scans", async (order) => {
            const { lines = [], isCutShort } = (await this.#meter.take({ what: "lines", ...order })).measured ?? {};
            return { amount: lines.reduce((sum, { scanned }) => sum + scanned, 0), isCutShort };
        });
    }
    /** Memory that is filled is work done. It has no noise, whereas huge pages bend the time of large arrays. */
    async #measureMemory() {
        const [largest] = this.#deciding;
        const stepped = this.points.findLast(({ steps }) => steps);
        // Measuring memory is slow for Python loops, and their steps and times are clear enough.
        if (!largest || !stepped?.steps || stepped.steps.isCutShort || stepped.steps.amount >= stepped.n)
            return;
        if (largest.seconds.amount * BYTES_PER_SECOND < this.#few("bytes", largest.n))
            return;
        await this.#count("bytes", (order) => this.#meter.read("peak", order));
    }
    /** Times the deciding sizes again, in turns, until the trend is fine or has held up. */
    async #repeat() {
        while (this.#isUpToTime) {
            const trend = this.timeTrend;
            const due = this.points.filter((point) => point.repeats < repeatsFor(point, trend));
            if (trend.verdict === "within" || due.length === 0)
                return;
            for (const point of due) {
                const mostSeconds = point.seconds.isCutShort ? point.seconds.amount : this.#meter.mostSeconds;
                const again = await this.#meter.read("time", { n: point.n, warm: true, mostSeconds });
                if ((0,measurements/* isFigure */.p)(again))
                    point.seconds = (0,measurements/* least */.Y)(point.seconds, again);
                point.repeats++;
            }
        }
    }
    async #widen() {
        while ((0,trend/* axisOverBudget */.VD)(this, this.#allowed) === "seconds" && this.timeTrend.needsSmaller) {
            if (await this.add(Math.floor((this.points[0]?.n ?? 0) / 2)))
                return;
            await this.#repeat();
        }
    }
    /** Measures enough to decide whether the present points are over the budget. */
    async isOver() {
        if (this.#isUpToTime)
            await this.#countScans();
        if (this.#isUpToTime)
            await this.#measureMemory();
        await this.#repeat();
        await this.#widen();
        const axis = (0,trend/* axisOverBudget */.VD)(this, this.#allowed);
        if (!axis)
            return false;
        const point = this.points.findLast(({ seconds }) => seconds.amount < SLOW) ?? this.points[0];
        if (point && !this.traced) {
            const trace = async (what) => (await this.#meter.take({ what, n: point.n, mostSeconds: 2 * SLOW })).measured;
            const lines = (await trace("lines"))?.lines;
            const allocations = axis === "bytes" ? (await trace("allocations"))?.allocations : undefined;
            this.traced = lines && { n: point.n, lines, allocations };
        }
        return (0,trend/* axisOverBudget */.VD)(this, this.#allowed) !== undefined;
    }
}

;// CONCATENATED MODULE: ./.compiled/run/measure/curve.js


/** In CPU seconds. */
const TOO_SHORT = 0.0005;
const FURTHER = { withoutSuspicion: 0.15, onSuspicion: 3 };
/** An excess at the curve's end, in powers of n, that is worth a cheap look further. */
const UPTURN = 0.2;
/** A multiple of the manifest's largest size, or a size at which loops in compiled code show. */
const FARTHEST = { factor: 64, size: 4096 };
/** A range of positions that moves with the loop: `a[i:i + w]`, `range(i - w, i)`, `max(0, i - w)` or `a[-w:]`. */
const WINDOW = /\b(\w+)\b[^:,]*[:,] *\1\b|max\(0,|\[-\w+:\]/;
const HIDDEN_LOOPS = ["membership", "list-search", "list-remove", "list-front", "list-copy", "array-copy"];
/** A line goes through a long sequence so often that the work cannot stay within the class. */
function hidesLoop(lines, n, allowed) {
    return lines.some(({ hits, pattern: { kind = "", items = 0 } = {} }) => HIDDEN_LOOPS.includes(kind) && items >= n / 8 && hits * items > 4 * trend/* CLASSES */.Nv[allowed].at(n));
}
/** Decides without the larger sizes if it can, and adds smaller ones where there are too few. */
async function isOverAlready(survey) {
    for (let tries = 0; tries < 2 && survey.timeTrend.top.length < 3; tries++) {
        const n = Math.floor((survey.points[0]?.n ?? 0) / 2);
        if (n < 1 || (await survey.add(n)))
            break;
    }
    return survey.isOver();
}
/** Goes through the manifest's sizes, but does not wait for those that could only confirm a failure. */
async function climb(survey, sizes, mostSeconds) {
    const isCutShort = () => survey.points.at(-1)?.seconds.isCutShort === true;
    for (const n of sizes) {
        const [first, second] = survey.points;
        const isSuspect = second ? survey.endsSteeply("seconds") : (first?.seconds.amount ?? 0) > 2 * SLOW;
        if (isSuspect && survey.forecast(n) > SLOW && (await isOverAlready(survey)))
            return { isComplete: false };
        const canWaitLonger = survey.patienceFor(n) < mostSeconds;
        let failure = await survey.add(n);
        if ((failure || isCutShort()) && (await isOverAlready(survey)))
            return { isComplete: false };
        if (isCutShort() && canWaitLonger)
            failure = await survey.add(n, { mostSeconds });
        if (failure || isCutShort())
            return { isComplete: false, failure };
    }
    return { isComplete: true };
}
/** At small sizes, the cost of each pass or of the call itself can hide a steeper term. */
async function lookFurther(survey, allowed, isSuspect) {
    const largest = survey.points.at(-1)?.n ?? 0;
    const farthest = Math.min(Math.max(FARTHEST.factor * largest, FARTHEST.size), Number.MAX_SAFE_INTEGER);
    while (!(await survey.isOver()) && !(0,trend/* isJudgedByStepsAlone */.z0)(survey, allowed)) {
        const last = survey.points.at(-1);
        if (!last || last.seconds.isCutShort)
            return;
        const { verdict, mayBeCaches } = survey.timeTrend;
        const fixedCost = Math.min(...survey.points.map(({ seconds }) => seconds.amount));
        const isTooShort = last.seconds.amount < Math.max(TOO_SHORT, 3 * fixedCost);
        if (verdict === "within" && !isSuspect && !isTooShort && !survey.endsSteeply("seconds", UPTURN))
            return;
        const n = last.n * (isTooShort ? 4 : 2);
        const isRising = verdict === "doubtful" && (!mayBeCaches || survey.endsSteeply("seconds", trend/* SUSTAINED */.ng));
        const mostSeconds = FURTHER[isSuspect || isRising ? "onSuspicion" : "withoutSuspicion"];
        if (n > farthest || survey.forecast(n) > mostSeconds)
            return;
        // The instructor promised nothing for this size, so a failure here is no evidence.
        if (await survey.add(n, { isCounted: false }))
            return;
    }
}
async function surveyAt(meter, sizes, allowed, lines) {
    const survey = new Survey(meter, allowed, lines);
    const ending = await climb(survey, sizes, meter.mostSeconds);
    if (ending.isComplete) {
        if (lines.some(({ copied }) => copied > 0))
            await survey.countCopies();
        await lookFurther(survey, allowed, hidesLoop(lines, sizes[0] ?? 1, allowed));
    }
    return [survey, { ...ending, points: survey.points, traced: survey.traced }];
}
/** A sliding window grows with n until it is full, so only larger sizes show that its cost levels off. */
async function beyondWindow(meter, curve, allowed) {
    const [axis, last, lines = []] = [(0,trend/* axisOverBudget */.VD)(curve, allowed), curve.points.at(-1), curve.traced?.lines];
    const hasWindow = lines.some(({ source = "" }) => WINDOW.test(source));
    if (!axis || !last || last.seconds.amount > SLOW / 2 || !hasWindow)
        return undefined;
    const sizes = [4, 8, 16].map((factor) => factor * last.n);
    const [survey, further] = await surveyAt(meter, sizes, allowed, lines);
    if (!further.isComplete || (0,trend/* axisOverBudget */.VD)(further, allowed))
        return undefined;
    // The measure that looked too steep must show the levelling itself. Time can replace steps only.
    const isCounted = (0,trend/* samplesOf */.lc)(further.points, axis, allowed).length >= 3;
    if (!isCounted && axis !== "steps")
        return undefined;
    return survey.endsSteeply(isCounted ? axis : "seconds", trend/* SUSTAINED */.ng) ? undefined : further;
}
/** `lines` were traced at the first size. */
async function surveyGrowth(meter, { sizes, atMost }, lines = []) {
    const [, curve] = await surveyAt(meter, sizes, atMost, lines);
    return (await beyondWindow(meter, curve, atMost)) ?? curve;
}

// EXTERNAL MODULE: ./.compiled/run/protocol/step.js + 1 modules
var protocol_step = __webpack_require__(30668);
;// CONCATENATED MODULE: ./.compiled/run/measure/meter.js

const FIGURES = { time: "seconds", steps: "steps", peak: "peak" };
/** How many times slower code may be under a tracer, or on a busy machine. */
const TRACING_FACTOR = 30;
const BUSY_FACTOR = 5;
const LEAST_SECONDS = 10;
/** `tracemalloc` keeps a record of every object. */
const MEMORY_FACTOR = 3;
/** Measures a check's expression, each time from the loaded state. */
class Meter {
    /** The CPU time after which an untraced call is given up. */
    mostSeconds;
    #loaded;
    #check;
    #libraries;
    constructor(loaded, check, libraries = []) {
        this.#loaded = loaded;
        this.#check = check;
        this.#libraries = libraries;
        this.mostSeconds = Math.max(2 * check.limits.time, LEAST_SECONDS);
    }
    async take(order) {
        const { setup, expression, stdin, limits, budget } = this.#check;
        const isTraced = order.what !== "time";
        const request = {
            op: "measure",
            setup,
            expression,
            libraries: this.#libraries,
            baseline: budget?.speedup?.over,
            n: budget?.growth?.sizes[0],
            mostSeconds: isTraced ? TRACING_FACTOR * limits.time + LEAST_SECONDS : this.mostSeconds,
            ...order,
        };
        const time = this.mostSeconds + BUSY_FACTOR * request.mostSeconds;
        const memory = limits.memory * (isTraced ? MEMORY_FACTOR : 1.5);
        const { step, reply } = await this.#loaded.isolated({ ...request, stdin }, { ...limits, time, memory });
        const { measured, inSetup } = reply;
        if (measured && !measured.blindSpot && !(0,protocol_step/* hasFailed */.WN)(step))
            return { measured };
        const { isBaseline, n } = request;
        return { failure: { step, blindSpot: measured?.blindSpot, inSetup, isBaseline, n } };
    }
    /** The one figure that an order gives. */
    async read(what, order = {}) {
        const { measured, failure } = await this.take({ ...order, what });
        if (failure)
            return failure;
        const { [FIGURES[what]]: amount, isCutShort, setupSeconds } = measured;
        return amount === undefined ? {} : { amount, isCutShort, setupSeconds };
    }
}

// EXTERNAL MODULE: ./.compiled/run/measure/profile.js
var profile = __webpack_require__(57601);
// EXTERNAL MODULE: ./.compiled/run/measure/race.js
var race = __webpack_require__(29535);
;// CONCATENATED MODULE: ./.compiled/run/measure/measure.js






/** CPU seconds for each table. Beside a budget the tables are an extra, and a cohort pays for them. */
const TABLE_SECONDS = { asked: 10, extra: 2 };
/** Counting this far is quick, and an exact figure tells a student more than a bound. */
const ALWAYS_COUNTED = 2_000_000;
/** Adds a profile, and the evidence for any budget, to a check whose expression ran to its end. */
async function measure(loaded, check, verdictRun) {
    const { budget } = check;
    const meter = new Meter(loaded, check, verdictRun.libraries);
    const notes = [];
    const whole = {};
    const found = {};
    const leaveOut = (what, cause) => notes.push((0,message/* msg */.a)("note/no-profile", { what, cause }));
    async function trace(what, isWanted) {
        const mostSeconds = Math.min(TABLE_SECONDS[isWanted ? "asked" : "extra"], check.limits.time);
        const { measured, failure } = await meter.take({ what, mostSeconds });
        if (measured && !measured.isCutShort)
            Object.assign(whole, measured);
        else {
            const isSlow = measured || ["time", "deadline"].includes(failure.step?.stop?.reason ?? "");
            leaveOut(what, isSlow ? "slow" : failure?.blindSpot);
        }
        return measured;
    }
    if (budget?.steps)
        found.steps = await meter.read("steps", { mostSteps: Math.max(budget.steps, ALWAYS_COUNTED) });
    if (budget?.memory)
        found.memory = await meter.read("peak");
    if (budget?.speedup)
        found.speedup = await (0,race/* runRace */.Bx)(meter, budget.speedup);
    const traced = await trace("lines", !budget);
    found.lines = traced?.lines;
    if (budget?.growth)
        found.growth = await surveyGrowth(meter, budget.growth, found.lines);
    const needsBlame = (0,measurements/* isFigure */.p)(found.memory) && found.memory.amount > (budget?.memory ?? 0);
    // Tracing memory is slower still, so the student is spared a second wait for nothing.
    if (traced?.isCutShort && !needsBlame)
        leaveOut("allocations", "slow");
    else
        found.allocations = (await trace("allocations", !budget || needsBlame))?.allocations;
    const { step } = verdictRun;
    return {
        ...verdictRun,
        step: step && { ...step, notes: [...step.notes, ...notes] },
        profile: (0,profile/* profileOf */.dp)(whole, found, budget),
        measurements: { ...found, functions: whole.functions },
    };
}

// EXTERNAL MODULE: ./.compiled/run/observe.js
var observe = __webpack_require__(6635);
;// CONCATENATED MODULE: ./.compiled/run/pictures.js

const RENDERING_SECONDS = 20;
const MOST_CHECKS = 12;
const roomy = (limits) => ({
    ...limits,
    time: limits.time + RENDERING_SECONDS,
    memory: limits.memory + 2 ** 29,
});
/** The figures that each check drew itself or saw, and last those that the file drew as it loaded, with no job. */
async function* picturesOf(workspace, loadOptions, files, figureSources) {
    const last = figureSources.at(-1);
    if (!last)
        return;
    const loaded = new loaded_file/* LoadedFile */._(workspace, { ...loadOptions, limits: roomy(loadOptions.limits), pictures: true }, files);
    const render = async ({ job, request }) => {
        await loaded.load(job.upTo);
        const { reply } = await loaded.isolated({ ...request, plots: false, pictures: true }, roomy(job.check.limits));
        return reply.pictures ?? [];
    };
    for (const source of figureSources.filter(({ drew }) => drew === "now").slice(0, MOST_CHECKS))
        yield { job: source.job, pictures: await render(source) };
    if (!loadOptions.file)
        return;
    const pictures = await render({ ...last, request: { op: "look" } });
    for (const { job } of figureSources.filter(({ drew }) => drew === "earlier")) {
        const { upTo = Number.POSITIVE_INFINITY } = job;
        yield { job, pictures: pictures.filter(({ place }) => (place?.cell ?? 0) <= upTo), areEarlier: true };
    }
    yield { pictures };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/run/kinds/table.js + 5 modules
var kinds_table = __webpack_require__(60061);
;// CONCATENATED MODULE: ./.compiled/run/process/preload.js



/** Slow to import, and safe to fork afterwards. In the order of their dependencies. */
const HEAVY = `numpy numpy.random pandas matplotlib matplotlib.pyplot scipy scipy.optimize scipy.stats
  scipy.interpolate scipy.integrate openpyxl seaborn`.split(/\s+/);
const FOR_CHECKS = ["numpy", "pandas"];
/** The heavy libraries read these as they are imported, which must then be after a task has set them. */
const READ_ON_IMPORT = /^(MPL|MATPLOTLIB|OMP|OPENBLAS|MKL|NUMEXPR|NPY|NUMPY|PANDAS|SCIPY|PYTHONPATH)/;
const MOST_FILES = 50;
/** Imports at the left margin only: those run for certain. */
function importsIn(source) {
    return [...source.matchAll(/^(?:from +([\w.]+) +)?import +([\w., ]+)/gm)].flatMap(([, from, list = ""]) => {
        const names = list.split(",").map((name) => name.trim().split(" ")[0] ?? "");
        return from ? [from, ...names.map((name) => `${from}.${name}`)] : names;
    });
}
/**
 * The libraries that the worker imports before it forks. They are the ones that this submission
 * imports itself, so that it sees what it would have seen in a new interpreter.
 */
function librariesToPreload(tasks, files) {
    const paths = new Set(tasks.flatMap(({ file, checks }) => file && checks.some((check) => (0,kinds_table/* runnerOf */.m)(check).runsCode) ? [file] : []));
    const imported = new Set();
    for (const path of paths) {
        for (const name of files.sourcesOf(path).flatMap(({ text }) => importsIn(text))) {
            const local = external_node_path_.posix.join(external_node_path_.posix.dirname(path), `${name.replaceAll(".", "/")}.py`);
            if (!files.has(local))
                imported.add(name);
            else if (paths.size < MOST_FILES)
                paths.add(local);
        }
    }
    // Of a check's imports only whole packages: a part such as `scipy.stats` would change what `scipy` offers.
    for (const { setup = "" } of tasks.flatMap((task) => task.checks))
        for (const name of importsIn(setup))
            if (FOR_CHECKS.includes(name))
                imported.add(name);
    if (tasks.some(({ env }) => Object.keys(env).some((name) => READ_ON_IMPORT.test(name))))
        imported.clear();
    const checks = tasks.flatMap((task) => task.checks);
    const probeModules = checks.flatMap((check) => (0,kinds_table/* runnerOf */.m)(check).probeModules?.(check) ?? []);
    return [
        ...(tasks.some(({ file }) => file && ((0,manifest_manifest/* isNotebook */.Aj)(file) || files.read(file).cells))
            ? ["_exercise_probe.notebook.cells"]
            : []),
        ...HEAVY.filter((heavy) => [...imported].some((name) => `${name}.`.startsWith(`${heavy}.`))),
        ...new Set(probeModules.sort().map((name) => `_exercise_probe.${name}`)),
    ];
}

// EXTERNAL MODULE: ./.compiled/run/process/worker-pool.js
var worker_pool = __webpack_require__(46542);
// EXTERNAL MODULE: ./.compiled/base/locations.js
var locations = __webpack_require__(31655);
// EXTERNAL MODULE: ./.compiled/run/scratch/disk-space.js
var disk_space = __webpack_require__(99418);
// EXTERNAL MODULE: ./.compiled/run/scratch/scratch.js + 1 modules
var scratch = __webpack_require__(99939);
// EXTERNAL MODULE: ./.compiled/run/process/fonts.js
var fonts = __webpack_require__(62771);
// EXTERNAL MODULE: ./.compiled/run/process/stack-dump.js
var stack_dump = __webpack_require__(47648);
// EXTERNAL MODULE: ./.compiled/run/process/variables.js
var variables = __webpack_require__(144);
// EXTERNAL MODULE: ./.compiled/run/process/worker.js
var worker = __webpack_require__(1431);
;// CONCATENATED MODULE: ./.compiled/run/process/workspace.js










/** How long past a step's own limit the supervisor may stay silent before it counts as lost. */
const SLACK_SECONDS = 60;
const START_SECONDS = 300;
const LEAST_MEASURING_SECONDS = 300;
/** Standard input is a file without a name, which must not count as written by the student. */
const diskFor = ({ limits, stdin = "" }) => limits.disk + Buffer.byteLength(stdin);
/** One submission's worker and scratch folder, with at most one session open in them. */
class Workspace {
    scratch;
    /** Whether a session is open and its process can take another step. */
    isLive = false;
    /** How many sessions have been started. It tells whether the open one is still an earlier one. */
    sessionCount = 0;
    #options;
    #deadline = 0;
    #interrupt = () => this.#worker.interrupt();
    #worker;
    #isOpen = false;
    #isFullyConfined = false;
    /** Set while the open session has run nothing of the student's, so that it can be used as new. */
    #unused;
    #notebook;
    #retried = new Set();
    constructor(options) {
        this.#options = options;
        this.#allow(options.manifest.deadline);
        this.#worker = options.takeWorker();
        this.scratch = new scratch/* Scratch */.f(this.#worker.folder, options.layout, (0,fonts/* fontLists */.p2)(options.environment));
        options.signal?.addEventListener("abort", this.#interrupt);
    }
    get secondsLeft() {
        return (this.#deadline - performance.now()) / 1000;
    }
    /** Stops the run's clock, so that a slow profile costs later checks nothing. `work` may take as long as a whole run. */
    async measuring(work) {
        const left = this.secondsLeft;
        this.#allow(Math.max(this.#options.manifest.deadline, LEAST_MEASURING_SECONDS));
        return work().finally(() => this.#allow(left));
    }
    #allow(seconds) {
        this.#deadline = performance.now() + seconds * 1000;
    }
    /** Starts a new confined process on the submission as it came. */
    async openSession() {
        if (this.isLive && this.#unused)
            return this.#unused;
        const { manifest, environment, keepOut, layout, signal } = this.#options;
        const { sources = [], packageFiles = [] } = environment;
        await this.closeSession();
        const needsWorker = !this.#worker.isAlive;
        if (needsWorker) {
            await this.#options.giveBack(this.#worker);
            this.#worker = this.#options.takeWorker();
        }
        const hasNewFonts = !(0,worker/* canFork */.fn)() && (await (0,fonts/* listFonts */.LJ)(environment, signal));
        if (needsWorker || hasNewFonts)
            this.scratch = new scratch/* Scratch */.f(this.#worker.folder, layout, (0,fonts/* fontLists */.p2)(environment));
        this.scratch.reset();
        this.sessionCount++;
        const limits = manifest.tasks.flatMap((task) => [task, ...task.checks]).map(diskFor);
        const settings = {
            box: this.scratch.box,
            work: this.scratch.work,
            variables: (0,variables/* sessionVariables */.q)(this.scratch.home, manifest.network),
            sources,
            seed: manifest.seed,
            network: manifest.network,
            mostDisk: Math.ceil(limits.reduce((most, disk) => Math.max(most, disk), 0)),
            readable: [(0,locations/* shippedPath */.xd)("probe"), this.#worker.shims, (0,fonts/* fontCacheFolder */.Q6)(), ...packageFiles],
            keepOut,
        };
        this.#send(settings, "+");
        // The validator is compiled on its first call, which is free while Python starts.
        (0,protocol_step/* parseReply */.UV)("{}");
        const [facts, reply] = (await this.#nextAnswer(START_SECONDS)) ?? [];
        this.#isOpen = this.#worker.isAlive;
        if (!reply) {
            const said = facts ? JSON.parse(facts).stderr : this.#worker.stderrTail;
            throw new errors/* CheckerError */.ux(`Python could not be started for the checks.\n${said}`.trim());
        }
        const confinement = JSON.parse(reply).confinement;
        this.#unused = confinement;
        this.#isFullyConfined = confinement.level === "full";
        this.isLive = true;
        return confinement;
    }
    /** The first of these snippets that is not valid Python. The supervisor compiles them, out of the student's reach. */
    async findSyntaxError(snippets) {
        this.#send({ snippets });
        const [found] = (await this.#nextAnswer(START_SECONDS)) ?? [];
        if (!found)
            throw new errors/* CheckerError */.ux(`Python stopped while it read the checks.\n${this.#worker.stderrTail}`.trim());
        return JSON.parse(found);
    }
    /** With `isolate`, the step runs in a fork if it can; otherwise it is the session's last. */
    async step(request, limits, isolate) {
        const deadline = { reason: "deadline", limit: this.#options.manifest.deadline };
        const [time, disk] = [Math.min(limits.time, this.secondsLeft), diskFor({ limits, stdin: request.stdin })];
        if (time <= 0)
            return (0,protocol_step/* stoppedAnswer */.UF)(deadline);
        this.#unused = undefined;
        if (request.op === "open-notebook")
            this.#notebook = request.file;
        this.#send({ request, limits: { ...limits, time, disk }, isolate });
        const [factsLine, replyLine = ""] = (await this.#nextAnswer(time + SLACK_SECONDS)) ?? [];
        const facts = factsLine ? JSON.parse(factsLine) : undefined;
        this.isLive = facts?.alive === true && facts.forked === isolate;
        this.scratch.markChanged(facts?.changedFolders ?? undefined);
        if (!facts)
            return this.#lost(request);
        // The scratch folder's name means nothing to the student, and differs from run to run.
        facts.stderr = facts.stderr.replaceAll(this.scratch.work + external_node_path_.sep, "");
        const answer = (0,protocol_step/* answerFrom */.DA)(facts, (0,protocol_step/* parseReply */.UV)(replyLine), limits, this.#placeIn(facts.trace));
        const { stop } = answer.step;
        if (stop?.reason === "time" && time < limits.time)
            answer.step.stop = { ...stop, ...deadline };
        if (facts.stop === "disk")
            return answer;
        const sign = (0,disk_space/* signOfFullDisk */.DP)(answer.step, replyLine);
        (0,disk_space/* requireRoom */.hr)(this.#worker.folder, { filledDisk: facts.filledDisk, sign, limit: disk });
        // There is room now, but another job may have filled the disk for a moment.
        if (!sign || !this.#isFirstRetry(request))
            return answer;
        await this.closeSession();
        return { ...answer, isLost: true };
    }
    #isFirstRetry(request) {
        const key = JSON.stringify(request);
        const isFirst = !this.#retried.has(key);
        this.#retried.add(key);
        return isFirst;
    }
    /** Student code can have ended its supervisor only where confinement has gaps. */
    #lost(request) {
        const isFirstTime = this.#isFirstRetry(request);
        if (!isFirstTime && this.#isFullyConfined)
            throw new errors/* CheckerError */.ux(`The process that supervises the checks died twice.\n${this.#worker.stderrTail}`.trim());
        return { ...(0,protocol_step/* stoppedAnswer */.UF)({ reason: "crash" }), isLost: isFirstTime };
    }
    #placeIn(trace) {
        const place = (0,stack_dump/* placeInTrace */.m)(trace, this.scratch.work, this.#notebook);
        const text = place && this.#options.files.sourcesOf(place.file).find(({ cell }) => cell === place.cell)?.text;
        return place && { ...place, source: text?.split("\n")[(place.line ?? 0) - 1]?.trim().slice(0, 300) };
    }
    #send(message, prefix = "") {
        this.#options.signal?.throwIfAborted();
        this.#worker.send(prefix + JSON.stringify(message));
    }
    async #nextAnswer(seconds) {
        const lines = await this.#worker.nextAnswer(seconds);
        this.#options.signal?.throwIfAborted();
        return lines;
    }
    async closeSession() {
        this.isLive = false;
        if (this.#isOpen) {
            this.#worker.send("{}");
            await this.#worker.nextAnswer(SLACK_SECONDS);
        }
        this.#isOpen = false;
    }
    async close() {
        const { signal, giveBack } = this.#options;
        await (signal?.aborted ? this.#worker.stop() : this.closeSession());
        signal?.removeEventListener("abort", this.#interrupt);
        this.scratch.remove();
        await giveBack(this.#worker);
    }
}

// EXTERNAL MODULE: ./.compiled/run/schedule.js
var schedule = __webpack_require__(30358);
// EXTERNAL MODULE: ./.compiled/run/scratch/layout.js
var layout = __webpack_require__(58214);
// EXTERNAL MODULE: ./.compiled/run/scratch/plan.js
var plan = __webpack_require__(55703);
// EXTERNAL MODULE: ./.compiled/run/submission/locked-cells.js
var locked_cells = __webpack_require__(77476);
// EXTERNAL MODULE: ./.compiled/run/submission/named-cells.js
var named_cells = __webpack_require__(79693);
// EXTERNAL MODULE: ./.compiled/run/submission/notebook.js
var notebook = __webpack_require__(21267);
// EXTERNAL MODULE: ./.compiled/run/submission/student-files.js
var student_files = __webpack_require__(21789);
// EXTERNAL MODULE: ./.compiled/run/submission/text-notebook.js
var text_notebook = __webpack_require__(42991);
;// CONCATENATED MODULE: ./.compiled/run/run.js























/** The probe names each gap by the id of its message. */
const gapsOf = ({ gaps }) => gaps.map((id) => ({ id }));
/** One submission, from its files to an observation of each check. */
class SubmissionRun {
    files;
    #options;
    #plan = { common: new Map(), hidden: new Map() };
    #keepOut;
    #tooLarge;
    /** The same for every later run, which then finds its worker warm. */
    #preload;
    #divided;
    constructor(options) {
        const folder = (0,external_node_fs_.realpathSync)(options.folder);
        const others = (options.keepOut ?? []).map(paths/* realLocation */.EQ);
        const { RUNNER_TEMP, GITHUB_WORKSPACE } = process.env;
        this.#options = options;
        this.#keepOut = [
            folder,
            options.manifest.folder,
            ...others,
            ...[RUNNER_TEMP, GITHUB_WORKSPACE].flatMap((path) => (path ? (0,paths/* realLocation */.EQ)(path) : [])),
        ];
        try {
            this.#plan = (0,plan/* planScratch */.S)(folder, options.manifest, others, options.withSolution);
        }
        catch (error) {
            if (!(error instanceof layout/* TooLarge */.MF))
                throw error;
            this.#tooLarge = error.reason;
        }
        this.files = new student_files/* StudentFiles */.j(this.#plan.common, (0,locked_cells/* originalsOf */.iV)(options.manifest));
    }
    /** Observes the checks of `tasks`, and returns the confinement that was in force. `edit` replaces whole files. */
    async observe(tasks, listener, edit = []) {
        await this.#divideTexts();
        const files = edit.length > 0 ? this.files.edited(edit) : this.files;
        return this.#inWorkspace(tasks, files, async (workspace, confinement) => {
            await requireValidSnippets(this.#options.manifest, workspace);
            await this.#observeIn(workspace, tasks, files, listener);
            return confinement;
        });
    }
    /** For requests that only read code. No student code runs in their process, so the replies can be believed. */
    async withProbe(use) {
        await this.#divideTexts();
        return this.#inWorkspace(this.#options.manifest.tasks, this.files, (workspace) => use(async (request) => {
            const { step, reply } = await workspace.step(request, units/* defaultLimits */.MK, false);
            // Python's own message is left out, as it could quote the solution.
            if ((0,protocol_step/* hasFailed */.WN)(step))
                throw new errors/* CheckerError */.ux(`Python could not read the code (${step.raised?.type ?? step.stop?.reason}).`);
            return reply;
        }));
    }
    #divideTexts() {
        const { manifest } = this.#options;
        const files = new Set(manifest.tasks.flatMap(({ file }) => file ?? []));
        this.#divided ??= (0,text_notebook/* divideTexts */.ys)([...this.files.located(files), ...(0,text_notebook/* givenTexts */.mV)(manifest)], this.#options);
        return this.#divided;
    }
    async #inWorkspace(tasks, files, use) {
        const { manifest, environment, signal, pool = new worker_pool/* WorkerPool */.T() } = this.#options;
        signal?.throwIfAborted();
        this.#preload ??= [...librariesToPreload(tasks, this.files), ...pool.probeModules];
        const preload = this.#preload;
        const workspace = new Workspace({
            manifest,
            environment,
            layout: this.#plan.common,
            files,
            keepOut: this.#keepOut,
            takeWorker: () => pool.take(environment.python, preload),
            giveBack: (worker) => pool.giveBack(worker),
            signal,
        });
        try {
            const confinement = await workspace.openSession();
            if (this.#options.requireConfinement && confinement.level !== "full") {
                throw new errors/* CheckerError */.ux("Full confinement is required, but this system does not offer it.", {
                    cause: gapsOf(confinement),
                });
            }
            return await use(workspace, confinement);
        }
        finally {
            await workspace.close();
            if (!this.#options.pool)
                await pool.close();
        }
    }
    #given(file = "") {
        return (0,named_cells/* givenNotebook */.rE)(this.#options.manifest, file, this.#options.folder);
    }
    /** The cells of the student's notebook that a name covers, text cells included. */
    cellsNamed(file, name, files = this.files) {
        const { cells = [] } = files.read(file);
        const names = (0,schedule/* cellNamesIn */.WY)(this.#options.manifest);
        return (0,named_cells/* coveredCells */.ST)(cells, name, this.#given(file) ?? (0,named_cells/* cellsTakenAsGiven */.aV)(cells, names));
    }
    async #observeIn(workspace, tasks, files, listener) {
        const { manifest, signal, exhibits = false } = this.#options;
        const scheduled = new Map();
        let shareable;
        const galleries = [];
        const coverage = (file, name) => listener.triesAddedCells ? this.cellsNamed(file, name, files).filter(notebook/* isRunnable */.iU) : [];
        const groups = (0,schedule/* schedule */._)(tasks, files, coverage, listener.triesAddedCells);
        const lastJobs = new Map(groups.flatMap(({ jobs }) => jobs.map((job) => [job.check, job])));
        for (const { loadOptions, jobs } of groups) {
            const cells = loadOptions.file ? files.read(loadOptions.file).cells : undefined;
            const checks = jobs.map(({ check }) => check);
            const loaded = new loaded_file/* LoadedFile */._(workspace, loadOptions, files, (0,locked_cells/* cellsFor */.Fw)(checks, manifest, loadOptions.file, cells));
            const figureSources = [];
            // A hidden check runs in a fork, but its input may reach the file as it loads.
            const isShareable = checks.some(({ hidden }) => !hidden) && !checks.some(({ hidden, stdin }) => hidden && stdin);
            for (const job of jobs) {
                const { task, check } = job;
                if (!listener.isWanted(task, check))
                    continue;
                loaded.hiddenFiles = this.#plan.hidden.get(check);
                const setting = {
                    loaded,
                    files,
                    manifest,
                    onDrawing: exhibits && !check.hidden
                        ? (figureSource) => figureSources.push(figureSource)
                        : undefined,
                };
                const advice = (0,message/* msg */.a)("unusable/shrink-folder");
                const observation = this.#tooLarge
                    ? { obstacle: { kind: "unusable-file", file: task.file ?? ".", reason: this.#tooLarge, advice } }
                    : await (0,observe/* observe */.l)(job, setting);
                shareable =
                    isShareable && !job.isFallback && observation.step
                        ? { task, session: workspace.sessionCount }
                        : undefined;
                observation.step?.notes.push(...(this.#plan.notes?.get(check) ?? []));
                const rerun = {
                    measured: async () => (0,manifest_manifest/* hasExpression */.xS)(check)
                        ? workspace.measuring(() => measure(loaded, check, observation))
                        : observation,
                    observe: (other) => (0,observe/* observe */.l)({ ...job, check: other }, setting),
                };
                await listener.onObservation(task, check, observation, rerun, {
                    isLast: lastJobs.get(check) === job,
                    isFallback: job.isFallback,
                    addedCells: job.covered && (this.#given(task.file) || (0,schedule/* isOneSplitCell */.$l)(job) ? "known" : "assumed"),
                    choose: () => scheduled.set(check, { job, loadOptions }),
                });
            }
            galleries.push(picturesOf(workspace, loadOptions, files, figureSources));
        }
        for (const gallery of galleries) {
            for await (const drawn of gallery)
                listener.onPictures(drawn);
        }
        if (workspace.secondsLeft > 0)
            await workspace.measuring(async () => listener.afterwards?.({
                workspace,
                files: [...scheduled.values()].every(({ job }) => job.asScript) ? files.asScripts() : files,
                manifest,
                scheduled,
                signal,
                get loadedFor() {
                    return shareable?.session === workspace.sessionCount ? shareable.task : undefined;
                },
            }));
    }
}


/***/ }),

/***/ 30358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $l: () => (/* binding */ isOneSplitCell),
/* harmony export */   Ox: () => (/* binding */ answerCellOf),
/* harmony export */   WY: () => (/* binding */ cellNamesIn),
/* harmony export */   _: () => (/* binding */ schedule),
/* harmony export */   fc: () => (/* binding */ inOrderOfNeed)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16811);
/* harmony import */ var _kinds_table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60061);
/* harmony import */ var _loaded_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7057);
/* harmony import */ var _submission_notebook_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21267);





function positionOf(task, check, files) {
    const own = (0,_kinds_table_js__WEBPACK_IMPORTED_MODULE_2__/* .runnerOf */ .m)(check).ownCell?.(check) ?? check.before;
    const name = own ?? check.after;
    if (name === undefined || !task.file)
        return Number.POSITIVE_INFINITY;
    const position = (0,_submission_notebook_js__WEBPACK_IMPORTED_MODULE_4__/* .findCell */ .u3)(files.read(task.file).cells ?? [], name)?.cell;
    return position && own !== undefined ? position - 1 : position;
}
/** The name under which a check looks for the student's answer in a notebook. */
const answerCellOf = (check) => (0,_kinds_table_js__WEBPACK_IMPORTED_MODULE_2__/* .runnerOf */ .m)(check).ownCell?.(check) ?? check.after;
/** Every name by which the manifest refers to a cell. */
const cellNamesIn = ({ tasks }) => tasks
    .flatMap(({ checks, manual, answer }) => [
    ...answer.map(({ name }) => name),
    ...checks.map((check) => answerCellOf(check) ?? check.before),
    ...manual.map(({ cell }) => cell),
])
    .filter((name) => name !== undefined);
/** Each part has the name, so none of them can be another cell of the instructor's. */
const isOneSplitCell = ({ check, covered = [] }) => covered.every((cell) => (0,_submission_notebook_js__WEBPACK_IMPORTED_MODULE_4__/* .hasName */ .cP)(cell, answerCellOf(check) ?? ""));
/** An added cell may hold the answer, or an experiment that spoils it. So the check is tried with it and without. */
function jobsFor(job, files, coverage) {
    const [{ file }, name] = [job.task, answerCellOf(job.check)];
    if (!file || name === undefined)
        return [job];
    const own = (0,_submission_notebook_js__WEBPACK_IMPORTED_MODULE_4__/* .findCell */ .u3)(files.read(file).cells ?? [], name);
    const covered = coverage(file, name);
    const [first, last] = [covered[0], covered.at(-1)];
    if (!own || !first || !last || covered.every((cell) => cell === own))
        return [job];
    if (job.check.after === undefined)
        return [job, { ...job, covered, upTo: first.cell - 1 }];
    return last.cell > own.cell ? [job, { ...job, covered, upTo: last.cell }] : [job];
}
/** The tasks with those they need before them; with `ids`, only these and what they need. */
function inOrderOfNeed(tasks, ids = tasks.map(({ id }) => id)) {
    const byId = new Map(tasks.map((task) => [task.id, task]));
    const ordered = new Set();
    const add = (id) => {
        const task = byId.get(id);
        if (!task || ordered.has(task))
            return;
        task.needs.forEach(add);
        ordered.add(task);
    };
    ids.forEach(add);
    return [...ordered];
}
/**
 * A `.py` notebook is a script too, and may rely on that: on `__name__`, its package or the working folder.
 * So a check that names no cell has both readings.
 */
function readingOf({ file }, check, files) {
    if (!file)
        return "script";
    const runner = (0,_kinds_table_js__WEBPACK_IMPORTED_MODULE_2__/* .runnerOf */ .m)(check);
    if (!(runner.takesCells?.(check) ?? runner.loads))
        return (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_1__/* .isOnlyNotebook */ .S$)(file) && runner.loads ? "cells" : "script";
    const { cells, script } = files.read(file);
    if (script === undefined)
        return cells || (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_1__/* .isOnlyNotebook */ .S$)(file) ? "cells" : "script";
    return (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_1__/* .namesCell */ .TI)(check) ? "cells" : "both";
}
/**
 * Groups checks so that each file loads once. Within a group, hidden checks come last and on their
 * own if cells would follow them: nothing that a student gets to see runs after a hidden expression.
 */
function schedule(tasks, files, coverage, triesScripts = false) {
    const groups = new Map();
    const add = (task, check, asScript, isFallback) => {
        const { file } = task;
        const loads = (0,_kinds_table_js__WEBPACK_IMPORTED_MODULE_2__/* .runnerOf */ .m)(check).loads?.(check, task, asScript);
        const cwd = task.cwd ?? (loads && file && !asScript ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file) : ".");
        const job = { task, check, cwd, upTo: positionOf(task, check, files), asScript, isFallback };
        const loadOptions = loads && { file, cwd, asScript, ...(0,_loaded_file_js__WEBPACK_IMPORTED_MODULE_3__/* .worldOf */ .c)(task), ...loads };
        const key = JSON.stringify([loadOptions, check.hidden && Number.isFinite(job.upTo), isFallback]);
        const group = groups.get(key) ?? {
            loadOptions: loadOptions ?? { cwd: ".", limits: task.limits },
            jobs: [],
        };
        groups.set(key, group);
        group.jobs.push(...jobsFor(job, files, coverage));
    };
    const all = tasks.flatMap((task) => task.checks.map((check) => ({ task, check, reading: readingOf(task, check, files) })));
    for (const { task, check, reading } of all)
        add(task, check, reading === "script");
    for (const { task, check, reading } of all)
        if (reading === "both" && triesScripts)
            add(task, check, true, true);
    const rank = ({ upTo = 0 }) => Math.min(upTo, Number.MAX_SAFE_INTEGER);
    for (const { jobs } of groups.values()) {
        jobs.sort((a, b) => rank(a) - rank(b) || Number(a.check.hidden) - Number(b.check.hidden));
    }
    return [...groups.values()];
}


/***/ }),

/***/ 94568:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ readOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41496);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8551);




const LARGEST_OUTPUT = 256 * 2 ** 20;
/** Reads a file that student code should have written, unless it leads out of the scratch copy. */
function readOutput(work, path, written) {
    const unusable = (reason) => ({ state: "unusable", reason });
    try {
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(work, path));
        if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(work, real))
            return unusable((0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("reason/outside-link"));
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real);
        if (!stats.isFile())
            return unusable(stats.isDirectory() ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("reason/folder") : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("reason/special-file"));
        if (!written.includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .portablePath */ .T9)(work, real)))
            return { state: "untouched" };
        if (stats.size > LARGEST_OUTPUT)
            return unusable((0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("reason/large-file", { most: LARGEST_OUTPUT }));
        return { state: "written", bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(real) };
    }
    catch (error) {
        const isAbsent = ["ENOENT", "ENOTDIR"].includes(error.code ?? "");
        return isAbsent ? { state: "absent" } : unusable((0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("reason/unreadable"));
    }
}


/***/ }),

/***/ 55703:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ planScratch),
/* harmony export */   v: () => (/* binding */ ownTestPaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41496);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8551);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94703);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7502);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58214);







/** Files through which a student could control pytest or the interpreter before any test runs. */
const SETTINGS_FILE = /(?:^|\/)(?:conftest\.py|\.?pytest\.(?:ini|toml)|tox\.ini|setup\.cfg|pyproject\.toml)$|^(?:(?:site|user)customize|_?pytest|pluggy|unittest|gradescope_utils|[^/]*\.(?:dist|egg)-info)(?:\.pyc?$|\/|$)/;
/** What pytest collects unless told otherwise, doctests included. */
const TEST_FILE = /(?:^|\/)(?:(?:test_[^/]*|[^/]*_test)\.py|test[^/]*\.txt)$/;
const CONFTEST = /(?:^|\/)conftest\.py$/;
const trustedLayouts = new WeakMap();
const targetOf = (check) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .pathOfTarget */ .GL)(check.target)).replace(/\/$/, "");
const pytestsIn = (manifest) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .checksIn */ .Jr)(manifest).filter((check) => "isOwn" in check);
/** The files and folders of tests that the student writes. */
const ownTestPaths = (manifest) => pytestsIn(manifest).flatMap((check) => (check.isOwn ? targetOf(check) : []));
/** Line ends may differ, as git changes them on Windows. */
function differs(students, instructors) {
    if (students?.kind !== "file" || instructors.kind !== "file")
        return false;
    const [one, other] = [students, instructors].map(({ from }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(from, "latin1").replaceAll("\r", ""));
    return one !== other;
}
/** In a folder that also holds the student's work, only files named like tests count. */
function testFilesIn(layout, target, taskFiles) {
    const isShared = target === "." || taskFiles.some((file) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(file, target));
    const belongs = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(path, target) && !taskFiles.includes(path) && (!isShared || TEST_FILE.test(path));
    return new Map([...layout].filter(([path, item]) => item.kind !== "folder" && belongs(path)));
}
/** The instructor's whole repository, if that was checked out inside the student's folder. */
function checkoutOf(manifestFolder, folder) {
    for (let path = manifestFolder; path !== folder && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(folder, path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, ".git")))
            return path;
    }
    return manifestFolder;
}
/** Throws `TooLarge`. `folder` and `keepOut` have their links resolved. */
function planScratch(folder, manifest, keepOut, withSolution = false) {
    const taskFiles = manifest.tasks.flatMap(({ file }) => file ?? []);
    const checks = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .checksIn */ .Jr)(manifest);
    const pytests = pytestsIn(manifest).filter(({ isOwn }) => !isOwn);
    const ownTests = ownTestPaths(manifest);
    const versions = checks.flatMap((check) => (0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOf */ .I)(check).versionPaths?.(check) ?? []);
    const liesIn = (paths, path) => paths.some((each) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(path, each));
    const hiddenFiles = checks.flatMap((check) => check.hiddenFiles);
    const list = (root, others, followFileLinks) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .walk */ .GG)(root, {
        skip: new Set([
            ...[...manifest.privateFiles, ...versions].map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)),
            ...others.filter((other) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(root, other)),
        ]),
        wanted: [...taskFiles, ...manifest.protected, ...hiddenFiles, ...pytests.map(targetOf), ...ownTests],
        followFileLinks,
    });
    const common = list(folder, [checkoutOf(manifest.folder, folder), ...keepOut], false);
    if (withSolution) {
        const solved = [...list((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .SOLUTION */ .iZ)), [], true)];
        (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .overlay */ .Lw)(common, solved.filter(([path, { kind }]) => kind === "file" && !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isProtected */ .bz)(manifest, path)));
    }
    const submitted = new Map(common);
    // As for hidden tests, a file goes with the check that names it most closely.
    const isOwnTest = (path) => ownTests.some((own) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(path, own) &&
        !pytests
            .map(targetOf)
            .some((other) => other !== own && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(other, own) && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(path, other)));
    const studentsWork = [...taskFiles, ...[...common.keys()].filter(isOwnTest)];
    let trusted = new Map();
    if (manifest.folder !== folder) {
        trusted = trustedLayouts.get(manifest) ?? list(manifest.folder, [folder, ...keepOut], true);
        trustedLayouts.set(manifest, trusted);
        const isInstructors = (path) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isProtected */ .bz)(manifest, path) || (SETTINGS_FILE.test(path) && !taskFiles.includes(path));
        for (const path of common.keys())
            if (isInstructors(path))
                common.delete(path);
        (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .overlay */ .Lw)(common, [...trusted].filter(([path]) => isInstructors(path)));
    }
    const tests = new Map();
    const notes = new Map();
    for (const check of pytests) {
        const target = targetOf(check);
        const instructors = testFilesIn(trusted, target, studentsWork);
        const students = testFilesIn(common, target, studentsWork);
        tests.set(check, instructors.size > 0 ? instructors : students);
        const replaced = [...instructors].filter(([path, item]) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isTestCode */ .MH)(path) && differs(submitted.get(path), item));
        notes.set(check, replaced.map(([path]) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("note/replaced-tests", { path })));
    }
    for (const check of pytests) {
        // Tests that a student added beside the instructor's would earn a share of the points.
        for (const path of testFilesIn(common, targetOf(check), studentsWork).keys()) {
            if (!tests.get(check)?.has(path) && (TEST_FILE.test(path) || path.endsWith(".py")))
                common.delete(path);
        }
        if (!check.hidden)
            (0,_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .overlay */ .Lw)(common, tests.get(check) ?? []);
    }
    withholdHiddenTests(common, tests, pytests);
    const instructors = manifest.folder === folder ? common : trusted;
    // The student's fixtures serve their own tests, and must not affect any others.
    const fixtures = [...submitted].filter(([path]) => CONFTEST.test(path) && !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .isProtected */ .bz)(manifest, path));
    for (const check of pytestsIn(manifest).filter(({ isOwn }) => isOwn && manifest.folder !== folder))
        tests.set(check, new Map(fixtures));
    for (const check of checks.filter(({ hiddenFiles }) => hiddenFiles.length > 0)) {
        const data = [...instructors].filter(([path, { kind }]) => kind !== "folder" && liesIn(check.hiddenFiles, path));
        tests.set(check, new Map([...(tests.get(check) ?? []), ...data]));
    }
    for (const path of common.keys())
        if (liesIn(hiddenFiles, path))
            common.delete(path);
    return { common, hidden: tests, notes };
}
/** A file goes with the check that names it most closely, so a visible folder may hold a hidden file. */
function withholdHiddenTests(common, tests, pytests) {
    const visible = pytests.filter(({ hidden }) => !hidden);
    for (const check of pytests.filter(({ hidden }) => hidden)) {
        for (const path of tests.get(check)?.keys() ?? []) {
            const isAlsoVisible = visible.some((other) => tests.get(other)?.has(path) && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(targetOf(other), targetOf(check)));
            if (!isAlsoVisible && (path === targetOf(check) || !/(?:^|\/)(?:conftest|__init__)\.py$/.test(path)))
                common.delete(path);
        }
    }
    for (const check of visible)
        tests.delete(check);
}


/***/ }),

/***/ 77476:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fw: () => (/* binding */ cellsFor),
/* harmony export */   iV: () => (/* binding */ originalsOf),
/* harmony export */   w7: () => (/* binding */ withLockedCells)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_markers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2708);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41496);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44124);
/* harmony import */ var _notebook_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(21267);
// Puts the locked cells of the instructor's notebook back into a student's copy of it.







/** A cell that does nothing but ask otter or OK for one question's tests. */
const GRADER_CALL = /^(?:_ *= *)?\w+\.(?:check|grade)\( *["'](?:[^"'\n]*\/)?([^"'\n]+?)(?:\.py)?["'] *\);?$/;
const questionCheckedBy = (source) => GRADER_CALL.exec(source.replace(/^\s*#.*$/gm, "").trim())?.[1];
/** Otter adds comments and a line with the points to the text that it hands out. */
const textOf = ({ isCode, source }) => `${isCode}${isCode ? source.trim() : source.replace(/<!--.*?-->|^_Points:_.*/gm, "").trim()}`;
const read = new WeakMap();
function readOriginal(path) {
    try {
        const written = (0,_notebook_js__WEBPACK_IMPORTED_MODULE_6__/* .readNotebook */ .cL)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)).map((cell) => /#.*SOLUTION/.test(cell.source) ? { ...cell, isLocked: false } : cell);
        const tests = written.filter(({ isLocked, isTest, isCode, gradeId }) => isLocked && isTest && isCode && gradeId);
        return {
            cells: written.map((cell) => (cell.isLocked ? { ...cell, source: (0,_base_markers_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutRegions */ .kn)(cell.source) } : cell)),
            tests: new Map(tests.map(({ gradeId, source }) => [gradeId, source])),
        };
    }
    catch (error) {
        if (!(error instanceof _notebook_js__WEBPACK_IMPORTED_MODULE_6__/* .UnusableFile */ ._U))
            throw error;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .shownPath */ .pS)(path)}, which is under \`originals\`, cannot be read:`, {
            cause: [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_4__/* .msg */ .a)("unusable/because", error)],
        });
    }
}
/** Read once for a whole cohort. */
function readOriginals(manifest) {
    const paths = Object.entries(manifest.originals);
    const originals = read.get(manifest) ??
        new Map(paths.map(([file, path]) => [file, readOriginal((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, path))]));
    read.set(manifest, originals);
    return originals;
}
const originalsOf = (manifest) => new Map([...readOriginals(manifest)].map(([file, { cells }]) => [file, cells]));
/**
 * A hidden test may use what an earlier one left behind, so for hidden checks the test cells run whole.
 * Never for a visible check, whose feedback could show that.
 */
function cellsFor(checks, manifest, file = "", cells) {
    const tests = readOriginals(manifest).get(file)?.tests;
    if (!tests || !checks.every(({ hidden }) => hidden))
        return cells;
    return cells?.map((cell) => {
        const isLast = cell.isTest && (0,_notebook_js__WEBPACK_IMPORTED_MODULE_6__/* .findCell */ .u3)(cells, cell.gradeId ?? "") === cell;
        return { ...cell, source: (isLast && tests.get(cell.gradeId)) || cell.source };
    });
}
/** The student's copy of each cell of the original: by its name, else by its text, else by its place. */
function pairCells(cells, original) {
    const copies = new Map();
    const free = new Set(cells);
    const pair = (given, copy) => {
        if (copy && !copies.has(given) && free.delete(copy))
            copies.set(given, copy);
    };
    const pairLast = (given, fits) => {
        const copy = cells.findLast((cell) => free.has(cell) && fits(cell));
        pair(given, copy);
    };
    for (const given of original) {
        const { gradeId, id, tags } = given;
        if (gradeId)
            pairLast(given, (cell) => cell.gradeId === gradeId);
        if (!given.isLocked || !given.isCode)
            continue;
        pairLast(given, ({ source }) => tags.includes(questionCheckedBy(source) ?? ""));
        // Editors number cells anew, so an id alone is too little to overwrite what may be an answer.
        if (id)
            pairLast(given, (cell) => cell.id === id && (cell.isLocked || textOf(cell) === textOf(given)));
    }
    const texts = cells.map(textOf);
    let next = 0;
    for (const given of original) {
        const text = textOf(given);
        const isSame = (cell, index) => index >= next &&
            free.has(cell) &&
            (texts[index] === text || (!given.isLocked && !!given.id && cell.id === given.id));
        if (!copies.has(given))
            pair(given, cells.find(isSame));
        next = copies.get(given)?.cell ?? next;
    }
    for (const [index, given] of original.entries()) {
        const above = original[index - 1];
        const below = above && cells[copies.get(above)?.cell ?? cells.length];
        if (!given.isLocked && below?.isCode === given.isCode && !below.isLocked)
            pair(given, below);
    }
    // Where the question was reworded, an answer is still known by the test below it.
    for (const [index, given] of original.entries()) {
        const test = original[index + 1];
        const above = test?.isLocked && test.isCode ? cells[(copies.get(test)?.cell ?? 0) - 2] : undefined;
        if (given.isCode && !given.isLocked && above?.isCode && !above.isLocked)
            pair(given, above);
    }
    return copies;
}
function restored(given, copy) {
    const names = { id: copy.id ?? given.id, gradeId: given.gradeId ?? copy.gradeId };
    if (!given.isLocked || !given.isCode) {
        const tags = given.tags.filter((tag) => tag !== "skip-execution" && tag !== "raises-exception");
        return { ...copy, ...names, tags: [...new Set([...copy.tags, ...tags])] };
    }
    // A test cell's failure is reported by its check. It still runs, since later cells may use its names.
    const tags = given.isTest ? [...given.tags, "raises-exception"] : given.tags;
    return { ...given, ...names, tags, executionCount: copy.executionCount };
}
/** A locked cell that was deleted returns above the next cell that the student still has. */
function withLockedCells(cells, original) {
    if (!original)
        return cells;
    const copies = pairCells(cells, original);
    const replacements = new Map();
    let deleted = [];
    for (const given of original) {
        const copy = copies.get(given);
        if (copy) {
            replacements.set(copy, [...deleted, restored(given, copy)]);
            deleted = [];
        }
        else if (given.isLocked && given.isCode) {
            deleted.push(restored(given, { ...given, executionCount: undefined }));
        }
    }
    return [...cells.flatMap((cell) => replacements.get(cell) ?? cell), ...deleted].map((cell, index) => ({
        ...cell,
        cell: index + 1,
    }));
}


/***/ }),

/***/ 79693:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iy: () => (/* binding */ instructorsNotebook),
/* harmony export */   ST: () => (/* binding */ coveredCells),
/* harmony export */   aV: () => (/* binding */ cellsTakenAsGiven),
/* harmony export */   h8: () => (/* binding */ isCopyOf),
/* harmony export */   rE: () => (/* binding */ givenNotebook)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7502);
/* harmony import */ var _notebook_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21267);
// A cell's name covers the cells that the student added below it or split from it.




/** An empty cell is known by its names alone, since students add empty ones too. */
function isCopyOf(cell, given) {
    const hasSameText = (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutPadding */ .gl)(cell.source) === (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutPadding */ .gl)(given.source) && cell.source.trim() !== "";
    return hasSameText || (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOf */ .eZ)(given).some((name) => (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name));
}
function before(items, ends) {
    const end = items.findIndex(ends);
    return end < 0 ? items : items.slice(0, end);
}
/**
 * The cells that make the answer under `name`, in their order on the page. `given` is the instructor's copy of the
 * notebook. Without it, nothing tells the student's cells from the instructor's, so only the named cell counts.
 */
function coveredCells(cells, name, given) {
    const own = (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .findCell */ .u3)(cells, name);
    const ownGiven = given && (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .findCell */ .u3)(given, name);
    if (!own || !ownGiven)
        return own ? [own] : [];
    const others = given.filter((cell) => cell !== ownGiven);
    const isGiven = (cell) => others.some((other) => isCopyOf(cell, other));
    const lost = before(others.slice(given.indexOf(ownGiven)), (next) => cells.some((cell) => cell !== own && isCopyOf(cell, next)));
    // An unknown cell may be one of the instructor's that was edited and has no id.
    const mayBeLost = ({ isCode }) => lost.some((next) => next.isCode === isCode);
    const at = cells.indexOf(own);
    const below = before(cells.slice(at + 1), (cell) => isGiven(cell) || mayBeLost(cell));
    // Editors give both halves of a split cell its tags.
    const canBeSplit = !others.some((cell) => (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name));
    const above = before(cells.slice(0, canBeSplit ? at : 0).reverse(), (cell) => isGiven(cell) && !(0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name));
    const split = above.slice(0, above.findLastIndex((cell) => (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name)) + 1);
    return [...split.reverse(), own, ...below];
}
/** A student's repository has no copy to compare with. There, text cells and named cells stand for the instructor's. */
function cellsTakenAsGiven(cells, names) {
    const isHalf = (cell) => names.some((name) => (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name) && (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .findCell */ .u3)(cells, name) !== cell);
    const isNamed = (cell) => cell.tags.length > 0 || cell.gradeId !== undefined || names.some((name) => (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .hasName */ .cP)(cell, name));
    return cells.filter((cell) => !cell.isCode || cell.isLocked || (isNamed(cell) && !isHalf(cell)));
}
const notebooksRead = new WeakMap();
/** A notebook in the manifest's folder, read once for a whole cohort. Nothing if it is absent or damaged. */
function instructorsNotebook(manifest, path) {
    if (path === undefined)
        return undefined;
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, path);
    const known = notebooksRead.get(manifest) ?? new Map();
    notebooksRead.set(manifest, known);
    try {
        if (!known.has(path)) {
            const cells = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isNotebook */ .Aj)(path) ? (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .readNotebook */ .cL)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(full)) : (0,_notebook_js__WEBPACK_IMPORTED_MODULE_3__/* .textNotebookAt */ .cA)(full);
            if (cells)
                known.set(path, cells);
        }
    }
    catch {
        known.set(path, undefined);
    }
    return known.get(path);
}
/** The instructor's copy of a notebook that `folder` holds: the starter, the original or the solution. */
function givenNotebook(manifest, file, folder) {
    const starter = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder) === manifest.folder ? undefined : file;
    return (instructorsNotebook(manifest, starter) ??
        instructorsNotebook(manifest, manifest.originals[file]) ??
        instructorsNotebook(manifest, `${_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .SOLUTION */ .iZ}/${file}`));
}


/***/ }),

/***/ 21789:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ StudentFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41496);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83688);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
/* harmony import */ var _manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16811);
/* harmony import */ var _locked_cells_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77476);
/* harmony import */ var _notebook_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21267);








function obstacleFrom(error, file) {
    const { reason, advice, line } = error instanceof _notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .UnusableFile */ ._U ? error : new _notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .UnusableFile */ ._U((0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("reason/unreadable"));
    return { kind: "unusable-file", file, reason, advice, line };
}
const LARGEST_NOTEBOOK = 400 * 2 ** 20;
const LARGEST_SCRIPT = 32 * 2 ** 20;
const MOST_LINKS = 8;
function readContent(file, from) {
    const largest = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isNotebook */ .Aj)(file) ? LARGEST_NOTEBOOK : LARGEST_SCRIPT;
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(from).size > largest) {
        const advice = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isNotebook */ .Aj)(file) ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("unusable/clear-outputs") : undefined;
        throw new _notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .UnusableFile */ ._U((0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("reason/large-file", { most: largest }), advice);
    }
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(from);
    if ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isNotebook */ .Aj)(file))
        return { cells: (0,_notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .readNotebook */ .cL)(bytes) };
    const { text, encoding } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (encoding.startsWith("utf-16")) {
        throw new _notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .UnusableFile */ ._U((0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("reason/utf-16"), (0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("unusable/save-as-utf-8"));
    }
    const script = (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_5__/* .isScriptName */ .xs)(file) ? text : undefined;
    try {
        const cells = (0,_notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .textNotebookAt */ .cA)(from, file);
        return cells ? { cells, script } : { text };
    }
    catch (error) {
        return { obstacle: obstacleFrom(error, file), script };
    }
}
/** The student's code as the scratch copy will hold it, each file read once. */
class StudentFiles {
    /** The files and cells that have another text than the student gave them. */
    edit;
    #layout;
    #originals;
    #contents = new Map();
    #unedited;
    #scripts;
    #areScripts = false;
    constructor(layout, originals = new Map(), unedited, edit = []) {
        this.edit = edit;
        this.#unedited = unedited;
        this.#originals = originals;
        this.#layout = layout;
    }
    /** The same submission with these texts in place of the student's. */
    edited(edit) {
        return new StudentFiles(this.#layout, this.#originals, this, edit);
    }
    /** The same submission, in which each notebook that is a script too is taken as a script. */
    asScripts() {
        if (this.#areScripts)
            return this;
        this.#scripts ??= new StudentFiles(this.#layout, this.#originals, this, this.edit);
        this.#scripts.#areScripts = true;
        return this.#scripts;
    }
    /** Those of `files` that exist, each with its place on disk. */
    located(files) {
        return [...files].flatMap((file) => {
            const item = this.#itemAt(file);
            return item?.kind === "file" ? [[file, item.from]] : [];
        });
    }
    get paths() {
        return [...this.#layout]
            .filter(([, { kind }]) => kind === "file" || kind === "link")
            .map(([path]) => path);
    }
    has(path) {
        return this.#itemAt(path) !== undefined;
    }
    read(file) {
        const content = this.#contents.get(file) ?? this.#readEdited(file) ?? this.#readFromDisk(file);
        this.#contents.set(file, content);
        return this.#areScripts && content.script !== undefined ? { text: content.script } : content;
    }
    sourcesOf(file) {
        const { cells = [], text } = this.read(file);
        if (text !== undefined)
            return [{ file, text }];
        return cells.filter(({ isCode }) => isCode).map(({ cell, source }) => ({ file, cell, text: source }));
    }
    #itemAt(path, links = 0) {
        const steps = path.normalize().split("/");
        for (let depth = 1; depth <= steps.length && links < MOST_LINKS; depth++) {
            const reached = steps.slice(0, depth).join("/");
            const item = this.#layout.get(reached);
            if (item?.kind === "link")
                return this.#itemAt(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(reached, "..", item.to, ...steps.slice(depth)), links + 1);
            if (item?.kind === "refused" || depth === steps.length)
                return item;
        }
        return undefined;
    }
    #readEdited(file) {
        const textOf = (cell) => this.edit.find((each) => each.file === file && each.cell === cell)?.text;
        const whole = textOf();
        if (whole !== undefined) {
            if (!(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isNotebook */ .Aj)(file) && !(0,_notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .isNotebookText */ .tJ)(whole))
                return { text: whole };
            const cells = (0,_notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .readNotebook */ .cL)(Buffer.from(whole));
            return { cells, script: (0,_manifest_text_notebooks_js__WEBPACK_IMPORTED_MODULE_5__/* .isScriptName */ .xs)(file) ? (0,_notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .scriptText */ .r7)(cells) : undefined };
        }
        const content = this.#unedited?.read(file);
        const cells = content?.cells?.map((cell) => ({ ...cell, source: textOf(cell.cell) ?? cell.source }));
        return content && { ...content, cells };
    }
    #readFromDisk(file) {
        const item = this.#itemAt(file);
        if (!item)
            return { obstacle: { kind: "missing-file", file } };
        try {
            if (item.kind !== "file")
                throw new _notebook_js__WEBPACK_IMPORTED_MODULE_7__/* .UnusableFile */ ._U(item.kind === "refused" ? item.reason : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_2__/* .msg */ .a)("reason/folder"));
            const content = readContent(file, item.from);
            return {
                ...content,
                cells: content.cells && (0,_locked_cells_js__WEBPACK_IMPORTED_MODULE_6__/* .withLockedCells */ .w7)(content.cells, this.#originals.get(file)),
            };
        }
        catch (error) {
            return { obstacle: obstacleFrom(error, file) };
        }
    }
}


/***/ })

};
