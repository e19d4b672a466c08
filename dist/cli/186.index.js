export const id = 186;
export const ids = [186];
export const modules = {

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

/***/ 6653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ acquireLock)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var proper_lockfile__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3648);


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

/***/ 4321:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runGrade: () => (/* binding */ runGrade),
  runMerge: () => (/* binding */ runMerge)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/cancellation.js
var cancellation = __webpack_require__(2140);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/environment/prepare.js
var prepare = __webpack_require__(8156);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 8 modules
var load = __webpack_require__(4452);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/report/score.js
var report_score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/run/worker-pool.js + 1 modules
var worker_pool = __webpack_require__(5406);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.compiled/base/content-digest.js
var content_digest = __webpack_require__(8547);
// EXTERNAL MODULE: ./.compiled/base/installation.js
var installation = __webpack_require__(2347);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(9744);
// EXTERNAL MODULE: ./.compiled/run/layout.js
var run_layout = __webpack_require__(1937);
// EXTERNAL MODULE: ./.compiled/run/scratch-plan.js
var scratch_plan = __webpack_require__(4501);
;// CONCATENATED MODULE: ./.compiled/cohort/conditions.js








const EXECUTABLE = 0o100;
/** A hash of what the scratch copy of `folder` would hold. Files from outside `owner` count by name alone. */
function copyDigest(folder, { manifest, keepOut = [] }, owner = folder) {
    const contentOf = (item) => item.kind === "file"
        ? (0,paths/* isWithin */.UO)(owner, item.from) && [(0,content_digest/* contentDigest */.e)(item.from), item.mode & EXECUTABLE]
        : item;
    try {
        const { common, hidden } = (0,scratch_plan/* planScratch */.S)(folder, manifest, keepOut);
        return (0,stored/* digestOf */.ol)([common, ...hidden.values()].map((layout) => [...layout].map(([path, item]) => [path, contentOf(item)])));
    }
    catch (error) {
        if (error instanceof run_layout/* TooLarge */.MF)
            return error.message;
        throw error;
    }
}
function conditionsOf(checking, emptyFolder) {
    const { manifest, environment } = checking;
    const code = (0,content_digest/* contentDigest */.e)((0,installation/* shippedPath */.xd)("."), (path) => (0,external_node_path_.basename)(path) !== "__pycache__");
    return {
        // Two commits of the checker can carry one version number.
        checker: `${installation/* checkerVersion */.gh}+${code.slice(0, 8)}`,
        manifest: (0,stored/* digestOf */.ol)(manifest.privateFiles.map((path) => (0,content_digest/* contentDigest */.e)((0,external_node_fs_.realpathSync)((0,external_node_path_.join)(manifest.folder, path))))),
        protected: copyDigest(emptyFolder, checking, manifest.folder),
        python: environment.version,
        packages: environment.packages,
        requirements: environment.requirements,
    };
}
const NAMES = {
    checker: "the checker",
    manifest: "the manifest or a file of its expectations",
    protected: "the protected files or tests",
    python: "Python",
    requirements: "the requirements",
    before: "--before",
    path: "--path",
};
const HASHED = ["manifest", "protected", "requirements"];
/** What differs between two runs, as phrases. */
function differences(one, other) {
    const pair = (a = "none", b = "none") => ` (${a}, not ${b})`;
    const settings = Object.keys(NAMES)
        .filter((key) => one[key] !== other[key])
        .map((key) => NAMES[key] + (HASHED.includes(key) ? "" : pair(one[key], other[key])));
    const packages = Object.keys({ ...one.packages, ...other.packages })
        .filter((name) => one.packages[name] !== other.packages[name])
        .map((name) => name + pair(one.packages[name], other.packages[name]));
    return [...settings, ...packages];
}

;// CONCATENATED MODULE: ./.compiled/cohort/deadline.js

const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;
/** An ISO 8601 time as UTC. Without an offset it is local, and a date alone means the day's start. */
function parseDeadline(text) {
    const [, day, time = "00:00", seconds = ":00", zone = ""] = TIME.exec(text.trim()) ?? [];
    const offset = zone.replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = "00") => `${hours}:${minutes}`);
    const instant = new Date(`${day}T${time}${seconds}${offset}`);
    // `Date` takes 30 February for 2 March.
    if (day && !Number.isNaN(instant.getTime()) && new Date(day).toISOString().startsWith(day))
        return instant.toISOString().replace(".000", "");
    throw new errors/* UsageError */.eb(`--before ${text} is not a time. Write it like 2027-03-01T23:59:59+01:00.`);
}

// EXTERNAL MODULE: ./.compiled/base/file-lock.js
var file_lock = __webpack_require__(6653);
// EXTERNAL MODULE: ./.compiled/report/comment.js + 1 modules
var comment = __webpack_require__(7630);
// EXTERNAL MODULE: ./.compiled/report/json.js
var report_json = __webpack_require__(3548);
// EXTERNAL MODULE: ./node_modules/csv-stringify/lib/sync.js + 7 modules
var sync = __webpack_require__(6789);
;// CONCATENATED MODULE: ./.compiled/cohort/gradebook.js

