export const id = 2935;
export const ids = [2935,602,3252];
export const modules = {

/***/ 64844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ recordedIn),
/* harmony export */   Dl: () => (/* binding */ isSameFile),
/* harmony export */   Fp: () => (/* binding */ hasHash),
/* harmony export */   L1: () => (/* binding */ bytesAt),
/* harmony export */   TI: () => (/* binding */ isContentOf),
/* harmony export */   U: () => (/* binding */ liesInside),
/* harmony export */   YM: () => (/* binding */ LOCK),
/* harmony export */   e0: () => (/* binding */ MANIFEST),
/* harmony export */   vQ: () => (/* binding */ readHandedOut),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25024);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67069);
/* harmony import */ var _new_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59379);
// The record, in a released manifest, of what each file was when it was handed out.







const MANIFEST = "exercise.yml";
const LOCK = "requirements.lock";
const HEADING = " The other files as they were handed out, so that an update can tell which you have edited:";
const DIGITS = 16;
const RECORD_LINE = new RegExp(`^# ([\\da-f]{${DIGITS}}) (.+)$`, "gm");
/** A student may have replaced a folder by a link, or by a file. */
function liesInside(folder, file) {
    const steps = file.split("/").slice(0, -1);
    const isFolder = (_, index) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ...steps.slice(0, index + 1));
        return (!(0,_new_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isTaken */ .Ck)(path) ||
            ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory() && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(folder, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realLocation */ .EQ)(path))));
    };
    return steps.every(isFolder);
}
/** The content of a plain file. */
const bytesAt = (folder, file) => (0,_new_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isTaken */ .Ck)(folder) &&
    liesInside(folder, `./${file}`) &&
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), { throwIfNoEntry: false })?.isFile()
    ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))
    : undefined;
function contentAt(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
    if (!stats || stats.isDirectory())
        return undefined;
    return stats.isSymbolicLink() ? Buffer.from((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path)) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
}
const hashAt = (path) => {
    const bytes = contentAt(path);
    return bytes && (0,_manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_5__/* .sha256Of */ .Bj)(bytes);
};
/** `hash` may be only the start of one. Git may convert line ends on checkout, which is no edit. */
function isContentOf(bytes, hash) {
    if (!bytes || !hash)
        return false;
    const fits = (each) => (0,_manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_5__/* .sha256Of */ .Bj)(each).startsWith(hash);
    return fits(bytes) || ["\n", "\r\n"].some((end) => fits((0,_manifest_settings_pins_js__WEBPACK_IMPORTED_MODULE_5__/* .withLineEnds */ .jB)(bytes, end)));
}
const hasHash = (path, hash) => isContentOf(contentAt(path), hash);
const isSameFile = (path, other) => hasHash(path, hashAt(other));
/** It is a comment, so that every release of the checker still reads the manifest. */
function recordOf(folder, files) {
    const lines = files.map((file) => ` ${hashAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))?.slice(0, DIGITS)} ${file.replace(/\p{Cc}/gu, "?")}`);
    return files.length > 0 ? [HEADING, ...lines].join("\n") : "";
}
/** A student may have damaged the manifest, and then it records nothing. */
function parsed(text) {
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessItThrows */ .td)(() => (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(text, { schema: "failsafe", logLevel: "error" })) ?? {};
}
const readHandedOut = (folder) => recordedIn(bytesAt(folder, MANIFEST)?.toString() ?? "");
function recordedIn(manifest) {
    const text = manifest.replaceAll("\r\n", "\n");
    const { checksums, tasks } = parsed(text);
    const fixed = Object.entries(checksums ?? {}).filter(([, hash]) => typeof hash === "string");
    const others = [...text.matchAll(RECORD_LINE)].map(([, hash = "", file = ""]) => [file, hash]);
    return {
        hashes: new Map([...others, ...fixed]),
        fixed: new Set(fixed.map(([file]) => file)),
        taskNames: Array.isArray(tasks) ? tasks.flatMap((task) => [task?.id ?? [], task?.file ?? []].flat()) : [],
    };
}


/***/ }),

/***/ 94401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  NA: () => (/* binding */ allowsAction),
  ew: () => (/* binding */ copyOut),
  Gr: () => (/* binding */ filesBeside),
  D$: () => (/* binding */ readForRelease),
  S9: () => (/* binding */ requireAllowedAction),
  st: () => (/* binding */ requireBesideExercise),
  oP: () => (/* binding */ screenFiles),
  kc: () => (/* binding */ warningsOfLock)
});

// UNUSED EXPORTS: warningsOfLeaks

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var base_paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/environment/python/choose-python.js
var choose_python = __webpack_require__(62200);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 7 modules
var load = __webpack_require__(6828);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/settings/pins.js
var pins = __webpack_require__(67069);
// EXTERNAL MODULE: ./.compiled/authoring/master/master.js
var master = __webpack_require__(42922);
// EXTERNAL MODULE: ./.compiled/authoring/sealed-answers.js
var sealed_answers = __webpack_require__(4953);
// EXTERNAL MODULE: ./.compiled/base/locations.js
var locations = __webpack_require__(31655);
// EXTERNAL MODULE: ./.compiled/base/temporary-folder.js
var temporary_folder = __webpack_require__(85661);
// EXTERNAL MODULE: ./.compiled/environment/program.js
var program = __webpack_require__(98311);
// EXTERNAL MODULE: ./.compiled/environment/requirements/requirements.js + 2 modules
var requirements = __webpack_require__(40779);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/authoring/release/leaked-answers.js
var leaked_answers = __webpack_require__(39977);
// EXTERNAL MODULE: ./.compiled/authoring/release/leaks/find-leak.js
var find_leak = __webpack_require__(81555);
// EXTERNAL MODULE: ./.compiled/authoring/release/leaks/readings.js
var readings = __webpack_require__(11313);
// EXTERNAL MODULE: ./.compiled/authoring/release/mentions.js
var mentions = __webpack_require__(57946);
// EXTERNAL MODULE: ./.compiled/authoring/release/withheld.js
var release_withheld = __webpack_require__(6682);
;// CONCATENATED MODULE: ./.compiled/authoring/release/archives.js
// Applies the same rules to the files inside archives as to the files around them.















