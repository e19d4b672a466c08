export const id = 9413;
export const ids = [9413];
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

/***/ 2708:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KJ: () => (/* binding */ markerOn),
/* harmony export */   cj: () => (/* binding */ replaceRegions),
/* harmony export */   kn: () => (/* binding */ withoutRegions),
/* harmony export */   zo: () => (/* binding */ findRegions)
/* harmony export */ });
// The lines that mark what students must not get, as master files, nbgrader and otter write them.
const WORDS = String.raw `(BEGIN|END)[\s_]*(SOLUTION|HIDDEN[\s_]*TEST|MARK[\s_]*SCHEME)S?\b`;
const SPELLINGS = [
    // Alone on its line, between any punctuation but the quotes of prose or a string.
    new RegExp(`^[^\\w\`"']*${WORDS}(?: NO PROMPT)?[^\\w\`"']*$`, "i"),
    // In a comment that has more words, or that follows code.
    new RegExp(`^[^\`#]*(?<!["'])#[#\\s]*${WORDS}[^\`]*$`),
];
const KINDS = { S: "SOLUTION", H: "HIDDEN TESTS", M: "MARK SCHEME" };
function markerOn(line) {
    if (!/begin|end/i.test(line))
        return undefined;
    const [, edge = "", words = ""] = SPELLINGS.map((spelling) => spelling.exec(line)).find(Boolean) ?? [];
    const kind = KINDS[words.charAt(0).toUpperCase()];
    return kind && { kind, begins: edge.toUpperCase() === "BEGIN" };
}
/**
 * The marked regions of a text. Around an unbalanced marker they are as wide as may have been meant,
 * so that a caller who goes on hides too much rather than too little.
 */
function findRegions(lines) {
    const regions = [];
    const unbalanced = [];
    let open;
    const leftOpen = ({ kind, start }) => unbalanced.push({ line: start + 1, problem: `\`BEGIN ${kind}\` has no \`END ${kind}\` after it` });
    for (const [index, line] of lines.entries()) {
        const marker = markerOn(line);
        if (!marker)
            continue;
        const { kind, begins } = marker;
        if (open && kind !== open.kind)
            continue;
        if (begins && open)
            leftOpen(open);
        else if (begins) {
            open = { kind, start: index, end: lines.length };
            regions.push(open);
        }
        else if (open) {
            open.end = index;
            open = undefined;
        }
        else {
            unbalanced.push({ line: index + 1, problem: `\`END ${kind}\` has no \`BEGIN ${kind}\` before it` });
            const last = regions.at(-1);
            if (last?.kind === kind)
                last.end = index;
            else
                regions.push({ kind, start: last ? last.end : -1, end: index });
        }
    }
    if (open)
        leftOpen(open);
    return { regions, unbalanced };
}
/** The lines with each region, and its markers, replaced by what `replace` gives for it. */
function replaceRegions(lines, replace) {
    const kept = [];
    let next = 0;
    for (const region of findRegions(lines).regions) {
        kept.push(...lines.slice(next, Math.max(next, region.start)));
        kept.push(...replace(region, lines.slice(region.start + 1, region.end)));
        next = region.end + 1;
    }
    return [...kept, ...lines.slice(next)];
}
const withoutRegions = (text) => replaceRegions(text.split("\n"), () => []).join("\n");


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

/***/ 8790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _environment_prepare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2979);
/* harmony import */ var _manifest_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1959);
/* harmony import */ var _submission_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6340);



/** Runs every stage: manifest, environment, run, judge, diagnosis. Throws `UsageError` or `CheckerError`. */
async function check(options) {
    const manifest = await (0,_manifest_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadExercise */ .N)(options);
    (0,_submission_js__WEBPACK_IMPORTED_MODULE_2__/* .requireKnownTasks */ .R)(manifest, options.taskIds);
    const environment = await (0,_environment_prepare_js__WEBPACK_IMPORTED_MODULE_0__/* .prepareEnvironment */ .z)({ ...options, manifest });
    return (0,_submission_js__WEBPACK_IMPORTED_MODULE_2__/* .checkSubmission */ .j)({ ...options, manifest, environment });
}


