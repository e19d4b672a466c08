export const id = 987;
export const ids = [987];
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

/***/ 3987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderGradescope: () => (/* binding */ renderGradescope)
/* harmony export */ });
/* harmony import */ var _check_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(562);
/* harmony import */ var _document_describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9416);
/* harmony import */ var _document_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7707);
/* harmony import */ var _document_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9266);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5610);






/** Gradescope's `results.json`. It takes fractions, so the points are the report's own. */
function renderGradescope(report) {
    const [first] = (0,_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .problemsOf */ .GW)(report);
    const overview = (0,_document_document_js__WEBPACK_IMPORTED_MODULE_4__/* .present */ .Eb)((0,_document_document_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)((0,_document_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .scoreLine */ .VH)(report)), (0,_document_document_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)((0,_document_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .tallyOf */ .sv)(report)), first && (0,_document_document_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)("Fix this first:", (0,_document_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .titleOf */ .G)(first)), (0,_document_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .noteSection */ .MX)(report));
    const results = {
        score: report.score,
        execution_time: Math.ceil(report.seconds),
        output: (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(overview),
        // The default at this level would read a student's text as HTML.
        output_format: "text",
        tests: report.tasks.flatMap((task, position) => task.checks.map((check, index) => ({
            number: `${position + 1}.${index + 1}`,
            name: (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .fullName */ .fq)(task, check),
            score: check.score,
            max_score: check.maxScore,
            status: (0,_score_js__WEBPACK_IMPORTED_MODULE_5__/* .hasPassed */ .Pc)(check) ? "passed" : "failed",
            output: (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .failureText */ .kY)(task, check),
            output_format: "text",
            visibility: "visible",
        }))),
    };
    return `${JSON.stringify(results, null, 2)}\n`;
}


/***/ })

};
