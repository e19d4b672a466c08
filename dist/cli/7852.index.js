export const id = 7852;
export const ids = [7852];
export const modules = {

/***/ 27852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mutantFindings: () => (/* binding */ mutantFindings)
});

// EXTERNAL MODULE: ./.compiled/base/groups.js
var base_groups = __webpack_require__(91059);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 8 modules
var table = __webpack_require__(94703);
// EXTERNAL MODULE: ./.compiled/report/messages/words.js + 2 modules
var words = __webpack_require__(51655);
// EXTERNAL MODULE: ./.compiled/authoring/recorded-file.js
var recorded_file = __webpack_require__(41462);
// EXTERNAL MODULE: ./.compiled/authoring/verify-finding.js
var verify_finding = __webpack_require__(33294);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/base/temporary-folder.js
var temporary_folder = __webpack_require__(85661);
// EXTERNAL MODULE: ./.compiled/environment/prepare.js + 1 modules
var prepare = __webpack_require__(22979);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest_manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./.compiled/run/process/worker-pool.js
var worker_pool = __webpack_require__(46542);
// EXTERNAL MODULE: ./.compiled/authoring/exercise-files.js
var exercise_files = __webpack_require__(57012);
// EXTERNAL MODULE: ./.compiled/authoring/mutants/first-failure.js
var first_failure = __webpack_require__(92469);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/check/given-verdict.js
var given_verdict = __webpack_require__(85083);
// EXTERNAL MODULE: ./.compiled/judge/judge.js + 12 modules
var judge = __webpack_require__(43098);
// EXTERNAL MODULE: ./.compiled/judge/kinds/calls.js
var calls = __webpack_require__(23480);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/given.js
var given = __webpack_require__(40170);
// EXTERNAL MODULE: ./.compiled/manifest/recorded/examples.js
var recorded_examples = __webpack_require__(61221);
// EXTERNAL MODULE: ./.compiled/report/messages/feedback.js
var messages_feedback = __webpack_require__(28202);
// EXTERNAL MODULE: ./.compiled/run/kinds/given.js
var kinds_given = __webpack_require__(23866);
// EXTERNAL MODULE: ./.compiled/authoring/given/draw.js
var draw = __webpack_require__(65063);
// EXTERNAL MODULE: ./.compiled/authoring/given/recording.js
var recording = __webpack_require__(65886);
;// CONCATENATED MODULE: ./.compiled/authoring/mutants/further-inputs.js
// Inputs that the manifest does not have. They tell a surviving edit from the solution, if it differs.












