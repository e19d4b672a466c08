export const id = 5625;
export const ids = [5625];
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

/***/ 18006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   record: () => (/* binding */ record)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(97240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29744);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44124);
/* harmony import */ var _manifest_expect_sorted_by_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77088);
/* harmony import */ var _manifest_kinds_given_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40170);
/* harmony import */ var _manifest_load_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6828);
/* harmony import */ var _manifest_recorded_data_digests_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17862);
/* harmony import */ var _manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26674);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57012);
/* harmony import */ var _given_recording_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65886);
/* harmony import */ var _known_mistakes_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(19352);
/* harmony import */ var _recorded_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(41462);
/* harmony import */ var _take_values_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(9373);















function earlierValues(path) {
    // Recording is the remedy for a file that is absent or damaged.
    const recordings = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessItThrows */ .td)(() => (0,_manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_8__/* .readRecordings */ .D$)(path).recordings) ?? [];
    return new Map(recordings.map(({ key, value }) => [key, value]));
}
function reviewOf(matcher, manifest, earlier) {
    const { task, check } = matcher;
    const { key, output, value } = (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_12__/* .recordingOf */ .LZ)(matcher, manifest);
    const [before, text] = [earlier.get(key), (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_12__/* .formatJson */ .IB)(value)];
    return {
        label: `${(0,_known_mistakes_js__WEBPACK_IMPORTED_MODULE_11__/* .labelOf */ .W)(task, check)}${output === "value" ? "" : `, ${output}`}`,
        state: before === undefined ? "new" : (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_12__/* .formatJson */ .IB)(before) === text ? "same" : "changed",
        summary: (0,_manifest_kinds_given_js__WEBPACK_IMPORTED_MODULE_5__/* .hasInputs */ ._)(check) ? (0,_given_recording_js__WEBPACK_IMPORTED_MODULE_10__/* .summaryOf */ .YG)(check) : (0,_base_prose_js__WEBPACK_IMPORTED_MODULE_14__/* .shorten */ .ml)(text.slice(0, 1000).replace(/\n\s*/g, " "), 60),
    };
}
/** Where a new value is stricter or looser than its author may think. */
function warningsOn(matcher, manifest, earlier) {
    const { key, value } = (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_12__/* .recordingOf */ .LZ)(matcher, manifest);
    const { unordered, sortedBy } = matcher.matchers;
    const column = unordered || sortedBy ? undefined : (0,_manifest_expect_sorted_by_js__WEBPACK_IMPORTED_MODULE_4__/* .columnWithTies */ .M9)(value);
    const hasFormula = (stored = null) => (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_12__/* .formatJson */ .IB)(stored).includes('"$formula"');
    const warnings = [
        column !== undefined &&
            `Some rows tie in ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(column)}, and only the solution's order of them passes. ` +
                `If the task sorts by that column alone, add ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(`sorted-by: ${column}`)} beside \`equals\`.`,
        hasFormula(value) &&
            !hasFormula(earlier.get(key)) &&
            "Every equal formula passes. If the task is about the form, such as factors, put `str(…)` around `eval`.",
    ];
    return warnings.filter(Boolean).map((warning) => `${(0,_known_mistakes_js__WEBPACK_IMPORTED_MODULE_11__/* .labelOf */ .W)(matcher.task, matcher.check)}: ${warning}`);
}
async function record(folder, options) {
    const { manifest, root, recorded: open } = await (0,_manifest_load_js__WEBPACK_IMPORTED_MODULE_6__/* .readManifest */ .W)({ folder }, { unrecorded: true });
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(manifest.folder, (0,_manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_8__/* .recordedName */ .kq)(manifest.path));
    if (open.length === 0)
        return { path, values: [], warnings: [], ignored: [] };
    (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_9__/* .requireSolution */ .$E)(manifest);
    const earlier = earlierValues(path);
    const data = (0,_manifest_recorded_data_digests_js__WEBPACK_IMPORTED_MODULE_7__/* .dataDigests */ .U)(manifest, open);
    const { plans, refusals } = await (0,_take_values_js__WEBPACK_IMPORTED_MODULE_13__/* .takeValues */ ._)(open, manifest, earlier, options);
    for (const { entry, message } of refusals)
        entry.refuse(message);
    root.origin.errors.throwIfAny();
    const recordings = open.map((matcher) => (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_12__/* .recordingOf */ .LZ)(matcher, manifest));
    const text = (0,_recorded_file_js__WEBPACK_IMPORTED_MODULE_12__/* .formatRecordings */ .S5)(recordings, data);
    if (Buffer.byteLength(text) > _manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_RECORDED_BYTES */ .Mw) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The values take more than ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_14__/* .formatBytes */ .z3)(_manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_8__/* .MAX_RECORDED_BYTES */ .Mw)}. Record a sample or a summary.`);
    }
    (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(path, text);
    return {
        path,
        values: open.map((matcher) => reviewOf(matcher, manifest, earlier)),
        warnings: [
            ...open.flatMap((matcher) => warningsOn(matcher, manifest, earlier)),
            ...plans.flatMap(({ matcher, check, extreme }) => (0,_given_recording_js__WEBPACK_IMPORTED_MODULE_10__/* .remarksOn */ .rc)(check, extreme).map((remark) => `${(0,_known_mistakes_js__WEBPACK_IMPORTED_MODULE_11__/* .labelOf */ .W)(matcher.task, check)}: ${remark}`)),
        ],
        ignored: [...(0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_9__/* .ignoredByGit */ .kh)(manifest, Object.keys(data))],
    };
}


/***/ }),

/***/ 41462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ takeValue),
/* harmony export */   IB: () => (/* binding */ formatJson),
/* harmony export */   LZ: () => (/* binding */ recordingOf),
/* harmony export */   S5: () => (/* binding */ formatRecordings),
/* harmony export */   aU: () => (/* binding */ ranToItsEnd),
/* harmony export */   mb: () => (/* binding */ nothingToRecord)
/* harmony export */ });
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _judge_compare_recordable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67328);
/* harmony import */ var _judge_subjects_subject_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67455);
/* harmony import */ var _manifest_kinds_sealed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74579);
/* harmony import */ var _manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26674);
/* harmony import */ var _report_messages_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51655);
/* harmony import */ var _trial_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5891);







const WIDTH = 100;
function scalarText(value) {
    if (typeof value === "string")
        return JSON.stringify(value);
    const text = String(value);
    // Without its point, a large float would be read back as an exact integer.
    return typeof value === "number" && Math.abs(value) >= _base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .EXACT_FROM */ .PZ && /^-?\d+$/.test(text)
        ? `${text}.0`
        : text;
}
/** JSON as Python writes it, with `NaN` and exact integers, laid out so that a diff shows what changed. */
function formatJson(value, indent = "") {
    if (typeof value !== "object" || value === null)
        return scalarText(value);
    const inner = `${indent}  `;
    const [open, close] = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) ? "{}" : "[]";
    const parts = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value)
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
        key: (0,_manifest_recorded_recordings_js__WEBPACK_IMPORTED_MODULE_4__/* .recordingKey */ .HO)(matcher, seed),
        value: matchers.equals ?? null,
    };
}
function formatRecordings(recordings, data) {
    const byKey = new Map(recordings.map((recording) => [recording.key, recording]));
    return `${formatJson({ version: 1, ...(data && { data }), recordings: [...byKey.values()] })}\n`;
}
const nothingToRecord = (result) => `The solution gives nothing to record ${(0,_trial_js__WEBPACK_IMPORTED_MODULE_6__/* .whySolutionFailed */ .DY)(result)}`;
/** Its outcome may be `wrong`, since nothing is recorded yet to compare with. */
const ranToItsEnd = ({ report }) => ["passed", "wrong", "over-budget"].includes(report.outcome);
/** What to store for one output of the solution. */
async function takeValue(check, { output, matchers }, result, file) {
    if (!ranToItsEnd(result))
        return { refusal: nothingToRecord(result) };
    const open = { ...matchers, equals: undefined };
    const subject = await (0,_judge_subjects_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(check, output, open, result.observation, file);
    if ("outcome" in subject)
        return { refusal: `The solution gives nothing to record (${(0,_report_messages_words_js__WEBPACK_IMPORTED_MODULE_5__/* .inWords */ .r4)(subject.message)})` };
    const taken = (0,_judge_compare_recordable_js__WEBPACK_IMPORTED_MODULE_1__/* .recordable */ .I)(subject, matchers);
    const refusal = check.seal && "value" in taken && (0,_manifest_kinds_sealed_js__WEBPACK_IMPORTED_MODULE_3__/* .whyUnsealable */ .zk)(taken.value, check.seal, check);
    return refusal ? { refusal } : taken;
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


/***/ }),

/***/ 67328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ recordable),
/* harmony export */   Q: () => (/* binding */ whyOpaque)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97240);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18702);
/* harmony import */ var _manifest_expect_formula_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32691);
/* harmony import */ var _manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85228);
/* harmony import */ var _manifest_expect_sorted_by_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77088);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78371);
/* harmony import */ var _formula_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28975);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46002);
// What `record` stores for a value, so that the recording can tell a right answer from a wrong one.








/** Of the symbols, only those are stored that the text alone does not explain. */
function storedFormula(text, declared = {}) {
    const names = (0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .wX)(text);
    const telling = Object.entries(declared).filter(([name, kind]) => _manifest_expect_formula_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN_NAME */ .ZL.test(name)
        ? names.has(name) && (kind !== "complex" || _formula_value_js__WEBPACK_IMPORTED_MODULE_5__/* .FORMULA_CONSTANTS */ .lh.has(name))
        : text.includes(name));
    const symbols = Object.fromEntries(telling.sort());
    const formula = { $formula: text, ...(telling.length > 0 && { symbols }) };
    return (0,_manifest_expect_library_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .whyUnreadableFormula */ .Ez)(formula) ? text : formula;
}
/** The value as plain JSON, with what its view leaves out. `storedText` tells formulas from other text. */
function storedForm(value, storedText, isSorted = false) {
    const stored = (part) => storedForm(part, storedText);
    const { needsLabels, isInDefaultOrder, conversions, dims, coords = {} } = (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(value) ?? {};
    if (typeof value === "string")
        return storedText(value);
    if ((0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value)) {
        if (conversions)
            return { value: stored(value.value ?? null), $unit: value.unit ?? "" };
        return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, stored(item)]));
    }
    if (!Array.isArray(value))
        return value;
    if (dims)
        return { $dims: dims, coords, values: value.map(stored) };
    const labelled = needsLabels && value.length > 0 ? (0,_labels_js__WEBPACK_IMPORTED_MODULE_6__/* .labelledRows */ .Nv)(value) : undefined;
    if (!labelled)
        return value.map(stored);
    const rows = labelled.map(([label, row]) => [label, stored(row)]);
    const areDistinct = new Set(rows.map(([label]) => label)).size === rows.length;
    // Any other order than the one that pandas gives by itself may be a part of the task.
    return isInDefaultOrder && areDistinct && !isSorted ? (0,_labels_js__WEBPACK_IMPORTED_MODULE_6__/* .mappingOf */ .GS)(rows) : { [_labels_js__WEBPACK_IMPORTED_MODULE_6__/* .ROWS */ .Ir]: rows };
}
function whyOpaque(className) {
    return (`An object of class ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .brief */ .dh)(className)} has no public attributes, so every such object would pass. ` +
        "Make `eval` end in something that shows its data: a method such as `.value()`, or `str(…)` around it.");
}
function recordable({ value, returned }, { sortedBy, unordered } = {}) {
    if (returned?.opaqueClass)
        return { refusal: `This cannot be recorded. ${whyOpaque(returned.opaqueClass)}` };
    const formulas = new Set(returned?.formulas);
    const storedText = (text) => (formulas.has(text) ? storedFormula(text, returned?.symbols) : text);
    // Coordinates would fix the order that `unordered` frees.
    const kept = unordered && Array.isArray(value) && (0,_base_value_js__WEBPACK_IMPORTED_MODULE_0__/* .notesOf */ .h$)(value)?.dims ? [...value] : value;
    const stored = storedForm(kept, storedText, sortedBy !== undefined);
    const refusal = sortedBy && (0,_manifest_expect_sorted_by_js__WEBPACK_IMPORTED_MODULE_3__/* .whyNotSortedBy */ .Ys)(stored, sortedBy);
    return refusal ? { refusal } : { value: stored };
}


/***/ })

};
