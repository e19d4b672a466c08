export const id = 1496;
export const ids = [1496];
export const modules = {

/***/ 41496:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ msg),
/* harmony export */   h: () => (/* binding */ ExplainedError)
/* harmony export */ });
function msg(id, ...[args]) {
    return { id, args: args };
}
/** An error whose reason is to be told to a student. */
class ExplainedError extends Error {
    reason;
    advice;
    line;
    constructor(reason, advice, line) {
        super(reason.id);
        this.reason = reason;
        this.advice = advice;
        this.line = line;
    }
}


/***/ })

};