/***/ }),

/***/ 7122:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findPython)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8311);
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2852);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1893);







const DEFAULT_NAME = "python3";
const VERSIONED_NAME = /^python3(\.\d+)?(\.exe)?$/;
function newestFirst(folder, names = /\d/) {
    try {
        const padded = (name) => name.replace(/\d+/g, (digits) => digits.padStart(6, "0"));
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)
            .filter((name) => names.test(name))
            .sort((a, b) => (padded(a) < padded(b) ? 1 : -1))
            .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name));
    }
    catch {
        return [];
    }
}
function windowsInstallations() {
    const { LOCALAPPDATA, ProgramFiles } = process.env;
    const folders = [
        ...(LOCALAPPDATA ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(LOCALAPPDATA, "Python"), /^pythoncore-/) : []),
        ...(LOCALAPPDATA ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(LOCALAPPDATA, "Programs", "Python")) : []),
        ...(ProgramFiles ? newestFirst(ProgramFiles, /^Python3/) : []),
    ];
    const store = LOCALAPPDATA
        ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(LOCALAPPDATA, "Microsoft", "WindowsApps"), VERSIONED_NAME)
        : [];
    return [...folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "python.exe")), ...store];
}
function macInstallations() {
    return [
        ...newestFirst("/Library/Frameworks/Python.framework/Versions").map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "bin/python3")),
        ...["/opt/homebrew/bin", "/usr/local/bin"].flatMap((folder) => newestFirst(folder, VERSIONED_NAME)),
    ];
}
/** The interpreters that runners, pyenv and uv keep. */
function managedInstallations() {
    const { RUNNER_TOOL_CACHE, PYENV_ROOT, XDG_DATA_HOME, APPDATA } = process.env;
    const isWindows = process.platform === "win32";
    const data = (isWindows ? APPDATA : XDG_DATA_HOME) || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".local", "share");
    const folders = [
        ...(RUNNER_TOOL_CACHE ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(RUNNER_TOOL_CACHE, "Python")) : []).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, process.arch)),
        ...newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(PYENV_ROOT || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".pyenv"), "versions"), /^3\.[\d.]+$/),
        ...newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(data, "uv", "python"), /^cpython-/),
    ];
    return folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, isWindows ? "python.exe" : "bin/python3"));
}
/** Windows' `py` knows every registered Python, Anaconda's too. Its lines end in the path. */
async function knownToLauncher(signal) {
    const launcher = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)("py");
    if (!launcher)
        return [];
    const { stdout } = await (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)([launcher, "--list-paths"], { signal });
    return stdout.match(/[a-z]:\\.*\.exe/gi) ?? [];
}
/** The default interpreter first, then the one that started the checker, then those that are elsewhere. */
async function* candidates(signal) {
    yield (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(DEFAULT_NAME);
    yield (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)("python");
    yield process.env.EXERCISE_CHECKER_LAUNCHER_PYTHON;
    yield* managedInstallations();
    if (process.platform === "darwin")
        yield* macInstallations();
    if (process.platform === "win32") {
        yield* await knownToLauncher(signal);
        yield* windowsInstallations();
    }
    for (const folder of (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .searchPath */ .oe)())
        yield* newestFirst(folder, VERSIONED_NAME);
}
async function tryProgram(program, wanted, signal) {
    const interpreter = await (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_5__/* .describeInterpreter */ .y)(program, signal);
    if (typeof interpreter === "string")
        return interpreter;
    const { implementation, version } = interpreter;
    if (implementation !== "cpython")
        return `is ${implementation}, not CPython`;
    if ((0,_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .minorOf */ .Hs)(version) < _versions_js__WEBPACK_IMPORTED_MODULE_6__/* .OLDEST_MINOR */ .kt)
        return `is Python ${version}, which is too old`;
    return (await (0,_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .fits */ .lA)(version, wanted)) ? interpreter : `is Python ${version}`;
}
/** A CPython in the range `wanted`. A `python` other than the default name is the only one tried. */
async function findPython(wanted, python, signal) {
    const chosen = python === DEFAULT_NAME ? undefined : python;
    const programs = chosen
        ? [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(chosen) === chosen ? (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(chosen) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(chosen)]
        : candidates(signal);
    const rejected = new Map();
    for await (const program of programs) {
        if (!program || rejected.has(program) || !(0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .isProgram */ .Vd)(program))
            continue;
        const found = await tryProgram(program, wanted, signal);
        if (typeof found !== "string")
            return found;
        rejected.set(program, found);
    }
    const reasons = [...rejected].map(([program, reason]) => `  ${program} ${reason}`);
    if (reasons.length === 0)
        reasons.push(`  There is no program ${chosen ?? `${DEFAULT_NAME} on PATH`}.`);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckerError */ .ux([
        `This exercise needs Python ${wanted ? `${wanted} (python.version in the manifest)` : `3.${_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .OLDEST_MINOR */ .kt} or later`}.`,
        ...reasons,
        "Install a version that fits (in a workflow, with actions/setup-python), or name one with the python option.",
    ].join("\n"));
}


/***/ }),

