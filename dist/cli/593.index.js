export const id = 593;
export const ids = [593];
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

/***/ 92469:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ judgeVisit),
/* harmony export */   V2: () => (/* binding */ visitWhile),
/* harmony export */   b2: () => (/* binding */ oneTaskPerCheck),
/* harmony export */   fx: () => (/* binding */ firstFailure)
/* harmony export */ });
/* harmony import */ var _check_attempts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79210);
/* harmony import */ var _manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94703);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7502);
/* harmony import */ var _run_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62766);
// Runs checks only until one fails, which is all that a mutant needs.




/** Many edits never end. They are stopped once they take this many times as long as the solution, or a second. */
const SLOWDOWN = 10;
const LEAST_SECONDS = 1;
const loadingSeconds = ({ loading }) => [...(loading?.import ? [loading.import] : []), ...(loading?.cells ?? [])].map(({ usage }) => usage.seconds);
/**
 * The manifest with a task for each check, so that checks can run in any order.
 * Its time limits are cut to what the solution needs.
 */
function oneTaskPerCheck(manifest, solved) {
    const allowed = (limit, seconds) => Math.min(limit, Math.max(LEAST_SECONDS, SLOWDOWN * seconds));
    const slowestLoading = Math.max(0, ...[...solved.values()].flatMap(({ observation }) => loadingSeconds(observation)));
    const tasks = manifest.tasks.flatMap((task) => task.checks.map((check) => {
        const seconds = solved.get(check)?.observation.step?.usage.seconds ?? check.limits.time;
        // Measuring for a budget is slower than the run that was timed.
        const time = check.budget ? check.limits.time : allowed(check.limits.time, seconds);
        const quick = { ...check, limits: { ...check.limits, time }, profile: check.budget && check.profile };
        const limits = { ...task.limits, time: allowed(task.limits.time, slowestLoading) };
        return { ...task, needs: [], limits, checks: [quick] };
    }));
    return { ...manifest, tasks };
}
/** Runs the one check of each task, for as long as `visit` returns true. */
async function visitWhile(options, tasks, visit) {
    if (tasks.length === 0)
        return;
    const { environment, manifest } = options;
    const run = new _run_run_js__WEBPACK_IMPORTED_MODULE_3__/* .SubmissionRun */ .e(options);
    const expressions = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .checksIn */ .Jr)(manifest)
        .flatMap(_manifest_kinds_table_js__WEBPACK_IMPORTED_MODULE_1__/* .pythonOf */ .we)
        .map(({ source }) => source);
    const context = { paths: run.files.paths, packages: environment.packages, installed: true, expressions };
    let goesOn = true;
    await run.observe(tasks, {
        isWanted: () => goesOn,
        onPictures() { },
        async onObservation(task, _, seen, rerun) {
            goesOn = await visit({ task, seen, rerun, context: { ...context, file: task.file } });
        },
    });
}
const judgeVisit = (visit) => (0,_check_attempts_js__WEBPACK_IMPORTED_MODULE_0__/* .measuredVerdict */ .U)(visit.task.checks[0], visit);
async function firstFailure(options, tasks) {
    let failed;
    await visitWhile(options, tasks, async (visit) => {
        const judged = await judgeVisit(visit);
        if (judged.verdict.outcome !== "passed")
            failed = { ...judged, task: visit.task };
        return !failed;
    });
    return failed;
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

/***/ 52138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ spoiledCopyFindings)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78320);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(97240);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29744);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85661);
/* harmony import */ var _environment_prepare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22979);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7502);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(57012);
/* harmony import */ var _mutants_first_failure_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92469);
/* harmony import */ var _notebook_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9653);
/* harmony import */ var _verify_finding_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(33294);
// Tests that each file which students write counts: a blank or a broken copy of it must lose points.