const MORE_EXAMPLES = 400;
/** An input that the solution only just finished must not count against an edit. */
const TIME_MARGIN = 3;
/** The plain calls whose arguments may be varied. Where `given` makes the same call, its strategies say what is valid. */
function variableCalls({ tasks }) {
    const calleeOf = ({ expression = "" }) => (0,calls/* callsIn */.T)(expression)
        .map(({ name }) => name)
        .join();
    const generated = new Set(tasks.flatMap(({ checks }) => checks.filter(given/* hasInputs */._).map(calleeOf)));
    return tasks.flatMap((task) => task.checks
        .flatMap((check) => ((0,given/* hasInputs */._)(check) ? [] : ((0,table/* kindOf */.I)(check).calls?.(check) ?? [])))
        .filter(({ expect, budget, seal }) => !seal && !expect.files && !expect.plots && !budget?.growth)
        .filter((check) => !generated.has(calleeOf(check)))
        .map((check) => ({ task, check })));
}
/** Compares what the plain check compares, as loosely as it does. */
function withVariedCalls(check, calls) {
    const kind = check.expect.stdout && !check.expect.value ? "stdout" : "value";
    const { tolerance, unordered, sortedBy } = check.expect[kind] ?? {};
    const matchers = { tolerance, unordered, sortedBy };
    return {
        ...check,
        kind: "given",
        expect: { [kind]: matchers },
        budget: undefined,
        profile: false,
        strategies: [],
        examples: calls.length,
        recordedOutputs: [{ output: { kind }, matchers }],
        recording: { equals: { examples: calls.map((call) => ({ call })) } },
    };
}
async function withMoreDraws(manifest, options) {
    const found = manifest.tasks.flatMap((task) => task.checks.filter(given/* hasInputs */._).flatMap((check) => ((0,kinds_given/* needsOwnProcesses */.Xw)(check) ? [] : { task, check })));
    const checks = found.map(({ check }) => ({ ...check, examples: MORE_EXAMPLES }));
    const draws = await (0,draw/* drawInputs */.w)(checks, { ...manifest, seed: manifest.seed + 1 }, options, 0).catch((error) => {
        if (!(error instanceof errors/* CheckerError */.ux))
            throw error;
        options.onProgress?.(`No further inputs are drawn. ${error.message}`);
        return [];
    });
    return found.flatMap(({ task, check }, index) => {
        const drawn = draws[index];
        return drawn && "inputs" in drawn ? { ...task, checks: [(0,recorded_examples/* withExamples */._h)(check, drawn.inputs)] } : [];
    });
}
/** An exception that the solution does not raise on purpose shows that the input is outside the task. */
const isValid = ({ step }) => !step?.stop && (!step?.raised || /\braise\b/.test(step.raised.frames.at(-1)?.source ?? ""));
async function withResults(visit) {
    const { task, context } = visit;
    const check = task.checks[0];
    const examples = [];
    for await (const { index, observation } of (0,given_verdict/* observeInputs */.c)(check, visit)) {
        const input = (0,recorded_examples/* examplesOf */.Li)(check).examples[index];
        if (!input || !isValid(observation))
            continue;
        const call = (0,recorded_examples/* callOf */.C8)(check, input);
        const { outcome, feedback } = await (0,judge/* judge */.S)(call, observation, context);
        const report = { outcome, feedback: feedback && (0,messages_feedback/* worded */.M)(feedback) };
        const example = await (0,recording/* takeExample */.Ge)(check, input, call, { observation, report }, task.file);
        if (typeof example !== "string")
            examples.push(example);
    }
    const limits = { ...check.limits, time: check.limits.time * TIME_MARGIN };
    return examples.length > 0 ? [{ ...task, checks: [{ ...(0,recorded_examples/* withExamples */._h)(check, examples), limits }] }] : [];
}
/** Tasks of one `given` check each, which the solution passes. `variations` belong to `variableCalls`. */
async function furtherInputs(solution, variations, options) {
    const { manifest } = solution;
    const varied = variableCalls(manifest).flatMap(({ task, check }, index) => {
        const calls = variations[index] ?? [];
        return calls.length > 0 ? { ...task, checks: [withVariedCalls(check, calls)] } : [];
    });
    const keep = async (tasks, kept) => {
        const found = new Map();
        await (0,first_failure/* visitWhile */.V2)({ ...solution, manifest: { ...manifest, tasks } }, tasks, async (visit) => {
            found.set(visit.task, await kept(visit));
            return true;
        });
        return tasks.flatMap((task) => found.get(task) ?? []);
    };
    const recorded = await keep([...(await withMoreDraws(manifest, options)), ...varied], withResults);
    // A result that the solution does not repeat is no evidence against an edit.
    return keep(recorded, async (visit) => (await (0,first_failure/* judgeVisit */.Du)(visit)).verdict.outcome === "passed" ? [visit.task] : []);
}

// EXTERNAL MODULE: ./.compiled/base/files.js
var base_files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/authoring/notebook-file.js
var notebook_file = __webpack_require__(9653);
// EXTERNAL MODULE: ./.compiled/authoring/run-script.js
var run_script = __webpack_require__(34824);
;// CONCATENATED MODULE: ./.compiled/authoring/mutants/mutants.js
// The small edits of a solution, each as the whole file that it gives.






