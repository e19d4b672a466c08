export const id = 4419;
export const ids = [4419];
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


/***/ })

};
