export const id = 491;
export const ids = [491,462,252,777];
export const modules = {

/***/ 1462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ recordingOf),
/* harmony export */   S: () => (/* binding */ formatRecordings),
/* harmony export */   formatJson: () => (/* binding */ formatJson)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8702);
/* harmony import */ var _manifest_recordings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6079);


const WIDTH = 100;
function scalarText(value) {
    if (typeof value === "string")
        return JSON.stringify(value);
    const text = String(value);
    // Without its point, a large float would be read back as an exact integer.
    return typeof value === "number" && Math.abs(value) >= _base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .EXACT_FROM */ .PZ && /^-?\d+$/.test(text)
        ? `${text}.0`
        : text;
}
/** JSON as Python writes it, with `NaN` and exact integers, laid out so that a diff shows what changed. */
function formatJson(value, indent = "") {
    if (typeof value !== "object" || value === null)
        return scalarText(value);
    const inner = `${indent}  `;
    const [open, close] = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) ? "{}" : "[]";
    const parts = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value)
        ? Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}: ${formatJson(field, inner)}`)
        : value.map((item) => formatJson(item, inner));
    const length = parts.reduce((sum, part) => sum + part.length + 2, indent.length);
    if (length <= WIDTH || parts.length === 0)
        return `${open}${parts.join(", ")}${close}`;
    return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}
/** The value that a matcher now holds, as it is stored. */
function recordingOf(matcher, { seed }) {
    const { task, check, output, matchers } = matcher;
    return {
        task: task.id,
        check: check.name,
        output: output.kind === "file" ? output.path : output.kind,
        key: (0,_manifest_recordings_js__WEBPACK_IMPORTED_MODULE_0__/* .recordingKey */ .HO)(matcher, seed),
        value: matchers.equals ?? null,
    };
}
function formatRecordings(recordings, data) {
    const byKey = new Map(recordings.map((recording) => [recording.key, recording]));
    return `${formatJson({ version: 1, ...(data && { data }), recordings: [...byKey.values()] })}\n`;
}


/***/ }),

/***/ 3491:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  release: () => (/* binding */ release)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var base_files = __webpack_require__(8320);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var base_paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(9744);
// EXTERNAL MODULE: ./.compiled/environment/find-python.js
var find_python = __webpack_require__(5455);
// EXTERNAL MODULE: ./.compiled/base/installation.js
var installation = __webpack_require__(2347);
// EXTERNAL MODULE: ./.compiled/environment/install-failure.js
var install_failure = __webpack_require__(8139);
// EXTERNAL MODULE: ./.compiled/environment/installation.js
var environment_installation = __webpack_require__(5371);
// EXTERNAL MODULE: ./.compiled/environment/requirements.js
var environment_requirements = __webpack_require__(9819);
// EXTERNAL MODULE: ./.compiled/environment/uv.js
var environment_uv = __webpack_require__(9364);
;// CONCATENATED MODULE: ./.compiled/environment/lock.js









/** A local path as a requirements file in the exercise folder writes it. */
function localLine({ local, text }, { folder }) {
    return local ? [`${local.option}./${(0,base_paths/* portablePath */.T9)(folder, local.path)}${text}`] : [];
}
/**
 * A requirements file for the exercise folder that pins everything the manifest needs; empty when it
 * needs nothing. Markers make it hold on every platform, from the chosen Python's minor version on.
 */
async function lockRequirements(manifest, options = {}) {
    const requirements = await (0,environment_requirements/* readRequirements */.F2)(manifest);
    if (requirements.length === 0)
        return "";
    const interpreter = await (0,find_python/* findPython */.K)(manifest.python.version, options.python);
    const order = { interpreter, requirements };
    const resolved = await (0,environment_installation/* withInstallation */.B)(order, (0,external_node_path_.join)((0,installation/* cacheFolder */.nF)(), "tools"), async (installation) => {
        const uv = await (0,environment_uv/* obtainUv */.h)(installation);
        if (!uv)
            throw new errors/* CheckerError */.ux("Locking the requirements needs uv, which could not be fetched. Install uv.");
        const minor = interpreter.version.split(".").slice(0, 2).join(".");
        const target = ["--python", interpreter.python, "--python-version", minor, "--universal"];
        const command = [uv, "pip", "compile", ...target, "--no-header", "--no-annotate"];
        const { ok, stdout, output } = await (0,environment_uv/* runUv */.d)(command, installation);
        if (!ok)
            throw (0,install_failure/* installFailure */.Y)(order, "uv", output);
        return stdout.split(/\r?\n/);
    });
    // A user's uv.toml can ask for index options in the output, and local packages appear as their copies.
    const pins = resolved.filter((line) => /^\w/.test(line) && !line.includes("file://"));
    const locals = requirements.flatMap((requirement) => localLine(requirement, manifest));
    return [...locals, ...pins.map((line) => line.replace(/\s*\\$/, "")), ""].join("\n");
}

// EXTERNAL MODULE: ./.compiled/manifest/load.js + 8 modules
var load = __webpack_require__(4452);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/mistakes.js
var mistakes = __webpack_require__(7090);
// EXTERNAL MODULE: ./.compiled/manifest/pins.js
var pins = __webpack_require__(3443);
// EXTERNAL MODULE: ./.compiled/authoring/temporary-folder.js
var temporary_folder = __webpack_require__(6977);
// EXTERNAL MODULE: ./.compiled/base/content-digest.js
var content_digest = __webpack_require__(8547);
// EXTERNAL MODULE: ./.compiled/environment/program.js
var program = __webpack_require__(8311);
// EXTERNAL MODULE: ./.compiled/authoring/release/mentions.js
var mentions = __webpack_require__(7946);
// EXTERNAL MODULE: ./.compiled/authoring/release/strays.js + 1 modules
var strays = __webpack_require__(8369);
// EXTERNAL MODULE: ./.compiled/authoring/release/withheld.js
var release_withheld = __webpack_require__(6682);
;// CONCATENATED MODULE: ./.compiled/authoring/release/archives.js
// Holds what lies inside archives to the same rules as the files around them.















const DEEPEST = 3;
const HISTORY = /(^|\/)\.(git|hg|svn)\//;
/** Makes `archive` a folder of its files below `root`, and so its own archives. Returns what stayed shut. */
async function unpack(python, from, root, archive, depth = 1) {
    const target = (0,external_node_path_.join)(root, archive);
    const shut = (reason) => [`${(0,mistakes/* quoted */.TL)(archive)} cannot be looked into: ${reason}`];
    (0,external_node_fs_.mkdirSync)(target, { recursive: true });
    if (depth > DEEPEST)
        return shut("it lies within too many others");
    const script = (0,installation/* shippedPath */.xd)("authoring/release/unpack.py");
    const { ok, output } = await (0,program/* runProgram */.mB)([python, "-I", "-S", script, from, target]);
    if (!ok || output.trim())
        return shut(output.trim() || "unpacking was stopped");
    const doubts = [];
    for (const inner of (0,base_files/* filesIn */.nG)(root, archive).filter((file) => strays/* ARCHIVE */.$3.test(file))) {
        await (0,temporary_folder/* inTemporaryFolder */.P)(async (aside) => {
            (0,external_node_fs_.renameSync)((0,external_node_path_.join)(root, inner), (0,external_node_path_.join)(aside, (0,external_node_path_.basename)(inner)));
            doubts.push(...(await unpack(python, (0,external_node_path_.join)(aside, (0,external_node_path_.basename)(inner)), root, inner, depth + 1)));
        });
    }
    return doubts;
}
/** Equal for files with the same bytes, or the same code. Empty for a file that says nothing. */
function essenceOf(path) {
    if (!(0,external_node_fs_.lstatSync)(path).isFile() || (0,external_node_fs_.lstatSync)(path).size === 0)
        return "";
    try {
        if ((0,manifest_manifest/* isCode */._m)(path))
            return (0,release_withheld/* bareCode */._)(path);
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
    }
    return (0,content_digest/* contentDigest */.e)(path);
}
/** With the litter, which cannot be left out of an archive. */
function membersOf(root) {
    const paths = (0,external_node_fs_.readdirSync)(root, { recursive: true, encoding: "utf8" }).map((path) => (0,external_node_path_.join)(root, path));
    return paths.filter((path) => (0,external_node_fs_.lstatSync)(path).isFile()).map((path) => (0,base_paths/* portablePath */.T9)(root, path));
}
/** Throws for a member that gives answers away, and returns those that only may. */
function doubtsOf(manifest, root, open, secret) {
    const refuse = (finding) => {
        throw new errors/* UsageError */.eb(`${finding}. Take it out of the archive, or move that out of the exercise's folder.`);
    };
    const members = membersOf(root).sort();
    const unknown = members.filter((file) => {
        const essence = essenceOf((0,external_node_path_.join)(root, file));
        if (open.has(essence) || !essence)
            return false;
        const twin = secret.get(essence);
        if (twin)
            refuse(`${(0,mistakes/* quoted */.TL)(file)} is the same as ${(0,mistakes/* quoted */.TL)(twin)}, which students must not get`);
        return true;
    });
    const byName = Object.entries((0,strays/* strays */.Ly)(manifest, unknown, root));
    const findings = byName.flatMap(([reason, [file]]) => {
        if (file && strays/* CERTAIN */.PR.includes(reason))
            refuse(`${(0,mistakes/* quoted */.TL)(file)} is ${reason}`);
        return file ? `${(0,mistakes/* quoted */.TL)(file)} is ${reason}` : [];
    });
    const history = members.find((file) => HISTORY.test(file));
    return history ? [...findings, `${(0,mistakes/* quoted */.TL)(history)} is part of a repository's history`] : findings;
}
/** An archive in doubt is kept back, unless the exercise has a use for it: then it goes out with a warning. */
async function screenArchives(manifest, selection, python) {
    const { folder } = manifest;
    const archives = selection.handedOut.filter((file) => strays/* ARCHIVE */.$3.test(file) && (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(folder, file)).isFile());
    if (archives.length === 0)
        return selection;
    const [withheld, warnings] = [new Map(selection.withheld), [...selection.warnings]];
    const handedOut = new Set(selection.handedOut);
    const open = new Set(selection.handedOut.map((file) => essenceOf((0,external_node_path_.join)(folder, file))));
    // Ignored files are often what an archive of data was unpacked to.
    const secrets = (0,base_files/* filesIn */.nG)(folder).filter((file) => !handedOut.has(file) && withheld.get(file) !== release_withheld/* IGNORED */.$h);
    const secret = new Map(secrets.map((file) => [essenceOf((0,external_node_path_.join)(folder, file)), file]));
    const text = (0,mentions/* textOf */.b6)(manifest, false, selection.handedOut);
    const packages = (await (0,environment_requirements/* readRequirements */.F2)(manifest)).flatMap(({ local }) => local ? (0,base_paths/* portablePath */.T9)(folder, local.path) : []);
    const isUsed = (file) => (0,manifest_manifest/* isProtected */.bz)(manifest, file) ||
        text.includes(external_node_path_.posix.basename(file)) ||
        packages.some((path) => (0,base_paths/* isAtOrBelow */.a5)(file, path));
    for (const archive of archives) {
        const [doubt] = await (0,temporary_folder/* inTemporaryFolder */.P)(async (root) => {
            const shut = await unpack(python, (0,external_node_path_.join)(folder, archive), root, archive);
            return [...doubtsOf(manifest, root, open, secret), ...shut];
        });
        if (!doubt)
            continue;
        if (isUsed(archive))
            warnings.push(`${doubt}. Students get ${(0,mistakes/* quoted */.TL)(archive)}, so see that it holds no answer.`);
        else
            withheld.set(archive, `${doubt}; name the archive in the README if students need it`);
    }
    return { handedOut: selection.handedOut.filter((file) => !withheld.has(file)), withheld, warnings };
}

