export const id = 8006;
export const ids = [8006,5625];
export const modules = {

/***/ 57012:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ requireSolution),
/* harmony export */   B0: () => (/* binding */ solutionFiles),
/* harmony export */   Pq: () => (/* binding */ starterFiles),
/* harmony export */   UM: () => (/* binding */ STATEMENT),
/* harmony export */   Wf: () => (/* binding */ unsolvedFiles),
/* harmony export */   kh: () => (/* binding */ ignoredByGit),
/* harmony export */   v8: () => (/* binding */ layOut)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _base_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15619);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8551);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29744);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7502);
/* harmony import */ var _master_master_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(42922);










const STATEMENT = "mistake.yml";
/** Every file but the solution's and the mistakes'. */
function unsolvedFiles({ folder }) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder).filter((file) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ) && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .MISTAKES */ .kH));
}
function ignoredByGit({ folder, path }, files) {
    const input = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), ...files].join("\0");
    const git = (0,_base_git_js__WEBPACK_IMPORTED_MODULE_4__/* .runGitSync */ .b)(["check-ignore", "--stdin", "-z"], { cwd: folder, input });
    const ignored = git?.status === 0 ? git.stdout.split("\0").filter(Boolean) : [];
    // An exercise may lie in an ignored folder of some other repository.
    return new Set(ignored.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) ? [] : ignored);
}
/** The files that a student starts from, and the manifest's own, without `cutStarters` and what git ignores. */
function starterFiles(manifest) {
    const files = unsolvedFiles(manifest);
    const ignored = ignoredByGit(manifest, files);
    return files.filter((file) => !ignored.has(file));
}
/** Each path starts with the solution's folder. */
const solutionFiles = ({ folder }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ)) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ) : [];
function requireSolution(manifest) {
    if (solutionFiles(manifest).length > 0)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .shownPath */ .pS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ))} is missing or empty. Put the solved files there, under the same paths as the starter's.`);
}
/** Copies the starter to `target`, with the files of the sub-folder `overlay` laid over it. */
function layOut(manifest, target, overlay) {
    const sources = new Map(starterFiles(manifest).map((file) => [file, file]));
    for (const file of overlay ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, overlay)) : []) {
        // Otherwise the file would be written through a link of the starter.
        for (const other of sources.keys())
            if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, other))
                sources.delete(other);
        if (file !== STATEMENT)
            sources.set(file, `${overlay}/${file}`);
    }
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(target, { recursive: true });
    for (const [file, source] of sources) {
        const from = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, source);
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessGone */ .Wi)(from, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(from, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, file), { verbatimSymlinks: true }));
    }
    for (const [file, text] of (0,_master_master_js__WEBPACK_IMPORTED_MODULE_9__/* .cutStarters */ .XG)(manifest))
        if (!sources.has(file))
            (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, file), text);
}


/***/ }),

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

/***/ 19352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ readKnownMistakes),
/* harmony export */   W: () => (/* binding */ labelOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78320);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
/* harmony import */ var _manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97546);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57012);







