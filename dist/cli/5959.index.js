export const id = 5959;
export const ids = [5959,5610];
export const modules = {

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 974:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ nearMiss)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

const simplified = (name) => name.toLowerCase().replace(/[\s_-]/g, "");
function editsBetween(a, b) {
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(a, b);
    if (edits !== 2 || a.length !== b.length)
        return edits;
    // Two swapped letters count as one typo.
    const at = [...a].findIndex((letter, index) => letter !== b[index]);
    return a[at] === b[at + 1] && a[at + 1] === b[at] ? 1 : edits;
}
/** The candidate that `wanted` is most likely a misspelling of, or the other way round. */
function nearMiss(wanted, candidates) {
    const target = simplified(wanted);
    let best;
    let fewest = Math.min(Math.floor(target.length / 4), 3) + 1;
    for (const candidate of candidates) {
        const edits = candidate === wanted ? fewest : editsBetween(target, simplified(candidate));
        if (edits < fewest)
            [best, fewest] = [candidate, edits];
    }
    return best;
}


/***/ }),

/***/ 8551:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EQ: () => (/* binding */ realLocation),
/* harmony export */   T9: () => (/* binding */ portablePath),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   a5: () => (/* binding */ isAtOrBelow)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


/** Whether `path` is `folder` or lies below it, by name alone. Resolve links first where they matter. */
function isWithin(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return way !== ".." && !way.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way);
}
/** The way from `folder` to `path` with forward slashes, as manifests and reports write it. */
function portablePath(folder, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join("/");
}
/** Where a path would lie, with links resolved, whether or not it exists yet. */
function realLocation(path) {
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(full) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(full) === full)
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(full);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(realLocation((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(full)), full.slice((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(full).length));
}
/** `isWithin` for relative paths with forward slashes. */
function isAtOrBelow(path, folder) {
    return folder === "." || `${path}/`.startsWith(`${folder}/`);
}


/***/ }),

/***/ 7240:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Lt: () => (/* binding */ fenceFor),
/* harmony export */   MH: () => (/* binding */ listedUpTo),
/* harmony export */   Xo: () => (/* binding */ formatSeconds),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   dh: () => (/* binding */ brief),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/** More backticks than `text` has in a row, and at least `least`. */
function fenceFor(text, least = 1) {
    const runs = text.match(/`+/g) ?? [];
    return "`".repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}
/** Quotes code, a value or a name inside prose. */
function code(text) {
    const line = text.replace(/\s+/g, (gap) => (/[\r\n]/.test(gap) ? " " : gap)) || " ";
    const fence = fenceFor(line);
    const wouldLoseSpaces = line.startsWith(" ") && line.endsWith(" ") && /[^ ]/.test(line);
    const pad = wouldLoseSpaces || /^`|`$/.test(line) ? " " : "";
    return `${fence}${pad}${line}${pad}${fence}`;
}
/** Cuts the middle out of a long text, since both of its ends tend to matter. */
function shorten(text, most) {
    if (text.length <= most)
        return text;
    const head = Math.ceil((most - 1) * 0.7);
    const start = text.slice(0, head).replace(/[\ud800-\udbff]$/, "");
    const end = text.slice(text.length - (most - 1 - head)).replace(/^[\udc00-\udfff]/, "");
    return `${start}…${end}`;
}
/** Quotes text of any length that came from outside. */
function brief(text, most = 120) {
    return code(shorten(text, most));
}
/** `1,234,567`, without loading locale data. */
function formatCount(count) {
    return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ",");
}
/** `1 check`, `2 checks`. */
function counted(count, noun, plural = `${noun}s`) {
    return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}
/** `a, b and c`. */
function listed(items, word = "and") {
    return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;
}
/** `a, b and 3 more`: a list of at most `most` parts, of which the count is one. */
function listedUpTo(items, most) {
    if (items.length <= most)
        return listed(items);
    return listed([...items.slice(0, most - 1), `${formatCount(items.length - most + 1)} more`]);
}
const threeDigits = (amount) => Number(amount.toPrecision(amount < 1000 ? 3 : 21));
function formatSeconds(seconds) {
    if (seconds >= 1 || seconds === 0)
        return `${threeDigits(seconds >= 100 ? Math.round(seconds) : seconds)} s`;
    return seconds >= 0.001 ? `${threeDigits(seconds * 1e3)} ms` : `${threeDigits(seconds * 1e6)} µs`;
}
function formatBytes(bytes) {
    const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), 4);
    if (power === 0)
        return counted(bytes, "byte");
    const amount = bytes / 1024 ** power;
    return `${amount < 100 ? threeDigits(amount) : Math.round(amount)} ${"KMGT"[power - 1]}iB`;
}


