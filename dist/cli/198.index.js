export const id = 198;
export const ids = [198,602];
export const modules = {

/***/ 56653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ acquireLock)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var proper_lockfile__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83648);


/** Waits for the other runs that hold a lock on `path`. A killed run's lock expires within seconds. */
async function acquireLock(path, onWait, signal) {
    const lock = { held: true, release: async () => { } };
    const onCompromised = () => {
        lock.held = false;
    };
    for (let attempt = 0;; attempt++) {
        signal?.throwIfAborted();
        try {
            const unlock = await proper_lockfile__WEBPACK_IMPORTED_MODULE_1__.lock(path, { realpath: false, stale: 6000, update: 1000, onCompromised });
            lock.release = async () => (lock.held ? unlock() : undefined);
            return lock;
        }
        catch (error) {
            if (error.code !== "ELOCKED")
                throw error;
        }
        if (attempt === 10)
            onWait();
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(100);
    }
}


/***/ }),

/***/ 30198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fillEntry: () => (/* binding */ fillEntry)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/file-lock.js
var file_lock = __webpack_require__(56653);
// EXTERNAL MODULE: ./.compiled/base/locations.js
var locations = __webpack_require__(31655);
// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/environment/program.js
var program = __webpack_require__(98311);
// EXTERNAL MODULE: ./.compiled/environment/python/interpreter.js
var python_interpreter = __webpack_require__(12852);
// EXTERNAL MODULE: ./.compiled/environment/requirements/requirement.js
var requirement = __webpack_require__(63691);
// EXTERNAL MODULE: ./.compiled/environment/install/give-way.js
var give_way = __webpack_require__(55576);
// EXTERNAL MODULE: ./.compiled/environment/install/install-failure.js
var install_failure = __webpack_require__(67047);
// EXTERNAL MODULE: ./.compiled/environment/install/install-files.js
var install_files = __webpack_require__(16758);
// EXTERNAL MODULE: ./.compiled/environment/install/uv.js
var install_uv = __webpack_require__(57040);
;// CONCATENATED MODULE: ./.compiled/environment/install/install.js













