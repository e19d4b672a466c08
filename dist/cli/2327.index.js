export const id = 2327;
export const ids = [2327];
export const modules = {

/***/ 2327:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diagnose: () => (/* binding */ diagnose)
});

// EXTERNAL MODULE: ./.compiled/base/message.js
var base_message = __webpack_require__(41496);
// EXTERNAL MODULE: ./.compiled/judge/failures/cause.js
var cause = __webpack_require__(178);
// EXTERNAL MODULE: ./.compiled/judge/failures/loading.js
var loading = __webpack_require__(10657);
// EXTERNAL MODULE: ./.compiled/run/loaded-file.js
var loaded_file = __webpack_require__(7057);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.compiled/manifest/kinds/table.js + 8 modules
var table = __webpack_require__(94703);
// EXTERNAL MODULE: ./.compiled/run/kinds/table.js + 5 modules
var kinds_table = __webpack_require__(60061);
;// CONCATENATED MODULE: ./.compiled/diagnosis/cases.js
// Chooses the failures to diagnose, and the cases that are the evidence for each.




const MOST_CASES = 30;
/** A check that took longer is too slow to repeat. */
const MOST_SECONDS = 5;
/** Code that is absent, unwritten or unreadable has nothing to trace. */
function needsDiagnosis({ check, verdict, observation, isShown }) {
    const { outcome, feedback } = verdict;
    return (isShown &&
        (0,kinds_table/* runnerOf */.m)(check).runsCode &&
        ["wrong", "error", "timeout"].includes(outcome) &&
        observation.step !== undefined &&
        observation.step.stop?.reason !== "deadline" &&
        // Without frames, the code could not be interrupted and had to be killed.
        (outcome !== "timeout" || observation.step.raised !== undefined) &&
        !(0,cause/* isCausedBy */.V)(feedback, "syntax", "stub", "missing", "call"));
}
/** The first ones, which are the smallest, and some from all over the list. */
function sample(items, most) {
    const stride = Math.ceil(items.length / Math.max(most / 2, 1));
    return items.filter((_, index) => index < most / 2 || index % stride === 0).slice(0, most);
}
/** The check itself, or some of the calls that it makes, the failing one first. */
function partsOf({ check, failingCall, verdict }, most) {
    const calls = sample((0,table/* kindOf */.I)(check).calls?.(check) ?? [], most);
    if (!failingCall)
        return verdict.outcome === "passed" && calls.length > 0 ? calls : [check];
    return [failingCall, ...calls.filter((call) => !(0,external_node_util_.isDeepStrictEqual)((0,table/* pythonOf */.we)(call), (0,table/* pythonOf */.we)(failingCall)))];
}
/** The cases of each of a task's checks that can be run again. */
function casesOf(checks, run, context) {
    const cases = new Map();
    for (const graded of checks.slice(0, MOST_CASES)) {
        const { task, check, observation, verdict } = graded;
        const scheduled = run.scheduled.get((check.kind === "pytest" && check.single?.whole) || check);
        const isSlow = verdict.outcome !== "timeout" && (observation.step?.usage.seconds ?? 0) > MOST_SECONDS;
        if (!scheduled || !observation.step || isSlow)
            continue;
        const { job, loadOptions } = scheduled;
        const own = partsOf(graded, Math.ceil(MOST_CASES / checks.length))
            .map((part) => ({
            job: { ...job, check: part },
            loadOptions,
            context: { ...context, file: task.file },
        }))
            .filter(({ job }) => (0,kinds_table/* runnerOf */.m)(job.check).canBeDiagnosed(job.check));
        if (own.length > 0)
            cases.set(graded, own);
    }
    return cases;
}

// EXTERNAL MODULE: ./.compiled/judge/kinds/doctest-output.js
var doctest_output = __webpack_require__(85985);
// EXTERNAL MODULE: ./.compiled/judge/places.js
var places = __webpack_require__(95053);
// EXTERNAL MODULE: ./.compiled/run/observation.js
var run_observation = __webpack_require__(93333);
// EXTERNAL MODULE: ./.compiled/diagnosis/difference-rules.js
var difference_rules = __webpack_require__(45522);
// EXTERNAL MODULE: ./.compiled/judge/failures/failure.js
var failure = __webpack_require__(57863);
// EXTERNAL MODULE: ./.compiled/diagnosis/edit-advice.js
var edit_advice = __webpack_require__(76816);
// EXTERNAL MODULE: ./.compiled/diagnosis/trace-rules.js + 2 modules
var trace_rules = __webpack_require__(39486);
// EXTERNAL MODULE: ./.compiled/diagnosis/unnoticed-rules.js
var unnoticed_rules = __webpack_require__(49128);
;// CONCATENATED MODULE: ./.compiled/diagnosis/feedback.js
// Puts what the trace and the search found into a failure's feedback.







function fromRepair(repair, file) {
    const { kind, place, part, isComplete, leavesOthers, rival } = repair;
    // An edit that takes other cases from one wrong result to another may be on the right line, but is not the repair.
    const isExplained = !rival && (isComplete || leavesOthers || edit_advice/* EDIT_ADVICE */.u[kind].isSelfEvident);
    const other = rival && !(0,places/* isSameLine */.r7)(rival.place, place) ? (0,places/* lineNoun */.d$)(rival.place, file) : undefined;
    const text = [
        (0,base_message/* msg */.a)("edit/one-change", { line: (0,places/* lineNoun */.d$)(place, file), other, isComplete }),
        isExplained && (0,base_message/* msg */.a)(`edit/${kind}`, { part }),
    ];
    return { rule: `edit/${kind}`, place, text, repair };
}
/** A repair outranks a finding of the trace, unless both are about the same thing. */
function diagnosisOf(trace, known) {
    const { file, search } = known;
    const { repair } = search;
    const findings = Object.entries({ ...unnoticed_rules/* UNNOTICED_RULES */.A, ...trace_rules/* TRACE_RULES */.A }).flatMap(([rule, { find }]) => {
        const finding = find(trace, known);
        return finding ? [{ rule, ...finding }] : [];
    });
    const [finding] = findings;
    if (!repair)
        return finding;
    const agreeing = findings.find(({ explains }) => explains?.includes(repair.kind));
    if (agreeing)
        return { ...agreeing, repair };
    if (finding && !finding.isLead && !repair.isComplete)
        return finding;
    if (repair.kind === "empty-case") {
        // Any line could hold the missing case, so the start of the function is only the last choice.
        const place = search.lead ?? (finding?.isLead ? undefined : finding?.place) ?? repair.place;
        const text = (0,base_message/* msg */.a)("edit/empty-case", { part: repair.part });
        return { rule: "edit/empty-case", place, text, repair, isLead: true };
    }
    const edit = fromRepair(repair, file);
    return finding?.isCertain ? { ...edit, text: [finding.text, edit.text], isCertain: true } : edit;
}
function diffOf({ oldLines, newLines }) {
    const [before, after] = [oldLines.split("\n"), newLines.split("\n")];
    const isAddition = before.length < after.length && before.every((line) => after.includes(line));
    const lines = isAddition
        ? after.map((line) => `${before.includes(line) ? " " : "+"} ${line}`)
        : [...before.map((line) => `- ${line}`), ...after.map((line) => `+ ${line}`)];
    return lines.join("\n");
}
/** The judge's advice, unless it is a guess that the diagnosis replaces with a fact. */
function adviceToKeep({ rule = "", suggestion, place, frames }, found) {
    // The advice on an error is about its own line, and a trial has shown that this line can stay as it is.
    const isElsewhere = frames?.length && found.repair?.isComplete && !(0,places/* isSameLine */.r7)(found.place, place);
    // A conversion is needed on either line, and only the advice says which.
    if (found.replacesAdvice || (isElsewhere && !found.isLead && found.rule !== "edit/conversion"))
        return undefined;
    if (rule.startsWith("none/") && ["edit/print-for-return", "trace/stub"].includes(found.rule))
        return undefined;
    if (found.rule === "trace/none-stored" && /^none\/(?!.*in-place)/.test(rule))
        return undefined;
    // The script did run, so it needs no advice on calling `main`.
    if (rule === "output/nothing-printed" || found.rule === "trace/still-none")
        return undefined;
    const isGuess = rule.endsWith("/general") || ["result/reaches-end", "result/returns-none-call"].includes(rule);
    if (rule === "attribute/not-set" && found.rule === "edit/missing-self")
        return undefined;
    return isGuess && !found.isLead ? undefined : suggestion;
}
/** The advice on an exception at the same line covers these mistakes already. */
const SEEN_IN_ERRORS = [
    "compared-not-set",
    "variable",
    "item-for-list",
    "function",
    "conversion",
    "missing-call",
    "missing-update",
    "none-stored",
    "empty-case",
    "move-before-loop",
];
/** A lead is worth less than the line that raised, or one that the judge found in the syntax. */
function outranksLead({ place }, stoppedAt) {
    return stoppedAt !== undefined || (!!place?.source && !/^(async def|def|class) /.test(place.source));
}
/** Whether the judge's advice says what the diagnosis would. */
function isSaidBy(feedback, { place, rule, repair, isCertain }, stoppedAt) {
    if (isCertain && ((0,cause/* isCausedBy */.V)(feedback, "no-return") || feedback.rule?.startsWith("none/")))
        return true;
    if (rule === "trace/changed-in-loop")
        return feedback.rule === "index/list-shrank";
    return (0,places/* isSameLine */.r7)(place, stoppedAt) && (!repair || SEEN_IN_ERRORS.includes(repair.kind));
}
/** `stoppedAt` is the line at which the code raised or was stopped. */
function withDiagnosis(feedback, found, { showsFix, stoppedAt }) {
    const keepsPlace = found.isLead && outranksLead(feedback, stoppedAt);
    if (keepsPlace && !found.repair)
        return feedback;
    const diagnosis = { ...found, place: (keepsPlace && feedback.place) || found.place };
    const { place, repair, isLead } = diagnosis;
    const suggestion = adviceToKeep(feedback, diagnosis);
    const isSaid = suggestion !== undefined && isSaidBy(feedback, diagnosis, stoppedAt);
    // Wrong results with nothing to say but the same line are one problem.
    const isOnlyLead = isLead && !repair && !stoppedAt && suggestion === undefined;
    const keepsCause = (isLead && !isOnlyLead) || (0,places/* isSameLine */.r7)(place, stoppedAt) || (0,cause/* isCausedBy */.V)(feedback, "no-return");
    return {
        ...feedback,
        place,
        suggestion,
        diagnosis: isSaid ? undefined : diagnosis.text,
        rule: suggestion !== undefined && (isSaid || isLead) ? feedback.rule : diagnosis.rule,
        cause: diagnosis.cause ??
            (keepsCause ? feedback.cause : `line:${isOnlyLead ? "lead" : diagnosis.rule}:${(0,failure/* placeKey */.r4)(place)}`),
        fix: showsFix && repair?.isComplete ? diffOf(repair) : undefined,
    };
}

// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
;// CONCATENATED MODULE: ./.compiled/diagnosis/further-cases.js
// Tests an edit that few checks speak for on further inputs, whose right results the solution gave.

const FEWEST_INPUTS = 4;
const MOST_TESTED_EDITS = 3;
const calledName = (check) => (0,manifest/* hasExpression */.xS)(check) ? check.expression.replace(/\(.*/s, "") : "";
function testOnFurtherInputs(failing, trials, furtherInputs) {
    const { job } = failing;
    let tested = 0;
    let wasRight;
    const rightOn = async (cases, edit) => {
        const results = [];
        for (const each of cases)
            results.push(await trials.isRightWith(edit, each));
        return results;
    };
    return async (edit) => {
        if (!furtherInputs || (0,manifest/* isNotebook */.Aj)(job.task.file ?? "") || tested++ >= MOST_TESTED_EDITS)
            return undefined;
        const cases = (await furtherInputs(job.task))
            .filter((check) => check.kind === job.check.kind && calledName(check) === calledName(job.check))
            .map((check) => ({ ...failing, job: { ...job, check } }));
        if (cases.length < FEWEST_INPUTS)
            return undefined;
        const isRight = await rightOn(cases, edit);
        if (isRight.every(Boolean))
            return true;
        const before = wasRight ?? (await rightOn(cases));
        wasRight = before;
        const count = (was, is) => isRight.filter((each, at) => each === is && before[at] === was).length;
        // The code may have a second mistake, and an input may be one that the task never meant.
        const [fixed, broken, left] = [count(false, true), count(true, false), count(false, false)];
        return broken > fixed || left > 3 * (fixed + 1) ? false : undefined;
    };
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/single-tests.js
/** `failingAlike` call the same function. `earlier` run before a test that does not fail on its own. */
const MOST_TESTS = { failing: 10, failingAlike: 4, passing: 8, earlier: 12 };
function outcomeOf({ passed }, { stoppedBy, raised }) {
    if (passed)
        return "passed";
    if (stoppedBy)
        return stoppedBy === "time" ? "timeout" : "crashed";
    return raised ? "error" : "wrong";
}
/** A test that hides its errors must not show its values in a trace either. */
const mayRunAgain = ({ id, status, isHidden, hidesErrors }) => id !== undefined && !isHidden && !hidesErrors && (status === "passed" || status === "failed");
const fileOf = ({ id = "" }) => id.split("::")[0];
const isSingleTest = (check) => check.kind === "pytest" && check.single !== undefined;
/** Any other check stays as it is. */
function testByTest(graded) {
    const { check: whole, verdict, observation } = graded;
    const { step, tests: results = [] } = observation;
    if (whole.kind !== "pytest")
        return [graded];
    // Where students write the tests, the mistake may be in a test.
    if (whole.isOwn || !step || (step.raised && !step.stop))
        return [];
    const hasHidden = results.some(({ isHidden, hidesErrors }) => isHidden || hidesErrors);
    const usage = { ...step.usage, seconds: step.stop ? 0 : step.usage.seconds / results.length };
    return results.flatMap((result, index) => {
        const test = verdict.tests?.[index];
        if (!test || !mayRunAgain(result))
            return [];
        const before = results
            .slice(0, index)
            .filter((each) => mayRunAgain(each) && fileOf(each) === fileOf(result));
        const earlier = before.slice(-MOST_TESTS.earlier).map(({ id = "" }) => id);
        const { name, id = "", callee, stoppedBy } = result;
        const check = { ...whole, single: { whole, name, ids: [id], earlier, hasHidden } };
        const own = { ...step, usage, stop: stoppedBy ? step.stop : undefined };
        return {
            ...graded,
            check,
            verdict: { outcome: outcomeOf(test, result), credit: Number(test.passed), feedback: test.feedback },
            observation: { step: own, tests: [result], callee },
        };
    });
}
/** A trial of a test costs ten times as much as that of a call, so only some tests are evidence for an edit. */
function worthRepeating(checks) {
    const tests = checks.filter(({ check }) => isSingleTest(check));
    const failing = [];
    for (const test of tests.filter(({ verdict }) => verdict.outcome !== "passed")) {
        const alike = failing.filter(({ observation }) => observation.callee?.name === test.observation.callee?.name);
        if (alike.length < MOST_TESTS.failingAlike && failing.length < MOST_TESTS.failing)
            failing.push(test);
    }
    // Those that stand near a failing one are the likeliest to call the same code.
    const positions = failing.map((test) => tests.indexOf(test));
    const passing = [...tests.entries()]
        .filter(([, { verdict }]) => verdict.outcome === "passed")
        .map(([index, test]) => ({ test, distance: Math.min(...positions.map((at) => Math.abs(at - index))) }))
        .sort((one, other) => one.distance - other.distance)
        .slice(0, MOST_TESTS.passing);
    const others = checks.filter(({ check }) => !isSingleTest(check));
    return new Set([...others, ...failing, ...passing.map(({ test }) => test)]);
}
/** A test may fail only because of what earlier ones left behind, as in a list that all objects share. */
function afterEarlierTests(check) {
    if (check.kind !== "pytest" || !check.single)
        return check;
    return { ...check, single: { ...check.single, ids: [...check.single.earlier, ...check.single.ids] } };
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/search.js
// Searches for one small edit that makes a failing case right, and weighs whether that could be chance.





/** Edits are tried this many at a time, so that a search can end at its first repair. */
const BATCH = 60;
/** The likeliest edits come first, and often one of these makes every case right. */
const FIRST_BATCH = 12;
/** Where a trial takes milliseconds, the search looks no further than the next edit for a better repair. */
const SLOW_BATCH = 2;
/** Of the edits in a batch that fit the failing case, this many are tried on all others. */
const MOST_CONFIRMED = 12;
/** How many cases must be right with an edit. One that leaves others wrong is more often chance. */
const ENOUGH = { complete: 3, partial: 5, moreForCommon: 2, withoutSolution: 8 };
/** Edits that the probe holds to be unlikely rank after every kind. */
const UNLIKELY_RANK = Object.keys(edit_advice/* EDIT_ADVICE */.u).length;
/** What a run gave, apart from how it was judged. */
function resultOf({ returned, step, asserted, tests: [test] = [] } = {}) {
    const shown = (returned ?? (test ?? asserted)?.assertion?.operands?.[0]?.value)?.shown;
    const { raised, stdout } = test ?? step ?? {};
    return JSON.stringify([shown, raised?.type, stdout, test?.place?.line]).replace(/0x\w+/g, "");
}
/** An edited test is not described, so only the values that it compared show what the edit did. */
function effectOf({ observation } = {}) {
    const { raised } = observation?.tests?.[0] ?? observation?.step ?? {};
    return !observation || raised ? "raised" : (observation.tests?.[0]?.compared ?? resultOf(observation));
}
/** A check may look at a part of the output only. A real repair seldom changes the rest, where that was right. */
function isDisturbed({ observation }, before) {
    const { returned, asserted, tests, step } = before?.observation ?? {};
    const isOfScript = before?.isRight === true && !(returned || asserted || tests);
    return isOfScript && observation?.step?.stdout !== step?.stdout;
}
/** Output that shows every value on the way contains the right one too. */
function floodsOutput({ judgements: [edited] }, { job }, before) {
    const linesIn = (text = "") => text.split("\n").length;
    const wanted = job.check.expect.stdout?.contains?.join("\n");
    const added = linesIn(edited?.observation?.step?.stdout) - linesIn(before?.observation?.step?.stdout);
    return wanted !== undefined && !before?.observation?.step?.raised && added > linesIn(wanted) + 2;
}
const disturbedBy = ({ judgements }, before) => judgements.filter((each, at) => isDisturbed(each, before[at])).length;
/** The value that a failed assertion asked for. */
function wantedBy({ asserted, tests: [test] = [] } = {}) {
    const { claim = "", operands = [] } = (test ?? asserted)?.assertion ?? {};
    return (["equal", "contains"].includes(claim) && operands[1]?.value.shown) || "";
}
/** The words and numbers that an edit had to hit: those not printed before, or all if it only moved or removed some. */
function newIn(output, before = "") {
    const wordsOf = (text) => text.match(/\p{L}+|\d+(\.\d+)?/gu) ?? [];
    const old = new Map();
    for (const word of wordsOf(before))
        old.set(word, (old.get(word) ?? 0) + 1);
    const isNew = (word) => (old.set(word, (old.get(word) ?? 0) - 1).get(word) ?? 0) < 0;
    return wordsOf(output).filter(isNew).join(" ") || output;
}
/** Many edits give `True`, `0` or `[]` by chance, but hardly any gives `1.19262` or a page of output. */
function isHardToGuess({ kind }, { job }, { observation = {} }, before) {
    const { returned, step, tests, files = {}, plots } = observation;
    const value = returned?.shown ?? wantedBy(before?.observation);
    const output = job.check.expect.stdout?.contains?.join(" ") ?? (tests ? "" : (step?.stdout ?? ""));
    const printed = newIn(output, before?.observation?.step?.stdout);
    const shown = value.replace(/^(True|False|None)$/, "") + printed;
    const hasThreeDigits = /[1-9]\.?\d\.?\d/.test(shown.replace(/\.0$/, ""));
    // Some constant gives any small number, however long the prompts and labels around it are.
    const isLong = shown.length > 4 && !(kind === "constant" && /\d/.test(printed));
    return isLong || hasThreeDigits || plots !== undefined || Object.keys(files).length > 0;
}
const rightWith = ({ judgements }) => judgements.filter(({ isRight }) => isRight).length;
const isWeak = ({ support, kind, isConfirmed }) => !isConfirmed && support < ENOUGH.complete && !edit_advice/* EDIT_ADVICE */.u[kind].isSelfEvident;
/** The others, such as a reversed list, too often hide a mistake that is elsewhere. */
const isLikely = ({ kind, rank }) => rank < UNLIKELY_RANK && kind !== "empty-case" && kind !== "conversion";
/** `<` for `<=`, which few cases can tell from a condition that is always true. */
const movesBoundary = ({ oldLines, newLines }) => oldLines.replace(/([<>])=/g, "$1") === newLines.replace(/([<>])=/g, "$1");
/** Whether the cases cannot tell the edit from one that only makes a condition constant. */
function actsLike(repair, { condition: { place, lastLine }, judgements }) {
    const { file, cell, line = 0 } = repair.place;
    const isInBranch = file === place.file && cell === place.cell && line > (place.line ?? 0) && line <= lastLine;
    const isAsGood = repair.judgements.every(({ isRight }, at) => !isRight || judgements[at]?.isRight);
    return isAsGood && !(isInBranch && repair.kind !== "surplus-statement") && !movesBoundary(repair);
}
const breaksCase = ({ judgements }, before) => judgements.some(({ isRight }, at) => before[at]?.isRight && !isRight);
function isConvincing(repair, cases, before, isOneBranchAway) {
    const { kind, judgements, isComplete, support, fixes } = repair;
    if (breaksCase(repair, before))
        return false;
    // Students often keep a first try above their answer, and it may be right on some inputs.
    if (kind === "defined-again")
        return isComplete;
    if (edit_advice/* EDIT_ADVICE */.u[kind].isSelfEvident || repair.isConfirmed)
        return true;
    const fixed = judgements.flatMap((edited, at) => {
        const each = cases[at];
        return each && fixes.includes(each) ? { each, edited, unedited: before[at] } : [];
    });
    // However long the result is, any edit that turns the deciding condition gives it.
    const isRare = !isOneBranchAway &&
        fixed.some(({ each, edited, unedited }) => isHardToGuess(repair, each, edited, unedited));
    // Half of all edits that change a `True` or `False` make it right.
    const isTruth = /^\["(True|False)"/.test(resultOf(before[0]?.observation));
    // Of the many edits that hit one common result, some leave two passing cases alone.
    const isOneHit = !isRare && fixed.length === 1 && (judgements[0]?.rounds || 1) === 1 && effectOf(before[0]) !== "raised";
    const more = (isTruth || isOneHit) && !movesBoundary(repair) ? ENOUGH.moreForCommon : 0;
    const enough = (isComplete ? ENOUGH.complete : ENOUGH.partial) + more;
    return support >= enough || (isRare && (isComplete || repair.leavesOthers));
}
/** The forced conditions that make the failing case right. Those that spoil the fewest others come first. */
async function forcingsAmong(trials, first, conditions, cases, before) {
    const ids = conditions.map((_, index) => first + index);
    const fitting = (await trials.tryEdits(cases.slice(0, 1), ids)).filter(({ judgements }) => judgements[0]?.isRight);
    const confirmed = cases.length > 1
        ? await trials.tryEdits(cases, fitting.map(({ id }) => id))
        : fitting;
    return fitting
        .map((edit) => confirmed.find(({ id }) => id === edit.id) ?? edit)
        .map((edit) => ({ ...edit, condition: conditions[edit.id - first] }))
        .sort((one, other) => one.condition.depth - other.condition.depth ||
        rightWith(other) - rightWith(one) ||
        disturbedBy(one, before) - disturbedBy(other, before));
}
/** Any of the conditions that make the case right may be the one to change, so the best one lists the others. */
function deciderAmong(forcings) {
    const [best, ...others] = forcings.map(({ condition }) => condition).filter((each) => "wasTrue" in each);
    const lines = best?.working.lines;
    if (!lines)
        return best;
    const rivals = others.flatMap(({ place }) => (lines.some((each) => (0,places/* isSameLine */.r7)(each, place)) ? [] : place));
    return { ...best, working: { ...best.working, lines: [...lines, ...rivals] } };
}
/** Among edits that do equally well, the heaviest is the likeliest to be the real repair. */
function weightOf({ kind }, isAboutEmpty) {
    const { isSelfEvident, fitsEmptyInput } = edit_advice/* EDIT_ADVICE */.u[kind];
    if (isSelfEvident)
        return 3;
    if (kind === "empty-case")
        return 1;
    return fitsEmptyInput || !isAboutEmpty ? 2 : 0;
}
/** The function or variable that a case looks at. An edit need not repair the failures of another. */
function testedNameOf(each, evidence) {
    const { check } = each.job;
    const variable = (0,manifest/* hasExpression */.xS)(check)
        ? /[\w.]+/.exec(check.expression)?.[0]
        : (0,kinds_table/* runnerOf */.m)(check).ownCell?.(check);
    return evidence.get(each)?.observation?.callee?.name ?? each.name ?? variable;
}
/** Tries on all cases the edits that fit the first, and keeps those that make more cases right than wrong. */
async function helpfulAmong(trials, ids, cases, evidence) {
    const before = cases.map((each) => evidence.get(each));
    const wasRight = before.map((each) => each?.isRight === true);
    const subjects = cases.map((each) => testedNameOf(each, evidence));
    // A passing test does not say which function it called.
    const isAboutOther = cases.map((each, at) => each.witnessed !== undefined || (subjects[at] !== subjects[0] && !(wasRight[at] && !subjects[at])));
    const confirmed = ids.length > 0 ? await trials.tryEdits(cases, ids.slice(0, MOST_CONFIRMED)) : [];
    return confirmed
        .filter((edit) => edit.judgements[0]?.isRight && rightWith(edit) > wasRight.filter(Boolean).length)
        .map((edit) => ({
        ...edit,
        fixes: cases.filter((_, at) => edit.judgements[at]?.isRight && !wasRight[at]),
        isComplete: edit.judgements.every(({ isRight }, at) => isRight || (!wasRight[at] && isAboutOther[at])),
        leavesOthers: edit.judgements.every((each, at) => each.isRight || each.isBeside || effectOf(each) === effectOf(before[at])),
        // A test that tries the code on several inputs counts as so many cases.
        support: edit.judgements
            .filter((each, at) => each.isRight &&
            !(wasRight[at] && (each.isBeside || isAboutOther[at] || isDisturbed(each, before[at]))))
            .reduce((sum, { rounds }) => sum + (rounds || 1), 0),
    }));
}
/** With many cases behind a repair, only an edit that is as likely, at another line, may be the real one. */
function rivalOf(repair, helpful) {
    const equals = helpful.filter((other) => rightWith(other) === rightWith(repair) && other.rank < UNLIKELY_RANK);
    const elsewhere = equals.filter(({ place }) => !(0,places/* isSameLine */.r7)(place, repair.place));
    if (isWeak(repair))
        return elsewhere[0] ?? equals.find(({ kind }) => kind !== repair.kind);
    return edit_advice/* EDIT_ADVICE */.u[repair.kind].isSelfEvident
        ? undefined
        : elsewhere.find(({ rank }) => rank <= repair.rank);
}
/** `suspect` is a line that other evidence points at. It decides between edits that do equally well. */
async function searchRepair(trials, failing, evidence, testFurther, suspect) {
    const cases = [failing, ...[...evidence.keys()].filter((each) => each !== failing)];
    const unedited = cases.map((each) => evidence.get(each));
    const isSuspected = ({ place, rank }) => Number((0,places/* isSameLine */.r7)(place, suspect) && rank < UNLIKELY_RANK);
    const { count, isSlow, conditions } = await trials.listEdits(failing, suspect);
    const forcings = await forcingsAmong(trials, count, conditions, cases, unedited);
    // The conditions are listed from the last to the first, and an edit of one cannot turn those before it.
    const turnedBy = ({ place }) => {
        const own = conditions.findLastIndex((each) => (0,places/* isSameLine */.r7)(each.place, place));
        return forcings.filter(({ id }) => own < 0 || id - count <= own);
    };
    // A new `return` also gets round an error by leaving before it.
    const mayEvade = ({ newLines }) => effectOf(unedited[0]) === "raised" && /^\s*return /.test(newLines);
    const isChance = (edit) => (!edit_advice/* EDIT_ADVICE */.u[edit.kind].isSelfEvident || mayEvade(edit)) &&
        (floodsOutput(edit, failing, unedited[0]) || turnedBy(edit).some((each) => actsLike(edit, each)));
    const tried = [];
    const helpful = [];
    let repair;
    for (let first = 0, end = isSlow ? SLOW_BATCH : FIRST_BATCH; first < count && !trials.isSpent;) {
        const ids = Array.from({ length: Math.min(end, count) - first }, (_, index) => first + index);
        const batch = await trials.tryEdits([failing], ids);
        const fitting = batch.filter(({ judgements }) => judgements[0]?.isRight).map(({ id }) => id);
        tried.push(...batch);
        for (const edit of await helpfulAmong(trials, fitting, cases, evidence)) {
            const isOpen = !isSlow &&
                edit.isComplete &&
                edit.support < ENOUGH.withoutSolution &&
                !edit_advice/* EDIT_ADVICE */.u[edit.kind].isSelfEvident;
            const isReal = isOpen && !breaksCase(edit, unedited) ? await testFurther(edit) : undefined;
            edit.isConfirmed = isReal;
            if (isReal !== false && !isChance(edit))
                helpful.push(edit);
        }
        const isAboutEmpty = helpful.some(({ kind }) => kind === "empty-case");
        helpful.sort((one, other) => rightWith(other) - rightWith(one) ||
            Number(other.isConfirmed ?? false) - Number(one.isConfirmed ?? false) ||
            disturbedBy(one, unedited) - disturbedBy(other, unedited) ||
            weightOf(other, isAboutEmpty) - weightOf(one, isAboutEmpty) ||
            isSuspected(other) - isSuspected(one) ||
            one.rank - other.rank);
        repair = helpful.find((edit) => isConvincing(edit, cases, unedited, turnedBy(edit).length > 0));
        // With few cases, a second batch shows whether other edits fit as well.
        const isEnough = repair?.isComplete && (isSlow || first > 0 || (rightWith(repair) === cases.length && !isWeak(repair)));
        if (isEnough && repair && repair.kind !== "empty-case" && (isSlow || repair.rank < UNLIKELY_RANK))
            break;
        [first, end] = [end, isSlow ? end + SLOW_BATCH : end - (end % BATCH) + BATCH];
    }
    // It may have been only swapped in so far.
    if (repair && isSingleTest(failing.job.check) && !(await trials.isRightWith(repair, failing)))
        repair = undefined;
    if (repair)
        repair.rival = rivalOf(repair, helpful);
    if (repair)
        trials.repairs.push(repair.newLines);
    const before = effectOf(evidence.get(failing));
    return {
        repair,
        lead: helpful.find((edit) => isLikely(edit) && !breaksCase(edit, unedited))?.place,
        decider: deciderAmong(forcings),
        hasEffect(kind, place) {
            const own = tried.filter((edit) => edit.kind === kind && (0,places/* isSameLine */.r7)(edit.place, place));
            return own.length > 0 ? own.some(({ judgements }) => effectOf(judgements[0]) !== before) : undefined;
        },
    };
}

// EXTERNAL MODULE: ./.compiled/diagnosis/working-rule.js
var working_rule = __webpack_require__(21207);
;// CONCATENATED MODULE: ./.compiled/diagnosis/diagnoser.js
// Traces the failures of one task at a time, and searches for the edits that repair them.












const MOST_SEARCHES = 4;
const MOST_TRACES = 12;
const MOST_FURTHER_TRIALS = 60;
/** More tables than this would crowd the comment. */
const MOST_SHOWN_TRACES = 4;
const NO_SEARCH = { hasEffect: () => undefined };
/** A trial says something about a check only if it went as the real run did. */
function isFaithful({ verdict, observation }, trial) {
    if (verdict.outcome === "passed" || verdict.outcome === "over-budget")
        return trial?.isRight === true;
    if (verdict.outcome === "timeout")
        return trial?.observation === undefined;
    return trial?.isRight === false && resultOf(trial.observation) === resultOf(observation);
}
function absentKeyOf({ observation: { step, tests: [test] = [] } }) {
    const { type, frames = [], message = "" } = (test ?? step)?.raised ?? {};
    return type === "KeyError" && frames.length === 0 ? /^'([^']+)'$/.exec(message)?.[1] : undefined;
}
const keepsLineNumbers = ({ oldLines, newLines }) => oldLines.split("\n").length === newLines.split("\n").length;
class Diagnoser {
    found = new Map();
    /** For each check that an edit makes right, that edit. */
    repairOf = new Map();
    #trials;
    #furtherInputs;
    #causes = new Set();
    /** The task's functions and variables that no edit repairs. Their other failures would need the same edit. */
    #unrepaired = new Set();
    /** Those of the current task, each with the feedback that tells of it. */
    #repairs = new Map();
    #furtherTrials = 0;
    #searches = 0;
    #traces = 0;
    constructor(trials, furtherInputs) {
        this.#furtherInputs = furtherInputs;
        this.#trials = trials;
    }
    get isDone() {
        return this.#traces >= MOST_TRACES;
    }
    async diagnoseTask(cases, witnesses) {
        this.#unrepaired.clear();
        this.#repairs.clear();
        let evidence = await this.#gather(cases, false);
        const failures = [...cases.keys()].filter(needsDiagnosis);
        const isKnown = (graded) => cases.get(graded)?.some((each) => evidence.has(each));
        if (!failures.every(isKnown)) {
            for (const each of failures.flatMap((graded) => (isKnown(graded) ? [] : (cases.get(graded) ?? []))))
                each.job.check = afterEarlierTests(each.job.check);
            evidence = await this.#gather(cases, true);
        }
        for (const each of [...witnesses.values()].flat())
            if (each.witnessed)
                evidence.set(each, each.witnessed);
        for (const graded of failures.filter(isKnown)) {
            if (this.isDone || this.found.has(graded.check))
                continue;
            await this.#diagnose(graded, new Map([...cases, ...witnesses]), evidence);
        }
    }
    /** Whether the first check still fails with the repairs of `source`. If so, its own mistake is looked for. */
    async diagnoseAfter(repairs, source, cases) {
        const [[graded, [failing] = []] = []] = cases;
        if (!graded || !failing)
            return false;
        const all = [...cases.values()].flat();
        const judgements = await this.#trials.start(all, false, repairs);
        const [{ isRight, observation } = { isRight: true }] = judgements;
        if (isRight || !observation)
            return false;
        // A slice that lacks a name says nothing about the whole file, unless a cell's error left the name unset.
        const { raised } = observation.loading?.cells.find(run_observation/* cellFailed */.A) ?? observation.step ?? {};
        if (raised?.type === "NameError")
            return false;
        if (this.isDone || !repairs.every(keepsLineNumbers))
            return true;
        this.#unrepaired.clear();
        const evidence = new Map(all.map((each, at) => [each, judgements[at] ?? { isRight: false }]));
        await this.#diagnose(graded, cases, evidence, source);
        return true;
    }
    async #gather(cases, isWhole) {
        const all = [...cases.values()].flat();
        const judgements = await this.#trials.start(all, isWhole);
        const evidence = new Map();
        for (const [graded, own] of cases) {
            const trials = judgements.splice(0, own.length);
            if (!isFaithful(graded, trials[0]))
                continue;
            for (const [index, each] of own.entries())
                evidence.set(each, trials[index] ?? { isRight: false });
        }
        return evidence;
    }
    #factsOf(graded, feedback, failing, evidence, { steps }) {
        const { check, task } = failing.job;
        const { value, stdout, files, plots } = check.expect;
        const values = steps.flatMap(({ variables = [] }) => variables.map(({ value }) => value));
        const right = [...evidence].filter(([each, { isRight }]) => isRight && !each.witnessed);
        const isAboutOutput = feedback.compared
            ? feedback.compared.output.kind !== "value"
            : graded.verdict.outcome !== "error" && value === undefined && Boolean(stdout || files || plots);
        return {
            check,
            file: task.file ?? "",
            feedback,
            cells: graded.observation.loading?.cells ?? [],
            context: failing.context,
            isAboutValue: !graded.observation.inSetup && !isAboutOutput,
            search: NO_SEARCH,
            input: [check.stdin, ...(0,table/* pythonOf */.we)(check).map(({ source }) => source), ...values].join("\n"),
            absentKey: absentKeyOf(graded),
            rightOutput: right.length > 0
                ? right
                    .map(([, { observation }]) => (observation?.tests?.[0] ?? observation?.step)?.stdout)
                    .join("\n")
                : undefined,
        };
    }
    /** With `repairedSource`, the code runs with earlier repairs, so nothing may quote its values. */
    async #diagnose(graded, cases, evidence, repairedSource) {
        const { feedback, outcome } = graded.verdict;
        const [failing] = cases.get(graded) ?? [];
        if (!feedback || !failing || this.#causes.has(feedback.cause))
            return;
        this.#traces++;
        const examples = (0,doctest_output/* failingExamples */.UJ)(graded.check, graded.observation);
        const { cell, line } = feedback.frames?.at(-1) ?? {};
        const trace = await this.#trials.trace(failing, {
            examples,
            entry: (0,working_rule/* wrongEntryOf */.rQ)(feedback),
            raisedAt: line ? { cell, line } : undefined,
            element: JSON.stringify((0,difference_rules/* wrongElementOf */.J)(feedback)),
        });
        if (!trace)
            return;
        const stoppedAt = outcome === "timeout" || line ? feedback.place : undefined;
        const known = this.#factsOf(graded, feedback, failing, evidence, trace);
        const seen = diagnosisOf(trace, known);
        const search = seen?.needsNoSearch
            ? NO_SEARCH
            : await this.#search(failing, evidence, stoppedAt ?? seen?.place ?? trace.writers[0]?.place);
        const found = diagnosisOf(trace, { ...known, search: search ?? NO_SEARCH });
        // A lead is only a guess, and no search has shown that there is nothing better to say.
        let diagnosis = found?.isLead && !search ? undefined : found;
        if (repairedSource !== undefined) {
            const { repair } = search ?? {};
            const own = repair && fromRepair(repair, known.file);
            diagnosis = own
                ? { ...own, text: [(0,base_message/* msg */.a)("edit/after-repair", { source: repairedSource }), own.text] }
                : undefined;
        }
        const showsFix = failing.job.task.diagnosis === "fix";
        const diagnosed = diagnosis ? withDiagnosis(feedback, diagnosis, { showsFix, stoppedAt }) : feedback;
        const showsTrace = repairedSource === undefined &&
            this.#causes.size < MOST_SHOWN_TRACES &&
            !this.#causes.has(diagnosed.cause);
        this.found.set(graded.check, { ...diagnosed, trace: showsTrace ? trace.steps : undefined });
        this.#causes.add(diagnosed.cause);
        if (!diagnosis?.repair)
            return;
        this.#repairs.set(diagnosis.repair, diagnosed);
        this.#share(diagnosis.repair, diagnosed, cases);
    }
    /** For a failure beyond those that were the evidence. A test file may have dozens with one cause. */
    async tryRepairsOn(cases) {
        const [[first] = []] = cases.values();
        for (const [repair, feedback] of this.#repairs) {
            if (!first || this.#furtherTrials++ >= MOST_FURTHER_TRIALS)
                return;
            if (await this.#trials.isRightWith(repair, first))
                return this.#share({ ...repair, fixes: [first] }, feedback, cases);
        }
    }
    async #search(failing, evidence, suspect) {
        const subject = testedNameOf(failing, evidence);
        if (this.#unrepaired.has(subject))
            return NO_SEARCH;
        if (this.#searches++ >= MOST_SEARCHES)
            return undefined;
        const test = testOnFurtherInputs(failing, this.#trials, this.#furtherInputs);
        const search = await searchRepair(this.#trials, failing, evidence, test, suspect);
        if (!search.repair)
            this.#unrepaired.add(subject);
        return search;
    }
    /** The checks that one edit repairs are one problem. */
    #share(repair, { place, cause, rule, diagnosis, fix }, cases) {
        for (const [graded, [first]] of cases) {
            const { check, task, verdict } = graded;
            if (!first || !repair.fixes.includes(first) || !verdict.feedback)
                continue;
            this.repairOf.set(check, repair);
            this.#trials.repaired.add(check);
            if (this.found.has(check))
                continue;
            // The first check's sentence may quote the values of its own run.
            const general = diagnosis && (0,places/* isSameLine */.r7)(place, repair.place) ? fromRepair(repair, task.file ?? "").text : undefined;
            this.found.set(check, { ...verdict.feedback, place, cause, rule, diagnosis: general, fix });
        }
    }
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/lineage.js
// Follows the data: which failed checks look at a value that is computed from the value of another.



const MOST_FOLLOWED = 150;
const pythonIn = ({ check }) => (0,table/* pythonOf */.we)(check)
    .map(({ source }) => source)
    .join("\n");
async function lineagesOf(checks, trials) {
    const lineages = new Map();
    const failing = checks.filter(({ verdict }) => verdict.outcome !== "passed");
    for (const file of new Set(failing.flatMap(({ task }) => task.file ?? []))) {
        const own = checks
            .filter((each) => each.task.file === file && each.observation.loading && pythonIn(each))
            .slice(0, MOST_FOLLOWED);
        const asked = own.map((each) => ({
            python: pythonIn(each),
            lastCell: each.observation.loading?.cells.at(-1)?.cell ?? 0,
        }));
        const found = own[0] ? await trials.follow(own[0].task, asked) : [];
        for (const [index, each] of own.entries()) {
            if (found[index]?.statements.length)
                lineages.set(each, found[index]);
        }
    }
    return lineages;
}
const holdsLine = ({ statements }, { cell = 0, line = 0 }) => statements.some((each) => each.cell === cell && each.line <= line && line <= each.lastLine);
/** How many of the statements behind `one` are behind `other` too, as a share. */
function overlapOf(one, other, lineages) {
    const [own, others] = [lineages.get(one), lineages.get(other)];
    if (!own || !others || one.task.file !== other.task.file)
        return 0;
    return own.statements.filter((each) => holdsLine(others, each)).length / own.statements.length;
}
const haveSameLineage = (one, other, lineages) => overlapOf(one, other, lineages) === 1 && overlapOf(other, one, lineages) === 1;
/** Whether `later` needs all that `earlier` does, and more. */
const isComputedFrom = (later, earlier, lineages) => overlapOf(earlier, later, lineages) === 1 && overlapOf(later, earlier, lineages) < 1;
/** For each failed check, the other failed checks that its value is computed from. The earliest come first. */
function dependenciesOf(failed, lineages) {
    const sizeOf = (each) => lineages.get(each)?.statements.length ?? 0;
    const ordered = failed.toSorted((one, other) => sizeOf(one) - sizeOf(other));
    return new Map(ordered.map((each) => [each, ordered.filter((other) => isComputedFrom(each, other, lineages))]));
}
/** No wrong value makes a name unknown, so such an error is a mistake of its own. */
function hasOwnError({ verdict: { feedback } }) {
    return /^(Name|UnboundLocal|Import|ModuleNotFound)Error$/.test(feedback?.raised ?? "");
}
/** The failed cell that never reached an assignment which this wrong value is computed from. */
function cellLeftUndone(graded, lineages) {
    const { verdict, observation } = graded;
    if (verdict.feedback?.raised || (0,cause/* isCausedBy */.V)(verdict.feedback, "cell", "stopped"))
        return undefined;
    const assignments = lineages.get(graded)?.statements.filter(({ isAssignment }) => isAssignment) ?? [];
    return observation.loading?.cells.filter(run_observation/* cellFailed */.A).find(({ cell, raised }) => {
        const failedAt = raised?.frames.find((frame) => frame.cell === cell)?.line ?? Infinity;
        return assignments.some((each) => each.cell === cell && each.lastLine >= failedAt);
    });
}

// EXTERNAL MODULE: ./.compiled/judge/judge.js + 12 modules
var judge = __webpack_require__(43098);
// EXTERNAL MODULE: ./.compiled/run/observe.js
var observe = __webpack_require__(6635);
// EXTERNAL MODULE: ./.compiled/base/magics.js
var magics = __webpack_require__(15699);
// EXTERNAL MODULE: ./.compiled/run/process/timed-out-cells.js
var timed_out_cells = __webpack_require__(23423);
;// CONCATENATED MODULE: ./.compiled/run/traced-session.js
// Lets many trials follow each other in one process. Each is an ordinary run whose requests name a tracer.


/** For one request, should the code wait for something, or get past the tracer. */
const MOST_WALL_SECONDS = 5;
const MOST_OUTPUT = 300_000;
const MOST_KEPT_STATES = 8;
/** The tracer or a limit stopped the trial, or the process ended. */
class TrialStopped extends Error {
}
const FIRST_PART_END = "\npass # The cell goes on.";
const isFirstPart = (request) => request.op === "cell" && request.source.endsWith(FIRST_PART_END);
/** The position of the top-level statement with the first line that differs, or else 0. */
function startOfChange(lines, unedited) {
    const first = lines.findIndex((line, at) => line !== unedited[at]);
    return Math.max(lines.slice(0, first + 1).findLastIndex(timed_out_cells/* looksLikeStatement */.D), 0);
}
/** What one submission's trials share. */
class TracedSession {
    workspace;
    openings = new Map();
    /** For each slot of the probe, the point whose names it holds. The slots are used in turn. */
    kept = [];
    nextSlot = 0;
    /** The unedited text of each cell that may run in two parts. */
    divisible = new Map();
    /** Of CPU time, and of waiting for stopped code and new processes. */
    seconds = 0;
    constructor(workspace) {
        this.workspace = workspace;
    }
    /** Makes sure that there is a process, and that the files are as they came. */
    async prepare() {
        const { workspace } = this;
        if (workspace.isLive && workspace.scratch.restore(workspace.scratch.initial))
            return;
        this.kept = [];
        await workspace.openSession();
    }
}
/** Hosts one trial. A cell whose answer is known runs only if no names are kept from after it. */
class TracedRun {
    isReused = true;
    isLive = false;
    trace;
    swapped = [];
    hasSeenHuge = false;
    rounds = 0;
    /** What ran. */
    spent = { steps: 0, libraryCalls: 0 };
    /** What would have run without kept names. */
    whole = { steps: 0, libraryCalls: 0 };
    /** Trials with the same text here were observed to do the same, apart from the files that they wrote. */
    transcript = "";
    #session;
    #options;
    /** Empty if this trial shares no loading with others. */
    #openings;
    /** The points of this trial so far. Until a request is sent, none of them has run. */
    #path = [];
    #isFirst = true;
    #resumeFrom;
    /** A trace must see every cell, and the requests do not show that a file is edited. */
    constructor(session, edit, options) {
        this.#session = session;
        this.#options = options;
        this.#openings = options.records || edit.some(({ cell }) => !cell) ? new Map() : session.openings;
    }
    get scratch() {
        return this.#session.workspace.scratch;
    }
    get secondsLeft() {
        return this.#session.workspace.secondsLeft;
    }
    async openSession() {
        await this.#session.prepare();
        this.isLive = this.#isFirst = true;
        this.#path = [];
    }
    async closeSession() {
        this.isLive = false;
    }
    /** An edited cell runs in two parts, so that the names from before the edited statement can be kept. */
    async step(request, limits, isLast) {
        if (request.op !== "cell" || isLast)
            return this.#step(request, limits, isLast);
        const { divisible } = this.#session;
        if (!this.#options.isEdited) {
            const answer = await this.#step(request, limits, false);
            // The end of a cell closes its figures.
            const isQuiet = !answer.reply.drew && !answer.step.stdout && !answer.step.stderr;
            divisible.set(request.cell, isQuiet && !request.source.includes(magics/* CELL_MAGIC */.rj) ? request.source : "");
            return answer;
        }
        const lines = request.source.split("\n");
        const at = startOfChange(lines, divisible.get(request.cell)?.split("\n") ?? []);
        const above = lines.slice(0, at).join("\n");
        if (!above.trim())
            return this.#step(request, limits, false);
        const first = await this.#step({ ...request, source: above + FIRST_PART_END }, limits, false);
        const { raised } = first.step;
        if (raised && !raised.syntax) {
            if (this.#options.mayRaise(request))
                return first;
            throw new TrialStopped();
        }
        // After a syntax error nothing has run: the line was within a statement after all.
        const source = raised ? request.source : "\n".repeat(at) + lines.slice(at).join("\n");
        const rest = await this.#step({ ...request, source }, limits, false);
        // In one piece, no part of the cell would have run.
        if (rest.step.raised?.syntax && !raised)
            throw new TrialStopped();
        return rest;
    }
    async #step(request, limits, isLast) {
        const [key, last] = [JSON.stringify(request), this.#path.at(-1)];
        const next = last?.next ?? this.#openings;
        const isOfNotebook = !isLast && (request.op === "open-notebook" || request.op === "cell");
        const known = isOfNotebook ? next.get(key) : undefined;
        const answer = (this.#isFirst && known?.answer) || (await this.#catchUpAndSend(request, limits, isLast));
        if (isOfNotebook) {
            // What is left of a notebook's input is no part of its names.
            const cannotBeKept = Boolean(!last || this.#path[0]?.request.stdin);
            const point = known ?? { request, limits, answer, next: new Map(), cannotBeKept };
            next.set(key, point);
            this.#path.push(point);
        }
        const { traced, ...reply } = answer.reply;
        this.#count(this.whole, answer);
        this.rounds = traced?.rounds ?? 0;
        this.hasSeenHuge ||= traced?.hasSeenHuge === true;
        this.transcript += JSON.stringify([reply, answer.step.stdout, answer.step.stderr]);
        this.isLive = !isLast;
        return { step: answer.step, reply };
    }
    async #catchUpAndSend(request, limits, isLast) {
        const session = this.#session;
        const [opening, ...cells] = this.#isFirst ? this.#path : [];
        const resumed = cells.findLast((point) => session.kept.includes(point));
        const missed = cells.slice(resumed ? cells.indexOf(resumed) + 1 : 0);
        if (opening && !resumed)
            await this.#send(opening.request, opening.limits, false);
        this.#resumeFrom = resumed && session.kept.indexOf(resumed);
        for (const point of missed)
            await this.#send(point.request, point.limits, false);
        const last = this.#path.at(-1);
        const { keepsEnd, isEdited, records } = this.#options;
        // Edits will follow that start after an unedited cell, or at the same statement as this one.
        const isStartOfOthers = isLast ? keepsEnd : isEdited ? last && isFirstPart(last.request) : !records;
        const isWorthKeeping = missed.length > 0 || (isStartOfOthers && last !== resumed);
        const canKeep = isWorthKeeping && last && !last.cannotBeKept && this.scratch.written().length === 0;
        return this.#send(request, limits, isLast, canKeep ? last : undefined);
    }
    async #send(request, limits, isLast, toKeep) {
        const session = this.#session;
        const { workspace } = session;
        const { mostSteps, mostSeconds, mayRaise, keepsEnd, ...settings } = this.#options;
        const tracer = {
            ...settings,
            isFirst: this.#isFirst,
            isLast,
            mostSteps: mostSteps - this.spent.steps,
            // Starting IPython is the checker's work.
            mostSeconds: request.op === "open-notebook" ? MOST_WALL_SECONDS : mostSeconds,
            mayRaise: mayRaise(request) || isFirstPart(request),
            keepAs: toKeep && session.nextSlot,
            resumeFrom: this.#resumeFrom,
        };
        [this.#isFirst, this.#resumeFrom] = [false, undefined];
        const output = Math.min(limits.output, MOST_OUTPUT);
        const answer = await workspace.step({ ...request, tracer }, { ...limits, time: MOST_WALL_SECONDS, output }, false);
        const { traced } = answer.reply;
        session.seconds += traced && !answer.step.stop ? traced.seconds : Math.min(answer.step.usage.seconds, 2);
        this.#count(this.spent, answer);
        [this.trace, this.swapped] = [traced?.trace, traced?.swapped ?? []];
        if (toKeep)
            toKeep.cannotBeKept = !traced?.isKept;
        if (toKeep && traced?.isKept) {
            session.kept[session.nextSlot] = toKeep;
            session.nextSlot = (session.nextSlot + 1) % MOST_KEPT_STATES;
        }
        if (answer.step.stop)
            await workspace.closeSession();
        if (!traced || traced.isStopped || answer.step.stop || answer.isLost)
            throw new TrialStopped();
        return answer;
    }
    #count(counts, { reply: { traced } }) {
        counts.steps += Math.max(traced?.steps ?? 0, 0);
        counts.libraryCalls += Math.max(traced?.libraryCalls ?? 0, 0);
    }
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/budget.js
/** In units of about a microsecond: a step, a call in a library, a character to compile. */
const BUDGET = 700_000;
/** Each start of pytest takes about so long, and the diagnosis may take as long again. */
const BUDGET_FOR_PYTEST = 120_000;
const COST = { trial: 250, newProcess: 20_000, loadingTest: 6000, itemOfTable: 0.01 };
/** The part of what is left that a search keeps for later ones. */
const RESERVED_SHARE = 0.15;
class SearchBudget {
    left;
    reserve = 0;
    #costOfTrial = COST.trial;
    constructor(startsOfPytest) {
        this.left = BUDGET + BUDGET_FOR_PYTEST * startsOfPytest;
    }
    /** `mostItems` is the size of the largest array or table in the code. */
    startSearch(mostItems) {
        this.reserve = Math.floor(this.left * RESERVED_SHARE);
        this.#costOfTrial = COST.trial + Math.max(mostItems, 0) * COST.itemOfTable;
    }
    payForCompiling(source) {
        this.left -= source?.text.replace(/\s+/g, " ").length ?? 0;
    }
    payForSwaps(swapped) {
        const forTables = this.#costOfTrial - COST.trial;
        this.left -= swapped.reduce((sum, { cost }) => sum + Math.max(cost, 0) + forTables, COST.loadingTest);
    }
    payForTrial({ spent, transcript }, usualCalls, hasEndedProcess) {
        // An edit can make a library import more of itself, which costs nothing the next time.
        this.left -= this.#costOfTrial + spent.steps + 2 * Math.min(spent.libraryCalls, usualCalls);
        this.left -= transcript.length / 8 + (hasEndedProcess ? COST.newProcess : 0);
    }
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/edited-sources.js
// The texts that trials run: the student's file without what a check does not use, and with edits.

const withPlainLineEnds = (text) => text.replace(/\r\n?/g, "\n");
/** The Python of a check that only looks at names in the student's file, such as `total` or `mean([1])`. */
function namesUsedBy(check) {
    const seesOnlyNames = ((0,table/* kindOf */.I)(check).python?.(check) ?? []).length > 0 && !check.expect.files && !check.expect.plots;
    return seesOnlyNames
        ? (0,table/* pythonOf */.we)(check)
            .map(({ source }) => source)
            .join("\n")
        : undefined;
}
/** The edited source comes last. An edit of a line that `base` leaves out, or of a rewritten magic, does not fit. */
function withEdit(base, { place: { file, cell, line = 1 }, linesAbove, oldLines, newLines }, files) {
    const isEdited = (source) => source.file === file && source.cell === cell;
    const source = base.find(isEdited) ?? files.sourcesOf(file).find(isEdited);
    const lines = withPlainLineEnds(source?.text ?? "").split("\n");
    const above = lines.splice(0, line - 1 - linesAbove);
    const rest = lines.join("\n");
    // After `%time`, the Python starts within its line.
    const start = rest.indexOf(oldLines);
    if (!source || start < 0 || rest.slice(0, start).includes("\n"))
        return undefined;
    const text = [...above, rest.slice(0, start) + newLines + rest.slice(start + oldLines.length)].join("\n");
    return [...base.filter((other) => !isEdited(other)), { ...source, text }];
}
/** The task's file with these repairs made. With `checks`, the parts that they do not use are left out. */
async function baseFor(checks, { file = "" }, repairs, files, ask) {
    const used = checks?.map(namesUsedBy);
    const uses = used?.includes(undefined) ? undefined : used?.join("\n");
    const canSlice = file && checks && (uses !== undefined || files.read(file).cells);
    const whole = canSlice ? files.sourcesOf(file) : [];
    const { slices = [] } = await ask({
        op: "slice",
        sources: whole.map(({ text }) => withPlainLineEnds(text)),
        uses,
    });
    const sliced = whole.map((source, index) => ({ ...source, text: slices[index] ?? source.text }));
    // From the last line up, since a repair may add a line.
    return repairs
        .toSorted((one, other) => (other.place.line ?? 0) - (one.place.line ?? 0))
        .reduce((base, repair) => withEdit(base, repair, files) ?? base, sliced);
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/trials.js









/** Edited code may take `factor` times the steps of the code as it is. */
const STEPS = { least: 3000, most: 20_000, factor: 5 };
/** Of CPU time. The counts end a trial and a search much sooner, unless single library calls are slow. */
const SECONDS = { edited: 0.4, unedited: 2.5, submission: 5 };
const MOST_EDITS = 3000;
const MOST_FORCED = 8;
const FIRST_SWAPS = 12;
/** Enough to confirm a few edits from the reserve. */
const LEAST_COST_OF_SWAPS = 10_000;
const MOST_LISTING_SECONDS = 10;
/** As in `probe/operations/evaluation.py`. */
const MOST_ITEMS_OF_SMALL_VALUE = 500;
const itemsIn = (value) => typeof value === "object" && value
    ? Object.values(value).reduce((sum, part) => sum + itemsIn(part), 0)
    : 1;
function expectsSmallValue({ job }) {
    const equals = job.check.expect.value?.equals;
    return equals !== undefined && itemsIn(equals) <= MOST_ITEMS_OF_SMALL_VALUE;
}
class Trials {
    /** The new lines of each repair so far. It may repair the checks of later tasks too. */
    repairs = [];
    /** The checks that those repairs make right. */
    repaired = new Set();
    #run;
    #visible;
    #session;
    #budget;
    #world;
    /** The task's file without the parts that its cases do not use. Every edit starts from this. */
    #base = [];
    #witnessBases = new Map();
    #assumed = [];
    #edits = [];
    /** How each case ran without an edit. */
    #usual = new Map();
    /** How each test went with the listed edits that were swapped in. `null` is for one that cannot be. */
    #swapped = new Map();
    /** The tests that go another way when they are repeated without loading their files anew. */
    #unrepeatable = new Set();
    /** The cells that raise without an edit. An edit that breaks any other repairs nothing. */
    #raising = new Set();
    constructor(run, visible) {
        this.#visible = visible;
        this.#budget = new SearchBudget(visible.filter(({ check }) => check.kind === "pytest").length);
        this.#run = run;
        this.#session = new TracedSession(run.workspace);
        this.#world = run.loadedFor && JSON.stringify((0,loaded_file/* worldOf */.c)(run.loadedFor));
    }
    async follow(task, checks) {
        if (!this.#run.workspace.isLive)
            await this.#enter(task);
        const sources = this.#run.files.sourcesOf(task.file ?? "");
        return (await this.#ask({ op: "follow", sources, checks }, task)).lineages ?? [];
    }
    /**
     * Judges the code as it is, or with the `assumed` repairs. Unless `isWhole`, the parts of the file that the cases
     * do not use are left out.
     */
    async start(cases, isWhole, assumed = []) {
        this.#usual.clear();
        this.#witnessBases.clear();
        this.#raising.clear();
        this.#assumed = assumed;
        const task = cases[0]?.job.task;
        if (!task)
            return [];
        await this.#enter(task);
        this.#base = await this.#baseFor(cases, task, isWhole);
        const judgements = [];
        for (const each of cases) {
            const run = this.#unedited(each);
            const observation = await this.#observe(each, this.#base, run);
            this.#allowRaising(observation);
            const judgement = await this.#judge(each, run, observation);
            const results = new Map([[run.transcript, judgement]]);
            this.#usual.set(each, { run, isStopped: !observation, isRight: judgement.isRight, results });
            judgements.push(judgement);
        }
        return judgements;
    }
    async trace(traced, wanted) {
        const passed = this.#visible.flatMap(({ task, check, verdict }) => task.file === traced.job.task.file &&
            verdict.outcome === "passed" &&
            (0,manifest/* hasExpression */.xS)(check) &&
            check.expect.value?.equals !== undefined
            ? check.expression
            : []);
        const run = this.#unedited(traced, {
            ...wanted,
            passed,
            outputs: Object.keys((0,manifest/* expectedFiles */.qc)(traced.job.check)),
        });
        await this.#observe(traced, this.#base, run);
        return run.trace;
    }
    /** Starts a search among the edits of the code that the last trace ran. The forced ones follow the first `count`. */
    async listEdits(failing, suspect) {
        const { job } = failing;
        const { file } = job.task;
        const others = this.#visible.flatMap(({ task, check, verdict }) => {
            const python = task.file === file && check !== job.check && namesUsedBy(check);
            return python ? { python, isRight: verdict.outcome === "passed" || this.repaired.has(check) } : [];
        });
        const sources = file ? this.#run.files.sourcesOf(file) : [];
        const known = { suspect, sources, failing: namesUsedBy(job.check), others, repairs: this.repairs };
        const listed = await this.#ask({ op: "list-edits", most: MOST_EDITS, ...known }, job.task);
        const [edits, forced] = [listed.edits ?? [], listed.forced?.slice(0, MOST_FORCED) ?? []];
        this.#edits = [...edits, ...forced.map(({ edit }) => edit)];
        this.#budget.startSearch(listed.mostItems ?? 0);
        this.#swapped.clear();
        const ids = [...this.#edits.keys()];
        await this.#trySwapped(failing, [...ids.slice(edits.length), ...ids.slice(0, FIRST_SWAPS)]);
        return {
            count: edits.length,
            isSlow: listed.isSlow && ![...(this.#swapped.get(failing)?.values() ?? [])].some(Boolean),
            conditions: forced.map(({ condition }) => condition),
        };
    }
    /** Whether the current search has used its share of the budget. */
    get isSpent() {
        return this.#budget.left <= this.#budget.reserve || this.#isOutOfTime;
    }
    get #isOutOfTime() {
        return this.#session.seconds > SECONDS.submission;
    }
    /** An edit that raises in the first case is left out. Confirming on several cases may use the reserve. */
    async tryEdits(cases, ids) {
        const least = cases.length > 1 ? this.#budget.left / 2 : this.#budget.reserve;
        const judged = [];
        for (const [position, id] of ids.entries()) {
            const isPaidFor = cases.every((each) => this.#swapped.get(each)?.get(id));
            const listed = this.#edits[id];
            if (!listed || (!isPaidFor && (this.#budget.left < least || this.#isOutOfTime)))
                continue;
            let edit;
            const tryOn = async (each) => {
                const swapped = await this.#trySwapped(each, ids.slice(position));
                if (swapped)
                    return swapped;
                edit ??= this.#applied(listed);
                return edit ? this.#tryEdit(each, edit, cases.length > 1) : { isRight: false };
            };
            const judgements = [];
            for (const each of cases) {
                const { witnessed } = each;
                const isBroken = judgements.some(({ isRight }, at) => !isRight && this.#usual.get(cases[at] ?? each)?.isRight);
                const judgement = witnessed
                    ? isBroken
                        ? witnessed
                        : await this.#askWitness(each, witnessed, listed)
                    : await tryOn(each);
                judgements.push(judgement);
                // A test costs ten times as much as a call, so an edit that breaks one gets no more of them.
                if (!judgement.isRight && isSingleTest(each.job.check) && this.#usual.get(each)?.isRight)
                    judgements.length = 0;
                if (!judgements[0]?.observation)
                    break;
            }
            if (judgements[0]?.observation)
                judged.push({ ...listed, id, judgements });
        }
        return judged;
    }
    /** Whether an edit that was found on other cases makes this one right too, or whether it is right without one. */
    async isRightWith(repair, tried) {
        const { left } = this.#budget;
        const edit = repair ? this.#applied(repair) : this.#base;
        const isRight = edit !== undefined && (await this.#tryEdit(tried, edit, false)).isRight;
        this.#budget.left = left;
        return isRight;
    }
    /** Makes sure that there is a process in which the task's file can load. */
    async #enter(task) {
        // What `before-load` replaced in a library stays replaced.
        const world = JSON.stringify((0,loaded_file/* worldOf */.c)(task));
        if (world !== this.#world)
            await this.#run.workspace.closeSession();
        this.#world = world;
        if (!this.#run.workspace.isLive)
            await this.#session.prepare();
    }
    #baseFor(cases, task, isWhole) {
        const checks = isWhole ? undefined : cases.map(({ job }) => job.check);
        return baseFor(checks, task, this.#assumed, this.#run.files, (request) => this.#ask(request, task));
    }
    #allowRaising(observation) {
        for (const { cell, raised } of observation?.loading?.cells ?? [])
            if (raised)
                this.#raising.add(cell);
    }
    /** A witness goes as it really did, unless the edit reaches it and its slice of the file is enough to pass. */
    async #askWitness(witness, real, listed) {
        const base = this.#witnessBases.get(witness) ?? (await this.#baseFor([witness], witness.job.task, false));
        this.#witnessBases.set(witness, base);
        const edit = this.#applied(listed, base);
        if (!edit)
            return real;
        this.#allowRaising(real.observation);
        const judgement = await this.#tryEdit(witness, edit, false);
        const seemsBroken = real.isRight && !judgement.isRight;
        return seemsBroken && !(await this.#tryEdit(witness, base, false)).isRight ? real : judgement;
    }
    #applied(listed, base = this.#base) {
        const edit = withEdit(base, listed, this.#run.files);
        this.#budget.payForCompiling(edit?.at(-1));
        return edit;
    }
    /** The judgement of the first of these edits, if it can be swapped in. The others run in the same request. */
    async #trySwapped(tried, ids) {
        const usual = this.#usual.get(tried);
        const known = this.#swapped.get(tried) ?? new Map();
        const [first = -1] = ids;
        if (known.has(first) || !isSingleTest(tried.job.check) || this.#unrepeatable.has(tried))
            return known.get(first);
        const mostCost = Math.max(Math.floor(this.#budget.left - this.#budget.reserve), LEAST_COST_OF_SWAPS);
        const swaps = { ids: ids.filter((id) => !known.has(id)), mostCost };
        const run = this.#edited(tried, this.#base, { keepsEnd: false, swaps });
        const observation = await this.#observe(tried, this.#base, run);
        const [test] = observation?.tests ?? [];
        this.#budget.payForSwaps(run.swapped);
        if (!test || run.swapped.length === 0 || (test.status === "passed") !== usual?.isRight) {
            this.#unrepeatable.add(tried);
            return undefined;
        }
        for (const { id, status, isReached, rounds, compared } of run.swapped) {
            const seen = status === "stopped" ? undefined : { ...observation, tests: [{ ...test, compared }] };
            const own = { isRight: status === "passed", observation: seen, rounds, isBeside: !isReached };
            // It is in a function that another test calls, and this one does not.
            const isElsewhere = !isReached && [...this.#swapped.values()].some((other) => other.get(id));
            const same = isElsewhere ? { isRight: usual.isRight, observation, isBeside: true } : null;
            known.set(id, status === "not-swapped" ? same : own);
        }
        this.#swapped.set(tried, known);
        return known.get(first);
    }
    async #tryEdit(tried, edit, keepsEnd) {
        const run = this.#edited(tried, edit, { keepsEnd });
        const observation = await this.#observe(tried, edit, run);
        const usualCalls = this.#usual.get(tried)?.run.whole.libraryCalls ?? 0;
        this.#budget.payForTrial(run, usualCalls, !this.#run.workspace.isLive);
        return this.#judge(tried, run, observation);
    }
    #edited(tried, edit, options) {
        const usual = this.#usual.get(tried);
        const { steps = STEPS.most } = usual?.run.whole ?? {};
        const { check } = tried.job;
        const expectsErrors = check.expect.raises !== undefined || (0,kinds_table/* runnerOf */.m)(check).reportsErrors === true;
        return new TracedRun(this.#session, edit, {
            mostSteps: Math.min(Math.max(usual?.isStopped ? 0 : steps * STEPS.factor, STEPS.least), STEPS.most),
            mostSeconds: SECONDS.edited,
            isEdited: true,
            allowsHuge: usual?.run.hasSeenHuge ?? false,
            expectsSmallValue: expectsSmallValue(tried),
            mayRaise: (request) => expectsErrors || (request.op === "cell" && this.#raising.has(request.cell)),
            ...options,
        });
    }
    #unedited(tried, records) {
        return new TracedRun(this.#session, this.#base, {
            mostSteps: STEPS.most,
            mostSeconds: SECONDS.unedited,
            isEdited: false,
            allowsHuge: true,
            expectsSmallValue: expectsSmallValue(tried),
            mayRaise: () => true,
            records,
            keepsEnd: !records,
        });
    }
    async #observe({ job, loadOptions }, edit, run) {
        if (this.#isOutOfTime)
            return undefined;
        const files = this.#run.files.edited(edit);
        const loaded = new loaded_file/* LoadedFile */._(run, loadOptions, files);
        try {
            return await (0,observe/* observe */.l)(job, { loaded, files, manifest: this.#run.manifest });
        }
        catch (error) {
            if (error instanceof TrialStopped)
                return undefined;
            throw error;
        }
    }
    /** Most edits give one of a few results, and each of these is judged once. */
    async #judge(tried, { transcript, rounds }, observation) {
        if (!observation)
            return { isRight: false };
        const results = observation.files ? undefined : this.#usual.get(tried)?.results;
        const known = results?.get(transcript);
        if (known)
            return known;
        const { outcome } = await (0,judge/* judge */.S)(tried.job.check, observation, tried.context);
        // A trial is not measured, so this is the outcome of a right result under a budget.
        const judgement = { isRight: outcome === "passed" || outcome === "over-budget", observation, rounds };
        results?.set(transcript, judgement);
        return judgement;
    }
    async #ask(request, { limits }) {
        const { workspace } = this.#run;
        if (!workspace.isLive)
            return {};
        return (await workspace.step(request, { ...limits, time: MOST_LISTING_SECONDS }, false)).reply;
    }
}

;// CONCATENATED MODULE: ./.compiled/diagnosis/diagnose.js
// Chooses what to diagnose once every verdict is final. Earlier values come before those computed from them.









const MOST_FAILING_CASES = 12;
const MOST_WITNESSES = { failing: 3, passing: 2 };
/** Further ones are listed under the failure that they are computed from, without a trial. */
const MOST_TRIED_FOLLOWERS = 8;
/** In the order in which the feedback shows problems. */
function urgency({ verdict: { outcome, feedback } }) {
    if (outcome === "passed")
        return 2;
    return outcome !== "wrong" || (0,cause/* isCausedBy */.V)(feedback, "no-return") ? 0 : 1;
}
const hasPassed = (graded) => urgency(graded) === 2;
class FailuresInOrder {
    #all;
    #run;
    #context;
    #lineages;
    #diagnoser;
    /** For each failure, those that its value is computed from. */
    #sources;
    /** The failures that are listed under another, each with that one. */
    #followers = new Map();
    #triedFollowers = 0;
    constructor(all, run, context, lineages, diagnoser) {
        [this.#all, this.#run, this.#context] = [all, run, context];
        [this.#lineages, this.#diagnoser] = [lineages, diagnoser];
        this.#sources = dependenciesOf(all.filter(needsDiagnosis), lineages);
        for (const each of this.#sources.keys())
            if (hasOwnError(each))
                this.#sources.set(each, []);
    }
    async diagnose() {
        const isFirstHand = (each) => !this.#sources.get(each)?.length;
        for (const each of this.#sources.keys())
            if (isFirstHand(each))
                this.#blameFailedCell(each);
        const ordered = this.#all.filter(isFirstHand).toSorted((one, other) => urgency(one) - urgency(other));
        for (const task of new Set(ordered.filter(needsDiagnosis).map(({ task }) => task))) {
            await safely(this.#run, () => this.#diagnoseTask(task, ordered.filter((each) => each.task === task)));
        }
        for (const [each, sources] of this.#sources) {
            if (sources.length > 0)
                await safely(this.#run, () => this.#diagnoseFollower(each, sources));
        }
        this.#joinChecksOfOneValue();
        for (const [follower, source] of this.#followers)
            this.#listUnder(this.#followers.get(source) ?? source, follower);
    }
    #blameFailedCell(graded) {
        const { check, task, verdict, observation } = graded;
        const cell = cellLeftUndone(graded, this.#lineages);
        if (!cell || !observation.loading || !verdict.feedback)
            return;
        const { message, blocks, cause: own } = verdict.feedback;
        const context = { ...this.#context, file: task.file };
        const opening = (cells) => [
            message,
            (0,base_message/* msg */.a)("failed-cell/half-done", cells),
        ];
        const { outcome: _, cause = own, ...blamed } = (0,loading/* blamedOn */.NE)(cell, observation.loading, context, opening);
        if (cause !== own)
            this.#diagnoser.found.set(check, { ...blamed, cause, blocks: blocks ?? blamed.blocks });
    }
    #casesOf(checks) {
        const cases = casesOf(checks, this.#run, this.#context);
        for (const [graded, own] of cases)
            for (const each of own)
                each.name = this.#lineages.get(graded)?.name || undefined;
        return cases;
    }
    #isOpen = (each) => needsDiagnosis(each) && !this.#diagnoser.found.has(each.check);
    /** The checks elsewhere that share most with the failing ones. An edit may repair them too, or break them. */
    #witnessesFor(failing, own) {
        const worlds = failing.map(({ task }) => JSON.stringify((0,loaded_file/* worldOf */.c)(task)));
        const share = (each) => Math.max(0, ...failing.map((one) => overlapOf(one, each, this.#lineages)));
        const related = [...this.#lineages.keys()]
            .filter((each) => !own.includes(each) && share(each) > 0 && worlds.includes(JSON.stringify((0,loaded_file/* worldOf */.c)(each.task))))
            .sort((one, other) => share(other) - share(one));
        const witnesses = this.#casesOf([
            ...related.filter(this.#isOpen).slice(0, MOST_WITNESSES.failing),
            ...related.filter(hasPassed).slice(0, MOST_WITNESSES.passing),
        ]);
        for (const [graded, cases] of witnesses) {
            const witnessed = { isRight: hasPassed(graded), observation: graded.observation };
            witnesses.set(graded, cases.slice(0, 1).map((each) => ({ ...each, witnessed })));
        }
        return witnesses;
    }
    async #diagnoseTask(task, ordered) {
        const diagnoser = this.#diagnoser;
        const evidence = worthRepeating(this.#all.filter((each) => each.task === task));
        const failing = ordered
            .filter((each) => evidence.has(each) && !hasPassed(each) && !diagnoser.found.has(each.check))
            .slice(0, MOST_FAILING_CASES);
        const own = [...failing, ...[...evidence].filter(hasPassed)];
        const cases = this.#casesOf(own);
        if (diagnoser.isDone || ![...cases.keys()].some(needsDiagnosis))
            return;
        await diagnoser.diagnoseTask(cases, this.#witnessesFor(failing, own));
        for (const each of ordered.filter((other) => !failing.includes(other) && this.#isOpen(other)))
            await diagnoser.tryRepairsOn(this.#casesOf([each]));
    }
    /** It is a problem of its own only if it is known to fail when the values before it are right. */
    async #diagnoseFollower(follower, sources) {
        const diagnoser = this.#diagnoser;
        const repairOf = ({ check }) => diagnoser.repairOf.get(check);
        // A function that is right on some arguments may be right on those that the follower gives it.
        const isAlwaysWrong = (source) => !this.#lineages.get(source)?.isFunction ||
            !this.#all.some((each) => hasPassed(each) && this.#lineages.get(each)?.name === this.#lineages.get(source)?.name);
        const heads = sources.filter((each) => !this.#followers.has(each) && (repairOf(each) || isAlwaysWrong(each)));
        const [first] = heads;
        const unrepaired = heads.find((each) => !repairOf(each));
        if (!first) {
            const peers = this.#all.filter((each) => each.task === follower.task && (this.#isOpen(each) || hasPassed(each)));
            return this.#isOpen(follower) ? this.#diagnoseTask(follower.task, peers) : undefined;
        }
        if (unrepaired || repairOf(follower) || this.#triedFollowers++ >= MOST_TRIED_FOLLOWERS) {
            const isFixedByOwn = repairOf(follower) && !heads.some((each) => repairOf(each) === repairOf(follower));
            if (!isFixedByOwn)
                this.#followers.set(follower, unrepaired ?? first);
            return;
        }
        this.#followers.set(follower, first);
        const repairs = [...new Set(heads.flatMap((each) => repairOf(each) ?? []))];
        const isAlike = (each) => each.task === follower.task && each !== follower && haveSameLineage(follower, each, this.#lineages);
        const cases = this.#casesOf([follower, ...this.#all.filter(isAlike)]);
        const source = this.#lineages.get(first)?.name ?? "";
        if (await diagnoser.diagnoseAfter(repairs, source, cases))
            this.#followers.delete(follower);
    }
    /** Where no edit tells them apart, the checks of one wrong variable are one problem. The best explained one leads. */
    #joinChecksOfOneValue() {
        const { found, repairOf } = this.#diagnoser;
        const isExplained = ({ check }) => Number(found.get(check)?.diagnosis !== undefined);
        const unrepaired = [...this.#sources.keys()]
            .filter((each) => each.verdict.outcome === "wrong" && this.#lineages.get(each)?.isFunction === false)
            .filter((each) => !this.#followers.has(each) && !repairOf.has(each.check))
            .sort((one, other) => isExplained(other) - isExplained(one));
        for (const each of unrepaired) {
            const name = this.#lineages.get(each)?.name;
            const first = unrepaired.find((other) => this.#lineages.get(other)?.name === name && haveSameLineage(each, other, this.#lineages));
            if (first && first !== each)
                this.#followers.set(each, first);
        }
    }
    #listUnder(source, follower) {
        const { found } = this.#diagnoser;
        const [cause, feedback] = [source, follower].map(({ check, verdict }) => found.get(check) ?? verdict.feedback);
        const [name = "", sourceName = ""] = [follower, source].map((each) => this.#lineages.get(each)?.name);
        if (cause && feedback)
            found.set(follower.check, { ...feedback, follows: { name, source: sourceName, cause: cause.cause } });
    }
}
/** The grade is final, so nothing that edited code does may cost the student their report. */
async function safely(run, work) {
    try {
        return await work();
    }
    catch {
        run.signal?.throwIfAborted();
        return undefined;
    }
}
/** Better feedback for some of the visible checks, which come in the manifest's order. */
async function diagnose(visible, run, context, furtherInputs) {
    const all = visible.flatMap(testByTest);
    if (!all.some(needsDiagnosis))
        return new Map();
    const trials = new Trials(run, visible);
    const lineages = (await safely(run, () => lineagesOf(all, trials))) ?? new Map();
    const diagnoser = new Diagnoser(trials, furtherInputs);
    await new FailuresInOrder(all, run, context, lineages, diagnoser).diagnose();
    return diagnoser.found;
}


/***/ })

};