// EXTERNAL MODULE: ./.compiled/manifest/recordings.js
var manifest_recordings = __webpack_require__(6079);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
// EXTERNAL MODULE: ./.compiled/authoring/recorded-file.js
var recorded_file = __webpack_require__(1462);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./.compiled/authoring/release/public-manifest.js

function quotedIfNeeded(text) {
    const scalar = new dist/* Scalar */.X5(text);
    scalar.type = text.includes("\n") && !/^\s|\s\s$|[^\S\n]\n/.test(text) ? "BLOCK_LITERAL" : "QUOTE_DOUBLE";
    return scalar;
}
function nodeOf({ content, items, fields }) {
    if ("scalar" in content) {
        const isText = typeof content.scalar === "string";
        if (isText && !content.isPlain)
            return quotedIfNeeded(content.written);
        return new dist/* Scalar */.X5(content.written || "null");
    }
    if ("items" in content) {
        const list = Object.assign(new dist/* YAMLSeq */.Rw(), { items: items.map(nodeOf) });
        list.flow = items.every((item) => item.isScalar && !item.text.includes("\n"));
        return list;
    }
    const pairs = fields.map(([key, field]) => new dist/* Pair */.Rm(key === "<<" ? quotedIfNeeded(key) : key, nodeOf(field)));
    return Object.assign(new dist/* YAMLMap */.CA(), { items: pairs });
}
const publicChecks = (task) => task.get("checks").items.filter((check) => !check.get("hidden")?.json);
/** What a task needs, with each task that is left out replaced by what that one needs. */
function publicNeeds(task, tasks) {
    const needed = tasks.filter((other) => task.get("needs")?.texts.includes(other.get("id").text));
    const ids = needed.flatMap((other) => publicChecks(other).length > 0 ? [other.get("id").text] : publicNeeds(other, tasks));
    return [...new Set(ids)];
}
function setList(map, key, texts) {
    if (texts.length === 0)
        map.delete(key);
    else
        map.set(key, Object.assign(new dist/* YAMLSeq */.Rw(), { items: texts.map(quotedIfNeeded), flow: true }));
}
/**
 * The manifest without its hidden checks. It is written afresh, since comments and anchors can hold
 * answers too. The failsafe schema writes each scalar as it was: `3.10` stays `3.10`.
 */
