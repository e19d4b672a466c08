export const id = 8790;
export const ids = [8790];
export const modules = {

/***/ 38790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _environment_prepare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22979);
/* harmony import */ var _manifest_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6828);
/* harmony import */ var _report_messages_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51655);
/* harmony import */ var _submission_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92442);




/** Runs every stage: manifest, environment, run, judge, diagnosis. Throws `UsageError` or `CheckerError`. */
async function check(options) {
    const manifest = await (0,_manifest_load_js__WEBPACK_IMPORTED_MODULE_1__.loadExercise)(options);
    await (0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_2__.useLanguage)(options.language ?? manifest.language);
    (0,_submission_js__WEBPACK_IMPORTED_MODULE_3__/* .requireKnownTasks */ .R)(manifest, options.taskIds);
    const environment = await (0,_environment_prepare_js__WEBPACK_IMPORTED_MODULE_0__/* .prepareEnvironment */ .z)({
        ...options,
        manifest,
        onProgress: (line, message) => options.onProgress?.((0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_2__.translated)(message) ?? line),
    });
    return (0,_submission_js__WEBPACK_IMPORTED_MODULE_3__/* .checkSubmission */ .j)({ ...options, manifest, environment });
}


/***/ })

};
