export const id = 90;
export const ids = [90];
export const modules = {

/***/ 78320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ isEnvironment),
/* harmony export */   DI: () => (/* binding */ isToolFolder),
/* harmony export */   nG: () => (/* binding */ filesIn)
/* harmony export */ });
/* unused harmony export isDesktopLitter */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
// Which files of a folder are someone's work, and which were left there by tools.


const TOOL_FOLDER = /^(\.git|\.hg|\.svn|node_modules|__pycache__|\.ipynb_checkpoints)$/;
const ENVIRONMENT_MARK = /^(pyvenv\.cfg|conda-meta)$/;
const DESKTOP_LITTER = /^(\.DS_Store|\._.*|__MACOSX|Thumbs\.db|desktop\.ini|~\$.*|\.~lock\..*#)$/;
/** Several of these can hold an earlier, solved version of a file. */
const EDITOR_LITTER = /^(\.env|\.idea|\.history|\.virtual_documents|\.\w+_cache|#.*#|.*(\.py[co]|\.sw[op]|\.orig|\.bak|~))$/;
/** History, caches and checkpoints, which no code under test has a use for. */
const isToolFolder = (name) => TOOL_FOLDER.test(name);
/** Whether a folder with these entries is a virtual or conda environment. */
const isEnvironment = (names) => names.some((name) => ENVIRONMENT_MARK.test(name));
/** What archivers, file managers and office programs leave behind. */
const isDesktopLitter = (name) => DESKTOP_LITTER.test(name);
const isLitter = (name) => isToolFolder(name) || isDesktopLitter(name) || EDITOR_LITTER.test(name);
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
            return filesIn(folder, path);
        return entry.isFile() || entry.isSymbolicLink() ? [path] : [];
    })
        .sort();
}


/***/ }),

/***/ 72347:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gh: () => (/* binding */ checkerVersion),
/* harmony export */   nF: () => (/* binding */ cacheFolder),
/* harmony export */   xd: () => (/* binding */ shippedPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136);




// `src/base/` and each bundle's folder in `dist/` lie equally deep, so one rule serves both.
const codeFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(import.meta.url)));
/** A file that ships beside the code, such as `probe/start.py`. */
function shippedPath(relative) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(codeFolder, relative);
}
const checkerVersion = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(codeFolder), "package.json"), "utf8")).version;
/** Where environments and other reusable files are kept, outside every checkout. */
function cacheFolder() {
    const { EXERCISE_CHECKER_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    if (EXERCISE_CHECKER_CACHE)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(EXERCISE_CHECKER_CACHE);
    const platformCache = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME;
    const base = platformCache && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(platformCache) ? platformCache : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".cache");
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(base, "exercise-checker");
}


/***/ }),

/***/ 80974:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ nearMiss)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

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

/***/ 18702:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ pointerSteps),
/* harmony export */   Gf: () => (/* binding */ integerValue),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   wz: () => (/* binding */ decodeValue)
/* harmony export */ });
/* unused harmony export EXACT_FROM */
const EXACT_FROM = 100_000_000;
const MAX_DEPTH = 200;
/** Starts a string that stands for something JSON cannot hold. `probe/values.py` writes the same. */
const TAG = "\u0000";
function isObject(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
function integerValue(integer) {
    return integer >= EXACT_FROM || integer <= -EXACT_FROM ? integer : Number(integer);
}
function untag(text) {
    const rest = text.slice(2);
    if (text[1] === "i")
        return integerValue(BigInt(rest));
    if (text[1] === "x")
        return rest[0] === "-" ? -BigInt(rest.slice(1)) : BigInt(rest);
    if (text[1] === "f")
        return Number(rest);
    return rest;
}
/** Turns parsed, tagged JSON into a value. It works in place, since values can be very large. */
function decodeValue(tagged, depth = 0) {
    if (typeof tagged === "string")
        return tagged[0] === TAG ? untag(tagged) : tagged;
    if (typeof tagged !== "object" || tagged === null)
        return tagged;
    if (depth > MAX_DEPTH)
        throw new SyntaxError(`it is nested more than ${MAX_DEPTH} levels deep`);
    if (Array.isArray(tagged)) {
        for (let index = 0; index < tagged.length; index++) {
            if (typeof tagged[index] !== "number")
                tagged[index] = decodeValue(tagged[index], depth + 1);
        }
        return tagged;
    }
    const object = tagged;
    for (const key of Object.keys(object))
        object[key] = decodeValue(object[key], depth + 1);
    return object;
}
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN|-?\d[\d.eE+-]{8,}/g;
/** Parses JSON as Python does: integers stay exact, and `NaN` and `Infinity` are numbers. */
function parseJson(text) {
    const tagged = text.replace(STRING_OR_NUMBER, (token, offset) => {
        const isKey = () => /^\s*:/.test(text.slice(offset + token.length, offset + token.length + 200));
        if (token[0] === '"')
            return token.startsWith('"\\u0000') && !isKey() ? `"\\u0000s${token.slice(1)}` : token;
        if (/^-?[1-9]\d*$/.test(token))
            return isKey() ? token : `"\\u0000i${token}"`;
        return /[IN]/.test(token) && !isKey() ? `"\\u0000f${token}"` : token;
    });
    try {
        return decodeValue(JSON.parse(tagged));
    }
    catch (error) {
        // Positions in the error should be those of the text that the reader has.
        JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (/^-?[IN]/.test(token) ? "0".padEnd(token.length) : token)));
        throw error;
    }
}
/** The keys and positions that a JSON Pointer passes through. */
function pointerSteps(pointer) {
    return pointer
        .split("/")
        .slice(1)
        .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}


/***/ }),

/***/ 88090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  check: () => (/* binding */ check)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/installation.js
var installation = __webpack_require__(72347);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/environment/cache-entry.js
var cache_entry = __webpack_require__(12060);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.compiled/environment/interpreter.js
var environment_interpreter = __webpack_require__(39637);
// EXTERNAL MODULE: ./.compiled/environment/program.js
var environment_program = __webpack_require__(98311);
;// CONCATENATED MODULE: ./.compiled/environment/find-python.js






const OLDEST_MINOR = 10;
const DEFAULT_NAME = "python3";
function newestFirst(folder, names = /\d/) {
    try {
        const padded = (name) => name.replace(/\d+/g, (digits) => digits.padStart(6, "0"));
        return (0,external_node_fs_.readdirSync)(folder)
            .filter((name) => names.test(name))
            .sort((a, b) => (padded(a) < padded(b) ? 1 : -1))
            .map((name) => (0,external_node_path_.join)(folder, name));
    }
    catch {
        return [];
    }
}
/** The default interpreter first, then those that runners, pyenv, uv and installers put elsewhere. */
function* candidates() {
    yield (0,environment_program/* findProgram */.Kp)(DEFAULT_NAME);
    yield (0,environment_program/* findProgram */.Kp)("python");
    const { RUNNER_TOOL_CACHE, PYENV_ROOT, XDG_DATA_HOME, LOCALAPPDATA } = process.env;
    const installations = [
        ...(RUNNER_TOOL_CACHE ? newestFirst((0,external_node_path_.join)(RUNNER_TOOL_CACHE, "Python")) : []).map((folder) => (0,external_node_path_.join)(folder, process.arch)),
        ...newestFirst((0,external_node_path_.join)(PYENV_ROOT || (0,external_node_path_.join)((0,external_node_os_.homedir)(), ".pyenv"), "versions"), /^3\.[\d.]+$/),
        ...newestFirst((0,external_node_path_.join)(XDG_DATA_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), ".local", "share"), "uv", "python"), /^cpython-/),
        ...(LOCALAPPDATA ? newestFirst((0,external_node_path_.join)(LOCALAPPDATA, "Programs", "Python")) : []),
    ];
    for (const folder of installations)
        yield (0,external_node_path_.join)(folder, process.platform === "win32" ? (0,environment_program/* programName */.kX)("python") : "bin/python3");
    for (const folder of (0,environment_program/* searchPath */.oe)())
        yield* newestFirst(folder, /^python3(\.\d+)?(\.exe)?$/);
}
async function fits(version, wanted) {
    const { satisfies } = await __webpack_require__.e(/* import() */ 898).then(__webpack_require__.t.bind(__webpack_require__, 68898, 19));
    // Nobody who writes `3.12` or `==3.12` means 3.12.0 alone.
    const range = wanted
        .trim()
        .replace(/^(?=\d)/, "==")
        .replace(/^==\s*\d+(\.\d+)?$/, "$&.*");
    return satisfies(version, range);
}
async function tryProgram(program, wanted, signal) {
    const interpreter = await (0,environment_interpreter/* describeInterpreter */.y)(program, signal);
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
        ? [(0,external_node_path_.basename)(chosen) === chosen ? (0,environment_program/* findProgram */.Kp)(chosen) : (0,external_node_path_.resolve)(chosen)]
        : candidates();
    const rejected = new Map();
    for (const program of programs) {
        if (!program || rejected.has(program) || !(0,environment_program/* isProgram */.Vd)(program))
            continue;
        const found = await tryProgram(program, wanted, signal);
        if (typeof found !== "string")
            return found;
        rejected.set(program, found);
    }
    const reasons = [...rejected].map(([program, reason]) => `  ${program} ${reason}`);
    if (reasons.length === 0)
        reasons.push(`  There is no program ${chosen ?? `${DEFAULT_NAME} on PATH`}.`);
    throw new errors/* CheckerError */.ux([
        `This exercise needs Python ${wanted ? `${wanted} (python.version in the manifest)` : `3.${OLDEST_MINOR} or later`}.`,
        ...reasons,
        "Install a version that fits (in a workflow, with actions/setup-python), or name one with the python option.",
    ].join("\n"));
}

// EXTERNAL MODULE: ./.compiled/environment/project.js
var project = __webpack_require__(14186);
// EXTERNAL MODULE: ./.compiled/environment/requirements.js
var environment_requirements = __webpack_require__(39819);
;// CONCATENATED MODULE: ./.compiled/environment/prepare.js









/** Raise it when environments built by earlier releases should no longer be used. */
const FORMAT = 2;
function asItIs({ python, version, packages }, manifest) {
    const absent = (0,environment_requirements/* toolsFor */.Jr)(manifest).filter(({ text }) => !Object.hasOwn(packages, text));
    if (absent.length === 0)
        return { python, version, packages, installer: "none" };
    throw new errors/* CheckerError */.ux(`${python} lacks ${(0,prose/* listed */.KE)(absent.map(({ text, origin }) => `${text} (${origin})`))}, and installing is turned off. ` +
        `Turn it on, or run: ${python} -m pip install ${absent.map(({ text }) => text).join(" ")}`);
}
async function contentOf({ text, local, isConstraint = false }) {
    const files = local && local.option + (await __webpack_require__.e(/* import() */ 69).then(__webpack_require__.bind(__webpack_require__, 77069))).localDigest(local.path);
    return [text, isConstraint, files];
}
/** Finds Python and provides the exercise's packages. Once they are cached, this starts no process. */
async function prepareEnvironment(options) {
    const { manifest, onProgress, signal } = options;
    const interpreter = await findPython(manifest.python.version, options.python, signal);
    const sources = await (0,project/* projectSources */.g)(manifest);
    if (!options.install)
        return { ...asItIs(interpreter, manifest), sources };
    const requirements = await (0,environment_requirements/* readRequirements */.F2)(manifest);
    const content = await Promise.all(requirements.map(contentOf));
    // A virtual environment works only at the path where it was made.
    const folder = (0,external_node_path_.join)((0,installation/* cacheFolder */.nF)(), "environments");
    const entry = (0,external_node_path_.join)(folder, (0,stored/* digestOf */.ol)([FORMAT, folder, interpreter.build, content]));
    const order = { interpreter, requirements, onProgress, signal };
    // An empty environment is made faster than it is fetched.
    const store = requirements.length > 0 ? options.store : undefined;
    const environment = (0,cache_entry/* readEntry */.h)(entry) ?? (await (await Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(14)]).then(__webpack_require__.bind(__webpack_require__, 13014))).fillEntry(entry, order, store));
    return { ...environment, requirements: (0,stored/* digestOf */.ol)(content), sources };
}

// EXTERNAL MODULE: ./.compiled/base/paths.js
var base_paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/value.js
var base_value = __webpack_require__(18702);
// EXTERNAL MODULE: ./.compiled/manifest/document.js + 2 modules
var manifest_document = __webpack_require__(61518);
// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(80974);
// EXTERNAL MODULE: ./.compiled/manifest/mistakes.js
var manifest_mistakes = __webpack_require__(87090);
;// CONCATENATED MODULE: ./.compiled/manifest/locate.js







const NAMES = ["exercise.yml", "exercise.yaml", "exercise.json"];
const manifestsIn = (folder) => NAMES.filter((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)));
function whereElse(folder) {
    const names = (0,external_node_fs_.readdirSync)(folder);
    const misnamed = (0,near_miss/* nearMiss */.b)("exercise.yml", names) ?? names.find((name) => /^exercise\.ya?ml\./i.test(name));
    if (misnamed)
        return `Should ${(0,manifest_mistakes/* quoted */.TL)(misnamed)} have that name?`;
    const below = names.filter((name) => manifestsIn((0,external_node_path_.join)(folder, name)).length > 0).slice(0, 5);
    if (below.length > 0)
        return `Name the exercise's own folder: there is one in ${(0,prose/* listed */.KE)(below.map(manifest_mistakes/* quoted */.TL))}.`;
    return "Name the exercise's folder or the manifest, or make one with `exercise-checker init`.";
}
function findIn(folder) {
    const shown = (0,manifest_mistakes/* shownPath */.pS)(folder);
    if (!(0,external_node_fs_.existsSync)(folder))
        throw new errors/* UsageError */.eb(`The folder ${shown} does not exist.`);
    if (!(0,external_node_fs_.statSync)(folder).isDirectory())
        throw new errors/* UsageError */.eb(`${shown} is a file. Name the exercise's folder.`);
    const [name, ...others] = manifestsIn(folder);
    const where = shown === "." ? "this folder" : shown;
    if (!name)
        throw new errors/* UsageError */.eb(`There is no exercise.yml in ${where}. ${whereElse(folder)}`);
    if (others.length > 0)
        throw new errors/* UsageError */.eb(`${shown} has ${(0,prose/* listed */.KE)([name, ...others])}. Keep only one manifest.`);
    const path = (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(folder, name));
    // Messages quote the manifest, so a link could otherwise show any file of the machine.
    if ((0,base_paths/* isWithin */.UO)((0,external_node_fs_.realpathSync)(folder), path))
        return path;
    throw new errors/* UsageError */.eb(`${(0,manifest_mistakes/* shownPath */.pS)((0,external_node_path_.join)(folder, name))}:1: This link leads outside the exercise folder. Put a copy there instead.`);
}
/** The manifest's absolute path, with links resolved. */
function locateManifest(folder, manifestPath) {
    if (!manifestPath)
        return findIn((0,external_node_path_.resolve)(folder));
    const path = (0,external_node_path_.resolve)(manifestPath);
    if (!(0,external_node_fs_.existsSync)(path))
        throw new errors/* UsageError */.eb(`The manifest ${(0,manifest_mistakes/* shownPath */.pS)(path)} does not exist.`);
    return (0,external_node_fs_.statSync)(path).isDirectory() ? findIn(path) : (0,external_node_fs_.realpathSync)(path);
}

// EXTERNAL MODULE: ./.compiled/manifest/paths.js
var paths = __webpack_require__(67571);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.compiled/manifest/pins.js







const RESTORE = "Restore it from git's history.";
const sha256Of = (content) => (0,external_node_crypto_.createHash)("sha256").update(content).digest("hex");
const withLineEnds = (bytes, end) => end === "\n" && !bytes.includes("\r\n")
    ? bytes
    : Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, end), "latin1");
/** Git may convert line ends on checkout, which is no edit. */
function hasHash(bytes, hash) {
    return (sha256Of(bytes) === hash || ["\n", "\r\n"].some((end) => sha256Of(withLineEnds(bytes, end)) === hash));
}
function requireManifestHash(path, bytes, given) {
    const hash = given
        .trim()
        .toLowerCase()
        .replace(/^sha256:/, "");
    if (!/^[\da-f]{64}$/.test(hash)) {
        throw new errors/* UsageError */.eb(`\`manifest-sha256\` must be 64 hexadecimal digits, as \`sha256sum\` prints them, not ${(0,manifest_mistakes/* quoted */.TL)(given)}.`);
    }
    if (hasHash(bytes, hash))
        return;
    throw new errors/* UsageError */.eb(`${(0,manifest_mistakes/* shownPath */.pS)(path)}:1: The manifest was edited: its SHA-256 is ${sha256Of(bytes)}, and \`manifest-sha256\` is ${hash}. ` +
        `${RESTORE} If the instructor made the change, \`manifest-sha256\` needs the new value.`);
}
/** Returns the paths that the checksums cover. */
function readChecksums(entry, folder) {
    return (entry?.fields ?? []).flatMap(([written, field]) => {
        const path = (0,paths/* readExistingPath */.p)(field, folder, { written, fix: RESTORE });
        if (path === undefined)
            return [];
        if (!hasHash((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, path)), field.text.toLowerCase())) {
            field.refuse(`${(0,manifest_mistakes/* quoted */.TL)(path)} was edited, and this exercise needs it as it was handed out. ${RESTORE}`);
        }
        return [path];
    });
}
async function releaseRange(entry) {
    const { default: Range } = await __webpack_require__.e(/* import() */ 84).then(__webpack_require__.t.bind(__webpack_require__, 96782, 19));
    try {
        // Instructors know version ranges from pip, with commas and `==`.
        return new Range(entry.text.replaceAll(",", " ").replaceAll("==", "="), { includePrerelease: true });
    }
    catch {
        return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(entry.text)} is not a range of releases. Write it like \`">=1.0 <2"\` or \`"1.0.0"\`.`);
    }
}
async function checkRelease(entry) {
    const range = await releaseRange(entry);
    if (!range || range.test(installation/* checkerVersion */.gh))
        return;
    entry.refuse(`This exercise must be graded by exercise-checker ${(0,manifest_mistakes/* quoted */.TL)(entry.text)}, and this is ${installation/* checkerVersion */.gh}. ` +
        "Change the version after `@` on the workflow's `uses:` line (or install that release), " +
        "or change this `checker:` line to allow it.");
}

;// CONCATENATED MODULE: ./.compiled/manifest/python.js




/** The first of these files that exists is read when the manifest names none. */
const DEFAULT_REQUIREMENTS = ["requirements.txt", "pyproject.toml"];
const BARE_VERSION = /^\d+(\.\d+){0,2}(\.\*)?$/;
const CLAUSE = /^(?:[=!]=\s*\d+(\.\d+)*\.\*|(?:[=!~]=|[<>]=?)\s*\d+(\.\d+)*((a|b|rc)\d+)?)$/;
function readVersion(entry) {
    const version = entry.text.trim();
    if (BARE_VERSION.test(version) || version.split(",").every((clause) => CLAUSE.test(clause.trim())))
        return version;
    return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(version)} is not a Python version. Write it like \`"3.12"\` or \`">=3.10,<3.14"\`.`);
}
function readRequirements(root, folder) {
    const entry = root.get("python")?.get("requirements");
    if (!entry) {
        const written = DEFAULT_REQUIREMENTS.find((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)));
        return written && (0,paths/* readExistingPath */.p)(root, folder, { written });
    }
    if (entry.isScalar) {
        return (0,paths/* readExistingPath */.p)(entry, folder, {
            fix: `Add it, or list packages like this: \`[numpy, pandas]\`.`,
        });
    }
    for (const item of entry.items) {
        if (/^[\w./-]+\.(txt|toml)$/.test(item.text)) {
            item.refuse(`${(0,manifest_mistakes/* quoted */.TL)(item.text)} is a file, not a package. Write ${(0,manifest_mistakes/* quoted */.TL)(`requirements: ${item.text}`)}.`);
        }
        else if (/^\s*([<>=!~]|$)/.test(item.text)) {
            item.refuse(`${(0,manifest_mistakes/* quoted */.TL)(item.text)} names no package. Quote a requirement that has a comma: \`"numpy>=1,<3"\`.`);
        }
    }
    return entry.items.length > 0 ? entry.texts : undefined;
}
function readPython(root, folder) {
    const version = root.get("python")?.get("version");
    return { version: version && readVersion(version), requirements: readRequirements(root, folder) };
}

// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
// EXTERNAL MODULE: ./.compiled/base/files.js
var base_files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
;// CONCATENATED MODULE: ./.compiled/manifest/recorded-data.js
// The instructor's files that recorded values were computed from.







/** Larger files count by their size, so that no run waits for them. */
const LARGEST_READ = 2 ** 28;
function digestAt(path) {
    const stats = (0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.statSync)(path) : undefined;
    if (!stats?.isFile())
        return undefined;
    if (stats.size > LARGEST_READ)
        return `${stats.size} bytes`;
    return sha256Of(withLineEnds((0,external_node_fs_.readFileSync)(path), "\n")).slice(0, 24);
}
/** What the recorded checks can read from the manifest's folder, apart from tests and what checks write. */
function dataDigests(manifest, recorded) {
    const { folder, privateFiles } = manifest;
    const checks = (0,manifest_manifest/* checksIn */.Jr)(manifest);
    const own = recorded.flatMap(({ check }) => check.hiddenFiles);
    const unread = [
        ...privateFiles,
        ...checks.flatMap((check) => [...Object.keys((0,manifest_manifest/* expectedFiles */.qc)(check)), ...check.hiddenFiles]),
    ];
    const list = (path) => (0,external_node_fs_.statSync)((0,external_node_path_.join)(folder, path)).isDirectory() ? (0,base_files/* filesIn */.nG)(folder, path) : [path];
    const isData = (file) => !(0,manifest_manifest/* isTestCode */.MH)(file) && !unread.some((path) => (0,base_paths/* isAtOrBelow */.a5)(file, path));
    const files = [...manifest.protected.flatMap(list).filter(isData), ...own.flatMap(list)];
    const digests = files.sort().map((file) => [file.normalize(), digestAt((0,external_node_path_.join)(folder, file))]);
    return Object.fromEntries(digests.filter(([, digest]) => digest));
}
/** What differs, as clauses. */
function dataChanges(then, now, { ignoreAdded = false }) {
    const [before, after] = [new Map(Object.entries(then)), new Map(Object.entries(now))];
    return [...new Set([...before.keys(), ...after.keys()])].flatMap((file) => {
        if (!before.has(file))
            return ignoreAdded ? [] : `${(0,manifest_mistakes/* quoted */.TL)(file)} was added`;
        if (!after.has(file))
            return `${(0,manifest_mistakes/* quoted */.TL)(file)} was removed`;
        return before.get(file) === after.get(file) ? [] : `${(0,manifest_mistakes/* quoted */.TL)(file)} was changed`;
    });
}

;// CONCATENATED MODULE: ./.compiled/manifest/recordings.js











const MAX_RECORDED_BYTES = 128 * 2 ** 20;
const RECORD = "Run `exercise-checker record`.";
function recordedName(manifestPath) {
    return `${(0,external_node_path_.basename)(manifestPath).replace(/\.[^.]*$/, "")}.recorded.json`;
}
/** Stands for all that decides which value a check sees. Stored files depend on it: never change it. */
function recordingKey({ task, check, output, matchers }, seed) {
    const { sheet, header = true } = matchers;
    const runs = check.kind === "eval"
        ? [check.expression, check.setup, check.stdin, check.after, check.budget?.growth?.sizes[0]]
        : check.kind === "run"
            ? [check.args, check.stdin]
            : check.kind === "command" && [check.line, check.stdin];
    const seen = output.kind === "file" ? [output.path, sheet, header] : output.kind;
    return sha256Of(JSON.stringify([task.file, task.cwd, seed, check.kind, runs, seen])).slice(0, 24);
}
function readRecordings(path) {
    const { text, encoding } = (0,base_text/* decodeText */.g)((0,manifest_document/* readLimited */.t)(path, MAX_RECORDED_BYTES));
    const unusable = (reason) => new errors/* UsageError */.eb(`${(0,manifest_mistakes/* shownPath */.pS)(path)}:1: ${reason}`);
    if (encoding === "windows-1252")
        throw unusable(`This file is no longer UTF-8. ${RECORD}`);
    let file;
    try {
        file = (0,base_value/* parseJson */.qF)(text);
    }
    catch (error) {
        throw unusable(`This file is damaged: ${(0,errors/* messageOf */.bD)(error)}. ${RECORD}`);
    }
    const { version, recordings, data } = (0,base_value/* isObject */.Gv)(file) ? file : {};
    if (typeof version === "number" && version > 1) {
        throw unusable(`This release reads format 1, not ${version}. Use a newer release, or record again.`);
    }
    const isRecording = (each) => (0,base_value/* isObject */.Gv)(each) && typeof each.key === "string" && "value" in each;
    if (version === 1 && Array.isArray(recordings) && recordings.every(isRecording))
        return { recordings, data: (0,base_value/* isObject */.Gv)(data) ? data : undefined };
    throw unusable(`This is not a file of recorded values. ${RECORD}`);
}
/** `mayBeStudents`: the manifest's folder may be a student's, who is free to keep more files beside the data. */
function fillRecorded(open, manifest, { mayBeStudents = false }) {
    const { path, folder, seed } = manifest;
    const [first] = open;
    const name = recordedName(path);
    if (!first)
        return;
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)))
        return first.entry.refuse(`No values are recorded yet in ${(0,manifest_mistakes/* quoted */.TL)(name)}. ${RECORD}`);
    if (!(0,paths/* readExistingPath */.p)(first.entry, folder, { written: name }))
        return;
    const { recordings, data } = readRecordings((0,external_node_path_.join)(folder, name));
    const changes = data ? dataChanges(data, dataDigests(manifest, open), { ignoreAdded: mayBeStudents }) : [];
    if (changes.length > 0) {
        first.entry.refuse(`The values in ${(0,manifest_mistakes/* quoted */.TL)(name)} come from other data: ${(0,prose/* listedUpTo */.MH)(changes, 4)} since. ${RECORD} ` +
            "If the change is a mistake, or you are a student, undo it instead.");
    }
    const values = new Map(recordings.map(({ key, value }) => [key, value]));
    for (const matcher of open) {
        matcher.matchers.equals = values.get(recordingKey(matcher, seed));
        if (matcher.matchers.equals === undefined) {
            matcher.entry.refuse(`This check was added or edited since ${(0,manifest_mistakes/* quoted */.TL)(name)} was recorded. ${RECORD}`);
        }
    }
}

;// CONCATENATED MODULE: ./.compiled/manifest/shape.js




const typeNames = {
    string: "text",
    number: "a number",
    integer: "a whole number",
    boolean: "`true` or `false`",
    array: "a list",
    object: "a mapping of `key: value`",
};
/** What other graders call the same thing. */
const synonyms = new Map(Object.entries({
    tests: "checks",
    timeout: "time",
    input: "stdin",
    output: "stdout",
    expected: "expect",
    score: "points",
    weight: "points",
    value: "equals",
    returns: "equals",
    matches: "regex",
    pattern: "regex",
    rel: "relative",
    rtol: "relative",
    abs: "absolute",
    atol: "absolute",
    dependencies: "requirements",
    packages: "requirements",
    name: "title",
}));
/** The keys below `schema` under which `key` would be known, nearest first. */
function wayTo(key, schema, depth = 2) {
    const children = Object.entries(schema.properties ?? {});
    const parent = children.find(([, child]) => Object.hasOwn(child.properties ?? {}, key));
    if (parent)
        return [parent[0]];
    for (const [name, child] of depth > 1 ? children : []) {
        const way = wayTo(key, child, depth - 1);
        if (way)
            return [name, ...way];
    }
    return undefined;
}
function fixForKey(key, entry, schema) {
    const known = Object.keys(schema.properties ?? {});
    if (/^[\w-]+:\S/.test(key))
        return "Put a space after the colon.";
    const synonym = synonyms.get(key) ?? key;
    const way = wayTo(synonym, schema);
    const meant = known.includes(synonym) ? synonym : way ? undefined : (0,near_miss/* nearMiss */.b)(key, known);
    if (meant)
        return `Did you mean ${(0,manifest_mistakes/* quoted */.TL)(meant)}?`;
    if (way)
        return `Put it under ${(0,manifest_mistakes/* quoted */.TL)(way.join("."))}${synonym === key ? "" : `, as ${(0,manifest_mistakes/* quoted */.TL)(synonym)}`}.`;
    if (entry.isScalar && entry.text === "" && !/^[a-z-]+$/.test(key)) {
        return "Between `{` and `}` a comma ends a value: put a value with commas in quotes.";
    }
    return `Check its indentation, or use ${(0,manifest_mistakes/* oneOf */.yL)(known)}.`;
}
function wrongType(subject, entry, schema) {
    const types = [schema.type].flat();
    const wanted = types.filter((type) => type !== "null" && !(types.includes("string") && /^(num|bool)/.test(type)));
    const rule = `${subject} must be ${(0,prose/* listed */.KE)(wanted.map((type) => typeNames[type] ?? type), "or")}`;
    if (!entry.isScalar) {
        const found = "items" in entry.content ? "a list" : "a mapping";
        const fix = wanted.join() === "string"
            ? " Put it in quotes."
            : types.includes("array")
                ? " Start each item with `- `."
                : ` ${schema.description ?? ""}`.trimEnd();
        return `${rule}, but YAML reads it as ${found}.${fix}`;
    }
    if (entry.text === "")
        return `${rule}, but it is empty. Give it a value, or remove it.`;
    let fix = schema.description ?? "";
    if (types.includes("array") && schema.items?.type !== "object") {
        const items = entry.text.includes(",") ? entry.text : entry.text.split(/ +/).join(", ");
        fix = `Write ${(0,manifest_mistakes/* quoted */.TL)(`[${items}]`)}.`;
    }
    if (schema.properties)
        fix = `Its keys are ${(0,prose/* listed */.KE)(Object.keys(schema.properties).map(manifest_mistakes/* quoted */.TL))}.`;
    if (schema.properties?.equals)
        fix = `Did you mean ${(0,manifest_mistakes/* quoted */.TL)(`{ equals: ${entry.text} }`)}?`;
    const isText = typeof entry.json === "string";
    if (schema.properties?.relative && entry.text.endsWith("%"))
        fix = "For 1 %, write `{ relative: 0.01 }`.";
    if (isText && /^(-?[\d.]*\d|true|false)$/.test(entry.text))
        fix = "Remove the quotes.";
    return `${rule}, not ${isText ? "the text " : ""}${(0,manifest_mistakes/* quoted */.TL)(entry.text)}. ${fix}`.trim();
}
function explain({ keyword, params, parentSchema: schema = {} }, subject, entry) {
    switch (keyword) {
        case "type":
            return wrongType(subject, entry, schema);
        case "required": {
            const { description, const: only } = schema.properties[params.missingProperty];
            const fix = only ? `Add ${(0,manifest_mistakes/* quoted */.TL)(`${params.missingProperty}: ${only}`)}.` : `Add it. ${description}`;
            return `${subject} has no ${(0,manifest_mistakes/* quoted */.TL)(params.missingProperty)}. ${fix}`;
        }
        case "const":
            return `This release reads format ${params.allowedValue}, not ${(0,manifest_mistakes/* quoted */.TL)(entry.text)}. Write \`version: 1\`, or use a newer release.`;
        case "enum": {
            const allowed = [...new Set(params.allowedValues.map(String))];
            return `${subject} cannot be ${(0,manifest_mistakes/* quoted */.TL)(entry.text)}. ${(0,manifest_mistakes/* didYouMean */.au)(entry.text, allowed)}`;
        }
        case "minimum":
        case "maximum":
        case "exclusiveMinimum": {
            const bound = { minimum: "at least", maximum: "at most", exclusiveMinimum: "more than" }[keyword];
            return `${subject} must be ${bound} ${params.limit}, not ${(0,manifest_mistakes/* quoted */.TL)(entry.text)}.`;
        }
        default:
            return `${subject} is empty. Fill it in, or remove it.`;
    }
}
/** Notes each of a validator's errors as a sentence on its line. They need ajv's `verbose` fields. */
function explainShape(root, errors) {
    const mistyped = new Set(errors.filter((error) => error.keyword === "type").map((error) => error.instancePath));
    for (const error of errors) {
        if (error.keyword !== "type" && mistyped.has(error.instancePath))
            continue;
        let [entry, subject] = [root, "The manifest"];
        for (const step of (0,base_value/* pointerSteps */.$L)(error.instancePath)) {
            subject = "items" in entry.content ? `Item ${Number(step) + 1} of ${subject}` : (0,manifest_mistakes/* quoted */.TL)(step);
            entry = entry.child(step) ?? entry;
        }
        if (error.keyword === "additionalProperties") {
            const key = error.params.additionalProperty;
            const field = entry.child(key) ?? entry;
            field.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} is not a key here. ${fixForKey(key, field, error.parentSchema ?? {})}`);
        }
        else if (!(error.keyword === "required" && isMisspelt(error, entry))) {
            entry.refuse(explain(error, subject, entry));
        }
    }
}
/** A misspelt key is one mistake, although it is also a missing one. */
function isMisspelt({ params }, entry) {
    const missing = params.missingProperty;
    return entry.fields.some(([key]) => synonyms.get(key) === missing || (0,near_miss/* nearMiss */.b)(key, [missing]));
}

;// CONCATENATED MODULE: ./.compiled/manifest/units.js


const SECONDS = new Map(Object.entries({ "": 1, ms: 0.001, s: 1, m: 60, min: 60, h: 3600 }));
const BYTES = new Map(Object.entries({ "": 1, b: 1, kb: 1e3, mb: 1e6, gb: 1e9, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30 }));
const DAY = 86_400;
const LEAST_MEMORY = 16 * 2 ** 20;
const DEFAULT_DEADLINE = 30 * 60;
const defaultLimits = {
    time: 30,
    memory: 2 ** 31,
    output: 2 ** 20,
    disk: 2 ** 30,
    processes: 64,
};
function amountOf(entry, units) {
    const [, number, unit = ""] = /^(\d+\.?\d*(?:e[+-]?\d+)?|\.\d+) ?([a-z]*)$/.exec(entry.text.toLowerCase()) ?? [];
    return Number(number) * (units.get(unit) ?? Number.NaN);
}
function readDuration(entry) {
    if (!entry)
        return undefined;
    const seconds = amountOf(entry, SECONDS);
    if (seconds > DAY)
        return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(entry.text)} is more than a day. Shorten it; a bare number counts seconds.`);
    if (seconds > 0)
        return seconds;
    return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(entry.text)} is not a duration above zero. Write it like \`500ms\`, \`10s\` or \`2m\`.`);
}
function readSize(entry, least = 1) {
    if (!entry)
        return undefined;
    const bytes = Math.round(amountOf(entry, BYTES));
    if (!Number.isSafeInteger(bytes)) {
        return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(entry.text)} is not a size. Write it like \`64KiB\`, \`300MiB\` or \`2GB\`.`);
    }
    if (bytes >= least)
        return bytes;
    return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(entry.text)} is too little. Allow at least ${(0,prose/* formatBytes */.z3)(least)}; a bare number counts bytes.`);
}
function readLimits(entry, inherited) {
    return {
        time: readDuration(entry?.get("time")) ?? inherited.time,
        memory: readSize(entry?.get("memory"), LEAST_MEMORY) ?? inherited.memory,
        output: readSize(entry?.get("output")) ?? inherited.output,
        disk: readSize(entry?.get("disk")) ?? inherited.disk,
        processes: entry?.get("processes")?.json ?? inherited.processes,
    };
}

;// CONCATENATED MODULE: ./.compiled/manifest/budget.js

const FEWEST_SIZES = 3;
const LEAST_SPAN = 4;
function readGrowth(entry, python) {
    const sizes = entry.get("sizes").json;
    const [first = 1000] = sizes;
    const example = `[${[1, 2, 4, 8].map((factor) => factor * first).join(", ")}]`;
    if (sizes.some((size, index) => size <= (sizes[index - 1] ?? 0))) {
        entry.get("sizes").refuse("`sizes` must rise from each to the next. Sort them, and remove doubles.");
    }
    else if (sizes.length < FEWEST_SIZES || (sizes.at(-1) ?? 0) < LEAST_SPAN * first) {
        const needed = `at least ${FEWEST_SIZES} sizes, the last ${LEAST_SPAN} times the first or more`;
        entry.get("sizes").refuse(`Growth can only be judged from ${needed}. Try \`${example}\`.`);
    }
    if (!/(?<![\w\\.])n(?!\w)/.test(python)) {
        entry.refuse("Neither `setup` nor `eval` uses `n`, so nothing would grow. Build the input from `n`.");
    }
    return { sizes, atMost: String(entry.get("at-most").json) };
}
/** `python` is the check's setup and expression. */
function readBudget(entry, python) {
    const [speedup, growth] = [entry.get("speedup"), entry.get("growth")];
    if (entry.fields.length === 0)
        entry.refuse("`budget` is empty. Give `steps`, `memory`, `speedup` or `growth`.");
    return {
        steps: entry.get("steps")?.json,
        memory: readSize(entry.get("memory")),
        speedup: speedup && { over: speedup.get("over").text.trim(), atLeast: speedup.get("at-least").json },
        growth: growth && readGrowth(growth, python),
    };
}

// EXTERNAL MODULE: ./.compiled/manifest/regex.js
var regex = __webpack_require__(60588);
;// CONCATENATED MODULE: ./.compiled/manifest/matchers.js



const TEXT_MATCHERS = ["contains", "regex", "numbers"];
const MATCHERS = ["equals", "schema", ...TEXT_MATCHERS];
const MODIFIERS = ["tolerance", "unordered"];
function isText(output) {
    return output.kind === "stdout" || (output.kind === "file" && !/\.(json|[ct]sv|xlsx)$/i.test(output.path));
}
function mentionsRecorded(entry) {
    const parts = [...entry.items, ...entry.fields.map(([, field]) => field)];
    return entry.child("$recorded") !== undefined || parts.some(mentionsRecorded);
}
function yamlSpelling(text) {
    if (text === "None")
        return "null";
    if (/^(nan|-?inf)$/.test(text))
        return text.replace(/\w/, ".$&");
    return /^-?\d{1,3}(_\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll("_", "") : undefined;
}
/** What Python reads as a value and YAML as text would fail every right answer. */
function refusePythonSpellings(entry) {
    const { content, text } = entry;
    const meant = "scalar" in content && content.isPlain && yamlSpelling(text);
    if (meant)
        entry.refuse(`YAML reads ${(0,manifest_mistakes/* quoted */.TL)(text)} as text. Write ${(0,manifest_mistakes/* quoted */.TL)(meant)} for Python's ${(0,manifest_mistakes/* quoted */.TL)(text)}, or ${(0,manifest_mistakes/* quoted */.TL)(`"${text}"`)} for the text.`);
    for (const item of entry.items)
        refusePythonSpellings(item);
    for (const [, field] of entry.fields)
        refusePythonSpellings(field);
}
function readEquals(entry, matchers, output, asText, pending) {
    const isPlain = "scalar" in entry.content && entry.content.isPlain;
    matchers.equals = asText && entry.isScalar ? entry.text : entry.exact;
    if (entry.fields.length === 1 && entry.child("$recorded")?.json === true) {
        pending.recorded.push({ entry, matchers, output });
    }
    else if (mentionsRecorded(entry)) {
        entry.refuse("`$recorded` stands for a whole value. Write exactly `equals: {$recorded: true}`.");
    }
    else if (isPlain && entry.text === "") {
        entry.refuse('`equals` is empty. Give the value: `null` for `None`, or `""` for empty text.');
    }
    else if (output.kind === "plots" && !("items" in entry.content)) {
        entry.refuse("`plots` is a list of axes, so this can never be equal to it. Put it between `[` and `]`.");
    }
    else if (!asText) {
        refusePythonSpellings(entry);
    }
}
function readTolerance(entry) {
    if (entry.isScalar)
        return { absolute: Number(entry.json), relative: 0 };
    if (entry.fields.length === 0)
        return entry.refuse("`tolerance` is empty. Give `relative` or `absolute`.");
    const { relative = 0, absolute } = entry.json;
    if (relative < 1)
        return { relative, absolute };
    return entry.refuse(`A relative tolerance of ${relative} lets even 0 pass. For ${relative} %, write ${relative / 100}.`);
}
function readRegex(entry) {
    const written = entry.text;
    if (written.includes("\b"))
        return entry.refuse("Between double quotes `\\b` is a backspace. Use single quotes.");
    try {
        const pattern = (0,regex/* compileRegex */.D)(written);
        if (!(0,regex/* matchesAnything */.G)(written, pattern))
            return { written, pattern };
        return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(written)} is found in every text. Make it ask for something, or anchor it with \`^\` and \`$\`.`);
    }
    catch (error) {
        return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(written)} is not a regular expression: ${(0,errors/* messageOf */.bD)(error)}. A backslash makes a sign literal.`);
    }
}
function checkModifiers(entry, { equals, numbers, unordered }, onText) {
    if (numbers)
        return;
    const isRecorded = entry.get("equals")?.child("$recorded") !== undefined;
    if (equals === undefined || (onText && (isRecorded || typeof equals === "string"))) {
        const needed = onText ? "`numbers`" : "`equals` or `numbers`";
        entry.get("tolerance")?.refuse(`\`tolerance\` has no numbers to apply to. Give ${needed} beside it.`);
    }
    const hasLines = onText && typeof equals === "string";
    if ((unordered || equals === undefined) && !Array.isArray(equals) && !isRecorded && !hasLines) {
        entry
            .get("unordered")
            ?.refuse("`unordered` has no list to apply to. Give one with `equals` or `numbers`.");
    }
}
/** Reads the matchers among an entry's keys. Schemas and recorded values are left to `pending`. */
function readMatchers(entry, output, pending) {
    const matchers = {};
    const [equals, schema, contains, regex] = [
        entry.get("equals"),
        entry.get("schema"),
        entry.get("contains"),
        entry.get("regex"),
    ];
    const [tolerance, unordered, numbers] = [
        entry.get("tolerance"),
        entry.get("unordered"),
        entry.get("numbers"),
    ];
    const onText = isText(output) && !schema;
    if (equals)
        readEquals(equals, matchers, output, onText && !tolerance, pending);
    if (schema)
        pending.schemas.push({ entry: schema, matchers, output });
    if (tolerance)
        matchers.tolerance = readTolerance(tolerance);
    if (unordered)
        matchers.unordered = unordered.json;
    if (entry.child("trim")?.json)
        matchers.trim = true;
    if (regex)
        matchers.regex = readRegex(regex);
    if (numbers)
        matchers.numbers = numbers.exact;
    if (contains)
        matchers.contains = contains.texts;
    if (matchers.contains?.includes(""))
        contains?.refuse("Every text contains the empty text. Say what must be there.");
    checkModifiers(entry, matchers, onText);
    for (const key of output.kind === "plots" ? TEXT_MATCHERS : []) {
        entry
            .child(key)
            ?.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} applies to text, and \`plots\` is a list of axes. Use \`schema\` or \`equals\`.`);
    }
    if ((output.kind === "stdout" || output.kind === "plots") && !MATCHERS.some((key) => entry.child(key))) {
        const usable = output.kind === "plots" ? ["equals", "schema"] : MATCHERS;
        entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(output.kind)} expects nothing, so anything would pass. Give ${(0,manifest_mistakes/* oneOf */.yL)(usable)}.`);
    }
    return matchers;
}

;// CONCATENATED MODULE: ./.compiled/manifest/expect.js



const VALUE_KEYS = [...MATCHERS, ...MODIFIERS];
const DOTTED_NAME = /^[\p{XID_Start}_]\p{XID_Continue}*(\.[\p{XID_Start}_]\p{XID_Continue}*)*$/u;
/** Why a key of `expect` would be ignored, with the fix. */
function objection(key, kind, raises) {
    const onValue = VALUE_KEYS.includes(key) || key === "type";
    if (onValue && kind !== "eval") {
        const fix = key === "type" ? "Remove it" : "Put it under `stdout` or `files`";
        return `applies to the value of \`eval\`, and a ${(0,manifest_mistakes/* quoted */.TL)(kind)} check has none. ${fix}.`;
    }
    if (key === "exit" && kind === "eval")
        return "applies to `run` and `command`. Use `raises: SystemExit` here.";
    if (key === "raises" && kind === "command")
        return "cannot be seen from outside a `command`. Use `exit`.";
    if (key === "plots" && kind === "command")
        return "cannot be seen from outside a `command`. Use a `run` check.";
    if (raises && (onValue || key === "exit"))
        return "cannot hold together with `raises`. Make two checks.";
    return undefined;
}
const PYTHON_NAMES = new Map(Object.entries({
    string: "str",
    boolean: "bool",
    dictionary: "dict",
    None: "NoneType",
    null: "NoneType",
    "np.array": "ndarray",
    "numpy.array": "ndarray",
}));
function readClassName(entry) {
    const meant = entry && PYTHON_NAMES.get(entry.text);
    if (meant)
        return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(entry.text)} is not a class. Python calls it ${(0,manifest_mistakes/* quoted */.TL)(meant)}.`);
    if (!entry || DOTTED_NAME.test(entry.text))
        return entry?.text;
    return entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(entry.text)} is not the name of a class. Give one name, such as \`list\` or \`ValueError\`.`);
}
function readFiles(entry, pending) {
    const files = new Map();
    for (const [written, field] of entry.fields) {
        const path = (0,paths/* readPath */.G)(field, written) ?? written;
        if (files.has(path))
            field.refuse(`${(0,manifest_mistakes/* quoted */.TL)(path)} is given twice. Join its matchers.`);
        const matchers = readMatchers(field, { kind: "file", path }, pending);
        const [sheet, header] = [field.get("sheet"), field.get("header")];
        if (sheet)
            matchers.sheet = sheet.text;
        if (header)
            matchers.header = header.json;
        if (!/\.xlsx$/i.test(path))
            sheet?.refuse("`sheet` applies to xlsx workbooks only. Remove it.");
        if (!/\.([ct]sv|xlsx)$/i.test(path))
            header?.refuse("`header` applies to CSV and xlsx files only. Remove it.");
        files.set(path, matchers);
    }
    return Object.fromEntries(files);
}
function readExpect(entry, kind, pending) {
    if (!entry)
        return {};
    const raises = readClassName(entry.get("raises"));
    let isSound = true;
    for (const [key, field] of entry.fields) {
        const reason = objection(key, kind, raises !== undefined);
        if (reason)
            field.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} ${reason}`);
        isSound &&= !reason;
    }
    const hasValue = isSound && VALUE_KEYS.some((key) => entry.child(key));
    const [stdout, files, plots] = [entry.get("stdout"), entry.get("files"), entry.get("plots")];
    return {
        value: hasValue ? readMatchers(entry, { kind: "value" }, pending) : undefined,
        type: readClassName(entry.get("type")),
        raises,
        stdout: stdout?.isScalar
            ? { equals: stdout.text }
            : stdout && readMatchers(stdout, { kind: "stdout" }, pending),
        exit: entry.get("exit")?.json,
        files: files && readFiles(files, pending),
        plots: plots && readMatchers(plots, { kind: "plots" }, pending),
    };
}

;// CONCATENATED MODULE: ./.compiled/manifest/source-rules.js


const PLAIN = [
    "loop",
    "comprehension",
    "lambda",
    "generator",
    "decorator",
    "recursion",
    "with",
    "try",
    "global",
    "docstring",
];
const NAMED = ["import", "call", "inherits"];
function checkConstruct(entry) {
    const [, word = "", name] = /^([^:]*)(?::(.*))?$/s.exec(entry.text) ?? [];
    if (name === undefined ? PLAIN.includes(word) : NAMED.includes(word) && DOTTED_NAME.test(name))
        return;
    const all = `Use ${(0,manifest_mistakes/* oneOf */.yL)([...PLAIN, ...NAMED.map((each) => `${each}:NAME`)])}.`;
    const fix = NAMED.includes(word)
        ? `Write ${(0,manifest_mistakes/* quoted */.TL)(`${word}:NAME`)}, with a plain or dotted name and no spaces or brackets.`
        : (0,manifest_mistakes/* didYouMean */.au)(word, name === undefined ? PLAIN : NAMED, all);
    entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(entry.text)} is not a construct. ${fix}`);
}
function readSourceRules(entry) {
    const [scope, required, forbidden] = [entry.get("in"), entry.get("require"), entry.get("forbid")];
    const rules = [...(required?.items ?? []), ...(forbidden?.items ?? [])];
    if (rules.length === 0)
        entry.refuse("`source` has no rule, so any code would pass. Give `require` or `forbid`.");
    rules.forEach(checkConstruct);
    if (scope && !DOTTED_NAME.test(scope.text)) {
        scope.refuse(`${(0,manifest_mistakes/* quoted */.TL)(scope.text)} is not a function or class. Give its name, such as \`mean\` or \`Fish.swim\`.`);
    }
    const require = required?.texts ?? [];
    for (const rule of forbidden?.items ?? []) {
        if (require.includes(rule.text))
            rule.refuse(`${(0,manifest_mistakes/* quoted */.TL)(rule.text)} is both required and forbidden. Remove one.`);
    }
    return { in: scope?.text, require, forbid: forbidden?.texts ?? [] };
}

;// CONCATENATED MODULE: ./.compiled/manifest/checks.js









const KINDS = ["eval", "run", "source", "pytest", "command"];
const kindsWith = {
    setup: ["eval"],
    after: ["eval"],
    profile: ["eval"],
    budget: ["eval"],
    stdin: ["eval", "command"],
    expect: ["eval", "run", "command"],
};
function readEval(entry, file, pending) {
    const expression = entry.get("eval")?.text.trim() ?? "";
    const [expect, after, budget, profile] = [
        entry.get("expect"),
        entry.get("after"),
        entry.get("budget"),
        entry.get("profile"),
    ];
    const setup = entry.get("setup")?.text;
    if (!expect?.fields.length) {
        (expect ?? entry).refuse("This check expects nothing, so any value would pass. Add, say, `expect: { equals: 42 }`.");
    }
    if (!(0,manifest_manifest/* isNotebook */.Aj)(file))
        after?.refuse("`after` names a notebook's cell, and this task's file is no notebook. Remove it.");
    if (budget && profile?.json === false)
        profile.refuse("A `budget` always takes a profile. Remove `profile: false`.");
    if (expect?.get("raises"))
        budget?.refuse("A `budget` measures a call that returns. Remove it, or `raises`.");
    return {
        kind: "eval",
        name: expression,
        expression,
        setup,
        stdin: entry.get("stdin")?.text,
        after: after?.text,
        expect: readExpect(expect, "eval", pending),
        profile: profile?.json === true || budget !== undefined,
        budget: budget && readBudget(budget, `${setup ?? ""}\n${expression}`),
    };
}
function readRun(entry, file, pending) {
    const run = entry.get("run");
    const args = run?.get("args")?.texts ?? [];
    if ((0,manifest_manifest/* isNotebook */.Aj)(file) && args.length > 0)
        run?.get("args")?.refuse("A notebook takes no `args`. Remove them.");
    const expect = readExpect(entry.get("expect"), "run", pending);
    return {
        kind: "run",
        name: commandLine("run", file, ...args),
        args,
        stdin: run?.get("stdin")?.text,
        expect,
    };
}
function readPytest(entry) {
    const written = entry.isScalar ? entry : entry.get("path");
    const [path = "", ...test] = written.text.split("::");
    if (/^-|\s-|^\s*$/.test(path)) {
        written.refuse("`pytest` takes a path. Give options like this: `pytest: { path: tests, args: [-k, mean] }`.");
    }
    const target = [(0,paths/* readPath */.G)(written, path), ...test].join("::");
    const args = entry.get("args")?.texts ?? [];
    const partial = entry.get("partial")?.json ?? true;
    return { kind: "pytest", name: commandLine("pytest", target, ...args), target, args, partial };
}
function readAction(entry, file, pending) {
    const [source, pytest, line] = [
        entry.get("source"),
        entry.get("pytest"),
        entry.get("command")?.text.trim(),
    ];
    if (pytest)
        return readPytest(pytest);
    if (source)
        return {
            kind: "source",
            name: `source of ${source.get("in")?.text ?? file}`,
            ...readSourceRules(source),
        };
    if (line === undefined)
        return (entry.get("run") ? readRun : readEval)(entry, file, pending);
    const expect = readExpect(entry.get("expect"), "command", pending);
    return { kind: "command", name: line, line, stdin: entry.get("stdin")?.text, expect };
}
function readHiddenFiles(entry, file, kind) {
    const list = entry.get("hidden-files");
    if (!entry.get("hidden")?.json)
        list?.refuse("A visible check's feedback could show these files. Add `hidden: true`, or use `protected`.");
    if (kind === "source" || (kind === "run" && (0,manifest_manifest/* isNotebook */.Aj)(file ?? "")))
        list?.refuse("This check would not see `hidden-files`. Use an `eval` check that reads them.");
    return (list?.items ?? []).flatMap((item) => {
        const path = (0,paths/* readExistingPath */.p)(item, (0,external_node_path_.dirname)(item.origin.path), { mayBeFolder: true });
        if (path === "." || `${file}/`.startsWith(`${path}/`))
            item.refuse("This holds the student's own file. List data only.");
        return path ?? [];
    });
}
const commandLine = (...words) => words.map((word) => (/^\S+$/.test(word) ? word : JSON.stringify(word))).join(" ");
const oneLine = (text) => text.trim().replace(/\s*\n\s*/g, " ");
function readCheck(entry, task, pending) {
    const [kind, ...others] = KINDS.filter((each) => entry.child(each));
    if (!kind)
        return entry.refuse(`This check does nothing. Give it ${(0,manifest_mistakes/* oneOf */.yL)(KINDS)}.`);
    if (others.length > 0) {
        const kinds = (0,prose/* listed */.KE)([kind, ...others].map(manifest_mistakes/* quoted */.TL));
        return entry.refuse(`A check does one thing, and this has ${kinds}. Start another check with \`-\`.`);
    }
    for (const [key, kinds] of Object.entries(kindsWith)) {
        if (kinds.includes(kind))
            continue;
        const fix = key === "stdin" && kind === "run" ? "Put it under `run`" : `It belongs to ${(0,manifest_mistakes/* oneOf */.yL)(kinds)} checks`;
        entry.child(key)?.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} would be ignored beside ${(0,manifest_mistakes/* quoted */.TL)(kind)}. ${fix}.`);
    }
    const action = readAction(entry, task.file ?? "", pending);
    return {
        ...action,
        name: oneLine(entry.get("name")?.text ?? (0,prose/* shorten */.ml)(action.name, 120)),
        origin: `${(0,manifest_mistakes/* shownPath */.pS)(entry.origin.path)}:${entry.origin.line}`,
        points: entry.get("points")?.json ?? 1,
        hint: entry.get("hint")?.text.trim(),
        hidden: entry.get("hidden")?.json ?? false,
        hiddenFiles: readHiddenFiles(entry, task.file, kind),
        limits: readLimits(entry.get("limits"), task.limits),
    };
}

;// CONCATENATED MODULE: ./.compiled/manifest/tasks.js





function checkFile(entry, task) {
    const user = task.checks.find(({ kind }) => kind !== "pytest" && kind !== "command");
    if (user && !entry.get("file")) {
        entry.refuse(`This task has no \`file\` for its ${(0,manifest_mistakes/* quoted */.TL)(user.kind)} check. Name the student's .py file or notebook.`);
    }
    else if (user && task.file && !(0,manifest_manifest/* isCode */._m)(task.file)) {
        entry
            .get("file")
            ?.refuse(`${(0,manifest_mistakes/* quoted */.TL)(task.file)} is neither a .py file nor an .ipynb notebook. Give its whole name.`);
    }
}
function checkNeeds(entries) {
    const byId = new Map();
    for (const entry of entries) {
        const id = entry.get("id");
        const first = byId.get(id.text);
        if (first)
            id.refuse(`The task on line ${first.origin.line} also has the id ${(0,manifest_mistakes/* quoted */.TL)(id.text)}. Rename one.`);
        else
            byId.set(id.text, entry);
    }
    const done = new Set();
    const visit = (id, way) => {
        if (done.has(id))
            return;
        for (const need of byId.get(id)?.get("needs")?.items ?? []) {
            if (!byId.has(need.text)) {
                need.refuse(`No task has the id ${(0,manifest_mistakes/* quoted */.TL)(need.text)}. ${(0,manifest_mistakes/* didYouMean */.au)(need.text, [...byId.keys()])}`);
            }
            else if (way.includes(need.text)) {
                const circle = [...way.slice(way.indexOf(need.text)), need.text].map(manifest_mistakes/* quoted */.TL).join(" needs ");
                need.refuse(`${circle}, so this task could never start. Remove one of these \`needs\`.`);
            }
            else
                visit(need.text, [...way, need.text]);
        }
        done.add(id);
    };
    for (const id of byId.keys())
        visit(id, [id]);
}
/** Checks in `malformed` have been refused already, and cannot be read further. */
function readTasks(list, limits, malformed) {
    const schemas = [];
    const recorded = [];
    const tasks = list.items.map((entry) => {
        const [file, cwd] = [entry.get("file"), entry.get("cwd")];
        const task = {
            id: entry.get("id").text,
            title: entry.get("title")?.text.trim(),
            file: file && (0,paths/* readPath */.G)(file),
            cwd: cwd && (0,paths/* readPath */.G)(cwd),
            needs: [...new Set(entry.get("needs")?.texts)],
            limits: readLimits(entry.get("limits"), limits),
            checks: [],
        };
        const uses = new Map();
        for (const written of entry.get("checks").items) {
            const pending = { schemas, recorded: [] };
            const check = malformed.has(written) ? undefined : readCheck(written, task, pending);
            if (!check)
                continue;
            const use = (uses.get(check.name) ?? 0) + 1;
            uses.set(check.name, use);
            if (use > 1 && !written.get("name"))
                check.name += ` (${use})`;
            task.checks.push(check);
            recorded.push(...pending.recorded.map((matcher) => ({ ...matcher, task, check })));
        }
        checkFile(entry, task);
        return task;
    });
    checkNeeds(list.items);
    return { tasks, schemas, recorded };
}

;// CONCATENATED MODULE: ./.compiled/manifest/validate.generated.js
const validate = validate20;/* harmony default export */ const validate_generated = ((/* unused pure expression or super */ null && (validate20)));const schema31 = {"title":"exercise-checker manifest","description":"How to check one Python exercise.","additionalProperties":false,"type":"object","required":["version","tasks"],"properties":{"$schema":{"description":"Where editors find this schema. The checker ignores it.","type":["string","number","boolean"],"pattern":"\\S"},"version":{"description":"The manifest format.","const":1,"type":"number"},"title":{"description":"The heading of the feedback.","type":["string","number","boolean"],"pattern":"\\S"},"checker":{"description":"The releases that may grade this exercise, such as \">=1.0 <2\".","type":["string","number","boolean"],"pattern":"\\S"},"python":{"description":"The interpreter and its packages.","additionalProperties":false,"type":"object","properties":{"version":{"description":"The versions allowed, such as \"3.12\" or \">=3.10,<3.14\".","type":["string","number","boolean"],"pattern":"\\S"},"requirements":{"description":"A list of packages, or a file; default requirements.txt, else pyproject.toml.","minItems":0,"type":["array","string"],"items":{"type":["string","number","boolean"]}}}},"limits":{"description":"Limits. A check's override its task's, which override those at the top.","additionalProperties":false,"type":"object","properties":{"time":{"description":"For each check, a module's import and each notebook cell; default 30s. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"memory":{"description":"Memory in use; default 2GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"output":{"description":"Printed text; default 1MiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"disk":{"description":"Bytes written to files; default 1GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"processes":{"description":"Processes at one time; default 64.","minimum":1,"type":"integer"}}},"deadline":{"description":"For one submission as a whole; default 30m. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"seed":{"description":"Seeds random and NumPy; default 0.","minimum":0,"maximum":4294967295,"type":"integer"},"network":{"description":"Let student code use the network.","type":"boolean"},"protected":{"description":"Files and folders that are always taken from the manifest's folder.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"checksums":{"description":"Files that must not be edited, each with its SHA-256. The release command writes these.","type":"object","additionalProperties":{"type":["string","number","boolean"]}},"tasks":{"description":"The tasks, in the order shown.","minItems":1,"type":"array","items":{"description":"A group of checks on one file.","additionalProperties":false,"type":"object","required":["id","checks"],"properties":{"id":{"description":"A name that no other task has.","type":["string","number","boolean"],"pattern":"\\S"},"title":{"description":"What students see; default the id.","type":["string","number","boolean"],"pattern":"\\S"},"file":{"description":"The student's .py file or notebook. Optional for pytest and command checks.","type":["string","number","boolean"],"pattern":"\\S"},"cwd":{"description":"The folder to start in; default the exercise folder, or a notebook's own.","type":["string","number","boolean"],"pattern":"\\S"},"needs":{"description":"Skip this task unless every check of these tasks passed.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"limits":{"description":"Limits. A check's override its task's, which override those at the top.","additionalProperties":false,"type":"object","properties":{"time":{"description":"For each check, a module's import and each notebook cell; default 30s. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"memory":{"description":"Memory in use; default 2GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"output":{"description":"Printed text; default 1MiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"disk":{"description":"Bytes written to files; default 1GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"processes":{"description":"Processes at one time; default 64.","minimum":1,"type":"integer"}}},"checks":{"description":"The checks, in the order shown.","minItems":1,"type":"array","items":{"description":"One check. It has exactly one of eval, run, source, pytest and command.","additionalProperties":false,"type":"object","properties":{"name":{"description":"What students see; by default, what the check runs.","type":["string","number","boolean"],"pattern":"\\S"},"points":{"description":"Default 1; 0 and fractions are allowed.","minimum":0,"type":"number"},"hint":{"description":"Shown when the check fails.","type":["string","number","boolean"],"pattern":"\\S"},"hidden":{"description":"Students see the outcome and the points, and nothing else.","type":"boolean"},"hidden-files":{"description":"Files and folders of a hidden check, which exist only while it runs.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"limits":{"description":"Limits. A check's override its task's, which override those at the top.","additionalProperties":false,"type":"object","properties":{"time":{"description":"For each check, a module's import and each notebook cell; default 30s. Such as 500ms, 10s, 2m, or a number of seconds.","type":["string","number"]},"memory":{"description":"Memory in use; default 2GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"output":{"description":"Printed text; default 1MiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"disk":{"description":"Bytes written to files; default 1GiB. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"processes":{"description":"Processes at one time; default 64.","minimum":1,"type":"integer"}}},"eval":{"description":"A Python expression, evaluated among the file's names.","type":["string","number","boolean"],"pattern":"\\S"},"run":{"description":"Run the script as __main__, or the notebook from top to bottom.","additionalProperties":false,"type":["object","null"],"properties":{"args":{"description":"The script's arguments.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"stdin":{"description":"What is typed in.","type":["string","number","boolean"]}}},"source":{"description":"Rules on the syntax tree.","additionalProperties":false,"type":"object","properties":{"in":{"description":"Look only inside this function or class.","type":["string","number","boolean"],"pattern":"\\S"},"require":{"description":"Constructs that must be used, such as recursion or call:numpy.mean.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"forbid":{"description":"Constructs that must not be used, such as loop or import:statistics.","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}}}},"pytest":{"description":"Run pytest or unittest files: a path, or these keys.","additionalProperties":false,"type":["object","string"],"required":["path"],"properties":{"path":{"description":"A file or folder, optionally followed by ::TEST.","type":["string","number","boolean"],"pattern":"\\S"},"args":{"description":"Further arguments for pytest, such as [-k, mean].","minItems":0,"type":"array","items":{"type":["string","number","boolean"]}},"partial":{"description":"With false, the points are given only if every test passes.","type":"boolean"}}},"command":{"description":"A shell line, run with the exercise's Python on PATH.","type":["string","number","boolean"],"pattern":"\\S"},"setup":{"description":"Python statements that run before eval.","type":["string","number","boolean"]},"stdin":{"description":"What is typed in, for eval and command.","type":["string","number","boolean"]},"after":{"description":"In a notebook, evaluate right after the cell with this tag or id.","type":["string","number","boolean"],"pattern":"\\S"},"expect":{"description":"What must hold. Matchers here apply to the value of eval.","additionalProperties":false,"type":"object","properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"type":{"description":"The name of the value's class, or of a base of it.","type":["string","number","boolean"],"pattern":"\\S"},"raises":{"description":"The name of the exception that must be raised, or of a base of it.","type":["string","number","boolean"],"pattern":"\\S"},"stdout":{"description":"Matchers on what is printed. Bare text means equals.","additionalProperties":false,"type":["object","string","number","boolean"],"properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"trim":{"description":"Ignore white space at the start of the output too.","type":"boolean"}}},"exit":{"description":"The exit code; default 0.","minimum":0,"maximum":255,"type":"integer"},"files":{"description":"Files that the check or the file's loading must write, by path.","type":"object","minProperties":1,"additionalProperties":{"description":"Matchers on the file's content; {} only asks that it was written.","additionalProperties":false,"type":"object","properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}},"sheet":{"description":"The sheet of an xlsx workbook; default the first.","type":["string","number","boolean"],"pattern":"\\S"},"header":{"description":"With false, a table's rows are lists, and its first row is data.","type":"boolean"}}}},"plots":{"description":"Matchers on the list of Matplotlib axes drawn.","additionalProperties":false,"type":"object","properties":{"equals":{"description":"The expected value, or {$recorded: true} for the solution's."},"tolerance":{"description":"For every number compared. A bare number is an absolute tolerance.","additionalProperties":false,"type":["object","number"],"properties":{"relative":{"description":"A share of the expected number: 0.01 is 1 %.","minimum":0,"type":"number"},"absolute":{"description":"A distance from the expected number.","minimum":0,"type":"number"}},"minimum":0},"unordered":{"description":"Compare the outer list in any order.","type":"boolean"},"schema":{"description":"A JSON Schema, inline or the path of a file.","type":["object","string"]},"contains":{"description":"Pieces of text that must each be there.","minItems":1,"type":["array","string","number","boolean"],"items":{"type":["string","number","boolean"]}},"regex":{"description":"A regular expression in Python's syntax, searched for in the text.","type":["string","number","boolean"]},"numbers":{"description":"The numbers in the text, in order.","type":"array","items":{"type":"number"}}}}}},"profile":{"description":"Add the function, line and allocation tables to an eval check.","type":"boolean"},"budget":{"description":"What a right answer may cost. Implies profile.","additionalProperties":false,"type":"object","properties":{"steps":{"description":"Lines of the student's code executed.","minimum":1,"type":"integer"},"memory":{"description":"Peak allocation during the call. Such as 64KiB, 300MiB, 2GB, or a number of bytes.","type":["string","number"]},"speedup":{"description":"How much faster than a baseline the expression must be.","additionalProperties":false,"type":"object","required":["over","at-least"],"properties":{"over":{"description":"The baseline: a Python expression, usually a call of a function from setup.","type":["string","number","boolean"],"pattern":"\\S"},"at-least":{"description":"The factor.","exclusiveMinimum":0,"type":"number"}}},"growth":{"description":"How the cost may grow with n, which setup and eval can use.","additionalProperties":false,"type":"object","required":["sizes","at-most"],"properties":{"sizes":{"description":"At least 3 rising values of n that span a factor of 4. expect is judged at the first.","type":"array","items":{"minimum":1,"type":"integer"}},"at-most":{"description":"The steepest growth allowed.","enum":["1",1,"log n","n","n log n","n^2","n^3"]}}}}}}}}}}}}};const func1 = Object.prototype.hasOwnProperty;const pattern4 = new RegExp("\\S", "u");function validate20(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){let vErrors = null;let errors = 0;const evaluated0 = validate20.evaluated;if(evaluated0.dynamicProps){evaluated0.props = undefined;}if(evaluated0.dynamicItems){evaluated0.items = undefined;}if(data && typeof data == "object" && !Array.isArray(data)){if(data.version === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "version"},schema:schema31.required,parentSchema:schema31,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.tasks === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "tasks"},schema:schema31.required,parentSchema:schema31,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}for(const key0 in data){if(!(func1.call(schema31.properties, key0))){const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema31,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.$schema !== undefined){let data0 = data.$schema;if(((typeof data0 !== "string") && (!((typeof data0 == "number") && (isFinite(data0))))) && (typeof data0 !== "boolean")){const err3 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: schema31.properties.$schema.type},schema:schema31.properties.$schema.type,parentSchema:schema31.properties.$schema,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(typeof data0 === "string"){if(!pattern4.test(data0)){const err4 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.$schema,data:data0};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}}if(data.version !== undefined){let data1 = data.version;if(!((typeof data1 == "number") && (isFinite(data1)))){const err5 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/type",keyword:"type",params:{type: "number"},schema:schema31.properties.version.type,parentSchema:schema31.properties.version,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if(1 !== data1){const err6 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},schema:1,parentSchema:schema31.properties.version,data:data1};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.title !== undefined){let data2 = data.title;if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){const err7 = {instancePath:instancePath+"/title",schemaPath:"#/properties/title/type",keyword:"type",params:{type: schema31.properties.title.type},schema:schema31.properties.title.type,parentSchema:schema31.properties.title,data:data2};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if(typeof data2 === "string"){if(!pattern4.test(data2)){const err8 = {instancePath:instancePath+"/title",schemaPath:"#/properties/title/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.title,data:data2};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}if(data.checker !== undefined){let data3 = data.checker;if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err9 = {instancePath:instancePath+"/checker",schemaPath:"#/properties/checker/type",keyword:"type",params:{type: schema31.properties.checker.type},schema:schema31.properties.checker.type,parentSchema:schema31.properties.checker,data:data3};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if(typeof data3 === "string"){if(!pattern4.test(data3)){const err10 = {instancePath:instancePath+"/checker",schemaPath:"#/properties/checker/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.checker,data:data3};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}}if(data.python !== undefined){let data4 = data.python;if(data4 && typeof data4 == "object" && !Array.isArray(data4)){for(const key1 in data4){if(!((key1 === "version") || (key1 === "requirements"))){const err11 = {instancePath:instancePath+"/python",schemaPath:"#/properties/python/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema31.properties.python,data:data4};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data4.version !== undefined){let data5 = data4.version;if(((typeof data5 !== "string") && (!((typeof data5 == "number") && (isFinite(data5))))) && (typeof data5 !== "boolean")){const err12 = {instancePath:instancePath+"/python/version",schemaPath:"#/properties/python/properties/version/type",keyword:"type",params:{type: schema31.properties.python.properties.version.type},schema:schema31.properties.python.properties.version.type,parentSchema:schema31.properties.python.properties.version,data:data5};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}if(typeof data5 === "string"){if(!pattern4.test(data5)){const err13 = {instancePath:instancePath+"/python/version",schemaPath:"#/properties/python/properties/version/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.python.properties.version,data:data5};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}if(data4.requirements !== undefined){let data6 = data4.requirements;if((!(Array.isArray(data6))) && (typeof data6 !== "string")){const err14 = {instancePath:instancePath+"/python/requirements",schemaPath:"#/properties/python/properties/requirements/type",keyword:"type",params:{type: schema31.properties.python.properties.requirements.type},schema:schema31.properties.python.properties.requirements.type,parentSchema:schema31.properties.python.properties.requirements,data:data6};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(Array.isArray(data6)){if(data6.length < 0){const err15 = {instancePath:instancePath+"/python/requirements",schemaPath:"#/properties/python/properties/requirements/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.python.properties.requirements,data:data6};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}const len0 = data6.length;for(let i0=0; i0<len0; i0++){let data7 = data6[i0];if(((typeof data7 !== "string") && (!((typeof data7 == "number") && (isFinite(data7))))) && (typeof data7 !== "boolean")){const err16 = {instancePath:instancePath+"/python/requirements/" + i0,schemaPath:"#/properties/python/properties/requirements/items/type",keyword:"type",params:{type: schema31.properties.python.properties.requirements.items.type},schema:schema31.properties.python.properties.requirements.items.type,parentSchema:schema31.properties.python.properties.requirements.items,data:data7};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}}}}else {const err17 = {instancePath:instancePath+"/python",schemaPath:"#/properties/python/type",keyword:"type",params:{type: "object"},schema:schema31.properties.python.type,parentSchema:schema31.properties.python,data:data4};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.limits !== undefined){let data8 = data.limits;if(data8 && typeof data8 == "object" && !Array.isArray(data8)){for(const key2 in data8){if(!(((((key2 === "time") || (key2 === "memory")) || (key2 === "output")) || (key2 === "disk")) || (key2 === "processes"))){const err18 = {instancePath:instancePath+"/limits",schemaPath:"#/properties/limits/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},schema:false,parentSchema:schema31.properties.limits,data:data8};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data8.time !== undefined){let data9 = data8.time;if((typeof data9 !== "string") && (!((typeof data9 == "number") && (isFinite(data9))))){const err19 = {instancePath:instancePath+"/limits/time",schemaPath:"#/properties/limits/properties/time/type",keyword:"type",params:{type: schema31.properties.limits.properties.time.type},schema:schema31.properties.limits.properties.time.type,parentSchema:schema31.properties.limits.properties.time,data:data9};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data8.memory !== undefined){let data10 = data8.memory;if((typeof data10 !== "string") && (!((typeof data10 == "number") && (isFinite(data10))))){const err20 = {instancePath:instancePath+"/limits/memory",schemaPath:"#/properties/limits/properties/memory/type",keyword:"type",params:{type: schema31.properties.limits.properties.memory.type},schema:schema31.properties.limits.properties.memory.type,parentSchema:schema31.properties.limits.properties.memory,data:data10};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data8.output !== undefined){let data11 = data8.output;if((typeof data11 !== "string") && (!((typeof data11 == "number") && (isFinite(data11))))){const err21 = {instancePath:instancePath+"/limits/output",schemaPath:"#/properties/limits/properties/output/type",keyword:"type",params:{type: schema31.properties.limits.properties.output.type},schema:schema31.properties.limits.properties.output.type,parentSchema:schema31.properties.limits.properties.output,data:data11};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data8.disk !== undefined){let data12 = data8.disk;if((typeof data12 !== "string") && (!((typeof data12 == "number") && (isFinite(data12))))){const err22 = {instancePath:instancePath+"/limits/disk",schemaPath:"#/properties/limits/properties/disk/type",keyword:"type",params:{type: schema31.properties.limits.properties.disk.type},schema:schema31.properties.limits.properties.disk.type,parentSchema:schema31.properties.limits.properties.disk,data:data12};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data8.processes !== undefined){let data13 = data8.processes;if(!(((typeof data13 == "number") && (!(data13 % 1) && !isNaN(data13))) && (isFinite(data13)))){const err23 = {instancePath:instancePath+"/limits/processes",schemaPath:"#/properties/limits/properties/processes/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.limits.properties.processes.type,parentSchema:schema31.properties.limits.properties.processes,data:data13};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}if((typeof data13 == "number") && (isFinite(data13))){if(data13 < 1 || isNaN(data13)){const err24 = {instancePath:instancePath+"/limits/processes",schemaPath:"#/properties/limits/properties/processes/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.limits.properties.processes,data:data13};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}}else {const err25 = {instancePath:instancePath+"/limits",schemaPath:"#/properties/limits/type",keyword:"type",params:{type: "object"},schema:schema31.properties.limits.type,parentSchema:schema31.properties.limits,data:data8};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data.deadline !== undefined){let data14 = data.deadline;if((typeof data14 !== "string") && (!((typeof data14 == "number") && (isFinite(data14))))){const err26 = {instancePath:instancePath+"/deadline",schemaPath:"#/properties/deadline/type",keyword:"type",params:{type: schema31.properties.deadline.type},schema:schema31.properties.deadline.type,parentSchema:schema31.properties.deadline,data:data14};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data.seed !== undefined){let data15 = data.seed;if(!(((typeof data15 == "number") && (!(data15 % 1) && !isNaN(data15))) && (isFinite(data15)))){const err27 = {instancePath:instancePath+"/seed",schemaPath:"#/properties/seed/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.seed.type,parentSchema:schema31.properties.seed,data:data15};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}if((typeof data15 == "number") && (isFinite(data15))){if(data15 > 4294967295 || isNaN(data15)){const err28 = {instancePath:instancePath+"/seed",schemaPath:"#/properties/seed/maximum",keyword:"maximum",params:{comparison: "<=", limit: 4294967295},schema:4294967295,parentSchema:schema31.properties.seed,data:data15};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}if(data15 < 0 || isNaN(data15)){const err29 = {instancePath:instancePath+"/seed",schemaPath:"#/properties/seed/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.seed,data:data15};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}}if(data.network !== undefined){let data16 = data.network;if(typeof data16 !== "boolean"){const err30 = {instancePath:instancePath+"/network",schemaPath:"#/properties/network/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.network.type,parentSchema:schema31.properties.network,data:data16};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(data.protected !== undefined){let data17 = data.protected;if(Array.isArray(data17)){if(data17.length < 0){const err31 = {instancePath:instancePath+"/protected",schemaPath:"#/properties/protected/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.protected,data:data17};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}const len1 = data17.length;for(let i1=0; i1<len1; i1++){let data18 = data17[i1];if(((typeof data18 !== "string") && (!((typeof data18 == "number") && (isFinite(data18))))) && (typeof data18 !== "boolean")){const err32 = {instancePath:instancePath+"/protected/" + i1,schemaPath:"#/properties/protected/items/type",keyword:"type",params:{type: schema31.properties.protected.items.type},schema:schema31.properties.protected.items.type,parentSchema:schema31.properties.protected.items,data:data18};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}}else {const err33 = {instancePath:instancePath+"/protected",schemaPath:"#/properties/protected/type",keyword:"type",params:{type: "array"},schema:schema31.properties.protected.type,parentSchema:schema31.properties.protected,data:data17};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}if(data.checksums !== undefined){let data19 = data.checksums;if(data19 && typeof data19 == "object" && !Array.isArray(data19)){for(const key3 in data19){let data20 = data19[key3];if(((typeof data20 !== "string") && (!((typeof data20 == "number") && (isFinite(data20))))) && (typeof data20 !== "boolean")){const err34 = {instancePath:instancePath+"/checksums/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/checksums/additionalProperties/type",keyword:"type",params:{type: schema31.properties.checksums.additionalProperties.type},schema:schema31.properties.checksums.additionalProperties.type,parentSchema:schema31.properties.checksums.additionalProperties,data:data20};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}}else {const err35 = {instancePath:instancePath+"/checksums",schemaPath:"#/properties/checksums/type",keyword:"type",params:{type: "object"},schema:schema31.properties.checksums.type,parentSchema:schema31.properties.checksums,data:data19};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}if(data.tasks !== undefined){let data21 = data.tasks;if(Array.isArray(data21)){if(data21.length < 1){const err36 = {instancePath:instancePath+"/tasks",schemaPath:"#/properties/tasks/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks,data:data21};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}const len2 = data21.length;for(let i2=0; i2<len2; i2++){let data22 = data21[i2];if(data22 && typeof data22 == "object" && !Array.isArray(data22)){if(data22.id === undefined){const err37 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/required",keyword:"required",params:{missingProperty: "id"},schema:schema31.properties.tasks.items.required,parentSchema:schema31.properties.tasks.items,data:data22};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}if(data22.checks === undefined){const err38 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/required",keyword:"required",params:{missingProperty: "checks"},schema:schema31.properties.tasks.items.required,parentSchema:schema31.properties.tasks.items,data:data22};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}for(const key4 in data22){if(!(((((((key4 === "id") || (key4 === "title")) || (key4 === "file")) || (key4 === "cwd")) || (key4 === "needs")) || (key4 === "limits")) || (key4 === "checks"))){const err39 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},schema:false,parentSchema:schema31.properties.tasks.items,data:data22};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}if(data22.id !== undefined){let data23 = data22.id;if(((typeof data23 !== "string") && (!((typeof data23 == "number") && (isFinite(data23))))) && (typeof data23 !== "boolean")){const err40 = {instancePath:instancePath+"/tasks/" + i2+"/id",schemaPath:"#/properties/tasks/items/properties/id/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.id.type},schema:schema31.properties.tasks.items.properties.id.type,parentSchema:schema31.properties.tasks.items.properties.id,data:data23};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}if(typeof data23 === "string"){if(!pattern4.test(data23)){const err41 = {instancePath:instancePath+"/tasks/" + i2+"/id",schemaPath:"#/properties/tasks/items/properties/id/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.id,data:data23};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}}if(data22.title !== undefined){let data24 = data22.title;if(((typeof data24 !== "string") && (!((typeof data24 == "number") && (isFinite(data24))))) && (typeof data24 !== "boolean")){const err42 = {instancePath:instancePath+"/tasks/" + i2+"/title",schemaPath:"#/properties/tasks/items/properties/title/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.title.type},schema:schema31.properties.tasks.items.properties.title.type,parentSchema:schema31.properties.tasks.items.properties.title,data:data24};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}if(typeof data24 === "string"){if(!pattern4.test(data24)){const err43 = {instancePath:instancePath+"/tasks/" + i2+"/title",schemaPath:"#/properties/tasks/items/properties/title/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.title,data:data24};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}}if(data22.file !== undefined){let data25 = data22.file;if(((typeof data25 !== "string") && (!((typeof data25 == "number") && (isFinite(data25))))) && (typeof data25 !== "boolean")){const err44 = {instancePath:instancePath+"/tasks/" + i2+"/file",schemaPath:"#/properties/tasks/items/properties/file/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.file.type},schema:schema31.properties.tasks.items.properties.file.type,parentSchema:schema31.properties.tasks.items.properties.file,data:data25};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}if(typeof data25 === "string"){if(!pattern4.test(data25)){const err45 = {instancePath:instancePath+"/tasks/" + i2+"/file",schemaPath:"#/properties/tasks/items/properties/file/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.file,data:data25};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}}if(data22.cwd !== undefined){let data26 = data22.cwd;if(((typeof data26 !== "string") && (!((typeof data26 == "number") && (isFinite(data26))))) && (typeof data26 !== "boolean")){const err46 = {instancePath:instancePath+"/tasks/" + i2+"/cwd",schemaPath:"#/properties/tasks/items/properties/cwd/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.cwd.type},schema:schema31.properties.tasks.items.properties.cwd.type,parentSchema:schema31.properties.tasks.items.properties.cwd,data:data26};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}if(typeof data26 === "string"){if(!pattern4.test(data26)){const err47 = {instancePath:instancePath+"/tasks/" + i2+"/cwd",schemaPath:"#/properties/tasks/items/properties/cwd/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.cwd,data:data26};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}}if(data22.needs !== undefined){let data27 = data22.needs;if(Array.isArray(data27)){if(data27.length < 0){const err48 = {instancePath:instancePath+"/tasks/" + i2+"/needs",schemaPath:"#/properties/tasks/items/properties/needs/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.needs,data:data27};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}const len3 = data27.length;for(let i3=0; i3<len3; i3++){let data28 = data27[i3];if(((typeof data28 !== "string") && (!((typeof data28 == "number") && (isFinite(data28))))) && (typeof data28 !== "boolean")){const err49 = {instancePath:instancePath+"/tasks/" + i2+"/needs/" + i3,schemaPath:"#/properties/tasks/items/properties/needs/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.needs.items.type},schema:schema31.properties.tasks.items.properties.needs.items.type,parentSchema:schema31.properties.tasks.items.properties.needs.items,data:data28};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}}}else {const err50 = {instancePath:instancePath+"/tasks/" + i2+"/needs",schemaPath:"#/properties/tasks/items/properties/needs/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.needs.type,parentSchema:schema31.properties.tasks.items.properties.needs,data:data27};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}}if(data22.limits !== undefined){let data29 = data22.limits;if(data29 && typeof data29 == "object" && !Array.isArray(data29)){for(const key5 in data29){if(!(((((key5 === "time") || (key5 === "memory")) || (key5 === "output")) || (key5 === "disk")) || (key5 === "processes"))){const err51 = {instancePath:instancePath+"/tasks/" + i2+"/limits",schemaPath:"#/properties/tasks/items/properties/limits/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key5},schema:false,parentSchema:schema31.properties.tasks.items.properties.limits,data:data29};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}}if(data29.time !== undefined){let data30 = data29.time;if((typeof data30 !== "string") && (!((typeof data30 == "number") && (isFinite(data30))))){const err52 = {instancePath:instancePath+"/tasks/" + i2+"/limits/time",schemaPath:"#/properties/tasks/items/properties/limits/properties/time/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.time.type},schema:schema31.properties.tasks.items.properties.limits.properties.time.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.time,data:data30};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}if(data29.memory !== undefined){let data31 = data29.memory;if((typeof data31 !== "string") && (!((typeof data31 == "number") && (isFinite(data31))))){const err53 = {instancePath:instancePath+"/tasks/" + i2+"/limits/memory",schemaPath:"#/properties/tasks/items/properties/limits/properties/memory/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.memory.type},schema:schema31.properties.tasks.items.properties.limits.properties.memory.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.memory,data:data31};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}if(data29.output !== undefined){let data32 = data29.output;if((typeof data32 !== "string") && (!((typeof data32 == "number") && (isFinite(data32))))){const err54 = {instancePath:instancePath+"/tasks/" + i2+"/limits/output",schemaPath:"#/properties/tasks/items/properties/limits/properties/output/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.output.type},schema:schema31.properties.tasks.items.properties.limits.properties.output.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.output,data:data32};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}}if(data29.disk !== undefined){let data33 = data29.disk;if((typeof data33 !== "string") && (!((typeof data33 == "number") && (isFinite(data33))))){const err55 = {instancePath:instancePath+"/tasks/" + i2+"/limits/disk",schemaPath:"#/properties/tasks/items/properties/limits/properties/disk/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.limits.properties.disk.type},schema:schema31.properties.tasks.items.properties.limits.properties.disk.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.disk,data:data33};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}}if(data29.processes !== undefined){let data34 = data29.processes;if(!(((typeof data34 == "number") && (!(data34 % 1) && !isNaN(data34))) && (isFinite(data34)))){const err56 = {instancePath:instancePath+"/tasks/" + i2+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/limits/properties/processes/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.limits.properties.processes.type,parentSchema:schema31.properties.tasks.items.properties.limits.properties.processes,data:data34};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}if((typeof data34 == "number") && (isFinite(data34))){if(data34 < 1 || isNaN(data34)){const err57 = {instancePath:instancePath+"/tasks/" + i2+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/limits/properties/processes/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.limits.properties.processes,data:data34};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}}}}else {const err58 = {instancePath:instancePath+"/tasks/" + i2+"/limits",schemaPath:"#/properties/tasks/items/properties/limits/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.limits.type,parentSchema:schema31.properties.tasks.items.properties.limits,data:data29};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}}if(data22.checks !== undefined){let data35 = data22.checks;if(Array.isArray(data35)){if(data35.length < 1){const err59 = {instancePath:instancePath+"/tasks/" + i2+"/checks",schemaPath:"#/properties/tasks/items/properties/checks/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks,data:data35};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}const len4 = data35.length;for(let i4=0; i4<len4; i4++){let data36 = data35[i4];if(data36 && typeof data36 == "object" && !Array.isArray(data36)){for(const key6 in data36){if(!(func1.call(schema31.properties.tasks.items.properties.checks.items.properties, key6))){const err60 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4,schemaPath:"#/properties/tasks/items/properties/checks/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items,data:data36};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}}if(data36.name !== undefined){let data37 = data36.name;if(((typeof data37 !== "string") && (!((typeof data37 == "number") && (isFinite(data37))))) && (typeof data37 !== "boolean")){const err61 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/name",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/name/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.name.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.name.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.name,data:data37};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}if(typeof data37 === "string"){if(!pattern4.test(data37)){const err62 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/name",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.name,data:data37};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}}}if(data36.points !== undefined){let data38 = data36.points;if((typeof data38 == "number") && (isFinite(data38))){if(data38 < 0 || isNaN(data38)){const err63 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/points",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/points/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.points,data:data38};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}}else {const err64 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/points",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/points/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.points.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.points,data:data38};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}}if(data36.hint !== undefined){let data39 = data36.hint;if(((typeof data39 !== "string") && (!((typeof data39 == "number") && (isFinite(data39))))) && (typeof data39 !== "boolean")){const err65 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hint",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hint/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.hint.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.hint.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.hint,data:data39};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}if(typeof data39 === "string"){if(!pattern4.test(data39)){const err66 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hint",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hint/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.hint,data:data39};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}}}if(data36.hidden !== undefined){let data40 = data36.hidden;if(typeof data40 !== "boolean"){const err67 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.hidden.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.hidden,data:data40};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}}if(data36["hidden-files"] !== undefined){let data41 = data36["hidden-files"];if(Array.isArray(data41)){if(data41.length < 0){const err68 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden-files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden-files/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"],data:data41};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}const len5 = data41.length;for(let i5=0; i5<len5; i5++){let data42 = data41[i5];if(((typeof data42 !== "string") && (!((typeof data42 == "number") && (isFinite(data42))))) && (typeof data42 !== "boolean")){const err69 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden-files/" + i5,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden-files/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].items,data:data42};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}}}else {const err70 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/hidden-files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/hidden-files/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"].type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties["hidden-files"],data:data41};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}}if(data36.limits !== undefined){let data43 = data36.limits;if(data43 && typeof data43 == "object" && !Array.isArray(data43)){for(const key7 in data43){if(!(((((key7 === "time") || (key7 === "memory")) || (key7 === "output")) || (key7 === "disk")) || (key7 === "processes"))){const err71 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key7},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits,data:data43};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;}}if(data43.time !== undefined){let data44 = data43.time;if((typeof data44 !== "string") && (!((typeof data44 == "number") && (isFinite(data44))))){const err72 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/time",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/time/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.time.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.time.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.time,data:data44};if(vErrors === null){vErrors = [err72];}else {vErrors.push(err72);}errors++;}}if(data43.memory !== undefined){let data45 = data43.memory;if((typeof data45 !== "string") && (!((typeof data45 == "number") && (isFinite(data45))))){const err73 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/memory",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/memory/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.memory.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.memory.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.memory,data:data45};if(vErrors === null){vErrors = [err73];}else {vErrors.push(err73);}errors++;}}if(data43.output !== undefined){let data46 = data43.output;if((typeof data46 !== "string") && (!((typeof data46 == "number") && (isFinite(data46))))){const err74 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/output",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/output/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.output.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.output.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.output,data:data46};if(vErrors === null){vErrors = [err74];}else {vErrors.push(err74);}errors++;}}if(data43.disk !== undefined){let data47 = data43.disk;if((typeof data47 !== "string") && (!((typeof data47 == "number") && (isFinite(data47))))){const err75 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/disk",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/disk/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.disk.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.disk.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.disk,data:data47};if(vErrors === null){vErrors = [err75];}else {vErrors.push(err75);}errors++;}}if(data43.processes !== undefined){let data48 = data43.processes;if(!(((typeof data48 == "number") && (!(data48 % 1) && !isNaN(data48))) && (isFinite(data48)))){const err76 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/processes/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.processes.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.processes,data:data48};if(vErrors === null){vErrors = [err76];}else {vErrors.push(err76);}errors++;}if((typeof data48 == "number") && (isFinite(data48))){if(data48 < 1 || isNaN(data48)){const err77 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits/processes",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/properties/processes/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits.properties.processes,data:data48};if(vErrors === null){vErrors = [err77];}else {vErrors.push(err77);}errors++;}}}}else {const err78 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/limits",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/limits/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.limits.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.limits,data:data43};if(vErrors === null){vErrors = [err78];}else {vErrors.push(err78);}errors++;}}if(data36.eval !== undefined){let data49 = data36.eval;if(((typeof data49 !== "string") && (!((typeof data49 == "number") && (isFinite(data49))))) && (typeof data49 !== "boolean")){const err79 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/eval",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/eval/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.eval.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.eval.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.eval,data:data49};if(vErrors === null){vErrors = [err79];}else {vErrors.push(err79);}errors++;}if(typeof data49 === "string"){if(!pattern4.test(data49)){const err80 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/eval",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/eval/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.eval,data:data49};if(vErrors === null){vErrors = [err80];}else {vErrors.push(err80);}errors++;}}}if(data36.run !== undefined){let data50 = data36.run;if((!(data50 && typeof data50 == "object" && !Array.isArray(data50))) && (data50 !== null)){const err81 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.run.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run,data:data50};if(vErrors === null){vErrors = [err81];}else {vErrors.push(err81);}errors++;}if(data50 && typeof data50 == "object" && !Array.isArray(data50)){for(const key8 in data50){if(!((key8 === "args") || (key8 === "stdin"))){const err82 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key8},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run,data:data50};if(vErrors === null){vErrors = [err82];}else {vErrors.push(err82);}errors++;}}if(data50.args !== undefined){let data51 = data50.args;if(Array.isArray(data51)){if(data51.length < 0){const err83 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/args/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args,data:data51};if(vErrors === null){vErrors = [err83];}else {vErrors.push(err83);}errors++;}const len6 = data51.length;for(let i6=0; i6<len6; i6++){let data52 = data51[i6];if(((typeof data52 !== "string") && (!((typeof data52 == "number") && (isFinite(data52))))) && (typeof data52 !== "boolean")){const err84 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/args/" + i6,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/args/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.items,data:data52};if(vErrors === null){vErrors = [err84];}else {vErrors.push(err84);}errors++;}}}else {const err85 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/args/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.args,data:data51};if(vErrors === null){vErrors = [err85];}else {vErrors.push(err85);}errors++;}}if(data50.stdin !== undefined){let data53 = data50.stdin;if(((typeof data53 !== "string") && (!((typeof data53 == "number") && (isFinite(data53))))) && (typeof data53 !== "boolean")){const err86 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/run/stdin",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/run/properties/stdin/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.run.properties.stdin.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.stdin.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.run.properties.stdin,data:data53};if(vErrors === null){vErrors = [err86];}else {vErrors.push(err86);}errors++;}}}}if(data36.source !== undefined){let data54 = data36.source;if(data54 && typeof data54 == "object" && !Array.isArray(data54)){for(const key9 in data54){if(!(((key9 === "in") || (key9 === "require")) || (key9 === "forbid"))){const err87 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key9},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source,data:data54};if(vErrors === null){vErrors = [err87];}else {vErrors.push(err87);}errors++;}}if(data54.in !== undefined){let data55 = data54.in;if(((typeof data55 !== "string") && (!((typeof data55 == "number") && (isFinite(data55))))) && (typeof data55 !== "boolean")){const err88 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/in",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/in/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in,data:data55};if(vErrors === null){vErrors = [err88];}else {vErrors.push(err88);}errors++;}if(typeof data55 === "string"){if(!pattern4.test(data55)){const err89 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/in",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/in/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.in,data:data55};if(vErrors === null){vErrors = [err89];}else {vErrors.push(err89);}errors++;}}}if(data54.require !== undefined){let data56 = data54.require;if(Array.isArray(data56)){if(data56.length < 0){const err90 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/require",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/require/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require,data:data56};if(vErrors === null){vErrors = [err90];}else {vErrors.push(err90);}errors++;}const len7 = data56.length;for(let i7=0; i7<len7; i7++){let data57 = data56[i7];if(((typeof data57 !== "string") && (!((typeof data57 == "number") && (isFinite(data57))))) && (typeof data57 !== "boolean")){const err91 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/require/" + i7,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/require/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.items,data:data57};if(vErrors === null){vErrors = [err91];}else {vErrors.push(err91);}errors++;}}}else {const err92 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/require",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/require/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.require,data:data56};if(vErrors === null){vErrors = [err92];}else {vErrors.push(err92);}errors++;}}if(data54.forbid !== undefined){let data58 = data54.forbid;if(Array.isArray(data58)){if(data58.length < 0){const err93 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/forbid",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/forbid/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid,data:data58};if(vErrors === null){vErrors = [err93];}else {vErrors.push(err93);}errors++;}const len8 = data58.length;for(let i8=0; i8<len8; i8++){let data59 = data58[i8];if(((typeof data59 !== "string") && (!((typeof data59 == "number") && (isFinite(data59))))) && (typeof data59 !== "boolean")){const err94 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/forbid/" + i8,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/forbid/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.items,data:data59};if(vErrors === null){vErrors = [err94];}else {vErrors.push(err94);}errors++;}}}else {const err95 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source/forbid",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/properties/forbid/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source.properties.forbid,data:data58};if(vErrors === null){vErrors = [err95];}else {vErrors.push(err95);}errors++;}}}else {const err96 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/source",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/source/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.source.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.source,data:data54};if(vErrors === null){vErrors = [err96];}else {vErrors.push(err96);}errors++;}}if(data36.pytest !== undefined){let data60 = data36.pytest;if((!(data60 && typeof data60 == "object" && !Array.isArray(data60))) && (typeof data60 !== "string")){const err97 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.pytest.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest,data:data60};if(vErrors === null){vErrors = [err97];}else {vErrors.push(err97);}errors++;}if(data60 && typeof data60 == "object" && !Array.isArray(data60)){if(data60.path === undefined){const err98 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/required",keyword:"required",params:{missingProperty: "path"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest,data:data60};if(vErrors === null){vErrors = [err98];}else {vErrors.push(err98);}errors++;}for(const key10 in data60){if(!(((key10 === "path") || (key10 === "args")) || (key10 === "partial"))){const err99 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key10},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest,data:data60};if(vErrors === null){vErrors = [err99];}else {vErrors.push(err99);}errors++;}}if(data60.path !== undefined){let data61 = data60.path;if(((typeof data61 !== "string") && (!((typeof data61 == "number") && (isFinite(data61))))) && (typeof data61 !== "boolean")){const err100 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/path",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/path/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path,data:data61};if(vErrors === null){vErrors = [err100];}else {vErrors.push(err100);}errors++;}if(typeof data61 === "string"){if(!pattern4.test(data61)){const err101 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/path",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/path/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.path,data:data61};if(vErrors === null){vErrors = [err101];}else {vErrors.push(err101);}errors++;}}}if(data60.args !== undefined){let data62 = data60.args;if(Array.isArray(data62)){if(data62.length < 0){const err102 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/args/minItems",keyword:"minItems",params:{limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args,data:data62};if(vErrors === null){vErrors = [err102];}else {vErrors.push(err102);}errors++;}const len9 = data62.length;for(let i9=0; i9<len9; i9++){let data63 = data62[i9];if(((typeof data63 !== "string") && (!((typeof data63 == "number") && (isFinite(data63))))) && (typeof data63 !== "boolean")){const err103 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/args/" + i9,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/args/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.items,data:data63};if(vErrors === null){vErrors = [err103];}else {vErrors.push(err103);}errors++;}}}else {const err104 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/args",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/args/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.args,data:data62};if(vErrors === null){vErrors = [err104];}else {vErrors.push(err104);}errors++;}}if(data60.partial !== undefined){let data64 = data60.partial;if(typeof data64 !== "boolean"){const err105 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/pytest/partial",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/pytest/properties/partial/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.partial.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.pytest.properties.partial,data:data64};if(vErrors === null){vErrors = [err105];}else {vErrors.push(err105);}errors++;}}}}if(data36.command !== undefined){let data65 = data36.command;if(((typeof data65 !== "string") && (!((typeof data65 == "number") && (isFinite(data65))))) && (typeof data65 !== "boolean")){const err106 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/command",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/command/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.command.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.command.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.command,data:data65};if(vErrors === null){vErrors = [err106];}else {vErrors.push(err106);}errors++;}if(typeof data65 === "string"){if(!pattern4.test(data65)){const err107 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/command",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/command/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.command,data:data65};if(vErrors === null){vErrors = [err107];}else {vErrors.push(err107);}errors++;}}}if(data36.setup !== undefined){let data66 = data36.setup;if(((typeof data66 !== "string") && (!((typeof data66 == "number") && (isFinite(data66))))) && (typeof data66 !== "boolean")){const err108 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/setup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/setup/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.setup.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.setup.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.setup,data:data66};if(vErrors === null){vErrors = [err108];}else {vErrors.push(err108);}errors++;}}if(data36.stdin !== undefined){let data67 = data36.stdin;if(((typeof data67 !== "string") && (!((typeof data67 == "number") && (isFinite(data67))))) && (typeof data67 !== "boolean")){const err109 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/stdin",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/stdin/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.stdin.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.stdin.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.stdin,data:data67};if(vErrors === null){vErrors = [err109];}else {vErrors.push(err109);}errors++;}}if(data36.after !== undefined){let data68 = data36.after;if(((typeof data68 !== "string") && (!((typeof data68 == "number") && (isFinite(data68))))) && (typeof data68 !== "boolean")){const err110 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/after",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/after/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.after.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.after.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.after,data:data68};if(vErrors === null){vErrors = [err110];}else {vErrors.push(err110);}errors++;}if(typeof data68 === "string"){if(!pattern4.test(data68)){const err111 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/after",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/after/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.after,data:data68};if(vErrors === null){vErrors = [err111];}else {vErrors.push(err111);}errors++;}}}if(data36.expect !== undefined){let data69 = data36.expect;if(data69 && typeof data69 == "object" && !Array.isArray(data69)){for(const key11 in data69){if(!(func1.call(schema31.properties.tasks.items.properties.checks.items.properties.expect.properties, key11))){const err112 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key11},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect,data:data69};if(vErrors === null){vErrors = [err112];}else {vErrors.push(err112);}errors++;}}if(data69.tolerance !== undefined){let data70 = data69.tolerance;if((!(data70 && typeof data70 == "object" && !Array.isArray(data70))) && (!((typeof data70 == "number") && (isFinite(data70))))){const err113 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance,data:data70};if(vErrors === null){vErrors = [err113];}else {vErrors.push(err113);}errors++;}if((typeof data70 == "number") && (isFinite(data70))){if(data70 < 0 || isNaN(data70)){const err114 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance,data:data70};if(vErrors === null){vErrors = [err114];}else {vErrors.push(err114);}errors++;}}if(data70 && typeof data70 == "object" && !Array.isArray(data70)){for(const key12 in data70){if(!((key12 === "relative") || (key12 === "absolute"))){const err115 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key12},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance,data:data70};if(vErrors === null){vErrors = [err115];}else {vErrors.push(err115);}errors++;}}if(data70.relative !== undefined){let data71 = data70.relative;if((typeof data71 == "number") && (isFinite(data71))){if(data71 < 0 || isNaN(data71)){const err116 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.relative,data:data71};if(vErrors === null){vErrors = [err116];}else {vErrors.push(err116);}errors++;}}else {const err117 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.relative,data:data71};if(vErrors === null){vErrors = [err117];}else {vErrors.push(err117);}errors++;}}if(data70.absolute !== undefined){let data72 = data70.absolute;if((typeof data72 == "number") && (isFinite(data72))){if(data72 < 0 || isNaN(data72)){const err118 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.absolute,data:data72};if(vErrors === null){vErrors = [err118];}else {vErrors.push(err118);}errors++;}}else {const err119 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.tolerance.properties.absolute,data:data72};if(vErrors === null){vErrors = [err119];}else {vErrors.push(err119);}errors++;}}}}if(data69.unordered !== undefined){let data73 = data69.unordered;if(typeof data73 !== "boolean"){const err120 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.unordered,data:data73};if(vErrors === null){vErrors = [err120];}else {vErrors.push(err120);}errors++;}}if(data69.schema !== undefined){let data74 = data69.schema;if((!(data74 && typeof data74 == "object" && !Array.isArray(data74))) && (typeof data74 !== "string")){const err121 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.schema,data:data74};if(vErrors === null){vErrors = [err121];}else {vErrors.push(err121);}errors++;}}if(data69.contains !== undefined){let data75 = data69.contains;if((((!(Array.isArray(data75))) && (typeof data75 !== "string")) && (!((typeof data75 == "number") && (isFinite(data75))))) && (typeof data75 !== "boolean")){const err122 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains,data:data75};if(vErrors === null){vErrors = [err122];}else {vErrors.push(err122);}errors++;}if(Array.isArray(data75)){if(data75.length < 1){const err123 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains,data:data75};if(vErrors === null){vErrors = [err123];}else {vErrors.push(err123);}errors++;}const len10 = data75.length;for(let i10=0; i10<len10; i10++){let data76 = data75[i10];if(((typeof data76 !== "string") && (!((typeof data76 == "number") && (isFinite(data76))))) && (typeof data76 !== "boolean")){const err124 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/contains/" + i10,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.contains.items,data:data76};if(vErrors === null){vErrors = [err124];}else {vErrors.push(err124);}errors++;}}}}if(data69.regex !== undefined){let data77 = data69.regex;if(((typeof data77 !== "string") && (!((typeof data77 == "number") && (isFinite(data77))))) && (typeof data77 !== "boolean")){const err125 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.regex,data:data77};if(vErrors === null){vErrors = [err125];}else {vErrors.push(err125);}errors++;}}if(data69.numbers !== undefined){let data78 = data69.numbers;if(Array.isArray(data78)){const len11 = data78.length;for(let i11=0; i11<len11; i11++){let data79 = data78[i11];if(!((typeof data79 == "number") && (isFinite(data79)))){const err126 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/numbers/" + i11,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers.items,data:data79};if(vErrors === null){vErrors = [err126];}else {vErrors.push(err126);}errors++;}}}else {const err127 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.numbers,data:data78};if(vErrors === null){vErrors = [err127];}else {vErrors.push(err127);}errors++;}}if(data69.type !== undefined){let data80 = data69.type;if(((typeof data80 !== "string") && (!((typeof data80 == "number") && (isFinite(data80))))) && (typeof data80 !== "boolean")){const err128 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/type",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/type/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type,data:data80};if(vErrors === null){vErrors = [err128];}else {vErrors.push(err128);}errors++;}if(typeof data80 === "string"){if(!pattern4.test(data80)){const err129 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/type",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/type/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.type,data:data80};if(vErrors === null){vErrors = [err129];}else {vErrors.push(err129);}errors++;}}}if(data69.raises !== undefined){let data81 = data69.raises;if(((typeof data81 !== "string") && (!((typeof data81 == "number") && (isFinite(data81))))) && (typeof data81 !== "boolean")){const err130 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/raises",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/raises/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises,data:data81};if(vErrors === null){vErrors = [err130];}else {vErrors.push(err130);}errors++;}if(typeof data81 === "string"){if(!pattern4.test(data81)){const err131 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/raises",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/raises/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.raises,data:data81};if(vErrors === null){vErrors = [err131];}else {vErrors.push(err131);}errors++;}}}if(data69.stdout !== undefined){let data82 = data69.stdout;if((((!(data82 && typeof data82 == "object" && !Array.isArray(data82))) && (typeof data82 !== "string")) && (!((typeof data82 == "number") && (isFinite(data82))))) && (typeof data82 !== "boolean")){const err132 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout,data:data82};if(vErrors === null){vErrors = [err132];}else {vErrors.push(err132);}errors++;}if(data82 && typeof data82 == "object" && !Array.isArray(data82)){for(const key13 in data82){if(!((((((((key13 === "equals") || (key13 === "tolerance")) || (key13 === "unordered")) || (key13 === "schema")) || (key13 === "contains")) || (key13 === "regex")) || (key13 === "numbers")) || (key13 === "trim"))){const err133 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key13},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout,data:data82};if(vErrors === null){vErrors = [err133];}else {vErrors.push(err133);}errors++;}}if(data82.tolerance !== undefined){let data83 = data82.tolerance;if((!(data83 && typeof data83 == "object" && !Array.isArray(data83))) && (!((typeof data83 == "number") && (isFinite(data83))))){const err134 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance,data:data83};if(vErrors === null){vErrors = [err134];}else {vErrors.push(err134);}errors++;}if((typeof data83 == "number") && (isFinite(data83))){if(data83 < 0 || isNaN(data83)){const err135 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance,data:data83};if(vErrors === null){vErrors = [err135];}else {vErrors.push(err135);}errors++;}}if(data83 && typeof data83 == "object" && !Array.isArray(data83)){for(const key14 in data83){if(!((key14 === "relative") || (key14 === "absolute"))){const err136 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key14},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance,data:data83};if(vErrors === null){vErrors = [err136];}else {vErrors.push(err136);}errors++;}}if(data83.relative !== undefined){let data84 = data83.relative;if((typeof data84 == "number") && (isFinite(data84))){if(data84 < 0 || isNaN(data84)){const err137 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.relative,data:data84};if(vErrors === null){vErrors = [err137];}else {vErrors.push(err137);}errors++;}}else {const err138 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.relative,data:data84};if(vErrors === null){vErrors = [err138];}else {vErrors.push(err138);}errors++;}}if(data83.absolute !== undefined){let data85 = data83.absolute;if((typeof data85 == "number") && (isFinite(data85))){if(data85 < 0 || isNaN(data85)){const err139 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.absolute,data:data85};if(vErrors === null){vErrors = [err139];}else {vErrors.push(err139);}errors++;}}else {const err140 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.tolerance.properties.absolute,data:data85};if(vErrors === null){vErrors = [err140];}else {vErrors.push(err140);}errors++;}}}}if(data82.unordered !== undefined){let data86 = data82.unordered;if(typeof data86 !== "boolean"){const err141 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.unordered,data:data86};if(vErrors === null){vErrors = [err141];}else {vErrors.push(err141);}errors++;}}if(data82.schema !== undefined){let data87 = data82.schema;if((!(data87 && typeof data87 == "object" && !Array.isArray(data87))) && (typeof data87 !== "string")){const err142 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.schema,data:data87};if(vErrors === null){vErrors = [err142];}else {vErrors.push(err142);}errors++;}}if(data82.contains !== undefined){let data88 = data82.contains;if((((!(Array.isArray(data88))) && (typeof data88 !== "string")) && (!((typeof data88 == "number") && (isFinite(data88))))) && (typeof data88 !== "boolean")){const err143 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains,data:data88};if(vErrors === null){vErrors = [err143];}else {vErrors.push(err143);}errors++;}if(Array.isArray(data88)){if(data88.length < 1){const err144 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains,data:data88};if(vErrors === null){vErrors = [err144];}else {vErrors.push(err144);}errors++;}const len12 = data88.length;for(let i12=0; i12<len12; i12++){let data89 = data88[i12];if(((typeof data89 !== "string") && (!((typeof data89 == "number") && (isFinite(data89))))) && (typeof data89 !== "boolean")){const err145 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/contains/" + i12,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.contains.items,data:data89};if(vErrors === null){vErrors = [err145];}else {vErrors.push(err145);}errors++;}}}}if(data82.regex !== undefined){let data90 = data82.regex;if(((typeof data90 !== "string") && (!((typeof data90 == "number") && (isFinite(data90))))) && (typeof data90 !== "boolean")){const err146 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.regex,data:data90};if(vErrors === null){vErrors = [err146];}else {vErrors.push(err146);}errors++;}}if(data82.numbers !== undefined){let data91 = data82.numbers;if(Array.isArray(data91)){const len13 = data91.length;for(let i13=0; i13<len13; i13++){let data92 = data91[i13];if(!((typeof data92 == "number") && (isFinite(data92)))){const err147 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/numbers/" + i13,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers.items,data:data92};if(vErrors === null){vErrors = [err147];}else {vErrors.push(err147);}errors++;}}}else {const err148 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.numbers,data:data91};if(vErrors === null){vErrors = [err148];}else {vErrors.push(err148);}errors++;}}if(data82.trim !== undefined){let data93 = data82.trim;if(typeof data93 !== "boolean"){const err149 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/stdout/trim",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/stdout/properties/trim/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.trim.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.stdout.properties.trim,data:data93};if(vErrors === null){vErrors = [err149];}else {vErrors.push(err149);}errors++;}}}}if(data69.exit !== undefined){let data94 = data69.exit;if(!(((typeof data94 == "number") && (!(data94 % 1) && !isNaN(data94))) && (isFinite(data94)))){const err150 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/exit",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/exit/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit,data:data94};if(vErrors === null){vErrors = [err150];}else {vErrors.push(err150);}errors++;}if((typeof data94 == "number") && (isFinite(data94))){if(data94 > 255 || isNaN(data94)){const err151 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/exit",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/exit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 255},schema:255,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit,data:data94};if(vErrors === null){vErrors = [err151];}else {vErrors.push(err151);}errors++;}if(data94 < 0 || isNaN(data94)){const err152 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/exit",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/exit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.exit,data:data94};if(vErrors === null){vErrors = [err152];}else {vErrors.push(err152);}errors++;}}}if(data69.files !== undefined){let data95 = data69.files;if(data95 && typeof data95 == "object" && !Array.isArray(data95)){if(Object.keys(data95).length < 1){const err153 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files,data:data95};if(vErrors === null){vErrors = [err153];}else {vErrors.push(err153);}errors++;}for(const key15 in data95){let data96 = data95[key15];if(data96 && typeof data96 == "object" && !Array.isArray(data96)){for(const key16 in data96){if(!(func1.call(schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties, key16))){const err154 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key16},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties,data:data96};if(vErrors === null){vErrors = [err154];}else {vErrors.push(err154);}errors++;}}if(data96.tolerance !== undefined){let data97 = data96.tolerance;if((!(data97 && typeof data97 == "object" && !Array.isArray(data97))) && (!((typeof data97 == "number") && (isFinite(data97))))){const err155 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance,data:data97};if(vErrors === null){vErrors = [err155];}else {vErrors.push(err155);}errors++;}if((typeof data97 == "number") && (isFinite(data97))){if(data97 < 0 || isNaN(data97)){const err156 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance,data:data97};if(vErrors === null){vErrors = [err156];}else {vErrors.push(err156);}errors++;}}if(data97 && typeof data97 == "object" && !Array.isArray(data97)){for(const key17 in data97){if(!((key17 === "relative") || (key17 === "absolute"))){const err157 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key17},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance,data:data97};if(vErrors === null){vErrors = [err157];}else {vErrors.push(err157);}errors++;}}if(data97.relative !== undefined){let data98 = data97.relative;if((typeof data98 == "number") && (isFinite(data98))){if(data98 < 0 || isNaN(data98)){const err158 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.relative,data:data98};if(vErrors === null){vErrors = [err158];}else {vErrors.push(err158);}errors++;}}else {const err159 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.relative,data:data98};if(vErrors === null){vErrors = [err159];}else {vErrors.push(err159);}errors++;}}if(data97.absolute !== undefined){let data99 = data97.absolute;if((typeof data99 == "number") && (isFinite(data99))){if(data99 < 0 || isNaN(data99)){const err160 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.absolute,data:data99};if(vErrors === null){vErrors = [err160];}else {vErrors.push(err160);}errors++;}}else {const err161 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.tolerance.properties.absolute,data:data99};if(vErrors === null){vErrors = [err161];}else {vErrors.push(err161);}errors++;}}}}if(data96.unordered !== undefined){let data100 = data96.unordered;if(typeof data100 !== "boolean"){const err162 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.unordered,data:data100};if(vErrors === null){vErrors = [err162];}else {vErrors.push(err162);}errors++;}}if(data96.schema !== undefined){let data101 = data96.schema;if((!(data101 && typeof data101 == "object" && !Array.isArray(data101))) && (typeof data101 !== "string")){const err163 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.schema,data:data101};if(vErrors === null){vErrors = [err163];}else {vErrors.push(err163);}errors++;}}if(data96.contains !== undefined){let data102 = data96.contains;if((((!(Array.isArray(data102))) && (typeof data102 !== "string")) && (!((typeof data102 == "number") && (isFinite(data102))))) && (typeof data102 !== "boolean")){const err164 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains,data:data102};if(vErrors === null){vErrors = [err164];}else {vErrors.push(err164);}errors++;}if(Array.isArray(data102)){if(data102.length < 1){const err165 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains,data:data102};if(vErrors === null){vErrors = [err165];}else {vErrors.push(err165);}errors++;}const len14 = data102.length;for(let i14=0; i14<len14; i14++){let data103 = data102[i14];if(((typeof data103 !== "string") && (!((typeof data103 == "number") && (isFinite(data103))))) && (typeof data103 !== "boolean")){const err166 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/contains/" + i14,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.contains.items,data:data103};if(vErrors === null){vErrors = [err166];}else {vErrors.push(err166);}errors++;}}}}if(data96.regex !== undefined){let data104 = data96.regex;if(((typeof data104 !== "string") && (!((typeof data104 == "number") && (isFinite(data104))))) && (typeof data104 !== "boolean")){const err167 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.regex,data:data104};if(vErrors === null){vErrors = [err167];}else {vErrors.push(err167);}errors++;}}if(data96.numbers !== undefined){let data105 = data96.numbers;if(Array.isArray(data105)){const len15 = data105.length;for(let i15=0; i15<len15; i15++){let data106 = data105[i15];if(!((typeof data106 == "number") && (isFinite(data106)))){const err168 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/numbers/" + i15,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers.items,data:data106};if(vErrors === null){vErrors = [err168];}else {vErrors.push(err168);}errors++;}}}else {const err169 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.numbers,data:data105};if(vErrors === null){vErrors = [err169];}else {vErrors.push(err169);}errors++;}}if(data96.sheet !== undefined){let data107 = data96.sheet;if(((typeof data107 !== "string") && (!((typeof data107 == "number") && (isFinite(data107))))) && (typeof data107 !== "boolean")){const err170 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/sheet",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/sheet/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet,data:data107};if(vErrors === null){vErrors = [err170];}else {vErrors.push(err170);}errors++;}if(typeof data107 === "string"){if(!pattern4.test(data107)){const err171 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/sheet",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/sheet/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.sheet,data:data107};if(vErrors === null){vErrors = [err171];}else {vErrors.push(err171);}errors++;}}}if(data96.header !== undefined){let data108 = data96.header;if(typeof data108 !== "boolean"){const err172 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1")+"/header",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/properties/header/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.header.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.properties.header,data:data108};if(vErrors === null){vErrors = [err172];}else {vErrors.push(err172);}errors++;}}}else {const err173 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files/" + key15.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.additionalProperties,data:data96};if(vErrors === null){vErrors = [err173];}else {vErrors.push(err173);}errors++;}}}else {const err174 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/files",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/files/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.files,data:data95};if(vErrors === null){vErrors = [err174];}else {vErrors.push(err174);}errors++;}}if(data69.plots !== undefined){let data109 = data69.plots;if(data109 && typeof data109 == "object" && !Array.isArray(data109)){for(const key18 in data109){if(!(((((((key18 === "equals") || (key18 === "tolerance")) || (key18 === "unordered")) || (key18 === "schema")) || (key18 === "contains")) || (key18 === "regex")) || (key18 === "numbers"))){const err175 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key18},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots,data:data109};if(vErrors === null){vErrors = [err175];}else {vErrors.push(err175);}errors++;}}if(data109.tolerance !== undefined){let data110 = data109.tolerance;if((!(data110 && typeof data110 == "object" && !Array.isArray(data110))) && (!((typeof data110 == "number") && (isFinite(data110))))){const err176 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance,data:data110};if(vErrors === null){vErrors = [err176];}else {vErrors.push(err176);}errors++;}if((typeof data110 == "number") && (isFinite(data110))){if(data110 < 0 || isNaN(data110)){const err177 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance,data:data110};if(vErrors === null){vErrors = [err177];}else {vErrors.push(err177);}errors++;}}if(data110 && typeof data110 == "object" && !Array.isArray(data110)){for(const key19 in data110){if(!((key19 === "relative") || (key19 === "absolute"))){const err178 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key19},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance,data:data110};if(vErrors === null){vErrors = [err178];}else {vErrors.push(err178);}errors++;}}if(data110.relative !== undefined){let data111 = data110.relative;if((typeof data111 == "number") && (isFinite(data111))){if(data111 < 0 || isNaN(data111)){const err179 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/relative/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.relative,data:data111};if(vErrors === null){vErrors = [err179];}else {vErrors.push(err179);}errors++;}}else {const err180 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/relative",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/relative/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.relative.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.relative,data:data111};if(vErrors === null){vErrors = [err180];}else {vErrors.push(err180);}errors++;}}if(data110.absolute !== undefined){let data112 = data110.absolute;if((typeof data112 == "number") && (isFinite(data112))){if(data112 < 0 || isNaN(data112)){const err181 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/absolute/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.absolute,data:data112};if(vErrors === null){vErrors = [err181];}else {vErrors.push(err181);}errors++;}}else {const err182 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/tolerance/absolute",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/tolerance/properties/absolute/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.absolute.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.tolerance.properties.absolute,data:data112};if(vErrors === null){vErrors = [err182];}else {vErrors.push(err182);}errors++;}}}}if(data109.unordered !== undefined){let data113 = data109.unordered;if(typeof data113 !== "boolean"){const err183 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/unordered",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/unordered/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.unordered.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.unordered,data:data113};if(vErrors === null){vErrors = [err183];}else {vErrors.push(err183);}errors++;}}if(data109.schema !== undefined){let data114 = data109.schema;if((!(data114 && typeof data114 == "object" && !Array.isArray(data114))) && (typeof data114 !== "string")){const err184 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/schema",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/schema/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.schema.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.schema.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.schema,data:data114};if(vErrors === null){vErrors = [err184];}else {vErrors.push(err184);}errors++;}}if(data109.contains !== undefined){let data115 = data109.contains;if((((!(Array.isArray(data115))) && (typeof data115 !== "string")) && (!((typeof data115 == "number") && (isFinite(data115))))) && (typeof data115 !== "boolean")){const err185 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/contains/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains,data:data115};if(vErrors === null){vErrors = [err185];}else {vErrors.push(err185);}errors++;}if(Array.isArray(data115)){if(data115.length < 1){const err186 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/contains",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/contains/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains,data:data115};if(vErrors === null){vErrors = [err186];}else {vErrors.push(err186);}errors++;}const len16 = data115.length;for(let i16=0; i16<len16; i16++){let data116 = data115[i16];if(((typeof data116 !== "string") && (!((typeof data116 == "number") && (isFinite(data116))))) && (typeof data116 !== "boolean")){const err187 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/contains/" + i16,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/contains/items/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.items.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.contains.items,data:data116};if(vErrors === null){vErrors = [err187];}else {vErrors.push(err187);}errors++;}}}}if(data109.regex !== undefined){let data117 = data109.regex;if(((typeof data117 !== "string") && (!((typeof data117 == "number") && (isFinite(data117))))) && (typeof data117 !== "boolean")){const err188 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/regex",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/regex/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.regex.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.regex.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.regex,data:data117};if(vErrors === null){vErrors = [err188];}else {vErrors.push(err188);}errors++;}}if(data109.numbers !== undefined){let data118 = data109.numbers;if(Array.isArray(data118)){const len17 = data118.length;for(let i17=0; i17<len17; i17++){let data119 = data118[i17];if(!((typeof data119 == "number") && (isFinite(data119)))){const err189 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/numbers/" + i17,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/numbers/items/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers.items,data:data119};if(vErrors === null){vErrors = [err189];}else {vErrors.push(err189);}errors++;}}}else {const err190 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots/numbers",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/properties/numbers/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.properties.numbers,data:data118};if(vErrors === null){vErrors = [err190];}else {vErrors.push(err190);}errors++;}}}else {const err191 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect/plots",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/properties/plots/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect.properties.plots,data:data109};if(vErrors === null){vErrors = [err191];}else {vErrors.push(err191);}errors++;}}}else {const err192 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/expect",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/expect/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.expect.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.expect,data:data69};if(vErrors === null){vErrors = [err192];}else {vErrors.push(err192);}errors++;}}if(data36.profile !== undefined){let data120 = data36.profile;if(typeof data120 !== "boolean"){const err193 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/profile",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/profile/type",keyword:"type",params:{type: "boolean"},schema:schema31.properties.tasks.items.properties.checks.items.properties.profile.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.profile,data:data120};if(vErrors === null){vErrors = [err193];}else {vErrors.push(err193);}errors++;}}if(data36.budget !== undefined){let data121 = data36.budget;if(data121 && typeof data121 == "object" && !Array.isArray(data121)){for(const key20 in data121){if(!((((key20 === "steps") || (key20 === "memory")) || (key20 === "speedup")) || (key20 === "growth"))){const err194 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key20},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget,data:data121};if(vErrors === null){vErrors = [err194];}else {vErrors.push(err194);}errors++;}}if(data121.steps !== undefined){let data122 = data121.steps;if(!(((typeof data122 == "number") && (!(data122 % 1) && !isNaN(data122))) && (isFinite(data122)))){const err195 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/steps",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/steps/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.steps.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.steps,data:data122};if(vErrors === null){vErrors = [err195];}else {vErrors.push(err195);}errors++;}if((typeof data122 == "number") && (isFinite(data122))){if(data122 < 1 || isNaN(data122)){const err196 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/steps",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/steps/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.steps,data:data122};if(vErrors === null){vErrors = [err196];}else {vErrors.push(err196);}errors++;}}}if(data121.memory !== undefined){let data123 = data121.memory;if((typeof data123 !== "string") && (!((typeof data123 == "number") && (isFinite(data123))))){const err197 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/memory",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/memory/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.memory.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.memory.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.memory,data:data123};if(vErrors === null){vErrors = [err197];}else {vErrors.push(err197);}errors++;}}if(data121.speedup !== undefined){let data124 = data121.speedup;if(data124 && typeof data124 == "object" && !Array.isArray(data124)){if(data124.over === undefined){const err198 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/required",keyword:"required",params:{missingProperty: "over"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data124};if(vErrors === null){vErrors = [err198];}else {vErrors.push(err198);}errors++;}if(data124["at-least"] === undefined){const err199 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/required",keyword:"required",params:{missingProperty: "at-least"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data124};if(vErrors === null){vErrors = [err199];}else {vErrors.push(err199);}errors++;}for(const key21 in data124){if(!((key21 === "over") || (key21 === "at-least"))){const err200 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key21},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data124};if(vErrors === null){vErrors = [err200];}else {vErrors.push(err200);}errors++;}}if(data124.over !== undefined){let data125 = data124.over;if(((typeof data125 !== "string") && (!((typeof data125 == "number") && (isFinite(data125))))) && (typeof data125 !== "boolean")){const err201 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/over",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/over/type",keyword:"type",params:{type: schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over.type},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over,data:data125};if(vErrors === null){vErrors = [err201];}else {vErrors.push(err201);}errors++;}if(typeof data125 === "string"){if(!pattern4.test(data125)){const err202 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/over",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/over/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties.over,data:data125};if(vErrors === null){vErrors = [err202];}else {vErrors.push(err202);}errors++;}}}if(data124["at-least"] !== undefined){let data126 = data124["at-least"];if((typeof data126 == "number") && (isFinite(data126))){if(data126 <= 0 || isNaN(data126)){const err203 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/at-least",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/at-least/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},schema:0,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties["at-least"],data:data126};if(vErrors === null){vErrors = [err203];}else {vErrors.push(err203);}errors++;}}else {const err204 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup/at-least",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/properties/at-least/type",keyword:"type",params:{type: "number"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties["at-least"].type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.properties["at-least"],data:data126};if(vErrors === null){vErrors = [err204];}else {vErrors.push(err204);}errors++;}}}else {const err205 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/speedup",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/speedup/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.speedup,data:data124};if(vErrors === null){vErrors = [err205];}else {vErrors.push(err205);}errors++;}}if(data121.growth !== undefined){let data127 = data121.growth;if(data127 && typeof data127 == "object" && !Array.isArray(data127)){if(data127.sizes === undefined){const err206 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/required",keyword:"required",params:{missingProperty: "sizes"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data127};if(vErrors === null){vErrors = [err206];}else {vErrors.push(err206);}errors++;}if(data127["at-most"] === undefined){const err207 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/required",keyword:"required",params:{missingProperty: "at-most"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.required,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data127};if(vErrors === null){vErrors = [err207];}else {vErrors.push(err207);}errors++;}for(const key22 in data127){if(!((key22 === "sizes") || (key22 === "at-most"))){const err208 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key22},schema:false,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data127};if(vErrors === null){vErrors = [err208];}else {vErrors.push(err208);}errors++;}}if(data127.sizes !== undefined){let data128 = data127.sizes;if(Array.isArray(data128)){const len18 = data128.length;for(let i18=0; i18<len18; i18++){let data129 = data128[i18];if(!(((typeof data129 == "number") && (!(data129 % 1) && !isNaN(data129))) && (isFinite(data129)))){const err209 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/sizes/" + i18,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/sizes/items/type",keyword:"type",params:{type: "integer"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.items,data:data129};if(vErrors === null){vErrors = [err209];}else {vErrors.push(err209);}errors++;}if((typeof data129 == "number") && (isFinite(data129))){if(data129 < 1 || isNaN(data129)){const err210 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/sizes/" + i18,schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/sizes/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.items,data:data129};if(vErrors === null){vErrors = [err210];}else {vErrors.push(err210);}errors++;}}}}else {const err211 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/sizes",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/sizes/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties.sizes,data:data128};if(vErrors === null){vErrors = [err211];}else {vErrors.push(err211);}errors++;}}if(data127["at-most"] !== undefined){let data130 = data127["at-most"];if(!(((((((data130 === "1") || (data130 === 1)) || (data130 === "log n")) || (data130 === "n")) || (data130 === "n log n")) || (data130 === "n^2")) || (data130 === "n^3"))){const err212 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth/at-most",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/properties/at-most/enum",keyword:"enum",params:{allowedValues: schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties["at-most"].enum},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties["at-most"].enum,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.properties["at-most"],data:data130};if(vErrors === null){vErrors = [err212];}else {vErrors.push(err212);}errors++;}}}else {const err213 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget/growth",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/properties/growth/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget.properties.growth,data:data127};if(vErrors === null){vErrors = [err213];}else {vErrors.push(err213);}errors++;}}}else {const err214 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4+"/budget",schemaPath:"#/properties/tasks/items/properties/checks/items/properties/budget/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.properties.budget.type,parentSchema:schema31.properties.tasks.items.properties.checks.items.properties.budget,data:data121};if(vErrors === null){vErrors = [err214];}else {vErrors.push(err214);}errors++;}}}else {const err215 = {instancePath:instancePath+"/tasks/" + i2+"/checks/" + i4,schemaPath:"#/properties/tasks/items/properties/checks/items/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.properties.checks.items.type,parentSchema:schema31.properties.tasks.items.properties.checks.items,data:data36};if(vErrors === null){vErrors = [err215];}else {vErrors.push(err215);}errors++;}}}else {const err216 = {instancePath:instancePath+"/tasks/" + i2+"/checks",schemaPath:"#/properties/tasks/items/properties/checks/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.items.properties.checks.type,parentSchema:schema31.properties.tasks.items.properties.checks,data:data35};if(vErrors === null){vErrors = [err216];}else {vErrors.push(err216);}errors++;}}}else {const err217 = {instancePath:instancePath+"/tasks/" + i2,schemaPath:"#/properties/tasks/items/type",keyword:"type",params:{type: "object"},schema:schema31.properties.tasks.items.type,parentSchema:schema31.properties.tasks.items,data:data22};if(vErrors === null){vErrors = [err217];}else {vErrors.push(err217);}errors++;}}}else {const err218 = {instancePath:instancePath+"/tasks",schemaPath:"#/properties/tasks/type",keyword:"type",params:{type: "array"},schema:schema31.properties.tasks.type,parentSchema:schema31.properties.tasks,data:data21};if(vErrors === null){vErrors = [err218];}else {vErrors.push(err218);}errors++;}}}else {const err219 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema31.type,parentSchema:schema31,data};if(vErrors === null){vErrors = [err219];}else {vErrors.push(err219);}errors++;}validate20.errors = vErrors;return errors === 0;}validate20.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

;// CONCATENATED MODULE: ./.compiled/manifest/load.js















/** Returns the checks that have the wrong shape. Anything else of the wrong shape ends the reading. */
function checkShape(root) {
    if (validate(root.json))
        return new Set();
    const errors = validate.errors ?? [];
    explainShape(root, errors);
    const checks = errors.map(({ instancePath }) => {
        const [, task = "", key, check = ""] = (0,base_value/* pointerSteps */.$L)(instancePath);
        return key === "checks" && check ? root.child("tasks")?.child(task)?.child(key)?.child(check) : undefined;
    });
    if (checks.includes(undefined))
        throw root.origin.mistakes.toError();
    return new Set(checks);
}
function readProtected(entry, folder) {
    const path = (0,paths/* readExistingPath */.p)(entry, folder, { mayBeFolder: true });
    if (path === ".")
        entry.refuse("Protecting the whole folder would replace the student's work. List data and tests only.");
    return path ? [path] : [];
}
/** A private file that is a link must be kept back under both of its names. */
function withLinkTargets(paths, folder) {
    const targets = paths
        .map((path) => (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(folder, path)))
        .filter((path) => (0,base_paths/* isWithin */.UO)(folder, path));
    return [...new Set([...paths, ...targets.map((path) => (0,base_paths/* portablePath */.T9)(folder, path))])];
}
/** With `unrecorded`, each `{$recorded: true}` is left open, for the command that records them. */
async function readManifest(options, { unrecorded = false, mayBeStudents = false } = {}) {
    const path = locateManifest(options.folder, options.manifestPath);
    const folder = (0,external_node_path_.dirname)(path);
    const bytes = (0,manifest_document/* readLimited */.t)(path);
    if (options.manifestSha256)
        requireManifestHash(path, bytes, options.manifestSha256);
    const mistakes = new manifest_mistakes/* Mistakes */.So();
    const root = (0,manifest_document/* readDocument */.u)(path, mistakes, bytes);
    // First, since a manifest for another release may well have keys that this one does not know.
    const release = root.get("checker");
    const before = mistakes.count;
    if (release?.isScalar)
        await checkRelease(release);
    if (mistakes.count > before)
        throw mistakes.toError();
    const malformed = checkShape(root);
    const limits = readLimits(root.get("limits"), defaultLimits);
    const { tasks, schemas, recorded } = readTasks(root.get("tasks"), limits, malformed);
    const schemaFiles = schemas.length > 0 ? await (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(686)]).then(__webpack_require__.bind(__webpack_require__, 68686))).compileSchemas(schemas, folder) : [];
    const recordedFile = recordedName(path);
    const answers = [(0,external_node_path_.basename)(path), recordedFile, ...schemaFiles].filter((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)));
    const manifest = {
        path,
        folder,
        sha256: sha256Of(bytes),
        title: root.get("title")?.text.trim(),
        python: readPython(root, folder),
        deadline: readDuration(root.get("deadline")) ?? DEFAULT_DEADLINE,
        seed: root.get("seed")?.json ?? 0,
        network: root.get("network")?.json ?? false,
        protected: root.get("protected")?.items.flatMap((entry) => readProtected(entry, folder)) ?? [],
        privateFiles: withLinkTargets(answers, folder),
        tasks,
    };
    if (!unrecorded) {
        const covered = readChecksums(root.get("checksums"), folder);
        fillRecorded(recorded, manifest, { mayBeStudents });
        if (options.manifestSha256 && !covered.includes(recordedFile)) {
            recorded[0]?.entry.refuse(`\`manifest-sha256\` would not notice an edit of ${(0,manifest_mistakes/* quoted */.TL)(recordedFile)}. List that file and its SHA-256 under \`checksums\`, as \`exercise-checker release\` does.`);
        }
    }
    mistakes.throwIfAny();
    return { manifest, root, recorded };
}
/** Reads and validates an exercise's manifest. Throws a `UsageError` that tells every mistake. */
async function loadExercise(options) {
    return (await readManifest(options, { mayBeStudents: !options.manifestPath })).manifest;
}

;// CONCATENATED MODULE: ./.compiled/run/layout.js






class TooLarge extends Error {
}
const MOST_ENTRIES = 50_000;
const MOST_BYTES = 4 * 2 ** 30;
const DEEPEST = 64;
const MANIFEST = /^exercise\.(?:recorded\.)?(?:ya?ml|json)$/;
const BESIDE_A_MANIFEST = new Set([manifest_manifest/* SOLUTION */.iZ, manifest_manifest/* MISTAKES */.kH]);
function linkAt(root, path, options) {
    const target = (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(root, path));
    if (!(0,base_paths/* isWithin */.UO)(root, target))
        return { kind: "refused", reason: "it is a link that leads outside the exercise" };
    const stats = (0,external_node_fs_.statSync)(target);
    if (options.followFileLinks && stats.isFile() && !options.skip.has(target)) {
        return { kind: "file", from: target, mode: stats.mode };
    }
    return { kind: "link", to: (0,base_paths/* portablePath */.T9)((0,external_node_path_.join)(root, path, ".."), target) || "." };
}
/** Lists a folder without its history, environments, manifests and solutions. */
function walk(root, options) {
    const layout = new Map();
    let bytes = 0;
    const itemAt = (path) => {
        const stats = (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, path));
        if (stats.isDirectory())
            return { kind: "folder" };
        if (stats.isSymbolicLink())
            return linkAt(root, path, options);
        if (!stats.isFile())
            return { kind: "refused", reason: "it is not an ordinary file" };
        bytes += stats.size;
        return { kind: "file", from: (0,external_node_path_.join)(root, path), mode: stats.mode };
    };
    const visit = (folder, depth) => {
        const names = (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, folder)).sort();
        if (depth > DEEPEST || (depth > 0 && (0,base_files/* isEnvironment */.A_)(names)))
            return;
        const hasManifest = depth === 0 || names.some((name) => MANIFEST.test(name));
        for (const name of names) {
            const path = external_node_path_.posix.join(folder, name);
            const isPrivate = MANIFEST.test(name) || (hasManifest && BESIDE_A_MANIFEST.has(name));
            if ((0,base_files/* isToolFolder */.DI)(name) || options.skip.has((0,external_node_path_.join)(root, path)))
                continue;
            if (isPrivate && !options.wanted.some((wanted) => (0,base_paths/* isAtOrBelow */.a5)(wanted, path)))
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
                throw new TooLarge(`its folder holds more than ${(0,prose/* formatCount */.B4)(MOST_ENTRIES)} files`);
            if (bytes > MOST_BYTES)
                throw new TooLarge(`its folder holds more than ${(0,prose/* formatBytes */.z3)(MOST_BYTES)}`);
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

;// CONCATENATED MODULE: ./.compiled/run/measure/measurements.js
const isFigure = (reading) => reading !== undefined && "amount" in reading;
const least = (one, other) => one && one.amount <= other.amount ? one : other;

;// CONCATENATED MODULE: ./.compiled/run/measure/trend.js
const log = (n) => Math.log2(Math.max(n, 2));
const CLASSES = {
    "1": { power: 0, at: () => 1 },
    "log n": { power: 0, at: log },
    n: { power: 1, at: (n) => n },
    "n log n": { power: 1, at: (n) => n * log(n) },
    "n^2": { power: 2, at: (n) => n ** 2 },
    "n^3": { power: 3, at: (n) => n ** 3 },
};
// Excesses, in powers of n. A whole power shows as about 0.9 or more, a factor of log n as about 0.1.
const DOUBTFUL = 0.3;
const SUSTAINED = 0.4;
const STEEP = 0.6;
const UNMISTAKABLE = 0.75;
/** Differences below these say nothing about growth. */
const SLACK = { steps: 3, copies: 0, scans: 0, bytes: 0, seconds: 20e-6 };
/** What outgrowing the processor's caches can add to the cost of one item. */
const CACHE_SECONDS = 250e-9;
/** A hash table this large, as in `np.unique`, misses them several times an item, and more at each of three doublings. */
const LARGE = { n: 100_000, cacheSeconds: 2e-6, span: 16 };
/** By how many powers of n the cost outgrew the allowed class between two sizes. */
function excess(from, to, allowed, slack = 0) {
    const { at } = CLASSES[allowed];
    const grown = Math.max(to.cost - slack, Number.MIN_VALUE) / Math.max(from.cost, 1e-9);
    return Math.log(grown / (at(to.n) / at(from.n))) / Math.log(to.n / from.n);
}
/** A lower bound can only end a series, and only where it already shows steep growth. */
function samplesOf(points, axis, allowed) {
    const samples = [];
    for (const { n, [axis]: figure } of points) {
        if (!figure)
            continue;
        const sample = {
            n,
            cost: Math.max(figure.amount, axis === "steps" ? 1 : 0),
            isCutShort: figure.isCutShort,
        };
        const previous = samples.at(-1);
        if (!sample.isCutShort || (previous && excess(previous, sample, allowed) >= STEEP))
            samples.push(sample);
        if (sample.isCutShort)
            break;
    }
    return samples;
}
/** The largest sizes that lie well apart and cover `span`. Lower-order costs matter least there. */
function topOf(samples, span) {
    const top = [];
    for (const sample of samples.toReversed()) {
        if (sample.n * 1.8 <= (top[0]?.n ?? Number.POSITIVE_INFINITY))
            top.unshift(sample);
        if (top.length >= 3 && sample === top[0] && sample.n * span <= (top.at(-1)?.n ?? 0))
            return top;
    }
    if (top.length >= 3 || samples.length < 3)
        return top;
    return samples.filter((_, index) => [0, samples.length >> 1, samples.length - 1].includes(index));
}
function mayBeCaches([first, ...rest], allowed) {
    const { at, power } = CLASSES[allowed];
    const last = rest.at(-1);
    if (!first || !last)
        return false;
    const each = last.n >= LARGE.n ? LARGE.cacheSeconds : CACHE_SECONDS;
    return last.cost - (first.cost * at(last.n)) / at(first.n) < each * last.n ** power;
}
/** Growth is over only if it is steep from each size to the next: caches and luck make a single step. */
function trendOf(points, axis, allowed) {
    const samples = samplesOf(points, axis, allowed);
    const caches = axis === "seconds" && mayBeCaches(topOf(samples, 4), allowed);
    const isLarge = caches && (samples.at(-1)?.n ?? 0) >= LARGE.n;
    const top = topOf(samples, isLarge ? LARGE.span : caches ? 8 : 4);
    const [smallest, first, last] = [samples[0], top[0], top.at(-1)];
    if (!smallest || !first || !last || first === last)
        return { verdict: "within", top };
    const between = (from, to = last) => excess(from, to, allowed, SLACK[axis]);
    const earlier = top.slice(0, -1);
    const isSustained = (run) => run.length >= 3 && run.slice(1).every((to, index) => between(run[index] ?? to, to) >= SUSTAINED);
    // Steps have no noise, but a random input can be lucky at a few sizes.
    const isProven = between(first) >= UNMISTAKABLE ||
        (axis === "steps" ? between(smallest) >= SUSTAINED : !caches && between(first) >= STEEP);
    // Over a wider span, one size that was timed badly need not hide the growth.
    const [start = last, ...later] = axis === "seconds" && !caches ? topOf(samples, 8) : [];
    const isSteepThroughNoise = later.length >= 3 &&
        between(start) >= STEEP &&
        later.slice(0, -1).some((by) => isSustained([start, by, last]));
    // A moving window that has just stopped growing still adds more than its share.
    const isLevelling = axis === "scans" && between(earlier.at(-1) ?? first) < UNMISTAKABLE;
    const isOver = (isSustained(top) && isProven && !isLevelling) || isSteepThroughNoise;
    const isDoubtful = earlier.some((from) => between(from) >= DOUBTFUL) || between(smallest) >= SUSTAINED;
    return {
        verdict: isOver ? "over" : isDoubtful ? "doubtful" : "within",
        top,
        isSteep: between(first) >= STEEP,
        mayBeCaches: caches,
        needsSmaller: isLarge && smallest.n * LARGE.span > last.n,
    };
}
/** As in the textbooks, arithmetic costs one step however long the integers get. */
function isJudgedByStepsAlone({ points, traced }, allowed) {
    const { verdict, top } = trendOf(points, "steps", allowed);
    const isArithmetic = (traced?.lines ?? []).some(({ pattern, share }) => pattern?.kind === "huge-integers" && share >= 0.25);
    return isArithmetic && verdict === "within" && top.length >= 3;
}
/** The measure that proves the curve too steep, if one does. */
function axisOverBudget(curve, allowed) {
    const { points } = curve;
    const [steps, time] = [trendOf(points, "steps", allowed), trendOf(points, "seconds", allowed)];
    const isCountedToTheEnd = steps.top.at(-1)?.n === points.at(-1)?.n;
    if (steps.verdict === "over" && (isCountedToTheEnd || time.verdict !== "within"))
        return "steps";
    if (trendOf(points, "copies", allowed).verdict === "over")
        return "copies";
    if (trendOf(points, "scans", allowed).verdict === "over")
        return "scans";
    if (isJudgedByStepsAlone(curve, allowed))
        return undefined;
    if (trendOf(points, "bytes", allowed).verdict === "over")
        return "bytes";
    return time.verdict === "over" ? "seconds" : undefined;
}

;// CONCATENATED MODULE: ./.compiled/run/measure/survey.js


/** Beyond this many steps a call is long enough to time, unless the steps themselves look too steep. */
const MOST_STEPS = { usually: 200_000, ifSteep: 2_000_000 };
/** CPU seconds. */
const SLOW = 0.25;
/** For each unit of allowed work. A buffer that doubles copies less, but in leaps that look like growth. */
const FEW_COPIES = 4;
/** For each item. A pass for each month or week stays below this, and so does a set that grows in leaps. */
const FEW = { scans: 64, bytes: 1024 };
/** No machine fills memory faster. */
const BYTES_PER_SECOND = 100e9;
/** Long runs vary less, and repeating them is dear. */
function repeatsFor({ n, seconds: { amount } }, { top, verdict, isSteep }) {
    // The smaller sizes decide nothing, but the curve that the student sees should be of one piece.
    if (!top.some((sample) => sample.n === n))
        return Number(verdict === "over" && amount < SLOW / 100);
    if (verdict === "over")
        return amount > 2 * SLOW ? 1 : amount > SLOW / 5 ? 2 : 3;
    return isSteep && amount < 4 * SLOW ? 4 : 1;
}
/** The points of a growth curve as they are being measured. */
class Survey {
    points = [];
    traced;
    #meter;
    #allowed;
    #firstLines;
    constructor(meter, allowed, firstLines) {
        this.#firstLines = firstLines;
        this.#meter = meter;
        this.#allowed = allowed;
    }
    get timeTrend() {
        return trendOf(this.points, "seconds", this.#allowed);
    }
    /** No count has proved the curve too steep. */
    get #isUpToTime() {
        return (axisOverBudget(this, this.#allowed) ?? "seconds") === "seconds";
    }
    /** Largest first. */
    get #deciding() {
        const { top } = this.timeTrend;
        return this.points.filter(({ n }) => top.some((sample) => sample.n === n)).reverse();
    }
    endsSteeply(axis, leastExcess = STEEP) {
        const [from, to] = samplesOf(this.points, axis, this.#allowed).slice(-2);
        return from !== undefined && to !== undefined && excess(from, to, this.#allowed) >= leastExcess;
    }
    /** The CPU seconds that size `n` will take with its setup, if the cost goes on rising as it has. */
    forecast(n) {
        const cost = ({ seconds, setupSeconds }) => seconds.amount + setupSeconds;
        const last = this.points.at(-1);
        const before = this.points.at(-2) ?? last;
        if (!last || !before)
            return 0;
        const power = Math.log(cost(last) / cost(before)) / Math.log(last.n / before.n);
        return cost(last) * (n / last.n) ** Math.max(power || 1, 1);
    }
    /** Long enough for growth to show that is more than a whole power too steep. */
    patienceFor(n) {
        const { at } = CLASSES[this.#allowed];
        const last = this.points.findLast((point) => point.n < n);
        if (!last)
            return this.#meter.mostSeconds;
        const steep = 1.5 * last.seconds.amount * (at(n) / at(last.n)) * (n / last.n);
        return Math.min(Math.max(steep, 1), this.#meter.mostSeconds);
    }
    async add(n, { isCounted = true, mostSeconds = this.patienceFor(n) } = {}) {
        const seconds = await this.#meter.time({ n, mostSeconds });
        if (!isFigure(seconds))
            return seconds;
        const point = {
            n,
            seconds,
            setupSeconds: seconds.setupSeconds ?? 0,
            repeats: 0,
            counted: new Set(),
        };
        const smaller = this.points.filter((other) => other.n < n);
        if (isCounted && smaller.every(({ steps }) => steps && !steps.isCutShort)) {
            const mostSteps = MOST_STEPS[this.endsSteeply("steps") ? "ifSteep" : "usually"];
            const steps = await this.#meter.steps({ n, mostSteps, mostSeconds: 1 + mostSeconds });
            point.steps = isFigure(steps) ? steps : undefined;
        }
        this.points.splice(smaller.length, this.points[smaller.length]?.n === n ? 1 : 0, point);
        return undefined;
    }
    /** A library's cost for each call can hide its copying from the clock, up to huge sizes. */
    async countCopies() {
        const { at } = CLASSES[this.#allowed];
        for (const point of this.#deciding) {
            const mostSeconds = 1 + 3 * point.seconds.amount;
            const { measured } = await this.#meter.take({ what: "lines", n: point.n, mostSeconds });
            const amount = measured?.lines?.reduce((sum, { copied }) => sum + copied, 0) ?? 0;
            if (measured?.isCutShort || amount <= FEW_COPIES * at(point.n))
                return;
            point.copies = { amount };
        }
    }
    /** Counts at the deciding sizes, unless the largest shows that there is little to count. */
    async #count(axis, read) {
        const points = this.#deciding;
        for (const point of points.length < 3 ? [] : points) {
            if (!point.counted.has(axis)) {
                point.counted.add(axis);
                const count = await read({ n: point.n, mostSeconds: 1 + 3 * point.seconds.amount });
                const few = point === points[0] ? this.#few(axis, point.n) : 0;
                if (isFigure(count) && count.amount > few)
                    point[axis] = count;
            }
            if (!point[axis])
                return;
        }
    }
    #few(axis, n) {
        return FEW[axis] * n ** Math.max(CLASSES[this.#allowed].power, 1);
    }
    /** NumPy takes longer to start on an array than to go through thousands of its items. */
    async #countScans() {
        if (!this.#firstLines.some(({ hits, scanned }) => hits > 2 && scanned > 0))
            return;
        await this.#count("scans", async (order) => {
            const { lines = [], isCutShort } = (await this.#meter.take({ what: "lines", ...order })).measured ?? {};
            return { amount: lines.reduce((sum, { scanned }) => sum + scanned, 0), isCutShort };
        });
    }
    /** Memory that is filled is work done. It has no noise, whereas huge pages bend the time of large arrays. */
    async #weigh() {
        const [largest] = this.#deciding;
        const stepped = this.points.findLast(({ steps }) => steps);
        // Loops in Python are dear to weigh, and their steps and times are clear enough.
        if (!largest || !stepped?.steps || stepped.steps.isCutShort || stepped.steps.amount >= stepped.n)
            return;
        if (largest.seconds.amount * BYTES_PER_SECOND < this.#few("bytes", largest.n))
            return;
        await this.#count("bytes", (order) => this.#meter.peak(order));
    }
    /** Times the deciding sizes again, in turns, until the trend is fine or has held up. */
    async #repeat() {
        while (this.#isUpToTime) {
            const trend = this.timeTrend;
            const due = this.points.filter((point) => point.repeats < repeatsFor(point, trend));
            if (trend.verdict === "within" || due.length === 0)
                return;
            for (const point of due) {
                const mostSeconds = point.seconds.isCutShort ? point.seconds.amount : this.#meter.mostSeconds;
                const again = await this.#meter.time({ n: point.n, warm: true, mostSeconds });
                if (isFigure(again))
                    point.seconds = least(point.seconds, again);
                point.repeats++;
            }
        }
    }
    async #widen() {
        while (axisOverBudget(this, this.#allowed) === "seconds" && this.timeTrend.needsSmaller) {
            if (await this.add(Math.floor((this.points[0]?.n ?? 0) / 2)))
                return;
            await this.#repeat();
        }
    }
    /** Measures what it takes to say so of the present points. */
    async isOver() {
        if (this.#isUpToTime)
            await this.#countScans();
        if (this.#isUpToTime)
            await this.#weigh();
        await this.#repeat();
        await this.#widen();
        const axis = axisOverBudget(this, this.#allowed);
        if (!axis)
            return false;
        const point = this.points.findLast(({ seconds }) => seconds.amount < SLOW) ?? this.points[0];
        if (point && !this.traced) {
            const trace = async (what) => (await this.#meter.take({ what, n: point.n, mostSeconds: 2 * SLOW })).measured;
            const lines = (await trace("lines"))?.lines;
            const allocations = axis === "bytes" ? (await trace("allocations"))?.allocations : undefined;
            this.traced = lines && { n: point.n, lines, allocations };
        }
        return axisOverBudget(this, this.#allowed) !== undefined;
    }
}

;// CONCATENATED MODULE: ./.compiled/run/measure/curve.js


/** In CPU seconds. */
const TOO_SHORT = 0.0005;
const FURTHER = { onTheOffChance: 0.15, onSuspicion: 3 };
/** An excess at the curve's end, in powers of n, that is worth a cheap look further. */
const UPTURN = 0.2;
/** A multiple of the manifest's largest size, or a size at which loops in compiled code show. */
const FARTHEST = { factor: 64, size: 4096 };
const HIDDEN_LOOPS = ["membership", "list-search", "list-remove", "list-front", "list-copy", "array-copy"];
/** A line goes through a long sequence so often that the work cannot stay within the class. */
function hidesLoop(lines, n, allowed) {
    return lines.some(({ hits, pattern: { kind = "", items = 0 } = {} }) => HIDDEN_LOOPS.includes(kind) && items >= n / 8 && hits * items > 4 * CLASSES[allowed].at(n));
}
/** Decides without the larger sizes if it can, and adds smaller ones where there are too few. */
async function isOverAlready(survey) {
    for (let tries = 0; tries < 2 && survey.timeTrend.top.length < 3; tries++) {
        const n = Math.floor((survey.points[0]?.n ?? 0) / 2);
        if (n < 1 || (await survey.add(n)))
            break;
    }
    return survey.isOver();
}
/** Goes through the manifest's sizes, but does not wait for those that could only confirm a failure. */
async function climb(survey, sizes, mostSeconds) {
    const isCutShort = () => survey.points.at(-1)?.seconds.isCutShort === true;
    for (const n of sizes) {
        const [first, second] = survey.points;
        const isSuspect = second ? survey.endsSteeply("seconds") : (first?.seconds.amount ?? 0) > 2 * SLOW;
        if (isSuspect && survey.forecast(n) > SLOW && (await isOverAlready(survey)))
            return { isComplete: false };
        const canWaitLonger = survey.patienceFor(n) < mostSeconds;
        let mishap = await survey.add(n);
        if ((mishap || isCutShort()) && (await isOverAlready(survey)))
            return { isComplete: false };
        if (isCutShort() && canWaitLonger)
            mishap = await survey.add(n, { mostSeconds });
        if (mishap || isCutShort())
            return { isComplete: false, mishap };
    }
    return { isComplete: true };
}
/** At small sizes, the cost of each pass or of the call itself can hide a steeper term. */
async function lookFurther(survey, allowed, isSuspect) {
    const largest = survey.points.at(-1)?.n ?? 0;
    const farthest = Math.min(Math.max(FARTHEST.factor * largest, FARTHEST.size), Number.MAX_SAFE_INTEGER);
    while (!(await survey.isOver()) && !isJudgedByStepsAlone(survey, allowed)) {
        const last = survey.points.at(-1);
        if (!last || last.seconds.isCutShort)
            return;
        const { verdict, mayBeCaches } = survey.timeTrend;
        const fixedCost = Math.min(...survey.points.map(({ seconds }) => seconds.amount));
        const isTooShort = last.seconds.amount < Math.max(TOO_SHORT, 3 * fixedCost);
        if (verdict === "within" && !isSuspect && !isTooShort && !survey.endsSteeply("seconds", UPTURN))
            return;
        const n = last.n * (isTooShort ? 4 : 2);
        const isRising = verdict === "doubtful" && (!mayBeCaches || survey.endsSteeply("seconds", SUSTAINED));
        if (n > farthest ||
            survey.forecast(n) > FURTHER[isSuspect || isRising ? "onSuspicion" : "onTheOffChance"])
            return;
        // The instructor promised nothing for this size, so a mishap here is no evidence.
        if (await survey.add(n, { isCounted: false }))
            return;
    }
}
/** `lines` were traced at the first size. */
async function surveyGrowth(meter, { sizes, atMost }, lines = []) {
    const survey = new Survey(meter, atMost, lines);
    const ending = await climb(survey, sizes, meter.mostSeconds);
    if (ending.isComplete) {
        if (lines.some(({ copied }) => copied > 0))
            await survey.countCopies();
        await lookFurther(survey, atMost, hidesLoop(lines, sizes[0] ?? 1, atMost));
    }
    return { ...ending, points: survey.points, traced: survey.traced };
}

;// CONCATENATED MODULE: ./.compiled/run/stage.js

const STARTING_SECONDS = 120;
const hasFailed = (step) => Boolean(step.stop ?? step.raised);
/** A file loaded up to some point, from where any number of steps can each start afresh. */
class Stage {
    /** Files that exist during isolated steps, but not while loading. */
    hiddenFiles;
    #workspace;
    #recipe;
    #cells;
    #page;
    /** Cells that cost the interpreter its life. Loading starts over and leaves them out. */
    #fatal = new Map();
    #isEntered = false;
    #import;
    #ran = [];
    #upTo = 0;
    /** Null when the loaded state on disk cannot be put back, so that each step must load again. */
    #snapshot;
    constructor(workspace, recipe, cells) {
        const code = cells?.filter(({ isCode }) => isCode);
        this.#workspace = workspace;
        this.#recipe = recipe;
        this.#cells = code?.filter(({ source, tags }) => source.trim() && !tags.includes("skip-execution"));
        this.#page = code?.map(({ cell, source, executionCount }) => ({ cell, source, executionCount })) ?? [];
    }
    /** Loads the file; a notebook as far as the cell at `upTo`, which never decreases. */
    async load(upTo = Number.POSITIVE_INFINITY) {
        this.#upTo = upTo;
        while (!this.#cannotGoOn()) {
            if (!this.#isEntered || !this.#workspace.isLive)
                await this.#enter();
            if (this.#cannotGoOn() || (await this.#runCells()))
                break;
        }
        const { file } = this.#recipe;
        return file ? { file, import: this.#import, cells: [...this.#ran], page: this.#page } : undefined;
    }
    #cannotGoOn() {
        return this.#workspace.secondsLeft <= 0 || (this.#import !== undefined && hasFailed(this.#import));
    }
    async #enter() {
        const { file, cwd, limits, stdin, pictures } = this.#recipe;
        await this.#workspace.openSession();
        this.#isEntered = true;
        this.#ran = [];
        this.#snapshot = file ? undefined : this.#workspace.scratch.initial;
        if (!file)
            return;
        if (!this.#cells) {
            const { step, isLost } = await this.#workspace.step({ op: "import", file, cwd, pictures }, limits, false);
            if (isLost)
                return this.#enter();
            this.#import = step;
            return;
        }
        // Starting IPython is the checker's work, so a tight limit on the cells does not apply to it.
        const generous = {
            ...limits,
            time: STARTING_SECONDS,
            memory: Number.MAX_SAFE_INTEGER,
            output: 2 ** 20,
            disk: 2 ** 30,
        };
        const { step, isLost } = await this.#workspace.step({ op: "open-notebook", file, cwd, stdin, pictures }, generous, false);
        if (isLost)
            return this.#enter();
        if (hasFailed(step) && step.stop?.reason !== "deadline") {
            throw new errors/* CheckerError */.ux(`IPython could not be started.\n${step.stderr}`.trim());
        }
    }
    /** Returns false if loading must start over. */
    async #runCells() {
        for (const { cell, source, tags, executionCount } of this.#cells?.slice(this.#ran.length) ?? []) {
            if (cell > this.#upTo)
                break;
            const known = this.#fatal.get(cell);
            const { step, isLost } = known
                ? { step: known, isLost: false }
                : await this.#workspace.step({ op: "cell", cell, source }, this.#recipe.limits, false);
            if (isLost)
                return false;
            const ran = { ...step, cell, source, executionCount, mayRaise: tags.includes("raises-exception") };
            this.#ran.push(ran);
            this.#snapshot = undefined;
            if (step.stop?.reason === "deadline")
                break;
            // Memory, files and processes stay once a cell has taken them, and would fail every later step.
            const isSpoiled = step.stop && step.stop.reason !== "time" && step.stop.reason !== "output";
            if (!known && (isSpoiled || !this.#workspace.isLive)) {
                this.#fatal.set(cell, ran);
                this.#isEntered = false;
                return false;
            }
        }
        return true;
    }
    /** Runs one step on the loaded state, and leaves that state as it was, in memory and on disk. */
    async isolated(request, limits, options = {}) {
        const workspace = this.#workspace;
        if (!this.#isEntered || !workspace.isLive)
            await this.load(this.#upTo);
        if (this.#import && hasFailed(this.#import))
            return { step: this.#import, reply: {} };
        if (workspace.secondsLeft <= 0 && !workspace.isAhead)
            return workspace.step(request, limits, true);
        this.#snapshot ??= workspace.scratch.snapshot() ?? null;
        if (this.hiddenFiles)
            workspace.scratch.add(this.hiddenFiles);
        const following = this.#snapshot && !workspace.isAhead ? options.following?.() : [];
        const answer = await workspace.step(request, limits, true, following);
        if (answer.isLost)
            return this.isolated(request, limits, options);
        if (workspace.isAhead)
            return answer;
        const seen = options.inspect?.(workspace);
        if (workspace.isLive && !(this.#snapshot && workspace.scratch.restore(this.#snapshot)))
            await workspace.closeSession();
        return { ...answer, seen };
    }
}

;// CONCATENATED MODULE: ./.compiled/run/measure/meter.js

/** How many times slower a tracer may make code, and a busy machine anything. */
const TRACING_FACTOR = 30;
const BUSY_FACTOR = 5;
const LEAST_SECONDS = 10;
/** `tracemalloc` keeps a record of every object. */
const MEMORY_FACTOR = 3;
/** Measures a check's expression, each time from the loaded state. */
class Meter {
    /** The CPU time after which an untraced call is given up. */
    mostSeconds;
    #stage;
    #check;
    #libraries;
    constructor(stage, check, libraries = []) {
        this.#stage = stage;
        this.#check = check;
        this.#libraries = libraries;
        this.mostSeconds = Math.max(2 * check.limits.time, LEAST_SECONDS);
    }
    async take(order) {
        const { setup, expression, stdin, limits, budget } = this.#check;
        const isTraced = order.what !== "time";
        const request = {
            op: "measure",
            setup,
            expression,
            libraries: this.#libraries,
            n: budget?.growth?.sizes[0],
            mostSeconds: isTraced ? TRACING_FACTOR * limits.time + LEAST_SECONDS : this.mostSeconds,
            ...order,
        };
        const time = this.mostSeconds + BUSY_FACTOR * request.mostSeconds;
        const memory = limits.memory * (isTraced ? MEMORY_FACTOR : 1.5);
        const { step, reply } = await this.#stage.isolated({ ...request, stdin }, { ...limits, time, memory });
        const { measured, inSetup } = reply;
        if (measured && !measured.blindSpot && !hasFailed(step))
            return { measured };
        const { isBaseline, n } = request;
        return { mishap: { step, blindSpot: measured?.blindSpot, inSetup, isBaseline, n } };
    }
    async #read(figure, order) {
        const { measured, mishap } = await this.take(order);
        if (mishap)
            return mishap;
        const { [figure]: amount, isCutShort, setupSeconds } = measured;
        return amount === undefined ? {} : { amount, isCutShort, setupSeconds };
    }
    time(order) {
        return this.#read("seconds", { ...order, what: "time" });
    }
    steps(order) {
        return this.#read("steps", { ...order, what: "steps" });
    }
    peak(order = {}) {
        return this.#read("peak", { ...order, what: "peak" });
    }
}

;// CONCATENATED MODULE: ./.compiled/run/measure/growth-class.js

const growth_class_NAMES = Object.keys(CLASSES);
const BEYOND = "n^4 or worse";
function bestFit(top, axis) {
    const last = top.at(-1);
    // The fixed cost of a call flattens the start of a wide span.
    const first = top.findLast(({ n }) => 4 * n <= (last?.n ?? 0)) ?? top[0];
    if (!first || !last || first === last)
        return undefined;
    if (last.cost - first.cost <= (axis === "seconds" ? 2 * SLACK.seconds : 0))
        return "1";
    if (excess(first, last, "n^3") >= STEEP)
        return BEYOND;
    const distance = (name) => Math.abs(excess(first, last, name));
    return growth_class_NAMES.reduce((best, name) => (distance(name) < distance(best) ? name : best));
}
/** The class that describes the curve best. Time has a say only where it clearly outgrows the steps. */
function measuredClass(curve, allowed) {
    const fit = (axis) => bestFit(trendOf(curve.points, axis, allowed).top, axis);
    const over = axisOverBudget(curve, allowed);
    if (over)
        return fit(over) ?? BEYOND;
    const [bySteps, byTime = allowed] = [fit("steps"), fit("seconds")];
    if (bySteps === BEYOND || byTime === BEYOND)
        return curve.isComplete ? allowed : BEYOND;
    if (bySteps && CLASSES[byTime].power <= CLASSES[bySteps].power)
        return bySteps;
    // Timings too unclear to fail anyone are too unclear to name a steeper class.
    return curve.isComplete && growth_class_NAMES.indexOf(byTime) > growth_class_NAMES.indexOf(allowed) ? allowed : byTime;
}

;// CONCATENATED MODULE: ./.compiled/run/measure/race.js

/** What noise may still take from the best of several runs. */
const TOLERANCE = 1.1;
/** What a first call may lose to cold processor caches. */
const COLD_SECONDS = 20e-6;
const FEWEST_ROUNDS = 2;
const MOST_ROUNDS = 9;
/** Long runs vary less, and repeating them is dear. */
const PATIENCE_SECONDS = 4;
/** Beyond this factor either way, more rounds would change nothing. */
const CLEAR = 2;
const factorOf = ({ student, baseline }) => baseline.amount / Math.max(student.amount, 1e-9);
/** The factor with every doubt settled for the student. */
function bestCaseFactor(race) {
    const factor = factorOf(race);
    const { amount } = race.student;
    const warmed = factor >= 2 ? Math.max(amount - COLD_SECONDS, amount / 2) : amount;
    return (factor * TOLERANCE * amount) / warmed;
}
async function runRace(meter, { over, atLeast }) {
    let race;
    let spent = 0;
    for (let round = 1;; round++) {
        const baseline = await meter.time({ expression: over, isBaseline: true, warm: true });
        if (!isFigure(baseline))
            return baseline;
        const hopeless = Math.max(1, 2 * baseline.amount, (2 * CLEAR * baseline.amount) / atLeast);
        const student = await meter.time({ warm: true, mostSeconds: Math.min(hopeless, meter.mostSeconds) });
        if (!isFigure(student))
            return student;
        race = { student: least(race?.student, student), baseline: least(race?.baseline, baseline) };
        spent += baseline.amount + student.amount;
        const isClear = factorOf(race) >= CLEAR * atLeast || (round > FEWEST_ROUNDS && bestCaseFactor(race) < atLeast / CLEAR);
        if (round >= MOST_ROUNDS || (round >= FEWEST_ROUNDS && (isClear || spent > PATIENCE_SECONDS)))
            return race;
    }
}

;// CONCATENATED MODULE: ./.compiled/run/measure/profile.js



const MOST_FUNCTIONS = 20;
const rounded = (amount) => Number(amount.toPrecision(4));
const exactly = (reading) => isFigure(reading) && !reading.isCutShort ? reading.amount : undefined;
const sumOf = (callers, key) => callers.reduce((sum, caller) => sum + caller[key], 0);
function functionCost({ file, cell, line, source, name, callers }) {
    const [seconds, ownSeconds] = [rounded(sumOf(callers, "seconds")), rounded(sumOf(callers, "ownSeconds"))];
    return { file, cell, line, source, name, calls: sumOf(callers, "calls"), seconds, ownSeconds };
}
/** `traced` holds only what was traced to its end. */
function profileOf(traced, found, budget = {}) {
    const { speedup: race, growth: curve } = found;
    const isRaced = race && "student" in race && !race.student.isCutShort && !race.baseline.isCutShort;
    const seconds = (reading) => exactly(reading) && rounded(exactly(reading) ?? 0);
    const profile = {
        steps: exactly(found.steps) ?? traced.steps,
        functions: traced.functions
            ?.map(functionCost)
            .sort((one, other) => other.seconds - one.seconds)
            .slice(0, MOST_FUNCTIONS),
        lines: traced.lines?.map(({ file, cell, line, source, hits, share }) => ({
            file,
            cell,
            line,
            source,
            hits,
            share,
        })),
        bytecode: traced.bytecode,
        peakAllocated: exactly(found.memory) ?? traced.peak,
        allocations: traced.allocations?.map(({ file, cell, line, source, bytes }) => ({
            file,
            cell,
            line,
            source,
            bytes,
        })),
        speedup: budget.speedup && isRaced ? { over: budget.speedup.over, factor: rounded(factorOf(race)) } : undefined,
        growth: budget.growth && curve && curve.points.length > 1
            ? {
                allowed: budget.growth.atMost,
                measured: measuredClass(curve, budget.growth.atMost),
                points: curve.points.map((point) => ({
                    n: point.n,
                    steps: exactly(point.steps),
                    seconds: seconds(point.seconds),
                    copies: exactly(point.copies),
                    scans: exactly(point.scans),
                    bytes: exactly(point.bytes),
                })),
            }
            : undefined,
    };
    return Object.values(profile).some((part) => part !== undefined) ? profile : undefined;
}

;// CONCATENATED MODULE: ./.compiled/run/measure/measure.js





/** CPU seconds for each table. Beside a budget the tables are an extra, and a cohort pays for them. */
const TABLE_SECONDS = { asked: 10, extra: 2 };
/** Counting this far is quick, and an exact figure tells a student more than a bound. */
const ALWAYS_COUNTED = 2_000_000;
const TABLES = { lines: "The profile of lines and functions", allocations: "The profile of memory" };
const TOO_SLOW = "tracing the call took too long";
const BLIND_SPOTS = {
    tracer: "the code uses a tracer of its own",
    processes: "the code runs in several processes",
};
/** Adds a profile, and the evidence for any budget, to a check whose expression ran to its end. */
async function measure(stage, check, verdictRun) {
    const { budget } = check;
    const meter = new Meter(stage, check, verdictRun.libraries);
    const notes = [];
    const whole = {};
    const found = {};
    function leaveOut(what, reason) {
        notes.push(`${TABLES[what]} is left out, because ${reason}.`);
    }
    async function trace(what, isWanted) {
        const mostSeconds = Math.min(TABLE_SECONDS[isWanted ? "asked" : "extra"], check.limits.time);
        const { measured, mishap } = await meter.take({ what, mostSeconds });
        if (measured && !measured.isCutShort)
            Object.assign(whole, measured);
        else {
            const isSlow = measured || ["time", "deadline"].includes(mishap.step?.stop?.reason ?? "");
            const reason = mishap?.blindSpot ? BLIND_SPOTS[mishap.blindSpot] : "the call failed when it was traced";
            leaveOut(what, isSlow ? TOO_SLOW : reason);
        }
        return measured;
    }
    if (budget?.steps)
        found.steps = await meter.steps({ mostSteps: Math.max(budget.steps, ALWAYS_COUNTED) });
    if (budget?.memory)
        found.memory = await meter.peak();
    if (budget?.speedup)
        found.speedup = await runRace(meter, budget.speedup);
    const traced = await trace("lines", !budget);
    found.lines = traced?.lines;
    if (budget?.growth)
        found.growth = await surveyGrowth(meter, budget.growth, found.lines);
    const needsBlame = isFigure(found.memory) && found.memory.amount > (budget?.memory ?? 0);
    // Tracing memory is slower still, so the student is spared a second wait for nothing.
    if (traced?.isCutShort && !needsBlame)
        leaveOut("allocations", TOO_SLOW);
    else
        found.allocations = (await trace("allocations", !budget || needsBlame))?.allocations;
    const { step } = verdictRun;
    return {
        ...verdictRun,
        step: step && { ...step, notes: [...step.notes, ...notes] },
        profile: profileOf(whole, found, budget),
        measurements: { ...found, functions: whole.functions },
    };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./.compiled/run/removal.js


/** Removes whatever student code left at `path`, without following links. */
function removeTree(path) {
    try {
        (0,external_node_fs_.rmSync)(path, { recursive: true, force: true, maxRetries: process.platform === "win32" ? 5 : 0 });
    }
    catch (error) {
        // Node gives up on folders without permissions, and on paths longer than the system's limit.
        (0,external_node_child_process_.spawnSync)("chmod", ["-R", "u+rwx", path]);
        if ((0,external_node_child_process_.spawnSync)("rm", ["-rf", path]).status !== 0)
            throw error;
    }
}

;// CONCATENATED MODULE: ./.compiled/run/scratch.js




/** Files are backdated, so that a write shows even within one tick of the clock. */
const LONG_AGO = new Date("2020-01-01T00:00:00Z");
const WORK = "work/";
const LEAST_FREE_BYTES = 2 ** 16;
const stampOf = (stats) => `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
/**
 * The only folder that student code may write to: the exercise's copy, a home folder and shared
 * memory. Use it only while the student's processes are stopped.
 */
class Scratch {
    box;
    work;
    home;
    initial = new Map();
    #saved;
    #savedCount = 0;
    constructor(parent, layout, homeFiles) {
        this.box = (0,external_node_path_.join)(parent, "scratch");
        this.work = (0,external_node_path_.join)(this.box, "work");
        this.home = (0,external_node_path_.join)(this.box, "home");
        this.#saved = (0,external_node_path_.join)(parent, "saved");
        for (const name of ["work", "home", "shm"])
            this.initial.set(name, { kind: "folder" });
        for (const [path, item] of layout)
            this.initial.set(WORK + path, { ...item });
        for (const [path, item] of homeFiles)
            this.initial.set(`home/${path}`, { ...item });
    }
    /** Returns to the submission as it came, even from a state that cannot be listed. */
    reset() {
        try {
            removeTree(this.#saved);
            external_node_fs_.mkdirSync(this.box, { recursive: true });
            if (this.restore(this.initial))
                return;
            removeTree(this.box);
            external_node_fs_.mkdirSync(this.box);
            this.#putBack(this.initial, new Map());
        }
        catch (error) {
            throw new errors/* CheckerError */.ux(`Could not copy the submission to ${this.box}: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
    /** On a full disk, code that keeps to its limits fails through no fault of its own. */
    requireRoom() {
        const { bavail, bfree, bsize, ffree } = external_node_fs_.statfsSync(this.box);
        const free = (process.getuid?.() === 0 ? bfree : bavail) * bsize;
        if (free >= LEAST_FREE_BYTES && ffree > 0)
            return;
        // Some file systems report zeros for what they do not count.
        const trial = (0,external_node_path_.join)((0,external_node_path_.dirname)(this.box), "trial");
        try {
            external_node_fs_.writeFileSync(trial, Buffer.alloc(LEAST_FREE_BYTES));
        }
        catch {
            throw new errors/* CheckerError */.ux(`The disk that holds ${this.box} is full. Make room, or set TMPDIR to a folder on another disk.`);
        }
        finally {
            external_node_fs_.rmSync(trial, { force: true });
        }
    }
    remove() {
        removeTree(this.box);
        removeTree(this.#saved);
    }
    /** Adds files until the next `restore`. */
    add(layout) {
        for (const [path, item] of layout) {
            const target = (0,external_node_path_.join)(this.work, path);
            this.#makeFolder((0,external_node_path_.dirname)(target));
            removeTree(target);
            this.#write(target, { ...item }, undefined);
        }
    }
    /** Paths from the exercise folder of the files written since the submission was copied. */
    written() {
        return [...this.#list().found]
            .filter(([path, stats]) => path.startsWith(WORK) && !stats.isDirectory() && !this.#isInitial(path, stats))
            .map(([path]) => path.slice(WORK.length));
    }
    /** Keeps the present state, or returns nothing if it cannot be put back faithfully. */
    snapshot() {
        const { found, isComplete } = this.#list();
        const snapshot = new Map();
        try {
            for (const [path, stats] of found)
                snapshot.set(path, this.#keep(path, stats));
        }
        catch {
            return undefined;
        }
        return isComplete ? snapshot : undefined;
    }
    /** Undoes every change since the snapshot, and tells whether that worked. */
    restore(snapshot) {
        const { found, isComplete } = this.#list();
        try {
            if (isComplete)
                this.#putBack(snapshot, found);
        }
        catch {
            return false;
        }
        return isComplete;
    }
    /** Student code may have put a link in the way, which must not be followed. */
    #makeFolder(path) {
        if (path === this.box)
            return;
        this.#makeFolder((0,external_node_path_.dirname)(path));
        if (!external_node_fs_.lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) {
            removeTree(path);
            external_node_fs_.mkdirSync(path);
        }
        external_node_fs_.chmodSync(path, 0o755);
    }
    #isInitial(path, stats) {
        return this.initial.get(path)?.stamp === stampOf(stats);
    }
    #list() {
        const found = new Map();
        const folders = [""];
        let isComplete = true;
        for (const folder of folders) {
            try {
                for (const name of external_node_fs_.readdirSync(`${this.box}/${folder}`)) {
                    const stats = external_node_fs_.lstatSync(`${this.box}/${folder}${name}`);
                    found.set(folder + name, stats);
                    if (stats.isDirectory())
                        folders.push(`${folder}${name}/`);
                }
            }
            catch {
                isComplete = false;
            }
        }
        return { found, isComplete };
    }
    #keep(path, stats) {
        const full = (0,external_node_path_.join)(this.box, path);
        const initial = this.initial.get(path);
        if (initial && this.#isInitial(path, stats))
            return initial;
        if (stats.isDirectory())
            return { kind: "folder" };
        if (stats.isSymbolicLink())
            return { kind: "link", to: external_node_fs_.readlinkSync(full), stamp: stampOf(stats) };
        if (!stats.isFile())
            return { kind: "refused", reason: "it is not an ordinary file", stamp: stampOf(stats) };
        const from = (0,external_node_path_.join)(this.#saved, String(this.#savedCount++));
        external_node_fs_.mkdirSync(this.#saved, { recursive: true });
        external_node_fs_.copyFileSync(full, from, external_node_fs_.constants.COPYFILE_FICLONE);
        external_node_fs_.lutimesSync(full, stats.atime, new Date(stats.mtimeMs - 1000));
        const asLoaded = external_node_fs_.lstatSync(full);
        return { kind: "file", from, mode: stats.mode, stamp: stampOf(asLoaded), asLoaded };
    }
    #putBack(snapshot, found) {
        // Innermost first, so that nothing is reached through a folder that was just removed.
        for (const [path, stats] of [...found].reverse()) {
            const entry = snapshot.get(path);
            const isFolder = entry?.kind === "folder" && stats.isDirectory();
            // A file is rewritten in place, since the loaded code may hold it open.
            const isFile = entry?.kind === "file" && stats.isFile() && stats.nlink === 1 && stats.mode & 0o200;
            if (isFolder && (stats.mode & 0o700) !== 0o700)
                external_node_fs_.chmodSync((0,external_node_path_.join)(this.box, path), 0o755);
            if (isFolder || isFile || entry?.stamp === stampOf(stats))
                continue;
            removeTree((0,external_node_path_.join)(this.box, path));
            found.delete(path);
        }
        for (const [path, entry] of snapshot) {
            const stats = found.get(path);
            const isIntact = stats && (stats.isDirectory() || entry.stamp === stampOf(stats));
            if (!isIntact)
                this.#write((0,external_node_path_.join)(this.box, path), entry, stats);
        }
    }
    #write(target, entry, existing) {
        if (entry.kind === "refused")
            return;
        if (entry.kind === "folder")
            external_node_fs_.mkdirSync(target);
        else if (entry.kind === "link")
            external_node_fs_.symlinkSync(entry.to, target);
        else {
            external_node_fs_.copyFileSync(entry.from, target, existing ? 0 : external_node_fs_.constants.COPYFILE_EXCL | external_node_fs_.constants.COPYFILE_FICLONE);
            external_node_fs_.chmodSync(target, entry.asLoaded?.mode ?? (entry.mode & 0o111) | 0o644);
            external_node_fs_.lutimesSync(target, LONG_AGO, entry.asLoaded?.mtime ?? LONG_AGO);
        }
        entry.stamp = stampOf(external_node_fs_.lstatSync(target));
    }
}

;// CONCATENATED MODULE: ./.compiled/run/validate.generated.js
const validate_generated_validate = validate_generated_validate20;/* harmony default export */ const run_validate_generated = ((/* unused pure expression or super */ null && (validate_generated_validate20)));const validate_generated_schema31 = {"type":"object","properties":{"raised":{"type":"object","required":["type","bases","message","frames","origin"],"properties":{"type":{"type":"string"},"bases":{"type":"array","items":{"type":"string"}},"message":{"type":"string"},"frames":{"type":"array","items":{"description":"A call in the student's code that was under way.","type":"object","required":["file","function","variables"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"function":{"description":"`<module>` for top-level code.","type":"string"},"variables":{"type":"array","items":{"type":"object","required":["name","value"],"properties":{"name":{"type":"string"},"value":{"type":"string"}}}},"omitted":{"description":"How many recursive calls after this one are left out.","type":"integer"}}}},"origin":{"anyOf":[{"const":"check","type":"string"},{"const":"student","type":"string"},{"const":"library","type":"string"}]},"name":{"type":"string"},"owner":{"type":"object","required":["name","isModule","isStudents"],"properties":{"name":{"type":"string"},"isModule":{"type":"boolean"},"isStudents":{"type":"boolean"}}},"candidates":{"type":"array","items":{"type":"string"}},"onSelf":{"type":"boolean"},"lacksSelf":{"type":"boolean"},"syntax":{"type":"object","required":["place"],"properties":{"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"column":{"type":"integer"}}},"shadowed":{"type":"array","items":{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"file":{"type":"string"},"type":{"type":"string"}}}}}},"inSetup":{"type":"boolean"},"returned":{"type":"object","required":["types","shown"],"properties":{"types":{"type":"array","items":{"type":"string"}},"shown":{"type":"string"},"view":{},"unviewable":{"type":"string"},"shape":{"type":"array","items":{"type":"integer"}},"columns":{"type":"array","items":{"type":"string"}}}},"callee":{"type":"object","required":["name","place","isStub","returnsValue","keywordOnly"],"properties":{"name":{"type":"string"},"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"isStub":{"type":"boolean"},"returnsValue":{"type":"boolean"},"keywordOnly":{"type":"integer"}}},"exit":{"type":"integer"},"plots":{},"drew":{"anyOf":[{"const":"now","type":"string"},{"const":"earlier","type":"string"}]},"pictures":{"type":"array","items":{"pattern":"^[A-Za-z0-9+/=]*$","type":"string"}},"tests":{"type":"array","items":{"type":"object","required":["name","status"],"properties":{"name":{"type":"string"},"status":{"anyOf":[{"const":"passed","type":"string"},{"const":"failed","type":"string"},{"const":"skipped","type":"string"},{"const":"not-run","type":"string"}]},"message":{"type":"string"},"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"stoppedBy":{"type":"string"},"raised":{"type":"object","required":["type","bases","message","frames","origin"],"properties":{"type":{"type":"string"},"bases":{"type":"array","items":{"type":"string"}},"message":{"type":"string"},"frames":{"type":"array","items":{"description":"A call in the student's code that was under way.","type":"object","required":["file","function","variables"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"function":{"description":"`<module>` for top-level code.","type":"string"},"variables":{"type":"array","items":{"type":"object","required":["name","value"],"properties":{"name":{"type":"string"},"value":{"type":"string"}}}},"omitted":{"description":"How many recursive calls after this one are left out.","type":"integer"}}}},"origin":{"anyOf":[{"const":"check","type":"string"},{"const":"student","type":"string"},{"const":"library","type":"string"}]},"name":{"type":"string"},"owner":{"type":"object","required":["name","isModule","isStudents"],"properties":{"name":{"type":"string"},"isModule":{"type":"boolean"},"isStudents":{"type":"boolean"}}},"candidates":{"type":"array","items":{"type":"string"}},"onSelf":{"type":"boolean"},"lacksSelf":{"type":"boolean"},"syntax":{"type":"object","required":["place"],"properties":{"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"column":{"type":"integer"}}},"shadowed":{"type":"array","items":{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"file":{"type":"string"},"type":{"type":"string"}}}}}},"callee":{"type":"object","required":["name","place","isStub","returnsValue","keywordOnly"],"properties":{"name":{"type":"string"},"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"isStub":{"type":"boolean"},"returnsValue":{"type":"boolean"},"keywordOnly":{"type":"integer"}}},"stdout":{"type":"string"}}}},"findings":{"type":"object","required":["candidates","uses"],"properties":{"scope":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"isStub":{"type":"boolean"},"candidates":{"type":"array","items":{"type":"string"}},"uses":{"type":"object","patternProperties":{"^(.*)$":{"type":"array","items":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}}}}}}},"libraries":{"type":"array","items":{"type":"string"}},"measured":{"type":"object","required":["setupSeconds"],"properties":{"setupSeconds":{"minimum":0,"type":"number"},"isCutShort":{"type":"boolean"},"blindSpot":{"anyOf":[{"const":"tracer","type":"string"},{"const":"processes","type":"string"}]},"seconds":{"minimum":0,"type":"number"},"steps":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"peak":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"lines":{"type":"array","items":{"type":"object","required":["file","hits","share","copied","scanned"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"hits":{"type":"integer"},"share":{"type":"number"},"copied":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"scanned":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"scan":{"type":"object","required":["kind","name"],"properties":{"kind":{"anyOf":[{"const":"membership","type":"string"},{"const":"list-search","type":"string"},{"const":"list-remove","type":"string"},{"const":"list-front","type":"string"},{"const":"list-slice","type":"string"},{"const":"list-copy","type":"string"},{"const":"array-copy","type":"string"},{"const":"array-delete","type":"string"},{"const":"listed-keys","type":"string"},{"const":"repeated-calls","type":"string"},{"const":"array-loop","type":"string"},{"const":"row-loop","type":"string"},{"const":"item-call","type":"string"},{"const":"rescan","type":"string"},{"const":"same-result","type":"string"},{"const":"table-filter","type":"string"},{"const":"throwaway-list","type":"string"},{"const":"whole-file","type":"string"},{"const":"huge-integers","type":"string"}]},"name":{"type":"string"},"items":{"minimum":0,"maximum":9007199254740991,"type":"integer"}}},"pattern":{"type":"object","required":["kind","name"],"properties":{"kind":{"anyOf":[{"const":"membership","type":"string"},{"const":"list-search","type":"string"},{"const":"list-remove","type":"string"},{"const":"list-front","type":"string"},{"const":"list-slice","type":"string"},{"const":"list-copy","type":"string"},{"const":"array-copy","type":"string"},{"const":"array-delete","type":"string"},{"const":"listed-keys","type":"string"},{"const":"repeated-calls","type":"string"},{"const":"array-loop","type":"string"},{"const":"row-loop","type":"string"},{"const":"item-call","type":"string"},{"const":"rescan","type":"string"},{"const":"same-result","type":"string"},{"const":"table-filter","type":"string"},{"const":"throwaway-list","type":"string"},{"const":"whole-file","type":"string"},{"const":"huge-integers","type":"string"}]},"name":{"type":"string"},"items":{"minimum":0,"maximum":9007199254740991,"type":"integer"}}}}}},"functions":{"type":"array","items":{"type":"object","required":["file","name","callers"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"name":{"type":"string"},"callers":{"type":"array","items":{"type":"object","required":["index","calls","outerCalls","seconds","ownSeconds"],"properties":{"index":{"type":"integer"},"calls":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"outerCalls":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"seconds":{"minimum":0,"type":"number"},"ownSeconds":{"minimum":0,"type":"number"}}}}}}},"bytecode":{"description":"Of the hottest line.","type":"object","required":["file","listing"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"listing":{"type":"string"}}},"allocations":{"type":"array","items":{"type":"object","required":["file","bytes"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"bytes":{"type":"integer"},"pattern":{"type":"object","required":["kind","name"],"properties":{"kind":{"anyOf":[{"const":"membership","type":"string"},{"const":"list-search","type":"string"},{"const":"list-remove","type":"string"},{"const":"list-front","type":"string"},{"const":"list-slice","type":"string"},{"const":"list-copy","type":"string"},{"const":"array-copy","type":"string"},{"const":"array-delete","type":"string"},{"const":"listed-keys","type":"string"},{"const":"repeated-calls","type":"string"},{"const":"array-loop","type":"string"},{"const":"row-loop","type":"string"},{"const":"item-call","type":"string"},{"const":"rescan","type":"string"},{"const":"same-result","type":"string"},{"const":"table-filter","type":"string"},{"const":"throwaway-list","type":"string"},{"const":"whole-file","type":"string"},{"const":"huge-integers","type":"string"}]},"name":{"type":"string"},"items":{"minimum":0,"maximum":9007199254740991,"type":"integer"}}}}}}}},"hotLines":{"type":"array","items":{"type":"object","required":["file","share"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"share":{"description":"Of the CPU time, 0 to 1.","type":"number"}}}},"notes":{"type":"array","items":{"type":"string"}}}};const validate_generated_pattern4 = new RegExp("^[A-Za-z0-9+/=]*$", "u");const pattern5 = new RegExp("^(.*)$", "u");function validate_generated_validate20(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){let vErrors = null;let errors = 0;const evaluated0 = validate_generated_validate20.evaluated;if(evaluated0.dynamicProps){evaluated0.props = undefined;}if(evaluated0.dynamicItems){evaluated0.items = undefined;}if(errors === 0){if(data && typeof data == "object" && !Array.isArray(data)){if(data.raised !== undefined){let data0 = data.raised;const _errs1 = errors;if(errors === _errs1){if(data0 && typeof data0 == "object" && !Array.isArray(data0)){let missing0;if((((((data0.type === undefined) && (missing0 = "type")) || ((data0.bases === undefined) && (missing0 = "bases"))) || ((data0.message === undefined) && (missing0 = "message"))) || ((data0.frames === undefined) && (missing0 = "frames"))) || ((data0.origin === undefined) && (missing0 = "origin"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised",schemaPath:"#/properties/raised/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];return false;}else {if(data0.type !== undefined){const _errs3 = errors;if(typeof data0.type !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/type",schemaPath:"#/properties/raised/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid1 = _errs3 === errors;}else {var valid1 = true;}if(valid1){if(data0.bases !== undefined){let data2 = data0.bases;const _errs5 = errors;if(errors === _errs5){if(Array.isArray(data2)){var valid2 = true;const len0 = data2.length;for(let i0=0; i0<len0; i0++){const _errs7 = errors;if(typeof data2[i0] !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/bases/" + i0,schemaPath:"#/properties/raised/properties/bases/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid2 = _errs7 === errors;if(!valid2){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/bases",schemaPath:"#/properties/raised/properties/bases/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs5 === errors;}else {var valid1 = true;}if(valid1){if(data0.message !== undefined){const _errs9 = errors;if(typeof data0.message !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/message",schemaPath:"#/properties/raised/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid1 = _errs9 === errors;}else {var valid1 = true;}if(valid1){if(data0.frames !== undefined){let data5 = data0.frames;const _errs11 = errors;if(errors === _errs11){if(Array.isArray(data5)){var valid3 = true;const len1 = data5.length;for(let i1=0; i1<len1; i1++){let data6 = data5[i1];const _errs13 = errors;if(errors === _errs13){if(data6 && typeof data6 == "object" && !Array.isArray(data6)){let missing1;if((((data6.file === undefined) && (missing1 = "file")) || ((data6.function === undefined) && (missing1 = "function"))) || ((data6.variables === undefined) && (missing1 = "variables"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1,schemaPath:"#/properties/raised/properties/frames/items/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];return false;}else {if(data6.file !== undefined){const _errs15 = errors;if(typeof data6.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/file",schemaPath:"#/properties/raised/properties/frames/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid4 = _errs15 === errors;}else {var valid4 = true;}if(valid4){if(data6.cell !== undefined){let data8 = data6.cell;const _errs17 = errors;if(!(((typeof data8 == "number") && (!(data8 % 1) && !isNaN(data8))) && (isFinite(data8)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/cell",schemaPath:"#/properties/raised/properties/frames/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid4 = _errs17 === errors;}else {var valid4 = true;}if(valid4){if(data6.line !== undefined){let data9 = data6.line;const _errs19 = errors;if(!(((typeof data9 == "number") && (!(data9 % 1) && !isNaN(data9))) && (isFinite(data9)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/line",schemaPath:"#/properties/raised/properties/frames/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid4 = _errs19 === errors;}else {var valid4 = true;}if(valid4){if(data6.source !== undefined){const _errs21 = errors;if(typeof data6.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/source",schemaPath:"#/properties/raised/properties/frames/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid4 = _errs21 === errors;}else {var valid4 = true;}if(valid4){if(data6.function !== undefined){const _errs23 = errors;if(typeof data6.function !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/function",schemaPath:"#/properties/raised/properties/frames/items/properties/function/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid4 = _errs23 === errors;}else {var valid4 = true;}if(valid4){if(data6.variables !== undefined){let data12 = data6.variables;const _errs25 = errors;if(errors === _errs25){if(Array.isArray(data12)){var valid5 = true;const len2 = data12.length;for(let i2=0; i2<len2; i2++){let data13 = data12[i2];const _errs27 = errors;if(errors === _errs27){if(data13 && typeof data13 == "object" && !Array.isArray(data13)){let missing2;if(((data13.name === undefined) && (missing2 = "name")) || ((data13.value === undefined) && (missing2 = "value"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2,schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/required",keyword:"required",params:{missingProperty: missing2},message:"must have required property '"+missing2+"'"}];return false;}else {if(data13.name !== undefined){const _errs29 = errors;if(typeof data13.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2+"/name",schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid6 = _errs29 === errors;}else {var valid6 = true;}if(valid6){if(data13.value !== undefined){const _errs31 = errors;if(typeof data13.value !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2+"/value",schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/properties/value/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid6 = _errs31 === errors;}else {var valid6 = true;}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2,schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid5 = _errs27 === errors;if(!valid5){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables",schemaPath:"#/properties/raised/properties/frames/items/properties/variables/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid4 = _errs25 === errors;}else {var valid4 = true;}if(valid4){if(data6.omitted !== undefined){let data16 = data6.omitted;const _errs33 = errors;if(!(((typeof data16 == "number") && (!(data16 % 1) && !isNaN(data16))) && (isFinite(data16)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/omitted",schemaPath:"#/properties/raised/properties/frames/items/properties/omitted/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid4 = _errs33 === errors;}else {var valid4 = true;}}}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1,schemaPath:"#/properties/raised/properties/frames/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid3 = _errs13 === errors;if(!valid3){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/frames",schemaPath:"#/properties/raised/properties/frames/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs11 === errors;}else {var valid1 = true;}if(valid1){if(data0.origin !== undefined){let data17 = data0.origin;const _errs35 = errors;const _errs36 = errors;let valid7 = false;const _errs37 = errors;if(typeof data17 !== "string"){const err0 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if("check" !== data17){const err1 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/0/const",keyword:"const",params:{allowedValue: "check"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}var _valid0 = _errs37 === errors;valid7 = valid7 || _valid0;const _errs39 = errors;if(typeof data17 !== "string"){const err2 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if("student" !== data17){const err3 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/1/const",keyword:"const",params:{allowedValue: "student"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}var _valid0 = _errs39 === errors;valid7 = valid7 || _valid0;const _errs41 = errors;if(typeof data17 !== "string"){const err4 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}if("library" !== data17){const err5 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/2/const",keyword:"const",params:{allowedValue: "library"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}var _valid0 = _errs41 === errors;valid7 = valid7 || _valid0;if(!valid7){const err6 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;validate_generated_validate20.errors = vErrors;return false;}else {errors = _errs36;if(vErrors !== null){if(_errs36){vErrors.length = _errs36;}else {vErrors = null;}}}var valid1 = _errs35 === errors;}else {var valid1 = true;}if(valid1){if(data0.name !== undefined){const _errs43 = errors;if(typeof data0.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/name",schemaPath:"#/properties/raised/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid1 = _errs43 === errors;}else {var valid1 = true;}if(valid1){if(data0.owner !== undefined){let data19 = data0.owner;const _errs45 = errors;if(errors === _errs45){if(data19 && typeof data19 == "object" && !Array.isArray(data19)){let missing3;if((((data19.name === undefined) && (missing3 = "name")) || ((data19.isModule === undefined) && (missing3 = "isModule"))) || ((data19.isStudents === undefined) && (missing3 = "isStudents"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/owner",schemaPath:"#/properties/raised/properties/owner/required",keyword:"required",params:{missingProperty: missing3},message:"must have required property '"+missing3+"'"}];return false;}else {if(data19.name !== undefined){const _errs47 = errors;if(typeof data19.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/owner/name",schemaPath:"#/properties/raised/properties/owner/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid8 = _errs47 === errors;}else {var valid8 = true;}if(valid8){if(data19.isModule !== undefined){const _errs49 = errors;if(typeof data19.isModule !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/owner/isModule",schemaPath:"#/properties/raised/properties/owner/properties/isModule/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid8 = _errs49 === errors;}else {var valid8 = true;}if(valid8){if(data19.isStudents !== undefined){const _errs51 = errors;if(typeof data19.isStudents !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/owner/isStudents",schemaPath:"#/properties/raised/properties/owner/properties/isStudents/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid8 = _errs51 === errors;}else {var valid8 = true;}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/owner",schemaPath:"#/properties/raised/properties/owner/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid1 = _errs45 === errors;}else {var valid1 = true;}if(valid1){if(data0.candidates !== undefined){let data23 = data0.candidates;const _errs53 = errors;if(errors === _errs53){if(Array.isArray(data23)){var valid9 = true;const len3 = data23.length;for(let i3=0; i3<len3; i3++){const _errs55 = errors;if(typeof data23[i3] !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/candidates/" + i3,schemaPath:"#/properties/raised/properties/candidates/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid9 = _errs55 === errors;if(!valid9){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/candidates",schemaPath:"#/properties/raised/properties/candidates/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs53 === errors;}else {var valid1 = true;}if(valid1){if(data0.onSelf !== undefined){const _errs57 = errors;if(typeof data0.onSelf !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/onSelf",schemaPath:"#/properties/raised/properties/onSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid1 = _errs57 === errors;}else {var valid1 = true;}if(valid1){if(data0.lacksSelf !== undefined){const _errs59 = errors;if(typeof data0.lacksSelf !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/lacksSelf",schemaPath:"#/properties/raised/properties/lacksSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid1 = _errs59 === errors;}else {var valid1 = true;}if(valid1){if(data0.syntax !== undefined){let data27 = data0.syntax;const _errs61 = errors;if(errors === _errs61){if(data27 && typeof data27 == "object" && !Array.isArray(data27)){let missing4;if((data27.place === undefined) && (missing4 = "place")){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/syntax",schemaPath:"#/properties/raised/properties/syntax/required",keyword:"required",params:{missingProperty: missing4},message:"must have required property '"+missing4+"'"}];return false;}else {if(data27.place !== undefined){let data28 = data27.place;const _errs63 = errors;if(errors === _errs63){if(data28 && typeof data28 == "object" && !Array.isArray(data28)){let missing5;if((data28.file === undefined) && (missing5 = "file")){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/syntax/place",schemaPath:"#/properties/raised/properties/syntax/properties/place/required",keyword:"required",params:{missingProperty: missing5},message:"must have required property '"+missing5+"'"}];return false;}else {if(data28.file !== undefined){const _errs65 = errors;if(typeof data28.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/file",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid11 = _errs65 === errors;}else {var valid11 = true;}if(valid11){if(data28.cell !== undefined){let data30 = data28.cell;const _errs67 = errors;if(!(((typeof data30 == "number") && (!(data30 % 1) && !isNaN(data30))) && (isFinite(data30)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/cell",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid11 = _errs67 === errors;}else {var valid11 = true;}if(valid11){if(data28.line !== undefined){let data31 = data28.line;const _errs69 = errors;if(!(((typeof data31 == "number") && (!(data31 % 1) && !isNaN(data31))) && (isFinite(data31)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/line",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid11 = _errs69 === errors;}else {var valid11 = true;}if(valid11){if(data28.source !== undefined){const _errs71 = errors;if(typeof data28.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/source",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid11 = _errs71 === errors;}else {var valid11 = true;}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/syntax/place",schemaPath:"#/properties/raised/properties/syntax/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid10 = _errs63 === errors;}else {var valid10 = true;}if(valid10){if(data27.column !== undefined){let data33 = data27.column;const _errs73 = errors;if(!(((typeof data33 == "number") && (!(data33 % 1) && !isNaN(data33))) && (isFinite(data33)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/syntax/column",schemaPath:"#/properties/raised/properties/syntax/properties/column/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid10 = _errs73 === errors;}else {var valid10 = true;}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/syntax",schemaPath:"#/properties/raised/properties/syntax/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid1 = _errs61 === errors;}else {var valid1 = true;}if(valid1){if(data0.shadowed !== undefined){let data34 = data0.shadowed;const _errs75 = errors;if(errors === _errs75){if(Array.isArray(data34)){var valid12 = true;const len4 = data34.length;for(let i4=0; i4<len4; i4++){let data35 = data34[i4];const _errs77 = errors;if(errors === _errs77){if(data35 && typeof data35 == "object" && !Array.isArray(data35)){let missing6;if((data35.name === undefined) && (missing6 = "name")){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4,schemaPath:"#/properties/raised/properties/shadowed/items/required",keyword:"required",params:{missingProperty: missing6},message:"must have required property '"+missing6+"'"}];return false;}else {if(data35.name !== undefined){const _errs79 = errors;if(typeof data35.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4+"/name",schemaPath:"#/properties/raised/properties/shadowed/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid13 = _errs79 === errors;}else {var valid13 = true;}if(valid13){if(data35.file !== undefined){const _errs81 = errors;if(typeof data35.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4+"/file",schemaPath:"#/properties/raised/properties/shadowed/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid13 = _errs81 === errors;}else {var valid13 = true;}if(valid13){if(data35.type !== undefined){const _errs83 = errors;if(typeof data35.type !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4+"/type",schemaPath:"#/properties/raised/properties/shadowed/items/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid13 = _errs83 === errors;}else {var valid13 = true;}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4,schemaPath:"#/properties/raised/properties/shadowed/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid12 = _errs77 === errors;if(!valid12){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised/shadowed",schemaPath:"#/properties/raised/properties/shadowed/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs75 === errors;}else {var valid1 = true;}}}}}}}}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/raised",schemaPath:"#/properties/raised/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs1 === errors;}else {var valid0 = true;}if(valid0){if(data.inSetup !== undefined){const _errs85 = errors;if(typeof data.inSetup !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/inSetup",schemaPath:"#/properties/inSetup/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid0 = _errs85 === errors;}else {var valid0 = true;}if(valid0){if(data.returned !== undefined){let data40 = data.returned;const _errs87 = errors;if(errors === _errs87){if(data40 && typeof data40 == "object" && !Array.isArray(data40)){let missing7;if(((data40.types === undefined) && (missing7 = "types")) || ((data40.shown === undefined) && (missing7 = "shown"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/returned",schemaPath:"#/properties/returned/required",keyword:"required",params:{missingProperty: missing7},message:"must have required property '"+missing7+"'"}];return false;}else {if(data40.types !== undefined){let data41 = data40.types;const _errs89 = errors;if(errors === _errs89){if(Array.isArray(data41)){var valid15 = true;const len5 = data41.length;for(let i5=0; i5<len5; i5++){const _errs91 = errors;if(typeof data41[i5] !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/returned/types/" + i5,schemaPath:"#/properties/returned/properties/types/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid15 = _errs91 === errors;if(!valid15){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/returned/types",schemaPath:"#/properties/returned/properties/types/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid14 = _errs89 === errors;}else {var valid14 = true;}if(valid14){if(data40.shown !== undefined){const _errs93 = errors;if(typeof data40.shown !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/returned/shown",schemaPath:"#/properties/returned/properties/shown/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid14 = _errs93 === errors;}else {var valid14 = true;}if(valid14){if(data40.unviewable !== undefined){const _errs95 = errors;if(typeof data40.unviewable !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/returned/unviewable",schemaPath:"#/properties/returned/properties/unviewable/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid14 = _errs95 === errors;}else {var valid14 = true;}if(valid14){if(data40.shape !== undefined){let data45 = data40.shape;const _errs97 = errors;if(errors === _errs97){if(Array.isArray(data45)){var valid16 = true;const len6 = data45.length;for(let i6=0; i6<len6; i6++){let data46 = data45[i6];const _errs99 = errors;if(!(((typeof data46 == "number") && (!(data46 % 1) && !isNaN(data46))) && (isFinite(data46)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/returned/shape/" + i6,schemaPath:"#/properties/returned/properties/shape/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid16 = _errs99 === errors;if(!valid16){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/returned/shape",schemaPath:"#/properties/returned/properties/shape/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid14 = _errs97 === errors;}else {var valid14 = true;}if(valid14){if(data40.columns !== undefined){let data47 = data40.columns;const _errs101 = errors;if(errors === _errs101){if(Array.isArray(data47)){var valid17 = true;const len7 = data47.length;for(let i7=0; i7<len7; i7++){const _errs103 = errors;if(typeof data47[i7] !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/returned/columns/" + i7,schemaPath:"#/properties/returned/properties/columns/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid17 = _errs103 === errors;if(!valid17){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/returned/columns",schemaPath:"#/properties/returned/properties/columns/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid14 = _errs101 === errors;}else {var valid14 = true;}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/returned",schemaPath:"#/properties/returned/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs87 === errors;}else {var valid0 = true;}if(valid0){if(data.callee !== undefined){let data49 = data.callee;const _errs105 = errors;if(errors === _errs105){if(data49 && typeof data49 == "object" && !Array.isArray(data49)){let missing8;if((((((data49.name === undefined) && (missing8 = "name")) || ((data49.place === undefined) && (missing8 = "place"))) || ((data49.isStub === undefined) && (missing8 = "isStub"))) || ((data49.returnsValue === undefined) && (missing8 = "returnsValue"))) || ((data49.keywordOnly === undefined) && (missing8 = "keywordOnly"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/callee",schemaPath:"#/properties/callee/required",keyword:"required",params:{missingProperty: missing8},message:"must have required property '"+missing8+"'"}];return false;}else {if(data49.name !== undefined){const _errs107 = errors;if(typeof data49.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/callee/name",schemaPath:"#/properties/callee/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid18 = _errs107 === errors;}else {var valid18 = true;}if(valid18){if(data49.place !== undefined){let data51 = data49.place;const _errs109 = errors;if(errors === _errs109){if(data51 && typeof data51 == "object" && !Array.isArray(data51)){let missing9;if((data51.file === undefined) && (missing9 = "file")){validate_generated_validate20.errors = [{instancePath:instancePath+"/callee/place",schemaPath:"#/properties/callee/properties/place/required",keyword:"required",params:{missingProperty: missing9},message:"must have required property '"+missing9+"'"}];return false;}else {if(data51.file !== undefined){const _errs111 = errors;if(typeof data51.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/callee/place/file",schemaPath:"#/properties/callee/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid19 = _errs111 === errors;}else {var valid19 = true;}if(valid19){if(data51.cell !== undefined){let data53 = data51.cell;const _errs113 = errors;if(!(((typeof data53 == "number") && (!(data53 % 1) && !isNaN(data53))) && (isFinite(data53)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/callee/place/cell",schemaPath:"#/properties/callee/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid19 = _errs113 === errors;}else {var valid19 = true;}if(valid19){if(data51.line !== undefined){let data54 = data51.line;const _errs115 = errors;if(!(((typeof data54 == "number") && (!(data54 % 1) && !isNaN(data54))) && (isFinite(data54)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/callee/place/line",schemaPath:"#/properties/callee/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid19 = _errs115 === errors;}else {var valid19 = true;}if(valid19){if(data51.source !== undefined){const _errs117 = errors;if(typeof data51.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/callee/place/source",schemaPath:"#/properties/callee/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid19 = _errs117 === errors;}else {var valid19 = true;}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/callee/place",schemaPath:"#/properties/callee/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid18 = _errs109 === errors;}else {var valid18 = true;}if(valid18){if(data49.isStub !== undefined){const _errs119 = errors;if(typeof data49.isStub !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/callee/isStub",schemaPath:"#/properties/callee/properties/isStub/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid18 = _errs119 === errors;}else {var valid18 = true;}if(valid18){if(data49.returnsValue !== undefined){const _errs121 = errors;if(typeof data49.returnsValue !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/callee/returnsValue",schemaPath:"#/properties/callee/properties/returnsValue/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid18 = _errs121 === errors;}else {var valid18 = true;}if(valid18){if(data49.keywordOnly !== undefined){let data58 = data49.keywordOnly;const _errs123 = errors;if(!(((typeof data58 == "number") && (!(data58 % 1) && !isNaN(data58))) && (isFinite(data58)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/callee/keywordOnly",schemaPath:"#/properties/callee/properties/keywordOnly/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid18 = _errs123 === errors;}else {var valid18 = true;}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/callee",schemaPath:"#/properties/callee/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs105 === errors;}else {var valid0 = true;}if(valid0){if(data.exit !== undefined){let data59 = data.exit;const _errs125 = errors;if(!(((typeof data59 == "number") && (!(data59 % 1) && !isNaN(data59))) && (isFinite(data59)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/exit",schemaPath:"#/properties/exit/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid0 = _errs125 === errors;}else {var valid0 = true;}if(valid0){if(data.drew !== undefined){let data60 = data.drew;const _errs127 = errors;const _errs128 = errors;let valid20 = false;const _errs129 = errors;if(typeof data60 !== "string"){const err7 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if("now" !== data60){const err8 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/0/const",keyword:"const",params:{allowedValue: "now"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}var _valid1 = _errs129 === errors;valid20 = valid20 || _valid1;const _errs131 = errors;if(typeof data60 !== "string"){const err9 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if("earlier" !== data60){const err10 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/1/const",keyword:"const",params:{allowedValue: "earlier"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}var _valid1 = _errs131 === errors;valid20 = valid20 || _valid1;if(!valid20){const err11 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;validate_generated_validate20.errors = vErrors;return false;}else {errors = _errs128;if(vErrors !== null){if(_errs128){vErrors.length = _errs128;}else {vErrors = null;}}}var valid0 = _errs127 === errors;}else {var valid0 = true;}if(valid0){if(data.pictures !== undefined){let data61 = data.pictures;const _errs133 = errors;if(errors === _errs133){if(Array.isArray(data61)){var valid21 = true;const len8 = data61.length;for(let i8=0; i8<len8; i8++){let data62 = data61[i8];const _errs135 = errors;if(errors === _errs135){if(typeof data62 === "string"){if(!validate_generated_pattern4.test(data62)){validate_generated_validate20.errors = [{instancePath:instancePath+"/pictures/" + i8,schemaPath:"#/properties/pictures/items/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9+/=]*$"},message:"must match pattern \""+"^[A-Za-z0-9+/=]*$"+"\""}];return false;}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/pictures/" + i8,schemaPath:"#/properties/pictures/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}}var valid21 = _errs135 === errors;if(!valid21){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/pictures",schemaPath:"#/properties/pictures/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs133 === errors;}else {var valid0 = true;}if(valid0){if(data.tests !== undefined){let data63 = data.tests;const _errs137 = errors;if(errors === _errs137){if(Array.isArray(data63)){var valid22 = true;const len9 = data63.length;for(let i9=0; i9<len9; i9++){let data64 = data63[i9];const _errs139 = errors;if(errors === _errs139){if(data64 && typeof data64 == "object" && !Array.isArray(data64)){let missing10;if(((data64.name === undefined) && (missing10 = "name")) || ((data64.status === undefined) && (missing10 = "status"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9,schemaPath:"#/properties/tests/items/required",keyword:"required",params:{missingProperty: missing10},message:"must have required property '"+missing10+"'"}];return false;}else {if(data64.name !== undefined){const _errs141 = errors;if(typeof data64.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/name",schemaPath:"#/properties/tests/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs141 === errors;}else {var valid23 = true;}if(valid23){if(data64.status !== undefined){let data66 = data64.status;const _errs143 = errors;const _errs144 = errors;let valid24 = false;const _errs145 = errors;if(typeof data66 !== "string"){const err12 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}if("passed" !== data66){const err13 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/0/const",keyword:"const",params:{allowedValue: "passed"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}var _valid2 = _errs145 === errors;valid24 = valid24 || _valid2;const _errs147 = errors;if(typeof data66 !== "string"){const err14 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if("failed" !== data66){const err15 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/1/const",keyword:"const",params:{allowedValue: "failed"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}var _valid2 = _errs147 === errors;valid24 = valid24 || _valid2;const _errs149 = errors;if(typeof data66 !== "string"){const err16 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}if("skipped" !== data66){const err17 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/2/const",keyword:"const",params:{allowedValue: "skipped"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}var _valid2 = _errs149 === errors;valid24 = valid24 || _valid2;const _errs151 = errors;if(typeof data66 !== "string"){const err18 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/3/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}if("not-run" !== data66){const err19 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/3/const",keyword:"const",params:{allowedValue: "not-run"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}var _valid2 = _errs151 === errors;valid24 = valid24 || _valid2;if(!valid24){const err20 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;validate_generated_validate20.errors = vErrors;return false;}else {errors = _errs144;if(vErrors !== null){if(_errs144){vErrors.length = _errs144;}else {vErrors = null;}}}var valid23 = _errs143 === errors;}else {var valid23 = true;}if(valid23){if(data64.message !== undefined){const _errs153 = errors;if(typeof data64.message !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/message",schemaPath:"#/properties/tests/items/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs153 === errors;}else {var valid23 = true;}if(valid23){if(data64.place !== undefined){let data68 = data64.place;const _errs155 = errors;if(errors === _errs155){if(data68 && typeof data68 == "object" && !Array.isArray(data68)){let missing11;if((data68.file === undefined) && (missing11 = "file")){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place",schemaPath:"#/properties/tests/items/properties/place/required",keyword:"required",params:{missingProperty: missing11},message:"must have required property '"+missing11+"'"}];return false;}else {if(data68.file !== undefined){const _errs157 = errors;if(typeof data68.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/file",schemaPath:"#/properties/tests/items/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid25 = _errs157 === errors;}else {var valid25 = true;}if(valid25){if(data68.cell !== undefined){let data70 = data68.cell;const _errs159 = errors;if(!(((typeof data70 == "number") && (!(data70 % 1) && !isNaN(data70))) && (isFinite(data70)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/cell",schemaPath:"#/properties/tests/items/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid25 = _errs159 === errors;}else {var valid25 = true;}if(valid25){if(data68.line !== undefined){let data71 = data68.line;const _errs161 = errors;if(!(((typeof data71 == "number") && (!(data71 % 1) && !isNaN(data71))) && (isFinite(data71)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/line",schemaPath:"#/properties/tests/items/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid25 = _errs161 === errors;}else {var valid25 = true;}if(valid25){if(data68.source !== undefined){const _errs163 = errors;if(typeof data68.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/source",schemaPath:"#/properties/tests/items/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid25 = _errs163 === errors;}else {var valid25 = true;}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place",schemaPath:"#/properties/tests/items/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid23 = _errs155 === errors;}else {var valid23 = true;}if(valid23){if(data64.stoppedBy !== undefined){const _errs165 = errors;if(typeof data64.stoppedBy !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/stoppedBy",schemaPath:"#/properties/tests/items/properties/stoppedBy/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs165 === errors;}else {var valid23 = true;}if(valid23){if(data64.raised !== undefined){let data74 = data64.raised;const _errs167 = errors;if(errors === _errs167){if(data74 && typeof data74 == "object" && !Array.isArray(data74)){let missing12;if((((((data74.type === undefined) && (missing12 = "type")) || ((data74.bases === undefined) && (missing12 = "bases"))) || ((data74.message === undefined) && (missing12 = "message"))) || ((data74.frames === undefined) && (missing12 = "frames"))) || ((data74.origin === undefined) && (missing12 = "origin"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised",schemaPath:"#/properties/tests/items/properties/raised/required",keyword:"required",params:{missingProperty: missing12},message:"must have required property '"+missing12+"'"}];return false;}else {if(data74.type !== undefined){const _errs169 = errors;if(typeof data74.type !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/type",schemaPath:"#/properties/tests/items/properties/raised/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid26 = _errs169 === errors;}else {var valid26 = true;}if(valid26){if(data74.bases !== undefined){let data76 = data74.bases;const _errs171 = errors;if(errors === _errs171){if(Array.isArray(data76)){var valid27 = true;const len10 = data76.length;for(let i10=0; i10<len10; i10++){const _errs173 = errors;if(typeof data76[i10] !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/bases/" + i10,schemaPath:"#/properties/tests/items/properties/raised/properties/bases/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid27 = _errs173 === errors;if(!valid27){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/bases",schemaPath:"#/properties/tests/items/properties/raised/properties/bases/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs171 === errors;}else {var valid26 = true;}if(valid26){if(data74.message !== undefined){const _errs175 = errors;if(typeof data74.message !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/message",schemaPath:"#/properties/tests/items/properties/raised/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid26 = _errs175 === errors;}else {var valid26 = true;}if(valid26){if(data74.frames !== undefined){let data79 = data74.frames;const _errs177 = errors;if(errors === _errs177){if(Array.isArray(data79)){var valid28 = true;const len11 = data79.length;for(let i11=0; i11<len11; i11++){let data80 = data79[i11];const _errs179 = errors;if(errors === _errs179){if(data80 && typeof data80 == "object" && !Array.isArray(data80)){let missing13;if((((data80.file === undefined) && (missing13 = "file")) || ((data80.function === undefined) && (missing13 = "function"))) || ((data80.variables === undefined) && (missing13 = "variables"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/required",keyword:"required",params:{missingProperty: missing13},message:"must have required property '"+missing13+"'"}];return false;}else {if(data80.file !== undefined){const _errs181 = errors;if(typeof data80.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/file",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid29 = _errs181 === errors;}else {var valid29 = true;}if(valid29){if(data80.cell !== undefined){let data82 = data80.cell;const _errs183 = errors;if(!(((typeof data82 == "number") && (!(data82 % 1) && !isNaN(data82))) && (isFinite(data82)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/cell",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid29 = _errs183 === errors;}else {var valid29 = true;}if(valid29){if(data80.line !== undefined){let data83 = data80.line;const _errs185 = errors;if(!(((typeof data83 == "number") && (!(data83 % 1) && !isNaN(data83))) && (isFinite(data83)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/line",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid29 = _errs185 === errors;}else {var valid29 = true;}if(valid29){if(data80.source !== undefined){const _errs187 = errors;if(typeof data80.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/source",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid29 = _errs187 === errors;}else {var valid29 = true;}if(valid29){if(data80.function !== undefined){const _errs189 = errors;if(typeof data80.function !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/function",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/function/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid29 = _errs189 === errors;}else {var valid29 = true;}if(valid29){if(data80.variables !== undefined){let data86 = data80.variables;const _errs191 = errors;if(errors === _errs191){if(Array.isArray(data86)){var valid30 = true;const len12 = data86.length;for(let i12=0; i12<len12; i12++){let data87 = data86[i12];const _errs193 = errors;if(errors === _errs193){if(data87 && typeof data87 == "object" && !Array.isArray(data87)){let missing14;if(((data87.name === undefined) && (missing14 = "name")) || ((data87.value === undefined) && (missing14 = "value"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/required",keyword:"required",params:{missingProperty: missing14},message:"must have required property '"+missing14+"'"}];return false;}else {if(data87.name !== undefined){const _errs195 = errors;if(typeof data87.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12+"/name",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid31 = _errs195 === errors;}else {var valid31 = true;}if(valid31){if(data87.value !== undefined){const _errs197 = errors;if(typeof data87.value !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12+"/value",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/properties/value/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid31 = _errs197 === errors;}else {var valid31 = true;}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid30 = _errs193 === errors;if(!valid30){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid29 = _errs191 === errors;}else {var valid29 = true;}if(valid29){if(data80.omitted !== undefined){let data90 = data80.omitted;const _errs199 = errors;if(!(((typeof data90 == "number") && (!(data90 % 1) && !isNaN(data90))) && (isFinite(data90)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/omitted",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/omitted/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid29 = _errs199 === errors;}else {var valid29 = true;}}}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid28 = _errs179 === errors;if(!valid28){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs177 === errors;}else {var valid26 = true;}if(valid26){if(data74.origin !== undefined){let data91 = data74.origin;const _errs201 = errors;const _errs202 = errors;let valid32 = false;const _errs203 = errors;if(typeof data91 !== "string"){const err21 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}if("check" !== data91){const err22 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/0/const",keyword:"const",params:{allowedValue: "check"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}var _valid3 = _errs203 === errors;valid32 = valid32 || _valid3;const _errs205 = errors;if(typeof data91 !== "string"){const err23 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}if("student" !== data91){const err24 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/1/const",keyword:"const",params:{allowedValue: "student"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}var _valid3 = _errs205 === errors;valid32 = valid32 || _valid3;const _errs207 = errors;if(typeof data91 !== "string"){const err25 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}if("library" !== data91){const err26 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/2/const",keyword:"const",params:{allowedValue: "library"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}var _valid3 = _errs207 === errors;valid32 = valid32 || _valid3;if(!valid32){const err27 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;validate_generated_validate20.errors = vErrors;return false;}else {errors = _errs202;if(vErrors !== null){if(_errs202){vErrors.length = _errs202;}else {vErrors = null;}}}var valid26 = _errs201 === errors;}else {var valid26 = true;}if(valid26){if(data74.name !== undefined){const _errs209 = errors;if(typeof data74.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/name",schemaPath:"#/properties/tests/items/properties/raised/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid26 = _errs209 === errors;}else {var valid26 = true;}if(valid26){if(data74.owner !== undefined){let data93 = data74.owner;const _errs211 = errors;if(errors === _errs211){if(data93 && typeof data93 == "object" && !Array.isArray(data93)){let missing15;if((((data93.name === undefined) && (missing15 = "name")) || ((data93.isModule === undefined) && (missing15 = "isModule"))) || ((data93.isStudents === undefined) && (missing15 = "isStudents"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/required",keyword:"required",params:{missingProperty: missing15},message:"must have required property '"+missing15+"'"}];return false;}else {if(data93.name !== undefined){const _errs213 = errors;if(typeof data93.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner/name",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid33 = _errs213 === errors;}else {var valid33 = true;}if(valid33){if(data93.isModule !== undefined){const _errs215 = errors;if(typeof data93.isModule !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner/isModule",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/properties/isModule/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid33 = _errs215 === errors;}else {var valid33 = true;}if(valid33){if(data93.isStudents !== undefined){const _errs217 = errors;if(typeof data93.isStudents !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner/isStudents",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/properties/isStudents/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid33 = _errs217 === errors;}else {var valid33 = true;}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid26 = _errs211 === errors;}else {var valid26 = true;}if(valid26){if(data74.candidates !== undefined){let data97 = data74.candidates;const _errs219 = errors;if(errors === _errs219){if(Array.isArray(data97)){var valid34 = true;const len13 = data97.length;for(let i13=0; i13<len13; i13++){const _errs221 = errors;if(typeof data97[i13] !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/candidates/" + i13,schemaPath:"#/properties/tests/items/properties/raised/properties/candidates/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid34 = _errs221 === errors;if(!valid34){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/candidates",schemaPath:"#/properties/tests/items/properties/raised/properties/candidates/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs219 === errors;}else {var valid26 = true;}if(valid26){if(data74.onSelf !== undefined){const _errs223 = errors;if(typeof data74.onSelf !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/onSelf",schemaPath:"#/properties/tests/items/properties/raised/properties/onSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid26 = _errs223 === errors;}else {var valid26 = true;}if(valid26){if(data74.lacksSelf !== undefined){const _errs225 = errors;if(typeof data74.lacksSelf !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/lacksSelf",schemaPath:"#/properties/tests/items/properties/raised/properties/lacksSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid26 = _errs225 === errors;}else {var valid26 = true;}if(valid26){if(data74.syntax !== undefined){let data101 = data74.syntax;const _errs227 = errors;if(errors === _errs227){if(data101 && typeof data101 == "object" && !Array.isArray(data101)){let missing16;if((data101.place === undefined) && (missing16 = "place")){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/required",keyword:"required",params:{missingProperty: missing16},message:"must have required property '"+missing16+"'"}];return false;}else {if(data101.place !== undefined){let data102 = data101.place;const _errs229 = errors;if(errors === _errs229){if(data102 && typeof data102 == "object" && !Array.isArray(data102)){let missing17;if((data102.file === undefined) && (missing17 = "file")){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/required",keyword:"required",params:{missingProperty: missing17},message:"must have required property '"+missing17+"'"}];return false;}else {if(data102.file !== undefined){const _errs231 = errors;if(typeof data102.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/file",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid36 = _errs231 === errors;}else {var valid36 = true;}if(valid36){if(data102.cell !== undefined){let data104 = data102.cell;const _errs233 = errors;if(!(((typeof data104 == "number") && (!(data104 % 1) && !isNaN(data104))) && (isFinite(data104)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/cell",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid36 = _errs233 === errors;}else {var valid36 = true;}if(valid36){if(data102.line !== undefined){let data105 = data102.line;const _errs235 = errors;if(!(((typeof data105 == "number") && (!(data105 % 1) && !isNaN(data105))) && (isFinite(data105)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/line",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid36 = _errs235 === errors;}else {var valid36 = true;}if(valid36){if(data102.source !== undefined){const _errs237 = errors;if(typeof data102.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/source",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid36 = _errs237 === errors;}else {var valid36 = true;}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid35 = _errs229 === errors;}else {var valid35 = true;}if(valid35){if(data101.column !== undefined){let data107 = data101.column;const _errs239 = errors;if(!(((typeof data107 == "number") && (!(data107 % 1) && !isNaN(data107))) && (isFinite(data107)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/column",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/column/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid35 = _errs239 === errors;}else {var valid35 = true;}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid26 = _errs227 === errors;}else {var valid26 = true;}if(valid26){if(data74.shadowed !== undefined){let data108 = data74.shadowed;const _errs241 = errors;if(errors === _errs241){if(Array.isArray(data108)){var valid37 = true;const len14 = data108.length;for(let i14=0; i14<len14; i14++){let data109 = data108[i14];const _errs243 = errors;if(errors === _errs243){if(data109 && typeof data109 == "object" && !Array.isArray(data109)){let missing18;if((data109.name === undefined) && (missing18 = "name")){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14,schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/required",keyword:"required",params:{missingProperty: missing18},message:"must have required property '"+missing18+"'"}];return false;}else {if(data109.name !== undefined){const _errs245 = errors;if(typeof data109.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14+"/name",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid38 = _errs245 === errors;}else {var valid38 = true;}if(valid38){if(data109.file !== undefined){const _errs247 = errors;if(typeof data109.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14+"/file",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid38 = _errs247 === errors;}else {var valid38 = true;}if(valid38){if(data109.type !== undefined){const _errs249 = errors;if(typeof data109.type !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14+"/type",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid38 = _errs249 === errors;}else {var valid38 = true;}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14,schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid37 = _errs243 === errors;if(!valid37){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs241 === errors;}else {var valid26 = true;}}}}}}}}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised",schemaPath:"#/properties/tests/items/properties/raised/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid23 = _errs167 === errors;}else {var valid23 = true;}if(valid23){if(data64.callee !== undefined){let data113 = data64.callee;const _errs251 = errors;if(errors === _errs251){if(data113 && typeof data113 == "object" && !Array.isArray(data113)){let missing19;if((((((data113.name === undefined) && (missing19 = "name")) || ((data113.place === undefined) && (missing19 = "place"))) || ((data113.isStub === undefined) && (missing19 = "isStub"))) || ((data113.returnsValue === undefined) && (missing19 = "returnsValue"))) || ((data113.keywordOnly === undefined) && (missing19 = "keywordOnly"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee",schemaPath:"#/properties/tests/items/properties/callee/required",keyword:"required",params:{missingProperty: missing19},message:"must have required property '"+missing19+"'"}];return false;}else {if(data113.name !== undefined){const _errs253 = errors;if(typeof data113.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/name",schemaPath:"#/properties/tests/items/properties/callee/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid39 = _errs253 === errors;}else {var valid39 = true;}if(valid39){if(data113.place !== undefined){let data115 = data113.place;const _errs255 = errors;if(errors === _errs255){if(data115 && typeof data115 == "object" && !Array.isArray(data115)){let missing20;if((data115.file === undefined) && (missing20 = "file")){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place",schemaPath:"#/properties/tests/items/properties/callee/properties/place/required",keyword:"required",params:{missingProperty: missing20},message:"must have required property '"+missing20+"'"}];return false;}else {if(data115.file !== undefined){const _errs257 = errors;if(typeof data115.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/file",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid40 = _errs257 === errors;}else {var valid40 = true;}if(valid40){if(data115.cell !== undefined){let data117 = data115.cell;const _errs259 = errors;if(!(((typeof data117 == "number") && (!(data117 % 1) && !isNaN(data117))) && (isFinite(data117)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/cell",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid40 = _errs259 === errors;}else {var valid40 = true;}if(valid40){if(data115.line !== undefined){let data118 = data115.line;const _errs261 = errors;if(!(((typeof data118 == "number") && (!(data118 % 1) && !isNaN(data118))) && (isFinite(data118)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/line",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid40 = _errs261 === errors;}else {var valid40 = true;}if(valid40){if(data115.source !== undefined){const _errs263 = errors;if(typeof data115.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/source",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid40 = _errs263 === errors;}else {var valid40 = true;}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place",schemaPath:"#/properties/tests/items/properties/callee/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid39 = _errs255 === errors;}else {var valid39 = true;}if(valid39){if(data113.isStub !== undefined){const _errs265 = errors;if(typeof data113.isStub !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/isStub",schemaPath:"#/properties/tests/items/properties/callee/properties/isStub/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid39 = _errs265 === errors;}else {var valid39 = true;}if(valid39){if(data113.returnsValue !== undefined){const _errs267 = errors;if(typeof data113.returnsValue !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/returnsValue",schemaPath:"#/properties/tests/items/properties/callee/properties/returnsValue/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid39 = _errs267 === errors;}else {var valid39 = true;}if(valid39){if(data113.keywordOnly !== undefined){let data122 = data113.keywordOnly;const _errs269 = errors;if(!(((typeof data122 == "number") && (!(data122 % 1) && !isNaN(data122))) && (isFinite(data122)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/keywordOnly",schemaPath:"#/properties/tests/items/properties/callee/properties/keywordOnly/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid39 = _errs269 === errors;}else {var valid39 = true;}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee",schemaPath:"#/properties/tests/items/properties/callee/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid23 = _errs251 === errors;}else {var valid23 = true;}if(valid23){if(data64.stdout !== undefined){const _errs271 = errors;if(typeof data64.stdout !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/stdout",schemaPath:"#/properties/tests/items/properties/stdout/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs271 === errors;}else {var valid23 = true;}}}}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests/" + i9,schemaPath:"#/properties/tests/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid22 = _errs139 === errors;if(!valid22){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/tests",schemaPath:"#/properties/tests/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs137 === errors;}else {var valid0 = true;}if(valid0){if(data.findings !== undefined){let data124 = data.findings;const _errs273 = errors;if(errors === _errs273){if(data124 && typeof data124 == "object" && !Array.isArray(data124)){let missing21;if(((data124.candidates === undefined) && (missing21 = "candidates")) || ((data124.uses === undefined) && (missing21 = "uses"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings",schemaPath:"#/properties/findings/required",keyword:"required",params:{missingProperty: missing21},message:"must have required property '"+missing21+"'"}];return false;}else {if(data124.scope !== undefined){let data125 = data124.scope;const _errs275 = errors;if(errors === _errs275){if(data125 && typeof data125 == "object" && !Array.isArray(data125)){let missing22;if((data125.file === undefined) && (missing22 = "file")){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/scope",schemaPath:"#/properties/findings/properties/scope/required",keyword:"required",params:{missingProperty: missing22},message:"must have required property '"+missing22+"'"}];return false;}else {if(data125.file !== undefined){const _errs277 = errors;if(typeof data125.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/scope/file",schemaPath:"#/properties/findings/properties/scope/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid42 = _errs277 === errors;}else {var valid42 = true;}if(valid42){if(data125.cell !== undefined){let data127 = data125.cell;const _errs279 = errors;if(!(((typeof data127 == "number") && (!(data127 % 1) && !isNaN(data127))) && (isFinite(data127)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/scope/cell",schemaPath:"#/properties/findings/properties/scope/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid42 = _errs279 === errors;}else {var valid42 = true;}if(valid42){if(data125.line !== undefined){let data128 = data125.line;const _errs281 = errors;if(!(((typeof data128 == "number") && (!(data128 % 1) && !isNaN(data128))) && (isFinite(data128)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/scope/line",schemaPath:"#/properties/findings/properties/scope/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid42 = _errs281 === errors;}else {var valid42 = true;}if(valid42){if(data125.source !== undefined){const _errs283 = errors;if(typeof data125.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/scope/source",schemaPath:"#/properties/findings/properties/scope/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid42 = _errs283 === errors;}else {var valid42 = true;}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/scope",schemaPath:"#/properties/findings/properties/scope/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid41 = _errs275 === errors;}else {var valid41 = true;}if(valid41){if(data124.isStub !== undefined){const _errs285 = errors;if(typeof data124.isStub !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/isStub",schemaPath:"#/properties/findings/properties/isStub/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid41 = _errs285 === errors;}else {var valid41 = true;}if(valid41){if(data124.candidates !== undefined){let data131 = data124.candidates;const _errs287 = errors;if(errors === _errs287){if(Array.isArray(data131)){var valid43 = true;const len15 = data131.length;for(let i15=0; i15<len15; i15++){const _errs289 = errors;if(typeof data131[i15] !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/candidates/" + i15,schemaPath:"#/properties/findings/properties/candidates/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid43 = _errs289 === errors;if(!valid43){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/candidates",schemaPath:"#/properties/findings/properties/candidates/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid41 = _errs287 === errors;}else {var valid41 = true;}if(valid41){if(data124.uses !== undefined){let data133 = data124.uses;const _errs291 = errors;if(errors === _errs291){if(data133 && typeof data133 == "object" && !Array.isArray(data133)){var props0 = {};for(const key0 in data133){if(pattern5.test(key0)){let data134 = data133[key0];const _errs293 = errors;if(errors === _errs293){if(Array.isArray(data134)){var valid45 = true;const len16 = data134.length;for(let i16=0; i16<len16; i16++){let data135 = data134[i16];const _errs295 = errors;if(errors === _errs295){if(data135 && typeof data135 == "object" && !Array.isArray(data135)){let missing23;if((data135.file === undefined) && (missing23 = "file")){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16,schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/required",keyword:"required",params:{missingProperty: missing23},message:"must have required property '"+missing23+"'"}];return false;}else {if(data135.file !== undefined){const _errs297 = errors;if(typeof data135.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/file",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid46 = _errs297 === errors;}else {var valid46 = true;}if(valid46){if(data135.cell !== undefined){let data137 = data135.cell;const _errs299 = errors;if(!(((typeof data137 == "number") && (!(data137 % 1) && !isNaN(data137))) && (isFinite(data137)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/cell",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid46 = _errs299 === errors;}else {var valid46 = true;}if(valid46){if(data135.line !== undefined){let data138 = data135.line;const _errs301 = errors;if(!(((typeof data138 == "number") && (!(data138 % 1) && !isNaN(data138))) && (isFinite(data138)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/line",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid46 = _errs301 === errors;}else {var valid46 = true;}if(valid46){if(data135.source !== undefined){const _errs303 = errors;if(typeof data135.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/source",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid46 = _errs303 === errors;}else {var valid46 = true;}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16,schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid45 = _errs295 === errors;if(!valid45){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}props0[key0] = true;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/findings/uses",schemaPath:"#/properties/findings/properties/uses/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid41 = _errs291 === errors;}else {var valid41 = true;}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/findings",schemaPath:"#/properties/findings/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs273 === errors;}else {var valid0 = true;}if(valid0){if(data.libraries !== undefined){let data140 = data.libraries;const _errs305 = errors;if(errors === _errs305){if(Array.isArray(data140)){var valid47 = true;const len17 = data140.length;for(let i17=0; i17<len17; i17++){const _errs307 = errors;if(typeof data140[i17] !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/libraries/" + i17,schemaPath:"#/properties/libraries/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid47 = _errs307 === errors;if(!valid47){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/libraries",schemaPath:"#/properties/libraries/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs305 === errors;}else {var valid0 = true;}if(valid0){if(data.measured !== undefined){let data142 = data.measured;const _errs309 = errors;if(errors === _errs309){if(data142 && typeof data142 == "object" && !Array.isArray(data142)){let missing24;if((data142.setupSeconds === undefined) && (missing24 = "setupSeconds")){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured",schemaPath:"#/properties/measured/required",keyword:"required",params:{missingProperty: missing24},message:"must have required property '"+missing24+"'"}];return false;}else {if(data142.setupSeconds !== undefined){let data143 = data142.setupSeconds;const _errs311 = errors;if(errors === _errs311){if((typeof data143 == "number") && (isFinite(data143))){if(data143 < 0 || isNaN(data143)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/setupSeconds",schemaPath:"#/properties/measured/properties/setupSeconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/setupSeconds",schemaPath:"#/properties/measured/properties/setupSeconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid48 = _errs311 === errors;}else {var valid48 = true;}if(valid48){if(data142.isCutShort !== undefined){const _errs313 = errors;if(typeof data142.isCutShort !== "boolean"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/isCutShort",schemaPath:"#/properties/measured/properties/isCutShort/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid48 = _errs313 === errors;}else {var valid48 = true;}if(valid48){if(data142.blindSpot !== undefined){let data145 = data142.blindSpot;const _errs315 = errors;const _errs316 = errors;let valid49 = false;const _errs317 = errors;if(typeof data145 !== "string"){const err28 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}if("tracer" !== data145){const err29 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/0/const",keyword:"const",params:{allowedValue: "tracer"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}var _valid4 = _errs317 === errors;valid49 = valid49 || _valid4;const _errs319 = errors;if(typeof data145 !== "string"){const err30 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}if("processes" !== data145){const err31 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/1/const",keyword:"const",params:{allowedValue: "processes"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}var _valid4 = _errs319 === errors;valid49 = valid49 || _valid4;if(!valid49){const err32 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;validate_generated_validate20.errors = vErrors;return false;}else {errors = _errs316;if(vErrors !== null){if(_errs316){vErrors.length = _errs316;}else {vErrors = null;}}}var valid48 = _errs315 === errors;}else {var valid48 = true;}if(valid48){if(data142.seconds !== undefined){let data146 = data142.seconds;const _errs321 = errors;if(errors === _errs321){if((typeof data146 == "number") && (isFinite(data146))){if(data146 < 0 || isNaN(data146)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/seconds",schemaPath:"#/properties/measured/properties/seconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/seconds",schemaPath:"#/properties/measured/properties/seconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid48 = _errs321 === errors;}else {var valid48 = true;}if(valid48){if(data142.steps !== undefined){let data147 = data142.steps;const _errs323 = errors;if(!(((typeof data147 == "number") && (!(data147 % 1) && !isNaN(data147))) && (isFinite(data147)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/steps",schemaPath:"#/properties/measured/properties/steps/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs323){if((typeof data147 == "number") && (isFinite(data147))){if(data147 > 9007199254740991 || isNaN(data147)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/steps",schemaPath:"#/properties/measured/properties/steps/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data147 < 0 || isNaN(data147)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/steps",schemaPath:"#/properties/measured/properties/steps/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid48 = _errs323 === errors;}else {var valid48 = true;}if(valid48){if(data142.peak !== undefined){let data148 = data142.peak;const _errs325 = errors;if(!(((typeof data148 == "number") && (!(data148 % 1) && !isNaN(data148))) && (isFinite(data148)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/peak",schemaPath:"#/properties/measured/properties/peak/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs325){if((typeof data148 == "number") && (isFinite(data148))){if(data148 > 9007199254740991 || isNaN(data148)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/peak",schemaPath:"#/properties/measured/properties/peak/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data148 < 0 || isNaN(data148)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/peak",schemaPath:"#/properties/measured/properties/peak/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid48 = _errs325 === errors;}else {var valid48 = true;}if(valid48){if(data142.lines !== undefined){let data149 = data142.lines;const _errs327 = errors;if(errors === _errs327){if(Array.isArray(data149)){var valid50 = true;const len18 = data149.length;for(let i18=0; i18<len18; i18++){let data150 = data149[i18];const _errs329 = errors;if(errors === _errs329){if(data150 && typeof data150 == "object" && !Array.isArray(data150)){let missing25;if((((((data150.file === undefined) && (missing25 = "file")) || ((data150.hits === undefined) && (missing25 = "hits"))) || ((data150.share === undefined) && (missing25 = "share"))) || ((data150.copied === undefined) && (missing25 = "copied"))) || ((data150.scanned === undefined) && (missing25 = "scanned"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18,schemaPath:"#/properties/measured/properties/lines/items/required",keyword:"required",params:{missingProperty: missing25},message:"must have required property '"+missing25+"'"}];return false;}else {if(data150.file !== undefined){const _errs331 = errors;if(typeof data150.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/file",schemaPath:"#/properties/measured/properties/lines/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid51 = _errs331 === errors;}else {var valid51 = true;}if(valid51){if(data150.cell !== undefined){let data152 = data150.cell;const _errs333 = errors;if(!(((typeof data152 == "number") && (!(data152 % 1) && !isNaN(data152))) && (isFinite(data152)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/cell",schemaPath:"#/properties/measured/properties/lines/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid51 = _errs333 === errors;}else {var valid51 = true;}if(valid51){if(data150.line !== undefined){let data153 = data150.line;const _errs335 = errors;if(!(((typeof data153 == "number") && (!(data153 % 1) && !isNaN(data153))) && (isFinite(data153)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/line",schemaPath:"#/properties/measured/properties/lines/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid51 = _errs335 === errors;}else {var valid51 = true;}if(valid51){if(data150.source !== undefined){const _errs337 = errors;if(typeof data150.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/source",schemaPath:"#/properties/measured/properties/lines/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid51 = _errs337 === errors;}else {var valid51 = true;}if(valid51){if(data150.hits !== undefined){let data155 = data150.hits;const _errs339 = errors;if(!(((typeof data155 == "number") && (!(data155 % 1) && !isNaN(data155))) && (isFinite(data155)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/hits",schemaPath:"#/properties/measured/properties/lines/items/properties/hits/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid51 = _errs339 === errors;}else {var valid51 = true;}if(valid51){if(data150.share !== undefined){let data156 = data150.share;const _errs341 = errors;if(!((typeof data156 == "number") && (isFinite(data156)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/share",schemaPath:"#/properties/measured/properties/lines/items/properties/share/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}var valid51 = _errs341 === errors;}else {var valid51 = true;}if(valid51){if(data150.copied !== undefined){let data157 = data150.copied;const _errs343 = errors;if(!(((typeof data157 == "number") && (!(data157 % 1) && !isNaN(data157))) && (isFinite(data157)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/copied",schemaPath:"#/properties/measured/properties/lines/items/properties/copied/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs343){if((typeof data157 == "number") && (isFinite(data157))){if(data157 > 9007199254740991 || isNaN(data157)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/copied",schemaPath:"#/properties/measured/properties/lines/items/properties/copied/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data157 < 0 || isNaN(data157)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/copied",schemaPath:"#/properties/measured/properties/lines/items/properties/copied/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid51 = _errs343 === errors;}else {var valid51 = true;}if(valid51){if(data150.scanned !== undefined){let data158 = data150.scanned;const _errs345 = errors;if(!(((typeof data158 == "number") && (!(data158 % 1) && !isNaN(data158))) && (isFinite(data158)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scanned",schemaPath:"#/properties/measured/properties/lines/items/properties/scanned/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs345){if((typeof data158 == "number") && (isFinite(data158))){if(data158 > 9007199254740991 || isNaN(data158)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scanned",schemaPath:"#/properties/measured/properties/lines/items/properties/scanned/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data158 < 0 || isNaN(data158)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scanned",schemaPath:"#/properties/measured/properties/lines/items/properties/scanned/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid51 = _errs345 === errors;}else {var valid51 = true;}if(valid51){if(data150.scan !== undefined){let data159 = data150.scan;const _errs347 = errors;if(errors === _errs347){if(data159 && typeof data159 == "object" && !Array.isArray(data159)){let missing26;if(((data159.kind === undefined) && (missing26 = "kind")) || ((data159.name === undefined) && (missing26 = "name"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/required",keyword:"required",params:{missingProperty: missing26},message:"must have required property '"+missing26+"'"}];return false;}else {if(data159.kind !== undefined){let data160 = data159.kind;const _errs349 = errors;const _errs350 = errors;let valid53 = false;const _errs351 = errors;if(typeof data160 !== "string"){const err33 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}if("membership" !== data160){const err34 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/0/const",keyword:"const",params:{allowedValue: "membership"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}var _valid5 = _errs351 === errors;valid53 = valid53 || _valid5;const _errs353 = errors;if(typeof data160 !== "string"){const err35 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}if("list-search" !== data160){const err36 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/1/const",keyword:"const",params:{allowedValue: "list-search"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}var _valid5 = _errs353 === errors;valid53 = valid53 || _valid5;const _errs355 = errors;if(typeof data160 !== "string"){const err37 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}if("list-remove" !== data160){const err38 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/2/const",keyword:"const",params:{allowedValue: "list-remove"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}var _valid5 = _errs355 === errors;valid53 = valid53 || _valid5;const _errs357 = errors;if(typeof data160 !== "string"){const err39 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/3/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}if("list-front" !== data160){const err40 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/3/const",keyword:"const",params:{allowedValue: "list-front"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}var _valid5 = _errs357 === errors;valid53 = valid53 || _valid5;const _errs359 = errors;if(typeof data160 !== "string"){const err41 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/4/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}if("list-slice" !== data160){const err42 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/4/const",keyword:"const",params:{allowedValue: "list-slice"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}var _valid5 = _errs359 === errors;valid53 = valid53 || _valid5;const _errs361 = errors;if(typeof data160 !== "string"){const err43 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/5/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}if("list-copy" !== data160){const err44 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/5/const",keyword:"const",params:{allowedValue: "list-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}var _valid5 = _errs361 === errors;valid53 = valid53 || _valid5;const _errs363 = errors;if(typeof data160 !== "string"){const err45 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/6/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}if("array-copy" !== data160){const err46 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/6/const",keyword:"const",params:{allowedValue: "array-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}var _valid5 = _errs363 === errors;valid53 = valid53 || _valid5;const _errs365 = errors;if(typeof data160 !== "string"){const err47 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/7/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}if("array-delete" !== data160){const err48 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/7/const",keyword:"const",params:{allowedValue: "array-delete"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}var _valid5 = _errs365 === errors;valid53 = valid53 || _valid5;const _errs367 = errors;if(typeof data160 !== "string"){const err49 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/8/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}if("listed-keys" !== data160){const err50 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/8/const",keyword:"const",params:{allowedValue: "listed-keys"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}var _valid5 = _errs367 === errors;valid53 = valid53 || _valid5;const _errs369 = errors;if(typeof data160 !== "string"){const err51 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/9/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}if("repeated-calls" !== data160){const err52 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/9/const",keyword:"const",params:{allowedValue: "repeated-calls"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}var _valid5 = _errs369 === errors;valid53 = valid53 || _valid5;const _errs371 = errors;if(typeof data160 !== "string"){const err53 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/10/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}if("array-loop" !== data160){const err54 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/10/const",keyword:"const",params:{allowedValue: "array-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}var _valid5 = _errs371 === errors;valid53 = valid53 || _valid5;const _errs373 = errors;if(typeof data160 !== "string"){const err55 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/11/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}if("row-loop" !== data160){const err56 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/11/const",keyword:"const",params:{allowedValue: "row-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}var _valid5 = _errs373 === errors;valid53 = valid53 || _valid5;const _errs375 = errors;if(typeof data160 !== "string"){const err57 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/12/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}if("item-call" !== data160){const err58 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/12/const",keyword:"const",params:{allowedValue: "item-call"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}var _valid5 = _errs375 === errors;valid53 = valid53 || _valid5;const _errs377 = errors;if(typeof data160 !== "string"){const err59 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/13/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}if("rescan" !== data160){const err60 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/13/const",keyword:"const",params:{allowedValue: "rescan"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}var _valid5 = _errs377 === errors;valid53 = valid53 || _valid5;const _errs379 = errors;if(typeof data160 !== "string"){const err61 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/14/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}if("same-result" !== data160){const err62 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/14/const",keyword:"const",params:{allowedValue: "same-result"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}var _valid5 = _errs379 === errors;valid53 = valid53 || _valid5;const _errs381 = errors;if(typeof data160 !== "string"){const err63 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/15/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}if("table-filter" !== data160){const err64 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/15/const",keyword:"const",params:{allowedValue: "table-filter"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}var _valid5 = _errs381 === errors;valid53 = valid53 || _valid5;const _errs383 = errors;if(typeof data160 !== "string"){const err65 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/16/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}if("throwaway-list" !== data160){const err66 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/16/const",keyword:"const",params:{allowedValue: "throwaway-list"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}var _valid5 = _errs383 === errors;valid53 = valid53 || _valid5;const _errs385 = errors;if(typeof data160 !== "string"){const err67 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/17/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}if("whole-file" !== data160){const err68 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/17/const",keyword:"const",params:{allowedValue: "whole-file"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}var _valid5 = _errs385 === errors;valid53 = valid53 || _valid5;const _errs387 = errors;if(typeof data160 !== "string"){const err69 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/18/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}if("huge-integers" !== data160){const err70 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/18/const",keyword:"const",params:{allowedValue: "huge-integers"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}var _valid5 = _errs387 === errors;valid53 = valid53 || _valid5;if(!valid53){const err71 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;validate_generated_validate20.errors = vErrors;return false;}else {errors = _errs350;if(vErrors !== null){if(_errs350){vErrors.length = _errs350;}else {vErrors = null;}}}var valid52 = _errs349 === errors;}else {var valid52 = true;}if(valid52){if(data159.name !== undefined){const _errs389 = errors;if(typeof data159.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan/name",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid52 = _errs389 === errors;}else {var valid52 = true;}if(valid52){if(data159.items !== undefined){let data162 = data159.items;const _errs391 = errors;if(!(((typeof data162 == "number") && (!(data162 % 1) && !isNaN(data162))) && (isFinite(data162)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan/items",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs391){if((typeof data162 == "number") && (isFinite(data162))){if(data162 > 9007199254740991 || isNaN(data162)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan/items",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data162 < 0 || isNaN(data162)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan/items",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid52 = _errs391 === errors;}else {var valid52 = true;}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid51 = _errs347 === errors;}else {var valid51 = true;}if(valid51){if(data150.pattern !== undefined){let data163 = data150.pattern;const _errs393 = errors;if(errors === _errs393){if(data163 && typeof data163 == "object" && !Array.isArray(data163)){let missing27;if(((data163.kind === undefined) && (missing27 = "kind")) || ((data163.name === undefined) && (missing27 = "name"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/required",keyword:"required",params:{missingProperty: missing27},message:"must have required property '"+missing27+"'"}];return false;}else {if(data163.kind !== undefined){let data164 = data163.kind;const _errs395 = errors;const _errs396 = errors;let valid55 = false;const _errs397 = errors;if(typeof data164 !== "string"){const err72 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err72];}else {vErrors.push(err72);}errors++;}if("membership" !== data164){const err73 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/0/const",keyword:"const",params:{allowedValue: "membership"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err73];}else {vErrors.push(err73);}errors++;}var _valid6 = _errs397 === errors;valid55 = valid55 || _valid6;const _errs399 = errors;if(typeof data164 !== "string"){const err74 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err74];}else {vErrors.push(err74);}errors++;}if("list-search" !== data164){const err75 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/1/const",keyword:"const",params:{allowedValue: "list-search"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err75];}else {vErrors.push(err75);}errors++;}var _valid6 = _errs399 === errors;valid55 = valid55 || _valid6;const _errs401 = errors;if(typeof data164 !== "string"){const err76 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err76];}else {vErrors.push(err76);}errors++;}if("list-remove" !== data164){const err77 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/2/const",keyword:"const",params:{allowedValue: "list-remove"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err77];}else {vErrors.push(err77);}errors++;}var _valid6 = _errs401 === errors;valid55 = valid55 || _valid6;const _errs403 = errors;if(typeof data164 !== "string"){const err78 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/3/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err78];}else {vErrors.push(err78);}errors++;}if("list-front" !== data164){const err79 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/3/const",keyword:"const",params:{allowedValue: "list-front"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err79];}else {vErrors.push(err79);}errors++;}var _valid6 = _errs403 === errors;valid55 = valid55 || _valid6;const _errs405 = errors;if(typeof data164 !== "string"){const err80 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/4/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err80];}else {vErrors.push(err80);}errors++;}if("list-slice" !== data164){const err81 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/4/const",keyword:"const",params:{allowedValue: "list-slice"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err81];}else {vErrors.push(err81);}errors++;}var _valid6 = _errs405 === errors;valid55 = valid55 || _valid6;const _errs407 = errors;if(typeof data164 !== "string"){const err82 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/5/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err82];}else {vErrors.push(err82);}errors++;}if("list-copy" !== data164){const err83 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/5/const",keyword:"const",params:{allowedValue: "list-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err83];}else {vErrors.push(err83);}errors++;}var _valid6 = _errs407 === errors;valid55 = valid55 || _valid6;const _errs409 = errors;if(typeof data164 !== "string"){const err84 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/6/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err84];}else {vErrors.push(err84);}errors++;}if("array-copy" !== data164){const err85 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/6/const",keyword:"const",params:{allowedValue: "array-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err85];}else {vErrors.push(err85);}errors++;}var _valid6 = _errs409 === errors;valid55 = valid55 || _valid6;const _errs411 = errors;if(typeof data164 !== "string"){const err86 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/7/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err86];}else {vErrors.push(err86);}errors++;}if("array-delete" !== data164){const err87 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/7/const",keyword:"const",params:{allowedValue: "array-delete"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err87];}else {vErrors.push(err87);}errors++;}var _valid6 = _errs411 === errors;valid55 = valid55 || _valid6;const _errs413 = errors;if(typeof data164 !== "string"){const err88 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/8/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err88];}else {vErrors.push(err88);}errors++;}if("listed-keys" !== data164){const err89 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/8/const",keyword:"const",params:{allowedValue: "listed-keys"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err89];}else {vErrors.push(err89);}errors++;}var _valid6 = _errs413 === errors;valid55 = valid55 || _valid6;const _errs415 = errors;if(typeof data164 !== "string"){const err90 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/9/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err90];}else {vErrors.push(err90);}errors++;}if("repeated-calls" !== data164){const err91 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/9/const",keyword:"const",params:{allowedValue: "repeated-calls"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err91];}else {vErrors.push(err91);}errors++;}var _valid6 = _errs415 === errors;valid55 = valid55 || _valid6;const _errs417 = errors;if(typeof data164 !== "string"){const err92 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/10/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err92];}else {vErrors.push(err92);}errors++;}if("array-loop" !== data164){const err93 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/10/const",keyword:"const",params:{allowedValue: "array-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err93];}else {vErrors.push(err93);}errors++;}var _valid6 = _errs417 === errors;valid55 = valid55 || _valid6;const _errs419 = errors;if(typeof data164 !== "string"){const err94 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/11/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err94];}else {vErrors.push(err94);}errors++;}if("row-loop" !== data164){const err95 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/11/const",keyword:"const",params:{allowedValue: "row-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err95];}else {vErrors.push(err95);}errors++;}var _valid6 = _errs419 === errors;valid55 = valid55 || _valid6;const _errs421 = errors;if(typeof data164 !== "string"){const err96 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/12/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err96];}else {vErrors.push(err96);}errors++;}if("item-call" !== data164){const err97 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/12/const",keyword:"const",params:{allowedValue: "item-call"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err97];}else {vErrors.push(err97);}errors++;}var _valid6 = _errs421 === errors;valid55 = valid55 || _valid6;const _errs423 = errors;if(typeof data164 !== "string"){const err98 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/13/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err98];}else {vErrors.push(err98);}errors++;}if("rescan" !== data164){const err99 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/13/const",keyword:"const",params:{allowedValue: "rescan"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err99];}else {vErrors.push(err99);}errors++;}var _valid6 = _errs423 === errors;valid55 = valid55 || _valid6;const _errs425 = errors;if(typeof data164 !== "string"){const err100 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/14/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err100];}else {vErrors.push(err100);}errors++;}if("same-result" !== data164){const err101 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/14/const",keyword:"const",params:{allowedValue: "same-result"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err101];}else {vErrors.push(err101);}errors++;}var _valid6 = _errs425 === errors;valid55 = valid55 || _valid6;const _errs427 = errors;if(typeof data164 !== "string"){const err102 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/15/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err102];}else {vErrors.push(err102);}errors++;}if("table-filter" !== data164){const err103 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/15/const",keyword:"const",params:{allowedValue: "table-filter"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err103];}else {vErrors.push(err103);}errors++;}var _valid6 = _errs427 === errors;valid55 = valid55 || _valid6;const _errs429 = errors;if(typeof data164 !== "string"){const err104 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/16/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err104];}else {vErrors.push(err104);}errors++;}if("throwaway-list" !== data164){const err105 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/16/const",keyword:"const",params:{allowedValue: "throwaway-list"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err105];}else {vErrors.push(err105);}errors++;}var _valid6 = _errs429 === errors;valid55 = valid55 || _valid6;const _errs431 = errors;if(typeof data164 !== "string"){const err106 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/17/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err106];}else {vErrors.push(err106);}errors++;}if("whole-file" !== data164){const err107 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/17/const",keyword:"const",params:{allowedValue: "whole-file"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err107];}else {vErrors.push(err107);}errors++;}var _valid6 = _errs431 === errors;valid55 = valid55 || _valid6;const _errs433 = errors;if(typeof data164 !== "string"){const err108 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/18/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err108];}else {vErrors.push(err108);}errors++;}if("huge-integers" !== data164){const err109 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/18/const",keyword:"const",params:{allowedValue: "huge-integers"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err109];}else {vErrors.push(err109);}errors++;}var _valid6 = _errs433 === errors;valid55 = valid55 || _valid6;if(!valid55){const err110 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err110];}else {vErrors.push(err110);}errors++;validate_generated_validate20.errors = vErrors;return false;}else {errors = _errs396;if(vErrors !== null){if(_errs396){vErrors.length = _errs396;}else {vErrors = null;}}}var valid54 = _errs395 === errors;}else {var valid54 = true;}if(valid54){if(data163.name !== undefined){const _errs435 = errors;if(typeof data163.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/name",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid54 = _errs435 === errors;}else {var valid54 = true;}if(valid54){if(data163.items !== undefined){let data166 = data163.items;const _errs437 = errors;if(!(((typeof data166 == "number") && (!(data166 % 1) && !isNaN(data166))) && (isFinite(data166)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/items",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs437){if((typeof data166 == "number") && (isFinite(data166))){if(data166 > 9007199254740991 || isNaN(data166)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/items",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data166 < 0 || isNaN(data166)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/items",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid54 = _errs437 === errors;}else {var valid54 = true;}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid51 = _errs393 === errors;}else {var valid51 = true;}}}}}}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18,schemaPath:"#/properties/measured/properties/lines/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid50 = _errs329 === errors;if(!valid50){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/lines",schemaPath:"#/properties/measured/properties/lines/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid48 = _errs327 === errors;}else {var valid48 = true;}if(valid48){if(data142.functions !== undefined){let data167 = data142.functions;const _errs439 = errors;if(errors === _errs439){if(Array.isArray(data167)){var valid56 = true;const len19 = data167.length;for(let i19=0; i19<len19; i19++){let data168 = data167[i19];const _errs441 = errors;if(errors === _errs441){if(data168 && typeof data168 == "object" && !Array.isArray(data168)){let missing28;if((((data168.file === undefined) && (missing28 = "file")) || ((data168.name === undefined) && (missing28 = "name"))) || ((data168.callers === undefined) && (missing28 = "callers"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19,schemaPath:"#/properties/measured/properties/functions/items/required",keyword:"required",params:{missingProperty: missing28},message:"must have required property '"+missing28+"'"}];return false;}else {if(data168.file !== undefined){const _errs443 = errors;if(typeof data168.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/file",schemaPath:"#/properties/measured/properties/functions/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid57 = _errs443 === errors;}else {var valid57 = true;}if(valid57){if(data168.cell !== undefined){let data170 = data168.cell;const _errs445 = errors;if(!(((typeof data170 == "number") && (!(data170 % 1) && !isNaN(data170))) && (isFinite(data170)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/cell",schemaPath:"#/properties/measured/properties/functions/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid57 = _errs445 === errors;}else {var valid57 = true;}if(valid57){if(data168.line !== undefined){let data171 = data168.line;const _errs447 = errors;if(!(((typeof data171 == "number") && (!(data171 % 1) && !isNaN(data171))) && (isFinite(data171)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/line",schemaPath:"#/properties/measured/properties/functions/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid57 = _errs447 === errors;}else {var valid57 = true;}if(valid57){if(data168.source !== undefined){const _errs449 = errors;if(typeof data168.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/source",schemaPath:"#/properties/measured/properties/functions/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid57 = _errs449 === errors;}else {var valid57 = true;}if(valid57){if(data168.name !== undefined){const _errs451 = errors;if(typeof data168.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/name",schemaPath:"#/properties/measured/properties/functions/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid57 = _errs451 === errors;}else {var valid57 = true;}if(valid57){if(data168.callers !== undefined){let data174 = data168.callers;const _errs453 = errors;if(errors === _errs453){if(Array.isArray(data174)){var valid58 = true;const len20 = data174.length;for(let i20=0; i20<len20; i20++){let data175 = data174[i20];const _errs455 = errors;if(errors === _errs455){if(data175 && typeof data175 == "object" && !Array.isArray(data175)){let missing29;if((((((data175.index === undefined) && (missing29 = "index")) || ((data175.calls === undefined) && (missing29 = "calls"))) || ((data175.outerCalls === undefined) && (missing29 = "outerCalls"))) || ((data175.seconds === undefined) && (missing29 = "seconds"))) || ((data175.ownSeconds === undefined) && (missing29 = "ownSeconds"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20,schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/required",keyword:"required",params:{missingProperty: missing29},message:"must have required property '"+missing29+"'"}];return false;}else {if(data175.index !== undefined){let data176 = data175.index;const _errs457 = errors;if(!(((typeof data176 == "number") && (!(data176 % 1) && !isNaN(data176))) && (isFinite(data176)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/index",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/index/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid59 = _errs457 === errors;}else {var valid59 = true;}if(valid59){if(data175.calls !== undefined){let data177 = data175.calls;const _errs459 = errors;if(!(((typeof data177 == "number") && (!(data177 % 1) && !isNaN(data177))) && (isFinite(data177)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/calls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/calls/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs459){if((typeof data177 == "number") && (isFinite(data177))){if(data177 > 9007199254740991 || isNaN(data177)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/calls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/calls/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data177 < 0 || isNaN(data177)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/calls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/calls/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid59 = _errs459 === errors;}else {var valid59 = true;}if(valid59){if(data175.outerCalls !== undefined){let data178 = data175.outerCalls;const _errs461 = errors;if(!(((typeof data178 == "number") && (!(data178 % 1) && !isNaN(data178))) && (isFinite(data178)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/outerCalls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/outerCalls/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs461){if((typeof data178 == "number") && (isFinite(data178))){if(data178 > 9007199254740991 || isNaN(data178)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/outerCalls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/outerCalls/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data178 < 0 || isNaN(data178)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/outerCalls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/outerCalls/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid59 = _errs461 === errors;}else {var valid59 = true;}if(valid59){if(data175.seconds !== undefined){let data179 = data175.seconds;const _errs463 = errors;if(errors === _errs463){if((typeof data179 == "number") && (isFinite(data179))){if(data179 < 0 || isNaN(data179)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/seconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/seconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/seconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/seconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid59 = _errs463 === errors;}else {var valid59 = true;}if(valid59){if(data175.ownSeconds !== undefined){let data180 = data175.ownSeconds;const _errs465 = errors;if(errors === _errs465){if((typeof data180 == "number") && (isFinite(data180))){if(data180 < 0 || isNaN(data180)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/ownSeconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/ownSeconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/ownSeconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/ownSeconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid59 = _errs465 === errors;}else {var valid59 = true;}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20,schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid58 = _errs455 === errors;if(!valid58){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid57 = _errs453 === errors;}else {var valid57 = true;}}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19,schemaPath:"#/properties/measured/properties/functions/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid56 = _errs441 === errors;if(!valid56){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/functions",schemaPath:"#/properties/measured/properties/functions/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid48 = _errs439 === errors;}else {var valid48 = true;}if(valid48){if(data142.bytecode !== undefined){let data181 = data142.bytecode;const _errs467 = errors;if(errors === _errs467){if(data181 && typeof data181 == "object" && !Array.isArray(data181)){let missing30;if(((data181.file === undefined) && (missing30 = "file")) || ((data181.listing === undefined) && (missing30 = "listing"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/bytecode",schemaPath:"#/properties/measured/properties/bytecode/required",keyword:"required",params:{missingProperty: missing30},message:"must have required property '"+missing30+"'"}];return false;}else {if(data181.file !== undefined){const _errs469 = errors;if(typeof data181.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/bytecode/file",schemaPath:"#/properties/measured/properties/bytecode/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid60 = _errs469 === errors;}else {var valid60 = true;}if(valid60){if(data181.cell !== undefined){let data183 = data181.cell;const _errs471 = errors;if(!(((typeof data183 == "number") && (!(data183 % 1) && !isNaN(data183))) && (isFinite(data183)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/bytecode/cell",schemaPath:"#/properties/measured/properties/bytecode/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid60 = _errs471 === errors;}else {var valid60 = true;}if(valid60){if(data181.line !== undefined){let data184 = data181.line;const _errs473 = errors;if(!(((typeof data184 == "number") && (!(data184 % 1) && !isNaN(data184))) && (isFinite(data184)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/bytecode/line",schemaPath:"#/properties/measured/properties/bytecode/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid60 = _errs473 === errors;}else {var valid60 = true;}if(valid60){if(data181.source !== undefined){const _errs475 = errors;if(typeof data181.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/bytecode/source",schemaPath:"#/properties/measured/properties/bytecode/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid60 = _errs475 === errors;}else {var valid60 = true;}if(valid60){if(data181.listing !== undefined){const _errs477 = errors;if(typeof data181.listing !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/bytecode/listing",schemaPath:"#/properties/measured/properties/bytecode/properties/listing/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid60 = _errs477 === errors;}else {var valid60 = true;}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/bytecode",schemaPath:"#/properties/measured/properties/bytecode/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid48 = _errs467 === errors;}else {var valid48 = true;}if(valid48){if(data142.allocations !== undefined){let data187 = data142.allocations;const _errs479 = errors;if(errors === _errs479){if(Array.isArray(data187)){var valid61 = true;const len21 = data187.length;for(let i21=0; i21<len21; i21++){let data188 = data187[i21];const _errs481 = errors;if(errors === _errs481){if(data188 && typeof data188 == "object" && !Array.isArray(data188)){let missing31;if(((data188.file === undefined) && (missing31 = "file")) || ((data188.bytes === undefined) && (missing31 = "bytes"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21,schemaPath:"#/properties/measured/properties/allocations/items/required",keyword:"required",params:{missingProperty: missing31},message:"must have required property '"+missing31+"'"}];return false;}else {if(data188.file !== undefined){const _errs483 = errors;if(typeof data188.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/file",schemaPath:"#/properties/measured/properties/allocations/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid62 = _errs483 === errors;}else {var valid62 = true;}if(valid62){if(data188.cell !== undefined){let data190 = data188.cell;const _errs485 = errors;if(!(((typeof data190 == "number") && (!(data190 % 1) && !isNaN(data190))) && (isFinite(data190)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/cell",schemaPath:"#/properties/measured/properties/allocations/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid62 = _errs485 === errors;}else {var valid62 = true;}if(valid62){if(data188.line !== undefined){let data191 = data188.line;const _errs487 = errors;if(!(((typeof data191 == "number") && (!(data191 % 1) && !isNaN(data191))) && (isFinite(data191)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/line",schemaPath:"#/properties/measured/properties/allocations/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid62 = _errs487 === errors;}else {var valid62 = true;}if(valid62){if(data188.source !== undefined){const _errs489 = errors;if(typeof data188.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/source",schemaPath:"#/properties/measured/properties/allocations/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid62 = _errs489 === errors;}else {var valid62 = true;}if(valid62){if(data188.bytes !== undefined){let data193 = data188.bytes;const _errs491 = errors;if(!(((typeof data193 == "number") && (!(data193 % 1) && !isNaN(data193))) && (isFinite(data193)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/bytes",schemaPath:"#/properties/measured/properties/allocations/items/properties/bytes/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid62 = _errs491 === errors;}else {var valid62 = true;}if(valid62){if(data188.pattern !== undefined){let data194 = data188.pattern;const _errs493 = errors;if(errors === _errs493){if(data194 && typeof data194 == "object" && !Array.isArray(data194)){let missing32;if(((data194.kind === undefined) && (missing32 = "kind")) || ((data194.name === undefined) && (missing32 = "name"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/required",keyword:"required",params:{missingProperty: missing32},message:"must have required property '"+missing32+"'"}];return false;}else {if(data194.kind !== undefined){let data195 = data194.kind;const _errs495 = errors;const _errs496 = errors;let valid64 = false;const _errs497 = errors;if(typeof data195 !== "string"){const err111 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err111];}else {vErrors.push(err111);}errors++;}if("membership" !== data195){const err112 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/0/const",keyword:"const",params:{allowedValue: "membership"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err112];}else {vErrors.push(err112);}errors++;}var _valid7 = _errs497 === errors;valid64 = valid64 || _valid7;const _errs499 = errors;if(typeof data195 !== "string"){const err113 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err113];}else {vErrors.push(err113);}errors++;}if("list-search" !== data195){const err114 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/1/const",keyword:"const",params:{allowedValue: "list-search"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err114];}else {vErrors.push(err114);}errors++;}var _valid7 = _errs499 === errors;valid64 = valid64 || _valid7;const _errs501 = errors;if(typeof data195 !== "string"){const err115 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err115];}else {vErrors.push(err115);}errors++;}if("list-remove" !== data195){const err116 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/2/const",keyword:"const",params:{allowedValue: "list-remove"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err116];}else {vErrors.push(err116);}errors++;}var _valid7 = _errs501 === errors;valid64 = valid64 || _valid7;const _errs503 = errors;if(typeof data195 !== "string"){const err117 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/3/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err117];}else {vErrors.push(err117);}errors++;}if("list-front" !== data195){const err118 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/3/const",keyword:"const",params:{allowedValue: "list-front"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err118];}else {vErrors.push(err118);}errors++;}var _valid7 = _errs503 === errors;valid64 = valid64 || _valid7;const _errs505 = errors;if(typeof data195 !== "string"){const err119 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/4/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err119];}else {vErrors.push(err119);}errors++;}if("list-slice" !== data195){const err120 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/4/const",keyword:"const",params:{allowedValue: "list-slice"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err120];}else {vErrors.push(err120);}errors++;}var _valid7 = _errs505 === errors;valid64 = valid64 || _valid7;const _errs507 = errors;if(typeof data195 !== "string"){const err121 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/5/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err121];}else {vErrors.push(err121);}errors++;}if("list-copy" !== data195){const err122 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/5/const",keyword:"const",params:{allowedValue: "list-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err122];}else {vErrors.push(err122);}errors++;}var _valid7 = _errs507 === errors;valid64 = valid64 || _valid7;const _errs509 = errors;if(typeof data195 !== "string"){const err123 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/6/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err123];}else {vErrors.push(err123);}errors++;}if("array-copy" !== data195){const err124 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/6/const",keyword:"const",params:{allowedValue: "array-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err124];}else {vErrors.push(err124);}errors++;}var _valid7 = _errs509 === errors;valid64 = valid64 || _valid7;const _errs511 = errors;if(typeof data195 !== "string"){const err125 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/7/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err125];}else {vErrors.push(err125);}errors++;}if("array-delete" !== data195){const err126 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/7/const",keyword:"const",params:{allowedValue: "array-delete"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err126];}else {vErrors.push(err126);}errors++;}var _valid7 = _errs511 === errors;valid64 = valid64 || _valid7;const _errs513 = errors;if(typeof data195 !== "string"){const err127 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/8/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err127];}else {vErrors.push(err127);}errors++;}if("listed-keys" !== data195){const err128 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/8/const",keyword:"const",params:{allowedValue: "listed-keys"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err128];}else {vErrors.push(err128);}errors++;}var _valid7 = _errs513 === errors;valid64 = valid64 || _valid7;const _errs515 = errors;if(typeof data195 !== "string"){const err129 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/9/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err129];}else {vErrors.push(err129);}errors++;}if("repeated-calls" !== data195){const err130 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/9/const",keyword:"const",params:{allowedValue: "repeated-calls"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err130];}else {vErrors.push(err130);}errors++;}var _valid7 = _errs515 === errors;valid64 = valid64 || _valid7;const _errs517 = errors;if(typeof data195 !== "string"){const err131 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/10/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err131];}else {vErrors.push(err131);}errors++;}if("array-loop" !== data195){const err132 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/10/const",keyword:"const",params:{allowedValue: "array-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err132];}else {vErrors.push(err132);}errors++;}var _valid7 = _errs517 === errors;valid64 = valid64 || _valid7;const _errs519 = errors;if(typeof data195 !== "string"){const err133 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/11/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err133];}else {vErrors.push(err133);}errors++;}if("row-loop" !== data195){const err134 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/11/const",keyword:"const",params:{allowedValue: "row-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err134];}else {vErrors.push(err134);}errors++;}var _valid7 = _errs519 === errors;valid64 = valid64 || _valid7;const _errs521 = errors;if(typeof data195 !== "string"){const err135 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/12/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err135];}else {vErrors.push(err135);}errors++;}if("item-call" !== data195){const err136 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/12/const",keyword:"const",params:{allowedValue: "item-call"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err136];}else {vErrors.push(err136);}errors++;}var _valid7 = _errs521 === errors;valid64 = valid64 || _valid7;const _errs523 = errors;if(typeof data195 !== "string"){const err137 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/13/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err137];}else {vErrors.push(err137);}errors++;}if("rescan" !== data195){const err138 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/13/const",keyword:"const",params:{allowedValue: "rescan"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err138];}else {vErrors.push(err138);}errors++;}var _valid7 = _errs523 === errors;valid64 = valid64 || _valid7;const _errs525 = errors;if(typeof data195 !== "string"){const err139 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/14/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err139];}else {vErrors.push(err139);}errors++;}if("same-result" !== data195){const err140 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/14/const",keyword:"const",params:{allowedValue: "same-result"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err140];}else {vErrors.push(err140);}errors++;}var _valid7 = _errs525 === errors;valid64 = valid64 || _valid7;const _errs527 = errors;if(typeof data195 !== "string"){const err141 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/15/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err141];}else {vErrors.push(err141);}errors++;}if("table-filter" !== data195){const err142 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/15/const",keyword:"const",params:{allowedValue: "table-filter"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err142];}else {vErrors.push(err142);}errors++;}var _valid7 = _errs527 === errors;valid64 = valid64 || _valid7;const _errs529 = errors;if(typeof data195 !== "string"){const err143 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/16/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err143];}else {vErrors.push(err143);}errors++;}if("throwaway-list" !== data195){const err144 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/16/const",keyword:"const",params:{allowedValue: "throwaway-list"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err144];}else {vErrors.push(err144);}errors++;}var _valid7 = _errs529 === errors;valid64 = valid64 || _valid7;const _errs531 = errors;if(typeof data195 !== "string"){const err145 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/17/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err145];}else {vErrors.push(err145);}errors++;}if("whole-file" !== data195){const err146 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/17/const",keyword:"const",params:{allowedValue: "whole-file"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err146];}else {vErrors.push(err146);}errors++;}var _valid7 = _errs531 === errors;valid64 = valid64 || _valid7;const _errs533 = errors;if(typeof data195 !== "string"){const err147 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/18/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err147];}else {vErrors.push(err147);}errors++;}if("huge-integers" !== data195){const err148 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/18/const",keyword:"const",params:{allowedValue: "huge-integers"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err148];}else {vErrors.push(err148);}errors++;}var _valid7 = _errs533 === errors;valid64 = valid64 || _valid7;if(!valid64){const err149 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err149];}else {vErrors.push(err149);}errors++;validate_generated_validate20.errors = vErrors;return false;}else {errors = _errs496;if(vErrors !== null){if(_errs496){vErrors.length = _errs496;}else {vErrors = null;}}}var valid63 = _errs495 === errors;}else {var valid63 = true;}if(valid63){if(data194.name !== undefined){const _errs535 = errors;if(typeof data194.name !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/name",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid63 = _errs535 === errors;}else {var valid63 = true;}if(valid63){if(data194.items !== undefined){let data197 = data194.items;const _errs537 = errors;if(!(((typeof data197 == "number") && (!(data197 % 1) && !isNaN(data197))) && (isFinite(data197)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/items",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs537){if((typeof data197 == "number") && (isFinite(data197))){if(data197 > 9007199254740991 || isNaN(data197)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/items",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data197 < 0 || isNaN(data197)){validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/items",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid63 = _errs537 === errors;}else {var valid63 = true;}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid62 = _errs493 === errors;}else {var valid62 = true;}}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21,schemaPath:"#/properties/measured/properties/allocations/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid61 = _errs481 === errors;if(!valid61){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured/allocations",schemaPath:"#/properties/measured/properties/allocations/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid48 = _errs479 === errors;}else {var valid48 = true;}}}}}}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/measured",schemaPath:"#/properties/measured/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs309 === errors;}else {var valid0 = true;}if(valid0){if(data.hotLines !== undefined){let data198 = data.hotLines;const _errs539 = errors;if(errors === _errs539){if(Array.isArray(data198)){var valid65 = true;const len22 = data198.length;for(let i22=0; i22<len22; i22++){let data199 = data198[i22];const _errs541 = errors;if(errors === _errs541){if(data199 && typeof data199 == "object" && !Array.isArray(data199)){let missing33;if(((data199.file === undefined) && (missing33 = "file")) || ((data199.share === undefined) && (missing33 = "share"))){validate_generated_validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22,schemaPath:"#/properties/hotLines/items/required",keyword:"required",params:{missingProperty: missing33},message:"must have required property '"+missing33+"'"}];return false;}else {if(data199.file !== undefined){const _errs543 = errors;if(typeof data199.file !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/file",schemaPath:"#/properties/hotLines/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid66 = _errs543 === errors;}else {var valid66 = true;}if(valid66){if(data199.cell !== undefined){let data201 = data199.cell;const _errs545 = errors;if(!(((typeof data201 == "number") && (!(data201 % 1) && !isNaN(data201))) && (isFinite(data201)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/cell",schemaPath:"#/properties/hotLines/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid66 = _errs545 === errors;}else {var valid66 = true;}if(valid66){if(data199.line !== undefined){let data202 = data199.line;const _errs547 = errors;if(!(((typeof data202 == "number") && (!(data202 % 1) && !isNaN(data202))) && (isFinite(data202)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/line",schemaPath:"#/properties/hotLines/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid66 = _errs547 === errors;}else {var valid66 = true;}if(valid66){if(data199.source !== undefined){const _errs549 = errors;if(typeof data199.source !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/source",schemaPath:"#/properties/hotLines/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid66 = _errs549 === errors;}else {var valid66 = true;}if(valid66){if(data199.share !== undefined){let data204 = data199.share;const _errs551 = errors;if(!((typeof data204 == "number") && (isFinite(data204)))){validate_generated_validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/share",schemaPath:"#/properties/hotLines/items/properties/share/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}var valid66 = _errs551 === errors;}else {var valid66 = true;}}}}}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22,schemaPath:"#/properties/hotLines/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid65 = _errs541 === errors;if(!valid65){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/hotLines",schemaPath:"#/properties/hotLines/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs539 === errors;}else {var valid0 = true;}if(valid0){if(data.notes !== undefined){let data205 = data.notes;const _errs553 = errors;if(errors === _errs553){if(Array.isArray(data205)){var valid67 = true;const len23 = data205.length;for(let i23=0; i23<len23; i23++){const _errs555 = errors;if(typeof data205[i23] !== "string"){validate_generated_validate20.errors = [{instancePath:instancePath+"/notes/" + i23,schemaPath:"#/properties/notes/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid67 = _errs555 === errors;if(!valid67){break;}}}else {validate_generated_validate20.errors = [{instancePath:instancePath+"/notes",schemaPath:"#/properties/notes/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs553 === errors;}else {var valid0 = true;}}}}}}}}}}}}}}else {validate_generated_validate20.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}validate_generated_validate20.errors = vErrors;return errors === 0;}validate_generated_validate20.evaluated = {"props":{"raised":true,"inSetup":true,"returned":true,"callee":true,"exit":true,"plots":true,"drew":true,"pictures":true,"tests":true,"findings":true,"libraries":true,"measured":true,"hotLines":true,"notes":true},"dynamicProps":false,"dynamicItems":false};

;// CONCATENATED MODULE: ./.compiled/run/step.js


function parseReply(line) {
    try {
        const reply = JSON.parse(line);
        return validate_generated_validate(reply) ? reply : undefined;
    }
    catch {
        return undefined;
    }
}
function crash(exit) {
    if (exit === null || exit >= 0)
        return { reason: "crash", exit: exit ?? undefined };
    const signal = Object.entries(external_node_os_.constants.signals).find(([, number]) => number === -exit)?.[0];
    return { reason: "crash", signal: signal ?? `signal ${-exit}` };
}
/** A step in which nothing could be observed. */
function stoppedAnswer(stop) {
    const usage = { seconds: 0, peakMemory: 0, hotLines: [] };
    return { step: { stop, stdout: "", stderr: "", usage, notes: [] }, reply: {} };
}
function answerFrom(facts, reply, limits, traced) {
    const { seconds, peakMemory, stdout, stderr } = facts;
    const isWhole = reply && (facts.forked ? !facts.exit : facts.alive);
    const stop = facts.stop
        ? { reason: facts.stop, limit: limits[facts.stop] }
        : isWhole
            ? undefined
            : crash(facts.exit);
    const { file, cell, line, source } = reply?.raised?.frames.at(-1) ?? {};
    return {
        step: {
            stop: stop && { ...stop, place: file ? { file, cell, line, source } : traced },
            raised: reply?.raised,
            stdout,
            stderr,
            usage: { seconds: Number(seconds.toFixed(6)), peakMemory, hotLines: reply?.hotLines ?? [] },
            notes: reply?.notes ?? [],
        },
        reply: reply ?? {},
    };
}

;// CONCATENATED MODULE: ./.compiled/run/trace.js

/** As `probe/student_code.py` names a cell's code: its position, then the lines before that code. */
const CELL_NAME = /^<ipython-input-(\d+)-(\d+)-\d+>$/;
const unescaped = (name) => name.replace(/\\(?:x([\da-f]{2})|u([\da-f]{4}))/g, (_, byte, unit) => String.fromCharCode(Number.parseInt(byte ?? unit, 16)));
/** The student's innermost line in a `faulthandler` dump, which works even when Python itself cannot go on. */
function placeInTrace(trace, work, notebook) {
    for (const [, name = "", number] of trace.matchAll(/^ {2}File "(.*)", line (\d+) in /gm)) {
        const [, cell, offset] = CELL_NAME.exec(name) ?? [];
        if (cell && notebook)
            return { file: notebook, cell: Number(cell), line: Number(number) + Number(offset) };
        const path = unescaped(name);
        if (path.startsWith(work) && (0,base_paths/* isWithin */.UO)(work, path))
            return { file: (0,base_paths/* portablePath */.T9)(work, path), line: Number(number) };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.compiled/run/variables.js



/** What Python and its libraries need in order to start. Nothing else is passed on. */
const INHERITED = `HOME USERPROFILE APPDATA PYTHONUSERBASE LD_LIBRARY_PATH DYLD_LIBRARY_PATH OPENBLAS_CORETYPE
  OPENBLAS_L2_SIZE SYSTEMROOT WINDIR COMSPEC PATHEXT`;
const FOR_THE_NETWORK = `SSL_CERT_FILE SSL_CERT_DIR REQUESTS_CA_BUNDLE CURL_CA_BUNDLE HTTP_PROXY HTTPS_PROXY NO_PROXY
  http_proxy https_proxy no_proxy`;
const FIXED = {
    LANG: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
    TZ: "UTC",
    PYTHONUTF8: "1",
    PYTHONHASHSEED: "0",
    PYTHONBREAKPOINT: "0",
    MPLBACKEND: "agg",
    NO_COLOR: "1",
    // As root, GNU tar would try to restore owners, and fail for want of the privilege.
    TAR_OPTIONS: "--no-same-owner",
    // One thread gives the same sums on every machine, and leaves the process safe to fork.
    OMP_NUM_THREADS: "1",
    OPENBLAS_NUM_THREADS: "1",
    MKL_NUM_THREADS: "1",
    NUMEXPR_NUM_THREADS: "1",
    VECLIB_MAXIMUM_THREADS: "1",
    // With a lock on an open NetCDF or HDF5 file, every check would load the student's file again.
    HDF5_USE_FILE_LOCKING: "FALSE",
};
function inherited(names) {
    const present = names.split(/\s+/).flatMap((name) => {
        const value = process.env[name];
        // A proxy address may carry a password.
        return value === undefined || (/proxy$/i.test(name) && value.includes("@")) ? [] : [[name, value]];
    });
    return Object.fromEntries(present);
}
/** Matplotlib takes seconds to list the fonts, so the worker keeps that list here. */
function fontCacheFolder() {
    return (0,external_node_path_.join)((0,installation/* cacheFolder */.nF)(), "matplotlib");
}
function leadsTo(path, python) {
    try {
        return (0,external_node_fs_.realpathSync)(path) === (0,external_node_fs_.realpathSync)(python);
    }
    catch {
        return false;
    }
}
/** A `PATH` on which `python` and `python3` both mean the exercise's interpreter. */
function searchPath(python, shims) {
    const system = process.platform === "linux" ? "/usr/local/bin:/usr/bin:/bin" : (process.env.PATH ?? "");
    const absent = ["python", "python3"].filter((name) => !leadsTo((0,external_node_path_.join)((0,external_node_path_.dirname)(python), name), python));
    (0,external_node_fs_.mkdirSync)(shims);
    for (const name of absent) {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(shims, name), `#!/bin/sh\nexec '${python.replaceAll("'", `'\\''`)}' "$@"\n`, {
            mode: 0o755,
        });
    }
    return [shims, (0,external_node_path_.dirname)(python), system].join(external_node_path_.delimiter);
}
/** The worker's whole environment. Forks inherit its memory, so it never holds anything else. */
function workerVariables(python, shims) {
    return {
        ...inherited(INHERITED),
        ...FIXED,
        PATH: searchPath(python, shims),
        TMPDIR: (0,external_node_path_.dirname)(shims),
        MPLCONFIGDIR: fontCacheFolder(),
    };
}
/** What a session adds: every folder that a library may write to lies in the scratch folder. */
function sessionVariables(home, network) {
    return {
        ...(network ? inherited(FOR_THE_NETWORK) : {}),
        ...Object.fromEntries(["HOME", "USERPROFILE", "TMPDIR", "TEMP", "TMP"].map((name) => [name, home])),
        MPLCONFIGDIR: (0,external_node_path_.join)(home, ".matplotlib"),
        PYTHONDONTWRITEBYTECODE: "1",
    };
}

;// CONCATENATED MODULE: ./.compiled/run/workspace.js









/** How long past a step's own limit the warden may stay silent before it counts as lost. */
const SLACK_SECONDS = 60;
const START_SECONDS = 300;
/** Standard input is a file without a name, which must not count as written by the student. */
const diskFor = ({ limits, stdin = "" }) => limits.disk + Buffer.byteLength(stdin);
function fontLists({ packages }) {
    const folder = fontCacheFolder();
    const names = "matplotlib" in packages && (0,external_node_fs_.existsSync)(folder)
        ? (0,external_node_fs_.readdirSync)(folder).filter((name) => name.endsWith(".json"))
        : [];
    const layout = new Map(names.length > 0 ? [[".matplotlib", { kind: "folder" }]] : []);
    for (const name of names)
        layout.set(`.matplotlib/${name}`, { kind: "file", from: (0,external_node_path_.join)(folder, name), mode: 0 });
    return layout;
}
/** One submission's worker and scratch folder, with at most one session open in them. */
class Workspace {
    scratch;
    /** Whether a session is open and its process can take another step. */
    isLive = false;
    #options;
    #deadline;
    #interrupt = () => this.#worker.interrupt();
    #worker;
    #isOpen = false;
    #isFullyConfined = false;
    /** Set while the open session has run nothing of the student's, so that it can be used as new. */
    #unused;
    #notebook;
    /** Sent ahead and not yet answered. The warden is at work on the first. */
    #ahead = [];
    #lostRequests = new Set();
    constructor(options) {
        this.#options = options;
        this.#deadline = performance.now() + options.manifest.deadline * 1000;
        this.#worker = options.takeWorker();
        this.scratch = new Scratch(this.#worker.folder, options.layout, fontLists(options.environment));
        options.signal?.addEventListener("abort", this.#interrupt);
    }
    get secondsLeft() {
        return (this.#deadline - performance.now()) / 1000;
    }
    /** Student code is running, so the scratch folder must be left alone. */
    get isAhead() {
        return this.#ahead.length > 0;
    }
    /** Starts a new confined process on the submission as it came. */
    async openSession() {
        if (this.isLive && this.#unused)
            return this.#unused;
        const { manifest, keepOut, layout } = this.#options;
        await this.closeSession();
        if (!this.#worker.isAlive) {
            await this.#options.giveBack(this.#worker);
            this.#worker = this.#options.takeWorker();
            this.scratch = new Scratch(this.#worker.folder, layout, fontLists(this.#options.environment));
        }
        this.scratch.reset();
        const limits = manifest.tasks.flatMap((task) => [task, ...task.checks]).map(diskFor);
        const settings = {
            box: this.scratch.box,
            work: this.scratch.work,
            variables: sessionVariables(this.scratch.home, manifest.network),
            sources: this.#options.environment.sources ?? [],
            seed: manifest.seed,
            network: manifest.network,
            mostDisk: Math.ceil(limits.reduce((most, disk) => Math.max(most, disk), 0)),
            readable: [(0,installation/* shippedPath */.xd)("probe"), this.#worker.shims, fontCacheFolder()],
            keepOut,
        };
        this.#send(settings, "+");
        // The validator is compiled on its first call, which is free while Python starts.
        parseReply("{}");
        const [facts, reply] = (await this.#nextAnswer(START_SECONDS)) ?? [];
        this.#isOpen = this.#worker.isAlive;
        if (!reply) {
            const said = facts ? JSON.parse(facts).stderr : this.#worker.complaints;
            throw new errors/* CheckerError */.ux(`Python could not be started for the checks.\n${said}`.trim());
        }
        const confinement = JSON.parse(reply).confinement;
        this.#unused = confinement;
        this.#isFullyConfined = confinement.level === "full";
        this.isLive = true;
        return confinement;
    }
    /** The first of these snippets that is not valid Python. The warden compiles them, out of the student's reach. */
    async findSyntaxError(snippets) {
        this.#send({ snippets });
        const [found] = (await this.#nextAnswer(START_SECONDS)) ?? [];
        if (!found)
            throw new errors/* CheckerError */.ux(`Python stopped while it read the checks.\n${this.#worker.complaints}`.trim());
        return JSON.parse(found);
    }
    /**
     * With `isolate`, the step runs in a fork if it can; otherwise it is the session's last. The steps
     * `following` it may be run ahead, and must then be the next ones asked for.
     */
    async step(request, limits, isolate, following = []) {
        const deadline = { reason: "deadline", limit: this.#options.manifest.deadline };
        if (!this.isAhead) {
            if (this.secondsLeft <= 0)
                return stoppedAnswer(deadline);
            this.#order([{ request, limits }, ...following], isolate);
        }
        const ordered = this.#ahead.shift();
        if (!ordered || !(0,external_node_util_.isDeepStrictEqual)(ordered.request, request))
            throw new Error("A step was run ahead of its turn.");
        const { time } = ordered.limits;
        const [factsLine, replyLine = ""] = (await this.#nextAnswer(time + SLACK_SECONDS)) ?? [];
        const facts = factsLine ? JSON.parse(factsLine) : undefined;
        if (!facts?.goesOn)
            this.#ahead = [];
        this.isLive = facts?.alive === true && facts.forked === isolate;
        if (!facts)
            return this.#lost(request);
        // The scratch folder's name means nothing to the student, and differs from run to run.
        facts.stderr = facts.stderr.replaceAll(this.scratch.work + external_node_path_.sep, "");
        const answer = answerFrom(facts, parseReply(replyLine), limits, this.#placeIn(facts.trace));
        const { stop } = answer.step;
        if (stop?.reason === "time" && time < limits.time)
            answer.step.stop = { ...stop, ...deadline };
        if (!facts.stop)
            this.scratch.requireRoom();
        return answer;
    }
    #order(orders, isolate) {
        this.#unused = undefined;
        this.#ahead = orders.map(({ request, limits }) => {
            if (request.op === "open-notebook")
                this.#notebook = request.file;
            const time = Math.min(limits.time, this.secondsLeft);
            return { request, limits: { ...limits, time, disk: diskFor({ limits, stdin: request.stdin }) } };
        });
        this.#send({ steps: this.#ahead, isolate });
    }
    /** Student code can have ended its supervisor only where confinement has gaps. */
    #lost(request) {
        const key = JSON.stringify(request);
        const isFirstTime = !this.#lostRequests.has(key);
        this.#lostRequests.add(key);
        if (!isFirstTime && this.#isFullyConfined)
            throw new errors/* CheckerError */.ux(`The process that supervises the checks died twice.\n${this.#worker.complaints}`.trim());
        return { ...stoppedAnswer({ reason: "crash" }), isLost: isFirstTime };
    }
    #placeIn(trace) {
        const place = placeInTrace(trace, this.scratch.work, this.#notebook);
        const text = place && this.#options.files.sourcesOf(place.file).find(({ cell }) => cell === place.cell)?.text;
        return place && { ...place, source: text?.split("\n")[(place.line ?? 0) - 1]?.trim().slice(0, 300) };
    }
    #send(message, prefix = "") {
        this.#options.signal?.throwIfAborted();
        this.#worker.send(prefix + JSON.stringify(message));
    }
    async #nextAnswer(seconds) {
        const lines = await this.#worker.nextAnswer(seconds);
        this.#options.signal?.throwIfAborted();
        return lines;
    }
    async closeSession() {
        this.isLive = false;
        if (this.#isOpen) {
            this.#worker.send("{}");
            await this.#worker.nextAnswer(SLACK_SECONDS);
        }
        this.#isOpen = false;
    }
    async close() {
        const { signal, giveBack } = this.#options;
        await (signal?.aborted || this.isAhead ? this.#worker.stop() : this.closeSession());
        signal?.removeEventListener("abort", this.#interrupt);
        this.scratch.remove();
        await giveBack(this.#worker);
    }
}

;// CONCATENATED MODULE: ./.compiled/run/measure/metered-workspace.js

const metered_workspace_LEAST_SECONDS = 300;
/** Stops the run's clock while a check is measured, so that a slow profile costs later checks nothing. */
class MeteredWorkspace extends Workspace {
    /** For measuring one check: as long as the whole run may take. */
    #allowance = Math.max(super.secondsLeft, metered_workspace_LEAST_SECONDS);
    #pausedSeconds = 0;
    #leftAtPause;
    get secondsLeft() {
        if (this.#leftAtPause === undefined)
            return super.secondsLeft + this.#pausedSeconds;
        return this.#allowance - (this.#leftAtPause - super.secondsLeft);
    }
    async measuring(work) {
        const left = super.secondsLeft;
        this.#leftAtPause = left;
        try {
            return await work();
        }
        finally {
            this.#pausedSeconds += left - super.secondsLeft;
            this.#leftAtPause = undefined;
        }
    }
}

;// CONCATENATED MODULE: ./.compiled/run/observation.js
const cellFailed = (cell) => Boolean(cell.stop ?? (cell.raised && !cell.mayRaise));

;// CONCATENATED MODULE: ./.compiled/run/outputs.js




const LARGEST_OUTPUT = 256 * 2 ** 20;
/** Reads a file that student code should have written, unless it leads out of the scratch copy. */
function readOutput(work, path, written) {
    const unusable = (reason) => ({ state: "unusable", reason });
    try {
        const real = (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(work, path));
        if (!(0,base_paths/* isWithin */.UO)(work, real))
            return unusable("it is a link that leads outside the exercise");
        const stats = (0,external_node_fs_.statSync)(real);
        if (!stats.isFile())
            return unusable(stats.isDirectory() ? "it is a folder" : "it is not an ordinary file");
        if (!written.includes((0,base_paths/* portablePath */.T9)(work, real)))
            return { state: "untouched" };
        if (stats.size > LARGEST_OUTPUT)
            return unusable(`it is larger than ${(0,prose/* formatBytes */.z3)(LARGEST_OUTPUT)}`);
        return { state: "written", bytes: (0,external_node_fs_.readFileSync)(real) };
    }
    catch (error) {
        const isAbsent = ["ENOENT", "ENOTDIR"].includes(error.code ?? "");
        return isAbsent ? { state: "absent" } : unusable("it cannot be read");
    }
}

;// CONCATENATED MODULE: ./.compiled/run/usage.js
const MOST_LINES = 5;
const LEAST_SHARE = 0.05;
/** The cost of several steps that ran one after another. */
function totalUsage(parts) {
    const seconds = parts.reduce((sum, part) => sum + part.seconds, 0);
    const lines = new Map();
    for (const part of parts) {
        for (const line of part.hotLines) {
            const key = `${line.file}:${line.cell}:${line.line}`;
            lines.set(key, {
                ...line,
                share: (lines.get(key)?.share ?? 0) + (line.share * part.seconds) / seconds,
            });
        }
    }
    return {
        seconds: Number(seconds.toFixed(6)),
        peakMemory: parts.reduce((most, part) => Math.max(most, part.peakMemory), 0),
        hotLines: [...lines.values()]
            .filter(({ share }) => share >= LEAST_SHARE)
            .sort((a, b) => b.share - a.share)
            .slice(0, MOST_LINES)
            .map((line) => ({ ...line, share: Number(line.share.toFixed(3)) })),
    };
}

;// CONCATENATED MODULE: ./.compiled/run/tests.js




const JOURNAL = ".test-results";
const ENDINGS = {
    time: "it was still running when its time was up",
    deadline: "it was still running when its time was up",
    memory: "it used more memory than is allowed",
    output: "it printed more than is allowed",
    disk: "it wrote more to disk than is allowed",
    processes: "it started more processes than are allowed",
    crash: "Python itself stopped while it ran",
};
/** As `probe/testing/recorder.py` writes it: the collected tests, then a line for each that ended. */
function readJournal({ scratch }) {
    const file = readOutput(scratch.home, JOURNAL, [JOURNAL]);
    const text = file.state === "written" ? file.bytes.toString() : "";
    const [collected = [], ...ended] = text.split("\n").map((line) => parseReply(line)?.tests ?? []);
    const results = new Map(ended.flat().map((test) => [test.name, test]));
    const place = placeInTrace(text, scratch.work, undefined);
    return {
        tests: collected.map((test) => results.get(test.name) ?? test),
        overrun: /^Timeout \(/m.test(text) ? { reason: "time", place } : undefined,
    };
}
const isPending = ({ status }) => status === "not-run";
/** The tests get the time limit. If it stops one, those after it share as much again. */
async function observeTests(stage, request, limits) {
    const steps = [];
    let tests = [];
    let exit;
    for (let left = 2 * limits.time; left > 0;) {
        const time = Math.min(left, limits.time);
        const done = tests.filter((test) => !isPending(test)).map(({ name }) => name);
        const ration = steps.some(({ stop }) => stop?.reason === "time") ? time : undefined;
        const { step, reply, seen } = await stage.isolated({ ...request, progress: { journal: JOURNAL, done, ration } }, { ...limits, time }, { inspect: readJournal });
        const news = new Map(seen?.tests.map((test) => [test.name, test]));
        tests =
            steps.length === 0
                ? (seen?.tests ?? [])
                : tests.map((test) => (isPending(test) && news.get(test.name)) || test);
        const stop = seen?.overrun ?? step.stop;
        const culprit = stop && tests.find((test) => isPending(test) && news.has(test.name));
        if (culprit)
            Object.assign(culprit, {
                status: "failed",
                message: ENDINGS[stop.reason],
                place: stop.place,
                stoppedBy: stop.reason,
            });
        steps.push(step.stop?.reason === "time" ? { ...step, stop: { ...step.stop, limit: limits.time } } : step);
        exit = reply.exit;
        left -= Math.min(step.usage.seconds, time);
        const pending = tests.filter(isPending).length;
        if (pending === 0 || tests.length - pending === done.length || stop?.reason === "deadline")
            break;
    }
    const telling = steps.find(({ stop }) => stop) ?? steps[0];
    const notes = [...new Set(steps.flatMap((step) => step.notes))];
    return { step: { ...telling, notes, usage: totalUsage(steps.map(({ usage }) => usage)) }, tests, exit };
}

;// CONCATENATED MODULE: ./.compiled/run/observe.js







function obstacleTo({ task: { file }, check, upTo }, files) {
    if (!file)
        return undefined;
    const { obstacle, cells = [] } = files.read(file);
    if (obstacle || upTo !== undefined || check.kind !== "eval")
        return obstacle;
    return {
        kind: "missing-cell",
        file,
        after: check.after ?? "",
        known: [...new Set(cells.flatMap(({ tags }) => tags))],
    };
}
function operationFor({ task: { file = "" }, check }, { files, manifest }) {
    switch (check.kind) {
        case "eval": {
            const { setup, expression, expect, budget } = check;
            // A lazy result does its work, and raises its exceptions, only as it is consumed.
            const view = [expect.value, expect.raises, budget].some((wanted) => wanted !== undefined);
            return {
                op: "eval",
                setup,
                expression,
                view,
                n: budget?.growth?.sizes[0],
                listLibraries: check.profile,
            };
        }
        case "run":
            return (0,manifest_manifest/* isNotebook */.Aj)(file) ? { op: "look" } : { op: "script", file, args: check.args };
        case "command":
            return { op: "command", line: check.line, seed: manifest.seed };
        case "pytest":
            return {
                op: "pytest",
                target: check.target,
                args: check.args,
                file: file || undefined,
                protected: manifest.protected,
            };
        case "source": {
            const cells = files
                .read(file)
                .cells?.filter(({ isCode, tags }) => isCode && !tags.includes("skip-execution"));
            return {
                op: "source",
                file,
                cells: cells?.map(({ cell, source }) => ({ cell, source })),
                in: check.in,
                require: check.require,
                forbid: check.forbid,
            };
        }
    }
}
const expectOf = (check) => ("expect" in check ? check.expect : {});
function requestFor(job, setting) {
    const { check, cwd } = job;
    const { files, plots } = expectOf(check);
    const operation = operationFor(job, setting);
    return {
        ...operation,
        // Loaded code may have changed the folder, and that is part of its state.
        cwd: operation.op === "eval" || operation.op === "look" ? undefined : cwd,
        stdin: "stdin" in check ? check.stdin : undefined,
        flush: files !== undefined,
        plots: plots !== undefined,
    };
}
function outputsOf({ scratch }, paths) {
    const written = scratch.written();
    return {
        written,
        files: Object.fromEntries(paths.map((path) => [path, readOutput(scratch.work, path, written)])),
    };
}
/** A notebook's cells as the one step that a `run` check judges. */
function wholeNotebook(cells, afterwards) {
    const failed = [...cells.filter(cellFailed), afterwards].find(hasFailed);
    const usage = totalUsage(cells.map((cell) => cell.usage));
    return {
        stop: failed?.stop,
        raised: failed?.raised,
        stdout: cells.map(({ stdout }) => stdout).join(""),
        stderr: cells.map(({ stderr }) => stderr).join(""),
        usage,
        notes: [],
    };
}
function decoded({ returned, plots }) {
    try {
        const view = returned?.view === undefined ? undefined : (0,base_value/* decodeValue */.wz)(returned.view);
        return {
            returned: returned && { ...returned, view },
            plots: plots === undefined ? undefined : (0,base_value/* decodeValue */.wz)(plots),
        };
    }
    catch {
        // Only a forged reply gets here. Without a value it cannot pass.
        return {};
    }
}
/** Runs one check and gathers all that the judge may need. */
async function observe(job, setting) {
    const { stage, files } = setting;
    const obstacle = obstacleTo(job, files);
    if (obstacle)
        return { obstacle };
    const loading = await stage.load(job.upTo);
    if (loading?.import && hasFailed(loading.import))
        return { loading };
    const request = requestFor(job, setting);
    if (request.op === "pytest")
        return observeTests(stage, request, job.check.limits);
    const paths = Object.keys(expectOf(job.check).files ?? {});
    const inspect = paths.length > 0 ? (workspace) => outputsOf(workspace, paths) : undefined;
    const following = () => setting.following().map((next) => ({ request: requestFor(next, setting), limits: next.check.limits }));
    const { step, reply, seen } = await stage.isolated(request, job.check.limits, { inspect, following });
    const { inSetup, callee, exit, drew, findings } = reply;
    if (drew && !step.stop)
        setting.onDrawing?.({ job, drew, request });
    const observation = {
        loading,
        step,
        inSetup,
        callee,
        libraries: reply.libraries,
        exit,
        findings,
        ...decoded(reply),
        ...seen,
    };
    if (request.op !== "look")
        return observation;
    const whole = wholeNotebook(loading?.cells ?? [], step);
    return { ...observation, step: whole, exit: hasFailed(whole) ? undefined : 0 };
}

;// CONCATENATED MODULE: ./.compiled/run/pictures.js

const RENDERING_SECONDS = 20;
const MOST_CHECKS = 12;
const roomy = (limits) => ({
    ...limits,
    time: limits.time + RENDERING_SECONDS,
    memory: limits.memory + 2 ** 29,
});
/** The figures that each check drew itself, and once those of the file's loading. */
async function* picturesOf(workspace, recipe, cells, drawers) {
    const last = drawers.at(-1);
    if (!last)
        return;
    const stage = new Stage(workspace, { ...recipe, limits: roomy(recipe.limits), pictures: true }, cells);
    const wanted = drawers.filter(({ drew }) => drew === "now").slice(0, MOST_CHECKS);
    if (recipe.file)
        wanted.push({ ...last, request: { op: "look" } });
    for (const { job, request } of wanted) {
        await stage.load(job.upTo);
        const { reply } = await stage.isolated({ ...request, plots: false, pictures: true }, roomy(job.check.limits));
        yield { job, pictures: reply.pictures ?? [] };
    }
}

;// CONCATENATED MODULE: ./.compiled/run/preload.js


/** Slow to import, and safe to fork afterwards. In the order of their dependencies. */
const HEAVY = `numpy numpy.random pandas matplotlib matplotlib.pyplot scipy scipy.optimize scipy.stats
  scipy.interpolate scipy.integrate openpyxl seaborn`.split(/\s+/);
const MOST_FILES = 50;
/** Imports at the left margin only: those run for certain. */
function importsIn(source) {
    return [...source.matchAll(/^(?:from +([\w.]+) +)?import +([\w., ]+)/gm)].flatMap(([, from, list = ""]) => {
        const names = list.split(",").map((name) => name.trim().split(" ")[0] ?? "");
        return from ? [from, ...names.map((name) => `${from}.${name}`)] : names;
    });
}
/**
 * The libraries that the worker imports before it forks. They are the ones that this submission
 * imports itself, so that it sees what it would have seen in a new interpreter.
 */
function librariesToPreload(tasks, files) {
    const paths = new Set(tasks.flatMap(({ file, checks }) => (file && checks.some(({ kind }) => kind !== "source") ? [file] : [])));
    const imported = new Set();
    for (const path of paths) {
        for (const name of files.sourcesOf(path).flatMap(({ text }) => importsIn(text))) {
            const local = external_node_path_.posix.join(external_node_path_.posix.dirname(path), `${name.replaceAll(".", "/")}.py`);
            if (!files.has(local))
                imported.add(name);
            else if (paths.size < MOST_FILES)
                paths.add(local);
        }
    }
    const checks = tasks.flatMap((task) => task.checks);
    const uses = (wanted) => checks.some(({ kind }) => kind === wanted);
    const profiles = checks.some((check) => check.kind === "eval" && check.profile);
    return [
        ...(tasks.some(({ file }) => file && (0,manifest_manifest/* isNotebook */.Aj)(file)) ? ["_exercise_probe.notebook.cells"] : []),
        ...(uses("source") ? ["_exercise_probe.source.search"] : []),
        ...(uses("pytest") ? ["_exercise_probe.testing.launch"] : []),
        ...HEAVY.filter((heavy) => [...imported].some((name) => `${name}.`.startsWith(`${heavy}.`))),
        // Loaded before student code is, the instruments keep the real clocks and cost each fork nothing.
        ...(profiles ? ["_exercise_probe.measure.operation"] : []),
    ];
}

;// CONCATENATED MODULE: ./.compiled/run/schedule.js


const MOST_AHEAD = 32;
/** A copied cell keeps its tags and id, and the later copy is the one whose work stands. */
function positionOf(task, check, files) {
    const after = check.kind === "eval" ? check.after : undefined;
    if (after === undefined || !task.file)
        return Number.POSITIVE_INFINITY;
    return files.read(task.file).cells?.findLast(({ id, tags }) => id === after || tags.includes(after))?.cell;
}
function recipeFor({ task, check, cwd }) {
    const { file } = task;
    if (check.kind === "eval")
        return { file, cwd, limits: task.limits };
    if (check.kind !== "run" || !file || !(0,manifest_manifest/* isNotebook */.Aj)(file))
        return undefined;
    return { file, cwd, limits: check.limits, stdin: check.stdin };
}
/** The tasks with those they need before them; with `ids`, only these and what they need. */
function inOrderOfNeed(tasks, ids = tasks.map(({ id }) => id)) {
    const byId = new Map(tasks.map((task) => [task.id, task]));
    const ordered = new Set();
    const add = (id) => {
        const task = byId.get(id);
        if (!task || ordered.has(task))
            return;
        task.needs.forEach(add);
        ordered.add(task);
    };
    ids.forEach(add);
    return [...ordered];
}
/**
 * Groups checks so that each file loads once. Within a group, hidden checks come last and on their
 * own if cells would follow them: nothing that a student gets to see runs after a hidden expression.
 */
function schedule(tasks, files) {
    const groups = new Map();
    for (const task of tasks) {
        for (const check of task.checks) {
            const runsNotebook = task.file && (0,manifest_manifest/* isNotebook */.Aj)(task.file) && (check.kind === "eval" || check.kind === "run");
            const cwd = task.cwd ?? (runsNotebook ? external_node_path_.posix.dirname(task.file ?? "") : ".");
            const job = { task, check, cwd, upTo: positionOf(task, check, files) };
            const recipe = recipeFor(job);
            const key = JSON.stringify([recipe, check.hidden && Number.isFinite(job.upTo)]);
            const group = groups.get(key) ?? { recipe: recipe ?? { cwd: ".", limits: task.limits }, jobs: [] };
            groups.set(key, group);
            group.jobs.push(job);
        }
    }
    const rank = ({ upTo = 0 }) => Math.min(upTo, Number.MAX_SAFE_INTEGER);
    for (const { jobs } of groups.values()) {
        jobs.sort((a, b) => rank(a) - rank(b) || Number(a.check.hidden) - Number(b.check.hidden));
    }
    return [...groups.values()];
}
/** Whether a check is a single step, with nothing to do in the scratch folder before or after it. */
function isSelfContained(check) {
    if (check.kind === "pytest" || check.hiddenFiles.length > 0)
        return false;
    return check.kind === "source" || !(check.expect.files || (check.kind === "eval" && check.profile));
}
/** The jobs after `index` that may run while it is judged. Another task's might be skipped for its verdict. */
function runnableAfter(jobs, index) {
    const near = jobs.slice(index, index + MOST_AHEAD);
    const end = near.findIndex(({ task, check, upTo }) => task !== near[0]?.task || upTo !== near[0].upTo || !isSelfContained(check));
    return near.slice(1, end < 0 ? undefined : end);
}

;// CONCATENATED MODULE: ./.compiled/run/scratch-plan.js





/** Files through which a student could steer pytest or the interpreter before any test runs. */
const STEERING = /(?:^|\/)(?:conftest\.py|\.?pytest\.(?:ini|toml)|tox\.ini|setup\.cfg|pyproject\.toml)$|^(?:(?:site|user)customize|_?pytest|pluggy|unittest|[^/]*\.(?:dist|egg)-info)(?:\.pyc?$|\/|$)/;
/** What pytest collects unless told otherwise, doctests included. */
const TEST_FILE = /(?:^|\/)(?:(?:test_[^/]*|[^/]*_test)\.py|test[^/]*\.txt)$/;
const trustedLayouts = new WeakMap();
const targetOf = (check) => external_node_path_.posix.normalize((0,manifest_manifest/* pathOfTarget */.GL)(check.target)).replace(/\/$/, "");
/** A folder that also holds the student's work counts by its test files only. */
function testFilesIn(layout, target, taskFiles) {
    const isShared = target === "." || taskFiles.some((file) => (0,base_paths/* isAtOrBelow */.a5)(file, target));
    const belongs = (path) => (0,base_paths/* isAtOrBelow */.a5)(path, target) && !taskFiles.includes(path) && (!isShared || TEST_FILE.test(path));
    return new Map([...layout].filter(([path, item]) => item.kind !== "folder" && belongs(path)));
}
/** The instructor's whole repository, if that was checked out inside the student's folder. */
function checkoutOf(manifestFolder, folder) {
    for (let path = manifestFolder; path !== folder && (0,base_paths/* isWithin */.UO)(folder, path); path = (0,external_node_path_.dirname)(path)) {
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(path, ".git")))
            return path;
    }
    return manifestFolder;
}
/** Throws `TooLarge`. `folder` and `keepOut` have their links resolved. */
function planScratch(folder, manifest, keepOut) {
    const taskFiles = manifest.tasks.flatMap(({ file }) => file ?? []);
    const checks = (0,manifest_manifest/* checksIn */.Jr)(manifest);
    const pytests = checks.filter((check) => check.kind === "pytest");
    const hiddenFiles = checks.flatMap((check) => check.hiddenFiles);
    const list = (root, others, followFileLinks) => walk(root, {
        skip: new Set([
            ...manifest.privateFiles.map((path) => (0,external_node_path_.join)(root, path)),
            ...others.filter((other) => (0,base_paths/* isWithin */.UO)(root, other)),
        ]),
        wanted: [...taskFiles, ...manifest.protected, ...hiddenFiles, ...pytests.map(targetOf)],
        followFileLinks,
    });
    const common = list(folder, [checkoutOf(manifest.folder, folder), ...keepOut], false);
    let trusted = new Map();
    if (manifest.folder !== folder) {
        trusted = trustedLayouts.get(manifest) ?? list(manifest.folder, [folder, ...keepOut], true);
        trustedLayouts.set(manifest, trusted);
        const isInstructors = (path) => (0,manifest_manifest/* isProtected */.bz)(manifest, path) || (STEERING.test(path) && !taskFiles.includes(path));
        for (const path of common.keys())
            if (isInstructors(path))
                common.delete(path);
        overlay(common, [...trusted].filter(([path]) => isInstructors(path)));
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
            overlay(common, tests.get(check) ?? []);
    }
    withholdHiddenTests(common, tests, pytests);
    const instructors = manifest.folder === folder ? common : trusted;
    const liesIn = (paths, path) => paths.some((each) => (0,base_paths/* isAtOrBelow */.a5)(path, each));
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
            const isAlsoVisible = visible.some((other) => tests.get(other)?.has(path) && (0,base_paths/* isAtOrBelow */.a5)(targetOf(other), targetOf(check)));
            if (!isAlsoVisible && (path === targetOf(check) || !/(?:^|\/)(?:conftest|__init__)\.py$/.test(path)))
                common.delete(path);
        }
    }
    for (const check of visible)
        tests.delete(check);
}

;// CONCATENATED MODULE: ./.compiled/run/snippets.js


const compiled = new WeakSet();
function snippetsOf(manifest) {
    return manifest.tasks
        .flatMap(({ checks }) => checks.filter((check) => check.kind === "eval"))
        .flatMap(({ setup, expression, budget, origin }) => {
        const sources = { setup, eval: expression, over: budget?.speedup?.over };
        return Object.entries(sources).flatMap(([key, source]) => source ? [{ source, mode: key === "setup" ? "exec" : "eval", key, origin }] : []);
    });
}
/** A slip in the manifest's own Python is the instructor's, so it is found before any student code runs. */
async function requireValidSnippets(manifest, workspace) {
    const snippets = compiled.has(manifest) ? [] : snippetsOf(manifest);
    if (snippets.length === 0)
        return;
    const { index, message } = await workspace.findSyntaxError(snippets.map(({ source, mode }) => [source, mode]));
    const invalid = index === undefined ? undefined : snippets[index];
    if (invalid) {
        const advice = invalid.mode === "eval"
            ? ` ${(0,prose/* code */.aY)(invalid.key)} takes one expression; statements go in \`setup\`.`
            : "";
        throw new errors/* UsageError */.eb(`${invalid.origin}: The ${(0,prose/* code */.aY)(invalid.key)} of this check is not valid Python: ${message}.${advice}`);
    }
    compiled.add(manifest);
}

;// CONCATENATED MODULE: ./.compiled/run/notebook.js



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
    const offset = /position (\d+)/.exec((0,errors/* messageOf */.bD)(error))?.[1];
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
                return fieldsOf((0,base_value/* parseJson */.qF)(text));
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
    const { cells, worksheets } = parse((0,base_text/* decodeText */.g)(bytes).text);
    const listed = Array.isArray(worksheets) && !cells ? worksheets.flatMap((sheet) => fieldsOf(sheet).cells ?? []) : cells;
    if (!Array.isArray(listed))
        throw new Unreadable("it has no list of cells, so it is not a notebook", SAVE_AGAIN);
    if (listed.length > MOST_CELLS)
        throw new Unreadable(`it has more than ${MOST_CELLS} cells`);
    return listed.map(readCell);
}

;// CONCATENATED MODULE: ./.compiled/run/student-files.js






const LARGEST_NOTEBOOK = 400 * 2 ** 20;
const LARGEST_SCRIPT = 32 * 2 ** 20;
const MOST_LINKS = 8;
function readContent(file, from) {
    const largest = (0,manifest_manifest/* isNotebook */.Aj)(file) ? LARGEST_NOTEBOOK : LARGEST_SCRIPT;
    if ((0,external_node_fs_.statSync)(from).size > largest) {
        const advice = (0,manifest_manifest/* isNotebook */.Aj)(file) ? "Clear its outputs in Jupyter and save it again." : undefined;
        throw new Unreadable(`it is larger than ${(0,prose/* formatBytes */.z3)(largest)}`, advice);
    }
    const bytes = (0,external_node_fs_.readFileSync)(from);
    if ((0,manifest_manifest/* isNotebook */.Aj)(file))
        return { cells: readNotebook(bytes) };
    const { text, encoding } = (0,base_text/* decodeText */.g)(bytes);
    if (encoding.startsWith("utf-16")) {
        throw new Unreadable("it is saved as UTF-16, which Python cannot read", "Save it again with the encoding UTF-8.");
    }
    return { text };
}
/** The student's code as the scratch copy will hold it, each file read once. */
class StudentFiles {
    #layout;
    #contents = new Map();
    constructor(layout) {
        this.#layout = layout;
    }
    get paths() {
        return [...this.#layout]
            .filter(([, { kind }]) => kind === "file" || kind === "link")
            .map(([path]) => path);
    }
    has(path) {
        return this.#itemAt(path) !== undefined;
    }
    read(file) {
        const content = this.#contents.get(file) ?? this.#readAnew(file);
        this.#contents.set(file, content);
        return content;
    }
    sourcesOf(file) {
        const { cells = [], text } = this.read(file);
        if (text !== undefined)
            return [{ file, text }];
        return cells.filter(({ isCode }) => isCode).map(({ cell, source }) => ({ file, cell, text: source }));
    }
    #itemAt(path, links = 0) {
        const steps = path.normalize().split("/");
        for (let depth = 1; depth <= steps.length && links < MOST_LINKS; depth++) {
            const reached = steps.slice(0, depth).join("/");
            const item = this.#layout.get(reached);
            if (item?.kind === "link")
                return this.#itemAt(external_node_path_.posix.join(reached, "..", item.to, ...steps.slice(depth)), links + 1);
            if (item?.kind === "refused" || depth === steps.length)
                return item;
        }
        return undefined;
    }
    #readAnew(file) {
        const item = this.#itemAt(file);
        if (!item)
            return { obstacle: { kind: "missing-file", file } };
        try {
            if (item.kind === "file")
                return readContent(file, item.from);
            throw new Unreadable(item.kind === "refused" ? item.reason : "it is a folder");
        }
        catch (error) {
            const { message, advice, line } = error instanceof Unreadable ? error : new Unreadable("it cannot be read");
            return { obstacle: { kind: "unusable-file", file, reason: message, advice, line } };
        }
    }
}

;// CONCATENATED MODULE: ./.compiled/run/worker.js








const NEWLINE = 10;
const SECONDS_TO_EXIT = 15;
/** Fork is unsafe on macOS and absent on Windows; the variable tries their path on Linux. */
const canFork = () => process.platform === "linux" && !process.env.EXERCISE_CHECKER_NO_FORK;
function makeFolder() {
    try {
        return (0,external_node_fs_.realpathSync)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "exercise-checker-")));
    }
    catch (error) {
        throw new errors/* CheckerError */.ux(`Could not make a scratch folder in ${(0,external_node_os_.tmpdir)()}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** A trusted Python process that serves one session at a time. See `probe/supervisor/`. */
class Worker {
    /** Removed when the worker ends, by whichever side outlives the other. */
    folder = makeFolder();
    shims = (0,external_node_path_.join)(this.folder, "bin");
    isAlive = true;
    /** The end of its stderr, which tells why it died. */
    complaints = "";
    #process;
    #ended;
    #partialLine = [];
    #lines = [];
    #wake = () => { };
    constructor(python, preload) {
        const settings = JSON.stringify({
            folder: this.folder,
            fork: canFork(),
            preload: canFork() ? preload : [],
        });
        // Detached, so that Ctrl-C reaches the checker alone, which then ends things in order.
        this.#process = (0,external_node_child_process_.spawn)(python, [(0,installation/* shippedPath */.xd)("probe/start.py"), "worker", settings], {
            cwd: (0,installation/* shippedPath */.xd)("probe"),
            env: workerVariables(python, this.shims),
            detached: process.platform !== "win32",
        });
        this.#process.stdin.on("error", () => { });
        this.#process.stdout.on("data", (chunk) => this.#receive(chunk));
        this.#process.stderr.on("data", (chunk) => {
            this.complaints = (this.complaints + chunk).slice(-4000);
        });
        this.#process.on("error", (error) => {
            this.complaints += error.message;
        });
        this.#ended = new Promise((resolve) => {
            this.#process.on("close", () => {
                this.isAlive = false;
                this.#wake();
                resolve();
            });
        });
    }
    #receive(chunk) {
        let start = 0;
        for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
            this.#lines.push(Buffer.concat([...this.#partialLine, chunk.subarray(start, end)]).toString());
            this.#partialLine = [];
            start = end + 1;
        }
        if (start < chunk.length)
            this.#partialLine.push(chunk.subarray(start));
        if (this.#lines.length >= 2)
            this.#wake();
    }
    send(line) {
        this.#process.stdin.write(`${line}\n`);
    }
    /** The two lines of the next answer, or nothing if the worker died or hung. */
    async nextAnswer(seconds) {
        if (this.isAlive && this.#lines.length < 2) {
            const backstop = setTimeout(() => this.interrupt(), Math.min(seconds * 1000, 2 ** 31 - 1));
            await new Promise((resolve) => {
                this.#wake = resolve;
            });
            clearTimeout(backstop);
        }
        return this.#lines.length >= 2 ? this.#lines.splice(0, 2) : undefined;
    }
    /** Makes it kill everything below it and exit, whatever it is doing. */
    interrupt() {
        this.#process.stdin.end();
        if (process.platform !== "win32")
            this.#process.kill("SIGTERM");
        this.#killIfStuck();
    }
    #killIfStuck() {
        const timer = setTimeout(() => {
            this.#process.kill("SIGKILL");
            this.#process.stdout.destroy();
            this.#process.stderr.destroy();
        }, SECONDS_TO_EXIT * 1000);
        this.#ended.then(() => clearTimeout(timer));
    }
    async stop() {
        this.interrupt();
        await this.#ended;
    }
    /** For a worker that is between sessions, or stopped. */
    async close() {
        removeTree(this.folder);
        await this.stop();
    }
}

;// CONCATENATED MODULE: ./.compiled/run/worker-pool.js

/** Idle workers beyond this many are closed, oldest first: each holds its libraries in memory. */
const MOST_IDLE_PER_JOB = 3;
/** Keeps workers with their libraries imported, from one submission to the next. */
class WorkerPool {
    #kinds = new Map();
    #idle = [];
    #mostBusy = 0;
    take(python, preload) {
        const kind = JSON.stringify([python, preload]);
        const index = this.#idle.findLastIndex((idle) => idle.isAlive && this.#kinds.get(idle) === kind);
        const worker = (index < 0 ? undefined : this.#idle.splice(index, 1)[0]) ?? new Worker(python, preload);
        this.#kinds.set(worker, kind);
        this.#mostBusy = Math.max(this.#mostBusy, this.#kinds.size - this.#idle.length);
        return worker;
    }
    async giveBack(worker) {
        if (!worker.isAlive)
            return this.#retire(worker);
        this.#idle.push(worker);
        const surplus = this.#idle.splice(0, this.#idle.length - MOST_IDLE_PER_JOB * this.#mostBusy);
        await Promise.all(surplus.map((idle) => this.#retire(idle)));
    }
    #retire(worker) {
        this.#kinds.delete(worker);
        return worker.close();
    }
    async close() {
        await Promise.all(this.#idle.splice(0).map((idle) => this.#retire(idle)));
    }
}

;// CONCATENATED MODULE: ./.compiled/run/run.js















/** One submission, from its files to an observation of each check. */
class Run {
    files;
    #options;
    #plan = { common: new Map(), hidden: new Map() };
    #keepOut;
    #tooLarge;
    constructor(options) {
        const folder = (0,external_node_fs_.realpathSync)(options.folder);
        const others = (options.keepOut ?? []).map(base_paths/* realLocation */.EQ);
        const { RUNNER_TEMP, GITHUB_WORKSPACE } = process.env;
        this.#options = options;
        this.#keepOut = [
            folder,
            options.manifest.folder,
            ...others,
            ...[RUNNER_TEMP, GITHUB_WORKSPACE].flatMap((path) => (path ? (0,base_paths/* realLocation */.EQ)(path) : [])),
        ];
        try {
            this.#plan = planScratch(folder, options.manifest, others);
        }
        catch (error) {
            if (!(error instanceof TooLarge))
                throw error;
            this.#tooLarge = error.message;
        }
        this.files = new StudentFiles(this.#plan.common);
    }
    /** Observes the checks of `tasks`, and returns the confinement that was in force. */
    async observe(tasks, listener) {
        const { manifest, environment, signal, pool = new WorkerPool() } = this.#options;
        signal?.throwIfAborted();
        const preload = librariesToPreload(tasks, this.files);
        const workspace = new MeteredWorkspace({
            manifest,
            environment,
            layout: this.#plan.common,
            files: this.files,
            keepOut: this.#keepOut,
            takeWorker: () => pool.take(environment.python, preload),
            giveBack: (worker) => pool.giveBack(worker),
            signal,
        });
        try {
            const confinement = await workspace.openSession();
            if (this.#options.requireConfinement && confinement.level !== "full") {
                throw new errors/* CheckerError */.ux(`Full confinement is required, but this system does not offer it. ${confinement.gaps.join(" ")}`);
            }
            await requireValidSnippets(manifest, workspace);
            await this.#observeIn(workspace, tasks, listener);
            return confinement;
        }
        finally {
            await workspace.close();
            if (!this.#options.pool)
                await pool.close();
        }
    }
    async #observeIn(workspace, tasks, listener) {
        const { files } = this;
        const { manifest, exhibits = false } = this.#options;
        const galleries = [];
        for (const { recipe, jobs } of schedule(tasks, files)) {
            const cells = recipe.file ? files.read(recipe.file).cells : undefined;
            const stage = new Stage(workspace, recipe, cells);
            const drawers = [];
            for (const [index, job] of jobs.entries()) {
                const { task, check } = job;
                if (!listener.isWanted(task))
                    continue;
                stage.hiddenFiles = this.#plan.hidden.get(check);
                const setting = {
                    stage,
                    files,
                    manifest,
                    following: () => runnableAfter(jobs, index),
                    onDrawing: exhibits && !check.hidden ? (drawer) => drawers.push(drawer) : undefined,
                };
                const advice = "Remove what the exercise does not need, such as large data or installed packages.";
                const observation = this.#tooLarge
                    ? { obstacle: { kind: "unusable-file", file: task.file ?? ".", reason: this.#tooLarge, advice } }
                    : await observe(job, setting);
                await listener.onObservation(task, check, observation, async () => check.kind === "eval" ? workspace.measuring(() => measure(stage, check, observation)) : observation);
            }
            galleries.push(picturesOf(workspace, recipe, cells, drawers));
        }
        for (const gallery of galleries) {
            for await (const { job, pictures } of gallery)
                listener.onPictures(job.task, job.check, pictures);
        }
    }
}

// EXTERNAL MODULE: ./.compiled/judge/wording.js
var wording = __webpack_require__(66109);
;// CONCATENATED MODULE: ./.compiled/judge/budget/blame.js
// The line that a budget was spent on, and what to do about it where that is plain.


/** A habit on a line that runs less often, or costs less, is not what broke the budget. */
const LEAST_HITS = 8;
const blame_LEAST_SHARE = 0.25;
const blame_HIDDEN_LOOPS = [
    "membership",
    "list-search",
    "list-remove",
    "list-front",
    "list-copy",
    "listed-keys",
    "array-copy",
];
const ITEM_BY_ITEM = ["array-loop", "row-loop", "item-call"];
const SCANS = ["rescan", "same-result", "table-filter", "list-slice", "array-delete", "membership"];
const REMEDIES = {
    membership: (name) => `\`in\` goes through ${name} item by item, every time. Keep those items in a \`set\`, which finds one in a single step.`,
    "list-search": (name) => `\`count\` and \`index\` go through ${name} item by item, every time. Go through it once, and keep the counts or positions in a \`dict\`.`,
    "list-remove": (name) => `\`remove\` searches ${name} and moves its later items, every time. Build a new list of the items to keep.`,
    "list-slice": (name) => `A slice of the list ${name} is a copy, made anew every time. Keep the list whole, and work with a position in it.`,
    "list-front": (name) => `Adding or removing at the front of the list ${name} moves all its other items. Work at its end, or use a \`collections.deque\`.`,
    "list-copy": (name) => `\`+\` copies the whole of ${name} every time. Use its \`append\` or \`extend\` method; to add at the front, append and reverse it once at the end.`,
    "array-copy": (name) => `This copies the whole of ${name} every time. Collect the pieces in a list, and join them once after the loop.`,
    "array-delete": (name) => `Taking out one item copies the whole of ${name} every time. Select the items to keep in one go, as in \`a[a > 0]\`.`,
    "listed-keys": (name) => `This makes a list from ${name} and goes through it, every time. Use \`in\` on the dictionary itself, which finds a key in a single step.`,
    "repeated-calls": (name) => `${name} works out the same results again and again. Keep them, with \`@functools.cache\` or a \`dict\`, or build them up in a loop.`,
    "array-loop": (name) => `The loop takes the array ${name} one item at a time. Use an array operation, so that NumPy works on all of it at once.`,
    "row-loop": (name) => `This takes ${name} one row at a time. Calculate with whole columns, as in \`table["a"] * table["b"]\`, so that pandas works on all rows at once.`,
    "item-call": (name) => `Python's own \`sum\`, \`min\`, \`max\` and \`map\` take the array ${name} one item at a time, and so does \`np.vectorize\`. Calculate with the whole array, as in \`a * 2\` or \`a.sum()\`.`,
    rescan: (name) => `This looks like one step, but goes through all of ${name} every time. Carry a running result from one pass to the next, or sort or select once, outside the loop.`,
    "same-result": (name) => `${name} goes through all the items on every pass, and gives the same result each time. Work it out once, before the loop.`,
    "table-filter": (name) => `This compares all of ${name} for each value that you look for. \`groupby\` or \`merge\` deals with all the values in one go.`,
    "whole-file": (name) => `${name} holds the whole file at once. Loop over the open file itself, as in \`for line in file:\`, which reads one line at a time.`,
    "throwaway-list": (name) => `This list is built only for ${name} to go through once. Use a generator or the \`range\` itself, which gives one item at a time.`,
};
function remedy(pattern, fitting) {
    return pattern && fitting.includes(pattern.kind)
        ? REMEDIES[pattern.kind]?.((0,prose/* brief */.dh)(pattern.name))
        : undefined;
}
const quoted = ({ source }) => (0,prose/* brief */.dh)(source ?? "…");
const isLoopHead = ({ source = "" }) => /^(?:for|while)\b.*:\s*(?:#.*)?$/.test(source);
/** The base case runs most often, but the calls that lead to it are what must change. */
function recursingLine(lines = []) {
    const most = Math.max(...lines.map(({ hits }) => hits));
    const line = lines.find(({ pattern, hits }) => pattern?.kind === "repeated-calls" && hits >= most / 8);
    return (line && {
        place: (0,wording/* placeOnly */.qZ)(line),
        details: [`${quoted(line)} repeats calls that were made before.`],
        suggestion: remedy(line.pattern, ["repeated-calls"]),
    });
}
/** A loop's head runs once more than its body, but the body is what a student would look at. */
function busiestLine(lines = []) {
    const most = Math.max(...lines.map(({ hits }) => hits));
    const busiest = lines
        .filter(({ hits }) => hits >= most / 2)
        .sort((a, b) => Number(isLoopHead(a)) - Number(isLoopHead(b)) || b.hits - a.hits || (a.line ?? 0) - (b.line ?? 0));
    const [line] = busiest;
    if (!line)
        return {};
    return {
        place: (0,wording/* placeOnly */.qZ)(line),
        details: [`The busiest line is ${quoted(line)}.`],
        suggestion: line.hits >= LEAST_HITS ? remedy(line.pattern, ITEM_BY_ITEM) : undefined,
    };
}
/** `n` is a size on a growth curve, which an array operation would lower but not flatten. */
function slowestLine(lines = [], n) {
    const [line] = lines;
    if (!line)
        return {};
    const fitting = n === undefined ? [...blame_HIDDEN_LOOPS, ...ITEM_BY_ITEM] : blame_HIDDEN_LOOPS;
    // An array that does not grow with n, or is new on each pass, may be gone through for good reason.
    const scans = n !== undefined && line.scanned >= (line.hits * n) / 32 ? SCANS : ["same-result"];
    const size = n === undefined ? "" : `At n = ${(0,prose/* formatCount */.B4)(n)}, `;
    // A line with `apply` or `sum` runs once, and loops inside the call.
    const advice = line.hits >= LEAST_HITS
        ? (remedy(line.pattern, fitting) ?? remedy(line.scan, scans))
        : remedy(line.pattern, n === undefined ? ["row-loop", "item-call"] : []);
    return {
        place: (0,wording/* placeOnly */.qZ)(line),
        details: [`${size}${quoted(line)} takes ${Math.round(100 * line.share)} % of the time.`],
        suggestion: line.share >= blame_LEAST_SHARE ? advice : undefined,
    };
}
function mostCopyingLine(lines = []) {
    const [line] = lines.toSorted((a, b) => b.copied - a.copied);
    if (!line?.copied)
        return {};
    return {
        place: (0,wording/* placeOnly */.qZ)(line),
        details: [`The line that copies most is ${quoted(line)}.`],
        suggestion: remedy(line.pattern, ["list-copy", "array-copy"]),
    };
}
function mostScanningLine(lines = []) {
    const [line] = lines.toSorted((a, b) => b.scanned - a.scanned);
    if (!line?.scanned)
        return {};
    return {
        place: (0,wording/* placeOnly */.qZ)(line),
        details: [`The line that goes through most is ${quoted(line)}.`],
        suggestion: remedy(line.pattern, blame_HIDDEN_LOOPS) ?? remedy(line.scan, SCANS),
    };
}
function mostFillingLine([line] = []) {
    if (!line)
        return {};
    return {
        place: (0,wording/* placeOnly */.qZ)(line),
        details: [`The line that fills most is ${quoted(line)}.`],
        suggestion: "This builds something far larger than its input, such as a table of every pair of items. Find a way that does without it.",
    };
}
function hungriestLine(allocations = [], peak) {
    const [line] = allocations;
    if (!line)
        return {};
    return {
        place: (0,wording/* placeOnly */.qZ)(line),
        details: [`${quoted(line)} allocates ${(0,prose/* formatBytes */.z3)(Math.min(line.bytes, peak))} of that.`],
        suggestion: line.bytes >= blame_LEAST_SHARE * peak ? remedy(line.pattern, ["throwaway-list", "whole-file"]) : undefined,
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/budget/growth.js




const MEASURES = {
    steps: { name: "lines run", format: prose/* formatCount */.B4 },
    copies: { name: "items copied", format: prose/* formatCount */.B4 },
    scans: { name: "items gone through", format: prose/* formatCount */.B4 },
    bytes: { name: "memory filled", format: prose/* formatBytes */.z3 },
    seconds: { name: "CPU time", format: prose/* formatSeconds */.Xo },
};
function blame({ traced }, axis) {
    const recursing = recursingLine(traced?.lines);
    if (recursing)
        return recursing;
    if (axis === "steps")
        return { ...busiestLine(traced?.lines), suggestion: undefined };
    if (axis === "scans")
        return mostScanningLine(traced?.lines);
    if (axis === "bytes")
        return mostFillingLine(traced?.allocations);
    return axis === "copies" ? mostCopyingLine(traced?.lines) : slowestLine(traced?.lines, traced?.n);
}
function evidence(curve, axis, allowed) {
    const { top } = trendOf(curve.points, axis, allowed);
    const [from, to] = [top[0], top.at(-1)];
    if (!from || !to)
        return [];
    const { at } = CLASSES[allowed];
    const { name, format } = MEASURES[axis];
    const reached = `${to.isCutShort ? "more than " : ""}${format(to.cost)}`;
    const expected = format((from.cost * at(to.n)) / at(from.n));
    return [
        `From n = ${(0,prose/* formatCount */.B4)(from.n)} to n = ${(0,prose/* formatCount */.B4)(to.n)}, the ${name} went from ${format(from.cost)} to ${reached}; growth like ${(0,prose/* code */.aY)(allowed)} would give about ${expected}.`,
    ];
}
function growthOverrun(curve, allowed) {
    const axis = axisOverBudget(curve, allowed);
    if (axis) {
        const measured = (0,prose/* code */.aY)(measuredClass(curve, allowed));
        const blamed = blame(curve, axis);
        return {
            ...blamed,
            clause: `its work grows like ${measured}; the budget allows ${(0,prose/* code */.aY)(allowed)}`,
            details: [...evidence(curve, axis, allowed), ...(blamed.details ?? [])],
            symptom: `grows like ${measured}`,
        };
    }
    const unfinished = curve.points.find(({ seconds }) => seconds.isCutShort);
    if (curve.isComplete || curve.mishap || !unfinished)
        return undefined;
    return {
        clause: `it was still running after ${(0,prose/* formatSeconds */.Xo)(unfinished.seconds.amount)} with n = ${(0,prose/* formatCount */.B4)(unfinished.n)}, so growth like ${(0,prose/* code */.aY)(allowed)} could not be confirmed`,
        symptom: "too slow at the larger sizes",
    };
}

// EXTERNAL MODULE: ./.compiled/judge/cause.js
var cause = __webpack_require__(76722);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(78371);
;// CONCATENATED MODULE: ./.compiled/judge/stop.js
// Code that a limit or a crash kept from ending.


function stop_crash({ signal, exit }) {
    const how = signal ? ` (signal ${(0,prose/* code */.aY)(signal)})` : exit === undefined ? "" : ` (exit code ${exit})`;
    const suggestion = signal === "SIGSEGV"
        ? "Very deep recursion or a fault inside a compiled library can cause this."
        : !signal && exit !== undefined
            ? "Look for a call of `os._exit()`, which ends Python at once."
            : undefined;
    return {
        outcome: "crashed",
        clause: `did not finish, because Python itself ended abruptly${how}`,
        suggestion,
    };
}
const OUT_OF_MEMORY = "Look for a list or array that grows without end, or that is far larger than you meant.";
function tellingOf(stop, lines) {
    switch (stop.reason) {
        case "time":
            return {
                outcome: "timeout",
                clause: `was still running after ${(0,prose/* formatSeconds */.Xo)(stop.limit)} and was stopped`,
                suggestion: /\bsleep\(/.test(lines)
                    ? "It was waiting in `sleep`. Shorten or remove the pause."
                    : /^\s*while\b/m.test(lines)
                        ? "Check that this `while` loop can end: does its condition ever become false?"
                        : "Look for a loop that never ends, or for work that is repeated far more often than needed.",
            };
        case "deadline":
            return {
                outcome: "timeout",
                clause: `could not finish, because the ${(0,prose/* formatSeconds */.Xo)(stop.limit)} allowed for all checks together ran out`,
                suggestion: "Speed up the slowest parts of your code first; this part may well be right.",
            };
        case "memory":
            return {
                outcome: "memory",
                clause: `needed more than ${(0,prose/* formatBytes */.z3)(stop.limit)} of memory and was stopped`,
                suggestion: OUT_OF_MEMORY,
            };
        case "output":
            return {
                outcome: "output-limit",
                clause: `printed more than ${(0,prose/* formatBytes */.z3)(stop.limit)} and was stopped`,
                suggestion: "Look for a `print` inside a loop that runs very often or never ends.",
            };
        case "disk":
            return {
                outcome: "output-limit",
                clause: `wrote more than ${(0,prose/* formatBytes */.z3)(stop.limit)} to files and was stopped`,
                suggestion: "Look for a write inside a loop that runs very often or never ends.",
            };
        case "processes":
            return {
                outcome: "crashed",
                clause: `started more than ${(0,prose/* formatCount */.B4)(stop.limit)} processes and was stopped`,
                suggestion: "Use a pool with a few workers, and start it only once.",
            };
        case "crash":
            return stop_crash(stop);
    }
}
function stopFailure(actor, stop, { raised }) {
    const innermost = raised?.frames.at(-1);
    const place = stop.place ?? (innermost && (0,wording/* placeOnly */.qZ)(innermost));
    const { outcome, clause, suggestion } = tellingOf(stop, place?.source ?? "");
    return {
        outcome,
        message: `${actor} ${clause}.`,
        suggestion,
        place,
        frames: raised?.frames,
        symptom: clause,
        cause: stop.reason === "deadline" ? "deadline" : undefined,
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/classes.js
// Methods that a class lacks, and attributes that go by another name.



/** By the words in Python's message. */
const SPECIAL_METHODS = new Map(Object.entries({
    "+": "__add__",
    "-": "__sub__",
    "*": "__mul__",
    "/": "__truediv__",
    "<": "__lt__",
    "<=": "__le__",
    ">": "__gt__",
    ">=": "__ge__",
    callable: "__call__",
    iterable: "__iter__",
    subscriptable: "__getitem__",
    len: "__len__",
}));
const UNSUPPORTED = [
    /^unsupported operand type\(s\) for (?<use>\S+): '(?<owner>[A-Z]\w*)'/,
    /^'(?<use>\S+)' not supported between instances of '(?<owner>[A-Z]\w*)'/,
    /^'(?<owner>[A-Z]\w*)' object is not (?<use>\w+)/,
    /^object of type '(?<owner>[A-Z]\w*)' has no (?<use>len)/,
];
function needsSpecialMethod(owner, method) {
    return `For this, ${(0,prose/* code */.aY)(owner)} needs a method ${(0,prose/* code */.aY)(method)}. If you wrote it, check that it has two underscores on each side, and is indented inside the class.`;
}
/** For a check that uses an operator on an object of a class that the checks ask for. */
function explainOperator({ origin, message }, { file, expressions }) {
    const { owner = "", use = "" } = UNSUPPORTED.map((form) => form.exec(message)).find(Boolean)?.groups ?? {};
    const method = SPECIAL_METHODS.get(use);
    if (origin !== "check" || !method || !file)
        return undefined;
    if (!new RegExp(String.raw `(?<![\w.])${owner}\(`).test(expressions.join(" ")))
        return undefined;
    return {
        suggestion: needsSpecialMethod(owner, method),
        cause: (0,cause/* sharedCause */.Z7)("missing", file, `${owner}.${method}`),
        // The function that the check called last is `__init__`, which is not at fault.
        place: { file },
    };
}
/** For the student's own call of a method that is not there. A check that calls it fails alike. */
function absentMethod({ owner, name, frames }, { file }) {
    if (!owner?.isStudents || owner.isModule || !frames.at(-1)?.source?.includes(`.${name}(`))
        return undefined;
    return { cause: (0,cause/* sharedCause */.Z7)("missing", file, `${owner.name}.${name}`) };
}
function explainAbsentMethod(raised, context) {
    if ((0,python/* isClass */.D4)(raised.bases, "TypeError"))
        return explainOperator(raised, context);
    return (0,python/* isClass */.D4)(raised.bases, "AttributeError") ? absentMethod(raised, context) : undefined;
}
/** A `NotImplementedError` that asks for a subclass is meant to stay. */
function explainAbstract({ message, frames }) {
    const frame = frames.at(-1);
    const owner = /^\w+/.exec(frame?.variables.find(({ name }) => name === "self")?.value ?? "")?.[0];
    if (!frame || !owner || !/sub-?class|overrid|abstract|derived|child class/i.test(message))
        return undefined;
    const name = (0,prose/* code */.aY)(frame.function);
    if (frames.at(-2)?.function === frame.function)
        return `The base class's ${name} only raises this error. Calculate the result in your own ${name}, without calling it.`;
    return `${(0,prose/* code */.aY)(owner)} does not override ${name}, so the base class's ran. Leave that one as it is, and define ${name} in the subclass, spelt exactly so.`;
}
/** Python stores `self.__x` as `_Class__x`. */
function explainMangled({ candidates = [], frames }, name) {
    const bare = (attribute) => attribute.replace(/^(_[A-Z]\w*?)?__|^_/, "");
    const stored = candidates.find((other) => /^_[A-Z]\w*?__/.test(other) && bare(other) === bare(name));
    if (!stored || !frames.at(-1)?.source?.includes("self."))
        return undefined;
    const [home, short] = [stored.slice(1, stored.indexOf("__")), (0,prose/* code */.aY)(`self.__${bare(stored)}`)];
    return /^_[A-Z]/.test(name)
        ? `${short} can be reached only inside the class ${(0,prose/* code */.aY)(home)}. Elsewhere, use a property or a method of that class.`
        : `The class ${(0,prose/* code */.aY)((0,python/* lastName */.UK)(home))} keeps this value as ${short}, with two underscores.`;
}

;// CONCATENATED MODULE: ./.compiled/environment/distributions.js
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

;// CONCATENATED MODULE: ./.compiled/judge/explain/paths.js
// Files that are not where they were looked for.




const nameOf = (path) => external_node_path_.posix.basename(path.replaceAll("\\", "/"));
const stemOf = (path) => external_node_path_.posix.parse(nameOf(path)).name.toLowerCase();
const endingOf = (path) => external_node_path_.posix.extname(path).toLowerCase();
/** The path most likely meant as `wanted`: moved, misspelt, saved as a copy or with another ending. */
function nearPath(wanted, paths) {
    const others = paths.filter((path) => path !== wanted && !/(^|\/)(\.ipynb_checkpoints|__pycache__)\//.test(path));
    const [name, stem] = [nameOf(wanted), stemOf(wanted)];
    // `lab2` is another exercise, not a misspelling of `lab1`.
    const digitsOf = (text) => Number(text.replace(/\D/g, ""));
    const sameKind = others.filter((path) => endingOf(path) === endingOf(wanted));
    const near = (0,near_miss/* nearMiss */.b)(stem, sameKind.map(stemOf).filter((other) => digitsOf(other) === digitsOf(stem)));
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
        return `There is ${(0,prose/* brief */.dh)(near)}. If that is your answer, ${nameOf(near) === nameOf(file) ? "move" : "rename"} it to ${(0,prose/* brief */.dh)(file)}.`;
    const otherForm = paths.find((path) => stemOf(path) === stemOf(file) && /\.(py|ipynb)$/.test(path));
    if (otherForm)
        return `There is ${(0,prose/* brief */.dh)(otherForm)}, but this task needs ${endingOf(file) === ".py" ? "a script" : "a notebook"}, named ${(0,prose/* brief */.dh)(file)}.`;
    return "Check that the file has exactly this name, and that it was committed and pushed.";
}
/** Browsers, Colab and Jupyter save a second version under such names, and leave the starter as it was. */
function noteOnCopy(file, paths) {
    const copy = paths.find((path) => {
        const original = stemOf(path).replace(/^copy[ _]of[ _]| ?\(\d+\)$|[ _-]+copy ?\d*$/g, "");
        return original !== stemOf(path) && original === stemOf(file) && endingOf(path) === endingOf(file);
    });
    return copy ? [`If your work is in ${(0,prose/* brief */.dh)(copy)}, save it as ${(0,prose/* brief */.dh)(file)}. Only that is checked.`] : [];
}
const BACKSLASH = "A backslash separates folders only on Windows; a forward slash works everywhere.";
function explainAbsentOutput(path, written) {
    const near = nearPath(path, written);
    if (near?.includes("\\"))
        return `Your code wrote a file named ${(0,prose/* brief */.dh)(near)}. ${BACKSLASH} Write ${(0,prose/* brief */.dh)(path)}.`;
    if (near)
        return `Your code wrote ${(0,prose/* brief */.dh)(near)} instead. The name and the folder must match exactly.`;
    const sameKind = written.filter((other) => endingOf(other) === endingOf(path));
    return sameKind.length > 0 ? `Your code wrote ${(0,wording/* someOf */.yU)(sameKind, prose/* brief */.dh, 3)}.` : undefined;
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
    const exact = external_node_path_.posix.join(folder, path);
    const near = paths.includes(exact) ? exact : nearPath(exact, paths);
    const way = near && (0,prose/* brief */.dh)(external_node_path_.posix.relative(`/${folder}`, `/${near}`));
    if (/^([A-Za-z]:|~)?\//.test(path))
        return `That path exists only ${path.startsWith("/content/") ? "in Colab" : "on your own computer"}. Use a path within the exercise${way ? `: ${way}` : ", and hand the file in with your code"}.`;
    if (path !== given)
        return `${BACKSLASH} Write ${way ?? (0,prose/* brief */.dh)(path)}.`;
    if (!near || !way || near === exact)
        return undefined;
    return near.toLowerCase() === exact.toLowerCase()
        ? `The file is called ${way}. Upper and lower case matter here, though they may not on your computer.`
        : `Did you mean ${way}?`;
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/removed.js
// Names that tutorials still use and that libraries have removed.

const FRAME_AND_SERIES = {
    append: "pd.concat([first, second])",
    ix: ".loc[] or .iloc[]",
    iteritems: ".items()",
    as_matrix: ".to_numpy()",
    sort: ".sort_values()",
    get_value: ".at[]",
    set_value: ".at[]",
};
/** By the module or class that had the name. */
const REPLACEMENTS = {
    numpy: {
        float: "float",
        int: "int",
        bool: "bool",
        object: "object",
        str: "str",
        complex: "complex",
        float_: "np.float64",
        complex_: "np.complex128",
        string_: "np.bytes_",
        unicode_: "np.str_",
        NaN: "np.nan",
        NAN: "np.nan",
        Inf: "np.inf",
        Infinity: "np.inf",
        infty: "np.inf",
        NINF: "-np.inf",
        PINF: "np.inf",
        product: "np.prod",
        cumproduct: "np.cumprod",
        alltrue: "np.all",
        sometrue: "np.any",
        round_: "np.round",
        asscalar: ".item()",
        asfarray: "np.asarray(values, dtype=float)",
        mat: "np.asmatrix",
        trapz: "np.trapezoid",
        in1d: "np.isin",
        row_stack: "np.vstack",
        math: "import math",
    },
    ndarray: { ptp: "np.ptp(array)", tostring: ".tobytes()" },
    pandas: {
        np: "import numpy as np",
        datetime: "datetime.datetime",
        rolling_mean: ".rolling(n).mean()",
        value_counts: ".value_counts()",
    },
    DataFrame: { ...FRAME_AND_SERIES, applymap: ".map()" },
    Series: { ...FRAME_AND_SERIES, is_monotonic: ".is_monotonic_increasing" },
    ExcelWriter: { save: ".close()" },
    OpenpyxlWriter: { save: ".close()" },
    XlsxWriter: { save: ".close()" },
    "scipy.integrate": { simps: "simpson", trapz: "trapezoid", cumtrapz: "cumulative_trapezoid" },
    "matplotlib.cm": { get_cmap: "plt.get_cmap" },
    collections: Object.fromEntries(["Iterable", "Mapping", "Sequence", "Callable"].map((name) => [name, `collections.abc.${name}`])),
    time: { clock: "time.perf_counter" },
    fractions: { gcd: "math.gcd" },
    dict: { iteritems: ".items()", itervalues: ".values()", iterkeys: ".keys()", has_key: "key in dictionary" },
    builtins: { xrange: "range", raw_input: "input", unicode: "str", reduce: "functools.reduce" },
};
function explainRemoved(owner, name) {
    const names = Object.hasOwn(REPLACEMENTS, owner) ? REPLACEMENTS[owner] : undefined;
    const replacement = names && Object.hasOwn(names, name) ? names[name] : undefined;
    if (!replacement)
        return undefined;
    const old = owner === "builtins" ? name : `${owner.replace(/^numpy$/, "np").replace(/^pandas$/, "pd")}.${name}`;
    return `${(0,prose/* code */.aY)(old)} has been removed, though older tutorials still show it. Use ${replacement.split(" or ").map(prose/* code */.aY).join(" or ")} instead.`;
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/rule.js

const lineOf = (raised) => raised.frames.at(-1)?.source ?? "";
/** The variables that the failing line uses. */
function variablesOn(raised) {
    const used = (0,python/* namesIn */.wX)(lineOf(raised));
    return raised.frames.at(-1)?.variables.filter(({ name }) => used.has(name)) ?? [];
}
/** Advice that holds only where the failing line matches. */
const onLine = (pattern, advice) => (_, raised) => pattern.test(lineOf(raised)) ? advice : undefined;

;// CONCATENATED MODULE: ./.compiled/judge/explain/names.js
// Names, attributes and modules that do not exist, or that are hidden by the student's own.








const USUAL_IMPORTS = new Map([
    ["np", "import numpy as np"],
    ["pd", "import pandas as pd"],
    ["plt", "import matplotlib.pyplot as plt"],
    ["sns", "import seaborn as sns"],
    ["Path", "from pathlib import Path"],
    ...[
        "math",
        "os",
        "sys",
        "json",
        "csv",
        "re",
        "random",
        "numpy",
        "pandas",
        "statistics",
        "functools",
        "itertools",
    ].map((name) => [name, `import ${name}`]),
    ...["sqrt", "pi", "exp", "sin", "cos"].map((name) => [name, `from math import ${name}`]),
]);
const OFTEN_MISSPELT = [
    ..."print input range float round sorted enumerate isinstance property super filter".split(" "),
    ..."Value Type Runtime Key Index Attribute ZeroDivision FileNotFound"
        .split(" ")
        .map((kind) => `${kind}Error`),
    ...["Exception", "NotImplemented"],
];
const CONSTANTS = new Map(Object.entries({ true: "True", false: "False", null: "None", none: "None" }));
/** Advice on a name that a check asks for. A name that another check asks for is no slip. */
function explainAskedName(name, candidates, context) {
    const asked = (0,python/* namesIn */.wX)(context.expressions.join(" "));
    const near = (0,near_miss/* nearMiss */.b)(name, candidates.filter((candidate) => !asked.has((0,python/* lastName */.UK)(candidate))));
    return (near && `Your code has ${(0,prose/* brief */.dh)(near)}. Rename it to ${(0,prose/* brief */.dh)(name)}; the spelling must match exactly.`);
}
/** For a check that reaches a library through the student's own import, as in `f(np.ones(3))`. */
function explainAskedModule(name, actor) {
    const statement = actor.includes(`${name}.`) && USUAL_IMPORTS.get(name);
    return statement
        ? `The check uses ${(0,prose/* code */.aY)(name)}. Add ${(0,prose/* code */.aY)(statement)} at the top of your code.`
        : undefined;
}
/** The name that an exception could not find. */
function unknownName(raised) {
    const imported = /^cannot import name '([^']+)'/.exec(raised.message)?.[1];
    return imported ?? raised.name ?? /(?:name|variable|attribute) '([^']+)'/.exec(raised.message)?.[1];
}
function explainShadowing(raised) {
    const { shadowed = [], message, owner, name, bases } = raised;
    const used = (0,python/* namesIn */.wX)(lineOf(raised));
    for (const { name: hidden, file, type } of shadowed) {
        if (file) {
            const isInvolved = owner?.name === hidden ||
                name === hidden ||
                message.includes(`'${hidden}'`) ||
                message.includes(`'${hidden}.`);
            if (isInvolved && ((0,python/* isClass */.D4)(bases, "ImportError") || (0,python/* isClass */.D4)(bases, "AttributeError")))
                return `Your file ${(0,prose/* brief */.dh)(file)} hides Python's own module ${(0,prose/* code */.aY)(hidden)}. Give your file another name.`;
        }
        else if (used.has(hidden) &&
            /is not callable/.test(message) &&
            (!type || message.includes(`${(0,python/* lastName */.UK)(type)}'`)))
            return `You gave the name ${(0,prose/* code */.aY)(hidden)} to a value of your own, which hides Python's ${(0,prose/* code */.aY)(`${hidden}()`)}. Give your variable another name.`;
    }
    return undefined;
}
function explainName(raised, name) {
    const frame = raised.frames.at(-1);
    if ((0,python/* isClass */.D4)(raised.bases, "UnboundLocalError") && frame?.source?.match(/[\w.]+(?=\()/g)?.includes(name))
        return `This function has a variable ${(0,prose/* code */.aY)(name)}, which hides the function of that name. Give the variable another name.`;
    if ((0,python/* isClass */.D4)(raised.bases, "UnboundLocalError"))
        return `${(0,prose/* code */.aY)(name)} is read before this call has given it a value. Assign it first, on every path through the function; to use a value from outside, pass it in as an argument.`;
    if (name === "get_ipython")
        return "This line is left from a notebook, and works only there. Remove it from your script.";
    if (name === "self")
        return "`self` exists only inside a method, and must be that method's first parameter: `def name(self, ...)`.";
    const [constant, statement] = [CONSTANTS.get(name), USUAL_IMPORTS.get(name)];
    if (constant)
        return `Python writes it ${(0,prose/* code */.aY)(constant)}.`;
    if (raised.onSelf)
        return `${(0,prose/* code */.aY)(name)} belongs to the object, so write ${(0,prose/* code */.aY)(`self.${name}`)}.`;
    if (statement)
        return `Add ${(0,prose/* code */.aY)(statement)} at the top of your code.`;
    const near = (0,near_miss/* nearMiss */.b)(name, [
        ...(frame?.variables.map((variable) => variable.name) ?? []),
        ...(raised.candidates ?? []),
        ...OFTEN_MISSPELT,
    ]);
    return (explainRemoved("builtins", name) ??
        (near
            ? `Did you mean ${(0,prose/* code */.aY)(near)}?`
            : `Give ${(0,prose/* code */.aY)(name)} a value before this line runs. If it is meant as text, put it in quotation marks.`));
}
function explainAttribute(raised, name) {
    const { owner, message, candidates = [] } = raised;
    const source = lineOf(raised).trim();
    // A library that raises this itself, as NumPy does, names the module only in its message.
    if (!owner)
        return explainRemoved(/^module '([^']+)'/.exec(message)?.[1] ?? "", name);
    const removed = owner.isStudents
        ? undefined
        : explainRemoved(owner.isModule ? owner.name : (0,python/* lastName */.UK)(owner.name), name);
    const near = (0,near_miss/* nearMiss */.b)(name, candidates);
    const renamed = removed ?? explainMangled(raised, name) ?? (near && `Did you mean ${(0,prose/* code */.aY)(near)}?`);
    if (renamed || !owner.isStudents || owner.isModule)
        return renamed;
    if (source.includes(`.${name}(`))
        return `Define ${(0,prose/* code */.aY)(name)} with \`def\`, indented inside the class.`;
    if (source.replaceAll(" ", "") === `${name}=self.${name}` && raised.frames.at(-1)?.function === "__init__")
        return `\`=\` stores from right to left, so write ${(0,prose/* code */.aY)(`self.${name} = ${name}`)}.`;
    return explainUnsetAttribute(name, candidates);
}
function explainUnsetAttribute(name, candidates) {
    if (candidates.some((candidate) => /^_{1,3}init_{0,3}$|^__in+t__$/.test(candidate) && candidate !== "__init__"))
        return "The method that sets up an object must be spelt `__init__`, with two underscores on each side.";
    return `An attribute exists only once a line such as ${(0,prose/* code */.aY)(`self.${name} = ...`)} has run. If a method sets it, that method must be called first.`;
}
function explainModule(module, { paths, packages, installed }) {
    if (module.startsWith("google"))
        return "`google.colab` exists only in Colab. Remove these lines, and read files from the exercise's folder.";
    if (module.endsWith(".py"))
        return `An \`import\` leaves out the \`.py\`: write ${(0,prose/* code */.aY)(module.slice(0, -3))}.`;
    if (module.includes("."))
        return undefined;
    const file = nearPath(`${module}.py`, paths);
    if (file)
        return `There is ${(0,prose/* brief */.dh)(file)}. Its name must match the \`import\`, and it must lie beside the file that imports it.`;
    const distribution = DISTRIBUTIONS.get(module) ?? module;
    const near = (0,near_miss/* nearMiss */.b)(distribution, Object.keys(packages));
    if (near)
        return `Did you mean ${(0,prose/* code */.aY)(near.replaceAll("-", "_"))}?`;
    const fault = installed
        ? "is not among this exercise's requirements, so it is not installed here"
        : "is not installed in the Python that ran this check";
    return `The package ${(0,prose/* code */.aY)(distribution)} ${fault}. Do without it, or ask your instructor to add it. If it is a file of your own, hand it in too.`;
}
/** For a name that the student's own code could not find. */
function explainUnknown(raised, context) {
    const name = unknownName(raised);
    if (name === undefined)
        return undefined;
    if ((0,python/* isClass */.D4)(raised.bases, "NameError"))
        return explainName(raised, name);
    if ((0,python/* isClass */.D4)(raised.bases, "AttributeError"))
        return explainAttribute(raised, name);
    if ((0,python/* isClass */.D4)(raised.bases, "ModuleNotFoundError"))
        return explainModule(name, context);
    const source = /^cannot import name '[^']+' from '([^']+)'/.exec(raised.message)?.[1];
    if (source === undefined)
        return undefined;
    const near = (0,near_miss/* nearMiss */.b)(name, raised.candidates ?? []);
    return explainRemoved(source, name) ?? (near && `Did you mean ${(0,prose/* code */.aY)(near)}?`);
}

// EXTERNAL MODULE: ./.compiled/judge/failure.js
var judge_failure = __webpack_require__(82183);
;// CONCATENATED MODULE: ./.compiled/judge/match/equal.js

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
    if (!(0,base_value/* isObject */.Gv)(expected))
        return actual === expected;
    if (!(0,base_value/* isObject */.Gv)(actual))
        return false;
    const keys = Object.keys(expected);
    return (keys.length === Object.keys(actual).length &&
        keys.every((key) => Object.hasOwn(actual, key) && sameValue(actual[key], expected[key], tolerance)));
}

// EXTERNAL MODULE: ./.compiled/judge/read/number.js
var read_number = __webpack_require__(89609);
;// CONCATENATED MODULE: ./.compiled/judge/read/numbers-in-text.js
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
const read = (token) => (0,read_number/* parseNumber */.$)(token.replace("−", "-").replace(/[,_$€£]/g, ""));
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

;// CONCATENATED MODULE: ./.compiled/judge/match/contrast.js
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
function contrast_rounded(number, digits = 6) {
    if (typeof number === "bigint" || Number(number.toPrecision(10)) === number)
        return number;
    return Number(number.toPrecision(digits));
}
function contrastNumbers(actual, expected, tolerance) {
    const gap = Math.abs(Number(actual) - Number(expected));
    const keepsGap = (number, digits) => !(Math.abs(Number(contrast_rounded(number, digits)) - Number(number)) > gap / 10);
    const suffices = (digits) => keepsGap(actual, digits) &&
        keepsGap(expected, digits) &&
        !sameNumber(contrast_rounded(actual, digits), contrast_rounded(expected, digits), tolerance);
    let digits = 6;
    while (digits < 17 && !suffices(digits))
        digits++;
    return excerpts((0,python/* numberRepr */.Pu)(contrast_rounded(actual, digits)), (0,python/* numberRepr */.Pu)(contrast_rounded(expected, digits)));
}
/** `shown` is Python's own `repr` of `actual`, which knows a tuple from a list and `3.0` from `3`. */
function contrast(actual, expected, tolerance, shown) {
    if (isNumeric(actual) && isNumeric(expected)) {
        const [found, wanted] = contrastNumbers(actual, expected, tolerance);
        const allowed = allowance(Number(expected), tolerance);
        const isNear = tolerance && allowed > 0 && Math.abs(Number(actual) - Number(expected)) < 100 * allowed;
        const margin = isNear ? `, give or take ${(0,python/* numberRepr */.Pu)(Number(allowed.toPrecision(3)))}` : "";
        return [(0,prose/* code */.aY)(shown === `${found}.0` ? shown : found), (0,prose/* code */.aY)(wanted) + margin];
    }
    if (typeof actual === "string" && typeof expected === "string") {
        const [found, wanted] = excerpts(actual, expected);
        return [(0,prose/* code */.aY)((0,python/* textRepr */.jp)(found)), (0,prose/* code */.aY)((0,python/* textRepr */.jp)(wanted))];
    }
    const isPlain = (value) => value === null || typeof value === "boolean" || Number.isNaN(value);
    const withKind = (value) => {
        const text = (0,prose/* code */.aY)((0,python/* repr */.Sj)(isNumeric(value) ? contrast_rounded(value) : value));
        return isPlain(value) || isPlain(actual) ? text : `the ${(0,python/* kindOf */.I)(value)} ${text}`;
    };
    return [withKind(actual), withKind(expected)];
}

// EXTERNAL MODULE: ./.compiled/judge/read/unreadable.js
var unreadable = __webpack_require__(43523);
;// CONCATENATED MODULE: ./.compiled/judge/read/text.js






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
        return (0,read_number/* parseNumber */.$)(text.trim()) ?? (0,base_value/* parseJson */.qF)(withoutNumpy(text).replace(PYTHON_TOKEN, jsonToken));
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
        throw new unreadable/* Unreadable */.IO("it is empty");
    try {
        return (0,base_value/* parseJson */.qF)(text);
    }
    catch (error) {
        const message = (0,errors/* messageOf */.bD)(error);
        if (message.startsWith("it is nested"))
            throw new unreadable/* Unreadable */.IO(message);
        const position = /end of JSON/.test(message)
            ? text.length
            : Number(/at position (\d+)/.exec(message)?.[1] ?? -1);
        const before = text.slice(0, Math.max(position, 0)).split("\n");
        const column = before.at(-1)?.length ?? 0;
        const line = text.split("\n", before.length).at(-1) ?? "";
        const where = position < 0 ? "it starts with" : `it goes wrong in line ${(0,prose/* formatCount */.B4)(before.length)}, at`;
        throw new unreadable/* Unreadable */.IO(`${where} ${(0,prose/* brief */.dh)(position < 0 ? around(text, 0) : around(line, column))}`, jsonAdvice(text, position));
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
        return (0,unreadable/* readInTime */.LW)(() => readJson(text));
    return equals === undefined || typeof equals === "string"
        ? text
        : (0,unreadable/* readInTime */.LW)(() => valueLike(equals, text));
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/answer-cells.js
// Answers that are in a notebook, but not where they take effect.




const DEFINITION = /^(?:def|class) +(\w+).*(?:\n(?:[ \t#)].*)?$)*/gm;
/** The top-level functions and classes on the page. */
function definitionsOn({ page }) {
    return page.flatMap(({ cell, source }) => [...source.matchAll(DEFINITION)].map(([text, name = ""]) => ({ cell, name, text })));
}
function tooLate(name, cell, ran) {
    return {
        suggestion: `Cell ${cell} has code for ${(0,prose/* code */.aY)(name)}, but this check looks at your work right after cell ${ran}. Put your answer in cell ${ran}.`,
    };
}
/** For a placeholder that raised although another cell holds an answer. `ran` is the last cell that ran. */
function explainSecondDefinition({ frames }, loading, ran) {
    const { cell = 0, line = 0, function: stub } = frames.at(-1) ?? {};
    const source = loading.page.find((other) => other.cell === cell)?.source ?? "";
    const name = [...source.split("\n", line).join("\n").matchAll(DEFINITION)].at(-1)?.[1];
    const answers = definitionsOn(loading).filter((other) => other.name === name && other.text.includes(`def ${stub}(`) && !/raise NotImpl/.test(other.text));
    const [earlier, later] = [
        answers.findLast((one) => one.cell <= cell),
        answers.find((one) => one.cell > ran),
    ];
    if (earlier)
        return {
            suggestion: `You defined ${(0,prose/* code */.aY)(earlier.name)} further up, in cell ${earlier.cell}, but this placeholder runs afterwards and replaces it. Move your code here.`,
        };
    return later ? tooLate(later.name, later.cell, ran) : {};
}
/** For a method that stands outside its class, or that only a later version of the class has. */
function explainStrayMethod({ owner, name }, loading, ran) {
    const definitions = definitionsOn(loading);
    const outside = definitions.find(({ cell, text }) => cell <= ran && text.startsWith(`def ${name}(self`));
    if (owner && outside)
        return {
            suggestion: `In cell ${outside.cell}, ${(0,prose/* code */.aY)(outside.name)} stands outside the class. Put it inside ${(0,prose/* code */.aY)(owner.name)}, indented like the other methods.`,
        };
    const later = definitions.find((other) => other.cell > ran && other.name === owner?.name && other.text.includes(` def ${name}(`));
    return later && name ? tooLate(name, later.cell, ran) : {};
}
/** In a notebook, a function that takes a variable of another cell for its parameter seems to work. */
function explainUnusedParameter({ name, place }, { page }) {
    const lines = page.find(({ cell }) => cell === place.cell)?.source.split("\n") ?? [];
    const [head = "", ...rest] = lines.slice((place.line ?? 1) - 1);
    const [, indent = "", parameters] = /^(\s*)def \w+\(([^()[\]{}"'#]*)\)[^:]*:\s*(?:#.*)?$/.exec(head) ?? [];
    const end = rest.findIndex((line) => /^\s*[^\s#]/.test(line) && line.search(/\S/) <= indent.length);
    const body = rest.slice(0, end < 0 ? undefined : end).join("\n");
    // A line further left may also lie within a text, and the body go on.
    const endsInText = body.split(/"""|'''/).length % 2 === 0;
    const used = (0,python/* namesIn */.wX)(endsInText ? rest.join("\n") : body);
    const unused = parameters
        ?.split(",")
        .map((parameter) => /^\s*([a-z]\w*)\s*(?::[^=]*)?$/i.exec(parameter)?.[1])
        .find((parameter) => parameter && !/^(self|cls)$/.test(parameter) && !used.has(parameter));
    if (!unused || used.has("locals"))
        return undefined;
    return {
        suggestion: `${(0,prose/* code */.aY)(name)} never uses its parameter ${(0,prose/* code */.aY)(unused)}, so what the check passes in has no effect. Work with ${(0,prose/* code */.aY)(unused)}, not with a fixed value or a variable from outside the function.`,
        cause: (0,cause/* sharedCause */.Z7)("unused", (0,judge_failure/* placeKey */.r4)(place)),
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/result.js
// What the student's function, and the kind of thing that came back, say about a wrong result.










const FUNCTIONS = /^(method|function|builtin_function_or_method|method-wrapper)$/;
function explainStub({ name, place }) {
    return {
        suggestion: `${(0,prose/* code */.aY)(name)} has no code of yours yet. Replace its placeholder with your solution, then save and hand in the file.`,
        cause: (0,cause/* sharedCause */.Z7)("stub", place.file, (0,python/* lastName */.UK)(name)),
        place,
    };
}
function printsTheAnswer({ expect }, stdout) {
    const expected = expect.value?.equals;
    if (typeof expected === "string")
        return expected.trim() !== "" && stdout.includes(expected.trim());
    const isClose = (number) => Math.abs(Number(number) - Number(expected)) <= Math.abs(Number(expected)) * 1e-3;
    return isNumeric(expected) && numbersIn(stdout.slice(-10_000)).some(isClose);
}
/** `f()['a']` and `f().get('a')` may be `None` although `f()` is not. */
function givesResultOf(expression, { name }) {
    let outer = expression;
    while (/\([^()]*\)/.test(outer))
        outer = outer.replace(/\([^()]*\)/g, "");
    return expression.endsWith(")") && ((0,python/* isIdentifier */._5)(outer) || (0,python/* lastName */.UK)(outer) === (0,python/* lastName */.UK)(name));
}
function explainNone(callee, stdout, printsAnswer) {
    const name = (0,prose/* code */.aY)(callee.name);
    if (stdout.trim() && (!callee.returnsValue || printsAnswer)) {
        const suggestion = `${name} prints, but does not return its result. \`print\` only shows a value; \`return\` hands it to the caller.`;
        return { suggestion, cause: (0,cause/* sharedCause */.Z7)("no-return", (0,judge_failure/* placeKey */.r4)(callee.place)) };
    }
    if (!callee.returnsValue)
        return {
            suggestion: `${name} has no \`return\` with a value, so it gives \`None\`. End it with \`return\` and the result.`,
            cause: (0,cause/* sharedCause */.Z7)("no-return", (0,judge_failure/* placeKey */.r4)(callee.place)),
        };
    return {
        suggestion: `Either this call reaches the end of ${name} without meeting a \`return\`, or it returns the result of something like \`.sort()\` or \`.append()\`, which is \`None\`.`,
    };
}
/** For a wrong type or value. */
function explainResult(check, { returned, callee, step, loading }, file = "") {
    const type = (0,python/* lastName */.UK)(returned?.types[0] ?? "");
    const expression = check.expression.trim();
    if (type === "ellipsis")
        return {
            suggestion: "`...` is the placeholder from the starter. Replace it with your answer.",
            cause: (0,cause/* sharedCause */.Z7)("stub", file, callee?.name ?? expression),
        };
    if (type === "NoneType" && callee && givesResultOf(expression, callee))
        return explainNone(callee, step?.stdout ?? "", printsTheAnswer(check, step?.stdout ?? ""));
    if (FUNCTIONS.test(type) && !FUNCTIONS.test(check.expect.type ?? "")) {
        const name = /(?:method|function) (<?\w+)/.exec(returned?.shown ?? "")?.[1];
        const call = name && !name.startsWith("<") ? `, as in ${(0,prose/* code */.aY)(`${name}()`)}` : "";
        return {
            suggestion: `That is the ${type === "function" ? "function" : "method"} itself, which was never called. Brackets after its name call it${call}.`,
        };
    }
    if (check.expect.type === "generator" && callee && returned && (0,python/* isClass */.D4)(returned.types, "list"))
        return {
            suggestion: "A function gives a generator when it hands out its items with `yield`, not in a list.",
        };
    const [, builtin] = /^(str|repr)\(/.exec(expression) ?? [];
    const [, owner] = /^'<[\w.]+\.(\w+) object at 0x/.exec(returned?.shown ?? "") ?? [];
    if (builtin && owner)
        return { suggestion: needsSpecialMethod(owner, `__${builtin}__`) };
    return callee && loading && explainUnusedParameter(callee, loading);
}
/** For a failed test. A function need not return anything, so the test must have met a `None`. */
function explainTest({ callee, message = "", raised, stdout = "", }) {
    if (!callee || (raised && (0,python/* isClass */.D4)(raised.bases, "NameError")))
        return undefined;
    if (callee.isStub)
        return explainStub(callee);
    const metNone = raised
        ? raised.message.includes("NoneType")
        : message.split("expected")[0]?.includes("`None`");
    return metNone && !callee.returnsValue ? explainNone(callee, stdout, false) : undefined;
}
/** For wrong output. */
function explainOutput({ returned, callee, step }) {
    const uncalled = /<(?:bound method|function|built-in method) ([\w.]+)/.exec(step?.stdout ?? "")?.[1];
    if (uncalled)
        return {
            suggestion: `The output shows ${(0,prose/* code */.aY)((0,python/* lastName */.UK)(uncalled))} itself, which was never called. Write ${(0,prose/* code */.aY)(`${(0,python/* lastName */.UK)(uncalled)}()`)}, with brackets.`,
        };
    if (callee &&
        returned &&
        !(0,python/* isClass */.D4)(returned.types, "NoneType") &&
        !step?.stdout.trim() &&
        callee.returnsValue)
        return {
            suggestion: `${(0,prose/* code */.aY)(callee.name)} returns a value but prints nothing. This task asks you to \`print\` it.`,
            cause: (0,cause/* sharedCause */.Z7)("no-print", (0,judge_failure/* placeKey */.r4)(callee.place)),
        };
    return undefined;
}
/** For the wrong output of a whole script or notebook. */
function explainProgramOutput({ stdin, expect }, { step, exit }, file = "") {
    const printed = tidyText(step?.stdout ?? "");
    if (!printed && exit === 0 && !step?.stderr)
        return {
            suggestion: (0,manifest_manifest/* isNotebook */.Aj)(file)
                ? "Jupyter shows a cell's last value, but that is not printed output. Use `print`."
                : 'A script shows only what it prints, and a function runs only when it is called. If you wrote `main`, call it under `if __name__ == "__main__":`.',
        };
    const expected = expect.stdout?.equals;
    const answer = typeof expected === "string" && tidyText(expected);
    if (stdin &&
        answer &&
        printed.endsWith(answer) &&
        /[:?>]\s*$/.test(printed.slice(0, -answer.length).slice(-20)))
        return {
            suggestion: 'The end is right. If the text before it asks for input, write it as `input("Question: ")`; a prompt given there does not count as output.',
        };
    return undefined;
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/type-errors.js
// Calls that do not fit, and values of the wrong type.



const TABLE_METHODS = /^(rank|count|mean|median|min|max|sum|std|var|diff|mode|sample|corr|shift|product)$/;
function missingSelf([, name = "", takes, given], raised) {
    const isMethod = name.includes(".") && !name.includes("<locals>.", name.lastIndexOf(".") - 8);
    if (!isMethod || Number(given) !== Number(takes) + 1)
        return undefined;
    // With `self` in place, one argument too many gives the very same message.
    const lacksSelf = takes === "0" || raised.lacksSelf;
    return lacksSelf
        ? `Python hands a method its object as the first argument. Add \`self\` as the first parameter: ${(0,prose/* code */.aY)(`def ${(0,python/* lastName */.UK)(name)}(self${takes === "0" ? "" : ", ..."})`)}.`
        : undefined;
}
function columnAsMethod(_, raised) {
    for (const [, table = "", column] of lineOf(raised).matchAll(/\b(\w+)\.(\w+)\b(?!\()/g)) {
        const { value = "" } = variablesOn(raised).find(({ name }) => name === table) ?? {};
        const isColumn = value.startsWith("<DataFrame") && value.includes(`'${column}'`);
        if (isColumn && TABLE_METHODS.test(column ?? ""))
            return `${(0,prose/* code */.aY)(`${table}.${column}`)} is a method of every DataFrame. For your column, write ${(0,prose/* code */.aY)(`${table}["${column}"]`)}.`;
    }
    return undefined;
}
const UNEXPECTED_NONE = "A value here is `None`. That comes from a function without `return`, or from assigning the result of something like `.sort()` or `.append()`.";
const UNCALLED = "A function or method is used here without being called. Put round brackets after its name, as in `values.mean()`.";
const TEXT_AND_NUMBER = "Text and a number are mixed here. `input()`, files and `sys.argv` give text: convert it with `float()` or `int()`. To put a number into text, use an f-string.";
const TYPE_RULES = [
    [
        "TypeError",
        /takes .* positional|got multiple values/,
        onLine(/super\(\)\.\w+\(self[,)]/, "`super()` passes `self` on by itself. Leave it out of the call."),
    ],
    [
        "TypeError",
        /'super'/,
        onLine(/\bsuper\./, "`super` needs brackets of its own: `super().__init__(...)`."),
    ],
    [
        "TypeError",
        /^([\w.<>]+)\(\) takes (?:from \d+ to )?(\d+) positional arguments? but (\d+) (?:was|were) given/,
        missingSelf,
    ],
    [
        "TypeError",
        /^(\w+)\(\) takes no arguments/,
        ([, name = ""]) => `${(0,prose/* code */.aY)(name)} has no \`__init__\` method to take the arguments. Check its spelling, with two underscores on each side, and that it is indented inside the class.`,
    ],
    [
        "TypeError",
        /missing 1 required positional argument: 'self'/,
        "The method was called on the class itself. Make an object first, with brackets after the class's name.",
    ],
    [
        "TypeError",
        /\(\) (missing \d+ required|takes .* positional|got an unexpected keyword|got multiple values)/,
        (_, { origin }) => origin === "check"
            ? "The parameters in your `def` line do not fit this call. Compare their number, order and names with the task."
            : "This call does not fit the function's parameters. Compare their number, order and names with its `def` line.",
    ],
    [
        "TypeError",
        /^__(str|repr)__ returned non-string/,
        ([, name]) => `${(0,prose/* code */.aY)(`__${name}__`)} must \`return\` text, not print it.`,
    ],
    ["TypeError", /'NoneType'|NoneType object|not NoneType|to NoneType\./, UNEXPECTED_NONE],
    ["AttributeError", /^'NoneType' object/, UNEXPECTED_NONE],
    ["TypeError", /'method'/, columnAsMethod],
    [
        "TypeError",
        /['"](method|function|builtin_function_or_method)['"]|to (method|function)\.__format__/,
        UNCALLED,
    ],
    [
        "AttributeError",
        /^property '(\w+)' of .* has no (setter|deleter)|^can't (set) attribute '(\w+)'/,
        ([, name, part = "setter", , older], { origin }) => origin === "library"
            ? undefined
            : `If this property is yours, it needs a method under ${(0,prose/* code */.aY)(`@${name ?? older}.${part}`)}, which must be named ${(0,prose/* code */.aY)(name ?? older ?? "")} too.`,
    ],
    [
        "AttributeError",
        /^'(method|function|builtin_function_or_method)' object/,
        (_, { name }) => (name?.startsWith("__") ? undefined : UNCALLED),
    ],
    ["TypeError", /'ellipsis'/, "`...` is the placeholder from the starter. Replace it with your answer."],
    ["TypeError", /for \^=?: '.*float|ufunc 'bitwise_xor'/, "In Python, a power is written `**`, not `^`."],
    [
        "TypeError",
        /'str' and '(int|float)'|'(int|float)' and 'str'|concatenate str \(not "(int|float)"\)|real number, not str|'str' object cannot be interpreted as an integer/,
        TEXT_AND_NUMBER,
    ],
    [
        "TypeError",
        /^unsupported operand type\(s\) for [-/]: 'str' and 'str'/,
        "Both values are still text. Convert them to numbers or dates before you calculate with them.",
    ],
    [
        "TypeError",
        /expected str instance, (int|float|numpy)|^write\(\) argument must be str, not (int|float|numpy)/,
        "`join` and `write` take only text. Turn each number into text first, with `str()` or an f-string.",
    ],
    [
        "TypeError",
        /write\(\) takes exactly one argument \([2-9]/,
        "Unlike `print`, `write` takes a single text. Join the parts with `+` or an f-string.",
    ],
    [
        "TypeError",
        /real number, not (Series|list)|cannot convert the series|arrays can be converted to Python scalars/,
        onLine(/\bmath\.\w+\(/, "The functions of `math` take one number. For a whole array or column, use NumPy's, such as `np.sqrt`."),
    ],
    [
        "TypeError",
        /can't multiply sequence by non-int/,
        "Text or a list is multiplied here. Convert text with `float()`; to calculate with all items of a list at once, make it a NumPy array.",
    ],
    [
        "TypeError",
        /'float' object cannot be interpreted as an integer|indices must be integers.*not (numpy\.)?float/,
        "A whole number is needed here. `/` always gives a float; `//` or `int()` gives a whole number.",
    ],
    [
        "TypeError",
        /^'(int|float|numpy\.float64)' object is not callable/,
        "A number is followed by brackets here. Is a `*` missing, or does a variable have the same name as a function?",
    ],
    [
        "TypeError",
        /^'(list|dict|tuple|numpy\.ndarray|DataFrame|Series)' object is not callable/,
        "Round brackets call a function. To pick an item, use square brackets; an attribute such as `.shape` needs none.",
    ],
    [
        "TypeError",
        /^'int' object is not iterable/,
        "A single number stands where several items are needed. To repeat something `n` times, loop over `range(n)`.",
    ],
    [
        "TypeError",
        /^'(str|tuple)' object does not support item assignment/,
        ([, type]) => `${type === "str" ? "Text" : "A tuple"} cannot be changed in place. Build a new one instead.`,
    ],
    [
        "TypeError",
        /is not JSON serializable/,
        "JSON takes only plain Python values. Convert with `float()`, `int()`, `str()` or `.tolist()` first.",
    ],
];

;// CONCATENATED MODULE: ./.compiled/judge/explain/runtime.js
// The common runtime errors, recognised by Python's own message.





function zeroVariables(_, raised) {
    const divisor = /(?:\/|%)\s*(?:len\()?(\w+)/.exec(lineOf(raised))?.[1];
    const variable = raised.frames
        .at(-1)
        ?.variables.find(({ name, value }) => name === divisor && /^(-?0(\.0)?|\[\]|\(\))$/.test(value));
    const fact = variable
        ? `${(0,prose/* code */.aY)(variable.name)} is ${(0,prose/* code */.aY)(variable.value)} here`
        : "The divisor is zero here";
    return `${fact}. Find out where that comes from, or handle that case before dividing.`;
}
function unknownKey(_, raised) {
    if (raised.frames.length === 0)
        return undefined;
    const keys = variablesOn(raised).flatMap(({ value }) => value.startsWith("<DataFrame") ? (value.match(/'\w[^']*'/g) ?? []) : (value.match(/'[^']*'(?=:)/g) ?? []));
    // `'run2'` is another key, not a misspelling of `'run1'`.
    const alike = keys.filter((key) => key.replace(/\D/g, "") === raised.message.replace(/\D/g, ""));
    const near = raised.message.length > 5 && !keys.includes(raised.message) && (0,near_miss/* nearMiss */.b)(raised.message, alike);
    return near
        ? `There is no such key or column. Did you mean ${(0,prose/* code */.aY)(near)}?`
        : "There is no such key or column. Check its spelling and capitals, and print the ones that do exist.";
}
function loopOverDictionary(_, raised) {
    const looped = /\bfor \w+, ?\w+ in (\w+)(?![\w.[(])/.exec(lineOf(raised))?.[1];
    const isDictionary = variablesOn(raised).some(({ name, value }) => name === looped && /^\{[^,]*: /.test(value));
    return isDictionary
        ? `A loop over a dictionary gives only its keys. For keys and values, loop over ${(0,prose/* code */.aY)(`${looped}.items()`)}.`
        : undefined;
}
function notAnException(raised) {
    const [, name, call] = /\braise (\w+)(\()?/.exec(lineOf(raised)) ?? [];
    if (name === "NotImplemented")
        return "`NotImplemented` is a value, not an exception. Hand it back with `return`.";
    return name && call && /^[A-Z]/.test(name)
        ? `${(0,prose/* code */.aY)(name)} is not an exception. Define it as a class that inherits from one, as in ${(0,prose/* code */.aY)(`class ${name}(Exception):`)}.`
        : '`raise` needs an exception, with the text inside it: `raise ValueError("text")`.';
}
const RULES = [
    ...TYPE_RULES,
    [
        "ValueError",
        /could not convert string to float: '-?\d+,\d+\s*'/,
        'This number has a decimal comma. Replace it with a point first, or give pandas `decimal=","`.',
    ],
    [
        "ValueError",
        /invalid literal for int\(\) with base 10: '-?\d+\.\d*/,
        "This text holds a decimal number. Convert it with `float()`.",
    ],
    [
        "ValueError",
        /\.py'$/,
        onLine(/argv\[0\]/, "`sys.argv[0]` is the name of the script. The first argument is `sys.argv[1]`."),
    ],
    [
        "ValueError",
        /could not convert string|invalid literal for int/,
        "This text is not a number. Look for a header line, an empty field or the wrong separator.",
    ],
    [
        "ValueError",
        /truth value of an? .* is ambiguous/,
        "`if`, `and` and `or` need one truth value, and here there are many. Combine conditions as `(a > 0) & (b > 0)`, or use `.any()` or `.all()`.",
    ],
    [
        "ValueError",
        /could not be broadcast|could not broadcast|shapes .* not aligned|mismatch in its core dimension|must have same first dimension/,
        "The shapes of the arrays do not fit together. Print `.shape` of each, and check the axis.",
    ],
    ["ValueError", /values to unpack/, loopOverDictionary],
    [
        "ValueError",
        /values to unpack/,
        "The number of names on the left of `=`, or after `for`, must equal the number of values.",
    ],
    [
        "ValueError",
        /math domain error|expected a (nonnegative|positive) input/,
        "A root or logarithm got a number that it is not defined for, such as a negative one.",
    ],
    [
        "ValueError",
        /I\/O operation on closed file/,
        "The file is closed once its `with` block ends. Indent this line into the block.",
    ],
    [
        "UnsupportedOperation",
        /not (writable|readable)/,
        'The file was opened in another mode: `"r"` reads, `"w"` writes anew and `"a"` appends.',
    ],
    [
        "UnicodeDecodeError",
        /codec can't decode/,
        (_, raised) => /\.xlsx?['"]/.test([lineOf(raised), ...variablesOn(raised).map(({ value }) => value)].join())
            ? "A workbook is not a text file. Read it with `pd.read_excel`."
            : 'The file is saved in another encoding. Name it when opening the file, such as `encoding="cp1252"`.',
    ],
    [
        "IndexError",
        /^At least one sheet must be visible/,
        "No sheet was written in this `with` block, most likely because a line in it failed first. Mend the other errors, then run the block's lines one by one.",
    ],
    [
        "UsageError",
        /^Line magic function `%%\w+` not found/,
        "A magic with `%%` must be the very first line of its cell, above any comment.",
    ],
    [
        "TclError",
        /no display name|couldn't connect to display/,
        'The checker has no screen for a window. Open it only under `if __name__ == "__main__":`, and keep your calculations in functions that need none.',
    ],
    [
        "Error",
        /^unsupported locale setting$/,
        "The computer that checks your work does not have this locale. Leave the call out, and spell out the format of your numbers and dates.",
    ],
    ["ZeroDivisionError", /./, zeroVariables],
    [
        "IndexError",
        /out of range/,
        (_, raised) => lineOf(raised).includes("argv[")
            ? "The program was started with fewer arguments than this line reads. `sys.argv[1]` is the first."
            : undefined,
    ],
    [
        "IndexError",
        /out of range|out of bounds|out-of-bounds/,
        "Positions start at 0, so the last one is the length minus 1. An empty list has none.",
    ],
    ["KeyError", /./, unknownKey],
    [
        "RecursionError",
        /recursion/,
        (_, raised) => new RegExp(String.raw `self\.${raised.frames.at(-1)?.function.replace(/^.*\.|\W/g, "")}\b(?!\()`).test(lineOf(raised))
            ? "A property that uses its own name calls itself without end. Keep the value under another name, such as `self._value`."
            : "The function keeps calling itself. It needs a case that returns without another call, and every call must get closer to that case.",
    ],
    [
        "RuntimeError",
        /changed size during iteration/,
        "The loop changes what it is looping over. Loop over a copy, such as `list(items)`.",
    ],
];
function explainRuntime(raised) {
    if (raised.message === "exceptions must derive from BaseException")
        return notAnException(raised);
    // An exception that the student raises on purpose says what they chose to say.
    if (/(^|:)\s*raise\b/.test(lineOf(raised)) && raised.origin === "student")
        return undefined;
    for (const [type, pattern, advice] of RULES) {
        const found = (0,python/* isClass */.D4)(raised.bases, type) && pattern.exec(raised.message);
        const suggestion = found && (typeof advice === "string" ? advice : advice(found, raised));
        if (suggestion)
            return suggestion;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/exception.js
// Chooses the advice for an exception.












function explainFileError(raised, { file = "", paths }) {
    const { name, message } = raised;
    // NumPy and pandas name the file only in their message.
    const path = name ?? /^(.+) not found\.$|non-existent directory: '(.+)'/.exec(message)?.slice(1).find(Boolean);
    if (path === undefined || !/No such file|not found|non-existent|Permission denied/.test(message))
        return undefined;
    if (/\bchdir\(/.test(lineOf(raised)))
        return "That folder does not exist here. Remove this line, and use paths within the exercise.";
    const isWriting = /non-existent directory/.test(message) ||
        /, ?(mode=)?["'][wax]b?["']|savefig|savetxt/.test(lineOf(raised));
    if (isWriting && /^\w[\w./ -]*$/.test(path) && !message.includes("Permission"))
        return "The folder to write in does not exist; git does not keep empty folders. Create it in your code, with `os.makedirs(folder, exist_ok=True)`.";
    return explainAbsentInput(path, paths, (0,manifest_manifest/* isNotebook */.Aj)(file) ? external_node_path_.posix.dirname(file) : ".");
}
const MAIN_GUARD = 'The checker imports your file, which runs every line outside a function. Move such lines under `if __name__ == "__main__":`.';
function explainPlaceholder(raised, frame, { paths }) {
    if (frame.function === "<module>")
        return { suggestion: "This line is the placeholder from the starter. Replace it with your solution." };
    const abstract = explainAbstract(raised);
    if (abstract)
        return { suggestion: abstract };
    const stub = explainStub({ name: frame.function, place: (0,wording/* placeOnly */.qZ)(frame) });
    const isComparison = /^__(eq|ne|lt|le|gt|ge)__$/.test(frame.function);
    return {
        ...stub,
        details: noteOnCopy(frame.file, paths),
        suggestion: isComparison
            ? "If this line is a placeholder, replace it with your solution. To decline a comparison, write `return NotImplemented`, without `raise` or `Error`."
            : `${(0,prose/* code */.aY)(frame.function)} has no code of yours yet, or none that returns before this placeholder. Replace this line with your solution, then save and hand in the file.`,
    };
}
function explainException(raised, context, atImport) {
    const { bases, message, frames } = raised;
    const frame = frames.at(-1);
    if ((0,python/* isClass */.D4)(bases, "NotImplementedError") &&
        frame &&
        /^\s*raise NotImplementedError|: raise NotImplementedError/.test(frame.source ?? ""))
        return explainPlaceholder(raised, frame, context);
    if ((0,python/* isClass */.D4)(bases, "EOFError") && /reading a line|input/.test(`${message}${frame?.source}`)) {
        if (atImport)
            return { suggestion: `\`input()\` runs before any check, when nobody can answer. ${MAIN_GUARD}` };
        return {
            suggestion: "Your code calls `input()` more often than the check has answers. Ask only for what the task names; a function gets its values from its parameters.",
        };
    }
    if (atImport &&
        ((0,python/* isClass */.D4)(bases, "SystemExit") || ((0,python/* isClass */.D4)(bases, "IndexError") && frame?.source?.includes("argv["))))
        return { suggestion: MAIN_GUARD };
    if ((0,python/* isClass */.D4)(bases, "SystemExit"))
        return { suggestion: "`exit()` ends the whole program. To leave a function, use `return`." };
    if ((0,python/* isClass */.D4)(bases, "MemoryError"))
        return { suggestion: OUT_OF_MEMORY };
    const fileAdvice = (0,python/* isClass */.D4)(bases, "OSError") ? explainFileError(raised, context) : undefined;
    return {
        suggestion: fileAdvice ?? explainShadowing(raised) ?? explainUnknown(raised, context) ?? explainRuntime(raised),
        ...explainAbsentMethod(raised, context),
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/syntax.js
const syntax_RULES = [
    {
        line: /^(<{7} |={7}$|>{7} )/,
        advice: "This line is left from a git merge conflict. Keep the version that you want, and delete the lines with `<<<<<<<`, `=======` and `>>>>>>>`.",
    },
    { line: /^>>> /, advice: "`>>>` is the prompt of Python's console. Leave it out of your file." },
    {
        line: /^[!%]\w/,
        advice: "Lines that start with `!` or `%` work only in a notebook. Remove this one from your script.",
    },
    {
        line: /^(pip|conda) install /,
        advice: "This is a command for the terminal, not Python. Remove it; the exercise installs its packages itself.",
    },
    {
        message: /unicodeescape/,
        advice: "In text, a backslash starts a special character. Write paths with forward slashes, as in `data/flow.csv`.",
    },
    {
        message: /utf-8|Non-UTF-8|null bytes/i,
        advice: "Save the file with the encoding UTF-8; your editor offers that under Save As or in its status bar.",
    },
    {
        message: /invalid character '[“”‘’„]'/,
        advice: "These curly quotation marks come from a word processor. Type plain ones: `\"` or `'`.",
    },
    {
        message: /invalid (non-printable )?character/,
        advice: "This character is not part of Python, and probably came in by copying. Type the line again by hand.",
    },
    {
        message: /inconsistent use of tabs/,
        advice: "Some lines are indented with tabs and some with spaces. Use four spaces for every level.",
    },
    {
        message: /expected an indented block/,
        advice: "After a line that ends in `:`, at least one line must be indented further. Write `pass` there if nothing should happen yet.",
    },
    {
        message: /unexpected indent/,
        advice: "This line starts further right than the one before it. Line it up with its neighbours.",
    },
    {
        message: /unindent does not match/,
        advice: "This line must start exactly below the start of an earlier line of its block.",
    },
    {
        message: /unterminated (triple-quoted )?(f-)?string/,
        advice: "A quotation mark is opened here and never closed. Text must end with the same mark that it starts with.",
    },
    {
        message: /was never closed/,
        advice: "A bracket is opened here and never closed. Count the opening and closing brackets from this line on.",
    },
    {
        message: /unmatched '|does not match opening/,
        advice: "This closing bracket has no opening bracket of its kind. Count the brackets up to here.",
    },
    { message: /Missing parentheses in call to 'print'/, advice: '`print` needs brackets: `print("text")`.' },
    { line: /^(else\s+if|elseif|elsif)\b/, advice: "Python writes `elif`." },
    { line: /^else\s+[^:\s#].*:/, advice: "`else` takes no condition. For another condition, write `elif`." },
    {
        line: /^(if|elif|while)\b[^=(]*(?<![!<>:])=(?![=<>])/,
        advice: "`=` assigns a value. To compare, write `==`.",
    },
    {
        message: /expected ':'/,
        advice: "A line that starts a block, such as `def`, `if` or `for`, must end with a colon.",
    },
    {
        message: /invalid syntax/,
        line: /^(def|class|if|elif|else|for|while|try|except|with)\b[^:]*$/,
        advice: "A line that starts a block, such as `def`, `if` or `for`, must end with a colon.",
    },
    { message: /invalid syntax/, line: /&&|\|\|/, advice: "Python writes `and` and `or`, not `&&` and `||`." },
    {
        message: /invalid syntax/,
        line: /^[\w.]+\s*=\s*(#.*)?$/,
        advice: "Nothing follows the `=` yet. Write the value after it.",
    },
    {
        message: /invalid syntax/,
        line: /^(?!(?:If|Elif|While|For|Def|Class|Return|Import|From|Print|Raise) )\p{Lu}\p{Ll}*(?:,? \p{L}+){2,}[.:!?]?$/u,
        advice: "If this line is a note and not code, put `#` in front of it.",
    },
    {
        message: /invalid decimal literal/,
        advice: "A number touches a name here. Multiply with `*`, as in `2 * x`; a name cannot start with a digit.",
    },
    {
        message: /forgot a comma/,
        advice: "Two values follow each other with nothing between them. A comma or an operator is missing.",
    },
    {
        message: /'(return|yield)' outside function/,
        advice: "This line must be inside a function. Indent it under its `def`.",
    },
    {
        message: /non-default argument follows|without a default follows/,
        advice: "Put the parameters with a default value after those without one.",
    },
    {
        message: /positional argument follows keyword/,
        advice: "In a call, put the arguments written as `name=value` last.",
    },
    {
        message: /cannot assign to/,
        advice: "The name goes on the left of `=` and the calculation on the right. A name cannot hold spaces or `-`.",
    },
];
function explainSyntax({ message, syntax }) {
    const source = syntax?.place.source?.trim() ?? "";
    return syntax_RULES.find((rule) => (rule.message?.test(message) ?? true) && (rule.line?.test(source) ?? true))
        ?.advice;
}

;// CONCATENATED MODULE: ./.compiled/judge/exception.js









/** Patterns are tried on a message, and student code chooses its length. */
const LONGEST_MESSAGE = 1000;
/** Whether the check itself asked for a name that the student's code does not have. */
function isMissingName({ origin, bases, owner, message }) {
    if (origin !== "check")
        return false;
    const asksOwner = (0,python/* isClass */.D4)(bases, "AttributeError") || message.startsWith("cannot import name");
    return (0,python/* isClass */.D4)(bases, "NameError") || (asksOwner && owner?.isStudents === true);
}
/** Libraries append pages of advice to some messages; the first paragraph says what happened. */
function exceptionText({ type, message }) {
    const gist = message
        .trim()
        .split(/\n\s*\n|(?<=\.)\n/)[0]
        ?.replace(/(?<!\.)\.$/, "");
    return (0,prose/* brief */.dh)(gist ? `${(0,python/* lastName */.UK)(type)}: ${gist}` : (0,python/* lastName */.UK)(type), 300);
}
function fileOf(module, { file, paths }) {
    const ending = `/${module.replaceAll(".", "/")}.py`;
    return [file, ...paths].find((path) => `/${path}`.endsWith(ending)) ?? module;
}
function missingName(actor, raised, context) {
    const { owner, candidates = [] } = raised;
    const name = unknownName(raised) ?? "";
    const isAttribute = owner !== undefined && !owner.isModule;
    const file = owner?.isModule ? fileOf(owner.name, context) : context.file;
    const isCalled = actor.includes(`.${name}(`);
    const fault = isAttribute
        ? `${(0,prose/* brief */.dh)((0,python/* lastName */.UK)(owner.name))} has no ${isCalled ? "method" : "attribute"} ${(0,prose/* brief */.dh)(name)}`
        : `${file ? (0,prose/* brief */.dh)(file) : "your code"} does not define ${(0,prose/* brief */.dh)(name)}`;
    const forAttribute = isCalled
        ? `Define ${(0,prose/* brief */.dh)(name)} with \`def\`, indented inside the class.`
        : explainUnsetAttribute(name, candidates);
    const guard = (0,manifest_manifest/* isNotebook */.Aj)(file ?? "") ? "" : ' or under `if __name__ == "__main__":`';
    const usual = isAttribute
        ? forAttribute
        : `Write ${(0,prose/* brief */.dh)(name)}. If you have, check that it stands at the top level, not inside a function${guard}.`;
    return {
        outcome: "missing",
        message: actor === (0,prose/* code */.aY)(name) ? `${fault}.` : `${actor} could not run: ${fault}.`,
        suggestion: (owner ? undefined : explainAskedModule(name, actor)) ??
            explainAskedName(name, candidates, context) ??
            usual,
        cause: (0,cause/* sharedCause */.Z7)("missing", file, isAttribute ? `${owner.name}.${name}` : name),
        symptom: `${(0,prose/* brief */.dh)(name)} is missing`,
    };
}
function syntaxFailure(raised, { place, column }) {
    const where = place.cell === undefined ? (0,prose/* brief */.dh)(place.file) : `cell ${place.cell}`;
    const gist = raised.message.replace(/ \([^()]*, line \d+\)$/, "");
    const source = place.source ?? "";
    const hasCaret = column !== undefined && column > 0 && column <= source.length + 1 && source.length <= 120;
    return {
        outcome: "error",
        message: `Python cannot read ${place.line ? `line ${place.line} of ` : ""}${where}: ${exceptionText({ ...raised, message: gist })}.`,
        suggestion: explainSyntax(raised),
        place,
        blocks: hasCaret
            ? [
                {
                    title: "Where Python stopped reading",
                    language: "text",
                    text: `${source}\n${source.slice(0, column - 1).replace(/\S/g, " ")}^`,
                },
            ]
            : [],
        cause: (0,cause/* sharedCause */.Z7)("syntax", (0,judge_failure/* placeKey */.r4)(place)),
        symptom: exceptionText({ ...raised, message: gist }),
    };
}
function causeOf({ type, message, frames }, context) {
    const frame = frames.at(-1);
    if (frame)
        return (0,cause/* sharedCause */.Z7)("raised", type, (0,judge_failure/* placeKey */.r4)(frame));
    // A call that does not fit the student's `def` has no frame; the message names the function.
    return type === "TypeError" && /^[\w.<>]+\(\) /.test(message)
        ? (0,cause/* sharedCause */.Z7)("call", context.file, message)
        : undefined;
}
/** The stack runs out at any line that is about to call something; the line that repeats is to blame. */
function framesToBlame({ bases, frames }) {
    if (!(0,python/* isClass */.D4)(bases, "RecursionError"))
        return frames;
    const lines = frames.map(judge_failure/* placeKey */.r4);
    const repeated = lines.findLastIndex((line, index) => lines.indexOf(line) < index);
    return repeated < 0 ? frames : frames.slice(0, repeated + 1);
}
function exceptionFailure(actor, whole, context, atImport = false) {
    const raised = { ...whole, message: whole.message.slice(0, LONGEST_MESSAGE), frames: framesToBlame(whole) };
    if (raised.syntax)
        return syntaxFailure(raised, raised.syntax);
    if (isMissingName(raised))
        return missingName(actor, raised, context);
    const innermost = raised.frames.at(-1);
    return {
        outcome: (0,python/* isClass */.D4)(raised.bases, "MemoryError") ? "memory" : "error",
        message: `${actor} raised ${exceptionText(raised)}.`,
        place: innermost && (0,wording/* placeOnly */.qZ)(innermost),
        frames: raised.frames,
        cause: causeOf(raised, context),
        symptom: `raised ${(0,prose/* code */.aY)((0,python/* lastName */.UK)(raised.type))}${innermost?.source ? ` at ${(0,prose/* brief */.dh)(innermost.source.trim(), 80)}` : ""}`,
        ...explainException(raised, context, atImport),
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/budget/mishap.js
// A budget that could not be measured. That is never a pass.



const mishap_BLIND_SPOTS = {
    tracer: {
        reason: "it switches off or replaces the tracing that measures it",
        suggestion: "Remove `sys.settrace`, `tracemalloc` and profilers from the code that this check calls.",
    },
    processes: {
        reason: "it does its work in other processes",
        suggestion: "Do this task without `multiprocessing`.",
    },
};
function mishapFailure(actor, mishap, context) {
    const { step, blindSpot, inSetup, isBaseline, n } = mishap ?? {};
    const subject = inSetup ? `The preparation of ${actor}` : isBaseline ? `The baseline for ${actor}` : actor;
    const doer = `${subject}, ${n === undefined ? "run again to measure its cost" : `measured with n = ${(0,prose/* formatCount */.B4)(n)}`},`;
    const failure = step?.stop
        ? stopFailure(doer, step.stop, step)
        : step?.raised && exceptionFailure(doer, step.raised, context);
    if (failure && isBaseline && !failure.place)
        return { ...failure, suggestion: "The baseline is part of the exercise, so tell your instructor." };
    if (failure)
        return failure;
    const { reason = "no figure came back", suggestion = undefined } = blindSpot ? mishap_BLIND_SPOTS[blindSpot] : {};
    return {
        outcome: "over-budget",
        message: `${actor} gives the right result, but its cost could not be measured: ${reason}.`,
        suggestion,
        symptom: "could not be measured",
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/budget/overrun.js
// By how much a figure exceeded its budget, in words.



const bound = ({ isCutShort }) => (isCutShort ? "more than " : "");
function stepsOverrun(steps, allowed, { lines }) {
    if (steps.amount + Number(steps.isCutShort ?? false) <= allowed)
        return undefined;
    return {
        ...(recursingLine(lines) ?? busiestLine(lines)),
        clause: `it ran ${bound(steps)}${(0,prose/* counted */.hS)(steps.amount, "line")} of your code; the budget allows ${(0,prose/* formatCount */.B4)(allowed)}`,
        symptom: "ran too many lines",
    };
}
function memoryOverrun(peak, allowed, found) {
    if (peak.amount <= allowed)
        return undefined;
    const format = (0,prose/* formatBytes */.z3)(peak.amount) === (0,prose/* formatBytes */.z3)(allowed)
        ? (bytes) => (0,prose/* counted */.hS)(bytes, "byte")
        : prose/* formatBytes */.z3;
    return {
        ...hungriestLine(found.allocations, peak.amount),
        clause: `it held ${bound(peak)}${format(peak.amount)} of memory at its peak; the budget allows ${format(allowed)}`,
        symptom: "used too much memory",
    };
}
function speedupOverrun(race, { over, atLeast }, { lines }) {
    const { student, baseline } = race;
    if (bestCaseFactor(race) >= atLeast)
        return undefined;
    const blamed = recursingLine(lines) ?? slowestLine(lines);
    const factor = `${student.isCutShort ? "less than " : ""}${Number(factorOf(race).toPrecision(2))}`;
    const [own, theirs] = [student, baseline].map((side) => `${bound(side)}${(0,prose/* formatSeconds */.Xo)(side.amount)}`);
    return {
        ...blamed,
        clause: `it runs at ${factor} times the speed of ${(0,prose/* brief */.dh)(over)}; the budget asks for ${atLeast} times`,
        details: [`It took ${own}, and ${(0,prose/* brief */.dh)(over)} took ${theirs}.`, ...(blamed.details ?? [])],
        symptom: "not fast enough",
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/budget/budget.js





/** For a check whose result is right. Each budget passes only on a whole measurement within it. */
function budgetFailure(check, found = {}, context) {
    if (check.kind !== "eval" || !check.budget)
        return undefined;
    const { budget } = check;
    const overruns = [];
    const gaps = [];
    const enter = (overrun, isWhole, mishap) => {
        if (overrun)
            overruns.push(overrun);
        else if (!isWhole)
            gaps.push(mishap);
    };
    const { growth: curve, speedup: race } = found;
    if (budget.growth)
        enter(curve && growthOverrun(curve, budget.growth.atMost), curve?.isComplete === true, curve?.mishap);
    for (const [key, overrunOf] of [
        ["steps", stepsOverrun],
        ["memory", memoryOverrun],
    ]) {
        const [allowed, reading] = [budget[key], found[key]];
        if (allowed === undefined)
            continue;
        if (isFigure(reading))
            enter(overrunOf(reading, allowed, found), !reading.isCutShort);
        else
            gaps.push(reading);
    }
    if (budget.speedup) {
        if (race && "student" in race)
            enter(speedupOverrun(race, budget.speedup, found), !race.student.isCutShort);
        else
            gaps.push(race);
    }
    const actor = (0,wording/* actorOf */.dn)(check);
    const [first, ...others] = overruns;
    if (!first)
        return gaps.length > 0 ? mishapFailure(actor, gaps[0], context) : undefined;
    const further = others.flatMap(({ clause, details = [] }) => [`${(0,wording/* capitalised */.Iu)(clause)}.`, ...details]);
    const suggestions = new Set(overruns.flatMap(({ suggestion }) => suggestion ?? []));
    return {
        outcome: "over-budget",
        message: `${actor} gives the right result, but ${first.clause}.`,
        details: [...new Set([...(first.details ?? []), ...further])],
        suggestion: [...suggestions].join(" "),
        place: first.place,
        symptom: first.symptom,
    };
}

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
            if (sameValue(actual, expected, tolerance))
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
    const { diffArrays } = await __webpack_require__.e(/* import() */ 965).then(__webpack_require__.bind(__webpack_require__, 88965));
    const [found, wanted] = [actual.split("\n"), expected.split("\n")];
    const start = Math.max(0, firstDifference(found, wanted) - CONTEXT);
    const changes = diffArrays(wanted.slice(start, start + LINES_COMPARED), found.slice(start, start + LINES_COMPARED));
    const rows = changes.flatMap(({ value: lines, added, removed }, index) => {
        if (!added && !removed) {
            const kept = lines.map((line) => `  ${around(line, 0, WIDTH)}`);
            const tail = index < changes.length - 1 ? kept.slice(-CONTEXT) : [];
            return kept.length > 2 * CONTEXT ? [...kept.slice(0, CONTEXT), "  …", ...tail] : kept;
        }
        const opposite = changes[added ? index - 1 : index + 1];
        const shown = lines.slice(0, LINES_SHOWN / 3).map((line, row) => {
            const other = opposite?.added || opposite?.removed ? opposite.value[row] : undefined;
            const part = around(line, other === undefined ? 0 : firstDifference(line, other), WIDTH);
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
var time_limit = __webpack_require__(94602);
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
function projection_project(values, tolerance) {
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
            const isMeasure = isNumeric(value) && !Number.isNaN(value);
            const term = isMeasure
                ? Math.max(-LARGEST, Math.min(Number(value), LARGEST))
                : 1e6 * scatter(String(value));
            const share = Math.min(weight, 1e6);
            position += share * term;
            size += share * Math.abs(term);
            terms++;
            if (isMeasure)
                reach += share * allowance(term, tolerance);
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
    const offered = projection_project(actual, tolerance);
    const wanted = projection_project(expected, tolerance);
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
            if (sameValue(actual[offered.order[slot]], expected[item], tolerance))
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
    if (sameValue(sortedIfNumbers(actual), sortedIfNumbers(expected), tolerance))
        return { missing: [], extra: [] };
    return (0,time_limit/* withinSeconds */.N)(MOST_SECONDS, () => pairUp(actual, expected, tolerance));
}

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
    if (!first.every(({ actual, expected }) => isNumeric(actual) && isNumeric(expected)))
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
    const fits = (mended, right) => Math.abs(mended - right) <= Math.abs(right) * (sameNumber(mended, right, tolerance) ? 0.01 : 1e-6);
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
        isNumeric(number) &&
        sameValue((0,read_number/* parseNumber */.$)(words.trim()), number, { relative: 0.01, absolute: 0 });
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
    if (!wrong.every(({ actual, expected }) => Number.isNaN(actual) && isNumeric(expected)))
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
    return (grid.every((row, i) => row.every((cell, j) => sameValue(cell, wanted[j]?.[i], tolerance))) &&
        "Rows and columns are swapped. Swap the two indexes, or transpose the array with `.T`.");
};
const decimalComma = ({ value, expected, tolerance, returned }) => returned?.types[0] === "tuple" &&
    isNumeric(expected) &&
    Array.isArray(value) &&
    value.length === 2 &&
    sameValue((0,read_number/* parseNumber */.$)(value.join(".")), expected, tolerance) &&
    `A comma makes two numbers of it. Python writes decimals with a point: \`${value.join(".")}\`.`;
const otherNesting = ({ value, expected, tolerance, wrong, returned }) => {
    if (!Array.isArray(value))
        return false;
    if (value.length === 1 && sameValue(value[0], expected, tolerance))
        return returned?.types.includes("Series")
            ? "The right value is there, but inside a Series of one item. `.iloc[0]` takes it out."
            : "The right value is there, but inside a list or array of one item. `[0]` takes it out.";
    if (!Array.isArray(expected) ||
        !wrong.every((part) => Array.isArray(part.actual) || Array.isArray(part.expected)))
        return false;
    const flat = (list) => list.flat(4);
    return (sameValue(flat(value), flat(expected), tolerance) &&
        "The items and their order are right; only the way they are grouped differs.");
};
const otherOrder = ({ value, expected, tolerance, wrong }) => {
    if (!Array.isArray(value) ||
        !Array.isArray(expected) ||
        value.length !== expected.length ||
        wrong.length < 2)
        return false;
    if (value.every((item, index) => sameValue(item, expected.at(-1 - index), tolerance)))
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
const difference_RULES = [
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
    for (const rule of unordered ? [otherNames] : difference_RULES) {
        const suggestion = rule(evidence);
        if (suggestion)
            return { suggestion };
    }
    return unordered ? {} : explainScale(found, tolerance);
}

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
    const clause = structureDiffers(actual, expected) ?? `is ${contrast(actual, expected, tolerance).join("; expected ")}`;
    return `${(0,wording/* capitalised */.Iu)(subject.nameOf(path))} ${clause}.`;
}

;// CONCATENATED MODULE: ./.compiled/judge/match/items.js
// Tells which items two lists do not share, when their order does not count.






const items_ROOM = 160;
/** The subject's value must be a list. */
function itemsDiffer(subject, expected, tolerance, noun) {
    const actual = subject.value;
    const { missing, extra } = unpaired(actual, expected, tolerance);
    if (missing.length + extra.length === 0)
        return undefined;
    const listing = (title, items) => items.length > 0 ? [`${title}: ${(0,wording/* someOf */.yU)(items, (item) => (0,python/* quoted */.TL)(item, items_ROOM), 3)}.`] : [];
    const sentences = [
        ...listing("Missing", missing),
        ...listing("Not expected, or there too often", extra),
    ].join(" ");
    const fault = actual.length === expected.length
        ? ", but not the expected ones"
        : `; expected ${(0,prose/* formatCount */.B4)(expected.length)}`;
    // Items that are cut short could look alike, so these are also compared part by part.
    const [spare = null, wanted = null] = [extra[0], missing[0]];
    const lookAlike = extra.length > 0 && missing.length > 0 && (0,python/* repr */.Sj)(spare, items_ROOM) === (0,python/* repr */.Sj)(wanted, items_ROOM);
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
    let [found, wanted] = contrast(actual, expected, tolerance, returned?.shown);
    const blocks = await diffOf({ actual, expected });
    if (blocks && `${actual}${expected}`.includes("\n")) {
        const line = firstDifference(actual.split("\n"), expected.split("\n")) + 1;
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
    if (sameValue(actual, expected, tolerance))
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

;// CONCATENATED MODULE: ./.compiled/judge/match/numbers.js
// The `numbers` matcher.









const MOST_SHOWN = 8;
const numbers_MOST_SECONDS = 30;
const named = (numbers) => numbers.length > 0 ? (0,wording/* someOf */.yU)(numbers, python/* quoted */.TL, MOST_SHOWN) : "no number";
function sequenceDiffers({ lead, verb }, found, expected, tolerance) {
    const at = found.findIndex((number, index) => !sameNumber(number, expected[index] ?? number, tolerance));
    if (at < 0 && found.length === expected.length)
        return undefined;
    const [number, wanted] = at < 0 ? [] : contrast(found[at], expected[at], tolerance);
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
    const isExpected = (number, index) => (unordered ? expected : expected.slice(index, index + 1)).some((wanted) => sameNumber(number, wanted, tolerance));
    const found = (0,time_limit/* withinSeconds */.N)(numbers_MOST_SECONDS, () => numbersIn(text, isExpected));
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
    const core = tidyText(part);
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
        prepared(tidyText(trim ? equals.trimStart() : equals)),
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

;// CONCATENATED MODULE: ./.compiled/judge/read/file.js





const file_MOST_BYTES = 64 * 2 ** 20;
function formatOf(path) {
    const formats = { ".json": "JSON", ".csv": "a table", ".tsv": "a table", ".xlsx": "a workbook" };
    return formats[(0,external_node_path_.extname)(path).toLowerCase()] ?? "text";
}
/** A file is parsed only if a matcher needs more than its text. Throws `Unreadable`. */
async function readOutputFile(path, bytes, matchers) {
    if (bytes.length > file_MOST_BYTES)
        throw new unreadable/* Unreadable */.IO(`it is larger than ${(0,prose/* formatBytes */.z3)(file_MOST_BYTES)}`);
    const { equals, schema, contains, regex, numbers, sheet, header = true } = matchers;
    const format = formatOf(path);
    if (format === "a workbook")
        return (await Promise.all(/* import() */[__webpack_require__.e(799), __webpack_require__.e(855)]).then(__webpack_require__.bind(__webpack_require__, 40855))).readXlsx(bytes, sheet, header);
    const raw = (0,base_text/* decodeText */.g)(bytes).text;
    const text = tidyText(raw);
    if (format === "text")
        return { text, value: textValue(text, matchers) };
    if (!schema && equals === undefined && (contains || regex || numbers))
        return { text, value: text };
    if (format === "JSON")
        return { text, value: (0,unreadable/* readInTime */.LW)(() => readJson(text)) };
    if (!schema && typeof equals === "string")
        return { text, value: text };
    // A schema on each row would hold for a file that was only opened.
    if (schema && header && !text)
        throw new unreadable/* Unreadable */.IO("it is empty");
    const { readCsv } = await Promise.all(/* import() */[__webpack_require__.e(175), __webpack_require__.e(402)]).then(__webpack_require__.bind(__webpack_require__, 66402));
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
    const text = tidyText(matchers.trim ? step.stdout.trimStart() : step.stdout);
    try {
        return {
            lead: `${actor} printed`,
            verb: "printed",
            text,
            value: textValue(text, matchers),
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
        : explainAbsentOutput(path, written.filter((other) => !Object.hasOwn(files, other)));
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

;// CONCATENATED MODULE: ./.compiled/judge/expectations.js
// Holds code that ran to its end against `expect`.







function notRaised(check, { returned }, actor) {
    const happened = returned ? `${verbOf(check)} ${(0,prose/* brief */.dh)(returned.shown)}` : "ended without an exception";
    const name = (0,prose/* brief */.dh)(check.expect.raises ?? "");
    return {
        outcome: "wrong",
        message: `${actor} ${happened}; expected it to raise ${name}.`,
        suggestion: returned?.types.includes("BaseException") ? "Write `raise` in place of `return`." : undefined,
        symptom: `did not raise ${name}`,
    };
}
function wrongExit({ kind, expect }, { exit: found, step }, actor) {
    const wanted = expect.exit ?? 0;
    if (kind === "eval" || step?.raised || found === wanted)
        return undefined;
    const symptom = found === undefined ? "did not reach its end" : `ended with exit code ${found}`;
    const lastWords = step?.stderr.trim().split("\n").at(-1);
    const suggestion = kind === "run" && found === 0
        ? `A script sets its exit code with ${(0,prose/* code */.aY)(`sys.exit(${wanted})`)}.`
        : undefined;
    return {
        outcome: "wrong",
        message: `${actor} ${symptom}; expected ${wanted === 0 ? "exit code 0, which means success" : `exit code ${wanted}`}.`,
        details: lastWords && found ? [`Its last message was ${(0,prose/* brief */.dh)(lastWords, 300)}.`] : [],
        suggestion,
        symptom,
    };
}
function expectations_wrongType(check, { returned, step }, actor) {
    const { type } = check.expect;
    const needsValue = type !== undefined || (check.kind === "eval" && !step?.raised);
    if (!returned)
        return needsValue
            ? { outcome: "wrong", message: `${actor} gave no value.`, symptom: "gave no value" }
            : undefined;
    if (type === undefined || (0,python/* isClass */.D4)(returned.types, type))
        return undefined;
    const found = (0,prose/* code */.aY)((0,python/* lastName */.UK)(returned.types[0] ?? "object"));
    return {
        outcome: "wrong",
        message: `${actor} ${verbOf(check)} ${(0,prose/* brief */.dh)(returned.shown.replace(/ at 0x\w+/g, ""))}, of type ${found}; expected type ${(0,prose/* brief */.dh)(type)}.`,
        symptom: `${verbOf(check)} a value of type ${found}`,
    };
}
const asksNothing = ({ equals, schema, contains, regex, numbers, sheet }) => [equals, schema, contains, regex, numbers, sheet].every((matcher) => matcher === undefined);
/** A schema on each plot holds trivially when there is none. Only one that rules plots out may pass then. */
function needsAPlot({ schema, equals } = {}) {
    if (!schema || equals !== undefined)
        return false;
    return !schema([{}]).some(({ instancePath, keyword }) => !instancePath && /^(maxItems|const)$/.test(keyword));
}
/** Every expectation that does not hold, the most basic first. */
async function unmetExpectations(check, observation, { file }) {
    const { expect } = check;
    const { callee, step } = observation;
    const actor = (0,wording/* actorOf */.dn)(check, file);
    async function mismatch(target, matchers) {
        if (!matchers)
            return undefined;
        if (typeof target === "object" && asksNothing(matchers))
            return unwritten(target.file, observation, actor);
        const subject = await subjectOf(check, target, matchers, observation, file);
        const failure = "outcome" in subject ? subject : await match(subject, matchers);
        // The same factor is the same mistake only when it comes from the same function.
        const cause = failure?.cause && callee && `${failure.cause}:${JSON.stringify(target)}:${(0,judge_failure/* placeKey */.r4)(callee.place)}`;
        return failure && { ...failure, cause };
    }
    const ending = expect.raises !== undefined && !step?.raised
        ? notRaised(check, observation, actor)
        : wrongExit(check, observation, actor);
    const value = expectations_wrongType(check, observation, actor) ?? (await mismatch("value", expect.value));
    const output = await mismatch("stdout", expect.stdout);
    const failures = [
        ending,
        value && { ...value, ...(check.kind === "eval" && explainResult(check, observation, file)) },
        output && {
            ...output,
            ...(check.kind === "run" && explainProgramOutput(check, observation, file)),
            ...explainOutput(observation),
        },
    ];
    for (const [path, matchers] of Object.entries(expect.files ?? {}))
        failures.push(await mismatch({ file: path }, matchers));
    const plots = await mismatch("plots", expect.plots);
    const drewNone = Array.isArray(observation.plots) && observation.plots.length === 0;
    failures.push(drewNone && (plots || needsAPlot(expect.plots)) ? noPlot(actor) : plots);
    return failures.filter((failure) => failure !== undefined);
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/notebook.js
// What the rest of a notebook says about a name.




/** Leaves out comments and the bodies of functions and classes, whose names are their own. */
function outerCode(source) {
    return source
        .replace(/(^|[ \t])#.*/gm, "$1")
        .replace(/^((?:async )?(?:def|class) .*)(?:\n(?:[ \t].*)?$)+/gm, "$1");
}
const wordPattern = (name) => String.raw `(?<![\p{ID_Continue}.])${name}(?!\p{ID_Continue})`;
const DEFINITIONS = [
    "(?:async )?(?:def|class) +NAME",
    String.raw `(?:%time )?\(?(?:[\w*]+, ?)*NAME(?:, ?[\w*]+)*\)?(?: ?:[^=\n]+)? *=(?!=)`,
];
const BINDINGS = [
    ...DEFINITIONS,
    String.raw `(?:from \S+ )?import .*NAME(?! as )`,
    String.raw `for (?:\w+, ?)*NAME`,
    "with .* as NAME",
];
const CHANGES = [
    ...DEFINITIONS,
    String.raw `NAME(?:\.\w+|\[[^\]\n]*\]+)* *[-+*/]?=(?!=)`,
    String.raw `NAME\.(?:(?:append|extend|insert|update|add|sort|reverse|remove|pop)\(|.*inplace ?= ?True)`,
];
/** Read from the text, since a failed cell may not even parse. Very long lines are data, not code. */
function hasStatement(forms, name, source) {
    if (!(0,python/* isIdentifier */._5)(name) || !source.includes(name))
        return false;
    const statement = new RegExp(`^(?:${forms.join("|").replaceAll("NAME", wordPattern(name))})`, "u");
    return outerCode(source)
        .split("\n")
        .some((line) => statement.test(line.trimStart().slice(0, 500)));
}
const binds = (source, name) => hasStatement(BINDINGS, name, source);
/** The statements of a failed cell from the one that failed on. */
function undone({ cell, source, raised }) {
    const lines = source.split("\n");
    const [outermost] = raised?.frames ?? [];
    const failing = !raised?.syntax && outermost?.cell === cell ? (outermost.line ?? 1) : 1;
    const start = lines
        .slice(0, failing)
        .findLastIndex((line) => /^[^\s)\]}#]/.test(line) && !/^(else|elif|except|finally)\b/.test(line));
    return lines.slice(Math.max(start, 0)).join("\n");
}
/** The failed cell that would have defined `name`. */
function failedDefinition(name, cells) {
    const failed = cells.filter(cellFailed);
    // A cell whose process died may have taken all its names along.
    return (failed.findLast((cell) => binds(cell.stop ? cell.source : undone(cell), name)) ??
        failed.find((cell) => /^from \S+ import \*/m.test(undone(cell))));
}
/** Matches a statement that sets `table["key"]`, with `start` in front of it. */
function keyAssignment(key, start = "") {
    const literal = key.replace(/[^\w ]/g, "\\$&");
    return new RegExp(String.raw `^[ \t]*${start}\w+\[["']${literal}["']\] *=(?!=)`, "m");
}
/** The failed cell that would have added the column or key. */
function failedAssignment(key, cells) {
    return cells.find((cell) => cellFailed(cell) && keyAssignment(key).test(outerCode(undone(cell))));
}
/** Starters hold lines such as `# runs = ...`, and the `#` is easily left in place. */
function explainCommentedOut(name, isKey, { file, page }) {
    if (!isKey && !(0,python/* isIdentifier */._5)(name))
        return {};
    const statement = isKey ? keyAssignment(name, "# ?") : new RegExp(`^# ?${name} *=(?!=)`, "m");
    const cell = page.find(({ source }) => statement.test(source))?.cell;
    if (cell === undefined)
        return {};
    return {
        suggestion: `In cell ${cell}, the line that sets ${(0,prose/* code */.aY)(name)} starts with \`#\`, so Python skips it. Remove the \`#\` and the space after it, and complete the line.`,
        cause: (0,cause/* sharedCause */.Z7)("missing", file, isKey ? `[${name}]` : name),
    };
}
/** For a cell that only calls a function, which raises on purpose. */
function explainTrial({ frames, origin }) {
    const [call, last] = [frames[0], frames.at(-1)];
    const isTrial = frames.length > 1 && origin === "student" && /^[\w.]+\(.*\)\s*$/.test(call?.source ?? "");
    return isTrial && /^\s*raise\b/.test(last?.source ?? "")
        ? `If ${(0,prose/* brief */.dh)(call?.source?.trim() ?? "")} in cell ${call?.cell} only tries out this exception, delete that line, or put it in \`try\` and \`except\`.`
        : undefined;
}
/** The failed cell that would have had the last word on one of `names`. */
function failedChange(names, cells) {
    for (const name of names) {
        const wouldChange = (cell) => cellFailed(cell) && hasStatement(CHANGES, name, undone(cell));
        const last = cells.findLast((cell) => wouldChange(cell) || binds(cell.source, name));
        if (last && wouldChange(last))
            return last;
    }
    return undefined;
}
/** The last cell that gave one of `names` its value. */
function placeOfDefinition(names, { file, cells }) {
    const last = cells.findLast(({ source }) => names.some((name) => hasStatement(CHANGES, name, source)));
    return last && { file, cell: last.cell };
}
function savedOutOfOrder({ page }) {
    const counts = page.flatMap(({ executionCount }) => executionCount ?? []);
    return counts.some((count, index) => count < (counts[index - 1] ?? 0));
}
const RESTART = "Restart the kernel and run all cells to see what the checker sees.";
/** For a name that is undefined although no cell failed. `ran` is the last cell that had started. */
function explainRunOrder(name, loading, ran) {
    const later = loading.page.find(({ cell, source }) => cell > ran && binds(source, name));
    const details = savedOutOfOrder(loading)
        ? [
            `The run order saved in the notebook differs from the order on the page. The checker runs the cells from top to bottom, so a name from a later or deleted cell does not exist. ${RESTART}`,
        ]
        : [];
    if (!later)
        return { details };
    return {
        details,
        suggestion: `${(0,prose/* code */.aY)(name)} is defined only further down, in cell ${later.cell}. Move that part up.`,
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/loading.js
// Failures that began before a check did: in a module's import or in a notebook's cell.











function importFailure({ file, import: step }, context) {
    const actor = `Importing ${(0,prose/* brief */.dh)(file)}`;
    const failure = step?.stop
        ? stopFailure(actor, step.stop, step)
        : step?.raised && exceptionFailure(actor, step.raised, context, true);
    return (failure && { ...failure, ...(0,judge_failure/* printsOf */.MX)(step), cause: failure.cause ?? (0,cause/* sharedCause */.Z7)("import", file) });
}
function undefinedName({ stop, raised }) {
    const isUndefined = !stop && raised && (0,python/* isClass */.D4)(raised.bases, "NameError") && !(0,python/* isClass */.D4)(raised.bases, "UnboundLocalError");
    return isUndefined ? unknownName(raised) : undefined;
}
/** A column or key that is absent. Inside a function, the table need not be one of the notebook's. */
function absentKey({ stop, raised }) {
    if (stop || !raised || !(0,python/* isClass */.D4)(raised.bases, "KeyError"))
        return undefined;
    const isTopLevel = raised.frames.every((frame) => frame.function === "<module>");
    return isTopLevel ? /^'([^']+)'$/.exec(raised.message)?.[1] : undefined;
}
/** What `step` lacks, quoted. */
function lackOf(step) {
    return (0,prose/* code */.aY)(undefinedName(step) ?? `'${absentKey(step)}'`);
}
/** The failed cell, among those before `cell`, that would have defined what `step` lacks. */
function causingCell(step, { cells }, cell = Infinity) {
    const [name, key] = [undefinedName(step), absentKey(step)];
    const earlier = cells.filter((other) => other.cell < cell);
    if (name !== undefined)
        return failedDefinition(name, earlier);
    return key === undefined ? undefined : failedAssignment(key, earlier);
}
/** Adds what the other cells say about an undefined name or key. `ran` is the last cell that had started. */
function withOtherCells(failure, step, loading, ran) {
    const [name, key] = [undefinedName(step), absentKey(step)];
    if (key !== undefined)
        return { ...failure, ...explainCommentedOut(key, true, loading) };
    if (name === undefined)
        return failure;
    const isMisspelt = (0,near_miss/* nearMiss */.b)(name, step.raised?.candidates ?? []) !== undefined;
    return {
        ...failure,
        ...(!isMisspelt && explainCommentedOut(name, false, loading)),
        ...explainRunOrder(name, loading, ran),
    };
}
/** Adds where an answer stands that a check did not find. */
function withAnswerCell(failure, { raised }, loading, ran) {
    if (!raised)
        return failure;
    if ((0,cause/* isCausedBy */.VQ)(failure, "stub"))
        return { ...failure, ...explainSecondDefinition(raised, loading, ran) };
    return { ...failure, ...(failure.outcome === "missing" && explainStrayMethod(raised, loading, ran)) };
}
function ownFailure(cell, loading, context) {
    const actor = `Cell ${cell.cell}`;
    const failure = cell.stop
        ? stopFailure(actor, cell.stop, cell)
        : exceptionFailure(actor, cell.raised, context);
    const trial = !cell.stop && cell.raised ? explainTrial(cell.raised) : undefined;
    const told = withOtherCells({ ...failure, suggestion: failure.suggestion ?? trial }, cell, loading, cell.cell);
    return {
        ...told,
        ...(0,judge_failure/* printsOf */.MX)(cell),
        place: failure.place ?? { file: loading.file, cell: cell.cell },
        cause: told.cause ?? (0,cause/* sharedCause */.Z7)("cell", loading.file, cell.cell),
    };
}
/** The story of the first failure that led to this cell's, after an `opening` that ends in "because". */
function blamedOn(cell, opening, loading, context) {
    let root = cell;
    for (let next = cell; next; next = causingCell(root, loading, root.cell))
        root = next;
    const story = ownFailure(root, loading, context);
    const chain = root === cell ? "" : `, which goes back to cell ${root.cell}`;
    return { ...story, message: `${opening} cell ${cell.cell} failed${chain}. ${story.message}` };
}
/** Adds what the notebook says about a name that a check's `step` could not find. */
function withNotebookStory(failure, step, loading, context) {
    const cell = causingCell(step, loading);
    const ran = loading.cells.at(-1)?.cell ?? 0;
    if (!cell)
        return withAnswerCell(withOtherCells(failure, step, loading, ran), step, loading, ran);
    // What the check's own line stumbles over is traced by the names in that line.
    if (absentKey(step) !== undefined && step.raised?.origin === "check")
        return failure;
    const story = blamedOn(cell, `${lackOf(step)} was never defined, because`, loading, context);
    return { ...story, outcome: cell.stop ? failure.outcome : "error" };
}
function cellFailure(cell, loading, context) {
    if (!cellFailed(cell))
        return undefined;
    const earlier = causingCell(cell, loading, cell.cell);
    if (!earlier)
        return ownFailure(cell, loading, context);
    const opening = `Cell ${cell.cell} needs ${lackOf(cell)}, which was never defined, because`;
    return { ...blamedOn(earlier, opening, loading, context), outcome: "error" };
}

;// CONCATENATED MODULE: ./.compiled/judge/calls.js
// Reads the calls in a check's Python text.
const TEXT_OR_COMMENT = /("""|'''|"|')(?:\\.|(?!\1)[^\\])*\1|#[^\n]*/gs;
const calls_TOKEN = /([\p{ID_Start}_]\p{ID_Continue}*)?\(|[[{)\]},]|[^\p{ID_Continue}()[\]{},]+|\p{ID_Continue}+/gu;
function callOf(name, written, isLast) {
    const given = written.filter((argument) => argument.trim());
    const keywords = given.map((argument) => /^\s*(\p{ID_Continue}+)\s*=(?!=)/u.exec(argument)?.[1] ?? "");
    return { name, count: given.length, form: keywords.sort().join(), isLast };
}
function callsIn(source) {
    const bare = source.replace(TEXT_OR_COMMENT, (found) => (found[0] === "#" ? "" : "0")).trim();
    const open = [];
    const calls = [];
    for (const { 0: token, 1: name, index } of bare.matchAll(calls_TOKEN)) {
        const written = open.at(-1)?.written ?? [];
        if (token === ",")
            written.push("");
        else if (/[)\]}]/.test(token)) {
            const closed = open.pop();
            if (closed?.name)
                calls.push(callOf(closed.name, written, index === bare.length - 1));
        }
        else {
            written.push(`${written.pop() ?? ""}${token}`);
            if (/[([{]$/.test(token))
                open.push({ name, written: [] });
        }
    }
    return calls;
}

;// CONCATENATED MODULE: ./.compiled/judge/raises.js
// Tells the exception that `raises` asks for from one of that class that came by chance.




/** CPython's words for a call whose arguments do not fit the `def`. */
const MISFIT = /^([\p{ID_Continue}.<>]*\p{ID_Continue})\(\) ((?:takes (?:from \d+ to )?\d+ positional|missing \d+ required|got (?:an unexpected keyword|multiple values|some positional-only)).*)/u;
/** And for one that does not fit a built-in, as in `isinstance(x, int, float)`. */
const BUILTIN_MISFIT = /^[\w.]+(?:\(\) takes (?:no|exactly|at most|at least) | expected (?:at most |at least )?\d+ arguments?, got)|^'\w+' is an invalid keyword argument/;
const UNPACKING = /[(,] ?\*/;
const CONSTRUCTOR = /\.__(init|new)__$/;
/** What unfinished or slipping code raises. They count only where `raises` names them. */
const SLIPS = ["NotImplementedError", "RecursionError", "NameError"];
/** The check's own line tripped over an unfinished answer: no result, no `__init__`, no `self` or no function. */
function isStumble(check, { origin, message, lacksSelf }) {
    if (origin !== "check" || check.kind !== "eval")
        return false;
    const passesNone = /\bNone\b/.test(`${check.expression} ${check.setup}`);
    return (lacksSelf === true ||
        /^\w+\(\) takes no arguments|'ellipsis'|object is not callable$/.test(message) ||
        (message.includes("NoneType") && !passesNone));
}
/** Python says the same of `f(1)` whether the check left an argument out or the student added a parameter. */
function leavesOut(call, missing, check, { expressions }) {
    const others = expressions
        .filter((other) => other !== check.expression)
        .flatMap(callsIn)
        .filter(({ name }) => name === call.name);
    return (others.some(({ count }) => count >= call.count + missing) &&
        others.every(({ count, form }) => count !== call.count || form !== call.form));
}
/** Whether a call that does not fit is what the check is about. */
function isAboutSignature(check, [, name = "", fault = ""], callee, context) {
    const call = callsIn(check.expression).find(({ isLast }) => isLast);
    const owner = name.replace(CONSTRUCTOR, "");
    const isCallee = callee !== undefined && `.${name}`.endsWith(`.${callee.name}`);
    // An inherited `__init__` goes by the name of its base class.
    if (!call || !(call.name === (0,python/* lastName */.UK)(owner) || (isCallee && owner !== name)))
        return false;
    if (call.count === 0)
        return fault.startsWith("missing");
    const [, missing] = /^missing (\d+)/.exec(fault) ?? [];
    if (missing)
        return leavesOut(call, Number(missing), check, context);
    const [, takes, given] = /(\d+) positional arguments? but (\d+)/.exec(fault) ?? [];
    if (given)
        return isCallee && Number(given) - Number(takes) <= callee.keywordOnly;
    return fault.startsWith("got some positional-only");
}
/** `Point(**row)` fails for the data that it was given. A wrapper only hands the check's own call on. */
function unpacksData({ expression }, [, name = ""], line) {
    const called = (0,python/* lastName */.UK)(name.replace(CONSTRUCTOR, ""));
    const isHandedOn = line.includes("__init__") || (0,python/* namesIn */.wX)(expression).has(called);
    return UNPACKING.test(line) && !isHandedOn;
}
/** The exception shows a fault in the student's code, whatever its class. */
function isByChance(check, raised, callee, context) {
    const { bases, message } = raised;
    const { raises = "" } = check.expect;
    const slip = SLIPS.find((name) => (0,python/* isClass */.D4)(bases, name));
    if (slip && !(0,python/* isClass */.D4)(bases.slice(0, bases.indexOf(slip) + 1), raises))
        return true;
    if (isStumble(check, raised))
        return true;
    const line = lineOf(raised);
    if (raised.type !== "TypeError" || /\braise TypeError\b/.test(line))
        return false;
    if (message.startsWith("exceptions must derive from"))
        return true;
    const misfit = MISFIT.exec(message);
    if (!misfit)
        return raised.origin === "student" && BUILTIN_MISFIT.test(message) && !UNPACKING.test(line);
    if (check.kind !== "eval")
        return true;
    return !isAboutSignature(check, misfit, callee, context) && !unpacksData(check, misfit, line);
}
/** A function that was never written must not earn the points for raising. */
function isAskedFor(check, raised, callee, context) {
    const { raises } = check.expect;
    if (raises === undefined ||
        raised.syntax ||
        !(0,python/* isClass */.D4)(raised.bases, raises) ||
        (0,python/* isClass */.D4)(raised.bases, "MemoryError") ||
        isByChance(check, raised, callee, context))
        return false;
    if (!isMissingName(raised))
        return true;
    const isBareName = check.kind === "eval" && (0,python/* isIdentifier */._5)(check.expression.trim());
    return (0,python/* isClass */.D4)(["AttributeError"], raises) || (isBareName && (0,python/* isClass */.D4)(["NameError"], raises));
}

;// CONCATENATED MODULE: ./.compiled/judge/execution.js
// Judges `eval`, `run` and `command` checks.












/** Why the code did not run to its end, unless it raised what it should. */
function interruption(check, observation, step, context) {
    const { loading, inSetup, callee } = observation;
    const { stop, raised } = step;
    if (!stop && (!raised || (!inSetup && isAskedFor(check, raised, callee, context))))
        return undefined;
    if (check.kind === "run" && loading) {
        const cell = loading.cells.find((cell) => (stop ? cell.stop : cellFailed(cell)));
        if (cell)
            return cellFailure(cell, loading, context);
    }
    const actor = (0,wording/* actorOf */.dn)(check, context.file);
    const doer = inSetup ? `The setup for ${actor}` : actor;
    if (stop || !raised)
        return stop && stopFailure(doer, stop, step);
    const failure = exceptionFailure(doer, raised, context);
    const { raises } = check.expect;
    if (raises !== undefined && !inSetup && failure.outcome === "error" && !raised.syntax) {
        const expected = (0,python/* isClass */.D4)(raised.bases, raises) && isByChance(check, raised, callee, context)
            ? "that is not the reason that this check is about"
            : `expected it to raise ${(0,prose/* brief */.dh)(raises)}`;
        failure.message = `${failure.message.slice(0, -1)}; ${expected}.`;
    }
    if (failure.suggestion === UNEXPECTED_NONE && check.kind === "eval" && /\bNone\b/.test(check.expression))
        failure.suggestion =
            "A value here is `None`, which this check passes in. See what the task says about that case.";
    return loading ? withNotebookStory(failure, step, loading, context) : failure;
}
/** The notebook's own names in a check: neither attributes nor keywords, nor what `setup` assigns. */
function namesUsedBy({ expression, setup = "" }) {
    const bare = `${expression}\n${setup}`.replace(/"[^"]*"|'[^']*'|\.\w+|(?<=[(,] ?)\w+=/g, " ");
    const assigned = new Set(setup.match(/^\w+(?= ?=)/gm));
    return [...(0,python/* namesIn */.wX)(bare)].filter((name) => !assigned.has(name));
}
/** The check's own line raised. An absent name or column has been traced to its cell already. */
function trippedOverValue({ raised, stop }) {
    if (!raised || stop || (0,python/* isClass */.D4)(raised.bases, "NameError"))
        return false;
    return raised.origin === "check" || (raised.frames.length === 0 && !(0,python/* isClass */.D4)(raised.bases, "KeyError"));
}
/** A wrong or missing result may be what a failed cell left half done. */
function withFailedCell(failure, check, { loading, step }, context) {
    const isConsequence = failure.outcome === "wrong" || (step && trippedOverValue(step));
    if (check.kind !== "eval" || !loading || !isConsequence)
        return failure;
    const names = namesUsedBy(check);
    const cell = failedChange(names, loading.cells);
    if (!cell)
        return { ...failure, place: failure.place ?? placeOfDefinition(names, loading) };
    const story = blamedOn(cell, `${failure.message} That is probably because`, loading, context);
    return { ...story, outcome: failure.outcome, blocks: failure.blocks ?? story.blocks };
}
async function executionFailure(check, observation, step, context) {
    const { callee } = observation;
    const interrupted = interruption(check, observation, step, context);
    if (interrupted) {
        // An error without a line of the student's is a call that does not fit their `def`.
        const misfit = interrupted.outcome === "error" && !interrupted.place ? callee : undefined;
        const cause = misfit?.isStub ? explainStub(misfit).cause : interrupted.cause;
        const failure = { ...interrupted, place: interrupted.place ?? misfit?.place, cause };
        return withFailedCell(failure, check, observation, context);
    }
    const [first, ...others] = await unmetExpectations(check, observation, context);
    if (!first)
        return undefined;
    const failure = {
        ...first,
        details: [...(first.details ?? []), ...others.map(({ message }) => message)],
        place: callee?.place,
        ...(callee?.isStub && explainStub(callee)),
    };
    return withFailedCell(failure, check, observation, context);
}

;// CONCATENATED MODULE: ./.compiled/judge/obstacle.js
// Checks for which nothing could be run.




function obstacleFailure(obstacle, context) {
    const { file } = obstacle;
    const name = (0,prose/* brief */.dh)(file);
    switch (obstacle.kind) {
        case "missing-file":
            return {
                outcome: "missing",
                message: `There is no file ${name}.`,
                suggestion: explainAbsentSubmission(file, context.paths),
                cause: (0,cause/* sharedCause */.Z7)("file", file),
                symptom: `${name} is missing`,
            };
        case "unusable-file":
            return {
                outcome: "error",
                message: `${name} cannot be used: ${obstacle.reason}.`,
                suggestion: obstacle.advice,
                place: { file, line: obstacle.line },
                cause: (0,cause/* sharedCause */.Z7)("file", file),
                symptom: `${name} cannot be used`,
            };
        case "missing-cell": {
            const near = (0,near_miss/* nearMiss */.b)(obstacle.after, obstacle.known);
            const tag = (0,prose/* brief */.dh)(obstacle.after);
            return {
                outcome: "missing",
                message: `${name} has no cell with the tag or id ${tag}, after which this check looks at your work.`,
                suggestion: near
                    ? `One cell has ${(0,prose/* brief */.dh)(near)}. Change that to ${tag}.`
                    : `The starter's cell was probably deleted or replaced. Add the tag ${tag} to the cell with your answer, or copy your work into a fresh starter.`,
                place: { file },
                cause: (0,cause/* sharedCause */.Z7)("tag", file, obstacle.after),
                symptom: `the cell ${tag} is missing`,
            };
        }
    }
}

;// CONCATENATED MODULE: ./.compiled/judge/pytest.js
// Judges `pytest` checks.








function testFailure({ name, status, message, place, raised }, context) {
    const test = (0,prose/* brief */.dh)(name);
    if (raised && status === "failed") {
        const failure = exceptionFailure(test, raised, context);
        return { ...failure, place: failure.place ?? place };
    }
    const [reason = "", ...rest] = (message ?? "").trim().split("\n");
    if (status === "not-run")
        return {
            outcome: "wrong",
            message: `${test} did not run to its end, so it earns nothing.`,
            symptom: cause/* TEST_NOT_RUN */.TT,
        };
    if (status === "skipped")
        return {
            outcome: "wrong",
            message: `${test} was skipped, so it earns nothing${reason && `: ${(0,prose/* brief */.dh)(reason, 200)}`}.`,
            place,
            symptom: "was skipped",
        };
    return {
        outcome: "wrong",
        message: `${test} failed${reason && `: ${(0,prose/* shorten */.ml)(reason, 600).replace(/\.$/, "")}`}.`,
        blocks: rest.length > 0
            ? [{ title: "What the test reported", language: "text", text: (0,prose/* shorten */.ml)(rest.join("\n"), 1500) }]
            : [],
        place,
        symptom: `${test} failed`,
    };
}
function summary(target, results, tests) {
    const failing = tests.filter((test) => !test.passed);
    const tally = Object.entries({ failed: "failed", skipped: "skipped", "not-run": "not run" }).flatMap(([status, word]) => {
        const count = results.filter((result) => result.status === status).length;
        return count > 0 ? [`${(0,prose/* formatCount */.B4)(count)} ${word}`] : [];
    });
    const [cause, ...otherCauses] = new Set(failing.map((test) => test.feedback?.cause));
    return {
        outcome: "wrong",
        message: `${(0,prose/* formatCount */.B4)(tests.length - failing.length)} of ${(0,prose/* counted */.hS)(tests.length, "test")} in ${(0,prose/* brief */.dh)(target)} passed; ${(0,prose/* listed */.KE)(tally)}.`,
        place: failing[0]?.feedback?.place,
        cause: otherCauses.length === 0 ? cause : undefined,
        symptom: `${(0,prose/* brief */.dh)(failing[0]?.name ?? target)} did not pass`,
    };
}
function judgeTests(check, observation, step, context) {
    const { tests: results = [], exit = 0 } = observation;
    const target = (0,prose/* brief */.dh)(check.target);
    // One endless loop stops every test that reaches it, each on whichever of its lines.
    const stopCause = (reason) => (0,cause/* sharedCause */.Z7)("stopped", check.target, reason);
    const tests = results.map((result) => {
        if (result.status === "passed")
            return { name: result.name, passed: true };
        const failure = { ...testFailure(result, context), ...explainTest(result), ...(0,judge_failure/* printsOf */.MX)(result) };
        if (result.stoppedBy)
            failure.cause = stopCause(result.stoppedBy);
        return { name: result.name, passed: false, feedback: (0,judge_failure/* feedbackOf */.XK)(failure, [check.target, result.name]) };
    });
    const passed = tests.filter((test) => test.passed).length;
    // A run that went wrong after its last test interrupted at least that one.
    const share = check.partial && passed > 0 ? Math.min(passed, tests.length - 1) / tests.length : 0;
    if (step.stop) {
        const failure = stopFailure(`Testing with ${target}`, step.stop, step);
        return {
            failure: { ...failure, cause: failure.cause ?? stopCause(step.stop.reason) },
            credit: share,
            tests,
        };
    }
    // Tests that could not be collected cannot be counted, so no share of the points is known.
    if (step.raised)
        return {
            failure: exceptionFailure(`Loading the tests in ${target}`, step.raised, context),
            credit: 0,
            tests,
        };
    const path = (0,manifest_manifest/* pathOfTarget */.GL)(check.target);
    if (tests.length === 0 && path.endsWith(".py") && !context.paths.includes(path))
        return { failure: obstacleFailure({ kind: "missing-file", file: path }, context), credit: 0, tests };
    if (tests.length === 0) {
        const message = `No test was found in ${target}, so there is nothing that could pass.`;
        const suggestion = "Tests are functions whose names start with `test`. If you changed or moved the test files, restore them.";
        return { failure: { outcome: "wrong", message, suggestion, symptom: "no test ran" }, credit: 0, tests };
    }
    if (passed < tests.length)
        return { failure: summary(check.target, results, tests), credit: share, tests };
    if (exit === 0)
        return { credit: 1, tests };
    const symptom = `pytest ended with exit code ${exit}`;
    return {
        failure: { outcome: "wrong", message: `The tests in ${target} passed, but ${symptom}.`, symptom },
        credit: share,
        tests,
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/source.js
// Judges `source` checks.





/** Each fits both "must …" and "must not …". */
const CONSTRUCTS = new Map(Object.entries({
    loop: "use a `for` or `while` loop",
    comprehension: "use a comprehension, such as `[x * 2 for x in values]`",
    lambda: "use a `lambda`",
    generator: "use a generator, as `yield` makes one",
    decorator: "use a decorator, written `@name` above a `def`",
    recursion: "use recursion, where a function calls itself",
    with: "use a `with` block",
    try: "use `try` and `except`",
    global: "use `global`",
    docstring: 'have a docstring: a description in `"""` as its first statement',
    import: "import",
    call: "call",
    inherits: "inherit from",
}));
function actionOf(construct) {
    const [kind = "", name] = construct.split(":");
    return `${CONSTRUCTS.get(kind) ?? `use ${(0,prose/* code */.aY)(kind)}`}${name ? ` ${(0,prose/* brief */.dh)(name)}` : ""}`;
}
const source_lineOf = ({ cell, line }) => `${cell === undefined ? "" : `cell ${cell} `}line ${line ?? 1}`;
function sourceFailure(check, findings, context) {
    const actor = (0,wording/* actorOf */.dn)(check, context.file);
    if (findings && !findings.scope && check.in !== undefined) {
        return {
            outcome: "missing",
            message: `${(0,prose/* brief */.dh)(context.file ?? "")} has no function or class ${actor}.`,
            suggestion: explainAskedName(check.in, findings.candidates, context),
            cause: (0,cause/* sharedCause */.Z7)("missing", context.file, check.in),
            symptom: `${actor} is missing`,
        };
    }
    const usesOf = (construct) => findings?.scope && Object.hasOwn(findings.uses, construct) ? findings.uses[construct] : undefined;
    const forbidden = check.forbid.flatMap((construct) => {
        const uses = usesOf(construct);
        const evidence = uses
            ? `It does in ${(0,wording/* someOf */.yU)([...new Set(uses.map(source_lineOf))], String, 3)}.`
            : "That could not be checked.";
        return uses?.length === 0
            ? []
            : [{ rule: `must not ${actionOf(construct)}`, evidence, place: uses?.[0] }];
    });
    const absent = check.require
        .filter((construct) => !usesOf(construct)?.length)
        .map((construct) => ({
        rule: `must ${actionOf(construct)}`,
        evidence: "It does not yet.",
        place: findings?.scope,
    }));
    const broken = [...forbidden, ...absent];
    const [message, ...details] = broken.map(({ rule, evidence }) => `In this task, ${actor} ${rule}. ${evidence}`);
    return (broken[0] && {
        outcome: "wrong",
        message: message,
        details,
        place: broken[0].place,
        symptom: `broke the rule: ${broken[0].rule}`,
        ...(findings?.isStub && findings.scope && explainStub({ name: check.in ?? "", place: findings.scope })),
    });
}

;// CONCATENATED MODULE: ./.compiled/judge/judge.js










async function examine(check, observation, context) {
    const { obstacle, loading, step } = observation;
    const actor = (0,wording/* actorOf */.dn)(check, context.file);
    const earlier = obstacle ? obstacleFailure(obstacle, context) : loading && importFailure(loading, context);
    if (earlier)
        return { failure: earlier };
    if (!step)
        return { failure: { outcome: "crashed", message: `${actor} could not be run.`, symptom: "did not run" } };
    if (check.kind === "pytest")
        return judgeTests(check, observation, step, context);
    if (check.kind !== "source") {
        const failure = await executionFailure(check, observation, step, context);
        return {
            failure: failure
                ? { ...(0,judge_failure/* printsOf */.MX)(step), ...failure }
                : budgetFailure(check, observation.measurements, context),
        };
    }
    if (step.stop)
        return { failure: stopFailure(`Reading ${actor}`, step.stop, step) };
    if (step.raised)
        return { failure: exceptionFailure(`Reading ${actor}`, step.raised, context) };
    return { failure: sourceFailure(check, observation.findings, context) };
}
/** A pass needs evidence for everything that the check expects; what was not observed fails. */
async function judge(check, observation, context) {
    const { failure, ...earned } = await examine(check, observation, context);
    if (!failure)
        return { outcome: "passed", credit: 1, ...earned };
    const identity = [
        context.file,
        check.name,
        "setup" in check && check.setup,
        "stdin" in check && check.stdin,
    ];
    return { outcome: failure.outcome, credit: 0, ...earned, feedback: (0,judge_failure/* feedbackOf */.XK)(failure, identity) };
}
/** `undefined` for a cell that ran as it should. */
function explainCell(cell, loading, context) {
    const failure = cellFailure(cell, loading, context);
    return failure && (0,judge_failure/* feedbackOf */.XK)(failure, []);
}

;// CONCATENATED MODULE: ./.compiled/check/file-records.js


const MOST_PICTURES = 24;
/** What the visible checks showed of each file, apart from their verdicts. */
class FileRecords {
    #context;
    #runs = new Map();
    #files = new Set();
    #captions = new Map();
    constructor(context) {
        this.#context = context;
    }
    enterPictures({ file }, check, pictures) {
        for (const png of pictures) {
            if (this.#captions.size < MOST_PICTURES && !this.#captions.has(png))
                this.#captions.set(png, file ?? check.name);
        }
    }
    enter({ file }, check, { loading, step, profile }) {
        for (const line of [...(step?.usage.hotLines ?? []), ...(profile?.lines ?? [])])
            this.#files.add(line.file);
        if (!file)
            return;
        this.#files.add(file);
        const steps = loading?.import
            ? [loading.import]
            : (loading?.cells ?? (step && check.kind === "run" ? [step] : []));
        if (steps.length > (this.#runs.get(file)?.steps.length ?? 0))
            this.#runs.set(file, { loading, steps });
    }
    reports() {
        return [...this.#runs].map(([file, { loading, steps }]) => {
            const notes = loading ? [...new Set(steps.flatMap((step) => step.notes))] : [];
            const cells = loading?.cells.map((cell) => ({
                cell: cell.cell,
                usage: cell.usage,
                feedback: explainCell(cell, loading, { ...this.#context, file }),
            }));
            return {
                file,
                usage: totalUsage(steps.map(({ usage }) => usage)),
                cells: cells?.length ? cells : undefined,
                notes: notes.length > 0 ? notes : undefined,
            };
        });
    }
    exhibits(files) {
        return {
            pictures: [...this.#captions].map(([png, caption]) => ({ caption, png })),
            sources: [...this.#files].flatMap((file) => files.sourcesOf(file)),
        };
    }
}

;// CONCATENATED MODULE: ./.compiled/check/measured-verdict.js

/** Judges a check, and has it measured if that is of use: for a budget, only once its result is right. */
async function measuredVerdict(check, seen, measure, context) {
    const verdict = await judge(check, seen, context);
    if (check.kind !== "eval" || !check.profile)
        return { observation: seen, verdict };
    if (!check.budget) {
        const ranToItsEnd = seen.returned !== undefined && !seen.step?.stop;
        return { observation: ranToItsEnd ? await measure() : seen, verdict };
    }
    // With nothing measured yet, this is the outcome of a right result.
    if (verdict.outcome !== "over-budget")
        return { observation: seen, verdict };
    const observation = await measure();
    return { observation, verdict: await judge(check, observation, context) };
}

;// CONCATENATED MODULE: ./.compiled/check/redaction.js
/** The report for the student: of a hidden check, only its outcome and points. */
function redacted(report) {
    let count = 0;
    // Built from what may be shown, so that a field added later stays hidden.
    const veiled = ({ outcome, score, maxScore }) => ({
        name: `Hidden check ${++count}`,
        outcome,
        score,
        maxScore,
        hidden: true,
    });
    const tasks = report.tasks.map((task) => ({
        ...task,
        checks: task.checks.map((check) => (check.hidden ? veiled(check) : check)),
    }));
    return { ...report, tasks };
}

// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
;// CONCATENATED MODULE: ./.compiled/check/scorecard.js


function totalOf(parts) {
    const sum = (key) => (0,score/* tidyPoints */.yx)((0,score/* total */.X5)(parts.map((part) => part[key])));
    return { score: sum("score"), maxScore: sum("maxScore") };
}
const headOf = (check, outcome, credit) => ({
    name: check.name,
    kind: check.kind,
    outcome,
    score: (0,score/* tidyPoints */.yx)(check.points * credit),
    maxScore: (0,score/* tidyPoints */.yx)(check.points),
    hidden: check.hidden || undefined,
});
/** Collects verdicts as they come, and applies `needs`. */
class Scorecard {
    #checks = new Map();
    /** For each task that cannot pass, the one to mend: itself, or a failed one that it needs. */
    #blame = new Map();
    #tasks;
    /** `tasks` come after those they need. */
    constructor(tasks) {
        this.#tasks = tasks;
    }
    enter(task, check, { step, profile }, { outcome, credit, feedback, tests }) {
        const hasFailed = outcome !== "passed";
        this.#checks.set(check, {
            ...headOf(check, outcome, credit),
            hint: hasFailed ? check.hint : undefined,
            setup: hasFailed && check.kind === "eval" ? check.setup : undefined,
            feedback,
            tests,
            usage: step?.usage,
            profile,
            notes: step?.notes.length ? step.notes : undefined,
        });
        if (!hasFailed || this.#blame.has(task.id))
            return;
        this.#blame.set(task.id, task.id);
        for (const other of this.#tasks) {
            const need = this.unmetNeed(other);
            if (need !== undefined)
                this.#blame.set(other.id, need);
        }
    }
    /** A task that this one needs, perhaps through others, and that failed without being skipped itself. */
    unmetNeed(task) {
        return task.needs.map((id) => this.#blame.get(id)).find((id) => id !== undefined);
    }
    reportOn(task) {
        const need = this.unmetNeed(task);
        const checks = task.checks.map((check) => (!need && this.#checks.get(check)) || this.#skipped(check, need));
        return { id: task.id, title: task.title, file: task.file, ...totalOf(checks), checks };
    }
    #skipped(check, need = "") {
        const name = (0,prose/* code */.aY)(this.#tasks.find(({ id }) => id === need)?.title ?? need);
        const message = `This builds on the task ${name}, so it is checked once that passes.`;
        return {
            ...headOf(check, "skipped", 0),
            feedback: { message, cause: `needs ${need}`, symptom: `needs ${name}` },
        };
    }
}

;// CONCATENATED MODULE: ./.compiled/check/submission.js











const expressionsOf = (checks) => checks.flatMap((check) => (check.kind === "eval" ? [check.setup ?? "", check.expression] : []));
function requireKnownTasks(manifest, taskIds = []) {
    const known = manifest.tasks.map(({ id }) => id);
    const unknown = taskIds.find((id) => !known.includes(id));
    if (unknown === undefined)
        return;
    const near = (0,near_miss/* nearMiss */.b)(unknown, known);
    const advice = near ? `Did you mean ${(0,prose/* code */.aY)(near)}?` : `The tasks are ${(0,prose/* listed */.KE)(known.map(prose/* code */.aY))}.`;
    throw new errors/* UsageError */.eb(`There is no task ${(0,prose/* code */.aY)(unknown)}. ${advice}`);
}
/** Runs and judges one student's folder. Whatever the student's code does, there is a report. */
async function checkSubmission(options) {
    const { manifest, environment, taskIds } = options;
    const began = performance.now();
    const tasks = inOrderOfNeed(manifest.tasks, taskIds);
    const run = new Run(options);
    const context = {
        paths: run.files.paths,
        packages: environment.packages,
        installed: environment.installer !== "none",
        // A public check is judged as in a student's copy of the manifest, which lacks the hidden ones.
        expressions: expressionsOf((0,manifest_manifest/* checksIn */.Jr)(manifest).filter(({ hidden }) => !hidden)),
    };
    const allExpressions = expressionsOf((0,manifest_manifest/* checksIn */.Jr)(manifest));
    const scorecard = new Scorecard(tasks);
    const records = new FileRecords(context);
    const notes = new Set();
    const callGraphs = [];
    const confinement = await run.observe(tasks, {
        isWanted: (task) => !scorecard.unmetNeed(task),
        onPictures: (task, check, pictures) => records.enterPictures(task, check, pictures),
        async onObservation(task, check, seen, measure) {
            options.onObservation?.(check, seen);
            const { observation, verdict } = await measuredVerdict(check, seen, measure, {
                ...context,
                file: task.file,
                expressions: check.hidden ? allExpressions : context.expressions,
            });
            scorecard.enter(task, check, observation, verdict);
            const functions = check.hidden ? undefined : observation.measurements?.functions;
            if (functions)
                callGraphs.push({ task: task.id, position: task.checks.indexOf(check) + 1, functions });
            if (!check.hidden)
                records.enter(task, check, observation);
            if ((observation.step ?? observation.loading?.import)?.stop?.reason === "deadline") {
                notes.add(`The run reached its deadline of ${(0,prose/* formatSeconds */.Xo)(manifest.deadline)}, so not every check could run.`);
            }
        },
    });
    const taskReports = manifest.tasks
        .filter((task) => tasks.includes(task))
        .map((task) => scorecard.reportOn(task));
    if (tasks.length < manifest.tasks.length)
        notes.add(`Only ${tasks.length} of the ${manifest.tasks.length} tasks were checked.`);
    const unredacted = {
        version: 1,
        title: manifest.title,
        ...totalOf(taskReports),
        tasks: taskReports,
        files: records.reports(),
        notes: [...notes],
        seconds: Math.round(performance.now() - began) / 1000,
        checker: { version: installation/* checkerVersion */.gh },
        python: { version: environment.version, packages: environment.packages },
        manifest: { sha256: manifest.sha256 },
        confinement,
    };
    const exhibits = options.exhibits ? records.exhibits(run.files) : { pictures: [], sources: [] };
    return { report: redacted(unredacted), unredacted, exhibits, callGraphs };
}

;// CONCATENATED MODULE: ./.compiled/check/check.js



/** The one way through: manifest, environment, run, judge. Throws `UsageError` or `CheckerError`. */
async function check(options) {
    const manifest = await loadExercise(options);
    requireKnownTasks(manifest, options.taskIds);
    const environment = await prepareEnvironment({ ...options, manifest });
    return checkSubmission({ ...options, manifest, environment });
}


/***/ }),

/***/ 12060:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ completeEntry),
/* harmony export */   h: () => (/* binding */ readEntry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29744);



/** Written last, so an entry without it was interrupted or is still being built. */
const RECORD = "environment.json";
function readEntry(entry) {
    const environment = (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .readStored */ .CL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(entry, RECORD));
    return environment?.python && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(environment.python) ? environment : undefined;
}
function completeEntry(entry, environment) {
    (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(entry, RECORD), JSON.stringify(environment));
}


/***/ }),

/***/ 39637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ askInterpreter),
/* harmony export */   y: () => (/* binding */ describeInterpreter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72347);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29744);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98311);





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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46193);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72347);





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
    const { exec } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 41955));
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

/***/ 14186:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ setupRequirements),
/* harmony export */   g: () => (/* binding */ projectSources)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83688);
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
    const { packageFoldersOf } = await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(219)]).then(__webpack_require__.bind(__webpack_require__, 20219));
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

/***/ 39819:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F2: () => (/* binding */ readRequirements),
/* harmony export */   Jr: () => (/* binding */ toolsFor),
/* harmony export */   Vb: () => (/* binding */ nameOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83688);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7502);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14186);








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
            const { dependenciesOf } = await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(219)]).then(__webpack_require__.bind(__webpack_require__, 20219));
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

/***/ 78371:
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
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97240);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83688);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18702);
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

/***/ 89609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ parseNumber)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);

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

/***/ 43523:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IO: () => (/* binding */ Unreadable),
/* harmony export */   LW: () => (/* binding */ readInTime),
/* harmony export */   q2: () => (/* binding */ NoSuchSheet)
/* harmony export */ });
/* harmony import */ var _time_limit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94602);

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

/***/ 94602:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ withinSeconds),
/* harmony export */   y: () => (/* binding */ TooSlow)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);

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

/***/ 66109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ ordinal),
/* harmony export */   Iu: () => (/* binding */ capitalised),
/* harmony export */   dn: () => (/* binding */ actorOf),
/* harmony export */   qZ: () => (/* binding */ placeOnly),
/* harmony export */   yU: () => (/* binding */ someOf)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97240);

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

/***/ 61518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ readDocument),
  t: () => (/* binding */ readLimited)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
// EXTERNAL MODULE: ./.compiled/base/value.js
var value = __webpack_require__(18702);
;// CONCATENATED MODULE: ./.compiled/manifest/entry.js

/** A part of a YAML or JSON file that knows its line. */
class Entry {
    origin;
    content;
    constructor(origin, content) {
        this.origin = origin;
        this.content = content;
    }
    /** Like `child`; `Shaped` narrows it to the keys that exist. */
    get(key) {
        return this.child(key);
    }
    child(key) {
        if ("items" in this.content)
            return this.content.items[Number(key)];
        return "fields" in this.content ? this.content.fields.get(key) : undefined;
    }
    get items() {
        return "items" in this.content ? this.content.items : [];
    }
    get fields() {
        return "fields" in this.content ? [...this.content.fields] : [];
    }
    get isScalar() {
        return "scalar" in this.content;
    }
    /** A scalar as it was written: `3.10`, not `3.1`. */
    get text() {
        return "scalar" in this.content ? this.content.written : "";
    }
    /** The text of each item, or of a scalar that stands for a list of one. */
    get texts() {
        return this.isScalar ? [this.text] : this.items.map((item) => item.text);
    }
    /** As plain JSON, in which large integers are rounded. */
    get json() {
        return this.#convert(Number);
    }
    get exact() {
        return this.#convert(value/* integerValue */.Gf);
    }
    #convert(integer) {
        const { content } = this;
        if ("scalar" in content)
            return typeof content.scalar === "bigint" ? integer(content.scalar) : content.scalar;
        if ("items" in content)
            return content.items.map((item) => item.#convert(integer));
        return Object.fromEntries([...content.fields].map(([key, field]) => [key, field.#convert(integer)]));
    }
    /** Notes a mistake on this line. Reading goes on, to find the others. */
    refuse(message) {
        this.origin.mistakes.add(this.origin.path, this.origin.line, message);
    }
}

// EXTERNAL MODULE: ./.compiled/manifest/mistakes.js
var manifest_mistakes = __webpack_require__(87090);
;// CONCATENATED MODULE: ./.compiled/manifest/syntax.js
const QUOTE_IT = "If it is text or code, put it in quotes.";
const ALIGN = "Line it up with its neighbours, and check that brackets and quotes above it are closed.";
const COLON = "There is a `: ` inside this value, or the next line is indented too far. Quote the value, or align the line.";
const explanations = {
    TAB_AS_INDENT: "This line is indented with a tab, which YAML does not allow. Use spaces.",
    BAD_INDENT: `The indentation does not fit here. ${ALIGN}`,
    BLOCK_AS_IMPLICIT_KEY: COLON,
    MULTILINE_IMPLICIT_KEY: "This line is not of the form `key: value`. Check its indentation and the space after `:`.",
    BAD_DQ_ESCAPE: "A backslash has a meaning between double quotes. Use single quotes, or double the backslash.",
    BAD_SCALAR_START: `A value cannot start with this character. ${QUOTE_IT}`,
    TAG_RESOLVE_FAILED: `YAML reads a value that starts with \`!\` as a tag. ${QUOTE_IT}`,
    NON_STRING_KEY: `A key must be plain text. ${QUOTE_IT}`,
    MULTIPLE_DOCS: "`---` starts a second document here. Remove it.",
    RESOURCE_EXHAUSTION: "This is nested too many levels deep. Flatten it.",
    UNEXPECTED_TOKEN: `Something unexpected follows a complete value. ${QUOTE_IT} Otherwise check the indentation.`,
};
/** The parser has one code for several causes; its message tells them apart. */
const reworded = [
    [/without - indicator/, `The indentation does not fit here. ${ALIGN}`],
    [/^Flow .* end with/, "A `[` or `{` on this line or above it is not closed. Add its `]` or `}`."],
    [/^Missing closing/, "A quotation mark on this line or above it is not closed. Close it."],
];
/** What merging and pasting leave behind, where the parser would name something else. */
const strays = [
    [/^<{7} /m, "A merge conflict starts here. Keep one side, and remove the markers."],
    [/^```/m, "This line is Markdown's code fence, not YAML. Remove it."],
    [
        /(^ *|:)\u00a0/m,
        "This line has a no-break space, as pasted text often does. Type a plain space instead.",
    ],
];
/** The first reason why a text is not YAML. Later ones mostly follow from it. */
function explainSyntax(text, errors) {
    const [first] = errors.toSorted((a, b) => a.pos[0] - b.pos[0]);
    if (text.includes("\0"))
        return { offset: 0, message: "This is not a text file. Save it as plain text in UTF-8." };
    if (!first)
        return undefined;
    for (const [pattern, message] of strays) {
        const offset = text.search(pattern);
        if (offset >= 0)
            return { offset, message };
    }
    const message = reworded.find(([pattern]) => pattern.test(first.message))?.[1] ??
        explanations[first.code] ??
        `This is not valid YAML: ${first.message}. ${QUOTE_IT}`;
    return { offset: Math.min(first.pos[0], text.trimEnd().length), message };
}

;// CONCATENATED MODULE: ./.compiled/manifest/document.js








const MAX_BYTES = 4 * 2 ** 20;
const MAX_NESTING = 100;
/** Roughly the bytes that the document would have with every alias written out. */
const MAX_EXPANDED = 4 * MAX_BYTES;
/** A wrong letter in these cannot change a grade. */
const SHOWN_ONLY = new Set(["title", "name", "hint", "about", "description", "$comment"]);
/** So many accents in a row are Cyrillic, Greek or Chinese, read in the wrong code page. */
const OTHER_SCRIPT = /\P{ASCII}{4}/u;
function readLimited(path, most = MAX_BYTES) {
    try {
        const stats = (0,external_node_fs_.statSync)(path);
        if (!stats.isFile())
            throw new Error("it is not a file");
        if (stats.size > most)
            throw new Error(`it has ${(0,prose/* formatBytes */.z3)(stats.size)}, and the limit is ${(0,prose/* formatBytes */.z3)(most)}`);
        return (0,external_node_fs_.readFileSync)(path);
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`${(0,manifest_mistakes/* shownPath */.pS)(path)}:1: This cannot be read: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}
/** YAML 1.2 with merge keys, exact integers, and keys as they are written. JSON is a part of it. */
function parseYaml(bytes) {
    const decoded = (0,base_text/* decodeText */.g)(bytes);
    const text = decoded.text.replace(/\r\n?/g, "\n");
    const lineCounter = new dist/* LineCounter */.HN();
    const document = (0,dist/* parseDocument */.Tp)(text, {
        lineCounter,
        schema: "core",
        resolveKnownTags: false,
        intAsBigInt: true,
        stringKeys: true,
        // The library's own test takes quadratic time.
        uniqueKeys: false,
        prettyErrors: false,
    });
    return { document, text, lineCounter, isGuessed: decoded.encoding === "windows-1252" };
}
/** Reads a YAML or JSON file. Throws if it cannot be parsed; lesser mistakes are only noted. */
function readDocument(path, mistakes, bytes = readLimited(path)) {
    const { document, text, lineCounter, isGuessed } = parseYaml(bytes);
    const lineAt = (offset) => lineCounter.linePos(offset).line || 1;
    const note = (offset, message) => mistakes.add(path, lineAt(offset), message);
    const stop = (offset, message) => {
        note(offset, message);
        return mistakes.toError();
    };
    const entryAt = (offset, content) => new Entry({ path, line: lineAt(offset), mistakes }, content);
    const syntax = explainSyntax(text, [...document.errors, ...document.warnings]);
    if (syntax)
        throw stop(syntax.offset, syntax.message);
    const anchors = new Map();
    function build(node, depth, key = "") {
        if (node === null)
            return { content: { scalar: null, written: "", isPlain: true }, size: 1, height: 0 };
        const [offset] = node.range;
        const tooDeep = `This is nested more than ${MAX_NESTING} levels deep. Flatten it.`;
        if (depth > MAX_NESTING)
            throw stop(offset, tooDeep);
        if ((0,dist/* isAlias */.Vj)(node)) {
            const target = anchors.get(node.source);
            if (target && depth + target.height > MAX_NESTING)
                throw stop(offset, tooDeep);
            if (target)
                return target;
            const alias = (0,manifest_mistakes/* quoted */.TL)(`*${node.source}`);
            throw stop(offset, `${alias} is an alias, but no such anchor ends before it. Define it first, or quote the text.`);
        }
        const parts = [];
        const part = (child, childKey) => {
            const built = build(child, depth + 1, childKey);
            parts.push(built);
            return built.content;
        };
        let content;
        if ((0,dist/* isScalar */.jn)(node)) {
            if (isGuessed && (SHOWN_ONLY.has(key) ? OTHER_SCRIPT : /\P{ASCII}/u).test(node.source)) {
                note(offset, `This file is not UTF-8, so ${(0,manifest_mistakes/* quoted */.TL)(node.source)} is only a guess. Save the file as UTF-8.`);
            }
            content = { scalar: node.value, written: node.source, isPlain: node.type === "PLAIN" };
        }
        else if ((0,dist/* isSeq */.oP)(node)) {
            content = { items: node.items.map((item) => entryAt((item ?? node).range[0], part(item))) };
        }
        else {
            content = { fields: fieldsOf(node, part) };
        }
        const size = parts.reduce((sum, each) => sum + each.size, 4 + ((0,dist/* isScalar */.jn)(node) ? node.source.length : 0));
        if (size > MAX_EXPANDED) {
            throw stop(offset, `The aliases here expand to more than ${(0,prose/* formatBytes */.z3)(MAX_EXPANDED)}. Use fewer of them.`);
        }
        const built = { content, size, height: parts.reduce((most, each) => Math.max(most, each.height + 1), 0) };
        if (node.anchor)
            anchors.set(node.anchor, built);
        return built;
    }
    function fieldsOf(map, part) {
        const fields = new Map();
        const own = new Set();
        for (const pair of map.items) {
            const [offset] = (pair.key ?? map).range;
            const key = entryAt(offset, part(pair.key)).text;
            const entry = entryAt(offset, part(pair.value, key));
            if (key === "<<" && (0,dist/* isScalar */.jn)(pair.key) && pair.key.type === "PLAIN") {
                for (const merged of "items" in entry.content ? entry.items : [entry]) {
                    if (!("fields" in merged.content))
                        entry.refuse("`<<` merges mappings only. Give it the alias of one.");
                    for (const [name, field] of merged.fields)
                        if (!fields.has(name))
                            fields.set(name, field);
                }
                continue;
            }
            if (own.has(key)) {
                const first = fields.get(key)?.origin.line;
                entry.refuse(`${(0,manifest_mistakes/* quoted */.TL)(key)} is already given on line ${first}. Remove one, or start a new list item with \`-\`.`);
            }
            own.add(key);
            fields.set(key, entry);
        }
        return fields;
    }
    return entryAt(document.contents?.range[0] ?? 0, build(document.contents, 0).content);
}


/***/ }),

/***/ 87090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   So: () => (/* binding */ Mistakes),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   pS: () => (/* binding */ shownPath),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80974);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97240);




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

/***/ 67571:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readPath),
/* harmony export */   p: () => (/* binding */ readExistingPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8551);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87090);




/** A path in the student's work, judged by name alone: what lies there is the student's business. */
function readPath(entry, written = entry.text) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(written).replace(/(?<=.)\/$/, "");
    if (/^([a-z]:|~?[/\\]|\.\.(\/|$))/i.test(path)) {
        return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(written)} lies outside the exercise folder. Give a path inside it, starting from the manifest.`);
    }
    if (path.includes("\\")) {
        return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(written)} has a backslash. Write ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(written.replaceAll("\\", "/"))}.`);
    }
    if (!/\p{Cc}/u.test(path))
        return path;
    return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(JSON.stringify(written))} has a control character. Use forward slashes, on one line.`);
}
/** A path that must exist in the manifest's folder, and stay there when links are followed. */
function readExistingPath(entry, folder, { written = entry.text, mayBeFolder = false, fix = "Add it, or correct the path." } = {}) {
    const path = readPath(entry, written);
    if (path === undefined)
        return undefined;
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(full)) {
        const advice = (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(full), neighbours(folder, full), fix);
        return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} does not exist in the manifest's folder. ${advice}`);
    }
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(full))) {
        return entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} is a link that leads outside the exercise folder. Put a copy there instead.`);
    }
    return mayBeFolder || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(full).isFile()
        ? path
        : entry.refuse(`${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(path)} is not a file. Name one.`);
}
function neighbours(folder, path) {
    try {
        return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(folder, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) : [];
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 60588:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ compileRegex),
/* harmony export */   G: () => (/* binding */ matchesAnything)
/* harmony export */ });
const WORD = "\\p{L}\\p{N}_";
const [START, END] = ["(?<![^])", "(?![^])"];
const [AFTER_WORD, BEFORE_WORD] = [`(?<=[${WORD}])`, `(?=[${WORD}])`];
const [AFTER_OTHER, BEFORE_OTHER] = [`(?<![${WORD}])`, `(?![${WORD}])`];
const ESCAPE = String.raw `\\(?:U[\da-fA-F]{8}|[pP]\{\w+(?:=\w+)?\}|0[0-7]{0,2}|[^])`;
const SET = String.raw `\[\^?\]?(?:\\[^]|[^\]\\])*\]`;
const GROUP = String.raw `\(\?(?:P<|P=\w+\)|#[^)]*\)|[a-z-]+[:)]|>)`;
const TOKEN = String.raw `${ESCAPE}|${SET}|${GROUP}|\{\d*,\d*\}|\{\d+\}|[^]`;
const literal = (point) => `\\u{${point.toString(16)}}`;
/** An escape that means the same inside and outside a set. */
function translateEscape(token) {
    const name = token.slice(1);
    if (name === "a")
        return literal(7);
    if (/^U./.test(name))
        return literal(Number.parseInt(name.slice(1), 16));
    if (name[0] === "0")
        return literal(Number.parseInt(name, 8));
    return /^[a-z\d]/i.test(name) ? token : literal(name.codePointAt(0) ?? 0);
}
function translateSet(token, isAscii) {
    const negation = token[1] === "^" ? "^" : "";
    let hasNonWord = false;
    const members = token
        .slice(1 + negation.length, -1)
        // Python reads a hyphen beside a class as itself.
        .replace(new RegExp(String.raw `\\[wdsWDS]-?|${ESCAPE}|\]`, "gu"), (member) => {
        if (member === "]")
            return "\\]";
        if (!/^\\[wds]/i.test(member))
            return translateEscape(member);
        const [name, hyphen] = [member.slice(0, 2), member.slice(2) && "\\-"];
        if (isAscii || !/w/i.test(name))
            return name + hyphen;
        hasNonWord ||= name === "\\W";
        return (name === "\\w" ? WORD : "") + hyphen;
    })
        .replace(/^\^/, "\\^");
    if (!hasNonWord)
        return `[${negation}${members}]`;
    return negation ? `(?:(?![${members}])[${WORD}])` : `(?:[${members}]|[^${WORD}])`;
}
function replacements(flags) {
    const unicode = {
        "\\w": `[${WORD}]`,
        "\\W": `[^${WORD}]`,
        "\\b": `(?:${AFTER_WORD}${BEFORE_OTHER}|${AFTER_OTHER}${BEFORE_WORD})`,
        "\\B": `(?:${AFTER_WORD}${BEFORE_WORD}|${AFTER_OTHER}${BEFORE_OTHER})`,
    };
    return new Map(Object.entries({
        ...(flags.includes("a") ? {} : unicode),
        "\\A": START,
        "\\Z": END,
        "\\z": END,
        "^": flags.includes("m") ? "(?<![^\\n])" : "^",
        $: flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)",
        ".": flags.includes("s") ? "[^]" : "[^\\n]",
        "(?P<": "(?<",
        "{": "\\{",
        "}": "\\}",
        "]": "\\]",
    }));
}
/** Compiles a regular expression as Python's `re` reads it. Throws a `SyntaxError` with the reason. */
function compileRegex(written) {
    const [flags = ""] = /^(?:\(\?[aimsux]+\))+/.exec(written) ?? [];
    const simple = replacements(flags);
    const isVerbose = flags.includes("x");
    const tokens = new RegExp(isVerbose ? `#.*|${TOKEN}` : TOKEN, "gu");
    const source = written.slice(flags.length).replace(tokens, (token) => {
        const replacement = simple.get(token);
        if (replacement)
            return replacement;
        if (token.startsWith("(?#") || (isVerbose && /^[#\s]/.test(token)))
            return "";
        if (token.startsWith("(?P="))
            return `\\k<${token.slice(4, -1)}>`;
        if (token === "(?>")
            throw new SyntaxError("atomic groups are not supported");
        if (token.startsWith("(?"))
            throw new SyntaxError("flags go at the very start, like (?i)");
        if (token.length === 1)
            return token;
        if (token[0] === "[")
            return translateSet(token, flags.includes("a"));
        return token[0] === "\\" ? translateEscape(token) : token.replace("{,", "{0,");
    });
    try {
        return new RegExp(source, flags.includes("i") ? "iu" : "u");
    }
    catch (error) {
        // The engine's message quotes the translation, which the instructor never wrote.
        throw new SyntaxError(String(error).split(": ").at(-1)?.toLowerCase());
    }
}
/** Whether a search succeeds in every text: it matches nothing at all, wherever it stands. */
function matchesAnything(written, pattern) {
    const looksAround = /(?<!\[)\^|\$|\\[AZzbB]|\(\?<?!/.test(written);
    return !looksAround && pattern.test("");
}


/***/ })

};