const sourcesIn = (path) => (0,external_node_fs_.existsSync)(path) ? (0,notebook_file/* readCode */.wr)(path).map((source) => source.replace(/\r\n?/g, "\n")) : [];
function mutantsOfUnit(path, file, index, edits) {
    if (!(0,manifest_manifest/* isNotebook */.Aj)(file))
        return edits.map(({ source, ...edit }) => ({ ...edit, file, fileText: () => source }));
    const notebook = (0,notebook_file/* readCleanNotebook */.jw)(path);
    const cell = (0,notebook_file/* codeCells */.vv)(notebook)[index] ?? { cell_type: "code" };
    const position = (notebook.cells ?? (0,notebook_file/* codeCells */.vv)(notebook)).indexOf(cell) + 1;
    return edits.map(({ source, ...edit }) => ({
        ...edit,
        file,
        cell: position,
        fileText() {
            (0,notebook_file/* setLines */.IK)(cell, [source]);
            return (0,notebook_file/* formatNotebook */.vM)(notebook);
        },
    }));
}
/** `variations` has, for each of `expressions`, the same call with other arguments. */
async function listMutants(manifest, starterFolder, expressions, python) {
    const solution = (0,external_node_path_.join)(manifest.folder, manifest_manifest/* SOLUTION */.iZ);
    const files = (0,base_files/* filesIn */.nG)(solution).filter((file) => (0,manifest_manifest/* isCode */._m)(file) && !(0,manifest_manifest/* isTestCode */.MH)(file) && !(0,manifest_manifest/* isProtected */.bz)(manifest, file));
    const units = files.flatMap((file) => sourcesIn((0,external_node_path_.join)(solution, file)).map((source, index) => ({ file, index, source })));
    const input = {
        units: units.map(({ source }) => source),
        starters: files.flatMap((file) => sourcesIn((0,external_node_path_.join)(starterFolder, file))),
        expressions,
    };
    const { edits, variations } = await (0,run_script/* runScript */.j)(python, "mutants.edits.analyse", input, "edit the solution");
    const mutants = units.flatMap(({ file, index }, unit) => mutantsOfUnit((0,external_node_path_.join)(solution, file), file, index, edits[unit] ?? []));
    return { mutants, variations };
}

;// CONCATENATED MODULE: ./.compiled/authoring/mutants/search.js
// Holds every mutant of a solution against the checks.













