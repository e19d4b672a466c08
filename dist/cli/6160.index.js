export const id = 6160;
export const ids = [6160];
export const modules = {

/***/ 91059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   G: () => (/* binding */ groupsBy)
/* harmony export */ });
/** As `Map.groupBy`, which Node 20 lacks. An item whose key is `undefined` is in no group. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (key !== undefined && !groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return groups;
}
const groupsBy = (items, keyOf) => [
    ...groupBy(items, keyOf).values(),
];


/***/ }),

/***/ 178:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isCausedBy),
/* harmony export */   Z: () => (/* binding */ sharedCause)
/* harmony export */ });
/** The `cause` of every failure of this kind that has the same `origin`. */
function sharedCause(kind, ...origin) {
    return [kind, ...origin].map(String).join(":");
}
function isCausedBy(feedback, ...kinds) {
    return kinds.some((kind) => feedback?.cause?.startsWith(`${kind}:`));
}


/***/ }),

/***/ 57863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MX: () => (/* binding */ printsOf),
/* harmony export */   Qm: () => (/* binding */ wrong),
/* harmony export */   XK: () => (/* binding */ feedbackOf),
/* harmony export */   nE: () => (/* binding */ notRun),
/* harmony export */   r4: () => (/* binding */ placeKey)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29744);



const MOST_PRINTED = 2000;
function wrong(message, symptom, suggestion) {
    return { outcome: "wrong", message, symptom, suggestion };
}
function notRun(actor) {
    return { outcome: "crashed", message: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("failure/not-run", { actor }), symptom: (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("symptom/not-run") };
}
function placeKey({ file, cell, line }) {
    return [file, cell ?? "", line ?? ""].join(":");
}
/** The end of a long output is kept as well as its start. */
function printsOf({ stdout = "", stderr = "" }) {
    return {
        ...(stdout.trim() && { stdout: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(stdout.trimEnd(), MOST_PRINTED) }),
        ...(stderr.trim() && { stderr: (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(stderr.trimEnd(), MOST_PRINTED) }),
    };
}
/** `identity` distinguishes this check from others, for a failure that shares its cause with none. */
function feedbackOf({ outcome, cause, ...parts }, identity) {
    return { ...parts, cause: cause ?? (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)([...identity, parts.message]) };
}


/***/ }),

/***/ 95053:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D7: () => (/* binding */ lineSubject),
/* harmony export */   d$: () => (/* binding */ lineNoun),
/* harmony export */   mO: () => (/* binding */ isInSameCell),
/* harmony export */   r7: () => (/* binding */ isSameLine)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7502);


/** A script counts as one cell. */
const isInSameCell = (one, other) => one?.file === other?.file && one?.cell === other?.cell;
const isSameLine = (one, other) => isInSameCell(one, other) && one?.line === other?.line;
/** `line 4`, with its cell or file where the reader would otherwise look in the wrong place. */
function lineNoun({ file, cell, line = 0 }, taskFile) {
    // A text notebook's lines are counted through the whole file.
    if (cell !== undefined && (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isNotebook */ .Aj)(file))
        return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-of-cell", { line, cell });
    return file === taskFile
        ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-in-task", { line })
        : (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-in-other-file", { line, file });
}
/** ``line 4, `total += x`,`` */
function lineSubject(place, taskFile) {
    const line = lineNoun(place, taskFile);
    return place.source ? (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/line-with-source", { line, source: place.source }) : line;
}


/***/ }),

/***/ 66109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ firstFew),
/* harmony export */   K$: () => (/* binding */ growthNoun),
/* harmony export */   dn: () => (/* binding */ actorOf),
/* harmony export */   lo: () => (/* binding */ nth)
/* harmony export */ });
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41496);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97240);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94703);



/** `1st` for index 0. Counting from 0 or from 1 is then not in doubt. */
const nth = (index) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/ordinal", { count: index + 1 });
/** `a, b, c and 4 more`. */
function firstFew(items, show, most = 5) {
    const rest = items.length > most ? [(0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/more", { count: items.length - most })] : [];
    return (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/list", { items: [...items.slice(0, most).map((item) => show(item)), ...rest] });
}
/** What a check runs, to start a sentence with. */
function actorOf(check, file = "") {
    return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)((0,_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOf */ .I)(check).whatRuns(check, file));
}
/** A measured class of growth. The report's own text for the last one is English. */
const growthNoun = (growth) => (0,_base_message_js__WEBPACK_IMPORTED_MODULE_0__/* .msg */ .a)("noun/growth", { growth, isBeyond: growth.startsWith("n^4") });


/***/ })

};