/** The text of each copy that holds no work, by what it is called. */
function spoiledCopies(file) {
    if ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isNotebook */ .Aj)(file))
        return { blank: (0,_notebook_file_js__WEBPACK_IMPORTED_MODULE_10__/* .formatNotebook */ .vM)({ nbformat: 4, nbformat_minor: 4, metadata: {}, cells: [] }) };
    return (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isCode */ ._m)(file) ? { blank: "", broken: "this is not Python !\n" } : { blank: "" };
}
/** A task for each check whose failure would cost points. */
function decidingTasks(manifest, passed) {
    const hasPoints = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .checksIn */ .Jr)(manifest).some(({ points }) => points > 0);
    const needed = manifest.tasks.flatMap(({ needs }) => needs);
    return manifest.tasks.flatMap((task) => task.checks
        .filter((check) => passed.includes(check))
        .filter(({ points }) => points > 0 || !hasPoints || task.stopsAtFailure || needed.includes(task.id))
        .map((check) => ({ ...task, needs: [], checks: [check] })));
}
/** The files in which the solution differs from the starter, apart from those that only a person marks. */
function writtenFiles(manifest, tasks) {
    const solution = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .SOLUTION */ .iZ);
    const isChanged = (file) => {
        const starter = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, file);
        return !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(starter) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(starter).equals((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(solution, file)));
    };
    const marked = manifest.tasks.flatMap(({ manual }) => manual.map(({ file }) => file));
    return ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(solution) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesIn */ .nG)(solution) : []).filter((file) => (tasks.some((task) => task.file === file) || ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isCode */ ._m)(file) && !marked.includes(file))) &&
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(solution, file)).isFile() &&
        isChanged(file));
}
function findingFor(manifest, file, earning, isTasks) {
    const summary = `a ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_12__/* .listed */ .KE)(earning, "or")} ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(file)} earns as much as the solution's`;
    const found = (level, remedy) => (0,_verify_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .findingOf */ .hD)(level, summary, [remedy]);
    if ((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isProtected */ .bz)(manifest, file))
        return found("failure", "It is under `protected`, so a student's copy is never graded. Take it out of that list.");
    // A file that no check reads may be practice, or a tool of the instructor's.
    if (!isTasks && earning.length === Object.keys(spoiledCopies(file)).length)
        return found("warning", "No check with points needs it. If students are to write it, add one.");
    return found("failure", "Add a check with points that only a working copy passes.");
}
/** `passed` are the checks that the solution passes. */
async function* spoiledCopyFindings(manifest, passed, options) {
    const tasks = decidingTasks(manifest, passed);
    if (tasks.length === 0)
        return;
    const environment = await (0,_environment_prepare_js__WEBPACK_IMPORTED_MODULE_5__/* .prepareEnvironment */ .z)({ ...options, manifest });
    for (const file of writtenFiles(manifest, tasks)) {
        // One lost point is enough, and the file's own checks are the first to lose one.
        const own = tasks.filter((task) => task.file === file);
        const isImported = !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .isProtected */ .bz)(manifest, file) && own.some(({ checks }) => checks.some(_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .hasExpression */ .xS));
        const earning = [];
        for (const [name, text] of Object.entries(spoiledCopies(file))) {
            // No expression is evaluated in a file that does not load.
            if (name === "broken" && isImported)
                continue;
            const failed = await (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .inTemporaryFolder */ .P)((folder) => {
                (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_8__/* .layOut */ .v8)(manifest, folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .SOLUTION */ .iZ);
                (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), text);
                const run = { folder, manifest, environment, signal: options.signal };
                return (0,_mutants_first_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .firstFailure */ .fx)(run, [...new Set([...own, ...tasks])]);
            });
            if (!failed)
                earning.push(name);
        }
        if (earning.length > 0)
            yield findingFor(manifest, file, earning, own.length > 0);
    }
}


/***/ }),

/***/ 33294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NI: () => (/* binding */ starterFinding),
/* harmony export */   hD: () => (/* binding */ findingOf),
/* harmony export */   qS: () => (/* binding */ resultsOf),
/* harmony export */   yY: () => (/* binding */ warningAbout)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8551);
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97240);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7502);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5610);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57012);
/* harmony import */ var _known_mistakes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19352);
/* harmony import */ var _release_mentions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57946);








function findingOf(level, summary, details = []) {
    return { level, summary, details };
}
/** Nothing, if there are no `details`. */
const warningAbout = (details, summary) => details.length > 0 ? [findingOf("warning", summary, details)] : [];
function resultsOf({ unredacted }) {
    return unredacted.tasks.flatMap((task) => task.checks.map((check) => ({ label: (0,_known_mistakes_js__WEBPACK_IMPORTED_MODULE_4__/* .labelOf */ .W)(task, check), check })));
}
/** A protected module is graded in the place of the student's, which explains a starter that earns everything. */
function protectedModules(manifest) {
    const tests = (0,_release_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .pytestPaths */ .aB)((0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .checksIn */ .Jr)(manifest));
    const isTest = (file) => (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isTestCode */ .MH)(file) || tests.some((path) => path !== "." && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isAtOrBelow */ .a5)(file, path));
    const modules = (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_3__/* .starterFiles */ .Pq)(manifest).filter((file) => file.endsWith(".py") && (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isProtected */ .bz)(manifest, file) && !isTest(file));
    if (modules.length === 0)
        return [];
    return [
        `If students are to write ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listedUpTo */ .MH)(modules.map(_manifest_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL), 5)}, take that out of \`protected\`, and move the solved copy to ${_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .SOLUTION */ .iZ}/.`,
    ];
}
function starterFinding(manifest, checked, name = "starter") {
    const { score, maxScore } = checked.unredacted;
    const results = resultsOf(checked);
    const passed = results.filter(({ check }) => (0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .hasPassed */ .Pc)(check) || check.score > (check.followThroughPoints ?? 0));
    const earning = passed.filter(({ check }) => check.maxScore > 0);
    const labelsOf = (some) => some.map(({ label, check }) => ((0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .hasPassed */ .Pc)(check) ? label : `${label} (in part)`));
    const summary = `${name}: ${(0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .formatScore */ .y)(checked.unredacted)}`;
    const required = score - (0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .bonusOf */ .tI)(checked.unredacted.tasks).score;
    if (maxScore > 0 ? (0,_report_score_js__WEBPACK_IMPORTED_MODULE_7__/* .samePoints */ .qi)(required, maxScore) : passed.length === results.length) {
        const details = [...labelsOf(passed), ...protectedModules(manifest)];
        return findingOf("failure", `${summary}, full marks for no work`, details);
    }
    if (earning.length === 0)
        return findingOf("ok", summary);
    return findingOf("warning", `${summary}; it already passes ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .counted */ .hS)(earning.length, "check")}`, labelsOf(earning));
}