/** uv's failures that pip would only repeat. For others, such as a certificate, pip gets its turn. */
const PACKAGE_ERROR = /No solution found|Failed to build|Couldn't parse requirement|Hash mismatch/i;
const PROGRESS = /^(?:Downloading|Building|Collecting) [\w.-]+(?=$|[\s<>=!~[])(?: \([\d.]+ ?\w+\))?/;
function progressOf({ onProgress }) {
    return (line) => {
        const step = PROGRESS.exec(line.trim())?.[0];
        if (step)
            onProgress?.(step);
    };
}
async function runOrFail(command, { interpreter, signal }, failure) {
    const { ok, output } = await (0,program/* runProgram */.mB)(command, { signal, guard: interpreter.python });
    if (!ok)
        throw new errors/* CheckerError */.ux(`${failure}\n${(0,prose/* shorten */.ml)(output.trim(), 2000)}`);
}
/** pip takes the highest version of all its indexes, which may be somebody else's package. */
const ownIndexOf = ({ requirements }) => requirements.find(({ isOwnIndex }) => isOwnIndex);
async function installWithUv(inputs, python) {
    const uv = await (0,install_uv/* obtainUv */.h$)(inputs);
    if (!uv)
        return undefined;
    const command = [uv, "pip", "install", "--python", python, "-r"];
    const { ok, output } = await (0,install_uv/* runUv */.d)(command, inputs, progressOf(inputs));
    if (!ok && (PACKAGE_ERROR.test(output) || !inputs.interpreter.pip || ownIndexOf(inputs)))
        throw (0,install_failure/* installFailure */.Y)(inputs, "uv", output);
    return ok ? "uv" : undefined;
}
async function installWithPip(inputs, python) {
    const { interpreter, requirementsFile, constraintsFile, onProgress } = inputs;
    if (!interpreter.pip) {
        throw new errors/* CheckerError */.ux(`There is no uv on PATH and ${interpreter.python} has no pip. ` +
            "Install either; on Debian and Ubuntu, the package python3-venv will do.");
    }
    const ownIndex = ownIndexOf(inputs);
    if (ownIndex)
        throw new errors/* CheckerError */.ux(`The index in ${ownIndex.origin} needs uv, which could not be fetched. Install uv.`);
    onProgress?.("Installing with pip", (0,message/* msg */.a)("install/pip"));
    const args = ["--no-compile", "-r", requirementsFile, "-c", constraintsFile];
    const { ok, output } = await (0,install_uv/* runPip */.lZ)(python, args, inputs, progressOf(inputs));
    if (!ok)
        throw (0,install_failure/* installFailure */.Y)(inputs, "pip", output);
    return "pip";
}
async function precompile(request, folder) {
    const parts = Math.min((0,external_node_os_.availableParallelism)(), 8);
    const script = (0,locations/* shippedPath */.xd)("environment/install/precompile.py");
    const command = [request.interpreter.python, "-I", "-S", script, folder];
    const compilePart = (_, part) => runOrFail([...command, `${part}`, `${parts}`], request, "Could not compile the packages' bytecode.");
    await Promise.all(Array.from({ length: parts }, compilePart));
}
/** Makes a virtual environment in `folder` that holds the requirements and nothing of the base interpreter's. */
async function buildEnvironment(request, folder) {
    const { interpreter, requirements, onProgress, signal } = request;
    const started = performance.now();
    const python = (0,external_node_path_.join)(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
    await runOrFail([interpreter.base, "-I", "-m", "venv", "--without-pip", folder], request, `${interpreter.python} could not make a virtual environment.`);
    if (requirements.length === 0)
        return { python, version: interpreter.version, packages: {}, installer: "venv" };
    const names = new Set(requirements.flatMap((line) => (line.isConstraint ? [] : ((0,requirement/* nameOf */.Vb)(line) ?? []))));
    const what = names.size > 0 && names.size <= 8 ? (0,prose/* listed */.KE)([...names]) : "the requirements";
    onProgress?.(`Installing ${what} for Python ${interpreter.version}; later runs reuse this`, (0,message/* msg */.a)("install/begun", { version: interpreter.version }));
    const { installer, notes } = await (0,install_files/* withInstallInputs */.R)(request, (0,external_node_path_.dirname)(folder), async (inputs) => ({
        installer: (await installWithUv(inputs, python)) ?? (await installWithPip(inputs, python)),
        notes: (0,give_way/* concessionNotes */.o)(inputs.concessions),
    }));
    onProgress?.("Compiling bytecode", (0,message/* msg */.a)("install/compiling"));
    const [built] = await Promise.all([(0,python_interpreter/* askInterpreter */.A)(python, signal), precompile(request, folder)]);
    if (typeof built === "string")
        throw new errors/* CheckerError */.ux(`With the requirements installed, Python ${built}`);
    const seconds = (0,prose/* formatSeconds */.Xo)((performance.now() - started) / 1000);
    const count = Object.keys(built.packages).length;
    onProgress?.(`Installed ${(0,prose/* counted */.hS)(count, "package")} in ${seconds}`, (0,message/* msg */.a)("install/done", { count, seconds }));
    return {
        python,
        version: built.version,
        packages: built.packages,
        installer,
        ...(notes.length > 0 && { notes }),
    };
}

// EXTERNAL MODULE: ./.compiled/environment/cache/cache-entry.js
var cache_entry = __webpack_require__(95049);
;// CONCATENATED MODULE: ./.compiled/environment/cache/fill-cache.js








async function lockEntry(entry, { onProgress, signal }) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(entry), { recursive: true });
        return await (0,file_lock/* acquireLock */.I)(entry, () => onProgress?.("Waiting for another run that installs the same packages", (0,message/* msg */.a)("install/waiting")), signal);
    }
    catch (error) {
        signal?.throwIfAborted();
        throw new errors/* CheckerError */.ux(`Cannot write to the cache ${(0,locations/* cacheFolder */.nF)()}: ${(0,errors/* messageOf */.bD)(error)}. ` +
            "Set EXERCISE_CHECKER_CACHE to a folder that you can write to.");
    }
}
function clear(entry) {
    (0,external_node_fs_.rmSync)(entry, { recursive: true, force: true, maxRetries: 5 });
}
/** The store only saves time, so its errors are reported and the run goes on. */
async function attempt(what, request, work) {
    try {
        return await work();
    }
    catch (error) {
        request.onProgress?.(`Could not ${what} the cached environment: ${(0,errors/* messageOf */.bD)(error)}`);
        return undefined;
    }
}
async function restore(entry, key, request) {
    const { store } = request;
    if (!store)
        return undefined;
    clear(entry);
    const restored = (await attempt("restore", request, () => store.restore(entry, key))) && (0,cache_entry/* readEntry */.h)(entry);
    if (restored)
        request.onProgress?.("Restored the environment from the cache", (0,message/* msg */.a)("install/restored"));
    return restored || undefined;
}
/** Restores or builds the environment of a cache entry, unless another run gets there first. */
async function fillEntry(entry, request) {
    const { store } = request;
    const key = `exercise-checker-${process.platform}-${(0,external_node_path_.basename)(entry)}`;
    const lock = await lockEntry(entry, request);
    try {
        const existing = (0,cache_entry/* readEntry */.h)(entry) ?? (await restore(entry, key, request));
        if (existing)
            return existing;
        clear(entry);
        (0,external_node_fs_.mkdirSync)(entry);
        // The installer of a killed run may still be writing, so no two builds share a folder.
        const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(entry, "venv-"));
        const environment = await buildEnvironment(request, folder).catch((error) => {
            clear(lock.held ? entry : folder);
            throw error;
        });
        if (lock.held) {
            (0,cache_entry/* completeEntry */.a)(entry, environment);
            if (store)
                await attempt("save", request, () => store.save(entry, key));
            return environment;
        }
    }
    finally {
        await lock.release();
    }
    // After a long pause, such as a closed laptop, another run may have cleared what we built.
    return fillEntry(entry, request);
}


