export const id = 8096;
export const ids = [8096];
export const modules = {

/***/ 65063:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ drawInputs)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25024);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29744);
/* harmony import */ var _environment_prepare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22979);
/* harmony import */ var _run_script_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34824);
// Draws the inputs of `given` checks. This is the only use of Hypothesis.




const HYPOTHESIS = "hypothesis>=6.100,<7";
/** More inputs are drawn than are kept, so that the smallest ones are among them. */
const [SPARE_PER_INPUT, MOST_SPARE] = [3, 1000];
/** Inputs are literals, so drawing needs none of the exercise's packages, and has an environment of its own. */
async function pythonWithHypothesis(manifest, options) {
    const bare = {
        ...manifest,
        tasks: [],
        python: { ...manifest.python, requirements: [HYPOTHESIS], isListed: true },
    };
    const { python, packages } = await (0,_environment_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .prepareEnvironment */ .z)({ ...options, manifest: bare });
    if (Object.hasOwn(packages, "hypothesis"))
        return python;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckerError */ .ux(`${python} lacks hypothesis (needed to draw the inputs of \`given\`), and installing is turned off. ` +
        `Turn it on, or run: ${python} -m pip install hypothesis`);
}
async function drawInputs(checks, manifest, options, mostSpare = MOST_SPARE) {
    if (checks.length === 0)
        return [];
    const orders = checks.map(({ strategies, examples, expression, setup, hidden }) => ({
        strategies,
        examples,
        spare: Math.min(SPARE_PER_INPUT * examples, mostSpare),
        expression,
        setup,
        seed: (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)([manifest.seed, hidden, strategies]),
    }));
    const python = await pythonWithHypothesis(manifest, options);
    return (0,_run_script_js__WEBPACK_IMPORTED_MODULE_3__/* .runScript */ .j)(python, "given.draw.carry_out_all", orders, "draw the inputs");
}


/***/ }),

/***/ 65886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ge: () => (/* binding */ takeExample),
/* harmony export */   YG: () => (/* binding */ summaryOf),
/* harmony export */   Zp: () => (/* binding */ planInputs),
/* harmony export */   bl: () => (/* binding */ takeExamples),
/* harmony export */   eG: () => (/* binding */ describeInput),
/* harmony export */   rc: () => (/* binding */ remarksOn),
/* harmony export */   uV: () => (/* binding */ sampleOf)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97240);
/* harmony import */ var _judge_judge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43098);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
/* harmony import */ var _manifest_kinds_given_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40170);
/* harmony import */ var _manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61221);
/* harmony import */ var _manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26674);
/* harmony import */ var _run_kinds_given_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23866);
/* harmony import */ var _recorded_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41462);
/* harmony import */ var _draw_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65063);
// The recording of one `given` check: its inputs, and what the solution did with each.









/** Fewer different inputs than this, where more were asked for, is worth a remark. */
const FEW_INPUTS = 10;
function describeInput({ call, given = {} }) {
    const values = Object.entries(given).map(([name, literal]) => (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .brief */ .dh)(`${name} = ${literal}`));
    return values.length > 0 ? `${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .brief */ .dh)(call)} with ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .listedUpTo */ .MH)(values, 4)}` : (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .brief */ .dh)(call);
}
/** These show an error in the solution itself, whatever the input. */
const NEVER_EXPECTED = ["NameError", "ImportError"];
/** The exception that the input will expect, if a check can ask for it. */
async function expectedException(call, { observation }, file) {
    const { type: raises, bases = [] } = observation.step?.raised ?? {};
    if (raises === undefined || call.expect.raises !== undefined)
        return undefined;
    if (NEVER_EXPECTED.some((name) => bases.includes(name)))
        return undefined;
    const context = { file, paths: [], packages: {}, installed: true, expressions: [] };
    const { outcome } = await (0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_0__/* .judge */ .S)({ ...call, expect: { raises } }, observation, context);
    return outcome === "passed" ? raises : undefined;
}
async function takeExample(check, { call, given }, plain, result, file) {
    const example = { call, ...(given && { given }) };
    const raises = await expectedException(plain, result, file);
    if (raises !== undefined)
        return { ...example, raises };
    const about = given ? ` The input was ${describeInput(example)}.` : "";
    if (!(0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_6__/* .ranToItsEnd */ .aU)(result))
        return (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_6__/* .nothingToRecord */ .mb)(result) + about;
    for (const matcher of check.recordedOutputs) {
        const taken = await (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_6__/* .takeValue */ .D8)(plain, matcher, result, file);
        if ("refusal" in taken)
            return taken.refusal + about;
        example[(0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldOf */ ._F)(matcher.output)] = taken.value;
    }
    return example;
}
/**
 * The largest input that returned, to stand for the check when its matchers are examined. It does not count as
 * recorded, since one empty result among many is no weakness.
 */