/***/ }),

/***/ 5959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runImport: () => (/* binding */ runImport),
/* harmony export */   runRelease: () => (/* binding */ runRelease)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7240);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7502);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5610);
/* harmony import */ var _say_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8343);
// What `release` and `import` print.







/** A line for each file, or one for a whole folder, so that a cohort's results do not bury the rest. */
function keptBack(withheld, written) {
    const topOf = (file) => file.replace(/\/.*/s, "/");
    const reached = new Set(written.map(topOf));
    const lines = [...withheld].map(([file, reason]) => `${reached.has(topOf(file)) ? file : topOf(file)}: ${reason}`);
    return [...new Set(lines)].sort();
}
async function runUpdate(folder, repositories, options) {
    const { update } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9946), __webpack_require__.e(1959), __webpack_require__.e(9487), __webpack_require__.e(8602), __webpack_require__.e(6236), __webpack_require__.e(2935), __webpack_require__.e(5596)]).then(__webpack_require__.bind(__webpack_require__, 5596));
    const { updated, warnings } = await update(folder, repositories, options);
    // Most repositories of a cohort get the same changes, which are then listed once.
    const groups = new Map();
    for (const { repository, changes } of updated) {
        const key = changes.join("\n");
        groups.set(key, [...(groups.get(key) ?? []), (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .shown */ .SP)(repository)]);
    }
    for (const [changes, names] of groups)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`${names.join(", ")}:`, ...(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .indented */ .gu)((changes || "up to date").split("\n")));
    for (const warning of warnings)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`Warning: ${warning}`);
    if (updated.some(({ changes }) => changes.some((line) => /^(added|updated|removed)/.test(line))))
        (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)("Nothing is committed yet. Commit and push these changes in each repository.");
}
async function runRelease(folder, { update, out, ...options }) {
    if (update)
        return runUpdate(folder, update, options);
    if (!out)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb("Give --out DIR for a new template, or --update REPO for repositories that are released.");
    const { release } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9946), __webpack_require__.e(1959), __webpack_require__.e(9487), __webpack_require__.e(8602), __webpack_require__.e(6236), __webpack_require__.e(2935), __webpack_require__.e(9172)]).then(__webpack_require__.bind(__webpack_require__, 9172));
    const { WORKFLOW_PATH } = await __webpack_require__.e(/* import() */ 3252).then(__webpack_require__.bind(__webpack_require__, 3252));
    const { written, answers, withheld, warnings, leftOver, uses, pythonVersion } = await release(folder, {
        ...options,
        out,
    });
    (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`Wrote in ${(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .shown */ .SP)(out)}:`, ...(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .indented */ .gu)(written));
    if (answers.length > 0)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)("Not overwritten, since they may hold a student's work (--reset-answers puts the starter back):", ...(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .indented */ .gu)(answers));
    if (withheld.size > 0)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)("Kept back:", ...(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .indented */ .gu)(keptBack(withheld, written)));
    for (const warning of warnings)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`Warning: ${warning}`);
    if (leftOver.length > 0)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)("Warning: these were there already, and are no part of this release:", ...(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .indented */ .gu)(leftOver));
    (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`The workflow runs ${uses} with Python ${pythonVersion}.`);
    if (options.openPullRequest)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)('Turn on "Allow GitHub Actions to create and approve pull requests" in the settings of the organization or of each repository.');
    if (uses.startsWith("OWNER/"))
        (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`Replace OWNER in ${WORKFLOW_PATH} with the account that hosts the Action, or give --action.`);
}
async function runClassroomImport(source) {
    const { importClassroom } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9946), __webpack_require__.e(1959), __webpack_require__.e(9235)]).then(__webpack_require__.bind(__webpack_require__, 9235));
    const { manifest, notes } = await importClassroom(source);
    const points = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest).map((check) => check.points);
    (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`Wrote ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .shownPath */ .pS)(manifest.path)}: ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(points.length, "check")}, worth ${(0,_report_score_js__WEBPACK_IMPORTED_MODULE_6__/* .formatPoints */ .Xf)((0,_report_score_js__WEBPACK_IMPORTED_MODULE_6__/* .total */ .X5)(points))} in all.`);
    if (notes.length > 0)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)("What differs from Classroom:", ...(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .indented */ .gu)(notes, "  - "));
    (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)("Next: put your solution in solution/ beside the manifest, then run `exercise-checker verify`.");
}
async function runImport(path, { out, ...options }) {
    const { isClassroom } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(2710)]).then(__webpack_require__.bind(__webpack_require__, 2710));
    if (!out && isClassroom(path))
        return runClassroomImport(path);
    const { findSource } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9946), __webpack_require__.e(8602), __webpack_require__.e(5678), __webpack_require__.e(6977)]).then(__webpack_require__.bind(__webpack_require__, 5678));
    const source = findSource(path);
    if (!source && isClassroom(path))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb("Classroom's tests become a manifest in their own repository. Leave out --out.");
    if (!source && !out && !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .isNotebook */ .Aj)(path))
        return runClassroomImport(path);
    if (!source) {
        const problem = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)
            ? "has no notebook with the cells or tests of nbgrader, otter or OK"
            : "does not exist";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .shown */ .SP)(path)} ${problem}.`);
    }
    if (!out)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .shown */ .SP)(path)} is an ${source.format} assignment. Name a new folder for the exercise with --out.`);
    const { importNotebooks } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9946), __webpack_require__.e(1959), __webpack_require__.e(8602), __webpack_require__.e(5678), __webpack_require__.e(9351), __webpack_require__.e(8300)]).then(__webpack_require__.bind(__webpack_require__, 9351));
    const { manifest, written, notes, needsRecording } = await importNotebooks(source, out, options);
    const manual = manifest.tasks.flatMap((task) => task.manual);
    const worth = (checks) => (0,_report_score_js__WEBPACK_IMPORTED_MODULE_6__/* .formatPoints */ .Xf)((0,_report_score_js__WEBPACK_IMPORTED_MODULE_6__/* .tidyPoints */ .yx)((0,_report_score_js__WEBPACK_IMPORTED_MODULE_6__/* .total */ .X5)(checks.map(({ points }) => points))));
    const byHand = manual.length > 0
        ? `, and ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(manual.length, "question")} to mark by hand, worth ${worth(manual)}`
        : "";
    (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`Wrote in ${(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .shown */ .SP)(out)}:`, ...(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .indented */ .gu)([...new Set(written.map((file) => file.replace(/^(?!solution\/)([^/]*\/).*/s, "$1")))]));
    (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`It has ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest).length, "check")}, worth ${worth((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest))}${byHand}.`);
    if (notes.length > 0)
        (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`What differs from ${source.format}, or needs a look:`, ...(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .indented */ .gu)(notes, "  - "));
    (0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`Next: run \`exercise-checker ${needsRecording ? "record" : "verify"} ${(0,_say_js__WEBPACK_IMPORTED_MODULE_4__/* .shown */ .SP)(out)}\`.`);
}


