export const id = 406;
export const ids = [406];
export const modules = {

/***/ 5455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findPython)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9637);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8311);






const OLDEST_MINOR = 10;
const DEFAULT_NAME = "python3";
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
/** The default interpreter first, then those that runners, pyenv, uv and installers put elsewhere. */
function* candidates() {
    yield (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)(DEFAULT_NAME);
    yield (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)("python");
    const { RUNNER_TOOL_CACHE, PYENV_ROOT, XDG_DATA_HOME, LOCALAPPDATA } = process.env;
    const installations = [
        ...(RUNNER_TOOL_CACHE ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(RUNNER_TOOL_CACHE, "Python")) : []).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, process.arch)),
        ...newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(PYENV_ROOT || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".pyenv"), "versions"), /^3\.[\d.]+$/),
        ...newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(XDG_DATA_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".local", "share"), "uv", "python"), /^cpython-/),
        ...(LOCALAPPDATA ? newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(LOCALAPPDATA, "Programs", "Python")) : []),
    ];
    for (const folder of installations)
        yield (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, process.platform === "win32" ? (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .programName */ .kX)("python") : "bin/python3");
    for (const folder of (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .searchPath */ .oe)())
        yield* newestFirst(folder, /^python3(\.\d+)?(\.exe)?$/);
}
async function fits(version, wanted) {
    const { satisfies } = await __webpack_require__.e(/* import() */ 898).then(__webpack_require__.t.bind(__webpack_require__, 8898, 19));
    // Nobody who writes `3.12` or `==3.12` means 3.12.0 alone.
    const range = wanted
        .trim()
        .replace(/^(?=\d)/, "==")
        .replace(/^==\s*\d+(\.\d+)?$/, "$&.*");
    return satisfies(version, range);
}
async function tryProgram(program, wanted, signal) {
    const interpreter = await (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_4__/* .describeInterpreter */ .y)(program, signal);
    if (typeof interpreter === "string")
        return interpreter;
    const { implementation, version } = interpreter;
    if (implementation !== "cpython")
        return `is ${implementation}, not CPython`;
    if (Number(version.split(".")[1]) < OLDEST_MINOR)
        return `is Python ${version}, which is too old`;
    return !wanted || (await fits(version, wanted)) ? interpreter : `is Python ${version}`;
}
/** A CPython in the range `wanted`. A `python` other than the default name is the only one tried. */
async function findPython(wanted, python, signal) {
    const chosen = python === DEFAULT_NAME ? undefined : python;
    const programs = chosen
        ? [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(chosen) === chosen ? (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)(chosen) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(chosen)]
        : candidates();
    const rejected = new Map();
    for (const program of programs) {
        if (!program || rejected.has(program) || !(0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .isProgram */ .Vd)(program))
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
        `This exercise needs Python ${wanted ? `${wanted} (python.version in the manifest)` : `3.${OLDEST_MINOR} or later`}.`,
        ...reasons,
        "Install a version that fits (in a workflow, with actions/setup-python), or name one with the python option.",
    ].join("\n"));
}


/***/ }),

/***/ 9637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ askInterpreter),
/* harmony export */   y: () => (/* binding */ describeInterpreter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2347);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9744);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8311);





const FORMAT = 4;
async function askInterpreter(program, signal) {
    const script = (0,_base_installation_js__WEBPACK_IMPORTED_MODULE_2__/* .shippedPath */ .xd)("environment/describe.py");
    const { stdout, output } = await (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)([program, "-B", script], { signal });
    // Start-up hooks may print before the script does.
    const answer = stdout.trim().split("\n").at(-1) ?? "";
    if (answer.startsWith('{"python": '))
        return JSON.parse(answer);
    if (/describe\.py.*SyntaxError/s.test(output))
        return "is a Python that is too old";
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
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_installation_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .nF)(), "interpreters", `${(0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)([FORMAT, program, HOME, PYTHONUSERBASE, choice])}.json`);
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

/***/ 8311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   de: () => (/* binding */ variablesLike),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   mB: () => (/* binding */ runProgram),
/* harmony export */   oe: () => (/* binding */ searchPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6193);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2347);





const TETHER_LINE = /^tether (\d+)\r?\n/m;
const ALLOWED = new RegExp(`^(${[
    "HOME|USER|LOGNAME|LANG|LC_\\w+|TMPDIR|TEMP|TMP|XDG_CONFIG_(HOME|DIRS)|XDG_DATA_HOME",
    "SYSTEMROOT|SYSTEMDRIVE|COMSPEC|PATHEXT|USERPROFILE|(LOCAL)?APPDATA|PROGRAMDATA|PROCESSOR_ARCHITECTURE",
    "(DY)?LD_LIBRARY_PATH|PYTHONUSERBASE|PYENV_(ROOT|VERSION)|(ASDF|MISE)_(DATA_DIR|PYTHON_VERSION)",
    "(HTTPS?|ALL|NO)_PROXY|SSL_CERT_(FILE|DIR)|SSL_CLIENT_CERT|(REQUESTS|CURL)_CA_BUNDLE|GIT_SSL_CAINFO|NETRC",
].join("|")})$`, "i");
/** The user's variables whose names match. */
function variablesLike(names) {
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => names.test(name)));
}
/** `PATH` without its relative entries, which would find programs in a student's folder. */
function searchPath() {
    return (process.env.PATH ?? "").split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(folder));
}
function isProgram(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function programName(name) {
    return process.platform === "win32" && !name.endsWith(".exe") ? `${name}.exe` : name;
}
function findProgram(name) {
    return searchPath()
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, programName(name)))
        .find(isProgram);
}
/** What a runner keeps its tokens and commands in, and where an installer may keep its own files. */
function shield() {
    const { RUNNER_TEMP: temp, GITHUB_ENV: commands, GITHUB_WORKSPACE: workspace } = process.env;
    const inTemp = temp && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(temp) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(temp) : [];
    const keepOut = [
        ...inTemp.filter((name) => name.startsWith("git-credentials")).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(temp ?? "", name)),
        ...(commands && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(commands) ? [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(commands)] : []),
        ...(workspace ? [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, ".git")] : []),
    ];
    return { keepOut, cache: (0,_base_installation_js__WEBPACK_IMPORTED_MODULE_4__/* .cacheFolder */ .nF)() };
}
/**
 * Runs an interpreter or installer. It gets no secret from our environment, and starts at the root
 * of the file system, since uv and version managers obey files in the working folder and above it.
 */
async function runProgram(command, options = {}) {
    const { exec } = await __webpack_require__.e(/* import() */ 260).then(__webpack_require__.bind(__webpack_require__, 1260));
    const { signal, onLine, variables, tether } = options;
    signal?.throwIfAborted();
    const ended = { ok: false, stdout: "", output: "" };
    let tetherPid;
    const stop = () => {
        try {
            if (tetherPid && signal?.aborted)
                process.kill(tetherPid);
        }
        catch {
            // It has just ended by itself.
        }
    };
    const listenerFor = (isStdout) => {
        const decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_2__.StringDecoder();
        let unfinished = "";
        return (chunk) => {
            let text = decoder.write(chunk);
            const greeting = tether && isStdout && !tetherPid ? TETHER_LINE.exec(text) : null;
            if (greeting) {
                [tetherPid, text] = [Number(greeting[1]), text.replace(TETHER_LINE, "")];
                stop();
            }
            if (isStdout)
                ended.stdout += text;
            ended.output = (ended.output + text).slice(-100_000);
            const lines = (unfinished + text).split(/\r?\n/);
            unfinished = lines.pop() ?? "";
            for (const line of lines)
                onLine?.(line);
        };
    };
    const wrapper = tether
        ? [tether, "-I", "-S", (0,_base_installation_js__WEBPACK_IMPORTED_MODULE_4__/* .shippedPath */ .xd)("environment/tether.py"), JSON.stringify(shield())]
        : [];
    const [program = "", ...args] = [...wrapper, ...command];
    const env = { ...variablesLike(ALLOWED), PATH: searchPath().join(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter), NO_COLOR: "1", ...variables };
    signal?.addEventListener("abort", stop);
    try {
        // `exec` splits its first argument as a command line.
        const status = await exec(`"${program.replaceAll('"', '\\"')}"`, args, {
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(process.execPath).root,
            env: env,
            silent: true,
            ignoreReturnCode: true,
            listeners: { stdout: listenerFor(true), stderr: listenerFor(false) },
        });
        ended.ok = status === 0;
    }
    catch (error) {
        ended.output += (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
    }
    signal?.removeEventListener("abort", stop);
    signal?.throwIfAborted();
    return ended;
}


/***/ }),

/***/ 4186:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ setupRequirements),
/* harmony export */   g: () => (/* binding */ projectSources)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5024);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7036);
// What `pip install -e .` would do for the project that is being graded, without running its build tool.




const PROJECT_FILES = ["pyproject.toml", "setup.cfg", "setup.py"];
const LARGEST_FILE = 4 * 2 ** 20;
const STRING = /(["'])(.*?)\1/g;
function textAt(folder, name) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)) : undefined;
    if (!stats?.isFile() || stats.size > LARGEST_FILE)
        return "";
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
        .text.replace(/\r\n?/g, "\n")
        .replace(/(^|\s)#.*/g, "$1");
}
/** The lines of a setting in `setup.cfg`. */
function configured(folder, key) {
    const value = new RegExp(`^${key} *[=:](.*(?:\\n(?:[ \\t].*)?$)*)`, "m").exec(textAt(folder, "setup.cfg"));
    return (value?.[1] ?? "").split("\n").flatMap((line) => line.trim() || []);
}
/** The strings of an argument in `setup.py`, if it is written out there as a list or a dict. */
function passed(folder, key) {
    const literal = new RegExp(`\\b${key}\\s*=\\s*[[{]((?:"[^"\\n]*"|'[^'\\n]*'|[\\s,:])*)[\\]}]`);
    const items = literal.exec(textAt(folder, "setup.py"))?.[1] ?? "";
    return [...items.matchAll(STRING)].map(([, , text = ""]) => text);
}
/** The dependencies of a project that predates `pyproject.toml`, as the lines of a requirements file. */
function setupRequirements(folder) {
    const lines = configured(folder, "install_requires").map((line) => line.replace(/^file:/, "-r "));
    return [...lines, ...passed(folder, "install_requires")];
}
/** Pairs of a package, or `""` for all of them, and its folder. */
async function packageFolders(folder) {
    const mapped = passed(folder, "package_dir");
    const pairs = [
        ...configured(folder, "package_dir").map((line) => line.split(/\s*=\s*/)),
        ...configured(folder, "where").map((path) => ["", path]),
        ...mapped.flatMap((name, index) => (index % 2 === 0 ? [[name, mapped[index + 1] ?? ""]] : [])),
    ];
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "pyproject.toml")))
        return pairs;
    const { packageFoldersOf } = await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(219)]).then(__webpack_require__.bind(__webpack_require__, 219));
    try {
        return [...pairs, ...packageFoldersOf(textAt(folder, "pyproject.toml"))];
    }
    catch (error) {
        // If the file gives the requirements, reading those tells its mistake.
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb)
            return pairs;
        throw error;
    }
}
async function sourcesOf(folder) {
    const declared = (await packageFolders(folder)).map(([name = "", path = ""]) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(path, ...name.split(".").flatMap((step) => (step ? ".." : []))));
    return declared.length > 0 ? declared : ["src", "."];
}
const foldersAbove = (path) => path === "." ? [] : [...foldersAbove(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path)), node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path)];
/** Where the packages of the projects around the tasks' files are imported from, by path from the exercise. */
async function projectSources({ folder, tasks }) {
    const around = new Set([".", ...tasks.flatMap(({ file = "." }) => foldersAbove(file))]);
    const sources = new Set();
    for (const project of around) {
        if (!PROJECT_FILES.some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, project, name))))
            continue;
        for (const path of await sourcesOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, project)))
            sources.add(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(project, path, "."));
    }
    return [...sources].filter((path) => path.split("/")[0] !== "..");
}


/***/ }),

/***/ 9819:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F2: () => (/* binding */ readRequirements),
/* harmony export */   Jr: () => (/* binding */ toolsFor),
/* harmony export */   Vb: () => (/* binding */ nameOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7036);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7502);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4186);








