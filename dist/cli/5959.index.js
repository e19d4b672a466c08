export const id = 5959;
export const ids = [5959,741];
export const modules = {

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

/***/ 50741:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   printFinding: () => (/* binding */ printFinding),
/* harmony export */   runInit: () => (/* binding */ runInit),
/* harmony export */   runRecord: () => (/* binding */ runRecord),
/* harmony export */   runVerify: () => (/* binding */ runVerify),
/* harmony export */   withProgress: () => (/* binding */ withProgress)
/* harmony export */ });
/* harmony import */ var _base_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32140);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97240);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44124);
/* harmony import */ var _progress_bar_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28569);
/* harmony import */ var _say_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38343);
// What the authoring commands print, and how they end.






const MARKS = { ok: "✓", warning: "! Warning:", failure: "✗" };
function printFinding({ level, summary, details }) {
    (0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv)(`  ${MARKS[level]} ${summary}`, ...(0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .indented */ .gu)(details, "      "));
}
function withProgress(options) {
    return { ...options, signal: (0,_base_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .cancellation */ .W)(), onProgress: _say_js__WEBPACK_IMPORTED_MODULE_3__/* .tell */ .qz };
}
async function runInit(folder, options) {
    const { init } = await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(8815), __webpack_require__.e(144), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(7595), __webpack_require__.e(6828), __webpack_require__.e(8602), __webpack_require__.e(3932), __webpack_require__.e(6366), __webpack_require__.e(595)]).then(__webpack_require__.bind(__webpack_require__, 595));
    const { written, notes, needsRecording } = await init(folder, withProgress(options));
    const next = [...(needsRecording ? ["record"] : []), "verify"];
    const argument = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
    (0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv)(`Wrote in ${(0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .shown */ .SP)(folder)}:`, ...(0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .indented */ .gu)(written), ...notes);
    (0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv)("Next:", ...(0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .indented */ .gu)(next.map((command) => `exercise-checker ${command} ${argument}`)));
}
async function runRecord(folder, options) {
    const { record } = await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(8815), __webpack_require__.e(144), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(7595), __webpack_require__.e(6828), __webpack_require__.e(8602), __webpack_require__.e(3932), __webpack_require__.e(6366), __webpack_require__.e(8006)]).then(__webpack_require__.bind(__webpack_require__, 18006));
    const { path, values, warnings, ignored } = await record(folder, withProgress(options));
    if (values.length === 0)
        return (0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv)("Nothing to record: no check has `given` or `equals: {$recorded: true}`.");
    const news = values
        .filter(({ state }) => state !== "same")
        .map(({ state, label, summary }) => `${state}: ${label} = ${summary}`);
    const ending = news.length > 0 ? "Review the file, and commit it." : "No value changed.";
    (0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv)(`Recorded ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(values.length, "value")} in ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .shownPath */ .pS)(path)}. ${ending}`, ...(0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .indented */ .gu)(news));
    for (const warning of warnings)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv)(`Warning: ${warning}`);
    if (ignored.length > 0)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv)(`Warning: git ignores ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listedUpTo */ .MH)(ignored.map(_manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL), 5)}, and a checkout without that is refused. ` +
            "Commit it, or move it away and record again.");
}
async function runVerify(folders, given) {
    const { verify } = await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(8815), __webpack_require__.e(144), __webpack_require__.e(9995), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(7595), __webpack_require__.e(6828), __webpack_require__.e(8602), __webpack_require__.e(3932), __webpack_require__.e(6366), __webpack_require__.e(849), __webpack_require__.e(2493), __webpack_require__.e(3604), __webpack_require__.e(2167), __webpack_require__.e(593)]).then(__webpack_require__.bind(__webpack_require__, 60593));
    const options = withProgress(given);
    const codes = [];
    for (const folder of folders) {
        let code = _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .exitCodes */ .hS.passed;
        (0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv)((0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .shown */ .SP)(folder));
        const bar = (0,_progress_bar_js__WEBPACK_IMPORTED_MODULE_5__/* .progressBar */ .h)(process.stderr);
        const onCount = (done, total) => bar({ done, total, unchanged: 0 });
        try {
            for await (const finding of verify(folder, { ...options, onCount })) {
                printFinding(finding);
                if (finding.level === "failure")
                    code = _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .exitCodes */ .hS.failed;
            }
        }
        catch (error) {
            // One broken exercise should not hide the state of the others.
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isForeseen */ .Yp)(error))
                throw error;
            (0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .tell */ .qz)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
            code = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .exitCodeOf */ .FO)(error);
        }
        codes.push(code);
    }
    const verified = codes.filter((code) => code === _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .exitCodes */ .hS.passed).length;
    (0,_say_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv)(`${verified} of ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(folders.length, "exercise")} verified.`);
    process.exitCode = Math.max(...codes);
}