/***/ }),

/***/ 55576:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nE: () => (/* binding */ giveWay),
/* harmony export */   o: () => (/* binding */ concessionNotes),
/* harmony export */   sy: () => (/* binding */ InstallError)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97240);
/* harmony import */ var _requirements_requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63691);
/* harmony import */ var _index_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53617);
// The checks may not need all that a project declares, so such a line gives way when it cannot be installed.




class InstallError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckerError */ .ux {
    /** The lines that cannot be installed, the likeliest first. Empty if another try might succeed. */
    blamed = [];
}
/** The least that can be given up of the lines that an installer's error names, if anything. */
function giveWay(requirements, blamed) {
    const optional = blamed.filter(({ isOptional }) => isOptional);
    const line = optional.find(({ isConstraint }) => isConstraint) ?? optional[0];
    if (!line)
        return undefined;
    const name = (0,_requirements_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(line) ?? line.text;
    if (line.isConstraint) {
        const isPin = (each) => each.isConstraint && each.isOptional && (0,_requirements_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(each) === name;
        return { requirements: requirements.filter((each) => !isPin(each)), line, isLeftOut: false };
    }
    // conda has builds, and even version numbers, that an index lacks.
    const isLeftOut = !(line.needsWheel && /[<>=]/.test(line.text));
    const kept = isLeftOut ? [] : [{ ...line, text: name }];
    return { requirements: requirements.flatMap((each) => (each === line ? kept : each)), line, isLeftOut };
}
/** Tells the user what differs from the course's files. */
function concessionNotes(concessions) {
    const leftOut = concessions.filter(({ isLeftOut }) => isLeftOut);
    const freed = concessions.filter(({ line }) => !leftOut.some((each) => (0,_requirements_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(each.line) === (0,_requirements_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(line)));
    const names = (some) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(some.map(({ line }) => `${(0,_requirements_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(line) ?? (0,_index_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPasswords */ .h)(line.text)} (${line.origin})`));
    return [
        ...(freed.length > 0
            ? [`The declared version cannot be installed here, so any is allowed: ${names(freed)}.`]
            : []),
        ...(leftOut.length > 0 ? [`Not installed, as the index has nothing that fits: ${names(leftOut)}.`] : []),
    ];
}


/***/ }),

/***/ 53617:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ withoutPasswords),
/* harmony export */   y: () => (/* binding */ readIndexSettings)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31655);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98311);