const LARGEST_FILE = 4 * 2 ** 20;
const MOST_FILES = 200;
const URL_START = /^[a-z][a-z\d+.-]+:\/\//i;
const OPTION = /^(?:(-[rcef])\s*|(--(?:requirement|constraint|editable|find-links))[\s=]+)(.+)$/;
const PATH_LIKE = /^(\.|file:|[a-z]:\\|[^\s@;<>=]*[\\/]|[^\s@]+\.(whl|zip|tar\.gz)\b)/i;
/** The normalised name of the distribution that a line asks for. */
function nameOf({ text, local }) {
    const name = local ? undefined : /^[a-z\d][\w.-]*(?=$|[\s[(<>=!~;@])/i.exec(text)?.[0];
    return name?.toLowerCase().replace(/[-_.]+/g, "-");
}
/** What the checker itself needs for this manifest, each with the reason. */
function toolsFor({ tasks }) {
    const hasNotebook = tasks.some(({ file }) => file && (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__/* .isNotebook */ .Aj)(file));
    const hasPytest = tasks.some(({ checks }) => checks.some(({ kind }) => kind === "pytest"));
    return [
        ...(hasNotebook ? [{ text: "ipython", origin: "needed to run notebooks" }] : []),
        ...(hasPytest ? [{ text: "pytest", origin: "needed for pytest checks" }] : []),
    ];
}
function withoutFileScheme(location) {
    try {
        if (location.startsWith("file:/"))
            return (0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(location);
    }
    catch {
        // Read as a plain path, a malformed URL is reported as one that does not exist.
    }
    return location.replace(/^file:/, "");
}
/** Flattens includes, so that the lines are both the content to hash and all that the installer reads. */
class RequirementsReader {
    found = [];
    #manifest;
    #filesRead = 0;
    constructor(manifest) {
        this.#manifest = manifest;
    }
    #locate(written, { folder, origin }) {
        const plain = written.replace(/^(["'])(.*)\1$/, "$2");
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, withoutFileScheme(plain).replaceAll("\\", "/"));
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${origin}: ${written} does not exist. Add it, or ask for the package by name.`);
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
        if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(this.#manifest.folder, real))
            return real;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${origin}: ${written} lies outside the exercise folder. Copy it into the folder.`);
    }
    async file(written, from, extras = []) {
        const path = this.#locate(written, from);
        const name = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .portablePath */ .T9)(this.#manifest.folder, path);
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        if (from.parents.includes(path))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${from.origin}: ${name} includes itself.`);
        if (++this.#filesRead > MOST_FILES)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${from.origin}: the requirements include more than ${MOST_FILES} files.`);
        if (!stats.isFile() || stats.size > LARGEST_FILE)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${from.origin}: ${name} must be a text file of at most 4 MiB.`);
        if (/\.ya?ml$/.test(name))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${from.origin}: ${name} is a conda environment. List its packages in requirements.txt.`);
        const { text } = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
        const source = { ...from, origin: name, folder: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), parents: [...from.parents, path] };
        if (name.endsWith(".toml")) {
            const { dependenciesOf } = await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(219)]).then(__webpack_require__.bind(__webpack_require__, 219));
            for (const line of dependenciesOf(text, name, extras))
                await this.line(line, source);
            return;
        }
        const lines = text.split(/\r\n|\r|\n/).map((line) => line.replace(/(^|\s)#.*/, "").trimEnd());
        for (let index = 0; index < lines.length; index++) {
            const origin = `${name}:${index + 1}`;
            let line = lines[index] ?? "";
            while (line.endsWith("\\"))
                line = line.slice(0, -1) + (lines[++index] ?? "");
            await this.line(line, { ...source, origin });
        }
    }
    async line(written, source) {
        const line = written.trim();
        const { origin, isConstraint } = source;
        const [, short, long, argument] = OPTION.exec(line) ?? [];
        const option = short?.[1] ?? long?.[2];
        const target = (argument ?? line).replace(/^[\w.-]+\s*@\s*(?=file:|\.)/, "");
        const isRemote = URL_START.test(target) && !target.startsWith("file:");
        if (isRemote || !(option || (PATH_LIKE.test(target) && !line.startsWith("-")))) {
            // An editable install would point at a folder that student code cannot read.
            if (line)
                this.found.push({ text: option === "e" ? target : line, origin, isConstraint });
        }
        else if (option === "r" || option === "c") {
            await this.file(target, { ...source, isConstraint: isConstraint || option === "c" });
        }
        else if (option === "f") {
            const local = { path: this.#locate(target, source), option: "--find-links " };
            this.found.push({ text: "", origin, local });
        }
        else {
            await this.#localPackage(target, source);
        }
    }
    async #localPackage(target, source) {
        const [, written = "", extras = "", rest = ""] = /^(.*?)(\[[^\]]*\])?(\s*;.*|\s+--.*)?$/s.exec(target) ?? [];
        const path = this.#locate(written, source);
        const { folder, tasks } = this.#manifest;
        const isGraded = path === folder || tasks.some(({ file }) => file && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(path, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file)));
        if (!isGraded) {
            const text = extras + rest.replace(/^\s*;/, " ;");
            this.found.push({ text, origin: source.origin, local: { path, option: "" } });
            return;
        }
        // An installed copy of the code under test would be graded in place of the student's own.
        const project = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, "pyproject.toml");
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(project) && !source.parents.includes(project))
            await this.file(project, source, extras.match(/[\w.-]+/g) ?? []);
        if (source.parents.includes(path))
            return;
        const inProject = { ...source, folder: path, parents: [...source.parents, path] };
        for (const line of (0,_project_js__WEBPACK_IMPORTED_MODULE_7__/* .setupRequirements */ .e)(path)) {
            // A project may read its dependencies from the very file that asks for it.
            if (!source.parents.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path, line.replace(/^-r\s*/, ""))))
                await this.line(line, inProject);
        }
    }
}
/** Everything to install for a manifest; empty for an exercise that needs only the standard library. */
async function readRequirements(manifest) {
    const reader = new RequirementsReader(manifest);
    const source = { origin: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(manifest.path), folder: manifest.folder, parents: [] };
    const { requirements = [] } = manifest.python;
    if (typeof requirements === "string")
        await reader.file(requirements, source);
    else
        for (const line of requirements)
            await reader.line(line, source);
    const asked = reader.found.filter(({ isConstraint }) => !isConstraint);
    // A second, bare mention is harmless, except to pip when the first one has a hash.
    const hashed = asked.filter(({ text }) => text.includes("--hash")).map(nameOf);
    // Without an exact repeat, scripts and notebooks that have the same list share one environment.
    const named = [...hashed, ...asked.map(({ text }) => text)];
    const tools = toolsFor(manifest).filter(({ text }) => !named.includes(text));
    const isPackage = ({ text, local }) => local ? !local.option : !/^-(?!r|-req)/.test(text);
    return [...asked, ...tools].some(isPackage) ? [...reader.found, ...tools] : [];
}


/***/ }),

/***/ 7625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ explainAbsentInput),
/* harmony export */   Kw: () => (/* binding */ nearPath),
/* harmony export */   UJ: () => (/* binding */ explainAbsentOutput),
/* harmony export */   VW: () => (/* binding */ noteOnCopy),
/* harmony export */   tU: () => (/* binding */ explainAbsentSubmission)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(974);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7240);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6109);
// Files that are not where they were looked for.