const DEEPEST = 3;
const HISTORY = /(^|\/)\.(git|hg|svn)\//;
/** Zip, as Office documents are too; gzip, bzip2, xz and tar; and 7z, RAR, Zstandard and git's bundles, which stay shut. */
const SIGNATURES = ["PK\x03\x04", "\x1f\x8b\x08", "\xfd7zXZ", "7z\xbc\xaf", "Rar!\x1a", "\x28\xb5\x2f\xfd"];
const SPELT_SIGNATURE = /^(BZh\d1AY&SY|.{257}ustar|# v\d git bundle|#!.*\nPK[^ -~]{2})/s;
function isArchive(path) {
    if (!(0,external_node_fs_.lstatSync)(path).isFile())
        return false;
    const start = (0,readings/* startOf */.GH)(path);
    return (leaked_answers/* ARCHIVE_NAME */.rX.test(path) ||
        SIGNATURES.some((each) => start.startsWith(each)) ||
        SPELT_SIGNATURE.test(start));
}
/** Unpacks `archive` below `root`, with the archives inside it. Returns a doubt for each that cannot be opened. */
async function unpack(python, from, root, archive, depth = 1) {
    const target = (0,external_node_path_.join)(root, archive);
    const unopened = (reason) => [
        { place: archive, what: `cannot be looked into: ${reason}`, isCertain: false },
    ];
    (0,external_node_fs_.mkdirSync)(target, { recursive: true });
    if (depth > DEEPEST)
        return unopened("it lies within too many others");
    const script = (0,locations/* shippedPath */.xd)("base/unpack_archive.py");
    const { ok, stdout, output } = await (0,program/* runProgram */.mB)([python, "-I", "-S", script, from, target]);
    if (ok && stdout.trim())
        return unopened((0,words/* inWords */.r4)(JSON.parse(stdout)));
    if (!ok || output.trim())
        return unopened(output.trim() || "unpacking was stopped");
    const doubts = [];
    for (const inner of membersOf(root, archive).filter((file) => isArchive((0,external_node_path_.join)(root, file)))) {
        await (0,temporary_folder/* inTemporaryFolder */.P)(async (aside) => {
            (0,external_node_fs_.renameSync)((0,external_node_path_.join)(root, inner), (0,external_node_path_.join)(aside, (0,external_node_path_.basename)(inner)));
            doubts.push(...(await unpack(python, (0,external_node_path_.join)(aside, (0,external_node_path_.basename)(inner)), root, inner, depth + 1)));
        });
    }
    return doubts;
}
/** Includes the files of editors and tools, since they cannot be left out of an archive. */
function membersOf(root, archive) {
    const folder = (0,external_node_path_.join)(root, archive);
    const paths = (0,external_node_fs_.readdirSync)(folder, { recursive: true, encoding: "utf8" }).map((path) => (0,external_node_path_.join)(folder, path));
    return paths
        .filter((path) => (0,external_node_fs_.lstatSync)(path).isFile())
        .map((path) => (0,base_paths/* portablePath */.T9)(root, path))
        .sort();
}
/** The worst that is found among the members, with the member's name at the start of its place. */
async function leakAmong(manifest, root, archive, members, findLeak, isNew) {
    const leaks = [];
    const add = (file, { place, ...leak }) => leaks.push({ ...leak, place: file.slice(archive.length) + place });
    for (const file of members) {
        const leak = await findLeak((0,external_node_path_.join)(root, file), true);
        if (leak)
            add(file, leak);
    }
    for (const file of (0,leaked_answers/* feedbackIn */.Ki)(manifest, members, root))
        add(file, { place: "", what: `is ${leaked_answers/* FEEDBACK */.Cx}`, isCertain: true });
    const history = members
        .filter((file) => HISTORY.test(file))
        .map((file) => [file, "part of a repository's history"]);
    for (const [file, reason] of [...(0,leaked_answers/* suspectsByName */.H$)(manifest, members.filter(isNew)), ...history])
        add(file, { place: "", what: `is ${reason}`, isCertain: false });
    return leaks.find(({ isCertain }) => isCertain) ?? leaks[0];
}
/** An archive is treated as the worst of its members would be. One that cannot be opened is in doubt. */
async function screenArchives(manifest, selection, python) {
    const { folder } = manifest;
    const archives = selection.handedOut.filter((file) => !(0,mentions/* isToHandOut */.XA)(manifest, file) && isArchive((0,external_node_path_.join)(folder, file)));
    if (archives.length === 0)
        return selection;
    const [withheld, leaks] = [new Map(selection.withheld), new Map(selection.leaks)];
    const handedOut = new Set(selection.handedOut);
    const open = new Set(selection.handedOut.map((file) => (0,find_leak/* fingerprint */.R)((0,external_node_path_.join)(folder, file))));
    // Ignored files are often what an archive of data was unpacked to.
    const secret = (0,files/* filesIn */.nG)(folder).filter((file) => !handedOut.has(file) && withheld.get(file) !== release_withheld/* IGNORED */.$h && !open.has((0,find_leak/* fingerprint */.R)((0,external_node_path_.join)(folder, file))));
    const findLeak = (0,find_leak/* leakFinder */.c)(manifest, selection.secrets, secret);
    const found = new Map();
    for (const archive of archives) {
        const leak = await (0,temporary_folder/* inTemporaryFolder */.P)(async (root) => {
            const [unopened] = await unpack(python, (0,external_node_path_.join)(folder, archive), root, archive);
            // A notebook's copy keeps its outputs, which its fingerprint does not cover.
            const isNew = (file) => !open.has((0,find_leak/* fingerprint */.R)((0,external_node_path_.join)(root, file))) && (0,find_leak/* fingerprint */.R)((0,external_node_path_.join)(root, file)) !== "";
            const members = membersOf(root, archive).filter((file) => isNew(file) || (0,manifest_manifest/* isNotebook */.Aj)(file));
            const doubt = unopened && { ...unopened, place: unopened.place.slice(archive.length) };
            return (await leakAmong(manifest, root, archive, members, findLeak, isNew)) ?? doubt;
        });
        if (leak)
            found.set(archive, leak);
    }
    const named = (0,leaked_answers/* namedAmong */.oK)(manifest, [...found.keys()], selection.handedOut);
    const packages = (await (0,requirements/* readNeeds */.Mu)(manifest)).requirements.flatMap(({ local }) => local ? (0,base_paths/* portablePath */.T9)(folder, local.path) : []);
    for (const [archive, leak] of found) {
        if (!named.has(archive) &&
            !(0,leaked_answers/* isTakenFromInstructor */.pZ)(manifest, archive) &&
            !packages.some((path) => (0,base_paths/* isAtOrBelow */.a5)(archive, path)))
            withheld.set(archive, (0,release_withheld/* reasonOf */.A3)(leak));
        else if (!leaks.get(archive)?.isCertain)
            leaks.set(archive, leak);
    }
    return {
        ...selection,
        handedOut: selection.handedOut.filter((file) => !withheld.has(file)),
        withheld,
        leaks,
    };
}

// EXTERNAL MODULE: ./.compiled/authoring/release/marked-answers.js + 2 modules
var marked_answers = __webpack_require__(34766);
;// CONCATENATED MODULE: ./.compiled/authoring/release/prepare.js
// What a first release and an update have in common: deciding what students may get.
















async function readForRelease(folder) {
    const loaded = await (0,load/* readManifest */.W)({ folder });
    const { manifest, root } = loaded;
    if (manifest.tasks.every(({ checks, manual }) => manual.length === 0 && checks.every(({ hidden }) => hidden))) {
        root.get("tasks").refuse("Every check is hidden, so students would get no feedback. Make one public.");
    }
    root.origin.errors.throwIfAny();
    return loaded;
}
async function allowsAction({ root }, uses) {
    const version = /@v(\d+\.\d+\.\d.*)$/.exec(uses)?.[1];
    const allowed = root.get("checker");
    return !version || !allowed || Boolean((await (0,pins/* releaseRange */.ZL)(allowed))?.test(version));
}
async function requireAllowedAction(loaded, uses) {
    if (!(await allowsAction(loaded, uses)))
        loaded.root.get("checker")?.refuse(`This line does not allow ${(0,manifest_errors/* quoted */.TL)(uses)}. Change it, or --action.`);
    loaded.root.origin.errors.throwIfAny();
}
function requireBesideExercise({ folder }, target, flag) {
    if (!(0,base_paths/* isWithin */.UO)(folder, target) && !(0,base_paths/* isWithin */.UO)(target, folder))
        return;
    throw new errors/* UsageError */.eb(`${flag} ${(0,manifest_errors/* shownPath */.pS)(target)} overlaps the exercise's own folder. Choose a folder beside it.`);
}
/** Throws if a file that students need holds a line of an answer or a hidden check. What is in doubt gets a warning. */
function warningsOfLeaks({ leaks }) {
    const findings = (isCertain) => [...leaks].flatMap(([file, leak]) => leak.isCertain === isCertain ? `${file}${leak.place} ${leak.what}` : []);
    const certain = findings(true);
    if (certain.length > 0)
        throw new errors/* UsageError */.eb([
            "Students need these files, and would get what is meant only for you, so nothing was released:",
            ...certain.map((finding) => `  ${finding}`),
            "If that is a leak, take it out of the file. If students are meant to have it, as a hint or as given code, list the file under `hand-out` in the manifest.",
        ].join("\n"));
    return findings(false).map((finding) => `${finding}. Students get this file. If they are meant to, list it under \`hand-out\`.`);
}
/** A solved module without markers gives no starter, and the students' code may still import it. */
function missingStarters(manifest, handedOut) {
    const solution = (0,external_node_path_.join)(manifest.folder, manifest_manifest/* SOLUTION */.iZ);
    const missing = ((0,external_node_fs_.existsSync)(solution) ? (0,files/* filesIn */.nG)(solution) : []).filter((file) => !handedOut.includes(file) && !(0,master/* cutStarters */.XG)(manifest).has(file));
    const text = missing.length > 0
        ? (0,mentions/* textOf */.b6)(manifest, false, handedOut.filter((file) => (0,manifest_manifest/* isCode */._m)(file) && (0,mentions/* isStudents */.r3)(manifest, file)))
        : "";
    return missing
        .filter((file) => (0,mentions/* importsModule */.bX)(text, file))
        .map((file) => `The exercise imports ${(0,manifest_errors/* quoted */.TL)(file)}, which is only in ${manifest_manifest/* SOLUTION */.iZ}/, so students must make that file. To give them a start, add a starter or mark its answers.`);
}
/** Throws if an answer would go out. */
async function screenFiles(manifest, python) {
    const selection = await (0,release_withheld/* selectFiles */.AL)(manifest);
    (0,marked_answers/* requireNoMarkedAnswers */.I)(manifest, selection.handedOut);
    (0,release_withheld/* requireUnsolved */.up)(manifest, selection.handedOut);
    const { interpreter, notes } = await (0,choose_python/* choosePython */.I)(manifest, { python });
    const namesPatch = /\d+\.\d+\.\d/.test(manifest.python.version ?? "");
    const pythonVersion = interpreter.version.split(".", namesPatch ? 3 : 2).join(".");
    const screened = await screenArchives(manifest, selection, interpreter.python);
    return {
        ...screened,
        warnings: [
            ...notes,
            ...screened.warnings,
            ...warningsOfLeaks(screened),
            ...(0,sealed_answers/* sealedAnswerWarnings */.G5)(manifest),
            ...missingStarters(manifest, screened.handedOut),
        ],
        python: interpreter.python,
        pythonVersion,
    };
}
/** What the instructor must know of a lock. */
const warningsOfLock = ({ warning, notes = [], contradicted = [] }) => [
    ...(warning ? [warning] : []),
    ...notes,
    ...contradicted.map(([file, reason]) => `Students do not get ${(0,manifest_errors/* quoted */.TL)(file)}: ${reason}. Make the two agree to hand it out.`),
];
const filesBeside = ({ contradicted = [] }, handedOut) => handedOut.filter((file) => !contradicted.some(([lock]) => lock === file));
function copyOut(stage, file, folder) {
    (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, file), { force: true });
    (0,external_node_fs_.cpSync)((0,external_node_path_.join)(stage, file), (0,external_node_path_.join)(folder, file), { verbatimSymlinks: true });
}