const KEYS = ["about", "loses"];
const EXAMPLE = "`{ about: One sentence, loses: [TASK, TASK/CHECK NAME] }`";
const labelOf = (task, check) => `${task.id}/${check.name}`;
function checksMeant(entry, { tasks }) {
    const labels = new Map(tasks.map((task) => [task.id, task.checks.map((check) => labelOf(task, check))]));
    const all = [...labels.values()].flat();
    const meant = labels.get(entry.text) ?? all.filter((label) => label === entry.text);
    if (meant.length > 0)
        return meant;
    if (!entry.isScalar) {
        entry.refuse("This must be a task's id or `TASK/CHECK NAME`. Put a name with a colon in quotes.");
        return [];
    }
    const known = labels.get(entry.text.split("/")[0] ?? "") ?? [...labels.keys()];
    entry.refuse(`There is no task or check ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(entry.text)}. ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(entry.text, known)}`);
    return [];
}
function readStatement(root, manifest) {
    for (const [key, field] of root.fields) {
        if (!KEYS.includes(key))
            field.refuse(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(key)} is not a key here. ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(key, KEYS)}`);
    }
    const loses = root.child("loses");
    const stated = loses?.text ? [loses] : (loses?.items ?? []);
    if (stated.length === 0)
        (loses ?? root).refuse(`A mistake must lose at least one check. Write ${EXAMPLE}.`);
    return {
        about: root.child("about")?.text.trim() ?? "",
        loses: new Set(stated.flatMap((entry) => checksMeant(entry, manifest))),
    };
}
function readKnownMistakes(manifest) {
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .MISTAKES */ .kH);
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(parent) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(parent, { withFileTypes: true }) : [];
    const names = entries
        .filter((entry) => entry.isDirectory() && !/^(\.|__)/.test(entry.name))
        .map(({ name }) => name);
    const errors = new _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ManifestErrors */ .hl();
    const known = names.sort().flatMap((name) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, name, _exercise_files_js__WEBPACK_IMPORTED_MODULE_6__/* .STATEMENT */ .UM);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)) {
            errors.add(path, 1, `This file is missing. It states which checks the mistake loses: ${EXAMPLE}.`);
            return [];
        }
        const root = (0,_manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_5__/* .readDocument */ .u)(path, errors);
        if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesIn */ .nG)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, name)).length === 1)
            root.refuse("This mistake has no code. Put its files beside this one.");
        return [{ name, ...readStatement(root, manifest) }];
    });
    errors.throwIfAny();
    return known;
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

/***/ 34824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ runScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31655);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85661);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18702);
/* harmony import */ var _environment_program_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98311);







/** Calls a Python function under `authoring/`, such as `init.draft.draft`. `job` completes "Python could not …". */
function runScript(python, name, input, job) {
    return (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .inTemporaryFolder */ .P)(async (folder) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "input.json");
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, JSON.stringify(input));
        const variables = {
            PYTHONPATH: (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .shippedPath */ .xd)(""),
            // The order of a set must not change between runs, and Hypothesis must leave no files behind.
            PYTHONHASHSEED: "0",
            HYPOTHESIS_STORAGE_DIRECTORY: folder,
        };
        const command = [python, "-B", "-m", "authoring.run_script", name, path];
        const { ok, stdout, output } = await (0,_environment_program_js__WEBPACK_IMPORTED_MODULE_6__/* .runProgram */ .mB)(command, { variables });
        const lastLine = (text) => text.trim().split("\n").at(-1) ?? "";
        if (!ok)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux(`Python could not ${job}: ${lastLine(output)}`);
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(lastLine(stdout));
    });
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

/***/ 5891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DY: () => (/* binding */ whySolutionFailed),
/* harmony export */   KE: () => (/* binding */ whyFailed),
/* harmony export */   Ti: () => (/* binding */ trialsIn),
/* harmony export */   Xx: () => (/* binding */ prepareTrials),
/* harmony export */   cX: () => (/* binding */ withChecks)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97240);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85661);
/* harmony import */ var _check_submission_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92442);
/* harmony import */ var _environment_prepare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22979);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7502);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5610);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57012);







async function prepareTrials(whole, options) {
    return trialsIn(await (0,_environment_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .prepareEnvironment */ .z)({ ...options, manifest: whole }), whole, options.signal);
}
function trialsIn(environment, whole, signal) {
    return (overlay, { manifest = whole, onObservation, diagnosis = false } = {}) => (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_0__/* .inTemporaryFolder */ .P)(async (folder) => {
        (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_4__/* .layOut */ .v8)(whole, folder, overlay);
        const seen = new Map();
        const checked = await (0,_check_submission_js__WEBPACK_IMPORTED_MODULE_1__/* .checkSubmission */ .j)({
            folder,
            manifest,
            environment,
            diagnosis,
            signal,
            onObservation(check, observation) {
                seen.set(check, observation);
                onObservation?.(check, observation);
            },
        });
        const checks = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest);
        const results = (0,_report_score_js__WEBPACK_IMPORTED_MODULE_5__/* .checksOf */ .tg)(checked.unredacted).map((report, index) => {
            const check = checks[index];
            return [check, { report, observation: seen.get(check) ?? {} }];
        });
        return { ...checked, results: new Map(results) };
    });
}
/** The manifest with other checks, and without `needs`, so that each of them runs whatever the others do. */
function withChecks(manifest, replace) {
    const tasks = manifest.tasks.map((task) => ({
        ...task,
        needs: [],
        stopsAtFailure: false,
        followThrough: 0,
        checks: task.checks.flatMap(replace),
    }));
    return { ...manifest, tasks: tasks.filter(({ checks }) => checks.length > 0) };
}
function whyFailed({ outcome, feedback }) {
    return feedback ? `${outcome}: ${feedback.message}` : outcome;
}
/** Why the solution fails a check, in brackets, with the fix where that is known. */
function whySolutionFailed({ report, observation: { step, inputResults = [] } }) {
    const name = [step, ...inputResults].find((each) => each?.raised?.isCheckName)?.raised?.name;
    if (name === undefined)
        return `(${whyFailed(report)})`;
    return (`(${whyFailed(report)}) ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(name)} belongs to the check, so the checked code cannot see it. ` +
        `To share it, declare it ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(`global ${name}`)} in \`setup\`.`);
}


