export const id = 404;
export const ids = [404];
export const modules = {

/***/ 99404:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   transfer: () => (/* binding */ transfer)
/* harmony export */ });
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61691);

/** Whether the folder was saved, or found and restored. The library logs its faults as commands. */
async function transfer(isSave, folder, key) {
    return isSave ? (await (0,_actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .saveCache */ .Io)([folder], key)) !== -1 : (await (0,_actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .restoreCache */ .P3)([folder], key)) === key;
}


/***/ })

};