/***/ }),

/***/ 68718:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ stageFiles),
  E: () => (/* binding */ stageManifest)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var base_files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 8 modules
var table = __webpack_require__(94703);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 7 modules
var load = __webpack_require__(6828);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/recorded/recordings.js
var recorded_recordings = __webpack_require__(26674);
// EXTERNAL MODULE: ./.compiled/manifest/settings/pins.js
var pins = __webpack_require__(67069);
// EXTERNAL MODULE: ./.compiled/authoring/master/master.js
var master = __webpack_require__(42922);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
// EXTERNAL MODULE: ./.compiled/authoring/recorded-file.js
var recorded_file = __webpack_require__(41462);
// EXTERNAL MODULE: ./.compiled/authoring/release/handed-out.js
var handed_out = __webpack_require__(64844);
// EXTERNAL MODULE: ./.compiled/authoring/release/mentions.js
var mentions = __webpack_require__(57946);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/sealed.js
var sealed = __webpack_require__(74579);
// EXTERNAL MODULE: ./.compiled/manifest/settings/hidden-checks-note.js
var hidden_checks_note = __webpack_require__(66460);
// EXTERNAL MODULE: ./.compiled/authoring/sealed-answers.js
var sealed_answers = __webpack_require__(4953);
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
/** A check as students get it: without the marker's `guide` and `rubric`, and with `hash` for a sealed value. */
function checkNode(check, hash) {
    const node = nodeOf(check);
    if (hash)
        node.setIn(["expect", "equals"], new Map([[sealed/* SEALED_KEY */.lm, quotedIfNeeded(hash)]]));
    const manual = node.get("manual");
    if (manual instanceof dist/* YAMLMap */.CA)
        for (const key of ["guide", "rubric"])
            manual.delete(key);
    return node;
}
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
function publicManifest({ root, manifest }, changes = {}) {
    const top = nodeOf(root);
    const tasks = root.get("tasks").items;
    const hashes = new Map(manifest.tasks.flatMap((task, at) => {
        const written = tasks[at]?.get("checks").items.filter((check) => !check.child("manual"));
        return task.checks.map((check, index) => [written?.[index], (0,sealed_answers/* releasedHash */.mN)(manifest, task, check)]);
    }));
    const kept = tasks
        .filter((task) => publicChecks(task).length > 0)
        .map((task) => {
        const map = nodeOf(task);
        map.set("checks", publicChecks(task).map((check) => checkNode(check, hashes.get(check))));
        setList(map, "needs", publicNeeds(task, tasks));
        return map;
    });
    for (const key of ["$schema", "checksums", "hand-out", "originals", "tasks"])
        top.delete(key);
    if (changes.requirements && !top.has("python"))
        top.set("python", new dist/* YAMLMap */.CA());
    if (changes.requirements)
        top.setIn(["python", "requirements"], changes.requirements);
    if (changes.pythonRange)
        top.setIn(["python", "version"], quotedIfNeeded(changes.pythonRange));
    if (changes.protected)
        setList(top, "protected", changes.protected);
    if (!kept.some((task) => task.has("answer")))
        top.delete("follow-through");
    top.set("tasks", kept);
    for (const key of ["originals", "checksums"]) {
        const entries = Object.entries(changes[key] ?? {});
        if (entries.length > 0)
            top.set(key, new Map(entries));
    }
    const document = new dist/* Document */.yo(null, { schema: "failsafe" });
    document.contents = top;
    const heading = " How this exercise is checked. Read it if you like, but do not edit it.";
    document.commentBefore = [heading, (0,hidden_checks_note/* hiddenChecksNote */.E)((0,manifest_manifest/* checksIn */.Jr)(manifest))].filter(Boolean).join("\n");
    document.comment = changes.comment || null;
    return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

;// CONCATENATED MODULE: ./.compiled/authoring/release/template.js


















function copyForStudents({ folder }, file, released, stage) {
    const source = (0,external_node_path_.join)(folder, file);
    if ((0,external_node_fs_.lstatSync)(source).isSymbolicLink()) {
        const target = (0,external_node_fs_.existsSync)(source) && !(0,external_node_path_.isAbsolute)((0,external_node_fs_.readlinkSync)(source)) && (0,paths/* portablePath */.T9)(folder, (0,external_node_fs_.realpathSync)(source));
        if (!target || !released.some((other) => (0,paths/* isAtOrBelow */.a5)(other, target))) {
            throw new errors/* UsageError */.eb(`${(0,manifest_errors/* quoted */.TL)(file)} is a link to something that students do not get. Replace it by a copy, or remove it.`);
        }
    }
    else if ((0,manifest_manifest/* isNotebook */.Aj)(file)) {
        (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(stage, file), (0,notebook_file/* formatNotebook */.vM)((0,notebook_file/* readCleanNotebook */.jw)(source)));
        return;
    }
    (0,external_node_fs_.cpSync)(source, (0,external_node_path_.join)(stage, file), { verbatimSymlinks: true });
}
/** Writes the files that students start from. */
function stageFiles(manifest, handedOut, stage) {
    const cut = (0,master/* cutStarters */.XG)(manifest);
    for (const file of handedOut)
        copyForStudents(manifest, file, [...handedOut, ...cut.keys()], stage);
    for (const [file, text] of cut)
        (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(stage, file), text);
}
/** The instructor's originals may hold answers, so a second copy of each starter takes their place. */
function stageOriginals({ originals, tasks }, stage) {
    const isPublic = (file) => tasks.some((task) => task.file === file && (task.manual.length > 0 || task.checks.some(({ hidden }) => !hidden)));
    const files = Object.keys(originals).filter((file) => isPublic(file) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(stage, file)));
    const copies = files.map((file) => [file, `.exercise/${file.replace(/\.ipynb$/i, "")}.original.json`]);
    for (const [file, copy] of copies)
        (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(stage, copy), (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(stage, file)));
    return Object.fromEntries(copies);
}
/** Writes the manifest with the recordings and schemas of its public checks, and returns its hash. */
async function stageManifest(loaded, lock, stage) {
    const { manifest, recorded } = loaded;
    const path = (0,external_node_path_.join)(stage, handed_out/* MANIFEST */.e0);
    const own = [(0,paths/* portablePath */.T9)(manifest.folder, manifest.path), (0,recorded_recordings/* recordedName */.kq)(manifest.path)];
    const schemas = manifest.privateFiles.filter((file) => !own.includes(file));
    for (const file of schemas)
        (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(stage, file), (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(manifest.folder, file)));
    const recordings = recorded
        .filter(({ check }) => !check.hidden && !check.seal)
        .map((matcher) => (0,recorded_file/* recordingOf */.LZ)(matcher, manifest));
    // Without the data's digests, which name hidden files. The checksums guard the public ones.
    if (recordings.length > 0)
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(stage, (0,recorded_recordings/* recordedName */.kq)(path)), (0,recorded_file/* formatRecordings */.S5)(recordings));
    if (lock.text)
        (0,stored/* writeAtomically */.vK)((0,external_node_path_.join)(stage, handed_out/* LOCK */.YM), lock.text);
    const originals = stageOriginals(manifest, stage);
    // Loading the public checks shows which schemas they use.
    const changes = { requirements: lock.text && handed_out/* LOCK */.YM, pythonRange: lock.pythonRange, originals };
    (0,stored/* writeAtomically */.vK)(path, publicManifest(loaded, { ...changes, protected: [] }));
    const { privateFiles } = await (0,load.loadExercise)({ folder: stage });
    for (const file of schemas)
        if (!privateFiles.includes(file))
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(stage, file));
    const files = (0,base_files/* filesIn */.nG)(stage).filter((file) => file !== handed_out/* MANIFEST */.e0);
    const guarded = manifest.protected.filter((each) => files.some((file) => (0,paths/* isAtOrBelow */.a5)(file, each)));
    const outputs = (0,manifest_manifest/* checksIn */.Jr)(manifest).flatMap((check) => Object.keys((0,manifest_manifest/* expectedFiles */.qc)(check)));
    const fixed = files.filter((file) => [
        handed_out/* LOCK */.YM,
        ...Object.values(originals),
        ...(0,mentions/* versionPaths */.HN)((0,manifest_manifest/* checksIn */.Jr)(manifest)),
        ...(0,manifest_manifest/* checksIn */.Jr)(manifest).flatMap((check) => (0,table/* kindOf */.I)(check).settingsPaths?.(check) ?? []),
        ...privateFiles,
        ...guarded,
    ].some((each) => (0,paths/* isAtOrBelow */.a5)(file, each)) &&
        !outputs.includes(file) &&
        (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(stage, file)).isFile());
    const checksums = Object.fromEntries(fixed.map((file) => [file, (0,pins/* sha256Of */.Bj)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(stage, file)))]));
    const comment = (0,handed_out/* recordOf */.zv)(stage, files.filter((file) => !(file in checksums)));
    (0,stored/* writeAtomically */.vK)(path, publicManifest(loaded, { ...changes, protected: guarded, checksums, comment }));
    return (await (0,load.loadExercise)({ folder: stage })).sha256;
}