const MOST_AT_ONCE = 8;
/** The same for the mutants of one function or cell, which the same checks tend to catch. */
const scopeOf = ({ file, cell, scope }) => JSON.stringify([file, cell, scope]);
async function withMutant(folder, mutant, work) {
    const path = (0,external_node_path_.join)(folder, mutant.file);
    const original = (0,external_node_fs_.readFileSync)(path);
    // It may be a link into the instructor's folder.
    (0,external_node_fs_.rmSync)(path);
    (0,external_node_fs_.writeFileSync)(path, mutant.fileText());
    try {
        return await work();
    }
    finally {
        (0,external_node_fs_.writeFileSync)(path, original);
    }
}
/** Whichever check caught the last mutant goes first, so most mutants cost one check. Budgets are slow, and go last. */
async function* tryGroup(mutants, solution, further) {
    const { manifest, folder } = solution;
    const hasBudget = ({ checks }) => Number(checks.some(({ budget }) => budget));
    // An edit that only spoils the style would hide that no check notices its wrong results.
    let tasks = manifest.tasks.filter(({ checks }) => checks.every(({ kind }) => kind !== "lint"));
    for (const mutant of mutants) {
        tasks = tasks.toSorted((a, b) => hasBudget(a) - hasBudget(b));
        const failed = await withMutant(folder, mutant, () => (0,first_failure/* firstFailure */.fx)(solution, tasks));
        if (failed) {
            tasks = [...new Set([failed.task, ...tasks])];
            yield { mutant, caughtBy: failed.task.id };
            continue;
        }
        const others = await further();
        const options = { ...solution, manifest: { ...manifest, tasks: others } };
        yield { mutant, difference: await withMutant(folder, mutant, () => (0,first_failure/* firstFailure */.fx)(options, others)) };
    }
}
async function tryMutants(whole, solved, options) {
    const environment = await (0,prepare/* prepareEnvironment */.z)({ ...options, manifest: whole });
    const manifest = (0,first_failure/* oneTaskPerCheck */.b2)(whole, solved);
    const expressions = variableCalls(manifest).map(({ check }) => check.expression);
    const { mutants, variations } = await (0,temporary_folder/* inTemporaryFolder */.P)((starter) => {
        (0,exercise_files/* layOut */.v8)(whole, starter);
        return listMutants(whole, starter, expressions, environment.python);
    });
    if (mutants.length === 0)
        return [];
    options.onProgress?.(`Trying ${(0,prose/* counted */.hS)(mutants.length, "edit")} of the solution.`);
    options.onCount?.(0, mutants.length);
    const pool = new worker_pool/* WorkerPool */.T();
    const withSolution = (work) => (0,temporary_folder/* inTemporaryFolder */.P)((folder) => {
        (0,exercise_files/* layOut */.v8)(whole, folder, manifest_manifest/* SOLUTION */.iZ);
        return work({ folder, manifest, environment, pool, signal: options.signal });
    });
    let furtherTasks;
    const further = () => {
        furtherTasks ??= withSolution((solution) => furtherInputs(solution, variations, options));
        return furtherTasks;
    };
    const waiting = (0,base_groups/* groupsBy */.G)(mutants, scopeOf).sort((a, b) => a.length - b.length);
    const fates = new Map();
    const work = async (solution) => {
        for (let group = waiting.pop(); group; group = waiting.pop()) {
            for await (const fate of tryGroup(group, solution, further)) {
                fates.set(fate.mutant, fate);
                options.onCount?.(fates.size, mutants.length);
            }
        }
    };
    const count = Math.min((0,external_node_os_.availableParallelism)(), waiting.length, MOST_AT_ONCE);
    const lanes = Array.from({ length: count }, () => withSolution(work));
    try {
        await Promise.all(lanes);
    }
    finally {
        waiting.length = 0;
        await Promise.allSettled(lanes);
        await pool.close();
    }
    return mutants.flatMap((mutant) => fates.get(mutant) ?? []);
}

;// CONCATENATED MODULE: ./.compiled/authoring/mutants/findings.js
// What `verify --mutants` says of each task.







const LONGEST_VALUE = 100;
/** The task that names a function; among several, or none, the one that caught most of its edits. */
function ownerOf(group, tasks) {
    const { file, scope = "" } = group[0]?.mutant ?? {};
    const name = scope
        .replace(/\.__init__$/, "")
        .split(".")
        .at(-1) ?? "";
    const weight = (task) => [
        Number(task.checks.flatMap(table/* pythonOf */.we).some(({ source }) => name && source.split(/\W+/).includes(name))),
        group.filter(({ caughtBy }) => caughtBy === task.id).length,
        Number(!scope && task.file === file),
    ];
    const compare = (a, b) => b.map((each, index) => each - (a[index] ?? 0)).find(Boolean) ?? 0;
    const related = tasks.filter((task) => weight(task).some(Boolean));
    return related.sort((a, b) => compare(weight(a), weight(b)))[0];
}
/** A YAML mapping on one line, without the fields that are absent. */
const flow = (fields) => `{ ${Object.entries(fields)
    .flatMap(([key, text]) => (text === undefined ? [] : `${key}: ${text}`))
    .join(", ")} }`;