const nameOf = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path.replaceAll("\\", "/"));
const stemOf = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(nameOf(path)).name.toLowerCase();
const endingOf = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).toLowerCase();
/** The path most likely meant as `wanted`: moved, misspelt, saved as a copy or with another ending. */
function nearPath(wanted, paths) {
    const others = paths.filter((path) => path !== wanted && !/(^|\/)(\.ipynb_checkpoints|__pycache__)\//.test(path));
    const [name, stem] = [nameOf(wanted), stemOf(wanted)];
    // `lab2` is another exercise, not a misspelling of `lab1`.
    const digitsOf = (text) => Number(text.replace(/\D/g, ""));
    const sameKind = others.filter((path) => endingOf(path) === endingOf(wanted));
    const near = (0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .b)(stem, sameKind.map(stemOf).filter((other) => digitsOf(other) === digitsOf(stem)));
    const isCopy = (other) => other.startsWith(`copy of ${stem}`) ||
        (other.startsWith(stem) && /^[ _(-]/.test(other.slice(stem.length)));
    return (others.find((path) => path.toLowerCase() === wanted.toLowerCase()) ??
        others.find((path) => nameOf(path).toLowerCase() === name.toLowerCase()) ??
        sameKind.find((path) => stemOf(path) === near) ??
        sameKind.find((path) => isCopy(stemOf(path))) ??
        others.find((path) => stemOf(path) === name.toLowerCase()));
}
function explainAbsentSubmission(file, paths) {
    const near = nearPath(file, paths);
    if (near)
        return `There is ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(near)}. If that is your answer, ${nameOf(near) === nameOf(file) ? "move" : "rename"} it to ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(file)}.`;
    const otherForm = paths.find((path) => stemOf(path) === stemOf(file) && /\.(py|ipynb)$/.test(path));
    if (otherForm)
        return `There is ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(otherForm)}, but this task needs ${endingOf(file) === ".py" ? "a script" : "a notebook"}, named ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(file)}.`;
    return "Check that the file has exactly this name, and that it was committed and pushed.";
}
/** Browsers, Colab and Jupyter save a second version under such names, and leave the starter as it was. */
function noteOnCopy(file, paths) {
    const copy = paths.find((path) => {
        const original = stemOf(path).replace(/^copy[ _]of[ _]| ?\(\d+\)$|[ _-]+copy ?\d*$/g, "");
        return original !== stemOf(path) && original === stemOf(file) && endingOf(path) === endingOf(file);
    });
    return copy ? [`If your work is in ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(copy)}, save it as ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(file)}. Only that is checked.`] : [];
}
const BACKSLASH = "A backslash separates folders only on Windows; a forward slash works everywhere.";
function explainAbsentOutput(path, written) {
    const near = nearPath(path, written);
    if (near?.includes("\\"))
        return `Your code wrote a file named ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(near)}. ${BACKSLASH} Write ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(path)}.`;
    if (near)
        return `Your code wrote ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(near)} instead. The name and the folder must match exactly.`;
    const sameKind = written.filter((other) => endingOf(other) === endingOf(path));
    return sameKind.length > 0 ? `Your code wrote ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .someOf */ .yU)(sameKind, _base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh, 3)}.` : undefined;
}
/** In `"data\flow.csv"`, Python reads `\f` as one character. */
const ESCAPED = {
    "\x07": "a",
    "\b": "b",
    "\f": "f",
    "\n": "n",
    "\r": "r",
    "\t": "t",
    "\v": "v",
};
/** `folder` is where the code most likely started, from the exercise folder. */
function explainAbsentInput(given, paths, folder) {
    const path = given.replace(/\\+|\p{Cc}/gu, (sign) => `/${ESCAPED[sign] ?? ""}`);
    const exact = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, path);
    const near = paths.includes(exact) ? exact : nearPath(exact, paths);
    const way = near && (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${folder}`, `/${near}`));
    if (/^([A-Za-z]:|~)?\//.test(path))
        return `That path exists only ${path.startsWith("/content/") ? "in Colab" : "on your own computer"}. Use a path within the exercise${way ? `: ${way}` : ", and hand the file in with your code"}.`;
    if (path !== given)
        return `${BACKSLASH} Write ${way ?? (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(path)}.`;
    if (!near || !way || near === exact)
        return undefined;
    return near.toLowerCase() === exact.toLowerCase()
        ? `The file is called ${way}. Upper and lower case matter here, though they may not on your computer.`
        : `Did you mean ${way}?`;
}


/***/ }),

/***/ 5993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   at: () => (/* binding */ firstDifference),
/* harmony export */   mC: () => (/* binding */ around),
/* harmony export */   v2: () => (/* binding */ contrast)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7240);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8371);
/* harmony import */ var _equal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1435);
// Shows two unequal scalars briefly, but never so briefly that they look alike.



const ROOM = 70;
const LEAD_IN = 25;
function firstDifference(actual, expected) {
    let index = 0;
    while (index < actual.length && actual[index] === expected[index])
        index++;
    return index;
}
/** The part of a long text around `at`. */
function around(text, at, room = ROOM) {
    if (text.length <= room)
        return text;
    const start = Math.max(0, at - LEAD_IN);
    const part = text.slice(start, start + room).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");
    return `${start > 0 ? "…" : ""}${part}${start + room < text.length ? "…" : ""}`;
}
function excerpts(actual, expected) {
    const at = firstDifference(actual, expected);
    return [around(actual, at), around(expected, at)];
}
/** A number of up to ten digits stays whole, so that the student knows it again. */
function rounded(number, digits = 6) {
    if (typeof number === "bigint" || Number(number.toPrecision(10)) === number)
        return number;
    return Number(number.toPrecision(digits));
}
function contrastNumbers(actual, expected, tolerance) {
    const gap = Math.abs(Number(actual) - Number(expected));
    const keepsGap = (number, digits) => !(Math.abs(Number(rounded(number, digits)) - Number(number)) > gap / 10);
    const suffices = (digits) => keepsGap(actual, digits) &&
        keepsGap(expected, digits) &&
        !(0,_equal_js__WEBPACK_IMPORTED_MODULE_1__/* .sameNumber */ .SR)(rounded(actual, digits), rounded(expected, digits), tolerance);
    let digits = 6;
    while (digits < 17 && !suffices(digits))
        digits++;
    return excerpts((0,_python_js__WEBPACK_IMPORTED_MODULE_0__/* .numberRepr */ .Pu)(rounded(actual, digits)), (0,_python_js__WEBPACK_IMPORTED_MODULE_0__/* .numberRepr */ .Pu)(rounded(expected, digits)));
}
/** `shown` is Python's own `repr` of `actual`, which knows a tuple from a list and `3.0` from `3`. */
function contrast(actual, expected, tolerance, shown) {
    if ((0,_equal_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumeric */ .kf)(actual) && (0,_equal_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumeric */ .kf)(expected)) {
        const [found, wanted] = contrastNumbers(actual, expected, tolerance);
        const allowed = (0,_equal_js__WEBPACK_IMPORTED_MODULE_1__/* .allowance */ .nB)(Number(expected), tolerance);
        const isNear = tolerance && allowed > 0 && Math.abs(Number(actual) - Number(expected)) < 100 * allowed;
        const margin = isNear ? `, give or take ${(0,_python_js__WEBPACK_IMPORTED_MODULE_0__/* .numberRepr */ .Pu)(Number(allowed.toPrecision(3)))}` : "";
        return [(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(shown === `${found}.0` ? shown : found), (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(wanted) + margin];
    }
    if (typeof actual === "string" && typeof expected === "string") {
        const [found, wanted] = excerpts(actual, expected);
        return [(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_python_js__WEBPACK_IMPORTED_MODULE_0__/* .textRepr */ .jp)(found)), (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_python_js__WEBPACK_IMPORTED_MODULE_0__/* .textRepr */ .jp)(wanted))];
    }
    const isPlain = (value) => value === null || typeof value === "boolean" || Number.isNaN(value);
    const withKind = (value) => {
        const text = (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_python_js__WEBPACK_IMPORTED_MODULE_0__/* .repr */ .Sj)((0,_equal_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumeric */ .kf)(value) ? rounded(value) : value));
        return isPlain(value) || isPlain(actual) ? text : `the ${(0,_python_js__WEBPACK_IMPORTED_MODULE_0__/* .kindOf */ .I)(value)} ${text}`;
    };
    return [withKind(actual), withKind(expected)];
}


/***/ }),

/***/ 1435:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SR: () => (/* binding */ sameNumber),
/* harmony export */   eE: () => (/* binding */ sameValue),
/* harmony export */   kf: () => (/* binding */ isNumeric),
/* harmony export */   nB: () => (/* binding */ allowance)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8702);

const DEFAULT_TOLERANCE = { relative: 1e-9, absolute: 1e-12 };
function isNumeric(value) {
    return typeof value === "number" || typeof value === "bigint";
}
/** How far from `expected` a number may lie. */
function allowance(expected, tolerance = DEFAULT_TOLERANCE) {
    // A floor under a relative tolerance would let 0 pass for a photon's energy; only 0 itself needs one.
    const { absolute = expected === 0 ? DEFAULT_TOLERANCE.absolute : 0 } = tolerance;
    return Math.max(absolute, tolerance.relative * Math.abs(expected));
}
const magnitude = (integer) => (integer < 0n ? -integer : integer);
function closeIntegers(actual, expected, tolerance) {
    const gap = magnitude(actual - expected);
    // In integers throughout, since either number may be too large for a float.
    const relative = BigInt(Math.round(tolerance.relative * 2 ** 100));
    return (gap <= (tolerance.absolute ?? 0) || gap << 100n <= (relative + (relative >> 50n)) * magnitude(expected));
}
function sameNumber(actual, expected, tolerance) {
    if (actual === expected)
        return true;
    if (typeof actual === "bigint" && typeof expected === "bigint")
        return tolerance !== undefined && closeIntegers(actual, expected, tolerance);
    const found = Number(actual);
    const wanted = Number(expected);
    const gap = Math.abs(found - wanted);
    if (!Number.isFinite(gap))
        return Number.isNaN(found) && Number.isNaN(wanted);
    const allowed = allowance(wanted, tolerance);
    // In binary, 1.1 - 1.0 is a little more than 0.1.
    const slack = allowed > 0 ? 2 * Number.EPSILON * Math.max(Math.abs(found), Math.abs(wanted)) : 0;
    return gap <= allowed + slack;
}
function sameValue(actual, expected, tolerance) {
    if (isNumeric(expected))
        return isNumeric(actual) && sameNumber(actual, expected, tolerance);
    if (Array.isArray(expected)) {
        if (!Array.isArray(actual) || actual.length !== expected.length)
            return false;
        for (let index = 0; index < expected.length; index++) {
            if (!sameValue(actual[index], expected[index], tolerance))
                return false;
        }
        return true;
    }
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(expected))
        return actual === expected;
    if (!(0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(actual))
        return false;
    const keys = Object.keys(expected);
    return (keys.length === Object.keys(actual).length &&
        keys.every((key) => Object.hasOwn(actual, key) && sameValue(actual[key], expected[key], tolerance)));
}


/***/ }),

/***/ 5816:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ match)
});

// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(974);
// EXTERNAL MODULE: ./.compiled/base/value.js
var base_value = __webpack_require__(8702);
// EXTERNAL MODULE: ./.compiled/judge/match/equal.js
var equal = __webpack_require__(1435);
;// CONCATENATED MODULE: ./.compiled/judge/match/difference.js
// Finds where two values differ. The words are in `equals.ts`.


function haveSameKeys(actual, expected) {
    const keys = Object.keys(expected);
    return keys.length === Object.keys(actual).length && keys.every((key) => Object.hasOwn(actual, key));
}
/** Compares the parts that can be set side by side: scalars, and containers of another kind or size. */
function differences(actual, expected, tolerance, most = 1) {
    const found = { first: [], count: 0, compared: 0 };
    const path = [];
    function compare(actual, expected, depth) {
        if (Array.isArray(actual) && Array.isArray(expected) && actual.length === expected.length) {
            for (let index = 0; index < expected.length; index++) {
                path[depth] = index;
                compare(actual[index], expected[index], depth + 1);
            }
        }
        else if ((0,base_value/* isObject */.Gv)(actual) && (0,base_value/* isObject */.Gv)(expected) && haveSameKeys(actual, expected)) {
            for (const key of Object.keys(expected)) {
                path[depth] = key;
                compare(actual[key], expected[key], depth + 1);
            }
        }
        else {
            found.compared++;
            if ((0,equal/* sameValue */.eE)(actual, expected, tolerance))
                return;
            if (found.count++ < most)
                found.first.push({ path: path.slice(0, depth), actual, expected });
        }
    }
    compare(actual, expected, 0);
    return found;
}
/** The sizes of a rectangular nest of lists, as far down as it is rectangular. */
function shapeOf(value) {
    if (!Array.isArray(value))
        return [];
    let inner = shapeOf(value[0] ?? null);
    for (let index = 1; index < value.length && inner.length > 0; index++) {
        const other = shapeOf(value[index]);
        const parting = inner.findIndex((size, axis) => size !== other[axis]);
        if (parting >= 0)
            inner = inner.slice(0, parting);
    }
    return [value.length, ...inner];
}
/** The keys that every row has, if the value is such a table. */
function columnsOf(value) {
    const first = Array.isArray(value) ? value[0] : undefined;
    if (!(0,base_value/* isObject */.Gv)(first))
        return undefined;
    return value.every((row) => (0,base_value/* isObject */.Gv)(row) && haveSameKeys(row, first))
        ? Object.keys(first)
        : undefined;
}

// EXTERNAL MODULE: ./.compiled/base/text.js + 1 modules
var base_text = __webpack_require__(7036);
// EXTERNAL MODULE: ./.compiled/judge/match/contrast.js
var contrast = __webpack_require__(5993);
;// CONCATENATED MODULE: ./.compiled/judge/match/text-diff.js


const CONTEXT = 2;
const LINES_COMPARED = 200;
const LINES_SHOWN = 30;
const WIDTH = 100;
const withoutSpace = (text) => text.replace(/\s/g, "");
/** Single spaces between words are left alone, unless white space is all that differs. */
function visible(line, everySpace) {
    return line
        .replace(everySpace ? / +/g : /^ +| {2,}| $/g, (spaces) => "·".repeat(spaces.length))
        .replaceAll("\t", "→")
        .replace(/(?! )[\p{C}\p{Z}]/gu, base_text/* escapeCharacter */.V);
}
/** A diff from the first differing line on, so that its cost does not grow with the text. */
async function textDiff(actual, expected) {
    const { diffArrays } = await __webpack_require__.e(/* import() */ 965).then(__webpack_require__.bind(__webpack_require__, 8965));
    const [found, wanted] = [actual.split("\n"), expected.split("\n")];
    const start = Math.max(0, (0,contrast/* firstDifference */.at)(found, wanted) - CONTEXT);
    const changes = diffArrays(wanted.slice(start, start + LINES_COMPARED), found.slice(start, start + LINES_COMPARED));
    const rows = changes.flatMap(({ value: lines, added, removed }, index) => {
        if (!added && !removed) {
            const kept = lines.map((line) => `  ${(0,contrast/* around */.mC)(line, 0, WIDTH)}`);
            const tail = index < changes.length - 1 ? kept.slice(-CONTEXT) : [];
            return kept.length > 2 * CONTEXT ? [...kept.slice(0, CONTEXT), "  …", ...tail] : kept;
        }
        const opposite = changes[added ? index - 1 : index + 1];
        const shown = lines.slice(0, LINES_SHOWN / 3).map((line, row) => {
            const other = opposite?.added || opposite?.removed ? opposite.value[row] : undefined;
            const part = (0,contrast/* around */.mC)(line, other === undefined ? 0 : (0,contrast/* firstDifference */.at)(line, other), WIDTH);
            const onlySpace = other !== undefined && withoutSpace(other) === withoutSpace(line);
            return `${added ? "+" : "-"} ${visible(part, onlySpace) || "↵"}`;
        });
        return shown.length < lines.length ? [...shown, `${added ? "+" : "-"} …`] : shown;
    });
    const text = [
        ...(start > 0 ? ["  …"] : []),
        ...rows.slice(0, LINES_SHOWN),
        ...(rows.length > LINES_SHOWN ? ["  …"] : []),
    ].join("\n");
    const legend = Object.entries({ "·": "a space", "→": "a tab", "↵": "an empty line" })
        .filter(([sign]) => text.includes(sign))
        .map(([sign, meaning]) => `; ${sign} is ${meaning}`);
    return { title: `Expected (-) and yours (+)${legend.join("")}`, language: "diff", text };
}

// EXTERNAL MODULE: ./.compiled/judge/time-limit.js
var time_limit = __webpack_require__(4602);
;// CONCATENATED MODULE: ./.compiled/judge/match/projection.js

const LARGEST = 1e280;
/** A fixed, scattered number from 0.5 to 1.5. */
function scatter(key) {
    let hash = typeof key === "number" ? key + 1 : key.length;
    if (typeof key === "string") {
        for (let index = 0; index < key.length; index++)
            hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
    }
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return 0.5 + (hash >>> 0) / 2 ** 32;
}
/** The position is a weighted sum of the value's parts, so tolerances add up to its reach. */
function project(values, tolerance) {
    const positions = new Float64Array(values.length);
    const reaches = new Float64Array(values.length);
    let [position, reach, size, terms] = [0, 0, 0, 0];
    function add(value, weight) {
        if (Array.isArray(value)) {
            for (let index = 0; index < value.length; index++)
                add(value[index], weight * scatter(index));
        }
        else if (typeof value === "object" && value !== null) {
            for (const key of Object.keys(value))
                add(value[key], weight * scatter(key));
        }
        else {
            const isMeasure = (0,equal/* isNumeric */.kf)(value) && !Number.isNaN(value);
            const term = isMeasure
                ? Math.max(-LARGEST, Math.min(Number(value), LARGEST))
                : 1e6 * scatter(String(value));
            const share = Math.min(weight, 1e6);
            position += share * term;
            size += share * Math.abs(term);
            terms++;
            if (isMeasure)
                reach += share * (0,equal/* allowance */.nB)(term, tolerance);
        }
    }
    values.forEach((value, index) => {
        position = reach = size = terms = 0;
        add(value, 1);
        positions[index] = position;
        reaches[index] = reach + (size + reach) * (terms + 8) * 2 * Number.EPSILON;
    });
    const order = new Uint32Array(values.length).map((_, index) => index);
    order.sort((a, b) => positions[a] - positions[b]);
    return { order, positions, reaches };
}

;// CONCATENATED MODULE: ./.compiled/judge/match/unordered.js



const MOST_SECONDS = 30;
const NOBODY = -1;
/** The numbers from 0 to `count`, of which those struck out are skipped in near-constant time. */
class Remaining {
    next;
    constructor(count) {
        this.next = new Int32Array(count + 1).map((_, index) => index);
    }
    from(start) {
        let found = start;
        while (this.next[found] !== found)
            found = this.next[found];
        for (let index = start; index !== found;) {
            const following = this.next[index];
            this.next[index] = found;
            index = following;
        }
        return found;
    }
    strike(index) {
        this.next[index] = index + 1;
    }
    /** Sound only for all that were struck since some moment. */
    restore(indexes) {
        for (const index of indexes)
            this.next[index] = index;
    }
}
/**
 * A maximum matching. Under a tolerance one item can fit several, so taking the first fit is not
 * enough: earlier pairs are moved along augmenting paths.
 */
function pairUp(actual, expected, tolerance) {
    const offered = project(actual, tolerance);
    const wanted = project(expected, tolerance);
    // A slot is a rank in `offered.order`.
    const line = Float64Array.from(offered.order, (index) => offered.positions[index]);
    const holders = new Int32Array(actual.length).fill(NOBODY);
    const slots = new Int32Array(expected.length).fill(NOBODY);
    const [free, unvisited] = [new Remaining(actual.length), new Remaining(actual.length)];
    function nextFit(item, among, after = NOBODY) {
        const [centre, reach] = [wanted.positions[item], wanted.reaches[item]];
        let low = after + 1;
        for (let high = line.length; low < high;) {
            const middle = (low + high) >>> 1;
            if (line[middle] < centre - reach)
                low = middle + 1;
            else
                high = middle;
        }
        for (let slot = among.from(low); line[slot] <= centre + reach; slot = among.from(slot + 1)) {
            if ((0,equal/* sameValue */.eE)(actual[offered.order[slot]], expected[item], tolerance))
                return slot;
        }
        return NOBODY;
    }
    function seat(newcomer) {
        const claimants = new Map();
        const queue = [newcomer];
        for (const item of queue) {
            let slot = nextFit(item, free);
            if (slot !== NOBODY) {
                free.strike(slot);
                for (let mover = item; mover !== undefined; mover = claimants.get(slot)) {
                    holders[slot] = mover;
                    [slots[mover], slot] = [slot, slots[mover]];
                }
                unvisited.restore(claimants.keys());
                return;
            }
            for (slot = nextFit(item, unvisited); slot !== NOBODY; slot = nextFit(item, unvisited, slot)) {
                unvisited.strike(slot);
                claimants.set(slot, item);
                queue.push(holders[slot]);
            }
        }
    }
    for (const item of wanted.order)
        seat(item);
    const spare = new Set(offered.order.filter((_, slot) => holders[slot] === NOBODY));
    return {
        missing: expected.filter((_, item) => slots[item] === NOBODY),
        extra: actual.filter((_, index) => spare.has(index)),
    };
}
function sortedIfNumbers(list) {
    return list.every((item) => typeof item === "number") ? Array.from(new Float64Array(list).sort()) : list;
}
/** What is left over on each side when two lists are compared as multisets. Throws `TooSlow`. */
function unpaired(actual, expected, tolerance) {
    if ((0,equal/* sameValue */.eE)(sortedIfNumbers(actual), sortedIfNumbers(expected), tolerance))
        return { missing: [], extra: [] };
    return (0,time_limit/* withinSeconds */.N)(MOST_SECONDS, () => pairUp(actual, expected, tolerance));
}

// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(8371);
// EXTERNAL MODULE: ./.compiled/judge/read/number.js
var read_number = __webpack_require__(9609);
;// CONCATENATED MODULE: ./.compiled/judge/explain/scale.js
// Wrong numbers that all stand in one simple relation to the right ones.


const ZERO_CELSIUS = 273.15;
function factorWords(power) {
    const size = Math.abs(power) <= 9 ? (0,prose/* formatCount */.B4)(10 ** Math.abs(power)) : `10^${Math.abs(power)}`;
    return `${size} times too ${power < 0 ? "small" : "large"}`;
}
const decimalsOf = (number) => /\.(\d+)$/.exec(String(number))?.[1]?.length ?? 0;
/** Parts that are right, such as a column of years, do not count. The `cause` names the relation. */
function explainScale({ first, count, compared }, tolerance) {
    if (!first.every(({ actual, expected }) => (0,equal/* isNumeric */.kf)(actual) && (0,equal/* isNumeric */.kf)(expected)))
        return {};
    const [found, wanted] = [Number(first[0]?.actual), Number(first[0]?.expected)];
    // Integers that differ only beyond the precision of a float.
    if (found === wanted)
        return {};
    // One wrong whole number among many fits some relation too easily.
    if (!Number.isFinite(found - wanted) || (count === 1 && compared > 4 && Number.isInteger(wanted)))
        return {};
    const throughout = (holds) => first.every(({ actual, expected }) => holds(Number(actual), Number(expected)));
    // A wide tolerance would let a coincidence pass for a cause.
    const fits = (mended, right) => Math.abs(mended - right) <= Math.abs(right) * ((0,equal/* sameNumber */.SR)(mended, right, tolerance) ? 0.01 : 1e-6);
    const these = count === 1 ? "That is" : "The wrong numbers are all";
    if (throughout((part, right) => fits(-part, right)))
        return {
            cause: "sign",
            suggestion: "Only the sign is wrong. Look for a subtraction the wrong way round, or a lost minus.",
        };
    const power = Math.round(Math.log10(found / wanted));
    const isOneForTen = count === 1 && found * wanted === 10 && Number.isInteger(found);
    if (Number.isFinite(power) &&
        power !== 0 &&
        !isOneForTen &&
        throughout((part, right) => fits(part / 10 ** power, right)))
        return {
            cause: `1e${power}`,
            suggestion: `${these} ${factorWords(power)}, which often means a unit was not converted.`,
        };
    const shift = Math.sign(found - wanted) * ZERO_CELSIUS;
    if (throughout((part, right) => Math.abs(part - shift - right) < 1e-4))
        return {
            cause: `${shift}`,
            suggestion: `${these} off by 273.15, the difference between kelvin and degrees Celsius.`,
        };
    const places = Math.max(...first.map(({ actual }) => decimalsOf(Number(actual))));
    if (found === 0 || places >= 8)
        return {};
    if (places > 0 && throughout((part, right) => part === Number(right.toFixed(places))))
        return {
            cause: "rounded",
            suggestion: `${these} right but rounded. Keep all the digits; round only where the task asks for it.`,
        };
    if (throughout((part, right) => part === Math.trunc(right) || part === Math.floor(right)))
        return {
            cause: "truncated",
            suggestion: "The part after the decimal point is lost. `//` and `int()` drop it; `/` keeps it.",
        };
    return {};
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/difference.js
// What the way in which two values differ says about the mistake.










const MOST_EXAMINED = 1000;
/** Sorting more than this only for a hint would be felt. */
const MOST_REORDERED = 100_000;
const numberAsText = ({ wrong, text }) => {
    const spells = (words, number) => typeof words === "string" &&
        (0,equal/* isNumeric */.kf)(number) &&
        (0,equal/* sameValue */.eE)((0,read_number/* parseNumber */.$)(words.trim()), number, { relative: 0.01, absolute: 0 });
    if (wrong.every(({ actual, expected }) => spells(actual, expected)))
        return "The digits are there, but as text. Convert text with `float()` or `int()`, and do not format a number that is a result.";
    return (text === undefined &&
        wrong.every(({ actual, expected }) => spells(expected, actual)) &&
        "Text is expected here. `str()` or an f-string turns a number into text.");
};
const constantAsText = ({ wrong, text }) => text === undefined &&
    wrong.every(({ actual, expected }) => (typeof expected === "boolean" || expected === null) &&
        typeof actual === "string" &&
        actual.toLowerCase() === String(expected ?? "none")) &&
    `Write ${(0,python/* quoted */.TL)(wrong[0]?.expected ?? null)} without quotation marks; with them it is text.`;
const unfilledText = ({ wrong: [first] }) => {
    const { actual, expected } = first ?? {};
    if (typeof actual !== "string" || typeof expected !== "string")
        return false;
    const field = expected.includes("{") ? undefined : /\{[a-z_][\w.:()/*]{0,60}\}/i.exec(actual)?.[0];
    if (field)
        return `${(0,prose/* code */.aY)(field)} was not filled in. Put an \`f\` in front of the opening quotation mark.`;
    return (actual.includes("/n") &&
        withoutSpace(actual.replaceAll("/n", "")) === withoutSpace(expected) &&
        "A line break is written `\\n`, with a backslash, not `/n`.");
};
const encodedTwice = ({ value, expected, text }) => typeof expected === "object" &&
    typeof value === "string" &&
    value !== text &&
    /^"[[{]/.test(text ?? "") &&
    "This was turned into JSON twice. Use `json.dump` or `json.dumps` on the value itself, not one after the other.";
const spreadingNan = ({ wrong, isTable }) => {
    if (!wrong.every(({ actual, expected }) => Number.isNaN(actual) && (0,equal/* isNumeric */.kf)(expected)))
        return false;
    if (isTable)
        return "A cell is empty or `nan`. If it is calculated, mind that one `nan` makes a whole sum or mean `nan`.";
    return "One `nan` in the data makes a whole sum or mean `nan`. If values are missing, use `np.nanmean`, `np.nansum` and the like, which leave them out.";
};
const transposed = ({ value, expected, tolerance }) => {
    const [[rows, columns], [wantedRows, wantedColumns]] = [shapeOf(value), shapeOf(expected)];
    if (!rows || !columns || rows !== wantedColumns || columns !== wantedRows)
        return false;
    const [grid, wanted] = [value, expected];
    return (grid.every((row, i) => row.every((cell, j) => (0,equal/* sameValue */.eE)(cell, wanted[j]?.[i], tolerance))) &&
        "Rows and columns are swapped. Swap the two indexes, or transpose the array with `.T`.");
};
const decimalComma = ({ value, expected, tolerance, returned }) => returned?.types[0] === "tuple" &&
    (0,equal/* isNumeric */.kf)(expected) &&
    Array.isArray(value) &&
    value.length === 2 &&
    (0,equal/* sameValue */.eE)((0,read_number/* parseNumber */.$)(value.join(".")), expected, tolerance) &&
    `A comma makes two numbers of it. Python writes decimals with a point: \`${value.join(".")}\`.`;
const otherNesting = ({ value, expected, tolerance, wrong, returned }) => {
    if (!Array.isArray(value))
        return false;
    if (value.length === 1 && (0,equal/* sameValue */.eE)(value[0], expected, tolerance))
        return returned?.types.includes("Series")
            ? "The right value is there, but inside a Series of one item. `.iloc[0]` takes it out."
            : "The right value is there, but inside a list or array of one item. `[0]` takes it out.";
    if (!Array.isArray(expected) ||
        !wrong.every((part) => Array.isArray(part.actual) || Array.isArray(part.expected)))
        return false;
    const flat = (list) => list.flat(4);
    return ((0,equal/* sameValue */.eE)(flat(value), flat(expected), tolerance) &&
        "The items and their order are right; only the way they are grouped differs.");
};
const otherOrder = ({ value, expected, tolerance, wrong }) => {
    if (!Array.isArray(value) ||
        !Array.isArray(expected) ||
        value.length !== expected.length ||
        wrong.length < 2)
        return false;
    if (value.every((item, index) => (0,equal/* sameValue */.eE)(item, expected.at(-1 - index), tolerance)))
        return "The items are right, but in reverse order.";
    return (value.length <= MOST_REORDERED &&
        unpaired(value, expected, tolerance).missing.length === 0 &&
        "The items are right, but in the wrong order.");
};
const otherNames = ({ value, expected, isTable, returned }) => {
    const namesOf = (part) => ((0,base_value/* isObject */.Gv)(part) ? Object.keys(part) : columnsOf(part));
    const [names, wanted] = [namesOf(value), namesOf(expected)];
    if (!names || !wanted)
        return false;
    const absentFrom = (others) => (name) => !others.has(name);
    const [extra, missing] = [
        names.filter(absentFrom(new Set(wanted))),
        wanted.filter(absentFrom(new Set(names))),
    ];
    const isFile = isTable && !returned;
    if (isFile && extra.includes(""))
        return "The column without a name is probably the DataFrame's index. `index=False` leaves it out.";
    if (isFile && missing.length === wanted.length && extra.some((name) => (0,read_number/* parseNumber */.$)(name) !== undefined))
        return "The first row holds numbers, where the names of the columns are expected.";
    const float = extra
        .slice(0, 20)
        .find((name) => /^-?\d+\.0$/.test(name) && missing.includes(name.slice(0, -2)));
    if (float)
        return `\`${float}\` is a float, and the whole number is expected. Convert it with \`int()\`.`;
    for (const name of missing.filter((name) => !/^\W?\d/.test(name)).slice(0, 20)) {
        const near = (0,near_miss/* nearMiss */.b)(name, extra.slice(0, MOST_EXAMINED));
        if (near !== undefined)
            return `Rename ${(0,python/* quoted */.TL)(near)} to ${(0,python/* quoted */.TL)(name)}; the spelling must match exactly.`;
    }
    return false;
};
const nearlyTheText = ({ wrong }) => {
    const alike = (simplify) => wrong.every(({ actual, expected }) => typeof actual === "string" && typeof expected === "string" && simplify(actual) === simplify(expected));
    if (alike(withoutSpace))
        return "Only the spaces or line breaks differ.";
    if (alike((text) => text.toLowerCase()))
        return "Only upper and lower case differ.";
    return (alike((text) => text.normalize("NFKC")) &&
        "The texts look alike, but a symbol or an accented letter is another character. Copy it from the task.");
};
const RULES = [
    numberAsText,
    constantAsText,
    unfilledText,
    encodedTwice,
    spreadingNan,
    transposed,
    decimalComma,
    otherNesting,
    otherOrder,
    otherNames,
    nearlyTheText,
];
/** A `cause` from here names only a relation; it is shared once the function is known too. */
function explainDifference(subject, expected, { tolerance, unordered }) {
    const found = differences(subject.value, expected, tolerance, MOST_EXAMINED);
    const evidence = { ...subject, expected, tolerance, wrong: found.first };
    for (const rule of unordered ? [otherNames] : RULES) {
        const suggestion = rule(evidence);
        if (suggestion)
            return { suggestion };
    }
    return unordered ? {} : explainScale(found, tolerance);
}

// EXTERNAL MODULE: ./.compiled/judge/read/text.js
var read_text = __webpack_require__(6111);
// EXTERNAL MODULE: ./.compiled/judge/wording.js
var wording = __webpack_require__(6109);
;// CONCATENATED MODULE: ./.compiled/judge/match/structure.js
// Tells how two parts differ: in size, columns or keys, or else in value.






/** "lacks the key `a`", to follow a name. `undefined` when the names agree. */
function namesDiffer(noun, found, wanted, areNumbers = false) {
    const without = (names, others) => names.filter((name) => !others.has(name));
    const show = (name) => noun === "attribute" ? (0,prose/* brief */.dh)(name, 40) : (0,prose/* code */.aY)((0,python/* keyRepr */.Vn)(name, 40, areNumbers));
    const named = (names) => `${noun}${names.length > 1 ? "s" : ""} ${(0,wording/* someOf */.yU)(names, show)}`;
    const [missing, extra] = [without(wanted, new Set(found)), without(found, new Set(wanted))];
    const clauses = [
        ...(missing.length > 0 ? [`lacks the ${named(missing)}`] : []),
        ...(extra.length > 0 ? [`has the unexpected ${named(extra)}`] : []),
    ];
    return clauses.join(", and ") || undefined;
}
/** "has 3 items; expected 4", to follow a name. `whole` is given for the subject itself. */
function structureDiffers(actual, expected, whole) {
    if ((0,base_value/* isObject */.Gv)(actual) && (0,base_value/* isObject */.Gv)(expected)) {
        const hasAttributes = whole?.returned?.types.some((type) => /dict|Mapping/.test(type)) === false;
        return namesDiffer(hasAttributes ? "attribute" : "key", Object.keys(actual), Object.keys(expected), whole?.hasNumberKeys);
    }
    if (!Array.isArray(actual) || !Array.isArray(expected))
        return undefined;
    const [columns, wantedColumns] = [columnsOf(actual), columnsOf(expected)];
    const otherColumns = columns && wantedColumns && namesDiffer("column", columns, wantedColumns);
    if (otherColumns && whole?.isTable)
        return otherColumns;
    const [shape, wantedShape] = [shapeOf(actual), shapeOf(expected)];
    const isRagged = (list, sizes) => sizes.length === 1 && list.some(Array.isArray);
    const isArray = whole?.returned?.shape !== undefined && !whole.isTable;
    const hasShape = isArray || (actual.length > 0 && Math.max(shape.length, wantedShape.length) > 1);
    if (hasShape &&
        !isRagged(actual, shape) &&
        !isRagged(expected, wantedShape) &&
        `${shape}` !== `${wantedShape}`)
        return `has shape ${(0,prose/* code */.aY)((0,python/* shapeRepr */.l)(shape))}; expected shape ${(0,prose/* code */.aY)((0,python/* shapeRepr */.l)(wantedShape))}`;
    if (actual.length === expected.length)
        return undefined;
    return `has ${(0,prose/* counted */.hS)(actual.length, whole?.isTable ? "row" : "item")}; expected ${(0,prose/* formatCount */.B4)(expected.length)}`;
}
function sentenceOn({ path, actual, expected }, subject, tolerance) {
    const clause = structureDiffers(actual, expected) ?? `is ${(0,contrast/* contrast */.v2)(actual, expected, tolerance).join("; expected ")}`;
    return `${(0,wording/* capitalised */.Iu)(subject.nameOf(path))} ${clause}.`;
}

;// CONCATENATED MODULE: ./.compiled/judge/match/items.js
// Tells which items two lists do not share, when their order does not count.






const ROOM = 160;
/** The subject's value must be a list. */
function itemsDiffer(subject, expected, tolerance, noun) {
    const actual = subject.value;
    const { missing, extra } = unpaired(actual, expected, tolerance);
    if (missing.length + extra.length === 0)
        return undefined;
    const listing = (title, items) => items.length > 0 ? [`${title}: ${(0,wording/* someOf */.yU)(items, (item) => (0,python/* quoted */.TL)(item, ROOM), 3)}.`] : [];
    const sentences = [
        ...listing("Missing", missing),
        ...listing("Not expected, or there too often", extra),
    ].join(" ");
    const fault = actual.length === expected.length
        ? ", but not the expected ones"
        : `; expected ${(0,prose/* formatCount */.B4)(expected.length)}`;
    // Items that are cut short could look alike, so these are also compared part by part.
    const [spare = null, wanted = null] = [extra[0], missing[0]];
    const lookAlike = extra.length > 0 && missing.length > 0 && (0,python/* repr */.Sj)(spare, ROOM) === (0,python/* repr */.Sj)(wanted, ROOM);
    const details = (lookAlike ? differences(spare, wanted, tolerance).first : []).map((difference) => sentenceOn({ ...difference, path: [actual.indexOf(spare), ...difference.path] }, subject, tolerance));
    const holder = subject.text !== undefined || noun === "number"
        ? "text with"
        : subject.isTable
            ? "a table of"
            : "a collection of";
    return {
        message: `${subject.lead} ${holder} ${(0,prose/* counted */.hS)(actual.length, noun)}${fault}, in any order. ${sentences}`,
        details,
        symptom: sentences,
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/match/equals.js
// The `equals` matcher. A mismatch is told in order: type, shape or columns, first differing element.








const SHORT = 60;
const isShort = (text) => text.length <= SHORT && !/[\n…]/.test(text);
/** Python's own `repr` where that shows the contents, as it does for tuples, sets and arrays. */
function shownOf({ value, returned, hasNumberKeys }) {
    return returned &&
        /^\w*[([{]/.test(returned.shown) &&
        isShort(returned.shown) &&
        !/[ ([{]<\w+>[,:)\]}]/.test(returned.shown)
        ? returned.shown
        : (0,python/* repr */.Sj)(value, undefined, hasNumberKeys);
}
function nounOf({ value, returned, isTable, noun }) {
    if (noun)
        return noun;
    const type = (0,python/* lastName */.UK)(returned?.types[0] ?? "");
    if (type === "ndarray")
        return "an array";
    if (/^(list|tuple|set|range|generator|DataFrame|Series)$/.test(type))
        return `a ${type}`;
    if (typeof value === "string")
        return "text";
    if (type && type !== "dict" && typeof value === "object")
        return `an object of class ${(0,prose/* brief */.dh)(type)}`;
    return isTable ? "a table" : `a ${(0,python/* kindOf */.I)(value)}`;
}
async function diffOf({ actual, expected }) {
    if (typeof actual !== "string" || typeof expected !== "string" || !actual || !expected)
        return undefined;
    const isPlain = isShort(actual) && isShort(expected) && withoutSpace(actual) !== withoutSpace(expected);
    return isPlain ? undefined : [await textDiff(actual, expected)];
}
async function wholeDiffers(subject, expected, tolerance) {
    const { lead, verb, value: actual, returned } = subject;
    let [found, wanted] = (0,contrast/* contrast */.v2)(actual, expected, tolerance, returned?.shown);
    const blocks = await diffOf({ actual, expected });
    if (blocks && `${actual}${expected}`.includes("\n")) {
        const line = (0,contrast/* firstDifference */.at)(actual.split("\n"), expected.split("\n")) + 1;
        const message = `${lead} text that differs from the expected text, first in line ${(0,prose/* formatCount */.B4)(line)}.`;
        return { message, blocks, symptom: `${verb} ${found}` };
    }
    if ((0,python/* isClass */.D4)(returned?.types ?? [], "timedelta"))
        found = `a duration of ${found} seconds`;
    if (actual === "" && subject.text !== undefined)
        found = "nothing";
    if (returned && typeof actual === "object" && actual !== null) {
        // Of a library's object, `shown` holds only the name of its class.
        const isBareName = /^<\w+>$/.test(returned.shown) && Object.keys(actual).length > 0;
        const isOpaque = !Array.isArray(actual) && !returned.shown.startsWith("{") && !isBareName;
        found = `${nounOf(subject)}, ${(0,prose/* brief */.dh)(isOpaque ? returned.shown.replace(/ at 0x\w+/g, "") : shownOf(subject))}`;
    }
    return { message: `${lead} ${found}; expected ${wanted}.`, blocks, symptom: `${verb} ${found}` };
}
/** Where two lists of different length part ways. */
function partingOf(subject, expected, tolerance) {
    const actual = subject.value;
    if (!Array.isArray(actual) || !Array.isArray(expected) || actual.length === expected.length)
        return [];
    if (actual.length === 0 ||
        (expected.length > 0 && (0,python/* kindOf */.I)(actual[0] ?? null) !== (0,python/* kindOf */.I)(expected[0] ?? null)))
        return [];
    const common = Math.min(actual.length, expected.length);
    const [first] = differences(actual.slice(0, common), expected.slice(0, common), tolerance).first;
    if (first)
        return Array.isArray(first.actual) ? [] : [sentenceOn(first, subject, tolerance)];
    const [word, longer] = common < expected.length ? ["missing", expected] : ["extra", actual];
    return [`The first ${word} one is ${(0,python/* quoted */.TL)(longer[common] ?? null)}.`];
}
async function partsDiffer(subject, expected, tolerance) {
    const { lead, verb, value: actual } = subject;
    const [shown, wanted] = [shownOf(subject), (0,python/* repr */.Sj)(expected, undefined, subject.hasNumberKeys)];
    const bothShown = isShort(shown) && isShort(wanted) && !subject.isTable;
    const opening = `${lead} ${(0,prose/* code */.aY)(shown)}; expected ${(0,prose/* code */.aY)(wanted)}.`;
    const structure = structureDiffers(actual, expected, subject);
    if (structure) {
        const symptom = `${verb} ${nounOf(subject)} that ${structure.split(";")[0]}`;
        if (bothShown)
            return { message: `${opening} It ${structure}.`, symptom };
        const details = partingOf(subject, expected, tolerance);
        return { message: `${lead} ${nounOf(subject)} that ${structure}.`, details, symptom };
    }
    const { first, count, compared } = differences(actual, expected, tolerance);
    const difference = first[0];
    const sentence = sentenceOn(difference, subject, tolerance);
    // A part of another size or kind stands for any number of values.
    const isCountable = compared > 1 && (difference.expected === null || typeof difference.expected !== "object");
    const extent = `${(0,prose/* formatCount */.B4)(count)} of ${(0,prose/* counted */.hS)(compared, "value")} ${count === 1 ? "differs" : "differ"}`;
    const clause = isCountable ? `in which ${extent}` : "that differs from the expected one";
    const summary = bothShown ? opening : `${lead} ${nounOf(subject)} ${clause}.`;
    return {
        message: `${summary} ${sentence}`,
        details: bothShown && count > 1 ? [`${extent}.`] : [],
        blocks: await diffOf(difference),
        symptom: bothShown
            ? `${verb} ${(0,prose/* code */.aY)(shown)}`
            : `${subject.nameOf(difference.path)} is ${(0,python/* quoted */.TL)(difference.actual)}`,
    };
}
async function matchEquals(subject, expected, { tolerance, unordered }) {
    const actual = subject.value;
    if ((0,equal/* sameValue */.eE)(actual, expected, tolerance))
        return undefined;
    if (unordered && Array.isArray(actual) && Array.isArray(expected)) {
        const columns = [actual, expected].map((table) => columnsOf(table)?.sort().join("\0"));
        const hasOtherColumns = subject.isTable && !columns.includes(undefined) && columns[0] !== columns[1];
        const noun = subject.isTable ? "row" : subject.text === undefined ? "item" : "line";
        if (!hasOtherColumns)
            return itemsDiffer(subject, expected, tolerance, noun);
    }
    const areContainers = (0,python/* kindOf */.I)(actual) === (0,python/* kindOf */.I)(expected) && typeof actual === "object";
    return (areContainers ? partsDiffer : wholeDiffers)(subject, expected, tolerance);
}

// EXTERNAL MODULE: ./.compiled/judge/read/numbers-in-text.js
var numbers_in_text = __webpack_require__(7072);
;// CONCATENATED MODULE: ./.compiled/judge/match/numbers.js
// The `numbers` matcher.









const MOST_SHOWN = 8;
const numbers_MOST_SECONDS = 30;
const named = (numbers) => numbers.length > 0 ? (0,wording/* someOf */.yU)(numbers, python/* quoted */.TL, MOST_SHOWN) : "no number";
function sequenceDiffers({ lead, verb }, found, expected, tolerance) {
    const at = found.findIndex((number, index) => !(0,equal/* sameNumber */.SR)(number, expected[index] ?? number, tolerance));
    if (at < 0 && found.length === expected.length)
        return undefined;
    const [number, wanted] = at < 0 ? [] : (0,contrast/* contrast */.v2)(found[at], expected[at], tolerance);
    const difference = `${found.length > 1 ? `${(0,wording/* ordinal */.IE)(at)} ` : ""}number is ${number}; expected ${wanted}.`;
    const symptom = `${verb} ${named(found)}`;
    if (found.length === expected.length)
        return { message: `${lead} text whose ${difference}`, symptom };
    const holding = found.length > 0 ? `${(0,prose/* counted */.hS)(found.length, "number")}, ${named(found)}` : "no number";
    const count = expected.length > 0 ? `${(0,prose/* formatCount */.B4)(expected.length)}: ` : "";
    return {
        message: `${lead} text with ${holding}; expected ${count}${named(expected)}.`,
        details: at >= MOST_SHOWN ? [`The ${difference}`] : [],
        symptom,
    };
}
function matchNumbers(subject, text, expected, { tolerance, unordered }) {
    const isExpected = (number, index) => (unordered ? expected : expected.slice(index, index + 1)).some((wanted) => (0,equal/* sameNumber */.SR)(number, wanted, tolerance));
    const found = (0,time_limit/* withinSeconds */.N)(numbers_MOST_SECONDS, () => (0,numbers_in_text/* numbersIn */.M)(text, isExpected));
    const numbers = { ...subject, value: found, returned: undefined, isTable: false };
    if (unordered)
        return itemsDiffer(numbers, expected, tolerance, "number");
    const mismatch = sequenceDiffers(subject, found, expected, tolerance);
    return (mismatch && {
        ...mismatch,
        ...(found.length === expected.length && explainDifference(numbers, expected, { tolerance })),
    });
}

;// CONCATENATED MODULE: ./.compiled/judge/match/schema-clauses.js





const TYPES = {
    null: "`None`",
    boolean: "`True` or `False`",
    integer: "a whole number",
    number: "a number",
    string: "text",
    array: "a list",
    object: "a dictionary",
};
const BOUNDS = {
    ">=": "at least",
    "<=": "at most",
    ">": "more than",
    "<": "less than",
};
const FORMATS = {
    date: "a date such as `2024-03-02`",
    time: "a time with its zone, such as `14:30:00+00:00`",
    "date-time": "a date and time with its zone, such as `2024-03-02T14:30:00+00:00`",
    "iso-date-time": "a date and time such as `2024-03-02T14:30:00`",
    email: "an email address",
    uri: "an address that starts with a scheme such as `https://`",
};
const MOST_CHOICES = 10;
function choices({ keyword, params }) {
    if (keyword === "type")
        return String(params.type)
            .split(",")
            .map((type) => TYPES[type] ?? type);
    const allowed = keyword === "const" ? [params.allowedValue] : params.allowedValues;
    return allowed.map((value) => (0,python/* quoted */.TL)(value, 200));
}
function oneOf(errors) {
    const all = [...new Set(errors.flatMap(choices))];
    const rest = all.length > MOST_CHOICES ? [`one of ${(0,prose/* formatCount */.B4)(all.length - MOST_CHOICES)} others`] : [];
    return (0,prose/* listed */.KE)([...all.slice(0, MOST_CHOICES), ...rest], "or");
}
function requirement(violation) {
    const { keyword, params, alternatives } = violation;
    if (alternatives?.length)
        return `must be ${oneOf(alternatives)}`;
    if (params.comparison)
        return `must be ${BOUNDS[params.comparison]} ${(0,python/* quoted */.TL)(params.limit)}`;
    switch (keyword) {
        case "type":
        case "const":
        case "enum":
            return `must be ${oneOf([violation])}`;
        case "multipleOf":
            return `must be a multiple of ${(0,python/* quoted */.TL)(params.multipleOf)}`;
        case "pattern":
            return `must match the pattern ${(0,prose/* brief */.dh)(params.pattern)}`;
        case "format":
            return `must be ${FORMATS[params.format] ?? `in the format ${(0,prose/* brief */.dh)(params.format)}`}`;
        case "minLength":
            return params.limit === 1
                ? "must not be empty"
                : `must have at least ${(0,prose/* counted */.hS)(params.limit, "character")}`;
        case "maxLength":
            return `must have at most ${(0,prose/* counted */.hS)(params.limit, "character")}`;
        case "contains": {
            const most = params.maxContains === undefined ? "" : ` and at most ${params.maxContains}`;
            return `must hold at least ${(0,prose/* counted */.hS)(params.minContains, "item")}${most} of the required kind`;
        }
        case "anyOf":
        case "oneOf":
            return params.passingSchemas
                ? "must fit only one of the allowed forms, and fits several"
                : "fits none of the allowed forms";
        default:
            return "is not allowed here";
    }
}
/** What is wrong with `value`, to follow its name. */
function violationClause(violation, value) {
    const { keyword, params, parentSchema } = violation;
    const keys = (0,base_value/* isObject */.Gv)(value) ? Object.keys(value) : [];
    const unwanted = params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName;
    if (unwanted !== undefined)
        return `has the key ${(0,python/* quoted */.TL)(unwanted)}, which is not allowed`;
    if (params.missingProperty !== undefined) {
        const strangers = keys.filter((key) => !Object.hasOwn(parentSchema?.properties ?? {}, key) && !parentSchema?.required?.includes(key));
        const near = (0,near_miss/* nearMiss */.b)(params.missingProperty, strangers);
        return `lacks the key ${(0,python/* quoted */.TL)(params.missingProperty)}${near ? `; it has ${(0,python/* quoted */.TL)(near)} instead` : ""}`;
    }
    if (keyword === "uniqueItems" && Array.isArray(value)) {
        const positions = [params.i, params.j].sort((a, b) => a - b).map(wording/* ordinal */.IE);
        return `holds ${(0,python/* quoted */.TL)(value[params.i] ?? null)} twice, as its ${(0,prose/* listed */.KE)(positions)} item; all must differ`;
    }
    if (/(Items|Properties)$|^items$/.test(keyword)) {
        const size = Array.isArray(value) ? (0,prose/* counted */.hS)(value.length, "item") : (0,prose/* counted */.hS)(keys.length, "key");
        return `has ${size}; it must have ${keyword.startsWith("min") ? "at least" : "at most"} ${(0,prose/* formatCount */.B4)(params.limit)}`;
    }
    const shown = typeof value === "string" && value && keyword === "type" ? `the text ${(0,python/* quoted */.TL)(value)}` : (0,python/* quoted */.TL)(value);
    const note = typeof violation.parentSchema?.description === "string" &&
        /^(anyOf|oneOf|not|pattern|contains)$/.test(keyword)
        ? ` (${(0,prose/* brief */.dh)(violation.parentSchema.description, 200)})`
        : "";
    return `is ${shown}; it ${requirement(violation)}${note}`;
}

;// CONCATENATED MODULE: ./.compiled/judge/match/schema.js







const schema_MOST_SECONDS = 5;
const MOST_TOLD = 5;
/** Each violation takes some 300 bytes, so in a value with more parts only the first is looked for. */
const MOST_SURVEYED = 100_000;
function partsIn(value) {
    if (typeof value !== "object" || value === null)
        return 1;
    const parts = Array.isArray(value) ? value : Object.values(value);
    return parts.reduce((sum, part) => sum + partsIn(part), 1);
}
/** An infinity becomes the largest float, so that it is a number and breaks every bound. */
function plainJson(value) {
    if (Array.isArray(value))
        return value.map(plainJson);
    if ((0,base_value/* isObject */.Gv)(value))
        return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plainJson(item)]));
    if (typeof value !== "number" && typeof value !== "bigint")
        return value;
    return Number.isNaN(value) ? null : Math.max(-Number.MAX_VALUE, Math.min(Number(value), Number.MAX_VALUE));
}
const isBelow = (inner, outer) => inner.instancePath === outer.instancePath || inner.instancePath.startsWith(`${outer.instancePath}/`);
/** ajv lists the failures of each alternative just before the keyword that tried them. */
function folded(errors) {
    const told = [];
    for (const error of errors) {
        if (error.keyword === "if" || error.propertyName !== undefined)
            continue;
        const isChoice = error.keyword === "anyOf" || error.keyword === "oneOf";
        if (!isChoice && error.keyword !== "contains") {
            told.push(error);
            continue;
        }
        const isAttempt = (other) => isBelow(other, error) &&
            other.parentSchema !== error.parentSchema &&
            (other.schemaPath.startsWith(error.schemaPath) ||
                !other.schemaPath.startsWith(error.schemaPath.replace(/\w+$/, "")) ||
                /^#\/(\$defs|definitions)\//.test(other.schemaPath));
        const attempts = told.splice(told.findLastIndex((other) => !isAttempt(other)) + 1);
        const isOtherKind = (other) => other.instancePath === error.instancePath && /^(type|const|enum)$/.test(other.keyword);
        const [otherKinds, closer] = [
            attempts.filter(isOtherKind),
            attempts.filter((other) => !isOtherKind(other)),
        ];
        if (!isChoice || error.params.passingSchemas)
            told.push(error);
        else if (closer.length === 0)
            told.push({ ...error, alternatives: otherKinds });
        // When all alternatives but one are for another kind of value, that one was meant.
        else if (otherKinds.length >= error.schema.length - 1)
            for (const other of closer)
                told.push(other);
        else
            told.push(error);
    }
    return told;
}
function schema_sentenceOn(violation, subject) {
    const path = [];
    let part = subject.value;
    for (const key of (0,base_value/* pointerSteps */.$L)(violation.instancePath)) {
        path.push(Array.isArray(part) ? Number(key) : key);
        part = part[key] ?? null;
    }
    return `${(0,wording/* capitalised */.Iu)(subject.nameOf(path))} ${violationClause(violation, part)}.`;
}
/** A rule on each row holds where there is none, but the header must still name the columns that it asks for. */
function headerMismatch(subject, validate) {
    const { value, columns, lead } = subject;
    if (!columns || !Array.isArray(value) || value.length > 0)
        return undefined;
    const row = Object.fromEntries(columns.map((name) => [name, null]));
    // Under a condition or a choice, what is required depends on cells that are not there.
    const errors = (0,time_limit/* withinSeconds */.N)(schema_MOST_SECONDS, () => validate([row]));
    if (errors.some(({ keyword, instancePath }) => /^(if|anyOf|oneOf)$/.test(keyword) && /^(\/0)?$/.test(instancePath)))
        return undefined;
    const absent = errors.flatMap(({ keyword, params }) => keyword === "required" ? params.missingProperty : []);
    if (absent.length === 0)
        return undefined;
    const lack = `no rows, and lacks the column${absent.length > 1 ? "s" : ""} ${(0,wording/* someOf */.yU)(absent, python/* quoted */.TL)}`;
    return { message: `${lead} ${nounOf(subject)} that has ${lack}.`, symptom: `has ${lack}` };
}
function matchSchema(subject, validate) {
    const json = plainJson(subject.value);
    const firstOnly = partsIn(subject.value) > MOST_SURVEYED;
    const errors = (0,time_limit/* withinSeconds */.N)(schema_MOST_SECONDS, () => validate(json, firstOnly));
    if (errors.length === 0)
        return headerMismatch(subject, validate);
    const violations = folded(errors);
    const sentences = violations.slice(0, MOST_TOLD).map((violation) => schema_sentenceOn(violation, subject));
    const [first = "", ...details] = new Set(sentences);
    if (violations.length > MOST_TOLD && !firstOnly)
        details.push(`There are ${(0,prose/* counted */.hS)(violations.length, "problem")} in all.`);
    const noun = typeof subject.value === "object" && subject.value !== null ? nounOf(subject) : "a value";
    return {
        message: `${subject.lead} ${noun} that does not have the required form. ${first}`,
        details,
        symptom: first.slice(0, -1) || "has the wrong form",
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/match/text.js
// The `contains` and `regex` matchers.





const text_MOST_SECONDS = 5;
/** In tidied text, white space at the end of `part` may stand for the end of a line. */
function tidiedHolds(text, part) {
    const core = (0,read_text/* tidyText */.qV)(part);
    const ending = part.slice(part.trimEnd().length);
    if (!ending)
        return text.includes(core);
    return `${text}\n`.includes(`${core}\n`) || (!/[\r\n]/.test(ending) && text.includes(core + ending));
}
const shown = (text) => (text ? (0,python/* quoted */.TL)(text) : "nothing");
function matchContains(subject, text, parts) {
    const absent = parts.filter((part) => !(subject.text === undefined ? text.includes(part) : tidiedHolds(text, part)));
    if (absent.length === 0)
        return undefined;
    const loosely = (words) => words.toLowerCase().replace(/\s/g, "");
    const looseText = loosely(text);
    const near = absent.find((part) => loosely(part) && looseText.includes(loosely(part)));
    const named = (0,wording/* someOf */.yU)(absent, (part) => (0,python/* quoted */.TL)(part, 200));
    return {
        message: `${subject.lead} ${shown(text)}; expected text that contains ${named}.`,
        suggestion: near && `${(0,python/* quoted */.TL)(near)} is there with other capitals or spacing. Both must match exactly.`,
        symptom: `${subject.verb} text without ${named}`,
    };
}
function matchRegex(subject, text, { written, pattern }) {
    // Tidying took the last line end away, which a pattern may spell out.
    const readings = subject.text !== undefined && /\\n|\n/.test(written) ? [text, `${text}\n`] : [text];
    if ((0,time_limit/* withinSeconds */.N)(text_MOST_SECONDS, () => readings.some((reading) => reading.search(pattern) >= 0)))
        return undefined;
    return {
        message: `${subject.lead} ${shown(text)}; expected text that matches the pattern ${(0,prose/* brief */.dh)(written, 200)}.`,
        symptom: `${subject.verb} ${shown(text)}`,
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/match/matchers.js









/** Expected text is compared with the text of output or of a file, however that could be parsed. */
function comparable(subject, { equals = null, unordered, schema, trim }) {
    const { text } = subject;
    if (text === undefined || typeof equals !== "string")
        return [subject, equals];
    if (typeof subject.value === "string" && (schema || subject.value !== text))
        return [{ ...subject, text: undefined }, equals];
    const prepared = (words) => (unordered ? words.split("\n") : words);
    return [
        { ...subject, value: prepared(text), isTable: false },
        prepared((0,read_text/* tidyText */.qV)(trim ? equals.trimStart() : equals)),
    ];
}
async function* mismatches(subject, matchers) {
    const { schema, contains, regex, numbers } = matchers;
    if (matchers.equals !== undefined) {
        const [compared, expected] = comparable(subject, matchers);
        const mismatch = await matchEquals(compared, expected, matchers);
        yield mismatch && { ...mismatch, ...explainDifference(compared, expected, matchers) };
    }
    if (schema)
        yield matchSchema(subject, schema);
    if (!contains && !regex && !numbers)
        return;
    const text = subject.text ?? subject.value;
    if (typeof text !== "string") {
        const shown = subject.returned ? (0,prose/* brief */.dh)(subject.returned.shown) : (0,python/* quoted */.TL)(text);
        yield { message: `${subject.lead} ${shown}; expected text.`, symptom: `${subject.verb} ${shown}` };
        return;
    }
    if (contains)
        yield matchContains(subject, text, contains);
    if (regex)
        yield matchRegex(subject, text, regex);
    if (numbers)
        yield matchNumbers(subject, text, numbers, matchers);
}
/** The first matcher that does not hold. A comparison that cannot be finished does not hold. */
async function match(subject, matchers) {
    try {
        for await (const mismatch of mismatches(subject, matchers)) {
            if (mismatch)
                return { outcome: "wrong", ...mismatch };
        }
        return undefined;
    }
    catch (error) {
        // A pattern can also use up the stack, on a long enough text.
        if (!(error instanceof time_limit/* TooSlow */.y || error instanceof RangeError))
            throw error;
        const reason = error instanceof time_limit/* TooSlow */.y ? error.message : "it is too large";
        return {
            outcome: error instanceof time_limit/* TooSlow */.y ? "timeout" : "wrong",
            message: `${subject.lead} something that could not be compared with what is expected: ${reason}.`,
            suggestion: "Look for output that is much longer than the task asks for. If yours seems right, tell your instructor.",
            symptom: "could not be compared",
        };
    }
}


/***/ }),

/***/ 8371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D2: () => (/* binding */ subscripts),
/* harmony export */   D4: () => (/* binding */ isClass),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   Pu: () => (/* binding */ numberRepr),
/* harmony export */   Sj: () => (/* binding */ repr),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   UK: () => (/* binding */ lastName),
/* harmony export */   Vn: () => (/* binding */ keyRepr),
/* harmony export */   _5: () => (/* binding */ isIdentifier),
/* harmony export */   jp: () => (/* binding */ textRepr),
/* harmony export */   l: () => (/* binding */ shapeRepr),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7240);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7036);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8702);
// Writes values and names as Python does.



function textRepr(text) {
    const escaped = text.replace(/(?! )[\\\p{C}\p{Z}]/gu, _base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeCharacter */ .V);
    return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}
function numberRepr(number) {
    if (typeof number === "bigint")
        return String(number);
    if (!Number.isFinite(number))
        return Number.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
    const size = Math.abs(number);
    if (size === 0 || (size >= 1e-4 && size < 1e16))
        return String(number);
    return number.toExponential().replace(/e([+-])(\d)$/, "e$10$2");
}
/** In the JSON view every key is text. `asNumber` says that Python had numbers there. */
function keyRepr(key, room, asNumber = false) {
    return asNumber && /^-?\d{1,20}(\.\d{1,20})?$/.test(`${key}`) ? `${key}` : repr(key, room);
}
/** About `room` characters of a value's `repr`, whatever its size. A cut is marked with `…`. */
function repr(value, room = 80, hasNumberKeys = false) {
    if (value === null)
        return "None";
    if (typeof value === "boolean")
        return value ? "True" : "False";
    if (typeof value === "string")
        return textRepr((0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(value, Math.max(room, 20)));
    if (typeof value !== "object")
        return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(numberRepr(value), Math.max(room, 30));
    const parts = [];
    let left = room - 2;
    for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
        if (left <= 0) {
            parts.push("…");
            break;
        }
        const label = typeof key === "string" ? `${keyRepr(key, left, hasNumberKeys)}: ` : "";
        const part = label + repr(item, left - label.length, hasNumberKeys);
        parts.push(part);
        left -= part.length + 2;
    }
    return Array.isArray(value) ? `[${parts.join(", ")}]` : `{${parts.join(", ")}}`;
}
function quoted(value, room) {
    return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(repr(value, room));
}
function subscripts(path, hasNumberKeys = false) {
    return path.map((key) => `[${keyRepr(key, 40, hasNumberKeys)}]`).join("");
}
function shapeRepr(shape) {
    return `(${shape.join(", ")}${shape.length === 1 ? "," : ""})`;
}
function kindOf(value) {
    if (value === null)
        return "None";
    if (typeof value === "object")
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value) ? "dictionary" : "list";
    if (typeof value === "string")
        return "text";
    return typeof value === "boolean" ? "boolean" : "number";
}
function lastName(dotted) {
    return dotted.slice(dotted.lastIndexOf(".") + 1);
}
/** Whether a class, given as itself and its bases, is the named one. */
function isClass(lineage, name) {
    const wanted = lastName(name).replace(/^(IO|Environment)Error$/, "OSError");
    return lineage.some((base) => lastName(base) === wanted);
}
function isIdentifier(text) {
    return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(text);
}
/** The names in a piece of code, attributes included. */
function namesIn(source) {
    return new Set(source.match(/[\p{ID_Start}_]\p{ID_Continue}*/gu));
}


/***/ }),

/***/ 9609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ parseNumber)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8702);

