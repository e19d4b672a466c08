export const id = 9210;
export const ids = [9210];
export const modules = {

/***/ 69210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z7: () => (/* binding */ normalised),
/* harmony export */   ZC: () => (/* binding */ nameIn),
/* harmony export */   ew: () => (/* binding */ withMarkers)
/* harmony export */ });
const normalised = (name) => name.toLowerCase().replace(/[-_.]+/g, "-");
/** The normalised name of the distribution that a line asks for. */
function nameIn(line) {
    const name = /^[a-z\d][\w.-]*(?=$|[\s[(<>=!~;@])/i.exec(line)?.[0];
    return name && normalised(name);
}
/** `line`, only where all the markers hold. */
function withMarkers(line, ...markers) {
    const given = markers.filter(Boolean);
    const joined = given.length > 1 ? given.map((marker) => `(${marker})`).join(" and ") : given[0];
    return joined ? `${line} ; ${joined}` : line;
}


/***/ })

};