/***/ }),

/***/ 60593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  verify: () => (/* binding */ verify)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/files.js
var files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/base/stored.js
var stored = __webpack_require__(29744);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/given.js
var given = __webpack_require__(40170);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 8 modules
var table = __webpack_require__(94703);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 7 modules
var load = __webpack_require__(6828);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/report/comment.js
var comment = __webpack_require__(12493);
// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/authoring/exercise-files.js
var exercise_files = __webpack_require__(57012);
// EXTERNAL MODULE: ./.compiled/authoring/given/recording.js
var recording = __webpack_require__(65886);
// EXTERNAL MODULE: ./.compiled/authoring/known-mistakes.js
var known_mistakes = __webpack_require__(19352);
// EXTERNAL MODULE: ./.compiled/authoring/release/marked-answers.js + 2 modules
var marked_answers = __webpack_require__(34766);
// EXTERNAL MODULE: ./.compiled/authoring/release/mentions.js
var mentions = __webpack_require__(57946);
// EXTERNAL MODULE: ./.compiled/authoring/release/withheld.js
var withheld = __webpack_require__(6682);
// EXTERNAL MODULE: ./.compiled/authoring/sealed-answers.js
var sealed_answers = __webpack_require__(4953);
// EXTERNAL MODULE: ./.compiled/authoring/trial.js
var authoring_trial = __webpack_require__(5891);
// EXTERNAL MODULE: ./.compiled/authoring/verify-copies.js
var verify_copies = __webpack_require__(52138);
// EXTERNAL MODULE: ./.compiled/authoring/verify-finding.js
var verify_finding = __webpack_require__(33294);
// EXTERNAL MODULE: ./.compiled/check/follow-through/guard.js
var guard = __webpack_require__(52167);
// EXTERNAL MODULE: ./.compiled/check/follow-through/rules.js
var rules = __webpack_require__(61189);
// EXTERNAL MODULE: ./.compiled/environment/prepare.js + 1 modules
var prepare = __webpack_require__(22979);
// EXTERNAL MODULE: ./.compiled/run/process/worker-pool.js
var worker_pool = __webpack_require__(46542);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.compiled/base/temporary-folder.js
var temporary_folder = __webpack_require__(85661);
// EXTERNAL MODULE: ./.compiled/check/follow-through/edited-run.js
var edited_run = __webpack_require__(36329);
// EXTERNAL MODULE: ./.compiled/check/follow-through/solution.js
var solution = __webpack_require__(59275);
// EXTERNAL MODULE: ./.compiled/check/follow-through/swaps.js
var swaps = __webpack_require__(98942);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/run/run.js + 8 modules
var run_run = __webpack_require__(62766);
// EXTERNAL MODULE: ./.compiled/authoring/master/master.js
var master = __webpack_require__(42922);
;// CONCATENATED MODULE: ./.compiled/authoring/verify-taken-answers.js
// Tests that the solution's answers still work when follow-through puts them into a student's files.


















/**
 * Lays out a student who has solved each file that they were given or that a task names, apart from those in
 * `unsolved`. Returns the solution's other files, which no student has.
 */