/** Longer runs of digits are read as floats, since parsing a bigint takes more than linear time. */
const INTEGER = /^[-+]?\d{1,20000}$/;
const FLOAT = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** Reads a number as Python's `int` or `float` would. */
function parseNumber(text) {
    if (text.length > 8 && INTEGER.test(text))
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .integerValue */ .Gf)(BigInt(text));
    if (FLOAT.test(text))
        return Number(text);
    if (/^[-+]?inf(inity)?$/i.test(text))
        return text.startsWith("-") ? -Infinity : Infinity;
    return /^[-+]?nan$/i.test(text) ? Number.NaN : undefined;
}


/***/ }),

/***/ 7072:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ numbersIn)
/* harmony export */ });
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9609);
// Finds numbers in text as people print them.

// Scripts written without spaces put numbers right after a word, so only these letters bind digits.
const LETTER = String.raw `[\p{sc=Latin}\p{sc=Greek}µ]`;
// A dash after a word or a number is a hyphen: `2024-03-02`, `5-10`, `day-1`.
const SIGN = String.raw `(?<!${LETTER}|[\d)\]%°]|(?<!\d)-)[-−][$€£]?`;
const COLOUR = new RegExp(String.raw `${"\x1b"}\[[\d;]*m`, "g");
const TOKEN = new RegExp([
    String.raw `(?<=\d)[Tx](?=\d)`,
    String.raw `(?<special>(?:${SIGN})?(?:nan|NaN|inf|Inf|Infinity)(?!${LETTER}|\w))`,
    // A unit takes a negative power along: `m s-1`, `W m-2`. But `1m-4m` is a range.
    String.raw `(?<=[\d ([*·])(?<unit>[ck]?m|k?g|s|h|yr|mol|K|L)[-−][1-4](?![.,]?\d| ?\k<unit>(?![-−\w]))`,
    // A word takes its digits along: `m3`, `CO2`, `PM2.5`, `s^-1`.
    String.raw `${LETTER}(?:${LETTER}|_|\d+(?:\.\d+)*)*(?:(?:\^|\*\*)-?\d+)?`,
    String.raw `(?<dotted>\d+(?:\.\d+){2,})`,
    String.raw `(?<grouped>(?:${SIGN})?(?<!\d,)[1-9]\d{0,2}(?:[,_]\d{3})+(?!,?\d)(?:\.\d+)?)`,
    String.raw `(?<plain>(?:${SIGN})?(?:\d+(?:\.\d+|\.(?=[eE][-+]\d))?|(?<!${LETTER}|[\d.])\.\d+)(?:[eE][-+]?\d+)?)`,
].join("|"), "gu");
/** `"The mean is" + str(x)` leaves out a space, and the digits of a colour code are never seen. */
const legible = (text) => text.replace(COLOUR, "").replace(/(?<![\w-])(?:is|are|was|were|of|equals)(?=-?\.?\d)/g, "$& ");
const read = (token) => (0,_number_js__WEBPACK_IMPORTED_MODULE_0__/* .parseNumber */ .$)(token.replace("−", "-").replace(/[,_$€£]/g, ""));
/**
 * `1,234` may be one number or two, and `nan` may be a word. What is expected at that place
 * decides, since the student could have meant either.
 */