/***/ 2852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ askInterpreter),
/* harmony export */   y: () => (/* binding */ describeInterpreter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1655);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9744);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8311);





const FORMAT = 5;
async function askInterpreter(program, signal) {
    const script = (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_2__/* .shippedPath */ .xd)("environment/python/describe.py");
    const { stdout, output } = await (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)([program, "-B", script], { signal });
    // Start-up hooks may print before the script does.
    const answer = stdout.trim().split("\n").at(-1) ?? "";
    if (answer.startsWith('{"python": '))
        return JSON.parse(answer);
    if (/describe\.py.*SyntaxError/s.test(output))
        return "is a Python that is too old";
    if (/^Python was not found/.test(output))
        return "is only a shortcut to the Microsoft Store";
    return `did not answer as Python 3 does: ${output.trim().split("\n")[0] || "it printed nothing"}`;
}
function stampOf(path) {
    try {
        const { ino, size, mtimeMs, ctimeMs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        return [ino, size, mtimeMs, ctimeMs].join();
    }
    catch {
        return "absent";
    }
}
/** The files that decide which interpreter `program` starts; unknown for most version managers. */
function selectorsOf(program, interpreter) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(program) === (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(interpreter.python))
        return [];
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(program));
    const isPyenv = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(program)) === "shims" && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "versions"));
    return isPyenv ? [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "version"), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "versions"), "/.python-version"] : undefined;
}
/** Like `askInterpreter`, but starts no process while nothing behind the last answer has changed. */
async function describeInterpreter(program, signal) {
    const { HOME, PYTHONUSERBASE, PYENV_VERSION, PATH } = process.env;
    const choice = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(program)) === "shims" ? [PYENV_VERSION, PATH] : [];
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_locations_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .nF)(), "interpreters", `${(0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)([FORMAT, program, HOME, PYTHONUSERBASE, choice])}.json`);
    const known = (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .readStored */ .CL)(file);
    if (known?.stamps?.every(([path, stamp]) => stampOf(path) === stamp))
        return known.interpreter;
    const interpreter = await askInterpreter(program, signal);
    if (typeof interpreter === "string")
        return interpreter;
    try {
        const selectors = selectorsOf(program, interpreter);
        if (!selectors)
            return interpreter;
        const paths = [program, interpreter.python, ...selectors, ...interpreter.sources];
        const remembered = { interpreter, stamps: paths.map((path) => [path, stampOf(path)]) };
        (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(file, JSON.stringify(remembered));
    }
    catch {
        // A cache that cannot be written costs only time.
    }
    return interpreter;
}


/***/ }),