function publicManifest(root, changes = {}) {
    const top = nodeOf(root);
    const tasks = root.get("tasks").items;
    const kept = tasks
        .filter((task) => publicChecks(task).length > 0)
        .map((task) => {
        const map = nodeOf(task);
        map.set("checks", publicChecks(task).map(nodeOf));
        setList(map, "needs", publicNeeds(task, tasks));
        return map;
    });
    for (const key of ["$schema", "checksums", "tasks"])
        top.delete(key);
    if (changes.requirements && !top.has("python"))
        top.set("python", new dist/* YAMLMap */.CA());
    if (changes.requirements)
        top.setIn(["python", "requirements"], changes.requirements);
    if (changes.protected)
        setList(top, "protected", changes.protected);
    top.set("tasks", kept);
    const checksums = Object.entries(changes.checksums ?? {});
    if (checksums.length > 0)
        top.set("checksums", new Map(checksums));
    const document = new dist/* Document */.yo(null, { schema: "failsafe" });
    document.contents = top;
    document.commentBefore = " How this exercise is checked. Read it if you like, but do not edit it.";
    return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/stage.js














const MANIFEST = "exercise.yml";
const LOCK = "requirements.lock";
function copyForStudents({ folder }, file, released, stage) {
    const source = (0,external_node_path_.join)(folder, file);
    if ((0,external_node_fs_.lstatSync)(source).isSymbolicLink()) {
        const target = (0,external_node_fs_.existsSync)(source) && !(0,external_node_path_.isAbsolute)((0,external_node_fs_.readlinkSync)(source)) && (0,base_paths/* portablePath */.T9)(folder, (0,external_node_fs_.realpathSync)(source));
        if (!target || !released.some((other) => (0,base_paths/* isAtOrBelow */.a5)(other, target))) {
            throw new errors/* UsageError */.eb(`${(0,mistakes/* quoted */.TL)(file)} is a link to something that students do not get. Replace it by a copy, or remove it.`);
        }
    }
    else if ((0,manifest_manifest/* isNotebook */.Aj)(file)) {
        (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(stage, file), (0,notebook_file/* formatNotebook */.vM)((0,notebook_file/* readCleanNotebook */.jw)(source)));
        return;
    }
    (0,external_node_fs_.cpSync)(source, (0,external_node_path_.join)(stage, file), { verbatimSymlinks: true });
}
/** Writes the manifest with the recordings and schemas of its public checks, and returns its hash. */
async function stageManifest({ manifest, root, recorded }, lock, stage) {
    const path = (0,external_node_path_.join)(stage, MANIFEST);
    const own = [(0,base_paths/* portablePath */.T9)(manifest.folder, manifest.path), (0,manifest_recordings/* recordedName */.kq)(manifest.path)];
    const schemas = manifest.privateFiles.filter((file) => !own.includes(file));
    for (const file of schemas)
        (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(stage, file), (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(manifest.folder, file)));
    const recordings = recorded
        .filter(({ check }) => !check.hidden)
        .map((matcher) => (0,recorded_file/* recordingOf */.L)(matcher, manifest));
    // Without the data's digests, which name hidden files. The checksums guard the public ones.
    if (recordings.length > 0)
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(stage, (0,manifest_recordings/* recordedName */.kq)(path)), (0,recorded_file/* formatRecordings */.S)(recordings));
    if (lock)
        (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(stage, LOCK), lock);
    // Loading the public checks tells which schemas they reach.
    const requirements = lock && LOCK;
    (0,stored/* writeAtomically */.vK)(path, publicManifest(root, { requirements, protected: [] }));
    const { privateFiles } = await (0,load/* loadExercise */.N)({ folder: stage });
    for (const file of schemas)
        if (!privateFiles.includes(file))
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(stage, file));
    const files = (0,base_files/* filesIn */.nG)(stage).filter((file) => file !== MANIFEST);
    const guarded = manifest.protected.filter((each) => files.some((file) => (0,base_paths/* isAtOrBelow */.a5)(file, each)));
    const outputs = (0,manifest_manifest/* checksIn */.Jr)(manifest).flatMap((check) => Object.keys((0,manifest_manifest/* expectedFiles */.qc)(check)));
    const fixed = files.filter((file) => [LOCK, ...privateFiles, ...guarded].some((each) => (0,base_paths/* isAtOrBelow */.a5)(file, each)) &&
        !outputs.includes(file) &&
        (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(stage, file)).isFile());
    const checksums = Object.fromEntries(fixed.map((file) => [file, (0,pins/* sha256Of */.Bj)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(stage, file)))]));
    (0,stored/* writeAtomically */.vK)(path, publicManifest(root, { requirements, protected: guarded, checksums }));
    return (await (0,load/* loadExercise */.N)({ folder: stage })).sha256;
}