function numbersIn(text, isExpected = () => false) {
    const found = [];
    const comesNext = (token) => isExpected(read(token), found.length);
    for (const { groups = {} } of legible(text).matchAll(TOKEN)) {
        const { special, dotted, grouped, plain } = groups;
        const isList = grouped && !comesNext(grouped) && comesNext(grouped.split(",", 1).join());
        const single = plain ?? grouped ?? (special && comesNext(special) ? special : undefined);
        const tokens = dotted?.split(".") ?? (isList ? grouped.split(",") : single ? [single] : []);
        for (const token of tokens)
            found.push(read(token));
    }
    return found;
}


/***/ }),

/***/ 6111:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   qV: () => (/* binding */ tidyText),
/* harmony export */   v8: () => (/* binding */ textValue)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7240);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8702);
/* harmony import */ var _match_contrast_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5993);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9609);
/* harmony import */ var _unreadable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3523);






/** Line ends and trailing white space do not count. */
function tidyText(text) {
    return text
        .split(/\r\n?|\n/)
        .map((line) => line.trimEnd())
        .join("\n")
        .trimEnd();
}
const PYTHON_TOKEN = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|,?\s?\)|\(|(?<![\w.])(?:[A-Za-z]+|-?\d[\d.]*(?=:))/g;
const JSON_WORDS = new Map(Object.entries({ True: "true", False: "false", None: "null", nan: "NaN", inf: "Infinity", "(": "[" }));
function jsonToken(token) {
    if (token.endsWith(")"))
        return "]";
    if (/^[-\d]/.test(token))
        return `"${token}"`;
    if (!token.startsWith("'"))
        return JSON_WORDS.get(token) ?? token;
    return `"${token.slice(1, -1).replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part))}"`;
}
const NUMPY_SCALAR = /\bnp\.(?:(?:float|u?int)\d+\(([^()]+)\)|str_\(('[^'\\]*')\)|(True|False)_)/g;
const NUMPY_ARRAY = /^\[[[\]\w\s.+-]+$/;
/** NumPy 2 names the type of each scalar in a list, and prints an array without commas. */
function withoutNumpy(text) {
    if (!NUMPY_ARRAY.test(text))
        return text.replace(NUMPY_SCALAR, "$1$2$3");
    return text.replace(/(?<=\d)\.(?!\d)/g, ".0").replace(/(?<=[\w\]])\s+(?=[\w[-])/g, ",");
}
/** What `print` makes of numbers, lists, tuples, arrays and dictionaries. JSON is read too. */
function printedValue(text) {
    try {
        return (0,_number_js__WEBPACK_IMPORTED_MODULE_3__/* .parseNumber */ .$)(text.trim()) ?? (0,_base_value_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(withoutNumpy(text).replace(PYTHON_TOKEN, jsonToken));
    }
    catch {
        return undefined;
    }
}
function jsonAdvice(text, position) {
    if (/^\s*[[{(]/.test(text) && printedValue(text) !== undefined)
        return "This is how Python shows a value, with its own quotes and words. `json.dumps(value)` turns it into JSON.";
    if (position >= text.length)
        return "It stops half-way. Is everything written, and is the file closed?";
    if (/[\]}]\s*$/.test(text.slice(Math.max(0, position - 20), position)) &&
        /[[{]/.test(text.charAt(position)))
        return "Several values follow each other. JSON is one value: collect them in a list and write that once.";
    return undefined;
}
function readJson(text) {
    if (!text.trim())
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unreadable */ .IO("it is empty");
    try {
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(text);
    }
    catch (error) {
        const message = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error);
        if (message.startsWith("it is nested"))
            throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unreadable */ .IO(message);
        const position = /end of JSON/.test(message)
            ? text.length
            : Number(/at position (\d+)/.exec(message)?.[1] ?? -1);
        const before = text.slice(0, Math.max(position, 0)).split("\n");
        const column = before.at(-1)?.length ?? 0;
        const line = text.split("\n", before.length).at(-1) ?? "";
        const where = position < 0 ? "it starts with" : `it goes wrong in line ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCount */ .B4)(before.length)}, at`;
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unreadable */ .IO(`${where} ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .brief */ .dh)(position < 0 ? (0,_match_contrast_js__WEBPACK_IMPORTED_MODULE_1__/* .around */ .mC)(text, 0) : (0,_match_contrast_js__WEBPACK_IMPORTED_MODULE_1__/* .around */ .mC)(line, column))}`, jsonAdvice(text, position));
    }
}
function valueLike(equals, text) {
    const value = printedValue(text);
    if (!Array.isArray(equals) || Array.isArray(value))
        return value === undefined || typeof value === "string" ? text : value;
    const wantsText = new Set(equals.filter((item) => typeof item === "string"));
    return text
        ? text.split("\n").map((line) => (wantsText.has(line) ? line : (printedValue(line) ?? line)))
        : [];
}
/**
 * The value that tidied text stands for. It is the text itself, unless a schema asks for JSON or
 * `equals` asks for something else: `42` for a printed number, a list for a printed list or lines.
 */
function textValue(text, { schema, equals }) {
    if (schema)
        return (0,_unreadable_js__WEBPACK_IMPORTED_MODULE_2__/* .readInTime */ .LW)(() => readJson(text));
    return equals === undefined || typeof equals === "string"
        ? text
        : (0,_unreadable_js__WEBPACK_IMPORTED_MODULE_2__/* .readInTime */ .LW)(() => valueLike(equals, text));
}


/***/ }),

/***/ 3523:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IO: () => (/* binding */ Unreadable),
/* harmony export */   LW: () => (/* binding */ readInTime),
/* harmony export */   q2: () => (/* binding */ NoSuchSheet)
/* harmony export */ });
/* harmony import */ var _time_limit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4602);

const MOST_SECONDS = 20;
/** Output that cannot be read as what it should be. The message is a clause: "line 3 has no end". */
class Unreadable extends Error {
    name = "Unreadable";
    suggestion;
    constructor(reason, suggestion) {
        super(reason);
        this.suggestion = suggestion;
    }
}
/** The workbook itself is sound. */
class NoSuchSheet extends Unreadable {
}
/** Some contents make a parser take far longer than their size suggests. */
function readInTime(read) {
    try {
        return (0,_time_limit_js__WEBPACK_IMPORTED_MODULE_0__/* .withinSeconds */ .N)(MOST_SECONDS, read);
    }
    catch (error) {
        throw error instanceof _time_limit_js__WEBPACK_IMPORTED_MODULE_0__/* .TooSlow */ .y ? new Unreadable(error.message) : error;
    }
}


/***/ }),

