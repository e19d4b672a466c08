export const id = 120;
export const ids = [120];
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

/***/ 2045:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   fk: () => (/* binding */ spansHtml),
/* harmony export */   pA: () => (/* binding */ proseHtml)
/* harmony export */ });
/* harmony import */ var _document_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3593);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(579);


const ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "'": "&#39;",
};
/** Safe as the text of an element or a quoted attribute, in HTML and in XML. */
function escapeHtml(text) {
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}
function spansHtml(spans) {
    return spans
        .map(({ text, isCode }) => (isCode ? `<code>${escapeHtml(text)}</code>` : escapeHtml(text)))
        .join("");
}
function proseHtml(prose) {
    return spansHtml((0,_document_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .spansOf */ .L)(prose));
}


/***/ }),

/***/ 1120:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJunit: () => (/* binding */ renderJunit)
/* harmony export */ });
/* harmony import */ var _check_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(562);
/* harmony import */ var _document_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5520);
/* harmony import */ var _html_escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2045);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(579);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5610);





function element(name, attributes, content = []) {
    const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${(0,_html_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeHtml */ .ZD)(String(value))}"`);
    const inner = typeof content === "string" ? (0,_html_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeHtml */ .ZD)(content) : ["", ...content, ""].join("\n");
    return content.length > 0 ? `<${name}${pairs.join("")}>${inner}</${name}>` : `<${name}${pairs.join("")}/>`;
}
/** JUnit calls a wrong answer a failure, and code that gave no answer an error. */
function resultOf({ outcome }) {
    if (outcome === "passed" || outcome === "skipped")
        return outcome;
    return outcome === "wrong" || outcome === "over-budget" ? "failure" : "error";
}
function count(checks, result) {
    return checks.filter((check) => resultOf(check) === result).length;
}
function timeOf(checks) {
    return (0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .total */ .X5)(checks.map(({ usage }) => usage?.seconds ?? 0)).toFixed(3);
}
function tally(checks) {
    return { tests: checks.length, failures: count(checks, "failure"), errors: count(checks, "error") };
}
function testCase(task, check) {
    const result = resultOf(check);
    const message = (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plainLine */ .h0)(check.feedback?.message ?? _document_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeWords */ .wX[check.outcome]);
    const details = result === "passed" ? [] : [element(result, { type: check.outcome, message }, (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .failureText */ .kY)(task, check))];
    return element("testcase", { classname: (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plainLine */ .h0)(task.id), name: (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plainLine */ .h0)(check.name), time: timeOf([check]) }, details);
}
function testSuite(task) {
    const { checks } = task;
    const points = ["score", "maxScore"].map((name) => element("property", { name, value: task[name] }));
    return element("testsuite", {
        name: (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plainLine */ .h0)(task.title ?? task.id),
        ...tally(checks),
        skipped: count(checks, "skipped"),
        time: timeOf(checks),
    }, [element("properties", {}, points), ...checks.map((check) => testCase(task, check))]);
}
/** A suite per task and a test case per check. */
function renderJunit(report) {
    const name = (0,_check_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plainLine */ .h0)(report.title ?? "exercise-checker");
    const attributes = { name, ...tally((0,_score_js__WEBPACK_IMPORTED_MODULE_3__/* .checksOf */ .tg)(report)), time: report.seconds.toFixed(3) };
    const suites = element("testsuites", attributes, report.tasks.map(testSuite));
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCommands */ .Df)(`<?xml version="1.0" encoding="UTF-8"?>\n${suites}\n`);
}


/***/ })

};