/***/ }),

/***/ 33252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JE: () => (/* binding */ studentWorkflow),
/* harmony export */   UL: () => (/* binding */ pinsManifest),
/* harmony export */   WORKFLOW_PATH: () => (/* binding */ WORKFLOW_PATH),
/* harmony export */   d2: () => (/* binding */ updatedWorkflow),
/* harmony export */   n7: () => (/* binding */ pinnedAction),
/* harmony export */   sK: () => (/* binding */ pinsIn)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31655);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44124);



const WORKFLOW_PATH = ".github/workflows/exercise.yml";
const UNKNOWN_ACTION = "OWNER/exercise-checker";
/** Minutes for checking out and installing, beyond the manifest's deadline. */
const SET_UP_MINUTES = 15;
/** The Action at a reference that cannot move during a term. */
function pinnedAction(given = UNKNOWN_ACTION) {
    const [, name, reference = `v${_base_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .checkerVersion */ .gh}`] = /^([\w.-]+\/[\w./-]+)(?:@(.*))?$/.exec(given) ?? [];
    if (name && /^(v\d+\.\d+\.\d+(-[\w.]+)?|[\da-f]{40})$/.test(reference))
        return `${name}@${reference}`;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`--action ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(given)} could change during the term. Give an exact version, like ` +
        `${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(`${name ?? UNKNOWN_ACTION}@v${_base_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .checkerVersion */ .gh}`)}, or a commit's 40 digits.`);
}
const minutesFor = (deadline) => Math.ceil(deadline / 60) + SET_UP_MINUTES;
/** A pull request that the workflow's own token opens would start a run that waits for someone's approval. */
const NOT_ITS_OWN = "    branches-ignore: [feedback]";
/** The Action's inputs that a release decides. */
function inputLines({ manifestSha256, earlierManifests = [], openPullRequest }) {
    const earlier = [...new Set(earlierManifests)].filter((hash) => hash !== manifestSha256);
    return [
        `manifest-sha256: "${manifestSha256}"`,
        ...(earlier.length > 0 ? [`earlier-manifests: "${earlier.join(" ")}"`] : []),
        ...(openPullRequest ? ["open-pull-request: true"] : []),
    ];
}
function studentWorkflow(facts) {
    const { uses, pythonVersion, deadline, openPullRequest } = facts;
    return `name: Check the exercise

on:
  push:
    branches-ignore: [feedback]
  pull_request:
    types: [opened, reopened]
${openPullRequest ? `${NOT_ITS_OWN}\n` : ""}
permissions:
  contents: ${openPullRequest ? "write" : "read"}
  pull-requests: write

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: ${minutesFor(deadline)}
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
${inputLines(facts)
        .map((line) => `          ${line}\n`)
        .join("")}`;
}
const HASH_LINE = /^([ \t]*)manifest-sha256:[^\r\n]*(\r?\n)?/m;
/** The last `uses` above the hash. */
const ACTION_LINE = /^([ \t-]*uses: *)["']?([^\s"']+)["']?(?=(?:(?!uses:)[\s\S])*manifest-sha256:)/m;
const PYTHON_LINE = /^([ \t]*python-version: *)["']?([\d.]+)["']?/m;
const EARLIER_LINE = /^[ \t]*earlier-manifests:.*\r?\n?/m;
/** As `release` writes it, with no filter after it. */
const PLAIN_TRIGGER = /^ {2}pull_request:\r?\n {4}types: \[opened, reopened\](\r?\n)(?!\s*^ {4})/m;
const pinsManifest = (workflow) => HASH_LINE.test(workflow);
const pinsIn = (workflow) => ({
    uses: ACTION_LINE.exec(workflow)?.[2],
    pythonVersion: PYTHON_LINE.exec(workflow)?.[2],
    earlierManifests: [EARLIER_LINE, HASH_LINE].flatMap((line) => line.exec(workflow)?.[0].match(/\b[\da-f]{64}\b/g) ?? []),
});
/** Changes only the pins, so that whatever was added to the workflow stays. */
function updatedWorkflow(workflow, facts) {
    const opens = facts.openPullRequest;
    const { earlierManifests } = pinsIn(workflow);
    const text = workflow
        .replace(EARLIER_LINE, "")
        .replace(ACTION_LINE, (_, start) => start + facts.uses)
        .replace(PYTHON_LINE, (_, start) => `${start}"${facts.pythonVersion}"`)
        .replace(/(?<=timeout-minutes: *)\d+/, (minutes) => `${Math.max(Number(minutes), minutesFor(facts.deadline))}`);
    const permitted = text
        .replace(/(?<=^ *contents: *)read/m, "write")
        .replace(/^ *open-pull-request:.*\r?\n?/m, "");
    const pinned = (opens ? permitted : text).replace(HASH_LINE, (_, indent, end = "\n") => inputLines({ ...facts, earlierManifests })
        .map((line) => indent + line + end)
        .join(""));
    return /^ *open-pull-request: *["']?true/m.test(pinned)
        ? pinned.replace(PLAIN_TRIGGER, (trigger, end) => trigger + NOT_ITS_OWN + end)
        : pinned;
}


/***/ }),

