export const id = 66;
export const ids = [66,1496];
export const modules = {

/***/ 78320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ isEnvironment),
/* harmony export */   DI: () => (/* binding */ isToolFolder),
/* harmony export */   Wi: () => (/* binding */ unlessGone),
/* harmony export */   XC: () => (/* binding */ isDesktopLitter),
/* harmony export */   gf: () => (/* binding */ againIfFileGoes),
/* harmony export */   nG: () => (/* binding */ filesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
// Which files of a folder are someone's work, and which were left there by tools.


const TOOL_FOLDER = /^(\.git|\.hg|\.svn|node_modules|__pycache__|\.ipynb_checkpoints)$/;
const ENVIRONMENT_MARK = /^(pyvenv\.cfg|conda-meta)$/;
const DESKTOP_LITTER = /^(\.DS_Store|\._.*|__MACOSX|Thumbs\.db|desktop\.ini|~\$.*|\.~lock\..*#)$/;
/** Several of these can hold an earlier, solved version of a file. */
const EDITOR_LITTER = /^(\.env|\.idea|\.history|\.virtual_documents|\.\w+_cache|#.*#|.*(\.py[co]|\.sw[op]|\.orig|\.bak|~))$/;
/** What we and editors write first, to rename it a moment later. */
const UNFINISHED = /^(.*\.\d+\.tmp|\.~.*|\.#.*|.*___jb_(tmp|old)___|.*\.crswap|\.goutputstream-\w+)$/;
const SAVING_MS = 100;
let lastWait = Number.NEGATIVE_INFINITY;
/** Many files that go together cost one wait. */
function waitForSaving() {
    if (performance.now() - lastWait < 10 * SAVING_MS)
        return;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SAVING_MS);
    lastWait = performance.now();
}
/**
 * Does `work` on a path that was listed earlier, and gives nothing if the path is no longer there.
 * An editor may move a file away while it saves, so there is a second try.
 */
function unlessGone(path, work) {
    for (const isLast of [false, true]) {
        try {
            return work();
        }
        catch (error) {
            if (error.code !== "ENOENT")
                throw error;
            const isThere = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
            if (isThere && isLast)
                throw error;
            if (!isThere && !isLast)
                waitForSaving();
        }
    }
    return undefined;
}
/** For work that lists a folder and then reads all of it. It starts again if a file went in between. */
async function againIfFileGoes(work, tries = 4) {
    try {
        return await work();
    }
    catch (error) {
        const { code, syscall = "" } = error;
        if (code !== "ENOENT" || syscall.startsWith("spawn") || tries === 1)
            throw error;
        waitForSaving();
        return againIfFileGoes(work, tries - 1);
    }
}
/** History, caches and checkpoints, which no code under test has a use for. */
const isToolFolder = (name) => TOOL_FOLDER.test(name);
/** Whether a folder with these entries is a virtual or conda environment. */
const isEnvironment = (names) => names.some((name) => ENVIRONMENT_MARK.test(name));
/** What archivers, file managers and office programs leave behind. */
const isDesktopLitter = (name) => DESKTOP_LITTER.test(name);
const isLitter = (name) => isToolFolder(name) || isDesktopLitter(name) || EDITOR_LITTER.test(name) || UNFINISHED.test(name);
/** Every file and link below `folder` but the litter, with forward slashes, sorted. */
function filesIn(folder, below = "") {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, below), { withFileTypes: true });
    if (below && isEnvironment(entries.map(({ name }) => name)))
        return [];
    return entries
        .flatMap((entry) => {
        const path = below ? `${below}/${entry.name}` : entry.name;
        if (isLitter(entry.name))
            return [];
        if (entry.isDirectory())
            return unlessGone((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), () => filesIn(folder, path)) ?? [];
        return entry.isFile() || entry.isSymbolicLink() ? [path] : [];
    })
        .sort();
}


/***/ }),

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


/***/ }),

/***/ 29744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ readStored),
/* harmony export */   Sb: () => (/* binding */ storeIfPossible),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   zh: () => (/* binding */ writeOutput)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);