function layOutStudent(manifest, folder, unsolved) {
    const [starter, cut] = [(0,exercise_files/* starterFiles */.Pq)(manifest), (0,master/* cutStarters */.XG)(manifest)];
    const lacking = [];
    (0,exercise_files/* layOut */.v8)(manifest, folder, manifest_manifest/* SOLUTION */.iZ);
    for (const file of (0,files/* filesIn */.nG)((0,external_node_path_.join)(manifest.folder, manifest_manifest/* SOLUTION */.iZ))) {
        const isGiven = starter.includes(file) || cut.has(file);
        if (isGiven ? !unsolved.includes(file) : manifest.tasks.some((task) => task.file === file))
            continue;
        const path = (0,external_node_path_.join)(folder, file);
        (0,external_node_fs_.rmSync)(path, { force: true });
        if (!isGiven)
            lacking.push(file);
        else if (starter.includes(file))
            (0,external_node_fs_.copyFileSync)((0,external_node_path_.join)(manifest.folder, file), path);
        else
            (0,external_node_fs_.writeFileSync)(path, cut.get(file) ?? "");
    }
    return lacking;
}
/** A failed cell tells more than the check that misses its result. */
function failureLine(task, { check, report, steps }) {
    const raised = steps.find(([name, step]) => name.startsWith("cell") && step.raised)?.[1].raised;
    const cause = raised ? ` The first cell that fails raises ${raised.type}: ${raised.message}` : "";
    return `${(0,known_mistakes/* labelOf */.W)(task, check)} (${(0,authoring_trial/* whyFailed */.KE)(report)})${cause}`;
}
function failuresOf(tasks, options, unsolved) {
    return (0,temporary_folder/* inTemporaryFolder */.P)(async (folder) => {
        const { manifest } = options;
        const lacking = layOutStudent(manifest, folder, unsolved);
        const run = new run_run/* SubmissionRun */.e({ ...options, folder });
        const edit = await run.withProbe(async (ask) => (0,swaps/* withAllAnswers */.vY)(await (0,swaps/* swappingFor */.rj)(manifest, ask), run));
        const lines = [];
        for (const task of tasks) {
            const all = { ...task, stopsAtFailure: false, checks: task.checks.filter(rules/* judgesResult */.kZ) };
            const results = await (0,edited_run/* runEdited */.F)(edit, all, run, options);
            lines.push(...results.filter(({ report }) => !(0,score/* hasPassed */.Pc)(report)).map((each) => failureLine(task, each)));
        }
        return { lines, lacking };
    });
}
/** The pairs of a script's answers that one statement of the solution sets or changes together. */
function entangledAnswers(options) {
    const { manifest } = options;
    const run = new run_run/* SubmissionRun */.e({ ...options, withSolution: true });
    return run.withProbe(async (ask) => {
        const swapping = await (0,swaps/* swappingFor */.rj)(manifest, ask);
        const lines = [];
        for (const [index, task] of manifest.tasks.entries()) {
            if (!(0,rules/* followsThrough */.aJ)(task) || swapping.solved.notebook(task.file ?? ""))
                continue;
            const own = (0,solution/* answerNamesIn */.s)([task], task.file);
            for (const other of manifest.tasks.slice(0, index)) {
                if ((0,solution/* answerNamesIn */.s)([other], task.file).every((name) => own.includes(name)))
                    continue;
                const edit = await (0,swaps/* withSolvedAnswers */.xJ)([other], { ...swapping, task, run });
                if (edit.length === 0)
                    lines.push(`${(0,errors/* quoted */.TL)(other.id)} is never replaced when ${(0,errors/* quoted */.TL)(task.id)} is tried.`);
            }
        }
        return lines;
    });
}
/** Throws a `UsageError` for an `answer` that the solution does not have. */
async function takenAnswerFindings(options) {
    const summary = "one statement of the solution may change two tasks' answers. For follow-through, separate them.";
    return [...(0,verify_finding/* warningAbout */.yY)(await entangledAnswers(options), summary), ...(await failingAnswers(options))];
}
async function failingAnswers(options) {
    const answered = options.manifest.tasks.filter(({ answer }) => answer.length > 0);
    // A single answer is never taken.
    const tasks = answered.length > 1 ? answered.filter(rules/* followsThrough */.aJ) : [];
    const files = answered.map(({ file }) => file);
    const inStarter = await failuresOf(tasks, options, files);
    if (inStarter.lines.length === 0)
        return [];
    const { lines, lacking } = await failuresOf(tasks, options, []);
    if (lines.length === 0) {
        const summary = `follow-through in ${(0,prose/* counted */.hS)(inStarter.lines.length, "check")} needs code of the solution that is in no \`answer\` and not in the starter`;
        const remedy = "Only students who wrote such code too can earn these points. If it is not theirs to write, move it into an answer or the starter.";
        return [(0,verify_finding/* findingOf */.hD)("warning", summary, [...inStarter.lines, remedy])];
    }
    const remedy = lacking.length > 0
        ? `Only ${manifest_manifest/* SOLUTION */.iZ}/ has ${(0,prose/* listedUpTo */.MH)(lacking.map(errors/* quoted */.TL), 5)}. If an answer needs such a file, put it beside the manifest and list it under \`protected\`. If students write it, give them a starter of it.`
        : "Each answer must work apart from your other code, and without magics.";
    const summary = `the solution's answers fail ${(0,prose/* counted */.hS)(lines.length, "check")} when follow-through puts them into a student's files`;
    return [(0,verify_finding/* findingOf */.hD)("failure", summary, [...lines, remedy])];
}

;// CONCATENATED MODULE: ./.compiled/authoring/verify-follow-through.js
// Tests that follow-through gives a task's points for that task's answer, and only for that.