function sampleOf(check, seen) {
    const observations = (0,_run_kinds_given_js__WEBPACK_IMPORTED_MODULE_5__/* .observationsOfInputs */ .id)(seen);
    const index = observations.findLastIndex((each) => each?.returned);
    const [call, observation] = [(0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_3__/* .callsOf */ .p9)(check)[index], observations[index]];
    if (!call?.expect.value || !observation)
        return [check, {}];
    return [
        { ...call, expect: { type: call.expect.type, value: { ...call.expect.value, isRecorded: false } } },
        observation,
    ];
}
function summaryOf(check) {
    const { examples } = (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_3__/* .examplesOf */ .Li)(check);
    return `${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .counted */ .hS)(examples.length, "input")}, the smallest ${describeInput(examples[0] ?? { call: "" })}`;
}
/** What the instructor should know about a check's inputs. `extreme` counts those with unusual floats. */
function remarksOn(check, extreme = 0) {
    const { examples, alone } = (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_3__/* .examplesOf */ .Li)(check);
    const raising = examples.filter(({ raises }) => raises !== undefined);
    const share = (count) => `${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .formatCount */ .B4)(count)} of ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .counted */ .hS)(examples.length, "input")}`;
    const remarks = [];
    if (raising[0]) {
        const classes = (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .listedUpTo */ .MH)([...new Set(raising.map(({ raises = "" }) => (0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(raises)))], 3);
        remarks.push(`The solution raises ${classes} on ${share(raising.length)}, such as ${describeInput(raising[0])}. ` +
            "Students must then raise the same. If the task does not ask for that, narrow the strategy.");
    }
    const results = examples.map(({ call, given, rounding, ...result }) => (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_6__/* .formatJson */ .IB)(result));
    if (check.recordedOutputs.length > 0 &&
        raising.length === 0 &&
        results.length > 1 &&
        new Set(results).size === 1)
        remarks.push("Every input has the same result, so code that ignores its input would pass. Widen the strategy, or check another output.");
    if (extreme > 0) {
        remarks.push(`${share(extreme)} hold \`nan\`, infinity or a huge float, on which right answers can disagree. ` +
            `Give bounds, as in ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)("floats(0, 100)")}.`);
    }
    if (examples.length < Math.min(check.examples, FEW_INPUTS))
        remarks.push(`The strategies gave only ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .counted */ .hS)(examples.length, "different input")}.`);
    if (alone)
        remarks.push("The solution's results depend on earlier calls, so each input runs alone, which is slower.");
    return remarks;
}
/** A check that is unchanged keeps its inputs, whichever release of Hypothesis is installed by now. */
async function planInputs(open, manifest, earlier, options) {
    const refusals = [];
    const plans = new Map();
    const add = (matcher, check, inputs, extreme = 0) => {
        const calls = new Map(inputs.map((input) => [(0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_3__/* .callOf */ .C8)(check, input), input]));
        plans.set(check, { matcher, check, calls, extreme });
    };
    const undrawn = [];
    for (const matcher of open) {
        const { check } = matcher;
        if (!(0,_manifest_kinds_given_js__WEBPACK_IMPORTED_MODULE_2__/* .hasInputs */ ._)(check))
            continue;
        const stored = earlier.get((0,_manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_4__/* .recordingKey */ .HO)(matcher, manifest.seed));
        if ((0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_3__/* .isExamples */ .o_)(stored, check))
            add(matcher, check, stored.examples);
        else
            undrawn.push([matcher, check]);
    }
    const checks = undrawn.map(([, check]) => check);
    const draws = await (0,_draw_js__WEBPACK_IMPORTED_MODULE_7__/* .drawInputs */ .w)(checks, manifest, options);
    for (const [index, [matcher, check]] of undrawn.entries()) {
        const drawn = draws[index] ?? { error: "No input was drawn." };
        if ("inputs" in drawn)
            add(matcher, check, drawn.inputs, drawn.extreme);
        else {
            const entry = matcher.entry.child(drawn.name ?? "") ?? matcher.entry;
            refusals.push({ check, entry, message: drawn.error });
        }
    }
    return { plans, refusals };
}
async function takeExamples({ matcher, check, calls }, results) {
    const { file } = matcher.task;
    const examples = [];
    for (const [call, input] of calls) {
        const example = await takeExample(check, input, call, results.get(call), file);
        if (typeof example === "string")
            return { refusal: example };
        examples.push(example);
    }
    return { value: { examples } };
}


/***/ }),