/** Settings such as `user` or `target` are not passed on: they would install somewhere else. */
const PIP_SOURCES = /^PIP_((EXTRA_)?INDEX_URL|NO_INDEX|FIND_LINKS|TRUSTED_HOST|PROXY|(CLIENT_)?CERT|(DEFAULT_)?TIMEOUT|RETRIES|KEYRING_PROVIDER|(NO_)?CACHE_DIR)$/;
const UV_SOURCES = /^UV_(\w*INDEX\w*|FIND_LINKS|INSECURE_HOST|NATIVE_TLS|SYSTEM_CERTS|HTTP_\w+|KEYRING_PROVIDER|OFFLINE|(NO_)?CACHE(_DIR)?|CONFIG_FILE|NO_CONFIG)$/;
function withoutPasswords(text) {
    return text.replace(/(:\/\/)[^\s/]+@/g, "$1****@");
}
/** pip knows best where its configuration files are. */
async function pipFileSettings({ python, pip }, signal) {
    if (!pip)
        return {};
    const file = process.env.PIP_CONFIG_FILE;
    // Left on, `user` and `quiet` would also apply to this listing, and empty it.
    const variables = { PIP_CONFIG_FILE: file && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(file), PIP_USER: "0", PIP_QUIET: "0" };
    const command = [python, "-I", "-X", "utf8", pip, "config", "list"];
    const { ok, stdout, output } = await (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .runProgram */ .mB)(command, { variables, signal });
    // Going on could fetch a private package's name from the public index.
    if (!ok)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckerError */ .ux(`pip could not read its configuration:\n${withoutPasswords(output.trim())}`);
    const settings = {};
    // The list is sorted, so `install` overrides `global`, as it does in pip.
    for (const [, key = "", , text = ""] of stdout.matchAll(/^(?:global|install)\.([\w-]+)=(['"])(.*)\2\r?$/gm)) {
        const name = `PIP_${key.toUpperCase().replaceAll("-", "_")}`;
        const value = text.replace(/\\(.)/g, (_, escaped) => ("nt".includes(escaped) ? " " : escaped));
        if (PIP_SOURCES.test(name))
            settings[name] = value.trim();
    }
    return settings;
}
const words = (text = "") => text.split(/\s+/).filter(Boolean);
const isOn = (text = "") => /^(1|y|yes|t|true|on)$/i.test(text);
const absolute = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path.replace(/^~(?=[\\/])/, (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)()));
/** pip ignores a folder of wheels that is not there, where uv would stop. */
function existingLinks(links) {
    return words(links).flatMap((link) => link.includes("://") ? [link] : [absolute(link)].filter(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync));
}
function forUv(pip, own) {
    const extraIndexes = words(pip.PIP_EXTRA_INDEX_URL).join(" ");
    const timeout = Math.ceil(Number(pip.PIP_TIMEOUT ?? pip.PIP_DEFAULT_TIMEOUT));
    const carried = {
        UV_INDEX_URL: own.UV_DEFAULT_INDEX ? undefined : pip.PIP_INDEX_URL,
        UV_EXTRA_INDEX_URL: extraIndexes,
        // pip takes the best version of all its indexes; uv would stay with the first that has any.
        UV_INDEX_STRATEGY: extraIndexes && "unsafe-best-match",
        UV_FIND_LINKS: existingLinks(pip.PIP_FIND_LINKS).join(","),
        UV_INSECURE_HOST: words(pip.PIP_TRUSTED_HOST).join(" "),
        UV_HTTP_TIMEOUT: timeout > 0 && String(timeout),
        UV_HTTP_RETRIES: pip.PIP_RETRIES,
        UV_KEYRING_PROVIDER: pip.PIP_KEYRING_PROVIDER === "subprocess" && "subprocess",
        UV_CACHE_DIR: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_base_locations_js__WEBPACK_IMPORTED_MODULE_4__/* .cacheFolder */ .nF)(), "downloads"),
        SSL_CERT_FILE: pip.PIP_CERT ?? process.env.SSL_CERT_FILE ?? process.env.REQUESTS_CA_BUNDLE,
        SSL_CLIENT_CERT: pip.PIP_CLIENT_CERT,
        HTTP_PROXY: pip.PIP_PROXY,
        HTTPS_PROXY: pip.PIP_PROXY,
    };
    const given = Object.entries(carried).filter((entry) => Boolean(entry[1]));
    return { ...Object.fromEntries(given), ...own };
}
/** The user's settings for pip and uv. Each installer gets the other's index unless it has its own. */
async function readIndexSettings(interpreter, signal) {
    const own = (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .variablesLike */ .de)(UV_SOURCES);
    const pip = { ...(await pipFileSettings(interpreter, signal)), ...(0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .variablesLike */ .de)(PIP_SOURCES) };
    for (const name of ["PIP_CERT", "PIP_CLIENT_CERT"])
        pip[name] &&= absolute(pip[name]);
    return {
        uv: forUv(pip, own),
        noIndex: isOn(pip.PIP_NO_INDEX),
        pip: {
            PIP_INDEX_URL: (own.UV_DEFAULT_INDEX ?? own.UV_INDEX_URL)?.replace(/^[\w-]+=/, ""),
            PIP_NO_INDEX: isOn(own.UV_OFFLINE) ? "1" : undefined,
            ...pip,
            PIP_FIND_LINKS: existingLinks(pip.PIP_FIND_LINKS).join(" "),
            PIP_CONFIG_FILE: process.platform === "win32" ? "nul" : node_os__WEBPACK_IMPORTED_MODULE_1__.devNull,
            PIP_DISABLE_PIP_VERSION_CHECK: "1",
            PIP_NO_INPUT: "1",
        },
    };
}