const REMEDY = "Make each check depend on its task's `answer`, or set `follow-through: 0%` on that task.";
async function findingsOf(options, { unredacted }) {
    const unreachable = await takenAnswerFindings(options);
    const [byStarter, byNothing] = [[], []];
    const { tasks } = options.manifest;
    for (const [position, task] of tasks.entries()) {
        const isLost = (check, index) => {
            const result = unredacted.tasks[position]?.checks[index];
            return check.points > 0 && (0,rules/* judgesResult */.kZ)(check) && result !== undefined && !(0,score/* hasPassed */.Pc)(result);
        };
        const lost = task.checks.filter(isLost);
        if (!(0,rules/* followsThrough */.aJ)(task) || lost.length === 0)
            continue;
        const withNothing = await (0,guard/* checksPassedWithout */.y)(task, "nothing", options);
        const withStarter = await (0,guard/* checksPassedWithout */.y)(task, "starter", options);
        for (const check of lost) {
            if (withStarter.includes(check))
                byStarter.push((0,known_mistakes/* labelOf */.W)(task, check));
            else if (withNothing.includes(check))
                byNothing.push((0,known_mistakes/* labelOf */.W)(task, check));
        }
    }
    const finding = (level, labels, summary) => labels.length > 0
        ? [{ level, summary: summary((0,prose/* counted */.hS)(labels.length, "check")), details: [...labels, REMEDY] }]
        : [];
    const findings = [
        ...unreachable,
        ...finding("failure", byStarter, (checks) => `the starter would earn follow-through points in ${checks}`),
        ...finding("warning", byNothing, (checks) => `an empty answer would earn follow-through points in ${checks}, so no one gets them there`),
    ];
    return findings.length > 0
        ? findings
        : [{ level: "ok", summary: "follow-through: no points without an answer", details: [] }];
}
/** `starter` is the result of the starter's ordinary run. */
async function* followThroughFindings(manifest, starter, options) {
    if (!manifest.tasks.some(rules/* followsThrough */.aJ))
        return;
    const answered = manifest.tasks.filter(({ answer }) => answer.length > 0);
    if (answered.length === 1) {
        const summary = "follow-through can give no points, since only one task has an `answer`";
        yield { level: "warning", summary, details: ["Give `answer` to the tasks that it builds on, too."] };
    }
    const environment = await (0,prepare/* prepareEnvironment */.z)({ ...options, manifest });
    const pool = new worker_pool/* WorkerPool */.T();
    const run = { folder: manifest.folder, manifest, environment, pool, signal: options.signal };
    yield* await findingsOf(run, starter).finally(() => pool.close());
}

;// CONCATENATED MODULE: ./.compiled/authoring/verify-lint.js



const LINTERS = "ruff|mypy|dmypy|flake8|pylint|pyflakes|pycodestyle|pydocstyle|pep8|pyright|black|isort|nbqa";
/** As the program of a command, or after something that starts one. */
const RUNS_LINTER = new RegExp(`(?:^|[;&|(!]|\\s-m|\\b(?:uvx|run|xargs|then|do|if|exec|env|timeout \\S+))\\s*(?:\\w+=\\S*\\s+)*(?:\\S*/)?(?:${LINTERS})(?=$|[\\s;&|)])`, "m");
function lintCommandFindings(manifest) {
    const details = (0,manifest_manifest/* checksIn */.Jr)(manifest).flatMap((check) => check.kind === "command" && RUNS_LINTER.test(check.line) ? `${check.origin}: ${(0,errors/* quoted */.TL)(check.line)}` : []);
    const summary = "a `command` runs a style or type checker, which a student's own settings or comments can switch off. Use a `lint` check.";
    return (0,verify_finding/* warningAbout */.yY)(details, summary);
}
function lintStarterFindings(starter) {
    const details = (0,verify_finding/* resultsOf */.qS)(starter).flatMap(({ label, check }) => check.kind === "lint" && check.score > 0 ? label : []);
    const summary = "the starter earns `lint` points, since little code has little to find. Put those checks in a task that `needs` one which checks results.";
    return (0,verify_finding/* warningAbout */.yY)(details, summary);
}

// EXTERNAL MODULE: ./.compiled/base/value.js
var base_value = __webpack_require__(18702);
// EXTERNAL MODULE: ./.compiled/judge/compare/equal.js
var equal = __webpack_require__(23025);
// EXTERNAL MODULE: ./.compiled/judge/compare/labels.js
var labels = __webpack_require__(46002);
// EXTERNAL MODULE: ./.compiled/judge/compare/recordable.js
var recordable = __webpack_require__(67328);
// EXTERNAL MODULE: ./.compiled/judge/matchers/matchers.js + 17 modules
var matchers_matchers = __webpack_require__(90807);
// EXTERNAL MODULE: ./.compiled/judge/python.js
var python = __webpack_require__(78371);
// EXTERNAL MODULE: ./.compiled/judge/subjects/subject.js
var subject = __webpack_require__(67455);
;// CONCATENATED MODULE: ./.compiled/authoring/weak-checks.js
// Finds the checks that a wrong answer would pass, by what they expect and by what the solution gave.