// EXTERNAL MODULE: ./.compiled/authoring/release/workflow.js
var workflow = __webpack_require__(3252);
;// CONCATENATED MODULE: ./.compiled/authoring/release/release.js

















function requireRoom({ folder }, out, force = false) {
    const shown = (0,mistakes/* shownPath */.pS)(out);
    if ((0,base_paths/* isWithin */.UO)(folder, out) || (0,base_paths/* isWithin */.UO)(out, folder)) {
        throw new errors/* UsageError */.eb(`--out ${shown} overlaps the exercise's own folder. Choose a folder beside it.`);
    }
    if (!(0,external_node_fs_.existsSync)(out))
        return;
    if (!(0,external_node_fs_.lstatSync)(out).isDirectory())
        throw new errors/* UsageError */.eb(`--out ${shown} is a file. Choose a folder.`);
    if (force || (0,base_files/* filesIn */.nG)(out).length === 0)
        return;
    throw new errors/* UsageError */.eb(`${shown} is not empty. Choose a new folder, or add --force to overwrite the files in it.`);
}
/** Writes the students' template repository. Nothing reaches `out` unless all of it is sound. */
async function release(folder, options) {
    const loaded = await (0,load/* readManifest */.W)({ folder });
    const { manifest, root } = loaded;
    const { uses, version } = (0,workflow/* pinnedAction */.n)(options.action);
    const allowed = root.get("checker");
    if (version && allowed && !(await (0,pins/* releaseRange */.ZL)(allowed))?.test(version)) {
        allowed.refuse(`This line does not allow ${(0,mistakes/* quoted */.TL)(uses)}. Change it, or --action.`);
    }
    if ((0,manifest_manifest/* checksIn */.Jr)(manifest).every((check) => check.hidden)) {
        root.get("tasks").refuse("Every check is hidden, so students would get no feedback. Make one public.");
    }
    root.origin.mistakes.throwIfAny();
    const out = (0,base_paths/* realLocation */.EQ)(options.out);
    requireRoom(manifest, out, options.force);
    const selection = await (0,release_withheld/* selectFiles */.AL)(manifest);
    (0,release_withheld/* requireUnsolved */.up)(manifest, selection.handedOut);
    const python = await (0,find_python/* findPython */.K)(manifest.python.version, options.python);
    const { handedOut, withheld, warnings } = await screenArchives(manifest, selection, python.python);
    const namesPatch = /\d+\.\d+\.\d/.test(manifest.python.version ?? "");
    const pythonVersion = python.version.split(".", namesPatch ? 3 : 2).join(".");
    const lock = await lockRequirements(manifest, options);
    return (0,temporary_folder/* inTemporaryFolder */.P)(async (stage) => {
        for (const file of handedOut)
            copyForStudents(manifest, file, handedOut, stage);
        const manifestSha256 = await stageManifest(loaded, lock, stage);
        const facts = { uses, pythonVersion, manifestSha256, deadline: manifest.deadline };
        (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(stage, workflow.WORKFLOW_PATH), (0,workflow/* studentWorkflow */.J)(facts));
        const written = (0,base_files/* filesIn */.nG)(stage);
        for (const file of written) {
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, file), { force: true });
            (0,external_node_fs_.cpSync)((0,external_node_path_.join)(stage, file), (0,external_node_path_.join)(out, file), { verbatimSymlinks: true });
        }
        const leftOver = (0,base_files/* filesIn */.nG)(out).filter((file) => !written.includes(file));
        return { written, withheld, warnings, leftOver, uses, pythonVersion };
    });
}