/** A short name for any JSON content. */
function digestOf(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 24);
}
/** Reads JSON that we stored and can make again, so a missing or damaged file is no error. */
function readStored(path) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessItThrows */ .td)(() => JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8"))) ?? undefined;
}
/** Readers see the old content or the new, even if we are killed half-way or the disk is full. */
function writeAtomically(path, content) {
    const unfinished = `${path}.${process.pid}.tmp`;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(unfinished, content);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(unfinished, path);
    }
    catch (error) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(unfinished))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(unfinished);
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isDiskFull */ .b$)(error) ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .diskFull */ .xg)(path) : error;
    }
}
/** For a cache: if it cannot be written, that costs only time. */
function storeIfPossible(path, content) {
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessItThrows */ .td)(() => writeAtomically(path, content));
}
/** Writes to a path that the user named, which may be a link, a pipe or `/dev/stdout`. */
function writeOutput(path, content) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path, { throwIfNoEntry: false });
    // Writing in place keeps a file's links, owner and mode, so the room for it is tried first.
    const trial = `${path}.${process.pid}.tmp`;
    try {
        if (stats?.isFile())
            requireRoom(trial, content);
        (stats ? node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync : writeAtomically)(path, content);
    }
    catch (error) {
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isDiskFull */ .b$)(error) ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .diskFull */ .xg)(path) : error;
    }
}
function requireRoom(trial, content) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(trial, content);
    }
    catch (error) {
        // The folder may be read-only although the file is not.
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isDiskFull */ .b$)(error))
            throw error;
    }
    finally {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(trial))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(trial);
    }
}


/***/ }),

/***/ 43330:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCheck: () => (/* binding */ runCheck)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/cancellation.js
var cancellation = __webpack_require__(32140);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/report/json.js
var json = __webpack_require__(43548);
// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/run/measure/profile.js
var profile = __webpack_require__(57601);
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
        tuple(integer((0,profile/* sumOf */.XN)(callers, "outerCalls")), integer((0,profile/* sumOf */.XN)(callers, "calls")), pstats_float((0,profile/* sumOf */.XN)(callers, "ownSeconds")), pstats_float((0,profile/* sumOf */.XN)(callers, "seconds")), dict(callers.map(edge))),
    ]);
    const total = functions.reduce((sum, { callers }) => sum + (0,profile/* sumOf */.XN)(callers, "ownSeconds"), 0);
    return dict([[root, tuple(integer(1), integer(1), pstats_float(0), pstats_float(total), dict([]))], ...entries]);
}

// EXTERNAL MODULE: ./.compiled/run/process/worker-pool.js
var worker_pool = __webpack_require__(46542);
// EXTERNAL MODULE: ./.compiled/cli/say.js
var say = __webpack_require__(38343);
;// CONCATENATED MODULE: ./.compiled/cli/run-check.js











