export const id = 154;
export const ids = [154];
export const modules = {

/***/ 562:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fq: () => (/* binding */ fullName),
/* harmony export */   h0: () => (/* binding */ plainLine),
/* harmony export */   kY: () => (/* binding */ failureText),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7240);
/* harmony import */ var _document_abridge_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5642);
/* harmony import */ var _document_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26);
/* harmony import */ var _document_spans_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3593);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(579);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9266);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9437);
// One check at a time as plain text, for the platforms that list every check.







/** One short line without the marks of code. */
function plainLine(prose) {
    const spans = (0,_document_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .spansOf */ .L)((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(prose, 500));
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCommands */ .Df)(spans.map(({ text }) => text).join(""));
}
/** With its task, since names need not differ from one task to the next. */
function fullName(task, check) {
    return `${plainLine(task.title ?? task.id)}: ${plainLine(check.name)}`;
}
function plainText(blocks) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .writeText */ .x)((0,_document_abridge_js__WEBPACK_IMPORTED_MODULE_5__/* .abridge */ .p)(blocks, { characters: 2000, rows: 60 }), { color: false, width: 100 });
}
/** Empty for a check that passed. */
function failureText(task, check) {
    const failures = (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .failuresOf */ .dJ)(task, check).slice(0, 50);
    return plainText(failures.map((one) => ({ kind: "card", line: (0,_document_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .titleOf */ .G)([one]), blocks: (0,_document_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .problemBlocks */ .O)([one]) })));
}


/***/ }),

/***/ 8154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   classroom50Identity: () => (/* binding */ classroom50Identity),
/* harmony export */   renderClassroom50: () => (/* binding */ renderClassroom50)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7240);
/* harmony import */ var _check_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(562);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5610);




const REQUIRED = ["CLASSROOM", "ASSIGNMENT", "OWNER", "SUBMISSION_TAG", "COMMIT_URL", "RELEASE_URL"];
const LARGEST_FACTOR = 100;
/** Whose submission this is. Throws a `UsageError` outside Classroom 50's runner. */
function classroom50Identity(env) {
    const absent = REQUIRED.filter((name) => !env[name]);
    if (absent.length > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`--classroom50 needs ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(absent)} in the environment. Classroom 50 sets them when it runs autograder.py.`);
    }
    return {
        classroom: env.CLASSROOM,
        assignment: env.ASSIGNMENT,
        assignment_type: env.ASSIGNMENT_TYPE || "individual",
        owner: env.OWNER,
        submission: env.SUBMISSION_TAG,
        commit: env.COMMIT_URL,
        release: env.RELEASE_URL,
        review: env.REVIEW_URL || env.COMMIT_URL,
    };
}
/** The smallest factor that makes every maximum whole. It depends on the manifest alone, so a cohort shares it. */
function factorFor(checks) {
    const isWhole = (points) => (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .samePoints */ .qi)(points, Math.round(points));
    let factor = 1;
    while (factor < LARGEST_FACTOR && !checks.every(({ maxScore }) => isWhole(maxScore * factor)))
        factor++;
    return factor;
}
function wholePoints(check, factor) {
    const most = check.maxScore > 0 ? Math.max(Math.round(check.maxScore * factor), 1) : 0;
    const part = Math.min((0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .roundDown */ .Hg)(check.score * factor), Math.max(most - 1, 0));
    return { score: (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .hasPassed */ .Pc)(check) ? most : part, "max-score": most };
}
/** Classroom 50's `result.json`, in whole points. */
function renderClassroom50(report, env) {
    const factor = factorFor((0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .checksOf */ .tg)(report));
    const tests = report.tasks.flatMap((task) => task.checks.map((check) => ({
        "test-name": (0,_check_text_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(task, check),
        passed: (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .hasPassed */ .Pc)(check),
        ...wholePoints(check, factor),
    })));
    const result = {
        schema: "classroom50/result/v1",
        ...classroom50Identity(env),
        // The runner replaces this with the date of the commit.
        datetime: new Date().toISOString().replace(/\.\d+Z$/, "Z"),
        score: (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .total */ .X5)(tests.map((test) => test.score)),
        "max-score": (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .total */ .X5)(tests.map((test) => test["max-score"])),
        tests,
    };
    return `${JSON.stringify(result, null, 2)}\n`;
}


/***/ })

};