/***/ }),

/***/ 3252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ studentWorkflow),
/* harmony export */   WORKFLOW_PATH: () => (/* binding */ WORKFLOW_PATH),
/* harmony export */   n: () => (/* binding */ pinnedAction)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2347);
/* harmony import */ var _manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7090);



const WORKFLOW_PATH = ".github/workflows/exercise.yml";
const UNKNOWN_ACTION = "OWNER/exercise-checker";
/** Minutes for checking out and installing, beyond the manifest's deadline. */
const SET_UP_MINUTES = 15;
/** The Action at a reference that cannot move during a term. */
function pinnedAction(given = UNKNOWN_ACTION) {
    const [, name, reference = `v${_base_installation_js__WEBPACK_IMPORTED_MODULE_1__/* .checkerVersion */ .gh}`] = /^([\w.-]+\/[\w./-]+)(?:@(.*))?$/.exec(given) ?? [];
    const version = /^v(\d+\.\d+\.\d+(-[\w.]+)?)$/.exec(reference)?.[1];
    if (name && (version || /^[\da-f]{40}$/.test(reference)))
        return { uses: `${name}@${reference}`, version };
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`--action ${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(given)} could change during the term. Give an exact version, like ` +
        `${(0,_manifest_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(`${name ?? UNKNOWN_ACTION}@v${_base_installation_js__WEBPACK_IMPORTED_MODULE_1__/* .checkerVersion */ .gh}`)}, or a commit's 40 digits.`);
}
function studentWorkflow({ uses, pythonVersion, manifestSha256, deadline }) {
    return `name: Check the exercise

on:
  push:
    branches-ignore: [feedback]
  pull_request:
    types: [opened, reopened]

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: ${Math.ceil(deadline / 60) + SET_UP_MINUTES}
    steps:
      - uses: actions/checkout@v6
        with:
          ref: \${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "${pythonVersion}"
      - uses: ${uses}
        with:
          manifest-sha256: "${manifestSha256}"
`;
}