/***/ 98096:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tryDrafts: () => (/* binding */ tryDrafts)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29744);
/* harmony import */ var _environment_python_find_python_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97122);
/* harmony import */ var _environment_requirements_requirement_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(63691);
/* harmony import */ var _environment_requirements_requirements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40779);
/* harmony import */ var _manifest_kinds_given_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40170);
/* harmony import */ var _manifest_load_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6828);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7502);
/* harmony import */ var _manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61221);
/* harmony import */ var _take_values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9373);
// Runs the drafted checks on the solution, and keeps those that can be recorded.











/** A draft that is slower than this is probably endless, and of no use as a first check in any case. */
const MOST_SECONDS = 3;
/** Generated inputs are of use only if they stay within the task. `raised` is what the solution raises itself. */
function objectionTo(check, raised) {
    if (!(0,_manifest_kinds_given_js__WEBPACK_IMPORTED_MODULE_5__/* .hasInputs */ ._)(check))
        return undefined;
    const { examples, alone } = (0,_manifest_recorded_examples_js__WEBPACK_IMPORTED_MODULE_8__/* .examplesOf */ .Li)(check);
    if (alone)
        return "The solution's results depend on earlier calls, or on chance.";
    const accident = examples.find(({ raises }) => raises !== undefined && !raised.includes(raises));
    if (accident)
        return `The solution raises ${accident.raises} for ${accident.call}.`;
    return examples.every(({ raises }) => raises) ? "The solution refuses every input." : undefined;
}
function reject(drafted, reason) {
    if (drafted.versions.length > 1)
        drafted.versions.shift();
    else
        drafted.problem = reason;
}
/** Each round tries the next version of the checks that failed in the last one. */
async function tryVersions(folder, drafts, write, options) {
    const all = drafts.flatMap(({ tasks }) => tasks.flatMap(({ checks }) => checks));
    const raised = drafts.flatMap((draft) => draft.raised);
    for (let untried = new Set(all); untried.size > 0; write()) {
        const { manifest, recorded } = await (0,_manifest_load_js__WEBPACK_IMPORTED_MODULE_6__/* .readManifest */ .W)({ folder }, { unrecorded: true });
        const written = all.filter(({ problem }) => !problem);
        const draftOf = new Map((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .checksIn */ .Jr)(manifest).map((check, index) => [check, written[index]]));
        const open = recorded.filter(({ check }) => untried.has(draftOf.get(check)));
        for (const { check } of open)
            check.limits = { ...check.limits, time: MOST_SECONDS };
        const { refusals } = await (0,_take_values_js__WEBPACK_IMPORTED_MODULE_9__/* .takeValues */ ._)(open, manifest, new Map(), options);
        const reasons = new Map(refusals.map(({ check, message }) => [check, message]));
        untried = new Set();
        for (const [check, drafted] of draftOf) {
            const reason = reasons.get(check) ?? (open.some((each) => each.check === check) && objectionTo(check, raised));
            if (reason)
                reject(drafted, reason);
            if (reason && !drafted.problem)
                untried.add(drafted);
        }
    }
}
/** Rewrites the manifest with `manifestText` as the drafts change. Returns notes for the instructor. */
async function tryDrafts(folder, drafts, manifestText, options) {
    const write = () => (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "exercise.yml"), manifestText());
    const checks = drafts.flatMap(({ tasks }) => tasks.flatMap((task) => task.checks));
    const generated = checks.filter(({ versions }) => versions.some((version) => "given" in version));
    const { manifest } = await (0,_manifest_load_js__WEBPACK_IMPORTED_MODULE_6__/* .readManifest */ .W)({ folder }, { unrecorded: true });
    const { packages } = await (0,_environment_python_find_python_js__WEBPACK_IMPORTED_MODULE_3__/* .findPython */ .K)(undefined, options.python);
    const hasPackages = (await (0,_environment_requirements_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .readNeeds */ .Mu)(manifest)).requirements
        .filter(_environment_requirements_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .isPackage */ .dn)
        .every((each) => Object.hasOwn(packages, (0,_environment_requirements_requirement_js__WEBPACK_IMPORTED_MODULE_10__/* .nameOf */ .Vb)(each) ?? ""));
    const canDraw = generated.length === 0 || Object.hasOwn(packages, "hypothesis");
    let obstacle = "installing is turned off";
    // Nothing is installed if the interpreter has all that is needed.
    if (options.install && !(hasPackages && canDraw)) {
        try {
            await tryVersions(folder, drafts, write, options);
            return [];
        }
        catch (error) {
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isForeseen */ .Yp)(error))
                throw error;
            obstacle = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split("\n")[0] ?? "";
        }
    }
    if (!canDraw)
        for (const drafted of generated)
            drafted.problem = `It needs Hypothesis: ${obstacle}`;
    write();
    if (!hasPackages)
        return [`The checks were not tried, since the solution's packages are missing: ${obstacle}`];
    await tryVersions(folder, drafts, write, { ...options, install: false });
    return [];
}