/** Before the run, so that a wrong path does not cost its result. */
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
        (0,stored/* writeOutput */.zh)(path, pstatsFile(functions));
        return path;
    });
    return paths.length > 0
        ? `Saved ${paths.join(", ")}.`
        : "No profile was saved. It takes a visible check with `profile: true` or a `budget` that runs to its end.";
}
const formats = {
    json: async ({ report }) => (0,json/* renderJson */.h)(report),
    markdown: async ({ report }) => (await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(849), __webpack_require__.e(2493), __webpack_require__.e(6160)]).then(__webpack_require__.bind(__webpack_require__, 12493))).renderComment(report),
    html: async ({ report, exhibits }) => (await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(849), __webpack_require__.e(8169), __webpack_require__.e(8049)]).then(__webpack_require__.bind(__webpack_require__, 48169))).renderHtml(report, exhibits),
    junit: async ({ report }) => (await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(849), __webpack_require__.e(9953)]).then(__webpack_require__.bind(__webpack_require__, 91120))).renderJunit(report),
    gradescope: async ({ report }) => (await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(849), __webpack_require__.e(6534)]).then(__webpack_require__.bind(__webpack_require__, 53987))).renderGradescope(report),
    classroom50: async ({ report }) => (await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(849), __webpack_require__.e(3099)]).then(__webpack_require__.bind(__webpack_require__, 38154))).renderClassroom50(report, process.env),
};
/** Before the run, so that a wrong path does not cost its result. */
function requireWritable(format, path) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.accessSync)((0,external_node_fs_.existsSync)(path) ? path : (0,external_node_path_.dirname)(path), external_node_fs_.constants.W_OK);
        if ((0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isDirectory())
            throw new Error("it is a folder");
    }
    catch (error) {
        if ((0,errors/* isDiskFull */.b$)(error))
            throw (0,errors/* diskFull */.xg)(path);
        throw new errors/* UsageError */.eb(`--${format} cannot write to ${path}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function outputsOf(flags) {
    return Object.keys(formats).flatMap((format) => {
        const path = flags[format];
        return path === undefined ? [] : [{ format, path }];
    });
}
async function checkOnce(folder, flags, pool, signal) {
    const { check } = await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(8815), __webpack_require__.e(144), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(7595), __webpack_require__.e(6828), __webpack_require__.e(3932), __webpack_require__.e(8790)]).then(__webpack_require__.bind(__webpack_require__, 38790));
    const checking = check({
        ...flags,
        folder,
        pool,
        manifestPath: flags.manifest,
        taskIds: flags.task,
        exhibits: flags.html !== undefined,
        onProgress: say/* tell */.qz,
        signal,
    }).catch(async (error) => {
        // The error's own text is for the instructor, in English.
        const { translated } = await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(1655)]).then(__webpack_require__.bind(__webpack_require__, 51655));
        const comfort = translated((0,message/* msg */.a)("fault/not-yours"));
        if (comfort && !signal.aborted && (0,errors/* exitCodeOf */.FO)(error) === errors/* exitCodes */.hS.fault)
            (0,say/* tell */.qz)(comfort);
        throw error;
    });
    // The report's code is loaded while Python works.
    const [checked, { renderTerminal }, { savedWorkHeading }] = await Promise.all([
        checking,
        Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(849), __webpack_require__.e(1383)]).then(__webpack_require__.bind(__webpack_require__, 46974)),
        Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(1655), __webpack_require__.e(5281)]).then(__webpack_require__.bind(__webpack_require__, 15281)),
    ]);
    // Python ends while the report is written.
    if (!flags.watch)
        pool.dismiss();
    const { isTTY, columns = 100 } = process.stdout;
    const heading = savedWorkHeading(folder, checked.report);
    console.log(heading +
        renderTerminal(checked.report, {
            color: isTTY && process.stdout.hasColors(),
            width: columns,
        }).trimEnd());
    for (const { format, path } of outputsOf(flags))
        (0,stored/* writeOutput */.zh)(path, (format === "markdown" ? heading : "") + (await formats[format](checked)));
    if (flags.profileOut !== undefined)
        (0,say/* tell */.qz)(writeProfiles(flags.profileOut, checked.callGraphs));
    return (0,score/* allPassed */.OE)(checked.report) ? errors/* exitCodes */.hS.passed : errors/* exitCodes */.hS.failed;
}
async function runCheck(folder, flags) {
    const outputs = outputsOf(flags);
    for (const { format, path } of outputs)
        requireWritable(format, path);
    if (flags.profileOut !== undefined)
        requireProfileFolder(flags.profileOut);
    if (flags.classroom50)
        (await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(1655), __webpack_require__.e(7671), __webpack_require__.e(4703), __webpack_require__.e(849), __webpack_require__.e(3099)]).then(__webpack_require__.bind(__webpack_require__, 38154))).classroom50Identity(process.env);
    const pool = new worker_pool/* HeadStartPool */.J([(0,external_node_path_.resolve)(folder), flags.manifest, flags.python, flags.install]);
    const run = (signal) => checkOnce(folder, flags, pool, signal);
    const signal = (0,cancellation/* cancellation */.W)();
    try {
        // Without the folder there is nothing to watch, and one run says so.
        if (!flags.watch || !(0,external_node_fs_.existsSync)(folder))
            return await run(signal);
        const { watch } = await Promise.all(/* import() */[__webpack_require__.e(7167), __webpack_require__.e(1655), __webpack_require__.e(7295)]).then(__webpack_require__.bind(__webpack_require__, 67295));
        return await watch({
            folder,
            manifest: flags.manifest,
            ignored: outputs.map(({ path }) => path),
            signal,
            run,
            onError: (error) => (0,say/* tell */.qz)((0,say/* failureMessage */.oh)(error)),
        });
    }
    finally {
        await pool.close();
    }
}


/***/ }),

/***/ 98311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   de: () => (/* binding */ variablesLike),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   mB: () => (/* binding */ runProgram),
/* harmony export */   oe: () => (/* binding */ searchPath)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46193);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31655);







const GUARD_LINE = /^guard (\d+)\r?\n/m;
const ALLOWED = new RegExp(`^(${[
    "HOME|USER|LOGNAME|LANG|LC_\\w+|TMPDIR|TEMP|TMP|XDG_CONFIG_(HOME|DIRS)|XDG_DATA_HOME",
    "SYSTEMROOT|SYSTEMDRIVE|COMSPEC|PATHEXT|USERPROFILE|(LOCAL)?APPDATA|PROGRAMDATA|PROCESSOR_ARCHITECTURE|WINDIR",
    "(DY)?LD_LIBRARY_PATH|PYTHONUSERBASE|PYENV_(ROOT|VERSION)|(ASDF|MISE)_(DATA_DIR|PYTHON_VERSION)",
    "(HTTPS?|ALL|NO)_PROXY|SSL_CERT_(FILE|DIR)|SSL_CLIENT_CERT|(REQUESTS|CURL)_CA_BUNDLE|GIT_SSL_CAINFO|NETRC",
].join("|")})$`, "i");
const FIXED = {
    NO_COLOR: "1",
    // Windows' install manager would otherwise download a Python when it has none.
    PYTHON_MANAGER_AUTOMATIC_INSTALL: "false",
};
/** The user's variables whose names match. */
function variablesLike(names) {
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => names.test(name)));
}
/** `PATH` without its relative entries, which would find programs in a student's folder. */
function searchPath() {
    return (process.env.PATH ?? "").split(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter).filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(folder));
}
/** The Store's and the install manager's `python.exe` can be started, but not opened or followed. */
function isAppAlias(path) {
    if (process.platform !== "win32" || !/[\\/]Microsoft[\\/]WindowsApps[\\/]/i.test(path))
        return false;
    const names = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessItThrows */ .td)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path))) ?? [];
    return names.some((name) => name.toLowerCase() === (0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(path).toLowerCase());
}
function isProgram(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_2__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(path).isFile();
    }
    catch {
        return isAppAlias(path);
    }
}
function programName(name) {
    return process.platform === "win32" && !/\.exe$/i.test(name) ? `${name}.exe` : name;
}
function findProgram(name) {
    return searchPath()
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, programName(name)))
        .find(isProgram);
}
/** What a runner keeps its tokens and commands in, and where an installer may keep its own files. */
function shield() {
    const { RUNNER_TEMP: temp, GITHUB_ENV: commands, GITHUB_WORKSPACE: workspace } = process.env;
    const inTemp = temp && (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.existsSync)(temp) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readdirSync)(temp) : [];
    const keepOut = [
        ...inTemp.filter((name) => name.startsWith("git-credentials")).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(temp ?? "", name)),
        ...(commands && (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(commands) ? [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(commands)] : []),
        ...(workspace ? [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(workspace, ".git")] : []),
    ];
    return { keepOut, cache: (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_6__/* .cacheFolder */ .nF)() };
}
async function execute(program, args, options) {
    if (isAppAlias(program)) {
        // `exec` would first look at the file, and conclude that there is none.
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
            cwd: options.cwd,
            env: options.env,
            stdio: ["ignore", "pipe", "pipe"],
        });
        child.stdout.on("data", options.listeners.stdout);
        child.stderr.on("data", options.listeners.stderr);
        return (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, "close"))[0];
    }
    const { exec } = await __webpack_require__.e(/* import() */ 1260).then(__webpack_require__.bind(__webpack_require__, 81260));
    // `exec` splits its first argument as a command line.
    return exec(`"${program.replaceAll('"', '\\"')}"`, args, {
        ...options,
        silent: true,
        ignoreReturnCode: true,
    });
}
/**
 * Runs an interpreter or installer. It gets no secret from our environment, and starts at the root
 * of the file system, since uv and version managers obey files in the working folder and above it.
 */
async function runProgram(command, options = {}) {
    const { signal, onLine, variables, guard } = options;
    signal?.throwIfAborted();
    const ended = { ok: false, stdout: "", output: "" };
    let guardPid;
    const stop = () => {
        // It may have just ended by itself.
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessItThrows */ .td)(() => guardPid && signal?.aborted && process.kill(guardPid));
    };
    const listenerFor = (isStdout) => {
        const decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_4__.StringDecoder();
        let unfinished = "";
        return (chunk) => {
            let text = decoder.write(chunk);
            const greeting = guard && isStdout && !guardPid ? GUARD_LINE.exec(text) : null;
            if (greeting) {
                [guardPid, text] = [Number(greeting[1]), text.replace(GUARD_LINE, "")];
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
    const wrapper = guard
        ? [guard, "-I", "-S", (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_6__/* .shippedPath */ .xd)("environment/install/installer_guard.py"), JSON.stringify(shield())]
        : [];
    const [program = "", ...args] = [...wrapper, ...command];
    const env = { ...variablesLike(ALLOWED), PATH: searchPath().join(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter), ...FIXED, ...variables };
    signal?.addEventListener("abort", stop);
    try {
        const status = await execute(program, args, {
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_3__.parse)(process.execPath).root,
            env: env,
            listeners: { stdout: listenerFor(true), stderr: listenerFor(false) },
        });
        ended.ok = status === 0;
    }
    catch (error) {
        ended.output += (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error);
    }
    signal?.removeEventListener("abort", stop);
    signal?.throwIfAborted();
    return ended;
}


/***/ }),

/***/ 7502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ isNotebook),
/* harmony export */   GL: () => (/* binding */ pathOfTarget),
/* harmony export */   GQ: () => (/* binding */ hasCells),
/* harmony export */   Jr: () => (/* binding */ checksIn),
/* harmony export */   MH: () => (/* binding */ isTestCode),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   bz: () => (/* binding */ isProtected),
/* harmony export */   iZ: () => (/* binding */ SOLUTION),
/* harmony export */   kH: () => (/* binding */ MISTAKES),
/* harmony export */   qc: () => (/* binding */ expectedFiles),
/* harmony export */   xS: () => (/* binding */ hasExpression),
/* harmony export */   xX: () => (/* binding */ visibleChecksIn)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);

/** The instructor's folders beside the manifest. */
const SOLUTION = "solution";
const MISTAKES = "mistakes";
/** Whether the manifest may name cells of the file. */
const hasCells = ({ file = "", reader }) => isNotebook(file) || reader !== undefined;
/** In Jupyter's own format. */
function isNotebook(file) {
    return file.toLowerCase().endsWith(".ipynb");
}
function checksIn({ tasks }) {
    return tasks.flatMap((task) => task.checks);
}
const visibleChecksIn = (manifest) => checksIn(manifest).filter(({ hidden }) => !hidden);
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

/***/ 43548:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson)
/* harmony export */ });
/** The report itself, as `parseReport` reads it back. */
function renderJson(report) {
    return `${JSON.stringify(report, null, 2)}\n`;
}


/***/ }),

/***/ 5610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ shownName),
/* harmony export */   Hg: () => (/* binding */ roundDown),
/* harmony export */   MO: () => (/* binding */ reachesMaximum),
/* harmony export */   OE: () => (/* binding */ allPassed),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   Uu: () => (/* binding */ sumOfPoints),
/* harmony export */   VU: () => (/* binding */ requiredOf),
/* harmony export */   X5: () => (/* binding */ total),
/* harmony export */   XK: () => (/* binding */ manualChecksOf),
/* harmony export */   Xf: () => (/* binding */ formatPoints),
/* harmony export */   Y5: () => (/* binding */ hasEveryPoint),
/* harmony export */   ej: () => (/* binding */ pointsOfTask),
/* harmony export */   iv: () => (/* binding */ isUnmarked),
/* harmony export */   kK: () => (/* binding */ BONUS_POSITION),
/* harmony export */   qi: () => (/* binding */ samePoints),
/* harmony export */   tI: () => (/* binding */ bonusOf),
/* harmony export */   tg: () => (/* binding */ checksOf),
/* harmony export */   vw: () => (/* binding */ followThroughPointsOf),
/* harmony export */   wk: () => (/* binding */ isEarned),
/* harmony export */   y: () => (/* binding */ formatScore),
/* harmony export */   yx: () => (/* binding */ tidyPoints)
/* harmony export */ });
/* unused harmony exports shareOf, percentOf, reachesPassMark */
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
/** It passed, or has all of its points by follow-through. */
const isEarned = (check) => hasPassed(check) || (check.followThrough === true && samePoints(check.score, check.maxScore));
/** The `position` of a bonus that the marks file gives, which belongs to no check. */
const BONUS_POSITION = 0;
const requiredOf = (checks) => checks.filter(({ bonus }) => !bonus);
/** A missed bonus is no failure. */
function allPassed(report) {
    return requiredOf(checksOf(report)).every(hasPassed);
}
function total(amounts) {
    return amounts.reduce((sum, amount) => sum + amount, 0);
}
function followThroughPointsOf(checks) {
    return tidyPoints(total(checks.map(({ followThroughPoints = 0 }) => followThroughPoints)));
}
/** Removes the noise of binary fractions, so that 0.1 and 0.2 points make 0.3. */
function tidyPoints(points) {
    return Number(points.toPrecision(12));
}
function sumOfPoints(parts) {
    return {
        score: total(parts.map(({ score = 0 }) => score)),
        maxScore: total(parts.map(({ maxScore, bonus }) => (bonus ? 0 : maxScore))),
    };
}
const countedParts = ({ checks, manual = [] }) => [
    ...checks,
    ...manual.filter(({ status }) => status),
];
/** The bonus points that were earned, and those that could be. */
function bonusOf(tasks) {
    const parts = tasks.flatMap(countedParts).filter(({ bonus }) => bonus);
    return sumOfPoints(parts.map(({ score, maxScore }) => ({ score, maxScore })));
}
/** A bonus can lift the score above the maximum. */
const reachesMaximum = ({ score, maxScore }) => score > maxScore || samePoints(score, maxScore);
/** Nothing is left to earn, not even a bonus. */
function hasEveryPoint({ score, maxScore, tasks }) {
    return reachesMaximum({ score, maxScore: maxScore + bonusOf(tasks).maxScore });
}
/** What a task's `score` and `maxScore` must be. Manual checks count only once `grade` gave them a status. */
function pointsOfTask(task) {
    const { score, maxScore } = sumOfPoints(countedParts(task));
    return { score: score + (task.adjustment ?? 0), maxScore };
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
    const checks = requiredOf(checksOf(report));
    if (report.maxScore > 0)
        return Math.min(report.score / report.maxScore, 1);
    return checks.length > 0 ? checks.filter(hasPassed).length / checks.length : 1;
}
/** Rounded down to two decimals, and 100 only if nothing failed or was lost, or a bonus makes up for it. */
function percentOf(report) {
    const isMadeUp = report.maxScore > 0 && bonusOf(report.tasks).score > 0;
    if (reachesMaximum(report) && (allPassed(report) || isMadeUp))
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
    if (earned !== most || reachesMaximum({ score, maxScore }))
        return `${earned}/${most}`;
    return `${formatPoints(Math.max(Number(most) - 0.01, 0))}/${most}`;
}
/** The rounding error of floating-point sums: 0.29 of 1 is 28.999999999999996 %. */
const PERCENT_SLACK = 1e-12;
/** Compares the unrounded score. As with `percent`, 100 takes every check, even one without points. */
function reachesPassMark(report, passMark) {
    if (allPassed(report))
        return true;
    return passMark < 100 && shareOf(report) * 100 >= passMark * (1 - PERCENT_SLACK);
}
/** What students read in place of a check's or a test's `name`. */
const shownName = ({ name, title }) => title ?? name;


/***/ })

};