/***/ }),

/***/ 8547:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ contentDigest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



/** Larger files count by their dates, so that no file takes long. */
const LARGEST_READ = 2 ** 28;
const chunk = Buffer.allocUnsafeSlow(2 ** 18);
function addFile(hash, path) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, "r");
    try {
        for (let size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, chunk); size > 0; size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, chunk))
            hash.update(chunk.subarray(0, size));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
/** A hash of the names and contents at and below `path`. Links count by their text and are not followed. */
function contentDigest(path, includes = () => true) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    const add = (entry, name) => {
        try {
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(entry);
            if (stats.isDirectory()) {
                hash.update(`${name}/\0`);
                for (const child of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(entry).sort())
                    if (includes((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(entry, child)))
                        add((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(entry, child), `${name}/${child}`);
            }
            else if (stats.size > LARGEST_READ) {
                hash.update(`${name}\0~${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}\0`);
            }
            else if (stats.isFile()) {
                addFile(hash.update(`${name}\0${stats.size}\0`), entry);
            }
            else {
                hash.update(`${name}\0>${stats.isSymbolicLink() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(entry) : ""}\0`);
            }
        }
        catch (error) {
            hash.update(`${name}\0!${error.code}\0`);
        }
    };
    add(path, "");
    return hash.digest("hex");
}


/***/ }),

