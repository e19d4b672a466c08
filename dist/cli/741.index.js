export const id = 741;
export const ids = [741];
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


/***/ })

};