/***/ }),

/***/ 67047:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ installFailure)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97240);
/* harmony import */ var _declared_declaration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69210);
/* harmony import */ var _python_versions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71893);
/* harmony import */ var _requirements_requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63691);
/* harmony import */ var _give_way_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55576);
/* harmony import */ var _index_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53617);







const UNREACHABLE = /NewConnectionError|ConnectTimeout|ProxyError|SSLError|error sending request|Failed to fetch|tcp connect error/i;
/** After these, a package that was not found may still exist. */
const NOT_ASKED = /network was disabled|lookups were disabled|\b(401 Unauthorized|403 Forbidden)/i;
/** pip logs each package that it gets to; only the lines from the first error on are about the failure. */
function errorTextIn(output) {
    const start = output.search(/^\s*(error\b|×)/im);
    return output.slice(Math.max(start, 0)).trim();
}
/** In the order in which the error names them. */
function namedIn(errorText, requirements) {
    const words = errorText.match(/[a-z\d]+([-_.]+[a-z\d]+)*/gi)?.map(_declared_declaration_js__WEBPACK_IMPORTED_MODULE_3__/* .normalised */ .Z7) ?? [];
    const placeOf = (line) => words.indexOf((0,_requirements_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(line) ?? "");
    return requirements
        .filter((line) => placeOf(line) >= 0 || (line.text && errorText.includes(line.text)))
        .sort((a, b) => placeOf(a) - placeOf(b));
}
function adviceFor(output, version) {
    if (_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DISK_FULL */ .wl.test(output))
        return "The disk is full. Make room, or set EXERCISE_CHECKER_CACHE to a folder on another disk.";
    if (UNREACHABLE.test(output))
        return "The package index could not be reached. Check the network, and the index and proxy settings.";
    if ((0,_python_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .minorOf */ .Hs)(version) > _python_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .NEWEST_TESTED_MINOR */ .fs)
        return `The package may not support this Python yet. Try Python 3.${_python_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .NEWEST_TESTED_MINOR */ .fs}.`;
    return "Check the package's name and version in the exercise's requirements.";
}
/** Names the package and where it was asked for, and quotes the installer. */
function installFailure({ requirements, interpreter, settings }, installer, output) {
    const errorText = errorTextIn(output.replaceAll("\r", ""));
    const named = namedIn(errorText, requirements);
    const packages = (named.length > 0 ? named : requirements.filter((line) => !line.isConstraint)).map(({ text, local, origin }) => `${local?.path ?? text.replace(/\s+--hash.*/, "")} (${origin})`);
    const lines = [
        `Could not install ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listedUpTo */ .MH)(packages, 6)} for Python ${interpreter.version}.`,
        `This is a fault in the set-up, not in the submitted work. ${adviceFor(output, interpreter.version)}`,
        `${installer} said:`,
        (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)(errorText, 3000).replace(/^/gm, "  "),
    ];
    const mayPass = settings.noIndex || [_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DISK_FULL */ .wl, UNREACHABLE, NOT_ASKED].some((cause) => cause.test(output));
    return Object.assign(new _give_way_js__WEBPACK_IMPORTED_MODULE_1__/* .InstallError */ .sy((0,_index_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutPasswords */ .h)(lines.join("\n"))), {
        blamed: mayPass ? [] : named,
    });
}


/***/ }),

