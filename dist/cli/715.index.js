export const id = 715;
export const ids = [715];
export const modules = {

/***/ 715:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCheck: () => (/* binding */ runCheck)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/base/cancellation.js
var cancellation = __webpack_require__(2140);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/report/json.js
var json = __webpack_require__(3548);
// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/base/installation.js
var installation = __webpack_require__(2347);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(9744);
// EXTERNAL MODULE: ./.compiled/run/worker-pool.js + 1 modules
var worker_pool = __webpack_require__(5406);
;// CONCATENATED MODULE: ./.compiled/run/head-start.js




/**
 * A pool that starts Python while the manifest is still being read, on the guess that a repeated
 * call needs the worker it needed last time. A wrong guess is simply never taken from the pool.
 */
class HeadStartPool extends worker_pool/* WorkerPool */.T {
    #path = (0,external_node_path_.join)((0,installation/* cacheFolder */.nF)(), "last-run.json");
    #call;
    #last;
    constructor(call) {
        super();
        this.#call = JSON.stringify(call);
        try {
            this.#last = (0,stored/* readStored */.CL)(this.#path);
            if (this.#last?.call === this.#call)
                void this.giveBack(super.take(this.#last.python, this.#last.preload));
        }
        catch {
            // If the cause matters, the run itself will meet it and say so.
        }
    }
    take(python, preload) {
        const worker = super.take(python, preload);
        const run = JSON.stringify({ call: this.#call, python, preload });
        try {
            if (run !== JSON.stringify(this.#last))
                (0,stored/* writeAtomically */.vK)(this.#path, run);
        }
        catch {
            // A read-only cache costs only the head start.
        }
        return worker;
    }
}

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

// EXTERNAL MODULE: ./.compiled/cli/tell.js
var tell = __webpack_require__(5589);
;// CONCATENATED MODULE: ./.compiled/cli/run-check.js









const formats = {
    json: async ({ report }) => (0,json/* renderJson */.h)(report),
    markdown: async ({ report }) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(630)]).then(__webpack_require__.bind(__webpack_require__, 7630))).renderComment(report),
    html: async ({ report, exhibits }) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(867), __webpack_require__.e(872)]).then(__webpack_require__.bind(__webpack_require__, 7491))).renderHtml(report, exhibits),
    junit: async ({ report }) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(120)]).then(__webpack_require__.bind(__webpack_require__, 1120))).renderJunit(report),
    gradescope: async ({ report }) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(987)]).then(__webpack_require__.bind(__webpack_require__, 3987))).renderGradescope(report),
    classroom50: async ({ report }) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(154)]).then(__webpack_require__.bind(__webpack_require__, 8154))).renderClassroom50(report, process.env),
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
async function checkWithHeadStart(folder, flags) {
    const pool = new HeadStartPool([(0,external_node_path_.resolve)(folder), flags.manifest, flags.python, flags.install]);
    try {
        const { check } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(79), __webpack_require__.e(452), __webpack_require__.e(406), __webpack_require__.e(899), __webpack_require__.e(35)]).then(__webpack_require__.bind(__webpack_require__, 8790));
        return await check({
            folder,
            pool,
            manifestPath: flags.manifest,
            python: flags.python,
            install: flags.install,
            taskIds: flags.task,
            requireConfinement: flags.requireConfinement,
            exhibits: flags.html !== undefined,
            onProgress: tell/* tell */.q,
            signal: (0,cancellation/* cancellation */.W)(),
        });
    }
    finally {
        await pool.close();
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
        (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(154)]).then(__webpack_require__.bind(__webpack_require__, 8154))).classroom50Identity(process.env);
    const checked = await checkWithHeadStart(folder, flags);
    const { renderTerminal } = await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(974)]).then(__webpack_require__.bind(__webpack_require__, 6974));
    const { isTTY, columns = 100 } = process.stdout;
    console.log(renderTerminal(checked.report, { color: isTTY && process.stdout.hasColors(), width: columns }).trimEnd());
    for (const { format, path } of outputs)
        (0,external_node_fs_.writeFileSync)(path, await formats[format](checked));
    if (flags.profileOut !== undefined)
        (0,tell/* tell */.q)(writeProfiles(flags.profileOut, checked.callGraphs));
    return (0,score/* allPassed */.OE)(checked.report) ? errors/* exitCodes */.hS.passed : errors/* exitCodes */.hS.failed;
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