/***/ 1893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BP: () => (/* binding */ untestedNote),
/* harmony export */   Hs: () => (/* binding */ minorOf),
/* harmony export */   JY: () => (/* binding */ allowedMinors),
/* harmony export */   fs: () => (/* binding */ NEWEST_TESTED_MINOR),
/* harmony export */   kt: () => (/* binding */ OLDEST_MINOR),
/* harmony export */   lA: () => (/* binding */ fits),
/* harmony export */   m7: () => (/* binding */ asRange)
/* harmony export */ });
/** The minor versions of Python 3 that the probe's tests run on. Keep the CI workflow's list the same. */
const OLDEST_MINOR = 10;
const NEWEST_TESTED_MINOR = 14;
const MOST_PATCH_RELEASES = 40;
const minorOf = (version) => Number(version.split(".")[1]);
/** Whether `version` is in the range of a manifest's `python.version`. */
async function fits(version, wanted) {
    if (!wanted)
        return true;
    const { satisfies } = await __webpack_require__.e(/* import() */ 8898).then(__webpack_require__.t.bind(__webpack_require__, 8898, 19));
    // Nobody who writes `3.12` or `==3.12` means 3.12.0 alone.
    return satisfies(version, asRange(wanted));
}
/** `wanted` as a PEP 440 range. */
function asRange(wanted) {
    return wanted
        .trim()
        .replace(/^(?=\d)/, "==")
        .replace(/^==\s*\d+(\.\d+)?$/, "$&.*");
}
/** The minor versions up to `newest` of which `wanted` allows at least one release, oldest first. */
async function allowedMinors(wanted, newest) {
    const minors = [];
    for (let minor = OLDEST_MINOR; minor <= newest; minor++) {
        const releases = Array.from({ length: MOST_PATCH_RELEASES }, (_, patch) => `3.${minor}.${patch}`);
        if ((await Promise.all(releases.map((release) => fits(release, wanted)))).includes(true))
            minors.push(minor);
    }
    return minors;
}
/** A sentence for the user, if this Python is newer than any that the checker was tested on. */
function untestedNote(version) {
    if (minorOf(version) <= NEWEST_TESTED_MINOR)
        return undefined;
    return (`Python ${version} is newer than any that this checker was tested on (3.${OLDEST_MINOR} to ` +
        `3.${NEWEST_TESTED_MINOR}). If a result looks wrong, try again with Python 3.${NEWEST_TESTED_MINOR}.`);
}


/***/ }),

/***/ 1467:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ DISTRIBUTIONS)
/* harmony export */ });
/** The packages that are installed under another name than they are imported by. */
const DISTRIBUTIONS = new Map(Object.entries({
    sklearn: "scikit-learn",
    skimage: "scikit-image",
    cv2: "opencv-python",
    PIL: "pillow",
    yaml: "pyyaml",
    bs4: "beautifulsoup4",
    dateutil: "python-dateutil",
}));


/***/ }),

/***/ 178:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TT: () => (/* binding */ TEST_NOT_RUN),
/* harmony export */   VQ: () => (/* binding */ isCausedBy),
/* harmony export */   Z7: () => (/* binding */ sharedCause)
/* harmony export */ });
/** The symptom of a test that an earlier stop kept from running. */
const TEST_NOT_RUN = "did not run";
/** The `cause` of every failure of this kind that has the same `origin`. */
function sharedCause(kind, ...origin) {
    return [kind, ...origin].map(String).join(":");
}
function isCausedBy(feedback, ...kinds) {
    return kinds.some((kind) => feedback?.cause?.startsWith(`${kind}:`));
}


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

/***/ 1267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _U: () => (/* binding */ UnusableFile),
/* harmony export */   cL: () => (/* binding */ readNotebook),
/* harmony export */   u3: () => (/* binding */ findCell)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7036);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8702);



