export const id = 602;
export const ids = [602];
export const modules = {

/***/ 90602:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   copyLocal: () => (/* binding */ copyLocal),
/* harmony export */   localDigest: () => (/* binding */ localDigest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var _base_content_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78547);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78320);
/* harmony import */ var _declared_project_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26637);
/* harmony import */ var _declared_pyproject_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86754);







const isSource = (path) => !(0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isToolFolder */ .DI)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) && !/^(\.venv|.*\.egg-info)$/.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
function localDigest(path) {
    return `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)} ${(0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .contentDigest */ .e)(path, isSource)}`;
}
/** Builds write beside their sources, so the installer gets a copy. Returns its URL. */
function copyLocal(path, folder) {
    const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(path, copy, { recursive: true, verbatimSymlinks: true, filter: isSource });
    // Its sources are requirements already, and their paths would lead nowhere from the copy.
    const project = (0,_declared_pyproject_js__WEBPACK_IMPORTED_MODULE_6__.withoutUvSources)((0,_declared_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .projectText */ .RY)(path, _declared_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .PYPROJECT */ .Jj) ?? "");
    if (project) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, _declared_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .PYPROJECT */ .Jj));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, _declared_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .PYPROJECT */ .Jj), project);
    }
    return (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(copy).href;
}


/***/ })

};