/** JSON is YAML too, apart from `NaN` and `Infinity`. */
function valueText(value) {
    const text = (0,recorded_file/* formatJson */.IB)(value);
    return text.length > LONGEST_VALUE || /\n|NaN|Infinity/.test(text) ? "{ $recorded: true }" : text;
}
function matcherFields({ equals, tolerance, unordered, sortedBy } = {}) {
    const amounts = Object.entries(tolerance ?? {}).filter(([, amount]) => amount);
    return {
        equals: equals === undefined ? undefined : valueText(equals),
        tolerance: tolerance && flow(Object.fromEntries(amounts)),
        unordered: unordered ? "true" : undefined,
        "sorted-by": sortedBy && JSON.stringify(sortedBy),
    };
}
/** As a line of the manifest. */
function checkText({ setup, after, before, stdin, expression, expect, hiddenFiles }) {
    const quote = (text) => text && JSON.stringify(text);
    const printed = (matchers) => matchers?.equals === undefined ? undefined : flow(matcherFields(matchers));
    const [stdout, stderr] = [printed(expect.stdout), printed(expect.stderr)];
    const expected = flow({ ...matcherFields(expect.value), raises: expect.raises, stdout, stderr });
    return flow({
        setup: quote(setup),
        after: quote(after),
        before: quote(before),
        stdin: quote(stdin),
        eval: quote(expression),
        expect: expected === flow({}) ? "{ equals: { $recorded: true } }" : expected,
        ...(hiddenFiles.length > 0 && { hidden: "true", "hidden-files": JSON.stringify(hiddenFiles) }),
    });
}
/** The lines that an edit changes, and how. */
function changeText(before, after) {
    const trimmedLines = (text) => text.split("\n").map((line) => line.trim());
    const [was, is] = [trimmedLines(before).join("; "), trimmedLines(after).join("; ")];
    const indentOf = (text) => text.match(/^ */gm)?.join("").length ?? 0;
    if (was === is)
        return `${(0,prose/* code */.aY)(is)} indented ${indentOf(after) > indentOf(before) ? "more" : "less"}`;
    return is && is !== "pass" ? `${(0,prose/* code */.aY)(is)} for ${(0,prose/* code */.aY)(was)}` : `${(0,prose/* code */.aY)(was)} left out`;
}
function survivorLines({ mutant, difference }, task) {
    const { file, cell, line, before, after } = mutant;
    const edit = `${file}${cell ? `, cell ${cell}` : ""}, line ${line}: ${changeText(before, after)}`;
    if (!difference)
        return [edit];
    const { failingCall, verdict } = difference;
    if (!failingCall)
        return [edit, `  It differs: ${(0,words/* inWords */.r4)([verdict.feedback?.message, verdict.feedback?.details?.[0]])}`];
    const where = difference.task.id === task?.id ? "" : ` to ${difference.task.id}`;
    return [edit, `  Add${where}: - ${checkText(failingCall)}`];
}
function findingOn(task, fates) {
    const survivors = fates.filter(({ caughtBy }) => caughtBy === undefined);
    const wrong = survivors.filter(({ difference }) => difference);
    const unknown = survivors.filter(({ difference }) => !difference);
    const score = `mutants of ${task?.id ?? "code that no check names"}: ${(0,prose/* formatCount */.B4)(fates.length - survivors.length)} of ${(0,prose/* formatCount */.B4)(fates.length)} caught`;
    const heading = "No input is known on which these differ from the solution. They may be harmless:";
    const details = [
        ...wrong.flatMap((fate) => survivorLines(fate, task)),
        ...(unknown.length > 0 ? [heading] : []),
        ...unknown.flatMap((fate) => survivorLines(fate, task)),
    ];
    if (wrong.length === 0)
        return { level: unknown.length > 0 ? "warning" : "ok", summary: score, details };
    const pass = wrong.length === 1 ? "passes" : "pass";
    return (0,verify_finding/* findingOf */.hD)("failure", `${score}; ${(0,prose/* counted */.hS)(wrong.length, "wrong edit")} ${pass} every check`, details);
}
async function mutantFindings(manifest, solved, options) {
    const fates = await tryMutants(manifest, solved, options);
    if (fates.length === 0)
        return [(0,verify_finding/* findingOf */.hD)("warning", "mutants: the solution has no code to edit")];
    const tasks = manifest.tasks.filter(({ checks }) => checks.length > 0);
    const groups = (0,base_groups/* groupsBy */.G)(fates, ({ mutant }) => scopeOf(mutant)).map((group) => ({
        group,
        owner: ownerOf(group, tasks),
    }));
    return [...tasks, undefined].flatMap((task) => {
        const own = groups.flatMap(({ group, owner }) => (owner === task ? group : []));
        return own.length > 0 ? findingOn(task, own) : [];
    });
}


/***/ })

};