/***/ }),

/***/ 8343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   gu: () => (/* binding */ indented)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4124);
/* harmony import */ var _report_printable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(579);



const say = (...lines) => console.log((0,_report_printable_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(lines.join("\n")));
const indented = (lines, indent = "  ") => lines.map((line) => indent + line);
const shown = (path) => (0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .shownPath */ .pS)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path));


/***/ }),

/***/ 4124:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   hl: () => (/* binding */ ManifestErrors),
/* harmony export */   pS: () => (/* binding */ shownPath),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(974);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7240);




const MOST_SHOWN = 20;
/** Collects an instructor's errors, so that one run reports them all. */
class ManifestErrors {
    #found = [];
    add(path, line, message) {
        this.#found.push({ path, line, message });
    }
    get count() {
        return this.#found.length;
    }
    toError() {
        const sorted = this.#found.toSorted((a, b) => a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1);
        // An error under an anchor is found once for each alias.
        const lines = [
            ...new Set(sorted.map(({ path, line, message }) => `${shownPath(path)}:${line}: ${message}`)),
        ];
        const rest = lines.splice(MOST_SHOWN).length;
        if (rest > 0)
            lines.push(`There ${rest === 1 ? "is" : "are"} ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(rest, "more error")}.`);
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(lines.join("\n"));
    }
    throwIfAny() {
        if (this.count > 0)
            throw this.toError();
    }
}
/** A path that a terminal or an editor can follow from the working folder. */
function shownPath(path) {
    return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(process.cwd(), path) ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .portablePath */ .T9)(process.cwd(), path) || "." : path;
}
const quoted = (text) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .brief */ .dh)(text, 80);
const oneOf = (names) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(names.map(quoted), "or");
/** The likely fix for a name that does not exist. */
function didYouMean(name, known, otherwise = `Use ${oneOf(known)}.`) {
    const meant = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .b)(name, known);
    return meant === undefined ? otherwise : `Did you mean ${quoted(meant)}?`;
}


