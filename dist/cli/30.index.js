export const id = 30;
export const ids = [30];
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
    // Two swapped neighbours are one slip of the fingers.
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
/* harmony export */   T: () => (/* binding */ portablePath),
/* harmony export */   U: () => (/* binding */ isWithin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);

/** Whether `path` is `folder` or lies below it, by name alone. Resolve links first where they matter. */
function isWithin(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, path);
    return way !== ".." && !way.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_0__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(way);
}
/** The way from `folder` to `path` with forward slashes, as manifests and reports write it. */
function portablePath(folder, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, path).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).join("/");
}


/***/ }),

/***/ 7240:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Xo: () => (/* binding */ formatSeconds),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/** Quotes code, a value or a name inside prose. */
function code(text) {
    const line = text.replace(/\s+/g, (gap) => (/[\r\n]/.test(gap) ? " " : gap)) || " ";
    const longestRun = (line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    const fence = "`".repeat(longestRun + 1);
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

/***/ 6957:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCheck: () => (/* binding */ runCheck)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/environment/prepare.js
var prepare = __webpack_require__(8156);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 8 modules
var load = __webpack_require__(7693);
// EXTERNAL MODULE: ./.compiled/check/submission.js + 48 modules
var submission = __webpack_require__(3957);
;// CONCATENATED MODULE: ./.compiled/check/check.js



/** The one way through: manifest, environment, run, judge. Throws `UsageError` or `CheckerError`. */
async function check(options) {
    const manifest = await (0,load/* loadExercise */.N)(options);
    (0,submission/* requireKnownTasks */.R)(manifest, options.taskIds);
    const environment = await (0,prepare/* prepareEnvironment */.z)({ ...options, manifest });
    return (0,submission/* checkSubmission */.j)({ ...options, manifest, environment });
}

// EXTERNAL MODULE: ./.compiled/report/printable.js
var printable = __webpack_require__(579);
// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/report/document/abridge.js
var abridge = __webpack_require__(5642);
// EXTERNAL MODULE: ./.compiled/report/document/describe.js + 1 modules
var describe = __webpack_require__(9416);
// EXTERNAL MODULE: ./.compiled/report/document/document.js
var document_document = __webpack_require__(7707);
// EXTERNAL MODULE: ./.compiled/report/document/failure.js
var failure = __webpack_require__(26);
// EXTERNAL MODULE: ./.compiled/report/problems.js
var report_problems = __webpack_require__(9266);
// EXTERNAL MODULE: ./.compiled/report/text.js
var report_text = __webpack_require__(9437);
;// CONCATENATED MODULE: ./.compiled/report/terminal.js






/** It ends with the score and where to start, since a long report leaves only its end on the screen. */
function renderTerminal(report, { color, width }) {
    const problems = (0,report_problems/* problemsOf */.GW)(report);
    const ending = (0,document_document/* present */.Eb)(problems.length > 1 && problems[0] && (0,document_document/* paragraph */.FY)("Fix this first:", (0,failure/* titleOf */.G)(problems[0])), (0,document_document/* paragraph */.FY)((0,document_document/* dotted */.Bs)((0,describe/* scoreLine */.VH)(report)[0], (0,describe/* tallyOf */.sv)(report))));
    const blocks = [...(0,describe/* describe */.q0)(report, { ...describe/* FULL */.eW, problems: 25, rows: 100 }), ...(0,abridge/* abridge */.p)(ending, describe/* FULL */.eW)];
    return `${(0,report_text/* writeText */.x)(blocks, { color, width: Math.min(Math.max(width, 40), 110) })}\n`;
}

// EXTERNAL MODULE: ./.compiled/cli/cancellation.js
var cancellation = __webpack_require__(3585);
// EXTERNAL MODULE: ./.compiled/run/measure/profile.js
var profile = __webpack_require__(7601);
;// CONCATENATED MODULE: ./.compiled/run/measure/pstats.js

function tagged(tag, size, write) {
    const bytes = Buffer.alloc(size);
    write(bytes);
    return Buffer.concat([Buffer.from(tag), bytes]);
}
const sized = (tag, size) => tagged(tag, 4, (bytes) => bytes.writeInt32LE(size));
const integer = (value = 0) => sized("i", Math.min(Math.max(value, 0), 2 ** 31 - 1));
const pstats_float = (value) => tagged("g", 8, (bytes) => bytes.writeDoubleLE(value));
const pstats_text = (value) => Buffer.concat([sized("u", Buffer.byteLength(value)), Buffer.from(value)]);
const tuple = (...items) => Buffer.concat([sized("(", items.length), ...items]);
const dict = (entries) => Buffer.concat([Buffer.from("{"), ...entries.flat(), Buffer.from("0")]);
function keyOf({ file, cell, line, name }) {
    return tuple(pstats_text(cell === undefined ? file : `${file}, cell ${cell}`), integer(line), pstats_text(name));
}
/** The check itself is the root, so that viewers have one even when the only function is recursive. */
function pstatsFile(functions) {
    const root = keyOf({ file: "~", line: 0, name: "<check>" });
    const keys = functions.map(keyOf);
    const edge = ({ index, calls, outerCalls, ownSeconds, seconds }) => [
        keys[index] ?? root,
        tuple(integer(calls), integer(outerCalls), pstats_float(ownSeconds), pstats_float(seconds)),
    ];
    const entries = functions.map(({ callers }, index) => [
        keys[index] ?? root,
        tuple(integer((0,profile/* sumOf */.X)(callers, "outerCalls")), integer((0,profile/* sumOf */.X)(callers, "calls")), pstats_float((0,profile/* sumOf */.X)(callers, "ownSeconds")), pstats_float((0,profile/* sumOf */.X)(callers, "seconds")), dict(callers.map(edge))),
    ]);
    const total = functions.reduce((sum, { callers }) => sum + (0,profile/* sumOf */.X)(callers, "ownSeconds"), 0);
    return dict([[root, tuple(integer(1), integer(1), pstats_float(0), pstats_float(total), dict([]))], ...entries]);
}

;// CONCATENATED MODULE: ./.compiled/cli/profile-files.js




/** Before the run, so that a slip in the path does not cost its result. */
function requireProfileFolder(folder) {
    try {
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        (0,external_node_fs_.accessSync)(folder, external_node_fs_.constants.W_OK);
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`--profile-out cannot write to ${folder}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** Writes `TASK-POSITION.prof` for each graph, and returns a sentence on what was saved. */
function writeProfiles(folder, graphs) {
    const paths = graphs.map(({ task, position, functions }) => {
        const safe = task.replace(/[^\p{L}\p{N}_.-]/gu, (sign) => `%${Buffer.from(sign).toString("hex")}`);
        const path = (0,external_node_path_.join)(folder, `${safe}-${position}.prof`);
        (0,external_node_fs_.writeFileSync)(path, pstatsFile(functions));
        return path;
    });
    return paths.length > 0
        ? `Saved ${paths.join(", ")}.`
        : "No profile was saved. It takes a visible check with `profile: true` or a `budget` that runs to its end.";
}

;// CONCATENATED MODULE: ./.compiled/cli/run-check.js









const formats = {
    json: async ({ report }) => `${JSON.stringify(report, null, 2)}\n`,
    markdown: async ({ report }) => (await __webpack_require__.e(/* import() */ 630).then(__webpack_require__.bind(__webpack_require__, 7630))).renderComment(report),
    html: async ({ report, exhibits }) => (await __webpack_require__.e(/* import() */ 491).then(__webpack_require__.bind(__webpack_require__, 7491))).renderHtml(report, exhibits),
    junit: async ({ report }) => (await __webpack_require__.e(/* import() */ 120).then(__webpack_require__.bind(__webpack_require__, 1120))).renderJunit(report),
    gradescope: async ({ report }) => (await __webpack_require__.e(/* import() */ 987).then(__webpack_require__.bind(__webpack_require__, 3987))).renderGradescope(report),
    classroom50: async ({ report }) => (await __webpack_require__.e(/* import() */ 154).then(__webpack_require__.bind(__webpack_require__, 8154))).renderClassroom50(report, process.env),
};
/** Before the run, so that a slip in a path does not cost its result. */
function requireWritable(format, path) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.accessSync)((0,external_node_fs_.existsSync)(path) ? path : (0,external_node_path_.dirname)(path), external_node_fs_.constants.W_OK);
        if ((0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isDirectory())
            throw new Error("it is a folder");
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`--${format} cannot write to ${path}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
async function runCheck(folder, flags) {
    const outputs = Object.keys(formats).flatMap((format) => {
        const path = flags[format];
        return path === undefined ? [] : [{ format, path }];
    });
    for (const { format, path } of outputs)
        requireWritable(format, path);
    if (flags.profileOut !== undefined)
        requireProfileFolder(flags.profileOut);
    if (flags.classroom50)
        (await __webpack_require__.e(/* import() */ 154).then(__webpack_require__.bind(__webpack_require__, 8154))).classroom50Identity(process.env);
    const checked = await check({
        folder,
        manifestPath: flags.manifest,
        python: flags.python,
        install: flags.install,
        taskIds: flags.task,
        requireConfinement: flags.requireConfinement,
        exhibits: flags.html !== undefined,
        onProgress: (line) => console.error((0,printable/* printable */.g$)(line)),
        signal: (0,cancellation/* cancellation */.W)(),
    });
    const { isTTY, columns = 100 } = process.stdout;
    console.log(renderTerminal(checked.report, { color: isTTY && process.stdout.hasColors(), width: columns }).trimEnd());
    for (const { format, path } of outputs)
        (0,external_node_fs_.writeFileSync)(path, await formats[format](checked));
    if (flags.profileOut !== undefined)
        console.error((0,printable/* printable */.g$)(writeProfiles(flags.profileOut, checked.callGraphs)));
    return (0,score/* checksOf */.tg)(checked.report).every(score/* hasPassed */.Pc) ? errors/* exitCodes */.hS.passed : errors/* exitCodes */.hS.failed;
}


/***/ }),

/***/ 7090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   So: () => (/* binding */ Mistakes),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   pS: () => (/* binding */ shownPath),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(974);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7240);




const MOST_SHOWN = 20;
/** Collects an instructor's mistakes, so that one run tells them all. */
class Mistakes {
    #found = [];
    add(path, line, message) {
        this.#found.push({ path, line, message });
    }
    get count() {
        return this.#found.length;
    }
    toError() {
        const sorted = this.#found.toSorted((a, b) => a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1);
        // A mistake under an anchor is found once for each alias.
        const lines = [
            ...new Set(sorted.map(({ path, line, message }) => `${shownPath(path)}:${line}: ${message}`)),
        ];
        const rest = lines.splice(MOST_SHOWN).length;
        if (rest > 0)
            lines.push(`There ${rest === 1 ? "is" : "are"} ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(rest, "more mistake")}.`);
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(lines.join("\n"));
    }
    throwIfAny() {
        if (this.count > 0)
            throw this.toError();
    }
}
/** A path that a terminal or an editor can follow from the working folder. */
function shownPath(path) {
    return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .U)(process.cwd(), path) ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .portablePath */ .T)(process.cwd(), path) || "." : path;
}
const quoted = (text) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(text, 80));
const oneOf = (names) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(names.map(quoted), "or");
/** The likely fix for a name that does not exist. */
function didYouMean(name, known, otherwise = `Use ${oneOf(known)}.`) {
    const meant = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .b)(name, known);
    return meant === undefined ? otherwise : `Did you mean ${quoted(meant)}?`;
}