/***/ 9744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ readStored),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



/** A short name for any JSON content. */
function digestOf(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 24);
}
/** Reads JSON that we stored and can make again, so a missing or damaged file is no error. */
function readStored(path) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8")) ?? undefined;
    }
    catch {
        return undefined;
    }
}
/** Readers see the old content or the new, even if we are killed half-way. */
function writeAtomically(path, content) {
    const unfinished = `${path}.${process.pid}.tmp`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(unfinished, content);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(unfinished, path);
}


/***/ }),

/***/ 8157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ withoutPasswords),
/* harmony export */   y: () => (/* binding */ readIndexSettings)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5024);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2347);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8311);






/** Settings such as `user` or `target` are left behind: they would install somewhere else. */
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
/** pip passes over a folder of wheels that is not there, where uv would stop. */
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
        UV_CACHE_DIR: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_base_installation_js__WEBPACK_IMPORTED_MODULE_4__/* .cacheFolder */ .nF)(), "downloads"),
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

/***/ 8139:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ installFailure)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7240);
/* harmony import */ var _index_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8157);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9819);




const UNREACHABLE = /NewConnectionError|ConnectTimeout|ProxyError|SSLError|error sending request|Failed to fetch|tcp connect error/i;
/** pip logs each package that it gets to; only the lines from the first error on are about the failure. */
function complaintIn(output) {
    const start = output.search(/^\s*(error\b|×)/im);
    return output.slice(Math.max(start, 0)).trim();
}
function blamed(requirements, complaint) {
    const words = new Set(complaint
        .toLowerCase()
        .match(/[a-z\d]+([-_.]+[a-z\d]+)*/g)
        ?.map((word) => word.replace(/[-_.]+/g, "-")));
    const named = requirements.filter((line) => words.has((0,_requirements_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(line) ?? "") || (line.text && complaint.includes(line.text)));
    return named.length > 0 ? named : requirements.filter((line) => !line.isConstraint);
}
/** Names the package and where it was asked for, and quotes the installer. */
function installFailure({ requirements, interpreter }, installer, output) {
    const complaint = complaintIn(output);
    const packages = blamed(requirements, complaint).map(({ text, local, origin }) => `${local?.path ?? text.replace(/\s+--hash.*/, "")} (${origin})`);
    const advice = UNREACHABLE.test(output)
        ? "The package index could not be reached. Check the network, and the index and proxy settings."
        : "Check the package's name and version in the exercise's requirements.";
    const lines = [
        `Could not install ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .listedUpTo */ .MH)(packages, 6)} for Python ${interpreter.version}.`,
        `This is a fault in the set-up, not in the submitted work. ${advice}`,
        `${installer} said:`,
        (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(complaint, 3000).replace(/^/gm, "  "),
    ];
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckerError */ .ux((0,_index_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPasswords */ .h)(lines.join("\n")));
}


/***/ }),

/***/ 5371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ withInstallation)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _index_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8157);
/* harmony import */ var _local_package_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3777);




