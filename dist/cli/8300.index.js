export const id = 8300;
export const ids = [8300,6977];
export const modules = {

/***/ 6977:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ inTemporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



async function inTemporaryFolder(work) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), "exercise-")));
    try {
        return await work(folder);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
    }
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


/***/ })

};
