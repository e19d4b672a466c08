export const id = 872;
export const ids = [872];
export const modules = {

/***/ 7491:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderHtml: () => (/* binding */ renderHtml)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7240);
/* harmony import */ var _html_fragment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4711);
/* harmony import */ var _html_page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1294);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5610);




/** One self-contained page: the feedback, the student's plots and a heat map of their code. */
function renderHtml(report, exhibits) {
    const title = `${(0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .formatScore */ .y)(report)} · ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(report.title ?? "Feedback", 200)}`;
    return (0,_html_page_js__WEBPACK_IMPORTED_MODULE_1__/* .htmlPage */ .X)({ title, body: (0,_html_fragment_js__WEBPACK_IMPORTED_MODULE_0__/* .reportFragment */ .H)(report, exhibits) });
}


/***/ })

};