/***/ }),

/***/ 5610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hg: () => (/* binding */ roundDown),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   X5: () => (/* binding */ total),
/* harmony export */   Xf: () => (/* binding */ formatPoints),
/* harmony export */   qi: () => (/* binding */ samePoints),
/* harmony export */   tg: () => (/* binding */ checksOf),
/* harmony export */   y: () => (/* binding */ formatScore)
/* harmony export */ });
/* unused harmony exports shareOf, percentOf */
/** Sums of fractions are off by far less than this share. */
const SLACK = 1e-9;
function checksOf(report) {
    return report.tasks.flatMap((task) => task.checks);
}
function hasPassed(check) {
    return check.outcome === "passed";
}
function total(amounts) {
    return amounts.reduce((sum, amount) => sum + amount, 0);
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
    return report.maxScore > 0
        ? report.score / report.maxScore
        : checks.filter(hasPassed).length / checks.length;
}
/** Rounded down to two decimals, and 100 only if every check passed. */
function percentOf(report) {
    if (checksOf(report).every(hasPassed))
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


/***/ }),

/***/ 9437:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ writeText)
/* harmony export */ });
/* harmony import */ var _document_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7707);
/* harmony import */ var _document_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3593);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(579);



const CODES = {
    strong: "1",
    quiet: "2",
    good: "1;32",
    bad: "1;31",
    code: "36",
    added: "32",
    removed: "31",
};
function paint(text, style, color) {
    return color && style && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}