/***/ 16758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ withInstallInputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _requirements_local_package_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90602);
/* harmony import */ var _requirements_requirement_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63691);
/* harmony import */ var _give_way_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55576);
/* harmony import */ var _index_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53617);






/** Runs `work` with the installer's input in a temporary folder below `parent`, and again whenever a line gives way. */
async function withInstallInputs(request, parent, work) {
    const settings = await (0,_index_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .readIndexSettings */ .y)(request.interpreter, request.signal);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(parent, { recursive: true });
    const workFolder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, "work-"));
    const copies = new Map();
    const copyOf = (path) => {
        const copy = copies.get(path) ?? (0,_requirements_local_package_js__WEBPACK_IMPORTED_MODULE_2__.copyLocal)(path, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workFolder, `local-${copies.size}`));
        copies.set(path, copy);
        return copy;
    };
    const write = (name, requirements) => {
        const lines = requirements.flatMap((line) => [
            ...(line.needsWheel ? [`--only-binary ${(0,_requirements_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(line)}`] : []),
            line.local ? line.local.option + copyOf(line.local.path) + line.text : line.text,
        ]);
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workFolder, `${name}.txt`);
        // The byte order mark keeps pip from guessing the encoding by the locale.
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, `\ufeff${lines.join("\n")}\n`);
        return file;
    };
    try {
        const concessions = [];
        for (;;) {
            const { requirements } = concessions.at(-1) ?? request;
            const asked = requirements.filter((line) => !line.isConstraint);
            const constraints = requirements.filter((line) => line.isConstraint);
            const requirementsFile = write("requirements", asked);
            const constraintsFile = write("constraints", constraints);
            const files = { workFolder, requirementsFile, constraintsFile };
            try {
                return await work({ ...request, ...files, requirements, settings, concessions });
            }
            catch (error) {
                const concession = error instanceof _give_way_js__WEBPACK_IMPORTED_MODULE_3__/* .InstallError */ .sy && (0,_give_way_js__WEBPACK_IMPORTED_MODULE_3__/* .giveWay */ .nE)(requirements, error.blamed);
                if (!concession)
                    throw error;
                concessions.push(concession);
            }
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(workFolder, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 57040:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runUv),
/* harmony export */   h$: () => (/* binding */ obtainUv),
/* harmony export */   lZ: () => (/* binding */ runPip)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31655);
/* harmony import */ var _base_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41496);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98311);