/***/ 520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FK: () => (/* binding */ noPlot),
  et: () => (/* binding */ subjectOf),
  pg: () => (/* binding */ unwritten),
  rl: () => (/* binding */ verbOf)
});

// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/judge/explain/paths.js
var paths = __webpack_require__(7625);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(8371);
// EXTERNAL MODULE: ./.compiled/judge/wording.js
var wording = __webpack_require__(6109);
;// CONCATENATED MODULE: ./.compiled/judge/match/part-names.js
// Names a part of a value, a table or a figure as a student would look for it.



const subscripted = (root, hasNumberKeys = false) => (path) => path.length > 0 ? (0,prose/* code */.aY)(root + (0,python/* subscripts */.D2)(path, hasNumberKeys)) : "it";
function inTable([row, column, ...rest]) {
    if (row === undefined)
        return "it";
    const where = `the ${(0,wording/* ordinal */.IE)(Number(row))} row`;
    if (column === undefined)
        return where;
    const name = typeof column === "number" ? `the ${(0,wording/* ordinal */.IE)(column)} cell` : `column ${(0,python/* quoted */.TL)(column)}`;
    return `${name} of ${where}${rest.length > 0 ? `, at ${(0,prose/* code */.aY)((0,python/* subscripts */.D2)(rest))},` : ""}`;
}
function inPlots([plot, field, ...rest]) {
    if (plot === undefined)
        return "the list of plots";
    const where = `the ${(0,wording/* ordinal */.IE)(Number(plot))} plot`;
    if (field === undefined)
        return where;
    const [series, part, ...inner] = rest;
    if (field !== "series" || series === undefined)
        return `${(0,prose/* code */.aY)(field + (0,python/* subscripts */.D2)(rest))} of ${where}`;
    const name = `the ${(0,wording/* ordinal */.IE)(Number(series))} series in ${where}`;
    return part === undefined ? name : `${(0,prose/* code */.aY)(part + (0,python/* subscripts */.D2)(inner))} of ${name}`;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/text.js + 1 modules
var base_text = __webpack_require__(7036);
// EXTERNAL MODULE: ./.compiled/judge/read/text.js
var read_text = __webpack_require__(6111);
// EXTERNAL MODULE: ./.compiled/judge/read/unreadable.js
var unreadable = __webpack_require__(3523);
;// CONCATENATED MODULE: ./.compiled/judge/read/file.js





const MOST_BYTES = 64 * 2 ** 20;
function formatOf(path) {
    const formats = { ".json": "JSON", ".csv": "a table", ".tsv": "a table", ".xlsx": "a workbook" };
    return formats[(0,external_node_path_.extname)(path).toLowerCase()] ?? "text";
}
/** A file is parsed only if a matcher needs more than its text. Throws `Unreadable`. */
async function readOutputFile(path, bytes, matchers) {
    if (bytes.length > MOST_BYTES)
        throw new unreadable/* Unreadable */.IO(`it is larger than ${(0,prose/* formatBytes */.z3)(MOST_BYTES)}`);
    const { equals, schema, contains, regex, numbers, sheet, header = true } = matchers;
    const format = formatOf(path);
    if (format === "a workbook")
        return (await Promise.all(/* import() */[__webpack_require__.e(799), __webpack_require__.e(855)]).then(__webpack_require__.bind(__webpack_require__, 855))).readXlsx(bytes, sheet, header);
    const raw = (0,base_text/* decodeText */.g)(bytes).text;
    const text = (0,read_text/* tidyText */.qV)(raw);
    if (format === "text")
        return { text, value: (0,read_text/* textValue */.v8)(text, matchers) };
    if (!schema && equals === undefined && (contains || regex || numbers))
        return { text, value: text };
    if (format === "JSON")
        return { text, value: (0,unreadable/* readInTime */.LW)(() => (0,read_text/* readJson */.Vh)(text)) };
    if (!schema && typeof equals === "string")
        return { text, value: text };
    // A schema on each row would hold for a file that was only opened.
    if (schema && header && !text)
        throw new unreadable/* Unreadable */.IO("it is empty");
    const { readCsv } = await Promise.all(/* import() */[__webpack_require__.e(175), __webpack_require__.e(402)]).then(__webpack_require__.bind(__webpack_require__, 4021));
    return { text, ...(0,unreadable/* readInTime */.LW)(() => readCsv(raw, header, equals)) };
}

;// CONCATENATED MODULE: ./.compiled/judge/subject.js
// Takes from an observation the things that matchers apply to.








function wrong(message, symptom, suggestion) {
    return { outcome: "wrong", message, symptom, suggestion };
}
/** A call returns; a variable or a tuple is. */
function verbOf(check) {
    return check.kind === "eval" && /^[^(].*\)$/s.test(check.expression.trim()) ? "returned" : "is";
}
function returnedValue(check, { returned }, actor) {
    const verb = verbOf(check);
    if (returned?.view === undefined) {
        const reason = returned?.unviewable ?? "no value came back";
        return wrong(`${actor} ${verb} ${(0,prose/* brief */.dh)(returned?.shown ?? "nothing")}, which cannot be compared: ${reason}.`, reason);
    }
    // Its view is an empty object, which a loose schema would accept.
    if ((0,python/* isClass */.D4)(returned.types, "ellipsis"))
        return wrong(`${actor} ${verb} \`...\`, which is no answer.`, `${verb} \`...\``);
    const isTable = (0,python/* isClass */.D4)(returned.types, "DataFrame");
    const expression = check.kind === "eval" ? check.expression.trim() : "";
    const root = expression.split(".").every(python/* isIdentifier */._5) ? expression : "result";
    const hasAttributes = !returned.types.some((type) => /dict|Mapping/.test(type));
    const hasNumberKeys = /[{ (]-?[\d.]+\)?: /.test(returned.shown) && !/\d': /.test(returned.shown);
    const nameOf = (path) => hasAttributes && typeof path[0] === "string"
        ? (0,prose/* code */.aY)(`${root}.${path[0]}${(0,python/* subscripts */.D2)(path.slice(1), hasNumberKeys)}`)
        : subscripted(root, hasNumberKeys)(path);
    return {
        lead: `${actor} ${verb}`,
        verb,
        value: returned.view,
        returned,
        isTable,
        hasNumberKeys,
        columns: returned.columns,
        nameOf: isTable ? inTable : nameOf,
    };
}
function printedText(matchers, { step }, actor) {
    if (!step)
        return wrong(`${actor} did not run.`, "did not run");
    const text = (0,read_text/* tidyText */.qV)(matchers.trim ? step.stdout.trimStart() : step.stdout);
    try {
        return {
            lead: `${actor} printed`,
            verb: "printed",
            text,
            value: (0,read_text/* textValue */.v8)(text, matchers),
            nameOf: subscripted("output"),
        };
    }
    catch (error) {
        if (!(error instanceof unreadable/* Unreadable */.IO))
            throw error;
        if (!text)
            return wrong(`${actor} printed nothing; expected JSON.`, "printed nothing");
        const suggestion = error.suggestion ?? "Print one JSON value, with `print(json.dumps(value))`, and nothing else.";
        return wrong(`What ${actor} printed cannot be read as JSON: ${error.message}.`, "printed something other than JSON", suggestion);
    }
}
function noPlot(actor) {
    return wrong(`${actor} drew no plot with Matplotlib.`, "drew no plot");
}
function drawnPlots({ plots }, actor) {
    if (plots === undefined)
        return noPlot(actor);
    return { lead: `${actor} drew`, verb: "drew", value: plots, nameOf: inPlots, noun: "a figure" };
}
/** Why a file does not count as written, if it does not. */
function unwritten(path, { files = {}, written = [] }, actor) {
    const file = Object.hasOwn(files, path) ? files[path] : undefined;
    if (file?.state === "written")
        return undefined;
    const name = (0,prose/* brief */.dh)(path);
    if (file?.state === "unusable")
        return wrong(`After ${actor} ran, ${name} could not be read: ${file.reason}.`, `${name} is unusable`);
    const suggestion = file?.state === "untouched"
        ? `The ${name} that you handed in does not count: your code must write it each time it runs.`
        : (0,paths/* explainAbsentOutput */.UJ)(path, written.filter((other) => !Object.hasOwn(files, other)));
    return wrong(`${actor} did not write ${name}.`, `did not write ${name}`, suggestion);
}
async function writtenFile(path, matchers, observation, actor) {
    const file = observation.files?.[path];
    if (file?.state !== "written")
        return unwritten(path, observation, actor);
    const format = formatOf(path);
    const name = matchers.sheet === undefined ? (0,prose/* brief */.dh)(path) : `sheet ${(0,python/* quoted */.TL)(matchers.sheet)} of ${(0,prose/* brief */.dh)(path)}`;
    try {
        const content = await readOutputFile(path, file.bytes, matchers);
        const isTable = format === "a table" || format === "a workbook";
        return {
            ...content,
            lead: `After ${actor} ran, ${name} held`,
            verb: `${(0,prose/* brief */.dh)(path)} held`,
            isTable,
            nameOf: isTable ? inTable : subscripted("data"),
        };
    }
    catch (error) {
        if (!(error instanceof unreadable/* Unreadable */.IO))
            throw error;
        const form = format === "text" && matchers.schema ? "JSON" : format;
        const fault = error instanceof unreadable/* NoSuchSheet */.q2 ? error.message : `it cannot be read as ${form}: ${error.message}`;
        return wrong(`${actor} wrote ${(0,prose/* brief */.dh)(path)}, but ${fault}.`, error instanceof unreadable/* NoSuchSheet */.q2 ? `${name} is missing` : `${(0,prose/* brief */.dh)(path)} is unreadable`, error.suggestion);
    }
}
/**
 * The thing at `target`, whose `value` is what `equals` is compared with, or a `Failure` that says
 * why there is none. To record a value, pass the matchers without `equals`.
 */
async function subjectOf(check, target, matchers, observation, file) {
    const actor = (0,wording/* actorOf */.dn)(check, file);
    if (target === "value")
        return returnedValue(check, observation, actor);
    if (target === "stdout")
        return printedText(matchers, observation, actor);
    if (target === "plots")
        return drawnPlots(observation, actor);
    return writtenFile(target.file, matchers, observation, actor);
}


/***/ }),

