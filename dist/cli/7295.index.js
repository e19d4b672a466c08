export const id = 7295;
export const ids = [7295];
export const modules = {

/***/ 67295:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   watch: () => (/* binding */ watch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _report_messages_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51655);
/* harmony import */ var _say_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38343);
// `check --watch`. It polls, since file events are lost on network drives, in containers and under WSL.






const LEAST_PAUSE_MS = 200;
/** However many files there are, looking takes at most a tenth of the time. */
const PAUSE_PER_LOOK = 10;
/** Profiles, and files that are still being written. */
const NOT_WORK = /\.(prof|tmp)$/;
/** Text that changes with every save; `undefined` while an editor is replacing a file. */
function stateOf({ folder, manifest, ignored }) {
    try {
        const paths = [...(0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder).map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file)), ...(manifest ? [manifest] : [])];
        const stamps = paths
            .filter((path) => !NOT_WORK.test(path) && !ignored.some((each) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(each) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path)))
            .map((path) => {
            const { size, mtimeMs, ino } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }) ?? {};
            return [path, size, mtimeMs, ino].join();
        });
        return stamps.join("\n");
    }
    catch {
        return undefined;
    }
}
/** Waits until the files differ from `before` and have stopped changing, and returns their state. */
async function nextSave(options, before) {
    for (let last = before, pause = LEAST_PAUSE_MS;;) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(pause, undefined, { signal: options.signal }).catch(() => options.signal.throwIfAborted());
        const started = performance.now();
        const state = stateOf(options);
        pause = Math.max(LEAST_PAUSE_MS, PAUSE_PER_LOOK * (performance.now() - started));
        if (state !== undefined && state !== before && state === last)
            return state;
        last = state;
    }
}
async function runOnce({ run, onError }, signal) {
    const time = new Date().toTimeString().slice(0, 8);
    try {
        await run(signal);
    }
    catch (error) {
        if (!signal.aborted)
            onError(error);
    }
    if (!signal.aborted)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .tell */ .qz)(`\n${(0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_4__.words)("watch/checked", { time })}`);
}
/** Runs now and after every save. It ends only by rejecting with the signal's reason. */
async function watch(options) {
    let state = stateOf(options);
    for (;;) {
        const current = new AbortController();
        const running = runOnce(options, current.signal);
        try {
            state = await nextSave(options, state);
        }
        finally {
            current.abort();
            await running;
        }
        console.clear();
        (0,_say_js__WEBPACK_IMPORTED_MODULE_5__/* .tell */ .qz)((0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_4__.words)("watch/again"));
    }
}


/***/ })

};