const BYTE_ORDER_MARK = "\ufeff";
const FIRST = ["student", "score", "max_score"];
const LAST = ["status", "note", "commit"];
/** Spreadsheets in many countries start a cell at a semicolon too, whatever the quotes say. */
const FORMULA_START = /(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;
function line(cells) {
    return (0,sync/* stringify */.A)([cells], {
        record_delimiter: "windows",
        quoted_match: /[;\t\r\n]/,
        cast: {
            string: (text) => text.normalize().replace(FORMULA_START, "'"),
            number: (points) => String(Number(points.toFixed(6))),
        },
    });
}
/** The lines of `grades.csv`. A student with a fault has empty points, never zeros. */
function* gradebook(run, results) {
    const tasks = run.tasks.map(({ id }) => ([...FIRST, ...LAST].includes(id) ? `task ${id}` : id));
    // Without the mark, Excel reads the file in a legacy code page.
    yield BYTE_ORDER_MARK + line([...FIRST, ...tasks, ...LAST]);
    for (const { student, report, note, commit } of results) {
        const points = run.tasks.map((_, index) => report?.tasks[index]?.score);
        yield line([student, report?.score, run.maxScore, ...points, report ? "graded" : "fault", note, commit]);
    }
}

// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(2045);
// EXTERNAL MODULE: ./.compiled/report/html/fragment.js + 1 modules
var fragment = __webpack_require__(4711);
// EXTERNAL MODULE: ./.compiled/report/html/page.js + 1 modules
var page = __webpack_require__(1294);
// EXTERNAL MODULE: ./.compiled/report/document/wording.js
var wording = __webpack_require__(5520);
// EXTERNAL MODULE: ./.compiled/report/html/blocks.js + 1 modules
var blocks = __webpack_require__(2113);
// EXTERNAL MODULE: ./.compiled/base/files.js
var base_files = __webpack_require__(8320);
;// CONCATENATED MODULE: ./.compiled/cohort/results.js


const RESULTS_FILE = "results.jsonl";
const FORMAT = 1;
async function* linesOf(path) {
    let pieces = [];
    for await (let chunk of (0,external_node_fs_.createReadStream)(path)) {
        for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10)) {
            yield Buffer.concat([...pieces, chunk.subarray(0, end + 1)]);
            [pieces, chunk] = [[], chunk.subarray(end + 1)];
        }
        pieces.push(chunk);
    }
}
function parseLine(line) {
    try {
        return JSON.parse(line.toString()) ?? {};
    }
    catch {
        // A line that a crash damaged costs that one result.
        return {};
    }
}
/** The file of all results: a line of JSON for each, where later lines win. Only positions stay in memory. */
class Results {
    run;
    #stored = new Map();
    #file;
    #size = 0;
    constructor(file) {
        this.#file = file;
    }
    static async open(path, mode) {
        const results = new Results((0,external_node_fs_.openSync)(path, mode));
        for await (const line of linesOf(path))
            results.#index(parseLine(line), line.length);
        if ((results.run?.format ?? 0) > FORMAT)
            throw new errors/* UsageError */.eb(`${path} is from a later release of exercise-checker. Use that release.`);
        if (!results.run && results.#size > 0)
            throw new errors/* UsageError */.eb(`${path} was not written by exercise-checker. Move it, or choose another folder.`);
        // Drops the half line of a killed run.
        if (mode === "a+")
            (0,external_node_fs_.ftruncateSync)(results.#file, results.#size);
        return results;
    }
    /** The last run that wrote to `path`, if any did. */
    static async runIn(path) {
        if (!(0,external_node_fs_.existsSync)(path))
            return undefined;
        const results = await Results.open(path, "r");
        results.close();
        return results.run;
    }
    #index(entry, length) {
        const { student, fingerprint, format, conditions } = entry;
        if (format && conditions)
            this.run = entry;
        else if (student)
            this.#stored.set(student, { fingerprint, offset: this.#size, length });
        this.#size += length;
    }
    add(entry) {
        const line = `${JSON.stringify(entry)}\n`;
        (0,external_node_fs_.appendFileSync)(this.#file, line);
        this.#index(entry, Buffer.byteLength(line));
    }
    has(student) {
        return this.#stored.has(student);
    }
    fingerprintOf(student) {
        return this.#stored.get(student)?.fingerprint;
    }
    get(student) {
        const { offset = 0, length = 0 } = this.#stored.get(student) ?? {};
        const line = Buffer.allocUnsafe(length);
        (0,external_node_fs_.readSync)(this.#file, line, 0, length, offset);
        return JSON.parse(line.toString());
    }
    close() {
        (0,external_node_fs_.closeSync)(this.#file);
    }
}

;// CONCATENATED MODULE: ./.compiled/cohort/roster.js






const isPassedOver = (name) => name.startsWith(".") || (0,base_files/* isDesktopLitter */.XC)(name);
function parseShard(text = "1/1") {
    const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
    if (index >= 1 && index <= count)
        return { index, count };
    throw new errors/* UsageError */.eb(`--shard ${text} is not a shard. Write I/N with I from 1 to N, such as 2/4.`);
}
function formatShard({ index, count }) {
    return `${index}/${count}`;
}
function studentsOf({ index, count }, students) {
    return students.filter((_, position) => position % count === index - 1);
}
/** Alphabetical, with 2 before 10. Shards must agree on it, so it owes nothing to the machine's locale. */
function inRosterOrder(names) {
    const keyOf = (name) => {
        const plain = name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
        return `${plain.replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${name.normalize()}`;
    };
    const keyed = names.map((name) => ({ name, key: keyOf(name) }));
    return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
}
function isFile(path) {
    try {
        return !(0,external_node_fs_.statSync)(path).isDirectory();
    }
    catch {
        // A broken link or an unreadable name still stands for a student, who must get a row.
        return false;
    }
}
function namesIn(submissions) {
    if (!(0,external_node_fs_.existsSync)(submissions) || isFile(submissions))
        throw new errors/* UsageError */.eb(`${submissions} is not a folder. Give a folder with one sub-folder per student.`);
    try {
        return (0,external_node_fs_.readdirSync)(submissions).filter((name) => !isPassedOver(name));
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`Cannot read the submissions folder ${submissions}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** One student per sub-folder, apart from the results and the exercise itself. All paths are real. */
function readRoster(submissions, out, exercise) {
    if ((0,paths/* isWithin */.UO)(submissions, out) && (0,external_node_path_.dirname)(out) !== submissions)
        throw new errors/* UsageError */.eb(`--out ${out} would write among the submissions. Choose a folder of its own.`);
    if ((0,external_node_path_.dirname)(out) === submissions &&
        (0,external_node_fs_.existsSync)(out) &&
        !isFile(out) &&
        namesIn(out).length > 0 &&
        !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(out, RESULTS_FILE)))
        throw new errors/* UsageError */.eb(`--out ${out} is a student's folder. Choose a new one.`);
    const names = namesIn(submissions).filter((name) => ![out, exercise].includes((0,external_node_path_.join)(submissions, name)));
    const files = new Set(names.filter((name) => isFile((0,external_node_path_.join)(submissions, name))));
    const students = inRosterOrder(names.filter((name) => !files.has(name)));
    if (students.length > 0)
        return { students, files: [...files] };
    throw new errors/* UsageError */.eb(`${submissions} has no sub-folders. Give a folder with one sub-folder per student.`);
}

// EXTERNAL MODULE: ./.compiled/report/problems.js
var problems = __webpack_require__(9266);
;// CONCATENATED MODULE: ./.compiled/cohort/tally.js




function symptomOf({ check, test, feedback }) {
    const symptom = (0,prose/* shorten */.ml)(feedback?.symptom ?? wording/* outcomeWords */.wX[check.outcome], 300);
    return test ? `${symptom} in ${(0,prose/* shorten */.ml)(test, 100)}` : symptom;
}
function addToGroup(groups, row, symptom, check) {
    const key = JSON.stringify([symptom, check]);
    const group = groups.get(key) ?? { symptom, check, rows: [] };
    if (group.rows.at(-1) !== row)
        group.rows.push(row);
    groups.set(key, group);
}
/** The largest first. */
function ranked(groups) {
    return [...groups.values()].sort((one, other) => other.rows.length - one.rows.length);
}
/** What the instructor wants to know of a cohort, gathered one result at a time. */
class Tally {
    scores = [];
    checks = [];
    /** Each mistake of a student counts once, however many checks it fails. */
    causes = new Map();
    faults = [];
    doubted = [];
    /** What confinement could not stop. */
    gaps = new Set();
    get students() {
        return this.scores.length + this.faults.length;
    }
    add({ student, note, isDoubted, report: handedOut, unredacted: report = handedOut }) {
        const row = this.students;
        if (!report) {
            this.faults.push({ student, note, row });
            return;
        }
        this.scores.push(report.score);
        if (isDoubted)
            this.doubted.push({ student, note });
        for (const gap of report.confinement.gaps)
            this.gaps.add(gap);
        const checks = report.tasks.flatMap((task) => task.checks.map((check) => ({ task, check })));
        for (const [index, { task, check }] of checks.entries()) {
            const { name, hidden } = check;
            const tally = this.checks[index] ?? {
                task: task.title ?? task.id,
                name,
                hidden,
                passed: 0,
                groups: new Map(),
            };
            this.checks[index] = tally;
            if ((0,report_score/* hasPassed */.Pc)(check))
                tally.passed++;
            for (const failure of (0,problems/* failuresOf */.dJ)(task, check))
                addToGroup(tally.groups, row, symptomOf(failure));
        }
        for (const [first] of (0,problems/* problemsOf */.GW)(report)) {
            const { outcome, name } = first.check;
            const standsAlone = outcome === "error" || outcome === "missing";
            if (outcome !== "skipped")
                addToGroup(this.causes, row, symptomOf(first), standsAlone ? undefined : name);
        }
    }
}

;// CONCATENATED MODULE: ./.compiled/cohort/page/overview.js







const MOST_GROUPS = 10;
const MOST_COLUMNS = 10;
const CONTINUES_A_SENTENCE = /^(returned|raised|wrote|did|ran) /;
/** A button that narrows the table to these rows. */
function selector(rows, html) {
    return `<button class="select" data-rows="${rows.join(" ")}">${html}</button>`;
}
function summary({ maxScore, shard }, { scores, students }) {
    const sorted = scores.toSorted((a, b) => a - b);
    const middle = sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1);
    const mean = (amounts) => (0,report_score/* formatPoints */.Xf)((0,report_score/* total */.X5)(amounts) / amounts.length);
    const full = scores.filter((score) => (0,report_score/* samePoints */.qi)(score, maxScore)).length;
    const facts = [
        (0,prose/* counted */.hS)(students, "student") + (shard.count > 1 ? ` in shard ${formatShard(shard)}` : ""),
        ...(scores.length > 0
            ? [
                `mean ${mean(scores)} and median ${mean(middle)} of ${(0,report_score/* formatPoints */.Xf)(maxScore)}`,
                `${(0,prose/* formatCount */.B4)(full)} with full marks`,
            ]
            : []),
    ];
    return `<p>${facts.join(" · ")}</p>`;
}
function warnings({ faults, gaps }) {
    const rows = faults.map(({ row }) => row);
    const ungraded = `${selector(rows, (0,prose/* counted */.hS)(rows.length, "student"))} could not be graded, and ${rows.length === 1 ? "has" : "have"} no score.`;
    const texts = [
        ...(faults.length > 0 ? [ungraded] : []),
        ...(gaps.size > 0 ? [`Confinement was not full. ${(0,html_escape/* proseHtml */.pA)([...gaps].join(" "))}`] : []),
    ];
    return texts.map((text) => `<section class="card"><p>${text}</p></section>`);
}
/** A column for each whole score, or else for each tenth of the points. Full marks have their own. */
function distribution({ maxScore }, { scores }) {
    if (maxScore === 0 || scores.length === 0)
        return [];
    const isWhole = maxScore <= MOST_COLUMNS && [maxScore, ...scores].every(Number.isInteger);
    const steps = isWhole ? maxScore : MOST_COLUMNS;
    const counts = Array.from({ length: steps + 1 }, (_, step) => {
        return scores.filter((score) => (0,report_score/* roundDown */.Hg)((score / maxScore) * steps) === step).length;
    });
    const columns = counts.map((count, step) => {
        const height = (100 * count) / Math.max(...counts);
        const bar = `<svg aria-hidden="true"><rect y="${100 - height}%" width="100%" height="${height}%"/></svg>`;
        return `<li><b>${(0,prose/* formatCount */.B4)(count)}</b>${bar}<span>${isWhole ? step : (100 * step) / steps}</span></li>`;
    });
    const caption = `Students by ${isWhole ? "points" : "percentage, rounded down"}`;
    return [
        "<h2>Scores</h2>",
        `<figure><ol class="histogram">${columns.join("")}</ol><figcaption>${caption}</figcaption></figure>`,
    ];
}
function groupList(groups) {
    const items = groups.slice(0, MOST_GROUPS).map(({ rows, symptom, check }) => {
        const where = check ? ` <span class="quiet">· ${(0,html_escape/* proseHtml */.pA)(check)}</span>` : "";
        const separator = CONTINUES_A_SENTENCE.test(symptom) ? " " : ": ";
        return selector(rows, (0,prose/* counted */.hS)(rows.length, "student")) + separator + (0,html_escape/* proseHtml */.pA)(symptom) + where;
    });
    const rest = [...new Set(groups.slice(MOST_GROUPS).flatMap(({ rows }) => rows))];
    if (rest.length > 0)
        items.push(`${selector(rest, (0,prose/* counted */.hS)(rest.length, "student"))} failed in rarer ways`);
    return `<ul class="groups">${items.map((item) => `<li>${item}</li>`).join("")}</ul>`;
}
function commonFailures({ causes }) {
    const common = ranked(causes).filter(({ rows }) => rows.length > 1);
    return common.length > 0 ? ["<h2>Common failures</h2>", groupList(common.slice(0, MOST_GROUPS))] : [];
}
function checkLine({ name, hidden, passed, groups }, graded) {
    const label = `<span class="name">${(0,html_escape/* proseHtml */.pA)(name)}${hidden ? ' <span class="tag">hidden</span>' : ""}</span>`;
    const percent = passed < graded && passed / graded > 0.99 ? "&gt;99%" : (0,html_escape/* escapeHtml */.ZD)((0,wording/* percentWords */.XU)(passed / graded));
    const rate = `${(0,blocks/* barHtml */.d)(passed / graded)}<span class="rate">${percent}</span>`;
    const failures = groups.size > 0 ? groupList(ranked(groups)) : '<p class="quiet">Everyone passed.</p>';
    return `<details class="check"><summary>${label}${rate}</summary>${failures}</details>`;
}
function passRates({ checks, scores }) {
    const lines = checks.flatMap((check, index) => [
        ...(check.task === checks[index - 1]?.task ? [] : [`<h3>${(0,html_escape/* proseHtml */.pA)(check.task)}</h3>`]),
        checkLine(check, scores.length),
    ]);
    return lines.length > 0 ? ["<h2>Pass rate per check</h2>", ...lines] : [];
}
/** The cohort as a whole: scores, common failures and pass rates. */
function overviewHtml(run, tally) {
    const parts = [
        summary(run, tally),
        warnings(tally),
        distribution(run, tally),
        commonFailures(tally),
        passRates(tally),
    ];
    return parts.flat().join("\n");
}

;// CONCATENATED MODULE: ./.compiled/cohort/page/script.js
/** Runs in the browser: searches, sorts and narrows the table, and opens a student's details. */
const SCRIPT = String.raw `
const find = (selector) => document.querySelector(selector);
const [table, search, dialog] = ["#grades", "[type=search]", "dialog"].map(find);
const rows = [...table.tBodies[0].rows];
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const texts = rows.map((row) => plain(row.cells[0].textContent));
let selected;

function filter() {
  const words = plain(search.value).split(/\s+/);
  let shown = 0;
  rows.forEach((row, index) => {
    row.hidden = selected?.has(index) === false || !words.every((word) => texts[index].includes(word));
    if (!row.hidden) shown++;
  });
  find("[role=status]").textContent = shown < rows.length ? shown + " of " + rows.length : "";
  find("#all").hidden = !selected && !search.value;
}

function select(indexes) {
  selected = indexes && new Set(indexes.split(" ").map(Number));
  search.value = "";
  filter();
  find("#students").scrollIntoView();
}

function sort(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const keyed = rows.map((row, index) => [row, Number(row.cells[heading.cellIndex].dataset.points ?? index)]);
  table.tBodies[0].replaceChildren();
  for (const [row] of keyed.sort((a, b) => sign * (a[1] - b[1]))) table.tBodies[0].append(row);
}

function showDetails(button) {
  find("#shown").textContent = button.textContent;
  dialog.lastChild.replaceChildren(button.parentNode.querySelector("template").content.cloneNode(true));
  dialog.showModal();
  dialog.scrollTop = 0;
}

table.rows[0].cells[0].setAttribute("aria-sort", "ascending");
search.addEventListener("input", filter);
document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (target === dialog || button?.id === "close") dialog.close();
  else if (button?.matches(".select, #all")) select(button.dataset.rows);
  else if (button?.matches(".sort")) sort(button.parentNode);
  else if (button?.matches(".open")) showDetails(button);
});
`;

;// CONCATENATED MODULE: ./.compiled/cohort/page/styles.js
/** What the instructor's page adds to the styles of every page. */
const STYLES = `
h3 { font-size: 1rem; margin: 1rem 0 .25rem; }
button { font: inherit; color: var(--link); background: none; border: 0; padding: 0; text-align: inherit; cursor: pointer; }
button:hover { text-decoration: underline; }
.select { font-weight: 600; }
.histogram { display: flex; gap: 3px; list-style: none; margin: 0; padding: 0; font-size: .8rem; text-align: center; }
.histogram li { flex: 1; min-width: 0; max-width: 6rem; white-space: nowrap; }
.histogram svg { display: block; width: 100%; height: 7rem; fill: var(--link); border-bottom: 1px solid var(--rule); }
.histogram span { color: var(--quiet); }
.groups { list-style: none; padding: 0; overflow-wrap: anywhere; }
.groups li { margin: .35rem 0; }
.check { margin: 0; border-bottom: 1px solid var(--rule); }
.check > summary { display: flex; align-items: center; gap: .5rem; }
.check > summary::before { content: "▸"; color: var(--quiet); }
.check[open] > summary::before { content: "▾"; }
.check .name { flex: 1; overflow-wrap: anywhere; }
.check .bar rect { fill: var(--good); }
.rate { width: 3rem; text-align: right; font-variant-numeric: tabular-nums; }
.tag { font-size: .75rem; color: var(--quiet); border: 1px solid var(--rule); border-radius: 1rem; padding: 0 .5rem; white-space: nowrap; }
.controls { display: flex; flex-wrap: wrap; align-items: baseline; gap: .75rem; }
input { font: inherit; flex: 1 1 12rem; padding: .4rem .6rem; border: 1px solid var(--rule); border-radius: 6px; }
#grades td:first-child { min-width: 10rem; }
.sort { color: inherit; white-space: nowrap; }
[aria-sort=ascending] .sort::after { content: " ↑"; }
[aria-sort=descending] .sort::after { content: " ↓"; }
.note { font-size: .85rem; }
dialog { width: 52rem; max-width: calc(100vw - 1rem); max-height: calc(100dvh - 2rem); padding: 0; }
dialog { background: var(--page); color: inherit; border: 1px solid var(--rule); border-radius: 8px; }
dialog::backdrop { background: rgb(0 0 0 / .5); }
dialog > * { padding: .6rem 1rem; }
dialog > header { position: sticky; top: 0; display: flex; justify-content: space-between; gap: 1rem; background: var(--panel); }
#shown { overflow-wrap: anywhere; }
`;

;// CONCATENATED MODULE: ./.compiled/cohort/page/page.js







/** Thousands of students share the page, so each gets less room than on a page of their own. */
const SCOPE = { problems: 50, rows: 200, characters: 2000 };
const ROWS = "<!--rows-->";
function heading(html, className = "") {
    return `<th scope="col" class="${className}"><button class="sort">${html}</button></th>`;
}
function studentTable({ tasks }) {
    const taskHeadings = tasks.map(({ id }) => heading((0,html_escape/* escapeHtml */.ZD)(id), "numeric"));
    return `<h2 id="students">Students</h2>
<p class="controls"><input type="search" placeholder="Search names and notes" aria-label="Search names and notes">
<span role="status" class="quiet"></span> <button id="all" hidden>Show all</button></p>
<div class="scroll"><table id="grades">
<thead><tr>${heading("Student")}${heading("Score", "numeric")}${taskHeadings.join("")}</tr></thead>
<tbody>${ROWS}</tbody>
</table></div>
<dialog aria-labelledby="shown"><header><b id="shown"></b><button id="close">Close</button></header><div></div></dialog>`;
}
/** The details wait in a template, which a browser does not lay out until it is opened. */
function row({ tasks }, { student, note, report: handedOut, unredacted: report = handedOut }) {
    const remark = note ? `<div class="quiet note">${(0,html_escape/* proseHtml */.pA)(note)}</div>` : "";
    const details = report ? (0,fragment/* reportFragment */.H)(report, undefined, SCOPE) : `<h1>Not graded</h1>${remark}`;
    const name = `<td><button class="open">${(0,html_escape/* escapeHtml */.ZD)(student)}</button>${remark}<template>${details}</template></td>`;
    if (!report)
        return `<tr>${name}<td class="numeric bad" data-points="-1">fault</td>${'<td data-points="-1"></td>'.repeat(tasks.length)}</tr>\n`;
    const cells = [report, ...report.tasks].map((points, index) => {
        const text = index === 0 ? (0,report_score/* formatScore */.y)(points) : (0,report_score/* formatPoints */.Xf)(points.score);
        const style = (0,report_score/* samePoints */.qi)(points.score, points.maxScore) ? "numeric good" : "numeric";
        return `<td class="${style}" data-points="${points.score}">${text}</td>`;
    });
    return `<tr>${name}${cells.join("")}</tr>\n`;
}
/** The instructor's page, hidden checks included, piece by piece. */
function* cohortPage(run, tally, results) {
    const { checker, python, before } = run.conditions;
    const facts = [
        `exercise-checker ${checker}`,
        `Python ${python}`,
        ...(before ? [`commits before ${before}`] : []),
    ];
    const body = [
        `<h1>${(0,html_escape/* proseHtml */.pA)(run.title ?? "Grades")}</h1>`,
        overviewHtml(run, tally),
        studentTable(run),
        `<p class="quiet">For instructors only: this page shows hidden checks and everyone's grades.<br>${(0,html_escape/* escapeHtml */.ZD)(facts.join(" · "))}</p>`,
    ].join("\n");
    const title = run.title ? `Grades · ${run.title}` : "Grades";
    const [start = "", end = ""] = (0,page/* htmlPage */.X)({ title, body, styles: STYLES, script: SCRIPT }).split(ROWS);
    yield start;
    for (const result of results)
        yield row(run, result);
    yield end;
}

;// CONCATENATED MODULE: ./.compiled/cohort/publish.js










const GRADEBOOK_FILE = "grades.csv";
const PAGE_FILE = "index.html";
const RESERVED_NAMES = [GRADEBOOK_FILE, PAGE_FILE, RESULTS_FILE];
/** The cause stays with the instructor: it may name their files. */
const NOT_GRADED = "This submission could not be graded automatically, so it has no score yet.\n";
function writeIfChanged(path, content) {
    if (!(0,external_node_fs_.existsSync)(path) || (0,external_node_fs_.readFileSync)(path, "utf8") !== content)
        (0,stored/* writeAtomically */.vK)(path, content);
}
/** Writes a student's own folder, which holds nothing that they may not see. */
function handOut({ student, report }, out) {
    if (RESERVED_NAMES.includes(student.toLowerCase()))
        return;
    const json = (0,external_node_path_.join)(out, student, "report.json");
    if (report)
        writeIfChanged(json, (0,report_json/* renderJson */.h)(report));
    else
        (0,external_node_fs_.rmSync)(json, { force: true });
    writeIfChanged((0,external_node_path_.join)(out, student, "feedback.md"), report ? (0,comment.renderComment)(report) : NOT_GRADED);
}
/** Once a grade has changed, an interrupted run must not leave the earlier ones looking final. */
function withdraw(out) {
    for (const name of [GRADEBOOK_FILE, PAGE_FILE])
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, name), { force: true });
}
function* jsonLines(run, results) {
    yield `${JSON.stringify({ ...run, finished: true })}\n`;
    for (const result of results)
        yield `${JSON.stringify(result)}\n`;
}
/** Writes all of a run's files, holding one result in memory at a time. */
function publish(run, resultOf, out, scratch) {
    const students = studentsOf(run.shard, run.roster);
    function* results() {
        for (const student of students)
            yield resultOf(student);
    }
    const tally = new Tally();
    for (const result of results()) {
        handOut(result, out);
        tally.add(result);
    }
    const files = {
        [GRADEBOOK_FILE]: gradebook(run, results()),
        [PAGE_FILE]: cohortPage(run, tally, results()),
        [RESULTS_FILE]: jsonLines(run, results()),
    };
    for (const [name, pieces] of Object.entries(files)) {
        const file = (0,external_node_fs_.openSync)((0,external_node_path_.join)(scratch, name), "w");
        for (const piece of pieces)
            (0,external_node_fs_.appendFileSync)(file, piece);
        (0,external_node_fs_.closeSync)(file);
    }
    for (const name of Object.keys(files))
        (0,external_node_fs_.renameSync)((0,external_node_path_.join)(scratch, name), (0,external_node_path_.join)(out, name));
    return tally;
}

;// CONCATENATED MODULE: ./.compiled/cohort/output-folder.js







async function lockFolder({ out, onProgress, signal }) {
    try {
        (0,external_node_fs_.mkdirSync)(out, { recursive: true });
        const onWait = () => onProgress?.(`Waiting for another run that writes to ${out}`);
        return await (0,file_lock/* acquireLock */.I)((0,external_node_path_.join)(out, ".grading"), onWait, signal);
    }
    catch (error) {
        signal?.throwIfAborted();
        throw new errors/* UsageError */.eb(`Cannot write to --out ${out}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function isOtherExercise(earlier, run) {
    const shared = run.tasks.filter(({ id }) => earlier.tasks.some((task) => task.id === id)).length;
    if (run.title === undefined && earlier.title === undefined)
        return shared === 0;
    return run.title !== earlier.title && shared < Math.max(run.tasks.length, earlier.tasks.length);
}
/** `run` may replace only an `earlier` run of the same exercise on the same cohort. */
function requireReplaceable(earlier, run, { out, onProgress }) {
    const refuse = (what) => {
        throw new errors/* UsageError */.eb(`${out} holds ${what}. Choose a new folder for --out, so that nothing is overwritten.`);
    };
    if (!earlier) {
        const taken = [...RESERVED_NAMES, ...run.roster].filter((name) => name !== RESULTS_FILE && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(out, name)));
        if (taken.length > 0)
            refuse(`${(0,prose/* shorten */.ml)((0,prose/* listed */.KE)(taken), 200)}, but no ${RESULTS_FILE} of an earlier run`);
        return;
    }
    if (isOtherExercise(earlier, run))
        refuse(`the grades of ${earlier.title ?? "another exercise"}`);
    const present = new Set(run.roster);
    const gone = earlier.roster.filter((student) => !present.has(student));
    if (gone.length === earlier.roster.length)
        refuse("the grades of other students");
    if (gone.length > 0)
        onProgress?.(`No longer among the submissions, so left out of the gradebook: ${(0,prose/* shorten */.ml)((0,prose/* listed */.KE)(gone), 200)}. ` +
            `Their folders in ${out} keep the earlier feedback.`);
}
/** Gives `work` the output folder to itself, with a scratch folder in it that even a killed run's successor clears. */
async function withOutputFolder(destination, work) {
    const lock = await lockFolder(destination);
    const scratch = (0,external_node_path_.join)(destination.out, ".grading");
    const clear = () => (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true });
    try {
        clear();
        (0,external_node_fs_.mkdirSync)(scratch);
        return await work(scratch);
    }
    finally {
        clear();
        await lock.release();
    }
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./.compiled/check/submission.js + 53 modules
var submission = __webpack_require__(440);
;// CONCATENATED MODULE: ./.compiled/cohort/exercise-folder.js








/** The files that students work in. Tasks with only tests or commands name none, so the exercise must tell. */
function answerFiles(manifest) {
    const { folder, tasks } = manifest;
    const named = tasks.flatMap(({ file }) => file?.normalize() ?? []);
    if (named.length > 0)
        return [...new Set(named)];
    const files = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, manifest_manifest/* SOLUTION */.iZ)) ? (0,base_files/* filesIn */.nG)((0,external_node_path_.join)(folder, manifest_manifest/* SOLUTION */.iZ)) : (0,external_node_fs_.readdirSync)(folder);
    return files.filter((file) => (0,manifest_manifest/* isCode */._m)(file) && !(0,manifest_manifest/* isProtected */.bz)(manifest, file));
}
/** A link could lead to another student's work. */
function folderIn(root, path) {
    const real = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, path)) && (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(root, path));
    return real && (0,paths/* isWithin */.UO)(root, real) && (0,external_node_fs_.statSync)(real).isDirectory() ? real : undefined;
}
/** The folder itself; the exercise's place in a copy of the course; the same inside an archive's wrapper. */
function* likelyFolders(root, manifest) {
    yield root;
    const steps = manifest.folder.split(external_node_path_.sep);
    for (const depth of [1, 2, 3])
        yield folderIn(root, (0,external_node_path_.join)(...steps.slice(-depth)));
    const [only, ...others] = (0,external_node_fs_.readdirSync)(root, { withFileTypes: true }).filter(({ name }) => !isPassedOver(name));
    if (only?.isDirectory() && others.length === 0)
        yield* likelyFolders((0,external_node_path_.join)(root, only.name), manifest);
}
/** The tasks' files and those that the student added: where each lies, by its path from `folder`. */
function ownFiles(folder, manifest) {
    const wanted = answerFiles(manifest);
    const isOwn = (path) => wanted.includes(path) || !(path.split("/").some(isPassedOver) || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(manifest.folder, path)));
    try {
        const layout = (0,run_layout/* walk */.GG)(folder, { skip: new Set(), wanted, followFileLinks: true });
        return new Map([...layout].flatMap(([path, item]) => (item.kind === "file" && isOwn(path) ? [[path, item.from]] : [])));
    }
    catch (error) {
        // The student's report tells of that.
        if (error instanceof run_layout/* TooLarge */.MF)
            return new Map();
        throw error;
    }
}
/** The folder that has a task's file, if there is only one. */
function soleHolder(root, manifest) {
    const wanted = answerFiles(manifest);
    const holders = [...ownFiles(root, manifest)].flatMap(([path, from]) => wanted
        .filter((file) => `/${path}`.endsWith(`/${file}`))
        .map((file) => (0,external_node_path_.join)(from, ...file.split("/").map(() => ".."))));
    const [only, ...others] = new Set(holders);
    return only && others.length === 0 && (0,paths/* isWithin */.UO)(root, only) ? only : undefined;
}
/** Whether `path` is named as copies are: `lab (1).py`, `final/lab.py`, `Lab-Copy1.ipynb`. */
function isVersionOf(file, path) {
    const [stem = "", name = ""] = [file, path].map((each) => external_node_path_.posix.parse(each).name.toLowerCase());
    return (0,manifest_manifest/* isCode */._m)(path) && name.includes(stem) && !/^test|test$|^__/.test(name);
}
function doubtAbout(folder, manifest) {
    const some = (paths) => (0,prose/* listedUpTo */.MH)(paths.map((path) => (0,prose/* brief */.dh)(path, 100)), 4);
    const [wanted, files] = [answerFiles(manifest), ownFiles(folder, manifest)];
    const others = [...files.keys()].filter((path) => !wanted.includes(path));
    const versions = others.filter((path) => wanted.some((file) => isVersionOf(file, path)));
    const absent = wanted.filter((file) => !files.has(file) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, file)));
    if (absent.length === 0)
        return versions.length > 0 ? `Not graded: ${some(versions)}.` : undefined;
    const instead = new Set([...versions, ...others.filter(manifest_manifest/* isCode */._m), ...others]);
    return instead.size > 0 ? `Not found: ${some(absent)}. Found: ${some([...instead])}.` : undefined;
}
/** The exercise within a submission: at `path`, or else in a folder that has a task's file. */
function locateExercise(root, manifest, path) {
    if (path !== undefined) {
        const folder = folderIn(root, path);
        if (folder)
            return { folder, doubt: doubtAbout(folder, manifest) };
        return { note: `The submission has no folder ${(0,prose/* code */.aY)(path)}.`, doubt: doubtAbout(root, manifest) };
    }
    if ((0,external_node_fs_.readdirSync)(root).every(isPassedOver))
        return { folder: root, note: "The submission is empty." };
    const hasWork = (folder) => folder && answerFiles(manifest).some((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, file)));
    const folder = [...likelyFolders(root, manifest)].find(hasWork) ?? soleHolder(root, manifest) ?? root;
    const note = folder === root ? undefined : `Graded the folder ${(0,prose/* code */.aY)((0,paths/* portablePath */.T9)(root, folder))}.`;
    return { folder, note, doubt: doubtAbout(folder, manifest) };
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./.compiled/cohort/history.js







const LARGEST_COMMIT = 2 ** 31;
/**
 * Reads a student's commits through an empty repository of ours that borrows their objects. Their
 * configuration, which can name hooks, filters and other programs, is seen only by commands that run none.
 */
class History {
    #folder;
    #scratch;
    #signal;
    #objects = "";
    /** `scratch` is an empty folder, for the caller to remove. */
    constructor(folder, scratch, signal) {
        this.#folder = folder;
        this.#scratch = scratch;
        this.#signal = signal;
    }
    async #git(args, variables) {
        const { PATH, SYSTEMROOT } = process.env;
        const isolation = { HOME: this.#scratch, GIT_CONFIG_NOSYSTEM: "1", GIT_ALLOW_PROTOCOL: "none" };
        const env = { PATH, SYSTEMROOT, ...isolation, ...variables };
        const limits = { timeout: 120_000, maxBuffer: 2 ** 26, signal: this.#signal };
        try {
            return (await (0,external_node_util_.promisify)(external_node_child_process_.execFile)("git", args, { cwd: this.#scratch, env, ...limits })).stdout.trim();
        }
        catch (error) {
            const { code, stderr = "", message } = error;
            if (code === "ENOENT")
                throw new errors/* CheckerError */.ux("`--before` needs git, which is not on PATH.");
            // This is how git answers that a name or a setting does not exist.
            if (code === 1 && stderr === "")
                return "";
            throw new errors/* CheckerError */.ux(`git cannot read the repository: ${(stderr || message).trim().split("\n")[0]}`);
        }
    }
    #theirs(...args) {
        return this.#git(args, { GIT_DIR: (0,external_node_path_.join)(this.#folder, ".git") });
    }
    #ours(...args) {
        return this.#git(args, { GIT_DIR: (0,external_node_path_.join)(this.#scratch, "git"), GIT_OBJECT_DIRECTORY: this.#objects });
    }
    /** A `.git` that leads elsewhere could get a student graded on another's commits. */
    async #requireOwn(store) {
        const isSubmodule = async () => (0,external_node_path_.resolve)(store, await this.#theirs("config", "--local", "core.worktree")) === this.#folder;
        const borrows = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(store, "objects", "info", "alternates")) ||
            (0,external_node_fs_.realpathSync)(this.#objects) !== this.#objects ||
            (0,external_node_fs_.readdirSync)(this.#objects, { recursive: true, withFileTypes: true }).some((entry) => entry.isSymbolicLink());
        if (borrows || !((0,paths/* isWithin */.UO)(this.#folder, store) || (await isSubmodule())))
            throw new errors/* CheckerError */.ux("The repository keeps its history outside its folder. Make a plain clone of it.");
    }
    /** The newest commit on the checked-out branch that was made by `time`. */
    async lastCommitBefore(time) {
        if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.#folder, ".git")))
            throw new errors/* CheckerError */.ux("The folder is not a git repository, so `--before` cannot apply to it.");
        const store = (0,external_node_fs_.realpathSync)((0,external_node_path_.resolve)(this.#scratch, await this.#theirs("rev-parse", "--git-common-dir")));
        this.#objects = (0,external_node_path_.join)(store, "objects");
        await this.#requireOwn(store);
        const head = await this.#theirs("rev-parse", "--quiet", "--verify", "HEAD");
        if (!head) {
            if (!(await this.#theirs("show-ref")))
                return undefined;
            throw new errors/* CheckerError */.ux("The repository's current branch has no commit. Check out the branch to grade.");
        }
        const format = head.length === 64 ? ["--object-format=sha256"] : [];
        await this.#git(["init", "--quiet", "--bare", "--template=", ...format, "git"], {});
        const shallow = (0,external_node_path_.join)(store, "shallow");
        const isShallow = (0,external_node_fs_.statSync)(shallow, { throwIfNoEntry: false })?.isFile();
        if (isShallow)
            (0,external_node_fs_.copyFileSync)(shallow, (0,external_node_path_.join)(this.#scratch, "git", "shallow"));
        const cutOff = `--min-age=${Date.parse(time) / 1000}`;
        const commit = await this.#ours("-c", "core.commitGraph=false", "rev-list", "-1", "--first-parent", cutOff, head);
        if (commit || !isShallow)
            return commit || undefined;
        throw new errors/* CheckerError */.ux("The clone is too shallow to reach the deadline. Run `git fetch --unshallow` in it.");
    }
    /** The newest commit of any branch that was made after `graded` and by `time`, if `graded` lacks it. */
    async commitElsewhere(graded, time) {
        const tips = await this.#theirs("for-each-ref", "--count=500", "--format=%(objectname)", "refs/heads", "refs/remotes");
        const list = (...args) => this.#ours("-c", "core.commitGraph=false", "rev-list", "-1", ...args);
        const [since] = (await list("--timestamp", graded)).split(" ");
        const period = [`--max-age=${since}`, `--min-age=${Date.parse(time) / 1000}`];
        return (await list(...period, ...tips.split("\n").filter(Boolean), `^${graded}`)) || undefined;
    }
    async usesLargeFileStorage(commit) {
        return Boolean(await this.#ours("grep", "--files-with-matches", "filter=lfs", commit, "--", "*.gitattributes"));
    }
    /** Writes a commit that `lastCommitBefore` gave into the new folder `target`, as a checkout would. */
    async extract(commit, target) {
        const listing = await this.#ours("ls-tree", "-r", "--long", commit);
        let size = 0;
        for (const [, bytes] of listing.matchAll(/^\S+ blob \S+ +(\d+)\t/gm))
            size += Number(bytes);
        if (size > LARGEST_COMMIT)
            throw new errors/* CheckerError */.ux(`The commit holds ${(0,prose/* formatBytes */.z3)(size)}; at most ${(0,prose/* formatBytes */.z3)(LARGEST_COMMIT)} are graded.`);
        (0,external_node_fs_.mkdirSync)(target);
        await this.#ours(`--work-tree=${target}`, "read-tree", "--reset", "-u", commit);
    }
}

;// CONCATENATED MODULE: ./.compiled/cohort/student.js












const sentences = (...parts) => parts.filter(Boolean).join(" ");
function workInFolder(root, { conditions, options }) {
    const located = locateExercise(root, options.manifest, conditions.path);
    return {
        identity: [located.note, located.doubt, located.folder && copyDigest(located.folder, options)],
        layOut: async () => located,
    };
}
async function workInHistory(root, before, scratch, grading) {
    const history = new History(root, scratch, grading.options.signal);
    const commit = await history.lastCommitBefore(before);
    // A damaged side branch must not cost the grade.
    const elsewhere = commit && (await history.commitElsewhere(commit, before).catch(() => undefined));
    const layOut = async () => {
        if (!commit)
            return { note: `There is no commit before ${before}.` };
        const files = (0,external_node_path_.join)(scratch, "files");
        await history.extract(commit, files);
        const located = locateExercise(files, grading.options.manifest, grading.conditions.path);
        if (elsewhere)
            located.doubt = sentences(`Commit ${(0,prose/* code */.aY)(elsewhere.slice(0, 7))} was in time, but on another branch.`, located.doubt);
        if (!(await history.usesLargeFileStorage(commit)))
            return located;
        return { ...located, note: sentences(located.note, "Files kept in Git LFS were not fetched.") };
    };
    return { identity: [commit, elsewhere], commit, layOut };
}
function rootOf(student, submissions) {
    const path = (0,external_node_path_.join)(submissions, student);
    if (RESERVED_NAMES.includes(student.toLowerCase()))
        throw new errors/* CheckerError */.ux("The folder has the name of a result file. Rename it.");
    if ((0,external_node_fs_.existsSync)(path))
        return (0,external_node_fs_.realpathSync)(path);
    throw new errors/* CheckerError */.ux("The folder is a broken link, or its name is not valid UTF-8. Mend or rename it.");
}
async function checkWork(work, scratch, options) {
    const { folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(scratch, "nothing-")), note, doubt } = await work.layOut();
    const { report, unredacted } = await (0,submission/* checkSubmission */.j)({ ...options, folder });
    // Without these, feedback on other files than the student has in mind would be a riddle.
    const remarks = [work.commit && `Graded commit ${(0,prose/* code */.aY)(work.commit.slice(0, 7))}.`, note].flatMap((text) => text || []);
    const annotated = (original) => ({ ...original, notes: [...remarks, ...original.notes] });
    const hasSecrets = !(0,external_node_util_.isDeepStrictEqual)(report, unredacted);
    const isDoubted = doubt !== undefined && !(0,report_score/* samePoints */.qi)(report.score, report.maxScore);
    return {
        commit: work.commit,
        ...(isDoubted ? { note: sentences(note, doubt), isDoubted } : { note }),
        report: annotated(report),
        unredacted: hasSecrets ? annotated(unredacted) : undefined,
    };
}
/** Grades one student, unless the result with the fingerprint `known` still holds. A fault is a result too. */
async function gradeStudent(student, grading, known) {
    const { conditions, options } = grading;
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(grading.scratch, "student-"));
    try {
        const root = rootOf(student, grading.submissions);
        const { before } = conditions;
        const work = before ? await workInHistory(root, before, scratch, grading) : workInFolder(root, grading);
        // A later deadline changes nothing for those who committed nothing in between.
        const shared = { ...conditions, before: work.commit ? undefined : before };
        const fingerprint = (0,stored/* digestOf */.ol)([shared, Boolean(options.requireConfinement), work.identity]);
        if (fingerprint === known)
            return undefined;
        return { student, fingerprint, ...(await checkWork(work, scratch, options)) };
    }
    catch (error) {
        options.signal?.throwIfAborted();
        // Some mistakes of a manifest show only in Python, and they concern everyone.
        if (error instanceof errors/* UsageError */.eb)
            throw error;
        return { student, note: (0,prose/* shorten */.ml)((0,errors/* messageOf */.bD)(error), 1000) };
    }
    finally {
        (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./.compiled/cohort/grade.js


















function parsePath(path) {
    if (!(0,external_node_path_.isAbsolute)(path) && (0,paths/* isWithin */.UO)("submission", (0,external_node_path_.join)("submission", path)))
        return external_node_path_.posix.join(path.replaceAll("\\", "/"), ".");
    throw new errors/* UsageError */.eb(`--path ${path} leads out of the submissions. Give a folder inside each, such as week-1.`);
}
function describeRun(manifest, run) {
    const { title, tasks } = manifest;
    const maxScore = (0,report_score/* total */.X5)((0,manifest_manifest/* checksIn */.Jr)(manifest).map(({ points }) => points));
    const outline = tasks.map((task) => ({ id: task.id, title: task.title }));
    return { format: FORMAT, finished: false, ...run, title, maxScore, tasks: outline };
}
function requireSameShard(earlier, { shard }, out) {
    if (!earlier || shard.count === 1 || formatShard(earlier.shard) === formatShard(shard))
        return;
    const held = earlier.shard.count === 1 ? "a whole cohort" : `shard ${formatShard(earlier.shard)}`;
    throw new errors/* UsageError */.eb(`${out} holds the results of ${held}. Give each shard an --out of its own.`);
}
async function gradeAll(students, grading, results, options) {
    const count = { done: 0, unchanged: 0, total: students.length };
    const queue = students.values();
    const failure = new AbortController();
    const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
    (0,external_node_events_.setMaxListeners)(0, signal);
    const pool = new worker_pool/* WorkerPool */.T();
    const shared = { ...grading, options: { ...grading.options, pool, signal } };
    const job = async () => {
        for (const student of queue) {
            const result = await gradeStudent(student, shared, results.fingerprintOf(student));
            signal.throwIfAborted();
            if (result) {
                withdraw(options.out);
                results.add(result);
                handOut(result, options.out);
            }
            else
                count.unchanged++;
            count.done++;
            options.onStudent?.(count);
        }
    };
    options.onStudent?.(count);
    const jobs = Math.min(options.jobs ?? (0,external_node_os_.availableParallelism)(), students.length);
    await Promise.all(Array.from({ length: jobs }, () => job().catch((error) => failure.abort(error))));
    await pool.close();
    signal.throwIfAborted();
    return count;
}
/** Grades every student of a folder, or of one shard of it, and writes the results. */
async function gradeCohort(options) {
    const { onProgress, requireConfinement } = options;
    const shard = parseShard(options.shard);
    const selection = {
        before: options.before === undefined ? undefined : parseDeadline(options.before),
        path: options.path === undefined ? undefined : parsePath(options.path),
    };
    const { manifestPath } = options;
    const manifest = await (0,load/* loadExercise */.N)({ folder: (0,external_node_path_.dirname)((0,external_node_path_.resolve)(manifestPath)), manifestPath });
    const [submissions, out] = [(0,paths/* realLocation */.EQ)(options.submissions), (0,paths/* realLocation */.EQ)(options.out)];
    const { students: roster, files } = readRoster(submissions, out, manifest.folder);
    if (files.length > 0)
        onProgress?.(`Passing over ${(0,prose/* counted */.hS)(files.length, "file")}, since only folders are graded: ${(0,prose/* shorten */.ml)((0,prose/* listed */.KE)(files), 200)}`);
    if (selection.before)
        onProgress?.(`Grading the last commits before ${selection.before}`);
    const environment = await (0,prepare/* prepareEnvironment */.z)({ ...options, manifest });
    const checking = { manifest, environment, requireConfinement, keepOut: [submissions, out] };
    return withOutputFolder({ ...options, out }, async (scratch) => {
        const conditions = { ...conditionsOf(checking, scratch), ...selection };
        const run = describeRun(manifest, { conditions, shard, roster });
        const earlier = await Results.runIn((0,external_node_path_.join)(out, RESULTS_FILE));
        requireSameShard(earlier, run, out);
        requireReplaceable(earlier, run, { out, onProgress });
        const results = await Results.open((0,external_node_path_.join)(out, RESULTS_FILE), "a+");
        try {
            results.add(run);
            const grading = { submissions, conditions, scratch, options: checking };
            const count = await gradeAll(studentsOf(shard, roster), grading, results, { ...options, out });
            return { count, tally: publish(run, (student) => results.get(student), out, scratch) };
        }
        finally {
            results.close();
        }
    });
}

;// CONCATENATED MODULE: ./.compiled/cohort/merge.js










async function openPart(folder) {
    const path = (0,external_node_path_.join)(folder, RESULTS_FILE);
    const results = (0,external_node_fs_.existsSync)(path) ? await Results.open(path, "r") : undefined;
    if (results?.run)
        return { folder, results, run: results.run };
    throw new errors/* UsageError */.eb(`${folder} has no ${RESULTS_FILE}. Give the folders that \`grade --out\` wrote.`);
}
const some = (items) => (0,prose/* shorten */.ml)((0,prose/* listed */.KE)(items), 300);
function mismatches({ folder, run }, first) {
    const [ours, theirs] = [new Set(run.roster), new Set(first.run.roster)];
    const unshared = [...new Set([...ours, ...theirs])].filter((name) => ours.has(name) !== theirs.has(name));
    const { count } = run.shard;
    const found = [
        ...(count === first.run.shard.count
            ? []
            : [`the number of shards (${count}, not ${first.run.shard.count})`]),
        ...differences(run.conditions, first.run.conditions),
        ...(unshared.length > 0 ? [`the students (only one has ${some(unshared)})`] : []),
    ];
    const shard = formatShard(run.shard);
    return found.length > 0
        ? [`Shard ${shard} in ${folder} is mismatched: it differs from ${first.folder} in ${(0,prose/* listed */.KE)(found)}.`]
        : [];
}
function damage({ folder, results, run }) {
    const where = `Shard ${formatShard(run.shard)} in ${folder}`;
    if (!run.finished)
        return [`${where} was interrupted. Run \`grade\` again to finish it.`];
    const isFolderName = (name) => name === (0,external_node_path_.basename)(name) && !name.startsWith(".");
    const lost = studentsOf(run.shard, run.roster).filter((name) => !results.has(name) || !isFolderName(name));
    return lost.length > 0
        ? [`${where} is damaged: it has no result for ${some(lost)}. Run \`grade\` again.`]
        : [];
}
function coverage(parts, count) {
    const shards = Array.from({ length: count }, (_, at) => formatShard({ index: at + 1, count }));
    return shards.flatMap((shard) => {
        const folders = parts.filter(({ run }) => formatShard(run.shard) === shard).map(({ folder }) => folder);
        if (folders.length === 0)
            return [`Shard ${shard} is missing.`];
        return folders.length > 1 ? [`Shard ${shard} is doubled: it is in ${(0,prose/* listed */.KE)(folders)}.`] : [];
    });
}
/** Joins the output folders of all shards into what one run would have written. */
async function mergeShards(folders, destination) {
    const out = (0,paths/* realLocation */.EQ)(destination.out);
    if (folders.some((folder) => (0,paths/* realLocation */.EQ)(folder) === out))
        throw new errors/* UsageError */.eb(`--out ${destination.out} is one of the shards. Choose another folder.`);
    const parts = [];
    try {
        for (const folder of folders)
            parts.push(await openPart(folder));
        const [first] = parts.sort((one, other) => one.run.shard.index - other.run.shard.index);
        if (!first)
            throw new errors/* UsageError */.eb("Give the folders of the shards to merge.");
        const problems = [
            ...coverage(parts, first.run.shard.count),
            ...parts.flatMap((part) => [...mismatches(part, first), ...damage(part)]),
        ];
        if (problems.length > 0)
            throw new errors/* UsageError */.eb(["These shards cannot be merged:", ...problems].join("\n  "));
        const owners = new Map(parts.flatMap((part) => studentsOf(part.run.shard, part.run.roster).map((name) => [name, part])));
        const resultOf = (student) => (owners.get(student) ?? first).results.get(student);
        const run = { ...first.run, shard: { index: 1, count: 1 } };
        return await withOutputFolder({ ...destination, out }, async (scratch) => {
            requireReplaceable(await Results.runIn((0,external_node_path_.join)(out, RESULTS_FILE)), run, { ...destination, out });
            return publish(run, resultOf, out, scratch);
        });
    }
    finally {
        for (const { results } of parts)
            results.close();
    }
}

// EXTERNAL MODULE: ./.compiled/report/printable.js
var printable = __webpack_require__(579);
;// CONCATENATED MODULE: ./.compiled/cli/progress-bar.js

const CELLS = 24;
/** Redraws one line in a terminal. In a log it writes a line for each tenth. */
function progressBar(stream) {
    let started;
    let lastTenth = -1;
    return ({ done, unchanged, total }) => {
        started ??= performance.now();
        const share = total > 0 ? done / total : 1;
        const tenth = Math.floor(share * 10);
        if (!stream.isTTY && tenth === lastTenth)
            return;
        lastTenth = tenth;
        const secondsLeft = ((performance.now() - started) / 1000 / (done - unchanged)) * (total - done);
        const left = done > unchanged && secondsLeft >= 1 ? `, about ${(0,prose/* formatSeconds */.Xo)(Math.round(secondsLeft))} left` : "";
        const bar = "█".repeat(Math.floor(share * CELLS)).padEnd(CELLS, "░");
        const line = `${bar} ${(0,prose/* formatCount */.B4)(done)}/${(0,prose/* formatCount */.B4)(total)}${left}`;
        if (!stream.isTTY)
            stream.write(`${line}\n`);
        else
            stream.write(`\r${line.slice(0, (stream.columns || 80) - 1)}\u001b[K${done === total ? "\n" : ""}`);
    };
}

// EXTERNAL MODULE: ./.compiled/cli/tell.js
var tell = __webpack_require__(5589);
;// CONCATENATED MODULE: ./.compiled/cli/run-cohort.js











const MOST_STUDENTS = 20;
const MOST_CHECKS = 5;
/** A check that all fail is more often the exercise's fault than theirs. */
function tellOfUnpassed({ checks, scores }) {
    const unpassed = checks.filter(({ passed }) => passed === 0);
    if (scores.length < 2 || unpassed.length === 0)
        return;
    (0,tell/* tell */.q)(`No one passed ${(0,prose/* counted */.hS)(unpassed.length, "check")}. Look into that before you hand out grades:`);
    for (const { task, name, groups } of unpassed.slice(0, MOST_CHECKS)) {
        const [commonest] = ranked(groups);
        (0,tell/* tell */.q)(`  ${task}, ${name}${commonest ? `: ${commonest.symptom} (${(0,prose/* counted */.hS)(commonest.rows.length, "student")})` : ""}`);
    }
}
function tellOfStudents(students, what) {
    if (students.length > 0)
        (0,tell/* tell */.q)(`${(0,prose/* counted */.hS)(students.length, "student")} ${what}:`);
    for (const { student, note } of students.slice(0, MOST_STUDENTS))
        (0,tell/* tell */.q)(`  ${student}: ${note}`);
    if (students.length > MOST_STUDENTS)
        (0,tell/* tell */.q)("  The gradebook's `note` column has the others.");
}
function conclude(headline, tally, out) {
    const { faults, doubted, gaps } = tally;
    console.log((0,printable/* printable */.g$)(`${headline}\nGradebook: ${(0,external_node_path_.join)(out, GRADEBOOK_FILE)}\nOverview:  ${(0,external_node_path_.join)(out, PAGE_FILE)}`));
    tellOfUnpassed(tally);
    tellOfStudents(doubted, "lost points, and may have the answer in something that was not graded");
    if (gaps.size > 0)
        (0,tell/* tell */.q)(`Confinement was not full. ${[...gaps].join(" ")}`);
    tellOfStudents(faults, 'could not be graded; the gradebook says "fault" and gives no score');
    return faults.length === 0 ? errors/* exitCodes */.hS.passed : errors/* exitCodes */.hS.fault;
}
async function runGrade(submissions, { manifest, ...flags }) {
    const watching = { onProgress: tell/* tell */.q, onStudent: progressBar(process.stderr), signal: (0,cancellation/* cancellation */.W)() };
    try {
        const { count, tally } = await gradeCohort({
            ...flags,
            ...watching,
            submissions,
            manifestPath: manifest,
        });
        const graded = (0,prose/* counted */.hS)(tally.scores.length - count.unchanged, "student");
        const kept = count.unchanged > 0 ? `; ${(0,prose/* formatCount */.B4)(count.unchanged)} had not changed` : "";
        return conclude(`Graded ${graded}${kept}.`, tally, flags.out);
    }
    catch (error) {
        if (error instanceof cancellation/* Cancelled */.c)
            (0,tell/* tell */.q)("\nStopped. The same command goes on from here.");
        throw error;
    }
}
async function runMerge(folders, out) {
    const tally = await mergeShards(folders, { out, onProgress: tell/* tell */.q });
    return conclude(`Merged ${(0,prose/* counted */.hS)(tally.students, "student")} from ${(0,prose/* counted */.hS)(folders.length, "shard")}.`, tally, out);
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
/* harmony export */   qc: () => (/* binding */ expectedFiles)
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
    return ("expect" in check && check.expect.files) || {};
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

/***/ 7630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderComment: () => (/* binding */ renderComment)
});

// EXTERNAL MODULE: ./.compiled/base/prose.js
var base_prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/report/document/describe.js + 1 modules
var describe = __webpack_require__(9416);
// EXTERNAL MODULE: ./.compiled/report/document/document.js
var document_document = __webpack_require__(7707);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/report/document/spans.js
var document_spans = __webpack_require__(3593);
// EXTERNAL MODULE: ./.compiled/report/html/escape.js
var html_escape = __webpack_require__(2045);
// EXTERNAL MODULE: ./.compiled/report/printable.js
var printable = __webpack_require__(579);
;// CONCATENATED MODULE: ./.compiled/report/markdown.js






/**
 * GitHub finds mentions, references, commits, addresses, emoji and formulas after it has read the
 * Markdown, so no escape stops them. Only code is left alone.
 */
const ACTIVE = /@\S|#\d|(?<![a-z])gh-\d|\/\/|www\.|:[\w+-]+:|\$|\b(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{7,40}\b/i;
/** A marker must not be found in quoted text, and GitHub's parser miscounts very long fences. */
function quotable(text) {
    return text.replaceAll("<!--", "<\\!--").replace(/`{33,}/g, `${"`".repeat(32)}…`);
}
function inertSpans(prose) {
    const spans = [];
    for (const span of (0,document_spans/* spansOf */.L)(prose)) {
        for (const text of span.isCode ? [span.text] : span.text.split(/( +)/).filter(Boolean)) {
            const isCode = span.isCode || ACTIVE.test(text);
            const last = spans.at(-1);
            // The backticks of two code spans that touch would run together.
            if (last?.isCode === isCode)
                last.text += text;
            else
                spans.push({ text, isCode });
        }
    }
    return spans.map((span) => (span.isCode ? { ...span, text: quotable(span.text) } : span));
}
/** One line of Markdown that shows this prose and does nothing else. */
function escapeMarkdown(prose) {
    const parts = inertSpans(prose).map(({ text, isCode }) => isCode ? (0,base_prose/* code */.aY)(text) : text.replace(/[\\`*_~[\]<>&#]|!(?=--|$)/g, "\\$&").replaceAll("|", "&#124;"));
    const line = parts.join("").replace(/^[-+=:]/, "\\$&");
    return (0,printable/* withoutCommands */.Df)(line.replace(/^(\d+)([.)])(?=\s|$)/, "$1\\$2"));
}
/** Without the characters that would end a link, a tag or a table's cell. */
function linkTarget(url) {
    return url.replace(/[^\w%#&+,./:;=?@~-]/gu, (character) => Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&"));
}
function urlOf({ file, cell, line }, blobUrl) {
    const parts = (0,printable/* visible */.RK)(file).split("/");
    if (file.length > 500 || /^<.*>$/.test(file) || parts.some((part) => /^\.{0,2}$/.test(part)))
        return undefined;
    const anchor = line && cell === undefined && !(0,manifest/* isNotebook */.Aj)(file) ? `#L${line}` : "";
    return linkTarget(`${blobUrl.replace(/\/$/, "")}/${parts.map(encodeURIComponent).join("/")}${anchor}`);
}
/** Markdown is not read inside `<summary>`, so that one line is written as HTML. */
function inlineOf(part, blobUrl, asHtml) {
    if (typeof part === "string")
        return asHtml ? (0,html_escape/* spansHtml */.fk)(inertSpans(part)) : escapeMarkdown(part);
    if ("share" in part)
        return (0,base_prose/* code */.aY)((0,document_document/* textBar */.Bh)(part.share));
    const text = inlineOf(part.text, blobUrl, asHtml);
    const url = part.url ? linkTarget(part.url) : part.place && blobUrl && urlOf(part.place, blobUrl);
    if (url)
        return asHtml ? `<a href="${(0,html_escape/* escapeHtml */.ZD)(url)}">${text}</a>` : `[${text}](${url})`;
    if (!text || !part.style || part.style === "quiet")
        return text;
    return asHtml ? `<b>${text}</b>` : `**${text}**`;
}
function blockOf(block, blobUrl) {
    const write = (line, asHtml = false) => line
        .map((part) => inlineOf(part, blobUrl, asHtml))
        .filter(Boolean)
        .join(" ");
    switch (block.kind) {
        case "heading":
            return `${"#".repeat(block.level + 1)} ${write(block.line)}`;
        case "paragraph":
            return write(block.line);
        case "list":
            return block.items.map((item) => `- ${write(item)}`).join("\n");
        case "code": {
            const text = quotable((0,printable/* visible */.RK)(block.text));
            const fence = (0,base_prose/* fenceFor */.Lt)(text, 3);
            return `${fence}${block.language}\n${text}\n${fence}`;
        }
        case "table": {
            const cells = block.rows.map((row) => row.map((line) => write(line).replaceAll("|", "\\|")));
            const rule = block.columns.map(({ numeric }) => (numeric ? "--:" : ":--"));
            return [block.columns.map(({ title }) => title), rule, ...cells]
                .map((row) => `| ${row.join(" | ")} |`)
                .join("\n");
        }
        case "card":
            return `${write(block.line)}\n\n${writeMarkdown(block.blocks, blobUrl)}`;
        case "fold":
            return `<details><summary>${write(block.line, true)}</summary>\n\n${writeMarkdown(block.blocks, blobUrl)}\n\n</details>`;
        case "curve":
            return "";
    }
}
/** `blobUrl` is the address of the exercise folder at the graded commit. */
function writeMarkdown(blocks, blobUrl) {
    // A rule ends a card. A block quote would grey out the text that matters most.
    const written = blocks.flatMap((block, index) => [
        blocks[index - 1]?.kind === "card" && block.kind !== "heading" ? "---" : "",
        blockOf(block, blobUrl),
    ]);
    return (0,printable/* withoutCommands */.Df)(written.filter(Boolean).join("\n\n"));
}

;// CONCATENATED MODULE: ./.compiled/report/comment.js




/** GitHub refuses a comment of more than 65,536 characters. */
const LIMIT = 60_000;
/** Tried in turn until the comment fits. */
const SCOPES = [
    { problems: 50, rows: 200, characters: 3000 },
    { problems: 25, rows: 100, characters: 1500 },
    { problems: 10, rows: 50, characters: 1000 },
    { problems: 5, rows: 20, characters: 600 },
    { problems: 3, rows: 10, characters: 300 },
    { problems: 1, rows: 3, characters: 120 },
];
function changed(label, names = []) {
    return (0,document_document/* present */.Eb)(names.length > 0 && (0,document_document/* paragraph */.FY)((0,document_document/* strong */.ko)(label), (0,base_prose/* listedUpTo */.MH)(names, 4)));
}
/** The feedback as GitHub's Markdown. Whatever the report holds, it fits the limit. */
function renderComment(report, options = {}) {
    const { marker, commit, blobUrl, changes, notices = [], limit = LIMIT } = options;
    const graded = (0,document_document/* present */.Eb)(commit && ["Graded commit", { text: (0,base_prose/* code */.aY)(commit.sha.slice(0, 7)), url: commit.url }]);
    const news = (0,document_document/* present */.Eb)(changed("Fixed since last time:", changes?.fixed), changed("Newly broken:", changes?.broken), notices.map((notice) => (0,document_document/* paragraph */.FY)(notice)));
    const write = (blocks) => `${(0,document_document/* present */.Eb)(marker, writeMarkdown(blocks, blobUrl)).join("\n")}\n`;
    const fits = (comment) => Buffer.byteLength(comment) <= limit;
    let blocks = [];
    for (const scope of SCOPES) {
        blocks = (0,describe/* describe */.q0)(report, scope, { graded, news });
        const comment = write(blocks);
        if (fits(comment))
            return comment;
    }
    while (blocks.length > 1 && (blocks.at(-1)?.kind === "heading" || !fits(write(blocks))))
        blocks.pop();
    return write(blocks);
}


/***/ }),

/***/ 3548:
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
/* harmony export */   Hg: () => (/* binding */ roundDown),
/* harmony export */   OE: () => (/* binding */ allPassed),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   X5: () => (/* binding */ total),
/* harmony export */   Xf: () => (/* binding */ formatPoints),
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
    if (allPassed(report))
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