/***/ 4602:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ withinSeconds),
/* harmony export */   y: () => (/* binding */ TooSlow)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);

/** Matching or reading took so long that it was given up. */
class TooSlow extends Error {
    name = "TooSlow";
}
let sandbox;
/** Runs synchronous work under a watchdog, which can also stop a regular expression in mid-match. */
function withinSeconds(seconds, work) {
    sandbox ??= (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)();
    sandbox.work = work;
    try {
        return new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script("work()").runInContext(sandbox, { timeout: seconds * 1000 });
    }
    catch (error) {
        if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT")
            throw error;
        throw new TooSlow(`it took more than ${seconds} s`);
    }
    finally {
        sandbox.work = undefined;
    }
}


/***/ }),

/***/ 6109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ ordinal),
/* harmony export */   Iu: () => (/* binding */ capitalised),
/* harmony export */   dn: () => (/* binding */ actorOf),
/* harmony export */   qZ: () => (/* binding */ placeOnly),
/* harmony export */   yU: () => (/* binding */ someOf)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7240);

function capitalised(sentence) {
    return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}
/** `1st` for index 0. Counting from 0 or from 1 is then not in doubt. */
function ordinal(index) {
    const count = index + 1;
    const ending = Math.floor(count / 10) % 10 === 1 ? undefined : ["th", "st", "nd", "rd"][count % 10];
    return `${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(count)}${ending ?? "th"}`;
}
/** `a, b, c and 4 more`. */
function someOf(items, show, most = 5) {
    const rest = items.length > most ? [`${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(items.length - most)} more`] : [];
    return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)([...items.slice(0, most).map((item) => show(item)), ...rest]);
}
function placeOnly({ file, cell, line, source }) {
    return { file, cell, line, source };
}
/** What a check runs, to start a sentence with. */
function actorOf(check, file = "") {
    switch (check.kind) {
        case "eval":
            return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(check.expression.trim());
        case "run":
            return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)([file, ...check.args.map((arg) => (/^\S+$/.test(arg) ? arg : `"${arg}"`))].join(" "));
        case "command":
            return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(check.line.trim());
        case "pytest":
            return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(check.target);
        case "source":
            return (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(check.in ?? file);
    }
}