/** `reason` is a clause that follows the file's name. */
class UnusableFile extends Error {
    advice;
    line;
    constructor(reason, advice, line) {
        super(reason);
        this.advice = advice;
        this.line = line;
    }
}
const MOST_CELLS = 20_000;
const SAVE_AGAIN = "Open it in Jupyter, save it as a notebook (.ipynb), and commit it again.";
const fieldsOf = (json) => typeof json === "object" && json !== null ? json : {};
const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;
function whyNotJson(text, error) {
    const conflict = text.search(/^(?:<{7}|>{7})(?: |\r?$)|^={7}\r?$/m);
    if (conflict >= 0) {
        return new UnusableFile("it holds the markers of a merge conflict", "Git could not merge two versions. Open the file in a text editor, keep one version at each `<<<<<<<`, delete the marker lines, and commit it.", lineAt(text, conflict));
    }
    if (!text.trim())
        return new UnusableFile("it is empty", SAVE_AGAIN);
    if (text.startsWith("version https://git-lfs")) {
        return new UnusableFile("it is only a Git LFS pointer to the notebook", "Commit the notebook itself, without Git LFS.");
    }
    if (/^\s*</.test(text)) {
        return new UnusableFile("it is a web page, not a notebook", "Download the raw .ipynb file and commit that.");
    }
    if (!/^\s*\{/.test(text))
        return new UnusableFile("it is plain text with a notebook's name", SAVE_AGAIN);
    const offset = /position (\d+)/.exec((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))?.[1];
    return new UnusableFile("it is damaged or cut off, so it is no longer valid JSON", "Go back to the last version that Jupyter can open, and commit that.", offset ? lineAt(text, Number(offset)) : undefined);
}
function parse(text) {
    try {
        return fieldsOf(JSON.parse(text));
    }
    catch (error) {
        try {
            // Python writes `NaN` into stored outputs, and Jupyter reads it.
            if (/NaN|Infinity/.test(text))
                return fieldsOf((0,_base_value_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(text));
        }
        catch { }
        throw whyNotJson(text, error);
    }
}
function readCell(json, index) {
    const { cell_type, source, input, id, metadata, execution_count, prompt_number } = fieldsOf(json);
    const isCode = cell_type === "code";
    const parts = [source ?? input ?? ""].flat();
    if (typeof cell_type !== "string" || (isCode && parts.some((part) => typeof part !== "string"))) {
        throw new UnusableFile(`its cell ${index + 1} is damaged`, SAVE_AGAIN);
    }
    // The oldest files of format 3 store lines without their ends.
    const joint = source === undefined && !/[\r\n]$/.test(String(parts[0])) ? "\n" : "";
    const { tags, id: colabId, nbgrader, editable } = fieldsOf(metadata);
    const { grade_id: gradeId, grade, solution, locked } = fieldsOf(nbgrader);
    const count = execution_count ?? prompt_number;
    return {
        cell: index + 1,
        isCode,
        source: parts.join(joint).replace(/\r\n?/g, "\n"),
        id: [id, colabId].find((name) => typeof name === "string"),
        gradeId: typeof gradeId === "string" ? gradeId : undefined,
        tags: Array.isArray(tags) ? tags.filter((tag) => typeof tag === "string") : [],
        isLocked: !solution && (editable === false || grade === true || locked === true),
        isTest: !solution && grade === true,
        executionCount: Number.isInteger(count) ? count : undefined,
    };
}
/** Reads formats 3 and 4 leniently: only the cells' text matters. Throws `UnusableFile`. */
function readNotebook(bytes) {
    const { cells, worksheets } = parse((0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes).text);
    const listed = Array.isArray(worksheets) && !cells ? worksheets.flatMap((sheet) => fieldsOf(sheet).cells ?? []) : cells;
    if (!Array.isArray(listed))
        throw new UnusableFile("it has no list of cells, so it is not a notebook", SAVE_AGAIN);
    if (listed.length > MOST_CELLS)
        throw new UnusableFile(`it has more than ${MOST_CELLS} cells`);
    return listed.map(readCell);
}
/** A copied cell keeps its tags and ids, and the later copy is the one whose work stands. */
function findCell(cells, name) {
    return cells.findLast(({ id, gradeId, tags }) => id === name || gradeId === name || tags.includes(name));
}


/***/ })

};