/** Runs `pip install` for `python`, with the user's index settings. The base interpreter must have pip. */
function runPip(python, args, inputs, onLine) {
    const { interpreter, settings, signal } = inputs;
    const command = [python, "-I", interpreter.pip ?? "", "install", ...args];
    return (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)(command, { variables: settings.pip, signal, guard: interpreter.python, onLine });
}
/** The user's uv, else ours, fetched once with pip: that takes less time than it saves on the first install. */
async function obtainUv(inputs) {
    const { interpreter, workFolder, onProgress } = inputs;
    const kept = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_locations_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .nF)(), "tools", `${process.platform}-${process.arch}`, (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .programName */ .kX)("uv"));
    const present = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)("uv") ?? [kept].find(_program_js__WEBPACK_IMPORTED_MODULE_4__/* .isProgram */ .Vd);
    if (present || !interpreter.pip)
        return present;
    onProgress?.("Fetching the installer uv", (0,_base_message_js__WEBPACK_IMPORTED_MODULE_3__/* .msg */ .a)("install/uv"));
    const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workFolder, "uv");
    const flags = ["--only-binary=:all:", "--no-deps", "--no-compile", "--no-cache-dir", "--retries=1"];
    await runPip(interpreter.python, [...flags, "--target", target, "uv<1"], inputs);
    const fetched = ["bin", "Scripts"].map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, folder, (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .programName */ .kX)("uv"))).find(_program_js__WEBPACK_IMPORTED_MODULE_4__/* .isProgram */ .Vd);
    if (!fetched)
        return undefined;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(kept), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(fetched, kept);
    return kept;
}
/** Runs a uv command with the requirements file as its next argument, and the user's index settings. */
function runUv(command, inputs, onLine) {
    const { interpreter, settings, requirementsFile, constraintsFile, signal } = inputs;
    const variables = {
        ...settings.uv,
        // A user's choice of symbolic links would lead outside what student code may read.
        UV_LINK_MODE: process.platform === "darwin" ? "clone" : "hardlink",
        UV_PYTHON_DOWNLOADS: "never",
        ...(inputs.requirements.some(({ isOwnIndex }) => isOwnIndex) && { UV_INDEX_STRATEGY: "first-index" }),
    };
    const files = [requirementsFile, "-c", constraintsFile];
    return (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)([...command, ...files, ...(settings.noIndex ? ["--no-index"] : [])], {
        variables,
        signal,
        guard: interpreter.python,
        onLine,
    });
}


/***/ }),

/***/ 90602:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   copyLocal: () => (/* binding */ copyLocal),
/* harmony export */   localDigest: () => (/* binding */ localDigest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var _base_content_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78547);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78320);
/* harmony import */ var _declared_project_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26637);
/* harmony import */ var _declared_pyproject_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86754);







const isSource = (path) => !(0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isToolFolder */ .DI)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) && !/^(\.venv|.*\.egg-info)$/.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
function localDigest(path) {
    return `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)} ${(0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .contentDigest */ .e)(path, isSource)}`;
}
/** Builds write beside their sources, so the installer gets a copy. Returns its URL. */
function copyLocal(path, folder) {
    const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(path, copy, { recursive: true, verbatimSymlinks: true, filter: isSource });
    // Its sources are requirements already, and their paths would lead nowhere from the copy.
    const project = (0,_declared_pyproject_js__WEBPACK_IMPORTED_MODULE_6__.withoutUvSources)((0,_declared_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .projectText */ .RY)(path, _declared_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .PYPROJECT */ .Jj) ?? "");
    if (project) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, _declared_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .PYPROJECT */ .Jj));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, _declared_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .PYPROJECT */ .Jj), project);
    }
    return (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(copy).href;
}


/***/ })

};