/** The items of a longer list are taken as one quantity, so that rounding noise among them is no finding. */
const LONGEST_TUPLE = 3;
const largest = (numbers) => numbers.reduce((most, number) => Math.max(most, Math.abs(Number(number)) || 0), 0);
/** The size of the largest number in each field or column of a value. */
function sizesByField(value, field = "", sizes = new Map()) {
    if ((0,equal/* isNumeric */.kf)(value))
        sizes.set(field, largest([sizes.get(field) ?? 0, value]));
    else if ((0,base_value/* isObject */.Gv)(value))
        for (const [key, item] of Object.entries(value))
            sizesByField(item, `${field}.${key}`, sizes);
    else if (Array.isArray(value)) {
        const isTuple = value.length <= LONGEST_TUPLE;
        for (const [index, item] of value.entries())
            sizesByField(item, isTuple ? `${field}.${index}` : field, sizes);
    }
    return sizes;
}
function sizeTakenForZero(expected, tolerance) {
    const sizes = [...sizesByField(expected).values()];
    // A tolerance that the author chose may be meant to cover the smaller fields.
    const candidates = tolerance ? [largest(sizes)] : sizes;
    return candidates.find((size) => size > 0 && (0,equal/* sameNumber */.SR)(0, size, tolerance));
}
const zeroPasses = ({ check, matchers: { equals = null, numbers = [], tolerance } }) => {
    if (check.seal)
        return undefined;
    const size = sizeTakenForZero(equals, tolerance) ?? sizeTakenForZero(numbers, tolerance);
    if (size === undefined)
        return undefined;
    const number = (0,python/* quotedValue */.A0)(Number(size.toPrecision(3)));
    return tolerance
        ? `0 would pass for a number of size ${number}. Make \`tolerance\` smaller, or \`relative\` only.`
        : `0 would pass for a number of size ${number}, since the default tolerance is 1e-12. Add \`tolerance: { relative: 1e-6 }\`, unless the number is only a rounding error.`;
};
const isEmpty = (value) => value === null || value === "" || (typeof value === "object" && Object.keys(value).length === 0);
const recordedNothing = ({ matchers: { isRecorded, equals }, solution }) => {
    if (!isRecorded || equals === undefined || solution.returned?.opaqueClass)
        return undefined;
    if (!isEmpty(equals) && equals !== 0 && !Number.isNaN(equals))
        return undefined;
    return `The recorded value is ${(0,python/* quotedValue */.A0)(equals)}, which code that does nothing may give too. Choose another input, or write the value out if it is meant.`;
};
/** The values that unfinished code gives, with their classes. */
const PLACEHOLDERS = [
    [null, "NoneType"],
    [[], "list"],
    [{}, "dict"],
    ["", "str"],
];
function placeholdersFor({ check, output, solution }) {
    if (output.kind === "plots")
        return [];
    if (output.kind === "file" && solution.isTable)
        return [[]];
    const { type } = check.expect;
    const fits = (name) => output.kind !== "value" || type === undefined || (0,python/* isClass */.D4)([name, "object"], type);
    const others = PLACEHOLDERS.filter(([, name]) => fits(name)).map(([value]) => value);
    // The solution's own class can be empty too, whatever `type` asks for.
    return Array.isArray(solution.value) ? [...others, []] : others;
}
const schemaTakesNothing = async (expectation) => {
    const { matchers, solution } = expectation;
    if (!matchers.schema || matchers.equals !== undefined || isEmpty(solution.value))
        return undefined;
    for (const value of placeholdersFor(expectation)) {
        if (await (0,matchers_matchers/* match */.Y)({ ...solution, value, text: undefined }, matchers))
            continue;
        if (Array.isArray(value))
            return `An empty ${solution.isTable ? "table" : "list"} would pass the schema. Add \`minItems: 1\`.`;
        const keyword = value === null ? "type" : value === "" ? "minLength" : "required";
        return `${(0,python/* quotedValue */.A0)(value)} would pass the schema. Rule it out with \`${keyword}\`.`;
    }
    return undefined;
};
/** The notes of each Series or DataFrame in `value` that `stored` holds as a plain list. */
function* storedWithoutLabels(value, stored) {
    if (typeof value !== "object" || typeof stored !== "object" || !value || !stored || (0,labels/* storedRows */.Bn)(stored))
        return;
    if (Array.isArray(stored) && stored.length > 0 && (0,base_value/* notesOf */.h$)(value)?.labels)
        yield (0,base_value/* notesOf */.h$)(value);
    for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
        if (typeof item === "object")
            yield* storedWithoutLabels(item, stored[key]);
    }
}
const labelsNotRecorded = ({ matchers: { isRecorded, equals }, solution }) => {
    const unlabelled = isRecorded ? [...storedWithoutLabels(solution.value, equals)] : [];
    if (unlabelled.some((notes) => notes?.needsLabels))
        return "The recording has no row labels, so right values under wrong labels would pass. Recording again is stricter: run `exercise-checker record`.";
    if (unlabelled.some((notes) => notes?.isNamed))
        return "Row labels that are whole numbers are not recorded. If they count, add `.to_dict()` to the Series in `eval`.";
    return undefined;
};
const privateDataNotRecorded = ({ matchers, solution: { returned } }) => {
    if (!matchers.isRecorded)
        return undefined;
    if (returned?.opaqueClass)
        return `${(0,recordable/* whyOpaque */.Q)(returned.opaqueClass)} Then record again, which is stricter.`;
    return (returned?.privateAttribute &&
        `The recording leaves out the private ${(0,prose/* brief */.dh)(returned.privateAttribute)}. If it counts, make \`eval\` call a method that shows it.`);
};
const WEAKNESSES = [
    zeroPasses,
    recordedNothing,
    schemaTakesNothing,
    labelsNotRecorded,
    privateDataNotRecorded,
];
function outputsOf({ expect }) {
    const kinds = ["value", "message", "stdout", "stderr", "plots"];
    return [
        ...kinds.map((kind) => [{ kind }, expect[kind]]),
        ...Object.entries(expect.files ?? {}).map(([path, each]) => [{ kind: "file", path }, each]),
    ];
}
async function* weaknessesOf(check, observation, file) {
    for (const [output, matchers] of outputsOf(check)) {
        if (!matchers)
            continue;
        const solution = await (0,subject/* subjectOf */.et)(check, output, matchers, observation, file);
        if ("outcome" in solution)
            continue;
        const where = output.kind === "value" ? "" : `, ${output.kind === "file" ? output.path : output.kind}`;
        for (const weakness of WEAKNESSES) {
            const found = await weakness({ check, output, matchers, solution });
            if (found)
                yield `${where}: ${found}`;
        }
    }
}
/** `seen` holds what the solution did in each check. */
async function weakChecks(manifest, seen) {
    const details = [];
    const weak = new Set();
    for (const task of manifest.tasks) {
        for (const check of task.checks) {
            for await (const weakness of weaknessesOf(check, seen.get(check) ?? {}, task.file)) {
                weak.add(check);
                details.push((0,known_mistakes/* labelOf */.W)(task, check) + weakness);
            }
        }
    }
    return (0,verify_finding/* warningAbout */.yY)(details, `a wrong answer could pass ${(0,prose/* counted */.hS)(weak.size, "check")}`);
}

