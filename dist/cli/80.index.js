export const id = 80;
export const ids = [80];
export const modules = {

/***/ 3957:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ checkSubmission),
  R: () => (/* binding */ requireKnownTasks)
});

// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(5024);
// EXTERNAL MODULE: ./.compiled/base/installation.js
var installation = __webpack_require__(2347);
// EXTERNAL MODULE: ./.compiled/base/near-miss.js
var near_miss = __webpack_require__(974);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(7240);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/run/layout.js
var layout = __webpack_require__(1937);
// EXTERNAL MODULE: ./.compiled/run/measure/measurements.js
var measurements = __webpack_require__(3599);
// EXTERNAL MODULE: ./.compiled/run/measure/trend.js
var trend = __webpack_require__(8343);
;// CONCATENATED MODULE: ./.compiled/run/measure/survey.js


/** Beyond this many steps a call is long enough to time, unless the steps themselves look too steep. */
const MOST_STEPS = { usually: 200_000, ifSteep: 2_000_000 };
/** CPU seconds. */
const SLOW = 0.25;
/** For each unit of allowed work. A buffer that doubles copies less, but in leaps that look like growth. */
const FEW_COPIES = 4;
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
    constructor(meter, allowed) {
        this.#meter = meter;
        this.#allowed = allowed;
    }
    get timeTrend() {
        return (0,trend/* trendOf */.RS)(this.points, "seconds", this.#allowed);
    }
    endsSteeply(axis, leastExcess = trend/* STEEP */.wV) {
        const [from, to] = (0,trend/* samplesOf */.lc)(this.points, axis, this.#allowed).slice(-2);
        return from !== undefined && to !== undefined && (0,trend/* excess */.Mm)(from, to, this.#allowed) >= leastExcess;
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
        const { at } = trend/* CLASSES */.Nv[this.#allowed];
        const last = this.points.findLast((point) => point.n < n);
        if (!last)
            return this.#meter.mostSeconds;
        const steep = 1.5 * last.seconds.amount * (at(n) / at(last.n)) * (n / last.n);
        return Math.min(Math.max(steep, 1), this.#meter.mostSeconds);
    }
    async add(n, { isCounted = true, mostSeconds = this.patienceFor(n) } = {}) {
        const seconds = await this.#meter.time({ n, mostSeconds });
        if (!(0,measurements/* isFigure */.p)(seconds))
            return seconds;
        const point = { n, seconds, setupSeconds: seconds.setupSeconds ?? 0, repeats: 0 };
        const smaller = this.points.filter((other) => other.n < n);
        if (isCounted && smaller.every(({ steps }) => steps && !steps.isCutShort)) {
            const mostSteps = MOST_STEPS[this.endsSteeply("steps") ? "ifSteep" : "usually"];
            const steps = await this.#meter.steps({ n, mostSteps, mostSeconds: 1 + mostSeconds });
            point.steps = (0,measurements/* isFigure */.p)(steps) ? steps : undefined;
        }
        this.points.splice(smaller.length, this.points[smaller.length]?.n === n ? 1 : 0, point);
        return undefined;
    }
    /** A library's cost for each call can hide its copying from the clock, up to huge sizes. */
    async countCopies() {
        const { at } = trend/* CLASSES */.Nv[this.#allowed];
        const { top } = this.timeTrend;
        for (const point of this.points.filter(({ n }) => top.some((sample) => sample.n === n)).reverse()) {
            const mostSeconds = 1 + 3 * point.seconds.amount;
            const { measured } = await this.#meter.take({ what: "lines", n: point.n, mostSeconds });
            const amount = measured?.lines?.reduce((sum, { copied }) => sum + copied, 0) ?? 0;
            if (measured?.isCutShort || amount <= FEW_COPIES * at(point.n))
                return;
            point.copies = { amount };
        }
    }
    /** Times the deciding sizes again, in turns, until the trend is fine or has held up. */
    async #repeat() {
        while (((0,trend/* axisOverBudget */.VD)(this, this.#allowed) ?? "seconds") === "seconds") {
            const trend = this.timeTrend;
            const due = this.points.filter((point) => point.repeats < repeatsFor(point, trend));
            if (trend.verdict === "within" || due.length === 0)
                return;
            for (const point of due) {
                const mostSeconds = point.seconds.isCutShort ? point.seconds.amount : this.#meter.mostSeconds;
                const again = await this.#meter.time({ n: point.n, warm: true, mostSeconds });
                if ((0,measurements/* isFigure */.p)(again))
                    point.seconds = (0,measurements/* least */.Y)(point.seconds, again);
                point.repeats++;
            }
        }
    }
    /** Measures what it takes to say so of the present points. */
    async isOver() {
        await this.#repeat();
        if (!(0,trend/* axisOverBudget */.VD)(this, this.#allowed))
            return false;
        const point = this.points.findLast(({ seconds }) => seconds.amount < SLOW) ?? this.points[0];
        if (point && !this.traced) {
            const { measured } = await this.#meter.take({ what: "lines", n: point.n, mostSeconds: 2 * SLOW });
            this.traced = measured?.lines && { n: point.n, lines: measured.lines };
        }
        return (0,trend/* axisOverBudget */.VD)(this, this.#allowed) !== undefined;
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
const HIDDEN_LOOPS = ["membership", "list-search", "list-front", "list-copy", "array-copy"];
/** A line goes through a long sequence so often that the work cannot stay within the class. */
function hidesLoop(lines, n, allowed) {
    return lines.some(({ hits, pattern: { kind = "", items = 0 } = {} }) => HIDDEN_LOOPS.includes(kind) && items >= n / 8 && hits * items > 4 * trend/* CLASSES */.Nv[allowed].at(n));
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
    while (!(await survey.isOver()) && !(0,trend/* isJudgedByStepsAlone */.z0)(survey, allowed)) {
        const last = survey.points.at(-1);
        if (!last || last.seconds.isCutShort)
            return;
        const { verdict, mayBeCaches } = survey.timeTrend;
        const fixedCost = Math.min(...survey.points.map(({ seconds }) => seconds.amount));
        const isTooShort = last.seconds.amount < Math.max(TOO_SHORT, 3 * fixedCost);
        if (verdict === "within" && !isSuspect && !isTooShort && !survey.endsSteeply("seconds", UPTURN))
            return;
        const n = last.n * (isTooShort ? 4 : 2);
        const isRising = verdict === "doubtful" && (!mayBeCaches || survey.endsSteeply("seconds", trend/* SUSTAINED */.ng));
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
    const survey = new Survey(meter, atMost);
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
        if (workspace.secondsLeft <= 0)
            return workspace.step(request, limits, true);
        this.#snapshot ??= workspace.scratch.snapshot() ?? null;
        if (this.hiddenFiles)
            workspace.scratch.add(this.hiddenFiles);
        const answer = await workspace.step(request, limits, true);
        if (answer.isLost)
            return this.isolated(request, limits, options);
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
    peak() {
        return this.#read("peak", { what: "peak" });
    }
}

// EXTERNAL MODULE: ./.compiled/run/measure/profile.js
var profile = __webpack_require__(7601);
// EXTERNAL MODULE: ./.compiled/run/measure/race.js
var measure_race = __webpack_require__(9535);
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
        found.speedup = await (0,measure_race/* runRace */.Bx)(meter, budget.speedup);
    const traced = await trace("lines", !budget);
    found.lines = traced?.lines;
    if (budget?.growth)
        found.growth = await surveyGrowth(meter, budget.growth, found.lines);
    const needsBlame = (0,measurements/* isFigure */.p)(found.memory) && found.memory.amount > (budget?.memory ?? 0);
    // Tracing memory is slower still, so the student is spared a second wait for nothing.
    if (traced?.isCutShort && !needsBlame)
        leaveOut("allocations", TOO_SLOW);
    else
        found.allocations = (await trace("allocations", !budget || needsBlame))?.allocations;
    const { step } = verdictRun;
    return {
        ...verdictRun,
        step: step && { ...step, notes: [...step.notes, ...notes] },
        profile: (0,profile/* profileOf */.d)(whole, found, budget),
        measurements: { ...found, functions: whole.functions },
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/run/removal.js
var removal = __webpack_require__(3671);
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
            (0,removal/* removeTree */.d)(this.#saved);
            external_node_fs_.mkdirSync(this.box, { recursive: true });
            if (this.restore(this.initial))
                return;
            (0,removal/* removeTree */.d)(this.box);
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
        (0,removal/* removeTree */.d)(this.box);
        (0,removal/* removeTree */.d)(this.#saved);
    }
    /** Adds files until the next `restore`. */
    add(layout) {
        for (const [path, item] of layout) {
            const target = (0,external_node_path_.join)(this.work, path);
            this.#makeFolder((0,external_node_path_.dirname)(target));
            (0,removal/* removeTree */.d)(target);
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
            (0,removal/* removeTree */.d)(path);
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
            (0,removal/* removeTree */.d)((0,external_node_path_.join)(this.box, path));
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

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./.compiled/run/validate.generated.js
const validate = validate20;/* harmony default export */ const validate_generated = ((/* unused pure expression or super */ null && (validate20)));const schema31 = {"type":"object","properties":{"raised":{"type":"object","required":["type","bases","message","frames","origin"],"properties":{"type":{"type":"string"},"bases":{"type":"array","items":{"type":"string"}},"message":{"type":"string"},"frames":{"type":"array","items":{"description":"A call in the student's code that was under way.","type":"object","required":["file","function","variables"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"function":{"description":"`<module>` for top-level code.","type":"string"},"variables":{"type":"array","items":{"type":"object","required":["name","value"],"properties":{"name":{"type":"string"},"value":{"type":"string"}}}},"omitted":{"description":"How many recursive calls after this one are left out.","type":"integer"}}}},"origin":{"anyOf":[{"const":"check","type":"string"},{"const":"student","type":"string"},{"const":"library","type":"string"}]},"name":{"type":"string"},"owner":{"type":"object","required":["name","isModule","isStudents"],"properties":{"name":{"type":"string"},"isModule":{"type":"boolean"},"isStudents":{"type":"boolean"}}},"candidates":{"type":"array","items":{"type":"string"}},"onSelf":{"type":"boolean"},"lacksSelf":{"type":"boolean"},"syntax":{"type":"object","required":["place"],"properties":{"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"column":{"type":"integer"}}},"shadowed":{"type":"array","items":{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"file":{"type":"string"},"type":{"type":"string"}}}}}},"inSetup":{"type":"boolean"},"returned":{"type":"object","required":["types","shown"],"properties":{"types":{"type":"array","items":{"type":"string"}},"shown":{"type":"string"},"view":{},"unviewable":{"type":"string"},"shape":{"type":"array","items":{"type":"integer"}},"columns":{"type":"array","items":{"type":"string"}}}},"callee":{"type":"object","required":["name","place","isStub","returnsValue"],"properties":{"name":{"type":"string"},"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"isStub":{"type":"boolean"},"returnsValue":{"type":"boolean"}}},"exit":{"type":"integer"},"plots":{},"drew":{"anyOf":[{"const":"now","type":"string"},{"const":"earlier","type":"string"}]},"pictures":{"type":"array","items":{"pattern":"^[A-Za-z0-9+/=]*$","type":"string"}},"tests":{"type":"array","items":{"type":"object","required":["name","status"],"properties":{"name":{"type":"string"},"status":{"anyOf":[{"const":"passed","type":"string"},{"const":"failed","type":"string"},{"const":"skipped","type":"string"},{"const":"not-run","type":"string"}]},"message":{"type":"string"},"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"stoppedBy":{"type":"string"},"raised":{"type":"object","required":["type","bases","message","frames","origin"],"properties":{"type":{"type":"string"},"bases":{"type":"array","items":{"type":"string"}},"message":{"type":"string"},"frames":{"type":"array","items":{"description":"A call in the student's code that was under way.","type":"object","required":["file","function","variables"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"function":{"description":"`<module>` for top-level code.","type":"string"},"variables":{"type":"array","items":{"type":"object","required":["name","value"],"properties":{"name":{"type":"string"},"value":{"type":"string"}}}},"omitted":{"description":"How many recursive calls after this one are left out.","type":"integer"}}}},"origin":{"anyOf":[{"const":"check","type":"string"},{"const":"student","type":"string"},{"const":"library","type":"string"}]},"name":{"type":"string"},"owner":{"type":"object","required":["name","isModule","isStudents"],"properties":{"name":{"type":"string"},"isModule":{"type":"boolean"},"isStudents":{"type":"boolean"}}},"candidates":{"type":"array","items":{"type":"string"}},"onSelf":{"type":"boolean"},"lacksSelf":{"type":"boolean"},"syntax":{"type":"object","required":["place"],"properties":{"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"column":{"type":"integer"}}},"shadowed":{"type":"array","items":{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"file":{"type":"string"},"type":{"type":"string"}}}}}},"callee":{"type":"object","required":["name","place","isStub","returnsValue"],"properties":{"name":{"type":"string"},"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"isStub":{"type":"boolean"},"returnsValue":{"type":"boolean"}}},"stdout":{"type":"string"}}}},"findings":{"type":"object","required":["candidates","uses"],"properties":{"scope":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"candidates":{"type":"array","items":{"type":"string"}},"uses":{"type":"object","patternProperties":{"^(.*)$":{"type":"array","items":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}}}}}}},"libraries":{"type":"array","items":{"type":"string"}},"measured":{"type":"object","required":["setupSeconds"],"properties":{"setupSeconds":{"minimum":0,"type":"number"},"isCutShort":{"type":"boolean"},"blindSpot":{"anyOf":[{"const":"tracer","type":"string"},{"const":"processes","type":"string"}]},"seconds":{"minimum":0,"type":"number"},"steps":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"peak":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"lines":{"type":"array","items":{"type":"object","required":["file","hits","share","copied"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"hits":{"type":"integer"},"share":{"type":"number"},"copied":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"pattern":{"type":"object","required":["kind","name"],"properties":{"kind":{"anyOf":[{"const":"membership","type":"string"},{"const":"list-search","type":"string"},{"const":"list-front","type":"string"},{"const":"list-copy","type":"string"},{"const":"array-copy","type":"string"},{"const":"array-loop","type":"string"},{"const":"throwaway-list","type":"string"},{"const":"huge-integers","type":"string"}]},"name":{"type":"string"},"items":{"minimum":0,"maximum":9007199254740991,"type":"integer"}}}}}},"functions":{"type":"array","items":{"type":"object","required":["file","name","callers"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"name":{"type":"string"},"callers":{"type":"array","items":{"type":"object","required":["index","calls","outerCalls","seconds","ownSeconds"],"properties":{"index":{"type":"integer"},"calls":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"outerCalls":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"seconds":{"minimum":0,"type":"number"},"ownSeconds":{"minimum":0,"type":"number"}}}}}}},"bytecode":{"description":"Of the hottest line.","type":"object","required":["file","listing"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"listing":{"type":"string"}}},"allocations":{"type":"array","items":{"type":"object","required":["file","bytes"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"bytes":{"type":"integer"},"pattern":{"type":"object","required":["kind","name"],"properties":{"kind":{"anyOf":[{"const":"membership","type":"string"},{"const":"list-search","type":"string"},{"const":"list-front","type":"string"},{"const":"list-copy","type":"string"},{"const":"array-copy","type":"string"},{"const":"array-loop","type":"string"},{"const":"throwaway-list","type":"string"},{"const":"huge-integers","type":"string"}]},"name":{"type":"string"},"items":{"minimum":0,"maximum":9007199254740991,"type":"integer"}}}}}}}},"hotLines":{"type":"array","items":{"type":"object","required":["file","share"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"share":{"description":"Of the CPU time, 0 to 1.","type":"number"}}}},"notes":{"type":"array","items":{"type":"string"}}}};const pattern4 = new RegExp("^[A-Za-z0-9+/=]*$", "u");const pattern5 = new RegExp("^(.*)$", "u");function validate20(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){let vErrors = null;let errors = 0;const evaluated0 = validate20.evaluated;if(evaluated0.dynamicProps){evaluated0.props = undefined;}if(evaluated0.dynamicItems){evaluated0.items = undefined;}if(errors === 0){if(data && typeof data == "object" && !Array.isArray(data)){if(data.raised !== undefined){let data0 = data.raised;const _errs1 = errors;if(errors === _errs1){if(data0 && typeof data0 == "object" && !Array.isArray(data0)){let missing0;if((((((data0.type === undefined) && (missing0 = "type")) || ((data0.bases === undefined) && (missing0 = "bases"))) || ((data0.message === undefined) && (missing0 = "message"))) || ((data0.frames === undefined) && (missing0 = "frames"))) || ((data0.origin === undefined) && (missing0 = "origin"))){validate20.errors = [{instancePath:instancePath+"/raised",schemaPath:"#/properties/raised/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];return false;}else {if(data0.type !== undefined){const _errs3 = errors;if(typeof data0.type !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/type",schemaPath:"#/properties/raised/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid1 = _errs3 === errors;}else {var valid1 = true;}if(valid1){if(data0.bases !== undefined){let data2 = data0.bases;const _errs5 = errors;if(errors === _errs5){if(Array.isArray(data2)){var valid2 = true;const len0 = data2.length;for(let i0=0; i0<len0; i0++){const _errs7 = errors;if(typeof data2[i0] !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/bases/" + i0,schemaPath:"#/properties/raised/properties/bases/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid2 = _errs7 === errors;if(!valid2){break;}}}else {validate20.errors = [{instancePath:instancePath+"/raised/bases",schemaPath:"#/properties/raised/properties/bases/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs5 === errors;}else {var valid1 = true;}if(valid1){if(data0.message !== undefined){const _errs9 = errors;if(typeof data0.message !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/message",schemaPath:"#/properties/raised/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid1 = _errs9 === errors;}else {var valid1 = true;}if(valid1){if(data0.frames !== undefined){let data5 = data0.frames;const _errs11 = errors;if(errors === _errs11){if(Array.isArray(data5)){var valid3 = true;const len1 = data5.length;for(let i1=0; i1<len1; i1++){let data6 = data5[i1];const _errs13 = errors;if(errors === _errs13){if(data6 && typeof data6 == "object" && !Array.isArray(data6)){let missing1;if((((data6.file === undefined) && (missing1 = "file")) || ((data6.function === undefined) && (missing1 = "function"))) || ((data6.variables === undefined) && (missing1 = "variables"))){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1,schemaPath:"#/properties/raised/properties/frames/items/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];return false;}else {if(data6.file !== undefined){const _errs15 = errors;if(typeof data6.file !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/file",schemaPath:"#/properties/raised/properties/frames/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid4 = _errs15 === errors;}else {var valid4 = true;}if(valid4){if(data6.cell !== undefined){let data8 = data6.cell;const _errs17 = errors;if(!(((typeof data8 == "number") && (!(data8 % 1) && !isNaN(data8))) && (isFinite(data8)))){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/cell",schemaPath:"#/properties/raised/properties/frames/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid4 = _errs17 === errors;}else {var valid4 = true;}if(valid4){if(data6.line !== undefined){let data9 = data6.line;const _errs19 = errors;if(!(((typeof data9 == "number") && (!(data9 % 1) && !isNaN(data9))) && (isFinite(data9)))){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/line",schemaPath:"#/properties/raised/properties/frames/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid4 = _errs19 === errors;}else {var valid4 = true;}if(valid4){if(data6.source !== undefined){const _errs21 = errors;if(typeof data6.source !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/source",schemaPath:"#/properties/raised/properties/frames/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid4 = _errs21 === errors;}else {var valid4 = true;}if(valid4){if(data6.function !== undefined){const _errs23 = errors;if(typeof data6.function !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/function",schemaPath:"#/properties/raised/properties/frames/items/properties/function/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid4 = _errs23 === errors;}else {var valid4 = true;}if(valid4){if(data6.variables !== undefined){let data12 = data6.variables;const _errs25 = errors;if(errors === _errs25){if(Array.isArray(data12)){var valid5 = true;const len2 = data12.length;for(let i2=0; i2<len2; i2++){let data13 = data12[i2];const _errs27 = errors;if(errors === _errs27){if(data13 && typeof data13 == "object" && !Array.isArray(data13)){let missing2;if(((data13.name === undefined) && (missing2 = "name")) || ((data13.value === undefined) && (missing2 = "value"))){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2,schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/required",keyword:"required",params:{missingProperty: missing2},message:"must have required property '"+missing2+"'"}];return false;}else {if(data13.name !== undefined){const _errs29 = errors;if(typeof data13.name !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2+"/name",schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid6 = _errs29 === errors;}else {var valid6 = true;}if(valid6){if(data13.value !== undefined){const _errs31 = errors;if(typeof data13.value !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2+"/value",schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/properties/value/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid6 = _errs31 === errors;}else {var valid6 = true;}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2,schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid5 = _errs27 === errors;if(!valid5){break;}}}else {validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables",schemaPath:"#/properties/raised/properties/frames/items/properties/variables/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid4 = _errs25 === errors;}else {var valid4 = true;}if(valid4){if(data6.omitted !== undefined){let data16 = data6.omitted;const _errs33 = errors;if(!(((typeof data16 == "number") && (!(data16 % 1) && !isNaN(data16))) && (isFinite(data16)))){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/omitted",schemaPath:"#/properties/raised/properties/frames/items/properties/omitted/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid4 = _errs33 === errors;}else {var valid4 = true;}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1,schemaPath:"#/properties/raised/properties/frames/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid3 = _errs13 === errors;if(!valid3){break;}}}else {validate20.errors = [{instancePath:instancePath+"/raised/frames",schemaPath:"#/properties/raised/properties/frames/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs11 === errors;}else {var valid1 = true;}if(valid1){if(data0.origin !== undefined){let data17 = data0.origin;const _errs35 = errors;const _errs36 = errors;let valid7 = false;const _errs37 = errors;if(typeof data17 !== "string"){const err0 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if("check" !== data17){const err1 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/0/const",keyword:"const",params:{allowedValue: "check"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}var _valid0 = _errs37 === errors;valid7 = valid7 || _valid0;const _errs39 = errors;if(typeof data17 !== "string"){const err2 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if("student" !== data17){const err3 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/1/const",keyword:"const",params:{allowedValue: "student"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}var _valid0 = _errs39 === errors;valid7 = valid7 || _valid0;const _errs41 = errors;if(typeof data17 !== "string"){const err4 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}if("library" !== data17){const err5 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/2/const",keyword:"const",params:{allowedValue: "library"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}var _valid0 = _errs41 === errors;valid7 = valid7 || _valid0;if(!valid7){const err6 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs36;if(vErrors !== null){if(_errs36){vErrors.length = _errs36;}else {vErrors = null;}}}var valid1 = _errs35 === errors;}else {var valid1 = true;}if(valid1){if(data0.name !== undefined){const _errs43 = errors;if(typeof data0.name !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/name",schemaPath:"#/properties/raised/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid1 = _errs43 === errors;}else {var valid1 = true;}if(valid1){if(data0.owner !== undefined){let data19 = data0.owner;const _errs45 = errors;if(errors === _errs45){if(data19 && typeof data19 == "object" && !Array.isArray(data19)){let missing3;if((((data19.name === undefined) && (missing3 = "name")) || ((data19.isModule === undefined) && (missing3 = "isModule"))) || ((data19.isStudents === undefined) && (missing3 = "isStudents"))){validate20.errors = [{instancePath:instancePath+"/raised/owner",schemaPath:"#/properties/raised/properties/owner/required",keyword:"required",params:{missingProperty: missing3},message:"must have required property '"+missing3+"'"}];return false;}else {if(data19.name !== undefined){const _errs47 = errors;if(typeof data19.name !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/owner/name",schemaPath:"#/properties/raised/properties/owner/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid8 = _errs47 === errors;}else {var valid8 = true;}if(valid8){if(data19.isModule !== undefined){const _errs49 = errors;if(typeof data19.isModule !== "boolean"){validate20.errors = [{instancePath:instancePath+"/raised/owner/isModule",schemaPath:"#/properties/raised/properties/owner/properties/isModule/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid8 = _errs49 === errors;}else {var valid8 = true;}if(valid8){if(data19.isStudents !== undefined){const _errs51 = errors;if(typeof data19.isStudents !== "boolean"){validate20.errors = [{instancePath:instancePath+"/raised/owner/isStudents",schemaPath:"#/properties/raised/properties/owner/properties/isStudents/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid8 = _errs51 === errors;}else {var valid8 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/owner",schemaPath:"#/properties/raised/properties/owner/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid1 = _errs45 === errors;}else {var valid1 = true;}if(valid1){if(data0.candidates !== undefined){let data23 = data0.candidates;const _errs53 = errors;if(errors === _errs53){if(Array.isArray(data23)){var valid9 = true;const len3 = data23.length;for(let i3=0; i3<len3; i3++){const _errs55 = errors;if(typeof data23[i3] !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/candidates/" + i3,schemaPath:"#/properties/raised/properties/candidates/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid9 = _errs55 === errors;if(!valid9){break;}}}else {validate20.errors = [{instancePath:instancePath+"/raised/candidates",schemaPath:"#/properties/raised/properties/candidates/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs53 === errors;}else {var valid1 = true;}if(valid1){if(data0.onSelf !== undefined){const _errs57 = errors;if(typeof data0.onSelf !== "boolean"){validate20.errors = [{instancePath:instancePath+"/raised/onSelf",schemaPath:"#/properties/raised/properties/onSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid1 = _errs57 === errors;}else {var valid1 = true;}if(valid1){if(data0.lacksSelf !== undefined){const _errs59 = errors;if(typeof data0.lacksSelf !== "boolean"){validate20.errors = [{instancePath:instancePath+"/raised/lacksSelf",schemaPath:"#/properties/raised/properties/lacksSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid1 = _errs59 === errors;}else {var valid1 = true;}if(valid1){if(data0.syntax !== undefined){let data27 = data0.syntax;const _errs61 = errors;if(errors === _errs61){if(data27 && typeof data27 == "object" && !Array.isArray(data27)){let missing4;if((data27.place === undefined) && (missing4 = "place")){validate20.errors = [{instancePath:instancePath+"/raised/syntax",schemaPath:"#/properties/raised/properties/syntax/required",keyword:"required",params:{missingProperty: missing4},message:"must have required property '"+missing4+"'"}];return false;}else {if(data27.place !== undefined){let data28 = data27.place;const _errs63 = errors;if(errors === _errs63){if(data28 && typeof data28 == "object" && !Array.isArray(data28)){let missing5;if((data28.file === undefined) && (missing5 = "file")){validate20.errors = [{instancePath:instancePath+"/raised/syntax/place",schemaPath:"#/properties/raised/properties/syntax/properties/place/required",keyword:"required",params:{missingProperty: missing5},message:"must have required property '"+missing5+"'"}];return false;}else {if(data28.file !== undefined){const _errs65 = errors;if(typeof data28.file !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/file",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid11 = _errs65 === errors;}else {var valid11 = true;}if(valid11){if(data28.cell !== undefined){let data30 = data28.cell;const _errs67 = errors;if(!(((typeof data30 == "number") && (!(data30 % 1) && !isNaN(data30))) && (isFinite(data30)))){validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/cell",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid11 = _errs67 === errors;}else {var valid11 = true;}if(valid11){if(data28.line !== undefined){let data31 = data28.line;const _errs69 = errors;if(!(((typeof data31 == "number") && (!(data31 % 1) && !isNaN(data31))) && (isFinite(data31)))){validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/line",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid11 = _errs69 === errors;}else {var valid11 = true;}if(valid11){if(data28.source !== undefined){const _errs71 = errors;if(typeof data28.source !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/source",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid11 = _errs71 === errors;}else {var valid11 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/syntax/place",schemaPath:"#/properties/raised/properties/syntax/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid10 = _errs63 === errors;}else {var valid10 = true;}if(valid10){if(data27.column !== undefined){let data33 = data27.column;const _errs73 = errors;if(!(((typeof data33 == "number") && (!(data33 % 1) && !isNaN(data33))) && (isFinite(data33)))){validate20.errors = [{instancePath:instancePath+"/raised/syntax/column",schemaPath:"#/properties/raised/properties/syntax/properties/column/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid10 = _errs73 === errors;}else {var valid10 = true;}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/syntax",schemaPath:"#/properties/raised/properties/syntax/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid1 = _errs61 === errors;}else {var valid1 = true;}if(valid1){if(data0.shadowed !== undefined){let data34 = data0.shadowed;const _errs75 = errors;if(errors === _errs75){if(Array.isArray(data34)){var valid12 = true;const len4 = data34.length;for(let i4=0; i4<len4; i4++){let data35 = data34[i4];const _errs77 = errors;if(errors === _errs77){if(data35 && typeof data35 == "object" && !Array.isArray(data35)){let missing6;if((data35.name === undefined) && (missing6 = "name")){validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4,schemaPath:"#/properties/raised/properties/shadowed/items/required",keyword:"required",params:{missingProperty: missing6},message:"must have required property '"+missing6+"'"}];return false;}else {if(data35.name !== undefined){const _errs79 = errors;if(typeof data35.name !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4+"/name",schemaPath:"#/properties/raised/properties/shadowed/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid13 = _errs79 === errors;}else {var valid13 = true;}if(valid13){if(data35.file !== undefined){const _errs81 = errors;if(typeof data35.file !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4+"/file",schemaPath:"#/properties/raised/properties/shadowed/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid13 = _errs81 === errors;}else {var valid13 = true;}if(valid13){if(data35.type !== undefined){const _errs83 = errors;if(typeof data35.type !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4+"/type",schemaPath:"#/properties/raised/properties/shadowed/items/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid13 = _errs83 === errors;}else {var valid13 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4,schemaPath:"#/properties/raised/properties/shadowed/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid12 = _errs77 === errors;if(!valid12){break;}}}else {validate20.errors = [{instancePath:instancePath+"/raised/shadowed",schemaPath:"#/properties/raised/properties/shadowed/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs75 === errors;}else {var valid1 = true;}}}}}}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/raised",schemaPath:"#/properties/raised/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs1 === errors;}else {var valid0 = true;}if(valid0){if(data.inSetup !== undefined){const _errs85 = errors;if(typeof data.inSetup !== "boolean"){validate20.errors = [{instancePath:instancePath+"/inSetup",schemaPath:"#/properties/inSetup/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid0 = _errs85 === errors;}else {var valid0 = true;}if(valid0){if(data.returned !== undefined){let data40 = data.returned;const _errs87 = errors;if(errors === _errs87){if(data40 && typeof data40 == "object" && !Array.isArray(data40)){let missing7;if(((data40.types === undefined) && (missing7 = "types")) || ((data40.shown === undefined) && (missing7 = "shown"))){validate20.errors = [{instancePath:instancePath+"/returned",schemaPath:"#/properties/returned/required",keyword:"required",params:{missingProperty: missing7},message:"must have required property '"+missing7+"'"}];return false;}else {if(data40.types !== undefined){let data41 = data40.types;const _errs89 = errors;if(errors === _errs89){if(Array.isArray(data41)){var valid15 = true;const len5 = data41.length;for(let i5=0; i5<len5; i5++){const _errs91 = errors;if(typeof data41[i5] !== "string"){validate20.errors = [{instancePath:instancePath+"/returned/types/" + i5,schemaPath:"#/properties/returned/properties/types/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid15 = _errs91 === errors;if(!valid15){break;}}}else {validate20.errors = [{instancePath:instancePath+"/returned/types",schemaPath:"#/properties/returned/properties/types/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid14 = _errs89 === errors;}else {var valid14 = true;}if(valid14){if(data40.shown !== undefined){const _errs93 = errors;if(typeof data40.shown !== "string"){validate20.errors = [{instancePath:instancePath+"/returned/shown",schemaPath:"#/properties/returned/properties/shown/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid14 = _errs93 === errors;}else {var valid14 = true;}if(valid14){if(data40.unviewable !== undefined){const _errs95 = errors;if(typeof data40.unviewable !== "string"){validate20.errors = [{instancePath:instancePath+"/returned/unviewable",schemaPath:"#/properties/returned/properties/unviewable/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid14 = _errs95 === errors;}else {var valid14 = true;}if(valid14){if(data40.shape !== undefined){let data45 = data40.shape;const _errs97 = errors;if(errors === _errs97){if(Array.isArray(data45)){var valid16 = true;const len6 = data45.length;for(let i6=0; i6<len6; i6++){let data46 = data45[i6];const _errs99 = errors;if(!(((typeof data46 == "number") && (!(data46 % 1) && !isNaN(data46))) && (isFinite(data46)))){validate20.errors = [{instancePath:instancePath+"/returned/shape/" + i6,schemaPath:"#/properties/returned/properties/shape/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid16 = _errs99 === errors;if(!valid16){break;}}}else {validate20.errors = [{instancePath:instancePath+"/returned/shape",schemaPath:"#/properties/returned/properties/shape/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid14 = _errs97 === errors;}else {var valid14 = true;}if(valid14){if(data40.columns !== undefined){let data47 = data40.columns;const _errs101 = errors;if(errors === _errs101){if(Array.isArray(data47)){var valid17 = true;const len7 = data47.length;for(let i7=0; i7<len7; i7++){const _errs103 = errors;if(typeof data47[i7] !== "string"){validate20.errors = [{instancePath:instancePath+"/returned/columns/" + i7,schemaPath:"#/properties/returned/properties/columns/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid17 = _errs103 === errors;if(!valid17){break;}}}else {validate20.errors = [{instancePath:instancePath+"/returned/columns",schemaPath:"#/properties/returned/properties/columns/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid14 = _errs101 === errors;}else {var valid14 = true;}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/returned",schemaPath:"#/properties/returned/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs87 === errors;}else {var valid0 = true;}if(valid0){if(data.callee !== undefined){let data49 = data.callee;const _errs105 = errors;if(errors === _errs105){if(data49 && typeof data49 == "object" && !Array.isArray(data49)){let missing8;if(((((data49.name === undefined) && (missing8 = "name")) || ((data49.place === undefined) && (missing8 = "place"))) || ((data49.isStub === undefined) && (missing8 = "isStub"))) || ((data49.returnsValue === undefined) && (missing8 = "returnsValue"))){validate20.errors = [{instancePath:instancePath+"/callee",schemaPath:"#/properties/callee/required",keyword:"required",params:{missingProperty: missing8},message:"must have required property '"+missing8+"'"}];return false;}else {if(data49.name !== undefined){const _errs107 = errors;if(typeof data49.name !== "string"){validate20.errors = [{instancePath:instancePath+"/callee/name",schemaPath:"#/properties/callee/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid18 = _errs107 === errors;}else {var valid18 = true;}if(valid18){if(data49.place !== undefined){let data51 = data49.place;const _errs109 = errors;if(errors === _errs109){if(data51 && typeof data51 == "object" && !Array.isArray(data51)){let missing9;if((data51.file === undefined) && (missing9 = "file")){validate20.errors = [{instancePath:instancePath+"/callee/place",schemaPath:"#/properties/callee/properties/place/required",keyword:"required",params:{missingProperty: missing9},message:"must have required property '"+missing9+"'"}];return false;}else {if(data51.file !== undefined){const _errs111 = errors;if(typeof data51.file !== "string"){validate20.errors = [{instancePath:instancePath+"/callee/place/file",schemaPath:"#/properties/callee/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid19 = _errs111 === errors;}else {var valid19 = true;}if(valid19){if(data51.cell !== undefined){let data53 = data51.cell;const _errs113 = errors;if(!(((typeof data53 == "number") && (!(data53 % 1) && !isNaN(data53))) && (isFinite(data53)))){validate20.errors = [{instancePath:instancePath+"/callee/place/cell",schemaPath:"#/properties/callee/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid19 = _errs113 === errors;}else {var valid19 = true;}if(valid19){if(data51.line !== undefined){let data54 = data51.line;const _errs115 = errors;if(!(((typeof data54 == "number") && (!(data54 % 1) && !isNaN(data54))) && (isFinite(data54)))){validate20.errors = [{instancePath:instancePath+"/callee/place/line",schemaPath:"#/properties/callee/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid19 = _errs115 === errors;}else {var valid19 = true;}if(valid19){if(data51.source !== undefined){const _errs117 = errors;if(typeof data51.source !== "string"){validate20.errors = [{instancePath:instancePath+"/callee/place/source",schemaPath:"#/properties/callee/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid19 = _errs117 === errors;}else {var valid19 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/callee/place",schemaPath:"#/properties/callee/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid18 = _errs109 === errors;}else {var valid18 = true;}if(valid18){if(data49.isStub !== undefined){const _errs119 = errors;if(typeof data49.isStub !== "boolean"){validate20.errors = [{instancePath:instancePath+"/callee/isStub",schemaPath:"#/properties/callee/properties/isStub/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid18 = _errs119 === errors;}else {var valid18 = true;}if(valid18){if(data49.returnsValue !== undefined){const _errs121 = errors;if(typeof data49.returnsValue !== "boolean"){validate20.errors = [{instancePath:instancePath+"/callee/returnsValue",schemaPath:"#/properties/callee/properties/returnsValue/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid18 = _errs121 === errors;}else {var valid18 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/callee",schemaPath:"#/properties/callee/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs105 === errors;}else {var valid0 = true;}if(valid0){if(data.exit !== undefined){let data58 = data.exit;const _errs123 = errors;if(!(((typeof data58 == "number") && (!(data58 % 1) && !isNaN(data58))) && (isFinite(data58)))){validate20.errors = [{instancePath:instancePath+"/exit",schemaPath:"#/properties/exit/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid0 = _errs123 === errors;}else {var valid0 = true;}if(valid0){if(data.drew !== undefined){let data59 = data.drew;const _errs125 = errors;const _errs126 = errors;let valid20 = false;const _errs127 = errors;if(typeof data59 !== "string"){const err7 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if("now" !== data59){const err8 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/0/const",keyword:"const",params:{allowedValue: "now"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}var _valid1 = _errs127 === errors;valid20 = valid20 || _valid1;const _errs129 = errors;if(typeof data59 !== "string"){const err9 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if("earlier" !== data59){const err10 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/1/const",keyword:"const",params:{allowedValue: "earlier"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}var _valid1 = _errs129 === errors;valid20 = valid20 || _valid1;if(!valid20){const err11 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs126;if(vErrors !== null){if(_errs126){vErrors.length = _errs126;}else {vErrors = null;}}}var valid0 = _errs125 === errors;}else {var valid0 = true;}if(valid0){if(data.pictures !== undefined){let data60 = data.pictures;const _errs131 = errors;if(errors === _errs131){if(Array.isArray(data60)){var valid21 = true;const len8 = data60.length;for(let i8=0; i8<len8; i8++){let data61 = data60[i8];const _errs133 = errors;if(errors === _errs133){if(typeof data61 === "string"){if(!pattern4.test(data61)){validate20.errors = [{instancePath:instancePath+"/pictures/" + i8,schemaPath:"#/properties/pictures/items/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9+/=]*$"},message:"must match pattern \""+"^[A-Za-z0-9+/=]*$"+"\""}];return false;}}else {validate20.errors = [{instancePath:instancePath+"/pictures/" + i8,schemaPath:"#/properties/pictures/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}}var valid21 = _errs133 === errors;if(!valid21){break;}}}else {validate20.errors = [{instancePath:instancePath+"/pictures",schemaPath:"#/properties/pictures/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs131 === errors;}else {var valid0 = true;}if(valid0){if(data.tests !== undefined){let data62 = data.tests;const _errs135 = errors;if(errors === _errs135){if(Array.isArray(data62)){var valid22 = true;const len9 = data62.length;for(let i9=0; i9<len9; i9++){let data63 = data62[i9];const _errs137 = errors;if(errors === _errs137){if(data63 && typeof data63 == "object" && !Array.isArray(data63)){let missing10;if(((data63.name === undefined) && (missing10 = "name")) || ((data63.status === undefined) && (missing10 = "status"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9,schemaPath:"#/properties/tests/items/required",keyword:"required",params:{missingProperty: missing10},message:"must have required property '"+missing10+"'"}];return false;}else {if(data63.name !== undefined){const _errs139 = errors;if(typeof data63.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/name",schemaPath:"#/properties/tests/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs139 === errors;}else {var valid23 = true;}if(valid23){if(data63.status !== undefined){let data65 = data63.status;const _errs141 = errors;const _errs142 = errors;let valid24 = false;const _errs143 = errors;if(typeof data65 !== "string"){const err12 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}if("passed" !== data65){const err13 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/0/const",keyword:"const",params:{allowedValue: "passed"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}var _valid2 = _errs143 === errors;valid24 = valid24 || _valid2;const _errs145 = errors;if(typeof data65 !== "string"){const err14 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if("failed" !== data65){const err15 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/1/const",keyword:"const",params:{allowedValue: "failed"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}var _valid2 = _errs145 === errors;valid24 = valid24 || _valid2;const _errs147 = errors;if(typeof data65 !== "string"){const err16 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}if("skipped" !== data65){const err17 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/2/const",keyword:"const",params:{allowedValue: "skipped"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}var _valid2 = _errs147 === errors;valid24 = valid24 || _valid2;const _errs149 = errors;if(typeof data65 !== "string"){const err18 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/3/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}if("not-run" !== data65){const err19 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/3/const",keyword:"const",params:{allowedValue: "not-run"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}var _valid2 = _errs149 === errors;valid24 = valid24 || _valid2;if(!valid24){const err20 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs142;if(vErrors !== null){if(_errs142){vErrors.length = _errs142;}else {vErrors = null;}}}var valid23 = _errs141 === errors;}else {var valid23 = true;}if(valid23){if(data63.message !== undefined){const _errs151 = errors;if(typeof data63.message !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/message",schemaPath:"#/properties/tests/items/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs151 === errors;}else {var valid23 = true;}if(valid23){if(data63.place !== undefined){let data67 = data63.place;const _errs153 = errors;if(errors === _errs153){if(data67 && typeof data67 == "object" && !Array.isArray(data67)){let missing11;if((data67.file === undefined) && (missing11 = "file")){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place",schemaPath:"#/properties/tests/items/properties/place/required",keyword:"required",params:{missingProperty: missing11},message:"must have required property '"+missing11+"'"}];return false;}else {if(data67.file !== undefined){const _errs155 = errors;if(typeof data67.file !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/file",schemaPath:"#/properties/tests/items/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid25 = _errs155 === errors;}else {var valid25 = true;}if(valid25){if(data67.cell !== undefined){let data69 = data67.cell;const _errs157 = errors;if(!(((typeof data69 == "number") && (!(data69 % 1) && !isNaN(data69))) && (isFinite(data69)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/cell",schemaPath:"#/properties/tests/items/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid25 = _errs157 === errors;}else {var valid25 = true;}if(valid25){if(data67.line !== undefined){let data70 = data67.line;const _errs159 = errors;if(!(((typeof data70 == "number") && (!(data70 % 1) && !isNaN(data70))) && (isFinite(data70)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/line",schemaPath:"#/properties/tests/items/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid25 = _errs159 === errors;}else {var valid25 = true;}if(valid25){if(data67.source !== undefined){const _errs161 = errors;if(typeof data67.source !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/source",schemaPath:"#/properties/tests/items/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid25 = _errs161 === errors;}else {var valid25 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place",schemaPath:"#/properties/tests/items/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid23 = _errs153 === errors;}else {var valid23 = true;}if(valid23){if(data63.stoppedBy !== undefined){const _errs163 = errors;if(typeof data63.stoppedBy !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/stoppedBy",schemaPath:"#/properties/tests/items/properties/stoppedBy/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs163 === errors;}else {var valid23 = true;}if(valid23){if(data63.raised !== undefined){let data73 = data63.raised;const _errs165 = errors;if(errors === _errs165){if(data73 && typeof data73 == "object" && !Array.isArray(data73)){let missing12;if((((((data73.type === undefined) && (missing12 = "type")) || ((data73.bases === undefined) && (missing12 = "bases"))) || ((data73.message === undefined) && (missing12 = "message"))) || ((data73.frames === undefined) && (missing12 = "frames"))) || ((data73.origin === undefined) && (missing12 = "origin"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised",schemaPath:"#/properties/tests/items/properties/raised/required",keyword:"required",params:{missingProperty: missing12},message:"must have required property '"+missing12+"'"}];return false;}else {if(data73.type !== undefined){const _errs167 = errors;if(typeof data73.type !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/type",schemaPath:"#/properties/tests/items/properties/raised/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid26 = _errs167 === errors;}else {var valid26 = true;}if(valid26){if(data73.bases !== undefined){let data75 = data73.bases;const _errs169 = errors;if(errors === _errs169){if(Array.isArray(data75)){var valid27 = true;const len10 = data75.length;for(let i10=0; i10<len10; i10++){const _errs171 = errors;if(typeof data75[i10] !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/bases/" + i10,schemaPath:"#/properties/tests/items/properties/raised/properties/bases/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid27 = _errs171 === errors;if(!valid27){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/bases",schemaPath:"#/properties/tests/items/properties/raised/properties/bases/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs169 === errors;}else {var valid26 = true;}if(valid26){if(data73.message !== undefined){const _errs173 = errors;if(typeof data73.message !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/message",schemaPath:"#/properties/tests/items/properties/raised/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid26 = _errs173 === errors;}else {var valid26 = true;}if(valid26){if(data73.frames !== undefined){let data78 = data73.frames;const _errs175 = errors;if(errors === _errs175){if(Array.isArray(data78)){var valid28 = true;const len11 = data78.length;for(let i11=0; i11<len11; i11++){let data79 = data78[i11];const _errs177 = errors;if(errors === _errs177){if(data79 && typeof data79 == "object" && !Array.isArray(data79)){let missing13;if((((data79.file === undefined) && (missing13 = "file")) || ((data79.function === undefined) && (missing13 = "function"))) || ((data79.variables === undefined) && (missing13 = "variables"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/required",keyword:"required",params:{missingProperty: missing13},message:"must have required property '"+missing13+"'"}];return false;}else {if(data79.file !== undefined){const _errs179 = errors;if(typeof data79.file !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/file",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid29 = _errs179 === errors;}else {var valid29 = true;}if(valid29){if(data79.cell !== undefined){let data81 = data79.cell;const _errs181 = errors;if(!(((typeof data81 == "number") && (!(data81 % 1) && !isNaN(data81))) && (isFinite(data81)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/cell",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid29 = _errs181 === errors;}else {var valid29 = true;}if(valid29){if(data79.line !== undefined){let data82 = data79.line;const _errs183 = errors;if(!(((typeof data82 == "number") && (!(data82 % 1) && !isNaN(data82))) && (isFinite(data82)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/line",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid29 = _errs183 === errors;}else {var valid29 = true;}if(valid29){if(data79.source !== undefined){const _errs185 = errors;if(typeof data79.source !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/source",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid29 = _errs185 === errors;}else {var valid29 = true;}if(valid29){if(data79.function !== undefined){const _errs187 = errors;if(typeof data79.function !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/function",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/function/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid29 = _errs187 === errors;}else {var valid29 = true;}if(valid29){if(data79.variables !== undefined){let data85 = data79.variables;const _errs189 = errors;if(errors === _errs189){if(Array.isArray(data85)){var valid30 = true;const len12 = data85.length;for(let i12=0; i12<len12; i12++){let data86 = data85[i12];const _errs191 = errors;if(errors === _errs191){if(data86 && typeof data86 == "object" && !Array.isArray(data86)){let missing14;if(((data86.name === undefined) && (missing14 = "name")) || ((data86.value === undefined) && (missing14 = "value"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/required",keyword:"required",params:{missingProperty: missing14},message:"must have required property '"+missing14+"'"}];return false;}else {if(data86.name !== undefined){const _errs193 = errors;if(typeof data86.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12+"/name",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid31 = _errs193 === errors;}else {var valid31 = true;}if(valid31){if(data86.value !== undefined){const _errs195 = errors;if(typeof data86.value !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12+"/value",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/properties/value/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid31 = _errs195 === errors;}else {var valid31 = true;}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid30 = _errs191 === errors;if(!valid30){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid29 = _errs189 === errors;}else {var valid29 = true;}if(valid29){if(data79.omitted !== undefined){let data89 = data79.omitted;const _errs197 = errors;if(!(((typeof data89 == "number") && (!(data89 % 1) && !isNaN(data89))) && (isFinite(data89)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/omitted",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/omitted/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid29 = _errs197 === errors;}else {var valid29 = true;}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid28 = _errs177 === errors;if(!valid28){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs175 === errors;}else {var valid26 = true;}if(valid26){if(data73.origin !== undefined){let data90 = data73.origin;const _errs199 = errors;const _errs200 = errors;let valid32 = false;const _errs201 = errors;if(typeof data90 !== "string"){const err21 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}if("check" !== data90){const err22 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/0/const",keyword:"const",params:{allowedValue: "check"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}var _valid3 = _errs201 === errors;valid32 = valid32 || _valid3;const _errs203 = errors;if(typeof data90 !== "string"){const err23 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}if("student" !== data90){const err24 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/1/const",keyword:"const",params:{allowedValue: "student"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}var _valid3 = _errs203 === errors;valid32 = valid32 || _valid3;const _errs205 = errors;if(typeof data90 !== "string"){const err25 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}if("library" !== data90){const err26 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/2/const",keyword:"const",params:{allowedValue: "library"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}var _valid3 = _errs205 === errors;valid32 = valid32 || _valid3;if(!valid32){const err27 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs200;if(vErrors !== null){if(_errs200){vErrors.length = _errs200;}else {vErrors = null;}}}var valid26 = _errs199 === errors;}else {var valid26 = true;}if(valid26){if(data73.name !== undefined){const _errs207 = errors;if(typeof data73.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/name",schemaPath:"#/properties/tests/items/properties/raised/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid26 = _errs207 === errors;}else {var valid26 = true;}if(valid26){if(data73.owner !== undefined){let data92 = data73.owner;const _errs209 = errors;if(errors === _errs209){if(data92 && typeof data92 == "object" && !Array.isArray(data92)){let missing15;if((((data92.name === undefined) && (missing15 = "name")) || ((data92.isModule === undefined) && (missing15 = "isModule"))) || ((data92.isStudents === undefined) && (missing15 = "isStudents"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/required",keyword:"required",params:{missingProperty: missing15},message:"must have required property '"+missing15+"'"}];return false;}else {if(data92.name !== undefined){const _errs211 = errors;if(typeof data92.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner/name",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid33 = _errs211 === errors;}else {var valid33 = true;}if(valid33){if(data92.isModule !== undefined){const _errs213 = errors;if(typeof data92.isModule !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner/isModule",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/properties/isModule/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid33 = _errs213 === errors;}else {var valid33 = true;}if(valid33){if(data92.isStudents !== undefined){const _errs215 = errors;if(typeof data92.isStudents !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner/isStudents",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/properties/isStudents/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid33 = _errs215 === errors;}else {var valid33 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid26 = _errs209 === errors;}else {var valid26 = true;}if(valid26){if(data73.candidates !== undefined){let data96 = data73.candidates;const _errs217 = errors;if(errors === _errs217){if(Array.isArray(data96)){var valid34 = true;const len13 = data96.length;for(let i13=0; i13<len13; i13++){const _errs219 = errors;if(typeof data96[i13] !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/candidates/" + i13,schemaPath:"#/properties/tests/items/properties/raised/properties/candidates/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid34 = _errs219 === errors;if(!valid34){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/candidates",schemaPath:"#/properties/tests/items/properties/raised/properties/candidates/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs217 === errors;}else {var valid26 = true;}if(valid26){if(data73.onSelf !== undefined){const _errs221 = errors;if(typeof data73.onSelf !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/onSelf",schemaPath:"#/properties/tests/items/properties/raised/properties/onSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid26 = _errs221 === errors;}else {var valid26 = true;}if(valid26){if(data73.lacksSelf !== undefined){const _errs223 = errors;if(typeof data73.lacksSelf !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/lacksSelf",schemaPath:"#/properties/tests/items/properties/raised/properties/lacksSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid26 = _errs223 === errors;}else {var valid26 = true;}if(valid26){if(data73.syntax !== undefined){let data100 = data73.syntax;const _errs225 = errors;if(errors === _errs225){if(data100 && typeof data100 == "object" && !Array.isArray(data100)){let missing16;if((data100.place === undefined) && (missing16 = "place")){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/required",keyword:"required",params:{missingProperty: missing16},message:"must have required property '"+missing16+"'"}];return false;}else {if(data100.place !== undefined){let data101 = data100.place;const _errs227 = errors;if(errors === _errs227){if(data101 && typeof data101 == "object" && !Array.isArray(data101)){let missing17;if((data101.file === undefined) && (missing17 = "file")){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/required",keyword:"required",params:{missingProperty: missing17},message:"must have required property '"+missing17+"'"}];return false;}else {if(data101.file !== undefined){const _errs229 = errors;if(typeof data101.file !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/file",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid36 = _errs229 === errors;}else {var valid36 = true;}if(valid36){if(data101.cell !== undefined){let data103 = data101.cell;const _errs231 = errors;if(!(((typeof data103 == "number") && (!(data103 % 1) && !isNaN(data103))) && (isFinite(data103)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/cell",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid36 = _errs231 === errors;}else {var valid36 = true;}if(valid36){if(data101.line !== undefined){let data104 = data101.line;const _errs233 = errors;if(!(((typeof data104 == "number") && (!(data104 % 1) && !isNaN(data104))) && (isFinite(data104)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/line",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid36 = _errs233 === errors;}else {var valid36 = true;}if(valid36){if(data101.source !== undefined){const _errs235 = errors;if(typeof data101.source !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/source",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid36 = _errs235 === errors;}else {var valid36 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid35 = _errs227 === errors;}else {var valid35 = true;}if(valid35){if(data100.column !== undefined){let data106 = data100.column;const _errs237 = errors;if(!(((typeof data106 == "number") && (!(data106 % 1) && !isNaN(data106))) && (isFinite(data106)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/column",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/column/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid35 = _errs237 === errors;}else {var valid35 = true;}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid26 = _errs225 === errors;}else {var valid26 = true;}if(valid26){if(data73.shadowed !== undefined){let data107 = data73.shadowed;const _errs239 = errors;if(errors === _errs239){if(Array.isArray(data107)){var valid37 = true;const len14 = data107.length;for(let i14=0; i14<len14; i14++){let data108 = data107[i14];const _errs241 = errors;if(errors === _errs241){if(data108 && typeof data108 == "object" && !Array.isArray(data108)){let missing18;if((data108.name === undefined) && (missing18 = "name")){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14,schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/required",keyword:"required",params:{missingProperty: missing18},message:"must have required property '"+missing18+"'"}];return false;}else {if(data108.name !== undefined){const _errs243 = errors;if(typeof data108.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14+"/name",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid38 = _errs243 === errors;}else {var valid38 = true;}if(valid38){if(data108.file !== undefined){const _errs245 = errors;if(typeof data108.file !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14+"/file",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid38 = _errs245 === errors;}else {var valid38 = true;}if(valid38){if(data108.type !== undefined){const _errs247 = errors;if(typeof data108.type !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14+"/type",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid38 = _errs247 === errors;}else {var valid38 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14,schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid37 = _errs241 === errors;if(!valid37){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs239 === errors;}else {var valid26 = true;}}}}}}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised",schemaPath:"#/properties/tests/items/properties/raised/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid23 = _errs165 === errors;}else {var valid23 = true;}if(valid23){if(data63.callee !== undefined){let data112 = data63.callee;const _errs249 = errors;if(errors === _errs249){if(data112 && typeof data112 == "object" && !Array.isArray(data112)){let missing19;if(((((data112.name === undefined) && (missing19 = "name")) || ((data112.place === undefined) && (missing19 = "place"))) || ((data112.isStub === undefined) && (missing19 = "isStub"))) || ((data112.returnsValue === undefined) && (missing19 = "returnsValue"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee",schemaPath:"#/properties/tests/items/properties/callee/required",keyword:"required",params:{missingProperty: missing19},message:"must have required property '"+missing19+"'"}];return false;}else {if(data112.name !== undefined){const _errs251 = errors;if(typeof data112.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/name",schemaPath:"#/properties/tests/items/properties/callee/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid39 = _errs251 === errors;}else {var valid39 = true;}if(valid39){if(data112.place !== undefined){let data114 = data112.place;const _errs253 = errors;if(errors === _errs253){if(data114 && typeof data114 == "object" && !Array.isArray(data114)){let missing20;if((data114.file === undefined) && (missing20 = "file")){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place",schemaPath:"#/properties/tests/items/properties/callee/properties/place/required",keyword:"required",params:{missingProperty: missing20},message:"must have required property '"+missing20+"'"}];return false;}else {if(data114.file !== undefined){const _errs255 = errors;if(typeof data114.file !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/file",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid40 = _errs255 === errors;}else {var valid40 = true;}if(valid40){if(data114.cell !== undefined){let data116 = data114.cell;const _errs257 = errors;if(!(((typeof data116 == "number") && (!(data116 % 1) && !isNaN(data116))) && (isFinite(data116)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/cell",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid40 = _errs257 === errors;}else {var valid40 = true;}if(valid40){if(data114.line !== undefined){let data117 = data114.line;const _errs259 = errors;if(!(((typeof data117 == "number") && (!(data117 % 1) && !isNaN(data117))) && (isFinite(data117)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/line",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid40 = _errs259 === errors;}else {var valid40 = true;}if(valid40){if(data114.source !== undefined){const _errs261 = errors;if(typeof data114.source !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/source",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid40 = _errs261 === errors;}else {var valid40 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place",schemaPath:"#/properties/tests/items/properties/callee/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid39 = _errs253 === errors;}else {var valid39 = true;}if(valid39){if(data112.isStub !== undefined){const _errs263 = errors;if(typeof data112.isStub !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/isStub",schemaPath:"#/properties/tests/items/properties/callee/properties/isStub/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid39 = _errs263 === errors;}else {var valid39 = true;}if(valid39){if(data112.returnsValue !== undefined){const _errs265 = errors;if(typeof data112.returnsValue !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/returnsValue",schemaPath:"#/properties/tests/items/properties/callee/properties/returnsValue/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid39 = _errs265 === errors;}else {var valid39 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee",schemaPath:"#/properties/tests/items/properties/callee/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid23 = _errs249 === errors;}else {var valid23 = true;}if(valid23){if(data63.stdout !== undefined){const _errs267 = errors;if(typeof data63.stdout !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/stdout",schemaPath:"#/properties/tests/items/properties/stdout/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs267 === errors;}else {var valid23 = true;}}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9,schemaPath:"#/properties/tests/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid22 = _errs137 === errors;if(!valid22){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests",schemaPath:"#/properties/tests/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs135 === errors;}else {var valid0 = true;}if(valid0){if(data.findings !== undefined){let data122 = data.findings;const _errs269 = errors;if(errors === _errs269){if(data122 && typeof data122 == "object" && !Array.isArray(data122)){let missing21;if(((data122.candidates === undefined) && (missing21 = "candidates")) || ((data122.uses === undefined) && (missing21 = "uses"))){validate20.errors = [{instancePath:instancePath+"/findings",schemaPath:"#/properties/findings/required",keyword:"required",params:{missingProperty: missing21},message:"must have required property '"+missing21+"'"}];return false;}else {if(data122.scope !== undefined){let data123 = data122.scope;const _errs271 = errors;if(errors === _errs271){if(data123 && typeof data123 == "object" && !Array.isArray(data123)){let missing22;if((data123.file === undefined) && (missing22 = "file")){validate20.errors = [{instancePath:instancePath+"/findings/scope",schemaPath:"#/properties/findings/properties/scope/required",keyword:"required",params:{missingProperty: missing22},message:"must have required property '"+missing22+"'"}];return false;}else {if(data123.file !== undefined){const _errs273 = errors;if(typeof data123.file !== "string"){validate20.errors = [{instancePath:instancePath+"/findings/scope/file",schemaPath:"#/properties/findings/properties/scope/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid42 = _errs273 === errors;}else {var valid42 = true;}if(valid42){if(data123.cell !== undefined){let data125 = data123.cell;const _errs275 = errors;if(!(((typeof data125 == "number") && (!(data125 % 1) && !isNaN(data125))) && (isFinite(data125)))){validate20.errors = [{instancePath:instancePath+"/findings/scope/cell",schemaPath:"#/properties/findings/properties/scope/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid42 = _errs275 === errors;}else {var valid42 = true;}if(valid42){if(data123.line !== undefined){let data126 = data123.line;const _errs277 = errors;if(!(((typeof data126 == "number") && (!(data126 % 1) && !isNaN(data126))) && (isFinite(data126)))){validate20.errors = [{instancePath:instancePath+"/findings/scope/line",schemaPath:"#/properties/findings/properties/scope/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid42 = _errs277 === errors;}else {var valid42 = true;}if(valid42){if(data123.source !== undefined){const _errs279 = errors;if(typeof data123.source !== "string"){validate20.errors = [{instancePath:instancePath+"/findings/scope/source",schemaPath:"#/properties/findings/properties/scope/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid42 = _errs279 === errors;}else {var valid42 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/findings/scope",schemaPath:"#/properties/findings/properties/scope/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid41 = _errs271 === errors;}else {var valid41 = true;}if(valid41){if(data122.candidates !== undefined){let data128 = data122.candidates;const _errs281 = errors;if(errors === _errs281){if(Array.isArray(data128)){var valid43 = true;const len15 = data128.length;for(let i15=0; i15<len15; i15++){const _errs283 = errors;if(typeof data128[i15] !== "string"){validate20.errors = [{instancePath:instancePath+"/findings/candidates/" + i15,schemaPath:"#/properties/findings/properties/candidates/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid43 = _errs283 === errors;if(!valid43){break;}}}else {validate20.errors = [{instancePath:instancePath+"/findings/candidates",schemaPath:"#/properties/findings/properties/candidates/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid41 = _errs281 === errors;}else {var valid41 = true;}if(valid41){if(data122.uses !== undefined){let data130 = data122.uses;const _errs285 = errors;if(errors === _errs285){if(data130 && typeof data130 == "object" && !Array.isArray(data130)){var props0 = {};for(const key0 in data130){if(pattern5.test(key0)){let data131 = data130[key0];const _errs287 = errors;if(errors === _errs287){if(Array.isArray(data131)){var valid45 = true;const len16 = data131.length;for(let i16=0; i16<len16; i16++){let data132 = data131[i16];const _errs289 = errors;if(errors === _errs289){if(data132 && typeof data132 == "object" && !Array.isArray(data132)){let missing23;if((data132.file === undefined) && (missing23 = "file")){validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16,schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/required",keyword:"required",params:{missingProperty: missing23},message:"must have required property '"+missing23+"'"}];return false;}else {if(data132.file !== undefined){const _errs291 = errors;if(typeof data132.file !== "string"){validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/file",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid46 = _errs291 === errors;}else {var valid46 = true;}if(valid46){if(data132.cell !== undefined){let data134 = data132.cell;const _errs293 = errors;if(!(((typeof data134 == "number") && (!(data134 % 1) && !isNaN(data134))) && (isFinite(data134)))){validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/cell",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid46 = _errs293 === errors;}else {var valid46 = true;}if(valid46){if(data132.line !== undefined){let data135 = data132.line;const _errs295 = errors;if(!(((typeof data135 == "number") && (!(data135 % 1) && !isNaN(data135))) && (isFinite(data135)))){validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/line",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid46 = _errs295 === errors;}else {var valid46 = true;}if(valid46){if(data132.source !== undefined){const _errs297 = errors;if(typeof data132.source !== "string"){validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/source",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid46 = _errs297 === errors;}else {var valid46 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16,schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid45 = _errs289 === errors;if(!valid45){break;}}}else {validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}props0[key0] = true;}}}else {validate20.errors = [{instancePath:instancePath+"/findings/uses",schemaPath:"#/properties/findings/properties/uses/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid41 = _errs285 === errors;}else {var valid41 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/findings",schemaPath:"#/properties/findings/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs269 === errors;}else {var valid0 = true;}if(valid0){if(data.libraries !== undefined){let data137 = data.libraries;const _errs299 = errors;if(errors === _errs299){if(Array.isArray(data137)){var valid47 = true;const len17 = data137.length;for(let i17=0; i17<len17; i17++){const _errs301 = errors;if(typeof data137[i17] !== "string"){validate20.errors = [{instancePath:instancePath+"/libraries/" + i17,schemaPath:"#/properties/libraries/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid47 = _errs301 === errors;if(!valid47){break;}}}else {validate20.errors = [{instancePath:instancePath+"/libraries",schemaPath:"#/properties/libraries/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs299 === errors;}else {var valid0 = true;}if(valid0){if(data.measured !== undefined){let data139 = data.measured;const _errs303 = errors;if(errors === _errs303){if(data139 && typeof data139 == "object" && !Array.isArray(data139)){let missing24;if((data139.setupSeconds === undefined) && (missing24 = "setupSeconds")){validate20.errors = [{instancePath:instancePath+"/measured",schemaPath:"#/properties/measured/required",keyword:"required",params:{missingProperty: missing24},message:"must have required property '"+missing24+"'"}];return false;}else {if(data139.setupSeconds !== undefined){let data140 = data139.setupSeconds;const _errs305 = errors;if(errors === _errs305){if((typeof data140 == "number") && (isFinite(data140))){if(data140 < 0 || isNaN(data140)){validate20.errors = [{instancePath:instancePath+"/measured/setupSeconds",schemaPath:"#/properties/measured/properties/setupSeconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate20.errors = [{instancePath:instancePath+"/measured/setupSeconds",schemaPath:"#/properties/measured/properties/setupSeconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid48 = _errs305 === errors;}else {var valid48 = true;}if(valid48){if(data139.isCutShort !== undefined){const _errs307 = errors;if(typeof data139.isCutShort !== "boolean"){validate20.errors = [{instancePath:instancePath+"/measured/isCutShort",schemaPath:"#/properties/measured/properties/isCutShort/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid48 = _errs307 === errors;}else {var valid48 = true;}if(valid48){if(data139.blindSpot !== undefined){let data142 = data139.blindSpot;const _errs309 = errors;const _errs310 = errors;let valid49 = false;const _errs311 = errors;if(typeof data142 !== "string"){const err28 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}if("tracer" !== data142){const err29 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/0/const",keyword:"const",params:{allowedValue: "tracer"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}var _valid4 = _errs311 === errors;valid49 = valid49 || _valid4;const _errs313 = errors;if(typeof data142 !== "string"){const err30 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}if("processes" !== data142){const err31 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/1/const",keyword:"const",params:{allowedValue: "processes"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}var _valid4 = _errs313 === errors;valid49 = valid49 || _valid4;if(!valid49){const err32 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs310;if(vErrors !== null){if(_errs310){vErrors.length = _errs310;}else {vErrors = null;}}}var valid48 = _errs309 === errors;}else {var valid48 = true;}if(valid48){if(data139.seconds !== undefined){let data143 = data139.seconds;const _errs315 = errors;if(errors === _errs315){if((typeof data143 == "number") && (isFinite(data143))){if(data143 < 0 || isNaN(data143)){validate20.errors = [{instancePath:instancePath+"/measured/seconds",schemaPath:"#/properties/measured/properties/seconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate20.errors = [{instancePath:instancePath+"/measured/seconds",schemaPath:"#/properties/measured/properties/seconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid48 = _errs315 === errors;}else {var valid48 = true;}if(valid48){if(data139.steps !== undefined){let data144 = data139.steps;const _errs317 = errors;if(!(((typeof data144 == "number") && (!(data144 % 1) && !isNaN(data144))) && (isFinite(data144)))){validate20.errors = [{instancePath:instancePath+"/measured/steps",schemaPath:"#/properties/measured/properties/steps/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs317){if((typeof data144 == "number") && (isFinite(data144))){if(data144 > 9007199254740991 || isNaN(data144)){validate20.errors = [{instancePath:instancePath+"/measured/steps",schemaPath:"#/properties/measured/properties/steps/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data144 < 0 || isNaN(data144)){validate20.errors = [{instancePath:instancePath+"/measured/steps",schemaPath:"#/properties/measured/properties/steps/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid48 = _errs317 === errors;}else {var valid48 = true;}if(valid48){if(data139.peak !== undefined){let data145 = data139.peak;const _errs319 = errors;if(!(((typeof data145 == "number") && (!(data145 % 1) && !isNaN(data145))) && (isFinite(data145)))){validate20.errors = [{instancePath:instancePath+"/measured/peak",schemaPath:"#/properties/measured/properties/peak/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs319){if((typeof data145 == "number") && (isFinite(data145))){if(data145 > 9007199254740991 || isNaN(data145)){validate20.errors = [{instancePath:instancePath+"/measured/peak",schemaPath:"#/properties/measured/properties/peak/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data145 < 0 || isNaN(data145)){validate20.errors = [{instancePath:instancePath+"/measured/peak",schemaPath:"#/properties/measured/properties/peak/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid48 = _errs319 === errors;}else {var valid48 = true;}if(valid48){if(data139.lines !== undefined){let data146 = data139.lines;const _errs321 = errors;if(errors === _errs321){if(Array.isArray(data146)){var valid50 = true;const len18 = data146.length;for(let i18=0; i18<len18; i18++){let data147 = data146[i18];const _errs323 = errors;if(errors === _errs323){if(data147 && typeof data147 == "object" && !Array.isArray(data147)){let missing25;if(((((data147.file === undefined) && (missing25 = "file")) || ((data147.hits === undefined) && (missing25 = "hits"))) || ((data147.share === undefined) && (missing25 = "share"))) || ((data147.copied === undefined) && (missing25 = "copied"))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18,schemaPath:"#/properties/measured/properties/lines/items/required",keyword:"required",params:{missingProperty: missing25},message:"must have required property '"+missing25+"'"}];return false;}else {if(data147.file !== undefined){const _errs325 = errors;if(typeof data147.file !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/file",schemaPath:"#/properties/measured/properties/lines/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid51 = _errs325 === errors;}else {var valid51 = true;}if(valid51){if(data147.cell !== undefined){let data149 = data147.cell;const _errs327 = errors;if(!(((typeof data149 == "number") && (!(data149 % 1) && !isNaN(data149))) && (isFinite(data149)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/cell",schemaPath:"#/properties/measured/properties/lines/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid51 = _errs327 === errors;}else {var valid51 = true;}if(valid51){if(data147.line !== undefined){let data150 = data147.line;const _errs329 = errors;if(!(((typeof data150 == "number") && (!(data150 % 1) && !isNaN(data150))) && (isFinite(data150)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/line",schemaPath:"#/properties/measured/properties/lines/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid51 = _errs329 === errors;}else {var valid51 = true;}if(valid51){if(data147.source !== undefined){const _errs331 = errors;if(typeof data147.source !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/source",schemaPath:"#/properties/measured/properties/lines/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid51 = _errs331 === errors;}else {var valid51 = true;}if(valid51){if(data147.hits !== undefined){let data152 = data147.hits;const _errs333 = errors;if(!(((typeof data152 == "number") && (!(data152 % 1) && !isNaN(data152))) && (isFinite(data152)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/hits",schemaPath:"#/properties/measured/properties/lines/items/properties/hits/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid51 = _errs333 === errors;}else {var valid51 = true;}if(valid51){if(data147.share !== undefined){let data153 = data147.share;const _errs335 = errors;if(!((typeof data153 == "number") && (isFinite(data153)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/share",schemaPath:"#/properties/measured/properties/lines/items/properties/share/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}var valid51 = _errs335 === errors;}else {var valid51 = true;}if(valid51){if(data147.copied !== undefined){let data154 = data147.copied;const _errs337 = errors;if(!(((typeof data154 == "number") && (!(data154 % 1) && !isNaN(data154))) && (isFinite(data154)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/copied",schemaPath:"#/properties/measured/properties/lines/items/properties/copied/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs337){if((typeof data154 == "number") && (isFinite(data154))){if(data154 > 9007199254740991 || isNaN(data154)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/copied",schemaPath:"#/properties/measured/properties/lines/items/properties/copied/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data154 < 0 || isNaN(data154)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/copied",schemaPath:"#/properties/measured/properties/lines/items/properties/copied/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid51 = _errs337 === errors;}else {var valid51 = true;}if(valid51){if(data147.pattern !== undefined){let data155 = data147.pattern;const _errs339 = errors;if(errors === _errs339){if(data155 && typeof data155 == "object" && !Array.isArray(data155)){let missing26;if(((data155.kind === undefined) && (missing26 = "kind")) || ((data155.name === undefined) && (missing26 = "name"))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/required",keyword:"required",params:{missingProperty: missing26},message:"must have required property '"+missing26+"'"}];return false;}else {if(data155.kind !== undefined){let data156 = data155.kind;const _errs341 = errors;const _errs342 = errors;let valid53 = false;const _errs343 = errors;if(typeof data156 !== "string"){const err33 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}if("membership" !== data156){const err34 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/0/const",keyword:"const",params:{allowedValue: "membership"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}var _valid5 = _errs343 === errors;valid53 = valid53 || _valid5;const _errs345 = errors;if(typeof data156 !== "string"){const err35 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}if("list-search" !== data156){const err36 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/1/const",keyword:"const",params:{allowedValue: "list-search"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}var _valid5 = _errs345 === errors;valid53 = valid53 || _valid5;const _errs347 = errors;if(typeof data156 !== "string"){const err37 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}if("list-front" !== data156){const err38 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/2/const",keyword:"const",params:{allowedValue: "list-front"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}var _valid5 = _errs347 === errors;valid53 = valid53 || _valid5;const _errs349 = errors;if(typeof data156 !== "string"){const err39 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/3/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}if("list-copy" !== data156){const err40 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/3/const",keyword:"const",params:{allowedValue: "list-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}var _valid5 = _errs349 === errors;valid53 = valid53 || _valid5;const _errs351 = errors;if(typeof data156 !== "string"){const err41 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/4/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}if("array-copy" !== data156){const err42 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/4/const",keyword:"const",params:{allowedValue: "array-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}var _valid5 = _errs351 === errors;valid53 = valid53 || _valid5;const _errs353 = errors;if(typeof data156 !== "string"){const err43 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/5/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}if("array-loop" !== data156){const err44 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/5/const",keyword:"const",params:{allowedValue: "array-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}var _valid5 = _errs353 === errors;valid53 = valid53 || _valid5;const _errs355 = errors;if(typeof data156 !== "string"){const err45 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/6/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}if("throwaway-list" !== data156){const err46 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/6/const",keyword:"const",params:{allowedValue: "throwaway-list"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}var _valid5 = _errs355 === errors;valid53 = valid53 || _valid5;const _errs357 = errors;if(typeof data156 !== "string"){const err47 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/7/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}if("huge-integers" !== data156){const err48 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/7/const",keyword:"const",params:{allowedValue: "huge-integers"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}var _valid5 = _errs357 === errors;valid53 = valid53 || _valid5;if(!valid53){const err49 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs342;if(vErrors !== null){if(_errs342){vErrors.length = _errs342;}else {vErrors = null;}}}var valid52 = _errs341 === errors;}else {var valid52 = true;}if(valid52){if(data155.name !== undefined){const _errs359 = errors;if(typeof data155.name !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/name",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid52 = _errs359 === errors;}else {var valid52 = true;}if(valid52){if(data155.items !== undefined){let data158 = data155.items;const _errs361 = errors;if(!(((typeof data158 == "number") && (!(data158 % 1) && !isNaN(data158))) && (isFinite(data158)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/items",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs361){if((typeof data158 == "number") && (isFinite(data158))){if(data158 > 9007199254740991 || isNaN(data158)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/items",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data158 < 0 || isNaN(data158)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/items",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid52 = _errs361 === errors;}else {var valid52 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid51 = _errs339 === errors;}else {var valid51 = true;}}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18,schemaPath:"#/properties/measured/properties/lines/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid50 = _errs323 === errors;if(!valid50){break;}}}else {validate20.errors = [{instancePath:instancePath+"/measured/lines",schemaPath:"#/properties/measured/properties/lines/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid48 = _errs321 === errors;}else {var valid48 = true;}if(valid48){if(data139.functions !== undefined){let data159 = data139.functions;const _errs363 = errors;if(errors === _errs363){if(Array.isArray(data159)){var valid54 = true;const len19 = data159.length;for(let i19=0; i19<len19; i19++){let data160 = data159[i19];const _errs365 = errors;if(errors === _errs365){if(data160 && typeof data160 == "object" && !Array.isArray(data160)){let missing27;if((((data160.file === undefined) && (missing27 = "file")) || ((data160.name === undefined) && (missing27 = "name"))) || ((data160.callers === undefined) && (missing27 = "callers"))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19,schemaPath:"#/properties/measured/properties/functions/items/required",keyword:"required",params:{missingProperty: missing27},message:"must have required property '"+missing27+"'"}];return false;}else {if(data160.file !== undefined){const _errs367 = errors;if(typeof data160.file !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/file",schemaPath:"#/properties/measured/properties/functions/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid55 = _errs367 === errors;}else {var valid55 = true;}if(valid55){if(data160.cell !== undefined){let data162 = data160.cell;const _errs369 = errors;if(!(((typeof data162 == "number") && (!(data162 % 1) && !isNaN(data162))) && (isFinite(data162)))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/cell",schemaPath:"#/properties/measured/properties/functions/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid55 = _errs369 === errors;}else {var valid55 = true;}if(valid55){if(data160.line !== undefined){let data163 = data160.line;const _errs371 = errors;if(!(((typeof data163 == "number") && (!(data163 % 1) && !isNaN(data163))) && (isFinite(data163)))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/line",schemaPath:"#/properties/measured/properties/functions/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid55 = _errs371 === errors;}else {var valid55 = true;}if(valid55){if(data160.source !== undefined){const _errs373 = errors;if(typeof data160.source !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/source",schemaPath:"#/properties/measured/properties/functions/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid55 = _errs373 === errors;}else {var valid55 = true;}if(valid55){if(data160.name !== undefined){const _errs375 = errors;if(typeof data160.name !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/name",schemaPath:"#/properties/measured/properties/functions/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid55 = _errs375 === errors;}else {var valid55 = true;}if(valid55){if(data160.callers !== undefined){let data166 = data160.callers;const _errs377 = errors;if(errors === _errs377){if(Array.isArray(data166)){var valid56 = true;const len20 = data166.length;for(let i20=0; i20<len20; i20++){let data167 = data166[i20];const _errs379 = errors;if(errors === _errs379){if(data167 && typeof data167 == "object" && !Array.isArray(data167)){let missing28;if((((((data167.index === undefined) && (missing28 = "index")) || ((data167.calls === undefined) && (missing28 = "calls"))) || ((data167.outerCalls === undefined) && (missing28 = "outerCalls"))) || ((data167.seconds === undefined) && (missing28 = "seconds"))) || ((data167.ownSeconds === undefined) && (missing28 = "ownSeconds"))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20,schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/required",keyword:"required",params:{missingProperty: missing28},message:"must have required property '"+missing28+"'"}];return false;}else {if(data167.index !== undefined){let data168 = data167.index;const _errs381 = errors;if(!(((typeof data168 == "number") && (!(data168 % 1) && !isNaN(data168))) && (isFinite(data168)))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/index",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/index/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid57 = _errs381 === errors;}else {var valid57 = true;}if(valid57){if(data167.calls !== undefined){let data169 = data167.calls;const _errs383 = errors;if(!(((typeof data169 == "number") && (!(data169 % 1) && !isNaN(data169))) && (isFinite(data169)))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/calls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/calls/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs383){if((typeof data169 == "number") && (isFinite(data169))){if(data169 > 9007199254740991 || isNaN(data169)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/calls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/calls/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data169 < 0 || isNaN(data169)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/calls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/calls/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid57 = _errs383 === errors;}else {var valid57 = true;}if(valid57){if(data167.outerCalls !== undefined){let data170 = data167.outerCalls;const _errs385 = errors;if(!(((typeof data170 == "number") && (!(data170 % 1) && !isNaN(data170))) && (isFinite(data170)))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/outerCalls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/outerCalls/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs385){if((typeof data170 == "number") && (isFinite(data170))){if(data170 > 9007199254740991 || isNaN(data170)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/outerCalls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/outerCalls/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data170 < 0 || isNaN(data170)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/outerCalls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/outerCalls/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid57 = _errs385 === errors;}else {var valid57 = true;}if(valid57){if(data167.seconds !== undefined){let data171 = data167.seconds;const _errs387 = errors;if(errors === _errs387){if((typeof data171 == "number") && (isFinite(data171))){if(data171 < 0 || isNaN(data171)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/seconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/seconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/seconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/seconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid57 = _errs387 === errors;}else {var valid57 = true;}if(valid57){if(data167.ownSeconds !== undefined){let data172 = data167.ownSeconds;const _errs389 = errors;if(errors === _errs389){if((typeof data172 == "number") && (isFinite(data172))){if(data172 < 0 || isNaN(data172)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/ownSeconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/ownSeconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/ownSeconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/ownSeconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid57 = _errs389 === errors;}else {var valid57 = true;}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20,schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid56 = _errs379 === errors;if(!valid56){break;}}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid55 = _errs377 === errors;}else {var valid55 = true;}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19,schemaPath:"#/properties/measured/properties/functions/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid54 = _errs365 === errors;if(!valid54){break;}}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions",schemaPath:"#/properties/measured/properties/functions/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid48 = _errs363 === errors;}else {var valid48 = true;}if(valid48){if(data139.bytecode !== undefined){let data173 = data139.bytecode;const _errs391 = errors;if(errors === _errs391){if(data173 && typeof data173 == "object" && !Array.isArray(data173)){let missing29;if(((data173.file === undefined) && (missing29 = "file")) || ((data173.listing === undefined) && (missing29 = "listing"))){validate20.errors = [{instancePath:instancePath+"/measured/bytecode",schemaPath:"#/properties/measured/properties/bytecode/required",keyword:"required",params:{missingProperty: missing29},message:"must have required property '"+missing29+"'"}];return false;}else {if(data173.file !== undefined){const _errs393 = errors;if(typeof data173.file !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/bytecode/file",schemaPath:"#/properties/measured/properties/bytecode/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid58 = _errs393 === errors;}else {var valid58 = true;}if(valid58){if(data173.cell !== undefined){let data175 = data173.cell;const _errs395 = errors;if(!(((typeof data175 == "number") && (!(data175 % 1) && !isNaN(data175))) && (isFinite(data175)))){validate20.errors = [{instancePath:instancePath+"/measured/bytecode/cell",schemaPath:"#/properties/measured/properties/bytecode/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid58 = _errs395 === errors;}else {var valid58 = true;}if(valid58){if(data173.line !== undefined){let data176 = data173.line;const _errs397 = errors;if(!(((typeof data176 == "number") && (!(data176 % 1) && !isNaN(data176))) && (isFinite(data176)))){validate20.errors = [{instancePath:instancePath+"/measured/bytecode/line",schemaPath:"#/properties/measured/properties/bytecode/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid58 = _errs397 === errors;}else {var valid58 = true;}if(valid58){if(data173.source !== undefined){const _errs399 = errors;if(typeof data173.source !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/bytecode/source",schemaPath:"#/properties/measured/properties/bytecode/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid58 = _errs399 === errors;}else {var valid58 = true;}if(valid58){if(data173.listing !== undefined){const _errs401 = errors;if(typeof data173.listing !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/bytecode/listing",schemaPath:"#/properties/measured/properties/bytecode/properties/listing/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid58 = _errs401 === errors;}else {var valid58 = true;}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/bytecode",schemaPath:"#/properties/measured/properties/bytecode/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid48 = _errs391 === errors;}else {var valid48 = true;}if(valid48){if(data139.allocations !== undefined){let data179 = data139.allocations;const _errs403 = errors;if(errors === _errs403){if(Array.isArray(data179)){var valid59 = true;const len21 = data179.length;for(let i21=0; i21<len21; i21++){let data180 = data179[i21];const _errs405 = errors;if(errors === _errs405){if(data180 && typeof data180 == "object" && !Array.isArray(data180)){let missing30;if(((data180.file === undefined) && (missing30 = "file")) || ((data180.bytes === undefined) && (missing30 = "bytes"))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21,schemaPath:"#/properties/measured/properties/allocations/items/required",keyword:"required",params:{missingProperty: missing30},message:"must have required property '"+missing30+"'"}];return false;}else {if(data180.file !== undefined){const _errs407 = errors;if(typeof data180.file !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/file",schemaPath:"#/properties/measured/properties/allocations/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid60 = _errs407 === errors;}else {var valid60 = true;}if(valid60){if(data180.cell !== undefined){let data182 = data180.cell;const _errs409 = errors;if(!(((typeof data182 == "number") && (!(data182 % 1) && !isNaN(data182))) && (isFinite(data182)))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/cell",schemaPath:"#/properties/measured/properties/allocations/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid60 = _errs409 === errors;}else {var valid60 = true;}if(valid60){if(data180.line !== undefined){let data183 = data180.line;const _errs411 = errors;if(!(((typeof data183 == "number") && (!(data183 % 1) && !isNaN(data183))) && (isFinite(data183)))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/line",schemaPath:"#/properties/measured/properties/allocations/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid60 = _errs411 === errors;}else {var valid60 = true;}if(valid60){if(data180.source !== undefined){const _errs413 = errors;if(typeof data180.source !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/source",schemaPath:"#/properties/measured/properties/allocations/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid60 = _errs413 === errors;}else {var valid60 = true;}if(valid60){if(data180.bytes !== undefined){let data185 = data180.bytes;const _errs415 = errors;if(!(((typeof data185 == "number") && (!(data185 % 1) && !isNaN(data185))) && (isFinite(data185)))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/bytes",schemaPath:"#/properties/measured/properties/allocations/items/properties/bytes/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid60 = _errs415 === errors;}else {var valid60 = true;}if(valid60){if(data180.pattern !== undefined){let data186 = data180.pattern;const _errs417 = errors;if(errors === _errs417){if(data186 && typeof data186 == "object" && !Array.isArray(data186)){let missing31;if(((data186.kind === undefined) && (missing31 = "kind")) || ((data186.name === undefined) && (missing31 = "name"))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/required",keyword:"required",params:{missingProperty: missing31},message:"must have required property '"+missing31+"'"}];return false;}else {if(data186.kind !== undefined){let data187 = data186.kind;const _errs419 = errors;const _errs420 = errors;let valid62 = false;const _errs421 = errors;if(typeof data187 !== "string"){const err50 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}if("membership" !== data187){const err51 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/0/const",keyword:"const",params:{allowedValue: "membership"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}var _valid6 = _errs421 === errors;valid62 = valid62 || _valid6;const _errs423 = errors;if(typeof data187 !== "string"){const err52 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}if("list-search" !== data187){const err53 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/1/const",keyword:"const",params:{allowedValue: "list-search"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}var _valid6 = _errs423 === errors;valid62 = valid62 || _valid6;const _errs425 = errors;if(typeof data187 !== "string"){const err54 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}if("list-front" !== data187){const err55 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/2/const",keyword:"const",params:{allowedValue: "list-front"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}var _valid6 = _errs425 === errors;valid62 = valid62 || _valid6;const _errs427 = errors;if(typeof data187 !== "string"){const err56 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/3/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}if("list-copy" !== data187){const err57 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/3/const",keyword:"const",params:{allowedValue: "list-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}var _valid6 = _errs427 === errors;valid62 = valid62 || _valid6;const _errs429 = errors;if(typeof data187 !== "string"){const err58 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/4/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}if("array-copy" !== data187){const err59 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/4/const",keyword:"const",params:{allowedValue: "array-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}var _valid6 = _errs429 === errors;valid62 = valid62 || _valid6;const _errs431 = errors;if(typeof data187 !== "string"){const err60 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/5/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}if("array-loop" !== data187){const err61 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/5/const",keyword:"const",params:{allowedValue: "array-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}var _valid6 = _errs431 === errors;valid62 = valid62 || _valid6;const _errs433 = errors;if(typeof data187 !== "string"){const err62 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/6/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}if("throwaway-list" !== data187){const err63 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/6/const",keyword:"const",params:{allowedValue: "throwaway-list"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}var _valid6 = _errs433 === errors;valid62 = valid62 || _valid6;const _errs435 = errors;if(typeof data187 !== "string"){const err64 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/7/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}if("huge-integers" !== data187){const err65 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/7/const",keyword:"const",params:{allowedValue: "huge-integers"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}var _valid6 = _errs435 === errors;valid62 = valid62 || _valid6;if(!valid62){const err66 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs420;if(vErrors !== null){if(_errs420){vErrors.length = _errs420;}else {vErrors = null;}}}var valid61 = _errs419 === errors;}else {var valid61 = true;}if(valid61){if(data186.name !== undefined){const _errs437 = errors;if(typeof data186.name !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/name",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid61 = _errs437 === errors;}else {var valid61 = true;}if(valid61){if(data186.items !== undefined){let data189 = data186.items;const _errs439 = errors;if(!(((typeof data189 == "number") && (!(data189 % 1) && !isNaN(data189))) && (isFinite(data189)))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/items",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs439){if((typeof data189 == "number") && (isFinite(data189))){if(data189 > 9007199254740991 || isNaN(data189)){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/items",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data189 < 0 || isNaN(data189)){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/items",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid61 = _errs439 === errors;}else {var valid61 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid60 = _errs417 === errors;}else {var valid60 = true;}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21,schemaPath:"#/properties/measured/properties/allocations/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid59 = _errs405 === errors;if(!valid59){break;}}}else {validate20.errors = [{instancePath:instancePath+"/measured/allocations",schemaPath:"#/properties/measured/properties/allocations/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid48 = _errs403 === errors;}else {var valid48 = true;}}}}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured",schemaPath:"#/properties/measured/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs303 === errors;}else {var valid0 = true;}if(valid0){if(data.hotLines !== undefined){let data190 = data.hotLines;const _errs441 = errors;if(errors === _errs441){if(Array.isArray(data190)){var valid63 = true;const len22 = data190.length;for(let i22=0; i22<len22; i22++){let data191 = data190[i22];const _errs443 = errors;if(errors === _errs443){if(data191 && typeof data191 == "object" && !Array.isArray(data191)){let missing32;if(((data191.file === undefined) && (missing32 = "file")) || ((data191.share === undefined) && (missing32 = "share"))){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22,schemaPath:"#/properties/hotLines/items/required",keyword:"required",params:{missingProperty: missing32},message:"must have required property '"+missing32+"'"}];return false;}else {if(data191.file !== undefined){const _errs445 = errors;if(typeof data191.file !== "string"){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/file",schemaPath:"#/properties/hotLines/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid64 = _errs445 === errors;}else {var valid64 = true;}if(valid64){if(data191.cell !== undefined){let data193 = data191.cell;const _errs447 = errors;if(!(((typeof data193 == "number") && (!(data193 % 1) && !isNaN(data193))) && (isFinite(data193)))){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/cell",schemaPath:"#/properties/hotLines/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid64 = _errs447 === errors;}else {var valid64 = true;}if(valid64){if(data191.line !== undefined){let data194 = data191.line;const _errs449 = errors;if(!(((typeof data194 == "number") && (!(data194 % 1) && !isNaN(data194))) && (isFinite(data194)))){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/line",schemaPath:"#/properties/hotLines/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid64 = _errs449 === errors;}else {var valid64 = true;}if(valid64){if(data191.source !== undefined){const _errs451 = errors;if(typeof data191.source !== "string"){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/source",schemaPath:"#/properties/hotLines/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid64 = _errs451 === errors;}else {var valid64 = true;}if(valid64){if(data191.share !== undefined){let data196 = data191.share;const _errs453 = errors;if(!((typeof data196 == "number") && (isFinite(data196)))){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/share",schemaPath:"#/properties/hotLines/items/properties/share/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}var valid64 = _errs453 === errors;}else {var valid64 = true;}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22,schemaPath:"#/properties/hotLines/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid63 = _errs443 === errors;if(!valid63){break;}}}else {validate20.errors = [{instancePath:instancePath+"/hotLines",schemaPath:"#/properties/hotLines/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs441 === errors;}else {var valid0 = true;}if(valid0){if(data.notes !== undefined){let data197 = data.notes;const _errs455 = errors;if(errors === _errs455){if(Array.isArray(data197)){var valid65 = true;const len23 = data197.length;for(let i23=0; i23<len23; i23++){const _errs457 = errors;if(typeof data197[i23] !== "string"){validate20.errors = [{instancePath:instancePath+"/notes/" + i23,schemaPath:"#/properties/notes/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid65 = _errs457 === errors;if(!valid65){break;}}}else {validate20.errors = [{instancePath:instancePath+"/notes",schemaPath:"#/properties/notes/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs455 === errors;}else {var valid0 = true;}}}}}}}}}}}}}}else {validate20.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}validate20.errors = vErrors;return errors === 0;}validate20.evaluated = {"props":{"raised":true,"inSetup":true,"returned":true,"callee":true,"exit":true,"plots":true,"drew":true,"pictures":true,"tests":true,"findings":true,"libraries":true,"measured":true,"hotLines":true,"notes":true},"dynamicProps":false,"dynamicItems":false};

;// CONCATENATED MODULE: ./.compiled/run/step.js


function parseReply(line) {
    try {
        const reply = JSON.parse(line);
        return validate(reply) ? reply : undefined;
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
        if (path.startsWith(work) && (0,paths/* isWithin */.UO)(work, path))
            return { file: (0,paths/* portablePath */.T9)(work, path), line: Number(number) };
    }
    return undefined;
}

// EXTERNAL MODULE: ./.compiled/run/variables.js
var variables = __webpack_require__(5330);
;// CONCATENATED MODULE: ./.compiled/run/workspace.js








/** How long past a step's own limit the warden may stay silent before it counts as lost. */
const SLACK_SECONDS = 60;
const START_SECONDS = 300;
/** Standard input is a file without a name, which must not count as written by the student. */
const diskFor = ({ limits, stdin = "" }) => limits.disk + Buffer.byteLength(stdin);
function fontLists({ packages }) {
    const folder = (0,variables/* fontCacheFolder */.Q6)();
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
            variables: (0,variables/* sessionVariables */.qu)(this.scratch.home, manifest.network),
            seed: manifest.seed,
            network: manifest.network,
            mostDisk: Math.ceil(limits.reduce((most, disk) => Math.max(most, disk), 0)),
            readable: [(0,installation/* shippedPath */.xd)("probe"), this.#worker.shims, (0,variables/* fontCacheFolder */.Q6)()],
            keepOut,
        };
        const opening = this.#exchange(`+${JSON.stringify(settings)}`, START_SECONDS);
        // The validator is compiled on its first call, which is free while Python starts.
        parseReply("{}");
        const [facts, reply] = (await opening) ?? [];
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
        const [found] = (await this.#exchange(JSON.stringify({ request: { op: "compile", snippets } }), START_SECONDS)) ?? [];
        if (!found)
            throw new errors/* CheckerError */.ux(`Python stopped while it read the checks.\n${this.#worker.complaints}`.trim());
        return JSON.parse(found);
    }
    /** With `isolate`, the step runs in a fork if it can; otherwise it is the session's last. */
    async step(request, limits, isolate) {
        const time = Math.min(limits.time, this.secondsLeft);
        const deadline = { reason: "deadline", limit: this.#options.manifest.deadline };
        if (time <= 0)
            return stoppedAnswer(deadline);
        this.#unused = undefined;
        if (request.op === "open-notebook")
            this.#notebook = request.file;
        const disk = diskFor({ limits, stdin: request.stdin });
        const order = JSON.stringify({ request, limits: { ...limits, time, disk }, isolate });
        const [factsLine, replyLine = ""] = (await this.#exchange(order, time + SLACK_SECONDS)) ?? [];
        const facts = factsLine ? JSON.parse(factsLine) : undefined;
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
    async #exchange(line, seconds) {
        this.#options.signal?.throwIfAborted();
        const lines = await this.#worker.exchange(line, seconds);
        this.#options.signal?.throwIfAborted();
        return lines;
    }
    async closeSession() {
        this.isLive = false;
        if (this.#isOpen)
            await this.#worker.exchange('{"request":null}', SLACK_SECONDS);
        this.#isOpen = false;
    }
    async close() {
        const { signal, giveBack } = this.#options;
        await (signal?.aborted ? this.#worker.stop() : this.closeSession());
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

// EXTERNAL MODULE: ./.compiled/base/value.js
var value = __webpack_require__(8702);
;// CONCATENATED MODULE: ./.compiled/run/outputs.js




const LARGEST_OUTPUT = 256 * 2 ** 20;
/** Reads a file that student code should have written, unless it leads out of the scratch copy. */
function readOutput(work, path, written) {
    const unusable = (reason) => ({ state: "unusable", reason });
    try {
        const real = (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(work, path));
        if (!(0,paths/* isWithin */.UO)(work, real))
            return unusable("it is a link that leads outside the exercise");
        const stats = (0,external_node_fs_.statSync)(real);
        if (!stats.isFile())
            return unusable(stats.isDirectory() ? "it is a folder" : "it is not an ordinary file");
        if (!written.includes((0,paths/* portablePath */.T9)(work, real)))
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
function operationFor({ task: { file = "" }, check }, { files, seed }) {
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
            return { op: "command", line: check.line, seed };
        case "pytest":
            return { op: "pytest", target: check.target, args: check.args, file: file || undefined };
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
    const failed = [...cells.filter((cell) => cell.stop ?? (cell.raised && !cell.mayRaise)), afterwards].find(hasFailed);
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
        const view = returned?.view === undefined ? undefined : (0,value/* decodeValue */.wz)(returned.view);
        return {
            returned: returned && { ...returned, view },
            plots: plots === undefined ? undefined : (0,value/* decodeValue */.wz)(plots),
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
    const { step, reply, seen } = await stage.isolated(request, job.check.limits, { inspect });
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

// EXTERNAL MODULE: ./.compiled/run/scratch-plan.js
var scratch_plan = __webpack_require__(4501);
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

// EXTERNAL MODULE: ./.compiled/base/text.js + 1 modules
var base_text = __webpack_require__(7036);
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
                return fieldsOf((0,value/* parseJson */.qF)(text));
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

// EXTERNAL MODULE: ./.compiled/run/worker-pool.js + 1 modules
var worker_pool = __webpack_require__(5406);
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
        const others = (options.keepOut ?? []).map(paths/* realLocation */.EQ);
        const { RUNNER_TEMP, GITHUB_WORKSPACE } = process.env;
        this.#options = options;
        this.#keepOut = [
            folder,
            options.manifest.folder,
            ...others,
            ...[RUNNER_TEMP, GITHUB_WORKSPACE].flatMap((path) => (path ? (0,paths/* realLocation */.EQ)(path) : [])),
        ];
        try {
            this.#plan = (0,scratch_plan/* planScratch */.S)(folder, options.manifest, others);
        }
        catch (error) {
            if (!(error instanceof layout/* TooLarge */.MF))
                throw error;
            this.#tooLarge = error.message;
        }
        this.files = new StudentFiles(this.#plan.common);
    }
    /** Observes the checks of `tasks`, and returns the confinement that was in force. */
    async observe(tasks, listener) {
        const { manifest, environment, signal, pool = new worker_pool/* WorkerPool */.T() } = this.#options;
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
            for (const job of jobs) {
                const { task, check } = job;
                if (!listener.isWanted(task))
                    continue;
                stage.hiddenFiles = this.#plan.hidden.get(check);
                const setting = {
                    stage,
                    files,
                    seed: manifest.seed,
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
var wording = __webpack_require__(6109);
// EXTERNAL MODULE: ./.compiled/run/measure/growth-class.js
var growth_class = __webpack_require__(9392);
;// CONCATENATED MODULE: ./.compiled/judge/budget/blame.js
// The line that a budget was spent on, and what to do about it where that is plain.


/** A habit on a line that runs less often, or costs less, is not what broke the budget. */
const LEAST_HITS = 8;
const blame_LEAST_SHARE = 0.25;
const REMEDIES = {
    membership: (name) => `\`in\` goes through ${name} item by item, every time. Keep those items in a \`set\`, which finds one in a single step.`,
    "list-search": (name) => `\`count\` and \`index\` go through ${name} item by item, every time. Go through it once, and keep the counts or positions in a \`dict\`.`,
    "list-front": (name) => `Adding or removing at the front of the list ${name} moves all its other items. Work at its end, or use a \`collections.deque\`.`,
    "list-copy": (name) => `\`+\` copies the whole of ${name} every time. Use its \`append\` method; to add at the front, append and reverse it once at the end.`,
    "array-copy": (name) => `This copies the whole of ${name} every time. Collect the pieces in a list, and join them once after the loop.`,
    "array-loop": (name) => `The loop takes the array ${name} one item at a time. Use an array operation, so that NumPy works on all of it at once.`,
    "throwaway-list": (name) => `This list is built only for ${name} to go through once. Use a generator or the \`range\` itself, which gives one item at a time.`,
};
function remedy(pattern, fitting) {
    return pattern && fitting.includes(pattern.kind)
        ? REMEDIES[pattern.kind]?.((0,wording/* brief */.dh)(pattern.name))
        : undefined;
}
const quoted = ({ source }) => (0,wording/* brief */.dh)(source ?? "…");
const isLoopHead = ({ source = "" }) => /^(?:for|while)\b.*:\s*(?:#.*)?$/.test(source);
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
        suggestion: line.hits >= LEAST_HITS ? remedy(line.pattern, ["array-loop"]) : undefined,
    };
}
/** `n` is a size on a growth curve, which an array operation would lower but not flatten. */
function slowestLine(lines = [], n) {
    const [line] = lines;
    if (!line)
        return {};
    const fitting = ["membership", "list-search", "list-front", "list-copy", "array-copy"];
    if (n === undefined)
        fitting.push("array-loop");
    const size = n === undefined ? "" : `At n = ${(0,prose/* formatCount */.B4)(n)}, `;
    const isPlain = line.hits >= LEAST_HITS && line.share >= blame_LEAST_SHARE;
    return {
        place: (0,wording/* placeOnly */.qZ)(line),
        details: [`${size}${quoted(line)} takes ${Math.round(100 * line.share)} % of the time.`],
        suggestion: isPlain ? remedy(line.pattern, fitting) : undefined,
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
function hungriestLine(allocations = [], peak) {
    const [line] = allocations;
    if (!line)
        return {};
    return {
        place: (0,wording/* placeOnly */.qZ)(line),
        details: [`${quoted(line)} allocates ${(0,prose/* formatBytes */.z3)(Math.min(line.bytes, peak))} of that.`],
        suggestion: line.bytes >= blame_LEAST_SHARE * peak ? remedy(line.pattern, ["throwaway-list"]) : undefined,
    };
}

;// CONCATENATED MODULE: ./.compiled/judge/budget/growth.js




const MEASURES = { steps: "lines run", copies: "items copied", seconds: "CPU time" };
function blame({ traced }, axis) {
    if (axis === "steps")
        return { ...busiestLine(traced?.lines), suggestion: undefined };
    return axis === "copies" ? mostCopyingLine(traced?.lines) : slowestLine(traced?.lines, traced?.n);
}
function evidence(curve, axis, allowed) {
    const { top } = (0,trend/* trendOf */.RS)(curve.points, axis, allowed);
    const [from, to] = [top[0], top.at(-1)];
    if (!from || !to)
        return [];
    const { at } = trend/* CLASSES */.Nv[allowed];
    const format = axis === "seconds" ? prose/* formatSeconds */.Xo : prose/* formatCount */.B4;
    const reached = `${to.isCutShort ? "more than " : ""}${format(to.cost)}`;
    const expected = format((from.cost * at(to.n)) / at(from.n));
    return [
        `From n = ${(0,prose/* formatCount */.B4)(from.n)} to n = ${(0,prose/* formatCount */.B4)(to.n)}, the ${MEASURES[axis]} went from ${format(from.cost)} to ${reached}; growth like ${(0,prose/* code */.aY)(allowed)} would give about ${expected}.`,
    ];
}
function growthOverrun(curve, allowed) {
    const axis = (0,trend/* axisOverBudget */.VD)(curve, allowed);
    if (axis) {
        const measured = (0,prose/* code */.aY)((0,growth_class/* measuredClass */.T)(curve, allowed));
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
var cause = __webpack_require__(6722);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(8371);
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

// EXTERNAL MODULE: ./.compiled/environment/distributions.js
var distributions = __webpack_require__(7596);
// EXTERNAL MODULE: ./.compiled/judge/explain/paths.js
var explain_paths = __webpack_require__(7625);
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
const OFTEN_MISSPELT = "print input range float round sorted enumerate isinstance Exception ValueError TypeError".split(" ");
const CONSTANTS = new Map(Object.entries({ true: "True", false: "False", null: "None", none: "None" }));
/** Advice on a name that a check asks for. A name that another check asks for is no slip. */
function explainAskedName(name, candidates, context) {
    const asked = (0,python/* namesIn */.wX)(context.expressions.join(" "));
    const near = (0,near_miss/* nearMiss */.b)(name, candidates.filter((candidate) => !asked.has((0,python/* lastName */.UK)(candidate))));
    return (near && `Your code has ${(0,wording/* brief */.dh)(near)}. Rename it to ${(0,wording/* brief */.dh)(name)}; the spelling must match exactly.`);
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
function explainShadowing({ shadowed = [], message, frames, owner, name, bases, }) {
    const used = (0,python/* namesIn */.wX)(frames.at(-1)?.source ?? "");
    for (const { name: hidden, file, type } of shadowed) {
        if (file) {
            const isInvolved = owner?.name === hidden ||
                name === hidden ||
                message.includes(`'${hidden}'`) ||
                message.includes(`'${hidden}.`);
            if (isInvolved && ((0,python/* isClass */.D4)(bases, "ImportError") || (0,python/* isClass */.D4)(bases, "AttributeError")))
                return `Your file ${(0,wording/* brief */.dh)(file)} hides Python's own module ${(0,prose/* code */.aY)(hidden)}. Give your file another name.`;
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
function explainAttribute({ owner, message, candidates = [] }, name) {
    // A library that raises this itself, as NumPy does, names the module only in its message.
    if (!owner)
        return explainRemoved(/^module '([^']+)'/.exec(message)?.[1] ?? "", name);
    const removed = owner.isStudents
        ? undefined
        : explainRemoved(owner.isModule ? owner.name : (0,python/* lastName */.UK)(owner.name), name);
    const near = (0,near_miss/* nearMiss */.b)(name, candidates);
    if (removed || near)
        return removed ?? `Did you mean ${(0,prose/* code */.aY)(near)}?`;
    return owner.isStudents && !owner.isModule ? explainUnsetAttribute(name, candidates) : undefined;
}
function explainUnsetAttribute(name, candidates) {
    if (candidates.some((candidate) => /^_{1,3}init_{0,3}$|^__in+t__$/.test(candidate) && candidate !== "__init__"))
        return "The method that sets up an object must be spelt `__init__`, with two underscores on each side.";
    return `An attribute exists only once a line such as ${(0,prose/* code */.aY)(`self.${name} = ...`)} has run. If a method sets it, that method must be called first.`;
}
function explainModule(module, { paths, packages, installed }) {
    if (module.startsWith("google"))
        return "`google.colab` exists only in Colab. Remove these lines, and read files from the exercise's folder.";
    if (module.includes("."))
        return undefined;
    const file = (0,explain_paths/* nearPath */.Kw)(`${module}.py`, paths);
    if (file)
        return `There is ${(0,wording/* brief */.dh)(file)}. Its name must match the \`import\`, and it must lie beside the file that imports it.`;
    const distribution = distributions/* DISTRIBUTIONS */.w.get(module) ?? module;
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

// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(9744);
;// CONCATENATED MODULE: ./.compiled/judge/failure.js


const MOST_PRINTED = 2000;
function placeKey({ file, cell, line }) {
    return [file, cell ?? "", line ?? ""].join(":");
}
/** The end of a long output is kept as well as its start. */
function printsOf({ stdout = "", stderr = "" }) {
    return {
        ...(stdout.trim() && { stdout: (0,prose/* shorten */.ml)(stdout.trimEnd(), MOST_PRINTED) }),
        ...(stderr.trim() && { stderr: (0,prose/* shorten */.ml)(stderr.trimEnd(), MOST_PRINTED) }),
    };
}
/** `identity` tells this check from others, for a failure whose cause is its own. */
function feedbackOf({ outcome, cause, ...told }, identity) {
    const filled = Object.entries(told).filter(([, part]) => (Array.isArray(part) ? part.length > 0 : part));
    return {
        ...Object.fromEntries(filled),
        cause: cause ?? (0,stored/* digestOf */.ol)([...identity, told.message]),
    };
}

// EXTERNAL MODULE: ./.compiled/judge/match/equal.js
var equal = __webpack_require__(1435);
// EXTERNAL MODULE: ./.compiled/judge/read/numbers-in-text.js
var numbers_in_text = __webpack_require__(7072);
// EXTERNAL MODULE: ./.compiled/judge/read/text.js
var read_text = __webpack_require__(6111);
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
    return (0,equal/* isNumeric */.kf)(expected) && (0,numbers_in_text/* numbersIn */.M)(stdout.slice(-10_000)).some(isClose);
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
        return { suggestion, cause: (0,cause/* sharedCause */.Z7)("no-return", placeKey(callee.place)) };
    }
    if (!callee.returnsValue)
        return {
            suggestion: `${name} has no \`return\` with a value, so it gives \`None\`. End it with \`return\` and the result.`,
            cause: (0,cause/* sharedCause */.Z7)("no-return", placeKey(callee.place)),
        };
    return {
        suggestion: `Either this call reaches the end of ${name} without meeting a \`return\`, or it returns the result of something like \`.sort()\` or \`.append()\`, which is \`None\`.`,
    };
}
/** For a wrong type or value. */
function explainResult(check, { returned, callee, step }, file = "") {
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
    return undefined;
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
            cause: (0,cause/* sharedCause */.Z7)("no-print", placeKey(callee.place)),
        };
    return undefined;
}
/** For the wrong output of a whole script or notebook. */
function explainProgramOutput({ stdin, expect }, { step, exit }, file = "") {
    const printed = (0,read_text/* tidyText */.qV)(step?.stdout ?? "");
    if (!printed && exit === 0 && !step?.stderr)
        return {
            suggestion: (0,manifest_manifest/* isNotebook */.Aj)(file)
                ? "Jupyter shows a cell's last value, but that is not printed output. Use `print`."
                : 'A script shows only what it prints, and a function runs only when it is called. If you wrote `main`, call it under `if __name__ == "__main__":`.',
        };
    const expected = expect.stdout?.equals;
    const answer = typeof expected === "string" && (0,read_text/* tidyText */.qV)(expected);
    if (stdin &&
        answer &&
        printed.endsWith(answer) &&
        /[:?>]\s*$/.test(printed.slice(0, -answer.length).slice(-20)))
        return {
            suggestion: 'The end is right. If the text before it asks for input, write it as `input("Question: ")`; a prompt given there does not count as output.',
        };
    return undefined;
}

;// CONCATENATED MODULE: ./.compiled/judge/explain/runtime.js
// The common runtime errors, recognised by Python's own message.


const lineOf = (raised) => raised.frames.at(-1)?.source ?? "";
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
const UNEXPECTED_NONE = "A value here is `None`. That comes from a function without `return`, or from assigning the result of something like `.sort()` or `.append()`.";
const UNCALLED = "A function or method is used here without being called. Put round brackets after its name, as in `values.mean()`.";
const TEXT_AND_NUMBER = "Text and a number are mixed here. `input()`, files and `sys.argv` give text: convert it with `float()` or `int()`. To put a number into text, use an f-string.";
const RULES = [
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
    ["TypeError", /'(method|function|builtin_function_or_method)'|to (method|function)\.__format__/, UNCALLED],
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
        'The file is saved in another encoding. Name it when opening the file, such as `encoding="cp1252"`.',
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
    [
        "KeyError",
        /./,
        (_, { frames }) => frames.length > 0
            ? "There is no such key or column. Check its spelling and capitals, and print the ones that do exist."
            : undefined,
    ],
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
        return '`raise` needs an exception, with the text inside it: `raise ValueError("text")`.';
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









function explainFileError({ name, message, frames }, { file = "", paths }) {
    // NumPy and pandas name the file only in their message.
    const path = name ?? /^(.+) not found\.$|non-existent directory: '(.+)'/.exec(message)?.slice(1).find(Boolean);
    if (path === undefined || !/No such file|not found|non-existent|Permission denied/.test(message))
        return undefined;
    const isWriting = /non-existent directory/.test(message) ||
        /, ?(mode=)?["'][wax]b?["']|savefig|savetxt/.test(frames.at(-1)?.source ?? "");
    if (isWriting && /^\w[\w./ -]*$/.test(path) && !message.includes("Permission"))
        return "The folder to write in does not exist; git does not keep empty folders. Create it in your code, with `os.makedirs(folder, exist_ok=True)`.";
    return (0,explain_paths/* explainAbsentInput */.D4)(path, paths, (0,manifest_manifest/* isNotebook */.Aj)(file) ? external_node_path_.posix.dirname(file) : ".");
}
const MAIN_GUARD = 'The checker imports your file, which runs every line outside a function. Move such lines under `if __name__ == "__main__":`.';
function explainException(raised, context, atImport) {
    const { bases, message, frames } = raised;
    const frame = frames.at(-1);
    if ((0,python/* isClass */.D4)(bases, "NotImplementedError") &&
        frame &&
        /^\s*raise NotImplementedError|: raise NotImplementedError/.test(frame.source ?? "")) {
        if (frame.function === "<module>")
            return { suggestion: "This line is the placeholder from the starter. Replace it with your solution." };
        return explainStub({ name: frame.function, place: (0,wording/* placeOnly */.qZ)(frame) });
    }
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
    return (0,wording/* brief */.dh)(gist ? `${(0,python/* lastName */.UK)(type)}: ${gist}` : (0,python/* lastName */.UK)(type), 300);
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
        ? `${(0,wording/* brief */.dh)((0,python/* lastName */.UK)(owner.name))} has no ${isCalled ? "method" : "attribute"} ${(0,wording/* brief */.dh)(name)}`
        : `${file ? (0,wording/* brief */.dh)(file) : "your code"} does not define ${(0,wording/* brief */.dh)(name)}`;
    const forAttribute = isCalled
        ? `Define ${(0,wording/* brief */.dh)(name)} with \`def\`, indented inside the class.`
        : explainUnsetAttribute(name, candidates);
    const guard = (0,manifest_manifest/* isNotebook */.Aj)(file ?? "") ? "" : ' or under `if __name__ == "__main__":`';
    const usual = isAttribute
        ? forAttribute
        : `Write ${(0,wording/* brief */.dh)(name)}. If you have, check that it stands at the top level, not inside a function${guard}.`;
    return {
        outcome: "missing",
        message: actor === (0,prose/* code */.aY)(name) ? `${fault}.` : `${actor} could not run: ${fault}.`,
        suggestion: (owner ? undefined : explainAskedModule(name, actor)) ??
            explainAskedName(name, candidates, context) ??
            usual,
        cause: (0,cause/* sharedCause */.Z7)("missing", file, isAttribute ? `${owner.name}.${name}` : name),
        symptom: `${(0,wording/* brief */.dh)(name)} is missing`,
    };
}
function syntaxFailure(raised, { place, column }) {
    const where = place.cell === undefined ? (0,wording/* brief */.dh)(place.file) : `cell ${place.cell}`;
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
        cause: (0,cause/* sharedCause */.Z7)("syntax", placeKey(place)),
        symptom: exceptionText({ ...raised, message: gist }),
    };
}
function causeOf({ type, message, frames }, context) {
    const frame = frames.at(-1);
    if (frame)
        return (0,cause/* sharedCause */.Z7)("raised", type, placeKey(frame));
    // A call that does not fit the student's `def` has no frame; the message names the function.
    return type === "TypeError" && /^[\w.<>]+\(\) /.test(message)
        ? (0,cause/* sharedCause */.Z7)("call", context.file, message)
        : undefined;
}
/** The stack runs out at any line that is about to call something; the line that repeats is to blame. */
function framesToBlame({ bases, frames }) {
    if (!(0,python/* isClass */.D4)(bases, "RecursionError"))
        return frames;
    const lines = frames.map(placeKey);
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
        symptom: `raised ${(0,prose/* code */.aY)((0,python/* lastName */.UK)(raised.type))}${innermost?.source ? ` at ${(0,wording/* brief */.dh)(innermost.source.trim(), 80)}` : ""}`,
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
        ...busiestLine(lines),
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
    if ((0,measure_race/* bestCaseFactor */.oL)(race) >= atLeast)
        return undefined;
    const blamed = slowestLine(lines);
    const factor = `${student.isCutShort ? "less than " : ""}${Number((0,measure_race/* factorOf */.Jt)(race).toPrecision(2))}`;
    const [own, theirs] = [student, baseline].map((side) => `${bound(side)}${(0,prose/* formatSeconds */.Xo)(side.amount)}`);
    return {
        ...blamed,
        clause: `it runs at ${factor} times the speed of ${(0,wording/* brief */.dh)(over)}; the budget asks for ${atLeast} times`,
        details: [`It took ${own}, and ${(0,wording/* brief */.dh)(over)} took ${theirs}.`, ...(blamed.details ?? [])],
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
        if ((0,measurements/* isFigure */.p)(reading))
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

// EXTERNAL MODULE: ./.compiled/judge/match/matchers.js + 13 modules
var match_matchers = __webpack_require__(5816);
// EXTERNAL MODULE: ./.compiled/judge/subject.js + 2 modules
var judge_subject = __webpack_require__(520);
;// CONCATENATED MODULE: ./.compiled/judge/expectations.js
// Holds code that ran to its end against `expect`.







function notRaised(check, { returned }, actor) {
    const happened = returned ? `${(0,judge_subject/* verbOf */.rl)(check)} ${(0,wording/* brief */.dh)(returned.shown)}` : "ended without an exception";
    const name = (0,wording/* brief */.dh)(check.expect.raises ?? "");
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
        details: lastWords && found ? [`Its last message was ${(0,wording/* brief */.dh)(lastWords, 300)}.`] : [],
        suggestion,
        symptom,
    };
}
function wrongType(check, { returned, step }, actor) {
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
        message: `${actor} ${(0,judge_subject/* verbOf */.rl)(check)} ${(0,wording/* brief */.dh)(returned.shown.replace(/ at 0x\w+/g, ""))}, of type ${found}; expected type ${(0,wording/* brief */.dh)(type)}.`,
        symptom: `${(0,judge_subject/* verbOf */.rl)(check)} a value of type ${found}`,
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
            return (0,judge_subject/* unwritten */.pg)(target.file, observation, actor);
        const subject = await (0,judge_subject/* subjectOf */.et)(check, target, matchers, observation, file);
        const failure = "outcome" in subject ? subject : await (0,match_matchers/* match */.Y)(subject, matchers);
        // The same factor is the same mistake only when it comes from the same function.
        const cause = failure?.cause && callee && `${failure.cause}:${JSON.stringify(target)}:${placeKey(callee.place)}`;
        return failure && { ...failure, cause };
    }
    const ending = expect.raises !== undefined && !step?.raised
        ? notRaised(check, observation, actor)
        : wrongExit(check, observation, actor);
    const value = wrongType(check, observation, actor) ?? (await mismatch("value", expect.value));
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
    failures.push(drewNone && (plots || needsAPlot(expect.plots)) ? (0,judge_subject/* noPlot */.FK)(actor) : plots);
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
const notebook_hasFailed = (cell) => Boolean(cell.stop ?? (cell.raised && !cell.mayRaise));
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
    const failed = cells.filter(notebook_hasFailed);
    // A cell whose process died may have taken all its names along.
    return (failed.findLast((cell) => binds(cell.stop ? cell.source : undone(cell), name)) ??
        failed.find((cell) => /^from \S+ import \*/m.test(undone(cell))));
}
/** The failed cell that would have had the last word on one of `names`. */
function failedChange(names, cells) {
    for (const name of names) {
        const wouldChange = (cell) => notebook_hasFailed(cell) && hasStatement(CHANGES, name, undone(cell));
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
    const actor = `Importing ${(0,wording/* brief */.dh)(file)}`;
    const failure = step?.stop
        ? stopFailure(actor, step.stop, step)
        : step?.raised && exceptionFailure(actor, step.raised, context, true);
    return (failure && { ...failure, ...printsOf(step), cause: failure.cause ?? (0,cause/* sharedCause */.Z7)("import", file) });
}
function undefinedName({ stop, raised }) {
    const isUndefined = !stop && raised && (0,python/* isClass */.D4)(raised.bases, "NameError") && !(0,python/* isClass */.D4)(raised.bases, "UnboundLocalError");
    return isUndefined ? unknownName(raised) : undefined;
}
/** The failed cell, among those before `cell`, that would have defined the name which `step` lacks. */
function causingCell(step, { cells }, cell = Infinity) {
    const name = undefinedName(step);
    return name === undefined
        ? undefined
        : failedDefinition(name, cells.filter((other) => other.cell < cell));
}
/** Adds what the order of the cells says about an undefined name. `ran` is the last cell that had started. */
function withRunOrder(failure, step, loading, ran) {
    const name = undefinedName(step);
    return name === undefined ? failure : { ...failure, ...explainRunOrder(name, loading, ran) };
}
function ownFailure(cell, loading, context) {
    const actor = `Cell ${cell.cell}`;
    const failure = cell.stop
        ? stopFailure(actor, cell.stop, cell)
        : exceptionFailure(actor, cell.raised, context);
    return {
        ...withRunOrder(failure, cell, loading, cell.cell),
        ...printsOf(cell),
        place: failure.place ?? { file: loading.file, cell: cell.cell },
        cause: failure.cause ?? (0,cause/* sharedCause */.Z7)("cell", loading.file, cell.cell),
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
    if (!cell)
        return withRunOrder(failure, step, loading, loading.cells.at(-1)?.cell ?? 0);
    const story = blamedOn(cell, `${(0,prose/* code */.aY)(undefinedName(step) ?? "")} was never defined, because`, loading, context);
    return { ...story, outcome: cell.stop ? failure.outcome : "error" };
}
function cellFailure(cell, loading, context) {
    if (!notebook_hasFailed(cell))
        return undefined;
    const earlier = causingCell(cell, loading, cell.cell);
    if (!earlier)
        return ownFailure(cell, loading, context);
    const opening = `Cell ${cell.cell} needs ${(0,prose/* code */.aY)(undefinedName(cell) ?? "")}, which was never defined, because`;
    return { ...blamedOn(earlier, opening, loading, context), outcome: "error" };
}

;// CONCATENATED MODULE: ./.compiled/judge/execution.js
// Judges `eval`, `run` and `command` checks.









/** The check's own line tripped over an unfinished answer: no result, no `__init__` or no `self`. */
function isStumble(check, { origin, message, lacksSelf }) {
    if (origin !== "check" || check.kind !== "eval")
        return false;
    const passesNone = /\bNone\b/.test(`${check.expression} ${check.setup}`);
    return (lacksSelf === true ||
        /^\w+\(\) takes no arguments|'ellipsis'/.test(message) ||
        (message.includes("NoneType") && !passesNone));
}
/** A function that was never written must not earn the points for raising. */
function isAskedFor(check, raised) {
    const { raises } = check.expect;
    if (raises === undefined ||
        raised.syntax ||
        isStumble(check, raised) ||
        !(0,python/* isClass */.D4)(raised.bases, raises) ||
        (0,python/* isClass */.D4)(raised.bases, "MemoryError"))
        return false;
    // The starter's placeholder is a `RuntimeError` too.
    if ((0,python/* isClass */.D4)(raised.bases, "NotImplementedError") &&
        (0,python/* isClass */.D4)(["RuntimeError", "Exception", "BaseException"], raises))
        return false;
    if (!isMissingName(raised))
        return true;
    const isBareName = check.kind === "eval" && (0,python/* isIdentifier */._5)(check.expression.trim());
    return (0,python/* isClass */.D4)(["AttributeError"], raises) || (isBareName && (0,python/* isClass */.D4)(["NameError"], raises));
}
/** Why the code did not run to its end, unless it raised what it should. */
function interruption(check, observation, step, context) {
    const { loading, inSetup } = observation;
    const { stop, raised } = step;
    if (!stop && (!raised || (!inSetup && isAskedFor(check, raised))))
        return undefined;
    if (check.kind === "run" && loading) {
        const cell = loading.cells.find((cell) => (stop ? cell.stop : notebook_hasFailed(cell)));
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
        const isByChance = (0,python/* isClass */.D4)(raised.bases, raises) && isStumble(check, raised);
        const expected = isByChance
            ? "that is not the reason that this check is about"
            : `expected it to raise ${(0,wording/* brief */.dh)(raises)}`;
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
/** A wrong or missing result may be what a failed cell left half done. */
function withFailedCell(failure, check, { loading, step }, context) {
    const isConsequence = failure.outcome === "wrong" ||
        (step?.raised?.origin === "check" && !step.stop && !(0,python/* isClass */.D4)(step.raised.bases, "NameError"));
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
    const name = (0,wording/* brief */.dh)(file);
    switch (obstacle.kind) {
        case "missing-file":
            return {
                outcome: "missing",
                message: `There is no file ${name}.`,
                suggestion: (0,explain_paths/* explainAbsentSubmission */.tU)(file, context.paths),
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
            const tag = (0,wording/* brief */.dh)(obstacle.after);
            return {
                outcome: "missing",
                message: `${name} has no cell with the tag or id ${tag}, after which this check looks at your work.`,
                suggestion: near
                    ? `One cell has ${(0,wording/* brief */.dh)(near)}. Change that to ${tag}.`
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
    const test = (0,wording/* brief */.dh)(name);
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
            message: `${test} was skipped, so it earns nothing${reason && `: ${(0,wording/* brief */.dh)(reason, 200)}`}.`,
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
        message: `${(0,prose/* formatCount */.B4)(tests.length - failing.length)} of ${(0,prose/* counted */.hS)(tests.length, "test")} in ${(0,wording/* brief */.dh)(target)} passed; ${(0,prose/* listed */.KE)(tally)}.`,
        place: failing[0]?.feedback?.place,
        cause: otherCauses.length === 0 ? cause : undefined,
        symptom: `${(0,wording/* brief */.dh)(failing[0]?.name ?? target)} did not pass`,
    };
}
function judgeTests(check, observation, step, context) {
    const { tests: results = [], exit = 0 } = observation;
    const target = (0,wording/* brief */.dh)(check.target);
    // One endless loop stops every test that reaches it, each on whichever of its lines.
    const stopCause = (reason) => (0,cause/* sharedCause */.Z7)("stopped", check.target, reason);
    const tests = results.map((result) => {
        if (result.status === "passed")
            return { name: result.name, passed: true };
        const failure = { ...testFailure(result, context), ...explainTest(result), ...printsOf(result) };
        if (result.stoppedBy)
            failure.cause = stopCause(result.stoppedBy);
        return { name: result.name, passed: false, feedback: feedbackOf(failure, [check.target, result.name]) };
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
    return `${CONSTRUCTS.get(kind) ?? `use ${(0,prose/* code */.aY)(kind)}`}${name ? ` ${(0,wording/* brief */.dh)(name)}` : ""}`;
}
const source_lineOf = ({ cell, line }) => `${cell === undefined ? "" : `cell ${cell} `}line ${line ?? 1}`;
function sourceFailure(check, findings, context) {
    const actor = (0,wording/* actorOf */.dn)(check, context.file);
    if (findings && !findings.scope && check.in !== undefined) {
        return {
            outcome: "missing",
            message: `${(0,wording/* brief */.dh)(context.file ?? "")} has no function or class ${actor}.`,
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
                ? { ...printsOf(step), ...failure }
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
    return { outcome: failure.outcome, credit: 0, ...earned, feedback: feedbackOf(failure, identity) };
}
/** `undefined` for a cell that ran as it should. */
function explainCell(cell, loading, context) {
    const failure = cellFailure(cell, loading, context);
    return failure && feedbackOf(failure, []);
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
    #failed = new Set();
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
        if (!hasFailed || this.#failed.has(task.id))
            return;
        this.#failed.add(task.id);
        for (const other of this.#tasks)
            if (this.unmetNeed(other))
                this.#failed.add(other.id);
    }
    /** A task that this one needs and that is known not to have passed. */
    unmetNeed(task) {
        return task.needs.find((id) => this.#failed.has(id));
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
        expressions: (0,manifest_manifest/* checksIn */.Jr)(manifest).flatMap((check) => (check.kind === "eval" ? check.expression : [])),
    };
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


/***/ }),

/***/ 2060:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ completeEntry),
/* harmony export */   h: () => (/* binding */ readEntry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9744);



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

/***/ 7596:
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

/***/ 8156:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ prepareEnvironment)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5024);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2347);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9744);
/* harmony import */ var _cache_entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2060);
/* harmony import */ var _find_python_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5455);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9819);








/** Raise it when environments built by earlier releases should no longer be used. */
const FORMAT = 2;
function asItIs({ python, version, packages }, manifest) {
    const absent = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_6__/* .toolsFor */ .Jr)(manifest).filter(({ text }) => !Object.hasOwn(packages, text));
    if (absent.length === 0)
        return { python, version, packages, installer: "none" };
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckerError */ .ux(`${python} lacks ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(absent.map(({ text, origin }) => `${text} (${origin})`))}, and installing is turned off. ` +
        `Turn it on, or run: ${python} -m pip install ${absent.map(({ text }) => text).join(" ")}`);
}
async function contentOf({ text, local, isConstraint = false }) {
    const files = local && local.option + (await __webpack_require__.e(/* import() */ 777).then(__webpack_require__.bind(__webpack_require__, 3777))).localDigest(local.path);
    return [text, isConstraint, files];
}
/** Finds Python and provides the exercise's packages. Once they are cached, this starts no process. */
async function prepareEnvironment(options) {
    const { manifest, onProgress, signal } = options;
    const interpreter = await (0,_find_python_js__WEBPACK_IMPORTED_MODULE_5__/* .findPython */ .K)(manifest.python.version, options.python, signal);
    if (!options.install)
        return asItIs(interpreter, manifest);
    const requirements = await (0,_requirements_js__WEBPACK_IMPORTED_MODULE_6__/* .readRequirements */ .F2)(manifest);
    const content = await Promise.all(requirements.map(contentOf));
    // A virtual environment works only at the path where it was made.
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_base_installation_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .nF)(), "environments");
    const entry = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)([FORMAT, folder, interpreter.build, content]));
    const order = { interpreter, requirements, onProgress, signal };
    // An empty environment is made faster than it is fetched.
    const store = requirements.length > 0 ? options.store : undefined;
    const environment = (0,_cache_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .readEntry */ .h)(entry) ?? (await (await Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(31)]).then(__webpack_require__.bind(__webpack_require__, 5031))).fillEntry(entry, order, store));
    return { ...environment, requirements: (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)(content) };
}


/***/ })

};