/** Runs `work` with the installer's input in a temporary folder below `parent`. */
async function withInstallation(order, parent, work) {
    const settings = await (0,_index_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .readIndexSettings */ .y)(order.interpreter, order.signal);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(parent, { recursive: true });
    const workFolder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, "work-"));
    const write = (name, requirements) => {
        const lines = requirements.map(({ text, local }, index) => local ? local.option + (0,_local_package_js__WEBPACK_IMPORTED_MODULE_3__.copyLocal)(local.path, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workFolder, `${name}-${index}`)) + text : text);
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workFolder, `${name}.txt`);
        // The mark keeps pip from guessing the encoding by the locale.
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, `\ufeff${lines.join("\n")}\n`);
        return file;
    };
    try {
        const { requirements } = order;
        const requirementsFile = write("requirements", requirements.filter((line) => !line.isConstraint));
        const constraintsFile = write("constraints", requirements.filter((line) => line.isConstraint));
        return await work({ ...order, settings, workFolder, requirementsFile, constraintsFile });
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(workFolder, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 3777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   copyLocal: () => (/* binding */ copyLocal),
/* harmony export */   localDigest: () => (/* binding */ localDigest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var _base_content_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8547);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8320);





const isSource = (path) => !(0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isToolFolder */ .DI)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) && !/^(\.venv|.*\.egg-info)$/.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
function localDigest(path) {
    return `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)} ${(0,_base_content_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .contentDigest */ .e)(path, isSource)}`;
}
/** Builds write beside their sources, so the installer gets a copy. Returns its URL. */
function copyLocal(path, folder) {
    const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(path, copy, { recursive: true, verbatimSymlinks: true, filter: isSource });
    return (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(copy).href;
}


/***/ }),

/***/ 9364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runUv),
/* harmony export */   h: () => (/* binding */ obtainUv)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2347);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8311);




/** The user's uv, else ours, fetched once with pip: that takes less time than it saves on the first install. */
async function obtainUv(installation) {
    const { interpreter, settings, workFolder, onProgress, signal } = installation;
    const kept = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_installation_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .nF)(), "tools", `${process.platform}-${process.arch}`, (0,_program_js__WEBPACK_IMPORTED_MODULE_3__/* .programName */ .kX)("uv"));
    const present = (0,_program_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)("uv") ?? [kept].find(_program_js__WEBPACK_IMPORTED_MODULE_3__/* .isProgram */ .Vd);
    if (present || !interpreter.pip)
        return present;
    onProgress?.("Fetching the installer uv");
    const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workFolder, "uv");
    const flags = ["--only-binary=:all:", "--no-deps", "--no-compile", "--no-cache-dir", "--retries=1"];
    const command = [
        interpreter.python,
        "-I",
        interpreter.pip,
        "install",
        ...flags,
        "--target",
        target,
        "uv<1",
    ];
    await (0,_program_js__WEBPACK_IMPORTED_MODULE_3__/* .runProgram */ .mB)(command, { variables: settings.pip, signal, tether: interpreter.python });
    const fetched = ["bin", "Scripts"].map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, folder, (0,_program_js__WEBPACK_IMPORTED_MODULE_3__/* .programName */ .kX)("uv"))).find(_program_js__WEBPACK_IMPORTED_MODULE_3__/* .isProgram */ .Vd);
    if (!fetched)
        return undefined;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(kept), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(fetched, kept);
    return kept;
}
/** Runs a uv command with the requirements file as its next argument, and the user's index settings. */
function runUv(command, installation, onLine) {
    const { interpreter, settings, requirementsFile, constraintsFile, signal } = installation;
    // A user's choice of symbolic links would lead outside what student code may read.
    const variables = { ...settings.uv, UV_LINK_MODE: process.platform === "darwin" ? "clone" : "hardlink" };
    const inputs = [requirementsFile, "-c", constraintsFile];
    return (0,_program_js__WEBPACK_IMPORTED_MODULE_3__/* .runProgram */ .mB)([...command, ...inputs, ...(settings.noIndex ? ["--no-index"] : [])], {
        variables,
        signal,
        tether: interpreter.python,
        onLine,
    });
}


/***/ })

};