/***/ }),

/***/ 15619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runGit),
/* harmony export */   b: () => (/* binding */ runGitSync)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);


const LIMITS = { timeout: 120_000, maxBuffer: 2 ** 28 };
const unfinished = (error) => new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckerError */ .ux(`git did not finish: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split("\n")[0]}`);
/** Runs git to its end. `undefined` means that git is not installed; a failing status is no error. */
function runGit(args, { input, ...options }) {
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("git", args, { ...options, ...LIMITS }, (error, stdout, stderr) => {
            const status = error ? error.code : 0;
            if (typeof status === "number")
                resolve({ status, stdout, stderr });
            else if (status === "ENOENT")
                resolve(undefined);
            else
                reject(options.signal?.reason ?? unfinished(error));
        });
        // git may end before it has read its input.
        child.stdin?.on("error", () => { }).end(input);
    });
}
/** `runGit` for a command that has nothing else to do meanwhile. */
function runGitSync(args, options) {
    const { status, stdout, stderr, error } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git", args, {
        ...options,
        ...LIMITS,
        encoding: "utf8",
    });
    if (status !== null)
        return { status, stdout, stderr };
    if (error && "code" in error && error.code === "ENOENT")
        return undefined;
    throw unfinished(error ?? "it was killed");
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


/***/ }),

/***/ 7502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ isNotebook),
/* harmony export */   GL: () => (/* binding */ pathOfTarget),
/* harmony export */   GQ: () => (/* binding */ hasCells),
/* harmony export */   Jr: () => (/* binding */ checksIn),
/* harmony export */   MH: () => (/* binding */ isTestCode),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   bz: () => (/* binding */ isProtected),
/* harmony export */   iZ: () => (/* binding */ SOLUTION),
/* harmony export */   kH: () => (/* binding */ MISTAKES),
/* harmony export */   qc: () => (/* binding */ expectedFiles),
/* harmony export */   xS: () => (/* binding */ hasExpression),
/* harmony export */   xX: () => (/* binding */ visibleChecksIn)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);

/** The instructor's folders beside the manifest. */
const SOLUTION = "solution";
const MISTAKES = "mistakes";
/** Whether the manifest may name cells of the file. */
const hasCells = ({ file = "", reader }) => isNotebook(file) || reader !== undefined;
/** In Jupyter's own format. */
function isNotebook(file) {
    return file.toLowerCase().endsWith(".ipynb");
}
function checksIn({ tasks }) {
    return tasks.flatMap((task) => task.checks);
}
const visibleChecksIn = (manifest) => checksIn(manifest).filter(({ hidden }) => !hidden);
/** The file or folder of a pytest target, without its `::TEST`. */
function pathOfTarget(target) {
    return target.split("::")[0] ?? "";
}
function expectedFiles(check) {
    return check.expect.files ?? {};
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
function hasExpression(check) {
    return check.expression !== undefined;
}


/***/ }),