/***/ 90193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lockedPackages: () => (/* binding */ lockedPackages),
/* harmony export */   lockedSources: () => (/* binding */ lockedSources),
/* harmony export */   pinOf: () => (/* binding */ pinOf),
/* harmony export */   pylockDeclaration: () => (/* binding */ pylockDeclaration)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69210);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44752);



const PUBLIC_INDEX = /^https:\/\/(pypi|files\.pythonhosted)\.org\//;
/** uv's and Poetry's lists of files are nearly all of a lock, and would slow every start. */
const FILE_LINE = /^(?: {4}\{ ?(?:url|file) = |sdist = \{).*\},?\r?$/gm;
const pathSource = (location) => location ? { kind: "path", location } : undefined;
function inUvLock(entry) {
    const at = (key) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "source", key);
    const [, git, query, rev] = /^([^?#]+)\??([^#]*)#(\w+)$/.exec(at("git") ?? "") ?? [];
    const subdirectory = at("subdirectory") ?? new URLSearchParams(query).get("subdirectory");
    const local = at("editable") ?? at("directory") ?? at("virtual") ?? at("path");
    // The markers for conflicting extras mean something only to uv.
    const markers = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(entry, "resolution-markers").filter((marker) => !/\bextra\b/.test(`${marker}`));
    return {
        marker: markers.map((marker) => `(${marker})`).join(" or "),
        source: pathSource(local) ?? (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.directSource)({ url: at("url"), git, rev, subdirectory }),
    };
}
function inPoetryLock(entry) {
    const at = (key) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "source", key);
    const key = { git: "git", url: "url", directory: "path", file: "path" }[at("type") ?? ""];
    const table = key && { [key]: at("url"), rev: at("resolved_reference"), subdirectory: at("subdirectory") };
    const marker = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "markers");
    return { marker: /\bextra\b/.test(marker ?? "") ? undefined : marker, source: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.directSource)(table) };
}
function inPylock(entry, lock) {
    const groups = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(lock, "default-groups");
    // Installers know these two variables only in a lock, so each test of them becomes a plain true or false.
    const marker = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "marker")?.replace(/["']([\w.-]+)["']\s+(not\s+)?in\s+(extras|dependency_groups)/g, (_, name, not, set) => `python_version ${(set !== "extras" && groups.includes(name)) !== Boolean(not) ? ">=" : "<"} '3'`);
    const vcs = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(entry, "vcs");
    const git = {
        git: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(vcs, "url"),
        rev: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(vcs, "commit-id"),
        subdirectory: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(vcs, "subdirectory"),
    };
    const direct = [(0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(entry, "directory"), (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlAt)(entry, "archive"), git].map(_toml_js__WEBPACK_IMPORTED_MODULE_1__.directSource).find(Boolean);
    if (direct)
        return { marker, source: direct };
    const index = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "index");
    if (index)
        return { marker, source: PUBLIC_INDEX.test(index) ? undefined : { kind: "index", location: index } };
    const files = [...(0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(entry, "wheels"), ...(0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(entry, "sdist")].flatMap((file) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.directSource)(file) ?? []);
    const own = files.filter(({ location }) => !PUBLIC_INDEX.test(location));
    return { marker, source: own.find(({ location }) => location.endsWith("-any.whl")) ?? own[0] };
}
function packagesIn(lock, file) {
    const isPylock = file.endsWith(".toml");
    const details = isPylock ? inPylock : file.endsWith("uv.lock") ? inUvLock : inPoetryLock;
    return (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlItems)(lock, isPylock ? "packages" : "package").map((entry, index) => {
        const name = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "name");
        if (!name)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${file}: package ${index + 1} has no name. Make the lock again.`);
        return { name: (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .normalised */ .Z7)(name), version: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(entry, "version"), ...details(entry, lock) };
    });
}
const lockedPackages = (text, file) => packagesIn((0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.parseToml)(file.endsWith(".toml") ? text : text.replace(FILE_LINE, ""), file), file);
const pinOf = ({ name, version, marker }) => (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .withMarkers */ .ew)(version ? `${name}==${version}` : name, marker);
function lockedSources(locked) {
    const sources = new Map();
    for (const { name, source, marker } of locked)
        if (source)
            sources.set(name, [...(sources.get(name) ?? []), { ...source, marker }]);
    return sources;
}
/** `pylock.toml` lists all that is installed, so it needs no project beside it. */
function pylockDeclaration(text, file) {
    const lock = (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.parseToml)(text, file);
    const locked = packagesIn(lock, file);
    return {
        packages: locked.map((each) => ({ line: pinOf(each), isOptional: true })),
        sources: lockedSources(locked),
        python: (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__.tomlText)(lock, "requires-python"),
    };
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


/***/ }),

/***/ 52681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ makeLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31655);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(97240);
/* harmony import */ var _declared_declaration_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(69210);
/* harmony import */ var _declared_lock_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90193);
/* harmony import */ var _declared_project_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26637);
/* harmony import */ var _install_give_way_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(55576);
/* harmony import */ var _install_install_failure_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67047);
/* harmony import */ var _install_install_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(16758);
/* harmony import */ var _install_uv_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(57040);
/* harmony import */ var _python_choose_python_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(62200);
/* harmony import */ var _python_versions_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(71893);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(63691);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(40779);

















const PIN = /^[\w.-]+==/;
const NO_SOLUTION = /No solution found/;
/** A local path or the course's own index, as a requirements file in the exercise folder writes it. */
function localLine({ local, text, isOwnIndex }, { folder }) {
    if (isOwnIndex)
        return [text.replace(/(:\/\/)[^\s/]+@/, "$1")];
    return local ? [`${local.option}./${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .portablePath */ .T9)(folder, local.path)}${text}`] : [];
}
/** Throws unless uv succeeds or finds that there is no solution. */
async function compile(inputs, minor, flags) {
    const target = ["--python", inputs.interpreter.python, "--python-version", `3.${minor}`];
    const command = [inputs.uv, "pip", "compile", ...target, ...flags, "--no-header", "--no-annotate"];
    const ended = await (0,_install_uv_js__WEBPACK_IMPORTED_MODULE_10__/* .runUv */ .d)(command, inputs);
    if (ended.ok || NO_SOLUTION.test(ended.output))
        return ended;
    throw (0,_install_install_failure_js__WEBPACK_IMPORTED_MODULE_8__/* .installFailure */ .Y)(inputs, "uv", ended.output);
}
/** Pins for every platform, from the first of `minors` for which there are any. */
async function pinsFor(inputs, minors, keep) {
    const earlier = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(inputs.workFolder, "earlier.txt");
    let output = "";
    for (const oldest of minors) {
        // uv prefers the versions that it finds in its output file.
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(earlier, keep.filter((line) => PIN.test(line)).join("\n"));
        const ended = await compile(inputs, oldest, ["--universal", "--output-file", earlier]);
        output = ended.output;
        if (!ended.ok)
            continue;
        // A user's uv.toml can ask for index options in the output, and local packages appear as their copies.
        const lines = ended.stdout.split(/\r?\n/).filter((line) => /^\w/.test(line) && !line.includes("file://"));
        return { pins: lines.map((line) => line.replace(/\s*\\$/, "")), oldest };
    }
    throw (0,_install_install_failure_js__WEBPACK_IMPORTED_MODULE_8__/* .installFailure */ .Y)(inputs, "uv", output);
}
/** The first of `pins`, by name, that has no wheel for this Python on this platform. */
async function lackingWheel(inputs, pins, minor) {
    const requirementsFile = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(inputs.workFolder, "pins.txt");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(requirementsFile, pins.join("\n"));
    const flags = ["--no-deps", "--only-binary", ":all:"];
    const { ok, output } = await compile({ ...inputs, requirementsFile }, minor, flags);
    return ok ? undefined : (/([\w.-]+)(?:\{.*?\})?==/s.exec(output)?.[1] ?? "a package");
}
/** Leaves out packages that come as source even for this Python. They are built wherever they are installed. */
async function withWheels(inputs, pins, minor) {
    const lacking = await lackingWheel(inputs, pins, minor);
    if (!lacking)
        return pins;
    const rest = pins.filter((pin) => !pin.startsWith(`${lacking}==`));
    return rest.length < pins.length ? withWheels(inputs, rest, minor) : [];
}
/** The range that keeps the unbroken run of versions around `chosen`, and a warning that says why. */
function narrowed(wanted, chosen, unusable) {
    if (unusable.size === 0)
        return {};
    const below = [...unusable.keys()].filter((minor) => minor < chosen);
    const above = [...unusable.keys()].filter((minor) => minor > chosen);
    const pythonRange = [
        ...(below.length > 0 ? [`>=3.${Math.max(...below) + 1}`] : []),
        ...(wanted ? (0,_python_versions_js__WEBPACK_IMPORTED_MODULE_13__/* .asRange */ .m7)(wanted).split(/\s*,\s*/) : []).filter((clause) => !(below.length > 0 && /^>=\s*3(\.\d+)?$/.test(clause))),
        ...(above.length > 0 ? [`<3.${Math.min(...above)}`] : []),
    ].join(",");
    const versions = (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_14__/* .listed */ .KE)([...unusable.keys()].map((minor) => `3.${minor}`));
    const reasons = [...new Set(unusable.values())].join("; ");
    const warning = `The requirements cannot be installed on Python ${versions} (${reasons}), so the released manifest asks for Python ${pythonRange}.`;
    return { pythonRange, warning };
}
/** The pins of each lock that another tool keeps in the exercise folder. */
async function projectLocks({ folder }) {
    const locks = [];
    for (const file of _declared_project_files_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCK_FILES */ .Cv) {
        const locked = (await (0,_declared_project_files_js__WEBPACK_IMPORTED_MODULE_6__/* .unlessUnreadable */ .Mh)((0,_declared_project_files_js__WEBPACK_IMPORTED_MODULE_6__/* .lockedIn */ .O8)(folder, file))) ?? [];
        const pins = locked.map((each) => (0,_declared_lock_files_js__WEBPACK_IMPORTED_MODULE_5__.pinOf)({ ...each, marker: undefined }));
        locks.push([file, pins.filter((pin) => PIN.test(pin))]);
    }
    return locks;
}
/** A pin for a Python that the other lock does not cover is no contradiction, so one equal version is enough. */
function contradiction(pins, theirs) {
    const ours = pins.filter((pin) => PIN.test(pin)).map((pin) => pin.replace(/\s.*/, ""));
    const agreed = new Set(ours.filter((pin) => theirs.includes(pin)).map(_declared_declaration_js__WEBPACK_IMPORTED_MODULE_15__/* .nameIn */ .ZC));
    for (const pin of ours.filter((each) => !agreed.has((0,_declared_declaration_js__WEBPACK_IMPORTED_MODULE_15__/* .nameIn */ .ZC)(each)))) {
        const other = theirs.find((each) => (0,_declared_declaration_js__WEBPACK_IMPORTED_MODULE_15__/* .nameIn */ .ZC)(each) === (0,_declared_declaration_js__WEBPACK_IMPORTED_MODULE_15__/* .nameIn */ .ZC)(pin));
        if (other)
            return `it has ${other}, and the checks run with ${pin}`;
    }
    return undefined;
}
/** Pins all that the manifest needs. Markers make the pins hold on every platform and every allowed Python. */
async function makeLock(manifest, options = {}) {
    const { requirements, absent } = await (0,_requirements_js__WEBPACK_IMPORTED_MODULE_12__/* .readNeeds */ .Mu)(manifest, options.python);
    const comments = absent.map(_requirement_js__WEBPACK_IMPORTED_MODULE_16__/* .absenceComment */ .RA);
    if (requirements.length === 0)
        return { text: comments.map((line) => `${line}\n`).join("") };
    const wanted = manifest.python.version;
    const { interpreter } = await (0,_python_choose_python_js__WEBPACK_IMPORTED_MODULE_11__/* .choosePython */ .I)(manifest, options);
    const locks = await projectLocks(manifest);
    const earlier = options.keep?.split("\n") ?? [];
    const isNew = (pin) => !earlier.some((line) => (0,_declared_declaration_js__WEBPACK_IMPORTED_MODULE_15__/* .nameIn */ .ZC)(line) === (0,_declared_declaration_js__WEBPACK_IMPORTED_MODULE_15__/* .nameIn */ .ZC)(pin));
    const keep = [...earlier, ...locks.flatMap(([, pins]) => pins.filter(isNew))];
    const chosen = (0,_python_versions_js__WEBPACK_IMPORTED_MODULE_13__/* .minorOf */ .Hs)(interpreter.version);
    const allowed = await (0,_python_versions_js__WEBPACK_IMPORTED_MODULE_13__/* .allowedMinors */ .JY)(wanted, Math.max(chosen, _python_versions_js__WEBPACK_IMPORTED_MODULE_13__/* .NEWEST_TESTED_MINOR */ .fs));
    return (0,_install_install_files_js__WEBPACK_IMPORTED_MODULE_9__/* .withInstallInputs */ .R)({ interpreter, requirements }, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheFolder */ .nF)(), "tools"), async (inputs) => {
        const uv = await (0,_install_uv_js__WEBPACK_IMPORTED_MODULE_10__/* .obtainUv */ .h$)(inputs);
        if (!uv)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux("Locking the requirements needs uv, which could not be fetched. Install uv.");
        const resolving = { ...inputs, uv };
        const upToChosen = allowed.filter((minor) => minor <= chosen);
        const { pins, oldest } = await pinsFor(resolving, upToChosen, keep);
        const others = allowed.filter((minor) => minor !== chosen);
        const fromIndex = pins.filter((pin) => PIN.test(pin));
        const binaries = others.length > 0 ? await withWheels(resolving, fromIndex, chosen) : [];
        const unusable = new Map();
        for (const minor of others) {
            const lacking = minor >= oldest && (await lackingWheel(resolving, binaries, minor));
            if (lacking)
                unusable.set(minor, `${lacking} has no wheel`);
            else if (minor < oldest)
                unusable.set(minor, `a package needs Python 3.${oldest} or later`);
        }
        const locals = requirements.flatMap((requirement) => localLine(requirement, manifest));
        const whyNot = "the index has nothing that fits";
        const leftOut = inputs.concessions.flatMap(({ line, isLeftOut }) => isLeftOut ? (0,_requirement_js__WEBPACK_IMPORTED_MODULE_16__/* .absenceComment */ .RA)({ name: (0,_requirement_js__WEBPACK_IMPORTED_MODULE_16__/* .nameOf */ .Vb)(line) ?? "", origin: line.origin, whyNot }) : []);
        const notes = (0,_install_give_way_js__WEBPACK_IMPORTED_MODULE_7__/* .concessionNotes */ .o)(inputs.concessions);
        const contradicted = locks.flatMap(([file, theirs]) => {
            const reason = contradiction(pins, theirs);
            return reason ? [[file, reason]] : [];
        });
        return {
            text: [...locals, ...pins, ...comments, ...leftOut, ""].join("\n"),
            ...narrowed(wanted, chosen, unusable),
            ...(notes.length > 0 && { notes }),
            ...(contradicted.length > 0 && { contradicted }),
        };
    });
}


/***/ })

};
