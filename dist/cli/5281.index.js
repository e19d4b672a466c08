export const id = 5281;
export const ids = [5281];
export const modules = {

/***/ 15281:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   savedWorkHeading: () => (/* binding */ savedWorkHeading)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7502);
/* harmony import */ var _report_messages_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51655);
// For `%check`: says which version of the work was checked. The checker reads files, and the page may be newer.




const MOST_FILES = 3;
const SECONDS_IN = { day: 86_400, hour: 3600, minute: 60, second: 1 };
function savedAt(file, saved, began) {
    const age = (began - saved.getTime()) / 1000;
    const local = new Date(saved.getTime() - saved.getTimezoneOffset() * 60_000).toISOString();
    const time = age < SECONDS_IN.day ? local.slice(11, 19) : local.slice(0, 16).replace("T", " ");
    if (age < 0 && saved.getTime() <= Date.now())
        return (0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_3__.words)("saved/during-check", { file, time });
    const [unit, size = 1] = Object.entries(SECONDS_IN).find(([, seconds]) => age >= seconds) ?? [];
    return (0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_3__.words)("saved/checked", { file, time, unit, count: Math.floor(age / size) });
}
/** A paragraph of Markdown to stand above the feedback; empty outside `%check`. */
function savedWorkHeading(folder, { tasks }) {
    const known = process.env.EXERCISE_CHECKER_NOTEBOOK;
    if (!known)
        return "";
    const { path, hasUnsavedCells } = JSON.parse(known);
    const files = [...new Set(tasks.flatMap(({ file }) => file ?? []))];
    const isOpen = (file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, file) === path;
    const sentences = files
        .toSorted((one, other) => Number(isOpen(other)) - Number(isOpen(one)))
        .flatMap((file) => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, file), { throwIfNoEntry: false });
        return stats?.isFile() ? savedAt(file, stats.mtime, performance.timeOrigin) : [];
    })
        .slice(0, MOST_FILES);
    if (files.some(isOpen) && hasUnsavedCells)
        sentences.push(`**${(0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_3__.words)("saved/unsaved")}**`, (0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_3__.words)("saved/save-first"));
    if (path && !files.some(isOpen) && files.some(_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isNotebook */ .Aj))
        sentences.push(`**${(0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_3__.words)("saved/other-notebook", { file: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) })}**`);
    return `${sentences.join(" ")}\n\n`;
}


/***/ })

};