;// CONCATENATED MODULE: ./.compiled/authoring/verify.js
























/** Whether code names a file, by itself or as a module. */
const namesFile = (text, file) => (file.includes(".") &&
    !file.endsWith(".md") &&
    ["'", '"', "/"].some((start) => text.includes(start + external_node_path_.posix.basename(file)))) ||
    (0,mentions/* importsModule */.bX)(text, file);
/** The starter's files that the solution or a check names, and that grading would take from each submission. */
function unprotectedInputs(manifest, handedOut) {
    const checks = (0,manifest_manifest/* checksIn */.Jr)(manifest);
    const solved = (0,files/* filesIn */.nG)(manifest.folder, manifest_manifest/* SOLUTION */.iZ).filter((file) => !file.endsWith(".md"));
    const text = (0,mentions/* textOf */.b6)(manifest, false, solved);
    const notRead = [
        ...checks.flatMap((check) => Object.keys((0,manifest_manifest/* expectedFiles */.qc)(check))),
        ...(0,mentions/* pytestPaths */.aB)(checks),
        ...(0,mentions/* versionPaths */.HN)(checks),
    ];
    const args = checks.flatMap((check) => (0,table/* textsOf */.CB)(check));
    return handedOut.filter((file) => (namesFile(text, file) || args.includes(file)) &&
        !(0,manifest_manifest/* isProtected */.bz)(manifest, file) &&
        !(0,mentions/* isStudents */.r3)(manifest, file) &&
        !notRead.some((path) => (0,paths/* isAtOrBelow */.a5)(file, path)));
}
/** A cell that fails without costing points may still be a sign of missing data or packages. */
function failingCellLines({ unredacted }) {
    return unredacted.files.flatMap(({ file, cells = [] }) => cells.flatMap(({ cell, feedback }) => (feedback ? `${file}, cell ${cell}: ${feedback.message}` : [])));
}
/** The solution must pass twice, so that a result that varies is noticed. */
async function trySolution(trial) {
    const failure = (run, tried) => {
        const results = [...tried.results.values()];
        const details = (0,verify_finding/* resultsOf */.qS)(tried).flatMap(({ label, check }, index) => (0,score/* hasPassed */.Pc)(check) ? [] : `${label} ${(0,authoring_trial/* whySolutionFailed */.DY)(results[index])}`);
        const summary = `${run}: ${(0,score/* formatScore */.y)(tried.unredacted)}, but it must pass every check`;
        return details.length > 0 ? { finding: { level: "failure", summary, details } } : undefined;
    };
    const solved = await trial(manifest_manifest/* SOLUTION */.iZ);
    const failed = failure("solution", solved) ?? failure("solution, passed once and run again", await trial(manifest_manifest/* SOLUTION */.iZ));
    if (failed)
        return failed;
    const summary = `solution: ${(0,score/* formatScore */.y)(solved.unredacted)}, twice`;
    const details = failingCellLines(solved);
    if (details.length === 0)
        return { solved, finding: { level: "ok", summary, details } };
    const warning = `${summary}, but with ${(0,prose/* counted */.hS)(details.length, "failing cell")}`;
    return { solved, finding: { level: "warning", summary: warning, details } };
}
/** Checks that the solution passes, and that wrong answers would pass too. */
async function* weaknesses(manifest, { results }) {
    const noticed = [...results].flatMap(([{ origin }, { observation }]) => (observation.cannotFail ?? []).map((sentence) => `${origin}: ${sentence}`));
    yield* (0,verify_finding/* warningAbout */.yY)([...new Set(noticed)], "some tests cannot fail");
    const seen = new Map();
    const sampled = (0,authoring_trial/* withChecks */.cX)(manifest, (check) => {
        const observation = results.get(check)?.observation ?? {};
        const [sample, itsObservation] = (0,given/* hasInputs */._)(check) ? (0,recording/* sampleOf */.uV)(check, observation) : [check, observation];
        seen.set(sample, itsObservation);
        return [sample];
    });
    yield* await weakChecks(sampled, seen);
}
function mistakeFinding({ name, about, loses }, checked) {
    const details = (0,verify_finding/* resultsOf */.qS)(checked).flatMap(({ label, check }) => {
        if ((0,score/* hasPassed */.Pc)(check))
            return loses.has(label) ? [`passes, but should lose: ${label}`] : [];
        return loses.has(label) ? [] : [`also loses: ${label} (${(0,authoring_trial/* whyFailed */.KE)(check)})`];
    });
    const summary = `${manifest_manifest/* MISTAKES */.kH}/${name}: ${(0,score/* formatScore */.y)(checked.unredacted)}`;
    if (details.length === 0)
        return { level: "ok", summary: `${summary}, as stated`, details };
    return { level: "failure", summary: `${summary}, not as stated${about && ` (${about})`}`, details };
}
/** Tries the solution, the starter and each known mistake, and reports on each as soon as it has run. */
async function* verify(folder, options) {
    const { manifest } = await (0,load/* readManifest */.W)({ folder });
    if ((0,manifest_manifest/* checksIn */.Jr)(manifest).length > 0)
        (0,exercise_files/* requireSolution */.$E)(manifest);
    const mistakes = (0,known_mistakes/* readKnownMistakes */.V)(manifest);
    const { handedOut, warnings } = await (0,withheld/* selectFiles */.AL)(manifest);
    (0,marked_answers/* requireNoMarkedAnswers */.I)(manifest, handedOut);
    for (const summary of warnings)
        yield { level: "failure", summary, details: [] };
    if ((0,manifest_manifest/* checksIn */.Jr)(manifest).length === 0) {
        yield { level: "ok", summary: "every check is manual, so there is nothing to run", details: [] };
        return;
    }
    yield* (0,verify_finding/* warningAbout */.yY)(unprotectedInputs(manifest, handedOut), "`grade` would take these from each submission, where they may be edited or absent. List them under `protected`.");
    for (const summary of (0,sealed_answers/* sealedAnswerWarnings */.G5)(manifest))
        yield { level: "warning", summary, details: [] };
    yield* lintCommandFindings(manifest);
    const trial = await (0,authoring_trial/* prepareTrials */.Xx)(manifest, options);
    async function commented(overlay) {
        const checked = await trial(overlay, { diagnosis: options.comments !== undefined });
        if (options.comments) {
            const path = (0,external_node_path_.join)(options.comments, (0,external_node_path_.basename)(manifest.folder), `${overlay ?? "starter"}.md`);
            (0,stored/* writeAtomically */.vK)(path, (0,comment.renderComment)(checked.report));
        }
        return checked;
    }
    const { finding, solved } = await trySolution(trial);
    yield finding;
    if (solved)
        yield* weaknesses(manifest, solved);
    const starter = await commented();
    yield (0,verify_finding/* starterFinding */.NI)(manifest, starter);
    yield* lintStarterFindings(starter);
    if (solved)
        yield* followThroughFindings(manifest, starter, options);
    if (solved)
        yield* (0,verify_copies/* spoiledCopyFindings */.g)(manifest, (0,manifest_manifest/* checksIn */.Jr)(manifest), options);
    for (const mistake of mistakes)
        yield mistakeFinding(mistake, await commented(`${manifest_manifest/* MISTAKES */.kH}/${mistake.name}`));
    if (options.mutants && solved) {
        const { mutantFindings } = await __webpack_require__.e(/* import() */ 7852).then(__webpack_require__.bind(__webpack_require__, 27852));
        yield* await mutantFindings(manifest, solved.results, options);
    }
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
