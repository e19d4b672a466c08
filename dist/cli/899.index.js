export const id = 899;
export const ids = [899];
export const modules = {

/***/ 440:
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
        return (0,trend/* trendOf */.RS)(this.points, "seconds", this.#allowed);
    }
    /** No count has proved the curve too steep. */
    get #isUpToTime() {
        return ((0,trend/* axisOverBudget */.VD)(this, this.#allowed) ?? "seconds") === "seconds";
    }
    /** Largest first. */
    get #deciding() {
        const { top } = this.timeTrend;
        return this.points.filter(({ n }) => top.some((sample) => sample.n === n)).reverse();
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
            point.steps = (0,measurements/* isFigure */.p)(steps) ? steps : undefined;
        }
        this.points.splice(smaller.length, this.points[smaller.length]?.n === n ? 1 : 0, point);
        return undefined;
    }
    /** A library's cost for each call can hide its copying from the clock, up to huge sizes. */
    async countCopies() {
        const { at } = trend/* CLASSES */.Nv[this.#allowed];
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
                if ((0,measurements/* isFigure */.p)(count) && count.amount > few)
                    point[axis] = count;
            }
            if (!point[axis])
                return;
        }
    }
    #few(axis, n) {
        return FEW[axis] * n ** Math.max(trend/* CLASSES */.Nv[this.#allowed].power, 1);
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
                if ((0,measurements/* isFigure */.p)(again))
                    point.seconds = (0,measurements/* least */.Y)(point.seconds, again);
                point.repeats++;
            }
        }
    }
    async #widen() {
        while ((0,trend/* axisOverBudget */.VD)(this, this.#allowed) === "seconds" && this.timeTrend.needsSmaller) {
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
        const axis = (0,trend/* axisOverBudget */.VD)(this, this.#allowed);
        if (!axis)
            return false;
        const point = this.points.findLast(({ seconds }) => seconds.amount < SLOW) ?? this.points[0];
        if (point && !this.traced) {
            const trace = async (what) => (await this.#meter.take({ what, n: point.n, mostSeconds: 2 * SLOW })).measured;
            const lines = (await trace("lines"))?.lines;
            const allocations = axis === "bytes" ? (await trace("allocations"))?.allocations : undefined;
            this.traced = lines && { n: point.n, lines, allocations };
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
const HIDDEN_LOOPS = ["membership", "list-search", "list-remove", "list-front", "list-copy", "array-copy"];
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
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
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
const validate = validate20;/* harmony default export */ const validate_generated = ((/* unused pure expression or super */ null && (validate20)));const schema31 = {"type":"object","properties":{"raised":{"type":"object","required":["type","bases","message","frames","origin"],"properties":{"type":{"type":"string"},"bases":{"type":"array","items":{"type":"string"}},"message":{"type":"string"},"frames":{"type":"array","items":{"description":"A call in the student's code that was under way.","type":"object","required":["file","function","variables"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"function":{"description":"`<module>` for top-level code.","type":"string"},"variables":{"type":"array","items":{"type":"object","required":["name","value"],"properties":{"name":{"type":"string"},"value":{"type":"string"}}}},"omitted":{"description":"How many recursive calls after this one are left out.","type":"integer"}}}},"origin":{"anyOf":[{"const":"check","type":"string"},{"const":"student","type":"string"},{"const":"library","type":"string"}]},"name":{"type":"string"},"owner":{"type":"object","required":["name","isModule","isStudents"],"properties":{"name":{"type":"string"},"isModule":{"type":"boolean"},"isStudents":{"type":"boolean"}}},"candidates":{"type":"array","items":{"type":"string"}},"onSelf":{"type":"boolean"},"lacksSelf":{"type":"boolean"},"syntax":{"type":"object","required":["place"],"properties":{"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"column":{"type":"integer"}}},"shadowed":{"type":"array","items":{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"file":{"type":"string"},"type":{"type":"string"}}}}}},"inSetup":{"type":"boolean"},"returned":{"type":"object","required":["types","shown"],"properties":{"types":{"type":"array","items":{"type":"string"}},"shown":{"type":"string"},"view":{},"unviewable":{"type":"string"},"shape":{"type":"array","items":{"type":"integer"}},"columns":{"type":"array","items":{"type":"string"}}}},"callee":{"type":"object","required":["name","place","isStub","returnsValue","keywordOnly"],"properties":{"name":{"type":"string"},"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"isStub":{"type":"boolean"},"returnsValue":{"type":"boolean"},"keywordOnly":{"type":"integer"}}},"exit":{"type":"integer"},"plots":{},"drew":{"anyOf":[{"const":"now","type":"string"},{"const":"earlier","type":"string"}]},"pictures":{"type":"array","items":{"pattern":"^[A-Za-z0-9+/=]*$","type":"string"}},"tests":{"type":"array","items":{"type":"object","required":["name","status"],"properties":{"name":{"type":"string"},"status":{"anyOf":[{"const":"passed","type":"string"},{"const":"failed","type":"string"},{"const":"skipped","type":"string"},{"const":"not-run","type":"string"}]},"message":{"type":"string"},"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"stoppedBy":{"type":"string"},"raised":{"type":"object","required":["type","bases","message","frames","origin"],"properties":{"type":{"type":"string"},"bases":{"type":"array","items":{"type":"string"}},"message":{"type":"string"},"frames":{"type":"array","items":{"description":"A call in the student's code that was under way.","type":"object","required":["file","function","variables"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"function":{"description":"`<module>` for top-level code.","type":"string"},"variables":{"type":"array","items":{"type":"object","required":["name","value"],"properties":{"name":{"type":"string"},"value":{"type":"string"}}}},"omitted":{"description":"How many recursive calls after this one are left out.","type":"integer"}}}},"origin":{"anyOf":[{"const":"check","type":"string"},{"const":"student","type":"string"},{"const":"library","type":"string"}]},"name":{"type":"string"},"owner":{"type":"object","required":["name","isModule","isStudents"],"properties":{"name":{"type":"string"},"isModule":{"type":"boolean"},"isStudents":{"type":"boolean"}}},"candidates":{"type":"array","items":{"type":"string"}},"onSelf":{"type":"boolean"},"lacksSelf":{"type":"boolean"},"syntax":{"type":"object","required":["place"],"properties":{"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"column":{"type":"integer"}}},"shadowed":{"type":"array","items":{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"file":{"type":"string"},"type":{"type":"string"}}}}}},"callee":{"type":"object","required":["name","place","isStub","returnsValue","keywordOnly"],"properties":{"name":{"type":"string"},"place":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"isStub":{"type":"boolean"},"returnsValue":{"type":"boolean"},"keywordOnly":{"type":"integer"}}},"stdout":{"type":"string"}}}},"findings":{"type":"object","required":["candidates","uses"],"properties":{"scope":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}},"isStub":{"type":"boolean"},"candidates":{"type":"array","items":{"type":"string"}},"uses":{"type":"object","patternProperties":{"^(.*)$":{"type":"array","items":{"description":"A place in the student's code.","type":"object","required":["file"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"}}}}}}}},"libraries":{"type":"array","items":{"type":"string"}},"measured":{"type":"object","required":["setupSeconds"],"properties":{"setupSeconds":{"minimum":0,"type":"number"},"isCutShort":{"type":"boolean"},"blindSpot":{"anyOf":[{"const":"tracer","type":"string"},{"const":"processes","type":"string"}]},"seconds":{"minimum":0,"type":"number"},"steps":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"peak":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"lines":{"type":"array","items":{"type":"object","required":["file","hits","share","copied","scanned"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"hits":{"type":"integer"},"share":{"type":"number"},"copied":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"scanned":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"scan":{"type":"object","required":["kind","name"],"properties":{"kind":{"anyOf":[{"const":"membership","type":"string"},{"const":"list-search","type":"string"},{"const":"list-remove","type":"string"},{"const":"list-front","type":"string"},{"const":"list-slice","type":"string"},{"const":"list-copy","type":"string"},{"const":"array-copy","type":"string"},{"const":"array-delete","type":"string"},{"const":"listed-keys","type":"string"},{"const":"repeated-calls","type":"string"},{"const":"array-loop","type":"string"},{"const":"row-loop","type":"string"},{"const":"item-call","type":"string"},{"const":"rescan","type":"string"},{"const":"same-result","type":"string"},{"const":"table-filter","type":"string"},{"const":"throwaway-list","type":"string"},{"const":"whole-file","type":"string"},{"const":"huge-integers","type":"string"}]},"name":{"type":"string"},"items":{"minimum":0,"maximum":9007199254740991,"type":"integer"}}},"pattern":{"type":"object","required":["kind","name"],"properties":{"kind":{"anyOf":[{"const":"membership","type":"string"},{"const":"list-search","type":"string"},{"const":"list-remove","type":"string"},{"const":"list-front","type":"string"},{"const":"list-slice","type":"string"},{"const":"list-copy","type":"string"},{"const":"array-copy","type":"string"},{"const":"array-delete","type":"string"},{"const":"listed-keys","type":"string"},{"const":"repeated-calls","type":"string"},{"const":"array-loop","type":"string"},{"const":"row-loop","type":"string"},{"const":"item-call","type":"string"},{"const":"rescan","type":"string"},{"const":"same-result","type":"string"},{"const":"table-filter","type":"string"},{"const":"throwaway-list","type":"string"},{"const":"whole-file","type":"string"},{"const":"huge-integers","type":"string"}]},"name":{"type":"string"},"items":{"minimum":0,"maximum":9007199254740991,"type":"integer"}}}}}},"functions":{"type":"array","items":{"type":"object","required":["file","name","callers"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"name":{"type":"string"},"callers":{"type":"array","items":{"type":"object","required":["index","calls","outerCalls","seconds","ownSeconds"],"properties":{"index":{"type":"integer"},"calls":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"outerCalls":{"minimum":0,"maximum":9007199254740991,"type":"integer"},"seconds":{"minimum":0,"type":"number"},"ownSeconds":{"minimum":0,"type":"number"}}}}}}},"bytecode":{"description":"Of the hottest line.","type":"object","required":["file","listing"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"listing":{"type":"string"}}},"allocations":{"type":"array","items":{"type":"object","required":["file","bytes"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"bytes":{"type":"integer"},"pattern":{"type":"object","required":["kind","name"],"properties":{"kind":{"anyOf":[{"const":"membership","type":"string"},{"const":"list-search","type":"string"},{"const":"list-remove","type":"string"},{"const":"list-front","type":"string"},{"const":"list-slice","type":"string"},{"const":"list-copy","type":"string"},{"const":"array-copy","type":"string"},{"const":"array-delete","type":"string"},{"const":"listed-keys","type":"string"},{"const":"repeated-calls","type":"string"},{"const":"array-loop","type":"string"},{"const":"row-loop","type":"string"},{"const":"item-call","type":"string"},{"const":"rescan","type":"string"},{"const":"same-result","type":"string"},{"const":"table-filter","type":"string"},{"const":"throwaway-list","type":"string"},{"const":"whole-file","type":"string"},{"const":"huge-integers","type":"string"}]},"name":{"type":"string"},"items":{"minimum":0,"maximum":9007199254740991,"type":"integer"}}}}}}}},"hotLines":{"type":"array","items":{"type":"object","required":["file","share"],"properties":{"file":{"description":"Path from the exercise folder.","type":"string"},"cell":{"description":"Position on the notebook's page, from 1, text cells included.","type":"integer"},"line":{"description":"From 1, within the cell if there is one.","type":"integer"},"source":{"description":"The text of that line.","type":"string"},"share":{"description":"Of the CPU time, 0 to 1.","type":"number"}}}},"notes":{"type":"array","items":{"type":"string"}}}};const pattern4 = new RegExp("^[A-Za-z0-9+/=]*$", "u");const pattern5 = new RegExp("^(.*)$", "u");function validate20(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){let vErrors = null;let errors = 0;const evaluated0 = validate20.evaluated;if(evaluated0.dynamicProps){evaluated0.props = undefined;}if(evaluated0.dynamicItems){evaluated0.items = undefined;}if(errors === 0){if(data && typeof data == "object" && !Array.isArray(data)){if(data.raised !== undefined){let data0 = data.raised;const _errs1 = errors;if(errors === _errs1){if(data0 && typeof data0 == "object" && !Array.isArray(data0)){let missing0;if((((((data0.type === undefined) && (missing0 = "type")) || ((data0.bases === undefined) && (missing0 = "bases"))) || ((data0.message === undefined) && (missing0 = "message"))) || ((data0.frames === undefined) && (missing0 = "frames"))) || ((data0.origin === undefined) && (missing0 = "origin"))){validate20.errors = [{instancePath:instancePath+"/raised",schemaPath:"#/properties/raised/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];return false;}else {if(data0.type !== undefined){const _errs3 = errors;if(typeof data0.type !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/type",schemaPath:"#/properties/raised/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid1 = _errs3 === errors;}else {var valid1 = true;}if(valid1){if(data0.bases !== undefined){let data2 = data0.bases;const _errs5 = errors;if(errors === _errs5){if(Array.isArray(data2)){var valid2 = true;const len0 = data2.length;for(let i0=0; i0<len0; i0++){const _errs7 = errors;if(typeof data2[i0] !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/bases/" + i0,schemaPath:"#/properties/raised/properties/bases/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid2 = _errs7 === errors;if(!valid2){break;}}}else {validate20.errors = [{instancePath:instancePath+"/raised/bases",schemaPath:"#/properties/raised/properties/bases/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs5 === errors;}else {var valid1 = true;}if(valid1){if(data0.message !== undefined){const _errs9 = errors;if(typeof data0.message !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/message",schemaPath:"#/properties/raised/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid1 = _errs9 === errors;}else {var valid1 = true;}if(valid1){if(data0.frames !== undefined){let data5 = data0.frames;const _errs11 = errors;if(errors === _errs11){if(Array.isArray(data5)){var valid3 = true;const len1 = data5.length;for(let i1=0; i1<len1; i1++){let data6 = data5[i1];const _errs13 = errors;if(errors === _errs13){if(data6 && typeof data6 == "object" && !Array.isArray(data6)){let missing1;if((((data6.file === undefined) && (missing1 = "file")) || ((data6.function === undefined) && (missing1 = "function"))) || ((data6.variables === undefined) && (missing1 = "variables"))){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1,schemaPath:"#/properties/raised/properties/frames/items/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];return false;}else {if(data6.file !== undefined){const _errs15 = errors;if(typeof data6.file !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/file",schemaPath:"#/properties/raised/properties/frames/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid4 = _errs15 === errors;}else {var valid4 = true;}if(valid4){if(data6.cell !== undefined){let data8 = data6.cell;const _errs17 = errors;if(!(((typeof data8 == "number") && (!(data8 % 1) && !isNaN(data8))) && (isFinite(data8)))){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/cell",schemaPath:"#/properties/raised/properties/frames/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid4 = _errs17 === errors;}else {var valid4 = true;}if(valid4){if(data6.line !== undefined){let data9 = data6.line;const _errs19 = errors;if(!(((typeof data9 == "number") && (!(data9 % 1) && !isNaN(data9))) && (isFinite(data9)))){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/line",schemaPath:"#/properties/raised/properties/frames/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid4 = _errs19 === errors;}else {var valid4 = true;}if(valid4){if(data6.source !== undefined){const _errs21 = errors;if(typeof data6.source !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/source",schemaPath:"#/properties/raised/properties/frames/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid4 = _errs21 === errors;}else {var valid4 = true;}if(valid4){if(data6.function !== undefined){const _errs23 = errors;if(typeof data6.function !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/function",schemaPath:"#/properties/raised/properties/frames/items/properties/function/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid4 = _errs23 === errors;}else {var valid4 = true;}if(valid4){if(data6.variables !== undefined){let data12 = data6.variables;const _errs25 = errors;if(errors === _errs25){if(Array.isArray(data12)){var valid5 = true;const len2 = data12.length;for(let i2=0; i2<len2; i2++){let data13 = data12[i2];const _errs27 = errors;if(errors === _errs27){if(data13 && typeof data13 == "object" && !Array.isArray(data13)){let missing2;if(((data13.name === undefined) && (missing2 = "name")) || ((data13.value === undefined) && (missing2 = "value"))){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2,schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/required",keyword:"required",params:{missingProperty: missing2},message:"must have required property '"+missing2+"'"}];return false;}else {if(data13.name !== undefined){const _errs29 = errors;if(typeof data13.name !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2+"/name",schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid6 = _errs29 === errors;}else {var valid6 = true;}if(valid6){if(data13.value !== undefined){const _errs31 = errors;if(typeof data13.value !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2+"/value",schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/properties/value/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid6 = _errs31 === errors;}else {var valid6 = true;}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables/" + i2,schemaPath:"#/properties/raised/properties/frames/items/properties/variables/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid5 = _errs27 === errors;if(!valid5){break;}}}else {validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/variables",schemaPath:"#/properties/raised/properties/frames/items/properties/variables/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid4 = _errs25 === errors;}else {var valid4 = true;}if(valid4){if(data6.omitted !== undefined){let data16 = data6.omitted;const _errs33 = errors;if(!(((typeof data16 == "number") && (!(data16 % 1) && !isNaN(data16))) && (isFinite(data16)))){validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1+"/omitted",schemaPath:"#/properties/raised/properties/frames/items/properties/omitted/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid4 = _errs33 === errors;}else {var valid4 = true;}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/frames/" + i1,schemaPath:"#/properties/raised/properties/frames/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid3 = _errs13 === errors;if(!valid3){break;}}}else {validate20.errors = [{instancePath:instancePath+"/raised/frames",schemaPath:"#/properties/raised/properties/frames/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs11 === errors;}else {var valid1 = true;}if(valid1){if(data0.origin !== undefined){let data17 = data0.origin;const _errs35 = errors;const _errs36 = errors;let valid7 = false;const _errs37 = errors;if(typeof data17 !== "string"){const err0 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if("check" !== data17){const err1 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/0/const",keyword:"const",params:{allowedValue: "check"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}var _valid0 = _errs37 === errors;valid7 = valid7 || _valid0;const _errs39 = errors;if(typeof data17 !== "string"){const err2 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if("student" !== data17){const err3 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/1/const",keyword:"const",params:{allowedValue: "student"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}var _valid0 = _errs39 === errors;valid7 = valid7 || _valid0;const _errs41 = errors;if(typeof data17 !== "string"){const err4 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}if("library" !== data17){const err5 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf/2/const",keyword:"const",params:{allowedValue: "library"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}var _valid0 = _errs41 === errors;valid7 = valid7 || _valid0;if(!valid7){const err6 = {instancePath:instancePath+"/raised/origin",schemaPath:"#/properties/raised/properties/origin/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs36;if(vErrors !== null){if(_errs36){vErrors.length = _errs36;}else {vErrors = null;}}}var valid1 = _errs35 === errors;}else {var valid1 = true;}if(valid1){if(data0.name !== undefined){const _errs43 = errors;if(typeof data0.name !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/name",schemaPath:"#/properties/raised/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid1 = _errs43 === errors;}else {var valid1 = true;}if(valid1){if(data0.owner !== undefined){let data19 = data0.owner;const _errs45 = errors;if(errors === _errs45){if(data19 && typeof data19 == "object" && !Array.isArray(data19)){let missing3;if((((data19.name === undefined) && (missing3 = "name")) || ((data19.isModule === undefined) && (missing3 = "isModule"))) || ((data19.isStudents === undefined) && (missing3 = "isStudents"))){validate20.errors = [{instancePath:instancePath+"/raised/owner",schemaPath:"#/properties/raised/properties/owner/required",keyword:"required",params:{missingProperty: missing3},message:"must have required property '"+missing3+"'"}];return false;}else {if(data19.name !== undefined){const _errs47 = errors;if(typeof data19.name !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/owner/name",schemaPath:"#/properties/raised/properties/owner/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid8 = _errs47 === errors;}else {var valid8 = true;}if(valid8){if(data19.isModule !== undefined){const _errs49 = errors;if(typeof data19.isModule !== "boolean"){validate20.errors = [{instancePath:instancePath+"/raised/owner/isModule",schemaPath:"#/properties/raised/properties/owner/properties/isModule/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid8 = _errs49 === errors;}else {var valid8 = true;}if(valid8){if(data19.isStudents !== undefined){const _errs51 = errors;if(typeof data19.isStudents !== "boolean"){validate20.errors = [{instancePath:instancePath+"/raised/owner/isStudents",schemaPath:"#/properties/raised/properties/owner/properties/isStudents/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid8 = _errs51 === errors;}else {var valid8 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/owner",schemaPath:"#/properties/raised/properties/owner/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid1 = _errs45 === errors;}else {var valid1 = true;}if(valid1){if(data0.candidates !== undefined){let data23 = data0.candidates;const _errs53 = errors;if(errors === _errs53){if(Array.isArray(data23)){var valid9 = true;const len3 = data23.length;for(let i3=0; i3<len3; i3++){const _errs55 = errors;if(typeof data23[i3] !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/candidates/" + i3,schemaPath:"#/properties/raised/properties/candidates/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid9 = _errs55 === errors;if(!valid9){break;}}}else {validate20.errors = [{instancePath:instancePath+"/raised/candidates",schemaPath:"#/properties/raised/properties/candidates/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs53 === errors;}else {var valid1 = true;}if(valid1){if(data0.onSelf !== undefined){const _errs57 = errors;if(typeof data0.onSelf !== "boolean"){validate20.errors = [{instancePath:instancePath+"/raised/onSelf",schemaPath:"#/properties/raised/properties/onSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid1 = _errs57 === errors;}else {var valid1 = true;}if(valid1){if(data0.lacksSelf !== undefined){const _errs59 = errors;if(typeof data0.lacksSelf !== "boolean"){validate20.errors = [{instancePath:instancePath+"/raised/lacksSelf",schemaPath:"#/properties/raised/properties/lacksSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid1 = _errs59 === errors;}else {var valid1 = true;}if(valid1){if(data0.syntax !== undefined){let data27 = data0.syntax;const _errs61 = errors;if(errors === _errs61){if(data27 && typeof data27 == "object" && !Array.isArray(data27)){let missing4;if((data27.place === undefined) && (missing4 = "place")){validate20.errors = [{instancePath:instancePath+"/raised/syntax",schemaPath:"#/properties/raised/properties/syntax/required",keyword:"required",params:{missingProperty: missing4},message:"must have required property '"+missing4+"'"}];return false;}else {if(data27.place !== undefined){let data28 = data27.place;const _errs63 = errors;if(errors === _errs63){if(data28 && typeof data28 == "object" && !Array.isArray(data28)){let missing5;if((data28.file === undefined) && (missing5 = "file")){validate20.errors = [{instancePath:instancePath+"/raised/syntax/place",schemaPath:"#/properties/raised/properties/syntax/properties/place/required",keyword:"required",params:{missingProperty: missing5},message:"must have required property '"+missing5+"'"}];return false;}else {if(data28.file !== undefined){const _errs65 = errors;if(typeof data28.file !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/file",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid11 = _errs65 === errors;}else {var valid11 = true;}if(valid11){if(data28.cell !== undefined){let data30 = data28.cell;const _errs67 = errors;if(!(((typeof data30 == "number") && (!(data30 % 1) && !isNaN(data30))) && (isFinite(data30)))){validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/cell",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid11 = _errs67 === errors;}else {var valid11 = true;}if(valid11){if(data28.line !== undefined){let data31 = data28.line;const _errs69 = errors;if(!(((typeof data31 == "number") && (!(data31 % 1) && !isNaN(data31))) && (isFinite(data31)))){validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/line",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid11 = _errs69 === errors;}else {var valid11 = true;}if(valid11){if(data28.source !== undefined){const _errs71 = errors;if(typeof data28.source !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/syntax/place/source",schemaPath:"#/properties/raised/properties/syntax/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid11 = _errs71 === errors;}else {var valid11 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/syntax/place",schemaPath:"#/properties/raised/properties/syntax/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid10 = _errs63 === errors;}else {var valid10 = true;}if(valid10){if(data27.column !== undefined){let data33 = data27.column;const _errs73 = errors;if(!(((typeof data33 == "number") && (!(data33 % 1) && !isNaN(data33))) && (isFinite(data33)))){validate20.errors = [{instancePath:instancePath+"/raised/syntax/column",schemaPath:"#/properties/raised/properties/syntax/properties/column/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid10 = _errs73 === errors;}else {var valid10 = true;}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/syntax",schemaPath:"#/properties/raised/properties/syntax/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid1 = _errs61 === errors;}else {var valid1 = true;}if(valid1){if(data0.shadowed !== undefined){let data34 = data0.shadowed;const _errs75 = errors;if(errors === _errs75){if(Array.isArray(data34)){var valid12 = true;const len4 = data34.length;for(let i4=0; i4<len4; i4++){let data35 = data34[i4];const _errs77 = errors;if(errors === _errs77){if(data35 && typeof data35 == "object" && !Array.isArray(data35)){let missing6;if((data35.name === undefined) && (missing6 = "name")){validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4,schemaPath:"#/properties/raised/properties/shadowed/items/required",keyword:"required",params:{missingProperty: missing6},message:"must have required property '"+missing6+"'"}];return false;}else {if(data35.name !== undefined){const _errs79 = errors;if(typeof data35.name !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4+"/name",schemaPath:"#/properties/raised/properties/shadowed/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid13 = _errs79 === errors;}else {var valid13 = true;}if(valid13){if(data35.file !== undefined){const _errs81 = errors;if(typeof data35.file !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4+"/file",schemaPath:"#/properties/raised/properties/shadowed/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid13 = _errs81 === errors;}else {var valid13 = true;}if(valid13){if(data35.type !== undefined){const _errs83 = errors;if(typeof data35.type !== "string"){validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4+"/type",schemaPath:"#/properties/raised/properties/shadowed/items/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid13 = _errs83 === errors;}else {var valid13 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/raised/shadowed/" + i4,schemaPath:"#/properties/raised/properties/shadowed/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid12 = _errs77 === errors;if(!valid12){break;}}}else {validate20.errors = [{instancePath:instancePath+"/raised/shadowed",schemaPath:"#/properties/raised/properties/shadowed/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid1 = _errs75 === errors;}else {var valid1 = true;}}}}}}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/raised",schemaPath:"#/properties/raised/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs1 === errors;}else {var valid0 = true;}if(valid0){if(data.inSetup !== undefined){const _errs85 = errors;if(typeof data.inSetup !== "boolean"){validate20.errors = [{instancePath:instancePath+"/inSetup",schemaPath:"#/properties/inSetup/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid0 = _errs85 === errors;}else {var valid0 = true;}if(valid0){if(data.returned !== undefined){let data40 = data.returned;const _errs87 = errors;if(errors === _errs87){if(data40 && typeof data40 == "object" && !Array.isArray(data40)){let missing7;if(((data40.types === undefined) && (missing7 = "types")) || ((data40.shown === undefined) && (missing7 = "shown"))){validate20.errors = [{instancePath:instancePath+"/returned",schemaPath:"#/properties/returned/required",keyword:"required",params:{missingProperty: missing7},message:"must have required property '"+missing7+"'"}];return false;}else {if(data40.types !== undefined){let data41 = data40.types;const _errs89 = errors;if(errors === _errs89){if(Array.isArray(data41)){var valid15 = true;const len5 = data41.length;for(let i5=0; i5<len5; i5++){const _errs91 = errors;if(typeof data41[i5] !== "string"){validate20.errors = [{instancePath:instancePath+"/returned/types/" + i5,schemaPath:"#/properties/returned/properties/types/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid15 = _errs91 === errors;if(!valid15){break;}}}else {validate20.errors = [{instancePath:instancePath+"/returned/types",schemaPath:"#/properties/returned/properties/types/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid14 = _errs89 === errors;}else {var valid14 = true;}if(valid14){if(data40.shown !== undefined){const _errs93 = errors;if(typeof data40.shown !== "string"){validate20.errors = [{instancePath:instancePath+"/returned/shown",schemaPath:"#/properties/returned/properties/shown/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid14 = _errs93 === errors;}else {var valid14 = true;}if(valid14){if(data40.unviewable !== undefined){const _errs95 = errors;if(typeof data40.unviewable !== "string"){validate20.errors = [{instancePath:instancePath+"/returned/unviewable",schemaPath:"#/properties/returned/properties/unviewable/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid14 = _errs95 === errors;}else {var valid14 = true;}if(valid14){if(data40.shape !== undefined){let data45 = data40.shape;const _errs97 = errors;if(errors === _errs97){if(Array.isArray(data45)){var valid16 = true;const len6 = data45.length;for(let i6=0; i6<len6; i6++){let data46 = data45[i6];const _errs99 = errors;if(!(((typeof data46 == "number") && (!(data46 % 1) && !isNaN(data46))) && (isFinite(data46)))){validate20.errors = [{instancePath:instancePath+"/returned/shape/" + i6,schemaPath:"#/properties/returned/properties/shape/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid16 = _errs99 === errors;if(!valid16){break;}}}else {validate20.errors = [{instancePath:instancePath+"/returned/shape",schemaPath:"#/properties/returned/properties/shape/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid14 = _errs97 === errors;}else {var valid14 = true;}if(valid14){if(data40.columns !== undefined){let data47 = data40.columns;const _errs101 = errors;if(errors === _errs101){if(Array.isArray(data47)){var valid17 = true;const len7 = data47.length;for(let i7=0; i7<len7; i7++){const _errs103 = errors;if(typeof data47[i7] !== "string"){validate20.errors = [{instancePath:instancePath+"/returned/columns/" + i7,schemaPath:"#/properties/returned/properties/columns/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid17 = _errs103 === errors;if(!valid17){break;}}}else {validate20.errors = [{instancePath:instancePath+"/returned/columns",schemaPath:"#/properties/returned/properties/columns/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid14 = _errs101 === errors;}else {var valid14 = true;}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/returned",schemaPath:"#/properties/returned/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs87 === errors;}else {var valid0 = true;}if(valid0){if(data.callee !== undefined){let data49 = data.callee;const _errs105 = errors;if(errors === _errs105){if(data49 && typeof data49 == "object" && !Array.isArray(data49)){let missing8;if((((((data49.name === undefined) && (missing8 = "name")) || ((data49.place === undefined) && (missing8 = "place"))) || ((data49.isStub === undefined) && (missing8 = "isStub"))) || ((data49.returnsValue === undefined) && (missing8 = "returnsValue"))) || ((data49.keywordOnly === undefined) && (missing8 = "keywordOnly"))){validate20.errors = [{instancePath:instancePath+"/callee",schemaPath:"#/properties/callee/required",keyword:"required",params:{missingProperty: missing8},message:"must have required property '"+missing8+"'"}];return false;}else {if(data49.name !== undefined){const _errs107 = errors;if(typeof data49.name !== "string"){validate20.errors = [{instancePath:instancePath+"/callee/name",schemaPath:"#/properties/callee/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid18 = _errs107 === errors;}else {var valid18 = true;}if(valid18){if(data49.place !== undefined){let data51 = data49.place;const _errs109 = errors;if(errors === _errs109){if(data51 && typeof data51 == "object" && !Array.isArray(data51)){let missing9;if((data51.file === undefined) && (missing9 = "file")){validate20.errors = [{instancePath:instancePath+"/callee/place",schemaPath:"#/properties/callee/properties/place/required",keyword:"required",params:{missingProperty: missing9},message:"must have required property '"+missing9+"'"}];return false;}else {if(data51.file !== undefined){const _errs111 = errors;if(typeof data51.file !== "string"){validate20.errors = [{instancePath:instancePath+"/callee/place/file",schemaPath:"#/properties/callee/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid19 = _errs111 === errors;}else {var valid19 = true;}if(valid19){if(data51.cell !== undefined){let data53 = data51.cell;const _errs113 = errors;if(!(((typeof data53 == "number") && (!(data53 % 1) && !isNaN(data53))) && (isFinite(data53)))){validate20.errors = [{instancePath:instancePath+"/callee/place/cell",schemaPath:"#/properties/callee/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid19 = _errs113 === errors;}else {var valid19 = true;}if(valid19){if(data51.line !== undefined){let data54 = data51.line;const _errs115 = errors;if(!(((typeof data54 == "number") && (!(data54 % 1) && !isNaN(data54))) && (isFinite(data54)))){validate20.errors = [{instancePath:instancePath+"/callee/place/line",schemaPath:"#/properties/callee/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid19 = _errs115 === errors;}else {var valid19 = true;}if(valid19){if(data51.source !== undefined){const _errs117 = errors;if(typeof data51.source !== "string"){validate20.errors = [{instancePath:instancePath+"/callee/place/source",schemaPath:"#/properties/callee/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid19 = _errs117 === errors;}else {var valid19 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/callee/place",schemaPath:"#/properties/callee/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid18 = _errs109 === errors;}else {var valid18 = true;}if(valid18){if(data49.isStub !== undefined){const _errs119 = errors;if(typeof data49.isStub !== "boolean"){validate20.errors = [{instancePath:instancePath+"/callee/isStub",schemaPath:"#/properties/callee/properties/isStub/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid18 = _errs119 === errors;}else {var valid18 = true;}if(valid18){if(data49.returnsValue !== undefined){const _errs121 = errors;if(typeof data49.returnsValue !== "boolean"){validate20.errors = [{instancePath:instancePath+"/callee/returnsValue",schemaPath:"#/properties/callee/properties/returnsValue/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid18 = _errs121 === errors;}else {var valid18 = true;}if(valid18){if(data49.keywordOnly !== undefined){let data58 = data49.keywordOnly;const _errs123 = errors;if(!(((typeof data58 == "number") && (!(data58 % 1) && !isNaN(data58))) && (isFinite(data58)))){validate20.errors = [{instancePath:instancePath+"/callee/keywordOnly",schemaPath:"#/properties/callee/properties/keywordOnly/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid18 = _errs123 === errors;}else {var valid18 = true;}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/callee",schemaPath:"#/properties/callee/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs105 === errors;}else {var valid0 = true;}if(valid0){if(data.exit !== undefined){let data59 = data.exit;const _errs125 = errors;if(!(((typeof data59 == "number") && (!(data59 % 1) && !isNaN(data59))) && (isFinite(data59)))){validate20.errors = [{instancePath:instancePath+"/exit",schemaPath:"#/properties/exit/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid0 = _errs125 === errors;}else {var valid0 = true;}if(valid0){if(data.drew !== undefined){let data60 = data.drew;const _errs127 = errors;const _errs128 = errors;let valid20 = false;const _errs129 = errors;if(typeof data60 !== "string"){const err7 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if("now" !== data60){const err8 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/0/const",keyword:"const",params:{allowedValue: "now"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}var _valid1 = _errs129 === errors;valid20 = valid20 || _valid1;const _errs131 = errors;if(typeof data60 !== "string"){const err9 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if("earlier" !== data60){const err10 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf/1/const",keyword:"const",params:{allowedValue: "earlier"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}var _valid1 = _errs131 === errors;valid20 = valid20 || _valid1;if(!valid20){const err11 = {instancePath:instancePath+"/drew",schemaPath:"#/properties/drew/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs128;if(vErrors !== null){if(_errs128){vErrors.length = _errs128;}else {vErrors = null;}}}var valid0 = _errs127 === errors;}else {var valid0 = true;}if(valid0){if(data.pictures !== undefined){let data61 = data.pictures;const _errs133 = errors;if(errors === _errs133){if(Array.isArray(data61)){var valid21 = true;const len8 = data61.length;for(let i8=0; i8<len8; i8++){let data62 = data61[i8];const _errs135 = errors;if(errors === _errs135){if(typeof data62 === "string"){if(!pattern4.test(data62)){validate20.errors = [{instancePath:instancePath+"/pictures/" + i8,schemaPath:"#/properties/pictures/items/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9+/=]*$"},message:"must match pattern \""+"^[A-Za-z0-9+/=]*$"+"\""}];return false;}}else {validate20.errors = [{instancePath:instancePath+"/pictures/" + i8,schemaPath:"#/properties/pictures/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}}var valid21 = _errs135 === errors;if(!valid21){break;}}}else {validate20.errors = [{instancePath:instancePath+"/pictures",schemaPath:"#/properties/pictures/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs133 === errors;}else {var valid0 = true;}if(valid0){if(data.tests !== undefined){let data63 = data.tests;const _errs137 = errors;if(errors === _errs137){if(Array.isArray(data63)){var valid22 = true;const len9 = data63.length;for(let i9=0; i9<len9; i9++){let data64 = data63[i9];const _errs139 = errors;if(errors === _errs139){if(data64 && typeof data64 == "object" && !Array.isArray(data64)){let missing10;if(((data64.name === undefined) && (missing10 = "name")) || ((data64.status === undefined) && (missing10 = "status"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9,schemaPath:"#/properties/tests/items/required",keyword:"required",params:{missingProperty: missing10},message:"must have required property '"+missing10+"'"}];return false;}else {if(data64.name !== undefined){const _errs141 = errors;if(typeof data64.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/name",schemaPath:"#/properties/tests/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs141 === errors;}else {var valid23 = true;}if(valid23){if(data64.status !== undefined){let data66 = data64.status;const _errs143 = errors;const _errs144 = errors;let valid24 = false;const _errs145 = errors;if(typeof data66 !== "string"){const err12 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}if("passed" !== data66){const err13 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/0/const",keyword:"const",params:{allowedValue: "passed"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}var _valid2 = _errs145 === errors;valid24 = valid24 || _valid2;const _errs147 = errors;if(typeof data66 !== "string"){const err14 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if("failed" !== data66){const err15 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/1/const",keyword:"const",params:{allowedValue: "failed"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}var _valid2 = _errs147 === errors;valid24 = valid24 || _valid2;const _errs149 = errors;if(typeof data66 !== "string"){const err16 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}if("skipped" !== data66){const err17 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/2/const",keyword:"const",params:{allowedValue: "skipped"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}var _valid2 = _errs149 === errors;valid24 = valid24 || _valid2;const _errs151 = errors;if(typeof data66 !== "string"){const err18 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/3/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}if("not-run" !== data66){const err19 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf/3/const",keyword:"const",params:{allowedValue: "not-run"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}var _valid2 = _errs151 === errors;valid24 = valid24 || _valid2;if(!valid24){const err20 = {instancePath:instancePath+"/tests/" + i9+"/status",schemaPath:"#/properties/tests/items/properties/status/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs144;if(vErrors !== null){if(_errs144){vErrors.length = _errs144;}else {vErrors = null;}}}var valid23 = _errs143 === errors;}else {var valid23 = true;}if(valid23){if(data64.message !== undefined){const _errs153 = errors;if(typeof data64.message !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/message",schemaPath:"#/properties/tests/items/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs153 === errors;}else {var valid23 = true;}if(valid23){if(data64.place !== undefined){let data68 = data64.place;const _errs155 = errors;if(errors === _errs155){if(data68 && typeof data68 == "object" && !Array.isArray(data68)){let missing11;if((data68.file === undefined) && (missing11 = "file")){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place",schemaPath:"#/properties/tests/items/properties/place/required",keyword:"required",params:{missingProperty: missing11},message:"must have required property '"+missing11+"'"}];return false;}else {if(data68.file !== undefined){const _errs157 = errors;if(typeof data68.file !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/file",schemaPath:"#/properties/tests/items/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid25 = _errs157 === errors;}else {var valid25 = true;}if(valid25){if(data68.cell !== undefined){let data70 = data68.cell;const _errs159 = errors;if(!(((typeof data70 == "number") && (!(data70 % 1) && !isNaN(data70))) && (isFinite(data70)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/cell",schemaPath:"#/properties/tests/items/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid25 = _errs159 === errors;}else {var valid25 = true;}if(valid25){if(data68.line !== undefined){let data71 = data68.line;const _errs161 = errors;if(!(((typeof data71 == "number") && (!(data71 % 1) && !isNaN(data71))) && (isFinite(data71)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/line",schemaPath:"#/properties/tests/items/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid25 = _errs161 === errors;}else {var valid25 = true;}if(valid25){if(data68.source !== undefined){const _errs163 = errors;if(typeof data68.source !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place/source",schemaPath:"#/properties/tests/items/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid25 = _errs163 === errors;}else {var valid25 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/place",schemaPath:"#/properties/tests/items/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid23 = _errs155 === errors;}else {var valid23 = true;}if(valid23){if(data64.stoppedBy !== undefined){const _errs165 = errors;if(typeof data64.stoppedBy !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/stoppedBy",schemaPath:"#/properties/tests/items/properties/stoppedBy/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs165 === errors;}else {var valid23 = true;}if(valid23){if(data64.raised !== undefined){let data74 = data64.raised;const _errs167 = errors;if(errors === _errs167){if(data74 && typeof data74 == "object" && !Array.isArray(data74)){let missing12;if((((((data74.type === undefined) && (missing12 = "type")) || ((data74.bases === undefined) && (missing12 = "bases"))) || ((data74.message === undefined) && (missing12 = "message"))) || ((data74.frames === undefined) && (missing12 = "frames"))) || ((data74.origin === undefined) && (missing12 = "origin"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised",schemaPath:"#/properties/tests/items/properties/raised/required",keyword:"required",params:{missingProperty: missing12},message:"must have required property '"+missing12+"'"}];return false;}else {if(data74.type !== undefined){const _errs169 = errors;if(typeof data74.type !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/type",schemaPath:"#/properties/tests/items/properties/raised/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid26 = _errs169 === errors;}else {var valid26 = true;}if(valid26){if(data74.bases !== undefined){let data76 = data74.bases;const _errs171 = errors;if(errors === _errs171){if(Array.isArray(data76)){var valid27 = true;const len10 = data76.length;for(let i10=0; i10<len10; i10++){const _errs173 = errors;if(typeof data76[i10] !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/bases/" + i10,schemaPath:"#/properties/tests/items/properties/raised/properties/bases/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid27 = _errs173 === errors;if(!valid27){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/bases",schemaPath:"#/properties/tests/items/properties/raised/properties/bases/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs171 === errors;}else {var valid26 = true;}if(valid26){if(data74.message !== undefined){const _errs175 = errors;if(typeof data74.message !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/message",schemaPath:"#/properties/tests/items/properties/raised/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid26 = _errs175 === errors;}else {var valid26 = true;}if(valid26){if(data74.frames !== undefined){let data79 = data74.frames;const _errs177 = errors;if(errors === _errs177){if(Array.isArray(data79)){var valid28 = true;const len11 = data79.length;for(let i11=0; i11<len11; i11++){let data80 = data79[i11];const _errs179 = errors;if(errors === _errs179){if(data80 && typeof data80 == "object" && !Array.isArray(data80)){let missing13;if((((data80.file === undefined) && (missing13 = "file")) || ((data80.function === undefined) && (missing13 = "function"))) || ((data80.variables === undefined) && (missing13 = "variables"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/required",keyword:"required",params:{missingProperty: missing13},message:"must have required property '"+missing13+"'"}];return false;}else {if(data80.file !== undefined){const _errs181 = errors;if(typeof data80.file !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/file",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid29 = _errs181 === errors;}else {var valid29 = true;}if(valid29){if(data80.cell !== undefined){let data82 = data80.cell;const _errs183 = errors;if(!(((typeof data82 == "number") && (!(data82 % 1) && !isNaN(data82))) && (isFinite(data82)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/cell",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid29 = _errs183 === errors;}else {var valid29 = true;}if(valid29){if(data80.line !== undefined){let data83 = data80.line;const _errs185 = errors;if(!(((typeof data83 == "number") && (!(data83 % 1) && !isNaN(data83))) && (isFinite(data83)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/line",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid29 = _errs185 === errors;}else {var valid29 = true;}if(valid29){if(data80.source !== undefined){const _errs187 = errors;if(typeof data80.source !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/source",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid29 = _errs187 === errors;}else {var valid29 = true;}if(valid29){if(data80.function !== undefined){const _errs189 = errors;if(typeof data80.function !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/function",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/function/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid29 = _errs189 === errors;}else {var valid29 = true;}if(valid29){if(data80.variables !== undefined){let data86 = data80.variables;const _errs191 = errors;if(errors === _errs191){if(Array.isArray(data86)){var valid30 = true;const len12 = data86.length;for(let i12=0; i12<len12; i12++){let data87 = data86[i12];const _errs193 = errors;if(errors === _errs193){if(data87 && typeof data87 == "object" && !Array.isArray(data87)){let missing14;if(((data87.name === undefined) && (missing14 = "name")) || ((data87.value === undefined) && (missing14 = "value"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/required",keyword:"required",params:{missingProperty: missing14},message:"must have required property '"+missing14+"'"}];return false;}else {if(data87.name !== undefined){const _errs195 = errors;if(typeof data87.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12+"/name",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid31 = _errs195 === errors;}else {var valid31 = true;}if(valid31){if(data87.value !== undefined){const _errs197 = errors;if(typeof data87.value !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12+"/value",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/properties/value/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid31 = _errs197 === errors;}else {var valid31 = true;}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables/" + i12,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid30 = _errs193 === errors;if(!valid30){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/variables",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/variables/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid29 = _errs191 === errors;}else {var valid29 = true;}if(valid29){if(data80.omitted !== undefined){let data90 = data80.omitted;const _errs199 = errors;if(!(((typeof data90 == "number") && (!(data90 % 1) && !isNaN(data90))) && (isFinite(data90)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11+"/omitted",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/properties/omitted/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid29 = _errs199 === errors;}else {var valid29 = true;}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames/" + i11,schemaPath:"#/properties/tests/items/properties/raised/properties/frames/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid28 = _errs179 === errors;if(!valid28){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/frames",schemaPath:"#/properties/tests/items/properties/raised/properties/frames/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs177 === errors;}else {var valid26 = true;}if(valid26){if(data74.origin !== undefined){let data91 = data74.origin;const _errs201 = errors;const _errs202 = errors;let valid32 = false;const _errs203 = errors;if(typeof data91 !== "string"){const err21 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}if("check" !== data91){const err22 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/0/const",keyword:"const",params:{allowedValue: "check"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}var _valid3 = _errs203 === errors;valid32 = valid32 || _valid3;const _errs205 = errors;if(typeof data91 !== "string"){const err23 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}if("student" !== data91){const err24 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/1/const",keyword:"const",params:{allowedValue: "student"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}var _valid3 = _errs205 === errors;valid32 = valid32 || _valid3;const _errs207 = errors;if(typeof data91 !== "string"){const err25 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}if("library" !== data91){const err26 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf/2/const",keyword:"const",params:{allowedValue: "library"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}var _valid3 = _errs207 === errors;valid32 = valid32 || _valid3;if(!valid32){const err27 = {instancePath:instancePath+"/tests/" + i9+"/raised/origin",schemaPath:"#/properties/tests/items/properties/raised/properties/origin/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs202;if(vErrors !== null){if(_errs202){vErrors.length = _errs202;}else {vErrors = null;}}}var valid26 = _errs201 === errors;}else {var valid26 = true;}if(valid26){if(data74.name !== undefined){const _errs209 = errors;if(typeof data74.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/name",schemaPath:"#/properties/tests/items/properties/raised/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid26 = _errs209 === errors;}else {var valid26 = true;}if(valid26){if(data74.owner !== undefined){let data93 = data74.owner;const _errs211 = errors;if(errors === _errs211){if(data93 && typeof data93 == "object" && !Array.isArray(data93)){let missing15;if((((data93.name === undefined) && (missing15 = "name")) || ((data93.isModule === undefined) && (missing15 = "isModule"))) || ((data93.isStudents === undefined) && (missing15 = "isStudents"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/required",keyword:"required",params:{missingProperty: missing15},message:"must have required property '"+missing15+"'"}];return false;}else {if(data93.name !== undefined){const _errs213 = errors;if(typeof data93.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner/name",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid33 = _errs213 === errors;}else {var valid33 = true;}if(valid33){if(data93.isModule !== undefined){const _errs215 = errors;if(typeof data93.isModule !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner/isModule",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/properties/isModule/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid33 = _errs215 === errors;}else {var valid33 = true;}if(valid33){if(data93.isStudents !== undefined){const _errs217 = errors;if(typeof data93.isStudents !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner/isStudents",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/properties/isStudents/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid33 = _errs217 === errors;}else {var valid33 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/owner",schemaPath:"#/properties/tests/items/properties/raised/properties/owner/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid26 = _errs211 === errors;}else {var valid26 = true;}if(valid26){if(data74.candidates !== undefined){let data97 = data74.candidates;const _errs219 = errors;if(errors === _errs219){if(Array.isArray(data97)){var valid34 = true;const len13 = data97.length;for(let i13=0; i13<len13; i13++){const _errs221 = errors;if(typeof data97[i13] !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/candidates/" + i13,schemaPath:"#/properties/tests/items/properties/raised/properties/candidates/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid34 = _errs221 === errors;if(!valid34){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/candidates",schemaPath:"#/properties/tests/items/properties/raised/properties/candidates/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs219 === errors;}else {var valid26 = true;}if(valid26){if(data74.onSelf !== undefined){const _errs223 = errors;if(typeof data74.onSelf !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/onSelf",schemaPath:"#/properties/tests/items/properties/raised/properties/onSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid26 = _errs223 === errors;}else {var valid26 = true;}if(valid26){if(data74.lacksSelf !== undefined){const _errs225 = errors;if(typeof data74.lacksSelf !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/lacksSelf",schemaPath:"#/properties/tests/items/properties/raised/properties/lacksSelf/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid26 = _errs225 === errors;}else {var valid26 = true;}if(valid26){if(data74.syntax !== undefined){let data101 = data74.syntax;const _errs227 = errors;if(errors === _errs227){if(data101 && typeof data101 == "object" && !Array.isArray(data101)){let missing16;if((data101.place === undefined) && (missing16 = "place")){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/required",keyword:"required",params:{missingProperty: missing16},message:"must have required property '"+missing16+"'"}];return false;}else {if(data101.place !== undefined){let data102 = data101.place;const _errs229 = errors;if(errors === _errs229){if(data102 && typeof data102 == "object" && !Array.isArray(data102)){let missing17;if((data102.file === undefined) && (missing17 = "file")){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/required",keyword:"required",params:{missingProperty: missing17},message:"must have required property '"+missing17+"'"}];return false;}else {if(data102.file !== undefined){const _errs231 = errors;if(typeof data102.file !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/file",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid36 = _errs231 === errors;}else {var valid36 = true;}if(valid36){if(data102.cell !== undefined){let data104 = data102.cell;const _errs233 = errors;if(!(((typeof data104 == "number") && (!(data104 % 1) && !isNaN(data104))) && (isFinite(data104)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/cell",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid36 = _errs233 === errors;}else {var valid36 = true;}if(valid36){if(data102.line !== undefined){let data105 = data102.line;const _errs235 = errors;if(!(((typeof data105 == "number") && (!(data105 % 1) && !isNaN(data105))) && (isFinite(data105)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/line",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid36 = _errs235 === errors;}else {var valid36 = true;}if(valid36){if(data102.source !== undefined){const _errs237 = errors;if(typeof data102.source !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place/source",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid36 = _errs237 === errors;}else {var valid36 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/place",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid35 = _errs229 === errors;}else {var valid35 = true;}if(valid35){if(data101.column !== undefined){let data107 = data101.column;const _errs239 = errors;if(!(((typeof data107 == "number") && (!(data107 % 1) && !isNaN(data107))) && (isFinite(data107)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax/column",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/properties/column/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid35 = _errs239 === errors;}else {var valid35 = true;}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/syntax",schemaPath:"#/properties/tests/items/properties/raised/properties/syntax/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid26 = _errs227 === errors;}else {var valid26 = true;}if(valid26){if(data74.shadowed !== undefined){let data108 = data74.shadowed;const _errs241 = errors;if(errors === _errs241){if(Array.isArray(data108)){var valid37 = true;const len14 = data108.length;for(let i14=0; i14<len14; i14++){let data109 = data108[i14];const _errs243 = errors;if(errors === _errs243){if(data109 && typeof data109 == "object" && !Array.isArray(data109)){let missing18;if((data109.name === undefined) && (missing18 = "name")){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14,schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/required",keyword:"required",params:{missingProperty: missing18},message:"must have required property '"+missing18+"'"}];return false;}else {if(data109.name !== undefined){const _errs245 = errors;if(typeof data109.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14+"/name",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid38 = _errs245 === errors;}else {var valid38 = true;}if(valid38){if(data109.file !== undefined){const _errs247 = errors;if(typeof data109.file !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14+"/file",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid38 = _errs247 === errors;}else {var valid38 = true;}if(valid38){if(data109.type !== undefined){const _errs249 = errors;if(typeof data109.type !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14+"/type",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/properties/type/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid38 = _errs249 === errors;}else {var valid38 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed/" + i14,schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid37 = _errs243 === errors;if(!valid37){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised/shadowed",schemaPath:"#/properties/tests/items/properties/raised/properties/shadowed/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid26 = _errs241 === errors;}else {var valid26 = true;}}}}}}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/raised",schemaPath:"#/properties/tests/items/properties/raised/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid23 = _errs167 === errors;}else {var valid23 = true;}if(valid23){if(data64.callee !== undefined){let data113 = data64.callee;const _errs251 = errors;if(errors === _errs251){if(data113 && typeof data113 == "object" && !Array.isArray(data113)){let missing19;if((((((data113.name === undefined) && (missing19 = "name")) || ((data113.place === undefined) && (missing19 = "place"))) || ((data113.isStub === undefined) && (missing19 = "isStub"))) || ((data113.returnsValue === undefined) && (missing19 = "returnsValue"))) || ((data113.keywordOnly === undefined) && (missing19 = "keywordOnly"))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee",schemaPath:"#/properties/tests/items/properties/callee/required",keyword:"required",params:{missingProperty: missing19},message:"must have required property '"+missing19+"'"}];return false;}else {if(data113.name !== undefined){const _errs253 = errors;if(typeof data113.name !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/name",schemaPath:"#/properties/tests/items/properties/callee/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid39 = _errs253 === errors;}else {var valid39 = true;}if(valid39){if(data113.place !== undefined){let data115 = data113.place;const _errs255 = errors;if(errors === _errs255){if(data115 && typeof data115 == "object" && !Array.isArray(data115)){let missing20;if((data115.file === undefined) && (missing20 = "file")){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place",schemaPath:"#/properties/tests/items/properties/callee/properties/place/required",keyword:"required",params:{missingProperty: missing20},message:"must have required property '"+missing20+"'"}];return false;}else {if(data115.file !== undefined){const _errs257 = errors;if(typeof data115.file !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/file",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid40 = _errs257 === errors;}else {var valid40 = true;}if(valid40){if(data115.cell !== undefined){let data117 = data115.cell;const _errs259 = errors;if(!(((typeof data117 == "number") && (!(data117 % 1) && !isNaN(data117))) && (isFinite(data117)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/cell",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid40 = _errs259 === errors;}else {var valid40 = true;}if(valid40){if(data115.line !== undefined){let data118 = data115.line;const _errs261 = errors;if(!(((typeof data118 == "number") && (!(data118 % 1) && !isNaN(data118))) && (isFinite(data118)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/line",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid40 = _errs261 === errors;}else {var valid40 = true;}if(valid40){if(data115.source !== undefined){const _errs263 = errors;if(typeof data115.source !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place/source",schemaPath:"#/properties/tests/items/properties/callee/properties/place/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid40 = _errs263 === errors;}else {var valid40 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/place",schemaPath:"#/properties/tests/items/properties/callee/properties/place/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid39 = _errs255 === errors;}else {var valid39 = true;}if(valid39){if(data113.isStub !== undefined){const _errs265 = errors;if(typeof data113.isStub !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/isStub",schemaPath:"#/properties/tests/items/properties/callee/properties/isStub/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid39 = _errs265 === errors;}else {var valid39 = true;}if(valid39){if(data113.returnsValue !== undefined){const _errs267 = errors;if(typeof data113.returnsValue !== "boolean"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/returnsValue",schemaPath:"#/properties/tests/items/properties/callee/properties/returnsValue/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid39 = _errs267 === errors;}else {var valid39 = true;}if(valid39){if(data113.keywordOnly !== undefined){let data122 = data113.keywordOnly;const _errs269 = errors;if(!(((typeof data122 == "number") && (!(data122 % 1) && !isNaN(data122))) && (isFinite(data122)))){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee/keywordOnly",schemaPath:"#/properties/tests/items/properties/callee/properties/keywordOnly/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid39 = _errs269 === errors;}else {var valid39 = true;}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/callee",schemaPath:"#/properties/tests/items/properties/callee/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid23 = _errs251 === errors;}else {var valid23 = true;}if(valid23){if(data64.stdout !== undefined){const _errs271 = errors;if(typeof data64.stdout !== "string"){validate20.errors = [{instancePath:instancePath+"/tests/" + i9+"/stdout",schemaPath:"#/properties/tests/items/properties/stdout/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid23 = _errs271 === errors;}else {var valid23 = true;}}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/tests/" + i9,schemaPath:"#/properties/tests/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid22 = _errs139 === errors;if(!valid22){break;}}}else {validate20.errors = [{instancePath:instancePath+"/tests",schemaPath:"#/properties/tests/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs137 === errors;}else {var valid0 = true;}if(valid0){if(data.findings !== undefined){let data124 = data.findings;const _errs273 = errors;if(errors === _errs273){if(data124 && typeof data124 == "object" && !Array.isArray(data124)){let missing21;if(((data124.candidates === undefined) && (missing21 = "candidates")) || ((data124.uses === undefined) && (missing21 = "uses"))){validate20.errors = [{instancePath:instancePath+"/findings",schemaPath:"#/properties/findings/required",keyword:"required",params:{missingProperty: missing21},message:"must have required property '"+missing21+"'"}];return false;}else {if(data124.scope !== undefined){let data125 = data124.scope;const _errs275 = errors;if(errors === _errs275){if(data125 && typeof data125 == "object" && !Array.isArray(data125)){let missing22;if((data125.file === undefined) && (missing22 = "file")){validate20.errors = [{instancePath:instancePath+"/findings/scope",schemaPath:"#/properties/findings/properties/scope/required",keyword:"required",params:{missingProperty: missing22},message:"must have required property '"+missing22+"'"}];return false;}else {if(data125.file !== undefined){const _errs277 = errors;if(typeof data125.file !== "string"){validate20.errors = [{instancePath:instancePath+"/findings/scope/file",schemaPath:"#/properties/findings/properties/scope/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid42 = _errs277 === errors;}else {var valid42 = true;}if(valid42){if(data125.cell !== undefined){let data127 = data125.cell;const _errs279 = errors;if(!(((typeof data127 == "number") && (!(data127 % 1) && !isNaN(data127))) && (isFinite(data127)))){validate20.errors = [{instancePath:instancePath+"/findings/scope/cell",schemaPath:"#/properties/findings/properties/scope/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid42 = _errs279 === errors;}else {var valid42 = true;}if(valid42){if(data125.line !== undefined){let data128 = data125.line;const _errs281 = errors;if(!(((typeof data128 == "number") && (!(data128 % 1) && !isNaN(data128))) && (isFinite(data128)))){validate20.errors = [{instancePath:instancePath+"/findings/scope/line",schemaPath:"#/properties/findings/properties/scope/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid42 = _errs281 === errors;}else {var valid42 = true;}if(valid42){if(data125.source !== undefined){const _errs283 = errors;if(typeof data125.source !== "string"){validate20.errors = [{instancePath:instancePath+"/findings/scope/source",schemaPath:"#/properties/findings/properties/scope/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid42 = _errs283 === errors;}else {var valid42 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/findings/scope",schemaPath:"#/properties/findings/properties/scope/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid41 = _errs275 === errors;}else {var valid41 = true;}if(valid41){if(data124.isStub !== undefined){const _errs285 = errors;if(typeof data124.isStub !== "boolean"){validate20.errors = [{instancePath:instancePath+"/findings/isStub",schemaPath:"#/properties/findings/properties/isStub/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid41 = _errs285 === errors;}else {var valid41 = true;}if(valid41){if(data124.candidates !== undefined){let data131 = data124.candidates;const _errs287 = errors;if(errors === _errs287){if(Array.isArray(data131)){var valid43 = true;const len15 = data131.length;for(let i15=0; i15<len15; i15++){const _errs289 = errors;if(typeof data131[i15] !== "string"){validate20.errors = [{instancePath:instancePath+"/findings/candidates/" + i15,schemaPath:"#/properties/findings/properties/candidates/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid43 = _errs289 === errors;if(!valid43){break;}}}else {validate20.errors = [{instancePath:instancePath+"/findings/candidates",schemaPath:"#/properties/findings/properties/candidates/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid41 = _errs287 === errors;}else {var valid41 = true;}if(valid41){if(data124.uses !== undefined){let data133 = data124.uses;const _errs291 = errors;if(errors === _errs291){if(data133 && typeof data133 == "object" && !Array.isArray(data133)){var props0 = {};for(const key0 in data133){if(pattern5.test(key0)){let data134 = data133[key0];const _errs293 = errors;if(errors === _errs293){if(Array.isArray(data134)){var valid45 = true;const len16 = data134.length;for(let i16=0; i16<len16; i16++){let data135 = data134[i16];const _errs295 = errors;if(errors === _errs295){if(data135 && typeof data135 == "object" && !Array.isArray(data135)){let missing23;if((data135.file === undefined) && (missing23 = "file")){validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16,schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/required",keyword:"required",params:{missingProperty: missing23},message:"must have required property '"+missing23+"'"}];return false;}else {if(data135.file !== undefined){const _errs297 = errors;if(typeof data135.file !== "string"){validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/file",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid46 = _errs297 === errors;}else {var valid46 = true;}if(valid46){if(data135.cell !== undefined){let data137 = data135.cell;const _errs299 = errors;if(!(((typeof data137 == "number") && (!(data137 % 1) && !isNaN(data137))) && (isFinite(data137)))){validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/cell",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid46 = _errs299 === errors;}else {var valid46 = true;}if(valid46){if(data135.line !== undefined){let data138 = data135.line;const _errs301 = errors;if(!(((typeof data138 == "number") && (!(data138 % 1) && !isNaN(data138))) && (isFinite(data138)))){validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/line",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid46 = _errs301 === errors;}else {var valid46 = true;}if(valid46){if(data135.source !== undefined){const _errs303 = errors;if(typeof data135.source !== "string"){validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16+"/source",schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid46 = _errs303 === errors;}else {var valid46 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16,schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid45 = _errs295 === errors;if(!valid45){break;}}}else {validate20.errors = [{instancePath:instancePath+"/findings/uses/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/findings/properties/uses/patternProperties/%5E(.*)%24/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}props0[key0] = true;}}}else {validate20.errors = [{instancePath:instancePath+"/findings/uses",schemaPath:"#/properties/findings/properties/uses/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid41 = _errs291 === errors;}else {var valid41 = true;}}}}}}else {validate20.errors = [{instancePath:instancePath+"/findings",schemaPath:"#/properties/findings/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs273 === errors;}else {var valid0 = true;}if(valid0){if(data.libraries !== undefined){let data140 = data.libraries;const _errs305 = errors;if(errors === _errs305){if(Array.isArray(data140)){var valid47 = true;const len17 = data140.length;for(let i17=0; i17<len17; i17++){const _errs307 = errors;if(typeof data140[i17] !== "string"){validate20.errors = [{instancePath:instancePath+"/libraries/" + i17,schemaPath:"#/properties/libraries/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid47 = _errs307 === errors;if(!valid47){break;}}}else {validate20.errors = [{instancePath:instancePath+"/libraries",schemaPath:"#/properties/libraries/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs305 === errors;}else {var valid0 = true;}if(valid0){if(data.measured !== undefined){let data142 = data.measured;const _errs309 = errors;if(errors === _errs309){if(data142 && typeof data142 == "object" && !Array.isArray(data142)){let missing24;if((data142.setupSeconds === undefined) && (missing24 = "setupSeconds")){validate20.errors = [{instancePath:instancePath+"/measured",schemaPath:"#/properties/measured/required",keyword:"required",params:{missingProperty: missing24},message:"must have required property '"+missing24+"'"}];return false;}else {if(data142.setupSeconds !== undefined){let data143 = data142.setupSeconds;const _errs311 = errors;if(errors === _errs311){if((typeof data143 == "number") && (isFinite(data143))){if(data143 < 0 || isNaN(data143)){validate20.errors = [{instancePath:instancePath+"/measured/setupSeconds",schemaPath:"#/properties/measured/properties/setupSeconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate20.errors = [{instancePath:instancePath+"/measured/setupSeconds",schemaPath:"#/properties/measured/properties/setupSeconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid48 = _errs311 === errors;}else {var valid48 = true;}if(valid48){if(data142.isCutShort !== undefined){const _errs313 = errors;if(typeof data142.isCutShort !== "boolean"){validate20.errors = [{instancePath:instancePath+"/measured/isCutShort",schemaPath:"#/properties/measured/properties/isCutShort/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];return false;}var valid48 = _errs313 === errors;}else {var valid48 = true;}if(valid48){if(data142.blindSpot !== undefined){let data145 = data142.blindSpot;const _errs315 = errors;const _errs316 = errors;let valid49 = false;const _errs317 = errors;if(typeof data145 !== "string"){const err28 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}if("tracer" !== data145){const err29 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/0/const",keyword:"const",params:{allowedValue: "tracer"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}var _valid4 = _errs317 === errors;valid49 = valid49 || _valid4;const _errs319 = errors;if(typeof data145 !== "string"){const err30 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}if("processes" !== data145){const err31 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf/1/const",keyword:"const",params:{allowedValue: "processes"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}var _valid4 = _errs319 === errors;valid49 = valid49 || _valid4;if(!valid49){const err32 = {instancePath:instancePath+"/measured/blindSpot",schemaPath:"#/properties/measured/properties/blindSpot/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs316;if(vErrors !== null){if(_errs316){vErrors.length = _errs316;}else {vErrors = null;}}}var valid48 = _errs315 === errors;}else {var valid48 = true;}if(valid48){if(data142.seconds !== undefined){let data146 = data142.seconds;const _errs321 = errors;if(errors === _errs321){if((typeof data146 == "number") && (isFinite(data146))){if(data146 < 0 || isNaN(data146)){validate20.errors = [{instancePath:instancePath+"/measured/seconds",schemaPath:"#/properties/measured/properties/seconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate20.errors = [{instancePath:instancePath+"/measured/seconds",schemaPath:"#/properties/measured/properties/seconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid48 = _errs321 === errors;}else {var valid48 = true;}if(valid48){if(data142.steps !== undefined){let data147 = data142.steps;const _errs323 = errors;if(!(((typeof data147 == "number") && (!(data147 % 1) && !isNaN(data147))) && (isFinite(data147)))){validate20.errors = [{instancePath:instancePath+"/measured/steps",schemaPath:"#/properties/measured/properties/steps/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs323){if((typeof data147 == "number") && (isFinite(data147))){if(data147 > 9007199254740991 || isNaN(data147)){validate20.errors = [{instancePath:instancePath+"/measured/steps",schemaPath:"#/properties/measured/properties/steps/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data147 < 0 || isNaN(data147)){validate20.errors = [{instancePath:instancePath+"/measured/steps",schemaPath:"#/properties/measured/properties/steps/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid48 = _errs323 === errors;}else {var valid48 = true;}if(valid48){if(data142.peak !== undefined){let data148 = data142.peak;const _errs325 = errors;if(!(((typeof data148 == "number") && (!(data148 % 1) && !isNaN(data148))) && (isFinite(data148)))){validate20.errors = [{instancePath:instancePath+"/measured/peak",schemaPath:"#/properties/measured/properties/peak/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs325){if((typeof data148 == "number") && (isFinite(data148))){if(data148 > 9007199254740991 || isNaN(data148)){validate20.errors = [{instancePath:instancePath+"/measured/peak",schemaPath:"#/properties/measured/properties/peak/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data148 < 0 || isNaN(data148)){validate20.errors = [{instancePath:instancePath+"/measured/peak",schemaPath:"#/properties/measured/properties/peak/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid48 = _errs325 === errors;}else {var valid48 = true;}if(valid48){if(data142.lines !== undefined){let data149 = data142.lines;const _errs327 = errors;if(errors === _errs327){if(Array.isArray(data149)){var valid50 = true;const len18 = data149.length;for(let i18=0; i18<len18; i18++){let data150 = data149[i18];const _errs329 = errors;if(errors === _errs329){if(data150 && typeof data150 == "object" && !Array.isArray(data150)){let missing25;if((((((data150.file === undefined) && (missing25 = "file")) || ((data150.hits === undefined) && (missing25 = "hits"))) || ((data150.share === undefined) && (missing25 = "share"))) || ((data150.copied === undefined) && (missing25 = "copied"))) || ((data150.scanned === undefined) && (missing25 = "scanned"))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18,schemaPath:"#/properties/measured/properties/lines/items/required",keyword:"required",params:{missingProperty: missing25},message:"must have required property '"+missing25+"'"}];return false;}else {if(data150.file !== undefined){const _errs331 = errors;if(typeof data150.file !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/file",schemaPath:"#/properties/measured/properties/lines/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid51 = _errs331 === errors;}else {var valid51 = true;}if(valid51){if(data150.cell !== undefined){let data152 = data150.cell;const _errs333 = errors;if(!(((typeof data152 == "number") && (!(data152 % 1) && !isNaN(data152))) && (isFinite(data152)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/cell",schemaPath:"#/properties/measured/properties/lines/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid51 = _errs333 === errors;}else {var valid51 = true;}if(valid51){if(data150.line !== undefined){let data153 = data150.line;const _errs335 = errors;if(!(((typeof data153 == "number") && (!(data153 % 1) && !isNaN(data153))) && (isFinite(data153)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/line",schemaPath:"#/properties/measured/properties/lines/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid51 = _errs335 === errors;}else {var valid51 = true;}if(valid51){if(data150.source !== undefined){const _errs337 = errors;if(typeof data150.source !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/source",schemaPath:"#/properties/measured/properties/lines/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid51 = _errs337 === errors;}else {var valid51 = true;}if(valid51){if(data150.hits !== undefined){let data155 = data150.hits;const _errs339 = errors;if(!(((typeof data155 == "number") && (!(data155 % 1) && !isNaN(data155))) && (isFinite(data155)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/hits",schemaPath:"#/properties/measured/properties/lines/items/properties/hits/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid51 = _errs339 === errors;}else {var valid51 = true;}if(valid51){if(data150.share !== undefined){let data156 = data150.share;const _errs341 = errors;if(!((typeof data156 == "number") && (isFinite(data156)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/share",schemaPath:"#/properties/measured/properties/lines/items/properties/share/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}var valid51 = _errs341 === errors;}else {var valid51 = true;}if(valid51){if(data150.copied !== undefined){let data157 = data150.copied;const _errs343 = errors;if(!(((typeof data157 == "number") && (!(data157 % 1) && !isNaN(data157))) && (isFinite(data157)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/copied",schemaPath:"#/properties/measured/properties/lines/items/properties/copied/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs343){if((typeof data157 == "number") && (isFinite(data157))){if(data157 > 9007199254740991 || isNaN(data157)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/copied",schemaPath:"#/properties/measured/properties/lines/items/properties/copied/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data157 < 0 || isNaN(data157)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/copied",schemaPath:"#/properties/measured/properties/lines/items/properties/copied/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid51 = _errs343 === errors;}else {var valid51 = true;}if(valid51){if(data150.scanned !== undefined){let data158 = data150.scanned;const _errs345 = errors;if(!(((typeof data158 == "number") && (!(data158 % 1) && !isNaN(data158))) && (isFinite(data158)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scanned",schemaPath:"#/properties/measured/properties/lines/items/properties/scanned/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs345){if((typeof data158 == "number") && (isFinite(data158))){if(data158 > 9007199254740991 || isNaN(data158)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scanned",schemaPath:"#/properties/measured/properties/lines/items/properties/scanned/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data158 < 0 || isNaN(data158)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scanned",schemaPath:"#/properties/measured/properties/lines/items/properties/scanned/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid51 = _errs345 === errors;}else {var valid51 = true;}if(valid51){if(data150.scan !== undefined){let data159 = data150.scan;const _errs347 = errors;if(errors === _errs347){if(data159 && typeof data159 == "object" && !Array.isArray(data159)){let missing26;if(((data159.kind === undefined) && (missing26 = "kind")) || ((data159.name === undefined) && (missing26 = "name"))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/required",keyword:"required",params:{missingProperty: missing26},message:"must have required property '"+missing26+"'"}];return false;}else {if(data159.kind !== undefined){let data160 = data159.kind;const _errs349 = errors;const _errs350 = errors;let valid53 = false;const _errs351 = errors;if(typeof data160 !== "string"){const err33 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}if("membership" !== data160){const err34 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/0/const",keyword:"const",params:{allowedValue: "membership"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}var _valid5 = _errs351 === errors;valid53 = valid53 || _valid5;const _errs353 = errors;if(typeof data160 !== "string"){const err35 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}if("list-search" !== data160){const err36 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/1/const",keyword:"const",params:{allowedValue: "list-search"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}var _valid5 = _errs353 === errors;valid53 = valid53 || _valid5;const _errs355 = errors;if(typeof data160 !== "string"){const err37 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}if("list-remove" !== data160){const err38 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/2/const",keyword:"const",params:{allowedValue: "list-remove"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}var _valid5 = _errs355 === errors;valid53 = valid53 || _valid5;const _errs357 = errors;if(typeof data160 !== "string"){const err39 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/3/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}if("list-front" !== data160){const err40 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/3/const",keyword:"const",params:{allowedValue: "list-front"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}var _valid5 = _errs357 === errors;valid53 = valid53 || _valid5;const _errs359 = errors;if(typeof data160 !== "string"){const err41 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/4/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}if("list-slice" !== data160){const err42 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/4/const",keyword:"const",params:{allowedValue: "list-slice"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}var _valid5 = _errs359 === errors;valid53 = valid53 || _valid5;const _errs361 = errors;if(typeof data160 !== "string"){const err43 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/5/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}if("list-copy" !== data160){const err44 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/5/const",keyword:"const",params:{allowedValue: "list-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}var _valid5 = _errs361 === errors;valid53 = valid53 || _valid5;const _errs363 = errors;if(typeof data160 !== "string"){const err45 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/6/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}if("array-copy" !== data160){const err46 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/6/const",keyword:"const",params:{allowedValue: "array-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}var _valid5 = _errs363 === errors;valid53 = valid53 || _valid5;const _errs365 = errors;if(typeof data160 !== "string"){const err47 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/7/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}if("array-delete" !== data160){const err48 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/7/const",keyword:"const",params:{allowedValue: "array-delete"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}var _valid5 = _errs365 === errors;valid53 = valid53 || _valid5;const _errs367 = errors;if(typeof data160 !== "string"){const err49 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/8/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}if("listed-keys" !== data160){const err50 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/8/const",keyword:"const",params:{allowedValue: "listed-keys"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}var _valid5 = _errs367 === errors;valid53 = valid53 || _valid5;const _errs369 = errors;if(typeof data160 !== "string"){const err51 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/9/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}if("repeated-calls" !== data160){const err52 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/9/const",keyword:"const",params:{allowedValue: "repeated-calls"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}var _valid5 = _errs369 === errors;valid53 = valid53 || _valid5;const _errs371 = errors;if(typeof data160 !== "string"){const err53 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/10/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}if("array-loop" !== data160){const err54 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/10/const",keyword:"const",params:{allowedValue: "array-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}var _valid5 = _errs371 === errors;valid53 = valid53 || _valid5;const _errs373 = errors;if(typeof data160 !== "string"){const err55 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/11/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}if("row-loop" !== data160){const err56 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/11/const",keyword:"const",params:{allowedValue: "row-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}var _valid5 = _errs373 === errors;valid53 = valid53 || _valid5;const _errs375 = errors;if(typeof data160 !== "string"){const err57 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/12/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}if("item-call" !== data160){const err58 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/12/const",keyword:"const",params:{allowedValue: "item-call"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}var _valid5 = _errs375 === errors;valid53 = valid53 || _valid5;const _errs377 = errors;if(typeof data160 !== "string"){const err59 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/13/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}if("rescan" !== data160){const err60 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/13/const",keyword:"const",params:{allowedValue: "rescan"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}var _valid5 = _errs377 === errors;valid53 = valid53 || _valid5;const _errs379 = errors;if(typeof data160 !== "string"){const err61 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/14/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}if("same-result" !== data160){const err62 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/14/const",keyword:"const",params:{allowedValue: "same-result"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}var _valid5 = _errs379 === errors;valid53 = valid53 || _valid5;const _errs381 = errors;if(typeof data160 !== "string"){const err63 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/15/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}if("table-filter" !== data160){const err64 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/15/const",keyword:"const",params:{allowedValue: "table-filter"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}var _valid5 = _errs381 === errors;valid53 = valid53 || _valid5;const _errs383 = errors;if(typeof data160 !== "string"){const err65 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/16/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}if("throwaway-list" !== data160){const err66 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/16/const",keyword:"const",params:{allowedValue: "throwaway-list"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}var _valid5 = _errs383 === errors;valid53 = valid53 || _valid5;const _errs385 = errors;if(typeof data160 !== "string"){const err67 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/17/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}if("whole-file" !== data160){const err68 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/17/const",keyword:"const",params:{allowedValue: "whole-file"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}var _valid5 = _errs385 === errors;valid53 = valid53 || _valid5;const _errs387 = errors;if(typeof data160 !== "string"){const err69 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/18/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}if("huge-integers" !== data160){const err70 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf/18/const",keyword:"const",params:{allowedValue: "huge-integers"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}var _valid5 = _errs387 === errors;valid53 = valid53 || _valid5;if(!valid53){const err71 = {instancePath:instancePath+"/measured/lines/" + i18+"/scan/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/kind/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs350;if(vErrors !== null){if(_errs350){vErrors.length = _errs350;}else {vErrors = null;}}}var valid52 = _errs349 === errors;}else {var valid52 = true;}if(valid52){if(data159.name !== undefined){const _errs389 = errors;if(typeof data159.name !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan/name",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid52 = _errs389 === errors;}else {var valid52 = true;}if(valid52){if(data159.items !== undefined){let data162 = data159.items;const _errs391 = errors;if(!(((typeof data162 == "number") && (!(data162 % 1) && !isNaN(data162))) && (isFinite(data162)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan/items",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs391){if((typeof data162 == "number") && (isFinite(data162))){if(data162 > 9007199254740991 || isNaN(data162)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan/items",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data162 < 0 || isNaN(data162)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan/items",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/properties/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid52 = _errs391 === errors;}else {var valid52 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/scan",schemaPath:"#/properties/measured/properties/lines/items/properties/scan/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid51 = _errs347 === errors;}else {var valid51 = true;}if(valid51){if(data150.pattern !== undefined){let data163 = data150.pattern;const _errs393 = errors;if(errors === _errs393){if(data163 && typeof data163 == "object" && !Array.isArray(data163)){let missing27;if(((data163.kind === undefined) && (missing27 = "kind")) || ((data163.name === undefined) && (missing27 = "name"))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/required",keyword:"required",params:{missingProperty: missing27},message:"must have required property '"+missing27+"'"}];return false;}else {if(data163.kind !== undefined){let data164 = data163.kind;const _errs395 = errors;const _errs396 = errors;let valid55 = false;const _errs397 = errors;if(typeof data164 !== "string"){const err72 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err72];}else {vErrors.push(err72);}errors++;}if("membership" !== data164){const err73 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/0/const",keyword:"const",params:{allowedValue: "membership"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err73];}else {vErrors.push(err73);}errors++;}var _valid6 = _errs397 === errors;valid55 = valid55 || _valid6;const _errs399 = errors;if(typeof data164 !== "string"){const err74 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err74];}else {vErrors.push(err74);}errors++;}if("list-search" !== data164){const err75 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/1/const",keyword:"const",params:{allowedValue: "list-search"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err75];}else {vErrors.push(err75);}errors++;}var _valid6 = _errs399 === errors;valid55 = valid55 || _valid6;const _errs401 = errors;if(typeof data164 !== "string"){const err76 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err76];}else {vErrors.push(err76);}errors++;}if("list-remove" !== data164){const err77 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/2/const",keyword:"const",params:{allowedValue: "list-remove"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err77];}else {vErrors.push(err77);}errors++;}var _valid6 = _errs401 === errors;valid55 = valid55 || _valid6;const _errs403 = errors;if(typeof data164 !== "string"){const err78 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/3/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err78];}else {vErrors.push(err78);}errors++;}if("list-front" !== data164){const err79 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/3/const",keyword:"const",params:{allowedValue: "list-front"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err79];}else {vErrors.push(err79);}errors++;}var _valid6 = _errs403 === errors;valid55 = valid55 || _valid6;const _errs405 = errors;if(typeof data164 !== "string"){const err80 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/4/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err80];}else {vErrors.push(err80);}errors++;}if("list-slice" !== data164){const err81 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/4/const",keyword:"const",params:{allowedValue: "list-slice"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err81];}else {vErrors.push(err81);}errors++;}var _valid6 = _errs405 === errors;valid55 = valid55 || _valid6;const _errs407 = errors;if(typeof data164 !== "string"){const err82 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/5/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err82];}else {vErrors.push(err82);}errors++;}if("list-copy" !== data164){const err83 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/5/const",keyword:"const",params:{allowedValue: "list-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err83];}else {vErrors.push(err83);}errors++;}var _valid6 = _errs407 === errors;valid55 = valid55 || _valid6;const _errs409 = errors;if(typeof data164 !== "string"){const err84 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/6/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err84];}else {vErrors.push(err84);}errors++;}if("array-copy" !== data164){const err85 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/6/const",keyword:"const",params:{allowedValue: "array-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err85];}else {vErrors.push(err85);}errors++;}var _valid6 = _errs409 === errors;valid55 = valid55 || _valid6;const _errs411 = errors;if(typeof data164 !== "string"){const err86 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/7/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err86];}else {vErrors.push(err86);}errors++;}if("array-delete" !== data164){const err87 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/7/const",keyword:"const",params:{allowedValue: "array-delete"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err87];}else {vErrors.push(err87);}errors++;}var _valid6 = _errs411 === errors;valid55 = valid55 || _valid6;const _errs413 = errors;if(typeof data164 !== "string"){const err88 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/8/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err88];}else {vErrors.push(err88);}errors++;}if("listed-keys" !== data164){const err89 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/8/const",keyword:"const",params:{allowedValue: "listed-keys"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err89];}else {vErrors.push(err89);}errors++;}var _valid6 = _errs413 === errors;valid55 = valid55 || _valid6;const _errs415 = errors;if(typeof data164 !== "string"){const err90 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/9/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err90];}else {vErrors.push(err90);}errors++;}if("repeated-calls" !== data164){const err91 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/9/const",keyword:"const",params:{allowedValue: "repeated-calls"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err91];}else {vErrors.push(err91);}errors++;}var _valid6 = _errs415 === errors;valid55 = valid55 || _valid6;const _errs417 = errors;if(typeof data164 !== "string"){const err92 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/10/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err92];}else {vErrors.push(err92);}errors++;}if("array-loop" !== data164){const err93 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/10/const",keyword:"const",params:{allowedValue: "array-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err93];}else {vErrors.push(err93);}errors++;}var _valid6 = _errs417 === errors;valid55 = valid55 || _valid6;const _errs419 = errors;if(typeof data164 !== "string"){const err94 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/11/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err94];}else {vErrors.push(err94);}errors++;}if("row-loop" !== data164){const err95 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/11/const",keyword:"const",params:{allowedValue: "row-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err95];}else {vErrors.push(err95);}errors++;}var _valid6 = _errs419 === errors;valid55 = valid55 || _valid6;const _errs421 = errors;if(typeof data164 !== "string"){const err96 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/12/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err96];}else {vErrors.push(err96);}errors++;}if("item-call" !== data164){const err97 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/12/const",keyword:"const",params:{allowedValue: "item-call"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err97];}else {vErrors.push(err97);}errors++;}var _valid6 = _errs421 === errors;valid55 = valid55 || _valid6;const _errs423 = errors;if(typeof data164 !== "string"){const err98 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/13/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err98];}else {vErrors.push(err98);}errors++;}if("rescan" !== data164){const err99 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/13/const",keyword:"const",params:{allowedValue: "rescan"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err99];}else {vErrors.push(err99);}errors++;}var _valid6 = _errs423 === errors;valid55 = valid55 || _valid6;const _errs425 = errors;if(typeof data164 !== "string"){const err100 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/14/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err100];}else {vErrors.push(err100);}errors++;}if("same-result" !== data164){const err101 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/14/const",keyword:"const",params:{allowedValue: "same-result"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err101];}else {vErrors.push(err101);}errors++;}var _valid6 = _errs425 === errors;valid55 = valid55 || _valid6;const _errs427 = errors;if(typeof data164 !== "string"){const err102 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/15/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err102];}else {vErrors.push(err102);}errors++;}if("table-filter" !== data164){const err103 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/15/const",keyword:"const",params:{allowedValue: "table-filter"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err103];}else {vErrors.push(err103);}errors++;}var _valid6 = _errs427 === errors;valid55 = valid55 || _valid6;const _errs429 = errors;if(typeof data164 !== "string"){const err104 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/16/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err104];}else {vErrors.push(err104);}errors++;}if("throwaway-list" !== data164){const err105 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/16/const",keyword:"const",params:{allowedValue: "throwaway-list"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err105];}else {vErrors.push(err105);}errors++;}var _valid6 = _errs429 === errors;valid55 = valid55 || _valid6;const _errs431 = errors;if(typeof data164 !== "string"){const err106 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/17/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err106];}else {vErrors.push(err106);}errors++;}if("whole-file" !== data164){const err107 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/17/const",keyword:"const",params:{allowedValue: "whole-file"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err107];}else {vErrors.push(err107);}errors++;}var _valid6 = _errs431 === errors;valid55 = valid55 || _valid6;const _errs433 = errors;if(typeof data164 !== "string"){const err108 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/18/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err108];}else {vErrors.push(err108);}errors++;}if("huge-integers" !== data164){const err109 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf/18/const",keyword:"const",params:{allowedValue: "huge-integers"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err109];}else {vErrors.push(err109);}errors++;}var _valid6 = _errs433 === errors;valid55 = valid55 || _valid6;if(!valid55){const err110 = {instancePath:instancePath+"/measured/lines/" + i18+"/pattern/kind",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/kind/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err110];}else {vErrors.push(err110);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs396;if(vErrors !== null){if(_errs396){vErrors.length = _errs396;}else {vErrors = null;}}}var valid54 = _errs395 === errors;}else {var valid54 = true;}if(valid54){if(data163.name !== undefined){const _errs435 = errors;if(typeof data163.name !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/name",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid54 = _errs435 === errors;}else {var valid54 = true;}if(valid54){if(data163.items !== undefined){let data166 = data163.items;const _errs437 = errors;if(!(((typeof data166 == "number") && (!(data166 % 1) && !isNaN(data166))) && (isFinite(data166)))){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/items",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs437){if((typeof data166 == "number") && (isFinite(data166))){if(data166 > 9007199254740991 || isNaN(data166)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/items",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data166 < 0 || isNaN(data166)){validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern/items",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/properties/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid54 = _errs437 === errors;}else {var valid54 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18+"/pattern",schemaPath:"#/properties/measured/properties/lines/items/properties/pattern/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid51 = _errs393 === errors;}else {var valid51 = true;}}}}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/lines/" + i18,schemaPath:"#/properties/measured/properties/lines/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid50 = _errs329 === errors;if(!valid50){break;}}}else {validate20.errors = [{instancePath:instancePath+"/measured/lines",schemaPath:"#/properties/measured/properties/lines/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid48 = _errs327 === errors;}else {var valid48 = true;}if(valid48){if(data142.functions !== undefined){let data167 = data142.functions;const _errs439 = errors;if(errors === _errs439){if(Array.isArray(data167)){var valid56 = true;const len19 = data167.length;for(let i19=0; i19<len19; i19++){let data168 = data167[i19];const _errs441 = errors;if(errors === _errs441){if(data168 && typeof data168 == "object" && !Array.isArray(data168)){let missing28;if((((data168.file === undefined) && (missing28 = "file")) || ((data168.name === undefined) && (missing28 = "name"))) || ((data168.callers === undefined) && (missing28 = "callers"))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19,schemaPath:"#/properties/measured/properties/functions/items/required",keyword:"required",params:{missingProperty: missing28},message:"must have required property '"+missing28+"'"}];return false;}else {if(data168.file !== undefined){const _errs443 = errors;if(typeof data168.file !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/file",schemaPath:"#/properties/measured/properties/functions/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid57 = _errs443 === errors;}else {var valid57 = true;}if(valid57){if(data168.cell !== undefined){let data170 = data168.cell;const _errs445 = errors;if(!(((typeof data170 == "number") && (!(data170 % 1) && !isNaN(data170))) && (isFinite(data170)))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/cell",schemaPath:"#/properties/measured/properties/functions/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid57 = _errs445 === errors;}else {var valid57 = true;}if(valid57){if(data168.line !== undefined){let data171 = data168.line;const _errs447 = errors;if(!(((typeof data171 == "number") && (!(data171 % 1) && !isNaN(data171))) && (isFinite(data171)))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/line",schemaPath:"#/properties/measured/properties/functions/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid57 = _errs447 === errors;}else {var valid57 = true;}if(valid57){if(data168.source !== undefined){const _errs449 = errors;if(typeof data168.source !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/source",schemaPath:"#/properties/measured/properties/functions/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid57 = _errs449 === errors;}else {var valid57 = true;}if(valid57){if(data168.name !== undefined){const _errs451 = errors;if(typeof data168.name !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/name",schemaPath:"#/properties/measured/properties/functions/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid57 = _errs451 === errors;}else {var valid57 = true;}if(valid57){if(data168.callers !== undefined){let data174 = data168.callers;const _errs453 = errors;if(errors === _errs453){if(Array.isArray(data174)){var valid58 = true;const len20 = data174.length;for(let i20=0; i20<len20; i20++){let data175 = data174[i20];const _errs455 = errors;if(errors === _errs455){if(data175 && typeof data175 == "object" && !Array.isArray(data175)){let missing29;if((((((data175.index === undefined) && (missing29 = "index")) || ((data175.calls === undefined) && (missing29 = "calls"))) || ((data175.outerCalls === undefined) && (missing29 = "outerCalls"))) || ((data175.seconds === undefined) && (missing29 = "seconds"))) || ((data175.ownSeconds === undefined) && (missing29 = "ownSeconds"))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20,schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/required",keyword:"required",params:{missingProperty: missing29},message:"must have required property '"+missing29+"'"}];return false;}else {if(data175.index !== undefined){let data176 = data175.index;const _errs457 = errors;if(!(((typeof data176 == "number") && (!(data176 % 1) && !isNaN(data176))) && (isFinite(data176)))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/index",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/index/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid59 = _errs457 === errors;}else {var valid59 = true;}if(valid59){if(data175.calls !== undefined){let data177 = data175.calls;const _errs459 = errors;if(!(((typeof data177 == "number") && (!(data177 % 1) && !isNaN(data177))) && (isFinite(data177)))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/calls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/calls/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs459){if((typeof data177 == "number") && (isFinite(data177))){if(data177 > 9007199254740991 || isNaN(data177)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/calls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/calls/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data177 < 0 || isNaN(data177)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/calls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/calls/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid59 = _errs459 === errors;}else {var valid59 = true;}if(valid59){if(data175.outerCalls !== undefined){let data178 = data175.outerCalls;const _errs461 = errors;if(!(((typeof data178 == "number") && (!(data178 % 1) && !isNaN(data178))) && (isFinite(data178)))){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/outerCalls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/outerCalls/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs461){if((typeof data178 == "number") && (isFinite(data178))){if(data178 > 9007199254740991 || isNaN(data178)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/outerCalls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/outerCalls/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data178 < 0 || isNaN(data178)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/outerCalls",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/outerCalls/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid59 = _errs461 === errors;}else {var valid59 = true;}if(valid59){if(data175.seconds !== undefined){let data179 = data175.seconds;const _errs463 = errors;if(errors === _errs463){if((typeof data179 == "number") && (isFinite(data179))){if(data179 < 0 || isNaN(data179)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/seconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/seconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/seconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/seconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid59 = _errs463 === errors;}else {var valid59 = true;}if(valid59){if(data175.ownSeconds !== undefined){let data180 = data175.ownSeconds;const _errs465 = errors;if(errors === _errs465){if((typeof data180 == "number") && (isFinite(data180))){if(data180 < 0 || isNaN(data180)){validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/ownSeconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/ownSeconds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20+"/ownSeconds",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/properties/ownSeconds/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}}var valid59 = _errs465 === errors;}else {var valid59 = true;}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers/" + i20,schemaPath:"#/properties/measured/properties/functions/items/properties/callers/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid58 = _errs455 === errors;if(!valid58){break;}}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19+"/callers",schemaPath:"#/properties/measured/properties/functions/items/properties/callers/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid57 = _errs453 === errors;}else {var valid57 = true;}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions/" + i19,schemaPath:"#/properties/measured/properties/functions/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid56 = _errs441 === errors;if(!valid56){break;}}}else {validate20.errors = [{instancePath:instancePath+"/measured/functions",schemaPath:"#/properties/measured/properties/functions/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid48 = _errs439 === errors;}else {var valid48 = true;}if(valid48){if(data142.bytecode !== undefined){let data181 = data142.bytecode;const _errs467 = errors;if(errors === _errs467){if(data181 && typeof data181 == "object" && !Array.isArray(data181)){let missing30;if(((data181.file === undefined) && (missing30 = "file")) || ((data181.listing === undefined) && (missing30 = "listing"))){validate20.errors = [{instancePath:instancePath+"/measured/bytecode",schemaPath:"#/properties/measured/properties/bytecode/required",keyword:"required",params:{missingProperty: missing30},message:"must have required property '"+missing30+"'"}];return false;}else {if(data181.file !== undefined){const _errs469 = errors;if(typeof data181.file !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/bytecode/file",schemaPath:"#/properties/measured/properties/bytecode/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid60 = _errs469 === errors;}else {var valid60 = true;}if(valid60){if(data181.cell !== undefined){let data183 = data181.cell;const _errs471 = errors;if(!(((typeof data183 == "number") && (!(data183 % 1) && !isNaN(data183))) && (isFinite(data183)))){validate20.errors = [{instancePath:instancePath+"/measured/bytecode/cell",schemaPath:"#/properties/measured/properties/bytecode/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid60 = _errs471 === errors;}else {var valid60 = true;}if(valid60){if(data181.line !== undefined){let data184 = data181.line;const _errs473 = errors;if(!(((typeof data184 == "number") && (!(data184 % 1) && !isNaN(data184))) && (isFinite(data184)))){validate20.errors = [{instancePath:instancePath+"/measured/bytecode/line",schemaPath:"#/properties/measured/properties/bytecode/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid60 = _errs473 === errors;}else {var valid60 = true;}if(valid60){if(data181.source !== undefined){const _errs475 = errors;if(typeof data181.source !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/bytecode/source",schemaPath:"#/properties/measured/properties/bytecode/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid60 = _errs475 === errors;}else {var valid60 = true;}if(valid60){if(data181.listing !== undefined){const _errs477 = errors;if(typeof data181.listing !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/bytecode/listing",schemaPath:"#/properties/measured/properties/bytecode/properties/listing/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid60 = _errs477 === errors;}else {var valid60 = true;}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/bytecode",schemaPath:"#/properties/measured/properties/bytecode/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid48 = _errs467 === errors;}else {var valid48 = true;}if(valid48){if(data142.allocations !== undefined){let data187 = data142.allocations;const _errs479 = errors;if(errors === _errs479){if(Array.isArray(data187)){var valid61 = true;const len21 = data187.length;for(let i21=0; i21<len21; i21++){let data188 = data187[i21];const _errs481 = errors;if(errors === _errs481){if(data188 && typeof data188 == "object" && !Array.isArray(data188)){let missing31;if(((data188.file === undefined) && (missing31 = "file")) || ((data188.bytes === undefined) && (missing31 = "bytes"))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21,schemaPath:"#/properties/measured/properties/allocations/items/required",keyword:"required",params:{missingProperty: missing31},message:"must have required property '"+missing31+"'"}];return false;}else {if(data188.file !== undefined){const _errs483 = errors;if(typeof data188.file !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/file",schemaPath:"#/properties/measured/properties/allocations/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid62 = _errs483 === errors;}else {var valid62 = true;}if(valid62){if(data188.cell !== undefined){let data190 = data188.cell;const _errs485 = errors;if(!(((typeof data190 == "number") && (!(data190 % 1) && !isNaN(data190))) && (isFinite(data190)))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/cell",schemaPath:"#/properties/measured/properties/allocations/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid62 = _errs485 === errors;}else {var valid62 = true;}if(valid62){if(data188.line !== undefined){let data191 = data188.line;const _errs487 = errors;if(!(((typeof data191 == "number") && (!(data191 % 1) && !isNaN(data191))) && (isFinite(data191)))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/line",schemaPath:"#/properties/measured/properties/allocations/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid62 = _errs487 === errors;}else {var valid62 = true;}if(valid62){if(data188.source !== undefined){const _errs489 = errors;if(typeof data188.source !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/source",schemaPath:"#/properties/measured/properties/allocations/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid62 = _errs489 === errors;}else {var valid62 = true;}if(valid62){if(data188.bytes !== undefined){let data193 = data188.bytes;const _errs491 = errors;if(!(((typeof data193 == "number") && (!(data193 % 1) && !isNaN(data193))) && (isFinite(data193)))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/bytes",schemaPath:"#/properties/measured/properties/allocations/items/properties/bytes/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid62 = _errs491 === errors;}else {var valid62 = true;}if(valid62){if(data188.pattern !== undefined){let data194 = data188.pattern;const _errs493 = errors;if(errors === _errs493){if(data194 && typeof data194 == "object" && !Array.isArray(data194)){let missing32;if(((data194.kind === undefined) && (missing32 = "kind")) || ((data194.name === undefined) && (missing32 = "name"))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/required",keyword:"required",params:{missingProperty: missing32},message:"must have required property '"+missing32+"'"}];return false;}else {if(data194.kind !== undefined){let data195 = data194.kind;const _errs495 = errors;const _errs496 = errors;let valid64 = false;const _errs497 = errors;if(typeof data195 !== "string"){const err111 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err111];}else {vErrors.push(err111);}errors++;}if("membership" !== data195){const err112 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/0/const",keyword:"const",params:{allowedValue: "membership"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err112];}else {vErrors.push(err112);}errors++;}var _valid7 = _errs497 === errors;valid64 = valid64 || _valid7;const _errs499 = errors;if(typeof data195 !== "string"){const err113 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err113];}else {vErrors.push(err113);}errors++;}if("list-search" !== data195){const err114 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/1/const",keyword:"const",params:{allowedValue: "list-search"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err114];}else {vErrors.push(err114);}errors++;}var _valid7 = _errs499 === errors;valid64 = valid64 || _valid7;const _errs501 = errors;if(typeof data195 !== "string"){const err115 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err115];}else {vErrors.push(err115);}errors++;}if("list-remove" !== data195){const err116 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/2/const",keyword:"const",params:{allowedValue: "list-remove"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err116];}else {vErrors.push(err116);}errors++;}var _valid7 = _errs501 === errors;valid64 = valid64 || _valid7;const _errs503 = errors;if(typeof data195 !== "string"){const err117 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/3/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err117];}else {vErrors.push(err117);}errors++;}if("list-front" !== data195){const err118 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/3/const",keyword:"const",params:{allowedValue: "list-front"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err118];}else {vErrors.push(err118);}errors++;}var _valid7 = _errs503 === errors;valid64 = valid64 || _valid7;const _errs505 = errors;if(typeof data195 !== "string"){const err119 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/4/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err119];}else {vErrors.push(err119);}errors++;}if("list-slice" !== data195){const err120 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/4/const",keyword:"const",params:{allowedValue: "list-slice"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err120];}else {vErrors.push(err120);}errors++;}var _valid7 = _errs505 === errors;valid64 = valid64 || _valid7;const _errs507 = errors;if(typeof data195 !== "string"){const err121 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/5/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err121];}else {vErrors.push(err121);}errors++;}if("list-copy" !== data195){const err122 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/5/const",keyword:"const",params:{allowedValue: "list-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err122];}else {vErrors.push(err122);}errors++;}var _valid7 = _errs507 === errors;valid64 = valid64 || _valid7;const _errs509 = errors;if(typeof data195 !== "string"){const err123 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/6/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err123];}else {vErrors.push(err123);}errors++;}if("array-copy" !== data195){const err124 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/6/const",keyword:"const",params:{allowedValue: "array-copy"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err124];}else {vErrors.push(err124);}errors++;}var _valid7 = _errs509 === errors;valid64 = valid64 || _valid7;const _errs511 = errors;if(typeof data195 !== "string"){const err125 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/7/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err125];}else {vErrors.push(err125);}errors++;}if("array-delete" !== data195){const err126 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/7/const",keyword:"const",params:{allowedValue: "array-delete"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err126];}else {vErrors.push(err126);}errors++;}var _valid7 = _errs511 === errors;valid64 = valid64 || _valid7;const _errs513 = errors;if(typeof data195 !== "string"){const err127 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/8/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err127];}else {vErrors.push(err127);}errors++;}if("listed-keys" !== data195){const err128 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/8/const",keyword:"const",params:{allowedValue: "listed-keys"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err128];}else {vErrors.push(err128);}errors++;}var _valid7 = _errs513 === errors;valid64 = valid64 || _valid7;const _errs515 = errors;if(typeof data195 !== "string"){const err129 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/9/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err129];}else {vErrors.push(err129);}errors++;}if("repeated-calls" !== data195){const err130 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/9/const",keyword:"const",params:{allowedValue: "repeated-calls"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err130];}else {vErrors.push(err130);}errors++;}var _valid7 = _errs515 === errors;valid64 = valid64 || _valid7;const _errs517 = errors;if(typeof data195 !== "string"){const err131 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/10/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err131];}else {vErrors.push(err131);}errors++;}if("array-loop" !== data195){const err132 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/10/const",keyword:"const",params:{allowedValue: "array-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err132];}else {vErrors.push(err132);}errors++;}var _valid7 = _errs517 === errors;valid64 = valid64 || _valid7;const _errs519 = errors;if(typeof data195 !== "string"){const err133 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/11/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err133];}else {vErrors.push(err133);}errors++;}if("row-loop" !== data195){const err134 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/11/const",keyword:"const",params:{allowedValue: "row-loop"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err134];}else {vErrors.push(err134);}errors++;}var _valid7 = _errs519 === errors;valid64 = valid64 || _valid7;const _errs521 = errors;if(typeof data195 !== "string"){const err135 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/12/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err135];}else {vErrors.push(err135);}errors++;}if("item-call" !== data195){const err136 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/12/const",keyword:"const",params:{allowedValue: "item-call"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err136];}else {vErrors.push(err136);}errors++;}var _valid7 = _errs521 === errors;valid64 = valid64 || _valid7;const _errs523 = errors;if(typeof data195 !== "string"){const err137 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/13/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err137];}else {vErrors.push(err137);}errors++;}if("rescan" !== data195){const err138 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/13/const",keyword:"const",params:{allowedValue: "rescan"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err138];}else {vErrors.push(err138);}errors++;}var _valid7 = _errs523 === errors;valid64 = valid64 || _valid7;const _errs525 = errors;if(typeof data195 !== "string"){const err139 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/14/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err139];}else {vErrors.push(err139);}errors++;}if("same-result" !== data195){const err140 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/14/const",keyword:"const",params:{allowedValue: "same-result"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err140];}else {vErrors.push(err140);}errors++;}var _valid7 = _errs525 === errors;valid64 = valid64 || _valid7;const _errs527 = errors;if(typeof data195 !== "string"){const err141 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/15/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err141];}else {vErrors.push(err141);}errors++;}if("table-filter" !== data195){const err142 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/15/const",keyword:"const",params:{allowedValue: "table-filter"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err142];}else {vErrors.push(err142);}errors++;}var _valid7 = _errs527 === errors;valid64 = valid64 || _valid7;const _errs529 = errors;if(typeof data195 !== "string"){const err143 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/16/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err143];}else {vErrors.push(err143);}errors++;}if("throwaway-list" !== data195){const err144 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/16/const",keyword:"const",params:{allowedValue: "throwaway-list"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err144];}else {vErrors.push(err144);}errors++;}var _valid7 = _errs529 === errors;valid64 = valid64 || _valid7;const _errs531 = errors;if(typeof data195 !== "string"){const err145 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/17/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err145];}else {vErrors.push(err145);}errors++;}if("whole-file" !== data195){const err146 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/17/const",keyword:"const",params:{allowedValue: "whole-file"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err146];}else {vErrors.push(err146);}errors++;}var _valid7 = _errs531 === errors;valid64 = valid64 || _valid7;const _errs533 = errors;if(typeof data195 !== "string"){const err147 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/18/type",keyword:"type",params:{type: "string"},message:"must be string"};if(vErrors === null){vErrors = [err147];}else {vErrors.push(err147);}errors++;}if("huge-integers" !== data195){const err148 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf/18/const",keyword:"const",params:{allowedValue: "huge-integers"},message:"must be equal to constant"};if(vErrors === null){vErrors = [err148];}else {vErrors.push(err148);}errors++;}var _valid7 = _errs533 === errors;valid64 = valid64 || _valid7;if(!valid64){const err149 = {instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/kind",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/kind/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};if(vErrors === null){vErrors = [err149];}else {vErrors.push(err149);}errors++;validate20.errors = vErrors;return false;}else {errors = _errs496;if(vErrors !== null){if(_errs496){vErrors.length = _errs496;}else {vErrors = null;}}}var valid63 = _errs495 === errors;}else {var valid63 = true;}if(valid63){if(data194.name !== undefined){const _errs535 = errors;if(typeof data194.name !== "string"){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/name",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid63 = _errs535 === errors;}else {var valid63 = true;}if(valid63){if(data194.items !== undefined){let data197 = data194.items;const _errs537 = errors;if(!(((typeof data197 == "number") && (!(data197 % 1) && !isNaN(data197))) && (isFinite(data197)))){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/items",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}if(errors === _errs537){if((typeof data197 == "number") && (isFinite(data197))){if(data197 > 9007199254740991 || isNaN(data197)){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/items",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];return false;}else {if(data197 < 0 || isNaN(data197)){validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern/items",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/properties/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];return false;}}}}var valid63 = _errs537 === errors;}else {var valid63 = true;}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21+"/pattern",schemaPath:"#/properties/measured/properties/allocations/items/properties/pattern/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid62 = _errs493 === errors;}else {var valid62 = true;}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured/allocations/" + i21,schemaPath:"#/properties/measured/properties/allocations/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid61 = _errs481 === errors;if(!valid61){break;}}}else {validate20.errors = [{instancePath:instancePath+"/measured/allocations",schemaPath:"#/properties/measured/properties/allocations/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid48 = _errs479 === errors;}else {var valid48 = true;}}}}}}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/measured",schemaPath:"#/properties/measured/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid0 = _errs309 === errors;}else {var valid0 = true;}if(valid0){if(data.hotLines !== undefined){let data198 = data.hotLines;const _errs539 = errors;if(errors === _errs539){if(Array.isArray(data198)){var valid65 = true;const len22 = data198.length;for(let i22=0; i22<len22; i22++){let data199 = data198[i22];const _errs541 = errors;if(errors === _errs541){if(data199 && typeof data199 == "object" && !Array.isArray(data199)){let missing33;if(((data199.file === undefined) && (missing33 = "file")) || ((data199.share === undefined) && (missing33 = "share"))){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22,schemaPath:"#/properties/hotLines/items/required",keyword:"required",params:{missingProperty: missing33},message:"must have required property '"+missing33+"'"}];return false;}else {if(data199.file !== undefined){const _errs543 = errors;if(typeof data199.file !== "string"){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/file",schemaPath:"#/properties/hotLines/items/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid66 = _errs543 === errors;}else {var valid66 = true;}if(valid66){if(data199.cell !== undefined){let data201 = data199.cell;const _errs545 = errors;if(!(((typeof data201 == "number") && (!(data201 % 1) && !isNaN(data201))) && (isFinite(data201)))){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/cell",schemaPath:"#/properties/hotLines/items/properties/cell/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid66 = _errs545 === errors;}else {var valid66 = true;}if(valid66){if(data199.line !== undefined){let data202 = data199.line;const _errs547 = errors;if(!(((typeof data202 == "number") && (!(data202 % 1) && !isNaN(data202))) && (isFinite(data202)))){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/line",schemaPath:"#/properties/hotLines/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];return false;}var valid66 = _errs547 === errors;}else {var valid66 = true;}if(valid66){if(data199.source !== undefined){const _errs549 = errors;if(typeof data199.source !== "string"){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/source",schemaPath:"#/properties/hotLines/items/properties/source/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid66 = _errs549 === errors;}else {var valid66 = true;}if(valid66){if(data199.share !== undefined){let data204 = data199.share;const _errs551 = errors;if(!((typeof data204 == "number") && (isFinite(data204)))){validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22+"/share",schemaPath:"#/properties/hotLines/items/properties/share/type",keyword:"type",params:{type: "number"},message:"must be number"}];return false;}var valid66 = _errs551 === errors;}else {var valid66 = true;}}}}}}}else {validate20.errors = [{instancePath:instancePath+"/hotLines/" + i22,schemaPath:"#/properties/hotLines/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}var valid65 = _errs541 === errors;if(!valid65){break;}}}else {validate20.errors = [{instancePath:instancePath+"/hotLines",schemaPath:"#/properties/hotLines/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs539 === errors;}else {var valid0 = true;}if(valid0){if(data.notes !== undefined){let data205 = data.notes;const _errs553 = errors;if(errors === _errs553){if(Array.isArray(data205)){var valid67 = true;const len23 = data205.length;for(let i23=0; i23<len23; i23++){const _errs555 = errors;if(typeof data205[i23] !== "string"){validate20.errors = [{instancePath:instancePath+"/notes/" + i23,schemaPath:"#/properties/notes/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];return false;}var valid67 = _errs555 === errors;if(!valid67){break;}}}else {validate20.errors = [{instancePath:instancePath+"/notes",schemaPath:"#/properties/notes/type",keyword:"type",params:{type: "array"},message:"must be array"}];return false;}}var valid0 = _errs553 === errors;}else {var valid0 = true;}}}}}}}}}}}}}}else {validate20.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];return false;}}validate20.errors = vErrors;return errors === 0;}validate20.evaluated = {"props":{"raised":true,"inSetup":true,"returned":true,"callee":true,"exit":true,"plots":true,"drew":true,"pictures":true,"tests":true,"findings":true,"libraries":true,"measured":true,"hotLines":true,"notes":true},"dynamicProps":false,"dynamicItems":false};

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
            variables: (0,variables/* sessionVariables */.qu)(this.scratch.home, manifest.network),
            sources: this.#options.environment.sources ?? [],
            seed: manifest.seed,
            network: manifest.network,
            mostDisk: Math.ceil(limits.reduce((most, disk) => Math.max(most, disk), 0)),
            readable: [(0,installation/* shippedPath */.xd)("probe"), this.#worker.shims, (0,variables/* fontCacheFolder */.Q6)()],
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

// EXTERNAL MODULE: ./.compiled/base/value.js
var value = __webpack_require__(8702);
;// CONCATENATED MODULE: ./.compiled/run/observation.js
const cellFailed = (cell) => Boolean(cell.stop ?? (cell.raised && !cell.mayRaise));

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
// EXTERNAL MODULE: ./.compiled/run/notebook.js
var notebook = __webpack_require__(2378);
;// CONCATENATED MODULE: ./.compiled/run/student-files.js






const LARGEST_NOTEBOOK = 400 * 2 ** 20;
const LARGEST_SCRIPT = 32 * 2 ** 20;
const MOST_LINKS = 8;
function readContent(file, from) {
    const largest = (0,manifest_manifest/* isNotebook */.Aj)(file) ? LARGEST_NOTEBOOK : LARGEST_SCRIPT;
    if ((0,external_node_fs_.statSync)(from).size > largest) {
        const advice = (0,manifest_manifest/* isNotebook */.Aj)(file) ? "Clear its outputs in Jupyter and save it again." : undefined;
        throw new notebook/* Unreadable */.I(`it is larger than ${(0,prose/* formatBytes */.z3)(largest)}`, advice);
    }
    const bytes = (0,external_node_fs_.readFileSync)(from);
    if ((0,manifest_manifest/* isNotebook */.Aj)(file))
        return { cells: (0,notebook/* readNotebook */.c)(bytes) };
    const { text, encoding } = (0,base_text/* decodeText */.g)(bytes);
    if (encoding.startsWith("utf-16")) {
        throw new notebook/* Unreadable */.I("it is saved as UTF-16, which Python cannot read", "Save it again with the encoding UTF-8.");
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
            throw new notebook/* Unreadable */.I(item.kind === "refused" ? item.reason : "it is a folder");
        }
        catch (error) {
            const { message, advice, line } = error instanceof notebook/* Unreadable */.I ? error : new notebook/* Unreadable */.I("it cannot be read");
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
var wording = __webpack_require__(6109);
// EXTERNAL MODULE: ./.compiled/run/measure/growth-class.js
var growth_class = __webpack_require__(9392);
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
    const { top } = (0,trend/* trendOf */.RS)(curve.points, axis, allowed);
    const [from, to] = [top[0], top.at(-1)];
    if (!from || !to)
        return [];
    const { at } = trend/* CLASSES */.Nv[allowed];
    const { name, format } = MEASURES[axis];
    const reached = `${to.isCutShort ? "more than " : ""}${format(to.cost)}`;
    const expected = format((from.cost * at(to.n)) / at(from.n));
    return [
        `From n = ${(0,prose/* formatCount */.B4)(from.n)} to n = ${(0,prose/* formatCount */.B4)(to.n)}, the ${name} went from ${format(from.cost)} to ${reached}; growth like ${(0,prose/* code */.aY)(allowed)} would give about ${expected}.`,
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
    const file = (0,explain_paths/* nearPath */.Kw)(`${module}.py`, paths);
    if (file)
        return `There is ${(0,prose/* brief */.dh)(file)}. Its name must match the \`import\`, and it must lie beside the file that imports it.`;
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

// EXTERNAL MODULE: ./.compiled/judge/failure.js
var judge_failure = __webpack_require__(2183);
// EXTERNAL MODULE: ./.compiled/judge/match/equal.js
var equal = __webpack_require__(1435);
// EXTERNAL MODULE: ./.compiled/judge/read/numbers-in-text.js
var numbers_in_text = __webpack_require__(7072);
// EXTERNAL MODULE: ./.compiled/judge/read/text.js
var read_text = __webpack_require__(6111);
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
    return (0,explain_paths/* explainAbsentInput */.D4)(path, paths, (0,manifest_manifest/* isNotebook */.Aj)(file) ? external_node_path_.posix.dirname(file) : ".");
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
        details: (0,explain_paths/* noteOnCopy */.VW)(frame.file, paths),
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
    if ((0,measure_race/* bestCaseFactor */.oL)(race) >= atLeast)
        return undefined;
    const blamed = recursingLine(lines) ?? slowestLine(lines);
    const factor = `${student.isCutShort ? "less than " : ""}${Number((0,measure_race/* factorOf */.Jt)(race).toPrecision(2))}`;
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
    const happened = returned ? `${(0,judge_subject/* verbOf */.rl)(check)} ${(0,prose/* brief */.dh)(returned.shown)}` : "ended without an exception";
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
        message: `${actor} ${(0,judge_subject/* verbOf */.rl)(check)} ${(0,prose/* brief */.dh)(returned.shown.replace(/ at 0x\w+/g, ""))}, of type ${found}; expected type ${(0,prose/* brief */.dh)(type)}.`,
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
        const cause = failure?.cause && callee && `${failure.cause}:${JSON.stringify(target)}:${(0,judge_failure/* placeKey */.r4)(callee.place)}`;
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
const TOKEN = /([\p{ID_Start}_]\p{ID_Continue}*)?\(|[[{)\]},]|[^\p{ID_Continue}()[\]{},]+|\p{ID_Continue}+/gu;
function callOf(name, written, isLast) {
    const given = written.filter((argument) => argument.trim());
    const keywords = given.map((argument) => /^\s*(\p{ID_Continue}+)\s*=(?!=)/u.exec(argument)?.[1] ?? "");
    return { name, count: given.length, form: keywords.sort().join(), isLast };
}
function callsIn(source) {
    const bare = source.replace(TEXT_OR_COMMENT, (found) => (found[0] === "#" ? "" : "0")).trim();
    const open = [];
    const calls = [];
    for (const { 0: token, 1: name, index } of bare.matchAll(TOKEN)) {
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
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9744);
/* harmony import */ var _cache_entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2060);
/* harmony import */ var _find_python_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5455);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4186);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9819);









/** Raise it when environments built by earlier releases should no longer be used. */
const FORMAT = 2;
function asItIs({ python, version, packages }, manifest) {
    const absent = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_7__/* .toolsFor */ .Jr)(manifest).filter(({ text }) => !Object.hasOwn(packages, text));
    if (absent.length === 0)
        return { python, version, packages, installer: "none" };
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckerError */ .ux(`${python} lacks ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .listed */ .KE)(absent.map(({ text, origin }) => `${text} (${origin})`))}, and installing is turned off. ` +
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
    const sources = await (0,_project_js__WEBPACK_IMPORTED_MODULE_6__/* .projectSources */ .g)(manifest);
    if (!options.install)
        return { ...asItIs(interpreter, manifest), sources };
    const requirements = await (0,_requirements_js__WEBPACK_IMPORTED_MODULE_7__/* .readRequirements */ .F2)(manifest);
    const content = await Promise.all(requirements.map(contentOf));
    // A virtual environment works only at the path where it was made.
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_base_installation_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .nF)(), "environments");
    const entry = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)([FORMAT, folder, interpreter.build, content]));
    const order = { interpreter, requirements, onProgress, signal };
    // An empty environment is made faster than it is fetched.
    const store = requirements.length > 0 ? options.store : undefined;
    const environment = (0,_cache_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .readEntry */ .h)(entry) ?? (await (await Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(31)]).then(__webpack_require__.bind(__webpack_require__, 5031))).fillEntry(entry, order, store));
    return { ...environment, requirements: (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)(content), sources };
}


/***/ })

};
