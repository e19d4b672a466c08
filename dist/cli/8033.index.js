export const id = 8033;
export const ids = [8033];
export const modules = {

/***/ 38033:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checksThatFollowThrough: () => (/* binding */ checksThatFollowThrough)
/* harmony export */ });
/* harmony import */ var _edited_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36329);
/* harmony import */ var _guard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52167);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61189);
/* harmony import */ var _swaps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98942);




/** The failed checks that are right, given the other tasks' right answers. Those not tried within the deadline are missing. */
async function checksThatFollowThrough(graded, run, options, onGuard) {
    const { manifest } = options;
    const lost = graded.filter(_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .hasLostAnswer */ .ZX).map(({ task }) => task);
    const othersThan = (task) => lost.filter((other) => other !== task);
    const open = graded.filter((each) => (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .checksToRetry */ .pc)(each, graded).length > 0 && othersThan(each.task).length > 0);
    const passed = [];
    if (open.length === 0)
        return { passed, isCutShort: false };
    const edits = await run.withProbe(async (ask) => {
        const swapping = await (0,_swaps_js__WEBPACK_IMPORTED_MODULE_3__/* .swappingFor */ .rj)(manifest, ask);
        const found = [];
        for (const { task } of open)
            found.push(await (0,_swaps_js__WEBPACK_IMPORTED_MODULE_3__/* .withSolvedAnswers */ .xJ)(othersThan(task), { ...swapping, task, run }));
        return found;
    });
    let secondsLeft = manifest.deadline;
    for (const [index, each] of open.entries()) {
        const [{ task }, edit = []] = [each, edits[index]];
        if (edit.length === 0)
            continue;
        if (secondsLeft <= 0)
            return { passed, isCutShort: true };
        const began = performance.now();
        const retried = { ...task, checks: (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .checksToRetry */ .pc)(each, graded) };
        let earning = (0,_edited_run_js__WEBPACK_IMPORTED_MODULE_0__/* .passedIn */ .e)(await (0,_edited_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runEdited */ .F)(edit, retried, run, options));
        secondsLeft -= (performance.now() - began) / 1000;
        if (earning.length > 0)
            onGuard?.();
        for (const standIn of ["nothing", "starter"]) {
            const unearned = earning.length > 0 ? await (0,_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .checksPassedWithout */ .y)(task, standIn, options) : [];
            earning = earning.filter((check) => (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .judgesResult */ .kZ)(check) && !unearned.includes(check));
        }
        passed.push(...earning);
    }
    return { passed, isCutShort: false };
}


/***/ })

};