/***/ }),

/***/ 7502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ isNotebook),
/* harmony export */   GL: () => (/* binding */ pathOfTarget),
/* harmony export */   Jr: () => (/* binding */ checksIn),
/* harmony export */   MH: () => (/* binding */ isTestCode),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   bz: () => (/* binding */ isProtected),
/* harmony export */   iZ: () => (/* binding */ SOLUTION),
/* harmony export */   kH: () => (/* binding */ MISTAKES),
/* harmony export */   qc: () => (/* binding */ expectedFiles),
/* harmony export */   xS: () => (/* binding */ hasExpression)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);

/** The instructor's folders beside the manifest. */
const SOLUTION = "solution";
const MISTAKES = "mistakes";
function isNotebook(file) {
    return file.toLowerCase().endsWith(".ipynb");
}
function checksIn({ tasks }) {
    return tasks.flatMap((task) => task.checks);
}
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


/***/ }),

/***/ 5610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hg: () => (/* binding */ roundDown),
/* harmony export */   OE: () => (/* binding */ allPassed),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   X5: () => (/* binding */ total),
/* harmony export */   XK: () => (/* binding */ manualChecksOf),
/* harmony export */   Xf: () => (/* binding */ formatPoints),
/* harmony export */   ej: () => (/* binding */ pointsOfTask),
/* harmony export */   iv: () => (/* binding */ isUnmarked),
/* harmony export */   qi: () => (/* binding */ samePoints),
/* harmony export */   tg: () => (/* binding */ checksOf),
/* harmony export */   y: () => (/* binding */ formatScore),
/* harmony export */   yx: () => (/* binding */ tidyPoints)
/* harmony export */ });
/* unused harmony exports shareOf, percentOf */
/** Sums of fractions are off by far less than this share. */
const SLACK = 1e-9;
function checksOf(report) {
    return report.tasks.flatMap((task) => task.checks);
}
function manualChecksOf(report) {
    return report.tasks.flatMap((task) => task.manual ?? []);
}
function isUnmarked({ status }) {
    return status === "unmarked";
}
function hasPassed(check) {
    return check.outcome === "passed";
}
function allPassed(report) {
    return checksOf(report).every(hasPassed);
}
function total(amounts) {
    return amounts.reduce((sum, amount) => sum + amount, 0);
}
/** Removes the noise of binary fractions, so that 0.1 and 0.2 points make 0.3. */
function tidyPoints(points) {
    return Number(points.toPrecision(12));
}
/** What a task's `score` and `maxScore` must be. Manual checks count only once `grade` gave them a status. */
function pointsOfTask({ checks, manual = [], adjustment = 0 }) {
    const parts = [...checks, ...manual.filter(({ status }) => status)];
    return {
        score: total(parts.map(({ score = 0 }) => score)) + adjustment,
        maxScore: total(parts.map(({ maxScore }) => maxScore)),
    };
}
function samePoints(one, other) {
    return Math.abs(one - other) <= SLACK * Math.max(one, other, 1);
}
/** Rounds down, but not 28.999999999999996, which is 29. */
function roundDown(amount) {
    return samePoints(amount, Math.round(amount)) ? Math.round(amount) : Math.floor(amount);
}
/** From 0 to 1. With no points to earn, checks count. */
function shareOf(report) {
    const checks = checksOf(report);
    if (report.maxScore > 0)
        return report.score / report.maxScore;
    return checks.length > 0 ? checks.filter(hasPassed).length / checks.length : 1;
}
/** Rounded down to two decimals, and 100 only if every check passed and no point was lost. */
function percentOf(report) {
    if (allPassed(report) && samePoints(report.score, report.maxScore))
        return 100;
    return Math.min(roundDown(shareOf(report) * 10_000) / 100, 99.99);
}
/** Two decimals, or two digits of an amount that would otherwise look like none. */
function formatPoints(points) {
    return String(Number(points < 0.01 ? points.toPrecision(2) : points.toFixed(2)));
}
/** `1.33/2`. A score that falls short never rounds up to the maximum. */
function formatScore({ score, maxScore }) {
    const [earned, most] = [formatPoints(score), formatPoints(maxScore)];
    if (earned !== most || samePoints(score, maxScore))
        return `${earned}/${most}`;
    return `${formatPoints(Math.max(Number(most) - 0.01, 0))}/${most}`;
}


/***/ })

};