/***/ }),

/***/ 9373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ takeValues)
});

// EXTERNAL MODULE: ./.compiled/base/message.js
var message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/judge/failures/stop.js + 1 modules
var stop = __webpack_require__(84235);
// EXTERNAL MODULE: ./.compiled/judge/kinds/given.js
var given = __webpack_require__(60760);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/given.js
var kinds_given = __webpack_require__(40170);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/manifest/recorded/examples.js
var recorded_examples = __webpack_require__(61221);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/judge/compare/equal.js
var equal = __webpack_require__(23025);
// EXTERNAL MODULE: ./.compiled/manifest/recorded/rounding.js
var rounding = __webpack_require__(43026);
// EXTERNAL MODULE: ./.compiled/authoring/recorded-file.js
var recorded_file = __webpack_require__(41462);
// EXTERNAL MODULE: ./.compiled/authoring/trial.js
var authoring_trial = __webpack_require__(5891);
;// CONCATENATED MODULE: ./.compiled/authoring/given/measure-rounding.js






/** A number moves by this share of its size, or by up to twice as much. */
const NUDGE = 0.01;
/** The share of a result's move that counts as rounding. It covers a difference of squares, as in a variance. */
const ROUNDING_SHARE = 2e-11;
const TEXT_OR_NUMBER = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\w.])\d+(\.\d+)?(e[-+]\d+)?(?![\w.])/g;
/** The input with other values for its drawn numbers. They come without their signs. */
function mapDrawn({ call, given = {} }, expression, replace) {
    const constants = new Set(expression.match(TEXT_OR_NUMBER));
    const mapped = (source) => source.replace(TEXT_OR_NUMBER, (token, fraction, exponent) => {
        const isFloat = Boolean(fraction ?? exponent);
        if (constants.has(token) || !Number.isFinite(Number(token)))
            return token;
        const size = replace(Number(token), isFloat);
        return isFloat ? size.toExponential() : BigInt(Math.round(size)).toString();
    });
    const literals = Object.entries(given).map(([name, literal]) => [name, mapped(literal)]);
    return { call: mapped(call), given: Object.fromEntries(literals) };
}
/** Two inputs near each one, nudged in opposite ways. No number changes its sign. */
function neighboursOf(inputs, expression) {
    const drawn = inputs.map((input) => {
        const sizes = [];
        mapDrawn(input, expression, (size) => sizes.push(size));
        return sizes;
    });
    const largestAt = (at) => Math.max(...drawn.map((sizes) => sizes.at(at) ?? 0));
    return inputs.map((input, index) => [1, -1].map((direction) => {
        let at = -1;
        return mapDrawn(input, expression, (size, isFloat) => {
            at++;
            const sign = at % 2 === 0 ? direction : -direction;
            // Equal numbers move by different amounts, so that their differences move too.
            const share = NUDGE * (1 + ((at * 0.618) % 1));
            if (!isFloat)
                return size < 2 && sign < 0 ? size : size + sign * Math.ceil(size * share);
            // A tiny rate loses its digits in `1 + rate`. A quantity that is always tiny, like a wavelength, does not.
            const floor = Math.min(1, largestAt(at), largestAt(at - (drawn[index]?.length ?? 0)));
            return size < floor * share ? size + floor * share : size + sign * share * Math.max(size, floor);
        });
    }));
}
class NudgeStopped extends Error {
}
/** A nudge may leave the task's range. The first that passes a limit ends the run, since more may follow. */
async function observeCalls(owner, calls, whole, trial) {
    const seen = new Map();
    const manifest = (0,authoring_trial/* withChecks */.cX)(whole, (check) => (check === owner ? calls : []));
    const onObservation = (call, observation) => {
        if (observation.step?.stop)
            throw new NudgeStopped();
        seen.set(call, observation);
    };
    await trial(manifest_manifest/* SOLUTION */.iZ, { manifest, onObservation }).catch((error) => {
        if (!(error instanceof NudgeStopped))
            throw error;
    });
    return seen;
}
/** The absolute tolerance that `result` needs, or 0 if a relative one covers the rounding of each number. */
function roundingOf(result, moved, tolerance) {
    const numbers = (0,rounding/* numbersOf */.cZ)(result).map(Number);
    const comparable = moved.map(rounding/* numbersOf */.cZ).filter((others) => others.length === numbers.length);
    if (comparable.length === 0)
        return undefined;
    // The manifest's tolerance may be made tighter without a new recording.
    const relative = Math.min(tolerance?.relative ?? 1, (0,equal/* allowance */.nB)(1));
    let most = 0;
    for (const others of comparable) {
        for (const [at, number] of numbers.entries()) {
            const noise = ROUNDING_SHARE * Math.abs(Number(others[at]) - number);
            if (Number.isFinite(noise) && noise > relative * Math.abs(number))
                most = Math.max(most, noise);
        }
    }
    return Number(most.toPrecision(1));
}
/** Gives the recorded examples of a check their `rounding`. */
async function measureRounding({ check, matcher }, manifest, trial) {
    const { examples } = (0,recorded_examples/* examplesOf */.Li)(check);
    const outputs = check.recordedOutputs.filter(({ output, matchers }) => (0,rounding/* mayRound */.ej)(examples.map((example) => example[(0,recorded_examples/* fieldOf */._F)(output)]), matchers.tolerance));
    if (outputs.length === 0)
        return;
    const calls = neighboursOf(examples, check.expression).map((inputs, index) => examples[index]?.raises === undefined ? inputs.map((input) => (0,recorded_examples/* callOf */.C8)(check, input)) : []);
    const seen = await observeCalls(check, calls.flat(), manifest, trial);
    for (const [index, example] of examples.entries()) {
        for (const open of outputs) {
            const moved = [];
            for (const call of calls[index] ?? []) {
                const observation = seen.get(call);
                if (!observation?.step || observation.step.raised)
                    continue;
                const result = { observation, report: { outcome: "passed" } };
                const taken = await (0,recorded_file/* takeValue */.D8)(call, open, result, matcher.task.file);
                if ("value" in taken)
                    moved.push(taken.value);
            }
            const field = (0,recorded_examples/* fieldOf */._F)(open.output);
            const rounding = roundingOf(example[field], moved, open.matchers.tolerance);
            if (rounding !== undefined)
                example.rounding = { ...example.rounding, [field]: rounding };
        }
    }
}

