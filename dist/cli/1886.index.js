export const id = 1886;
export const ids = [1886];
export const modules = {

/***/ 57063:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ addTag),
/* harmony export */   BY: () => (/* binding */ automaticChecks),
/* harmony export */   G3: () => (/* binding */ allOrNothing),
/* harmony export */   Zt: () => (/* binding */ codeOfCheck)
/* harmony export */ });
/* harmony import */ var _manifest_kinds_doctest_examples_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50969);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9653);
// What each reader makes of one notebook.


/** In the order of the manifest's checks. */
const automaticChecks = (drafts) => drafts.flatMap(({ tasks }) => tasks.flatMap(({ checks }) => checks.filter(({ manual }) => !manual)));
function codeOfCheck({ setup, eval: expression, asserts, doctest = "" }) {
    const examples = (0,_manifest_kinds_doctest_examples_js__WEBPACK_IMPORTED_MODULE_0__/* .readExamples */ .A)(doctest).examples.map(({ source }) => source);
    return [setup, expression, asserts, ...examples].filter(Boolean).join("\n");
}
function addTag(cell, tag) {
    cell.metadata = { ...cell.metadata, tags: [...new Set([...(0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_1__/* .tagsOf */ .Fg)(cell), tag])] };
}
/** With the points on the last check, a task is all or nothing. */
function allOrNothing(id, checks, points) {
    const ordered = [...checks.filter(({ hidden }) => !hidden), ...checks.filter(({ hidden }) => hidden)];
    return {
        id,
        "stop-at-failure": checks.length > 1 || undefined,
        checks: ordered.map((check, index) => ({ ...check, points: index === checks.length - 1 ? points : 0 })),
    };
}


/***/ }),

/***/ 34824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ runScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31655);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85661);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18702);
/* harmony import */ var _environment_program_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98311);







/** Calls a Python function under `authoring/`, such as `init.draft.draft`. `job` completes "Python could not …". */
function runScript(python, name, input, job) {
    return (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .inTemporaryFolder */ .P)(async (folder) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "input.json");
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, JSON.stringify(input));
        const variables = {
            PYTHONPATH: (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .shippedPath */ .xd)(""),
            // The order of a set must not change between runs, and Hypothesis must leave no files behind.
            PYTHONHASHSEED: "0",
            HYPOTHESIS_STORAGE_DIRECTORY: folder,
        };
        const command = [python, "-B", "-m", "authoring.run_script", name, path];
        const { ok, stdout, output } = await (0,_environment_program_js__WEBPACK_IMPORTED_MODULE_6__/* .runProgram */ .mB)(command, { variables });
        const lastLine = (text) => text.trim().split("\n").at(-1) ?? "";
        if (!ok)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux(`Python could not ${job}: ${lastLine(output)}`);
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(lastLine(stdout));
    });
}


/***/ })

};