function wordsOf(part, color) {
    if (typeof part === "string")
        return wordsOf({ text: part }, color);
    if ("share" in part)
        return [{ text: (0,_document_document_js__WEBPACK_IMPORTED_MODULE_0__/* .textBar */ .Bh)(part.share), width: 10 }];
    const words = [];
    let word = { text: "", width: 0 };
    for (const { text, isCode } of (0,_document_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .spansOf */ .L)(part.text)) {
        for (const [index, piece] of (isCode ? [color ? text : `\`${text}\``] : text.split(" ")).entries()) {
            if (index > 0) {
                words.push(word);
                word = { text: "", width: 0 };
            }
            word.text += paint(piece, part.style ?? (isCode ? "code" : undefined), color);
            word.width += piece.length;
        }
    }
    return [...words, word].filter(({ width }) => width > 0);
}
function wrap(line, { color, width }) {
    const rows = [];
    for (const word of line.flatMap((part) => wordsOf(part, color))) {
        const row = rows.at(-1);
        if (!row || row.width + 1 + word.width > width)
            rows.push(word);
        else
            Object.assign(row, { text: `${row.text} ${word.text}`, width: row.width + 1 + word.width });
    }
    return rows;
}
/** The first column wraps; the others hold short figures. */
function tableRows({ columns, rows }, options) {
    const all = [columns.map(({ title }) => [{ text: title, style: "quiet" }]), ...rows];
    const widest = (index, width) => Math.max(...all.flatMap((row) => wrap(row[index] ?? [], { ...options, width }).map((cell) => cell.width)));
    const figures = columns.slice(1).map((_, index) => widest(index + 1, Number.POSITIVE_INFINITY));
    const room = Math.max(options.width - figures.reduce((sum, width) => sum + width + 2, 0), 20);
    const widths = [Math.min(widest(0, room), room), ...figures];
    return all.flatMap((row) => {
        const cells = widths.map((width, index) => wrap(row[index] ?? [], { ...options, width }));
        return Array.from({ length: Math.max(...cells.map((cell) => cell.length)) }, (_, line) => {
            const padded = widths.map((width, index) => {
                const cell = cells[index]?.[line] ?? { text: "", width: 0 };
                const padding = " ".repeat(Math.max(width - cell.width, 0));
                return columns[index]?.numeric ? padding + cell.text : cell.text + padding;
            });
            return padded.join("  ").trimEnd();
        });
    });
}
function rowsOf(block, options) {
    const inner = { ...options, width: options.width - 2 };
    const write = (line, within = options) => wrap(line, within).map(({ text }) => text);
    switch (block.kind) {
        case "heading":
            return write(block.line.map((text) => (typeof text === "string" ? { text, style: "strong" } : text)));
        case "paragraph":
            return write(block.line);
        case "list":
            return block.items.flatMap((item) => write(item, inner).map((row, index) => `${index ? " " : "-"} ${row}`));
        case "code":
            return (0,_printable_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(block.text)
                .split("\n")
                .map((row) => {
                const change = block.language === "diff" ? { "+": "added", "-": "removed" }[row[0] ?? ""] : undefined;
                return `${paint("│", "quiet", options.color)} ${paint(row, change, options.color)}`;
            });
        case "table":
            return tableRows(block, options);
        case "card":
        case "fold": {
            if (block.kind === "fold" && block.minor)
                return [];
            const content = block.blocks.flatMap((child, index) => {
                const rows = rowsOf(child, inner).map((row) => row && `  ${row}`);
                return rows.length > 0 && block.blocks[index - 1]?.kind === "table" ? ["", ...rows] : rows;
            });
            return content.length > 0 || block.kind === "card" ? [...write(block.line), ...content] : [];
        }
        case "curve":
            return [];
    }
}
/** Blocks as plain or coloured text, safe for a terminal and for a workflow's log. */
function writeText(blocks, options) {
    const written = blocks.map((block) => rowsOf(block, options).join("\n"));
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutCommands */ .Df)(written.filter(Boolean).join("\n\n"));
}


/***/ })

};