/***/ }),

/***/ 65959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runImport: () => (/* binding */ runImport),
/* harmony export */   runRelease: () => (/* binding */ runRelease)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97240);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7502);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5610);
/* harmony import */ var _run_authoring_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50741);
/* harmony import */ var _say_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38343);
// What `release` and `import` print.








/** A line for each file, or one for a whole folder, so that a cohort's results do not bury the rest. */
function keptBack(withheld, written) {
    const topOf = (file) => file.replace(/\/.*/s, "/");
    const reached = new Set(written.map(topOf));
    const lines = [...withheld].map(([file, reason]) => `${reached.has(topOf(file)) ? file : topOf(file)}: ${reason}`);
    return [...new Set(lines)].sort();
}
async function runRelease(folder, { update, out, ...options }) {
    if (update) {
        process.exitCode = await (await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(8815), __webpack_require__.e(3292), __webpack_require__.e(144), __webpack_require__.e(9995), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(7595), __webpack_require__.e(6828), __webpack_require__.e(8602), __webpack_require__.e(3932), __webpack_require__.e(6366), __webpack_require__.e(6754), __webpack_require__.e(3604), __webpack_require__.e(2935), __webpack_require__.e(4993)]).then(__webpack_require__.bind(__webpack_require__, 44993))).runUpdate(folder, update, options);
        return;
    }
    if (options.push || options.dryRun)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb("--push and --dry-run need --update REPO.");
    if (!out)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb("Give --out DIR for a new template, or --update REPO for repositories that are released.");
    const { release } = await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(8815), __webpack_require__.e(3292), __webpack_require__.e(144), __webpack_require__.e(9995), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(7595), __webpack_require__.e(6828), __webpack_require__.e(8602), __webpack_require__.e(3932), __webpack_require__.e(6366), __webpack_require__.e(6754), __webpack_require__.e(3604), __webpack_require__.e(2935), __webpack_require__.e(1277)]).then(__webpack_require__.bind(__webpack_require__, 81277));
    const { WORKFLOW_PATH } = await __webpack_require__.e(/* import() */ 3252).then(__webpack_require__.bind(__webpack_require__, 33252));
    const released = await release(folder, { ...options, out });
    const { written, answers, withheld, warnings, leftOver, uses, pythonVersion } = released;
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)(`Wrote in ${(0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .shown */ .SP)(out)}:`, ...(0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .indented */ .gu)(written));
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .sayList */ .kD)("Not overwritten, since they may hold a student's work (--reset-answers puts the starter back):", answers);
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .sayList */ .kD)("Kept back (the manifest's `hand-out` releases a file that only looks like an answer):", keptBack(withheld, written));
    for (const warning of warnings)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)(`Warning: ${warning}`);
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .sayList */ .kD)("Warning: these were there already, and are no part of this release:", leftOver);
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)(`The workflow runs ${uses} with Python ${pythonVersion}.`);
    if (options.openPullRequest)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)('Turn on "Allow GitHub Actions to create and approve pull requests" in the settings of the organization or of each repository.');
    if (uses.startsWith("OWNER/"))
        (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)(`Replace OWNER in ${WORKFLOW_PATH} with the account that hosts the Action, or give --action.`);
}
function printTrial(findings) {
    if (findings.length > 0)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)("Tried:");
    findings.forEach(_run_authoring_js__WEBPACK_IMPORTED_MODULE_4__.printFinding);
}
async function runClassroomImport(source, options) {
    const { importClassroom } = await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(8815), __webpack_require__.e(144), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(7595), __webpack_require__.e(6828), __webpack_require__.e(8602), __webpack_require__.e(3932), __webpack_require__.e(6366), __webpack_require__.e(4416), __webpack_require__.e(1620)]).then(__webpack_require__.bind(__webpack_require__, 62604));
    const { manifest, notes, findings } = await importClassroom(source, options);
    const points = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest).map((check) => check.points);
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)(`Wrote ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .shownPath */ .pS)(manifest.path)}: ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .counted */ .hS)(points.length, "check")}, worth ${(0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .formatPoints */ .Xf)((0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .total */ .X5)(points))} in all.`);
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .sayList */ .kD)("What differs from Classroom:", notes, "  - ");
    printTrial(findings);
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)("Next: put your solution in solution/ beside the manifest, then run `exercise-checker verify`.");
}
async function runImport(path, { out, ...given }) {
    const options = (0,_run_authoring_js__WEBPACK_IMPORTED_MODULE_4__.withProgress)(given);
    const { isClassroom } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(2710)]).then(__webpack_require__.bind(__webpack_require__, 22710));
    if (!out && isClassroom(path))
        return runClassroomImport(path, options);
    const { findSource } = await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(8815), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(7595), __webpack_require__.e(8602), __webpack_require__.e(5678), __webpack_require__.e(1886)]).then(__webpack_require__.bind(__webpack_require__, 85678));
    const source = findSource(path);
    if (!source && isClassroom(path))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb("Classroom's tests become a manifest in their own repository. Leave out --out.");
    if (!source && !out && !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .isNotebook */ .Aj)(path))
        return runClassroomImport(path, options);
    if (!source) {
        const problem = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)
            ? "has no notebook with the cells or tests of nbgrader, otter or OK. Tests for unittest or Gradescope need no import: name their files in a `pytest` check"
            : "does not exist";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .shown */ .SP)(path)} ${problem}.`);
    }
    if (!out)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .shown */ .SP)(path)} is an ${source.format} assignment. Name a new folder for the exercise with --out.`);
    const { importNotebooks } = await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(8815), __webpack_require__.e(144), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(7595), __webpack_require__.e(6828), __webpack_require__.e(8602), __webpack_require__.e(3932), __webpack_require__.e(6366), __webpack_require__.e(5678), __webpack_require__.e(4416), __webpack_require__.e(9577), __webpack_require__.e(2770)]).then(__webpack_require__.bind(__webpack_require__, 9577));
    const { manifest, written, notes, needsRecording, findings } = await importNotebooks(source, out, options);
    const manual = manifest.tasks.flatMap((task) => task.manual);
    const worth = (checks) => (0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .formatPoints */ .Xf)((0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .tidyPoints */ .yx)((0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .total */ .X5)(checks.map(({ points }) => points))));
    const byHand = manual.length > 0
        ? `, and ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .counted */ .hS)(manual.length, "question")} to mark by hand, worth ${worth(manual)}`
        : "";
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)(`Wrote in ${(0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .shown */ .SP)(out)}:`, ...(0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .indented */ .gu)([...new Set(written.map((file) => file.replace(/^(?!solution\/)([^/]*\/).*/s, "$1")))]));
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)(`It has ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .counted */ .hS)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest).length, "check")}, worth ${worth((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest))}${byHand}.`);
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .sayList */ .kD)(`What differs from ${source.format}, or needs a look:`, notes, "  - ");
    printTrial(findings);
    (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)(`Next: run \`exercise-checker ${needsRecording ? "record" : "verify"} ${(0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .shown */ .SP)(out)}\`.`);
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