// EXTERNAL MODULE: ./.compiled/authoring/given/recording.js
var recording = __webpack_require__(65886);
;// CONCATENATED MODULE: ./.compiled/authoring/take-values.js
// Runs the solution twice: once to take the values to record, and once to see that it passes with them.











/** Each generated input runs in a process of its own here, which the deadline for students does not allow for. */
const LEAST_DEADLINE = 3600;
/** Ends a run at a generated input that passes a limit, since many more may do the same. */
class InputStopped extends Error {
    check;
    constructor(check, message) {
        super(`In the solution, ${message} Narrow the strategy, or raise the check's \`limits\`.`);
        this.check = check;
    }
}
function endAtStop(plans) {
    const inputs = new Map(plans.flatMap(({ check, calls }) => [...calls].map(([call, input]) => [call, { check, input }])));
    return (call, { step }) => {
        const found = inputs.get(call);
        if (!found || !step?.stop)
            return;
        const actor = (0,message/* msg */.a)("noun/as-it-is", { text: (0,recording/* describeInput */.eG)(found.input) });
        throw new InputStopped(found.check, (0,words/* inWords */.r4)((0,stop/* stopFailure */.X)(actor, step.stop, step).message));
    };
}
const without = (open, refusals) => open.filter((matcher) => !refusals.some(({ check }) => check === matcher.check));
async function firstRun(open, plans, whole, trial) {
    if (open.length === 0)
        return [];
    const wanted = new Set(open.map(({ check }) => check));
    const manifest = (0,authoring_trial/* withChecks */.cX)(whole, (check) => wanted.has(check) ? [...(plans.get(check)?.calls.keys() ?? [check])] : []);
    let results;
    try {
        ({ results } = await trial(manifest_manifest/* SOLUTION */.iZ, { manifest, onObservation: endAtStop([...plans.values()]) }));
    }
    catch (error) {
        if (!(error instanceof InputStopped))
            throw error;
        const stopped = open.filter(({ check }) => check === error.check);
        const refusals = stopped.map((matcher) => ({ ...matcher, message: error.message }));
        return [...refusals, ...(await firstRun(without(open, refusals), plans, whole, trial))];
    }
    const refusals = [];
    for (const matcher of open) {
        const { check, task, matchers } = matcher;
        const plan = plans.get(check);
        const taken = plan
            ? await (0,recording/* takeExamples */.bl)(plan, results)
            : await (0,recorded_file/* takeValue */.D8)(check, matcher, results.get(check), task.file);
        if ("refusal" in taken)
            refusals.push({ ...matcher, message: taken.refusal });
        else
            matchers.equals = taken.value;
    }
    return refusals;
}
function whyNotRepeated(check, result) {
    if ((0,kinds_given/* hasInputs */._)(check) && check.recordedOutputs.length === 0)
        return `The solution fails this check ${(0,authoring_trial/* whySolutionFailed */.DY)(result)} Fix it, or narrow the strategy.`;
    return (`Run again, the solution fails this check ${(0,authoring_trial/* whySolutionFailed */.DY)(result)} ` +
        "Make it give the same value each time, and meet the check's other expectations.");
}
async function secondRun(open, whole, trial) {
    if (open.length === 0)
        return [];
    const wanted = new Set(open.map(({ check }) => check));
    const manifest = (0,authoring_trial/* withChecks */.cX)(whole, (check) => (wanted.has(check) ? [check] : []));
    const { results } = await trial(manifest_manifest/* SOLUTION */.iZ, { manifest });
    const refusals = [];
    const toRunAlone = [];
    for (const matcher of open) {
        const { check } = matcher;
        const result = results.get(check);
        const { outcome, feedback } = result.report;
        if (outcome === "passed" || outcome === "over-budget")
            continue;
        if ((0,kinds_given/* hasInputs */._)(check) && feedback?.rule === given/* DEPENDS_ON_ORDER */.h9) {
            check.recording.equals = { alone: true, examples: (0,recorded_examples/* examplesOf */.Li)(check).examples };
            toRunAlone.push(matcher);
        }
        else
            refusals.push({ ...matcher, message: whyNotRepeated(check, result) });
    }
    return [...refusals, ...(await secondRun(toRunAlone, whole, trial))];
}
/** Gives each of `open` its value, or says why it has none. `earlier` holds the stored values by key. */
async function takeValues(open, manifest, earlier, options) {
    const { plans, refusals } = await (0,recording/* planInputs */.Zp)(open, manifest, earlier, options);
    const trial = await (0,authoring_trial/* prepareTrials */.Xx)(manifest, options);
    const unhurried = { ...manifest, deadline: Math.max(manifest.deadline, LEAST_DEADLINE) };
    refusals.push(...(await firstRun(without(open, refusals), plans, unhurried, trial)));
    for (const plan of plans.values())
        await measureRounding(plan, unhurried, trial);
    refusals.push(...(await secondRun(without(open, refusals), manifest, trial)));
    return { plans: [...plans.values()], refusals };
}


/***/ })

};