/***/ }),

/***/ 1937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   Lw: () => (/* binding */ overlay),
/* harmony export */   MF: () => (/* binding */ TooLarge)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8320);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7240);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);






class TooLarge extends Error {
}
const MOST_ENTRIES = 50_000;
const MOST_BYTES = 4 * 2 ** 30;
const DEEPEST = 64;
const MANIFEST = /^exercise\.(?:recorded\.)?(?:ya?ml|json)$/;
const BESIDE_A_MANIFEST = new Set([_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .SOLUTION */ .iZ, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .MISTAKES */ .kH]);
function linkAt(root, path, options) {
    const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(root, target))
        return { kind: "refused", reason: "it is a link that leads outside the exercise" };
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target);
    if (options.followFileLinks && stats.isFile() && !options.skip.has(target)) {
        return { kind: "file", from: target, mode: stats.mode };
    }
    return { kind: "link", to: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .portablePath */ .T9)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path, ".."), target) || "." };
}
/** Lists a folder without its history, environments, manifests and solutions. */
function walk(root, options) {
    const layout = new Map();
    let bytes = 0;
    const itemAt = (path) => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
        if (stats.isDirectory())
            return { kind: "folder" };
        if (stats.isSymbolicLink())
            return linkAt(root, path, options);
        if (!stats.isFile())
            return { kind: "refused", reason: "it is not an ordinary file" };
        bytes += stats.size;
        return { kind: "file", from: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), mode: stats.mode };
    };
    const visit = (folder, depth) => {
        const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder)).sort();
        if (depth > DEEPEST || (depth > 0 && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isEnvironment */ .A_)(names)))
            return;
        const hasManifest = depth === 0 || names.some((name) => MANIFEST.test(name));
        for (const name of names) {
            const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, name);
            const isPrivate = MANIFEST.test(name) || (hasManifest && BESIDE_A_MANIFEST.has(name));
            if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isToolFolder */ .DI)(name) || options.skip.has((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)))
                continue;
            if (isPrivate && !options.wanted.some((wanted) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtOrBelow */ .a5)(wanted, path)))
                continue;
            // macOS may store accents apart from their letters, while manifests are typed composed.
            const stored = path.normalize();
            try {
                const item = itemAt(path);
                layout.set(stored, item);
                if (item.kind === "folder")
                    visit(path, depth + 1);
            }
            catch (error) {
                if (error instanceof TooLarge)
                    throw error;
                const isLost = ["ENOENT", "ELOOP"].includes(error.code ?? "");
                layout.set(stored, {
                    kind: "refused",
                    reason: isLost ? "it is a link that leads nowhere" : "it cannot be read",
                });
            }
            if (layout.size > MOST_ENTRIES)
                throw new TooLarge(`its folder holds more than ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCount */ .B4)(MOST_ENTRIES)} files`);
            if (bytes > MOST_BYTES)
                throw new TooLarge(`its folder holds more than ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(MOST_BYTES)}`);
        }
    };
    visit(".", 0);
    return layout;
}
/** Puts `items` over `layout`. Whatever stood where they need a folder makes way. */
function overlay(layout, items) {
    for (const [path, item] of items) {
        const steps = path.split("/");
        for (let depth = 1; depth < steps.length; depth++)
            layout.set(steps.slice(0, depth).join("/"), { kind: "folder" });
        if (item.kind !== "folder" && layout.get(path)?.kind === "folder") {
            for (const other of layout.keys())
                if (other.startsWith(`${path}/`))
                    layout.delete(other);
        }
        layout.set(path, item);
    }
}


/***/ }),

/***/ 2378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Unreadable),
/* harmony export */   c: () => (/* binding */ readNotebook)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7036);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8702);



/** `reason` is a clause that follows the file's name. */
class Unreadable extends Error {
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
        return new Unreadable("it holds the markers of a merge conflict", "Git could not merge two versions. Open the file in a text editor, keep one version at each `<<<<<<<`, delete the marker lines, and commit it.", lineAt(text, conflict));
    }
    if (!text.trim())
        return new Unreadable("it is empty", SAVE_AGAIN);
    if (text.startsWith("version https://git-lfs")) {
        return new Unreadable("it is only a Git LFS pointer to the notebook", "Commit the notebook itself, without Git LFS.");
    }
    if (/^\s*</.test(text)) {
        return new Unreadable("it is a web page, not a notebook", "Download the raw .ipynb file and commit that.");
    }
    if (!/^\s*\{/.test(text))
        return new Unreadable("it is plain text with a notebook's name", SAVE_AGAIN);
    const offset = /position (\d+)/.exec((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))?.[1];
    return new Unreadable("it is damaged or cut off, so it is no longer valid JSON", "Go back to the last version that Jupyter can open, and commit that.", offset ? lineAt(text, Number(offset)) : undefined);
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
    const parts = isCode ? [source ?? input ?? ""].flat() : [];
    if (typeof cell_type !== "string" || parts.some((part) => typeof part !== "string")) {
        throw new Unreadable(`its cell ${index + 1} is damaged`, SAVE_AGAIN);
    }
    // The oldest files of format 3 store lines without their ends.
    const joint = source === undefined && !/[\r\n]$/.test(String(parts[0])) ? "\n" : "";
    const { tags, id: colabId } = fieldsOf(metadata);
    const count = execution_count ?? prompt_number;
    return {
        cell: index + 1,
        isCode,
        source: parts.join(joint).replace(/\r\n?/g, "\n"),
        id: [id, colabId].find((name) => typeof name === "string"),
        tags: Array.isArray(tags) ? tags.filter((tag) => typeof tag === "string") : [],
        executionCount: Number.isInteger(count) ? count : undefined,
    };
}
/** Reads formats 3 and 4 leniently: only the cells' code matters. Throws `Unreadable`. */
function readNotebook(bytes) {
    const { cells, worksheets } = parse((0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes).text);
    const listed = Array.isArray(worksheets) && !cells ? worksheets.flatMap((sheet) => fieldsOf(sheet).cells ?? []) : cells;
    if (!Array.isArray(listed))
        throw new Unreadable("it has no list of cells, so it is not a notebook", SAVE_AGAIN);
    if (listed.length > MOST_CELLS)
        throw new Unreadable(`it has more than ${MOST_CELLS} cells`);
    return listed.map(readCell);
}


/***/ }),

/***/ 4501:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ planScratch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7502);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1937);





/** Files through which a student could steer pytest or the interpreter before any test runs. */
const STEERING = /(?:^|\/)(?:conftest\.py|\.?pytest\.(?:ini|toml)|tox\.ini|setup\.cfg|pyproject\.toml)$|^(?:(?:site|user)customize|_?pytest|pluggy|unittest|[^/]*\.(?:dist|egg)-info)(?:\.pyc?$|\/|$)/;
/** What pytest collects unless told otherwise, doctests included. */
const TEST_FILE = /(?:^|\/)(?:(?:test_[^/]*|[^/]*_test)\.py|test[^/]*\.txt)$/;
const trustedLayouts = new WeakMap();
const targetOf = (check) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .pathOfTarget */ .GL)(check.target)).replace(/\/$/, "");
/** A folder that also holds the student's work counts by its test files only. */
function testFilesIn(layout, target, taskFiles) {
    const isShared = target === "." || taskFiles.some((file) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtOrBelow */ .a5)(file, target));
    const belongs = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtOrBelow */ .a5)(path, target) && !taskFiles.includes(path) && (!isShared || TEST_FILE.test(path));
    return new Map([...layout].filter(([path, item]) => item.kind !== "folder" && belongs(path)));
}
/** The instructor's whole repository, if that was checked out inside the student's folder. */
function checkoutOf(manifestFolder, folder) {
    for (let path = manifestFolder; path !== folder && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(folder, path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, ".git")))
            return path;
    }
    return manifestFolder;
}
/** Throws `TooLarge`. `folder` and `keepOut` have their links resolved. */
function planScratch(folder, manifest, keepOut) {
    const taskFiles = manifest.tasks.flatMap(({ file }) => file ?? []);
    const checks = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest);
    const pytests = checks.filter((check) => check.kind === "pytest");
    const hiddenFiles = checks.flatMap((check) => check.hiddenFiles);
    const list = (root, others, followFileLinks) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .walk */ .GG)(root, {
        skip: new Set([
            ...manifest.privateFiles.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)),
            ...others.filter((other) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(root, other)),
        ]),
        wanted: [...taskFiles, ...manifest.protected, ...hiddenFiles, ...pytests.map(targetOf)],
        followFileLinks,
    });
    const common = list(folder, [checkoutOf(manifest.folder, folder), ...keepOut], false);
    let trusted = new Map();
    if (manifest.folder !== folder) {
        trusted = trustedLayouts.get(manifest) ?? list(manifest.folder, [folder, ...keepOut], true);
        trustedLayouts.set(manifest, trusted);
        const isInstructors = (path) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .isProtected */ .bz)(manifest, path) || (STEERING.test(path) && !taskFiles.includes(path));
        for (const path of common.keys())
            if (isInstructors(path))
                common.delete(path);
        (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .overlay */ .Lw)(common, [...trusted].filter(([path]) => isInstructors(path)));
    }
    const tests = new Map();
    for (const check of pytests) {
        const target = targetOf(check);
        const instructors = testFilesIn(trusted, target, taskFiles);
        const students = testFilesIn(common, target, taskFiles);
        tests.set(check, instructors.size > 0 ? instructors : students);
    }
    for (const check of pytests) {
        // Tests that a student added beside the instructor's would earn a share of the points.
        for (const path of testFilesIn(common, targetOf(check), taskFiles).keys()) {
            if (!tests.get(check)?.has(path) && (TEST_FILE.test(path) || path.endsWith(".py")))
                common.delete(path);
        }
        if (!check.hidden)
            (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .overlay */ .Lw)(common, tests.get(check) ?? []);
    }
    withholdHiddenTests(common, tests, pytests);
    const instructors = manifest.folder === folder ? common : trusted;
    const liesIn = (paths, path) => paths.some((each) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtOrBelow */ .a5)(path, each));
    for (const check of checks.filter(({ hiddenFiles }) => hiddenFiles.length > 0)) {
        const data = [...instructors].filter(([path, { kind }]) => kind !== "folder" && liesIn(check.hiddenFiles, path));
        tests.set(check, new Map([...(tests.get(check) ?? []), ...data]));
    }
    for (const path of common.keys())
        if (liesIn(hiddenFiles, path))
            common.delete(path);
    return { common, hidden: tests };
}
/** A file goes with the check that names it most closely, so a visible folder may hold a hidden file. */
function withholdHiddenTests(common, tests, pytests) {
    const visible = pytests.filter(({ hidden }) => !hidden);
    for (const check of pytests.filter(({ hidden }) => hidden)) {
        for (const path of tests.get(check)?.keys() ?? []) {
            const isAlsoVisible = visible.some((other) => tests.get(other)?.has(path) && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtOrBelow */ .a5)(targetOf(other), targetOf(check)));
            if (!isAlsoVisible && (path === targetOf(check) || !/(?:^|\/)(?:conftest|__init__)\.py$/.test(path)))
                common.delete(path);
        }
    }
    for (const check of visible)
        tests.delete(check);
}


/***/ })

};