/***/ 5610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ shownName),
/* harmony export */   Hg: () => (/* binding */ roundDown),
/* harmony export */   MO: () => (/* binding */ reachesMaximum),
/* harmony export */   OE: () => (/* binding */ allPassed),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   Uu: () => (/* binding */ sumOfPoints),
/* harmony export */   VU: () => (/* binding */ requiredOf),
/* harmony export */   X5: () => (/* binding */ total),
/* harmony export */   XK: () => (/* binding */ manualChecksOf),
/* harmony export */   Xf: () => (/* binding */ formatPoints),
/* harmony export */   Y5: () => (/* binding */ hasEveryPoint),
/* harmony export */   ej: () => (/* binding */ pointsOfTask),
/* harmony export */   iv: () => (/* binding */ isUnmarked),
/* harmony export */   kK: () => (/* binding */ BONUS_POSITION),
/* harmony export */   qi: () => (/* binding */ samePoints),
/* harmony export */   tI: () => (/* binding */ bonusOf),
/* harmony export */   tg: () => (/* binding */ checksOf),
/* harmony export */   vw: () => (/* binding */ followThroughPointsOf),
/* harmony export */   wk: () => (/* binding */ isEarned),
/* harmony export */   y: () => (/* binding */ formatScore),
/* harmony export */   yx: () => (/* binding */ tidyPoints)
/* harmony export */ });
/* unused harmony exports shareOf, percentOf, reachesPassMark */
/** Sums of fractions are off by far less than this share. */
const SLACK = 1e-9;
function checksOf(report) {
    return report.tasks.flatMap((task) => task.checks);
}
function manualChecksOf(report) {
    return report.tasks.flatMap((task) => task.manual ?? []);
}
function isUnmarked({ status }) {
    return status === "unmarked";
}
function hasPassed(check) {
    return check.outcome === "passed";
}
/** It passed, or has all of its points by follow-through. */
const isEarned = (check) => hasPassed(check) || (check.followThrough === true && samePoints(check.score, check.maxScore));
/** The `position` of a bonus that the marks file gives, which belongs to no check. */
const BONUS_POSITION = 0;
const requiredOf = (checks) => checks.filter(({ bonus }) => !bonus);
/** A missed bonus is no failure. */
function allPassed(report) {
    return requiredOf(checksOf(report)).every(hasPassed);
}
function total(amounts) {
    return amounts.reduce((sum, amount) => sum + amount, 0);
}
function followThroughPointsOf(checks) {
    return tidyPoints(total(checks.map(({ followThroughPoints = 0 }) => followThroughPoints)));
}
/** Removes the noise of binary fractions, so that 0.1 and 0.2 points make 0.3. */
function tidyPoints(points) {
    return Number(points.toPrecision(12));
}
function sumOfPoints(parts) {
    return {
        score: total(parts.map(({ score = 0 }) => score)),
        maxScore: total(parts.map(({ maxScore, bonus }) => (bonus ? 0 : maxScore))),
    };
}
const countedParts = ({ checks, manual = [] }) => [
    ...checks,
    ...manual.filter(({ status }) => status),
];
/** The bonus points that were earned, and those that could be. */
function bonusOf(tasks) {
    const parts = tasks.flatMap(countedParts).filter(({ bonus }) => bonus);
    return sumOfPoints(parts.map(({ score, maxScore }) => ({ score, maxScore })));
}
/** A bonus can lift the score above the maximum. */
const reachesMaximum = ({ score, maxScore }) => score > maxScore || samePoints(score, maxScore);
/** Nothing is left to earn, not even a bonus. */
function hasEveryPoint({ score, maxScore, tasks }) {
    return reachesMaximum({ score, maxScore: maxScore + bonusOf(tasks).maxScore });
}
/** What a task's `score` and `maxScore` must be. Manual checks count only once `grade` gave them a status. */
function pointsOfTask(task) {
    const { score, maxScore } = sumOfPoints(countedParts(task));
    return { score: score + (task.adjustment ?? 0), maxScore };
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
    const checks = requiredOf(checksOf(report));
    if (report.maxScore > 0)
        return Math.min(report.score / report.maxScore, 1);
    return checks.length > 0 ? checks.filter(hasPassed).length / checks.length : 1;
}
/** Rounded down to two decimals, and 100 only if nothing failed or was lost, or a bonus makes up for it. */
function percentOf(report) {
    const isMadeUp = report.maxScore > 0 && bonusOf(report.tasks).score > 0;
    if (reachesMaximum(report) && (allPassed(report) || isMadeUp))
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
    if (earned !== most || reachesMaximum({ score, maxScore }))
        return `${earned}/${most}`;
    return `${formatPoints(Math.max(Number(most) - 0.01, 0))}/${most}`;
}
/** The rounding error of floating-point sums: 0.29 of 1 is 28.999999999999996 %. */
const PERCENT_SLACK = 1e-12;
/** Compares the unrounded score. As with `percent`, 100 takes every check, even one without points. */
function reachesPassMark(report, passMark) {
    if (allPassed(report))
        return true;
    return passMark < 100 && shareOf(report) * 100 >= passMark * (1 - PERCENT_SLACK);
}
/** What students read in place of a check's or a test's `name`. */
const shownName = ({ name, title }) => title ?? name;


/***/ })

};
